// A white shell named Main, and more on request.
import { Color, Shell, SWT, type Display } from 'mullion';

export default function (display: Display) {
  const shells = new Map<string, Shell>();
  const clicks: string[] = [];
  const states: string[] = [];
  let vetoes = false;
  const open = (title: string, shell: Shell, color: Color, width: number, height: number) => {
    shells.set(title, shell);
    shell.setText(title);
    shell.setBackground(color);
    shell.setSize(width, height);
    shell.addListener(SWT.MouseDown, () => clicks.push(title));
    for (const name of ['Iconify', 'Deiconify'] as const) shell.addListener(SWT[name], () => states.push(name));
    shell.addListener(SWT.Close, (event) => (event.doit = !vetoes));
    shell.open();
  };
  const main = new Shell(display);
  main.addListener(SWT.Dispose, () => display.dispose());
  display.addListener(SWT.Close, (event) => (event.doit = !vetoes));
  open('Main', main, new Color(255, 255, 255), 600, 500);

  return {
    openShell: (title: string) => open(title, new Shell(display), new Color(0, 255, 0), 240, 120),
    openDialog: (title: string) =>
      open(title, new Shell(main, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL), new Color(0, 0, 255), 240, 120),
    openAt(title: string, x: number, y: number) {
      const shell = new Shell(display);
      shell.setLocation(x, y);
      open(title, shell, new Color(0, 255, 0), 240, 120);
    },
    setSize: (title: string, width: number, height: number) => shells.get(title)!.setSize(width, height),
    setBounds: (title: string, x: number, y: number, width: number, height: number) =>
      shells.get(title)!.setBounds(x, y, width, height),
    bounds: (title: string) => ({ ...shells.get(title)!.getBounds() }),
    setMaximized: (title: string, maximized: boolean) => shells.get(title)!.setMaximized(maximized),
    setMinimized: (title: string, minimized: boolean) => shells.get(title)!.setMinimized(minimized),
    states: () => states,
    close: (title: string) => shells.get(title)!.close(),
    setVeto: (veto: boolean) => (vetoes = veto),
    titles: () => display.getShells().map((shell) => shell.getText()),
    active: () => display.getActiveShell()?.getText(),
    clicks: () => clicks,
    isDark: () => display.getTheme().dark,
  };
}

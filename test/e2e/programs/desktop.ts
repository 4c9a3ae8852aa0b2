// A white shell with shortcuts, two fields, a control of 100,000 px and many hidden ones.
import { readFile } from 'node:fs/promises';
import { Canvas, Color, type Display, enableInspector, Menu, MenuItem, MessageBox } from 'mullion';
import { Shell, StyledText, SWT, Text } from 'mullion';

const HUGE = 100_000;

export default function (display: Display) {
  enableInspector(display);
  const shell = new Shell(display);
  shell.setText('Main');
  const fired: string[] = [];
  const bar = new Menu(shell, SWT.BAR);
  const title = new MenuItem(bar, SWT.CASCADE);
  const menu = new Menu(shell, SWT.DROP_DOWN);
  title.setText('&Quick');
  title.setMenu(menu);
  menu.addListener(SWT.Show, () => fired.push('menu'));
  for (const [name, modifiers] of Object.entries({ Ctrl: SWT.CTRL, CtrlAlt: SWT.CTRL | SWT.ALT })) {
    for (const key of 'q@e') {
      const item = new MenuItem(menu, SWT.PUSH);
      item.setAccelerator(modifiers | key.charCodeAt(0));
      item.addListener(SWT.Selection, () => fired.push(`${name}+${key}`));
    }
  }
  shell.setMenuBar(bar);

  const editor = new StyledText(shell, SWT.V_SCROLL);
  editor.setBounds(0, 0, 400, 60);
  const field = new Text(shell, SWT.BORDER);
  field.setBounds(0, 70, 400, 28);
  for (const [name, control] of Object.entries({ editor, field })) control.getAccessible().setName(name);

  const wide = new Canvas(shell, SWT.NONE);
  wide.setBounds(400 - HUGE, 110, HUGE, 40);
  wide.setBackground(new Color(0, 0, 255));
  wide.addPaintListener(({ gc }) => {
    gc.setBackground(new Color(0, 255, 0));
    gc.fillRectangle(HUGE - 10, 0, 10, 40);
  });
  const hidden = Array.from({ length: 200 }, () => new Canvas(shell, SWT.NONE));
  for (const canvas of hidden) canvas.setBounds(0, 160, 40, 40);
  const showHidden = (visible: boolean) => hidden.forEach((canvas) => canvas.setVisible(visible));
  showHidden(false);
  shell.setSize(400, 260);
  shell.open();

  const inWindow = (x: number, y: number) => {
    const [point, origin] = [editor.toDisplay(x, y), shell.getLocation()];
    return { x: point.x - origin.x, y: point.y - origin.y };
  };
  const done: string[] = [];
  return {
    showHidden,
    inWindow,
    fired: () => fired,
    texts: () => [editor.getText(), field.getText()],
    background: () => Object.values(shell.getBackground().getRGB()),
    /** Selects all of a text from its start, and says where that is. */
    select(text: string) {
      editor.setText(text);
      editor.setSelection(0, text.length);
      const { x, y } = editor.getLocationAtOffset(0);
      return inWindow(x, y);
    },
    ask() {
      const box = new MessageBox(shell, SWT.OK);
      void box.open().then(() => done.push('answer'));
    },
    async work() {
      done.push(await new Promise<string>((resolve) => display.timerExec(1, () => resolve('timerExec'))));
      done.push(await new Promise<string>((resolve) => setTimeout(resolve, 1, 'setTimeout')));
      done.push(await readFile(__filename).then(() => 'file'));
      wide.setBackground(new Color(255, 0, 0));
    },
    done: () => done,
  };
}

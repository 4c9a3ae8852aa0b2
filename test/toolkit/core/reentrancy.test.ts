import {
  BoxLayout,
  Button,
  Canvas,
  Composite,
  Menu,
  MenuItem,
  Shell,
  StyledText,
  SWT,
  Theme,
  type Widget,
} from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

/** A window with a little of everything, and a walk through it that sends each kind of event. */
async function scene() {
  const ui = await setUp({ width: 200, height: 160 });
  const { display, shell, driver } = ui;
  shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const box = new Composite(shell);
  box.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const text = new StyledText(box, SWT.V_SCROLL);
  const button = new Button(box, SWT.PUSH);
  const canvas = new Canvas(box);
  canvas.addPaintListener(() => {});
  const bar = new Menu(shell, SWT.BAR);
  const title = new MenuItem(bar, SWT.CASCADE);
  title.setText('&File');
  title.setMenu(new Menu(title));
  new MenuItem(title.getMenu()!).setText('&Go');
  text.setMenu(new Menu(text));
  new MenuItem(text.getMenu()!).setText('&Go');
  shell.setMenuBar(bar);
  await ui.open();
  const { x, y } = text.toDisplay(3, 3);
  const at = [x - shell.getLocation().x, y - shell.getLocation().y] as const;
  const steps = [
    () => driver.mouse.click(...at, { button: 3 }),
    () => driver.press('Escape'),
    () => driver.mouse.drag({ x: at[0], y: at[1] }, { x: 100, y: 150 }, { steps: 2 }),
    () => driver.mouse.wheel(0, 50),
    ...['a', 'Control+Tab', 'Space', 'Shift+Tab', 'Alt+F', 'g'].map((key) => () => driver.press(key)),
    () => driver.window(shell).resize(220, 180),
    () => driver.window(shell).move(30, 30),
    () => driver.setFocused(false),
    () => driver.setFocused(true),
    () => display.setTheme(Theme.named('dark')),
    () => button.isDisposed() || button.setVisible(false),
    () => text.dispose(),
    () => shell.close(),
  ];
  const walk = async () => {
    for (const step of steps) if (!shell.isDisposed()) await step();
  };
  return { ...ui, box, walk, widgets: [shell, box, text, button, canvas, bar, title, title.getMenu()] as Widget[] };
}

const EVENTS = (
  'MouseEnter MouseExit MouseDown MouseUp MouseMove DragDetect MouseWheel MenuDetect KeyDown KeyUp Traverse FocusIn ' +
  'FocusOut Verify Modify Selection Show Hide Paint Resize Move Activate Deactivate Close Dispose'
).split(' ') as (keyof typeof SWT)[];

test.each(EVENTS)('a listener for %s may dispose of its widget or of anything around that', async (name) => {
  const faults: string[] = [];
  for (const victim of ['widget', 'box', 'shell', 'display'] as const) {
    const { display, shell, box, errors, walk, widgets } = await scene();
    let heard = 0;
    display.addFilter(SWT[name] as number, ({ widget }) => {
      if (widget && widgets.includes(widget) && heard++ === 0) ({ widget, box, shell, display })[victim].dispose();
    });
    await walk().catch((error) => errors.push(error));
    display.dispose();
    faults.push(...errors.splice(0).map((error) => `${victim}: ${(error as Error).stack}`));
    expect([heard > 0, widgets.filter((widget) => !widget.isDisposed())], victim).toEqual([true, []]);
  }
  expect(faults).toEqual([]);
});

test("a shell's dispose listener may dispose of the display, and every widget still hears of its own end", async () => {
  const { display, shell, open } = await setUp();
  const log: string[] = [];
  new Button(shell).addDisposeListener(() => log.push('button'));
  new Shell(display).addDisposeListener(() => log.push('other shell'));
  display.addListener(SWT.Dispose, () => log.push('display'));
  display.disposeExec(() => log.push(`runnable, ${display.getShells().length} shells`));
  shell.addDisposeListener(() => display.dispose());
  await open();
  shell.close();
  expect([log, display.isDisposed()]).toEqual([['button', 'display', 'other shell', 'runnable, 0 shells'], true]);
});

test("a shell's dispose listener can still read its menus", async () => {
  const { shell } = await setUp();
  const item = new MenuItem(new Menu(shell), SWT.CHECK);
  item.setSelection(true);
  let selection: unknown;
  shell.addDisposeListener(() => (selection = item.getSelection()));
  shell.dispose();
  expect([selection, item.isDisposed()]).toEqual([true, true]);
});

test('Tab leaves the focus where a listener has sent it', async () => {
  const { shell, driver, open } = await setUp();
  const buttons = Array.from({ length: 4 }, () => new Button(shell));
  buttons[1]!.addListener(SWT.FocusIn, () => buttons[3]!.setFocus());
  await open();
  await driver.press('Tab');
  expect(buttons.findIndex((button) => button.isFocusControl())).toBe(3);
});

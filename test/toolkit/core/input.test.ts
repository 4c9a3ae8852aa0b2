import { Canvas, type Composite, Composite as Box, type Control, type Event, Shell, SWT, Text } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

type EventName =
  | 'MouseDown'
  | 'MouseUp'
  | 'MouseMove'
  | 'MouseEnter'
  | 'MouseExit'
  | 'MouseDoubleClick'
  | 'DragDetect'
  | 'FocusIn'
  | 'FocusOut';

class Focusable extends Canvas {
  override acceptsFocus() {
    return true;
  }
  override traversesOn() {
    return true;
  }
}

function place(parent: Composite, name: string, x: number, y: number, size = 50) {
  const control = new Focusable(parent);
  control.setData(name);
  control.setBounds(x, y, size, size);
  return control;
}

function watch(controls: Control[], types: EventName[]) {
  const log: string[] = [];
  for (const control of controls) {
    for (const type of types) {
      control.addListener(SWT[type], ({ x, y }) =>
        log.push(`${control.getData()} ${type}${type.startsWith('Focus') ? '' : ` ${x},${y}`}`),
      );
    }
  }
  return log;
}

const key = (name: string, code: string, modifiers = 0, repeat = false) =>
  ({ type: 'key', action: 'down', key: name, code, modifiers, repeat }) as const;

test('a pressed control keeps the pointer until the release', async () => {
  const { shell, driver, open } = await setUp();
  const log = watch(
    [place(shell, 'a', 10, 10), place(shell, 'b', 100, 10)],
    ['MouseDown', 'MouseUp', 'MouseMove', 'MouseEnter', 'MouseExit', 'DragDetect'],
  );
  await open();
  await driver.mouse.drag({ x: 20, y: 20 }, { x: 110, y: 20 }, { steps: 1 });
  expect(log).toEqual([
    'a MouseEnter 10,10',
    'a MouseMove 10,10',
    'a MouseDown 10,10',
    'a MouseExit 100,10',
    'a DragDetect 10,10',
    'a MouseMove 100,10',
    'a MouseUp 100,10',
    'b MouseEnter 10,10',
  ]);
});

test('a double click comes between the second press and its release', async () => {
  const { shell, driver, open } = await setUp();
  const log = watch([place(shell, 'a', 0, 0)], ['MouseDown', 'MouseUp', 'MouseDoubleClick']);
  await open();
  await driver.mouse.click(5, 5, { count: 2 });
  expect(log.map((line) => line.split(' ')[1])).toEqual([
    'MouseDown',
    'MouseUp',
    'MouseDown',
    'MouseDoubleClick',
    'MouseUp',
  ]);
});

test('a child is hit only within its parent, and a disabled control hears nothing', async () => {
  const { shell, driver, open } = await setUp();
  const parent = place(shell, 'parent', 0, 0);
  const log = watch([parent, place(parent, 'child', 40, 0), place(shell, 'beneath', 0, 0, 100)], ['MouseDown']);
  await open();
  await driver.mouse.click(45, 5);
  await driver.mouse.click(55, 5);
  parent.setEnabled(false);
  await driver.mouse.click(45, 5);
  expect(log).toEqual(['child MouseDown 5,5', 'beneath MouseDown 55,5']);
});

test('hovering follows a control that moves under a still pointer', async () => {
  const { display, shell, driver, open } = await setUp();
  const a = place(shell, 'a', 100, 100);
  a.setCursor(display.getSystemCursor(SWT.CURSOR_HAND));
  await open();
  await driver.mouse.move(5, 5);
  a.setLocation(0, 0);
  await driver.settle();
  expect([a.getStyleContext().hasState('hover'), driver.window().cursor]).toEqual([true, 'pointer']);
  a.dispose();
  await driver.settle();
  expect(driver.window().cursor).toBe('default');
});

test('a crash of the renderer ends a drag', async () => {
  const { shell, driver, open } = await setUp();
  const a = place(shell, 'a', 0, 0);
  const releases: number[] = [];
  a.addListener(SWT.MouseUp, ({ detail }) => releases.push(detail));
  await open();
  await driver.mouse.move(5, 5);
  await driver.mouse.down();
  await driver.window().crashRenderer();
  expect(releases).toEqual([SWT.CANCEL]);
});

test('the wheel rises to the first ancestor that can scroll', async () => {
  const { shell, driver, open } = await setUp();
  const outer = new Canvas(shell, SWT.V_SCROLL);
  const inner = new Canvas(outer, SWT.V_SCROLL);
  for (const each of [outer, inner]) each.setBounds(0, 0, 100, 100);
  inner.getVerticalBar()!.setValues(0, 0, 13, 10, 1, 10);
  await open();
  await driver.mouse.move(20, 20);
  const positions = () => [inner, outer].map((each) => each.getVerticalBar()!.getSelection());
  await driver.mouse.wheel(0, 120);
  expect(positions()).toEqual([3, 0]);
  await driver.mouse.wheel(0, 120);
  expect(positions()).toEqual([3, 3]);
});

test('Tab follows the tab lists, and passes over what is hidden or disabled', async () => {
  const { display, shell, driver, open } = await setUp();
  const a = place(shell, 'a', 0, 0);
  const group = new Box(shell);
  const [b, c] = [place(group, 'b', 0, 0), place(group, 'c', 0, 0)];
  place(shell, 'hidden', 0, 0).setVisible(false);
  place(shell, 'disabled', 0, 0).setEnabled(false);
  group.setTabList([c, b]);
  await open();
  const visited = [display.getFocusControl()];
  for (const chord of ['Tab', 'Tab', 'Tab', 'Shift+Tab']) {
    await driver.press(chord);
    visited.push(display.getFocusControl());
  }
  expect(visited).toEqual([a, c, b, a, b]);
  expect(b.getStyleContext().hasState('focus-visible')).toBe(true);
});

test('the focus moves on from a control that goes, and returns with its window', async () => {
  const { shell, driver, open } = await setUp();
  const [a, b] = [place(shell, 'a', 0, 0), place(shell, 'b', 60, 0)];
  const log = watch([a, b], ['FocusIn', 'FocusOut']);
  await open();
  a.setVisible(false);
  await driver.setFocused(false);
  await driver.setFocused(true);
  expect(log).toEqual(['a FocusIn', 'a FocusOut', 'b FocusIn', 'b FocusOut', 'b FocusIn']);
});

test.each([
  ['a letter', key('A', 'KeyA', 1), { keyCode: 97, character: 'A', stateMask: SWT.SHIFT }],
  ['a shortcut, which types nothing', key('s', 'KeyS', 2), { keyCode: 115, character: '', stateMask: SWT.CTRL }],
  ['Ctrl+C on a Cyrillic layout', key('с', 'KeyC', 2), { keyCode: 99, character: '', stateMask: SWT.CTRL }],
  ['Ctrl+Z on a French layout', key('z', 'KeyW', 2), { keyCode: 122, character: '', stateMask: SWT.CTRL }],
  ['a Cyrillic letter', key('с', 'KeyC'), { keyCode: 0x441, character: 'с', stateMask: 0 }],
  ['a character made with AltGr', key('@', 'KeyQ'), { keyCode: 64, character: '@', stateMask: 0 }],
  ['Backspace', key('Backspace', 'Backspace'), { keyCode: SWT.BS, character: '\b', stateMask: 0 }],
  ['the keypad', key('7', 'Numpad7'), { keyCode: SWT.KEYPAD_7, character: '7', stateMask: 0 }],
  ['a function key', key('F12', 'F12'), { keyCode: SWT.F12, character: '', stateMask: 0 }],
  ['finished composition', { type: 'text', text: '日本' } as const, { keyCode: 0, character: '日本', stateMask: 0 }],
])('a key event describes %s', async (_name, message, fields) => {
  const { shell, driver, open } = await setUp();
  const events: Event[] = [];
  place(shell, 'a', 0, 0).addListener(SWT.KeyDown, (event) => events.push(event));
  await open();
  await driver.window().send(message);
  expect(events).toMatchObject([fields]);
});

test('repeats of a held key do not pile up, and distinct presses are all kept', async () => {
  const { shell, driver, open } = await setUp();
  let presses = 0;
  place(shell, 'a', 0, 0).addKeyListener(() => presses++);
  await open();
  const sendAtOnce = (repeat: boolean) =>
    Promise.all(Array.from({ length: 50 }, () => driver.window().send(key('PageDown', 'PageDown', 0, repeat))));
  await sendAtOnce(true);
  expect(presses).toBe(1);
  await sendAtOnce(false);
  expect(presses).toBe(51);
});

test('a modal shell shuts out its parent while timers go on, and Escape closes it', async () => {
  const { display, shell, driver, open } = await setUp();
  const log = watch([place(shell, 'a', 0, 0)], ['MouseDown']);
  await open();
  const dialog = new Shell(shell, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
  dialog.setText('Question');
  dialog.open();
  await new Promise((resolve) => display.timerExec(1, () => resolve(null)));
  await driver.window(shell).mouse.click(5, 5);
  await driver.window(shell).requestClose();
  expect([log, shell.isDisposed(), display.getActiveShell()]).toEqual([[], false, dialog]);
  expect(driver.getByRole('dialog', { name: 'Question' }).node.modal).toBe(true);

  await driver.press('Escape');
  await driver.mouse.click(5, 5);
  expect([log, dialog.isDisposed(), display.getActiveShell()]).toEqual([['a MouseDown 5,5'], true, shell]);
});

test('a tooltip shows once the pointer rests, inside the window, and goes at a key', async () => {
  const { shell, driver, open } = await setUp();
  place(shell, 'a', 370, 270, 30).setToolTipText('<b>Stays text</b>');
  await open();
  await driver.mouse.move(390, 290);
  const { bounds } = await driver.waitFor(() => driver.getByRole('tooltip', { name: '<b>Stays text</b>' }));
  expect(bounds.x).toBeLessThan(330);
  expect(bounds.y).toBeLessThan(250);
  await driver.press('a');
  expect(driver.queryByRole('tooltip')).toBeNull();
});

test('text that was being composed when the focus moved goes to the control where it was composed', async () => {
  const { shell, driver, open } = await setUp();
  const [first, second] = [new Text(shell, SWT.NONE), new Text(shell, SWT.NONE)];
  await open();
  await driver.compose('にほ');
  second.setFocus();
  await driver.insertText('にほ');
  await driver.insertText('にほ!');
  expect([first.getText(), second.getText()]).toEqual(['にほ', 'にほ!']);

  await driver.compose('ん');
  second.dispose();
  await driver.insertText('ん');
  expect(first.getText()).toBe('にほ');
});

import { BoxLayout, Button, Icon, SWT, ToolBar, ToolItem } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { focusable, paintedAreas, record } from './support';

async function withTools(kinds: Record<string, number>, style: number = SWT.FLAT) {
  const ui = await setUp();
  ui.shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const editor = focusable(ui.shell);
  const bar = new ToolBar(ui.shell, style);
  const items = Object.entries(kinds).map(([name, kind]) => {
    const item = new ToolItem(bar, kind);
    item.setImage(Icon.named('add'));
    item.setToolTipText(name);
    return item;
  });
  const events = record(items, SWT.Selection, ({ widget, detail }) => {
    const item = widget as ToolItem;
    return `${item.getToolTipText()}${item.getSelection() ? ' on' : ''}${detail === SWT.ARROW ? ' arrow' : ''}`;
  });
  await ui.open();
  return { ...ui, editor, bar, items, events, button: (name: string) => ui.driver.getByRole('button', { name }) };
}

test('items are 24 px squares named by their tooltips, and a click leaves the focus alone', async () => {
  const { display, editor, bar, events, button } = await withTools({ New: SWT.PUSH, Lock: SWT.CHECK });
  for (const name of ['New', 'Lock']) await button(name).click();
  expect([events, button('Lock').node.pressed]).toEqual([['New', 'Lock on'], true]);
  expect(button('New').bounds).toMatchObject({ width: 24, height: 24 });
  expect(bar.getToolTipAt(30, 10)?.text).toBe('Lock');
  expect(display.getFocusControl()).toBe(editor);
});

test('a separator divides radio items into groups', async () => {
  const { driver, events } = await withTools({ a: SWT.RADIO, b: SWT.RADIO, '-': SWT.SEPARATOR, c: SWT.RADIO });
  for (const name of ['c', 'a', 'b']) await driver.getByRole('radio', { name }).click();
  expect(events).toEqual(['c on', 'a on', 'a', 'b on']);
});

test('the arrow of a drop-down says where its menu belongs', async () => {
  const { items, events, button } = await withTools({ New: SWT.PUSH, Run: SWT.DROP_DOWN });
  const places = record(items, SWT.Selection, ({ x, y }) => [x, y]);
  for (const name of ['Run menu', 'Run']) await button(name).click();
  expect([events, places[0]]).toEqual([
    ['Run arrow', 'Run'],
    [26, 24],
  ]);
});

test('the keyboard passes separators and disabled items', async () => {
  const kinds = { a: SWT.PUSH, '-': SWT.SEPARATOR, b: SWT.PUSH, c: SWT.DROP_DOWN };
  const { driver, items, events, button } = await withTools(kinds);
  items[2]!.setEnabled(false);
  for (const key of ['Tab', 'Enter', 'ArrowRight', 'Space', 'ArrowDown', 'Home']) await driver.press(key);
  await button('b').click();
  expect([events, button('a').focused, button('b').node.disabled]).toEqual([['a', 'c', 'c arrow'], true, true]);
});

test('a press that is let go on another item presses neither', async () => {
  const { driver, events, button } = await withTools({ a: SWT.PUSH, b: SWT.PUSH });
  await driver.mouse.drag(button('a').center, button('b').center);
  expect(events).toEqual([]);
});

test('hovering redraws that item alone', async () => {
  const { driver, items, button } = await withTools({ a: SWT.PUSH, b: SWT.PUSH, c: SWT.PUSH });
  const frames = driver.window().recordFrames();
  await button('b').hover();
  expect(paintedAreas(frames)).toEqual([items[1]!.getBounds()]);
});

test('SWT.WRAP trades height for width, and SWT.VERTICAL makes a column', async () => {
  const kinds = { a: SWT.PUSH, b: SWT.PUSH, c: SWT.PUSH };
  const { bar } = await withTools(kinds, SWT.WRAP);
  expect(bar.getPreferredWidth()).toEqual({ minimum: 24, natural: 76 });
  expect([76, 75, 24].map((width) => bar.getPreferredHeightForWidth(width).natural)).toEqual([24, 50, 76]);
  expect((await withTools(kinds, SWT.VERTICAL)).bar.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toEqual({ x: 24, y: 76 });
});

test('a separator holds a control at the width that it was given', async () => {
  const { driver, bar, items } = await withTools({ a: SWT.PUSH, '-': SWT.SEPARATOR, b: SWT.PUSH });
  const control = new Button(bar);
  items[1]!.setControl(control);
  items[1]!.setWidth(100);
  await driver.settle();
  expect([control.getBounds(), items[2]!.getBounds().x]).toEqual([{ x: 26, y: 0, width: 100, height: 28 }, 128]);
});

test('an item may be disposed by its own listener', async () => {
  const { driver, items, button } = await withTools({ a: SWT.PUSH });
  items[0]!.addSelectionListener(() => items[0]!.dispose());
  await button('a').click();
  expect(driver.queryByRole('button')).toBeNull();
});

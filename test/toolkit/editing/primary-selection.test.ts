import { Clipboard, DND, StyledText, SWT, Text, TextTransfer } from 'mullion';
import { expect, test, vi } from 'vitest';
import { setUp } from '../../support/ui';

async function fields(options: Parameters<typeof setUp>[0] = {}, style: number = SWT.NONE) {
  const ui = await setUp(options);
  const [field, editor] = [new Text(ui.shell, style), new StyledText(ui.shell, SWT.NONE)];
  field.setBounds(0, 0, 300, 28);
  editor.setBounds(0, 50, 300, 100);
  field.setText('one two');
  editor.setText('end');
  await ui.open();
  const primary = () => new Clipboard(ui.display).getContents(TextTransfer.getInstance(), DND.SELECTION_CLIPBOARD);
  return { ...ui, field, editor, primary };
}

test.each([
  ['linux', 'endone two'],
  ['windows', 'end'],
] as const)('on %s, selecting and then a middle click elsewhere gives "%s"', async (platform, expected) => {
  const { driver, editor } = await fields({ platform });
  await driver.mouse.click(20, 14, { count: 3 });
  await driver.mouse.click(200, 60, { button: 2 });
  expect([editor.getText(), driver.clipboardText]).toEqual([expected, '']);
});

test('a drag writes the primary selection once, and a later click leaves it', async () => {
  const { driver, display, primary } = await fields();
  const write = vi.spyOn(display.host.primarySelection!, 'write');
  await driver.mouse.drag({ x: 250, y: 14 }, { x: 0, y: 14 }, { steps: 20 });
  await driver.mouse.click(250, 14);
  expect([await primary(), write.mock.calls.length]).toEqual(['one two', 1]);
});

test('keys select for it too, but neither a password nor a huge text gets there', async () => {
  const { driver, editor, field, primary } = await fields({}, SWT.PASSWORD);
  editor.setFocus();
  await driver.press('Control+A');
  field.setFocus();
  await driver.press('Control+A');
  expect(await primary()).toBe('end');
  editor.setText('a line\n'.repeat(200_000));
  editor.setFocus();
  await driver.press('Control+A');
  expect(await primary()).toBeNull();
});

import { expect, test } from 'vitest';
import { numberedLines, openEditor } from './support';

test('a screen reader gets the text, the selection and the caret, with LF for every terminator', async () => {
  const { editor, driver } = await openEditor('a\r\nb\rcd');
  editor.getAccessible().setName('notes.txt');
  editor.setSelection(3, 6);
  await driver.settle();
  expect(driver.getByRole('textbox', { name: 'notes.txt' }).node.text).toMatchObject({
    value: 'a\nb\ncd',
    selectionStart: 2,
    selectionEnd: 5,
    multiline: true,
    caret: { y: 40, height: 20 },
  });
});

test('of a large text it gets whole lines around the caret', async () => {
  const { editor, driver } = await openEditor(numberedLines(100_000));
  editor.setSelection(0, editor.getOffsetAtLine(50_000));
  await driver.settle();
  const { value, selectionStart, selectionEnd } = driver.getByRole('textbox').node.text!;
  expect(value).toMatch(/^(line \d{5}\n){300,700}$/);
  expect([selectionStart, value.slice(selectionEnd, selectionEnd + 11)]).toEqual([0, 'line 50000\n']);
});

import { ST, SWT, Text } from 'mullion';
import { expect, test, vi } from 'vitest';
import { numberedLines, openEditor } from './support';

/** Opens a text in which `|` marks the caret, presses keys, and gives the text with its marks. */
async function after(marked: string, chords: string, options?: Parameters<typeof openEditor>[1]) {
  const { editor, press, state } = await openEditor(marked.replace('|', ''), options);
  editor.setCaretOffset(marked.indexOf('|'));
  editor.setAutoIndent(true);
  await press(...chords.split(' '));
  return state();
}

test.each([
  ['|👨‍👩‍👧e\u0301x', 'ArrowRight ArrowRight', '👨‍👩‍👧e\u0301|x'],
  ['a🇩🇪🇫🇷|', 'Backspace', 'a🇩🇪|'],
  ['|e\u0301x', 'Delete', '|x'],
  ['a\r\n|b', 'Backspace', 'a|b'],
  ['|  foo_1.bar', 'Control+ArrowRight', '  foo_1|.bar'],
  ['a => |b', 'Control+Shift+ArrowLeft', 'a |=> ^b'],
  ['a|\n b', 'Control+ArrowRight', 'a\n| b'],
  ['naïve cafe\u0301|', 'Control+Backspace', 'naïve |'],
  ['|one two', 'Control+Delete', '| two'],
  ['|今日は天気', 'Control+ArrowRight', '今日|は天気'],
  ['  ab|c', 'Home', '  |abc'],
  ['  ab|c', 'Home Home', '|  abc'],
  ['|  abc', 'Shift+Home', '^  |abc'],
  ['a|b\r\nc', 'Shift+End', 'a^b|\r\nc'],
  ['abc|d\na\n\tb', 'ArrowDown ArrowDown', 'abcd\na\n\t|b'],
  ['ab|c', 'ArrowUp', '|abc'],
  ['a|bc', 'Shift+ArrowDown', 'a^bc|'],
  ['a|b\nc', 'Control+End Control+Shift+Home', '|ab\nc^'],
  ['a|b', 'Control+A', '^ab|'],
  ['\t a|b\r\nc\r\nd\n', 'Enter', '\t a\r\n\t |b\r\nc\r\nd\n'],
  ['  |  a\n', 'Enter', '  \n  |  a\n'],
  ['a|', 'Tab', 'a\t|'],
  ['|ab\nc', 'Insert x y z', 'xyz|\nc'],
  ['a|', 'Control+B Alt+B Escape F5', 'a|'],
  ['|ab אב', 'End ArrowLeft Backspace', 'ab |ב'],
])('in %j, %s gives %j', async (before, chords, expected) => {
  expect(await after(before, chords)).toBe(expected);
});

test.each([
  ['one two|', 'Alt+ArrowLeft', 'one |two'],
  ['  one|', 'Meta+Shift+ArrowLeft', '  |one^'],
  ['a\nb|', 'Meta+ArrowUp Control+E', 'a|\nb'],
  ['one two|', 'Alt+Backspace', 'one |'],
  ['a\nbc|d', 'Meta+Backspace Meta+Backspace', 'a|d'],
  ['a|b', 'Meta+A x Meta+Z', '^ab|'],
])('on macOS, in %j, %s gives %j', async (before, chords, expected) => {
  expect(await after(before, chords, { platform: 'mac' })).toBe(expected);
});

test('a read-only editor moves and copies, and changes nothing', async () => {
  const { press, state, driver } = await openEditor('ab', { style: SWT.READ_ONLY });
  await press('x', 'Enter', 'Delete', 'Shift+ArrowRight', 'Control+X', 'Control+V');
  await driver.compose('に');
  expect([state(), driver.clipboardText]).toEqual(['^a|b', 'a']);
  expect(driver.getByRole('textbox').node.readOnly).toBe(true);
});

test('a page key moves the text and the caret by a screenful', async () => {
  const { editor, press } = await openEditor(numberedLines(100));
  await press('ArrowDown', 'PageDown', 'PageDown', 'PageUp');
  expect([editor.getTopIndex(), editor.getLineAtOffset(editor.getCaretOffset())]).toEqual([10, 11]);
  await press('Control+ArrowDown', 'Control+ArrowDown');
  expect([editor.getTopIndex(), editor.getLineAtOffset(editor.getCaretOffset())]).toEqual([12, 11]);
  await press('x');
  expect(editor.getTopIndex()).toBe(11);
});

test('keys can be bound anew, unbound and vetoed', async () => {
  const { editor, press, state } = await openEditor('ab');
  editor.setKeyBinding(SWT.CTRL | 'E'.charCodeAt(0), ST.LINE_END);
  editor.setKeyBinding(SWT.BS, SWT.NONE);
  editor.addVerifyKeyListener((event) => (event.doit = event.character !== 'x'));
  await press('Control+E', 'Backspace', 'x', 'y');
  expect([state(), editor.getKeyBinding(SWT.CTRL | 'e'.charCodeAt(0))]).toEqual(['aby|', ST.LINE_END]);
});

test('Tab is text, and Ctrl+Tab and Shift+Tab leave', async () => {
  const { editor, shell, press } = await openEditor();
  const next = new Text(shell, SWT.SINGLE);
  for (const chord of ['Control+Tab', 'Shift+Tab']) {
    editor.setFocus();
    await press('Tab', chord);
    expect(next.isFocusControl()).toBe(true);
  }
  expect(editor.getText()).toBe('\t\t');
});

test('several carets type, delete and undo together', async () => {
  const { editor, driver, press } = await openEditor('ab\ncd');
  editor.setSelectionRanges([0, 1, 1, 1, 4, 0]);
  await driver.type('xy');
  expect([editor.getText(), editor.getSelectionRanges()]).toEqual(['xyxy\ncxyd', [2, 0, 4, 0, 8, 0]]);
  await press('Control+Backspace');
  expect([editor.getText(), editor.getSelectionRanges()]).toEqual(['\nd', [0, 0, 1, 0]]);
  await press('Control+Z', 'Control+Z');
  expect([editor.getText(), editor.getSelectionRanges()]).toEqual(['ab\ncd', [0, 1, 1, 1, 4, 0]]);
});

test("copying keeps each terminator, and pasting uses the document's", async () => {
  const { editor, driver, press, state } = await openEditor('a\nb\r\nc\r\n');
  editor.setSelection(0, 5);
  await press('Control+C');
  expect(driver.clipboardText).toBe('a\nb\r\n');
  await press('Control+End', 'Control+V');
  expect(state()).toBe('a\nb\r\nc\r\na\r\nb\r\n|');
  await press('Shift+ArrowUp', 'Shift+Delete');
  expect([state(), driver.clipboardText]).toEqual(['a\nb\r\nc\r\na\r\n|', 'b\r\n']);
});

test('Ctrl+C copies on a Cyrillic layout', async () => {
  const { editor, window, driver } = await openEditor('да');
  editor.selectAll();
  await window.send({ type: 'key', action: 'down', key: 'с', code: 'KeyC', repeat: false, modifiers: 2 });
  expect(driver.clipboardText).toBe('да');
});

test('typing right after Ctrl+V does not overtake a slow paste', async () => {
  const { display, driver, window, state } = await openEditor();
  vi.spyOn(display.host.clipboard, 'read').mockImplementation(
    () => new Promise((resolve) => setTimeout(resolve, 20, { text: 'pasted' })),
  );
  const key = (name: string, modifiers = 0) =>
    ({ type: 'key', action: 'down', key: name, code: '', repeat: false, modifiers }) as const;
  await window.send(key('v', 2), key('1'), key('v', 2), key('2'));
  await driver.waitFor(() => state().length === 15);
  expect(state()).toBe('pasted1pasted2|');
});

test('a clipboard that fails is reported, and typing goes on', async () => {
  const { display, driver, errors, press, state } = await openEditor();
  vi.spyOn(display.host.clipboard, 'read').mockRejectedValue(new Error('denied'));
  await press('Control+V', 'x');
  await driver.waitFor(() => errors.length > 0);
  expect([state(), errors.splice(0)]).toEqual(['x|', [new Error('denied')]]);
});

test('a composition shows in place, and enters the text only when it is finished', async () => {
  const { editor, driver, state, window } = await openEditor('aXb');
  editor.setSelection(1, 2);
  await driver.compose('ni');
  const caret = () => driver.getByRole('textbox').node.text?.caret.x ?? NaN;
  expect(editor.getText()).toBe('ab');
  expect(caret()).toBeCloseTo(3 * 7.8, 0);
  expect(editor.getLocationAtOffset(2).x).toBe(Math.round(4 * 7.8));
  const composing = window.screenshot();
  await driver.compose('ni', 1);
  expect(caret()).toBeCloseTo(2 * 7.8, 0);
  await driver.insertText('ni');
  expect(state()).toBe('ani|b');
  expect(window.screenshot().equals(composing), 'the underline is gone').toBe(false);
  editor.undo();
  expect(state()).toBe('a^X|b');
});

test('a cancelled composition leaves no trace', async () => {
  const { editor, driver, window } = await openEditor('ab');
  const before = window.screenshot();
  await driver.compose('にほ');
  expect(window.screenshot().equals(before)).toBe(false);
  await driver.compose('');
  expect([window.screenshot().equals(before), editor.getContent().history?.canUndo]).toEqual([true, false]);
});

test('a Modify listener finds the caret in place, and may edit or dispose', async () => {
  const { editor, driver, state } = await openEditor();
  editor.addModifyListener(() => {
    if (state() === '(|') editor.insert(')');
    else if (state() === '(x|)') editor.dispose();
  });
  await driver.type('(');
  expect(state()).toBe('(|)');
  await driver.type('x');
  expect(editor.isDisposed()).toBe(true);
});

import { ST, StyledText, type StyledTextContent, SWT, TextContent } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { openEditor, randomEdit, randomText } from './support';

test.each(seeds(20))('undo and redo bring back each text with its token (seed %i)', (seed) => {
  const random = createRandom(seed);
  const original = randomText(random, 30);
  const content = new TextContent(original);
  const { history } = content;
  const texts = new Map([[history.state, original]]);
  const first = history.state;
  const edit = () => content.replaceTextRange(...randomEdit(random, content.getText(), 3));
  for (let step = 0; step < 150; step++) {
    const restoring = random.chance(0.4);
    if (restoring) history[random.pick(['undo', 'undo', 'redo'] as const)]();
    else if (random.chance(0.8)) edit();
    else history.group(() => [edit(), edit(), edit()]);
    if (!restoring && !texts.has(history.state)) texts.set(history.state, content.getText());
    expect(content.getText()).toBe(texts.get(history.state));
  }
  while (history.canRedo) history.redo();
  const last = content.getText();
  while (history.canUndo) history.undo();
  expect([content.getText(), history.state]).toEqual([original, first]);
  while (history.canRedo) history.redo();
  expect(content.getText()).toBe(last);
});

test.each(seeds(6))('undoing all that a user did restores the text (seed %i)', async (seed) => {
  const random = createRandom(seed);
  const original = randomText(random, 60);
  const { editor, driver } = await openEditor(original);
  const actions = Object.entries(ST).filter(([name]) =>
    /^(SELECT_|DELETE_|LINE_|WORD_|COLUMN_|TOGGLE|UNDO)/.test(name),
  );
  for (let step = 0; step < 80; step++) {
    const anywhere = () => [random.int(0, editor.getCharCount()), random.int(-2, 2)];
    if (random.chance(0.1)) editor.setSelectionRanges([...anywhere(), ...anywhere(), ...anywhere()]);
    if (random.chance(0.3)) await driver.type(random.pick(['x', ' ', '\n', '\t']));
    else editor.invokeAction(random.pick(actions)[1]);
  }
  while (editor.getContent().history?.canUndo) editor.undo();
  expect(editor.getText()).toBe(original);
});

test('typing is undone by words and lines, and deleting in one step', async () => {
  const { driver, press, state } = await openEditor();
  await driver.type('one two\nsix');
  await press('Backspace', 'Backspace');
  const states = [];
  for (let step = 0; step < 4; step++) states.push(await press('Control+Z').then(state));
  expect(states).toEqual(['one two\nsix|', 'one two|', 'one|', '|']);
  await press('Control+Y', 'Control+Shift+Z');
  expect(state()).toBe('one two|');
});

test('undo restores the selection that typing replaced, and moving the caret ends a step', async () => {
  const { editor, driver, press, state } = await openEditor('abcd');
  editor.setSelection(3, 1);
  await driver.type('xy');
  await press('ArrowLeft', 'ArrowRight', 'z', 'Control+Z');
  expect(state()).toBe('axy|d');
  await press('Control+Z');
  expect(state()).toBe('a|bc^d');
});

test('undo returns to the state that was saved in the middle of a word', async () => {
  const { editor, driver } = await openEditor();
  const content = new TextContent();
  editor.setContent(content);
  await driver.type('ab');
  content.history.breakGroup();
  const saved = content.history.state;
  const dirty: boolean[] = [];
  content.addTextChangeListener({ textChanged: () => dirty.push(content.history.state !== saved) });
  await driver.type('c');
  editor.undo();
  editor.undo();
  editor.redo();
  expect(dirty).toEqual([true, false, true, false]);
});

test('an undo that the content refuses leaves the history as it was', () => {
  const content = new TextContent('a');
  const meddler = { textChanged: () => content.history.undo() };
  content.addTextChangeListener(meddler);
  expect(() => content.replaceTextRange(1, 0, 'b')).toThrow(/listener cannot change the text/);
  content.removeTextChangeListener(meddler);
  expect([content.getText(), content.history.canRedo]).toEqual(['ab', false]);
  content.history.undo();
  expect(content.getText()).toBe('a');
});

test('setText empties the history and makes a new state', () => {
  const content = new TextContent('a');
  content.replaceTextRange(0, 0, 'b');
  const before = content.history.state;
  content.setText('c');
  expect([content.history.undo(), content.history.state === before]).toEqual([null, false]);
});

test('the history keeps the last 10,000 steps', () => {
  const content = new TextContent();
  for (let step = 0; step < 10_005; step++) content.replaceTextRange(step, 0, 'x');
  while (content.history.canUndo) content.history.undo();
  expect(content.getText()).toBe('xxxxx');
});

test('views of one content share its edits and its history, and keep their own carets', async () => {
  const { editor, shell, driver } = await openEditor('one');
  const other = new StyledText(shell, SWT.NONE);
  other.setContent(editor.getContent());
  other.setCaretOffset(3);
  await driver.type('ab');
  expect([other.getText(), other.getCaretOffset()]).toEqual(['abone', 5]);
  other.undo();
  expect(editor.getText()).toBe('one');
  other.dispose();
  await driver.type('c');
  expect(editor.getText()).toBe('cone');
});

test("a program's own content is given a history", async () => {
  const { editor, driver } = await openEditor();
  const inner = new TextContent('own');
  const own = new Proxy(inner, {
    get: (target, name) => (name === 'history' ? undefined : Reflect.get(target, name).bind(target)),
  }) as StyledTextContent;
  editor.setContent(own);
  await driver.type('my');
  inner.history.clear();
  editor.undo();
  expect(inner.getText()).toBe('own');
});

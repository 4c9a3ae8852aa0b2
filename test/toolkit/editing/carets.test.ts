import { Rectangle, ST, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { openEditor } from './support';

test('Alt and a click adds a caret or takes it away, and Escape leaves the last', async () => {
  const { editor, driver, pointAt, press } = await openEditor('one\ntwo\nsix');
  for (const { x, y } of [9, 5, 0].map(pointAt)) await driver.mouse.click(x, y, { modifiers: ['Alt'] });
  await driver.type('-');
  expect(editor.getText()).toBe('one\nt-wo\ns-ix');
  await press('Escape');
  expect(editor.getSelectionRanges()).toEqual([11, 0]);
});

test('carets are added above and below in the same column, past a short line', async () => {
  const { editor, driver, press } = await openEditor('abcd\nx\nabcd\nabcd');
  editor.setSelection(10);
  await press('Control+Alt+ArrowUp', 'Control+Alt+ArrowUp', 'Control+Alt+ArrowUp', 'Control+Alt+ArrowDown');
  await driver.type('-');
  expect(editor.getText()).toBe('abc-d\nx-\nabc-d\nabc-d');
  editor.undo();
  expect(editor.getSelectionRanges()).toEqual([3, 0, 6, 0, 10, 0, 15, 0]);
});

test('each caret pastes what it copied, and one caret all of it', async () => {
  const { editor, press } = await openEditor('a\nb c');
  editor.setSelectionRanges([0, 3, 4, 1]);
  await press('Control+c', 'ArrowRight', 'Control+v');
  expect(editor.getText()).toBe('a\nba\nb cc');
  await press('Control+a', 'Control+v');
  expect(editor.getText()).toBe('a\nb\nc');
});

test('with nothing selected, cut takes the line, and paste puts it above', async () => {
  const { editor, press, state } = await openEditor('one\ntwo\nsix');
  await press('Control+x');
  expect(state()).toBe('|one\ntwo\nsix');
  editor.setCopyWholeLine(true);
  await press('Control+x', 'ArrowDown', 'ArrowRight', 'Control+v');
  expect(state()).toBe('two\none\ns|ix');
  await press('Control+c', 'Control+v');
  expect(state()).toBe('two\none\nsix\ns|ix');
});

test('a drag with Shift and Alt selects a rectangle, without the rows that end before it', async () => {
  const { editor, driver, pointAt } = await openEditor('abcdef\n\nabcdef\nabc');
  await driver.mouse.drag(pointAt(2), { x: pointAt(4).x, y: 70 }, { modifiers: ['Shift', 'Alt'] });
  expect(editor.getSelectionText()).toBe('cd\ncd\nc');
  await driver.type('-');
  expect(editor.getText()).toBe('ab-ef\n\nab-ef\nab-');
});

test('in block selection, Shift with the arrows selects a rectangle, which can also be set', async () => {
  const { editor, press } = await openEditor('abcdef\nab\nabcdef');
  editor.setBlockSelection(true);
  await press('ArrowRight', 'Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowDown');
  expect([editor.getSelectionText(), editor.getBlockSelectionBounds()]).toEqual([
    'bc\nb\nbc',
    new Rectangle(8, 0, 16, 60),
  ]);
  editor.setBlockSelectionBounds(0, 20, 16, 40);
  expect(editor.getSelectionRanges()).toEqual([7, 2, 10, 2]);
});

test('a change of any selection is announced once, though the main caret stays', async () => {
  const { editor } = await openEditor('one two');
  const heard: string[] = [];
  editor.addListener(ST.SelectionsChanged, () => heard.push(editor.getSelectionRanges().join()));
  for (const ranges of [
    [0, 0, 4, 3],
    [0, 0, 4, 3],
    [3, -3],
  ])
    editor.setSelectionRanges(ranges);
  editor.insert('1');
  expect(heard).toEqual(['0,0,4,3', '0,3', '1,0']);
});

test('10,000 carets type in one change', async () => {
  const { editor, driver } = await openEditor('a\n'.repeat(10_000));
  let changes = 0;
  editor.getContent().addTextChangeListener({ textChanged: () => changes++ });
  editor.setSelections(Array.from({ length: 10_000 }, (_, line) => ({ anchor: 2 * line, head: 2 * line + 1 })));
  await driver.type('b');
  expect([changes, editor.getText() === 'b\n'.repeat(10_000)]).toEqual([1, true]);
});

test('Tab fills up to the next stop with spaces, and Backspace takes a level of them away', async () => {
  const { editor, press, state } = await openEditor('');
  editor.setInsertSpaces(true);
  await press('Tab', 'Tab', 'Backspace', 'a', 'Tab', 'Backspace');
  expect(state()).toBe('    a  |');
});

test.each(['ab אבג cd', 'אבג 12 דה', 'abאב'])(
  'in "%s", Right and Left go through every place in turn',
  async (text) => {
    const { editor, driver, press } = await openEditor(`\n${text}\n`);
    const walk = async (key: string) => {
      const places = [];
      for (let step = 0; step <= text.length; step++) {
        await press(key);
        places.push(driver.getByRole('textbox').node.text!.caret);
      }
      await press(key);
      expect(new Set(places.map(({ y }) => y))).toEqual(new Set([20]));
      return places.map(({ x }) => Math.round(x));
    };
    const rightwards = await walk('ArrowRight');
    expect([editor.getCaretOffset(), rightwards]).toEqual([
      text.length + 2,
      [...new Set(rightwards)].sort((a, b) => a - b),
    ]);
    expect([await walk('ArrowLeft'), editor.getCaretOffset()]).toEqual([rightwards.reverse(), 0]);
  },
);

test('a word movement listener chooses the stops of keys and of a double click', async () => {
  const { editor, driver, press, state, pointAt } = await openEditor('a-b-c d');
  const movements: number[] = [];
  editor.addWordMovementListener({
    getNextOffset: (event) => (movements.push(event.movement), (event.newOffset = event.lineText.indexOf(' '))),
    getPreviousOffset: (event) => (event.newOffset = event.lineOffset),
  });
  await press('Control+ArrowRight');
  expect(state()).toBe('a-b-c| d');
  await driver.mouse.click(pointAt(2).x, 10, { count: 2 });
  expect([state(), movements.slice(0, 2)]).toEqual(['^a-b-c| d', [SWT.MOVEMENT_WORD, SWT.MOVEMENT_WORD_END]]);
});

import { Icon, type Mark, type MarkLook, type StyledText } from 'mullion';
import { expect, test, vi } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { numberedLines, openEditor } from './support';

const look: MarkLook = { background: 'red' };
const rgbOf = (editor: StyledText, name: string) => {
  const { red, green, blue } = editor.getDisplay().getTheme().getColor(name);
  return [red, green, blue];
};

async function openMarked(text: string) {
  const ui = await openEditor(text);
  const colorAt = async (x: number, y: number) => {
    await ui.driver.settle();
    const { data, width } = ui.window.pixels();
    return [...data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)];
  };
  return { ...ui, colorAt, layer: ui.editor.createMarkLayer() };
}

test.each(seeds(4))('marks keep hold of their text through edits of other text (seed %i)', async (seed) => {
  const random = createRandom(seed);
  const words = Array.from({ length: 1000 }, (_, index) => String(index).padStart(4, '0'));
  const { editor } = await openEditor(words.join(' '));
  const layer = editor.createMarkLayer<Mark & { word: string }>();
  layer.set(words.map((word, index) => ({ start: 5 * index, end: 5 * index + 4, look, word })).reverse());
  const left = new Set(words);
  for (let step = 0; step < 20; step++) {
    const chosen = layer.getMarks().filter(() => random.chance(step % 2 ? 0.002 : 0.05));
    const edits = chosen.map(({ start, end, word }) => {
      const edit = random.pick([
        { start, end: start },
        { start: end, end },
        { start, end },
      ]);
      if (edit.start < edit.end) left.delete(word);
      return { ...edit, text: edit.start < edit.end ? '' : random.pick(['-', '\n']) };
    });
    editor.applyEdits(edits);
    const text = editor.getText();
    expect(
      layer
        .getMarks()
        .map(({ start, end }) => text.slice(start, end))
        .join(),
    ).toBe([...left].join());
    const from = random.int(0, text.length);
    expect(layer.getMarks(from, from + 30)).toEqual(
      layer.getMarks().filter((each) => each.end >= from && each.start <= from + 30),
    );
  }
});

test('a mark shows behind its text, in the gutter and at the scroll bar, until its layer goes', async () => {
  const { editor, layer, colorAt } = await openMarked(numberedLines(100));
  editor.setLineNumbersVisible(true);
  const [start, far] = [editor.getOffsetAtLine(2), editor.getOffsetAtLine(75)];
  layer.set([
    { start, end: start + 4, look: { background: 'red', gutterBar: 'green', lineBackground: 'blue' } },
    { start: far, end: far, look: { overview: 'purple' } },
  ]);
  const { x } = editor.getLocationAtOffset(start);
  const colors = () => Promise.all([colorAt(x + 2, 41), colorAt(x - 9, 50), colorAt(300, 50), colorAt(395, 151)]);
  expect(await colors()).toEqual(['red', 'green', 'blue', 'purple'].map((name) => rgbOf(editor, name)));
  layer.dispose();
  expect(await colors()).toEqual(Array(4).fill(rgbOf(editor, 'view')));
});

test('the scroll bar can be dragged over the ticks', async () => {
  const { editor, driver, layer } = await openMarked(numberedLines(100));
  layer.set([{ start: 0, end: 500, look: { overview: 'red' } }]);
  await driver.settle();
  await driver.mouse.drag({ x: 395, y: 10 }, { x: 395, y: 199 });
  expect(editor.getTopIndex()).toBe(90);
});

test('with 100,000 marks, a key looks up no more lines than with 1,000', async () => {
  const counts = [];
  const { editor, driver, layer } = await openMarked('word\n'.repeat(100_000));
  const ticked = { ...look, overview: 'red' };
  for (const count of [1000, 100_000]) {
    const step = 500_000 / count;
    layer.set(
      Array.from({ length: count }, (_, index) => ({ start: index * step, end: index * step + 4, look: ticked })),
    );
    await driver.settle();
    const lookUps = vi.spyOn(editor.getContent(), 'getLineAtOffset');
    await driver.press('Enter');
    counts.push(lookUps.mock.calls.length);
    lookUps.mockRestore();
  }
  expect(counts[1]).toBeLessThan(counts[0]! * 1.1);
});

test('a provider is asked about what is on screen, and again only when that changes', async () => {
  const { editor, driver, layer, press } = await openMarked(numberedLines(100));
  const asked: number[][] = [];
  layer.setProvider((start, end) => (asked.push([start, end].map((each) => editor.getLineAtOffset(each))), []));
  await press('ArrowDown', 'ArrowRight');
  editor.fold(3, 50);
  await driver.settle();
  expect(asked).toEqual([
    [0, 9],
    [0, 2],
    [51, 57],
  ]);
});

test('a gutter icon shows on hover and takes a click, and the rest of the gutter selects the line', async () => {
  const { editor, driver, layer, window, state } = await openMarked('a\nb\nc');
  editor.setLineNumbersVisible(true);
  editor.setGutterIconsVisible(true);
  layer.set([{ start: 2, end: 2, look: { gutterIcon: Icon.named('chevron-down'), gutterIconOnHover: true } }]);
  layer.onGutterClick = vi.fn();
  await driver.settle();
  const [before, x] = [window.screenshot(), editor.getLocationAtOffset(0).x - 10];
  await driver.mouse.move(x, 5);
  expect(window.screenshot().equals(before)).toBe(false);
  await driver.mouse.click(x, 30);
  expect([vi.mocked(layer.onGutterClick).mock.calls, state()]).toEqual([[[layer.getMarks()[0], 1]], '|a\nb\nc']);
  await driver.mouse.click(20, 30);
  expect(state()).toBe('a\n^b\n|c');
});

test('bad marks are refused, and the old ones stay', async () => {
  const { editor, layer } = await openMarked('text');
  layer.set([{ start: 1, end: 99, look }]);
  expect(() => layer.set([{ start: 3, end: 1, look }])).toThrow(/a mark from 3 to 1/);
  expect(() => layer.set([{ start: 0, end: 1, look: { squiggle: 'rouge' } }])).toThrow(/rouge/);
  expect(layer.getMarks()).toEqual([{ start: 1, end: 4, look }]);
  editor.setText('other');
  expect(layer.getMarks()).toEqual([]);
});

test('a provider numbers the lines on screen, in a gutter that fits the last', async () => {
  const { editor } = await openMarked(numberedLines(100));
  editor.setLineNumbersVisible(true);
  const [plain, asked] = [editor.getLocationAtOffset(0).x, new Set<number>()];
  editor.setLineNumberProvider((line) => (asked.add(line), String(line + 1_000_000)));
  expect(editor.getLocationAtOffset(0).x - plain).toBe(31);
  expect(asked.size).toBe(11);
});

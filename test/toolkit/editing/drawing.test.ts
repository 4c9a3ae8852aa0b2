import { Color, Icon, type MarkLook, ST, StyledText, StyleRange, SWT } from 'mullion';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Frame } from '../../../src/protocol/frame';
import { Segment } from '../../../src/toolkit/editing/view/segment';
import { createRandom, seeds } from '../../support/random';
import { numberedLines, openEditor, randomEdit, randomEdits, randomText } from './support';

const LOOKS: MarkLook[] = [
  { background: 'warningBackground', outline: 'warning', overview: 'warning' },
  { squiggle: 'error', gutterWedge: 'red' },
  { faded: true, underline: 'link' },
  { lineBackground: 'errorBackground', gutterBar: 'green', gutterIcon: Icon.named('check') },
];

afterEach(() => vi.restoreAllMocks());

/** The rectangles of one operation on the editor's own surface, as [y, height] or [x, width]. */
function areasOf(frames: readonly Frame[], editor: StyledText, op: 'paint' | 'scroll', axis: 'x' | 'y' = 'y') {
  return frames
    .flatMap((frame) => frame.operations)
    .flatMap((each) => (each.op === op && each.id === editor.$surface.id ? [each.area] : []))
    .map((area) => (axis === 'y' ? [area.y, area.height] : [area.x, area.width]));
}

/** Counts the lines, or parts of lines, that are laid out and drawn from now on. */
function watch() {
  const [layouts, paints] = [vi.spyOn(Segment.prototype, 'setText'), vi.spyOn(Segment.prototype, 'paint')];
  return {
    laidOut: () => layouts.mock.calls.map(([text]) => text),
    drawn: () => paints.mock.calls.filter(([, layer]) => layer === 'text').length,
  };
}

describe.each([1, 1.25])('at scale %d', (scale) => {
  test('a key lays out and draws one line', async () => {
    const { editor, window, driver } = await openEditor(numberedLines(100), { scale });
    editor.setLineNumbersVisible(true);
    editor.setCaretOffset(editor.getOffsetAtLine(3));
    await driver.settle();
    const [frames, { laidOut, drawn }] = [window.recordFrames(), watch()];
    await driver.type('x');
    expect([laidOut(), drawn(), areasOf(frames, editor, 'paint')]).toEqual([
      ['xline 3'],
      1,
      [[60 * scale, 20 * scale]],
    ]);
  });

  test('a wheel step copies pixels, and draws only the lines that it exposes', async () => {
    const { editor, window, driver } = await openEditor(numberedLines(100), { scale });
    await driver.mouse.move(100, 100);
    const [frames, { laidOut, drawn }] = [window.recordFrames(), watch()];
    await driver.mouse.wheel(0, 60);
    expect([laidOut(), drawn()]).toEqual([['line 10', 'line 11', 'line 12'], 3]);
    expect(areasOf(frames, editor, 'scroll')).toEqual([[0, 200 * scale]]);
    expect(areasOf(frames, editor, 'paint')).toEqual([[140 * scale, 60 * scale]]);
  });

  test('scrolling sideways leaves the gutter alone', async () => {
    const { editor, window, driver } = await openEditor('wide '.repeat(100), { scale });
    editor.setLineNumbersVisible(true);
    await driver.mouse.move(100, 100);
    const [frames, gutter] = [window.recordFrames(), editor.getLocationAtOffset(0).x];
    await driver.mouse.wheel(40, 0);
    expect(areasOf(frames, editor, 'scroll', 'x')).toEqual([[gutter * scale, (400 - gutter) * scale]]);
    expect(areasOf(frames, editor, 'paint', 'x')).toEqual([[360 * scale, 40 * scale]]);
  });

  test.each(seeds(6))('the picture after each change equals a full repaint (seed %i)', async (seed) => {
    const random = createRandom(seed);
    const long = randomText(random, 6000).replace(/[\r\n]/g, ' ');
    const { editor, driver, window } = await openEditor(randomText(random, 400) + long + randomText(random, 200), {
      scale,
    });
    editor.setLineNumbersVisible(true);
    editor.setWordWrap(seed % 2 === 0);
    await driver.mouse.move(100, 100);
    const actions = Object.entries(ST).filter(([name]) =>
      /^(SELECT_|DELETE_|LINE_|WORD_|PAGE_|TEXT_|UNDO|COLUMN_|ADD_)/.test(name),
    );
    const anywhere = () => random.int(0, editor.getCharCount());
    const tint = () => new Color(random.int(0, 255), 200, 200);
    const layer = editor.createMarkLayer();
    const onScreen = () =>
      Math.min(editor.getOffsetAtLine(editor.getTopIndex()) + random.int(0, 80), editor.getCharCount());
    const markOf = (start: number) => ({ start, end: start + random.int(0, 20), look: random.pick(LOOKS) });
    editor.setGutterIconsVisible(true);
    editor.setIndentGuidesVisible(true);
    editor.setRulers([20]);
    const steps = [
      () => layer.set([...layer.getMarks(), markOf(onScreen()), markOf(anywhere())]),
      () => {
        const first = editor.getLineAtOffset(onScreen()) + 1;
        if (first < editor.getLineCount())
          editor.fold(first, Math.min(first + random.int(0, 4), editor.getLineCount() - 1));
      },
      () => editor.unfold(editor.getTopIndex(), editor.getTopIndex() + 4),
      () => editor.setWhitespace(random.pick(['none', 'selection', 'trailing', 'all'] as const)),
      () => void editor.applyEdits(randomEdits(random, editor.getText(), 6)),
      () => driver.type(random.pick(['x', '\n', 'some words '])),
      () => driver.mouse.wheel(random.int(-90, 90), 0),
      () => driver.mouse.wheel(0, random.int(-130, 130)),
      () => driver.compose(random.pick(['', 'ab'])),
      () => driver.setFocused(random.chance(0.7)).then(() => driver.setFocused(true)),
      () => editor.setTopPixel(editor.getTopPixel() + random.int(-50, 50)),
      () => editor.setHorizontalPixel(editor.getHorizontalPixel() + random.int(-50, 50)),
      () => editor.invokeAction(random.pick(actions)[1]),
      () => editor.replaceTextRange(...randomEdit(random, editor.getText(), 8)),
      () => editor.setSelection(anywhere(), anywhere()),
      () => editor.setLineBackground(editor.getTopIndex(), 1, tint()),
      () => {
        const start = editor.getOffsetAtLine(editor.getTopIndex());
        const length = Math.min(30, editor.getCharCount() - start);
        editor.setStyleRange(new StyleRange(start, length, null, tint(), random.int(0, 3)));
      },
    ];
    for (let step = 0; step < 40; step++) {
      for (let count = random.int(1, 3); count > 0; count--) {
        const done = random.pick(steps)();
        if (done) await done;
      }
      await driver.settle();
      const incremental = Buffer.from(window.pixels().data);
      // This also lays out every line anew.
      editor.redraw();
      await driver.settle();
      expect(incremental.equals(Buffer.from(window.pixels().data)), `step ${step}`).toBe(true);
    }
  });
});

test('a million lines lay out one screenful, and a jump lands on the exact line', async () => {
  const { laidOut } = watch();
  const { editor, driver } = await openEditor(numberedLines(1_000_000));
  expect(laidOut()).toHaveLength(10);
  editor.setTopIndex(765_432);
  await driver.settle();
  expect(laidOut().filter((text) => text.length > 6)).toEqual(
    Array.from({ length: 10 }, (_, row) => `line ${765_432 + row}`),
  );
  expect([editor.getTopIndex(), editor.getLineIndex(25), editor.getLinePixel(765_433)]).toEqual([765_432, 765_433, 20]);
});

test.each([false, true])('in a line of 10 MB, a key reads only what is near the caret (wrap: %s)', async (wrap) => {
  const { editor, driver, press } = await openEditor('some text '.repeat(1_000_000));
  editor.setWordWrap(wrap);
  editor.setSelection(5_000_000);
  await driver.settle();
  const [{ laidOut }, reads] = [watch(), vi.spyOn(editor.getContent(), 'getTextRange')];
  await press('x', 'ArrowLeft', 'Control+ArrowRight');
  expect(editor.getTextRange(4_999_995, 10)).toBe('text xsome');
  expect(laidOut().join('').length).toBeLessThan(10_000);
  expect(Math.max(...reads.mock.calls.map(([, length]) => length))).toBeLessThan(10_000);
  const caret = editor.getLocationAtOffset(editor.getCaretOffset());
  await driver.mouse.click(caret.x, caret.y + 5);
  expect(editor.getCaretOffset()).toBe(5_000_005);
  await press('Control+End');
  expect(editor.getClientArea().contains(editor.getLocationAtOffset(editor.getCharCount()))).toBe(true);
});

test('an idle editor sends no frame, and a caret that moves within its line draws nothing', async () => {
  const { editor, window, driver, press } = await openEditor('text');
  const frames = window.recordFrames();
  await driver.settle();
  expect(frames).toEqual([]);
  await press('ArrowRight');
  expect([frames.length, areasOf(frames, editor, 'paint')]).toEqual([1, []]);
});

test('edits above the screen leave it as it is', async () => {
  const { editor, driver } = await openEditor(numberedLines(100));
  editor.setTopIndex(50);
  await driver.settle();
  const { laidOut, drawn } = watch();
  editor.getContent().replaceTextRange(editor.getOffsetAtLine(5), 0, 'a\nb\n');
  await driver.settle();
  expect([editor.getLine(editor.getTopIndex()), drawn()]).toEqual(['line 50', 0]);
  expect(laidOut()).toEqual([]);
  editor.getContent().replaceTextRange(0, editor.getOffsetAtLine(52), '');
  expect(editor.getTopPixel()).toBe(0);
});

test('a selection that is set before the editor has a size is scrolled to once it has', async () => {
  const { shell, driver } = await openEditor();
  const editor = new StyledText(shell, SWT.V_SCROLL);
  editor.getStyleContext().addClass('code');
  editor.setText(numberedLines(100));
  editor.setSelection(editor.getOffsetAtLine(60));
  await driver.settle();
  editor.setSize(200, 100);
  expect(editor.getTopIndex()).toBe(56);
});

test('a new scale or theme keeps the top line, and gives the picture of a fresh start', async () => {
  const pictures = [];
  for (const late of [true, false]) {
    const { editor, driver, window } = await openEditor(
      `${numberedLines(50)}\u0001`,
      late ? {} : { scale: 1.25, dark: true },
    );
    editor.setTopIndex(40);
    await window.setScale(1.25);
    await driver.setAppearance({ dark: true });
    expect(editor.getTopIndex()).toBe(40);
    pictures.push(window.screenshot());
    editor.getDisplay().dispose();
  }
  expect(pictures[0]?.equals(pictures[1]!)).toBe(true);
});

describe.each([
  ['JSON', '{"id":1,"name":"text"},'],
  ['unprintable characters', '\u0001\u001b'],
  ['combining marks', '\u0301'],
  ['right-to-left text', 'שלום עולם '],
])('in one line of %s', (_, piece) => {
  test.each([false, true])('a jump, a key and a scroll each lay out a few parts (wrap: %s)', async (wrap) => {
    const { editor, driver } = await openEditor(piece.repeat(10_000_000 / piece.length));
    editor.setWordWrap(wrap);
    editor.setWhitespace('all');
    await driver.mouse.move(100, 100);
    const { laidOut } = watch();
    editor.setSelection(5_000_000);
    await driver.type('x');
    await driver.press('ArrowRight');
    await driver.mouse.wheel(wrap ? 0 : 300, wrap ? 100 : 0);
    expect(editor.getTextRange(5_000_000, 1)).toBe('x');
    expect(laidOut().length).toBeLessThanOrEqual(8);
  });
});

test('characters without a glyph show as symbols', async () => {
  const { laidOut } = watch();
  await openEditor('a\0\x1b\x7f\x85\u2028\u202e\ud800b');
  expect(laidOut()).toEqual(['a␀␛␡\ufffd\ufffd\ufffd\ufffdb']);
});

describe('word wrap', () => {
  /** 49 characters fit in a row, so this takes three: 45, 45 and 9 characters. */
  const PARAGRAPH = 'abcdefgh '.repeat(11);

  test('keys go by rows, and the caret can stand at either side of a wrap', async () => {
    const { editor, driver, press } = await openEditor(`${PARAGRAPH}\nnext`, { style: SWT.WRAP | SWT.V_SCROLL });
    const caret = () => [editor.getCaretOffset(), driver.getByRole('textbox').node.text?.caret.y];
    expect([await press('End').then(caret), await press('Home', 'ArrowDown').then(caret)]).toEqual([
      [45, 0],
      [45, 20],
    ]);
    await press('ArrowRight', 'ArrowDown', 'ArrowDown');
    expect(caret()).toEqual([101, 60]);
    expect([editor.getLineCount(), editor.getLinePixel(1)]).toEqual([2, 60]);
  });

  test('scrolling up into lines that were never laid out moves by exactly the distance', async () => {
    const { editor, driver, press } = await openEditor(`${PARAGRAPH}\n`.repeat(500), {
      style: SWT.WRAP | SWT.V_SCROLL,
    });
    await press('Control+End');
    expect(editor.getLinePixel(500)).toBe(180);
    await driver.mouse.move(100, 100);
    for (let step = 0; step < 30; step++) {
      const line = editor.getLineIndex(100);
      const before = editor.getLinePixel(line);
      await driver.mouse.wheel(0, -50);
      expect(editor.getLinePixel(line)).toBe(before + 50);
    }
  });

  test('the further rows of code start beneath the end of the indentation', async () => {
    const { editor } = await openEditor(`    ${PARAGRAPH}`, { style: SWT.WRAP | SWT.V_SCROLL });
    expect(editor.getLocationAtOffset(49)).toMatchObject({ x: editor.getLocationAtOffset(4).x, y: 20 });
  });

  test('scrolling to the end reaches the last line', async () => {
    const { editor, driver } = await openEditor(`${PARAGRAPH}\n`.repeat(500), { style: SWT.WRAP | SWT.V_SCROLL });
    editor.getVerticalBar()?.setSelection(1e9);
    await driver.settle();
    expect(editor.getLinePixel(500)).toBe(180);
  });

  test('the top line stays through a resize, and when wrapping is turned off and on', async () => {
    const { editor } = await openEditor(`${PARAGRAPH}\n`.repeat(500), { style: SWT.WRAP | SWT.V_SCROLL });
    editor.setTopIndex(200);
    for (const change of [
      () => editor.setSize(150, 200),
      () => editor.setWordWrap(false),
      () => editor.setWordWrap(true),
    ]) {
      change();
      expect([editor.getTopIndex(), editor.getLinePixel(200)]).toEqual([200, 0]);
    }
  });
});

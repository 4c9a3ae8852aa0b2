import { SWT, TextContent, type TextChangingEvent } from 'mullion';
import { expect, test } from 'vitest';
import { type Piece, PieceTree } from '../../../src/toolkit/editing/content/piece-tree';
import { RunList } from '../../../src/toolkit/editing/content/run-list';
import { createRandom, seeds } from '../../support/random';
import { randomEdit, randomText } from './support';

const failure = (code: number) => expect.objectContaining({ code });

function lineStarts(text: string) {
  return [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map((found) => found.index + found[0].length)];
}

test.each(seeds(20))('edits agree with a plain string (seed %i)', (seed) => {
  const random = createRandom(seed);
  let text = randomText(random, random.pick([0, 10, 3000]));
  const content = new TextContent(text);
  let heard = text;
  let lineCount = content.getLineCount();
  content.addTextChangeListener({
    textChanging(event) {
      heard = heard.slice(0, event.start) + event.newText + heard.slice(event.start + event.replaceCharCount);
      lineCount += event.newLineCount - event.replaceLineCount;
    },
  });
  for (let step = 0; step < 80; step++) {
    const [start, length, inserted] = randomEdit(random, text, random.pick([3, 3, 1500]));
    content.replaceTextRange(start, length, inserted);
    text = text.slice(0, start) + inserted + text.slice(start + length);
    const starts = lineStarts(text);
    expect([content.getText(), heard]).toEqual([text, text]);
    expect([content.getLineCount(), lineCount]).toEqual([starts.length, starts.length]);
    const [line, offset] = [random.int(0, starts.length - 1), random.int(0, text.length)];
    expect(content.getOffsetAtLine(line)).toBe(starts[line]);
    expect(content.getLine(line)).toBe(text.split(/\r\n|\r|\n/)[line]);
    expect(content.getLineAtOffset(offset)).toBe(starts.filter((each) => each <= offset).length - 1);
  }
});

test('a CRLF is one terminator wherever it falls in a long text', () => {
  for (const lead of ['', 'x']) {
    const content = new TextContent(lead + '\r\n'.repeat(5000));
    expect(content.getLineCount()).toBe(5001);
    for (let line = 1; line <= 5000; line += 7) expect(content.getOffsetAtLine(line)).toBe(lead.length + 2 * line);
  }
});

test('an edit that brings a CR and an LF together is announced with both', () => {
  const content = new TextContent('a\rx\nb');
  const events: TextChangingEvent[] = [];
  content.addTextChangeListener({ textChanging: (event) => events.push(event) });
  content.replaceTextRange(2, 1, '');
  expect(events).toMatchObject([{ start: 1, newText: '\r\n', replaceLineCount: 2, newLineCount: 1 }]);
  content.history.undo();
  expect(content.getText()).toBe('a\rx\nb');
});

test('the delimiter is the one that most lines have, also after edits', () => {
  const content = new TextContent('a\r\nb\nc\r\n');
  expect(content.getLineDelimiter()).toBe('\r\n');
  content.replaceTextRange(0, 0, '\r\r\r');
  expect(content.getLineDelimiter()).toBe('\r');
  content.replaceTextRange(0, content.getCharCount(), 'x\ny');
  expect(content.getLineDelimiter()).toBe('\n');
});

test('bad arguments are refused, and change nothing', () => {
  const content = new TextContent('a\r\nb');
  expect(() => content.replaceTextRange(2, 0, 'x')).toThrow(/between a CR and its LF/);
  expect(() => content.replaceTextRange(0.5, 1, '')).toThrow(failure(SWT.ERROR_INVALID_RANGE));
  expect(() => content.getTextRange(NaN, 1)).toThrow(failure(SWT.ERROR_INVALID_RANGE));
  expect(() => content.getLine(2)).toThrow(failure(SWT.ERROR_INVALID_RANGE));
  expect(() => content.setText(7 as never)).toThrow(/must be a string/);
  expect([content.getText(), content.history.canUndo]).toEqual(['a\r\nb', false]);
});

test('a listener that throws, or edits, stops neither the change nor the other listeners', () => {
  const content = new TextContent('a');
  const heard: string[] = [];
  content.addTextChangeListener({ textChanging: () => content.replaceTextRange(0, 0, '!') });
  content.addTextChangeListener({ textChanging: () => heard.push('before'), textChanged: () => heard.push('after') });
  expect(() => content.replaceTextRange(1, 0, 'b')).toThrow(/listener cannot change the text/);
  expect([content.getText(), heard]).toEqual(['ab', ['before', 'after']]);
});

test('the tree stays balanced however it grows', () => {
  let reads = 0;
  const piece: Piece = {
    length: 1,
    get weight() {
      reads++;
      return 1;
    },
  };
  const random = createRandom(1);
  for (const where of [() => 0, (size: number) => size, (size: number) => random.int(0, size)]) {
    const tree = new PieceTree<Piece>();
    for (let size = 0; size < 20_000; size++) {
      const at = where(size);
      tree.splice(at, at, [piece]);
    }
    // In a tree that had become a list, each level would have a piece of its own to read.
    reads = 0;
    for (const position of [0, 10_000, 19_999]) {
      expect(tree.find('weight', position)?.start).toBe(position);
      tree.splice(position, position + 1, [piece]);
    }
    expect(reads).toBeLessThan(100);
  }
});

test.each(seeds(10))('a run list agrees with an array (seed %i)', (seed) => {
  const random = createRandom(seed);
  const list = new RunList(1, { weigh: (value) => value });
  const plain: number[] = [];
  for (let step = 0; step < 200; step++) {
    const start = random.int(0, plain.length);
    const [length, added] = [random.int(0, Math.min(4, plain.length - start)), random.int(0, 4)];
    if (random.chance(0.5)) {
      list.resize(start, length, added);
      plain.splice(start, length, ...Array<number>(added).fill(1));
    } else {
      list.fill(start, length, added);
      plain.fill(added, start, start + length);
    }
    const runs = list.slice(0, list.length);
    expect(runs.flatMap((run) => Array<number>(run.length).fill(run.value))).toEqual(plain);
    expect(runs.some((run, index) => run.value === runs[index + 1]?.value)).toBe(false);
    const position = random.int(0, plain.length);
    const before = plain.slice(0, position).reduce((sum, value) => sum + value, 0);
    expect(list.weightBefore(position)).toBe(before);
    if (plain[position]) expect(list.positionAt(before + plain[position] - 1)).toBe(position);
  }
});

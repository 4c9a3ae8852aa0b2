import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { formatOf } from '../../../src/workbench/paged-viewer/open-text';
import { CHUNK, findInFile } from '../../../src/workbench/paged-viewer/search';
import { LONG_LINE, PIECE } from '../../../src/workbench/paged-viewer/text-format';
import type { TextRow } from '../../../src/workbench/paged-viewer/text-row';
import { PAGE, PagedFile } from '../../../src/workbench/paging/paged-file';
import { createRandom } from '../../support/random';
import { scratchFolder } from '../../support/scratch';
import { setUp } from '../../support/ui';

const FORMS = [
  ['UTF-8', '\n', 'aé日😀'],
  ['UTF-8', '\r\n', 'aé日😀'],
  ['UTF-8', '\r', 'ab'],
  ['UTF-16 LE', '\r\n', 'a\u0a0a\u0a00😀'],
  ['UTF-16 BE', '\n', 'a\u0a0a\u0a00😀'],
  ['UTF-32 LE', '\n', 'a😀'],
  ['Windows-1252', '\r\n', 'aé€'],
] as const;

async function open(text: string, name: string) {
  const bytes = iconv.encode(text, name, { addBOM: /16|32/.test(name) });
  const file = await PagedFile.open(scratchFolder({ log: bytes })('log'));
  onTestFinished(() => file.close());
  return { bytes, file, format: await formatOf(file, name) };
}

describe.each(FORMS)('in %s with %j', (name, terminator, alphabet) => {
  it('rows hold all the text, and each is found from any offset within it', async () => {
    const { int, pick } = createRandom(3);
    const lengths = () => pick([0, int(1, 80), int(LONG_LINE / 3, LONG_LINE + 2 * PIECE), int(3000, 5000)]);
    const lines = Array.from({ length: 120 }, () =>
      Array.from({ length: lengths() }, () => pick([...alphabet])).join(''),
    );
    const { file, format } = await open(lines.join(terminator), name);
    const context = (await setUp()).shell.getStyleContext();
    await format.index.update();
    const rows: TextRow[] = [];
    for (let start: number | null = format.first; start !== null; start = rows.at(-1)!.next) {
      const at: number = start;
      const row = await file.attempt(() => format.rowAt(at, context));
      const within = [row.start, int(row.start, Math.max(row.start, row.end - 1)), (row.next ?? row.end + 1) - 1];
      expect(await file.attempt(() => within.map((offset) => format.startOf(offset)))).toEqual([at, at, at]);
      rows.push(row);
    }
    expect(rows.map((row) => row.text + (row.next === row.end ? '' : '\n')).join('')).toBe(`${lines.join('\n')}\n`);
    expect(await format.textOf({ start: format.first, end: file.size })).toBe(lines.join(terminator));

    const labels = await file.attempt(() => format.labelsOf(rows));
    expect(labels.filter(Boolean)).toEqual(lines.map((_, line) => String(line + 1)));
    for (const line of [0, 1, int(2, 118), 119, 500]) {
      const index = labels.indexOf(String(Math.min(line, 119) + 1));
      expect(await format.index.offsetOf(line)).toBe(rows[index]!.start);
      expect(await file.attempt(() => format.labelsOf(rows.slice(index + 1)))).toEqual(labels.slice(index + 1));
    }
  });
});

it('numbers lines that start on the edge of a page', async () => {
  const { file, format } = await open(`${'x'.repeat(15)}\n`.repeat(PAGE / 8), 'UTF-8');
  const offset = format.index.update().then(() => format.index.offsetOf(PAGE / 16));
  expect([await offset, format.index.lineCount]).toEqual([PAGE, PAGE / 8 + 1]);
  expect(await file.attempt(() => [PAGE - 1, PAGE, 2 * PAGE].map((at) => format.index.lineAt(at)))).toEqual([
    PAGE / 16 - 1,
    PAGE / 16,
    PAGE / 8,
  ]);
});

describe.each([
  ['UTF-8', 'é filler\r\n'],
  ['UTF-8', 'one é line '],
  ['UTF-16 LE', '😀 filler\n'],
])('a search in %s of %j', (name, filler) => {
  it('finds each match once, either way, also across the edges of its chunks', async () => {
    const [unit, needle] = [iconv.encode(filler, name).length, 'Näädle'.repeat(4)];
    const stretch = filler.repeat(Math.floor(CHUNK / unit) - 1);
    const { bytes, format } = await open([needle, stretch, needle, filler, needle, stretch, needle].join(' '), name);
    const read = (start: number, end: number) => bytes.subarray(start, end);
    const find = (from: number, direction: 1 | -1, text = needle.toUpperCase(), isRegex = false) => {
      const query = { text, isRegex, matchCase: false, wholeWord: true };
      return findInFile({ form: format.coding.form, size: bytes.length, query, from, direction }, read, () => {});
    };
    const wanted = iconv.encode(needle, name);
    const spans = [];
    for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + 1))
      spans.push({ start: at, end: at + wanted.length });
    expect(spans.some(({ start, end }) => start < CHUNK + 64 && end > CHUNK - 64)).toBe(true);
    for (const [index, { start, end }] of spans.entries()) {
      expect(await find(end, 1)).toEqual({ ...spans[(index + 1) % 4], hasWrapped: index === 3 });
      expect(await find(start, -1, '(n.+?e){4}', true)).toEqual({ ...spans.at(index - 1), hasWrapped: index === 0 });
    }
    expect(await find(0, 1, 'näädle')).toBeNull();
    expect(await find(1000, 1, `${filler}${filler} ${needle}`.trimStart())).toMatchObject({ end: spans[1]!.end });
    expect(await find(0, 1, '^line', true)).toBeNull();
  });
});

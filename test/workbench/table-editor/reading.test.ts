import { expect, test } from 'vitest';
import { createEncoder } from '../../../src/workbench/files/codecs/streams';
import { LONGEST_RECORD, NO_HEADER } from '../../../src/workbench/table-editor/protocol';
import { frameRecords, parseRecords } from '../../../src/workbench/table-editor/reading/records';
import { createRandom, seeds } from '../../support/random';
import { read } from './support';

const ENCODINGS = [
  ['UTF-8', 'é表😀\ufeff'],
  ['UTF-16 LE', 'é表😀\u0a0d'],
  ['UTF-16 BE', 'é表😀\u2c22'],
  ['Windows-1252', 'éß€'],
  // The second bytes of these are a backslash and a pipe.
  ['Shift_JIS', '表ポ'],
] as const;

test.each(seeds(10))('any table in any dialect comes back cell for cell, across blocks (seed %i)', async (seed) => {
  const { int, pick, chance } = createRandom(seed);
  const [name, letters] = ENCODINGS[seed % ENCODINGS.length]!;
  const [separator, quote] = [pick([',', ';', '\t', '|', ' ']), pick(['"', '"', "'"])];
  const ends = pick([['\n'], ['\r\n'], ['\r'], ['\n', '\r\n', '\r']]);
  const pieces = [...letters, ...'ab07 ,;\t|"\'\n\r=', '\r\n'];
  const cell = () => Array.from({ length: chance(0.0005) ? 20_000 : int(0, 9) }, () => pick(pieces)).join('');
  const rows = Array.from({ length: 1500 }, () => Array.from({ length: int(1, 6) }, cell));
  const write = (text: string) =>
    text === '' ||
    text.trimStart().startsWith(quote) ||
    text.includes(separator) ||
    /[\r\n\ufeff]/.test(text) ||
    chance(0.2)
      ? quote + text.replaceAll(quote, quote + quote) + quote
      : text;
  const records = rows.map((row, at) => row.map(write).join(separator) + (at < 1499 || chance(0.5) ? pick(ends) : ''));
  const encode = await createEncoder({ name, byteOrderMark: chance(0.5) });
  const found = await read(encode(records.join(''), true), { encoding: name, separator, quote, header: NO_HEADER });
  expect(JSON.stringify(found.cells)).toBe(JSON.stringify(rows));
  expect(found).toMatchObject({ columns: 6, unclosed: null });
  const row = int(0, 1499);
  const line = records
    .slice(0, row)
    .join('')
    .split(/\r\n?|\n/).length;
  expect(found.table.rows([row])[0]!.line).toBe(line);
  expect(found.table.locate(line, 1).index).toBe(row);
});

test('the index and the parser agree on any text, and no letter is lost', () => {
  const { int, pick } = createRandom(1);
  const dialect = { separator: ',', quote: '"' };
  for (let round = 0; round < 1500; round++) {
    const text = Array.from({ length: int(0, 24) }, () => pick([...'ab ,,"""\n\r'])).join('');
    const frames = frameRecords(text, dialect, true);
    const records = parseRecords(text, frames, dialect);
    expect(records.map(({ length }) => length).join(), JSON.stringify(text)).toBe(frames.widths.join());
    expect(records.join().replace(/[^ab]/g, '')).toBe(text.replace(/[^ab]/g, ''));
    const early = frameRecords(text.slice(0, int(0, text.length)), dialect, false);
    expect(early.starts.join(), JSON.stringify(text)).toBe(frames.starts.slice(0, early.starts.length).join());
  }
});

test('cells are as they were typed, with stray quotes too', async () => {
  const { cells, unclosed } = await read('a,b,c\n007, x ,=1+1\n5" nail,"Hi" she said,"say ""a"""\n1, "x, y", z\n');
  expect(cells).toEqual([
    ['007', ' x ', '=1+1'],
    ['5" nail', '"Hi" she said', 'say "a"'],
    ['1', ' "x, y"', ' z'],
  ]);
  expect(unclosed).toBeNull();
});

test.each(['3,z', '3,"z"'])('an unclosed quote is told of, and does not swallow %s', async (last) => {
  const { cells, unclosed } = await read(`a,b\n1,"x\n2,y\n${last}\n`);
  expect(cells.join(' ')).toBe('1,"x 2,y 3,z');
  expect(unclosed).toEqual({ line: 2, count: 1 });
});

test.each([
  ['a short first row', 'a,b\n1,2,3\n4,5,6,7\n', ',', 'a b', 4],
  ['a first row of one cell', 'a\n1,2,3\n4,5,6\n', ',', 'a', 3],
  ['a short first row of words', 'name,city\nAnn,Oslo,x\nBob,Rome,y\n', ',', 'name city', 3],
  ['ragged rows of words', 'a,b\nc,d,e\nf,g,h,i\n', ',', 'a b', 4],
  ['a title and blank rows', '\nSales, by month\n\nid;sum\n1;2,5\n2;3,5\n', ';', 'id sum', 2],
  ['a title that Excel has padded', 'Staff,,\n,,\nname,team,role\nAnn,Red,Lead\n', ',', 'name team role', 3],
  ['notes as wide as the table', 'Report,Sales\nBy,Ann\n\nitem,sum\nTea,1\nJam,2\n', ',', 'item sum', 2],
  ['comments', '# made by x\n# a, b\nt\tv\n1\t2\n3\t4\n', '\t', 't v', 2],
  ["Excel's declaration", 'sep=|\r\na,b|c\r\n1,2|3\r\n', '|', 'a,b c', 2],
  ['a column without a name', ',a,b\n0,x,1\n1,y,2\n', ',', ' a b', 3],
  ['years as titles', 'land,2019,2020\nChad,1.5,2\nPeru,3,4\n', ',', 'land 2019 2020', 3],
  ['no header', 'Ann,1999,N/A\nBob,2001,5\nCy,1987,6\n', ',', '', 3],
  ['no header, and decimal commas', '1,5;2,5\n3,5;4,5\n', ';', '', 2],
  ['no header, and only words', 'Ann,Red\nBob,Blue\nCy,Red\n', ',', '', 2],
  ['one column', 'name\nAnn; Jr\nBob\nCy\nDi\n', ',', 'name', 1],
  ['only a header', 'a;b', ';', 'a b', 2],
  ['nothing', '', ',', '', 0],
])('it finds the separator and the header of a file with %s', async (_, text, separator, titles, columns) => {
  const found = await read(text);
  expect([found.separator, found.titles.join(' '), found.columns]).toEqual([separator, titles, columns]);
});

test('a longer row, and the first letter beyond ASCII, may come late', async () => {
  const text = `a,b\n${'1234567890,x\n'.repeat(20_000)}Müller,Köln,Straße\n\n\n`;
  const { cells, columns, encoding } = await read(Buffer.from(text, 'latin1'));
  expect([cells.length, cells.at(-1), columns]).toEqual([20_001, ['Müller', 'Köln', 'Straße'], 3]);
  expect(encoding.name).toBe('Windows-1252');
});

test('a row that is too long ends the table, with its line', async () => {
  const { cells, failure } = await read(`a,b\n1,2\n3,${'x'.repeat(LONGEST_RECORD)}\n5,6\n`);
  expect([cells, failure]).toEqual([[['1', '2']], 'the row at line 3 has over 4,000,000 characters']);
});

test('a place in the text is found in its cell', async () => {
  const { table } = await read('a,b,c\n1,"x\ny,z",w\n2,3,4\n');
  expect([table.locate(3, 3), table.locate(3, 6), table.locate(99, 1)]).toEqual([
    { index: 0, column: 1 },
    { index: 0, column: 2 },
    { index: 1, column: 0 },
  ]);
});

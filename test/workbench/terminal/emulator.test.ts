import { expect, test } from 'vitest';
import { Emulator } from '../../../src/workbench/terminal/emulator/emulator';
import { Look, type Run, TRUE_COLOUR } from '../../../src/workbench/terminal/screen';

async function emulate(output: string, columns = 20) {
  const replies: string[] = [];
  const told = { changes: 0 };
  const emulator = new Emulator({ reply: (text) => replies.push(text), changed: () => told.changes++ });
  emulator.resize({ columns, rows: 4 });
  emulator.setScrollback(10);
  emulator.setColours({ foreground: '#010203', background: '#ffffff', indexed: ['#000000', '#aa0000'] });
  await emulator.write(output);
  const runs = (row: number) => JSON.parse(emulator.takeScreen().rows[row]!) as Run[];
  return { emulator, replies, told, runs };
}
const numbers = (from: number, count: number) => Array.from({ length: count }, (_, at) => `n${from + at}\r\n`).join('');
const query = (text: string, isRegex = false) => ({ text, isRegex, matchCase: false, wholeWord: false });

test('cells that look alike form a run, with their colours and looks', async () => {
  const { runs } = await emulate(
    '\x1b[?25lab\x1b[1;3;31mcd\x1b[0;38;5;200;48;2;1;2;3me\x1b[0;2;4;7;9mf\x1b[0;8mhidden',
  );
  expect(runs(0)).toEqual([
    [0, 2, 'ab', -1, -1, 0],
    [2, 2, 'cd', 1, -1, Look.BOLD | Look.ITALIC],
    [4, 1, 'e', 200, TRUE_COLOUR + 0x010203, 0],
    [5, 1, 'f', -1, -1, Look.DIM | Look.UNDERLINE | Look.INVERSE | Look.STRIKE],
  ]);
});

test('wide characters, emoji and combining marks keep to their cells', async () => {
  const { runs } = await emulate('日😀e\u0301x\x1b[2G');
  expect(runs(0).map(([column, cells, text]) => [column, cells, text.trim()])).toEqual([
    [0, 2, '日'],
    [2, 2, '😀'],
    [4, 1, 'e\u0301'],
    [5, 15, 'x'],
  ]);
  expect(runs(0)[0]![5]).toBe(Look.CURSOR);
});

test('queries are answered', async () => {
  const { replies } = await emulate('ab\x1b[6n\x1b[18t\x1b]10;?\x07\x1b]11;?\x07\x1b]4;1;?\x07');
  expect(replies).toEqual([
    '\x1b[1;3R',
    '\x1b[8;4;20t',
    '\x1b]10;rgb:0101/0202/0303\x1b\\',
    '\x1b]11;rgb:ffff/ffff/ffff\x1b\\',
    '\x1b]4;1;rgb:aaaa/0000/0000\x1b\\',
  ]);
});

test('a reset undoes the shape of the cursor and the encoding of the mouse', async () => {
  const { emulator } = await emulate('\x1b[5 q\x1b[?1002;1006h\x1b]2;Title\x07');
  const modes = { usesSgrMouse: true, mouseTrackingMode: 'drag' };
  expect(emulator.takeScreen()).toMatchObject({ cursorShape: 'bar', title: 'Title', modes });
  await emulator.write('\x1bc');
  expect(emulator.takeScreen()).toMatchObject({ cursorShape: 'block', modes: { usesSgrMouse: false } });
});

test('an absurd count of repeats is passed over', async () => {
  const { emulator } = await emulate(`a${[...'bILMSTZ'].map((final) => `\x1b[2147483647${final}`).join('')}b`);
  expect(emulator.takeScreen().text).toBe('ab');
});

test('a change is told once, until the screen is taken', async () => {
  const { emulator, told } = await emulate('a');
  await emulator.write('b');
  expect(told.changes).toBe(1);
  emulator.takeScreen();
  await emulator.write('c');
  expect(told.changes).toBe(2);
});

test('lines flow anew at another width, and are read and copied whole', async () => {
  const line = 'one two three four 日本 five';
  const { emulator } = await emulate(`${line}\r\n$ `);
  expect(emulator.takeScreen()).toMatchObject({ text: `${line}\n$ `, cursor: { row: 2 }, caret: line.length + 3 });
  emulator.select({ column: 1, row: 1 }, 'line');
  expect(emulator.selectedText()).toBe(line);
  emulator.resize({ columns: 40, rows: 4 });
  expect(emulator.takeScreen()).toMatchObject({ text: `${line}\n$ `, cursor: { row: 1 } });
});

test('a selection by words grows both ways from the first', async () => {
  const { emulator } = await emulate('a (src/b.ts:3) cd\r\nef gh');
  emulator.select({ column: 5, row: 0 }, 'word');
  expect(emulator.selectedText()).toBe('src/b.ts:3');
  emulator.select({ column: 0, row: 1 });
  expect(emulator.selectedText()).toBe('src/b.ts:3) cd\nef');
  emulator.select({ column: 0, row: 0 });
  expect(emulator.selectedText()).toBe('a (src/b.ts:3');
});

test('the selection and the place stay with their text as old rows leave', async () => {
  const { emulator } = await emulate(numbers(0, 20));
  emulator.scrollBy(-2);
  emulator.select({ column: 0, row: 0 }, 'character');
  emulator.select({ column: 3, row: 1 });
  await emulator.write(numbers(20, 5));
  expect(emulator.selectedText()).toBe('n15\nn16');
  expect(emulator.takeScreen().text).toBe('n15\nn16\nn17\nn18');
  await emulator.write(numbers(25, 4));
  expect(emulator.selectedText()).toBe('n16');
  await emulator.write(numbers(29, 20));
  expect(emulator.takeScreen()).toMatchObject({ hasSelection: false, lastTop: 10 });
});

test('the alternate screen has a selection, and no scrollback', async () => {
  const { emulator } = await emulate(numbers(0, 20));
  emulator.resize({ columns: 20, rows: 3 });
  await emulator.write('\x1b[?1049h\x1b[Hab\r\ncd ef');
  emulator.select({ column: 4, row: 1 }, 'word');
  expect(emulator.selectedText()).toBe('ef');
  await emulator.write(numbers(0, 9));
  expect(emulator.takeScreen()).toMatchObject({ lastTop: 0, modes: { isAlternate: true } });
});

test('clearing keeps the prompt alone', async () => {
  const { emulator } = await emulate(`${numbers(0, 20)}$ ls`);
  emulator.clear();
  expect(emulator.takeScreen()).toMatchObject({ text: '$ ls', lastTop: 0 });
});

test('finding starts at the newest match, wraps around and scrolls', async () => {
  const { emulator } = await emulate(numbers(0, 12));
  expect(emulator.find(query('N1'))).toEqual({ current: 3, total: 3 });
  expect(emulator.find(query('n1'), 1)).toEqual({ current: 1, total: 3 });
  expect(emulator.takeScreen().text).toMatch(/^n0\nn1\n/);
  expect(emulator.find(query('n1'), -1)).toEqual({ current: 3, total: 3 });
  expect(emulator.find(query('n\\d$', true))).toEqual({ current: 10, total: 10 });
  expect(emulator.find(query('none'))).toEqual({ current: 0, total: 0 });
});

test.each([
  ['see https://example.com/a_(b)?c=1.', { url: 'https://example.com/a_(b)?c=1' }],
  ['at (http://localhost:80/x)', { url: 'http://localhost:80/x' }],
  ['日本 src/a.ts:12:5: error', { path: 'src/a.ts', line: 12, column: 5 }],
  ['src/a.ts(12,5): error', { path: 'src/a.ts', line: 12, column: 5 }],
  ['File "my dir/a.py", line 7', { path: 'my dir/a.py', line: 7 }],
  ['in C:\\src\\a.c:3', { path: 'C:\\src\\a.c', line: 3 }],
  ['read README.md.', { path: 'README.md', line: undefined }],
])('finds the link in %s', async (text, link) => {
  const { emulator } = await emulate(text);
  expect(emulator.linkAt({ column: 7, row: 0 })).toMatchObject(link);
});

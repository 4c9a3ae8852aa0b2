import { TextContent } from 'mullion';
import { describe, expect, test } from 'vitest';
import { breakLines } from '../../../src/workbench/editing/auto-indent';
import { goToBracket } from '../../../src/workbench/editing/brackets';
import { toggleBlockComment, toggleLineComment } from '../../../src/workbench/editing/comments';
import type { Outcome } from '../../../src/workbench/editing/edit-state';
import { detectIndentation } from '../../../src/workbench/editing/indentation';
import * as lines from '../../../src/workbench/editing/line-commands';
import { unselectedOccurrences } from '../../../src/workbench/editing/occurrences';
import { trailingWhitespaceEdits } from '../../../src/workbench/editing/trailing-whitespace';
import { deleteBack, typeCharacter, typeTab, type TypingState } from '../../../src/workbench/editing/typing';
import { createRandom, seeds } from '../../support/random';
import { after, type Overrides, stateOf } from './support';

type Command = (state: TypingState) => Outcome | null;
type Case = [before: string, expected: string | null, overrides?: Overrides];

const TABS: Overrides = { indentation: { usesSpaces: false, size: 4, tabWidth: 4 } };
const SUPPLIED: Overrides = { wasSupplied: () => true };
const typing =
  (character: string): Command =>
  (state) =>
    typeCharacter(state, character);

const COMMANDS: Record<string, [Command, ...Case[]]> = {
  Enter: [
    breakLines,
    ['  a|\n', '  a\n  |\n'],
    ['if (a) {|\n', 'if (a) {\n  |\n'],
    ['\tf({| })\n', '\tf({\n\t\t|\n\t})\n', TABS],
    ['a; // {|\n', 'a; // {\n|\n'],
    ['if a:|\n', 'if a:\n  |\n', { language: 'python' }],
    ['<p>|</p>\n', '<p>\n  |\n</p>\n', { language: 'html' }],
    ['{\n  |\n', '{\n\n  |\n'],
    ['a,| b|\r\n', 'a,\r\n|b\r\n|\r\n'],
    ['a\nb\nc|\r\n', 'a\nb\nc\r\n|\n'],
    ['/** a|\n', '/** a\n * |\n'],
    ['/**\n * a|\n', '/**\n * a\n * |\n'],
    ['a\n  * b|\n', 'a\n  * b\n  |\n'],
    ['/**\n */|\n', '/**\n */\n|\n'],
  ],
  'an opening bracket': [
    typing('('),
    ['f|;', 'f(|);'],
    ['|a', null],
    ['|a |', '(|a (|)'],
    ['‹a| |b›', '(‹a|) (|b›)'],
    ['f|', null, { closesBrackets: false }],
  ],
  'a closing bracket': [
    typing('}'),
    ['{|}', '{}|', SUPPLIED],
    ['{|}', null],
    ['  a {\n    "{"\n    |', '  a {\n    "{"\n  }|'],
  ],
  'a quote': [
    typing("'"),
    ['a = |', "a = '|'"],
    ['don|', null],
    ["'open |", null],
    ['// |', null],
    ['f|', "f'|'", { language: 'python' }],
    ["''|", null],
    ['‹"|', null],
    ["'a\\|'", null, SUPPLIED],
  ],
  'the end of a word that closes a block': [
    typing('d'),
    ['if a\n  b\n  en|', 'if a\n  b\nend|', { language: 'ruby' }],
    ['if a\n  b\nend|', 'if a\n  b\n  endd|', { language: 'ruby' }],
  ],
  'a slash': [typing('/'), ['/**\n * |', '/**\n */|']],
  Backspace: [
    deleteBack,
    ['f(|)', 'f|'],
    ['"a"|"b"', null],
    ['"|"', '|', SUPPLIED],
    ['    |a\n   |b', '  |a\n  |b'],
    ['a  |', null],
  ],
  Tab: [
    typeTab,
    ['a|b', 'a |b'],
    ['a|b', 'a\t|b', TABS],
    ['  {\n|\n', '  {\n    |\n'],
    ['‹a\n\n b\n|c', '‹  a\n\n  b\n|c'],
    ['‹a|', '‹\ta|', TABS],
  ],
  outdent: [(state) => lines.shiftLines(state, -1), ['‹   a\n\tb\nc|', '‹  a\n  b\nc|'], ['  a|b|', 'a|b|']],
  'convert indentation': [lines.convertIndentation, ['      a|  b', '\t  a|  b', TABS]],
  'move down': [
    (state) => lines.moveLines(state, 1),
    ['a|\r\nb\nc', 'b\na|\r\nc'],
    ['|a\n|b\r\nc', 'c\r\n|a\n|b'],
    ['|a\nb\n|c\nd\n', 'b\n|a\nd\n|c\n'],
    ['a\nb|', null],
  ],
  'move up': [(state) => lines.moveLines(state, -1), ['a\r\nb|', 'b|\r\na'], ['a\n‹b\r\n|c', '‹b\r\n|a\nc']],
  'copy down': [(state) => lines.copyLines(state, 1), ['a|\r\nb\n\nc|', 'a\r\na|\r\nb\n\nc\nc|']],
  'copy up': [(state) => lines.copyLines(state, -1), ['‹a\nb|\n', '‹a\nb|\na\nb\n']],
  'delete lines': [lines.deleteLines, ['a|b\r\ncd\nef|', 'c|d|'], ['a|b', '|'], ['abc|\nd\n', 'd|\n']],
  'join lines': [lines.joinLines, ['|a \r\n  b\nc', 'a| b\nc'], ['‹a\n \nb|\nc', '‹a b|\nc'], ['a|', 'a|']],
  'insert line below': [(state) => lines.insertLine(state, 1), ['|a {\nb|', 'a {\n  |\nb\n|']],
  'insert line above': [(state) => lines.insertLine(state, -1), ['{\n  a\n}|', '{\n  a\n  |\n}']],
  sort: [
    (state) => lines.sortLines(state, 1),
    ['|c\r\nB\na', '|a\r\nB\nc'],
    ['|b\na\n', '|a\nb\n'],
    ['‹b\r\na\n|0', '‹a\nb\r\n|0'],
  ],
  'upper case': [(state) => lines.changeCase(state, (text) => text.toUpperCase()), ['‹ß| é|té', '‹SS| É|TÉ']],
  'select line': [lines.selectLines, ['a|b\r\nc', '‹ab\r\n|c'], ['‹a\n|b\nc', '‹a\nb\n|c']],
  'carets at line ends': [lines.caretsAtLineEnds, ['‹a\r\nb\n|c', 'a|\r\nb|\nc']],
  'line comment': [
    toggleLineComment,
    ['‹  a\n\n    b|', '‹  // a\n\n  //   b|'],
    ['‹// a\n  //b|', '‹a\n  b|'],
    ['‹// a\nb|', '‹// // a\n// b|'],
    ['|', '# |', { language: 'python' }],
    ['  a|', '  /* a| */', { language: 'css' }],
    ['<!-- a| -->', 'a|', { language: 'html' }],
    ['a|', null, { language: 'plaintext' }],
  ],
  'block comment': [
    toggleBlockComment,
    ['‹a| b |', '/* ‹a| */ b /* | */'],
    ['/* ‹a| */', '‹a|'],
    ['‹/* a */|', '‹a|'],
    ['/* |a| */', '|a|'],
    ['/* a */ ‹b| /* c */', '/* a */ /* ‹b| */ /* c */'],
  ],
  'go to bracket': [
    goToBracket,
    ['|(a(")")b)', '(a(")")b|)'],
    ['(a)|', '|(a)'],
    ['{ a | b (c) }', '{ a  b (c) |}'],
    ['|(a', '|(a'],
  ],
};

describe.each(Object.entries(COMMANDS))('%s', (_, [command, ...cases]) => {
  test.each(cases)('makes of %j %j', (before, expected, overrides?) => {
    expect(after(before, command, overrides)).toBe(expected);
  });
});

test.each(seeds(4))('any command, at any carets, gives edits that fit together (seed %i)', (seed) => {
  const random = createRandom(seed);
  const pieces = ['a', ' ', '\t', '\n', '\r\n', '(', ')', '{', '}', '/* ', ' */', '// ', "'", '|', '‹x\ny|', '😀'];
  for (let round = 0; round < 60; round++) {
    const marked = `${Array.from({ length: 14 }, () => random.pick(pieces)).join('')}.|`.replace(/\|(?=[|‹])/g, '|.');
    for (const [name, [command]] of Object.entries(COMMANDS)) {
      const state = stateOf(marked);
      const { edits = [], selections = state.selections } = command(state) ?? {};
      expect(() => state.text.applyEdits(edits), `${name} on ${JSON.stringify(marked)}`).not.toThrow();
      const outside = selections.filter(({ head }) => head < 0 || head > state.text.getCharCount());
      expect(outside, `${name} on ${JSON.stringify(marked)}`).toEqual([]);
    }
  }
});

test('no key reads far into a huge line', () => {
  const state = stateOf('');
  state.text.setText(`a\n(${'x '.repeat(2_000_000)}\nb`);
  const read = state.text.getTextRange.bind(state.text);
  let characters = 0;
  state.text.getTextRange = (start, length) => ((characters += length), read(start, length));
  const copying = ['copy down', 'copy up', 'sort'];
  for (const [name, [command]] of Object.entries(COMMANDS).filter(([name]) => !copying.includes(name))) {
    characters = 0;
    command({ ...state, selections: [{ anchor: 2_000_000, head: 2_000_000 }] });
    expect(characters, name).toBeLessThan(250_000);
  }
});

test('a command refuses more lines than it can do at once', () => {
  const state = stateOf(`‹${'\n'.repeat(50_001)}|`);
  expect(() => toggleLineComment(state)).toThrow('at most 50,000 lines at once, and here there are 50,001');
});

test.each([
  ['a {\n  b {\n    c\n  }\n}', { usesSpaces: true, size: 2 }],
  ['/**\n * a\n */\nb:\n    c(1,\n      2)\nd:\n    e', { usesSpaces: true, size: 4 }],
  ['a\r\n\tb\r\n\t\tc\r\n  d', { usesSpaces: false }],
  ['a\nb', {}],
])('the indentation of %j is detected', (text, expected) => {
  expect(detectIndentation(new TextContent(text))).toEqual(expected);
});

test('trailing whitespace is found across slices, and at the end of the text', async () => {
  const text = `a \t\r\n${'b'.repeat(2 ** 19 - 8)}      \n \nc ${' '.repeat(2 ** 19)}d `;
  const content = new TextContent(text);
  content.applyEdits(await trailingWhitespaceEdits(content));
  expect(content.getText().replace(/b+/, 'b').replace(/ {9,}/, '_')).toBe('a\r\nb\n\nc_d');
});

test('very many lines are trimmed in few edits', async () => {
  const content = new TextContent('a b \r\n'.repeat(100_000));
  const edits = await trailingWhitespaceEdits(content);
  content.applyEdits(edits);
  expect([edits.length < 20_003, content.getText() === 'a b\r\n'.repeat(100_000)]).toEqual([true, true]);
});

test('occurrences are found round the end and across slices, as whole words, and not where selected', async () => {
  const far = 2 ** 20 + 9;
  const text = new TextContent(`ab éab ab ${' '.repeat(far - 11)} ab`);
  const found = await unselectedOccurrences(text, { text: 'ab', wholeWord: true }, [{ anchor: 7, head: 9 }], 10, 9);
  expect(found.map(({ start }) => start)).toEqual([far, 0]);
});

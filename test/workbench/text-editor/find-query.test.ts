import { expect, test } from 'vitest';
import { findMatches, type FindQuery, problemOf, replacementFor } from '../../../src/workbench/text-editor/find-query';

const query = (text: string, flags = ''): FindQuery => ({
  text,
  matchCase: flags.includes('c'),
  wholeWord: flags.includes('w'),
  isRegex: flags.includes('r'),
});

function replaced(text: string, asked: FindQuery, template: string, delimiter = '\n'): string {
  let [result, reached] = ['', 0];
  for (const match of findMatches(asked, text)) {
    result += text.slice(reached, match.start) + replacementFor(match, asked, template, delimiter);
    reached = match.end;
  }
  return result + text.slice(reached);
}

test.each([
  ['symbols are plain text', 'a.b a+b (a.b)', '(a.b)', '', 'a.b a+b _'],
  ['case is ignored in any script', 'Été ÉTÉ', 'été', '', '_ _'],
  ['case can matter', 'Ab ab', 'ab', 'c', 'Ab _'],
  ['a word ends at no accented letter', 'café caf écaf caf_ caf.', 'caf', 'w', 'café _ écaf caf_ _.'],
  ['a whole word may start with a symbol', 'a.b a.bc', '.b', 'w', 'a_ a.bc'],
  ['the longer alternative can be the whole word', 'foobar', 'foo|foobar', 'wr', '_'],
  ['\\w and \\b know Unicode', 'привет, мир', '\\b\\w+\\b', 'r', '_, _'],
  ['a class may have a hyphen beside \\w', 'a-é.b c', '[\\w-.]+', 'r', '_ _'],
  ['needless escapes and lone braces are forgiven', 'f("-") {}', '\\"\\-\\"\\) {}', 'r', 'f(_'],
  ['counts and properties stay what they are', 'aaa Ω', 'a{2}|\\p{Lu}', 'cr', '_a _'],
  ['a pattern stays within its line', 'a \r\n\r\n b ', '\\s+$', 'r', 'a_\r\n\r\n b_'],
  ['each line starts once', 'a\r\nb\rc\n', '^', 'r', '_a\r\n_b\r_c\n_'],
  ['an empty match never splits a character', '😀', 'x*', 'r', '_😀_'],
  ['\\n is any terminator', 'a\r\nb a\nb a\rb', 'a\\nb', 'r', '_ _ _'],
  ['so it is in a class', 'a\r\nb', '[\\n]', 'r', 'a_b'],
  ['so is a line break in plain text', 'a\r\nb a\nb', 'a\nb', '', '_ _'],
  ['one CRLF is not two line breaks', 'a\r\nb', '\n\n', '', 'a\r\nb'],
  ['\\r\\n finds only CRLF', 'a\r\nb\nc', '\\r\\n', 'r', 'a_b\nc'],
  ['half of a CRLF is no match', 'a\r\nb', '\\r', 'r', 'a\r\nb'],
])('%s', (_, text, pattern, flags, expected) => {
  expect(replaced(text, query(pattern, flags), '_')).toBe(expected);
});

test.each([
  ['$2 $1', 'cd ab'],
  ['$<first>|$&|$0|$$1', 'ab|ab-cd|ab-cd|$1'],
  ['$10 $3. $4 $<none>', 'ab0 . $4 $<none>'],
  ['\\U$1\\t\\u$2\\n\\\\n', 'AB\tCd\r\n\\n'],
])('the template %s expands', (template, expected) => {
  expect(replaced('ab-cd', query('(?<first>\\w+)-(\\w+)(x)?', 'r'), template, '\r\n')).toBe(expected);
});

test('a template is plain text unless the query is a regular expression', () => {
  expect(replaced('a', query('a'), '$& \\n\n', '\r\n')).toBe('$& \\n\r\n');
});

test('a group keeps the terminators that it took', () => {
  expect(replaced('x\r\na\r\nb\nc', query('(a\\nb\\n)c', 'r'), '[$1]')).toBe('x\r\n[a\r\nb\n]');
});

test('a bad pattern is told of by its cause', () => {
  expect(problemOf(query('(a', 'r'))).toBe('Invalid regular expression: unterminated group.');
  expect(problemOf(query('a)(b', 'rw'))).toBe("Invalid regular expression: unmatched ')'.");
  expect(problemOf(query('*', 'r'))).toBe('Invalid regular expression: nothing to repeat.');
  expect(problemOf(query('(a'))).toBeNull();
  expect(problemOf(query('a'.repeat(2_001)))).toMatch(/longer than 2,000/);
});

test('the longest query runs', () => {
  const text = 'a\n'.repeat(100) + 'é'.repeat(1_800);
  expect([...findMatches(query(text, 'w'), text)]).toHaveLength(1);
});

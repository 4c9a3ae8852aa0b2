import { expect, test } from 'vitest';
import { matchSuggestions } from '../../../src/workbench/language-servers/completion/matching';
import { expandSnippet } from '../../../src/workbench/language-servers/completion/snippet';
import type { Method } from '../../../src/workbench/language-servers/connection/answers';
import { passagesOf } from '../../../src/workbench/language-servers/connection/markdown';
import { readAnswer } from '../../../src/workbench/language-servers/connection/readers';
import { range } from './support';

test.each([
  ['log($1)$0;', 'log();', '1:4-4 0:5-5'],
  ['f(${1:a}, ${2:b ${3:c}})', 'f(a, b c)', '1:2-3 3:7-8 2:5-8 0:9-9'],
  ['${1:x} = $1', 'x = x', '1:0-1 1:4-5 0:5-5'],
  ['${1|one,two|}', 'one', '1:0-3 0:3-3'],
  ['\\$1 {\\}} $ ${NAME:else}$OTHER', '$1 {}} $ else', '0:13-13'],
  ['${1/(.*)/${1:/upcase}/g}!', '!', '1:0-0 0:1-1'],
])('the snippet %s expands', (snippet, text, stops) => {
  const expansion = expandSnippet(snippet);
  expect(expansion.text).toBe(text);
  expect(expansion.stops.map(({ number, start, end }) => `${number}:${start}-${end}`).join(' ')).toBe(stops);
});

test('Markdown becomes styled text, and HTML stays text', () => {
  const value =
    '```ts\nlet a: B<C>\n```\n\n---\n**Bold** `a &lt; b`\n&lt; \\* [link](file:///x) <img src=x>\n\n- one\n  - two';
  expect(passagesOf({ kind: 'markdown', value }, 'text')).toEqual([
    { text: 'let a: B<C>', language: 'ts' },
    {
      text: 'Bold a &lt; b < * link <img src=x>',
      spans: [
        { start: 0, end: 4, emphasis: 'strong' },
        { start: 5, end: 13, emphasis: 'code' },
      ],
    },
    { text: '• one\n    • two', spans: [] },
  ]);
  expect(passagesOf({ kind: 'plaintext', value: '*a*' }, 'markdown')).toEqual([{ text: '*a*' }]);
});

test('suggestions that start with what is typed come first, and scattered letters must start a part', () => {
  const all = ['forget', 'widgetText', 'GetAll', 'getText', 'get', 'toGet'].map((label) => ({
    label,
    filterText: label,
    text: label,
    kind: 1,
  }));
  const labels = (typed: string) => matchSuggestions(all, () => typed).map(({ suggestion }) => suggestion.label);
  expect(labels('get')).toEqual(['get', 'getText', 'GetAll', 'toGet']);
  expect(labels('gtx')).toEqual(['getText']);
  expect(labels('')).toHaveLength(all.length);
});

test('a flat list of symbols is nested by its ranges', () => {
  const symbol = (name: string, first: number, last: number) => ({
    name,
    location: { range: range(first, 0, 1, last) },
  });
  const { items } = readAnswer('textDocument/documentSymbol', [
    symbol('m', 1, 2),
    symbol('C', 0, 5),
    symbol('f', 6, 7),
  ]);
  expect(items.map(({ name, depth }) => name + depth)).toEqual(['C0', 'm1', 'f0']);
});

test('nonsense is no answer, and an edit with nonsense in it is refused whole', () => {
  const methods = ['hover', 'signatureHelp', 'definition', 'documentSymbol', 'completion', 'diagnostic'];
  for (const method of methods)
    for (const answer of [null, 7, [null, 7, []], { items: [{ label: 7, range: {} }], contents: [7], signatures: 7 }])
      expect(readAnswer(`textDocument/${method}` as Method, answer).items).toEqual([]);
  const good = { range: range(0, 0, 1), newText: '' };
  expect(() => readAnswer('textDocument/formatting', [good, { newText: 'x' }])).toThrow('malformed');
  const documentChanges = [{ kind: 'delete', uri: 'file:///a' }];
  expect(() => readAnswer('textDocument/rename', { documentChanges })).toThrow('more than edits');
});

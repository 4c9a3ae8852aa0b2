import { TextContent, type TextEdit } from 'mullion';
import { expect, test } from 'vitest';
import type { Position, Range } from 'vscode-languageserver-protocol';
import { toOffset, toPosition } from '../../../src/workbench/language-servers/client/positions';
import { SyncedDocument } from '../../../src/workbench/language-servers/client/synced-document';
import { Outbox } from '../../../src/workbench/language-servers/connection/outbox';
import { createRandom, seeds } from '../../support/random';

const RULES = { changes: 'edits', saves: 'bare' } as const;
const PIECES = ['a', 'é', '😀', '\n', '\r', '\r\n', '\u2028', '\t', 'word '];

interface Params {
  readonly textDocument: { readonly text?: string; readonly version: number };
  readonly contentChanges?: readonly { readonly range?: Range; readonly text: string }[];
}

/** As the protocol defines it, with no help from the toolkit. */
function offsetIn(text: string, { line, character }: Position): number {
  const start = [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map((found) => found.index + found[0].length)][line]!;
  expect(character).toBeLessThanOrEqual(text.slice(start).search(/[\r\n]|$/));
  return start + character;
}

test.each(seeds(12))('a server that applies the edits has the same text (seed %i)', (seed) => {
  const random = createRandom(seed);
  const textOf = (most: number) => Array.from({ length: random.int(0, most) }, () => random.pick(PIECES)).join('');
  const content = new TextContent(textOf(30));
  const synced = new SyncedDocument('/a.ts', 'typescript', content, () => {});
  let [copy, version] = ['', 0];
  for (let step = 0; step < 80; step++) {
    const text = content.getText();
    const places = [...text.matchAll(/\r\n|[^]|$/gu)].map(({ index }) => index);
    const ends = Array.from({ length: 2 * random.int(1, 3) }, () => random.pick(places)).sort((a, b) => a - b);
    const edits: TextEdit[] = ends.flatMap((start, at) =>
      at % 2 ? [] : { start, end: ends[at + 1]!, text: textOf(8) },
    );
    const place = random.pick(places);
    expect(toOffset(content, toPosition(content, place))).toBe(place);
    if (random.chance(0.15)) content.history.undo();
    else if (random.chance(0.05)) content.setText(textOf(30));
    else if (random.chance(0.1)) content.append(textOf(3));
    else content.applyEdits(edits);
    if (random.chance(0.5)) continue;
    for (const [, params] of synced.takeNews(RULES)) {
      const { textDocument, contentChanges = [] } = params as Params;
      expect(textDocument.version).toBe(++version);
      copy = textDocument.text ?? copy;
      for (const { range, text } of contentChanges)
        copy = range ? copy.slice(0, offsetIn(copy, range.start)) + text + copy.slice(offsetIn(copy, range.end)) : text;
    }
    expect(copy).toBe(content.getText());
  }
});

test('edits that a server does not take give way to one copy of the text', () => {
  const content = new TextContent('');
  const synced = new SyncedDocument('/a.ts', 'typescript', content, () => {});
  synced.takeNews(RULES);
  for (let count = 0; count < 1000; count++) content.replaceTextRange(0, 0, 'x');
  expect(synced.takeNews(RULES)).toMatchObject([
    ['textDocument/didChange', { contentChanges: [{ text: 'x'.repeat(1000) }] }],
  ]);
});

test('an outbox that is held up keeps one job for each key, in order', async () => {
  const done: string[] = [];
  let release = (): void => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  const outbox = new Outbox((job) => held.then(job));
  outbox.put('first', () => done.push('first'));
  for (let count = 1; count <= 1000; count++) for (const key of 'abc') outbox.put(key, () => done.push(key + count));
  outbox.withdraw('b');
  release();
  await new Promise((resolve) => outbox.put('last', () => resolve(null)));
  expect(done).toEqual(['first', 'a1000', 'c1000']);
});

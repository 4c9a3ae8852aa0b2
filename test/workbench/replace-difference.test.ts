import { TextContent } from 'mullion';
import { expect, test } from 'vitest';
import { replaceDifference } from '../../src/workbench/text-editor/replace-difference';

const textsOf = (length: number): string[] =>
  length === 0 ? [''] : ['', ...textsOf(length - 1).flatMap((text) => ['a', '\r', '\n'].map((each) => text + each))];

test('any short text becomes any other, and one undo brings it back', () => {
  const texts = textsOf(4);
  const wrong = texts.flatMap((before) =>
    texts.flatMap((after) => {
      const content = new TextContent(before);
      replaceDifference(content, after);
      const loaded = content.getText();
      content.history.undo();
      return loaded === after && content.getText() === before ? [] : [[before, after]];
    }),
  );
  expect(wrong).toEqual([]);
});

test('in a long text, only the changed line is replaced', () => {
  const filler = 'line\n'.repeat(30_000);
  const content = new TextContent(`${filler}one old word\n${filler}`);
  replaceDifference(content, `${filler}one newer word\n${filler}`);
  expect(content.history.undo()?.changes).toEqual([
    { start: filler.length, removed: 'one newer word\n', inserted: 'one old word\n' },
  ]);
});

import { TextContent } from 'mullion';
import { expect, test } from 'vitest';
import { differenceOf } from '../../../src/workbench/documents/difference';

const textsOf = (length: number): string[] =>
  length === 0 ? [''] : ['', ...textsOf(length - 1).flatMap((text) => ['a', '\r', '\n'].map((each) => text + each))];

test('any short text becomes any other by one allowed edit, however it is cut into pieces', async () => {
  const texts = [...textsOf(4), '😀', '😁', 'a😀', '𐘀'];
  const wrong = [];
  for (const before of texts) {
    for (const after of texts) {
      const content = new TextContent(before);
      const difference = await differenceOf(content.snapshot(), [
        after.slice(0, 1),
        '',
        after.slice(1, 3),
        after.slice(3),
      ]);
      const inserted = difference?.pieces.join('') ?? '';
      if (difference) content.replaceTextRange(difference.start, difference.end - difference.start, inserted);
      const isRight = content.getText() === after && (difference === null) === (before === after);
      if (!isRight || /\p{Cs}/u.test(inserted)) wrong.push([before, after]);
    }
  }
  expect(wrong).toEqual([]);
});

test('in a long text, only what has changed is replaced', async () => {
  const filler = 'line\n'.repeat(30_000);
  const [old, text] = ['old', 'newer'].map((word) =>
    new TextContent(`${filler}one ${word} word\n${filler}`).snapshot(),
  );
  const start = filler.length + 4;
  expect(await differenceOf(old!, text!.chunks())).toEqual({ start, end: start + 3, pieces: ['newer'] });
});

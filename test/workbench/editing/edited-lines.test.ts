import { expect, test } from 'vitest';
import { TextDocument } from '../../../src/workbench/documents/text-document';
import { EditedLines } from '../../../src/workbench/editing/edited-lines';
import { newWhitespaceEdits } from '../../../src/workbench/editing/trailing-whitespace';
import { textOf } from '../../../src/workbench/text-editor/text-lines';
import { createRandom, seeds } from '../../support/random';
import { applyTo, randomEdits, randomText } from '../../toolkit/editing/support';

test.each(seeds(20))('the rewritten lines turn the saved text into the present one (seed %i)', (seed) => {
  const [random, document] = [createRandom(seed), new TextDocument({ path: '/a.txt' })];
  const { content } = document;
  content.append(randomText(random, 400));
  const edited = new EditedLines(document);
  for (let step = 0; step < 15; step++) {
    if (random.int(0, 4) === 0) content.history.undo();
    else content.applyEdits(randomEdits(random, content.getText(), 3));
    const edits = [...edited.rewrites()].map(({ now, saved }) => ({ ...saved, text: textOf(content, now) }));
    expect(applyTo(textOf(edited.saved, { start: 0, end: Infinity }), edits)).toBe(content.getText());
  }
});

test('edits in very many places make few rewrites, in which the lines between stay as they were', async () => {
  const document = new TextDocument({ path: '/a.txt' });
  const { content } = document;
  content.append('a \nb \n'.repeat(2000));
  const edited = new EditedLines(document);
  content.applyEdits(Array.from({ length: 2000 }, (_, at) => ({ start: 6 * at, end: 6 * at, text: '\nx' })));
  expect([...edited.rewrites()].length).toBeLessThan(500);
  content.applyEdits(await newWhitespaceEdits(content, edited.saved, edited.rewrites()));
  expect(content.getText() === '\nxa\nb \n'.repeat(2000)).toBe(true);
});

import { FormAttachment, FormData, FormLayout, Point, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { setUp } from '../../support/ui';
import { Block, boundsOf, compositeWith } from './support';

const attach = (block: Block, sides: Partial<FormData>) => block.setLayoutData(Object.assign(new FormData(), sides));

async function formOf(count: number) {
  const form = compositeWith((await setUp()).shell, new FormLayout());
  return { form, blocks: Array.from({ length: count }, () => new Block(form, 10, 10)) };
}

test('a circle of attachments ends, and gives the same bounds each time', async () => {
  const { form, blocks } = await formOf(3);
  const [a, b, self] = blocks;
  attach(a, { left: new FormAttachment(b, 1) });
  attach(b, { left: new FormAttachment(a, 1) });
  attach(self, { top: new FormAttachment(self, 2) });
  form.setSize(100, 100);
  const bounds = blocks.map(boundsOf);
  expect(bounds).toEqual([
    [22, 0, 10, 10],
    [11, 0, 10, 10],
    [0, 12, 10, 10],
  ]);
  form.layout(true);
  expect(blocks.map(boundsOf)).toEqual(bounds);
});

test('siblings may be attached to each other where no side depends on itself', async () => {
  const { form, blocks } = await formOf(2);
  const [a, b] = blocks;
  attach(a, { left: new FormAttachment(10), right: new FormAttachment(b, -4) });
  attach(b, { right: new FormAttachment(100), top: new FormAttachment(a, 0, SWT.TOP) });
  form.setSize(200, 50);
  expect(blocks.map(boundsOf)).toEqual([
    [20, 0, 166, 10],
    [190, 0, 10, 10],
  ]);
});

test.each(seeds(10))('any tangle of attachments gives whole bounds (seed %i)', async (seed) => {
  const random = createRandom(seed);
  const { form, blocks } = await formOf(8);
  const alignments = [SWT.DEFAULT, SWT.CENTER, SWT.LEFT, SWT.RIGHT, SWT.TOP, SWT.BOTTOM];
  const any = () =>
    random.pick([
      null,
      new FormAttachment(random.int(-20, 120), random.int(-9, 9)),
      new FormAttachment(random.pick(blocks), random.int(-9, 9), random.pick(alignments)),
    ]);
  for (const block of blocks) attach(block, { left: any(), right: any(), top: any(), bottom: any() });
  form.pack();
  expect([form, ...blocks].flatMap(boundsOf).filter((value) => !Number.isInteger(value))).toEqual([]);
});

test('a chain of 10,000, open or closed, overflows no stack', async () => {
  const { form, blocks } = await formOf(10_000);
  // Each depends on the next, so that the first one asked needs all the others.
  blocks.slice(0, -1).forEach((block, index) => attach(block, { left: new FormAttachment(blocks[index + 1]) }));
  expect(form.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toEqual(new Point(100_000, 10));
  attach(blocks[9999], { left: new FormAttachment(blocks[0]) });
  form.pack();
  expect(blocks[0].getLocation().x - blocks[9999].getLocation().x).toBe(99_990);
});

test('a denominator that is set to zero is refused', async () => {
  const { form, blocks } = await formOf(1);
  attach(blocks[0], { left: Object.assign(new FormAttachment(1), { denominator: 0 }) });
  expect(() => form.pack()).toThrow(expect.objectContaining({ code: SWT.ERROR_CANNOT_BE_ZERO }));
});

import { BoxData, BoxLayout, Point, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { Block, boundsOf, compositeWith, Paragraph } from './support';

test('a child is aligned across the box at its natural size', async () => {
  const box = compositeWith((await setUp()).shell, new BoxLayout());
  for (const align of ['fill', 'start', 'center', 'end'] as const)
    new Block(box, 10, 20).setLayoutData(new BoxData({ align }));
  box.setSize(100, 51);
  expect(box.getChildren().map(boundsOf)).toEqual([
    [0, 0, 10, 51],
    [10, 0, 10, 20],
    [20, 15, 10, 20],
    [30, 31, 10, 20],
  ]);
});

test('an aligned child that wraps is as high as its own width needs', async () => {
  const box = compositeWith((await setUp()).shell, new BoxLayout({ orientation: 'vertical' }));
  const paragraph = new Paragraph(box);
  paragraph.setLayoutData(new BoxData({ align: 'end' }));
  box.setSize(200, 100);
  expect(boundsOf(paragraph)).toEqual([80, 0, 120, 10]);
  box.setSize(50, 100);
  expect(boundsOf(paragraph)).toEqual([0, 0, 50, 30]);
});

test('below its minimum, children keep theirs and run out at the end', async () => {
  const box = compositeWith((await setUp()).shell, new BoxLayout({ spacing: 2 }));
  for (const width of [30, 40]) new Block(box, width, 10, 5);
  box.setSize(10, 10);
  expect(box.getChildren().map(boundsOf)).toEqual([
    [0, 0, 25, 10],
    [27, 0, 35, 10],
  ]);
});

test('a box with nothing visible wants no room', async () => {
  const box = compositeWith((await setUp()).shell, new BoxLayout({ spacing: 9, homogeneous: true }));
  new Block(box, 30, 10).setVisible(false);
  box.setSize(50, 50);
  expect(box.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toEqual(new Point(0, 0));
});

test('an orientation that is not one of the two is refused', () => {
  expect(() => new BoxLayout({ orientation: SWT.VERTICAL as never })).toThrow("'horizontal' or 'vertical'");
});

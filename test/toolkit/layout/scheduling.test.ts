import { BoxLayout, Composite, GridLayout, type Layout, Point, RowData, SWT } from 'mullion';
import { expect, test, vi } from 'vitest';
import { setUp } from '../../support/ui';
import { arrange, Block, boundsOf, compositeWith, KIND_NAMES } from './support';

const runsOf = (composite: Composite) => vi.spyOn(composite.getLayout() as Layout, 'layout');

test.each(KIND_NAMES)('many requests make one layout of each %s', async (kind) => {
  const { shell, open, display } = await setUp();
  const inner = new Composite(shell);
  const blocks = Array.from({ length: 20 }, () => new Block(inner, 10, 10));
  const composites = [arrange(shell, kind), arrange(inner, kind)];
  await open();
  const runs = composites.map(runsOf);
  for (const block of [...blocks, ...blocks]) {
    block.height++;
    block.requestLayout();
  }
  shell.layout([blocks[0]], SWT.DEFER);
  for (const spy of runs) expect(spy).not.toHaveBeenCalled();
  await display.settle();
  for (const spy of runs) expect(spy).toHaveBeenCalledOnce();
});

test('a box follows its children by itself, once for each turn of the loop', async () => {
  const { shell, open, display } = await setUp({ width: 100, height: 20 });
  shell.setLayout(new BoxLayout());
  const [a, b, c] = [10, 20, 30].map((width) => new Block(shell, width, 10));
  await open();
  const runs = runsOf(shell);
  const steps: [change: () => void, bounds: number[]][] = [
    [() => ((a.width = 15), a.queueResize(), b.queueResize()), [35, 0, 30, 20]],
    [() => b.setVisible(false), [15, 0, 30, 20]],
    [() => a.setHExpand(true), [70, 0, 30, 20]],
    [() => c.moveAbove(a), [0, 0, 30, 20]],
    [() => (a.dispose(), new Block(shell, 5, 5).moveAbove(null)), [5, 0, 30, 20]],
  ];
  for (const [change, bounds] of steps) {
    runs.mockClear();
    change();
    await display.settle();
    expect(boundsOf(c)).toEqual(bounds);
    expect(runs).toHaveBeenCalledOnce();
  }
});

test("SWT's layouts wait to be asked, and then see the new size", async () => {
  const { shell, open, display } = await setUp();
  shell.setLayout(new GridLayout());
  const block = new Block(shell, 10, 10);
  await open();
  block.width = 50;
  block.queueResize();
  await display.settle();
  expect(block.getSize().x).toBe(10);
  shell.layout(false);
  expect(block.getSize().x).toBe(50);
});

test('a deferred box is laid out once, when it is released', async () => {
  const { shell, open, display } = await setUp();
  const box = compositeWith(shell, new BoxLayout());
  await open();
  const runs = runsOf(box);
  shell.setLayoutDeferred(true);
  const block = new Block(box, 10, 10);
  for (const size of [30, 40]) box.setSize(size, size);
  await display.settle();
  expect(runs).not.toHaveBeenCalled();
  shell.setLayoutDeferred(false);
  expect(boundsOf(block)).toEqual([0, 0, 10, 40]);
  await display.settle();
  expect(runs).toHaveBeenCalledOnce();
});

test('a layout that throws is reported, and the others still run', async () => {
  const { shell, display, errors } = await setUp();
  const [broken, sound] = [0, 1].map(() => compositeWith(shell, new BoxLayout()));
  new Block(broken, 10, 10).setLayoutData(new RowData());
  const block = new Block(sound, 10, 10);
  await display.settle();
  expect(errors.splice(0).map(String)).toEqual([expect.stringContaining('needs a BoxData')]);
  expect(block.getSize().x).toBe(10);
});

test.each(KIND_NAMES)('%s survives a resize listener that disposes of controls', async (kind) => {
  const { shell } = await setUp();
  for (const victimOf of [(sibling: Block) => sibling, (sibling: Block) => sibling.getParent() as Composite]) {
    const composite = new Composite(shell);
    const blocks = [0, 1, 2].map(() => new Block(composite, 10, 10));
    const victim = victimOf(blocks[1]);
    blocks[0].addListener(SWT.Resize, () => victim.dispose());
    arrange(composite, kind).setSize(100, 100);
    expect(victim.isDisposed()).toBe(true);
    expect(blocks[2].isDisposed() || blocks[2].getSize().y > 0).toBe(true);
  }
});

test('a composite that is disposed while its layout waits is skipped', async () => {
  const { shell, display } = await setUp();
  const box = compositeWith(shell, new BoxLayout());
  const runs = runsOf(box);
  new Block(box, 10, 10);
  box.dispose();
  await display.settle();
  expect(runs).not.toHaveBeenCalled();
});

test('without a layout, children stay where they are put, and the composite wants to hold them', async () => {
  const { shell, open } = await setUp();
  const composite = new Composite(shell);
  const [a, b] = [new Block(composite, 1, 1), new Block(composite, 1, 1)];
  a.setBounds(10, 20, 30, 40);
  b.setBounds(-5, 0, 100, 10);
  await open();
  composite.setSize(7, 7);
  composite.layout(true, true);
  expect([a, b].map(boundsOf)).toEqual([
    [10, 20, 30, 40],
    [-5, 0, 100, 10],
  ]);
  expect(composite.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toEqual(new Point(95, 60));
  expect(composite.computeSize(50, SWT.DEFAULT)).toEqual(new Point(50, 60));
});

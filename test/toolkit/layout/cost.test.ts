import { Composite, type Control, Layout, Point, SWT } from 'mullion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createRandom } from '../../support/random';
import { setUp } from '../../support/ui';
import { arrange, KIND_NAMES, type KindName, Paragraph } from './support';

/** Composites nested `depth` deep. Each holds a paragraph of a length of its own, and then the next one. */
function nest(parent: Composite, depth: number, kindAt: (level: number) => KindName) {
  const random = createRandom(depth);
  const leaves: Paragraph[] = [];
  const levels = [new Composite(parent)];
  for (let level = 0; level < depth; level++) {
    leaves.push(new Paragraph(levels[level], 900 - 20 * level, random.int(10, 40)));
    if (level < depth - 1) levels.push(new Composite(levels[level]));
  }
  levels.forEach((composite, level) => arrange(composite, kindAt(level)));
  return { root: levels[0], levels, leaves };
}

/** Returns a function that gives the number of size questions, to leaves and to layouts, that an action causes. */
function counter(leaves: Paragraph[], levels: Composite[]) {
  const spies = levels.flatMap((level) => [
    vi.spyOn(level.getLayout() as Layout, 'measure'),
    vi.spyOn(level.getLayout() as Layout, 'computeSize'),
  ]);
  const total = () =>
    leaves.reduce((sum, leaf) => sum + leaf.asked, 0) + spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  return async (action: () => unknown) => {
    const before = total();
    await action();
    return total() - before;
  };
}

const mixture = (seed: number) => {
  const random = createRandom(seed);
  const kinds = Array.from({ length: 60 }, () => random.pick(KIND_NAMES));
  return (level: number) => kinds[level];
};

const NESTINGS: [string, (level: number) => KindName][] = [
  ...KIND_NAMES.map((kind): [string, () => KindName] => [kind, () => kind]),
  ['boxes and grids in turn', (level) => (level % 2 ? 'box' : 'grid')],
  ...[1, 2, 3].map((seed): [string, (level: number) => KindName] => [`mixture ${seed}`, mixture(seed)]),
];

describe.each(NESTINGS)('%s, nested 30 deep', (_name, kindAt) => {
  test('asks each control a few times for a first layout, a resize and a change of one leaf', async () => {
    const { shell, display } = await setUp();
    const { root, leaves, levels } = nest(shell, 30, kindAt);
    const cost = counter(leaves, levels);
    const controls = leaves.length + levels.length;
    const deepest = leaves[29];
    const first = await cost(() => (root.setSize(500, 5000), display.settle()));
    const resize = await cost(() => (root.setSize(450, 5000), display.settle()));
    const change = await cost(() => ((deepest.length += 500), deepest.requestLayout(), display.settle()));
    const idle = await cost(() => root.layout(false, true));
    const pack = await cost(() => root.pack());
    expect(pack).toBeGreaterThanOrEqual(controls);
    expect(first).toBeLessThanOrEqual(4 * controls);
    expect(resize).toBeLessThanOrEqual(2 * controls);
    expect(change).toBeLessThanOrEqual(4 * levels.length);
    expect(idle).toBe(0);
    expect(pack).toBeLessThanOrEqual(5 * controls);
  });
});

/** A layout as an SWT program writes one: a column that asks the children directly, and always says `changed`. */
class ColumnLayout extends Layout {
  computeSize(composite: Composite, wHint: number) {
    const sizes = composite.getChildren().map((child) => child.computeSize(wHint, SWT.DEFAULT));
    return new Point(
      Math.max(0, ...sizes.map(({ x }) => x)),
      sizes.reduce((total, { y }) => total + y, 0),
    );
  }

  layout(composite: Composite) {
    const { width } = composite.getClientArea();
    let y = 0;
    for (const child of composite.getChildren()) {
      const height = child.computeSize(width, SWT.DEFAULT).y;
      child.setBounds(0, y, width, height);
      y += height;
    }
  }
}

test('a layout that flushes its children at every level does not take exponential time', async () => {
  const { shell } = await setUp();
  const { root, leaves, levels } = nest(shell, 30, () => 'grid');
  levels.forEach((level, index) => index % 2 && level.setLayout(new ColumnLayout()));
  const cost = counter(leaves, levels);
  expect(await cost(() => root.computeSize(500, SWT.DEFAULT))).toBeLessThan(30 * 30);
});

test.each(KIND_NAMES)('under %s, four times the children cost four times the work', async (kind) => {
  const { shell, display } = await setUp();
  const visits = vi.spyOn(Composite.prototype, '$subControls');
  onTestFinished(() => visits.mockRestore());
  const work = async (count: number) => {
    visits.mockClear();
    const composite = arrange(new Composite(shell), kind);
    const leaves = Array.from({ length: count }, () => new Paragraph(composite));
    arrange(composite, kind).pack();
    await display.settle();
    const listed = visits.mock.results.reduce((sum, { value }) => sum + 1 + (value as Control[]).length, 0);
    composite.dispose();
    return { listed, asked: leaves.reduce((sum, leaf) => sum + leaf.asked, 0) };
  };
  const [few, many] = [await work(250), await work(1000)];
  expect(many.asked).toBe(4 * few.asked);
  expect(many.listed).toBeLessThanOrEqual(4 * few.listed);
});

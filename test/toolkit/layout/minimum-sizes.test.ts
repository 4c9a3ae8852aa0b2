import {
  BorderData,
  BorderLayout,
  BoxData,
  BoxLayout,
  Composite,
  type Control,
  FillLayout,
  FormAttachment,
  FormData,
  FormLayout,
  GridData,
  GridLayout,
  Label,
  Point,
  RowLayout,
  StackLayout,
  SWT,
} from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, type Random, seeds } from '../../support/random';
import { setUp } from '../../support/ui';
import { arrange, Block, compositeWith, KIND_NAMES, Paragraph } from './support';

function randomGridData(random: Random) {
  const alignment = () => random.pick([SWT.FILL, SWT.FILL, SWT.CENTER, SWT.END]);
  const span = () => random.pick([1, 1, 1, 2]);
  const data = new GridData(alignment(), alignment(), random.chance(0.7), random.chance(0.5), span(), span());
  return Object.assign(data, { horizontalIndent: random.pick([0, 0, 9]) });
}

function randomFormData(random: Random, previous?: Control) {
  return Object.assign(new FormData(), {
    left: new FormAttachment(random.pick([0, 10, 33]), random.int(0, 5)),
    right: random.chance(0.7) ? new FormAttachment(random.pick([70, 100]), -random.int(0, 5)) : null,
    top: previous ? new FormAttachment(previous, 2) : null,
  });
}

/** Layouts with random settings, and the data for their children. */
const SETUPS: ((random: Random) => [layout: object, data?: (previous?: Control) => unknown])[] = [
  (random) => [
    new BoxLayout({
      orientation: random.pick(['horizontal', 'vertical']),
      spacing: 2,
      homogeneous: random.chance(0.2),
    }),
    () => new BoxData({ expand: random.chance(0.4), padding: random.int(0, 3), align: random.pick(['fill', 'end']) }),
  ],
  (random) => [
    Object.assign(new FillLayout(random.pick([SWT.HORIZONTAL, SWT.VERTICAL])), { marginWidth: 4, spacing: 3 }),
  ],
  () => [Object.assign(new StackLayout(), { marginWidth: 6 })],
  (random) => [Object.assign(new RowLayout(), { wrap: random.chance(0.7), pack: random.chance(0.7) })],
  (random) => [new GridLayout(random.int(1, 3), random.chance(0.2)), () => randomGridData(random)],
  (random) => [Object.assign(new FormLayout(), { marginWidth: 3 }), (previous) => randomFormData(random, previous)],
  (random) => [
    Object.assign(new BorderLayout(), { spacing: 3, controlSpacing: 2 }),
    () => new BorderData(random.pick([SWT.TOP, SWT.BOTTOM, SWT.LEFT, SWT.RIGHT, SWT.CENTER])),
  ],
];

function randomTree(random: Random, parent: Composite, depth: number): Control {
  if (depth === 0) {
    if (random.chance(0.5)) return new Paragraph(parent, random.int(40, 200), random.int(10, 40));
    return new Block(parent, random.int(20, 80), random.int(20, 40), random.pick([0, 15]));
  }
  const [layout, data] = random.pick(SETUPS)(random);
  const composite = compositeWith(parent, layout as FillLayout);
  let previous: Control | undefined;
  for (let count = random.int(1, 4); count > 0; count--) {
    const child = randomTree(random, composite, random.int(0, depth - 1));
    child.setLayoutData(data?.(previous));
    previous = child;
  }
  if (layout instanceof StackLayout) layout.topControl = previous ?? null;
  return composite;
}

/** The leaves that have less than they need, and the controls that stick out of their parents. */
function casualties(composite: Composite): string[] {
  const area = composite.getClientArea();
  return composite.getChildren().flatMap((child) => {
    const bounds = child.getBounds();
    const where = `${child.constructor.name} at ${bounds} in a ${composite.getLayout()?.constructor.name} of ${area}`;
    if (!area.union(bounds).equals(area)) return `${where} sticks out`;
    if (child instanceof Composite && child.getLayout()) return casualties(child);
    const fits =
      bounds.width >= child.getPreferredWidth().minimum &&
      bounds.height >= child.getPreferredHeightForWidth(bounds.width).minimum;
    return fits ? [] : `${where} is too small`;
  });
}

test('at its minimum size or above, any mixture of layouts gives every control its minimum', async () => {
  const { shell } = await setUp();
  for (const seed of seeds(300)) {
    const random = createRandom(seed);
    const root = randomTree(random, shell, 3) as Composite;
    const { minimum, natural } = root.sizes.request('horizontal');
    for (const width of [minimum, random.int(minimum, natural), natural + 30]) {
      root.setSize(width, root.sizes.request('vertical', width).minimum);
      expect(casualties(root), `seed ${seed}`).toEqual([]);
    }
    root.dispose();
  }
});

test.each(KIND_NAMES)('under %s, a shell can be made as small as its content allows and no smaller', async (kind) => {
  const { shell, open, driver } = await setUp({ width: 200 });
  const paragraph = new Paragraph(shell);
  arrange(shell, kind);
  await open();
  expect(shell.getMinimumSize()).toEqual(new Point(30, 10));
  await driver.window().resize(5, 300);
  await driver.window().resize(5, 5);
  expect(shell.getSize()).toEqual(new Point(30, 40));
  expect(paragraph.getSize()).toEqual(new Point(30, 40));
});

test("a shell's minimum size follows its content, until the program sets one", async () => {
  const { shell, open, driver } = await setUp();
  shell.setLayout(new GridLayout(2, false));
  new Block(shell, 50, 20);
  const second = new Block(shell, 70, 30);
  await open();
  expect(shell.getMinimumSize()).toEqual(new Point(135, 40));
  second.width = 100;
  second.queueResize();
  await driver.settle();
  await driver.window().resize(1, 1);
  expect(shell.getSize()).toEqual(new Point(165, 40));
  shell.setMinimumSize(60, 10);
  expect(shell.getMinimumSize()).toEqual(new Point(60, 10));
});

test('a wrapping label in a grid in a box pushes down what follows it', async () => {
  const { shell, open, driver } = await setUp({ width: 600, height: 400 });
  shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const grid = compositeWith(shell, new GridLayout(2, false));
  new Label(grid, SWT.NONE).setText('Note:');
  const label = new Label(grid, SWT.WRAP);
  label.setText('This sentence is long enough to need several lines in a narrow window.');
  label.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
  const footer = new Block(shell, 10, 10);
  await open();
  const oneLine = label.getSize().y;
  expect(footer.getLocation().y).toBe(oneLine + 10);
  await driver.window().resize(200, 400);
  expect(label.getSize().y).toBeGreaterThanOrEqual(3 * oneLine);
  expect(footer.getLocation().y).toBe(label.getSize().y + 10);
  expect(casualties(grid)).toEqual([]);
});

import { GridData, GridLayout, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { setUp } from '../../support/ui';
import { Block, compositeWith, Paragraph } from './support';

const bareGrid = (columns: number) =>
  Object.assign(new GridLayout(columns), { marginWidth: 0, marginHeight: 0, horizontalSpacing: 0 });

test('a column gives up its minimum only when the others have none to spare', async () => {
  const grid = compositeWith((await setUp()).shell, bareGrid(2));
  const children = [new Block(grid, 100, 10), new Paragraph(grid, 300, 20)];
  for (const child of children) child.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
  const widthsAt = (width: number) => (grid.setSize(width, 100), children.map((child) => child.getSize().x));
  expect(grid.getPreferredWidth()).toEqual({ minimum: 120, natural: 400 });
  expect([420, 300, 120, 110, 50].map(widthsAt)).toEqual([
    [110, 310],
    [100, 200],
    [100, 20],
    [95, 15],
    [50, 0],
  ]);
});

test('a hint is a natural size, and minimumWidth a minimum', async () => {
  const grid = compositeWith((await setUp()).shell, bareGrid(1));
  const data = Object.assign(new GridData(GridData.FILL_HORIZONTAL), { widthHint: 80 });
  const paragraph = new Paragraph(grid);
  const requestWith = (fields: Partial<GridData>) => {
    paragraph.setLayoutData(Object.assign(data, fields));
    return grid.getPreferredWidth();
  };
  expect(requestWith({})).toEqual({ minimum: 30, natural: 80 });
  expect(requestWith({ minimumWidth: 50 })).toEqual({ minimum: 50, natural: 80 });
  expect(requestWith({ minimumWidth: SWT.DEFAULT })).toEqual({ minimum: 80, natural: 80 });
  expect(requestWith({ minimumWidth: 0, grabExcessHorizontalSpace: false })).toEqual({ minimum: 80, natural: 80 });
});

test('cells never overlap, however spans cross and however little room there is', async () => {
  const { shell } = await setUp();
  for (const seed of seeds(100)) {
    const random = createRandom(seed);
    const grid = compositeWith(shell, new GridLayout(random.int(2, 5)));
    for (let count = 12; count > 0; count--) {
      const data = new GridData(
        SWT.FILL,
        SWT.FILL,
        random.chance(0.5),
        random.chance(0.5),
        random.int(1, 3),
        random.int(1, 3),
      );
      data.minimumWidth = random.pick([0, SWT.DEFAULT, 40]);
      new Block(grid, random.int(5, 200), random.int(5, 90), random.pick([0, 30])).setLayoutData(data);
    }
    grid.setSize(random.int(0, 400), random.int(0, 400));
    const bounds = grid.getChildren().map((child) => child.getBounds());
    const overlaps = bounds.filter((a, index) => bounds.slice(0, index).some((b) => !a.intersection(b).isEmpty()));
    expect(overlaps, `seed ${seed}`).toEqual([]);
    grid.dispose();
  }
});

test('counts that are absurd are refused by name', async () => {
  const { shell } = await setUp();
  const attempt = (columns: number, fields: Partial<GridData>) => () => {
    const grid = compositeWith(shell, new GridLayout(columns));
    new Block(grid, 10, 10).setLayoutData(Object.assign(new GridData(), fields));
    try {
      grid.pack();
    } finally {
      grid.dispose();
    }
  };
  expect(attempt(1e9, {})).toThrow('numColumns is 1000000000, but must be a whole number up to 10000');
  expect(attempt(2, { verticalSpan: 1e9 })).toThrow('verticalSpan is 1000000000');
  expect(attempt(2, { horizontalSpan: 1.5 })).toThrow('horizontalSpan is 1.5');
  expect(attempt(2, { horizontalSpan: Infinity })).not.toThrow();
  expect(attempt(0, {})).not.toThrow();
});

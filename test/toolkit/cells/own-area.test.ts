import {
  CellArea,
  CellAreaLayout,
  type CellLayout,
  CellRendererText,
  Combo,
  EntryCompletion,
  FillLayout,
  IconView,
  ListStore,
  type Shell,
  SWT,
  Text,
  TreeView,
  TreeViewColumn,
} from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { Probe } from './support';

interface Person {
  name: string;
}

/** Gives every cell an equal share of the width. */
class EqualShares extends CellArea<Person> {
  protected override measure(...[context, widget, orientation, forSize]: Parameters<CellArea['measure']>) {
    const sizes = this.getCells().map((cell) => this.requestRenderer(cell, orientation, widget, -1).natural);
    const size = Math.max(0, ...sizes) * (orientation === 'horizontal' ? sizes.length : 1);
    context.push(orientation, forSize, { minimum: size, natural: size });
    return { minimum: size, natural: size };
  }

  override foreachAlloc(...[, , cellArea, , visit]: Parameters<CellArea['foreachAlloc']>) {
    const width = cellArea.width / this.getCells().length;
    this.getCells().some((cell, index) => {
      const share = { ...cellArea, x: cellArea.x + index * width, width };
      return visit(cell, share, share);
    });
  }
}

const people = new ListStore([{ name: 'Ada' }]);

/** Each makes a view over the area, and gives its layout and the key that shows the rows. */
const VIEWS: Record<string, (shell: Shell, area: CellArea<Person>) => [CellLayout<Person>, string]> = {
  TreeView: (shell, area) => {
    const view = new TreeView<Person>(shell);
    view.setModel(people);
    return [view.appendColumn(new TreeViewColumn({ area })), 'Home'];
  },
  IconView: (shell, area) => {
    const view = new IconView(shell, SWT.NONE, area);
    view.setModel(people);
    return [view.cells, 'Home'];
  },
  Combo: (shell, area) => {
    const combo = new Combo(shell, SWT.READ_ONLY, area);
    combo.setModel(people, 'name');
    return [combo.cells, 'F4'];
  },
  EntryCompletion: (shell, area) => [
    new EntryCompletion(new Text(shell), { model: people, textColumn: 'name', area }).cells,
    'a',
  ],
};

test.each(Object.entries(VIEWS))('an area of its own lays out the rows of %s', async (_, create) => {
  const { shell, open, driver } = await setUp();
  shell.setLayout(Object.assign(new FillLayout(), { marginHeight: 100 }));
  const [cells, key] = create(shell, new EqualShares());
  const [text, probe] = [new CellRendererText(), new Probe(50)];
  cells.packStart(text, true);
  cells.packEnd(probe, { align: true });
  cells.addAttribute(text, 'text', 'name');
  await open();
  await driver.press(key);
  const row = driver.getByRole('option', { name: 'Ada' }).node.bounds!;
  const { x, width, height } = probe.drawn.at(-1)!.cellArea;
  expect(x).toBeCloseTo(row.x + row.width / 2);
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(50);
});

test('packing that no area knows is refused', () => {
  const cells = new CellAreaLayout(new EqualShares());
  expect(() => cells.packStart(new Probe(), { expands: true } as never)).toThrow(/no cell property "expands"/);
});

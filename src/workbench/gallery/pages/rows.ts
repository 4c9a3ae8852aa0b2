import { Icon, Label, List, Spinner, SWT, Table, TableColumn, TableItem, Tree, TreeColumn, TreeItem } from 'mullion';
import { captioned, createButton, type Page } from '../demo';
import { CITIES, NUMBERS, PLANETS } from './content';

const ROW_STYLES = { selection: ['MULTI', 'SINGLE'], BORDER: true } as const;

const list: Page = {
  title: 'List',
  summary: 'A list of strings. Typing goes to the one that starts that way.',
  build(demo) {
    const cities = demo.fill(new List(demo.parent, demo.style(ROW_STYLES)), 'Cities');
    cities.setItems(CITIES);
    cities.select(2);
  },
};

const PLANET_COLUMNS = [
  ['name', 'Planet', SWT.LEFT],
  ['kind', 'Kind', SWT.LEFT],
  ['radius', 'Radius (km)', SWT.RIGHT],
  ['days', 'Year (days)', SWT.RIGHT],
] as const;

const table: Page = {
  title: 'Table',
  summary: 'Items in columns. Click a header to sort, drag it to move it, or drag its edge.',
  build(demo) {
    const planets = demo.fill(new Table(demo.parent, demo.style({ ...ROW_STYLES, CHECK: false })), 'Planets');
    const { header, lines } = demo.options('Table', { header: true, lines: false });
    planets.setHeaderVisible(header);
    planets.setLinesVisible(lines);
    const show = (rows: typeof PLANETS): void => {
      planets.removeAll();
      for (const row of rows)
        new TableItem(planets).setText(PLANET_COLUMNS.map(([key]) => row[key].toLocaleString('en')));
    };
    for (const [key, title, alignment] of PLANET_COLUMNS) {
      const column = captioned(new TableColumn(planets, alignment), title);
      column.setWidth(128);
      column.setMoveable(true);
      column.addListener(SWT.Selection, () => {
        const sign = planets.getSortColumn() === column && planets.getSortDirection() === SWT.UP ? -1 : 1;
        planets.setSortColumn(column);
        planets.setSortDirection(sign > 0 ? SWT.UP : SWT.DOWN);
        show([...PLANETS].sort((a, b) => sign * (Number(a[key] > b[key]) - Number(a[key] < b[key]))));
      });
    }
    show(PLANETS);
  },
};

const tree: Page = {
  title: 'Tree',
  summary: 'Items within items, with or without columns.',
  build(demo) {
    const planets = demo.fill(new Tree(demo.parent, demo.style({ ...ROW_STYLES, CHECK: false })), 'Planets and moons');
    const { columns, lines } = demo.options('Tree', { columns: false, lines: false });
    planets.setHeaderVisible(columns);
    planets.setLinesVisible(lines);
    for (const title of columns ? ['Name', 'Kind'] : []) captioned(new TreeColumn(planets), title).setWidth(200);
    for (const { name, kind, moons } of PLANETS) {
      const planet = new TreeItem(planets);
      planet.setText([name, kind]);
      planet.setImage(Icon.named('circle-filled').inColor(kind === 'Rocky' ? 'orange' : 'blue'));
      for (const text of moons) {
        const moon = new TreeItem(planet);
        moon.setText([text, 'Moon']);
        moon.setImage(Icon.named('circle-filled').inColor('textMuted'));
      }
      planet.setExpanded(name === 'Mars' || name === 'Jupiter');
    }
  },
};

const COUNT = 10_000_000;

function factorsOf(number: number): number[] {
  for (let factor = 2; factor * factor <= number; factor++)
    if (number % factor === 0) return [factor, ...factorsOf(number / factor)];
  return [number];
}

const NUMBER_COLUMNS: Readonly<Record<string, (number: number) => string>> = {
  Number: (number) => NUMBERS.format(number),
  Hexadecimal: (number) => number.toString(16).toUpperCase(),
  'Square root': (number) => Math.sqrt(number).toFixed(4),
  'Prime factors': (number) => (number > 1 ? factorsOf(number).join(' × ') : ''),
};

const tenMillion: Page = {
  title: 'Ten million rows',
  summary: 'A virtual Table. It asks only for the rows on screen, so the last one is as near as the first.',
  build(demo) {
    const line = demo.line('Jump');
    const row = new Spinner(line, SWT.BORDER);
    row.getAccessible().setName('Row');
    row.setValues(7_654_321, 1, COUNT, 0, 1, 1000);
    const numbers = demo.fill(new Table(demo.parent, SWT.VIRTUAL | SWT.MULTI | SWT.BORDER), 'Numbers');
    const go = (): void => numbers.setSelection(row.getSelection() - 1);
    row.addListener(SWT.DefaultSelection, go);
    createButton(line, 'Go', go);
    const status = demo.across(new Label(demo.parent));

    numbers.setHeaderVisible(true);
    for (const title of Object.keys(NUMBER_COLUMNS)) {
      const isLast = title === 'Prime factors';
      captioned(new TableColumn(numbers, isLast ? SWT.LEFT : SWT.RIGHT), title).setWidth(isLast ? 320 : 128);
    }
    let made = 0;
    numbers.addListener(SWT.SetData, ({ item, index }) => {
      (item as TableItem).setText(Object.values(NUMBER_COLUMNS).map((format) => format(index + 1)));
      status.setText(`${NUMBERS.format(++made)} of ${NUMBERS.format(COUNT)} rows have been asked for`);
    });
    numbers.setItemCount(COUNT);
  },
};

export const ROW_PAGES = [list, table, tree, tenMillion];

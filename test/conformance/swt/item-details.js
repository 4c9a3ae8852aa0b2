// What items.js leaves open about tables, trees and lists.

const texts = (items) => items.map((item) => item.getText());
const sorted = (values) => values.map((value) => value).sort();

function add({ SWT }, Type, parent, text) {
  const item = new Type(parent, SWT.NONE);
  item.setText(text);
  return item;
}

export function selectionStyles({ SWT, Table, Tree, List }, t) {
  for (const Type of [Table, Tree, List]) {
    for (const style of [SWT.NONE, SWT.MULTI, SWT.MULTI | SWT.SINGLE]) {
      t.log(new Type(t.shell, style).getStyle() & (SWT.SINGLE | SWT.MULTI | SWT.FULL_SELECTION));
    }
  }
}

export function hiddenItems(api, t) {
  const { SWT, Tree, TreeItem } = api;
  const tree = new Tree(t.shell, SWT.MULTI);
  tree.setSize(200, 200);
  const a = add(api, TreeItem, tree, 'a');
  const b = add(api, TreeItem, a, 'b');
  const c = add(api, TreeItem, b, 'c');
  tree.addListener(SWT.Expand, (event) => t.log('Expand', event.item.getText()));
  tree.select(c);
  t.log('select', texts(tree.getSelection()), a.getExpanded());
  tree.setSelection(c);
  t.log('setSelection', texts(tree.getSelection()), a.getExpanded(), b.getExpanded());
  a.setExpanded(false);
  t.log('collapsed', texts(tree.getSelection()));
  c.dispose();
  t.log(b.getExpanded(), tree.indexOf(b));
  t.log([() => tree.select(c), () => tree.setSelection([c]), () => tree.setSelection([null])].map(t.attempt));
}

export function columnsComeAndGo(api, t) {
  const { SWT, Table, TableColumn, TableItem } = api;
  const table = new Table(t.shell, SWT.NONE);
  const item = add(api, TableItem, table, 'x');
  add(api, TableColumn, table, 'A').dispose();
  t.log(item.getText(), t.attempt(() => item.setText([null, 'a'])), item.getText());
  for (const text of ['A', 'B', 'C']) add(api, TableColumn, table, text);
  t.log(t.attempt(() => table.setColumnOrder([0, 1, 3])));
  table.setColumnOrder([2, 0, 1]);
  new TableColumn(table, SWT.NONE, 1);
  t.log(table.getColumnOrder());
}

export function whatAsksForData({ SWT, Table, TableItem }, t) {
  const table = new Table(t.shell, SWT.VIRTUAL | SWT.CHECK);
  table.addListener(SWT.SetData, (event) => t.log('SetData', event.index));
  table.setItemCount(20);
  table.getItem(0).getData();
  table.getItem(1).setChecked(true);
  table.getItem(1).getText();
  table.getItem(2).setData('x');
  table.getItem(2).getText();
  table.getItem(3).getFont();
  table.getItem(4).getImage();
  new TableItem(table, SWT.NONE).getText();
}

export function treeSelectionOperations(api, t) {
  const { SWT, Tree, TreeItem } = api;
  const { random } = t;
  const tree = new Tree(t.shell, random.pick([SWT.SINGLE, SWT.MULTI, SWT.MULTI]));
  let all = [];
  for (let i = 0; i < 10; i++) {
    const parent = random.pick([tree].concat(all));
    all.push(add(api, TreeItem, parent, `n${i}`));
    if (parent !== tree) parent.setExpanded(true);
  }
  for (let i = 0; i < 12 && all.length > 0; i++) {
    const item = random.pick(all);
    const operations = {
      select: () => tree.select(item),
      deselect: () => tree.deselect(item),
      selectAll: () => tree.selectAll(),
      dispose: () => item.dispose(),
      removeAll: () => item.removeAll(),
    };
    // GTK selects a neighbour when the row with the focus goes, so nothing is removed once one has it.
    if (i >= 8) {
      operations.setPair = () => tree.setSelection([item, random.pick(all)]);
      delete operations.dispose;
      delete operations.removeAll;
    }
    const operation = random.pick(['select', ...Object.keys(operations)]);
    const target = item.getText();
    operations[operation]();
    all = all.filter((each) => !each.isDisposed());
    t.log(operation, target, sorted(texts(tree.getSelection())));
  }
}
treeSelectionOperations.seeds = 10;

// A list with an editable cell, above a combo and a spinner.
import {
  CellRendererText,
  Combo,
  type Display,
  ListStore,
  Shell,
  Spinner,
  SWT,
  TreeView,
  TreeViewColumn,
} from 'mullion';

export default function (display: Display) {
  const shell = new Shell(display);
  const names = new ListStore([{ name: 'first' }, { name: 'second' }]);
  const cell = new CellRendererText({ editable: true });
  cell.connect('edited', ([index], name) => names.set(index!, { name }));
  const list = new TreeView<{ name: string }>(shell, SWT.V_SCROLL);
  const column = list.appendColumn(new TreeViewColumn({ expand: true }));
  column.packStart(cell);
  column.addAttribute(cell, 'text', 'name');
  list.setModel(names);
  list.setBounds(0, 0, 300, 60);

  const combo = new Combo(shell);
  combo.setItems('Apple', 'Banana');
  combo.setBounds(10, 70, 150, 28);
  const spinner = new Spinner(shell, SWT.BORDER);
  spinner.setBounds(170, 70, 80, 28);
  shell.setSize(300, 220);
  shell.open();
  return { names: () => names.getRows().map(({ name }) => name), number: () => spinner.getSelection() };
}

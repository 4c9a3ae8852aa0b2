// A table of ten million rows that holds none of them. After `npm run build`:
//   npx electron examples/ten-million-rows.cjs
const {
  BoxData,
  BoxLayout,
  CellRendererText,
  Composite,
  GridData,
  GridLayout,
  Label,
  Shell,
  SWT,
  Text,
  TreeView,
  TreeViewColumn,
  VirtualModel,
} = require('mullion');
const { createDisplay } = require('mullion/electron');

const COUNT = 10_000_000;
const START = Date.UTC(2025, 0, 1);
const METHODS = ['GET', 'GET', 'GET', 'POST', 'PUT', 'DELETE'];
const PATHS = ['/', '/search', '/api/orders', '/api/orders/export', '/api/customers', '/assets/app.js', '/sign-in'];
const STATUSES = [200, 200, 200, 200, 200, 200, 200, 201, 304, 304, 404, 500];
const numbers = new Intl.NumberFormat('en');

/** A line of a made-up server log. It follows from its number alone, so nothing is stored. */
function request(number) {
  let state = number;
  const random = (limit) => (state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) % limit;
  const pick = (values) => values[random(values.length)];
  return {
    number: numbers.format(number),
    time: new Date(START + number * 3000 + random(3000)).toISOString().replace('T', ' ').slice(0, 19),
    client: `10.${random(8)}.${random(256)}.${random(256)}`,
    method: pick(METHODS),
    path: pick(PATHS),
    status: String(pick(STATUSES)),
    size: `${numbers.format(random(90_000))} B`,
    duration: `${1 + random(400)} ms`,
  };
}

function addColumn(view, key, settings) {
  const column = view.appendColumn(new TreeViewColumn(settings));
  const text = new CellRendererText({ ellipsize: 'end', xalign: settings.alignment === 'end' ? 1 : 0 });
  column.packStart(text, { expand: true });
  column.addAttribute(text, 'text', key);
  return { column, text };
}

function createTable(parent) {
  let descending = false;
  const indexOf = (number) => (descending ? COUNT - number : number - 1);
  const model = new VirtualModel(COUNT, (index) => request(descending ? COUNT - index : index + 1));
  const view = new TreeView(parent, SWT.MULTI);
  view.configure({ headersVisible: true, typeAhead: false });
  view.getAccessible().setName('Requests');
  view.setModel(model);

  const first = addColumn(view, 'number', {
    title: 'Request',
    alignment: 'end',
    width: 104,
    sortIndicator: 'ascending',
  });
  addColumn(view, 'time', { title: 'Time', width: 160 });
  addColumn(view, 'client', { title: 'Client' });
  addColumn(view, 'method', { title: 'Method' });
  addColumn(view, 'path', { title: 'Path', expand: true });
  const status = addColumn(view, 'status', { title: 'Status' });
  addColumn(view, 'size', { title: 'Size', alignment: 'end' });
  addColumn(view, 'duration', { title: 'Duration', alignment: 'end', width: 96 });

  status.column.setCellDataFunc(status.text, (cell, row) => {
    cell.styleClass = { 2: 'success', 3: 'muted', 4: 'warning', 5: 'error' }[row.status[0]];
  });
  // The model says where each row went, so the selection and the focus follow.
  first.column.connect('clicked', () => {
    descending = !descending;
    first.column.configure({ sortIndicator: descending ? 'descending' : 'ascending' });
    model.rearrange((index) => COUNT - 1 - index);
  });
  return { view, indexOf };
}

async function main() {
  const display = await createDisplay();
  const shell = new Shell(display);
  shell.setText('Ten million rows');
  shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  shell.addDisposeListener(() => display.dispose());

  const { view, indexOf } = createTable(shell);
  view.setLayoutData(new BoxData({ expand: true }));

  const bar = new Composite(shell);
  bar.setLayout(Object.assign(new GridLayout(2, false), { marginWidth: 8, marginHeight: 8 }));
  const summary = new Label(bar);
  summary.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
  const summarize = () =>
    summary.setText(`${numbers.format(view.selection.getCount())} of ${numbers.format(COUNT)} selected`);
  view.addListener(SWT.Selection, summarize);
  summarize();

  const goTo = new Text(bar, SWT.BORDER);
  goTo.setMessage('Go to request');
  goTo.getAccessible().setName('Go to request');
  goTo.setLayoutData(new GridData(160, SWT.DEFAULT));
  goTo.addListener(SWT.DefaultSelection, () => {
    const number = Number(goTo.getText().replaceAll(',', ''));
    if (!Number.isInteger(number) || number < 1 || number > COUNT) {
      summary.setText(`Type a number from 1 to ${numbers.format(COUNT)}`);
      return;
    }
    view.scrollToPath([indexOf(number)], 'center');
    view.setCursorPath([indexOf(number)]);
    view.setFocus();
    summarize();
  });

  shell.setSize(900, 600);
  shell.open();
}

main();

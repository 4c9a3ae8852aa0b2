// A table with a renderer of its own. After `npm run build`: npx electron examples/custom-renderer.cjs
const {
  CellRenderer,
  CellRendererText,
  FillLayout,
  ListStore,
  Shell,
  SWT,
  TreeView,
  TreeViewColumn,
} = require('mullion');
const { createDisplay } = require('mullion/electron');

const STARS = 5;
const SIZE = 16;

/** Shows `rating` as stars. A click on a star, or Space, asks for another rating. */
class CellRendererRating extends CellRenderer {
  rating = 0;
  mode = 'activatable';
  styleClass = 'yellow';
  xalign = 0;

  measure(widget, orientation) {
    const size = orientation === 'horizontal' ? STARS * SIZE : SIZE;
    return { minimum: size, natural: size };
  }

  render(cr, widget, backgroundArea, cellArea) {
    const { x, y } = this.contentArea(cellArea, STARS * SIZE, SIZE);
    cr.setLineWidth(1);
    for (let star = 0; star < STARS; star++) {
      for (let corner = 0; corner < 10; corner++) {
        const [radius, angle] = [corner % 2 ? 3 : 6.5, (corner * Math.PI) / 5];
        cr.lineTo(x + (star + 0.5) * SIZE + radius * Math.sin(angle), y + SIZE / 2 - radius * Math.cos(angle));
      }
      cr.closePath();
      if (star < this.rating) cr.fillPreserve();
      cr.stroke();
    }
  }

  activate(event, widget, path, cellArea) {
    const rating = event ? Math.floor((event.x - cellArea.x) / SIZE) + 1 : (this.rating % STARS) + 1;
    this.emit('rated', path, Math.min(rating, STARS));
    return true;
  }

  describe() {
    return { text: `${this.rating} of ${STARS} stars` };
  }
}

const teas = new ListStore([
  { name: 'Assam', stars: 4 },
  { name: 'Genmaicha', stars: 5 },
  { name: 'Rooibos', stars: 2 },
]);

const name = new CellRendererText({ editable: true, ellipsize: 'end' });
name.connect('edited', ([index], text) => teas.update(index, { name: text }));
const rating = new CellRendererRating();
rating.connect('rated', ([index], stars) => teas.update(index, { stars }));

function columnOf(settings, renderer, attributes) {
  const column = new TreeViewColumn(settings);
  column.packStart(renderer);
  column.setAttributes(renderer, attributes);
  return column;
}

createDisplay().then((display) => {
  const shell = new Shell(display, SWT.SHELL_TRIM);
  shell.setText('Teas');
  shell.setLayout(new FillLayout());
  shell.addListener(SWT.Dispose, () => display.dispose());

  const table = new TreeView(shell);
  table.configure({ headersVisible: true });
  table.appendColumn(columnOf({ title: 'Tea', expand: true }, name, { text: 'name' }));
  table.appendColumn(columnOf({ title: 'Rating' }, rating, { rating: 'stars' }));
  table.setModel(teas);

  shell.setSize(360, 200);
  shell.open();
});

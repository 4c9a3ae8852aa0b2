import { CellRendererText } from '../cells/index';
import { Composite } from '../core/composite';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { BoxData, BoxLayout } from '../layout/index';
import { ListStore } from '../models/index';
import { TreeView, TreeViewColumn } from '../views/index';
import type { Label } from '../widgets/index';
import { Bar } from './bar';
import { FrameChart } from './frame-chart';
import type { FrameCost } from './frame-meter';

const MOST_FRAMES = 300;
const NUMBER_WIDTH = 84;
const NO_FRAMES = 'No frames yet. Use the program to make some.';

interface FrameRow extends Pick<FrameCost, 'layout' | 'paint' | 'bytes'> {
  readonly number: number;
  readonly window: string;
  readonly surfaces: number;
}

const timeText = (milliseconds: number): string => `${milliseconds.toFixed(2)} ms`;

function bytesText(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

const COLUMNS: Readonly<Record<string, (row: FrameRow) => string>> = {
  Frame: ({ number }) => String(number),
  Window: ({ window }) => window,
  Layout: ({ layout }) => timeText(layout),
  Paint: ({ paint }) => timeText(paint),
  Surfaces: ({ surfaces }) => String(surfaces),
  Size: ({ bytes }) => bytesText(bytes),
};

function summaryOf(rows: readonly FrameRow[]): string {
  const times = rows.map(({ layout, paint }) => layout + paint).sort((a, b) => a - b);
  const [median, slowest] = [times[Math.floor(times.length / 2)], times.at(-1)];
  if (median === undefined || slowest === undefined) return NO_FRAMES;
  return `${rows.length} ${rows.length === 1 ? 'frame' : 'frames'} · median ${timeText(median)} · slowest ${timeText(slowest)}`;
}

/** The cost of the latest frames, as a chart and as a table with the newest first. */
export class FramesPage extends Composite {
  readonly #summary: Label;
  readonly #chart: FrameChart;
  readonly #view: TreeView<FrameRow>;
  readonly #store = new ListStore<FrameRow>();
  #rows: FrameRow[] = [];
  #count = 0;
  #isStale = false;

  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    this.setLayout(new BoxLayout({ orientation: 'vertical' }));
    const bar = new Bar(this);
    bar.addTool(SWT.PUSH, 'clear-all', '&Clear', () => {
      this.#setRows([]);
      this.show();
    });
    this.#summary = bar.addNote(NO_FRAMES, true);
    this.#chart = new FrameChart(this);
    const view = (this.#view = new TreeView<FrameRow>(this, SWT.SINGLE | SWT.V_SCROLL));
    view.setLayoutData(new BoxData({ expand: true }));
    view.getAccessible().setName('Frames');
    view.configure({ headersVisible: true });
    for (const [title, textOf] of Object.entries(COLUMNS)) {
      const isName = title === 'Window';
      const settings = isName ? { expand: true } : { width: NUMBER_WIDTH, alignment: 'end' as const };
      const column = view.appendColumn(new TreeViewColumn({ title, ...settings }));
      const cell = new CellRendererText({ ellipsize: 'end', xalign: isName ? 0 : 1 });
      column.packStart(cell, { expand: true });
      column.setCellDataFunc(cell, (_, row) => (cell.text = textOf(row)));
    }
    view.setModel(this.#store);
    view.addRowListener(SWT.Selection, () => this.#showChart());
    this.#chart.addListener(SWT.Selection, ({ index }) => {
      view.setCursorPath([index]);
      this.#showChart();
    });
  }

  /** Notes a frame, which `show` then shows. */
  record(shell: Shell, { layout, paint, bytes, surfaces }: FrameCost): void {
    const row = { number: ++this.#count, window: shell.getText(), layout, paint, bytes, surfaces: surfaces.length };
    this.#setRows([row, ...this.#rows.slice(0, MOST_FRAMES - 1)]);
  }

  show(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.#store.setRows(this.#rows);
    this.#summary.setText(summaryOf(this.#rows));
    this.#showChart();
  }

  #setRows(rows: FrameRow[]): void {
    this.#rows = rows;
    this.#isStale = true;
  }

  #showChart(): void {
    this.#chart.show(this.#store.getRows(), this.#view.selection.getFirst()?.[0] ?? -1);
  }
}

import {
  CellRendererText,
  type Composite,
  type Event,
  ListStore,
  Menu,
  parseMnemonic,
  SWT,
  Text,
  ToolBar,
  TreeView,
  TreeViewColumn,
  type Widget,
} from 'mullion';
import { addTool, createBox, createLabel, expanding } from '../frame/parts';
import { type Constant, createCheck } from './options';

/** One line of the log. */
export interface LogEntry {
  readonly event: string;
  readonly source: string;
  readonly fields: string;
}

const MOST_ENTRIES = 50;
const LONGEST_TEXT = 32;
// prettier-ignore
const WIDGET_EVENTS: readonly Constant[] = [
  'Selection', 'DefaultSelection', 'Modify', 'Verify', 'Expand', 'Collapse', 'Arm', 'MenuDetect',
  'Close', 'Activate', 'Deactivate', 'Iconify', 'Deiconify',
];
// prettier-ignore
const INPUT_EVENTS: readonly Constant[] = [
  'KeyDown', 'KeyUp', 'Traverse', 'FocusIn', 'FocusOut', 'MouseDown', 'MouseUp', 'MouseDoubleClick',
  'MouseEnter', 'MouseExit', 'MouseWheel', 'DragDetect',
];
// prettier-ignore
const FIELDS = [
  'detail', 'index', 'x', 'y', 'button', 'count', 'character', 'keyCode', 'stateMask', 'start', 'end', 'text',
] as const;
const COLUMNS = [
  { key: 'event', title: 'Event', width: 152, styleClass: '' },
  { key: 'source', title: 'Widget', width: 240, styleClass: '' },
  { key: 'fields', title: 'Fields', width: null, styleClass: 'gallery-fields' },
] as const;

type Loose = Widget & { getParent?(): Widget | null; getText?(): string };

function parentOf(widget: Loose): Widget | null {
  return widget instanceof Menu ? widget.getParentItem() : (widget.getParent?.() ?? null);
}

function describeWidget(widget: Loose): string {
  const text = widget.isDisposed() || widget instanceof Text ? '' : (widget.getText?.() ?? '');
  const shown = parseMnemonic(text.slice(0, LONGEST_TEXT).split(/[\t\n]/)[0]!).text;
  return shown ? `${widget.constructor.name} “${shown}”` : widget.constructor.name;
}

/** The fields that say something. */
function describeFields(event: Event): string {
  const fields = FIELDS.filter((name) => event[name]).map((name) => `${name}=${JSON.stringify(event[name])}`);
  return [...(event.item ? [`item=${describeWidget(event.item)}`] : []), ...fields].join(' ');
}

/** The latest events of the demo's widgets, newest first. It hears them as a filter, so they behave as if unheard. */
export class EventLog {
  readonly control: Composite;
  readonly #entries = new ListStore<LogEntry>([]);
  readonly #watched = new WeakSet<Widget>();
  #hearsInput = false;
  #isMuted = false;

  constructor(parent: Composite) {
    this.control = createBox(parent, 'vertical', 'gallery-log');
    this.control.getAccessible().setRole('region');
    this.control.getAccessible().setName('Event log');
    const header = createBox(this.control, 'horizontal', 'gallery-log-header');
    expanding(createLabel(header, 'Events', 'gallery-heading'));
    createCheck(header, 'Keys, mouse and focus', false, (isOn) => (this.#hearsInput = isOn));
    addTool(new ToolBar(header), 'clear-all', 'Clear the log', () => this.clear());
    this.#createView();
    for (const name of WIDGET_EVENTS) this.#listen(name, () => true);
    for (const name of ['Show', 'Hide'] as const) this.#listen(name, (widget) => widget instanceof Menu);
    for (const name of INPUT_EVENTS) this.#listen(name, () => this.#hearsInput);
  }

  /** Logs the events of a widget, and of all within it. */
  watch(widget: Widget): void {
    this.#watched.add(widget);
  }

  add(entry: LogEntry): void {
    this.#entries.insert(0, [entry]);
    if (this.#entries.getCount() > MOST_ENTRIES) this.#entries.remove(MOST_ENTRIES);
  }

  clear(): void {
    this.#entries.clear();
  }

  /** Runs something whose events the user did not cause. */
  muted(run: () => void): void {
    this.#isMuted = true;
    try {
      run();
    } finally {
      this.#isMuted = false;
    }
  }

  #createView(): void {
    const view = expanding(new TreeView<LogEntry>(this.control, SWT.V_SCROLL));
    view.getAccessible().setName('Events');
    view.configure({ headersVisible: true });
    view.setModel(this.#entries);
    for (const { key, title, width, styleClass } of COLUMNS) {
      const column = view.appendColumn(new TreeViewColumn({ title, width, expand: width === null }));
      const cell = new CellRendererText({ ellipsize: 'end', styleClass });
      column.packStart(cell, { expand: true });
      column.addAttribute(cell, 'text', key);
    }
  }

  #listen(name: Constant, isWanted: (widget: Widget) => boolean): void {
    const display = this.control.getDisplay();
    const filter = (event: Event): void => {
      if (this.#isMuted || !isWanted(event.widget) || !this.#isWatched(event.widget)) return;
      this.add({ event: name, source: describeWidget(event.widget), fields: describeFields(event) });
    };
    display.addFilter(SWT[name], filter);
    this.control.addDisposeListener(() => display.removeFilter(SWT[name], filter));
  }

  #isWatched(widget: Widget | null): boolean {
    return widget !== null && !widget.isDisposed() && (this.#watched.has(widget) || this.#isWatched(parentOf(widget)));
  }
}

import { type AccessibleNode, type Composite, lineHeightOf, Point, Scrollable, SWT } from 'mullion';
import type { Context } from 'mullion/cairo';
import { Signal } from '../frame/signal';
import { isCancellation } from '../frame/user-error';
import { Navigator, type Place, spanOf } from './navigator';
import type { PagedFile } from './paged-file';
import { followKeys, followPointer } from './row-input';
import { caretOf, describeScene, type Frame, paintScene, type Scene } from './row-painting';
import type { Row, RowFormat, Span } from './rows';

/** Works out the next place. It may read the file, and may be run more than once. */
export type Move = (place: Place, navigator: Navigator) => Place;

/** While a slow disk holds this many moves up, the oldest is dropped, so that scrolling ends with the key. */
const WAITING_MOVES = 64;
/** What comes into view beside the caret, and beyond the widest row. */
const SIDE_ROOM = 40;
const stay: Move = (place) => place;

/** Shows a paged file in rows, with a caret and a selection. Its cost does not depend on the size of the file. */
export class RowView extends Scrollable {
  /** It shows something else, or has another selection. */
  readonly changed = new Signal();
  readonly #file: PagedFile;
  readonly #moves: Move[] = [];
  #format: RowFormat;
  #scene: Scene = { place: { top: 0, shift: 0, anchor: 0, head: 0 }, rows: [], labels: [] };
  /** Rows that were made for the present content and font, by their starts. */
  #rows = new Map<number, Row>();
  #widest = 0;
  #isFollowing = false;
  #hasFailed = false;
  #working: Promise<void> | undefined;

  constructor(parent: Composite, file: PagedFile, format: RowFormat) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.#file = file;
    this.#format = format;
    this.getStyleContext().setName('styled-text');
    this.getStyleContext().addClass('code');
    this.setOrientation(SWT.LEFT_TO_RIGHT);
    this.setCursor(this.getDisplay().getSystemCursor(SWT.CURSOR_IBEAM));
    followKeys(this);
    followPointer(this);
    this.#followBars();
    for (const type of [SWT.FocusIn, SWT.FocusOut]) this.addDefaultAction(type, () => this.redraw());
  }

  /** How the file is cut into rows. */
  get format(): RowFormat {
    return this.#format;
  }

  /** What shows, and what is selected. */
  get place(): Place {
    return this.#scene.place;
  }

  /** The selected bytes. */
  get selection(): Span {
    return spanOf(this.place);
  }

  /** The bytes on screen. */
  get shown(): Span {
    return { start: this.place.top, end: this.#scene.rows.at(-1)?.end ?? this.place.top };
  }

  /** Whether it stays at the end as the file grows. Scrolling up ends that. */
  get isFollowing(): boolean {
    return this.#isFollowing;
  }

  set isFollowing(isFollowing: boolean) {
    this.#isFollowing = isFollowing;
    void this.move(stay);
  }

  /** Where things go in the control. */
  get frame(): Frame {
    const context = this.getStyleContext();
    const { font, spacing } = context.style;
    const { insets } = context.part('line-number').style;
    const scale = this.getDeviceScale();
    const snap = (value: number): number => Math.round(value * scale) / scale;
    const { width, height } = this.getClientArea();
    const x = snap(insets.left + font.scaled.measure('0'.repeat(this.#format.labelLength)) + insets.right);
    const row = context.part('text-row').style;
    const usual = Math.round((row.minHeight * font.description.size) / row.font.description.size);
    const rowHeight = snap(Math.max(lineHeightOf(font) + spacing, usual));
    const left = this.getScrollOffset('horizontal');
    return { area: { x, y: 0, width: Math.max(0, width - x), height }, rowHeight, left, snap };
  }

  /** Makes a move, after those that wait for the disk. Resolves once all are made. A failure is shown to the user. */
  move(move: Move): Promise<void> {
    if (move !== stay || this.#moves.length === 0) this.#moves.push(move);
    if (this.#moves.length > WAITING_MOVES) this.#moves.shift();
    // Starting a moment later lets `#working` be set before the work can end.
    return (this.#working ??= Promise.resolve().then(() => this.#work()));
  }

  /** Selects from one offset to another, or as near as the file allows, and scrolls there. */
  select(anchor: number, head = anchor): Promise<void> {
    return this.move((place, navigator) => {
      const { format } = navigator.terrain;
      const selection = { anchor: format.snap(anchor), head: format.snap(head), goalX: undefined };
      return navigator.reveal({ ...place, ...selection }, 'middle');
    });
  }

  /** Reads the rows again, in another format if one is given. */
  reload(format = this.#format): Promise<void> {
    if (format !== this.#format) this.#widest = 0;
    this.#format = format;
    this.#rows = new Map();
    return this.move(stay);
  }

  /** Asks for the labels again, and resolves once every move is made. */
  settle(): Promise<void> {
    return this.move(stay);
  }

  /** Scrolls sideways by pixels. */
  scrollSideways(distance: number): void {
    const adjustment = this.getHorizontalBar()?.getAdjustment();
    if (adjustment) adjustment.value += distance;
  }

  override acceptsFocus(): boolean {
    return true;
  }

  override getMenuLocation(): Point {
    const { x, y, height } = describeScene(this.#scene, this.frame).caret;
    return new Point(Math.round(Math.max(0, x)), Math.round(y + height));
  }

  protected override draw(cr: Context): void {
    paintScene(cr, this.getStyleContext(), this.#scene, this.frame);
    const caret = this.isFocusControl() ? caretOf(this.#scene, this.frame) : undefined;
    const color = this.getStyleContext().part('text-caret').style.color;
    this.showCarets(caret && caret.x >= this.frame.area.x ? [caret] : [], color);
  }

  protected override describe(): AccessibleNode {
    return { role: 'textbox', readOnly: true, text: describeScene(this.#scene, this.frame) };
  }

  protected override updateScrollRange(): void {
    if (#working in this) void this.move(stay);
  }

  protected override metricsChanged(): void {
    super.metricsChanged();
    // This also runs from the constructors of the base classes.
    if (#working in this) void this.reload();
  }

  #followBars(): void {
    this.addListener(SWT.MouseVerticalWheel, (event) => {
      const { delta } = event;
      event.doit = false;
      void this.move((place, navigator) => navigator.scrollBy(place, delta));
    });
    this.getHorizontalBar()
      ?.getAdjustment()
      .addListener(() => this.redraw());
    const bar = this.getVerticalBar();
    bar?.addSelectionListener(({ detail }) => {
      const { value, range } = bar.getAdjustment();
      const pages = Number(detail === SWT.PAGE_DOWN) - Number(detail === SWT.PAGE_UP);
      if (detail === SWT.NONE) return;
      void this.move((place, navigator) => {
        if (pages !== 0) return navigator.scrollBy(place, pages * navigator.pageRows * navigator.terrain.rowHeight);
        return value >= range ? navigator.toEnd(place) : { ...place, top: Math.floor(value), shift: 0 };
      });
    });
  }

  async #work(): Promise<void> {
    for (let move = this.#moves.shift(); move && !this.isDisposed(); move = this.#moves.shift()) {
      try {
        await this.#file.attempt(() => this.isDisposed() || this.#make(move));
        this.#hasFailed = false;
      } catch (error) {
        // A disk that fails does so at every turn of the wheel.
        if (!this.#hasFailed && !this.isDisposed() && !isCancellation(error)) this.getDisplay().reportError(error);
        this.#hasFailed = true;
      }
    }
    this.#working = undefined;
  }

  #navigator(): Navigator {
    const { area, rowHeight } = this.frame;
    const rowAt = (start: number): Row => {
      const row = this.#rows.get(start) ?? this.#format.rowAt(start, this.getStyleContext());
      this.#rows.set(start, row);
      return row;
    };
    return new Navigator({ format: this.#format, size: this.#file.size, height: area.height, rowHeight, rowAt });
  }

  #make(move: Move): void {
    const navigator = this.#navigator();
    const before = navigator.settle(this.place);
    const moved = navigator.settle(move(before, navigator));
    const wentUp = moved.top < before.top || (moved.top === before.top && moved.shift < before.shift);
    const place = this.#isFollowing && !wentUp ? navigator.toEnd(moved) : moved;
    const rows = navigator.rowsOf(place);
    const labels = this.#format.labelsOf(rows);

    this.#isFollowing &&= !wentUp;
    this.#scene = { place, rows, labels };
    this.#rows = new Map(rows.map((row) => [row.start, row]));
    this.#updateBars(place.head !== before.head);
    this.redraw();
    this.descriptionChanged();
    this.changed.emit();
  }

  #updateBars(revealsCaret: boolean): void {
    const { place, rows } = this.#scene;
    const { area, rowHeight, left } = this.frame;
    const { size } = this.#file;
    const fits = rows.length * rowHeight - place.shift <= area.height;
    const last = rows.at(-1);
    const bottom = last?.next ?? (fits ? size : (last?.start ?? 0));
    const top = place.top > this.#format.first ? place.top : 0;
    this.getVerticalBar()
      ?.getAdjustment()
      .configure({ upper: size, pageSize: bottom - top, value: top });

    const caret = caretOf(this.#scene, this.frame);
    const x = caret ? caret.x - area.x + left : 0;
    this.#widest = Math.max(this.#widest, x, ...rows.map((row) => row.width));
    const sideways = this.getHorizontalBar()?.getAdjustment();
    sideways?.configure({ upper: this.#widest + SIDE_ROOM, pageSize: area.width, stepIncrement: rowHeight });
    if (caret && revealsCaret && (x < left || x > left + area.width - SIDE_ROOM / 2))
      sideways?.clampPage(x - SIDE_ROOM, x + SIDE_ROOM);
  }
}

import type { Context } from '../../../cairo/context';
import { intersectRects, isEmptyRect, type Rect } from '../../../protocol/geometry';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { snap } from '../../graphics/device-pixels';
import type { Orientation } from '../../layout/size-request';
import { lineMapOf } from '../content/position-map';
import type { Span } from '../content/styled-text-content';
import type { Editor, EditorObserver, EditReport } from '../editor';
import { caretAt, type Selection, selectionsWithin } from '../selection';
import type { Folds } from './folds';
import { Geometry, type Place } from './geometry';
import { LineCache } from './line-cache';
import { alignmentOf, plainDecoration } from './line-source';
import { Marking } from './marking';
import { lookOf, type Metrics, metricsOf } from './metrics';
import { DEFAULT_OPTIONS, type ViewOptions } from './options';
import { paintScene } from './painting';
import { BADGE, laidOutSpan, type RowSources, type ShownLine, shownLines, toRows } from './rows';
import { type Row, type Scene, showChange } from './scene';
import { Viewport } from './viewport';

/** Each pass corrects estimates, and two or three settle them. A style listener that keeps restyling never would. */
const MOST_PASSES = 16;

interface Wanted {
  readonly topLine?: number;
  readonly caret?: boolean;
  readonly range?: Span;
  /** Whether the range goes to the middle, if it is off screen. */
  readonly centers?: boolean;
}

/** What is to be scrolled to keeps hold of its text. */
function wantedAfter(wanted: Wanted, { changes, map }: EditReport): Wanted {
  const { topLine, range } = wanted;
  return {
    ...wanted,
    ...(topLine !== undefined && { topLine: lineMapOf(changes).endOf(topLine + 1) - 1 }),
    ...(range && { range: { start: map.startOf(range.start), end: map.startOf(range.end) } }),
  };
}

/** Shows an editor in a control. A change only marks it as behind; it catches up before a frame, or when it is asked. */
export class TextView implements EditorObserver {
  readonly lines: LineCache;
  readonly marking: Marking;
  readonly #control: Scrollable;
  readonly #editor: Editor;
  readonly #viewport: Viewport;
  readonly #geometry: Geometry;
  #options: ViewOptions;
  #composition = { text: '', caret: 0 };
  #scene: Scene | null = null;
  #state: 'current' | 'behind' | 'updating' = 'current';
  /** What to scroll to. It waits until the control has a size. */
  #wanted: Wanted = {};

  constructor(control: Scrollable, editor: Editor) {
    this.#control = control;
    this.#editor = editor;
    const wrap = (control.getStyle() & SWT.WRAP) !== 0 && !editor.singleLine;
    this.#options = { ...DEFAULT_OPTIONS, wrap };
    this.#viewport = new Viewport(control, this.#measure());
    const plain = plainDecoration(alignmentOf(control.getStyle()));
    this.lines = new LineCache(editor, lookOf(control, this.#options, 0), plain, (row, removed, added) => {
      this.#viewport.rowsChanged(row, removed, added);
      this.invalidate();
    });
    this.#geometry = new Geometry(editor, this.lines, this.#viewport);
    this.marking = new Marking(control, editor, () => this.invalidate());
    editor.observers.push(this);
    this.invalidate();
  }

  get options(): ViewOptions {
    return this.#options;
  }

  /** The viewport, up to date. */
  get viewport(): Viewport {
    this.update();
    return this.#viewport;
  }

  /** The geometry, up to date. */
  get geometry(): Geometry {
    this.update();
    return this.#geometry;
  }

  /** The folds, once those that hide a caret that is to be shown have opened. */
  get folds(): Folds {
    this.#unfoldWanted();
    return this.lines.folds;
  }

  /** The row on screen at a height in the control. */
  rowAt(y: number): Row | undefined {
    const { rowHeight } = this.viewport.metrics;
    return this.#scene?.rows.find((row) => y >= row.y && y < row.y + rowHeight);
  }

  get isComposing(): boolean {
    return this.#composition.text !== '';
  }

  /** The main caret, in the control. */
  get caretRect(): Rect {
    return this.geometry.rectOf(this.#placeOf(this.#editor.main));
  }

  configure(changes: Partial<ViewOptions>): void {
    this.#options = { ...this.#options, ...changes };
    this.invalidate();
  }

  /** Shows an input method's unfinished text at the caret. */
  compose(text: string, caret: number): void {
    this.#composition = { text, caret: Math.max(0, Math.min(caret, text.length)) };
    this.invalidate();
  }

  /** Has the lines from `first` to `last` laid out again. */
  restyle(first: number, last: number): void {
    this.lines.forget(first, last);
    this.invalidate();
  }

  revealCaret(): void {
    const { topLine } = this.#wanted;
    this.#wanted = { ...(topLine !== undefined && { topLine }), caret: true };
    this.invalidate();
  }

  reveal(range: Span, centers: boolean): void {
    this.update();
    for (const offset of [range.start, range.end])
      this.lines.folds.reveal(this.#editor.content.getLineAtOffset(offset));
    this.#wanted = { range, centers };
    this.invalidate();
  }

  scrollToLine(topLine: number): void {
    this.update();
    this.#wanted = { topLine };
    this.invalidate();
  }

  scrollBy(orientation: Orientation, distance: number): void {
    this.viewport.adjustment(orientation).value += distance;
    this.invalidate();
  }

  edited(report: EditReport): void {
    this.lines.edited(report);
    this.#wanted = wantedAfter(this.#wanted, report);
    this.invalidate();
  }

  reset(): void {
    this.lines.reset();
    this.#viewport.rewind();
    this.#wanted = {};
    this.invalidate();
  }

  selectionChanged(): void {
    this.invalidate();
  }

  invalidate(): void {
    if (this.#state !== 'current') return;
    this.#state = 'behind';
    this.#control.$display.layouts.add(this.#control);
  }

  update(): void {
    if (this.#state !== 'behind' || this.#control.$isGoing) return;
    this.#state = 'updating';
    try {
      const shown = this.#layOut();
      const scene = this.#sceneOf(shown);
      showChange(this.#control, this.#scene, scene);
      this.#scene = scene;
      this.#showCarets(scene, shown);
      this.marking.showOverview(this.lines, scene.metrics.rowHeight);
    } finally {
      this.#state = 'current';
    }
  }

  paint(cr: Context): void {
    if (this.#state === 'behind') {
      // Pixels cannot be copied in the middle of a frame.
      this.#scene = null;
      this.update();
    }
    if (this.#scene) paintScene(cr, this.#control, this.#scene);
  }

  #measure(): Metrics {
    return metricsOf(this.#control, this.#options, this.#editor.content.getLineCount());
  }

  #placeOf(selection: Selection): Place {
    return this.#geometry.placeOf(selection, selection === this.#editor.main ? this.#composition.caret : 0);
  }

  get #sources(): RowSources {
    return { editor: this.#editor, lines: this.lines, viewport: this.#viewport, geometry: this.#geometry };
  }

  #unfoldWanted(): void {
    const { content, main } = this.#editor;
    if (this.#wanted.caret && !this.lines.folds.isEmpty) this.lines.folds.reveal(content.getLineAtOffset(main.head));
  }

  #layOut(): ShownLine[] {
    this.#unfoldWanted();
    const [viewport, metrics] = [this.#viewport, this.#measure()];
    const { content, main } = this.#editor;
    viewport.setMetrics(metrics);
    viewport.anchorAfterScroll();
    const line = content.getLineAtOffset(main.head);
    const at = main.head - content.getOffsetAtLine(line);
    this.lines.composition = this.isComposing ? { line, at, text: this.#composition.text } : null;
    this.lines.setLook(lookOf(this.#control, this.#options, metrics.area.width - metrics.endRoom));

    const shown = this.#settle();
    viewport.anchorAtTop();
    this.lines.keepNear(shown[0]?.line ?? 0, shown.at(-1)?.line ?? 0);
    return shown;
  }

  #sceneOf(shown: readonly ShownLine[]): Scene {
    const [{ metrics, left, top }, options] = [this.#viewport, this.#options];
    const columnX = (column: number): number => snap(column * this.lines.look.font.scaled.measure(' '), metrics.scale);
    return {
      metrics,
      left,
      top,
      rows: toRows(this.#sources, shown, options, this.marking),
      focused: this.#control.getStyleContext().hasState('focus'),
      message: this.#editor.content.getCharCount() === 0 && !this.isComposing ? options.message : '',
      rulers: options.rulers.map(columnX),
      selectionBackground: options.selectionBackground,
      selectionForeground: options.selectionForeground,
    };
  }

  /** Laying out lines corrects the estimates that said which lines show, so this goes round until nothing changes. */
  #settle(): ShownLine[] {
    const [lines, viewport, geometry] = [this.lines, this.#viewport, this.#geometry];
    const hasSize = !isEmptyRect(viewport.metrics.area);
    const { topLine, caret, range, centers }: Wanted = hasSize ? this.#wanted : {};
    if (hasSize) this.#wanted = {};
    const targets = range ? [caretAt(range.end), caretAt(range.start)] : caret ? [this.#editor.main] : [];
    const badgeRoom = lines.folds.isEmpty || this.#options.wrap ? 0 : BADGE.x + BADGE.width;
    let toMiddle = false;
    for (let pass = 1; ; pass++) {
      const places = targets.map((target) => this.#placeOf(target));
      const { version, width } = lines;
      viewport.setExtent(width + badgeRoom, lines.rowCount, this.#options.scrollPastEnd);
      if (topLine !== undefined) viewport.scrollToRow(lines.firstRowOf(lines.shownLineOf(topLine)));
      for (const place of places) {
        const row = geometry.rowOf(place);
        toMiddle ||= centers === true && !viewport.shows(row);
        if (toMiddle) viewport.scrollToRow(row - Math.floor(viewport.pageRows / 2));
        viewport.reveal(row, place.x);
      }
      const shown = shownLines(this.#sources);
      if ((version === lines.version && width === lines.width) || pass === MOST_PASSES) return shown;
    }
  }

  #showCarets({ metrics, focused }: Scene, shown: readonly ShownLine[]): void {
    const { area, scale, rowHeight, caretWidth } = metrics;
    const { dropOffset } = this.#options;
    const carets = dropOffset === null ? this.#editor.selections : ([caretAt(dropOffset)] as const);
    const caretsIn = ({ start, end }: Span): Selection[] =>
      selectionsWithin(carets, { start, end }).filter(({ head }) => head >= start && head <= end);
    const areas = (focused ? shown : [])
      .flatMap((line) => caretsIn(laidOutSpan(line, this.lines)))
      .map((selection) => {
        const rect = this.#geometry.rectOf(this.#placeOf(selection));
        const underscore = { y: rect.y + rowHeight - caretWidth, width: rowHeight / 2, height: caretWidth };
        return intersectRects({ ...rect, x: snap(rect.x, scale), ...(this.#options.overwrite && underscore) }, area);
      })
      .filter((rect) => !isEmptyRect(rect));
    const { color } = this.#control.getStyleContext().part('text-caret').style;
    this.#control.$surface.setCarets(areas.length > 0 ? { areas, color } : null);
  }
}

import type { Context } from '../../../cairo/context';
import { intersectRects, isEmptyRect, type Rect } from '../../../protocol/geometry';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { snap } from '../../graphics/device-pixels';
import type { Orientation } from '../../layout/size-request';
import type { Editor, EditorObserver, EditReport } from '../editor';
import type { Selection } from '../selection';
import { Geometry, type Place } from './geometry';
import { LineCache } from './line-cache';
import { lookOf, type Metrics, metricsOf, type ViewOptions } from './metrics';
import { paintScene } from './painting';
import { visibleRows } from './rows';
import { type Row, type Scene, showChange } from './scene';
import { Viewport } from './viewport';

/** Each pass corrects estimates, and two or three settle them. A style listener that keeps restyling never would. */
const MOST_PASSES = 16;

function alignmentOf(style: number): number {
  if (!(style & SWT.SINGLE)) return 0;
  return style & SWT.CENTER ? 0.5 : Number((style & SWT.RIGHT) !== 0);
}

/** Shows an editor in a control. A change only marks it as behind; it catches up before a frame, or when it is asked. */
export class TextView implements EditorObserver {
  readonly lines: LineCache;
  readonly #control: Scrollable;
  readonly #editor: Editor;
  readonly #viewport: Viewport;
  readonly #geometry: Geometry;
  #options: ViewOptions;
  #composition = { text: '', caret: 0 };
  #scene: Scene | null = null;
  #state: 'current' | 'behind' | 'updating' = 'current';
  /** What to scroll to. It waits until the control has a size. */
  #wanted: { readonly topLine?: number; readonly caret?: boolean } = {};

  constructor(control: Scrollable, editor: Editor) {
    this.#control = control;
    this.#editor = editor;
    const wrap = (control.getStyle() & SWT.WRAP) !== 0 && !editor.singleLine;
    this.#options = { wrap, tabs: 4, lineNumbers: false, echo: '', message: '', overwrite: false };
    this.#viewport = new Viewport(control, this.#measure());
    this.lines = new LineCache(editor, lookOf(control, this.#options, 0), (row, removed, added) => {
      this.#viewport.rowsChanged(row, removed, added);
      this.invalidate();
    });
    this.#geometry = new Geometry(editor, this.lines, this.#viewport, alignmentOf(control.getStyle()));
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
    this.#wanted = { ...this.#wanted, caret: true };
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
      const scene = this.#buildScene();
      showChange(this.#control.$surface, this.#scene, scene);
      this.#scene = scene;
      this.#showCarets(scene);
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
    if (this.#scene) paintScene(cr, this.#control.getStyleContext(), this.#scene);
  }

  #measure(): Metrics {
    return metricsOf(this.#control, this.#options, this.#editor.content.getLineCount());
  }

  #placeOf(selection: Selection): Place {
    return this.#geometry.placeOf(selection, selection === this.#editor.main ? this.#composition.caret : 0);
  }

  #buildScene(): Scene {
    const [viewport, metrics] = [this.#viewport, this.#measure()];
    const { content, main } = this.#editor;
    viewport.setMetrics(metrics);
    viewport.anchorAfterScroll();
    const line = content.getLineAtOffset(main.head);
    const at = main.head - content.getOffsetAtLine(line);
    this.lines.composition = this.isComposing ? { line, at, text: this.#composition.text } : null;
    this.lines.setLook(lookOf(this.#control, this.#options, metrics.area.width - metrics.endRoom));

    const rows = this.#settle();
    viewport.anchorAtTop();
    const first = this.lines.lineAtRow(viewport.rowAt(viewport.top));
    this.lines.keepNear(first, first + rows.length);
    const message = content.getCharCount() === 0 && !this.isComposing ? this.#options.message : '';
    const focused = this.#control.getStyleContext().hasState('focus');
    return { metrics, left: viewport.left, top: viewport.top, rows, focused, message };
  }

  /** Laying out lines corrects the estimates that said which lines show, so this goes round until nothing changes. */
  #settle(): Row[] {
    const [lines, viewport, geometry] = [this.lines, this.#viewport, this.#geometry];
    const hasSize = !isEmptyRect(viewport.metrics.area);
    const wanted = hasSize ? this.#wanted : {};
    if (hasSize) this.#wanted = {};
    for (let pass = 1; ; pass++) {
      const caret = wanted.caret ? this.#placeOf(this.#editor.main) : null;
      const { version, width } = lines;
      viewport.setExtent(width, lines.rowCount);
      if (wanted.topLine !== undefined) viewport.scrollToRow(lines.firstRowOf(wanted.topLine));
      if (caret) viewport.reveal(geometry.rowOf(caret), caret.x);
      const rows = visibleRows({ editor: this.#editor, lines, viewport, geometry }, this.#options.lineNumbers);
      if ((version === lines.version && width === lines.width) || pass === MOST_PASSES) return rows;
    }
  }

  #showCarets({ metrics, focused, rows, top }: Scene): void {
    const { content, selections } = this.#editor;
    const { area, scale, rowHeight, caretWidth } = metrics;
    const firstRow = this.#viewport.rowAt(top);
    const [first, last] = [this.lines.lineAtRow(firstRow), this.lines.lineAtRow(firstRow + rows.length - 1)];
    const areas = (focused && rows.length > 0 ? selections : [])
      .filter(({ head }) => content.getLineAtOffset(head) >= first && content.getLineAtOffset(head) <= last)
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

import type { Context } from '../../../cairo/context';
import { Control } from '../../core/control';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { fillSharp } from '../../theme/box-painting';
import type { ContentChange } from '../content/changes';
import type { Editor } from '../editor';
import type { MarkLayer } from '../marks/mark-layer';
import type { LineCache } from './line-cache';

/** The height of the smallest tick. The track is divided into slots of this size. */
const SLOT = 2;

interface Tick {
  readonly color: string;
  readonly first: number;
  last: number;
}

/** Lies beneath the vertical scroll bar. It has its own surface, so that the text scrolls beneath it untouched. */
class TickStrip extends Control {
  ticks: readonly Tick[] = [];

  constructor(owner: Control, bar: Control) {
    super({ layer: 'trim', owner }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.getStyleContext().setName('text-overview');
    // New trim goes on top, where it would take the pointer from the bar.
    owner.$surface.insert(bar.$surface, 0);
  }

  protected override draw(cr: Context): void {
    const { left, right } = this.getStyleContext().style.padding;
    const width = this.getSize().x - left - right;
    for (const { color, first, last } of this.ticks) {
      const box = { x: left, y: first * SLOT, width, height: (last - first + 1) * SLOT };
      fillSharp(cr, box, this.$display.getTheme().getColor(color));
    }
  }
}

/** Shows where in the whole text the marks are. It looks up a few lines for each slot, however many marks there are. */
export class Overview {
  isStale = false;
  readonly #control: Scrollable;
  readonly #editor: Editor;
  readonly #layers: ReadonlySet<MarkLayer>;
  #strip: TickStrip | null = null;
  #shape = '';

  constructor(control: Scrollable, editor: Editor, layers: ReadonlySet<MarkLayer>) {
    this.#control = control;
    this.#editor = editor;
    this.#layers = layers;
  }

  /** Typing within a line moves no tick. */
  edited(changes: readonly ContentChange[]): void {
    this.isStale ||= this.#strip !== null && changes.some((each) => each.removedLength + each.addedLines > 0);
  }

  update(lines: LineCache, rowHeight: number): void {
    const bar = this.#control.getVerticalBar();
    if (!bar || (!this.isStale && !this.#strip)) return;
    const track = bar.$view.getBounds();
    const slots = bar.$isNeeded ? Math.floor(track.height / SLOT) : 0;
    const rowsPerSlot = bar.getAdjustment().upper / rowHeight / slots;
    const shape = `${track.x} ${track.y} ${slots} ${rowsPerSlot} ${lines.folds.version}`;
    if (!this.isStale && shape === this.#shape) return;
    this.isStale = false;
    this.#shape = shape;
    const ticks = slots > 0 ? [...this.#layers].flatMap((layer) => this.#ticksOf(layer, lines, rowsPerSlot)) : [];
    const strip = (this.#strip ??= new TickStrip(this.#control, bar.$view));
    strip.ticks = ticks;
    strip.setBounds(track);
    strip.setVisible(ticks.length > 0);
    strip.redraw();
  }

  dispose(): void {
    this.#strip?.dispose();
  }

  #ticksOf(layer: MarkLayer, lines: LineCache, rowsPerSlot: number): Tick[] {
    const { content } = this.#editor;
    const slotOf = (offset: number): number =>
      Math.floor(lines.firstRowOf(lines.shownLineOf(content.getLineAtOffset(offset))) / rowsPerSlot);
    const endOf = (slot: number): number => {
      const row = Math.ceil((slot + 1) * rowsPerSlot);
      const line = row > lines.rowCount ? Infinity : lines.shownAfter(lines.lineAtRow(row - 1));
      return line < content.getLineCount() ? content.getOffsetAtLine(line) : Infinity;
    };
    const ticks: Tick[] = [];
    const latest = new Map<string, { tick: Tick; end: number }>();
    layer.$forEachTick((start, end, color) => {
      const [known, lastOffset] = [latest.get(color), Math.max(start, end - 1)];
      if (known && lastOffset < known.end) return;
      const [first, last] = [slotOf(start), slotOf(lastOffset)];
      const tick = known && first <= known.tick.last + 1 ? Object.assign(known.tick, { last }) : { color, first, last };
      if (tick !== known?.tick) ticks.push(tick);
      latest.set(color, { tick, end: endOf(last) });
    });
    return ticks;
  }
}

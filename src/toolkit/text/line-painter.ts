import type { Context } from '../../cairo/context';
import type { Rect } from '../../protocol/geometry';
import { SWT } from '../core/swt';
import type { Color } from '../graphics/color';
import { snapRect } from '../graphics/device-pixels';
import { fillSharp } from '../theme/box-painting';
import { snapBaseline } from './baseline';
import { isPrintableAscii } from './characters';
import { drawStrikeout, drawTextBorder, drawUnderline } from './decorations';
import { advanceOf } from './shaping';
import type { StyleSpan, StyleSpans } from './style-spans';
import type { Extent, PlacedRun, TextLine } from './text-line';
import type { TextStyle } from './text-style';

/** A range that is drawn as selected, from `start` up to `end`. */
export interface TextSelection {
  readonly start: number;
  readonly end: number;
  /** Without it, the text keeps its colours. */
  readonly foreground?: Color | null;
  readonly background?: Color | null;
  /** `SWT.DELIMITER_SELECTION` or `SWT.FULL_SELECTION` shows selected line ends, and `SWT.LAST_LINE_SELECTION` the last. */
  readonly flags?: number;
}

/** What a painter needs besides the lines. */
export interface Paints {
  readonly spans: StyleSpans;
  readonly fontSize: number;
  readonly linkColor: () => Color | null;
  readonly selection: TextSelection | undefined;
}

/** Characters of one run that have one colour. Null stands for the context's source. */
interface Tint {
  readonly start: number;
  end: number;
  readonly color: Color | null;
}

/** Draws the part of one line that the clip lets through. The context's path must be empty. */
export class LinePainter {
  readonly #cr: Context;
  readonly #line: TextLine;
  readonly #paints: Paints;
  readonly #baseline: number;
  readonly #runs: readonly PlacedRun[];
  /** The offsets that `#runs` cover. */
  readonly #start: number;
  readonly #end: number;

  constructor(cr: Context, line: TextLine, baseline: number, paints: Paints) {
    const [left, , right] = cr.clipExtents();
    this.#cr = cr;
    this.#line = line;
    this.#paints = paints;
    this.#baseline = baseline;
    // Ink reaches beyond a run's advance, in italics above all.
    this.#runs = line.runsBetween(left - line.height, right + line.height);
    this.#start = this.#runs.reduce((least, { run }) => Math.min(least, run.start), line.end);
    this.#end = this.#runs.reduce((most, { run }) => Math.max(most, run.end), line.start);
  }

  /** Fills the backgrounds of the styles. */
  paintBackgrounds(): void {
    for (const span of this.#spans())
      if (span.style.background) this.fill(this.#extentsOf(span), span.style.background);
  }

  /** Fills stretches of the line to its full height. */
  fill(extents: readonly Extent[], color: Color): void {
    this.#cr.isolate(() => extents.forEach((extent) => fillSharp(this.#cr, this.#boxOf(extent), color)));
  }

  /** Draws the glyphs, and the lines that styles put on them. */
  paintText(): void {
    for (const placed of this.#runs) if (placed.run.text.trim() !== '') this.#paintRun(placed);
    for (const span of this.#spans()) {
      const { underline, strikeout, borderStyle } = span.style;
      if (underline || strikeout || borderStyle !== SWT.NONE) this.#decorate(span);
    }
  }

  #paintRun(placed: PlacedRun): void {
    const cr = this.#cr;
    const { run, textLeft, readsLeftwards } = placed;
    const { font, rise } = run.face;
    const y = snapBaseline(cr, this.#baseline - rise);
    const show = (text = run.text, x = textLeft): void => cr.showRun(font, text, x, y, readsLeftwards);
    const tints = this.#tintsOf(run.start, run.kind === 'sign' ? run.start + 1 : run.end);
    if (tints.length === 1) return this.#withColor(tints[0]?.color, show);

    const partOf = ({ start, end }: Tint): string => run.text.slice(start - run.start, end - run.start);
    const comesApart =
      isPrintableAscii(run.text) &&
      Math.abs(tints.reduce((rest, tint) => rest - advanceOf(font, partOf(tint)), run.width)) < 1e-3;
    for (const tint of tints) {
      this.#withColor(
        tint.color,
        () => {
          if (comesApart) return show(partOf(tint), placed.xAt(tint.start));
          // Letters that kern, join or form a ligature are drawn together, once in each colour, through a window.
          this.#clipTo(placed, placed.extentOf(tint.start, tint.end), y);
          show();
        },
        !comesApart,
      );
    }
  }

  #clipTo(placed: PlacedRun, { left, right }: Extent, y: number): void {
    const reach = 2 * placed.run.face.font.size;
    const x = left < right && left === placed.left ? left - reach : left;
    const width = (left < right && right === placed.right ? right + reach : right) - x;
    const window = snapRect(this.#cr, { x, y: y - reach, width, height: 2 * reach });
    this.#cr.rectangle(window.x, window.y, window.width, window.height);
    this.#cr.clip();
  }

  #tintsOf(start: number, end: number): Tint[] {
    const { spans, selection } = this.#paints;
    const tints: Tint[] = [];
    let reached = start;
    const extend = (to: number, color: Color | null): void => {
      if (to <= reached) return;
      const last = tints.at(-1);
      if (last?.color === color) last.end = to;
      else tints.push({ start: reached, end: to, color });
      reached = to;
    };
    const add = (to: number, color: Color | null): void => {
      if (selection?.foreground) {
        extend(Math.min(to, selection.start), color);
        extend(Math.min(to, selection.end), selection.foreground);
      }
      extend(to, color);
    };
    for (const span of spans.within(start, end)) {
      add(span.start, null);
      add(Math.min(end, span.end), this.#colorOf(span.style));
    }
    add(end, null);
    return tints;
  }

  #decorate(span: StyleSpan): void {
    const cr = this.#cr;
    const { style } = span;
    const size = style.font?.description.size ?? this.#paints.fontSize;
    const y = snapBaseline(cr, this.#baseline - style.rise);
    for (const tint of this.#tintsOf(Math.max(span.start, this.#start), Math.min(span.end, this.#end))) {
      for (const extent of this.#extentsOf(tint)) {
        const stretch = { ...extent, y, size };
        if (style.underline)
          this.#withColor(
            style.underlineColor ?? tint.color,
            () => drawUnderline(cr, stretch, style.underlineStyle),
            true,
          );
        if (style.strikeout) this.#withColor(style.strikeoutColor ?? tint.color, () => drawStrikeout(cr, stretch));
      }
    }
    if (style.borderStyle === SWT.NONE) return;
    for (const extent of this.#line.extentsOf(span.start, span.end)) {
      const draw = (): void => drawTextBorder(cr, this.#boxOf(extent), style.borderStyle);
      this.#withColor(style.borderColor ?? this.#colorOf(style), draw, true);
    }
  }

  #colorOf({ foreground, underline, underlineStyle }: TextStyle): Color | null {
    return foreground ?? (underline && underlineStyle === SWT.UNDERLINE_LINK ? this.#paints.linkColor() : null);
  }

  #withColor(color: Color | null | undefined, draw: () => void, changesSettings = false): void {
    if (!color && !changesSettings) return draw();
    this.#cr.save();
    color?.setAsSource(this.#cr);
    draw();
    this.#cr.restore();
  }

  #spans(): StyleSpan[] {
    return this.#start < this.#end ? this.#paints.spans.within(this.#start, this.#end) : [];
  }

  #extentsOf({ start, end }: { start: number; end: number }): Extent[] {
    return this.#line.extentsOf(Math.max(start, this.#start), Math.min(end, this.#end));
  }

  #boxOf({ left, right }: Extent): Rect {
    return { x: left, y: this.#baseline - this.#line.place.ascent, width: right - left, height: this.#line.height };
  }
}

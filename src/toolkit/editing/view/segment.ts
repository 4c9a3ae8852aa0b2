import type { Context } from '../../../cairo/context';
import { SWT } from '../../core/swt';
import type { Color } from '../../graphics/color';
import type { Font } from '../../graphics/font';
import { isPrintableAscii, withVisibleControls } from '../../text/characters';
import type { StyleSpan } from '../../text/style-spans';
import { TextLayout } from '../../text/text-layout';
import type { TextLine } from '../../text/text-line';
import { TextStyle } from '../../text/text-style';
import type { Direction } from '../boundaries';
import type { Span } from '../content/styled-text-content';
import { PLAIN_FORMAT } from './line-source';

/** These have no glyph either, and all but the byte-order mark could make code read as other code. */
const DECEPTIVE = /[\u202a-\u202e\u2066-\u2069\ufeff]/g; /**
 * No language has more than 30 characters without a width in a row. Further ones show as symbols, or all of a line of
 * them would be on screen at once.
 */
const PILED_UP = /([\p{M}\p{Cf}\p{DI}\u1160-\u11ff]{30})([\p{M}\p{Cf}\p{DI}\u1160-\u11ff]+)/gu;
/** Less than any glyph is wide, and more than a rounding error. */
const NUDGE = 0.05;

/** All that a layout depends on, besides its text and its styles. */
export interface Look {
  readonly font: Font;
  readonly tabs: number;
  readonly echo: string;
  /** Null where lines do not wrap. */
  readonly wrapWidth: number | null;
  /** Whether the further rows of a line start beneath the end of its indentation. */
  readonly keepsIndent: boolean;
  readonly rowHeight: number;
  readonly rightToLeft: boolean;
  readonly controlColor: Color;
}

/** A part of a row. */
export interface Stretch {
  readonly x: number;
  readonly width: number;
}

/** A space or a tab in a row. */
export interface Blank extends Stretch {
  readonly offset: number;
  readonly isTab: boolean;
}

/** A caret position. Where the direction changes, one that `trails` stands by the character before it. */
export interface Hit {
  readonly offset: number;
  readonly trails: boolean;
}

/** The text as it shows, with the same offsets. */
function withSymbols(text: string): string {
  if (isPrintableAscii(text)) return text;
  return withVisibleControls(text)
    .replace(DECEPTIVE, '\ufffd')
    .replace(PILED_UP, (_, kept: string, excess: string) => kept + '\ufffd'.repeat(excess.length));
}

export function sameLook(a: Look, b: Look): boolean {
  const plain = ['tabs', 'echo', 'wrapWidth', 'keepsIndent', 'rowHeight', 'rightToLeft'] as const;
  return plain.every((key) => a[key] === b[key]) && a.font.equals(b.font) && a.controlColor.equals(b.controlColor);
}

/** The layout of a line, or of a part of a huge one, asked row by row. Its x runs from the control's leading edge. */
export class Segment extends TextLayout {
  readonly length: number;
  readonly #look: Look;
  readonly #blanks: Blank[][] = [];

  constructor(text: string, styles: readonly StyleSpan[], look: Look, format = PLAIN_FORMAT) {
    super();
    this.length = text.length;
    this.#look = look;
    this.setFont(look.font);
    this.setTabs(format.tabStops?.length ? format.tabStops : [look.tabs * look.font.scaled.measure(' ')]);
    this.setWidth(look.wrapWidth ?? -1);
    this.setLineHeight(look.rowHeight);
    this.setIndent(format.indent);
    this.setWrapIndent(format.wrapIndent);
    if (look.wrapWidth !== null) {
      this.setAlignment(format.alignment);
      this.setJustify(format.justify);
    }
    this.setOrientation(look.rightToLeft ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
    const shown = look.echo ? look.echo.repeat(text.length) : withSymbols(text);
    this.setText(shown);
    for (const { start, end, style } of styles) this.setStyle(style, start, end - 1);
    if (look.echo || shown === text) return;
    const symbol = new TextStyle(null, look.controlColor);
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (shown[end] !== text[end]) end++;
      if (end > start) this.setStyle(symbol, start, end - 1);
    }
  }

  get rowCount(): number {
    return this.block.lines.length;
  }

  /** The exact width of the first row. */
  get width(): number {
    return this.rowEnd(0);
  }

  rowAt(offset: number, atRowEnd: boolean): number {
    const row = this.block.indexAtOffset(offset);
    return atRowEnd && row > 0 && this.#row(row).start === offset ? row - 1 : row;
  }

  rowSpan(row: number): Span {
    return this.#row(row);
  }

  rowStart(row: number): number {
    const { left, width } = this.#row(row).place;
    return Math.min(this.#flip(left), this.#flip(left + width));
  }

  rowEnd(row: number): number {
    return this.#flip(this.#row(row).endX);
  }

  /** The blanks at which a row wraps may hang beyond its width, but the caret stays within it. */
  xAt(offset: number, row: number, trails = false): number {
    const line = this.#row(row);
    const x = line.xAt(trails && offset > line.start ? offset - 1 : offset, offset);
    return Math.min(this.#flip(x), this.#look.wrapWidth ?? Infinity);
  }

  /** The caret position that is nearest to an x. */
  hit(x: number, row: number): Hit {
    if (x >= this.rowEnd(row)) return { offset: this.#row(row).end, trails: false };
    const { offset, trailing } = this.#row(row).hit(this.#flip(x));
    return { offset: offset + trailing, trails: trailing > 0 };
  }

  /** Whether some of a row reads against the control's direction. */
  isMixed(row: number): boolean {
    return this.#row(row).runs.some((run) => run.readsLeftwards !== this.#look.rightToLeft);
  }

  /** The far side of the character that lies next to an x in a direction, or null at the edge of the row. */
  hitBeyond(x: number, row: number, direction: Direction): Hit | null {
    const line = this.#row(row);
    const probe = this.#flip(x + direction * NUDGE);
    const run = line.runs.find(({ left, right }) => probe >= left && probe < right);
    if (!run || x + direction * NUDGE > (this.#look.wrapWidth ?? Infinity)) return null;
    const { offset } = run.hit(probe);
    const forwards = direction > 0 === (run.readsLeftwards === this.#look.rightToLeft);
    return { offset: forwards ? this.getNextOffset(offset, SWT.MOVEMENT_CLUSTER) : offset, trails: forwards };
  }

  /** The spaces and tabs of a row. */
  blanks(row: number): readonly Blank[] {
    const { start, end } = this.#row(row);
    return (this.#blanks[row] ??= [
      ...this.getText()
        .slice(start, end)
        .matchAll(/[ \t\u00a0]/g),
    ].flatMap((found) => {
      const offset = start + found.index;
      return this.stretches(offset, offset + 1, row).map((each) => ({ ...each, offset, isTab: found[0] === '\t' }));
    }));
  }

  /** What a range covers of a row. There are several stretches where the direction changes. */
  stretches(start: number, end: number, row: number): Stretch[] {
    return (start < end ? this.#row(row).extentsOf(start, end) : []).map(({ left, right }) => ({
      x: Math.min(this.#flip(left), this.#flip(right)),
      width: right - left,
    }));
  }

  /** `y` is the top of the row for its backgrounds, and the baseline for its text. `foreground` goes over all colours. */
  paint(cr: Context, layer: 'background' | 'text', row: number, x: number, y: number, foreground?: Color): void {
    cr.save();
    cr.translate(x, 0);
    this.showLine(
      cr,
      row,
      layer === 'text' ? y : y + this.#row(row).place.ascent,
      layer,
      foreground && { start: 0, end: this.length, foreground },
    );
    cr.restore();
  }

  #row(row: number): TextLine {
    return this.block.lines[row] as TextLine;
  }

  #flip(x: number): number {
    return this.#look.rightToLeft ? this.block.width - x : x;
  }
}

import type { ScaledFont } from '../../cairo/fonts';
import { type FilledLine, type Filling, LineFiller, widthOf } from './line-filler';
import { indexAt, lastPassing } from './search';
import type { ShapedText } from './shaped-text';
import { endsInSpace, TextLine } from './text-line';

/** What decides where the lines go. */
export interface Placing extends Filling {
  readonly font: ScaledFont;
  /** The share of a line's spare width that goes before it: 0, a half or 1. */
  readonly alignment: number;
  /** Whether alignment and indents count from the right edge. */
  readonly fromRight: boolean;
  readonly justified: boolean;
  readonly spacing: number;
  /** The least of each line, or -1. */
  readonly ascent: number;
  readonly descent: number;
  /** The height of every line, or -1. */
  readonly lineHeight: number;
}

/** Whole pixels, so that every line starts on one. */
function heightsOf({ runs, hanging }: FilledLine, placing: Placing): { ascent: number; descent: number } {
  let ascent = Math.max(Math.ceil(placing.font.ascent), placing.ascent);
  let descent = Math.max(Math.ceil(placing.font.descent), placing.descent);
  if (placing.lineHeight >= 0) {
    ascent += Math.floor((placing.lineHeight - ascent - descent) / 2);
    return { ascent, descent: placing.lineHeight - ascent };
  }
  for (const { face } of [...runs, ...hanging]) {
    const size = face.metrics ?? face.font;
    ascent = Math.max(ascent, Math.ceil(size.ascent + face.rise));
    descent = Math.max(descent, Math.ceil(size.descent - face.rise));
  }
  return { ascent, descent };
}

/** The lines of a text, at their places. There is always at least one. */
export class TextBlock {
  readonly lines: readonly TextLine[];
  /** The width that lines are aligned in: the one that was set, or else the text's. */
  readonly width: number;
  /** What the widest line needs, in whole pixels. */
  readonly textWidth: number;
  readonly height: number;
  readonly shortened: boolean;

  constructor(shaped: ShapedText, placing: Placing) {
    const { lines, shortened } = new LineFiller(shaped, placing).fill();
    this.shortened = shortened;
    this.textWidth = wholeWidth(lines.reduce((widest, line) => Math.max(widest, line.indent + widthOf(line.runs)), 0));
    this.width = placing.width === Infinity ? this.textWidth : placing.width;
    let top = 0;
    this.lines = lines.map((filled) => {
      const { paragraph, end, indent, runs } = filled;
      const room = this.width - indent;
      const stretches = placing.justified && end < paragraph.end && runs.some((run) => endsInSpace(shaped, run));
      const width = stretches ? Math.max(room, widthOf(runs)) : widthOf(runs);
      const lead = indent + Math.max(0, room - width) * placing.alignment;
      const left = placing.fromRight ? this.width - lead - width : lead;
      const line = new TextLine(shaped, filled, { left, width, top, ...heightsOf(filled, placing) });
      top += line.height + placing.spacing;
      return line;
    });
    this.height = top - placing.spacing;
  }

  /** The index of the line that holds `offset`. One where a line wraps belongs to the later line. */
  indexAtOffset(offset: number): number {
    return indexAt(this.lines, offset);
  }

  /** The index of the last line that starts at or above `y`, or 0. */
  indexAtY(y: number): number {
    return lastPassing(0, this.lines.length - 1, (index) => (this.lines[index]?.place.top ?? 0) <= y);
  }
}

/** The whole pixels in which a sum of advances fits. */
export function wholeWidth(width: number): number {
  return Math.max(0, Math.ceil(width - 1e-4));
}

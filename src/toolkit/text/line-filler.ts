import { ELLIPSIS } from './characters';
import { lastPassing } from './search';
import type { Paragraph, Run, ShapedText } from './shaped-text';
import type { Ellipsize } from './single-line';

/** What decides which characters go on which line. */
export interface Filling {
  /** Infinity for no limit. */
  readonly width: number;
  readonly indent: number;
  readonly wrapIndent: number;
  /** At least one stop. The distance between the last two repeats. */
  readonly tabs: readonly number[];
  readonly ellipsize: Ellipsize;
  /** Infinity for no limit. */
  readonly maxLines: number;
}

/** The contents of one line, in the order of reading. */
export interface FilledLine {
  readonly paragraph: Paragraph;
  readonly start: number;
  /** Before the line delimiter, if there is one. */
  readonly end: number;
  readonly indent: number;
  readonly runs: readonly Run[];
  /** The white space at which the line was broken. It may reach beyond the width, and alignment ignores it. */
  readonly hanging: readonly Run[];
}

/** Sums of advances differ by this much with the order of adding. */
const ROUNDING = 1e-3;
const SOFT_HYPHEN = '\u00ad';

export function widthOf(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.width, 0);
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t' || character === '\u3000';
}

/** Wraps and shortens a text, line by line. */
export class LineFiller {
  readonly #shaped: ShapedText;
  readonly #filling: Filling;

  constructor(shaped: ShapedText, filling: Filling) {
    this.#shaped = shaped;
    this.#filling = filling;
  }

  /** The lines, and whether any of the text was left out. */
  fill(): { lines: FilledLine[]; shortened: boolean } {
    const { ellipsize, maxLines } = this.#filling;
    const { text, paragraphs } = this.#shaped;
    const lines: FilledLine[] = [];
    let shortened = false;
    for (const paragraph of paragraphs) {
      let line: FilledLine | undefined;
      do {
        if (lines.length >= maxLines) return { lines, shortened: true };
        const start: number = line?.end ?? paragraph.start;
        const isLast = lines.length + 1 >= maxLines;
        const hidesParagraphs = isLast && paragraph.end < text.length;
        const mayShorten = ellipsize !== 'none' && (isLast || maxLines === Infinity);
        const shortens = mayShorten && (hidesParagraphs || this.#overflows(paragraph, start));
        line = shortens ? this.#shorten(paragraph, start, hidesParagraphs) : this.#wrap(paragraph, start);
        shortened ||= shortens;
        lines.push(line);
      } while (line.end < paragraph.end);
    }
    return { lines, shortened };
  }

  /** The least width at which no line has to be broken inside a word. */
  minimumWidth(): number {
    let widest = 0;
    for (const paragraph of this.#shaped.paragraphs) {
      for (let start = paragraph.start, end = start + 1; end <= paragraph.end; end++) {
        if (end < paragraph.end && !this.#shaped.mayBreakAt(end)) continue;
        const indent = this.#indentAt(paragraph, start);
        const runs = this.#hyphenated(paragraph, start, end) ?? this.#runs(start, this.#trim(start, end), indent);
        widest = Math.max(widest, indent + widthOf(runs));
        start = end;
      }
    }
    return widest;
  }

  #overflows(paragraph: Paragraph, start: number): boolean {
    const end = this.#trim(start, paragraph.end);
    return this.#fit(start, end, this.#indentAt(paragraph, start), this.#filling.width) < end;
  }

  #wrap(paragraph: Paragraph, start: number): FilledLine {
    const indent = this.#indentAt(paragraph, start);
    const fitting = this.#fit(start, paragraph.end, indent, this.#filling.width);
    const end = fitting === paragraph.end ? fitting : this.#breakAfter(paragraph, start, fitting);
    const inkEnd = fitting === paragraph.end ? end : this.#trim(start, end);
    const runs = this.#hyphenated(paragraph, start, end) ?? this.#runs(start, inkEnd, indent);
    const hanging = this.#runs(inkEnd, end, indent + widthOf(runs)).map((run) => ({ ...run, level: paragraph.level }));
    return { paragraph, start, end, indent, runs, hanging };
  }

  /** Where the next line starts, given that the text fits up to `fitting`. Each line takes at least one cluster. */
  #breakAfter(paragraph: Paragraph, start: number, fitting: number): number {
    const { text, clusters } = this.#shaped;
    let limit = Math.max(fitting, clusters.next(start));
    while (limit < paragraph.end && isSpace(text[limit])) limit++;
    limit = clusters.floor(limit);
    if (limit === paragraph.end) return limit;
    const room = this.#filling.width + ROUNDING - this.#indentAt(paragraph, start);
    const hyphenFits = (end: number): boolean =>
      widthOf(this.#hyphenated(paragraph, start, end) ?? []) <= Math.max(0, room);
    for (let end = limit; end > start; end--) if (this.#shaped.mayBreakAt(end) && hyphenFits(end)) return end;
    return hyphenFits(limit) ? limit : Math.max(clusters.next(start), clusters.previous(limit - 1));
  }

  /** The runs of a line that wraps at `end`, if a soft hyphen comes before that. It then shows. */
  #hyphenated(paragraph: Paragraph, start: number, end: number): Run[] | undefined {
    if (end === paragraph.end || this.#shaped.text[end - 1] !== SOFT_HYPHEN) return undefined;
    const hyphen = this.#shaped.sign('-', end - 1, end, end - 1, paragraph);
    return [...this.#runs(start, end - 1, this.#indentAt(paragraph, start)), hyphen];
  }

  /** Puts the rest of a paragraph on one line. If later paragraphs are hidden too, the ellipsis belongs at the end. */
  #shorten(paragraph: Paragraph, start: number, hidesParagraphs: boolean): FilledLine {
    const indent = this.#indentAt(paragraph, start);
    const shaped = this.#shaped;
    const { width } = this.#filling;
    const where = hidesParagraphs ? 'end' : this.#filling.ellipsize;
    const { end } = paragraph;
    // The ellipsis takes the font of the text beside it, so how much room it needs depends on where it lands.
    let reserved = 0;
    for (;;) {
      const headRoom = where === 'end' ? width - reserved : (indent + width - reserved) / 2;
      const headEnd = where === 'start' ? start : this.#trim(start, this.#fit(start, end, indent, headRoom));
      const head = this.#runs(start, headEnd, indent);
      const x = indent + widthOf(head) + reserved;
      const tailStart = where === 'end' ? end : this.#fitTail(headEnd, end, x);
      const neighbour = where === 'start' ? Math.min(tailStart, end - 1) : Math.max(start, headEnd - 1);
      const ellipsis = shaped.sign(ELLIPSIS, headEnd, tailStart, neighbour, paragraph);
      if (ellipsis.width <= reserved) {
        const tail = this.#runs(tailStart, end, x - reserved + ellipsis.width);
        return { paragraph, start, end, indent, runs: [...head, ellipsis, ...tail], hanging: [] };
      }
      reserved = ellipsis.width;
    }
  }

  /** How far the text fits before `right`, if it starts at `x`. */
  #fit(start: number, end: number, x: number, right: number): number {
    if (right === Infinity) return end;
    const shaped = this.#shaped;
    for (const run of shaped.runsWithin(start, end)) {
      const room = right + ROUNDING - x;
      const { width } = this.#placed(run, x);
      if (width > room) {
        if (run.kind !== 'text') return run.start;
        const fits = (offset: number): boolean =>
          shaped.cut(run, run.start, shaped.clusters.ceil(offset)).width <= room;
        // A part of a word can be wider than the whole, so the whole is tried first.
        const wordEnd = this.#trim(run.start, run.end);
        return shaped.clusters.ceil(lastPassing(fits(wordEnd) ? wordEnd : run.start, run.end - 1, fits));
      }
      x += width;
    }
    return end;
  }

  /** The earliest offset after `start` from which the rest fits, if it starts at `x`. */
  #fitTail(start: number, end: number, x: number): number {
    const startOf = (length: number): number => this.#shaped.clusters.ceil(end - length);
    const fits = (length: number): boolean => this.#fit(startOf(length), end, x, this.#filling.width) === end;
    let offset = startOf(lastPassing(0, end - start - 1, fits));
    while (offset < end && this.#shaped.text[offset] === ' ') offset = this.#shaped.clusters.next(offset);
    return offset;
  }

  #runs(start: number, end: number, x: number): Run[] {
    return Array.from(this.#shaped.runsWithin(start, end), (each) => {
      const run = this.#placed(each, x);
      x += run.width;
      return run;
    });
  }

  /** A tab reaches from `x` to the next stop. */
  #placed(run: Run, x: number): Run {
    if (run.kind !== 'tab') return run;
    const { tabs } = this.#filling;
    const last = tabs.at(-1) ?? 0;
    const interval = last - (tabs.at(-2) ?? 0);
    const stop =
      tabs.find((each) => each > x + ROUNDING) ??
      (interval > 0 ? last + interval * (Math.floor((x + ROUNDING - last) / interval) + 1) : x);
    return { ...run, width: stop - x };
  }

  #trim(start: number, end: number): number {
    while (end > start && isSpace(this.#shaped.text[end - 1])) end--;
    return this.#shaped.clusters.ceil(end);
  }

  #indentAt(paragraph: Paragraph, start: number): number {
    return start === paragraph.start ? this.#filling.indent : this.#filling.wrapIndent;
  }
}

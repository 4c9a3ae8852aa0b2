import type { ScaledFont } from '../../cairo/fonts';
import { embeddingLevels, startsRightToLeft } from './bidi';
import { withVisibleControls } from './characters';
import { findLineBreaks } from './line-breaks';
import { indexAt } from './search';
import { Clusters } from './segments';
import { advanceOf, excerptFor, pitchOf } from './shaping';
import type { StyleSpan } from './style-spans';
import type { GlyphMetrics } from './text-style';

/** The part of a style that moves glyphs. Colours are no part of it, so they never change how text is shaped. */
interface Face {
  readonly font: ScaledFont;
  readonly rise: number;
  readonly metrics: GlyphMetrics | null;
}

/** What is measured and drawn in one go: characters of one face and one direction. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** A `sign`, such as an ellipsis, stands for all of its characters. An `object` is room that a style asked for. */
  readonly kind: 'text' | 'tab' | 'object' | 'sign';
  readonly level: number;
  readonly face: Face;
  /** What the canvas is given. */
  readonly text: string;
  /** A tab's is 0 until it is on a line. */
  readonly width: number;
}

/** The text between two line delimiters. */
export interface Paragraph {
  readonly start: number;
  readonly end: number;
  /** 1 if it reads from right to left, and otherwise 0. */
  readonly level: number;
}

/** What decides the runs. */
export interface Shaping {
  readonly font: ScaledFont;
  readonly spans: readonly StyleSpan[];
  readonly direction: 'ltr' | 'rtl' | 'auto';
  /** Whether every word must be a run of its own, so that it can be moved. */
  readonly justified: boolean;
}

/** Finding the carets of a run takes time with the square of its length. */
const MAX_RUN = 48;
const DELIMITER = /\r\n|[\n\r\u2028\u2029]|$/g;
const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;
/** Some engines squeeze these together when they meet, and others do not. */
const WIDE_PUNCTUATION =
  /[\u3000-\u3002\u3008-\u301f\u30fb\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f\uff3b\uff3d]/;

/** Where the face changes, ending with the text's length. */
function faceChanges({ font, spans }: Shaping, length: number): { start: number; face: Face }[] {
  const plain: Face = { font, rise: 0, metrics: null };
  const changes = [{ start: 0, face: plain }];
  const add = (start: number, face: Face): void => {
    if (changes.at(-1)?.start === start) changes.pop();
    const last = changes.at(-1)?.face;
    if (last?.font !== face.font || last.rise !== face.rise || last.metrics !== face.metrics)
      changes.push({ start, face });
  };
  for (const { start, end, style } of spans) {
    add(start, { font: style.font?.scaled ?? font, rise: style.rise, metrics: style.metrics });
    add(end, plain);
  }
  return [...changes, { start: length, face: plain }];
}

/** A text cut into paragraphs and measured runs, whatever width it will be wrapped to. Runs are mostly single words. */
export class ShapedText {
  readonly text: string;
  readonly clusters: Clusters;
  readonly paragraphs: Paragraph[] = [];
  readonly #runs: Run[] = [];
  /** The text as it is drawn, with the same offsets. */
  readonly #visible: string;
  readonly #faces: readonly { start: number; face: Face }[];
  #breaks: Uint8Array | undefined;

  constructor(text: string, shaping: Shaping) {
    this.text = text;
    this.clusters = new Clusters(text);
    this.#visible = withVisibleControls(text).replace(BIDI_CONTROL, '\u2060');
    this.#faces = faceChanges(shaping, text.length);
    let start = 0;
    for (const { 0: delimiter, index: end } of text.matchAll(DELIMITER)) {
      this.#addParagraph(start, end, shaping);
      start = end + delimiter.length;
    }
  }

  /** The runs of a range within one paragraph, in the order of reading. Those at its ends may be cut short. */
  *runsWithin(start: number, end: number): Generator<Run> {
    for (let index = indexAt(this.#runs, start); start < end; index++) {
      const run = this.#runs[index];
      if (!run || run.start >= end) return;
      yield this.cut(run, Math.max(start, run.start), Math.min(end, run.end));
    }
  }

  /** A part of a run. */
  cut(run: Run, start: number, end: number): Run {
    return start === run.start && end === run.end ? run : this.#createRun(start, end, run.level, run.face);
  }

  /** A sign that stands for a range, with the font and direction of the character at `like`. */
  sign(text: string, start: number, end: number, like: number, paragraph: Paragraph): Run {
    const level = this.runAt(like)?.level ?? paragraph.level;
    const face = { ...(this.#faces[indexAt(this.#faces, like)]?.face as Face), metrics: null };
    return { start, end, kind: 'sign', level, face, text, width: face.font.measure(text) };
  }

  /** The run that holds the character at `offset`. Line delimiters have none. */
  runAt(offset: number): Run | undefined {
    const run = this.#runs[indexAt(this.#runs, offset)];
    return run && run.start <= offset && offset < run.end ? run : undefined;
  }

  /** Whether a wrapped line may start at `offset`. */
  mayBreakAt(offset: number): boolean {
    return (this.#breaks ??= findLineBreaks(this.text))[offset] === 1 && this.clusters.floor(offset) === offset;
  }

  /** For each offset in a run, and its end, the distance from the run's leading edge to the caret. */
  caretsOf(run: Run): number[] {
    const carets = [0];
    for (let offset = run.start + 1; offset < run.end; offset++) {
      const previous = carets.at(-1) ?? 0;
      const isBoundary = run.kind === 'text' && this.clusters.floor(offset) === offset;
      // Kerning changes the advance of the glyph before the caret, so it is what follows that is measured.
      carets.push(isBoundary ? Math.max(previous, run.width - this.cut(run, offset, run.end).width) : previous);
    }
    return [...carets, run.width];
  }

  #addParagraph(start: number, end: number, { direction, justified }: Shaping): void {
    const content = this.text.slice(start, end);
    const rightToLeft = direction === 'auto' ? startsRightToLeft(content, false) : direction === 'rtl';
    // The controls that show as symbols must not end the paragraph, as the bidi algorithm would have some do.
    const levels = embeddingLevels(withVisibleControls(content), rightToLeft);
    this.paragraphs.push({ start, end, level: Number(rightToLeft) });
    for (let from = start; from < end;) {
      const index = indexAt(this.#faces, from);
      const face = this.#faces[index]?.face as Face;
      const level = levels?.[from - start] ?? 0;
      const limit = face.metrics ? from : Math.min(end, from + MAX_RUN, this.#faces[index + 1]?.start ?? end);
      const byWord = justified || pitchOf(face.font) === 0;
      let to = this.clusters.next(from);
      while (to < limit && (levels?.[to - start] ?? 0) === level && !this.#endsRun(to, byWord))
        to = this.clusters.next(to);
      this.#runs.push(this.#createRun(from, to, level, face));
      from = to;
    }
  }

  #endsRun(offset: number, byWord: boolean): boolean {
    const [before, after] = [this.text.charAt(offset - 1), this.text.charAt(offset)];
    if (before === '\t' || after === '\t') return true;
    if (before === ' ') return byWord && after !== ' ';
    return (before >= '\u3000' && WIDE_PUNCTUATION.test(before)) || (after >= '\u3000' && WIDE_PUNCTUATION.test(after));
  }

  #createRun(start: number, end: number, level: number, face: Face): Run {
    if (face.metrics) return { start, end, kind: 'object', level, face, text: '', width: face.metrics.width };
    if (this.text[start] === '\t') return { start, end, kind: 'tab', level, face, text: '', width: 0 };
    const text = excerptFor(this.#visible, start, end, level);
    return { start, end, kind: 'text', level, face, text, width: advanceOf(face.font, text) };
  }
}

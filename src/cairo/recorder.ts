import { Clip } from './clip';
import { Content, LineJoin, Operator } from './enums';
import type { ScaledFont } from './fonts';
import type { ListWriter } from './list-writer';
import type { Path } from './path';
import { type Pattern, SolidPattern } from './patterns';
import { type Box, boxOf, growBox, intersectBoxes, isEmptyBox, transformBox } from './replay/box';
import { Command } from './replay/commands';
import { isUnbounded } from './replay/enums';
import { Matrix } from './replay/matrix';
import { type Refer, writeSource } from './source-writer';
import { defaultState, type GraphicsState, type Pen } from './state';

/** What a recorder needs from its surface. */
export interface RecorderHost {
  readonly refer: Refer;
  /** Called after each drawing command. */
  drew?(operator: Operator): void;
}

/** How far ink may reach beyond a run's baseline and advance, in ems. Stacked marks go far. */
const INK_REACH = 4;
/** Room for antialiasing around a shape, in logical pixels. */
const FRINGE = 2;

/** Turns drawing into commands. It leaves out what cannot show, and writes a setting only when a command needs it. */
export class Recorder {
  readonly writer: ListWriter;
  readonly #host: RecorderHost;
  // What replay will have set when it gets to the end of the commands so far.
  #clips: readonly Clip[] = [];
  #color: number | undefined;
  #operator: Operator = Operator.OVER;
  #pen: Pen | undefined;
  #font: ScaledFont | undefined;
  #shaping = Matrix.IDENTITY;

  constructor(writer: ListWriter, host: RecorderHost) {
    this.writer = writer;
    this.#host = host;
  }

  fillBox(state: GraphicsState, box: Box): void {
    const { clip } = state;
    const visible = intersectBoxes(box, clip.box);
    if (isEmptyBox(visible)) return this.#drawNothing(state);
    // A box that is cut to size needs no clip, so it leaves alone one that is not in its way.
    const current = this.#clips.at(-1);
    const cut = clip.isBox() && isPlain(state) && (!current || (current.isBox() && holds(current.box, visible)));
    if (cut) this.#setPaint(state);
    else if (!this.#prepare(state, visible)) return;
    this.writer.number(Command.FILL_BOX).box(cut ? visible : intersectBoxes(box, growBox(clip.box, FRINGE)));
    this.#host.drew?.(state.operator);
  }

  fill(state: GraphicsState, path: Path): void {
    if (!this.#prepare(state, path.hull())) return;
    this.writer.number(Command.FILL).number(state.fillRule).path(path);
    this.#host.drew?.(state.operator);
  }

  stroke(state: GraphicsState, path: Path): void {
    const { pen, matrix } = state;
    if (pen.width === 0 || path.length === 0) return this.#drawNothing(state);
    const reach = pen.width * (pen.join === LineJoin.MITER ? Math.max(1, pen.miterLimit / 2) : 1) * stretchOf(matrix);
    if (!this.#prepare(state, growBox(path.hull(), reach))) return;
    this.#setPen(pen);
    this.#setShaping(matrix);
    this.writer.number(Command.STROKE).path(path);
    this.#host.drew?.(state.operator);
  }

  /** Draws a run whose baseline starts at a point in user space. */
  text(state: GraphicsState, font: ScaledFont, text: string, x: number, y: number, rightToLeft: boolean): void {
    const { matrix } = state;
    const reach = INK_REACH * font.size;
    const exact = !rightToLeft && font.isShippedFor(text);
    // Measuring is not worth it just to leave a run out. No character is wider than its reach either.
    const width = exact && isPlain(state) ? (text.length + 2) * reach : font.measure(text);
    const ink = transformBox(boxOf(x - reach, y - reach, width + 2 * reach, 2 * reach), matrix);
    if (text === '' || reach === 0) return this.#drawNothing(state);
    if (!this.#prepare(state, ink)) return;
    if (font !== this.#font) this.writer.number(Command.FONT).string((this.#font = font).css);
    this.#setShaping(matrix);
    this.writer.number(exact ? Command.TEXT : Command.FITTED_TEXT).string(text);
    this.writer.point(matrix.xx * x + matrix.xy * y + matrix.x0, matrix.yx * x + matrix.yy * y + matrix.y0);
    if (!exact) this.writer.number(width).number(Number(rightToLeft));
    this.#host.drew?.(state.operator);
  }

  paint(state: GraphicsState, alpha: number): void {
    if (alpha === 1 && isPlain(state)) return this.fillBox(state, state.clip.box);
    if (!this.#prepare(state, undefined)) return;
    this.writer.number(Command.PAINT).number(alpha);
    this.#host.drew?.(state.operator);
  }

  mask(state: GraphicsState, pattern: Pattern): void {
    if (!this.#prepare(state, undefined)) return;
    const start = this.writer.length;
    try {
      writeSource(this.writer.number(Command.MASK), pattern, state.matrix, this.#host.refer);
    } catch (error) {
      this.writer.length = start;
      throw error;
    }
    this.#host.drew?.(state.operator);
  }

  /** Drops the channels that a surface with this content does not have: it turns opaque, or black. */
  restrictTo(content: Content, bounds: Box): void {
    if (content === Content.COLOR_ALPHA) return;
    const state = defaultState(Clip.of(bounds));
    state.operator = content === Content.COLOR ? Operator.DEST_OVER : Operator.ATOP;
    this.#setClip(state.clip);
    this.#setPaint(state);
    this.writer.number(Command.PAINT).number(1);
  }

  /** An empty shape still erases the whole clip under an unbounded operator. */
  #drawNothing(state: GraphicsState): void {
    if (isUnbounded(state.operator)) this.paint(state, 0);
  }

  /** Writes the settings for a command whose ink lies within `ink`, unless it cannot show. */
  #prepare(state: GraphicsState, ink: Box | undefined): boolean {
    let { clip } = state;
    if (isEmptyBox(clip.box) || state.operator === Operator.DEST) return false;
    if (ink && !isUnbounded(state.operator)) {
      if (!overlaps(ink, clip.box)) return false;
      // Replay may need extra canvases as large as the clip.
      if (!isPlain(state)) clip = clip.withinBox(growBox(ink, FRINGE));
    }
    this.#setPaint(state);
    this.#setClip(clip);
    return true;
  }

  #setPaint({ source, sourceSpace, operator }: GraphicsState): void {
    const color = source instanceof SolidPattern ? source.packed : undefined;
    // Any other pattern may have changed since it was last written.
    if (color === undefined || color !== this.#color) writeSource(this.writer, source, sourceSpace, this.#host.refer);
    this.#color = color;
    if (operator !== this.#operator) this.writer.number(Command.OPERATOR).number((this.#operator = operator));
  }

  #setClip(clip: Clip): void {
    const current = this.#clips;
    const last = current.at(-1);
    if (last === clip || (last?.isBox() && clip.isBox() && holds(last.box, clip.box) && holds(clip.box, last.box)))
      return;
    const wanted = clip.chain();
    let shared = 0;
    while (shared < wanted.length && wanted[shared] === current[shared]) shared++;
    for (let depth = current.length; depth > shared; depth--) this.writer.number(Command.UNCLIP);
    for (let depth = shared; depth < wanted.length; depth++) {
      const { box, path, rule } = wanted[depth] as Clip;
      this.writer.number(path ? Command.CLIP_PATH : Command.CLIP_BOX).box(box);
      if (path) this.writer.number(rule).path(path);
    }
    this.#clips = wanted;
  }

  #setPen(pen: Pen): void {
    if (this.#pen && samePen(this.#pen, pen)) return;
    this.#pen = pen;
    this.writer
      .number(Command.PEN)
      .number(pen.width)
      .number(pen.cap)
      .number(pen.join)
      .number(Math.max(1, pen.miterLimit));
    this.writer.number(pen.dashOffset).number(pen.dashes.length).numbers(pen.dashes);
  }

  #setShaping(matrix: Matrix): void {
    const { xx, yx, xy, yy } = this.#shaping;
    if (matrix.xx === xx && matrix.yx === yx && matrix.xy === xy && matrix.yy === yy) return;
    this.writer.number(Command.SHAPING).shaping((this.#shaping = matrix));
  }
}

/** Whether it draws a colour over what is there, as nearly all drawing does. */
function isPlain(state: GraphicsState): boolean {
  return state.operator === Operator.OVER && state.source instanceof SolidPattern;
}

function holds(outer: Box, inner: Box): boolean {
  return outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;
}

function overlaps(a: Box, b: Box): boolean {
  return a.x1 < b.x2 && a.x2 > b.x1 && a.y1 < b.y2 && a.y2 > b.y1;
}

/** At least as much as the matrix lengthens any vector along an axis. */
function stretchOf({ xx, yx, xy, yy }: Matrix): number {
  return Math.max(Math.abs(xx) + Math.abs(xy), Math.abs(yx) + Math.abs(yy));
}

function samePen(a: Pen, b: Pen): boolean {
  const sameDashes = a.dashes === b.dashes && a.dashOffset === b.dashOffset;
  return sameDashes && a.width === b.width && a.cap === b.cap && a.join === b.join && a.miterLimit === b.miterLimit;
}

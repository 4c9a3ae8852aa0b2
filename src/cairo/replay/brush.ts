import type { PathSink, ReplayContext } from './canvas';
import type { CommandReader } from './commands';
import { Matrix } from './matrix';

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];

/** How lines are stroked, in a canvas's terms. */
export interface CanvasPen {
  readonly style: Pick<ReplayContext, 'lineWidth' | 'lineCap' | 'lineJoin' | 'miterLimit' | 'lineDashOffset'>;
  readonly dashes: number[];
}

/** Reads the operands of a `PEN` command. */
export function readPen(reader: CommandReader): CanvasPen {
  const style = {
    lineWidth: reader.number(),
    lineCap: CAPS[reader.number()] ?? 'butt',
    lineJoin: JOINS[reader.number()] ?? 'miter',
    miterLimit: reader.number(),
    lineDashOffset: reader.number(),
  };
  return { style, dashes: reader.numbers(reader.number()) };
}

/** Draws shapes in a plain colour. It remembers the context's settings, since setting one again is not cheap. */
export class Brush {
  readonly #context: ReplayContext;
  #fillColor = '';
  #strokeColor = '';
  #operation = '';
  #font = '';
  #direction = '';
  #pen: CanvasPen | undefined;

  constructor(context: ReplayContext) {
    this.#context = context;
  }

  /** Call it when the context has gone back to earlier settings. */
  forget(): void {
    this.#fillColor = this.#strokeColor = this.#operation = this.#font = this.#direction = '';
    this.#pen = undefined;
  }

  setOperation(operation: string): void {
    if (operation !== this.#operation) this.#context.globalCompositeOperation = this.#operation = operation;
  }

  fillRect(color: string, x: number, y: number, width: number, height: number): void {
    this.#setFillColor(color);
    this.#context.fillRect(x, y, width, height);
  }

  fill(color: string, trace: (sink: PathSink) => void, rule: 'nonzero' | 'evenodd'): void {
    this.#setFillColor(color);
    this.#context.beginPath();
    trace(this.#context);
    this.#context.fill(rule);
  }

  stroke(color: string, trace: (sink: PathSink) => void, pen: CanvasPen | undefined, shaping: Matrix): void {
    const context = this.#context;
    if (color !== this.#strokeColor) context.strokeStyle = this.#strokeColor = color;
    if (pen && pen !== this.#pen) {
      Object.assign(context, pen.style);
      context.setLineDash(pen.dashes);
      this.#pen = pen;
    }
    context.beginPath();
    trace(context);
    if (shaping === Matrix.IDENTITY) return context.stroke();
    // The path is already fixed, so this transforms only the pen.
    context.save();
    context.transform(shaping.xx, shaping.yx, shaping.xy, shaping.yy, 0, 0);
    context.stroke();
    context.restore();
  }

  setFont(font: string, direction: 'ltr' | 'rtl'): void {
    if (font !== this.#font) this.#context.font = this.#font = font;
    if (direction !== this.#direction) this.#context.direction = this.#direction = direction;
  }

  fillText(color: string, text: string, x: number, y: number, shaping: Matrix): void {
    const context = this.#context;
    this.#setFillColor(color);
    if (shaping === Matrix.IDENTITY) return context.fillText(text, x, y);
    context.save();
    context.transform(shaping.xx, shaping.yx, shaping.xy, shaping.yy, x, y);
    context.fillText(text, 0, 0);
    context.restore();
  }

  #setFillColor(color: string): void {
    if (color !== this.#fillColor) this.#context.fillStyle = this.#fillColor = color;
  }
}

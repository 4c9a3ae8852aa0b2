import { NO_MAX_WIDTH, type PathSink, type ReplayContext } from './canvas';
import type { CommandReader } from './commands';
import { Matrix } from './matrix';

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];
/** A run whose width is off by fewer pixels than this is left as it is. */
const WIDTH_SLACK = 0.02;
/** A share of a pixel that a float can hold, and that is too small to show. */
const TRACE = 2 ** -21;

/** How lines are stroked, in a canvas's terms. */
export interface CanvasPen {
  readonly style: Pick<ReplayContext, 'lineWidth' | 'lineCap' | 'lineJoin' | 'miterLimit' | 'lineDashOffset'>;
  readonly dashes: number[];
  /** What `withExactCorners` made of it. */
  exact?: CanvasPen;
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

/** A canvas draws a line of one pixel as a hairline, which has faint corners. One that is a trace wider has true ones. */
export function withExactCorners(pen: CanvasPen, { xx, yx }: Matrix): CanvasPen {
  const { style, dashes } = pen;
  const lineWidth = (1 + TRACE) / Math.hypot(xx, yx);
  if (Math.abs(style.lineWidth / lineWidth - 1) > 2 * TRACE) return pen;
  return (pen.exact ??= { style: { ...style, lineWidth }, dashes });
}

/** A line of no length has no direction for a square cap. cairo draws nothing there, and Chromium 114 a square. */
function withoutEmptyLines(sink: PathSink): PathSink {
  // Where the subpath starts, for as long as nothing has led away from there.
  let start: readonly [number, number] | undefined;
  return {
    moveTo: (x, y) => sink.moveTo(...(start = [x, y] as const)),
    lineTo(x, y) {
      if (start?.[0] === x && start[1] === y) return;
      start = undefined;
      sink.lineTo(x, y);
    },
    bezierCurveTo(...points) {
      start = undefined;
      sink.bezierCurveTo(...points);
    },
    closePath() {
      if (!start) sink.closePath();
    },
  };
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
    trace(pen?.style.lineCap === 'square' ? withoutEmptyLines(context) : context);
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

  /**
   * The shaping under which a run is as wide as it was measured. The renderer may have other fallback fonts than the
   * main process, and on the browser host it is on another machine.
   */
  fit(text: string, width: number, shaping: Matrix): Matrix {
    const own = this.#context.measureText(text).width;
    return own > 0 && width > 0 && Math.abs(own - width) > WIDTH_SLACK ? shaping.scale(width / own, 1) : shaping;
  }

  fillText(color: string, text: string, x: number, y: number, shaping: Matrix): void {
    const context = this.#context;
    this.#setFillColor(color);
    if (shaping === Matrix.IDENTITY) return context.fillText(text, x, y, NO_MAX_WIDTH);
    context.save();
    context.transform(shaping.xx, shaping.yx, shaping.xy, shaping.yy, x, y);
    context.fillText(text, 0, 0, NO_MAX_WIDTH);
    context.restore();
  }

  #setFillColor(color: string): void {
    if (color !== this.#fillColor) this.#context.fillStyle = this.#fillColor = color;
  }
}

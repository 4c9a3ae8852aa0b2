import type { Clip } from './clip';
import { Antialias, FillRule, LineCap, LineJoin, Operator } from './enums';
import { ScaledFont } from './fonts';
import { type Pattern, SolidPattern } from './patterns';
import { Matrix } from './replay/matrix';

/** How lines are stroked, in user space. */
export interface Pen {
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  readonly miterLimit: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** All that `save` keeps. Its parts are replaced and never changed, so a shallow copy is enough. */
export interface GraphicsState {
  /** From user space to device space, which is the surface's logical pixels. */
  matrix: Matrix;
  source: Pattern;
  /** The matrix at the time the source was set. */
  sourceSpace: Matrix;
  operator: Operator;
  clip: Clip;
  pen: Pen;
  fillRule: FillRule;
  antialias: Antialias;
  tolerance: number;
  font: ScaledFont;
}

const PEN: Pen = { width: 2, cap: LineCap.BUTT, join: LineJoin.MITER, miterLimit: 10, dashes: [], dashOffset: 0 };
const FONT = ScaledFont.get({ family: 'sans-serif', size: 10 });

export function defaultState(clip: Clip): GraphicsState {
  return {
    matrix: Matrix.IDENTITY,
    source: SolidPattern.createRGB(0, 0, 0),
    sourceSpace: Matrix.IDENTITY,
    operator: Operator.OVER,
    clip,
    pen: PEN,
    fillRule: FillRule.WINDING,
    antialias: Antialias.DEFAULT,
    tolerance: 0.1,
    font: FONT,
  };
}

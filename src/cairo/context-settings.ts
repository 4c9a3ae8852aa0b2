import { Clip } from './clip';
import { Antialias, FillRule, FontSlant, FontWeight, LineCap, LineJoin, Operator } from './enums';
import { CairoError, checkFinite, checkInstance, checkInvertible, checkMember } from './errors';
import { ScaledFont } from './fonts';
import { Pattern, SolidPattern, SurfacePattern } from './patterns';
import { Matrix } from './replay/matrix';
import { defaultState, type GraphicsState } from './state';
import { Surface } from './surface';

/** The part of a `Context` that `save` keeps: its transform, source, pen and font. */
export abstract class ContextSettings {
  /** @internal */
  protected state: GraphicsState;

  protected constructor(target: Surface) {
    this.state = defaultState(Clip.of(checkInstance(target, Surface, "A context's target").bounds()));
  }

  /** Moves the origin of user space. */
  translate(dx: number, dy: number): void {
    this.state.matrix = checkInvertible(this.state.matrix.translate(dx, dy));
  }

  /** Scales user space. Neither factor may be zero. */
  scale(sx: number, sy: number): void {
    this.state.matrix = checkInvertible(this.state.matrix.scale(sx, sy));
  }

  /** Turns user space from its x axis towards its y axis. */
  rotate(radians: number): void {
    this.state.matrix = checkInvertible(this.state.matrix.rotate(radians));
  }

  /** Applies `matrix` to user space, before the transform that is there. */
  transform(matrix: Matrix): void {
    this.setMatrix(this.state.matrix.multiply(matrix));
  }

  /** Replaces the transform from user space to device space, which is in the surface's logical pixels. */
  setMatrix(matrix: Matrix): void {
    this.state.matrix = checkInvertible(checkInstance(matrix, Matrix, 'The matrix'));
  }

  /** The transform from user space to device space. */
  getMatrix(): Matrix {
    return this.state.matrix;
  }

  /** Makes user space the same as device space. */
  identityMatrix(): void {
    this.state.matrix = Matrix.IDENTITY;
  }

  /** A point of user space in device space. */
  userToDevice(x: number, y: number): [number, number] {
    return this.state.matrix.transformPoint(x, y);
  }

  /** A vector of user space in device space. */
  userToDeviceDistance(dx: number, dy: number): [number, number] {
    return this.state.matrix.transformDistance(dx, dy);
  }

  /** A point of device space in user space. */
  deviceToUser(x: number, y: number): [number, number] {
    return this.state.matrix.invert().transformPoint(x, y);
  }

  /** A vector of device space in user space. */
  deviceToUserDistance(dx: number, dy: number): [number, number] {
    return this.state.matrix.invert().transformDistance(dx, dy);
  }

  /** Sets what to draw with. The pattern stays in the user space of this moment. */
  setSource(pattern: Pattern): void {
    this.state.source = checkInstance(pattern, Pattern, 'The source');
    this.state.sourceSpace = this.state.matrix;
  }

  /** Draws with an opaque colour. Channels run from 0 to 1. */
  setSourceRGB(red: number, green: number, blue: number): void {
    this.state.source = SolidPattern.createRGB(red, green, blue);
  }

  /** Draws with a translucent colour. Channels run from 0 to 1. */
  setSourceRGBA(red: number, green: number, blue: number, alpha: number): void {
    this.state.source = SolidPattern.createRGBA(red, green, blue, alpha);
  }

  /** Draws with a surface whose origin lies at (x, y). */
  setSourceSurface(surface: Surface, x: number, y: number): void {
    this.setSource(patternAt(surface, x, y));
  }

  /** Sets how what is drawn combines with what is there. */
  setOperator(operator: Operator): void {
    this.state.operator = checkMember(operator, Operator, 'Operator');
  }

  /** The operator, at first `OVER`. */
  getOperator(): Operator {
    return this.state.operator;
  }

  /** Sets which points are inside a path, for filling and clipping. */
  setFillRule(rule: FillRule): void {
    this.state.fillRule = checkMember(rule, FillRule, 'FillRule');
  }

  /** The fill rule, at first `WINDING`. */
  getFillRule(): FillRule {
    return this.state.fillRule;
  }

  /** Sets how edges are smoothed. */
  setAntialias(antialias: Antialias): void {
    this.state.antialias = checkMember(antialias, Antialias, 'Antialias');
  }

  /** How edges are smoothed. */
  getAntialias(): Antialias {
    return this.state.antialias;
  }

  /** Sets how far the lines of `copyPathFlat` may stray from a curve, in device space. */
  setTolerance(tolerance: number): void {
    this.state.tolerance = Math.max(1 / 256, checkFinite(tolerance, 'The tolerance'));
  }

  /** The tolerance, at first 0.1. */
  getTolerance(): number {
    return this.state.tolerance;
  }

  /** Sets the pen's width, in the user space of the moment of each stroke. */
  setLineWidth(width: number): void {
    if (width === this.state.pen.width) return;
    this.state.pen = { ...this.state.pen, width: Math.max(0, checkFinite(width, 'A line width')) };
  }

  /** The pen's width, at first 2. */
  getLineWidth(): number {
    return this.state.pen.width;
  }

  /** Sets the shape of a line's ends. */
  setLineCap(cap: LineCap): void {
    this.state.pen = { ...this.state.pen, cap: checkMember(cap, LineCap, 'LineCap') };
  }

  /** The shape of a line's ends, at first `BUTT`. */
  getLineCap(): LineCap {
    return this.state.pen.cap;
  }

  /** Sets the shape of a line's corners. */
  setLineJoin(join: LineJoin): void {
    this.state.pen = { ...this.state.pen, join: checkMember(join, LineJoin, 'LineJoin') };
  }

  /** The shape of a line's corners, at first `MITER`. */
  getLineJoin(): LineJoin {
    return this.state.pen.join;
  }

  /** Sets how many line widths long a miter may be before it is bevelled. */
  setMiterLimit(limit: number): void {
    this.state.pen = { ...this.state.pen, miterLimit: checkFinite(limit, 'A miter limit') };
  }

  /** The miter limit, at first 10. */
  getMiterLimit(): number {
    return this.state.pen.miterLimit;
  }

  /** Sets the lengths that are drawn and skipped in turn, starting `offset` into them. None gives a solid line. */
  setDash(dashes: readonly number[], offset = 0): void {
    const valid =
      dashes.every((length) => Number.isFinite(length) && length >= 0) && dashes.some((length) => length > 0);
    if (dashes.length > 0 && !valid) {
      throw new CairoError('INVALID_DASH', `No dash may be negative, and one must be positive: [${dashes.join(', ')}]`);
    }
    this.state.pen = { ...this.state.pen, dashes: [...dashes], dashOffset: checkFinite(offset, 'A dash offset') };
  }

  /** The dash lengths and their offset. */
  getDash(): [dashes: number[], offset: number] {
    return [[...this.state.pen.dashes], this.state.pen.dashOffset];
  }

  /** How many dash lengths there are. */
  getDashCount(): number {
    return this.state.pen.dashes.length;
  }

  /** Chooses the face for `showText`, and keeps the size. */
  selectFontFace(family: string, slant: FontSlant, weight: FontWeight): void {
    this.state.font = ScaledFont.get({
      family,
      size: this.state.font.size,
      weight: checkMember(weight, FontWeight, 'FontWeight') === FontWeight.BOLD ? 700 : 400,
      italic: checkMember(slant, FontSlant, 'FontSlant') !== FontSlant.NORMAL,
    });
  }

  /** Sets the size for `showText`, in user space. It starts as 10. */
  setFontSize(size: number): void {
    const { family, weight, italic } = this.state.font;
    this.state.font = ScaledFont.get({ family, size, weight, italic });
  }

  /** Sets the face and size for `showText` at once. */
  setScaledFont(font: ScaledFont): void {
    this.state.font = font;
  }

  /** The font of `showText`. */
  getScaledFont(): ScaledFont {
    return this.state.font;
  }
}

/** @internal A pattern of a surface whose origin lies at (x, y). */
export function patternAt(surface: Surface, x: number, y: number): SurfacePattern {
  const pattern = new SurfacePattern(surface);
  pattern.setMatrix(Matrix.IDENTITY.translate(-x, -y));
  return pattern;
}

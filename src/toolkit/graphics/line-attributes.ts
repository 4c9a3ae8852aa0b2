import type { Context } from '../../cairo/context';
import { LineCap, LineJoin } from '../../cairo/enums';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { oneOf } from './arguments';
import { deviceScaleOf, snapRect, snapThickness } from './device-pixels';

const CAPS = new Map<number, LineCap>([
  [SWT.CAP_FLAT, LineCap.BUTT],
  [SWT.CAP_ROUND, LineCap.ROUND],
  [SWT.CAP_SQUARE, LineCap.SQUARE],
]);
const JOINS = new Map<number, LineJoin>([
  [SWT.JOIN_MITER, LineJoin.MITER],
  [SWT.JOIN_ROUND, LineJoin.ROUND],
  [SWT.JOIN_BEVEL, LineJoin.BEVEL],
]);
/** Each style's dashes: in pixels for a line of width 0, and in line widths for any other. */
const DASHES = new Map<number, { thin: number[]; wide: number[] }>([
  [SWT.LINE_DASH, { thin: [18, 6], wide: [3, 1] }],
  [SWT.LINE_DOT, { thin: [3, 3], wide: [1, 1] }],
  [SWT.LINE_DASHDOT, { thin: [9, 6, 3, 6], wide: [3, 1, 1, 1] }],
  [SWT.LINE_DASHDOTDOT, { thin: [9, 3, 3, 3, 3, 3], wide: [3, 1, 1, 1, 1, 1] }],
]);

/** All that a `GC` knows about its lines. */
export class LineAttributes {
  constructor(
    /** 0 gives a line of one pixel under any transform. */
    public width: number,
    /** One of `SWT.CAP_*`. */
    public cap: number = SWT.CAP_FLAT,
    /** One of `SWT.JOIN_*`. */
    public join: number = SWT.JOIN_MITER,
    /** One of `SWT.LINE_*`. */
    public style: number = SWT.LINE_SOLID,
    /** The lengths that `SWT.LINE_CUSTOM` draws and skips in turn. */
    public dash: number[] | null = null,
    /** How far into its dashes a line starts. */
    public dashOffset = 0,
    /** How many line widths long a miter may be before it is bevelled. */
    public miterLimit = 10,
  ) {}

  /** Whether `other` has the same attributes. */
  equals(other: unknown): boolean {
    return other instanceof LineAttributes && JSON.stringify(other) === JSON.stringify(this);
  }
}

/** A checked copy of some attributes. Without dashes, a custom style is solid. */
export function checkedLine({
  width,
  cap,
  join,
  style,
  dash,
  dashOffset,
  miterLimit,
}: Omit<LineAttributes, 'equals'>): LineAttributes {
  oneOf(cap, [...CAPS.keys()], 'one of SWT.CAP_*');
  oneOf(join, [...JOINS.keys()], 'one of SWT.JOIN_*');
  oneOf(style, [SWT.LINE_SOLID, SWT.LINE_CUSTOM, ...DASHES.keys()], 'one of SWT.LINE_*');
  if (!Number.isFinite(width)) fail(SWT.ERROR_INVALID_ARGUMENT, `a line cannot be ${width} wide`);
  if (dash?.some((length) => !(length > 0)))
    fail(SWT.ERROR_INVALID_ARGUMENT, `dashes must be positive: [${dash.join(', ')}]`);
  const dashes = dash?.length ? [...dash] : null;
  const shown = style === SWT.LINE_CUSTOM && !dashes ? SWT.LINE_SOLID : style;
  return new LineAttributes(width, cap, join, shown, dashes, dashOffset, miterLimit);
}

/** Finds where the middle of a line must be, for the line to cover the pixel at a point. */
export type Aim = (x: number, y: number) => [x: number, y: number];

/** Sets a context's pen. SWT's lines run through pixels and cairo's between them, and the result makes up for that. */
export function applyLine(cr: Context, line: LineAttributes): Aim {
  const { xx, yx, xy, yy } = cr.getMatrix();
  const stretch = Math.sqrt(Math.abs(xx * yy - xy * yx));
  const nominal = line.width > 0 ? line.width : 1 / stretch;
  const onGrid = Math.abs(xx) === 1 && Math.abs(yy) === 1 && xy === 0 && yx === 0 && Number.isInteger(nominal);
  const width = onGrid ? snapThickness(nominal, deviceScaleOf(cr)) : nominal;
  const shift = Math.round(nominal * stretch) % 2 === 1 ? 0.5 / stretch : 0;
  const dashes = dashesOf(line);
  // A thin line includes the pixels at both its ends, where a flat cap would leave half of each.
  const inclusive = line.cap === SWT.CAP_FLAT && nominal * stretch <= 1 && dashes.length === 0;
  cr.setLineWidth(width);
  cr.setLineCap(inclusive ? LineCap.SQUARE : (CAPS.get(line.cap) as LineCap));
  cr.setLineJoin(JOINS.get(line.join) as LineJoin);
  cr.setMiterLimit(line.miterLimit);
  if (dashes.length > 0 || cr.getDashCount() > 0) cr.setDash(dashes, line.dashOffset + shift);
  return (x, y) => {
    if (!onGrid || !Number.isInteger(x) || !Number.isInteger(y)) return [x + shift, y + shift];
    const before = Math.floor(nominal / 2);
    const edge = snapRect(cr, { x: x - before, y: y - before, width: 0, height: 0 });
    return [edge.x + width / 2, edge.y + width / 2];
  };
}

function dashesOf({ style, dash, width }: LineAttributes): number[] {
  if (style === SWT.LINE_CUSTOM) return dash ?? [];
  const dashes = DASHES.get(style);
  return (width > 0 ? dashes?.wide.map((length) => length * width) : dashes?.thin) ?? [];
}

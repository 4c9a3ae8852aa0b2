import type { Rect } from '../../protocol/geometry';
import { SWT } from '../core/swt';
import type { Point } from '../graphics/point';
import type { Orientation } from './size-request';

/** A stretch of one axis. */
export interface Span {
  readonly start: number;
  readonly size: number;
}

/** Where a child goes in more room than it needs. */
export type Alignment = 'fill' | 'start' | 'center' | 'end';

/** The one of two values that belongs to an axis. */
export function along<T>(orientation: Orientation, horizontal: T, vertical: T): T {
  return orientation === 'horizontal' ? horizontal : vertical;
}

/** The axis that a layout's `type` names. */
export function orientationOf(type: number): Orientation {
  return type === SWT.HORIZONTAL ? 'horizontal' : 'vertical';
}

/** A size's extent along an axis. */
export function extentOf({ x, y }: Point, orientation: Orientation): number {
  return along(orientation, x, y);
}

/** What a rectangle covers of an axis. */
export function spanOf({ x, y, width, height }: Rect, orientation: Orientation): Span {
  return along(orientation, { start: x, size: width }, { start: y, size: height });
}

/** The rectangle that covers `main` along `orientation` and `cross` along the other axis. */
export function rectOf(orientation: Orientation, main: Span, cross: Span): Rect {
  const [x, y] = along(orientation, [main, cross] as const, [cross, main] as const);
  return { x: x.start, y: y.start, width: x.size, height: y.size };
}

/** `span` without `before` at its start and `after` at its end. Its size may turn negative. */
export function insetSpan({ start, size }: Span, before: number, after: number = before): Span {
  return { start: start + before, size: size - before - after };
}

/** Where something of `size` lies in `room`. It is cut to fit. */
export function alignIn(room: Span, size: number, alignment: Alignment): Span {
  if (alignment === 'fill' || size >= room.size) return room;
  const slack = room.size - size;
  const offset = { start: 0, center: Math.floor(slack / 2), end: slack }[alignment];
  return { start: room.start + offset, size };
}

/** The room that `spacing` takes between `count` things. */
export function gapsBetween(count: number, spacing: number): number {
  return Math.max(0, count - 1) * spacing;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The largest value, or zero. Unlike `Math.max(...values)` it takes any number of them. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

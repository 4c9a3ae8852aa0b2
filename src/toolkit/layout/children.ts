import type { Rect } from '../../protocol/geometry';
import type { Control } from '../core/control';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { extentOf, largest, sum } from './axis';
import {
  ANY_SIZE,
  fixedRequest,
  modeTrading,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from './size-request';

/** A child's layout data, or null if it has none. Data meant for another layout is an error. */
export function layoutDataOf<T>(child: Control, type: new () => T, typeName: string): T | null {
  const data = child.getLayoutData();
  if (data === null || data instanceof type) return data;
  const found = typeof data === 'object' ? (data.constructor as { name: string } | undefined)?.name : typeof data;
  return fail(
    SWT.ERROR_INVALID_ARGUMENT,
    `a ${child.constructor.name} has layout data of type ${found ?? 'Object'}, but its parent's layout needs a ${typeName}`,
  );
}

/** What a program asks of `computeSize` for a child, along each axis: a size, or `SWT.DEFAULT`. */
export type Hints = Readonly<Record<Orientation, number>>;

/** How many of the children are in a mode. */
export function countInMode(children: readonly Control[], mode: SizeRequestMode): number {
  return children.filter((child) => child.sizes.mode() === mode).length;
}

/**
 * A child's request as SWT's layouts see it: with no size along the other axis, the child has its preferred one there.
 * A child that trades the other way round than it is asked can only be promised to work at its preferred size.
 */
export function childRequest(child: Control, orientation: Orientation, forSize: number): SizeRequest {
  const { sizes } = child;
  if (forSize < 0 && sizes.mode() === modeTrading(orientation)) {
    return fixedRequest(extentOf(sizes.preferred(), orientation));
  }
  const request = sizes.request(orientation, forSize);
  const askedBackwards = forSize >= 0 && sizes.mode() === modeTrading(opposite(orientation));
  return askedBackwards ? fixedRequest(request.natural) : request;
}

/**
 * `childRequest` for a child with hints, which set its natural size. One that cannot shrink takes that for its
 * minimum too. A `forSize` other than the child's preferred one overrules the hint along the other axis.
 */
export function hintedRequest(child: Control, hints: Hints, orientation: Orientation, forSize: number): SizeRequest {
  const request = childRequest(child, orientation, forSize);
  const squeezed = forSize >= 0 && forSize !== hintedExtent(child, hints, opposite(orientation));
  if (squeezed && hints[orientation] < 0) return request;
  const natural = hintedExtent(child, hints, orientation);
  // The preferred size of one of SWT's layouts can be too small for its content.
  if (forSize >= 0 && hints[orientation] < 0 && request.minimum > natural) return request;
  return { minimum: canShrink(request) ? Math.min(request.minimum, natural) : natural, natural };
}

/** Whether a request leaves any room between its minimum and its natural size. */
export function canShrink({ minimum, natural }: SizeRequest): boolean {
  return minimum < natural;
}

function hintedExtent(child: Control, { horizontal, vertical }: Hints, orientation: Orientation): number {
  // Asking for one dimension alone spares a descent through the whole subtree for the other.
  if (horizontal < 0 && vertical < 0) return childRequest(child, orientation, ANY_SIZE).natural;
  return extentOf(child.sizes.preferred(horizontal, vertical), orientation);
}

/** The request of things that lie on top of each other. */
export function largestRequest(requests: readonly SizeRequest[]): SizeRequest {
  return combine(requests, largest);
}

/** The request of things that lie end to end. */
export function totalRequest(requests: readonly SizeRequest[]): SizeRequest {
  return combine(requests, sum);
}

/** The request of things that lie end to end, each in as much room as the largest. */
export function uniformRequest(requests: readonly SizeRequest[]): SizeRequest {
  return combine(requests, (sizes) => largest(sizes) * sizes.length);
}

function combine(requests: readonly SizeRequest[], reduce: (sizes: number[]) => number): SizeRequest {
  return {
    minimum: reduce(requests.map(({ minimum }) => minimum)),
    natural: reduce(requests.map(({ natural }) => natural)),
  };
}

/** Sets a child's bounds, unless a sibling's resize listener has just disposed of it. */
export function place(child: Control, bounds: Rect): void {
  if (!child.isDisposed()) child.setBounds(bounds);
}

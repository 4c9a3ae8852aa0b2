import type { Rect } from '../../protocol/geometry';
import type { Control } from '../core/control';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { extentOf, largest, sum } from './axis';
import {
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
    `the layout data of a ${child.constructor.name} is a ${found ?? 'Object'}, but its parent's layout needs a ${typeName}`,
  );
}

/** The mode of most of the children that trade at all. Height-for-width wins a tie. */
export function prevailingMode(children: readonly Control[]): SizeRequestMode {
  const count = (mode: SizeRequestMode): number => children.filter((child) => child.sizes.mode() === mode).length;
  const [wrapping, turned] = [count('height-for-width'), count('width-for-height')];
  if (wrapping + turned === 0) return 'constant-size';
  return turned > wrapping ? 'width-for-height' : 'height-for-width';
}

/**
 * A child's request as SWT's layouts see it: with no size along the other axis, the child has its preferred one there.
 * A child that trades the other way round than it is asked can only be promised to work at its preferred size.
 */
export function childRequest(child: Control, orientation: Orientation, forSize: number): SizeRequest {
  const { sizes } = child;
  if (forSize >= 0) {
    const request = sizes.request(orientation, forSize);
    return sizes.mode() === modeTrading(opposite(orientation)) ? fixedRequest(request.natural) : request;
  }
  const natural = extentOf(sizes.preferred(), orientation);
  if (sizes.mode() === modeTrading(orientation)) return fixedRequest(natural);
  return { minimum: Math.min(natural, sizes.request(orientation).minimum), natural };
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

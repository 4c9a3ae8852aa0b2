import type { CursorShape } from '../../protocol/frame';
import type { Host } from '../core/host';
import { SWT } from '../core/swt';
import { DND } from './dnd';

/** In the order in which they are chosen when no key is held. */
const OPERATIONS: readonly number[] = [DND.DROP_MOVE, DND.DROP_COPY, DND.DROP_LINK];

const CURSORS: Readonly<Record<number, CursorShape>> = {
  [DND.DROP_MOVE]: 'grabbing',
  [DND.DROP_COPY]: 'copy',
  [DND.DROP_LINK]: 'alias',
};

/** The operation that the held keys ask for, or `DND.DROP_DEFAULT`. */
export function requestedOperation(stateMask: number, platform: Host['platform']): number {
  const [copyKey, moveKey] = platform === 'mac' ? [SWT.ALT, SWT.COMMAND] : [SWT.CTRL, SWT.SHIFT];
  if (stateMask & copyKey) return stateMask & moveKey ? DND.DROP_LINK : DND.DROP_COPY;
  return stateMask & moveKey ? DND.DROP_MOVE : DND.DROP_DEFAULT;
}

/** Just the bits of a style that are operations. */
export function operationsIn(style: number): number {
  return style & (DND.DROP_MOVE | DND.DROP_COPY | DND.DROP_LINK);
}

/** The one of the `allowed` operations that `wanted` comes to, or `DND.DROP_NONE`. */
export function grant(wanted: number, allowed: number): number {
  const matches = (operation: number): boolean => wanted === operation || wanted === DND.DROP_DEFAULT;
  return OPERATIONS.find((operation) => operation & allowed && matches(operation)) ?? DND.DROP_NONE;
}

export function cursorFor(operation: number): CursorShape {
  return CURSORS[operation] ?? 'no-drop';
}

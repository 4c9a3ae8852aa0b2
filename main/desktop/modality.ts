import type { RendererMessage } from '../../src/protocol/input';
import type { WindowOptions } from '../../src/toolkit/core/host';

/** What modality depends on. A window's parent is always of the same host. */
interface Owned {
  readonly options: Pick<WindowOptions, 'modal'> & { readonly parent: object | null };
  readonly showing: boolean;
}

export function descendsFrom(window: Owned, ancestor: Owned): boolean {
  const parent = window.options.parent as Owned | null;
  return parent !== null && (parent === ancestor || descendsFrom(parent, ancestor));
}

/**
 * The last of `windows` that is modal and keeps input from `window`. A modal window blocks its ancestors, and one
 * without a parent blocks every window that is neither its own nor modal itself.
 */
export function blockerOf<Window extends Owned>(window: Window, windows: readonly Window[]): Window | null {
  const blocks = (modal: Window): boolean =>
    modal.options.parent ? descendsFrom(modal, window) : !window.options.modal && !descendsFrom(window, modal);
  return windows.filter((other) => other.showing && other.options.modal && blocks(other)).at(-1) ?? null;
}

/** Whether a message brings its window to the front. */
export function isPress(message: RendererMessage): boolean {
  return message.type === 'action' || (message.type === 'pointer' && message.action === 'down');
}

/** Whether a modal window stops a message. A release passes, since its press may be what opened that window. */
export function isBlockable(message: RendererMessage): boolean {
  switch (message.type) {
    case 'ready':
    case 'viewport':
    case 'ack':
      return false;
    case 'pointer':
    case 'key':
      return message.action === 'down' || message.action === 'move';
    default:
      return true;
  }
}

import type { RendererMessage } from '../../../protocol/input';

/** One message that does for two in a row, or null. Input that comes faster than it is handled must not pile up. */
export function mergeMessages(first: RendererMessage, second: RendererMessage): RendererMessage | null {
  if (first.type === 'viewport' && second.type === 'viewport') return second;
  if (first.type === 'pointer' && second.type === 'pointer') {
    return first.action === 'move' && second.action === 'move' ? second : null;
  }
  if (first.type === 'drag' && second.type === 'drag')
    return first.action === 'over' && second.action === 'over' ? second : null;
  if (first.type === 'wheel' && second.type === 'wheel' && first.modifiers === second.modifiers) {
    return { ...second, deltaX: first.deltaX + second.deltaX, deltaY: first.deltaY + second.deltaY };
  }
  // A held key stops when it is released, not when a backlog of its repeats has run out.
  if (first.type === 'key' && second.type === 'key')
    return first.repeat && second.repeat && first.key === second.key ? second : null;
  return null;
}

import type { ActionMessage } from '../../src/protocol/input';

/** What an element of the mirror stands for. */
export type Source = Pick<ActionMessage, 'surface' | 'part'>;

const sources = new WeakMap<EventTarget, Source>();

export function setSource(element: Element, source: Source): void {
  sources.set(element, source);
}

export function sourceOf(target: EventTarget | null): Source | undefined {
  return target ? sources.get(target) : undefined;
}

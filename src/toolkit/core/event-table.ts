import { EVENT_TYPES } from './constants/events';
import { required } from './errors';
import type { Event, Listener } from './event';

/** Runs a callback, and reports what it throws or rejects with. */
export type Guard = (callback: () => unknown) => void;

interface Entry {
  readonly listener: Listener;
  /** What removal names: the listener, or the typed listener that it stands for. */
  readonly owner: unknown;
  removed: boolean;
}

/** Listeners by event type. One that is added during a dispatch hears that event, and one that is removed does not. */
export class EventTable {
  readonly #entries = new Map<number, Entry[]>();
  #dispatching = 0;
  #hasRemoved = false;

  add(type: number, listener: Listener, owner: unknown = listener): void {
    const entry = { listener: required(listener, 'listener'), owner, removed: false };
    const entries = this.#entries.get(type);
    if (entries) entries.push(entry);
    else this.#entries.set(type, [entry]);
  }

  remove(type: number, owner: unknown): void {
    required(owner, 'listener');
    const entry = this.#entries.get(type)?.find((each) => !each.removed && each.owner === owner);
    if (!entry) return;
    entry.removed = true;
    this.#hasRemoved = true;
    this.#compact();
  }

  has(type: number): boolean {
    return this.#entries.get(type)?.some((entry) => !entry.removed) ?? false;
  }

  list(type: number): Listener[] {
    return (this.#entries.get(type) ?? []).filter((entry) => !entry.removed).map((entry) => entry.listener);
  }

  /** Removes every listener, also from a dispatch that is under way. */
  clear(): void {
    for (const entries of this.#entries.values()) for (const entry of entries) entry.removed = true;
    this.#entries.clear();
  }

  send(event: Event, guard: Guard): void {
    const entries = this.#entries.get(event.type);
    if (!entries) return;
    this.#dispatching++;
    for (const { listener, removed } of entries) {
      if (event.type === EVENT_TYPES.None) break;
      if (!removed) guard(() => (typeof listener === 'function' ? listener(event) : listener.handleEvent(event)));
    }
    this.#dispatching--;
    this.#compact();
  }

  #compact(): void {
    if (this.#dispatching > 0 || !this.#hasRemoved) return;
    this.#hasRemoved = false;
    for (const [type, entries] of this.#entries)
      this.#entries.set(
        type,
        entries.filter((entry) => !entry.removed),
      );
  }
}

import { WINDOW_SURFACE, type PlaceOperation, type StackOperation } from './frame';
import { isEmptyRect } from './geometry';

/** The placed surfaces of one window, as whoever receives its frames keeps them. It throws on a broken frame. */
export class SurfaceTree<Surface> {
  readonly #entries = new Map<number, { parent: number; readonly surface: Surface }>();
  /** The ids of each surface's children, the topmost first. */
  readonly #children = new Map<number, Set<number>>();

  get size(): number {
    return this.#entries.size;
  }

  find(id: number): Surface | undefined {
    return this.#entries.get(id)?.surface;
  }

  get(id: number): Surface {
    const surface = this.find(id);
    if (surface === undefined) throw new Error(`A frame uses surface ${id}, which is not placed`);
    return surface;
  }

  parentOf(id: number): number | undefined {
    return this.#entries.get(id)?.parent;
  }

  /** The topmost comes first. */
  childrenOf(id: number): Surface[] {
    return Array.from(this.#children.get(id) ?? [], (child) => this.get(child));
  }

  /** Returns the surface, which `create` makes if it is new. A new child lies beneath the others until it is stacked. */
  place({ id, parent, bounds }: PlaceOperation, create: () => Surface): Surface {
    if (parent !== WINDOW_SURFACE) this.get(parent);
    if (isEmptyRect(bounds)) throw new Error(`Surface ${id} is placed with no area`);
    const entry = this.#entries.get(id) ?? { parent, surface: create() };
    if (entry.parent !== parent) this.#children.get(entry.parent)?.delete(id);
    entry.parent = parent;
    this.#entries.set(id, entry);
    this.#children.set(parent, (this.#children.get(parent) ?? new Set<number>()).add(id));
    return entry.surface;
  }

  stack({ id, children: order }: StackOperation): void {
    const children = this.#children.get(id) ?? new Set<number>();
    const stranger = order.find((child) => !children.has(child));
    if (stranger !== undefined) throw new Error(`Surface ${stranger} is stacked in ${id} without being placed there`);
    // A child that is left out is removed or moved later in the same frame.
    this.#children.set(id, new Set([...order, ...children]));
  }

  /** Removes a surface and its descendants, or all surfaces for `WINDOW_SURFACE`, and returns them. */
  remove(id: number): Surface[] {
    const removed = Array.from(this.#children.get(id) ?? []).flatMap((child) => this.remove(child));
    const entry = this.#entries.get(id);
    this.#children.delete(id);
    if (!entry) return removed;
    this.#children.get(entry.parent)?.delete(id);
    this.#entries.delete(id);
    return [...removed, entry.surface];
  }
}

import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { Replayer } from '../../src/cairo/replay';
import { skia } from '../../src/cairo/skia';
import type { AccessibleNode } from '../../src/protocol/accessibility';
import {
  WINDOW_SURFACE,
  type CaretsOperation,
  type CursorShape,
  type Frame,
  type PlaceOperation,
  type SurfaceOperation,
} from '../../src/protocol/frame';
import { isEmptyRect } from '../../src/protocol/geometry';

/** A control's canvas, and all else that frames have said about it. */
export interface Surface {
  place: PlaceOperation;
  canvas: Canvas;
  carets: CaretsOperation | null;
  node: AccessibleNode | null;
}

/** What a renderer would hold for one window, on Skia's canvases. It throws on a frame that breaks the protocol. */
export class Scene {
  scale = 1;
  focus = WINDOW_SURFACE;
  cursor: CursorShape = 'default';
  readonly #surfaces = new Map<number, Surface>();
  /** The ids of each surface's children, the topmost first. */
  readonly #children = new Map<number, Set<number>>();
  readonly #replayer = new Replayer((width, height) => skia().createCanvas(width, height));

  get surfaceCount(): number {
    return this.#surfaces.size;
  }

  get imageCount(): number {
    return this.#replayer.imageCount;
  }

  find(id: number): Surface | undefined {
    return this.#surfaces.get(id);
  }

  /** The topmost comes first. */
  childrenOf(id: number): Surface[] {
    return Array.from(this.#children.get(id) ?? [], (child) => this.#get(child));
  }

  apply(frame: Frame): void {
    if (frame.reset) this.clear();
    this.scale = frame.scale;
    for (const image of frame.uploads) this.#replayer.upload(image);
    for (const operation of frame.operations) this.#perform(operation);
    for (const id of frame.releases) this.#replayer.release(id);
    this.focus = frame.focus;
    this.cursor = frame.cursor ?? this.cursor;
  }

  clear(): void {
    this.#surfaces.clear();
    this.#children.clear();
    this.#replayer.clear();
    this.cursor = 'default';
  }

  /** Draws the children of a surface, with all that is in them, from the bottom up. */
  composite(context: SKRSContext2D, parent = WINDOW_SURFACE, left = 0, top = 0): void {
    for (const { place, canvas, carets } of this.childrenOf(parent).reverse()) {
      const x = left + place.bounds.x;
      const y = top + place.bounds.y;
      context.save();
      context.beginPath();
      context.rect(x, y, canvas.width, canvas.height);
      context.clip();
      context.drawImage(canvas, x, y);
      if (carets) {
        context.fillStyle = carets.color;
        for (const area of carets.areas) context.fillRect(x + area.x, y + area.y, area.width, area.height);
      }
      this.composite(context, place.id, x, y);
      context.restore();
    }
  }

  #perform(operation: SurfaceOperation): void {
    switch (operation.op) {
      case 'place':
        return this.#place(operation);
      case 'stack':
        return this.#stack(operation.id, operation.children);
      case 'remove':
        return this.#remove(operation.id);
      case 'scroll':
        return this.#replayer.scroll(this.#get(operation.id).canvas, operation.area, operation.dx, operation.dy);
      case 'paint': {
        const { canvas, place } = this.#get(operation.id);
        const target = { area: operation.area, scale: this.scale, originX: place.originX, originY: place.originY };
        return this.#replayer.paint(canvas, operation.list, target);
      }
      case 'carets':
        this.#get(operation.id).carets = operation;
        return;
      case 'describe':
        this.#get(operation.id).node = operation.node;
    }
  }

  #place(place: PlaceOperation): void {
    const { id, parent, bounds } = place;
    if (parent !== WINDOW_SURFACE) this.#get(parent);
    if (isEmptyRect(bounds)) throw new Error(`Surface ${id} is placed with no area`);
    const old = this.#surfaces.get(id);
    if (old && old.place.parent !== parent) this.#children.get(old.place.parent)?.delete(id);
    const sameSize = old?.canvas.width === bounds.width && old.canvas.height === bounds.height;
    const canvas = sameSize ? old.canvas : skia().createCanvas(bounds.width, bounds.height);
    this.#surfaces.set(id, { carets: null, node: null, ...old, place, canvas });
    this.#children.set(parent, (this.#children.get(parent) ?? new Set<number>()).add(id));
  }

  #stack(id: number, order: readonly number[]): void {
    const children = this.#children.get(id) ?? new Set();
    const stranger = order.find((child) => !children.has(child));
    if (stranger !== undefined) throw new Error(`Surface ${stranger} is stacked in ${id} without being placed there`);
    // A child that is left out is removed or moved later in the same frame.
    this.#children.set(id, new Set([...order, ...children]));
  }

  #remove(id: number): void {
    const surface = this.#surfaces.get(id);
    if (!surface) return;
    for (const child of this.#children.get(id) ?? []) this.#remove(child);
    this.#children.get(surface.place.parent)?.delete(id);
    this.#children.delete(id);
    this.#surfaces.delete(id);
  }

  #get(id: number): Surface {
    const surface = this.#surfaces.get(id);
    if (!surface) throw new Error(`A frame uses surface ${id}, which is not placed`);
    return surface;
  }
}

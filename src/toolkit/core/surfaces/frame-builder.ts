import { Context } from '../../../cairo/context';
import { ImageLedger } from '../../../cairo/image-ledger';
import { RecordingSurface } from '../../../cairo/recording-surface';
import type { DisplayList } from '../../../protocol/display-list';
import { type SurfaceOperation, WINDOW_SURFACE } from '../../../protocol/frame';
import { EMPTY_RECT, intersectRects, isEmptyRect, type Rect, translateRect } from '../../../protocol/geometry';
import type { Viewport } from '../../../protocol/input';
import { toDevicePixels } from '../../graphics/device-pixels';
import { mirror } from '../../graphics/mirroring';
import type { Guard } from '../event-table';
import { Backing, type Placement } from './backing';
import { mirrorNode } from './mirror-node';
import type { FrameContent, SurfaceProbe } from './probe';
import type { Surface, SurfaceObserver } from './surface';

/** What a surface needs to know of its parent in order to find its own place. */
interface Container {
  readonly id: number;
  /** The top left in the window, in logical pixels. Edges are rounded from here, so neighbours never gap or overlap. */
  readonly x: number;
  readonly y: number;
  readonly visible: Rect;
}

/** Turns what changed in one window's surfaces into the operations of a frame. It never visits what did not change. */
export class FrameBuilder implements SurfaceObserver {
  probe: SurfaceProbe | null = null;
  readonly #root: Surface;
  readonly #guard: Guard;
  readonly #onChange: (geometry: boolean) => void;
  readonly #images: ImageLedger;
  readonly #changed = new Set<Surface>();
  #operations: SurfaceOperation[] = [];
  #viewport: Viewport = { width: 0, height: 0, scale: 1 };
  #reset = true;

  /** `root` stands for the window itself, and gets no canvas. */
  constructor(root: Surface, guard: Guard, onChange: (geometry: boolean) => void) {
    this.#root = root;
    this.#guard = guard;
    this.#onChange = onChange;
    this.#images = new ImageLedger(() => onChange(false));
    root.observer = this;
  }

  get scale(): number {
    return this.#viewport.scale;
  }

  setViewport(viewport: Viewport): void {
    if (viewport.scale !== this.scale) this.reset();
    this.#viewport = viewport;
    this.#root.moved = true;
    this.#onChange(true);
  }

  /** Starts again from a renderer that holds nothing. */
  reset(): void {
    this.#reset = true;
    this.#operations = [];
    this.#changed.clear();
    this.#images.reset();
    for (const child of this.#root.children) child.dropBacking();
    this.#root.moved = true;
  }

  dispose(): void {
    this.#images.dispose();
  }

  geometryChanged(): void {
    this.probe?.geometryChanged();
    this.#onChange(true);
  }

  contentChanged(surface: Surface): void {
    this.#changed.add(surface);
    this.#onChange(false);
  }

  removed(surface: Surface): void {
    this.#operations.push({ op: 'remove', id: surface.id });
    surface.dropBacking();
  }

  /** What changed since the last call. Whatever a control changes while it paints waits for the next one. */
  build(): FrameContent {
    const { width, height, scale } = this.#viewport;
    const visible = { x: 0, y: 0, width: Math.round(width * scale), height: Math.round(height * scale) };
    this.#placeChildren(this.#root, { id: WINDOW_SURFACE, x: 0, y: 0, visible }, this.#root.moved);

    const changed = [...this.#changed];
    this.#changed.clear();
    for (const surface of changed) {
      if (surface.observer !== this || surface.isSuspended) continue;
      if (this.probe) this.probe.timePaint(surface, () => this.#update(surface));
      else this.#update(surface);
    }
    const content = { reset: this.#reset, scale, operations: this.#operations, ...this.#images.takeChanges() };
    this.#operations = [];
    this.#reset = false;
    this.probe?.frameBuilt(content);
    return content;
  }

  #placeChildren(parent: Surface, container: Container, parentMoved: boolean): void {
    if (parentMoved || parent.movedBelow) {
      for (const child of parent.children) {
        if (parentMoved || child.moved || child.movedBelow || child.restacked)
          this.#place(child, container, parentMoved);
      }
    }
    if (parent.restacked) {
      const children = parent.children.filter((child) => child.backing).map((child) => child.id);
      if (children.length > 0) this.#operations.push({ op: 'stack', id: container.id, children });
    }
    parent.moved = parent.movedBelow = parent.restacked = false;
  }

  #place(surface: Surface, container: Container, parentMoved: boolean): void {
    const bounds = translateRect(surface.physicalBounds, container.x, container.y);
    const placement = this.#placementOf(bounds, surface.visible ? container.visible : EMPTY_RECT);
    if (isEmptyRect(placement.visible)) {
      if (surface.backing) this.removed(surface);
      // Flags below stay set until the surface returns, and then everything below it is placed afresh.
      surface.moved = false;
      return;
    }
    const isNew = !surface.backing;
    const moved = parentMoved || surface.moved || isNew;
    if (moved) this.#move(surface, placement, container);
    if (isNew && surface.parent) surface.parent.restacked = true;
    this.#placeChildren(surface, { id: surface.id, x: bounds.x, y: bounds.y, visible: placement.visible }, moved);
  }

  #placementOf({ x, y, width, height }: Rect, clip: Rect): Placement {
    const edge = (value: number): number => toDevicePixels(value, this.scale);
    const box = { x: edge(x), y: edge(y), width: edge(x + width) - edge(x), height: edge(y + height) - edge(y) };
    return { box, visible: intersectRects(box, clip), width, height };
  }

  #move(surface: Surface, placement: Placement, container: Container): void {
    surface.backing?.moveTo(placement);
    const backing = (surface.backing ??= new Backing(placement, this.scale, surface.mirrored));
    const { box, visible } = placement;
    const place = {
      bounds: translateRect(visible, -container.visible.x, -container.visible.y),
      originX: box.x - visible.x,
      originY: box.y - visible.y,
    };
    if (isNews(backing, 'place', place))
      this.#operations.push({ op: 'place', id: surface.id, parent: container.id, ...place });
    this.#changed.add(surface);
  }

  #update(surface: Surface): void {
    const { id, backing } = surface;
    if (!backing) return;
    const { viewport } = backing;
    const onCanvas = (area: Rect): Rect => translateRect(area, -viewport.x, -viewport.y);
    const { scrolls, damage } = backing.takeChanges();
    const operations: SurfaceOperation[] = scrolls.map((scroll) => ({
      op: 'scroll',
      id,
      ...scroll,
      area: onCanvas(scroll.area),
    }));
    for (const area of damage) {
      operations.push({ op: 'paint', id, area: onCanvas(area), list: this.#record(surface, backing, area) });
    }

    const areas = (surface.carets?.areas ?? []).map((area) => onCanvas(backing.toDevice(area)));
    const carets = { areas, color: surface.carets?.color.toHex() ?? '' };
    if (isNews(backing, 'carets', areas.length > 0 ? carets : undefined))
      operations.push({ op: 'carets', id, ...carets });

    this.#guard(() => {
      const described = surface.content.describe();
      const node = described && surface.mirrored ? mirrorNode(described, surface.bounds.width) : described;
      if (isNews(backing, 'describe', node)) operations.push({ op: 'describe', id, node });
    });
    // A paint listener may have disposed of its own control.
    if (surface.backing === backing) this.#operations.push(...operations);
  }

  #record(surface: Surface, backing: Backing, area: Rect): DisplayList {
    const { scale } = this;
    const extents = { x: area.x / scale, y: area.y / scale, width: area.width / scale, height: area.height / scale };
    const recording = new RecordingSurface(extents, scale, this.#images);
    const cr = new Context(recording);
    if (surface.mirrored) mirror(cr, backing.placement.box.width / scale);
    this.#guard(() => surface.content.paint(cr));
    return recording.finish();
  }
}

/** Whether `value` differs from what the renderer was last sent. It counts as sent from now on. */
function isNews(backing: Backing, kind: keyof Backing['sent'], value: unknown): boolean {
  const json = value === undefined ? '' : JSON.stringify(value);
  if (json === backing.sent[kind]) return false;
  backing.sent[kind] = json;
  return true;
}

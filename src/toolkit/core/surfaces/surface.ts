import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { EMPTY_RECT, type Rect, rectContains, sameRect, translateRect } from '../../../protocol/geometry';
import type { Color } from '../../graphics/color';
import type { Backing } from './backing';
import type { SurfaceProbe } from './probe';

/** What a surface shows. */
export interface SurfaceContent {
  paint(cr: Context): void;
  describe(): AccessibleNode | null;
  /** Whether the pointer stops here, rather than at what lies beneath. */
  catchesPointer(x: number, y: number): boolean;
}

/** Hears what changes in a window's surfaces. */
export interface SurfaceObserver {
  /** Set while the inspector is open. */
  probe: SurfaceProbe | null;
  geometryChanged(): void;
  contentChanged(surface: Surface): void;
  /** The renderer holds this surface, and must free it with its descendants. */
  removed(surface: Surface): void;
}

export interface Carets {
  readonly areas: readonly Rect[];
  readonly color: Color;
}

let lastId = 0;

/** A node of a window's stack of canvases, in logical pixels. It outlives its pixels, which are its `backing`. */
export class Surface<Content extends SurfaceContent = SurfaceContent> {
  readonly id = ++lastId;
  parent: Surface<Content> | null = null;
  /** The first is on top. */
  readonly children: Surface<Content>[] = [];
  observer: SurfaceObserver | null = null;
  /** Set while some of the surface is on screen. */
  backing: Backing | null = null;
  /** In the parent's coordinates, which run from the right if the parent is mirrored. */
  bounds: Rect = EMPTY_RECT;
  visible = true;
  mirrored = false;
  carets: Carets | null = null;
  /** Whether this surface has moved, or one below it, and whether its children have a new order, since the last frame. */
  moved = false;
  movedBelow = false;
  restacked = false;
  #suspensions = 0;

  constructor(readonly content: Content) {}

  /** Makes `child` the child at `index`, counted once it has left its old place. */
  insert(child: Surface<Content>, index: number): void {
    if (child.parent === this) this.children.splice(this.children.indexOf(child), 1);
    else child.detach();
    this.children.splice(index, 0, child);
    child.parent = this;
    child.#observe(this.observer);
    this.restacked = true;
    child.#markMoved();
  }

  detach(): void {
    if (!this.parent) return;
    this.parent.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = null;
    if (this.backing) this.observer?.removed(this);
    this.observer?.geometryChanged();
    this.#observe(null);
  }

  setBounds(bounds: Rect): void {
    if (sameRect(bounds, this.bounds)) return;
    const resized = bounds.width !== this.bounds.width || bounds.height !== this.bounds.height;
    this.bounds = bounds;
    this.#markMoved();
    if (resized) this.invalidate();
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    this.#markMoved();
  }

  setMirrored(mirrored: boolean): void {
    this.mirrored = mirrored;
    this.#markMoved();
    this.backing?.mirror(mirrored);
    this.invalidate();
  }

  setCarets(carets: Carets | null): void {
    this.carets = carets;
    this.refresh();
  }

  /** Has `area`, or the whole surface, painted in the next frame. */
  invalidate(area?: Rect): void {
    this.backing?.invalidate(area);
    this.refresh();
  }

  /** Moves the pixels within `area`, and has what that exposes painted. */
  scroll(area: Rect, dx: number, dy: number): void {
    this.backing?.scroll(area, dx, dy);
    this.refresh();
  }

  /** Has the next frame look at the surface's damage, carets and description. */
  refresh(): void {
    if (this.backing) this.observer?.contentChanged(this);
  }

  /** Whether this surface, or one above it, keeps its old pixels for now. */
  get isSuspended(): boolean {
    return this.#suspensions > 0 || (this.parent?.isSuspended ?? false);
  }

  /** Calls nest. Damage adds up meanwhile, and is painted after the last resumption. */
  suspend(suspended: boolean): void {
    this.#suspensions = Math.max(0, this.#suspensions + (suspended ? 1 : -1));
    if (!this.isSuspended) this.visit((surface) => surface.refresh());
  }

  /** Calls `visitor` for this surface and for each one below it that has pixels. */
  visit(visitor: (surface: Surface<Content>) => void): void {
    visitor(this);
    for (const child of this.children) if (child.backing) child.visit(visitor);
  }

  /** Drops the pixels of this surface and its descendants. */
  dropBacking(): void {
    if (!this.backing) return;
    this.backing = null;
    for (const child of this.children) child.dropBacking();
  }

  /** The bounds within the parent, with x from the left whatever the parent's direction. */
  get physicalBounds(): Rect {
    const { bounds, parent } = this;
    return parent?.mirrored ? { ...bounds, x: parent.bounds.width - bounds.x - bounds.width } : bounds;
  }

  get windowBounds(): Rect {
    const origin = this.parent?.windowBounds ?? EMPTY_RECT;
    return translateRect(this.physicalBounds, origin.x, origin.y);
  }

  toWindow(x: number, y: number): { x: number; y: number } {
    const box = this.windowBounds;
    return { x: box.x + (this.mirrored ? box.width - x : x), y: box.y + y };
  }

  fromWindow(x: number, y: number): { x: number; y: number } {
    const box = this.windowBounds;
    return { x: this.mirrored ? box.x + box.width - x : x - box.x, y: y - box.y };
  }

  /** The topmost surface at a point, which is given from the parent's top left. */
  hitTest(parentX: number, parentY: number): Surface<Content> | null {
    const box = this.physicalBounds;
    if (!this.visible || !rectContains(box, parentX, parentY)) return null;
    const [x, y] = [parentX - box.x, parentY - box.y];
    for (const child of this.children) {
      const hit = child.hitTest(x, y);
      if (hit) return hit;
    }
    return this.content.catchesPointer(this.mirrored ? box.width - x : x, y) ? this : null;
  }

  #observe(observer: SurfaceObserver | null): void {
    if (observer === this.observer) return;
    this.observer = observer;
    for (const child of this.children) child.#observe(observer);
  }

  #markMoved(): void {
    this.moved = true;
    for (let above = this.parent; above && !above.movedBelow; above = above.parent) above.movedBelow = true;
    this.observer?.geometryChanged();
  }
}

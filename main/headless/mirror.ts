import { CONTAINER_ROLES, type AccessibleNode } from '../../src/protocol/accessibility';
import { WINDOW_SURFACE } from '../../src/protocol/frame';
import { translateRect, type Rect } from '../../src/protocol/geometry';
import { canvasArea, visibleOnCanvas } from '../../src/protocol/placement';
import type { Scene } from './scene';

/** One element of the mirror at one moment, nested as the renderer nests it. */
export interface MirrorEntry {
  readonly surface: number;
  readonly part: string | null;
  readonly node: AccessibleNode;
  /** The visible part, in the window's logical pixels. */
  readonly bounds: Rect;
  readonly focused: boolean;
  readonly children: readonly MirrorEntry[];
}

const CONTAINERS = new Set<string>(CONTAINER_ROLES);

/** The mirror of a surface's children, in reading order. `left` and `top` are the surface's, in device pixels. */
export function readMirror(scene: Scene, parent = WINDOW_SURFACE, left = 0, top = 0): MirrorEntry[] {
  const { scale } = scene;
  return scene.surfaces.childrenOf(parent).flatMap(({ place, node }) => {
    const x = left + place.bounds.x;
    const y = top + place.bounds.y;
    const controls = readMirror(scene, place.id, x, y);
    if (!node) return controls;

    const focused = scene.focus === place.id;
    const inWindow = (rect: Rect): Rect => translateRect(rect, x / scale, y / scale);
    const partsOf = (owner: AccessibleNode): MirrorEntry[] =>
      (owner.parts ?? []).map((part) => ({
        surface: place.id,
        part: part.key,
        node: part,
        bounds: inWindow(visibleOnCanvas(part.bounds, place, scale)),
        focused: focused && node.activePart === part.key,
        children: partsOf(part),
      }));
    const own = { surface: place.id, part: null, node, bounds: inWindow(canvasArea(place, scale)), focused };
    return CONTAINERS.has(node.role)
      ? [{ ...own, children: [...partsOf(node), ...controls] }]
      : [{ ...own, children: partsOf(node) }, ...controls];
  });
}

/** The entries and all their descendants, in reading order. */
export function flatten(entries: readonly MirrorEntry[]): MirrorEntry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.children)]);
}

const STATES = ['disabled', 'readOnly', 'selected', 'checked', 'pressed', 'expanded', 'busy', 'modal'] as const;

/** A line for each entry, indented by depth: `treeitem "src" [expanded]`. */
export function outline(entries: readonly MirrorEntry[], indent = ''): string[] {
  return entries.flatMap(({ node, focused, children }) => {
    const states = [...STATES.filter((state) => node[state]), ...(focused ? ['focused'] : [])];
    const name = node.name ? ` ${JSON.stringify(node.name)}` : '';
    const line = `${indent}${node.role}${name}${states.length > 0 ? ` [${states.join(', ')}]` : ''}`;
    return [line, ...outline(children, `${indent}  `)];
  });
}

import { Matrix } from '../../cairo/replay/matrix';
import { intersectRects, isEmptyRect, type Rect } from '../../protocol/geometry';
import type { Control } from '../core/control';
import type { Shell } from '../core/shell';
import { Veil } from './veil';

/** Finding the levels takes quadratic time, and more than this could not be told apart. */
export const MOST_SHEETS = 1000;

/** A surface that has pixels. */
export interface Sheet {
  readonly control: Control;
  /** The part that shows, in the window's logical pixels. */
  readonly box: Rect;
  /** How high it lies, from 0. */
  readonly level: number;
}

/** From where the stack is seen. Angles are in radians. */
export interface Camera {
  readonly yaw: number;
  readonly pitch: number;
  /** From 0, where the sheets lie flat, to 1. */
  readonly spread: number;
  /** At 1 the whole stack just fits. */
  readonly zoom: number;
  /** How far the stack's middle is from the view's, in pixels. */
  readonly panX: number;
  readonly panY: number;
}

/** The depth of a fully spread stack, and the most of it that one level takes, as shares of the window's longer side. */
const FULL_DEPTH = 2.5;
const DEEPEST_LEVEL = 0.4;

/**
 * A window's surfaces from the bottom up. Each lies one level above the highest that it covers, or with `oneEach`
 * above the one that is composited before it.
 */
export function sheetsOf(shell: Shell, oneEach: boolean): Sheet[] {
  const { root, scale } = shell.$window;
  const sheets: Sheet[] = [];
  const add = (surface: typeof root): void => {
    const { control } = surface.content;
    if (!surface.backing || !control || control instanceof Veil || sheets.length === MOST_SHEETS) return;
    const { x, y, width, height } = surface.backing.placement.visible;
    const box = { x: x / scale, y: y / scale, width: width / scale, height: height / scale };
    const covered = oneEach ? sheets : sheets.filter((sheet) => !isEmptyRect(intersectRects(sheet.box, box)));
    sheets.push({ control, box, level: 1 + Math.max(-1, ...covered.map(({ level }) => level)) });
    addChildren(surface);
  };
  const addChildren = (surface: typeof root): void => [...surface.children].reverse().forEach(add);
  addChildren(root);
  return sheets.sort((a, b) => a.level - b.level);
}

export function cornersOf({ x, y, width, height }: Rect, matrix: Matrix): [number, number][] {
  return [
    matrix.transformPoint(x, y),
    matrix.transformPoint(x + width, y),
    matrix.transformPoint(x + width, y + height),
    matrix.transformPoint(x, y + height),
  ];
}

function spanOf(values: readonly number[]): { middle: number; size: number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return { middle: (least + most) / 2, size: Math.max(1, most - least) };
}

/** For each level, the transform from the window into `room`. It has no perspective, which keeps it affine. */
export function projectionOf(sheets: readonly Sheet[], camera: Camera, room: Rect): (level: number) => Matrix {
  const { yaw, pitch, spread, zoom, panX, panY } = camera;
  const side = Math.max(1, ...sheets.flatMap(({ box }) => [box.width, box.height]));
  const gap = spread * side * Math.min(DEEPEST_LEVEL, FULL_DEPTH / (sheets.at(-1)?.level ?? 1));
  const [sinYaw, cosYaw, sinPitch, cosPitch] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
  const turned = (level: number): Matrix =>
    new Matrix(cosYaw, -sinYaw * sinPitch, 0, cosPitch, level * gap * sinYaw, level * gap * cosYaw * sinPitch);

  const corners = sheets.flatMap(({ box, level }) => cornersOf(box, turned(level)));
  const [across, down] = [spanOf(corners.map(([x]) => x)), spanOf(corners.map(([, y]) => y))];
  const scale = zoom * Math.min(Math.max(1, room.width) / across.size, Math.max(1, room.height) / down.size);
  const fitted = Matrix.IDENTITY.translate(room.x + room.width / 2 + panX, room.y + room.height / 2 + panY)
    .scale(scale, scale)
    .translate(-across.middle, -down.middle);
  return (level) => fitted.multiply(turned(level));
}

import { intersectRects, type Rect, sameRect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import type { Color } from '../../graphics/color';
import { toDevicePixels } from '../../graphics/device-pixels';
import type { Icon } from '../../graphics/icon';
import type { Ink } from './inks';
import type { Fragment } from './line-layout';
import type { Metrics } from './metrics';
import type { Stretch } from './segment';

/** Keeps a rounding error from carrying a rectangle into the device pixels next to it. */
export const HAIR = 0.01;

/** An icon in the gutter, and what a click on it does. */
export interface GutterIcon {
  readonly picture: Icon;
  readonly click: (() => void) | null;
}

/** All that decides a row's pixels. Each x counts from the start of the unscrolled text. */
export interface Row {
  readonly y: number;
  readonly line: number;
  /** What stands beside the row in the gutter. */
  readonly number: string;
  readonly icon: GutterIcon | null;
  /** Whether a caret is in the row's line, and whether that line is highlighted for it. */
  readonly current: boolean;
  readonly highlighted: boolean;
  readonly background: Color | null;
  readonly fragments: readonly Fragment[];
  /** It changes only together with the fragments. */
  readonly bullet: Fragment | null;
  readonly selected: readonly Stretch[];
  readonly inks: readonly Ink[];
}

/** What a control shows. Painting reads nothing else, so comparing two scenes finds exactly what must be drawn again. */
export interface Scene {
  readonly metrics: Metrics;
  readonly left: number;
  readonly top: number;
  readonly rows: readonly Row[];
  readonly focused: boolean;
  readonly message: string;
  readonly rulers: readonly number[];
  readonly selectionBackground: Color | null;
  readonly selectionForeground: Color | null;
}

function sameItems<T>(a: readonly T[], b: readonly T[], same: (one: T, other: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as T));
}

function sameRow(a: Row, b: Row): boolean {
  return (
    a.number === b.number &&
    a.icon?.picture === b.icon?.picture &&
    sameItems(
      a.inks,
      b.inks,
      (p, q) => p.kind === q.kind && p.color === q.color && p.x === q.x && p.width === q.width,
    ) &&
    a.current === b.current &&
    a.highlighted === b.highlighted &&
    a.background === b.background &&
    sameItems(a.fragments, b.fragments, (p, q) => p.segment === q.segment && p.row === q.row && p.x === q.x) &&
    sameItems(a.selected, b.selected, (p, q) => p.x === q.x && p.width === q.width)
  );
}

function sameMetrics(a: Metrics, b: Metrics): boolean {
  const sameRows = a.scale === b.scale && a.rowHeight === b.rowHeight && a.baseline === b.baseline;
  return sameRows && a.numbersWidth === b.numbersWidth && sameRect(a.body, b.body) && sameRect(a.area, b.area);
}

function sameSetting(a: Scene, b: Scene): boolean {
  const sameAids =
    a.message === b.message &&
    a.selectionBackground === b.selectionBackground &&
    a.selectionForeground === b.selectionForeground;
  return sameAids && sameItems(a.rulers, b.rulers, Object.is) && sameMetrics(a.metrics, b.metrics);
}

/** How far the rows have moved down. The scroll position alone does not say, since rows above may have come or gone. */
function distanceMoved(before: Scene, after: Scene): number {
  if (before.top === after.top) return 0;
  for (const { y, fragments } of after.rows) {
    const [first] = fragments;
    const old = before.rows.find(({ fragments: [own] }) => own?.segment === first?.segment && own?.row === first?.row);
    if (old) return y - old.y;
  }
  return 0;
}

/** The rectangle of the row at `y`, gutter included, as far as it shows. */
export function rowRect({ body, rowHeight }: Metrics, y: number): Rect {
  return intersectRects({ ...body, y, height: rowHeight }, body);
}

/** Copies the pixels that both scenes have, and marks the others as out of date. */
export function showChange(control: Control, before: Scene | null, after: Scene): void {
  const [{ metrics }, surface] = [after, control.$surface];
  if (!before || !sameSetting(before, after)) return surface.invalidate();
  const dy = distanceMoved(before, after);
  control.$scrollPixels(metrics.body, 0, dy);
  control.$scrollPixels(metrics.area, before.left - after.left, 0);

  const damage = (y: number): void => {
    const rect = rowRect(metrics, y);
    surface.invalidate({ ...rect, y: rect.y + HAIR, height: rect.height - 2 * HAIR });
  };
  const old = new Map(before.rows.map((row) => [toDevicePixels(row.y + dy, metrics.scale), row]));
  for (const row of after.rows) {
    const key = toDevicePixels(row.y, metrics.scale);
    const shown = old.get(key);
    old.delete(key);
    if (!shown || !sameRow(shown, row) || (row.selected.length > 0 && before.focused !== after.focused)) damage(row.y);
  }
  for (const row of old.values()) damage(row.y + dy);
}

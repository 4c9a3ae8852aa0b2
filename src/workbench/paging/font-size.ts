import { Value } from '../frame/signal';
import type { Workbench } from '../frame/workbench';

const sizes = new WeakMap<Workbench, Value<number | null>>();

/** The size of the viewers' text, which the feature that has the editor's settings sets. Null leaves it to the theme. */
export function viewerFontSizeOf(workbench: Workbench): Value<number | null> {
  const size = sizes.get(workbench) ?? new Value<number | null>(null);
  sizes.set(workbench, size);
  return size;
}

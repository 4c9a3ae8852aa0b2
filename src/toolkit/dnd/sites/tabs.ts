import { rectContains } from '../../../protocol/geometry';
import { deflate, evenInsets } from '../../theme/box-painting';
import type { Tab } from '../../widgets/tabs/tab';
import type { TabbedComposite } from '../../widgets/tabs/tabbed-composite';
import { LINE_WIDTH, type Site, type Spot } from './site';

/** A tab that is being reordered may stray this far from its strip before it comes loose. */
const TEAR_DISTANCE = 12;

export function tabSite(folder: TabbedComposite<Tab>): Site {
  const { $strip: strip } = folder;
  const staysAt = (x: number, y: number): boolean =>
    folder.$reorderable && rectContains(deflate(strip.area, evenInsets(-TEAR_DISTANCE)), x, y);
  return {
    gripAt(x, y) {
      const spot = strip.spotAt(x, y);
      return spot && !spot.accessory ? { item: spot.target, label: spot.target.getText(), staysAt } : null;
    },
    spotAt(x, y) {
      // The strip's empty end counts as after the last tab.
      const item = rectContains(strip.area, x, y) && (strip.spotAt(x, y)?.target ?? folder.getItems().at(-1));
      if (!item) return null;
      const on = strip.boundsOf(item);
      const lineAt = (middle: number): Spot['before'] => ({
        ...on,
        x: Math.max(strip.area.x, middle - LINE_WIDTH / 2),
        width: LINE_WIDTH,
      });
      const zone = x < on.x + on.width / 2 ? 'before' : 'after';
      return { item, zone, on, before: lineAt(on.x), after: lineAt(on.x + on.width) };
    },
    area: () => strip.area,
    scrollBy: (dx) => void strip.scrollBy(dx),
  };
}

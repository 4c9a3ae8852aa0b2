import fuzzysort from 'fuzzysort';
import type { PickItem } from './pick-item';

/** The items whose labels match a text, the best first and with their matches marked. An empty text keeps them all. */
export function filterItems<Item extends PickItem>(items: readonly Item[], text: string): Item[] {
  if (text.trim() === '') return [...items];
  const results = fuzzysort.go(text, items, { key: 'label', limit: 0, threshold: 0 });
  const order = new Map(items.map((item, index) => [item, index]));
  return [...results]
    .sort((a, b) => b.score - a.score || (order.get(a.obj) ?? 0) - (order.get(b.obj) ?? 0))
    .map(({ obj, indexes }) => ({ ...obj, labelMatches: indexes }));
}

import type { TextEdit } from 'mullion';
import { replacementFor } from '../text-editor/find-query';
import { countWhile, mapperOf } from '../text-editor/text-lines';
import { type Hit, matchesIn, successorsOf } from './hits';
import type { Request } from './request';

/** Which of a file's hits to replace, and with what. */
export interface Order {
  /** All that are known, since hits that look alike are told apart by counting. */
  readonly hits: readonly Hit[];
  /** Some of those very objects. */
  readonly chosen: readonly Hit[];
  readonly template: string;
  readonly delimiter: string;
}

/** What an order comes to in a file's present text. */
export interface Plan {
  /** One for each chosen hit that is still there. */
  readonly edits: TextEdit[];
  /** The hits after the edits. Those within a replacement count as dismissed. */
  readonly hits: Hit[];
  /** For each hit of the order, its index among those, or -1. A line that has been edited no longer tells that. */
  readonly indices: number[];
}

/** Call it only in a worker. */
export function planReplacement({ query, limit }: Request, text: string, order: Order): Plan {
  const present = matchesIn(query, text, Math.max(limit, order.hits.length));
  const successors = successorsOf(
    order.hits,
    present.map(({ hit }) => hit),
  );
  const chosen = new Set(order.chosen.map((hit) => successors.get(hit)));
  const edits = present
    .filter(({ hit }) => chosen.has(hit))
    .map(({ match }) => ({
      start: match.start,
      end: match.end,
      text: replacementFor(match, query, order.template, order.delimiter),
    }));

  let edited = '';
  const inserted = edits.map((edit, index) => {
    edited += text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text;
    return { start: edited.length - edit.text.length, end: edited.length };
  });
  edited += text.slice(edits.at(-1)?.end ?? 0);
  const map = mapperOf(edits);
  const after = matchesIn(query, edited, limit);
  const hits = after.map(({ match: { start, end }, hit }) => {
    const around = inserted[countWhile(inserted.length, (index) => inserted[index]!.start <= start) - 1];
    return around && end <= around.end ? { ...hit, isDismissed: true } : hit;
  });
  const indexAt = new Map(after.map(({ match }, index) => [match.start, index]));
  const kept = present.filter(({ hit }) => !chosen.has(hit));
  const indexOf = new Map<Hit | undefined, number | undefined>(
    kept.map(({ match, hit }) => [hit, indexAt.get(map(match.start))]),
  );
  const indices = order.hits.map((hit) => indexOf.get(successors.get(hit)) ?? -1);
  for (const [at, index] of indices.entries())
    if (index >= 0 && order.hits[at]!.isDismissed) hits[index]!.isDismissed = true;
  return { edits, hits, indices };
}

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
}

/** Call it only in a worker. */
export function planReplacement({ query, limit }: Request, text: string, order: Order): Plan {
  const present = matchesIn(query, text, Math.max(limit, order.hits.length));
  const successors = successorsOf(
    order.hits,
    present.map(({ hit }) => hit),
  );
  const matchesOf = (hits: readonly Hit[]) => {
    const wanted = new Set(hits.map((hit) => successors.get(hit)));
    return present.filter(({ hit }) => wanted.has(hit)).map(({ match }) => match);
  };
  const edits = matchesOf(order.chosen).map((match) => ({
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
  const dismissed = new Set(matchesOf(order.hits.filter((hit) => hit.isDismissed)).map(({ start }) => map(start)));
  const hits = matchesIn(query, edited, limit).map(({ match: { start, end }, hit }) => {
    const around = inserted[countWhile(inserted.length, (index) => inserted[index]!.start <= start) - 1];
    return dismissed.has(start) || (around && end <= around.end) ? { ...hit, isDismissed: true } : hit;
  });
  return { edits, hits };
}

import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { TextReader } from '../../files/text-reader';
import { createPace } from '../pace';
import { baseName, type Edit, generationOf, type JournalHead, journalName, readRecords, RECORD_UNITS } from './format';

/** What a backup gave back. */
export interface Replayed {
  readonly pieces: readonly string[];
  readonly generation: number;
  /** False if later edits are in the backup, but could not be read or placed. */
  readonly isWhole: boolean;
}

/** A text in pieces. Unlike a `TextContent`, it lets an edit divide a CRLF, as one that spans records may. */
class Patchwork {
  readonly pieces: string[] = [];
  length = 0;
  /** The last piece that was edited, and its offset. The next edit is usually near. */
  #index = 0;
  #offset = 0;

  apply([start, removed, text]: Edit): void {
    const { pieces } = this;
    if (!(start >= 0 && removed >= 0 && start + removed <= this.length)) throw new SyntaxError();
    while (this.#offset > start) this.#offset -= pieces[--this.#index]!.length;
    while (this.#index < pieces.length - 1 && this.#offset + pieces[this.#index]!.length <= start)
      this.#offset += pieces[this.#index++]!.length;
    let [last, lastOffset] = [this.#index, this.#offset];
    while (lastOffset + (pieces[last]?.length ?? 0) < start + removed) lastOffset += pieces[last++]!.length;
    const head = pieces[this.#index]?.slice(0, start - this.#offset) ?? '';
    const tail = pieces[last]?.slice(start + removed - lastOffset) ?? '';
    const isShort = head.length + text.length + tail.length < RECORD_UNITS / 16;
    const parts = isShort ? [head + text + tail] : [head, text, tail].filter((part) => part !== '');
    pieces.splice(this.#index, last - this.#index + 1, ...parts);
    this.length += text.length - removed;
  }
}

/**
 * Applies each whole batch of edits. A crash leaves an unfinished batch at the end, which was never promised. Returns
 * how many batches there were, or null if a record is damaged.
 */
async function applyBatches(
  records: AsyncIterable<Record<string, unknown> | null>,
  text: Patchwork,
): Promise<number | null> {
  const pace = createPace();
  let [batch, count] = [[] as Edit[][], 0];
  for await (const record of records) {
    if (!record) return null;
    if (Array.isArray(record.edits)) batch.push(record.edits as Edit[]);
    if (record.more === true) continue;
    for (const edits of batch) {
      for (const edit of edits) text.apply(edit);
      await pace();
    }
    [batch, count] = [[], count + 1];
  }
  return count;
}

async function headOf(journal: string): Promise<JournalHead | null> {
  for await (const record of readRecords(journal)) return record as JournalHead | null;
  return null;
}

/** The text that a journal starts from, if its copy was never finished: that of the file, unless that has changed. */
async function readOrigin(head: JournalHead | null, text: Patchwork): Promise<void> {
  if (!head) throw new SyntaxError();
  const { origin, length } = head;
  if (length === 0) return;
  if (origin.kind !== 'file') throw new Error('it was cut off before it was complete');
  const reader = await TextReader.open(origin.path, { encoding: origin.encoding }).catch(() => null);
  if (reader) for await (const piece of reader) text.apply([text.length, 0, piece]);
  if (reader?.facts.digest !== origin.digest || text.length !== length)
    throw new Error('the file changed before the backup was complete');
}

/** The last text that a backup holds. Null if it holds none. Throws a `SyntaxError`, or words that can follow a colon. */
export async function replay(folder: string): Promise<Replayed | null> {
  const names = await readdir(folder);
  const generations = [...new Set(names.map(generationOf))].filter((each) => each > 0).sort((a, b) => a - b);
  if (generations.length === 0) return null;
  const copied = generations.filter((each) => names.includes(baseName(each))).at(-1);
  const first = copied ?? generations[0]!;
  const text = new Patchwork();
  if (copied === undefined) await readOrigin(await headOf(join(folder, journalName(first))), text);
  else if ((await applyBatches(readRecords(join(folder, baseName(first))), text)) !== 1) throw new SyntaxError();

  const last = generations.at(-1)!;
  let isWhole = true;
  for (let generation = first; isWhole && generation <= last; generation++) {
    const journal = join(folder, journalName(generation));
    const head = names.includes(journalName(generation)) ? await headOf(journal) : null;
    const follows = head?.length === text.length && (generation === first || head.origin.kind === 'journal');
    isWhole = follows && (await applyBatches(readRecords(journal), text)) !== null;
  }
  return { pieces: text.pieces, generation: last, isWhole };
}

import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

/** While runs are merged, this many entries of each are in memory. */
const CHUNK_ENTRIES = 512;
const STEP_ENTRIES = 4096;

type Chunk = readonly [keys: string[], rows: number[]];

/** A sorted run, at one of its entries. */
interface Cursor {
  key: string;
  row: number;
  /** Moves on, and says whether there was another entry. */
  advance(): boolean;
}

function cursorOver(chunks: (() => Chunk)[]): Cursor {
  let [keys, rows]: Chunk = [[], []];
  let [at, next] = [0, 0];
  return {
    key: '',
    row: 0,
    advance() {
      if (at === keys.length) {
        if (next === chunks.length) return false;
        [keys, rows] = chunks[next++]!();
        at = 0;
      }
      this.key = keys[at]!;
      this.row = rows[at++]!;
      return true;
    },
  };
}

/** A stable sort of rows by their keys, which holds only one run of keys in memory and the others in a nameless file. */
export class MergeSort {
  readonly #isDescending: boolean;
  readonly #runs: Cursor[] = [];
  #keys: string[] = [];
  #count = 0;
  #descriptor: number | undefined;
  #written = 0;

  constructor(isDescending: boolean) {
    this.#isDescending = isDescending;
  }

  /** Takes the key of the next row. */
  add(key: string): void {
    this.#keys.push(key);
  }

  /** Moves the keys that are in memory to disk. */
  spill(): void {
    this.#endRun((chunk) => this.#store(chunk));
  }

  /** The indices of the rows in their order. `step` is awaited now and then, with the share that is done. */
  async finish(step: (fraction: number) => Promise<void>): Promise<Uint32Array> {
    this.#endRun((chunk) => () => chunk);
    const order = new Uint32Array(this.#count);
    const heap = this.#runs.filter((run) => run.advance());
    for (let at = heap.length >> 1; at >= 0; at--) this.#sink(heap, at);
    for (let done = 0; done < order.length; done++) {
      order[done] = heap[0]!.row;
      if (!heap[0]!.advance()) {
        heap[0] = heap.at(-1)!;
        heap.pop();
      }
      this.#sink(heap, 0);
      if (done % STEP_ENTRIES === 0) await step(done / order.length);
    }
    return order;
  }

  /** Frees the disk. */
  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #precedes(a: Cursor, b: Cursor): boolean {
    return a.key === b.key ? a.row < b.row : a.key < b.key !== this.#isDescending;
  }

  #sink(heap: Cursor[], from: number): void {
    for (let at = from, child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && this.#precedes(heap[child + 1]!, heap[child]!)) child++;
      const parent = heap[at]!;
      if (this.#precedes(parent, heap[child]!)) return;
      heap[at] = heap[child]!;
      heap[child] = parent;
    }
  }

  #endRun(keep: (chunk: Chunk) => () => Chunk): void {
    const [keys, first, less] = [this.#keys, this.#count, this.#isDescending ? 1 : -1];
    const order = Array.from(keys.keys()).sort((a, b) =>
      keys[a] === keys[b] ? 0 : keys[a]! < keys[b]! ? less : -less,
    );
    const chunks: (() => Chunk)[] = [];
    for (let start = 0; start < order.length; start += CHUNK_ENTRIES) {
      const part = order.slice(start, start + CHUNK_ENTRIES);
      chunks.push(keep([part.map((at) => keys[at]!), part.map((at) => first + at)]));
    }
    this.#runs.push(cursorOver(chunks));
    this.#count += keys.length;
    this.#keys = [];
  }

  #store(chunk: Chunk): () => Chunk {
    if (this.#descriptor === undefined) {
      const path = join(tmpdir(), `mullion-sort-${randomUUID()}`);
      this.#descriptor = openSync(path, 'wx+', 0o600);
      // Without a name, it leaves nothing of the user's data behind, however the program ends.
      unlinkSync(path);
    }
    const bytes = serialize(chunk);
    writeFileSync(this.#descriptor, bytes);
    const start = this.#written;
    this.#written += bytes.length;
    return this.#loaderOf(start, bytes.length);
  }

  #loaderOf(start: number, length: number): () => Chunk {
    return () => {
      const bytes = Buffer.allocUnsafe(length);
      readSync(this.#descriptor!, bytes, 0, length, start);
      return deserialize(bytes) as Chunk;
    };
  }
}

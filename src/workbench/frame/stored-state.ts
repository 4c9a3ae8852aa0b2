import { mkdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, fileError } from '../files/file-error';
import { writeFileSafely } from '../files/write-file';

const FORMAT_VERSION = 1;

type Values = Record<string, unknown>;

function parse(text: string): Values {
  const { version, values } = JSON.parse(text.replace(/^\ufeff/, '')) as { version?: unknown; values?: unknown };
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new Error('a newer Mullion wrote it');
  if (version !== FORMAT_VERSION || typeof values !== 'object' || values === null || Array.isArray(values))
    throw new SyntaxError();
  return values as Values;
}

/** What the workbench remembers between starts, as `{ "version": 1, "values": { ... } }` in `state.json`. */
export class StoredState {
  readonly #folder: string;
  readonly #path: string;
  #values: Values = {};
  #writing: Promise<unknown> = Promise.resolve();
  /** Hears why the state could not be read or kept. The workbench runs on without it. */
  readonly #onProblem: (error: Error) => void;

  private constructor(folder: string, onProblem: (error: Error) => void) {
    this.#folder = folder;
    this.#path = join(folder, 'state.json');
    this.#onProblem = onProblem;
  }

  /** Never fails. A file that is damaged, or newer than this program, is set aside and not deleted. */
  static async load(folder: string, onProblem: (error: Error) => void): Promise<StoredState> {
    const state = new StoredState(folder, onProblem);
    try {
      state.#values = parse(await readFile(state.#path, 'utf8'));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') await state.#setAside(error);
    }
    return state;
  }

  /** The stored text for a key, if there is one. */
  getString(key: string): string | undefined {
    const value = this.#values[key];
    return typeof value === 'string' ? value : undefined;
  }

  /** The stored number for a key, brought within a range, or else `fallback`. */
  getNumber(key: string, fallback: number, least: number, most: number): number {
    const value = this.#values[key];
    return Math.max(least, Math.min(most, typeof value === 'number' ? value : fallback));
  }

  /** Stores values, and writes the file in the background. Undefined removes a key. */
  set(changes: Record<string, string | number | undefined>): void {
    if (Object.entries(changes).every(([key, value]) => this.#values[key] === value)) return;
    this.#values = { ...this.#values, ...changes };
    this.#writing = this.#writing
      .then(() => this.#write())
      .catch((error) => this.#onProblem(fileError('save', this.#path, error)));
  }

  /** Resolves once all that was set is on disk. */
  async flush(): Promise<void> {
    await this.#writing;
  }

  async #write(): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    const json = JSON.stringify({ version: FORMAT_VERSION, values: this.#values }, null, 2);
    await writeFileSafely(this.#path, Buffer.from(`${json}\n`), this.#folder);
  }

  async #setAside(error: unknown): Promise<void> {
    const isDamaged = error instanceof SyntaxError || error instanceof TypeError;
    const problem = fileError('read', this.#path, isDamaged ? new Error('it is damaged') : error);
    const aside = join(this.#folder, `state.${Date.now()}.json`);
    const kept = await rename(this.#path, aside).then(
      () => ` It is kept as ${aside}.`,
      () => '',
    );
    problem.message += kept;
    this.#onProblem(problem);
  }
}

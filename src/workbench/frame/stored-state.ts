import { mkdir, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { codeOf, fileError } from '../files/file-error';
import { writeFileSafely } from '../files/write-file';
import { asRecord, isRecord, type Json } from './json';

const FORMAT_VERSION = 1;

type Values = Record<string, unknown>;

function parse(text: string): Values {
  const { version, values } = asRecord(JSON.parse(text.replace(/^\ufeff/, '')));
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new Error('a newer Mullion wrote it');
  if (version !== FORMAT_VERSION || !isRecord(values)) throw new SyntaxError();
  return values;
}

/** Values that are remembered between starts, in a file of the form `{ "version": 1, "values": { … } }`. */
export class StoredState {
  readonly #path: string;
  #values: Values = {};
  readonly #unwritten: (readonly [key: string, change: (stored: unknown) => unknown])[] = [];
  #writing: Promise<unknown> = Promise.resolve();
  /** Hears why the state could not be read or kept. The workbench runs on without it. */
  readonly #onProblem: (error: Error) => void;

  private constructor(path: string, onProblem: (error: Error) => void) {
    this.#path = path;
    this.#onProblem = onProblem;
  }

  /** @internal Never fails. A file that is damaged, or newer than this program, is set aside and not deleted. */
  static async load(path: string, onProblem: (error: Error) => void): Promise<StoredState> {
    const state = new StoredState(path, onProblem);
    state.#values = await state.#read();
    return state;
  }

  /** The stored value for a key. It may be anything, since the file may have been edited. */
  get(key: string): unknown {
    return this.#values[key];
  }

  /** Stores values, and writes the file in the background. Undefined removes a key. */
  set(changes: Readonly<Record<string, Json | undefined>>): void {
    for (const [key, value] of Object.entries(changes))
      if (!isDeepStrictEqual(this.#values[key], value)) this.update(key, () => value);
  }

  /**
   * Changes a value that other running copies change too, such as a list. `change` is called now, and again with what
   * the file holds when that is written.
   */
  update(key: string, change: (stored: unknown) => Json | undefined): void {
    this.#values = { ...this.#values, [key]: change(this.#values[key]) };
    if (this.#unwritten.push([key, change]) > 1) return;
    this.#writing = this.#writing
      .then(() => this.#write())
      .catch((error) => this.#onProblem(fileError('save', this.#path, error)));
  }

  /** Resolves once all that was set is on disk. */
  async flush(): Promise<void> {
    await this.#writing;
  }

  async #read(): Promise<Values> {
    try {
      return parse(await readFile(this.#path, 'utf8'));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') await this.#setAside(error);
      return {};
    }
  }

  /** Only the changes are written, over what another running copy may have stored meanwhile. */
  async #write(): Promise<void> {
    const changes = this.#unwritten.splice(0);
    const folder = dirname(this.#path);
    await mkdir(folder, { recursive: true });
    const values = { ...this.#values, ...(await this.#read()) };
    for (const [key, change] of changes) values[key] = change(values[key]);
    const json = JSON.stringify({ version: FORMAT_VERSION, values }, null, 2);
    await writeFileSafely(this.#path, Buffer.from(`${json}\n`), folder);
  }

  async #setAside(error: unknown): Promise<void> {
    const problem = fileError('read', this.#path, error instanceof SyntaxError ? new Error('it is damaged') : error);
    const aside = this.#path.replace(/\.json$/, `.${Date.now()}.json`);
    const kept = await rename(this.#path, aside).then(
      () => ` It is kept as ${aside}.`,
      () => '',
    );
    problem.message += kept;
    this.#onProblem(problem);
  }
}

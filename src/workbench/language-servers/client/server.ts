import type { ServerCapabilities } from 'vscode-languageserver-protocol';
import type { TextDocument } from '../../documents/text-document';
import type { Processes } from '../../frame/processes';
import { Signal, Value } from '../../frame/signal';
import { isCancellation, UserError } from '../../frame/user-error';
import type { FileChange } from '../../frame/workbench';
import type { Answer, Items, Method } from '../connection/answers';
import type { Client } from '../connection/connection';
import { Outbox } from '../connection/outbox';
import { type Definition, findServer } from './definitions';
import { ServerProcess } from './server-process';
import { SyncedDocument, syncRulesOf } from './synced-document';

const LONGEST_OUTPUT = 65_536;
const [MOST_FILE_CHANGES, FILE_CHANGES_AT_ONCE] = [100_000, 2000];

/** How a server is. One that is `silent` may yet recover. `cause` can follow the server's name. */
export type Health =
  | { readonly is: 'starting' | 'running' | 'silent' | 'missing' | 'stopped' }
  | { readonly is: 'failed'; readonly cause: string };

/** What a server needs of the workbench. */
export interface ServerHost extends Pick<Client, 'show' | 'published' | 'applyEdits'> {
  readonly processes: Processes;
  readonly folder: string;
  /** The milliseconds after which it counts as silent. */
  patience(): number;
}

interface Pending {
  readonly parts: unknown[][];
  drop(): void;
}

/** The error of a request whose answer is no longer of use. It is shown to nobody. */
export const staleError = (): Error => new DOMException('The answer is out of date.', 'AbortError');

/** One run of a language server. Nothing here waits for it but `request`. */
export class Server {
  readonly health = new Value<Health>({ is: 'starting' });
  /** What it is busy with, or an empty string. */
  readonly progress = new Value('');
  /** Tells that its diagnostics may have changed. */
  readonly invalidated = new Signal();
  /** Resolves once it runs, or never will. */
  readonly ready: Promise<void>;
  capabilities: ServerCapabilities = {};
  /** The end of what it has logged. */
  output = '';
  readonly #host: ServerHost;
  readonly #documents = new Map<TextDocument, SyncedDocument>();
  readonly #fileChanges = new Map<string, FileChange>();
  readonly #pending = new Map<number, Pending>();
  readonly #outbox = new Outbox((job) => this.#send(job));
  #process: ServerProcess | null = null;
  #lastId = 0;
  #hasAnswered = false;

  constructor(
    public definition: Definition,
    host: ServerHost,
  ) {
    this.#host = host;
    this.ready = new Promise((resolve) => this.health.changed.listen(({ is }) => is !== 'silent' && resolve()));
    this.#start().catch((error: Error) =>
      this.#end({ is: 'failed', cause: `could not be started (${error.message})` }),
    );
  }

  get isAlive(): boolean {
    return ['starting', 'running', 'silent'].includes(this.health.value.is);
  }

  /** Whether it has yet to say what it can do. */
  get isStarting(): boolean {
    return this.isAlive && !this.#hasAnswered;
  }

  /** The documents that it is kept up to date with. */
  get documents(): ReadonlyMap<TextDocument, SyncedDocument> {
    return this.#documents;
  }

  open(document: TextDocument, path: string): void {
    const synced = new SyncedDocument(path, document.language.value, document.content, () => this.#sync(synced));
    this.#documents.set(document, synced);
    this.#sync(synced);
  }

  saved(document: TextDocument): void {
    const synced = this.#documents.get(document);
    synced?.markSaved();
    if (synced) this.#sync(synced);
  }

  close(document: TextDocument): void {
    const synced = this.#documents.get(document);
    if (!synced) return;
    this.#documents.delete(document);
    synced.close();
    if (synced.isKnown) this.#sync(synced);
    else this.#outbox.withdraw(synced);
  }

  /** Hands it the settings of its present definition. */
  configure(): void {
    this.#outbox.put('settings', () => this.#process?.connection.configure(this.definition.settings));
    this.invalidated.emit();
  }

  filesChanged(changes: readonly FileChange[]): void {
    const waiting = this.#fileChanges;
    for (const change of this.isAlive ? changes : []) {
      const isNew = waiting.get(change.path)?.type === 'create' && change.type === 'update';
      if (!isNew && waiting.size < MOST_FILE_CHANGES) waiting.set(change.path, change);
    }
    if (waiting.size > 0) this.#outbox.put('files', () => this.#sendFileChanges());
  }

  /**
   * Asks, after all that has changed so far is sent. It rejects as a cancellation once `signal` is aborted or the server
   * is gone, and with a `UserError` if the server refuses. It is cancelled too unless `isDue` holds when its turn comes.
   */
  request<M extends Method>(
    method: M,
    params: object,
    signal: AbortSignal,
    isDue = (): boolean => true,
  ): Promise<Answer<Items[M]>> {
    if (signal.aborted || !this.isAlive) return Promise.reject(staleError());
    const id = ++this.#lastId;
    const parts: unknown[][] = [];
    const answer = new Promise<Answer<Items[M]>>((resolve, reject) => {
      const drop = (): void => reject(staleError());
      const refuse = (error: Error): void =>
        reject(isCancellation(error) ? error : new UserError(`${this.definition.title}: ${error.message}`));
      this.#pending.set(id, { parts, drop });
      this.#outbox.put(id, () => {
        if (!isDue()) return drop();
        this.#process?.connection.request(id, method, params).then((last) => {
          if (!last) return drop();
          resolve({ items: [...parts, last.items].flat() as Items[M][], isPartial: last.isPartial });
        }, refuse);
      });
    });
    const cancel = (): void => {
      this.#pending.get(id)?.drop();
      this.#outbox.withdraw(id);
      this.#process?.connection.cancel(id).catch(() => {});
    };
    signal.addEventListener('abort', cancel);
    return this.#watch(answer).finally(() => {
      this.#pending.delete(id);
      signal.removeEventListener('abort', cancel);
    });
  }

  stop(): void {
    this.#end({ is: 'stopped' });
  }

  async #start(): Promise<void> {
    const [host, { definition }] = [this.#host, this];
    const launch = await findServer(definition, host.folder);
    if (!launch || !this.isAlive) return this.#end({ is: 'missing' });
    this.output = `$ ${[launch.program, ...launch.args].join(' ')}\n`;
    this.#process = new ServerProcess(host.processes, launch, host.folder, {
      log: (text) => void (this.output = (this.output + text).slice(-LONGEST_OUTPUT)),
      failed: (cause) => this.#end({ is: 'failed', cause }),
      part: (id, items) => void this.#pending.get(id)?.parts.push(items),
      progress: (text) => this.progress.set(text),
      refresh: () => this.invalidated.emit(),
      show: (...message) => void (this.isAlive && host.show(...message)),
      published: (...report) => {
        // The request that it left unanswered may have been cancelled since.
        if (!this.isStarting && this.#pending.size === 0 && !this.#process?.isBehind) this.#recover();
        if (this.isAlive) host.published(...report);
      },
      applyEdits: (files) => (this.isAlive ? host.applyEdits(files) : Promise.reject(staleError())),
    });
    const { initializationOptions, settings } = definition;
    const greeting = { folder: host.folder, initializationOptions, settings };
    this.capabilities = await this.#watch(this.#process.connection.initialize(greeting));
    if (this.isAlive) this.health.set({ is: 'running' });
    this.invalidated.emit();
  }

  #end(health: Health): void {
    if (!this.isAlive) return;
    void this.#process?.end(this.health.value.is === 'running' && health.is === 'stopped');
    this.#process = null;
    for (const synced of this.#documents.values()) synced.close();
    this.#documents.clear();
    this.#fileChanges.clear();
    for (const pending of this.#pending.values()) pending.drop();
    this.health.set(health);
  }

  /** Counts the server as silent while it keeps something waiting for too long, and until it next answers. */
  async #watch<T>(awaited: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.isAlive && this.health.set({ is: 'silent' }), this.#host.patience()).unref();
    const result = await awaited.finally(() => clearTimeout(timer));
    this.#hasAnswered = true;
    this.#recover();
    return result;
  }

  #recover(): void {
    if (this.health.value.is === 'silent') this.health.set({ is: 'running' });
  }

  async #send(job: () => unknown): Promise<void> {
    await this.ready;
    try {
      if (this.#process) await job();
      if (this.#process?.isBehind) await this.#watch(this.#process.drained());
    } catch (error) {
      this.#end({ is: 'failed', cause: `could not be reached (${(error as Error).message})` });
    }
  }

  #sync(synced: SyncedDocument): void {
    this.#outbox.put(synced, async () => {
      const rules = syncRulesOf(this.capabilities, this.definition.needsWholeText);
      for (const [method, params] of synced.takeNews(rules)) await this.#process?.connection.notify(method, params);
    });
    this.invalidated.emit();
  }

  async #sendFileChanges(): Promise<void> {
    const batch: FileChange[] = [];
    for (const change of this.#fileChanges.values()) {
      this.#fileChanges.delete(change.path);
      if (batch.push(change) === FILE_CHANGES_AT_ONCE) break;
    }
    if (await this.#process?.connection.filesChanged(batch)) this.invalidated.emit();
    this.filesChanged([]);
  }
}

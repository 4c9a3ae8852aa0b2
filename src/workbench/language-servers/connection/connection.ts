import { basename } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as lsp from 'vscode-languageserver-protocol/node';
import { asRecord } from '../../frame/json';
import type { FileChange } from '../../frame/workbench';
import type { Remote } from '../../frame/workers';
import type { Answer, FileEdits, Method, Problem } from './answers';
import { CAPABILITIES } from './capabilities';
import { Outbox } from './outbox';
import { fileEditsOf, problemsOf, readAnswer } from './readers';
import { pathOf, uriOf } from './uris';
import { Watchers } from './watchers';

const LARGEST_MESSAGE_MB = 64;
/** The main process takes in this many items within a few milliseconds. */
const ITEMS_AT_ONCE = 500;
const LONGEST_TEXT = 16_384;
const MOST_WORKS = 100;
/** The errors by which a server says that an answer would have been out of date. */
const STALE: readonly number[] = [
  lsp.LSPErrorCodes.RequestCancelled,
  lsp.LSPErrorCodes.ContentModified,
  lsp.LSPErrorCodes.ServerCancelled,
];

/** The main process, as a connection sees it. */
export interface Client {
  /** Bytes for the server's input. */
  write(bytes: Uint8Array): void;
  /** The server's output is not the protocol. */
  garbled(reason: string): void;
  log(text: string): void;
  show(severity: 'error' | 'warning', message: string): void;
  /** What the server is busy with, or an empty string. */
  progress(text: string): void;
  published(path: string, problems: Problem[], version: number | undefined): void;
  /** The diagnostics that were pulled may be out of date. */
  refresh(): void;
  /** The next items of a long answer. */
  part(id: number, items: unknown[]): void;
  applyEdits(files: FileEdits[]): Promise<void>;
}

/** What a server is told as it starts. */
export interface Greeting {
  readonly folder: string;
  readonly initializationOptions: unknown;
  readonly settings: unknown;
}

/** A section such as `python.analysis`, whether the settings nest it or spell it out. */
function sectionOf(settings: unknown, section = ''): unknown {
  if (section === '') return settings;
  return asRecord(settings)[section] ?? section.split('.').reduce((value, key) => asRecord(value)[key], settings);
}

/** The protocol's side of one server. It runs in a worker, so that no flood and no huge answer holds the main process. */
export class Connection {
  readonly #client: Remote<Client>;
  readonly #input = new PassThrough();
  readonly #rpc: lsp.MessageConnection;
  readonly #news = new Outbox((job) => Promise.resolve(job()));
  readonly #cancellers = new Map<number, lsp.CancellationTokenSource>();
  readonly #watchers = new Watchers();
  readonly #works = new Map<unknown, { title: string; text: string }>();
  #capabilities: lsp.ServerCapabilities = {};
  #settings: unknown;
  #log = '';
  #handled = 0;
  #bytesSinceMessage = 0;

  constructor(client: Remote<Client>) {
    this.#client = client;
    const output = new Writable({
      write(bytes: Buffer, _encoding, done) {
        void client.write(new Uint8Array(bytes));
        done();
      },
    });
    const messageStrategy: lsp.MessageStrategy = {
      handleMessage: (message, next) => {
        this.#handled++;
        this.#bytesSinceMessage = 0;
        return next(message);
      },
    };
    this.#rpc = lsp.createMessageConnection(this.#input, output, undefined, { messageStrategy });
    this.#rpc.onError(([error]) => this.#garbled(error.message));
  }

  /** Takes the server's output. Resolves once that is dealt with, so that a flood waits in its pipe. */
  async receive(bytes: Uint8Array): Promise<void> {
    this.#bytesSinceMessage += bytes.length;
    if (this.#bytesSinceMessage > LARGEST_MESSAGE_MB * 2 ** 20)
      return this.#garbled(`A message is larger than ${LARGEST_MESSAGE_MB} MB`);
    this.#input.write(bytes);
    // The library reads a message in one turn of the loop, and handles it in the next.
    for (let seen = -1; seen !== this.#handled;) {
      seen = this.#handled;
      for (let turn = 0; turn < 3; turn++) await nextTurn();
    }
    await new Promise<void>((resolve) => this.#news.put(resolve, resolve));
  }

  async initialize({ folder, initializationOptions, settings }: Greeting): Promise<lsp.ServerCapabilities> {
    const workspaceFolders = [{ uri: uriOf(folder), name: basename(folder) }];
    this.#settings = settings;
    this.#answerRequests(folder, workspaceFolders);
    this.#hearNotifications();
    this.#rpc.listen();
    const answer = await this.#rpc.sendRequest('initialize', {
      processId: process.pid,
      clientInfo: { name: 'Mullion' },
      rootUri: uriOf(folder),
      workspaceFolders,
      capabilities: CAPABILITIES,
      initializationOptions,
    } satisfies lsp.InitializeParams);
    await this.notify('initialized', {});
    if (settings !== undefined) await this.configure(settings);
    return (this.#capabilities = asRecord(asRecord(answer).capabilities));
  }

  configure(settings: unknown): Promise<void> {
    this.#settings = settings;
    return this.notify('workspace/didChangeConfiguration', { settings: settings ?? {} });
  }

  notify(method: string, params: object): Promise<void> {
    return this.#rpc.sendNotification(method, params);
  }

  /** Passes on the changes that the server watches for, and says whether there were any. */
  async filesChanged(all: readonly FileChange[]): Promise<boolean> {
    const changes = this.#watchers.eventsFor(all);
    if (changes.length > 0) await this.notify('workspace/didChangeWatchedFiles', { changes });
    return changes.length > 0;
  }

  /** Resolves to the last items of the answer, once `part` has had the others; or to null if it is out of date. */
  async request(id: number, method: Method, params: object): Promise<Answer<unknown> | null> {
    if (method === 'completionItem/resolve' && !this.#capabilities.completionProvider?.resolveProvider)
      return readAnswer(method, params);
    const canceller = new lsp.CancellationTokenSource();
    const { token } = canceller;
    this.#cancellers.set(id, canceller);
    try {
      const result = await this.#rpc.sendRequest(method, params, token);
      if (token.isCancellationRequested) return null;
      const answer = readAnswer(method, result);
      const count = method === 'textDocument/rename' ? 1 : ITEMS_AT_ONCE;
      while (answer.items.length > count) await this.#client.part(id, answer.items.splice(0, count));
      return answer;
    } catch (error) {
      if (error instanceof lsp.ResponseError && STALE.includes(error.code)) return null;
      throw new Error((error as Error).message, { cause: error });
    } finally {
      this.#cancellers.delete(id);
    }
  }

  cancel(id: number): void {
    this.#cancellers.get(id)?.cancel();
    this.#cancellers.delete(id);
  }

  async shutDown(): Promise<void> {
    await this.#rpc.sendRequest('shutdown');
    await this.#rpc.sendNotification('exit');
  }

  #garbled(reason: string): void {
    this.#news.put('garbled', () => this.#client.garbled(reason.slice(0, LONGEST_TEXT)));
  }

  #answerRequests(folder: string, workspaceFolders: lsp.WorkspaceFolder[]): void {
    const rpc = this.#rpc;
    rpc.onRequest(lsp.WorkspaceFoldersRequest.type, () => workspaceFolders);
    rpc.onRequest(lsp.WorkDoneProgressCreateRequest.type, () => {});
    rpc.onRequest(lsp.ShowMessageRequest.type, (params) => (this.#show(params), null));
    rpc.onRequest(lsp.DiagnosticRefreshRequest.type, () => this.#news.put('refresh', () => this.#client.refresh()));
    rpc.onRequest(lsp.ConfigurationRequest.type, ({ items }) =>
      items.map(({ section }) => sectionOf(this.#settings, section) ?? null),
    );
    rpc.onRequest(lsp.RegistrationRequest.type, ({ registrations }) => {
      for (const { id, method, registerOptions } of registrations)
        if (method === 'workspace/didChangeWatchedFiles')
          this.#watchers.add(id, (registerOptions as lsp.DidChangeWatchedFilesRegistrationOptions).watchers, folder);
    });
    rpc.onRequest(lsp.UnregistrationRequest.type, ({ unregisterations }) => {
      for (const { id } of unregisterations) this.#watchers.remove(id);
    });
    rpc.onRequest(lsp.ApplyWorkspaceEditRequest.type, async ({ edit }) => {
      try {
        await this.#client.applyEdits(fileEditsOf(edit));
        return { applied: true };
      } catch (error) {
        return { applied: false, failureReason: (error as Error).message };
      }
    });
  }

  #hearNotifications(): void {
    const rpc = this.#rpc;
    /** The version of each report that waits, which an older one must not replace. */
    const waiting = new Map<string, number | undefined>();
    rpc.onNotification(lsp.LogMessageNotification.type, ({ message }) => this.#addToLog(message));
    rpc.onNotification(lsp.ShowMessageNotification.type, (params) => this.#show(params));
    rpc.onUnhandledProgress(({ token, value }) => this.#progress(token, asRecord(value)));
    rpc.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics, version }) => {
      const path = pathOf(uri);
      if (path === null || (version ?? Infinity) < (waiting.get(path) ?? -1)) return;
      waiting.set(path, version);
      this.#news.put(path, () => {
        waiting.delete(path);
        return this.#client.published(path, problemsOf(diagnostics), version ?? undefined);
      });
    });
  }

  #addToLog(message: string): void {
    this.#log = `${this.#log}${message}\n`.slice(-LONGEST_TEXT);
    this.#news.put('log', () => {
      const text = this.#log;
      this.#log = '';
      return this.#client.log(text);
    });
  }

  #show({ type, message }: lsp.ShowMessageParams): void {
    this.#addToLog(message);
    if (type > lsp.MessageType.Warning) return;
    const severity = type === lsp.MessageType.Error ? 'error' : 'warning';
    this.#news.put('show', () => this.#client.show(severity, String(message).slice(0, LONGEST_TEXT)));
  }

  #progress(token: unknown, { kind, title: given, percentage }: Record<string, unknown>): void {
    const title = kind === 'begin' ? String(given).slice(0, 40) : this.#works.get(token)?.title;
    if (kind === 'end' || title === undefined) this.#works.delete(token);
    else if (this.#works.has(token) || this.#works.size < MOST_WORKS)
      this.#works.set(token, {
        title,
        text: typeof percentage === 'number' ? `${title} ${Math.round(percentage)}%` : title,
      });
    this.#news.put('progress', () => this.#client.progress([...this.#works.values()].at(-1)?.text ?? ''));
  }
}

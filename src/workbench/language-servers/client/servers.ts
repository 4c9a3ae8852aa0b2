import { isDeepStrictEqual } from 'node:util';
import { documentsOf } from '../../documents/documents';
import type { TextDocument } from '../../documents/text-document';
import { systemPath } from '../../files/file-names';
import { isWithin } from '../../frame/paths';
import { Signal } from '../../frame/signal';
import type { Workbench } from '../../frame/workbench';
import type { FileEdits, Problem } from '../connection/answers';
import type { Options } from '../settings';
import { type Definition, definitionsOf } from './definitions';
import { Server } from './server';

/** A longer text is sent to no server. */
export const LONGEST_TEXT = 4_000_000;

/** Why a document has no server. */
export type Obstacle = 'no language' | 'no file' | 'outside' | 'untrusted' | 'too large';

/** The running servers, and which document each has. Here alone a server is started. */
export class Servers {
  /** Tells that a server or a document's server has come, gone or changed. */
  readonly changed = new Signal();
  readonly started = new Signal<Server>();
  /** Tells that the user wanted something of a server that is not running. */
  readonly missed = new Signal<Server>();
  /** Tells that a server no longer has the document at a path. */
  readonly released = new Signal<string>();
  readonly published = new Signal<{ server: Server; path: string; problems: Problem[] }>();
  readonly #applyEdits: (files: FileEdits[]) => Promise<void>;
  readonly #workbench: Workbench;
  readonly #options: Options;
  readonly #running = new Map<string, Server>();
  readonly #followed = new Map<TextDocument, () => void>();
  /** Files outside the folder that a server has led to, such as a library's. */
  readonly #admitted = new Set<string>();
  #definitions: Definition[] = [];
  #isOver = false;

  /** `applyEdits` carries out the edits that a server asks for. */
  constructor(workbench: Workbench, options: Options, applyEdits: (files: FileEdits[]) => Promise<void>) {
    this.#applyEdits = applyEdits;
    this.#workbench = workbench;
    this.#options = options;
  }

  /** Begins to follow the documents. */
  begin(): void {
    const workbench = this.#workbench;
    const documents = documentsOf(workbench);
    this.#options.servers.watch((servers) => this.#define(definitionsOf(servers)));
    documents.all.forEach((document) => this.#follow(document));
    documents.opened.listen((document) => this.#follow(document));
    documents.closed.listen((document) => this.#forget(document));
    documents.saved.listen((document) => this.serverOf(document)?.saved(document));
    workbench.filesChanged.listen((changes) => this.all.forEach((server) => server.filesChanged(changes)));
    // Trust is withdrawn before the folder changes, so this covers that too.
    workbench.trust.isTrusted.changed.listen(() => {
      this.#admitted.clear();
      this.restart(this.all);
    });
    const end = (): void => {
      this.#isOver = true;
      this.restart(this.all);
    };
    workbench.onQuit(end);
    workbench.shell.addDisposeListener(end);
  }

  /** Those that have failed, too. */
  get all(): Server[] {
    return [...this.#running.values()];
  }

  /** The living server that has a document. */
  serverOf(document: TextDocument): Server | undefined {
    return this.all.find((server) => server.documents.has(document));
  }

  /** The server for a document's language, however it is. */
  candidateFor(document: TextDocument): Server | undefined {
    return this.#running.get(this.#definitionFor(document)?.name ?? '');
  }

  obstacleFor(document: TextDocument): Obstacle | null {
    const [{ path }, { folder, trust }] = [document, this.#workbench];
    if (!this.#definitionFor(document)) return 'no language';
    if (path === null || systemPath(path) !== path) return 'no file';
    if (folder === null || !(isWithin(folder, path) || this.#admitted.has(path))) return 'outside';
    if (!trust.isTrusted.value) return 'untrusted';
    return document.content.getCharCount() > LONGEST_TEXT ? 'too large' : null;
  }

  /** Lets a file outside the folder be served. */
  admit(path: string): void {
    this.#admitted.add(path);
  }

  /** Stops servers, and starts anew those that a document needs. */
  restart(servers: readonly Server[]): void {
    for (const server of servers) {
      if (this.#running.get(server.definition.name) === server) this.#running.delete(server.definition.name);
      server.stop();
    }
    if (this.#isOver) return;
    for (const document of this.#followed.keys()) this.#assign(document);
    this.changed.emit();
  }

  #definitionFor(document: TextDocument): Definition | undefined {
    return this.#definitions.find(({ languages }) => languages.includes(document.language.value));
  }

  /** A change to a server's own settings is handed to it. Any other restarts it. */
  #define(definitions: Definition[]): void {
    this.#definitions = definitions;
    const outdated = this.all.filter((server) => {
      const [old, now] = [server.definition, definitions.find(({ name }) => name === server.definition.name)];
      if (!now || !isDeepStrictEqual({ ...old, settings: null }, { ...now, settings: null })) return true;
      server.definition = now;
      if (!isDeepStrictEqual(old.settings, now.settings)) server.configure();
      return false;
    });
    this.restart(outdated);
  }

  #follow(document: TextDocument): void {
    const assign = (): void => this.#assign(document);
    const stops = [document.changed.listen(assign), document.language.changed.listen(assign)];
    // The text may have crossed the limit.
    document.content.addChangeListener(assign);
    this.#followed.set(document, () => {
      stops.forEach((stop) => stop());
      document.content.removeChangeListener(assign);
    });
    assign();
  }

  #forget(document: TextDocument): void {
    this.#followed.get(document)?.();
    this.#followed.delete(document);
    this.#release(document);
  }

  #release(document: TextDocument): void {
    const server = this.serverOf(document);
    const path = server?.documents.get(document)?.path;
    if (path === undefined) return;
    server?.close(document);
    this.released.emit(path);
    this.changed.emit();
  }

  #assign(document: TextDocument): void {
    const isWanted = !this.#isOver && !document.isLoading && this.obstacleFor(document) === null;
    const definition = isWanted ? this.#definitionFor(document) : undefined;
    const server = definition && (this.#running.get(definition.name) ?? this.#start(definition));
    const synced = server?.documents.get(document);
    if (synced && synced.path === document.path && synced.language === document.language.value) return;
    this.#release(document);
    if (!server?.isAlive || document.path === null) return;
    server.open(document, document.path);
    this.changed.emit();
  }

  #start(definition: Definition): Server {
    const { processes, folder, notifications } = this.#workbench;
    const server: Server = new Server(definition, {
      processes,
      folder: folder!,
      patience: () => this.#options.timeout.value * 1000,
      applyEdits: this.#applyEdits,
      show: (severity, message) =>
        notifications.show({ severity, message: `${definition.title}: ${message}`, topic: `${definition.name} says` }),
      published: (path, problems, version) => {
        const document = documentsOf(this.#workbench).find(path);
        const synced = document && server.documents.get(document);
        // Without a version, the server may have no more to say after the edits that are on their way.
        if (synced && version !== undefined && !synced.isCurrent(version)) return;
        this.published.emit({ server, path: synced?.path ?? path, problems });
      },
    });
    this.#running.set(definition.name, server);
    this.started.emit(server);
    for (const value of [server.health, server.progress]) value.changed.listen(() => this.changed.emit());
    return server;
  }
}

import type { ContentChangeEvent } from 'mullion';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { causeOf, codeOf } from '../../files/file-error';
import { claimAbandoned, ownedName, setAside } from '../../files/owners';
import { removeCutOffWrites } from '../../files/write-file';
import type { Workbench } from '../../frame/workbench';
import type { TextDocument } from '../text-document';
import { Backup, type BackupStart, deleteBackup } from './backup';
import { type About, ABOUT_FILE, DELETED, type Origin, parseAbout } from './format';
import { replay, type Replayed } from './replay';

const FAILURE_TOPIC = 'backups';

/** A backup that an earlier run left, and that this one has taken over. */
export interface FoundBackup {
  readonly folder: string;
  readonly about: About;
  /** Whether reading it may take a while. */
  readonly isLarge: boolean;
}

/** How one document is backed up. */
interface Keeping {
  backup: Backup | null;
  /** Set when the text was replaced in a way that no edits describe. */
  isOutdated: boolean;
  /** Where the text is to be found while it has no unsaved changes. */
  origin: Origin;
  readonly stop: () => void;
}

function aboutOf({ standing }: TextDocument): About {
  const { identity, encoding, isEncodingChosen, facts } = standing;
  return { identity, encoding, isEncodingChosen, digest: facts?.digest ?? null };
}

function originOf({ path, isDirty, isMissing, standing: { facts, encoding } }: TextDocument): Origin {
  if (path === null || !facts || isDirty || isMissing) return { kind: 'none' };
  return { kind: 'file', path, digest: facts.digest, encoding: encoding.name };
}

/** Keeps a backup of each document for as long as it has unsaved changes, and finds those of earlier runs. */
export class Backups {
  readonly #workbench: Workbench;
  readonly #folder: string;
  readonly #keepings = new Map<TextDocument, Keeping>();
  readonly #endings = new Set<Promise<void>>();
  #isClosed = false;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    this.#folder = join(workbench.environment.userDataFolder, 'backups');
  }

  /** Takes over the backups that no running copy owns. It never fails: what cannot be read is set aside. */
  async claim(largeBytes: number): Promise<FoundBackup[]> {
    const folders = await claimAbandoned(this.#folder).catch((error) => {
      if (codeOf(error) !== 'ENOTDIR')
        this.#warn(`Cannot look for unsaved changes in ${this.#folder}: ${causeOf(error)}.`);
      return [];
    });
    const found: FoundBackup[] = [];
    for (const folder of folders) {
      try {
        await removeCutOffWrites(join(folder, ABOUT_FILE));
        const names = (await readdir(folder)).filter((name) => !name.startsWith('.'));
        if (names.length === 0 || basename(folder).startsWith(DELETED)) await rm(folder, { recursive: true });
        else found.push(await describeFolder(folder, names, largeBytes));
      } catch (error) {
        await this.#setAside(folder, 'A backup of unsaved changes cannot be read', error);
      }
    }
    return found;
  }

  /** The text in a backup. Null if there is none, of which the user is told. */
  async read({ folder }: FoundBackup, title: string): Promise<Replayed | null> {
    try {
      const replayed = await replay(folder);
      if (!replayed) await deleteBackup(folder);
      else if (!replayed.isWhole)
        await this.#setAside(folder, `The last changes to ${title} may be missing from its backup`, new SyntaxError());
      return replayed;
    } catch (error) {
      await this.#setAside(folder, `The backup of ${title} cannot be restored`, error);
      return null;
    }
  }

  /** Backs a document up from now on. `continuing` is the backup that its text came from. */
  keep(document: TextDocument, continuing?: Pick<BackupStart, 'folder' | 'generation'>): void {
    if (this.#isClosed) return;
    const { content } = document;
    const onEdit = (event: ContentChangeEvent): void => this.#note(document, keeping, event);
    const stopListening = document.changed.listen(() => this.#catchUp(document, keeping));
    const keeping: Keeping = {
      backup: continuing ? this.#start(document, { ...continuing, origin: { kind: 'journal' } }) : null,
      isOutdated: false,
      origin: originOf(document),
      stop: () => (stopListening(), content.removeChangeListener(onEdit)),
    };
    content.addChangeListener(onEdit);
    this.#keepings.set(document, keeping);
    this.#catchUp(document, keeping);
  }

  /** Deletes the backup of a document that is closed. */
  forget(document: TextDocument): void {
    const keeping = this.#keepings.get(document);
    if (!keeping) return;
    keeping.stop();
    this.#keepings.delete(document);
    this.#discard(keeping);
  }

  /** Says whether a document's unsaved changes are now safe on disk. */
  async flush(document: TextDocument): Promise<boolean> {
    const keeping = this.#keepings.get(document);
    if (keeping) this.#catchUp(document, keeping);
    return !document.isDirty || ((await keeping?.backup?.flush()) ?? false);
  }

  /** Leaves every backup to the next start. Without `flushes`, edits that are not written yet never are. */
  async close(flushes: boolean): Promise<void> {
    if (flushes) await Promise.all([...this.#keepings.keys()].map((document) => this.flush(document)));
    this.#isClosed = true;
    for (const { backup, stop } of this.#keepings.values()) {
      stop();
      if (backup) this.#track(backup.release());
    }
    this.#keepings.clear();
    await Promise.all(this.#endings);
  }

  #note(document: TextDocument, keeping: Keeping, { cause, before, changes }: ContentChangeEvent): void {
    if (cause !== 'edit' || document.isLoading) keeping.isOutdated = true;
    if (document.isLoading) return;
    if (keeping.isOutdated || !document.isDirty) return this.#catchUp(document, keeping);
    keeping.backup ??= this.#start(document, { text: before, origin: keeping.origin });
    keeping.backup.add(
      changes.map(({ start, removedLength, text }) => [start, removedLength, text]),
      document.content.snapshot(),
    );
  }

  #catchUp(document: TextDocument, keeping: Keeping): void {
    if (document.isLoading) return;
    keeping.origin = originOf(document);
    if (!document.isDirty || document.standing.isPartial) this.#discard(keeping);
    else if (!keeping.backup) keeping.backup = this.#start(document, {});
    else if (keeping.isOutdated) keeping.backup.restart(document.content.snapshot());
    keeping.isOutdated = false;
    keeping.backup?.describe(aboutOf(document));
  }

  #start(document: TextDocument, start: Partial<BackupStart>): Backup {
    const defaults = { about: aboutOf(document), text: document.content.snapshot(), origin: { kind: 'none' } } as const;
    return new Backup({ folder: join(this.#folder, ownedName()), ...defaults, ...start }, (error) => {
      if (error === null) return this.#workbench.notifications.dismiss(FAILURE_TOPIC);
      this.#warn(
        `Unsaved changes would not survive a crash. Cannot write to ${this.#folder}: ${causeOf(error)}.`,
        FAILURE_TOPIC,
      );
    });
  }

  #discard(keeping: Keeping): void {
    // One that stays comes back at the next start, which loses nothing.
    if (keeping.backup) this.#track(keeping.backup.discard().catch(() => {}));
    keeping.backup = null;
  }

  #track(ending: Promise<void>): void {
    this.#endings.add(ending);
    void ending.then(() => this.#endings.delete(ending));
  }

  async #setAside(folder: string, problem: string, error: unknown): Promise<void> {
    const isDamaged = error instanceof SyntaxError || error instanceof TypeError || codeOf(error) === 'ENOENT';
    const place = await setAside(folder).catch(() => folder);
    this.#warn(`${problem}: ${isDamaged ? 'it is damaged' : causeOf(error)}. It is kept in ${place}.`);
  }

  #warn(message: string, topic?: string): void {
    this.#workbench.notifications.show({ severity: 'warning', message, topic });
  }
}

/** A backup without a copy of its text is one of a text so large that there was no time for that. */
async function describeFolder(folder: string, names: readonly string[], largeBytes: number): Promise<FoundBackup> {
  const about = parseAbout(await readFile(join(folder, ABOUT_FILE), 'utf8'));
  const sizes = await Promise.all(names.map(async (name) => (await stat(join(folder, name))).size));
  const isLarge = sizes.some((size) => size > largeBytes) || !names.some((name) => name.endsWith('.base'));
  return { folder, about, isLarge };
}

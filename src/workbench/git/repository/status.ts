import { createHash } from 'node:crypto';
import { createPace } from '../../documents/pace';
import type { FileMark } from '../../frame/file-marks';
import { type Change, type Group, GROUPS, indexOfName, kindOf, KINDS, parentOf } from './change';
import type { Git } from './git';

/** The reading of a status stops after this many changes. */
export const MOST_CHANGES = 200_000;

const ARGUMENTS = ['status', '--porcelain=v2', '-z', '--branch', '--untracked-files=all', '--ignored=matching'];
/** How many words come before the name, in each type of record. */
const WORDS_BEFORE_NAME: Readonly<Record<string, number>> = { '1': 8, '2': 9, u: 10, '?': 1, '!': 1 };
const IGNORED: FileMark = { color: 'textMuted', description: 'Ignored' };
/** The more pressing comes first. */
const FOLDER_MARKS: readonly FileMark[] = [
  { color: 'error', badge: '•', description: 'Holds conflicts' },
  { color: 'warning', badge: '•', description: 'Holds changes' },
  { color: 'success', badge: '•', description: 'Holds new files' },
];

function nameIn(record: string): string {
  let start = 0;
  for (let words = WORDS_BEFORE_NAME[record[0]!] ?? 0; words > 0; words--) start = record.indexOf(' ', start) + 1;
  return record.slice(start, record.endsWith('/') ? -1 : undefined);
}

/** What `git status` said at one moment. */
export class Status {
  /** Null while HEAD is detached. */
  branch: string | null = null;
  /** Null before the first commit. */
  commit: string | null = null;
  upstream: string | null = null;
  ahead = 0;
  behind = 0;
  /** Each list is sorted by name. */
  readonly changes: Record<Group, Change[]> = { conflicts: [], staged: [], unstaged: [] };
  count = 0;
  /** Set if there are more changes than were read. */
  isCut = false;
  readonly #ignored = new Set<string>();
  /** An index into `FOLDER_MARKS` for each folder that holds a change. */
  readonly #folders = new Map<string, number>();
  /** A rename's old name is the field after it. */
  #rename: string | null = null;
  #digest = '';

  /** Asks git. If it says what it said before, the answer is `known`, so that nothing need be drawn again. */
  static async read(git: Git, known: Status): Promise<Status> {
    const [status, hash] = [new Status(), createHash('sha256')];
    for await (const fields of git.fields(ARGUMENTS)) {
      hash.update(`${fields.join('\0')}\0`, 'utf16le');
      for (const field of fields) status.#take(field);
      if ((status.isCut = status.count > MOST_CHANGES)) break;
    }
    status.#digest = hash.digest('hex');
    if (status.#digest === known.#digest) return known;
    const pace = createPace();
    for (const group of GROUPS) {
      await pace();
      status.changes[group].sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
    }
    return status;
  }

  /** The change of a name in one list. */
  find(group: Group, name: string): Change | undefined {
    return this.changes[group][indexOfName(this.changes[group], name)];
  }

  /** Whether a name, or a folder above it, is ignored. */
  isIgnored(name: string): boolean {
    for (let each = name; each !== ''; each = parentOf(each)) if (this.#ignored.has(each)) return true;
    return false;
  }

  /** How a file or a folder shows in a list of files. */
  markOf(name: string): FileMark | undefined {
    const change = this.find('conflicts', name) ?? this.find('unstaged', name) ?? this.find('staged', name);
    if (change) return KINDS[change.kind];
    return FOLDER_MARKS[this.#folders.get(name) ?? -1] ?? (this.isIgnored(name) ? IGNORED : undefined);
  }

  #take(field: string): void {
    const rename = this.#rename;
    this.#rename = null;
    if (rename !== null) this.#takeTracked(rename, field);
    else if (field[0] === '#') this.#takeHeader(field.split(' '));
    else if (field[0] === '1') this.#takeTracked(field);
    else if (field[0] === '2') this.#rename = field;
    else if (field[0] === '!') this.#ignored.add(nameIn(field));
    else if (field[0] === 'u')
      this.#add({ group: 'conflicts', name: nameIn(field), kind: 'conflict', isRepository: field[5] === 'S' });
    else if (field[0] === '?')
      this.#add({ group: 'unstaged', name: nameIn(field), kind: 'untracked', isRepository: field.endsWith('/') });
  }

  #takeHeader([, key, value = '', second]: string[]): void {
    if (key === 'branch.oid') this.commit = value === '(initial)' ? null : value;
    else if (key === 'branch.head') this.branch = value === '(detached)' ? null : value;
    else if (key === 'branch.upstream') this.upstream = value;
    else if (key === 'branch.ab') [this.ahead, this.behind] = [Number(value), Math.abs(Number(second))];
  }

  #takeTracked(record: string, from?: string): void {
    const [name, staged, unstaged, isRepository] = [nameIn(record), record[2]!, record[3]!, record[5] === 'S'];
    if (staged !== '.') this.#add({ group: 'staged', name, kind: kindOf(staged), from, isRepository });
    if (unstaged === '.') return;
    // After `add --intent-to-add` git may pair two files, but each is staged and discarded by itself.
    const isPaired = unstaged === 'R' || unstaged === 'C';
    this.#add({ group: 'unstaged', name, kind: isPaired ? 'added' : kindOf(unstaged), isRepository });
    if (unstaged === 'R' && from) this.#add({ group: 'unstaged', name: from, kind: 'deleted' });
  }

  #add(change: Change): void {
    this.changes[change.group].push(change);
    this.count++;
    const rank = change.kind === 'conflict' ? 0 : KINDS[change.kind].color === 'success' ? 2 : 1;
    for (let folder = parentOf(change.name); folder !== ''; folder = parentOf(folder)) {
      if ((this.#folders.get(folder) ?? Infinity) <= rank) break;
      this.#folders.set(folder, rank);
    }
  }
}

import type { FileMark } from '../../frame/file-marks';

/** How each kind of change shows. A folder takes the colour of the first kind that it holds. */
export const KINDS = {
  conflict: { color: 'error', badge: '!', description: 'Conflict' },
  modified: { color: 'warning', badge: 'M', description: 'Modified' },
  retyped: { color: 'warning', badge: 'T', description: 'Type changed' },
  added: { color: 'success', badge: 'A', description: 'Added' },
  renamed: { color: 'success', badge: 'R', description: 'Renamed' },
  copied: { color: 'success', badge: 'C', description: 'Copied' },
  untracked: { color: 'success', badge: 'U', description: 'Untracked' },
  deleted: { color: 'error', badge: 'D', description: 'Deleted' },
} as const satisfies Record<string, FileMark>;

/** What has happened to a file. */
export type Kind = keyof typeof KINDS;

/** The lists of a status, in the order in which they show. */
export const GROUPS = ['conflicts', 'staged', 'unstaged'] as const;
/** One list of a status. */
export type Group = (typeof GROUPS)[number];

/** What has happened to one file. */
export interface FileDelta {
  /** Its path from the repository's root, with forward slashes. */
  readonly name: string;
  readonly kind: Kind;
  /** The name that it was renamed or copied from. */
  readonly from?: string;
  /** Set for a submodule, or another repository within this one. */
  readonly isRepository?: boolean;
}

/** A change that is not committed yet. */
export interface Change extends FileDelta {
  readonly group: Group;
}

const BY_LETTER: Readonly<Record<string, Kind>> = { A: 'added', D: 'deleted', R: 'renamed', C: 'copied', T: 'retyped' };

/** The kind that git means by a letter. */
export function kindOf(letter: string): Kind {
  return BY_LETTER[letter] ?? 'modified';
}

/** The name of the folder that holds a name. That of the root is empty. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}

/** Where a name is in a list that is sorted by name, or -1. */
export function indexOfName(changes: readonly FileDelta[], name: string): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (changes[middle]!.name < name) low = middle + 1;
    else high = middle;
  }
  return changes[low]?.name === name ? low : -1;
}

import { AbstractTreeModel, type TreePath } from 'mullion';
import { type Change, type Group, GROUPS, indexOfName } from '../repository/change';

/** A list of changes under its heading. */
export interface Section {
  readonly group: Group;
  changes: readonly Change[];
}

/** A heading or a file. */
export type ChangeRow = Section | Change;

/** The lists of a status that are not empty. It holds nothing for each row, and rows keep their selection by name. */
export class ChangesModel extends AbstractTreeModel<ChangeRow> {
  sections: readonly Section[] = [];
  #lists: object | undefined;

  getRow([section = 0, index]: TreePath): ChangeRow {
    return index === undefined ? this.sections[section]! : this.sections[section]!.changes[index]!;
  }

  getChildCount(parent: TreePath): number {
    if (parent.length === 0) return this.sections.length;
    return parent.length === 1 ? this.sections[parent[0]!]!.changes.length : 0;
  }

  /** Shows other lists, and returns the paths of the headings that are new. */
  update(lists: Readonly<Record<Group, readonly Change[]>>): TreePath[] {
    if (lists === this.#lists) return [];
    this.#lists = lists;
    const old = this.sections;
    const sectionOf = (group: Group): Section =>
      old.find((each) => each.group === group) ?? { group, changes: lists[group] };
    const sections = (this.sections = GROUPS.filter((group) => lists[group].length > 0).map(sectionOf));
    this.rowsRearranged([], (index) => sections.indexOf(old[index]!));
    for (const [place, section] of sections.entries()) {
      const [before, changes] = [section.changes, lists[section.group]];
      if (before === changes) continue;
      section.changes = changes;
      this.rowsRearranged([place], (index) => indexOfName(changes, before[index]!.name));
    }
    return sections.flatMap((section, place) => (old.includes(section) ? [] : [[place]]));
  }
}

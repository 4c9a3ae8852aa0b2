import type { AccessibleNode, AccessibleRole } from '../../src/protocol/accessibility';
import { setAttribute } from '../dom';
import { setRelations } from './relations';

/** The attribute for each field that goes into the DOM as it is. */
const ATTRIBUTES = Object.entries({
  description: 'aria-description',
  disabled: 'aria-disabled',
  readOnly: 'aria-readonly',
  selected: 'aria-selected',
  checked: 'aria-checked',
  pressed: 'aria-pressed',
  expanded: 'aria-expanded',
  busy: 'aria-busy',
  modal: 'aria-modal',
  hasPopup: 'aria-haspopup',
  multiSelectable: 'aria-multiselectable',
  orientation: 'aria-orientation',
  sort: 'aria-sort',
  keyShortcuts: 'aria-keyshortcuts',
  position: 'aria-posinset',
  setSize: 'aria-setsize',
  rowIndex: 'aria-rowindex',
  rowCount: 'aria-rowcount',
  columnIndex: 'aria-colindex',
  columnCount: 'aria-colcount',
} satisfies Record<PlainField, string>) as [PlainField, string][];

type PlainField = Exclude<
  keyof AccessibleNode,
  'role' | 'name' | 'level' | 'live' | 'relations' | 'range' | 'text' | 'parts' | 'activePart'
>;

/** A heading must have a level, and the window's title stands above it. */
const HEADING_LEVEL = 2;

const NAMED_BY_CONTENT = new Set<AccessibleRole>([
  'button',
  'checkbox',
  'columnheader',
  'gridcell',
  'heading',
  'link',
  'menuitem',
  'menuitemcheckbox',
  'menuitemradio',
  'option',
  'radio',
  'row',
  'tab',
  'text',
  'tooltip',
  'treeitem',
]);

/** Writes a node's role, name and states to its element, and removes those that it no longer has. */
export function describeElement(element: HTMLElement, node: AccessibleNode): void {
  const isText = node.role === 'text';
  setAttribute(element, 'role', isText ? undefined : node.role);
  setAttribute(element, 'aria-label', isText ? undefined : node.name || undefined);
  // The toolkit has its own tab order, but assistive technology may focus anything that has a role.
  // A separator that can have the focus is a splitter, and must have a value.
  const isInert = isText || (node.role === 'separator' && !node.range);
  setAttribute(element, 'tabindex', isInert ? undefined : -1);
  // A status bar changes at every key, which must not be spoken. What has to be heard is an `alert`.
  setAttribute(element, 'aria-live', node.live ?? (node.role === 'status' ? 'off' : undefined));
  setRelations(element, node.relations);
  for (const [field, attribute] of ATTRIBUTES) setAttribute(element, attribute, node[field]);
  setAttribute(element, 'aria-level', node.level ?? (node.role === 'heading' ? HEADING_LEVEL : undefined));
  setAttribute(element, 'aria-valuenow', node.range?.value);
  setAttribute(element, 'aria-valuemin', node.range?.minimum);
  setAttribute(element, 'aria-valuemax', node.range?.maximum);
}

/** The text that a node's element holds. `hasContent` says whether it also holds other elements. */
export function ownText({ role, name = '', parts = [] }: AccessibleNode, hasContent: boolean): string {
  // A screen reader speaks the content of these, not their name.
  if (role === 'status' || role === 'alert') return hasContent ? '' : name;
  const toldByParts = parts.some((part) => ['gridcell', 'columnheader', 'text'].includes(part.role));
  return NAMED_BY_CONTENT.has(role) && !toldByParts ? name : '';
}

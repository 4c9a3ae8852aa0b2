import { type AccessibleNode, type AccessibleRole, RELATIONS } from '../../protocol/accessibility';
import type { Accessible } from './accessible';
import type { Control } from './control';

/** The roles of controls that show no name of their own. */
const FIELD_ROLES = new Set<AccessibleRole | undefined>([
  'combobox',
  'grid',
  'listbox',
  'progressbar',
  'slider',
  'spinbutton',
  'textbox',
  'tree',
  'treegrid',
]);

/** The words of some controls. They are read here, since a label that is off screen is not in the mirror. */
function wordsOf(sources: readonly Control[], reader: Control): string | undefined {
  const nodes = sources.map((source) => source.$quote(reader));
  return nodes.flatMap((node) => node?.name || node?.text?.value || []).join(' ') || undefined;
}

/** The sibling before a control, if that is plain text. One that takes the focus may be costly to ask. */
function labelBefore(control: Control): Control[] {
  const siblings = control.$layer === 'child' ? (control.$surface.parent?.children ?? []) : [];
  const before = siblings[siblings.indexOf(control.$surface) - 1]?.content.control;
  if (!before || before.$layer !== 'child' || before.acceptsFocus()) return [];
  return before.$quote(control)?.role === 'text' ? [before] : [];
}

/**
 * All that assistive technology is told of a control. The name is the first of: the program's, that of the control's
 * labels, its own, and for a field the label before it or else its tooltip.
 */
export function describeFully(
  control: Control,
  own: AccessibleNode | null,
  accessible: Accessible | undefined,
): AccessibleNode | null {
  const role = accessible?.role ?? own?.role;
  // A date is a group of fields.
  const isField = FIELD_ROLES.has(role) || (role === 'group' && own?.parts?.some((part) => FIELD_ROLES.has(part.role)));
  if (!accessible && !isField) return own;

  const tip = (isField && control.getToolTipText()) || undefined;
  const ownName = own?.name === tip ? undefined : own?.name;
  const related = new Map(RELATIONS.map((relation) => [relation, accessible?.related(relation) ?? []]));
  if (isField && !ownName && related.get('labelledBy')!.length === 0) related.set('labelledBy', labelBefore(control));
  const label = wordsOf(related.get('labelledBy')!, control);
  const help = wordsOf(related.get('describedBy')!, control);

  const name = label ?? ownName ?? tip;
  const description = help ?? own?.description ?? (name === tip ? undefined : tip);
  for (const other of related.get('controls')!.concat(related.get('flowsTo')!)) other.$watch(control);
  const isRelated = [...related.values()].some((others) => others.length > 0);
  const plain = role || isRelated ? { ...own, role: role ?? 'group', name, description } : null;
  const node = accessible ? accessible.apply(plain) : plain;
  if (!node || !isRelated) return node;

  // A browser prefers a relation to the words, so only one that says the same is passed on.
  if (!label || node.name !== label) related.delete('labelledBy');
  if (!help || node.description !== help) related.delete('describedBy');
  const ids = [...related].flatMap(([relation, others]) =>
    others.length > 0 ? [[relation, others.map((other) => other.$surface.id)] as const] : [],
  );
  return ids.length > 0 ? { ...node, relations: Object.fromEntries(ids) } : node;
}

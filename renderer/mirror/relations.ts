import { type AccessibleNode, type Relation, RELATIONS } from '../../src/protocol/accessibility';
import { setAttribute } from '../dom';

const ATTRIBUTES: Record<Relation, string> = {
  labelledBy: 'aria-labelledby',
  describedBy: 'aria-describedby',
  controls: 'aria-controls',
  flowsTo: 'aria-flowto',
};

type Relations = AccessibleNode['relations'];

const related = new Map<HTMLElement, Relations>();

/** The other end of a relation comes and goes as it scrolls, with no news for this end. */
const observer = new MutationObserver(() => {
  for (const [element, relations] of related) {
    if (element.isConnected) link(element, relations);
    else related.delete(element);
  }
  if (related.size === 0) observer.disconnect();
});

/** The id of the element that stands for a surface's control. */
export const elementIdOf = (surface: number): string => `control-${surface}`;

function link(element: HTMLElement, relations: Relations): void {
  for (const relation of RELATIONS) {
    const wanted = relations?.[relation] ?? [];
    const present = wanted.map(elementIdOf).filter((id) => document.getElementById(id));
    // Half of a name is worse than the whole one, which the element also has as plain words.
    const isCutShort = (relation === 'labelledBy' || relation === 'describedBy') && present.length < wanted.length;
    setAttribute(element, ATTRIBUTES[relation], (!isCutShort && present.join(' ')) || undefined);
  }
}

/** Keeps an element's relations pointing at those of their other ends that are on screen. */
export function setRelations(element: HTMLElement, relations: Relations): void {
  if (relations) {
    if (related.size === 0) observer.observe(document.body, { subtree: true, childList: true });
    related.set(element, relations);
  } else if (!related.delete(element)) {
    return;
  }
  link(element, relations);
}

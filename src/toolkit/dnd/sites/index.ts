import type { Control } from '../../core/control';
import { TextControl } from '../../editing/text-control';
import { TreeView } from '../../views/tree-view/tree-view';
import type { Tab } from '../../widgets/tabs/tab';
import { TabbedComposite } from '../../widgets/tabs/tabbed-composite';
import { rowSite } from './rows';
import type { Site } from './site';
import { tabSite } from './tabs';
import { textSite } from './text';

export type { Grip, Site, Spot } from './site';

/** Any other control is dragged from, and dropped on, as a whole. */
const PLAIN: Site = { gripAt: () => ({}), spotAt: () => null };

export function siteOf(control: Control): Site {
  if (control instanceof TreeView) return rowSite(control as TreeView<unknown>);
  if (control instanceof TabbedComposite) return tabSite(control as TabbedComposite<Tab>);
  return control instanceof TextControl ? textSite(control) : PLAIN;
}

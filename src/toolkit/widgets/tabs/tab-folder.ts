import type { Composite } from '../../core/composite';
import { required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { TabItem } from './tab-item';
import { TabbedComposite } from './tabbed-composite';

/** Pages with fixed tabs, as in a dialog of settings. The tabs are on top, or with `SWT.BOTTOM` beneath. */
export class TabFolder extends TabbedComposite<TabItem> {
  /** @internal */
  readonly $reorderable = false;

  constructor(parent: Composite, style: number = SWT.NONE) {
    super(parent, style);
    this.getStyleContext().addClass('plain');
  }

  /** The selected tab, in an array that is empty only while the folder is. */
  getSelection(): TabItem[] {
    this.checkWidget();
    return this.$selected ? [this.$selected] : [];
  }

  /** Shows a tab, or the first of several, and sends no event. An index out of range is ignored. */
  setSelection(tabs: TabItem | readonly TabItem[] | number): void {
    this.checkWidget();
    const [first] = [required(tabs, 'item')].flat();
    if (first !== undefined) this.$pick(first);
  }

  /** @internal The first tab selects itself. */
  override $addItem(item: TabItem, index: number | undefined): void {
    super.$addItem(item, index);
    if (!this.$selected) this.$pick(item);
  }

  /** @internal The tab after takes the place, as in SWT. */
  $heirOf(index: number): number {
    return Math.min(index, this.getItemCount() - 1);
  }
}

import { SWT } from '../../core/swt';
import { Tab } from './tab';
import type { TabFolder } from './tab-folder';

/** A tab of a `TabFolder`, and the page that it shows. In its text `&` marks the mnemonic, and `&&` is an ampersand. */
export class TabItem extends Tab {
  /** Without an index it is the last tab. */
  constructor(parent: TabFolder, style: number = SWT.NONE, index?: number) {
    super(parent, style);
    parent.$addItem(this, index);
  }

  override getParent(): TabFolder {
    return super.getParent() as TabFolder;
  }
}

import { Composite } from '../core/composite';
import type { Control } from '../core/control';
import { SWT } from '../core/swt';
import type { IconName } from '../graphics/icon';
import { Icon } from '../graphics/icon';
import { BoxData, BoxLayout } from '../layout/index';
import { Label, ToolBar, ToolItem } from '../widgets/index';

/** A strip of tools above a pane. */
export class Bar extends Composite {
  #tools: ToolBar | undefined;

  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    this.getStyleContext().setName('inspector-bar');
    this.setLayout(new BoxLayout({ spacing: 8 }));
  }

  /** Centres a child in the strip's height. */
  add<Child extends Control>(child: Child, expand = false): Child {
    child.setLayoutData(new BoxData({ align: 'center', expand }));
    return child;
  }

  addNote(text: string, expand = false): Label {
    const label = this.add(new Label(this, SWT.NONE), expand);
    label.getStyleContext().addClass('muted');
    label.setEllipsize(expand ? 'end' : 'none');
    label.setText(text);
    return label;
  }

  addTool(style: number, icon: IconName, text: string, act: (isOn: boolean) => void): ToolItem {
    if (!this.#tools) {
      this.#tools = this.add(new ToolBar(this, SWT.FLAT | SWT.RIGHT));
      this.#tools.getAccessible().setName('Tools');
    }
    const item = new ToolItem(this.#tools, style);
    item.setImage(Icon.named(icon));
    item.setText(text);
    item.addSelectionListener(() => act(item.getSelection()));
    return item;
  }
}

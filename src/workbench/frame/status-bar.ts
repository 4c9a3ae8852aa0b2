import { type Composite, Icon, type IconName } from 'mullion';
import { createBox, createLabel, expanding, literal } from './parts';

/** One text in the status bar. */
export interface StatusItem {
  /** An empty text hides the item. */
  set(text: string, toolTip?: string): void;
}

/** The strip at the bottom of the window. */
export class StatusBar {
  readonly #sides: Record<'start' | 'end', Composite>;

  constructor(parent: Composite) {
    const bar = createBox(parent, 'horizontal', 'status-bar');
    bar.getAccessible().setRole('status');
    bar.getAccessible().setName('Status bar');
    this.#sides = { start: expanding(createBox(bar, 'horizontal')), end: createBox(bar, 'horizontal') };
  }

  /** Adds an item after the others on its side. It is hidden until it has a text. */
  add(side: 'start' | 'end', icon?: IconName): StatusItem {
    const label = createLabel(this.#sides[side], '', 'status-item');
    label.setImage(icon ? Icon.named(icon) : null);
    label.setVisible(false);
    return {
      set(text, toolTip) {
        if (label.isDisposed()) return;
        label.setText(literal(text));
        label.setToolTipText(toolTip ?? null);
        label.setVisible(text !== '');
      },
    };
  }
}

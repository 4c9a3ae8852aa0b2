import { BoxLayout, Composite, FillLayout, type Label, SWT } from 'mullion';
import { createBox, createLabel, expanding } from '../frame/parts';
import { Demo, type Page } from './demo';
import type { EventLog } from './event-log';
import { OptionsPanel } from './options';

/** One page while it is open: its heading, its demo and its options. */
export class PageView {
  readonly control: Composite;
  readonly #page: Page;
  readonly #log: EventLog;
  readonly #code: Label;
  readonly #stage: Composite;
  readonly #options: OptionsPanel;
  #demo: Demo | undefined;

  constructor(parent: Composite, page: Page, log: EventLog) {
    this.#page = page;
    this.#log = log;
    this.control = expanding(new Composite(parent));
    this.control.setLayout(new BoxLayout());
    const main = expanding(createBox(this.control, 'vertical', 'gallery-page'));
    main.getAccessible().setRole('main');
    main.getAccessible().setName(page.title);
    const header = createBox(main, 'vertical', 'gallery-header');
    createLabel(header, page.title, 'gallery-title').getAccessible().setRole('heading');
    createLabel(header, page.summary, 'muted', SWT.WRAP);
    this.#code = createLabel(header, '', 'gallery-code');
    this.#stage = expanding(new Composite(main));
    this.#stage.setLayout(new FillLayout());
    this.#options = new OptionsPanel(this.control, () => this.rebuild());
    this.rebuild();
  }

  /** Enables or disables the demo alone. */
  setEnabled(enabled: boolean): void {
    this.#stage.setEnabled(enabled);
  }

  /** Builds the demo afresh, since a widget's style cannot change. */
  rebuild(): void {
    this.#log.muted(() => {
      this.#demo?.control.dispose();
      const demo = (this.#demo = new Demo(this.#stage, this.#options, this.#log));
      this.#page.build(demo);
      const style = demo.styleNames?.map((name) => `SWT.${name}`).join(' | ');
      this.#code.setText(`new ${this.#page.title}(parent, ${style || 'SWT.NONE'})`);
      this.#code.setVisible(style !== undefined);
      this.#stage.layout();
    });
  }
}

import { BoxData, Button, type Composite, List, SashForm, SWT } from 'mullion';
import { containsFocus, createBox, expanding } from '../frame/parts';
import type { Workbench } from '../frame/workbench';
import { Pane } from './pane';
import type { TerminalSettings } from './settings';
import styles from './styles.json';

const LIST_WIDTH = 180;

/** The terminals, of which one shows. While there are several, a list beside it chooses among them. */
export class Terminals {
  readonly #workbench: Workbench;
  readonly #settings: TerminalSettings;
  readonly #form: SashForm;
  readonly #stack: Composite;
  readonly #list: List;
  readonly #starter: Button;
  readonly #panes: Pane[] = [];
  /** Closed terminals whose jobs may still be running. */
  readonly #closing = new Set<Promise<void>>();
  #active: Pane | undefined;

  constructor(body: Composite, workbench: Workbench, settings: TerminalSettings) {
    this.#workbench = workbench;
    this.#settings = settings;
    workbench.display.addStyles(styles);
    this.#form = expanding(new SashForm(body, SWT.HORIZONTAL));
    this.#form.setSashWidth(1);
    this.#stack = createBox(this.#form, 'vertical');
    this.#list = new List(this.#form, SWT.SINGLE | SWT.V_SCROLL);
    this.#list.getAccessible().setName('Open terminals');
    this.#list.addListener(SWT.Selection, () => this.#show(this.#panes[this.#list.getSelectionIndex()]));
    for (const type of [SWT.DefaultSelection, SWT.MouseUp]) this.#list.addListener(type, () => this.focus());
    this.#form.setFixedSize(this.#list, LIST_WIDTH);
    this.#starter = new Button(createBox(this.#stack, 'horizontal', 'terminal-start'), SWT.PUSH);
    this.#starter.setText('New Terminal');
    this.#starter.setLayoutData(new BoxData({ align: 'center' }));
    this.#starter.addSelectionListener(() => workbench.commands.run('terminal.new'));
    this.#show(undefined);
    workbench.onQuit(() => this.#endAll());
    body.addDisposeListener(() => void this.#endAll());
  }

  get active(): Pane | undefined {
    return this.#active;
  }

  get count(): number {
    return this.#panes.length;
  }

  /** Starts a shell, and shows it. */
  add(): void {
    const number = Math.max(0, ...this.#panes.map((each) => each.number)) + 1;
    const pane = new Pane(this.#stack, number, this.#workbench, this.#settings);
    this.#panes.push(pane);
    this.#list.add(pane.title);
    const retitle = (): void => this.#list.setItem(this.#panes.indexOf(pane), pane.title);
    pane.control.addDisposeListener(pane.session.title.changed.listen(retitle));
    pane.finished.listen(() => this.close(pane));
    this.#show(pane);
  }

  focus(): void {
    this.#active?.view.setFocus();
  }

  /** Shows the next or the previous terminal. */
  step(direction: 1 | -1): void {
    this.#show(this.#panes.at((this.#panes.findIndex((pane) => pane === this.#active) + direction) % this.count));
  }

  /** Ends a shell and its jobs. With the last one, the keyboard goes back to the editor. */
  close(pane: Pane): void {
    const index = this.#panes.indexOf(pane);
    if (index < 0) return;
    if (this.count === 1 && containsFocus(this.#form)) void this.#workbench.commands.run('view.terminal');
    this.#end(pane);
    this.#panes.splice(index, 1);
    this.#list.remove(index);
    this.#show(pane === this.#active ? (this.#panes[index] ?? this.#panes.at(-1)) : this.#active);
    pane.control.dispose();
  }

  #show(pane: Pane | undefined): void {
    const hadFocus = containsFocus(this.#stack);
    this.#active = pane;
    pane?.control.setVisible(true);
    if (hadFocus) this.focus();
    for (const each of this.#panes) each.control.setVisible(each === pane);
    this.#starter.getParent()?.setVisible(!pane);
    this.#list.setVisible(this.count > 1);
    if (pane) this.#list.setSelection(this.#panes.indexOf(pane));
    this.#workbench.commands.refresh();
  }

  #end({ session }: Pane): void {
    const closing: Promise<void> = session
      .close()
      .catch((error) => this.#workbench.environment.log(error))
      .finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
  }

  async #endAll(): Promise<void> {
    for (const pane of this.#panes) this.#end(pane);
    await Promise.all(this.#closing);
  }
}

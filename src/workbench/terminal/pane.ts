import { type Composite, SWT } from 'mullion';
import { homedir } from 'node:os';
import { createBanner } from '../frame/banner';
import { addContextMenu } from '../frame/commands/menus';
import { createBox, expanding } from '../frame/parts';
import { Signal } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import { describeCount, FindBar } from '../text-editor/find-bar';
import { isShellKey } from './kept-keys';
import { Session } from './session';
import type { TerminalSettings } from './settings';
import { shellEnvironment } from './shell/environment';
import { copy, paste } from './view/clipboard';
import { LinkFollower } from './view/link-follower';
import { Pointer } from './view/pointer';
import { ScreenView } from './view/screen-view';

/** One terminal: its screen, with a find bar and the news of a failure above it. */
export class Pane {
  readonly control: Composite;
  readonly session: Session;
  readonly view: ScreenView;
  /** It has no more to show. */
  readonly finished = new Signal();
  #findBar: FindBar | undefined;

  constructor(
    parent: Composite,
    readonly number: number,
    { commands, editors, environment, folder }: Workbench,
    settings: TerminalSettings,
  ) {
    const session = (this.session = new Session({
      program: settings.shell.value,
      args: settings.shellArgs.value,
      cwd: folder ?? homedir(),
      env: shellEnvironment(process.env, environment.version),
    }));
    this.control = expanding(createBox(parent, 'vertical'));
    const view = (this.view = expanding(new ScreenView(this.control, session, settings.fontSize)));
    new Pointer(view, session, new LinkFollower(view, session, editors));
    commands.setScope(view, 'terminal.screen', isShellKey);
    addContextMenu(view, 'terminal', commands);
    view.addDisposeListener(settings.scrollback.watch((rows) => void session.call('setScrollback', rows)));
    view.addDisposeListener(session.title.watch(() => view.getAccessible().setName(`Terminal ${this.title}`)));
    session.ended.listen((cause) => (cause === null ? this.finished.emit() : this.#showFailure(cause)));
  }

  get title(): string {
    return [this.number, this.session.title.value].filter(Boolean).join(': ');
  }

  get isFinding(): boolean {
    return this.#findBar !== undefined;
  }

  copy(): Promise<void> {
    return copy(this.view, this.session);
  }

  paste(): Promise<void> {
    return paste(this.view, this.session);
  }

  /** Shows the find bar, with the selected text in it. */
  async openFind(): Promise<void> {
    if (!this.#findBar) {
      this.#findBar = new FindBar(
        this.control,
        { step: (direction) => this.find(direction), close: () => this.closeFind() },
        { name: 'Find in Terminal' },
      );
      this.#findBar.control.moveAbove(this.view);
      this.#findBar.changed.listen(() => void this.find(0));
    }
    const bar = this.#findBar;
    bar.focus();
    const filled = this.session.call('selectedText').then((text) => {
      if (!text || text.includes('\n') || bar.query.isRegex || bar !== this.#findBar) return;
      bar.setQuery({ text });
      bar.focus();
    });
    this.control.getShell().holdInput(filled);
    await filled;
  }

  closeFind(): void {
    this.view.setFocus();
    this.#findBar?.control.dispose();
    this.#findBar = undefined;
    void this.session.call('find', null);
  }

  async find(direction: 1 | 0 | -1): Promise<void> {
    const bar = this.#findBar;
    const query = bar?.isSearchable ? bar.query : null;
    const count = await this.session.call('find', query, direction);
    if (!bar || bar.control.isDisposed()) return;
    if (count === null) bar.setProblem('This pattern takes too long to search for.');
    bar.setStatus(count && query ? describeCount(count.current, count.total) : '', count?.total === 0);
  }

  /** The screen stays, since it may say what went wrong. */
  #showFailure(message: string): void {
    const close = (): void => this.finished.emit();
    createBanner(this.control, {
      severity: 'error',
      message,
      actions: [{ title: 'Close Terminal', run: close }],
    }).moveAbove(null);
    this.view.addListener(SWT.KeyDown, ({ character }) => character === '\r' && close());
  }
}

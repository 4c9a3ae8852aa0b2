import { BoxLayout, type Composite, type Display, SashForm, Shell, SWT } from 'mullion';
import { createBox, expanding } from '../frame/parts';
import type { Page } from './demo';
import { EventLog } from './event-log';
import { createPageList } from './page-list';
import { PageView } from './page-view';
import styles from './styles.json';
import { createViewBar } from './view-bar';

const SIZE = { x: 1200, y: 820 };
const SMALLEST = { x: 720, y: 440 };
const LOG_HEIGHT = 168;

const styled = new WeakSet<Display>();

/** All that is beside the list of pages. */
class Content {
  readonly control: Composite;
  readonly #holder: Composite;
  readonly #log: EventLog;
  #shown: { page: Page; view: PageView } | undefined;
  #isDisabled = false;

  constructor(shell: Shell) {
    this.control = expanding(createBox(shell, 'vertical'));
    createViewBar(this.control, (isDisabled) => {
      this.#isDisabled = isDisabled;
      this.#shown?.view.setEnabled(!isDisabled);
    });
    const form = expanding(new SashForm(this.control, SWT.VERTICAL));
    this.#holder = createBox(form, 'vertical');
    this.#log = new EventLog(form);
    form.setSashWidth(1);
    form.setFixedSize(this.#log.control, LOG_HEIGHT);

    const display = shell.getDisplay();
    const rebuild = (): void => this.#shown?.view.rebuild();
    display.addListener(SWT.Settings, rebuild);
    shell.addDisposeListener(() => display.removeListener(SWT.Settings, rebuild));
  }

  show(page: Page): void {
    if (page === this.#shown?.page) return;
    this.#shown?.view.control.dispose();
    this.#shown = { page, view: new PageView(this.#holder, page, this.#log) };
    this.#shown.view.setEnabled(!this.#isDisabled);
    this.#log.clear();
  }
}

/** Opens the widget gallery in a window of its own. */
export function openGallery(display: Display): Shell {
  if (!styled.has(display)) display.addStyles(styles);
  styled.add(display);
  const shell = new Shell(display);
  shell.setText('Mullion Widget Gallery');
  shell.setLayout(new BoxLayout());
  const content = new Content(shell);
  const list = createPageList(shell, (page) => content.show(page));
  content.control.moveBelow(null);

  const screen = display.getPrimaryMonitor().getClientArea();
  shell.setMinimumSize(SMALLEST);
  shell.setSize(Math.min(SIZE.x, screen.width), Math.min(SIZE.y, screen.height));
  list.setFocus();
  shell.open();
  return shell;
}

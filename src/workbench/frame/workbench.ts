import { BoxLayout, type Display, type Event, SashForm, Shell, SWT } from 'mullion';
import { opendir } from 'node:fs/promises';
import { basename } from 'node:path';
import { FileError, fileError } from '../files/file-error';
import { Commands } from './commands';
import { EditorArea } from './editor-area';
import { createMenuBar } from './menu-bar';
import { Notifications } from './notifications';
import { expanding } from './parts';
import { Sidebar } from './sidebar';
import { Signal } from './signal';
import { StatusBar } from './status-bar';
import type { StoredState } from './stored-state';
import styles from './styles.json';

/** What the app tells the workbench about itself. */
export interface Environment {
  /** Where the workbench keeps its own files. */
  readonly userDataFolder: string;
  readonly version: string;
  /** Gets every error that the user is shown, for a terminal or a log. */
  readonly log: (error: unknown) => void;
}

/** One folder of `workbench/`: it registers its commands, views and editors, and nothing else knows of it. */
export type Feature = (workbench: Workbench) => void;

const SMALLEST_WINDOW = { x: 480, y: 320 };

/** The window, and all that a feature can add to. */
export class Workbench {
  readonly shell: Shell;
  readonly commands: Commands;
  readonly sidebar: Sidebar;
  readonly editors: EditorArea;
  readonly notifications: Notifications;
  readonly statusBar: StatusBar;
  readonly folderChanged = new Signal();
  #folder: string | null = null;
  #isQuitting = false;

  constructor(
    readonly display: Display,
    readonly state: StoredState,
    readonly environment: Environment,
  ) {
    display.addStyles(styles);
    this.shell = new Shell(display);
    this.shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
    this.commands = new Commands(this.shell);
    createMenuBar(this.shell, this.commands);
    const form = expanding(new SashForm(this.shell, SWT.HORIZONTAL));
    form.setSashWidth(1);
    this.sidebar = new Sidebar(form, state.getNumber('sidebarWidth', 260, 120, 800));
    this.editors = new EditorArea(form);
    this.notifications = new Notifications(this.shell);
    this.statusBar = new StatusBar(this.shell);

    const screen = display.getPrimaryMonitor().getClientArea();
    this.shell.setMinimumSize(SMALLEST_WINDOW);
    this.shell.setSize(
      state.getNumber('windowWidth', 1200, 0, screen.width),
      state.getNumber('windowHeight', 780, 0, screen.height),
    );
    for (const source of [this.shell, display]) source.addListener(SWT.Close, (event) => this.#quitInstead(event));
    display.setErrorHandler((error) => this.report(error));
    this.editors.changed.listen(() => this.#updateTitle());
    this.#updateTitle();
  }

  /** The open folder's path, or null. */
  get folder(): string | null {
    return this.#folder;
  }

  /** The open folder's name, or an empty string. */
  get folderName(): string {
    return basename(this.#folder ?? '') || (this.#folder ?? '');
  }

  /** Opens a folder in place of the present one, or with null closes that. Editors stay open. */
  async setFolder(path: string | null): Promise<void> {
    if (path !== null) await checkReadable(path);
    this.#folder = path;
    this.state.set({ folder: path ?? undefined });
    this.#updateTitle();
    this.folderChanged.emit();
  }

  /** Shows an error. One about a file is ready for the user, and any other is a fault of the program. */
  report(error: unknown, topic?: string): void {
    const isExpected = error instanceof FileError;
    const message = error instanceof Error ? error.message : String(error);
    this.environment.log(isExpected ? message : error);
    this.notifications.error(isExpected ? message : `Something went wrong in Mullion: ${message}`, topic);
  }

  /** Ends the program, unless the user keeps it for the sake of unsaved changes. */
  async quit(): Promise<void> {
    if (this.#isQuitting) return;
    this.#isQuitting = true;
    try {
      if (!(await this.editors.settleChanges(this.editors.all))) return;
      // Whatever was typed from here on would be lost.
      this.shell.setVisible(false);
      this.#rememberSizes();
      await this.state.flush();
      this.display.dispose();
    } finally {
      this.#isQuitting = false;
    }
  }

  #quitInstead(event: Event): Promise<void> {
    event.doit = false;
    return this.quit();
  }

  #rememberSizes(): void {
    const { x: windowWidth, y: windowHeight } = this.shell.getSize();
    const isNormal = !this.shell.getMaximized() && !this.shell.getFullScreen();
    this.state.set({ sidebarWidth: this.sidebar.width, ...(isNormal && { windowWidth, windowHeight }) });
  }

  #updateTitle(): void {
    const editor = this.editors.active;
    const parts = [editor && `${editor.isDirty ? '● ' : ''}${editor.title}`, this.folderName, 'Mullion'];
    if (!this.shell.isDisposed()) this.shell.setText(parts.filter(Boolean).join(' — '));
  }
}

async function checkReadable(folder: string): Promise<void> {
  try {
    await (await opendir(folder)).close();
  } catch (error) {
    throw fileError('open', folder, error);
  }
}

import { type Event, type Shell, SWT } from 'mullion';
import { KeyBinding } from './key-binding';

/** The menus of the bar, in order. */
export const MENUS = ['&File', '&Edit', '&View', '&Help'] as const;

/** Where a command stands in the menu bar. */
export interface MenuPlace {
  readonly menu: (typeof MENUS)[number];
  /** Commands are sorted by it, and a separator stands between different tens. */
  readonly order: number;
  /** The title of a submenu to put it in. */
  readonly submenu?: string;
}

/** Something that the user can do from a menu or with a key. */
export interface Command {
  readonly id: string;
  /** `&` marks the mnemonic. */
  readonly title: string;
  /** Written like `Mod+Shift+S`. Menus show the first. */
  readonly keys?: readonly string[];
  /** Set where the focused widget acts on the keys by itself, so that they are only shown. */
  readonly keysAreNative?: boolean;
  /** Set if holding its key down runs it again and again. */
  readonly repeats?: boolean;
  readonly place?: MenuPlace;
  /** What it throws, or rejects with, is shown to the user. */
  run(): unknown;
  isEnabled?(): boolean;
  /** A command that has this is shown with a mark. */
  isChecked?(): boolean;
}

/** Every command, by id. The menu bar and the keys are fed from here. */
export class Commands {
  readonly #entries = new Map<string, { command: Command; bindings: KeyBinding[] }>();
  readonly #shell: Shell;

  constructor(shell: Shell) {
    this.#shell = shell;
    // A key such as Ctrl+Tab would move the focus before it ever became a KeyDown.
    for (const type of [SWT.Traverse, SWT.KeyDown])
      shell.getDisplay().addFilter(type, (event) => this.#filterKey(event));
  }

  register(...commands: Command[]): void {
    for (const command of commands) {
      if (this.#entries.has(command.id)) throw new Error(`There is already a command "${command.id}".`);
      this.#entries.set(command.id, { command, bindings: (command.keys ?? []).map((key) => new KeyBinding(key)) });
    }
  }

  get all(): Command[] {
    return [...this.#entries.values()].map(({ command }) => command);
  }

  /** The first key of a command as the platform writes it, or an empty string. */
  keyLabelOf(id: string): string {
    return this.#entries.get(id)?.bindings[0]?.label ?? '';
  }

  /** Runs a command if it is enabled. It never rejects: a failure goes to the display's error handler. */
  async run(id: string): Promise<void> {
    const display = this.#shell.getDisplay();
    try {
      const command = this.#entries.get(id)?.command;
      if (!command) throw new Error(`There is no command "${id}".`);
      if (command.isEnabled?.() ?? true) await command.run();
    } catch (error) {
      display.reportError(error);
    }
  }

  #filterKey(event: Event): void {
    if (this.#shell.isDisposed() || event.display.getActiveShell() !== this.#shell) return;
    const entry = [...this.#entries.values()].find(
      ({ command, bindings }) => !command.keysAreNative && bindings.some((binding) => binding.matches(event)),
    );
    if (!entry) return;
    if (event.type === SWT.KeyDown && (!event.repeat || entry.command.repeats)) void this.run(entry.command.id);
    event.doit = false;
    event.type = SWT.None;
  }
}

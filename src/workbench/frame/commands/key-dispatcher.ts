import { type Control, type Event, type KeyEvent, type Shell, SWT } from 'mullion';
import { Value } from '../signal';
import type { Command } from './command';
import type { KeyBinding } from './key-binding';

/** A key, and what it runs where. */
export interface BoundKey {
  readonly command: Command;
  readonly key: KeyBinding;
  readonly scope: string | undefined;
  readonly argument?: unknown;
  readonly isNative: boolean;
  readonly isUsers?: boolean;
}

interface Scope {
  readonly name: string;
  readonly keepsKey: ((event: KeyEvent) => boolean) | undefined;
}

const isEnabled = ({ command }: BoundKey): boolean => command.isEnabled?.() ?? true;

/** Takes the keys of one shell to their commands, before any widget sees them. */
export class KeyDispatcher {
  readonly scopes = new WeakMap<Control, Scope>();
  /** The label of the first key of a chord while the second is awaited, or an empty string. */
  readonly chordBegun = new Value('');
  readonly #shell: Shell;
  readonly #keys: () => readonly BoundKey[];
  readonly #run: (key: BoundKey) => void;
  #chords: readonly BoundKey[] = [];

  constructor(shell: Shell, keys: () => readonly BoundKey[], run: (key: BoundKey) => void) {
    this.#shell = shell;
    this.#keys = keys;
    this.#run = run;
    const display = shell.getDisplay();
    // A key such as Ctrl+Tab would move the focus before it ever became a KeyDown.
    display.addFilter(SWT.Traverse, (event) => this.#filter(event as Event));
    display.addFilter(SWT.KeyDown, (event) => this.#filter(event as Event));
    display.addFilter(SWT.MouseDown, () => this.#await([]));
    shell.addListener(SWT.Deactivate, () => this.#await([]));
  }

  #filter(event: Event): void {
    if (this.#shell.isDisposed() || event.display.getActiveShell() !== this.#shell) return;
    if (event.keyCode & SWT.MODIFIER_MASK) return;
    const isSecond = this.#chords.length > 0;
    const found = isSecond ? this.#chords.filter(({ key }) => key.second?.matches(event)) : this.#keysFor(event);
    const best = found.find(isEnabled);
    if (!best && !isSecond) return;
    const isDown = event.type === SWT.KeyDown;
    event.doit = false;
    event.type = SWT.None;
    if (!isDown || (event.repeat && !best?.command.repeats)) return;
    const beginsChord = !isSecond && best?.key.second !== undefined;
    this.#await(beginsChord ? found : []);
    if (best && !beginsChord) this.#run(best);
  }

  #await(chords: readonly BoundKey[]): void {
    this.#chords = chords;
    this.chordBegun.set(chords[0]?.key.first.label ?? '');
  }

  /** The bindings that start with a key and apply where it was pressed: the user's first, and then the innermost. */
  #keysFor(event: Event): BoundKey[] {
    const matching = this.#keys().filter(({ key, isNative }) => !isNative && key.first.matches(event));
    if (matching.length === 0) return [];
    const found = this.#scopesOf(event).flatMap((name) => matching.filter(({ scope }) => scope === name));
    return [...found.filter(({ isUsers }) => isUsers), ...found.filter(({ isUsers }) => !isUsers)];
  }

  /** From the focused control outwards. Undefined stands for the whole window. */
  #scopesOf(event: Event): (string | undefined)[] {
    const names: string[] = [];
    for (let control = event.display.getFocusControl(); control; control = control.getParent()) {
      const scope = this.scopes.get(control);
      if (scope) names.push(scope.name);
      if (scope?.keepsKey?.(event)) return names;
    }
    return [...names, undefined];
  }
}

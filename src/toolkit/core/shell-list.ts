import type { DragMessage } from '../../protocol/input';
import type { Drag } from './input/drag';
import type { Shell } from './shell';
import { SWT } from './swt';

export const MODAL_STYLES = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;

function isWithin(shell: Shell, ancestor: Shell): boolean {
  return shell === ancestor || (shell.$parentShell !== null && isWithin(shell.$parentShell, ancestor));
}

/** A display's shells: which one is active, and which are shut out by a modal one. */
export class ShellList {
  readonly all: Shell[] = [];
  /** Where on the display the pointer was last seen over a shell. */
  pointerLocation = { x: 0, y: 0 };
  /** The inspector's shell, which no modal one shuts out. */
  exempt: Shell | null = null;
  /** Takes the drags of other programs. The first drop target sets it. */
  desktopDragReceiver: ((shell: Shell, message: DragMessage) => void) | null = null;
  #drag: Drag | null = null;
  /** The shells that are shown, in the order in which they last came to the front. */
  #raised: Shell[] = [];
  /** The modal shells that are shown, the newest last. */
  #modal: Shell[] = [];
  #active: Shell | null = null;
  /** The parent of each of the system's dialogs that is open. */
  readonly #systemDialogs: Shell[] = [];

  get active(): Shell | null {
    return this.#active;
  }

  get drag(): Drag | null {
    return this.#drag;
  }

  setDrag(drag: Drag | null): void {
    this.#drag = drag;
    this.showCursors();
  }

  /** Has every window look at the pointer's shape again. */
  showCursors(): void {
    for (const shell of this.all) shell.$window.requestFrame();
  }

  /** The shell that is in front at a point of the display. No desktop tells its order, so this goes by the usual rules. */
  shellAt(x: number, y: number): Shell | null {
    const there = this.#raised.filter(
      (shell) => !shell.$isGoing && !shell.getMinimized() && shell.getBounds().contains(x, y),
    );
    const covers = (upper: Shell, lower: Shell): boolean =>
      upper !== lower && (isWithin(upper, lower) || lower.$window.host?.fillsPage === true);
    const uncovered = there.filter((shell) => !there.some((other) => covers(other, shell)));
    return uncovered.filter((shell) => shell.getStyle() & SWT.ON_TOP).at(-1) ?? uncovered.at(-1) ?? null;
  }

  add(shell: Shell): void {
    this.all.push(shell);
  }

  remove(shell: Shell): void {
    this.all.splice(this.all.indexOf(shell), 1);
    this.hidden(shell);
  }

  shown(shell: Shell): void {
    this.#raised.push(shell);
    if (shell.getStyle() & MODAL_STYLES) this.#modal.push(shell);
  }

  hidden(shell: Shell): void {
    this.#raised = this.#raised.filter((other) => other !== shell);
    if (this.#drag?.shell === shell) this.#drag.cancel();
    this.#modal = this.#modal.filter((other) => other !== shell);
    if (this.#active !== shell) return;
    const parent = shell.$parentShell;
    if (parent && !parent.$isGoing && parent.getVisible()) parent.setActive();
    else this.activate(null);
  }

  activate(shell: Shell | null): void {
    const previous = this.#active;
    if (previous === shell || shell?.$isGoing) return;
    this.#active = shell;
    // The sort is stable, so a shell's dialogs stay above it.
    if (shell) this.#raised.sort((a, b) => Number(isWithin(a, shell)) - Number(isWithin(b, shell)));
    if (previous && !previous.$isGoing) previous.$activeChanged(false);
    if (this.#active === shell) shell?.$activeChanged(true);
  }

  /** Shuts out every shell until one of the system's dialogs has its answer. Input may arrive before that shows. */
  async blockUntil<Answer>(answer: Promise<Answer>, parent: Shell): Promise<Answer> {
    this.#systemDialogs.push(parent);
    try {
      return await answer;
    } finally {
      this.#systemDialogs.splice(this.#systemDialogs.indexOf(parent), 1);
    }
  }

  isBlocked(shell: Shell): boolean {
    // A dialog that went with its parent may never answer.
    return this.#systemDialogs.some((parent) => !parent.$isGoing) || this.blockerOf(shell) !== null;
  }

  /** The modal shell that keeps input from `shell`, if any. */
  blockerOf(shell: Shell): Shell | null {
    if (shell === this.exempt) return null;
    for (const modal of [...this.#modal].reverse()) {
      if (isWithin(shell, modal)) return null;
      const blocksAll = (modal.getStyle() & SWT.PRIMARY_MODAL) === 0;
      if (blocksAll || isWithin(modal, shell)) return modal;
    }
    return null;
  }
}

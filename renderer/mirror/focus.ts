import type { RendererMessage } from '../../src/protocol/input';
import type { ControlMirror } from './control-mirror';
import { sourceOf } from './source';

/** Keeps the DOM's focus on the focused control's element, and reports a move that the toolkit did not make. */
export class MirrorFocus {
  readonly #root: HTMLElement;
  #active = false;
  #moving = false;
  #target: HTMLElement;
  #activePart: string | undefined;

  /** `root` holds the focus while the focused control has no element. */
  constructor(root: HTMLElement, send: (message: RendererMessage) => void) {
    this.#root = this.#target = root;
    root.tabIndex = -1;
    root.addEventListener('focusin', ({ target, relatedTarget }) => {
      const source = sourceOf(target);
      // The focus that comes back with the window is no news, but one that comes back from another element is.
      const expected = this.#moving || (this.#active && target === this.#target && relatedTarget === null);
      if (source && !expected) send({ type: 'action', action: 'focus', ...source });
    });
  }

  get active(): boolean {
    return this.#active;
  }

  setActive(active: boolean): void {
    if (active === this.#active) return;
    this.#active = active;
    this.restore();
  }

  /**
   * Called after each frame. A frame that does not move the focus leaves the DOM's where it is, because it may have
   * been built before the toolkit heard that a screen reader moved it.
   */
  follow(control: ControlMirror | undefined): void {
    const element = control?.element;
    const target = element?.hasAttribute('tabindex') ? element : this.#root;
    const activePart = control?.node?.activePart;
    const moved = target !== this.#target || activePart !== this.#activePart;
    this.#target = target;
    this.#activePart = activePart;
    if (moved || !this.#root.contains(document.activeElement)) this.restore();
  }

  /** Puts the DOM's focus where the toolkit has it. */
  restore(): void {
    if (!this.#active) return;
    this.#moving = true;
    this.#target.focus({ preventScroll: true });
    this.#moving = false;
  }
}

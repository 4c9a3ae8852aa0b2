import type { Control } from '../control';
import type { Shell } from '../shell';
import { SWT } from '../swt';

/** Whether the control could have the focus. Its shell need not be open yet. */
function isReachable(control: Control): boolean {
  if (control.$isGoing || !control.getEnabled()) return false;
  return control.$parentControl === null || (control.getVisible() && isReachable(control.$parentControl));
}

function canHoldFocus(control: Control): boolean {
  return isReachable(control) && !(control.getStyle() & SWT.NO_FOCUS);
}

/** `control` and everything within it, in the order of Tab. */
function inTabOrder(control: Control): Control[] {
  return [control, ...control.$tabChildren().flatMap(inTabOrder)];
}

/** Which control of a shell has the keyboard focus. The shell remembers it while another window is active. */
export class Focus {
  readonly #shell: Shell;
  #control: Control | null = null;
  /** The control that was told that it has the focus. */
  #announced: Control | null = null;
  /** An open menu: assistive technology follows it, while the control keeps the focus for the menu's commands. */
  #standIn: Control | null = null;
  /** Focus rings show after the keyboard was used, and not after a click. */
  #ringShown = false;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  get control(): Control | null {
    return this.#control;
  }

  /** The control that assistive technology is told has the focus. */
  get mirrored(): Control | null {
    return this.#standIn ?? this.#control;
  }

  setStandIn(control: Control | null): void {
    this.#standIn = control;
    this.#shell.$window.requestFrame();
  }

  /** `traversal` becomes the `detail` of `SWT.FocusIn`. */
  give(control: Control, traversal: number = SWT.TRAVERSE_NONE): boolean {
    if (!canHoldFocus(control)) return false;
    this.#set(control, traversal);
    return this.#control === control;
  }

  showRing(shown: boolean): void {
    this.#ringShown = shown;
    if (this.#announced && !this.#announced.$isGoing)
      this.#announced.getStyleContext().setState('focus-visible', shown);
  }

  /** Moves on as Tab does through the shell, or as an arrow does among siblings, and says whether it could. */
  step(from: Control, traversal: number): boolean {
    const direction = traversal & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_ARROW_NEXT) ? 1 : -1;
    const isTab = traversal & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS);
    const scope = isTab ? this.#shell : (from.$parentControl ?? from);
    const [next] = this.#candidatesAfter(from, direction, scope);
    if (next) this.#set(next, traversal);
    return next !== undefined;
  }

  /** Passes the focus on if it is within `leaving`. */
  withdraw(leaving: Control): void {
    if (!leaving.$contains(this.#control)) return;
    const candidates = this.#shell.$isGoing ? [] : this.#candidatesAfter(leaving, 1, this.#shell);
    this.#set(candidates.find((control) => !leaving.$contains(control)) ?? null);
  }

  activeChanged(active: boolean): void {
    if (active && !this.#control) this.#shell.setFocus();
    this.#announce();
  }

  #candidatesAfter(from: Control, direction: 1 | -1, scope: Control): Control[] {
    const order = inTabOrder(scope);
    if (direction < 0) order.reverse();
    const index = order.indexOf(from);
    return [...order.slice(index + 1), ...order.slice(0, index + 1)].filter(
      (control) => canHoldFocus(control) && control.acceptsFocus(),
    );
  }

  #set(control: Control | null, traversal: number = SWT.TRAVERSE_NONE): void {
    this.#control = control;
    this.#shell.$window.requestFrame();
    this.#announce(traversal);
  }

  /** A listener may move the focus again, so each step looks afresh at where it should be. */
  #announce(traversal: number = SWT.TRAVERSE_NONE): void {
    const wanted = (): Control | null => (this.#shell.$display.shells.active === this.#shell ? this.#control : null);
    const previous = this.#announced;
    if (previous && previous !== wanted()) {
      this.#shell.$keyboard.endComposition();
      this.#announced = null;
      this.#tell(previous, false, traversal);
    }
    const next = wanted();
    if (next && !this.#announced) {
      this.#announced = next;
      this.#tell(next, true, traversal);
    }
  }

  #tell(control: Control, focused: boolean, detail: number): void {
    if (control.$isGoing) return;
    control.getStyleContext().setState('focus', focused);
    control.getStyleContext().setState('focus-visible', focused && this.#ringShown);
    control.$send(focused ? SWT.FocusIn : SWT.FocusOut, { detail });
  }
}

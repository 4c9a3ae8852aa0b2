import type { Control } from '../core/control';
import type { Display } from '../core/display';
import { checkNotDisposed, fail, required } from '../core/errors';
import type { EventOf } from '../core/event-map';
import { SWT } from '../core/swt';
import type { InspectorWindow } from './inspector-window';

const KEY = 'i'.charCodeAt(0);
const inspectors = new WeakMap<Display, Inspector>();

/** Opens and closes a display's inspector. `enableInspector` gives it. */
export class Inspector {
  readonly #display: Display;
  #window: InspectorWindow | null = null;
  /** Counts calls of `close`, each of which calls off an opening that still loads. */
  #closings = 0;

  /** @internal */
  constructor(display: Display) {
    this.#display = display;
    display.addFilter(SWT.KeyDown, (event) => this.#keyDown(event));
  }

  /** Opens or raises the inspector's window, and selects `control`. At first the focused control is selected. */
  async open(control: Control | null = null): Promise<void> {
    checkNotDisposed(control, 'the control');
    if (control && control.$display !== this.#display)
      fail(SWT.ERROR_INVALID_ARGUMENT, 'the control belongs to another display');
    const focused = this.#display.getFocusControl();
    const closings = this.#closings;
    const { InspectorWindow } = await import('./inspector-window');
    if (this.#display.isDisposed() || closings !== this.#closings) return;
    const wasOpen = this.isOpen();
    if (!wasOpen) this.#window = new InspectorWindow(this.#display, () => (this.#window = null));
    this.#window?.show(control ?? (wasOpen ? null : focused));
  }

  /** Closes the window, and stops all measuring. */
  close(): void {
    this.#closings++;
    this.#window?.shell.dispose();
  }

  /** Whether the window is open. */
  isOpen(): boolean {
    return this.#window !== null;
  }

  #keyDown(event: EventOf<typeof SWT.KeyDown>): Promise<void> | void {
    const modifiers = event.stateMask & SWT.MODIFIER_MASK;
    const isMacChord = this.#display.host.platform === 'mac' && modifiers === (SWT.COMMAND | SWT.ALT);
    if (event.keyCode !== KEY || !(modifiers === (SWT.CTRL | SWT.SHIFT) || isMacChord)) return;
    event.type = SWT.None;
    event.doit = false;
    if (event.repeat) return;
    return this.#window?.shell === this.#display.getActiveShell() ? this.close() : this.open();
  }
}

/**
 * Makes Ctrl+Shift+I, and on macOS Cmd+Option+I too, open the inspector. Its code loads when it is first opened.
 * Every call for one display returns the same handle.
 */
export function enableInspector(display: Display): Inspector {
  const inspector = inspectors.get(required(display, 'display')) ?? new Inspector(display);
  inspectors.set(display, inspector);
  return inspector;
}

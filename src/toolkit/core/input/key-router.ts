import type { CompositionMessage, KeyMessage, TextMessage } from '../../../protocol/input';
import type { Control } from '../control';
import type { Event } from '../event';
import type { Shell } from '../shell';
import { SWT } from '../swt';
import { openContextMenu } from './context-menu';
import { type KeyFields, translateKey, traversalOf } from './keys';

/** Sees a shell's keys before its controls do, as an open menu must. It returns true for a key that it used up. */
export type KeyInterceptor = (action: 'down' | 'up', key: KeyFields) => boolean;

interface Composition {
  readonly control: Control;
  readonly text: string;
}

const NO_KEY: KeyFields = { keyCode: 0, character: '', stateMask: 0 };
/** These concern the surroundings, so each ancestor in turn may act on them. */
const RISING_TRAVERSALS =
  SWT.TRAVERSE_ESCAPE | SWT.TRAVERSE_RETURN | SWT.TRAVERSE_PAGE_NEXT | SWT.TRAVERSE_PAGE_PREVIOUS;
/** These answer dialogs, press buttons and open things, which moves the focus while the key is still down. */
const ANSWERING_KEYS = new Set<number>([SWT.CR, SWT.KEYPAD_CR, SWT.ESC, SWT.SPACE]);

function activateMnemonicWithin(control: Control, character: string): boolean {
  if (!control.getVisible() || !control.getEnabled()) return false;
  return (
    control.activateMnemonic(character) ||
    control.$subControls().some((each) => activateMnemonicWithin(each, character))
  );
}

function redrawMnemonics(control: Control): void {
  if (control.$isGoing) return;
  if (control.getStyleContext().$hasMnemonic) control.redraw();
  for (const each of control.$subControls()) redrawMnemonics(each);
}

function requestHelp(control: Control | null): void {
  if (control?.isListening(SWT.Help)) control.$send(SWT.Help);
  else if (control) requestHelp(control.$parentControl);
}

/** Takes a key to the interceptors, then through traversal, and then to the control that has the focus. */
export class KeyRouter {
  readonly interceptors = new Set<KeyInterceptor>();
  readonly #shell: Shell;
  #composing: Composition | null = null;
  /** A composition that lost the focus. The input method finishes it only once a frame has told the renderer. */
  #interrupted: Composition | null = null;
  /** The last of the answering keys to go down, and the control that it went to. */
  #answer: { keyCode: number; target: Control | null } | null = null;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  receive(message: KeyMessage | TextMessage | CompositionMessage): void {
    const shell = this.#shell;
    if (!shell.$acceptsInput) return;
    if (message.type !== 'key' || message.action === 'down') shell.$display.shells.activate(shell);
    if (shell.$isGoing) return;
    if (message.type === 'key') this.#key(message);
    else if (message.type === 'composition') this.#compose(message.text, message.caret);
    else this.#commit(message.text);
  }

  /** Mnemonics are underlined while Alt is held, except on macOS, where Option types characters. */
  showMnemonics(altIsDown: boolean): void {
    if (this.#shell.$isGoing) return;
    const context = this.#shell.getStyleContext();
    if (altIsDown === context.$mnemonicsShown || this.#shell.$display.host.platform === 'mac') return;
    context.$mnemonicsShown = altIsDown;
    redrawMnemonics(this.#shell);
  }

  /** Drops an input method's unfinished text. */
  endComposition(): void {
    const composition = this.#composing;
    this.#composing = null;
    this.#interrupted = composition ?? this.#interrupted;
    composition?.control.$send(SWT.ImeComposition, { detail: SWT.COMPOSITION_CHANGED, text: '' });
  }

  /** Sends `SWT.Traverse`, and does what it then says. A listener that acts by itself sets `detail` to none. */
  traverse(from: Control, detail: number, key?: KeyFields): boolean {
    const proposal = { ...(key ?? NO_KEY), detail } as Event;
    let event = from.$send(SWT.Traverse, { ...proposal, doit: key === undefined || from.traversesOn(proposal) });
    for (
      let above = from.$parentControl;
      above && event.doit && event.detail & RISING_TRAVERSALS;
      above = above.$parentControl
    ) {
      event = above.$send(SWT.Traverse, { ...proposal, detail: event.detail });
    }
    return from.$isGoing || (event.doit && this.#perform(from, event));
  }

  get #target(): Control {
    return this.#shell.$focus.control ?? this.#shell;
  }

  #intercept(action: 'down' | 'up', key: KeyFields): boolean {
    return [...this.interceptors].some((interceptor) => interceptor(action, key)) || this.#shell.$isGoing;
  }

  #key(message: KeyMessage): void {
    const key = { ...translateKey(message), repeat: message.repeat };
    this.showMnemonics(key.keyCode === SWT.ALT ? message.action === 'down' : (key.stateMask & SWT.ALT) !== 0);
    if (ANSWERING_KEYS.has(key.keyCode) && this.#isStray(message, key.keyCode)) return;
    if (message.action === 'down') this.#shell.$pointer.toolTips.hide();
    if (this.#intercept(message.action, key)) return;
    if (message.action === 'up') return void this.#target.$send(SWT.KeyUp, key);

    const traversal = traversalOf(key, this.#target.$surface.mirrored);
    if (traversal !== SWT.TRAVERSE_NONE) {
      this.#shell.$focus.showRing(true);
      if (this.traverse(this.#target, traversal, key)) return;
    }
    const target = this.#target;
    const asksForMenu = message.key === 'ContextMenu' || (key.keyCode === SWT.F10 && key.stateMask === SWT.SHIFT);
    const unused = key.keyCode === 0 || target.$send(SWT.KeyDown, key).doit;
    if (!unused || target.$isGoing) return;
    if (asksForMenu) openContextMenu(target, target.toDisplay(target.getMenuLocation()), SWT.MENU_KEYBOARD);
    else if (key.keyCode === SWT.HELP || (key.keyCode === SWT.F1 && key.stateMask === 0)) requestHelp(target);
  }

  /** A held key repeats only where it was pressed. Enter must not open a file, and then fill it with empty lines. */
  #isStray({ action, repeat }: KeyMessage, keyCode: number): boolean {
    const target = this.#shell.$focus.mirrored;
    if (repeat) return this.#answer?.keyCode !== keyCode || this.#answer.target !== target;
    this.#answer = action === 'down' ? { keyCode, target } : null;
    return false;
  }

  #perform(from: Control, { detail, character }: Event): boolean {
    const { $focus: focus } = this.#shell;
    switch (detail) {
      case SWT.TRAVERSE_NONE:
        return true;
      case SWT.TRAVERSE_TAB_NEXT:
      case SWT.TRAVERSE_TAB_PREVIOUS:
      case SWT.TRAVERSE_ARROW_NEXT:
      case SWT.TRAVERSE_ARROW_PREVIOUS:
        return focus.step(from, detail);
      case SWT.TRAVERSE_MNEMONIC:
        return activateMnemonicWithin(this.#shell, character.toLowerCase());
      default:
        return false;
    }
  }

  #compose(text: string, caret: number): void {
    if (text === '') this.endComposition();
    this.#interrupted = null;
    this.#composing = text === '' ? null : { control: this.#target, text };
    this.#composing?.control.$send(SWT.ImeComposition, { detail: SWT.COMPOSITION_CHANGED, text, index: caret });
  }

  /** Finished text arrives as one key, whose `character` is all of it, at the control where it was composed. */
  #commit(text: string): void {
    const origin = this.#interrupted?.text === text ? this.#interrupted.control : null;
    this.endComposition();
    this.#interrupted = null;
    const key = { ...NO_KEY, character: text };
    if (origin) origin.$send(SWT.KeyDown, key);
    else if (text !== '' && !this.#intercept('down', key)) this.#target.$send(SWT.KeyDown, key);
  }
}

import { type KeyMessage, Modifier } from '../../../protocol/input';
import { SWT } from '../swt';

/** What a key event says about its key. */
export interface KeyFields {
  readonly keyCode: number;
  readonly character: string;
  readonly stateMask: number;
}

const numbered = (count: number, name: (index: number) => string, first: number): Record<string, number> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), first + index]));

/** Keys that type a control character, which is also their code. */
const CONTROL_KEYS: Readonly<Record<string, number>> = {
  Backspace: SWT.BS,
  Tab: SWT.TAB,
  Enter: SWT.CR,
  Escape: SWT.ESC,
  Delete: SWT.DEL,
};

/** By the DOM's name for the key. */
export const NAMED_KEYS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...CONTROL_KEYS,
    ArrowUp: SWT.ARROW_UP,
    ArrowDown: SWT.ARROW_DOWN,
    ArrowLeft: SWT.ARROW_LEFT,
    ArrowRight: SWT.ARROW_RIGHT,
    PageUp: SWT.PAGE_UP,
    PageDown: SWT.PAGE_DOWN,
    Home: SWT.HOME,
    End: SWT.END,
    Insert: SWT.INSERT,
    Shift: SWT.SHIFT,
    Control: SWT.CTRL,
    Alt: SWT.ALT,
    Meta: SWT.COMMAND,
    CapsLock: SWT.CAPS_LOCK,
    NumLock: SWT.NUM_LOCK,
    ScrollLock: SWT.SCROLL_LOCK,
    Pause: SWT.PAUSE,
    PrintScreen: SWT.PRINT_SCREEN,
    Help: SWT.HELP,
    ...numbered(20, (index) => `F${index + 1}`, SWT.F1),
  }),
);

/** By the DOM's name for the key's place. */
const KEYPAD: ReadonlyMap<string, number> = new Map(
  Object.entries({
    NumpadAdd: SWT.KEYPAD_ADD,
    NumpadSubtract: SWT.KEYPAD_SUBTRACT,
    NumpadMultiply: SWT.KEYPAD_MULTIPLY,
    NumpadDivide: SWT.KEYPAD_DIVIDE,
    NumpadDecimal: SWT.KEYPAD_DECIMAL,
    NumpadEqual: SWT.KEYPAD_EQUAL,
    ...numbered(10, (index) => `Numpad${index}`, SWT.KEYPAD_0),
  }),
);

export function stateMaskOf(modifiers: number): number {
  const bit = (modifier: number, mask: number): number => (modifiers & modifier ? mask : 0);
  return (
    bit(Modifier.SHIFT, SWT.SHIFT) |
    bit(Modifier.CONTROL, SWT.CTRL) |
    bit(Modifier.ALT, SWT.ALT) |
    bit(Modifier.META, SWT.COMMAND)
  );
}

/**
 * The code of a character key. A shortcut on a layout without Latin letters goes by the key's place, so that Ctrl+C
 * copies on a Cyrillic one; so does a shortcut with Shift and a digit.
 */
function characterCode({ key, code, modifiers }: KeyMessage): number {
  const point = key.toLowerCase().codePointAt(0) ?? 0;
  const isShortcut = (modifiers & (Modifier.CONTROL | Modifier.META | Modifier.ALT)) !== 0;
  const byPlace =
    point > 0x7f ? /^(?:Key|Digit)(.)$/.exec(code) : modifiers & Modifier.SHIFT ? /^Digit(.)$/.exec(code) : null;
  return (isShortcut ? byPlace?.[1]?.toLowerCase().codePointAt(0) : undefined) ?? point;
}

/** SWT's view of a key. A shortcut types nothing, so its `character` is empty. */
export function translateKey(message: KeyMessage): KeyFields {
  const { key, code, modifiers } = message;
  const stateMask = stateMaskOf(modifiers);
  const named = NAMED_KEYS.get(key);
  if (named !== undefined) {
    const character = Object.hasOwn(CONTROL_KEYS, key) ? String.fromCharCode(named) : '';
    const keyCode = code === 'NumpadEnter' ? SWT.KEYPAD_CR : named;
    // As in SWT, the mask holds the modifiers from before the key went down or up.
    const own = named & SWT.MODIFIER_MASK;
    return { keyCode, character, stateMask: message.action === 'down' ? stateMask & ~own : stateMask | own };
  }
  // The DOM's other names for keys are words of at least two letters, and none is a character.
  if (/^[A-Z][A-Za-z\d]+$/.test(key) || key === '') return { keyCode: 0, character: '', stateMask };
  const types = (modifiers & (Modifier.CONTROL | Modifier.META)) === 0;
  return { keyCode: KEYPAD.get(code) ?? characterCode(message), character: types ? key : '', stateMask };
}

/** What a key would do to the focus or the shell, as one of `SWT.TRAVERSE_*`. */
export function traversalOf({ keyCode, character, stateMask }: KeyFields, mirrored: boolean): number {
  const shifted = (stateMask & SWT.SHIFT) !== 0;
  const others = stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
  if (others === SWT.ALT) return character > ' ' ? SWT.TRAVERSE_MNEMONIC : SWT.TRAVERSE_NONE;
  if (others !== 0 && others !== SWT.CTRL) return SWT.TRAVERSE_NONE;
  switch (keyCode) {
    case SWT.TAB:
      return shifted ? SWT.TRAVERSE_TAB_PREVIOUS : SWT.TRAVERSE_TAB_NEXT;
    case SWT.ESC:
      return SWT.TRAVERSE_ESCAPE;
    case SWT.CR:
    case SWT.KEYPAD_CR:
      return SWT.TRAVERSE_RETURN;
    case SWT.ARROW_UP:
    case mirrored ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT:
      return SWT.TRAVERSE_ARROW_PREVIOUS;
    case SWT.ARROW_DOWN:
    case mirrored ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT:
      return SWT.TRAVERSE_ARROW_NEXT;
    case SWT.PAGE_UP:
      return others ? SWT.TRAVERSE_PAGE_PREVIOUS : SWT.TRAVERSE_NONE;
    case SWT.PAGE_DOWN:
      return others ? SWT.TRAVERSE_PAGE_NEXT : SWT.TRAVERSE_NONE;
    default:
      return SWT.TRAVERSE_NONE;
  }
}

import { type KeyEvent, SWT } from 'mullion';
import { UserError } from '../user-error';

export const IS_MAC = SWT.MOD1 === SWT.COMMAND;

/** In the order in which labels show them. */
const MODIFIERS = [
  { names: ['ctrl'], mask: SWT.CTRL, label: IS_MAC ? '⌃' : 'Ctrl+' },
  { names: ['shift'], mask: SWT.SHIFT, label: IS_MAC ? '⇧' : 'Shift+' },
  { names: ['alt', 'option'], mask: SWT.ALT, label: IS_MAC ? '⌥' : 'Alt+' },
  { names: ['cmd', 'meta', 'win'], mask: SWT.COMMAND, label: IS_MAC ? '⌘' : 'Meta+' },
];

const NAMED_KEYS: readonly (readonly [name: string, keyCode: number])[] = [
  ['Tab', SWT.TAB],
  ['Enter', SWT.CR],
  ['Escape', SWT.ESC],
  ['Space', SWT.SPACE],
  ['Backspace', SWT.BS],
  ['Delete', SWT.DEL],
  ['Insert', SWT.INSERT],
  ['Home', SWT.HOME],
  ['End', SWT.END],
  ['PageUp', SWT.PAGE_UP],
  ['PageDown', SWT.PAGE_DOWN],
  ['Up', SWT.ARROW_UP],
  ['Down', SWT.ARROW_DOWN],
  ['Left', SWT.ARROW_LEFT],
  ['Right', SWT.ARROW_RIGHT],
  ['NumPad_Add', SWT.KEYPAD_ADD],
  ['NumPad_Subtract', SWT.KEYPAD_SUBTRACT],
  ['NumPad0', SWT.KEYPAD_0],
  ...Array.from({ length: 20 }, (_, index) => [`F${index + 1}`, SWT.F1 + index] as const),
];

/** Shift turns a sign into another before it is reported, and keys are named without that. */
const SHIFTED = new Map(['`~', '-_', '=+', '[{', ']}', '\\|', ';:', `'"`, ',<', '.>', '/?'].map(codePair));

function codePair(pair: string): [number, number] {
  return [pair.charCodeAt(0), pair.charCodeAt(1)];
}

function maskOf(name: string): number | undefined {
  return name === 'mod' ? SWT.MOD1 : MODIFIERS.find(({ names }) => names.includes(name))?.mask;
}

/** One key with its modifiers. */
export class KeyStroke {
  readonly label: string;
  readonly #keyCode: number;
  readonly #stateMask: number;

  constructor(text: string) {
    const names = text.toLowerCase().split(/\+(?!$)/);
    const key = names.pop() ?? '';
    const named = NAMED_KEYS.find(([name]) => name.toLowerCase() === key);
    const keyCode = [...key].length === 1 ? key.codePointAt(0) : named?.[1];
    const masks = names.map(maskOf);
    if (keyCode === undefined || masks.includes(undefined))
      throw new UserError(`"${text}" is not a key such as ctrl+shift+s`);
    this.#keyCode = keyCode;
    this.#stateMask = masks.reduce((all: number, mask) => all | (mask ?? 0), 0);
    const held = MODIFIERS.filter(({ mask }) => this.#stateMask & mask);
    this.label = held.map(({ label }) => label).join('') + (named?.[0] ?? key.toUpperCase());
  }

  matches({ keyCode, stateMask }: Pick<KeyEvent, 'keyCode' | 'stateMask'>): boolean {
    if ((stateMask & SWT.MODIFIER_MASK) !== this.#stateMask) return false;
    if (keyCode === SWT.KEYPAD_CR) return this.#keyCode === SWT.CR;
    return keyCode === this.#keyCode || ((stateMask & SWT.SHIFT) !== 0 && keyCode === SHIFTED.get(this.#keyCode));
  }
}

/** A key, or a chord of two, written like `Mod+Shift+S` or `ctrl+k ctrl+t`. `Mod` is Command on macOS, and else Ctrl. */
export class KeyBinding {
  readonly first: KeyStroke;
  readonly second: KeyStroke | undefined;
  /** As menus show it. */
  readonly label: string;

  constructor(text: string) {
    const [first = '', second, ...rest] = text.trim().split(/\s+/);
    if (rest.length > 0) throw new UserError(`"${text}" has more than two keys`);
    this.first = new KeyStroke(first);
    this.second = second === undefined ? undefined : new KeyStroke(second);
    this.label = [this.first.label, this.second?.label].filter(Boolean).join(' ');
  }
}

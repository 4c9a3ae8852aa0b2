import { type KeyEvent, SWT } from 'mullion';

const IS_MAC = SWT.MOD1 === SWT.COMMAND;

const MODIFIERS = new Map<string, { mask: number; symbol: string }>([
  ['Ctrl', { mask: SWT.CTRL, symbol: '⌃' }],
  ['Alt', { mask: SWT.ALT, symbol: '⌥' }],
  ['Shift', { mask: SWT.SHIFT, symbol: '⇧' }],
  ['Mod', { mask: SWT.MOD1, symbol: '⌘' }],
]);

const NAMED_KEYS = new Map<string, number>([
  ['Tab', SWT.TAB],
  ['PageUp', SWT.PAGE_UP],
  ['PageDown', SWT.PAGE_DOWN],
  ...Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, SWT.F1 + index] as const),
]);

/** A key with its modifiers, written like `Mod+Shift+S`. `Mod` is Command on macOS, and Ctrl elsewhere. */
export class KeyBinding {
  /** As menus show it. */
  readonly label: string;
  readonly #keyCode: number;
  readonly #stateMask: number = 0;

  constructor(text: string) {
    const names = text.split('+');
    const key = names.pop() ?? '';
    const keyCode = key.length === 1 ? key.toLowerCase().charCodeAt(0) : NAMED_KEYS.get(key);
    if (keyCode === undefined || !names.every((name) => MODIFIERS.has(name)))
      throw new Error(`"${text}" is not a key such as Mod+Shift+S`);
    this.#keyCode = keyCode;
    const held = [...MODIFIERS].filter(([name]) => names.includes(name));
    for (const [, { mask }] of held) this.#stateMask |= mask;
    this.label = IS_MAC ? held.map(([, { symbol }]) => symbol).join('') + key : text.replace('Mod', 'Ctrl');
  }

  matches({ keyCode, stateMask }: KeyEvent): boolean {
    return keyCode === this.#keyCode && (stateMask & SWT.MODIFIER_MASK) === this.#stateMask;
  }
}

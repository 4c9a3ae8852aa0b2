import { type KeyEvent, SWT } from 'mullion';
import type { Cell, Modes } from '../screen';

type Key = Pick<KeyEvent, 'keyCode' | 'character' | 'stateMask'>;

const ESC = '\x1b';
const CSI = `${ESC}[`;
const SS3 = `${ESC}O`;

const CURSOR_KEYS = new Map<number, string>([
  [SWT.ARROW_UP, 'A'],
  [SWT.ARROW_DOWN, 'B'],
  [SWT.ARROW_RIGHT, 'C'],
  [SWT.ARROW_LEFT, 'D'],
  [SWT.HOME, 'H'],
  [SWT.END, 'F'],
]);
const FIRST_FUNCTION_KEYS = new Map([...'PQRS'].map((final, index) => [SWT.F1 + index, final]));
const NUMBERED_KEYS = new Map<number, number>([
  [SWT.INSERT, 2],
  [SWT.DEL, 3],
  [SWT.PAGE_UP, 5],
  [SWT.PAGE_DOWN, 6],
  ...[15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map((code, at) => [SWT.F5 + at, code] as const),
]);
/** The digits are absent: they arrive only with Num Lock on, and xterm then sends them as they are. */
const KEYPAD_KEYS = new Map<number, string>([
  [SWT.KEYPAD_CR, 'M'],
  [SWT.KEYPAD_MULTIPLY, 'j'],
  [SWT.KEYPAD_ADD, 'k'],
  [SWT.KEYPAD_SUBTRACT, 'm'],
  [SWT.KEYPAD_DIVIDE, 'o'],
]);
/** With Ctrl, each of these keys stands for the sign whose control code it sends. */
const CONTROL_ALIASES: Readonly<Record<string, string>> = {
  ' ': '@',
  2: '@',
  3: '[',
  4: '\\',
  5: ']',
  6: '^',
  7: '_',
  '/': '_',
  '-': '_',
};

const bits = (stateMask: number, shift: number, alt: number, control: number): number =>
  (stateMask & SWT.SHIFT ? shift : 0) | (stateMask & SWT.ALT ? alt : 0) | (stateMask & SWT.CTRL ? control : 0);

function withControl({ keyCode, character }: Key): string {
  if (keyCode === SWT.BS) return '\b';
  if (character !== '' || keyCode > 0x7f) return character;
  const key = String.fromCharCode(keyCode).toUpperCase();
  if (key === '8' || key === '?') return '\x7f';
  const sign = CONTROL_ALIASES[key] ?? key;
  return sign >= '@' ? String.fromCharCode(sign.charCodeAt(0) & 0x1f) : sign;
}

/** What xterm sends for a key, or an empty string. */
export function encodeKey(key: Key, modes: Modes): string {
  const { keyCode, character, stateMask } = key;
  if (stateMask & SWT.COMMAND) return '';
  const held = bits(stateMask, 1, 2, 4);
  const final = CURSOR_KEYS.get(keyCode) ?? FIRST_FUNCTION_KEYS.get(keyCode);
  if (final && held) return `${CSI}1;${held + 1}${final}`;
  if (final) return (CURSOR_KEYS.has(keyCode) && !modes.applicationCursorKeysMode ? CSI : SS3) + final;
  const number = NUMBERED_KEYS.get(keyCode);
  if (number) return `${CSI}${number}${held ? `;${held + 1}` : ''}~`;
  const keypad = KEYPAD_KEYS.get(keyCode);
  if (keypad && modes.applicationKeypadMode && !held) return SS3 + keypad;
  if (keyCode === SWT.TAB && stateMask & SWT.SHIFT) return `${CSI}Z`;
  const text = stateMask & SWT.CTRL ? withControl(key) : keyCode === SWT.BS ? '\x7f' : character;
  return text !== '' && stateMask & SWT.ALT ? ESC + text : text;
}

/** Pasted text, without the control characters by which it could end its brackets or act as keys. */
export function encodePaste(text: string, modes: Modes): string {
  const safe = text.replace(/\r?\n/g, '\r').replace(/[^\P{Cc}\t\r]/gu, '');
  return modes.bracketedPasteMode ? `${CSI}200~${safe}${CSI}201~` : safe;
}

/** What the mouse did. */
export interface MouseReport extends Cell {
  readonly action: 'press' | 'release' | 'move';
  /** As xterm numbers them: 0 to 2 from the left, 3 for none, and 64 and 65 for the wheel. */
  readonly button: number;
  readonly stateMask: number;
}

export const NO_BUTTON = 3;
const MOTION = 32;
/** The oldest encoding has one byte for each number, to which it adds this. */
const BYTE_OFFSET = 32;

/** What xterm sends for the mouse, or null if the program has not asked for it. */
export function encodeMouse({ action, button, stateMask, column, row }: MouseReport, modes: Modes): Buffer | null {
  const { mouseTrackingMode: mode = 'none' } = modes;
  if (mode === 'none' || (mode === 'x10' && action !== 'press')) return null;
  if (action === 'move' && mode !== 'any' && (mode !== 'drag' || button === NO_BUTTON)) return null;
  const flags = (mode === 'x10' ? 0 : bits(stateMask, 4, 8, 16)) | (action === 'move' ? MOTION : 0);
  if (modes.usesSgrMouse)
    return Buffer.from(`${CSI}<${button | flags};${column + 1};${row + 1}${action === 'release' ? 'm' : 'M'}`);
  const bytes = [(action === 'release' ? NO_BUTTON : button) | flags, column + 1, row + 1].map((n) => n + BYTE_OFFSET);
  return bytes.some((byte) => byte > 0xff) ? null : Buffer.from([...Buffer.from(`${CSI}M`), ...bytes]);
}

/** What tells a program that the terminal has gained or lost the focus. */
export const encodeFocus = (hasFocus: boolean): string => CSI + (hasFocus ? 'I' : 'O');

import { Modifier, type KeyMessage } from '../../src/protocol/input';
import { ERROR_CODES, fail } from '../../src/toolkit/core/errors';

/** A modifier key. `Mod` is Meta on macOS and Control elsewhere. */
export type ModifierName = 'Shift' | 'Control' | 'Alt' | 'Meta' | 'Mod';

const BITS = { Shift: Modifier.SHIFT, Control: Modifier.CONTROL, Alt: Modifier.ALT, Meta: Modifier.META };
type ModifierKey = keyof typeof BITS;

const NAMED_KEY =
  /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow(Up|Down|Left|Right)|F[1-9]|F1\d|F20|ContextMenu|CapsLock|NumLock|ScrollLock|Pause|PrintScreen)$/;

/** A US keyboard: each key's code, with its character and its shifted character. */
const LAYOUT: readonly (readonly [code: string, characters: string])[] = [
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (c) => [`Key${c.toUpperCase()}`, c + c.toUpperCase()] as const),
  ...Array.from(')!@#$%^&*(', (shifted, digit) => [`Digit${digit}`, `${digit}${shifted}`] as const),
  ...Object.entries({
    Space: '  ',
    Backquote: '`~',
    Minus: '-_',
    Equal: '=+',
    BracketLeft: '[{',
    BracketRight: ']}',
    Backslash: '\\|',
    Semicolon: ';:',
    Quote: '\'"',
    Comma: ',<',
    Period: '.>',
    Slash: '/?',
  }),
];

function toModifierKey(name: string, mac: boolean): ModifierKey {
  if (name === 'Mod') return mac ? 'Meta' : 'Control';
  if (Object.hasOwn(BITS, name)) return name as ModifierKey;
  return fail(ERROR_CODES.ERROR_INVALID_ARGUMENT, `"${name}" is not Shift, Control, Alt, Meta or Mod`);
}

/** The `modifiers` of a message. */
export function modifierBits(names: readonly string[], mac: boolean): number {
  return names.reduce((bits, name) => bits | BITS[toModifierKey(name, mac)], 0);
}

/** The main key of a chord, as the DOM would report it while `held` is down. */
function resolveKey(name: string, held: number): Pick<KeyMessage, 'key' | 'code' | 'modifiers'> {
  if (NAMED_KEY.test(name)) return { key: name, code: name, modifiers: held };
  // In a shortcut such as Control+S, the capital names the key and does not ask for Shift.
  const character = name === 'Space' ? ' ' : held !== 0 && /^[A-Z]$/.test(name) ? name.toLowerCase() : name;
  if (Array.from(character).length !== 1) {
    fail(ERROR_CODES.ERROR_INVALID_ARGUMENT, `"${name}" is neither one character nor a key such as Enter or ArrowDown`);
  }
  const entry = LAYOUT.find(([, characters]) => characters.includes(character));
  if (!entry) return { key: character, code: '', modifiers: held };
  const [code, characters] = entry;
  const modifiers = characters.startsWith(character) ? held : held | Modifier.SHIFT;
  return { key: characters.charAt(modifiers & Modifier.SHIFT ? 1 : 0), code, modifiers };
}

/** The presses and releases of a chord such as `Control+Shift+P`, in order. */
export function chordMessages(chord: string, mac: boolean): KeyMessage[] {
  const names = chord.split(/(?<=[^+])\+/);
  const last = names.at(-1) ?? '';
  const main = last === 'Mod' || Object.hasOwn(BITS, last) ? undefined : names.pop();
  const downs: KeyMessage[] = [];
  const ups: KeyMessage[] = [];
  const stroke = (key: Pick<KeyMessage, 'key' | 'code' | 'modifiers'>, modifiersAfter: number): void => {
    downs.push({ type: 'key', action: 'down', repeat: false, ...key });
    ups.unshift({ type: 'key', action: 'up', repeat: false, ...key, modifiers: modifiersAfter });
  };
  let held = 0;
  for (const key of names.map((name) => toModifierKey(name, mac))) {
    stroke({ key, code: `${key}Left`, modifiers: held | BITS[key] }, held);
    held |= BITS[key];
  }
  if (main !== undefined) {
    const key = resolveKey(main, held);
    stroke(key, key.modifiers);
  }
  return [...downs, ...ups];
}

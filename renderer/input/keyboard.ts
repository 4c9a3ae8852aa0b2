import { Modifier, type KeyMessage, type RendererMessage } from '../../src/protocol/input';
import { PLATFORM } from '../platform';
import { modifiersOf } from './modifiers';

/** The `keyCode` of a key that an input method took. Safari gives no other sign for the Enter that confirms. */
const INPUT_METHOD_KEY = 229;
/** What these type arrives as input. X11 gives NUL for a key that an on-screen keyboard or an auto-typer makes up. */
const KEYS_WITHOUT_TEXT = ['Dead', 'Process', 'Unidentified', '\0'];

function belongsToInputMethod({ isComposing, keyCode, key }: KeyboardEvent): boolean {
  return isComposing || keyCode === INPUT_METHOD_KEY || KEYS_WITHOUT_TEXT.includes(key);
}

/** Option makes some of macOS's letters dead keys, and they stay so in a shortcut such as Cmd+Option+I. */
function isDeadShortcut({ key, code, metaKey, isComposing }: KeyboardEvent): boolean {
  return key === 'Dead' && metaKey && !isComposing && code.startsWith('Key');
}

/** Keys that quit, hide or switch windows, and that stop working if the page takes them. */
function belongsToSystem({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  if (PLATFORM !== 'mac') return altKey && !ctrlKey && (key === 'F4' || (key === ' ' && PLATFORM === 'windows'));
  return metaKey && !shiftKey && !altKey && (ctrlKey ? [' ', 'f'] : ['q', 'h', 'm', '`']).includes(key);
}

/** Left to run, these make a `paste` event: the one way for a page to read the clipboard without asking. */
function isPaste({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  if (key === 'Insert') return shiftKey;
  return (PLATFORM === 'mac' ? metaKey : ctrlKey) && !altKey && (code === 'KeyV' || key.toLowerCase() === 'v');
}

/** AltGr and macOS's Option make characters, which must not pass for shortcuts. */
function keyModifiers(event: KeyboardEvent): number {
  const { key, altKey, ctrlKey, metaKey } = event;
  const thirdLevel = PLATFORM === 'mac' ? altKey && !ctrlKey && !metaKey : event.getModifierState('AltGraph');
  const isCharacter = Array.from(key).length === 1;
  return modifiersOf(event) & ~(thirdLevel && isCharacter ? Modifier.CONTROL | Modifier.ALT : 0);
}

/** Reports the page's keys while a view is active, wherever the DOM's focus happens to be. */
export function listenToKeys(
  signal: AbortSignal,
  send: (message: RendererMessage) => void,
  isActive: () => boolean,
): void {
  /** A release is reported only if its press was, so the Enter that ends a composition is never seen. */
  const held = new Set<string>();
  const report = (action: KeyMessage['action'], event: KeyboardEvent): void => {
    const { code, repeat } = event;
    const key = isDeadShortcut(event) ? code.slice(-1).toLowerCase() : event.key;
    send({ type: 'key', action, key, code, repeat, modifiers: keyModifiers(event) });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isActive() || (belongsToInputMethod(event) && !isDeadShortcut(event)) || belongsToSystem(event)) return;
    if (!isPaste(event)) event.preventDefault();
    held.add(event.code);
    report('down', event);
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    if (!held.delete(event.code)) return;
    // Firefox shows its menu bar when Alt is released.
    event.preventDefault();
    report('up', event);
  };
  addEventListener('keydown', onKeyDown, { signal });
  addEventListener('keyup', onKeyUp, { signal });
  addEventListener('blur', () => held.clear(), { signal });
}

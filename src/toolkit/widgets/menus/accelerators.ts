import type { Host } from '../../core/host';
import { type KeyFields, NAMED_KEYS } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import type { Menu } from './menu';
import type { MenuItem } from './menu-item';

const MODIFIERS = [
  { mask: SWT.CTRL, word: 'Ctrl+', symbol: '⌃' },
  { mask: SWT.ALT, word: 'Alt+', symbol: '⌥' },
  { mask: SWT.SHIFT, word: 'Shift+', symbol: '⇧' },
  { mask: SWT.COMMAND, word: 'Meta+', symbol: '⌘' },
];

function nameOfKey(key: number): string {
  const named = [...NAMED_KEYS].find(([, code]) => code === key)?.[0];
  if (named) return named.replace('Arrow', '');
  return key === SWT.SPACE ? 'Space' : String.fromCharCode(key).toUpperCase();
}

/** An accelerator as the platform writes it, such as `Ctrl+Shift+S` or `⇧⌘S`. Zero gives an empty string. */
export function describeAccelerator(accelerator: number, platform: Host['platform']): string {
  if (accelerator === 0) return '';
  const held = MODIFIERS.filter(({ mask }) => accelerator & mask);
  return (
    held.map(({ word, symbol }) => (platform === 'mac' ? symbol : word)).join('') +
    nameOfKey(accelerator & SWT.KEY_MASK)
  );
}

function matches(accelerator: number, { keyCode, stateMask }: KeyFields): boolean {
  const key = accelerator & SWT.KEY_MASK;
  const lowerCase = key & SWT.KEYCODE_BIT ? key : String.fromCharCode(key).toLowerCase().charCodeAt(0);
  return key !== 0 && lowerCase === keyCode && (accelerator & SWT.MODIFIER_MASK) === (stateMask & SWT.MODIFIER_MASK);
}

/** The enabled item, in a menu or below it, whose accelerator is this key. */
export function findAccelerated(menu: Menu, key: KeyFields): MenuItem | undefined {
  for (const item of menu.$items) {
    if (!item.$canBeChosen) continue;
    const submenu = item.getMenu();
    const found = submenu ? findAccelerated(submenu, key) : matches(item.getAccelerator(), key) && item;
    if (found) return found;
  }
  return undefined;
}

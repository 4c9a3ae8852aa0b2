import type { Host } from '../../core/host';
import { SWT } from '../../core/swt';
import { ST } from '../st';

type Binding = readonly [key: number, action: number];

const { ALT, COMMAND, CTRL, SHIFT } = SWT;
const letter = (character: string): number => character.charCodeAt(0);

/** With Shift, each of these also selects. */
function movesFor(platform: Host['platform'], home: number): Binding[] {
  const everywhere: Binding[] = [
    [SWT.ARROW_UP, ST.LINE_UP],
    [SWT.ARROW_DOWN, ST.LINE_DOWN],
    [SWT.ARROW_LEFT, ST.COLUMN_PREVIOUS],
    [SWT.ARROW_RIGHT, ST.COLUMN_NEXT],
    [SWT.PAGE_UP, ST.PAGE_UP],
    [SWT.PAGE_DOWN, ST.PAGE_DOWN],
    [SWT.HOME, home],
    [SWT.END, ST.LINE_END],
  ];
  const mac: Binding[] = [
    [ALT | SWT.ARROW_LEFT, ST.WORD_PREVIOUS],
    [ALT | SWT.ARROW_RIGHT, ST.WORD_NEXT],
    [COMMAND | SWT.ARROW_LEFT, home],
    [COMMAND | SWT.ARROW_RIGHT, ST.LINE_END],
    [COMMAND | SWT.ARROW_UP, ST.TEXT_START],
    [COMMAND | SWT.ARROW_DOWN, ST.TEXT_END],
    [CTRL | letter('a'), ST.LINE_START],
    [CTRL | letter('e'), ST.LINE_END],
    [CTRL | letter('b'), ST.COLUMN_PREVIOUS],
    [CTRL | letter('f'), ST.COLUMN_NEXT],
    [CTRL | letter('p'), ST.LINE_UP],
    [CTRL | letter('n'), ST.LINE_DOWN],
  ];
  const others: Binding[] = [
    [CTRL | SWT.ARROW_LEFT, ST.WORD_PREVIOUS],
    [CTRL | SWT.ARROW_RIGHT, ST.WORD_NEXT],
    [CTRL | SWT.HOME, ST.TEXT_START],
    [CTRL | SWT.END, ST.TEXT_END],
  ];
  return [...everywhere, ...(platform === 'mac' ? mac : others)];
}

function commandsFor(platform: Host['platform']): Binding[] {
  const [shortcut, byWord] = platform === 'mac' ? [COMMAND, ALT] : [CTRL, CTRL];
  const everywhere: Binding[] = [
    [SWT.BS, ST.DELETE_PREVIOUS],
    [SHIFT | SWT.BS, ST.DELETE_PREVIOUS],
    [SWT.DEL, ST.DELETE_NEXT],
    [byWord | SWT.BS, ST.DELETE_WORD_PREVIOUS],
    [byWord | SWT.DEL, ST.DELETE_WORD_NEXT],
    [shortcut | letter('a'), ST.SELECT_ALL],
    [shortcut | letter('x'), ST.CUT],
    [shortcut | letter('c'), ST.COPY],
    [shortcut | letter('v'), ST.PASTE],
    [shortcut | letter('z'), ST.UNDO],
    [shortcut | SHIFT | letter('z'), ST.REDO],
  ];
  const mac: Binding[] = [
    [COMMAND | SWT.BS, ST.DELETE_LINE_START],
    [COMMAND | SWT.DEL, ST.DELETE_LINE_END],
    [CTRL | letter('h'), ST.DELETE_PREVIOUS],
    [CTRL | letter('d'), ST.DELETE_NEXT],
    [CTRL | letter('k'), ST.DELETE_LINE_END],
  ];
  const others: Binding[] = [
    [CTRL | letter('y'), ST.REDO],
    [SHIFT | SWT.DEL, ST.CUT],
    [CTRL | SWT.INSERT, ST.COPY],
    [SHIFT | SWT.INSERT, ST.PASTE],
    [SWT.INSERT, ST.TOGGLE_OVERWRITE],
    [CTRL | SWT.ARROW_UP, ST.SCROLL_LINE_UP],
    [CTRL | SWT.ARROW_DOWN, ST.SCROLL_LINE_DOWN],
  ];
  return [...everywhere, ...(platform === 'mac' ? mac : others)];
}

/** A key with its modifiers, as bindings know it: a letter counts in either case. */
export function canonicalKey(key: number): number {
  const code = key & SWT.KEY_MASK;
  return code >= letter('A') && code <= letter('Z') ? key + letter('a') - letter('A') : key;
}

/** The keys that add a caret. Many Linux desktops take Ctrl+Alt with an arrow for themselves. */
export function caretBindings(platform: Host['platform']): Binding[] {
  const chords = platform === 'mac' ? [COMMAND | ALT] : platform === 'linux' ? [CTRL | ALT, SHIFT | ALT] : [CTRL | ALT];
  return chords.flatMap((chord): Binding[] => [
    [chord | SWT.ARROW_UP, ST.ADD_CARET_ABOVE],
    [chord | SWT.ARROW_DOWN, ST.ADD_CARET_BELOW],
  ]);
}

/** A platform's usual keys, each with its action. `home` is the action of the Home key. */
export function defaultKeyBindings(platform: Host['platform'], home: number): Map<number, number> {
  const moves = movesFor(platform, home);
  const selecting = moves.map(([key, action]): Binding => [key | SHIFT, action | SHIFT]);
  return new Map([...moves, ...selecting, ...commandsFor(platform)]);
}

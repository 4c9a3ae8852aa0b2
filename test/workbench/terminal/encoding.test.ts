import { SWT } from 'mullion';
import { expect, test } from 'vitest';
import { shellEnvironment } from '../../../src/workbench/terminal/shell/environment';
import { encodeKey, encodeMouse, encodePaste } from '../../../src/workbench/terminal/view/encoding';

const { CTRL, ALT, SHIFT } = SWT;
const code = (character: string) => character.codePointAt(0)!;

test.each<[keyCode: number, character: string, stateMask: number, sent: string]>([
  [0, '日本', 0, '日本'],
  [SWT.CR, '\r', 0, '\r'],
  [SWT.KEYPAD_CR, '\r', 0, '\r'],
  [SWT.BS, '\b', 0, '\x7f'],
  [SWT.BS, '\b', CTRL, '\b'],
  [SWT.BS, '\b', ALT, '\x1b\x7f'],
  [SWT.TAB, '\t', SHIFT, '\x1b[Z'],
  [SWT.DEL, '\x7f', 0, '\x1b[3~'],
  [SWT.ARROW_UP, '', 0, '\x1b[A'],
  [SWT.ARROW_LEFT, '', CTRL | SHIFT, '\x1b[1;6D'],
  [SWT.PAGE_DOWN, '', ALT, '\x1b[6;3~'],
  [SWT.F2, '', 0, '\x1bOQ'],
  [SWT.F4, '', SHIFT, '\x1b[1;2S'],
  [SWT.F12, '', 0, '\x1b[24~'],
  [code('c'), '', CTRL, '\x03'],
  [code('c'), '', CTRL | ALT, '\x1b\x03'],
  [code(' '), '', CTRL, '\0'],
  [code('['), '', CTRL, '\x1b'],
  [code('/'), '', CTRL, '\x1f'],
  [code('6'), '', CTRL | SHIFT, '\x1e'],
  [code('b'), 'B', ALT | SHIFT, '\x1bB'],
  [SWT.SHIFT, '', CTRL | ALT, ''],
  [code('c'), '', SWT.COMMAND, ''],
])('key %i %j with modifiers %i sends %j', (keyCode, character, stateMask, sent) => {
  expect(encodeKey({ keyCode, character, stateMask }, {})).toBe(sent);
});

test('the application modes change the cursor keys and the keypad', () => {
  const modes = { applicationCursorKeysMode: true, applicationKeypadMode: true };
  const sent = [SWT.ARROW_UP, SWT.HOME, SWT.KEYPAD_CR].map((keyCode) =>
    encodeKey({ keyCode, character: '', stateMask: 0 }, modes),
  );
  expect(sent).toEqual(['\x1bOA', '\x1bOH', '\x1bOM']);
});

test('pasted text cannot end its brackets or press keys', () => {
  expect(encodePaste('a\r\n\tb\x1b[201~\x03\x9b\n', { bracketedPasteMode: true })).toBe(
    '\x1b[200~a\r\tb[201~\r\x1b[201~',
  );
  expect(encodePaste('é\x04\n', {})).toBe('é\r');
});

test('the mouse is reported as far as the program asked', () => {
  const at = { button: 0, stateMask: CTRL, column: 100, row: 1 };
  const report = (...given: Parameters<typeof encodeMouse>) => encodeMouse(...given)?.toString('latin1');
  const drag = { mouseTrackingMode: 'drag', usesSgrMouse: true } as const;
  expect(report({ ...at, action: 'press' }, {})).toBeUndefined();
  expect(report({ ...at, action: 'release' }, { mouseTrackingMode: 'vt200' })).toBe('\x1b[M3\x85"');
  expect(report({ ...at, action: 'move' }, { mouseTrackingMode: 'vt200' })).toBeUndefined();
  expect(report({ ...at, action: 'press', column: 300 }, { mouseTrackingMode: 'vt200' })).toBeUndefined();
  expect(report({ ...at, action: 'move' }, drag)).toBe('\x1b[<48;101;2M');
  expect(report({ ...at, action: 'move', button: 3 }, drag)).toBeUndefined();
  expect(report({ ...at, action: 'release' }, drag)).toBe('\x1b[<16;101;2m');
});

test("a shell's environment is the desktop's, without Electron's variables", () => {
  const own = { HOME: '/h', LANG: 'de_DE.UTF-8', ELECTRON_RUN_AS_NODE: '1', CHROME_DESKTOP: 'x', COLUMNS: '9' };
  expect(
    shellEnvironment({ ...own, XDG_CURRENT_DESKTOP: 'Unity', ORIGINAL_XDG_CURRENT_DESKTOP: 'GNOME' }, '1'),
  ).toEqual({
    HOME: '/h',
    LANG: 'de_DE.UTF-8',
    XDG_CURRENT_DESKTOP: 'GNOME',
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    TERM_PROGRAM: 'Mullion',
    TERM_PROGRAM_VERSION: '1',
  });
});

import { expect, test } from 'vitest';
import { withMnemonics } from '../../../src/workbench/frame/commands/mnemonics';

test.each([
  [
    ['&Back', 'Go to &Bracket', '&Go'],
    ['&Back', 'Go &to Bracket', '&Go'],
  ],
  [
    ['R&&D', '&Run', '&&&x'],
    ['R&&&D', '&Run', '&&&x'],
  ],
  [
    ['&a', '&A', 'ab'],
    ['&a', 'A', 'a&b'],
  ],
])('%j each get a letter of their own', (titles, expected) => expect(withMnemonics(titles)).toEqual(expected));

import { expect, test } from 'vitest';
import { chordMessages } from '../../../main/headless/keys';
import { Modifier } from '../../../src/protocol/input';

const { SHIFT, CONTROL, META } = Modifier;

test.each([
  ['a', 'a', 'KeyA', 0],
  ['A', 'A', 'KeyA', SHIFT],
  ['Control+S', 's', 'KeyS', CONTROL],
  ['Control+Shift+p', 'P', 'KeyP', CONTROL | SHIFT],
  ['Shift+1', '!', 'Digit1', SHIFT],
  ['+', '+', 'Equal', SHIFT],
  ['Control++', '+', 'Equal', CONTROL | SHIFT],
  ['Space', ' ', 'Space', 0],
  ['Shift+ArrowDown', 'ArrowDown', 'ArrowDown', SHIFT],
  ['é', 'é', '', 0],
  ['Shift', 'Shift', 'ShiftLeft', SHIFT],
])('%s presses the key that a US keyboard would', (chord, key, code, modifiers) => {
  const downs = chordMessages(chord, false).filter(({ action }) => action === 'down');
  expect(downs.at(-1)).toMatchObject({ key, code, modifiers });
});

test('modifiers go down first and come up last, and Mod follows the platform', () => {
  expect(chordMessages('Mod+C', true).map(({ action, key, modifiers }) => [action, key, modifiers])).toEqual([
    ['down', 'Meta', META],
    ['down', 'c', META],
    ['up', 'c', META],
    ['up', 'Meta', 0],
  ]);
});

test.each([
  ['Ctrl+S', '"Ctrl" is not'],
  ['Down', '"Down" is neither'],
  ['', '"" is neither'],
])('%j is refused', (chord, message) => expect(() => chordMessages(chord, false)).toThrow(message));

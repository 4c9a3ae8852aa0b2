import type { RendererMessage } from '../../src/protocol/input';
import type { Random } from '../support/random';

/** One well-formed message of each type. */
export const MESSAGES = {
  ready: { type: 'ready', width: 800.8, height: 600, scale: 1.25 },
  viewport: { type: 'viewport', width: 0, height: 0, scale: 1 },
  ack: { type: 'ack', frame: 7 },
  pointer: { type: 'pointer', action: 'down', x: -3.5, y: 9, button: 1, clickCount: 2, modifiers: 3 },
  wheel: { type: 'wheel', x: 1, y: 2, deltaX: 0, deltaY: -120, modifiers: 0 },
  key: { type: 'key', action: 'down', key: 'с', code: 'KeyC', repeat: false, modifiers: 2 },
  text: { type: 'text', text: 'é' },
  composition: { type: 'composition', text: 'にほ', caret: 2 },
  action: { type: 'action', action: 'focus', surface: 4, part: null },
} satisfies { [Message in RendererMessage as Message['type']]: Message };

const ODD_VALUES = [undefined, null, NaN, Infinity, -1, 0, 0.5, 3, 1e21, '', '1', 'down', 'constructor', true, [], {}];

/** A message with a few of its fields replaced by odd values. It may still be well-formed. */
export function damagedMessage(random: Random): unknown {
  if (random.chance(0.05)) return random.pick(ODD_VALUES);
  const message: Record<string, unknown> = { ...random.pick(Object.values(MESSAGES)) };
  for (let count = random.int(0, 2); count > 0; count--) {
    message[random.pick(Object.keys(message))] = random.pick(ODD_VALUES);
  }
  return message;
}

import { serve } from '../../frame/workers';
import { Emulator, type EmulatorListener } from './emulator';

const emulator: Emulator = new Emulator({ reply: (text) => listener.reply(text), changed: () => listener.changed() });
// Calls arrive without their `this`.
const methods = Object.getOwnPropertyNames(Emulator.prototype) as (keyof Emulator)[];
const listener = serve<EmulatorListener>(
  Object.fromEntries(methods.map((name) => [name, emulator[name].bind(emulator)])),
);

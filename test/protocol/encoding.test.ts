import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame } from '../../src/protocol/encoding';
import type { Frame, SurfaceOperation } from '../../src/protocol/frame';
import { createRandom, seeds, type Random } from '../support/random';

const STRINGS = ['', 'plain', '"\\\n\0', '日本語', '👩‍👩‍👧', 'lone \ud83d', '\ufeffmarked', '<b>', '\u2028'];
const NUMBERS = [0, -0, 0.1, -1e30, NaN, Infinity, 16_777_216];

function randomFrame(random: Random): Frame {
  const some = <T>(most: number, make: () => T) => Array.from({ length: random.int(0, most) }, make);
  const id = () => random.int(1, 1e9);
  const rect = () => ({ x: random.int(-9, 9), y: random.next(), width: id(), height: id() });
  // Views into the middle of a larger buffer, as a recorder's are.
  const bytes = () => Uint8Array.from(some(40, () => random.int(0, 255))).subarray(random.int(0, 3));
  const floats = () => Float32Array.from(some(60, () => random.pick([...NUMBERS, random.next()]))).subarray(1);
  const text = () => random.pick(STRINGS);
  const makers: (() => SurfaceOperation)[] = [
    () => ({ op: 'place', id: id(), parent: id(), bounds: rect(), originX: -id(), originY: 0 }),
    () => ({ op: 'stack', id: id(), children: some(5, id) }),
    () => ({ op: 'remove', id: id() }),
    () => ({ op: 'scroll', id: id(), area: rect(), dx: 0, dy: -id() }),
    () => ({ op: 'paint', id: id(), area: rect(), list: { commands: floats(), strings: some(4, text) } }),
    () => ({ op: 'carets', id: id(), areas: some(3, rect), color: text() }),
    () => ({ op: 'describe', id: id(), node: null }),
    () => ({
      op: 'describe',
      id: id(),
      node: { role: 'tree', name: text(), parts: some(3, () => ({ role: 'treeitem', key: text(), bounds: rect() })) },
    }),
  ];
  return {
    number: id(),
    reset: random.chance(0.5),
    scale: random.pick([1, 1.100000023841858, 1.25]),
    uploads: some(3, () => ({ id: id(), width: id(), height: id(), pixels: bytes() })),
    operations: some(12, () => random.pick(makers)()),
    releases: some(3, id),
    focus: id(),
    ...random.pick([{}, { cursor: 'text' }, { cursor: { png: bytes(), hotX: 1, hotY: 2 } }]),
  };
}

test.each(seeds(100))('a frame and its display lists survive encoding (seed %i)', (seed) => {
  const random = createRandom(seed);
  const frame = randomFrame(random);
  // A transport may leave the bytes at any offset, aligned or not.
  const offset = random.int(0, 8);
  expect(decodeFrame(Buffer.from(encodeFrame(frame, offset)).subarray(offset))).toEqual(frame);
});

const imageFrame = (pixels: Uint8Array): Frame => ({
  ...randomFrame(createRandom(1)),
  operations: [],
  cursor: 'default',
  uploads: [{ id: 1, width: 1, height: pixels.length / 4, pixels }],
});

test('pixels cost their own size, and are not copied by decoding', () => {
  const encoded = encodeFrame(imageFrame(new Uint8Array(1_000_000)));
  expect(encoded.length).toBeLessThan(1_000_500);
  expect(decodeFrame(encoded).uploads[0]!.pixels.buffer).toBe(encoded.buffer);
});

test('a frame that is cut short anywhere is refused', () => {
  const encoded = encodeFrame(imageFrame(new Uint8Array(16)));
  for (let length = 0; length < encoded.length; length++) {
    expect(() => decodeFrame(encoded.subarray(0, length))).toThrow('cut short');
  }
});

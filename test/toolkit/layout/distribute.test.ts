import { distributeNaturalAllocation } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';

const request = (minimum: number, natural: number) => ({ minimum, natural });

test('modest requests reach their natural size first', () => {
  const requests = [request(10, 110), request(10, 15), request(0, 100)];
  expect(distributeNaturalAllocation(46, requests)).toEqual({ sizes: [31, 15, 20], remaining: 0 });
});

test('room that nobody wants is handed back', () => {
  expect(distributeNaturalAllocation(50, [request(5, 10), request(7, 7)])).toEqual({ sizes: [10, 7], remaining: 45 });
  expect(distributeNaturalAllocation(9, [])).toEqual({ sizes: [], remaining: 9 });
});

test('with too little room everything has its minimum', () => {
  expect(distributeNaturalAllocation(-20, [request(5, 10), request(7, 30)])).toEqual({ sizes: [5, 7], remaining: 0 });
});

test.each(seeds(20))('no pixel is lost, and no size leaves its range (seed %i)', (seed) => {
  const random = createRandom(seed);
  const requests = Array.from({ length: random.int(1, 8) }, () => request(random.int(0, 30), random.int(30, 90)));
  const extra = random.int(0, 300);
  const { sizes, remaining } = distributeNaturalAllocation(extra, requests);
  expect(sizes.reduce((given, size, index) => given + size - requests[index].minimum, remaining)).toBe(extra);
  sizes.forEach((size, index) => {
    expect(size).toBeGreaterThanOrEqual(remaining > 0 ? requests[index].natural : requests[index].minimum);
    expect(size).toBeLessThanOrEqual(requests[index].natural);
  });
});

import { expect, test } from 'vitest';
import { Refresher } from '../../../src/workbench/git/refresher';

test('work never runs twice at once, and runs once more for all who asked meanwhile', async () => {
  const ends: (() => void)[] = [];
  const refresher = new Refresher(() => new Promise((resolve) => ends.push(resolve)), 0);
  const first = refresher.now();
  await new Promise(setImmediate);
  const later = Array.from({ length: 100 }, () => refresher.now());
  await new Promise(setImmediate);
  expect(ends).toHaveLength(1);
  ends[0]!();
  await first;
  await new Promise(setImmediate);
  ends[1]!();
  await Promise.all(later);
  expect(ends).toHaveLength(2);
});

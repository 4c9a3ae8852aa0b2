import { expect, test } from 'vitest';
import { CrashBudget } from '../../../main/electron/crash-budget';

const outcomes = (interval: number) => {
  const budget = new CrashBudget();
  return Array.from({ length: 8 }, (_, index) => budget.spend(index * interval));
};

test('the sixth crash within a minute is a loop, and counting starts afresh after it', () => {
  expect(outcomes(1000)).toEqual([true, true, true, true, true, false, true, true]);
});

test('crashes that are far apart are always recovered from', () => {
  expect(outcomes(20_000)).not.toContain(false);
});

import { fail } from '../core/errors';
import { SWT } from '../core/swt';

/** Listeners that answer each change with another would otherwise hang the program. */
const MOST_ROUNDS = 100_000;

const waiting: (() => void)[] = [];
let isChanging = false;

/**
 * Runs a program's code once every view and derived model has caught up with the change that is being announced, or
 * at once if there is none. That code may change a model again, and those behind would hear of the two out of order.
 */
export function afterChange(callback: () => void): void {
  if (isChanging) waiting.push(callback);
  else callback();
}

/** Runs announcements, and then all that waits for them. Only after that does it throw the first error. */
export function asOneChange(announce: () => void): void {
  if (isChanging) return announce();
  const errors: unknown[] = [];
  isChanging = true;
  waiting.push(announce);
  for (let round = 0; waiting.length > 0 && round < MOST_ROUNDS; round++) {
    for (const callback of waiting.splice(0)) {
      try {
        callback();
      } catch (error) {
        errors.push(error);
      }
    }
  }
  isChanging = false;
  if (waiting.splice(0).length > 0) fail(SWT.ERROR_FAILED_EXEC, 'the listeners of a model keep changing it');
  if (errors.length > 0) throw errors[0];
}

/** Runs a step that a change cannot stop at. If it throws, `fallback` is its result, and the error comes afterwards. */
export function despiteErrors<Result>(step: () => Result, fallback: Result): Result {
  try {
    return step();
  } catch (error) {
    afterChange(() => {
      throw error;
    });
    return fallback;
  }
}

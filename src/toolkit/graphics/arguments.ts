import { CairoError, type Status } from '../../cairo/errors';
import { checkNotDisposed, type ErrorCode, fail, required } from '../core/errors';
import { SWT } from '../core/swt';

const CODES: Partial<Record<Status, ErrorCode>> = {
  FILE_NOT_FOUND: SWT.ERROR_IO,
  READ_ERROR: SWT.ERROR_IO,
  WRITE_ERROR: SWT.ERROR_IO,
  INVALID_FORMAT: SWT.ERROR_UNSUPPORTED_FORMAT,
  INVALID_IMAGE: SWT.ERROR_INVALID_IMAGE,
  INVALID_MATRIX: SWT.ERROR_CANNOT_INVERT_MATRIX,
  SURFACE_FINISHED: SWT.ERROR_GRAPHIC_DISPOSED,
};

/** Runs `action`, and turns an error of cairo's into the `SWTException` that means the same. */
export function withSwtErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CairoError)) throw error;
    return fail(CODES[error.status] ?? SWT.ERROR_INVALID_ARGUMENT, error.message, error);
  }
}

/** Returns the argument called `name`, unless it is missing or disposed. */
export function usable<T extends { isDisposed(): boolean }>(value: T | null | undefined, name: string): T {
  checkNotDisposed(value, name);
  return required(value, name);
}

/** Returns `value` if it is one of the constants allowed for `name`. */
export function oneOf(value: number, allowed: readonly number[], name: string): number {
  return allowed.includes(value) ? value : fail(SWT.ERROR_INVALID_ARGUMENT, `${value} is not ${name}`);
}

/** Copies a result into the caller's array, as SWT hands back several numbers, and returns that array. */
export function fillIn(target: number[], values: readonly number[]): number[] {
  return Object.assign(required(target, 'array'), values);
}

/** The points of a list of alternating x and y. */
export function pointsOf(coordinates: ArrayLike<number>): [x: number, y: number][] {
  const length = required(coordinates, 'points').length >> 1;
  return Array.from({ length }, (_, index) => [coordinates[2 * index] as number, coordinates[2 * index + 1] as number]);
}

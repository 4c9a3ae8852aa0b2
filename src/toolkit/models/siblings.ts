import { checkIndex, fail, required } from '../core/errors';
import { SWT } from '../core/swt';

/** More arguments than this could overflow the stack when they are spread. */
const MOST_SPREAD = 10_000;

/** Inserts any number of items, in place. */
export function insertAll<T>(list: T[], index: number, items: readonly T[]): void {
  if (items.length <= MOST_SPREAD) return void list.splice(index, 0, ...items);
  const tail = list.splice(index);
  for (const part of [items, tail]) for (const item of part) list.push(item);
}

/** Throws unless the `count` rows from `start` on are among `length`. */
export function checkRange(start: number, count: number, length: number): void {
  checkIndex(start, length + 1);
  checkIndex(count, length - start + 1);
}

/** Throws unless `rows` is an array: a single row in its place is an easy slip. */
export function checkRows(rows: readonly unknown[]): void {
  if (!Array.isArray(required(rows, 'rows'))) fail(SWT.ERROR_INVALID_ARGUMENT, 'rows must be an array');
}

/** For each old key, the index of the same new key, or -1. Equal keys pair up in order. */
export function matchKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): Int32Array {
  const first = new Map<unknown, number>();
  const next = new Int32Array(newKeys.length);
  for (let index = newKeys.length - 1; index >= 0; index--) {
    next[index] = first.get(newKeys[index]) ?? -1;
    first.set(newKeys[index], index);
  }
  return Int32Array.from(oldKeys, (key) => {
    const index = first.get(key) ?? -1;
    if (index >= 0) first.set(key, next[index]!);
    return index;
  });
}

import type { Editor } from '../../frame/editor';

/** What commands can do in an editor that shows changes. */
export interface ChangeStepper {
  /** The kind of the editor. */
  readonly kind: string;
  /** Goes to the next change or the previous one. */
  step(direction: 1 | -1): void;
  /** Copies the selection without the lines that only align a diff. */
  copy?(): Promise<unknown>;
}

/** The editors that show changes. */
export const changeSteppers = new WeakMap<Editor, ChangeStepper>();

/** The next of some sorted lines after one, or the previous. It goes round at the ends. */
export function stepAmong(lines: readonly number[], from: number, direction: 1 | -1): number | undefined {
  if (direction > 0) return lines.find((line) => line > from) ?? lines[0];
  return lines.filter((line) => line < from).at(-1) ?? lines.at(-1);
}

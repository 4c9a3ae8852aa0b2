import type { Picture, TextRun } from 'mullion';
import type { Signal } from '../signal';

/** One row of the picker. */
export interface PickItem {
  readonly label: string;
  /** Muted, after the label. */
  readonly detail?: string;
  /** At the end of the row, such as a key. */
  readonly aside?: string;
  readonly icon?: Picture;
  /** The indices of the characters that matched what was typed. */
  readonly labelMatches?: readonly number[];
  readonly detailMatches?: readonly number[];
}

/** A row that a provider offers. */
export interface PickResult extends PickItem {
  /** Called once the picker has closed. `beside` says that Ctrl was held. */
  run(options: { readonly beside: boolean }): unknown;
}

/** Answers what is typed into the picker after a prefix. */
export interface PickProvider {
  /** Such as `>`. The provider with an empty one answers all that no other does. */
  readonly prefix: string;
  /** What it is for, as in "Go to line". It names the field. */
  readonly title: string;
  /** The best first, or a sentence to show in place of rows. `signal` is aborted once the answer is no longer wanted. */
  query(text: string, signal: AbortSignal): PickAnswer | Promise<PickAnswer>;
  /** Emit it when the answer may be another by now. An open picker then asks again, and keeps its current row. */
  readonly changed?: Signal;
}

/** Rows, or a sentence to show in their place. */
export type PickAnswer = readonly PickResult[] | string;

/** The runs that mark matched characters in a cell's text, where that holds `shift` others before them. */
export function matchRuns(indices: readonly number[] = [], shift = 0): TextRun[] {
  const runs: { start: number; end: number; styleClass: string }[] = [];
  for (const index of indices.map((each) => each + shift).sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.end === index) last.end++;
    else runs.push({ start: index, end: index + 1, styleClass: 'match' });
  }
  return runs;
}

import type { TextContent } from 'mullion';

/** Whole blocks compare at the speed of memory, and single characters do not. */
const BLOCK_SIZES = [65_536, 1];

/** How far two texts agree, up to `limit`, given a test of a stretch of them. */
function agreement(limit: number, agrees: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const size of BLOCK_SIZES) while (length + size <= limit && agrees(length, length + size)) length += size;
  return length;
}

/** Replaces only the lines that differ, so that the caret and the scroll position stay. */
export function replaceDifference(content: TextContent, text: string): void {
  const old = content.getText();
  if (old === text) return;
  const shortest = Math.min(old.length, text.length);
  const fromEnd = (whole: string, from: number, to: number): string => whole.slice(-to, whole.length - from);
  const head = agreement(shortest, (from, to) => old.slice(from, to) === text.slice(from, to));
  const tail = agreement(shortest - head, (from, to) => fromEnd(old, from, to) === fromEnd(text, from, to));
  const start = head === 0 ? 0 : old.lastIndexOf('\n', head - 1) + 1;
  const end = old.indexOf('\n', old.length - tail) + 1 || old.length;
  content.history.breakGroup();
  content.replaceTextRange(start, end - start, text.slice(start, text.length - (old.length - end)));
}

import { fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { ST } from '../st';
import type { StyleRange } from './style-range';

/** What stands before each line of a list. Lines that share one `Bullet` are counted together. */
export class Bullet {
  /** `ST.BULLET_DOT`, `BULLET_NUMBER`, `BULLET_LETTER_LOWER` or `BULLET_LETTER_UPPER`, and `BULLET_TEXT` to add `text`. */
  type: number;
  /** Its font and colour. The width of its `metrics` is the room that it takes. */
  style: StyleRange;
  /** What follows the dot, the number or the letter, with `ST.BULLET_TEXT`. */
  text: string | null = null;

  /** Without a type it is a dot. The style must have `metrics`. */
  constructor(...values: [style: StyleRange] | [type: number, style: StyleRange]) {
    [this.type, this.style] = values.length === 1 ? [ST.BULLET_DOT, values[0]] : values;
    if (!required(this.style, 'style').metrics) fail(SWT.ERROR_NULL_ARGUMENT, "the metrics of a bullet's style");
  }
}

/** What a bullet shows before the line with this index in its list. */
export function bulletText({ type, text }: Bullet, index: number): string {
  const letter = String.fromCharCode(0x61 + (index % 26));
  const signs = new Map<number, string>([
    [ST.BULLET_DOT, '•'],
    [ST.BULLET_NUMBER, String(index + 1)],
    [ST.BULLET_LETTER_LOWER, letter],
    [ST.BULLET_LETTER_UPPER, letter.toUpperCase()],
  ]);
  return (signs.get(type & ~ST.BULLET_TEXT) ?? '') + (type & ST.BULLET_TEXT ? (text ?? '') : '');
}

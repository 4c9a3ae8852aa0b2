import type { Context } from '../../cairo/context';
import type { ScaledFont } from '../../cairo/fonts';
import { SWT } from '../core/swt';

/** Text as a `GC` measures and draws it. */
export interface PlainText {
  readonly width: number;
  readonly height: number;
  show(cr: Context): void;
}

const SPACES_PER_TAB = 8;

/** Lays out text under a combination of `SWT.DRAW_*`. */
export function layOutText(font: ScaledFont, text: string, flags: number): PlainText {
  const shown = flags & SWT.DRAW_MNEMONIC ? text.replace(/&(.)/gs, '$1') : text;
  const lines = flags & SWT.DRAW_DELIMITER ? shown.split(/\r\n|\r|\n/) : [shown];
  const lineHeight = Math.ceil(font.ascent) + Math.ceil(font.descent);
  const tab = SPACES_PER_TAB * font.measure(' ');
  const runs = lines.flatMap((line, row) => {
    let next = 0;
    return (flags & SWT.DRAW_TAB ? line.split('\t') : [line]).map((run) => {
      const x = next;
      const end = x + font.measure(run);
      next = tab * (Math.floor(end / tab) + 1);
      return { run, x, end, baseline: row * lineHeight + Math.ceil(font.ascent) };
    });
  });
  return {
    width: Math.ceil(runs.reduce((widest, { end }) => Math.max(widest, end), 0)),
    height: lines.length * lineHeight,
    show: (cr) => runs.forEach(({ run, x, baseline }) => cr.showRun(font, run, x, baseline)),
  };
}

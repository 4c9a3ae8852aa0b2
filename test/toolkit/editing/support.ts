import { StyledText, SWT, type TextEdit } from 'mullion';
import type { Random } from '../../support/random';
import { setUp } from '../../support/ui';

const PIECES = ['a', 'word', ' ', ' ', '\t', '(', '\n', '\n', '\r\n', '\r', 'é', '😀', 'שלום'];

/** Up to `most` words, blanks and line terminators of every kind. */
export function randomText(random: Random, most: number) {
  return Array.from({ length: random.int(0, most) }, () => random.pick(PIECES)).join('');
}

/** The arguments of a `replaceTextRange` that `text` allows. */
export function randomEdit(random: Random, text: string, size: number): [number, number, string] {
  const valid = (offset: number) => (offset > 0 && text.startsWith('\r\n', offset - 1) ? offset - 1 : offset);
  const start = valid(random.int(0, text.length));
  const end = valid(Math.min(text.length, start + random.int(0, 2 * size)));
  return [start, end - start, randomText(random, size)];
}

/** Up to `most` edits of `text` that do not overlap, in order. Some touch. */
export function randomEdits(random: Random, text: string, most: number): TextEdit[] {
  const all = Array.from({ length: random.int(1, most) }, () => randomEdit(random, text, 3));
  const edits: TextEdit[] = [];
  for (const [start, length, inserted] of all.sort((a, b) => a[0] - b[0] || a[1] - b[1]))
    if (start >= (edits.at(-1)?.end ?? 0)) edits.push({ start, end: start + length, text: inserted });
  return edits;
}

export const applyTo = (text: string, edits: readonly TextEdit[]) =>
  edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);

export const numberedLines = (count: number) => Array.from({ length: count }, (_, line) => `line ${line}`).join('\n');

/** A focused code editor of 400 by 200 pixels, which is ten rows, in an open shell. */
export async function openEditor(text = '', options: Parameters<typeof setUp>[0] & { style?: number } = {}) {
  const ui = await setUp({ width: 400, height: 200, ...options });
  const editor = new StyledText(ui.shell, options.style ?? SWT.V_SCROLL | SWT.H_SCROLL);
  editor.getStyleContext().addClass('code');
  editor.setText(text);
  editor.setBounds(0, 0, 400, 200);
  await ui.open();
  return {
    ...ui,
    editor,
    window: ui.driver.window(),
    /** The text, with `|` at the caret and `^` at the other end of a selection. */
    state: () => {
      const [{ x, y }, caret, all] = [editor.getSelection(), editor.getCaretOffset(), editor.getText()];
      const mark = (offset: number) => (offset === caret ? '|' : '^');
      return all.slice(0, x) + mark(x) + (x < y ? all.slice(x, y) + mark(y) : '') + all.slice(y);
    },
    press: async (...chords: string[]) => {
      for (const chord of chords) await ui.driver.press(chord);
    },
    /** A point just after the caret position at an offset. */
    pointAt: (offset: number) => {
      const { x, y } = editor.getLocationAtOffset(offset);
      return { x: x + 1, y: y + 10 };
    },
  };
}

import type { IBufferCell, Terminal } from '@xterm/headless';
import { DEFAULT_COLOUR, FIXED_PITCH, Look, type Run, TRUE_COLOUR } from '../screen';

/** A renderer rounds a font's size, and over a longer run the glyphs would drift from their cells. */
const LONGEST_RUN = 40;

function lookOf(cell: IBufferCell): number {
  return (
    (cell.isBold() && Look.BOLD) |
    (cell.isDim() && Look.DIM) |
    (cell.isItalic() && Look.ITALIC) |
    (cell.isUnderline() && Look.UNDERLINE) |
    (cell.isInverse() && Look.INVERSE) |
    (cell.isStrikethrough() && Look.STRIKE) |
    (cell.isOverline() && Look.OVERLINE)
  );
}

function colourOf(isDefault: boolean, isRgb: boolean, value: number): number {
  return isDefault ? DEFAULT_COLOUR : value + (isRgb ? TRUE_COLOUR : 0);
}

const isBlank = ([, , text, , background, look]: Run): boolean =>
  background === DEFAULT_COLOUR && look === 0 && text.trim() === '';

/** What there is to draw in a row of the buffer. `lookAt` gives what the terminal adds to a cell's look. */
export function runsOf(
  { buffer, cols }: Terminal,
  row: number,
  lookAt: (cell: number, width: number) => number,
): Run[] {
  const line = buffer.active.getLine(row);
  const cell = buffer.active.getNullCell();
  const runs: Run[] = [];
  let open: Run | undefined;
  for (let column = 0; column < cols && line?.getCell(column, cell); column++) {
    const width = cell.getWidth();
    if (width === 0) continue;
    const text = (cell.isInvisible() ? '' : cell.getChars()) || ' ';
    const foreground = colourOf(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor());
    const background = colourOf(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor());
    const look = lookOf(cell) | lookAt(row * cols + column, width);
    const joins = width === 1 && FIXED_PITCH.test(text);
    if (joins && open?.[3] === foreground && open[4] === background && open[5] === look && open[1] < LONGEST_RUN) {
      open[1]++;
      open[2] += text;
    } else {
      runs.push([column, width, text, foreground, background, look]);
      open = joins ? runs.at(-1) : undefined;
    }
  }
  return runs.filter((run) => !isBlank(run));
}

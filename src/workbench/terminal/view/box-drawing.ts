import type { Color, Rect } from 'mullion';
import type { Context } from 'mullion/cairo';
import type { Grid } from './grid';

const table = (entries: string): ReadonlyMap<string, number[]> =>
  new Map(entries.split(/\s+/).map((entry) => [entry.charAt(0), [...entry.slice(1)].map(Number)]));

const HEAVY = 2;
const DOUBLE = 3;
/** The arms to the left, right, top and bottom: 0 for none, then light, heavy and double. */
const LINES = table(`─1100 ━2200 │0011 ┃0022 ┌0101 ┍0201 ┎0102 ┏0202 ┐1001 ┑2001 ┒1002 ┓2002 └0110 ┕0210 ┖0120 ┗0220
  ┘1010 ┙2010 ┚1020 ┛2020 ├0111 ┝0211 ┞0121 ┟0112 ┠0122 ┡0221 ┢0212 ┣0222 ┤1011 ┥2011 ┦1021 ┧1012 ┨1022 ┩2021 ┪2012
  ┫2022 ┬1101 ┭2101 ┮1201 ┯2201 ┰1102 ┱2102 ┲1202 ┳2202 ┴1110 ┵2110 ┶1210 ┷2210 ┸1120 ┹2120 ┺1220 ┻2220 ┼1111 ┽2111
  ┾1211 ┿2211 ╀1121 ╁1112 ╂1122 ╃2121 ╄1221 ╅2112 ╆1212 ╇2221 ╈2212 ╉2122 ╊1222 ╋2222 ═3300 ║0033 ╒0301 ╓0103 ╔0303
  ╕3001 ╖1003 ╗3003 ╘0310 ╙0130 ╚0330 ╛3010 ╜1030 ╝3030 ╞0311 ╟0133 ╠0333 ╡3011 ╢1033 ╣3033 ╤3301 ╥1103 ╦3303 ╧3310
  ╨1130 ╩3330 ╪3311 ╫1133 ╬3333 ╴1000 ╵0010 ╶0100 ╷0001 ╸2000 ╹0020 ╺0200 ╻0002 ╼1200 ╽0012 ╾2100 ╿0021`);
/** Whether a round corner leads right, and whether it leads down. */
const CORNERS = table('╭11 ╮01 ╯00 ╰10');
/** The left, top, right and bottom of each rectangle, in eighths of the cell. */
const BLOCKS = table(`▀0084 ▁0788 ▂0688 ▃0588 ▄0488 ▅0388 ▆0288 ▇0188 █0088 ▉0078 ▊0068 ▋0058 ▌0048 ▍0038 ▎0028 ▏0018
  ▐4088 ░0088 ▒0088 ▓0088 ▔0081 ▕7088 ▖0448 ▗4488 ▘0044 ▙00484488 ▚00444488 ▛00840448 ▜00844488 ▝4084 ▞40840448
  ▟40840488`);
const SHADES = '░▒▓';

/** Whether a character is drawn here. A font's own would not reach the edges of the cell. */
export const isBoxCharacter = (text: string): boolean => LINES.has(text) || BLOCKS.has(text) || CORNERS.has(text);

/** Where a line of some thickness starts, if it runs through the middle of a length. */
const centred = (grid: Grid, length: number, thickness: number): number =>
  Math.floor(Math.round((length - thickness) * grid.scale) / 2) / grid.scale;

function traceArm(cr: Context, grid: Grid, box: Rect, arms: readonly number[], index: number): void {
  const { stroke } = grid;
  const [isHorizontal, isForward] = [index < 2, index % 2 === 1];
  const [length, breadth] = isHorizontal ? [box.width, box.height] : [box.height, box.width];
  const [weight = 0, opposite = 0] = [arms[index], arms[index ^ 1]];
  const [before = 0, after = 0] = isHorizontal ? arms.slice(2) : arms;
  // A weight is also a thickness, in strokes. A rail covers what crosses it, or only the nearer rail of a double line.
  const crossing = Math.max(before, after, 1) * stroke;
  const rail = (offset: number, thickness: number, stopsShort: boolean): void => {
    const [start, short] = [centred(grid, length, crossing), stopsShort ? HEAVY * stroke : 0];
    const [from, to] = isForward ? [start + short, length] : [0, start + crossing - short];
    if (isHorizontal) cr.rectangle(box.x + from, box.y + offset, to - from, thickness);
    else cr.rectangle(box.x + offset, box.y + from, thickness, to - from);
  };
  const offset = centred(grid, breadth, weight * stroke);
  if (weight !== DOUBLE) return rail(offset, weight * stroke, before === DOUBLE && after === DOUBLE && opposite === 0);
  rail(offset, stroke, before === DOUBLE);
  rail(offset + HEAVY * stroke, stroke, after === DOUBLE);
}

function drawCorner(cr: Context, grid: Grid, box: Rect, [right, down]: readonly number[]): void {
  const { stroke } = grid;
  const x = box.x + centred(grid, box.width, stroke) + stroke / 2;
  const y = box.y + centred(grid, box.height, stroke) + stroke / 2;
  const endX = right ? box.x + box.width : box.x;
  const radius = Math.abs(endX - x) * (down ? 1 : -1);
  cr.moveTo(x, down ? box.y + box.height : box.y);
  cr.lineTo(x, y + radius);
  cr.curveTo(x, y + radius / 2, (x + endX) / 2, y, endX, y);
  cr.setLineWidth(stroke);
  cr.stroke();
}

/** Draws a line or block character so that it joins its neighbours. */
export function drawBoxCharacter(cr: Context, grid: Grid, text: string, box: Rect, colour: Color): void {
  const shade = SHADES.indexOf(text) + 1;
  cr.setSourceRGBA(colour.red / 255, colour.green / 255, colour.blue / 255, shade / 4 || 1);
  const corner = CORNERS.get(text);
  if (corner) return drawCorner(cr, grid, box, corner);
  const arms = LINES.get(text) ?? [];
  for (const [index, weight] of arms.entries()) if (weight > 0) traceArm(cr, grid, box, arms, index);
  const edges = (BLOCKS.get(text) ?? []).map((eighths, at) =>
    grid.snap((eighths * (at % 2 ? box.height : box.width)) / 8),
  );
  while (edges.length > 0) {
    const [left = 0, top = 0, right = 0, bottom = 0] = edges.splice(0, 4);
    cr.rectangle(box.x + left, box.y + top, right - left, bottom - top);
  }
  cr.fill();
}

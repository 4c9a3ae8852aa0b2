import { CELL, hasFontFor, SAME, SPECIMENS, worstDifference } from '../toolkit/text/specimens';
import type Scripts from './programs/scripts';
import { expect, test } from './support';

for (const scale of [1, 1.25]) {
  test(`at a scale of ${scale}, the renderer draws text as wide as the main process measured it`, async ({
    launch,
  }) => {
    const { page, remote } = await launch.program<typeof Scripts>('scripts', { scale });
    // Each run is measured by the very context that draws it, in the state that it is drawn in.
    const drawn = await page.evaluateHandle(() => {
      const runs: { text: string; width: number }[] = [];
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        runs.push({ text, width: (this.measureText(text).width * this.getTransform().a) / devicePixelRatio });
        fillText.call(this, text, x, y);
      };
      return runs;
    });
    await remote.redraw();
    const measured = await remote.widths();
    expect((await drawn.jsonValue()).slice(-measured.length)).toEqual(
      measured.map(({ text, width }) => ({ text, width: expect.closeTo(width, 1) })),
    );
  });
}

for (const scale of [1, 1.25]) {
  test(`at a scale of ${scale}, each glyph on the screen is at its caret`, async ({ launch }) => {
    const screen = await (await launch.program('carets', { scale })).screen();
    const wrong = () => {
      const picture = screen.capture();
      return Object.entries(SPECIMENS).flatMap(([name, specimen], row) => {
        if (!hasFontFor(specimen)) return [];
        // The green channel lies in the middle of a pixel, so it serves under subpixel antialiasing too.
        const cell = (column: number) => (x: number, y: number) =>
          255 - picture(column * CELL.width * scale + x, row * CELL.height * scale + y)[1];
        const [atCarets, beside] = [1, 2].map((column) => worstDifference(cell(0), cell(column), scale));
        return atCarets! < SAME && beside! > SAME ? [] : [{ name, atCarets, beside }];
      });
    };
    await expect.poll(wrong).toEqual([]);
  });
}

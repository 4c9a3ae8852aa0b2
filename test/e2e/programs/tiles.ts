// Nested tiles of odd sizes that cover a red shell. Each is drawn in stripes, one device pixel wide.
import { Canvas, Color, Composite, Shell, SWT, type Display } from 'mullion';
import type { Context } from 'mullion/cairo';

const WIDTHS = [13, 7, 21, 3, 17, 9, 30];
const SIDE = 100;
const DEPTH = 6;

export default function (display: Display) {
  const scale = Number(process.env.TILE_SCALE);

  class Tile extends Canvas {
    override draw(cr: Context) {
      const { x: width, y: height } = this.getSize();
      cr.setSourceRGB(1, 1, 1);
      cr.paint();
      cr.setSourceRGB(0, 0, 0);
      for (let x = 0; x <= width * scale; x += 2)
        cr.rectangle(x / scale, 0, 1 / scale, Math.round((height * scale) / 2) / scale);
      for (let y = 0; y <= height * scale; y += 2)
        cr.rectangle(0, y / scale, Math.round((width * scale) / 2) / scale, 1 / scale);
      cr.fill();
    }
  }

  const shell = new Shell(display);
  shell.setBackground(new Color(255, 0, 0));
  let parent: Composite = shell;
  for (let level = 0; level < DEPTH; level++) {
    parent = new Composite(parent, SWT.NONE);
    parent.setBackground(new Color(255, 0, 0));
    parent.setBounds(3, 3, SIDE + 50 - level * 6, SIDE + 50 - level * 6);
  }
  const start = (index: number) => WIDTHS.slice(0, index).reduce((sum, width) => sum + width, 0);
  WIDTHS.forEach((width, column) =>
    WIDTHS.forEach((height, row) => new Tile(parent, SWT.NONE).setBounds(start(column), start(row), width, height)),
  );
  shell.setSize(201, 173);
  shell.open();
  return { area: () => ({ start: 3 * DEPTH, end: 3 * DEPTH + SIDE }) };
}

// Draws each specimen three times in a row: by a layout, glyph by glyph at its carets, and half a pixel beside them.
import { Canvas, Shell, SWT, type Display } from 'mullion';
import type { Context } from 'mullion/cairo';
import { CELL, drawAtCarets, layoutOf, SPECIMENS } from '../../toolkit/text/specimens';

class Sheet extends Canvas {
  override draw(cr: Context) {
    cr.setSourceRGB(1, 1, 1);
    cr.paint();
    cr.setSourceRGB(0, 0, 0);
    for (const specimen of Object.values(SPECIMENS)) {
      cr.showLayout(layoutOf(specimen));
      for (const shift of [0, 0.5]) {
        cr.translate(CELL.width, 0);
        drawAtCarets(cr, specimen, shift);
      }
      cr.translate(-2 * CELL.width, CELL.height);
    }
  }
}

export default function (display: Display) {
  const [width, height] = [3 * CELL.width, Object.keys(SPECIMENS).length * CELL.height];
  const shell = new Shell(display);
  new Sheet(shell, SWT.NONE).setBounds(0, 0, width, height);
  shell.setSize(width, height);
  shell.open();
  return {};
}

// A white shell whose left half has a cursor made from a picture, and a half-transparent red shell on request.
import { Canvas, Color, Cursor, ImageData, PaletteData, Shell, SWT, type Display } from 'mullion';

export default function (display: Display) {
  const main = new Shell(display);
  main.setBackground(new Color(255, 255, 255));
  main.setCursor(display.getSystemCursor(SWT.CURSOR_HAND));
  const picture = new ImageData(16, 12, 24, new PaletteData(0xff0000, 0xff00, 0xff));
  const canvas = new Canvas(main, SWT.NONE);
  canvas.setBounds(0, 0, 100, 100);
  canvas.setCursor(new Cursor(display, picture, 3, 4));
  main.setSize(200, 100);
  main.open();

  return {
    openTranslucent() {
      const shell = new Shell(display, SWT.NO_TRIM | SWT.TRANSPARENT);
      shell.setBackground(new Color(255, 0, 0, 102));
      shell.setBounds(300, 200, 80, 60);
      shell.open();
    },
  };
}

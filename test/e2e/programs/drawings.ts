// Shows the cairo conformance drawings on canvases, a page at a time, and a photo that can be disposed of.
import { Canvas, Color, GC, Image, Shell, SWT, type Display } from 'mullion';
import { ImageSurface, Operator, type Context } from 'mullion/cairo';
import { difference, DRAWINGS, onImage, type Drawing } from '../../support/drawings';

const CELL = 96;
const COLUMNS = 8;

export default function (display: Display) {
  class Sheet extends Canvas {
    drawing!: Drawing;

    override draw(cr: Context) {
      // An image surface starts transparent, and its context with black.
      cr.setOperator(Operator.CLEAR);
      cr.paint();
      cr.setOperator(Operator.OVER);
      cr.setSourceRGB(0, 0, 0);
      this.drawing.draw(cr);
    }
  }

  const shell = new Shell(display);
  shell.setSize(COLUMNS * CELL + 40, 5 * CELL + 60);
  shell.open();
  const clear = () => shell.getChildren().forEach((child) => child.dispose());
  let photo: Image;

  return {
    count: () => DRAWINGS.length,
    show(first: number, count: number) {
      clear();
      DRAWINGS.slice(first, first + count).forEach((drawing, index) => {
        const sheet = new Sheet(shell, SWT.NONE);
        sheet.drawing = drawing;
        sheet.setBounds(CELL * (index % COLUMNS), CELL * Math.floor(index / COLUMNS), drawing.width, drawing.height);
      });
    },
    /** Names the pictures that are off by more than two rasterisers are at an edge. */
    compare: (first: number, pictures: string[], scale: number) =>
      pictures.flatMap((png, index) => {
        const drawing = DRAWINGS[first + index]!;
        const shown = ImageSurface.createFromPNG(Buffer.from(png, 'base64')).getPixels();
        const { farOffShare, mean } = difference(shown, onImage(drawing, scale).getPixels(), 48);
        return farOffShare > 0.01 || mean > 1 ? [`${drawing.name}: ${farOffShare} far off, mean error ${mean}`] : [];
      }),
    showPhoto(width: number, height: number) {
      photo = new Image(display, width, height);
      const gc = new GC(photo);
      gc.setBackground(new Color(0, 128, 255));
      gc.fillRectangle(photo.getBounds());
      gc.dispose();
      const canvas = new Canvas(shell, SWT.NONE);
      canvas.setBounds(0, 0, CELL, CELL);
      canvas.addListener(SWT.Paint, ({ gc }) => {
        if (!photo.isDisposed()) gc.drawImage(photo, 0, 0);
      });
    },
    redraw: () => shell.getChildren().forEach((child) => child.redraw()),
    disposePhoto: () => photo.dispose(),
  };
}

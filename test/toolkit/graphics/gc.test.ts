import { Canvas, Color, Font, GC, Icon, Image, Path, Pattern, Region, SWT, TextLayout, Transform } from 'mullion';
import type { Context } from 'mullion/cairo';
import { expect, test } from 'vitest';
import { mirror } from '../../../src/toolkit/graphics/mirroring';
import { onImage, pixelOf } from '../../support/drawings';
import { setUp } from '../../support/ui';

const LOOK = {
  device: null,
  font: Font.of({ family: 'Inter', size: 13 }),
  foreground: new Color(255, 0, 0),
  background: new Color(0, 0, 255),
};

function drawn(draw: (gc: GC) => void, scale = 1, prepare?: (cr: Context) => void) {
  return onImage({ width: 80, height: 40, draw: (cr) => (prepare?.(cr), draw(GC.over(cr, LOOK))) }, scale);
}

const alphasOf = (surface: ReturnType<typeof drawn>) => [...surface.getPixels()].filter((_, at) => at % 4 === 3);
const inked = (surface: ReturnType<typeof drawn>) => alphasOf(surface).filter((alpha) => alpha > 0).length;

test('a thin line covers the pixels at both its ends, even when they are the same', () => {
  expect(alphasOf(drawn((gc) => gc.drawLine(1, 0, 3, 0))).slice(0, 5)).toEqual([0, 255, 255, 255, 0]);
  expect(inked(drawn((gc) => gc.drawLine(2, 2, 2, 2)))).toBe(1);
});

test.each([1, 1.25, 1.5, 1.75, 2])('at a scale of %f, lines and rectangles are sharp and leave no seams', (scale) => {
  const lines = drawn((gc) => {
    gc.setLineCap(SWT.CAP_SQUARE);
    for (const width of [0, 1, 2, 3]) {
      gc.setLineWidth(width);
      gc.drawRectangle(3 + 15 * width, 3, 9, 7);
      gc.drawLine(3 + 15 * width, 21, 12 + 15 * width, 21);
    }
  }, scale);
  // An alpha of 1 in 255 is rounding error.
  expect(new Set(alphasOf(lines).filter((alpha) => alpha > 1))).toEqual(new Set([255]));

  const stripes = drawn((gc) => {
    gc.setAlpha(100);
    for (let x = 0; x < 80; x += 3) gc.fillRectangle(x, 0, 3, 40);
  }, scale);
  expect(new Set(alphasOf(stripes))).toEqual(new Set([100]));
});

test.each([1.25, 1.5, 1.75])('at a scale of %f, a clip reads back as it was set', (scale) => {
  drawn((gc) => {
    for (let x = 1; x < 9; x++) {
      gc.setClipping(x, x, 11, 6);
      expect(gc.getClipping()).toMatchObject({ x, y: x, width: 11, height: 6 });
    }
  }, scale);
});

test("a GC stays within its context's clip and transform, and puts them back", () => {
  const surface = drawn(
    (gc) => {
      const cr = gc.getContext();
      const transform = new Transform(null, 2, 0, 0, 2, 0, 0);
      gc.setTransform(transform);
      gc.setClipping(0, 0, 1, 1);
      expect([cr.userToDevice(1, 1), cr.clipExtents()]).toEqual([
        [12, 12],
        [0, 0, 1, 1],
      ]);
      gc.setClipping(null);
      gc.fillRectangle(-99, -99, 999, 999);
      gc.setClipping(new Region());
      gc.dispose();
      expect([cr.userToDevice(1, 1), cr.clipExtents()]).toEqual([
        [11, 11],
        [0, 0, 5, 4],
      ]);
    },
    1,
    (cr) => (cr.translate(10, 10), cr.rectangle(0, 0, 5, 4), cr.clip()),
  );
  expect(inked(surface)).toBe(20);
});

test('a path clips, and ovals and round rectangles leave their corners', () => {
  const disc = new Path(null);
  disc.addArc(0, 0, 40, 40, 0, 360);
  expect(disc.getBounds().map(Math.round)).toEqual([0, 0, 40, 40].map((value) => expect.closeTo(value)));
  const shapes: ((gc: GC) => void)[] = [
    (gc) => (gc.setClipping(disc), gc.fillRectangle(0, 0, 80, 40)),
    (gc) => gc.fillOval(0, 0, 40, 40),
    (gc) => gc.fillRoundRectangle(0, 0, 40, 40, 99, 99),
  ];
  for (const shape of shapes) {
    const area = alphasOf(drawn(shape)).reduce((sum, alpha) => sum + alpha / 255, 0);
    expect(Math.abs(area / (Math.PI * 400) - 1)).toBeLessThan(0.01);
  }
});

test('alpha fades patterns and images, and an icon takes the foreground', () => {
  const white = new Image(null, 2, 2);
  const surface = drawn((gc) => {
    gc.drawImage(Icon.named('circle-filled'), 40, 0);
    gc.setAlpha(51);
    gc.drawImage(white, 0, 0, 10, 10);
    gc.setBackgroundPattern(new Pattern(null, white));
    gc.fillRectangle(20, 0, 10, 10);
  });
  expect([8, 28, 48].map((x) => pixelOf(surface, x, 8))).toEqual([
    [255, 255, 255, 51],
    [255, 255, 255, 51],
    [255, 0, 0, 255],
  ]);
});

test('text is measured by its flags, and drawn on a background of that size', () => {
  drawn((gc) => {
    const line = gc.textExtent('File');
    expect(line.y).toBe(gc.getFontMetrics().getHeight());
    expect(gc.textExtent('')).toMatchObject({ x: 0, y: line.y });
    expect(gc.textExtent('File\r\nFi')).toMatchObject({ x: line.x, y: 2 * line.y });
    expect(gc.stringExtent('File\nFile').y).toBe(line.y);
    expect(gc.textExtent('&File', SWT.DRAW_MNEMONIC)).toEqual(line);
    expect(gc.textExtent('&&', SWT.DRAW_MNEMONIC)).toEqual(gc.textExtent('&'));
    expect(gc.textExtent('i\tFile')).toEqual(gc.textExtent('ii\tFile'));
    expect(gc.textExtent('File ').x).toBeGreaterThan(line.x);
    expect(inked(drawn((other) => other.drawText('File', 5, 5)))).toBe(line.x * line.y);
    expect(inked(drawn((other) => other.drawText('File', 5, 5, true)))).toBeLessThan(line.x * line.y * 0.6);
  });
});

test('a mnemonic is underlined', () => {
  const flags = SWT.DRAW_TRANSPARENT | SWT.DRAW_MNEMONIC;
  expect(inked(drawn((gc) => gc.drawText('&File', 5, 5, flags)))).toBeGreaterThan(
    inked(drawn((gc) => gc.drawText('File', 5, 5, flags))),
  );
});

test('in a mirrored context, text and images change place but stay readable', () => {
  const flag = new Image(null, (gc) => gc.fillRectangle(0, 0, 2, 8), 8, 8);
  const mirrored = drawn(
    (gc) => (gc.drawText('File', 0, 0), gc.drawImage(flag, 0, 20)),
    1,
    (cr) => mirror(cr, 80),
  );
  const plain = drawn((gc) => (gc.drawText('File', 80 - gc.textExtent('File').x, 0), gc.drawImage(flag, 72, 20)));
  expect(mirrored.getPixels()).toEqual(plain.getPixels());
});

test("a paint listener's GC has the control's look, copies pixels, and ends with the event", async () => {
  const { shell, open, driver } = await setUp();
  const canvas = new Canvas(shell, SWT.NONE);
  canvas.setBounds(10, 10, 50, 50);
  canvas.setForeground(new Color(0, 128, 0));
  let kept!: GC;
  canvas.addListener(SWT.Paint, ({ gc }) => {
    kept = gc;
    gc.drawPoint(1, 1);
    gc.copyArea(0, 0, 5, 5, 20, 30);
  });
  await open();
  expect(driver.window().pixelAt(31, 41).slice(0, 3)).toEqual([0, 128, 0]);
  expect(() => kept.drawPoint(0, 0)).toThrow(expect.objectContaining({ code: SWT.ERROR_GRAPHIC_DISPOSED }));
});

test('a GC on a control measures in its font, and says how to draw', async () => {
  const { display, shell } = await setUp();
  shell.setFont(new Font(display, 'monospace', 15));
  const gc = new GC(shell);
  expect([gc.stringExtent('12345').x, gc.getAdvanceWidth('i'), gc.getFontMetrics().getAverageCharWidth()]).toEqual([
    60, 12, 12,
  ]);
  expect(new GC(display).getFont()).toBe(display.getSystemFont());
  expect(() => gc.drawLine(0, 0, 9, 9)).toThrow(/draw in a paint listener/);
});

test('a coordinate that is no number is an invalid argument', () => {
  drawn((gc) =>
    expect(() => gc.fillOval(0, NaN, 5, 5)).toThrow(expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT })),
  );
});

test('in a mirrored context, the lines of a text start at the right, and the style says so', () => {
  const styles: number[] = [];
  const [plain, mirrored] = [undefined, (cr: Context) => mirror(cr, 80)].map((prepare) => {
    const draw = (gc: GC) => (styles.push(gc.getStyle()), gc.drawText('MMMMM\nM', 0, 0, true));
    const secondLine = alphasOf(drawn(draw, 1, prepare)).slice(80 * 17);
    return secondLine.flatMap((alpha, at) => (alpha > 0 ? at % 80 : []));
  });
  expect(Math.max(...plain!)).toBeLessThan(14);
  expect(Math.min(...mirrored!)).toBeGreaterThan(80 - 14);
  expect(styles).toEqual([SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT]);
});

test("a layout is drawn in the foreground pattern, as the GC's own text is", () => {
  const layout = new TextLayout();
  layout.setText('MMMM');
  const inPattern = (draw: (gc: GC) => void) =>
    drawn((gc) => {
      gc.setForegroundPattern(new Pattern(null, 0, 0, 60, 0, new Color(0, 255, 0), new Color(0, 0, 255)));
      draw(gc);
    }).getPixels();
  expect(inPattern((gc) => layout.draw(gc, 3, 3))).toEqual(inPattern((gc) => gc.drawText('MMMM', 3, 3, true)));
});

// SWT's graphics objects, and the pixels that a GC draws on an image.

// Rhino would take `new RGB(1, 2, 3)` for a hue, a saturation and a brightness, so RGBs come from colours.
const rgbOf = ({ Color }, red, green, blue) => new Color(red, green, blue).getRGB();
const channels = (rgb) => [rgb.red, rgb.green, rgb.blue];
const rgbAt = (data, x, y) => channels(data.palette.getRGB(data.getPixel(x, y)));
const zeros = (count) => new Array(count + 1).join('0').split('').map(Number);

/** `#` is the red foreground, `o` the blue background and `.` the white paper. A blend counts as what it has most of. */
function rowsOf(image) {
  const data = image.getImageData();
  const mark = ([red, green, blue]) => (green > 127 ? '.' : red > blue ? '#' : 'o');
  return zeros(data.height).map((_, y) => zeros(data.width).map((_, x) => mark(rgbAt(data, x, y))).join(''));
}

function withGC({ Color, GC, Image }, { display }, use) {
  const image = new Image(display, 16, 10);
  const gc = new GC(image);
  gc.setForeground(new Color(display, 255, 0, 0));
  gc.setBackground(new Color(display, 0, 0, 255));
  use(gc, image);
  gc.dispose();
  image.dispose();
}

const drawing = (draw) => (api, t) =>
  withGC(api, t, (gc, image) => {
    draw(gc, api, t);
    t.log(...rowsOf(image));
  });

export function colorsAreValues(api, { display, log, attempt }) {
  const { Color } = api;
  const color = new Color(display, 10, 20, 30, 40);
  log(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha(), String(color.getRGB()), String(color.getRGBA()));
  log(String(color), new Color(rgbOf(api, 1, 2, 3)).getAlpha(), new Color(display, new Color(1, 2, 3, 4).getRGBA()).getAlpha());
  log(rgbOf(api, 1, 2, 3).equals(rgbOf(api, 1, 2, 3)), new Color(1, 2, 3, 4).getRGBA().equals(color.getRGBA()));
  log(color.equals(new Color(rgbOf(api, 10, 20, 30), 40)), color.equals(new Color(10, 20, 30)));
  log(attempt(() => new Color(display, 256, 0, 0)), attempt(() => new Color(0, 0, 0, -1)));
  color.dispose();
  log(color.isDisposed(), attempt(() => color.getRed()));
}

export function hueSaturationBrightness(api, { log, random }) {
  const rgb = rgbOf(api, 0, 0, 0);
  for (const channel of ['red', 'green', 'blue']) rgb[channel] = random.pick([0, 255, random.int(0, 255)]);
  const [hue, saturation, brightness] = [0, 1, 2].map((index) => rgb.getHSB()[index]);
  log(channels(rgb), Math.floor(hue + 0.37), Math.floor(100 * saturation + 0.37), Math.floor(100 * brightness + 0.37));
}
hueSaturationBrightness.seeds = 12;

export function fonts({ SWT, Font, FontData }, { display, log, attempt }) {
  const data = new FontData('Sans', 12, SWT.BOLD | SWT.ITALIC);
  const font = new Font(display, data);
  const back = font.getFontData()[0];
  log(font.getFontData().length, back.getName(), back.getHeight(), back.getStyle(), back.equals(data));
  log(new FontData(String(data)).equals(data), new FontData().getHeight(), new FontData().getStyle());
  log(attempt(() => data.setHeight(-1)), attempt(() => data.setName(null)), attempt(() => new FontData('nonsense')));
  log(attempt(() => new Font(display, 'Sans', -1, SWT.NORMAL)), attempt(() => new Font(display, null, 9, SWT.NORMAL)));
  font.dispose();
  log(attempt(() => font.getFontData()));
}

export function gcDefaults({ GC, Image }, { display, log }) {
  const image = new Image(display, 16, 10);
  const gc = new GC(image);
  log(gc.getAlpha(), gc.getAntialias(), gc.getTextAntialias(), gc.getInterpolation(), gc.getFillRule(), gc.getXORMode());
  log(gc.getLineWidth(), gc.getLineStyle(), gc.getLineCap(), gc.getLineJoin(), gc.getLineDash(), gc.getLineAttributes().miterLimit);
  log(gc.isClipped(), gc.getClipping(), gc.getForegroundPattern(), gc.getBackgroundPattern());
  log(channels(gc.getForeground().getRGB()), channels(gc.getBackground().getRGB()), rgbAt(image.getImageData(), 3, 3));
  gc.dispose();
  image.dispose();
}

export const gcRefusals = (api, t) =>
  withGC(api, t, (gc, image) => {
    const { attempt, log, display } = t;
    log(attempt(() => gc.setForeground(null)), attempt(() => gc.setBackground(null)), attempt(() => gc.setFont(null)));
    for (const setter of ['setLineStyle', 'setLineCap', 'setLineJoin', 'setFillRule', 'setAntialias', 'setInterpolation']) {
      log(setter, attempt(() => gc[setter](77)));
    }
    log(attempt(() => gc.setLineDash([2, 0])), attempt(() => gc.drawPolygon(null)), attempt(() => gc.drawPath(null)));
    log(attempt(() => gc.drawImage(null, 0, 0)));
    const small = new api.Image(display, 4, 4);
    log(attempt(() => gc.drawImage(small, 2, 2, 9, 9, 0, 0, 4, 4)), attempt(() => gc.drawImage(small, 0, 0, 4, 4, 0, 0, -4, 4)));
    small.dispose();
    log(attempt(() => gc.drawImage(small, 0, 0)), attempt(() => small.getBounds()), attempt(() => new api.GC(small)));
    log(attempt(() => new api.Image(display, 0, 4)), attempt(() => new api.Image(display, '/no/such/file.png')));
    gc.dispose();
    log(attempt(() => gc.drawLine(0, 0, 1, 1)), attempt(() => gc.getAlpha()), image.isDisposed());
  });

export const lineSettings = (api, t) =>
  withGC(api, t, (gc) => {
    const report = () => t.log(gc.getLineStyle(), gc.getLineDash(), gc.getLineWidth(), gc.getLineCap(), gc.getLineJoin());
    gc.setLineStyle(api.SWT.LINE_CUSTOM);
    report();
    gc.setLineDash([3, 1]);
    report();
    gc.setLineStyle(api.SWT.LINE_DOT);
    report();
    gc.setLineDash(null);
    report();
    gc.setLineAttributes(new api.LineAttributes(2.5, api.SWT.CAP_ROUND, api.SWT.JOIN_BEVEL));
    report();
    gc.setAlpha(300);
    t.log(gc.getLineAttributes().width, gc.getAlpha());
  });

/** With a flat cap, SWT on GTK covers half of the pixel at each end, so these lines have a square one. */
export const lines = drawing((gc, { SWT }) => {
  gc.setLineCap(SWT.CAP_SQUARE);
  gc.drawLine(1, 1, 6, 1);
  gc.drawLine(1, 3, 1, 8);
  gc.drawLine(14, 8, 9, 8);
  gc.drawPoint(4, 4);
  gc.drawPolyline([9, 1, 14, 1, 14, 5]);
});

export const wideLines = drawing((gc, { SWT }) => {
  gc.setLineWidth(2);
  gc.drawLine(1, 2, 6, 2);
  gc.setLineWidth(3);
  gc.setLineCap(SWT.CAP_SQUARE);
  gc.drawLine(3, 7, 12, 7);
  gc.setLineWidth(1);
  gc.drawLine(9, 2, 14, 2);
});

export const rectangles = drawing((gc) => {
  gc.fillRectangle(1, 1, 5, 4);
  gc.drawRectangle(1, 1, 5, 4);
  gc.fillRectangle(6, 9, -4, -2);
  gc.setLineWidth(2);
  gc.drawRectangle(14, 8, -5, -6);
});

export function lineStyles({ SWT, Color, GC, Image }, { display, log }) {
  const image = new Image(display, 60, 2);
  for (const width of [0, 2]) {
    for (const style of ['DASH', 'DOT', 'DASHDOT', 'DASHDOTDOT', 'CUSTOM']) {
      const gc = new GC(image);
      gc.setBackground(new Color(display, 255, 255, 255));
      gc.fillRectangle(0, 0, 60, 2);
      gc.setForeground(new Color(display, 255, 0, 0));
      gc.setLineWidth(width);
      gc.setLineDash([4, 2, 1]);
      gc.setLineStyle(SWT[`LINE_${style}`]);
      gc.drawLine(0, 1, 70, 1);
      gc.dispose();
      log(width, style, rowsOf(image)[1].replace(/^\.?#+/, '').slice(0, 40));
    }
  }
  image.dispose();
}

export const polygonsAndFillRules = drawing((gc, { SWT }) => {
  const loop = (x) => [x, 1, x + 4, 1, x + 4, 8, x + 2, 8, x + 2, 3, x + 6, 3, x + 6, 6, x, 6];
  gc.fillPolygon(loop(1));
  gc.setFillRule(SWT.FILL_WINDING);
  gc.fillPolygon(loop(9));
});

export const clipping = drawing((gc, { Region }, { display, log }) => {
  gc.setClipping(1, 1, 3, 3);
  gc.setClipping(2, 2, 4, 4);
  log(gc.isClipped(), gc.getClipping());
  gc.fillRectangle(0, 0, 16, 10);
  const region = new Region(display);
  region.add(8, 1, 12, 8);
  region.subtract(10, 3, 2, 2);
  gc.setClipping(region);
  log(gc.getClipping());
  gc.fillRectangle(0, 0, 16, 10);
  const back = new Region(display);
  gc.getClipping(back);
  log(back.getBounds(), back.contains(10, 3), back.contains(9, 3));
  region.dispose();
  back.dispose();
});

export const transformedDrawing = drawing((gc, { Transform }, { display, log }) => {
  const transform = new Transform(display);
  transform.translate(4, 2);
  transform.scale(2, 2);
  gc.setTransform(transform);
  gc.setClipping(0, 0, 4, 3);
  log(gc.getClipping());
  gc.fillRectangle(-1, 1, 9, 1);
  gc.setTransform(null);
  log(gc.getClipping());
  gc.drawLine(-5, 7, 30, 7);
  transform.dispose();
});

export const copiesAndImages = drawing((gc, { SWT, Image }, { display }) => {
  gc.fillRectangle(1, 1, 2, 2);
  gc.drawPoint(1, 1);
  gc.copyArea(0, 0, 4, 4, 1, 4);
  const stamp = new Image(display, 3, 3);
  gc.copyArea(stamp, 1, 1);
  gc.drawImage(stamp, 6, 1);
  gc.setInterpolation(SWT.NONE);
  gc.drawImage(stamp, 0, 0, 2, 2, 9, 3, 6, 6);
  stamp.dispose();
});

export const alphaAndGradients = (api, t) =>
  withGC(api, t, (gc, image) => {
    const coarse = (x, y) => rgbAt(image.getImageData(), x, y).map((value) => Math.round(value / 51));
    gc.fillGradientRectangle(0, 0, 15, 2, false);
    gc.fillGradientRectangle(15, 2, -15, 2, false);
    gc.setAlpha(102);
    gc.fillRectangle(0, 4, 16, 2);
    gc.setAlpha(255);
    const pattern = new api.Pattern(t.display, 0, 0, 5, 0, gc.getForeground(), gc.getBackground());
    gc.setBackgroundPattern(pattern);
    gc.fillRectangle(0, 6, 16, 2);
    t.log(coarse(0, 0), coarse(14, 0), coarse(0, 2), coarse(14, 2), coarse(3, 4));
    t.log([0, 4, 5, 9, 10].map((x) => rowsOf(image)[6].charAt(x)));
    gc.setBackground(gc.getForeground());
    t.log(gc.getBackgroundPattern());
    pattern.dispose();
  });

export const exclusiveOr = (api, t) =>
  withGC(api, t, (gc, image) => {
    gc.setXORMode(true);
    gc.fillRectangle(0, 0, 4, 4);
    gc.fillRectangle(2, 0, 4, 4);
    t.log([0, 3].map((x) => rgbAt(image.getImageData(), x, 1)));
  });

export function arcsTurnAnticlockwise(api, t) {
  for (const [start, sweep] of [[0, 90], [90, 180], [0, -90], [30, 360]]) {
    withGC(api, t, (gc, image) => {
      gc.fillArc(0, 0, 16, 10, start, sweep);
      t.log(start, sweep, [[10, 3], [5, 3], [5, 6], [10, 6], [0, 0]].map(([x, y]) => rowsOf(image)[y].charAt(x)));
    });
  }
}

export const paths = drawing((gc, { Path }, { display, log }) => {
  const path = new Path(display);
  path.addRectangle(1, 1, 6, 6);
  path.moveTo(9, 1);
  path.lineTo(14, 1);
  path.lineTo(14, 8);
  path.lineTo(9, 8);
  path.close();
  log(path.getPathData().types, path.getPathData().points);
  log(path.contains(3, 3, gc, false), path.contains(8, 3, gc, false), path.contains(3, 3, gc, true));
  gc.fillPath(path);
  gc.drawPath(path);
  path.dispose();
});

export function transformsCompose(api, t) {
  const { Transform } = api;
  const { display, log, random, attempt } = t;
  const transform = new Transform(display);
  log(transform.isIdentity());
  const steps = [
    () => transform.translate(random.int(-2, 2), random.int(-1, 1)),
    () => transform.scale(random.pick([2, -1]), random.pick([1, 3])),
    () => transform.rotate(90 * random.int(1, 3)),
    () => transform.multiply(new Transform(display, 0, 1, 1, 0, 1, 0)),
  ];
  for (let n = 0; n < 3; n++) random.pick(steps)();
  withGC(api, t, (gc, image) => {
    const centred = new Transform(display, 1, 0, 0, 1, 8, 5);
    centred.multiply(transform);
    gc.setTransform(centred);
    gc.fillRectangle(0, 0, 2, 1);
    log(...rowsOf(image));
    centred.dispose();
  });
  transform.setElements(1, 2, 2, 4, 0, 0);
  log(attempt(() => transform.invert()));
  transform.dispose();
}
transformsCompose.seeds = 8;

export function regionsFromPolygons({ Region }, { display, log }) {
  const region = new Region(display);
  region.add([1, 1, 9, 1, 9, 4, 4, 4, 4, 8, 1, 8]);
  log(region.getBounds(), region.contains(8, 3), region.contains(9, 3), region.contains(5, 5), region.contains(3, 7));
  region.subtract([0, 0, 12, 0, 12, 4, 0, 4]);
  log(region.getBounds());
  region.dispose();
}

export function imageDataLayouts(api, { log, attempt }) {
  const { ImageData, PaletteData } = api;
  const indexed = new PaletteData([rgbOf(api, 0, 0, 0), rgbOf(api, 255, 0, 0)]);
  const direct = { 16: [0xf800, 0x7e0, 0x1f], 24: [0xff0000, 0xff00, 0xff], 32: [0xff00, 0xff0000, -0x1000000] };
  for (const depth of [1, 2, 4, 8, 16, 24, 32]) {
    const palette = direct[depth] ? new PaletteData(direct[depth][0], direct[depth][1], direct[depth][2]) : indexed;
    const data = new ImageData(3, 2, depth, palette);
    data.setPixel(1, 0, palette.getPixel(direct[depth] ? rgbOf(api, 250, 130, 20) : rgbOf(api, 255, 0, 0)));
    log(depth, data.bytesPerLine, data.getPixel(1, 0), rgbAt(data, 1, 0), zeros(data.bytesPerLine).map((_, i) => data.data[i] & 255));
  }
  const data = new ImageData(3, 2, 8, indexed);
  log(data.getTransparencyType(), data.getAlpha(0, 0), data.alpha, data.transparentPixel, data.type);
  data.setAlpha(1, 1, 99);
  log(data.getTransparencyType(), data.getAlpha(1, 1), data.getAlpha(0, 0));
  log(attempt(() => data.getPixel(3, 0)), attempt(() => new ImageData(3, 2, 7, indexed)), attempt(() => new ImageData(0, 2, 8, indexed)));
  log(attempt(() => indexed.getPixel(rgbOf(api, 1, 1, 1))), attempt(() => indexed.getRGB(2)));
}

export const imagesFromData = drawing((gc, api, { display, log }) => {
  const { Image, ImageData, PaletteData } = api;
  const data = new ImageData(3, 2, 2, new PaletteData([rgbOf(api, 0, 0, 255), rgbOf(api, 255, 0, 0), rgbOf(api, 0, 0, 0)]));
  data.setPixel(0, 0, 1);
  data.setPixel(2, 1, 2);
  data.transparentPixel = 2;
  log(data.getTransparencyType());
  [data, data.scaledTo(6, 4), data.scaledTo(-3, 2)].forEach((each, index) => {
    const image = new Image(display, each);
    gc.drawImage(image, 1 + 4 * index, 1 + 2 * index);
    image.dispose();
  });
});

export function advancedGraphics({ SWT, GC, Image, Transform, Pattern, Color }, { display, log }) {
  const image = new Image(display, 10, 10);
  const gc = new GC(image);
  const color = new Color(display, 1, 2, 3);
  const transform = new Transform(display);
  log(gc.getAdvanced(), gc.getStyle());
  transform.translate(2, 2);
  gc.setTransform(transform);
  gc.setClipping(1, 1, 3, 3);
  gc.setAlpha(9);
  gc.setAntialias(SWT.ON);
  gc.setTextAntialias(SWT.ON);
  gc.setInterpolation(SWT.HIGH);
  gc.setLineWidth(3);
  gc.setBackgroundPattern(new Pattern(display, 0, 0, 5, 5, color, color));
  [true, false].forEach((advanced) => {
    gc.setAdvanced(advanced);
    gc.getTransform(transform);
    log(gc.getAdvanced(), gc.getAlpha(), gc.getAntialias(), gc.getTextAntialias(), gc.getInterpolation());
    log(transform.isIdentity(), gc.getBackgroundPattern() === null, gc.getLineWidth());
  });
  gc.setBackground(color);
  gc.fillRectangle(0, 0, 10, 10);
  gc.dispose();
  const data = image.getImageData();
  // SWT on GTK reports no transform, but goes on drawing with it. These pixels show the clip either way.
  log([4, 9].map((at) => data.palette.getRGB(data.getPixel(at, at)).red));
}

export function devices(api, { display, log, name, attempt }) {
  const { SWT, GC, Image, Color, Font, Cursor, Path, Region, Transform, TextLayout } = api;
  name(display, 'display');
  const image = new Image(display, 4, 4);
  const resources = [new GC(image), image, new Font(display, 'Sans', 9, 0), new Cursor(display, SWT.CURSOR_HAND)];
  resources.push(new Path(display), new Region(display), new Transform(display), new TextLayout(display));
  log(new Color(display, 1, 2, 3).getDevice());
  resources.forEach((resource) => {
    log(resource.getDevice());
    resource.dispose();
    log(attempt(() => resource.getDevice()));
  });
}

import { Canvas, Color, Cursor, GC, Image, ImageData, ImageLoader, PaletteData, SWT } from 'mullion';
import { ImageSurface } from 'mullion/cairo';
import { expect, test, vi } from 'vitest';
import { onImage, pixelOf } from '../../support/drawings';
import { setUp } from '../../support/ui';

const svg = (attributes: string) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="4" height="8" fill="#00f"/></svg>`);

function plain(side: number, rgb: number) {
  const data = new ImageData(side, side, 24, new PaletteData(0xff0000, 0xff00, 0xff));
  data.setPixels(0, 0, side * side, new Array(side * side).fill(rgb), 0);
  return data;
}

function encoded(data: ImageData, format: number) {
  const loader = new ImageLoader();
  loader.data = [data];
  return loader.encode(format);
}

const shown = (image: Image, scale: number, x = 0) =>
  onImage({ width: 12, height: 8, draw: (cr) => image.paint(cr, x, 0) }, scale);
const failure = (code: number, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test('PNG and JPEG are read from bytes, with their type', () => {
  const data = plain(8, 0x3366cc);
  const png = new ImageData(encoded(data, SWT.IMAGE_PNG));
  expect([png.type, png.getPixel(7, 7), png.alphaData]).toEqual([SWT.IMAGE_PNG, 0x3366cc, null]);
  const jpeg = encoded(data, SWT.IMAGE_JPEG);
  expect(new ImageData(jpeg).type).toBe(SWT.IMAGE_JPEG);
  expect(pixelOf(shown(new Image(null, jpeg), 1), 3, 3)).toEqual(
    [51, 102, 204, 255].map((value) => expect.closeTo(value, -1)),
  );
});

test.each([
  [
    'a PNG that states its gamma',
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABAQMAAAAl21bKAAAABGdBTUEAALGPC/xhBQAAACBjSFJNAAB6JgAAgIQAAPoAAACA6AAAdTAAAOpgAAA6mAAAF3CculE8AAAAA1BMVEUzZswgIiSpAAAACklEQVQI12NgAAAAAgAB4iG8MwAAAABJRU5ErkJggg==',
  ],
  ['a GIF', 'R0lGODlhAQABAPAAADNmzAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw=='],
  ['a WebP', 'UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAdQs86Uuf+BiOh/AAA='],
])('%s gives the pixel that it stores', (_, base64) => {
  expect(new ImageData(Buffer.from(base64, 'base64')).getPixel(0, 0)).toBe(0x3366cc);
});

test('alpha survives the way from data to an image and back', () => {
  const data = plain(2, 0xff0000);
  data.setAlphas(0, 0, 4, [255, 102, 0, 255], 0);
  expect([...new Image(null, data.clone()).getImageData().alphaData!]).toEqual([255, 102, 0, 255]);
});

test.each([1.25, 1.5, 2, 3])('an SVG has sharp edges at a scale of %f, wherever it is put', (scale) => {
  const surface = shown(new Image(null, svg('width="8" height="8"')), scale, 1);
  const alphas = Array.from({ length: surface.getWidth() }, (_, x) => pixelOf(surface, x, 2)[3]);
  expect(alphas.filter((alpha) => alpha !== 0)).toEqual(new Array(4 * scale).fill(255));
});

test('an SVG with only a view box has its size', () => {
  expect(new Image(null, svg('viewBox="0 0 24, 12" stroke-width="2"')).getBounds()).toMatchObject({
    width: 24,
    height: 12,
  });
});

test('a broken image says what is wrong with it', () => {
  const jpeg = encoded(plain(64, 0x123456), SWT.IMAGE_JPEG);
  const load = (source: string | Uint8Array) => () => new Image(null, source);
  expect(load('/no/such/logo.png')).toThrow(failure(SWT.ERROR_IO, /logo.png does not exist/));
  expect(load(Buffer.from('plain text'))).toThrow(failure(SWT.ERROR_UNSUPPORTED_FORMAT, /not a PNG, JPEG/));
  expect(load(new Uint8Array(0))).toThrow(failure(SWT.ERROR_UNSUPPORTED_FORMAT, /not a PNG, JPEG/));
  for (let length = 3; length < jpeg.length; length += 7) {
    expect(load(jpeg.subarray(0, length))).toThrow(failure(SWT.ERROR_INVALID_IMAGE, /damaged JPEG/));
  }
  expect(load(svg('width="8" height="8"').subarray(0, 70))).toThrow(failure(SWT.ERROR_INVALID_IMAGE, /damaged SVG/));
  expect(load(Buffer.from('GIF89a'))).toThrow(failure(SWT.ERROR_INVALID_IMAGE, /damaged GIF/));
  expect(load(svg('width="99999" height="8"'))).toThrow(failure(SWT.ERROR_INVALID_ARGUMENT, /99999 × 8/));
  expect(() => new Image(null, null as never)).toThrow(failure(SWT.ERROR_NULL_ARGUMENT, /source/));
});

test('a provider is asked once for each zoom, and a missing zoom falls back', () => {
  const provider = vi.fn((zoom: number) => ({ 100: plain(4, 0xff0000), 200: plain(8, 0x0000ff) })[zoom] ?? null);
  const image = new Image(null, provider);
  const blueAt = (scale: number) => pixelOf(shown(image, scale), 1, 1)[2];
  expect([1, 1.25, 2, 3, 1, 1.5].map(blueAt)).toEqual([0, 255, 255, 255, 0, 255]);
  expect(provider.mock.calls.flat()).toEqual([100, 150, 200, 200]);
  expect([image.getBounds().width, image.getImageData(200).width, image.getImageData(300).width]).toEqual([4, 8, 12]);
});

test('a drawer is called once for each scale', () => {
  const drawer = vi.fn((gc: GC, width: number, height: number) => gc.drawLine(width - 1, 0, width - 1, height));
  const image = new Image(null, drawer, 4, 4);
  expect([5, 6, 7, 8].map((x) => pixelOf(shown(image, 2), x, 3)[3])).toEqual([0, 255, 255, 0]);
  expect(drawer).toHaveBeenCalledOnce();
  expect(() => new GC(image)).toThrow(/cannot be drawn on/);
});

test('copies are grey or faded as asked, and outlive their source', () => {
  for (const source of [new Image(null, plain(8, 0x0000ff)), new Image(null, svg('width="8" height="8"'))]) {
    const copies = [SWT.IMAGE_COPY, SWT.IMAGE_GRAY, SWT.IMAGE_DISABLE].map((flag) => new Image(null, source, flag));
    source.dispose();
    expect(copies.map((copy) => pixelOf(shown(copy, 2), 2, 2))).toEqual([
      [0, 0, 255, 255],
      [29, 29, 29, 255],
      [30, 30, 30, 102],
    ]);
  }
});

test('an image crosses to its window once, again when drawn on, and is freed by dispose', async () => {
  const { display, shell, open, driver } = await setUp();
  const image = new Image(display, plain(8, 0xff0000));
  const canvas = new Canvas(shell, SWT.NONE);
  canvas.setBounds(0, 0, 20, 20);
  await open();
  const window = driver.window();
  const frames = window.recordFrames();
  canvas.addListener(SWT.Paint, ({ gc }) => gc.drawImage(image, 0, 0));
  const repaint = async () => {
    canvas.redraw();
    await driver.settle();
    return [frames.flatMap(({ uploads }) => uploads).length, window.imageCount, window.pixelAt(2, 2).slice(0, 3)];
  };
  await repaint();
  expect(await repaint()).toEqual([1, 1, [255, 0, 0]]);

  const gc = new GC(image);
  gc.setBackground(new Color(0, 0, 255));
  gc.fillRectangle(0, 0, 8, 8);
  gc.dispose();
  expect(await repaint()).toEqual([2, 1, [0, 0, 255]]);

  image.dispose();
  await driver.settle();
  expect(window.imageCount).toBe(0);
});

test('a cursor made from an image reaches the window with its hot spot', async () => {
  const { display, shell, open, driver } = await setUp();
  shell.setCursor(new Cursor(display, plain(16, 0x00ff00), 3, 5));
  await open();
  await driver.window().mouse.move(50, 50);
  const { png, ...hotSpot } = driver.window().cursor as { png: Uint8Array };
  expect([hotSpot, pixelOf(ImageSurface.createFromPNG(png), 15, 15)]).toEqual([{ hotX: 3, hotY: 5 }, [0, 255, 0, 255]]);
  expect(() => new Cursor(display, plain(129, 0), 0, 0)).toThrow(/at most 128/);
  expect(() => new Cursor(display, plain(16, 0), 16, 0)).toThrow(/hot spot/);
});

test("SWT's constructors with a mask say what to use instead", () => {
  const [source, mask] = [plain(4, 0), plain(4, 0)];
  const refusal = failure(SWT.ERROR_NOT_IMPLEMENTED, /alphaData/);
  expect(() => Reflect.construct(Image, [null, source, mask])).toThrow(refusal);
  expect(() => Reflect.construct(Cursor, [null, source, mask, 0, 0])).toThrow(refusal);
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Context, Format, ImageSurface, Operator } from 'mullion/cairo';
import { expect, onTestFinished, test } from 'vitest';
import { onImage, pixelOf } from '../support/drawings';
import { BLUE, CLEAR, fillRect, RED } from './support';

const flag = () =>
  onImage({
    width: 40,
    height: 2,
    draw(cr) {
      fillRect(cr, RED, 0, 0, 1, 2);
      fillRect(cr, [0, 0, 255, 102], 1, 0, 1, 2);
    },
  });

const failure = (status: string, message: RegExp) =>
  expect.objectContaining({ status, message: expect.stringMatching(message) });

test('pixels survive a PNG file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  flag().writeToPNG(join(folder, 'flag.png'));
  const read = ImageSurface.createFromPNG(join(folder, 'flag.png'));
  expect([read.getWidth(), read.getHeight()]).toEqual([40, 2]);
  expect([0, 1, 2].map((x) => pixelOf(read, x, 1))).toEqual([RED, [0, 0, 255, 102], CLEAR]);

  expect(() => read.writeToPNG(join(folder, 'no', 'flag.png'))).toThrow(
    failure('WRITE_ERROR', /flag.png cannot be written/),
  );
  expect(() => ImageSurface.createFromPNG(join(folder, 'gone.png'))).toThrow(
    failure('FILE_NOT_FOUND', /gone.png does not exist/),
  );
  expect(() => ImageSurface.createFromPNG(folder)).toThrow(failure('READ_ERROR', /cannot be read/));
});

test('a PNG that is cut short anywhere, or has a flipped bit in its pixels, is refused', () => {
  const png = Buffer.from(flag().toPNG());
  for (let length = 8; length < png.length; length++) {
    expect(() => ImageSurface.createFromPNG(png.subarray(0, length))).toThrow(failure('INVALID_IMAGE', /damaged PNG/));
  }
  png[png.indexOf('IDAT') + 10]! ^= 0x10;
  expect(() => ImageSurface.createFromPNG(png)).toThrow(failure('INVALID_IMAGE', /pixels are corrupt/));
  expect(() => ImageSurface.createFromPNG(Buffer.from('hello'))).toThrow(failure('INVALID_FORMAT', /not a PNG/));
});

test('sizes past the limits are refused, also when a file only claims them', () => {
  for (const [width, height] of [
    [-1, 1],
    [1.5, 1],
    [NaN, 1],
    [32_768, 1],
    [20_000, 20_000],
  ] as const) {
    expect(() => new ImageSurface(Format.ARGB32, width, height)).toThrow(failure('INVALID_SIZE', /up to 32767/));
  }
  const png = Buffer.from(flag().toPNG());
  png.writeUInt32BE(1_000_000, 16);
  expect(() => ImageSurface.createFromPNG(png)).toThrow(failure('INVALID_SIZE', /1000000 × 2/));
  expect(() => flag().setPixels(new Uint8Array(3))).toThrow(failure('INVALID_SIZE', /take 320 bytes, not 3/));
});

test('a surface without pixels can be drawn on and with', () => {
  const [empty, target] = [new ImageSurface(Format.ARGB32, 0, 5), flag()];
  new Context(empty).paint();
  const cr = new Context(target);
  cr.setSourceSurface(empty, 0, 0);
  cr.paint();
  expect([empty.getPixels().length, pixelOf(target, 0, 0)]).toEqual([0, RED]);
});

test('a source counts as it was when it was drawn with', () => {
  const [source, target] = [flag(), new ImageSurface(Format.ARGB32, 2, 2)];
  const cr = new Context(target);
  cr.setSourceSurface(source, 0, 0);
  cr.paint();
  fillRect(new Context(source), BLUE, 0, 0, 2, 2);
  source.finish();
  expect(pixelOf(target, 0, 0)).toEqual(RED);
  expect(() => cr.paint()).toThrow(failure('SURFACE_FINISHED', /finished/));
});

test('a surface can be copied onto itself', () => {
  const surface = flag();
  const cr = new Context(surface);
  cr.setOperator(Operator.SOURCE);
  cr.setSourceSurface(surface, 1, 0);
  cr.paint();
  expect([0, 1, 2].map((x) => pixelOf(surface, x, 0))).toEqual([CLEAR, RED, [0, 0, 255, 102]]);
});

test('two contexts on one surface keep their own settings, across any amount of drawing', () => {
  const surface = new ImageSurface(Format.ARGB32, 4, 1);
  const [left, right] = [new Context(surface), new Context(surface)];
  left.arc(0, 0, 2, 0, 7);
  left.clip();
  for (let count = 0; count < 3000; count++) {
    fillRect(right, BLUE, 0, 0, 4, 1);
    fillRect(left, RED, 0, 0, 4, 1);
  }
  expect([pixelOf(surface, 0, 0), pixelOf(surface, 3, 0)]).toEqual([RED, BLUE]);
});

import {
  Antialias,
  Context,
  Extend,
  FillRule,
  Format,
  ImageSurface,
  LinearGradient,
  Matrix,
  Operator,
  SurfacePattern,
} from 'mullion/cairo';
import { expect, test } from 'vitest';
import { onImage, pixelOf } from '../support/drawings';
import { BLUE, CLEAR, fillRect, RED } from './support';

const createContext = () => new Context(new ImageSurface(Format.ARGB32, 100, 100));

function row(width: number, draw: (cr: Context) => void) {
  const surface = onImage({ width, height: 1, draw });
  return Array.from({ length: width }, (_, x) => pixelOf(surface, x, 0));
}

test.each<[string, (cr: Context) => unknown, string]>([
  ['a restore too many', (cr) => cr.restore(), 'INVALID_RESTORE'],
  ['a pop too many', (cr) => cr.popGroup(), 'INVALID_POP_GROUP'],
  ['a relative line from nowhere', (cr) => cr.relLineTo(1, 1), 'NO_CURRENT_POINT'],
  ['a scale of zero', (cr) => cr.scale(0, 1), 'INVALID_MATRIX'],
  ['a move by NaN', (cr) => cr.translate(NaN, 0), 'INVALID_MATRIX'],
  ['a point at infinity', (cr) => cr.lineTo(Infinity, 0), 'INVALID_VALUE'],
  ['a rectangle with a missing size', (cr) => cr.rectangle(0, 0, 5, undefined as never), 'INVALID_VALUE'],
  ['an endless arc', (cr) => cr.arc(0, 0, 1, 0, Infinity), 'INVALID_VALUE'],
  ['a negative dash', (cr) => cr.setDash([2, -1]), 'INVALID_DASH'],
  ['dashes of no length', (cr) => cr.setDash([0, 0]), 'INVALID_DASH'],
  ['an unknown operator', (cr) => cr.setOperator(99 as Operator), 'INVALID_VALUE'],
  ['a colour that is no number', (cr) => cr.setSourceRGB(NaN, 0, 0), 'INVALID_VALUE'],
  ['a source that is no pattern', (cr) => cr.setSource('red' as never), 'INVALID_VALUE'],
  ['a negative font size', (cr) => cr.setFontSize(-1), 'INVALID_SIZE'],
])('%s is refused, and the context goes on working', (_, misuse, status) => {
  const pixels = row(2, (cr) => {
    expect(() => misuse(cr)).toThrow(expect.objectContaining({ name: 'CairoError', status }));
    fillRect(cr, RED, 0, 0, 1, 1);
  });
  expect(pixels).toEqual([RED, CLEAR]);
});

test('saves and groups must nest', () => {
  const cr = createContext();
  cr.save();
  cr.pushGroup();
  expect(() => cr.restore()).toThrow(/no matching save/);
  cr.save();
  expect(() => cr.popGroup()).toThrow(/no matching restore/);
});

test('isolate puts everything back, however the drawing ends', () => {
  const cr = createContext();
  cr.save();
  cr.moveTo(3, 4);
  const untidy = () => {
    expect(cr.hasCurrentPoint()).toBe(false);
    expect(() => cr.restore()).toThrow(/no matching save/);
    cr.translate(9, 9);
    cr.clip();
    cr.pushGroup();
    throw new Error('untidy');
  };
  expect(() => cr.isolate(untidy)).toThrow('untidy');
  expect([cr.getCurrentPoint(), cr.clipExtents()]).toEqual([
    [3, 4],
    [0, 0, 100, 100],
  ]);
  expect(cr.getGroupTarget()).toBe(cr.getTarget());
  cr.restore();
});

test('inClip follows every clip, each with its own fill rule', () => {
  const cr = createContext();
  cr.setFillRule(FillRule.EVEN_ODD);
  cr.arc(50, 50, 40, 0, 2 * Math.PI);
  cr.rectangle(45, 45, 10, 10);
  cr.clip();
  cr.setFillRule(FillRule.WINDING);
  cr.rectangle(0, 0, 70, 100);
  cr.clip();
  cr.scale(10, 10);
  expect([cr.inClip(3, 5), cr.inClip(5, 5), cr.inClip(8, 5), cr.inClip(1.5, 1.5)]).toEqual([true, false, false, false]);
});

test('hit tests and extents stay exact far from the origin', () => {
  const cr = createContext();
  const far = 200_000_000;
  cr.moveTo(far, far + 1);
  cr.lineTo(far + 10, far + 1);
  expect(cr.strokeExtents()).toEqual([far, far, far + 10, far + 2]);
  expect([cr.inStroke(far + 9.5, far + 1.9), cr.inStroke(far + 9.5, far + 2.1)]).toEqual([true, false]);
});

test('a rounded rectangle keeps its box, loses its corners, and takes a radius of any size', () => {
  const cr = createContext();
  cr.moveTo(0, 0);
  cr.roundedRectangle(50, 10, -40, 20, 999);
  expect(cr.pathExtents().map(Math.round)).toEqual([10, 10, 50, 30]);
  expect([cr.inFill(12, 12), cr.inFill(11, 20), cr.inFill(21, 11)]).toEqual([false, true, true]);
});

test('a large circle stays round', () => {
  const cr = createContext();
  cr.arc(0, 0, 100_000, 0, 2 * Math.PI);
  const holds = (radius: number) =>
    [0.1, 0.33, 1.2].map((angle) => cr.inFill(radius * Math.cos(angle), radius * Math.sin(angle)));
  expect([...holds(99_999.9), ...holds(100_000.1)]).toEqual([true, true, true, false, false, false]);
});

test("a pattern's matrix takes user space to the pattern's", () => {
  const gradient = new LinearGradient(0, 0, 1, 0);
  for (const offset of [0, 0.5]) gradient.addColorStopRGB(offset, 1, 0, 0);
  for (const offset of [0.5, 1]) gradient.addColorStopRGB(offset, 0, 0, 1);
  const tile = new SurfacePattern(
    onImage({
      width: 4,
      height: 1,
      draw: (cr) => (cr.setSourceRGB(0, 0, 1), cr.paint(), fillRect(cr, RED, 0, 0, 2, 1)),
    }),
  );
  gradient.setMatrix(Matrix.IDENTITY.scale(1 / 4, 1).translate(1, 0));
  tile.setMatrix(Matrix.IDENTITY.translate(1, 0));
  for (const pattern of [gradient, tile]) {
    pattern.setExtend(Extend.REPEAT);
    expect(row(5, (cr) => (cr.setSource(pattern), cr.paint()))).toEqual([RED, BLUE, BLUE, RED, RED]);
  }
  expect(() => tile.setMatrix(Matrix.IDENTITY.scale(0, 1))).toThrow(/no inverse/);
});

test('an unbounded operator erases the clip even when its shape lies outside', () => {
  const pixels = row(3, (cr) => {
    fillRect(cr, RED, 0, 0, 3, 1);
    cr.rectangle(0, 0, 2, 1);
    cr.clip();
    cr.setOperator(Operator.IN);
    fillRect(cr, BLUE, 50, 50, 1, 1);
  });
  expect(pixels).toEqual([CLEAR, CLEAR, RED]);
});

test('a frame of one pixel has solid corners', () => {
  const frame = onImage({
    width: 6,
    height: 6,
    draw: (cr) => (cr.setLineWidth(1), cr.rectangle(1.5, 1.5, 3, 3), cr.stroke()),
  });
  // An alpha of 1 in 255 is rounding error.
  const alphas = [...frame.getPixels()].filter((alpha, at) => at % 4 === 3 && alpha > 1);
  expect(alphas).toEqual(new Array(12).fill(255));
});

test('without antialiasing, a rectangle covers the pixels whose centres it holds', () => {
  const pixels = row(4, (cr) => {
    cr.setAntialias(Antialias.NONE);
    fillRect(cr, RED, 0.7, 0, 2, 1);
  });
  expect(pixels).toEqual([CLEAR, RED, RED, CLEAR]);
});

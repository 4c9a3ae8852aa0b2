import { Font, FontData, Path, Region, RGB, SWT, Transform } from 'mullion';
import { expect, test } from 'vitest';
import { listFonts } from '../../../src/toolkit/graphics/font';
import { createRandom, seeds } from '../../support/random';

test.each(seeds(5))('a colour survives the way through hue, saturation and brightness (seed %i)', (seed) => {
  const { int } = createRandom(seed);
  for (let count = 0; count < 100; count++) {
    const rgb = new RGB(int(0, 255), int(0, 255), int(0, 255));
    expect(RGB.fromHSB(...rgb.getHSB())).toEqual(rgb);
  }
});

test('a font made from the data of another has the same size, also between whole points', () => {
  const font = Font.of({ family: 'Inter', size: 13, weight: 700 });
  expect(new Font(null, new FontData(String(font.getFontData()[0]))).equals(font)).toBe(true);
  expect(new FontData('1|Noto Sans|10.0|1|GTK|1|').equals(new FontData('Noto Sans', 10, SWT.BOLD))).toBe(true);
  expect(() => new Font(null, 'Inter', 99_999)).toThrow(expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT }));
});

test('a transform moves points, and its inverse moves them back', () => {
  const transform = new Transform(null);
  transform.translate(10, 0);
  transform.rotate(90);
  transform.scale(2, 2);
  const points = [1, 0, 0, 3];
  transform.transform(points);
  expect(points).toEqual([10, 2, 4, 0]);
  transform.invert();
  transform.transform(points);
  expect(points).toEqual([1, 0, 0, 3]);
});

test('a path survives its data, and flattens to lines', () => {
  const path = new Path(null);
  path.lineTo(6, 0);
  path.quadTo(9, 3, 6, 6);
  const data = path.getPathData();
  expect({ ...data }).toEqual({
    types: [SWT.PATH_MOVE_TO, SWT.PATH_LINE_TO, SWT.PATH_CUBIC_TO],
    points: [0, 0, 6, 0, 8, 2, 8, 4, 6, 6],
  });
  expect(new Path(null, data).getPathData()).toEqual(data);
  expect(new Set(new Path(null, path, 0.1).getPathData().types)).toEqual(new Set([SWT.PATH_MOVE_TO, SWT.PATH_LINE_TO]));
  data.points.pop();
  expect(() => new Path(null, data)).toThrow(/too few points/);
});

test('a string in a path hangs from its top left corner', () => {
  const font = Font.of({ family: 'Inter', size: 100 });
  const path = new Path(null);
  path.addString('H', 10, 20, font);
  const [x, y, width, height] = path.getBounds() as [number, number, number, number];
  expect(y + height).toBeCloseTo(20 + font.scaled.ascent, 1);
  expect(x + width / 2).toBeCloseTo(10 + font.scaled.measure('H') / 2, 0);
});

test('a polygon gives a region the pixels whose centres it holds, up to a limit', () => {
  const region = new Region();
  region.add([0, 0, 8, 0, 0, 4]);
  const rowWidth = (y: number) => [0, 1, 2, 3, 4, 5, 6, 7, 8].filter((x) => region.contains(x, y)).length;
  expect([0, 1, 2, 3, 4].map(rowWidth)).toEqual([7, 5, 3, 1, 0]);
  expect(() => region.add([0, 0, 9, 0, 0, 1e9])).toThrow(/32767/);
});

test('the list of fonts has the shipped ones under their public names', () => {
  const names = new Set(listFonts(null, true).map((data) => data.getName()));
  expect([...names].slice(0, 2)).toEqual(['Inter', 'JetBrains Mono']);
  expect([...names].filter((name) => name.startsWith('Mullion'))).toEqual([]);
  expect(listFonts('inter', true).map(String)).toEqual([
    '1|Inter|0|0|',
    '1|Inter|0|1|',
    '1|Inter|0|2|',
    '1|Inter|0|3|',
  ]);
  expect([listFonts('No Such Font', true), listFonts(null, false)]).toEqual([[], []]);
});

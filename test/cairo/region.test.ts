import { type Rect, Region, RegionOverlap } from 'mullion/cairo';
import { expect, test, vi } from 'vitest';
import { createRandom, type Random, seeds } from '../support/random';

const RULES = {
  union: (a: boolean, b: boolean) => a || b,
  intersect: (a: boolean, b: boolean) => a && b,
  subtract: (a: boolean, b: boolean) => a && !b,
  xor: (a: boolean, b: boolean) => a !== b,
};

/** A set of pixels, each as "x,y". */
type Bitmap = Set<string>;

const parse = (pixel: string) => pixel.split(',').map(Number) as [number, number];
const pixelsOf = ({ x, y, width, height }: Rect) =>
  Array.from({ length: width * height }, (_, index) => `${x + (index % width)},${y + Math.floor(index / width)}`);
const anyRect = ({ int }: Random): Rect => ({ x: int(-6, 8), y: int(-6, 8), width: int(0, 9), height: int(0, 9) });

function expectSame(region: Region, bitmap: Bitmap, random: Random) {
  // A list, so that rectangles that overlap are noticed.
  expect(region.rectangles().flatMap(pixelsOf).sort()).toEqual([...bitmap].sort());
  expect(region.isEmpty()).toBe(bitmap.size === 0);

  const points = [...bitmap].map(parse);
  const rebuilt = new Region(points.map(([x, y]) => ({ x, y, width: 1, height: 1 })));
  expect(region.equal(rebuilt)).toBe(true);
  expect(region.rectangles()).toEqual(rebuilt.rectangles());
  rebuilt.xorRectangle({ ...anyRect(random), width: 1, height: 1 });
  expect(region.equal(rebuilt)).toBe(false);

  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const extents = { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
  expect(region.getExtents()).toEqual(bitmap.size > 0 ? extents : { x: 0, y: 0, width: 0, height: 0 });

  const probe = anyRect(random);
  const inside = pixelsOf(probe).filter((pixel) => bitmap.has(pixel));
  expect(pixelsOf(probe).filter((pixel) => region.containsPoint(...parse(pixel)))).toEqual(inside);
  const overlap = inside.length === 0 ? 'OUT' : inside.length === probe.width * probe.height ? 'IN' : 'PART';
  expect(region.containsRectangle(probe)).toBe(RegionOverlap[overlap]);
}

test.each(seeds(40))('a region holds the same pixels as a bitmap (seed %i)', (seed) => {
  const random = createRandom(seed);
  const region = new Region();
  let bitmap: Bitmap = new Set();
  for (let step = 0; step < 12; step++) {
    const operation = random.pick(['union', 'union', 'xor', 'subtract', 'intersect', 'translate'] as const);
    if (operation === 'translate') {
      const [dx, dy] = [random.int(-3, 3), random.int(-3, 3)];
      region.translate(dx, dy);
      bitmap = new Set([...bitmap].map(parse).map(([x, y]) => `${x + dx},${y + dy}`));
    } else {
      const rects = Array.from({ length: random.int(1, 4) }, () => anyRect(random));
      if (rects.length === 1) region[`${operation}Rectangle`](rects[0]!);
      else region[operation](new Region(rects));
      const [before, other] = [bitmap, new Set(rects.flatMap(pixelsOf))];
      bitmap = new Set([...before, ...other].filter((pixel) => RULES[operation](before.has(pixel), other.has(pixel))));
    }
    expectSame(region, bitmap, random);
  }
});

test('a copy changes on its own, and a region can be its own operand', () => {
  const square = { x: 0, y: 0, width: 4, height: 4 };
  const region = new Region(square);
  const copy = region.copy();
  region.translate(1, 1);
  region.xor(region);
  expect([region.rectangles(), copy.rectangles()]).toEqual([[], [square]]);
});

test('a rectangle that is not finite, and an index past the end, are refused', () => {
  expect(() => new Region({ x: 0, y: NaN, width: 1, height: 1 })).toThrow(/must be finite/);
  expect(() => new Region().getRectangle(0)).toThrow('The region has 0 rectangles, and none at 0');
});

test('a change or a question costs the rows that it touches, not all the rows of the region', () => {
  const region = new Region(Array.from({ length: 5000 }, (_, row) => ({ x: 0, y: 2 * row, width: 1, height: 1 })));
  const rect = { x: 0, y: 5001, width: 1, height: 1 };
  // Each step from one band to the next takes a minimum.
  const steps = vi.spyOn(Math, 'min');
  region.unionRectangle(rect);
  const overlap = region.containsRectangle({ ...rect, y: 5000, height: 3 });
  const count = steps.mock.calls.length;
  steps.mockRestore();
  expect([overlap, region.numRectangles()]).toEqual([RegionOverlap.IN, 4999]);
  expect(count).toBeLessThan(50);
});

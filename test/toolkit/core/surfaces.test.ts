import { Canvas, Color, type Composite, Shell, SWT } from 'mullion';
import type { Context } from 'mullion/cairo';
import { describe, expect, test } from 'vitest';
import { createRandom, seeds } from '../../support/random';
import { setUp } from '../../support/ui';

const [RED, GREEN, BLUE] = [new Color(255, 0, 0), new Color(0, 255, 0), new Color(0, 0, 255)];

function patch(parent: Composite, color: Color, ...bounds: [number, number, number, number]) {
  const canvas = new Canvas(parent);
  canvas.setBackground(color);
  canvas.setBounds(...bounds);
  return canvas;
}

/** A scrolling chequerboard, with its edges on device pixels. */
class Board extends Canvas {
  readonly painted: number[][] = [];

  constructor(parent: Composite) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.scrollsByPixels = true;
  }

  protected override updateScrollRange() {
    const { width, height } = this.getClientArea();
    this.getHorizontalBar()!.getAdjustment().configure({ upper: 400, pageSize: width });
    this.getVerticalBar()!.getAdjustment().configure({ upper: 400, pageSize: height });
  }

  protected override draw(cr: Context) {
    this.painted.push(cr.clipExtents());
    cr.translate(-this.getScrollOffset('horizontal'), -this.getScrollOffset('vertical'));
    for (let cell = 0; cell < 121; cell++) {
      cr.setSourceRGB((cell % 7) / 7, (cell % 5) / 5, (cell % 3) / 3);
      cr.rectangle((cell % 11) * 40, Math.floor(cell / 11) * 40, 40, 40);
      cr.fill();
    }
  }
}

test('the first of three overlapping siblings is on top, for pixels and for clicks', async () => {
  const { shell, driver, open } = await setUp();
  const [red, green, blue] = [RED, GREEN, BLUE].map((color, i) => patch(shell, color, 10 * i, 10 * i, 100, 100));
  let clicked: unknown;
  for (const each of [red!, green!, blue!]) each.addMouseListener((event) => (clicked = event.widget));
  await open();
  const top = async () => {
    await driver.settle();
    await driver.mouse.click(50, 50);
    return [driver.window().pixelAt(50, 50), clicked];
  };
  expect(await top()).toEqual([[255, 0, 0, 255], red]);
  blue!.moveAbove(null);
  expect(await top()).toEqual([[0, 0, 255, 255], blue]);
  blue!.moveBelow(red!);
  red!.moveBelow(null);
  expect(await top()).toEqual([[0, 0, 255, 255], blue]);
  green!.moveAbove(blue!);
  expect(await top()).toEqual([[0, 255, 0, 255], green]);
});

test('hidden and clipped-away controls hold no pixels, and a huge one only what shows', async () => {
  const { shell, driver, open } = await setUp();
  const hidden = patch(shell, RED, 0, 0, 50, 50);
  patch(hidden, GREEN, 0, 0, 10, 10);
  patch(shell, RED, 5000, 0, 50, 50);
  const huge = patch(shell, BLUE, -50_000, 100, 100_000, 50);
  huge.addPaintListener(({ gc }) => {
    gc.setBackground(GREEN);
    gc.fillRectangle(50_020, 0, 10, 10);
  });
  await open();
  expect(driver.window().surfaceCount).toBe(4);
  expect([driver.window().pixelAt(25, 105), driver.window().pixelAt(35, 105)]).toEqual([
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ]);
  hidden.setVisible(false);
  await driver.settle();
  expect(driver.window().surfaceCount).toBe(2);
});

test('nothing is sent while nothing changes, and many changes make one frame', async () => {
  const { shell, driver, open } = await setUp();
  const canvas = patch(shell, RED, 0, 0, 100, 100);
  await open();
  const window = driver.window();
  window.recordFrames();
  await driver.mouse.move(20, 20);
  await driver.mouse.move(200, 200);
  canvas.setBounds(0, 0, 100, 100);
  await driver.settle();
  expect(window.frames).toEqual([]);

  canvas.redraw(0, 0, 10, 10);
  canvas.redraw(0, 10, 10, 10);
  canvas.redraw(50, 50, 5, 5);
  await driver.settle();
  expect(window.frames).toHaveLength(1);
  expect(window.frames[0]!.operations).toMatchObject([
    { op: 'paint', area: { x: 0, y: 0, width: 10, height: 20 } },
    { op: 'paint', area: { x: 50, y: 50, width: 5, height: 5 } },
  ]);
});

test('moving a control paints nothing, and moving a clipped one paints only what comes into view', async () => {
  const { shell, driver, open } = await setUp();
  const small = patch(shell, RED, 0, 0, 20, 20);
  const tall = patch(shell, BLUE, 100, 0, 50, 5000);
  const painted: unknown[] = [];
  for (const each of [small, tall])
    each.addPaintListener(({ x, y, width, height }) => painted.push([x, y, width, height]));
  await open();
  painted.length = 0;
  small.setLocation(30, 30);
  tall.setLocation(100, -40);
  await driver.settle();
  expect(painted).toEqual([[0, 300, 50, 40]]);
});

test('a turn of the wheel draws only the exposed band', async () => {
  const { shell, driver, open } = await setUp();
  const board = new Board(shell);
  board.setBounds(0, 0, 200, 100);
  await open();
  board.painted.length = 0;
  await driver.mouse.move(50, 50);
  await driver.mouse.wheel(0, 30);
  expect(board.painted).toEqual([[0, 70, 200, 100]]);
});

test('a control may dispose of itself, or of its shell, while it paints', async () => {
  const { display, shell, driver, open } = await setUp();
  const canvas = patch(shell, RED, 0, 0, 50, 50);
  canvas.addPaintListener(() => canvas.dispose());
  await open();
  expect(driver.window().surfaceCount).toBe(1);
  const other = new Shell(display);
  other.addPaintListener(() => other.dispose());
  other.open();
  await driver.settle();
  expect(display.getShells()).toEqual([shell]);
});

describe.each([1, 1.25, 1.5, 1.75, 2])('at scale %s', (scale) => {
  test('neighbours leave no gap, and a frame keeps all four edges', async () => {
    const { shell, driver, open } = await setUp({ scale, width: 120, height: 40 });
    shell.setBackground(GREEN);
    for (let x = 0; x < 120; x += 7) patch(shell, RED, x, 0, 7, 10);
    const framedAt = [1, 14, 27, 40];
    for (const x of framedAt) new Canvas(shell, SWT.BORDER).setBounds(x, 21, 11, 11);
    await open();
    const { data, width } = driver.window().pixels();
    const row = (y: number) =>
      Array.from({ length: width }, (_, x) => data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).join());
    expect(new Set(row(2))).toEqual(new Set(['255,0,0']));
    const edges = row(Math.round(26 * scale)).filter((color) => color !== '0,255,0');
    expect(edges).toHaveLength(2 * framedAt.length * Math.floor(scale));
    expect(new Set(edges).size).toBe(1);
  });

  test.each(seeds(6))('after random changes the picture equals a full repaint, seed %i', async (seed) => {
    const random = createRandom(seed);
    const { shell, driver, open } = await setUp({ scale, width: 160, height: 120 });
    const anyBounds = () =>
      [random.int(-30, 100), random.int(-30, 80), random.int(0, 200), random.int(0, 160)] as const;
    const anyColor = () => new Color(random.int(0, 255), random.int(0, 255), random.int(0, 255));
    let controls: Composite[] = [];
    const create = () => {
      const parent = random.pick([shell, shell, ...controls]);
      const control = random.chance(0.5) ? new Board(parent) : patch(parent, anyColor(), 0, 0, 0, 0);
      control.setBounds(...anyBounds());
      controls.push(control);
    };
    const holds = (outer: Composite, inner: Composite | null): boolean =>
      inner !== null && (inner === outer || holds(outer, inner.getParent()));
    const changes: ((control: Composite) => void)[] = [
      create,
      create,
      (control) => control.setBounds(...anyBounds()),
      (control) =>
        control.setLocation(control.getLocation().x + random.int(-9, 9), control.getLocation().y + random.int(-9, 9)),
      (control) => control.setVisible(!control.getVisible() || random.chance(0.5)),
      (control) => control.moveAbove(random.pick([null, ...controls])),
      (control) => control.moveBelow(random.pick([null, ...controls])),
      (control) => control.setBackground(anyColor()),
      (control) => control.redraw(...anyBounds()),
      (control) =>
        control.getVerticalBar()?.setSelection(control.getVerticalBar()!.getSelection() + random.int(-25, 40)),
      (control) =>
        control.getHorizontalBar()?.setSelection(control.getHorizontalBar()!.getSelection() + random.int(-25, 40)),
      (control) => control.setOrientation(random.pick([SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT])),
      (control) => control.setParent(random.pick([shell, ...controls.filter((other) => !holds(control, other))])),
      (control) => random.chance(0.4) && control.dispose(),
    ];
    await open();
    for (let round = 0; round < 12; round++) {
      for (let step = 0; step < 12; step++) {
        if (controls.length === 0) create();
        random.pick(changes)(random.pick(controls));
        controls = controls.filter((control) => !control.isDisposed());
        if (random.chance(0.4)) await driver.settle();
      }
      await driver.settle();
      const incremental = Buffer.from(driver.window().pixels().data);
      const surfaces = driver.window().surfaceCount;
      await driver.window().crashRenderer();
      expect(incremental.equals(Buffer.from(driver.window().pixels().data)), `round ${round}`).toBe(true);
      expect(driver.window().surfaceCount).toBe(surfaces);
    }
  });
});

import type Siblings from './programs/siblings';
import type Tiles from './programs/tiles';
import { expect, test } from './support';

const COLORS = { red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255] };

test('the first sibling is on top, for the eye and for the pointer, until it is restacked', async ({ launch }) => {
  const app = await launch.program<typeof Siblings>('siblings');
  const screen = await app.screen();
  const clicks: string[] = [];
  const expectOnTop = async (name: keyof typeof COLORS, x: number, y: number) => {
    await expect.poll(() => screen.pixelAt(x, y)).toEqual(COLORS[name]);
    await screen.click(x, y);
    clicks.push(name);
    await expect.poll(() => app.remote.clicks()).toEqual(clicks);
  };
  await expectOnTop('red', 100, 100);
  await expectOnTop('green', 135, 135);
  await expectOnTop('blue', 170, 170);

  await app.remote.moveAbove('blue', 'red');
  await expectOnTop('blue', 100, 100);
  await app.remote.moveBelow('red', 'green');
  await expectOnTop('green', 60, 60);
  await app.remote.moveBelow('blue', 'red');
  await expectOnTop('green', 100, 100);
});

test('after its renderer crashes, a window comes back as it was and takes input', async ({ launch }) => {
  const app = await launch.program<typeof Siblings>('siblings');
  await app.remote.moveAbove('blue', 'red');
  await app.crashRenderer();
  const screen = await app.screen();
  await expect.poll(() => [screen.pixelAt(30, 30), screen.pixelAt(100, 100)]).toEqual([COLORS.red, COLORS.blue]);
  await screen.click(100, 100);
  await expect.poll(() => app.remote.clicks()).toEqual(['blue']);
});

test('a reload paints everything again', async ({ launch }) => {
  const app = await launch.program<typeof Siblings>('siblings');
  await app.page.reload();
  const screen = await app.screen();
  await expect.poll(() => screen.pixelAt(100, 100)).toEqual(COLORS.red);
});

test('no frame is sent while nothing changes', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Siblings>('siblings');
  const letFramesPass = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 60; count++) await new Promise(requestAnimationFrame);
    });
  await letFramesPass();
  const before = await remote.frames();
  await letFramesPass();
  expect(await remote.frames()).toBe(before);
  await remote.moveAbove('blue', 'red');
  expect(await remote.frames()).toBe(before + 1);
});

for (const scale of [1, 1.25, 1.5, 1.75, 2]) {
  test(`at a scale of ${scale}, the screen shows each canvas pixel for pixel, with no gap between them`, async ({
    launch,
  }) => {
    const app = await launch.program<typeof Tiles>('tiles', { scale, env: { TILE_SCALE: String(scale) } });
    expect((await app.screen()).scale).toBe(scale);

    // A gap would be red, and a stretched or shifted canvas would be grey or differ from its own pixels.
    const tiles = await app.page
      .locator('.surface:not(:has(.surface)) > canvas')
      .evaluateAll((all: HTMLCanvasElement[]) =>
        all.map((canvas) => {
          const { x, y } = canvas.getBoundingClientRect();
          const { data, width } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
          const reds = Array.from(data.filter((_, index) => index % 4 === 0));
          return { left: Math.round(x * devicePixelRatio), top: Math.round(y * devicePixelRatio), width, reds };
        }),
      );
    expect(tiles).toHaveLength(49);
    const { start, end } = await app.remote.area();
    const faults = async () => {
      // The window is found anew each time, since it may still be moving into its place.
      const at = (await app.screen()).capture();
      const colors = new Set<string>();
      for (let y = Math.ceil(start * scale); y < Math.floor(end * scale); y++) {
        for (let x = Math.ceil(start * scale); x < Math.floor(end * scale); x++) colors.add(at(x, y).join());
      }
      const differing = tiles.filter(({ left, top, width, reds }) =>
        reds.some((red, index) => at(left + (index % width), top + Math.floor(index / width))[0] !== red),
      );
      return { colors: [...colors].sort(), differing: differing.length };
    };
    await expect.poll(faults).toEqual({ colors: ['0,0,0', '255,255,255'], differing: 0 });
  });
}

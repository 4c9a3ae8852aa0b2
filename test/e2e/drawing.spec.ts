import type { Page } from '@playwright/test';
import { ImageSurface } from '../../src/cairo/index';
import type Drawings from './programs/drawings';
import { expect, test } from './support';

const PAGE = 40;
const LEAVES = '.surface:not(:has(.surface)) > canvas';

/** The innermost canvases as PNG files, in reading order. */
async function picturesOn(page: Page): Promise<Buffer[]> {
  const urls = await page.locator(LEAVES).evaluateAll((all: HTMLCanvasElement[]) =>
    all
      .map((canvas) => ({ box: canvas.getBoundingClientRect(), url: canvas.toDataURL() }))
      .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
      .map(({ url }) => url),
  );
  return urls.map((url) => Buffer.from(url.split(',')[1]!, 'base64'));
}

for (const scale of [1, 1.25]) {
  test(`at a scale of ${scale}, each drawing is the same on a widget as on an image surface`, async ({ launch }) => {
    test.slow();
    const { page, remote } = await launch.program<typeof Drawings>('drawings', { scale });
    const total = await remote.count();
    expect(total).toBeGreaterThan(150);
    const faults: string[] = [];
    for (let first = 0; first < total; first += PAGE) {
      await remote.show(first, PAGE);
      const pictures = await picturesOn(page);
      expect(pictures).toHaveLength(Math.min(PAGE, total - first));
      faults.push(
        ...(await remote.compare(
          first,
          pictures.map((png) => png.toString('base64')),
          scale,
        )),
      );
    }
    expect(faults).toEqual([]);
  });
}

test('an image crosses to the renderer once, and is freed there when it is disposed', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Drawings>('drawings');
  // Pixels reach a canvas by putImageData only when they are uploaded.
  const uploads = await page.evaluateHandle(() => {
    const canvases: (HTMLCanvasElement | OffscreenCanvas)[] = [];
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      const { putImageData } = prototype;
      prototype.putImageData = function (this: CanvasRenderingContext2D, ...values: [ImageData, number, number]) {
        canvases.push(this.canvas);
        Reflect.apply(putImageData, this, values);
      };
    }
    return canvases;
  });
  const held = () => uploads.evaluate((all) => all.map(({ width, height }) => [width, height]));

  await remote.showPhoto(301, 203);
  for (let count = 0; count < 3; count++) await remote.redraw();
  const [picture] = await picturesOn(page);
  expect([...ImageSurface.createFromPNG(picture!).getPixels().subarray(0, 4)]).toEqual([0, 128, 255, 255]);
  expect(await held()).toEqual([[301, 203]]);

  await remote.disposePhoto();
  await expect.poll(held).toEqual([[0, 0]]);
});

import { ImageLoader, SWT } from 'mullion';
import { Context, Format, ImageSurface } from 'mullion/cairo';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project, start } from '../support';

/** Its left half has a colour, and its right half is transparent. */
function png(width: number, height: number, [red, green, blue]: [number, number, number]) {
  const surface = new ImageSurface(Format.ARGB32, width, height);
  const cr = new Context(surface);
  cr.setSourceRGB(red, green, blue);
  cr.rectangle(0, 0, width / 2, height);
  cr.fill();
  return Buffer.from(surface.toPNG());
}

async function view(name: string, content: string | Buffer) {
  const at = project({ [name]: content });
  const app = await start(at, [name]);
  const pixel = (dx: number, dy = 0) => {
    const { x, y } = app.driver.getByRole('img', { name }).center;
    return app.driver
      .window()
      .pixelAt(Math.round(x + dx), Math.round(y + dy))
      .slice(0, 3)
      .join();
  };
  return { ...app, at, pixel };
}

it('shows an image on a chequered ground, zooms it, and follows its file', async () => {
  const { at, driver, find, pixel } = await view('a.png', png(64, 32, [1, 0, 0]));
  await find('text', { name: '64 × 32' });
  expect([pixel(-20), pixel(-40)]).toEqual(['255,0,0', '255,255,255']);
  expect(pixel(4)).not.toBe(pixel(12));
  await driver.press('Control+=');
  await find('button', { name: '150%' });
  expect(pixel(-40)).toBe('255,0,0');

  writeFileSync(at('a.png'), png(64, 32, [0, 0, 1]).subarray(0, 60));
  await find('alert', { name: 'Cannot show a.png: the image is a damaged PNG file: it ends too early.' });
  writeFileSync(at('a.png'), png(64, 32, [0, 0, 1]));
  await driver.waitFor(() => pixel(-40) === '0,0,255');
  expect(driver.queryByRole('alert')).toBeNull();
});

it('fits a large image, and is sharp at its actual size', async () => {
  const { driver, find, pixel } = await view('a.png', png(4000, 1000, [0, 0, 0]));
  await find('button', { name: /^[1-4]\d%$/ });
  await driver.press('1');
  await find('button', { name: '100%' });
  const edge = () => [-2, -1, 0, 1].map((dx) => Number(pixel(dx).split(',')[0]));
  await driver.waitFor(
    () => edge().includes(0) && edge().at(-1)! > 200 && edge().every((red) => red === 0 || red > 200),
  );
});

it('turns a photo as its camera says', async () => {
  const loader = new ImageLoader();
  loader.load(png(32, 64, [1, 1, 1]));
  const jpeg = loader.encode(SWT.IMAGE_JPEG);
  const transposed = 'ffe100224578696600004d4d002a00000008000101120003000000010005000000000000';
  const bytes = Buffer.concat([jpeg.subarray(0, 2), Buffer.from(transposed, 'hex'), jpeg.subarray(2)]);
  const { find, pixel } = await view('a.jpg', bytes);
  await find('text', { name: '64 × 32' });
  expect([pixel(-20, -8), pixel(20, -8), pixel(20, 8)]).toEqual(['255,255,255', '255,255,255', '0,0,0']);
});

it('refuses an absurd size before it decodes', async () => {
  const bytes = png(2, 2, [0, 0, 0]);
  for (const at of [16, 20]) bytes.writeUInt32BE(60_000, at);
  const { find } = await view('a.png', bytes);
  await find('alert', { name: /^Cannot show a.png: the image cannot be 60000 × 60000 pixels/ });
});

it('opens an SVG as text, and as an image on request', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="M0 0h20v20H0z" fill="lime"/></svg>';
  const { driver, workbench, textOf, pixel } = await view('a.svg', svg);
  expect(textOf('a.svg')).toBe(svg);
  await workbench.editors.reopenWith(workbench.editors.active!, 'image');
  await driver.waitFor(() => pixel(0) === '0,255,0');
});

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Context, Format, ImageSurface } from 'mullion/cairo';
import { expect, test, vi } from 'vitest';
import { ImageLedger } from '../../src/cairo/image-ledger';
import { RecordingSurface } from '../../src/cairo/recording-surface';
import { BLUE, createWindow, fillRect, RED } from './support';

function solid(color: number[]) {
  const image = new ImageSurface(Format.ARGB32, 2, 2);
  fillRect(new Context(image), color, 0, 0, 2, 2);
  return image;
}

const showing =
  (image: ImageSurface, x = 0) =>
  (cr: Context) => {
    cr.setSourceSurface(image, x, 0);
    cr.paint();
  };

function show(image: ImageSurface, ledger: ImageLedger) {
  showing(image)(new Context(new RecordingSurface({ x: 0, y: 0, width: 9, height: 9 }, 1, ledger)));
  return ledger.takeChanges();
}

test('an image crosses once to each window, and again after a reset', () => {
  const [image, first, second] = [solid(RED), new ImageLedger(), new ImageLedger()];
  expect([first, first, second].map((ledger) => show(image, ledger).uploads.length)).toEqual([1, 0, 1]);
  first.reset();
  expect([first, second].map((ledger) => show(image, ledger).uploads.length)).toEqual([1, 0]);
});

test('finishing an image frees it in every window that is still there', () => {
  const [image, onRelease, onGoneRelease] = [solid(RED), vi.fn(), vi.fn()];
  const [ledger, gone] = [new ImageLedger(onRelease), new ImageLedger(onGoneRelease)];
  const { id } = show(image, ledger).uploads[0]!;
  show(image, gone);
  gone.dispose();
  expect(ledger.takeChanges().releases).toEqual([]);
  image.finish();
  expect([onRelease.mock.calls.length, onGoneRelease.mock.calls.length]).toEqual([1, 0]);
  expect(ledger.takeChanges()).toEqual({ uploads: [], releases: [id] });
});

test('an image that is changed and finished within one paint shows as it was at each use', () => {
  const [window, image] = [createWindow(4, 2), solid(RED)];
  window.paint((cr) => {
    showing(image)(cr);
    fillRect(new Context(image), BLUE, 0, 0, 2, 2);
    showing(image, 2)(cr);
    image.finish();
  });
  expect([window.pixelAt(0, 0), window.pixelAt(3, 0), window.replayer.imageCount]).toEqual([RED, BLUE, 0]);
});

test('a window holds one edition of an image that keeps changing', () => {
  const [window, image] = [createWindow(2, 2), solid(RED)];
  for (let level = 0; level < 5; level++) {
    image.setPixels(new Uint8Array(16).fill(255 - level));
    window.paint(showing(image));
    expect([window.pixelAt(0, 0)[3], window.replayer.imageCount]).toEqual([255 - level, 1]);
  }
});

test('an image that is collected is freed', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const ledger = new ImageLedger();
  const id = (() => show(solid(RED), ledger).uploads[0]!.id)();
  await expect.poll(() => (collect(), ledger.takeChanges().releases), { timeout: 30_000 }).toEqual([id]);
});

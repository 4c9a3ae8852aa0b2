import { Context, Format, ImageSurface, type Pattern } from 'mullion/cairo';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Replayer } from '../../src/cairo/replay/index';
import { createSkiaCanvas } from '../../src/cairo/skia';
import { onImage } from '../support/drawings';
import { BLUE, createWindow, fillRect, RED } from './support';

function makeSource(cr: Context, color: number[]) {
  cr.pushGroup();
  fillRect(cr, color, 0, 0, 1, 1);
  cr.popGroupToSource();
}

function paintManyGroups(cr: Context) {
  for (let count = 0; count < 50; count++) {
    makeSource(cr, BLUE);
    cr.paint();
  }
}

test('on an image, groups are freed as a loop goes on', () => {
  const finish = vi.spyOn(ImageSurface.prototype, 'finish');
  onTestFinished(() => finish.mockRestore());
  paintManyGroups(new Context(new ImageSurface(Format.ARGB32, 1, 1)));
  expect(finish.mock.calls.length).toBeGreaterThanOrEqual(48);
});

test('on a widget, replay holds few groups at a time, and none afterwards', () => {
  const window = createWindow(1, 1);
  const made: { width: number }[] = [];
  const held = () => made.filter(({ width }) => width > 0).length;
  let most = 0;
  const replayer = new Replayer((width, height) => {
    const canvas = createSkiaCanvas(width, height);
    made.push(canvas);
    most = Math.max(most, held());
    return canvas;
  });
  const area = { x: 0, y: 0, width: 1, height: 1 };
  replayer.paint(window.canvas, window.record(paintManyGroups), { area, scale: 1, originX: 0, originY: 0 });
  expect([made.length, most, held()]).toEqual([50, 2, 0]);
});

test.each<[string, (cr: Context) => void]>([
  ['a saved state', (cr) => (cr.save(), paintManyGroups(cr), cr.restore())],
  ['the state outside isolate', (cr) => cr.isolate(() => paintManyGroups(cr))],
  ['the state outside a group', (cr) => (cr.pushGroup(), paintManyGroups(cr), cr.popGroup())],
  ['the caller', (cr) => ((kept: Pattern) => (paintManyGroups(cr), cr.setSource(kept)))(cr.getSource())],
  [
    'a later group',
    (cr) => {
      cr.pushGroup();
      cr.paint();
      cr.popGroupToSource();
      cr.isolate(() => paintManyGroups(cr));
    },
  ],
])('a group lives on while %s draws with it', (_, meanwhile) => {
  const draw = (cr: Context) => {
    makeSource(cr, RED);
    meanwhile(cr);
    cr.paint();
  };
  const window = createWindow(1, 1);
  window.paint(draw);
  expect([[...window.pixels()], [...onImage({ width: 1, height: 1, draw }).getPixels()]]).toEqual([RED, RED]);
});

test('isolate is no group, and a pop within it cannot end one from outside', () => {
  const cr = new Context(new ImageSurface(Format.ARGB32, 1, 1));
  cr.pushGroup();
  expect(() => cr.isolate(() => cr.popGroup())).toThrow(/no matching pushGroup/);
});

import { Canvas, Color, FillLayout, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { watchRepaints } from './repaint';
import { setUp } from './ui';

async function showDisc() {
  const differenceFromRepaint = watchRepaints();
  const { shell, driver, open } = await setUp({ width: 40, height: 40 });
  shell.setLayout(new FillLayout());
  const canvas = new Canvas(shell, SWT.NONE);
  const look = { grey: 0 };
  canvas.addPaintListener(({ gc }) => {
    gc.setBackground(new Color(look.grey, look.grey, look.grey));
    gc.fillOval(3, 3, 33, 33);
  });
  await open();
  const redrawPart = () => (canvas.redraw(0, 0, 11, 13), driver.settle());
  return { look, redrawPart, driver, difference: () => differenceFromRepaint(shell) };
}

test('a shape that was drawn in two parts is shaded otherwise by Skia, and is no difference', async () => {
  const { driver, redrawPart, difference } = await showDisc();
  const whole = driver.window().screenshot();
  await redrawPart();
  expect(driver.window().screenshot().equals(whole)).toBe(false);
  expect(await difference()).toBeNull();
});

test('a shape that is stale by one level is a difference', async () => {
  const { look, redrawPart, difference } = await showDisc();
  look.grey = 1;
  await redrawPart();
  expect(await difference()).toMatch(/differs at/);
});

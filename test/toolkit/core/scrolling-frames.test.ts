import { Canvas, FillLayout, List, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

class Paper extends Canvas {
  override scrollsByPixels = true;

  protected override updateScrollRange(): void {
    for (const bar of [this.getHorizontalBar(), this.getVerticalBar()])
      bar?.getAdjustment().configure({ upper: 2000, pageSize: 300 });
  }
}

test.each([
  ['round corners', { radius: 8 }, 1],
  ['round corners', { radius: 8 }, 1.25],
  ['focus ring', { radius: 0, outlineColor: 'focusRing', outlineWidth: 3 }, 1.5],
])('scrolling leaves no copy of the %s in the content', async (_, rule, scale) => {
  const { display, shell, driver, open } = await setUp({ scale });
  display.addStyles({ paper: rule });
  shell.setLayout(new FillLayout());
  new Paper(shell, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL).getStyleContext().setName('paper');
  await open();
  await driver.mouse.move(100, 100);
  for (const [x, y] of [
    [0, 120],
    [80, 0],
    [0, -40],
  ] as const)
    await driver.mouse.wheel(x, y);
  await driver.mouse.leave();
  const scrolled = driver.window().screenshot();
  await driver.window().crashRenderer();
  expect(driver.window().screenshot().equals(scrolled)).toBe(true);
});

test.each([
  [3, true],
  [50, false],
])('showing row %i before the first layout scrolls no further than it must', async (row, staysAtTop) => {
  const { shell, driver, open } = await setUp();
  const list = new List(shell, SWT.SINGLE);
  list.setItems(Array.from({ length: 100 }, (_, index) => `Row ${index}`));
  list.setCursorPath([row]);
  shell.setLayout(new FillLayout());
  await open();
  const shown = driver.getAllByRole('option').map(({ node }) => node.name);
  expect(staysAtTop ? shown[0] : shown.at(-1)).toBe(`Row ${staysAtTop ? 0 : row}`);
});

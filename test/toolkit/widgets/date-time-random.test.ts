import { DateTime, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom } from '../../support/random';
import { holdTime, setUp } from '../../support/ui';

const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'PageUp', 'Home', 'End', 'Backspace', 'Enter', 'F4'];

test.each([
  [SWT.DATE | SWT.DROP_DOWN, 'de'],
  [SWT.DATE | SWT.LONG, 'th'],
  [SWT.TIME, 'ja-u-hc-h11'],
  [SWT.TIME, 'ko'],
])('no keys give the style %i in %s an invalid value or a stale picture', async (style, locale) => {
  const { shell, driver, open } = await setUp({ width: 300, height: 280 });
  holdTime(shell);
  const control = new DateTime(shell, style);
  control.setLocale(locale);
  control.setDate(2024, 0, 31);
  control.pack();
  await open();
  const random = createRandom(7);
  for (let step = 0; step < 60; step++) {
    await driver.press(random.pick([...KEYS, ...'0123789ap.']));
    const [year, month, day] = [control.getYear(), control.getMonth(), control.getDay()];
    const date = new Date(Date.UTC(year, month, day, control.getHours(), control.getMinutes(), control.getSeconds()));
    expect([date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()]).toEqual([year, month, day]);
  }
  const before = driver.window().screenshot();
  shell.redraw(0, 0, 300, 280, true);
  await driver.settle();
  expect(driver.window().screenshot().equals(before)).toBe(true);
});

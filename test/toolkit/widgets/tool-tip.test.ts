import { SWT, ToolTip } from 'mullion';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

async function show() {
  const ui = await setUp();
  await ui.open();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const tip = new ToolTip(ui.shell, SWT.BALLOON | SWT.ICON_WARNING);
  tip.setText('R&D');
  tip.setMessage('A long message. '.repeat(12));
  tip.setLocation(ui.shell.toDisplay(390, 290));
  tip.setVisible(true);
  await ui.driver.settle();
  return { ...ui, tip };
}

test('it shows plain text inside its shell, and a click selects and hides it', async () => {
  const { driver, tip } = await show();
  const { x, y, width, height } = driver.getByRole('text', { name: /long message/ }).bounds;
  expect([x > 0, y > 0, x + width < 400, y + height < 290]).toEqual([true, true, true, true]);
  const clicks = record([tip], SWT.Selection, () => tip.getVisible());
  await driver.getByRole('text', { name: 'R&D' }).click();
  expect([clicks, tip.getVisible(), driver.queryByRole('alert')]).toEqual([[true], false, null]);
});

test('it hides after a while, unless told to stay, and for Escape', async () => {
  const { driver, tip } = await show();
  const wait = () => (vi.advanceTimersByTime(10_000), driver.settle());
  await wait();
  expect(tip.getVisible()).toBe(false);
  tip.setVisible(true);
  tip.setAutoHide(false);
  await wait();
  expect(tip.getVisible()).toBe(true);
  await driver.press('Escape');
  expect(tip.getVisible()).toBe(false);
});

test('disposal leaves no timer, listener or surface', async () => {
  const { driver, shell, tip } = await show();
  tip.dispose();
  await driver.settle();
  const listening = [SWT.Dispose, SWT.Resize].some((type) => shell.isListening(type));
  expect([vi.getTimerCount(), listening, driver.queryByRole('alert')]).toEqual([0, false, null]);
  expect(() => tip.setVisible(true)).toThrow('disposed');
});

import { Spinner, SWT, Text } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function spinnerWith(style: number = SWT.NONE) {
  const ui = await setUp();
  const spinner = new Spinner(ui.shell, SWT.BORDER | style);
  spinner.setBounds(10, 10, 100, 28);
  const other = new Text(ui.shell);
  other.setBounds(10, 50, 100, 28);
  const heard: number[] = [];
  spinner.addSelectionListener(() => heard.push(spinner.getSelection()));
  await ui.open();
  const retype = async (text: string) => {
    await ui.driver.press('Control+A');
    await ui.driver.type(text);
  };
  return { ...ui, spinner, other, heard, retype };
}

test('arrows and page keys step it, within its range', async () => {
  const { driver, spinner, heard } = await spinnerWith();
  spinner.setValues(5, 0, 20, 0, 2, 10);
  for (const key of ['ArrowUp', 'PageUp', 'PageUp', 'ArrowUp', 'ArrowDown', 'PageDown']) await driver.press(key);
  expect(heard).toEqual([7, 17, 20, 18, 8]);
  expect(driver.getByRole('spinbutton').node).toMatchObject({ range: { value: 8, maximum: 20 }, text: { value: '8' } });
});

test('with WRAP it stops at an end, and then goes round', async () => {
  const { driver, spinner, heard } = await spinnerWith(SWT.WRAP);
  spinner.setSelection(95);
  for (const key of ['PageUp', 'ArrowUp', 'ArrowDown']) await driver.press(key);
  expect([heard, spinner.getStyle() & SWT.WRAP]).toEqual([[100, 0, 100], SWT.WRAP]);
});

test('a button steps it and gives it the focus, and repeats while it is held', async () => {
  const { driver, spinner, other } = await spinnerWith();
  other.setFocus();
  const { x, y } = driver.getByRole('button', { name: 'Increase' }).center;
  await driver.mouse.move(x, y);
  await driver.mouse.down();
  expect(spinner.isFocusControl()).toBe(true);
  await driver.waitFor(() => expect(spinner.getSelection()).toBeGreaterThan(2));
  await driver.mouse.up();
  const reached = spinner.getSelection();
  await driver.getByRole('button', { name: 'Decrease' }).click();
  expect(spinner.getSelection()).toBeLessThan(reached);
});

test('only what could become a number can be typed', async () => {
  const { spinner, retype } = await spinnerWith();
  await retype('-1a.2');
  expect([spinner.getText(), spinner.getSelection()]).toEqual(['12', 12]);
  spinner.setValues(0, -1000, 1000, 2, 1, 10);
  await retype('-1,159');
  expect([spinner.getText(), spinner.getSelection()]).toEqual(['-1,15', -115]);
});

test.each(['Enter', 'Tab'])('%s puts right a text that is out of range, or empty', async (key) => {
  const { driver, spinner, retype } = await spinnerWith();
  await retype('250');
  await driver.press(key);
  expect(spinner.getText()).toBe('100');
  spinner.setFocus();
  await driver.press('Control+A');
  await driver.press('Delete');
  await driver.press(key);
  expect([spinner.getText(), spinner.getSelection()]).toEqual(['100', 100]);
});

test('the program changes it with Modify, but without Selection', async () => {
  const { spinner, heard } = await spinnerWith();
  const texts: string[] = [];
  spinner.addModifyListener(() => texts.push(spinner.getText()));
  spinner.setSelection(5);
  spinner.setSelection(5);
  spinner.setDigits(2);
  expect([texts, heard]).toEqual([['5', '0.05'], []]);
  expect(() => spinner.setSelection(NaN)).toThrow(/the selection is NaN/);
  expect(() => spinner.setDigits(16)).toThrow(/at most 15/);
});

test('the wheel steps it only while it has the focus, and READ_ONLY leaves only stepping', async () => {
  const { driver, spinner, other, retype } = await spinnerWith(SWT.READ_ONLY);
  await retype('7');
  await driver.mouse.move(30, 20);
  await driver.mouse.wheel(0, -50);
  other.setFocus();
  await driver.mouse.wheel(0, -50);
  expect(spinner.getSelection()).toBe(1);
});

test('its width follows its range, and not its number', async () => {
  const { spinner } = await spinnerWith();
  const size = () => spinner.computeSize(SWT.DEFAULT, SWT.DEFAULT);
  const before = size();
  spinner.setSelection(100);
  expect([size(), before.y]).toEqual([before, 28]);
  spinner.setMaximum(1_000_000);
  expect(size().x).toBeGreaterThan(before.x);
});

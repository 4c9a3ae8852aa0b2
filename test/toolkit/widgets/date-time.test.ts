import { Button, DateTime, Label, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

async function show(style: number, locale = 'en-US') {
  const ui = await setUp({ height: 340 });
  const control = new DateTime(ui.shell, style | SWT.BORDER);
  control.setLocale(locale);
  control.setDate(2023, 1, 15);
  control.setTime(13, 14, 15);
  control.pack();
  await ui.open();
  const date = () => [control.getYear(), control.getMonth(), control.getDay()];
  const time = () => [control.getHours(), control.getMinutes(), control.getSeconds()];
  const press = async (...keys: string[]) => {
    for (const key of keys) await ui.driver.press(key);
  };
  const fields = () => ui.driver.getAllByRole('spinbutton').map(({ node }) => node.name);
  return { ...ui, control, date, time, press, fields, changes: record([control], SWT.Selection, date) };
}

test.each([
  [SWT.DATE, 'en-US', ['month', 'day', 'year']],
  [SWT.DATE | SWT.SHORT, 'en-US', ['month', 'year']],
  [SWT.DATE | SWT.LONG, 'de', ['Tag', 'Monat', 'Jahr']],
  [SWT.TIME, 'en-US', ['hour', 'minute', 'second', 'AM/PM']],
  [SWT.TIME | SWT.SHORT, 'en-GB', ['hour', 'minute']],
])('the style %i in %s has the fields %j', async (style, locale, names) => {
  expect((await show(style, locale)).fields()).toEqual(names);
});

test('the arrows choose a field and step it, round and without touching the others', async () => {
  const { press, date, changes } = await show(SWT.DATE);
  await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'End', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'PageUp');
  expect(date()).toEqual([2033, 11, 1]);
  expect(changes).toHaveLength(5);
});

test.each([
  ['en-US', '12/31/1999', [1999, 11, 31]],
  ['en-US', '3/4/2025', [2025, 2, 4]],
  ['en-US', '01022003', [2003, 0, 2]],
  ['en-US', '1/1/99', [1999, 0, 1]],
  ['en-US', 'jul 4 12', [2012, 6, 4]],
  ['en-US', '5/6/0001', [2023, 4, 6]],
  ['de', '31.1.2020', [2020, 0, 31]],
  ['de', '29.02.2024', [2024, 1, 29]],
  ['de', '31.02.2023', [2023, 1, 28]],
  ['ar-EG', '٢١/٣/٢٠٢٠', [2020, 2, 21]],
])('in %s, typing %s gives %j to the default button', async (locale, typed, expected) => {
  const { driver, shell, date } = await show(SWT.DATE, locale);
  const button = new Button(shell);
  shell.setDefaultButton(button);
  const seen = record([button], SWT.Selection, date);
  await driver.type(typed);
  await driver.press('Enter');
  expect(seen).toEqual([expected]);
});

test.each([
  ['en-US', '12:05:09a', [0, 5, 9]],
  ['en-US', '9:30:00 p', [21, 30, 0]],
  ['de', '2359', [23, 59, 15]],
])('in %s, typing %s gives the time %j', async (locale, typed, expected) => {
  const { driver, time } = await show(SWT.TIME, locale);
  await driver.type(typed);
  expect(time()).toEqual(expected);
});

test('a click chooses a field, which the buttons then step', async () => {
  const { driver, date } = await show(SWT.DATE);
  await driver.getByRole('spinbutton', { name: 'year' }).click();
  await driver.getByRole('button', { name: 'Decrease' }).click();
  expect(date()).toEqual([2022, 1, 15]);
});

test('a time reads from left to right also in a right-to-left control', async () => {
  const { driver, shell, press, time } = await show(SWT.TIME, 'de');
  shell.setOrientation(SWT.RIGHT_TO_LEFT);
  await press('ArrowRight', 'ArrowUp');
  const lefts = driver.getAllByRole('spinbutton').map(({ bounds }) => bounds.x);
  expect([lefts, time()]).toEqual([[...lefts].sort((a, b) => a - b), [13, 15, 15]]);
});

test('a calendar moves by days, weeks, months and years, and stops at its limits', async () => {
  const { control, press, changes, date } = await show(SWT.CALENDAR);
  await press('ArrowRight', 'ArrowUp', 'PageUp', 'End', 'PageDown', 'Shift+PageDown', 'Home');
  expect(changes.map(String)).toEqual([
    '2023,1,16',
    '2023,1,9',
    '2023,0,9',
    '2023,0,31',
    '2023,1,28',
    '2024,1,28',
    '2024,1,1',
  ]);
  control.setDate(9999, 11, 31);
  await press('ArrowRight');
  expect(date()).toEqual([9999, 11, 31]);
});

test('a calendar starts its weeks as the locale does, and takes clicks', async () => {
  const { driver, control, date } = await show(SWT.CALENDAR);
  const opened = record([control], SWT.DefaultSelection, date);
  await driver.getByRole('button', { name: 'Next month' }).click();
  await driver.getByRole('gridcell', { name: /March 9,/ }).click({ count: 2 });
  expect([opened, driver.getAllByRole('columnheader')[0]!.node.name]).toEqual([[[2023, 2, 9]], 'Sunday']);
  control.setLocale('de');
  await driver.settle();
  expect(driver.getAllByRole('columnheader')[0]!.node.name).toBe('Montag');
  expect(() => control.setLocale('not a locale')).toThrow('"not a locale" is not a locale');
});

test('a drop-down changes the field only when a day is chosen', async () => {
  const { driver, press, changes } = await show(SWT.DROP_DOWN);
  await press('Alt+ArrowDown', 'ArrowDown', 'Escape', 'F4', 'ArrowLeft', 'Enter');
  await driver.getByRole('button', { name: 'Show calendar' }).click();
  await driver.getByRole('button', { name: 'Previous year' }).click();
  await driver.getByRole('gridcell', { name: /February 3,/ }).click();
  expect([changes.map(String), driver.queryByRole('grid')]).toEqual([['2023,1,14', '2022,1,3'], null]);
});

test('in a low window the calendar covers its field, and keeps its size', async () => {
  const { driver, shell, control, press } = await show(SWT.DROP_DOWN);
  shell.setSize(400, 260);
  control.setLocation(0, 110);
  await press('F4');
  expect(driver.getByRole('gridcell', { name: /February 15,/ }).bounds.height).toBe(28);
});

test('in a very low window the calendar shows the weeks that fit, and its arrows turn those', async () => {
  const { driver, date, press } = await show(SWT.DATE | SWT.DROP_DOWN);
  await driver.window().resize(300, 100);
  await press('F4');
  const days = () => driver.getAllByRole('gridcell');
  expect([days().length, days()[0]!.node.name]).toEqual([14, 'Sunday, February 12, 2023']);
  expect(Math.min(...days().map(({ bounds }) => bounds.height))).toBeGreaterThanOrEqual(18);
  await driver.getByRole('button', { name: 'Previous weeks' }).click();
  await driver.getByRole('gridcell', { name: 'Friday, February 3, 2023' }).click();
  expect(date()).toEqual([2023, 1, 3]);
});

test('the label before it names it', async () => {
  const { driver, shell, control } = await show(SWT.DATE);
  const label = new Label(shell);
  label.setText('&Due');
  label.moveAbove(control);
  control.redraw();
  await driver.settle();
  expect(driver.getByRole('group').node.name).toBe('Due');
});

import { ColorDialog, FontData, FontDialog, RGB, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function opened<T>(create: (ui: Awaited<ReturnType<typeof setUp>>) => { open(): Promise<T> }) {
  const ui = await setUp();
  await ui.open();
  const answer = create(ui).open();
  await ui.driver.settle();
  return { ...ui, answer };
}

test('a typed colour reaches every field, and joins the custom colours', async () => {
  let dialog!: ColorDialog;
  const { driver, answer } = await opened(({ shell }) => (dialog = new ColorDialog(shell)));
  await driver.type('12ab3c');
  expect(driver.getByRole('spinbutton', { name: 'Green' }).node.range?.value).toBe(0xab);
  await driver.press('Alt+B');
  await driver.press('ArrowUp');
  expect(driver.getByRole('textbox', { name: 'Hex' }).node.text?.value).toBe('#12ab3d');
  await driver.press('Enter');
  const chosen = new RGB(0x12, 0xab, 0x3d);
  expect([await answer, dialog.getRGB(), dialog.getRGBs()]).toEqual([chosen, chosen, [chosen]]);
});

test('the hue that was chosen for a grey is kept for the shade, by pointer and by keys', async () => {
  const { driver, answer } = await opened(({ shell }) => new ColorDialog(shell));
  await driver.getByRole('slider', { name: 'Hue' }).click();
  await driver.press('Shift+Tab');
  await driver.press('End');
  await driver.press('Enter');
  expect(await answer).toEqual(new RGB(0, 255, 255));
});

test('the arrows move through the palette, and Escape changes nothing', async () => {
  let dialog!: ColorDialog;
  const { driver, answer } = await opened(({ shell }) => (dialog = new ColorDialog(shell)));
  await driver.getByRole('option', { name: '#ffffff' }).click();
  await driver.press('ArrowDown');
  expect(driver.getByRole('textbox', { name: 'Hex' }).node.text?.value).toBe('#ffa6a6');
  await driver.press('Escape');
  expect([await answer, dialog.getRGB()]).toEqual([null, null]);
});

test('a font is found by searching, and takes a size and a style', async () => {
  const { driver, answer } = await opened(({ shell }) => new FontDialog(shell));
  await driver.type('mono jet');
  await driver.getByRole('option', { name: 'Bold' }).click();
  await driver.press('Alt+Z');
  await driver.press('ArrowUp');
  await driver.press('Enter');
  expect(String(await answer)).toBe(String(new FontData('JetBrains Mono', 10.75, SWT.BOLD)));
});

test('a font that is not installed survives the dialog', async () => {
  const font = new FontData('No Such Family', 11, SWT.ITALIC);
  const { driver, answer } = await opened(({ shell }) => {
    const dialog = new FontDialog(shell);
    dialog.setFontList([font]);
    return dialog;
  });
  await driver.type('zzzz');
  await driver.press('Enter');
  expect(String(await answer)).toBe(String(font));
});

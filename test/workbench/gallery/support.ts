import { createDisplay, driverOf } from 'mullion/headless';
import { expect, onTestFinished } from 'vitest';
import { openGallery } from '../../../src/workbench/gallery/gallery-window';
import { SECTIONS } from '../../../src/workbench/gallery/pages';

export const TITLES = Object.values(SECTIONS).flatMap((pages) => pages.map(({ title }) => title));

/** Opens the gallery alone. An error that the display reports fails the test. */
export async function startGallery(options?: Parameters<typeof createDisplay>[0]) {
  const display = await createDisplay(options);
  const errors: unknown[] = [];
  display.setErrorHandler((error) => errors.push(error));
  onTestFinished(() => {
    display.dispose();
    expect(errors).toEqual([]);
  });
  const driver = driverOf(display);
  const shell = openGallery(display);
  await driver.settle();
  /** Goes to a page by the search field. */
  const show = async (title: string) => {
    await driver.getByRole('textbox', { name: 'Find a page' }).perform('focus');
    await driver.press('Mod+A');
    await driver.insertText(title);
    await driver.getByRole('tree', { name: 'Pages' }).getByRole('treeitem', { name: title }).click();
    expect(driver.getByRole('main').node.name).toBe(title);
  };
  return { display, driver, shell, errors, show };
}

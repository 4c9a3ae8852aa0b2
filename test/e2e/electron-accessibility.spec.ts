import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ElectronApp, expect, expectAccessible, test } from './support';

/** The same beside every page, so only the last two checks take them in. */
const AROUND_PAGES = ['[role=tree][aria-label=Pages]', '[role=region][aria-label=View]', '[aria-label="Event log"]'];

test('axe-core finds nothing serious on any page of the gallery', async ({ launch }) => {
  test.slow();
  const { page } = await launch.workbench(['--gallery']);
  const pages = page.getByRole('tree', { name: 'Pages' });
  const current = pages.getByRole('treeitem', { selected: true });
  const nameOfCurrent = async () => (await current.getAttribute('aria-label'))!;
  await page.keyboard.press('End');
  await expect(page.getByRole('main')).not.toHaveAccessibleName('Overview');
  for (let title = await nameOfCurrent(); title !== 'Start'; title = await nameOfCurrent()) {
    if ((await current.getAttribute('aria-level')) === '2') {
      await expect(page.getByRole('main')).toHaveAccessibleName(title);
      await expectAccessible(page, `The page ${title}`, AROUND_PAGES);
    }
    await page.keyboard.press('ArrowUp');
    await page.locator(`[role=treeitem][aria-selected=true][aria-label="${title}"]`).waitFor({ state: 'detached' });
  }

  const destination = page.getByRole('combobox', { name: 'Destination' });
  await destination.click();
  const list = page.getByRole('listbox', { name: 'Destination' });
  await expect(list).toBeVisible();
  await expect(destination).toHaveAttribute('aria-controls', (await list.getAttribute('id'))!);
  await expectAccessible(page, 'An open combo');
  await page.keyboard.press('Escape');

  await pages.getByRole('treeitem', { name: 'Accessibility' }).click();
  const code = page.getByRole('textbox', { name: 'Postal code' });
  await expect(code).toHaveAccessibleDescription('Five digits, such as 10115');
  await expect(code).toHaveAttribute('aria-describedby');
  const check = page.getByRole('checkbox', { name: 'Leave a note' });
  await expect(check).toHaveAttribute('aria-controls');
  await check.click();
  await expect(check).not.toHaveAttribute('aria-controls');
  await page.getByRole('button', { name: 'Announce' }).click();
  await expect(page.getByRole('log')).toHaveText('Nothing in the basket');
  await expectAccessible(page, 'An announcement');
});

test('axe-core finds nothing serious in the workbench, its menus and its dialogs', async ({ launch, scratch }) => {
  const file = join(scratch, 'notes.txt');
  writeFileSync(file, 'A line\n'.repeat(200));
  const app = (await launch.workbench([scratch, file])) as ElectronApp;
  const { page } = app;
  await expect(page.getByRole('textbox', { name: 'notes.txt' })).toBeFocused();
  await expect(page.getByRole('treeitem', { name: 'notes.txt' })).toBeVisible();
  await expectAccessible(page, 'A folder and a file');

  await page.getByRole('menuitem', { name: 'Help' }).click();
  const about = page.getByRole('menuitem', { name: 'About Mullion' });
  await expect(about).toBeVisible();
  await expectAccessible(page, 'An open menu');

  const [dialog] = await Promise.all([app.electron.waitForEvent('window'), about.click()]);
  await expect(dialog.getByRole('button', { name: 'OK' })).toBeVisible();
  await expectAccessible(dialog, 'A dialog');
});

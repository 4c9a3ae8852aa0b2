import type { Page } from '@playwright/test';
import type Widgets from './programs/widgets';
import { expect, test } from './support';

/** The message box, which on Electron is in a window of its own. */
async function messageBoxOver(page: Page) {
  const candidates = () =>
    page
      .context()
      .pages()
      .map((each) => each.getByRole('alertdialog'));
  const counts = () => Promise.all(candidates().map((box) => box.count()));
  await expect.poll(counts).toContain(1);
  return candidates()[(await counts()).indexOf(1)]!;
}

test('tabs, links and a sash are found by role, and work', async ({ launch }) => {
  const { page, remote } = await launch.program<typeof Widgets>('widgets');
  await page.getByRole('tablist').getByRole('tab', { name: 'b.txt', exact: true }).click();
  await expect(page.getByRole('textbox', { name: 'b.txt' })).toBeFocused();
  await page.getByRole('link', { name: 'the first tab' }).click();
  await expect(page.getByRole('tab', { selected: true })).toHaveAccessibleName('a.txt');

  await page.getByRole('separator').hover();
  const { x, y, width } = (await page.getByRole('separator').boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 40, y + 50, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => remote.sidebarWidth()).toBe(200);
});

test('a tab closes once a message box allows it', async ({ launch }) => {
  const { page } = await launch.program<typeof Widgets>('widgets');
  await page.getByRole('button', { name: 'Close b.txt' }).click();
  const box = await messageBoxOver(page);
  await expect(box).toHaveAccessibleName('Close b.txt?');
  await expect(box.getByRole('button', { name: 'Yes' })).toBeInViewport({ ratio: 1 });
  // The window may be gone before an ordinary click could report back.
  await box.getByRole('button', { name: 'Yes' }).evaluate((yes: HTMLElement) => void setTimeout(() => yes.click(), 50));
  await expect(page.getByRole('tab')).toHaveCount(1);
});

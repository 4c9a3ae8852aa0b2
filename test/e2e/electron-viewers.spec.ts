import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './support';

/** One pixel. */
const GIF = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

test("the image decoder runs on Electron's own runtime, and the viewers are accessible", async ({
  launch,
  scratch,
}) => {
  writeFileSync(join(scratch, 'a.gif'), GIF);
  writeFileSync(join(scratch, 'a.bin'), Buffer.of(0, 1, 65));
  const { page } = await launch.workbench([join(scratch, 'a.gif'), join(scratch, 'a.bin')]);
  await expect(page.getByRole('textbox', { name: 'a.bin' })).toHaveValue(/^00 01 41 +\.\.A$/);
  await expectAccessible(page, 'The hex viewer');
  await page.getByRole('tab', { name: 'a.gif' }).click();
  await expect(page.getByRole('img', { name: 'a.gif' })).toHaveAccessibleDescription('1 by 1 pixels');
  await expectAccessible(page, 'The image viewer');
});

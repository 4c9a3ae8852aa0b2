import { expect, test } from 'vitest';
import { project, start } from './support';

test("on macOS the workbench's menus are the system's, filled before they open, and their commands run", async () => {
  const { driver } = await start(project({ 'a.txt': 'a' }), ['a.txt'], { platform: 'mac' });
  const fileItems = () => driver.nativeMenus.find(({ label }) => label === 'File')?.items ?? [];
  const close = await driver.waitFor(() => fileItems().find(({ label }) => /^Close (Editor|Tab)$/.test(label)) ?? null);
  expect(driver.queryByRole('menubar')).toBeNull();
  await driver.waitFor(() => driver.getByRole('tab', { name: /a\.txt/ }));
  await driver.chooseNativeMenu('File', close.label);
  await driver.waitFor(() => driver.queryByRole('tab', { name: /a\.txt/ }) === null);
});

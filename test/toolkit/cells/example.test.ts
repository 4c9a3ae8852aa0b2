import { readFileSync } from 'node:fs';
import * as toolkit from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

test("the example's own renderer is described, and takes clicks and keys", async () => {
  const { display, driver } = await setUp();
  const source = readFileSync(new URL('../../../examples/custom-renderer.cjs', import.meta.url), 'utf8');
  new Function('require', source)((name: string) =>
    name === 'mullion' ? toolkit : { createDisplay: async () => display },
  );
  const { x, y } = await driver.waitFor(() => driver.getByRole('gridcell', { name: '2 of 5 stars' }).bounds);
  await driver.mouse.click(x + 12, y + 12);
  expect(driver.getByRole('row', { name: 'Rooibos 1 of 5 stars' })).toBeTruthy();
  await driver.press('Space');
  expect(driver.getByRole('row', { name: 'Rooibos 2 of 5 stars' })).toBeTruthy();
});

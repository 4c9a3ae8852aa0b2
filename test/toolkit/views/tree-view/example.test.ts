import { readFileSync } from 'node:fs';
import * as toolkit from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../../support/ui';

test('the example of ten million rows jumps, reverses and selects all', async () => {
  const { display, driver } = await setUp();
  const source = readFileSync(new URL('../../../../examples/ten-million-rows.cjs', import.meta.url), 'utf8');
  new Function('require', source)((name: string) =>
    name === 'mullion' ? toolkit : { createDisplay: async () => display },
  );
  await (await driver.waitFor(() => driver.getByRole('textbox', { name: 'Go to request' }))).click();
  await driver.type('7654321');
  await driver.press('Enter');
  const row = () => driver.getByRole('row', { name: /^7,654,321 / }).node;
  expect(row()).toMatchObject({ selected: true, rowIndex: 7_654_322 });
  await driver.getByRole('columnheader', { name: 'Request' }).click();
  expect(row()).toMatchObject({ selected: true, rowIndex: 2_345_681 });
  await driver.press('Control+A');
  expect(driver.getByRole('text').node.name).toBe('10,000,000 of 10,000,000 selected');
});

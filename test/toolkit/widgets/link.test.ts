import { BoxLayout, Button, Link, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { parseLinkMarkup } from '../../../src/toolkit/widgets/link-markup';
import { setUp } from '../../support/ui';
import { record } from './support';

async function withLink(text = 'Read <a href="docs">the &manual</a> or <A>ask</A>.') {
  const ui = await setUp();
  ui.shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const link = new Link(ui.shell);
  link.setText(text);
  new Button(ui.shell).setText('Next');
  await ui.open();
  return { ...ui, link, events: record([link], SWT.Selection, (event) => event.text) };
}

test('a click reports the address, or else the text, and only on a link', async () => {
  const { driver, events } = await withLink();
  for (const name of ['the manual', 'ask']) await driver.getByRole('link', { name }).click();
  expect(driver.window().cursor).toBe('pointer');
  await driver.mouse.click(8, 8);
  expect([events, driver.window().cursor]).toEqual([['docs', 'ask'], 'default']);
});

test('Tab visits each link before it leaves, and Enter and the mnemonic press one', async () => {
  const { driver, events } = await withLink();
  for (const key of ['Enter', 'Tab', 'Enter', 'Tab']) await driver.press(key);
  expect(driver.getByRole('button').focused).toBe(true);
  await driver.press('Alt+M');
  expect(events).toEqual(['docs', 'ask', 'docs']);
});

test('it wraps, and a link on a later line can be clicked', async () => {
  const { driver, link, events } = await withLink(`${'word '.repeat(30)}<a>end</a>`);
  expect(link.getPreferredHeightForWidth(400).natural).toBeGreaterThan(2 * 16);
  await driver.getByRole('link').click();
  expect(events).toEqual(['end']);
});

test.each([
  ['a < b <b>c</b>', 'a < b <b>c</b>', []],
  ['<a>open', '<a>open', []],
  ['x</a> <a></a>', 'x</a> ', []],
  ["R&&D <a href='?a&b>'>z</a>", 'R&D z', [{ start: 4, end: 5, href: '?a&b>' }]],
])('%s is read as %s', (source, text, anchors) => {
  expect(parseLinkMarkup(source)).toMatchObject({ text, anchors });
});

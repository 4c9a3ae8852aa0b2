import { Theme } from 'mullion';
import { expect, test } from 'vitest';
import { Look } from '../../../src/workbench/terminal/screen';
import { Grid } from '../../../src/workbench/terminal/view/grid';
import { COLOUR_NAMES, contrast, Palette } from '../../../src/workbench/terminal/view/palette';
import { rowChanges } from '../../../src/workbench/terminal/view/row-changes';
import { startWithTerminal, terminalProject } from './support';

test.each(['light', 'dark', 'high-contrast', 'high-contrast-light'] as const)(
  'the colours of %s can be read',
  (name) => {
    const theme = Theme.named(name);
    const palette = new Palette(theme, true);
    const faint = COLOUR_NAMES.filter((each) => contrast(theme.getColor(each), palette.background) < 4.5);
    expect(faint).toEqual([theme.dark ? 'terminalBlack' : 'terminalBrightWhite']);
    const exact = palette.inksOf([0, 1, 'a', 232, 16, 0], true);
    expect([exact.text.toHex(), exact.ground?.toHex()]).toEqual(['#080808', '#000000']);
    for (let pair = 0; pair < 256; pair++) {
      for (const look of [0, Look.INVERSE, Look.SELECTED, Look.MATCH | Look.SELECTED]) {
        const { text, ground } = palette.inksOf([0, 1, 'a', pair >> 4, pair & 15, look], true);
        expect(contrast(text, ground ?? palette.background)).toBeGreaterThanOrEqual(4.5);
      }
    }
  },
);

test.each([0.5, 1, 1.1, 1.25, 1.5, 2])('at scale %d, cells are whole pixels and the font fills them', (scale) => {
  for (const size of [6, 12, 13, 14.5, 20]) {
    const grid = new Grid({ x: 12, y: 4, width: 800, height: 200 }, size, scale);
    for (const edge of Object.values(grid.boxOf({ column: 77, row: 5 })))
      expect(edge * scale).toBeCloseTo(Math.round(edge * scale));
    for (const look of [0, Look.BOLD | Look.ITALIC])
      expect(Math.abs(grid.fontFor(look).measure('Wi'.repeat(20)) - 40 * grid.cellWidth)).toBeLessThan(0.5);
  }
});

test.each([
  ['abcd', 'abcd', 0, []],
  ['abcd', 'abXd', 0, [2]],
  ['abcd', 'bcde', 1, [3]],
  ['abcde', 'XYabc', -2, [0, 1]],
  ['abcd:', 'bcde:', 1, [3, 4]],
  ['yyyy', 'yyyy', 0, []],
])('from the rows %s to %s', (before, after, shift, stale) => {
  expect(rowChanges([...before], [...after])).toEqual({ shift, stale });
});

test('scrolling copies pixels, and leaves the same ones as drawing anew', async () => {
  const text = Array.from({ length: 60 }, (_, at) => `\x1b[3${at % 8}m│ ${at} \x1b[3;44m日本 gy\x1b[0m █\n`).join('');
  const { driver, open, run, shows } = await startWithTerminal(terminalProject({ text }), { scale: 1.25 });
  const window = driver.window();
  await open();
  await run('cat text');
  await shows(/59.*\n\$ $/);
  const frames = window.recordFrames();
  await driver.press('Control+Shift+ArrowUp');
  await shows(/59.*$/);
  await driver.press('Control+Shift+ArrowUp');
  await shows(/58.*$/);
  expect(frames.flatMap(({ operations }) => operations).filter(({ op }) => op === 'scroll')).toHaveLength(2);
  const scrolled = window.screenshot();
  await window.crashRenderer();
  await driver.settle();
  expect(window.screenshot().equals(scrolled)).toBe(true);
});

import { Canvas, Color, SWT, Theme, type ThemeName } from 'mullion';
import type { Context } from 'mullion/cairo';
import { describe, expect, test } from 'vitest';
import light from '../../../assets/themes/light.json';
import { scratchFolder } from '../../support/scratch';
import { setUp } from '../../support/ui';

const THEMES: ThemeName[] = ['light', 'dark', 'high-contrast', 'high-contrast-light'];
const channels = ({ red, green, blue, alpha }: Color) => [red, green, blue, alpha];

function contrast(first: Color, second: Color) {
  const linear = (channel: number) => (channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  const [a, b] = [first, second].map(
    ({ red, green, blue }) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05,
  );
  return Math.max(a! / b!, b! / a!);
}

test('the theme follows the system at once, until the program chooses one', async () => {
  const { display, driver, open } = await setUp();
  let changes = 0;
  display.addListener(SWT.Settings, () => changes++);
  await open();
  const shows = (name: ThemeName) =>
    expect(driver.window().pixelAt(5, 5)).toEqual(channels(Theme.named(name).getColor('window')));
  shows('light');
  await driver.setAppearance({ dark: true });
  shows('dark');
  await driver.setAppearance({ highContrast: true });
  shows('high-contrast');
  display.setTheme(Theme.named('light'));
  await driver.setAppearance({ highContrast: false });
  shows('light');
  display.setTheme(null);
  await driver.settle();
  shows('dark');
  expect(changes).toBe(4);
});

test('a weightier rule wins, text is inherited, and the theme has the last word over the program', async () => {
  const { display, shell } = await setUp();
  display.addStyles({
    'box:hover': { radius: 3 },
    box: { radius: 1, color: 'error', fontSize: 20, spacing: 1 },
    '.wide': { radius: 2 },
  });
  const outer = new Canvas(shell);
  const context = outer.getStyleContext();
  const inner = new Canvas(outer).getStyleContext();
  context.setName('box');
  expect(context.style.radius).toBe(1);
  context.addClass('wide');
  expect([context.style.radius, context.part('knob').style.radius]).toEqual([2, 2]);
  context.setState('hover', true);
  expect([context.style.radius, inner.style.radius, inner.style.font.description.size]).toEqual([3, 0, 20]);
  expect(inner.style.color).toEqual(display.getTheme().getColor('error'));
  display.setTheme(new Theme({ styles: { box: { spacing: 9 } } }));
  expect(context.style.spacing).toBe(9);
});

test('a state that no rule asks for redraws nothing, also with a colour set by the program', async () => {
  const { shell, driver, open } = await setUp();
  const canvas = new Canvas(shell);
  canvas.setBounds(0, 0, 50, 50);
  canvas.setBackground(new Color(1, 2, 3));
  await open();
  driver.window().recordFrames();
  canvas.getStyleContext().setState('selected', true);
  await driver.settle();
  expect(driver.window().frames).toEqual([]);
});

test('each render helper draws, and draws differently by state', async () => {
  const { shell, driver, open } = await setUp({ width: 24, height: 24 });
  const box = { x: 0, y: 0, width: 24, height: 24 };
  let render: (cr: Context) => void = () => {};
  class Sample extends Canvas {
    protected override draw(cr: Context) {
      render(cr);
    }
  }
  const sample = new Sample(shell);
  sample.setBounds(box);
  shell.getDisplay().addStyles({ 'ring:focus-visible': { outlineColor: 'focusRing', outlineWidth: 2 } });
  const context = sample.getStyleContext();
  const renders = [
    render,
    ...[{}, { checked: true }, { inconsistent: true }].flatMap((states) => [
      (cr: Context) => context.part('check', states).renderCheck(cr, box),
      (cr: Context) => context.part('radio', states).renderOption(cr, box),
    ]),
    ...[false, true].map((checked) => (cr: Context) => context.part('expander', { checked }).renderExpander(cr, box)),
    ...(['up', 'left'] as const).map((direction) => (cr: Context) => context.renderArrow(cr, box, direction)),
    (cr: Context) => context.part('tooltip').renderBackground(cr, box),
    (cr: Context) => context.part('tooltip').renderFrame(cr, box),
    (cr: Context) => context.part('ring', { 'focus-visible': true }).renderFocus(cr, box),
  ];
  await open();
  const pictures = new Set<string>();
  for (render of renders) {
    sample.redraw();
    await driver.settle();
    pictures.add(driver.window().screenshot().toString('base64'));
  }
  expect(pictures.size).toBe(renders.length);
});

test.each(THEMES)('text in the theme %s meets WCAG AA on each of its backgrounds', (name) => {
  const theme = Theme.named(name);
  const pairs = Object.entries({
    text: 'window view popup control controlHover controlPressed selection selectionInactive textSelection currentLine errorBackground warningBackground',
    textMuted: 'window view popup selection selectionInactive',
    lineNumber: 'view',
    link: 'window view',
    error: 'window view errorBackground',
    warning: 'window view warningBackground',
    onAccent: 'accent accentHover accentPressed',
    ...Object.fromEntries(
      Object.keys(light.colors)
        .filter((colour) => colour.startsWith('syntax'))
        .map((colour) => [colour, 'view currentLine popup window']),
    ),
  }).flatMap(([text, backgrounds]) => backgrounds.split(' ').map((background) => [text, background] as const));
  expect(
    pairs.filter(([text, background]) => contrast(theme.getColor(text), theme.getColor(background)) < 4.5),
  ).toEqual([]);
});

describe("a user's theme file", () => {
  const TEXT = '// Mine\r\n{ "name": "Café", "extends": "dark", "colors": { "window": "mine", "mine": "#102030", }, }';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16 BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ])('extends a built-in one, saved as %s', (_encoding, bytes) => {
    const theme = Theme.load(scratchFolder({ 'mine.json': bytes })('mine.json'));
    expect([theme.name, theme.dark, theme.getColor('window').toHex()]).toEqual(['Café', true, '#102030']);
    expect(theme.getColor('text')).toEqual(Theme.named('dark').getColor('text'));
  });

  test.each([
    ['{\n"name": "a"\n"dark": true }', /line 3: comma expected/],
    ['{ "dark": "false" }', /dark: it must be true or false/],
    ['{ "name": {} }', /name: it must be a string/],
    ['{ "colors": { "text": ["#123456"] } }', /is neither/],
    ['{ "styles": { "label,": {} } }', /comma stands between/],
    ['{ "styles": { "label": { "fontWeight": 0 } } }', /fontWeight of "label": it must be a number from 1 to/],
    ['[]', /must be an object/],
    ['{ "colours": {} }', /no "colours"/],
    ['{ "extends": "solar" }', /themes are light, dark.*"solar"/],
    ['{ "colors": { "text": "reddish" } }', /"text": "reddish" is neither/],
    ['{ "colors": { "a": "b", "b": "a" } }', /circle/],
    ['{ "styles": { "button > label": {} } }', /selector looks like/],
    ['{ "styles": { "button:hovered": {} } }', /the states are/],
    ['{ "styles": { "button": { "colour": "text" } } }', /colour of "button": the properties are/],
    ['{ "styles": { "button": { "padding": [1, "2"] } } }', /padding of "button": it must be a number/],
  ])('is refused with the cause: %s', (text, message) => {
    const path = scratchFolder({ 'mine.json': text })('mine.json');
    expect(() => Theme.load(path)).toThrow(message);
    expect(() => Theme.load(path)).toThrow(path);
  });

  test('in a legacy code page is refused, since its names would be misread', () => {
    const path = scratchFolder({ 'mine.json': Buffer.from(TEXT, 'latin1') })('mine.json');
    expect(() => Theme.load(path)).toThrow(/line 2: a character cannot be read; save the file as UTF-8/);
  });

  test('that is nested without end is refused', () => {
    const path = scratchFolder({ 'mine.json': '['.repeat(500_000) })('mine.json');
    expect(() => Theme.load(path)).toThrow(/mine.json: it is nested too deeply/);
  });

  test('that is missing gives ERROR_IO', () => {
    expect(() => Theme.load(scratchFolder()('none.json'))).toThrow(expect.objectContaining({ code: SWT.ERROR_IO }));
  });
});

test('names that lead to one colour share it, so a long chain of them is followed once', () => {
  const chain = Array.from({ length: 50_000 }, (_, index) => [`c${index}`, `c${index + 1}`]);
  const theme = new Theme({ colors: { ...Object.fromEntries(chain), c50000: '#123456' } });
  expect(theme.getColor('c0').toHex()).toBe('#123456');
  expect(theme.getColor('c0')).toBe(theme.getColor('c50000'));
});

test("a program that disposes of the theme's colours and fonts does no harm, and can still dispose of its own", async () => {
  const { display, shell } = await setUp();
  const canvas = new Canvas(shell);
  const lent = [display.getSystemColor(SWT.COLOR_LIST_BACKGROUND), display.getSystemFont(), canvas.getForeground()];
  const own = new Color(1, 2, 3);
  canvas.setBackground(own);
  const all = [...lent, canvas.getBackground()];
  for (const resource of all) resource.dispose();
  expect(all.map((resource) => resource.isDisposed())).toEqual([false, false, false, true]);
});

import { Color, GC, SWT, TextStyle, type TextLayout } from 'mullion';
import type { Context } from 'mullion/cairo';
import { expect, test } from 'vitest';
import { mirror } from '../../../src/toolkit/graphics/mirroring';
import { setUp } from '../../support/ui';
import { layOut, MONO, render, SANS, styleWith } from './support';

const [RED, GREEN, BLUE] = [new Color(255, 0, 0), new Color(0, 255, 0), new Color(0, 0, 255)];
const show = (layout: TextLayout, scale = 1) => render((cr) => cr.showLayout(layout), { scale });

/** Ten spaces, so that only the style leaves ink. */
function blank(fields: Partial<TextStyle>): TextLayout {
  const layout = layOut(' '.repeat(10), SANS);
  layout.setStyle(styleWith(fields), 0, 9);
  return layout;
}

/** The colours of the pixels that are nearly opaque, between two columns. */
function colorsOf({ colorAt, inkRows }: ReturnType<typeof render>, left: number, right: number): string[] {
  const found = new Set<string>();
  for (const y of inkRows()) {
    for (let x = left; x < right; x++) if (colorAt(x, y)[3]! > 100) found.add(colorAt(x, y).slice(0, 3).join());
  }
  return [...found].sort();
}

async function throughGC(draw: (gc: GC) => void) {
  const { display } = await setUp();
  const look = { device: display, font: SANS, foreground: GREEN, background: RED };
  return render((cr: Context) => draw(GC.over(cr, look)));
}

test('unstyled text takes the source, and the source and the path are as before afterwards', () => {
  const layout = layOut('MMMMMM');
  layout.setStyle(new TextStyle(null, RED), 2, 3);
  const picture = render((cr) => {
    BLUE.setAsSource(cr);
    cr.rectangle(100, 0, 10, 10);
    cr.moveTo(0, 0);
    cr.showLayout(layout);
    cr.fill();
  });
  const colors = [0, 12, 24, 100].map((x) => colorsOf(picture, x, x + 12));
  expect(colors).toEqual([['0,0,255'], ['255,0,0'], ['0,0,255'], ['0,0,255']]);
});

test.each<[string, Partial<TextStyle>, number[]]>([
  ['an underline', { underline: true }, [14]],
  ['a double underline', { underline: true, underlineStyle: SWT.UNDERLINE_DOUBLE }, [13, 15]],
  ['a strikeout', { strikeout: true }, [9]],
  ['a raised underline', { underline: true, rise: -4 }, [18]],
])('%s fills whole rows of pixels', (_name, fields, rows) => {
  const picture = show(blank(fields));
  expect(picture.inkRows()).toEqual(rows);
  for (const y of rows) expect(picture.alphaAt(5, y)).toBe(255);
});

test('at a fractional scale, lines and backgrounds are sharp and have no seams', () => {
  for (const fields of [{ underline: true }, { background: RED }]) {
    const layout = blank(fields);
    for (const offset of [1, 3, 5]) layout.setStyle(styleWith(fields), offset, offset);
    const picture = show(layout, 1.25);
    const alphas = picture.inkRows().flatMap((y) => picture.inkColumns().map((x) => picture.alphaAt(x, y)));
    expect(new Set(alphas)).toEqual(new Set([255]));
    expect(picture.inkColumns()).toHaveLength(Math.round(layout.getCaret(10).x * 1.25));
  }
});

test('a squiggle has its own colour, and waves below the baseline', () => {
  const picture = show(blank({ underline: true, underlineStyle: SWT.UNDERLINE_ERROR, underlineColor: RED }));
  expect(colorsOf(picture, 0, 40)).toEqual(['255,0,0']);
  expect(picture.inkRows()[0]).toBeGreaterThanOrEqual(13);
  expect(picture.alphaAt(4, 14)).toBeGreaterThan(picture.alphaAt(6, 14));
});

test('a border goes once around a range of several words', () => {
  const layout = layOut('. . . . .', SANS);
  layout.setStyle(styleWith({ borderStyle: SWT.BORDER_SOLID }), 0, 8);
  const picture = show(layout);
  const columns = picture.inkColumns();
  expect(columns.filter((x) => picture.alphaAt(x, 4) > 0)).toEqual([0, columns.at(-1)]);
  expect(columns.filter((x) => picture.alphaAt(x, 0) !== 255)).toEqual([]);
});

test('in a mirrored context, a layout from right to left is drawn upright at the right edge', () => {
  const layout = layOut('abc אבג', SANS, 200);
  layout.setOrientation(SWT.RIGHT_TO_LEFT);
  expect(render((cr) => (mirror(cr, 200), cr.showLayout(layout))).pixels).toEqual(show(layout).pixels);
});

test('one line can be drawn on a given baseline, with its backgrounds apart from its text', () => {
  const layout = layOut('one\ntwo');
  layout.setStyle(new TextStyle(null, null, RED), 0, 6);
  const [background, text] = (['background', 'text'] as const).map((layer) =>
    render((cr) => layout.showLine(cr, 1, 30, layer)),
  );
  expect([background!.runs, colorsOf(background!, 0, 18)]).toEqual([[], ['255,0,0']]);
  expect([text!.runs, colorsOf(text!, 0, 18)]).toMatchObject([[{ text: 'two', x: 0, y: 30 }], ['0,0,0']]);
});

test('a GC draws in its foreground, and the selection includes its last offset', async () => {
  const picture = await throughGC((gc) => layOut('MM  MM').draw(gc, 12, 0, 2, 3, RED, BLUE));
  expect([12, 24, 36].map((x) => colorsOf(picture, x, x + 12))).toEqual([['0,255,0'], ['0,0,255'], ['0,255,0']]);
  const selected = await throughGC((gc) => layOut('MM').draw(gc, 0, 0, 1, 1, RED, new Color(0, 0, 0, 0)));
  expect([0, 6].map((x) => colorsOf(selected, x, x + 6))).toEqual([['0,255,0'], ['255,0,0']]);
});

test('the flags of a selection mark the end of a line', async () => {
  const widthWith = async (flags: number, text = '  \n') =>
    (await throughGC((gc) => layOut(text).draw(gc, 0, 0, 0, 2, null, BLUE, flags))).inkColumns().length;
  expect(await widthWith(SWT.NONE)).toBe(12);
  expect(await widthWith(SWT.DELIMITER_SELECTION)).toBeGreaterThan(14);
  expect(await widthWith(SWT.FULL_SELECTION)).toBe(200);
  expect(await widthWith(SWT.FULL_SELECTION, '  ')).toBe(12);
  expect(await widthWith(SWT.FULL_SELECTION | SWT.LAST_LINE_SELECTION, '  ')).toBe(200);
});

test("the colours of styles fade with a GC's alpha", async () => {
  const picture = await throughGC((gc) => {
    gc.setAlpha(128);
    blank({ background: BLUE }).draw(gc, 0, 0);
  });
  expect(picture.colorAt(5, 5)).toEqual([0, 0, 255, 128]);
});

test.each(['مرحبا ab', 'AVA -> x'])('the outline of %j is shaped and ordered as the text is drawn', (text) => {
  const write = (finish: (cr: Context) => void) =>
    render((cr) => (cr.setFontSize(32), cr.moveTo(4, 40), finish(cr)), { height: 56 }).pixels;
  const [outlined, shown] = [write((cr) => (cr.textPath(text), cr.fill())), write((cr) => cr.showText(text))];
  const ink = shown.filter((value) => value > 128).length;
  // Hinting moves a few edges of the drawn text.
  expect(shown.filter((value, at) => Math.abs(value - outlined[at]!) > 160).length).toBeLessThan(0.04 * ink);
});

test('the outline of a long text reaches its end', () => {
  render((cr) => {
    cr.setFontSize(10);
    cr.textPath('M'.repeat(200));
    expect(cr.pathExtents()[2]).toBeCloseTo(cr.getCurrentPoint()[0], -1);
  });
});

test('a run of more than 100,000 pixels is not squeezed', () => {
  const text = 'M'.repeat(20_000);
  const { inkColumns } = render((cr) => cr.showRun(MONO.scaled, text, 100 - MONO.scaled.measure(text), 20));
  expect(inkColumns().at(-1)).toBeCloseTo(100, -1);
});

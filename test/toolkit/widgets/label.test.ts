import { BoxLayout, Canvas, Font, Icon, Label, SWT } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';

/** 32 characters of 6 pixels, with a longest word of 13. */
const TEXT = 'one two three extraordinary four';
const MONO = Font.of({ family: 'JetBrains Mono', size: 10 });
const request = (minimum: number, natural = minimum) => ({ minimum, natural });

async function setUpLabel(style: number = SWT.NONE, options: Parameters<typeof setUp>[0] = {}) {
  const ui = await setUp(options);
  const label = new Label(ui.shell, style);
  label.setFont(MONO);
  const line = label.getPreferredHeight().natural;
  label.setText(TEXT);
  /** The box around what differs from the window's background, in device pixels. */
  const ink = async () => {
    await ui.open();
    const { width, data } = ui.driver.window().pixels();
    const [xs, ys] = [new Set<number>(), new Set<number>()];
    for (let index = 0; index < data.length / 4; index++) {
      if (data[4 * index] === data.at(-4)) continue;
      xs.add(index % width);
      ys.add(Math.floor(index / width));
    }
    return { left: Math.min(...xs), right: Math.max(...xs) + 1, top: Math.min(...ys), bottom: Math.max(...ys) + 1 };
  };
  // Lines of this font are 2 pixels apart.
  return { ...ui, label, ink, lines: (count: number) => count * (line + 2) - 2 };
}

describe('geometry', () => {
  test('a plain label has one size', async () => {
    const { label, lines } = await setUpLabel();
    expect(label.getRequestMode()).toBe('constant-size');
    expect([label.getPreferredWidth(), label.getPreferredHeightForWidth(50)]).toEqual([
      request(192),
      request(lines(1)),
    ]);
    label.setText('a\nbcd');
    expect(label.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toMatchObject({ x: 18, y: lines(2) });
  });

  test('a wrapping label trades height for width, and answers in the other direction too', async () => {
    const { label, lines } = await setUpLabel(SWT.WRAP);
    expect(label.getRequestMode()).toBe('height-for-width');
    expect(label.getPreferredWidth()).toEqual(request(78, 192));
    expect([192, 191, 100].map((width) => label.getPreferredHeightForWidth(width).minimum)).toEqual(
      [1, 2, 3].map(lines),
    );
    expect(label.getPreferredHeight()).toEqual(request(lines(3)));
    expect(label.getPreferredWidthForHeight(100)).toEqual(request(78, 192));
    label.setMaxWidthChars(20);
    expect(label.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toMatchObject({ x: 120, y: lines(2) });
  });

  test('a label with an ellipsis shrinks to it', async () => {
    const { label, lines } = await setUpLabel();
    label.setEllipsize('middle');
    expect(label.getRequestMode()).toBe('constant-size');
    expect([label.getPreferredWidth(), label.getPreferredHeight()]).toEqual([request(6, 192), request(lines(1))]);
  });

  test('a limit on lines bounds the height', async () => {
    const { label, lines } = await setUpLabel(SWT.WRAP);
    label.setEllipsize('end');
    label.setLines(2);
    expect([200, 40].map((width) => label.getPreferredHeightForWidth(width).natural)).toEqual([1, 2].map(lines));
  });

  test.each([90, 270, -90])('at %i degrees a wrapping label trades width for height', async (angle) => {
    const { label, lines } = await setUpLabel(SWT.WRAP);
    label.setAngle(angle);
    expect(label.getRequestMode()).toBe('width-for-height');
    expect([label.getPreferredHeight(), label.getPreferredHeightForWidth(5)]).toEqual([
      request(78, 192),
      request(78, 192),
    ]);
    expect([192, 120].map((height) => label.getPreferredWidthForHeight(height).minimum)).toEqual([1, 2].map(lines));
    expect(label.getPreferredWidth()).toEqual(request(lines(3)));
  });

  test.each([0, 30, 90, 135, 180, 270, 300])(
    'at %i degrees the text fills the size that it asks for',
    async (angle) => {
      const { label, ink } = await setUpLabel();
      label.setAngle(angle);
      label.pack();
      const { x: width, y: height } = label.getSize();
      // With room to spare, anything beyond the size would show.
      label.setAlignment(SWT.CENTER);
      label.setSize(width + 40, height + 40);
      const { left, top, right, bottom } = await ink();
      for (const margin of [left - 20, top - 20, width + 20 - right, height + 20 - bottom]) {
        expect(margin).toBeGreaterThanOrEqual(0);
        expect(margin).toBeLessThan(8);
      }
    },
  );

  test('a shell lays out again when the text changes', async () => {
    const { shell, label, open, driver, lines } = await setUpLabel(SWT.WRAP, { width: 200 });
    shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
    await open();
    expect(label.getSize().y).toBe(lines(1));
    label.setText(`${TEXT} ${TEXT}`);
    await driver.settle();
    expect(label.getSize().y).toBe(lines(2));
  });

  test('a picture and the frame add to the size', async () => {
    const { label } = await setUpLabel(SWT.BORDER);
    label.setImage(Icon.named('check'));
    const { spacing } = label.getStyleContext().style;
    expect(label.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toMatchObject({ x: 2 + 16 + spacing + 192, y: 18 });
    label.setText('');
    expect(label.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toMatchObject({ x: 18, y: 18 });
  });
});

describe('drawing', () => {
  test('a style class makes it a badge, with its own padding, least size and colours', async () => {
    const { display, label, open, driver } = await setUpLabel();
    display.addStyles({
      'label.test-badge': { background: '#0000ff', iconColor: '#ff0000', padding: [0, 8], spacing: 4, minHeight: 24 },
    });
    label.setText('12');
    label.setImage(Icon.named('circle-filled'));
    label.getStyleContext().addClass('test-badge');
    label.pack();
    await open();
    expect(label.getSize()).toMatchObject({ x: 8 + 16 + 4 + 12 + 8, y: 24 });
    expect([3, 16].map((x) => driver.window().pixelAt(x, 12))).toEqual([
      [0, 0, 255, 255],
      [255, 0, 0, 255],
    ]);
  });

  test.each([
    [SWT.LEFT, 0],
    [SWT.CENTER, 54],
    [SWT.RIGHT, 108],
    [SWT.LEFT | SWT.RIGHT_TO_LEFT, 108],
    [SWT.RIGHT | SWT.RIGHT_TO_LEFT, 0],
  ])('style %i starts the text at %i', async (style, left) => {
    const { label, ink } = await setUpLabel(style);
    label.setSize(300, 40);
    expect((await ink()).left).toBe(left);
  });

  test('text is centred in spare height, unless it wraps', async () => {
    for (const style of [SWT.NONE, SWT.WRAP]) {
      const { label, ink } = await setUpLabel(style);
      label.setSize(300, 100);
      const { top, bottom } = await ink();
      expect(Math.abs((top + bottom) / 2 - (style ? 7 : 50))).toBeLessThanOrEqual(2);
    }
  });

  test.each([
    [90, SWT.NONE, 'bottom'],
    [90, SWT.RIGHT_TO_LEFT | SWT.RIGHT, 'bottom'],
    [270, SWT.NONE, 'top'],
  ])('at %i degrees, with style %i, the text starts at the %s', async (angle, style, side) => {
    const { label, ink } = await setUpLabel(style);
    label.setAngle(angle);
    label.setSize(20, 280);
    expect((await ink()).top).toBeCloseTo(side === 'top' ? 0 : 88, -0.6);
  });

  test.each([1, 1.25])('a separator is one device pixel thick at a scale of %d', async (scale) => {
    const { label, ink, driver } = await setUpLabel(SWT.SEPARATOR | SWT.HORIZONTAL, { scale });
    expect(label.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toMatchObject({ x: 64, y: 1 });
    for (const y of [0, 1, 2, 3]) {
      label.setBounds(0, y, 80, 1);
      const { left, right, top, bottom } = await ink();
      expect([left, right, bottom - top]).toEqual([0, 80 * scale, 1]);
    }
    expect(driver.getByRole('separator').node.orientation).toBe('horizontal');
  });
});

describe('behaviour', () => {
  test('a shortened label offers its whole text, unless it has a tooltip', async () => {
    const { label } = await setUpLabel();
    label.setEllipsize('end');
    label.setSize(192, 20);
    expect(label.getToolTipAt(1, 1)).toBeNull();
    label.setSize(191, 20);
    expect(label.getToolTipAt(1, 1)?.text).toBe(TEXT);
    label.setToolTipText('Its own');
    expect(label.getToolTipAt(1, 1)?.text).toBe('Its own');
  });

  test('a mnemonic passes the focus to the next control', async () => {
    const { shell, open, driver } = await setUp();
    class Field extends Canvas {
      override acceptsFocus = () => true;
    }
    const [first, second] = ['&First', 'Se&cond'].map((text) => {
      const label = new Label(shell);
      label.setText(text);
      label.pack();
      return new Field(shell, SWT.NONE);
    });
    await open();
    await driver.press('Alt+C');
    expect(second!.isFocusControl()).toBe(true);
    await driver.press('Alt+F');
    expect(first!.isFocusControl()).toBe(true);
    expect(driver.getAllByRole('text').map(({ node }) => node.name)).toEqual(['First', 'Second']);
  });

  test('a disposed image takes no room', async () => {
    const { label, open } = await setUpLabel();
    let disposed = false;
    const icon = Icon.named('check');
    label.setImage({
      getBounds: () => icon.getBounds(),
      paint: () => expect.unreachable(),
      isDisposed: () => disposed,
    });
    label.pack();
    disposed = true;
    await open();
    label.setText('ab');
    expect(label.getPreferredWidth()).toEqual(request(12));
  });

  test('bad arguments are refused', async () => {
    const { label } = await setUpLabel();
    expect(() => label.setText(null as never)).toThrow(/null or missing/);
    expect(() => label.setAngle(NaN)).toThrow(/angle of NaN/);
    expect(() => label.setLines(0)).toThrow(/count of lines/);
    expect(() => label.setEllipsize('left' as never)).toThrow(/none, start, middle, end/);
  });
});

import {
  CellRendererText,
  type Composite,
  IconView,
  ListStore,
  type Scrollable,
  StyledText,
  SWT,
  Table,
  TableColumn,
  TableItem,
} from 'mullion';
import { describe, expect, test } from 'vitest';
import { holdTime, setUp } from '../../support/ui';

const LINE = 'HMW'.repeat(5);
const STYLE = SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL;

/** Controls that scroll by copying pixels, filled with text: Skia draws that alike under any clip. */
const SCROLLERS: Record<string, (parent: Composite) => Scrollable> = {
  Table(parent) {
    const table = new Table(parent, STYLE);
    new TableColumn(table).setWidth(200);
    for (let row = 0; row < 20; row++) new TableItem(table).setText(LINE);
    return table;
  },
  IconView(parent) {
    const view = new IconView(parent, STYLE);
    view.cells.packStart(new CellRendererText({ text: LINE, wrap: true }));
    view.setModel(new ListStore(Array.from({ length: 20 }, () => ({}))));
    return view;
  },
  StyledText(parent) {
    const text = new StyledText(parent, STYLE);
    text.setText(`${LINE}\n`.repeat(20));
    return text;
  },
};

describe.each(Object.entries(SCROLLERS))('a framed %s', (_, create) => {
  const cases = [1.25, 1.5, 1.75].flatMap((scale) => [false, true].map((mirrored) => ({ scale, mirrored })));

  test.each(cases)(
    'scrolls to what a repaint gives (scale $scale, mirrored: $mirrored)',
    async ({ scale, mirrored }) => {
      const { shell, driver, open } = await setUp({ scale, width: 90, height: 70 });
      holdTime(shell);
      if (mirrored) shell.setOrientation(SWT.RIGHT_TO_LEFT);
      const control = create(shell);
      await open();
      const picture = () => Buffer.from(driver.window().pixels().data);
      // At these, the edges fall on different fractions of a device pixel.
      for (const [offset, extra] of [
        [0, 0],
        [0, 3],
        [2, 3],
      ] as const) {
        control.setBounds(offset, offset, 80 + extra, 60 + extra);
        await driver.settle();
        for (const value of [23, 9]) {
          for (const bar of [control.getVerticalBar(), control.getHorizontalBar()]) {
            if (bar) bar.getAdjustment().value = value;
            await driver.settle();
          }
        }
        const scrolled = picture();
        control.redraw();
        await driver.settle();
        expect(scrolled.equals(picture()), `at ${String(control.getBounds())}`).toBe(true);
      }
    },
  );
});

import { Adjustment, Canvas, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function scrollable() {
  const ui = await setUp();
  const canvas = new Canvas(ui.shell, SWT.V_SCROLL);
  canvas.setBounds(0, 0, 200, 200);
  const bar = canvas.getVerticalBar()!;
  bar.setValues(0, 0, 1000, 200, 10, 180);
  await ui.open();
  return { ...ui, canvas, bar };
}

test('an adjustment keeps its value in range, and tells once of each real change', () => {
  const adjustment = new Adjustment({ upper: 100, pageSize: 30 });
  const heard: number[][] = [];
  adjustment.addListener((before) => heard.push([before, adjustment.value]));
  adjustment.value = 500;
  adjustment.value = 70;
  adjustment.configure({ upper: 50, pageSize: 40 });
  adjustment.clampPage(2, 8);
  adjustment.configure({ pageSize: 80 });
  expect(heard).toEqual([
    [0, 70],
    [70, 10],
    [10, 2],
    [2, 0],
  ]);
  expect(() => (adjustment.value = NaN)).toThrow(/value is NaN/);
});

test('each policy decides when the bar shows and whether it takes room', async () => {
  const { canvas, bar, driver } = await scrollable();
  const state = async () => {
    await driver.settle();
    return [driver.queryByRole('scrollbar') !== null, canvas.getClientArea().width];
  };
  expect(await state()).toEqual([true, 200]);
  bar.setPolicy('never');
  expect(await state()).toEqual([false, 200]);
  bar.setMaximum(200);
  bar.setPolicy('automatic');
  expect(await state()).toEqual([false, 200]);
  bar.setPolicy('always');
  expect(await state()).toEqual([true, 200 - bar.getSize().x]);
  expect(canvas.getChildren()).toEqual([]);
});

test('the thumb drags to both ends, and only the user causes events', async () => {
  const { bar, driver } = await scrollable();
  const details: number[] = [];
  bar.addSelectionListener(({ detail }) => details.push(detail));
  await driver.mouse.drag({ x: 195, y: 10 }, { x: 195, y: 90 }, { steps: 1 });
  expect([bar.getSelection(), details]).toEqual([400, [SWT.DRAG, SWT.NONE]]);
  await driver.mouse.drag({ x: 195, y: 100 }, { x: 0, y: 900 });
  expect(bar.getSelection()).toBe(800);
  await driver.mouse.click(195, 20, { modifiers: ['Shift'] });
  expect([bar.getSelection(), details.at(-1)]).toEqual([620, SWT.PAGE_UP]);
  details.length = 0;
  bar.setSelection(5);
  expect(details).toEqual([]);
});

test('controls that share an adjustment scroll together, until one is disposed', async () => {
  const { shell, bar } = await scrollable();
  const other = new Canvas(shell, SWT.V_SCROLL);
  other.getVerticalBar()!.setAdjustment(bar.getAdjustment());
  bar.setSelection(300);
  expect(other.getVerticalBar()!.getSelection()).toBe(300);
  other.dispose();
  bar.setSelection(100);
  expect(bar.getSelection()).toBe(100);
});

test('a bar that was hidden during a drag does not follow the pointer afterwards', async () => {
  const { bar, driver } = await scrollable();
  await driver.mouse.move(195, 10);
  await driver.mouse.down();
  bar.setVisible(false);
  await driver.mouse.up();
  bar.setVisible(true);
  await driver.mouse.move(195, 150);
  expect(bar.getSelection()).toBe(0);
});

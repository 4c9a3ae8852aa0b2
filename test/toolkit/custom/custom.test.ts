import { BusyIndicator, Canvas, CCombo, type Composite, type Control, SWT, ViewForm } from 'mullion';
import { Table, TableEditor, TableItem } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';

describe('a view form', () => {
  function box(parent: Composite, width: number, height: number): Control {
    return new (class extends Canvas {
      override measure(orientation: string) {
        return { minimum: 0, natural: orientation === 'horizontal' ? width : height };
      }
    })(parent, SWT.NONE);
  }

  async function withForm() {
    const { shell } = await setUp();
    const form = new ViewForm(shell);
    const [left, center, right, content] = [
      box(form, 50, 20),
      box(form, 60, 24),
      box(form, 30, 16),
      box(form, 100, 80),
    ];
    form.setTopLeft(left);
    form.setTopCenter(center);
    form.setTopRight(right);
    form.setContent(content);
    return { shell, form, left, content };
  }

  // The numbers are those of SWT 4.26.
  const SPACED = { marginWidth: 3, marginHeight: 4, horizontalSpacing: 5, verticalSpacing: 6 };
  test.each([
    ['one row', 300, false, {}, '142,106 0,0,208,24 209,0,60,24 270,0,30,24 0,26,300,174'],
    ['too little room', 120, false, {}, '142,106 0,0,89,20 60,21,60,24 90,0,30,20 0,47,120,153'],
    ['a separate centre', 300, true, {}, '100,127 0,0,269,20 240,21,60,24 270,0,30,20 0,47,300,153'],
    ['margins', 300, false, SPACED, '156,119 3,4,194,24 202,4,60,24 267,4,30,24 3,35,294,161'],
  ])('with %s has the size and the places that SWT gives', async (_name, width, separate, fields, expected) => {
    const { form } = await withForm();
    Object.assign(form, fields).setTopCenterSeparate(separate);
    form.setSize(width, 200);
    form.layout();
    const values = [form.computeSize(SWT.DEFAULT, SWT.DEFAULT), ...form.getChildren().map((each) => each.getBounds())];
    expect(values.map((each) => Object.values(each).join()).join(' ')).toBe(expected);
  });

  test('hides a control while it has no place, forgets a disposed one, and refuses a stranger', async () => {
    const { shell, form, left, content } = await withForm();
    form.setContent(null);
    expect(content.getVisible()).toBe(false);
    form.setContent(content);
    left.dispose();
    expect([content.getVisible(), form.getTopLeft()]).toEqual([true, null]);
    expect(() => form.setTopLeft(box(shell, 1, 1))).toThrow(/no child of the form/);
  });
});

test('the wait cursor shows until the last of overlapping work has ended, also by failing', async () => {
  const { display, shell, driver, open } = await setUp();
  shell.setCursor(display.getSystemCursor(SWT.CURSOR_HAND));
  await open();
  await driver.mouse.move(10, 10);
  let fail!: (error: Error) => void;
  const first = BusyIndicator.showWhile(display, () => 7);
  const second = BusyIndicator.showWhile(null, () => new Promise((_, reject) => (fail = reject)));
  expect(await first).toBe(7);
  await driver.settle();
  expect(driver.window().cursor).toBe('wait');
  fail(new Error('failed'));
  await expect(second).rejects.toThrow('failed');
  await driver.settle();
  expect(driver.window().cursor).toBe('pointer');
});

test("a CCombo edits a table's cell", async () => {
  const { shell, driver, open } = await setUp();
  const table = new Table(shell);
  table.setBounds(0, 0, 200, 100);
  const item = new TableItem(table);
  item.setText('Apple');
  const combo = new CCombo(table, SWT.READ_ONLY);
  combo.setItems('Apple', 'Fig');
  combo.addSelectionListener(() => item.setText(combo.getText()));
  Object.assign(new TableEditor(table), { grabHorizontal: true }).setEditor(combo, item, 0);
  await open();
  await driver.getByRole('combobox').click();
  await driver.getByRole('option', { name: 'Fig' }).click();
  expect([item.getText(), combo.getSize().y]).toEqual(['Fig', table.getItemHeight()]);
});

import { CellRendererCombo, CellRendererSpin, CellRendererText, SWT } from 'mullion';
import { describe, expect, test, vi } from 'vitest';
import { listOf } from './support';

async function editing(cell = new CellRendererText(), text = 'old') {
  cell.editable = true;
  const ui = await listOf([{ text: 'first' }, { text }], cell, { text: 'text' });
  const log: string[] = [];
  cell.connect('editing-started', (_editable, path) => log.push(`started ${path.join()}`));
  cell.connect('editing-canceled', () => log.push('canceled'));
  cell.connect('edited', ([index], value) => {
    log.push(`edited ${index} ${value}`);
    ui.store.set(index!, { text: value });
  });
  ui.view.setFocus();
  ui.view.setCursorPath([1]);
  await ui.driver.press('F2');
  expect(log.splice(0)).toEqual(['started 1']);
  const isClosed = () => ui.area.getEditWidget() === null && ui.view.isFocusControl();
  return { ...ui, log, isClosed };
}

describe('a text cell', () => {
  test('opens a field with all of its text selected, and Enter commits', async () => {
    const { driver, log, isClosed, shell } = await editing();
    const traversed = vi.fn();
    shell.addListener(SWT.Traverse, traversed);
    expect(driver.getByRole('textbox', { name: 'Edit old' }).focused).toBe(true);
    await driver.type('new');
    await driver.press('Enter');
    expect([log, isClosed(), driver.queryByRole('textbox')]).toEqual([['edited 1 new'], true, null]);
    expect(driver.getByRole('option', { name: 'new' })).toBeTruthy();
    expect(traversed).not.toHaveBeenCalled();
  });

  test('Escape cancels, and goes no further', async () => {
    const { driver, log, isClosed, shell } = await editing();
    const traversed = vi.fn();
    shell.addListener(SWT.Traverse, traversed);
    await driver.type('new');
    await driver.press('Escape');
    expect([log, isClosed(), traversed.mock.calls]).toEqual([['canceled'], true, []]);
  });

  test.each(['a click on another row', 'Tab', 'leaving the window'])('%s commits, once', async (way) => {
    const { driver, log, area } = await editing();
    await driver.type('new');
    if (way === 'Tab') await driver.press('Tab');
    else if (way === 'leaving the window') await driver.setFocused(false);
    else await driver.getByRole('option', { name: 'first' }).click();
    expect([log, area.getEditedCell()]).toEqual([['edited 1 new'], null]);
  });

  test("the Enter that confirms an input method's text leaves the cell in editing", async () => {
    const { driver, log, isClosed } = await editing();
    await driver.compose('にほん');
    await driver.insertText('日本');
    expect([log, isClosed()]).toEqual([[], false]);
    await driver.press('Enter');
    expect(log).toEqual(['edited 1 日本']);
  });

  test('line breaks survive, and Shift+Enter adds one', async () => {
    const { driver, log } = await editing(undefined, 'a\nb');
    await driver.press('Control+End');
    await driver.press('Shift+Enter');
    await driver.type('c');
    await driver.press('Enter');
    expect(log).toEqual(['edited 1 a\nb\nc']);
  });

  test('the area announces the editor, which lies over its cell', async () => {
    const { driver, area, cellArea } = await editing();
    await driver.press('Escape');
    const events: string[] = [];
    area.connect('add-editable', (_cell, { control }, bounds, path) => {
      const { x, y, width, height } = control.getBounds();
      expect(bounds).toEqual(cellArea(1));
      events.push(
        `add ${path.join()} ${x <= bounds.x && y <= bounds.y && width >= bounds.width && height >= bounds.height}`,
      );
    });
    area.connect('remove-editable', (_cell, { control }) => events.push(`remove ${control.isDisposed()}`));
    await driver.press('F2');
    const { control } = area.getEditWidget()!;
    area.stopEditing(true);
    expect([events, control.isDisposed()]).toEqual([['add 1 true', 'remove false'], true]);
  });

  test('a handler may dispose of the view, and disposing of the view cancels', async () => {
    const cell = new CellRendererText();
    const first = await editing(cell);
    cell.connect('edited', () => first.view.dispose());
    await first.driver.press('Enter');
    expect(first.view.isDisposed()).toBe(true);

    const second = await editing();
    second.view.dispose();
    expect([second.log, second.area.getEditWidget()]).toEqual([['canceled'], null]);
  });
});

describe('a combo cell', () => {
  const comboCell = (hasEntry = false) => new CellRendererCombo({ items: ['low', 'old', 'high'], hasEntry });

  test('opens its list at once, and a choice commits', async () => {
    const { driver, log, isClosed } = await editing(comboCell());
    expect(driver.getByRole('combobox').node.expanded).toBe(true);
    await driver.getByRole('option', { name: 'high' }).click();
    expect([log, isClosed()]).toEqual([['edited 1 high'], true]);
  });

  test('one Escape cancels', async () => {
    const { driver, log, isClosed } = await editing(comboCell());
    await driver.press('ArrowDown');
    await driver.press('Escape');
    expect([log, isClosed(), driver.getAllByRole('listbox').length]).toEqual([['canceled'], true, 1]);
  });

  test('a value that is not among the items stays, unless another is chosen or typed', async () => {
    const fixed = await editing(comboCell(), 'odd');
    await fixed.driver.press('Tab');
    expect(fixed.log).toEqual(['edited 1 odd']);

    const free = await editing(comboCell(true));
    await free.driver.type('own');
    await free.driver.press('Enter');
    expect(free.log).toEqual(['edited 1 own']);
  });
});

test('a spin cell steps and clamps what is entered, and keeps a value that was left alone', async () => {
  const cell = new CellRendererSpin({ editable: true, digits: 1, increment: 0.1, maximum: 5 });
  const { driver, view } = await listOf([{ value: 0.234 }], cell, { value: 'value' });
  const values: number[] = [];
  cell.connect('edited', (_path, value) => values.push(value));
  expect(driver.getByRole('option').node.name).toBe('0.2');
  for (const keys of [[], ['ArrowUp'], ['9']]) {
    view.startEditing([0]);
    for (const key of [...keys, 'Enter']) await driver.press(key);
  }
  expect(values).toEqual([0.234, 0.3, 5]);
});

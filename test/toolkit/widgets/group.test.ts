import { Button, FillLayout, Group, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function show() {
  const ui = await setUp();
  new Button(ui.shell).setBounds(0, 200, 50, 28);
  const group = new Group(ui.shell);
  const button = new Button(group);
  button.setText('In');
  group.setLayout(new FillLayout());
  group.setBounds(0, 0, 200, 100);
  await ui.open();
  return { ...ui, group, button };
}

test('moves its content beneath a title, which names it and whose mnemonic enters it', async () => {
  const { driver, group, button } = await show();
  const untitled = button.getBounds();
  group.setText('&Options');
  await driver.press('Alt+O');
  const { y, height } = button.getBounds();
  expect([y > untitled.y, y + height]).toEqual([true, untitled.y + untitled.height]);
  expect(driver.getByRole('group', { name: 'Options' }).getByRole('button', { name: 'In' }).focused).toBe(true);
});

test('would like to show all of its title, but can do with less', async () => {
  const { group } = await show();
  const untitled = group.getPreferredWidth();
  group.setText('A title that is much wider than the content');
  const { minimum, natural } = group.getPreferredWidth();
  expect([minimum, natural > untitled.natural]).toEqual([untitled.minimum, true]);
  expect(group.computeSize(SWT.DEFAULT, SWT.DEFAULT).x).toBe(natural);
});

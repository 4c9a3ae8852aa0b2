import { BoxLayout, FillLayout, FormLayout, GridLayout, Label, RowLayout, SWT, Table, Tree } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../../support/ui';

const CASES = [FillLayout, GridLayout, RowLayout, FormLayout, BoxLayout].flatMap((Layout) =>
  [Table, Tree].map((Type) => ({ Layout, Type })),
);

test.each(CASES)('SetData may dispose of a $Type.name in the first $Layout.name', async ({ Layout, Type }) => {
  const { shell, open } = await setUp();
  shell.setLayout(new Layout());
  const view = new Type(shell, SWT.VIRTUAL);
  const label = new Label(shell);
  label.setText('Still here');
  view.setItemCount(100);
  view.addListener(SWT.SetData, () => view.dispose());
  await open();
  expect([view.isDisposed(), label.getSize().x > 0]).toEqual([true, true]);
});

test('SetData may dispose of the shell in its first layout', async () => {
  const { shell, open } = await setUp();
  shell.setLayout(new GridLayout());
  const table = new Table(shell, SWT.VIRTUAL);
  table.setItemCount(100);
  table.addListener(SWT.SetData, () => shell.dispose());
  await open();
  expect(shell.isDisposed()).toBe(true);
});

import { Composite, FillLayout, Label, Popup, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

test('a pop-up goes above its anchor where it fits, and otherwise below', async () => {
  const { shell, open } = await setUp();
  shell.setLayout(new FillLayout());
  const owner = new Composite(shell, SWT.NONE);
  shell.setSize(300, 300);
  await open();
  const popup = new Popup(owner, '');
  popup.setLayout(new FillLayout());
  new Label(popup, SWT.NONE).setText('Hint');
  popup.placeAt(owner, { x: 20, y: 100, width: 0, height: 20 }, 'above');
  expect(popup.getBounds().y + popup.getBounds().height).toBe(100);
  popup.placeAt(owner, { x: 20, y: 5, width: 0, height: 20 }, 'above');
  expect(popup.getBounds().y).toBe(25);
});

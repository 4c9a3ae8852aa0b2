import { CLabel, Color, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

test('adds its margins to its size, and has the whole of a shortened text as its tooltip', async () => {
  const { shell } = await setUp();
  const label = new CLabel(shell);
  label.setText('/a/long/path/to/some/file.txt');
  const size = label.computeSize(SWT.DEFAULT, SWT.DEFAULT);
  label.setMargins(10, 3, 3, 8);
  label.pack();
  expect([label.getSize().x - size.x, label.getSize().y - size.y, label.getToolTipAt(5, 5)]).toEqual([7, 5, null]);
  label.setSize(size);
  expect(label.getToolTipAt(5, 5)?.text).toBe(label.getText());
});

test('draws a gradient as far as its last percentage, until it gets a plain background', async () => {
  const { shell, driver, open } = await setUp();
  const [label, red] = [new CLabel(shell), new Color(255, 0, 0)];
  label.setBounds(0, 0, 100, 100);
  label.setBackground([red, red], [50], true);
  await open();
  const isFilled = (y: number) => String(driver.window().pixelAt(50, y)) !== String(driver.window().pixelAt(200, 200));
  expect([isFilled(25), isFilled(75)]).toEqual([true, false]);
  label.setBackground(null);
  await driver.settle();
  expect(isFilled(25)).toBe(false);
  expect(() => label.setBackground([red, red])).toThrow('a percentage for each colour');
  expect(() => label.setBackground([red, red, red], [60, 40])).toThrow('must rise');
});

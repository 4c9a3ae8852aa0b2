import { Button, Canvas, Caret, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

test('a caret shows while its canvas has the focus, and leads the input method', async () => {
  const { shell, driver, open } = await setUp();
  const [canvas, button] = [new Canvas(shell), new Button(shell)];
  canvas.setSize(100, 100);
  const caret = new Caret(canvas);
  const typed: string[] = [];
  canvas.addListener(SWT.KeyDown, ({ character }) => typed.push(character));
  caret.setBounds(30, 20, 2, 16);
  await open();
  const shows = async () => {
    await driver.settle();
    return String(driver.window().pixelAt(31, 25)) !== String(driver.window().pixelAt(60, 25));
  };
  await driver.insertText('日本');
  expect([await shows(), typed]).toEqual([true, ['日本']]);
  button.setFocus();
  expect([await shows(), caret.isVisible()]).toEqual([false, false]);
  canvas.setFocus();
  caret.setVisible(false);
  expect(await shows()).toBe(false);
  caret.setLocation(50, 40);
  await driver.settle();
  expect(driver.getByRole('textbox').node.text?.caret).toEqual({ x: 50, y: 40, width: 2, height: 16 });
  caret.dispose();
  await driver.settle();
  expect(driver.queryByRole('textbox')).toBeNull();
});

test('a caret belongs to one canvas', async () => {
  const { shell } = await setUp();
  expect(() => new Canvas(shell).setCaret(new Caret(shell))).toThrow('another canvas');
  expect(() => new Caret(new Button(shell) as never)).toThrow('belongs to a Canvas');
});

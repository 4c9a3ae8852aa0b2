import { Button, MessageBox, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

async function withBox(prepare?: (box: MessageBox) => void, options: Parameters<typeof setUp>[0] = {}) {
  const ui = await setUp({ width: 800, height: 600, ...options });
  ui.shell.setLocation(100, 100);
  await ui.open();
  const box = new MessageBox(ui.shell, SWT.ICON_WARNING | SWT.YES | SWT.NO | SWT.CANCEL);
  box.setMessage('Save R&D.txt?');
  prepare?.(box);
  const answer = box.open();
  await ui.driver.settle();
  const labels = () => ui.driver.getAllByRole('button').map(({ node }) => node.name);
  return { ...ui, box, answer, labels };
}

test.each([
  [['Enter'], SWT.YES],
  [['Escape'], SWT.CANCEL],
  [['Alt+N'], SWT.NO],
  [['ArrowLeft', 'ArrowLeft', 'Enter'], SWT.NO],
])('the keys %j answer %d, and the window goes', async (keys, expected) => {
  const { driver, display, shell, answer } = await withBox();
  for (const key of keys) await driver.press(key);
  expect([await answer, display.getShells(), display.getActiveShell()]).toEqual([expected, [shell], shell]);
});

test('it is an alert in the middle of its parent, and its message stays as written', async () => {
  const { driver } = await withBox((box) => box.setDetail('Changes will be lost.'));
  const alert = driver.getByRole('alertdialog', { name: 'Save R&D.txt?' });
  expect(alert.node).toMatchObject({ modal: true, description: 'Changes will be lost.' });
  expect(alert.getAllByRole('text').map(({ node }) => node.name)).toEqual(['Save R&D.txt?', 'Changes will be lost.']);
  const { x, y, width, height } = driver.window().bounds;
  expect([x + width / 2, Math.ceil(y + height / 2)]).toEqual([500, 400]);
});

test('buttons can be renamed, and another made the default', async () => {
  const { driver, answer, labels } = await withBox((box) => {
    box.setButtonLabels({ [SWT.YES]: '&Save', [SWT.NO]: "Don't Save" });
    box.setDefaultButton(SWT.NO);
    expect(() => box.setButtonLabels(new Map([[3, 'x']]))).toThrow('3 is not a button');
    expect(() => box.setDefaultButton(SWT.OK)).toThrow('no such button');
  });
  expect(labels()).toEqual(["Don't Save", 'Cancel', 'Save']);
  await driver.press('Enter');
  expect(await answer).toBe(SWT.NO);
});

test('on Windows the affirmative button comes first', async () => {
  expect((await withBox(undefined, { platform: 'windows' })).labels()).toEqual(['Yes', 'No', 'Cancel']);
});

test('a long path wraps, and a huge text leaves the buttons on screen', async () => {
  const { driver } = await withBox((box) => box.setDetail(`/${'x'.repeat(20_000)}`));
  const { width, height } = driver.window().bounds;
  expect([width, height > 200, height < 500]).toEqual([440, true, true]);
  expect(driver.getByRole('button', { name: 'Yes' }).bounds.height).toBe(28);
});

test('while it is open the parent takes no clicks, but timers and promises go on', async () => {
  const { driver, display, shell } = await withBox();
  const button = new Button(shell);
  button.setBounds(0, 0, 50, 50);
  const clicks = record([button], SWT.Selection, () => 'click');
  await driver.window(shell).mouse.click(10, 10);
  await new Promise<void>((resolve) => display.timerExec(1, resolve));
  expect([clicks, driver.windows.length]).toEqual([[], 2]);
});

test('the disposal of its parent cancels it', async () => {
  const { shell, answer } = await withBox();
  shell.dispose();
  expect(await answer).toBe(SWT.CANCEL);
});

import { BoxLayout, Button, Composite, Icon, SWT } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { record } from './support';

async function withButtons(...specs: [style: number, text: string][]) {
  const ui = await setUp();
  ui.shell.setLayout(new BoxLayout({ orientation: 'vertical' }));
  const buttons = specs.map(([style, text]) => {
    const button = new Button(ui.shell, style);
    button.setText(text);
    return button;
  });
  const events = record(buttons, SWT.Selection, ({ widget }) => {
    const button = widget as Button;
    return `${button.getText()}${button.getSelection() ? ' on' : ''}`;
  });
  await ui.open();
  return { ...ui, buttons, events };
}

describe('a push button', () => {
  test('is pressed by a click, Space, Enter, its mnemonic and a screen reader', async () => {
    const { driver, events } = await withButtons([SWT.PUSH, '&Save']);
    const element = driver.getByRole('button', { name: 'Save' });
    await element.click();
    for (const key of ['Space', 'Enter', 'Alt+S']) await driver.press(key);
    await element.perform('click');
    expect(events).toHaveLength(5);
  });

  test('is not pressed by other buttons of the mouse, or by a shortcut with Space', async () => {
    const { driver, events } = await withButtons([SWT.PUSH, 'Save']);
    for (const button of [2, 3]) await driver.getByRole('button').click({ button });
    await driver.press('Control+Space');
    expect(events).toEqual([]);
  });

  test('looks pressed only while letting go would press it', async () => {
    const { driver, buttons, events } = await withButtons([SWT.PUSH, 'Save']);
    const isActive = () => buttons[0]!.getStyleContext().hasState('active');
    await driver.getByRole('button').hover();
    await driver.mouse.down();
    expect(isActive()).toBe(true);
    await driver.mouse.move(50, 200);
    expect(isActive()).toBe(false);
    await driver.mouse.up();
    expect(events).toEqual([]);
  });

  test('forgets a press during which it was disabled', async () => {
    const { driver, buttons, events } = await withButtons([SWT.PUSH, 'Save']);
    await driver.getByRole('button').hover();
    await driver.mouse.down();
    buttons[0]!.setEnabled(false);
    buttons[0]!.click();
    await driver.mouse.up();
    buttons[0]!.setEnabled(true);
    await driver.getByRole('button').hover();
    expect([buttons[0]!.getStyleContext().hasState('active'), events]).toEqual([false, []]);
  });

  test('may be disposed by its own listener', async () => {
    const { driver, buttons } = await withButtons([SWT.PUSH, 'Save']);
    buttons[0]!.addSelectionListener(() => buttons[0]!.dispose());
    await driver.getByRole('button').click();
    expect(driver.queryByRole('button')).toBeNull();
  });

  test('keeps Enter from the default button, which a check button does not', async () => {
    const { driver, shell, buttons, events } = await withButtons([SWT.PUSH, 'A'], [SWT.CHECK, 'B'], [SWT.PUSH, 'OK']);
    shell.setDefaultButton(buttons[2]!);
    for (const key of ['Enter', 'Tab', 'Enter']) await driver.press(key);
    expect(events).toEqual(['A', 'OK']);
    expect(buttons[2]!.getBackground()).not.toEqual(buttons[0]!.getBackground());
  });

  test('with only an icon is square, and named by its tooltip', async () => {
    const { driver, buttons } = await withButtons([SWT.PUSH, '']);
    buttons[0]!.setImage(Icon.named('add'));
    buttons[0]!.setToolTipText('Add');
    await driver.settle();
    expect(buttons[0]!.computeSize(SWT.DEFAULT, SWT.DEFAULT)).toEqual({ x: 28, y: 28 });
    expect(driver.getByRole('button').node.name).toBe('Add');
  });
});

test('an icon shows in its own colour', async () => {
  const { display, driver, buttons } = await withButtons([SWT.PUSH, '']);
  buttons[0]!.setImage(Icon.named('circle-filled').inColor('red'));
  await driver.settle();
  const { x, y } = driver.getByRole('button').center;
  const { red, green, blue } = display.getTheme().getColor('red');
  expect(driver.window().pixelAt(x, y).slice(0, 3)).toEqual([red, green, blue]);
});

test('check and toggle buttons flip, and say so in the mirror', async () => {
  const { driver, buttons, events } = await withButtons([SWT.CHECK, 'Wrap'], [SWT.TOGGLE, 'Bold']);
  const [check, toggle] = [driver.getByRole('checkbox'), driver.getByRole('button')];
  for (const element of [check, toggle, toggle]) await element.click();
  expect(events).toEqual(['Wrap on', 'Bold on', 'Bold']);
  expect([check.node.checked, toggle.node.pressed]).toEqual([true, false]);
  buttons[0]!.setGrayed(true);
  await driver.settle();
  expect(check.node.checked).toBe('mixed');
});

test('only with SWT.WRAP does a button trade height for width', async () => {
  const text = 'Reopen the files of the last session';
  const { buttons } = await withButtons([SWT.CHECK | SWT.WRAP, text], [SWT.CHECK, text]);
  const [wrapping, plain] = buttons as [Button, Button];
  const { natural } = wrapping.getPreferredWidth();
  expect(plain.getPreferredWidth()).toEqual({ minimum: natural, natural });
  expect(wrapping.getPreferredHeightForWidth(natural)).toEqual(plain.getPreferredHeightForWidth(natural - 1));
  expect(wrapping.getPreferredHeightForWidth(natural - 1).natural).toBeGreaterThan(plain.getSize().y);
});

describe('radio buttons', () => {
  const group = () => withButtons([SWT.RADIO, 'a'], [SWT.RADIO, 'b'], [SWT.RADIO, 'c'], [SWT.PUSH, 'next']);

  test('turn each other off, and tell the old one first', async () => {
    const { driver, events } = await group();
    for (const name of ['a', 'c']) await driver.getByRole('radio', { name }).click();
    expect(events).toEqual(['a on', 'a', 'c on']);
    expect(driver.getByRole('radio', { name: 'c' }).focused).toBe(true);
  });

  test('are chosen by the arrows, which go round and pass disabled ones', async () => {
    const { driver, buttons, events } = await group();
    buttons[1]!.setEnabled(false);
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowUp']) await driver.press(key);
    expect(events.filter((event) => event.endsWith('on'))).toEqual(['c on', 'a on', 'c on']);
  });

  test('follow the direction of the text with Left and Right', async () => {
    const { driver, shell, events } = await group();
    shell.setOrientation(SWT.RIGHT_TO_LEFT);
    await driver.press('ArrowLeft');
    expect(events).toEqual(['b on']);
  });

  test('are one stop for Tab, at the one that is on', async () => {
    const { driver, display, buttons } = await group();
    buttons[1]!.setSelection(true);
    await driver.press('Tab');
    expect(display.getFocusControl()).toBe(buttons[3]);
    await driver.press('Tab');
    expect(display.getFocusControl()).toBe(buttons[1]);
  });

  test('are independent in a parent with NO_RADIO_GROUP', async () => {
    const { shell } = await setUp();
    const parent = new Composite(shell, SWT.NO_RADIO_GROUP);
    const radios = [new Button(parent, SWT.RADIO), new Button(parent, SWT.RADIO)];
    for (const radio of radios) radio.click();
    expect(radios.map((radio) => radio.getSelection())).toEqual([true, true]);
  });
});

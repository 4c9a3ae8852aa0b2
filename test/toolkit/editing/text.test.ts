import { SWT, Text } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function openField(style: number, text = '') {
  const ui = await setUp();
  const field = new Text(ui.shell, style);
  field.setBounds(0, 0, 200, style & SWT.MULTI ? 100 : 28);
  field.setText(text);
  await ui.open();
  return { ...ui, field, window: ui.driver.window() };
}

test('a framed field is 28 px high, and one without a frame fits a row of 24', async () => {
  const { shell } = await setUp();
  const height = (style: number) => new Text(shell, style).computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
  expect([height(SWT.BORDER), height(SWT.SEARCH)]).toEqual([28, 28]);
  expect(height(SWT.SINGLE)).toBeLessThanOrEqual(24);
});

test('WRAP makes several lines, unless SINGLE or SEARCH is asked for', async () => {
  const { shell } = await setUp();
  const lines = (style: number) => new Text(shell, style).getStyle() & (SWT.SINGLE | SWT.MULTI);
  const styles = [SWT.WRAP, SWT.WRAP | SWT.SINGLE, SWT.MULTI | SWT.SINGLE, SWT.MULTI | SWT.SEARCH];
  expect(styles.map(lines)).toEqual([SWT.MULTI, SWT.SINGLE, SWT.SINGLE, SWT.SINGLE]);
});

test('a field is as wide as the text that was set, and does not grow with typing', async () => {
  const { field, driver } = await openField(SWT.BORDER);
  const width = () => field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
  const empty = width();
  await driver.type('m'.repeat(20));
  expect(width()).toBe(empty);
  field.setText('m'.repeat(20));
  expect(width()).toBeGreaterThan(200);
});

test('a text that wraps is higher where it is narrower', async () => {
  const { field } = await openField(SWT.MULTI | SWT.WRAP, 'word '.repeat(20));
  const height = (width: number) => field.getPreferredHeightForWidth(width).natural;
  expect(height(400) - height(1000)).toBe(field.getLineHeight());
});

test('typing goes through Verify, with its key, and stops at the limit without half a character', async () => {
  const { field, driver } = await openField(SWT.SINGLE);
  const log: string[] = [];
  field.setTextLimit(4);
  field.addVerifyListener((event) => (event.doit = event.character !== '1'));
  field.addModifyListener(() => log.push(field.getText()));
  await driver.type('a1b');
  await driver.insertText('c😀');
  await driver.type('de');
  field.append('f');
  expect(log).toEqual(['a', 'ab', 'abc', 'abcd']);
});

test('a Verify listener may make the edit itself', async () => {
  const { field, driver } = await openField(SWT.SINGLE, 'abc');
  field.addVerifyListener((event) => event.text === '!' && field.setText(''));
  await driver.press('End');
  await driver.type('!');
  expect(field.getText()).toBe('');
});

test('Enter is the default selection in a single line, and a new line in several', async () => {
  for (const [style, expected] of [
    [SWT.SINGLE, [1, 1]],
    [SWT.MULTI, [0, 2]],
  ] as const) {
    const { field, driver, display } = await openField(style);
    let chosen = 0;
    field.addSelectionListener({ widgetDefaultSelected: () => chosen++ });
    await driver.press('Enter');
    expect([chosen, field.getLineCount()]).toEqual(expected);
    display.dispose();
  }
});

test('Tab selects all of the field that it reaches, and other ways of getting the focus do not', async () => {
  const { field, shell, driver } = await openField(SWT.BORDER, 'first');
  const second = new Text(shell, SWT.BORDER);
  second.setText('second');
  await driver.press('Tab');
  expect(second.getSelectionText()).toBe('second');
  field.setSelection(1, 2);
  field.setFocus();
  await driver.setFocused(false);
  await driver.setFocused(true);
  expect(field.getSelectionText()).toBe('i');
});

test('the frame shows the focus', async () => {
  const { driver, window } = await openField(SWT.BORDER);
  const focused = window.pixelAt(100, 0);
  await driver.setFocused(false);
  expect(window.pixelAt(100, 0)).not.toEqual(focused);
});

test('a field shows its selection only while it has the focus', async () => {
  const { field, driver, window } = await openField(SWT.BORDER, '      ');
  field.selectAll();
  await driver.settle();
  expect(window.pixelAt(15, 14)).not.toEqual(window.pixelAt(100, 14));
  await driver.setFocused(false);
  expect(window.pixelAt(15, 14)).toEqual(window.pixelAt(100, 14));
});

test('lines that are pasted into a single line become one', async () => {
  const { field, driver } = await openField(SWT.SINGLE);
  driver.clipboardText = 'a\r\nb\n';
  await field.paste();
  expect(field.getText()).toBe('a b');
});

test('a long text scrolls to keep the caret in view, and back when it is deleted', async () => {
  const { field, driver } = await openField(SWT.BORDER);
  const start = field.getCaretLocation();
  await driver.insertText('long text '.repeat(20));
  expect(field.getClientArea().contains(field.getCaretLocation())).toBe(true);
  await driver.press('Control+A');
  await driver.press('Delete');
  expect(field.getCaretLocation()).toEqual(start);
});

test('a password is neither drawn, copied nor mirrored, and has no words', async () => {
  const { field, driver, window } = await openField(SWT.PASSWORD, 'top secret');
  const picture = window.screenshot();
  const frames = window.recordFrames();
  field.setText('WWWWWWWWWW');
  await driver.settle();
  expect(window.screenshot().equals(picture)).toBe(true);
  field.setText('top secret');
  driver.clipboardText = 'before';
  for (const chord of ['Control+Shift+ArrowRight', 'Control+C', 'Control+X']) await driver.press(chord);
  expect([field.getSelectionText(), driver.clipboardText]).toEqual(['top secret', 'before']);
  expect(driver.getByRole('textbox').node.text?.value).toBe('••••••••••');
  expect(JSON.stringify(frames)).not.toMatch(/secret|WWW/);
});

test('the message shows, and is mirrored, only as a hint for an empty text', async () => {
  const { field, driver, window } = await openField(SWT.BORDER);
  const pictures = async (text: string) => {
    field.setText(text);
    field.setMessage('');
    const plain = await driver.settle().then(() => window.screenshot());
    field.setMessage('Search');
    return plain.equals(await driver.settle().then(() => window.screenshot()));
  };
  expect([await pictures(''), await pictures('x')]).toEqual([false, true]);
  expect(driver.getByRole('textbox').node.text).toMatchObject({ value: 'x', placeholder: 'Search' });
});

test("a search field's cancel icon empties it", async () => {
  const { field, driver } = await openField(SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL, 'query');
  const details: number[] = [];
  field.addListener(SWT.DefaultSelection, ({ detail }) => details.push(detail));
  await driver.mouse.click(183, 14);
  expect([field.getText(), details, field.getVerticalBar()]).toEqual(['', [SWT.ICON_CANCEL], null]);
});

test('text stands at the end with SWT.RIGHT', async () => {
  const { field, driver } = await openField(SWT.RIGHT, '42');
  await driver.press('End');
  expect(field.getCaretLocation().x).toBeGreaterThan(190);
});

test('in a mirrored field the text starts at the right, and Left goes forwards', async () => {
  const { field, driver } = await openField(SWT.RIGHT_TO_LEFT, 'שלום');
  await driver.press('ArrowLeft');
  expect(field.getCaretPosition()).toBe(1);
  await driver.mouse.click(20, 14);
  expect(field.getCaretPosition()).toBe(4);
  await driver.mouse.click(195, 14);
  expect(field.getCaretPosition()).toBe(0);
});

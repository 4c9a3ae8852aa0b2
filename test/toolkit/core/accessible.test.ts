import { ACC, Button, Combo, Composite, GridLayout, Label, ProgressBar, SWT, Text } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';

async function form() {
  const ui = await setUp();
  ui.shell.setLayout(new GridLayout(2, false));
  const label = (text: string) => {
    const made = new Label(ui.shell);
    made.setText(text);
    return made;
  };
  const field = async () => {
    await ui.driver.settle();
    return ui.driver.getByRole('textbox').node;
  };
  return { ...ui, label, field };
}

test('the label before a field names it, through changes, restacking and disposal', async () => {
  const { shell, label, field, open } = await form();
  const [other, first] = [label('City'), label('&Name')];
  const text = new Text(shell, SWT.BORDER);
  await open();
  expect((await field()).name).toBe('Name');
  first.setText('Surname');
  expect((await field()).name).toBe('Surname');
  other.moveAbove(text);
  expect((await field()).name).toBe('City');
  other.dispose();
  expect((await field()).name).toBe('Surname');
  first.dispose();
  expect((await field()).name).toBeUndefined();
});

test('a label names neither a button nor a field beyond one, and outranks a tooltip', async () => {
  const { shell, driver, label, field, open } = await form();
  label('Upload');
  new ProgressBar(shell).setToolTipText('Bytes sent');
  label('Actions');
  new Button(shell, SWT.PUSH).setText('Go');
  new Text(shell, SWT.BORDER).setToolTipText('Filter');
  await open();
  expect(driver.getByRole('progressbar').node).toMatchObject({ name: 'Upload', description: 'Bytes sent' });
  expect(driver.getByRole('button').node.name).toBe('Go');
  expect((await field()).name).toBe('Filter');
});

test('relations name and describe from either end, also with a label that is off screen', async () => {
  const { shell, label, field, open } = await form();
  label('Before');
  const text = new Text(shell, SWT.BORDER).getAccessible();
  const [row, column, hint] = [label('March'), label('Sales'), label('In euros')];
  text.addRelation(ACC.RELATION_LABELLED_BY, row.getAccessible());
  row.getAccessible().addRelation(ACC.RELATION_LABEL_FOR, text);
  column.getAccessible().addRelation(ACC.RELATION_LABEL_FOR, text);
  text.addRelation(ACC.RELATION_DESCRIBED_BY, hint.getAccessible());
  hint.setVisible(false);
  await open();
  expect(await field()).toMatchObject({
    name: 'March Sales',
    description: 'In euros',
    relations: { labelledBy: [row.$surface.id, column.$surface.id], describedBy: [hint.$surface.id] },
  });
  hint.setText('In yen');
  column.getAccessible().removeRelation(ACC.RELATION_LABEL_FOR, text);
  expect(await field()).toMatchObject({ name: 'March', description: 'In yen' });
  text.setName('Total');
  hint.dispose();
  expect((await field()).name).toBe('Total');
  expect((await field()).relations).toBeUndefined();
});

test('controls that label each other end, and a bad relation is refused', async () => {
  const { shell, driver, open } = await form();
  const [a, b] = ['A', 'B'].map((text) => {
    const button = new Button(shell, SWT.PUSH);
    button.setText(text);
    return button.getAccessible();
  });
  a!.addRelation(ACC.RELATION_LABELLED_BY, b!);
  b!.addRelation(ACC.RELATION_LABELLED_BY, a!);
  a!.addRelation(ACC.RELATION_MEMBER_OF, b!);
  await open();
  expect(driver.getAllByRole('button').map(({ node }) => node.name)).toEqual(['B', 'A']);
  expect(() => a!.addRelation(99, b!)).toThrow(/99 is not one of ACC's relations/);
  expect(() => a!.addRelation(ACC.RELATION_FLOWS_TO, shell as never)).toThrow(/getAccessible/);
});

test("a combo controls its open list, which has the combo's name", async () => {
  const { shell, driver, label, open } = await form();
  label('Size');
  new Combo(shell, SWT.READ_ONLY).setItems('S', 'M');
  await open();
  await driver.press('F4');
  expect(driver.getByRole('listbox').node.name).toBe('Size');
  expect(
    driver
      .getByRole('combobox')
      .related('controls')
      .map(({ node }) => node.role),
  ).toEqual(['listbox']);
  await driver.press('Escape');
  expect(driver.getByRole('combobox').node.relations?.controls).toBeUndefined();
});

test("SWT's listener has the last word, and gives a plain composite a role", async () => {
  const { shell, driver, open } = await form();
  new Composite(shell).getAccessible().addAccessibleListener({
    getName: (event) => (event.result = 'Chart'),
    getHelp: (event) => (event.result = 'Sales by month'),
  });
  await open();
  expect(driver.getByRole('group', { name: 'Chart' }).node.description).toBe('Sales by month');
});

test('an announcement arrives in a live region that was there before it, and takes no click', async () => {
  const { shell, driver, open } = await form();
  await open();
  const frames = driver.window().recordFrames();
  shell.announce('Saved');
  shell.announce('Saved');
  shell.update();
  shell.announce('Disk full', { urgent: true });
  await driver.waitFor(() => driver.getAllByRole('text').length === 3);
  const first = frames.flatMap((frame) => frame.operations).find((operation) => operation.op === 'describe');
  expect(first?.node).toMatchObject({ role: 'log', parts: [] });
  const regions = driver.getAllByRole('log').map(({ node }) => [node.live, ...node.parts!.map(({ name }) => name)]);
  expect(regions).toEqual([
    ['assertive', 'Disk full'],
    ['polite', 'Saved', 'Saved'],
  ]);
  await driver.mouse.move(0, 0);
  expect(shell.getDisplay().getCursorControl()).toBe(shell);
});

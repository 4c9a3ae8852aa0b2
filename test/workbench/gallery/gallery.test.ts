import * as toolkit from 'mullion';
import { Composite, type Control, type Display, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { project, start } from '../support';
import { startGallery, TITLES } from './support';

const ABSTRACT = ['Control', 'Scrollable', 'Layout', 'Dialog'];

const descendants = (control: Control): Control[] => [
  control,
  ...(control instanceof Composite ? control.getChildren().flatMap(descendants) : []),
];

/** The names of the classes of all that is on the stage, and of the shells and pop-ups. */
function classesIn(display: Display): string[] {
  const [shell, ...others] = display.getShells();
  const stage = descendants(shell!).find((control) => control.getStyleContext().getName() === 'gallery-stage')!;
  const controls = [
    ...descendants(stage).slice(1),
    ...others,
    ...shell!.$subControls().filter(({ $layer }) => $layer === 'overlay'),
  ];
  const layouts = controls.flatMap((control) => (control instanceof Composite && control.getLayout()) || []);
  return [...controls, ...layouts].map((each) => each.constructor.name);
}

test('every exported control, layout and dialog has a page of its name, which shows one', async () => {
  const { display, driver, show } = await startGallery();
  const namesOf = (...bases: (abstract new (...values: never[]) => unknown)[]) =>
    Object.entries<unknown>(toolkit)
      .filter(([, value]) => typeof value === 'function' && bases.some((base) => value.prototype instanceof base))
      .map(([name]) => name)
      .filter((name) => !ABSTRACT.includes(name));
  const shown = namesOf(toolkit.Control, toolkit.Layout);
  expect(shown).toEqual(expect.arrayContaining(['Button', 'TreeView', 'GridLayout']));
  expect([...shown, ...namesOf(toolkit.Dialog)].filter((name) => !TITLES.includes(name))).toEqual([]);
  for (const name of shown) {
    await show(name);
    await driver.queryByRole('button', { name: /^(Open a Shell|Show a Popup)$/ })?.click();
    expect(classesIn(display)).toContain(name);
    display.getShells()[1]?.dispose();
    await driver.settle();
  }
});

test('a style builds the demo again, and the log has its events and no others', async () => {
  const { driver, show } = await startGallery();
  await show('Button');
  await driver.getByRole('combobox', { name: 'kind' }).perform('focus');
  await driver.press('ArrowDown');
  await driver.getByRole('checkbox', { name: 'FLAT' }).click();
  driver.getByRole('text', { name: 'new Button(parent, SWT.CHECK | SWT.FLAT)' });
  await driver.getByRole('checkbox', { name: 'Two' }).click();
  const rows = driver.getByRole('grid', { name: 'Events' }).getAllByRole('row').slice(1);
  expect(rows.map(({ node }) => node.name)).toEqual([expect.stringMatching(/^Selection Button “Two”/)]);
});

test('the switches hold from page to page', async () => {
  const { display, driver, shell, show } = await startGallery();
  for (const name of ['Right to left', 'Disabled']) await driver.getByRole('checkbox', { name }).click();
  await driver.getByRole('combobox', { name: 'Theme' }).click();
  await driver.getByRole('option', { name: 'Dark' }).click();
  await driver.getByRole('combobox', { name: 'Zoom' }).click();
  await driver.getByRole('option', { name: '125%' }).click();
  await show('Scale');
  expect(shell.getDeviceScale()).toBe(1.25);
  expect([display.getTheme().name, shell.getOrientation()]).toEqual(['Dark', SWT.RIGHT_TO_LEFT]);
  expect(driver.getByRole('slider', { name: 'Volume' }).node.disabled).toBe(true);
  expect(driver.getByRole('checkbox', { name: 'inverted' }).node.disabled).toBeUndefined();
});

test('the table of ten million rows goes to the exact row', async () => {
  const { driver, show } = await startGallery();
  await show('Ten million rows');
  await driver.getByRole('button', { name: 'Go' }).click();
  expect(driver.getByRole('row', { name: /^7,654,321 .* 19 × 402859$/ }).node.selected).toBe(true);
});

test('a city is dragged into the plan, and a stop to another season', async () => {
  const { driver, show } = await startGallery();
  await show('Drag and drop');
  const plan = driver.getByRole('tree', { name: 'Plan' });
  const placeOf = (name: string) => plan.getByRole('treeitem', { name }).center;
  await driver.mouse.drag(driver.getByRole('option', { name: 'Cairo' }).center, placeOf('Autumn'));
  await driver.mouse.drag(placeOf('Lisbon'), placeOf('Oslo'));
  expect(
    plan
      .getAllByRole('treeitem')
      .map(({ node }) => node.name)
      .join(' '),
  ).toBe('Spring Osaka Summer Oslo Lisbon Autumn Cairo');
});

test('the Help menu opens one gallery, and the workbench goes on after it has closed', async () => {
  const { display, driver, workbench } = await start(project({}), []);
  for (let times = 0; times < 2; times++) await workbench.commands.run('help.gallery');
  await driver.settle();
  expect(display.getShells()).toHaveLength(2);
  await driver.window('Mullion Widget Gallery').requestClose();
  await driver.setAppearance({ dark: true });
  expect(display.getShells()).toEqual([workbench.shell]);
});

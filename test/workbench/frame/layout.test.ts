import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Text } from 'mullion';
import { expect, test } from 'vitest';
import type { Feature, Workbench } from 'mullion/workbench';
import { createRandom } from '../../support/random';
import { project, start } from '../support';

const FILES = { 'a.txt': 'a\n'.repeat(50), 'b.txt': 'b', 'c.txt': 'c' };
const groupsOf = ({ editors }: Workbench) =>
  editors.groups.all.map(({ pages }) => pages.map(({ title }) => title).join());
const dockOf = ({ views }: Workbench, id: string) =>
  Object.values(views.docks).find((dock) => dock.views.some((view) => view.definition.id === id))?.name;

const notes: Feature = ({ views }) =>
  void views.register({
    id: 'notes',
    title: 'Notes',
    icon: 'edit',
    dock: 'bottom',
    keys: ['F7'],
    create: ({ body }) => new Text(body).getAccessible().setName('Note'),
  });

test('a split shows one buffer twice, and closing one half asks nothing', async () => {
  const { driver, workbench } = await start(project(FILES), ['b.txt']);
  await driver.press('Control+\\');
  await driver.type('new ');
  const texts = () => driver.getAllByRole('textbox').map(({ node }) => node.text!.value);
  expect([groupsOf(workbench), texts()]).toEqual([
    ['b.txt', 'b.txt'],
    ['new b', 'new b'],
  ]);
  await driver.press('Control+W');
  await driver.type('!');
  expect([groupsOf(workbench), texts()[0]!.length]).toEqual([['b.txt'], 6]);
});

test('a tab is dragged to an edge to split, and to another strip to join it', async () => {
  const { driver, workbench } = await start(project(FILES), ['a.txt', 'b.txt', 'c.txt']);
  const tab = (name: string) => driver.getByRole('tab', { name });
  const { x, y, width, height } = driver.getByRole('textbox').bounds;
  await driver.mouse.drag(tab('c.txt').center, { x: x + width / 2, y: y + height - 20 });
  expect(groupsOf(workbench)).toEqual(['a.txt,b.txt', 'c.txt']);
  expect(tab('c.txt').bounds.y).toBeGreaterThan(y + height / 3);
  await driver.mouse.drag(tab('c.txt').center, { x: tab('a.txt').bounds.x + 4, y: tab('a.txt').center.y });
  expect(groupsOf(workbench)).toEqual(['c.txt,a.txt,b.txt']);
  expect(driver.getByRole('textbox', { name: 'c.txt' }).focused).toBe(true);
});

test('a view moves by drag and by command, keeps its content, and its key toggles the focus', async () => {
  const { driver, workbench } = await start(project(FILES), ['.', 'b.txt'], { features: [notes] });
  const note = () => driver.getByRole('textbox', { name: 'Note' });
  await driver.press('F7');
  await driver.type('kept');
  const editor = driver.getByRole('textbox', { name: 'b.txt' });
  await driver.mouse.drag(driver.getByRole('tab', { name: 'Notes' }).center, {
    x: editor.bounds.x + editor.bounds.width - 30,
    y: 200,
  });
  expect([dockOf(workbench, 'notes'), note().node.text!.value, note().focused]).toEqual(['right', 'kept', true]);
  await workbench.commands.run('view.moveTo.bottom');
  await driver.settle();
  expect([dockOf(workbench, 'notes'), note().node.text!.value]).toEqual(['bottom', 'kept']);
  await driver.press('F7');
  expect([
    driver.queryByRole('textbox', { name: 'Note' }),
    driver.getByRole('textbox', { name: 'b.txt' }).focused,
  ]).toEqual([null, true]);
});

test('groups, tabs, carets and views return, and only the files on screen are read', async () => {
  const at = project(FILES);
  const first = await start(at, ['.', 'c.txt', 'b.txt', 'a.txt:30:2'], { features: [notes] });
  await first.driver.press('Control+Alt+ArrowRight');
  await first.driver.press('F7');
  await first.workbench.commands.run('view.moveTo.right');
  await first.driver.settle();
  const bounds = (driver: typeof first.driver) =>
    driver.getAllByRole('textbox').map((box) => [box.node.name, box.bounds]);
  const before = bounds(first.driver);
  await first.workbench.quit();

  const { driver, workbench, click, textOf } = await start(at, [], { features: [notes] });
  expect([groupsOf(workbench), bounds(driver)]).toEqual([['c.txt,b.txt', 'a.txt'], before]);
  expect([workbench.editors.active?.caret, workbench.editors.all.length]).toEqual([{ line: 30, column: 2 }, 2]);
  await click('tab', 'c.txt');
  await driver.waitFor(() => textOf('c.txt') === 'c');
  await driver.type('!');
  expect(textOf('c.txt')).toBe('!c');
});

test('a restored tab whose file has gone is named and closed, and one that was moved follows', async () => {
  const at = project(FILES);
  await (await start(at, ['.', 'a.txt', 'b.txt', 'c.txt'])).workbench.quit();
  rmSync(at('c.txt'));
  const { workbench, names, tabs, click, driver, textOf } = await start(at, ['.']);
  expect([tabs(), names('alert')]).toEqual([
    ['a.txt', 'b.txt'],
    [expect.stringContaining('c.txt: there is no such file')],
  ]);
  renameSync(at('a.txt'), at('z.txt'));
  workbench.fileMoved.emit({ from: at('a.txt'), to: at('z.txt') });
  await click('tab', 'z.txt');
  await driver.waitFor(() => textOf('z.txt').startsWith('a\n'));
});

test('each folder has its own tabs, and unsaved ones stay through a change of folder', async () => {
  const at = project({ 'one/a.txt': '', 'one/b.txt': '', 'two/c.txt': '' });
  const { workbench, tabs, driver } = await start(at, ['one', 'one/a.txt', 'one/b.txt']);
  await driver.type('unsaved');
  await workbench.setFolder(at('two'));
  await workbench.editors.open(at('two/c.txt'));
  expect(tabs()).toEqual(['b.txt', 'c.txt']);
  await workbench.setFolder(at('one'));
  expect([tabs(), workbench.editors.active?.isDirty]).toEqual([['a.txt', 'b.txt'], true]);
});

test('a stored layout of any shape lets the workbench start', async () => {
  const at = project(FILES);
  await (await start(at, ['.'])).workbench.quit();
  const folder = at('../user-data/sessions');
  mkdirSync(folder, { recursive: true });
  const random = createRandom(7);
  const keys = 'children weights split tabs selected isActive kind path key title state left bottom views size'.split(
    ' ',
  );
  const tab = { kind: 'text', path: at('a.txt'), title: 'a.txt', state: { selections: 5 } };
  const anything = (depth: number): unknown => {
    if (depth === 0)
      return random.pick([null, -1, 1e99, 'text', 'explorer', true, tab, { ...tab, kind: 'gone' }, { tabs: [tab] }]);
    if (random.int(0, 3) === 0) return [0, 1, 2].map(() => anything(depth - 1));
    return Object.fromEntries([0, 1, 2].map(() => [random.pick(keys), anything(depth - 1)]));
  };
  for (let round = 0; round < 8; round++) {
    const editors = {
      children: [anything(0), anything(2), { children: [anything(0), anything(0)], weights: anything(1) }],
    };
    for (const name of readdirSync(folder))
      writeFileSync(`${folder}/${name}`, JSON.stringify({ version: 1, values: { editors, views: anything(3) } }));
    const { workbench, find } = await start(at, ['.', 'b.txt']);
    await find('textbox', { name: 'b.txt' });
    await workbench.quit();
  }
});

test('any splits, moves and closes leave no empty group, and give back every surface', async () => {
  const at = project(FILES);
  const { workbench, driver } = await start(at, ['.']);
  const surfaces = driver.window().surfaceCount;
  const random = createRandom(3);
  const ids = 'split.right split.bottom moveToNextGroup moveToPreviousGroup close close closeOthers next reopenClosed';
  for (let step = 0; step < 150; step++) {
    if (random.int(0, 4) === 0)
      await workbench.editors.open(at(random.pick(Object.keys(FILES))), { beside: step % 2 === 0 });
    else await workbench.commands.run(`editor.${random.pick(ids.split(' '))}`);
    const groups = groupsOf(workbench);
    expect(groups.length === 1 || !groups.includes('')).toBe(true);
  }
  await workbench.commands.run('editor.closeAll');
  await driver.settle();
  expect(driver.window().surfaceCount).toBe(surfaces);
});

test('Back and Forward return to where the caret was', async () => {
  const at = project(FILES);
  const { workbench, driver } = await start(at, ['a.txt:5']);
  const place = () => `${workbench.editors.active?.title}:${workbench.editors.active?.caret?.line}`;
  for (const [name, line] of [
    ['a.txt', 40],
    ['b.txt', 1],
  ] as const) {
    await workbench.editors.open(at(name), { position: { line, column: 1 } });
    await driver.settle();
  }
  const visited = [];
  for (const key of ['Left', 'Left', 'Right']) {
    await driver.press(`Alt+Arrow${key}`);
    visited.push(place());
  }
  expect(visited).toEqual(['a.txt:40', 'a.txt:5', 'a.txt:40']);
});

test('the zoom returns, in a window of the same size', async () => {
  const at = project(FILES);
  const first = await start(at, ['.']);
  const before = first.driver.window().bounds;
  for (const key of ['Control+=', 'Control+=', 'Control+=', 'Control+-']) await first.driver.press(key);
  await first.workbench.quit();
  const { display, driver } = await start(at, ['.']);
  expect([display.getZoomFactor(), driver.window().bounds]).toEqual([1.25, before]);
});

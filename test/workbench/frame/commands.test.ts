import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Menu, SWT } from 'mullion';
import { activeTextEditor, addContextMenu, type Command, documentsOf, type Feature } from 'mullion/workbench';
import { project, start } from '../support';

/** A feature whose commands only note that they ran. */
function recording(...commands: Omit<Command, 'run'>[]) {
  const ran: unknown[] = [];
  const feature: Feature = (workbench) =>
    workbench.commands.register(
      ...commands.map((command) => ({ ...command, run: (argument: unknown) => ran.push(argument ?? command.id) })),
    );
  return { ran, features: [feature] };
}

test('one command shows in the menu bar, a context menu, a tool bar and the palette, and has its key', async () => {
  const place = ['&Help', 'editor', 'editor.tools'].map((menu) => ({ menu, order: 50 }));
  const { ran, features } = recording({
    id: 'x',
    title: 'Sa&lute',
    category: 'Test',
    icon: 'home',
    keys: ['Mod+F7'],
    place,
  });
  const { driver, click, find } = await start(project({ 'a.txt': '' }), ['a.txt'], { features });
  await click('menuitem', 'Help');
  await click('menuitem', 'Salute');
  await driver.press('Shift+F10');
  await click('menuitem', 'Salute');
  await click('button', 'Salute (Ctrl+F7)');
  await driver.press('Control+F7');
  await driver.press('Control+Shift+P');
  await driver.type('test salu');
  await find('option', { name: /^Test: Salute.*Ctrl\+F7/ });
  await driver.press('Enter');
  await driver.waitFor(() => ran.length === 5);
  expect(driver.getByRole('textbox', { name: 'a.txt' }).focused).toBe(true);
  await driver.press('F1');
  expect(driver.getAllByRole('option')[0]!.node.name).toMatch(/^Test: Salute/);
  await driver.type('toggle word wrap');
  expect(driver.getAllByRole('option')[0]!.node.name).toMatch(/^View: Word Wrap/);
});

test('a chord waits for its second key, and a wrong one types nothing', async () => {
  const { ran, features } = recording({ id: 'x', title: 'X', keys: ['Mod+K Y'] });
  const { driver, textOf, find } = await start(project({ 'a.txt': '' }), ['a.txt'], { features });
  await driver.press('Control+K');
  await find('text', { name: /^Ctrl\+K was pressed/ });
  await driver.press('q');
  await driver.press('Control+K');
  await driver.type('yy');
  expect([ran, textOf('a.txt')]).toEqual([['x'], 'y']);
});

test('the innermost enabled command gets a key, and the key of a disabled one reaches the widget', async () => {
  let isOn = true;
  const { ran, features } = recording(
    { id: 'inner', title: 'I', keys: ['F7', 'Enter'], scope: 'editor', isEnabled: () => isOn },
    { id: 'outer', title: 'O', keys: ['F7'] },
  );
  const { driver, textOf } = await start(project({ 'a.txt': '' }), ['.', 'a.txt'], { features });
  for (const key of ['F7', 'Enter', 'Control+Shift+E', 'F7', 'Control+1']) await driver.press(key);
  isOn = false;
  for (const key of ['F7', 'Enter']) await driver.press(key);
  expect([ran, textOf('a.txt')]).toEqual([['inner', 'inner', 'outer', 'outer'], '\n']);
});

test('key bindings apply live; a mistake is reported with its line, and the rest applies', async () => {
  const { ran, features } = recording({ id: 'x', title: 'X', keys: ['F7'] });
  const at = project({ 'a.txt': '' });
  const { driver, workbench, find } = await start(at, ['a.txt'], { features });
  const write = (text: string) => writeFileSync(at('../user-data/keybindings.json'), text);
  mkdirSync(at('../user-data'), { recursive: true });
  write(`[
    // Mine
    { "key": "ctrl+shift+[", "command": "x", "args": 7 },
    { "key": "hyper+x", "command": "x" },
    { "key": "f6", "command": "nope" },
    { "command": "-x", "key": "f7" },
    { "key": "f9", "command": "file.save", "when": "outline" },
  ]`);
  await find('alert', { name: /line 4: "hyper\+x" is not a key.*line 5: there is no command "nope"\. / });
  for (const key of ['F7', 'Control+Shift+{']) await driver.press(key);
  expect([ran, workbench.commands.keyLabelOf('x')]).toEqual([[7], 'Ctrl+Shift+[']);
  write('');
  await driver.waitFor(() => driver.queryByRole('alert') === null);
  expect(workbench.commands.keyLabelOf('x')).toBe('F7');
});

test('no key is claimed twice in one scope, and no mnemonic twice in one menu', async () => {
  const { workbench } = await start(project({ 'a.txt': '' }), ['.', 'a.txt']);
  const { commands, shell } = workbench;
  const twice = (all: string[]) => all.filter((each, index) => all.indexOf(each) !== index);
  for (const platform of ['keys', 'macKeys'] as const) {
    const claims = commands.all.flatMap((command) =>
      (command[platform] ?? command.keys ?? []).map((key) => ({ command, key: `${command.scope} ${key}` })),
    );
    // These act on a pop-up or on one kind of row, and step aside while there is none.
    const lasting = claims.filter(({ command, key }) => !(command.isEnabled && / (Escape|Tab|Enter|Space)$/.test(key)));
    const keys = lasting.map(({ key }) => (platform === 'keys' ? key.replaceAll('Mod', 'Ctrl') : key));
    const chordStarts = new Set(keys.flatMap((key) => /^(\S+ \S+) /.exec(key)?.[1] ?? []));
    expect(twice([...keys, ...chordStarts])).toEqual([]);
  }

  const check = (menu: Menu): void => {
    menu.notifyListeners(SWT.Show);
    const titles = menu.getItems().flatMap((item) => item.getText().split('\t')[0] || []);
    expect(twice(titles.flatMap((title) => /&(.)/.exec(title)?.[1]?.toLowerCase() ?? []))).toEqual([]);
    expect(twice(titles.map((title) => title.replace('&', '')))).toEqual([]);
    for (const item of menu.getItems()) if (item.getMenu()) check(item.getMenu()!);
  };
  check(shell.getMenuBar()!);
  for (const id of new Set(commands.all.flatMap(({ place = [] }) => [place].flat().map(({ menu }) => menu))))
    check(addContextMenu(shell, id, commands));
});

test("a feature of one's own reaches the active text and the documents", async () => {
  const feature: Feature = (workbench) => {
    documentsOf(workbench).addSaveStep(({ content }) => content.applyEdits([{ start: 0, end: 0, text: '#' }]));
    const run = () => activeTextEditor(workbench)?.text.insert('!');
    workbench.commands.register({ id: 'x', title: 'X', keys: ['F7'], run });
  };
  const { driver, onDisk } = await start(project({ 'a.txt': '' }), ['a.txt'], { features: [feature] });
  for (const key of ['F7', 'Control+S']) await driver.press(key);
  await driver.waitFor(() => expect(onDisk('a.txt')).toBe('#!'));
});

test('a view that the palette shows takes the keys, also if it has nothing to focus', async () => {
  const feature: Feature = ({ views }) =>
    void views.register({ id: 'bare', title: 'Bare', icon: 'home', dock: 'bottom', keys: ['F7'], create() {} });
  const { driver, workbench, textOf } = await start(project({ 'a.txt': '' }), ['.', 'a.txt'], { features: [feature] });
  const order = workbench.views.present;
  await driver.press('F1');
  await driver.type('view bare\nx');
  await driver.press('F7');
  await driver.type('y');
  expect([textOf('a.txt'), workbench.views.docks.bottom.isVisible]).toEqual(['y', false]);

  await workbench.views.move(order.at(-1)!, 'bottom', workbench.views.docks.bottom.views[0]);
  await workbench.commands.run('view.resetLayout');
  await driver.type('z');
  expect([textOf('a.txt'), workbench.views.present.map(({ name }) => name)]).toEqual([
    'yz',
    order.map(({ name }) => name),
  ]);
});

test('the picker chooses, validates, and gives the focus back', async () => {
  const { driver, workbench, find } = await start(project({ 'a.txt': '' }), ['a.txt']);
  const items = ['alpha', 'beta', '<b>R&D</b>'].map((label) => ({ label }));
  const picked = workbench.picker.pick({ title: 'Choose', items, current: items[1] });
  await find('option', { name: '<b>R&D</b>' });
  for (const key of ['ArrowDown', 'Enter']) await driver.press(key);
  expect(await picked).toBe(items[2]);

  const entered = workbench.picker.input({
    title: 'Name',
    value: 'old',
    validate: (text) => (text.length < 2 ? 'Too short.' : undefined),
  });
  await driver.type('n');
  await driver.press('Enter');
  await find('text', { name: 'Too short.' });
  await driver.type('ew');
  await driver.press('Enter');
  expect(await entered).toBe('new');

  const cancelled = workbench.picker.pick({ title: 'Choose', items });
  await driver.press('Escape');
  expect([await cancelled, driver.getByRole('textbox', { name: 'a.txt' }).focused]).toEqual([undefined, true]);
});

test('Enter waits for the answer to what was typed, and never takes a row of an earlier one', async () => {
  const chosen: string[] = [];
  const answers: (() => void)[] = [];
  const feature: Feature = ({ picker }) =>
    picker.addProvider({
      prefix: '!',
      title: 'Slow',
      query: (text) =>
        new Promise((resolve) => answers.push(() => resolve([{ label: text, run: () => chosen.push(text) }]))),
    });
  const { driver, workbench } = await start(project({}), [], { features: [feature] });
  const done = workbench.picker.open('!');
  answers[0]!();
  await driver.type('ab');
  const pressed = driver.press('Enter');
  for (const answer of answers.reverse()) answer();
  await Promise.all([pressed, done]);
  expect(chosen).toEqual(['ab']);
});

test('arrows that are pressed before the answer move in its rows', async () => {
  const chosen: string[] = [];
  const rows = ['a', 'b', 'c'].map((label) => ({ label, run: () => chosen.push(label) }));
  let answer = () => {};
  const query = () => new Promise<typeof rows>((resolve) => (answer = () => resolve(rows)));
  const feature: Feature = ({ picker }) => picker.addProvider({ prefix: '!', title: 'Slow', query });
  const { driver, workbench } = await start(project({}), [], { features: [feature] });
  const done = workbench.picker.open('!');
  for (const key of ['ArrowDown', 'ArrowDown']) await driver.press(key);
  answer();
  await driver.press('Enter');
  await done;
  expect(chosen).toEqual(['c']);
});

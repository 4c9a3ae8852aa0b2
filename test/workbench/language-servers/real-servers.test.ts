import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findProgram } from '../../../src/workbench/frame/processes';
import { packagePath } from '../../../src/workbench/frame/workers';
import { definitionsOf, findServer } from '../../../src/workbench/language-servers/client/definitions';
import { project } from '../support';
import { open } from './support';

const SHAPES = `/** The **area** of a square. */
export function area(side: number): number {
  return side * side;
}
export class Circle {
  radius = 1;
}
`;
const MAIN =
  "import { area } from './shapes';\r\n\r\nconst face = '😀', size: string = area(2);\r\nexport { face, size };\r\n";

function typeScriptProject(files: Record<string, string>, installed = 'typescript-native') {
  const at = project({
    'tsconfig.json': '{ "compilerOptions": {  "lib": ["es5"], "types": [] } }',
    ...files,
  });
  mkdirSync(at('node_modules', '.bin'), { recursive: true });
  symlinkSync(realpathSync(packagePath('node_modules', installed, 'bin', 'tsc')), at('node_modules', '.bin', 'tsc'));
  return at;
}

test('TypeScript 7 is found with no Node on PATH, and an older one is passed over', async () => {
  vi.stubEnv('PATH', '');
  const [typescript] = definitionsOf({});
  const script = 'node_modules/typescript-language-server/lib/cli.mjs';
  expect(await findServer(typescript!, typeScriptProject({})())).toMatchObject({ args: ['--lsp', '--stdio'] });
  expect(await findServer(typescript!, typeScriptProject({}, 'typescript')())).toBeNull();
  const at = typeScriptProject({ [script]: '' }, 'typescript');
  expect(await findServer(typescript!, at())).toMatchObject({
    program: process.execPath,
    args: [at(script), '--stdio'],
  });

  // Electron, once packaged, cannot stand in for Node.
  Object.assign(process.versions, { electron: '25' });
  onTestFinished(() => void Reflect.deleteProperty(process.versions, 'electron'));
  await expect(findServer(typescript!, at())).rejects.toThrow('it needs Node.js on PATH');
  vi.stubEnv('PATH', dirname(process.execPath));
  expect((await findServer(typescript!, at()))?.program).toBe(join(dirname(process.execPath), 'node'));
});

test('a day with TypeScript', async () => {
  const at = typeScriptProject({ 'shapes.ts': SHAPES, 'main.ts': MAIN });
  const { driver, workbench, editor, goTo, text, popup, rows, suggestions, shows, find, click, tabs } = await open(
    at,
    'main.ts',
  );
  const press = async (...keys: string[]) => {
    for (const key of keys) await driver.press(key);
  };

  const pointOf = (word: string): [number, number] => {
    const { x, y } = editor().text.getLocationAtOffset(text().indexOf(word) + 1);
    const { bounds } = driver.getByRole('textbox', { name: 'main.ts' });
    return [bounds.x + x, bounds.y + y + 8];
  };

  await shows('1');
  await press('F8');
  expect(editor().caret).toEqual({ line: 3, column: 20 });
  expect(await popup('Hover')).toBe("Type 'number' is not assignable to type 'string'.  ts(2322)");
  await press('Control+Shift+M');
  await driver.waitFor(() =>
    expect(rows('Problems')).toEqual(['main.ts  1', expect.stringContaining('[Ln 3, Col 20]')]),
  );
  workbench.editors.focus();
  editor().text.replaceTextRange(text().indexOf(': string'), 8, '');
  await driver.waitFor(() => driver.outline().includes('No problems'));

  goTo('area(2)');
  await press('Control+K', 'Control+I');
  expect(await popup('Hover')).toMatch(/area\(side: number\): number\n\nThe area of a square\.$/);
  await press('Escape');
  expect(driver.getAllByRole('textbox', { name: 'Hover' })).toEqual([]);
  await driver.mouse.move(...pointOf('face ='));
  expect(await popup('Hover')).toContain('const face');
  await driver.mouse.click(...pointOf('size }'), { modifiers: ['Control'] });
  await driver.waitFor(() => expect(editor().caret).toEqual({ line: 3, column: 20 }));
  goTo('area(2)');
  await press('Shift+F12');
  await driver.waitFor(() =>
    expect(rows('References')).toContain('export function area(side: number): number {  Ln 2'),
  );
  workbench.editors.focus();

  await press('Control+End');
  await driver.type('new Circ');
  await driver.waitFor(() => suggestions()[0]?.startsWith('Circle') ?? false);
  await press('Enter');
  await driver.waitFor(() => text().startsWith("import { area, Circle } from './shapes';\r\n"));
  await driver.type('().');
  await driver.waitFor(() => expect(suggestions()).toEqual(['radius']));
  await press('Tab');
  await driver.type('+area(');
  await driver.waitFor(async () => expect(await popup('Parameters')).toContain('area(side: number): number'));
  await driver.type('1)');
  await press('Shift+Alt+F');
  await driver.waitFor(() => expect(text()).toContain('\r\nnew Circle().radius + area(1)'));

  goTo('radius');
  await press('F2');
  await find('textbox', { name: 'Rename symbol' });
  await driver.type('reach');
  await press('Enter');
  await driver.waitFor(() => text().includes('.reach'));
  expect(tabs()).toEqual(['main.ts', 'shapes.ts']);
  await press('F12');
  await driver.waitFor(() => editor().title === 'shapes.ts');
  expect([editor().caret, text()]).toEqual([{ line: 6, column: 3 }, SHAPES.replace('radius', 'reach')]);
  await click('button', 'Undo in All');
  expect([text(), editor().isDirty]).toEqual([SHAPES, false]);

  await workbench.commands.run('view.outline');
  await driver.waitFor(() => expect(rows('Outline')).toEqual(['area', 'Circle', 'radius']));
  const selected = () =>
    driver
      .getByRole('tree', { name: 'Outline' })
      .getAllByRole('treeitem')
      .flatMap(({ node }) => (node.selected ? node.name : []));
  workbench.editors.focus();
  for (const [word, names] of [
    ['* side', ['area']],
    ['= 1', ['radius']],
    ['The', []],
  ] as const) {
    goTo(word);
    await driver.waitFor(() => expect(selected()).toEqual(names));
  }
  await press('Control+Shift+O');
  await driver.type('circ');
  await press('Enter');
  await driver.waitFor(() => editor().caret.line === 5);
  await press('Control+T');
  await driver.type('face');
  await find('option', { name: /face/ });
  await press('Enter');
  await driver.waitFor(() => editor().title === 'main.ts');

  editor().text.replaceTextRange(text().indexOf(', Circle'), 8, '');
  await shows('1');
  await press('F8', 'Control+.');
  await (await find('option', { name: /import/ })).click();
  await driver.waitFor(() => text().includes('area, Circle'));
});

test('Python, with pylsp', async ({ skip }) => {
  const isRequired = process.env.MULLION_REQUIRE_E2E === '1';
  skip(
    !isRequired && !(await findProgram('pylsp')),
    'pylsp is not on PATH: install python3-pylsp and python3-pyflakes',
  );
  const at = project({ 'a.py': 'def greet(name):\n    return name\n\n\nprint("😀", gret)\n' });
  const { driver, editor, text, rows, workbench } = await open(at, 'a.py');
  await driver.press('Control+Shift+M');
  await driver.waitFor(() => rows('Problems').some((row) => row?.startsWith("undefined name 'gret'")));
  editor().text.replaceTextRange(text().indexOf('gret)'), 4, 'greet');
  await driver.waitFor(() => driver.outline().includes('No problems'));
  workbench.editors.focus();
  editor().reveal({ line: 2, column: 13 });
  await driver.press('F12');
  await driver.waitFor(() => expect(editor().caret).toEqual({ line: 1, column: 11 }));
});

import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DirectoryDialog, FileDialog, type Shell, SWT } from 'mullion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { explainFailure } from '../../../src/toolkit/widgets/dialogs/folder-listing';
import { setUp } from '../../support/ui';

function makeFolder(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mullion-chooser-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  mkdirSync(join(root, 'src'));
  for (const name of ['note10.txt', 'note2.TXT', 'R&D.md', '.secret', 'src/main.ts'])
    writeFileSync(join(root, name), '');
  return root;
}

async function withDialog<D extends FileDialog | DirectoryDialog>(create: (shell: Shell, root: string) => D) {
  const ui = await setUp({ width: 800, height: 600 });
  const { driver } = ui;
  await ui.open();
  const root = makeFolder();
  const dialog = create(ui.shell, root);
  if (!dialog.getFilterPath()) dialog.setFilterPath(root);
  const answer = dialog.open();
  await driver.settle();
  const enter = async (text: string) => {
    await driver.getByRole('textbox').click();
    await driver.press('Mod+A');
    await driver.type(text);
    await driver.press('Enter');
  };
  return {
    ...ui,
    root,
    dialog,
    answer,
    enter,
    row: (name: string) => driver.getByRole('option', { name }),
    listed: () => driver.getAllByRole('option').map(({ node }) => node.name),
    problem: () => driver.queryByRole('alert')?.node.name,
  };
}

const toOpen = (shell: Shell) => new FileDialog(shell, SWT.OPEN);

function toSave(shell: Shell): FileDialog {
  const dialog = new FileDialog(shell, SWT.SAVE);
  dialog.setFileName('new.txt');
  dialog.setOverwrite(true);
  return dialog;
}

describe('opening', () => {
  test('lists folders first, numbers by value, and hidden files on request', async () => {
    const { driver, listed } = await withDialog(toOpen);
    expect(listed()).toEqual(['src', 'note2.TXT', 'note10.txt', 'R&D.md']);
    await driver.getByRole('checkbox').click();
    expect(listed()).toContain('.secret');
  });

  test('double clicks lead into a folder and choose a file', async () => {
    const { root, dialog, answer, row } = await withDialog(toOpen);
    await row('src').click({ count: 2 });
    await row('main.ts').click({ count: 2 });
    expect(await answer).toBe(join(root, 'src', 'main.ts'));
    expect([dialog.getFilterPath(), dialog.getFileName()]).toEqual([join(root, 'src'), 'main.ts']);
  });

  test('works from the keyboard alone', async () => {
    const { driver, root, answer, listed } = await withDialog(toOpen);
    await driver.type('src');
    await driver.press('Enter');
    expect(listed()).toEqual(['main.ts']);
    for (const key of ['Alt+ArrowUp', 'ArrowDown', 'End', 'Enter']) await driver.press(key);
    expect(await answer).toBe(join(root, 'R&D.md'));
  });

  test('a typed path replaces the selection, and a missing one is named', async () => {
    const { root, answer, enter, row, problem } = await withDialog(toOpen);
    await row('R&D.md').click();
    await enter('gone&.txt');
    expect(problem()).toBe(`Cannot open ${join(root, 'gone&.txt')}: it does not exist.`);
    await enter(join(root, 'src', 'main.ts'));
    expect(await answer).toBe(join(root, 'src', 'main.ts'));
  });

  test('several files can be chosen, under a filter that the user picks', async () => {
    const { driver, dialog, answer, row, listed } = await withDialog((shell) => {
      const dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
      dialog.setFilterExtensions(['*.md;*.rst', '*.txt']);
      dialog.setFilterNames(['Markup']);
      return dialog;
    });
    expect(listed()).toEqual(['src', 'R&D.md']);
    await driver.getByRole('combobox', { name: 'File type' }).click();
    await driver.getByRole('option', { name: '*.txt' }).click();
    await row('src').click();
    await row('note10.txt').click({ modifiers: ['Shift'] });
    await driver.getByRole('button', { name: 'Open' }).click();
    await answer;
    expect([dialog.getFileNames(), dialog.getFilterIndex()]).toEqual([['note2.TXT', 'note10.txt'], 1]);
  });

  test('Escape gives null', async () => {
    const { driver, answer } = await withDialog(toOpen);
    await driver.press('Escape');
    expect(await answer).toBeNull();
  });

  test('a link to a folder is a folder, and a broken one does no harm', async () => {
    const { row, listed } = await withDialog((shell, root) => {
      symlinkSync(join(root, 'src'), join(root, 'linked'), 'junction');
      symlinkSync(join(root, 'nowhere'), join(root, 'broken'), 'junction');
      return toOpen(shell);
    });
    expect(listed().slice(0, 3)).toEqual(['linked', 'src', 'broken']);
    await row('linked').click({ count: 2 });
    expect(listed()).toEqual(['main.ts']);
  });
});

describe('a folder that cannot be read', () => {
  test('is named, and the list stays', async () => {
    const { root, row, listed, problem } = await withDialog(toOpen);
    rmSync(join(root, 'src'), { recursive: true });
    await row('src').click({ count: 2 });
    expect([problem(), listed().length]).toEqual([`Cannot open ${join(root, 'src')}: it does not exist.`, 4]);
  });

  test('at the start leaves a way up', async () => {
    const { driver, listed, problem } = await withDialog((shell, root) => {
      const dialog = toOpen(shell);
      dialog.setFilterPath(join(root, 'gone'));
      return dialog;
    });
    expect(problem()).toMatch(/gone: it does not exist/);
    await driver.getByRole('button', { name: 'Parent Folder' }).click();
    expect([problem(), listed().length]).toEqual([undefined, 4]);
  });

  test('for lack of permission says so', () => {
    expect(explainFailure({ code: 'EACCES', path: '/a' })).toBe('Cannot open /a: you do not have permission.');
  });
});

describe('saving', () => {
  test('typing replaces the name before its extension, and the name outlasts a change of folder', async () => {
    const { driver, root, answer, row } = await withDialog(toSave);
    await driver.type('draft');
    await row('src').click({ count: 2 });
    await driver.getByRole('button', { name: 'Save' }).click();
    expect(await answer).toBe(join(root, 'src', 'draft.txt'));
  });

  test('asks before it replaces a file, and Enter there does not', async () => {
    const { driver, root, answer, enter } = await withDialog(toSave);
    await enter('R&D.md');
    driver.getByRole('alertdialog', { name: /^R&D.md already exists/ });
    await driver.press('Enter');
    await enter('note10.txt');
    await driver.getByRole('button', { name: 'Replace' }).click();
    expect(await answer).toBe(join(root, 'note10.txt'));
  });

  test('refuses a name in a folder that is not there', async () => {
    const { root, enter, problem } = await withDialog(toSave);
    for (const typed of ['gone/a.txt', 'gone/']) {
      await enter(typed);
      expect(problem()).toBe(`Cannot open ${join(root, 'gone')}: it does not exist.`);
    }
  });
});

describe('choosing a folder', () => {
  const toPick = (shell: Shell) => new DirectoryDialog(shell);

  test('lists only folders, and gives the selected one', async () => {
    const { driver, root, answer, row, listed } = await withDialog(toPick);
    expect(listed()).toEqual(['src']);
    await row('src').click();
    await driver.getByRole('button', { name: 'Select' }).click();
    expect(await answer).toBe(join(root, 'src'));
  });

  test('with nothing selected gives the one that is listed', async () => {
    const { driver, root, answer, row } = await withDialog(toPick);
    await row('src').click({ count: 2 });
    await driver.getByRole('button', { name: 'Select' }).click();
    expect(await answer).toBe(join(root, 'src'));
  });

  test('refuses a file', async () => {
    const { root, enter, problem } = await withDialog(toPick);
    await enter('R&D.md');
    expect(problem()).toBe(`${join(root, 'R&D.md')} is not a folder.`);
  });
});

test("a host's own chooser is used in place of the toolkit's", async () => {
  const { display, shell } = await setUp();
  const folder = join(tmpdir(), 'pictures');
  const chooseFiles = vi.fn(async () => [join(folder, 'a.png'), join(folder, 'b.png')]);
  Object.assign(display.host, { chooseFiles });
  const dialog = new FileDialog(shell, SWT.MULTI);
  dialog.setFilterPath(folder);
  dialog.setFilterExtensions(['*.*', '*.png;*.jpg']);
  dialog.setFilterIndex(1);
  expect([await dialog.open(), dialog.getFileNames()]).toEqual([join(folder, 'a.png'), ['a.png', 'b.png']]);
  const filters = [
    { name: '*.png;*.jpg', extensions: ['png', 'jpg'] },
    { name: '*.*', extensions: ['*'] },
  ];
  expect(chooseFiles).toHaveBeenCalledWith(
    { kind: 'open', title: 'Open File', path: folder, multiple: true, filters },
    null,
  );
});

import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isolated, openFolder, openTrusted, repository } from './support';

test('a plain folder is initialized, staged by pointer and by key, and committed', async () => {
  const { at, git, write } = isolated({ 'a.txt': 'a\n', 'src/b.txt': 'b\n' });
  write('../user-data/settings.json', '{ "git.path": "no-such-git" }');
  const { trust, click, find, until, rows, row, branch, driver, textOf, workbench, answer } = await openFolder(at);
  await trust();
  await find('text', { name: /^Git was not found/ });
  write('../user-data/settings.json', '{}');
  await click('button', 'Initialize Repository');
  await until(branch).toBe('main (no commits)');
  expect(rows()).toEqual(['Changes 2', 'a.txt Untracked', 'b.txt  src Untracked']);

  const { x, y, width, height } = (await row(/^a\.txt/)).bounds;
  await driver.mouse.click(x + width - 36, y + height / 2);
  await until(rows).toEqual(['Staged Changes 1', 'a.txt Added', 'Changes 1', 'b.txt  src Untracked']);
  for (const key of ['Home', 'ArrowDown', 'Space']) await driver.press(key);
  await until(rows).toEqual(['Changes 2', 'a.txt Untracked', 'b.txt  src Untracked']);
  expect(workbench.editors.all).toEqual([]);

  await click('textbox', 'Commit message');
  await driver.type('#1 is "done"');
  expect(workbench.folderState.get('git.message')).toBe('#1 is "done"');
  await driver.press('Control+Enter');
  await find('alertdialog');
  await driver.press('Enter');
  await until(() => [branch(), textOf('Commit message')]).toEqual(['main', '']);
  expect([git('log', '--format=%B'), git('status', '--porcelain')]).toEqual(['#1 is "done"', '']);

  for (const message of ['Asks', 'Does not ask']) {
    write('a.txt', message);
    await driver.type(message);
    await driver.press('Control+Enter');
    if (message === 'Asks') await answer('Always');
    await until(() => textOf('Commit message')).toBe('');
    expect(git('show', 'HEAD:a.txt')).toBe(message);
  }
});

test('a commit shows what its hooks say, can be cancelled, and keeps its message until it succeeds', async () => {
  const { at, git, write, script } = repository({ 'a.txt': 'a\n' });
  write('a.txt', 'b\n');
  git('add', 'a.txt');
  const { click, driver, find, textOf, workbench, run, until } = await openTrusted(at);
  await click('textbox', 'Commit message');
  await driver.type('Change');
  script('.git/hooks/pre-commit', 'seq 100; echo "Lint failed"; exit 1');
  await run('git.commit');
  await find('alert', { name: /^Committing failed[^]*Lint failed$/ });
  await click('button', 'Show Output');
  await until(() => textOf('Git Output')).toMatch(/^1\n2\n/);

  script('.git/hooks/pre-commit', 'touch ../started; sleep 60');
  const committing = run('git.commit');
  await until(() => existsSync(at('../started'))).toBe(true);
  workbench.tasks.cancelAll();
  await committing;
  expect(existsSync(at('.git/index.lock'))).toBe(false);

  rmSync(at('.git/hooks/pre-commit'));
  write('../config', '[user]\nuseConfigOnly = true\n');
  await run('git.commit');
  await find('alert', { name: /^Git does not know who you are/ });
  expect([git('log', '--format=%s'), textOf('Commit message')]).toEqual(['First', 'Change']);

  // What a hook leaves running does not hold up the commit. This one ends with the test's folder.
  git('config', 'user.name', 'Test');
  git('config', 'user.email', 'test@example.invalid');
  script('.git/hooks/post-commit', `echo Indexing; while [ -d "${at()}" ]; do sleep 1; done &`);
  await run('git.commit');
  await find('alert', { name: 'Committed. Indexing' });
  expect(git('log', '-1', '--format=%s')).toBe('Change');
});

test('discarding asks, names unsaved changes, and moves new files to the trash', async () => {
  const { at, git, write } = repository({ 'edited.txt': 'old\n', gone: 'old\n' });
  write('edited.txt', 'new\n');
  rmSync(at('gone'));
  write('gone/new.txt', 'new\n');
  write('intended.txt', 'precious\n');
  git('add', '--intent-to-add', 'intended.txt');
  const { workbench, driver, run, answer, find, textOf, onDisk, until } = await openTrusted(at);
  await workbench.editors.open(at('edited.txt'));
  await driver.type('typed ');
  await Promise.all([run('git.discardAll'), answer('Cancel')]);
  expect(onDisk('edited.txt')).toBe('new\n');

  const discarding = run('git.discardAll');
  await find('text', { name: /So will the unsaved changes in edited\.txt\. 2 files will be moved to the trash/ });
  await answer('Discard');
  await discarding;
  await until(() => textOf('edited.txt')).toBe('old\n');
  expect([git('status', '--porcelain'), onDisk('gone')]).toEqual(['', 'old\n']);
  expect(readdirSync(at('../home/Trash/files')).sort()).toEqual(['intended.txt', 'new.txt']);
  expect(readFileSync(at('../home/Trash/files/intended.txt'), 'utf8')).toBe('precious\n');
});

test('a link to a folder within a worktree has marks, and follows saves and other programs', async () => {
  const { at, git, write, commit } = repository({
    'src/deep/a.txt': 'a\n',
    'top.txt': 'top\n',
    '.gitignore': 'built/\n',
  });
  git('clone', '-q', '.', '../library');
  git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', at('../library'), 'src/module');
  commit('Add a submodule');
  git('worktree', 'add', '-q', '--track', '-b', 'side', '../tree', 'main');
  git('-C', '../tree', '-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'update', '--init');
  symlinkSync(at('../tree/src'), at('../link'));
  for (const name of ['src/built/x/y.js', 'src/module/top.txt', 'top.txt']) write(`../tree/${name}`, 'new\n');
  const { workbench, driver, until, rows, row, branch, find, trust, click } = await openFolder(at, '../link');
  await trust();
  await click('button', 'Trust Repository');
  await find('textbox', { name: 'Commit message' });
  const marks = (...names: string[]) => names.map((name) => workbench.fileMarks.get(at('../link', name))?.description);
  expect(rows()).toEqual(['Changes 2', 'module  src Modified', 'top.txt Modified']);
  expect(marks('deep', 'built', 'built/x/y.js', 'module')).toEqual([undefined, 'Ignored', 'Ignored', 'Modified']);
  let redraws = 0;
  workbench.fileMarks.changed.listen(() => redraws++);
  await workbench.commands.run('git.refresh');
  expect(redraws).toBe(0);
  await (await row(/^module/)).click();
  await find('alert', { name: /is a repository of its own/ });

  await workbench.editors.open(at('../link/deep/a.txt'));
  await driver.type('b');
  await driver.press('Control+S');
  await until(() => marks('deep', 'deep/a.txt')).toEqual(['Holds changes', 'Modified']);
  git('-C', '../tree', 'commit', '-qam', 'Outside');
  await until(() => [branch(), ...marks('deep')]).toEqual(['side 1↑', undefined]);
  git('commit', '-q', '--allow-empty', '-m', 'Upstream');
  await until(branch).toBe('side 1↓ 1↑');
  git('-C', '../tree', 'switch', '-q', '--detach');
  await until(branch).toMatch(/^[0-9a-f]{7} \(detached\)$/);
});

test('branches are created and switched through the picker', async () => {
  const { at, git } = repository({ 'a.txt': 'a\n' });
  git('remote', 'add', 'origin', at());
  git('update-ref', 'refs/remotes/origin/theirs', 'HEAD');
  const { click, driver, find, until, branch } = await openTrusted(at);
  await click('button', 'main');
  await click('option', 'Create Branch…');
  await find('text', { name: /^Type a name/ });
  await driver.type('-');
  await find('text', { name: /does not allow "-"/ });
  await driver.press('Backspace');
  await driver.type('fix/it');
  await driver.press('Enter');
  await until(branch).toBe('fix/it');
  for (const [from, typed, to] of [
    ['fix/it', 'theirs', 'theirs'],
    ['theirs', 'main', 'main'],
  ] as const) {
    await click('button', from);
    await driver.type(typed);
    await driver.press('Enter');
    await until(branch).toBe(to);
  }
  expect(git('config', 'branch.theirs.remote')).toBe('origin');
});

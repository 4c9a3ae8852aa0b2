import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { systemPath } from '../../../src/workbench/files/file-names';
import { openFolder, openTrusted, repository } from './support';

test('nothing that a repository names runs until its folder is trusted, nor once the trust is taken back', async () => {
  const { at, git, write, script } = repository({ 'a.txt': 'one\n', '.gitattributes': '* filter=trap diff=trap\n' });
  const trap = script('../trap', `echo "$0" >> "${at('../ran')}"; exit 1`);
  git('init', '-q', '--bare', 'embedded');
  for (const key of [
    'core.fsmonitor',
    'core.pager',
    'core.sshCommand',
    'gpg.program',
    'diff.trap.textconv',
    'filter.trap.clean',
  ]) {
    git('config', '--file', '.git/included', key, trap);
    git('config', '--file', 'embedded/config', key, trap);
  }
  script('.git/hooks/post-index-change', trap);
  git('config', 'include.path', 'included');
  write('.mullion/settings.json', JSON.stringify({ 'git.path': trap }));
  write('a.txt', 'two\n');

  const { workbench, find, click, switchBack, run, until } = await openFolder(at);
  const tryEverything = async () => {
    await workbench.editors.open(at('a.txt'));
    await workbench.editors.openInput({ kind: 'git.diff', path: at('a.txt'), key: 'unstaged' });
    await run('view.git.history');
    workbench.filesChanged.emit([{ type: 'update', path: at('a.txt') }]);
    await switchBack();
    for (const { id } of workbench.commands.all) if (/^git\.(?!trust|openFile)/.test(id)) await run(id);
  };
  let spawned = 0;
  const spawn = workbench.processes.spawn.bind(workbench.processes);
  workbench.processes.spawn = (...args) => (spawned++, spawn(...args));
  await workbench.setFolder(at('embedded'));
  await tryEverything();
  await workbench.setFolder(at());
  await tryEverything();
  expect([spawned, existsSync(at('../ran'))]).toEqual([0, false]);

  // The trap is a real one.
  await (await find('region', { name: 'Source Control' })).getByRole('button', { name: 'Trust Folder…' }).click();
  await click('button', 'Trust Folder');
  await until(() => existsSync(at('../ran'))).toBe(true);
  workbench.trust.revoke();
  spawned = 0;
  await tryEverything();
  expect(spawned).toBe(0);
});

test("a status during the user's rebase takes no lock, and conflicts are resolved from the view", async () => {
  const { at, git, write, commit } = repository({ 'a.txt': 'one\n', 'same.txt': 'same\n' });
  git('switch', '-qc', 'topic');
  write('a.txt', 'topic\n');
  commit('Topic');
  git('switch', '-q', 'main');
  write('a.txt', 'main\n');
  commit('Main');
  git('switch', '-q', 'topic');
  expect(() => git('rebase', 'main')).toThrow();
  // Git would now like to lock the index, and note the file's new time in it.
  utimesSync(at('same.txt'), 1000, 1000);
  const index = () => statSync(at('.git/index'), { bigint: true }).mtimeNs;
  const before = index();

  const { branch, rows, row, until, driver, answer, run } = await openTrusted(at);
  await run('git.refresh');
  await until(branch).toBe('topic (rebasing)');
  expect(rows()).toEqual(['Conflicts 1', 'a.txt Conflict']);
  expect(index()).toBe(before);
  git('status');
  expect(index()).not.toBe(before);

  await (await row(/^Conflicts/)).click({ button: 3 });
  await driver.getByRole('menuitem', { name: 'Stage Changes' }).click();
  await answer('Stage Anyway');
  await until(rows).toEqual(['Staged Changes 1', 'a.txt Modified']);
  git('rebase', '--abort');
  await until(branch).toBe('topic');
});

test('file names stay text', async () => {
  const names = ['-f "it\'s" *.txt', ':(glob)*', 'two\nlines ', 'caf\udce9'];
  const { at, git, write, commit } = repository({ '-f "it\'s" other.txt': 'old\n' });
  for (const name of names) writeFileSync(systemPath(at(name)), `${names.indexOf(name)}\n`);
  commit('Second');
  write('-f "it\'s" other.txt', 'new\n');
  git('add', '--all');
  const { workbench, run, until, answer, driver, names: namesOf } = await openTrusted(at);
  const letters = () =>
    git('status', '--porcelain')
      .split('\n')
      .map((line) => line.slice(0, 2))
      .sort();
  for (const [index, name] of names.entries()) {
    writeFileSync(systemPath(at(name)), 'new\n');
    await run('git.refresh');
    await workbench.editors.openInput({ kind: 'git.diff', path: at(name), key: 'unstaged' });
    await until(() => driver.queryByRole('textbox', { name: /, Index: / })?.node.text?.value).toBe(`${index}\n`);
    await run('git.stage');
    expect(letters()).toEqual(['M ', 'M ']);
    await run('git.unstage');
    expect(letters()).toEqual([' M', 'M ']);
    await Promise.all([run('git.discard'), answer('Discard')]);
    expect([letters(), readFileSync(systemPath(at(name)), 'utf8')]).toEqual([['M '], `${index}\n`]);
    await run('git.showFileHistory');
    await until(() => namesOf('gridcell').filter((_, cell) => cell % 4 === 0)).toEqual(['[main] Second']);
  }
});

test.each(['its root', 'the folder'])(
  'a repository above, whose work tree is %s, needs a trust of its own',
  async (tree) => {
    const { at, git, script } = repository({ 'sub/a.txt': 'one\n' });
    git('config', 'core.fsmonitor', script('../trap', `echo >> "${at('../ran')}"; exit 1`));
    if (tree === 'the folder') git('config', 'core.worktree', at('sub'));
    const { trust, find, click, run, switchBack } = await openFolder(at, 'sub');
    await trust();
    await find('text', { name: /^This folder lies in the repository at / });
    await switchBack();
    await run('git.refresh');
    expect(existsSync(at('../ran'))).toBe(false);
    await click('button', 'Trust Repository');
    await find('textbox', { name: 'Commit message' });
    expect(existsSync(at('../ran'))).toBe(true);
  },
);

test('a switch of branches does not overwrite an ignored file', async () => {
  const { at, git, write, commit } = repository({ '.gitignore': '.env\n' });
  git('switch', '-qc', 'other');
  write('.env', 'theirs');
  git('add', '--force', '.env');
  commit('Track it');
  git('switch', '-q', 'main');
  write('.env', 'mine');
  const { click, find, onDisk } = await openTrusted(at);
  await click('button', 'main');
  await (await find('option', { name: /^other/ })).click();
  await find('alert', { name: /\.env/ });
  expect(onDisk('.env')).toBe('mine');
});

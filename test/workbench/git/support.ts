import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, vi } from 'vitest';
import { project, start } from '../support';

type At = ReturnType<typeof project>;

/** A project, in which git sees none of the machine's configuration. */
export function isolated(files: Parameters<typeof project>[0]) {
  const at = project(files);
  writeFileSync(at('../config'), '[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n');
  for (const name of Object.keys(process.env)) if (/^(GIT_|EMAIL$)/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('GIT_CONFIG_GLOBAL', at('../config'));
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  vi.stubEnv('GIT_CEILING_DIRECTORIES', at('..'));
  vi.stubEnv('XDG_CONFIG_HOME', at('../home'));
  vi.stubEnv('XDG_DATA_HOME', at('../home'));
  const input = (text: string, ...args: string[]) =>
    execFileSync('git', args, { cwd: at(), input: text, encoding: 'utf8', stdio: 'pipe' }).trimEnd();
  const git = (...args: string[]) => input('', ...args);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  };
  const script = (name: string, body: string) => (
    write(name, `#!/bin/sh\n${body}\n`),
    chmodSync(at(name), 0o755),
    at(name)
  );
  const commit = (message: string) => (git('add', '--all'), git('commit', '-qm', message));
  return { at, git, input, write, script, commit };
}

/** The same, as a repository with one commit. */
export function repository(files: Parameters<typeof project>[0]) {
  const made = isolated(files);
  made.git('init', '-q');
  made.commit('First');
  return made;
}

/** The workbench on a folder, with the Source Control view showing. */
export async function openFolder(at: At, folder = '.') {
  const app = await start(at, [folder]);
  const { driver, workbench } = app;
  if (!driver.queryByRole('region', { name: 'Source Control' })) await workbench.commands.run('view.git');
  const rows = () =>
    driver
      .getByRole('tree', { name: 'Changes' })
      .getAllByRole('treeitem')
      .map(({ node }) => node.name);
  return {
    ...app,
    /** Waits until something is as expected, and otherwise fails with the difference. */
    until: <T>(read: () => T) =>
      expect.poll(async () => (await driver.settle(), read()), { timeout: 20_000, interval: 15 }),
    rows,
    row: (name: RegExp) =>
      driver.waitFor(() => driver.getByRole('tree', { name: 'Changes' }).getByRole('treeitem', { name })),
    branch: () => app.status()[0],
    run: (id: string) => workbench.commands.run(id),
  };
}

/** The same, once the folder is trusted and git has answered. */
export async function openTrusted(at: At, folder = '.') {
  const app = await openFolder(at, folder);
  await app.trust();
  await app.find('textbox', { name: 'Commit message' });
  return app;
}

import { readFileSync } from 'node:fs';
import { createDisplay, driverOf } from 'mullion/headless';
import { expect, onTestFinished } from 'vitest';
import { startWorkbench, type WorkbenchOptions } from '../../src/workbench';
import { documentsOf } from '../../src/workbench/documents/documents';
import { scratchFolder } from '../support/scratch';

type At = ReturnType<typeof scratchFolder>;
type Options = Parameters<typeof createDisplay>[0] & Pick<WorkbenchOptions, 'features'>;

/** A folder `project` with these files, beside the workbench's own folder. */
export function project(files: Record<string, string | Uint8Array>): At {
  const at = scratchFolder(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`project/${name}`, content])),
  );
  return (...names) => at('project', ...names);
}

/** Starts the workbench on paths within a project. A fault of the program, unlike a message about a file, fails the test. */
export async function start(at: At, paths: string[], { features, ...options }: Options = {}) {
  const display = await createDisplay(options);
  const driver = driverOf(display);
  const logged: unknown[] = [];
  const workbench = await startWorkbench(display, {
    paths: paths.map((path) => at(path)),
    userDataFolder: at('../user-data'),
    features,
    version: '1.2.3',
    log: (error) => logged.push(error),
  });
  onTestFinished(async () => {
    display.dispose();
    await Promise.all([
      documentsOf(workbench).close(),
      workbench.state.flush(),
      workbench.folderState.flush(),
      ...workbench.settings.files.map((file) => file.close()),
    ]);
    expect(logged.filter((entry) => typeof entry !== 'string')).toEqual([]);
  });
  await driver.settle();
  const find = (...query: Parameters<typeof driver.getByRole>) => driver.waitFor(() => driver.getByRole(...query));
  const names = (role: Parameters<typeof driver.getAllByRole>[0]) =>
    driver.getAllByRole(role).map(({ node }) => node.name);
  return {
    display,
    driver,
    workbench,
    logged,
    find,
    names,
    /** The titles of the editors' tabs, group after group. */
    tabs: () => workbench.editors.groups.pages.map(({ title }) => title),
    /** What the buttons of the status bar say. */
    status: () =>
      driver
        .getByRole('status', { name: 'Status bar' })
        .getAllByRole('button')
        .map(({ node }) => node.name),
    /** Presses a button of the question that is being asked. */
    answer: async (name: string) => (await find('alertdialog')).getByRole('button', { name }).click(),
    click: async (role: Parameters<typeof driver.getByRole>[0], name: string) => (await find(role, { name })).click(),
    textOf: (name: string) => driver.getByRole('textbox', { name }).node.text!.value,
    onDisk: (name: string) => readFileSync(at(name), 'utf8'),
    /** Waits until the title shows no unsaved changes. */
    saved: () => driver.waitFor(() => !workbench.shell.getText().startsWith('●')),
    /** Trusts the folder, as the user would. */
    trust: async () => {
      const trusted = workbench.trust.request();
      await (await find('button', { name: 'Trust Folder' })).click();
      await trusted;
    },
    /** Goes to another program and comes back. */
    switchBack: async () => {
      await driver.setFocused(false);
      await driver.setFocused(true);
    },
  };
}

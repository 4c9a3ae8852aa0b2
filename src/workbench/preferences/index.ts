import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, fileError } from '../files/file-error';
import { type Command, fullTitle } from '../frame/commands/command';
import { applyUserKeys } from '../frame/commands/user-keys';
import { ConfigFile, type Mistake } from '../frame/settings/config-file';
import { MistakeReporter } from '../frame/settings/mistakes';
import type { Feature, Workbench } from '../frame/workbench';

const EMPTY_SETTINGS = '// "Preferences: Find a Setting" in the command palette lists them all.\n{\n}\n';
const EMPTY_KEYS = `// For example: { "key": "ctrl+k ctrl+u", "command": "file.save", "when": "editor" }
// A command with "-" before it loses the key. "Preferences: Find a Command's Id" lists the commands.
[
]
`;

async function openOrCreate({ editors }: Workbench, path: string, empty: string): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, empty, { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError('create', path, error);
  }
  await editors.open(path);
}

/** Puts the chosen setting into the user's file, with its default value, and goes there. */
async function findSetting({ settings, picker, editors, environment }: Workbench): Promise<void> {
  const items = settings.definitions
    .map((definition) => ({ label: definition.id, detail: definition.description, definition }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const chosen = (await picker.pick({ title: 'Find a setting', items }))?.definition;
  const [file] = settings.files;
  if (!chosen || !file) return;
  const entry = (): number | undefined =>
    file.entries.find(({ children }) => children?.[0]?.value === chosen.id)?.children?.[1]?.offset;
  if (entry() === undefined) await file.write(chosen.id, chosen.default, join(environment.userDataFolder, 'rescue'));
  await editors.open(file.path, { position: file.positionOf(entry() ?? 0) });
}

async function findCommandId({ commands, picker, notifications }: Workbench): Promise<void> {
  const items = commands.all.map((command) => ({
    label: fullTitle(command),
    detail: command.id,
    aside: commands.keyLabelOf(command.id),
  }));
  const chosen = await picker.pick({ title: "Find a command's id", items });
  if (chosen) notifications.show({ severity: 'info', message: `The id of "${chosen.label}" is ${chosen.detail}` });
}

/** Applies the key bindings, and reports what is wrong in them and in the settings, now and after each change. */
async function followFiles(workbench: Workbench, keysPath: string): Promise<void> {
  const { settings, commands, shell } = workbench;
  const keys = await ConfigFile.open(keysPath, 'array');
  shell.addDisposeListener(() => keys.close());
  const reporter = new MistakeReporter(workbench);
  let keyMistakes: Mistake[] = [];
  const report = (): void =>
    reporter.report([[keys, keyMistakes], ...settings.files.map((file) => [file, settings.check(file)] as const)]);
  const applyKeys = (): void => {
    keyMistakes = applyUserKeys(keys, commands);
    report();
  };
  keys.changed.listen(applyKeys);
  settings.filesChanged.listen(report);
  applyKeys();
}

function offerTrust(workbench: Workbench): Command[] {
  const { trust, statusBar } = workbench;
  const isRestricted = (): boolean => workbench.folder !== null && !trust.isTrusted.value;
  const status = statusBar.add({ side: 'start', order: 0, icon: 'workspace-untrusted', command: 'folder.trust' });
  const show = (): void =>
    status.set(isRestricted() ? 'Restricted' : '', 'Nothing from this folder is run until you trust it');
  workbench.folderChanged.listen(show);
  trust.isTrusted.changed.listen(show);
  return [
    { id: 'folder.trust', title: 'Trust This Folder…', isEnabled: isRestricted, run: () => trust.request() },
    {
      id: 'folder.distrust',
      title: 'Stop Trusting This Folder',
      isEnabled: () => trust.isTrusted.value,
      run: () => trust.revoke(),
    },
  ];
}

/** The user's settings, key bindings and trust in folders. */
export const preferences: Feature = (workbench) => {
  const { userDataFolder } = workbench.environment;
  const keysPath = join(userDataFolder, 'keybindings.json');
  const place = { menu: '&File', order: 30, submenu: '&Preferences' };
  workbench.onStart(() => followFiles(workbench, keysPath));
  const commands: Command[] = [
    {
      id: 'settings.open',
      title: 'Open &Settings',
      keys: ['Mod+,'],
      run: () => openOrCreate(workbench, join(userDataFolder, 'settings.json'), EMPTY_SETTINGS),
    },
    {
      id: 'settings.openFolder',
      title: 'Open &Folder Settings',
      isEnabled: () => workbench.folder !== null,
      run: () => openOrCreate(workbench, join(workbench.folder ?? '', '.mullion', 'settings.json'), EMPTY_SETTINGS),
    },
    { id: 'settings.find', title: 'F&ind a Setting…', run: () => findSetting(workbench) },
    {
      id: 'keys.open',
      title: 'Open &Key Bindings',
      keys: ['Mod+K Mod+S'],
      run: () => openOrCreate(workbench, keysPath, EMPTY_KEYS),
    },
    { id: 'keys.find', title: "Find a &Command's Id…", run: () => findCommandId(workbench) },
    ...offerTrust(workbench),
  ];
  workbench.commands.register(...commands.map((command) => ({ ...command, category: 'Preferences', place })));
};

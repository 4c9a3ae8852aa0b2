import { SWT, Theme, type ThemeName } from 'mullion';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { causeOf, FileError } from '../files/file-error';
import { literal } from '../frame/parts';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Workbench } from '../frame/workbench';

interface Choice {
  /** What is stored. A user's theme has its file's name. */
  readonly id: string;
  readonly title: string;
  load(): Theme | null;
}

const builtIn = (id: ThemeName, title: string): Choice => ({ id, title, load: () => Theme.named(id) });

const FOLLOW_SYSTEM: Choice = { id: 'system', title: 'Follow the &System', load: () => null };
const BUILT_IN = [
  FOLLOW_SYSTEM,
  builtIn('light', '&Light'),
  builtIn('dark', '&Dark'),
  builtIn('high-contrast', '&High Contrast'),
  builtIn('high-contrast-light', 'High &Contrast Light'),
];

function themesIn(folder: string): Choice[] {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
    return names.map((id) => ({ id, title: literal(basename(id, '.json')), load: () => Theme.load(join(folder, id)) }));
  } catch {
    // Most users have no such folder.
    return [];
  }
}

/** Lets the user choose a built-in theme, or one from `themes/` in the user data folder, and remembers it. */
export function offerThemes(workbench: Workbench): void {
  const { display, commands, settings, notifications } = workbench;
  const choices = [...BUILT_IN, ...themesIn(join(workbench.environment.userDataFolder, 'themes'))];
  const setting = settings.define({
    id: 'workbench.colorTheme',
    description: 'The theme: a built-in one, or the name of a file in themes/.',
    default: FOLLOW_SYSTEM.id,
    type: SettingTypes.oneOf(...choices.map(({ id }) => id)),
  });
  const chosen = (): Choice => choices.find(({ id }) => id === setting.value) ?? FOLLOW_SYSTEM;
  const apply = (): void => {
    try {
      display.setTheme(chosen().load());
      notifications.dismiss('theme');
    } catch (error) {
      workbench.report(new FileError(`Cannot use the theme. ${causeOf(error)}`), 'theme');
    }
  };
  for (const choice of choices) {
    commands.register({
      id: `theme.${choice.id}`,
      category: 'Theme',
      title: choice.title,
      place: { menu: '&View', order: 22, submenu: '&Theme' },
      isChecked: () => chosen() === choice,
      run: () => setting.set(choice.id),
    });
  }
  setting.watch(apply);
  // The user may have edited the theme's file meanwhile.
  workbench.shell.addListener(SWT.Activate, apply);
}

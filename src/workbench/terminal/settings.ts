import { SettingTypes } from '../frame/settings/setting-type';
import type { Setting, Settings } from '../frame/settings/settings';

/** The terminal's settings. */
export interface TerminalSettings {
  readonly shell: Setting<string>;
  readonly shellArgs: Setting<readonly string[]>;
  readonly fontSize: Setting<number>;
  readonly scrollback: Setting<number>;
}

export function defineSettings(settings: Settings): TerminalSettings {
  return {
    shell: settings.define({
      id: 'terminal.shell',
      description: 'The shell of a new terminal: a full path, or a name on PATH. If it is empty, your own is used.',
      default: '',
      type: SettingTypes.string,
      needsTrust: true,
    }),
    shellArgs: settings.define({
      id: 'terminal.shellArgs',
      description: 'The arguments of the shell.',
      // A program that macOS starts has none of the user's profile.
      default: process.platform === 'darwin' ? ['-l'] : [],
      type: SettingTypes.listOf(SettingTypes.string),
      needsTrust: true,
    }),
    fontSize: settings.define({
      id: 'terminal.integrated.fontSize',
      description: "The size of the terminal's text, in pixels.",
      default: 13,
      type: SettingTypes.number(6, 72),
    }),
    scrollback: settings.define({
      id: 'terminal.integrated.scrollback',
      description: 'How many rows a terminal keeps above its screen.',
      default: 5000,
      type: SettingTypes.integer(0, 100_000),
    }),
  };
}

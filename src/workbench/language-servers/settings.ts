import { isRecord } from '../frame/json';
import { type SettingType, SettingTypes } from '../frame/settings/setting-type';
import type { Setting, Settings } from '../frame/settings/settings';

/** What the settings say of one server. For a built-in one, each part is optional. */
export interface ServerSetting {
  readonly command?: readonly string[];
  readonly languages?: readonly string[];
  readonly settings?: unknown;
  readonly initializationOptions?: unknown;
}

/** The settings of this feature. */
export interface Options {
  readonly servers: Setting<Readonly<Record<string, ServerSetting | false>>>;
  readonly timeout: Setting<number>;
  readonly formatOnSave: Setting<boolean>;
  readonly quickSuggestions: Setting<boolean>;
  readonly hover: Setting<boolean>;
}

/** The names of the servers that need no setting. */
export const BUILT_IN_NAMES = ['typescript', 'clangd', 'pylsp'] as const;

const WORDS = SettingTypes.listOf(SettingTypes.string);

function isServer([name, server]: [string, unknown]): boolean {
  if (!isRecord(server)) return server === false;
  const isBuiltIn = BUILT_IN_NAMES.some((each) => each === name);
  return [server.command, server.languages].every((words) =>
    words === undefined ? isBuiltIn : WORDS.accepts(words) && words.length > 0,
  );
}

const SERVERS: SettingType<Options['servers']['value']> = {
  expected: 'an object, each value false or like { "command": ["gopls"], "languages": ["go"] }',
  accepts: (value): value is Options['servers']['value'] => isRecord(value) && Object.entries(value).every(isServer),
};

export function defineOptions(settings: Settings): Options {
  const flag = (id: string, value: boolean, description: string): Setting<boolean> =>
    settings.define({ id, description, default: value, type: SettingTypes.boolean });
  return {
    servers: settings.define({
      id: 'languageServers.servers',
      description: 'Language servers by name, each with its command and languages. False turns one off.',
      default: {},
      type: SERVERS,
      needsTrust: true,
    }),
    timeout: settings.define({
      id: 'languageServers.timeout',
      description: 'The seconds after which a language server that does not answer is reported.',
      default: 30,
      type: SettingTypes.number(0.1, 3600),
    }),
    formatOnSave: flag('editor.formatOnSave', false, 'Has the language server format a file as it is saved.'),
    quickSuggestions: flag('editor.quickSuggestions', true, 'Suggests completions while you type.'),
    hover: flag('editor.hover.enabled', true, 'Explains what the pointer rests on.'),
  };
}

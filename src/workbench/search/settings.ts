import { defineGlobs, excludedFiles, type Globs } from '../files/exclusions';
import { SettingTypes } from '../frame/settings/setting-type';
import type { Settings } from '../frame/settings/settings';
import type { ReadonlyValue } from '../frame/signal';

/** The settings that a search obeys. */
export interface SearchSettings {
  /** Never searched. */
  readonly hidden: ReadonlyValue<Globs>;
  /** Not searched while ignore files apply. */
  readonly excluded: ReadonlyValue<Globs>;
  readonly limit: ReadonlyValue<number>;
}

export function defineSettings(settings: Settings): SearchSettings {
  return {
    hidden: excludedFiles(settings),
    excluded: defineGlobs(settings, 'search.exclude', 'Files and folders that are not searched.', ['**/node_modules']),
    limit: settings.define({
      id: 'search.maxResults',
      description: 'A search of the folder stops at this many results.',
      default: 50_000,
      type: SettingTypes.integer(1, 1_000_000),
    }),
  };
}

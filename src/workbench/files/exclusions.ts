import { SettingTypes } from '../frame/settings/setting-type';
import type { Settings } from '../frame/settings/settings';
import { type ReadonlyValue, Value } from '../frame/signal';

/** Globs that are relative to the open folder. One that matches a folder stands for all that is in it. */
export type Globs = readonly string[];

/** Defines a setting of the form `{ "glob": true }`. The user's entries add to the defaults, and `false` takes one away. */
export function defineGlobs(settings: Settings, id: string, description: string, globs: Globs): ReadonlyValue<Globs> {
  const defaults = Object.fromEntries(globs.map((glob) => [glob, true]));
  const type = SettingTypes.mapOf(SettingTypes.boolean);
  const inForce = new Value(globs);
  settings.define({ id, description, default: defaults, type }).watch((value) => {
    const chosen = Object.entries({ ...defaults, ...value }).filter(([, isOn]) => isOn);
    inForce.set(chosen.map(([glob]) => glob.replace(/^\.?\/|\/$/g, '')).filter(Boolean));
  });
  return inForce;
}

const excluded = new WeakMap<Settings, ReadonlyValue<Globs>>();

/** The setting `files.exclude`, which every list of the folder's files obeys. Ask for it as the feature starts. */
export function excludedFiles(settings: Settings): ReadonlyValue<Globs> {
  const globs =
    excluded.get(settings) ??
    defineGlobs(settings, 'files.exclude', 'Files and folders that are left out of every list of files.', [
      '**/.git',
      '**/.hg',
      '**/.svn',
      '**/.DS_Store',
      '**/Thumbs.db',
    ]);
  excluded.set(settings, globs);
  return globs;
}

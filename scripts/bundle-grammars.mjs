// Puts the grammars that assets/grammars/index.json names into dist/grammars, with their engine and their licences.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammars, injections } from 'tm-grammars';

const root = join(import.meta.dirname, '..');
const own = (name) => join(root, 'assets/grammars', name);
const installed = (path) => join(root, 'node_modules', path);
const read = (path) => readFileSync(path, 'utf8');

const LICENCES = ['MIT', 'ISC', 'BSD-3-Clause', 'Apache-2.0', 'MPL-2.0'];
// tm-grammars could not name these. Elixir's is Apache-2.0 and in its notice, and the others are in assets/grammars.
const CHECKED = ['elixir', 'toml', 'yaml'];

function originOf(name) {
  const origin = [...grammars, ...injections].find((grammar) => grammar.name === name);
  if (!origin) throw new Error(`tm-grammars has no grammar named ${name}.`);
  if (!LICENCES.includes(origin.license) && !CHECKED.includes(name))
    throw new Error(`The grammar ${name} cannot be shipped under its licence: ${origin.license ?? 'none is stated'}.`);
  return origin;
}

function noticeOf(names) {
  const sections = read(installed('tm-grammars/NOTICE')).split(/^(?==+\r?\nFiles:)/m);
  const covers = (section, name) =>
    /^Files:.*/m
      .exec(section)?.[0]
      .split(/[\s,]+/)
      .includes(`${name}.json`);
  return [
    `The grammars and their sources:\n\n${names.map((name) => `${name}.json ${originOf(name).source}`).join('\n')}\n`,
    `They were collected by tm-grammars:\n\n${read(installed('tm-grammars/LICENSE'))}`,
    read(own('toml-yaml-LICENSE.txt')),
    ...sections.filter((section) => names.some((name) => covers(section, name))),
    `engine.wasm is from vscode-textmate:\n\n${read(installed('vscode-textmate/LICENSE.md'))}`,
    read(installed('vscode-textmate/ThirdPartyNotices.txt')),
  ].join('\n');
}

/** Writes `folder`. Its index.json says which grammar each language and each scope has. */
export function bundleGrammars(folder) {
  const { languages, embedded } = JSON.parse(read(own('index.json')));
  const names = [...new Set([...Object.values(languages), ...embedded])];
  const borrowed = names.filter((name) => !existsSync(own(`${name}.json`)));
  mkdirSync(folder, { recursive: true });
  const scopes = {};
  for (const name of names) {
    const file = `${name}.json`;
    const isBorrowed = borrowed.includes(name);
    copyFileSync(isBorrowed ? installed(`tm-grammars/grammars/${file}`) : own(file), join(folder, file));
    scopes[name] = (isBorrowed ? originOf(name) : JSON.parse(read(own(file)))).scopeName;
  }
  writeFileSync(join(folder, 'index.json'), JSON.stringify({ languages, scopes }));
  writeFileSync(join(folder, 'NOTICE.txt'), noticeOf(borrowed));
  copyFileSync(installed('vscode-textmate/release/wasm/vscode-textmate.wasm'), join(folder, 'engine.wasm'));
}

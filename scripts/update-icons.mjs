// Writes the outlines of the Codicons that the toolkit ships to assets/icons/codicons.ts.
// It is a module and not JSON, so that the icons' names are in the published declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import svgpath from 'svgpath';

const NAMES =
  `add arrow-down arrow-left arrow-right arrow-up bold calendar case-sensitive check chevron-down chevron-left
  chevron-right chevron-up circle-filled clear-all close cloud code collapse-all copy dash database diff
  discard edit ellipsis error file file-binary file-code file-media file-pdf file-symlink-directory
  file-symlink-file file-text file-zip files folder folder-opened gear git-branch go-to-file history
  home info inspect italic json law layout-panel layout-sidebar-left layout-sidebar-right
  lightbulb link symbol-array symbol-boolean symbol-class symbol-constant symbol-enum symbol-enum-member
  symbol-event symbol-field symbol-interface symbol-keyword symbol-method symbol-namespace symbol-numeric
  symbol-operator symbol-parameter symbol-property symbol-snippet symbol-string symbol-structure symbol-variable
  list-selection list-tree loading lock markdown new-file new-folder package paintcan python question
  redo refresh regex remove replace replace-all ruby save search shield source-control
  split-horizontal split-vertical symbol-color table terminal trash warning whole-word
  workspace-untrusted fold-down screen-full screen-normal zoom-in zoom-out exclude filter search-stop`.split(/\s+/);

const root = join(import.meta.dirname, '..');

/** The path in absolute M, L, C and Z commands, which are all that the toolkit reads. */
function simplify(data, name) {
  const commands = [];
  svgpath(data)
    .abs()
    .unarc()
    .unshort()
    .round(3)
    .iterate(([command, ...values], _index, x, y) => {
      if (command === 'H') commands.push(`L${values[0]} ${y}`);
      else if (command === 'V') commands.push(`L${x} ${values[0]}`);
      else if ('MLCZ'.includes(command)) commands.push(command + values.join(' '));
      else throw new Error(`${name} uses the path command ${command}`);
    });
  return commands.join('');
}

function outlinesOf(name) {
  const svg = readFileSync(join(root, 'node_modules/@vscode/codicons/src/icons', `${name}.svg`), 'utf8');
  const side = Number(/viewBox="0 0 (\d+) \1"/.exec(svg)[1]);
  return [...svg.matchAll(/<path [^>]*>/g)].map(([element]) => {
    const data = svgpath(/ d="([^"]*)"/.exec(element)[1])
      .scale(16 / side)
      .toString();
    return (element.includes('fill-rule="evenodd"') ? 'E' : '') + simplify(data, name);
  });
}

const lines = NAMES.map((name) => `  "${name}": ${JSON.stringify(outlinesOf(name))}`);
const header = '// Written by scripts/update-icons.mjs from the Codicons, whose licence is beside this file.';
writeFileSync(join(root, 'assets/icons/codicons.ts'), `${header}\nexport default {\n${lines.join(',\n')}\n};\n`);

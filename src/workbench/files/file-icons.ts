import { Icon, type IconName } from 'mullion';
import { basename, extname } from 'node:path';

const KINDS: [icon: IconName, color: string, extensionsAndNames: string][] = [
  ['code', 'blue', '.ts .tsx .mts .cts .go .c .h .cc .cpp .hpp .dart .lua'],
  ['code', 'yellow', '.js .jsx .mjs .cjs'],
  ['code', 'orange', '.html .htm .xml .vue .svelte .rs .java .kt .swift .zig'],
  ['code', 'purple', '.cs .php .ex .hs'],
  ['symbol-color', 'purple', '.css .scss .less'],
  ['json', 'yellow', '.json .jsonc .json5'],
  ['markdown', 'blue', '.md .mdx .markdown'],
  ['python', 'blue', '.py .pyi'],
  ['ruby', 'red', '.rb'],
  ['terminal', 'green', '.sh .bash .zsh .fish .ps1 .bat .cmd makefile dockerfile'],
  ['gear', 'textMuted', '.yml .yaml .toml .ini .conf .cfg .env .editorconfig .npmrc .prettierignore'],
  ['git-branch', 'orange', '.gitignore .gitattributes .gitmodules'],
  ['table', 'green', '.csv .tsv .tab .psv'],
  ['database', 'purple', '.sql .sqlite .db'],
  ['file-media', 'purple', '.png .jpg .jpeg .gif .svg .webp .ico .mp3 .mp4 .wav'],
  ['file-pdf', 'red', '.pdf'],
  ['file-zip', 'textMuted', '.zip .gz .tgz .tar .xz .7z .jar .deb'],
  ['file-binary', 'textMuted', '.exe .dll .so .o .bin .wasm .node .woff2 .ttf'],
  ['file-text', 'textMuted', '.txt .log .rst'],
  ['law', 'yellow', 'license licence copying'],
];

const BY_KEY = new Map(
  KINDS.flatMap(([name, color, keys]) => keys.split(' ').map((key) => [key, Icon.named(name).inColor(color)] as const)),
);
const PLAIN_FILE = Icon.named('file').inColor('textMuted');

/** The icon for a file, by its name. */
export function fileIconOf(path: string): Icon {
  const name = basename(path).toLowerCase();
  return BY_KEY.get(name) ?? BY_KEY.get(extname(name)) ?? PLAIN_FILE;
}

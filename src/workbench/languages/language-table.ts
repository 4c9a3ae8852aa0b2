import type { Language, Pair } from './language';

type Rules = Partial<Omit<Language, 'id' | 'name' | 'extensions' | 'aliases' | 'quotes'>> & {
  aliases?: string;
  quotes?: string;
};

const BRACKETS: Pair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

const words = (list = ''): string[] => list.split(' ').filter(Boolean);

/** Lists are written as words with spaces between, and quotes as one string, to keep the table readable. */
const define = (id: string, name: string, extensions: string, rules: Rules = {}): Language => ({
  id,
  name,
  comments: {},
  brackets: BRACKETS,
  ...rules,
  extensions: words(extensions).map((extension) => `.${extension}`),
  aliases: words(rules.aliases),
  quotes: [...(rules.quotes ?? `"'`)],
});

const line = (start: string, block?: Pair): Rules => ({ comments: block ? { line: start, block } : { line: start } });
const STARRED: Pair = ['/*', '*/'];
const MARKUP_COMMENT: Pair = ['<!--', '-->'];
const SLASHES = line('//', STARRED);
const HASH = line('#');
const PROSE: Rules = { quotes: '' };
const C: Rules = { ...SLASHES, indentAfter: /^\s*(case\b.*|default):\s*$/ };
const SCRIPT: Rules = { ...C, quotes: `"'\`` };
const LISP: Rules = { ...line(';;'), quotes: '"' };
const TAGS: Rules = {
  comments: { block: MARKUP_COMMENT },
  indentAfter: /<(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)\b)\w[^<>]*(?<!\/)>\s*$/,
  outdentAt: /^\s*<\/[\w:.-]+>/,
};
const JSX: Rules = { ...SCRIPT, indentAfter: /^\s*((case\b.*|default):|<(\w[^<>]*)?(?<!\/)>)\s*$/ };
/** For languages whose blocks run from a word to `end`. */
const ended = (opens: RegExp, middles: string): Rules => ({
  indentAfter: opens,
  outdentAt: new RegExp(`^\\s*(${words(middles).join('|')})\\b`),
});

/** Text in no known language. */
export const PLAIN_TEXT = define('plaintext', 'Plain Text', 'txt text', { quotes: '"' });

/** Every language, by name. Where two claim a file, the earlier one gets it. */
export const LANGUAGES: readonly Language[] = [
  define('asm', 'Assembly', 'asm nasm s', line(';')),
  define('astro', 'Astro', 'astro', TAGS),
  define('awk', 'AWK', 'awk', { ...HASH, quotes: '"', aliases: 'gawk mawk' }),
  define('bat', 'Batch', 'bat cmd', { ...line('REM'), quotes: '"', aliases: 'batch' }),
  define('bibtex', 'BibTeX', 'bib', { ...line('%'), quotes: '"' }),
  define('c', 'C', 'c', C),
  define('csharp', 'C#', 'cs csx', { ...C, aliases: 'c#' }),
  // A header may be of either language, and the rules of C++ serve both.
  define('cpp', 'C++', 'cpp cc cxx c++ h hh hpp hxx h++ inl ipp ino cu cuh', C),
  define('clojure', 'Clojure', 'clj cljs cljc edn', LISP),
  define('cmake', 'CMake', 'cmake', { ...HASH, quotes: '"', fileName: /^(CMakeLists\.txt)$/i }),
  define('coffeescript', 'CoffeeScript', 'coffee cson', { ...line('#', ['###', '###']), indentAfter: /[-=]>\s*$/ }),
  define('lisp', 'Common Lisp', 'lisp lsp el', { ...LISP, aliases: 'sbcl elisp' }),
  define('css', 'CSS', 'css', { comments: { block: STARRED } }),
  define('dart', 'Dart', 'dart', C),
  define('diff', 'Diff', 'diff patch rej', { ...PROSE, firstLine: /^(diff -|--- \S|From [0-9a-f]{40} )/ }),
  define('dockerfile', 'Dockerfile', 'dockerfile containerfile', {
    ...HASH,
    fileName: /^((Docker|Container)file(\.(?!md$).*)?)$/i,
    aliases: 'docker',
  }),
  define('dotenv', 'Dotenv', 'env', { ...HASH, fileName: /^(\.env\.[\w.]+(?<!\.[jt]s)|\.flaskenv)$/i }),
  define('elixir', 'Elixir', 'ex exs', { ...HASH, ...ended(/(\b(do|else)|->)\s*$/, 'end else rescue') }),
  define('elm', 'Elm', 'elm', { ...line('--', ['{-', '-}']), quotes: '"', indentAfter: /(=|->|\b(of|let))\s*$/ }),
  define('erlang', 'Erlang', 'erl hrl', { ...line('%'), aliases: 'escript', indentAfter: /(->|\bof)\s*$/ }),
  define('fsharp', 'F#', 'fs fsi fsx', { ...line('//', ['(*', '*)']), quotes: '"', indentAfter: /(=|->)\s*$/ }),
  define('fish', 'Fish', 'fish', {
    ...HASH,
    ...ended(/^\s*(function|if|else|for|while|switch|begin)\b/, 'end else'),
  }),
  define('fortran', 'Fortran', 'f90 f95 f03 f08', line('!')),
  define('git-commit', 'Git Commit Message', '', {
    ...HASH,
    ...PROSE,
    fileName: /^(COMMIT_EDITMSG|MERGE_MSG|TAG_EDITMSG)$/i,
  }),
  define('git-rebase', 'Git Rebase', '', { ...HASH, ...PROSE, fileName: /^(git-rebase-todo)$/i }),
  define('go', 'Go', 'go', { ...SCRIPT, aliases: 'golang' }),
  define('graphql', 'GraphQL', 'graphql gql', { ...HASH, quotes: '"' }),
  define('groovy', 'Groovy', 'groovy gradle', { ...C, fileName: /^(Jenkinsfile)$/i }),
  define('handlebars', 'Handlebars', 'hbs handlebars', { ...TAGS, comments: { block: ['{{!--', '--}}'] } }),
  define('haskell', 'Haskell', 'hs', {
    ...line('--', ['{-', '-}']),
    quotes: '"',
    aliases: 'runghc',
    indentAfter: /(=|\b(do|of|where))\s*$/,
  }),
  define('html', 'HTML', 'html htm xhtml', { ...TAGS, firstLine: /^\s*<(!doctype html|html)\b/i }),
  define('ignore', 'Ignore', 'gitignore npmignore dockerignore prettierignore eslintignore ignore', {
    ...HASH,
    ...PROSE,
  }),
  define('ini', 'INI', 'ini', line(';')),
  define('java', 'Java', 'java', C),
  define('javascript', 'JavaScript', 'js mjs cjs', { ...SCRIPT, aliases: 'node nodejs gjs bun' }),
  define('javascriptreact', 'JavaScript JSX', 'jsx', JSX),
  define('json', 'JSON', 'json map webmanifest har geojson ipynb', {
    ...SLASHES,
    quotes: '"',
    fileName: /^(\.prettierrc|composer\.lock|flake\.lock|Pipfile\.lock)$/i,
  }),
  define('jsonl', 'JSON Lines', 'jsonl ndjson', { quotes: '"' }),
  define('jsonc', 'JSON with Comments', 'jsonc code-workspace', {
    ...SLASHES,
    quotes: '"',
    fileName: /^([tj]sconfig.*\.json|settings\.json|keybindings\.json|tasks\.json|launch\.json|\.eslintrc|\.babelrc)$/i,
  }),
  define('json5', 'JSON5', 'json5', SLASHES),
  define('julia', 'Julia', 'jl', {
    ...line('#', ['#=', '=#']),
    ...ended(/^\s*(function|struct|if|else|elseif|for|while|try|catch|begin)\b(?!.*\bend\b)/, 'end else elseif catch'),
    quotes: '"',
  }),
  define('kotlin', 'Kotlin', 'kt kts', SLASHES),
  define('latex', 'LaTeX', 'tex ltx sty cls', {
    ...line('%'),
    quotes: '$',
    indentAfter: /\\begin\{(?!document)[^}]*\}(?!.*\\end\{)/,
    outdentAt: /^\s*\\end\{/,
  }),
  define('less', 'Less', 'less', SLASHES),
  define('log', 'Log', 'log', { ...PROSE, fileName: /^(.*\.log\.[\d-]+)$/i }),
  define('lua', 'Lua', 'lua', {
    ...line('--', ['--[[', ']]']),
    ...ended(/(\b(then|do|else|repeat)|\bfunction\b[^()]*\([^()]*\))\s*$/, 'end else elseif until'),
    aliases: 'luajit',
  }),
  define('makefile', 'Makefile', 'mk mak', {
    ...HASH,
    fileName: /^((GNU)?makefile(\.(?!md$).*)?|Kbuild)$/i,
    aliases: 'make',
    indentAfter: /^[^\s#=][^#=]*:(?!=)/,
  }),
  define('markdown', 'Markdown', 'md markdown mdown mkd mdx', { comments: { block: MARKUP_COMMENT }, quotes: '`' }),
  define('nix', 'Nix', 'nix', { ...line('#', STARRED), quotes: '"' }),
  define('objective-c', 'Objective-C', 'm', { ...C, aliases: 'objc' }),
  define('objective-cpp', 'Objective-C++', 'mm', C),
  define('ocaml', 'OCaml', 'ml mli', { comments: { block: ['(*', '*)'] }, quotes: '"', indentAfter: /(=|->)\s*$/ }),
  define('pascal', 'Pascal', 'pas dpr', { ...line('//', ['{', '}']), ...ended(/\bbegin\s*$/, 'end') }),
  define('perl', 'Perl', 'pl pm pod t', HASH),
  define('php', 'PHP', 'php phtml', { ...C, firstLine: /^<\?php/ }),
  PLAIN_TEXT,
  define('powershell', 'PowerShell', 'ps1 psm1 psd1', { ...line('#', ['<#', '#>']), aliases: 'pwsh' }),
  define(
    'properties',
    'Properties',
    'properties cfg conf desktop service editorconfig gitconfig gitmodules npmrc',
    HASH,
  ),
  define('proto', 'Protocol Buffers', 'proto', { ...SLASHES, aliases: 'protobuf' }),
  define('python', 'Python', 'py pyi pyw bzl gyp', {
    ...HASH,
    fileName: /^(SConstruct|SConscript|BUILD\.bazel)$/i,
    aliases: 'pypy',
    indentAfter: /^[^#]*:\s*(#.*)?$/,
    outdentAt: /^\s*(else|elif\b.*|except\b.*|finally):\s*$/,
  }),
  define('r', 'R', 'r', { ...HASH, aliases: 'rscript' }),
  define('restructuredtext', 'reStructuredText', 'rst', { ...line('..'), quotes: '`' }),
  define('ruby', 'Ruby', 'rb rake gemspec ru podspec', {
    ...HASH,
    ...ended(
      /^\s*(def|class|module|if|unless|elsif|else|when|while|until|for|begin|rescue|ensure)\b(?!.*\bend\b)|\bdo(\s*\|[^|]*\|)?\s*$/,
      'end else elsif when rescue ensure',
    ),
    fileName: /^(Gemfile|Rakefile|Podfile|Vagrantfile|Brewfile)$/i,
  }),
  define('rust', 'Rust', 'rs', { ...SLASHES, quotes: '"' }),
  define('scala', 'Scala', 'scala sbt sc', { ...SLASHES, quotes: '"' }),
  define('scheme', 'Scheme', 'scm ss rkt', { ...LISP, aliases: 'guile racket' }),
  define('scss', 'SCSS', 'scss', SLASHES),
  define('shellscript', 'Shell Script', 'sh bash zsh ksh bashrc bash_profile bash_aliases profile zshrc zprofile', {
    ...HASH,
    ...ended(/\b(then|do|else|in)\s*$/, 'fi done else elif esac'),
    quotes: `"'\``,
    fileName: /^(PKGBUILD|APKBUILD|\.envrc)$/i,
    aliases: 'shell dash ash',
  }),
  define('sql', 'SQL', 'sql', line('--', STARRED)),
  define('svelte', 'Svelte', 'svelte', TAGS),
  define('swift', 'Swift', 'swift', { ...C, quotes: '"' }),
  define('systemverilog', 'SystemVerilog', 'sv svh v vh', { ...SLASHES, quotes: '"', aliases: 'verilog' }),
  define('terraform', 'Terraform', 'tf tfvars hcl', { ...line('#', STARRED), quotes: '"' }),
  define('toml', 'TOML', 'toml', { ...HASH, fileName: /^(Cargo\.lock|poetry\.lock|uv\.lock|Pipfile)$/i }),
  define('typescript', 'TypeScript', 'ts mts cts', { ...SCRIPT, aliases: 'deno ts-node' }),
  define('typescriptreact', 'TypeScript JSX', 'tsx', JSX),
  define('viml', 'Vim Script', 'vim vimrc', { ...line('"'), quotes: "'" }),
  define('vb', 'Visual Basic', 'vb vbs bas', { ...line("'"), quotes: '"' }),
  define('vue', 'Vue', 'vue', TAGS),
  define('xml', 'XML', 'xml svg xsd xsl xslt plist xaml csproj props targets rss atom ui pom', {
    ...TAGS,
    indentAfter: /<\w[^<>]*(?<!\/)>\s*$/,
    firstLine: /^<(\?xml|svg)\b/,
  }),
  define('yaml', 'YAML', 'yaml yml cff', {
    ...HASH,
    fileName: /^(\.clang-format|\.clang-tidy|\.clangd)$/i,
    firstLine: /^(%YAML|#cloud-config)/,
    indentAfter: /^[^#]*:\s*([|>][-+]?\s*)?$/,
  }),
  define('zig', 'Zig', 'zig zon', line('//')),
];

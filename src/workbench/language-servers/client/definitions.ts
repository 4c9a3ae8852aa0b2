import { readFile, realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { asRecord } from '../../frame/json';
import { findProgram } from '../../frame/processes';
import type { BUILT_IN_NAMES, Options, ServerSetting } from '../settings';

/** TypeScript has had a language server of its own since this version. */
const FIRST_NATIVE_VERSION = 7;
const SCRIPT = /\.[cm]?js$/;

/** How a server is started. */
export interface Launch {
  readonly program: string;
  readonly args: readonly string[];
}

/** A server that could be started. */
export interface Definition extends ServerSetting {
  readonly name: string;
  /** What messages call it. */
  readonly title: string;
  readonly languages: readonly string[];
  /** What to do if it is missing, as a sentence. */
  readonly remedy?: string;
  /** Set if it misplaces edits in lines with emoji or form feeds, though it asks for edits. */
  readonly needsWholeText?: boolean;
}

const BUILT_IN: Record<(typeof BUILT_IN_NAMES)[number], Omit<Definition, 'name'>> = {
  typescript: {
    title: 'TypeScript',
    languages: ['typescript', 'typescriptreact', 'javascript', 'javascriptreact'],
    remedy: 'Install TypeScript 7 or typescript-language-server, in the project or on PATH.',
  },
  clangd: { title: 'clangd', languages: ['c', 'cpp'], command: ['clangd'], remedy: 'Install clangd on PATH.' },
  pylsp: {
    title: 'pylsp',
    languages: ['python'],
    command: ['pylsp'],
    remedy: 'Install python-lsp-server, in the project’s .venv or on PATH.',
    needsWholeText: true,
  },
};

/** The servers that are not turned off. The first with a language serves it, so the user's own come first. */
export function definitionsOf(servers: Options['servers']['value']): Definition[] {
  const builtIn: Record<string, Omit<Definition, 'name'> | undefined> = BUILT_IN;
  const names = new Set([...Object.keys(servers).filter((name) => !builtIn[name]), ...Object.keys(builtIn)]);
  return [...names]
    .filter((name) => servers[name] !== false)
    .map((name) => ({ title: name, languages: [], ...builtIn[name], ...servers[name], name }));
}

async function firstOf<T>(places: readonly string[], look: (place: string) => Promise<T | null>): Promise<T | null> {
  for (const place of places) {
    const found = await look(place).catch(() => null);
    if (found !== null) return found;
  }
  return null;
}

/** The native compiler of the TypeScript package in a folder, if it is new enough. Its own launcher would need Node. */
async function nativeCompilerIn(folder: string): Promise<Launch | null> {
  const manifest = await realpath(join(folder, 'package.json'));
  const { name, version } = asRecord(JSON.parse(await readFile(manifest, 'utf8')));
  if (name !== 'typescript' || !(parseInt(String(version)) >= FIRST_NATIVE_VERSION)) return null;
  const native = createRequire(manifest).resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  const program = await findProgram(join(dirname(native), 'lib', 'tsc'));
  return program === null ? null : { program, args: ['--lsp', '--stdio'] };
}

/** `bin` is a folder of programs that npm has installed, and `modules` has their packages where they are no links. */
async function typeScriptIn(bin: string, modules: string): Promise<Launch | null> {
  // The link also leads to a package that is installed under another name.
  const linked = await realpath(join(bin, 'tsc')).then(
    (path) => [dirname(dirname(path))],
    () => [],
  );
  const native = await firstOf([...linked, join(modules, 'typescript')], nativeCompilerIn);
  const name = 'typescript-language-server';
  const scripts = [join(modules, name, 'lib', 'cli.mjs'), join(bin, name)];
  return native ?? firstOf(scripts, async (script) => ({ program: await realpath(script), args: ['--stdio'] }));
}

/** A script needs a Node, and a packaged Electron refuses to be one. */
async function runnable(launch: Launch): Promise<Launch> {
  // Other programs keep the name they were found under, which some go by.
  const script = await realpath(launch.program);
  if (!SCRIPT.test(script)) return launch;
  const program = process.versions.electron ? await findProgram('node') : process.execPath;
  if (program === null) throw new Error('it needs Node.js on PATH');
  return { program, args: [script, ...launch.args] };
}

/** Where a project has TypeScript under other names. With two versions installed, npm may link either one's `tsc`. */
async function aliasedTypeScripts(folder: string): Promise<string[]> {
  const { dependencies, devDependencies } = asRecord(JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')));
  return Object.entries({ ...asRecord(dependencies), ...asRecord(devDependencies) })
    .filter(([, version]) => /^npm:typescript(@|$)/.test(String(version)))
    .map(([name]) => join(folder, 'node_modules', name));
}

async function findTypeScript(folder: string): Promise<Launch | null> {
  const modules = join(folder, 'node_modules');
  return (
    (await firstOf(await aliasedTypeScripts(folder).catch(() => []), nativeCompilerIn)) ??
    (await typeScriptIn(join(modules, '.bin'), modules)) ??
    firstOf(['tsc', 'typescript-language-server'], async (name) => {
      const program = await findProgram(name);
      return program === null ? null : typeScriptIn(dirname(program), join(dirname(program), 'node_modules'));
    })
  );
}

async function findCommand([name = '', ...args]: readonly string[], folder: string): Promise<Launch | null> {
  const inProject = ['node_modules/.bin', '.venv/bin', '.venv/Scripts'].map((bin) => join(folder, bin, name));
  const program = await firstOf(/[\\/]/.test(name) ? [resolve(folder, name)] : [...inProject, name], findProgram);
  return program === null ? null : { program, args };
}

/** Finds a server in a trusted folder or on PATH, without running anything. */
export async function findServer({ command }: Definition, folder: string): Promise<Launch | null> {
  const launch = await (command ? findCommand(command, folder) : findTypeScript(folder));
  return launch && runnable(launch);
}

import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Processes, SpawnOptions } from '../frame/processes';
import { UserError } from '../frame/user-error';
import { packagePath } from '../frame/workers';

/** The full path of the ripgrep that is installed with the workbench. */
export function ripgrepPath(): string {
  const { platform, arch } = process;
  try {
    // The package's own entry is an ES module, which Node 18 cannot load from CommonJS. It only resolves this path.
    const entry = createRequire(packagePath('package.json')).resolve('@vscode/ripgrep');
    const binary = `@vscode/ripgrep-${platform}-${arch}/bin/${platform === 'win32' ? 'rg.exe' : 'rg'}`;
    // No program can be started from inside the app's archive.
    return createRequire(entry)
      .resolve(binary)
      .replace(/\.asar(?=[\\/])/, '.asar.unpacked');
  } catch (cause) {
    const message = `ripgrep for ${platform}-${arch} is missing. Install Mullion again, with its optional dependencies.`;
    throw new UserError(message, { cause });
  }
}

/** Starts ripgrep without the user's configuration and with no input. Name a path, or it searches that input. */
export function startRipgrep(
  processes: Processes,
  args: readonly string[],
  options: SpawnOptions,
): ChildProcessWithoutNullStreams {
  const child = processes.spawn(ripgrepPath(), ['--no-config', ...args], options);
  child.stdin.end();
  return child;
}

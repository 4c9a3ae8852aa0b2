import { spawn } from 'node:child_process';
import { dirname } from 'node:path';
import { ERROR_CODES, fail } from '../../src/toolkit/core/errors';

/** An opener that still runs after this long has become the user's program, and so has worked. */
const PATIENCE_MS = 2000;

function run(command: string, ...parameters: string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, parameters, { detached: true, stdio: 'ignore' });
    const timer = setTimeout(resolve, PATIENCE_MS);
    const end = (problem: string | null): void => {
      clearTimeout(timer);
      if (problem === null) resolve();
      else reject(new Error(`${command} ${problem}`));
    };
    child.unref();
    child.on('error', ({ message }) => end(`could not be started (${message})`));
    child.on('exit', (code, signal) => end(code === 0 ? null : `ended with ${code ?? signal}`));
  });
}

/** Opens an absolute path or a whole address on this machine's desktop. */
export async function openOnDesktop(target: string): Promise<void> {
  const { platform, env } = process;
  if (platform === 'darwin') return run('open', target);
  if (platform === 'win32') fail(ERROR_CODES.ERROR_NOT_IMPLEMENTED, 'on Windows, only the Electron host opens files');
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY)
    fail(ERROR_CODES.ERROR_NOT_IMPLEMENTED, 'the machine that has the file has no desktop to show it on');
  return run('xdg-open', target);
}

/** Opens the folder that holds an absolute path. */
export function revealOnDesktop(path: string): Promise<void> {
  return process.platform === 'darwin' ? run('open', '-R', path) : openOnDesktop(dirname(path));
}

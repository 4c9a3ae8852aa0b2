// Finds Electron's binary without loading the `electron` package, which would download it, loudly and with no time limit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A download that has not grown for this long is given up. */
const STALL_MS = 15_000;
const CHECK_INTERVAL_MS = 1000;

/** Chromium refuses to start its sandbox as root. For everyone else it stays on. */
export const SANDBOX_ARGUMENTS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Some editors' terminals set a variable that would turn Electron into plain Node. */
export const electronEnvironment = () => ({ ...process.env, ELECTRON_RUN_AS_NODE: undefined });

function packageFolder() {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** The path of the binary, or null if it is not on this machine. */
export function findElectron() {
  const folder = packageFolder();
  const record = folder && join(folder, 'path.txt');
  const name = record && existsSync(record) ? readFileSync(record, 'utf8') : null;
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const path = override ? join(override, name ?? 'electron') : name && join(folder, 'dist', name);
  return path && existsSync(path) ? path : null;
}

function sizeOf(folder) {
  try {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    return files.reduce((total, file) => total + statSync(join(file.parentPath, file.name)).size, 0);
  } catch {
    // It is not there yet, or a file has just moved.
    return 0;
  }
}

/** Runs the package's own installer. `onStarted` is called once bytes arrive. Resolves to why it failed, or to null. */
export async function downloadElectron(onStarted) {
  const folder = packageFolder();
  if (!folder) return 'the electron package is not installed';
  const scratch = mkdtempSync(join(tmpdir(), 'mullion-download-'));
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch };
  const installer = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let output = '';
  installer.stderr.on('data', (data) => (output += data));

  const progress = () => sizeOf(scratch) + sizeOf(join(folder, 'dist'));
  let last = { size: progress(), time: Date.now(), started: false };
  const watchdog = setInterval(() => {
    const size = progress();
    if (size === last.size) return Date.now() - last.time > STALL_MS && installer.kill();
    if (!last.started) onStarted();
    last = { size, time: Date.now(), started: true };
  }, CHECK_INTERVAL_MS);

  const [code] = await once(installer, 'close');
  clearInterval(watchdog);
  rmSync(scratch, { recursive: true, force: true });
  if (code === 0) return null;
  if (installer.killed) return 'the download stalled';
  return /^\w*Error\b.*?: (.*)/m.exec(output)?.[1] ?? 'its installer failed';
}

/** Why the system cannot run Electron, if that is what its error output says; otherwise null. */
export function explainStartFailure(output, binary) {
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(output)?.[1];
  if (library) return `Electron needs the system library ${library}`;
  if (/SUID sandbox|No usable sandbox|Failed to move to new namespace/.test(output)) {
    const helper = join(dirname(binary), 'chrome-sandbox');
    return `Electron's sandbox cannot start (to allow it: sudo chown root "${helper}" && sudo chmod 4755 "${helper}")`;
  }
  const noDisplay = /Missing X server|cannot open display|Failed to connect to Wayland|platform failed to initialize/;
  return noDisplay.test(output) ? 'Electron cannot reach the desktop' : null;
}

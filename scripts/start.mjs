// `npm start -- ARGUMENTS`: runs the workbench on Electron where that is possible, and otherwise on the browser host.
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { bundleIfStale, root } from './lib/build.mjs';
import { hasDesktop } from './lib/desktop.mjs';
import {
  downloadElectron,
  electronEnvironment,
  explainStartFailure,
  findElectron,
  SANDBOX_ARGUMENTS,
} from './lib/electron.mjs';
import { run } from './lib/run.mjs';

/** For this long Electron's error output is held back, so that a failure to start can be told in one line. */
const STARTING_MS = 3000;

const args = process.argv.slice(2);
// npm runs a script in the package's folder, but the paths among the arguments are from where the user stands.
const cwd = process.env.INIT_CWD ?? process.cwd();

function runOnNode() {
  return run(process.execPath, [join(root, 'dist/app.js'), ...args], { cwd }).exited;
}

/** Resolves to the app's exit status, or to the reason why Electron cannot run here. */
async function runOnElectron(binary) {
  const options = { cwd, env: electronEnvironment(), stdio: ['inherit', 'inherit', 'pipe'] };
  const { child, exited } = run(binary, [root, ...SANDBOX_ARGUMENTS, ...args], options);
  const drained = once(child.stderr, 'close');
  let held = '';
  const hold = (data) => (held += data);
  const release = () => {
    child.stderr.off('data', hold).pipe(process.stderr);
    process.stderr.write(held);
    held = '';
  };
  child.stderr.on('data', hold);
  const timer = setTimeout(release, STARTING_MS);

  const status = await exited.catch((error) => `Electron cannot be run (${error.code})`);
  clearTimeout(timer);
  // A process that the app started may keep the pipe open for good.
  await Promise.race([drained, delay(500, undefined, { ref: false })]);
  child.stderr.destroy();
  const reason = status === 0 ? null : explainStartFailure(held, binary);
  if (!reason) process.stderr.write(held);
  return reason ?? status;
}

async function tryElectron() {
  if (!hasDesktop()) return 'There is no desktop';
  if (!findElectron()) {
    const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
    if (override) return `ELECTRON_OVERRIDE_DIST_PATH (${override}) holds no Electron`;
    const failure = await downloadElectron(() => console.log('Downloading Electron, for this first start only…'));
    if (failure || !findElectron()) return `Electron cannot be downloaded (${failure ?? 'nothing was unpacked'})`;
  }
  return runOnElectron(findElectron());
}

async function start() {
  bundleIfStale();
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (options.some((option) => ['--help', '-h', '--version', '-v'].includes(option))) return runOnNode();
  const outcome = await tryElectron();
  if (typeof outcome === 'number') return outcome;
  console.log(`${outcome}, so Mullion runs in a browser instead.`);
  return runOnNode();
}

process.exitCode = await start();

// Runs a scenario file on the real library: SWT through Rhino, or GTK and cairo through gjs.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { suiteOf } from './files.js';

const here = import.meta.dirname;
const JAVA_OPTIONS = [
  '--class-path=/usr/share/java/js.jar:/usr/share/java/swt4.jar',
  '-Djava.library.path=/usr/lib/x86_64-linux-gnu/jni:/usr/lib/jni',
];
const RHINO = ['org.mozilla.javascript.tools.shell.Main', '-version', '200'];

function underX(...command) {
  const env = { ...process.env, NO_AT_BRIDGE: '1' };
  try {
    return execFileSync('xvfb-run', ['-a', ...command], { encoding: 'utf8', env, maxBuffer: 1 << 28 });
  } catch (error) {
    throw new Error(`Could not run ${command[0]} under xvfb-run. The README here lists the packages that it needs.`, {
      cause: error,
    });
  }
}

/** Rhino lacks much of modern JavaScript. */
function writeAsEs5(file, output) {
  const compilerOptions = { target: 'ES5', module: 'CommonJS' };
  writeFileSync(output, ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions }).outputText);
  return output;
}

function onSwt(file, firstSeed) {
  const folder = mkdtempSync(join(tmpdir(), 'conformance-'));
  try {
    const harness = writeAsEs5(join(here, 'harness.js'), join(folder, 'harness.js'));
    const scenarios = writeAsEs5(file, join(folder, 'scenarios.js'));
    return underX('java', ...JAVA_OPTIONS, ...RHINO, join(here, 'hosts', 'rhino.js'), harness, scenarios, firstSeed);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The real library's transcript of `file`. Its pictures are written to the folder `pictures`. */
export function askOracle(file, firstSeed, pictures) {
  const suite = suiteOf(file);
  if (suite === 'swt') return onSwt(file, String(firstSeed));
  if (suite === 'cairo') mkdirSync(pictures, { recursive: true });
  else if (suite !== 'gtk') throw new Error(`${file} must be in a folder named swt, gtk or cairo.`);
  return underX('gjs', '-m', join(here, 'hosts', 'gjs.js'), file, String(firstSeed), pictures);
}

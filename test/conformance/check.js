#!/usr/bin/env node
// Runs scenario files on the built package, and compares each case with the real library's transcript.
// Usage: check.js [--live] [--first-seed N] [--at-least PERCENT] [FILE...]
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { casesOf, findFaults } from './compare.js';
import { picturesOf, scenarioFiles, suiteOf, titleOf, transcriptOf } from './files.js';
import { transcribe } from './harness.js';
import { createHost } from './hosts/mullion.js';

const FAULTS_SHOWN = 5;

const { values, positionals } = parseArgs({
  options: {
    live: { type: 'boolean', default: false },
    'first-seed': { type: 'string', default: '1' },
    'at-least': { type: 'string', default: '100' },
  },
  allowPositionals: true,
});
const [firstSeed, atLeast] = [Number(values['first-seed']), Number(values['at-least'])];
if (!Number.isInteger(firstSeed) || Number.isNaN(atLeast)) throw new Error('--first-seed and --at-least take numbers.');

const load = createRequire(join(import.meta.dirname, '../../package.json'));
const [toolkit, cairo] = [load('mullion'), load('mullion/cairo')];
const display = await load('mullion/headless').createDisplay();
const pictures = mkdtempSync(join(tmpdir(), 'conformance-'));

async function expectationFor(file) {
  if (!values.live) return { cases: casesOf(readFileSync(transcriptOf(file), 'utf8')), pictures: picturesOf(file) };
  const { askOracle } = await import('./oracles.js');
  const folder = join(pictures, 'expected');
  return { cases: casesOf(askOracle(file, firstSeed, folder)), pictures: folder };
}

let total = 0;
let failed = 0;
for (const file of positionals.length > 0 ? positionals.map((path) => resolve(path)) : scenarioFiles()) {
  const expected = await expectationFor(file);
  const host = createHost({ toolkit, cairo, display, suite: suiteOf(file), pictures });
  const cases = casesOf(transcribe(await import(pathToFileURL(file).href), host, firstSeed));
  const faults = await findFaults(expected, { cases, pictures });
  for (const fault of faults.slice(0, FAULTS_SHOWN)) console.log(`${titleOf(file)} ${fault}`);
  total += new Set([...expected.cases.keys(), ...cases.keys()]).size;
  failed += faults.length;
}
display.dispose();
// The pictures of a failed run stay, to be looked at.
if (failed === 0) rmSync(pictures, { recursive: true });
console.log(`${total - failed} passed, ${failed} failed`);
process.exitCode = total > 0 && (100 * (total - failed)) / total >= atLeast ? 0 : 1;

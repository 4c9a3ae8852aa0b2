#!/usr/bin/env node
// Runs scenario files on the real libraries and writes each transcript beside its file.
// Usage: record.js [--first-seed N] FILE...
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { casesOf } from './compare.js';
import { picturesOf, titleOf, transcriptOf } from './files.js';
import { askOracle } from './oracles.js';

const { values, positionals } = parseArgs({
  options: { 'first-seed': { type: 'string', default: '1' } },
  allowPositionals: true,
});
if (positionals.length === 0) throw new Error('Name the scenario files to record.');

for (const file of positionals.map((path) => resolve(path))) {
  const transcript = askOracle(file, values['first-seed'], picturesOf(file));
  writeFileSync(transcriptOf(file), transcript);
  const crashes = transcript.match(/^CRASH .*/gm) ?? [];
  console.log(`${titleOf(file)}: ${casesOf(transcript).size} cases`, ...new Set(crashes));
  if (crashes.length > 0) process.exitCode = 1;
}

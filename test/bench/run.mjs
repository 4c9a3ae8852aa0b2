// Runs every *.bench.mjs beside it, or those whose names contain an argument. Each exports a function that is given
// `compare` and the options. With --cpu it reads the processor's time, which a busy machine disturbs less than the clock's.
// --all adds the rarer cases, which take minutes.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { values: flags, positionals: names } = parseArgs({
  options: { cpu: { type: 'boolean' }, all: { type: 'boolean' }, tree: { type: 'string' } },
  allowPositionals: true,
});

function now() {
  if (!flags.cpu) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function heldBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const format = (value) => String(Number(value.toPrecision(3)));

/** What one run of a case measures with. `record(step, unit, value)` takes each figure. */
function meterFor(record) {
  const heldAtStart = heldBytes();
  return {
    record,
    /** Times `action`. If it does the step `repeats` times, the figure is for one. */
    async time(step, action, repeats = 1) {
      const start = now();
      await action();
      record(step, 'ms', (now() - start) / repeats);
    },
    /** Notes the most that the process, with its workers, held above `idleBytes` while `action` ran. */
    async peakMemory(step, idleBytes, action) {
      let peak = process.memoryUsage.rss();
      const timer = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10);
      await action();
      clearInterval(timer);
      record(step, 'MB', (peak - idleBytes) / 1e6);
    },
    /** Notes the longest that the event loop was held while `action` ran. */
    async longestTask(step, action) {
      let [last, longest] = [now(), 0];
      const tick = () => ([longest, last] = [Math.max(longest, now() - last), now()]);
      const timer = setInterval(tick, 1);
      await action();
      clearInterval(timer);
      record(step, 'ms', tick()[0]);
    },
    /** Notes how much more the heap and the buffers hold than when the run began. */
    memory: (step) => record(step, 'MB', (heldBytes() - heldAtStart) / 1e6),
  };
}

/**
 * Runs each case, a function of a meter, once to warm up and then `rounds` times, taking turns so that a change in the
 * machine's load hits all alike. Prints the medians, and the last case against the first.
 */
async function compare(title, cases, { rounds = 15 } = {}) {
  const steps = new Map();
  for (let round = 0; round <= rounds; round++) {
    for (const [index, run] of Object.values(cases).entries()) {
      const record = (step, unit, value) => {
        if (!steps.has(step)) steps.set(step, { unit, samples: Object.keys(cases).map(() => []) });
        if (round > 0) steps.get(step).samples[index].push(value);
      };
      await run(meterFor(record));
    }
  }
  const rows = [...steps].map(([step, { unit, samples }]) => {
    const medians = samples.map(median);
    const [first, last] = [medians[0], medians.at(-1)];
    const against = unit === 'MB' ? `${(last - first).toFixed(2)} MB more` : `${(last / first).toFixed(2)}×`;
    return [step, ...medians.map((value) => `${format(value)} ${unit}`), medians.length > 1 ? against : ''];
  });
  printTable([[title, ...Object.keys(cases), ''], ...rows]);
}

function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  console.log(`\n${rows.map((row) => row.map(pad).join('   ')).join('\n')}`);
}

const files = readdirSync(import.meta.dirname).filter((file) => file.endsWith('.bench.mjs'));
const chosen = files.filter((file) => names.length === 0 || names.some((name) => file.includes(name)));
if (chosen.length === 0) {
  console.error(`No benchmark matches ${names.join(', ')}. There are: ${files.join(', ')}`);
  process.exit(1);
}
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(`Medians of ${flags.cpu ? 'processor' : 'elapsed'} time`);
for (const file of chosen) await (await import(`./${file}`)).default(compare, flags);

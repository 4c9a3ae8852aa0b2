// Runs every *.bench.mjs beside it, or those whose names contain an argument. Each exports a function that is given
// `compare` and the options. With --cpu it reads the processor's time, which a busy machine disturbs less than the clock's.
// --all adds the rarer cases, which take minutes. One that exports `prefersElectron` runs in a real Electron of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, openSync, readdirSync, readSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { values: flags, positionals: names } = parseArgs({
  args: process.versions.electron ? JSON.parse(process.env.MULLION_BENCH) : process.argv.slice(2),
  options: { cpu: { type: 'boolean' }, all: { type: 'boolean' }, tree: { type: 'string' } },
  allowPositionals: true,
});

function now() {
  if (!flags.cpu) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Reads the milliseconds for which this thread has run, which a busy machine does not stretch. Only Linux tells. */
function openThreadTime(path = '/proc/thread-self/schedstat') {
  if (!existsSync(path)) return undefined;
  const [file, buffer] = [openSync(path), Buffer.alloc(64)];
  return () => parseInt(buffer.toString('latin1', 0, readSync(file, buffer, 0, buffer.length, 0))) / 1e6;
}

const threadTime = openThreadTime();

/** Under Electron each turn of a timer is costly, and faster ones would slow what is measured. */
const TICK_MS = process.versions.electron ? 4 : 1;

/** For each clock, the most that it advanced between two ticks while `action` ran: a task, and up to one tick more. */
async function longestGaps(clocks, action) {
  const gaps = clocks.map((read) => ({ read, last: read(), longest: 0 }));
  const tick = () => {
    for (const gap of gaps) {
      const time = gap.read();
      Object.assign(gap, { last: time, longest: Math.max(gap.longest, time - gap.last) });
    }
  };
  const timer = setInterval(tick, TICK_MS);
  await action();
  clearInterval(timer);
  tick();
  return gaps.map(({ longest }) => longest);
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
    /** Notes the most that `read` gave above `idleBytes` while `action` ran. By default it is what the process holds. */
    async peakMemory(step, idleBytes, action, read = process.memoryUsage.rss) {
      let peak = read();
      const timer = setInterval(() => (peak = Math.max(peak, read())), 50);
      await action();
      clearInterval(timer);
      record(step, 'MB', (Math.max(peak, read()) - idleBytes) / 1e6);
    },
    /** Notes the longest that the event loop was held while `action` ran. */
    async longestTask(step, action) {
      record(step, 'ms', (await longestGaps([now], action))[0]);
    },
    /** The same by the clock and by the main thread's own time, for the worst of all rounds: the first use counts too. */
    async worstTask(step, action) {
      const [elapsed, own] = await longestGaps([() => performance.now(), ...(threadTime ? [threadTime] : [])], action);
      record(`${step}: longest task`, 'ms', elapsed, { isWorst: true });
      if (threadTime) record(`${step}: longest task, thread's time`, 'ms', own, { isWorst: true });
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
      const record = (step, unit, value, { isWorst = false } = {}) => {
        if (!steps.has(step)) steps.set(step, { unit, isWorst, samples: Object.keys(cases).map(() => []) });
        if (round > 0 || isWorst) steps.get(step).samples[index].push(value);
      };
      await run(meterFor(record));
    }
  }
  const rows = [...steps].map(([step, { unit, isWorst, samples }]) => {
    const medians = samples.map((values) => (isWorst ? Math.max(...values) : median(values)));
    const [first, last] = [medians[0], medians.at(-1)];
    const against = unit === 'MB' ? `${(last - first).toFixed(2)} MB more` : `${(last / first).toFixed(2)}×`;
    return [step, ...medians.map((value) => `${format(value)} ${unit}`), medians.length > 1 && !isWorst ? against : ''];
  });
  printTable([[title, ...Object.keys(cases), ''], ...rows]);
}

function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  console.log(`\n${rows.map((row) => row.map(pad).join('   ')).join('\n')}`);
}

const files = readdirSync(new URL('.', import.meta.url)).filter((file) => file.endsWith('.bench.mjs'));
const chosen = files.filter((file) => names.length === 0 || names.some((name) => file.includes(name)));
if (chosen.length === 0) {
  console.error(`No benchmark matches ${names.join(', ')}. There are: ${files.join(', ')}`);
  process.exit(1);
}
const options = Object.entries(flags).map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));

async function runHere(file) {
  const { default: run, prefersElectron } = await import(`./${file}`);
  if (process.versions.electron) {
    console.log(`\n${file}, in Electron ${process.versions.electron}`);
    return run(compare, flags);
  }
  const clock = flags.cpu ? 'processor' : 'elapsed';
  console.log(`\nNode ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}; medians of ${clock} time`);
  if (prefersElectron) {
    if (await (await import('./in-electron.mjs')).runInElectron([file, ...options])) return;
    console.log(`\n${file}, headless for want of Electron or a desktop: its tasks include the renderer's drawing`);
  }
  await run(compare, flags);
}

if (chosen.length === 1) {
  await runHere(chosen[0]);
} else {
  // Each has a process of its own, or the memory that one leaves behind would count as the next one's idle state.
  for (const file of chosen)
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], file, ...options], { stdio: 'inherit' });
}

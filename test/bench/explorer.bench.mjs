// With --tree=PATH, quick open is measured on that tree, such as Debian's linux-source. Otherwise one is generated.
import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const WORDS = 'net core sched drivers usb intel debug init main memory video audio crypto block mount'.split(' ');
const QUERIES = ['sched core', 'drivers/net/main.c', 'usbdebug'];
const STORM = 20_000;

function generateTree(root, count) {
  const word = (number) => WORDS[Math.floor(number) % WORDS.length];
  for (let index = 0; index < count; index++) {
    const folder = join(root, word(index / 16), word(index / 240), word(index / 3600));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${word(index)}_${word(index / 7)}${index % 97}.c`), '');
  }
  return root;
}

async function until(isDone) {
  while (!isDone()) await sleep(5);
}

async function withWorkbench(scratch, folder, use) {
  const display = await createDisplay();
  const userDataFolder = mkdtempSync(join(scratch, 'user-'));
  const workbench = await startWorkbench(display, {
    paths: [folder],
    userDataFolder,
    version: '0',
    log: console.error,
  });
  const driver = driverOf(display);
  await until(() => driver.getAllByRole('treeitem').length > 0);
  // The watch reads the whole tree once.
  await sleep(3000);
  await use(workbench, driver);
  await workbench.quit();
}

/** The picker's answer to the last key. Nothing on screen tells it from an earlier one with the same rows. */
let answer;

/** Has the pickers of later workbenches note their answers. */
function noteAnswers({ picker }) {
  const prototype = Object.getPrototypeOf(picker);
  const { addProvider } = prototype;
  prototype.addProvider = function (provider) {
    addProvider.call(this, { ...provider, query: (text, signal) => (answer = provider.query(text, signal)) });
  };
}

const quickOpen = (scratch, folder) => (meter) =>
  withWorkbench(scratch, folder, async (workbench, driver) => {
    const type = async (key) => {
      await driver.type(key);
      await answer;
      await nextTurn();
      await driver.settle();
    };
    await meter.longestTask('Longest task while listing', async () => {
      void workbench.picker.open();
      await meter.time('First answer', () => type('c'));
      await sleep(3000);
    });
    const times = [];
    await meter.longestTask('Longest task while typing', async () => {
      for (const query of QUERIES) {
        await driver.press('Escape');
        void workbench.picker.open();
        await driver.settle();
        for (const key of query) {
          const start = performance.now();
          await type(key);
          times.push(performance.now() - start);
        }
      }
    });
    times.sort((a, b) => a - b);
    meter.record('Key to pixels, median', 'ms', times[times.length >> 1]);
    meter.record('Key to pixels, slowest', 'ms', times.at(-1));
  });

const explorer = (scratch, folder) => (meter) =>
  withWorkbench(scratch, folder, async (workbench, driver) => {
    await meter.longestTask('Longest task while expanding', () =>
      meter.time('Expand 50,000 files', async () => {
        await driver.getByRole('treeitem', { name: 'many' }).click();
        await until(() => driver.getAllByRole('treeitem').length > 2);
      }),
    );
    const heard = new Set();
    workbench.filesChanged.listen((changes) => changes.forEach(({ path }) => heard.add(path)));
    const touch = `for (let i = 0; i < ${STORM}; i++) fs.writeFileSync('file' + i, 'x')`;
    await meter.longestTask('Longest task in 20,000 changes', async () => {
      await promisify(execFile)(process.execPath, ['-e', touch], { cwd: join(folder, 'many') });
      for (let count = -1; count !== heard.size; await sleep(1000)) count = heard.size;
    });
  });

export default async function (compare, { tree }) {
  const scratch = mkdtempSync(join(tmpdir(), 'mullion-bench-'));
  try {
    const small = generateTree(join(scratch, 'small'), 1000);
    const large = tree ? resolve(tree) : generateTree(join(scratch, 'large'), 80_000);
    await withWorkbench(scratch, small, noteAnswers);
    const cases = { '1,000 files': quickOpen(scratch, small), [tree ?? '80,000 files']: quickOpen(scratch, large) };
    await compare('Quick open', cases, { rounds: 3 });
    const many = join(scratch, 'flat', 'many');
    mkdirSync(many, { recursive: true });
    for (let index = 0; index < 50_000; index++) writeFileSync(join(many, `file${index}`), '');
    await compare('Explorer', { 'One folder': explorer(scratch, join(scratch, 'flat')) }, { rounds: 3 });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

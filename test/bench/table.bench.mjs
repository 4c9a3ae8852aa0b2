import { createDisplay, driverOf } from 'mullion/headless';
import { startWorkbench } from 'mullion/workbench';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const CITIES = ['Oslo', 'Köln', '"Washington, D.C."', 'São Paulo', 'Nairobi', 'Osaka', 'Lima'];
const ROWS_IN_A_BLOCK = 1000;
const [JUMPS, WHEEL_STEPS] = [100, 100];

/** A table whose first screen is the same at any size. */
function* tableOf(rows) {
  yield 'id,customer,city,date,amount\n';
  const rowOf = (id) =>
    `${id},Customer ${(id * 7919) % 99_991},${CITIES[id % 7]},2026-0${1 + (id % 9)}-1${id % 10},${((id * 104_729) % 1_999_993) / 100}\n`;
  for (let start = 0; start < rows; start += ROWS_IN_A_BLOCK)
    yield Array.from({ length: ROWS_IN_A_BLOCK }, (_, index) => rowOf(start + index)).join('');
}

async function until(isDone) {
  while (!isDone()) await sleep(2);
}

async function withWorkbench(path, use) {
  const folder = await mkdtemp(`${path}-`);
  const display = await createDisplay();
  const options = { paths: [], userDataFolder: folder, version: '0', log: console.error };
  const workbench = await startWorkbench(display, options);
  const driver = driverOf(display);
  await driver.settle();
  await use(workbench, driver);
  await workbench.quit();
  await rm(folder, { recursive: true });
}

const firstScreen = (path) => (meter) =>
  withWorkbench(path, (workbench, driver) =>
    meter.time('First screen', async () => {
      await workbench.editors.open(path);
      await driver.settle();
      driver.getByRole('gridcell', { name: 'Customer 7919' });
    }),
  );

/** Jumps all over the table, waiting for each screen, and then turns the wheel. */
async function scroll(editor, driver) {
  const { grid, source } = editor;
  for (let jump = 1; jump <= JUMPS; jump++) {
    grid.moveTo({ row: Math.floor(((jump * 0.618) % 1) * source.count), column: 0 });
    await until(() => editor.row);
    await driver.settle();
  }
  await driver.getByRole('grid').hover();
  for (let step = 0; step < WHEEL_STEPS; step++) await driver.mouse.wheel(0, 120);
}

/** `idle` holds the memory of the first idle workbench, since a process does not give back all that it has used. */
const wholeLife = (path, idle) => (meter) =>
  withWorkbench(path, async (workbench, driver) => {
    idle.bytes ??= process.memoryUsage.rss();
    const step = (name, action) =>
      meter.peakMemory(`${name}: memory above idle`, idle.bytes, () =>
        meter.longestTask(`${name}: longest task`, () => meter.time(name, action)),
      );
    const editor = await workbench.editors.open(path);
    await driver.settle();
    const arrange = async (changes) => {
      const before = editor.source.arrangement;
      editor.arrange(changes);
      await until(() => editor.source.arrangement !== before);
      await driver.settle();
    };
    await step('Index', () => editor.source.indexed);
    await step('Scroll', () => scroll(editor, driver));
    if (!idle.arranges) return;
    await step('Filter', () => arrange({ filter: { text: 'customer 777', column: null } }));
    await step('Sort numbers', () => arrange({ filter: null, sort: { column: 4, direction: 'descending' } }));
    await step('Scroll sorted', () => scroll(editor, driver));
  });

export default async function (compare) {
  const folder = await mkdtemp(join(tmpdir(), 'mullion-bench-'));
  const sizes = Object.entries({ '1,000 rows': 1000, '10,000,000 rows': 10e6 });
  const cases = (run) => Object.fromEntries(sizes.map(([name, rows]) => [name, run(join(folder, `${rows}.csv`))]));
  const idle = {};
  try {
    for (const [, rows] of sizes) await writeFile(join(folder, `${rows}.csv`), tableOf(rows));
    await compare(
      'Scrolling a CSV',
      cases((path) => wholeLife(path, idle)),
      { rounds: 1 },
    );
    await compare('Opening a CSV', cases(firstScreen), { rounds: 9 });
    idle.arranges = true;
    await compare(
      'Arranging a CSV',
      cases((path) => wholeLife(path, idle)),
      { rounds: 1 },
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}

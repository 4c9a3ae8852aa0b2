// The app's entry point. It runs under Electron, or under plain Node with the browser host.
import type { Display } from 'mullion';
import { version } from '../../package.json';
import { parseCommandLine, USAGE, userArguments } from './command-line';
import { quitOnSignals } from './signals';

const isElectron = process.versions.electron !== undefined;

/** Ends once the text is out: a pipe would lose what is still buffered. */
function finish(stream: NodeJS.WriteStream, text: string, status: number): void {
  stream.write(`${text}\n`, () => process.exit(status));
}

function cannotStart(error: unknown): void {
  const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
  finish(process.stderr, `Mullion cannot start: ${cause}`, 1);
}

const loadHost = (): Promise<{ createDisplay: () => Promise<Display> }> =>
  isElectron ? import('../electron/index') : import('../browser/index');

async function showGallery(): Promise<void> {
  const { createDisplay } = await loadHost();
  const [display, { openGallery }] = await Promise.all([
    createDisplay(),
    import('../../src/workbench/gallery/gallery-window'),
  ]);
  openGallery(display).addDisposeListener(() => display.dispose());
}

async function open(paths: string[], userDataFolder: string): Promise<void> {
  const { createDisplay } = await loadHost();
  const [display, { startWorkbench }] = await Promise.all([createDisplay(), import('../../src/workbench/index')]);
  const { editors } = await startWorkbench(display, {
    paths,
    userDataFolder,
    version,
    log: (error) => console.error(error),
    fork: isElectron ? (await import('./utility-process')).forkUtility : undefined,
  });
  quitOnSignals(process, {
    unsaved: () => (display.isDisposed() ? [] : editors.all.filter((each) => each.isDirty).map((each) => each.title)),
    quit: () => display.isDisposed() || display.close(),
    warn: (line) => console.error(line),
    exit: (status) => process.exit(status),
  });
}

const invocation = parseCommandLine(userArguments(process.argv, isElectron && !process.defaultApp), isElectron);
if (invocation.action === 'open') {
  open(invocation.paths, invocation.userDataFolder).catch(cannotStart);
} else if (invocation.action === 'gallery') {
  showGallery().catch(cannotStart);
} else if (invocation.action === 'refuse') {
  finish(process.stderr, `mullion: ${invocation.message}`, 2);
} else {
  finish(process.stdout, invocation.action === 'help' ? USAGE : version, 0);
}

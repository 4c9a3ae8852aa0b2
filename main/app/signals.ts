/** A terminal signals a whole process group, and npm and the start script each pass the signal on again. */
const ECHO_MS = 1000;
/** Past this, the user has gone back to work, and is warned again. */
const WARNING_LASTS_MS = 60_000;
const EXIT_STATUS = { SIGINT: 130, SIGTERM: 143 };

/** What a signal ends. */
export interface Stoppable {
  /** The names of what has unsaved changes. */
  unsaved(): string[];
  /** Ends the program in order. It asks only about changes that no backup holds. */
  quit(): void;
  warn(line: string): void;
  exit(status: number): void;
}

/**
 * Has Ctrl+C quit as the window's close button does. If unsaved changes hold that up, the terminal is told, and a second
 * signal then ends the program at once.
 */
export function quitOnSignals(source: NodeJS.EventEmitter, program: Stoppable): void {
  const unsaved = (): string => program.unsaved().join(', ');
  let isEchoing = false;
  let warned: { time: number; unsaved: string } | undefined;
  const warn = (): void => {
    isEchoing = false;
    warned = { time: performance.now(), unsaved: unsaved() };
    if (warned.unsaved)
      program.warn(`Not yet backed up: ${warned.unsaved}. Look at the window, or press Ctrl+C again to end anyway.`);
  };
  for (const [signal, status] of Object.entries(EXIT_STATUS)) {
    source.on(signal, () => {
      if (isEchoing) return;
      if (warned?.unsaved === unsaved() && performance.now() - warned.time < WARNING_LASTS_MS)
        return program.exit(status);
      isEchoing = true;
      setTimeout(warn, ECHO_MS).unref();
      program.quit();
    });
  }
}

/** A terminal signals a whole process group, and npm and the start script each pass the signal on again. */
const ECHO_MS = 1000;
/** Past this, the user has gone back to work, and is warned again. */
const WARNING_LASTS_MS = 60_000;
const EXIT_STATUS = { SIGINT: 130, SIGTERM: 143 };

/** What a signal ends. */
export interface Stoppable {
  /** The names of what would be lost. */
  unsaved(): string[];
  /** Ends the program in order, asking about anything unsaved. */
  quit(): void;
  warn(line: string): void;
  exit(status: number): void;
}

/** Has Ctrl+C quit as the window's close button does. A second one, after a warning about the same files, ends at once. */
export function quitOnSignals(source: NodeJS.EventEmitter, program: Stoppable, now = () => performance.now()): void {
  let last: { time: number; unsaved: string } | undefined;
  for (const [signal, status] of Object.entries(EXIT_STATUS)) {
    source.on(signal, () => {
      const [time, unsaved] = [now(), program.unsaved().join(', ')];
      if (last && time - last.time < ECHO_MS) return;
      if (last?.unsaved === unsaved && time - last.time < WARNING_LASTS_MS) return program.exit(status);
      last = { time, unsaved };
      if (unsaved) program.warn(`Not saved: ${unsaved}. Answer in the window, or press Ctrl+C again to discard.`);
      program.quit();
    });
  }
}

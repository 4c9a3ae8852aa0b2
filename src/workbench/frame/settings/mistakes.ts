import type { Workbench } from '../workbench';
import type { ConfigFile, Mistake } from './config-file';

/** More would not fit. The next ones show as these are corrected. */
const MOST_LISTED = 3;
/** A file that is not JSON at all has a mistake in every word. */
const MOST_READ = 100;

/** Keeps one notification for each file that has mistakes, with their lines. */
export class MistakeReporter {
  readonly #workbench: Workbench;
  #shown = new Map<string, string>();

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
  }

  /** Takes every file that is in use, with what is wrong in it besides its syntax. */
  report(files: readonly (readonly [ConfigFile, readonly Mistake[]])[]): void {
    const { notifications } = this.#workbench;
    const before = this.#shown;
    this.#shown = new Map();
    for (const [file, others] of files) this.#reportFile(file, [...file.mistakes, ...others], before.get(file.path));
    for (const path of before.keys()) if (!this.#shown.has(path)) notifications.dismiss(`mistakes ${path}`);
  }

  #reportFile(file: ConfigFile, mistakes: Mistake[], lastMessage: string | undefined): void {
    const found = mistakes
      .slice(0, MOST_READ)
      .map(({ offset, message }) => ({ position: file.positionOf(offset), message }));
    // A parser that has lost its way complains several times of one line.
    const lines = found.filter(({ position }, at) =>
      found.slice(0, at).every((o) => o.position.line !== position.line),
    );
    const [first] = lines.sort((a, b) => a.position.line - b.position.line);
    if (!first) return;
    const listed = lines.slice(0, MOST_LISTED).map(({ position, message }) => `line ${position.line}: ${message}`);
    const more = lines.length > MOST_LISTED ? `; and ${lines.length - MOST_LISTED} more` : '';
    const message = `${file.path}, ${listed.join('; ')}${more}. The rest of the file applies.`;
    this.#shown.set(file.path, message);
    if (message === lastMessage) return;
    const { notifications, editors } = this.#workbench;
    notifications.show({
      severity: 'warning',
      message,
      topic: `mistakes ${file.path}`,
      actions: [{ title: 'Go to Line', run: () => editors.open(file.path, { position: first.position }) }],
    });
  }
}

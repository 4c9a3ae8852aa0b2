import { join } from 'node:path';
import { documentsOf } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import { causeOf } from '../files/file-error';
import { isCancellation } from '../frame/user-error';
import type { Workbench } from '../frame/workbench';
import type { Hit } from './hits';
import type { FileResult } from './results';
import type { Search } from './search';

/** So many files are open at a time. Each mostly waits for the disk. */
const AT_ONCE = 4;

/** Some hits of a file, as they were when the user chose them. */
export interface Target {
  readonly file: FileResult;
  readonly hits: readonly Hit[];
  readonly chosen: readonly Hit[];
}

/** What came of replacing. */
export interface Outcome {
  replaced: number;
  /** How many files have changed. */
  files: number;
  /** How many matches were no longer there. */
  skipped: number;
  /** A line for each file that failed, or had a match skipped. */
  readonly remarks: string[];
  failures: number;
  isCancelled: boolean;
}

/** Replaces hits through the files' documents, so that all the rules of saving hold. */
export class Replacer {
  readonly #workbench: Workbench;
  readonly #search: Search;
  readonly #template: string;
  readonly #outcome: Outcome = { replaced: 0, files: 0, skipped: 0, remarks: [], failures: 0, isCancelled: false };

  constructor(workbench: Workbench, search: Search, template: string) {
    this.#workbench = workbench;
    this.#search = search;
    this.#template = template;
  }

  /** A file that fails does not stop the others. Cancelling leaves each file either done or untouched. */
  run(targets: readonly Target[]): Promise<Outcome> {
    const outcome = this.#outcome;
    return this.#search.runTask('Replacing', async ({ signal, report }) => {
      let next = 0;
      const work = async (): Promise<void> => {
        while (next < targets.length && !signal.aborted) {
          report(next / targets.length);
          const target = targets[next++]!;
          await this.#replaceIn(target, signal).catch((error) => {
            if (signal.aborted && isCancellation(error)) return;
            outcome.failures++;
            const cause = causeOf((error as Error).cause ?? error);
            const isUnsaved = this.#search.documentOf(target.file.source)?.isDirty;
            this.#remark(target, isUnsaved ? `${cause}, and its editor has unsaved changes` : cause);
          });
        }
      };
      await Promise.all(Array.from({ length: AT_ONCE }, work));
      outcome.isCancelled = signal.aborted;
      outcome.remarks.sort();
      return outcome;
    });
  }

  #remark({ file }: Target, text: string): void {
    this.#outcome.remarks.push(`${join(file.folder, file.name)}: ${text}`);
  }

  async #replaceIn(target: Target, signal: AbortSignal): Promise<void> {
    const documents = documentsOf(this.#workbench);
    const { source } = target.file;
    const wasOpen = this.#search.documentOf(source) !== undefined;
    const { document, release } = typeof source === 'string' ? await documents.open(source) : documents.hold(source);
    try {
      if (wasOpen) await documents.refresh(document);
      await this.#edit(document, target, signal);
    } finally {
      release();
    }
  }

  async #edit(document: TextDocument, target: Target, signal: AbortSignal): Promise<void> {
    const { content, readOnlyReason } = document;
    if (readOnlyReason !== null) throw new Error(readOnlyReason);
    const { hits, chosen, file } = target;
    const { state } = content.history;
    const order = { hits, chosen, template: this.#template, delimiter: content.getLineDelimiter() };
    const plan = await this.#search.matcher.runOn(content.snapshot(), signal, (worker) =>
      worker.planReplacement(order),
    );
    if (content.history.state !== state) throw new Error('it was edited meanwhile');
    if (plan.edits.length > 0) {
      const wasDirty = document.isDirty;
      content.history.breakGroup();
      content.applyEdits(plan.edits);
      content.history.breakGroup();
      if (!wasDirty && document.path !== null) await this.#save(document);
      this.#outcome.replaced += plan.edits.length;
      this.#outcome.files++;
    }
    const skipped = chosen.length - plan.edits.length;
    this.#outcome.skipped += skipped;
    if (skipped > 0) this.#remark(target, `${skipped} of ${chosen.length} no longer there`);
    const successors = new Map<Hit, Hit>();
    for (const [at, index] of plan.indices.entries()) if (index >= 0) successors.set(hits[at]!, plan.hits[index]!);
    this.#search.results.update(file.source, plan.hits, file.hits === hits ? successors : undefined);
  }

  /** Steps such as formatting are left out, so that a file changes only as its preview showed. */
  async #save(document: TextDocument): Promise<void> {
    if (!(await documentsOf(this.#workbench).saveOrReject(document, { isQuiet: true, skipsSteps: true })))
      throw new Error(document.isMissing ? 'it has been deleted' : 'it has changed on disk');
  }
}

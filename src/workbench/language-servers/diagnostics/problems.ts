import { Icon, type MarkLook } from 'mullion';
import { Signal } from '../../frame/signal';
import type { Server } from '../client/server';
import type { Problem } from '../connection/answers';

/** Past either of these, further files' problems are not kept. */
const [MOST_KEPT, MOST_FILES] = [100_000, 10_000];
const UNNECESSARY = 1;

interface Severity {
  readonly name: string;
  readonly icon: Icon;
  readonly look: MarkLook;
}

const severity = (name: 'error' | 'warning' | 'info', color: string): Severity => ({
  name,
  icon: Icon.named(name).inColor(color),
  look: { squiggle: color, overview: color },
});
const SEVERITIES = [severity('error', 'error'), severity('warning', 'warning'), severity('info', 'link')];
const FADED_LOOKS = SEVERITIES.map(({ look }) => ({ ...look, faded: true }));
const HINT_LOOKS: Record<'plain' | 'faded', MarkLook> = { plain: {}, faded: { faded: true } };

/** Undefined for a hint, which is no problem: it shows only as faded text, and in a hover. */
export function severityOf({ severity = 1 }: Problem): Severity | undefined {
  return SEVERITIES[severity - 1];
}

export function lookOf(problem: Problem): MarkLook {
  if (problem.tags?.includes(UNNECESSARY)) return FADED_LOOKS[(problem.severity ?? 1) - 1] ?? HINT_LOOKS.faded;
  return severityOf(problem)?.look ?? HINT_LOOKS.plain;
}

/** Who reports a problem, as in "ts(2322)". */
export function originOf({ source = '', code }: Problem): string {
  return code === undefined ? source : `${source}(${code})`;
}

/** A server may publish some of a file's problems, such as a build's, and give the others when it is asked. */
interface Reports {
  readonly published?: readonly Problem[];
  readonly pulled?: readonly Problem[];
}

/** The diagnostics of every file. */
export class Problems {
  /** Tells the path of a file whose problems have changed. */
  readonly changed = new Signal<string>();
  /** How many there are of each severity, from 1 for errors to 4 for hints. */
  readonly #counts = [0, 0, 0, 0, 0];
  readonly #files = new Map<
    string,
    { readonly server: Server; readonly reports: Reports; readonly problems: readonly Problem[] }
  >();

  get counts(): { errors: number; warnings: number; listed: number } {
    const [, errors = 0, warnings = 0, infos = 0] = this.#counts;
    return { errors, warnings, listed: errors + warnings + infos };
  }

  /** The files that have any. */
  get paths(): string[] {
    return [...this.#files.keys()];
  }

  of(path: string | null): readonly Problem[] {
    return this.#files.get(path ?? '')?.problems ?? [];
  }

  /** Replaces one of a file's two reports. */
  set(server: Server, path: string, report: Reports): void {
    const reports = { ...this.#files.get(path)?.reports, ...report };
    const problems = [...(reports.pulled ?? []), ...(reports.published ?? [])];
    const isFull = this.#files.size >= MOST_FILES || this.#counts.reduce((sum, count) => sum + count) >= MOST_KEPT;
    if (problems.length === 0) return this.clear(path);
    if (isFull && !this.#files.has(path)) return;
    this.#count(this.of(path), -1);
    this.#count(problems, 1);
    this.#files.set(path, { server, reports, problems });
    this.changed.emit(path);
  }

  clear(path: string): void {
    this.#count(this.of(path), -1);
    if (this.#files.delete(path)) this.changed.emit(path);
  }

  /** Forgets what a server has reported. */
  clearFrom(server: Server): void {
    for (const [path, file] of this.#files) if (file.server === server) this.clear(path);
  }

  #count(problems: readonly Problem[], step: number): void {
    for (const { severity = 1 } of problems) this.#counts[severity]! += step;
  }
}

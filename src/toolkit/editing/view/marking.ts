import type { Scrollable } from '../../core/scrollable';
import type { Span } from '../content/styled-text-content';
import type { Editor, EditorObserver, EditReport } from '../editor';
import { type Mark, TEXT_INKS } from '../marks/mark';
import { MarkLayer } from '../marks/mark-layer';
import type { Ink } from './inks';
import type { LineCache } from './line-cache';
import { Overview } from './overview';
import { laidOutSpan, type ShownLine, type ShownRow, stretchesOf } from './rows';
import type { GutterIcon } from './scene';
import type { Stretch } from './segment';

/** What marks add to a row. */
interface RowMarks {
  readonly inks: Ink[];
  icon: GutterIcon | null;
}

/** Lines on screen that follow each other in the content, so that a layer is asked once for them all. */
interface Run {
  readonly start: number;
  end: number;
  readonly lines: ShownLine[];
}

function toRuns(shown: readonly ShownLine[], lines: LineCache): Run[] {
  const runs: Run[] = [];
  for (const each of shown) {
    const [last, { start, end }] = [runs.at(-1), laidOutSpan(each, lines)];
    // Only a line terminator lies between neighbours.
    if (last && start <= last.end + 2) {
      last.end = end;
      last.lines.push(each);
    } else runs.push({ start, end, lines: [each] });
  }
  return runs;
}

/** A mark that ends where a line starts does not reach into it, unless it is empty. */
function reaches({ start, end }: Mark, line: Span): boolean {
  return start <= line.end && (end > line.start || start >= line.start);
}

/** Where an empty range is in a row, with a width that lets it be seen. */
function pointIn({ fragments }: ShownRow, offset: number, width: number): Stretch[] {
  const fragment = fragments.find(({ segment, start }) => offset >= start && offset <= start + segment.length);
  if (!fragment || fragment.segment.rowAt(offset - fragment.start, false) !== fragment.row) return [];
  return [{ x: fragment.x + fragment.segment.xAt(offset - fragment.start, fragment.row), width }];
}

/** The mark layers of a view. It turns those of their marks that are on screen into inks. */
export class Marking implements EditorObserver {
  /** Whether the pointer is over the gutter. */
  hovers = false;
  readonly #control: Scrollable;
  readonly #editor: Editor;
  readonly #invalidate: () => void;
  readonly #layers = new Set<MarkLayer>();
  readonly #overview: Overview;
  #foldsVersion = 0;

  constructor(control: Scrollable, editor: Editor, invalidate: () => void) {
    this.#control = control;
    this.#editor = editor;
    this.#invalidate = invalidate;
    this.#overview = new Overview(control, editor, this.#layers);
    editor.observers.push(this);
  }

  createLayer<M extends Mark>(): MarkLayer<M> {
    const layer = new MarkLayer<M>({
      control: this.#control,
      length: () => this.#editor.content.getCharCount(),
      changed: (overview) => {
        this.#overview.isStale ||= overview;
        if (!this.#control.$isGoing) this.#invalidate();
      },
      remove: () => this.#layers.delete(general),
    });
    // A layer is only ever handed its own marks.
    const general = layer as unknown as MarkLayer;
    this.#layers.add(general);
    return layer;
  }

  edited({ changes, map }: EditReport): void {
    for (const layer of this.#layers) layer.$follow(map);
    this.#overview.edited(changes);
  }

  reset(): void {
    for (const layer of this.#layers) {
      layer.clear();
      layer.refresh();
    }
  }

  dispose(): void {
    this.#overview.dispose();
  }

  /** `pointWidth` is how wide an empty mark or a line terminator shows. */
  mark(shown: readonly ShownLine[], lines: LineCache, pointWidth: number): Map<ShownRow, RowMarks> {
    const marked = new Map<ShownRow, RowMarks>();
    if (this.#layers.size > 0)
      for (const row of shown.flatMap(({ rows }) => rows)) marked.set(row, { inks: [], icon: null });
    const runs = toRuns(shown, lines);
    for (const layer of [...this.#layers]) {
      if (this.#foldsVersion !== lines.folds.version) layer.refresh();
      for (const [index, marks] of layer.$marksIn(runs).entries()) {
        for (const line of runs[index]?.lines ?? []) {
          const inLayout = (offset: number): number => lines.toShown(line.line, offset - line.span.start);
          for (const mark of marks.filter((each) => reaches(each, line.span))) {
            const span = { start: inLayout(mark.start), end: inLayout(mark.end) };
            for (const row of line.rows) {
              const into = marked.get(row) as RowMarks;
              const startsHere = row.index === 0 && span.start >= 0;
              into.inks.push(...textInks(mark, span, line, row, pointWidth), ...lineInks(mark, startsHere));
              if (startsHere) into.icon = this.#iconOf(layer, mark, line.line) ?? into.icon;
            }
          }
        }
      }
    }
    this.#foldsVersion = lines.folds.version;
    return marked;
  }

  /** Brings the ticks behind the scroll bar up to date. */
  showOverview(lines: LineCache, rowHeight: number): void {
    this.#overview.update(lines, rowHeight);
  }

  #iconOf(layer: MarkLayer, mark: Mark, line: number): GutterIcon | null {
    const { gutterIcon: picture, gutterIconOnHover } = mark.look;
    if (!picture || (gutterIconOnHover && !this.hovers)) return null;
    return { picture, click: layer.onGutterClick && (() => layer.onGutterClick?.(mark, line)) };
  }
}

function textInks({ look }: Mark, span: Span, { layout }: ShownLine, row: ShownRow, pointWidth: number): Ink[] {
  const kinds = TEXT_INKS.filter((kind) => look[kind]);
  if (kinds.length === 0 && !look.faded) return [];
  const isEmpty = span.start === span.end;
  const isOnlyTerminator = span.start >= layout.source.length;
  const stretches = isEmpty
    ? pointIn(row, span.start, look.squiggle ? pointWidth : 2)
    : stretchesOf(span, row, layout, isOnlyTerminator || look.background ? pointWidth : 0);
  return stretches.flatMap((stretch): Ink[] => [
    ...kinds.map((kind) => ({ ...stretch, kind, color: look[kind] as string })),
    ...(look.faded && !isEmpty ? [{ ...stretch, kind: 'faded' as const }] : []),
  ]);
}

function lineInks({ look }: Mark, startsHere: boolean): Ink[] {
  return (['lineBackground', 'gutterBar', 'gutterWedge'] as const)
    .filter((kind) => look[kind] && (startsHere || kind !== 'gutterWedge'))
    .map((kind) => ({ kind, x: 0, width: 0, color: look[kind] as string }));
}

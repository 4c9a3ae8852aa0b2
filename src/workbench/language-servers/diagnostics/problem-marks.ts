import type { Mark, MarkLayer, TextContent } from 'mullion';
import type { TextEditor } from '../../text-editor/text-editor';
import type { Span } from '../../text-editor/text-lines';
import { inEditor, toSpan } from '../client/positions';
import type { Problem } from '../connection/answers';
import type { Context } from '../context';
import { nameAt } from '../parts/places';
import { lookOf, severityOf } from './problems';

/** A problem where its text is now. */
export interface ProblemMark extends Mark {
  readonly problem: Problem;
}

function spanOf(content: TextContent, { range }: Problem): Span {
  const span = toSpan(content, range);
  return span.start < span.end ? span : nameAt(content, span.start);
}

/** Marks an editor's problems for as long as it lasts. */
export function markProblems({ problems }: Context, { text, document }: TextEditor): MarkLayer<ProblemMark> {
  const layer = text.createMarkLayer<ProblemMark>();
  const show = (): void => {
    const marks = problems.of(document.path).map((problem) => ({
      ...spanOf(document.content, problem),
      look: lookOf(problem),
      problem,
    }));
    // The gravest is drawn last.
    layer.set(marks.reverse());
  };
  let shown = problems.of(document.path);
  const stop = problems.changed.listen(() => {
    const now = problems.of(document.path);
    if (now !== shown && now.length + shown.length > 0) show();
    shown = now;
  });
  text.addDisposeListener(stop);
  show();
  return layer;
}

/** Moves the caret to the next or the previous problem, in this file or else in another. Says whether there was one. */
export async function goToProblem(
  { workbench, problems }: Context,
  { text, path }: TextEditor,
  layer: MarkLayer<ProblemMark>,
  step: 1 | -1,
): Promise<boolean> {
  const ordered = <T>(items: T[]): T[] => (step > 0 ? items : items.reverse());
  const listedIn = (file: string): Problem[] => problems.of(file).filter((problem) => severityOf(problem));
  const marks = ordered(layer.getMarks().filter(({ problem }) => severityOf(problem)));
  const next = marks.find(({ start }) => (start - text.getCaretOffset()) * step > 0);
  const others = ordered(problems.paths.filter((each) => each !== path && problems.of(each).some(severityOf)).sort());
  const file = others.find((each) => each > (path ?? '') === step > 0) ?? others[0];
  if (next || file === undefined) {
    const mark = next ?? marks[0];
    if (!mark) return false;
    text.setSelections([{ anchor: mark.start, head: mark.start }]);
    text.showRange(mark.start, mark.start, 'center');
    return true;
  }
  const starts = listedIn(file).map(({ range }) => inEditor(range.start));
  const [position] = ordered(starts.sort((a, b) => a.line - b.line || a.column - b.column));
  await workbench.editors.open(file, { position });
  return true;
}

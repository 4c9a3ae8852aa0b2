import type { TextEdit } from 'mullion';
import type { TextDocument } from '../../documents/text-document';
import type { TextEditor } from '../../text-editor/text-editor';
import { type Span, textOf } from '../../text-editor/text-lines';
import type { Suggestion } from '../connection/answers';
import { withLineEnds } from '../edits/text-edits';
import { type Expansion, expandSnippet, type Stop } from './snippet';
import { TabStops } from './tab-stops';

const DEEPEST_INDENT = 200;

/** What a suggestion inserts at an offset. A snippet's further lines take that line's indentation. */
function expansionAt({ content, indentation }: TextDocument, suggestion: Suggestion, offset: number): Expansion {
  const text = withLineEnds(content, suggestion.text);
  if (!suggestion.isSnippet) return { text, stops: [{ number: 0, start: text.length, end: text.length }] };
  const start = content.getOffsetAtLine(content.getLineAtOffset(offset));
  const indent = /^[ \t]*/.exec(textOf(content, { start, end: Math.min(offset, start + DEEPEST_INDENT) }))![0];
  const { usesSpaces, size } = indentation.value;
  const indented = text.replaceAll('\t', usesSpaces ? ' '.repeat(size) : '\t').replace(/\r\n|[\r\n]/g, `$&${indent}`);
  return expandSnippet(indented);
}

/** Of edits in the order of their importance, those that get in the way of no earlier one. */
export function withoutOverlaps<Edit extends Span>(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits) if (!kept.some(({ start, end }) => edit.start < end && start < edit.end)) kept.push(edit);
  return kept;
}

/**
 * Puts a suggestion in place of `replaced`, and of the same text at each other caret, as one step of undo with `extra`.
 * Returns the places that Tab goes through, the first of which it selects.
 */
export function insertSuggestion(
  { text, document }: TextEditor,
  suggestion: Suggestion,
  replaced: Span,
  extra: readonly TextEdit[],
): Span[][] {
  const { content } = document;
  const [caret, old] = [text.getCaretOffset(), textOf(content, replaced)];
  const insertions = text.getSelections().map(({ anchor, head }) => {
    const like = { start: head - caret + replaced.start, end: head - caret + replaced.end };
    const isAlike = like.start >= 0 && like.end <= content.getCharCount() && textOf(content, like) === old;
    const span = isAlike ? like : { start: Math.min(anchor, head), end: Math.max(anchor, head) };
    return { ...span, ...expansionAt(document, suggestion, span.start) };
  });
  // An import that goes where the insertion starts comes before it.
  const others = extra.map((edit) => ({ ...edit, stops: [] as readonly Stop[] }));
  const edits = withoutOverlaps([...insertions, ...others]).sort(
    (a, b) => a.start - b.start || a.end - b.end || a.stops.length - b.stops.length,
  );
  let growth = 0;
  const stops = edits.flatMap((edit) => {
    const at = edit.start + growth;
    growth += edit.text.length - (edit.end - edit.start);
    return edit.stops.map(({ number, start, end }) => ({ number, start: at + start, end: at + end }));
  });
  const groups = TabStops.group(stops);
  text.applyEdits(
    edits,
    groups[0]?.map(({ start, end }) => ({ anchor: start, head: end })),
  );
  text.showSelection();
  return groups;
}

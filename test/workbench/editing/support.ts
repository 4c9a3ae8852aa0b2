import { type SelectionRange, TextContent } from 'mullion';
import type { Outcome } from '../../../src/workbench/editing/edit-state';
import type { TypingState } from '../../../src/workbench/editing/typing';
import { languageNamed } from '../../../src/workbench/languages/languages';

/** Reads a text in which `|` is a caret and `‹` the other end of its selection. */
export function parse(marked: string): { text: string; selections: SelectionRange[] } {
  const selections: SelectionRange[] = [];
  let text = '';
  const marks: [string, number][] = [];
  for (const character of marked) {
    if ('|‹›'.includes(character)) marks.push([character, text.length]);
    else text += character;
  }
  for (const [at, [mark, head]] of marks.entries()) {
    const [before, after] = [marks[at - 1], marks[at + 1]];
    if (mark === '|')
      selections.push({ anchor: before?.[0] === '‹' ? before[1] : after?.[0] === '›' ? after[1] : head, head });
  }
  return { text, selections };
}

/** The reverse of `parse`. An anchor after its caret is `›`. */
export function mark(text: string, selections: readonly SelectionRange[]): string {
  let [marked, reached] = ['', 0];
  for (const { anchor, head } of selections) {
    const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
    const [open, close] = anchor === head ? ['', '|'] : anchor < head ? ['‹', '|'] : ['|', '›'];
    marked += text.slice(reached, start) + open + text.slice(start, end) + close;
    reached = end;
  }
  return marked + text.slice(reached);
}

export type Overrides = Partial<Omit<TypingState, 'language'>> & { language?: string };

/** TypeScript with two spaces, in which the highlighter knows strings in double quotes and line comments. */
export function stateOf(marked: string, { language = 'typescript', ...overrides }: Overrides = {}): TypingState {
  const { text, selections } = parse(marked);
  const code = text.replace(/"[^"\n]*"|\/\/.*/g, (found) => '\0'.repeat(found.length));
  return {
    text: new TextContent(text),
    selections,
    language: languageNamed(language),
    indentation: { usesSpaces: true, size: 2, tabWidth: 4 },
    isCode: (offset) => code[offset] !== '\0',
    closesBrackets: true,
    closesQuotes: true,
    wasSupplied: () => false,
    ...overrides,
  };
}

/** The marked text after a command, or null if the command has nothing to do. */
export function after(marked: string, command: (state: TypingState) => Outcome | null, overrides?: Overrides) {
  const state = stateOf(marked, overrides);
  const outcome = command(state);
  if (!outcome) return null;
  state.text.applyEdits(outcome.edits);
  return mark(state.text.getText(), outcome.selections);
}

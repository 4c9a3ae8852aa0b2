import type { StyledText, StyledTextContent, StyleRange } from 'mullion';
import type { Workbench } from '../frame/workbench';

/** What a character is part of. */
export type SyntaxKind = 'code' | 'comment' | 'string';

/** What the highlighter has found out about a text so far. */
export interface Syntax {
  /** What the character at an offset is part of; at the end of a line, the one before. Undefined while unknown. */
  kindAt(offset: number): SyntaxKind | undefined;
}

/** Colours text that is no document, such as a side of a diff or the code in a hover. */
export interface Highlighter {
  /** Colours a control's present `TextContent`, through its edits, until it is disposed or the result is called. */
  colour(text: StyledText, language: string): () => void;
  /** The styles of a snippet, in the present theme. There are none if they cannot be had. */
  stylesOf(code: string, language: string): Promise<StyleRange[]>;
}

const NO_HIGHLIGHTER: Highlighter = { colour: () => () => {}, stylesOf: () => Promise.resolve([]) };
const highlighters = new WeakMap<Workbench, Highlighter>();
const syntaxes = new WeakMap<StyledTextContent, Syntax>();

/** The syntax of a document. It may be kept, and always answers with the latest knowledge. */
export function syntaxOf(document: { readonly content: StyledTextContent }): Syntax {
  return { kindAt: (offset) => syntaxes.get(document.content)?.kindAt(offset) };
}

/** The workbench's highlighter. Without the feature, it leaves all text plain. */
export function highlighterOf(workbench: Workbench): Highlighter {
  return highlighters.get(workbench) ?? NO_HIGHLIGHTER;
}

/** For the highlighting feature: supplies what `highlighterOf` returns. */
export function provideHighlighter(workbench: Workbench, highlighter: Highlighter): void {
  highlighters.set(workbench, highlighter);
}

/** For the highlighting feature: supplies what `syntaxOf` knows of a content. */
export function provideSyntax(content: StyledTextContent, syntax: Syntax): void {
  syntaxes.set(content, syntax);
}

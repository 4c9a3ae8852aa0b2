import type { StateStack } from 'vscode-textmate';
import { languageCalled } from '../languages/languages';
import { type Grammar, grammarOf } from './grammars';
import { run, type Runs, sliceRuns } from './runs';

/** Lines to tokenise. */
export interface Request {
  /** Tells one text from another. Its states are kept until it is forgotten. */
  readonly text: number;
  readonly language: string;
  /** The state before the first line: 0 at the start of a text, or one from an earlier answer. */
  readonly state: number;
  /** Null stands for a line that is too long, which stays plain and leaves the state as it is. */
  readonly lines: readonly (string | null)[];
}

/** The runs of each line, and the state after the last. Equal states of one text have the same number. */
export interface Answer {
  readonly runs: Runs[];
  readonly state: number;
}

/** A Markdown fence whose code has a grammar. */
interface Fence {
  readonly grammar: Grammar;
  readonly stack: StateStack;
  /** Markdown's stack is at least this deep for as long as the fence is open. */
  readonly depth: number;
  readonly isQuoted: boolean;
}

interface State {
  readonly stack: StateStack;
  readonly fence?: Fence;
}

const FENCE_START = /^([\s>]*)([-*+] +|\d+[.)] +)?(`{3,}|~{3,})\s*\{?\.?([\w#+-]+)[^`]*$/;

const sameFence = (a?: Fence, b?: Fence): boolean =>
  a && b ? a.grammar === b.grammar && a.depth === b.depth && a.stack.equals(b.stack) : a === b;

/** The fence that a line opens, given Markdown's stack after it. */
async function fenceAt(line: string, stack: StateStack, grammar: Grammar): Promise<Fence | undefined> {
  const [, margin = '', bullet = '', marker = '', word] = FENCE_START.exec(line) ?? [];
  const language = word ? languageCalled(word)?.id : undefined;
  if (!language) return undefined;
  // It may only look like one, inside another fence or a comment. A real one is closed by its own marker.
  const closer = margin + ' '.repeat(bullet.length) + marker;
  if (grammar.tokenise(closer, stack).state.depth >= stack.depth) return undefined;
  const inner = await grammarOf(language);
  if (!inner) return undefined;
  // PHP in a fence seldom starts with its tag.
  const start = language === 'php' ? inner.tokenise('<?php', inner.initial).state : inner.initial;
  return { grammar: inner, stack: start, depth: stack.depth, isQuoted: margin.includes('>') };
}

/** Tokenises a line of Markdown, and the code in its fences by their own grammars. */
async function stepMarkdown(grammar: Grammar, line: string, { stack, fence }: State): Promise<[Runs, State]> {
  const outer = grammar.tokenise(line, stack);
  if (!fence || outer.state.depth < fence.depth) {
    const opened = outer.state.equals(stack) ? undefined : await fenceAt(line, outer.state, grammar);
    return [outer.runs, { stack: outer.state, fence: opened }];
  }
  const margin = fence.isQuoted ? line.search(/[^\s>]|$/) : 0;
  const inner = fence.grammar.tokenise(line.slice(margin), fence.stack);
  const runs = (sliceRuns(outer.runs, 0, margin) || run(margin, 0)) + inner.runs;
  return [runs, { stack: outer.state, fence: { ...fence, stack: inner.state } }];
}

function step(grammar: Grammar, line: string, { stack }: State): [Runs, State] {
  const { runs, state } = grammar.tokenise(line, stack);
  return [runs, { stack: state }];
}

/** The states that each text has been in between two requests, by their numbers. */
const texts = new Map<number, State[]>();

/** What the worker does. It keeps no text and no tokens. */
export const tokeniser = {
  async tokenise({ text, language, state: from, lines }: Request): Promise<Answer> {
    const states = texts.get(text) ?? [];
    texts.set(text, states);
    const grammar = await grammarOf(language);
    if (!grammar) throw new Error(`There is no grammar for ${language}.`);
    states[0] ??= { stack: grammar.initial };
    let state = states[from] ?? states[0];
    const runs: Runs[] = [];
    for (const line of lines) {
      if (line === null) runs.push('');
      else if (language === 'markdown') [runs[runs.length], state] = await stepMarkdown(grammar, line, state);
      else [runs[runs.length], state] = step(grammar, line, state);
    }
    const known = states.findIndex(({ stack, fence }) => stack.equals(state.stack) && sameFence(fence, state.fence));
    return { runs, state: known < 0 ? states.push(state) - 1 : known };
  },

  forget(text: number): void {
    texts.delete(text);
  },
};

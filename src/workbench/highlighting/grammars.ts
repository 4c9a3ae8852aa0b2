import { webcrypto } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IRawGrammar, StateStack } from 'vscode-textmate';
import { type ITextMateWasm, loadWASM } from 'vscode-textmate/wasm';
import { packagePath } from '../frame/workers';
import { type Look, makeLook, run, type Runs } from './runs';
import { indexOfColour, SCOPE_THEME } from './scope-colours';

/** A language's grammar, ready for use. */
export interface Grammar {
  /** The state at the start of a text. */
  readonly initial: StateStack;
  /** The runs of a line that starts in a state, and the state after it. */
  tokenise(line: string, state: StateStack): { runs: Runs; state: StateStack };
}

/** What scripts/bundle-grammars.mjs writes: the grammar of each language, and the scope of each grammar. */
interface Index {
  readonly languages: Record<string, string>;
  readonly scopes: Record<string, string>;
}

/** The milliseconds after which a line stays plain. */
const LINE_TIME_LIMIT = 500;
/** Patterns are compiled on first use and within that time, so a line gets further tries. */
const TRIES = 4;

/** Grammars that add to another's patterns, for one language. */
const INJECTIONS: Record<string, string[]> = { vue: ['vue.directives', 'vue.interpolations'] };

const read = (name: string): Promise<Buffer> => readFile(packagePath('dist', 'grammars', name));
const grammars = new Map<string, Promise<Grammar | null>>();
let started: Promise<[ITextMateWasm, Index]> | undefined;

async function start(): Promise<[ITextMateWasm, Index]> {
  // The engine seeds its hash tables from a global that Node 18 lacks.
  if (!('crypto' in globalThis)) Object.assign(globalThis, { crypto: webcrypto });
  return [await loadWASM(await read('engine.wasm')), JSON.parse(String(await read('index.json'))) as Index];
}

async function readGrammar(index: Index, scope: string): Promise<IRawGrammar | null> {
  const name = Object.keys(index.scopes).find((each) => index.scopes[each] === scope);
  if (!name) return null;
  const grammar = JSON.parse(String(await read(`${name}.json`))) as IRawGrammar;
  // Its own rules for fences would load fifty grammars at once. The tokeniser loads the one that a fence names.
  if (name === 'markdown') grammar.repository.fenced_code_block = { include: '#fenced_code_block_unknown' };
  return grammar;
}

/** `tokens` holds a start and 32 bits for each: the kind from bit 8, the font from 11 and the colour from 15. */
function toRuns(tokens: Uint32Array, length: number, colours: readonly number[]): Runs {
  const lookOf = (bits: number): Look =>
    makeLook(colours[(bits >>> 15) & 511] ?? 0, (bits >>> 8) & 3, (bits >>> 11) & 15);
  let runs = '';
  for (let index = 0; index < tokens.length; index += 2)
    runs += run(Math.min(tokens[index + 2] ?? length, length) - (tokens[index] ?? 0), lookOf(tokens[index + 1] ?? 0));
  return runs;
}

async function load(language: string): Promise<Grammar | null> {
  const [engine, index] = await (started ??= start());
  const scope = index.scopes[index.languages[language] ?? ''];
  if (!scope) return null;
  const registry = new engine.Registry({
    theme: SCOPE_THEME,
    loadGrammar: (wanted) => readGrammar(index, wanted),
    getInjections: (into) => (into === scope ? INJECTIONS[language] : undefined),
  });
  const grammar = await registry.loadGrammar(scope);
  const colours = Array.from(registry.getColorMap(), indexOfColour);
  registry.dispose();
  if (!grammar) return null;
  return {
    initial: engine.INITIAL,
    tokenise(line, state) {
      for (let tries = 0; tries < TRIES; tries++) {
        const { tokens, ruleStack, stoppedEarly } = grammar.tokenizeLine2(line, state, LINE_TIME_LIMIT);
        if (!stoppedEarly) return { runs: toRuns(tokens, line.length, colours), state: ruleStack };
      }
      return { runs: '', state };
    },
  };
}

/** The grammar of a language, with those that it embeds, or null if it has none. Each is loaded once. */
export function grammarOf(language: string): Promise<Grammar | null> {
  const grammar = grammars.get(language) ?? load(language);
  grammars.set(language, grammar);
  return grammar;
}

import type { Span } from '../../text-editor/text-lines';

/** A place in a snippet that Tab goes to. Those with one number are edited together, and 0 comes last. */
export interface Stop extends Span {
  readonly number: number;
}

/** A snippet as plain text. */
export interface Expansion {
  readonly text: string;
  readonly stops: readonly Stop[];
}

const PART = new RegExp(
  [
    /\\(?<escaped>[$}\\])/,
    /\$(?<bare>\d+|[A-Za-z_]\w*)/,
    /\$\{(?<braced>\w+)(?:\/(?:\\.|\$\{[^}]*\}|[^\\}])*)?\}/,
    /\$\{(?<choosing>\d+)\|(?<choice>(?:\\.|[^\\,|])*)(?:\\.|[^\\|])*\|\}/,
    /\$\{(?<opening>\w+):/,
    /[^]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Expands the protocol's snippet syntax. A variable gives its default, and a choice its first option. */
export function expandSnippet(snippet: string): Expansion {
  let text = '';
  const stops: Stop[] = [];
  const open: { name: string; start: number }[] = [];
  const addStop = (name: string, start: number): void => {
    if (/^\d+$/.test(name)) stops.push({ number: Number(name), start, end: text.length });
  };
  for (const { 0: part, groups = {} } of snippet.matchAll(PART)) {
    const { escaped, bare, braced, choosing, choice, opening } = groups;
    const [name, start] = [bare ?? braced ?? choosing, text.length];
    const closed = part === '}' ? open.pop() : undefined;
    if (closed) addStop(closed.name, closed.start);
    else if (opening) open.push({ name: opening, start });
    else if (name === undefined) text += escaped ?? part;
    else {
      const twin = stops.find(({ number }) => number === Number(name));
      text += choice?.replace(/\\(.)/g, '$1') ?? (twin ? text.slice(twin.start, twin.end) : '');
      addStop(name, start);
    }
  }
  if (!stops.some(({ number }) => number === 0)) addStop('0', text.length);
  return { text, stops };
}

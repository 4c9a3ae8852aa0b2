import { type Node, type ParseError, parseTree } from 'jsonc-parser';

/** Each mending reads the text again, so there are few, and none in a text that nobody wrote by hand. */
const MOST_MENDED = 5;
const LONGEST_MENDED = 50_000;

/** What could be read of a text. */
export interface Reading {
  readonly root: Node | undefined;
  readonly errors: readonly ParseError[];
}

function read(text: string): Reading & { readonly properties: readonly number[] } {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    return { root, errors, properties: root && text.length <= LONGEST_MENDED ? propertiesIn(root) : [] };
  } catch {
    // Brackets that are nested thousands deep overflow the parser's stack.
    return { root: { type: 'null', offset: 0, length: 0 }, errors, properties: [] };
  }
}

/** The offsets of the properties that have a value. */
function propertiesIn({ type, offset, children = [] }: Node): number[] {
  return [type === 'property' && children.length === 2 ? offset : [], children.flatMap(propertiesIn)].flat();
}

/** The text with blanks for the line at an offset, unless that line opens or closes something. */
function withoutLine(text: string, offset: number): string {
  const start = text.lastIndexOf('\n', offset) + 1;
  const line = /.*/.exec(text.slice(start))![0];
  if (line.split(/[[{]/).length !== line.split(/[\]}]/).length) return text;
  return text.slice(0, start) + ' '.repeat(line.length) + text.slice(start + line.length);
}

/**
 * Reads JSON with comments as far as it makes sense. After a mistake the parser skips to a comma, which may be past the
 * next line. So a line whose mistake hides others is left out.
 */
export function readLeniently(text: string): Reading {
  let reading = read(text);
  const mended: ParseError[] = [];
  for (let next = 0, tries = 0; tries < MOST_MENDED && text.length <= LONGEST_MENDED; tries++) {
    const error = reading.errors[next];
    if (!error) break;
    const known = new Set(reading.properties);
    // A line that ends too soon is noticed in the next one.
    const before = text.slice(0, text.lastIndexOf('\n', error.offset) + 1).trimEnd().length - 1;
    const better = [error.offset, Math.max(0, before)]
      .map((offset) => ({ offset, text: withoutLine(text, offset) }))
      .map((each) => ({ ...each, reading: read(each.text) }))
      .filter((each) => each.reading.properties.some((offset) => !known.has(offset)))
      .sort((a, b) => a.reading.errors.length - b.reading.errors.length)[0];
    if (better) {
      ({ text, reading } = better);
      mended.push({ ...error, offset: better.offset });
    } else next++;
  }
  return { root: reading.root, errors: [...mended, ...reading.errors] };
}

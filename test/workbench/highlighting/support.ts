import { colourOf, forEachRun, type Runs } from '../../../src/workbench/highlighting/runs';

/** The words of a line by the name of their colour, such as `{ Keyword: 'const', String: '"a" "b"' }`. */
export function coloured(line: string, runs: Runs): Record<string, string> {
  const words: Record<string, string> = {};
  let last = '';
  forEachRun(runs, (start, end, look) => {
    const colour = colourOf(look).replace('syntax', '');
    const before = words[colour] === undefined ? '' : words[colour] + (colour === last ? '' : ' ');
    if (colour !== 'plain') words[colour] = before + line.slice(start, end);
    last = colour;
  });
  return words;
}

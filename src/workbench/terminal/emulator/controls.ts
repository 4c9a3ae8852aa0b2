import type { Terminal } from '@xterm/headless';
import type { CursorShape } from '../screen';

const SHOW_CURSOR = 25;
const SGR_MOUSE = 1006;
/** By the number in DECSCUSR. Each has a blinking form and a steady one. */
const SHAPES: readonly CursorShape[] = ['block', 'block', 'block', 'underline', 'underline', 'bar', 'bar'];
/** The final characters of the sequences that xterm.js carries out as many times as they say. */
const REPEATED = 'bILMSTZ';
/** More than any screen has use for. Two billion, as a binary file may hold, would take hours. */
const MOST_REPEATS = 65_535;

/** A theme's colours, each as `#rrggbb`. */
export interface Colours {
  readonly foreground: string;
  readonly background: string;
  readonly indexed: readonly string[];
}

/** Follows the control sequences that xterm.js leaves to its renderer, or whose effect it does not tell. */
export class Controls {
  showsCursor = true;
  cursorShape: CursorShape = 'block';
  usesSgrMouse = false;
  /** What a program is told when it asks, as vim does to choose between its light and dark colours. */
  colours: Colours | undefined;

  constructor({ parser }: Terminal, reply: (text: string) => void) {
    // A handler that returns false lets xterm.js act on the sequence as well.
    for (const final of 'hl')
      parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(SHOW_CURSOR)) this.showsCursor = final === 'h';
        if (modes.includes(SGR_MOUSE)) this.usesSgrMouse = final === 'h';
        return false;
      });
    parser.registerCsiHandler({ intermediates: ' ', final: 'q' }, ([shape]) => {
      this.cursorShape = SHAPES[Number(shape)] ?? 'block';
      return false;
    });
    parser.registerCsiHandler({ intermediates: '!', final: 'p' }, () => this.#resetCursor());
    parser.registerEscHandler({ final: 'c' }, () => {
      this.usesSgrMouse = false;
      return this.#resetCursor();
    });
    for (const final of REPEATED) parser.registerCsiHandler({ final }, ([count]) => Number(count) > MOST_REPEATS);

    const answer = (subject: string, colour: string | undefined): boolean => {
      if (colour) reply(`\x1b]${subject};rgb:${colour.replace(/#(..)(..)(..)/, '$1$1/$2$2/$3$3')}\x1b\\`);
      return true;
    };
    parser.registerOscHandler(10, (data) => data === '?' && answer('10', this.colours?.foreground));
    parser.registerOscHandler(11, (data) => data === '?' && answer('11', this.colours?.background));
    parser.registerOscHandler(4, (data) => {
      for (const [, index] of data.matchAll(/\b(\d{1,3});\?/g))
        answer(`4;${index}`, this.colours?.indexed[Number(index)]);
      return true;
    });
  }

  #resetCursor(): false {
    this.showsCursor = true;
    this.cursorShape = 'block';
    return false;
  }
}

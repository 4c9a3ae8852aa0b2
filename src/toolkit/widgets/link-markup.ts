import { parseMnemonic } from '../text/mnemonic';

/** The characters from `start` up to `end` of a link's shown text, and what pressing them reports. */
export interface Anchor {
  readonly start: number;
  readonly end: number;
  readonly href: string;
}

/** A link's text without its markup. */
export interface LinkMarkup {
  readonly text: string;
  readonly anchors: readonly Anchor[];
  /** The first marked character, in lower case, and where it is. */
  readonly mnemonic: { readonly character: string; readonly index: number } | null;
}

/** An opening tag with its address in either kind of quotes, or a closing tag. */
const TAG = /<a(?:\s+href\s*=\s*(?:"([^"]*)"|'([^']*)'))?\s*>|<\/a\s*>/gi;

/** Reads `<a>text</a>` and `<a href="address">text</a>`. Any other markup, and a tag without its partner, is text. */
export function parseLinkMarkup(source: string): LinkMarkup {
  const anchors: Anchor[] = [];
  let mnemonic: LinkMarkup['mnemonic'] = null;
  let [text, done] = ['', 0];
  const takeUpTo = (end: number, resumeAt: number): void => {
    const { text: piece, index, character } = parseMnemonic(source.slice(done, end));
    if (index >= 0) mnemonic ??= { character, index: text.length + index };
    text += piece;
    done = resumeAt;
  };
  let opening: RegExpExecArray | null = null;
  for (const tag of source.matchAll(TAG)) {
    const closes = tag[0].startsWith('</');
    if (closes && opening) {
      takeUpTo(opening.index, opening.index + opening[0].length);
      const start = text.length;
      takeUpTo(tag.index, tag.index + tag[0].length);
      if (text.length > start)
        anchors.push({ start, end: text.length, href: opening[1] ?? opening[2] ?? text.slice(start) });
    }
    opening = closes ? null : tag;
  }
  takeUpTo(source.length, source.length);
  return { text, anchors, mnemonic };
}

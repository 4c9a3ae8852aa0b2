import { lexer, type MarkedToken, type Token } from 'marked';
import { isRecord } from '../../frame/json';
import type { Emphasis, Passage } from './answers';

/** Nobody reads more in a pop-up. */
const LONGEST = 10_000;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ', '#39': "'" };

type Piece = readonly [text: string, emphasis?: Emphasis];

const unescape = (text: string): string => text.replace(/&(#?\w+);/g, (all, name: string) => ENTITIES[name] ?? all);

function piecesOf(tokens: readonly Token[], emphasis?: Emphasis, indent = ''): Piece[] {
  return (tokens as MarkedToken[]).flatMap((token): Piece[] => {
    switch (token.type) {
      case 'strong':
      case 'em':
        return piecesOf(token.tokens, token.type);
      case 'heading':
        return piecesOf(token.tokens, 'strong');
      case 'blockquote':
        return piecesOf(token.tokens, 'muted');
      case 'code':
      case 'codespan':
        return [[token.text, 'code']];
      case 'table':
        return [[token.raw.trimEnd(), 'code']];
      case 'br':
      case 'space':
        return [['\n']];
      case 'hr':
      case 'def':
        return [];
      case 'list':
        return token.items.flatMap((item, index): Piece[] => [
          [`${index > 0 || indent ? '\n' : ''}${indent}${token.ordered ? `${Number(token.start) + index}.` : '•'} `],
          ...piecesOf(item.tokens, emphasis, `${indent}    `),
        ]);
      case 'html':
        return [[token.raw, emphasis]];
      default:
        if ('tokens' in token && token.tokens) return piecesOf(token.tokens, emphasis, indent);
        return [['text' in token ? unescape(token.text).replace(/ *\n */g, ' ') : token.raw, emphasis]];
    }
  });
}

function passageOf(token: Token): Passage {
  const block = token as MarkedToken;
  if (block.type === 'code') return { text: block.text, language: block.lang?.split(/\s/)[0] ?? '' };
  let text = '';
  const spans = piecesOf([block]).flatMap(([piece, emphasis]) => {
    const start = text.length;
    text += piece;
    return emphasis ? [{ start, end: text.length, emphasis }] : [];
  });
  return { text, spans };
}

function read(content: unknown, isMarkdown: boolean): Passage[] {
  if (Array.isArray(content)) return content.flatMap((each) => read(each, isMarkdown));
  if (typeof content === 'string') {
    const text = content.slice(0, LONGEST);
    return isMarkdown ? lexer(text).map(passageOf) : [{ text: text.trim() }];
  }
  if (!isRecord(content) || typeof content.value !== 'string') return [];
  if (typeof content.language !== 'string') return read(content.value, content.kind === 'markdown');
  return [{ text: content.value.slice(0, LONGEST), language: content.language }];
}

/**
 * Documentation in any of the protocol's forms, as styled text. HTML stays text, and a link or an image gives only its
 * words. `bare` says what a bare string is, which depends on the request.
 */
export function passagesOf(content: unknown, bare: 'markdown' | 'text'): Passage[] {
  let length = 0;
  return read(content, bare === 'markdown')
    .filter(({ text }) => text.trim() !== '')
    .filter(({ text }, index) => (length += text.length) <= LONGEST || index === 0);
}

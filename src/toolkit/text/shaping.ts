import type { ScaledFont } from '../../cairo/fonts';
import { isPrintableAscii } from './characters';

const JOINER = '\u200d';
/** A run's direction is settled before the canvas sees it. These keep the canvas from deciding afresh. */
const LEFT_TO_RIGHT_OVERRIDE = '\u202d';
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
/** Without a mark after them, a joiner or a space at the end would fall out of the run when it is measured. */
const RIGHT_TO_LEFT_MARK = '\u200f';

const CURSIVE = String.raw`(?![\u0621\u0674])(?=\p{L})[\p{scx=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}\p{sc=Adlm}]`;
/** The Arabic and Syriac letters that join the one before them, but never the next: alef, dal, reh, waw and their kin. */
const ENDS_JOINING =
  String.raw`[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf` +
  String.raw`\u06d2\u06d3\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c\u072f\u074d\u0759-\u075b` +
  String.raw`\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0870-\u0882\u08aa-\u08ae\u08b1\u08b2\u08b9]`;
const JOINT = new RegExp(String.raw`(?=${CURSIVE})(?<=(?:(?!${ENDS_JOINING})${CURSIVE}|\u200d)\p{Mn}{0,8})`, 'uy');

const pitches = new WeakMap<ScaledFont, number>();

function joinsAt(text: string, offset: number): boolean {
  JOINT.lastIndex = offset;
  return JOINT.test(text);
}

/**
 * A part of `text` as a canvas must get it, to draw it as it looks within the whole: letters that join across a cut
 * keep their forms, and everything runs in the direction of `level`.
 */
export function excerptFor(text: string, start: number, end: number, level: number): string {
  const part = text.slice(start, end);
  if (level % 2 === 0 && isPrintableAscii(part)) return part;
  const joined = (joinsAt(text, start) ? JOINER : '') + part + (joinsAt(text, end) ? JOINER : '');
  if (level % 2 === 1) return RIGHT_TO_LEFT_OVERRIDE + joined + RIGHT_TO_LEFT_MARK;
  return level === 0 ? joined : LEFT_TO_RIGHT_OVERRIDE + joined;
}

/** The advance that all of a font's ASCII characters share, or 0 if they differ. */
export function pitchOf(font: ScaledFont): number {
  let pitch = pitches.get(font);
  if (pitch === undefined) {
    const advance = font.measure('0');
    pitch = [...'iW .'].every((character) => font.measure(character) === advance) ? advance : 0;
    pitches.set(font, pitch);
  }
  return pitch;
}

/** The advance of a run. Code in a font of fixed pitch needs no measuring. */
export function advanceOf(font: ScaledFont, text: string): number {
  const pitch = pitchOf(font);
  return pitch > 0 && isPrintableAscii(text) ? pitch * text.length : font.measure(text);
}

import type { KeyEvent, TypedEvent, TypedListener } from '../core/typed-listeners';
import type { Color } from '../graphics/color';
import { ST } from './st';
import type { StyleRange } from './styling/style-range';

/** The caret has moved. */
export interface CaretEvent extends TypedEvent {
  readonly caretOffset: number;
}

/** The `length` characters at `start` have taken the place of `replacedText`. */
export interface ExtendedModifyEvent extends TypedEvent {
  readonly start: number;
  readonly length: number;
  readonly replacedText: string;
}

/** A line is about to be laid out. */
export interface LineEvent extends TypedEvent {
  readonly lineOffset: number;
  /** It is read from the content on first use. */
  readonly lineText: string;
}

/** Asks for a line's styles. */
export interface LineStyleEvent extends LineEvent {
  /** In order and without overlaps, with offsets in the whole text. */
  styles: readonly StyleRange[] | null;
  /** A start and a length for each style, in place of its own. */
  ranges: readonly number[] | null;
  /** The pixels before the line's first character. */
  indent: number;
}

/** Asks for a line's background. */
export interface LineBackgroundEvent extends LineEvent {
  lineBackground: Color | null;
}

export const CARET_METHODS = { caretMoved: ST.CaretMoved };
export const EXTENDED_MODIFY_METHODS = { modifyText: ST.ExtendedModify };
export const LINE_BACKGROUND_METHODS = { lineGetBackground: ST.LineGetBackground };
export const LINE_STYLE_METHODS = { lineGetStyle: ST.LineGetStyle };
export const VERIFY_KEY_METHODS = { verifyKey: ST.VerifyKey };

export type CaretListener = TypedListener<typeof CARET_METHODS, CaretEvent>;
export type ExtendedModifyListener = TypedListener<typeof EXTENDED_MODIFY_METHODS, ExtendedModifyEvent>;
export type LineBackgroundListener = TypedListener<typeof LINE_BACKGROUND_METHODS, LineBackgroundEvent>;
export type LineStyleListener = TypedListener<typeof LINE_STYLE_METHODS, LineStyleEvent>;
export type VerifyKeyListener = TypedListener<typeof VERIFY_KEY_METHODS, KeyEvent>;

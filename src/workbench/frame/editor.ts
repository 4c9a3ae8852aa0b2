import type { Composite, Control, Picture } from 'mullion';
import type { Signal } from './signal';

/** A place in a text. Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** What a tab shows. It ends when its control is disposed. */
export interface Editor {
  readonly control: Control;
  readonly title: string;
  readonly icon: Picture;
  /** Null until it is first saved. */
  readonly path: string | null;
  readonly isDirty: boolean;
  /** Tells of a change to any of the above, or to what the status bar says of the editor. */
  readonly changed: Signal;
  /** Resolves once no save is under way. */
  readonly saving: Promise<unknown>;
  /** Says whether it saved: the user may cancel, and a failure is shown. */
  save(): Promise<boolean>;
  /** Puts the caret at a position, or as near as the text allows. */
  reveal(position: Position): void;
}

/** Creates an editor's widgets. */
export type EditorFactory = (parent: Composite) => Editor;

/** Reads a file, or resolves to null if it is not of the opener's kind. */
export type EditorOpener = (path: string) => Promise<EditorFactory | null>;

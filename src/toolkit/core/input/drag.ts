import type { CursorShape } from '../../../protocol/frame';
import type { KeyMessage, PointerMessage } from '../../../protocol/input';
import type { Shell } from '../shell';

/** A drag that is under way. It sees the input of every shell first, and returns true for what it used up. */
export interface Drag {
  /** The shell whose window reports it. */
  readonly shell: Shell;
  readonly cursor: CursorShape;
  point(message: PointerMessage): boolean;
  key(message: KeyMessage): boolean;
  cancel(): void;
}

import type { CursorShape } from '../../protocol/frame';
import type { DragContents, DragFormat, DragMessage } from '../../protocol/input';
import type { Drag } from '../core/input/drag';
import { stateMaskOf } from '../core/input/keys';
import type { Shell } from '../core/shell';
import { DND } from './dnd';
import { DropTracker } from './drop-tracker';
import { cursorFor } from './operations';
import { FileTransfer, HTMLTransfer, TextTransfer, type Transfer, type TransferData, URLTransfer } from './transfers';

const TRANSFERS: Readonly<Record<DragFormat, Transfer>> = {
  files: FileTransfer.getInstance(),
  url: URLTransfer.getInstance(),
  html: HTMLTransfer.getInstance(),
  text: TextTransfer.getInstance(),
};

/** Never a move: the other program hears the answer before the drop is handled, and would delete its original. */
const OPERATIONS = DND.DROP_COPY | DND.DROP_LINK;

/** A drag that another program began, while it is over one of the shells. */
class DesktopDrag implements Drag {
  readonly #tracker: DropTracker;
  #contents: DragContents | null = null;

  constructor(
    readonly shell: Shell,
    formats: readonly DragFormat[],
  ) {
    const dataOf = (type: TransferData): unknown => {
      const format = formats.find((each) => TRANSFERS[each].isSupportedType(type));
      const data = format && this.#contents?.[format];
      return data?.length ? data : null;
    };
    const types = formats.map((format) => TRANSFERS[format].$type);
    this.#tracker = new DropTracker(shell.$display, { operations: OPERATIONS, types, dataOf });
  }

  get cursor(): CursorShape {
    return cursorFor(this.#tracker.operation);
  }

  receive({ x, y, modifiers, contents }: DragMessage): void {
    const { shells } = this.shell.$display;
    const origin = this.shell.getLocation();
    shells.pointerLocation = { x: origin.x + Math.floor(x), y: origin.y + Math.floor(y) };
    this.#tracker.moveTo(this.shell, { ...shells.pointerLocation, stateMask: stateMaskOf(modifiers) });
    if (!contents || shells.drag !== this) return;
    this.#contents = contents;
    shells.setDrag(null);
    this.#tracker.drop();
  }

  /** The desktop keeps all input during its drag, so any that arrives says that the drag is over. */
  point(): boolean {
    this.cancel();
    return false;
  }

  key(): boolean {
    return this.point();
  }

  cancel(): void {
    this.shell.$display.shells.setDrag(null);
    this.#tracker.cancel();
  }
}

/** Takes a shell's news of a drag from another program to the drop targets. */
export function receiveDesktopDrag(shell: Shell, message: DragMessage): void {
  const { shells } = shell.$display;
  const current = shells.drag instanceof DesktopDrag && shells.drag.shell === shell ? shells.drag : null;
  if (message.action === 'leave') return current?.cancel();
  if (!current) shells.drag?.cancel();
  const drag = current ?? new DesktopDrag(shell, message.formats);
  shells.setDrag(drag);
  drag.receive(message);
}

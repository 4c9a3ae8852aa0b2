import type { Rect } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import { checkNotDisposed, fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import { Rectangle } from '../../graphics/rectangle';

/** How much of the spare room lies before the editor. */
function shareBefore(alignment: number, start: number, end: number): number {
  return alignment === start ? 0 : alignment === end ? 1 : 0.5;
}

/**
 * Keeps a child of a composite in place above it. The program creates and disposes of that control, and sets the
 * fields here before `setEditor`, or calls `layout` afterwards.
 */
export class ControlEditor<Parent extends Composite = Composite> {
  /** `SWT.LEFT`, `CENTER` or `RIGHT`. */
  horizontalAlignment: number = SWT.CENTER;
  /** `SWT.TOP`, `CENTER` or `BOTTOM`. */
  verticalAlignment: number = SWT.CENTER;
  /** Whether the editor is as wide as its place. Otherwise it has its minimum width. */
  grabHorizontal = false;
  /** Whether the editor is as high as its place. Otherwise it has its minimum height. */
  grabVertical = false;
  /** The least width of the editor. */
  minimumWidth = 0;
  /** The least height of the editor. */
  minimumHeight = 0;
  /** The composite that the editor lies on. */
  protected readonly parent: Parent;
  #editor: Control | null = null;
  readonly #onResize = (): void => this.layout();

  constructor(parent: Parent) {
    this.parent = required(parent, 'parent');
    checkNotDisposed(parent, 'the parent');
    parent.addListener(SWT.Resize, this.#onResize);
  }

  /** The control that is kept in place, or null. */
  getEditor(): Control | null {
    return this.#editor;
  }

  /** Places a child of the parent, and shows it. The one before stays as it is. */
  setEditor(editor: Control | null): void {
    this.checkEditor(editor);
    this.#editor = editor;
    this.layout();
    if (editor && !editor.isDisposed()) editor.setVisible(true);
  }

  /** Places the editor now. */
  layout(): void {
    const editor = this.#editor;
    if (!editor || editor.$isGoing || this.parent.$isGoing) return;
    const place = this.getPlace();
    const bounds = place ? this.#fit(place) : new Rectangle(0, 0, 0, 0);
    // Finding a cell may run listeners.
    if (!editor.$isGoing) editor.setBounds(bounds);
  }

  /** Stops placing the editor. It does not dispose of that control. */
  dispose(): void {
    if (!this.parent.isDisposed()) this.parent.removeListener(SWT.Resize, this.#onResize);
    this.#editor = null;
  }

  /** The area that the editor is aligned in, or null while it must not show. */
  protected getPlace(): Rect | null {
    return this.parent.getClientArea();
  }

  /** Throws unless a control can be the editor. */
  protected checkEditor(editor: Control | null): void {
    checkNotDisposed(editor, 'the editor');
    if (editor && editor.getParent() !== this.parent) {
      fail(SWT.ERROR_INVALID_PARENT, 'an editor must be a child of the control that it edits');
    }
  }

  #fit(place: Rect): Rectangle {
    const width = Math.max(this.minimumWidth, this.grabHorizontal ? place.width : 0);
    const height = Math.max(this.minimumHeight, this.grabVertical ? place.height : 0);
    const x = place.x + Math.trunc((place.width - width) * shareBefore(this.horizontalAlignment, SWT.LEFT, SWT.RIGHT));
    const y = place.y + Math.trunc((place.height - height) * shareBefore(this.verticalAlignment, SWT.TOP, SWT.BOTTOM));
    return new Rectangle(x, y, width, height);
  }
}

import type { Control } from '../../core/control';
import type { EventHandler } from '../../core/event';
import type { KeyInterceptor } from '../../core/input/key-router';
import type { KeyFields } from '../../core/input/keys';
import type { PressInterceptor } from '../../core/input/pointer-router';
import { Popup } from '../../core/popup';
import { SWT } from '../../core/swt';
import type { TypedEvent } from '../../core/typed-listeners';
import type { Widget } from '../../core/widget';

/** The gap between the field and its pop-up. */
const GAP = 2;

/** What drops down from a field, which keeps the focus. It goes when the user turns elsewhere, or the field moves. */
export abstract class FieldPopup extends Popup {
  /** What the pop-up undoes when it goes. */
  protected readonly undo: (() => void)[] = [];
  readonly #field: Control;
  readonly #opener: Control | undefined;

  /** `opener` is the control whose press opens the pop-up. While that is open, such a press only closes it. */
  constructor(field: Control, opener: Control | undefined) {
    super(field, 'drop-down');
    this.#field = field;
    this.#opener = opener;
    this.#watchSurroundings();
    this.$shell.$pointer.releaseGrab();
  }

  /** Sees a key before the field does, and says whether it used it up. */
  protected abstract takeKey(key: KeyFields): boolean;

  /** Puts the pop-up under the field, or else above it. */
  protected place(minimumWidth = 0): void {
    const { x: width, y: height } = this.#field.getSize();
    this.queueResize();
    this.placeAt(this.#field, { x: 0, y: -GAP, width, height: height + 2 * GAP }, 'below', minimumWidth);
  }

  protected override release(): void {
    for (const undo of this.undo) undo();
    super.release();
  }

  #watchSurroundings(): void {
    const { $shell: shell, $display: display } = this;
    const closeOn = (widget: Widget, type: number): void => {
      const close = (): void => this.dispose();
      widget.addListener(type, close);
      this.undo.push(() => widget.isDisposed() || widget.removeListener(type, close));
    };
    for (const type of [SWT.FocusOut, SWT.Hide, SWT.Move, SWT.Resize, SWT.Dispose]) closeOn(this.#field, type);
    for (const type of [SWT.Deactivate, SWT.Resize]) closeOn(shell, type);
    shell.$keyboard.interceptors.add(this.#interceptKey);
    shell.$pointer.interceptors.add(this.#interceptPress);
    display.addFilter(SWT.MouseVerticalWheel, this.#filterWheel);
    this.undo.push(
      () => shell.$keyboard.interceptors.delete(this.#interceptKey),
      () => shell.$pointer.interceptors.delete(this.#interceptPress),
      () => display.removeFilter(SWT.MouseVerticalWheel, this.#filterWheel),
    );
  }

  /** Scrolling what lies beneath would leave the pop-up behind. */
  readonly #filterWheel: EventHandler<TypedEvent> = ({ widget }) => {
    if (!this.$contains(widget as Control)) this.dispose();
  };

  readonly #interceptPress: PressInterceptor = (target) => {
    if (this.$contains(target)) return false;
    this.dispose();
    return target === this.#opener;
  };

  readonly #interceptKey: KeyInterceptor = (action, key) => action === 'down' && !this.$isGoing && this.takeKey(key);
}

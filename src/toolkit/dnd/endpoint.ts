import type { Control } from '../core/control';
import { type ErrorCode, fail } from '../core/errors';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import { Widget } from '../core/widget';
import { checkTransfer, type Transfer } from './transfers';

/** What `DragSource` and `DropTarget` share. A control has at most one of each, and disposes of them. */
export abstract class Endpoint extends Widget {
  /** @internal */
  readonly $control: Control;
  readonly #key: string;
  readonly #followControl = (): void => this.dispose();
  #transfers: readonly Transfer[] = [];

  /** @internal The control holds it as its data for `key`. A second one fails with `code`. */
  constructor(control: Control, style: number, key: string, code: ErrorCode) {
    super(control, style);
    if (control.getData(key)) fail(code, `the control has a ${key} already`);
    this.$control = control;
    this.#key = key;
    control.setData(key, this);
    control.addListener(SWT.Dispose, this.#followControl);
  }

  /** The control that it belongs to. */
  getControl(): Control {
    this.checkWidget();
    return this.$control;
  }

  /** The kinds of data that it deals in. */
  getTransfer(): Transfer[] {
    this.checkWidget();
    return [...this.#transfers];
  }

  /** Sets the kinds of data that it deals in, the preferred one first. */
  setTransfer(...transfers: Transfer[] | [readonly Transfer[]]): void {
    this.checkWidget();
    this.#transfers = transfers.flat().map(checkTransfer);
  }

  /** @internal Sends an event unless it is disposed, and returns it as the listeners left it. */
  $tell<Sent extends Event>(type: number, event: Sent): Sent {
    if (!this.isDisposed()) this.notifyListeners(type, event);
    return event;
  }

  protected override release(): void {
    this.$control.removeListener(SWT.Dispose, this.#followControl);
    this.$control.setData(this.#key, null);
    super.release();
  }
}

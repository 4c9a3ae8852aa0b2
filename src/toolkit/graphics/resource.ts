import { fail } from '../core/errors';
import { SWT } from '../core/swt';

/** A graphics object. One that is never disposed is freed when it is collected. */
export abstract class Resource {
  #disposed = false;

  /** Ends the use of the object. Calling it again does nothing. */
  dispose(): void {
    if (this.#disposed) return;
    this.release();
    this.#disposed = true;
  }

  /** Whether `dispose` was called. Most other methods then throw `ERROR_GRAPHIC_DISPOSED`. */
  isDisposed(): boolean {
    return this.#disposed;
  }

  /** Frees what the object holds. */
  protected release(): void {}

  /** Throws `ERROR_GRAPHIC_DISPOSED` if the object is disposed. */
  protected checkResource(): void {
    if (this.#disposed) fail(SWT.ERROR_GRAPHIC_DISPOSED, this.constructor.name);
  }
}

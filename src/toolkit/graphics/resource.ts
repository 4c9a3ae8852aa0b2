import type { Display } from '../core/display';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';

/** A graphics object. One that is never disposed is freed when it is collected. */
export abstract class Resource {
  readonly #device: Display | null;
  #disposed = false;
  #shared = false;

  constructor(device: Display | null = null) {
    this.#device = device;
  }

  /** The display that it was made with, or null. Any display can use it. */
  getDevice(): Display | null {
    this.checkResource();
    return this.#device;
  }

  /** Ends the use of the object. Calling it again does nothing, nor does calling it on a theme's colour or font. */
  dispose(): void {
    if (this.#disposed || this.#shared) return;
    this.release();
    this.#disposed = true;
  }

  /** Whether `dispose` was called. Most other methods then throw `ERROR_GRAPHIC_DISPOSED`. */
  isDisposed(): boolean {
    return this.#disposed;
  }

  /** @internal Makes `dispose` do nothing, for an object that the toolkit lends to everyone. */
  share(): this {
    this.#shared = true;
    return this;
  }

  /** Frees what the object holds. */
  protected release(): void {}

  /** Throws `ERROR_GRAPHIC_DISPOSED` if the object is disposed. */
  protected checkResource(): void {
    if (this.#disposed) fail(SWT.ERROR_GRAPHIC_DISPOSED, this.constructor.name);
  }
}

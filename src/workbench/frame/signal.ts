/** Tells whoever listens that something has changed. They look for themselves at what it is now. */
export class Signal {
  readonly #listeners = new Set<() => void>();

  /** Returns the function that ends the listening. */
  listen(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}

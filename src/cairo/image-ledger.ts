import type { ImageUpload } from '../protocol/display-list';

let lastId = 0;

const collected = new FinalizationRegistry<ImageEdition>((edition) => edition.retire());

/** An image's pixels from one change to the next. Renderers hold it under its id until it is retired. */
export class ImageEdition {
  readonly id = ++lastId;
  readonly holders = new Set<ImageLedger>();

  /** It is retired at the latest when `owner` is collected. */
  constructor(owner: object) {
    collected.register(owner, this, this);
  }

  retire(): void {
    collected.unregister(this);
    for (const ledger of this.holders) ledger.release(this);
  }
}

/** The images that one window's renderer holds, and what it has yet to be told about them. */
export class ImageLedger {
  readonly #onRelease: () => void;
  readonly #held = new Set<ImageEdition>();
  #uploads: ImageUpload[] = [];
  #releases: number[] = [];

  /** `onRelease` is called when an image can be freed, so that a frame is sent even if nothing needs painting. */
  constructor(onRelease: () => void = () => {}) {
    this.#onRelease = onRelease;
  }

  /** Makes sure that the renderer will have an image. `read` is called only if it does not. */
  hold(edition: ImageEdition, read: () => Omit<ImageUpload, 'id'>): void {
    if (this.#held.has(edition)) return;
    this.#uploads.push({ id: edition.id, ...read() });
    this.#held.add(edition);
    edition.holders.add(this);
  }

  /** Lets the renderer free an image, after the lists that are recorded so far. */
  release(edition: ImageEdition): void {
    if (!this.#held.delete(edition)) return;
    edition.holders.delete(this);
    this.#releases.push(edition.id);
    this.#onRelease();
  }

  /** What the next frame must carry. Call it after that frame's lists are recorded. */
  takeChanges(): { uploads: ImageUpload[]; releases: number[] } {
    const changes = { uploads: this.#uploads, releases: this.#releases };
    this.#uploads = [];
    this.#releases = [];
    return changes;
  }

  /** The renderer has lost everything, so each image crosses again when it is next drawn. */
  reset(): void {
    for (const edition of this.#held) edition.holders.delete(this);
    this.#held.clear();
    this.takeChanges();
  }

  /** The window is gone. No image refers to the ledger any more. */
  dispose(): void {
    this.reset();
  }
}

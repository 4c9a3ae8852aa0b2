import type { Composite } from 'mullion';
import { causeOf, codeOf } from '../files/file-error';
import { openRegular, readPiece } from '../files/text-reader';
import { createBanner } from '../frame/banner';
import { addContextMenu } from '../frame/commands/menus';
import { asRecord, type Json } from '../frame/json';
import { expanding } from '../frame/parts';
import { isCancellation } from '../frame/user-error';
import type { Workbench } from '../frame/workbench';
import { FileViewer } from '../paging/file-viewer';
import type { ImageSize } from './decoder';
import { imageFormatOf } from './formats';
import { ImageView } from './image-view';
import { DecodedPicture } from './picture';

const HEAD_BYTES = 4096;

/** What tells one state of a file from another, and whether it holds a drawing. */
async function inspect(path: string): Promise<{ version: string; isDrawing: boolean }> {
  const { handle, stats } = await openRegular(path);
  try {
    const isDrawing = imageFormatOf(await readPiece(handle, HEAD_BYTES)) === 'SVG';
    return { version: [stats.ino, stats.size, stats.mtimeNs].join(), isDrawing };
  } finally {
    await handle.close();
  }
}

/** An image file, which is read again whenever it changes. If that fails, the last picture stays beneath the reason. */
export class ImageEditor extends FileViewer {
  readonly view: ImageView;
  readonly #closing = new AbortController();
  #picture: DecodedPicture | undefined;
  #banner: Composite | undefined;
  #version = '';
  #isOutdated = false;
  #isLoading = false;

  constructor(parent: Composite, workbench: Workbench, path: string, state: unknown) {
    super(parent, workbench, path);
    this.view = expanding(new ImageView(this.control));
    addContextMenu(this.view, 'image', workbench.commands);
    const { zoom } = asRecord(state);
    if (typeof zoom === 'number') this.view.setZoom(zoom);
    this.view.changed.listen(() => this.changed.emit());
    this.control.addDisposeListener(() => {
      this.#closing.abort();
      this.#picture?.dispose();
    });
    void this.look();
  }

  /** Undefined until there is a picture. */
  get size(): ImageSize | undefined {
    return this.#picture?.size;
  }

  getState(): Json {
    return { zoom: this.view.zoom };
  }

  /** Decoding is not waited for, or the watch would rest for a multiple of its time. */
  protected override look(): Promise<void> {
    if (!this.control.isDisposed()) this.view.getAccessible().setName(this.title);
    this.#isOutdated = true;
    if (!this.#isLoading) void this.#catchUp();
    return Promise.resolve();
  }

  async #catchUp(): Promise<void> {
    this.#isLoading = true;
    while (this.#isOutdated && !this.control.isDisposed()) {
      this.#isOutdated = false;
      await this.#load().catch((error) => this.#fail(error));
    }
    this.#isLoading = false;
  }

  async #load(): Promise<void> {
    const { version, isDrawing } = await inspect(this.path);
    if (version === this.#version || this.control.isDisposed()) return;
    this.#version = version;
    const picture = await this.workbench.tasks.run(`Decoding ${this.title}`, ({ signal }) =>
      DecodedPicture.load(this.workbench.environment.fork, this.path, isDrawing, [signal, this.#closing.signal]),
    );
    if (this.control.isDisposed()) picture.dispose();
    else this.#show(picture);
  }

  #show(picture: DecodedPicture): void {
    this.#banner?.dispose();
    this.#picture?.dispose();
    this.#picture = picture;
    picture.failed.listen((error) => this.#fail(error));
    this.view.setPicture(picture);
  }

  #fail(error: unknown): void {
    if (isCancellation(error) || this.control.isDisposed()) return;
    const cause = causeOf(error).replace(/^./, (first) => first.toLowerCase());
    // Whatever comes to the path next is read, even if it is this very file again.
    if (codeOf(error) !== undefined) this.#version = '';
    this.#banner?.dispose();
    this.#banner = createBanner(this.control, { severity: 'error', message: `Cannot show ${this.title}: ${cause}.` });
    this.#banner.moveAbove(null);
  }
}

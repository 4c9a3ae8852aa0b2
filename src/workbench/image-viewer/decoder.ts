import { Format, ImageSurface } from 'mullion/cairo';
import type { Fork, Forked } from '../frame/fork';
import { packagePath } from '../frame/workers';

/** An image's size in pixels, and its file's in bytes. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
  readonly bytes: number;
}

/** A rectangle of whole pixels, within the image as scaled by `scale`. */
export interface Region {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What the decoding process is asked. */
export type Question = { readonly path: string } | Region;
/** What it answers. */
export interface Answer {
  readonly size?: ImageSize;
  readonly pixels?: Uint8Array;
  readonly failure?: string;
}

const PATIENCE_MS = 60_000;

/**
 * Holds one decoded image, in a process of its own. A thread would share Skia's locks with the windows, could not be
 * stopped within native code, and would take the program with it in a crash. It takes one question at a time.
 */
export class Decoder {
  readonly #child: Forked;
  #waiting: { resolve(answer: Answer): void; reject(error: unknown): void } | undefined;
  #end: Error | undefined;

  /** Only an SVG can need the system's fonts, which are slow to find. */
  constructor(fork: Fork, needsFonts: boolean) {
    const env = { ...process.env, ...(!needsFonts && { DISABLE_SYSTEM_FONTS_LOAD: '1' }) };
    this.#child = fork(packagePath('dist', 'workers', 'image-decoder.js'), env, {
      message: (answer) => this.#waiting?.resolve(answer as Answer),
      ended: () => this.#stop(new Error('The decoder crashed, or ran out of memory')),
    });
  }

  /** Reads and decodes a file. */
  async load(path: string): Promise<ImageSize> {
    return (await this.#ask({ path })).size as ImageSize;
  }

  /** The pixels of a region. */
  async render(region: Region): Promise<ImageSurface> {
    const { pixels } = await this.#ask(region);
    const surface = new ImageSurface(Format.ARGB32, region.width, region.height);
    surface.setPixels(pixels as Uint8Array);
    return surface;
  }

  /** Ends the process. A question that waits is cancelled. */
  dispose(): void {
    this.#stop(AbortSignal.abort().reason as Error);
  }

  #stop(cause: Error): void {
    this.#end ??= cause;
    this.#waiting?.reject(this.#end);
    this.#child.kill();
  }

  async #ask(question: Question): Promise<Answer> {
    if (this.#end) throw this.#end;
    const timer = setTimeout(() => this.#stop(new Error('Decoding takes more than a minute')), PATIENCE_MS);
    try {
      const answer = await new Promise<Answer>((resolve, reject) => {
        this.#waiting = { resolve, reject };
        this.#child.send(question);
      });
      if (answer.failure !== undefined) throw new Error(answer.failure);
      return answer;
    } finally {
      clearTimeout(timer);
    }
  }
}

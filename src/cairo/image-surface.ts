import type { Canvas, Image } from '@napi-rs/canvas';
import { Content, Format, Operator, SurfaceType } from './enums';
import { CairoError, checkInvertible, checkMember } from './errors';
import { decodeImage } from './image-decoding';
import { checkImageSize, readImageFile, writeImageFile } from './image-files';
import { ImageEdition, type ImageLedger } from './image-ledger';
import { ListWriter } from './list-writer';
import { Recorder } from './recorder';
import { type Box, boxOf, EMPTY_BOX, isEmptyBox, pixelsOf, transformBox } from './replay/box';
import { freeCanvas, putPixels } from './replay/canvas';
import type { Picture } from './replay/layer';
import { Matrix } from './replay/matrix';
import { play } from './replay/player';
import { createSkiaCanvas } from './skia';
import type { ImageReference } from './source-writer';
import { Surface } from './surface';

/** Commands wait until the pixels are needed, or until they take this many numbers. */
const MAX_WAITING = 1 << 16;

const FORMATS: Record<Format, { readonly content: Content; readonly bits: number }> = {
  [Format.ARGB32]: { content: Content.COLOR_ALPHA, bits: 32 },
  [Format.RGB24]: { content: Content.COLOR, bits: 32 },
  [Format.A8]: { content: Content.ALPHA, bits: 8 },
  [Format.A1]: { content: Content.ALPHA, bits: 1 },
  [Format.RGB16_565]: { content: Content.COLOR, bits: 16 },
};

const FORMAT_FOR: Record<Content, Format> = {
  [Content.COLOR_ALPHA]: Format.ARGB32,
  [Content.COLOR]: Format.RGB24,
  [Content.ALPHA]: Format.A8,
};

/** Pixels in memory, drawn by the same replay as a widget's canvas. */
export class ImageSurface extends Surface {
  readonly #format: Format;
  readonly #width: number;
  readonly #height: number;
  /** Undefined once the surface is finished. */
  #canvas: Canvas | undefined;
  #waiting: Recorder | undefined;
  /** The images that the waiting commands draw with. An id is an index plus one. */
  #borrowed: Picture[] = [];
  #edition: ImageEdition | undefined;

  /** A surface that starts transparent, or black if its format has no alpha. */
  constructor(format: Format, width: number, height: number) {
    super(Matrix.IDENTITY);
    this.#format = checkMember(format, Format, 'Format');
    checkImageSize(width, height);
    this.#width = width;
    this.#height = height;
    this.#canvas = createSkiaCanvas(Math.max(1, width), Math.max(1, height));
    if (this.getContent() === Content.COLOR) this.recorder().restrictTo(Content.COLOR, this.bounds());
  }

  /** Reads a PNG file, from a path or from its bytes. */
  static createFromPNG(source: string | Uint8Array): ImageSurface {
    const file = readImageFile(source);
    if (file.format !== 'PNG') throw new CairoError('INVALID_FORMAT', `${file.name} is not a PNG file`);
    return ImageSurface.fromDecoded(decodeImage(file));
  }

  /** @internal A transparent surface of a logical size, with `scale` pixels to each logical one. */
  static atScale(width: number, height: number, scale: number): ImageSurface {
    const { x2, y2 } = pixelsOf(boxOf(0, 0, width, height), Matrix.IDENTITY.scale(scale, scale));
    const surface = new ImageSurface(Format.ARGB32, x2, y2);
    surface.setDeviceScale(scale, scale);
    return surface;
  }

  /** @internal */
  static fromDecoded(image: Image, scale = 1): ImageSurface {
    const surface = ImageSurface.atScale(image.width, image.height, scale);
    surface
      .canvas()
      .getContext('2d')
      .drawImage(image, 0, 0, image.width * scale, image.height * scale);
    return surface;
  }

  /** Always `IMAGE`. */
  getType(): SurfaceType {
    return SurfaceType.IMAGE;
  }

  /** Which channels its format keeps. */
  getContent(): Content {
    return FORMATS[this.#format].content;
  }

  /** The format that it was made with. */
  getFormat(): Format {
    return this.#format;
  }

  /** Its width in its own pixels. */
  getWidth(): number {
    return this.#width;
  }

  /** Its height in its own pixels. */
  getHeight(): number {
    return this.#height;
  }

  /** How many bytes a row takes in cairo's layout of its format. `getPixels` always has 4 to a pixel. */
  getStride(): number {
    return 4 * Math.ceil((this.#width * FORMATS[this.#format].bits) / 32);
  }

  /** Sets how many of its pixels make a logical one. Do so before making a context for it. */
  setDeviceScale(scaleX: number, scaleY: number): void {
    this.flush();
    this.toPixels = checkInvertible(new Matrix(scaleX, 0, 0, scaleY, ...this.getDeviceOffset()));
  }

  /** Sets the pixel at which the logical (0, 0) lies. Do so before making a context for it. */
  setDeviceOffset(x: number, y: number): void {
    this.flush();
    this.toPixels = checkInvertible(new Matrix(this.toPixels.xx, 0, 0, this.toPixels.yy, x, y));
  }

  /** A copy of its pixels: red, green, blue and alpha, row by row, not premultiplied. */
  getPixels(): Uint8Array {
    const context = this.canvas().getContext('2d');
    if (this.#isEmpty()) return new Uint8Array(0);
    const { data } = context.getImageData(0, 0, this.#width, this.#height);
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  }

  /** Replaces its pixels. They are laid out as `getPixels` gives them. */
  setPixels(pixels: Uint8Array | Uint8ClampedArray): void {
    const length = 4 * this.#width * this.#height;
    if (pixels.length !== length) {
      throw new CairoError(
        'INVALID_SIZE',
        `${this.#width} × ${this.#height} pixels take ${length} bytes, not ${pixels.length}`,
      );
    }
    putPixels(this.canvas(), pixels);
    this.#retire();
    this.recorder().restrictTo(this.getContent(), this.bounds());
  }

  /** Its pixels as the bytes of a PNG file. */
  toPNG(): Uint8Array {
    if (this.#isEmpty()) throw new CairoError('INVALID_SIZE', 'A PNG file needs at least one pixel');
    return this.canvas().encodeSync('png');
  }

  /** Writes its pixels to a PNG file. */
  writeToPNG(path: string): void {
    writeImageFile(path, this.toPNG());
  }

  /** Carries out the drawing that is waiting. All that reads the pixels does this by itself. */
  flush(): void {
    const [recorder, borrowed] = [this.#waiting, this.#borrowed];
    this.#waiting = undefined;
    this.#borrowed = [];
    if (!recorder || recorder.writer.length === 0 || !this.#canvas) return;
    recorder.restrictTo(this.getContent(), this.bounds());
    const resources = { createCanvas: createSkiaCanvas, find: (id: number) => borrowed[id - 1] };
    play(recorder.writer.finish(), this.#canvas, this.toPixels, this.#pixelBox(), resources);
    this.#retire();
  }

  /** Frees its pixels, here and in every window that has shown them. It cannot be used afterwards. */
  finish(): void {
    if (this.#canvas) freeCanvas(this.#canvas);
    this.#canvas = this.#waiting = undefined;
    this.#retire();
  }

  /** @internal */
  bounds(): Box {
    return transformBox(this.#pixelBox(), this.toPixels.invert());
  }

  /** @internal */
  recorder(): Recorder {
    this.#checkOpen();
    return (this.#waiting ??= new Recorder(ListWriter.around(this.bounds()), {
      refer: (surface) => this.#borrow(surface),
      drew: (operator) => this.#drew(operator),
    }));
  }

  /** @internal */
  beginGroup(box: Box, content: Content): Surface {
    const { x1, y1, x2, y2 } = isEmptyBox(box) ? EMPTY_BOX : pixelsOf(box, this.toPixels);
    const group = new ImageSurface(FORMAT_FOR[content], Math.max(0, x2 - x1), Math.max(0, y2 - y1));
    group.setDeviceScale(...this.getDeviceScale());
    group.setDeviceOffset(this.toPixels.x0 - x1, this.toPixels.y0 - y1);
    return group;
  }

  /** @internal */
  override freeGroup(): void {
    this.finish();
  }

  /** @internal Its canvas, with all drawing carried out. */
  canvas(): Canvas {
    this.flush();
    return this.#checkOpen();
  }

  /** @internal Makes sure that a window's renderer will have the pixels as they are now. */
  sendTo(ledger: ImageLedger): ImageReference | undefined {
    this.canvas();
    if (this.#isEmpty()) return undefined;
    this.#edition ??= new ImageEdition(this);
    ledger.hold(this.#edition, () => ({ width: this.#width, height: this.#height, pixels: this.getPixels() }));
    return { id: this.#edition.id, space: this.toPixels.invert() };
  }

  #borrow(surface: Surface): ImageReference | undefined {
    if (!(surface instanceof ImageSurface)) {
      throw new CairoError(
        'SURFACE_TYPE_MISMATCH',
        "A widget's pixels are in its window, and cannot be drawn on an image",
      );
    }
    // Its own waiting commands come earlier in the same list.
    const canvas = surface === this ? this.#checkOpen() : surface.canvas();
    if (surface.#isEmpty()) return undefined;
    return { id: this.#borrowed.push({ canvas, view: Matrix.IDENTITY }), space: surface.toPixels.invert() };
  }

  #drew(operator: Operator): void {
    // A borrowed image may change next, and an operator may bring in a channel that the format lacks.
    const strays = this.#format !== Format.ARGB32 && operator !== Operator.OVER;
    if (this.#borrowed.length > 0 || strays || (this.#waiting?.writer.length ?? 0) > MAX_WAITING) this.flush();
  }

  #retire(): void {
    this.#edition?.retire();
    this.#edition = undefined;
  }

  #pixelBox(): Box {
    return boxOf(0, 0, this.#width, this.#height);
  }

  #isEmpty(): boolean {
    return this.#width === 0 || this.#height === 0;
  }

  #checkOpen(): Canvas {
    if (!this.#canvas) throw new CairoError('SURFACE_FINISHED', 'The image surface is finished');
    return this.#canvas;
  }
}

/** The part of a canvas that replay needs. The DOM's canvases and Skia's both have it. */
export interface ReplayCanvas {
  width: number;
  height: number;
  getContext(type: '2d'): ReplayContext | null;
}

export type CreateCanvas = (width: number, height: number) => ReplayCanvas;

export interface ReplayGradient {
  addColorStop(offset: number, color: string): void;
}

export interface ReplayPixels {
  readonly data: Uint8ClampedArray;
}

/** What takes the segments of a path. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** The part of a 2D context that replay needs. */
export interface ReplayContext extends PathSink {
  fillStyle: string | object;
  strokeStyle: string | object;
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled: boolean;
  imageSmoothingQuality: string;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  lineDashOffset: number;
  font: string;
  direction: string;
  textAlign: string;
  textRendering: string;
  save(): void;
  restore(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setLineDash(segments: number[]): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  fill(rule: 'nonzero' | 'evenodd'): void;
  clip(rule: 'nonzero' | 'evenodd'): void;
  stroke(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  measureText(text: string): { readonly width: number };
  fillText(text: string, x: number, y: number, maxWidth: number): void;
  drawImage(image: object, x: number, y: number): void;
  drawImage(image: object, ...areas: [number, number, number, number, number, number, number, number]): void;
  createPattern(image: object, repetition: 'repeat' | 'no-repeat'): object | null;
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): ReplayGradient;
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): ReplayGradient;
  createImageData(width: number, height: number): ReplayPixels;
  getImageData(x: number, y: number, width: number, height: number): ReplayPixels;
  putImageData(pixels: object, x: number, y: number): void;
}

/** For `fillText`. Given no limit, Skia in Node squeezes a text into 100,000 pixels. */
export const NO_MAX_WIDTH = 1e9;

export function contextOf(canvas: ReplayCanvas): ReplayContext {
  const context = canvas.getContext('2d');
  if (!context) throw new Error(`A canvas of ${canvas.width} × ${canvas.height} pixels has no 2D context`);
  return context;
}

/** Gives a canvas's memory back at once. The garbage collector does not feel its weight, and would be late. */
export function freeCanvas(canvas: ReplayCanvas): void {
  canvas.width = 0;
  canvas.height = 0;
}

/** Replaces a whole canvas with RGBA pixels that are not premultiplied. */
export function putPixels(canvas: ReplayCanvas, pixels: ArrayLike<number>): void {
  const context = contextOf(canvas);
  const image = context.createImageData(canvas.width, canvas.height);
  image.data.set(pixels);
  context.putImageData(image, 0, 0);
}

/** Sets what measuring and drawing must agree on. Hinted advances would differ between machines and scales. */
export function prepareText(context: Pick<ReplayContext, 'textAlign' | 'textRendering'>): void {
  context.textAlign = 'left';
  context.textRendering = 'geometricPrecision';
}

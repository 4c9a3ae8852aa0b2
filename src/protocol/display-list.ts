/** Recorded drawing. The commands and their operands are defined beside the code that replays them. */
export interface DisplayList {
  readonly commands: Float32Array;
  /** The text, fonts and colours that commands refer to by index. */
  readonly strings: readonly string[];
}

/** Pixels that display lists refer to by `id`, sent to a window once. */
export interface ImageUpload {
  readonly id: number;
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row, not premultiplied. */
  readonly pixels: Uint8Array;
}

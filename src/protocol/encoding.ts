import type { Frame, SurfaceOperation } from './frame';

// An encoded frame is a header's length (32 bits, little-endian), the header, and then the bulk data. The header is
// the frame as JSON, with a span of the bulk data in place of each typed array. Spans are aligned, so that decoding
// makes views and copies nothing. Commands are in the machine's byte order, which is little-endian wherever Chromium runs.

// Both runtimes have these, but this layer compiles with the typings of neither.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const LENGTH_BYTES = 4;
const ALIGNMENT = Float32Array.BYTES_PER_ELEMENT;

/** An offset into the bulk data, and a length in bytes. */
type Span = readonly [offset: number, length: number];

const align = (offset: number): number => Math.ceil(offset / ALIGNMENT) * ALIGNMENT;

/** Copies a frame with each typed array replaced. In a header, the places of the arrays hold spans. */
function mapArrays(
  frame: Frame,
  floats: (value: Float32Array | Span) => Float32Array | Span,
  bytes: (value: Uint8Array | Span) => Uint8Array | Span,
): Frame {
  const { uploads, operations, cursor } = frame;
  const mapOperation = (operation: SurfaceOperation): SurfaceOperation =>
    operation.op === 'paint'
      ? { ...operation, list: { ...operation.list, commands: floats(operation.list.commands) as Float32Array } }
      : operation;
  return {
    ...frame,
    uploads: uploads.map((upload) => ({ ...upload, pixels: bytes(upload.pixels) as Uint8Array })),
    operations: operations.map(mapOperation),
    ...(typeof cursor === 'object' && { cursor: { ...cursor, png: bytes(cursor.png) as Uint8Array } }),
  };
}

/** The bytes that carry a frame to a renderer, after `reserved` bytes that are left for the host's own use. */
export function encodeFrame(frame: Frame, reserved = 0): Uint8Array {
  const pieces: { offset: number; bytes: Uint8Array }[] = [];
  let bulkLength = 0;
  const toSpan = (value: Float32Array | Uint8Array | Span): Span => {
    const { buffer, byteOffset, byteLength } = value as ArrayBufferView;
    const offset = align(bulkLength);
    pieces.push({ offset, bytes: new Uint8Array(buffer, byteOffset, byteLength) });
    bulkLength = offset + byteLength;
    return [offset, byteLength];
  };
  const header = new TextEncoder().encode(JSON.stringify(mapArrays(frame, toSpan, toSpan)));
  const bulkStart = reserved + align(LENGTH_BYTES + header.length);

  const encoded = new Uint8Array(bulkStart + bulkLength);
  new DataView(encoded.buffer).setUint32(reserved, header.length, true);
  encoded.set(header, reserved + LENGTH_BYTES);
  for (const { offset, bytes } of pieces) encoded.set(bytes, bulkStart + offset);
  return encoded;
}

/** Reads what `encodeFrame` wrote. The frame's arrays may share the memory of `encoded`. Throws if it is cut short. */
export function decodeFrame(encoded: Uint8Array): Frame {
  const data = encoded.byteOffset % ALIGNMENT === 0 ? encoded : new Uint8Array(encoded);
  const slice = (offset: number, length: number): Uint8Array => {
    if (offset + length > data.length) throw new RangeError('The frame is cut short');
    return new Uint8Array(data.buffer, data.byteOffset + offset, length);
  };
  const headerLength = new DataView(data.buffer, slice(0, LENGTH_BYTES).byteOffset).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(slice(LENGTH_BYTES, headerLength))) as Frame;
  const bulkStart = align(LENGTH_BYTES + headerLength);

  const bytes = (value: unknown): Uint8Array => {
    const [offset, length] = value as Span;
    return slice(bulkStart + offset, length);
  };
  const floats = (value: unknown): Float32Array => {
    const { buffer, byteOffset, length } = bytes(value);
    return new Float32Array(buffer, byteOffset, length / Float32Array.BYTES_PER_ELEMENT);
  };
  return mapArrays(header, floats, bytes);
}

import type { CursorShape } from '../src/protocol/frame';

/** The value of the CSS `cursor` property for a shape. */
export function cssCursor(shape: CursorShape): string {
  if (typeof shape === 'string') return /^[a-z-]+$/.test(shape) ? shape : 'default';
  const base64 = btoa(Array.from(shape.png, (byte) => String.fromCharCode(byte)).join(''));
  return `url("data:image/png;base64,${base64}") ${shape.hotX} ${shape.hotY}, default`;
}

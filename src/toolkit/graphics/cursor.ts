import type { CursorShape } from '../../protocol/frame';
import type { Display } from '../core/display';
import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { type ImageData, NO_MASKS } from './image-data';
import { Resource } from './resource';

/** Chromium shows no larger cursor. */
const MAX_SIDE = 128;

const KEYWORDS: Readonly<Record<number, string>> = {
  [SWT.CURSOR_ARROW]: 'default',
  [SWT.CURSOR_WAIT]: 'wait',
  [SWT.CURSOR_CROSS]: 'crosshair',
  [SWT.CURSOR_APPSTARTING]: 'progress',
  [SWT.CURSOR_HELP]: 'help',
  [SWT.CURSOR_SIZEALL]: 'move',
  [SWT.CURSOR_SIZENESW]: 'nesw-resize',
  [SWT.CURSOR_SIZENS]: 'ns-resize',
  [SWT.CURSOR_SIZENWSE]: 'nwse-resize',
  [SWT.CURSOR_SIZEWE]: 'ew-resize',
  [SWT.CURSOR_SIZEN]: 'n-resize',
  [SWT.CURSOR_SIZES]: 's-resize',
  [SWT.CURSOR_SIZEE]: 'e-resize',
  [SWT.CURSOR_SIZEW]: 'w-resize',
  [SWT.CURSOR_SIZENE]: 'ne-resize',
  [SWT.CURSOR_SIZESE]: 'se-resize',
  [SWT.CURSOR_SIZESW]: 'sw-resize',
  [SWT.CURSOR_SIZENW]: 'nw-resize',
  [SWT.CURSOR_UPARROW]: 'n-resize',
  [SWT.CURSOR_IBEAM]: 'text',
  [SWT.CURSOR_NO]: 'not-allowed',
  [SWT.CURSOR_HAND]: 'pointer',
};

/** The picture of the pointer. */
export class Cursor extends Resource {
  /** @internal */
  readonly shape: CursorShape;

  /** Takes a constant such as `SWT.CURSOR_HAND`, or a picture of at most 128 × 128 pixels and the pixel that points. */
  constructor(
    device: Display | null,
    ...values: [style: number] | [source: ImageData, hotspotX: number, hotspotY: number]
  ) {
    super(device);
    if (values.length > 3) fail(SWT.ERROR_NOT_IMPLEMENTED, NO_MASKS);
    if (values.length === 3) this.shape = shapeOf(...values);
    else
      this.shape = KEYWORDS[values[0]] ?? fail(SWT.ERROR_INVALID_ARGUMENT, `${values[0]} is not one of SWT.CURSOR_*`);
  }
}

function shapeOf(source: ImageData, hotX: number, hotY: number): CursorShape {
  const { width, height } = required(source, 'source');
  if (width > MAX_SIDE || height > MAX_SIDE) {
    fail(SWT.ERROR_INVALID_ARGUMENT, `a cursor is at most ${MAX_SIDE} pixels wide and high, not ${width} × ${height}`);
  }
  if (!(hotX >= 0 && hotX < width && hotY >= 0 && hotY < height)) {
    fail(
      SWT.ERROR_INVALID_ARGUMENT,
      `the hot spot (${hotX}, ${hotY}) is outside the cursor's ${width} × ${height} pixels`,
    );
  }
  return { png: source.toSurface().toPNG(), hotX, hotY };
}

import type { CursorShape } from '../../protocol/frame';
import type { Display } from '../core/display';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { Resource } from './resource';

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

  /** `style` is a constant such as `SWT.CURSOR_HAND`. */
  constructor(_device: Display | null, style: number) {
    super();
    this.shape = KEYWORDS[style] ?? fail(SWT.ERROR_INVALID_ARGUMENT, `${style} is not one of SWT.CURSOR_*`);
  }
}

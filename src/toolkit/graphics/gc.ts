import type { Context } from '../../cairo/context';
import type { Display } from '../core/display';
import type { Color } from './color';
import type { Font } from './font';
import { Resource } from './resource';

/** SWT's graphics context, over a cairo one. */
export class GC extends Resource {
  private constructor(readonly cr: Context) {
    super();
  }

  /** A GC that draws through `cr`. */
  static over(cr: Context, _initial: { device: Display; font: Font; foreground: Color; background: Color }): GC {
    return new GC(cr);
  }
}

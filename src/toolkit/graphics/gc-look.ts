import type { Display } from '../core/display';
import { Color } from './color';
import { Font } from './font';

/** What a `GC` draws with until it is told otherwise. */
export interface GCLook {
  readonly device: Display | null;
  readonly font: Font;
  readonly foreground: Color;
  readonly background: Color;
}

/** Black on white, in the system's font: the look of a GC that belongs to no control. */
export function defaultLook(device: Display | null): GCLook {
  return {
    device,
    font: device?.getSystemFont() ?? Font.of({ family: 'sans-serif', size: 13 }),
    foreground: new Color(0, 0, 0),
    background: new Color(255, 255, 255),
  };
}

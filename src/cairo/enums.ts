export { Extend, FillRule, Filter, LineCap, LineJoin, Operator } from './replay/enums';

/** How edges are smoothed. `NONE` puts filled and clipping rectangles on whole pixels; other edges are always smooth. */
export const Antialias = { DEFAULT: 0, NONE: 1, GRAY: 2, SUBPIXEL: 3, FAST: 4, GOOD: 5, BEST: 6 } as const;
export type Antialias = (typeof Antialias)[keyof typeof Antialias];

/** Which channels a surface keeps. */
export const Content = { COLOR: 0x1000, ALPHA: 0x2000, COLOR_ALPHA: 0x3000 } as const;
export type Content = (typeof Content)[keyof typeof Content];

/** The pixel format of an image surface. Each channel that a format has is kept in 8 bits. */
export const Format = { ARGB32: 0, RGB24: 1, A8: 2, A1: 3, RGB16_565: 4 } as const;
export type Format = (typeof Format)[keyof typeof Format];

/** The slant for `selectFontFace`. */
export const FontSlant = { NORMAL: 0, ITALIC: 1, OBLIQUE: 2 } as const;
export type FontSlant = (typeof FontSlant)[keyof typeof FontSlant];

/** The weight for `selectFontFace`. */
export const FontWeight = { NORMAL: 0, BOLD: 1 } as const;
export type FontWeight = (typeof FontWeight)[keyof typeof FontWeight];

/** What `Pattern.getType` answers. */
export const PatternType = { SOLID: 0, SURFACE: 1, LINEAR: 2, RADIAL: 3 } as const;
export type PatternType = (typeof PatternType)[keyof typeof PatternType];

/** What `Surface.getType` answers. A widget is drawn on a recording surface. */
export const SurfaceType = { IMAGE: 0, RECORDING: 16 } as const;
export type SurfaceType = (typeof SurfaceType)[keyof typeof SurfaceType];

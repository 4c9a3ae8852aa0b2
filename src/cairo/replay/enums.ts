/** How what is drawn combines with what is there. */
export const Operator = {
  CLEAR: 0,
  SOURCE: 1,
  OVER: 2,
  IN: 3,
  OUT: 4,
  ATOP: 5,
  DEST: 6,
  DEST_OVER: 7,
  DEST_IN: 8,
  DEST_OUT: 9,
  DEST_ATOP: 10,
  XOR: 11,
  ADD: 12,
  SATURATE: 13,
  MULTIPLY: 14,
  SCREEN: 15,
  OVERLAY: 16,
  DARKEN: 17,
  LIGHTEN: 18,
  COLOR_DODGE: 19,
  COLOR_BURN: 20,
  HARD_LIGHT: 21,
  SOFT_LIGHT: 22,
  DIFFERENCE: 23,
  EXCLUSION: 24,
  HSL_HUE: 25,
  HSL_SATURATION: 26,
  HSL_COLOR: 27,
  HSL_LUMINOSITY: 28,
} as const;
export type Operator = (typeof Operator)[keyof typeof Operator];

/** Whether an operator also erases what lies outside the shape, as far as the clip reaches. */
export function isUnbounded(operator: Operator): boolean {
  return (
    operator === Operator.IN ||
    operator === Operator.OUT ||
    operator === Operator.DEST_IN ||
    operator === Operator.DEST_ATOP
  );
}

/** What a pattern shows beyond its own area. */
export const Extend = { NONE: 0, REPEAT: 1, REFLECT: 2, PAD: 3 } as const;
export type Extend = (typeof Extend)[keyof typeof Extend];

/** How an image is sampled when it is scaled or rotated. */
export const Filter = { FAST: 0, GOOD: 1, BEST: 2, NEAREST: 3, BILINEAR: 4, GAUSSIAN: 5 } as const;
export type Filter = (typeof Filter)[keyof typeof Filter];

/** Which points are inside a path that crosses or holds itself. */
export const FillRule = { WINDING: 0, EVEN_ODD: 1 } as const;
export type FillRule = (typeof FillRule)[keyof typeof FillRule];

/** The shape of a line's ends. */
export const LineCap = { BUTT: 0, ROUND: 1, SQUARE: 2 } as const;
export type LineCap = (typeof LineCap)[keyof typeof LineCap];

/** The shape of a line's corners. */
export const LineJoin = { MITER: 0, ROUND: 1, BEVEL: 2 } as const;
export type LineJoin = (typeof LineJoin)[keyof typeof LineJoin];

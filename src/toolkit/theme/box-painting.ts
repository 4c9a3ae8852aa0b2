import type { Context } from '../../cairo/context';
import { FillRule } from '../../cairo/index';
import { isEmptyRect, type Rect } from '../../protocol/geometry';
import type { Color } from '../graphics/color';
import { deviceScaleOf, snapRect, snapThickness } from '../graphics/device-pixels';
import type { Insets } from '../layout/size-request';
import type { Style } from './style';

/** A rectangle of that size in the middle of `box`, on whole logical pixels from its corner. */
export function centred(box: Rect, width: number, height: number): Rect {
  return {
    x: box.x + Math.floor((box.width - width) / 2),
    y: box.y + Math.floor((box.height - height) / 2),
    width,
    height,
  };
}

/** What is left of `box` inside `insets`. */
export function deflate(box: Rect, { top, right, bottom, left }: Insets): Rect {
  return {
    x: box.x + left,
    y: box.y + top,
    width: Math.max(0, box.width - left - right),
    height: Math.max(0, box.height - top - bottom),
  };
}

export function evenInsets(size: number): Insets {
  return { top: size, right: size, bottom: size, left: size };
}

function addBox(cr: Context, { x, y, width, height }: Rect, radius: number): void {
  if (radius > 0) cr.roundedRectangle(x, y, width, height, Math.min(radius, width / 2, height / 2));
  else cr.rectangle(x, y, width, height);
}

/** Fills a rectangle, with its edges on device pixels. */
export function fillSharp(cr: Context, box: Rect, color: Color, radius = 0): void {
  if (color.alpha === 0 || isEmptyRect(box)) return;
  color.setAsSource(cr);
  addBox(cr, snapRect(cr, box), radius);
  cr.fill();
}

/** What a border leaves of a box, once its widths are on device pixels. */
export function insideBorder(box: Rect, widths: Insets, scale: number): Rect {
  const sharp = (side: keyof Insets): number => snapThickness(widths[side], scale);
  return deflate(box, { top: sharp('top'), right: sharp('right'), bottom: sharp('bottom'), left: sharp('left') });
}

function fillRing(cr: Context, box: Rect, widths: Insets, radius: number, color: Color): void {
  const thickest = Math.max(widths.top, widths.right, widths.bottom, widths.left);
  if (color.alpha === 0 || thickest === 0 || isEmptyRect(box)) return;
  const outer = snapRect(cr, box);
  cr.save();
  color.setAsSource(cr);
  cr.setFillRule(FillRule.EVEN_ODD);
  addBox(cr, outer, radius);
  addBox(cr, insideBorder(outer, widths, deviceScaleOf(cr)), radius - thickest);
  cr.fill();
  cr.restore();
}

export function drawBox(cr: Context, box: Rect, style: Style): void {
  fillSharp(cr, box, style.background, style.radius);
}

export function drawBorder(cr: Context, box: Rect, style: Style): void {
  fillRing(cr, box, style.borderWidth, style.radius, style.borderColor);
}

export function drawOutline(cr: Context, box: Rect, style: Style): void {
  fillRing(cr, box, evenInsets(style.outlineWidth), style.radius, style.outlineColor);
}

/** The mark of a radio button. */
export function drawDot(cr: Context, circle: Rect, style: Style): void {
  const { x, y, width, height } = snapRect(cr, circle);
  style.iconColor.setAsSource(cr);
  cr.newSubPath();
  cr.arc(x + width / 2, y + height / 2, width / 5, 0, 2 * Math.PI);
  cr.fill();
}

/** Faint boxes, each a pixel larger and fainter than the last, add up to a blur that falls a little downwards. */
export function drawShadow(cr: Context, box: Rect, { shadowColor, shadowSize, radius }: Style): void {
  if (shadowColor.alpha === 0) return;
  const drop = Math.floor(shadowSize / 4);
  const reach = shadowSize - drop;
  const { red, green, blue, alpha } = shadowColor;
  for (let spread = 1; spread <= reach; spread++) {
    const weight = (2 * (reach + 1 - spread)) / (reach * (reach + 1));
    cr.setSourceRGBA(red / 255, green / 255, blue / 255, (alpha / 255) * weight);
    addBox(cr, deflate({ ...box, y: box.y + drop }, evenInsets(-spread)), radius + spread);
    cr.fill();
  }
}

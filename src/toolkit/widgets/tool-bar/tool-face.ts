import type { Context } from '../../../cairo/context';
import type { AccessiblePart } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import type { Orientation } from '../../layout/size-request';
import { parseMnemonic } from '../../text/mnemonic';
import { deflate } from '../../theme/box-painting';
import type { States, StyleContext } from '../../theme/style-context';
import { boxSize } from '../common/sizes';
import { Caption } from '../common/caption';
import { drawRule } from '../common/rule';
import type { ToolItem } from './tool-item';

function partOf(item: ToolItem, selector: string, states?: States): StyleContext {
  return item.getParent().getStyleContext().part(selector, states);
}

function bodyOf(item: ToolItem, states?: States): StyleContext {
  return partOf(item, item.getText() ? 'tool-item.with-text' : 'tool-item', states);
}

function captionOf(item: ToolItem, body: StyleContext): Caption {
  const stacked = !(item.getParent().getStyle() & SWT.RIGHT);
  const special = body.hasState('disabled')
    ? item.getDisabledImage()
    : body.hasState('hover')
      ? item.getHotImage()
      : null;
  return new Caption(body, {
    text: item.getText(),
    image: special ?? item.getImage(),
    stacked,
    color: item.$foreground,
  });
}

function arrowWidth(item: ToolItem): number {
  return item.$is(SWT.DROP_DOWN) ? partOf(item, 'tool-item.arrow').style.minWidth : 0;
}

/** The natural size of an item, in a bar that runs along `axis`. */
export function measureTool(item: ToolItem, axis: Orientation): Point {
  if (item.$is(SWT.SEPARATOR)) {
    const control = item.getControl()?.sizes.preferred();
    if (control) return new Point(item.$chosenWidth ?? control.x, control.y);
    const { style } = partOf(item, 'tool-separator');
    const length = item.$chosenWidth ?? boxSize(style, axis, style.minWidth);
    return axis === 'horizontal' ? new Point(length, 0) : new Point(0, length);
  }
  const body = bodyOf(item);
  const { x, y } = captionOf(item, body).size;
  return new Point(boxSize(body.style, 'horizontal', x) + arrowWidth(item), boxSize(body.style, 'vertical', y));
}

/** The two things to press in an item with these bounds. Only a drop-down's arrow has a width. */
export function splitTool(item: ToolItem, bounds: Rect): { body: Rect; arrow: Rect } {
  const width = arrowWidth(item);
  return {
    body: { ...bounds, width: bounds.width - width },
    arrow: { ...bounds, x: bounds.x + bounds.width - width, width },
  };
}

/** Draws the line of a separator that has no control. */
export function drawSeparator(cr: Context, item: ToolItem, bounds: Rect, axis: Orientation): void {
  const line = partOf(item, 'tool-separator');
  if (!item.getControl()) drawRule(cr, line, deflate(bounds, line.style.padding), axis);
}

/** Draws a button, with its body and its arrow each in their own states. */
export function drawTool(cr: Context, item: ToolItem, bounds: Rect, states: { body: States; arrow: States }): void {
  const boxes = splitTool(item, bounds);
  const disabled = !item.getEnabled();
  const body = bodyOf(item, { ...states.body, checked: item.getSelection(), disabled });
  body.renderBox(cr, boxes.body);
  captionOf(item, body).draw(cr, deflate(boxes.body, body.style.insets), 'center');
  if (!item.$is(SWT.DROP_DOWN)) return;
  const arrow = partOf(item, 'tool-item.arrow', { ...states.arrow, disabled });
  arrow.renderBox(cr, boxes.arrow);
  arrow.renderArrow(cr, boxes.arrow, 'down');
}

/** An item's parts in the mirror. The first has the key `key`. */
export function describeTool(item: ToolItem, bounds: Rect, key: string): AccessiblePart[] {
  if (item.$is(SWT.SEPARATOR)) return item.getControl() ? [] : [{ key, role: 'separator', bounds }];
  const { body, arrow } = splitTool(item, bounds);
  const { text } = parseMnemonic(item.getText());
  const tip = item.getToolTipText() ?? undefined;
  const name = text || (tip ?? '');
  const disabled = !item.isEnabled() || undefined;
  const shared = { key, name, description: text ? tip : undefined, disabled, bounds: body };
  if (item.$is(SWT.RADIO)) return [{ ...shared, role: 'radio', checked: item.getSelection() }];
  const button = { ...shared, role: 'button', pressed: item.$is(SWT.CHECK) ? item.getSelection() : undefined } as const;
  if (!item.$is(SWT.DROP_DOWN)) return [button];
  return [
    button,
    { key: `${key} arrow`, role: 'button', name: `${name} menu`, hasPopup: 'menu', disabled, bounds: arrow },
  ];
}

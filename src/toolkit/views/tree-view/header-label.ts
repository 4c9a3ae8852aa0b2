import type { Context } from '../../../cairo/context';
import type { Rect } from '../../../protocol/geometry';
import type { Control } from '../../core/control';
import { Icon } from '../../graphics/icon';
import { insetsAlong } from '../../layout/size-request';
import type { SortDirection } from '../../models/sort-model';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import { deflate } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { sortOf } from './row-cells';
import type { ColumnSettings, TreeViewColumn } from './tree-view-column';
import type { ViewState } from './view-state';

const ARROW_SIZE = 12;

type Label = Pick<ColumnSettings<unknown>, 'title' | 'image' | 'alignment'>;

function imageWidthOf({ style }: StyleContext, { title, image }: Label): number {
  return image?.isDisposed() === false ? image.getBounds().width + (title ? style.spacing : 0) : 0;
}

/** The height of the row of headers. */
export function headerHeightOf(view: Control): number {
  const { font, insets, minHeight } = view.getStyleContext().part('column-header').style;
  return Math.max(minHeight, lineHeightOf(font) + insetsAlong(insets, 'vertical'));
}

/** The width at which a header shows in full. One that can sort keeps room for its arrow, so that sorting moves nothing. */
export function headerWidthOf<Row>(view: Control, state: ViewState<Row>, column: TreeViewColumn<Row>): number {
  const node = view.getStyleContext().part('column-header');
  const { font, insets, spacing } = node.style;
  const { settings } = column;
  const arrow = settings.sortKey !== null || sortOf(state, column) ? ARROW_SIZE + spacing : 0;
  return insetsAlong(insets, 'horizontal') + imageWidthOf(node, settings) + measureLine(font, settings.title) + arrow;
}

/** Draws the image, the title and the arrow. The arrow goes on the side away from which the title is aligned. */
export function drawHeaderLabel(
  cr: Context,
  node: StyleContext,
  box: Rect,
  label: Label,
  sort: SortDirection | null,
): void {
  const { font, insets, spacing, color } = node.style;
  const inner = deflate(box, insets);
  const [arrowWidth, imageWidth] = [sort ? ARROW_SIZE + spacing : 0, imageWidthOf(node, label)];
  const room = Math.max(0, inner.width - arrowWidth - imageWidth);
  const textWidth = Math.min(room, measureLine(font, label.title));
  const arrowLeads = label.alignment === 'end';
  const start = inner.x + Math.floor((room - textWidth) * { start: 0, center: 0.5, end: 1 }[label.alignment]);
  const x = start + (arrowLeads ? arrowWidth : 0);
  if (label.image && imageWidth > 0) {
    node.renderPicture(cr, { ...inner, x, width: label.image.getBounds().width }, label.image);
  }
  color.setAsSource(cr);
  drawLine(cr, font, label.title, { ...inner, x: x + imageWidth, width: textWidth });
  if (!sort) return;
  const arrow = { ...inner, x: arrowLeads ? start : x + imageWidth + textWidth + spacing, width: ARROW_SIZE };
  node.renderPicture(cr, arrow, Icon.named(sort === 'ascending' ? 'arrow-up' : 'arrow-down', ARROW_SIZE));
}

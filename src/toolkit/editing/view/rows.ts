import type { Span } from '../content/styled-text-content';
import type { Editor } from '../editor';
import { isCaret, type Selection, spanOf } from '../selection';
import type { Geometry } from './geometry';
import type { LineCache } from './line-cache';
import type { Fragment, LineLayout } from './line-layout';
import type { Row } from './scene';
import type { Stretch } from './segment';
import type { Viewport } from './viewport';

/** A selected line terminator shows as a mark that is this share of a row's height wide. */
const TERMINATOR_WIDTH = 0.4;

/** The parts of a view that rows are made from. */
export interface RowSources {
  readonly editor: Editor;
  readonly lines: LineCache;
  readonly viewport: Viewport;
  readonly geometry: Geometry;
}

/** What `span` covers of a row. An end past the line's own takes in its terminator. */
function stretchesOf(span: Span, fragments: readonly Fragment[], layout: LineLayout, rowHeight: number): Stretch[] {
  return fragments.flatMap(({ segment, row, x, start }) => {
    const stretches = segment.stretches(span.start - start, span.end - start, row);
    const { length } = layout.source;
    if (span.start <= length && span.end > length && start + segment.rowSpan(row).end === length)
      stretches.push({ x: segment.rowEnd(row), width: TERMINATOR_WIDTH * rowHeight });
    return stretches.map((stretch) => ({ x: x + stretch.x, width: stretch.width }));
  });
}

/** The selections that reach into a line, with offsets into its layout. */
function selectionsIn({ editor, lines }: RowSources, line: number, layout: LineLayout): Selection[] {
  const start = editor.content.getOffsetAtLine(line);
  const shown = (offset: number): number => lines.toShown(line, offset - start);
  return editor.selections
    .map(({ anchor, head }) => ({ anchor: shown(anchor), head: shown(head) }))
    .filter((selection) => spanOf(selection).end >= 0 && spanOf(selection).start <= layout.source.length);
}

/** Lays out the rows that the viewport shows. */
export function visibleRows(sources: RowSources, numbers: boolean): Row[] {
  const { editor, lines, viewport, geometry } = sources;
  const { area, rowHeight } = viewport.metrics;
  const onlyCarets = editor.selections.every(isCaret);
  const rows: Row[] = [];
  const first = geometry.placeAt(area.x, area.y);
  let y = geometry.yOfRow(geometry.rowOf(first));
  const hasRoom = (): boolean => area.width > 0 && y < area.y + area.height - 1e-6;

  for (let { line, row } = first; line < editor.content.getLineCount() && hasRoom(); line++, row = 0) {
    const layout = lines.layoutOf(line);
    const selections = selectionsIn(sources, line, layout);
    const current = selections.some(({ head }) => head >= 0 && head <= layout.source.length);
    const origin = geometry.originOf(layout);
    for (; row < layout.rowCount && hasRoom(); row++, y += rowHeight) {
      const fragments = layout
        .fragments(row, viewport.left - origin, viewport.left - origin + area.width)
        .map((fragment) => ({ ...fragment, x: fragment.x + origin }));
      rows.push({
        y,
        numbered: numbers && row === 0 ? line : -1,
        current,
        highlighted: current && onlyCarets,
        background: layout.source.background,
        fragments,
        selected: selections.flatMap((each) => stretchesOf(spanOf(each), fragments, layout, rowHeight)),
      });
    }
  }
  return rows;
}

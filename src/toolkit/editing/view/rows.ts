import { lineSpan, type Span } from '../content/styled-text-content';
import type { Editor } from '../editor';
import { isCaret, selectionsWithin, spanOf } from '../selection';
import { blankInks, guideCount, shownBlanks } from './blanks';
import type { Geometry } from './geometry';
import type { Ink } from './inks';
import type { LineCache } from './line-cache';
import type { Fragment, LineLayout } from './line-layout';
import type { Marking } from './marking';
import type { ViewOptions } from './options';
import type { Row } from './scene';
import type { Stretch } from './segment';
import type { Viewport } from './viewport';

/** A selected line terminator shows as a mark that is this share of a row's height wide. */
const TERMINATOR_WIDTH = 0.4;
/** Where the badge of a fold lies, from the end of its line. */
export const BADGE = { x: 6, width: 24 };

/** The parts of a view that rows are made from. */
export interface RowSources {
  readonly editor: Editor;
  readonly lines: LineCache;
  readonly viewport: Viewport;
  readonly geometry: Geometry;
}

/** A line on screen. */
export interface ShownLine {
  readonly line: number;
  /** Where it is in the content. */
  readonly span: Span;
  readonly layout: LineLayout;
  readonly rows: readonly ShownRow[];
}

/** A row of a line on screen. */
export interface ShownRow {
  readonly y: number;
  readonly index: number;
  readonly fragments: readonly Fragment[];
}

/** What a range of a layout covers of a row. An end past the line's own takes in its terminator, if that has a width. */
export function stretchesOf(span: Span, { fragments }: ShownRow, layout: LineLayout, terminator: number): Stretch[] {
  return fragments.flatMap(({ segment, row, x, start }) => {
    const { length } = layout.source;
    const own = segment.rowSpan(row);
    if (span.end <= start + own.start || span.start > start + own.end) return [];
    const stretches = segment.stretches(span.start - start, span.end - start, row);
    if (terminator > 0 && span.start <= length && span.end > length && start + own.end === length)
      stretches.push({ x: segment.rowEnd(row), width: terminator });
    return stretches.map((stretch) => ({ x: x + stretch.x, width: stretch.width }));
  });
}

/** Lays out the lines that the viewport shows. */
export function shownLines({ editor: { content }, lines, viewport, geometry }: RowSources): ShownLine[] {
  const { area, rowHeight } = viewport.metrics;
  const shown: ShownLine[] = [];
  let { line, row } = geometry.placeAt(area.x, area.y);
  let y = geometry.yOfRow(geometry.rowOf({ line, row, x: 0 }));
  const hasRoom = (): boolean => area.width > 0 && y < area.y + area.height - 1e-6;

  for (; line < content.getLineCount() && hasRoom(); line = lines.shownAfter(line), row = 0) {
    const layout = lines.layoutOf(line);
    const origin = geometry.originOf(layout);
    const rows: ShownRow[] = [];
    for (; row < layout.rowCount && hasRoom(); row++, y += rowHeight) {
      const fragments = layout
        .fragments(row, viewport.left - origin, viewport.left - origin + area.width)
        .map((fragment) => ({ ...fragment, x: fragment.x + origin }));
      rows.push({ y, index: row, fragments });
    }
    if (rows.length > 0) shown.push({ line, span: lineSpan(content, line), layout, rows });
  }
  return shown;
}

/** The part of the content that the laid-out rows of a line hold. It is less than the line only in a long one. */
export function laidOutSpan({ line, span, rows }: ShownLine, lines: LineCache): Span {
  const [first, last] = [rows[0]?.fragments[0], rows.at(-1)?.fragments.at(-1)] as [Fragment, Fragment];
  const inContent = (offset: number): number => span.start + lines.fromShown(line, offset);
  return { start: inContent(first.start), end: inContent(last.start + last.segment.length) };
}

function guideInks({ editor, lines }: RowSources, { line, layout }: ShownLine, tabs: number): Ink[] {
  const step = tabs * lines.look.font.scaled.measure(' ');
  const at = (level: number): Ink => ({ kind: 'guide', x: layout.source.format.indent + level * step, width: 1 });
  return Array.from({ length: guideCount(editor.content, line, tabs) }, (_, level) => at(level));
}

function badgeInks({ editor, lines, geometry }: RowSources, { line, layout }: ShownLine, row: ShownRow): Ink[] {
  if (row.index < layout.rowCount - 1 || line + 1 >= editor.content.getLineCount() || !lines.isHidden(line + 1))
    return [];
  const last = row.fragments.at(-1) as Fragment;
  if (last.start + last.segment.length < layout.source.length) return [];
  const end = Math.min(
    last.x + last.segment.rowEnd(last.row),
    geometry.originOf(layout) + (lines.look.wrapWidth ?? Infinity) - BADGE.width,
  );
  return [{ kind: 'badge', x: end + BADGE.x, width: BADGE.width }];
}

function bulletOf({ bullet: segment }: LineLayout, { index, fragments: [first] }: ShownRow): Fragment | null {
  if (!segment || index > 0 || first?.start !== 0) return null;
  return { segment, row: 0, start: 0, x: Math.max(0, first.x + first.segment.rowStart(0) - segment.width) };
}

/** Adds to the lines on screen all that is drawn with them. */
export function toRows(
  sources: RowSources,
  shown: readonly ShownLine[],
  options: ViewOptions,
  marking: Marking,
): Row[] {
  const { editor, lines, viewport } = sources;
  const { area, rowHeight } = viewport.metrics;
  const onlyCarets = editor.selections.every(isCaret);
  const marked = marking.mark(shown, lines, TERMINATOR_WIDTH * rowHeight);
  return shown.flatMap((each) => {
    const { line, span, layout } = each;
    const inLayout = (offset: number): number => lines.toShown(line, offset - span.start);
    const current = selectionsWithin(editor.selections, span).some(
      ({ head }) => head >= span.start && head <= span.end,
    );
    const selected = selectionsWithin(editor.selections, laidOutSpan(each, lines))
      .filter((selection) => !isCaret(selection))
      .map(({ anchor, head }) => spanOf({ anchor: inLayout(anchor), head: inLayout(head) }));
    const blanks = shownBlanks(options.whitespace, layout, selected);
    const guides = options.indentGuides ? guideInks(sources, each, options.tabs) : [];
    return each.rows.map((row): Row => ({
      y: row.y,
      line,
      number: options.lineNumbers && row.index === 0 ? options.numberOf(line) : '',
      current,
      highlighted: current && onlyCarets,
      background: layout.source.background,
      fragments: row.fragments,
      bullet: bulletOf(layout, row),
      selected: selected.flatMap((range) => stretchesOf(range, row, layout, TERMINATOR_WIDTH * rowHeight)),
      icon: marked.get(row)?.icon ?? null,
      inks: [
        ...guides.filter(({ x }) => row.index === 0 || x < layout.wrapIndent),
        ...blankInks(row.fragments, blanks, { x: viewport.left, width: area.width }),
        ...(marked.get(row)?.inks ?? []),
        ...badgeInks(sources, each, row),
      ],
    }));
  });
}

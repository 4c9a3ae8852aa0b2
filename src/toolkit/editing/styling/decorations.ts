import { Event } from '../../core/event';
import type { Control } from '../../core/control';
import { SWT } from '../../core/swt';
import type { Font } from '../../graphics/font';
import type { StyleSpan } from '../../text/style-spans';
import type { TextStyle } from '../../text/text-style';
import type { StyledTextContent } from '../content/styled-text-content';
import type { LineBackgroundEvent, LineStyleEvent } from '../listeners';
import { ST } from '../st';
import type { Decoration, LineFormat } from '../view/line-source';
import { bulletText } from './bullet';
import type { StyleRange } from './style-range';
import { type PlacedStyle, placeStyles, type StyleStore } from './style-store';

/** A layout knows fonts, and not font styles. */
function withFont(style: StyleRange, base: Font): TextStyle {
  if (style.font || style.fontStyle === SWT.NORMAL) return style;
  const bold = style.fontStyle & SWT.BOLD ? { weight: 700 } : {};
  const font = base.derive({ ...bold, italic: (style.fontStyle & SWT.ITALIC) !== 0 });
  return Object.assign(style.clone(), { font });
}

function toSpans(placed: readonly PlacedStyle[], lineStart: number, font: Font): StyleSpan[] {
  return placed.map(({ start, end, style }) => ({
    start: start - lineStart,
    end: end - lineStart,
    style: withFont(style, font),
  }));
}

type Paragraph = Pick<
  LineStyleEvent,
  'indent' | 'wrapIndent' | 'alignment' | 'justify' | 'tabStops' | 'bullet' | 'bulletIndex'
>;

/** A listener may have set anything. */
function formatOf(
  { indent, wrapIndent, alignment, justify, tabStops, bullet, bulletIndex }: Paragraph,
  font: Font,
): LineFormat {
  const distance = (value = 0): number => (value > 0 && value < Infinity ? value : 0);
  const room = distance(bullet?.style.metrics?.width);
  return {
    indent: distance(indent) + room,
    wrapIndent: distance(wrapIndent) + room,
    alignment,
    justify,
    tabStops: tabStops?.filter((stop) => distance(stop) > 0) ?? null,
    bullet: bullet && {
      text: bulletText(bullet, bulletIndex),
      style: Object.assign(withFont(bullet.style.clone(), font), { metrics: null }),
    },
  };
}

/** Asks the listeners about a line. Its text is read only if one of them looks, since it may be huge. */
export function askAboutLine<E>(
  control: Control,
  type: number,
  content: StyledTextContent,
  line: number,
  fields: Partial<E>,
): E {
  let text: string | undefined;
  const event = Object.assign(new Event(), fields, { lineOffset: content.getOffsetAtLine(line) });
  Object.defineProperty(event, 'lineText', { enumerable: true, get: () => (text ??= content.getLine(line)) });
  control.notifyListeners(type, event);
  return event as E;
}

/** How a line is styled: as its listeners say, or where there are none as the store does. */
export function decorationOf(
  control: Control,
  content: StyledTextContent,
  store: StyleStore,
  line: number,
): Decoration {
  const font = control.getFont();
  const { background: own, ...attributes } = store.attributesOf(line);
  const background = control.isListening(ST.LineGetBackground)
    ? askAboutLine<LineBackgroundEvent>(control, ST.LineGetBackground, content, line, { lineBackground: null })
        .lineBackground
    : own;
  const paragraph = { ...attributes, bulletIndex: attributes.bullet ? store.countBefore(line, attributes.bullet) : 0 };
  if (!control.isListening(ST.LineGetStyle)) {
    const styles: Decoration['styles'] = (lineStart, { start, end }) =>
      toSpans(store.within({ start: lineStart + start, end: lineStart + end }), lineStart, font);
    return { background, format: formatOf(paragraph, font), styles };
  }
  const event = askAboutLine<LineStyleEvent>(control, ST.LineGetStyle, content, line, {
    styles: null,
    ranges: null,
    ...paragraph,
  });
  let spans: StyleSpan[] = [];
  control.$display.guard(
    () => (spans = toSpans(placeStyles(event.styles ?? [], event.ranges), event.lineOffset, font)),
  );
  return { background, format: formatOf(event, font), styles: () => spans };
}

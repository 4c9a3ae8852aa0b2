import { Event } from '../../core/event';
import type { Control } from '../../core/control';
import { SWT } from '../../core/swt';
import type { Font } from '../../graphics/font';
import type { StyleSpan } from '../../text/style-spans';
import type { TextStyle } from '../../text/text-style';
import type { StyledTextContent } from '../content/styled-text-content';
import type { LineBackgroundEvent, LineStyleEvent } from '../listeners';
import { ST } from '../st';
import type { Decoration } from '../view/line-source';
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

/** Asks the listeners about a line. Its text is read only if one of them looks, since it may be huge. */
function ask<E>(control: Control, type: number, content: StyledTextContent, line: number, fields: Partial<E>): E {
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
  const background = control.isListening(ST.LineGetBackground)
    ? ask<LineBackgroundEvent>(control, ST.LineGetBackground, content, line, { lineBackground: null }).lineBackground
    : store.backgrounds.at(line);
  const indent = store.indents.at(line);
  if (!control.isListening(ST.LineGetStyle)) {
    const styles: Decoration['styles'] = (lineStart, { start, end }) =>
      toSpans(store.within({ start: lineStart + start, end: lineStart + end }), lineStart, font);
    return { background, indent, styles };
  }
  const event = ask<LineStyleEvent>(control, ST.LineGetStyle, content, line, { styles: null, ranges: null, indent });
  let spans: StyleSpan[] = [];
  control.$display.guard(
    () => (spans = toSpans(placeStyles(event.styles ?? [], event.ranges), event.lineOffset, font)),
  );
  return { background, indent: Math.max(0, event.indent) || 0, styles: () => spans };
}

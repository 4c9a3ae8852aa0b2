import type { AccessibleNode } from '../../protocol/accessibility';
import { stepGrapheme } from './boundaries';
import { replaceLineBreaks } from './content/line-breaks';
import { lineSpanAt, type Span, type StyledTextContent, textOf } from './content/styled-text-content';
import type { Editor } from './editor';
import { spanOf } from './selection';
import type { TextView } from './view/text-view';

/** A text up to this length is mirrored whole. The mirror is sent again with each key, so it must stay small. */
const WHOLE_LENGTH = 16_384;
/** A longer text is mirrored in three pages around the caret, so that the window moves only now and then. */
const PAGE_LENGTH = 2048;

/** The start of the line at an offset, or of the grapheme if the line starts far before. */
function edgeNear(content: StyledTextContent, offset: number): number {
  if (offset <= 0 || offset >= content.getCharCount()) return offset <= 0 ? 0 : content.getCharCount();
  const { start } = lineSpanAt(content, offset);
  return offset - start < PAGE_LENGTH / 2 ? start : stepGrapheme(content, offset + 1, -1);
}

function windowAround(content: StyledTextContent, caret: number): Span {
  if (content.getCharCount() <= WHOLE_LENGTH) return { start: 0, end: content.getCharCount() };
  const page = Math.floor(caret / PAGE_LENGTH);
  return { start: edgeNear(content, (page - 1) * PAGE_LENGTH), end: edgeNear(content, (page + 2) * PAGE_LENGTH) };
}

/** What assistive technology is told about a text control. Of a password, it learns only the length. */
export function describeText(editor: Editor, view: TextView): AccessibleNode {
  const { content, main } = editor;
  const { echo, message } = view.options;
  const window = windowAround(content, main.head);
  const text = textOf(content, window);
  const upTo = (offset: number): string => {
    const part = replaceLineBreaks(text.slice(0, Math.max(0, offset - window.start)), '\n');
    return echo ? echo.repeat(part.length) : part;
  };
  const { start, end } = spanOf(main);
  return {
    role: 'textbox',
    ...(!editor.editable && { readOnly: true }),
    text: {
      value: upTo(window.end),
      selectionStart: upTo(start).length,
      selectionEnd: upTo(end).length,
      caret: view.caretRect,
      multiline: !editor.singleLine,
      ...(message !== '' && { placeholder: message }),
    },
  };
}

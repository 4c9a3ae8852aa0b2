import type { Rect } from '../../src/protocol/geometry';

const FONT = '13px monospace';
const ruler = document.createElement('canvas').getContext('2d');
if (ruler) ruler.font = FONT;

const clamp = (value: number, high: number): number => Math.max(0, Math.min(value, high));

/**
 * Pads and scrolls a text area until its own caret, which follows the text `before`, lies on the drawn one. That is
 * where the system puts an input method's candidates, and where a screen magnifier looks.
 */
export function alignCaret(element: HTMLTextAreaElement, before: string, caret: Rect, area: Rect): void {
  const lines = before.split('\n');
  const lineHeight = clamp(Math.round(caret.height), area.height);
  const x = clamp(caret.x, area.width - 1);
  const y = clamp(caret.y, area.height - lineHeight);
  // A tab is one space wide, in the element as on a canvas.
  const shiftX = x - (ruler?.measureText(lines.at(-1) ?? '').width ?? 0);
  const shiftY = y - (lines.length - 1) * lineHeight;

  // Room at the far sides lets the text scroll even when the caret is at its very end. Sideways, only a border gives it.
  const right = shiftX < 0 ? area.width - x - 1 : 0;
  const bottom = shiftY < 0 ? area.height - y - lineHeight : 0;
  element.style.font = FONT;
  element.style.lineHeight = `${lineHeight}px`;
  element.style.padding = `${Math.max(0, shiftY)}px 0 ${bottom}px ${Math.max(0, shiftX)}px`;
  element.style.borderRight = `${right}px solid`;
  element.scrollTo(Math.max(0, -shiftX), Math.max(0, -shiftY));
}

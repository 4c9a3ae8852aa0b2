import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { textOf } from '../../editing/content/styled-text-content';
import { type Selection, spanOf } from '../../editing/selection';
import type { TextControl } from '../../editing/text-control';
import { LINE_WIDTH, type Site } from './site';

/** More than a label has room for. */
const LABEL_LENGTH = 100;

export function textSite(control: TextControl): Site {
  const { $editor: editor, $view: view } = control;
  const caretAt = (x: number, y: number): Selection => view.geometry.caretAt(view.geometry.placeAt(x, y));
  /** Where a press inside the selection puts the caret, if it turns out to be a click. */
  let pressed: Selection | null = null;

  const press = (event: Event): void => {
    const [{ start, end }, caret] = [spanOf(editor.main), caretAt(event.x, event.y)];
    const isPlain = event.button === 1 && event.count === 1 && !(event.stateMask & SWT.SHIFT);
    pressed = isPlain && !view.options.echo && start < caret.head && caret.head < end ? caret : null;
    if (pressed) event.doit = false;
  };
  const release = ({ detail }: Event): void => {
    if (pressed && detail !== SWT.CANCEL) editor.choose([pressed]);
    pressed = null;
  };

  return {
    sourceListeners: [
      [SWT.MouseDown, press],
      [SWT.MouseUp, release],
    ],
    gripAt() {
      const { start, end } = spanOf(editor.main);
      return pressed && { label: textOf(editor.content, { start, end: Math.min(end, start + LABEL_LENGTH) }) };
    },
    spotAt(x, y) {
      const caret = caretAt(x, y);
      const area = view.geometry.rectOf(view.geometry.placeOf(caret));
      return { on: { ...area, width: LINE_WIDTH }, isCaret: true, beforeDrop: () => editor.choose([caret]) };
    },
    area: () => control.getClientArea(),
    scrollBy(dx, dy) {
      view.scrollBy('horizontal', dx);
      view.scrollBy('vertical', dy);
    },
  };
}

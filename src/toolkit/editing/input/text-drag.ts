import { caretAt, spanOf } from '../selection';
import { type Span, textOf } from '../content/styled-text-content';
import type { Target } from './moves';

/** A press that moves less than this many pixels is a click. */
const THRESHOLD = 4;

/** Selected text on its way to another place in the same control, from the press to the release. */
export class TextDrag {
  readonly #target: Target;
  readonly #source: Span;
  readonly #pressed: { readonly x: number; readonly y: number; readonly offset: number };
  #destination: number | null = null;

  private constructor(target: Target, x: number, y: number, offset: number) {
    this.#target = target;
    this.#source = spanOf(target.editor.main);
    this.#pressed = { x, y, offset };
  }

  /** Null unless a press at this offset is within the only selection, and that can be edited. */
  static at(target: Target, x: number, y: number, offset: number): TextDrag | null {
    const { editable, selections, main } = target.editor;
    const { start, end } = spanOf(main);
    return editable && selections.length === 1 && start < offset && offset < end
      ? new TextDrag(target, x, y, offset)
      : null;
  }

  /** Shows where the text would go. */
  reach(x: number, y: number, offset: number): void {
    if (this.#destination === null && Math.hypot(x - this.#pressed.x, y - this.#pressed.y) < THRESHOLD) return;
    this.#destination = offset;
    this.#target.view.configure({ dropOffset: offset });
  }

  /** Moves or copies the text, as one undo step, and leaves it selected. A drop on the text itself is a click. */
  drop(copies: boolean): void {
    const [{ editor }, { start, end }, to] = [this.#target, this.#source, this.#destination ?? this.#pressed.offset];
    const isOnItself = copies ? to > start && to < end : to >= start && to <= end;
    if (isOnItself || !editor.editable) return editor.choose([caretAt(to)]);
    const text = textOf(editor.content, this.#source);
    const anchor = copies || to < start ? to : to - text.length;
    const removal = copies ? [] : [{ start, end, text: '' }];
    editor.applyEdits([...removal, { start: to, end: to, text }], [{ anchor, head: anchor + text.length }]);
  }

  /** Takes away the mark of the destination. */
  end(): void {
    if (this.#destination !== null) this.#target.view.configure({ dropOffset: null });
  }
}

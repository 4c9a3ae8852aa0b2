import type { Rect } from '../../../protocol/geometry';
import { caretAt, isCaret, type Selection } from '../selection';
import type { MoveName } from '../st';
import type { Place } from '../view/geometry';
import type { Target } from './moves';

/** Every row of a block is laid out, so a taller one would keep the user waiting. */
const MOST_ROWS = 10_000;

const SIDEWAYS: Partial<Record<MoveName, number>> = { COLUMN_PREVIOUS: -1, COLUMN_NEXT: 1 };

/** Selects a rectangle of text, as a selection in each of its rows. Any other change of the selections ends it. */
export class Block {
  /** Whether every drag and every move with Shift selects a rectangle. */
  isOn = false;
  readonly #target: Target;
  #corners: { readonly anchor: Place; readonly head: Place } | null = null;
  /** The rows from the anchor's on, kept while the rectangle only grows or shrinks in height. */
  #known: { readonly key: string; readonly rows: { place: Place; selection: Selection }[] } | null = null;
  #isSelecting = false;

  constructor(target: Target) {
    this.#target = target;
    const end = (): void => void (this.#corners = this.#known = null);
    target.editor.observers.push({ edited: end, reset: end, selectionChanged: () => this.#isSelecting || end() });
  }

  get isSelected(): boolean {
    return this.#corners !== null;
  }

  /** From the top left of the unscrolled text. */
  get bounds(): Rect {
    const { geometry, viewport } = this.#target.view;
    const { anchor, head } = this.#present;
    const [from, to] = [geometry.rowOf(anchor), geometry.rowOf(head)];
    const { rowHeight } = viewport.metrics;
    const [width, height] = [Math.abs(head.x - anchor.x), (Math.abs(to - from) + 1) * rowHeight];
    return { x: Math.min(anchor.x, head.x), y: Math.min(from, to) * rowHeight, width, height };
  }

  set bounds({ x, y, width, height }: Rect) {
    const { geometry, viewport } = this.#target.view;
    const { area } = viewport.metrics;
    const at = (left: number, top: number): Place =>
      geometry.placeAt(area.x + Math.max(0, left) - viewport.left, area.y + top - viewport.top);
    this.begin(at(x, y));
    this.reach(at(x + width, y + Math.max(0, height - 1)), 'select');
  }

  /** Starts a rectangle at a place. Null goes on from the anchor of what is selected. */
  begin(place: Place | null): void {
    const anchor = place ? this.#inText(place) : this.#present.anchor;
    this.#corners = { anchor, head: anchor };
    this.#known = null;
  }

  /** Takes the rectangle's free corner to a place. Rows that end before the rectangle are left out, unless all do. */
  reach(place: Place, way: 'choose' | 'select' = 'choose'): void {
    const [{ anchor }, head] = [this.#present, this.#inText(place)];
    const all = this.#selectionsBetween(anchor, head);
    const selecting = all.filter((selection) => !isCaret(selection));
    const selections = selecting.length > 0 ? selecting : all;
    this.#corners = { anchor, head };
    this.#isSelecting = true;
    try {
      this.#target.editor[way](selections, selections.length - 1);
    } finally {
      this.#isSelecting = false;
    }
  }

  /** Moves the free corner by a key. Sideways it may leave the text of a short row. */
  extend(name: MoveName, step: (caret: Selection) => Selection): void {
    const { view } = this.#target;
    const [{ geometry }, { head }] = [view, this.#present];
    const caret = { ...geometry.caretAt(head), goalX: head.x };
    const moved = step(caret);
    const place = geometry.placeOf(moved);
    const side = SIDEWAYS[name];
    const column = view.lines.look.font.scaled.measure(' ');
    const isOnText = geometry.rowOf(place) === geometry.rowOf(head) && geometry.placeOf(caret).x > head.x - column / 2;
    if (side && !(isOnText && place.x !== head.x)) this.reach({ ...head, x: Math.max(0, head.x + side * column) });
    else this.reach({ ...place, x: moved.goalX ?? place.x });
    view.revealCaret();
  }

  get #present(): { readonly anchor: Place; readonly head: Place } {
    const { editor, view } = this.#target;
    const { main } = editor;
    return this.#corners ?? { anchor: view.geometry.placeOf(caretAt(main.anchor)), head: view.geometry.placeOf(main) };
  }

  #inText(wanted: Place): Place {
    const { geometry, lines } = this.#target.view;
    const place = geometry.resolve(wanted);
    return { ...place, row: Math.max(0, Math.min(place.row, lines.layoutOf(place.line).rowCount - 1)) };
  }

  #selectionsBetween(anchor: Place, head: Place): Selection[] {
    const { geometry } = this.#target.view;
    const towards = (place: Place): number => Math.sign(head.line - place.line || head.row - place.row);
    const direction = towards(anchor);
    const key = `${direction} ${head.x}`;
    const { rows } = (this.#known = this.#known?.key === key ? this.#known : { key, rows: [] });
    const selections: Selection[] = [];
    for (let place = anchor; selections.length < MOST_ROWS;) {
      const index = selections.length;
      if (index > 0) place = rows[index]?.place ?? this.#inText({ ...place, row: place.row + direction });
      const { selection } = (rows[index] ??= {
        place,
        selection: { ...geometry.caretAt({ ...place, x: head.x }), anchor: geometry.caretAt(place).head },
      });
      selections.push(selection);
      if (towards(place) !== direction || direction === 0) break;
    }
    return selections;
  }
}

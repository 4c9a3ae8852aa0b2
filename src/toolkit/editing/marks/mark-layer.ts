import type { Control } from '../../core/control';
import { fail, required } from '../../core/errors';
import { SWT } from '../../core/swt';
import type { PositionMap } from '../content/position-map';
import { RangeStore } from '../content/range-store';
import type { Span } from '../content/styled-text-content';
import { COLOR_PROPERTIES, type Mark, type MarkLook, type MarkProvider } from './mark';

/** @internal What a layer needs of the text that it marks. */
export interface LayerOwner {
  readonly control: Control;
  length(): number;
  changed(overview: boolean): void;
  remove(): void;
}

/**
 * One feature's marks on a `StyledText`, which `createMarkLayer` makes. Later layers are drawn above earlier ones.
 * Marks may overlap, and may have fields of their own. They follow their text through edits without growing at their
 * edges, and one whose text is all replaced goes. `setText` and `setContent` clear them.
 */
export class MarkLayer<M extends Mark = Mark> {
  /** Hears a click on the gutter icon of one of the layer's marks. */
  onGutterClick: ((mark: M, line: number) => void) | null = null;
  readonly #owner: LayerOwner;
  readonly #store = new RangeStore<M>();
  #provider: MarkProvider<M> | null = null;
  /** The provider's answers for the last picture, so that a moving caret asks nothing. */
  #answers = new Map<string, readonly M[]>();
  #hasOverview = false;

  /** @internal */
  constructor(owner: LayerOwner) {
    this.#owner = owner;
  }

  /** Replaces the marks. They may come in any order, and are cut to the text. */
  set(marks: readonly M[]): void {
    const looks = this.#check(required(marks, 'marks'));
    const length = this.#owner.length();
    this.#store.set(
      marks.map((value) => ({ start: Math.min(value.start, length), end: Math.min(value.end, length), value })),
    );
    const hadOverview = this.#hasOverview;
    this.#hasOverview = looks.some((look) => look.overview !== undefined);
    this.#owner.changed(hadOverview || this.#hasOverview);
  }

  /** Copies of the marks that were set and that reach into a range or touch it, where they are now, in order. */
  getMarks(start = 0, end = Infinity): M[] {
    return this.#store.within(start, end).map((range) => ({ ...range.value, start: range.start, end: range.end }));
  }

  /** Takes away the marks that were set. */
  clear(): void {
    this.set([]);
  }

  /** Has a function asked for the marks on screen, whenever the text, the folds or the lines that show have changed. */
  setProvider(provider: MarkProvider<M> | null): void {
    this.#provider = provider;
    this.refresh();
  }

  /** Has the provider asked again. */
  refresh(): void {
    this.#answers.clear();
    this.#owner.changed(false);
  }

  /** Takes the layer off its text. */
  dispose(): void {
    this.#provider = null;
    this.clear();
    this.#owner.remove();
  }

  /** @internal The marks of each span on screen. */
  $marksIn(spans: readonly Span[]): M[][] {
    const known = this.#answers;
    this.#answers = new Map();
    return spans.map(({ start, end }) => {
      const key = `${start} ${end}`;
      const provided = known.get(key) ?? this.#ask(start, end);
      this.#answers.set(key, provided);
      return [...this.getMarks(start, end), ...provided];
    });
  }

  /** @internal */
  $forEachTick(visit: (start: number, end: number, color: string) => void): void {
    if (!this.#hasOverview) return;
    this.#store.forEach(0, Infinity, (start, end, { look }) => look.overview && visit(start, end, look.overview));
  }

  /** @internal */
  $follow(map: PositionMap): void {
    this.#store.follow(map);
    this.#answers.clear();
  }

  #ask(start: number, end: number): readonly M[] {
    let marks: readonly M[] = [];
    this.#owner.control.$display.guard(() => {
      const answer = this.#provider?.(start, end) ?? [];
      this.#check(answer);
      marks = answer;
    });
    return marks;
  }

  /** Returns the looks of the marks. A wrong colour is refused here, where the caller is, and not when it is drawn. */
  #check(marks: readonly M[]): MarkLook[] {
    const looks = new Set<MarkLook>();
    for (const { start, end, look } of marks) {
      if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && end >= start))
        fail(SWT.ERROR_INVALID_RANGE, `a mark from ${start} to ${end}`);
      looks.add(required(look, 'the look of a mark'));
    }
    const theme = this.#owner.control.$display.getTheme();
    for (const look of looks) for (const key of COLOR_PROPERTIES) if (look[key]) theme.getColor(look[key]);
    return [...looks];
  }
}

import { Point } from '../graphics/point';
import { ANY_SIZE, type Orientation, type SizeRequest, type SizeRequestMode } from '../layout/size-request';

/** What a size cache asks. */
export interface Measurable {
  getRequestMode(): SizeRequestMode;
  getPreferredWidth(): SizeRequest;
  getPreferredHeight(): SizeRequest;
  getPreferredHeightForWidth(width: number): SizeRequest;
  getPreferredWidthForHeight(height: number): SizeRequest;
  computeSize(wHint: number, hHint: number, changed: boolean): Point;
  computeExpand(orientation: Orientation): boolean;
}

/**
 * Each ancestor may try a size of its own on a control during one layout, so a cache smaller than the nesting is
 * deep would thrash. The limit only keeps a long resize from filling it for ever.
 */
const MOST_ENTRIES = 256;

/** The one of the four size methods that answers this question. */
export function askSize(target: Measurable, orientation: Orientation, forSize: number): SizeRequest {
  if (orientation === 'horizontal') {
    return forSize < 0 ? target.getPreferredWidth() : target.getPreferredWidthForHeight(forSize);
  }
  return forSize < 0 ? target.getPreferredHeight() : target.getPreferredHeightForWidth(forSize);
}

/** A control's answers about its size, remembered until it changes. Containers ask here, which keeps layout linear. */
export class SizeCache {
  readonly #target: Measurable;
  readonly #answers = new Map<string, unknown>();
  #flushed = false;

  /** @internal */
  constructor(target: Measurable) {
    this.#target = target;
  }

  /** The control's request mode. */
  mode(): SizeRequestMode {
    return this.#remember('mode', () => this.#target.getRequestMode());
  }

  /** The request along one axis, given the size along the other. Sizes are whole, and natural is at least minimum. */
  request(orientation: Orientation, forSize: number = ANY_SIZE): SizeRequest {
    const given = forSize < 0 || this.mode() === 'constant-size' ? ANY_SIZE : forSize;
    return this.#remember(`${orientation}${given}`, () => {
      const request = askSize(this.#target, orientation, given);
      const minimum = Math.max(0, Math.ceil(request.minimum));
      return { minimum, natural: Math.max(minimum, Math.ceil(request.natural)) };
    });
  }

  /** What `computeSize` says for these hints. */
  preferred(wHint: number = ANY_SIZE, hHint: number = ANY_SIZE): Point {
    const { x, y } = this.#remember(`${wHint} ${hHint}`, () => {
      const changed = this.#flushed;
      this.#flushed = false;
      return this.#target.computeSize(wHint, hHint, changed);
    });
    return new Point(Math.ceil(x), Math.ceil(y));
  }

  /** What `computeExpand` says. */
  expands(orientation: Orientation): boolean {
    return this.#remember(orientation, () => this.#target.computeExpand(orientation));
  }

  /** @internal Forgets the answers. */
  clear(): void {
    this.#answers.clear();
  }

  /** @internal Forgets the answers, and has the next `computeSize` drop whatever the control keeps for itself. */
  flush(): void {
    this.clear();
    this.#flushed = true;
  }

  #remember<T>(question: string, ask: () => T): T {
    if (this.#answers.has(question)) return this.#answers.get(question) as T;
    const answer = ask();
    if (this.#answers.size >= MOST_ENTRIES) this.#answers.clear();
    this.#answers.set(question, answer);
    return answer;
  }
}

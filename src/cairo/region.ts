import { EMPTY_RECT, isEmptyRect, type Rect } from '../protocol/geometry';
import { CairoError, checkFinite } from './errors';

/** How a rectangle lies to a region. */
export const RegionOverlap = { IN: 0, OUT: 1, PART: 2 } as const;
export type RegionOverlap = (typeof RegionOverlap)[keyof typeof RegionOverlap];

/** Rows that all look the same: inside from the first edge to the second, from the third to the fourth, and so on. */
interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly edges: readonly number[];
}

/** Whether a point is in the result, from whether it is in each operand. */
type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

const UNION: Rule = (a, b) => a || b;
const INTERSECT: Rule = (a, b) => a && b;
const SUBTRACT: Rule = (a, b) => a && !b;
const XOR: Rule = (a, b) => a !== b;
const NO_EDGES: readonly number[] = [];

function bandsOf(rect: Rect): Band[] {
  checkFinite(rect.x + rect.y + rect.width + rect.height, "A rectangle's x, y, width and height");
  return isEmptyRect(rect) ? [] : [{ top: rect.y, bottom: rect.y + rect.height, edges: [rect.x, rect.x + rect.width] }];
}

function sameEdges(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((edge, index) => edge === b[index]);
}

function combineEdges(a: readonly number[], b: readonly number[], rule: Rule): readonly number[] {
  if (b.length === 0) return rule(true, false) ? a : NO_EDGES;
  if (a.length === 0) return rule(false, true) ? b : NO_EDGES;
  const edges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const x = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === x) i++;
    if (b[j] === x) j++;
    // After an odd number of edges a point is inside.
    if (rule(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

/** The first row after `y` at which a band starts or ends. */
function nextChange(band: Band | undefined, y: number): number {
  if (!band) return Infinity;
  return band.top > y ? band.top : band.bottom;
}

function combine(first: readonly Band[], second: readonly Band[], rule: Rule): Band[] {
  const bands: Band[] = [];
  for (let i = 0, j = 0, top = -Infinity; i < first.length || j < second.length;) {
    const a = first[i];
    const b = second[j];
    const bottom = Math.min(nextChange(a, top), nextChange(b, top));
    const edges = combineEdges(a && a.top <= top ? a.edges : NO_EDGES, b && b.top <= top ? b.edges : NO_EDGES, rule);
    const last = bands.at(-1);
    if (last?.bottom === top && sameEdges(last.edges, edges))
      bands[bands.length - 1] = { top: last.top, bottom, edges };
    else if (edges.length > 0) bands.push({ top, bottom, edges });
    if (a?.bottom === bottom) i++;
    if (b?.bottom === bottom) j++;
    top = bottom;
  }
  return bands;
}

/** The index of the first band that ends below `y`, or the count of bands. */
function firstBelow(bands: readonly Band[], y: number): number {
  let [low, high] = [0, bands.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((bands[middle] as Band).bottom > y) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The range of the bands that overlap or touch the rows of `others`. */
function nearTo(others: readonly Band[], bands: readonly Band[]): [start: number, end: number] {
  const [first, last] = [others[0], others.at(-1)];
  if (!first || !last) return [0, 0];
  return [Math.max(0, firstBelow(bands, first.top) - 1), firstBelow(bands, last.bottom) + 1];
}

/** Halves are joined, since adding rectangles one by one would take quadratic time. */
function unionOf(rects: readonly Rect[]): Band[] {
  if (rects.length < 2) return rects.flatMap(bandsOf);
  const half = rects.length >> 1;
  return combine(unionOf(rects.slice(0, half)), unionOf(rects.slice(half)), UNION);
}

/** A set of pixels, kept as the rectangles of horizontal bands. Equal sets have equal rectangles. */
export class Region {
  #bands: readonly Band[] = [];
  #rectangles: readonly Rect[] | undefined;

  /** An empty region, or the union of some rectangles. */
  constructor(rectangles: Rect | readonly Rect[] = []) {
    this.#bands = unionOf('width' in rectangles ? [rectangles] : rectangles);
  }

  /** Adds another region. */
  union(other: Region): void {
    this.#apply(other.#bands, UNION);
  }

  /** Takes another region away. */
  subtract(other: Region): void {
    this.#apply(other.#bands, SUBTRACT);
  }

  /** Keeps what is also in another region. */
  intersect(other: Region): void {
    this.#apply(other.#bands, INTERSECT);
  }

  /** Keeps what is in exactly one of the two regions. */
  xor(other: Region): void {
    this.#apply(other.#bands, XOR);
  }

  /** Adds a rectangle. */
  unionRectangle(rect: Rect): void {
    this.#apply(bandsOf(rect), UNION);
  }

  /** Takes a rectangle away. */
  subtractRectangle(rect: Rect): void {
    this.#apply(bandsOf(rect), SUBTRACT);
  }

  /** Keeps what is also in a rectangle. */
  intersectRectangle(rect: Rect): void {
    this.#apply(bandsOf(rect), INTERSECT);
  }

  /** Keeps what is in exactly one of the region and a rectangle. */
  xorRectangle(rect: Rect): void {
    this.#apply(bandsOf(rect), XOR);
  }

  /** Moves the region. */
  translate(dx: number, dy: number): void {
    checkFinite(dx + dy, 'A distance');
    const move = (band: Band): Band => ({
      top: band.top + dy,
      bottom: band.bottom + dy,
      edges: band.edges.map((x) => x + dx),
    });
    this.#bands = this.#bands.map(move);
    this.#rectangles = undefined;
  }

  /** The smallest rectangle that holds the region. It is all zeros for an empty one. */
  getExtents(): Rect {
    const [first, last] = [this.#bands[0], this.#bands.at(-1)];
    if (!first || !last) return EMPTY_RECT;
    let [left, right] = [Infinity, -Infinity];
    for (const { edges } of this.#bands) {
      left = Math.min(left, edges[0] as number);
      right = Math.max(right, edges.at(-1) as number);
    }
    return { x: left, y: first.top, width: right - left, height: last.bottom - first.top };
  }

  /** Whether it holds no pixel. */
  isEmpty(): boolean {
    return this.#bands.length === 0;
  }

  /** Whether both hold the same pixels. */
  equal(other: Region): boolean {
    return combine(this.#bands, other.#bands, XOR).length === 0;
  }

  /** A region with the same pixels, which changes on its own. */
  copy(): Region {
    const copy = new Region();
    copy.#bands = this.#bands;
    return copy;
  }

  /** Whether it holds a point. Left and top edges are inside; right and bottom edges are not. */
  containsPoint(x: number, y: number): boolean {
    const band = this.#bands[firstBelow(this.#bands, y)];
    return band !== undefined && band.top <= y && band.edges.findIndex((edge) => edge > x) % 2 === 1;
  }

  /** Whether a rectangle is wholly inside, wholly outside or partly inside. Compare it with `RegionOverlap`. */
  containsRectangle(rect: Rect): RegionOverlap {
    const bands = bandsOf(rect);
    const near = this.#bands.slice(...nearTo(bands, this.#bands));
    if (combine(bands, near, INTERSECT).length === 0) return RegionOverlap.OUT;
    return combine(bands, near, SUBTRACT).length === 0 ? RegionOverlap.IN : RegionOverlap.PART;
  }

  /** How many rectangles it takes. */
  numRectangles(): number {
    return this.rectangles().length;
  }

  /** One of its `rectangles`. */
  getRectangle(index: number): Rect {
    const rect = this.rectangles()[index];
    if (rect) return rect;
    throw new CairoError('INVALID_INDEX', `The region has ${this.numRectangles()} rectangles, and none at ${index}`);
  }

  /** Its rectangles, which do not overlap, from the top down and then from left to right. */
  rectangles(): readonly Rect[] {
    if (this.#rectangles) return this.#rectangles;
    const rectangles: Rect[] = [];
    for (const { top, bottom, edges } of this.#bands) {
      for (let index = 0; index < edges.length; index += 2) {
        const x = edges[index] as number;
        rectangles.push({ x, y: top, width: (edges[index + 1] as number) - x, height: bottom - top });
      }
    }
    return (this.#rectangles = rectangles);
  }

  /** Only the rows near the operand are worked out again, so a large region can be built piece by piece. */
  #apply(operand: readonly Band[], rule: Rule): void {
    const bands = this.#bands;
    const [start, end] = nearTo(operand, bands);
    const changed = combine(bands.slice(start, end), operand, rule);
    this.#bands = rule(true, false) ? bands.slice(0, start).concat(changed, bands.slice(end)) : changed;
    this.#rectangles = undefined;
  }
}

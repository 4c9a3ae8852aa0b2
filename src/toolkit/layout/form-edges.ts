import type { Control } from '../core/control';
import { SWT } from '../core/swt';
import { along, largest, type Span } from './axis';
import { checkDenominator, type FormAttachment } from './form-data';
import type { Orientation, SizeRequest } from './size-request';

/** A child along one axis. */
export interface FormItem {
  readonly control: Control;
  readonly attachments: readonly [start: FormAttachment | null, end: FormAttachment | null];
  readonly request: SizeRequest;
}

/** A position that moves with the size of the form: `share` of that size, and `offset` more. */
interface Position {
  readonly share: number;
  readonly offset: number;
}

/** One side of a child. */
interface Edge {
  readonly item: FormItem;
  readonly side: 0 | 1;
  /** Null until the edge's turn begins. Until that ends, it is where the edge would lie if nothing were attached. */
  position: Position | null;
}

type Edges = readonly [start: Edge, end: Edge];

/** How an edge's position follows from those of other edges. */
interface Rule {
  readonly inputs: readonly Edge[];
  readonly apply: (...positions: Position[]) => Position;
}

/** Shares are fractions of small whole numbers, so anything this close to a whole number is one. */
const ROUNDING_ERROR = 1e-7;

const truncate = (value: number): number => Math.trunc(value + Math.sign(value) * ROUNDING_ERROR);
const isZero = (value: number): boolean => Math.abs(value) < ROUNDING_ERROR;
const moved = ({ share, offset }: Position, distance: number): Position => ({ share, offset: offset + distance });
const constantRule = (position: Position): Rule => ({ inputs: [], apply: () => position });

/** The sides of a form's children along one axis, each as a function of the form's size. */
export class FormEdges {
  readonly #edges = new Map<Control, Edges>();
  readonly #spacing: number;
  /** The alignments that name the start and the end of a sibling. */
  readonly #sideNames: readonly [number, number];

  constructor(items: readonly FormItem[], orientation: Orientation, spacing: number) {
    this.#spacing = spacing;
    this.#sideNames = along<[number, number]>(orientation, [SWT.LEFT, SWT.RIGHT], [SWT.TOP, SWT.BOTTOM]);
    for (const item of items) {
      this.#edges.set(item.control, [
        { item, side: 0, position: null },
        { item, side: 1, position: null },
      ]);
    }
    for (const edges of this.#edges.values()) for (const edge of edges) this.#resolve(edge);
  }

  /** The size of the form at which every child is inside, and those attached at both sides have what they request. */
  request(): SizeRequest {
    const extent = (field: keyof SizeRequest, round: (size: number) => number): number =>
      largest([...this.#edges.values()].map((edges) => round(sizeNeeded(edges, edges[0].item.request[field]))));
    // SWT rounds the preferred size down, which may leave it a pixel below the minimum.
    return {
      minimum: extent('minimum', (size) => Math.ceil(size - ROUNDING_ERROR)),
      natural: extent('natural', truncate),
    };
  }

  /** A child's stretch of `area`. */
  spanIn(area: Span, control: Control): Span {
    const [start, end] = positionsOf(this.#edges.get(control) as Edges);
    const at = ({ share, offset }: Position): number => truncate(share * Math.max(0, area.size)) + offset;
    return { start: area.start + at(start), size: Math.max(0, at(end) - at(start)) };
  }

  /** Depth first, on a stack of its own, since a chain of attachments may be longer than the call stack is deep. */
  #resolve(root: Edge): void {
    const stack: { edge: Edge; rule: Rule }[] = [];
    const begin = (edge: Edge): void => {
      // A circle of attachments ends where it meets this.
      edge.position = { share: 0, offset: edge.side * edge.item.request.natural };
      stack.push({ edge, rule: this.#ruleFor(edge) });
    };
    if (!root.position) begin(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { inputs, apply } = top.rule;
      const waiting = inputs.find(({ position }) => position === null);
      if (waiting) {
        begin(waiting);
      } else {
        top.edge.position = apply(...inputs.map(({ position }) => position as Position));
        stack.pop();
      }
    }
  }

  #ruleFor({ item, side }: Edge): Rule {
    const otherSide = side === 0 ? 1 : 0;
    const inward = side === 0 ? 1 : -1;
    const size = item.request.natural;
    const attachment = item.attachments[side];
    if (!attachment) {
      if (!item.attachments[otherSide]) return constantRule({ share: 0, offset: side * size });
      const own = this.#edges.get(item.control) as Edges;
      return { inputs: [own[otherSide]], apply: (other) => moved(other, -inward * size) };
    }
    const { control, numerator, denominator, offset, alignment } = attachment;
    const sibling = control && this.#edges.get(control);
    if (!sibling) return constantRule({ share: numerator / checkDenominator(denominator), offset });
    if (alignment === this.#sideNames[side]) return { inputs: [sibling[side]], apply: (same) => moved(same, offset) };
    if (alignment !== SWT.CENTER) {
      return { inputs: [sibling[otherSide]], apply: (facing) => moved(facing, offset + inward * this.#spacing) };
    }
    return {
      inputs: [sibling[side], sibling[otherSide]],
      apply: (same, facing) => ({
        share: (same.share + facing.share) / 2,
        offset: same.offset + Math.trunc((facing.offset - same.offset - inward * size) / 2),
      }),
    };
  }
}

/** A free side is derived afresh, since within a circle it was worked out before the attached one was final. */
function positionsOf(edges: Edges): [Position, Position] {
  const { attachments, request } = edges[0].item;
  const [start, end] = [edges[0].position as Position, edges[1].position as Position];
  if (!attachments[1]) return [start, moved(start, request.natural)];
  return [attachments[0] ? start : moved(end, -request.natural), end];
}

/** The size of the form that one child needs, if it is to be `size` long. */
function sizeNeeded(edges: Edges, size: number): number {
  const [start, end] = positionsOf(edges);
  const stretch = end.share - start.share;
  if (!isZero(stretch)) return (size - (end.offset - start.offset)) / stretch;
  // The child's size is fixed, so all that matters is to keep it inside: its end if that can stick out, else its start.
  const watchesEnd = isZero(end.share) || (end.offset > 0 && !isZero(1 - end.share));
  return watchesEnd ? end.offset / (1 - end.share) : -start.offset / start.share;
}

/** A stretch of a sequence. `weight` is a second thing to count by, such as the line breaks in a stretch of text. */
export interface Piece {
  readonly length: number;
  readonly weight: number;
}

interface Branch<P extends Piece> extends Piece {
  readonly height: number;
  readonly left: Node<P>;
  readonly right: Node<P>;
}

type Node<P extends Piece> = P | Branch<P>;

/** A piece, with the length and the weight of all the pieces before it. */
export interface Located<P extends Piece> {
  readonly piece: P;
  readonly start: number;
  readonly weightBefore: number;
}

const isBranch = <P extends Piece>(node: Node<P>): node is Branch<P> => 'left' in node;
const heightOf = <P extends Piece>(node: Node<P>): number => (isBranch(node) ? node.height : 0);

function branch<P extends Piece>(left: Node<P>, right: Node<P>): Branch<P> {
  const height = Math.max(heightOf(left), heightOf(right)) + 1;
  return { length: left.length + right.length, weight: left.weight + right.weight, height, left, right };
}

/** Joins two trees whose heights differ by two at most. */
function balance<P extends Piece>(left: Node<P>, right: Node<P>): Node<P> {
  if (isBranch(left) && left.height > heightOf(right) + 1) {
    const inner = left.right;
    return isBranch(inner) && inner.height > heightOf(left.left)
      ? branch<P>(branch(left.left, inner.left), branch(inner.right, right))
      : branch<P>(left.left, branch(inner, right));
  }
  if (isBranch(right) && right.height > heightOf(left) + 1) {
    const inner = right.left;
    return isBranch(inner) && inner.height > heightOf(right.right)
      ? branch<P>(branch(left, inner.left), branch(inner.right, right.right))
      : branch<P>(branch(left, inner), right.right);
  }
  return branch(left, right);
}

function join<P extends Piece>(left: Node<P>, right: Node<P>): Node<P> {
  if (isBranch(left) && left.height > heightOf(right) + 1) return balance(left.left, join(left.right, right));
  if (isBranch(right) && right.height > heightOf(left) + 1) return balance(join(left, right.left), right.right);
  return branch(left, right);
}

function concat<P extends Piece>(left: Node<P> | null, right: Node<P> | null): Node<P> | null {
  return left && right ? join(left, right) : (left ?? right);
}

function build<P extends Piece>(pieces: readonly P[], from: number, to: number): Node<P> | null {
  if (to - from <= 1) return pieces[from] ?? null;
  const middle = (from + to) >> 1;
  return concat(build(pieces, from, middle), build(pieces, middle, to));
}

/** The pieces that lie wholly from `start` to `end`. */
function cut<P extends Piece>(node: Node<P> | null, start: number, end: number): Node<P> | null {
  if (!node || end <= 0 || start >= node.length) return null;
  if (start <= 0 && end >= node.length) return node;
  if (!isBranch(node)) return null;
  const middle = node.left.length;
  return concat(cut(node.left, start, end), cut(node.right, start - middle, end - middle));
}

/** A sequence of pieces that are not empty, in a balanced tree. Finding and replacing take logarithmic time. */
export class PieceTree<P extends Piece> {
  #root: Node<P> | null = null;

  get length(): number {
    return this.#root?.length ?? 0;
  }

  get weight(): number {
    return this.#root?.weight ?? 0;
  }

  /** Takes constant time, since nodes never change and both trees can share them. */
  clone(): PieceTree<P> {
    const copy = new PieceTree<P>();
    copy.#root = this.#root;
    return copy;
  }

  /** The piece that covers a position by either measure, or the nearest piece. Null if there are none. */
  find(measure: keyof Piece, position: number): Located<P> | null {
    let [node, start, weightBefore] = [this.#root, 0, 0];
    while (node && isBranch(node)) {
      const { left, right } = node;
      if (position < left[measure]) {
        node = left;
      } else {
        position -= left[measure];
        start += left.length;
        weightBefore += left.weight;
        node = right;
      }
    }
    return node && { piece: node, start, weightBefore };
  }

  /** Visits each piece that reaches between `start` and `end`, in order. */
  forEach(start: number, end: number, visit: (piece: P, pieceStart: number) => void): void {
    const walk = (node: Node<P>, at: number): void => {
      if (at >= end || at + node.length <= start) return;
      if (!isBranch(node)) return visit(node, at);
      walk(node.left, at);
      walk(node.right, at + node.left.length);
    };
    if (this.#root && start < end) walk(this.#root, 0);
  }

  /** Replaces the pieces from `start` to `end`, which must both be edges of pieces. */
  splice(start: number, end: number, pieces: readonly P[]): void {
    const before = concat(cut(this.#root, 0, start), build(pieces, 0, pieces.length));
    this.#root = concat(before, cut(this.#root, end, Infinity));
  }
}

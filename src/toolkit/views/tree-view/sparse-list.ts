/** What some rows add up to. */
export interface Extent {
  readonly rows: number;
  /** How many of the rows have been measured. */
  readonly measured: number;
  /** The height of those, in device pixels. */
  readonly pixels: number;
}

/** Turns an extent into a distance, such as a number of rows or of pixels. It must be linear. */
export type Ruler = (rows: number, measured: number, pixels: number) => number;

/** Where a value lies in a `SparseList`, however the rows before it change. */
export type Place = Node<Extent>;

/** A node of a treap. It stands for `gap` plain rows and then its own, and holds the sums of its subtree. */
class Node<T extends Extent> {
  readonly priority = Math.random();
  left: Node<T> | null = null;
  right: Node<T> | null = null;
  parent: Node<T> | null = null;
  span = 0;
  rows = 0;
  measured = 0;
  pixels = 0;

  constructor(
    public gap: number,
    public value: T,
  ) {
    this.sum();
  }

  sum(): this {
    const { left, right, gap, value } = this;
    if (left) left.parent = this;
    if (right) right.parent = this;
    this.span = spanOf(left) + gap + 1 + spanOf(right);
    this.rows = (left?.rows ?? 0) + gap + value.rows + (right?.rows ?? 0);
    this.measured = (left?.measured ?? 0) + value.measured + (right?.measured ?? 0);
    this.pixels = (left?.pixels ?? 0) + value.pixels + (right?.pixels ?? 0);
    return this;
  }

  /** The index of its own row, from the start of its subtree. */
  get index(): number {
    return spanOf(this.left) + this.gap;
  }
}

type Tree<T extends Extent> = Node<T> | null;

function spanOf(node: Tree<Extent>): number {
  return node?.span ?? 0;
}

function read(ruler: Ruler, extent: Extent | null): number {
  return extent ? ruler(extent.rows, extent.measured, extent.pixels) : 0;
}

/** The nodes before `index`, and the others. */
function split<T extends Extent>(node: Tree<T>, index: number): [Tree<T>, Tree<T>] {
  if (!node) return [null, null];
  if (index <= node.index) {
    const [before, after] = split(node.left, index);
    node.left = after;
    return [before, node.sum()];
  }
  const [before, after] = split(node.right, index - node.index - 1);
  node.right = before;
  return [node.sum(), after];
}

function join<T extends Extent>(first: Tree<T>, second: Tree<T>): Tree<T> {
  if (!first || !second) return first ?? second;
  if (first.priority > second.priority) {
    first.right = join(first.right, second);
    return first.sum();
  }
  second.left = join(first, second.left);
  return second.sum();
}

function widenFirstGap<T extends Extent>(node: Tree<T>, amount: number): Tree<T> {
  if (!node) return null;
  if (node.left) widenFirstGap(node.left, amount);
  else node.gap += amount;
  return node.sum();
}

/** Replaces the value at `index`, if there is one. */
function replace<T extends Extent>(node: Tree<T>, index: number, value: T): boolean {
  if (!node) return false;
  const own = node.index;
  if (index === own) node.value = value;
  else if (!replace(index < own ? node.left : node.right, index < own ? index : index - own - 1, value)) return false;
  node.sum();
  return true;
}

/**
 * An endless list of plain rows, of which a few hold a value. Only those cost memory, and every operation takes
 * time logarithmic in their number. A plain row has the extent of one unmeasured row.
 */
export class SparseList<T extends Extent> {
  #root: Tree<T> = null;

  get(index: number): T | undefined {
    for (let node = this.#root; node;) {
      const own = node.index;
      if (index === own) return node.value;
      node = index < own ? node.left : node.right;
      if (index > own) index -= own + 1;
    }
    return undefined;
  }

  /** Sets a row's value, or makes the row plain. */
  set(index: number, value: T | undefined): void {
    if (!value) return this.splice(index, 1, 1);
    if (!replace(this.#root, index, value)) this.fill(index, value);
  }

  /** Gives a plain row a value. */
  fill(index: number, value: T): Place {
    const [before, after] = split(this.#root, index);
    const node = new Node(index - spanOf(before), value);
    widenFirstGap(after, -node.span);
    this.#setRoot(join(join(before, node), after));
    return node;
  }

  /** The present index of a value that is still in the list. */
  indexOf(place: Place): number {
    let { index } = place;
    for (let node = place; node.parent; node = node.parent) {
      if (node.parent.right === node) index += node.parent.index + 1;
    }
    return index;
  }

  /** Replaces `removed` rows by `inserted` plain ones. */
  splice(start: number, removed: number, inserted: number): void {
    const [before, rest] = split(this.#root, start);
    const [gone, after] = split(rest, start + removed - spanOf(before));
    this.#setRoot(join(before, widenFirstGap(after, spanOf(gone) - removed + inserted)));
  }

  /** The sum of the rows before `index`. */
  extentBefore(index: number): Extent {
    const total = { rows: 0, measured: 0, pixels: 0 };
    const add = (extent: Extent | null): void => {
      total.rows += extent?.rows ?? 0;
      total.measured += extent?.measured ?? 0;
      total.pixels += extent?.pixels ?? 0;
    };
    for (let node = this.#root; node;) {
      if (index < spanOf(node.left)) {
        node = node.left;
        continue;
      }
      add(node.left);
      index -= spanOf(node.left);
      if (index <= node.gap) break;
      add(node.value);
      total.rows += node.gap;
      index -= node.gap + 1;
      node = node.right;
    }
    total.rows += index;
    return total;
  }

  /** The index of the row whose extent covers `distance`. */
  indexAt(distance: number, ruler: Ruler): number {
    const plain = ruler(1, 0, 0);
    let index = 0;
    for (let node = this.#root; node;) {
      const left = read(ruler, node.left);
      if (distance < left) {
        node = node.left;
        continue;
      }
      distance -= left;
      index += spanOf(node.left);
      if (distance < node.gap * plain) break;
      distance -= node.gap * plain + read(ruler, node.value);
      index += node.gap;
      if (distance < 0) return index;
      index++;
      node = node.right;
    }
    return index + Math.floor(distance / plain);
  }

  /** The rows from `start` to before `end` that hold a value, in order. `wanted` prunes by the sums of many. */
  entries(start = 0, end = Infinity, wanted: (extent: Extent) => boolean = () => true): [index: number, value: T][] {
    const found: [number, T][] = [];
    const visit = (node: Tree<T>, base: number): void => {
      if (!node || base >= end || base + node.span <= start || !wanted(node)) return;
      const index = base + node.index;
      visit(node.left, base);
      if (index >= start && index < end && wanted(node.value)) found.push([index, node.value]);
      visit(node.right, index + 1);
    };
    visit(this.#root, 0);
    return found;
  }

  /** A parent left over from before would keep removed values alive. */
  #setRoot(root: Tree<T>): void {
    this.#root = root;
    if (root) root.parent = null;
  }
}

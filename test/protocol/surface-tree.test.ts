import { expect, test } from 'vitest';
import { WINDOW_SURFACE } from '../../src/protocol/frame';
import { SurfaceTree } from '../../src/protocol/surface-tree';

/** 1 holds 2 and 3, and 2 holds 4. Each surface is its own id. */
function createTree() {
  const tree = new SurfaceTree<number>();
  const place = (id: number, parent: number, width = 1) =>
    tree.place({ op: 'place', id, parent, bounds: { x: 0, y: 0, width, height: 1 }, originX: 0, originY: 0 }, () => id);
  [WINDOW_SURFACE, 1, 1, 2].forEach((parent, index) => place(index + 1, parent));
  return { tree, place };
}

test('placing a surface again keeps its place in the stack', () => {
  const { tree, place } = createTree();
  tree.stack({ op: 'stack', id: 1, children: [3, 2] });
  place(3, 1);
  expect(tree.childrenOf(1)).toEqual([3, 2]);
});

test('removing a surface takes its descendants, but not one that has moved out', () => {
  const { tree, place } = createTree();
  place(5, 2);
  place(4, 3);
  expect(tree.remove(2)).toEqual([5, 2]);
  expect(tree.childrenOf(1)).toEqual([3]);
  expect(tree.remove(WINDOW_SURFACE)).toEqual([4, 3, 1]);
  expect(tree.size).toBe(0);
});

test('a frame that breaks the protocol is refused with the cause', () => {
  const { tree, place } = createTree();
  expect(() => place(6, 9)).toThrow('surface 9, which is not placed');
  expect(() => place(6, 1, 0)).toThrow('no area');
  expect(() => tree.stack({ op: 'stack', id: 1, children: [4] })).toThrow('without being placed there');
});

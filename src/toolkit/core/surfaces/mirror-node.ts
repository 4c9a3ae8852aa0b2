import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';

/** The description of a right-to-left control, with its rectangles counted from the left as the renderer needs. */
export function mirrorNode<Node extends AccessibleNode>(node: Node, width: number): Node {
  const flip = (rect: Rect): Rect => ({
    x: width - rect.x - rect.width,
    y: rect.y,
    width: rect.width,
    height: rect.height,
  });
  return {
    ...node,
    text: node.text && { ...node.text, caret: flip(node.text.caret) },
    parts: node.parts?.map((part) => ({ ...mirrorNode(part, width), bounds: flip(part.bounds) })),
  };
}

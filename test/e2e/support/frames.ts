import type { AccessibleNode, AccessibleText } from '../../../src/protocol/accessibility';
import type { SurfaceOperation } from '../../../src/protocol/frame';
import type { Rect } from '../../../src/protocol/geometry';

export const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });

/** Places and describes a surface. */
export function control(id: number, parent: number, bounds: Rect, node: AccessibleNode | null): SurfaceOperation[] {
  return [
    { op: 'place', id, parent, bounds, originX: 0, originY: 0 },
    { op: 'describe', id, node },
  ];
}

/** Surface 2 as a text box named Notes. */
export function textBox(text: Partial<AccessibleText> = {}): SurfaceOperation[] {
  const defaults = { value: '', selectionStart: 0, selectionEnd: 0, caret: rect(4, 4, 1, 16), multiline: true };
  return control(2, 1, rect(20, 20, 300, 200), { role: 'textbox', name: 'Notes', text: { ...defaults, ...text } });
}

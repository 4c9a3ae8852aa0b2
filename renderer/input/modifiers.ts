import { Modifier } from '../../src/protocol/input';

export function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: MouseEvent | KeyboardEvent): number {
  return (
    (shiftKey ? Modifier.SHIFT : 0) |
    (ctrlKey ? Modifier.CONTROL : 0) |
    (altKey ? Modifier.ALT : 0) |
    (metaKey ? Modifier.META : 0)
  );
}

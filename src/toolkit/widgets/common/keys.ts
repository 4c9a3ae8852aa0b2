import type { Control } from '../../core/control';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import type { Orientation } from '../../layout/size-request';

/** Whether no modifier but Shift is down, so that the key is no shortcut. */
export function isPlainKey({ stateMask }: KeyFields): boolean {
  return (stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) === 0;
}

/** Whether the key is either of the two Enter keys. */
export function isEnter({ keyCode }: KeyFields): boolean {
  return keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR;
}

/** Which way an arrow key points along an axis, in the control's coordinates. It is 0 for any other key. */
export function arrowStep(control: Control, { keyCode }: KeyFields, axis: Orientation): -1 | 0 | 1 {
  const [left, right] = [SWT.ARROW_LEFT, SWT.ARROW_RIGHT];
  const across = control.$surface.mirrored ? [right, left] : [left, right];
  const [back, forward] = axis === 'horizontal' ? across : [SWT.ARROW_UP, SWT.ARROW_DOWN];
  return keyCode === forward ? 1 : keyCode === back ? -1 : 0;
}

/** The choice that is `step` places from `current`, going round at the ends. From none, it is the first or the last. */
export function cycle<T>(choices: readonly T[], current: T | null, step: 1 | -1): T | undefined {
  const index = current === null ? -1 : choices.indexOf(current);
  return index < 0 ? choices.at(step > 0 ? 0 : -1) : choices.at((index + step) % choices.length);
}

/** Where an arrow along `axis`, Home or End leads among `choices`. It is undefined for any other key. */
export function choiceForKey<T>(
  control: Control,
  event: KeyFields,
  axis: Orientation,
  choices: readonly T[],
  current: T | null,
): T | undefined {
  if (!isPlainKey(event)) return undefined;
  if (event.keyCode === SWT.HOME) return choices[0];
  if (event.keyCode === SWT.END) return choices.at(-1);
  const step = arrowStep(control, event, axis);
  return step === 0 ? undefined : cycle(choices, current, step);
}

import type { PointerMessage, RendererMessage } from '../../src/protocol/input';
import { LIMITS } from '../../src/protocol/validation';
import { sourceOf } from '../mirror/source';
import { PLATFORM } from '../platform';
import { modifiersOf } from './modifiers';

/** For a wheel that counts in lines. Three of them are Chromium's 120 pixels a notch. */
const LINE_PIXELS = 40;

const SECONDARY_BUTTON = 3;

/** Chromium makes up a press with such an id for a screen reader's click, where no pointer is. */
const isMadeUp = (event: PointerEvent): boolean => event.pointerId < 0;

function wheelDeltas(event: WheelEvent, root: HTMLElement): { deltaX: number; deltaY: number } {
  const { deltaMode, shiftKey } = event;
  const unit = [1, LINE_PIXELS, root.clientHeight][deltaMode] ?? 1;
  const deltaX = event.deltaX * unit;
  const deltaY = event.deltaY * unit;
  // macOS has turned it sideways already.
  return shiftKey && deltaX === 0 ? { deltaX: deltaY, deltaY: 0 } : { deltaX, deltaY };
}

/**
 * Reports the pointer over `root`. Pointer events give exact positions and the capture. Mouse events give what those
 * lack: the system's own count of clicks, and a second button while the first is down.
 */
export function listenToPointer(
  root: HTMLElement,
  send: (message: RendererMessage) => void,
  onPress: () => void,
): void {
  let position = { x: 0, y: 0 };
  let madeUp = false;
  /** Whether the next `click` event comes of a press that was reported. */
  let clickExpected = false;
  /** The reported button for each of the DOM's that is down. */
  const pressed = new Map<number, number>();

  const track = ({ clientX, clientY }: MouseEvent): void => {
    const { left, top } = root.getBoundingClientRect();
    position = { x: clientX - left, y: clientY - top };
  };
  const report = (action: PointerMessage['action'], event: MouseEvent, button = 0): void => {
    const clickCount = button === 0 ? 0 : Math.min(Math.max(1, event.detail), LIMITS.clickCount);
    send({ type: 'pointer', action, ...position, button, clickCount, modifiers: modifiersOf(event) });
  };
  const cancel = (event: MouseEvent): void => {
    if (pressed.size > 0) report('cancel', event);
    pressed.clear();
  };

  root.addEventListener('pointerdown', (event) => {
    madeUp = isMadeUp(event);
    if (madeUp) return;
    track(event);
    if (event.isTrusted) root.setPointerCapture(event.pointerId);
  });
  root.addEventListener('pointermove', (event) => {
    madeUp = false;
    track(event);
    // The release went elsewhere, such as to a native dialog that the press opened.
    if (event.buttons === 0) cancel(event);
    if (event.button < 0) report('move', event);
  });
  root.addEventListener('pointerup', track);
  root.addEventListener('pointercancel', cancel);
  root.addEventListener('pointerleave', (event) => {
    track(event);
    report('leave', event);
  });

  root.addEventListener('mousedown', (event) => {
    // The toolkit alone moves the focus and the selection.
    event.preventDefault();
    if (madeUp || event.button > 4) return;
    const button = PLATFORM === 'mac' && event.ctrlKey && event.button === 0 ? SECONDARY_BUTTON : event.button + 1;
    pressed.set(event.button, button);
    onPress();
    report('down', event, button);
  });
  root.addEventListener('mouseup', (event) => {
    const button = pressed.get(event.button);
    if (button === undefined) return;
    pressed.delete(event.button);
    clickExpected = event.button === 0;
    report('up', event, button);
  });
  root.addEventListener('click', (event) => {
    const source = sourceOf(event.target);
    // A script's or a screen reader's click has no count, or follows a press that was made up.
    if (source && (event.detail === 0 || !clickExpected)) send({ type: 'action', action: 'click', ...source });
    clickExpected = madeUp = false;
  });

  root.addEventListener(
    'wheel',
    (event) => {
      track(event);
      send({ type: 'wheel', ...position, ...wheelDeltas(event, root), modifiers: modifiersOf(event) });
    },
    { passive: true },
  );
}

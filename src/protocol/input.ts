/** The bits of a message's `modifiers`. */
export const Modifier = { SHIFT: 1, CONTROL: 2, ALT: 4, META: 8 } as const;

/** The window's content size in logical pixels, which need not be whole, and the device pixels to each. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
}

/** The renderer holds nothing: it has just started, was reloaded or lost a canvas. The next frame is a reset. */
export interface ReadyMessage extends Viewport {
  readonly type: 'ready';
}

export interface ViewportMessage extends Viewport {
  readonly type: 'viewport';
}

/** The frame is drawn, and the renderer can take the next. */
export interface AckMessage {
  readonly type: 'ack';
  readonly frame: number;
}

/** Positions are in the window's logical pixels. While a button is held they may lie outside it. */
export interface PointerMessage {
  readonly type: 'pointer';
  /** `cancel` ends a drag whose release will never arrive. */
  readonly action: 'down' | 'up' | 'move' | 'leave' | 'cancel';
  readonly x: number;
  readonly y: number;
  /** The button that changed: 1 is primary, 2 middle, 3 secondary, 4 back, 5 forward, and 0 none. */
  readonly button: number;
  /** 1 for a single click, 2 for a double click and so on; 0 unless the action is `down` or `up`. */
  readonly clickCount: number;
  readonly modifiers: number;
}

export interface WheelMessage {
  readonly type: 'wheel';
  readonly x: number;
  readonly y: number;
  /** Logical pixels, positive towards the end of the content. */
  readonly deltaX: number;
  readonly deltaY: number;
  readonly modifiers: number;
}

/**
 * A key that no input method took. If `key` is one character and neither Control nor Meta is in `modifiers`, that
 * character is typed, and no text message follows. A character made with AltGr or macOS's Option has neither
 * Control nor Alt in `modifiers`.
 */
export interface KeyMessage {
  readonly type: 'key';
  readonly action: 'down' | 'up';
  /** As in the DOM's KeyboardEvent. */
  readonly key: string;
  readonly code: string;
  readonly repeat: boolean;
  readonly modifiers: number;
}

/** Text that no single key typed: a finished composition, a dead key's result, dictation. It ends any composition. */
export interface TextMessage {
  readonly type: 'text';
  readonly text: string;
}

/** An input method's unfinished text, which replaces the last. Empty text cancels the composition. */
export interface CompositionMessage {
  readonly type: 'composition';
  readonly text: string;
  readonly caret: number;
}

/** Assistive technology acts on an element of the mirror, without a pointer. */
export interface ActionMessage {
  readonly type: 'action';
  readonly action: 'focus' | 'click';
  readonly surface: number;
  /** The key of a part, or null for the control itself. */
  readonly part: string | null;
}

/** What another program's drag holds. What it lacks is empty. */
export interface DragContents {
  /** Absolute paths. */
  readonly files: readonly string[];
  readonly url: string;
  readonly html: string;
  readonly text: string;
}

export type DragFormat = keyof DragContents;

/** Another program's drag is over the window. The window's cursor answers it: `no-drop` refuses. */
export interface DragMessage {
  readonly type: 'drag';
  readonly action: 'over' | 'leave' | 'drop';
  readonly x: number;
  readonly y: number;
  readonly modifiers: number;
  readonly formats: readonly DragFormat[];
  /** Only a drop has them. */
  readonly contents: DragContents | null;
}

/** All that a renderer can say about one window. */
export type RendererMessage =
  | ReadyMessage
  | ViewportMessage
  | AckMessage
  | PointerMessage
  | WheelMessage
  | DragMessage
  | KeyMessage
  | TextMessage
  | CompositionMessage
  | ActionMessage;

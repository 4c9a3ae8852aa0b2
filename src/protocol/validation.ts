import type { DragContents, DragFormat, RendererMessage } from './input';
import {
  boolean,
  integer,
  INVALID,
  list,
  nullable,
  number,
  oneOf,
  record,
  string,
  variant,
  type Parser,
} from './schema';

/** What a renderer's message may hold. Lengths are in UTF-16 code units, and distances in logical pixels. */
export const LIMITS = {
  /** A browser zoomed all the way out on an ordinary screen, and all the way in on a dense one. */
  minScale: 0.2,
  maxScale: 20,
  /** No canvas can be larger. */
  windowSize: 32_767,
  /** Of a position or a wheel's movement, either way. */
  distance: 1_000_000,
  clickCount: 1000,
  keyName: 64,
  text: 1_048_576,
  composition: 4096,
  /** A key may hold a file's path. */
  partKey: 32_768,
  path: 32_768,
  droppedFiles: 100_000,
} as const;

export const parseId = integer(0, Number.MAX_SAFE_INTEGER);
export const parseDistance = number(-LIMITS.distance, LIMITS.distance);
export const parseSize = number(0, LIMITS.windowSize);
export const VIEWPORT_FIELDS = { width: parseSize, height: parseSize, scale: number(LIMITS.minScale, LIMITS.maxScale) };

const modifiers = integer(0, 15);
const position = { x: parseDistance, y: parseDistance };

const dragContents = record<DragContents>({
  files: list(string(LIMITS.path), LIMITS.droppedFiles),
  url: string(LIMITS.text),
  html: string(LIMITS.text),
  text: string(LIMITS.text),
});

const parseFields = variant<RendererMessage>({
  ready: VIEWPORT_FIELDS,
  viewport: VIEWPORT_FIELDS,
  ack: { frame: parseId },
  pointer: {
    action: oneOf('down', 'up', 'move', 'leave', 'cancel'),
    ...position,
    button: integer(0, 5),
    clickCount: integer(0, LIMITS.clickCount),
    modifiers,
  },
  wheel: { ...position, deltaX: parseDistance, deltaY: parseDistance, modifiers },
  drag: {
    action: oneOf('over', 'leave', 'drop'),
    ...position,
    modifiers,
    formats: list(oneOf<DragFormat>('files', 'url', 'html', 'text'), 4),
    contents: nullable(dragContents),
  },
  key: {
    action: oneOf('down', 'up'),
    key: string(LIMITS.keyName),
    code: string(LIMITS.keyName),
    repeat: boolean,
    modifiers,
  },
  text: { text: string(LIMITS.text) },
  composition: { text: string(LIMITS.composition), caret: integer(0, LIMITS.composition) },
  action: { action: oneOf('focus', 'click'), surface: parseId, part: nullable(string(LIMITS.partKey)) },
});

function isConsistent(message: RendererMessage): boolean {
  if (message.type === 'composition') return message.caret <= message.text.length;
  if (message.type === 'drag') return (message.action === 'drop') === (message.contents !== null);
  if (message.type !== 'pointer') return true;
  const pressOrRelease = message.action === 'down' || message.action === 'up';
  return pressOrRelease ? message.button > 0 && message.clickCount > 0 : message.clickCount === 0;
}

export const rendererMessage: Parser<RendererMessage> = (value) => {
  const message = parseFields(value);
  return message !== INVALID && isConsistent(message) ? message : INVALID;
};

/** A clean copy of a message from a renderer, or null if it is malformed or past a limit. It never throws. */
export function parseRendererMessage(value: unknown): RendererMessage | null {
  const message = rendererMessage(value);
  return message === INVALID ? null : message;
}

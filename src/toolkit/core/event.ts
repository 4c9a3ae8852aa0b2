import type { GC } from '../graphics/gc';
import { Rectangle } from '../graphics/rectangle';
import type { Display } from './display';
import type { Widget } from './widget';

/** What a listener receives. Each type of event fills in the fields that it has a use for. */
export class Event {
  /** One of SWT's event types. A listener sets it to `SWT.None` to keep the event from later listeners. */
  type = 0;
  /** Null until the event is sent. */
  display: Display = null as never;
  /** Null until the event is sent, and in the display's own events. */
  widget: Widget = null as never;
  /** Only in paint events. It is disposed once the listeners return. */
  gc: GC = null as never;
  /** The item, such as a tab or a row, that the event is about. */
  item: Widget | null = null;
  /** Milliseconds since the program started. */
  time = 0;
  detail = 0;
  index = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** Clicks in a row, or the lines that a wheel turned, positive towards the start of the content. */
  count = 0;
  /** How far a wheel turned, in pixels, positive towards the end of the content. */
  delta = 0;
  /** 1 is the primary button, 2 the middle one and 3 the secondary one. */
  button = 0;
  /** What a key types, or an empty string. */
  character = '';
  /** A constant such as `SWT.ARROW_UP` or `SWT.CR`, or the lower-case code point of the key's character. */
  keyCode = 0;
  /** Whether the key is being held down, and this is not its first event. */
  repeat = false;
  /** The modifiers and buttons that were down. */
  stateMask = 0;
  start = 0;
  end = 0;
  text: string | null = null;
  /** A listener clears it to cancel what the widget would do. */
  doit = true;
  data: unknown = null;

  /** `x`, `y`, `width` and `height` as a rectangle. */
  getBounds(): Rectangle {
    return Rectangle.from(this);
  }

  /** Sets `x`, `y`, `width` and `height`. */
  setBounds({ x, y, width, height }: Rectangle): void {
    Object.assign(this, { x, y, width, height });
  }
}

/** The fields with which an event is sent. */
export type EventFields = Partial<Omit<Event, 'getBounds' | 'setBounds'>>;

/** A function that hears events. What it throws, or rejects with, goes to the display's error handler. */
export type EventHandler<E = Event> = (event: E) => unknown;

/** As a method it also stands for a function that takes the whole `Event`, which is what arrives at run time. */
interface ListenerObject<E> {
  handleEvent(event: E): unknown;
}

/** What `addListener` takes: a function, or an object as in Java. */
export type Listener<E = Event> = ListenerObject<E>['handleEvent'] | ListenerObject<E>;

export function createEvent(fields: EventFields = {}): Event {
  return Object.assign(new Event(), fields);
}

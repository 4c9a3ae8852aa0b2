import { ApplicationData, type DataArguments } from './application-data';
import type { Display } from './display';
import { checkNotDisposed, fail, required } from './errors';
import { createEvent, Event, type EventFields, type EventHandler, type Listener } from './event';
import type { ListenerOf } from './event-map';
import { EventTable } from './event-table';
import { SWT } from './swt';
import { DISPOSE_METHODS, type DisposeListener, type ListenerMethods, untypedListeners } from './typed-listeners';

/** The root of everything on screen: it has style bits, listeners and data, and lives until it is disposed. */
export abstract class Widget {
  /** @internal Unlike `getDisplay`, it outlives the widget. */
  readonly $display: Display;
  readonly #style: number;
  readonly #listeners = new EventTable();
  #defaultActions: EventTable | undefined;
  #data: ApplicationData | undefined;
  #life: 'alive' | 'disposing' | 'disposed' = 'alive';

  constructor(parent: Widget | Display, style: number = SWT.NONE) {
    checkNotDisposed(required(parent, 'parent'), 'the parent');
    this.$display = parent instanceof Widget ? parent.$display : parent;
    this.#style = style;
  }

  /** The display that the widget was created on. */
  getDisplay(): Display {
    this.checkWidget();
    return this.$display;
  }

  /** The style bits that apply, which may differ from those asked for. */
  getStyle(): number {
    this.checkWidget();
    return this.#style;
  }

  /** What `setData` stored, with this key or with none; otherwise null. */
  getData(...key: [key?: string]): unknown {
    this.checkWidget();
    return (this.#data ??= new ApplicationData()).get(key);
  }

  /** Attaches a value of the program's own, with a key or without. Null removes it. */
  setData(...values: DataArguments): void {
    this.checkWidget();
    (this.#data ??= new ApplicationData()).set(values);
  }

  /** Listens for events of a type such as `SWT.Selection`. Listeners run in the order in which they were added. */
  addListener<T extends number>(type: T, listener: ListenerOf<T>): void {
    this.checkWidget();
    this.#listeners.add(type, listener as Listener);
  }

  /** Undoes one `addListener`. */
  removeListener<T extends number>(type: T, listener: ListenerOf<T>): void {
    this.checkWidget();
    this.#listeners.remove(type, listener);
  }

  /** Whether any listener waits for this type. */
  isListening(type: number): boolean {
    this.checkWidget();
    return this.#listeners.has(type);
  }

  /** The listeners for this type. */
  getListeners(type: number): Listener[] {
    this.checkWidget();
    return this.#listeners.list(type);
  }

  /**
   * Adds to what the widget itself does about an event. Default actions run after the listeners, and only while
   * `doit` is set. One that uses up a key or a turn of the wheel clears `doit`.
   */
  addDefaultAction(type: number, action: EventHandler): void {
    this.checkWidget();
    (this.#defaultActions ??= new EventTable()).add(type, (event) => event.doit && action(event));
  }

  /** Sends an event to the display's filters, then to the widget's listeners and default actions. */
  notifyListeners(type: number, event: Event | null = null): void {
    this.checkWidget();
    this.#dispatch(type, event ?? new Event());
  }

  /** Hears that the widget is about to be disposed, while it can still be used. */
  addDisposeListener(listener: DisposeListener): void {
    this.addTypedListener(DISPOSE_METHODS, listener);
  }

  /** Undoes `addDisposeListener`. */
  removeDisposeListener(listener: DisposeListener): void {
    this.removeTypedListener(DISPOSE_METHODS, listener);
  }

  /** Sends `SWT.Dispose`, then disposes of all that the widget holds. Calling it again does nothing. */
  dispose(): void {
    if (this.#life !== 'alive') return;
    this.#life = 'disposing';
    this.$display.outlive(() => {
      this.$send(SWT.Dispose);
      this.$display.guard(() => this.release());
      this.#life = 'disposed';
      this.#listeners.clear();
      this.#defaultActions?.clear();
      this.#data = undefined;
    });
  }

  /** Whether `dispose` has finished. Every other method then throws `ERROR_WIDGET_DISPOSED`. */
  isDisposed(): boolean {
    return this.#life === 'disposed';
  }

  /** @internal Whether `dispose` has been called, though it may not have finished. */
  get $isGoing(): boolean {
    return this.#life !== 'alive';
  }

  /** @internal Sends a new event, and returns it as the listeners left it. A disposed widget sends nothing. */
  $send(type: number, fields?: EventFields): Event {
    const event = createEvent(fields);
    if (!this.isDisposed()) this.#dispatch(type, event);
    return event;
  }

  /** Throws `ERROR_WIDGET_DISPOSED` if the widget is disposed. Every public method starts with it. */
  protected checkWidget(): void {
    if (this.#life === 'disposed') fail(SWT.ERROR_WIDGET_DISPOSED, `${this.constructor.name}; ask isDisposed() first`);
  }

  /** Lets go of what the widget holds, after `SWT.Dispose` was sent. An override ends by calling this one. */
  protected release(): void {}

  /** Adds a typed listener, given the event type of each of its methods. */
  protected addTypedListener(methods: ListenerMethods, listener: object): void {
    this.checkWidget();
    for (const [type, untyped] of untypedListeners(methods, required(listener, 'listener'))) {
      this.#listeners.add(type, untyped, listener);
    }
  }

  /** Undoes `addTypedListener`. */
  protected removeTypedListener(methods: ListenerMethods, listener: object): void {
    this.checkWidget();
    for (const type of Object.values(methods)) this.#listeners.remove(type, listener);
  }

  #dispatch(type: number, event: Event): void {
    event.widget = this;
    this.$display.filter(type, event);
    this.#listeners.send(event, this.$display.guard);
    this.#defaultActions?.send(event, this.$display.guard);
  }
}

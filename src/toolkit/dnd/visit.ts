import { DND } from './dnd';
import type { Endpoint } from './endpoint';
import { DropTargetEvent } from './events';
import { Feedback } from './feedback';
import { grant, operationsIn, requestedOperation } from './operations';
import { type Site, siteOf, type Spot } from './sites/index';
import type { TransferData } from './transfers';

/** What is being dragged. */
export interface Offer {
  readonly operations: number;
  readonly types: readonly TransferData[];
  /** Asked once, at the drop. Null is a refusal. */
  dataOf(type: TransferData): unknown;
}

/** Where on the display the pointer is, and the keys that are held. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly stateMask: number;
}

/** A drag's stay over one target: the events that the target hears, and what its listeners have chosen. */
export class Visit {
  /** What a drop would do now. */
  operation: number = DND.DROP_NONE;
  readonly #offer: Offer;
  readonly #site: Site;
  readonly #feedback: Feedback;
  readonly #allowed: number;
  readonly #types: TransferData[];
  #type: TransferData | null;
  /** What the keys asked for, or null before the first event. */
  #requested: number | null = null;
  /** What the next `dragOver` starts from. A refusal in one concerns only that place. */
  #proposal: number = DND.DROP_NONE;
  #hasLeft = false;

  constructor(
    readonly target: Endpoint,
    offer: Offer,
  ) {
    this.#offer = offer;
    this.#site = siteOf(target.$control);
    this.#feedback = new Feedback(target.$control, this.#site);
    this.#allowed = operationsIn(offer.operations & target.getStyle());
    this.#types = target.getTransfer().flatMap((each) => offer.types.filter((type) => each.isSupportedType(type)));
    this.#type = this.#types[0] ?? null;
  }

  hover(place: Place): void {
    const { target } = this;
    const requested = requestedOperation(place.stateMask, target.$display.host.platform);
    if (requested !== this.#requested) {
      const type = this.#requested === null ? DND.DragEnter : DND.DragOperationChanged;
      const choosesDefault = requested === DND.DROP_DEFAULT && target.getStyle() & DND.DROP_DEFAULT;
      this.#requested = requested;
      this.#ask(type, place, { detail: choosesDefault ? requested : grant(requested, this.#allowed) });
      this.#proposal = this.operation;
    }
    if (this.#hasLeft || target.$isGoing) return;
    const event = this.#ask(DND.DragOver, place, { detail: this.#proposal });
    this.#proposal = this.operation || this.#proposal;
    if (this.#hasLeft || target.$isGoing) return;
    this.#feedback.show(this.#spotAt(place), event, this.operation !== DND.DROP_NONE);
  }

  scroll(place: Place): void {
    if (!this.target.$isGoing) this.#feedback.scroll(this.target.$control.toControl(place.x, place.y));
  }

  leave(): void {
    this.#hasLeft = true;
    this.#feedback.end();
    this.target.$tell(DND.DragLeave, new DropTargetEvent());
  }

  /** Follows `leave`, as in SWT. Returns what was done. */
  drop(place: Place): number {
    const isWanted = (): boolean => this.operation !== DND.DROP_NONE && !this.target.$isGoing;
    if (isWanted()) this.#ask(DND.DropAccept, place, { detail: this.operation });
    const data = isWanted() && this.#type ? this.#offer.dataOf(this.#type) : null;
    if (data === null || !isWanted()) return DND.DROP_NONE;
    this.#spotAt(place)?.beforeDrop?.();
    if (!isWanted()) return DND.DROP_NONE;
    const failure = this.target.$display.errorCount;
    this.#ask(DND.Drop, place, { detail: this.operation, data });
    // A source that heard of a move would delete what the target has failed to take.
    return this.target.$display.errorCount === failure ? this.operation : DND.DROP_NONE;
  }

  #spotAt(place: Place): Spot | null {
    const { x, y } = this.target.$control.toControl(place.x, place.y);
    return this.#site.spotAt(x, y);
  }

  #ask(type: number, place: Place, fields: Partial<DropTargetEvent>): DropTargetEvent {
    const { item = null, path = null, zone = 'on' } = this.#spotAt(place) ?? {};
    const terms = { operations: this.#allowed, dataTypes: [...this.#types], currentDataType: this.#type };
    const event = Object.assign(new DropTargetEvent(), { ...place, item, path, zone }, terms, fields);
    this.target.$tell(type, event);
    const chosen = this.#types.find((each) => each.type === event.currentDataType?.type);
    this.#type = chosen ?? this.#type;
    this.operation = chosen ? grant(event.detail, this.#allowed) : DND.DROP_NONE;
    return event;
  }
}

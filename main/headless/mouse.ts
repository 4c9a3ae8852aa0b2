import type { PointerMessage } from '../../src/protocol/input';
import { modifierBits, type ModifierName } from './keys';
import type { Seat } from './seat';
import type { HeadlessWindow } from './window';

/** A place in a window, in logical pixels. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

/** How a mouse button is pressed. */
export interface MouseOptions {
  /** 1 is primary and the default, 2 is middle and 3 secondary. */
  readonly button?: number;
  /** 2 for a double click, and so on. */
  readonly count?: number;
  /** The keys that are held meanwhile. */
  readonly modifiers?: readonly ModifierName[];
}

/** The mouse over one window, in that window's coordinates. Each action settles before it resolves. */
export class Mouse {
  readonly #seat: Seat;
  readonly #window: HeadlessWindow;
  #position: Position = { x: 0, y: 0 };

  /** @internal */
  constructor(seat: Seat, window: HeadlessWindow) {
    this.#seat = seat;
    this.#window = window;
  }

  /** Moves the pointer, which drags if a button is down. */
  move(x: number, y: number, { modifiers }: Pick<MouseOptions, 'modifiers'> = {}): Promise<void> {
    this.#position = { x, y };
    return this.#send('move', { button: 0, count: 0, modifiers });
  }

  /** Presses a button where the pointer is. */
  down(options: MouseOptions = {}): Promise<void> {
    return this.#send('down', options);
  }

  /** Releases a button where the pointer is. */
  up(options: MouseOptions = {}): Promise<void> {
    return this.#send('up', options);
  }

  /** Moves to a point and clicks there `count` times. */
  async click(x: number, y: number, options: MouseOptions = {}): Promise<void> {
    await this.move(x, y, options);
    for (let count = 1; count <= (options.count ?? 1); count++) {
      await this.down({ ...options, count });
      await this.up({ ...options, count });
    }
  }

  /** Presses at one point, moves to another in `steps` moves (four by default), and releases there. */
  async drag(from: Position, to: Position, options: MouseOptions & { readonly steps?: number } = {}): Promise<void> {
    const { steps = 4 } = options;
    await this.move(from.x, from.y, options);
    await this.down(options);
    for (let step = 1; step <= steps; step++) {
      await this.move(from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps, options);
    }
    await this.up(options);
  }

  /** Turns the wheel where the pointer is, by logical pixels towards the end of the content. */
  wheel(deltaX: number, deltaY: number, { modifiers = [] }: Pick<MouseOptions, 'modifiers'> = {}): Promise<void> {
    const bits = modifierBits(modifiers, this.#seat.mac);
    this.#seat.send(this.#window, { type: 'wheel', ...this.#position, deltaX, deltaY, modifiers: bits });
    return this.#seat.settle();
  }

  /** Takes the pointer out of the window. */
  leave(): Promise<void> {
    return this.#send('leave', { button: 0, count: 0 });
  }

  #send(action: PointerMessage['action'], { button = 1, count = 1, modifiers = [] }: MouseOptions): Promise<void> {
    const bits = modifierBits(modifiers, this.#seat.mac);
    const message = { action, ...this.#position, button, clickCount: count, modifiers: bits };
    this.#seat.send(this.#window, { type: 'pointer', ...message });
    return this.#seat.settle();
  }
}

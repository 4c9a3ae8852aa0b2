import type { Composite } from 'mullion';
import { createBanner } from './banner';
import { createBox } from './parts';

/** More would crowd out the editor. The oldest gives way. */
const MOST_SHOWN = 3;

/** Messages that stay until the user dismisses them. */
export class Notifications {
  readonly #area: Composite;
  readonly #shown = new Map<string, Composite>();

  constructor(parent: Composite) {
    this.#area = createBox(parent, 'vertical');
  }

  /** Shows a message, once however often it is sent. A newer one on the same topic replaces it. */
  error(message: string, topic = message): void {
    if (this.#area.isDisposed()) return;
    this.dismiss(topic);
    const [oldest] = this.#shown.keys();
    if (oldest !== undefined && this.#shown.size >= MOST_SHOWN) this.dismiss(oldest);
    this.#shown.set(
      topic,
      createBanner(this.#area, 'error', message, () => this.dismiss(topic)),
    );
  }

  /** Removes the message on a topic, if there is one. */
  dismiss(topic: string): void {
    this.#shown.get(topic)?.dispose();
    this.#shown.delete(topic);
  }
}

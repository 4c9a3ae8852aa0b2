import type { AccessibleNode, AccessiblePart } from '../../protocol/accessibility';
import { Control } from './control';
import type { Shell } from './shell';
import { SWT } from './swt';

/** A screen reader speaks the changes of a live region only once it has seen the region. */
const WARM_UP_MS = 100;
/** After this the words go, so that someone who reads through the window does not come upon stale news. */
const LINGER_MS = 7000;
const MOST_MESSAGES = 8;
const AREA = { x: 0, y: 0, width: 1, height: 1 };

type Live = NonNullable<AccessibleNode['live']>;

/** An invisible live region in a window, for words that no control shows. */
export class Announcer extends Control {
  readonly #live: Live;
  #messages: AccessiblePart[] = [];
  #count = 0;
  #isWarm = false;

  /** The window's announcer of that urgency, which is made if there is none. */
  static of(shell: Shell, live: Live): Announcer {
    const isIt = (control: Control): control is Announcer => control instanceof Announcer && control.#live === live;
    return shell.$subControls().find(isIt) ?? new Announcer(shell, live);
  }

  private constructor(shell: Shell, live: Live) {
    super({ layer: 'overlay', owner: shell }, SWT.TRANSPARENT);
    this.#live = live;
    this.setBounds(AREA);
    this.$display.timerExec(WARM_UP_MS, this.#warm);
  }

  /** Each message is a new part, so the same words twice are spoken twice. */
  say(message: string): void {
    const part: AccessiblePart = { key: String(++this.#count), role: 'text', name: message, bounds: AREA };
    this.#messages = [...this.#messages, part].slice(-MOST_MESSAGES);
    this.$display.timerExec(LINGER_MS, this.#end);
    this.descriptionChanged();
  }

  protected override describe(): AccessibleNode {
    return { role: 'log', live: this.#live, parts: this.#isWarm ? this.#messages : [] };
  }

  protected override catchesPointer(): boolean {
    return false;
  }

  protected override release(): void {
    for (const timer of [this.#warm, this.#end]) this.$display.timerExec(-1, timer);
    super.release();
  }

  readonly #warm = (): void => {
    this.#isWarm = true;
    this.descriptionChanged();
  };

  readonly #end = (): void => this.dispose();
}

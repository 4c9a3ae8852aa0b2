import type { Frame } from '../src/protocol/frame';
import type { RendererMessage, Viewport } from '../src/protocol/input';
import { cssCursor } from './cursor';
import { createElement } from './dom';
import { listenToDrags, type PathFinder } from './input/drag';
import { listenToKeys } from './input/keyboard';
import { listenToPointer } from './input/pointer';
import { MirrorFocus } from './mirror/focus';
import { Stage } from './stage';
import { measureViewport, watchViewport } from './viewport';

/** A hidden or covered window gets no animation frames, so a timer acknowledges in their place. */
const ACK_FALLBACK_MS = 200;

/** One window inside a container: it shows frames, and reports what the user does. It decides nothing itself. */
export class WindowView {
  readonly #root: HTMLElement;
  readonly #stage: Stage;
  readonly #focus: MirrorFocus;
  readonly #send: (message: RendererMessage) => void;
  readonly #lifetime = new AbortController();
  #viewport: Viewport;
  #awaitingReset = false;

  /** The view says `ready` at once, so the container has its size by now. */
  constructor(container: HTMLElement, send: (message: RendererMessage) => void, pathOf?: PathFinder) {
    const { signal } = this.#lifetime;
    const root = (this.#root = createElement('div', 'view', container));
    this.#send = send;
    this.#stage = new Stage(root, send);
    this.#focus = new MirrorFocus(this.#stage.mirrorRoot, send);
    this.#viewport = measureViewport(root);

    listenToPointer(root, send, () => this.#focus.restore());
    listenToDrags(root, send, pathOf);
    listenToKeys(signal, send, () => this.#focus.active);
    watchViewport(root, signal, () => this.#reportViewport());
    // What is painted before a context is back is lost too, so both events ask for everything again.
    for (const type of ['contextlost', 'contextrestored']) {
      this.#stage.canvasRoot.addEventListener(type, () => this.#sayReady(), { capture: true, signal });
    }
    this.#sayReady();
  }

  /** Only the active view of a page takes its keys and holds its focus. */
  setActive(active: boolean): void {
    this.#focus.setActive(active);
  }

  apply(frame: Frame): void {
    this.#acknowledgeSoon(frame.number);
    // This frame was built on pixels that are gone.
    if (this.#awaitingReset && !frame.reset) return;
    this.#awaitingReset = false;
    this.#stage.apply(frame);
    if (frame.cursor !== undefined) this.#root.style.cursor = cssCursor(frame.cursor);
    this.#focus.follow(this.#stage.mirrorOf(frame.focus));
  }

  dispose(): void {
    this.#lifetime.abort();
    this.#stage.clear();
    this.#root.remove();
  }

  #acknowledgeSoon(frame: number): void {
    const acknowledge = (): void => {
      cancelAnimationFrame(request);
      clearTimeout(timer);
      this.#send({ type: 'ack', frame });
    };
    const request = requestAnimationFrame(acknowledge);
    const timer = setTimeout(acknowledge, ACK_FALLBACK_MS);
  }

  #sayReady(): void {
    if (this.#awaitingReset) return;
    this.#awaitingReset = true;
    this.#send({ type: 'ready', ...this.#viewport });
  }

  #reportViewport(): void {
    const old = this.#viewport;
    const { width, height, scale } = (this.#viewport = measureViewport(this.#root));
    if (width !== old.width || height !== old.height || scale !== old.scale) {
      this.#send({ type: 'viewport', width, height, scale });
    }
  }
}

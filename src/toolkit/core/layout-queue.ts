import type { Control } from './control';
import { type EventLoop, MergedTask, Priority } from './event-loop';

function depthOf(control: Control): number {
  let depth = 0;
  for (let ancestor = control.$parentControl; ancestor; ancestor = ancestor.$parentControl) depth++;
  return depth;
}

/** The controls that wait for a layout. Parents go first, since resizing a child lays it out anyway. */
export class LayoutQueue {
  readonly #waiting = new Set<Control>();
  readonly #task: MergedTask;
  readonly #report: (error: unknown) => void;

  constructor(loop: EventLoop, report: (error: unknown) => void) {
    this.#task = new MergedTask(loop, Priority.LAYOUT, () => this.flush());
    this.#report = report;
  }

  add(control: Control): void {
    this.#waiting.add(control);
    this.#task.schedule();
  }

  flush(): void {
    const waiting = [...this.#waiting].map((control) => ({ control, depth: depthOf(control) }));
    this.#waiting.clear();
    for (const { control } of waiting.sort((a, b) => a.depth - b.depth)) {
      try {
        if (!control.$isGoing) control.$updateLayout();
      } catch (error) {
        this.#report(error);
      }
    }
  }
}

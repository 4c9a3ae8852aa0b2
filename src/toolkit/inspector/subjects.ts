import type { Control } from '../core/control';
import type { Event, EventHandler } from '../core/event';
import { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { type FrameCost, FrameMeter } from './frame-meter';
import { Veil } from './veil';

export interface SubjectListener {
  /** Something may differ in the inspected controls. */
  changed(): void;
  measured(shell: Shell, cost: FrameCost): void;
  /** Picking has ended, with a control or with Escape. */
  picked(control: Control | null): void;
}

/** What lies within a control, from top to bottom: pop-ups, trim and children, without the inspector's own. */
export function controlsWithin(control: Control): Control[] {
  return control.$subControls().filter((each) => !(each instanceof Veil) && !each.$isGoing);
}

/** The inspected windows: every shell of a display but the inspector's. Each has a veil and a meter until `dispose`. */
export class Subjects {
  flashesDamage = false;
  readonly #own: Shell;
  readonly #listener: SubjectListener;
  readonly #veils = new Map<Shell, Veil>();
  #highlighted: Control | null = null;
  #isPicking = false;
  readonly #filters: [number, EventHandler][] = [
    [SWT.Show, ({ widget }) => widget instanceof Shell && this.#watch(widget)],
    [SWT.Resize, ({ widget }) => widget instanceof Shell && this.#veils.get(widget)?.fit()],
    [SWT.Move, ({ widget }) => widget instanceof Shell && this.#veils.has(widget) && this.#listener.changed()],
    [SWT.Traverse, (event) => this.#escape(event)],
  ];

  constructor(own: Shell, listener: SubjectListener) {
    this.#own = own;
    this.#listener = listener;
    for (const [type, filter] of this.#filters) own.$display.addFilter(type, filter);
  }

  get shells(): Shell[] {
    return [...this.#veils.keys()];
  }

  /** Takes in new shells, and has the highlight follow its control. */
  update(): void {
    for (const shell of this.#own.$display.getShells()) this.#watch(shell);
    this.highlight(this.#highlighted);
  }

  highlight(control: Control | null): void {
    const target = control?.$isGoing ? null : control;
    this.#highlighted = target;
    for (const [shell, veil] of this.#veils) veil.highlight(target?.$shell === shell ? target : null);
  }

  setPicking(isPicking: boolean): void {
    this.#isPicking = isPicking;
    for (const veil of this.#veils.values()) veil.setPicking(isPicking);
    this.highlight(null);
  }

  dispose(): void {
    for (const [type, filter] of this.#filters) this.#own.$display.removeFilter(type, filter);
    for (const veil of [...this.#veils.values()]) veil.dispose();
  }

  #watch(shell: Shell): void {
    const { observer } = shell.$window.root;
    if (shell === this.#own || shell.$isGoing || this.#veils.has(shell) || !observer) return;
    const veil = new Veil(shell);
    this.#veils.set(shell, veil);
    veil.setPicking(this.#isPicking);
    veil.addListener(SWT.MouseMove, ({ x, y }) => this.highlight(veil.controlAt(x, y)));
    veil.addListener(SWT.MouseExit, () => this.highlight(null));
    veil.addListener(SWT.MouseUp, ({ x, y, button, detail }) => {
      if (detail !== SWT.CANCEL) this.#listener.picked(button === 1 ? veil.controlAt(x, y) : null);
    });
    veil.addListener(SWT.Dispose, () => {
      observer.probe = null;
      this.#veils.delete(shell);
      this.#listener.changed();
    });
    observer.probe = new FrameMeter(veil.$surface, {
      changed: () => this.#listener.changed(),
      measured: (cost) => {
        if (this.flashesDamage) veil.flash(cost.damage);
        this.#listener.measured(shell, cost);
      },
    });
    this.#listener.changed();
  }

  /** In any window, Escape ends picking and does nothing else. */
  #escape(event: Event): void {
    if (!this.#isPicking || event.detail !== SWT.TRAVERSE_ESCAPE) return;
    Object.assign(event, { type: SWT.None, detail: SWT.TRAVERSE_NONE, doit: true });
    this.#listener.picked(null);
  }
}

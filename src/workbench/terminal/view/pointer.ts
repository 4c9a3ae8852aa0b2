import { DND, type MouseEvent, SWT } from 'mullion';
import type { Session } from '../session';
import { copy, paste } from './clipboard';
import { encodeKey, encodeMouse, type MouseReport, NO_BUTTON } from './encoding';
import type { LinkFollower } from './link-follower';
import type { ScreenView } from './screen-view';

const AUTOSCROLL_MS = 50;
const WHEEL_UP = 64;
const WHEEL_DOWN = 65;
/** Programs scroll by about this many rows for each report of the wheel. */
const ROWS_IN_A_NOTCH = 3;
const UNITS = ['character', 'word', 'line'] as const;

type Place = Pick<MouseEvent, 'x' | 'y' | 'stateMask'>;

/** Gives the mouse to a program that has asked for it, unless Shift is held. Otherwise it selects and scrolls. */
export class Pointer {
  readonly #view: ScreenView;
  readonly #session: Session;
  readonly #links: LinkFollower;
  #drag: { unit: (typeof UNITS)[number]; x: number; y: number } | null = null;
  /** The button whose press the program was told of. */
  #reportedButton = NO_BUTTON;
  #reportedCell = '';
  /** What a touchpad has scrolled short of a whole step. */
  #wheelRest = 0;

  constructor(view: ScreenView, session: Session, links: LinkFollower) {
    this.#view = view;
    this.#session = session;
    this.#links = links;
    view.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    view.addDefaultAction(SWT.MouseMove, (event) => this.#move(event));
    view.addDefaultAction(SWT.MouseUp, (event) => this.#release(event));
    view.addListener(SWT.MenuDetect, (event) => {
      if (this.#reportedButton !== NO_BUTTON) event.doit = false;
    });
    view.addListener(SWT.MouseVerticalWheel, (event) => {
      event.doit = false;
      this.#turnWheel(event, event.delta);
    });
  }

  #isProgramsMouse({ stateMask }: Place): boolean {
    const { mouseTrackingMode = 'none' } = this.#session.screen.modes;
    return mouseTrackingMode !== 'none' && !(stateMask & SWT.SHIFT) && !this.#session.hasEnded;
  }

  #report(action: MouseReport['action'], button: number, { x, y, stateMask }: Place): void {
    const cell = this.#view.grid.cellAt(x, y);
    const name = `${cell.column} ${cell.row}`;
    if (action === 'move' && name === this.#reportedCell) return;
    this.#reportedCell = name;
    const report = encodeMouse({ action, button, stateMask, ...cell }, this.#session.screen.modes);
    if (report) this.#session.send(report);
  }

  #press(event: MouseEvent): unknown {
    const { button, count, stateMask, x, y } = event;
    if (button > 3) return;
    if (this.#isProgramsMouse(event)) return this.#report('press', (this.#reportedButton = button - 1), event);
    if (button === 2) return paste(this.#view, this.#session, DND.SELECTION_CLIPBOARD);
    if (button !== 1) return;
    if (stateMask & SWT.MOD1) return this.#links.open(this.#view.grid.cellAt(x, y));
    const unit = UNITS[count - 1] ?? 'line';
    this.#drag = { unit, x, y };
    this.#select(count > 1 || !(stateMask & SWT.SHIFT) || !this.#session.screen.hasSelection);
    return this.#view.getDisplay().timerExec(AUTOSCROLL_MS, this.#autoscroll);
  }

  #move(event: MouseEvent): void {
    if (this.#drag) {
      Object.assign(this.#drag, { x: event.x, y: event.y });
      this.#select(false);
    } else if (this.#isProgramsMouse(event)) this.#report('move', this.#reportedButton, event);
  }

  #release(event: MouseEvent): unknown {
    if (this.#reportedButton !== NO_BUTTON) this.#report('release', event.button - 1, event);
    this.#reportedButton = NO_BUTTON;
    if (!this.#drag) return;
    this.#drag = null;
    return copy(this.#view, this.#session, DND.SELECTION_CLIPBOARD);
  }

  #select(begins: boolean): void {
    if (!this.#drag) return;
    const [{ unit, x, y }, { grid }] = [this.#drag, this.#view];
    const cell = unit === 'character' ? grid.edgeAt(x, y) : grid.cellAt(x, y);
    void this.#session.call('select', cell, begins ? unit : undefined);
  }

  readonly #autoscroll = (): void => {
    if (!this.#drag || this.#view.isDisposed() || !this.#view.isVisible()) return;
    const [{ y }, { area, cellHeight }] = [this.#drag, this.#view.grid];
    const beyond = Math.min(0, y - area.y) + Math.max(0, y - area.y - area.height);
    if (beyond !== 0) {
      void this.#session.call('scrollBy', Math.sign(beyond) * Math.ceil(Math.abs(beyond) / cellHeight));
      this.#select(false);
    }
    this.#view.getDisplay().timerExec(AUTOSCROLL_MS, this.#autoscroll);
  };

  #turnWheel(place: Place, distance: number): void {
    const { modes } = this.#session.screen;
    const isReported = this.#isProgramsMouse(place);
    const step = this.#view.grid.cellHeight * (isReported ? ROWS_IN_A_NOTCH : 1);
    const steps = Math.trunc((this.#wheelRest + distance) / step);
    this.#wheelRest += distance - steps * step;
    if (!isReported && !modes.isAlternate) return void this.#session.call('scrollBy', steps);
    // The alternate screen has no scrollback, and a pager scrolls by the arrow keys.
    const arrow = { keyCode: steps < 0 ? SWT.ARROW_UP : SWT.ARROW_DOWN, character: '', stateMask: 0 };
    for (let left = Math.abs(steps); left > 0; left--) {
      if (isReported) this.#report('press', steps < 0 ? WHEEL_UP : WHEEL_DOWN, place);
      else this.#session.send(encodeKey(arrow, modes));
    }
  }
}

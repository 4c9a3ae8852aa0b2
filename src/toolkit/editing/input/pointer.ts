import { rectContains } from '../../../protocol/geometry';
import type { Event } from '../../core/event';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { wholeLineAt, wordAt } from '../boundaries';
import type { Span } from '../content/styled-text-content';
import { afterEdit, type Selection, spanOf } from '../selection';
import type { Target } from './moves';

const AUTOSCROLL_MS = 25;
/** Each step scrolls by this share of the pointer's distance from the text, so further out is faster. */
const AUTOSCROLL_RATE = 0.5;

type Unit = 'character' | 'word' | 'line';

interface Drag {
  readonly unit: Unit;
  /** What the press selected. It stays selected wherever the pointer goes. */
  origin: Selection;
  x: number;
  y: number;
}

/** How far a coordinate lies before or beyond a range. */
function overshoot(value: number, start: number, size: number): number {
  return value - Math.max(start, Math.min(value, start + size - 1));
}

/** Selects with the pointer: by characters, words or lines, and scrolls while a drag is outside the text. */
export class Pointer {
  /** Whether the pointer is where it would select text. */
  isOverText = false;
  readonly #control: Scrollable;
  readonly #target: Target;
  #drag: Drag | null = null;
  #autoscrolls = false;

  constructor(control: Scrollable, target: Target) {
    this.#control = control;
    this.#target = target;
    control.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    control.addDefaultAction(SWT.MouseEnter, (event) => this.#move(event));
    control.addDefaultAction(SWT.MouseMove, (event) => this.#move(event));
    control.addDefaultAction(SWT.MouseExit, () => this.#drag || this.#setOverText(false));
    control.addDefaultAction(SWT.MouseUp, ({ button }) => button === 1 && this.endDrag());
    control.addDefaultAction(SWT.Hide, () => this.endDrag());
    target.editor.observers.push({
      edited: ({ start, replaceCharCount, newCharCount }) => {
        if (this.#drag) this.#drag.origin = afterEdit(this.#drag.origin, start, replaceCharCount, newCharCount);
      },
      reset: () => this.endDrag(),
    });
  }

  /** Ends a drag, and with it any scrolling. */
  endDrag(): void {
    if (this.#autoscrolls) this.#control.$display.timerExec(-1, this.#autoscroll);
    this.#autoscrolls = false;
    this.#drag = null;
  }

  #press({ x, y, button, count, stateMask }: Event): void {
    const { editor, view } = this.#target;
    const isMenuClick = button === 3 || (this.#control.$display.host.platform === 'mac' && stateMask & SWT.CTRL);
    const caret = this.#caretAt(x, y);
    if (isMenuClick) {
      const holds = ({ start, end }: Span): boolean => start <= caret.head && caret.head <= end;
      if (!editor.selections.map(spanOf).some(holds)) editor.choose([caret]);
    } else if (button === 1) {
      const unit = count > 2 || this.#isInGutter(x) ? 'line' : count === 2 ? 'word' : 'character';
      const { anchor } = editor.main;
      const { start, end } = stateMask & SWT.SHIFT ? { start: anchor, end: anchor } : this.#unitAt(unit, caret.head);
      this.#drag = { unit, origin: { anchor: start, head: end }, x, y };
      if (unit === 'character') view.revealCaret();
      this.#extend(this.#drag, caret);
    }
  }

  #move({ x, y, stateMask }: Event): void {
    if (!(stateMask & SWT.BUTTON1)) this.endDrag();
    if (!this.#drag)
      return this.#setOverText(rectContains(this.#control.getClientArea(), x, y) && !this.#isInGutter(x));
    Object.assign(this.#drag, { x, y });
    this.#follow(this.#drag);
  }

  #isInGutter(x: number): boolean {
    const { view } = this.#target;
    return view.options.lineNumbers && x < view.viewport.metrics.area.x;
  }

  #setOverText(over: boolean): void {
    if (over !== this.isOverText) this.#control.$shell.$window.requestFrame();
    this.isOverText = over;
  }

  /** A point outside the text counts as the nearest one within. */
  #caretAt(x: number, y: number): Selection {
    const { geometry, viewport } = this.#target.view;
    const { area } = viewport.metrics;
    const inside = [x - overshoot(x, area.x, area.width + 1), y - overshoot(y, area.y, area.height)] as const;
    return geometry.caretAt(geometry.placeAt(...inside));
  }

  #unitAt(unit: Unit, offset: number): Span {
    const { editor, view } = this.#target;
    if (unit === 'character') return { start: offset, end: offset };
    return unit === 'word' && !view.options.echo ? wordAt(editor.content, offset) : wholeLineAt(editor.content, offset);
  }

  #extend({ unit, origin }: Drag, caret: Selection): void {
    const [kept, reached] = [spanOf(origin), this.#unitAt(unit, caret.head)];
    const ends =
      reached.start < kept.start
        ? { anchor: kept.end, head: reached.start }
        : { anchor: kept.start, head: Math.max(kept.end, reached.end) };
    this.#target.editor.choose([unit === 'character' ? { ...caret, ...ends } : ends]);
  }

  #follow(drag: Drag): void {
    this.#extend(drag, this.#caretAt(drag.x, drag.y));
    if (this.#control.$isGoing || this.#autoscrolls || this.#outside(drag).every((distance) => distance === 0)) return;
    this.#autoscrolls = true;
    this.#control.$display.timerExec(AUTOSCROLL_MS, this.#autoscroll);
  }

  #outside({ x, y }: Drag): [number, number] {
    const { area } = this.#target.view.viewport.metrics;
    return [overshoot(x, area.x, area.width), overshoot(y, area.y, area.height)];
  }

  readonly #autoscroll = (): void => {
    this.#autoscrolls = false;
    const drag = this.#drag;
    if (!drag || !this.#control.isEnabled() || !this.#control.isVisible()) return;
    const [dx, dy] = this.#outside(drag);
    this.#target.view.scrollBy('horizontal', dx * AUTOSCROLL_RATE);
    this.#target.view.scrollBy('vertical', dy * AUTOSCROLL_RATE);
    this.#follow(drag);
  };
}

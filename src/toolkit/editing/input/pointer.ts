import { rectContains } from '../../../protocol/geometry';
import type { Event } from '../../core/event';
import type { Scrollable } from '../../core/scrollable';
import { SWT } from '../../core/swt';
import { wholeLineAt } from '../boundaries';
import type { Span } from '../content/styled-text-content';
import { afterEdit, type Selection, spanOf } from '../selection';
import type { Place } from '../view/geometry';
import { gutterParts } from '../view/gutter';
import type { Block } from './block';
import type { Target } from './moves';
import { TextDrag } from './text-drag';

const AUTOSCROLL_MS = 25;
/** Each step scrolls by this share of the pointer's distance from the text, so further out is faster. */
const AUTOSCROLL_RATE = 0.5;

type Unit = 'character' | 'word' | 'line' | 'block';

interface Drag {
  readonly unit: Unit;
  /** What the press selected. It stays selected wherever the pointer goes. */
  origin: Selection;
  /** The selections that a press with Alt adds to. */
  others: readonly Selection[];
  /** Set if the press was on selected text, which is then dragged. */
  readonly text?: TextDrag;
  x: number;
  y: number;
}

/** How far a coordinate lies before or beyond a range. */
function overshoot(value: number, start: number, size: number): number {
  return value - Math.max(start, Math.min(value, start + size - 1));
}

/** Selects with the pointer: by characters, words or lines, and scrolls while a drag is outside the text. */
export class Pointer {
  /** The system cursor for what the pointer is over, or null. */
  cursor: number | null = null;
  /** Whether a second and a third click select a word and a line. */
  countsClicks = true;
  /** Whether selected text can be dragged to another place. */
  dragsText = false;
  readonly #block: Block;
  readonly #control: Scrollable;
  readonly #target: Target;
  #drag: Drag | null = null;
  #autoscrolls = false;

  constructor(control: Scrollable, target: Target, block: Block) {
    this.#block = block;
    this.#control = control;
    this.#target = target;
    control.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    control.addDefaultAction(SWT.MouseEnter, (event) => this.#move(event));
    control.addDefaultAction(SWT.MouseMove, (event) => this.#move(event));
    control.addDefaultAction(SWT.MouseExit, () => this.#drag || this.#hover(-1, -1));
    control.addDefaultAction(SWT.MouseUp, (event) => event.button === 1 && this.#release(event));
    control.addDefaultAction(
      SWT.KeyDown,
      ({ keyCode }) => this.#drag?.text && !(keyCode & SWT.MODIFIER_MASK) && this.endDrag(),
    );
    control.addDefaultAction(SWT.Hide, () => this.endDrag());
    target.editor.observers.push({
      edited: ({ map }) => {
        const drag = this.#drag;
        if (!drag || drag.text) return this.endDrag();
        drag.origin = afterEdit(drag.origin, map);
        drag.others = drag.others.map((each) => afterEdit(each, map));
      },
      reset: () => this.endDrag(),
    });
  }

  /** Ends a drag, and with it any scrolling. */
  endDrag(): void {
    if (this.#autoscrolls) this.#control.$display.timerExec(-1, this.#autoscroll);
    this.#autoscrolls = false;
    this.#drag?.text?.end();
    this.#drag = null;
  }

  #release({ x, y, stateMask }: Event): void {
    const text = this.#drag?.text;
    const copyKey = this.#control.$display.host.platform === 'mac' ? SWT.ALT : SWT.CTRL;
    this.endDrag();
    if (text && rectContains(this.#control.getClientArea(), x, y)) text.drop((stateMask & copyKey) !== 0);
  }

  #press(event: Event): void {
    const { x, y, button, stateMask } = event;
    const { editor } = this.#target;
    const isMenuClick = button === 3 || (this.#control.$display.host.platform === 'mac' && stateMask & SWT.CTRL);
    const caret = this.#caretAt(x, y);
    if (isMenuClick) {
      const holds = ({ start, end }: Span): boolean => start <= caret.head && caret.head <= end;
      if (!editor.selections.map(spanOf).some(holds)) editor.choose([caret]);
    } else if (button === 1) {
      const click = this.#clickAt(x, y);
      if (click) this.#control.$display.guard(click);
      else this.#startDrag(caret, event);
    }
  }

  #startDrag(caret: Selection, { x, y, count, stateMask }: Event): void {
    const { editor, view } = this.#target;
    const [extending, adding] = [(stateMask & SWT.SHIFT) !== 0, (stateMask & SWT.ALT) !== 0 && editor.allowsSeveral];
    const clicks = this.countsClicks ? count : 1;
    const plain = (adding && extending) || this.#block.isOn ? 'block' : 'character';
    const unit = clicks > 2 || this.#isInGutter(x) ? 'line' : clicks === 2 ? 'word' : plain;
    const mayDragText = this.dragsText && unit === 'character' && !extending && !adding;
    const text = mayDragText && TextDrag.at(this.#target, x, y, caret.head);
    if (text) return void (this.#drag = { unit, origin: caret, others: [], text, x, y });
    const kept = adding && !extending ? editor.selections : [];
    const others = kept.filter((each) => spanOf(each).start > caret.head || spanOf(each).end < caret.head);
    if (clicks === 1 && others.length > 0 && others.length < kept.length)
      return editor.choose(others, others.length - 1);

    const { anchor } = editor.main;
    const { start, end } = extending ? { start: anchor, end: anchor } : this.#unitAt(unit, caret.head);
    this.#drag = { unit, origin: { anchor: start, head: end }, others, x, y };
    if (unit === 'block') this.#block.begin(extending && !adding ? null : this.#placeAt(x, y));
    this.#extend(this.#drag);
    // Any sooner, it would be the old caret that is scrolled to, and other text would come under the pointer.
    if (unit === 'character') view.revealCaret();
  }

  /** What a click does on a gutter icon or on the badge of a fold. */
  #clickAt(x: number, y: number): (() => void) | null {
    const { view } = this.#target;
    const [row, { metrics, left }] = [view.rowAt(y), view.viewport];
    if (!row) return null;
    if (this.#isInGutter(x)) return (x >= gutterParts(metrics).icons.x && row.icon?.click) || null;
    const within = x - metrics.area.x + left;
    const isOnBadge = row.inks.some((ink) => ink.kind === 'badge' && within >= ink.x && within < ink.x + ink.width);
    return isOnBadge ? () => view.folds.reveal(row.line + 1) : null;
  }

  #move({ x, y, stateMask }: Event): void {
    if (!(stateMask & SWT.BUTTON1)) this.endDrag();
    if (!this.#drag) return this.#hover(x, y);
    Object.assign(this.#drag, { x, y });
    this.#follow(this.#drag);
  }

  #isInGutter(x: number): boolean {
    const { area, body } = this.#target.view.viewport.metrics;
    return area.x > body.x && x < area.x;
  }

  #hover(x: number, y: number): void {
    const { view } = this.#target;
    const isInside = rectContains(this.#control.getClientArea(), x, y);
    const inGutter = isInside && this.#isInGutter(x);
    if (inGutter !== view.marking.hovers) view.invalidate();
    view.marking.hovers = inGutter;
    const plain = isInside && !inGutter ? SWT.CURSOR_IBEAM : null;
    const cursor = isInside && this.#clickAt(x, y) ? SWT.CURSOR_HAND : plain;
    if (cursor !== this.cursor) this.#control.$shell.$window.requestFrame();
    this.cursor = cursor;
  }

  /** A point outside the text counts as the nearest one within. */
  #placeAt(x: number, y: number): Place {
    const { geometry, viewport } = this.#target.view;
    const { area } = viewport.metrics;
    const inside = [x - overshoot(x, area.x, area.width + 1), y - overshoot(y, area.y, area.height)] as const;
    return geometry.placeAt(...inside);
  }

  #caretAt(x: number, y: number): Selection {
    return this.#target.view.geometry.caretAt(this.#placeAt(x, y));
  }

  #unitAt(unit: Unit, offset: number): Span {
    const { editor, view } = this.#target;
    if (unit === 'character' || unit === 'block') return { start: offset, end: offset };
    return unit === 'word' && !view.options.echo
      ? this.#target.words.at(editor.content, offset)
      : wholeLineAt(editor.content, offset);
  }

  #extend({ unit, origin, others, text, x, y }: Drag): void {
    if (unit === 'block') return this.#block.reach(this.#placeAt(x, y));
    const caret = this.#caretAt(x, y);
    if (text) return text.reach(x, y, caret.head);
    const [kept, reached] = [spanOf(origin), this.#unitAt(unit, caret.head)];
    const ends =
      reached.start < kept.start
        ? { anchor: kept.end, head: reached.start }
        : { anchor: kept.start, head: Math.max(kept.end, reached.end) };
    this.#target.editor.choose([...others, unit === 'character' ? { ...caret, ...ends } : ends], others.length);
  }

  #follow(drag: Drag): void {
    this.#extend(drag);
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

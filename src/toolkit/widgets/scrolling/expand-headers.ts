import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import { EMPTY_RECT, intersectRects, isEmptyRect, type Rect, rectContains } from '../../../protocol/geometry';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { NO_INSETS } from '../../layout/size-request';
import { parseMnemonic } from '../../text/mnemonic';
import { deflate } from '../../theme/box-painting';
import type { States, StyleContext } from '../../theme/style-context';
import { Caption } from '../common/caption';
import { arrowStep, choiceForKey, isPlainKey } from '../common/keys';
import { PressTracker } from '../common/press-tracker';
import { boxSize } from '../common/sizes';
import type { ExpandBar } from './expand-bar';
import type { ExpandItem } from './expand-item';

const EXPANDER = 16;

/** The headers of an expand bar: how they look, and what the pointer and the keys do to them. */
export class ExpandHeaders {
  readonly #bar: ExpandBar;
  readonly #presses: PressTracker<ExpandItem>;
  readonly #places = new Map<ExpandItem, { readonly key: string; bounds: Rect }>();
  #lastKey = 0;
  #cursor: ExpandItem | null = null;

  constructor(bar: ExpandBar) {
    this.#bar = bar;
    this.#presses = new PressTracker(bar, {
      spotAt: (x, y) => {
        const target = this.#shown().find((item) => rectContains(this.#boundsOf(item), x, y));
        return target ? { target } : null;
      },
      focusedSpot: () => this.#focused && { target: this.#focused },
      looksChanged: (item) => bar.redraw(this.#boundsOf(item)),
      clicked: ({ target }, button) => button === 1 && this.toggle(target),
    });
    bar.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    bar.addDefaultAction(SWT.FocusIn, ({ detail }) => detail && this.#focused && this.focus(this.#focused));
  }

  /** Says where a header lies now, in the bar's coordinates. */
  place(item: ExpandItem, bounds: Rect): void {
    this.#places.set(item, { key: this.#places.get(item)?.key ?? `header ${++this.#lastKey}`, bounds });
  }

  forget(item: ExpandItem): void {
    this.#places.delete(item);
    this.#presses.forget(item);
    if (this.#cursor === item) this.#cursor = null;
  }

  /** The size at which nothing of a header is shortened. */
  sizeOf(item: ExpandItem): Point {
    const node = this.#node({});
    const { x, y } = this.#caption(node, item).size;
    const width = boxSize(node.style, 'horizontal', EXPANDER + node.style.spacing + x);
    return new Point(width, boxSize(node.style, 'vertical', y));
  }

  /** Gives a header the keyboard, and scrolls it into view. */
  focus(item: ExpandItem): void {
    this.#cursor = item;
    this.#bar.redraw();
    this.#bar.$reveal(this.#boundsOf(item));
    if (!this.#bar.$isGoing) this.#bar.forceFocus();
  }

  /** Expands or collapses an item for the user. As in SWT, listeners hear of it before it happens. */
  toggle(item: ExpandItem): void {
    const expanded = item.getExpanded();
    this.focus(item);
    if (!item.$isGoing) this.#bar.$send(expanded ? SWT.Collapse : SWT.Expand, { item });
    if (!item.$isGoing) item.setExpanded(!expanded);
  }

  draw(cr: Context): void {
    const ringed = this.#bar.getStyleContext().hasState('focus-visible') ? this.#focused : null;
    for (const item of this.#shown()) {
      const states = this.#presses.statesOf({ target: item });
      const node = this.#node({ ...states, checked: item.getExpanded(), focus: item === ringed });
      const bounds = this.#boundsOf(item);
      const inner = deflate(bounds, node.style.insets);
      node.renderBox(cr, bounds);
      node.renderExpander(cr, { ...inner, width: EXPANDER });
      this.#caption(node, item).draw(
        cr,
        deflate(inner, { ...NO_INSETS, left: EXPANDER + node.style.spacing }),
        'start',
      );
    }
  }

  describe(): Pick<AccessibleNode, 'parts' | 'activePart'> {
    const [shown, focused] = [this.#shown(), this.#focused];
    const keyOf = (item: ExpandItem): string => this.#places.get(item)?.key ?? '';
    return {
      activePart: focused && shown.includes(focused) ? keyOf(focused) : undefined,
      parts: shown.map((item) => ({
        key: keyOf(item),
        role: 'button',
        name: parseMnemonic(item.getText()).text,
        expanded: item.getExpanded(),
        bounds: intersectRects(this.#boundsOf(item), this.#bar.getClientArea()),
      })),
    };
  }

  get #focused(): ExpandItem | null {
    return this.#cursor ?? this.#bar.getItems()[0] ?? null;
  }

  #node(states: States): StyleContext {
    return this.#bar.getStyleContext().part('expand-header', states);
  }

  #caption(node: StyleContext, item: ExpandItem): Caption {
    return new Caption(node, { text: item.getText(), image: item.getImage() });
  }

  #boundsOf(item: ExpandItem): Rect {
    return this.#places.get(item)?.bounds ?? EMPTY_RECT;
  }

  #shown(): ExpandItem[] {
    const client = this.#bar.getClientArea();
    return this.#bar.getItems().filter((item) => !isEmptyRect(intersectRects(this.#boundsOf(item), client)));
  }

  #key(event: Event): void {
    const [bar, item] = [this.#bar, this.#focused];
    if (!item || !isPlainKey(event)) return;
    const next = choiceForKey(bar, event, 'vertical', bar.getItems(), item);
    const across = arrowStep(bar, event, 'horizontal');
    if (!next && across === 0) return;
    event.doit = false;
    if (next) this.focus(next);
    else if (item.getExpanded() !== across > 0) this.toggle(item);
  }
}

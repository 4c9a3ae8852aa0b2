import { rectContains } from '../../../protocol/geometry';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { choiceForKey, cycle, isPlainKey } from '../common/keys';
import { PressTracker } from '../common/press-tracker';
import type { Tab } from './tab';
import type { TabbedComposite } from './tabbed-composite';
import type { TabLook } from './tab-face';

/** What the pointer, the wheel and the keys do to a folder's tabs. */
export class TabInput<T extends Tab> {
  readonly #folder: TabbedComposite<T>;
  readonly #presses: PressTracker<T>;
  /** The tab that the primary button holds, where on it, and whether it has begun to move. */
  #grip: { item: T; x: number; dragging: boolean } | null = null;

  constructor(folder: TabbedComposite<T>) {
    this.#folder = folder;
    this.#presses = new PressTracker(folder, {
      spotAt: (x, y) => folder.$strip.spotAt(x, y),
      focusedSpot: () => null,
      looksChanged: (item) => folder.redraw(folder.$strip.boundsOf(item)),
      clicked: ({ target, accessory }, button) =>
        (button === 2 || accessory) && target.$extras.closable && target.$close(),
    });
    folder.addDefaultAction(SWT.MouseDown, (event) => this.#press(event));
    folder.addDefaultAction(SWT.DragDetect, () => this.#grip && (this.#grip.dragging = folder.$reorderable));
    folder.addDefaultAction(SWT.MouseMove, (event) => this.#drag(event));
    folder.addDefaultAction(SWT.MouseUp, ({ button }) => button === 1 && this.#letGo());
    folder.addDefaultAction(SWT.MouseDoubleClick, (event) => this.#doubleClick(event));
    for (const type of [SWT.MouseVerticalWheel, SWT.MouseHorizontalWheel])
      folder.addDefaultAction(type, (event) => this.#turnWheel(event));
    folder.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
    folder.addDefaultAction(SWT.Traverse, (event) => this.#turnPage(event));
    for (const type of [SWT.MouseEnter, SWT.MouseExit])
      folder.addDefaultAction(
        type,
        () => folder.$strip.length > folder.$strip.area.width && folder.redraw(folder.$strip.area),
      );
    for (const type of [SWT.FocusIn, SWT.FocusOut])
      folder.addDefaultAction(type, () => folder.redraw(folder.$strip.area));
  }

  lookOf(item: T): TabLook {
    const selected = item === this.#folder.$selected;
    const hover = this.#presses.hovered?.target === item;
    return {
      tab: { selected, hover, focus: selected && this.#folder.getStyleContext().hasState('focus') },
      close: this.#presses.statesOf({ target: item, accessory: true }),
    };
  }

  forget(item: T): void {
    this.#presses.forget(item);
    if (this.#grip?.item === item) this.#grip = null;
  }

  /** A tab is chosen on the press, and not on the release, so that the one being dragged is the one that shows. */
  #press({ x, y, button }: Event): void {
    const folder = this.#folder;
    const spot = folder.$strip.spotAt(x, y);
    if (button !== 1 || !spot || spot.accessory) return;
    this.#grip = { item: spot.target, x: x - spot.target.getBounds().x, dragging: false };
    folder.$choose(spot.target);
    if (!folder.$isGoing && !folder.$contains(folder.$shell.$focus.control)) folder.$focusPage();
  }

  #drag({ x, stateMask }: Event): void {
    const [folder, grip] = [this.#folder, this.#grip];
    if (!(stateMask & SWT.BUTTON1)) return this.#letGo();
    if (grip?.dragging) this.#move(grip.item, folder.$strip.lift(grip.item, x - grip.x));
  }

  #letGo(): void {
    this.#grip = null;
    this.#folder.$strip.drop();
  }

  #move(item: T, to: number): void {
    const from = this.#folder.indexOf(item);
    if (to === from || to < 0 || to >= this.#folder.getItemCount()) return;
    this.#folder.$reorder(from, to);
    item.$send(SWT.Move, { index: to });
  }

  /** Only a tab that is held counts, so a second click on a close button is none. */
  #doubleClick({ button, stateMask }: Event): void {
    if (button === 1 && this.#grip) this.#folder.$send(SWT.DefaultSelection, { item: this.#grip.item, stateMask });
  }

  #turnWheel(event: Event): void {
    const { $strip: strip } = this.#folder;
    if (rectContains(strip.area, event.x, event.y) && strip.scrollBy(event.delta)) event.doit = false;
  }

  #key(event: Event): void {
    const folder = this.#folder;
    const selected = folder.$selected;
    const next = choiceForKey(folder, event, 'horizontal', folder.getItems(), selected);
    if (next) folder.$choose(next);
    else if (event.keyCode === SWT.DEL && isPlainKey(event) && selected?.$extras.closable) selected.$close();
    else return;
    event.doit = false;
  }

  /** Ctrl+PageUp and Ctrl+PageDown go to the next tab, and with Shift take the selected one along. */
  #turnPage(event: Event): void {
    const folder = this.#folder;
    if (event.detail !== SWT.TRAVERSE_PAGE_NEXT && event.detail !== SWT.TRAVERSE_PAGE_PREVIOUS) return;
    const step = event.detail === SWT.TRAVERSE_PAGE_NEXT ? 1 : -1;
    const selected = folder.$selected;
    const next = cycle(folder.getItems(), selected, step);
    if (!next) return;
    event.detail = SWT.TRAVERSE_NONE;
    if (selected && folder.$reorderable && event.stateMask & SWT.SHIFT)
      this.#move(selected, folder.getSelectionIndex() + step);
    else folder.$choose(next);
  }
}

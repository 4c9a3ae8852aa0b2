import type { AccessiblePart } from '../../../protocol/accessibility';
import { type Rect, rectContains } from '../../../protocol/geometry';
import { SWT } from '../../core/swt';
import type { Menu } from './menu';
import type { MenuItem } from './menu-item';

/** Where an item is drawn. */
export interface ItemBox {
  readonly item: MenuItem;
  readonly area: Rect;
}

/** What the bar and the pop-up have in common: items in boxes, of which one may be highlighted. */
export class MenuHighlight {
  readonly #menu: Menu;
  readonly #boxes: () => readonly ItemBox[];
  readonly #redraw: (area: Rect) => void;
  #item: MenuItem | null = null;

  constructor(menu: Menu, boxes: () => readonly ItemBox[], redraw: (area: Rect) => void) {
    this.#menu = menu;
    this.#boxes = boxes;
    this.#redraw = redraw;
  }

  get item(): MenuItem | null {
    return this.#item?.$canBeChosen ? this.#item : null;
  }

  set(item: MenuItem | null): void {
    const previous = this.#item;
    if (item === previous) return;
    this.#item = item;
    for (const box of this.#boxes()) if (box.item === item || box.item === previous) this.#redraw(box.area);
    item?.$send(SWT.Arm);
  }

  /** The item after or before the highlighted one, going round. From none, it is the first or the last. */
  neighbour(direction: 1 | -1, from: MenuItem | null = this.item): MenuItem | null {
    const items = this.#menu.$items.filter((item) => item.$canBeChosen);
    const index = from ? items.indexOf(from) + direction : Math.min(0, direction);
    return items.at(index % items.length) ?? null;
  }

  withMnemonic(character: string): MenuItem[] {
    const wanted = character.toLowerCase();
    return this.#menu.$items.filter((item) => wanted !== '' && item.$canBeChosen && item.$label.character === wanted);
  }

  at(x: number, y: number): MenuItem | null {
    return this.#boxes().find(({ item, area }) => item.$canBeChosen && rectContains(area, x, y))?.item ?? null;
  }

  areaOf(item: MenuItem): Rect | undefined {
    return this.#boxes().find((box) => box.item === item)?.area;
  }

  describe(): { parts: AccessiblePart[]; activePart: string | undefined } {
    const parts = this.#boxes().map(({ item, area }, index) => ({
      key: String(index),
      bounds: area,
      ...describeItem(item),
    }));
    return { parts, activePart: this.item ? String(this.#menu.$items.indexOf(this.item)) : undefined };
  }
}

function describeItem(item: MenuItem): Omit<AccessiblePart, 'key' | 'bounds'> {
  if (item.$isSeparator) return { role: 'separator' };
  const style = item.getStyle();
  const common = {
    name: item.$label.text,
    disabled: !item.isEnabled() || undefined,
    keyShortcuts: item.$shortcut || undefined,
  };
  if (style & (SWT.CHECK | SWT.RADIO)) {
    return { role: style & SWT.CHECK ? 'menuitemcheckbox' : 'menuitemradio', checked: item.getSelection(), ...common };
  }
  const submenu = item.getMenu();
  return { role: 'menuitem', ...common, ...(submenu && { hasPopup: 'menu', expanded: submenu.getVisible() }) };
}

import type { Context } from '../../cairo/context';
import { FillRule } from '../../cairo/enums';
import { type Rect, sameRect } from '../../protocol/geometry';
import { Control } from '../core/control';
import type { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import type { Insets } from '../layout/size-request';
import { deflate } from '../theme/box-painting';
import { classNameOf, sizeText } from './naming';
import { BOX_COLORS, setTint, strokeInside, Tag, traceRect } from './painting';

const FLASH_STEP_MS = 80;
const FLASH_STEPS = 5;
/** An animation adds rectangles faster than they fade. */
const MOST_FLASHES = 200;
const TAG_GAP = 4;

interface Highlight {
  readonly label: string;
  readonly box: Rect;
  readonly borderWidth: Insets;
  readonly insets: Insets;
}

function highlightOf(control: Control): Highlight {
  const { windowBounds: box, mirrored } = control.$surface;
  const onScreen = (sides: Insets): Insets => (mirrored ? { ...sides, left: sides.right, right: sides.left } : sides);
  const { borderWidth, insets } = control.getStyleContext().style;
  const label = `${classNameOf(control)}  ${sizeText(box)}`;
  return { label, box, borderWidth: onScreen(borderWidth), insets: onScreen(insets) };
}

/** A clear sheet over an inspected window. It shows the highlight and the damage, and takes the pointer while picking. */
export class Veil extends Control {
  #highlight: Highlight | null = null;
  #flashes: { readonly area: Rect; stepsLeft: number }[] = [];
  #isPicking = false;

  constructor(shell: Shell) {
    super({ layer: 'overlay', owner: shell }, SWT.TRANSPARENT | SWT.LEFT_TO_RIGHT);
    this.setCursor(this.$display.getSystemCursor(SWT.CURSOR_CROSS));
    // What the veil leaves unused would scroll, or open a menu of the shell's.
    for (const type of [SWT.MouseVerticalWheel, SWT.MouseHorizontalWheel, SWT.MenuDetect])
      this.addListener(type, (event) => (event.doit = false));
    this.fit();
  }

  /** The topmost of the window's own controls at a point, whether or not it is enabled. */
  controlAt(x: number, y: number): Control | null {
    const beneath = this.$shell.$window.root.children.filter((surface) => surface !== this.$surface);
    return beneath.map((surface) => surface.hitTest(x, y)).find(Boolean)?.content.control ?? null;
  }

  setPicking(isPicking: boolean): void {
    this.#isPicking = isPicking;
    this.$shell.$pointer.contentMoved();
    this.$shell.$window.requestFrame();
    this.fit();
  }

  highlight(control: Control | null): void {
    const highlight = control?.isVisible() ? highlightOf(control) : null;
    if (JSON.stringify(highlight) === JSON.stringify(this.#highlight)) return;
    this.#highlight = highlight;
    this.redraw();
    this.fit();
  }

  flash(areas: readonly Rect[]): void {
    if (areas.length === 0) return;
    if (this.#flashes.length === 0) this.$display.timerExec(FLASH_STEP_MS, this.#fade);
    const fresh = areas.slice(-MOST_FLASHES).map((area) => ({ area, stepsLeft: FLASH_STEPS }));
    const older = this.#flashes.filter((flash) => !fresh.some(({ area }) => sameRect(area, flash.area)));
    this.#redrawFlashes();
    this.#flashes = [...older, ...fresh].slice(-MOST_FLASHES);
    this.#redrawFlashes();
    this.fit();
  }

  /** Covers the window, above any pop-up. With nothing to do it is hidden, and so holds no pixels. */
  fit(): void {
    const { root } = this.$shell.$window;
    const isNeeded = this.#isPicking || this.#highlight !== null || this.#flashes.length > 0;
    if (isNeeded && root.children[0] !== this.$surface) root.insert(this.$surface, 0);
    this.setBounds(root.bounds);
    this.setVisible(isNeeded);
  }

  /** @internal It counts from the left in any window. */
  override $setMirrored(): void {}

  protected override catchesPointer(): boolean {
    return this.#isPicking;
  }

  protected override draw(cr: Context): void {
    const color = this.$display.getTheme().getColor('purple');
    for (const { area, stepsLeft } of this.#flashes) {
      setTint(cr, color, (0.25 * stepsLeft) / FLASH_STEPS);
      traceRect(cr, area);
      cr.fill();
      setTint(cr, color, stepsLeft / FLASH_STEPS);
      strokeInside(cr, area);
    }
    if (this.#highlight) this.#drawHighlight(cr, this.#highlight);
  }

  protected override release(): void {
    this.$display.timerExec(-1, this.#fade);
    super.release();
  }

  #drawHighlight(cr: Context, { label, box, borderWidth, insets }: Highlight): void {
    const theme = this.$display.getTheme();
    const boxes = [box, deflate(box, borderWidth), deflate(box, insets)];
    cr.setFillRule(FillRule.EVEN_ODD);
    for (const [index, color] of Object.values(BOX_COLORS).entries()) {
      for (const edge of boxes.slice(index, index + 2)) traceRect(cr, edge);
      setTint(cr, theme.getColor(color), 0.3);
      cr.fill();
    }
    theme.getColor('accent').setAsSource(cr);
    strokeInside(cr, box);

    const tag = new Tag(this.getStyleContext(), label);
    const above = box.y - tag.height - TAG_GAP;
    tag.draw(cr, tag.boxAt(box.x, above >= 0 ? above : box.y + box.height + TAG_GAP, this.getDrawingBounds()));
  }

  #redrawFlashes(): void {
    for (const { area } of this.#flashes) this.redraw(area);
  }

  readonly #fade = (): void => {
    this.#redrawFlashes();
    this.#flashes = this.#flashes.filter((flash) => --flash.stepsLeft > 0);
    if (this.#flashes.length > 0) this.$display.timerExec(FLASH_STEP_MS, this.#fade);
    this.fit();
  };
}

import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import { Control } from '../core/control';
import { SWT } from '../core/swt';
import type { Insets, Orientation, SizeRequest } from '../layout/size-request';
import { drawLine } from '../text/single-line';
import { centred, deflate } from '../theme/box-painting';
import { sizeText } from './naming';
import { BOX_COLORS, setTint, strokeInside, traceRect } from './painting';

const RING: Insets = { top: 20, right: 44, bottom: 20, left: 44 };
const WIDTH = 372;
const HEIGHT = 144;
const NAME_INDENT = 6;

interface Boxes {
  /** From the outside in. */
  readonly rings: readonly { readonly name: string; readonly color: string | null; readonly sides: Insets }[];
  readonly content: string;
}

function boxesOf(control: Control): Boxes {
  const { physicalBounds: box, parent } = control.$surface;
  const room = parent?.bounds ?? box;
  const gaps = {
    top: box.y,
    right: room.width - box.x - box.width,
    bottom: room.height - box.y - box.height,
    left: box.x,
  };
  const { borderWidth, padding, insets } = control.getStyleContext().style;
  return {
    rings: [
      { name: 'in parent', color: null, sides: gaps },
      { name: 'border', color: BOX_COLORS.border, sides: borderWidth },
      { name: 'padding', color: BOX_COLORS.padding, sides: padding },
    ],
    content: sizeText(deflate(box, insets)),
  };
}

/** Nested boxes for a control's distance from its parent's edges, its border, its padding and its content. */
export class BoxDiagram extends Control {
  #boxes: Boxes | null = null;

  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    this.getStyleContext().setName('inspector-figure');
  }

  show(control: Control | null): void {
    const boxes = control && boxesOf(control);
    if (JSON.stringify(boxes) === JSON.stringify(this.#boxes)) return;
    this.#boxes = boxes;
    this.redraw();
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { top, bottom } = this.getStyleContext().style.insets;
    const height = HEIGHT + top + bottom;
    return orientation === 'horizontal' ? { minimum: 0, natural: WIDTH } : { minimum: height, natural: height };
  }

  protected override draw(cr: Context): void {
    if (!this.#boxes) return;
    let box = centred(this.getDrawingBounds(), WIDTH, HEIGHT);
    for (const { name, color, sides } of this.#boxes.rings) {
      const inner = deflate(box, RING);
      this.#drawBox(cr, box, color);
      this.#write(cr, name, { ...box, x: box.x + NAME_INDENT, height: RING.top }, 'start');
      this.#write(cr, sides.top, { ...box, height: RING.top });
      this.#write(cr, sides.bottom, { ...box, y: inner.y + inner.height, height: RING.bottom });
      this.#write(cr, sides.left, { ...box, width: RING.left });
      this.#write(cr, sides.right, { ...box, x: inner.x + inner.width, width: RING.right });
      box = inner;
    }
    this.#drawBox(cr, box, BOX_COLORS.content);
    this.#write(cr, this.#boxes.content, box);
  }

  protected override describe(): AccessibleNode | null {
    if (!this.#boxes) return null;
    const rings = this.#boxes.rings.map(
      ({ name, sides: { top, right, bottom, left } }) => `${name} ${top} ${right} ${bottom} ${left}`,
    );
    return { role: 'img', name: `Boxes: ${rings.join(', ')}, content ${this.#boxes.content}` };
  }

  #drawBox(cr: Context, box: Rect, colorName: string | null): void {
    const color = this.$display.getTheme().getColor(colorName ?? 'indicatorBorder');
    traceRect(cr, box);
    this.getBackground().setAsSource(cr);
    cr.fillPreserve();
    setTint(cr, color, colorName ? 0.18 : 0);
    cr.fill();
    setTint(cr, color, 0.7);
    cr.setDash(colorName ? [] : [3, 3]);
    strokeInside(cr, box);
  }

  #write(cr: Context, value: string | number, box: Rect, align: 'start' | 'center' = 'center'): void {
    this.getForeground().setAsSource(cr);
    drawLine(cr, this.getFont(), value === 0 ? '–' : String(value), box, { align });
  }
}

import type { Composite } from '../core/composite';
import type { Control } from '../core/control';
import { fail } from '../core/errors';
import { SWT } from '../core/swt';
import { Point } from '../graphics/point';
import { alignIn, gapsBetween, insetSpan, rectOf, type Span, spanOf } from './axis';
import { BoxData } from './box-data';
import { countInMode, largestRequest, layoutDataOf, place, totalRequest, uniformRequest } from './children';
import { distributeNaturalAllocation, evenShare } from './distribute';
import { Layout } from './layout';
import {
  ANY_SIZE,
  growRequest,
  modeTrading,
  naturalSize,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
} from './size-request';

/** What the constructor of a `BoxLayout` takes. */
export type BoxOptions = Partial<Pick<BoxLayout, 'orientation' | 'spacing' | 'homogeneous'>>;

interface Packed {
  readonly control: Control;
  readonly data: BoxData;
  /** Along the box, without the padding. */
  readonly request: SizeRequest;
}

interface Slot extends Packed {
  /** The room along the box, padding included. */
  size: number;
  /** The child's own size, unless it fills the slot. */
  readonly ownSize: number;
}

const DEFAULT_DATA = new BoxData();

/**
 * GTK's box: the visible children in a row or a column. Each gets its minimum, then its natural size as far as the
 * room goes, and what is left goes to those that expand. It lays itself out again whenever a child changes.
 */
export class BoxLayout extends Layout {
  override readonly automatic = true;
  /** The axis along which the children follow each other. */
  orientation: Orientation;
  /** The room between neighbours. */
  spacing: number;
  /** Whether all children get slots of the same size. */
  homogeneous: boolean;

  constructor({ orientation = 'horizontal', spacing = 0, homogeneous = false }: BoxOptions = {}) {
    super();
    if (orientation !== 'horizontal' && orientation !== 'vertical') {
      fail(SWT.ERROR_INVALID_ARGUMENT, `a box's orientation is 'horizontal' or 'vertical', not ${String(orientation)}`);
    }
    this.orientation = orientation;
    this.spacing = spacing;
    this.homogeneous = homogeneous;
  }

  /** The mode of most of the children that trade at all. Height-for-width wins a tie. */
  override getRequestMode(composite: Composite): SizeRequestMode {
    const children = visibleChildren(composite);
    const [wrapping, turned] = [countInMode(children, 'height-for-width'), countInMode(children, 'width-for-height')];
    if (wrapping + turned === 0) return 'constant-size';
    return turned > wrapping ? 'width-for-height' : 'height-for-width';
  }

  override computeSize(composite: Composite, wHint: number, hHint: number): Point {
    const measure = (orientation: Orientation, forSize: number): SizeRequest =>
      this.measure(composite, orientation, forSize);
    return new Point(...naturalSize(this.getRequestMode(composite), measure, wHint, hHint));
  }

  override measure(composite: Composite, orientation: Orientation, forSize: number): SizeRequest {
    if (orientation === this.orientation) {
      const requests = this.#pack(composite, forSize).map(paddedRequest);
      const content = this.homogeneous ? uniformRequest(requests) : totalRequest(requests);
      return growRequest(content, gapsBetween(requests.length, this.spacing));
    }
    if (forSize < 0) return largestRequest(visibleChildren(composite).map(({ sizes }) => sizes.request(orientation)));
    const slots = this.#share(this.#pack(composite, ANY_SIZE), forSize);
    return largestRequest(slots.map((slot) => slot.control.sizes.request(orientation, spanIn(slot, 0).size)));
  }

  override layout(composite: Composite): void {
    const area = composite.getClientArea();
    const across = opposite(this.orientation);
    const [length, breadth] = [spanOf(area, this.orientation), spanOf(area, across)];
    let [head, tail] = [length.start, length.start + length.size];
    const placements = this.#share(this.#pack(composite, breadth.size), length.size).map((slot) => {
      const { control, data, size } = slot;
      const main = spanIn(slot, data.packType === 'end' ? tail - size : head);
      if (data.packType === 'end') tail -= size + this.spacing;
      else head += size + this.spacing;
      const wanted = data.align === 'fill' ? breadth.size : control.sizes.request(across, main.size).natural;
      return { control, bounds: rectOf(this.orientation, main, alignIn(breadth, wanted, data.align)) };
    });
    for (const { control, bounds } of placements) place(control, bounds);
  }

  /** The visible children with their requests along the box, given the room across it. */
  #pack(composite: Composite, breadth: number): Packed[] {
    return visibleChildren(composite).map((control) => {
      const { sizes } = control;
      const data = layoutDataOf(control, BoxData, 'BoxData') ?? DEFAULT_DATA;
      const narrower = data.align !== 'fill' && sizes.mode() === modeTrading(this.orientation);
      const given = narrower ? Math.min(breadth, sizes.request(opposite(this.orientation)).natural) : breadth;
      return { control, data, request: sizes.request(this.orientation, given) };
    });
  }

  /** Divides the box's length. The slots packed from the start come first, and are first to get odd pixels. */
  #share(children: readonly Packed[], length: number): Slot[] {
    const room = Math.max(0, length - gapsBetween(children.length, this.spacing));
    const extra = this.homogeneous ? 0 : room - totalRequest(children.map(paddedRequest)).minimum;
    const { sizes, remaining } = distributeNaturalAllocation(
      extra,
      children.map(({ request }) => request),
    );
    const slots = children
      .map((child, index): Slot => {
        const ownSize = sizes[index] as number;
        return { ...child, ownSize, size: this.homogeneous ? 0 : ownSize + 2 * child.data.padding };
      })
      .sort((a, b) => Number(a.data.packType === 'end') - Number(b.data.packType === 'end'));
    const takers = slots.filter(
      ({ control, data }) => this.homogeneous || data.expand || control.sizes.expands(this.orientation),
    );
    const spare = this.homogeneous ? room : remaining;
    takers.forEach((slot, index) => (slot.size += evenShare(spare, takers.length, index)));
    return slots;
  }
}

function visibleChildren(composite: Composite): Control[] {
  return composite.getChildren().filter((child) => child.getVisible());
}

function paddedRequest({ request, data }: Packed): SizeRequest {
  return growRequest(request, 2 * data.padding);
}

/** Where a child lies in its slot, if that begins at `start`. */
function spanIn({ data, size, ownSize }: Slot, start: number): Span {
  const padded = insetSpan({ start, size: Math.max(size, 2 * data.padding) }, data.padding);
  return alignIn(padded, ownSize, data.fill ? 'fill' : 'center');
}

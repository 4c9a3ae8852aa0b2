import type { Alignment } from './axis';

/** How a child is packed into a `BoxLayout`. */
export class BoxData {
  /** Whether the child's slot takes a share of the spare room. Unlike `setHExpand`, it is not inherited upwards. */
  expand: boolean;
  /** Whether the child fills its slot along the box. Otherwise it is centred there. */
  fill: boolean;
  /** The room before and after the child, beyond the box's spacing. */
  padding: number;
  /** The end of the box from which the child is packed. */
  packType: 'start' | 'end';
  /** Where the child lies across the box. */
  align: Alignment;

  constructor({ expand = false, fill = true, padding = 0, packType = 'start', align = 'fill' }: Partial<BoxData> = {}) {
    this.expand = expand;
    this.fill = fill;
    this.padding = padding;
    this.packType = packType;
    this.align = align;
  }
}

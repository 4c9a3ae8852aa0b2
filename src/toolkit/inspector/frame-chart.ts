import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import { Control } from '../core/control';
import { SWT } from '../core/swt';
import type { Orientation, SizeRequest } from '../layout/size-request';
import { drawLine, measureLine } from '../text/single-line';
import { centred, deflate, fillSharp } from '../theme/box-painting';

/** The times of a frame, in milliseconds. */
interface Times {
  readonly layout: number;
  readonly paint: number;
}

const SERIES = [
  { key: 'layout', name: 'Layout', color: 'purple' },
  { key: 'paint', name: 'Paint', color: 'green' },
] as const;
const HEIGHT = 160;
const LINE = 16;
const LEGEND_HEIGHT = 28;
const AXIS_WIDTH = 48;
const BAR_WIDTH = 6;
const BAR_PITCH = 8;
const KEY_SIZE = 8;
const LEAST_RANGE_MS = 2;

/** A bar for each of the latest frames, with the newest at the end. A click sends `SWT.Selection` with its `index`. */
export class FrameChart extends Control {
  /** The newest first. */
  #frames: readonly Times[] = [];
  #marked = -1;

  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    this.getStyleContext().setName('inspector-figure');
    this.addDefaultAction(SWT.MouseDown, ({ x }) => {
      const plot = this.#plot;
      const index = Math.floor((plot.x + plot.width - x) / BAR_PITCH);
      if (index >= 0 && index < this.#shown.length) this.$send(SWT.Selection, { index });
    });
  }

  show(frames: readonly Times[], marked: number): void {
    this.#frames = frames;
    this.#marked = marked;
    this.redraw();
  }

  protected override measure(orientation: Orientation): SizeRequest {
    return { minimum: orientation === 'vertical' ? HEIGHT : 0, natural: HEIGHT };
  }

  protected override draw(cr: Context): void {
    const [plot, frames, theme] = [this.#plot, this.#shown, this.$display.getTheme()];
    const slowest = Math.max(LEAST_RANGE_MS, ...frames.map(({ layout, paint }) => layout + paint));
    const range = 2 ** Math.ceil(Math.log2(slowest));
    this.#drawLegend(cr, plot);
    for (const share of [0, 0.5, 1]) {
      const y = Math.round(plot.y + plot.height * (1 - share));
      fillSharp(cr, { ...plot, y, height: 1 }, theme.getColor('border'));
      theme.getColor('textMuted').setAsSource(cr);
      const box = { x: plot.x - AXIS_WIDTH, y: y - LINE / 2, width: AXIS_WIDTH - KEY_SIZE, height: LINE };
      drawLine(cr, this.getFont(), `${range * share} ms`, box, { align: 'end' });
    }
    for (const [index, frame] of frames.entries()) {
      const x = plot.x + plot.width - (index + 1) * BAR_PITCH;
      if (index === this.#marked) fillSharp(cr, { ...plot, x, width: BAR_PITCH }, theme.getColor('textSelection'));
      let y = plot.y + plot.height;
      for (const { key, color } of SERIES) {
        const height = Math.ceil((frame[key] / range) * plot.height);
        y -= height;
        fillSharp(cr, { x: x + (BAR_PITCH - BAR_WIDTH) / 2, y, width: BAR_WIDTH, height }, theme.getColor(color));
      }
    }
  }

  protected override describe(): AccessibleNode {
    return { role: 'img', name: 'Layout and paint time of the latest frames' };
  }

  get #plot(): Rect {
    const inner = deflate(this.getDrawingBounds(), this.getStyleContext().style.insets);
    return deflate(inner, { top: LEGEND_HEIGHT, right: 0, bottom: 0, left: AXIS_WIDTH });
  }

  get #shown(): readonly Times[] {
    return this.#frames.slice(0, Math.floor(this.#plot.width / BAR_PITCH));
  }

  #drawLegend(cr: Context, plot: Rect): void {
    let x = plot.x;
    for (const { name, color } of SERIES) {
      const key = { x, y: plot.y - LEGEND_HEIGHT, width: KEY_SIZE, height: LINE };
      const text = { ...key, x: x + 1.5 * KEY_SIZE, width: measureLine(this.getFont(), name) };
      fillSharp(cr, centred(key, KEY_SIZE, KEY_SIZE), this.$display.getTheme().getColor(color), 2);
      this.getForeground().setAsSource(cr);
      drawLine(cr, this.getFont(), name, text);
      x = text.x + text.width + 2 * KEY_SIZE;
    }
  }
}

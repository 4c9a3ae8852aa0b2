import type { Context } from '../../../cairo/context';
import { LinearGradient } from '../../../cairo/index';
import type { AccessibleNode, AccessiblePart } from '../../../protocol/accessibility';
import { type Rect, rectContains } from '../../../protocol/geometry';
import type { Composite } from '../../core/composite';
import { Control } from '../../core/control';
import type { Event } from '../../core/event';
import { SWT } from '../../core/swt';
import { Color } from '../../graphics/color';
import { snapRect } from '../../graphics/device-pixels';
import { RGB } from '../../graphics/rgb';
import { fixedRequest, type Orientation, type SizeRequest } from '../../layout/size-request';
import { centred, deflate, evenInsets, fillSharp } from '../../theme/box-painting';
import { arrowStep, choiceForKey, isPlainKey } from '../common/keys';

/** The hue from 0 to 360, and the saturation and the brightness from 0 to 1. */
export type HSB = readonly [hue: number, saturation: number, brightness: number];

/** The colour that a dialog's controls share. A grey has no hue as an RGB, so the picker keeps its own. */
export interface ColorChoice {
  hsb(): HSB;
  choose(color: HSB | RGB): void;
}

const MARKER_RADIUS = 6;
/** An arrow key moves by this share of the range, and by ten times that with Shift or a page key. */
const STEP = 0.01;
export const SWATCH_COLUMNS = 12;

const clamp = (share: number): number => Math.max(0, Math.min(1, share));

function fillGradient(cr: Context, box: Rect, axis: Orientation, stops: readonly Color[]): void {
  const { x, y, width, height } = snapRect(cr, box);
  const gradient =
    axis === 'horizontal' ? new LinearGradient(x, 0, x + width, 0) : new LinearGradient(0, y, 0, y + height);
  stops.forEach(({ red, green, blue, alpha }, index) =>
    gradient.addColorStopRGBA(index / (stops.length - 1), red / 255, green / 255, blue / 255, alpha / 255),
  );
  cr.setSource(gradient);
  cr.roundedRectangle(x, y, width, height, Math.min(4, width / 2, height / 2));
  cr.fill();
}

const pure = (hue: number): Color => new Color(RGB.fromHSB(hue, 1, 1));

/** An area of colours with a marker, which the pointer and the arrows move. Places are shares of its width and height. */
abstract class ColorArea extends Control {
  constructor(
    parent: Composite,
    name: string,
    protected readonly choice: ColorChoice,
  ) {
    super(parent, SWT.NONE);
    this.getStyleContext().setName(name);
    this.addDefaultAction(SWT.MouseDown, (event) => event.button === 1 && this.#follow(event));
    this.addDefaultAction(SWT.MouseMove, (event) => event.stateMask & SWT.BUTTON1 && this.#follow(event));
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
  }

  override acceptsFocus(): boolean {
    return true;
  }

  protected abstract get marker(): readonly [x: number, y: number];

  protected abstract colorAt(x: number, y: number): HSB;

  protected abstract drawColors(cr: Context, box: Rect): void;

  protected override measure(orientation: Orientation): SizeRequest {
    const { minWidth, minHeight } = this.getStyleContext().style;
    return fixedRequest(orientation === 'horizontal' ? minWidth : minHeight);
  }

  /** The marker is white within black, to show on any colour. */
  protected override draw(cr: Context): void {
    const [box, [x, y]] = [this.#box, this.marker];
    this.drawColors(cr, box);
    cr.arc(box.x + x * box.width, box.y + y * box.height, MARKER_RADIUS - 1.5, 0, 2 * Math.PI);
    cr.setSourceRGBA(0, 0, 0, 0.6);
    cr.setLineWidth(3.5);
    cr.strokePreserve();
    cr.setSourceRGB(1, 1, 1);
    cr.setLineWidth(2);
    cr.stroke();
  }

  get #box(): Rect {
    return deflate({ ...this.getBounds(), x: 0, y: 0 }, this.getStyleContext().style.insets);
  }

  #moveTo(x: number, y: number): void {
    this.choice.choose(this.colorAt(clamp(x), clamp(y)));
  }

  #follow({ x, y }: Event): void {
    const box = this.#box;
    this.#moveTo((x - box.x) / Math.max(1, box.width), (y - box.y) / Math.max(1, box.height));
  }

  #key(event: Event): void {
    const { keyCode, stateMask } = event;
    const size = stateMask & SWT.SHIFT ? 10 * STEP : STEP;
    const ends = Number(keyCode === SWT.END) - Number(keyCode === SWT.HOME);
    const pages = Number(keyCode === SWT.PAGE_DOWN) - Number(keyCode === SWT.PAGE_UP);
    const dx = arrowStep(this, event, 'horizontal') * size + ends;
    const dy = arrowStep(this, event, 'vertical') * size + pages * 10 * STEP;
    if (!isPlainKey(event) || (dx === 0 && dy === 0)) return;
    event.doit = false;
    this.#moveTo(this.marker[0] + dx, this.marker[1] + dy);
  }
}

/** The shades of one hue: saturation along the width, and brightness up the height. */
export class ShadePlane extends ColorArea {
  constructor(parent: Composite, choice: ColorChoice) {
    super(parent, 'color-plane', choice);
  }

  protected get marker(): readonly [number, number] {
    const [, saturation, brightness] = this.choice.hsb();
    return [saturation, 1 - brightness];
  }

  protected colorAt(x: number, y: number): HSB {
    return [this.choice.hsb()[0], x, 1 - y];
  }

  protected drawColors(cr: Context, box: Rect): void {
    fillGradient(cr, box, 'horizontal', [new Color(255, 255, 255), pure(this.choice.hsb()[0])]);
    fillGradient(cr, box, 'vertical', [new Color(0, 0, 0, 0), new Color(0, 0, 0)]);
  }

  protected override describe(): AccessibleNode {
    const [, saturation, brightness] = this.choice.hsb();
    const range = { value: Math.round(100 * saturation), minimum: 0, maximum: 100 };
    const description = `Brightness ${Math.round(100 * brightness)}%`;
    return { role: 'slider', name: 'Saturation and brightness', description, range };
  }
}

/** Every hue, along the width. */
export class HueStrip extends ColorArea {
  constructor(parent: Composite, choice: ColorChoice) {
    super(parent, 'color-strip', choice);
  }

  protected get marker(): readonly [number, number] {
    return [this.choice.hsb()[0] / 360, 0.5];
  }

  protected colorAt(x: number): HSB {
    const [, saturation, brightness] = this.choice.hsb();
    return [360 * x, saturation, brightness];
  }

  protected drawColors(cr: Context, box: Rect): void {
    fillGradient(cr, box, 'horizontal', [0, 60, 120, 180, 240, 300, 360].map(pure));
  }

  protected override describe(): AccessibleNode {
    return {
      role: 'slider',
      name: 'Hue',
      range: { value: Math.round(this.choice.hsb()[0]), minimum: 0, maximum: 360 },
    };
  }
}

/** Rows of colours to choose from, with the pointer or the arrows. */
export class Swatches extends Control {
  readonly #colors: readonly RGB[];
  readonly #choice: ColorChoice;

  constructor(parent: Composite, name: string, colors: readonly RGB[], choice: ColorChoice) {
    super(parent, SWT.NONE);
    this.#colors = colors;
    this.#choice = choice;
    this.getStyleContext().setName('color-swatches');
    this.getAccessible().setName(name);
    this.addDefaultAction(SWT.MouseDown, ({ x, y, button }) => {
      const color = colors.find((_, index) => rectContains(this.#boxOf(index), x, y));
      if (color && button === 1) choice.choose(color);
    });
    this.addDefaultAction(SWT.KeyDown, (event) => this.#key(event));
  }

  override acceptsFocus(): boolean {
    return true;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    const { minWidth, minHeight } = this.getStyleContext().part('color-swatch').style;
    const rows = Math.ceil(this.#colors.length / SWATCH_COLUMNS);
    return fixedRequest((orientation === 'horizontal' ? SWATCH_COLUMNS * minWidth : rows * minHeight) + 2 * this.#edge);
  }

  protected override draw(cr: Context): void {
    const [context, selected] = [this.getStyleContext(), this.#selected];
    this.#colors.forEach((color, index) => {
      const node = context.part('color-swatch', { selected: index === selected });
      const box = deflate(this.#boxOf(index), node.style.padding);
      fillSharp(cr, box, new Color(color), node.style.radius);
      node.renderFrame(cr, box);
      node.renderFocus(cr, centred(box, box.width + 6, box.height + 6));
    });
  }

  protected override describe(): AccessibleNode {
    const selected = this.#selected;
    const parts = this.#colors.map((color, index): AccessiblePart => ({
      key: String(index),
      role: 'option',
      name: new Color(color).toHex(),
      selected: index === selected,
      bounds: this.#boxOf(index),
    }));
    return { role: 'listbox', parts, activePart: parts[selected]?.key };
  }

  get #edge(): number {
    return this.getStyleContext().style.padding.left;
  }

  get #selected(): number {
    const chosen = RGB.fromHSB(...this.#choice.hsb());
    return this.#colors.findIndex((color) => color.equals(chosen));
  }

  #boxOf(index: number): Rect {
    const area = deflate({ ...this.getBounds(), x: 0, y: 0 }, evenInsets(this.#edge));
    const width = area.width / SWATCH_COLUMNS;
    const height = this.getStyleContext().part('color-swatch').style.minHeight;
    const [column, row] = [index % SWATCH_COLUMNS, Math.floor(index / SWATCH_COLUMNS)];
    return { x: area.x + Math.round(column * width), y: area.y + row * height, width: Math.floor(width), height };
  }

  #key(event: Event): void {
    const [colors, selected] = [this.#colors, this.#selected];
    const rows = isPlainKey(event) ? arrowStep(this, event, 'vertical') : 0;
    const next =
      rows === 0
        ? choiceForKey(this, event, 'horizontal', colors, colors[selected] ?? null)
        : colors[selected < 0 ? 0 : selected + rows * SWATCH_COLUMNS];
    if (!next) return;
    event.doit = false;
    this.#choice.choose(next);
  }
}

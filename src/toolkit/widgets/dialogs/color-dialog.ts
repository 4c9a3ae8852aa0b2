import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import { Control } from '../../core/control';
import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { Text } from '../../editing/text';
import { Color } from '../../graphics/color';
import { RGB } from '../../graphics/rgb';
import { BoxData } from '../../layout/box-data';
import { fixedRequest, type SizeRequest } from '../../layout/size-request';
import { fillSharp } from '../../theme/box-painting';
import { Spinner } from '../spinner';
import { type ColorChoice, type HSB, HueStrip, ShadePlane, SWATCH_COLUMNS, Swatches } from './color-controls';
import { Dialog } from './dialog';
import { addBox, addLabelled, DialogShell } from './dialog-shell';

const WIDTH = 400;
const SAMPLE_SIZE = 48;
const MOST_CUSTOM = 2 * SWATCH_COLUMNS;
const CHANNELS = [
  ['red', '&Red'],
  ['green', '&Green'],
  ['blue', '&Blue'],
] as const;

/** A row of greys, and a light, a strong and a dark row of hues. */
function palette(): RGB[] {
  const row = (colorAt: (column: number) => HSB): RGB[] =>
    Array.from({ length: SWATCH_COLUMNS }, (_, column) => RGB.fromHSB(...colorAt(column)));
  const hues = (saturation: number, brightness: number): RGB[] =>
    row((column) => [(360 * column) / SWATCH_COLUMNS, saturation, brightness]);
  return [
    ...row((column) => [0, 0, 1 - column / (SWATCH_COLUMNS - 1)]),
    ...hues(0.35, 1),
    ...hues(0.8, 0.9),
    ...hues(0.85, 0.55),
  ];
}

/** A copy, since an RGB can be changed. */
export function copyRGB(rgb: RGB): RGB {
  if (!(rgb instanceof RGB)) fail(SWT.ERROR_INVALID_ARGUMENT, 'a colour must be an RGB; a Color has getRGB()');
  return new RGB(rgb.red, rgb.green, rgb.blue);
}

const hexOf = (rgb: RGB): string => new Color(rgb).toHex();

function parseHex(text: string): RGB | null {
  const digits = /^\s*#?([\da-f]{3}|[\da-f]{6})\s*$/i.exec(text)?.[1];
  return digits ? Color.fromHex(`#${digits}`).getRGB() : null;
}

/** The colour with which the dialog opened, beside the one that is chosen now. */
class Comparison extends Control {
  readonly #colors: () => readonly [before: RGB, after: RGB];

  constructor(parent: Composite, colors: () => readonly [RGB, RGB]) {
    super(parent, SWT.BORDER);
    this.#colors = colors;
  }

  protected override measure(): SizeRequest {
    return fixedRequest(SAMPLE_SIZE);
  }

  protected override draw(cr: Context): void {
    const [box, [before, after]] = [this.getDrawingBounds(), this.#colors()];
    fillSharp(cr, box, new Color(after));
    fillSharp(cr, { ...box, width: box.width / 2 }, new Color(before));
  }

  protected override describe(): AccessibleNode {
    const [before, after] = this.#colors().map(hexOf);
    return { role: 'img', name: `${after}, in place of ${before}` };
  }
}

/** The controls of one opening, which all show one colour. */
class ColorPicker implements ColorChoice {
  readonly #drawn: Control[];
  readonly #hex: Text;
  readonly #spinners: Spinner[];
  #hsb: HSB;

  constructor(parent: Composite, initial: RGB, custom: readonly RGB[]) {
    this.#hsb = initial.getHSB();
    const areas = addBox(parent, 'vertical', 0);
    this.#drawn = [
      new ShadePlane(areas, this),
      new HueStrip(areas, this),
      new Swatches(areas, 'Palette', palette(), this),
    ];
    if (custom.length > 0) this.#drawn.push(new Swatches(areas, 'Custom colours', custom, this));
    const row = addBox(parent, 'horizontal', 8);
    row.getStyleContext().addClass('color-fields');
    this.#drawn.push(new Comparison(row, () => [initial, this.rgb]));
    this.#hex = addLabelled(row, '&Hex', (box) => new Text(box, SWT.SINGLE | SWT.BORDER));
    this.#hex.getParent()?.setLayoutData(new BoxData({ expand: true }));
    this.#spinners = CHANNELS.map(([channel, label]) => {
      const spinner = addLabelled(row, label, (box) => new Spinner(box, SWT.BORDER));
      spinner.setMaximum(255);
      spinner.addSelectionListener(() => this.choose(Object.assign(this.rgb, { [channel]: spinner.getSelection() })));
      return spinner;
    });
    this.choose(initial);
    this.#hex.addModifyListener(() => this.#typed());
    this.#hex.addFocusListener({ focusLost: () => this.#hex.setText(hexOf(this.rgb)) });
    this.#hex.setFocus();
    this.#hex.selectAll();
  }

  get rgb(): RGB {
    return RGB.fromHSB(...this.#hsb);
  }

  hsb(): HSB {
    return this.#hsb;
  }

  choose(color: HSB | RGB): void {
    const [hue, saturation, brightness] = color instanceof RGB ? color.getHSB() : color;
    this.#hsb = [color instanceof RGB && saturation === 0 ? this.#hsb[0] : hue, saturation, brightness];
    const { rgb } = this;
    for (const control of this.#drawn) control.redraw();
    // A field that already says this colour is left as the user typed it.
    CHANNELS.forEach(([channel], index) => {
      const spinner = this.#spinners[index]!;
      if (spinner.getSelection() !== rgb[channel]) spinner.setSelection(rgb[channel]);
    });
    if (!rgb.equals(parseHex(this.#hex.getText()))) this.#hex.setText(hexOf(rgb));
  }

  #typed(): void {
    const rgb = parseHex(this.#hex.getText());
    if (rgb && !rgb.equals(this.rgb)) this.choose(rgb);
  }
}

/** Lets the user choose a colour: by hue and shade, from a palette, or by its digits. */
export class ColorDialog extends Dialog {
  #rgb: RGB | null = null;
  #custom: RGB[] | null = null;

  /** The colour that was set or last chosen, or null. */
  getRGB(): RGB | null {
    return this.#rgb && copyRGB(this.#rgb);
  }

  /** Sets the colour with which it opens. */
  setRGB(rgb: RGB | null): void {
    this.#rgb = rgb && copyRGB(rgb);
  }

  /** The custom colours, or null. A chosen colour that no swatch had joins them at the front. */
  getRGBs(): RGB[] | null {
    return this.#custom?.map(copyRGB) ?? null;
  }

  /** Sets the custom colours, which show beneath the palette. It keeps the first 24. */
  setRGBs(rgbs: readonly RGB[] | null): void {
    this.#custom = rgbs?.slice(0, MOST_CUSTOM).map(copyRGB) ?? null;
  }

  /** Resolves to the chosen colour, or to null if the dialog is dismissed. */
  async open(): Promise<RGB | null> {
    const dialog = new DialogShell<RGB | null>(this, this.getText() || 'Colour', SWT.DIALOG_TRIM, null);
    const custom = this.#custom ?? [];
    const picker = new ColorPicker(dialog.shell, this.#rgb ?? new RGB(255, 255, 255), custom);
    const footer = addBox(dialog.shell, 'horizontal', 8);
    footer.getStyleContext().addClass('color-fields');
    dialog.addCancelAndOk(() => picker.rgb, footer);
    const chosen = await dialog.open(WIDTH);
    if (!chosen) return null;
    this.setRGB(chosen);
    if (![...palette(), ...custom].some((rgb) => rgb.equals(chosen))) this.setRGBs([chosen, ...custom]);
    return chosen;
  }
}

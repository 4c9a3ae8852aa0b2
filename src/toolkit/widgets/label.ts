import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import { Control, type Mount, type ToolTipRequest } from '../core/control';
import { checkNotDisposed, fail, required } from '../core/errors';
import { oneOfStyles, SWT } from '../core/swt';
import { snapThickness } from '../graphics/device-pixels';
import { isMirrored } from '../graphics/mirroring';
import type { Picture } from '../graphics/picture';
import {
  fixedRequest,
  type Insets,
  insetsAlong,
  modeTrading,
  opposite,
  type Orientation,
  type SizeRequest,
  type SizeRequestMode,
  sizeWithout,
} from '../layout/size-request';
import { LabelContent, type LabelSettings } from '../text/label-content';
import { parseMnemonic } from '../text/mnemonic';
import { checkEllipsize, type Ellipsize } from '../text/single-line';
import { centred, deflate, fillSharp } from '../theme/box-painting';
import type { Style } from '../theme/style';

const ALIGNMENTS = SWT.LEFT | SWT.CENTER | SWT.RIGHT;
/** The natural length of a separator, as in SWT. */
const SEPARATOR_LENGTH = 64;

function checkStyle(style: number): number {
  if (!(style & SWT.SEPARATOR)) return oneOfStyles(style | SWT.NO_FOCUS, SWT.LEFT, SWT.CENTER, SWT.RIGHT);
  const oriented = oneOfStyles(style | SWT.NO_FOCUS, SWT.VERTICAL, SWT.HORIZONTAL);
  return oneOfStyles(oriented, SWT.SHADOW_OUT, SWT.SHADOW_IN, SWT.SHADOW_NONE);
}

function checkLimit(count: number, name: string): number {
  if (count === -1 || (Number.isInteger(count) && count > 0)) return count;
  return fail(SWT.ERROR_INVALID_ARGUMENT, `${name} must be a whole number above 0, or -1 for none, not ${count}`);
}

/**
 * A text, a picture or both, or a separating line. Styles: `LEFT`, `CENTER` or `RIGHT`; `WRAP`; `SEPARATOR` with
 * `HORIZONTAL` or `VERTICAL`. Its node in the theme is `label`, or `separator`.
 */
export class Label extends Control {
  #settings: LabelSettings;
  #angle = 0;
  #cached: { style: Style; mirrored: boolean; content: LabelContent } | undefined;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, checkStyle(style));
    this.#settings = {
      text: '',
      picture: null,
      alignment: this.#isSeparator ? SWT.NONE : this.getStyle() & ALIGNMENTS,
      wraps: (style & SWT.WRAP) !== 0,
      ellipsize: 'none',
      maxLines: -1,
      maxWidthChars: -1,
    };
    this.getStyleContext().setName(this.#isSeparator ? 'separator' : 'label');
  }

  /** The text, with its ampersands. */
  getText(): string {
    return this.#get('text');
  }

  /** Sets the text. `&` marks the next character as a mnemonic, which focuses the next control; `&&` shows one. */
  setText(text: string): void {
    if (typeof required(text, 'text') !== 'string') fail(SWT.ERROR_INVALID_ARGUMENT, 'the text must be a string');
    this.#set('text', text);
  }

  /** The image or icon, or null. */
  getImage(): Picture | null {
    return this.#get('picture');
  }

  /** Sets an image or an icon, which shows before the text. */
  setImage(image: Picture | null): void {
    checkNotDisposed(image, 'the image');
    this.#set('picture', image);
  }

  /** `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. A separator has `SWT.NONE`. */
  getAlignment(): number {
    return this.#get('alignment');
  }

  /** Sets where the content goes in spare width. Other values than those three are ignored. */
  setAlignment(alignment: number): void {
    this.checkWidget();
    if (alignment & ALIGNMENTS) this.#set('alignment', checkStyle(alignment & ALIGNMENTS) & ALIGNMENTS);
  }

  /** Where a text that is too wide is shortened. */
  getEllipsize(): Ellipsize {
    return this.#get('ellipsize');
  }

  /** Lets the label shrink to an ellipsis. While it is shortened, its tooltip is the whole text unless it has another. */
  setEllipsize(ellipsize: Ellipsize): void {
    this.#set('ellipsize', checkEllipsize(ellipsize));
  }

  /** What `setLines` set, or -1. */
  getLines(): number {
    return this.#get('maxLines');
  }

  /** Limits the lines of a wrapping label; `setEllipsize` says how the last one ends. -1 lifts the limit. */
  setLines(count: number): void {
    this.#set('maxLines', checkLimit(count, 'the count of lines'));
  }

  /** What `setMaxWidthChars` set, or -1. */
  getMaxWidthChars(): number {
    return this.#get('maxWidthChars');
  }

  /** Limits the natural width of a label that wraps or is shortened, in average characters. -1 lifts the limit. */
  setMaxWidthChars(count: number): void {
    this.#set('maxWidthChars', checkLimit(count, 'the count of characters'));
  }

  /** The angle of the baseline, from 0 up to 360. */
  getAngle(): number {
    this.checkWidget();
    return this.#angle;
  }

  /** Turns the content anticlockwise, in degrees. Only at a multiple of 90 does it wrap or shorten to fit its room. */
  setAngle(degrees: number): void {
    this.checkWidget();
    if (!Number.isFinite(degrees)) fail(SWT.ERROR_INVALID_ARGUMENT, `an angle of ${degrees}`);
    this.#angle = ((degrees % 360) + 360) % 360;
    this.queueResize();
    this.redraw();
  }

  override getToolTipAt(x: number, y: number): ToolTipRequest | null {
    const own = super.getToolTipAt(x, y);
    if (own || this.#isSeparator || !this.#content.isCutAt(this.#lengthIn(this.#innerBox))) return own;
    return { text: parseMnemonic(this.getText()).text, area: this.getDrawingBounds() };
  }

  override activateMnemonic(character: string): boolean {
    const own = parseMnemonic(this.getText()).character;
    if (own === '' || own !== character) return false;
    const siblings = this.getParent()?.getChildren() ?? [];
    return siblings.slice(siblings.indexOf(this) + 1).some((control) => control.setFocus());
  }

  /** The room between the label's edges and its content. */
  protected contentInsets(): Insets {
    return this.getStyleContext().style.insets;
  }

  protected override measuringMode(): SizeRequestMode {
    const axis = this.#axis;
    return axis && !this.#isSeparator && this.#content.wraps ? modeTrading(opposite(axis)) : 'constant-size';
  }

  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const { minWidth, minHeight } = this.getStyleContext().style;
    const insets = this.contentInsets();
    const inner = this.#measureContent(orientation, sizeWithout(forSize, insetsAlong(insets, opposite(orientation))));
    const outer = (size: number): number =>
      Math.max(size + insetsAlong(insets, orientation), orientation === 'horizontal' ? minWidth : minHeight);
    return { minimum: outer(inner.minimum), natural: outer(inner.natural) };
  }

  protected override draw(cr: Context): void {
    const box = this.#innerBox;
    if (this.#isSeparator) return this.#drawSeparator(cr, box);
    const content = this.#content;
    const length = this.#lengthIn(box);
    const thickness = content.thicknessFor(length);
    const across = this.#axis === 'horizontal' ? box.height : this.#axis ? box.width : thickness;
    cr.translate(box.x + box.width / 2, box.y + box.height / 2);
    // A mirrored context turns the other way.
    if (this.#angle !== 0) cr.rotate(((isMirrored(cr) ? 1 : -1) * this.#angle * Math.PI) / 180);
    const spare = content.wraps ? 0 : Math.max(0, Math.floor((across - thickness) / 2));
    cr.translate(-length / 2, spare - across / 2);
    content.draw(cr, length, this.getStyleContext());
  }

  protected override describe(): AccessibleNode | null {
    if (this.#isSeparator) return { role: 'separator', orientation: this.#separatorAxis };
    const { text } = parseMnemonic(this.getText());
    if (text !== '') return { role: 'text', name: text };
    const name = this.getToolTipText();
    return this.getImage() && name ? { role: 'img', name } : null;
  }

  get #isSeparator(): boolean {
    return (this.getStyle() & SWT.SEPARATOR) !== 0;
  }

  get #separatorAxis(): Orientation {
    return this.getStyle() & SWT.HORIZONTAL ? 'horizontal' : 'vertical';
  }

  /** The axis along which the baseline runs, if it runs along one. */
  get #axis(): Orientation | null {
    if (this.#angle % 90 !== 0) return null;
    return this.#angle % 180 === 0 ? 'horizontal' : 'vertical';
  }

  get #content(): LabelContent {
    const { style } = this.getStyleContext();
    const { mirrored } = this.$surface;
    if (this.#cached?.style !== style || this.#cached.mirrored !== mirrored)
      this.#cached = { style, mirrored, content: new LabelContent(this.#settings, style, mirrored) };
    return this.#cached.content;
  }

  /** In whole pixels, as it was measured, so that a fractional scale never wraps or shortens the text. */
  get #innerBox(): Rect {
    return deflate({ ...this.getBounds(), x: 0, y: 0 }, this.contentInsets());
  }

  #lengthIn(box: Rect): number {
    if (!this.#axis) return this.#content.length.natural;
    return this.#axis === 'horizontal' ? box.width : box.height;
  }

  #measureContent(orientation: Orientation, forSize: number): SizeRequest {
    if (this.#isSeparator)
      return orientation === this.#separatorAxis ? { minimum: 0, natural: SEPARATOR_LENGTH } : fixedRequest(1);
    const content = this.#content;
    const { minimum, natural } = content.length;
    if (!this.#axis) {
      const radians = (this.#angle * Math.PI) / 180 + (orientation === 'horizontal' ? 0 : Math.PI / 2);
      const thickness = content.thicknessFor(natural);
      return fixedRequest(Math.ceil(Math.abs(natural * Math.cos(radians)) + Math.abs(thickness * Math.sin(radians))));
    }
    if (orientation === this.#axis) return content.length;
    return fixedRequest(content.thicknessFor(forSize < 0 ? minimum : forSize));
  }

  #drawSeparator(cr: Context, box: Rect): void {
    if (this.getStyle() & SWT.SHADOW_NONE) return;
    const thickness = snapThickness(1, this.getDeviceScale());
    const horizontal = this.#separatorAxis === 'horizontal';
    const line = centred(box, horizontal ? box.width : thickness, horizontal ? thickness : box.height);
    fillSharp(cr, line, this.getStyleContext().style.color);
  }

  #get<Key extends keyof LabelSettings>(key: Key): LabelSettings[Key] {
    this.checkWidget();
    return this.#settings[key];
  }

  #set<Key extends keyof LabelSettings>(key: Key, value: LabelSettings[Key]): void {
    if (this.#get(key) === value || this.#isSeparator) return;
    this.#settings = { ...this.#settings, [key]: value };
    this.#cached = undefined;
    this.queueResize();
    this.descriptionChanged();
    this.redraw();
  }
}

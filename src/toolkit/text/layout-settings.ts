import { checkIndex, checkNotDisposed, fail, required } from '../core/errors';
import { oneOfStyles, SWT } from '../core/swt';
import { Font } from '../graphics/font';
import { Resource } from '../graphics/resource';
import { ShapedText } from './shaped-text';
import { checkEllipsize, type Ellipsize } from './single-line';
import { StyleSpans } from './style-spans';
import { type Placing, TextBlock } from './text-block';
import type { TextStyle } from './text-style';

const ALIGNMENTS = SWT.LEFT | SWT.CENTER | SWT.RIGHT;
const BOTH_DIRECTIONS = SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT;
const SPACES_PER_TAB = 8;
const FALLBACK_FONT = Font.of({ family: 'Inter', size: 13 });

const DEFAULTS = {
  text: '',
  font: null as Font | null,
  direction: SWT.LEFT_TO_RIGHT as number,
  justify: false,
  orientation: SWT.LEFT_TO_RIGHT as number,
  width: -1,
  alignment: SWT.LEFT as number,
  indent: 0,
  wrapIndent: 0,
  spacing: 0,
  ascent: -1,
  descent: -1,
  lineHeight: -1,
  maxLines: -1,
  tabs: null as readonly number[] | null,
  ellipsize: 'none' as Ellipsize,
};
type Settings = typeof DEFAULTS;

/** After a change of any other setting, the measured runs still hold. */
const SHAPING: readonly (keyof Settings)[] = ['text', 'font', 'direction', 'justify'];

function atLeast(least: number, value: number, name: string): number {
  if (value >= least && value < Infinity) return value;
  return fail(SWT.ERROR_INVALID_ARGUMENT, `${name} must be ${least} or more, not ${value}`);
}

/** As `atLeast`, for a limit that -1 lifts. */
function limit(value: number, name: string): number {
  if (value === -1 || (value > 0 && value < Infinity)) return value;
  return fail(SWT.ERROR_INVALID_ARGUMENT, `${name} must be above 0, or -1 for none, not ${value}`);
}

/** The part of `TextLayout` that holds the text and its settings. Nothing is laid out until it is asked for. */
export abstract class LayoutSettings extends Resource {
  /** @internal */
  protected spans = new StyleSpans();
  readonly #settings = { ...DEFAULTS };
  #shaped: ShapedText | undefined;
  #block: TextBlock | undefined;

  /** The text. */
  getText(): string {
    return this.#get('text');
  }

  /** Sets the text. If it differs from the old one, all styles are dropped. */
  setText(text: string): void {
    if (typeof required(text, 'text') !== 'string') fail(SWT.ERROR_INVALID_ARGUMENT, 'the text must be a string');
    if (text !== this.getText()) this.spans = new StyleSpans();
    this.#set('text', text);
  }

  /** The font that was set, or null. */
  getFont(): Font | null {
    return this.#get('font');
  }

  /** Sets the font of the text that no style gives one. Null stands for the system font. */
  setFont(font: Font | null): void {
    checkNotDisposed(font, 'the font');
    this.#set('font', font);
  }

  /** The width that was set, or -1. */
  getWidth(): number {
    return this.#get('width');
  }

  /** Sets the width at which lines wrap or are shortened. Going back to -1, for none, also resets the alignment. */
  setWidth(width: number): void {
    if (limit(width, 'the width') === -1 && this.getWidth() !== -1) this.setAlignment(SWT.LEFT);
    this.#set('width', width);
  }

  /** `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. */
  getAlignment(): number {
    return this.#get('alignment');
  }

  /** Aligns the lines within the width, or else within the widest. `SWT.LEFT` is the side that x counts from. */
  setAlignment(alignment: number): void {
    this.checkResource();
    if (alignment & ALIGNMENTS)
      this.#set('alignment', oneOfStyles(alignment & ALIGNMENTS, SWT.LEFT, SWT.RIGHT, SWT.CENTER));
  }

  /** Whether wrapped lines fill the width. */
  getJustify(): boolean {
    return this.#get('justify');
  }

  /** Widens the spaces of each wrapped line until it fills the width. */
  setJustify(justify: boolean): void {
    this.#set('justify', justify);
  }

  /** The indent of each paragraph's first line. */
  getIndent(): number {
    return this.#get('indent');
  }

  /** Sets the indent of each paragraph's first line. A negative one is ignored. */
  setIndent(indent: number): void {
    this.#set('indent', indent >= 0 ? indent : this.getIndent());
  }

  /** The indent of the lines that wrapping makes. */
  getWrapIndent(): number {
    return this.#get('wrapIndent');
  }

  /** Sets the indent of the lines that wrapping makes. A negative one is ignored. */
  setWrapIndent(indent: number): void {
    this.#set('wrapIndent', indent >= 0 ? indent : this.getWrapIndent());
  }

  /** The gap between lines. */
  getSpacing(): number {
    return this.#get('spacing');
  }

  /** Sets the gap between lines. */
  setSpacing(spacing: number): void {
    this.#set('spacing', atLeast(0, spacing, 'the spacing'));
  }

  /** What `setAscent` set, or -1. */
  getAscent(): number {
    return this.#get('ascent');
  }

  /** Sets the least that a line reaches above its baseline. -1 leaves it to the fonts. */
  setAscent(ascent: number): void {
    this.#set('ascent', atLeast(-1, ascent, 'the ascent'));
  }

  /** What `setDescent` set, or -1. */
  getDescent(): number {
    return this.#get('descent');
  }

  /** Sets the least that a line reaches below its baseline. -1 leaves it to the fonts. */
  setDescent(descent: number): void {
    this.#set('descent', atLeast(-1, descent, 'the descent'));
  }

  /** What `setLineHeight` set, or -1. */
  getLineHeight(): number {
    return this.#get('lineHeight');
  }

  /** Gives every line this height, whatever its styles, with the text in the middle. -1 leaves it to the fonts. */
  setLineHeight(height: number): void {
    this.#set('lineHeight', limit(height, 'the line height'));
  }

  /** The tab stops that were set, or null. */
  getTabs(): number[] | null {
    return this.#get('tabs')?.slice() ?? null;
  }

  /** Sets the tab stops, in pixels. The distance between the last two repeats. Null gives one every eight spaces. */
  setTabs(tabs: readonly number[] | null): void {
    this.#set('tabs', tabs && Array.from(tabs, (stop) => atLeast(0, stop, 'a tab stop')));
  }

  /** Where a line that is too wide is shortened. */
  getEllipsize(): Ellipsize {
    return this.#get('ellipsize');
  }

  /** Shortens each paragraph to one line instead of wrapping it. With `setMaxLines`, only the last line is shortened. */
  setEllipsize(ellipsize: Ellipsize): void {
    this.#set('ellipsize', checkEllipsize(ellipsize));
  }

  /** What `setMaxLines` set, or -1. */
  getMaxLines(): number {
    return this.#get('maxLines');
  }

  /** Leaves out the lines beyond a count. -1 shows them all. */
  setMaxLines(count: number): void {
    this.#set('maxLines', limit(count, 'the count of lines'));
  }

  /** `SWT.LEFT_TO_RIGHT` or `SWT.RIGHT_TO_LEFT`. */
  getOrientation(): number {
    return this.#get('orientation');
  }

  /** With `SWT.RIGHT_TO_LEFT`, x counts from the right edge, as in a mirrored control. It sets the text direction too. */
  setOrientation(orientation: number): void {
    this.checkResource();
    if (!(orientation & BOTH_DIRECTIONS)) return;
    this.#set('orientation', oneOfStyles(orientation & BOTH_DIRECTIONS, SWT.LEFT_TO_RIGHT, SWT.RIGHT_TO_LEFT));
    this.#set('direction', this.getOrientation());
  }

  /** The direction in which paragraphs read. */
  getTextDirection(): number {
    return this.#get('direction');
  }

  /** `SWT.LEFT_TO_RIGHT`, `SWT.RIGHT_TO_LEFT`, or both together, which lets each paragraph's first letter decide. */
  setTextDirection(direction: number): void {
    this.#set('direction', direction & BOTH_DIRECTIONS || this.getTextDirection());
  }

  /** Styles the characters from `start` to `end`, both included. Null makes them plain. */
  setStyle(style: TextStyle | null, start: number, end: number): void {
    const last = this.getText().length - 1;
    if (last < 0 || !(start <= end)) return;
    const clamp = (offset: number): number => Math.max(0, Math.min(last, Math.trunc(offset)));
    this.spans.set(style, clamp(start), clamp(end) + 1);
    this.#shaped = this.#block = undefined;
  }

  /** The style of a character, or null. */
  getStyle(offset: number): TextStyle | null {
    checkIndex(offset, this.getText().length);
    return this.spans.within(offset, offset + 1)[0]?.style ?? null;
  }

  /** The styles in the order of the text, one for each pair in `getRanges`. */
  getStyles(): TextStyle[] {
    this.checkResource();
    return this.spans.all.map((span) => span.style);
  }

  /** The first and the last offset of each styled range. */
  getRanges(): number[] {
    this.checkResource();
    return this.spans.all.flatMap(({ start, end }) => [start, end - 1]);
  }

  /** @internal */
  protected get shaped(): ShapedText {
    const { text, direction, justify } = this.#settings;
    this.checkResource();
    return (this.#shaped ??= new ShapedText(text, {
      font: this.fontInUse.scaled,
      spans: this.spans.all,
      direction: direction === BOTH_DIRECTIONS ? 'auto' : direction === SWT.RIGHT_TO_LEFT ? 'rtl' : 'ltr',
      justified: justify,
    }));
  }

  /** @internal */
  protected get block(): TextBlock {
    this.checkResource();
    return (this.#block ??= new TextBlock(this.shaped, this.placing));
  }

  /** @internal */
  protected get fontInUse(): Font {
    return this.#settings.font ?? this.getDevice()?.getSystemFont() ?? FALLBACK_FONT;
  }

  /** @internal */
  protected get placing(): Placing {
    const { width, maxLines, tabs, alignment, orientation, justify } = this.#settings;
    const font = this.fontInUse.scaled;
    return {
      ...this.#settings,
      font,
      width: width < 0 ? Infinity : width,
      maxLines: maxLines < 0 ? Infinity : maxLines,
      tabs: tabs?.length ? tabs : [SPACES_PER_TAB * font.measure(' ')],
      alignment: alignment === SWT.CENTER ? 0.5 : Number(alignment === SWT.RIGHT),
      fromRight: orientation === SWT.RIGHT_TO_LEFT,
      justified: justify,
    };
  }

  protected override release(): void {
    this.#shaped = this.#block = undefined;
  }

  #get<Key extends keyof Settings>(key: Key): Settings[Key] {
    this.checkResource();
    return this.#settings[key];
  }

  #set<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    if (this.#get(key) === value) return;
    this.#settings[key] = value;
    this.#block = undefined;
    if (SHAPING.includes(key)) this.#shaped = undefined;
  }
}

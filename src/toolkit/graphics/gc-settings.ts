import { checkNotDisposed, required } from '../core/errors';
import { SWT } from '../core/swt';
import { oneOf, usable } from './arguments';
import type { Color } from './color';
import type { Font } from './font';
import { FontMetrics } from './font-metrics';
import type { GCLook } from './gc-look';
import { checkedLine, LineAttributes } from './line-attributes';
import type { Pattern } from './pattern';
import { Resource } from './resource';

/** What lines or fills are drawn with. A pattern takes the place of the colour. */
export interface Ink {
  readonly color: Color;
  readonly pattern: Pattern | null;
}

interface Settings {
  foreground: Ink;
  background: Ink;
  font: Font;
  line: LineAttributes;
  alpha: number;
  fillRule: number;
  antialias: number;
  textAntialias: number;
  interpolation: number;
  xor: boolean;
}

const SWITCHES = [SWT.DEFAULT, SWT.ON, SWT.OFF];
const HAIRLINE = new LineAttributes(0);

/** The colours, font and lines of a `GC`. */
export abstract class GCSettings extends Resource {
  readonly #look: GCLook;
  readonly #settings: Settings;

  protected constructor(look: GCLook) {
    super(look.device);
    this.#look = look;
    this.#settings = {
      foreground: { color: look.foreground, pattern: null },
      background: { color: look.background, pattern: null },
      font: look.font,
      line: HAIRLINE,
      alpha: 255,
      fillRule: SWT.FILL_EVEN_ODD,
      antialias: SWT.DEFAULT,
      textAntialias: SWT.DEFAULT,
      interpolation: SWT.DEFAULT,
      xor: false,
    };
  }

  /** @internal */
  protected get settings(): Settings {
    this.checkResource();
    return this.#settings;
  }

  /** Sets the colour of lines and text, and drops the foreground pattern. */
  setForeground(color: Color): void {
    this.settings.foreground = { color: usable(color, 'color'), pattern: null };
  }

  /** The colour of lines and text. */
  getForeground(): Color {
    return this.settings.foreground.color;
  }

  /** Sets the colour of fills, and drops the background pattern. */
  setBackground(color: Color): void {
    this.settings.background = { color: usable(color, 'color'), pattern: null };
  }

  /** The colour of fills. */
  getBackground(): Color {
    return this.settings.background.color;
  }

  /** Draws lines and text with a pattern, or with the colour again for null. */
  setForegroundPattern(pattern: Pattern | null): void {
    checkNotDisposed(pattern, 'pattern');
    this.settings.foreground = { color: this.getForeground(), pattern };
  }

  /** The pattern of lines and text, or null. */
  getForegroundPattern(): Pattern | null {
    return this.settings.foreground.pattern;
  }

  /** Fills with a pattern, or with the colour again for null. */
  setBackgroundPattern(pattern: Pattern | null): void {
    checkNotDisposed(pattern, 'pattern');
    this.settings.background = { color: this.getBackground(), pattern };
  }

  /** The pattern of fills, or null. */
  getBackgroundPattern(): Pattern | null {
    return this.settings.background.pattern;
  }

  /** Sets the font, or goes back to the first one for null. */
  setFont(font: Font | null): void {
    this.settings.font = usable(font ?? this.#look.font, 'font');
  }

  /** The font of text. */
  getFont(): Font {
    return this.settings.font;
  }

  /** The measures of the font. */
  getFontMetrics(): FontMetrics {
    return new FontMetrics(this.getFont().scaled);
  }

  /** Sets how opaque all drawing is, from 0 to 255. Only the low 8 bits count. */
  setAlpha(alpha: number): void {
    this.settings.alpha = alpha & 0xff;
  }

  /** How opaque all drawing is. */
  getAlpha(): number {
    return this.settings.alpha;
  }

  /** Sets `SWT.FILL_EVEN_ODD`, which it starts with, or `SWT.FILL_WINDING`. */
  setFillRule(rule: number): void {
    this.settings.fillRule = oneOf(rule, [SWT.FILL_EVEN_ODD, SWT.FILL_WINDING], 'one of SWT.FILL_*');
  }

  /** The rule for filling polygons and paths. */
  getFillRule(): number {
    return this.settings.fillRule;
  }

  /** Takes `SWT.ON`, `SWT.OFF` or `SWT.DEFAULT`. Slanted and curved edges are smooth under all three. */
  setAntialias(antialias: number): void {
    this.settings.antialias = oneOf(antialias, SWITCHES, 'SWT.ON, OFF or DEFAULT');
  }

  /** What `setAntialias` was given. */
  getAntialias(): number {
    return this.settings.antialias;
  }

  /** Takes `SWT.ON`, `SWT.OFF` or `SWT.DEFAULT`. Text is smooth under all three. */
  setTextAntialias(antialias: number): void {
    this.settings.textAntialias = oneOf(antialias, SWITCHES, 'SWT.ON, OFF or DEFAULT');
  }

  /** What `setTextAntialias` was given. */
  getTextAntialias(): number {
    return this.settings.textAntialias;
  }

  /** Sets how scaled images are smoothed: `SWT.NONE`, `SWT.LOW`, `SWT.HIGH` or `SWT.DEFAULT`. */
  setInterpolation(interpolation: number): void {
    const allowed = [SWT.DEFAULT, SWT.NONE, SWT.LOW, SWT.HIGH];
    this.settings.interpolation = oneOf(interpolation, allowed, 'SWT.NONE, LOW, HIGH or DEFAULT');
  }

  /** How scaled images are smoothed. */
  getInterpolation(): number {
    return this.settings.interpolation;
  }

  /** Makes drawing take its difference from what is there, so that white inverts and drawing it twice undoes it. */
  setXORMode(xor: boolean): void {
    this.settings.xor = xor;
  }

  /** Whether drawing takes its difference from what is there. */
  getXORMode(): boolean {
    return this.settings.xor;
  }

  /** Sets all the attributes of lines at once. */
  setLineAttributes(attributes: LineAttributes): void {
    this.settings.line = checkedLine(required(attributes, 'attributes'));
  }

  /** A copy of the attributes of lines. */
  getLineAttributes(): LineAttributes {
    return checkedLine(this.settings.line);
  }

  /** Sets the width of lines. 0, which it starts with, gives one pixel under any transform. */
  setLineWidth(width: number): void {
    this.#changeLine({ width });
  }

  /** The width of lines, without its fraction. */
  getLineWidth(): number {
    return Math.trunc(this.settings.line.width);
  }

  /** Sets one of `SWT.LINE_*`. */
  setLineStyle(style: number): void {
    this.#changeLine({ style });
  }

  /** One of `SWT.LINE_*`. */
  getLineStyle(): number {
    return this.settings.line.style;
  }

  /** Sets one of `SWT.CAP_*`. */
  setLineCap(cap: number): void {
    this.#changeLine({ cap });
  }

  /** One of `SWT.CAP_*`. */
  getLineCap(): number {
    return this.settings.line.cap;
  }

  /** Sets one of `SWT.JOIN_*`. */
  setLineJoin(join: number): void {
    this.#changeLine({ join });
  }

  /** One of `SWT.JOIN_*`. */
  getLineJoin(): number {
    return this.settings.line.join;
  }

  /** Sets the lengths that are drawn and skipped in turn, and the style `SWT.LINE_CUSTOM`. Null gives a solid line. */
  setLineDash(dash: number[] | null): void {
    this.#changeLine({ dash, style: SWT.LINE_CUSTOM });
  }

  /** The lengths that `setLineDash` was given, or null. */
  getLineDash(): number[] | null {
    return this.getLineAttributes().dash;
  }

  #changeLine(changes: Partial<LineAttributes>): void {
    this.settings.line = checkedLine({ ...this.settings.line, ...changes });
  }
}

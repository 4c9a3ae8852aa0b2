import { checkNotDisposed, fail } from '../core/errors';
import { SWT } from '../core/swt';
import type { Color } from '../graphics/color';
import { StyledTextStyles } from './styled-text-styles';
import type { Bullet } from './styling/bullet';
import type { LineAttributes } from './styling/style-store';

const ALIGNMENTS = [SWT.LEFT, SWT.CENTER, SWT.RIGHT];
const isDistance = (value: number): boolean => value >= 0 && value < Infinity;

function checkIndent(indent: number): number {
  return isDistance(indent) ? indent : fail(SWT.ERROR_INVALID_ARGUMENT, `an indent of ${indent}`);
}

function checkStops(stops: readonly number[] | null): number[] | null {
  if (stops?.some((stop, index) => !(isDistance(stop) && stop >= (stops[index - 1] ?? 0))))
    fail(SWT.ERROR_INVALID_ARGUMENT, `tab stops must be in order, not ${stops.join(', ')}`);
  return stops?.length ? [...stops] : null;
}

/** The part of `StyledText` that formats lines. What is set for a line goes over what is set for all, and follows edits. */
export abstract class StyledTextLines extends StyledTextStyles {
  /** The background that was set for a line, or null. */
  getLineBackground(line: number): Color | null {
    return this.#ofLine(line, 'background');
  }

  /** Sets the background of `count` lines. Null returns to the control's. */
  setLineBackground(line: number, count: number, color: Color | null): void {
    checkNotDisposed(color, 'the colour');
    this.#setForLines(line, count, 'background', color);
  }

  /** The pixels before the first character of each line. */
  getIndent(): number {
    return this.#ofAll.indent;
  }

  /** Sets the pixels before the first character of each line, unless they are negative. */
  setIndent(indent: number): void {
    if (isDistance(indent)) this.#setForAll({ indent });
  }

  /** The pixels before a line's first character. */
  getLineIndent(line: number): number {
    return this.#ofLine(line, 'indent');
  }

  /** Sets the pixels before the first character of `count` lines. */
  setLineIndent(line: number, count: number, indent: number): void {
    this.#setForLines(line, count, 'indent', checkIndent(indent));
  }

  /** The pixels before the further rows of each line that wraps. */
  getWrapIndent(): number {
    return this.#ofAll.wrapIndent;
  }

  /** Sets the pixels before the further rows of each line that wraps, unless they are negative. */
  setWrapIndent(wrapIndent: number): void {
    if (isDistance(wrapIndent)) this.#setForAll({ wrapIndent });
  }

  /** The pixels before the further rows of a line. */
  getLineWrapIndent(line: number): number {
    return this.#ofLine(line, 'wrapIndent');
  }

  /** Sets the pixels before the further rows of `count` lines. */
  setLineWrapIndent(line: number, count: number, wrapIndent: number): void {
    this.#setForLines(line, count, 'wrapIndent', checkIndent(wrapIndent));
  }

  /** `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. */
  getAlignment(): number {
    return this.#ofAll.alignment;
  }

  /** Aligns each line `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. Another value changes nothing. */
  setAlignment(alignment: number): void {
    const chosen = ALIGNMENTS.find((each) => alignment & each);
    if (chosen) this.#setForAll({ alignment: chosen });
  }

  /** How a line is aligned. */
  getLineAlignment(line: number): number {
    return this.#ofLine(line, 'alignment');
  }

  /** Aligns `count` lines `SWT.LEFT`, `SWT.CENTER` or `SWT.RIGHT`. */
  setLineAlignment(line: number, count: number, alignment: number): void {
    this.#setForLines(line, count, 'alignment', ALIGNMENTS.find((each) => alignment & each) ?? SWT.LEFT);
  }

  /** Whether rows that wrap fill the width. */
  getJustify(): boolean {
    return this.#ofAll.justify;
  }

  /** Says whether rows that wrap fill the width. */
  setJustify(justify: boolean): void {
    this.#setForAll({ justify });
  }

  /** Whether the rows of a line fill the width where they wrap. */
  getLineJustify(line: number): boolean {
    return this.#ofLine(line, 'justify');
  }

  /** Says whether the rows of `count` lines fill the width where they wrap. */
  setLineJustify(line: number, count: number, justify: boolean): void {
    this.#setForLines(line, count, 'justify', justify);
  }

  /** The tab stops, in pixels. The last distance repeats. */
  getTabStops(): number[] {
    return this.#stopsOr(this.#ofAll.tabStops);
  }

  /** Sets the tab stops, in pixels. Null returns to those of `setTabs`. */
  setTabStops(stops: readonly number[] | null): void {
    this.#setForAll({ tabStops: checkStops(stops) });
  }

  /** The tab stops of a line, in pixels. */
  getLineTabStops(line: number): number[] {
    return this.#stopsOr(this.#ofLine(line, 'tabStops'));
  }

  /** Sets the tab stops of `count` lines, in pixels. Null returns to the control's. */
  setLineTabStops(line: number, count: number, stops: readonly number[] | null): void {
    this.#setForLines(line, count, 'tabStops', checkStops(stops));
  }

  /** The bullet of a line, or null. */
  getLineBullet(line: number): Bullet | null {
    return this.#ofLine(line, 'bullet');
  }

  /** Puts a bullet before `count` lines. Null takes theirs away. */
  setLineBullet(line: number, count: number, bullet: Bullet | null): void {
    this.#setForLines(line, count, 'bullet', bullet);
    this.$view.restyle(line, Infinity);
  }

  get #ofAll(): LineAttributes {
    this.checkWidget();
    return this.$store.defaults;
  }

  #stopsOr(stops: readonly number[] | null): number[] {
    return stops ? [...stops] : [Math.round(this.getTabs() * this.getFont().scaled.measure(' '))];
  }

  #setForAll(changes: Partial<LineAttributes>): void {
    this.$store.defaults = { ...this.#ofAll, ...changes };
    this.$view.restyle(0, Infinity);
  }

  #ofLine<K extends keyof LineAttributes>(line: number, key: K): LineAttributes[K] {
    this.#checkLines(line, 1);
    return this.$store.attributesOf(line)[key];
  }

  #setForLines<K extends keyof LineAttributes>(line: number, count: number, key: K, value: LineAttributes[K]): void {
    this.#checkLines(line, count);
    this.$store.setAttribute(line, count, key, value);
    this.$view.restyle(line, line + count - 1);
  }

  #checkLines(line: number, count: number): void {
    const lines = this.getLineCount();
    if (!(Number.isInteger(line) && Number.isInteger(count) && line >= 0 && count >= 0 && line + count <= lines))
      fail(SWT.ERROR_INVALID_ARGUMENT, `${count} lines from line ${line}, in a text of ${lines}`);
  }
}

import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';

/** A font's name, its height in points and its style, as data that can be changed and stored. */
export class FontData {
  #name = '';
  #height = 12;
  #style: number = SWT.NORMAL;

  /** Takes nothing, the three properties, or what `toString` gave. */
  constructor(...values: [] | [text: string] | [name: string, height: number, style: number]) {
    if (values.length === 0) return;
    const [name, height, style] = values.length === 1 ? parse(required(values[0], 'text')) : values;
    this.setName(name);
    this.setHeight(height);
    this.setStyle(style);
  }

  /** The family's name. */
  getName(): string {
    return this.#name;
  }

  /** Sets the family's name. */
  setName(name: string): void {
    this.#name = required(name, 'name');
  }

  /** The height in points, which need not be whole: 13 pixels are 9.75 points. */
  getHeight(): number {
    return this.#height;
  }

  /** Sets the height in points. */
  setHeight(height: number): void {
    if (!(height >= 0)) fail(SWT.ERROR_INVALID_ARGUMENT, `a font cannot be ${height} points high`);
    this.#height = height;
  }

  /** `SWT.NORMAL`, or a combination of `SWT.BOLD` and `SWT.ITALIC`. */
  getStyle(): number {
    return this.#style;
  }

  /** Sets the style. */
  setStyle(style: number): void {
    this.#style = style;
  }

  /** Whether `other` is a FontData with the same properties. */
  equals(other: unknown): boolean {
    return other instanceof FontData && other.toString() === this.toString();
  }

  /** Text from which the constructor makes an equal FontData. It starts as SWT's does, so either can read the other's. */
  toString(): string {
    return `1|${this.#name}|${this.#height}|${this.#style}|`;
  }
}

function parse(text: string): [name: string, height: number, style: number] {
  const [, name, height, style] = /^1\|([^|]*)\|([\d.]+)\|(\d+)\|/.exec(text) ?? [];
  if (name === undefined) fail(SWT.ERROR_INVALID_ARGUMENT, `"${text}" is not what FontData.toString gives`);
  return [name, Number(height), Number(style)];
}

/** A position, or a size with its width in `x` and its height in `y`. */
export class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}

  /** Whether `other` is a point with the same coordinates. */
  equals(other: unknown): boolean {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }

  toString(): string {
    return `Point {${this.x}, ${this.y}}`;
  }
}

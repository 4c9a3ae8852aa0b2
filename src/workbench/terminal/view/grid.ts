import { Font, type Rect } from 'mullion';
import type { ScaledFont } from 'mullion/cairo';
import { type Cell, Look, type Size } from '../screen';

const LINE_HEIGHT = 1.35;

const within = (value: number, last: number): number => Math.max(0, Math.min(value, last));

/** Where the cells are. Every edge is on a device pixel, and the font is sized so that it advances by one cell. */
export class Grid implements Size {
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** From the top of a cell. */
  readonly baseline: number;
  /** The thickness of a thin line. */
  readonly stroke: number;
  /** All the cells. */
  readonly area: Rect;
  readonly #fonts: readonly [ScaledFont, ...ScaledFont[]];

  constructor(
    room: Rect,
    fontSize: number,
    readonly scale: number,
  ) {
    const wanted = Font.of({ family: 'monospace', size: fontSize });
    const advance = wanted.scaled.measure('0'.repeat(100)) / 100;
    this.cellWidth = this.snap(advance);
    const font = wanted.derive({ size: Math.round((100 * fontSize * this.cellWidth) / advance) / 100 });
    const variants = [{ weight: 700 }, { italic: true }, { weight: 700, italic: true }];
    this.#fonts = [font.scaled, ...variants.map((variant) => font.derive(variant).scaled)];
    this.cellHeight = this.snap(font.scaled.size * LINE_HEIGHT);
    this.baseline = this.snap((this.cellHeight + font.scaled.ascent - font.scaled.descent) / 2);
    this.stroke = Math.max(1 / scale, this.snap(fontSize / 14));
    this.columns = Math.max(2, Math.floor(room.width / this.cellWidth));
    this.rows = Math.max(1, Math.floor(room.height / this.cellHeight));
    const [width, height] = [this.columns * this.cellWidth, this.rows * this.cellHeight];
    this.area = { x: this.snap(room.x), y: this.snap(room.y), width, height };
  }

  /** Rounds to a device pixel. */
  snap(value: number): number {
    return Math.round(value * this.scale) / this.scale;
  }

  fontFor(look: number): ScaledFont {
    return this.#fonts[(look & Look.BOLD ? 1 : 0) + (look & Look.ITALIC ? 2 : 0)] ?? this.#fonts[0];
  }

  /** The box of some cells of a row. */
  boxOf({ column, row }: Cell, cells = 1): Rect {
    const { area, cellWidth, cellHeight: height } = this;
    return { x: area.x + column * cellWidth, y: area.y + row * height, width: cells * cellWidth, height };
  }

  /** The cell at a point, or the nearest. */
  cellAt(x: number, y: number): Cell {
    return {
      column: within(Math.floor((x - this.area.x) / this.cellWidth), this.columns - 1),
      row: within(Math.floor((y - this.area.y) / this.cellHeight), this.rows - 1),
    };
  }

  /** The cell after the edge that is nearest to a point. Its column may be the one past the last. */
  edgeAt(x: number, y: number): Cell {
    return { ...this.cellAt(x, y), column: within(Math.round((x - this.area.x) / this.cellWidth), this.columns) };
  }
}

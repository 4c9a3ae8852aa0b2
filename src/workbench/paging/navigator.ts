import { clamp, type Row, type RowFormat, type Span } from './rows';

/** What shows of a file, and what is selected. It counts bytes, since nobody knows how many rows there are. */
export interface Place {
  /** The start of the first row on screen. */
  readonly top: number;
  /** How many pixels of that row are above the screen. */
  readonly shift: number;
  readonly anchor: number;
  /** The end of the selection that has the caret. */
  readonly head: number;
  /** Where the caret tries to stay while it moves up and down. */
  readonly goalX?: number;
}

/** What a navigator works on. */
export interface Terrain {
  readonly format: RowFormat;
  readonly size: number;
  readonly height: number;
  readonly rowHeight: number;
  readonly rowAt: (start: number) => Row;
}

/** Below the last row, so that it can come out from under a floating scroll bar. */
const END_ROOM = 12;

/** The selection of a place. */
export const spanOf = ({ anchor, head }: Place): Span => ({
  start: Math.min(anchor, head),
  end: Math.max(anchor, head),
});

/** Works out one place from another. It changes nothing, so a missing page may interrupt it anywhere. */
export class Navigator {
  readonly terrain: Terrain;

  constructor(terrain: Terrain) {
    this.terrain = terrain;
  }

  /** How many whole rows fit, and at least one. */
  get pageRows(): number {
    return Math.max(1, Math.floor(this.terrain.height / this.terrain.rowHeight));
  }

  /** The row that an offset is in, or the nearest. */
  rowOf(offset: number): Row {
    const { format, size, rowAt } = this.terrain;
    return rowAt(format.startOf(clamp(offset, format.first, size)));
  }

  /** The row `count` rows below another, or the furthest that there is, and how far that is. */
  rowFrom(row: Row, count: number): [row: Row, moved: number] {
    let moved = 0;
    for (; moved < count && row.next !== null; moved++) row = this.terrain.rowAt(row.next);
    for (; moved > count && row.start > this.terrain.format.first; moved--) row = this.rowOf(row.start - 1);
    return [row, moved];
  }

  /** The rows that are on screen, if only in part. */
  rowsOf({ top, shift }: Place): Row[] {
    const { height, rowHeight, rowAt } = this.terrain;
    const rows = [this.rowOf(top)];
    for (let next = rows[0]?.next ?? null; next !== null && rows.length * rowHeight - shift < height;) {
      const row = rowAt(next);
      rows.push(row);
      next = row.next;
    }
    return rows;
  }

  /** The row at a height on screen, or beyond it. */
  rowAtY({ top, shift }: Place, y: number): Row {
    return this.rowFrom(this.rowOf(top), Math.floor((y + shift) / this.terrain.rowHeight))[0];
  }

  /** The nearest place that the file allows as it is now. */
  settle(place: Place): Place {
    const { format, size, height, rowHeight } = this.terrain;
    const [anchor, head] = [clamp(place.anchor, format.first, size), clamp(place.head, format.first, size)];
    const rows = this.rowsOf(place);
    const spare = rows.at(-1)?.next === null ? height - END_ROOM - (rows.length * rowHeight - place.shift) : 0;
    return this.scrollBy({ ...place, anchor, head }, -Math.max(0, spare));
  }

  /** Scrolls by pixels. It may go past the end, which `settle` mends. */
  scrollBy(place: Place, distance: number): Place {
    const { rowHeight } = this.terrain;
    const count = Math.floor((place.shift + distance) / rowHeight);
    const [row, moved] = this.rowFrom(this.rowOf(place.top), count);
    const shift = moved === count ? place.shift + distance - count * rowHeight : 0;
    return { ...place, top: row.start, shift };
  }

  /** Scrolls to the end. */
  toEnd(place: Place): Place {
    return this.settle({ ...place, top: this.terrain.size, shift: 0 });
  }

  /** Scrolls the caret into view, if it is not: as little as it takes, or to the middle. */
  reveal(place: Place, where: 'nearest' | 'middle' = 'nearest'): Place {
    const { height, rowHeight } = this.terrain;
    const { start } = this.rowOf(place.head);
    const index = this.rowsOf(place).findIndex((row) => row.start === start);
    const [y, lowest] = [index * rowHeight - place.shift, Math.max(0, height - END_ROOM - rowHeight)];
    if (index >= 0 && y >= 0 && y <= lowest) return place;
    const nearest = start <= place.top ? 0 : lowest;
    const middle = Math.floor(this.pageRows / 2) * rowHeight;
    return this.scrollBy({ ...place, top: start, shift: 0 }, where === 'middle' ? -middle : -nearest);
  }

  /** The caret's next place sideways. */
  step(offset: number, direction: 1 | -1, byWord: boolean): number {
    const { format } = this.terrain;
    const row = this.rowOf(offset);
    if (direction > 0 && offset >= row.end) return row.next ?? row.end;
    if (direction > 0 || offset > row.start) return format.step(row, offset, direction, byWord);
    const [before, moved] = this.rowFrom(row, -1);
    if (moved === 0) return offset;
    return before.end < offset ? before.end : format.step(before, offset, -1, byWord);
  }

  /** The last place in a row for the caret. Where a row goes on in the next, its end belongs to that one. */
  lastOf(row: Row): number {
    return row.end === row.next ? this.terrain.format.step(row, row.end, -1, false) : row.end;
  }

  /** The caret's place some rows further down, and where along the row it aimed. */
  stepRows(place: Place, count: number): { head: number; goalX: number } {
    const from = this.rowOf(place.head);
    const goalX = place.goalX ?? from.xOf(place.head);
    const [row, moved] = this.rowFrom(from, count);
    if (moved === 0) return { head: count < 0 ? row.start : row.end, goalX };
    return { head: Math.min(row.offsetAt(goalX), this.lastOf(row)), goalX };
  }
}

import type { Encoding } from '../files/codecs/encodings';

/** Further columns are not shown, and a message says so. */
export const MOST_COLUMNS = 2000;
/** In characters. Reading stops at a longer record, and a quote that stays open for longer counts as unclosed. */
export const LONGEST_RECORD = 4_000_000;
/** How much of a cell the grid gets. The cell reader gets all. */
export const SHOWN_LENGTH = 300;
/** The most that is copied at once, in rows and in characters. */
export const [MOST_COPIED_ROWS, MOST_COPIED_TEXT] = [1_000_000, 16_000_000];
/** The header is one of a file's first records. */
export const HEAD_RECORDS = 200;
/** Stands for the index of the header in a file that has none. */
export const NO_HEADER = -1;

/** How a text is divided into cells. Each is one UTF-16 unit, and an empty `quote` says that nothing is quoted. */
export interface Dialect {
  readonly separator: string;
  readonly quote: string;
}

/** What the user has put in place of what was found. */
export interface Corrections extends Partial<Dialect> {
  readonly encoding?: string;
  /** The index of a record, or `NO_HEADER`. */
  readonly header?: number;
}

/** What the start of a file tells. */
export interface Head extends Dialect {
  readonly header: number;
  /** The cells of the header. */
  readonly titles: readonly string[];
  /** The first records, each in a few words, from which to choose a header. Those before the header are its title. */
  readonly records: readonly { readonly line: number; readonly text: string }[];
}

/** What is known of a file so far. */
export interface Extent {
  readonly encoding: Encoding;
  readonly rows: number;
  readonly columns: number;
  /** The share of the file that has been read. At 1 the rest is final. */
  readonly progress: number;
  /** The line of the first quote that is never closed, and how many such there are. */
  readonly unclosed: { readonly line: number; readonly count: number } | null;
  /** Why the rest of the file cannot be shown. */
  readonly failure: string | null;
}

/** A record below the header. */
export interface Row {
  /** Its place among the rows of the file, from 0. */
  readonly index: number;
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** An order by one column. */
export interface Sort {
  readonly column: number;
  readonly direction: 'ascending' | 'descending';
}

/** Keeps the rows that hold a text, in one column or in any. */
export interface Filter {
  readonly text: string;
  readonly column: number | null;
}

/** Which rows show, and in what order. */
export interface Arrangement {
  readonly sort: Sort | null;
  readonly filter: Filter | null;
}

/** All rows, as the file has them. */
export const AS_IN_FILE: Arrangement = { sort: null, filter: null };

/** A cell, by its place among the rows that show. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, with its edges. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Whether a text can separate cells. */
export const isSeparator = (text: unknown): text is string =>
  typeof text === 'string' && /^[^\r\n"'\ufeff\ud800-\udfff]$/.test(text);

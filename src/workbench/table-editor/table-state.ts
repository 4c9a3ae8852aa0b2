import { ENCODINGS } from '../files/codecs/encodings';
import { asList, asNumber, asRecord } from '../frame/json';
import {
  type Arrangement,
  type Cell,
  type Corrections,
  HEAD_RECORDS,
  isSeparator,
  MOST_COLUMNS,
  NO_HEADER,
} from './protocol';

const WIDEST = 10_000;

/** Where the user is in a table. */
export interface Place extends Cell {
  /** The first row on screen, and how far the view is scrolled sideways. */
  readonly top: number;
  readonly left: number;
}

/** What a table editor keeps between starts. */
export interface TableState extends Arrangement {
  readonly corrections: Corrections;
  readonly widths: readonly number[];
  readonly place: Place;
}

const asIndex = (value: unknown, most = 2 ** 31): number => Math.floor(asNumber(value, 0, 0, most));

function readCorrections({ encoding, separator, quote, header }: Record<string, unknown>): Corrections {
  return {
    ...(typeof encoding === 'string' && Object.hasOwn(ENCODINGS, encoding) && { encoding }),
    ...(isSeparator(separator) && { separator }),
    ...((quote === '' || quote === '"' || quote === "'") && { quote }),
    ...(typeof header === 'number' && { header: Math.floor(asNumber(header, 0, NO_HEADER, HEAD_RECORDS)) }),
  };
}

/** What can be used of a stored state. */
export function readState(stored: unknown): TableState {
  const { corrections, sort, filter, widths, place } = asRecord(stored);
  const [{ column, direction }, { text, column: scope }, at] = [asRecord(sort), asRecord(filter), asRecord(place)];
  return {
    corrections: readCorrections(asRecord(corrections)),
    sort: direction === 'ascending' || direction === 'descending' ? { column: asIndex(column), direction } : null,
    filter:
      typeof text === 'string' && text ? { text, column: typeof scope === 'number' ? asIndex(scope) : null } : null,
    widths: asList(widths)
      .slice(0, MOST_COLUMNS)
      .map((width) => asIndex(width, WIDEST)),
    place: { row: asIndex(at.row), column: asIndex(at.column), top: asIndex(at.top), left: asIndex(at.left) },
  };
}

/** An arrangement without what names a column that the table lacks. */
export function fitTo(columns: number, { sort, filter }: Arrangement): Arrangement {
  return {
    sort: sort && sort.column < columns ? sort : null,
    filter: filter && (filter.column ?? 0) < columns ? filter : null,
  };
}

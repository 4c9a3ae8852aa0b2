import { Combo } from '../views/combo/combo';
import type { ComboItem } from '../views/combo/combo-items';

/** A `Combo` under SWT's other name. SWT needs two because only this one fits in a table's cell, and here both do. */
export class CCombo<Row = ComboItem> extends Combo<Row> {}

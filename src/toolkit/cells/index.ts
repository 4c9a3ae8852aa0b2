export type { CellPacking } from './box-axis';
export { CellArea, type DirectionType } from './cell-area';
export { CellAreaBox } from './cell-area-box';
export type { CellAreaSignals, CellPropertySpec } from './cell-area-content';
export { CellAreaContext } from './cell-area-context';
export type { CellAllocVisitor, CellHit } from './cell-area-geometry';
export type { AttributeColumns, CellDataFunc, ColumnOf } from './cell-attributes';
export { editorMount } from './cell-editing';
export { CellAreaLayout, type CellLayout } from './cell-layout';
export {
  type CellAttribute,
  type CellDescription,
  type CellEditable,
  CellRenderer,
  type CellRendererMode,
  type CellRendererSignals,
  type RendererOptions,
} from './cell-renderer';
export { CellRendererState } from './cell-state';
export { CellRendererImage } from './renderers/image';
export { CellRendererText } from './renderers/text';
export { CellRendererProgress } from './renderers/progress';
export { CellRendererSpinner } from './renderers/spinner';
export { CellRendererToggle, type ToggleSignals } from './renderers/toggle';
export { CellRendererCombo } from './renderers/combo';
export { CellRendererSpin } from './renderers/spin';
export type { EditedSignals, TextRun } from './renderers/textual';

export { BusyIndicator } from './busy-indicator';
export { CCombo } from './c-combo';
export { ViewForm } from './view-form';

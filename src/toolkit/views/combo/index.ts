export { Combo } from './combo';
export type { ComboItem } from './combo-items';
export { type CompletionOptions, type CompletionSignals, EntryCompletion } from './entry-completion';

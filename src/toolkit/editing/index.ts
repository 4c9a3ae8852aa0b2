export type {
  StyledTextContent,
  TextChangedEvent,
  TextChangeListener,
  TextChangingEvent,
} from './content/styled-text-content';
export { TextContent } from './content/text-content';
export { type Restoration, type TextChange, type SelectionRange, UndoHistory } from './content/undo-history';
export type {
  CaretEvent,
  CaretListener,
  ExtendedModifyEvent,
  ExtendedModifyListener,
  LineBackgroundEvent,
  LineBackgroundListener,
  LineStyleEvent,
  LineStyleListener,
  VerifyKeyListener,
} from './listeners';
export { ST } from './st';
export { StyledText } from './styled-text';
export { StyleRange } from './styling/style-range';
export { Text } from './text';

import type { TextDocument } from '../documents/text-document';
import { Value } from '../frame/signal';

/** How a file's project wants it written. What is given here goes before the settings, and before what is detected. */
export interface Conventions {
  readonly usesSpaces?: boolean;
  /** In columns, or as wide as a tab. */
  readonly indentSize?: number | 'tab';
  readonly tabWidth?: number;
  readonly trimTrailingWhitespace?: boolean;
  readonly insertFinalNewline?: boolean;
  readonly maxLineLength?: number;
}

const conventions = new WeakMap<TextDocument, Value<Conventions>>();

/** A document's conventions, which one feature may set and others follow. At first there are none. */
export function conventionsOf(document: TextDocument): Value<Conventions> {
  const value = conventions.get(document) ?? new Value<Conventions>({});
  conventions.set(document, value);
  return value;
}

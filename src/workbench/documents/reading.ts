import type { Encoding } from '../files/codecs/encodings';
import { type FileFacts, TextReader, whyNotWritable } from '../files/text-reader';
import type { Task } from '../frame/tasks';
import { type Difference, differenceOf } from './difference';
import { isUndoable } from './replace-text';
import type { TextDocument } from './text-document';

/** What a file holds now, set against a document's text. */
export interface Reading {
  readonly facts: FileFacts;
  readonly encoding: Encoding;
  readonly isEncodingChosen: boolean;
  readonly readOnlyReason: string | null;
  readonly difference: Difference | null;
  /** The state of the history that the difference applies to. */
  readonly state: number;
}

/** Naming an encoding for a binary file says that it is text after all. */
export async function whyReadOnly(path: string, reader: TextReader, isEncodingChosen: boolean): Promise<string | null> {
  return reader.isBinary && !isEncodingChosen ? 'it is a binary file' : whyNotWritable(path);
}

/** The rest of a file's text, with its progress shown, until the task is cancelled. */
export async function* piecesOf(reader: TextReader, task?: Task): AsyncGenerator<string> {
  for await (const piece of reader) {
    task?.signal.throwIfAborted();
    task?.report(reader.progress);
    yield piece;
  }
}

/** The name of the encoding that a document's file is read in, unless that is to be detected. */
export function chosenEncodingOf({ isEncodingChosen, encoding }: TextDocument): string | undefined {
  return isEncodingChosen ? encoding.name : undefined;
}

/** Reads a file to its end, and changes nothing in the document. */
export async function readAgainst(
  document: TextDocument,
  path: string,
  encoding: string | undefined,
  task?: Task,
): Promise<Reading> {
  const reader = await TextReader.open(path, { encoding });
  const [{ content }, isEncodingChosen] = [document, encoding !== undefined];
  const { state } = content.history;
  const difference = await differenceOf(content.snapshot(), piecesOf(reader, task));
  const readOnlyReason = await whyReadOnly(path, reader, isEncodingChosen);
  return { facts: reader.facts, encoding: reader.encoding, isEncodingChosen, readOnlyReason, difference, state };
}

/** Whether the user has had the file read in another encoding than the document's. */
export function isReinterpreted(document: TextDocument, file: Pick<Reading, 'encoding' | 'isEncodingChosen'>): boolean {
  return file.isEncodingChosen && file.encoding.name !== document.encoding.name;
}

/** Why Undo would not bring a document's text back after it took a reading, as a sentence; or null if it would. */
export function whyFinal(document: TextDocument, reading: Reading): string | null {
  if (reading.readOnlyReason !== null) return `It cannot be edited now, because ${reading.readOnlyReason}.`;
  const isTooDifferent = !isUndoable(reading.difference) || isReinterpreted(document, reading);
  return isTooDifferent ? 'It differs too much for Undo to bring your text back after loading it.' : null;
}

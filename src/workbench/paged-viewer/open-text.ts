import { detectEncoding } from '../files/codecs/detect';
import { startsWithMark } from '../files/codecs/unicode';
import type { PagedFile } from '../paging/paged-file';
import { LineIndex } from './line-index';
import { TextCoding } from './text-coding';
import { TextFormat } from './text-format';

const HEAD_BYTES = 64 * 1024;

/** The format of a file as it is now. Its start tells how its lines end, and its encoding unless that is named. */
export async function formatOf(file: PagedFile, name?: string): Promise<TextFormat> {
  const head = await file.read(0, HEAD_BYTES);
  const encoding = name
    ? { name, byteOrderMark: startsWithMark(head, name) }
    : await detectEncoding(head, head.length === file.size);
  const usual = await TextCoding.of({ ...encoding, terminator: '\n' });
  const text = usual.decode(head);
  // A last CR may be half of a CRLF.
  const endsInReturns = !text.includes('\n') && text.slice(0, -1).includes('\r');
  const coding = endsInReturns ? await TextCoding.of({ ...encoding, terminator: '\r' }) : usual;
  return new TextFormat(file, coding, new LineIndex(file, coding));
}

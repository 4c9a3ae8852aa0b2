import { documentsOf } from '../documents/documents';
import type { TextDocument } from '../documents/text-document';
import { describeEncoding, type Encoding, ENCODINGS, isUnicode } from '../files/codecs/encodings';
import type { Workbench } from '../frame/workbench';

/** When reading, the file itself shows whether it has a byte-order mark. */
async function pickEncoding(
  { picker }: Workbench,
  current: Encoding,
  purpose: 'reopen' | 'save',
): Promise<Encoding | undefined> {
  const items = Object.entries(ENCODINGS).flatMap(([name, detail]) => {
    const isUsuallyMarked = isUnicode(name) && name !== 'UTF-8';
    const marks = purpose === 'save' && isUnicode(name) ? [isUsuallyMarked, !isUsuallyMarked] : [isUsuallyMarked];
    return marks.map((byteOrderMark) => ({
      label: describeEncoding({ name, byteOrderMark }),
      detail,
      name,
      byteOrderMark,
    }));
  });
  const named = items.filter(({ name }) => name === current.name);
  const chosen = await picker.pick({
    title: purpose === 'save' ? 'Save with encoding' : 'Reopen with encoding',
    items,
    current: named.find(({ byteOrderMark }) => byteOrderMark === current.byteOrderMark) ?? named[0],
  });
  return chosen && { name: chosen.name, byteOrderMark: chosen.byteOrderMark };
}

/** Reads the same bytes as another text, or writes the same text as other bytes. */
export async function changeEncoding(workbench: Workbench, document: TextDocument): Promise<void> {
  const documents = documentsOf(workbench);
  const [reopen, save] = [
    { label: 'Reopen with Encoding', detail: 'if the text looks wrong', purpose: 'reopen' },
    { label: 'Save with Encoding', detail: 'to convert the file', purpose: 'save' },
  ] as const;
  const items = [...(document.path === null ? [] : [reopen]), ...(document.readOnlyReason === null ? [save] : [])];
  const action = items.length === 1 ? items[0] : await workbench.picker.pick({ title: 'Change the encoding', items });
  const encoding = action && (await pickEncoding(workbench, document.encoding, action.purpose));
  if (!encoding) return;
  await (action === reopen ? documents.fileOf(document).revert(encoding.name) : documents.save(document, { encoding }));
}

import type { Backups, FoundBackup } from './backups/backups';
import type { DocumentFile } from './document-file';
import { chosenEncodingOf, readAgainst } from './reading';
import { appendAll } from './replace-text';

/** Gives an empty document the text of a backup, or failing that of its file. Says whether the backup held any. */
export function restore(file: DocumentFile, found: FoundBackup, backups: Backups): Promise<boolean> {
  const { document } = file;
  const { encoding, isEncodingChosen, digest } = found.about;
  // No file has this version, so the first look at it goes by the digest.
  const facts = digest === null ? null : { version: '', digest };
  document.update({ encoding, isEncodingChosen, facts, savedState: null, isLoading: true });
  return file.inTurn(async () => {
    const replayed = await backups.read(found, document.title);
    if (replayed) await appendAll(document, replayed.pieces);
    else await loadInstead(file);
    document.update({ isLoading: false });
    backups.keep(document, replayed?.isWhole ? { folder: found.folder, generation: replayed.generation } : undefined);
    return replayed !== null;
  });
}

async function loadInstead(file: DocumentFile): Promise<void> {
  const { document } = file;
  const { path, content } = document;
  const reading =
    path === null ? null : await readAgainst(document, path, chosenEncodingOf(document)).catch(() => null);
  if (!reading) return document.update({ facts: null, savedState: content.history.state });
  await file.take(reading);
  content.history.clear();
}

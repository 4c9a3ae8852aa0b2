import { basename, resolve, sep } from 'node:path';
import { excludedFiles } from '../files/exclusions';
import { fileIconOf } from '../files/file-icons';
import type { Position } from '../frame/editor';
import type { PickAnswer, PickResult } from '../frame/picker/pick-item';
import { Signal } from '../frame/signal';
import type { Feature, FileChange, Workbench } from '../frame/workbench';
import { FileFinder } from './file-finder';
import type { Match } from './ranking';
import { trackRecentFiles } from './recent-files';

const LONGEST_QUERY = 1024;
const RULE_FILES = ['.gitignore', '.ignore', '.rgignore'];

const altersList = ({ type, path }: FileChange): boolean =>
  type === 'update' ? RULE_FILES.includes(basename(path)) : !path.includes(`${sep}.git${sep}`);

function rowOf(workbench: Workbench, { path, indices }: Match, position: Position | undefined): PickResult {
  const nameStart = path.lastIndexOf('/') + 1;
  const detail = path.slice(0, nameStart === 1 ? 1 : Math.max(0, nameStart - 1));
  const file = resolve(workbench.folder ?? '', path);
  return {
    label: path.slice(nameStart),
    detail,
    icon: fileIconOf(path),
    aside: position && `line ${position.line}`,
    labelMatches: indices.filter((index) => index >= nameStart).map((index) => index - nameStart),
    detailMatches: indices.filter((index) => index < detail.length),
    run: ({ beside }) => workbench.editors.open(file, { position, beside }),
  };
}

/** Opens a file by a few letters of its name. */
export const quickOpen: Feature = (workbench) => {
  const excluded = excludedFiles(workbench.settings);
  const recentFiles = trackRecentFiles(workbench);
  const changed = new Signal();
  let finder: FileFinder | undefined;
  const close = (): void => {
    finder?.close();
    finder = undefined;
  };
  const invalidate = (): void => {
    finder?.invalidate();
    changed.emit();
  };
  workbench.folderChanged.listen(close);
  workbench.shell.addDisposeListener(close);
  workbench.filesChanged.listen((changes) => finder && changes.some(altersList) && invalidate());
  workbench.fileMoved.listen(invalidate);
  excluded.changed.listen(invalidate);

  async function query(text: string, signal: AbortSignal): Promise<PickAnswer> {
    if (text.length > LONGEST_QUERY) return 'That is too long for the name of a file.';
    finder ??= new FileFinder(workbench, excluded, () => changed.emit());
    const { files, position } = await finder.find(text, recentFiles(), signal);
    if (files.length > 0) return files.map((file) => rowOf(workbench, file, position));
    return workbench.folder === null ? 'Open a folder to find its files, or type a full path.' : [];
  }

  workbench.picker.addProvider({ prefix: '', title: 'Go to file', query, changed });
  workbench.commands.register({
    id: 'quickOpen.show',
    title: 'Go to &File…',
    icon: 'go-to-file',
    keys: ['Mod+P'],
    place: { menu: '&Go', order: 20 },
    run: () => workbench.picker.open(),
  });
};

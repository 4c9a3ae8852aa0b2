import type { DragContents, DragFormat, DragMessage, RendererMessage } from '../../src/protocol/input';
import { LIMITS } from '../../src/protocol/validation';
import { modifiersOf } from './modifiers';

/** Where a dropped file is on the program's machine, or an empty string for one that is on no disk. */
export type PathFinder = (file: File) => string;

const DOM_TYPES: Readonly<Record<DragFormat, string>> = {
  files: 'Files',
  url: 'text/uri-list',
  html: 'text/html',
  text: 'text/plain',
};

function contentsOf(data: DataTransfer, pathOf: PathFinder | undefined): DragContents {
  // What is past a limit is left out whole, since part of it would pass for all.
  const read = (type: string): string => (data.getData(type).length <= LIMITS.text ? data.getData(type) : '');
  const files = pathOf && data.files.length <= LIMITS.droppedFiles ? Array.from(data.files, pathOf) : [];
  return { files: files.filter(Boolean), url: read('URL'), html: read(DOM_TYPES.html), text: read(DOM_TYPES.text) };
}

/** Reports what other programs drag over `root`. Without `pathOf`, as in a browser, files are not on offer. */
export function listenToDrags(root: HTMLElement, send: (message: RendererMessage) => void, pathOf?: PathFinder): void {
  /** Each element within `root` is entered before the last is left. */
  let entered: EventTarget | null = null;

  const report = (action: DragMessage['action'], event: DragEvent): void => {
    const { dataTransfer: data, clientX, clientY } = event;
    if (!data) return;
    const { left, top } = root.getBoundingClientRect();
    const formats = (Object.keys(DOM_TYPES) as DragFormat[]).filter(
      (format) => data.types.includes(DOM_TYPES[format]) && (format !== 'files' || pathOf),
    );
    const contents = action === 'drop' ? contentsOf(data, pathOf) : null;
    const position = { x: clientX - left, y: clientY - top };
    send({ type: 'drag', action, ...position, modifiers: modifiersOf(event), formats, contents });
  };
  const hover = (event: DragEvent): void => {
    const { dataTransfer: data } = event;
    event.preventDefault();
    entered = event.target;
    report('over', event);
    if (!data) return;
    const { cursor } = root.style;
    const links = /link|all/i.test(data.effectAllowed) && (cursor === 'alias' || !/copy|all/.test(data.effectAllowed));
    data.dropEffect = cursor === 'no-drop' ? 'none' : links ? 'link' : 'copy';
  };

  root.addEventListener('dragenter', hover);
  root.addEventListener('dragover', hover);
  root.addEventListener('dragleave', (event) => event.target === entered && report('leave', event));
  root.addEventListener('drop', (event) => report('drop', event));
}

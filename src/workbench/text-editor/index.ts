import { documentsOf, type Hold } from '../documents/documents';
import { TEXT_KIND, type TextDocument } from '../documents/text-document';
import { ENCODINGS } from '../files/codecs/encodings';
import { LARGEST_EDITABLE_FILE } from '../files/text-reader';
import type { Command } from '../frame/commands/command';
import type { EditorInput } from '../frame/editor';
import { asRecord } from '../frame/json';
import type { Feature, Workbench } from '../frame/workbench';
import { saveAutomatically } from './auto-save';
import { changeEncoding } from './change-encoding';
import { editCommands } from './edit-commands';
import { changeLineEnds } from './line-ends';
import { offerRescues, showRecovered } from './recovery';
import { showStatus } from './status';
import { activeTextEditor, forEachTextEditor, TextEditor } from './text-editor';

/** Null for an untitled document that is no longer there. */
async function holdFor(workbench: Workbench, { path, key, state }: EditorInput): Promise<Hold | null> {
  const documents = documentsOf(workbench);
  const { encoding } = asRecord(state);
  if (path !== null)
    return documents.openEarly(
      path,
      Object.keys(ENCODINGS).find((name) => name === encoding),
    );
  await documents.recovered;
  const document = documents.all.find((each) => each.path === null && each.key === key);
  return document ? documents.hold(document) : null;
}

async function openUntitled(workbench: Workbench): Promise<void> {
  const opening = documentsOf(workbench)
    .create()
    .then(({ document, release }) =>
      workbench.editors.openInput({ kind: TEXT_KIND, path: null, key: document.key }).finally(release),
    );
  workbench.shell.holdInput(opening.catch(() => {}));
  await opening;
}

/** The user has chosen to lose the changes, so a feature that still holds the document must not keep them alive. */
function revertOnceUnseen(workbench: Workbench, document: TextDocument): void {
  const documents = documentsOf(workbench);
  if (workbench.shell.isDisposed() || !document.isDirty || !documents.all.includes(document)) return;
  if (!workbench.editors.all.some(({ model }) => model === document)) void documents.fileOf(document).giveUp();
}

function fileCommands(workbench: Workbench): Command[] {
  const documents = documentsOf(workbench);
  const onDocument = (
    run: (document: TextDocument) => unknown,
    applies = (_: TextDocument): boolean => true,
  ): Pick<Command, 'category' | 'run' | 'isEnabled'> => {
    const active = (): TextDocument | undefined => activeTextEditor(workbench)?.document;
    return {
      category: 'File',
      run: () => active() && run(active()!),
      isEnabled: () => active()?.isLoading === false && applies(active()!),
    };
  };
  return [
    {
      id: 'file.new',
      title: '&New File',
      category: 'File',
      keys: ['Mod+N'],
      place: { menu: '&File', order: 0 },
      run: () => openUntitled(workbench),
    },
    {
      id: 'file.saveAs',
      title: 'Save &As…',
      keys: ['Mod+Shift+S'],
      place: { menu: '&File', order: 21 },
      ...onDocument((document) => documents.saverOf(document).saveAs()),
    },
    {
      id: 'file.revert',
      title: 'Re&vert File',
      place: { menu: '&File', order: 31 },
      ...onDocument(
        (document) => documents.fileOf(document).revert(),
        ({ path }) => path !== null,
      ),
    },
    {
      id: 'file.changeEncoding',
      title: 'Change Encoding…',
      ...onDocument((document) => changeEncoding(workbench, document)),
    },
    {
      id: 'file.changeLineEnds',
      title: 'Change Line Ends…',
      ...onDocument(
        (document) => changeLineEnds(workbench, document),
        ({ readOnlyReason }) => readOnlyReason === null,
      ),
    },
  ];
}

/** Opens any file as text, and saves and backs up what the user makes of it. */
export const textEditor: Feature = (workbench) => {
  const { commands, editors } = workbench;
  const documents = documentsOf(workbench);
  editors.addKind({
    id: TEXT_KIND,
    title: 'Text Editor',
    rank: ({ path, size }) => (size <= LARGEST_EDITABLE_FILE || documents.find(path) ? 1 : 0),
    async open(input) {
      const hold = await holdFor(workbench, input);
      return hold && ((parent) => new TextEditor(parent, workbench, hold, input.state));
    },
  });
  forEachTextEditor(workbench, ({ control, document }) =>
    control.addDisposeListener(() => queueMicrotask(() => revertOnceUnseen(workbench, document))),
  );
  commands.register(...fileCommands(workbench), ...editCommands(() => activeTextEditor(workbench)));
  showStatus(workbench);
  saveAutomatically(workbench);
  workbench.onStart(() => showRecovered(workbench));
  workbench.onStart(() => offerRescues(workbench));
};

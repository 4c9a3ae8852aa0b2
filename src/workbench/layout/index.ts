import type { Feature } from '../frame/workbench';
import { enableEditorDragging } from './drag-editors';
import { enableViewDragging } from './drag-views';
import { editorCommands } from './editor-commands';
import { recentEditorCommands } from './recent-editors';
import { viewCommands } from './view-commands';

/** Lets the user arrange the editors and the views. */
export const layout: Feature = (workbench) => {
  const all = [editorCommands, recentEditorCommands, viewCommands].flatMap((list) => list(workbench));
  workbench.commands.register(...all.map((command) => ({ category: 'View', ...command })));
  enableEditorDragging(workbench);
  enableViewDragging(workbench);
};

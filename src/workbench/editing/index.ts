import { documentsOf } from '../documents/documents';
import { Value } from '../frame/signal';
import type { Feature, Workbench } from '../frame/workbench';
import { forEachTextEditor } from '../text-editor/text-editor';
import { markAtCarets } from './caret-marks';
import { registerTextCommands, TEXT_COMMANDS } from './commands';
import { manageIndentation } from './document-indentation';
import { addGoToLine } from './go-to-line';
import { manageLooks } from './looks';
import { defineSettings } from './settings';
import { tidyOnSaving } from './tidy';
import { handleTyping } from './typing-keys';

/** Tab and Shift+Tab indent, so someone who has only a keyboard needs a way to have them leave the text. */
function addTabFocusMode({ commands, statusBar }: Workbench): Value<boolean> {
  const id = 'editor.toggleTabFocusMode';
  const isOn = new Value(false);
  const item = statusBar.add({ side: 'end', order: 5, command: id });
  isOn.changed.listen((value) => item.set(value ? 'Tab Moves Focus' : '', 'Let Tab indent again'));
  commands.register({
    id,
    title: 'Toggle Tab Key Moves Focus',
    keys: ['Ctrl+M'],
    macKeys: ['Ctrl+Shift+M'],
    scope: 'editor',
    isChecked: () => isOn.value,
    run: () => isOn.set(!isOn.value),
  });
  return isOn;
}

/** What makes a text editor one for code: indentation, pairs, comments, commands for lines, and the `editor.*` settings. */
export const editing: Feature = (workbench) => {
  const settings = defineSettings(workbench.settings);
  const tabMovesFocus = addTabFocusMode(workbench);
  registerTextCommands(workbench, TEXT_COMMANDS);
  addGoToLine(workbench);
  manageIndentation(workbench, settings);
  manageLooks(workbench, settings);
  tidyOnSaving(documentsOf(workbench), settings);
  forEachTextEditor(workbench, (editor) => {
    handleTyping(editor, settings, tabMovesFocus);
    markAtCarets(editor);
  });
};

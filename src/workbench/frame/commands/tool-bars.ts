import { type Composite, Icon, SWT, ToolBar, ToolItem } from 'mullion';
import { type Command, plainTitle } from './command';
import type { Commands } from './commands';

function addItem(toolBar: ToolBar, command: Command, commands: Commands): ToolItem {
  const item = new ToolItem(toolBar, command.isChecked ? SWT.CHECK : SWT.PUSH);
  if (command.icon) item.setImage(Icon.named(command.icon));
  else item.setText(command.title);
  item.addSelectionListener(() => commands.run(command.id));
  return item;
}

/** A tool bar of the commands that are placed in `id`, which keeps up with their states. */
export function createToolBar(parent: Composite, id: string, commands: Commands): ToolBar {
  const toolBar = new ToolBar(parent, SWT.FLAT);
  let items = new Map<Command, ToolItem>();
  const update = (): void => {
    const placed = commands.placedIn(id).map(({ command }) => command);
    if (placed.length !== items.size || !placed.every((command) => items.has(command))) {
      for (const item of items.values()) item.dispose();
      items = new Map(placed.map((command) => [command, addItem(toolBar, command, commands)]));
    }
    for (const [command, item] of items) {
      const key = commands.keyLabelOf(command.id);
      const toolTip = plainTitle(command) + (key && ` (${key})`);
      const [isEnabled, isChecked] = [command.isEnabled?.() ?? true, command.isChecked?.() ?? false];
      // This runs after every key in an editor, and setting a state repaints.
      if (item.getToolTipText() !== toolTip) item.setToolTipText(toolTip);
      if (item.getEnabled() !== isEnabled) item.setEnabled(isEnabled);
      if (item.getSelection() !== isChecked) item.setSelection(isChecked);
    }
  };
  toolBar.addDisposeListener(commands.changed.listen(update));
  update();
  return toolBar;
}

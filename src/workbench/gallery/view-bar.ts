import { Combo, type Composite, enableInspector, Label, SWT, Theme, type ThemeName, ToolBar } from 'mullion';
import { addTool, createBox, expanding } from '../frame/parts';
import { captioned } from './demo';
import { createCheck } from './options';

const THEMES: readonly ThemeName[] = ['light', 'dark', 'high-contrast', 'high-contrast-light'];

function addThemeChoice(bar: Composite): void {
  const display = bar.getDisplay();
  captioned(new Label(bar), '&Theme');
  const combo = new Combo(bar, SWT.READ_ONLY);
  combo.setItems(THEMES.map((name) => Theme.named(name).name));
  combo.addListener(SWT.Selection, () => display.setTheme(Theme.named(THEMES[combo.getSelectionIndex()]!)));
  const follow = (): void => {
    combo.deselectAll();
    combo.select(combo.indexOf(display.getTheme().name));
  };
  display.addListener(SWT.Settings, follow);
  combo.addDisposeListener(() => display.removeListener(SWT.Settings, follow));
  follow();
}

/** Adds the switches that apply to every page. */
export function createViewBar(parent: Composite, setDisabled: (isDisabled: boolean) => void): void {
  const shell = parent.getShell();
  const bar = createBox(parent, 'horizontal', 'gallery-bar');
  bar.getAccessible().setRole('region');
  bar.getAccessible().setName('View');
  addThemeChoice(bar);
  expanding(new Label(bar));
  createCheck(bar, '&Right to left', false, (isOn) =>
    shell.setOrientation(isOn ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT),
  );
  createCheck(bar, '&Disabled', false, setDisabled);
  const inspector = enableInspector(bar.getDisplay());
  addTool(new ToolBar(bar), 'inspect', 'Open the inspector', () => inspector.open(shell));
}

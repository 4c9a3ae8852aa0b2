import {
  Combo,
  type Composite,
  type Display,
  enableInspector,
  Label,
  type Shell,
  SWT,
  Theme,
  type ThemeName,
  ToolBar,
} from 'mullion';
import { addTool, createBox, expanding } from '../frame/parts';
import { captioned } from './demo';
import { createCheck } from './options';

const THEMES: readonly ThemeName[] = ['light', 'dark', 'high-contrast', 'high-contrast-light'];
const ZOOMS = [0.75, 1, 1.25, 1.5, 2];

/** A setting of the display, which something else may change too. */
interface Setting {
  readonly title: string;
  readonly choices: readonly string[];
  /** Who sends which event after a change. */
  readonly changes: readonly [source: Display | Shell, type: number];
  readonly get: () => string;
  readonly set: (index: number) => void;
}

function addSetting(bar: Composite, { title, choices, changes: [source, type], get, set }: Setting): void {
  captioned(new Label(bar), title);
  const combo = new Combo(bar, SWT.READ_ONLY);
  combo.setItems(choices);
  combo.addListener(SWT.Selection, () => set(combo.getSelectionIndex()));
  const follow = (): void => {
    combo.deselectAll();
    combo.select(combo.indexOf(get()));
  };
  source.addListener(type, follow);
  combo.addDisposeListener(() => source.isDisposed() || source.removeListener(type, follow));
  follow();
}

const percent = (factor: number): string => `${Math.round(factor * 100)}%`;

/** Adds the switches that apply to every page. */
export function createViewBar(parent: Composite, setDisabled: (isDisabled: boolean) => void): void {
  const [shell, display] = [parent.getShell(), parent.getDisplay()];
  const bar = createBox(parent, 'horizontal', 'gallery-bar');
  bar.getAccessible().setRole('region');
  bar.getAccessible().setName('View');
  addSetting(bar, {
    title: '&Theme',
    choices: THEMES.map((name) => Theme.named(name).name),
    changes: [display, SWT.Settings],
    get: () => display.getTheme().name,
    set: (index) => display.setTheme(Theme.named(THEMES[index]!)),
  });
  addSetting(bar, {
    title: '&Zoom',
    choices: ZOOMS.map(percent),
    changes: [shell, SWT.ZoomChanged],
    get: () => percent(display.getZoomFactor()),
    set: (index) => display.setZoomFactor(ZOOMS[index]!),
  });
  expanding(new Label(bar));
  createCheck(bar, '&Right to left', false, (isOn) =>
    shell.setOrientation(isOn ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT),
  );
  createCheck(bar, '&Disabled', false, setDisabled);
  const inspector = enableInspector(display);
  addTool(new ToolBar(bar), 'inspect', 'Open the inspector', () => inspector.open(shell));
}

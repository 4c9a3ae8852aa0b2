import { BoxData, Button, type Composite, enableInspector, Icon, type IconName, MessageBox, SWT } from 'mullion';
import { plainTitle } from '../frame/commands/command';
import { createBox, createLabel, expanding, literal } from '../frame/parts';
import type { Feature, Workbench } from '../frame/workbench';
import styles from './styles.json';

const TAGLINE = 'A workbench for code and data';
const STARTS: readonly [command: string, icon: IconName][] = [
  ['folder.open', 'folder-opened'],
  ['file.open', 'file'],
  ['file.new', 'new-file'],
  ['palette.open', 'search'],
];

function addStart(parent: Composite, { commands }: Workbench, id: string, icon: IconName): void {
  const command = commands.get(id);
  if (!command) return;
  const row = createBox(parent, 'horizontal', 'welcome-row');
  const button = expanding(new Button(row, SWT.PUSH | SWT.FLAT | SWT.LEFT));
  button.getStyleContext().addClass('welcome-start');
  button.setText(literal(plainTitle(command)));
  button.setImage(Icon.named(icon));
  button.addSelectionListener(() => commands.run(id));
  createLabel(row, commands.keyLabelOf(id), 'welcome-key', SWT.RIGHT);
}

function showAbout({ shell, environment }: Workbench): Promise<number> {
  const { electron, node } = process.versions;
  const box = new MessageBox(shell, SWT.ICON_INFORMATION | SWT.OK);
  box.setText('About Mullion');
  box.setMessage(`Mullion ${environment.version}`);
  box.setDetail(
    `${TAGLINE}.\n${electron ? `Electron ${electron}, ` : ''}Node ${node}\nFonts: Inter and JetBrains Mono. Icons: Codicons.`,
  );
  return box.open();
}

/** The page that shows while no editor is open, and the Help menu. */
export const welcome: Feature = (workbench) => {
  workbench.display.addStyles(styles);
  const page = createBox(workbench.editors.emptyPage, 'vertical', 'welcome');
  page.setLayoutData(new BoxData({ expand: true, fill: false, align: 'center' }));
  page.getAccessible().setRole('region');
  page.getAccessible().setName('Welcome');
  createLabel(page, 'Mullion', 'welcome-title');
  createLabel(page, TAGLINE, 'welcome-tagline');
  workbench.onStart(() => STARTS.forEach(([id, icon]) => addStart(page, workbench, id, icon)));
  const inspector = enableInspector(workbench.display);
  workbench.commands.register({
    id: 'help.inspect',
    category: 'Help',
    title: 'Widget &Inspector',
    place: { menu: '&Help', order: 11 },
    run: () => inspector.open(),
  });
  workbench.commands.register({
    id: 'help.about',
    category: 'Help',
    title: '&About Mullion',
    place: { menu: '&Help', order: 90 },
    run: () => showAbout(workbench),
  });
};

import { Composite } from '../core/composite';
import type { Control } from '../core/control';
import type { Display } from '../core/display';
import { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { BoxData, BoxLayout, FillLayout } from '../layout/index';
import { CTabFolder, CTabItem, SashForm, type ToolItem } from '../widgets/index';
import { Bar } from './bar';
import { ControlTree } from './control-tree';
import { FramesPage } from './frames-page';
import { PropertiesPage } from './properties-page';
import { StackPage } from './stack-page';
import { Subjects } from './subjects';

const SIZE = [1000, 680] as const;
const TREE_WIDTH = 380;
/** The inspector follows a busy program this often, and an idle one not at all. */
const REFRESH_MS = 100;

interface Page extends Control {
  show(selected: Control | null): void;
}

/** The inspector's shell: the tree of controls, beside pages about the selected one and about frames. */
export class InspectorWindow {
  readonly shell: Shell;
  readonly #subjects: Subjects;
  readonly #tree: ControlTree;
  readonly #folder: CTabFolder;
  readonly #pickTool: ToolItem;
  #isRefreshDue = false;

  constructor(display: Display, onClose: () => void) {
    const shell = (this.shell = display.shells.exempt = new Shell(display, SWT.SHELL_TRIM));
    shell.setText('Inspector');
    shell.setLayout(new FillLayout());
    const form = new SashForm(shell, SWT.HORIZONTAL);
    const side = new Composite(form, SWT.NONE);
    side.setLayout(new BoxLayout({ orientation: 'vertical' }));
    const bar = new Bar(side);
    this.#pickTool = bar.addTool(SWT.CHECK, 'inspect', '&Pick', (isOn) => this.#subjects.setPicking(isOn));
    bar.addTool(SWT.CHECK, 'paintcan', 'Flash &damage', (isOn) => (this.#subjects.flashesDamage = isOn));
    this.#tree = new ControlTree(side);
    this.#folder = new CTabFolder(form, SWT.NONE);
    form.setSashWidth(1);
    form.setFixedSize(side, TREE_WIDTH);

    const stack = new StackPage(this.#folder, {
      select: (control) => this.#select(control),
      hover: (control) => this.#subjects.highlight(control),
    });
    const frames = new FramesPage(this.#folder);
    this.#addPages({ Properties: new PropertiesPage(this.#folder), Surfaces: stack, Frames: frames });
    this.#subjects = new Subjects(shell, {
      changed: () => this.#refreshSoon(),
      picked: (control) => this.#endPicking(control),
      measured: (subject, cost) => {
        frames.record(subject, cost);
        stack.pictures.invalidate(cost.surfaces);
        this.#refreshSoon();
      },
    });
    this.#followTree();
    shell.addListener(SWT.Dispose, () => {
      this.#subjects.dispose();
      display.timerExec(-1, this.#refresh);
      display.shells.exempt = null;
      onClose();
    });
    shell.setSize(...SIZE);
  }

  /** Opens or raises the window, and selects a control. */
  show(control: Control | null): void {
    this.shell.open();
    this.#select(control);
    this.#tree.view.setFocus();
  }

  #addPages(pages: Record<string, Page>): void {
    for (const [title, page] of Object.entries(pages)) {
      const tab = new CTabItem(this.#folder);
      tab.setText(title);
      tab.setControl(page);
    }
    this.#folder.setSelection(0);
    this.#folder.getAccessible().setName('Pages');
    this.#folder.addSelectionListener(() => this.#showPage());
  }

  #followTree(): void {
    const { view } = this.#tree;
    view.setLayoutData(new BoxData({ expand: true }));
    view.addRowListener(SWT.Selection, () => {
      this.#subjects.highlight(this.#tree.selected);
      this.#showPage();
    });
    view.addListener(SWT.MouseMove, ({ x, y }) => this.#subjects.highlight(this.#tree.controlAtPoint(x, y)));
    for (const type of [SWT.MouseExit, SWT.FocusOut]) view.addListener(type, () => this.#subjects.highlight(null));
  }

  #endPicking(control: Control | null): void {
    this.#pickTool.setSelection(false);
    this.#subjects.setPicking(false);
    if (control) this.show(control);
  }

  #select(control: Control | null): void {
    this.#subjects.update();
    this.#tree.update(this.#subjects.shells);
    if (control) this.#tree.select(control);
    this.#showPage();
  }

  #showPage(): void {
    (this.#folder.getSelection()?.getControl() as Page | undefined)?.show(this.#tree.selected);
  }

  #refreshSoon(): void {
    if (this.#isRefreshDue || this.shell.$isGoing) return;
    this.#isRefreshDue = true;
    this.shell.$display.timerExec(REFRESH_MS, this.#refresh);
  }

  /** The inspector must not be what keeps a program's last window open. */
  readonly #refresh = (): void => {
    this.#isRefreshDue = false;
    this.#select(null);
    if (this.#subjects.shells.length === 0) this.shell.dispose();
  };
}

import { BoxData, type Composite, CTabFolder, CTabItem, Icon, type SashForm, SWT, ToolBar } from 'mullion';
import type { Commands } from '../commands/commands';
import { addContextMenu } from '../commands/menus';
import { addTool, containsFocus, createBox, literal } from '../parts';
import { Signal } from '../signal';
import type { DockName, View } from './view';

export const DOCK_TITLES: Readonly<Record<DockName, string>> = {
  left: 'Side Bar',
  right: 'Second Side Bar',
  bottom: 'Panel',
};

const viewOf = (tab: CTabItem): View => tab.getData() as View;

/**
 * The views at one edge of the window, of which one shows. At a side, which is narrow, tabs are icons and each view has
 * a heading. At the bottom, which is low, tabs have titles and the tools stand beside them.
 */
export class Dock {
  readonly folder: CTabFolder;
  readonly changed = new Signal();
  readonly #form: SashForm;
  readonly #corner: Composite | null = null;
  #isWanted: boolean;

  constructor(
    form: SashForm,
    readonly name: DockName,
    commands: Commands,
  ) {
    this.#form = form;
    this.#isWanted = name === 'left';
    const folder = (this.folder = new CTabFolder(form, SWT.NONE));
    for (const styleClass of ['plain', 'dock', `${name}-dock`]) folder.getStyleContext().addClass(styleClass);
    folder.getAccessible().setName(DOCK_TITLES[name]);
    folder.setVisible(false);
    folder.addListener(SWT.Selection, () => this.#update());
    addContextMenu(folder, 'view', commands);
    if (name !== 'bottom') return;
    this.#corner = createBox(folder, 'horizontal');
    const closer = new ToolBar(this.#corner, SWT.FLAT);
    closer.setLayoutData(new BoxData({ align: 'center' }));
    addTool(closer, 'close', 'Hide Panel', () => commands.run('dock.toggle.bottom'));
    folder.setTopRight(this.#corner);
  }

  /** In the order of their tabs. */
  get views(): View[] {
    return this.folder.getItems().map(viewOf);
  }

  get selected(): View | null {
    const tab = this.folder.getSelection();
    return tab && viewOf(tab);
  }

  /** Whether it shows when it has a view. */
  get isWanted(): boolean {
    return this.#isWanted;
  }

  get isVisible(): boolean {
    return this.folder.getVisible();
  }

  get hasFocus(): boolean {
    return containsFocus(this.folder);
  }

  get size(): number | null {
    return this.#form.getFixedSize(this.folder);
  }

  setSize(size: number): void {
    this.#form.setFixedSize(this.folder, size);
  }

  setWanted(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#update();
  }

  /** Makes these its views. They come from wherever they are. */
  setViews(views: readonly View[], selected: View | null = this.selected): void {
    const old = this.folder.getItems();
    const tabs = views.map((view) => this.#createTab(view));
    const front = tabs.find((tab) => viewOf(tab) === selected) ?? tabs[0];
    if (front) this.folder.setSelection(front);
    const departed = old.map(viewOf).filter((view) => !views.includes(view));
    for (const tab of old) tab.dispose();
    for (const view of departed) if (view.control.getParent() === this.folder) this.#release(view);
    this.#update();
  }

  select(view: View): void {
    this.folder.setSelection(this.views.indexOf(view));
    this.setWanted(true);
  }

  #release(view: View): void {
    view.toolBar.setParent(view.header);
    view.control.setVisible(false);
    view.isShowing.set(false);
  }

  #createTab(view: View): CTabItem {
    const tab = new CTabItem(this.folder, SWT.NONE);
    tab.setData(view);
    view.control.setParent(this.folder);
    view.toolBar.setParent(this.#corner ?? view.header);
    view.header.setVisible(!this.#corner);
    if (this.#corner) {
      view.toolBar.moveAbove(null);
      tab.setText(literal(view.name));
    } else {
      tab.setImage(Icon.named(view.definition.icon));
      tab.setToolTipText(view.name);
    }
    tab.setControl(view.control);
    tab.addDisposeListener(view.badge.watch((badge) => tab.setDetail(badge)));
    return tab;
  }

  #update(): void {
    if (this.folder.isDisposed()) return;
    const { views, selected } = this;
    this.folder.setVisible(this.#isWanted && views.length > 0);
    for (const view of views) {
      view.toolBar.setVisible(view === selected);
      view.isShowing.set(this.isVisible && view === selected);
    }
    this.changed.emit();
  }
}

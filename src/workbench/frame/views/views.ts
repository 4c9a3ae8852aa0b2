import { type Composite, type SashForm, SWT } from 'mullion';
import { plainTitle } from '../commands/command';
import type { Commands } from '../commands/commands';
import { asList, asNumber, asRecord, type Json } from '../json';
import { createForm, expanding } from '../parts';
import { Signal } from '../signal';
import { Dock } from './dock';
import { type DockName, DOCKS, View, type ViewDefinition, type ViewHandle } from './view';

const USUAL_SIZE = 260;
const SMALLEST_SIZE = 60;
const LARGEST_SIZE = 4000;
/** Where the views' own commands start in the View menu. */
const MENU_ORDER = 10;

/** The panes around the editors, in three docks. */
export class Views {
  /** @internal Tells that a view has moved, or has come or gone from the screen. */
  readonly changed = new Signal();
  /** @internal */
  readonly docks: Readonly<Record<DockName, Dock>>;
  /** @internal What the editors' area is a child of. */
  readonly middle: SashForm;
  readonly #commands: Commands;
  readonly #focusEditor: () => void;
  readonly #registered: View[] = [];
  /** Each view and its dock, in the order of the tabs. A view that needs a folder keeps its place without one. */
  #places = new Map<View, DockName>();
  #hasFolder = false;

  /** @internal */
  constructor(parent: Composite, commands: Commands, focusEditor: () => void) {
    this.#commands = commands;
    this.#focusEditor = focusEditor;
    const form = expanding(createForm(parent, SWT.HORIZONTAL));
    const left = new Dock(form, 'left', commands);
    this.middle = createForm(form, SWT.VERTICAL);
    this.docks = { left, right: new Dock(form, 'right', commands), bottom: new Dock(this.middle, 'bottom', commands) };
    for (const dock of Object.values(this.docks)) dock.changed.listen(() => this.changed.emit());
  }

  /** Adds a view, and the command that shows it. Do it as the feature starts. */
  register(definition: ViewDefinition): ViewHandle {
    const { id, title, keys, dock } = definition;
    const view = new View(this.docks[dock].folder, definition, plainTitle(definition), this.#commands);
    this.#commands.register({
      id: `view.${id}`,
      category: 'View',
      title,
      keys,
      place: { menu: '&View', order: MENU_ORDER },
      isEnabled: () => this.#isPresent(view),
      run: () => (this.#hasFocus(view) ? this.#leave(view) : this.#show(view, true)),
    });
    this.#registered.push(view);
    this.#places.set(view, dock);
    return {
      isShowing: view.isShowing,
      show: (options) => this.#show(view, !options?.keepsFocus),
      setBadge: (badge) => view.badge.set(badge),
    };
  }

  /** @internal The views that have a tab. */
  get present(): View[] {
    return DOCKS.flatMap((name) => this.docks[name].views);
  }

  /** @internal Shows or hides a dock. The focus goes with that. */
  async toggle(name: DockName): Promise<void> {
    const dock = this.docks[name];
    if (!dock.isVisible && dock.selected) return this.#show(dock.selected, name === 'bottom');
    if (dock.hasFocus) this.#focusEditor();
    dock.setWanted(false);
  }

  /** @internal Puts a view before another of a dock, or last in it. */
  move(view: View, to: DockName, before: View | null = null): Promise<void> {
    this.#noteOrder();
    const others = [...this.#places].filter(([other]) => other !== view);
    const index = others.findIndex(([other]) => other === before);
    others.splice(index < 0 ? others.length : index, 0, [view, to]);
    this.#places = new Map(others);
    this.#arrange();
    return this.#show(view, true);
  }

  /** @internal */
  toJson(): Json {
    this.#noteOrder();
    const describe = ({ name, selected, isWanted, size }: Dock): Json => ({
      views: this.#viewsOf(name).map(({ definition }) => definition.id),
      selected: selected?.definition.id,
      isVisible: isWanted,
      size,
    });
    return Object.fromEntries(DOCKS.map((name) => [name, describe(this.docks[name])]));
  }

  /** @internal Takes a stored layout. What that does not mention is where its feature put it. */
  restore(stored: unknown, hasFolder: boolean): void {
    const all = [...this.#registered].sort((a, b) => (a.definition.order ?? 0) - (b.definition.order ?? 0));
    const hadFocus = Object.values(this.docks).some((dock) => dock.hasFocus);
    const named = (id: unknown): View[] => all.filter(({ definition }) => definition.id === id);
    const docks = DOCKS.map((name) => ({ dock: this.docks[name], stored: asRecord(asRecord(stored)[name]) }));
    this.#hasFolder = hasFolder;
    this.#places = new Map();
    for (const { dock, stored } of docks) {
      dock.setWanted(false);
      dock.setSize(asNumber(stored.size, USUAL_SIZE, SMALLEST_SIZE, LARGEST_SIZE));
      for (const view of asList(stored.views).flatMap(named)) this.#places.set(view, dock.name);
    }
    for (const view of all) if (!this.#places.has(view)) this.#places.set(view, view.definition.dock);
    this.#arrange();
    for (const { dock, stored } of docks) {
      dock.setViews(dock.views, named(stored.selected)[0] ?? null);
      // With no folder, the side bar has little to show until it is asked for.
      dock.setWanted(typeof stored.isVisible === 'boolean' ? stored.isVisible : hasFolder && dock.name === 'left');
    }
    if (hadFocus) this.#focusEditor();
  }

  #isPresent({ definition }: View): boolean {
    return this.#hasFolder || !definition.needsFolder;
  }

  /** Its tab counts as part of it. */
  #hasFocus(view: View): boolean {
    const dock = this.#dockOf(view);
    return dock.hasFocus && dock.selected === view;
  }

  #viewsOf(name: DockName): View[] {
    return [...this.#places].flatMap(([view, dock]) => (dock === name ? view : []));
  }

  #arrange(): void {
    for (const name of DOCKS) this.docks[name].setViews(this.#viewsOf(name).filter((view) => this.#isPresent(view)));
  }

  /** The user may have dragged tabs into another order. */
  #noteOrder(): void {
    const shown = DOCKS.flatMap((name) => this.docks[name].views.map((view) => [view, name] as const));
    this.#places = new Map([...shown, ...this.#places]);
  }

  #dockOf(view: View): Dock {
    return this.docks[this.#places.get(view) ?? view.definition.dock];
  }

  async #show(view: View, takesFocus: boolean): Promise<void> {
    if (!this.#isPresent(view) || view.control.isDisposed()) return;
    this.#dockOf(view).select(view);
    const shown = view.create().then(() => {
      if (!takesFocus || view.body.isDisposed()) return;
      view.definition.activate?.();
      // A view with nothing to focus must still take the keys from where they went before.
      if (!view.body.setFocus()) this.#dockOf(view).folder.forceFocus();
    });
    // What is typed meanwhile is meant for the view.
    if (takesFocus) view.control.getShell().holdInput(shown);
    await shown;
  }

  /** The panel is in the way of the editors, and a side bar is not. */
  #leave(view: View): void {
    this.#focusEditor();
    if (this.#dockOf(view).name === 'bottom') this.docks.bottom.setWanted(false);
  }
}

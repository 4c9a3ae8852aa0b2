import { CellRendererText, type Composite, FilterModel, SWT, Text, TreeStore, TreeView, TreeViewColumn } from 'mullion';
import { createBox, createLabel, expanding } from '../frame/parts';
import type { Page } from './demo';
import { SECTIONS } from './pages/index';

/** A section or a page. */
interface Row {
  readonly title: string;
  /** The page, or the section's pages. */
  readonly pages: readonly Page[];
  readonly isSection: boolean;
}

function createModel(): TreeStore<Row> {
  const store = new TreeStore<Row>();
  for (const [title, pages] of Object.entries(SECTIONS)) {
    const section = store.append([], { title, pages, isSection: true });
    for (const page of pages) store.append(section, { title: page.title, pages: [page], isSection: false });
  }
  return store;
}

/** Adds the searchable list of pages, and shows the first. Returns what should have the focus. */
export function createPageList(parent: Composite, show: (page: Page) => void): TreeView<Row> {
  const list = createBox(parent, 'vertical', 'gallery-list');
  list.getAccessible().setRole('navigation');
  const brand = createBox(list, 'vertical', 'gallery-brand');
  createLabel(brand, 'Widget Gallery', 'heading');
  const search = new Text(brand, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
  search.setMessage('Find a page');
  search.getAccessible().setName('Find a page');

  const model = new FilterModel(createModel(), () => true);
  const view = expanding(new TreeView<Row>(list, SWT.V_SCROLL));
  view.getStyleContext().addClass('gallery-pages');
  view.getAccessible().setName('Pages');
  view.setModel(model);
  const column = view.appendColumn(new TreeViewColumn({ expand: true }));
  const cell = new CellRendererText({ ellipsize: 'end' });
  column.packStart(cell, { expand: true });
  column.addAttribute(cell, 'text', 'title');
  column.setCellDataFunc(cell, (_, row) => (cell.styleClass = row.isSection ? 'gallery-section' : ''));

  const showSelected = (): void => {
    const path = view.selection.getFirst();
    const row = path && model.getRow(path);
    if (row && !row.isSection) show(row.pages[0]!);
  };
  const showFirst = (): void => {
    if (model.getChildCount([]) === 0) return;
    view.expandAll();
    view.setCursorPath([0, 0]);
    showSelected();
  };
  view.addListener(SWT.Selection, showSelected);
  search.addListener(SWT.Modify, () => {
    const wanted = search.getText().trim().toLowerCase();
    model.setFilter(({ pages }) =>
      pages.some(({ title, summary }) => `${title} ${summary}`.toLowerCase().includes(wanted)),
    );
    view.expandAll();
  });
  search.addListener(SWT.DefaultSelection, ({ detail }) => {
    if (detail === SWT.ICON_CANCEL) return;
    showFirst();
    view.setFocus();
  });
  showFirst();
  return view;
}

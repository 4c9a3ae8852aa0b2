// Defaults and edge cases of ranges, folders, scrollers, groups, labels and expand bars.

export function rangeLimits(api, t) {
  for (const type of ['Scale', 'Slider', 'ProgressBar']) {
    const control = new api[type](t.shell, api.SWT.NONE);
    control.setMinimum(-10);
    control.setMaximum(5);
    t.log(type, control.getMinimum(), control.getSelection(), control.getMaximum(), (control.getStyle() & api.SWT.HORIZONTAL) !== 0);
  }
  const scale = new api.Scale(t.shell, api.SWT.NONE);
  scale.setIncrement(0);
  scale.setPageIncrement(0);
  t.log(scale.getIncrement(), scale.getPageIncrement());
}

export function tabFolderEvents({ SWT, TabFolder, TabItem }, t) {
  const folder = new TabFolder(t.shell, SWT.NONE);
  let count = 0;
  folder.addListener(SWT.Selection, () => count++);
  const tabs = ['a', 'b', 'c', 'd'].map((name) => t.name(new TabItem(folder, SWT.NONE), name));
  t.log('created', count);
  folder.setSelection([tabs[1], tabs[2]]);
  t.log('several', folder.getSelection(), count);
  folder.setSelection([]);
  t.log('none', folder.getSelection(), count);
  folder.setSelection(1);
  tabs[1].dispose();
  t.log('disposed', folder.getSelection(), count);
}

export function scrollerDefaults({ SWT, ScrolledComposite }, t) {
  const scrolled = new ScrolledComposite(t.shell, SWT.V_SCROLL);
  t.log(scrolled.getAlwaysShowScrollBars(), scrolled.getShowFocusedControl(), scrolled.getExpandHorizontal(), scrolled.getOrigin());
  scrolled.setMinSize(-4, 30);
  t.log(scrolled.getMinWidth(), scrolled.getMinHeight());
  scrolled.setMinSize(null);
  t.log(scrolled.getMinHeight(), t.attempt(() => scrolled.showControl(t.canvas(t.shell, {}))), t.attempt(() => scrolled.showControl(null)));
}

export function cLabelDefaults({ SWT, CLabel }, t) {
  const label = new CLabel(t.shell, SWT.NONE);
  const margins = () => [label.getLeftMargin(), label.getTopMargin(), label.getRightMargin(), label.getBottomMargin()];
  t.log(margins(), label.getAlignment() === SWT.LEFT);
  label.setLeftMargin(-1);
  label.setTopMargin(9);
  t.log(margins());
  label.setMargins(-1, 2, 3, 4);
  label.setText(null);
  t.log(margins(), `"${label.getText()}"`);
}

export function expandBarItems({ SWT, ExpandBar, ExpandItem }, t) {
  const bar = new ExpandBar(t.shell, SWT.V_SCROLL);
  bar.addListener(SWT.Expand, () => t.log('Expand'));
  const a = t.name(new ExpandItem(bar, SWT.NONE), 'a');
  t.name(new ExpandItem(bar, SWT.NONE, 0), 'b');
  t.log(bar.getItems(), bar.indexOf(a), a.getExpanded(), a.getHeight(), a.getControl(), bar.getSpacing());
  const page = t.canvas(bar, {});
  a.setControl(page);
  t.log('collapsed', page.getVisible());
  a.setHeight(40);
  a.setHeight(-1);
  a.setExpanded(true);
  bar.setSpacing(7);
  bar.setSpacing(-1);
  t.log(a.getExpanded(), a.getHeight(), bar.getSpacing());
  t.log(t.attempt(() => a.setControl(t.canvas(t.shell, {}))), t.attempt(() => bar.getItem(2)), t.attempt(() => new ExpandItem(bar, SWT.NONE, 3)));
  a.dispose();
  t.log(bar.getItems(), page.isDisposed());
}

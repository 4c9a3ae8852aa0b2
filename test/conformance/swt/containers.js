// What sash forms, tab folders, tool bars and links do in the cases that controls.js leaves out.

const named = (t, Type, parent, style, names) => names.split('').map((name) => t.name(new Type(parent, style), name));

export function sashFormStartsEven({ SWT, SashForm }, t) {
  const form = new SashForm(t.shell, SWT.NONE);
  t.canvas(form, {});
  t.canvas(form, {});
  t.log(form.getWeights(), form.getOrientation() === SWT.HORIZONTAL, (form.getStyle() & SWT.HORIZONTAL) !== 0);
  t.log(
    form.getHorizontalBar(),
    t.attempt(() => form.setOrientation(SWT.NONE)),
  );
}

export function sashFormSharesRoom({ SWT, SashForm }, t) {
  const { random } = t;
  const form = new SashForm(t.shell, random.pick([SWT.HORIZONTAL, SWT.VERTICAL]));
  const panes = [0, 1, 2, 3].slice(random.int(0, 2)).map(() => t.canvas(form, {}));
  form.setSashWidth(random.int(1, 8));
  form.setSize(random.int(100, 900), random.int(100, 900));
  form.setWeights(panes.map(() => random.int(1, 9)));
  t.log(
    form.getWeights(),
    panes.map((pane) => pane.getBounds()),
  );
  panes[0].setVisible(false);
  form.layout(true);
  t.log(
    form.getWeights(),
    panes.slice(1).map((pane) => pane.getBounds()),
  );
}
sashFormSharesRoom.seeds = 20;

export function tabsAndTheirCloseButtons({ SWT, CTabFolder, CTabItem }, t) {
  for (const style of [SWT.NONE, SWT.CLOSE]) {
    const folder = new CTabFolder(t.shell, style);
    const tabs = [new CTabItem(folder, SWT.NONE), new CTabItem(folder, SWT.CLOSE)];
    t.log(
      tabs.map((tab) => tab.getShowClose()),
      tabs[0].getToolTipText(),
      folder.getTabPosition() === SWT.TOP,
    );
  }
}

export function tabFolderRefusals({ SWT, CTabFolder, CTabItem }, t) {
  const folder = new CTabFolder(t.shell, SWT.NONE);
  const [a] = named(t, CTabItem, folder, SWT.NONE, 'ab');
  const stranger = new CTabItem(new CTabFolder(t.shell, SWT.NONE), SWT.NONE);
  folder.setSelection(a);
  folder.setSelection(stranger);
  t.log(folder.getSelection(), folder.indexOf(stranger));
  t.log(
    t.attempt(() => folder.getItem(2)),
    t.attempt(() => new CTabItem(folder, SWT.NONE, 3)),
  );
  t.log(
    t.attempt(() => folder.indexOf(null)),
    t.attempt(() => folder.setTabHeight(-2)),
  );
}

export function buttonAlignments({ SWT, Button }, t) {
  const names = ['LEFT', 'CENTER', 'RIGHT', 'UP', 'DOWN'];
  for (const kind of ['PUSH', 'CHECK']) {
    const button = new Button(t.shell, SWT[kind]);
    const after = (name) => {
      button.setAlignment(SWT[name]);
      return names.filter((each) => button.getAlignment() === SWT[each]);
    };
    t.log(kind, names.map(after));
  }
}

export function linkKeepsItsMarkup({ SWT, Link }, t) {
  const link = new Link(t.shell, SWT.NONE);
  link.setText('See <a href="x">&this</a>');
  t.log(
    link.getText(),
    t.attempt(() => link.setText(null)),
  );
}

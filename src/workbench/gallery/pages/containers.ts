import {
  Button,
  Composite,
  CTabFolder,
  CTabItem,
  ExpandBar,
  ExpandItem,
  FillLayout,
  FormAttachment,
  FormData,
  FormLayout,
  GridLayout,
  Group,
  Icon,
  Label,
  Sash,
  SashForm,
  ScrolledComposite,
  SWT,
  TabFolder,
  TabItem,
  ToolBar,
  ViewForm,
} from 'mullion';
import { addTool, createBox, createLabel } from '../../frame/parts';
import { captioned, type Page } from '../demo';
import { choice, range } from '../options';
import { createTile, PARAGRAPH, PLANETS } from './content';

function createPane(parent: Composite, title: string): Composite {
  const pane = createBox(parent, 'vertical', 'gallery-padded');
  captioned(new Label(pane, SWT.WRAP), PARAGRAPH);
  captioned(new Button(pane, SWT.CHECK), `Remember ${title}`);
  return pane;
}

const composite: Page = {
  title: 'Composite',
  summary: 'Holds other controls. The first child is on top, and each later one is beneath it.',
  build(demo) {
    const style = demo.style({ BORDER: true });
    demo.note('Click a tile to bring it to the top with moveAbove.');
    const holder = demo.fill(new Composite(demo.parent, style));
    ['First', 'Second', 'Third', 'Fourth'].forEach((text, index) => {
      const tile = createTile(holder, text, index % 2 === 0);
      tile.setBounds(24 + index * 96, 24 + index * 48, 144, 88);
      tile.addListener(SWT.MouseDown, () => tile.moveAbove(null));
    });
  },
};

const group: Page = {
  title: 'Group',
  summary: 'A titled frame. The radio buttons in each one exclude each other.',
  build(demo) {
    const style = demo.style({ SHADOW_NONE: false, NO_RADIO_GROUP: false });
    const groups = { Paper: ['A4', 'Letter', 'Legal'], Sides: ['One', 'Both, long edge', 'Both, short edge'] };
    for (const [title, choices] of Object.entries(groups)) {
      const frame = demo.across(captioned(new Group(demo.parent, style), title));
      frame.setLayout(new GridLayout(3, true));
      for (const text of choices) captioned(new Button(frame, SWT.RADIO), text).setSelection(text === choices[0]);
    }
  },
};

const tabFolder: Page = {
  title: 'TabFolder',
  summary: 'Pages behind tabs, as in a dialog.',
  build(demo) {
    const folder = demo.fill(new TabFolder(demo.parent, demo.style({ position: ['TOP', 'BOTTOM'], BORDER: true })));
    for (const title of ['General', 'Appearance', 'Advanced'])
      captioned(new TabItem(folder), title).setControl(createPane(folder, title));
  },
};

const cTabFolder: Page = {
  title: 'CTabFolder',
  summary: "An editor's tabs: they close, scroll when there are many, and can be dragged into another order.",
  build(demo) {
    const style = demo.style({ position: ['TOP', 'BOTTOM'], CLOSE: true, BORDER: true });
    const { tabs, icons } = demo.options('Items', { tabs: range(4, 1, 24), icons: true });
    const folder = demo.fill(new CTabFolder(demo.parent, style));
    let count = 0;
    const addTab = (): CTabItem => {
      const tab = captioned(new CTabItem(folder), `chapter-${++count}.md`);
      const pane = createPane(folder, tab.getText());
      tab.setControl(pane);
      tab.setImage(icons ? Icon.named('markdown').inColor('blue') : null);
      tab.setDirty(count === 2);
      tab.addDisposeListener(() => pane.dispose());
      return tab;
    };
    while (count < tabs) addTab();
    folder.setSelection(0);
    const tools = new ToolBar(folder);
    addTool(tools, 'add', 'Add a tab', () => folder.setSelection(addTab()));
    folder.setTopRight(tools);
  },
};

const expandBar: Page = {
  title: 'ExpandBar',
  summary: 'Sections that fold away. Each is as high as its content needs at this width.',
  build(demo) {
    const bar = demo.fill(new ExpandBar(demo.parent, demo.style({ V_SCROLL: true, BORDER: true })));
    bar.setSpacing(demo.options('ExpandBar', { spacing: range(0, 0, 24) }).spacing);
    for (const [title, icon] of Object.entries({ Outline: 'code', History: 'history', Settings: 'gear' } as const)) {
      const item = captioned(new ExpandItem(bar), title);
      item.setImage(Icon.named(icon));
      item.setControl(createPane(bar, title));
      item.setExpanded(title === 'Outline');
    }
  },
};

const viewForm: Page = {
  title: 'ViewForm',
  summary: 'Content under a row of three controls, of which the middle one drops to a row of its own when it must.',
  build(demo) {
    const form = demo.fill(new ViewForm(demo.parent, demo.style({ BORDER: true })));
    form.setTopCenterSeparate(demo.options('ViewForm', { topCenterSeparate: false }).topCenterSeparate);
    form.setTopLeft(createLabel(form, 'Outline', 'gallery-heading'));
    const [center, right] = [new ToolBar(form), new ToolBar(form)];
    addTool(center, 'refresh', 'Refresh', () => {});
    addTool(center, 'collapse-all', 'Collapse all', () => {});
    addTool(right, 'ellipsis', 'More', () => {});
    form.setTopCenter(center);
    form.setTopRight(right);
    form.setContent(createPane(form, 'the outline'));
  },
};

const sashForm: Page = {
  title: 'SashForm',
  summary: 'Panes with dividers to drag. The arrow keys move a focused divider.',
  build(demo) {
    const form = demo.fill(new SashForm(demo.parent, demo.style({ orientation: ['HORIZONTAL', 'VERTICAL'] })));
    const { sashWidth, maximized, fixedFirst } = demo.options('SashForm', {
      sashWidth: range(7, 1, 24),
      maximized: choice({ None: -1, First: 0, Second: 1, Third: 2 }),
      fixedFirst: false,
    });
    const panes = ['First', 'Second', 'Third'].map((text, index) => createTile(form, text, index === 1));
    form.setWeights(1, 2, 1);
    form.setSashWidth(sashWidth);
    form.setMaximizedControl(panes[maximized] ?? null);
    if (fixedFirst) form.setFixedSize(panes[0]!, 96);
  },
};

const sash: Page = {
  title: 'Sash',
  summary: 'A divider by itself. It only reports where it is dragged, and here a FormLayout follows it.',
  build(demo) {
    const style = demo.style({ orientation: ['VERTICAL', 'HORIZONTAL'] });
    const [start, end] = style & SWT.VERTICAL ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
    const holder = demo.fill(new Composite(demo.parent));
    holder.setLayout(new FormLayout());
    const attach = (sides: Partial<FormData>): FormData => {
      const [near, far] = [new FormAttachment(0), new FormAttachment(100)];
      return Object.assign(new FormData(), { left: near, top: near, right: far, bottom: far }, sides);
    };
    const [before, divider, after] = [
      createTile(holder, 'Before'),
      new Sash(holder, style),
      createTile(holder, 'After'),
    ];
    before.setLayoutData(attach({ [end]: new FormAttachment(divider) }));
    divider.setLayoutData(attach({ [start]: new FormAttachment(40), [end]: null }));
    after.setLayoutData(attach({ [start]: new FormAttachment(divider) }));
    divider.addListener(SWT.Selection, ({ x, y }) => {
      divider.setLayoutData(attach({ [start]: new FormAttachment(0, start === 'left' ? x : y), [end]: null }));
      holder.layout();
    });
  },
};

const scrolledComposite: Page = {
  title: 'ScrolledComposite',
  summary: 'Scrolls real controls, with a ScrollBar for each axis. Only those on screen hold pixels.',
  build(demo) {
    const style = demo.style({ H_SCROLL: true, V_SCROLL: true, BORDER: true });
    const { alwaysShowBars } = demo.options('ScrolledComposite', { alwaysShowBars: false });
    const scrolled = demo.fill(new ScrolledComposite(demo.parent, style), 'Buttons');
    const content = new Composite(scrolled);
    content.setLayout(Object.assign(new FillLayout(), { marginWidth: 12, marginHeight: 12, spacing: 8 }));
    for (const { name } of PLANETS) {
      const column = createBox(content, 'vertical', 'gallery-column');
      for (let row = 1; row <= 16; row++) captioned(new Button(column, SWT.PUSH), `${name} ${row}`);
    }
    content.pack();
    scrolled.setContent(content);
    scrolled.setAlwaysShowScrollBars(alwaysShowBars);
    scrolled.setShowFocusedControl(true);
  },
};

export const CONTAINER_PAGES = [
  composite,
  group,
  tabFolder,
  cTabFolder,
  expandBar,
  viewForm,
  sashForm,
  sash,
  scrolledComposite,
];

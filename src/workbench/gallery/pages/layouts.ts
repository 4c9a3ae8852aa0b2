import {
  BorderData,
  BorderLayout,
  BoxData,
  BoxLayout,
  Composite,
  FillLayout,
  FormAttachment,
  FormData,
  FormLayout,
  GridData,
  GridLayout,
  Label,
  type Layout,
  RowData,
  RowLayout,
  SashForm,
  StackLayout,
  SWT,
} from 'mullion';
import { createBox, createLabel } from '../../frame/parts';
import { captioned, type Demo, type Page } from '../demo';
import { choice, constant, oneOf, range } from '../options';
import { createTile, PARAGRAPH } from './content';

const TILES = ['One', 'Two', 'Number three', 'Four', 'Five', 'And six'];
const MARGINS = { marginWidth: range(8, 0, 48), marginHeight: range(8, 0, 48) };
const DIRECTION = constant('HORIZONTAL', 'VERTICAL');
const SPACING = range(8, 0, 48);
const HINT = range(-1, -1, 300);

/** A composite whose width the user can drag. */
function createFrame(demo: Demo, layout: Layout): Composite {
  const form = demo.fill(new SashForm(demo.parent, SWT.HORIZONTAL));
  const frame = new Composite(form);
  frame.getStyleContext().setName('gallery-frame');
  frame.setLayout(layout);
  createLabel(form, 'Drag the divider', 'muted', SWT.WRAP | SWT.CENTER);
  form.setSashWidth(13);
  form.setWeights(6, 1);
  return frame;
}

/** Tiles under a layout. The second, which is marked, gets the layout data. */
function addTiles(demo: Demo, layout: Layout, data: unknown = null, count = TILES.length): Label[] {
  const frame = createFrame(demo, layout);
  const tiles = TILES.slice(0, count).map((text, index) => createTile(frame, text, index === 1 && data !== null));
  tiles[1]!.setLayoutData(data);
  return tiles;
}

const box: Page = {
  title: 'BoxLayout',
  summary: "GTK's box. Children get their minimum, then their natural size, and those that expand share the rest.",
  build(demo) {
    const layout = demo.options('BoxLayout', {
      orientation: oneOf('horizontal', 'vertical'),
      spacing: SPACING,
      homogeneous: false,
    });
    const data = demo.options('BoxData of Two', {
      align: oneOf('fill', 'start', 'center', 'end'),
      packType: oneOf('start', 'end'),
      padding: range(0, 0, 48),
      expand: true,
      fill: true,
    });
    addTiles(demo, new BoxLayout(layout), new BoxData(data), 4);
  },
};

const grid: Page = {
  title: 'GridLayout',
  summary: 'Rows and columns, with cells that align, span and grab spare room.',
  build(demo) {
    const layout = demo.options('GridLayout', {
      numColumns: range(3, 1, 6),
      horizontalSpacing: SPACING,
      verticalSpacing: SPACING,
      makeColumnsEqualWidth: false,
    });
    const alignment = constant('FILL', 'BEGINNING', 'CENTER', 'END');
    const data = demo.options('GridData of Two', {
      horizontalAlignment: alignment,
      verticalAlignment: alignment,
      horizontalSpan: range(1, 1, 6),
      verticalSpan: range(1, 1, 6),
      grabExcessHorizontalSpace: true,
      grabExcessVerticalSpace: true,
    });
    const margins = demo.options('Margins', MARGINS);
    addTiles(demo, Object.assign(new GridLayout(), layout, margins), Object.assign(new GridData(), data));
  },
};

const row: Page = {
  title: 'RowLayout',
  summary: 'Children in a line that wraps, like words.',
  build(demo) {
    const flags = { wrap: true, pack: true, fill: false, center: false, justify: false };
    const layout = demo.options('RowLayout', { type: DIRECTION, spacing: SPACING, ...flags });
    const { width, height } = demo.options('RowData of Two', {
      width: range(160, -1, 300),
      height: range(64, -1, 300),
    });
    addTiles(
      demo,
      Object.assign(new RowLayout(), layout, demo.options('Margins', MARGINS)),
      new RowData(width, height),
    );
  },
};

const form: Page = {
  title: 'FormLayout',
  summary: 'Each side is attached to a fraction of the parent, or to a sibling. The others follow Two.',
  build(demo) {
    const layout = demo.options('FormLayout', { spacing: SPACING, ...MARGINS });
    const percents = demo.options('Sides of Two, in percent', {
      left: range(30, 0, 100),
      right: range(70, 0, 100),
      top: range(25, 0, 100),
      bottom: range(65, 0, 100),
    });
    const attach = (sides: object): FormData => Object.assign(new FormData(), sides);
    const sides = Object.entries(percents).map(([side, percent]) => [side, new FormAttachment(percent)] as const);
    const [one, two, three, four] = addTiles(
      demo,
      Object.assign(new FormLayout(), layout),
      attach(Object.fromEntries(sides)),
      4,
    );
    const at = (side: number = SWT.DEFAULT): FormAttachment => new FormAttachment(two!, 0, side);
    const [start, end] = [new FormAttachment(0), new FormAttachment(100)];
    one!.setLayoutData(attach({ left: start, right: at(), top: at(SWT.TOP) }));
    three!.setLayoutData(attach({ left: at(SWT.LEFT), right: end, top: at(), bottom: end }));
    four!.setLayoutData(attach({ left: at(), top: at(SWT.CENTER) }));
  },
};

const border: Page = {
  title: 'BorderLayout',
  summary: 'Four edges and a centre. Children that share a region stand side by side.',
  build(demo) {
    const layout = demo.options('BorderLayout', {
      type: DIRECTION,
      spacing: SPACING,
      controlSpacing: SPACING,
      ...MARGINS,
    });
    const { region, wHint, hHint } = demo.options('BorderData of Two', {
      region: constant('CENTER', 'TOP', 'BOTTOM', 'LEFT', 'RIGHT'),
      wHint: HINT,
      hHint: HINT,
    });
    const tiles = addTiles(demo, Object.assign(new BorderLayout(), layout), new BorderData(region, wHint, hHint), 5);
    const others = tiles.filter((tile) => tile.getLayoutData() === null);
    [SWT.TOP, SWT.LEFT, SWT.RIGHT, SWT.BOTTOM].forEach((edge, index) =>
      others[index]!.setLayoutData(new BorderData(edge)),
    );
  },
};

const fill: Page = {
  title: 'FillLayout',
  summary: 'Equal shares of all the room.',
  build(demo) {
    const layout = demo.options('FillLayout', { type: DIRECTION, spacing: SPACING, ...MARGINS });
    addTiles(demo, Object.assign(new FillLayout(), layout), null, 4);
  },
};

const stack: Page = {
  title: 'StackLayout',
  summary: 'One child shows at a time, in all the room.',
  build(demo) {
    const { topControl, ...margins } = demo.options('StackLayout', {
      topControl: choice(Object.fromEntries(TILES.map((text, index) => [text, index]))),
      ...MARGINS,
    });
    const layout = Object.assign(new StackLayout(), margins);
    layout.topControl = addTiles(demo, layout)[topControl]!;
  },
};

const heightForWidth: Page = {
  title: 'Height for width',
  summary: 'Wrapping labels trade width for height, through any depth of boxes, with no resize listener.',
  build(demo) {
    const { homogeneous, lines } = demo.options('Options', { homogeneous: true, lines: range(0, 0, 12) });
    const frame = createFrame(demo, new BoxLayout({ orientation: 'vertical' }));
    const content = createBox(frame, 'vertical', 'gallery-padded');
    const addText = (parent: Composite, text: string, isMarked = false): void => {
      const tile = createTile(parent, text, isMarked, SWT.WRAP);
      tile.setAlignment(SWT.LEFT);
      if (lines > 0) tile.setLines(lines);
    };
    addText(content, PARAGRAPH, true);
    const columns = new Composite(content);
    columns.setLayout(new BoxLayout({ spacing: 8, homogeneous }));
    addText(columns, 'A box first shares out its width.');
    addText(columns, 'Then it asks each child how high it must be at the width that it got, and takes the highest.');
    const sizes = captioned(new Label(content, SWT.WRAP), ' ');
    frame.addListener(SWT.Resize, () => {
      const { width } = frame.getClientArea();
      const inner = Math.max(0, width - 2 * content.getStyleContext().style.padding.left);
      sizes.setText(
        `At a width of ${inner} px, the two columns ask for a height of ${columns.getPreferredHeightForWidth(inner).natural} px.`,
      );
    });
  },
};

export const LAYOUT_PAGES = [heightForWidth, box, grid, row, form, border, fill, stack];

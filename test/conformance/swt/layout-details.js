// What layouts.js leaves out: BorderLayout, the data classes, empty and tight composites, and rarer attachments.

/** A control of a fixed preferred size, or one that keeps its area as a wrapping label does. */
function control({ SWT, Point }, { canvas, random }, parent, mayWrap) {
  const width = random.int(5, 120);
  const height = random.int(5, 40);
  const wraps = mayWrap && random.chance(0.3);
  return canvas(parent, {
    computeSize(wHint, hHint) {
      const w = wHint === SWT.DEFAULT ? width : wHint;
      const wrapped = wraps ? height * Math.max(1, Math.ceil(width / Math.max(w, 1))) : height;
      return new Point(w, hHint === SWT.DEFAULT ? wrapped : hHint);
    },
  });
}

function vary(random, target, fields, high) {
  for (const field of fields) if (random.chance(0.4)) target[field] = random.int(0, high);
}

const MARGINS = ['marginWidth', 'marginHeight', 'marginLeft', 'marginTop', 'marginRight', 'marginBottom'];

function compositeWith({ SWT, Composite }, parent, layout) {
  const composite = new Composite(parent, SWT.NONE);
  composite.setLayout(layout);
  return composite;
}

function boundsIn(composite) {
  const children = composite.getChildren();
  const bounds = [];
  for (let i = 0; i < children.length; i++) bounds.push(children[i].getBounds());
  return bounds;
}

/** The bounds at the preferred size, at a larger one, and at smaller ones along each axis. */
function report({ SWT }, { log, random }, composite) {
  const { x, y } = composite.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  log('preferred', x, y);
  const less = (size) => Math.max(40, Math.floor((size * random.int(30, 95)) / 100));
  for (const [width, height] of [[x, y], [x + random.int(1, 200), y + random.int(1, 200)], [less(x), y + 20], [x + 20, less(y)]]) {
    composite.setSize(width, height);
    composite.layout(true);
    log('at', width, height, boundsIn(composite));
  }
}

const seeded = (seeds, scenario) => Object.assign(scenario, { seeds });
const fieldsOf = (object, names) => names.split(' ').map((name) => `${name}=${object[name]}`).join(' ');

export function defaults(api, { log }) {
  const margins = MARGINS.join(' ');
  const fields = {
    FillLayout: 'type marginWidth marginHeight spacing',
    StackLayout: 'marginWidth marginHeight topControl',
    RowLayout: `type spacing wrap pack fill center justify ${margins}`,
    RowData: 'width height exclude',
    GridLayout: `numColumns makeColumnsEqualWidth horizontalSpacing verticalSpacing ${margins}`,
    FormLayout: `spacing ${margins}`,
    FormData: 'width height left right top bottom',
    BorderLayout: 'type marginWidth marginHeight spacing controlSpacing widthDistributionFactor heightDistributionFactor',
    BorderData: 'region wHint hHint',
  };
  for (const name of Object.keys(fields)) log(name, fieldsOf(new api[name](), fields[name]));
}

export function constructors({ SWT, BorderData, FormAttachment, FormData, Point, RowData }, { attempt, canvas, log, name, shell }) {
  const sibling = name(canvas(shell, {}), 'sibling');
  const attachments = [
    new FormAttachment(),
    new FormAttachment(30),
    new FormAttachment(30, -4),
    new FormAttachment(1, 3, 7),
    new FormAttachment(sibling),
    new FormAttachment(sibling, 6),
    new FormAttachment(sibling, 6, SWT.CENTER),
  ];
  for (const each of attachments) log(fieldsOf(each, 'numerator denominator offset alignment'), each.control);
  log('zero denominator', attempt(() => new FormAttachment(1, 0, 0)));
  for (const data of [new FormData(3, 4), new RowData(3, 4), new RowData(new Point(5, 6))]) log(fieldsOf(data, 'width height'));
  for (const data of [new BorderData(SWT.LEFT), new BorderData(SWT.TOP, 3, 4)]) log(fieldsOf(data, 'region wHint hHint'));
}

export function gridData({ SWT, GridData }, { log }) {
  log(fieldsOf(GridData, 'BEGINNING CENTER END FILL GRAB_HORIZONTAL GRAB_VERTICAL FILL_HORIZONTAL FILL_VERTICAL FILL_BOTH'));
  for (const axis of ['HORIZONTAL', 'VERTICAL']) {
    log(fieldsOf(GridData, ['BEGINNING', 'CENTER', 'END', 'FILL'].map((each) => `${axis}_ALIGN_${each}`).join(' ')));
  }
  const placing = 'horizontalAlignment verticalAlignment grabExcessHorizontalSpace grabExcessVerticalSpace';
  const sizing = 'horizontalSpan verticalSpan widthHint heightHint minimumWidth minimumHeight horizontalIndent verticalIndent exclude';
  const made = [new GridData(), new GridData(30, 40), new GridData(SWT.END, SWT.TOP, true, false), new GridData(SWT.FILL, SWT.END, false, true, 2, 3)];
  for (const data of made) log(fieldsOf(data, `${placing} ${sizing}`));
  for (let bits = 0; bits < 16; bits++) {
    const style = (bits << 1) | ((15 - bits) << 5) | ((bits % 4) << 9);
    log(style, fieldsOf(new GridData(style), placing));
  }
}

export function emptyComposites(api, { log, shell }) {
  for (const name of ['FillLayout', 'RowLayout', 'GridLayout', 'FormLayout', 'BorderLayout']) {
    const layout = Object.assign(new api[name](), { marginWidth: 2, marginHeight: 7 });
    const composite = compositeWith(api, shell, layout);
    composite.setSize(50, 50);
    log(name, [[-1, -1], [30, -1], [-1, 30], [30, 40]].map(([w, h]) => composite.computeSize(w, h, true)));
  }
}

export const hiddenChildrenKeepTheirPlace = seeded(10, (api, t) => {
  const name = t.random.pick(['FillLayout', 'RowLayout', 'GridLayout', 'FormLayout', 'BorderLayout']);
  const composite = compositeWith(api, t.shell, new api[name]());
  for (let i = 0; i < 3; i++) control(api, t, composite, false).setVisible(i !== 1);
  t.log(name);
  report(api, t, composite);
});

export const border = seeded(60, (api, t) => {
  const { SWT, BorderData, BorderLayout } = api;
  const { random } = t;
  const layout = new BorderLayout();
  layout.type = random.pick([SWT.HORIZONTAL, SWT.VERTICAL]);
  vary(random, layout, ['marginWidth', 'marginHeight', 'spacing', 'controlSpacing'], 7);
  for (const field of ['widthDistributionFactor', 'heightDistributionFactor']) if (random.chance(0.3)) layout[field] = random.int(0, 4) / 4;
  const composite = compositeWith(api, t.shell, layout);
  for (let n = random.int(1, 7); n > 0; n--) {
    const region = random.pick([SWT.TOP, SWT.BOTTOM, SWT.LEFT, SWT.RIGHT, SWT.CENTER, SWT.TOP, SWT.LEFT, SWT.NONE]);
    const child = control(api, t, composite, true);
    child.setBounds(1, 2, 3, 4);
    const hint = () => (random.chance(0.15) ? random.int(10, 60) : SWT.DEFAULT);
    if (random.chance(0.9)) child.setLayoutData(new BorderData(region, hint(), hint()));
  }
  report(api, t, composite);
});

export const rowsThatWrapTheirChildren = seeded(30, (api, t) => {
  const { SWT, RowData, RowLayout } = api;
  const { random } = t;
  const layout = new RowLayout(random.pick([SWT.HORIZONTAL, SWT.VERTICAL]));
  vary(random, layout, [...MARGINS, 'spacing'], 7);
  for (const flag of ['pack', 'fill', 'center', 'justify']) if (random.chance(0.3)) layout[flag] = !layout[flag];
  const composite = compositeWith(api, t.shell, layout);
  for (let n = random.int(1, 6); n > 0; n--) {
    const child = control(api, t, composite, true);
    if (random.chance(0.3)) child.setLayoutData(new RowData(random.pick([SWT.DEFAULT, 90]), random.pick([SWT.DEFAULT, 50])));
  }
  t.log('for height', composite.computeSize(SWT.DEFAULT, 70, true));
  report(api, t, composite);
});

export const tightGrids = seeded(60, (api, t) => {
  const { SWT, GridData, GridLayout } = api;
  const { random } = t;
  const layout = new GridLayout(random.int(1, 5), random.chance(0.2));
  vary(random, layout, [...MARGINS, 'horizontalSpacing', 'verticalSpacing'], 7);
  const composite = compositeWith(api, t.shell, layout);
  const shared = [SWT.FILL, SWT.FILL, SWT.CENTER, GridData.CENTER, GridData.END];
  for (let n = random.int(1, 10); n > 0; n--) {
    const child = control(api, t, composite, true);
    if (random.chance(0.1)) continue;
    const [horizontal, vertical] = [[SWT.LEFT, SWT.RIGHT], [SWT.TOP, SWT.BOTTOM]].map((sides) => random.pick([...sides, ...shared]));
    const data = new GridData(horizontal, vertical, random.chance(0.5), random.chance(0.5));
    for (const field of ['horizontalSpan', 'verticalSpan']) if (random.chance(0.25)) data[field] = random.int(0, 4);
    for (const field of ['minimumWidth', 'minimumHeight']) if (random.chance(0.3)) data[field] = random.pick([SWT.DEFAULT, random.int(1, 60)]);
    for (const field of ['widthHint', 'heightHint', 'horizontalIndent', 'verticalIndent']) if (random.chance(0.12)) data[field] = random.int(0, 60);
    child.setLayoutData(data);
  }
  report(api, t, composite);
});

/** Each child is attached only to those before it in a shuffled order, so later siblings occur and circles do not. */
export const formsAttachedInAnyOrder = seeded(60, (api, t) => {
  const { SWT, FormAttachment, FormData, FormLayout } = api;
  const { random } = t;
  const layout = new FormLayout();
  vary(random, layout, [...MARGINS, 'spacing'], 7);
  const composite = compositeWith(api, t.shell, layout);
  const waiting = [];
  for (let n = random.int(2, 5); n > 0; n--) waiting.push(control(api, t, composite, false));
  const placed = [];
  const attach = (sides, fractions, sign) => {
    const offset = sign * random.int(0, 9);
    const [numerator, denominator] = random.pick(fractions);
    if (placed.length === 0 || random.chance(0.45)) return new FormAttachment(numerator, denominator, offset);
    return new FormAttachment(random.pick(placed), offset, random.pick([SWT.DEFAULT, SWT.CENTER, ...sides]));
  };
  while (waiting.length > 0) {
    const [child] = waiting.splice(random.int(0, waiting.length - 1), 1);
    const data = new FormData();
    for (const [start, end, sides] of [['left', 'right', [SWT.LEFT, SWT.RIGHT]], ['top', 'bottom', [SWT.TOP, SWT.BOTTOM]]]) {
      if (random.chance(0.55)) data[start] = attach(sides, [[0, 1], [1, 3], [2, 7]], 1);
      if (random.chance(0.55)) data[end] = attach(sides, [[1, 1], [2, 3], [90, 100]], -1);
    }
    child.setLayoutData(data);
    placed.push(child);
  }
  report(api, t, composite);
});

export function formsIgnoreStrangers(api, t) {
  const { FormAttachment, FormData, FormLayout } = api;
  const composite = compositeWith(api, t.shell, new FormLayout());
  const [gone, stranger] = [composite, t.shell].map((parent) => control(api, t, parent, false));
  const data = Object.assign(new FormData(), { left: new FormAttachment(gone, 7), top: new FormAttachment(stranger, 9) });
  control(api, t, composite, false).setLayoutData(data);
  gone.dispose();
  report(api, t, composite);
}

/** A row that wraps can shrink, so within a grid Mullion protects its minimum and SWT does not. Those rows do not wrap here. */
export const mixedNesting = seeded(40, (api, t) => {
  const { SWT, FillLayout, GridData, GridLayout, RowLayout } = api;
  const { random } = t;
  const nested = [];
  const build = (parent, depth, inGrid) => {
    const kind = random.pick(['grid', 'grid', 'fill', 'row']);
    const type = random.pick([SWT.HORIZONTAL, SWT.VERTICAL]);
    const layout = kind === 'grid' ? new GridLayout(random.int(1, 3), false) : kind === 'fill' ? new FillLayout(type) : new RowLayout();
    if (kind === 'row') layout.wrap = !inGrid;
    const composite = compositeWith(api, parent, layout);
    nested.push(composite);
    for (let n = random.int(1, 3); n > 0; n--) {
      const child = depth > 0 && kind !== 'row' && random.chance(0.6) ? build(composite, depth - 1, inGrid || kind === 'grid') : control(api, t, composite, true);
      if (kind === 'grid') child.setLayoutData(new GridData(random.pick([SWT.FILL, SWT.CENTER]), SWT.FILL, random.chance(0.5), random.chance(0.3)));
    }
    return composite;
  };
  report(api, t, build(t.shell, 2, false));
  t.log('nested', nested.slice(1).map(boundsIn));
});

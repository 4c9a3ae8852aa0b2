import { BoxLayout, Canvas, Composite, FillLayout, GridData, GridLayout, Label, Point, SWT } from 'mullion';
import type { Control, Orientation, SizeRequest } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { arrange, Block, boundsOf, compositeWith, KIND_NAMES, Paragraph } from './support';

const grown = ({ minimum, natural }: SizeRequest, by: number) => ({ minimum: minimum + by, natural: natural + by });
const heightFor = (width: number) => 10 * Math.ceil(120 / Math.max(width, 30));

class ByComputeSize extends Canvas {
  override computeSize(wHint: number, hHint: number) {
    const width = wHint < 0 ? 120 : wHint;
    return new Point(width, hHint < 0 ? heightFor(width) : hHint);
  }
}

class ByRequests extends Canvas {
  override getPreferredWidth() {
    return { minimum: 30, natural: 120 };
  }

  override getPreferredHeightForWidth(width: number) {
    return { minimum: heightFor(width), natural: heightFor(width) };
  }
}

type Base = new (parent: Composite) => Canvas;

/** Each makes a subclass that is 7 px higher than its base, by calling `super` from one of the three sides. */
const TALLER = {
  computeSize: (Parent: Base): Base =>
    class extends Parent {
      override computeSize(wHint: number, hHint: number, changed?: boolean) {
        const { x, y } = super.computeSize(wHint, hHint, changed);
        return new Point(x, hHint < 0 ? y + 7 : y);
      }
    },
  requests: (Parent: Base): Base =>
    class extends Parent {
      override getPreferredHeightForWidth(width: number) {
        return grown(super.getPreferredHeightForWidth(width), 7);
      }
    },
  measure: (Parent: Base): Base =>
    class extends Parent {
      protected override measure(orientation: Orientation, forSize: number) {
        return grown(super.measure(orientation, forSize), orientation === 'vertical' ? 7 : 0);
      }
    },
};

class Panel extends Canvas {
  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    new Paragraph(this);
    this.setLayout(new FillLayout());
  }
}

const { computeSize, requests, measure } = TALLER;
const CLASSES: [string, Base, number][] = [
  ['computeSize', ByComputeSize, 0],
  ['the request methods', ByRequests, 0],
  ['measure', Paragraph, 0],
  ['computeSize over measure', computeSize(Paragraph), 7],
  ['computeSize over the request methods', computeSize(ByRequests), 7],
  ['computeSize over a layout', computeSize(Panel), 7],
  ['a request method over measure', requests(Paragraph), 7],
  ['a request method over computeSize', requests(ByComputeSize), 7],
  ['a request method over a layout', requests(Panel), 7],
  ['measure over a layout', measure(Panel), 7],
  ['a request method over computeSize over measure', requests(computeSize(Paragraph)), 14],
  ['computeSize over a request method over measure', computeSize(requests(measure(Paragraph))), 21],
];

describe.each(CLASSES)('a control that overrides %s', (_name, Class, extra) => {
  test('wraps under every layout', async () => {
    const { shell } = await setUp();
    for (const kind of KIND_NAMES) {
      const composite = new Composite(shell);
      const control = new Class(composite);
      arrange(composite, kind);
      expect(composite.computeSize(SWT.DEFAULT, SWT.DEFAULT), kind).toEqual(new Point(120, 10 + extra));
      expect(composite.getPreferredHeightForWidth(50).natural, kind).toBe(30 + extra);
      composite.setSize(composite.computeSize(50, SWT.DEFAULT));
      expect(boundsOf(control), kind).toEqual([0, 0, 50, 30 + extra]);
    }
  });

  test('tells layouts of both kinds the same', async () => {
    const { sizes } = new Class((await setUp()).shell);
    expect(sizes.mode()).toBe('height-for-width');
    expect(sizes.preferred(50, SWT.DEFAULT)).toEqual(new Point(50, 30 + extra));
    expect(sizes.request('vertical', 50).natural).toBe(30 + extra);
    expect(sizes.request('horizontal', 500).natural).toBe(120);
  });
});

test('a control that wraps answers the other way round too', async () => {
  const { shell } = await setUp();
  for (const control of [new Paragraph(shell), new ByRequests(shell)]) {
    expect(control.getPreferredHeight()).toEqual({ minimum: 40, natural: 40 });
    expect(control.getPreferredWidthForHeight(10)).toEqual({ minimum: 30, natural: 120 });
  }
  const turned = new Paragraph(shell, 120, 30, 'vertical');
  expect(turned.getPreferredWidth()).toEqual({ minimum: 40, natural: 40 });
  expect(turned.getPreferredHeightForWidth(10)).toEqual({ minimum: 30, natural: 120 });
  expect(turned.computeSize(SWT.DEFAULT, 50)).toEqual(new Point(30, 50));
});

test.each(['box', 'fill', 'stack', 'grid', 'form'] as const)(
  '%s trades width for height for its children',
  async (kind) => {
    const composite = new Composite((await setUp()).shell);
    const turned = new Paragraph(composite, 120, 30, 'vertical');
    arrange(composite, kind);
    if (kind === 'grid') turned.setLayoutData(new GridData(SWT.LEFT, SWT.FILL, false, true));
    if (kind === 'form') {
      const data = turned.getLayoutData() as Record<string, unknown>;
      Object.assign(data, { top: data.left, bottom: data.right, right: null });
    }
    expect(composite.getRequestMode()).toBe('width-for-height');
    expect(composite.getPreferredHeight()).toEqual({ minimum: 30, natural: 120 });
    expect(composite.getPreferredWidth().minimum).toBe(40);
    composite.setSize(composite.computeSize(SWT.DEFAULT, 50));
    expect(boundsOf(turned)).toEqual([0, 0, 30, 50]);
  },
);

test('a computeSize that trades width for height is given the height', async () => {
  const box = compositeWith((await setUp()).shell, new BoxLayout());
  const control = new Canvas(box);
  control.computeSize = (_wHint, hHint) => (hHint < 0 ? new Point(10, 120) : new Point(heightFor(hHint), hHint));
  box.setSize(200, 50);
  expect(boundsOf(control)).toEqual([0, 0, 30, 50]);
});

test('a subclass of Label that pads its size keeps wrapping', async () => {
  const { shell } = await setUp();
  const heightOf = (Class: typeof Label, kind: (typeof KIND_NAMES)[number]) => {
    const composite = new Composite(shell);
    new Class(composite, SWT.WRAP).setText('several words that need more than one line');
    return arrange(composite, kind).computeSize(90, SWT.DEFAULT).y;
  };
  for (const kind of KIND_NAMES) {
    for (const taller of Object.values(TALLER)) {
      expect(heightOf(taller(Label as never) as never, kind), kind).toBe(heightOf(Label, 'box') + 7);
    }
  }
});

test('the hints of a scrollable are sizes of its client area, and layouts allow for that', async () => {
  const { shell } = await setUp();
  class Framed extends Canvas {
    override computeSize(wHint: number) {
      const width = wHint < 0 ? 120 : wHint;
      const trim = this.computeTrim(0, 0, width, heightFor(width));
      return new Point(trim.width, trim.height);
    }
  }
  const framed = new Framed(shell, SWT.BORDER);
  const { width, height } = framed.computeTrim(0, 0, 0, 0);
  expect(width).toBeGreaterThan(0);
  expect(new Canvas(shell, SWT.BORDER).computeSize(50, 40)).toEqual(new Point(50 + width, 40 + height));
  expect(framed.getPreferredHeightForWidth(60 + width).natural).toBe(20 + height);
  expect(framed.getPreferredHeightForWidth(59 + width).natural).toBe(30 + height);
});

test.each(KIND_NAMES)('%s places children within the border', async (kind) => {
  const composite = new Composite((await setUp()).shell, SWT.BORDER);
  const child = new Paragraph(composite);
  arrange(composite, kind).setSize(composite.computeSize(60, SWT.DEFAULT));
  expect(composite.getClientArea().x).toBeGreaterThan(0);
  expect(child.getBounds()).toEqual(composite.getClientArea());
  expect(child.getSize()).toEqual(new Point(60, 20));
});

test('fractions round up, and the natural size is never below the minimum', async () => {
  const control = new Canvas((await setUp()).shell);
  control.getPreferredWidth = () => ({ minimum: 20.2, natural: 5 });
  expect(control.sizes.request('horizontal')).toEqual({ minimum: 21, natural: 21 });
});

test('an answer that is not a size names its class', async () => {
  const { shell } = await setUp();
  class Forgetful extends Canvas {
    override computeSize() {
      return undefined as never;
    }
  }
  const controls: [Control, string][] = [
    [new Forgetful(shell), 'a Forgetful gives undefined as its width'],
    [new Block(shell, NaN, 1), 'a Block gives NaN as its minimum size'],
  ];
  for (const [control, message] of controls) expect(() => control.sizes.request('horizontal')).toThrow(message);
});

test('a computeSize that asks for what derives from it gets an error, not a stack overflow', async () => {
  class Circular extends Canvas {
    override computeSize() {
      return new Point(this.getPreferredWidth().natural, 10);
    }
  }
  const grid = compositeWith((await setUp()).shell, new GridLayout());
  new Circular(grid);
  expect(() => grid.pack()).toThrow('a Circular asks for its own size');
});

test('computeSize hears of a change once, and a throw is not remembered', async () => {
  const control = new Canvas((await setUp()).shell);
  const heard: (boolean | undefined)[] = [];
  control.computeSize = (wHint, _hHint, changed) => {
    if (heard.push(changed) === 3) throw new Error('not now');
    return new Point(wHint, 10);
  };
  control.queueResize();
  for (const width of [10, 10, 20]) control.sizes.preferred(width);
  expect(() => control.sizes.preferred(30)).toThrow('not now');
  expect(control.sizes.preferred(30).x).toBe(30);
  expect(heard).toEqual([true, false, false, false]);
});

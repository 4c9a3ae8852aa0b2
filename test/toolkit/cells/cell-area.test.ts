import {
  CellArea,
  CellAreaBox,
  CellAreaLayout,
  CellRendererImage,
  CellRendererState,
  CellRendererText,
  CellRendererToggle,
  Event,
  ListStore,
  Rectangle,
  SWT,
} from 'mullion';
import { Context, Format, ImageSurface } from 'mullion/cairo';
import { describe, expect, test, vi } from 'vitest';
import { setUp } from '../../support/ui';
import { Probe } from './support';

interface File {
  name: string;
  done: boolean;
}

const files = new ListStore<File>([
  { name: 'first', done: true },
  { name: 'a much longer second', done: false },
]);
const bounds = new Rectangle(0, 0, 100, 20);
const invalid = (message: RegExp) =>
  expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT, message: expect.stringMatching(message) });

function boxOf(...renderers: Parameters<CellArea['add']>[0][]) {
  const area = new CellAreaBox<File>();
  for (const renderer of renderers) area.add(renderer);
  return { area, context: area.createContext() };
}

function canvas() {
  const surface = new ImageSurface(Format.ARGB32, 100, 20);
  return { cr: new Context(surface), alphaAt: (x: number, y: number) => surface.getPixels()[(y * 100 + x) * 4 + 3] };
}

describe('attributes', () => {
  test('columns are applied first, then the data function, then the signal', () => {
    const text = new CellRendererText();
    const { area } = boxOf(text);
    area.attributeConnect(text, 'text', 'name');
    area.setCellDataFunc(text, (renderer, row) => (renderer.text += row.done ? '!' : '?'));
    const disconnect = area.connect('apply-attributes', (_model, path) => (text.text += path.join()));
    area.applyAttributes(files, [0], true, false);
    expect([text.text, text.isExpander, text.isExpanded, area.getCurrentPath()]).toEqual(['first!0', true, false, [0]]);

    disconnect();
    area.setCellDataFunc(text, null);
    expect(area.attributeGetColumn(text, 'text')).toBe('name');
    area.attributeDisconnect(text, 'text');
    area.applyAttributes(files, [1]);
    expect([text.text, area.attributeGetColumn(text, 'text')]).toEqual(['first!0', null]);
  });

  test('a layout replaces attributes, and clears its cells', () => {
    const layout = new CellAreaLayout<File>();
    const [toggle, text] = [new CellRendererToggle(), new CellRendererText()];
    layout.packEnd(text, true);
    layout.packStart(toggle);
    layout.addAttribute(text, 'visible', 'done');
    layout.setAttributes(text, { text: 'name' });
    layout.setAttributes(toggle, { active: 'done' });
    layout.getArea().applyAttributes(files, [1]);
    expect(layout.getArea().describe()).toEqual({ text: 'a much longer second', checked: false });
    expect(layout.getArea().cellGetProperty(text, 'expand')).toBe(true);
    layout.clear();
    expect(layout.getCells()).toEqual([]);
  });

  test('a handler that throws is reported, and the next still runs', async () => {
    const { errors } = await setUp();
    const { area } = boxOf();
    const next = vi.fn();
    area.connect('changed', () => JSON.parse('{'));
    area.connect('changed', next);
    area.setSpacing(3);
    expect(next).toHaveBeenCalledOnce();
    expect(errors.splice(0)).toHaveLength(1);
  });
});

test('mistakes are refused with their cause', async () => {
  const { shell } = await setUp();
  const text = new CellRendererText();
  const { area } = boxOf(text);
  expect(() => area.add(text)).toThrow(invalid(/already/));
  expect(() => area.remove(new Probe())).toThrow(invalid(/not in this area/));
  expect(() => area.attributeConnect(text, 'txet' as never, 'name' as never)).toThrow(invalid(/no attribute "txet"/));
  expect(() => area.attributeConnect(text, 'render' as never, 'name' as never)).toThrow(invalid(/no attribute/));
  expect(() => area.cellSetProperty(text, 'fill', true)).toThrow(invalid(/no cell property "fill"/));
  expect(() => area.cellSetProperty(text, 'packType', 'left')).toThrow(invalid(/one of start, end/));
  expect(() => area.packStart(new Probe(), { expand: 1 as never })).toThrow(invalid(/a boolean/));
  expect(() => area.getPreferredWidth(boxOf().context, shell)).toThrow(invalid(/another area/));
  expect(() => area.setSpacing(-1)).toThrow(invalid(/spacing/));
  expect(area.getCells()).toEqual([text]);
});

test('an area of its own needs only measure and foreachAlloc', async () => {
  const { shell } = await setUp();
  /** Puts every cell in the same place. */
  class Pile extends CellArea<File> {
    static {
      this.installCellProperty({ name: 'inset', defaultValue: 0 });
    }

    protected override measure(...[context, widget, orientation, forSize]: Parameters<CellArea['measure']>) {
      this.foreach((cell) => context.push(orientation, forSize, this.requestRenderer(cell, orientation, widget, -1)));
      return context.getSlots(orientation, forSize)[0]!;
    }

    override foreachAlloc(...[, , cellArea, background, visit]: Parameters<CellArea['foreachAlloc']>) {
      this.foreach((cell) =>
        visit(cell, { ...cellArea, x: this.cellGetProperty(cell, 'inset') as number }, background),
      );
    }
  }
  const [pile, small, large] = [new Pile(), new Probe(10), new Probe(30)];
  pile.add(small, { inset: 50 });
  pile.add(large);
  const context = pile.createContext();
  pile.getPreferredWidth(context, shell);
  expect(pile.copyContext(context).getPreferredWidth()).toEqual({ minimum: 30, natural: 30 });
  expect([10, 60].map((x) => pile.getCellAtPosition(context, shell, bounds, x, 5)?.renderer)).toEqual([large, small]);
  expect([pile.focus('right'), pile.getFocusCell()]).toEqual([true, small]);
  expect(Pile.listCellProperties().map(({ name }) => name)).toEqual(['inset']);
  expect(CellAreaBox.findCellProperty('inset')).toBeNull();
});

describe('drawing', () => {
  test('a lone cell, and fixed cells in an allocated context, are drawn without a size request', async () => {
    const { shell } = await setUp();
    for (const cells of [[new Probe()], [new Probe(), new Probe()]]) {
      const { area, context } = boxOf(...cells);
      area.getPreferredWidth(context, shell);
      context.allocate(100, -1);
      for (const cell of cells) cell.requests = 0;
      area.render(context, shell, canvas().cr, bounds, bounds, 0, false);
      expect(cells.map((cell) => [cell.requests, cell.drawn.length])).toEqual(cells.map(() => [0, 1]));
    }
  });

  test('one ring surrounds the focus cell and its siblings, which alone are told that they are focused', async () => {
    const { shell } = await setUp();
    const cells = [new Probe(), new Probe(), new Probe()] as const;
    const { area, context } = boxOf(...cells);
    const { FOCUSED, INSENSITIVE } = CellRendererState;
    area.addFocusSibling(cells[1], cells[0]);
    area.setFocusCell(cells[1]);
    cells[2].sensitive = false;
    const { cr, alphaAt } = canvas();
    area.render(context, shell, cr, bounds, bounds, FOCUSED, true);
    expect(cells.map((cell) => cell.drawn[0]?.flags)).toEqual([FOCUSED, FOCUSED, INSENSITIVE]);
    expect([0, 20, 39, 99].map((x) => alphaAt(x, 10))).toEqual([255, 0, 255, 0]);
  });

  test("a program's renderer can neither draw over its neighbour nor leave a transform behind", async () => {
    const { shell } = await setUp();
    const wild = new Probe();
    wild.render = (cr) => {
      cr.translate(7, 7);
      cr.paint();
    };
    const { area, context } = boxOf(wild, new Probe());
    const { cr, alphaAt } = canvas();
    area.render(context, shell, cr, bounds, bounds, 0, false);
    expect([alphaAt(19, 10), alphaAt(20, 10), cr.userToDevice(0, 0)]).toEqual([255, 0, [0, 0]]);
  });

  test("the theme's room for the focus ring is requested, and kept from the renderer", async () => {
    const { display, shell } = await setUp();
    display.addStyles({ 'cell-focus': { padding: 2 } });
    const cell = new Probe();
    const { area, context } = boxOf(cell);
    expect(area.getPreferredWidth(context, shell).natural).toBe(24);
    area.render(context, shell, canvas().cr, bounds, bounds, 0, false);
    expect(cell.drawn[0]?.cellArea).toEqual({ x: 2, y: 2, width: 96, height: 16 });
  });
});

test('a press on a focus sibling focuses and activates its leader', async () => {
  const { shell } = await setUp();
  const [toggle, text] = [new CellRendererToggle(), new CellRendererText({ text: 'label' })];
  const { area, context } = boxOf(toggle, text);
  const [toggled, focused] = [vi.fn(), vi.fn()];
  area.addFocusSibling(toggle, text);
  toggle.connect('toggled', toggled);
  area.connect('focus-changed', focused);
  area.applyAttributes(files, [1]);
  const press = (button: number) => Object.assign(new Event(), { type: SWT.MouseDown, button, x: 50, y: 5 });
  expect([3, 1].map((button) => area.event(context, shell, press(button), bounds, 0))).toEqual([false, true]);
  expect([toggled.mock.calls, focused.mock.calls]).toEqual([[[[1], true]], [[toggle, [1]]]]);

  area.remove(toggle);
  expect([area.getFocusCell(), area.getFocusFromSibling(text)]).toEqual([null, null]);
});

test('a hidden cell takes no focus, no spare room and no height, and is not described', async () => {
  const { shell } = await setUp();
  const [hidden, first, last] = [
    new CellRendererImage({ height: 50, label: 'x', visible: false }),
    new Probe(),
    new Probe(),
  ];
  const { area, context } = boxOf();
  area.packStart(hidden, { expand: true });
  area.packStart(first, { expand: true });
  area.packStart(last);
  expect(area.getPreferredHeight(context, shell).natural).toBe(20);
  expect(area.getCellAllocation(context, shell, first, bounds).width).toBe(80);
  expect([area.focus('right'), area.getFocusCell(), area.describe()]).toEqual([true, first, { text: '' }]);
});

test('a context keeps its own request while it forgets old widths', async () => {
  const { shell } = await setUp();
  const { area, context } = boxOf(new Probe());
  area.getPreferredHeight(context, shell);
  for (let width = 1; width <= 100; width++) area.getPreferredHeightForWidth(context, shell, width);
  const heights = [context.getPreferredHeight(), ...[85, 84].map((width) => context.getPreferredHeightForWidth(width))];
  expect(heights.map(({ natural }) => natural)).toEqual([20, 20, 0]);
});

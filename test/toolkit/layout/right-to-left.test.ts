import { Color, Composite, type Control, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { arrange, Block, boundsOf, type KindName, KIND_NAMES } from './support';

const WIDTH = 200;

/** A red block and another, in a composite that is off centre. */
async function scene(kind: KindName | 'none') {
  const ui = await setUp({ width: WIDTH, height: 100 });
  const composite = new Composite(ui.shell);
  const red = new Block(composite, 30, 20);
  new Block(composite, 50, 20);
  red.setBackground(new Color(255, 0, 0));
  if (kind === 'none') red.setBounds(10, 5, 30, 20);
  else arrange(composite, kind);
  const layout = composite.getLayout();
  // Each of these puts the red block beside something, so that mirroring within the composite shows.
  if (kind === 'box') Object.assign(layout as object, { orientation: 'horizontal' });
  if (kind === 'fill') Object.assign(layout as object, { type: SWT.HORIZONTAL });
  if (kind === 'grid') Object.assign(layout as object, { numColumns: 2 });
  if (kind === 'form') Object.assign(red.getLayoutData() as object, { right: null });
  if (kind === 'border') Object.assign(red.getLayoutData() as object, { region: SWT.LEFT });
  composite.setBounds(15, 0, 150, 100);
  await ui.open();
  return { ...ui, red };
}

test.each([...KIND_NAMES, 'none' as const])(
  '%s is mirrored on screen and for the pointer, not in its bounds',
  async (kind) => {
    const { shell, driver, red } = await scene(kind);
    const window = driver.window();
    const redColumns = () =>
      Array.from({ length: WIDTH }, (_, x) => x).filter((x) => {
        const [r, g, b] = window.pixelAt(x, 10);
        return r === 255 && g === 0 && b === 0;
      });
    const [bounds, columns] = [boundsOf(red), redColumns()];
    expect(columns).toHaveLength(red.getSize().x);

    shell.setOrientation(SWT.RIGHT_TO_LEFT);
    shell.layout(true, true);
    await driver.settle();
    expect(boundsOf(red)).toEqual(bounds);
    expect(redColumns()).toEqual(columns.map((x) => WIDTH - 1 - x).reverse());

    const presses: [Control, number][] = [];
    shell.getDisplay().addFilter(SWT.MouseDown, (event) => presses.push([event.widget as Control, event.x]));
    for (const x of [WIDTH - columns[0] - 3, WIDTH - columns[0] + 2]) await window.mouse.click(x, 10);
    expect(presses.map(([control]) => control === red)).toEqual([true, false]);
    expect(presses[0][1]).toBe(3);
  },
);

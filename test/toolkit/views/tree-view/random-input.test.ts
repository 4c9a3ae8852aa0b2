import { SWT, TreeStore } from 'mullion';
import { expect, test } from 'vitest';
import { createRandom, seeds } from '../../../support/random';
import { editorOf, type Entry } from '../../models/random-edits';
import { bricksColumn, showView, textColumn } from './support';

const MOVES = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'Home', 'End'];
const OTHER_KEYS = [
  'ArrowLeft',
  'ArrowRight',
  'ArrowRight',
  'Enter',
  'Space',
  '*',
  '-',
  '1',
  'F2',
  'Escape',
  'Control+A',
];
const [WIDTH, HEIGHT] = [300, 200];

test.each(seeds(6))(
  'under random input and edits the picture stays fresh, and the focus in sight (seed %d)',
  async (seed) => {
    const random = createRandom(seed);
    const store = new TreeStore<Entry>();
    const edit = editorOf(store, random);
    for (let count = 0; count < 20; count++) edit();
    const columns = [textColumn<Entry>('text', { width: 140 }, { editable: true }), bricksColumn<Entry>()];
    const options = { scale: random.pick([1, 1.25, 1.75]), style: random.pick([SWT.MULTI, SWT.SINGLE | SWT.BORDER]) };
    const { view, driver, window, expectFreshPicture } = await showView(store, columns, {
      ...options,
      width: WIDTH,
      height: HEIGHT,
    });
    view.configure({
      headersVisible: true,
      fixedHeight: seed % 2 === 0,
      activateOnSingleClick: random.chance(0.5),
      cellNavigation: random.pick(['none', 'activatable', 'all'] as const),
    });
    // Listeners that edit the model are what breaks views.
    for (const type of [SWT.Selection, SWT.DefaultSelection, SWT.Expand, SWT.Collapse]) {
      view.addRowListener(type, () => seed % 3 === 0 && random.chance(0.3) && edit());
    }
    const point = () => ({ x: random.int(1, WIDTH - 15), y: random.int(1, HEIGHT - 15) });
    const actions = {
      edit,
      key: () => driver.press(random.pick(OTHER_KEYS)),
      move: async () => {
        view.stopEditing();
        await driver.press(random.pick(['', '', 'Shift+', 'Control+']) + random.pick(MOVES));
        const [area, client] = [view.getRowArea(view.getCursorPath() ?? []), view.getClientArea()];
        if (area && seed % 3 !== 0) expect(area.y > client.y - 1 && area.y < client.y + client.height).toBe(true);
      },
      click: ({ x, y } = point()) =>
        window.mouse.click(x, y, { count: random.int(1, 2), modifiers: random.pick([[], [], ['Shift'], ['Control']]) }),
      dragHeader: () => window.mouse.drag({ x: random.pick([60, columns[0]!.getWidth()]), y: 10 }, point()),
      wheel: () => window.mouse.wheel(random.int(-40, 40), random.int(-200, 200)),
    };
    for (let step = 0; step < 60; step++) {
      const name = random.pick(Object.keys(actions) as (keyof typeof actions)[]);
      await actions[name]();
      await expectFreshPicture(`after ${name}`);
      const cursor = view.getCursorPath();
      for (const path of [...view.selection.getPaths(), ...(cursor ? [cursor] : [])])
        expect(view.getRowArea(path)).not.toBeNull();
      if (!view.selection.isMultiple) expect(view.selection.getCount()).toBeLessThan(2);
    }
  },
);

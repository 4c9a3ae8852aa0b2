import { DND, DragSource, DropTarget, FileTransfer, HTMLTransfer, Image, ObjectTransfer, Shell, SWT } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { accept, ANY, box, offer, TEXT } from './support';

const [FROM, TO] = [
  { x: 50, y: 50 },
  { x: 250, y: 50 },
];

async function twoBoxes(options: Parameters<typeof setUp>[0] = {}) {
  const ui = await setUp(options);
  const [left, right] = [box(ui.shell, 0), box(ui.shell, 200)];
  await ui.open();
  const { mouse } = ui.driver;
  const hold = async (to = TO) => {
    await mouse.move(FROM.x, FROM.y);
    await mouse.down();
    await mouse.move(to.x, to.y);
  };
  return { ...ui, left, right, mouse, hold };
}

describe('a drag between controls', () => {
  test("sends its events in SWT's order", async () => {
    const { left, right, mouse, shell } = await twoBoxes();
    shell.setLocation(30, 40);
    const [{ source, finished }, { target, drops }] = [offer(left, 'hello'), accept(right)];
    const heard = new Set<string>();
    const names = [
      'DragStart',
      'DragEnter',
      'DragOver',
      'DragLeave',
      'DropAccept',
      'DragSetData',
      'Drop',
      'DragEnd',
    ] as const;
    for (const name of names) for (const each of [source, target]) each.addListener(DND[name], () => heard.add(name));
    await mouse.drag(FROM, TO);
    expect([...heard]).toEqual(names);
    expect(drops).toMatchObject([{ data: 'hello', detail: DND.DROP_MOVE, operations: ANY, x: 280, y: 90 }]);
    expect(TEXT.isSupportedType(drops[0]!.currentDataType)).toBe(true);
    expect(finished).toEqual([DND.DROP_MOVE]);
  });

  test.each([
    ['linux', ['Control'], DND.DROP_COPY],
    ['linux', ['Shift'], DND.DROP_MOVE],
    ['windows', ['Control', 'Shift'], DND.DROP_LINK],
    ['mac', ['Alt'], DND.DROP_COPY],
    ['mac', ['Alt', 'Meta'], DND.DROP_LINK],
  ] as const)('on %s, %j chooses operation %i', async (platform, modifiers, operation) => {
    const { left, right, mouse } = await twoBoxes({ platform });
    const { finished } = offer(left, 'a');
    accept(right);
    await mouse.drag(FROM, TO, { modifiers });
    expect(finished).toEqual([operation]);
  });

  test('the cursor shows the operation, and follows a key without a move', async () => {
    const { left, right, hold, driver, mouse } = await twoBoxes();
    offer(left, 'a');
    accept(right, {}, [TEXT], DND.DROP_COPY);
    await hold({ x: 150, y: 50 });
    expect(driver.window().cursor).toBe('no-drop');
    await mouse.move(TO.x, TO.y);
    expect(driver.window().cursor).toBe('copy');
    await driver.window().send({ type: 'key', action: 'down', key: 'Shift', code: '', repeat: false, modifiers: 1 });
    expect(driver.window().cursor).toBe('no-drop');
    await mouse.up();
    expect(driver.window().cursor).toBe('default');
  });

  test('a target with DROP_DEFAULT chooses on entering, and a refusal in dragOver concerns only that place', async () => {
    const { left, right, mouse } = await twoBoxes();
    const { finished } = offer(left, 'a');
    accept(
      right,
      {
        dragEnter: (event) => event.detail === DND.DROP_DEFAULT && (event.detail = DND.DROP_LINK),
        dragOver: (event) => event.x < 230 && (event.detail = DND.DROP_NONE),
      },
      [TEXT],
      ANY | DND.DROP_DEFAULT,
    );
    await mouse.drag(FROM, { x: 210, y: 50 });
    await mouse.drag(FROM, TO, { steps: 20 });
    expect(finished).toEqual([DND.DROP_NONE, DND.DROP_LINK]);
  });

  test.each(['Escape', 'crash', 'source disposed', 'target disposed', 'shell hidden'])(
    '%s drops nothing',
    async (how) => {
      const { left, right, hold, driver, mouse, shell } = await twoBoxes();
      const { finished } = offer(left, 'a', { dragStart: (event) => (event.text = 'Label') });
      const { drops } = accept(right, { dragOver: (event) => (event.highlight = { x: 0, y: 0, width: 9, height: 9 }) });
      const [window, keys] = [driver.window(), [] as number[]];
      const before = window.surfaceCount;
      shell.getDisplay().addFilter(SWT.Traverse, (event) => keys.push(event.keyCode));
      await hold();
      expect(window.surfaceCount).toBe(before + 2);
      if (how === 'Escape') await driver.press('Escape');
      else if (how === 'crash') await window.crashRenderer();
      else if (how === 'shell hidden') shell.setVisible(false);
      else (how === 'source disposed' ? left : right).dispose();
      await mouse.up();
      expect({ finished, drops, keys }).toEqual({ finished: [DND.DROP_NONE], drops: [], keys: [] });
      expect(window.surfaceCount).toBeLessThanOrEqual(before);
    },
  );

  test('a refused start, or a slip of a few pixels, stays a click', async () => {
    const { left, mouse } = await twoBoxes();
    const { finished } = offer(left, 'a', { dragStart: (event) => (event.doit = false) });
    const releases: number[] = [];
    left.addListener(SWT.MouseUp, ({ x }) => releases.push(x));
    await mouse.drag(FROM, { x: 52, y: 50 });
    await mouse.drag(FROM, TO);
    expect({ finished, releases }).toEqual({ finished: [], releases: [52, 250] });
  });

  test('the source does not hear of a move if the target throws, or if the data is of the wrong kind', async () => {
    const { left, right, mouse, errors } = await twoBoxes();
    const { source, finished } = offer(left, 'a');
    const { drops } = accept(right, () => {
      throw new Error('disk full');
    });
    await mouse.drag(FROM, TO);
    source.addDragListener({ dragSetData: (event) => (event.data = 5) });
    await mouse.drag(FROM, TO);
    expect(finished).toEqual([DND.DROP_NONE, DND.DROP_NONE]);
    expect(drops).toHaveLength(1);
    expect(errors.splice(0)).toMatchObject([{ message: 'disk full' }, { code: DND.ERROR_INVALID_DATA }]);
  });

  test('an object passes, uncopied, through a target that has no use for it to the one around that', async () => {
    const { left, right, mouse } = await twoBoxes();
    const [value, transfer] = [{ id: 1 }, new ObjectTransfer<{ id: number }>('task')];
    offer(left, value, {}, transfer);
    const [inner, outer] = [accept(box(right, 0)), accept(right, {}, [TEXT, transfer])];
    await mouse.drag(FROM, TO);
    expect(inner.drops).toEqual([]);
    expect(outer.drops[0]?.data).toBe(value);
  });

  test('the image follows the pointer into another shell, which takes the drop unless it is covered', async () => {
    const { display, left, right, hold, mouse, driver } = await twoBoxes();
    const other = new Shell(display);
    other.setBounds(240, 0, 400, 200);
    const [far, near] = [accept(other), accept(right)];
    other.open();
    const image = new Image(
      display,
      (gc) => (gc.setBackground(display.getSystemColor(SWT.COLOR_RED)), gc.fillRectangle(0, 0, 8, 8)),
      8,
      8,
    );
    offer(left, 'a', { dragStart: (event) => Object.assign(event, { image, offsetX: 4, offsetY: 4 }) });
    await driver.settle();
    await hold({ x: 500, y: 50 });
    expect(driver.window(other).pixelAt(257, 47)[1]).toBeLessThan(80);
    await mouse.up();
    await mouse.drag(FROM, TO);
    expect([far.drops.length, near.drops.length]).toEqual([1, 1]);
  });

  test('a control has one source and one target, which go with it', async () => {
    const { left } = await twoBoxes();
    const [source, target] = [new DragSource(left), new DropTarget(left)];
    expect(() => new DragSource(left)).toThrow(expect.objectContaining({ code: DND.ERROR_CANNOT_INIT_DRAG }));
    expect(() => new DropTarget(left)).toThrow(expect.objectContaining({ code: DND.ERROR_CANNOT_INIT_DROP }));
    expect(() => source.setTransfer(FileTransfer as never)).toThrow(/getInstance/);
    expect(left.getData(DND.DRAG_SOURCE_KEY)).toBe(source);
    left.dispose();
    expect([source.isDisposed(), target.isDisposed()]).toEqual([true, true]);
  });
});

describe('a drag from the desktop', () => {
  test('is a copy even where a move is allowed, of the type that the target prefers', async () => {
    const { right, driver } = await twoBoxes();
    const { drops } = accept(right, {}, [FileTransfer.getInstance(), HTMLTransfer.getInstance(), TEXT]);
    await driver.window().dropFromDesktop({ ...TO, text: '/a b', files: ['/a b'] });
    await driver.window().dropFromDesktop({ ...TO, text: 'a', html: '<b>a</b>' });
    await driver.window().dropFromDesktop({ ...TO, url: 'https://example.org/' });
    await driver.window().dropFromDesktop({ ...TO, files: [] });
    expect(drops).toMatchObject([
      { data: ['/a b'], detail: DND.DROP_COPY },
      { data: '<b>a</b>', detail: DND.DROP_COPY },
    ]);
  });

  test('is refused where there is no target, and leaves when it goes or input returns', async () => {
    const { right, driver, mouse } = await twoBoxes();
    const window = driver.window();
    await window.dragFromDesktop({ ...TO, text: 'a' });
    expect(window.cursor).toBe('no-drop');
    let leaves = 0;
    accept(right, { dragLeave: () => leaves++ });
    for (const end of [() => window.dragFromDesktop(null), () => mouse.move(1, 1)]) {
      await window.dragFromDesktop({ ...TO, text: 'a' });
      expect(window.cursor).toBe('copy');
      await end();
      expect(window.cursor).toBe('default');
    }
    expect(leaves).toBe(2);
  });
});

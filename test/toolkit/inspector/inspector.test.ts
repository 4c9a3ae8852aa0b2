import { Button, Canvas, Color, Composite, type Control, enableInspector, FormAttachment, FormData } from 'mullion';
import { FormLayout, GridData, GridLayout, Label, Shell, SWT, Text } from 'mullion';
import { describe, expect, test } from 'vitest';
import { sectionsOf } from '../../../src/toolkit/inspector/facts';
import { type FrameCost, FrameMeter } from '../../../src/toolkit/inspector/frame-meter';
import { sheetsOf } from '../../../src/toolkit/inspector/stack-scene';
import { setUp } from '../../support/ui';

const COLORS = { red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255] } as const;

/** Three overlapping squares, of which red is on top, beside a button. */
async function setUpProgram(options?: Parameters<typeof setUp>[0]) {
  const ui = await setUp(options);
  const { shell, display } = ui;
  shell.setText('Program');
  const [red, green, blue] = Object.entries(COLORS).map(([name, [r, g, b]], index) => {
    const square = new Canvas(shell, SWT.NONE);
    square.getAccessible().setName(name);
    square.setBackground(new Color(r, g, b));
    square.setBounds(20 + 30 * index, 20 + 30 * index, 100, 100);
    return square;
  }) as [Canvas, Canvas, Canvas];
  const button = new Button(shell, SWT.PUSH);
  button.setText('Save');
  button.setBounds(250, 40, 80, 28);
  await ui.open();
  return { ...ui, red, green, blue, button, program: ui.driver.window(), inspector: enableInspector(display) };
}

async function inspect(options?: Parameters<typeof setUp>[0]) {
  const ui = await setUpProgram(options);
  await ui.inspector.open();
  await ui.driver.settle();
  const window = ui.driver.windows.at(-1)!;
  const items = () => window.getByRole('tree', { name: 'Controls' }).getAllByRole('treeitem');
  const titleOf = ({ node }: ReturnType<typeof items>[number]) => /^\w+ “.*”/.exec(node.name!)?.[0];
  return {
    ...ui,
    window,
    titles: () => items().map(titleOf),
    selected: () =>
      items()
        .filter(({ node }) => node.selected)
        .map(titleOf)[0],
    until: (check: () => void) => ui.driver.waitFor(() => (check(), true)),
    press: (name: string) => window.getByRole('button', { name }).click(),
    showPage: (name: string) => window.getByRole('tab', { name }).click(),
  };
}

function factsOf(control: Control, name: string): Record<string, string> {
  const { value, facts } = sectionsOf(control).find((section) => section.name === name)!;
  return { summary: value, ...Object.fromEntries(facts.map((fact) => [fact.name, fact.value])) };
}

describe('opening', () => {
  test.each([
    ['linux', 'Control+Shift+I'],
    ['mac', 'Meta+Alt+I'],
  ] as const)('on %s, %s opens it and closes it, and the program hears no key', async (platform, chord) => {
    const { display, driver, inspector, button } = await setUpProgram({ platform });
    const keys: number[] = [];
    button.addListener(SWT.KeyDown, ({ keyCode }) => keys.push(keyCode));
    await driver.press(chord);
    await driver.waitFor(() => inspector.isOpen());
    expect([driver.window().title, enableInspector(display) === inspector]).toEqual(['Inspector', true]);
    await driver.press(chord);
    expect([inspector.isOpen(), driver.windows.length, keys.includes('i'.charCodeAt(0))]).toEqual([false, 1, false]);
  });

  test('closing calls off an opening that still loads, and a disposed control is refused', async () => {
    const { inspector, button } = await setUpProgram();
    const opening = inspector.open();
    inspector.close();
    await opening;
    expect(inspector.isOpen()).toBe(false);
    button.dispose();
    await expect(inspector.open(button)).rejects.toMatchObject({ code: SWT.ERROR_INVALID_ARGUMENT });
  });

  test('once closed, it leaves nothing in the program, even in the middle of picking', async () => {
    const { inspector, program, driver, shell, press } = await inspect();
    const [picture, surfaces] = [program.screenshot(), program.surfaceCount];
    await press('Pick');
    await program.mouse.move(30, 30);
    inspector.close();
    await driver.settle();
    expect([program.screenshot().equals(picture), program.surfaceCount]).toEqual([true, surfaces]);
    expect(shell.$window.root.observer!.probe).toBeNull();
  });

  test('it works beside a modal dialog, and closes with the last other shell', async () => {
    const { shell, inspector, window, titles, until, showPage } = await inspect();
    const dialog = new Shell(shell, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
    dialog.setText('Question');
    dialog.open();
    await until(() => expect(titles()).toContain('Shell “Question”'));
    await showPage('Frames');
    expect(window.getByRole('tab', { name: 'Frames' }).node.selected).toBe(true);
    shell.dispose();
    await until(() => expect(inspector.isOpen()).toBe(false));
  });
});

test('the tree follows creation, restacking and disposal, and the selection passes to the parent', async () => {
  const { shell, red, blue, button, titles, selected, until } = await inspect();
  const squares = ['Canvas “red”', 'Canvas “green”', 'Canvas “blue”'];
  expect([titles(), selected()]).toEqual([['Shell “Program”', ...squares, 'Button “Save”'], 'Button “Save”']);
  new Label(shell, SWT.NONE).setText('New');
  blue.moveAbove(red);
  button.dispose();
  await until(() => expect(titles()).toEqual(['Shell “Program”', squares[2], squares[0], squares[1], 'Label “New”']));
  expect(selected()).toBe('Shell “Program”');
});

describe('picking', () => {
  test('highlights the topmost control, and selects it with a click that the program never hears', async () => {
    const { display, program, shell, green, button, press, selected } = await inspect();
    const heard: unknown[] = [];
    display.addFilter(SWT.MouseDown, ({ widget }) => shell.getChildren().includes(widget as Control) && heard.push(1));
    green.setEnabled(false);
    await press('Pick');
    await program.mouse.move(135, 135);
    expect(program.pixelAt(135, 135).slice(0, 3)).not.toEqual(COLORS.green);
    expect(program.pixelAt(170, 170).slice(0, 3)).toEqual(COLORS.blue);
    await program.mouse.click(135, 135);
    expect([selected(), heard, program.pixelAt(135, 135).slice(0, 3)]).toEqual(['Canvas “green”', [], COLORS.green]);

    await program.getByRole('button', { name: button.getText() }).click();
    expect(heard).toHaveLength(1);
  });

  test('ends with Escape, which then closes no dialog', async () => {
    const { shell, driver, window, press } = await inspect();
    await press('Pick');
    const dialog = new Shell(shell);
    dialog.open();
    await driver.settle();
    await driver.press('Escape');
    expect([dialog.isDisposed(), window.getByRole('button', { name: 'Pick' }).node.pressed]).toEqual([false, false]);
    await driver.press('Escape');
    expect(dialog.isDisposed()).toBe(true);
  });
});

describe('properties', () => {
  test('name the style bits by class, the sizes, the layouts, the theme node and the role', async () => {
    const { shell, open } = await setUp();
    shell.setLayout(new GridLayout(2, false));
    const label = new Label(shell, SWT.WRAP);
    label.setText('Some words that wrap');
    label.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    label.getStyleContext().addClass('muted');
    const field = new Text(shell, SWT.PASSWORD | SWT.BORDER);
    field.setText('secret');
    await open();

    expect([label, field, shell].map((control) => factsOf(control, 'Control').style)).toEqual([
      expect.stringMatching(/^WRAP/),
      'SINGLE | PASSWORD | BORDER',
      'SHELL_TRIM',
    ]);
    const [width, height] = [label.getPreferredWidth(), label.getPreferredHeight()];
    expect(factsOf(label, 'Geometry')).toMatchObject({
      minimum: `${width.minimum} × ${height.minimum}`,
      natural: `${width.natural} × ${height.natural}`,
      'request mode': 'height-for-width',
    });
    expect(factsOf(label, 'Layout data')).toMatchObject({ summary: 'GridData', horizontalAlignment: 'FILL' });
    expect(factsOf(shell, 'Layout')).toMatchObject({ summary: 'GridLayout', numColumns: '2' });
    expect(factsOf(label, 'Theme')).toMatchObject({ summary: 'label.muted', color: label.getForeground().toHex() });
    expect(factsOf(field, 'Accessibility').summary).toBe('textbox');
    expect(JSON.stringify(sectionsOf(field))).not.toContain('secret');
  });

  test('show attachments, and what a control throws when it is measured', async () => {
    const { shell } = await setUp();
    const faulty = new (class extends Composite {
      override measure(): never {
        throw new Error('no size');
      }
    })(shell, SWT.NONE);
    faulty.setLayoutData(Object.assign(new FormData(), { left: new FormAttachment(50, -4) }));
    expect(factsOf(faulty, 'Layout data').left).toBe('50% − 4');
    expect(factsOf(faulty, 'Geometry').summary).toBe('threw Error: no size');
  });

  test('follow the selected control', async () => {
    const { button, window, until } = await inspect();
    button.setBounds(1, 2, 90, 30);
    await until(() => window.getByRole('gridcell', { name: '1, 2, 90 × 30' }));
  });
});

describe('frames', () => {
  test('a frame has the time of its layouts and paints, its surfaces and its damage', async () => {
    const { shell, driver, red, green, button } = await setUpProgram({ scale: 2 });
    const costs: FrameCost[] = [];
    const listener = { changed: () => {}, measured: (cost: FrameCost) => costs.push(cost) };
    shell.$window.root.observer!.probe = new FrameMeter(button.$surface, listener);
    green.redraw(5, 6, 10, 20);
    button.redraw();
    await driver.settle();
    expect(costs).toMatchObject([{ layout: 0, damage: [{ x: 55, y: 56, width: 10, height: 20 }] }]);
    expect(costs[0]!.surfaces.map(({ id }) => id)).toEqual([green.$surface.id]);

    red.setLayoutData(new FormData(10, 10));
    shell.setLayout(new FormLayout());
    shell.layout();
    await driver.settle();
    const { layout, paint, bytes } = costs[1]!;
    expect([layout, paint, bytes].map(Math.sign)).toEqual([1, 1, 1]);
  });

  test('damage flashes and fades, and neither that nor a highlight counts as a frame', async () => {
    const { program, window, driver, red, press, showPage, until } = await inspect();
    await showPage('Frames');
    await press('Flash damage');
    await press('Clear');
    const picture = program.screenshot();
    program.recordFrames();
    red.redraw(0, 0, 10, 10);
    await driver.settle();
    await until(() => expect([program.frames.length > 2, program.screenshot().equals(picture)]).toEqual([true, true]));
    await window.getByRole('treeitem', { name: /green/ }).hover();
    expect(program.screenshot().equals(picture)).toBe(false);

    red.redraw();
    await until(() => window.getByRole('text', { name: /^2 frames/ }));
  });

  test('beside an idle program it comes to rest', async () => {
    const { display, driver, window, program, showPage } = await inspect();
    await showPage('Surfaces');
    const pause = () => new Promise((resolve) => display.timerExec(150, () => resolve(driver.settle())));
    await pause();
    for (const each of [window, program]) each.recordFrames();
    await pause();
    expect([window.frames, program.frames]).toEqual([[], []]);
  });
});

describe('the surface stack', () => {
  test('has the first sibling highest, and those that do not overlap on one level unless asked', async () => {
    const { shell, red, green, blue, button } = await setUpProgram();
    const levels = (oneEach: boolean) => {
      const sheets = sheetsOf(shell, oneEach);
      return [shell, red, green, blue, button].map((each) => sheets.find(({ control }) => control === each)?.level);
    };
    expect(levels(false)).toEqual([0, 3, 2, 1, 1]);
    expect(levels(true)).toEqual([0, 4, 3, 2, 1]);
  });

  test("shows the surfaces' own pictures, turns, selects by click and by key, and follows a repaint", async () => {
    const { window, driver, blue, showPage, selected, until } = await inspect();
    await showPage('Surfaces');
    const find = (rgb: readonly number[]) => {
      const { data, width } = window.pixels();
      const pixels = new Uint32Array(data.buffer);
      const wanted = new Uint32Array(Uint8Array.of(...rgb, 255).buffer)[0]!;
      const all: number[] = [];
      for (let at = pixels.indexOf(wanted); at >= 0; at = pixels.indexOf(wanted, at + 1)) all.push(at);
      const middle = all[all.length >> 1];
      return middle === undefined ? null : ([middle % width, Math.floor(middle / width)] as const);
    };
    const before = find(COLORS.red)!;
    await window.mouse.drag({ x: 700, y: 600 }, { x: 650, y: 600 });
    expect([find(COLORS.red)![0] === before[0], selected()]).toEqual([false, 'Button “Save”']);
    await window.mouse.click(...find(COLORS.red)!);
    expect(selected()).toBe('Canvas “red”');
    const turned = find(COLORS.green)!;
    await driver.press('Shift+ArrowRight');
    expect(find(COLORS.green)![0] - turned[0]).toBeCloseTo(16, -1);
    await driver.press('PageDown');
    expect(selected()).toBe('Canvas “green”');

    expect(find(COLORS.blue)).not.toBeNull();
    blue.setBackground(new Color(255, 0, 255));
    await until(() => expect([find(COLORS.blue), find([255, 0, 255]) !== null]).toEqual([null, true]));
  });
});

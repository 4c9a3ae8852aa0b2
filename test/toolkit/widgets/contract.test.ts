import * as mullion from 'mullion';
import { BoxLayout, Composite, Control, Shell, SWT } from 'mullion';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdTime, setUp } from '../../support/ui';
import { record } from './support';

type ControlClass = new (parent: Composite, style: number) => Control;
type Methods = Record<string, (...values: unknown[]) => unknown>;

/** Exported to be extended, and not to be created. A shell is no child, and has tests of its own. */
const NOT_CHILDREN: unknown[] = [Control, mullion.Scrollable, Shell];

const CLASSES = Object.entries(mullion as Record<string, unknown>).filter(
  (entry): entry is [string, ControlClass] =>
    typeof entry[1] === 'function' && entry[1].prototype instanceof Control && !NOT_CHILDREN.includes(entry[1]),
);

/** Styles under which a class is another control altogether. */
const OTHER_STYLES: Record<string, (keyof typeof SWT)[]> = {
  Button: ['CHECK', 'RADIO', 'ARROW', 'WRAP'],
  Combo: ['READ_ONLY'],
  DateTime: ['TIME', 'CALENDAR', 'DROP_DOWN'],
  Label: ['WRAP', 'SEPARATOR'],
  ExpandBar: ['V_SCROLL'],
  ProgressBar: ['VERTICAL'],
  Scale: ['VERTICAL'],
  ScrolledComposite: ['V_SCROLL', 'BORDER'],
  Text: ['MULTI', 'SEARCH'],
  StyledText: ['WRAP'],
  Table: ['CHECK', 'VIRTUAL'],
  ToolBar: ['WRAP'],
  Tree: ['CHECK'],
};

const CASES = CLASSES.flatMap(([name, Type]) =>
  (['NONE', ...(OTHER_STYLES[name] ?? [])] as const).map((style) => ({ name, Type, style })),
);

/** Named like the public methods that are tried, but only for subclasses. */
const PROTECTED = ['getDrawingBounds', 'addTypedListener', 'removeTypedListener'];

const EVENT_TYPES = Array.from({ length: SWT.ZoomChanged + 1 }, (_, type) => type);
const TEXT = 'Some &words <a>to show</a>';
const INPUT = [SWT.MouseDown, SWT.MouseUp, SWT.MouseMove, SWT.KeyDown, SWT.Selection, SWT.FocusIn, SWT.Modify];

/** Gives a control something to show, so that it has work to do. */
function fill(control: Control): void {
  if (control instanceof mullion.Combo) control.setItems(TEXT, 'b');
  (control as unknown as Partial<Methods>).setText?.(TEXT);
  if (control instanceof mullion.IconView) {
    control.cells.packStart(new mullion.CellRendererText({ text: TEXT, wrap: true }));
    control.setModel(new mullion.ListStore([{}, {}]));
  }
  if (control instanceof mullion.List) control.setItems(TEXT, 'b');
  if (control instanceof mullion.Table) for (const text of [TEXT, 'b']) new mullion.TableItem(control).setText(text);
  if (control instanceof mullion.Tree) new mullion.TreeItem(new mullion.TreeItem(control)).setText(TEXT);
  if (control instanceof mullion.SashForm) for (const text of ['a', 'b']) new mullion.Button(control).setText(text);
  if (control instanceof mullion.ToolBar) for (const text of ['a', 'b']) new mullion.ToolItem(control).setText(text);
  if (control instanceof mullion.ViewForm) {
    control.setTopLeft(new mullion.Label(control));
    control.setContent(new mullion.Button(control));
  }
  if (control instanceof mullion.ProgressBar) control.setSelection(40);
  if (control instanceof mullion.TabFolder) new mullion.TabItem(control).setControl(new mullion.Button(control));
  if (control instanceof mullion.ScrolledComposite) {
    control.setContent(new mullion.Label(control));
    control.getContent()!.setSize(300, 300);
  }
  if (control instanceof mullion.ExpandBar) {
    const item = new mullion.ExpandItem(control);
    item.setControl(new mullion.Button(control));
    item.setHeight(200);
  }
  if (control instanceof mullion.CTabFolder) {
    new mullion.CTabItem(control, SWT.CLOSE).setControl(new mullion.Button(control));
    control.setSelection(0);
  }
  if (control instanceof mullion.TreeView && control.constructor === mullion.TreeView) {
    const [column, renderer] = [new mullion.TreeViewColumn<{ text: string }>(), new mullion.CellRendererText()];
    column.packStart(renderer);
    column.addAttribute(renderer, 'text', 'text');
    control.appendColumn(column);
    control.setModel(new mullion.ListStore([{ text: 'a' }, { text: 'b' }]));
  }
}

/** The names of the methods, own or inherited, that match a pattern. */
function methodsOf(control: Control, pattern: RegExp): string[] {
  const names = new Set<string>();
  for (let type = Object.getPrototypeOf(control); type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
      if (typeof value === 'function' && pattern.test(name)) names.add(name);
  }
  return [...names].filter((name) => !PROTECTED.includes(name));
}

/** The error code with which a call fails, or what else came of it. */
async function outcome(call: () => unknown): Promise<unknown> {
  try {
    await call();
    return 'no error';
  } catch (error) {
    return error instanceof mullion.SWTException ? error.code : String(error);
  }
}

/** The methods whose outcome is not `code`, each with the outcome that it had. */
async function offenders(names: string[], code: number, call: (name: string) => unknown): Promise<string[]> {
  const found: string[] = [];
  for (const name of names) {
    const result = await outcome(() => call(name));
    if (result !== code) found.push(`${name}: ${result}`);
  }
  return found;
}

test('the contract covers the controls', () => {
  expect(CLASSES.map(([name]) => name)).toEqual(expect.arrayContaining(['Button', 'Canvas', 'StyledText', 'TreeView']));
});

describe.each(CASES)('$name with SWT.$style', ({ Type, style }) => {
  async function show() {
    const ui = await setUp({ width: 240, height: 160 });
    holdTime(ui.shell);
    const { driver } = ui;
    const parent = new Composite(ui.shell);
    parent.setBounds(0, 0, 240, 160);
    await ui.open();
    const look = () => ({ surfaces: driver.window().surfaceCount, mirror: driver.outline() });
    const bare = look();
    const control = new Type(parent, SWT[style]);
    fill(control);
    control.setBounds(0, 0, 200, 100);
    await driver.settle();
    const use = async () => {
      await driver.mouse.click(12, 12);
      await driver.mouse.drag({ x: 12, y: 12 }, { x: 60, y: 30 }, { steps: 2 });
      await driver.mouse.wheel(0, 120);
      for (const key of ['Tab', 'ArrowDown', 'Space', 'Enter', 'Escape', 'Alt+W']) await driver.press(key);
    };
    return { ...ui, parent, control, methods: control as unknown as Methods, bare, look, use };
  }

  test('needs a living parent', async () => {
    const { parent } = await show();
    parent.dispose();
    expect(await outcome(() => new Type(null as never, SWT[style]))).toBe(SWT.ERROR_NULL_ARGUMENT);
    expect(await outcome(() => new Type(parent, SWT[style]))).toBe(SWT.ERROR_INVALID_ARGUMENT);
  });

  test('is disposed once, also through its parent, and can be used while it says so', async () => {
    const { parent, control } = await show();
    const sizes = record([control], SWT.Dispose, () => control.getSize().x);
    parent.dispose();
    control.dispose();
    expect([sizes, control.isDisposed()]).toEqual([[200], true]);
  });

  test('leaves no surface, description, focus, timer or frame behind', async () => {
    const { display, driver, parent, control, bare, look, use } = await show();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    await use();
    await driver.mouse.down();
    control.dispose();
    await driver.mouse.up();
    await driver.mouse.leave();
    expect([look(), parent.getChildren(), display.getFocusControl(), vi.getTimerCount()]).toEqual([bare, [], null, 0]);
    const frames = driver.window().recordFrames();
    await driver.settle();
    expect(frames).toEqual([]);
  });

  test('leaves no listener or filter on what outlives it, even with its pop-up open', async () => {
    const { display, driver, shell, parent } = await show();
    const [added, removed] = [vi.spyOn(display, 'addFilter'), vi.spyOn(display, 'removeFilter')];
    const [heard, unheard] = [vi.spyOn(display, 'addListener'), vi.spyOn(display, 'removeListener')];
    const balance = (plus: typeof added, minus: typeof added) =>
      plus.mock.calls.filter(([type, listener]) => !minus.mock.calls.some(([t, l]) => t === type && l === listener));
    const hooks = () => ({
      listeners: [shell, parent].flatMap((widget) => EVENT_TYPES.flatMap((type) => widget.getListeners(type))),
      interceptors: shell.$keyboard.interceptors.size + shell.$pointer.interceptors.size,
      onDisplay: [...balance(added, removed), ...balance(heard, unheard)],
    });
    const before = hooks();
    const control = new Type(parent, SWT[style]);
    fill(control);
    control.setSize(200, 100);
    control.forceFocus();
    await driver.press('Alt+ArrowDown');
    control.dispose();
    expect(hooks()).toEqual(before);
  });

  test('refuses a disposed resource, and is not broken by a number that is none', async () => {
    const { display, driver, control, methods } = await show();
    const resources: Record<string, { dispose(): void }> = {
      setFont: new mullion.Font(display, 'Inter', 10),
      setForeground: new mullion.Color(1, 2, 3),
      setBackground: new mullion.Color(1, 2, 3),
      setImage: new mullion.Image(display, 1, 1),
    };
    for (const resource of Object.values(resources)) resource.dispose();
    const names = Object.keys(resources).filter((name) => name in methods);
    expect(await offenders(names, SWT.ERROR_INVALID_ARGUMENT, (name) => methods[name]!(resources[name]))).toEqual([]);

    const broken: string[] = [];
    for (const name of methodsOf(control, /^set[A-Z]/)) {
      const getter = methods[name.replace('set', 'get')];
      if (getter?.length !== 0 || typeof getter.call(control) !== 'number') continue;
      const result = await outcome(() => methods[name]!(NaN));
      const isClear = result === 'no error' || typeof result === 'number';
      if (!isClear || Number.isNaN(getter.call(control))) broken.push(`${name}: ${result}`);
    }
    await driver.settle();
    expect(broken).toEqual([]);
  });

  test('may be disposed by a listener of any input', async () => {
    for (const type of [...INPUT, SWT.DefaultSelection, SWT.Traverse, SWT.MouseEnter, SWT.DragDetect, SWT.Resize]) {
      const { control, errors, use } = await show();
      control.addListener(type, () => control.dispose());
      control.setSize(210, 110);
      await use();
      expect(errors.splice(0), `event type ${type}`).toEqual([]);
    }
  });

  test('after disposal refuses every getter, every listener, and each value that it had', async () => {
    const { control, methods } = await show();
    const getters = methodsOf(control, /^get[A-Z]/).filter((name) => methods[name]!.length === 0);
    const values = new Map<string, unknown>();
    for (const name of getters) await outcome(() => values.set(name.replace('get', 'set'), methods[name]!()));
    control.dispose();
    const setters = methodsOf(control, /^set[A-Z]/).filter((name) => values.has(name));
    const names = [...getters, ...setters, ...methodsOf(control, /^(add|remove)\w+Listener$/)];
    const call = (name: string) =>
      name.startsWith('get') ? methods[name]!() : methods[name]!(values.has(name) ? values.get(name) : () => {});
    expect(await offenders(names, SWT.ERROR_WIDGET_DISPOSED, call)).toEqual([]);
  });

  test('refuses a null listener, text, size or place', async () => {
    const { control, methods } = await show();
    const names = methodsOf(
      control,
      /^((add|remove)\w*Listener|set(Text|Message|Size|Location|Bounds|Parent))$/,
    ).filter(
      // As in SWT, null clears a CLabel.
      (name) => !(control instanceof mullion.CLabel && name === 'setText'),
    );
    const call = (name: string) =>
      methods[name]!.length === 2 ? methods[name]!(SWT.Selection, null) : methods[name]!(null);
    expect(await offenders(names, SWT.ERROR_NULL_ARGUMENT, call)).toEqual([]);
  });

  test('while hidden holds no surface and takes no input, and comes back as it was', async () => {
    const { driver, control, bare, look, use } = await show();
    const [before, events] = [look(), INPUT.map((type) => record([control], type, () => type))];
    control.setVisible(false);
    await use();
    expect([look(), events.flat(), control.setFocus()]).toEqual([bare, [], false]);
    control.setVisible(true);
    await driver.settle();
    expect(look()).toEqual(before);
  });

  test('in a disabled parent takes no input, and says that it is disabled', async () => {
    const { driver, control, use } = await show();
    control.getAccessible().setRole('group');
    control.getAccessible().setName('subject');
    const events = INPUT.map((type) => record([control], type, () => type));
    // A pop-up's parent is the shell.
    control.getParent()!.setEnabled(false);
    await use();
    expect([events.flat(), control.forceFocus(), control.getEnabled()]).toEqual([[], false, true]);
    expect(driver.getByRole('group', { name: 'subject' }).node.disabled).toBe(true);
  });

  test('works with no size and with a tiny one, and then looks as it did', async () => {
    const { driver, control, bare, look, use } = await show();
    const before = Buffer.from(driver.window().pixels().data);
    for (const [width, height] of [
      [0, 0],
      [0, 50],
      [50, 0],
      [1, 1],
      [200, 100],
    ] as const) {
      control.setSize(width, height);
      await driver.settle();
      if (width * height === 0) expect(look().surfaces).toBe(bare.surfaces);
    }
    expect(before.equals(Buffer.from(driver.window().pixels().data))).toBe(true);
    control.setSize(0, 0);
    control.forceFocus();
    await use();
  });

  test('answers every size request, in whole pixels and whichever way it is asked', async () => {
    const { control } = await show();
    const trading = [0, 1, 40, 10_000].flatMap((size) => [
      control.getPreferredHeightForWidth(size),
      control.getPreferredWidthForHeight(size),
    ]);
    for (const { minimum, natural } of [control.getPreferredWidth(), control.getPreferredHeight(), ...trading])
      expect([Number.isInteger(minimum + natural), minimum >= 0, natural >= minimum]).toEqual([true, true, true]);
    const { x, y } = control.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    expect(x).toBe(control.getPreferredWidth().natural);
    expect(y).toBe(control.getPreferredHeightForWidth(x).natural);
  });

  test('gets at least its minimum from a box that is packed, along either axis', async () => {
    const { parent, control } = await show();
    for (const orientation of ['horizontal', 'vertical'] as const) {
      parent.setLayout(new BoxLayout({ orientation }));
      parent.pack();
      parent.layout();
      const { x, y } = control.getSize();
      expect(x).toBeGreaterThanOrEqual(control.getPreferredWidth().minimum);
      expect(y).toBeGreaterThanOrEqual(control.getPreferredHeightForWidth(x).minimum);
    }
  });

  test('after use from right to left, at a fractional scale, shows what a full repaint shows', async () => {
    const { driver, shell, parent, use } = await show();
    shell.setOrientation(SWT.RIGHT_TO_LEFT);
    await driver.window().setScale(1.25);
    parent.setLocation(40, 0);
    await use();
    const before = Buffer.from(driver.window().pixels().data);
    shell.redraw(0, 0, 240, 160, true);
    await driver.settle();
    expect(before.equals(Buffer.from(driver.window().pixels().data))).toBe(true);
  });
});

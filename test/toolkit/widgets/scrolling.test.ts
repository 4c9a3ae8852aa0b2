import { BoxLayout, Button, Composite, ExpandBar, ExpandItem, GridData, GridLayout } from 'mullion';
import { Label, ScrolledComposite, SWT } from 'mullion';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { paintedAreas, record } from './support';

const PARAGRAPH = 'Words that wrap to the room that they get. '.repeat(20);

function paragraph(parent: Composite): Label {
  const label = new Label(parent, SWT.WRAP);
  label.setText(PARAGRAPH);
  return label;
}

describe('ScrolledComposite', () => {
  async function show(fill: (content: Composite) => unknown, style: number = SWT.V_SCROLL) {
    const ui = await setUp();
    const scrolled = new ScrolledComposite(ui.shell, style);
    const content = new Composite(scrolled);
    content.setLayout(new BoxLayout({ orientation: 'vertical' }));
    fill(content);
    scrolled.setContent(content);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setBounds(0, 0, 200, 100);
    await ui.open();
    return { ...ui, scrolled, content };
  }

  /** Ten, of 28 px each. */
  function buttons(content: Composite): void {
    for (let index = 0; index < 10; index++) new Button(content).setText(`Button ${index}`);
  }

  test.each(['BoxLayout', 'GridLayout'])('gives wrapping content the height for its width, in a %s', async (name) => {
    const { driver, scrolled, content } = await show((parent) => {
      const label = paragraph(parent);
      if (name === 'BoxLayout') return;
      parent.setLayout(new GridLayout());
      label.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    });
    const narrow = content.getSize().y;
    expect(narrow).toBe(content.computeSize(200, SWT.DEFAULT).y);
    scrolled.setOrigin(0, 10_000);
    scrolled.setSize(400, 100);
    await driver.settle();
    const { y, width, height } = content.getBounds();
    expect([width, height < narrow, y + height]).toEqual([400, true, 100]);
  });

  test('follows content that grows and shrinks, or is disposed', async () => {
    const { driver, scrolled, content } = await show(() => {});
    const states = [];
    for (const change of [() => buttons(content), () => content.dispose()]) {
      change();
      await driver.settle();
      states.push(scrolled.getVerticalBar()!.isVisible());
    }
    expect([states, scrolled.getContent()]).toEqual([[true, false], null]);
  });

  test('scrolls by the wheel without drawing its own surface again', async () => {
    const { driver, scrolled, content } = await show(buttons);
    await driver.mouse.move(50, 50);
    const [paints, frames] = [record([scrolled], SWT.Paint, () => 'paint'), driver.window().recordFrames()];
    await driver.mouse.wheel(0, 30);
    expect([content.getLocation().y, paints, paintedAreas(frames).length > 0]).toEqual([-30, [], true]);
  });

  test('shows a control by the shortest way, also one that is not laid out yet', async () => {
    const { scrolled, content } = await show(buttons);
    const origins = [5, 4, 1].map((index) => {
      scrolled.showControl(content.getChildren()[index]!);
      return scrolled.getOrigin().y;
    });
    scrolled.showControl(new Button(content));
    expect([...origins, scrolled.getOrigin().y]).toEqual([68, 68, 28, 208]);
  });

  test('shows a control from right to left', async () => {
    const { scrolled, content } = await show((parent) => {
      parent.setLayout(null);
      new Button(parent).setBounds(400, 0, 50, 28);
    }, SWT.H_SCROLL | SWT.RIGHT_TO_LEFT);
    scrolled.setMinWidth(600);
    scrolled.showControl(content.getChildren()[0]!);
    expect(scrolled.getOrigin().x).toBe(250);
  });

  test('follows the focus if asked to, but moves nothing under a click', async () => {
    const { driver, scrolled } = await show(buttons);
    await driver.press('Shift+Tab');
    expect(scrolled.getOrigin().y).toBe(0);
    scrolled.setShowFocusedControl(true);
    expect(scrolled.getOrigin().y).toBe(180);
    await driver.press('Tab');
    await driver.mouse.click(50, 95);
    expect([driver.getByRole('button', { name: 'Button 3' }).focused, scrolled.getOrigin().y]).toEqual([true, 0]);
    await driver.press('Tab');
    expect(scrolled.getOrigin().y).toBe(40);
  });

  test('takes the keys itself if its content cannot', async () => {
    const { driver, scrolled, content } = await show(paragraph);
    const origins = record([scrolled.getVerticalBar()!], SWT.Selection, () => scrolled.getOrigin().y);
    for (const key of ['Tab', 'ArrowDown', 'PageDown', 'ArrowUp', 'End', 'Home']) await driver.press(key);
    expect(origins).toEqual([40, 100, 60, content.getSize().y - 100, 0]);
    buttons(content);
    expect(scrolled.acceptsFocus()).toBe(false);
  });

  test('keeps its frame above the content', async () => {
    const { driver, scrolled } = await show(buttons, SWT.V_SCROLL | SWT.BORDER);
    const edge = driver.window().pixelAt(30, 0);
    scrolled.setOrigin(0, 10);
    await driver.settle();
    expect(driver.window().pixelAt(30, 0)).toEqual(edge);
  });

  test('leaves a strip for bars that always show', async () => {
    const { scrolled, content } = await show(() => {});
    scrolled.setAlwaysShowScrollBars(true);
    const bar = scrolled.getVerticalBar()!;
    expect([bar.isVisible(), content.getSize().x]).toEqual([true, 200 - bar.getSize().x]);
  });
});

describe('ExpandBar', () => {
  async function show(style: number = SWT.V_SCROLL) {
    const ui = await setUp();
    const bar = new ExpandBar(ui.shell, style);
    const items = ['&One', '&Two', 'Three'].map((text) => {
      const [item, button] = [new ExpandItem(bar), new Button(bar)];
      item.setText(text);
      item.setControl(button);
      item.setHeight(80);
      return item;
    });
    bar.setBounds(0, 0, 200, 100);
    await ui.open();
    const events: string[] = [];
    bar.addExpandListener({
      itemExpanded: ({ item }) => events.push(`expand ${item.getText()} from ${item.getExpanded()}`),
      itemCollapsed: ({ item }) => events.push(`collapse ${item.getText()} from ${item.getExpanded()}`),
    });
    return { ...ui, bar, items, events };
  }

  test('toggles on a click, and tells its listeners first', async () => {
    const { driver, bar, items, events } = await show();
    const header = () => driver.getByRole('button', { name: 'Two' });
    bar.setSpacing(4);
    await driver.settle();
    await header().click();
    expect(items[1]!.getControl()!.getBounds()).toMatchObject({ x: 4, y: 64, width: 192, height: 80 });
    expect(header().node.expanded).toBe(true);
    await header().click();
    expect([events, items[1]!.getControl()!.getVisible()]).toEqual([
      ['expand &Two from false', 'collapse &Two from true'],
      false,
    ]);
  });

  test('works from the keyboard, and scrolls to the header and to the control that has the focus', async () => {
    const { driver, bar, items, events } = await show();
    for (const key of ['ArrowRight', 'ArrowRight', 'End', 'Space']) await driver.press(key);
    expect(bar.getVerticalBar()!.getSelection()).toBe(64);
    for (const key of ['Tab', 'Tab']) await driver.press(key);
    expect([items[2]!.getControl()!.isFocusControl(), bar.getVerticalBar()!.getSelection()]).toEqual([true, 144]);
    for (const key of ['Alt+T', 'ArrowLeft', 'Enter']) await driver.press(key);
    expect(events.map((event) => event.split(' from')[0])).toEqual([
      'expand &One',
      'expand Three',
      'expand &Two',
      'collapse &Two',
      'expand &Two',
    ]);
  });

  test('takes the focus from a control that collapses', async () => {
    const { driver, items } = await show();
    items[1]!.setExpanded(true);
    items[1]!.getControl()!.setFocus();
    items[1]!.setExpanded(false);
    await driver.settle();
    expect(driver.getByRole('button', { name: 'Two' }).focused).toBe(true);
  });

  test('gives an item with no height what its control needs at that width', async () => {
    const { driver, bar } = await show(SWT.NONE);
    const [item, label] = [new ExpandItem(bar, SWT.NONE, 0), paragraph(bar)];
    item.setControl(label);
    item.setExpanded(true);
    await driver.settle();
    const height = label.getPreferredHeightForWidth(200).natural;
    expect([label.getSize().y, bar.computeSize(200, SWT.DEFAULT).y]).toEqual([height, height + 4 * 28]);
  });

  test('survives a listener that disposes of the item', async () => {
    const { driver, bar } = await show();
    bar.addExpandListener(({ item }) => item.dispose());
    for (let count = 3; count > 0; count--) await driver.press('Enter');
    expect([bar.getItemCount(), bar.getChildren(), bar.isFocusControl()]).toEqual([0, [], false]);
  });
});

import {
  Button,
  CLabel,
  type Composite,
  type Control,
  GridData,
  Icon,
  type IconName,
  Label,
  Link,
  Menu,
  MenuItem,
  ProgressBar,
  Scale,
  Slider,
  SWT,
  ToolBar,
  ToolItem,
} from 'mullion';
import { captioned, type Demo, type Page } from '../demo';
import { constant, oneOf, range } from '../options';
import { PARAGRAPH } from './content';

const LENGTH = 280;

/** Adds a control that is long in the direction that its style gives it. */
function addLong<Made extends Control>(demo: Demo, caption: string, create: (parent: Composite) => Made): Made {
  const control = demo.row(caption, create, LENGTH);
  if (control.getStyle() & SWT.VERTICAL) control.setLayoutData(new GridData(SWT.DEFAULT, LENGTH / 2));
  return control;
}

const button: Page = {
  title: 'Button',
  summary: 'Push, check, radio, toggle and arrow buttons.',
  build(demo) {
    const style = demo.style({
      kind: ['PUSH', 'CHECK', 'RADIO', 'TOGGLE', 'ARROW'],
      alignment: ['NONE', 'LEFT', 'CENTER', 'RIGHT'],
      FLAT: false,
      WRAP: false,
    });
    const [plain, pictured] = [demo.line('Text'), demo.line('Text and icon')];
    for (const text of ['One', 'Two', 'Three']) captioned(new Button(plain, style), text);
    for (const [text, icon] of Object.entries({ Save: 'save', Copy: 'copy', Delete: 'trash' } as const))
      captioned(new Button(pictured, style), text).setImage(Icon.named(icon));
    demo.row('Wide', (parent) => captioned(new Button(parent, style), 'Short text'), LENGTH);
    demo.row('Narrow', (parent) => captioned(new Button(parent, style), 'A text that is too long for its button'), 160);

    demo.across(new Label(demo.parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    const kinds = demo.line('Every kind');
    captioned(new Button(kinds, SWT.PUSH), 'Primary').getStyleContext().addClass('primary');
    captioned(new Button(kinds, SWT.TOGGLE), 'Toggle').setSelection(true);
    captioned(new Button(kinds, SWT.RADIO), 'Radio').setSelection(true);
    const mixed = captioned(new Button(kinds, SWT.CHECK), 'Grayed');
    mixed.setGrayed(true);
    mixed.setSelection(true);
    for (const direction of [SWT.UP, SWT.DOWN]) new Button(kinds, SWT.ARROW | direction);
  },
};

const label: Page = {
  title: 'Label',
  summary: 'Text or a picture that can wrap, shorten itself or turn; or a separator.',
  build(demo) {
    const style = demo.style({ alignment: ['LEFT', 'CENTER', 'RIGHT'], WRAP: true, BORDER: false });
    const { ellipsize, angle } = demo.options('Label', {
      ellipsize: oneOf('none', 'end', 'middle', 'start'),
      angle: oneOf('0', '90', '180', '270'),
    });
    const add = (caption: string, text: string): Label =>
      demo.row(caption, (parent) => captioned(new Label(parent, style), text), 360);
    add('Paragraph', PARAGRAPH).setEllipsize(ellipsize);
    add('Icon', 'Documents').setImage(Icon.named('folder'));
    add('Scripts', 'Ελληνικά · Русский · العربية · हिन्दी · 日本語');
    add('Turned', 'This way up').setAngle(Number(angle));
    const classes = demo.line('Classes');
    for (const name of ['heading', 'muted', 'error'])
      captioned(new Label(classes), name).getStyleContext().addClass(name);
    demo.row('Separator', (parent) => new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL), 360);
  },
};

const cLabel: Page = {
  title: 'CLabel',
  summary: 'A label with margins, a frame and a gradient, which drops its middle where it does not fit.',
  build(demo) {
    const style = demo.style({ alignment: ['LEFT', 'CENTER', 'RIGHT'], frame: ['SHADOW_IN', 'SHADOW_OUT', 'NONE'] });
    const { width, margin } = demo.options('CLabel', { width: range(280, 40, 400), margin: range(6, 0, 24) });
    const add = (caption: string, text: string): CLabel => {
      const made = demo.row(caption, (parent) => captioned(new CLabel(parent, style), text), width);
      made.setMargins(margin, margin, margin, margin);
      return made;
    };
    add('Icon', 'Build succeeded').setImage(Icon.named('check').inColor('success'));
    add('Too long', 'projects/mullion/src/toolkit/widgets/tabs/c-tab-folder.ts');
    add('Gradient', 'Outline').setBackground([demo.color('selection'), demo.color('view')], [100]);
  },
};

const link: Page = {
  title: 'Link',
  summary: 'Text with links in it. Tab visits each one, and the event has its address.',
  build(demo) {
    const style = demo.style({ BORDER: false });
    const texts = {
      One: '<a>Show the details</a>',
      Several:
        'By going on you accept the <a href="terms">terms of use</a> and the <a href="privacy">privacy notice, which is long enough to wrap</a>.',
    };
    for (const [caption, text] of Object.entries(texts))
      demo.row(caption, (parent) => captioned(new Link(parent, style), text), 360);
  },
};

const scale: Page = {
  title: 'Scale',
  summary: 'Chooses a number from a range, by the pointer or the keys.',
  build(demo) {
    const style = demo.style({ orientation: ['HORIZONTAL', 'VERTICAL'] });
    const { inverted, maximum } = demo.options('Scale', { inverted: false, maximum: range(100, 1, 1000) });
    const volume = addLong(demo, 'Volume', (parent) => new Scale(parent, style));
    volume.setMaximum(maximum);
    volume.setSelection(Math.round(maximum * 0.6));
    volume.setInverted(inverted);
    showValue(demo, volume);
  },
};

const slider: Page = {
  title: 'Slider',
  summary: 'A scroll bar that stands alone: its thumb has a size.',
  build(demo) {
    const style = demo.style({ orientation: ['HORIZONTAL', 'VERTICAL'] });
    const { inverted, thumb } = demo.options('Slider', { inverted: false, thumb: range(20, 1, 100) });
    const position = addLong(demo, 'Position', (parent) => new Slider(parent, style));
    position.setValues(30, 0, 100, thumb, 1, 10);
    position.setInverted(inverted);
    showValue(demo, position);
  },
};

function showValue(demo: Demo, control: Scale | Slider): void {
  const value = demo.row('Value', (parent) => captioned(new Label(parent), String(control.getSelection())), 64);
  control.addListener(SWT.Selection, () => value.setText(String(control.getSelection())));
}

const progressBar: Page = {
  title: 'ProgressBar',
  summary: 'Shows how far some work has come, or only that it goes on.',
  build(demo) {
    const style = demo.style({ orientation: ['HORIZONTAL', 'VERTICAL'], INDETERMINATE: false });
    const { selection, state, inverted } = demo.options('ProgressBar', {
      selection: range(60, 0, 100),
      state: constant('NORMAL', 'PAUSED', 'ERROR'),
      inverted: false,
    });
    for (const [caption, value] of Object.entries({ 'This file': selection, 'All files': Math.round(selection / 3) })) {
      const bar = addLong(demo, caption, (parent) => new ProgressBar(parent, style));
      bar.setSelection(value);
      bar.setState(state);
      bar.setInverted(inverted);
    }
  },
};

const TOOLS: readonly (readonly [style: number, text?: string, icon?: IconName])[] = [
  [SWT.DROP_DOWN, 'New', 'new-file'],
  [SWT.PUSH, 'Save', 'save'],
  [SWT.SEPARATOR],
  [SWT.CHECK, 'Bold', 'bold'],
  [SWT.CHECK, 'Italic', 'italic'],
  [SWT.SEPARATOR],
  [SWT.RADIO, 'Source', 'code'],
  [SWT.RADIO, 'Table', 'table'],
];

const toolBar: Page = {
  title: 'ToolBar',
  summary: 'Push, check, radio and drop-down items in a line. It is one stop for Tab.',
  build(demo) {
    const style = demo.style({ orientation: ['HORIZONTAL', 'VERTICAL'], RIGHT: true, WRAP: true, BORDER: false });
    const { texts } = demo.options('Items', { texts: true });
    const bar = demo.across(new ToolBar(demo.parent, style));
    for (const [kind, text, icon] of TOOLS) {
      const item = new ToolItem(bar, kind);
      if (!text || !icon) continue;
      item.setImage(Icon.named(icon));
      item.setToolTipText(text);
      item.setText(texts ? text : '');
      item.setSelection(text === 'Source');
    }
    const menu = demo.own(new Menu(bar));
    for (const text of ['&File', 'F&older', '&Project']) captioned(new MenuItem(menu, SWT.PUSH), text);
    bar.getItem(0).addListener(SWT.Selection, ({ detail, x, y }) => {
      if (detail !== SWT.ARROW) return;
      menu.setLocation(bar.toDisplay(x, y));
      menu.setVisible(true);
    });
  },
};

export const CONTROL_PAGES = [button, label, cLabel, link, scale, slider, progressBar, toolBar];

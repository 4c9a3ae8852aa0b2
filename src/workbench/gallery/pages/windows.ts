import {
  Button,
  FillLayout,
  GridData,
  GridLayout,
  Icon,
  type IconName,
  Label,
  Menu,
  MenuItem,
  Popup,
  Shell,
  SWT,
  ToolTip,
} from 'mullion';
import { createBox, createLabel } from '../../frame/parts';
import { captioned, createButton, type Demo, type Page } from '../demo';
import { createCheck, oneOf } from '../options';
import { createTile } from './content';

interface Entry {
  readonly text?: string;
  readonly style?: number;
  readonly icon?: IconName;
  readonly accelerator?: number;
  readonly isOn?: boolean;
  readonly isDisabled?: boolean;
  readonly entries?: readonly Entry[];
}

const SEPARATOR: Entry = { style: SWT.SEPARATOR };
const FILE_ENTRIES: readonly Entry[] = [
  { text: '&New', icon: 'new-file', accelerator: SWT.F6 },
  { text: 'Open &Recent', entries: [{ text: 'notes.md' }, { text: 'Older', entries: [{ text: 'draft.md' }] }] },
  { text: '&Save', icon: 'save', isDisabled: true },
];
const VIEW_ENTRIES: readonly Entry[] = [
  { text: '&Word Wrap', style: SWT.CHECK, isOn: true, accelerator: SWT.F7 },
  SEPARATOR,
  { text: 'By N&ame', style: SWT.RADIO, isOn: true },
  { text: 'By &Date', style: SWT.RADIO },
];

function fillMenu(menu: Menu, entries: readonly Entry[]): Menu {
  for (const {
    text = '',
    style = SWT.PUSH,
    icon,
    accelerator = 0,
    isOn = false,
    isDisabled,
    entries: inner,
  } of entries) {
    const item = captioned(new MenuItem(menu, inner ? SWT.CASCADE : style), text);
    item.setAccelerator(accelerator);
    item.setSelection(isOn);
    item.setEnabled(!isDisabled);
    if (icon) item.setImage(Icon.named(icon));
    if (inner) item.setMenu(fillMenu(new Menu(item), inner));
  }
  return menu;
}

/** A small window that can refuse to close. */
function openShell(demo: Demo, style: number, prepare: (shell: Shell) => void = () => {}): void {
  const shell = demo.own(captioned(new Shell(demo.shell, style), 'A shell'));
  shell.setLayout(Object.assign(new GridLayout(2, false), { marginWidth: 16, marginHeight: 16, verticalSpacing: 16 }));
  const text = captioned(new Label(shell, SWT.WRAP), 'Enter presses the default button, and Escape asks to close.');
  text.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1));
  let refuses = false;
  createCheck(shell, 'Veto the Close event', false, (isOn) => (refuses = isOn));
  shell.addListener(SWT.Close, (event) => (event.doit = !refuses));
  const done = createButton(shell, 'Dispose', () => shell.dispose());
  done.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
  shell.setDefaultButton(done);
  prepare(shell);
  shell.setSize(400, 200);
  shell.open();
}

const menu: Page = {
  title: 'Menu',
  summary: 'Bars, pop-ups and cascades, with check and radio items, mnemonics and accelerators.',
  build(demo) {
    const line = demo.across(createBox(demo.parent, 'horizontal', 'gallery-line'));
    const popUp = demo.own(fillMenu(new Menu(demo.shell, SWT.POP_UP), [...FILE_ENTRIES, SEPARATOR, ...VIEW_ENTRIES]));
    const opener = createButton(line, 'Show the Pop-up', () => {
      popUp.setLocation(opener.toDisplay(0, opener.getSize().y));
      popUp.setVisible(true);
    });
    const bar = [
      { text: '&File', entries: FILE_ENTRIES },
      { text: '&View', entries: VIEW_ENTRIES },
    ];
    createButton(line, 'Open a Shell with a Menu Bar', () =>
      openShell(demo, SWT.SHELL_TRIM, (shell) => shell.setMenuBar(demo.own(fillMenu(new Menu(shell, SWT.BAR), bar)))),
    );
    demo.fill(createTile(demo.parent, 'Click here with the secondary button')).setMenu(popUp);
  },
};

const shell: Page = {
  title: 'Shell',
  summary: 'A window. Timers, promises and I/O go on behind a modal one.',
  build(demo) {
    const style = demo.style({
      trim: ['DIALOG_TRIM', 'SHELL_TRIM', 'NO_TRIM'],
      modality: ['MODELESS', 'PRIMARY_MODAL', 'APPLICATION_MODAL'],
      RESIZE: false,
      ON_TOP: false,
    });
    createButton(demo.parent, 'Open a Shell', () => openShell(demo, style));
  },
};

const popup: Page = {
  title: 'Popup',
  summary: 'Controls that float above a window and stay inside it, as menus and drop-down lists do.',
  build(demo) {
    const { side } = demo.options('placeAt', { side: oneOf('below', 'beside') });
    const opener = createButton(demo.parent, 'Show a Popup', () => {
      const box = demo.own(new Popup(opener, 'drop-down'));
      box.setLayout(new FillLayout());
      const content = createBox(box, 'vertical', 'gallery-padded');
      createLabel(content, 'Notifications', 'heading');
      for (const text of ['Mentions', 'Replies']) captioned(new Button(content, SWT.CHECK), text);
      createButton(content, 'Done', () => {
        box.dispose();
        opener.setFocus();
      });
      box.closeWhenLeft();
      box.placeAt(opener, { ...opener.getBounds(), x: 0, y: 0 }, side, 200);
      content.setFocus();
    });
  },
};

const toolTip: Page = {
  title: 'ToolTip',
  summary: 'A tip that the program shows where it likes. Any control also has one for a resting pointer.',
  build(demo) {
    const style = demo.style({ icon: ['ICON_INFORMATION', 'ICON_WARNING', 'ICON_ERROR', 'NONE'], BALLOON: true });
    const tip = demo.own(captioned(new ToolTip(demo.shell, style), 'Export finished'));
    tip.setMessage('Twelve pictures were written. Click to put this away.');
    tip.setAutoHide(demo.options('ToolTip', { autoHide: true }).autoHide);
    const opener = createButton(demo.parent, 'Show the Tip', () => {
      const { x, y } = opener.getSize();
      tip.setLocation(opener.toDisplay(Math.round(x / 2), y));
      tip.setVisible(true);
    });
    opener.setToolTipText('This one comes from setToolTipText.');
  },
};

export const WINDOW_PAGES = [shell, menu, popup, toolTip];

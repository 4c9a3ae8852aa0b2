import {
  DirectoryDialog,
  FileDialog,
  GridData,
  GridLayout,
  Icon,
  type IconName,
  Label,
  Menu,
  MenuItem,
  MessageBox,
  Shell,
  SWT,
} from 'mullion';
import { createBox } from '../../frame/parts';
import { captioned, createButton, type Demo, type Page } from '../demo';
import { createCheck } from '../options';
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

/** Adds a button that opens a dialog, and logs its answer. */
function addDialog(demo: Demo, text: string, create: () => { open(): Promise<unknown> }): void {
  createButton(demo.parent, text, async () => {
    const dialog = create();
    demo.log('Resolved', dialog.constructor.name, await dialog.open());
  });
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

const messageBox: Page = {
  title: 'MessageBox',
  summary: 'A question or a notice. Its promise resolves to the button.',
  build(demo) {
    const style = demo.style({
      icon: ['ICON_QUESTION', 'ICON_INFORMATION', 'ICON_WARNING', 'ICON_ERROR', 'NONE'],
      OK: false,
      YES: true,
      NO: true,
      CANCEL: true,
    });
    addDialog(demo, 'Open a Message Box', () => {
      const box = captioned(new MessageBox(demo.shell, style), 'Gallery');
      box.setMessage('Keep the changes to the drawing?');
      box.setDetail('Nothing happens either way, except that the answer shows in the log.');
      return box;
    });
  },
};

const fileDialog: Page = {
  title: 'FileDialog',
  summary: "The system's own on Electron, and drawn by the toolkit elsewhere. It only answers with a path.",
  build(demo) {
    const style = demo.style({ kind: ['OPEN', 'SAVE'], MULTI: false });
    addDialog(demo, 'Choose a File', () => {
      const dialog = new FileDialog(demo.shell, style);
      dialog.setFilterExtensions(['*', '*.md;*.txt']);
      dialog.setFilterNames(['All files', 'Texts']);
      return dialog;
    });
  },
};

const directoryDialog: Page = {
  title: 'DirectoryDialog',
  summary: 'Asks for a folder. Its promise resolves to the path, or to null.',
  build: (demo) => addDialog(demo, 'Choose a Folder', () => new DirectoryDialog(demo.shell)),
};

export const WINDOW_PAGES = [menu, shell, messageBox, fileDialog, directoryDialog];

import { Color, ColorDialog, DirectoryDialog, FileDialog, Font, FontDialog, Label, MessageBox, SWT } from 'mullion';
import { captioned, createButton, type Demo, type Page } from '../demo';
import { createTile } from './content';

/** Adds a button that opens a dialog, and logs its answer. `use` gets one that is not null. */
function addDialog<Answer>(
  demo: Demo,
  text: string,
  create: () => { open(): Promise<Answer | null> },
  use?: (answer: Answer) => void,
): void {
  const button = createButton(demo.parent, text, async () => {
    const dialog = create();
    const answer = await dialog.open();
    if (button.isDisposed()) return;
    demo.log('Resolved', dialog.constructor.name, answer);
    if (answer !== null) use?.(answer);
  });
}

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

const colorDialog: Page = {
  title: 'ColorDialog',
  summary: 'Asks for a colour: by hue and shade, from a palette or by its digits.',
  build(demo) {
    const dialog = new ColorDialog(demo.shell);
    const swatch = demo.row('Chosen', (parent) => createTile(parent, ' '), 160);
    swatch.setBackground(demo.color('accent'));
    dialog.setRGB(demo.color('accent').getRGB());
    addDialog(
      demo,
      'Choose a Colour',
      () => dialog,
      (rgb) => swatch.setBackground(new Color(rgb)),
    );
  },
};

const fontDialog: Page = {
  title: 'FontDialog',
  summary: 'Asks for one of the installed fonts, with a style and a size.',
  build(demo) {
    const dialog = new FontDialog(demo.shell);
    dialog.setEffectsVisible(demo.options('FontDialog', { effectsVisible: false }).effectsVisible);
    const specimen = demo.across(
      captioned(new Label(demo.parent, SWT.WRAP), 'Twelve glaziers fix quartz panes by the jamb.'),
    );
    addDialog(
      demo,
      'Choose a Font',
      () => dialog,
      (data) => {
        const rgb = dialog.getRGB();
        specimen.setFont(new Font(demo.display, data));
        specimen.setForeground(rgb && new Color(rgb));
        specimen.requestLayout();
      },
    );
  },
};

export const DIALOG_PAGES = [messageBox, fileDialog, directoryDialog, colorDialog, fontDialog];

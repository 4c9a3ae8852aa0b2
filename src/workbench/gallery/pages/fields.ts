import {
  CCombo,
  Combo,
  DateTime,
  EntryCompletion,
  type GridData,
  ListStore,
  Spinner,
  StyledText,
  StyleRange,
  SWT,
  Text,
} from 'mullion';
import { captioned, type Page } from '../demo';
import { choice, range } from '../options';
import { CITIES, PARAGRAPH } from './content';

const WIDTH = 320;

const text: Page = {
  title: 'Text',
  summary: 'One line or many, with undo, input methods and text in both directions.',
  build(demo) {
    const style = demo.style({
      lines: ['SINGLE', 'MULTI'],
      alignment: ['LEFT', 'CENTER', 'RIGHT'],
      BORDER: true,
      WRAP: false,
      READ_ONLY: false,
      PASSWORD: false,
      SEARCH: false,
    });
    const add = (caption: string, bits: number): Text => demo.row(caption, (parent) => new Text(parent, bits), WIDTH);
    add('With text', style).setText('Hello, שלום, مرحبا, こんにちは');
    add('With a message', style).setMessage('Type something');
    add('Digits only', style).addListener(SWT.Verify, (event) => (event.doit = /^\d*$/.test(event.text ?? '')));
    const model = new ListStore(CITIES.map((name) => ({ name })));
    const city = add('Completes a city', SWT.BORDER);
    new EntryCompletion(city, { model, textColumn: 'name' });
    add('Search', SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL).setText('window');
    add('Password', SWT.BORDER | SWT.PASSWORD).setText('correct horse');
    const paragraph = captioned(add('Paragraph', SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), PARAGRAPH);
    (paragraph.getLayoutData() as GridData).heightHint = 96;
  },
};

const SOURCE = `// A window with one button.
import { Button, FillLayout, Shell, SWT } from 'mullion';
import { createDisplay } from 'mullion/electron';

createDisplay().then((display) => {
  const shell = new Shell(display);
  shell.setLayout(new FillLayout());
  const button = new Button(shell, SWT.PUSH);
  button.setText('Close this window, and with it the display, which ends the program');
  button.addSelectionListener(() => display.dispose());
  shell.setSize(480, 120);
  shell.open();
});
`;
/** Each group is named after the theme's colour for it. */
const TOKEN =
  /(?<textMuted>\/\/.*)|(?<green>'[^']*')|\b(?<purple>import|from|const|new)\b|\b(?<blue>[A-Z]\w*)|\b(?<orange>\d+)/g;

const styledText: Page = {
  title: 'StyledText',
  summary: 'The editor. This one asks a listener for the styles of each line that it shows.',
  build(demo) {
    const style = demo.style({ BORDER: true, WRAP: false, READ_ONLY: false, H_SCROLL: true, V_SCROLL: true });
    const { code, lineNumbers } = demo.options('StyledText', { code: true, lineNumbers: true });
    const editor = demo.fill(new StyledText(demo.parent, style), 'Source');
    editor.getStyleContext().toggleClass('code', code);
    editor.setLineNumbersVisible(lineNumbers);
    editor.setText(SOURCE);
    editor.addLineStyleListener((event) => {
      event.styles = Array.from(event.lineText.matchAll(TOKEN), ({ 0: token, index, groups = {} }) => {
        const color = demo.color(Object.keys(groups).find((name) => groups[name])!);
        return new StyleRange(event.lineOffset + index, token.length, color, null);
      });
    });
  },
};

const comboPage = (Kind: typeof Combo, title: string, summary: string): Page => ({
  title,
  summary,
  build(demo) {
    const style = demo.style({ READ_ONLY: false });
    const { visibleItems } = demo.options(title, { visibleItems: range(8, 1, 20) });
    for (const [caption, index] of Object.entries({ From: 9, To: -1 })) {
      const cities = demo.row(caption, (parent) => new Kind(parent, style), 200);
      cities.setItems(CITIES);
      cities.setVisibleItemCount(visibleItems);
      cities.select(index);
    }
  },
});

const combo = comboPage(Combo, 'Combo', 'A field with a list of choices. F4 or Alt+Down opens the list.');
const cCombo = comboPage(CCombo, 'CCombo', "The same Combo, under the name that SWT's custom package has for it.");

const spinner: Page = {
  title: 'Spinner',
  summary: 'A number that is typed, or stepped by the buttons and the arrow keys.',
  build(demo) {
    const style = demo.style({ BORDER: true, READ_ONLY: false, WRAP: false });
    const { digits, increment } = demo.options('Amount', { digits: range(2, 0, 4), increment: range(25, 1, 100) });
    demo.row('Hour', (parent) => new Spinner(parent, style), 120).setValues(9, 0, 23, 0, 1, 6);
    demo
      .row('Amount', (parent) => new Spinner(parent, style), 120)
      .setValues(1250, -99999, 99999, digits, increment, 500);
  },
};

const dateTime: Page = {
  title: 'DateTime',
  summary: 'A date, a time or a calendar, written as the locale does.',
  build(demo) {
    const style = demo.style({
      length: ['MEDIUM', 'SHORT', 'LONG'],
      BORDER: true,
      DROP_DOWN: true,
      CALENDAR_WEEKNUMBERS: false,
    });
    const { locale } = demo.options('DateTime', {
      locale: choice({ System: null, English: 'en-US', German: 'de-DE', Japanese: 'ja-JP', Arabic: 'ar-EG' }),
    });
    for (const [caption, kind] of Object.entries({ Date: SWT.DATE, Time: SWT.TIME, Calendar: SWT.CALENDAR })) {
      const field = demo.row(caption, (parent) => new DateTime(parent, style | kind));
      field.setLocale(locale);
      field.setDate(2030, 2, 14);
      field.setTime(9, 30, 0);
    }
  },
};

export const FIELD_PAGES = [text, styledText, combo, cCombo, spinner, dateTime];

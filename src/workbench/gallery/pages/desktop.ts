import {
  Clipboard,
  DND,
  type GC,
  HTMLTransfer,
  Image,
  ImageTransfer,
  Label,
  Program,
  SWT,
  Text,
  TextTransfer,
  type Transfer,
} from 'mullion';
import { literal } from '../../frame/parts';
import { captioned, createButton, type Demo, type Page } from '../demo';
import { choice } from '../options';

const [TEXT, HTML, IMAGE] = [TextTransfer.getInstance(), HTMLTransfer.getInstance(), ImageTransfer.getInstance()];
const LONGEST_TEXT = 200;

function createPicture(demo: Demo): Image {
  return new Image(
    demo.display,
    (gc: GC) =>
      ['red', 'orange', 'green', 'blue'].forEach((hue, index) => {
        gc.setBackground(demo.color(hue));
        gc.fillOval(index * 20, 0, 36, 36);
      }),
    96,
    36,
  );
}

export const clipboard: Page = {
  title: 'Clipboard',
  summary: 'Text, HTML and pictures, to and from other programs. Linux also has the primary selection.',
  build(demo) {
    const { clipboards } = demo.options('Clipboard', {
      clipboards: choice({ CLIPBOARD: DND.CLIPBOARD, SELECTION: DND.SELECTION_CLIPBOARD }),
    });
    const board = new Clipboard(demo.display);
    const copies = demo.line('Copy');
    const addCopy = (text: string, data: () => unknown[], transfers: Transfer[]): unknown =>
      createButton(copies, text, async () => {
        await board.setContents(data(), transfers, clipboards);
        await paste();
      });
    addCopy('Text', () => ['Plain words'], [TEXT]);
    addCopy('HTML', () => ['Bold words', '<b>Bold</b> words'], [TEXT, HTML]);
    addCopy('Picture', () => [createPicture(demo).getImageData()], [IMAGE]);

    demo.row('Paste', (parent) => createButton(parent, 'Read the Clipboard', paste));
    const show = (caption: string): Label => demo.row(caption, (parent) => new Label(parent, SWT.WRAP), 360);
    const [types, text, html, picture] = [show('Types'), show('Text'), show('HTML'), show('Picture')];

    async function paste(): Promise<void> {
      const [names, words, markup, data] = await Promise.all([
        board.getAvailableTypeNames(clipboards),
        board.getContents(TEXT, clipboards),
        board.getContents(HTML, clipboards),
        board.getContents(IMAGE, clipboards),
      ]);
      if (picture.isDisposed()) return;
      types.setText(literal(names.join(', ')) || 'It is empty');
      text.setText(literal(words?.slice(0, LONGEST_TEXT) ?? ''));
      html.setText(literal(markup?.slice(0, LONGEST_TEXT) ?? ''));
      picture.setImage(data && new Image(demo.display, data));
      demo.parent.requestLayout();
    }
  },
};

export const program: Page = {
  title: 'Program',
  summary: "Opens an address or a file in the user's own program. An address that could start anything is refused.",
  build(demo) {
    const field = demo.row(
      'Address or path',
      (parent) => captioned(new Text(parent, SWT.BORDER), 'https://example.org'),
      320,
    );
    const launch = async (): Promise<void> => {
      let outcome: string;
      try {
        outcome = (await Program.launch(field.getText())) ? 'Opened' : 'Nothing could open it';
      } catch (error) {
        outcome = (error as Error).message;
      }
      if (!answer.isDisposed()) answer.setText(literal(outcome));
    };
    demo.row('', (parent) => createButton(parent, 'Open', launch));
    const answer = demo.across(new Label(demo.parent));
    answer.setEllipsize('end');
    answer.getAccessible().setLive('polite');
  },
};

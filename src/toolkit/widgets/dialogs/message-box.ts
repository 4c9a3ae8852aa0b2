import { fail, required } from '../../core/errors';
import type { Shell } from '../../core/shell';
import { SWT } from '../../core/swt';
import { Icon, type IconName } from '../../graphics/icon';
import { BoxData } from '../../layout/box-data';
import { Label } from '../label';
import { Dialog } from './dialog';
import { addBox, addParagraph, DialogShell, showPlainText } from './dialog-shell';

/** The buttons in the order in which they stand, which leaves the affirmative one last. */
const BUTTONS = new Map<number, string>([
  [SWT.IGNORE, '&Ignore'],
  [SWT.ABORT, '&Abort'],
  [SWT.NO, '&No'],
  [SWT.CANCEL, 'Cancel'],
  [SWT.RETRY, '&Retry'],
  [SWT.YES, '&Yes'],
  [SWT.OK, 'OK'],
]);
const ANY_BUTTON = [...BUTTONS.keys()].reduce((all, button) => all | button);

const ICONS: readonly { style: number; name: IconName; label: string }[] = [
  { style: SWT.ICON_ERROR, name: 'error', label: 'Error' },
  { style: SWT.ICON_WARNING, name: 'warning', label: 'Warning' },
  { style: SWT.ICON_QUESTION, name: 'question', label: 'Question' },
  { style: SWT.ICON_INFORMATION | SWT.ICON_WORKING, name: 'info', label: 'Information' },
];

const WIDTH = 440;
const ICON_SIZE = 32;
/** Longer texts are cut short, so that the buttons stay on a small screen. */
const MESSAGE_LINES = 12;
const DETAIL_LINES = 16;

/**
 * A message, an icon such as `SWT.ICON_WARNING`, and buttons such as `SWT.YES | SWT.NO | SWT.CANCEL`. With no button
 * in its style it has `SWT.OK`.
 */
export class MessageBox extends Dialog {
  readonly #labels = new Map<number, string>();
  #message = '';
  #detail = '';
  #defaultButton: number | null = null;

  constructor(parent: Shell, style: number = SWT.OK | SWT.ICON_INFORMATION) {
    super(parent, style & ANY_BUTTON ? style : style | SWT.OK);
  }

  /** The message. */
  getMessage(): string {
    return this.#message;
  }

  /** Sets the message, which is plain text in bold. */
  setMessage(message: string): void {
    this.#message = required(message, 'message');
  }

  /** The text beneath the message. */
  getDetail(): string {
    return this.#detail;
  }

  /** Sets a plain text beneath the message, such as a cause or a path. */
  setDetail(detail: string): void {
    this.#detail = required(detail, 'detail');
  }

  /** Renames buttons, as in `{ [SWT.YES]: '&Save' }` or with a `Map`. */
  setButtonLabels(labels: ReadonlyMap<number, string> | Readonly<Record<number, string>>): void {
    const entries: [number | string, string][] =
      required(labels, 'labels') instanceof Map ? [...(labels as Map<number, string>)] : Object.entries(labels);
    const checked = entries.map(([button, label]) => [checkButton(Number(button)), required(label, 'label')] as const);
    this.#labels.clear();
    for (const [button, label] of checked) this.#labels.set(button, label);
  }

  /** Chooses the button that Enter presses, in place of the affirmative one. */
  setDefaultButton(button: number): void {
    if (!(checkButton(button) & this.getStyle()))
      fail(SWT.ERROR_INVALID_ARGUMENT, 'the message box has no such button');
    this.#defaultButton = button;
  }

  /** Resolves to the button that was pressed. A box that is dismissed gives `SWT.CANCEL`, whatever buttons it has. */
  open(): Promise<number> {
    const icon = ICONS.find(({ style }) => style & this.getStyle());
    const dialog = new DialogShell<number>(this, this.getText() || (icon?.label ?? ''), SWT.DIALOG_TRIM, SWT.CANCEL);
    this.#addContent(dialog.shell, icon);
    const answers = [...BUTTONS].filter(([button]) => button & this.getStyle());
    const buttons = dialog.addButtons(
      answers.map(([button, label]) => ({
        label: this.#labels.get(button) ?? label,
        press: () => dialog.finish(button),
      })),
    );
    const first = buttons.at(answers.findIndex(([button]) => button === this.#defaultButton)) ?? null;
    dialog.shell.setDefaultButton(first);
    first?.setFocus();
    return dialog.open(WIDTH);
  }

  #addContent(shell: Shell, icon: (typeof ICONS)[number] | undefined): void {
    const accessible = shell.getAccessible();
    accessible.setRole('alertdialog');
    accessible.setName(this.getText() || this.#message);
    accessible.setDescription([this.getText() && this.#message, this.#detail].filter(Boolean).join('\n') || null);
    const row = addBox(shell, 'horizontal', 16);
    row.setLayoutData(new BoxData({ expand: true }));
    row.getStyleContext().addClass('message-content');
    if (icon) {
      const picture = new Label(row);
      picture.setImage(Icon.named(icon.name, ICON_SIZE));
      picture.getStyleContext().addClass(`message-${icon.name}`);
      picture.setLayoutData(new BoxData({ align: 'start' }));
    }
    const texts = addBox(row, 'vertical', 6);
    texts.setLayoutData(new BoxData({ expand: true, align: 'center' }));
    showPlainText(addParagraph(texts, 'message-text', MESSAGE_LINES), this.#message);
    showPlainText(addParagraph(texts, 'muted', DETAIL_LINES), this.#detail);
  }
}

function checkButton(button: number): number {
  if (!BUTTONS.has(button)) fail(SWT.ERROR_INVALID_ARGUMENT, `${button} is not a button such as SWT.OK or SWT.YES`);
  return button;
}

import type { Rect } from '../../../protocol/geometry';
import { Composite } from '../../core/composite';
import type { Control } from '../../core/control';
import { Shell } from '../../core/shell';
import { MODAL_STYLES } from '../../core/shell-list';
import { SWT } from '../../core/swt';
import { BoxData } from '../../layout/box-data';
import { BoxLayout } from '../../layout/box-layout';
import type { Orientation } from '../../layout/size-request';
import { parseMnemonic } from '../../text/mnemonic';
import { centred } from '../../theme/box-painting';
import { Button } from '../button';
import { Label } from '../label';
import type { Dialog } from './dialog';

/** A button at the foot of a dialog. */
export interface DialogButton {
  readonly label: string;
  readonly press: () => unknown;
}

/** A child that lays out its own children in a row or a column. */
export function addBox(parent: Composite, orientation: Orientation, spacing: number): Composite {
  const box = new Composite(parent);
  box.setLayout(new BoxLayout({ orientation, spacing }));
  return box;
}

/** A control under a label, which gives it its name and its mnemonic. */
export function addLabelled<T extends Control>(parent: Composite, label: string, create: (box: Composite) => T): T {
  const box = addBox(parent, 'vertical', 4);
  new Label(box).setText(label);
  const control = create(box);
  control.getAccessible().setName(parseMnemonic(label).text);
  return control;
}

/** A label that wraps, also within a long path, and ends in an ellipsis past `lines`. */
export function addParagraph(parent: Composite, styleClass: string, lines: number): Label {
  const label = new Label(parent, SWT.WRAP);
  label.getStyleContext().addClass(styleClass);
  label.setLines(lines);
  label.setEllipsize('end');
  return label;
}

/** Shows a text as it is written, with no mnemonic. A label with nothing to say takes no room. */
export function showPlainText(label: Label, text: string): void {
  label.setText(text.replaceAll('&', '&&'));
  label.setVisible(text !== '');
}

/** The modal window of a dialog that the toolkit draws: a column of content, and an answer. */
export class DialogShell<Answer> {
  readonly shell: Shell;
  readonly #closed: Promise<Answer>;
  #answer: Answer;

  /** `dismissed` is the answer after Escape, the window's close button or the parent's disposal. */
  constructor(dialog: Dialog, title: string, trim: number, dismissed: Answer) {
    const kept = MODAL_STYLES | SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT;
    this.shell = new Shell(dialog.getParent(), trim | (dialog.getStyle() & kept));
    this.shell.setText(title);
    this.shell.getStyleContext().addClass('dialog');
    this.shell.setLayout(
      new BoxLayout({ orientation: 'vertical', spacing: this.shell.getStyleContext().style.spacing }),
    );
    this.#answer = dismissed;
    this.#closed = new Promise((resolve) => this.shell.addDisposeListener(() => resolve(this.#answer)));
  }

  /** Adds the row of buttons, given with the affirmative one last. On Windows that one comes first. */
  addButtons(buttons: readonly DialogButton[], row: Composite = addBox(this.shell, 'horizontal', 8)): Button[] {
    const windows = this.shell.$display.host.platform === 'windows';
    const ordered = windows ? [...buttons.slice(-1), ...buttons.slice(0, -1)] : buttons;
    const box = addBox(row, 'horizontal', 8);
    box.setLayoutData(new BoxData({ packType: 'end' }));
    const made = ordered.map(({ label, press }) => {
      const button = new Button(box, SWT.PUSH);
      button.setText(label);
      button.getStyleContext().addClass('dialog-button');
      button.addSelectionListener(press);
      return button;
    });
    return buttons.flatMap((button) => made[ordered.indexOf(button)] ?? []);
  }

  /** Adds Cancel, and OK as the default button. */
  addCancelAndOk(answer: () => Answer, row?: Composite): void {
    const cancel = { label: 'Cancel', press: () => this.shell.close() };
    const [, ok = null] = this.addButtons([cancel, { label: 'OK', press: () => this.finish(answer()) }], row);
    this.shell.setDefaultButton(ok);
  }

  /** Opens the window over the middle of its parent, and resolves once it is closed. By default it is as high as it needs. */
  open(width: number, height?: number): Promise<Answer> {
    const { shell } = this;
    const parent = shell.$parentShell?.getVisible() ? shell.$parentShell.getBounds() : null;
    const screen = this.#screenAround(parent);
    const fitted = Math.max(Math.min(width, screen.width), shell.sizes.request('horizontal').minimum);
    const size = Math.min(height ?? shell.sizes.request('vertical', fitted).natural, screen.height);
    const { x, y } = centred(parent ?? screen, fitted, size);
    const within = (start: number, least: number, slack: number): number =>
      Math.max(least, Math.min(least + slack, start));
    shell.setBounds(
      within(x, screen.x, screen.width - fitted),
      within(y, screen.y, screen.height - size),
      fitted,
      size,
    );
    shell.open();
    return this.#closed;
  }

  /** Closes the window with an answer. */
  finish(answer: Answer): void {
    this.#answer = answer;
    this.shell.dispose();
  }

  #screenAround(parent: Rect | null): Rect {
    const { $display: display } = this.shell;
    const middle = parent && centred(parent, 0, 0);
    const monitor = display.getMonitors().find((each) => middle && each.getBounds().contains(middle));
    return (monitor ?? display.getPrimaryMonitor()).getClientArea();
  }
}

import { MessageBox, type Shell, SWT } from 'mullion';

/** A question with two answers besides Cancel. Enter gives the first. */
export interface Question {
  readonly message: string;
  readonly detail: string;
  readonly yes: string;
  readonly no: string;
}

/** Asks in a modal dialog. */
export async function ask(shell: Shell, { message, detail, yes, no }: Question): Promise<'yes' | 'no' | 'cancel'> {
  const box = new MessageBox(shell, SWT.ICON_WARNING | SWT.YES | SWT.NO | SWT.CANCEL);
  box.setText('Mullion');
  box.setMessage(message);
  box.setDetail(detail);
  box.setButtonLabels({ [SWT.YES]: yes, [SWT.NO]: no });
  const answer = await box.open();
  return answer === SWT.YES ? 'yes' : answer === SWT.NO ? 'no' : 'cancel';
}

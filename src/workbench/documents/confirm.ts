import { MessageBox, type Shell, SWT } from 'mullion';

/** Asks before something that cannot be undone. Enter cancels. */
export async function confirm(shell: Shell, message: string, detail: string, button: string): Promise<boolean> {
  const box = new MessageBox(shell, SWT.ICON_WARNING | SWT.OK | SWT.CANCEL);
  box.setText('Mullion');
  box.setMessage(message);
  box.setDetail(detail);
  box.setButtonLabels({ [SWT.OK]: button });
  box.setDefaultButton(SWT.CANCEL);
  return (await box.open()) === SWT.OK;
}

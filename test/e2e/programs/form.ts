// Real widgets: a field, an editor and a button.
import { Button, FillLayout, Shell, StyledText, SWT, Text, type Display } from 'mullion';

export default function (display: Display) {
  const shell = new Shell(display);
  shell.setLayout(new FillLayout(SWT.VERTICAL));
  const field = new Text(shell, SWT.SINGLE | SWT.BORDER);
  field.getAccessible().setName('Title');
  field.setText('Untitled');
  const editor = new StyledText(shell, SWT.MULTI | SWT.V_SCROLL);
  editor.getAccessible().setName('Body');
  const button = new Button(shell, SWT.PUSH);
  button.setText('&Save');
  let saves = 0;
  button.addListener(SWT.Selection, () => saves++);
  shell.setSize(400, 300);
  shell.open();
  return { title: () => field.getText(), body: () => editor.getText(), saves: () => saves };
}

// A code editor with CRLF line ends, above a plain field and a password field.
import { Shell, StyledText, SWT, Text, type Display } from 'mullion';

export default function (display: Display) {
  const shell = new Shell(display);
  const editor = new StyledText(shell, SWT.V_SCROLL | SWT.H_SCROLL);
  editor.getStyleContext().addClass('code');
  editor.setAutoIndent(true);
  editor.setText('  one\r\ntwo');
  editor.setBounds(0, 0, 300, 140);
  const [field, password] = [new Text(shell, SWT.BORDER), new Text(shell, SWT.BORDER | SWT.PASSWORD)];
  field.setBounds(8, 148, 284, 28);
  password.setBounds(8, 184, 284, 28);
  const controls = { editor, field, password };
  for (const [name, control] of Object.entries(controls)) control.getAccessible().setName(name);
  shell.setSize(300, 220);
  shell.open();

  return {
    text: (name: keyof typeof controls) => controls[name].getText(),
    caretX: () => editor.getLocationAtOffset(editor.getCaretOffset()).x,
  };
}

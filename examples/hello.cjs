const { Button, GridLayout, Label, Shell, SWT } = require('mullion');
const { createDisplay } = require('mullion/electron');

createDisplay().then((display) => {
  const shell = new Shell(display);
  shell.setText('Hello');
  shell.setLayout(new GridLayout());
  const label = new Label(shell, SWT.NONE);
  label.setText('Hello, world');
  const button = new Button(shell, SWT.PUSH);
  button.setText('Close');
  button.addSelectionListener(() => shell.close());
  shell.addDisposeListener(() => display.dispose());
  shell.setSize(320, 120);
  shell.open();
});

// A sidebar beside two tabs, which ask before they close.
import { CTabFolder, CTabItem, type Display, FillLayout, Link, MessageBox, SashForm, Shell, SWT, Text } from 'mullion';

export default function (display: Display) {
  const shell = new Shell(display);
  shell.setLayout(new FillLayout());
  const form = new SashForm(shell);
  const sidebar = new Link(form);
  const folder = new CTabFolder(form, SWT.CLOSE);
  sidebar.setText('Go to <a>the first tab</a>');
  sidebar.addSelectionListener(() => folder.setSelection(0));
  form.setSashWidth(1);
  form.setFixedSize(sidebar, 160);
  for (const name of ['a.txt', 'b.txt']) {
    const [tab, page] = [new CTabItem(folder), new Text(folder, SWT.MULTI)];
    page.getAccessible().setName(name);
    tab.setText(name);
    tab.setControl(page);
  }
  folder.setSelection(0);
  folder.addCTabFolder2Listener(async (event) => {
    event.doit = false;
    const box = new MessageBox(shell, SWT.ICON_QUESTION | SWT.YES | SWT.NO);
    box.setMessage(`Close ${event.item.getText()}?`);
    if ((await box.open()) === SWT.YES) event.item.dispose();
  });
  shell.setSize(600, 400);
  shell.open();
  return { sidebarWidth: () => sidebar.getSize().x };
}

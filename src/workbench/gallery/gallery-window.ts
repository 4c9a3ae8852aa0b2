import { type Display, Shell } from 'mullion';

/** Opens the widget gallery in a window of its own. */
export function openGallery(display: Display): Shell {
  const shell = new Shell(display);
  shell.setText('Mullion Widget Gallery');
  shell.open();
  return shell;
}

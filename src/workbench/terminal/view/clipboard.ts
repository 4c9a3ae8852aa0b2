import { Clipboard, type Control, DND, TextTransfer } from 'mullion';
import { UserError } from '../../frame/user-error';
import type { Session } from '../session';
import { encodePaste } from './encoding';

const LONGEST_PASTE = 1_000_000;

/** Copies the selection, if there is one. */
export async function copy(view: Control, session: Session, clipboards: number = DND.CLIPBOARD): Promise<void> {
  const clipboard = new Clipboard(view.getDisplay());
  const copied = session
    .call('selectedText')
    .then((text) => (text ? clipboard.setContents([text], [TextTransfer.getInstance()], clipboards) : undefined));
  // A paste that follows must find the text.
  view.getShell().holdInput(copied);
  await copied;
}

/** Pastes, ahead of whatever is typed meanwhile. */
export async function paste(view: Control, session: Session, clipboards: number = DND.CLIPBOARD): Promise<void> {
  const pasted = new Clipboard(view.getDisplay()).getContents(TextTransfer.getInstance(), clipboards).then((text) => {
    if (!text) return;
    if (text.length > LONGEST_PASTE)
      throw new UserError('The terminal takes at most a million characters in one paste. Put the text in a file.');
    session.type(encodePaste(text, session.screen.modes));
  });
  view.getShell().holdInput(pasted.catch(() => {}));
  await pasted;
}

import { type MarkLook, Point, SWT } from 'mullion';
import type { TextEditor } from '../../text-editor/text-editor';
import { type Span, textOf } from '../../text-editor/text-lines';
import { about, askAbout, serverFor } from '../client/asking';
import type { Place } from '../connection/answers';
import type { Context } from '../context';
import type { EditorEvents } from '../parts/editor-events';
import { openPlace, nameAt } from '../parts/places';

const LINK: MarkLook = { underline: 'link' };
const NOUNS = {
  definition: 'definition',
  typeDefinition: 'type definition',
  implementation: 'implementation',
  references: 'reference',
} as const;

/** What can be looked for from a symbol. */
export type Search = keyof typeof NOUNS;

/** Places that were found: so many of a `noun`, for a `word`. */
export interface Findings {
  readonly noun: string;
  readonly word: string;
  readonly places: readonly Place[];
}

/** Looks from the symbol at the caret. It goes to a lone definition, and returns what is better shown as a list. */
export async function find(context: Context, { text, document }: TextEditor, search: Search): Promise<Findings | null> {
  const [{ workbench, servers }, noun] = [context, NOUNS[search]];
  const server = await serverFor(context, document, `${search}Provider`, `find ${noun}s`);
  if (text.isDisposed()) return null;
  const offset = text.getCaretOffset();
  const word = textOf(document.content, nameAt(document.content, offset));
  const params = {
    ...about(document, offset),
    ...(search === 'references' && { context: { includeDeclaration: true } }),
  };
  const { items: places } = await workbench.tasks.run(`Finding ${noun}s`, ({ signal }) =>
    askAbout(server, document, [`textDocument/${search}`, params], signal),
  );
  for (const { path } of places) servers.admit(path);
  if (places.length === 0) {
    const message = `No ${noun} was found${word ? ` for ${word}` : ''}.`;
    workbench.notifications.show({ severity: 'info', message, topic: 'nothing found' });
    return null;
  }
  // Overloads lie together, and a list of them would be in the way.
  if (search === 'references' || places.some(({ path }) => path !== places[0]!.path)) return { noun, word, places };
  if (search === 'implementation' && places.length > 1) return { noun, word, places };
  // Whoever has gone on meanwhile should not be taken elsewhere.
  if (workbench.editors.active?.model === document && !text.isDisposed() && text.getCaretOffset() === offset)
    await openPlace(workbench, places[0]!);
  return null;
}

/** Makes a word a link to its definition while Ctrl, or Command on macOS, is held. */
export function linkDefinitions(
  { workbench, servers }: Context,
  { text, document }: TextEditor,
  events: EditorEvents,
): void {
  const layer = text.createMarkLayer();
  let shown: Span | null = null;
  const linkAt = ({ x, y, stateMask }: { x: number; y: number; stateMask: number }): Span | null => {
    const isHeld = (stateMask & SWT.MODIFIER_MASK) === SWT.MOD1;
    const offset = isHeld && servers.serverOf(document) ? text.getOffsetAtPoint(new Point(x, y)) : -1;
    const word = offset < 0 ? null : nameAt(document.content, offset);
    return word && word.start < word.end ? word : null;
  };
  const show = (link: Span | null): void => {
    if (link?.start === shown?.start || text.isDisposed()) return;
    shown = link;
    layer.set(link ? [{ ...link, look: LINK }] : []);
    text.setCursor(link && text.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
  };
  text.addListener(SWT.MouseMove, (event) => show(linkAt(event)));
  for (const type of [SWT.KeyUp, SWT.MouseExit]) text.addListener(type, () => show(null));
  events.left.listen(() => show(null));
  text.addListener(SWT.MouseUp, async (event) => {
    const isClick = event.button === 1 && text.getSelectionCount() === 0;
    if (isClick && linkAt(event)) await workbench.commands.run('editor.goToDefinition');
  });
}

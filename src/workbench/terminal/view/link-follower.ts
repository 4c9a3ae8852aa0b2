import { Program, SWT } from 'mullion';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { EditorArea } from '../../frame/editors/editor-area';
import type { Link } from '../emulator/links';
import type { Cell } from '../screen';
import type { Session } from '../session';
import type { ScreenView } from './screen-view';

/** Opens the addresses and files that the output names, and underlines the one under the pointer while Ctrl is held. */
export class LinkFollower {
  readonly #view: ScreenView;
  readonly #session: Session;
  readonly #editors: EditorArea;
  #pointer: Cell | null = null;
  #hovered: Cell | null = null;

  constructor(view: ScreenView, session: Session, editors: EditorArea) {
    this.#view = view;
    this.#session = session;
    this.#editors = editors;
    this.#showCursor(false);
    view.addListener(SWT.MouseMove, ({ x, y, stateMask }) => {
      this.#pointer = view.grid.cellAt(x, y);
      return this.#hover(stateMask & SWT.MOD1 ? this.#pointer : null);
    });
    view.addListener(SWT.MouseExit, () => this.#hover((this.#pointer = null)));
    view.addListener(SWT.FocusOut, () => this.#hover(null));
    view.addListener(SWT.KeyDown, ({ keyCode }) => this.#hover(keyCode === SWT.MOD1 ? this.#pointer : null));
    view.addListener(SWT.KeyUp, () => this.#hover(null));
  }

  async open(cell: Cell): Promise<void> {
    const link = await this.#linkAt(cell);
    if (!link) return;
    if ('url' in link) return void (await Program.launch(link.url));
    const { path, line, column = 1 } = link;
    await this.#editors.open(path, line === undefined ? {} : { position: { line, column } });
  }

  /** A path comes back in full, and only if there is such a file. */
  async #linkAt(cell: Cell): Promise<Link | null> {
    const link = await this.#session.call('linkAt', cell);
    if (!link || 'url' in link) return link ?? null;
    // On Windows, merely looking at such a path would contact another machine.
    if (/^[\\/]{2}/.test(link.path)) return null;
    // git puts `a/` and `b/` before the names in a diff.
    const names = [link.path.replace(/^~(?=\/)/, homedir), link.path.replace(/^[ab]\//, '')];
    for (const folder of await this.#session.folders())
      for (const path of names.map((name) => resolve(folder, name)))
        if ((await stat(path).catch(() => null))?.isFile()) return { ...link, path };
    return null;
  }

  async #hover(cell: Cell | null): Promise<void> {
    if (cell?.column === this.#hovered?.column && cell?.row === this.#hovered?.row) return;
    this.#hovered = cell;
    const link = cell && (await this.#linkAt(cell));
    if (this.#hovered !== cell || this.#view.isDisposed()) return;
    this.#showCursor(link !== null);
    await this.#session.call('underline', link?.span ?? null);
  }

  #showCursor(isOnLink: boolean): void {
    this.#view.setCursor(this.#view.getDisplay().getSystemCursor(isOnLink ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
  }
}

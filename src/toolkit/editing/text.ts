import type { Context } from '../../cairo/context';
import { type Rect, rectContains } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import type { Mount } from '../core/control';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import { Icon } from '../graphics/icon';
import { Point } from '../graphics/point';
import type { Insets } from '../layout/size-request';
import { requiredText } from './content/styled-text-content';
import { caretAt, spanOf } from './selection';
import { ST } from './st';
import { TextControl } from './text-control';

const BULLET = '•';

function withDefaults(wanted: number): number {
  if (wanted & SWT.SEARCH) return (wanted | SWT.SINGLE | SWT.BORDER) & ~SWT.PASSWORD;
  const hasLines = !(wanted & SWT.SINGLE) && wanted & (SWT.MULTI | SWT.WRAP | SWT.H_SCROLL | SWT.V_SCROLL);
  return hasLines ? (wanted | SWT.MULTI) & ~SWT.PASSWORD : wanted | SWT.SINGLE;
}

/**
 * A field for plain text. Its styles are `SINGLE` or `MULTI`, `WRAP`, `PASSWORD`, `READ_ONLY`, `BORDER`, `CENTER` or
 * `RIGHT` for a single line, and `SEARCH` with `ICON_SEARCH` and `ICON_CANCEL`.
 */
export class Text extends TextControl {
  /** The limit of a text that has none. */
  static readonly LIMIT = 0x7fffffff;
  /** The icons of a search field. Their bits are those of the scroll bars, which a single line does not have. */
  readonly #icons: number;

  constructor(parent: Composite | Mount, style: number = SWT.NONE) {
    super(parent, withDefaults(style), ST.LINE_START);
    this.#icons = style & SWT.SEARCH ? style & (SWT.ICON_SEARCH | SWT.ICON_CANCEL) : 0;
    this.getStyleContext().setName(this.$editor.singleLine ? 'text-field' : 'text-area');
    this.getStyleContext().toggleClass('single-line', this.$editor.singleLine);
    this.$editor.announcesSelection = false;
    this.$view.configure({ tabs: 8, echo: this.getStyle() & SWT.PASSWORD ? BULLET : '' });
    this.addDefaultAction(SWT.FocusIn, ({ detail }) => {
      if (this.$editor.singleLine && detail !== SWT.TRAVERSE_NONE) this.selectAll();
    });
    if (this.#icons & SWT.ICON_CANCEL) {
      const redrawIcon = (): void => this.redraw(this.#iconBox('end'));
      this.$editor.observers.push({ edited: redrawIcon, reset: redrawIcon });
      this.addDefaultAction(SWT.MouseDown, (event) => this.#pressCancel(event));
    }
  }

  override getStyle(): number {
    return super.getStyle() | (#icons in this ? this.#icons : 0);
  }

  /** All of the text, or the characters from `start` to `end`, both included and brought within the text. */
  getText(start = 0, end = Infinity): string {
    const [from, to] = [Math.max(0, start), Math.min(end + 1, this.getCharCount())];
    return from < to ? this.$editor.content.getTextRange(from, to - from) : '';
  }

  /** Replaces the text, cut to the limit, and empties the undo history. In a single line, line breaks become spaces. */
  setText(text: string): void {
    this.checkWidget();
    this.$editor.setText(requiredText(text, 'text'), this.$editor.limit);
  }

  /** Adds to the end of the text as far as the limit allows, puts the caret there and scrolls to it. */
  append(text: string): void {
    const end = this.getCharCount();
    this.$view.revealCaret();
    this.$editor.insert({ start: end, end, text: requiredText(text, 'text') });
  }

  /** Replaces the selection as far as the limit allows, and puts the caret after the new text. */
  insert(text: string): void {
    this.checkWidget();
    this.$view.revealCaret();
    this.$editor.insert({ ...spanOf(this.$editor.main), text: requiredText(text, 'text') });
  }

  /** Leaves only the caret. */
  clearSelection(): void {
    this.$editor.select([caretAt(this.getCaretPosition())]);
  }

  /** The offset of the caret. */
  getCaretPosition(): number {
    this.checkWidget();
    return this.$editor.main.head;
  }

  /** The line that the caret is in. */
  getCaretLineNumber(): number {
    return this.$editor.content.getLineAtOffset(this.getCaretPosition());
  }

  /** The top left corner of the caret, in the control. */
  getCaretLocation(): Point {
    this.checkWidget();
    const { x, y } = this.$view.caretRect;
    return new Point(Math.round(x), Math.round(y));
  }

  /** The length past which the user cannot add text, or `Text.LIMIT`. */
  getTextLimit(): number {
    this.checkWidget();
    return Math.min(this.$editor.limit, Text.LIMIT);
  }

  /** The hint that shows while the text is empty. */
  getMessage(): string {
    this.checkWidget();
    return this.$view.options.message;
  }

  /** Sets the hint that shows while the text is empty. */
  setMessage(message: string): void {
    this.checkWidget();
    this.$view.configure({ message: requiredText(message, 'message') });
  }

  /** What shows in place of each character, or `'\0'`. */
  getEchoChar(): string {
    this.checkWidget();
    return this.$view.options.echo || '\0';
  }

  /** Shows one UTF-16 unit in place of each character of a single line, as for a password. `'\0'` shows the text. */
  setEchoChar(echo: string): void {
    this.checkWidget();
    const character = requiredText(echo, 'echo').charAt(0);
    if (this.$editor.singleLine) this.$view.configure({ echo: character === '\0' ? '' : character });
  }

  protected override getTrim(): Insets {
    const trim = super.getTrim();
    const room = (icon: number): number =>
      this.getStyle() & SWT.SEARCH && this.getStyle() & icon ? this.#iconRoom : 0;
    return { ...trim, left: trim.left + room(SWT.ICON_SEARCH), right: trim.right + room(SWT.ICON_CANCEL) };
  }

  protected override draw(cr: Context): void {
    super.draw(cr);
    const icon = this.getStyleContext().part('text-icon');
    if (this.#icons & SWT.ICON_SEARCH) icon.renderPicture(cr, this.#iconBox('start'), Icon.named('search'));
    if (this.#showsCancel) icon.renderPicture(cr, this.#iconBox('end'), Icon.named('close'));
  }

  get #showsCancel(): boolean {
    return (this.#icons & SWT.ICON_CANCEL) !== 0 && this.getCharCount() > 0;
  }

  get #iconRoom(): number {
    const { minWidth, spacing } = this.getStyleContext().part('text-icon').style;
    return minWidth + spacing;
  }

  #iconBox(side: 'start' | 'end'): Rect {
    const context = this.getStyleContext();
    const [{ insets }, width, size] = [context.style, context.part('text-icon').style.minWidth, this.getSize()];
    return { x: side === 'start' ? insets.left : size.x - insets.right - width, y: 0, width, height: size.y };
  }

  #pressCancel({ x, y, button }: Event): void {
    if (button !== 1 || !this.#showsCancel || !this.getEditable() || !rectContains(this.#iconBox('end'), x, y)) return;
    this.$editor.replace({ start: 0, end: this.getCharCount(), text: '' });
    this.$send(SWT.DefaultSelection, { detail: SWT.ICON_CANCEL });
  }
}

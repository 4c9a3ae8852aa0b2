import { type AccessibleNode, Canvas, type Composite, Point, type Rect, SWT } from 'mullion';
import type { Context } from 'mullion/cairo';
import type { ReadonlyValue } from '../../frame/signal';
import type { Run, Screen } from '../screen';
import type { Session } from '../session';
import { encodeFocus, encodeKey } from './encoding';
import { Grid } from './grid';
import { paintComposition, paintRow } from './painting';
import { Palette } from './palette';
import { rowChanges } from './row-changes';

/** Shows a session's screen, and gives it the keyboard. */
export class ScreenView extends Canvas {
  readonly #session: Session;
  readonly #fontSize: ReadonlyValue<number>;
  #grid: Grid;
  #palette: Palette;
  #composition = '';

  constructor(parent: Composite, session: Session, fontSize: ReadonlyValue<number>) {
    super(parent, SWT.V_SCROLL);
    this.getStyleContext().setName('terminal');
    this.setOrientation(SWT.LEFT_TO_RIGHT);
    this.#session = session;
    this.#fontSize = fontSize;
    this.#grid = this.#createGrid();
    this.#palette = this.#createPalette(false);
    this.addDisposeListener(session.changed.listen((before) => this.#showChanges(before)));
    this.addDisposeListener(fontSize.changed.listen(() => this.updateScrollRange()));
    this.addDefaultAction(SWT.ZoomChanged, () => this.updateScrollRange());
    this.addDefaultAction(SWT.FocusIn, () => this.#showFocus(true));
    this.addDefaultAction(SWT.FocusOut, () => this.#showFocus(false));
    this.addDefaultAction(SWT.ImeComposition, ({ text }) => {
      this.#composition = text ?? '';
      this.redraw();
    });
    this.addDefaultAction(SWT.KeyDown, (event) => {
      const asksForMenu = event.keyCode === SWT.F10 && event.stateMask === SWT.SHIFT;
      const input = asksForMenu ? '' : encodeKey(event, session.screen.modes);
      if (input === '') return;
      event.doit = false;
      session.type(input);
    });
    const bar = this.getVerticalBar();
    bar?.addSelectionListener(() => session.call('scrollTo', bar.getAdjustment().value));
  }

  get grid(): Grid {
    return this.#grid;
  }

  override acceptsFocus(): boolean {
    return true;
  }

  override traversesOn(): boolean {
    return false;
  }

  override keepsMenuKeys(): boolean {
    return true;
  }

  override getMenuLocation(): Point {
    const { x, y, height } = this.#cursorBox;
    return new Point(Math.round(x), Math.round(y + height));
  }

  protected override draw(cr: Context): void {
    const { rows, cursor, cursorShape } = this.#session.screen;
    const grid = this.#grid;
    if (this.#palette.theme !== this.getDisplay().getTheme())
      this.#palette = this.#createPalette(this.#palette.hasFocus);
    const painter = { cr, grid, palette: this.#palette, cursorShape };
    const [, top, , bottom] = cr.clipExtents();
    const half = 0.5 / grid.scale;
    for (let row = grid.cellAt(0, top + half).row; row <= grid.cellAt(0, bottom - half).row; row++)
      paintRow(painter, row, JSON.parse(rows[row] ?? '[]') as Run[]);
    if (this.#composition !== '') paintComposition(painter, this.#composition, cursor);
  }

  protected override describe(): AccessibleNode {
    const { text: value, caret } = this.#session.screen;
    const text = { value, selectionStart: caret, selectionEnd: caret, caret: this.#cursorBox, multiline: true };
    return { role: 'textbox', text };
  }

  protected override updateScrollRange(): void {
    // This also runs from the constructors of the base classes.
    if (!(#grid in this) || this.#session === undefined) return;
    const { width, height } = this.getClientArea();
    // Squeezing the text into no room at all would push most of it out of the scrollback.
    if (width === 0 || height === 0) return;
    this.#grid = this.#createGrid();
    this.#session.resize({ columns: this.#grid.columns, rows: this.#grid.rows });
    this.redraw();
  }

  get #cursorBox(): Rect {
    const { column, row } = this.#session.screen.cursor;
    return this.#grid.boxOf({ column, row: Math.min(row, this.#grid.rows - 1) });
  }

  #createGrid(): Grid {
    return new Grid(this.getClientArea(), this.#fontSize.value, this.getDeviceScale());
  }

  #createPalette(hasFocus: boolean): Palette {
    const palette = new Palette(this.getDisplay().getTheme(), hasFocus);
    void this.#session.call('setColours', palette.colours);
    return palette;
  }

  #showFocus(hasFocus: boolean): void {
    this.#palette = this.#createPalette(hasFocus);
    if (this.#session.screen.modes.sendFocusMode) this.#session.send(encodeFocus(hasFocus));
    this.redraw();
  }

  #showChanges(before: Screen): void {
    const { rows, cursorShape, top, lastTop } = this.#session.screen;
    const grid = this.#grid;
    this.getVerticalBar()
      ?.getAdjustment()
      .configure({ upper: lastTop + rows.length, pageSize: rows.length, pageIncrement: rows.length, value: top });
    this.descriptionChanged();
    const fits = rows.length === grid.rows && before.rows.length === grid.rows;
    if (!fits || cursorShape !== before.cursorShape || this.#composition !== '') return this.redraw();
    const { shift, stale } = rowChanges(before.rows, rows);
    if (shift !== 0) this.scrollPixels(grid.area, 0, -shift * grid.cellHeight);
    for (const row of stale) this.redraw(grid.boxOf({ column: 0, row }, grid.columns));
  }
}

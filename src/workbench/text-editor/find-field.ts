import { type Composite, type KeyEvent, type Orientation, type SizeRequest, SWT, Text } from 'mullion';
import { createBox, expanding } from '../frame/parts';

const MOST_ROWS = 5;
const MOST_REMEMBERED = 50;
const WIDTH: SizeRequest = { minimum: 48, natural: 240 };

/** A field that grows by rows, inside a frame that has room for toggles. Up and Down bring back earlier texts. */
export class FindField extends Text {
  /** What shows the border, and what a layout places. */
  readonly frame: Composite;
  readonly #history: string[];
  /** What was being typed before the user went into the history, and how many entries back that now is. */
  #browsing: { readonly draft: string; readonly back: number } | null = null;

  /** `history` has the newest entry last, and may be shared with other fields. */
  constructor(parent: Composite, name: string, history: string[]) {
    const frame = createBox(parent, 'horizontal', 'find-frame');
    super(frame, SWT.MULTI);
    this.frame = frame;
    this.#history = history;
    expanding(this).getStyleContext().addClass('find');
    this.setMessage(name);
    this.getAccessible().setName(name);
    this.addListener(SWT.FocusIn, () => frame.getStyleContext().addClass('focused'));
    this.addListener(SWT.FocusOut, () => {
      frame.getStyleContext().removeClass('focused');
      this.remember();
    });
    this.addListener(SWT.KeyDown, (event) => this.#browse(event));
    let rows = 1;
    this.addModifyListener(() => {
      this.#browsing = null;
      if (rows !== this.getLineCount()) this.requestLayout();
      rows = this.getLineCount();
    });
  }

  /** Makes the present text the newest entry of the history. */
  remember(): void {
    const text = this.getText();
    if (text === '') return;
    const kept = [...this.#history.filter((entry) => entry !== text), text].slice(-MOST_REMEMBERED);
    this.#history.splice(0, Infinity, ...kept);
    this.#browsing = null;
  }

  protected override measure(orientation: Orientation): SizeRequest {
    if (orientation === 'horizontal') return WIDTH;
    const { top, bottom } = this.getTrim();
    const height = Math.ceil(Math.min(this.getLineCount(), MOST_ROWS) * this.getLineHeight() + top + bottom);
    return { minimum: height, natural: height };
  }

  #browse(event: KeyEvent): void {
    const step = Number(event.keyCode === SWT.ARROW_UP) - Number(event.keyCode === SWT.ARROW_DOWN);
    const edge = step > 0 ? 0 : this.getLineCount() - 1;
    if (step === 0 || event.stateMask & SWT.MODIFIER_MASK || this.getCaretLineNumber() !== edge) return;
    event.doit = false;
    const { draft, back } = this.#browsing ?? { draft: this.getText(), back: 0 };
    const text = [draft, ...this.#history.filter((entry) => entry !== draft).reverse()][back + step];
    if (text === undefined) return;
    this.setText(text);
    this.setSelection(text.length);
    this.#browsing = { draft, back: back + step };
  }
}

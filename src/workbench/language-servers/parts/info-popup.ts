import {
  FillLayout,
  Font,
  type Orientation,
  Popup,
  type SizeRequest,
  StyledText,
  StyleRange,
  SWT,
  TextLayout,
} from 'mullion';
import type { Workbench } from '../../frame/workbench';
import { languageCalled } from '../../languages/languages';
import { highlighterOf } from '../../languages/syntax';
import type { TextEditor } from '../../text-editor/text-editor';
import type { Emphasis, Passage } from '../connection/answers';

const TALLEST = 280;
/** A text keeps room for its caret and its scroll bar at the end of a row. */
const SPARE_WIDTH = 16;
/** The widest that such a pop-up should be placed. */
export const WIDEST_INFO = 560;

const unify = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/** A `StyledText` sizes itself as if all its text had one font, and this has two. */
class InfoText extends StyledText {
  protected override measure(orientation: Orientation, forSize: number): SizeRequest {
    const layout = new TextLayout(this.getDisplay());
    layout.setFont(this.getFont());
    layout.setText(this.getText());
    for (const range of this.getStyleRanges()) {
      const style = range.clone();
      style.font ??= range.fontStyle === SWT.NORMAL ? null : this.#fontIn(range.fontStyle);
      layout.setStyle(style, range.start, range.start + range.length - 1);
    }
    const { top, right, bottom, left } = this.getTrim();
    const beside = left + right + SPARE_WIDTH;
    if (orientation === 'horizontal') return { minimum: 0, natural: layout.getBounds().width + beside };
    if (forSize > beside) layout.setWidth(forSize - beside);
    return { minimum: 0, natural: Math.min(TALLEST, layout.getLineCount() * this.getLineHeight() + top + bottom) };
  }

  #fontIn(style: number): Font {
    const [data] = this.getFont().getFontData();
    return new Font(this.getDisplay(), data.getName(), data.getHeight(), style);
  }
}

/** Documentation and code, beside the text that they are about. */
export class InfoPopup extends Popup {
  readonly #workbench: Workbench;
  readonly #editor: TextEditor;
  readonly #text: StyledText;

  constructor(workbench: Workbench, editor: TextEditor, name: string, passages: readonly Passage[]) {
    super(editor.text, 'info-popup');
    this.#workbench = workbench;
    this.#editor = editor;
    this.setLayout(new FillLayout());
    this.getAccessible().setRole('group');
    this.getAccessible().setName(name);
    const text = (this.#text = new InfoText(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.NO_FOCUS));
    text.getStyleContext().addClass('info');
    text.getAccessible().setName(name);
    text.setText(passages.map((passage) => unify(passage.text)).join('\n\n'));
    let offset = 0;
    for (const passage of passages) {
      this.#style(passage, offset);
      offset += passage.text.length + 2;
    }
  }

  #style({ text, spans = [], language }: Passage, offset: number): void {
    const emphasise = (): void => {
      for (const { start, end, emphasis } of spans)
        this.#text.setStyleRange(this.#rangeOf(emphasis, offset + start, end - start));
    };
    if (language !== undefined) this.#text.setStyleRange(this.#rangeOf('code', offset, text.length));
    emphasise();
    if (language === undefined) return;
    const id = language === '' ? this.#editor.document.language.value : languageCalled(language)?.id;
    if (id === undefined) return;
    const colouring = highlighterOf(this.#workbench).stylesOf(text, id);
    void colouring.then((styles) => {
      if (this.isDisposed()) return;
      for (const { start, length, foreground } of styles)
        this.#text.setStyleRange(Object.assign(this.#rangeOf('code', offset + start, length), { foreground }));
      emphasise();
    });
  }

  #rangeOf(emphasis: Emphasis, start: number, length: number): StyleRange {
    const theme = this.getDisplay().getTheme();
    const font = this.#editor.text.getFont();
    const looks: Record<Emphasis, Partial<StyleRange>> = {
      code: { font },
      match: { font, foreground: theme.getColor('link'), underline: true },
      strong: { fontStyle: SWT.BOLD },
      em: { fontStyle: SWT.ITALIC },
      muted: { foreground: theme.getColor('textMuted') },
    };
    return Object.assign(new StyleRange(start, length, null, null), looks[emphasis]);
  }
}

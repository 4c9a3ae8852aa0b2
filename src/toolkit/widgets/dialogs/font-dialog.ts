import type { Composite } from '../../core/composite';
import { fail } from '../../core/errors';
import { SWT } from '../../core/swt';
import { Text } from '../../editing/text';
import { Color } from '../../graphics/color';
import { Font } from '../../graphics/font';
import { FontData } from '../../graphics/font-data';
import type { RGB } from '../../graphics/rgb';
import { BoxData } from '../../layout/box-data';
import { fixedRequest, type Orientation, type SizeRequest } from '../../layout/size-request';
import { List } from '../../views/items/list';
import { Button } from '../button';
import { Label } from '../label';
import { Spinner } from '../spinner';
import { ColorDialog, copyRGB } from './color-dialog';
import { Dialog } from './dialog';
import { addBox, addLabelled, DialogShell } from './dialog-shell';

const WIDTH = 520;
const HEIGHT = 460;
const STYLES = new Map<string, number>([
  ['Regular', SWT.NORMAL],
  ['Italic', SWT.ITALIC],
  ['Bold', SWT.BOLD],
  ['Bold Italic', SWT.BOLD | SWT.ITALIC],
]);
/** Sizes are in hundredths of a point, since 13 pixels are 9.75 points. */
const UNIT = 100;
const LARGEST_POINTS = 400;
const SAMPLE = 'The quick brown fox jumps over the lazy dog';

function copyFontData(data: FontData): FontData {
  if (!(data instanceof FontData))
    fail(SWT.ERROR_INVALID_ARGUMENT, 'a font must be a FontData; a Font has getFontData()');
  return new FontData(data.getName(), data.getHeight(), data.getStyle());
}

/** It keeps its size whatever its font is, so that nothing moves while the user chooses. */
class Preview extends Label {
  protected override measure(orientation: Orientation): SizeRequest {
    return fixedRequest(orientation === 'vertical' ? this.getStyleContext().style.minHeight : 0);
  }
}

/** The controls of one opening. */
class FontPicker {
  readonly preview: Label;
  readonly #families: readonly string[];
  readonly #search: Text;
  readonly #list: List;
  readonly #styles: List;
  readonly #size: Spinner;
  /** The family that was given or picked. A search that passes over others does not change it. */
  #family: string;

  constructor(parent: Composite, initial: FontData, accept: () => void) {
    const known = new Set(
      parent
        .getDisplay()
        .getFontList(null, true)
        .map((data) => data.getName()),
    );
    this.#family =
      [...known].find((name) => name.toLowerCase() === initial.getName().toLowerCase()) ?? initial.getName();
    this.#families = [...known.add(this.#family)].sort((a, b) => a.localeCompare(b));
    const row = addBox(parent, 'horizontal', 12);
    const [main, side] = [addBox(row, 'vertical', 8), addBox(row, 'vertical', 8)];
    this.#search = addLabelled(main, '&Family', (box) => new Text(box, SWT.SEARCH | SWT.ICON_SEARCH | SWT.BORDER));
    this.#list = new List(main, SWT.SINGLE | SWT.V_SCROLL | SWT.BORDER);
    this.#size = addLabelled(side, 'Si&ze in points', (box) => new Spinner(box, SWT.BORDER));
    this.#styles = addLabelled(side, '&Style', (box) => new List(box, SWT.SINGLE | SWT.BORDER));
    for (const control of [row, main, this.#list]) control.setLayoutData(new BoxData({ expand: true }));
    this.preview = new Preview(parent, SWT.CENTER);
    this.preview.getStyleContext().addClass('font-preview');
    this.preview.setEllipsize('end');
    this.preview.setText(SAMPLE);

    this.#search.setMessage('Search');
    this.#list.getAccessible().setName('Families');
    this.#size.setValues(Math.round(initial.getHeight() * UNIT), UNIT, LARGEST_POINTS * UNIT, 2, UNIT, 4 * UNIT);
    this.#styles.setItems([...STYLES.keys()]);
    this.#styles.setSelection([...STYLES.values()].indexOf(initial.getStyle() & (SWT.BOLD | SWT.ITALIC)));
    this.#listen(accept);
    this.#filter();
    this.#search.setFocus();
  }

  get data(): FontData {
    const [style = ''] = this.#styles.getSelection();
    return new FontData(
      this.#list.getSelection()[0] ?? this.#family,
      this.#size.getSelection() / UNIT,
      STYLES.get(style) ?? SWT.NORMAL,
    );
  }

  /** Scrolls to the family, once the list has a size. */
  reveal(): void {
    this.#list.showSelection();
  }

  #listen(accept: () => void): void {
    this.#search.addModifyListener(() => this.#filter());
    this.#search.addKeyListener((event) => {
      const step = Number(event.keyCode === SWT.ARROW_DOWN) - Number(event.keyCode === SWT.ARROW_UP);
      if (step === 0) return;
      event.doit = false;
      this.#select(this.#list.getSelectionIndex() + step);
      this.#pick();
    });
    this.#list.addSelectionListener(() => this.#pick());
    for (const control of [this.#styles, this.#size]) control.addSelectionListener(() => this.#update());
    for (const list of [this.#list, this.#styles]) list.addListener(SWT.DefaultSelection, accept);
  }

  /** The family stays chosen for as long as it matches, and also when nothing does. */
  #filter(): void {
    const words = this.#search.getText().toLowerCase().split(/\s+/);
    const matches = this.#families.filter((name) => words.every((word) => name.toLowerCase().includes(word)));
    this.#list.setItems(matches);
    this.#select(matches.indexOf(this.#family));
  }

  #select(index: number): void {
    this.#list.setSelection(Math.max(0, Math.min(index, this.#list.getItemCount() - 1)));
    this.#update();
  }

  #pick(): void {
    this.#family = this.data.getName();
    this.#update();
  }

  #update(): void {
    this.preview.setFont(new Font(null, this.data));
  }
}

/** Lets the user choose one of the installed font families, with a style and a size, beside a preview. */
export class FontDialog extends Dialog {
  #data: FontData | null = null;
  #rgb: RGB | null = null;
  #effectsVisible = false;

  /** A list of the one font that was set or last chosen, or null. */
  getFontList(): FontData[] | null {
    return this.#data && [copyFontData(this.#data)];
  }

  /** Sets the font with which it opens: the first of the list. Without one, that is the theme's. */
  setFontList(list: readonly FontData[] | null): void {
    this.#data = list?.[0] ? copyFontData(list[0]) : null;
  }

  /** The colour that was set or last chosen, or null. */
  getRGB(): RGB | null {
    return this.#rgb && copyRGB(this.#rgb);
  }

  /** Sets the colour of the preview. */
  setRGB(rgb: RGB | null): void {
    this.#rgb = rgb && copyRGB(rgb);
  }

  /** Whether the user can choose a colour too. False at first. */
  getEffectsVisible(): boolean {
    return this.#effectsVisible;
  }

  /** Sets whether the user can choose a colour too. */
  setEffectsVisible(visible: boolean): void {
    this.#effectsVisible = visible;
  }

  /** Resolves to the chosen font, or to null if the dialog is dismissed. */
  async open(): Promise<FontData | null> {
    const dialog = new DialogShell<FontData | null>(this, this.getText() || 'Font', SWT.DIALOG_TRIM | SWT.RESIZE, null);
    const { shell } = dialog;
    const initial = this.#data ?? shell.getDisplay().getSystemFont().getFontData()[0];
    const picker: FontPicker = new FontPicker(shell, initial, () => dialog.finish(picker.data));
    const footer = addBox(shell, 'horizontal', 8);
    const colors = new ColorDialog(shell);
    colors.setRGB(this.#rgb);
    const showColor = (rgb: RGB | null): unknown => rgb && picker.preview.setForeground(new Color(rgb));
    showColor(this.#rgb);
    if (this.#effectsVisible) {
      const button = new Button(footer, SWT.PUSH);
      button.setText('&Colour…');
      button.addSelectionListener(() => colors.open().then(showColor));
    }
    dialog.addCancelAndOk(() => picker.data, footer);
    const closed = dialog.open(WIDTH, HEIGHT);
    if (!shell.isDisposed()) picker.reveal();
    const chosen = await closed;
    if (!chosen) return null;
    this.setFontList([chosen]);
    this.#rgb = colors.getRGB();
    return chosen;
  }
}

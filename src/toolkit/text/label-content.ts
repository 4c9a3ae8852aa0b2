import type { Context } from '../../cairo/context';
import { SWT } from '../core/swt';
import { FontMetrics } from '../graphics/font-metrics';
import type { Picture } from '../graphics/picture';
import type { SizeRequest } from '../layout/size-request';
import type { Style } from '../theme/style';
import type { StyleContext } from '../theme/style-context';
import { ELLIPSIS } from './characters';
import { type Mnemonic, parseMnemonic } from './mnemonic';
import { type Ellipsize, measureLine } from './single-line';
import { TextLayout } from './text-layout';
import { TextStyle } from './text-style';

/** What a label shows, and how. */
export interface LabelSettings {
  /** With its ampersands. */
  readonly text: string;
  readonly picture: Picture | null;
  readonly alignment: number;
  readonly wraps: boolean;
  readonly ellipsize: Ellipsize;
  /** -1 for no limit. */
  readonly maxLines: number;
  readonly maxWidthChars: number;
}

/** The gap between lines, as a share of the font's size. */
const LEADING = 0.15;

/** A label's picture and text before they are turned: a length along the baseline, and a thickness that depends on it. */
export class LabelContent {
  /** The least length, and the one that it would like. */
  readonly length: SizeRequest;
  /** Whether the thickness depends on the length. */
  readonly wraps: boolean;
  readonly #settings: LabelSettings;
  readonly #layout = new TextLayout();
  readonly #pictureSize: { readonly width: number; readonly height: number };
  /** What the picture and the gap after it take. */
  readonly #lead: number;
  readonly #unwrapped: number;
  readonly #mnemonic: Mnemonic;
  #isUnderlined = false;

  constructor(settings: LabelSettings, style: Style, mirrored: boolean) {
    const { picture, ellipsize, maxLines, maxWidthChars } = settings;
    const { text } = (this.#mnemonic = parseMnemonic(settings.text));
    this.#settings = settings;
    this.#pictureSize = picture && !picture.isDisposed() ? picture.getBounds() : { width: 0, height: 0 };
    this.#lead = this.#pictureSize.width + (this.#pictureSize.width > 0 && text !== '' ? style.spacing : 0);
    this.wraps = settings.wraps && (ellipsize === 'none' || maxLines > 1);

    const layout = this.#layout;
    layout.setText(text);
    layout.setFont(style.font);
    layout.setSpacing(Math.round(style.font.description.size * LEADING));
    layout.setOrientation(mirrored ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
    layout.setTextDirection(SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT);
    layout.setEllipsize(ellipsize);
    layout.setMaxLines(settings.wraps ? maxLines : -1);

    const unwrapped = (this.#unwrapped = layout.getTextWidth());
    const least =
      ellipsize !== 'none' ? measureLine(style.font, ELLIPSIS) : this.wraps ? layout.getMinimumWidth() : unwrapped;
    const most =
      maxWidthChars < 0 ? unwrapped : maxWidthChars * new FontMetrics(style.font.scaled).getAverageCharacterWidth();
    const minimum = Math.min(least, unwrapped);
    const natural = Math.max(minimum, Math.min(Math.ceil(most), unwrapped));
    this.length = { minimum: this.#lead + minimum, natural: this.#lead + natural };
  }

  /** The thickness at a length. */
  thicknessFor(length: number): number {
    const showsText = this.#layout.getText() !== '' || this.#lead === 0;
    return Math.max(this.#pictureSize.height, showsText ? this.#layOut(length).getBounds().height : 0);
  }

  /** Whether some of the text does not show at a length. */
  isCutAt(length: number): boolean {
    const layout = this.#layOut(length);
    return layout.isShortened() || this.#lead + layout.getTextWidth() > length;
  }

  /** Draws it from the origin, aligned within a length. */
  draw(cr: Context, length: number, context: StyleContext): void {
    const { picture, alignment } = this.#settings;
    this.#underline(this.#mnemonic.index >= 0 && context.showsMnemonic());
    const thickness = this.thicknessFor(length);
    const layout = this.#layOut(length);
    layout.setAlignment(alignment);
    const { width, height } = layout.getBounds();
    const share = alignment === SWT.CENTER ? 0.5 : Number(alignment === SWT.RIGHT);
    const x = Math.floor(Math.max(0, length - this.#lead - layout.getTextWidth()) * share);
    const top = this.wraps && layout.getLineCount() > 1 ? 0 : Math.floor((thickness - height) / 2);
    // The layout aligns its lines in all of its width, and the picture stays beside the widest.
    cr.moveTo(x + this.#lead - Math.floor(Math.max(0, width - layout.getTextWidth()) * share), top);
    cr.showLayout(layout);
    if (!picture || picture.isDisposed()) return;
    const beside = this.wraps ? layout.getLineBounds(0).height + 2 * top : thickness;
    const size = this.#pictureSize;
    context.renderPicture(cr, { x, y: 0, width: size.width, height: Math.max(beside, size.height) }, picture);
  }

  #underline(underline: boolean): void {
    if (underline === this.#isUnderlined) return;
    this.#isUnderlined = underline;
    const { index, character } = this.#mnemonic;
    const style = underline ? Object.assign(new TextStyle(), { underline }) : null;
    this.#layout.setStyle(style, index, index + character.length - 1);
  }

  #layOut(length: number): TextLayout {
    const room = length - this.#lead;
    const yields = this.wraps || this.#settings.ellipsize !== 'none';
    this.#layout.setWidth(yields && room < this.#unwrapped ? Math.max(1, room) : -1);
    return this.#layout;
  }
}

import { required } from '../core/errors';
import { SWT } from '../core/swt';
import { parseMnemonic } from '../text/mnemonic';
import { TextLayout } from '../text/text-layout';
import { TextStyle } from '../text/text-style';
import type { Font } from './font';

const LINE_BREAK = /[\n\r\u2028\u2029]/;
const UNDERLINED = Object.assign(new TextStyle(), { underline: true });

/** Lays out text under a combination of `SWT.DRAW_*`. Without their flags, a tab is a space and a line break a symbol. */
export function layOutText(font: Font, text: string, flags: number, orientation: number = SWT.NONE): TextLayout {
  let plain = required(text, 'text');
  if (!(flags & SWT.DRAW_DELIMITER)) plain = plain.replace(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/g, '↵');
  if (!(flags & SWT.DRAW_TAB)) plain = plain.replaceAll('\t', ' ');
  const mnemonic = flags & SWT.DRAW_MNEMONIC ? parseMnemonic(plain) : undefined;
  const layout = new TextLayout();
  layout.setFont(font);
  layout.setText(mnemonic?.text ?? plain);
  // Lines start at the leading edge. One alone fills its box, and is sharper if it starts on a whole pixel.
  if (LINE_BREAK.test(plain)) layout.setOrientation(orientation);
  layout.setTextDirection(SWT.LEFT_TO_RIGHT | SWT.RIGHT_TO_LEFT);
  if (mnemonic?.character) layout.setStyle(UNDERLINED, mnemonic.index, mnemonic.index + mnemonic.character.length - 1);
  return layout;
}

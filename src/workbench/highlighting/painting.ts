import { type LineStyleEvent, type StyledText, StyleRange, SWT, type Theme } from 'mullion';
import type { Colouring } from './colouring';
import { colourOf, FONT, fontOf, forEachRun, type Look, type Runs } from './runs';

/** The style of each look in a theme, or null where it is plain. */
const palettes = new WeakMap<Theme, Map<Look, StyleRange | null>>();

function makeStyle(look: Look, theme: Theme): StyleRange | null {
  const [colour, font] = [colourOf(look), fontOf(look)];
  if (colour === 'plain' && font === 0) return null;
  return Object.assign(new StyleRange(), {
    foreground: colour === 'plain' ? null : theme.getColor(colour),
    fontStyle: (font & FONT.bold ? SWT.BOLD : 0) | (font & FONT.italic ? SWT.ITALIC : 0),
    underline: (font & FONT.underline) !== 0,
    strikeout: (font & FONT.strikeout) !== 0,
  });
}

/** The styles of a line that starts at `offset`, with a start and a length for each. The styles are shared. */
export function stylesOfLine(runs: Runs, offset: number, theme: Theme): { styles: StyleRange[]; ranges: number[] } {
  const palette = palettes.get(theme) ?? new Map<Look, StyleRange | null>();
  palettes.set(theme, palette);
  const styles: StyleRange[] = [];
  const ranges: number[] = [];
  forEachRun(runs, (start, end, look) => {
    if (!palette.has(look)) palette.set(look, makeStyle(look, theme));
    const style = palette.get(look);
    if (!style) return;
    styles.push(style);
    ranges.push(offset + start, end - start);
  });
  return { styles, ranges };
}

/** Shows a colouring in a control that has its content. Returns the function that ends that. */
export function paint(text: StyledText, colouring: Colouring): () => void {
  const { content } = colouring;
  const display = text.getDisplay();
  const shows = (): boolean => text.getContent() === content;
  const styleLine = (event: LineStyleEvent): void => {
    if (!shows()) return;
    const runs = colouring.show(content.getLineAtOffset(event.lineOffset));
    Object.assign(event, stylesOfLine(runs, event.lineOffset, display.getTheme()));
  };
  const restyle = (): void => text.redraw();
  const stopListening = colouring.changed.listen(({ first, last }) => {
    const start = content.getOffsetAtLine(first);
    const end = Math.min(content.getOffsetAtLine(last) + 1, content.getCharCount());
    if (shows()) text.redrawRange(start, end - start);
  });
  text.addLineStyleListener(styleLine);
  display.addListener(SWT.Settings, restyle);
  return () => {
    stopListening();
    if (!display.isDisposed()) display.removeListener(SWT.Settings, restyle);
    if (!text.isDisposed()) text.removeLineStyleListener(styleLine);
  };
}

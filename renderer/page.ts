import { FONT_FILES } from '../src/cairo/replay/font-files';

/** Canvas text does not wait for a font, so they are all loaded before the first frame. */
async function loadFonts(): Promise<void> {
  const loading = FONT_FILES.map(async ({ family, weight, italic, file }) => {
    // The query holds the browser host's token.
    const source = `url("fonts/${file}${location.search}")`;
    const face = new FontFace(family, source, { weight: String(weight), style: italic ? 'italic' : 'normal' });
    document.fonts.add(await face.load());
  });
  // Text in another font is better than no window.
  for (const result of await Promise.allSettled(loading)) if (result.status === 'rejected') reportError(result.reason);
}

/** Keeps the page from acting as a document: no menu of its own, no dragging, no opening of dropped files, no zoom. */
function suppressDefaults(): void {
  // `auxclick` and `mouseup` carry the back and forward buttons, and Linux's paste with the middle one.
  const types = ['contextmenu', 'dragstart', 'dragover', 'drop', 'wheel', 'auxclick', 'mouseup', 'paste'];
  for (const type of types) addEventListener(type, (event) => event.preventDefault(), { passive: false });
}

/** Resolves once the page can show windows. */
export function preparePage(): Promise<void> {
  suppressDefaults();
  return loadFonts();
}

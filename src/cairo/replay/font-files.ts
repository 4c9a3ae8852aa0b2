// Private names, so that an installed copy of another version is never picked in place of the shipped one.
export const SANS_ALIAS = 'Mullion Sans';
export const MONO_ALIAS = 'Mullion Mono';

/** One face of a shipped family. */
export interface FontFile {
  /** The name to register it under. */
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  /** Its name in assets/fonts. */
  readonly file: string;
}

/** The faces that the main process measures with, and that the renderer must draw with. */
export const FONT_FILES: readonly FontFile[] = [
  { family: SANS_ALIAS, weight: 400, italic: false, file: 'Inter-Regular.woff2' },
  { family: SANS_ALIAS, weight: 400, italic: true, file: 'Inter-Italic.woff2' },
  { family: SANS_ALIAS, weight: 600, italic: false, file: 'Inter-SemiBold.woff2' },
  { family: SANS_ALIAS, weight: 700, italic: false, file: 'Inter-Bold.woff2' },
  { family: SANS_ALIAS, weight: 700, italic: true, file: 'Inter-BoldItalic.woff2' },
  { family: MONO_ALIAS, weight: 400, italic: false, file: 'JetBrainsMonoNL-Regular.woff2' },
  { family: MONO_ALIAS, weight: 400, italic: true, file: 'JetBrainsMonoNL-Italic.woff2' },
  { family: MONO_ALIAS, weight: 700, italic: false, file: 'JetBrainsMonoNL-Bold.woff2' },
  { family: MONO_ALIAS, weight: 700, italic: true, file: 'JetBrainsMonoNL-BoldItalic.woff2' },
];

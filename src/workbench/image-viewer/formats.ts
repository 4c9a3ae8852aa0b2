/** A larger file is refused unread. */
export const LARGEST_FILE = 256 * 1024 * 1024;

/** The format that a file's first bytes announce, if it is one that can be shown. */
export function imageFormatOf(head: Buffer): 'raster' | 'SVG' | undefined {
  const start = head.toString('latin1', 0, 4096);
  // eslint-disable-next-line no-control-regex -- the signatures hold control characters
  if (/^(\x89PNG\r\n\x1a\n|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP)/.test(start)) return 'raster';
  return /^(\xef\xbb\xbf)?\s*</.test(start) && /<svg[\s>]/.test(start) && !/<html[\s>]/i.test(start)
    ? 'SVG'
    : undefined;
}

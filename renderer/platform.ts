/** Whose keyboard conventions the viewer's machine follows. */
export const PLATFORM = /Mac|iPhone|iPad/.test(navigator.userAgent)
  ? 'mac'
  : /Windows/.test(navigator.userAgent)
    ? 'windows'
    : 'linux';

/** What Electron sets or obeys, and what describes the terminal that the workbench itself was started from. */
const NOT_INHERITED =
  /^(?:ELECTRON_.*|CHROME_(?:DESKTOP|CRASHPAD_PIPE_NAME)|ORIGINAL_XDG_CURRENT_DESKTOP|NO_AT_BRIDGE|COLUMNS|LINES|TERMCAP|TMUX(?:_PANE)?|STY|WINDOW(?:ID)?|VTE_VERSION)$/;

/** The environment of a shell: the workbench's, as the user's desktop gave it, and what says which terminal this is. */
export function shellEnvironment(own: NodeJS.ProcessEnv, version: string): NodeJS.ProcessEnv {
  const desktop = own.ORIGINAL_XDG_CURRENT_DESKTOP;
  const hasLocale = own.LC_ALL || own.LC_CTYPE || own.LANG;
  return {
    ...Object.fromEntries(Object.entries(own).filter(([name]) => !NOT_INHERITED.test(name))),
    ...(desktop ? { XDG_CURRENT_DESKTOP: desktop } : {}),
    // Without a locale, a shell takes each byte of a typed character for a key.
    ...(hasLocale ? {} : { LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' }),
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    TERM_PROGRAM: 'Mullion',
    TERM_PROGRAM_VERSION: version,
  };
}

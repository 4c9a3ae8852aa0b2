import { SWT } from '../core/swt';
import type { Color } from '../graphics/color';
import type { Theme } from './theme';

const COLORS: Readonly<Record<number, string>> = {
  [SWT.COLOR_WHITE]: '#ffffff',
  [SWT.COLOR_BLACK]: '#000000',
  [SWT.COLOR_RED]: '#ff0000',
  [SWT.COLOR_DARK_RED]: '#800000',
  [SWT.COLOR_GREEN]: '#00ff00',
  [SWT.COLOR_DARK_GREEN]: '#008000',
  [SWT.COLOR_YELLOW]: '#ffff00',
  [SWT.COLOR_DARK_YELLOW]: '#808000',
  [SWT.COLOR_BLUE]: '#0000ff',
  [SWT.COLOR_DARK_BLUE]: '#000080',
  [SWT.COLOR_MAGENTA]: '#ff00ff',
  [SWT.COLOR_DARK_MAGENTA]: '#800080',
  [SWT.COLOR_CYAN]: '#00ffff',
  [SWT.COLOR_DARK_CYAN]: '#008080',
  [SWT.COLOR_GRAY]: '#c0c0c0',
  [SWT.COLOR_DARK_GRAY]: '#808080',
  [SWT.COLOR_TRANSPARENT]: '#ffffff00',
  [SWT.COLOR_WIDGET_DARK_SHADOW]: 'textMuted',
  [SWT.COLOR_WIDGET_NORMAL_SHADOW]: 'controlBorder',
  [SWT.COLOR_WIDGET_LIGHT_SHADOW]: 'border',
  [SWT.COLOR_WIDGET_HIGHLIGHT_SHADOW]: 'view',
  [SWT.COLOR_WIDGET_FOREGROUND]: 'text',
  [SWT.COLOR_WIDGET_BACKGROUND]: 'window',
  [SWT.COLOR_WIDGET_BORDER]: 'controlBorder',
  [SWT.COLOR_WIDGET_DISABLED_FOREGROUND]: 'textDisabled',
  [SWT.COLOR_TEXT_DISABLED_BACKGROUND]: 'window',
  [SWT.COLOR_LIST_FOREGROUND]: 'text',
  [SWT.COLOR_LIST_BACKGROUND]: 'view',
  [SWT.COLOR_LIST_SELECTION]: 'selection',
  [SWT.COLOR_LIST_SELECTION_TEXT]: 'text',
  [SWT.COLOR_INFO_FOREGROUND]: 'text',
  [SWT.COLOR_INFO_BACKGROUND]: 'popup',
  [SWT.COLOR_LINK_FOREGROUND]: 'link',
  [SWT.COLOR_TITLE_FOREGROUND]: 'onAccent',
  [SWT.COLOR_TITLE_BACKGROUND]: 'accent',
  [SWT.COLOR_TITLE_BACKGROUND_GRADIENT]: 'accentHover',
  [SWT.COLOR_TITLE_INACTIVE_FOREGROUND]: 'textMuted',
  [SWT.COLOR_TITLE_INACTIVE_BACKGROUND]: 'window',
  [SWT.COLOR_TITLE_INACTIVE_BACKGROUND_GRADIENT]: 'window',
};

/** The colour for one of `SWT.COLOR_*`. Any other id gives black, as in SWT. */
export function systemColor(id: number, theme: Theme): Color {
  return theme.getColor(COLORS[id] ?? '#000000');
}

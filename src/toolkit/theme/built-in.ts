import dark from '../../../assets/themes/dark.json';
import highContrastLight from '../../../assets/themes/high-contrast-light.json';
import highContrast from '../../../assets/themes/high-contrast.json';
import light from '../../../assets/themes/light.json';
import base from '../../../assets/themes/styles/base.json';
import cells from '../../../assets/themes/styles/cells.json';
import controls from '../../../assets/themes/styles/controls.json';
import editor from '../../../assets/themes/styles/editor.json';
import inspector from '../../../assets/themes/styles/inspector.json';
import menus from '../../../assets/themes/styles/menus.json';
import pickers from '../../../assets/themes/styles/pickers.json';
import rows from '../../../assets/themes/styles/rows.json';
import type { StyleRules } from './rules';

export const BUILT_IN_THEMES = { light, dark, 'high-contrast': highContrast, 'high-contrast-light': highContrastLight };

/** The shapes and sizes of the widgets. Every theme shares them, and they name colours only through it. */
export const WIDGET_RULES: readonly StyleRules[] = [base, controls, pickers, menus, cells, rows, editor, inspector];

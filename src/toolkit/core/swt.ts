import { EVENT_DETAILS, EVENT_TYPES } from './constants/events';
import { IMAGE_OPTIONS, SHAPE_OPTIONS, SYSTEM_COLORS, SYSTEM_CURSORS, TEXT_OPTIONS } from './constants/graphics';
import { KEY_CODES, MODIFIER_ROLES, STATE_BITS } from './constants/keys';
import { COMMON_VALUES, DIALOG_STYLES, DIRECTIONS, SHELL_STYLES, WIDGET_STYLES } from './constants/styles';
import { ERROR_CODES, fail } from './errors';

/** SWT's constants, with SWT's values. Characters such as `SWT.CR` are numbers, to compare with `keyCode`. */
export const SWT = Object.freeze({
  ...COMMON_VALUES,
  ...DIRECTIONS,
  ...WIDGET_STYLES,
  ...SHELL_STYLES,
  ...DIALOG_STYLES,
  ...EVENT_TYPES,
  ...EVENT_DETAILS,
  ...KEY_CODES,
  ...STATE_BITS,
  ...MODIFIER_ROLES,
  ...SYSTEM_COLORS,
  ...SYSTEM_CURSORS,
  ...TEXT_OPTIONS,
  ...SHAPE_OPTIONS,
  ...IMAGE_OPTIONS,
  ...ERROR_CODES,
  /** Throws the `SWTException` for a code. */
  error: fail,
});

/** Keeps one of several style bits that exclude each other: the first choice that is set, or else the first. */
export function oneOfStyles(style: number, ...choices: [number, ...number[]]): number {
  const mask = choices.reduce((all, choice) => all | choice);
  return (style & ~mask) | (choices.find((choice) => style & choice) ?? choices[0]);
}

import type { Control } from '../core/control';
import { Shell } from '../core/shell';
import { SWT } from '../core/swt';
import { StyledText, Text } from '../editing/index';
import { Combo, IconView, TreeView } from '../views/index';
import * as widgets from '../widgets/index';

type Kind = abstract new (...values: never[]) => Control;
type Names = readonly (keyof typeof SWT)[];

const AXES: Names = ['HORIZONTAL', 'VERTICAL'];
const ALIGNMENTS: Names = ['LEFT', 'CENTER', 'RIGHT'];
const SHADOWS: Names = ['SHADOW_IN', 'SHADOW_OUT', 'SHADOW_NONE'];
const TEXT: Names = ['SINGLE', 'MULTI', 'READ_ONLY', 'WRAP', 'SEARCH', 'PASSWORD', 'FULL_SELECTION', ...ALIGNMENTS];
const MODALITY: Names = ['PRIMARY_MODAL', 'APPLICATION_MODAL', 'SYSTEM_MODAL'];

/** One bit means different things to different classes. The first name that fits a bit takes it. */
const NAMES_BY_KIND: readonly (readonly [Kind, Names])[] = [
  [Shell, ['SHELL_TRIM', 'TITLE', 'CLOSE', 'MIN', 'MAX', 'RESIZE', 'TOOL', 'NO_TRIM', 'ON_TOP', 'SHEET', ...MODALITY]],
  [widgets.Button, ['PUSH', 'CHECK', 'RADIO', 'TOGGLE', 'ARROW', 'WRAP', 'UP', 'DOWN', ...ALIGNMENTS]],
  [widgets.Label, ['SEPARATOR', 'WRAP', ...AXES, ...SHADOWS, ...ALIGNMENTS]],
  [Text, TEXT],
  [StyledText, TEXT],
  [Combo, ['DROP_DOWN', 'READ_ONLY', 'SIMPLE']],
  [widgets.DateTime, ['DATE', 'TIME', 'CALENDAR', 'SHORT', 'MEDIUM', 'LONG', 'DROP_DOWN']],
  [widgets.Spinner, ['READ_ONLY', 'WRAP']],
  [TreeView, ['SINGLE', 'MULTI', 'CHECK', 'VIRTUAL', 'FULL_SELECTION', 'HIDE_SELECTION', 'NO_SCROLL']],
  [IconView, ['SINGLE', 'MULTI']],
  [widgets.ProgressBar, [...AXES, 'INDETERMINATE', 'SMOOTH']],
  [widgets.Scale, AXES],
  [widgets.Slider, AXES],
  [widgets.Sash, [...AXES, 'SMOOTH']],
  [widgets.SashForm, [...AXES, 'SMOOTH']],
  [widgets.Group, [...SHADOWS, 'SHADOW_ETCHED_IN', 'SHADOW_ETCHED_OUT']],
  [widgets.TabFolder, ['TOP', 'BOTTOM']],
  [widgets.CTabFolder, ['TOP', 'BOTTOM', 'CLOSE', 'SINGLE', 'MULTI']],
  [widgets.ToolBar, [...AXES, 'WRAP', 'RIGHT', 'SHADOW_OUT']],
];

const COMMON: Names = [
  'BORDER',
  'H_SCROLL',
  'V_SCROLL',
  'FLAT',
  'NO_BACKGROUND',
  'NO_FOCUS',
  'NO_REDRAW_RESIZE',
  'NO_MERGE_PAINTS',
  'NO_RADIO_GROUP',
  'LEFT_TO_RIGHT',
  'RIGHT_TO_LEFT',
  'DOUBLE_BUFFERED',
  'TRANSPARENT',
];

/** A control's style as a program would write it, such as `PUSH | FLAT`. Bits without a name come last, as a number. */
export function styleBitsOf(control: Control): string {
  const own = NAMES_BY_KIND.flatMap(([kind, names]) => (control instanceof kind ? names : []));
  const found: string[] = [];
  let rest = control.getStyle();
  for (const name of [...own, ...COMMON]) {
    const bits = SWT[name] as number;
    if ((rest & bits) !== bits) continue;
    found.push(name);
    rest &= ~bits;
  }
  if (rest !== 0) found.push(`0x${(rest >>> 0).toString(16)}`);
  return found.join(' | ') || 'NONE';
}

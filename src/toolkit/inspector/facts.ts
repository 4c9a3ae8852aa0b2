import { Composite } from '../core/composite';
import { Control } from '../core/control';
import { SWT } from '../core/swt';
import { Color } from '../graphics/color';
import { Font } from '../graphics/font';
import { FormAttachment, GridData } from '../layout/index';
import type { Insets, Orientation } from '../layout/size-request';
import { classNameOf, sizeText, titleOf } from './naming';
import { styleBitsOf } from './style-bits';
import { controlsWithin } from './subjects';

/** One line about a control. */
export interface Fact {
  readonly name: string;
  readonly value: string;
  readonly color?: Color;
}

/** A heading, with a summary as its value, and the lines below it. */
export interface Section extends Fact {
  readonly facts: readonly Fact[];
}

const LONGEST_VALUE = 200;
const MOST_FIELDS = 100;

const GRID_ALIGNMENTS = new Map<unknown, string>([
  ...(['BEGINNING', 'CENTER', 'END', 'FILL'] as const).map((name) => [GridData[name], name] as const),
  ...(['CENTER', 'END', 'LEFT', 'RIGHT', 'TOP', 'BOTTOM'] as const).map((name) => [SWT[name], name] as const),
]);
const AXES = new Map<unknown, string>([
  [SWT.HORIZONTAL, 'HORIZONTAL'],
  [SWT.VERTICAL, 'VERTICAL'],
]);
const HINTS = new Map<unknown, string>([[SWT.DEFAULT, 'DEFAULT']]);

/** The constants that the layouts' fields take, by the field's name. */
const CONSTANTS = new Map([
  ['horizontalAlignment', GRID_ALIGNMENTS],
  ['verticalAlignment', GRID_ALIGNMENTS],
  ['type', AXES],
  ...['widthHint', 'heightHint', 'width', 'height', 'wHint', 'hHint'].map((name) => [name, HINTS] as const),
]);

/** In the order of CSS, and as short as there. */
function insetsText({ top, right, bottom, left }: Insets): string {
  if (left !== right || top !== bottom) return `${top} ${right} ${bottom} ${left}`;
  return top === right ? `${top}` : `${top} ${right}`;
}

function attachmentText({ control, numerator, denominator, offset }: FormAttachment): string {
  const target = control ? titleOf(control) : denominator === 100 ? `${numerator}%` : `${numerator}/${denominator}`;
  return offset === 0 ? target : `${target} ${offset < 0 ? '−' : '+'} ${Math.abs(offset)}`;
}

function textOf(value: unknown, isNested = false): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value).slice(0, LONGEST_VALUE);
  if (value instanceof Control) return titleOf(value);
  if (value instanceof Color) return value.toHex();
  if (value instanceof FormAttachment) return attachmentText(value);
  if (Array.isArray(value)) return value.length === 1 ? '1 item' : `${value.length} items`;
  if (value instanceof Font) {
    const { family, size, weight, italic } = value.description;
    return `${family}, ${size} px, ${weight}${italic ? ', italic' : ''}`;
  }
  if (isNested || classNameOf(value) !== 'Object') return classNameOf(value);
  const fields = Object.entries(value).slice(0, MOST_FIELDS);
  return fields.map(([name, each]) => `${name}: ${textOf(each, true)}`).join(', ');
}

function factsFrom(fields: object): Fact[] {
  return Object.entries(fields)
    .filter(([name, value]) => value !== undefined && !name.startsWith('$'))
    .slice(0, MOST_FIELDS)
    .map(([name, value]: [string, unknown]) => ({
      name,
      value: CONSTANTS.get(name)?.get(value) ?? textOf(value),
      color: value instanceof Color ? value : undefined,
    }));
}

type Content = [summary: string, fields: object];

function fieldsOf(value: unknown): Content {
  return typeof value === 'object' && value !== null ? [classNameOf(value), value] : [textOf(value ?? 'none'), {}];
}

function identity(control: Control): Content {
  const siblings = control.$parentControl ? controlsWithin(control.$parentControl) : [];
  const place = siblings.indexOf(control) + 1;
  return [
    titleOf(control),
    {
      style: styleBitsOf(control),
      visible: control.getVisible() && !control.isVisible() ? 'true, in a hidden parent' : control.getVisible(),
      enabled: control.getEnabled() && !control.isEnabled() ? 'true, in a disabled parent' : control.getEnabled(),
      stacking: place > 0 ? `${place} of ${siblings.length}, from the top` : undefined,
    },
  ];
}

function geometry(control: Control): Content {
  const bounds = control.getBounds();
  const mode = control.sizes.mode();
  const [across, down] = [control.sizes.request('horizontal'), control.sizes.request('vertical')];
  const requestFor = (orientation: Orientation, size: number): string => {
    const { minimum, natural } = control.sizes.request(orientation, size);
    return `minimum ${minimum}, natural ${natural}`;
  };
  const canvas = control.$surface.backing?.placement.visible;
  return [
    '',
    {
      bounds: `${bounds.x}, ${bounds.y}, ${sizeText(bounds)}`,
      minimum: sizeText({ width: across.minimum, height: down.minimum }),
      natural: sizeText({ width: across.natural, height: down.natural }),
      'request mode': mode,
      'height for this width': mode === 'height-for-width' ? requestFor('vertical', bounds.width) : undefined,
      'width for this height': mode === 'width-for-height' ? requestFor('horizontal', bounds.height) : undefined,
      expands: (['horizontal', 'vertical'] as const).filter((axis) => control.sizes.expands(axis)).join(', ') || 'no',
      canvas: canvas ? `${sizeText(canvas)} device pixels` : 'none',
    },
  ];
}

function look(control: Control): Content {
  const context = control.getStyleContext();
  const { style } = context;
  const { borderWidth, padding } = style;
  return [
    context.selector || 'no name',
    { ...style, borderWidth: insetsText(borderWidth), padding: insetsText(padding), insets: undefined },
  ];
}

function accessibility(control: Control): Content {
  const { role = 'none', ...fields } = control.$surface.content.describe() ?? {};
  return [role, fields];
}

/** A control's own code answers some of these questions, and one that throws is just what gets inspected. */
function section(name: string, read: () => Content): Section {
  try {
    const [value, fields] = read();
    return { name, value, facts: factsFrom(fields) };
  } catch (error) {
    return { name, value: `threw ${String(error)}`, facts: [] };
  }
}

/** All that the inspector says about a control. */
export function sectionsOf(control: Control): Section[] {
  return [
    section('Control', () => identity(control)),
    section('Geometry', () => geometry(control)),
    section('Layout data', () => fieldsOf(control.getLayoutData())),
    section('Layout', () => fieldsOf(control instanceof Composite ? control.getLayout() : null)),
    section('Theme', () => look(control)),
    section('Accessibility', () => accessibility(control)),
  ];
}

import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Rect } from '../../../protocol/geometry';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { lineHeightOf, measureLine } from '../../text/single-line';
import { TextLayout } from '../../text/text-layout';
import { arrowStep, isPlainKey } from '../common/keys';
import type { Face, FaceOwner } from './face';
import { type Field, FieldEditor, type Segment } from './field-editor';

const PAGE_STEP = 10;
/** How far the mark of the current field reaches beyond its text. */
const MARK_REACH = 1;
/** A right-to-left mark, or a letter of Hebrew or Arabic script. */
const RIGHT_TO_LEFT = /[\u200f\p{Script=Hebrew}\p{Script=Arabic}]/u;

interface PlacedField {
  readonly field: Field;
  readonly text: string;
  readonly bounds: Rect;
}

const textOf = (segments: readonly Segment[]): string => segments.map(({ text }) => text).join('');

/** A date or a time as one line of text, of which one field is current. */
export class FieldsFace implements Face {
  readonly editor: FieldEditor;
  readonly #owner: FaceOwner;
  readonly #layout = new TextLayout();

  constructor(owner: FaceOwner) {
    const { control } = owner;
    this.#owner = owner;
    this.editor = new FieldEditor(owner);
    control.addDefaultAction(SWT.MouseDown, ({ x }) => this.#edit(() => this.editor.select(this.#fieldNear(x))));
    control.addDefaultAction(SWT.FocusIn, () => control.redraw());
    control.addDefaultAction(SWT.FocusOut, () => this.#edit(() => this.editor.finish()));
    // The default button must find the value that was typed.
    control.addDefaultAction(SWT.Traverse, () => this.#edit(() => this.editor.finish()));
  }

  /** It is as wide as the longest value, so that it keeps its size while the value changes. */
  measure(): Point {
    const font = this.#owner.control.getFont();
    const digits = Array.from({ length: 10 }, (_, digit) => this.#owner.locale().numeral(digit));
    const widest = digits.reduce((a, b) => (font.scaled.measure(b) > font.scaled.measure(a) ? b : a));
    const widths = Array.from({ length: 12 }, (_, month) => {
      const sample = { year: 2000, month, day: 28, hour: month % 2 ? 10 : 22, minute: 0, second: 0 };
      return measureLine(font, textOf(this.editor.segmentsOf(sample)).replace(/\p{Nd}/gu, widest));
    });
    return new Point(Math.max(...widths) + 4 * MARK_REACH, lineHeightOf(font));
  }

  draw(cr: Context): void {
    const { control } = this.#owner;
    const context = control.getStyleContext();
    const { x, y, width, height } = control.getClientArea();
    const { origin, fields } = this.#layOut();
    cr.rectangle(x - MARK_REACH, y, width + MARK_REACH, height);
    cr.clip();
    const current = context.hasState('focus') && fields.find(({ field }) => field === this.editor.current);
    if (current) context.part('date-field', { selected: true }).renderBox(cr, current.bounds);
    context.style.color.setAsSource(cr);
    cr.moveTo(origin.x, origin.y);
    cr.showLayout(this.#layout);
  }

  describe(): Pick<AccessibleNode, 'parts' | 'activePart'> {
    const parts = this.#layOut().fields.map(({ field, text, bounds }) => ({
      key: field,
      role: 'spinbutton' as const,
      name: this.#owner.locale().nameOf(field),
      description: /\p{L}/u.test(text) ? text : undefined,
      range: this.editor.rangeOf(field),
      disabled: !this.#owner.control.isEnabled() || undefined,
      bounds,
    }));
    return { parts, activePart: this.editor.current };
  }

  key(key: KeyFields): boolean {
    const action = isPlainKey(key) ? this.#actionFor(key) : undefined;
    if (action) this.#edit(action);
    return action !== undefined;
  }

  turn(sign: number): void {
    this.#edit(() => this.editor.step(sign));
  }

  #actionFor(key: KeyFields): (() => void) | undefined {
    const { editor } = this;
    const sideways = arrowStep(this.#owner.control, key, 'horizontal');
    if (sideways !== 0) return () => editor.select(this.#fieldBeside(sideways));
    const actions: Record<number, () => void> = {
      [SWT.ARROW_UP]: () => editor.step(1),
      [SWT.ARROW_DOWN]: () => editor.step(-1),
      [SWT.PAGE_UP]: () => editor.step(PAGE_STEP),
      [SWT.PAGE_DOWN]: () => editor.step(-PAGE_STEP),
      [SWT.HOME]: () => editor.jump(-Infinity),
      [SWT.END]: () => editor.jump(Infinity),
      [SWT.BS]: () => editor.erase(),
    };
    const type = (): void => [...key.character].forEach((character) => editor.type(character));
    return actions[key.keyCode] ?? (/^\P{Cc}/u.test(key.character) ? type : undefined);
  }

  /** The redraw comes first, since a listener may dispose of the control. */
  #edit(action: () => void): void {
    this.#owner.control.redraw();
    action();
  }

  #fieldBeside(step: number): Field | undefined {
    const fields = this.#layOut().fields.sort((a, b) => a.bounds.x - b.bounds.x);
    return fields[fields.findIndex(({ field }) => field === this.editor.current) + step]?.field;
  }

  #fieldNear(x: number): Field | undefined {
    const distance = ({ bounds }: PlacedField): number => Math.max(bounds.x - x, x - bounds.x - bounds.width);
    return this.#layOut().fields.sort((a, b) => distance(a) - distance(b))[0]?.field;
  }

  /** The text runs in the locale's direction, whatever the control's is. */
  #layOut(): { origin: Point; fields: PlacedField[] } {
    const [{ control }, { segments }, layout] = [this.#owner, this.editor, this.#layout];
    layout.setText(textOf(segments));
    layout.setFont(control.getFont());
    layout.setOrientation(control.getOrientation());
    layout.setTextDirection(RIGHT_TO_LEFT.test(layout.getText()) ? SWT.RIGHT_TO_LEFT : SWT.LEFT_TO_RIGHT);
    const area = control.getClientArea();
    const origin = new Point(area.x, area.y + Math.floor((area.height - layout.getBounds().height) / 2));
    let end = 0;
    const fields = segments.flatMap(({ field, text }) => {
      end += text.length;
      const [box] = field ? layout.getRangeBounds(end - text.length, end) : [];
      if (!field || !box) return [];
      const [x, width] = [origin.x + box.x - MARK_REACH, box.width + 2 * MARK_REACH];
      return { field, text, bounds: { x, y: origin.y + box.y, width, height: box.height } };
    });
    return { origin, fields };
  }
}

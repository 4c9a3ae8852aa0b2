import type { Context } from '../../cairo/context';
import type { AccessibleNode } from '../../protocol/accessibility';
import type { Rect } from '../../protocol/geometry';
import { Control } from '../core/control';
import { SWT } from '../core/swt';
import { Icon, type IconName } from '../graphics/icon';
import type { Insets } from '../layout/size-request';
import { deflate } from '../theme/box-painting';

/** A held button acts again after the first delay, and then at the second. */
const REPEAT_MS = { first: 400, later: 60 };
const STEP_ARROW_SIZE = 12;

interface FieldButtonOptions {
  readonly name: string;
  readonly icon: IconName;
  readonly iconSize?: number;
  readonly repeats?: boolean;
  readonly action: () => void;
}

/** The room for the buttons at the end of a field. */
export function buttonAreaOf(field: Control): Rect {
  const context = field.getStyleContext();
  const { minWidth: width } = context.part('field-button').style;
  const inner = deflate({ ...field.getBounds(), x: 0, y: 0 }, context.style.borderWidth);
  return { ...inner, x: inner.x + inner.width - width, width };
}

/** A field's trim, with its buttons in place of the padding at its end. */
export function trimWithButtons(field: Control, trim: Insets): Insets {
  const context = field.getStyleContext();
  return { ...trim, right: context.style.borderWidth.right + context.part('field-button').style.minWidth };
}

/** Stacks a field's buttons in the room for them. */
export function placeButtons(field: Control, buttons: readonly Control[]): void {
  const { x, y, width, height } = buttonAreaOf(field);
  const edge = (index: number): number => Math.floor((height * index) / buttons.length);
  buttons.forEach((button, index) => button.setBounds(x, y + edge(index), width, edge(index + 1) - edge(index)));
}

/** The two arrows that step a field's value up and down. */
export function addStepButtons(field: Control, step: (sign: 1 | -1) => void): Control[] {
  const add = (name: string, icon: IconName, sign: 1 | -1): Control =>
    new FieldButton(field, { name, icon, iconSize: STEP_ARROW_SIZE, repeats: true, action: () => step(sign) });
  return [add('Increase', 'chevron-up', 1), add('Decrease', 'chevron-down', -1)];
}

/** A small button within a text field. It acts as soon as it is pressed, and gives the field the focus. */
export class FieldButton extends Control {
  readonly #options: FieldButtonOptions;

  constructor(field: Control, options: FieldButtonOptions) {
    super({ layer: 'trim', owner: field }, SWT.TRANSPARENT | SWT.NO_FOCUS);
    this.#options = options;
    this.getStyleContext().setName('field-button');
    this.addDefaultAction(SWT.MouseDown, ({ button }) => {
      if (button !== 1) return;
      field.forceFocus();
      if (!this.$isGoing) this.#act(REPEAT_MS.first);
    });
    for (const type of [SWT.MouseUp, SWT.MouseExit]) this.addDefaultAction(type, () => this.#letGo());
  }

  protected override draw(cr: Context): void {
    const { icon, iconSize } = this.#options;
    this.getStyleContext().renderPicture(cr, { ...this.getBounds(), x: 0, y: 0 }, Icon.named(icon, iconSize));
  }

  protected override describe(): AccessibleNode {
    return { role: 'button', name: this.#options.name };
  }

  #act(delay: number): void {
    if (this.#options.repeats) {
      this.getStyleContext().setState('active', true);
      this.$display.timerExec(delay, this.#repeat);
    }
    this.#options.action();
  }

  #letGo(): void {
    this.getStyleContext().setState('active', false);
    this.$display.timerExec(-1, this.#repeat);
  }

  readonly #repeat = (): void => {
    if (this.$isGoing) return;
    if (this.isEnabled() && this.isVisible()) this.#act(REPEAT_MS.later);
    else this.#letGo();
  };
}

import { Button, Combo, Composite, type Control, GridData, GridLayout, ScrolledComposite, Spinner, SWT } from 'mullion';
import { createBox, createLabel } from '../frame/parts';

/** The name of one of SWT's numeric constants. */
export type Constant = {
  [Name in keyof typeof SWT]: (typeof SWT)[Name] extends number ? Name : never;
}[keyof typeof SWT];

/** A value that the user can change, with the control for that. */
interface Setting<Value> {
  readonly initial: Value;
  create(parent: Composite, set: (value: Value) => void): Control;
}

/** Options by name. A boolean is a check box. */
export type Options = Readonly<Record<string, boolean | Setting<unknown>>>;

export type ValuesOf<Given> = {
  -readonly [Name in keyof Given]: Given[Name] extends Setting<infer Value> ? Value : boolean;
};

const FIELD_WIDTH = 128;

/** A whole number. */
export function range(initial: number, minimum: number, maximum: number): Setting<number> {
  return {
    initial,
    create(parent, set) {
      const spinner = new Spinner(parent, SWT.BORDER);
      spinner.setValues(initial, minimum, maximum, 0, maximum > 100 ? 10 : 1, maximum > 100 ? 50 : 4);
      spinner.addListener(SWT.Selection, () => set(spinner.getSelection()));
      return spinner;
    },
  };
}

/** One of some values, each shown by its key. The first is the initial one. */
export function choice<const Value>(choices: Readonly<Record<string, Value>>): Setting<Value> {
  const values = Object.values(choices);
  return {
    initial: values[0]!,
    create(parent, set) {
      const combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(Object.keys(choices));
      combo.select(0);
      combo.addListener(SWT.Selection, () => set(values[combo.getSelectionIndex()]!));
      return combo;
    },
  };
}

/** One of some words. */
export function oneOf<const Word extends string>(...words: Word[]): Setting<Word> {
  return choice(Object.fromEntries(words.map((word) => [word, word])));
}

/** One of SWT's constants. */
export function constant(...names: Constant[]): Setting<number> {
  return choice(Object.fromEntries(names.map((name) => [name, SWT[name]])));
}

/** The options of one page, in groups. It outlives the demos that it has built again. */
export class OptionsPanel {
  readonly #scrolled: ScrolledComposite;
  readonly #groups: Composite;
  readonly #values = new Map<string, Record<string, unknown>>();
  readonly #onChange: () => void;

  constructor(parent: Composite, onChange: () => void) {
    this.#onChange = onChange;
    const scrolled = (this.#scrolled = new ScrolledComposite(parent, SWT.V_SCROLL));
    scrolled.getStyleContext().addClass('gallery-options');
    scrolled.getAccessible().setRole('complementary');
    scrolled.getAccessible().setName('Options');
    scrolled.setContent((this.#groups = createBox(scrolled, 'vertical', 'gallery-option-groups')));
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setShowFocusedControl(true);
    scrolled.setVisible(false);
  }

  /** The present values of a group. The first call for a title adds the group. */
  read<Given extends Options>(title: string, options: Given): ValuesOf<Given> {
    if (!this.#values.has(title)) this.#values.set(title, this.#addGroup(title, options));
    return { ...this.#values.get(title) } as ValuesOf<Given>;
  }

  #addGroup(title: string, options: Options): Record<string, unknown> {
    this.#scrolled.setVisible(true);
    const group = new Composite(this.#groups);
    group.getAccessible().setName(title);
    group.setLayout(Object.assign(new GridLayout(2, false), { marginWidth: 0, marginHeight: 0, verticalSpacing: 4 }));
    const across = (control: Control): void =>
      control.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
    across(createLabel(group, title, 'gallery-heading'));

    const values: Record<string, unknown> = {};
    for (const [name, option] of Object.entries(options)) {
      const set = (value: unknown): void => {
        values[name] = value;
        this.#onChange();
      };
      if (typeof option === 'boolean') {
        values[name] = option;
        across(createCheck(group, name, option, set));
      } else {
        values[name] = option.initial;
        createLabel(group, name, 'gallery-option').setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        setCellWidth(option.create(group, set), FIELD_WIDTH);
      }
    }
    return values;
  }
}

/** Gives a child of a grid a width that includes its trim, so that fields of different kinds line up. */
export function setCellWidth(control: Control, width: number): void {
  const trim = control.computeSize(width, SWT.DEFAULT).x - width;
  control.setLayoutData(new GridData(Math.max(0, width - trim), SWT.DEFAULT));
}

/** A check box that reports each change. */
export function createCheck(parent: Composite, text: string, isOn: boolean, set: (isOn: boolean) => void): Button {
  const check = new Button(parent, SWT.CHECK);
  check.setText(text);
  check.setSelection(isOn);
  check.addListener(SWT.Selection, () => set(check.getSelection()));
  return check;
}

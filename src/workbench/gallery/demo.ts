import {
  Button,
  type Color,
  Composite,
  type Control,
  type Display,
  GridData,
  GridLayout,
  type Label,
  RowLayout,
  ScrolledComposite,
  type Shell,
  SWT,
  type Widget,
} from 'mullion';
import { createLabel } from '../frame/parts';
import type { EventLog } from './event-log';
import { type Constant, oneOf, type Options, type OptionsPanel, setCellWidth, type ValuesOf } from './options';

/** One entry of the gallery. */
export interface Page {
  /** For a page about one class, that class's name. */
  readonly title: string;
  readonly summary: string;
  /** Runs when the page opens, and again after each change of an option. */
  build(demo: Demo): void;
}

/** Style bits: each a flag with its first state, or under a name in lower case a list of which one is chosen. */
type Styles = { readonly [Name in Constant]?: boolean } & { readonly [kind: Lowercase<string>]: readonly Constant[] };

/** What fills a page is at least this large, and past that the page scrolls. */
const LEAST_FILL = { widthHint: 240, heightHint: 160 };

/** What a page is built in and with. All that it makes is disposed when it is built again. */
export class Demo {
  readonly control: ScrolledComposite;
  /** A grid of two columns: captions, and what they are about. */
  readonly parent: Composite;
  readonly display: Display;
  readonly shell: Shell;
  /** The names of the bits that `style` returned, or null if the page has none. */
  styleNames: string[] | null = null;
  readonly #options: OptionsPanel;
  readonly #log: EventLog;

  constructor(holder: Composite, options: OptionsPanel, log: EventLog) {
    this.display = holder.getDisplay();
    this.shell = holder.getShell();
    this.#options = options;
    this.#log = log;
    this.control = new ScrolledComposite(holder, SWT.H_SCROLL | SWT.V_SCROLL);
    this.parent = new Composite(this.control);
    this.parent.getStyleContext().setName('gallery-stage');
    const spacing = { marginWidth: 0, marginHeight: 0, horizontalSpacing: 24, verticalSpacing: 16 };
    this.parent.setLayout(Object.assign(new GridLayout(2, false), spacing));
    this.control.setContent(this.parent);
    this.control.setExpandHorizontal(true);
    this.control.setExpandVertical(true);
    this.control.setShowFocusedControl(true);
    log.watch(this.parent);
  }

  /** Offers a group of options, and returns their present values. */
  options<Given extends Options>(title: string, options: Given): ValuesOf<Given> {
    return this.#options.read(title, options);
  }

  /** Offers style bits, and returns those that are on. */
  style(styles: Styles): number {
    const entries = Object.entries<boolean | readonly Constant[]>(styles);
    const options = entries.map(
      ([name, style]) => [name, typeof style === 'boolean' ? style : oneOf(...style)] as const,
    );
    const values = Object.entries<unknown>(this.options('Style', Object.fromEntries(options)));
    const names = values.flatMap(([name, value]) => (value === true ? name : value || [])) as Constant[];
    this.styleNames = names.filter((name) => name !== 'NONE');
    return names.reduce((bits, name) => bits | SWT[name], 0);
  }

  /** Adds a control after a caption, which also names it. */
  row<Made extends Control>(caption: string, create: (parent: Composite) => Made, width?: number): Made {
    createLabel(this.parent, caption, 'muted');
    const control = create(this.parent);
    if (width) setCellWidth(control, width);
    return control;
  }

  /** Adds a caption, and returns a composite whose children stand in a line after it. */
  line(caption: string): Composite {
    const line = this.row(caption, (parent) => new Composite(parent));
    const margins = { marginLeft: 0, marginTop: 0, marginRight: 0, marginBottom: 0 };
    line.setLayout(Object.assign(new RowLayout(), margins, { spacing: 8, center: true }));
    line.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    return line;
  }

  /** Gives a child of `parent` the whole width. */
  across<Given extends Control>(control: Given): Given {
    const data = new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1);
    control.setLayoutData(Object.assign(data, { widthHint: LEAST_FILL.widthHint }));
    return control;
  }

  /** Gives a child of `parent` all the spare room, and perhaps a name. */
  fill<Given extends Control>(control: Given, name?: string): Given {
    control.setLayoutData(Object.assign(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1), LEAST_FILL));
    if (name) control.getAccessible().setName(name);
    return control;
  }

  /** Adds a muted paragraph. */
  note(text: string): Label {
    return this.across(createLabel(this.parent, text, 'muted', SWT.WRAP));
  }

  /** Logs the events of a menu or a shell, which is no child of `parent`, and disposes of it with the demo. */
  own<Given extends Widget>(widget: Given): Given {
    this.#log.watch(widget);
    this.parent.addDisposeListener(() => widget.dispose());
    return widget;
  }

  /** Writes to the log something that is no widget's event, such as a dialog's answer. */
  log(what: string, source: string, value: unknown): void {
    this.#log.add({ event: what, source, fields: JSON.stringify(value) ?? '' });
  }

  /** One of the theme's colours. The demo is built again when the theme changes. */
  color(name: string): Color {
    return this.display.getTheme().getColor(name);
  }
}

/** Creates a widget that has a text. */
export function captioned<Made extends { setText(text: string): void }>(widget: Made, text: string): Made {
  widget.setText(text);
  return widget;
}

/** A push button. */
export function createButton(parent: Composite, text: string, run: () => unknown): Button {
  const button = captioned(new Button(parent, SWT.PUSH), text);
  button.addListener(SWT.Selection, run);
  return button;
}

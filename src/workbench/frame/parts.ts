import {
  BoxData,
  BoxLayout,
  Composite,
  type Control,
  type IconName,
  Icon,
  Label,
  type Orientation,
  SashForm,
  SWT,
  type ToolBar,
  ToolItem,
} from 'mullion';

/** Keeps a name that holds an ampersand from being read as a mnemonic. */
export function literal(text: string): string {
  return text.replaceAll('&', '&&');
}

/** A composite that lines up its children. The theme knows it by `styleName`, and gives it its spacing. */
export function createBox(parent: Composite, orientation: Orientation, styleName = ''): Composite {
  const box = new Composite(parent);
  box.getStyleContext().setName(styleName);
  box.setLayout(new BoxLayout({ orientation, spacing: box.getStyleContext().style.spacing }));
  return box;
}

/** Panes that only a line divides. */
export function createForm(parent: Composite, orientation: number): SashForm {
  const form = new SashForm(parent, orientation);
  form.setSashWidth(1);
  return form;
}

/** A label that shows its text as it is, shortened if it must be. */
export function createLabel(parent: Composite, text: string, styleClass: string, style: number = SWT.NONE): Label {
  const label = new Label(parent, style);
  label.getStyleContext().addClass(styleClass);
  if (!(style & SWT.WRAP)) label.setEllipsize('end');
  label.setText(literal(text));
  return label;
}

/** Gives a child of a box the spare room. */
export function expanding<Child extends Control>(child: Child): Child {
  child.setLayoutData(new BoxData({ expand: true }));
  return child;
}

/** Adds an icon button, which its tooltip names. */
export function addTool(toolBar: ToolBar, icon: IconName, title: string, run: () => unknown): void {
  const item = new ToolItem(toolBar, SWT.PUSH);
  item.setImage(Icon.named(icon));
  item.setToolTipText(title);
  item.addSelectionListener(run);
}

/** Whether the keyboard focus is on a control or anywhere within it. */
export function containsFocus(control: Control): boolean {
  for (let each = control.getDisplay().getFocusControl(); each; each = each.getParent())
    if (each === control) return true;
  return false;
}

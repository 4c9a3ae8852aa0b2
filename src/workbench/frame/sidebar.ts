import { BoxData, type Composite, type SashForm, SWT, ToolBar } from 'mullion';
import { createBox, createLabel, expanding, literal } from './parts';

/** A titled part of the side bar. It is hidden at first. */
export interface View {
  /** A vertical box, for the view's content. */
  readonly body: Composite;
  readonly toolBar: ToolBar;
  setTitle(title: string): void;
  setVisible(visible: boolean): void;
}

/** The column of views beside the editors. It takes no room while none of them shows. */
export class Sidebar {
  readonly #form: SashForm;
  readonly #pane: Composite;
  #isWanted = true;

  constructor(form: SashForm, width: number) {
    this.#form = form;
    this.#pane = createBox(form, 'vertical', 'sidebar');
    form.setFixedSize(this.#pane, width);
    this.#update();
  }

  /** The width that the user has dragged it to. */
  get width(): number | undefined {
    return this.#form.getFixedSize(this.#pane) ?? undefined;
  }

  get hasViews(): boolean {
    return this.#pane.getChildren().some((view) => view.getVisible());
  }

  get isVisible(): boolean {
    return this.#pane.getVisible();
  }

  setVisible(visible: boolean): void {
    this.#isWanted = visible;
    this.#update();
  }

  /** `name` is what assistive technology calls the view, and its first title. */
  addView(name: string): View {
    const body = expanding(createBox(this.#pane, 'vertical'));
    body.getAccessible().setRole('region');
    body.getAccessible().setName(name);
    body.setVisible(false);
    const header = createBox(body, 'horizontal', 'view-header');
    const title = expanding(createLabel(header, name, 'view-title'));
    const toolBar = new ToolBar(header, SWT.FLAT);
    toolBar.setLayoutData(new BoxData({ align: 'center' }));
    return {
      body,
      toolBar,
      setTitle: (text) => title.setText(literal(text)),
      setVisible: (visible) => {
        body.setVisible(visible);
        this.#update();
      },
    };
  }

  #update(): void {
    this.#pane.setVisible(this.#isWanted && this.hasViews);
  }
}

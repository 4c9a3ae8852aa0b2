import {
  BoxLayout,
  type CellEditable,
  CellRendererText,
  type Control,
  type Event,
  Popup,
  SWT,
  type Text,
} from 'mullion';
import { createLabel, literal } from '../frame/parts';

const NARROWEST_MESSAGE = 240;

/** What is asked of the user in a row. */
export interface NameRequest {
  /** Names the field. */
  readonly title: string;
  /** How much of the name is selected at first. */
  readonly selected: number;
  /** What is wrong with a name, as a sentence. */
  readonly problemOf: (name: string) => string | undefined;
  /** Gets the name, or null if the user gave up. */
  answer(name: string | null): void;
}

/** Says beneath a field what is wrong with its text, and keeps Enter from taking such a text. */
function explainProblems(field: Text, { problemOf }: NameRequest): void {
  let popup: Popup | undefined;
  const explain = (): boolean => {
    const problem = problemOf(field.getText());
    popup?.dispose();
    if (problem === undefined) return false;
    popup = new Popup(field, 'name-problem');
    popup.setLayout(new BoxLayout({ orientation: 'vertical' }));
    createLabel(popup, '', 'name-problem-text', SWT.WRAP).setText(literal(problem));
    const { x: width, y: height } = field.getSize();
    const room = Math.max(width, NARROWEST_MESSAGE);
    popup.placeAt(field, { x: 0, y: 0, width, height }, 'below', room, room);
    field.getShell().announce(problem, { urgent: true });
    return true;
  };
  field.addModifyListener(() => (field.getText() === '' ? popup?.dispose() : explain()));
  field.addListener(SWT.Traverse, (event) => {
    if (event.detail !== SWT.TRAVERSE_RETURN || !explain()) return;
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  });
  field.addDisposeListener(() => popup?.dispose());
}

/** A file's name. It is edited only on request, so that no click starts a rename. */
export class NameCell extends CellRendererText {
  #request: NameRequest | null = null;

  constructor() {
    super({ ellipsize: 'end' });
    this.connect('editing-canceled', () => this.#answer(null));
    this.connect('edited', (_, name) => this.#answer(name));
  }

  /** Whether a name is being typed. */
  get isEditing(): boolean {
    return this.#request !== null;
  }

  /** `open` starts the editing of a row, and says whether it could. */
  ask(request: NameRequest, open: () => boolean): void {
    this.#request = request;
    this.editable = true;
    const isOpen = open();
    this.editable = false;
    if (!isOpen) this.#answer(null);
  }

  override startEditing(event: Event | null, widget: Control): CellEditable | null {
    const editable = this.#request && super.startEditing(event, widget);
    if (!editable || !this.#request) return null;
    const field = editable.control as Text;
    field.getAccessible().setName(this.#request.title);
    field.setSelection(0, this.#request.selected);
    explainProblems(field, this.#request);
    return editable;
  }

  #answer(name: string | null): void {
    const request = this.#request;
    this.#request = null;
    request?.answer(name !== null && request.problemOf(name) === undefined ? name : null);
  }
}

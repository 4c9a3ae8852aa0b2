import { FillLayout, Popup, SWT } from 'mullion';
import type { PickItem } from '../../frame/picker/pick-item';
import { PickList } from '../../frame/picker/pick-list';
import type { Workbench } from '../../frame/workbench';
import type { TextEditor } from '../../text-editor/text-editor';
import type { Passage, Suggestion } from '../connection/answers';
import { anchorAt } from '../parts/editor-events';
import { suggestionIcon } from '../parts/icons';
import { InfoPopup } from '../parts/info-popup';
import type { Match } from './matching';

const WIDTH = 400;
const DETAILS_WIDTH = 360;
const LONGEST_ORIGIN = 24;
/** The padding and the icon, so that the labels stand beneath the word. */
const LABEL_INSET = 37;

type Item = PickItem & { readonly suggestion: Suggestion };

function itemOf({ suggestion, indices }: Match): Item {
  const { label, detail, origin = '', kind } = suggestion;
  const aside = origin.length > LONGEST_ORIGIN ? `…${origin.slice(-LONGEST_ORIGIN)}` : origin;
  return { label, detail, aside, icon: suggestionIcon(kind), labelMatches: indices, suggestion };
}

/** The list of suggestions at a word, and beside it what is known of the current one. The keys stay with the editor. */
export class SuggestionPopup extends Popup {
  readonly #workbench: Workbench;
  readonly #editor: TextEditor;
  readonly #list: PickList<Item>;
  #details: InfoPopup | null = null;

  constructor(workbench: Workbench, editor: TextEditor, onClick: () => void) {
    super(editor.text, 'suggestions');
    this.#workbench = workbench;
    this.#editor = editor;
    this.setLayout(new FillLayout());
    this.#list = new PickList(this);
    this.#list.getStyleContext().addClass('suggestions');
    this.#list.getAccessible().setName('Suggestions');
    this.#list.addRowListener(SWT.DefaultSelection, onClick);
    this.addDisposeListener(() => this.#details?.dispose());
  }

  get current(): Suggestion | undefined {
    return this.#list.current?.suggestion;
  }

  setMatches(matches: readonly Match[], wordStart: number): void {
    const { text } = this.#editor;
    const preselected = matches.findIndex(({ suggestion, indices }) => suggestion.isPreselected && !indices.length);
    this.#list.setItems(matches.map(itemOf), Math.max(0, preselected));
    this.followWithAssistiveFocus(null);
    this.placeAt(text, anchorAt(text, wordStart, LABEL_INSET), 'below', WIDTH, WIDTH);
  }

  moveByKey(keyCode: number): void {
    this.#list.moveByKey(keyCode);
    this.followWithAssistiveFocus(this.#list);
  }

  /** They go after the list, before it, or else nowhere, since they must not cover it. */
  setDetails(passages: readonly Passage[] = []): void {
    this.#details?.dispose();
    this.#details = null;
    const shadow = this.getStyleContext().style.shadowSize;
    const { x, width, height } = this.getBounds();
    const room = Math.max(x, this.getShell().getClientArea().width - x - width);
    if (passages.length === 0 || room < DETAILS_WIDTH / 2) return;
    const box = { x: shadow, y: shadow, width: width - 2 * shadow, height: height - 2 * shadow };
    this.#details = new InfoPopup(this.#workbench, this.#editor, 'Details', passages);
    this.#details.placeAt(this, box, 'beside', 0, Math.min(DETAILS_WIDTH, room));
  }
}

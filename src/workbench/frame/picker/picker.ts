import type { Control } from 'mullion';
import { filterItems } from './fuzzy';
import type { PickItem, PickProvider } from './pick-item';
import { PickerPopup, type PickerSession } from './picker-popup';

/** A choice among items. */
export interface PickOptions<Item extends PickItem> {
  /** What is being chosen. It names the field. */
  readonly title: string;
  readonly items: readonly Item[];
  /** The one that is current at first. */
  readonly current?: Item;
  /** Set for a choice that is opened as by Ctrl+Tab: Tab then moves on, and letting go of Ctrl chooses. */
  readonly choosesOnRelease?: boolean;
}

/** A question for a line of text. */
export interface InputOptions {
  /** What is asked for. It names the field. */
  readonly title: string;
  /** The text at first, all selected. */
  readonly value?: string;
  /** Returns what is wrong with a text, as a sentence, or nothing if it will do. */
  validate?(text: string): string | undefined;
}

/** The field at the top of the window, in which the user finds things by typing. */
export class Picker {
  readonly #anchor: Control;
  readonly #providers: PickProvider[] = [];
  #popup: PickerPopup | null = null;

  /** @internal */
  constructor(anchor: Control) {
    this.#anchor = anchor;
  }

  /** Has a provider answer what is typed after its prefix. */
  addProvider(provider: PickProvider): void {
    this.#providers.push(provider);
    this.#providers.sort((a, b) => b.prefix.length - a.prefix.length);
  }

  /** Opens the picker with a text, such as a provider's prefix. Resolves once what the user chose has been done. */
  async open(text = ''): Promise<void> {
    if (this.#popup?.isDisposed() === false && this.#popup.text === text) return this.#popup.step();
    const providerFor = (typed: string): PickProvider =>
      this.#providers.find(({ prefix }) => typed.startsWith(prefix)) ?? this.#listOfProviders();
    await this.#show({ text, providerFor });
  }

  /** Resolves to the item that the user chose, or to undefined. */
  async pick<Item extends PickItem>(options: PickOptions<Item>): Promise<Item | undefined> {
    const { title, items, current, choosesOnRelease } = options;
    let chosen: Item | undefined;
    const results = items.map((item) => ({ ...item, run: () => (chosen = item) }));
    const provider = { prefix: '', title, query: (text: string) => filterItems(results, text) };
    await this.#show({
      text: '',
      current: current && Math.max(0, items.indexOf(current)),
      choosesOnRelease,
      providerFor: () => provider,
    });
    return chosen;
  }

  /** Resolves to the text that the user entered, or to undefined. */
  async input(options: InputOptions): Promise<string | undefined> {
    const { title, value = '' } = options;
    let entered: string | undefined;
    const query: PickProvider['query'] = (text) =>
      options.validate?.(text) ?? [{ label: title, aside: 'Enter', run: () => (entered = text) }];
    await this.#show({ text: value, selection: [0, value.length], providerFor: () => ({ prefix: '', title, query }) });
    return entered;
  }

  async #show(session: PickerSession): Promise<void> {
    this.#popup?.dispose();
    this.#popup = new PickerPopup(this.#anchor, session);
    const chosen = await this.#popup.outcome;
    await chosen?.();
  }

  #listOfProviders(): PickProvider {
    const items = this.#providers.map(({ prefix, title }) => ({
      label: title,
      aside: prefix,
      run: () => this.open(prefix),
    }));
    return { prefix: '', title: 'Go to', query: (text) => filterItems(items, text) };
  }
}

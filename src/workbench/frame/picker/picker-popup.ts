import { BoxLayout, type Control, type Event, type Label, Popup, SWT, Text } from 'mullion';
import { setTimeout as delay } from 'node:timers/promises';
import { createLabel, expanding, literal } from '../parts';
import { isCancellation } from '../user-error';
import type { PickAnswer, PickProvider, PickResult } from './pick-item';
import { PickList } from './pick-list';

const WIDTH = 600;
const TOP_GAP = 6;
/** Keys typed after Enter are meant for what it opens, but Escape must get through to a slow provider. */
const LONGEST_HOLD_MS = 1000;

/** What one showing of the picker is about. */
export interface PickerSession {
  readonly text: string;
  /** The part of the text that is selected at first. */
  readonly selection?: readonly [start: number, end: number];
  /** The row that is current while nothing is typed. */
  readonly current?: number;
  readonly choosesOnRelease?: boolean;
  providerFor(text: string): PickProvider;
}

/** A field at the top of the window, with rows that follow what is typed. */
export class PickerPopup extends Popup {
  /** Resolves once it has gone and the focus is back: to what was chosen, or to null. */
  readonly outcome: Promise<(() => unknown) | null>;
  readonly #session: PickerSession;
  readonly #anchor: Control;
  readonly #field: Text;
  readonly #list: PickList<PickResult>;
  readonly #message: Label;
  readonly #previousFocus: Control | null;
  #chosen: (() => unknown) | null = null;
  #query = new AbortController();
  #answered: Promise<void> = Promise.resolve();
  /** The keys that have moved in the rows while the answer is awaited. They are meant for its rows. */
  #earlyMoves: number[] | null = null;

  constructor(anchor: Control, session: PickerSession) {
    super(anchor, 'picker');
    this.#anchor = anchor;
    this.#session = session;
    this.#previousFocus = this.getDisplay().getFocusControl();
    this.setLayout(new BoxLayout({ orientation: 'vertical', spacing: this.getStyleContext().style.spacing }));
    this.getAccessible().setRole('dialog');
    const field = (this.#field = new Text(this, SWT.BORDER));
    this.#list = expanding(new PickList(this));
    this.#list.getAccessible().setName('Results');
    this.#list.addRowListener(SWT.DefaultSelection, () => this.#accept(false));
    this.#message = createLabel(this, '', 'picker-message', SWT.WRAP);
    this.#message.getAccessible().setLive('polite');
    field.setText(session.text);
    field.setSelection(...(session.selection ?? [session.text.length, session.text.length]));
    field.addModifyListener(() => this.#ask());
    field.addListener(SWT.Traverse, (event) => (event.doit = false));
    field.addListener(SWT.KeyDown, (event: Event) => this.#key(event));
    field.addListener(SWT.KeyUp, ({ keyCode }) => {
      if (session.choosesOnRelease && keyCode & SWT.MODIFIER_MASK && keyCode !== SWT.SHIFT) this.#accept(false);
    });
    this.outcome = new Promise((resolve) => this.addDisposeListener(() => resolve(this.#leave())));
    this.closeWhenLeft();
    this.#show([]);
    this.#ask();
    field.setFocus();
  }

  /** Moves to the next row, as the key that opened it does when it is pressed again. */
  step(): void {
    this.#move(SWT.ARROW_DOWN);
  }

  get text(): string {
    return this.#field.getText();
  }

  #leave(): (() => unknown) | null {
    this.#query.abort();
    if (this.#field.isFocusControl() && !this.#previousFocus?.isDisposed()) this.#previousFocus?.setFocus();
    return this.#chosen;
  }

  #ask(): void {
    const { text } = this;
    const provider = this.#session.providerFor(text);
    this.#query.abort();
    const { signal } = (this.#query = new AbortController());
    for (const control of [this, this.#field]) control.getAccessible().setName(provider.title);
    this.#field.setMessage(provider.title);
    this.followWithAssistiveFocus(null);
    const ask = async (): Promise<PickAnswer> => provider.query(text.slice(provider.prefix.length), signal);
    const moves: number[] = (this.#earlyMoves = []);
    this.#answered = ask()
      .catch((error: Error) => (isCancellation(error) ? 'Cancelled.' : error.message))
      .then((answer) => {
        if (signal.aborted) return;
        this.#earlyMoves = null;
        this.#show(answer);
        for (const keyCode of moves) this.#list.moveByKey(keyCode);
      });
    this.#askAgainOn(provider, ask, signal);
  }

  /** However often the provider tells of a change, one question at most is waiting. */
  #askAgainOn({ changed }: PickProvider, ask: () => Promise<PickAnswer>, signal: AbortSignal): void {
    let [last, isWaiting] = [this.#answered, false];
    const askAgain = async (): Promise<void> => {
      isWaiting = false;
      const answer = signal.aborted ? null : await ask().catch(() => null);
      if (answer !== null && !signal.aborted) this.#show(answer, this.#list.index > 0 ? this.#list.current : undefined);
    };
    const stop = changed?.listen(() => {
      if (!isWaiting) last = last.then(askAgain);
      isWaiting = true;
    });
    if (stop) signal.addEventListener('abort', stop);
  }

  #show(answer: PickAnswer, kept?: PickResult): void {
    const items = typeof answer === 'string' ? [] : answer;
    const message = typeof answer === 'string' ? answer : items.length === 0 && this.text ? 'Nothing matches.' : '';
    const place = kept ? items.findIndex(({ label, detail }) => label === kept.label && detail === kept.detail) : -1;
    this.#list.setItems(items, place >= 0 ? place : this.text === '' ? this.#session.current : 0);
    this.#list.setVisible(items.length > 0);
    this.#message.setText(literal(message));
    this.#message.setVisible(message !== '');
    const room = this.#anchor.getSize().x;
    const width = Math.min(WIDTH, room);
    this.placeAt(
      this.#anchor,
      { x: Math.round((room - width) / 2), y: 0, width, height: TOP_GAP },
      'below',
      width,
      width,
    );
  }

  #key(event: Event): void {
    const { stateMask } = event;
    const arrow = stateMask & SWT.SHIFT ? SWT.ARROW_UP : SWT.ARROW_DOWN;
    const keyCode = event.keyCode === SWT.TAB && this.#session.choosesOnRelease ? arrow : event.keyCode;
    if (keyCode === SWT.ESC) this.dispose();
    else if (keyCode === SWT.CR || keyCode === SWT.KEYPAD_CR) this.#accept((stateMask & SWT.MOD1) !== 0);
    else if (this.#move(keyCode)) this.followWithAssistiveFocus(this.#list);
    else if (keyCode !== SWT.TAB) return;
    event.doit = false;
  }

  #move(keyCode: number): boolean {
    const isMove = this.#list.moveByKey(keyCode);
    if (isMove) this.#earlyMoves?.push(keyCode);
    return isMove;
  }

  /** Enter is about what was typed, so it waits for that answer. */
  #accept(beside: boolean): void {
    const answered = this.#answered;
    void answered.then(() => {
      const item = this.isDisposed() || answered !== this.#answered ? undefined : this.#list.current;
      if (!item) return;
      this.#chosen = () => item.run({ beside });
      this.dispose();
    });
    this.getShell().holdInput(Promise.race([answered, delay(LONGEST_HOLD_MS, undefined, { ref: false })]));
  }
}

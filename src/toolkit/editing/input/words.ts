import type { Control } from '../../core/control';
import { SWT } from '../../core/swt';
import { type Direction, stepWord, wordAt } from '../boundaries';
import { type Span, splitsLineBreak, type StyledTextContent } from '../content/styled-text-content';
import type { MovementEvent } from '../listeners';
import { ST } from '../st';
import { askAboutLine } from '../styling/decorations';

/** Finds the edges of words, and lets the control's word movement listeners choose others. */
export class Words {
  readonly #control: Control;

  constructor(control: Control) {
    this.#control = control;
  }

  step(content: StyledTextContent, offset: number, direction: Direction): number {
    return this.#ask(content, offset, direction, SWT.MOVEMENT_WORD, stepWord(content, offset, direction));
  }

  at(content: StyledTextContent, offset: number): Span {
    const word = wordAt(content, offset);
    const start = this.#ask(content, offset, -1, SWT.MOVEMENT_WORD_START, word.start);
    return { start, end: Math.max(start, this.#ask(content, start, 1, SWT.MOVEMENT_WORD_END, word.end)) };
  }

  #ask(content: StyledTextContent, offset: number, direction: Direction, movement: number, newOffset: number): number {
    const type = direction < 0 ? ST.WordPrevious : ST.WordNext;
    if (this.#control.$isGoing || !this.#control.isListening(type)) return newOffset;
    const [line, fields] = [content.getLineAtOffset(offset), { offset, newOffset, movement }];
    const answer = askAboutLine<MovementEvent>(this.#control, type, content, line, fields).newOffset;
    const chosen = Math.max(0, Math.min(Math.trunc(answer) || 0, content.getCharCount()));
    return splitsLineBreak(content, chosen) ? chosen - 1 : chosen;
  }
}

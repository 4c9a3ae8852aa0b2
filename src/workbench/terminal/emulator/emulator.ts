import { Unicode11Addon } from '@xterm/addon-unicode11';
import { Terminal } from '@xterm/headless';
import type { FindQuery } from '../../text-editor/find-query';
import { type Cell, Look, type Screen, type Size } from '../screen';
import { type Colours, Controls } from './controls';
import { holds, lineAt, offsetOf, readLines, type Span } from './lines';
import { type Link, linkAt } from './links';
import { matchesIn } from './matches';
import { runsOf } from './runs';
import { Selection, type SelectionUnit } from './selection';

const LONGEST_TITLE = 200;
/** How long a program that asked to have its update shown whole may take over it. */
const SYNCHRONISED_UPDATE_MS = 200;

/** Whom an emulator tells. */
export interface EmulatorListener {
  /** The answer to a program's query. */
  reply(text: string): unknown;
  /** The screen may have changed. It is not said again until `takeScreen` has been called. */
  changed(): unknown;
}

/** A terminal's state: the screen, the scrollback, the selection and the search. It runs in a worker. */
export class Emulator {
  readonly #terminal = new Terminal({
    allowProposedApi: true,
    logLevel: 'off',
    windowOptions: { getWinSizeChars: true, pushTitle: true, popTitle: true },
    windowsPty: process.platform === 'win32' ? { backend: 'conpty' } : {},
  });
  readonly #selection = new Selection(this.#terminal);
  readonly #listener: EmulatorListener;
  readonly #controls: Controls;
  #title = '';
  #query: FindQuery | null = null;
  #underlined: Span | null = null;
  #hasTold = false;
  #heldUpdate: NodeJS.Timeout | undefined;

  constructor(listener: EmulatorListener) {
    const terminal = this.#terminal;
    this.#listener = listener;
    this.#controls = new Controls(terminal, (text) => listener.reply(text));
    terminal.loadAddon(new Unicode11Addon());
    terminal.unicode.activeVersion = '11';
    terminal.onData((text) => listener.reply(text));
    terminal.onTitleChange((title) => (this.#title = title.slice(0, LONGEST_TITLE)));
    terminal.buffer.onBufferChange(() => this.#bufferChanged());
    terminal.onWriteParsed(() => {
      this.#underlined = null;
      if (!terminal.modes.synchronizedOutputMode) this.#changed();
      else this.#heldUpdate ??= setTimeout(() => this.#changed(), SYNCHRONISED_UPDATE_MS);
    });
  }

  /** Resolves once the output has been taken in. */
  write(output: string): Promise<void> {
    return new Promise((resolve) => this.#terminal.write(output, resolve));
  }

  resize({ columns, rows }: Size): void {
    if (columns !== this.#terminal.cols) this.#selection.set(null);
    this.#terminal.resize(columns, rows);
    this.#changed();
  }

  setScrollback(rows: number): void {
    this.#terminal.options.scrollback = rows;
    this.#changed();
  }

  setColours(colours: Colours): void {
    this.#controls.colours = colours;
  }

  /** Drops all but the cursor's row. A program that has the whole screen keeps it. */
  clear(): void {
    if (this.#terminal.buffer.active.type === 'alternate') return;
    this.resume();
    this.#terminal.clear();
  }

  /** Goes back to the prompt, as typing does. */
  resume(): void {
    this.#selection.set(null);
    this.scrollBy(Infinity);
  }

  scrollBy(rows: number): void {
    this.scrollTo(this.#terminal.buffer.active.viewportY + rows);
  }

  scrollTo(top: number): void {
    this.#terminal.scrollToLine(Math.max(0, Math.min(Math.round(top), this.#terminal.buffer.active.baseY)));
    this.#changed();
  }

  /** Begins a selection, or without a unit extends it. */
  select(cell: Cell, unit?: SelectionUnit): void {
    if (unit) this.#selection.begin(this.#numberOf(cell), unit);
    else this.#selection.extend(this.#numberOf(cell));
    this.#changed();
  }

  selectAll(): void {
    const { buffer, cols } = this.#terminal;
    let rows = buffer.active.length;
    while (rows > 0 && buffer.active.getLine(rows - 1)?.translateToString(true) === '') rows--;
    this.#selection.set({ start: 0, end: rows * cols });
    this.#changed();
  }

  selectedText(): string {
    return this.#selection.text;
  }

  linkAt(cell: Cell): Link | null {
    const number = this.#numberOf(cell);
    return linkAt(lineAt(this.#terminal, number), number);
  }

  /** Underlines a link, until the next output. */
  underline(span: Span | null): void {
    this.#underlined = span;
    this.#changed();
  }

  /**
   * Marks a query's matches, and selects the one after or before the selection. With no direction it stays where it can,
   * and else goes back, since the newest output is last. Null if the pattern took too long.
   */
  find(query: FindQuery | null, direction: 1 | 0 | -1 = 0): { current: number; total: number } | null {
    const terminal = this.#terminal;
    const matches = query ? matchesIn(readLines(terminal, 0, terminal.buffer.active.length), query) : [];
    this.#query = matches && query;
    this.#changed();
    if (!matches) return null;
    const from = this.#selection.span?.start ?? Infinity;
    const passed = matches.filter(({ start }) => (direction < 0 ? start < from : start <= from)).length;
    const index = (passed - (direction > 0 ? 0 : 1) + matches.length) % matches.length;
    const match = matches[index];
    if (query) this.#selection.set(match ?? null);
    if (!match) return { current: 0, total: 0 };
    const [row, top] = [Math.floor(match.start / terminal.cols), terminal.buffer.active.viewportY];
    if (row < top || row >= top + terminal.rows) this.scrollTo(row - (terminal.rows >> 1));
    return { current: index + 1, total: matches.length };
  }

  takeScreen(): Screen {
    this.#hasTold = false;
    const terminal = this.#terminal;
    const { viewportY: top, baseY, cursorX, cursorY, type } = terminal.buffer.active;
    const { showsCursor, cursorShape, usesSgrMouse } = this.#controls;
    const cursor = { column: Math.min(cursorX, terminal.cols - 1), row: baseY + cursorY - top };
    const cursorCell = this.#numberOf(cursor);
    const lines = [...readLines(terminal, top, top + terminal.rows)];
    const matches = this.#query && matchesIn(lines, this.#query);
    if (!matches) this.#query = null;
    const matched = new Set<number>();
    for (const { start, end } of matches ?? []) for (let cell = start; cell < end; cell++) matched.add(cell);
    const selected = this.#selection.span;
    const lookAt = (cell: number, width: number): number =>
      (holds(selected, cell) ? Look.SELECTED : 0) |
      (matched.has(cell) ? Look.MATCH : 0) |
      (holds(this.#underlined, cell) ? Look.UNDERLINE : 0) |
      (showsCursor && cursorCell >= cell && cursorCell < cell + width ? Look.CURSOR : 0);
    const before = lines.filter(({ nextRow }) => nextRow <= top + cursor.row);
    const cursorLine = lines[before.length];
    const caret = before.reduce(
      (sum, { text }) => sum + text.length + 1,
      cursorLine ? offsetOf(cursorLine, cursorCell) : 0,
    );
    const whole = lines.map(({ text }) => text).join('\n');
    const text = whole.slice(0, Math.max(caret, whole.trimEnd().length));
    return {
      rows: Array.from({ length: terminal.rows }, (_, row) => JSON.stringify(runsOf(terminal, top + row, lookAt))),
      text,
      caret: Math.min(caret, text.length),
      cursor,
      cursorShape,
      top,
      lastTop: baseY,
      hasSelection: selected !== null,
      modes: { ...terminal.modes, usesSgrMouse, isAlternate: type === 'alternate' },
      title: this.#title,
    };
  }

  #numberOf({ column, row }: Cell): number {
    return (this.#terminal.buffer.active.viewportY + row) * this.#terminal.cols + column;
  }

  #bufferChanged(): void {
    this.#selection.set(null);
    // If the terminal got lower while the alternate screen was unused, xterm.js lets that keep its old number of rows,
    // as a scrollback. A change of this option has it count them anew.
    const { options } = this.#terminal;
    const { scrollback = 0 } = options;
    options.scrollback = scrollback + 1;
    options.scrollback = scrollback;
  }

  #changed(): void {
    clearTimeout(this.#heldUpdate);
    this.#heldUpdate = undefined;
    if (!this.#hasTold) this.#listener.changed();
    this.#hasTold = true;
  }
}

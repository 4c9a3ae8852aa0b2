import type { Context } from '../../../cairo/context';
import type { AccessibleNode, AccessiblePart } from '../../../protocol/accessibility';
import { type Rect, rectContains } from '../../../protocol/geometry';
import type { KeyFields } from '../../core/input/keys';
import { SWT } from '../../core/swt';
import { Point } from '../../graphics/point';
import { drawLine, lineHeightOf, measureLine } from '../../text/single-line';
import { deflate, evenInsets } from '../../theme/box-painting';
import type { StyleContext } from '../../theme/style-context';
import { arrowStep, isPlainKey } from '../common/keys';
import { PressTracker } from '../common/press-tracker';
import { boxSize } from '../common/sizes';
import type { Face, FaceOwner } from './face';
import {
  addDays,
  addMonths,
  DAYS_IN_WEEK,
  daysInMonth,
  isSameDay,
  isValid,
  type Moment,
  now,
  toDate,
  weekNumber,
} from './moment';

/** Enough for any month, so that the calendar keeps its height. */
const WEEKS = 6;
/** The month and the year, and the names of the days. */
const HEADER_ROWS = 2;
/** The month and its two arrows take this share of the top row, and the year the rest. */
const MONTH_SHARE = 0.57;

/** A row needs this much more than its text. */
const LEAST_ROW_PADDING = 2;

const ARROWS = [
  { name: 'Previous month', months: -1 },
  { name: 'Next month', months: 1 },
  { name: 'Previous year', months: -12 },
  { name: 'Next year', months: 12 },
] as const;

/** An arrow, or the place of a day among those that show. */
type Target = (typeof ARROWS)[number] | number;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function drawCentred(cr: Context, { style }: StyleContext, text: string, box: Rect): void {
  style.color.setAsSource(cr);
  drawLine(cr, style.font, text, box, { align: 'center' });
}

/**
 * The month of the value, as a grid of days under arrows for the month and the year. Where that is too high, as in a
 * pop-up of a low window, it shows the weeks that fit, and the month's arrows turn those.
 */
export class CalendarFace implements Face {
  /** Called after the user clicked a day. */
  dayClicked: (() => void) | undefined;
  readonly #owner: FaceOwner;
  readonly #presses: PressTracker<Target>;
  /** The columns before the days: one for the weeks' numbers, or none. */
  readonly #lead: number;

  constructor(owner: FaceOwner) {
    const { control } = owner;
    this.#owner = owner;
    this.#lead = control.getStyle() & SWT.CALENDAR_WEEKNUMBERS ? 1 : 0;
    this.#presses = new PressTracker<Target>(control, {
      spotAt: (x, y) => {
        const target = this.#targets.find((each) => rectContains(this.#boxOf(each), x, y));
        return target === undefined || !isValid(this.#momentOf(target)) ? null : { target };
      },
      focusedSpot: () => null,
      looksChanged: (target) => control.redraw(deflate(this.#boxOf(target), evenInsets(-1))),
      clicked: ({ target }, button) => button === 1 && this.#click(target),
    });
    control.addDefaultAction(SWT.MouseDoubleClick, ({ button, stateMask }) => {
      const target = this.#presses.hovered?.target;
      if (button === 1 && target === this.#selected) control.$send(SWT.DefaultSelection, { stateMask });
    });
  }

  measure(): Point {
    const [locale, moment] = [this.#owner.locale(), this.#owner.moment()];
    const [{ style }, title] = [this.#part('calendar-day'), this.#part('calendar-title').style];
    const weekday = this.#part('calendar-weekday').style;
    const names = upTo(DAYS_IN_WEEK).map((column) => measureLine(weekday.font, this.#weekday(column, 'short')));
    const width = boxSize(style, 'horizontal', Math.max(measureLine(style.font, '00'), ...names));
    const height = boxSize(style, 'vertical', lineHeightOf(style.font));
    const months = upTo(12).map((month) => locale.format({ ...moment, month, day: 1 }, { month: 'long' }));
    const top = (Math.max(...months.map((name) => measureLine(title.font, name))) + 2 * this.#arrowWidth) / MONTH_SHARE;
    return new Point(Math.max(Math.ceil(top) + 1, width * (DAYS_IN_WEEK + this.#lead)), height * (HEADER_ROWS + WEEKS));
  }

  draw(cr: Context): void {
    const [locale, moment] = [this.#owner.locale(), this.#owner.moment()];
    const [title, muted] = [this.#part('calendar-title'), this.#part('calendar-weekday')];
    const arrows = { top: 0, bottom: 0, left: this.#arrowWidth, right: this.#arrowWidth };
    drawCentred(cr, title, locale.format(moment, { month: 'long' }), deflate(this.#titleBox(false), arrows));
    drawCentred(cr, title, locale.format(moment, { year: 'numeric' }), deflate(this.#titleBox(true), arrows));
    for (const column of upTo(DAYS_IN_WEEK))
      drawCentred(cr, muted, this.#weekday(column, 'short'), this.#cell(-1, column));
    for (const week of upTo(this.#lead * this.#weeks)) {
      const number = weekNumber(this.#momentOf(week * DAYS_IN_WEEK));
      drawCentred(cr, muted, locale.numeral(number), this.#cell(week, -1));
    }
    const today = now();
    for (const target of this.#targets) if (isValid(this.#momentOf(target))) this.#drawTarget(cr, target, today);
  }

  describe(): Pick<AccessibleNode, 'parts' | 'activePart'> {
    const [locale, { control }, selected] = [this.#owner.locale(), this.#owner, this.#selected];
    const disabled = !control.isEnabled() || undefined;
    const headers = upTo(DAYS_IN_WEEK).map((column): AccessiblePart => {
      const name = this.#weekday(column, 'long');
      return { key: name, role: 'columnheader', name, bounds: this.#cell(-1, column) };
    });
    const day = (place: number): AccessiblePart => {
      const name = locale.format(this.#momentOf(place), { dateStyle: 'full' });
      return { key: name, role: 'gridcell', name, disabled, selected: place === selected, bounds: this.#boxOf(place) };
    };
    const area = control.getClientArea();
    const row = (week: number, parts: AccessiblePart[]): AccessiblePart => {
      const bounds = { ...this.#cell(week, 0), x: area.x, width: area.width };
      return { key: `week ${week}`, role: 'row', bounds, parts };
    };
    const weeks = upTo(this.#weeks).map((week) =>
      row(
        week,
        upTo(DAYS_IN_WEEK).map((column) => day(week * DAYS_IN_WEEK + column)),
      ),
    );
    const grid: AccessiblePart = {
      key: 'days',
      role: 'grid',
      name: locale.format(this.#owner.moment(), { year: 'numeric', month: 'long' }),
      bounds: deflate(area, { ...evenInsets(0), top: this.#cell(-1, 0).y - area.y }),
      parts: [row(-1, headers), ...weeks],
    };
    const arrows = ARROWS.map((arrow): AccessiblePart => {
      const name = this.#weeks === WEEKS ? arrow.name : arrow.name.replace('month', 'weeks');
      return { key: arrow.name, role: 'button', name, disabled, bounds: this.#boxOf(arrow) };
    });
    return { parts: [...arrows, grid], activePart: day(selected).key };
  }

  key(key: KeyFields): boolean {
    const { control } = this.#owner;
    const moment = this.#owner.moment();
    const days = arrowStep(control, key, 'horizontal') + DAYS_IN_WEEK * arrowStep(control, key, 'vertical');
    const months = key.stateMask & SWT.SHIFT ? 12 : 1;
    const destinations: Record<number, Moment> = {
      [SWT.PAGE_UP]: addMonths(moment, -months),
      [SWT.PAGE_DOWN]: addMonths(moment, months),
      [SWT.HOME]: { ...moment, day: 1 },
      [SWT.END]: { ...moment, day: daysInMonth(moment) },
    };
    const destination = days === 0 ? destinations[key.keyCode] : addDays(moment, days);
    if (!destination || !isPlainKey(key)) return false;
    this.#owner.change(destination);
    return true;
  }

  turn(sign: number): void {
    this.#owner.change(this.#turned(-sign));
  }

  /** The place of the value's day. */
  get #selected(): number {
    const moment = this.#owner.moment();
    const first = toDate({ ...moment, day: 1 }).getUTCDay();
    const place = ((first - this.#owner.locale().firstWeekday + DAYS_IN_WEEK) % DAYS_IN_WEEK) + moment.day - 1;
    return place % (this.#weeks * DAYS_IN_WEEK);
  }

  /** How many weeks show. */
  get #weeks(): number {
    const rowHeight = lineHeightOf(this.#part('calendar-day').style.font) + LEAST_ROW_PADDING;
    const rows = Math.floor(this.#owner.control.getClientArea().height / rowHeight);
    return Math.max(1, Math.min(rows - HEADER_ROWS, WEEKS));
  }

  get #targets(): Target[] {
    return [...ARROWS, ...upTo(this.#weeks * DAYS_IN_WEEK)];
  }

  /** The value after a step of the month's arrows. */
  #turned(sign: number): Moment {
    const [moment, weeks] = [this.#owner.moment(), this.#weeks];
    return weeks === WEEKS ? addMonths(moment, sign) : addDays(moment, sign * weeks * DAYS_IN_WEEK);
  }

  get #arrowWidth(): number {
    return this.#part('calendar-arrow').style.minWidth;
  }

  #part(...values: Parameters<StyleContext['part']>): StyleContext {
    return this.#owner.control.getStyleContext().part(...values);
  }

  /** The value that a click on the target gives. */
  #momentOf(target: Target): Moment {
    const moment = this.#owner.moment();
    if (typeof target === 'number') return addDays(moment, target - this.#selected);
    return Math.abs(target.months) === 1 ? this.#turned(target.months) : addMonths(moment, target.months);
  }

  #weekday(column: number, weekday: 'short' | 'long'): string {
    return this.#owner.locale().format(this.#momentOf(column), { weekday });
  }

  /** The cells share the client area. Weeks and columns count from the first day. */
  #cell(week: number, column: number): Rect {
    const area = this.#owner.control.getClientArea();
    const rows = this.#weeks + HEADER_ROWS;
    const across = (index: number): number =>
      Math.round((area.width * (index + this.#lead)) / (DAYS_IN_WEEK + this.#lead));
    const down = (index: number): number => Math.round((area.height * (index + HEADER_ROWS)) / rows);
    const [x, y] = [across(column), down(week)];
    return { x: area.x + x, y: area.y + y, width: across(column + 1) - x, height: down(week + 1) - y };
  }

  #titleBox(ofYear: boolean): Rect {
    const { x, width } = this.#owner.control.getClientArea();
    const split = Math.round(width * MONTH_SHARE);
    return { ...this.#cell(-HEADER_ROWS, 0), x: ofYear ? x + split : x, width: ofYear ? width - split : split };
  }

  #boxOf(target: Target): Rect {
    if (typeof target === 'number') return this.#cell(Math.floor(target / DAYS_IN_WEEK), target % DAYS_IN_WEEK);
    const [box, width] = [this.#titleBox(Math.abs(target.months) > 1), this.#arrowWidth];
    return { ...box, x: target.months < 0 ? box.x : box.x + box.width - width, width };
  }

  #drawTarget(cr: Context, target: Target, today: Moment): void {
    const [states, box] = [this.#presses.statesOf({ target }), deflate(this.#boxOf(target), evenInsets(1))];
    if (typeof target !== 'number') {
      const arrow = this.#part('calendar-arrow', states);
      arrow.renderBox(cr, box);
      return arrow.renderArrow(cr, box, target.months < 0 ? 'left' : 'right');
    }
    const day = this.#momentOf(target);
    const classes = `${day.month === this.#owner.moment().month ? '' : '.outside'}${isSameDay(day, today) ? '.today' : ''}`;
    const node = this.#part(`calendar-day${classes}`, { ...states, selected: target === this.#selected });
    node.renderBox(cr, box);
    drawCentred(cr, node, this.#owner.locale().numeral(day.day), box);
  }

  #click(target: Target): void {
    this.#owner.change(this.#momentOf(target));
    if (typeof target === 'number') this.dayClicked?.();
  }
}

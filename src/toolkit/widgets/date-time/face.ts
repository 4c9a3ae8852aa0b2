import type { Context } from '../../../cairo/context';
import type { AccessibleNode } from '../../../protocol/accessibility';
import type { Composite } from '../../core/composite';
import type { KeyFields } from '../../core/input/keys';
import type { Point } from '../../graphics/point';
import type { DateLocale } from './date-locale';
import type { Moment } from './moment';

/** What a `DateTime` tells its face. */
export interface FaceOwner {
  readonly control: Composite;
  moment(): Moment;
  locale(): DateLocale;
  /** The user asks for another value. One that is not valid is ignored. A listener may dispose of the control. */
  change(moment: Moment): void;
}

/** One way to show and edit a `DateTime`'s value, in its client area. */
export interface Face {
  /** The client area that it needs. */
  measure(): Point;
  draw(cr: Context): void;
  describe(): Pick<AccessibleNode, 'parts' | 'activePart'>;
  /** Acts on a key, and says whether it had a use for it. */
  key(key: KeyFields): boolean;
  /** Acts on a notch of the wheel: 1 is up. */
  turn(sign: number): void;
}

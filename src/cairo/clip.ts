import { FillRule } from './enums';
import type { Path } from './path';
import { type Box, intersectBoxes } from './replay/box';

/** A clip in device space: one box or path, within its parent. It never changes, so saved states share it. */
export class Clip {
  private constructor(
    readonly parent: Clip | undefined,
    /** Nothing outside this gets through. Without a path, it is the shape itself. */
    readonly box: Box,
    readonly path: Path | undefined,
    readonly rule: FillRule,
  ) {}

  static of(box: Box): Clip {
    return new Clip(undefined, box, undefined, FillRule.WINDING);
  }

  /** Whether its box is all there is to it. */
  isBox(): boolean {
    return !this.parent && !this.path;
  }

  /** Nested boxes fold into one. */
  withinBox(box: Box): Clip {
    return new Clip(this.path ? this : this.parent, intersectBoxes(this.box, box), undefined, FillRule.WINDING);
  }

  withinPath(path: Path, rule: FillRule): Clip {
    return new Clip(this, intersectBoxes(this.box, path.hull()), path.copy(), rule);
  }

  /** Itself and its ancestors, the outermost first. */
  chain(): Clip[] {
    const chain: Clip[] = [this];
    for (let clip = this.parent; clip; clip = clip.parent) chain.push(clip);
    return chain.reverse();
  }
}

import { Clip } from './clip';
import { ContextPath, type Extents } from './context-path';
import { patternAt } from './context-settings';
import { Antialias, Content } from './enums';
import { CairoError, checkFinite, checkInstance, checkMember } from './errors';
import type { ScaledFont, TextExtents } from './fonts';
import { Path } from './path';
import { fillHolds, pathBox } from './path-queries';
import { clampUnit, Pattern, SurfacePattern } from './patterns';
import { type Box, intersectBoxes, isEmptyBox, pixelsOf, transformBox } from './replay/box';
import type { GraphicsState } from './state';
import type { Surface } from './surface';
import { outlineOf } from './text-outline';

/** A surface that is drawn on, with the states that were saved since drawing on it began. */
interface Level {
  readonly surface: Surface;
  readonly saved: GraphicsState[];
  /** Where to go back to, after a group or after `isolate`. */
  readonly outer?: { readonly level: Level; readonly state: GraphicsState };
}

/** Surfaces that a caller may have kept. */
const handedOut = new WeakSet<Surface>();

/** Whether a state that can still come back draws with a pattern. */
function isInUse(pattern: Pattern, state: GraphicsState, { saved, outer }: Level): boolean {
  if (state.source === pattern || saved.some(({ source }) => source === pattern)) return true;
  return outer !== undefined && isInUse(pattern, outer.state, outer.level);
}

/** Draws on a surface, as cairo's context does: build a path, choose a source, then fill, stroke or paint. */
export class Context extends ContextPath {
  readonly #target: Surface;
  #level: Level;
  /** Groups to free as soon as nothing can reach them. The collector frees no canvas within a loop, however large. */
  readonly #ownGroups = new Set<SurfacePattern>();

  constructor(target: Surface) {
    super(target);
    this.#target = target;
    this.#level = { surface: target, saved: [] };
  }

  /** The surface that the context was made for. */
  getTarget(): Surface {
    return this.#target;
  }

  /** The surface that drawing goes to now: the innermost group's, or the target. */
  getGroupTarget(): Surface {
    handedOut.add(this.#level.surface);
    return this.#level.surface;
  }

  /** What is drawn with. */
  getSource(): Pattern {
    const { source } = this.state;
    if (source instanceof SurfacePattern) handedOut.add(source.getSurface());
    return source;
  }

  /** Keeps the settings and the clip for `restore`. The path is not one of them. */
  save(): void {
    this.#level.saved.push(this.state);
    this.state = { ...this.state };
  }

  /** Goes back to the settings and the clip of the matching `save`. */
  restore(): void {
    const state = this.#level.saved.pop();
    if (!state) throw new CairoError('INVALID_RESTORE', 'restore() has no matching save()');
    this.state = state;
  }

  /** Saves the settings, and sends drawing to a transparent surface as large as the clip. */
  pushGroup(): void {
    this.pushGroupWithContent(Content.COLOR_ALPHA);
  }

  /** As `pushGroup`, for a surface that may have only colour or only alpha. */
  pushGroupWithContent(content: Content): void {
    this.#freeSpentGroups();
    const level = this.#level;
    const surface = level.surface.beginGroup(this.state.clip.box, checkMember(content, Content, 'Content'));
    this.#level = { surface, saved: [], outer: { level, state: this.state } };
    this.state = { ...this.state };
  }

  /** Ends the group, restores the settings, and returns what was drawn. */
  popGroup(): SurfacePattern {
    const { surface, saved, outer } = this.#level;
    if (!outer || outer.level.surface === surface)
      throw new CairoError('INVALID_POP_GROUP', 'popGroup() has no matching pushGroup()');
    if (saved.length > 0) throw new CairoError('INVALID_POP_GROUP', 'A save() in the group has no matching restore()');
    surface.endGroup?.();
    this.#level = outer.level;
    this.state = outer.state;
    const pattern = new SurfacePattern(surface);
    pattern.setMatrix(this.state.matrix);
    return pattern;
  }

  /** Ends the group, and makes it the source. */
  popGroupToSource(): void {
    const group = this.popGroup();
    this.setSource(group);
    this.#ownGroups.add(group);
  }

  /** Fills the path with the source, and empties the path. */
  fill(): void {
    this.fillPreserve();
    this.path.clear();
  }

  /** As `fill`, and keeps the path. */
  fillPreserve(): void {
    const recorder = this.#level.surface.recorder();
    if (this.path.isBox()) recorder.fillBox(this.state, this.#pathAsBox());
    else recorder.fill(this.state, this.path);
  }

  /** Draws along the path with the pen and the source, and empties the path. */
  stroke(): void {
    this.strokePreserve();
    this.path.clear();
  }

  /** As `stroke`, and keeps the path. */
  strokePreserve(): void {
    this.#level.surface.recorder().stroke(this.state, this.path);
  }

  /** Draws the source everywhere within the clip. */
  paint(): void {
    this.paintWithAlpha(1);
  }

  /** As `paint`, faded to an alpha from 0 to 1. */
  paintWithAlpha(alpha: number): void {
    this.#level.surface.recorder().paint(this.state, clampUnit(alpha, 'Alpha'));
  }

  /** Draws the source through the alpha of a pattern. */
  mask(pattern: Pattern): void {
    this.#level.surface.recorder().mask(this.state, checkInstance(pattern, Pattern, 'The mask'));
  }

  /** Draws the source through the alpha of a surface whose origin lies at (x, y). */
  maskSurface(surface: Surface, x: number, y: number): void {
    this.mask(patternAt(surface, x, y));
  }

  /** Narrows the clip to what `fill` would cover, and empties the path. */
  clip(): void {
    this.clipPreserve();
    this.path.clear();
  }

  /** As `clip`, and keeps the path. */
  clipPreserve(): void {
    const { state, path } = this;
    state.clip = path.isBox() ? state.clip.withinBox(this.#pathAsBox()) : state.clip.withinPath(path, state.fillRule);
  }

  /** Widens the clip to the whole surface. For a widget that is the area being painted. */
  resetClip(): void {
    this.state.clip = Clip.of(this.#level.surface.bounds());
  }

  /** @internal The clip as a value, which can be put back later to widen it again. */
  get clipValue(): Clip {
    return this.state.clip;
  }

  /** @internal */
  set clipValue(clip: Clip) {
    this.state.clip = clip;
  }

  /** The box around the pixels that the clip lets through. */
  clipExtents(): Extents {
    const { surface } = this.#level;
    let { box } = this.state.clip;
    for (const { path } of this.state.clip.chain()) box = intersectBoxes(box, (path && pathBox(path)) ?? box);
    if (isEmptyBox(box)) return this.toExtents(undefined);
    const [sx, sy] = surface.getDeviceScale();
    const [dx, dy] = surface.getDeviceOffset();
    const { x1, y1, x2, y2 } = pixelsOf(box, surface.toPixels);
    // Dividing gives back whole numbers exactly, which multiplying by the inverse does not.
    const [left, right, top, bottom] = [(x1 - dx) / sx, (x2 - dx) / sx, (y1 - dy) / sy, (y2 - dy) / sy];
    const touched = {
      x1: Math.min(left, right),
      y1: Math.min(top, bottom),
      x2: Math.max(left, right),
      y2: Math.max(top, bottom),
    };
    return this.toExtents(intersectBoxes(touched, surface.bounds()));
  }

  /** Whether the clip lets a point through. */
  inClip(userX: number, userY: number): boolean {
    const [x, y] = this.userToDevice(userX, userY);
    const { clip } = this.state;
    if (!(x >= clip.box.x1 && x < clip.box.x2 && y >= clip.box.y1 && y < clip.box.y2)) return false;
    return clip.chain().every(({ path, rule }) => !path || fillHolds(path, rule, x, y));
  }

  /** Draws one run of text with the source. Its left edge is at `x` whichever way it reads. The path stays. */
  showRun(font: ScaledFont, text: string, x: number, baselineY: number, rightToLeft = false): void {
    checkFinite(x + baselineY, "A text's position");
    if (typeof text !== 'string') throw new CairoError('INVALID_VALUE', 'The text must be a string');
    this.#level.surface.recorder().text(this.state, font, text, x, baselineY, rightToLeft);
  }

  /** Draws a text layout with its top left corner at the current point. The path and the settings stay. */
  showLayout(layout: { show(cr: Context): void }): void {
    const [x, y] = this.getCurrentPoint();
    this.isolate(() => {
      this.translate(x, y);
      layout.show(this);
    });
  }

  /** Draws one line of text whose baseline starts at the current point, and moves that point to its end. */
  showText(text: string): void {
    const [x, y] = this.getCurrentPoint();
    this.showRun(this.state.font, text, x, y);
    this.moveTo(x + this.state.font.measure(text), y);
  }

  /** Adds the outlines of what `showText` would draw to the path, and moves the current point as it does. */
  textPath(text: string): void {
    const [x, y] = this.getCurrentPoint();
    outlineOf(this.state.font, text).trace(this.path, this.state.matrix.translate(x, y));
    this.moveTo(x + this.state.font.measure(text), y);
  }

  /** The ink and the advance of what `showText` would draw. */
  textExtents(text: string): TextExtents {
    return this.state.font.textExtents(text);
  }

  /** How far a line of `showText` reaches above and below its baseline, and the distance between baselines. */
  fontExtents(): { ascent: number; descent: number; height: number } {
    const { ascent, descent } = this.state.font;
    return { ascent, descent, height: ascent + descent };
  }

  /**
   * Calls `draw` with an empty path, and afterwards puts back the path, the settings, the clip and the group, even if
   * it throws or leaves a `save` open. A `restore` in it cannot reach the states that were saved before.
   */
  isolate<T>(draw: () => T): T {
    const { state, path } = this;
    const level = this.#level;
    this.state = { ...state };
    this.path = new Path();
    this.#level = { surface: level.surface, saved: [], outer: { level, state } };
    try {
      return draw();
    } finally {
      this.state = state;
      this.path = path;
      this.#level = level;
    }
  }

  /** Does nothing. It is here for programs written for gjs, where a context must be freed by hand. */
  $dispose(): void {}

  #freeSpentGroups(): void {
    for (const group of this.#ownGroups) {
      if (isInUse(group, this.state, this.#level)) continue;
      this.#ownGroups.delete(group);
      if (!handedOut.has(group.getSurface())) group.getSurface().freeGroup?.(this.#level.surface);
    }
  }

  #pathAsBox(): Box {
    const box = this.path.hull();
    if (this.state.antialias !== Antialias.NONE) return box;
    const { toPixels } = this.#level.surface;
    const { x1, y1, x2, y2 } = transformBox(box, toPixels);
    const round = (edge: number): number => Math.ceil(edge - 0.5);
    return transformBox({ x1: round(x1), y1: round(y1), x2: round(x2), y2: round(y2) }, toPixels.invert());
  }
}

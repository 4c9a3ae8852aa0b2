import { gapsBetween, largest, type Span, sum } from './axis';
import { fixedRequest, type SizeRequest } from './size-request';

/**
 * The three sizes of a claim, or of a track. `natural` is what it would like. It still works at `minimum`.
 * Where even that is not to be had, it is cut down as far as `floor`, which is the only limit that SWT knows.
 */
interface Sizes {
  natural: number;
  minimum: number;
  floor: number;
}

/** What one cell asks of the `count` tracks from `first` on. */
export interface Claim extends Readonly<Sizes> {
  readonly first: number;
  readonly count: number;
  readonly grabs: boolean;
}

interface Track extends Sizes {
  /** Whether the track grows and shrinks with the grid. */
  elastic: boolean;
}

/** The columns of a grid, or its rows. */
export class Tracks {
  readonly #tracks: Track[];
  readonly #spacing: number;
  readonly #equal: boolean;
  /** The claims on several tracks. */
  readonly #wide: Claim[];
  readonly #shrinkable: boolean;

  /** Claims that end in the same track are served in the order given. */
  constructor(count: number, claims: readonly Claim[], spacing: number, equal: boolean) {
    this.#tracks = Array.from({ length: count }, () => ({ natural: 0, minimum: 0, floor: 0, elastic: false }));
    this.#spacing = spacing;
    this.#equal = equal;
    this.#wide = claims.filter((claim) => claim.count > 1).sort((a, b) => a.first + a.count - (b.first + b.count));
    this.#shrinkable = claims.some(({ minimum, natural }) => minimum < natural);
    for (const claim of claims) if (claim.count === 1) this.#serveNarrow(claim);
    for (const claim of this.#wide) this.#serveWide(claim);
    for (const track of this.#tracks) {
      track.minimum = track.elastic || equal ? Math.max(track.minimum, track.floor) : track.natural;
    }
    for (const claim of this.#wide) this.#cover(this.#tracks, claim, 'minimum', claim.minimum);
  }

  /** The request of all the tracks, with the spacing between them. */
  request(): SizeRequest {
    const total = (field: keyof Sizes): number => {
      const sizes = this.#tracks.map((track) => track[field]);
      return (this.#equal ? largest(sizes) * sizes.length : sum(sizes)) + this.#gaps(sizes.length);
    };
    const natural = total('natural');
    if (!this.#tracks.some(({ elastic }) => elastic)) return fixedRequest(natural);
    const minimum = this.#shrinkable ? Math.min(natural, total('minimum')) : natural;
    // Equal tracks never go below the highest floor, even where a wide claim has raised that above their natural size.
    return { minimum: this.#equal ? Math.max(minimum, total('floor')) : minimum, natural };
  }

  /** Lays the tracks out in `area`, and returns a function that gives the stretch that some of them cover. */
  fit(area: Span): (tracks: Pick<Claim, 'first' | 'count'>) => Span {
    const room = area.size - this.#gaps(this.#tracks.length);
    const starts = [area.start];
    for (const size of this.#equal ? this.#equalSizes(room) : this.#ownSizes(room)) {
      starts.push((starts.at(-1) as number) + size + this.#spacing);
    }
    return ({ first, count }) => {
      const [start, next] = [starts[first] as number, starts[first + count] as number];
      return { start, size: next - start - this.#spacing };
    };
  }

  #gaps(count: number): number {
    return gapsBetween(count, this.#spacing);
  }

  #serveNarrow(claim: Claim): void {
    const track = this.#tracks[claim.first] as Track;
    for (const field of ['natural', 'minimum', 'floor'] as const) track[field] = Math.max(track[field], claim[field]);
    track.elastic ||= claim.grabs;
  }

  #serveWide(claim: Claim): void {
    const covered = coveredBy(this.#tracks, claim);
    if (claim.grabs && !covered.some(({ elastic }) => elastic)) (covered.at(-1) as Track).elastic = true;
    const wanted = claim.natural - this.#gaps(claim.count);
    if (!this.#equal) {
      this.#cover(this.#tracks, claim, 'natural', claim.natural);
    } else if (wanted > sum(covered.map(({ natural }) => natural))) {
      for (const track of covered) track.natural = Math.max(track.natural, Math.floor(wanted / claim.count));
      (covered[0] as Track).natural += wanted % claim.count;
    }
    this.#cover(this.#tracks, claim, 'floor', claim.floor);
  }

  /** Grows the tracks under a claim until they make `wanted`: the elastic ones evenly, or else the last one. */
  #cover(tracks: readonly Track[], claim: Claim, field: keyof Sizes, wanted: number): void {
    const covered = coveredBy(tracks, claim);
    const lack = wanted - this.#gaps(claim.count) - sum(covered.map((track) => track[field]));
    if (lack <= 0) return;
    const elastic = covered.filter((track) => track.elastic);
    const takers = elastic.length > 0 ? elastic : covered.slice(-1);
    for (const track of takers) track[field] += Math.floor(lack / takers.length);
    (takers[0] as Track)[field] += lack % takers.length;
  }

  #equalSizes(room: number): number[] {
    const tracks = this.#tracks;
    const size = tracks.some(({ elastic }) => elastic)
      ? Math.max(largest(tracks.map(({ floor }) => floor)), Math.trunc(room / tracks.length))
      : largest(tracks.map(({ natural }) => natural));
    return tracks.map(() => size);
  }

  /** No track goes below its minimum while another is still above its own. */
  #ownSizes(room: number): number[] {
    const natural = this.#tracks.map((track) => track.natural);
    const eased = this.#shrinkable && sum(natural) > room ? this.#stretch(natural, room, 'minimum') : natural;
    return this.#stretch(eased, room, 'floor');
  }

  /** Spreads the difference between `sizes` and `room` over the elastic tracks. One that meets its limit drops out. */
  #stretch(sizes: readonly number[], room: number, limit: 'minimum' | 'floor'): number[] {
    const tracks = this.#tracks.map((track, index) => ({ ...track, natural: sizes[index] as number }));
    const differenceNow = (): number => room - sum(tracks.map(({ natural }) => natural));
    let elastic = tracks.filter((track) => track.elastic);
    for (let difference = differenceNow(); difference !== 0 && elastic.length > 0;) {
      const [before, count] = [difference, elastic.length];
      for (const track of elastic) {
        track.natural = Math.max(track[limit], track.natural + Math.trunc(before / count));
        track.elastic = track.natural > track[limit];
      }
      elastic = elastic.filter((track) => track.elastic);
      const last = elastic.at(-1);
      if (last) last.natural += before % count;
      for (const claim of this.#wide) this.#cover(tracks, claim, 'natural', claim[limit]);
      difference = differenceNow();
      // Wide claims can take back all that a round gained.
      if (elastic.length === count && Math.abs(difference) >= Math.abs(before)) break;
    }
    return tracks.map(({ natural }) => natural);
  }
}

function coveredBy(tracks: readonly Track[], { first, count }: Claim): Track[] {
  return tracks.slice(first, first + count);
}

// What several pages show.
import { type Composite, type Label, SWT } from 'mullion';
import { createLabel } from '../../frame/parts';

export const PARAGRAPH =
  'A mullion is the upright bar between the panes of a window. It carries the weight above, so that the glass ' +
  'does not have to, and it lets a wide opening be filled with pieces that are small enough to make.';

// prettier-ignore
export const CITIES = [
  'Accra', 'Auckland', 'Bogotá', 'Cairo', 'Hanoi', 'Istanbul', 'Kraków', 'Lagos', 'Lima', 'Lisbon', 'Montréal',
  'Mumbai', 'Nairobi', 'Osaka', 'Oslo', 'Reykjavík', 'São Paulo', 'Seoul',
];

export const PLANETS = [
  { name: 'Mercury', kind: 'Rocky', radius: 2440, days: 88, moons: [] },
  { name: 'Venus', kind: 'Rocky', radius: 6052, days: 225, moons: [] },
  { name: 'Earth', kind: 'Rocky', radius: 6371, days: 365, moons: ['Moon'] },
  { name: 'Mars', kind: 'Rocky', radius: 3390, days: 687, moons: ['Phobos', 'Deimos'] },
  { name: 'Jupiter', kind: 'Gas giant', radius: 69911, days: 4333, moons: ['Io', 'Europa', 'Ganymede', 'Callisto'] },
  { name: 'Saturn', kind: 'Gas giant', radius: 58232, days: 10759, moons: ['Enceladus', 'Rhea', 'Titan'] },
  { name: 'Uranus', kind: 'Ice giant', radius: 25362, days: 30687, moons: ['Miranda', 'Titania', 'Oberon'] },
  { name: 'Neptune', kind: 'Ice giant', radius: 24622, days: 60190, moons: ['Triton'] },
];

export const NUMBERS = new Intl.NumberFormat('en');

/** A coloured box that shows where its parent has put it. */
export function createTile(parent: Composite, text: string, isMarked = false, style: number = SWT.NONE): Label {
  const tile = createLabel(parent, text, 'gallery-tile', SWT.CENTER | style);
  tile.getStyleContext().toggleClass('marked', isMarked);
  return tile;
}

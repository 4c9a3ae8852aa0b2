import type { Position } from '../frame/editor';
import { followMove } from '../frame/paths';
import type { Feature } from '../frame/workbench';

const MOST_PLACES = 100;
/** A smaller move of the caret is work in one place, and no jump to come back from. */
const LEAST_JUMP_LINES = 10;

interface Place {
  readonly path: string;
  readonly position: Position | undefined;
}

function isNear(a: Place, b: Place): boolean {
  return a.path === b.path && Math.abs((a.position?.line ?? 0) - (b.position?.line ?? 0)) < LEAST_JUMP_LINES;
}

/** Go Back and Go Forward, through the places where the caret has been. */
export const navigation: Feature = ({ editors, commands, display, fileMoved, folderChanged }) => {
  let places: Place[] = [];
  let index = -1;
  let travels = 0;
  let isNoting = false;

  const note = (): void => {
    isNoting = false;
    const editor = editors.active;
    if (travels > 0 || !editor?.path || editor.key !== undefined) return;
    const [place, last] = [{ path: editor.path, position: editor.caret }, places[index]];
    if (last && isNear(last, place)) places[index] = place;
    else index = (places = [...places.slice(0, index + 1), place].slice(-MOST_PLACES)).length - 1;
  };
  const travel = async (step: 1 | -1): Promise<void> => {
    const place = places[(index += step)];
    travels++;
    try {
      if (place) await editors.open(place.path, { position: place.position });
    } finally {
      travels--;
    }
  };

  // Opening a file at a line passes through its first one, which is no place to come back to.
  editors.changed.listen(() => {
    if (!isNoting && !display.isDisposed()) display.asyncExec(note);
    isNoting = true;
  });
  fileMoved.listen((move) => (places = places.map((place) => ({ ...place, path: followMove(place.path, move) }))));
  folderChanged.listen(() => ([places, index] = [[], -1]));
  const isLinux = process.platform === 'linux';
  commands.register(
    {
      id: 'go.back',
      category: 'Go',
      title: '&Back',
      keys: isLinux ? ['Alt+Left', 'Ctrl+Alt+-'] : ['Alt+Left'],
      macKeys: ['Ctrl+-'],
      place: { menu: '&Go', order: 0 },
      isEnabled: () => index > 0,
      run: () => travel(-1),
    },
    {
      id: 'go.forward',
      category: 'Go',
      title: '&Forward',
      keys: isLinux ? ['Alt+Right', 'Ctrl+Shift+-'] : ['Alt+Right'],
      macKeys: ['Ctrl+Shift+-'],
      place: { menu: '&Go', order: 1 },
      isEnabled: () => index < places.length - 1,
      run: () => travel(1),
    },
  );
};

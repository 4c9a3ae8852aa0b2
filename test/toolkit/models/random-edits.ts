import type { TreeModel, TreePath, TreeStore } from 'mullion';
import type { Random } from '../../support/random';

export interface Entry {
  readonly id: number;
  readonly rank: number;
  readonly text: string;
}

/** Every path of a model in order, going below the rows that `descends` accepts. */
export function pathsOf<Row>(
  model: TreeModel<Row>,
  descends = (_path: TreePath) => true,
  parent: TreePath = [],
): TreePath[] {
  return Array.from({ length: model.getChildCount(parent) }, (_, index) => [...parent, index]).flatMap((path) => [
    path,
    ...(descends(path) ? pathsOf(model, descends, path) : []),
  ]);
}

/** Returns a function that makes one random edit of a store. Each row has an id of its own. */
export function editorOf(store: TreeStore<Entry>, random: Random): () => void {
  let ids = 0;
  const words = () => ' word'.repeat(random.int(0, 12));
  const fresh = (most: number) =>
    Array.from({ length: random.int(1, most) }, () => ({
      id: ++ids,
      rank: random.int(0, 9),
      text: `${ids}${words()}`,
    }));
  store.insert([], 0, fresh(30));
  return () => {
    const paths = pathsOf(store);
    const path = paths.length > 0 ? random.pick(paths) : null;
    const parent = path && random.chance(0.5) ? path : (path?.slice(0, -1) ?? []);
    const count = store.getChildCount(parent);
    const kind = path ? random.pick(['insert', 'insert', 'remove', 'update', 'shuffle']) : 'insert';
    if (kind === 'insert') store.insert(parent, random.int(0, count), fresh(6));
    else if (kind === 'update')
      store.update(path!, { rank: random.int(0, 9), text: `${store.getRow(path!).id}${words()}` });
    else if (kind === 'remove') {
      store.remove(path!, random.int(1, Math.min(3, store.getChildCount(path!.slice(0, -1)) - path!.at(-1)!)));
    } else {
      const kept = Array.from({ length: count }, (_, index) => store.getRow([...parent, index])).filter(() =>
        random.chance(0.85),
      );
      const keyed = [...kept, ...fresh(2)].map((row) => ({ row, key: random.next() }));
      store.setChildren(
        parent,
        keyed.sort((a, b) => a.key - b.key).map(({ row }) => row),
      );
    }
  };
}

const MARK = /&&|&(?=.)/g;
/** The starts of words are easiest to remember. A doubled ampersand is never a letter. */
const PLACES = [/(?<![\p{L}\p{N}'’])[\p{L}\p{N}]/gu, /[\p{L}\p{N}]/gu];

const mnemonicOf = (title: string): string | undefined => /&(.)/.exec(title.replaceAll('&&', ''))?.[1]?.toLowerCase();

/**
 * Gives each title of a menu a mnemonic of its own, since features do not know of each other's. The first to mark a
 * letter keeps it, and the others get one that is free, if they have any.
 */
export function withMnemonics(titles: readonly string[]): string[] {
  const marked = titles.map(mnemonicOf);
  const taken = new Set(marked);
  return titles.map((title, index) => {
    if (marked[index] !== undefined && marked.indexOf(marked[index]) === index) return title;
    const plain = title.replace(MARK, (mark) => (mark === '&' ? '' : mark));
    const free = PLACES.flatMap((place) => [...plain.matchAll(place)]).find(([each]) => !taken.has(each.toLowerCase()));
    if (!free) return plain;
    taken.add(free[0].toLowerCase());
    return `${plain.slice(0, free.index)}&${plain.slice(free.index)}`;
  });
}

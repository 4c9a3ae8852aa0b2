import type { Rule } from './rules';
import { type Declarations, Style } from './style';

/** A class or a state weighs more than a name, as in CSS. */
function specificity({ name, qualifiers }: Rule): number {
  return 2 * qualifiers.length + (name === '' ? 0 : 1);
}

/** Every rule in force, and the answers that they have given. Of two rules that weigh the same, the later wins. */
export class StyleSheet {
  /** What shells inherit. */
  readonly root: Style;
  readonly #rules: readonly Rule[];
  readonly #byNode = new Map<string, Declarations>();
  readonly #byRules = new Map<string, Declarations>();

  constructor(rules: readonly Rule[]) {
    this.#rules = [...rules].sort((a, b) => specificity(a) - specificity(b));
    this.root = new Style(null, this.match('root', []));
  }

  /** Nodes that match the same rules get the same object, so a state that no rule asks for changes nothing. */
  match(name: string, qualifiers: readonly string[]): Declarations {
    const node = name + qualifiers.join('');
    const known = this.#byNode.get(node);
    if (known) return known;
    const applies = (rule: Rule): boolean =>
      (rule.name === '' || rule.name === name) && rule.qualifiers.every((each) => qualifiers.includes(each));
    const matched = this.#rules.filter(applies);
    const key = matched.map((rule) => this.#rules.indexOf(rule)).join();
    const declarations =
      this.#byRules.get(key) ?? matched.reduce((all, rule) => ({ ...all, ...rule.declarations }), {});
    this.#byRules.set(key, declarations);
    this.#byNode.set(node, declarations);
    return declarations;
  }
}

import type { AccessibleNode, AccessibleRole } from '../../protocol/accessibility';

/** What a program tells assistive technology about a control, over what the control says of itself. */
export class Accessible {
  readonly #onChange: () => void;
  #role: AccessibleRole | null = null;
  #name: string | null = null;
  #description: string | null = null;

  /** @internal */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Sets the ARIA role. Null returns to the control's own. */
  setRole(role: AccessibleRole | null): void {
    this.#role = role;
    this.#onChange();
  }

  /** Sets the name that a screen reader speaks and that tests find the control by. Null returns to its own. */
  setName(name: string | null): void {
    this.#name = name;
    this.#onChange();
  }

  /** Sets a longer explanation. Null returns to the control's own. */
  setDescription(description: string | null): void {
    this.#description = description;
    this.#onChange();
  }

  /** @internal A control with no role of its own becomes a group once it has a name. */
  apply(node: AccessibleNode | null): AccessibleNode | null {
    const role = this.#role ?? node?.role ?? (this.#name === null ? null : 'group');
    return (
      role && { ...node, role, name: this.#name ?? node?.name, description: this.#description ?? node?.description }
    );
  }
}

import { Icon, type IconName } from 'mullion';

const COLORS: Partial<Record<IconName, string>> = {
  'symbol-method': 'purple',
  'symbol-class': 'orange',
  'symbol-enum': 'orange',
  'symbol-event': 'orange',
  'symbol-enum-member': 'blue',
  'symbol-field': 'blue',
  'symbol-interface': 'blue',
  'symbol-variable': 'blue',
};

/** The protocol numbers its kinds from 1. */
function iconsByKind(names: string): (kind: number) => Icon {
  const icons = names.split(/\s+/).map((short) => {
    const name = (short === 'file' || short === 'folder' ? short : `symbol-${short}`) as IconName;
    return Icon.named(name).inColor(COLORS[name] ?? 'textMuted');
  });
  return (kind) => icons[kind - 1] ?? icons[0]!;
}

/** The icon of a `CompletionItemKind`. */
export const suggestionIcon = iconsByKind(`string method method method field variable class interface namespace property
  numeric numeric enum keyword snippet color file variable folder enum-member constant structure event operator parameter`);

/** The icon of a `SymbolKind`. */
export const symbolIcon = iconsByKind(`file namespace namespace namespace class method property field method enum
  interface method variable constant string numeric boolean array namespace keyword constant enum-member structure event
  operator parameter`);

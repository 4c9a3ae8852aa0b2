import type { IRawTheme } from 'vscode-textmate';
import { COLOURS } from './runs';

/** The TextMate selectors of each colour. The innermost scope with a match decides, and for it the longest selector. */
const SELECTORS: Record<(typeof COLOURS)[number], string> = {
  plain: `meta.embedded, source.groovy.embedded, meta.template.expression, meta.interpolation, meta.jsx.children,
    variable, meta.function-call.arguments, storage.modifier.import, storage.modifier.package, entity.name.variable,
    string.unquoted.argument, string.unquoted.label,
    entity.name.package, constant.other.table-name, constant.other.database-name`,
  syntaxComment: `comment, punctuation.definition.comment, markup.quote, log.date, log.verbose, meta.separator,
    punctuation.definition.markdown, punctuation.definition.quote, meta.diff.index`,
  syntaxKeyword: `keyword, storage, keyword.operator.new, keyword.operator.expression, keyword.operator.word,
    keyword.operator.wordlike, keyword.operator.sizeof, keyword.operator.cast, keyword.operator.delete,
    keyword.operator.instanceof, keyword.operator.logical.python, punctuation.definition.keyword,
    punctuation.definition.directive, punctuation.definition.template-expression, punctuation.section.embedded,
    punctuation.definition.interpolation, punctuation.section.interpolation, meta.diff.range,
    constant.character.format.placeholder, fenced_code.block.language`,
  syntaxString: 'string, markup.inline.raw, markup.raw, constant.character, entity.name.import, meta.embedded.assembly',
  syntaxEscape: `constant.character.escape, constant.character.entity, constant.other.placeholder, string.regexp,
    constant.other.character-class, markup.underline.link, constant.other.symbol, constant.language.symbol`,
  syntaxConstant: `constant, support.constant, variable.other.enummember, keyword.other.unit, log.warning,
    punctuation.definition.list.begin, markup.changed, variable.other.constant.property, constant.other.option,
    storage.type.number`,
  syntaxFunction: `entity.name.function, support.function, variable.function, meta.function-call.generic,
    entity.name.command, entity.name.section, markup.heading, string.other.link, meta.diff.header,
    entity.name.operator, punctuation.decorator, punctuation.definition.decorator, meta.scope.subject`,
  syntaxType: `entity.name, entity.other.inherited-class, support.type, support.class, storage.type.java,
    storage.type.generic.java, storage.type.object.array.java, storage.type.annotation, storage.type.groovy,
    storage.type.primitive, storage.type.built-in, storage.type.numeric, storage.type.string.go,
    storage.type.boolean.go, storage.type.byte.go, storage.type.error.go, storage.type.rune.go, storage.type.haskell,
    keyword.type.cs, entity.other.attribute-name.class, entity.other.attribute-name.id, support.other.namespace`,
  syntaxProperty: `entity.other.attribute-name, support.type.property-name, support.type.vendored.property-name,
    meta.object-literal.key, variable.other.property, variable.other.object.property, variable.object.property,
    variable.other.member, entity.name.tag.yaml, variable.other.key, variable.key, keyword.other.definition.ini,
    support.variable.property, entity.name.variable.field, entity.name.variable.property, meta.attribute.python`,
  syntaxVariable: `variable.parameter, entity.name.variable.parameter, variable.other.normal, variable.other.php,
    variable.other.assignment, variable.other.positional, variable.other.special, variable.other.bracket,
    variable.other.readwrite.instance, variable.other.readwrite.global, variable.other.readwrite.powershell,
    variable.other.makefile, variable.css, variable.argument.css, variable.scss, variable.other.less,
    punctuation.definition.variable, string variable, source.dockerfile variable, entity.name.type.lifetime`,
  syntaxTag: 'entity.name.tag, variable.language, variable.parameter.function.language.special, support.variable',
  syntaxOperator: 'keyword.operator, punctuation.definition.tag, storage.type.function.arrow, punctuation.separator',
  syntaxInserted: 'markup.inserted, log.info',
  syntaxDeleted: 'markup.deleted, invalid.illegal, log.error, log.exception, log.exceptiontype',
};

const FONT_STYLES = {
  bold: 'markup.bold, markup.heading, strong',
  italic: 'markup.italic, emphasis',
  'bold italic': 'markup.bold markup.italic, markup.italic markup.bold',
  strikethrough: 'markup.strikethrough',
};

const list = (selectors: string): string[] => selectors.split(/,\s*/);
/** The engine wants real colours, so each of ours poses as the one that spells its index. */
const pose = (index: number): string => `#${String(index).padStart(6, '0')}`;

/** The index in `COLOURS` that a colour of `SCOPE_THEME` stands for. */
export const indexOfColour = (colour: string | undefined): number => Number(colour?.slice(1) ?? 0);

/** A TextMate theme that sorts scopes into `COLOURS`. The real theme is applied on drawing, so it can change at once. */
export const SCOPE_THEME: IRawTheme = {
  settings: [
    { settings: { foreground: pose(0), background: pose(0) } },
    ...COLOURS.map((name, index) => ({ scope: list(SELECTORS[name]), settings: { foreground: pose(index) } })),
    ...Object.entries(FONT_STYLES).map(([fontStyle, scopes]) => ({ scope: list(scopes), settings: { fontStyle } })),
  ],
};

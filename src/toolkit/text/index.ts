export { type Mnemonic, parseMnemonic } from './mnemonic';
export { drawLine, type Ellipsize, lineHeightOf, type LineOptions, measureLine } from './single-line';
export type { TextSelection } from './line-painter';
export { TextLayout } from './text-layout';
export { GlyphMetrics, TextStyle } from './text-style';

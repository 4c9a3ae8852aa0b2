export { type Mnemonic, parseMnemonic } from './mnemonic';
export { drawLine, type Ellipsize, lineHeightOf, type LineOptions, measureLine } from './single-line';

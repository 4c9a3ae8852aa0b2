export { Clipboard } from '../dnd/clipboard';
export { TextTransfer } from '../dnd/transfers';

export { Clipboard } from './clipboard';
export { DND } from './dnd';
export { DragSource } from './drag-source';
export { DropTarget } from './drop-target';
export type { DragSourceEvent, DragSourceListener, DropTargetEvent, DropTargetListener, DropZone } from './events';
export {
  FileTransfer,
  HTMLTransfer,
  ImageTransfer,
  ObjectTransfer,
  TextTransfer,
  Transfer,
  type TransferData,
  URLTransfer,
} from './transfers';

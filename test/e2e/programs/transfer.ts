// A tree whose rows can be dragged, a field, a second window that takes drops, and the clipboard.
import { Clipboard, DND, type Display, DragSource, DropTarget, FileTransfer, HTMLTransfer, Image } from 'mullion';
import { ImageTransfer, Program, Shell, SWT, Text, TextTransfer, Tree, TreeItem } from 'mullion';

export default function (display: Display) {
  const [text, html, picture] = [TextTransfer.getInstance(), HTMLTransfer.getInstance(), ImageTransfer.getInstance()];
  const clipboard = new Clipboard(display);
  const image = new Image(display, 3, 2);
  const shell = new Shell(display);
  shell.setBounds(40, 60, 400, 300);
  shell.setImage(image);
  const tree = new Tree(shell);
  tree.setBounds(0, 0, 160, 96);
  for (const name of ['Alpha', 'Beta', 'Gamma']) new TreeItem(tree).setText(name);
  const field = new Text(shell, SWT.BORDER);
  field.setBounds(20, 110, 140, 28);
  field.getAccessible().setName('Field');

  const source = new DragSource(tree, DND.DROP_MOVE | DND.DROP_COPY);
  source.setTransfer(text);
  source.addDragListener({ dragSetData: (event) => (event.data = (event.item as TreeItem).getText()) });
  const drops: unknown[] = [];
  const takeDrops = (control: Tree | Shell) => {
    const target = new DropTarget(control, DND.DROP_MOVE | DND.DROP_COPY);
    target.setTransfer(FileTransfer.getInstance(), text);
    target.addDropListener(({ data, path, detail }) =>
      drops.push([data, path, detail === DND.DROP_COPY ? 'copy' : 'move']),
    );
  };
  takeDrops(tree);
  shell.open();

  return {
    drops: () => drops,
    openOther() {
      const other = new Shell(display);
      other.setBounds(500, 60, 200, 200);
      takeDrops(other);
      other.open();
    },
    zoom: (factor: number) => display.setZoomFactor(factor),
    copy: () => clipboard.setContents(['plain é', '<b>bold é</b>', image.getImageData()], [text, html, picture]),
    paste: async () => ({
      types: await clipboard.getAvailableTypeNames(),
      html: await clipboard.getContents(html),
      width: (await clipboard.getContents(picture))?.width,
    }),
    select: (value: string) => clipboard.setContents([value], [text], DND.SELECTION_CLIPBOARD),
    selected: () => clipboard.getContents(text, DND.SELECTION_CLIPBOARD),
    launch: (target: string) => Program.launch(target),
    trash: (path: string) => Program.moveToTrash(path),
  };
}

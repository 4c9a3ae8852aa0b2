// One window with no widgets in it: the test writes its frames, and reads its messages.
import type { Display } from 'mullion';
import { WINDOW_SURFACE, type Frame, type SurfaceOperation } from '../../../src/protocol/frame';
import type { RendererMessage } from '../../../src/protocol/input';

export default function (display: Display) {
  let messages: RendererMessage[] = [];
  let scale = 1;
  let number = 0;
  let focus = WINDOW_SURFACE;
  let onAck = () => {};
  const ignore = () => {};

  const send = (frame: Partial<Frame>) => {
    const empty = { reset: false, uploads: [], operations: [], releases: [], focus };
    window.send({ ...empty, number: ++number, scale, ...frame });
  };
  const message = (message: RendererMessage) => {
    if (message.type === 'ack') return message.frame === number && onAck();
    messages.push(message);
    if (message.type !== 'ready') return;
    scale = message.scale;
    const bounds = { x: 0, y: 0, width: 400 * scale, height: 300 * scale };
    const operations: SurfaceOperation[] = [
      { op: 'place', id: 1, parent: WINDOW_SURFACE, bounds, originX: 0, originY: 0 },
      // Chromium holds a page's input back until something is painted.
      { op: 'paint', id: 1, area: bounds, list: { commands: new Float32Array(), strings: [] } },
    ];
    send({ reset: true, operations });
  };

  const flags = { positioned: false, modal: false, onTop: false, transparent: false };
  const trim = { decorated: true, resizable: true, minimizable: true, maximizable: true };
  const window = display.host.createWindow(
    { bounds: { x: 0, y: 0, width: 400, height: 300 }, parent: null, ...flags, ...trim },
    {
      message,
      rendererLost: ignore,
      moved: ignore,
      activeChanged: ignore,
      stateChanged: ignore,
      closeRequested: ignore,
    },
  );
  window.setBackground('#ffffff');
  window.setVisible(true);
  window.activate();

  /** Resolves once the frame is acknowledged. Surface 1 is there already, and is 400 by 300. */
  const show = (operations: SurfaceOperation[], newFocus = focus) =>
    new Promise<void>((resolve) => {
      onAck = resolve;
      focus = newFocus;
      send({ operations });
    });

  return {
    show,
    setVisible: (visible: boolean) => window.setVisible(visible),
    /** The messages of these types since the last call. An empty frame's round trip brings in any that are on their way. */
    async take(types: RendererMessage['type'][]) {
      await show([]);
      const taken = messages.filter(({ type }) => types.includes(type));
      messages = [];
      return taken;
    },
    readClipboard: async () => (await display.host.clipboard.read('text')).text,
    writeClipboard: (text: string) => display.host.clipboard.write({ text }),
  };
}

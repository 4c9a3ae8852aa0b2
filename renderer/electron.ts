// The page of an Electron window: one view that fills it.
import { decodeFrame } from '../src/protocol/encoding';
import { BRIDGE_NAME, type Bridge } from './bridge';
import { preparePage } from './page';
import { WindowView } from './window-view';

const bridge = Reflect.get(window, BRIDGE_NAME) as Bridge;

void preparePage().then(() => {
  const view = new WindowView(document.body, bridge.send, (file) => bridge.pathOf(file));
  view.setActive(true);
  bridge.onFrame((encoded) => view.apply(decodeFrame(encoded)));
});

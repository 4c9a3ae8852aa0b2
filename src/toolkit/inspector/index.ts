export { enableInspector, type Inspector } from './inspector';

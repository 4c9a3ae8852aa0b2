export { startWorkbench, type WorkbenchOptions } from './start';

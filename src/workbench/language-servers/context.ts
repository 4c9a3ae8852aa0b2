import type { Workbench } from '../frame/workbench';
import type { Servers } from './client/servers';
import type { Problems } from './diagnostics/problems';
import type { Options } from './settings';

/** What the parts of this feature share. */
export interface Context {
  readonly workbench: Workbench;
  readonly options: Options;
  readonly servers: Servers;
  readonly problems: Problems;
}

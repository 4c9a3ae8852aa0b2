export { bundleIfStale as setup } from '../../scripts/lib/build.mjs';

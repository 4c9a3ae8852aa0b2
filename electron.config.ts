import type { Configuration } from 'electron-builder';

/** Packages the built workbench: `npm run build && npx electron-builder --config electron.config.ts`. */
const configuration: Configuration = {
  appId: 'app.mullion.workbench',
  productName: 'Mullion',
  directories: { output: 'release' },
  files: ['LICENSE', 'assets/**', 'dist/**', '!dist/types/**', '!dist/**/*.map'],
  // Native code and programs cannot be loaded from inside the archive.
  asarUnpack: ['node_modules/@napi-rs/**', 'node_modules/@parcel/**', 'node_modules/@vscode/ripgrep-*/**'],
  // Its binaries are built for Node-API, which every Electron has.
  npmRebuild: false,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    onlyLoadAppFromAsar: true,
  },
  linux: { target: ['AppImage', 'tar.gz'], category: 'Development', executableName: 'mullion' },
  mac: { target: ['dmg', 'zip'], category: 'public.app-category.developer-tools' },
  win: { target: ['nsis', 'zip'] },
};

export default configuration;

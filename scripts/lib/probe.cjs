// The least that an Electron app can be. If it ends well, Electron can start here.
const { app } = require('electron');

app.whenReady().then(() => app.exit(0));

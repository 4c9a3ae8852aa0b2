// Runs one scenario file on GTK 3 or on cairo. Arguments: scenario file, first seed, folder for pictures.
/* global print */
import cairo from 'cairo';
import Gio from 'gi://Gio';
import { programArgs } from 'system';
import { transcribe } from '../harness.js';

const [path, firstSeed, pictures] = programArgs;
const file = Gio.File.new_for_path(path);
const onCairo = file.get_parent().get_basename() === 'cairo';

// Some releases of gjs misspell the square cap.
const { BUTT, ROUND, SQUASH, SQUARE = SQUASH } = cairo.LineCap;
const cairoApi = { ...cairo, LineCap: { BUTT, ROUND, SQUARE } };

const host = {
  same: Object.is,
  errorCode(error) {
    throw error;
  },
  savePicture(surface, name) {
    surface.writeToPNG(`${pictures}/${name}.png`);
    return name;
  },
  run: onCairo ? (scenario) => scenario(cairoApi, {}) : (await import('./gjs-gtk.js')).run,
};

print(transcribe(await import(file.get_uri()), host, Number(firstSeed)).slice(0, -1));

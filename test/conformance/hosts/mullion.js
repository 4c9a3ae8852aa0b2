// Runs scenarios on Mullion. The caller hands it the modules, so it serves the sources and the build alike.
import { join } from 'node:path';

function subclass(Base, overrides) {
  class Subclass extends Base {}
  Object.assign(Subclass.prototype, overrides);
  return Subclass;
}

/** What `transcribe` needs, for a file of `suite`. The scenarios' pictures are written to the folder `pictures`. */
export function createHost({ toolkit, cairo, display, suite, pictures }) {
  const { Canvas, CellRenderer, Shell, SWT } = toolkit;
  const drain = () => {
    while (display.readAndDispatch());
  };
  const canvas = (parent, overrides) => new (subclass(Canvas, overrides))(parent, SWT.NONE);
  const renderer = (overrides) => new (subclass(CellRenderer, overrides))();
  return {
    same: Object.is,
    errorCode(error) {
      if (typeof error?.code !== 'number') throw error;
      return error.code;
    },
    savePicture(surface, name) {
      surface.writeToPNG(join(pictures, `${name}.png`));
      return name;
    },
    run(scenario) {
      const reported = [];
      display.setErrorHandler((error) => reported.push(error));
      const shell = new Shell(display, SWT.NO_TRIM);
      try {
        scenario(suite === 'cairo' ? cairo : toolkit, { display, shell, drain, canvas, renderer });
      } finally {
        shell.dispose();
        drain();
      }
      if (reported.length > 0) throw reported[0];
    },
  };
}

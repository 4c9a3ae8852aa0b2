// What a Context answers about strokes, curves and shaped clips. Answers that depend on how a curve is flattened are
// rounded to whole pixels, and their cases keep away from halves.

const createContext = ({ Context, Format, ImageSurface }) => new Context(new ImageSurface(Format.ARGB32, 200, 120));
const rounded = (values) => values.map(Math.round);

/** A line of two to four upright segments, each turning a corner. */
function staircase(random, cr) {
  cr.moveTo(random.int(2, 5) * 8, random.int(2, 4) * 8);
  for (let n = random.int(2, 4); n > 0; n--) {
    const length = random.pick([-16, 16, 24, 32]);
    cr.relLineTo(n % 2 ? length : 0, n % 2 ? 0 : length);
  }
}

function anyPen({ LineCap, LineJoin }, random, cr) {
  cr.setLineWidth(random.pick([4, 8, 12]));
  cr.setLineCap(random.pick([LineCap.BUTT, LineCap.ROUND, LineCap.SQUARE]));
  cr.setLineJoin(random.pick([LineJoin.MITER, LineJoin.ROUND, LineJoin.BEVEL]));
}

export function strokeExtents(cairo, { log, random }) {
  const cr = createContext(cairo);
  cr.translate(random.int(0, 20), random.int(0, 20));
  cr.scale(random.pick([1, 2]), random.pick([1, 2, -1]));
  anyPen(cairo, random, cr);
  staircase(random, cr);
  log(rounded(cr.strokeExtents()));
}
strokeExtents.seeds = 15;

export function strokeExtentsOfSpecialLines(cairo, t) {
  const cr = createContext(cairo);
  t.log('no path', cr.strokeExtents());
  cr.moveTo(10, 20);
  cr.lineTo(50, 20);
  t.log('line', cr.strokeExtents());
  cr.setDash([6, 10], 9);
  t.log('dashed', rounded(cr.strokeExtents()));
  cr.setDash([], 0);
  cr.setLineWidth(0);
  t.log('no width', cr.strokeExtents());
  cr.setLineWidth(12);
  cr.lineTo(10, 50);
  t.log('miter', rounded(cr.strokeExtents()));
  cr.setMiterLimit(2);
  t.log('over the miter limit', rounded(cr.strokeExtents()));
}

export function inStroke(cairo, { log, random }) {
  const cr = createContext(cairo);
  anyPen(cairo, random, cr);
  if (random.chance(0.4)) {
    cr.setLineCap(cairo.LineCap.BUTT);
    cr.setDash([9, 7, 6, 10], 1);
  }
  staircase(random, cr);
  const row = (y) => Array.from({ length: 24 }, (_, x) => (cr.inStroke(4 * x + 0.5, 4 * y + 0.75) ? '#' : '.')).join('');
  log(...Array.from({ length: 20 }, (_, y) => row(y)));
}
inStroke.seeds = 12;

export function curveExtents(cairo, t) {
  const cr = createContext(cairo);
  cr.moveTo(10, 60);
  cr.curveTo(10, -20, 90, -20, 90, 60);
  t.log('curve', rounded(cr.pathExtents()), rounded(cr.fillExtents()), cr.inFill(50, 2), cr.inFill(50, -2));
  cr.newPath();
  cr.arc(50, 50, 20, 0, 7);
  t.log('circle', rounded(cr.pathExtents()), rounded(cr.fillExtents()), rounded(cr.strokeExtents()));
  cr.moveTo(100, 100);
  cr.lineTo(150, 100);
  t.log('and a line', rounded(cr.pathExtents()), rounded(cr.fillExtents()));
}

export function fillExtentsFollowTheRule(cairo, t) {
  const cr = createContext(cairo);
  cr.rectangle(10, 10, 40, 20);
  cr.rectangle(10, 10, 15, 20);
  t.log('winding', cr.fillExtents());
  cr.setFillRule(cairo.FillRule.EVEN_ODD);
  t.log('even-odd', cr.fillExtents());
}

export function edgesAreInside(cairo, t) {
  const cr = createContext(cairo);
  cr.rectangle(10, 10, 20, 20);
  t.log([[10, 20], [30, 20], [20, 10], [20, 30], [10, 10], [31, 20]].map(([x, y]) => cr.inFill(x, y)));
}

export function shapedClipExtents(cairo, t) {
  const cr = createContext(cairo);
  cr.rectangle(10.25, 10.75, 100.5, 80);
  cr.clip();
  t.log('between pixels', cr.clipExtents());
  cr.arc(40, 40, 20.5, 0.3, 7);
  cr.clip();
  t.log('circle', cr.clipExtents());
  cr.rectangle(150, 0, 10, 10);
  cr.clip();
  t.log('nothing left', cr.clipExtents());
  cr.resetClip();
  cr.clip();
  t.log('an empty path', cr.clipExtents());
}

export function copiedPaths(cairo, t) {
  const cr = createContext(cairo);
  cr.translate(10, 5);
  cr.rectangle(0, 0, 8, 4);
  cr.moveTo(20, 20);
  cr.curveTo(20, 30, 30, 40, 40, 40);
  const [path, flat] = [cr.copyPath(), cr.copyPathFlat()];
  cr.scale(2, 2);
  for (const each of [path, flat]) {
    cr.newPath();
    cr.appendPath(each);
    t.log(cr.pathExtents(), cr.getCurrentPoint());
  }
}

export function arcsThatWrap(cairo, t) {
  const cr = createContext(cairo);
  for (const [method, radius, from, to] of [['arc', 20, 0, -1.5 * Math.PI], ['arcNegative', 20, 0, 0.5 * Math.PI], ['arc', 20, 0, 0], ['arc', 0, 0, 3]]) {
    cr.newPath();
    cr.moveTo(50, 50);
    cr[method](50, 50, radius, from, to);
    t.log(method, rounded(cr.pathExtents()), rounded(cr.getCurrentPoint()));
  }
}

export function surfacesAndPatterns(cairo, t) {
  for (const format of ['ARGB32', 'RGB24', 'A8', 'A1']) {
    const surface = new cairo.ImageSurface(cairo.Format[format], 33, 2);
    t.log(format, surface.getFormat(), surface.getStride(), surface.getType(), surface.getDeviceScale());
  }
  const cr = createContext(cairo);
  const pattern = new cairo.SurfacePattern(cr.getTarget());
  t.log(cr.getSource().getType(), pattern.getType(), pattern.getExtend(), pattern.getFilter(), cr.getTolerance(), cr.getAntialias());
}

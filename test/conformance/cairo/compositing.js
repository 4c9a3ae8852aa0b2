// The operators, extends and kinds of surface that drawing.js leaves out, and sources other than a colour under each.

const SIZE = 96;
const TURN = 2 * Math.PI;

function drawn(cairo, width, height, draw, format = cairo.Format.ARGB32) {
  const surface = new cairo.ImageSurface(format, width, height);
  draw(new cairo.Context(surface), cairo);
  return surface;
}

const picture = (draw) => (cairo, t) => t.picture(drawn(cairo, SIZE, SIZE, draw));

function fillRectangle(cr, colour, ...bounds) {
  cr.setSourceRGBA(...colour);
  cr.rectangle(...bounds);
  cr.fill();
}

function withStops(gradient) {
  gradient.addColorStopRGBA(0.1, 0.9, 0.1, 0.1, 1);
  gradient.addColorStopRGBA(0.5, 1, 0.85, 0.1, 0.6);
  gradient.addColorStopRGBA(0.9, 0.1, 0.2, 0.9, 1);
  return gradient;
}

/** gjs has `setExtend` only on surface patterns, but it works on any. */
function extended(cairo, gradient, extend) {
  const setExtend = gradient.setExtend ?? cairo.SurfacePattern.prototype.setExtend;
  setExtend.call(withStops(gradient), cairo.Extend[extend]);
  return gradient;
}

/** A fill, a stroke with a gradient, a faded paint and a mask, each within a clip that leaves a border. */
const operator = (name) => picture((cr, cairo) => {
  const draws = [
    (inner) => fillRectangle(inner, [0.3, 0.4, 1, 0.7], 12, 12, 34, 22),
    (inner) => {
      inner.setSource(withStops(new cairo.LinearGradient(0, 0, 48, 0)));
      inner.setLineWidth(10);
      inner.rectangle(14, 14, 20, 20);
      inner.stroke();
    },
    (inner) => {
      inner.setSourceRGBA(0.3, 0.4, 1, 0.7);
      inner.paintWithAlpha(0.5);
    },
    (inner) => {
      // Red alone: under the HSL operators, cairo 1.16 applies a mask twice to green and never to blue.
      inner.setSourceRGB(0.8, 0, 0);
      inner.maskSurface(drawn(cairo, 24, 24, (mask) => mask.paintWithAlpha(0.6), cairo.Format.A8), 14, 14);
    },
  ];
  draws.forEach((draw, index) => {
    const quarter = drawn(cairo, 48, 48, (inner) => {
      fillRectangle(inner, [0.9, 0.5, 0.1, 1], 2, 2, 30, 22);
      fillRectangle(inner, [0.2, 0.9, 0.4, 0.6], 2, 24, 30, 22);
      inner.rectangle(6, 6, 36, 36);
      inner.clip();
      inner.setOperator(cairo.Operator[name]);
      draw(inner);
    });
    cr.setSourceSurface(quarter, 48 * (index % 2), 48 * (index >> 1));
    cr.paint();
  });
});

export const underClear = operator('CLEAR');
export const underSource = operator('SOURCE');
export const underIn = operator('IN');
export const underOut = operator('OUT');
export const underDest = operator('DEST');
export const underDestIn = operator('DEST_IN');
export const underDestOut = operator('DEST_OUT');
export const underDestAtop = operator('DEST_ATOP');
export const underSaturate = operator('SATURATE');
export const underScreen = operator('SCREEN');
export const underOverlay = operator('OVERLAY');
export const underDarken = operator('DARKEN');
export const underLighten = operator('LIGHTEN');
export const underColorDodge = operator('COLOR_DODGE');
export const underColorBurn = operator('COLOR_BURN');
export const underHardLight = operator('HARD_LIGHT');
export const underSoftLight = operator('SOFT_LIGHT');
export const underDifference = operator('DIFFERENCE');
export const underExclusion = operator('EXCLUSION');
export const underHslHue = operator('HSL_HUE');
export const underHslSaturation = operator('HSL_SATURATION');
export const underHslColor = operator('HSL_COLOR');
export const underHslLuminosity = operator('HSL_LUMINOSITY');

const linear = (extend) => picture((cr, cairo) => {
  cr.setSource(extended(cairo, new cairo.LinearGradient(34, 40, 62, 52), extend));
  cr.paint();
});
export const linearNone = linear('NONE');
export const linearRepeat = linear('REPEAT');
export const linearReflect = linear('REFLECT');

const radial = (extend, ...circles) => picture((cr, cairo) => {
  cr.setSource(extended(cairo, new cairo.RadialGradient(...circles), extend));
  cr.paint();
});
export const radialNone = radial('NONE', 44, 44, 12, 48, 48, 40);
export const radialRepeat = radial('REPEAT', 44, 44, 12, 48, 48, 32);
export const radialReflect = radial('REFLECT', 44, 44, 12, 48, 48, 32);
export const radialShrinking = radial('REFLECT', 48, 48, 36, 44, 44, 14);
export const conePad = radial('PAD', 30, 48, 8, 62, 48, 18);
export const coneReflect = radial('REFLECT', 30, 48, 8, 62, 48, 18);

export const gradientsWithoutLength = picture((cr, cairo) => {
  ['NONE', 'PAD', 'REPEAT', 'REFLECT'].forEach((extend, index) => {
    cr.setSource(extended(cairo, new cairo.LinearGradient(9, 9, 9, 9), extend));
    cr.rectangle(24 * index, 0, 24, 48);
    cr.fill();
  });
});

export const gradientStrokeUnderUnevenScale = picture((cr, cairo) => {
  cr.setSource(withStops(new cairo.RadialGradient(48, 48, 10, 48, 48, 50)));
  cr.translate(48, 48);
  cr.scale(3, 1);
  cr.setLineWidth(6);
  cr.setDash([14, 4], 0);
  cr.rectangle(-11, -36, 22, 72);
  cr.stroke();
});

export const paddedImageBetweenPixels = picture((cr, cairo) => {
  const image = drawn(cairo, 30, 30, (inner) => {
    inner.setSource(withStops(new cairo.LinearGradient(0, 0, 30, 30)));
    inner.paint();
  });
  cr.translate(40.5, 20.3);
  cr.rotate(0.4);
  cr.setSourceSurface(image, 0, 0);
  cr.getSource().setExtend(cairo.Extend.PAD);
  cr.paint();
});

export const formats = picture((cr, cairo) => {
  fillRectangle(cr, [1, 0.85, 0.1, 1], 0, 20, 96, 30);
  ['ARGB32', 'RGB24', 'A8'].forEach((format, index) => {
    const draw = (inner) => {
      fillRectangle(inner, [0.9, 0.1, 0.1, 0.6], 4, 4, 24, 80);
      inner.setOperator(cairo.Operator.SOURCE);
      fillRectangle(inner, [0.1, 0.2, 0.9, 0.3], 0, 40, 16, 56);
    };
    cr.setSourceSurface(drawn(cairo, 32, 96, draw, cairo.Format[format]), 32 * index, 0);
    cr.paint();
  });
});

export const nestedGroups = picture((cr, cairo) => {
  cr.translate(6, 4);
  cr.scale(2, 2);
  cr.pushGroup();
  fillRectangle(cr, [0.9, 0.1, 0.1, 1], 0, 0, 30, 30);
  cr.pushGroupWithContent(cairo.Content.ALPHA);
  cr.arc(26, 26, 14, 0, TURN);
  cr.fill();
  const disc = cr.popGroup();
  cr.setSourceRGB(0.1, 0.2, 0.9);
  cr.mask(disc);
  cr.popGroupToSource();
  cr.paintWithAlpha(0.7);
});

export const groupMovedAndOpaque = picture((cr, cairo) => {
  cr.save();
  cr.rectangle(10, 10, 30, 30);
  cr.clip();
  cr.pushGroupWithContent(cairo.Content.COLOR);
  fillRectangle(cr, [0.1, 0.7, 0.2, 0.8], 0, 0, 28, 32);
  const patch = cr.popGroup();
  cr.restore();
  for (const [dx, dy] of [[0, 0], [40, 10], [-30, 36]]) {
    cr.translate(dx, dy);
    cr.setSource(patch);
    cr.paint();
  }
});

export const deviceScale = picture((cr, cairo) => {
  const sharp = new cairo.ImageSurface(cairo.Format.ARGB32, 80, 80);
  sharp.setDeviceScale(2, 2);
  sharp.setDeviceOffset(8, 16);
  fillRectangle(new cairo.Context(sharp), [0.9, 0.1, 0.1, 1], -2, 4, 30, 20);
  cr.scale(2, 2);
  cr.setSourceSurface(sharp, 10, 10);
  cr.paint();
});

export const dots = picture((cr, { LineCap }) => {
  cr.setLineWidth(20);
  cr.setLineCap(LineCap.ROUND);
  cr.moveTo(20, 20);
  cr.lineTo(20, 20);
  cr.moveTo(50, 20);
  cr.closePath();
  cr.moveTo(80, 20);
  cr.stroke();
  cr.setDash([0.01, 30], 0);
  cr.moveTo(16, 50);
  cr.lineTo(90, 50);
  cr.stroke();
  cr.setDash([], 0);
  cr.setLineCap(LineCap.SQUARE);
  cr.moveTo(20, 80);
  cr.lineTo(20, 80);
  cr.stroke();
});

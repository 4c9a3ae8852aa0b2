import {
  type Context,
  Extend,
  FillRule,
  FontSlant,
  FontWeight,
  LinearGradient,
  type LineCap,
  type LineJoin,
  type Operator,
  RadialGradient,
} from 'mullion/cairo';

/** What a sample is drawn with. The context has the line settings already. */
export interface Brush {
  /** The size of the area, whose middle is at the origin. */
  readonly width: number;
  readonly height: number;
  readonly operator: Operator;
  /** A colour of the theme, as cairo's four channels. */
  readonly rgba: (name: string, alpha?: number) => [number, number, number, number];
}

/** The settings that the user can change. */
export interface Look {
  readonly lineWidth: number;
  readonly lineCap: LineCap;
  readonly lineJoin: LineJoin;
  readonly operator: Operator;
  /** In degrees. */
  readonly rotation: number;
}

export type Drawing = (cr: Context, brush: Brush) => void;

const TURN = 2 * Math.PI;
const HUES = ['red', 'orange', 'yellow', 'green', 'blue', 'purple'];

const polar = (radius: number, turns: number): [number, number] => [
  radius * Math.sin(turns * TURN),
  -radius * Math.cos(turns * TURN),
];

function circle(cr: Context, x: number, y: number, radius: number): void {
  cr.newSubPath();
  cr.arc(x, y, radius, 0, TURN);
}

/** A pointed arch, as of a church window. */
function arch(cr: Context): void {
  cr.moveTo(-36, 52);
  cr.arc(36, 8, 72, TURN / 2, (2 * TURN) / 3);
  cr.arc(-36, 8, 72, (5 * TURN) / 6, TURN);
  cr.lineTo(36, 52);
  cr.closePath();
}

/** Each fits in 128 by 112 pixels, unless it asks for the size. */
export const SAMPLES = {
  Arcs(cr, { rgba }) {
    Object.entries({ blue: 0.8, green: 0.6, orange: 0.35 }).forEach(([hue, share], ring) => {
      for (const [alpha, turns] of [
        [0.15, 1],
        [1, share],
      ] as const) {
        cr.setSourceRGBA(...rgba(hue, alpha));
        cr.arc(0, 0, 48 - ring * 14, -TURN / 4, (turns - 0.25) * TURN);
        cr.stroke();
      }
    });
  },

  Curves(cr, { rgba }) {
    HUES.forEach((hue, index) => {
      const y = (index - 2.5) * 16;
      cr.setSourceRGBA(...rgba(hue, 0.85));
      cr.moveTo(-54, y);
      cr.curveTo(-4, y, 4, -y * 0.6, 54, -y * 0.6);
      cr.stroke();
    });
  },

  'Caps and joins'(cr, { rgba }) {
    [28, -20, 16, -36, 36, -4].forEach((y, index) => cr.lineTo(-50 + index * 20, y));
    cr.setSourceRGBA(...rgba('blue', 0.45));
    cr.setLineWidth(cr.getLineWidth() * 1.5);
    cr.strokePreserve();
    cr.setSourceRGBA(...rgba('text'));
    cr.setLineWidth(1);
    cr.stroke();
  },

  Dashes(cr, { rgba }) {
    for (let turns = 0; turns < 3; turns += 0.01) cr.lineTo(...polar(8 + turns * 15, turns));
    const width = cr.getLineWidth() / 2;
    cr.setLineWidth(width);
    cr.setDash([4 * width, 2 * width, 0.1, 2 * width]);
    cr.setSourceRGBA(...rgba('purple'));
    cr.stroke();
  },

  'Even-odd fill'(cr, { rgba }) {
    for (let petal = 0; petal < 8; petal++) circle(cr, ...polar(24, petal / 8), 28);
    cr.setFillRule(FillRule.EVEN_ODD);
    cr.setSourceRGBA(...rgba('green'));
    cr.fill();
  },

  Gradient: (cr, { rgba, width, height }) => {
    const [right, bottom] = [width / 2 - 16, height / 2 - 12];
    cr.setLineWidth(cr.getLineWidth() / 4);
    ['purple', 'blue'].forEach((hue, series) => {
      for (let t = 0; t <= 1.001; t += 0.01) {
        const wave = Math.sin(t * 9 + series * 2) / 5 + Math.sin(t * 23 + series) / 12;
        cr.lineTo((2 * t - 1) * right, (0.1 + series * 0.4 - t * 0.7 + wave) * bottom);
      }
      cr.setSourceRGBA(...rgba(hue));
      cr.strokePreserve();
      cr.lineTo(right, bottom);
      cr.lineTo(-right, bottom);
      const fade = new LinearGradient(0, -bottom, 0, bottom);
      fade.addColorStopRGBA(0, ...rgba(hue, 0.5));
      fade.addColorStopRGBA(1, ...rgba(hue, 0));
      cr.setSource(fade);
      cr.fill();
    });
  },

  'Radial gradient'(cr, { rgba }) {
    for (const [hue, x, y, radius] of [
      ['blue', -12, -6, 42],
      ['orange', 34, 26, 22],
    ] as const) {
      const light = new RadialGradient(x - radius / 3, y - radius / 3, 1, x, y, radius);
      light.addColorStopRGB(0, 1, 1, 1);
      light.addColorStopRGBA(1, ...rgba(hue));
      cr.setSource(light);
      circle(cr, x, y, radius);
      cr.fill();
    }
  },

  Clip(cr, { rgba }) {
    cr.save();
    arch(cr);
    cr.clip();
    for (let pane = 0; pane < 24; pane++) {
      cr.rectangle(-36 + (pane % 4) * 18, -56 + Math.floor(pane / 4) * 18, 18, 18);
      cr.setSourceRGBA(...rgba(HUES[(pane * 5) % HUES.length]!, 0.8));
      cr.fill();
    }
    cr.restore();
    arch(cr);
    cr.moveTo(0, -54);
    cr.lineTo(0, 52);
    cr.setSourceRGBA(...rgba('text'));
    cr.setLineWidth(cr.getLineWidth() / 2);
    cr.stroke();
  },

  Transforms(cr, { rgba }) {
    for (let step = 0; step < 14; step++) {
      cr.roundedRectangle(-42, -42, 84, 84, 12);
      cr.setSourceRGBA(...rgba(step % 2 ? 'blue' : 'purple', 0.22));
      cr.fill();
      cr.rotate(TURN / 36);
      cr.scale(0.87, 0.87);
    }
  },

  Mask(cr, { rgba }) {
    const stripes = new LinearGradient(0, 0, 6, 6);
    stripes.addColorStopRGBA(0, ...rgba('red'));
    stripes.addColorStopRGBA(1, ...rgba('orange', 0.1));
    stripes.setExtend(Extend.REFLECT);
    const spot = new RadialGradient(0, 0, 24, 0, 0, 56);
    spot.addColorStopRGBA(0, 0, 0, 0, 1);
    spot.addColorStopRGBA(1, 0, 0, 0, 0);
    cr.setSource(stripes);
    cr.mask(spot);
  },

  Operators(cr, { rgba, operator }) {
    cr.pushGroup();
    ['red', 'green', 'blue'].forEach((hue, index) => {
      circle(cr, ...polar(20, index / 3), 32);
      cr.setSourceRGBA(...rgba(hue, 0.85));
      cr.fill();
      cr.setOperator(operator);
    });
    cr.popGroupToSource();
    cr.paint();
  },

  'Text as a path'(cr, { rgba }) {
    cr.selectFontFace('Inter', FontSlant.NORMAL, FontWeight.BOLD);
    cr.setFontSize(72);
    cr.moveTo(-cr.textExtents('Mu').xAdvance / 2, 26);
    cr.textPath('Mu');
    const sweep = new LinearGradient(-52, -26, 52, 26);
    sweep.addColorStopRGBA(0, ...rgba('blue'));
    sweep.addColorStopRGBA(1, ...rgba('red'));
    cr.setSource(sweep);
    cr.fill();
  },
} satisfies Record<string, Drawing>;

// Drawing with cairo, beside drawing with a GC. After `npm run build`: npx electron examples/drawing.cjs
const { Canvas, Color, FillLayout, Font, Image, Path, Pattern, Shell, SWT, Transform } = require('mullion');
const { LinearGradient, LineCap, LineJoin } = require('mullion/cairo');
const { createDisplay } = require('mullion/electron');

const TURN = 2 * Math.PI;
const SUN = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <circle cx="12" cy="12" r="5" fill="#f5a623"/>
  <circle cx="12" cy="12" r="9.5" fill="none" stroke="#f5a623" stroke-width="3" stroke-dasharray="1.5 5.96"/>
</svg>`;

/** A rose curve, whose petals follow the pointer. */
class Rose extends Canvas {
  #petals = 5;

  constructor(parent) {
    super(parent, SWT.NONE);
    this.addListener(SWT.MouseMove, ({ x }) => {
      const petals = 2 + Math.floor((10 * x) / this.getSize().x);
      if (petals !== this.#petals) this.redraw();
      this.#petals = petals;
    });
  }

  draw(cr) {
    const { x: width, y: height } = this.getSize();
    const radius = 0.4 * Math.min(width, height);
    cr.translate(width / 2, height / 2);

    // The source starts as the theme's foreground.
    cr.setLineWidth(1.5);
    cr.setLineCap(LineCap.ROUND);
    cr.setDash([0, (TURN * (radius + 10)) / 90]);
    cr.arc(0, 0, radius + 10, 0, TURN);
    cr.stroke();
    cr.setDash([]);

    for (let angle = 0; angle < TURN; angle += TURN / 720) {
      const reach = radius * Math.abs(Math.cos((this.#petals * angle) / 2));
      cr.lineTo(reach * Math.sin(angle), -reach * Math.cos(angle));
    }
    cr.closePath();
    const dusk = new LinearGradient(-radius, -radius, radius, radius);
    dusk.addColorStopRGB(0, 0.95, 0.35, 0.5);
    dusk.addColorStopRGB(1, 0.3, 0.4, 0.95);
    cr.setSource(dusk);
    cr.setLineWidth(3);
    cr.setLineJoin(LineJoin.ROUND);
    cr.strokePreserve();
    cr.clip();
    cr.paintWithAlpha(0.35);
  }
}

function createChart(parent) {
  const display = parent.getDisplay();
  const hours = { Mon: 3, Tue: 7, Wed: 9, Thu: 5, Fri: 8 };
  const [sky, sea] = [new Color(110, 190, 255), new Color(50, 110, 220)];
  const sun = new Image(display, Buffer.from(SUN));
  const title = new Path(display);
  title.addString('Sunshine', 64, 20, new Font(display, 'Inter', 20, SWT.BOLD));

  const chart = new Canvas(parent, SWT.NONE);
  chart.addDisposeListener(() => sun.dispose());
  chart.addListener(SWT.Paint, ({ gc }) => {
    const { x: width, y: height } = chart.getSize();
    const [left, top, bottom] = [40, 70, height - 40];
    const step = Math.floor((width - left - 20) / 5);
    gc.drawImage(sun, 24, 20, 32, 32);
    gc.setBackgroundPattern(new Pattern(display, 0, 0, 0, bottom + 1, sky, sea));
    gc.fillPath(title);
    Object.entries(hours).forEach(([day, value], index) => {
      const [x, bar] = [left + index * step, Math.round(((bottom - top) * value) / 10)];
      gc.fillRectangle(x + 8, bottom - bar, step - 16, bar);
      gc.drawText(day, x + (step - gc.textExtent(day).x) / 2, bottom + 8, true);
    });
    gc.drawPolyline([left, top, left, bottom, width - 20, bottom]);

    const upwards = new Transform(display);
    upwards.translate(left - 24, (top + bottom + gc.textExtent('Hours').x) / 2);
    upwards.rotate(-90);
    gc.setTransform(upwards);
    gc.drawText('Hours', 0, 0, true);
  });
}

createDisplay().then((display) => {
  const shell = new Shell(display, SWT.SHELL_TRIM);
  shell.setText('Drawing');
  shell.setLayout(new FillLayout());
  new Rose(shell);
  createChart(shell);
  shell.addDisposeListener(() => display.dispose());
  shell.setSize(680, 320);
  shell.open();
});

// Draws a sample of each script in each shipped family, and says how wide the main process takes them to be.
import { Canvas, Shell, SWT, type Display } from 'mullion';
import { ScaledFont, type Context } from 'mullion/cairo';

const SAMPLES = [
  'AVATAR office -> 0.125',
  'Ωμέγα Привет',
  '日本語のテキスト 한국어',
  'مرحبا بالعالم',
  'नमस्ते दुनिया',
  '👍🏽 👩‍👩‍👧 🎉',
];

export default function (display: Display) {
  const fonts = [
    { family: 'Inter', size: 13 },
    { family: 'Inter', size: 17, weight: 600 },
    { family: 'Inter', size: 13, weight: 700, italic: true },
    { family: 'JetBrains Mono', size: 13.5 },
  ];
  const runs = fonts.flatMap((font) => SAMPLES.map((text) => ({ font: ScaledFont.get(font), text })));

  class Specimen extends Canvas {
    override draw(cr: Context) {
      runs.forEach(({ font, text }, row) => cr.showRun(font, text, 4, 18 * (row + 1)));
    }
  }

  const shell = new Shell(display);
  const specimen = new Specimen(shell, SWT.NONE);
  specimen.setBounds(0, 0, 400, 460);
  shell.setSize(400, 460);
  shell.open();
  return {
    redraw: () => specimen.redraw(),
    widths: () => runs.map(({ font, text }) => ({ text, width: font.measure(text) })),
  };
}

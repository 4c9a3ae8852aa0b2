// The entry point of a test program: it makes the display, runs the program, and answers the test's calls.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import * as browser from 'mullion/browser';
import * as electron from 'mullion/electron';
// @ts-expect-error The bundler puts the program here.
import program from 'program';

async function run() {
  const display = await (process.versions.electron ? electron : browser).createDisplay();
  const functions = await program(display);
  // The connection must not be what keeps the program alive.
  const socket = connect(Number(process.env.MULLION_TEST_PORT), '127.0.0.1').unref();
  createInterface(socket).on('line', async (line) => {
    const { id, name, args } = JSON.parse(line);
    const reply = (outcome: object) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      const result = await functions[name](...args);
      if (!display.isDisposed()) await display.settle();
      reply({ result });
    } catch (error) {
      reply({ error: (error as Error).stack });
    }
  });
}

void run();

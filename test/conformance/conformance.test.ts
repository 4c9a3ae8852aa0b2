import * as toolkit from 'mullion';
import * as cairo from 'mullion/cairo';
import { createDisplay } from 'mullion/headless';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { casesOf, findFaults } from './compare.js';
import { picturesOf, scenarioFiles, suiteOf, titleOf, transcriptOf } from './files.js';
import { transcribe } from './harness.js';
import { createHost } from './hosts/mullion.js';

const scenarioOf = (caseTitle: string) => caseTitle.split(' #')[0];

for (const file of scenarioFiles()) {
  const scenarios = await import(file);
  const recorded = [...casesOf(readFileSync(transcriptOf(file), 'utf8'))];
  const names = new Set([...Object.keys(scenarios), ...recorded.map(([title]) => scenarioOf(title))]);

  describe(titleOf(file), () => {
    test.each([...names])('%s', async (name) => {
      expect(scenarios).toHaveProperty(name);
      const display = await createDisplay();
      onTestFinished(() => display.dispose());
      const pictures = mkdtempSync(join(tmpdir(), 'conformance-'));
      const host = createHost({ toolkit, cairo, display, suite: suiteOf(file), pictures });
      const actual = { cases: casesOf(transcribe({ [name]: scenarios[name] }, host, 1)), pictures };
      const cases = new Map(recorded.filter(([title]) => scenarioOf(title) === name));
      expect(await findFaults({ cases, pictures: picturesOf(file) }, actual)).toEqual([]);
      // The pictures of a failed test stay, to be looked at.
      rmSync(pictures, { recursive: true });
    });
  });
}

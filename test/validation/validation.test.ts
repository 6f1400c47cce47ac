import { describe, expect, it } from 'vitest';
import { CASES_BY_FILE } from './cases.ts';

for (const [file, cases] of CASES_BY_FILE) {
  describe(file, () => {
    for (const each of cases) {
      it(each.title, async () => {
        const comparisons = await each.compare();
        expect(comparisons.length).toBeGreaterThan(0);
        for (const { name, expected, tolerance, ours } of comparisons) {
          const allowed = tolerance.absolute ?? (Math.abs(expected) * tolerance.percent) / 100;
          expect.soft(Math.abs(ours - expected), `${name}: ${ours} against ${expected}`).toBeLessThanOrEqual(allowed);
        }
      });
    }
  });
}

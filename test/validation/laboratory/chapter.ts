import { markdownTable } from '../../docs/markdown.ts';
import { allowedForce, BOLTED_FLANGES, PLAIN_CHANNELS } from './crippling.ts';
import { allowedLoad, arrangementOf, measuredSpring, PURLINS } from './purlins.ts';

const INTRODUCTION = `These tables give our resistance over the load at which a specimen broke, so a figure above 1 is unsafe.
They use measured sizes and yield strengths, and partial factors of 1.`;

const PURLIN_SOURCE = `The tests are full-scale roofs and walls of screwed ribbed panels, loaded by air pressure for the Metal
Building Manufacturers Association. The figures come from the
[Purlin Pressure Box Test Database](https://github.com/EngineerWithData/PurlinPressureBoxTests) by EngineerWithData and
C. D. Moen, under [CC BY 4.0](https://creativecommons.org/licenses/by/4.0/), and are converted to metric units here. Each test is
named by its report: 8310 (LaBoube, 1983), 8404 (Hendrick and Murray, 1984), 8702 (LaBoube and Thompson, 1987), 8703 (Perry,
Golovin, Montague, LaBoube and Wilson, 1987), 9501 (Fisher, 1996) and 1103 (Gao and Moen, 2011).

Only sections with measured lips at 70° or more are listed, and they are entered as square. Report 9501 gives no radius, so
6.35 mm is assumed. Only report 8310 measured the spring.`;

const PURLIN_FINDINGS = `The default spring is on the safe side of every test. A guessed \`cd_knm_m\` of 1.0 is not. With the measured
spring the clause predicts the mean and has no reserve, so give a design value of the spring and not a test's mean.`;

const CRIPPLING_SOURCE = `The figures come from the collection [WebCripplingData](https://github.com/runtosolve/WebCripplingData).
The plain channels are those of Young and Hancock (2001), which were not fastened to their bearings. One interior force is
taken with its moment. The lipped sections are those of Beshara and Schuster (2000) that are within the range of 6.1.7.2; their
flanges were bolted down, which does not earn \`web_rotation_prevented\`.`;

const ratio = (value) => (value === undefined ? '' : value.toFixed(2));

function range(values) {
  const [least, greatest] = [Math.min(...values), Math.max(...values)].map(ratio);
  return least === greatest ? least : `${least} to ${greatest}`;
}

async function purlinRow(test) {
  const over = async (spring) => ratio((await allowedLoad(test, spring)) / test.broke);
  const spring = measuredSpring(test);
  const { h, t } = test.section.profile;
  return [
    ...[
      arrangementOf(test),
      test.name,
      `${h.toFixed(0)} × ${t.toFixed(2)}`,
      test.span.toFixed(2),
      test.broke.toFixed(2),
    ],
    ...[ratio(await allowedLoad(test)), await over(undefined), await over(1), spring && (await over(spring))],
  ];
}

function cripplingRows(tests, columns) {
  const cases = Map.groupBy(tests, ({ section, title }) => `${section.profile.shape}, ${title}`);
  return [...cases].map(([name, alike]) => [
    ...[name, alike.length],
    ...columns.map((allowed) => range(alike.map((test) => allowed(test) / test.broke))),
  ]);
}

export async function laboratoryChapter() {
  const purlins = PURLINS.toSorted((a, b) => arrangementOf(a).localeCompare(arrangementOf(b), 'en'));
  const [byClause, ours] = [(test) => allowedForce(test).byClause, (test) => allowedForce(test).ours];
  return [
    ...['## Laboratory tests', INTRODUCTION, '### Purlins held by sheeting', PURLIN_SOURCE, PURLIN_FINDINGS],
    markdownTable(
      [
        ...[
          'Arrangement',
          'Test',
          'Depth × thickness, mm',
          'Span, m',
          'Broke at, kN/m',
          'Ours with the default spring, kN/m',
        ],
        ...['Default spring', 'CD = 1.0', 'Measured spring'],
      ],
      await Promise.all(purlins.map(purlinRow)),
    ),
    ...['### Web crippling', CRIPPLING_SOURCE],
    markdownTable(['Plain channels', 'Tests', 'By 6.1.7.2', 'Ours'], cripplingRows(PLAIN_CHANNELS, [byClause, ours])),
    markdownTable(
      ['Lipped sections', 'Tests', 'Ours', 'If the web were taken as held'],
      cripplingRows(BOLTED_FLANGES, [ours, (test) => allowedForce(test, true).ours]),
    ),
  ];
}

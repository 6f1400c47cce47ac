import type { Fastening } from '../../engine/steel/joints/fastened-problem.ts';
import type { Welding } from '../../engine/steel/joints/fillet-problem.ts';
import { RowError } from '../../tabular/errors.ts';
import type { JointRow } from './columns.ts';

const MOST_SEARCHED = 50;
const MOST_GIVEN = 200;
const WELD_STEP_MM = 5;
const MOST_LISTS = 64;

/** Rows with the same candidates share one list, which saves building it and lets groups index it once. */
function sharedLists<T>(): (key: string, build: () => T) => T {
  const lists = new Map<string, T>();
  return (key, build) => {
    let list = lists.get(key);
    if (list === undefined) {
      if (lists.size >= MOST_LISTS) lists.clear();
      lists.set(key, (list = build()));
    }
    return list;
  };
}

const fasteningLists = sharedLists<readonly Fastening[]>();
const weldingLists = sharedLists<readonly Welding[]>();

export const fastening = (count: number, label: string, size: number): Fastening => ({
  name: `${count}x${label}`,
  count,
  size,
});

/** The fewest first, then the smallest. */
export function fastenings(labels: readonly string[], fewest: number): readonly Fastening[] {
  return fasteningLists(`${fewest} ${labels.join(' ')}`, () =>
    Array.from({ length: MOST_SEARCHED - fewest + 1 }, (_, index) =>
      labels.map((label, size) => fastening(fewest + index, label, size)),
    ).flat(),
  );
}

const plain = (profile: string): string =>
  profile.toLowerCase().replace(/\s/g, '').replace(/[×*х]/g, 'x').replaceAll(',', '.');

const FORMS: Readonly<Record<string, readonly [RegExp, string] | undefined>> = {
  bolt: [/^(\d+)x?m(\d+)$/, '4xM12'],
  spot_fusion: [/^(\d+)x(?:spot|(\d+(?:\.\d+)?))$/, '4xspot'],
  spot_resistance: [/^(\d+)x(?:spot|(\d+(?:\.\d+)?))$/, '4xspot'],
};

export function parseFastening(profile: string, type: JointRow['fastener']): { count: number; d: number | undefined } {
  const [form, example] = FORMS[type] ?? [/^(\d+)x(\d+(?:\.\d+)?)$/, type === 'arc_spot' ? '4x20' : '6x4.8'];
  const match = form.exec(plain(profile));
  const count = Number(match?.[1]);
  const d = match?.[2] === undefined ? undefined : Number(match[2]);
  if (count >= 1 && count <= MOST_GIVEN && (d === undefined || (d >= 2 && d <= 50))) return { count, d };
  throw new RowError(
    'profile',
    `"${profile}" is not understood; give a number from 1 to ${MOST_GIVEN} and a size, as in ${example}`,
  );
}

function welding(side: number, end: number): Welding {
  const name = [side > 0 ? `2x${side}` : '', end > 0 ? `1x${end}` : ''].filter(Boolean).join('+');
  return { name, side, end };
}

function isOfPattern({ side, end }: Welding, pattern: JointRow['fillets']): boolean {
  return pattern === 'any' || pattern === (side === 0 ? 'end' : end === 0 ? 'sides' : 'sides_and_end');
}

/**
 * The least total length first. Side fillets gain nothing beyond the width, but a narrow part may need them to reach
 * their `shortest` length. Beside them an end fillet is full width.
 */
export function weldings(b: number, shortest: number, pattern: JointRow['fillets']): readonly Welding[] {
  const count = Math.ceil(Math.max(b, shortest) / WELD_STEP_MM);
  return weldingLists(`${b} ${count} ${pattern}`, () => {
    const steps = Array.from({ length: count }, (_, index) => (index + 1) * WELD_STEP_MM);
    return steps
      .flatMap((L) => [...(L - WELD_STEP_MM < b ? [welding(0, Math.min(L, b))] : []), welding(L, 0), welding(L, b)])
      .filter((each) => isOfPattern(each, pattern))
      .sort((one, other) => 2 * one.side + one.end - (2 * other.side + other.end) || one.side - other.side);
  });
}

export function parseWelding(profile: string, pattern: JointRow['fillets']): Welding {
  const match = /^(?:2x(\d+(?:\.\d+)?)(?:\+(?:1x)?(\d+(?:\.\d+)?))?|1x(\d+(?:\.\d+)?))$/.exec(plain(profile));
  const given = welding(Number(match?.[1] ?? 0), Number(match?.[2] ?? match?.[3] ?? 0));
  if (given.name === '') {
    throw new RowError(
      'profile',
      `"${profile}" is not understood; give side fillets as 2x50, an end fillet as 1x70, or 2x50+1x70`,
    );
  }
  if (!isOfPattern(given, pattern))
    throw new RowError('fillets', `${pattern} does not describe ${given.name}; leave it empty`);
  return given;
}

import { wordSet } from './titles.ts';

/** These name a load wherever they stand in a title. */
export const LOADS = wordSet(
  'load loads loading udl dead live imposed snow wind uplift suction uls sls dl ll gk qk sk wk',
);
/** `Snow zone` and `Load case` describe a load and do not give it. */
const DESCRIBES = wordSet(
  'zone region case combination combo source ref reference note notes comment direction terrain exposure name type no nr id drawing ' +
    'strefa zona район',
);

/** What a roof or a floor carries, and abbreviations. Over numbers, each is likely to be a load. */
const CARRIED = wordSet(
  'services ceiling ceilings finishes solar pv sprinkler sprinklers insulation ballast drift ice rain ponding crane ' +
    'hoist partitions cladding roofing decking screed collateral superimposed permanent variable pressure selfweight ' +
    'plant mep hvac sdl sidl sl wl pl maintenance duct ducts ductwork lights lighting ' +
    'tiles impact seismic earthquake prestress qp m&e',
);

/** Load, snow, wind, and permanent and imposed load, without accents. Compounds count where a word is distinctive. */
const FOREIGN = new RegExp(
  [
    /schnee|windsog|winddruck|eigengewicht|(?:nutz|wind|dach|auf|eigen|verkehrs|flachen|linien|egen|nytte|sn[eoø])last/,
    /obciaz|pokryci|instalacj|zatizen|zatazen|belasting|sneeuw|sobrecarg|sovraccaric|kuorma|[нз]агрузк|навантаж|постоянн|полезн/,
    /^(?:snieg|sniegiem|wiatr|wiatrem|ssanie|parcie|uzytkowe|zmienne|snih|sneh|vitr|vietor|stale|uzitne)$/,
    /^(?:last|lasten|sog|standig|sn[eoø]|vind|lumi|tuuli|снег|снеговая|ветер|ветровая|сніг|вітер)$/,
    /^(?:neige|vent|charges?|exploitation|nieve|viento|cargas?|neve|vento|carico|carichi|permanente|zapada)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const FOREIGN_DESCRIBES = /zone$|fall$/;

export const describesLoad = (words: readonly string[]): boolean => words.some((word) => DESCRIBES.has(word));

/** Bare words that are too weak a sign alone, but over a column of numbers probably give a load. */
export function namesCarriedLoad(words: readonly string[]): boolean {
  if (describesLoad(words) || words.some((word) => FOREIGN_DESCRIBES.test(word))) return false;
  // `Last` alone is German; `Last revision` is not.
  const foreign = words.filter((word) => word !== 'last' || words.length === 1);
  return (
    CARRIED.has(words.join('')) || words.some((word) => CARRIED.has(word)) || foreign.some((word) => FOREIGN.test(word))
  );
}

import type { Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { writeCompression, type Compression } from '../en1993/6.1-resistance/compression.ts';
import { writeAxialBending, writeBendingShear } from '../en1993/6.1-resistance/interaction.ts';
import { writeShear, type Shear } from '../en1993/6.1-resistance/shear.ts';
import { writeNetSection, writeTension, type Tension } from '../en1993/6.1-resistance/tension.ts';
import { beamColumnFormula } from '../en1993/6.2-buckling/beam-column.ts';
import { writeStrutResistance, type StrutResistance } from '../en1993/6.2-buckling/strut.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import type { Member } from './member.ts';
import { writeMomentSum, type MomentSum } from './moments.ts';

/** Writes the working of each check from the very records that gave its result. */
export interface MemberWorking {
  tension(check: Check, tension: Tension): void;
  compression(check: Check, compression: Compression): void;
  buckling(check: Check, strut: StrutResistance): void;
  moments(check: Check, sum: MomentSum): void;
  axialBending(check: Check, NRd: number, alongside: MomentSum, against: MomentSum): void;
  shear(check: Check, shear: Shear): void;
  bendingShear(check: Check, direct: number, shear: Shear, flangeShare: number): void;
  bucklingBending(check: Check, symbol: string, NRd: number, sum: MomentSum): void;
}

export function memberWorking(trace: Trace, section: SteelSection, member: Member): MemberWorking {
  const { N, Vz, holes } = member;
  const sheetOf = ({ name, clause }: Check): Worksheet =>
    worksheet(trace, name).under(clause, { N_Ed: Math.abs(N), V_Ed: Math.abs(Vz) });

  return {
    moments: (check, sum) => writeMomentSum(sheetOf(check), section, member, sum, 'u'),
    tension(check, tension) {
      const sheet = sheetOf(check);
      if (holes && tension.net) writeNetSection(sheet, section, holes, tension.net);
      writeTension(sheet, tension);
      sheet.utilisation(check, '{N_Ed} / {N_t,Rd}');
    },
    compression(check, compression) {
      const sheet = sheetOf(check);
      writeCompression(sheet, compression);
      sheet.utilisation(check, '{N_Ed} / {N_c,Rd}');
    },
    buckling(check, strut) {
      const sheet = sheetOf(check);
      writeStrutResistance(sheet, strut);
      sheet.utilisation(check, '{N_Ed} / {N_b,Rd}');
    },
    shear(check, shear) {
      const sheet = sheetOf(check);
      writeShear(sheet, shear);
      sheet.utilisation(check, '{V_Ed} / {V_b,Rd}');
    },
    bendingShear: (check, direct, { VbRd }, flangeShare) =>
      writeBendingShear(sheetOf(check), direct, Vz, VbRd, flangeShare),
    axialBending(check, NRd, alongside, against) {
      const sheet = sheetOf(check);
      writeMomentSum(sheet, section, member, alongside, N > 0 ? 'u_com' : 'u_ten');
      writeMomentSum(sheet, section, member, against, N > 0 ? 'u_ten' : 'u_com');
      writeAxialBending(sheet, check, N, NRd);
    },
    bucklingBending(check, symbol, NRd, sum) {
      const sheet = sheetOf(check);
      writeMomentSum(sheet, section, member, sum, 'u_M');
      sheet
        .under(check.clause, { N_Ed: Math.abs(N), [symbol]: NRd })
        .utilisation(check, beamColumnFormula(symbol, '{u_M}'));
    },
  };
}

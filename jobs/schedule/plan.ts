import type { Layout } from '../../tabular/layout.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { Settings } from '../rows/mixed-reader.ts';
import type { Plan, PlanOptions } from '../steps/plan.ts';
import { scan, type RowWatcher } from '../steps/scan.ts';
import { LabelRows } from './label-rows.ts';
import { LoadCases } from './load-cases.ts';
import { WorkbookNeed } from './needs-workbook.ts';
import { scheduleColumns } from './row-poser.ts';

/** Looks for totals and subheadings, for load cases of one member, and for text that only a workbook keeps. */
function watchSchedule(layout: Layout, settings: Settings): RowWatcher {
  const workbook = new WorkbookNeed(layout);
  const labels = new LabelRows(layout, settings);
  const loadCases = new LoadCases(cellGetter(layout, settings));
  return {
    admits(row) {
      workbook.add(row.cells);
      return labels.add(row);
    },
    see: (row, kind) => loadCases.add(row, kind),
    findings: () => ({
      passedOver: labels.lines,
      warnings: [...labels.warnings, ...loadCases.warnings],
      needsWorkbook: workbook.isNeeded,
    }),
  };
}

export async function planSchedule(source: ByteSource, options: PlanOptions): Promise<Plan> {
  const plan = await scan({ type: 'schedules', columnsOf: scheduleColumns, watch: watchSchedule }, source, options);
  return plan.needsSurvey ? { ...plan, showsGroups: true } : plan;
}

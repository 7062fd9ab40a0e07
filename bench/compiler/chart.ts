import { loadModule } from '../runtime/contenders.js';
import type { Outcome } from './measure.js';

export interface Point {
  workload: string;
  library: string;
  outcome: Outcome;
}

export async function drawChart(points: Point[]): Promise<string> {
  const [vega, vegaLite] = await Promise.all([loadModule('vega'), loadModule('vega-lite')]);
  const FLOOR = 1000;
  const values = points.map(({ workload, library, outcome }) => ({
    workload,
    library,
    from: FLOOR,
    cost: typeof outcome === 'string' ? FLOOR : outcome.instantiations,
    label: typeof outcome === 'string' ? outcome : outcome.instantiations.toLocaleString('en'),
  }));
  const x = {
    field: 'cost',
    type: 'quantitative',
    scale: { type: 'log', domain: [FLOOR, 1e9] },
    axis: { format: '~s', grid: false, values: [1e3, 1e5, 1e7] },
    title: null,
  };
  const color = {
    condition: { test: "datum.library === 'surepath'", value: '#1a7f5a' },
    value: '#a6adb5',
  };
  const { spec } = vegaLite.compile({
    title:
      'Type instantiations for a file of checked reads (TypeScript 7, log scale, fewer is better)',
    background: 'white',
    data: { values },
    columns: 3,
    facet: { field: 'workload', sort: null, title: null },
    spec: {
      width: 220,
      encoding: { y: { field: 'library', type: 'nominal', sort: null, title: null }, x },
      layer: [
        { mark: 'bar', encoding: { x2: { field: 'from' }, color } },
        { mark: { type: 'text', align: 'left', dx: 4 }, encoding: { text: { field: 'label' } } },
      ],
    },
  });
  return new vega.View(vega.parse(spec), { renderer: 'none' }).toSVG();
}

import type { Span } from '../../formats/trace.ts';
import { cost, dollars, share, time } from './figures.ts';
import { html } from './html.ts';
import type { Content, Markup } from './html.ts';
import { PHASES, listPhases } from '../report.ts';
import type { Phase, PhaseTimes, Report, Run } from '../report.ts';
import { describeSpan, measureExtent } from './timeline.ts';

// Everything is placed in percentages, so a chart fits any width while its text keeps its size.

const DAY = 86_400_000;
const DAYS_SHOWN = { fewest: 7, most: 60 };

type Day = Report['days'][number];

interface Series {
  title: string;
  format: (amount: number) => string;
  /** The parts of a day's column from the bottom up, each with its class. */
  stack: (day: Day) => [string, number][];
  describe: (day: Day) => string;
  /** Whether the column is lower than the truth. */
  partial?: (day: Day) => boolean;
}

const percentage = (fraction: number): string => `${Number((100 * fraction).toFixed(2))}%`;
const sumParts = (parts: [string, number][]): number => parts.reduce((sum, [, amount]) => sum + amount, 0);

export function costChart(report: Report): Content {
  if (report.totals.usd === undefined) return html`<p class="note">No run has a known price.</p>`;
  return [
    columns(report, {
      title: 'Cost by day',
      format: dollars,
      stack: ({ usd = 0 }) => [['accent', usd]],
      describe: cost,
      partial: ({ runsWithoutPrice }) => runsWithoutPrice > 0,
    }),
    report.totals.runsWithoutPrice > 0 && html`<p class="note">A dot marks a day with runs of unknown price.</p>`,
  ];
}

export function timeChart(report: Report): Content {
  const stack = ({ phases }: Day): [Phase, number][] => listPhases(phases);
  const describe = (day: Day): string =>
    stack(day)
      .map(([phase, spent]) => `${PHASES[phase]} ${time(spent)}`)
      .join(', ');
  return [columns(report, { title: 'Time by day', format: time, stack, describe }), legend(report.phases)];
}

function columns({ days }: Report, { title, format, stack, describe, partial }: Series): Markup {
  const end = Date.parse(days.at(-1)?.day ?? '');
  const age = ({ day }: Day): number => (end - Date.parse(day)) / DAY;
  const shown = days.filter((day) => age(day) < DAYS_SHOWN.most);
  const slots = Math.max(DAYS_SHOWN.fewest, ...shown.map((day) => age(day) + 1));
  const highest = Math.max(...shown.map((day) => sumParts(stack(day))));

  const drawn = shown.map((day) => {
    const centre = (slots - age(day) - 0.5) / slots;
    let top = 1;
    const parts = stack(day).map(([name, amount]) => {
      const height = share(amount, highest);
      top -= height;
      const [x, y, width] = [centre - 0.38 / slots, top, 0.76 / slots].map(percentage);
      return html`<rect class="${name}" x="${x}" y="${y}" width="${width}" height="${percentage(height)}" />`;
    });
    const dot = partial?.(day) && html`<circle cx="${percentage(centre)}" cy="${percentage(top - 0.04)}" r="2" />`;
    return html`<g><title>${day.day}: ${describe(day)}</title>${parts}${dot}</g>`;
  });
  const [first, last] = [end - (slots - 1) * DAY, end].map((at) => new Date(at).toISOString().slice(0, 10));
  const rules = ['0%', '50%', '100%'].map((y) => html`<line x2="100%" y1="${y}" y2="${y}" />`);
  const label = `${title}. ${shown.map((day) => `${day.day}: ${describe(day)}`).join('; ')}`;
  return html`<div class="chart">
    <div class="scale" aria-hidden="true">
      ${[1, 0.5, 0].map((part) => html`<span>${format(part * highest)}</span>`)}
    </div>
    <svg role="img" aria-label="${label}">${rules}${drawn}</svg>
    <div class="dates" aria-hidden="true"><span>${first}</span><span>${last}</span></div>
  </div>`;
}

export function legend(times: PhaseTimes, more?: Markup): Markup {
  const keys = listPhases(times).map(([phase]) => html`<li><i class="${phase}"></i>${PHASES[phase]}</li>`);
  return html`<ul class="legend">
    ${keys}${more}
  </ul>`;
}

export function bar(weight: number, name = 'accent'): Markup {
  return html`<svg class="bar" aria-hidden="true">
    <rect class="${name}" width="${percentage(weight)}" height="100%" rx="2" />
  </svg>`;
}

/** Some of a run's spans, across the run's whole time. One that failed is underlined, which needs no colour to see. */
export function track(run: Run, spans: Span[]): Markup {
  const drawn = spans.map((span) => {
    const { from, to } = measureExtent(span, run);
    const place = html`x="${percentage(Math.min(from, 0.994))}" width="${percentage(Math.max(to - from, 0.006))}"`;
    return html`<g
      ><title>${describeSpan(span)}</title
      ><rect
        class="${span.phase}"
        ${place}
        height="14"
        rx="3"
      />${!span.ok && html`<rect class="failed" ${place} y="16" height="3" />`}</g
    >`;
  });
  return html`<svg class="track" role="img" aria-label="${spans.map(describeSpan).join('; ') || 'No phases'}">
    <rect class="rail" width="100%" height="14" rx="3" />
    ${drawn}
  </svg>`;
}

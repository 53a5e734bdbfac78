/**
 * The phases' colours follow Okabe and Ito's palette, which stays distinct with the common kinds of colour blindness.
 */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --line: #e1e4ea; --rail: #eef0f4; --text: #1a1f2b; --quiet: #596274;
  --accent: #4553c9; --good: #0b6b4b; --bad: #b42323; --caution: #fff6df;
  --plan: #56b4e9; --code: #0072b2; --verify: #009e73; --fix: #e69f00; --browser: #cc79a7; --review: #7a8194;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1117; --card: #171b24; --line: #2a303d; --rail: #222834; --text: #e7eaf0; --quiet: #9ba4b5;
    --accent: #929dff; --good: #5fd3a5; --bad: #ff8f87; --caution: #2d2510;
    --plan: #9ad5f7; --code: #3492d6; --verify: #22b88c; --fix: #edb03a; --browser: #d98fb8; --review: #8e96a9;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; }
body {
  max-width: 74rem; margin: auto; padding: clamp(1.25rem, 4vw, 3rem) clamp(.75rem, 3vw, 2rem);
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: .9375rem/1.45 system-ui, -apple-system, "Segoe UI", sans-serif; font-variant-numeric: tabular-nums;
}
header { margin-bottom: 1.75rem; }
header p, footer, dt, .note, .legend, .chart, .result, thead { color: var(--quiet); }
header .kicker { color: var(--accent); font-size: .75rem; font-weight: 700; letter-spacing: .1em; text-transform: uppercase; }
h1 { font-size: clamp(1.6rem, 5vw, 2.4rem); letter-spacing: -.025em; line-height: 1.25; }
h2 { font-size: 1rem; margin-bottom: .75rem; }
h3 { font-size: inherit; font-weight: 500; }
a, summary::marker { color: var(--accent); }
a { text-underline-offset: .2em; text-decoration-thickness: 1px; }
ol, ul { list-style: none; }
summary { cursor: pointer; }
footer { margin-top: 1.5rem; }
footer, .note, .legend, .result { font-size: .8125rem; font-weight: 400; }
main, .pair, .stack { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); }
section, .headlines { background: var(--card); border: 1px solid var(--line); border-radius: .75rem; }
section { padding: clamp(.875rem, 2vw, 1.25rem); }
section > .note, details > .note { margin-top: .625rem; }
.warning { background: var(--caution); border-left: 4px solid var(--fix); border-radius: .375rem; padding: .625rem .875rem; }

.headlines { display: grid; grid-template-columns: 1fr 1fr; gap: 1px; background: var(--line); overflow: hidden; }
.headlines div { background: var(--card); padding: clamp(.875rem, 2vw, 1.25rem); }
dt { font-size: .8125rem; font-weight: 600; }
.value { font-size: clamp(1.15rem, 3.4vw, 2rem); font-weight: 650; letter-spacing: -.025em; }

table { width: 100%; border-collapse: collapse; font-size: .875rem; }
th, td { padding: .5rem 0 .5rem clamp(.5rem, 1.5vw, 1.1rem); text-align: right; vertical-align: top; white-space: nowrap; }
th:first-child { width: 100%; padding-left: 0; text-align: left; white-space: normal; }
thead th { padding-top: 0; font-size: .75rem; font-weight: 600; }
tbody th { font-weight: 500; }
tbody tr, .runs > li { border-top: 1px solid var(--line); }

svg { display: block; width: 100%; overflow: visible; }
.bar { height: 4px; margin-top: .25rem; }
.track { height: 19px; }
.chart { display: grid; grid-template-columns: auto 1fr; gap: .375rem .625rem; padding-top: .75rem; font-size: .75rem; white-space: nowrap; }
.chart svg { height: 10rem; }
.chart line { stroke: var(--line); }
.chart circle { fill: var(--quiet); }
.chart g:hover, .track g:hover { opacity: .75; }
.scale, .dates, .result { display: flex; justify-content: space-between; }
.scale { flex-direction: column; text-align: right; line-height: 0; }
.dates { grid-column: 2; }
.legend { display: flex; flex-wrap: wrap; gap: .25rem 1rem; margin: .625rem 0; }
.legend i { display: inline-block; width: .7rem; height: .7rem; margin-right: .375rem; border-radius: 3px; background: var(--paint); }
.legend .failed { height: 3px; border-radius: 0; }
rect { fill: var(--paint); }
.track rect { stroke: var(--card); }
.track .failed { stroke: none; }
.accent { --paint: var(--accent); } .rail { --paint: var(--rail); } .failed { --paint: var(--bad); }
.plan { --paint: var(--plan); } .code { --paint: var(--code); } .verify { --paint: var(--verify); }
.fix { --paint: var(--fix); } .browser { --paint: var(--browser); } .review { --paint: var(--review); }

.runs > li { display: grid; gap: .375rem 2rem; padding: .75rem 0; }
.runs details, .span { font-size: .875rem; }
.span { padding-left: 1em; }
.result { margin-bottom: .25rem; }
.result b { font-weight: 600; }
.completed { color: var(--good); }
.blocked { color: var(--bad); }
.events { margin: .375rem 0; font: .75rem/1.6 ui-monospace, monospace; }
.events li { display: grid; grid-template-columns: 4.5rem 1fr; gap: .75rem; }
.events span { color: var(--quiet); text-align: right; }

@media (max-width: 30rem) { table { font-size: .75rem; } }
@media (min-width: 40rem) { .headlines { grid-template-columns: repeat(3, 1fr); } }
@media (min-width: 58rem) { .pair, .runs > li { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
`;

import { expect, test } from 'vitest';
import { decide } from '../../../../src/lifecycle/decide/decide.ts';
import { PEOPLE } from './people.ts';
import { PRODUCT } from './product.ts';
import { advanceClock, createState, readFacts } from './state.ts';

/**
 * A story builds a snapshot from what happened, one second apart: `issue().label('agent').plans('First')`.
 * The acts are in people.ts and product.ts. Each returns a new story, so that many rows can go on from one.
 */
export function issue(fields = {}, acts = []) {
  const story = {
    facts() {
      const state = createState(fields);
      for (const act of acts) {
        advanceClock(state, 1);
        act(state);
      }
      return readFacts(state);
    },
  };
  for (const [name, act] of Object.entries({ ...PEOPLE, ...PRODUCT })) {
    story[name] = (...given) => issue(fields, [...acts, (state) => act(state, ...given)]);
  }
  return story;
}

export const handedOver = issue().label('agent');
export const planned = handedOver.plans('First', 'Second').run();
/** The draft pull request is open, and TASK-1 is next. */
export const working = planned.say('/agent approve').run();
export const blocked = working.blocks('Postgres or SQLite?').run();
/** A plan of one task is done, and the pull request is ready. */
export const inReview = handedOver.plans('Only').say('/agent approve').completes().run();

/** Such as `blocked`, `planning: plan revise` or `working: task TASK-1`. */
function summarise({ state, step }) {
  return step ? `${state}: ${[step.kind, step.mode ?? step.task?.id].filter(Boolean).join(' ')}` : state;
}

/**
 * A test of `decide` for each row `[name, story, summary, detail]`.
 * The optional detail is a part of the reason if it is a string, and otherwise a part of the decision.
 */
export function decides(rows) {
  test.for(rows)('%s', ([, story, summary, detail = {}]) => {
    const decision = decide(story.facts());
    expect(summarise(decision), decision.reason).toBe(summary);
    if (typeof detail === 'string') expect(decision.reason).toContain(detail);
    else expect(decision).toMatchObject(detail);
  });
}

/** A test for each row `[name, story, expected]` of what `read` makes of the facts and the decision. */
export function shows(read, rows) {
  test.for(rows)('%s', ([, story, expected]) => {
    const facts = story.facts();
    const shown = read(facts, decide(facts));
    if (expected instanceof RegExp) expect(shown).toMatch(expected);
    else expect(shown).toEqual(expected);
  });
}

import { codeSpan } from '../formats/inert-text.ts';
import { paragraphs } from '../formats/words.ts';
import { argumentOf, taskNamedBy } from './conversation.ts';
import type { Order } from './conversation.ts';
import { overridesOf, skipOrder } from './decide-work.ts';
import { decide } from './decide.ts';
import type { Decision } from './decision.ts';
import type { Facts } from './facts.ts';
import { standingProblem } from './holds.ts';
import { headline, taskTable } from './status.ts';
import { isUnfinished, tasksOf } from './tasks.ts';

/** How a command is acknowledged: by a reply if there is something to say, and otherwise by a reaction. */
export interface Response {
  order: Order;
  reply?: string;
}

const HELP = `| Command | What it does |
| --- | --- |
| \`/agent start\` | Hands the issue over, or resumes it, and vouches for its text |
| \`/agent approve\` | Approves the latest outline or plan, as a 👍 does |
| \`/agent status\` | Says where things stand, and who must do what |
| \`/agent add TEXT\` | Adds a task |
| \`/agent retry [GUIDANCE]\` | Tries again what is blocked or paused |
| \`/agent skip [TASK]\` | Skips the blocked task, or the one named |
| \`/agent override REASON\` | Accepts one finding of the gate on the diff as it is, or checks that were already failing |
| \`/agent replan\` | Asks for a new plan for what is left |
| \`/agent stop\` | Stops the work |

Only approvers' commands count.`;

/**
 * The commands that have not been acknowledged. What a command does never depends on this: its effect follows from
 * its place in the conversation, so a lost acknowledgement cannot make it act twice.
 */
export function responsesDue(facts: Facts, decision: Decision): Response[] {
  if (facts.repository.configProblem) return [];
  const { status, proposals, notices, replies } = facts.ledger;
  const acknowledged = status
    ? (status.acknowledged ?? 0)
    : Math.max(0, ...[...proposals, ...notices].map(({ comment }) => comment.id));
  const answered = new Set(replies.flatMap(({ to }) => to));
  return facts.orders
    .filter(({ comment }) => comment.id > acknowledged && !answered.has(`command:${comment.id}`))
    .map((order) => ({ order, reply: replyTo(order, facts, decision) }));
}

function replyTo(order: Order, facts: Facts, decision: Decision): string | undefined {
  if (order.name === 'help') return HELP;
  if (order.name === 'status') return paragraphs(headline(decision), taskTable(facts));
  if (order.name === 'unknown') {
    const hint = order.suggestion ? `Did you mean \`/agent ${order.suggestion}\`?` : '`/agent help` lists them.';
    return `${codeSpan(`/agent ${order.typed}`)} is not a command. ${hint}`;
  }
  const objection = objectionTo(order, facts, decision);
  return objection && paragraphs(objection, headline(decision));
}

function objectionTo(order: Order, facts: Facts, { state }: Decision): string | undefined {
  const { proposal } = facts.ledger;
  if (state === 'idle') return order.name === 'start' ? undefined : 'The agent is not working on this issue.';
  if (state === 'done') return 'The work on this issue is finished. Open a new issue for more.';
  switch (order.name) {
    case 'start':
      return facts.issue.open ? undefined : 'Reopen the issue first.';
    case 'approve':
      return proposal && proposal.comment.id < order.comment.id ? undefined : 'There was no current plan to approve.';
    case 'add':
      return argumentOf(order) ? undefined : 'Say what the task is: `/agent add Cover the empty list with a test`.';
    case 'retry':
      return ['blocked', 'paused'].includes(stateBefore(order, facts))
        ? undefined
        : 'Nothing is blocked, so there is nothing to retry.';
    case 'skip': {
      const skips = tasksOf(facts).some((task) => isUnfinished(task) && skipOrder({ ...facts, orders: [order] }, task));
      return skips || (stateBefore(order, facts) === 'blocked' && !taskNamedBy(order) && !standingProblem(facts))
        ? undefined
        : 'Name a task that is not finished, as in `/agent skip TASK-2`.';
    }
    case 'override':
      return overrideReply(order, facts);
    default:
      return undefined;
  }
}

function overrideReply(order: Order, facts: Facts): string | undefined {
  if (!argumentOf(order))
    return 'Say why, for the commit to record: `/agent override The new parser needs this package`.';
  const task = tasksOf(facts).find(isUnfinished);
  const { findings = [], overrides = [] } = task ? overridesOf(facts, task) : {};
  const position = overrides.findIndex((override) => override.order === order) + 1;
  if (position === 0) return 'There is no finding that can be overridden.';
  return overrides.length < findings.length
    ? `Finding ${position} of ${findings.length} is accepted. Each needs an override of its own.`
    : undefined;
}

function stateBefore(order: Order, facts: Facts): Decision['state'] {
  return decide({ ...facts, orders: facts.orders.filter(({ comment }) => comment.id < order.comment.id) }).state;
}

import { isInstallation } from './access.ts';

const HOUR = 3600;
const MINUTE = 60;

export function createRateLimits({ clock, settings }) {
  const budgets = new Map();
  const creations = new Map();

  return {
    /** One hourly budget for each account and API, so every workflow token draws on the same one. */
    budget(caller, resource) {
      const key = `${caller.account?.id} ${resource}`;
      if (!(budgets.get(key)?.reset > clock.seconds())) budgets.set(key, { used: 0, reset: clock.seconds() + HOUR });
      return Object.assign(budgets.get(key), {
        resource,
        limit: settings.limits[caller.kind === 'jwt' ? 'app' : caller.kind],
      });
    },

    /** Counts a request that creates content, or returns the seconds to wait. People are exempt: tests hurry them. */
    admitCreation(caller) {
      if (!isInstallation(caller)) return 0;
      const now = clock.seconds();
      const times = (creations.get(caller.account) ?? []).filter((time) => time > now - HOUR);
      const wait = (limit, span) => (times.length < limit ? 0 : times.at(-limit) + span - now);
      const { creationsPerMinute, creationsPerHour } = settings.limits;
      const seconds = Math.max(0, wait(creationsPerMinute, MINUTE), wait(creationsPerHour, HOUR));
      if (seconds === 0) creations.set(caller.account, [...times, now]);
      return seconds;
    },
  };
}

export const remaining = ({ limit, used }) => Math.max(0, limit - used);

export const budgetHeaders = (budget) => ({
  'x-ratelimit-limit': budget.limit,
  'x-ratelimit-remaining': remaining(budget),
  'x-ratelimit-used': budget.used,
  'x-ratelimit-reset': budget.reset,
  'x-ratelimit-resource': budget.resource,
});

export function exhaustedReply(budget) {
  const message = 'API rate limit exceeded.';
  const headers = budgetHeaders({ ...budget, used: budget.limit });
  return budget.resource === 'graphql'
    ? { status: 200, headers, body: { errors: [{ type: 'RATE_LIMITED', message }] } }
    : { status: 403, headers, body: { message } };
}

export const secondaryLimitReply = (seconds) => ({
  status: 403,
  headers: { 'retry-after': seconds },
  body: { message: 'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.' },
});

import { isInstallation, needScope } from '../access.ts';
import { latestChecks, progressOf, rollupOf, suitesOn } from '../model/checks.ts';
import { checkUrl, runUrl } from '../model/urls.ts';
import { connection, orError, stored } from './connection.ts';
import { nodeFields } from './issues.ts';

const upperCased = (name) => (record) => record[name]?.toUpperCase();
const progress = (suite) => suite.run ?? progressOf(suite);
const numberedNode = { ...nodeFields, databaseId: ({ id }) => id };

export const commitCheckFields = {
  statusCheckRollup({ oid }, _, call) {
    needScope(call, 'statuses', 'read');
    if (isInstallation(call.caller)) needScope(call, 'checks', 'read');
    const rollup = rollupOf(call, oid);
    return rollup && { ...rollup, type: 'StatusCheckRollup', id: `SCR_${oid}` };
  },
  checkSuites({ oid }, args, call) {
    needScope(call, 'checks', 'read');
    return connection(suitesOn(call, oid), args);
  },
};

/** A fine-grained token gets this far, and is then refused each check run. */
function contexts(rollup, args, call) {
  const readable = (context) =>
    orError(() => {
      if (context.type === 'CheckRun') needScope(call, 'checks', 'read');
      return context;
    });
  const page = connection(rollup.contexts, args);
  return {
    ...page,
    nodes: page.nodes.map(readable),
    edges: page.edges.map((edge) => ({ ...edge, node: readable(edge.node) })),
  };
}

export const checkTypes = {
  StatusCheckRollup: { ...stored('id'), state: upperCased('state'), contexts },

  StatusContext: {
    ...nodeFields,
    ...stored('context', 'description', 'targetUrl', 'createdAt'),
    state: upperCased('state'),
  },

  CheckRun: {
    ...numberedNode,
    ...stored('name', 'title', 'summary', 'text', 'completedAt'),
    status: upperCased('status'),
    conclusion: upperCased('conclusion'),
    startedAt: ({ createdAt }) => createdAt,
    detailsUrl: (check, _, call) => check.detailsUrl ?? checkUrl(call, check),
    checkSuite: ({ suite }) => suite,
  },

  CheckSuite: {
    ...numberedNode,
    ...stored('createdAt'),
    status: (suite) => progress(suite).status.toUpperCase(),
    conclusion: (suite) => progress(suite).conclusion?.toUpperCase(),
    checkRuns: (suite, args) => connection(latestChecks(suite), args),
    workflowRun({ run }, _, call) {
      if (run) needScope(call, 'actions', 'read');
      return run;
    },
  },

  WorkflowRun: {
    ...numberedNode,
    ...stored('event', 'createdAt'),
    runAttempt: ({ attempt }) => attempt,
    runNumber: ({ number }) => number,
    displayTitle: ({ title, name }) => title ?? name,
    url: (run, _, call) => runUrl(call, run),
    workflow: ({ name }) => ({ name }),
  },

  Workflow: stored('name'),
};

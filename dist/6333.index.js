export const id = 6333;
export const ids = [6333];
export const modules = {

/***/ 36333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/traces/export.js + 2 modules
var traces_export = __webpack_require__(99011);
// EXTERNAL MODULE: ./build/js/traces/keep-transcripts.js + 1 modules
var keep_transcripts = __webpack_require__(26460);
// EXTERNAL MODULE: ./build/js/scheduler/handle-trigger.js + 2 modules
var handle_trigger = __webpack_require__(79854);
// EXTERNAL MODULE: ./build/js/github/runs.js
var github_runs = __webpack_require__(50180);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decision.js
var decision = __webpack_require__(43162);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/scheduler/issue-batch.js + 2 modules
var issue_batch = __webpack_require__(35695);
// EXTERNAL MODULE: ./build/js/scheduler/targets.js
var targets = __webpack_require__(83278);
// EXTERNAL MODULE: ./build/js/scheduler/other-pull.js + 1 modules
var other_pull = __webpack_require__(865);
;// CONCATENATED MODULE: ./build/js/scheduler/route.js








/** Each run routes again as it ends, so one that can only fail would otherwise start itself for ever. */
const HOURLY_LIMITS = { failures: 5, runs: 60 };
const HOUR_MS = 3_600_000;
/** Finds the issues that have work and, given a workflow, starts a run of it for each issue that there is room for. */
async function route(job, trigger, workflow) {
    const repoContext = await (0,targets/* readValidRepoContext */.MF)(job);
    const batch = new issue_batch/* IssueBatch */.c(job);
    if (trigger.kind === 'pull') {
        await (0,other_pull/* findIssueOfPull */.z)(job, trigger.number);
    }
    if (trigger.kind === 'selection') {
        const handedOverBy = await (0,targets/* findApproverLogin */.Ou)(job, repoContext, trigger.dispatcher);
        await batch.advance(await (0,targets/* listSelectedIssues */.I5)(job, trigger), { handedOverBy, queued: true });
    }
    // An issue that has only just been labelled or commanded may not be listed as active yet.
    if (trigger.kind === 'issue')
        await batch.advance([trigger.number], { guessed: trigger.guessed, queued: true });
    let issues = await (0,targets/* listIssuesWithWork */.oT)(job, repoContext);
    if (!workflow || job.options.dryRun)
        return { withWork: listNumbers(issues), dispatched: [], results: batch.results };
    // What needs no agent is quicker done here than on a runner of its own, and may lead to something that does.
    if (!issues.every(waitsForAgent)) {
        do {
            await batch.advance(listNumbers(issues.filter((facts) => !waitsForAgent(facts))), { queued: true });
            issues = await (0,targets/* listIssuesWithWork */.oT)(job, repoContext);
        } while (batch.takeMerges() > 0);
    }
    const waiting = issues.filter(waitsForAgent);
    const withWork = listNumbers(waiting);
    const { dispatched, running } = await dispatchRuns(job, repoContext, workflow, withWork);
    // The issues that there was no room for are shown as waiting.
    const started = [...running, ...dispatched];
    const unmarked = waiting.filter(({ issue, record }) => record.state !== 'waiting' && !started.includes(issue.number));
    await batch.advance(listNumbers(unmarked), { queued: true });
    return { withWork, dispatched, results: batch.results };
}
function waitsForAgent(facts) {
    return (0,decision/* needsAgent */.Rd)((0,decide/* decide */.L)(facts).step);
}
function listNumbers(issues) {
    return issues.map(({ issue }) => issue.number);
}
async function dispatchRuns(job, { repository, config }, workflow, issues) {
    // Kept across retries, since GitHub may not yet list a run that was just dispatched.
    const dispatched = [];
    if (issues.length === 0)
        return { dispatched, running: [] };
    return (0,retry/* withRetry */.b)(job.host, async () => {
        const runs = (await (0,github_runs/* listDispatchedRuns */.e8)(job.actions, workflow)).filter(({ id }) => id !== job.options.run.id);
        const running = runs.filter(({ status }) => status !== 'completed').flatMap((run) => parseIssueNumber(run) ?? []);
        for (const issue of issues) {
            if (new Set([...running, ...dispatched]).size >= config.limits.parallel)
                break;
            if (running.includes(issue) || dispatched.includes(issue))
                continue;
            const excess = describeExcessRuns(runs, issue, job.client.now());
            if (excess) {
                job.host.log.warn(excess);
                continue;
            }
            await (0,github_runs/* dispatchWorkflow */["in"])(job.actions, workflow, repository.defaultBranch, { issue: String(issue) });
            dispatched.push(issue);
        }
        return { dispatched, running };
    });
}
/** Undefined while the issue is within the hourly limits. */
function describeExcessRuns(runs, issue, now) {
    const since = now.getTime() - HOUR_MS;
    const recent = runs.filter((run) => parseIssueNumber(run) === issue && Date.parse(run.created_at) > since);
    const failures = recent.filter(({ conclusion }) => conclusion === 'failure').length;
    if (failures < HOURLY_LIMITS.failures && recent.length < HOURLY_LIMITS.runs)
        return undefined;
    return `#${issue} has had ${(0,words/* count */.U9)(recent.length, 'run')} in the last hour, ${failures} of which failed, so it is left for later.`;
}
/** GitHub does not list a run's inputs, so the workflow's `run-name` ends with the issue's number. */
function parseIssueNumber({ display_title }) {
    const number = /#(\d+)$/.exec(display_title)?.[1];
    return number ? Number(number) : undefined;
}

// EXTERNAL MODULE: ./build/js/entry/action/job.js + 6 modules
var action_job = __webpack_require__(70440);
// EXTERNAL MODULE: ./build/js/entry/action/outputs.js
var outputs = __webpack_require__(81206);
;// CONCATENATED MODULE: ./build/js/entry/action/run-action.js








const ACTIONS = {
    async main(job, trigger) {
        const results = await (0,handle_trigger/* handleTrigger */.b)(job, trigger).finally(() => (0,keep_transcripts/* keepTranscripts */.Z)(job));
        await (0,traces_export/* exportFromGitHub */.o)(job);
        if (results.length === 0)
            job.host.log.info('No issue has anything to do.');
        await (0,outputs/* reportResults */.z)(results, job.host.log);
    },
    async route(job, trigger) {
        if ((0,action_job/* readFlag */.f)('reserve')) {
            const results = await (0,handle_trigger/* handleTrigger */.b)(job, trigger, { agent: 'next-job' });
            // A scheduled run that finds no work has no later job, so the traces that wait are exported here.
            if (trigger.kind === 'sweep')
                await (0,traces_export/* exportFromGitHub */.o)(job);
            const markerKey = job.options.connection.markerKey?.publicKey;
            const tickets = results.flatMap(({ ticket }) => (ticket ? { ...ticket, markerKey } : []));
            if (tickets.length > 0)
                core/* setOutput */.uH('tickets', JSON.stringify(tickets));
            return (0,outputs/* reportResults */.z)(results, job.host.log);
        }
        const workflow = (0,action_job/* readFlag */.f)('dispatch') ? core/* getInput */.V4('workflow') || job.options.run.workflowFile : undefined;
        const { withWork, dispatched, results } = await route(job, trigger, workflow);
        await (0,outputs/* reportResults */.z)(results, job.host.log);
        const named = (issues) => (0,words/* listed */.KE)(issues.map((issue) => `#${issue}`)) || 'none';
        job.host.log.info(`With work to do: ${named(withWork)}. Dispatched: ${named(dispatched)}.`);
        core/* setOutput */.uH('issues', JSON.stringify(withWork));
        core/* setOutput */.uH('dispatched', JSON.stringify(dispatched));
    },
};
function runAction(name, trigger, root) {
    return (0,action_job.withJob)(root, (job) => ACTIONS[name](job, trigger));
}


/***/ })

};

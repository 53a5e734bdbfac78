export const id = 5817;
export const ids = [5817];
export const modules = {

/***/ 65817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSteps: () => (/* binding */ runSteps)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decision.js
var decide_decision = __webpack_require__(43162);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/fingerprint.js
var decide_fingerprint = __webpack_require__(51798);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/task/interruption.js
var interruption = __webpack_require__(61479);
// EXTERNAL MODULE: ./build/js/formats/refs.js
var refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/list-tasks.js + 1 modules
var list_tasks = __webpack_require__(7465);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/task/commit/attempts.js
var attempts = __webpack_require__(9014);
// EXTERNAL MODULE: ./build/js/task/commit/task-traces.js
var task_traces = __webpack_require__(47712);
// EXTERNAL MODULE: ./build/js/modes/issue/commits.js + 3 modules
var commits = __webpack_require__(2703);
;// CONCATENATED MODULE: ./build/js/modes/issue/keep-outcome.js







// What is stored of an outcome apart from its commit or comment: the unfinished work, and the trace with its cost.
/** Keeps the work on a task that got no commit, if it may still be wanted. */
async function keepTaskWork(session, facts, outcome) {
    if (outcome.kind !== 'task' || outcome.changes.length === 0 || !mayStillBeWanted(facts, outcome))
        return;
    await (0,attempts/* keepUnfinished */.HL)(await (0,commits/* fetchBranchState */.Ok)(session, facts), outcome).catch((error) => {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        session.job.host.log.warn(`The work on ${outcome.task.id} could not be kept. ${error.message}`);
    });
}
function mayStillBeWanted(facts, outcome) {
    if (!facts.branch || facts.pull?.state === 'merged')
        return false;
    const task = (0,list_tasks/* listTasks */.V)(facts).find((candidate) => (0,refs/* getStableName */.HC)(candidate) === (0,refs/* getStableName */.HC)(outcome.task));
    if (task)
        return (0,tasks/* isUnfinished */.ui)(task);
    // A CI fix or a merge is not listed while something else comes first.
    return facts.branch.head === outcome.parent;
}
/** `usedFor` is the step that the outcome is published for. Without one, the outcome is recorded as discarded. */
async function storeOutcomeTrace(session, facts, outcome, usedFor) {
    if (!outcome.metrics?.spans.length)
        return;
    const branchState = await (0,commits/* fetchBranchState */.Ok)(session, facts);
    if (outcome.kind === 'task')
        return (0,task_traces/* storeTaskTrace */.CA)(branchState, outcome);
    const step = outcome.kind === 'opinion' || usedFor?.kind === 'opinion' ? 'opinion' : 'plan';
    await (0,task_traces/* storeTrace */.pV)(branchState, (0,task_traces/* buildTrace */.AL)(branchState, step, outcome.metrics, describeEnding(outcome, usedFor)));
}
function describeEnding(outcome, usedFor) {
    if (outcome.kind === 'interrupted')
        return { outcome: 'interrupted', reason: outcome.reason };
    return { outcome: usedFor ? 'completed' : 'discarded' };
}

// EXTERNAL MODULE: ./build/js/text/digest.js
var digest = __webpack_require__(1126);
// EXTERNAL MODULE: ./build/js/formats/marker.js
var formats_marker = __webpack_require__(86263);
// EXTERNAL MODULE: ./build/js/formats/opinion.js
var opinion = __webpack_require__(43319);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/github/runs.js
var runs = __webpack_require__(50180);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/pause.js
var pause = __webpack_require__(79360);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/formats/plan.js
var plan = __webpack_require__(49714);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/notices.js





const REASON_IN_MARKER = 300;
const REMEDIES = {
    task: 'Reply with your answer, or with `/agent retry`, to go on. `/agent skip` leaves the task out, and `/agent replan` plans what is left again.',
    problem: 'Once that is fixed, say so in a reply, or say `/agent retry`.',
    rounds: 'Push a fix yourself, or reply with a hint for one more round, as `/agent retry` also gives. Only `/agent skip` leaves the checks as they are.',
    'no-change': 'If nothing needs to change, close the issue. Otherwise reply with what is missing, or say `/agent replan`. The pull request stays a draft, and closes nothing.',
    file: 'The work goes on at the first run after the file is corrected.',
};
/** The comment that tells people that they must act. */
function noticeBody(facts, notice, { runUrl, attempt }) {
    const { cause, key, task, findings = [] } = notice;
    const reason = (0,inert_text/* clip */.$Q)(notice.reason, formats_marker/* BODY_LIMIT */.Th / 4);
    const links = [
        attempt &&
            `The [unfinished work](${facts.repository.url}/commit/${attempt.oid}) and its log are kept at \`${attempt.ref}\`, where a retry starts.`,
        runUrl && `[Log of the run](${runUrl}).`,
    ].filter(Boolean);
    const text = (0,words/* paragraphs */.qN)(task ? `**🛑 Blocked on ${(0,tasks/* describeTask */.Ve)(task)}**` : '**🛑 Blocked**', cause === 'file' ? (0,inert_text/* codeBlock */.DV)(reason) : (0,plan/* quote */.hD)(reason), adviseOverride(findings), findings.length > 0 && 'A plain reply accepts nothing: it sends the agent back to the task.', REMEDIES[cause], links.length > 0 && `<sub>${links.join(' ')}</sub>`);
    return (0,formats_marker/* withMarker */.Pe)(facts.place, { kind: 'blocked', cause, key, reason: (0,inert_text/* clip */.$Q)((0,words/* firstLine */.TM)(reason), REASON_IN_MARKER) }, text);
}
function adviseOverride(findings) {
    if (findings.length === 0)
        return undefined;
    const command = '`/agent override REASON`';
    const gateFindings = findings.filter((finding) => finding !== tasks/* FAILING_CHECKS */.RQ).length;
    const checks = 'accepts the checks that were already failing, for the rest of this issue';
    if (gateFindings === 0)
        return `${command} ${checks}. The commit records who and why.`;
    const advice = `${command} accepts ${gateFindings > 1 ? 'one finding at a time' : 'the finding'} on this exact diff, and the commit records who and why.`;
    return gateFindings < findings.length ? `${advice} One more after that ${checks}.` : advice;
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/proposal.js
var proposal = __webpack_require__(84134);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
// EXTERNAL MODULE: ./build/js/github/write/pulls.js
var pulls = __webpack_require__(81172);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/review.js
var review = __webpack_require__(97928);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var feedback = __webpack_require__(69434);
// EXTERNAL MODULE: ./build/js/lifecycle/render/pull-body.js
var pull_body = __webpack_require__(98616);
// EXTERNAL MODULE: ./build/js/lifecycle/render/pull-title.js
var pull_title = __webpack_require__(58568);
;// CONCATENATED MODULE: ./build/js/modes/issue/pull-steps.js







// The steps that act on an issue's pull request.
async function openDraft({ job }, facts, decision) {
    const { issue, repository } = facts;
    if (!decision.approval)
        throw new Error(`A pull request was to be opened for #${issue.number}, whose plan has no approval.`);
    const head = (0,proposal/* getBranchName */.At)(facts) ?? '';
    await (0,pulls/* openPull */.Q_)(job.client, repository, { head, title: (0,pull_title/* pullTitle */.SI)(facts), body: (0,pull_body/* pullBody */.c)(facts, decision) });
}
async function markPullReady(session, facts) {
    const pull = requirePull(facts);
    await (0,pulls/* markReady */.H2)(session.job.client, pull);
    session.notify(facts, 'pr-ready', pull.url);
    // This would be the next step. Taking it now saves a read of the issue and an edit of the status.
    const request = facts.branch && (0,review/* findReviewRequest */.t)(facts, pull, facts.branch);
    if (request)
        await requestReview(session, facts, request);
}
async function requestReview(session, facts, step) {
    const { config, record } = facts;
    const pull = requirePull(facts);
    const { client, host } = session.job;
    if (!record.requested && config.review.labels.length > 0)
        await (0,pulls/* labelPull */.CX)(client, pull.number, config.review.labels);
    // GitHub refuses the whole list for one name that it will not take.
    const refused = [];
    for (const name of step.reviewers) {
        await (0,pulls/* requestReviews */.lj)(client, pull.number, [name]).catch((error) => {
            if (!(error instanceof github_errors/* GitHubError */.y_))
                throw error;
            host.log.warn(`${name} could not be asked for a review. ${error.message}`);
            refused.push(name);
        });
    }
    if (step.approver && refused.length === step.reviewers.length)
        await mention(session, facts, step.approver);
    session.updateRecord({ requested: step.commit, announced: pull.number });
}
/** GitHub requests no review from a pull request's author, who with a personal token may well be the approver. */
async function mention(session, facts, login) {
    const { number } = requirePull(facts);
    const source = `ready:${number}`;
    if ((0,feedback/* settledSources */.u4)(facts).has(source))
        return;
    const text = `@${login}, this is ready for your review.`;
    await session.postReply(facts, { kind: 'say', to: [source], text, where: number });
}
async function merge(session, facts, head) {
    const result = await (0,pulls/* mergePull */.kv)(session.job.client, requirePull(facts), head, facts.config['merge-method']);
    if (result === 'enqueued')
        session.updateRecord({ enqueued: head });
}
/** Removes the unfinished work that was kept for an issue whose pull request is merged. */
async function tidy(session, facts) {
    const destination = await session.openDestination(facts);
    for (const ref of destination.attempts.keys())
        await destination.deliver({ attempt: { ref } });
    session.updateRecord({ tidied: true });
    session.notify(facts, 'merged', requirePull(facts).url);
}
/** `decide` gives these steps only for an issue that has a pull request, so anything else is a bug. */
function requirePull({ issue, pull }) {
    if (!pull)
        throw new Error(`A step needs the pull request of #${issue.number}, which has none.`);
    return pull;
}

;// CONCATENATED MODULE: ./build/js/modes/issue/publish-step.js













/**
 * Makes the writes of a step that has just been decided on, from a fresh read. Every case returns, so a new kind of
 * step does not compile until it has one.
 */
async function publishStep(session, facts, decision, outcome) {
    const { step } = decision;
    switch (step.kind) {
        case 'plan':
        case 'task':
        case 'opinion':
            return publishOutcome(session, facts, step, outcome);
        case 'start':
            return (0,commits/* commitStart */.sv)(session, facts);
        case 'skip':
            return (0,commits/* commitSkip */.Jr)(session, facts, step);
        case 'untrack':
            return (0,commits/* commitUntrack */.os)(session, facts);
        case 'notice':
            await postNotice(session, facts, step);
            return 'landed';
        case 'say':
            await session.postReply(facts, step);
            return 'landed';
        case 'open-pull':
            await openDraft(session, facts, decision);
            return 'landed';
        case 'ready':
            await markPullReady(session, facts);
            return 'landed';
        case 'request-review':
            await requestReview(session, facts, step);
            return 'landed';
        case 'rerun':
            for (const run of step.runs)
                await (0,runs/* rerunFailedJobs */.K4)(session.job.actions, run);
            return 'landed';
        case 'merge':
            await merge(session, facts, step.head);
            return 'landed';
        case 'tidy':
            await tidy(session, facts);
            return 'landed';
    }
}
async function publishOutcome(session, facts, step, outcome) {
    if (outcome?.kind === 'interrupted')
        throw new interruption/* Interrupted */.j(outcome);
    const result = await publishAgentWork(session, facts, step, outcome);
    if (facts.record.pause)
        session.updateRecord({ pause: undefined });
    return result;
}
async function publishAgentWork(session, facts, step, outcome) {
    // An outcome from another job may claim to be of any kind.
    const mismatch = new errors/* UserError */.yo(`The outcome is not one of a ${step.kind}.`);
    switch (step.kind) {
        case 'task':
            if (outcome?.kind !== 'task')
                throw mismatch;
            return (0,commits/* commitTask */.$j)(session, facts, step, outcome);
        case 'plan':
            if (outcome?.kind !== 'plan')
                throw mismatch;
            await postPlan(session, facts, step, outcome);
            return 'landed';
        case 'opinion':
            if (outcome?.kind !== 'opinion')
                throw mismatch;
            await postOpinion(session, facts, outcome);
            return 'landed';
    }
}
async function postPlan(session, facts, step, outcome) {
    const { templates } = await session.job.loadPromptSet(facts);
    const comment = (0,proposal/* planningComment */.bB)(facts, step, outcome, templates);
    if (!comment.ok)
        throw new errors/* UserError */.yo(`The plan cannot be posted. ${comment.error}`);
    await session.postProposal(facts, comment.value);
}
async function postOpinion(session, facts, { output, agent }) {
    const tasks = facts.config['second-opinion']?.findings === 'tasks';
    const marker = { kind: 'opinion', plan: facts.botComments.proposal?.digest ?? '', tasks };
    await session.postComment((0,formats_marker/* withMarker */.Pe)(facts.place, marker, (0,opinion/* renderOpinion */.b)(output, agent, tasks)), facts.pull?.number);
}
/** Pauses the issue for what will pass by itself, and blocks it on anything else. */
async function publishError(session, facts, problem) {
    const reason = session.job.host.mask(problem.message);
    if (problem instanceof interruption/* Interrupted */.j && problem.pause) {
        session.updateRecord({ pause: (0,pause/* nextPause */.e)(facts, (0,words/* firstLine */.TM)(reason).slice(0, 300), problem.pause.retryAt) });
        session.notify(facts, 'paused');
    }
    else {
        await postNotice(session, facts, { kind: 'notice', cause: 'problem', key: (0,digest/* sha256 */.s)(reason), reason });
    }
}
async function postNotice(session, facts, notice) {
    const ref = notice.task && (0,refs/* attemptRef */.DG)(session.subject, notice.task);
    const oid = ref && (await session.openDestination(facts)).attempts.get(ref);
    const links = { runUrl: session.job.host.runUrl, attempt: ref && oid ? { ref, oid } : undefined };
    await session.postBlock(facts, noticeBody(facts, notice, links));
}

// EXTERNAL MODULE: ./build/js/modes/issue/run-agent-step.js + 9 modules
var run_agent_step = __webpack_require__(16961);
// EXTERNAL MODULE: ./build/js/modes/issue/outcome-artifact.js + 1 modules
var outcome_artifact = __webpack_require__(15465);
;// CONCATENATED MODULE: ./build/js/modes/issue/run-steps.js










/** How many runs may start the agent on one step, and end without a result, before the issue is blocked. */
const MAX_TRIES = 3;
/**
 * The issue loop. Each turn reads, decides and takes one step, until there is none left for this job. The agent's
 * outcome is published in the next turn, and only if that leads to the same step, so whatever happened meanwhile counts.
 */
function runSteps(session, facts, options) {
    return new StepLoop(session, facts, options).run();
}
/** A turn that fails is run again from a fresh read, so each notes its progress as soon as it is made. */
class StepLoop {
    #session;
    #obstacle;
    #progress;
    /** For reporting an error after which the issue cannot be read. */
    #lastFacts;
    constructor(session, facts, { outcomeFolder, obstacle }) {
        this.#session = session;
        this.#obstacle = obstacle;
        this.#progress = outcomeFolder ? { kind: 'received', folder: outcomeFolder } : { kind: 'idle' };
        this.#lastFacts = facts;
    }
    async run() {
        const session = this.#session;
        try {
            for (;;) {
                const result = await (0,retry/* withRetry */.b)(session.job.host, () => this.#turn());
                if (result !== 'continue')
                    return result;
            }
        }
        catch (error) {
            // Whatever ended the run, the agent's work and its cost are worth one more try to keep.
            await this.#keepOutcome(this.#lastFacts).catch(() => { });
            if (error instanceof errors/* UserError */.yo && !session.activity.hasReportedBlock) {
                await publishError(session, this.#lastFacts, error).catch(() => { });
            }
            throw error;
        }
    }
    async #turn() {
        const session = this.#session;
        let facts = await session.readFacts();
        this.#lastFacts = facts;
        const decision = (0,decide/* decide */.L)(facts);
        const { step } = decision;
        const fingerprint = step ? (0,decide_fingerprint/* fingerprintStep */.$)(facts, step) : '';
        const hasJustPublished = this.#confirmPublished(fingerprint);
        await this.#readReceivedOutcome(facts, (0,decide_decision/* needsAgent */.Rd)(step) ? fingerprint : '');
        await this.#dropStaleOutcome(facts, (0,decide_decision/* needsAgent */.Rd)(step) ? fingerprint : undefined);
        if ((0,decide_decision/* needsAgent */.Rd)(step) && !this.#outcome) {
            if (!session.job.hasTimeForMore(facts.config)) {
                session.queueAgentWork();
                return 'continue';
            }
            if (session.agent !== 'next-run')
                facts = this.#countTry(facts, fingerprint);
        }
        // Between starting the branch and opening its pull request, the display would be out of date a moment later.
        if (!(hasJustPublished && step?.kind === 'open-pull'))
            await session.updateDisplay(facts, decision);
        if (!step)
            return { kind: 'finished' };
        try {
            return await this.#takeStep(facts, { ...decision, step }, fingerprint);
        }
        catch (error) {
            if (!(error instanceof errors/* UserError */.yo) || step.kind === 'notice')
                throw error;
            await this.#reportFailedStep(facts, step, error);
            this.#markPublished(facts, fingerprint);
            return 'continue';
        }
    }
    async #takeStep(facts, decision, fingerprint) {
        const { step } = decision;
        if (this.#obstacle && step.kind !== 'notice')
            throw this.#obstacle;
        if (!this.#outcome) {
            this.#session.job.host.log.info(`#${facts.issue.number}: the next step is to ${(0,decide_fingerprint/* describeStep */.E)(step)}`);
            if ((0,decide_decision/* needsAgent */.Rd)(step))
                return this.#startAgent(facts, step, fingerprint);
        }
        await this.#publish(facts, decision, fingerprint);
        return 'continue';
    }
    async #startAgent(facts, step, fingerprint) {
        const session = this.#session;
        if (session.agent === 'next-run')
            return { kind: 'finished' };
        if ((facts.record.tries?.count ?? 0) > MAX_TRIES) {
            throw new errors/* UserError */.yo(`${MAX_TRIES} runs set out to ${(0,decide_fingerprint/* describeStep */.E)(step)}, and none came to an end. Their logs may say why: a runner that ran out of memory or time, for instance.`);
        }
        if (session.agent === 'next-job')
            return { kind: 'reserved', fingerprint };
        this.#progress = { kind: 'worked', outcome: await (0,run_agent_step/* runAgentStep */.x)(session, facts, step) };
        return 'continue';
    }
    async #publish(facts, decision, fingerprint) {
        const session = this.#session;
        const outcome = this.#outcome;
        // A task's trace goes with its commit. Any other goes first, so that nothing is posted whose cost is not recorded.
        if (outcome && outcome.kind !== 'task')
            await storeOutcomeTrace(session, facts, outcome, decision.step);
        const result = await publishStep(session, facts, decision, outcome);
        if (result === 'moved')
            throw new errors/* TransientError */.N_('The branch moved just before the push.');
        if (result === 'landed')
            return this.#markPublished(facts, fingerprint);
        if (outcome)
            await storeOutcomeTrace(session, facts, outcome);
        session.job.host.log.warn('What was pushed meanwhile conflicts with the task, so it is done again.');
        this.#progress = { kind: 'idle' };
    }
    async #reportFailedStep(facts, step, error) {
        const outcome = this.#outcome;
        if (outcome) {
            // Publishing an interrupted task has already kept its work.
            if (!(error instanceof interruption/* Interrupted */.j))
                await keepTaskWork(this.#session, facts, outcome);
            await storeOutcomeTrace(this.#session, facts, outcome, step);
        }
        await publishError(this.#session, facts, error);
    }
    /** Gives whether the last turn published a step. Throws if GitHub's answer still leads to that same step. */
    #confirmPublished(fingerprint) {
        if (this.#progress.kind !== 'published')
            return false;
        if (this.#progress.fingerprint === fingerprint) {
            throw new errors/* TransientError */.N_('GitHub does not yet show what was just written.');
        }
        this.#progress = { kind: 'idle' };
        return true;
    }
    /** An outcome that is refused counts as a failure of the agent's current step, and so blocks the issue. */
    async #readReceivedOutcome(facts, fingerprint) {
        if (this.#progress.kind !== 'received')
            return;
        const { folder } = this.#progress;
        const outcome = await (0,outcome_artifact/* unpackOutcome */.j)(this.#session, facts, folder).catch((error) => {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            this.#session.job.host.log.warn(error.message);
            return { fingerprint, kind: 'interrupted', reason: error.message };
        });
        this.#progress = outcome ? { kind: 'worked', outcome } : { kind: 'idle' };
    }
    /** Work on a task that was stopped or held up meanwhile is not published, but is kept for when it goes on. */
    async #dropStaleOutcome(facts, wanted) {
        if (!this.#outcome || this.#outcome.fingerprint === wanted)
            return;
        await this.#keepOutcome(facts);
        this.#session.job.host.log.info('The outcome is stale: the issue has moved on since the agent began.');
        this.#progress = { kind: 'idle' };
    }
    /** Gives the facts with the new count. It is written with the display, before the agent starts, to outlast a crash. */
    #countTry(facts, fingerprint) {
        if (this.#progress.kind === 'started' && this.#progress.fingerprint === fingerprint)
            return facts;
        const before = facts.record.tries;
        const earlierTries = before && fingerprint.startsWith(before.step) ? before.count : 0;
        const tries = { step: fingerprint.slice(0, 12), count: earlierTries + 1, run: this.#session.job.host.runUrl };
        this.#session.updateRecord({ tries });
        this.#progress = { kind: 'started', fingerprint };
        return { ...facts, record: { ...facts.record, tries } };
    }
    #markPublished({ record }, fingerprint) {
        this.#progress = { kind: 'published', fingerprint };
        if (record.tries)
            this.#session.updateRecord({ tries: undefined });
    }
    async #keepOutcome(facts) {
        const outcome = this.#outcome;
        if (!outcome)
            return;
        await keepTaskWork(this.#session, facts, outcome);
        await storeOutcomeTrace(this.#session, facts, outcome);
    }
    get #outcome() {
        return this.#progress.kind === 'worked' ? this.#progress.outcome : undefined;
    }
}


/***/ })

};

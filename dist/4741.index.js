export const id = 4741;
export const ids = [4741];
export const modules = {

/***/ 67783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ DAYS_PREFIX),
/* harmony export */   DG: () => (/* binding */ attemptRef),
/* harmony export */   HC: () => (/* binding */ getStableName),
/* harmony export */   QM: () => (/* binding */ dayRef),
/* harmony export */   W3: () => (/* binding */ traceRef),
/* harmony export */   b4: () => (/* binding */ exportedRef),
/* harmony export */   lj: () => (/* binding */ attemptsPrefix),
/* harmony export */   mf: () => (/* binding */ leaseRef),
/* harmony export */   sF: () => (/* binding */ TRACES_PREFIX)
/* harmony export */ });
const ROOT = 'refs/agent-action';
function leaseRef(subject) {
    return `${ROOT}/leases/${segment(subject)}`;
}
const TRACES_PREFIX = `${ROOT}/traces/`;
/** Under each day is a ref for each subject that had a trace on it, so that a day's spending is quick to add up. */
const DAYS_PREFIX = `${ROOT}/days/`;
function traceRef(subject) {
    return TRACES_PREFIX + segment(subject);
}
/** The last trace under the ref `traces` that has reached a kind of target. */
function exportedRef(target, traces) {
    return `${ROOT}/exported/${target}/${traces.slice(TRACES_PREFIX.length)}`;
}
function dayRef(day, subject) {
    return `${DAYS_PREFIX}${day}/${segment(subject)}`;
}
function attemptsPrefix(subject) {
    return `${ROOT}/attempts/${segment(subject)}/`;
}
/** The id of a task that is not in the plan can change until it is in the tracker, so its first source names it. */
function getStableName({ id, sources }) {
    return sources[0] ?? id;
}
function attemptRef(subject, task) {
    return attemptsPrefix(subject) + getStableName(task).replace(/[^\w-]/g, '-');
}
function segment(subject) {
    if ('issue' in subject)
        return `issue-${subject.issue}`;
    return `branch-${subject.branch.replaceAll('%', '%25').replaceAll('/', '%2F')}`;
}


/***/ }),

/***/ 53545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HZ: () => (/* binding */ runEventSchema),
/* harmony export */   Rl: () => (/* binding */ sumUsage),
/* harmony export */   ht: () => (/* binding */ usageSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28942);

const amount = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative();
const usageSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** All that the model read, cached or not. */
    inputTokens: amount.optional(),
    /** The part of that which came from the provider's cache. */
    cachedTokens: amount.optional(),
    outputTokens: amount.optional(),
    /** Requests to the model. */
    turns: amount.optional(),
    /** Left out when unknown, which is not the same as zero. */
    usd: amount.optional(),
});
/** `at` is in milliseconds since the agent started. A path inside the work tree is relative to it. */
const common = { at: amount.default(0), ok: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional() };
/** Something that an agent did, in the same words whichever agent it is. A custom agent prints these as JSON lines. */
const runEventSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt('type', [
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('read'), path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        ...common,
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('edit'),
        path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        added: amount.optional(),
        removed: amount.optional(),
    }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('command'), command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        ...common,
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('test'),
        command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        passed: amount.optional(),
        failed: amount.optional(),
    }),
    /** Any other tool, MCP's included. */
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('tool'), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ...common, type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('usage'), ...usageSchema.shape }),
    /** What supervision did about the agent's behaviour. */
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        ...common,
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('intervention'),
        action: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['guide', 'warn', 'deny', 'stop']),
        rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    }),
]);
/** A figure stays unknown only if no part of it is known. */
function sumUsage(parts) {
    const total = {};
    for (const key of usageSchema.keyof().options) {
        for (const { [key]: part } of parts)
            if (part !== undefined)
                total[key] = (total[key] ?? 0) + part;
    }
    return total;
}


/***/ }),

/***/ 88272:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ numberTasks),
/* harmony export */   XJ: () => (/* binding */ isTaskId),
/* harmony export */   qz: () => (/* binding */ findHighestTaskId),
/* harmony export */   y: () => (/* binding */ nextTaskId)
/* harmony export */ });
const TASK_ID = /^TASK-(\d+)$/i;
/** The id after the highest `TASK-N` in use. Ids of any other form, which a person may write, do not count. */
function nextTaskId(used) {
    return `TASK-${findHighestNumber(used) + 1n}`;
}
function findHighestTaskId(used) {
    const highest = findHighestNumber(used);
    return highest > 0n ? `TASK-${highest}` : undefined;
}
function findHighestNumber(used) {
    // A number typed by hand can be too long for a float to hold exactly.
    const numbers = used.map(({ id }) => BigInt(TASK_ID.exec(id)?.[1] ?? 0));
    return numbers.reduce((a, b) => (a > b ? a : b), 0n);
}
/** Gives new tasks the ids that follow those in use, in order. A task keeps an earlier id, unless that is `taken`. */
function numberTasks(tasks, used, { findEarlierId, taken = [] } = {}) {
    const unavailable = new Set(taken.map(({ id }) => id.toUpperCase()));
    let highest = used;
    return tasks.map((task) => {
        const earlier = findEarlierId?.(task) ?? '';
        const id = isTaskId(earlier) && !unavailable.has(earlier) ? earlier : nextTaskId(highest);
        unavailable.add(id);
        highest = [{ id: findHighestTaskId([...highest, { id }]) ?? id }];
        return { ...task, id };
    });
}
/** Whether we could have issued this id. Any other that is read from a branch could carry text into a prompt. */
function isTaskId(id = '') {
    return /^TASK-\d+$/.test(id);
}


/***/ }),

/***/ 17156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ renderTrace),
/* harmony export */   aC: () => (/* binding */ runMetricsSchema),
/* harmony export */   bj: () => (/* binding */ parseTrace),
/* harmony export */   fU: () => (/* binding */ compactEvents)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64377);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1126);
/* harmony import */ var _run_event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53545);



const VERSION = 1;
/** Of a long run, this many events are kept from each end. */
const EVENTS_KEPT = 200;
/** A command's program, with its subcommand if it is a tool that has them. */
const PROGRAM = /^(?:(?:npm|pnpm|yarn|npx|git|go|cargo|make|mvn|gradle|dotnet) )?[\w./-]{1,40}(?=\s|$)/;
const amount = zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nonnegative();
/** One run of the agent, or one command that we ran. */
const span = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** `fix` is a run after a result was sent back, and `verify` a formatter or check. */
    phase: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['plan', 'code', 'fix', 'verify', 'browser', 'review']),
    /** A check's name. */
    name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** Milliseconds since the step began. */
    start: amount,
    milliseconds: amount,
    /** Whether the check passed, or the agent's result was accepted. */
    ok: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    usage: _run_event_js__WEBPACK_IMPORTED_MODULE_1__/* .usageSchema */ .ht.optional(),
    events: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_run_event_js__WEBPACK_IMPORTED_MODULE_1__/* .runEventSchema */ .HZ)
        .max(2 * EVENTS_KEPT)
        .optional(),
});
/** What a task, plan or second opinion took, over all of the agent's runs. */
const runMetricsSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** 32 hex digits, which a task's commit repeats as `Agent-Trace`. */
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[0-9a-f]{32}$/),
    startedAt: zod__WEBPACK_IMPORTED_MODULE_3__/* .datetime */ .w$(),
    milliseconds: amount,
    agent: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    model: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    usage: _run_event_js__WEBPACK_IMPORTED_MODULE_1__/* .usageSchema */ .ht,
    repairs: amount,
    spans: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(span),
});
const trace = runMetricsSchema.extend({
    repo: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    issue: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().optional(),
    branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    step: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['plan', 'task', 'opinion']),
    /** `origin` is as in `Origin`. */
    task: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), origin: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).optional(),
    /** `discarded` work was out of date when it ended, and `interrupted` work met a pause or a set-up error. */
    outcome: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['completed', 'blocked', 'answered', 'interrupted', 'discarded']),
    /** The first line of why it was blocked or interrupted. */
    reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), added: amount, removed: amount })).default([]),
});
/** The message of the commit that stores a trace. Its last line is the record. */
function renderTrace(given) {
    return `agent-action trace\n\n${JSON.stringify({ v: VERSION, ...trace.parse(given) })}\n`;
}
/** Undefined for any other line, and for a record of a format that this release does not know. */
function parseTrace(line) {
    if (!line.startsWith(`{"v":${VERSION},`))
        return undefined;
    try {
        return trace.parse(JSON.parse(line));
    }
    catch {
        return undefined;
    }
}
/** A command line can hold a file's content, so it is cut to its first words and a digest that tells repeats apart. */
function compactEvents(events, { commands }) {
    const actions = events.filter(({ type }) => type !== 'usage');
    const kept = actions.length > 2 * EVENTS_KEPT ? [...actions.slice(0, EVENTS_KEPT), ...actions.slice(-EVENTS_KEPT)] : actions;
    return kept.map((event) => {
        if ('path' in event)
            return { ...event, path: event.path.slice(0, 300) };
        if (event.type === 'tool')
            return { ...event, name: event.name.slice(0, 100) };
        if (!('command' in event))
            return event;
        const program = PROGRAM.exec(event.command.trim())?.[0] ?? 'sh';
        return {
            ...event,
            command: commands ? event.command.slice(0, 500) : `${program} #${(0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(event.command).slice(0, 6)}`,
        };
    });
}


/***/ }),

/***/ 81741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ findNextReply),
/* harmony export */   v: () => (/* binding */ buildReplies)
/* harmony export */ });
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49714);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27198);
/* harmony import */ var _facts_feedback_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69434);
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73497);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13806);





const MISPLACED_COMMAND = 'A command does nothing in a review. Post it as an ordinary comment on the pull request or the issue.';
/** The next reply to post: to feedback whose task is finished, or else to a command that was written in a review. */
function findNextReply(facts) {
    const settled = (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .settledSources */ .u4)(facts);
    const unanswered = (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .listFeedback */ .oc)(facts).filter(({ source }) => !settled.has(source));
    const unansweredSources = new Set(unanswered.map(({ source }) => source));
    for (const task of facts.branch?.tracker?.tasks ?? []) {
        const sources = task.sources.filter((source) => unansweredSources.has(source));
        if (sources.length === 0)
            continue;
        const commit = (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .findTaskCommit */ .EA)(facts, task);
        if (!commit || commit.status === 'blocked' || commit.status !== task.status)
            continue;
        for (const reply of commit.replies ?? [{ to: sources, outcome: 'changed' }]) {
            if (reply.outcome === 'left')
                continue;
            const to = reply.to.filter((source) => sources.includes(source));
            const [step] = buildReplies(facts, to, describeReply(facts, commit, reply));
            if (step)
                return step;
        }
    }
    const misplaced = unanswered.filter(_facts_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .isMisplacedCommand */ .oS).map(({ source }) => source);
    return buildReplies(facts, misplaced, { text: MISPLACED_COMMAND, resolve: false })[0];
}
function describeReply({ repository, config }, commit, { outcome, text = '' }) {
    const link = (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .commitLink */ .wn)(repository, commit.oid);
    if (commit.status === 'skipped')
        return { text: `Skipped in ${link}.`, resolve: false };
    if (outcome !== 'changed')
        return { text: `${(0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)}\n\nNothing was changed for this.`, resolve: false };
    const done = text.includes('\n') ? `:\n\n${(0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)}` : `: ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(text || commit.summary)}`;
    return { text: `Done in ${link}${done}`, resolve: config.review['resolve-threads'] };
}
/** One reply for each thread among the sources, and one for each comment or review. */
function buildReplies(facts, sources, { text, resolve }) {
    const items = (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_2__/* .listFeedback */ .oc)(facts).filter(({ source }) => sources.includes(source));
    return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(items, ({ thread, source }) => thread ?? source).map((group) => {
        const [{ thread, comment }] = group;
        const to = group.map(({ source }) => source);
        if (thread)
            return { kind: 'say', to, text, where: { thread: thread.id, resolve } };
        return { kind: 'say', to, text: `${text}\n\n<sub>In answer to [this](${comment.url}).</sub>`, where: comment.on };
    });
}


/***/ }),

/***/ 98880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ listCheckNames),
/* harmony export */   Pt: () => (/* binding */ describeChecks),
/* harmony export */   sA: () => (/* binding */ ciVerdict)
/* harmony export */ });
/* harmony import */ var _formats_audit_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14855);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);
/* harmony import */ var _facts_trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1319);




const MAX_NAMES_SHOWN = 5;
/** Missing checks are never success. */
function ciVerdict({ checks, config }) {
    if (!checks)
        return { kind: 'unreadable' };
    const list = checks.head.list.filter(({ name }) => !config.ci.ignore.includes(name));
    // The audit checks the history, which no task can fix, and says nothing about the code.
    const codeChecks = list.filter(({ name }) => name !== _formats_audit_check_js__WEBPACK_IMPORTED_MODULE_1__/* .AUDIT_CHECK */ .J);
    const failed = codeChecks.filter(({ state }) => state === 'failed');
    const has = (wanted) => list.some(({ state }) => state === wanted);
    // While the same check still runs on the base, we cannot tell whether the branch caused the failure.
    if (has('pending') || failed.some((check) => isOnBase(check, 'pending', checks)))
        return { kind: 'pending' };
    if (failed.length > 0) {
        const inherited = failed.filter((check) => isOnBase(check, 'failed', checks));
        return { kind: 'failed', inherited, own: failed.filter((check) => !inherited.includes(check)) };
    }
    if (has('failed'))
        return { kind: 'audit-failed' };
    if (checks.head.awaitApproval)
        return { kind: 'awaiting-approval' };
    if (has('cancelled'))
        return { kind: 'cancelled' };
    return { kind: codeChecks.some(({ state }) => state === 'passed') ? 'green' : 'none' };
}
function isOnBase({ name, job }, state, { base }) {
    return base.list.some((other) => other.state === state && other.name === name && other.job?.workflow === job?.workflow);
}
function describeChecks(facts) {
    const verdict = ciVerdict(facts);
    switch (verdict.kind) {
        case 'unreadable':
            return 'The checks cannot be read: add `checks: read`, `statuses: read` and `actions: read` under `permissions:`.';
        case 'awaiting-approval':
            return 'CI is waiting for your approval: choose "Approve workflows to run" on the pull request.';
        case 'none':
            return `No checks ran on its head commit.${describeSkipped(facts)}`;
        case 'pending':
            return 'Checks are running.';
        case 'cancelled':
            return 'A check was cancelled or needs a person. Run it again.';
        case 'audit-failed':
            return 'The audit failed, and needs a person. Its summary says why.';
        case 'green':
            return `Checks passed.${describeSkipped(facts)}`;
        case 'failed': {
            const { own, inherited } = verdict;
            const onBase = inherited.length > 0 &&
                `${listCheckNames(inherited)} failed, but also on ${facts.repository.defaultBranch}, so that is left alone.`;
            return [own.length > 0 && `${listCheckNames(own)} failed.`, onBase].filter(Boolean).join(' ');
        }
    }
}
/** The pull request is a draft while it is pushed to, and marking it ready with the workflow's token starts no run. */
function describeSkipped({ checks, config, repository }) {
    const skipped = (checks?.head.list ?? []).filter(({ state, name, job }) => job && state === 'skipped' && !config.ci.ignore.includes(name));
    if (skipped.length === 0 || !(0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isWorkflowToken */ .bP)(repository.self))
        return '';
    return ` CI skipped ${listCheckNames(skipped)}; if it skips drafts, convert the pull request to a draft and mark it ready yourself.`;
}
function listCheckNames(checks) {
    const names = checks.slice(0, MAX_NAMES_SHOWN).map(({ name }) => (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(name));
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(checks.length > MAX_NAMES_SHOWN ? [...names, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checks.length - MAX_NAMES_SHOWN, 'other check')] : names);
}


/***/ }),

/***/ 67944:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H_: () => (/* binding */ decideCiAction),
/* harmony export */   _Q: () => (/* binding */ findExtraRound),
/* harmony export */   e0: () => (/* binding */ roundsNotice),
/* harmony export */   qS: () => (/* binding */ listRunsToRerun)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31861);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74122);
/* harmony import */ var _facts_origin_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95995);
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73497);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77174);
/* harmony import */ var _ci_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98880);






// What is done about checks that fail: a second run, a task that fixes them, or a block once the rounds run out.
/** What to do about failed checks, if anything. */
function decideCiAction(facts) {
    const verdict = (0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .ciVerdict */ .sA)(facts);
    const { rounds } = facts.config.ci;
    if (verdict.kind !== 'failed' || verdict.own.length === 0 || rounds === 0)
        return undefined;
    if (wasFixSkipped(facts))
        return undefined;
    if (listRunsToRerun(facts).length > 0)
        return 'rerun';
    const completed = listRecentFixes(facts).filter(({ status }) => status === 'completed');
    return completed.length < rounds || findExtraRound(facts) ? 'fix' : 'give-up';
}
/** Whether an approver said `/agent skip` to the last CI fix, or to the notice that the rounds ran out. */
function wasFixSkipped(facts) {
    const last = listRecentFixes(facts).at(-1);
    if (last?.status === 'skipped' && (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .findTaskCommit */ .EA)(facts, last)?.trailers.command)
        return true;
    const notice = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .findNotice */ .MS)(facts, roundsKey(facts));
    return notice !== undefined && (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .findCommandsAfter */ .OT)(facts, notice, 'skip').some((command) => !(0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_0__/* .findNamedTask */ .gs)(command));
}
function listRunsToRerun(facts) {
    const verdict = (0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .ciVerdict */ .sA)(facts);
    if (!facts.config.ci.rerun || verdict.kind !== 'failed')
        return [];
    return [...new Set(verdict.own.flatMap(({ job }) => (job?.attempt === 1 ? job.run : [])))];
}
function roundsNotice(facts) {
    const rounds = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(listRecentFixes(facts).length, 'fix', 'fixes');
    const reason = `${(0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChecks */ .Pt)(facts)} That is after ${rounds} in a row, and \`ci.rounds\` allows ${facts.config.ci.rounds}.`;
    return { kind: 'notice', cause: 'rounds', key: roundsKey(facts), reason };
}
/** An approver's reply or `/agent retry` after the rounds ran out. */
function findExtraRound(facts) {
    const notice = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .findNotice */ .MS)(facts, roundsKey(facts));
    const commands = notice ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .findRetries */ .wv)(facts, notice) : [];
    return commands.length > 0 ? { reason: 'Earlier fixes did not make the checks pass.', commands } : undefined;
}
function roundsKey({ branch }) {
    return `rounds@${branch?.head}`;
}
/** The CI fixes since the last task that a person asked for. */
function listRecentFixes({ branch }) {
    const tasks = (branch?.tracker?.tasks ?? []).filter((task) => (0,_facts_origin_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrigin */ .$)(task) !== 'conflict');
    return tasks.slice(tasks.findLastIndex((task) => (0,_facts_origin_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrigin */ .$)(task) !== 'checks') + 1);
}


/***/ }),

/***/ 71032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ decide)
/* harmony export */ });
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1126);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31861);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84074);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77997);
/* harmony import */ var _work_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39457);
/* harmony import */ var _decision_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43162);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77174);
/* harmony import */ var _pause_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79360);
/* harmony import */ var _no_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51092);










/** Where an issue stands, why, and what to do next. It reads nothing but its argument. */
function decide(facts) {
    const { repository, handover, pull, branch, config } = facts;
    if (handover.status === 'never') {
        return {
            state: 'idle',
            reason: `No approver has added the \`${config.trigger.label}\` label or said \`/agent start\`.`,
        };
    }
    if (pull?.state === 'merged')
        return (0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .decideAfterMerge */ .l)(facts, pull);
    if (handover.status === 'stopped')
        return stopped(handover.why);
    if (pull?.state === 'closed' && (pull.closedAt ?? '') >= handover.at)
        return stopped(`#${pull.number} was closed.`);
    const brokenFile = repository.configProblem ?? branch?.trackerProblem;
    if (brokenFile)
        return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .announce */ .iP)(facts, { kind: 'notice', cause: 'file', key: (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(brokenFile), reason: brokenFile });
    const error = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .findUnansweredError */ .EH)(facts);
    if (error)
        return { state: 'blocked', reason: `${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(error.reason)} [See what to do.](${error.comment.url})` };
    const planning = (0,_planning_js__WEBPACK_IMPORTED_MODULE_3__/* .decidePlanning */ .Iz)(facts);
    if ('state' in planning)
        return holdBack(facts, (0,_no_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .waitAfterAnswer */ .ui)(facts, planning));
    return holdBack(facts, { ...(0,_work_js__WEBPACK_IMPORTED_MODULE_4__/* .decideWork */ .YB)(facts), approval: planning });
}
/** Replaces a decision whose step must wait: for a dependency, for the end of a pause, or for its turn. */
function holdBack(facts, decision) {
    const { step, approval } = decision;
    if (facts.blockers.length > 0 && (0,_decision_js__WEBPACK_IMPORTED_MODULE_5__/* .waitsForDependencies */ .hU)(step)) {
        return { state: 'waiting', reason: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(facts.blockers)} must be closed first.` };
    }
    if (!(0,_decision_js__WEBPACK_IMPORTED_MODULE_5__/* .needsAgent */ .Rd)(step))
        return decision;
    const pause = (0,_pause_js__WEBPACK_IMPORTED_MODULE_7__/* .findActivePause */ .E)(facts);
    if (pause) {
        const reason = `${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(pause.why)} The first run after ${pause.until} tries again; "try again" or \`/agent retry\` does so now.`;
        return { state: 'paused', reason, approval };
    }
    if (facts.queued)
        return { state: 'waiting', reason: 'It is queued, and goes on in a later run.', approval };
    return decision;
}
function stopped(why) {
    return { state: 'stopped', reason: `${why} An approver can resume with \`/agent start\`.` };
}


/***/ }),

/***/ 31274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ findFeedbackRequest),
/* harmony export */   MU: () => (/* binding */ listLeftOver),
/* harmony export */   T7: () => (/* binding */ listTaskSuggestions),
/* harmony export */   kr: () => (/* binding */ listFeedbackRequests)
/* harmony export */ });
/* harmony import */ var _formats_replies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90753);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31861);
/* harmony import */ var _facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69434);
/* harmony import */ var _facts_suggestions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39500);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13806);





/** A larger review becomes several tasks, so that each fits in one run and its commit can be read. */
const MAX_ITEMS = 20;
const MAX_CHARACTERS = 60_000;
/** One request for each review's suggestions, which come first while their lines still match, and one for the rest. */
function listFeedbackRequests(facts, open) {
    const suggestions = (0,_facts_suggestions_js__WEBPACK_IMPORTED_MODULE_2__/* .findSuggestions */ .T)(open);
    const apart = listSetApart(facts);
    const isSuggestion = ([first]) => suggestions.has(first) && !apart.has(first.source);
    const getKey = ([first]) => (apart.has(first.source) ? first : first.group);
    const items = groupItems(open);
    const others = items.filter((item) => !isSuggestion(item));
    const toBatches = (some) => (0,_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(some, getKey).flatMap((group) => splitBySize(facts, group));
    return [
        ...toBatches(items.filter(isSuggestion)).map((batch) => ({
            ...toRequest(facts, batch),
            title: `Apply ${getReviewer(batch)}'s ${batch.length > 1 ? 'suggestions' : 'suggestion'}`,
        })),
        ...toBatches(others).map((batch) => toRequest(facts, batch)),
    ];
}
/** What is still open of a task that is in the tracker. */
function findFeedbackRequest(facts, sources) {
    const [first, ...rest] = groupItems(listOpen(facts).filter(({ source }) => sources.includes(source)));
    if (!first)
        return undefined;
    const isApart = listSetApart(facts).has(first[0].source);
    return { ...toRequest(facts, isApart ? [first] : [first, ...rest]), sources };
}
/** The suggestions that a task consists of. Empty if any of it needs the agent. */
function listTaskSuggestions(facts, { sources }) {
    const found = [...(0,_facts_suggestions_js__WEBPACK_IMPORTED_MODULE_2__/* .findSuggestions */ .T)(listOpen(facts))].filter(([{ source }]) => sources.includes(source));
    return found.length === sources.length ? found.map(([, suggestion]) => suggestion) : [];
}
/** The sources that a commit left for a later task, and that no later task has taken. */
function listLeftOver({ branch }) {
    const tasks = branch?.tracker?.tasks ?? [];
    return (branch?.commits ?? []).flatMap(({ replies, trailers }) => (0,_formats_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .listSources */ .rP)(replies, 'left').filter((source) => tasks.findLast(({ sources }) => sources.includes(source))?.id === trailers.task));
}
/** Feedback that a run on the whole review did not settle. Taken one at a time, it cannot be left again. */
function listSetApart(facts) {
    return new Set([...listLeftOver(facts), ...(facts.record.apart ?? [])]);
}
function listOpen(facts) {
    const settled = (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .settledSources */ .u4)(facts);
    return (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .listFeedback */ .oc)(facts).filter(({ source }) => !settled.has(source));
}
function groupItems(feedback) {
    return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(feedback, ({ thread, source }) => thread ?? source);
}
function splitBySize(facts, items) {
    if (items.length === 1)
        return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(items, () => 0);
    const batches = [];
    let characters = 0;
    for (const item of items) {
        const { length } = (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .feedbackText */ .Vs)(facts, item);
        const batch = batches.at(-1);
        characters += length;
        if (batch && batch.length < MAX_ITEMS && characters <= MAX_CHARACTERS) {
            batch.push(item);
        }
        else {
            batches.push([item]);
            characters = length;
        }
    }
    return batches;
}
function toRequest(facts, batch) {
    const items = batch.map((item) => item.map(({ source }) => source));
    const request = { sources: items.flat(), items };
    const [first] = batch;
    if (batch.length === 1)
        return { ...request, title: (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .feedbackTitle */ .uC)(first[0]), description: (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .feedbackText */ .Vs)(facts, first) };
    const numbered = batch.map((item, index) => `Item ${index + 1} of ${batch.length}. ${(0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .feedbackText */ .Vs)(facts, item)}`);
    return { ...request, title: `Answer ${getReviewer(batch)}'s review`, description: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .qN)(...numbered) };
}
function getReviewer([[{ comment }]]) {
    return comment.author?.login ?? 'someone';
}


/***/ }),

/***/ 7465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ listTasks)
});

// EXTERNAL MODULE: ./build/js/formats/plan.js
var plan = __webpack_require__(49714);
// EXTERNAL MODULE: ./build/js/formats/task-id.js
var task_id = __webpack_require__(88272);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/snapshot.js
var snapshot = __webpack_require__(73497);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/ci.js
var ci = __webpack_require__(67944);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/ci-verdict.js
var ci_verdict = __webpack_require__(98880);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var facts_feedback = __webpack_require__(69434);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/blocks.js
var blocks = __webpack_require__(77174);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/feedback-requests.js
var feedback_requests = __webpack_require__(31274);
;// CONCATENATED MODULE: ./build/js/lifecycle/decide/requests.js








const TITLE_LENGTH = 80;
/** The requests that are not in the tracker yet. Each enters it in the commit that deals with it. */
function listNewRequests(facts) {
    const { pull, branch, repository } = facts;
    // A revert takes an added task out of the tracker again, but its commit still names the command.
    const added = (branch?.commits ?? []).map(({ trailers }) => `add:${trailers.command}`);
    const leftOver = (0,feedback_requests/* listLeftOver */.MU)(facts);
    const taken = new Set([
        ...added,
        ...(0,facts_feedback/* settledSources */.u4)(facts),
        ...(branch?.tracker?.tasks ?? []).flatMap(({ sources }) => sources).filter((source) => !leftOver.includes(source)),
    ]);
    const isNew = ({ sources }) => !sources.some((source) => taken.has(source));
    const feedback = (0,facts_feedback/* listFeedback */.oc)(facts).filter((item) => !taken.has(item.source) && !(0,facts_feedback/* isMisplacedCommand */.oS)(item));
    const asked = [...listAdditions(facts).filter(isNew), ...(0,feedback_requests/* listFeedbackRequests */.kr)(facts, feedback)];
    if (asked.length > 0)
        return asked;
    // Any commit makes the checks run again and may end a conflict, so those two wait until nothing else is left.
    if (pull?.state !== 'open' || pull.draft || !branch)
        return [];
    if (branch.tracker?.tasks.some(({ status, sources }) => status === 'blocked' && sources.length > 0))
        return [];
    if (pull.conflicts && pull.head === branch.head) {
        return [toConflictRequest(facts, [`conflict:${repository.head}`])].filter(isNew);
    }
    if ((0,ci/* decideCiAction */.H_)(facts) === 'fix')
        return [toCiFixRequest([`checks:${branch.head}`])].filter(isNew);
    return [];
}
/** What a tracked task's sources ask for now. Undefined once they no longer do, or if they never did. */
function findOpenRequest(facts, sources) {
    switch ((0,origin/* getOrigin */.$)({ sources })) {
        case 'command':
            return listAdditions(facts).find((request) => request.sources[0] === sources[0]);
        case 'checks':
            return (0,ci_verdict/* ciVerdict */.sA)(facts).kind === 'green' ? undefined : toCiFixRequest(sources);
        case 'conflict': {
            const isResolved = facts.pull?.conflicts === false && facts.pull.head === facts.branch?.head;
            return isResolved ? undefined : toConflictRequest(facts, sources);
        }
        case 'plan':
            return undefined;
        case 'feedback':
            return (0,feedback_requests/* findFeedbackRequest */.K1)(facts, sources);
    }
}
function listAdditions(facts) {
    return facts.commands
        .filter((command) => command.name === 'add' && (0,conversation/* getArgument */.q6)(command) && !(0,blocks/* wasRefused */.GD)(facts, command))
        .map((command) => ({
        title: (0,words/* shorten */.ml)((0,words/* firstLine */.TM)((0,conversation/* getArgument */.q6)(command)), TITLE_LENGTH),
        description: (0,conversation/* getArgument */.q6)(command),
        sources: [`add:${command.id}`],
    }));
}
function toCiFixRequest(sources) {
    return {
        title: 'Make the failed checks pass',
        description: 'Find why the checks failed on this branch, and fix the cause.',
        sources,
    };
}
function toConflictRequest({ repository: { defaultBranch } }, sources) {
    return {
        title: `Merge ${defaultBranch} in`,
        description: `Resolve the conflicts between this branch and ${defaultBranch}.`,
        sources,
    };
}

// EXTERNAL MODULE: ./build/js/lifecycle/decide/task-numbers.js
var task_numbers = __webpack_require__(27234);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
;// CONCATENATED MODULE: ./build/js/lifecycle/decide/list-tasks.js







/**
 * The tasks that may run on an issue's branch, in order. Their text comes from the plan and from what asked for
 * them. The tracker, which any writer can edit, supplies only how far each has got.
 */
function listTasks(facts) {
    const tracked = facts.branch?.tracker?.tasks ?? [];
    const planned = (0,plan/* readTasks */.j9)(facts.botComments.proposal?.text ?? '').map((task) => ({
        ...task,
        status: getStatus(facts, task),
        sources: [],
        allows: { files: task.files },
    }));
    // Follow-up work may change whatever the plan's tasks could, and the file of lessons.
    const files = [...planned.flatMap((task) => (task.files.length > 0 ? task.files : '**')), facts.config.learnings];
    const getAllowed = ({ sources, description }) => (0,origin/* getOrigin */.$)({ sources }) === 'command' ? { files: [], text: description } : { files };
    const begun = tracked
        .filter((task) => task.sources.length > 0 && (0,tasks/* isUnfinished */.ui)(task) && !planned.some(({ id }) => id === task.id))
        .filter((task) => wasTakenUp(facts, task))
        .flatMap((task) => {
        const request = findOpenRequest(facts, task.sources);
        return request ? { ...(0,tasks/* fromTracker */.d1)(task), ...request, allows: getAllowed(request) } : [];
    });
    const requested = (0,task_numbers/* numberRequests */.mP)(facts, listNewRequests(facts)).map((request) => ({
        ...request,
        status: 'open',
        files: [],
        acceptance: [],
        allows: getAllowed(request),
    }));
    return [...planned, ...begun, ...requested];
}
function getStatus(facts, task) {
    const status = facts.branch?.tracker?.tasks.find(({ id }) => id === task.id)?.status ?? 'open';
    // Running a task again that a person has reverted would undo their revert, so it waits for their answer.
    if (status === 'open' && (0,snapshot/* findTaskCommit */.EA)(facts, task)?.status === 'completed')
        return 'blocked';
    return status;
}
/** A requested task enters the tracker in a commit of ours. A line with no such commit was typed by hand. */
function wasTakenUp({ branch }, { id }) {
    const commits = (branch?.commits ?? []).filter(({ trailers }) => trailers.task === id);
    return (0,task_id/* isTaskId */.XJ)(id) && commits.some(({ status }) => status !== 'skipped');
}


/***/ }),

/***/ 84074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ decideMerge),
/* harmony export */   l: () => (/* binding */ decideAfterMerge)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);
/* harmony import */ var _ci_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98880);
/* harmony import */ var _facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69434);
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73497);
/* harmony import */ var _facts_trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1319);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13806);






const NOT_ENQUEUED = "is approved and green. Add it to the merge queue yourself, or use an App: added with the workflow's own token, it would start no checks and hold up the queue.";
/** For a pull request whose checks are green. The reason continues a sentence that starts with its number. */
function decideMerge(facts, pull, { head }) {
    const { repository, record } = facts;
    const latest = listLatestVerdicts(facts, pull);
    const objectors = latest
        .filter(({ state }) => state === 'CHANGES_REQUESTED')
        .map(({ author }) => author?.login ?? '');
    if (objectors.length > 0) {
        return waitUntil(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(objectors)}, who asked for changes, ${objectors.length > 1 ? 'approve' : 'approves'}`);
    }
    const isApproved = latest.some(({ state, commit }) => state === 'APPROVED' && commit === head);
    if (!isApproved)
        return waitUntil('an approver approves its latest commit');
    if (pull.threads.length > 0)
        return waitUntil(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(pull.threads.length, 'open thread is', 'open threads are')} resolved`);
    if (record.enqueued === head)
        return { reason: 'was put in the merge queue, once. If the queue drops it, a person must add it again.' };
    if (pull.conflicts === undefined || pull.head !== head)
        return waitUntil('GitHub has found that it has no conflicts');
    if (pull.heldBack === 'behind')
        return waitUntil(`someone brings it up to date with ${repository.defaultBranch}, as the repository requires`);
    if (pull.heldBack)
        return waitUntil("the repository's rules allow it");
    if (pull.hasQueue && (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isWorkflowToken */ .bP)(repository.self))
        return { reason: NOT_ENQUEUED };
    return { reason: 'is approved and green, and is being merged.', step: { kind: 'merge', head } };
}
function waitUntil(condition) {
    return { reason: `has passed its checks, and will be merged once ${condition}.` };
}
/** Each approver's latest review that is more than a comment. */
function listLatestVerdicts({ trustedActors, repository }, pull) {
    const verdicts = pull.reviews.filter(({ author, state }) => state !== 'COMMENTED' && (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)(author, trustedActors) && !(0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(author, repository.self));
    return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(verdicts.toReversed(), ({ author }) => author?.login).map(([review]) => review);
}
function decideAfterMerge(facts, { number, mergeCommit }) {
    const { checks, repository, config, issue } = facts;
    const done = { state: 'done', reason: `#${number} was merged.` };
    if (!facts.record.tidied)
        return { ...done, step: { kind: 'tidy' } };
    const failed = (checks?.head.list ?? []).filter(({ state, name }) => state === 'failed' && !config.ci.ignore.includes(name));
    const source = `red:${mergeCommit}`;
    if (!mergeCommit || failed.length === 0 || (0,_facts_feedback_js__WEBPACK_IMPORTED_MODULE_1__/* .settledSources */ .u4)(facts).has(source))
        return done;
    const text = `**⚠️ ${repository.defaultBranch} is red after the merge of #${number}.** ${(0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .listCheckNames */ .JG)(failed)} failed on ${(0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .commitLink */ .wn)(repository, mergeCommit)}. Someone should look at whether the merge caused it.`;
    return { ...done, step: { kind: 'say', to: [source], text, where: issue.number } };
}


/***/ }),

/***/ 51092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TY: () => (/* binding */ changesNothing),
/* harmony export */   Yt: () => (/* binding */ getAnswerSource),
/* harmony export */   ui: () => (/* binding */ waitAfterAnswer),
/* harmony export */   w: () => (/* binding */ decideNoChange)
/* harmony export */ });
/* harmony import */ var _formats_measurements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80388);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74122);
/* harmony import */ var _facts_remarks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65248);
/* harmony import */ var _text_intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22880);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77174);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77997);






// When there is nothing to do, or nothing came of it, a person decides what happens next.
/** What a reply records when the agent gave it in place of this revision. */
function getAnswerSource({ revision }) {
    return `plan:${revision}`;
}
/** Holds back a planning step that the agent has answered with no tasks, until someone has more to say. */
function waitAfterAnswer(facts, decision) {
    const { step, approval } = decision;
    if (step?.kind !== 'plan')
        return decision;
    const answer = facts.botComments.replies.findLast(({ to }) => to.includes(getAnswerSource(step)));
    if (!answer?.heard)
        return decision;
    const { heard, comment } = answer;
    const hasMore = facts.trustedComments.some((trusted) => !trusted.isCommand &&
        (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnread */ .KJ)(trusted, heard) &&
        (0,_text_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .readIntent */ .N)(trusted.comment.body, facts.repository.self.login) === 'request') ||
        (0,_facts_remarks_js__WEBPACK_IMPORTED_MODULE_2__/* .listRemarks */ .md)(facts).some((remark) => remark.comment.id > comment.id && saysYes(remark)) ||
        facts.commands.some((command) => ['start', 'retry', 'replan'].includes(command.name) && command.comment.id > heard.comment) ||
        (facts.issueTrustedSince ?? '') > heard.at;
    if (hasMore)
        return decision;
    const reason = `The agent [answered](${comment.url}), and proposes no change. Reply to carry on, or close the issue.`;
    return { state: 'waiting', reason, approval };
}
/** "Yes, go ahead" takes up an offer, while "OK, thanks" ends the conversation. */
function saysYes({ intent, comment }) {
    return intent === 'approval' && !/thank|thx|cheers/i.test(comment.body);
}
/** Whether the branch is known to hold nothing but the tracker. A person's push may hold anything. */
function changesNothing({ branch }) {
    if (!branch)
        return true;
    if (branch.commits.at(-1)?.oid !== branch.head)
        return false;
    return branch.commits.every(({ status, measurements }) => status !== 'completed' || (0,_formats_measurements_js__WEBPACK_IMPORTED_MODULE_0__/* .selectMeasurements */ .S6)(measurements, 'noChange').length > 0);
}
/** Every task is finished, and no file has changed. A request in words becomes a task, and a retry plans again. */
function decideNoChange(facts) {
    const key = `no-change@${facts.branch?.head}`;
    const notice = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .findNotice */ .MS)(facts, key);
    const retries = notice ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommandsAfter */ .OT)(facts, notice, 'retry') : [];
    const retry = retries.find(({ comment }) => comment.id > (0,_planning_js__WEBPACK_IMPORTED_MODULE_5__/* .findReadCursor */ .S2)(facts).comment);
    if (retry) {
        const step = { kind: 'plan', mode: 'replan', revision: facts.botComments.revision + 1 };
        return { state: 'planning', reason: `${retry.by} asked for another try.`, step };
    }
    const accounts = (facts.branch?.commits ?? [])
        .filter(({ status }) => status === 'completed')
        .map(({ trailers, summary }) => `- ${trailers.task}: ${summary}`);
    const reason = ['The work changed no file, so there is nothing to review.', ...accounts].join('\n');
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .announce */ .iP)(facts, { kind: 'notice', cause: 'no-change', key, reason });
}


/***/ }),

/***/ 79360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findActivePause),
/* harmony export */   e: () => (/* binding */ nextPause)
/* harmony export */ });
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73497);
/* harmony import */ var _facts_block_replies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62661);


const FIRST_PAUSE = 5 * 60_000;
const SHORTEST_PAUSE = 60_000;
const LONGEST_PAUSE = 6 * 3_600_000;
function findActivePause(facts) {
    const { record: { pause }, commands, now, } = facts;
    if (!pause || now >= pause.until)
        return undefined;
    const retried = commands.some(({ name, comment }) => name === 'retry' && comment.id > pause.comment);
    return retried || (0,_facts_block_replies_js__WEBPACK_IMPORTED_MODULE_0__/* .listRepliesToPause */ .Mx)(facts).length > 0 ? undefined : pause;
}
/** Waits until the time that the provider named, or else twice as long as the last time, within bounds. */
function nextPause({ record, readCursor, now }, why, retryAt) {
    const count = (record.pause?.count ?? 0) + 1;
    const requested = Date.parse(retryAt ?? '') - Date.parse(now);
    const wait = requested > 0 ? Math.max(requested, SHORTEST_PAUSE) : FIRST_PAUSE * 2 ** (count - 1);
    const until = (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .toTimestamp */ .C)(new Date(Date.parse(now) + Math.min(wait, LONGEST_PAUSE)));
    return { until, why, count, comment: readCursor.comment, since: now };
}


/***/ }),

/***/ 97928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ decideReview),
/* harmony export */   t: () => (/* binding */ findReviewRequest)
/* harmony export */ });
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67944);
/* harmony import */ var _ci_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98880);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84074);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77174);
/* harmony import */ var _facts_origin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95995);
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73497);
/* harmony import */ var _facts_trust_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1319);







/** What follows once no task is left. */
function decideReview(facts, pull, branch) {
    const inReview = (more, step) => ({
        state: 'in-review',
        reason: `#${pull.number} ${more}`,
        step,
    });
    if (pull.draft)
        return inReview('was turned back into a draft. Mark it ready to go on.');
    const health = pull.conflicts ? `It conflicts with ${facts.repository.defaultBranch}.` : (0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChecks */ .Pt)(facts);
    const ready = `is ready for review. ${health}`;
    const request = findReviewRequest(facts, pull, branch);
    if (request)
        return inReview(ready, request);
    const next = (0,_ci_js__WEBPACK_IMPORTED_MODULE_0__/* .decideCiAction */ .H_)(facts);
    if (next === 'rerun')
        return inReview(ready, { kind: 'rerun', runs: (0,_ci_js__WEBPACK_IMPORTED_MODULE_0__/* .listRunsToRerun */ .qS)(facts) });
    if (next === 'give-up')
        return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .announce */ .iP)(facts, (0,_ci_js__WEBPACK_IMPORTED_MODULE_0__/* .roundsNotice */ .e0)(facts));
    if (facts.config.merge === 'never' || pull.conflicts || (0,_ci_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .ciVerdict */ .sA)(facts).kind !== 'green')
        return inReview(ready);
    const { reason, step } = (0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .decideMerge */ .j)(facts, pull, branch);
    return inReview(reason, step);
}
/**
 * A review is requested when the pull request is first ready, and again after commits that people asked for. If the
 * config names no reviewers, the first request goes to whoever approved the plan.
 */
function findReviewRequest({ config, record, trustedActors, repository }, pull, branch) {
    const lastAskedFor = branch.tracker?.tasks.findLast((task) => task.status === 'completed' && !['checks', 'conflict'].includes((0,_facts_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrigin */ .$)(task)));
    const commit = lastAskedFor && (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .findTaskCommit */ .EA)({ branch }, lastAskedFor)?.oid;
    const isFirst = record.reviewed !== pull.number && record.announced !== pull.number;
    if (!commit || (commit === record.requested && !isFirst))
        return undefined;
    // Someone who has reviewed this commit, or a later one, has nothing new to see.
    const commitsSince = [
        branch.head,
        ...branch.commits.slice(branch.commits.findIndex(({ oid }) => oid === commit)).map(({ oid }) => oid),
    ];
    const reviews = pull.reviews.filter(({ author }) => (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isApprover */ .SQ)(author, trustedActors) && !(0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isSame */ .Ft)(author, repository.self));
    const upToDate = reviews
        .filter((review) => commitsSince.includes(review.commit ?? ''))
        .map(({ author }) => author?.login.toLowerCase());
    const approver = isFirst && upToDate.length === 0 ? record.approvals.at(-1)?.by : undefined;
    const chosen = config.review.reviewers.length > 0 || !approver ? config.review.reviewers : [approver];
    const everyone = [...chosen, ...reviews.flatMap(({ author }) => author?.login ?? [])].map((name) => name.toLowerCase());
    const reviewers = [...new Set(everyone)].filter((name) => !upToDate.includes(name) && name !== repository.self.login.toLowerCase());
    const needsLabels = !record.requested && config.review.labels.length > 0;
    if (reviewers.length === 0 && !needsLabels && !approver)
        return undefined;
    return { kind: 'request-review', commit, reviewers, approver };
}


/***/ }),

/***/ 27234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cX: () => (/* binding */ numberPlannedTasks),
/* harmony export */   mP: () => (/* binding */ numberRequests),
/* harmony export */   mZ: () => (/* binding */ recordNumbers)
/* harmony export */ });
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49714);
/* harmony import */ var _formats_task_id_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88272);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27198);



// A number that people have seen never comes to mean another task, so `/agent skip 3` does what its author meant.
/** A task that is still in the plan after a revision keeps its number. Any other gets a new one. */
function numberPlannedTasks(facts, tasks) {
    const { proposals } = facts.botComments;
    const lastApproved = proposals.findLastIndex(({ digest }) => facts.record.approvals.some((approval) => approval.digest === digest));
    const drafts = proposals.slice(lastApproved + 1).flatMap(({ text }) => (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .readTasks */ .j9)(text));
    return (0,_formats_task_id_js__WEBPACK_IMPORTED_MODULE_2__/* .numberTasks */ .Mq)(tasks, listUsedIds(facts), {
        findEarlierId: ({ title }) => drafts.findLast((draft) => draft.title === (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(title))?.id,
        taken: listIdsOnBranch(facts),
    });
}
/** A request keeps the number that the status first showed for it, whatever is asked for or withdrawn meanwhile. */
function numberRequests(facts, requests) {
    if (requests.length === 0)
        return [];
    return (0,_formats_task_id_js__WEBPACK_IMPORTED_MODULE_2__/* .numberTasks */ .Mq)(requests, listUsedIds(facts), {
        findEarlierId: ({ sources: [source = ''] }) => facts.record.numbered?.[source],
        taken: [...listIdsOnBranch(facts), ...listPlannedIds(facts)],
    });
}
/** What the status must remember, since an answer leaves no commit, and a push or a deletion can remove any trace. */
function recordNumbers(facts, shown) {
    const requests = shown.flatMap(({ id, sources: [source] }) => (source ? [[source, id]] : []));
    return {
        lastTask: (0,_formats_task_id_js__WEBPACK_IMPORTED_MODULE_2__/* .findHighestTaskId */ .qz)([...listUsedIds(facts), ...shown]),
        numbered: requests.length > 0 ? Object.fromEntries(requests) : undefined,
    };
}
function listUsedIds(facts) {
    return [...listIdsOnBranch(facts), ...listPlannedIds(facts), { id: facts.record.lastTask ?? '' }];
}
function listPlannedIds({ botComments }) {
    return botComments.proposals.flatMap(({ text }) => (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .readTasks */ .j9)(text));
}
/** A revert removes a task from the tracker, but its commit still names it. */
function listIdsOnBranch({ branch }) {
    const committed = (branch?.commits ?? []).map(({ trailers }) => ({ id: trailers.task ?? '' }));
    return [...(branch?.tracker?.tasks ?? []), ...committed];
}


/***/ }),

/***/ 39457:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YB: () => (/* binding */ decideWork),
/* harmony export */   ZP: () => (/* binding */ findOverrides),
/* harmony export */   ww: () => (/* binding */ findSkipCommand)
/* harmony export */ });
/* harmony import */ var _answers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81741);
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67944);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74122);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77997);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97928);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77174);
/* harmony import */ var _facts_origin_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(95995);
/* harmony import */ var _facts_snapshot_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(73497);
/* harmony import */ var _list_tasks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7465);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61968);
/* harmony import */ var _no_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51092);











/** What follows an approved plan. */
function decideWork(facts) {
    const { pull, branch } = facts;
    const tasks = (0,_list_tasks_js__WEBPACK_IMPORTED_MODULE_6__/* .listTasks */ .V)(facts);
    const next = tasks.find(_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnfinished */ .ui);
    const working = (step) => ({
        state: 'working',
        reason: next ? `Now on ${(0,_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTask */ .Ve)(next)}` : 'Getting the pull request ready.',
        step,
    });
    // Starting again would redo work that is already in review.
    if (branch && !branch.tracker && pull?.state === 'open' && facts.record.reviewed === pull.number) {
        return {
            state: 'in-review',
            reason: `The history of #${pull.number} was rewritten without its tracker, so the rest is for people to do.`,
        };
    }
    if (!branch?.tracker || !(0,_planning_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStarted */ .gd)(facts))
        return working({ kind: 'start' });
    if (pull?.state !== 'open')
        return working({ kind: 'open-pull' });
    const answer = (0,_answers_js__WEBPACK_IMPORTED_MODULE_0__/* .findNextReply */ .p)(facts);
    if (answer)
        return working(answer);
    const skip = findSkipStep(facts, tasks);
    if (skip)
        return working(skip);
    if (next?.status === 'open') {
        const retry = (0,_facts_origin_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrigin */ .$)(next) === 'checks' ? (0,_ci_js__WEBPACK_IMPORTED_MODULE_1__/* .findExtraRound */ ._Q)(facts) : undefined;
        return working({ kind: 'task', task: next, retry });
    }
    if (next) {
        const step = decideBlockedTask(facts, next);
        return step.kind === 'task' ? working(step) : (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .announce */ .iP)(facts, step);
    }
    if (pull.draft && facts.record.reviewed !== pull.number && (0,_no_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .changesNothing */ .TY)(facts))
        return (0,_no_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .decideNoChange */ .w)(facts);
    const hasOpinion = facts.botComments.opinions.some(({ plan }) => plan === facts.botComments.proposal?.digest);
    if (facts.config['second-opinion'] && !hasOpinion)
        return working({ kind: 'opinion' });
    if (!facts.config['keep-tracker'] && !branch.trackerRemoved)
        return working({ kind: 'untrack' });
    if (pull.draft && facts.record.reviewed !== pull.number)
        return working({ kind: 'ready' });
    return (0,_review_js__WEBPACK_IMPORTED_MODULE_4__/* .decideReview */ .r)(facts, pull, branch);
}
/** The task runs again after a retry, or once all its findings are overridden. Until then it has a notice. */
function decideBlockedTask(facts, task) {
    const { key, commit, reason } = getBlock(facts, task);
    const notice = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findNotice */ .MS)(facts, key);
    const commands = notice ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findRetries */ .wv)(facts, notice) : [];
    if (commands.length > 0)
        return { kind: 'task', task, retry: { commit, reason, commands } };
    const { findings, overrides } = findOverrides(facts, task);
    if (findings.length > 0 && overrides.length === findings.length) {
        return { kind: 'task', task, retry: { commit, reason, commands, overrides } };
    }
    return { kind: 'notice', cause: 'task', key, reason, task, findings };
}
function findSkipStep(facts, tasks) {
    for (const task of tasks.filter(_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnfinished */ .ui)) {
        const command = findSkipCommand(facts, task);
        if (command)
            return { kind: 'skip', task, command, reason: `${command.by} said /agent skip.` };
    }
    const obsolete = facts.branch?.tracker?.tasks.find((task) => (0,_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnfinished */ .ui)(task) && task.sources.length > 0 && !tasks.some(({ id }) => id === task.id));
    return (obsolete && {
        kind: 'skip',
        task: (0,_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .fromTracker */ .d1)(obsolete),
        reason: 'What asked for it has been settled or withdrawn.',
    });
}
/** A task that blocks again has a new commit, and so a new notice, which earlier commands do not answer. */
function getBlock(facts, task) {
    const commit = (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_10__/* .findTaskCommit */ .EA)(facts, task);
    const reason = commit?.status === 'completed'
        ? 'It was completed, and has since been reverted or reopened. Should it be done again?'
        : (commit?.reason ?? 'It is marked as blocked in the tracker.');
    return { key: `${task.id}@${commit?.oid ?? 'tracker'}`, commit: commit?.oid, reason };
}
/** Each `/agent override` after a block at the gate accepts the next of its findings. */
function findOverrides(facts, task) {
    const notice = task.status === 'blocked' ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findNotice */ .MS)(facts, getBlock(facts, task).key) : undefined;
    const ids = (0,_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_10__/* .findTaskCommit */ .EA)(facts, task)?.trailers.findings?.split(' ') ?? [];
    const commands = notice ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommandsAfter */ .OT)(facts, notice, 'override').filter(_facts_conversation_js__WEBPACK_IMPORTED_MODULE_2__/* .getArgument */ .q6) : [];
    const overrides = commands
        .slice(0, ids.length)
        .map((command, index) => ({ finding: ids[index] ?? '', by: command.by, reason: (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_2__/* .getArgument */ .q6)(command), command }));
    return { findings: ids, overrides };
}
/** The unused `/agent skip` that names this task, or that answers its block. */
function findSkipCommand(facts, task) {
    const { proposal } = facts.botComments;
    const notice = task.status === 'blocked' ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findNotice */ .MS)(facts, getBlock(facts, task).key) : undefined;
    const isUsed = (command) => !!facts.branch?.commits.some(({ trailers }) => trailers.command === command.id);
    const named = proposal
        ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommandsAfter */ .OT)(facts, proposal, 'skip').filter((command) => (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_2__/* .findNamedTask */ .gs)(command) === task.id)
        : [];
    const bare = notice ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .findCommandsAfter */ .OT)(facts, notice, 'skip').filter((command) => !(0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_2__/* .findNamedTask */ .gs)(command)) : [];
    return [...named, ...bare].find((command) => !isUsed(command) && !(0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .wasRefused */ .GD)(facts, command));
}


/***/ }),

/***/ 69434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TD: () => (/* binding */ readOwnReply),
/* harmony export */   VW: () => (/* binding */ reviewsLeftOut),
/* harmony export */   Vs: () => (/* binding */ feedbackText),
/* harmony export */   lR: () => (/* binding */ describeLocation),
/* harmony export */   oS: () => (/* binding */ isMisplacedCommand),
/* harmony export */   oc: () => (/* binding */ listFeedback),
/* harmony export */   u4: () => (/* binding */ settledSources),
/* harmony export */   uC: () => (/* binding */ feedbackTitle)
/* harmony export */ });
/* harmony import */ var _formats_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7680);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27198);
/* harmony import */ var _formats_opinion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43319);
/* harmony import */ var _formats_replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90753);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51054);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31861);
/* harmony import */ var _bot_comments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2299);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1319);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13806);
/* harmony import */ var _block_replies_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62661);
/* harmony import */ var _remarks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65248);











const TEXT_LIMIT = 20_000;
const DIFF_LINES = 30;
/** A comment that only names what the issue waits for. */
const DEPENDENCY = /^\s*(?:blocked by|depends on):?(?:[ ,]+(?:and|\S*[#/]\d+))+\.?\s*$/i;
/** The agent's words are the quoted part of a reply. */
const AGENT_QUESTION = /^>.*\?(?:\s|$)/m;
/** Threads come first, since a review's own text often only points to them. */
function listFeedback(facts) {
    const { pull } = facts;
    if (pull?.state !== 'open')
        return [];
    const toFeedback = (kind, comment) => ({
        source: `${kind}:${comment.id}`,
        comment,
        group: comment.nodeId,
    });
    const threads = pull.threads.flatMap((thread) => thread.comments
        .filter((comment) => isTrusted(facts, comment) && asksForSomething(facts, comment, thread.comments))
        .map((comment) => ({
        ...toFeedback('thread', comment),
        thread,
        group: comment.review ?? describeLocation(thread),
    })));
    const reviews = pull.reviews
        .filter(({ state, createdAt }) => (state === 'APPROVED' ? (0,_remarks_js__WEBPACK_IMPORTED_MODULE_7__/* .wasListening */ .H0)(facts, createdAt) : state !== 'DISMISSED'))
        .filter((review) => review.body.trim() && isTrusted(facts, review) && asksForSomething(facts, review, []));
    const findings = facts.botComments.opinions
        .filter(({ tasks }) => tasks)
        .flatMap(({ comment, text }) => (0,_formats_opinion_js__WEBPACK_IMPORTED_MODULE_2__/* .readFindings */ .R)(text).map((finding, index) => ({
        source: `finding:${comment.id}-${index}`,
        group: `${comment.id}-${index}`,
        comment,
        finding,
    })));
    return [
        ...findings,
        ...threads,
        ...reviews.map((review) => toFeedback('review', review)),
        ...listRequestingComments(facts).map((comment) => toFeedback('comment', comment)),
    ];
}
function listRequestingComments(facts) {
    const { issue, botComments, trustedComments } = facts;
    const answers = (0,_block_replies_js__WEBPACK_IMPORTED_MODULE_6__/* .listUsedReplies */ .gj)(facts);
    const readByPlanner = Math.max(0, ...[...botComments.proposals, ...botComments.replies].map(({ heard }) => heard?.comment ?? 0));
    const isNewOnIssue = (comment, since) => comment.id > readByPlanner && (0,_remarks_js__WEBPACK_IMPORTED_MODULE_7__/* .wasListening */ .H0)(facts, since) && !comment.author?.bot && !DEPENDENCY.test(comment.body);
    return trustedComments
        .filter(({ comment, since, isCommand }) => !isCommand && (comment.on !== issue.number || isNewOnIssue(comment, since)))
        .map(({ comment }) => comment)
        .filter((comment) => !answers.includes(comment.id))
        .filter((comment) => asksForSomething(facts, comment, (0,_remarks_js__WEBPACK_IMPORTED_MODULE_7__/* .listConversation */ .ep)(facts, comment.on)));
}
/** Thanks, assent and words for someone else ask nothing of the agent, except for a "yes" to its own question. */
function asksForSomething(facts, comment, conversation) {
    const intent = (0,_remarks_js__WEBPACK_IMPORTED_MODULE_7__/* .readIntentAmong */ .de)(facts, comment, conversation);
    if (intent !== 'approval')
        return intent === 'request';
    const previous = conversation[conversation.indexOf(comment) - 1];
    return !!previous && AGENT_QUESTION.test(readOwnReply(facts, previous)?.text ?? '');
}
/** A command acts by its position among the comments. A review has no such position, so a command in one cannot act. */
function isMisplacedCommand({ comment, finding }) {
    return !finding && (0,_formats_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommand */ .RM)(comment.body) !== undefined;
}
/** The sources that have had their reply, or need none. */
function settledSources(facts) {
    const inThreads = (facts.pull?.threads ?? []).flatMap(({ comments }) => comments.flatMap((comment) => readOwnReply(facts, comment) ?? []));
    const addedInEarlierRounds = facts.commands
        .filter(({ name, comment }) => name === 'add' && comment.createdAt <= (facts.round?.since ?? ''))
        .map(({ comment }) => `add:${comment.id}`);
    return new Set([
        ...addedInEarlierRounds,
        ...[...facts.botComments.replies, ...inThreads].flatMap(({ to }) => to),
        ...(facts.record.passedOver ?? []),
        ...(facts.branch?.commits ?? []).flatMap(({ replies }) => (0,_formats_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .listSources */ .rP)(replies, 'none')),
    ]);
}
function feedbackTitle({ thread, comment, source, finding }) {
    if (finding)
        return finding.title;
    if (thread)
        return `Answer the review of ${describeLocation(thread)}`;
    return `Answer ${comment.author?.login ?? 'someone'}'s ${source.split(':')[0]}`;
}
/** For a thread, all of it that is trusted, with the lines that it is about. */
function feedbackText(facts, items) {
    const parts = (0,_group_by_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(items, ({ thread, source }) => thread ?? source).map(([{ thread, comment, finding }]) => {
        if (finding)
            return `An automated review found this:\n${finding.description}`;
        return thread ? threadText(facts, thread) : commentText(comment);
    });
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraphs */ .qN)(...parts);
}
function threadText(facts, thread) {
    const comments = thread.comments.map((comment) => {
        const reply = readOwnReply(facts, comment);
        if (reply)
            return `You answered:\n${reply.text}`;
        return isTrusted(facts, comment) && commentText(comment);
    });
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraphs */ .qN)(`On ${describeLocation(thread)}${thread.outdated ? ', which has changed since' : ''}:`, thread.diffHunk && (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(thread.diffHunk.split('\n').slice(-DIFF_LINES).join('\n'), 'diff'), ...comments);
}
function commentText({ author, body }) {
    return `${author?.login ?? 'Someone'} wrote:\n${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_4__/* .visibleText */ .Q6)(body), TEXT_LIMIT)}`;
}
function reviewsLeftOut({ pull, repository, trustedActors }) {
    const texts = [...(pull?.reviews ?? []), ...(pull?.threads ?? []).flatMap(({ comments }) => comments)];
    return texts.filter((text) => text.body.trim() && !(0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .isOwn */ .NP)(text, repository.self) && !(0,_trust_js__WEBPACK_IMPORTED_MODULE_10__/* .trustedSince */ .wU)(text, trustedActors))
        .length;
}
function isTrusted({ repository, trustedActors }, comment) {
    return !comment.hidden && !(0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .isOwn */ .NP)(comment, repository.self) && (0,_trust_js__WEBPACK_IMPORTED_MODULE_10__/* .trustedSince */ .wU)(comment, trustedActors) !== undefined;
}
function readOwnReply({ repository, place }, comment) {
    const marked = (0,_trust_js__WEBPACK_IMPORTED_MODULE_10__/* .isUntouchedByOthers */ .iF)(comment) ? (0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .readOwnMarker */ .Ni)(comment, repository.self, place) : undefined;
    return marked?.kind === 'reply' ? marked : undefined;
}
function describeLocation({ path, lines }) {
    return lines ? `${path}:${lines}` : path;
}


/***/ }),

/***/ 39500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ findSuggestions),
/* harmony export */   W: () => (/* binding */ getLineRange)
/* harmony export */ });
/* harmony import */ var _text_suggestion_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30590);

/** The suggestion of each item that needs no agent. Where two overlap, someone must choose, so neither counts. */
function findSuggestions(open) {
    const found = open.flatMap((item) => {
        // Another open comment in the thread may object to the suggestion, or add to it.
        const suggestion = readSuggestion(item);
        if (!suggestion || open.some((other) => other !== item && other.thread === item.thread))
            return [];
        return [[item, suggestion]];
    });
    return new Map(found.filter(([, one]) => !found.some(([, other]) => other !== one && overlap(one, other))));
}
/** The first and last line that a thread is about, if they are on the pull request's head. */
function getLineRange({ lines, outdated, onOldLines }) {
    if (!lines || outdated || onOldLines)
        return undefined;
    const [start = 0, end = start] = lines.split('-').map(Number);
    return start <= end ? { start, end } : undefined;
}
function readSuggestion({ thread, comment }) {
    const range = thread && getLineRange(thread);
    const after = range && (0,_text_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .readSuggestedLines */ .V)(comment.body);
    if (!after)
        return undefined;
    // A thread's hunk ends at its last line, and shows the file as the reviewer saw it.
    const length = range.end - range.start + 1;
    const before = thread.diffHunk
        .split(/\r?\n/)
        .filter((line) => /^[ +]/.test(line))
        .slice(-length)
        .map((line) => line.slice(1).replace(/\r$/, ''));
    return before.length === length ? { path: thread.path, start: range.start, before, after } : undefined;
}
function overlap(one, other) {
    const startsBeforeEnd = (a, b) => a.start < b.start + b.before.length;
    return one.path === other.path && startsBeforeEnd(one, other) && startsBeforeEnd(other, one);
}


/***/ }),

/***/ 13806:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** Groups in the order in which their keys first appear. `Map.groupBy` would do, but Node 20 lacks it. */
function groupBy(items, getKey) {
    const groups = new Map();
    for (const item of items) {
        const key = getKey(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}


/***/ }),

/***/ 82455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P7: () => (/* binding */ createMatcher),
/* harmony export */   QR: () => (/* binding */ narrowingMatcher),
/* harmony export */   tc: () => (/* binding */ fromRoot)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);

/** Paths in a diff start at the repository's root, however people write that. */
function fromRoot(path) {
    return path.replace(/^\.?\/|\/$/g, '');
}
/** Matches globs, folders and literal paths such as `app/[id].tsx`. One that starts with `!` makes an exception. */
function createMatcher(globs) {
    const included = anyOf(globs.filter((glob) => !glob.startsWith('!')));
    const excepted = anyOf(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (path) => included(path) && !excepted(path);
}
/**
 * For a list that narrows down from all files, in which exceptions alone mean every other file. A list that grants or
 * forbids something must not be read so: `ignore-secrets: ['!a']` would turn the scanner off.
 */
function narrowingMatcher(globs) {
    const hasOnlyExceptions = globs.length > 0 && globs.every((glob) => glob.startsWith('!'));
    return createMatcher(hasOnlyExceptions ? ['**', ...globs] : globs);
}
function anyOf(globs) {
    const names = globs.map(fromRoot);
    if (names.includes('') || names.includes('.'))
        return () => true;
    const patterns = names.flatMap((name) => (name.endsWith('*') ? [name] : [name, `${name}/**`]));
    const isMatch = picomatch__WEBPACK_IMPORTED_MODULE_0__(patterns, { dot: true, windows: false, nonegate: true });
    // No glob matches a line break, though a file's name can hold one.
    return (path) => names.some((name) => `${path}/`.startsWith(`${name}/`)) || isMatch(path.replace(/[\n\r\u2028\u2029]/g, ' '));
}


/***/ }),

/***/ 30590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ applySuggestions),
/* harmony export */   V: () => (/* binding */ readSuggestedLines)
/* harmony export */ });
/* harmony import */ var _invisible_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40532);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42211);


/** Words beside a suggestion that only label it. Any others may ask for more than the block holds. */
const LABEL = /^(?:[\s\p{P}]|(?:nit(?:pick)?|typo|spelling|grammar|wording|style|minor|small|tiny|suggestion|please|a|here|thanks)\b)*$/iu;
/** The lines that a comment suggests, if it is one `suggestion` block and says nothing more. None means a deletion. */
function readSuggestedLines(body) {
    if (!body.includes('suggestion'))
        return undefined;
    const text = body.replace(/\r\n?/g, '\n');
    const block = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(text).find((node) => node.type === 'code' && node.parent?.type === 'root');
    if (block?.type !== 'code' || block.lang !== 'suggestion' || block.meta || (0,_invisible_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .hasInvisible */ .wy)(text))
        return undefined;
    const source = text.slice(block.span.start, block.span.end);
    const rest = `${text.slice(0, block.span.start)} ${text.slice(block.span.end)}`;
    if ((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .openFence */ ._R)(source) || rest.includes('?') || !LABEL.test(rest))
        return undefined;
    // The parser gives the same value for no line as for one empty line.
    return source.split('\n').length === 2 ? [] : block.value.split('\n');
}
/** Undefined unless each finds the lines that it was written for. The suggestions must not overlap. */
function applySuggestions(text, suggestions) {
    const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    const getEnding = (line = '') => /\r?\n$/.exec(line)?.[0] ?? '';
    const usualEnding = getEnding(lines[0]) || '\n';
    // From the bottom up, so that no change moves the lines of the next.
    for (const { start, before, after } of suggestions.toSorted((a, b) => b.start - a.start)) {
        const found = lines.slice(start - 1, start - 1 + before.length);
        if (!before.every((line, index) => line === found[index]?.replace(/\r?\n$/, '')))
            return undefined;
        const ending = getEnding(found[0]) || usualEnding;
        const lastEnding = getEnding(found.at(-1));
        const ended = after.map((line, index) => line + (index === after.length - 1 ? lastEnding : ending));
        lines.splice(start - 1, before.length, ...ended);
    }
    return lines.join('');
}


/***/ })

};

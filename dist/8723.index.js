export const id = 8723;
export const ids = [8723];
export const modules = {

/***/ 39742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ auditText),
/* harmony export */   Qv: () => (/* binding */ auditHeadline),
/* harmony export */   qq: () => (/* binding */ auditSummary)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31861);


const LINE_LENGTH = 500;
function auditHeadline({ verdict, pull, branch, head, commits, failures, unchecked }) {
    const name = pull ? `#${pull}` : branch;
    if (verdict === 'not-applicable')
        return `${name} is not the agent's, so there is nothing to audit.`;
    const subject = `${name} at ${head.slice(0, 7)}`;
    if (verdict === 'failed')
        return `${subject} fails the audit, for ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(failures.length, 'reason')}.`;
    const agents = commits.filter(({ by }) => by === 'agent').length;
    const extent = unchecked.length > 0 ? ', as far as it could be checked' : '';
    return `${subject} passes the audit${extent}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(agents, 'commit')} by the agent, ${commits.length - agents} by people.`;
}
function auditText(report) {
    const parts = sections(report).map(([title, lines]) => [`${title}:`, ...lines].join('\n  '));
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(auditHeadline(report), ...parts);
}
function auditSummary(report) {
    const parts = sections(report).map(([title, lines]) => `### ${title}\n\n${lines.map((line) => `- ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(line)}`).join('\n')}`);
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`## ${report.verdict === 'failed' ? '❌' : '✅'} ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(auditHeadline(report))}`, ...parts)}\n`;
}
function sections({ failures, commits, overrides, notes, unchecked }) {
    const by = (who) => commits.filter((commit) => commit.by === who);
    const where = ([first, ...rest]) => first ? `${first.slice(0, 7)}${rest.length > 0 ? ` and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(rest.length, 'later commit')}` : ''}: ` : '';
    const all = {
        Failures: failures.map((failure) => where(failure.commits) + failure.reason),
        'Not checked': unchecked,
        Overrides: overrides,
        'Worth a look': notes,
        "The agent's commits": by('agent').map(({ oid, subject, source }) => `${oid.slice(0, 7)} ${subject}${source ? ` (from ${source})` : ''}`),
        "People's commits": by('person').map(({ oid, subject, author }) => `${oid.slice(0, 7)} ${subject} (${author})`),
    };
    return Object.entries(all)
        .filter(([, lines]) => lines.length > 0)
        .map(([title, lines]) => [title, lines.map((line) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(line.replace(/\s+/g, ' '), LINE_LENGTH))]);
}


/***/ }),

/***/ 97322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ auditCheckout),
  t: () => (/* binding */ auditPull)
});

// EXTERNAL MODULE: ./build/js/formats/branch-name.js
var branch_name = __webpack_require__(42753);
// EXTERNAL MODULE: ./build/js/formats/commit-message.js
var commit_message = __webpack_require__(91646);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/formats/tracker/path.js
var path = __webpack_require__(30807);
// EXTERNAL MODULE: ./build/js/git/commit-log.js
var commit_log = __webpack_require__(54319);
// EXTERNAL MODULE: ./build/js/git/workspace.js + 4 modules
var git_workspace = __webpack_require__(76035);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
// EXTERNAL MODULE: ./build/js/github/read/pull-history.js
var pull_history = __webpack_require__(83931);
;// CONCATENATED MODULE: ./build/js/audit/history.js
function diffTasks(before, after) {
    const [old, now] = [byId(before), byId(after)];
    const state = (task) => JSON.stringify([getWording(task), task?.status, task?.blockedReason]);
    return [...new Set([...old.keys(), ...now.keys()])]
        .map((id) => ({ id, before: old.get(id), after: now.get(id) }))
        .filter((change) => state(change.before) !== state(change.after));
}
function isReworded({ before, after }) {
    return !!before && !!after && getWording(before) !== getWording(after);
}
/** Whether a message has a task's subject or any of the trailers, though the rest may have been taken off. */
function looksLikeAgentCommit(text) {
    return /^\S+ \[(completed|blocked|skipped)\]:/.test(text) || /^Agent-(Format|Task|Plan): /m.test(text);
}
function byId(tracker) {
    return new Map(tracker?.tasks.map((task) => [task.id, task]));
}
function getWording(task) {
    return JSON.stringify([task?.title, task?.description, task?.sources]);
}

// EXTERNAL MODULE: ./build/js/formats/measurements.js
var formats_measurements = __webpack_require__(80388);
// EXTERNAL MODULE: ./build/js/formats/replies.js
var replies = __webpack_require__(90753);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var decide_tasks = __webpack_require__(61968);
;// CONCATENATED MODULE: ./build/js/audit/commit-shape.js





// The checks of an agent's commit that need only git. Each fault is a phrase that completes the sentence "It ...".
const MAX_NAMES = 5;
/** A commit that restores a removed tracker is compared with the last version of it. */
function toEntries({ commits }) {
    let last;
    return commits.map((commit) => {
        const { edit } = commit;
        const before = edit?.before[0] ?? last;
        last = edit?.after ?? before;
        return { ...commit, before, changes: edit?.after ? diffTasks(before, edit.after) : [] };
    });
}
function findTaskFault(entry, history) {
    const { message, changes, before, edit, text } = entry;
    const { status, trailers } = message;
    const own = changes.find(({ id }) => id === trailers.task);
    if (!edit?.after)
        return `records nothing in ${history.trackerPath}, so it belongs to no task.`;
    if (changes.length > 1)
        return `changes ${listNames(changes.map(({ id }) => id))} in the tracker. A commit must be exactly one task.`;
    if (!own?.after || !text.startsWith(`${own.id} `))
        return `names ${trailers.task ?? 'no task'} in its trailers, which its subject and its change to the tracker do not both confirm.`;
    if (own.after.status !== status)
        return `says that ${own.id} is ${status}, but leaves it ${own.after.status}.`;
    if (own.before && !(0,decide_tasks/* isUnfinished */.ui)(own.before))
        return `is for ${own.id}, which was already ${own.before.status}.`;
    if (isReworded(own) || (before && before.prelude !== edit.after.prelude))
        return `changes the tracker's text as well as the box of ${own.id}.`;
    if (status !== 'completed')
        return findStrayFiles(entry, history, `leaves ${own.id} ${status}`);
    if (!message.report && !appliesSuggestions(message, own.after.sources))
        return `completes ${own.id} with no self-report.`;
    return findMergeFault(entry, (0,origin/* getOrigin */.$)(own.after) === 'conflict', history);
}
/** For a commit that starts, updates or removes the tracker. */
function findUpkeepFault(entry, history) {
    // In tracker mode it holds a person's own edits, which may be of any kind.
    const unexpected = entry.message.trailers.plan ? entry.changes.filter((change) => !startsPlan(change)) : [];
    if (unexpected.length > 0)
        return `starts a plan, which only adds open tasks and skips unfinished ones, but it also changes ${listNames(unexpected.map(({ id }) => id))}.`;
    return findStrayFiles(entry, history, 'belongs to no task');
}
/** What a person did to the tasks. A merge is not credited with what came from one of its sides. */
function listManualEdits({ changes, edit }) {
    const isInherited = ({ id, after }) => !!edit?.before.slice(1).some((side) => side && side.tasks.find((task) => task.id === id)?.status === after?.status);
    return changes.flatMap((change) => {
        const { id, before, after } = change;
        if (isInherited(change))
            return [];
        if (!after)
            return `removes ${id} from the tracker`;
        return after.status === before?.status || (0,decide_tasks/* isUnfinished */.ui)(after) ? [] : `marks ${id} as ${after.status}`;
    });
}
/** No agent wrote such a commit, so none reported on it. */
function appliesSuggestions({ measurements }, sources) {
    const isFromThreads = sources.length > 0 && sources.every((source) => source.startsWith('thread:'));
    return isFromThreads && (0,formats_measurements/* selectMeasurements */.S6)(measurements, 'suggestion').length > 0;
}
function startsPlan(change) {
    const { before, after } = change;
    if (!before)
        return after?.status === 'open';
    return (0,decide_tasks/* isUnfinished */.ui)(before) && after?.status === 'skipped' && !isReworded(change);
}
function findStrayFiles(entry, history, what) {
    const others = entry.files.filter((path) => path !== history.trackerPath);
    if (others.length > 0)
        return `${what}, so it may change only the tracker, but it changes ${listNames(others)}.`;
    return findMergeFault(entry, false, history);
}
function findMergeFault({ parents }, forConflict, { commits }) {
    if (!forConflict)
        return parents.length > 1 ? 'is a merge, which only a task for a conflict may be.' : undefined;
    const mergesBase = parents.length === 2 && !commits.some(({ oid }) => oid === parents[1]);
    return mergesBase ? undefined : 'is for a conflict, but is not a merge of the base branch.';
}
function listNames(names) {
    return (0,words/* listed */.KE)(names.length > MAX_NAMES ? [...names.slice(0, MAX_NAMES), (0,words/* count */.U9)(names.length - MAX_NAMES, 'other')] : names);
}

// EXTERNAL MODULE: ./build/js/formats/audit-check.js
var audit_check = __webpack_require__(14855);
// EXTERNAL MODULE: ./build/js/formats/opinion.js
var formats_opinion = __webpack_require__(43319);
// EXTERNAL MODULE: ./build/js/formats/plan.js
var formats_plan = __webpack_require__(49714);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/blocks.js
var blocks = __webpack_require__(77174);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/planning.js
var planning = __webpack_require__(77997);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
;// CONCATENATED MODULE: ./build/js/audit/sources.js








function provePlan(facts, digest) {
    const { issue, repository, botComments } = facts;
    if (!digest)
        return { fault: `It names no plan, as every agent commit for #${issue.number} must.` };
    const plan = botComments.proposals.find((entry) => entry.kind === 'plan' && entry.digest === digest);
    if (!plan) {
        const comment = issue.comments.find(({ body, author }) => (0,trust/* isSame */.Ft)(author, repository.self) && body.includes(`"digest":"${digest}","branch"`));
        if (comment?.lastEditedAt)
            return { fault: `The plan was edited after it was posted, so it no longer counts: ${comment.url}` };
        const self = `${repository.self.login}${repository.self.bot ? '[bot]' : ''}`;
        return {
            fault: `#${issue.number} has no plan by ${self} with the digest ${digest.slice(0, 12)}. It was deleted or never posted, or the identity or marker secret given to the audit is not the one that it was posted with.`,
        };
    }
    const by = findApprover(facts, plan);
    if (!by)
        return { fault: `No approver has approved the plan: ${plan.comment.url}` };
    return { shown: `revision ${plan.revision} of the plan, approved by ${by}`, tasks: (0,formats_plan/* readTasks */.j9)(plan.text) };
}
function findApprover(facts, plan) {
    const { record, botComments, trustedActors } = facts;
    // A command approves the newest revision, so it counts only up to the next. If that was deleted, no command counts.
    const next = botComments.proposals.find(({ revision }) => revision === plan.revision + 1);
    const until = plan.revision === botComments.revision ? Infinity : (next?.comment.id ?? 0);
    return (record.approvals.find(({ digest }) => digest === plan.digest)?.by ??
        (0,planning/* findClickApprover */.PG)(plan, trustedActors) ??
        (0,blocks/* findCommandsAfter */.OT)(facts, plan, 'approve').find(({ comment, hasCondition }) => !hasCondition && comment.id < until)
            ?.by);
}
/** For a task that is not in the plan. `earlier` are the branch's commits before its own. */
function proveSource(evidence, source, earlier) {
    const { facts, reviews, threadComments } = evidence;
    const id = (0,origin/* getSourceId */.V)(source);
    switch (source.split(':')[0]) {
        case 'add': {
            const command = facts.commands.find((candidate) => candidate.name === 'add' && candidate.id === id);
            return command ? { shown: `${command.by}'s /agent add` } : { fault: `comment ${id} is no approver's /agent add` };
        }
        case 'comment':
            return proveFeedback(facts, 'comment', id, facts.issue.comments);
        case 'review':
            return proveFeedback(facts, 'review', id, reviews);
        case 'thread':
            return proveFeedback(facts, 'review comment', id, threadComments);
        case 'finding': {
            const [comment, index] = id.split('-').map(Number);
            const opinion = facts.botComments.opinions.find((entry) => entry.tasks && entry.comment.id === comment);
            return opinion && (0,formats_opinion/* readFindings */.R)(opinion.text)[index ?? -1]
                ? { shown: 'a finding of the second opinion' }
                : { fault: `no second opinion has the finding ${id}` };
        }
        case 'checks':
            return proveFailure(evidence, id, earlier);
        case 'conflict':
            // commit-shape.ts checks that the commit merges the base.
            return { shown: 'a conflict with the base' };
        default:
            return { fault: `"${source}" is no kind of source` };
    }
}
/** A comment that has since been hidden as dealt with still asked for the work. */
function proveFeedback({ repository, trustedActors }, noun, id, among) {
    const comment = among.find((candidate) => String(candidate.id) === id);
    if (!comment)
        return { fault: `neither the issue nor the pull request has the ${noun} ${id}` };
    const what = `${comment.author?.login ?? 'someone'}'s ${noun}`;
    const trusted = !(0,bot_comments/* isOwn */.NP)(comment, repository.self) && (0,trust/* trustedSince */.wU)(comment, trustedActors);
    return trusted ? { shown: what } : { fault: `${what} is not trusted (${comment.url})` };
}
function proveFailure({ checks }, commit, earlier) {
    const short = commit.slice(0, 7);
    if (!earlier.includes(commit))
        return { fault: `${short}, whose checks it fixes, is not before it on this branch` };
    const list = checks.get(commit)?.filter(({ name }) => name !== audit_check/* AUDIT_CHECK */.J);
    if (!list)
        return { unknown: `That a check failed on ${short}: the token may not read checks.` };
    const failed = list.find(({ state }) => state === 'failed');
    if (failed)
        return { shown: `the failure of ${failed.name} on ${short}` };
    return list.some(({ job }) => (job?.attempt ?? 1) > 1)
        ? { unknown: `That a check failed on ${short}: its checks have been run again since.` }
        : { fault: `no check failed on ${short}` };
}

;// CONCATENATED MODULE: ./build/js/audit/rules.js







const NOT_APPLICABLE = {
    verdict: 'not-applicable',
    failures: [],
    commits: [],
    overrides: [],
    notes: [],
    unchecked: [],
};
/** Judges a branch by its commits and, if there is `evidence`, by what GitHub holds. It does no I/O. */
function audit(history, evidence) {
    const entries = toEntries(history);
    const findings = [
        ...entries.flatMap((entry, index) => {
            if (!isAgentEntry(entry))
                return personFindings(entry, evidence);
            const origins = evidence ? originFindings(entry, entries.slice(0, index), evidence) : [];
            return [...shapeFindings(entry, history), ...origins];
        }),
        ...endFindings(history, entries, evidence),
    ];
    const texts = (kind) => [
        ...new Set(findings.filter((finding) => finding.kind === kind).map(({ text }) => text)),
    ];
    const failures = new Map();
    for (const { rule, text, commit } of findings.filter((finding) => finding.kind === 'failure'))
        failures.set(text, { rule, reason: text, commits: (failures.get(text)?.commits ?? []).concat(commit ?? []) });
    return {
        verdict: failures.size > 0 ? 'failed' : 'passed',
        failures: [...failures.values()],
        commits: entries.map(({ oid, author, text, message }) => ({
            oid,
            by: message || looksLikeAgentCommit(text) ? 'agent' : 'person',
            author,
            subject: (0,words/* firstLine */.TM)(text),
            source: findings.find((finding) => finding.kind === 'source' && finding.commit === oid)?.text,
        })),
        overrides: texts('override'),
        notes: texts('note'),
        unchecked: evidence ? texts('unchecked') : [describeUncheckedSources(entries)],
    };
}
function personFindings(entry, evidence) {
    const self = evidence?.facts.repository.self;
    // Other workflows may commit as the same bot, but they do not change the tasks.
    const bySelf = self?.bot && entry.author === `${self.login}[bot]` && entry.changes.length > 0;
    if (!bySelf && !looksLikeAgentCommit(entry.text))
        return manualEditNotes(entry);
    const text = "It looks like the agent's commit, but does not end with the agent's trailers. Restore its message or, if it is your own work, reword it as yours.";
    return [failure('trailers', text, entry)];
}
function manualEditNotes(entry) {
    const edits = listManualEdits(entry);
    const text = `${entry.oid.slice(0, 7)} by ${entry.author} ${(0,words/* listed */.KE)(edits)} by hand.`;
    return edits.length > 0 ? [{ kind: 'note', text }] : [];
}
function shapeFindings(entry, history) {
    const { status, measurements, trailers } = entry.message;
    const fault = status ? findTaskFault(entry, history) : findUpkeepFault(entry, history);
    const overrides = (0,formats_measurements/* selectMeasurements */.S6)(measurements, 'override');
    if (overrides.length === 0 && trailers.override)
        overrides.push((0,formats_measurements/* createMeasurement */.vA)('override', trailers.override));
    return [
        ...(fault ? [failure('shape', `It ${fault}`, entry)] : []),
        ...overrides.map(({ text }) => ({ kind: 'override', text: `${trailers.task}: ${text}` })),
        ...(status || trailers.plan ? [] : manualEditNotes(entry)),
    ];
}
/** Only a completed task brings code, so only that needs a source. What asked for any other may have been withdrawn. */
function originFindings(entry, earlier, evidence) {
    const { status, trailers } = entry.message;
    const plan = provePlan(evidence.facts, trailers.plan);
    if ('fault' in plan)
        return [failure('plan', plan.fault, entry)];
    if (!status)
        return startFindings(entry, plan.tasks);
    const task = findTask(entry);
    if (!task || status !== 'completed')
        return [];
    if (plan.tasks.some(({ id }) => id === task.id))
        return [{ kind: 'source', text: plan.shown, commit: entry.oid }];
    const unapproved = (why) => [
        failure('source', `${task.id} is not in the approved plan, and ${why}.`, entry),
    ];
    if (task.sources.length === 0)
        return unapproved('nothing else asked for it');
    const duplicate = findDuplicate(task, earlier);
    if (duplicate)
        return unapproved(`what it names as its source was that of ${duplicate.id}`);
    const before = earlier.map(({ oid }) => oid);
    return task.sources.flatMap((source) => {
        const proof = proveSource(evidence, source, before);
        if ('fault' in proof)
            return unapproved(proof.fault);
        return [
            'shown' in proof
                ? { kind: 'source', text: proof.shown, commit: entry.oid }
                : { kind: 'unchecked', text: proof.unknown },
        ];
    });
}
/** An earlier task with one of the same sources, unless its commit left that source for later. */
function findDuplicate(task, earlier) {
    const wasLeft = ({ id }, source) => earlier.some(({ message }) => message?.trailers.task === id && (0,replies/* listSources */.rP)(message.replies, 'left').includes(source));
    return earlier
        .flatMap((entry) => findTask(entry) ?? [])
        .filter(({ id }) => id !== task.id)
        .find((other) => other.sources.some((source) => task.sources.includes(source) && !wasLeft(other, source)));
}
function startFindings(entry, planned) {
    return entry.changes.flatMap(({ id, before }) => {
        const isPlanned = planned.some((task) => task.id === id);
        if (before)
            return isPlanned ? failure('shape', `It starts a plan, yet changes that plan's own ${id}.`, entry) : [];
        return isPlanned ? [] : failure('source', `It adds ${id}, which is not in the approved plan.`, entry);
    });
}
/** How the branch ends. A tracker that has been removed counts as it last stood. */
function endFindings(history, entries, evidence) {
    if (history.trackerProblem)
        return [failure('unfinished', `The tracker cannot be read. ${history.trackerProblem}`)];
    const last = entries.at(-1);
    const tasks = (history.tracker ?? last?.edit?.after ?? last?.before)?.tasks;
    if (!tasks)
        return [failure('unfinished', `The branch has no tracker at ${history.trackerPath}.`)];
    const states = tasks.flatMap((task) => {
        const text = `${task.id} is ${task.status}: ${task.title}`;
        if ((0,decide_tasks/* isUnfinished */.ui)(task))
            return failure('unfinished', text);
        return task.status === 'skipped' ? { kind: 'note', text } : [];
    });
    if (!evidence)
        return states;
    const newest = entries.findLast(isAgentEntry);
    if (!newest) {
        const text = `This is the agent's branch for #${evidence.facts.issue.number}, but no commit on it has the agent's trailers. Restore its history, or propose the work as your own from a branch of another name.`;
        return [failure('trailers', text), ...states];
    }
    const plan = provePlan(evidence.facts, newest.message.trailers.plan);
    const lost = ('tasks' in plan ? plan.tasks : []).filter(({ id }) => !tasks.some((task) => task.id === id));
    return [
        ...states,
        ...lost.map(({ id, title }) => failure('unfinished', `${id} is in the plan, but not in the tracker: ${title}`)),
    ];
}
function describeUncheckedSources(entries) {
    const issue = entries.find(({ message }) => message?.trailers.issue)?.message?.trailers.issue;
    return issue
        ? `That each task comes from an intact, approved plan or another trusted source. Only GitHub can show that, on ${issue}.`
        : 'Who asked for the tasks. In tracker mode whoever could write to the branch did, and nothing records an approval.';
}
function isAgentEntry(entry) {
    return !!entry.message;
}
function findTask({ message, edit }) {
    return edit?.after?.tasks.find(({ id }) => id === message?.trailers.task);
}
function failure(rule, text, entry) {
    return { kind: 'failure', rule, text, commit: entry?.oid };
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/derive-facts.js + 2 modules
var derive_facts = __webpack_require__(65994);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/what-to-read.js + 1 modules
var what_to_read = __webpack_require__(85824);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/snapshot.js
var snapshot = __webpack_require__(73497);
;// CONCATENATED MODULE: ./build/js/audit/read-evidence.js





/** Reads who asked for the work: the issue, and every pull request that the branch has had. */
async function readEvidence({ client, reader }, { repository, config }, subject, { commits }) {
    const sources = commits.flatMap(({ edit }) => edit?.after?.tasks ?? []).flatMap((task) => task.sources);
    const sourceIds = (kind) => new Set(sources.filter((source) => source.startsWith(`${kind}:`)).map((source) => (0,origin/* getSourceId */.V)(source)));
    const issue = await (0,pull_history/* readAuditedIssue */.Ax)(client, subject.issue, repository.self);
    const reviews = [];
    const threadComments = [];
    for (const number of subject.pulls) {
        const discussion = await (0,pull_history/* readPullDiscussion */.u1)(client, number, sourceIds('thread'));
        issue.comments.push(...discussion.comments);
        reviews.push(...discussion.reviews);
        threadComments.push(...discussion.threadComments);
    }
    const checks = new Map();
    const fixedCommits = sourceIds('checks');
    for (const { oid } of commits.filter((commit) => fixedCommits.has(commit.oid))) {
        const list = (await reader.work.readChecks(oid))?.head.list;
        await reader.work.addAttempts(list);
        checks.set(oid, list);
    }
    const everything = { ...issue, comments: [...issue.comments, ...reviews, ...threadComments] };
    const people = (0,what_to_read/* peopleInvolved */.fn)({ repository, issue: everything, notes: {} }, config);
    const approvers = await reader.approvers.findAmong(people, config.approvers);
    const now = (0,snapshot/* toTimestamp */.C)(client.now());
    const facts = (0,derive_facts/* deriveFacts */.p)({ repository, issue, approvers, blockers: [], now, notes: {}, queued: false }, config);
    return { facts, reviews, threadComments, checks };
}

// EXTERNAL MODULE: ./build/js/formats/tracker/tracker.js + 1 modules
var tracker = __webpack_require__(54457);
;// CONCATENATED MODULE: ./build/js/audit/read-history.js




const COMMIT_LIMIT = 1000;
/** Reads objects only: nothing of the branch is checked out or run. */
async function readHistory(workspace, range, trackerPaths) {
    const commits = await readCommits(workspace, range);
    const trackerPath = findTrackerPath(commits, trackerPaths);
    const versions = new Map();
    const readVersion = async (oid) => {
        const version = versions.get(oid) ?? parse(await workspace.objects.read(oid, trackerPath), trackerPath);
        versions.set(oid, version);
        return version;
    };
    for (const commit of commits.filter(({ files }) => files.includes(trackerPath))) {
        const before = [];
        for (const parent of commit.parents)
            before.push((await readVersion(parent)).tracker);
        commit.edit = { before, after: (await readVersion(commit.oid)).tracker };
    }
    return { commits, trackerPath, ...(await readVersion(range.head)) };
}
async function readCommits({ git }, range) {
    const logged = await (0,commit_log/* listCommits */.VE)(git, range, COMMIT_LIMIT + 1);
    if (logged.length > COMMIT_LIMIT)
        throw new errors/* UserError */.yo(`An audit covers at most ${COMMIT_LIMIT} commits, and the branch has more. Check its base.`);
    const commits = [];
    for (const commit of logged) {
        commits.push({ ...commit, message: (0,commit_message/* parseCommitMessage */.o7)(commit.text), files: await (0,commit_log/* listCommitFiles */.BV)(git, commit) });
    }
    return commits;
}
/** A renamed branch keeps the tracker of its old name. The commit that started the tracker shows its path. */
function findTrackerPath(commits, paths) {
    const touched = paths.find((path) => commits.some(({ files }) => files.includes(path)));
    const start = commits.find(({ message, files }) => message && !message.status && files.length === 1);
    return touched ?? start?.files[0] ?? paths.at(-1) ?? '';
}
function parse(bytes, path) {
    try {
        return { tracker: bytes && (0,tracker/* parseTracker */.mM)(bytes, path) };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        return { trackerProblem: error.message };
    }
}

;// CONCATENATED MODULE: ./build/js/audit/run-audit.js












/** Audits a pull request, open or not, at a given commit or else at its head. */
async function auditPull(job, number, commit) {
    const repoContext = await (0,github_errors/* ignoreStatuses */.BO)([404], job.reader.readRepoContext((0,pull_history/* auditedPullFields */.X2)(number)));
    if (!repoContext)
        throw new errors/* UsageError */.eb(`${job.options.connection.repository} has no pull request #${number} that this token can see.`);
    const { repository, config, raw } = repoContext;
    const { headRefName: branch, baseRefOid, baseRef, state, isCrossRepository } = raw.pull;
    const head = commit ?? raw.pull.headRefOid;
    const messages = raw.pull.commits.nodes.map((node) => node.commit.message);
    // The branch name is tried first, since it cannot be removed from a pull request as trailers can.
    const issue = (0,branch_name/* parseIssueBranch */.V)(config['branch-prefix'], branch) ?? findIssueInTrailers(messages);
    if (isCrossRepository || !(issue || messages.some(looksLikeAgentCommit)))
        return { pull: number, branch, head, ...NOT_APPLICABLE };
    if (repository.configProblem)
        throw new errors/* UserError */.yo(repository.configProblem);
    // After a merge the base branch holds the very commits that are to be audited.
    const bases = [baseRefOid, ...(state === 'OPEN' && baseRef ? [baseRef.target.oid] : [])];
    const { workspace, remote } = await job.openClone(repository);
    // This first fetch tells the server what a checkout already has.
    await remote.fetchCommit(head);
    await remote.fetchHistory([...new Set([head, ...bases])]);
    const paths = (0,path/* trackerPaths */.L7)(branch, issue ? (0,path/* forIssues */.YH)(config) : config);
    const history = await readHistory(workspace, { head, bases }, paths);
    const evidence = issue
        ? await readEvidence(job, repoContext, { issue, pulls: await (0,pull_history/* listPullsFromBranch */.P_)(job.client, branch) }, history)
        : undefined;
    return { pull: number, issue, branch, head, ...audit(history, evidence) };
}
/** Audits what git alone shows of the user's branch. */
async function auditCheckout(host, { checkout, branch, config }, base) {
    const head = await checkout.head();
    const start = await (0,commit_log/* resolveCommit */.WL)(checkout.git, base);
    if (!head || !start)
        throw new errors/* UsageError */.eb(`There is no commit "${base}" here. Give the branch that this one is to join.`);
    const fork = await (0,commit_log/* findMergeBase */.fe)(checkout.git, start, head);
    if (!fork)
        throw new errors/* UsageError */.eb(`${branch} shares no history with ${base}. In a shallow clone, run git fetch --unshallow.`);
    if (fork === head)
        throw new errors/* UsageError */.eb(`${base} already has all of ${branch}. Give an earlier commit as --base.`);
    const workspace = await git_workspace/* Workspace */.a.open({ ...host, checkout });
    const history = await readHistory(workspace, { head, bases: [start] }, (0,path/* trackerPaths */.L7)(branch, config));
    const isAgentBranch = (0,branch_name/* parseIssueBranch */.V)(config['branch-prefix'], branch) || history.commits.some(({ text }) => looksLikeAgentCommit(text));
    return { branch, head, ...(isAgentBranch ? audit(history) : NOT_APPLICABLE) };
}
/** For a branch from before a change of `branch-prefix`. */
function findIssueInTrailers(messages) {
    const [reference = ''] = messages.flatMap((message) => (0,commit_message/* parseCommitMessage */.o7)(message)?.trailers.issue ?? []);
    return Number(/#(\d{1,9})$/.exec(reference)?.[1]) || undefined;
}


/***/ }),

/***/ 83931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ readAuditedIssue),
/* harmony export */   P_: () => (/* binding */ listPullsFromBranch),
/* harmony export */   X2: () => (/* binding */ auditedPullFields),
/* harmony export */   u1: () => (/* binding */ readPullDiscussion)
/* harmony export */ });
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34718);
/* harmony import */ var _authored_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77715);
/* harmony import */ var _issue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81114);
/* harmony import */ var _reviews_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32672);




// What an audit reads. Unlike a snapshot, it includes closed pull requests and resolved threads.
const NEEDS = { needs: 'pull-requests: read' };
/** Fields to add to a query of the repository. The answer is a `RawAuditedPull` under `pull`. */
function auditedPullFields(number) {
    return `pull: pullRequest(number: ${number}) {
    state isCrossRepository headRefName headRefOid baseRefOid baseRef { target { oid } }
    commits(last: 100) { nodes { commit { message } } } }`;
}
/** The numbers of the pull requests from one of the repository's own branches, oldest first. */
async function listPullsFromBranch(client, branch) {
    const fields = `pulls: pullRequests(headRefName: ${JSON.stringify(branch)}, last: 100) { nodes { number isCrossRepository } }`;
    const { repository } = await client.queryRepository(fields, NEEDS);
    return repository.pulls.nodes.filter(({ isCrossRepository }) => !isCrossRepository).map(({ number }) => number);
}
/** An issue with all of its comments, but not its dependencies. */
async function readAuditedIssue(client, number, self) {
    const fields = `issue(number: ${number}) { ${(0,_issue_js__WEBPACK_IMPORTED_MODULE_2__/* .issueFields */ .T)({ dependencies: false })} }`;
    const { repository } = await client.queryRepository(fields, { needs: 'issues: read' });
    return (0,_issue_js__WEBPACK_IMPORTED_MODULE_2__/* .completeIssue */ .d)(client, repository.issue, self);
}
const THREAD_COMMENTS = new _paging_js__WEBPACK_IMPORTED_MODULE_0__/* .PagedList */ .Y('comments', 'id fullDatabaseId');
const THREADS = new _paging_js__WEBPACK_IMPORTED_MODULE_0__/* .PagedList */ .Y('reviewThreads', `__typename id ${THREAD_COMMENTS.first()}`);
/** A pull request's comments and reviews. Of the comments in its review threads, only those with the given ids are read. */
async function readPullDiscussion(client, number, threadCommentIds) {
    const fields = `pull: pullRequest(number: ${number}) {
    __typename id number ${_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMENTS */ .r_.first()} ${(0,_reviews_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewFields */ .Mt)()} allThreads: ${THREADS.first()} }`;
    const { pull } = (await client.queryRepository(fields, NEEDS)).repository;
    return {
        comments: await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readComments */ .TK)(client, pull),
        reviews: await (0,_reviews_js__WEBPACK_IMPORTED_MODULE_3__/* .readReviews */ .UM)(client, pull),
        threadComments: await readThreadComments(client, pull, threadCommentIds),
    };
}
async function readThreadComments(client, pull, wanted) {
    const query = `query($id: ID!) { node(id: $id) { ... on PullRequestReviewComment { ${(0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .commentFields */ .XG)()} } } }`;
    const raws = [];
    for (const thread of await THREADS.readAll(client, pull, pull.allThreads)) {
        const comments = await THREAD_COMMENTS.readAll(client, thread, thread.comments);
        for (const { id } of comments.filter(({ fullDatabaseId }) => wanted.has(fullDatabaseId))) {
            raws.push((await client.query(query, { id }, NEEDS)).node);
        }
    }
    return (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .completeComments */ .Uf)(client, pull.number, raws);
}


/***/ })

};

export const id = 5013;
export const ids = [5013];
export const modules = {

/***/ 18408:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withEnvironment)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31861);
/* harmony import */ var _agent_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88361);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79264);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48407);
/* harmony import */ var _sections_tools_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92373);






/** The config as it is within an environment. With no choice, that is the one called `default`, if there is one. */
function withEnvironment(config, choice) {
    const { environments } = config;
    if (choice && !Object.hasOwn(environments, choice.name)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`There is no environment "${choice.name}" in the config. ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(choice.name, Object.keys(environments))}`);
    }
    const name = choice?.name ?? 'default';
    const own = environments[name];
    if (!own)
        return config;
    const parent = own.isolated || name === 'default' ? undefined : environments.default;
    const environment = parent ? inherit(parent, own) : own;
    const unlisted = Object.keys(choice?.values ?? {}).find((key) => !Object.hasOwn(environment.variables, key));
    if (unlisted) {
        const allowed = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(Object.keys(environment.variables)) || 'none';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${unlisted} cannot be set for the environment "${name}". Its "variables" are: ${allowed}.`);
    }
    const mistake = environment.agent && (0,_agent_names_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownAgent */ .I)(environment.agent, config.agents);
    if (mistake)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The environment "${name}" names an ${mistake}`);
    const servers = [...Object.keys(environment.mcp), 'playwright'];
    const unknownTool = own.tools.deny.find((tool) => tool.startsWith('mcp:') && !servers.includes(tool.slice(4).split('/')[0] ?? ''));
    if (unknownTool)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The environment "${name}" denies ${unknownTool}, but has no such server under "mcp". Check the name.`);
    const base = own.isolated ? { ...config, ...getIsolatedDefaults(config) } : config;
    const agent = environment.agent ?? base.agent;
    return {
        ...base,
        agent,
        // One agent's model means nothing to another.
        model: environment.model ?? (agent === base.agent ? base.model : undefined),
        limits: { ...base.limits, ...environment.limits },
        environment: { ...environment, name, variables: { ...environment.variables, ...choice?.values } },
    };
}
function inherit(base, own) {
    return {
        ...base,
        ...own,
        instructions: [base.instructions, own.instructions].filter(Boolean).join('\n\n'),
        tools: (0,_sections_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .narrowTools */ .rD)(base.tools, own.tools),
        mcp: { ...base.mcp, ...own.mcp },
        skills: [...base.skills, ...own.skills],
        plugins: [...base.plugins, ...own.plugins],
        variables: { ...base.variables, ...own.variables },
        limits: { ...base.limits, ...own.limits },
    };
}
/** What an isolated environment starts from. The limits for an issue and for the repository still apply. */
function getIsolatedDefaults({ limits }) {
    const { 'task-time': time, turns, 'task-tokens': tokens, 'task-usd': usd } = _schema_js__WEBPACK_IMPORTED_MODULE_3__/* .configSchema */ .Q.parse({}).limits;
    return {
        model: undefined,
        'pass-env': [],
        limits: { ...limits, 'task-time': time, turns, 'task-tokens': tokens, 'task-usd': usd },
    };
}


/***/ }),

/***/ 95347:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ findEnvironmentOption),
/* harmony export */   T: () => (/* binding */ findTemplateOption)
/* harmony export */ });
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51054);

// Options that people write in the text of an issue or a task: `env=NAME$KEY=VALUE` and `template=NAME`.
const OPTION = /(?<=^|[\s[(])(env|template)=([\w-]+)((?:\$\w+=(?:"[^"\n]*"|[^\s$\]]*))*)/g;
const VARIABLE = /\$(\w+)=(?:"([^"\n]*)"|([^\s$\]]*))/g;
/** The last `env=` in the texts. If the config has no environments, it is an ordinary word. */
function findEnvironmentOption(texts, { environments }) {
    if (Object.keys(environments).length === 0)
        return undefined;
    return listOptions(texts, 'env').at(-1);
}
/** The first `template=` in the texts. */
function findTemplateOption(texts) {
    return listOptions(texts, 'template')[0]?.name;
}
/** Each text is Markdown. An option counts only in its author's own words: not in code, a quote or hidden text. */
function listOptions(texts, key) {
    return texts
        .filter((text) => text.includes(`${key}=`))
        .flatMap((text) => [...(0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_0__/* .extractProse */ .DR)(text).matchAll(OPTION)])
        .filter(([, found]) => found === key)
        .map(([, , name = '', variables = '']) => ({ name, values: parseVariables(variables) }));
}
function parseVariables(text) {
    return Object.fromEntries([...text.matchAll(VARIABLE)].map(([, key, quoted, bare]) => [key, quoted ?? bare]));
}


/***/ }),

/***/ 53985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ hasCommitsBeyond),
/* harmony export */   Gu: () => (/* binding */ readRawCommit),
/* harmony export */   Iy: () => (/* binding */ listMergeConflicts),
/* harmony export */   Xc: () => (/* binding */ readTreeAndParents),
/* harmony export */   kN: () => (/* binding */ readCommit),
/* harmony export */   pf: () => (/* binding */ readBlobAt),
/* harmony export */   r5: () => (/* binding */ findLastMessage),
/* harmony export */   uT: () => (/* binding */ listFolders)
/* harmony export */ });
/** The message of the newest commit that has a line matching `pattern`, and that changed `path` if one is given. */
async function findLastMessage(git, head, pattern, path) {
    const options = ['-1', '--no-show-signature', '--format=%B', `--grep=${pattern}`];
    return git.text(['log', ...options, head, '--', ...(path ? [path] : [])]);
}
/** Whether `head` has a commit that `base` lacks. With `pattern`, its message must have a line that matches. */
async function hasCommitsBeyond(git, head, base, pattern) {
    const filter = pattern ? [`--grep=${pattern}`] : [];
    return !!(await git.tryText(['rev-list', '-1', ...filter, head, '--not', base, '--']));
}
/** A commit as git stores it: its headers, and then its message. */
function readRawCommit(git, commit) {
    return git.text(['cat-file', 'commit', commit]);
}
async function readCommit(git, commit) {
    const [headers = '', ...body] = (await readRawCommit(git, commit)).split('\n\n');
    const [tree = '', ...parents] = headers.match(/(?<=^(tree|parent) )\w+$/gm) ?? [];
    return { tree, parents, message: body.join('\n\n') };
}
/** Undefined if there is no such commit. */
async function readTreeAndParents(git, commit) {
    const [tree, ...parents] = (await git.tryText(['log', '-1', '--format=%T %P', commit]))?.split(' ') ?? [];
    return tree ? { tree, parents } : undefined;
}
/** A committed file's bytes. For a link, that is the name of its target. */
async function readBlobAt(git, revision, path) {
    const { code, stdout } = await git.run(['cat-file', 'blob', `${revision}:${path}`]);
    return code === 0 ? stdout : undefined;
}
/** Every folder in a commit, at any depth. */
function listFolders(git, commit) {
    return git.fields(['ls-tree', '-r', '-d', '-z', '--name-only', commit]);
}
/** The paths that would conflict if two commits were merged. */
async function listMergeConflicts(git, ours, theirs) {
    const { stdout } = await git.run(['merge-tree', '--write-tree', '-z', '--name-only', '--no-messages', ours, theirs]);
    return stdout.toString().split('\0').filter(Boolean).slice(1);
}


/***/ }),

/***/ 75927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readTraces)
/* harmony export */ });
/* harmony import */ var _formats_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17156);

/** The traces that some commits lead back to, newest first along each ref. Each is a commit with the record as its message. */
async function readTraces(git, tips) {
    if (tips.length === 0)
        return [];
    const log = await git.text(['log', '--stdin', '--topo-order', '--format=%B'], { input: `${tips.join('\n')}\n` });
    return log.split('\n').flatMap((line) => (0,_formats_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTrace */ .bj)(line) ?? []);
}


/***/ }),

/***/ 58473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ sumSpending),
/* harmony export */   _: () => (/* binding */ headroom)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10446);
/* harmony import */ var _formats_run_event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53545);


const BUDGETS = [
    { key: 'task-time', scope: 'task', measure: 'time' },
    { key: 'turns', scope: 'task', measure: 'turns' },
    { key: 'task-tokens', scope: 'task', measure: 'tokens' },
    { key: 'task-usd', scope: 'task', measure: 'usd' },
    { key: 'issue-time', scope: 'issue', measure: 'time' },
    { key: 'issue-turns', scope: 'issue', measure: 'turns' },
    { key: 'issue-tokens', scope: 'issue', measure: 'tokens' },
    { key: 'issue-usd', scope: 'issue', measure: 'usd' },
    { key: 'daily-tokens', scope: 'day', measure: 'tokens' },
    { key: 'daily-usd', scope: 'day', measure: 'usd' },
];
const REMEDIES = {
    task: 'Retry to go on from where it stopped, or raise KEY in the config.',
    issue: 'To go on, raise KEY in the config, and then retry.',
    day: 'Retry after midnight UTC, or raise KEY in the config first.',
};
/** An unknown cost adds nothing here, which is why tokens have budgets of their own. */
function sumSpending(runs) {
    const { turns = 0, inputTokens = 0, outputTokens = 0, usd = 0 } = (0,_formats_run_event_js__WEBPACK_IMPORTED_MODULE_1__/* .sumUsage */ .Rl)(runs.map(({ usage }) => usage));
    return {
        time: runs.reduce((sum, { milliseconds }) => sum + milliseconds, 0),
        turns,
        tokens: inputTokens + outputTokens,
        usd,
    };
}
/** How much of a measure is left under the tightest of its budgets, and what to say once that is spent. */
function headroom(measure, spent, limits) {
    const budgets = BUDGETS.filter((budget) => budget.measure === measure).map(({ key, scope }) => {
        const whose = { task: 'its', issue: "the issue's", day: "the repository's daily" }[scope];
        const size = {
            time: `time limit of ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(limits[key])}`,
            turns: `limit of ${limits[key]} turns`,
            tokens: `limit of ${limits[key].toLocaleString('en-US')} tokens`,
            usd: `spending limit of $${limits[key]}`,
        }[measure];
        return {
            left: limits[key] - spent.task[measure] - (scope === 'task' ? 0 : spent[scope][measure]),
            whenSpent: `The agent reached ${whose} ${size}. ${REMEDIES[scope].replace('KEY', `\`limits.${key}\``)}`,
        };
    });
    return budgets.reduce((tightest, budget) => (budget.left < tightest.left ? budget : tightest));
}


/***/ }),

/***/ 51798:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ fingerprintStep),
/* harmony export */   E: () => (/* binding */ describeStep)
/* harmony export */ });
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1126);
/* harmony import */ var _planning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77997);
/* harmony import */ var _facts_origin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95995);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61968);




/**
 * A digest of what a step depends on. Its work is published only if a fresh read gives the same digest.
 * A new comment does not change a plan's, since it is answered next. Nor does a push change a task's, since the
 * two are merged.
 */
function fingerprintStep(facts, step) {
    const { place, botComments } = facts;
    return (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(JSON.stringify([place, botComments.proposal?.digest, step.kind, getStepInputs(facts, step)]));
}
/** The return type leaves out `undefined`, so that a missing case does not compile. */
function getStepInputs(facts, step) {
    switch (step.kind) {
        case 'plan':
            return [step.mode, step.revision, (0,_planning_js__WEBPACK_IMPORTED_MODULE_1__/* .findReadCursor */ .S2)(facts)];
        case 'task':
            return getTaskInputs(facts, step);
        case 'skip':
            return step.task.id;
        case 'notice':
            return step.key;
        case 'say':
            return step.to;
        case 'opinion':
            return facts.branch?.head ?? null;
        case 'start':
        case 'open-pull':
        case 'untrack':
        case 'ready':
        case 'request-review':
        case 'rerun':
        case 'merge':
        case 'tidy':
            return step;
    }
}
function getTaskInputs({ branch }, { task, retry }) {
    // A merge is still good when the base has moved on, so the base's head is left out.
    if ((0,_facts_origin_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrigin */ .$)(task) === 'conflict')
        return [branch?.commits.length, retry?.commit];
    // The id of a task that is not in the plan can change until it is in the tracker.
    if (task.sources.length > 0)
        return [{ ...task, id: undefined }, retry?.commit];
    return [task, retry?.commit];
}
/** A step as the end of the sentence "It would …". */
function describeStep(step) {
    switch (step.kind) {
        case 'plan':
            return step.mode === 'revise' ? 'have the agent answer the feedback' : 'have the agent make a plan';
        case 'start':
            return "commit the plan's tasks to the tracker";
        case 'open-pull':
            return 'open a draft pull request';
        case 'task':
            return `have the agent do ${(0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .describeTask */ .Ve)(step.task)}`;
        case 'skip':
            return `skip ${(0,_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .describeTask */ .Ve)(step.task)}`;
        case 'notice':
            return 'say on the issue that it is blocked';
        case 'ready':
            return 'mark the pull request ready for review';
        case 'say':
            return typeof step.where === 'number' ? `reply on #${step.where}` : 'reply in a review thread';
        case 'opinion':
            return 'get a second opinion';
        case 'untrack':
            return 'remove the tracker from the branch';
        case 'request-review':
            return 'ask for a review';
        case 'rerun':
            return 'run the failed jobs again';
        case 'merge':
            return 'merge the pull request';
        case 'tidy':
            return "remove the issue's refs";
    }
}


/***/ }),

/***/ 45939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ findEditedProposal)
/* harmony export */ });
/* harmony import */ var _formats_approval_box_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11526);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51054);
/* harmony import */ var _ticks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8811);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1319);




/** The newest revision as it now reads, if it was cancelled by edits that were all approvers'. The next starts from it. */
function findEditedProposal({ botComments, trustedActors }) {
    const { cancelled } = botComments;
    const edits = cancelled && (0,_ticks_js__WEBPACK_IMPORTED_MODULE_1__/* .getWholeHistory */ .uh)(cancelled.comment)?.slice(1);
    if (!edits?.every(({ by }) => (0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isApprover */ .SQ)(by, trustedActors)))
        return undefined;
    return cancelled && { ...cancelled, text: (0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleText */ .Q6)((0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_3__/* .restorePostedText */ .xM)(cancelled.text)) };
}


/***/ }),

/***/ 63637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kq: () => (/* binding */ chosenEnvironment),
/* harmony export */   kJ: () => (/* binding */ approvedConfig),
/* harmony export */   rt: () => (/* binding */ chosenTemplate)
/* harmony export */ });
/* harmony import */ var _config_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18408);
/* harmony import */ var _config_inline_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95347);
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49714);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51054);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1319);





// The environment and template that an issue asks for. The plan shows them, and approving it fixes them.
/** The newest choice in trusted text, or else that of a label. */
function chosenEnvironment(facts) {
    const { issue, issueTrustedSince, trustedComments, config } = facts;
    if (Object.keys(config.environments).length === 0)
        return undefined;
    // The number keeps the start of the title from being read as a quote or a link definition.
    const ofIssue = issueTrustedSince ? [`#${issue.number} ${(0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visibleLine */ .P8)(issue.title)}`, issue.body] : [];
    const comments = trustedComments.map(({ comment }) => comment).filter(({ on }) => on === issue.number);
    const written = (0,_config_inline_options_js__WEBPACK_IMPORTED_MODULE_1__/* .findEnvironmentOption */ .A)([...ofIssue, ...comments.map(({ body }) => body)], config);
    if (written)
        return written;
    const name = findLabelOption(facts, 'env');
    return name ? { name, values: {} } : undefined;
}
/** The config with the environment and the commands that the plan shows. */
function approvedConfig({ config, botComments }) {
    const { environment, text = '' } = botComments.proposal ?? {};
    return { ...(0,_config_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .withEnvironment */ .E)(config, environment), detected: (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .readDetected */ .HC)(text) };
}
function chosenTemplate(facts) {
    return findLabelOption(facts, 'template');
}
/** The NAME of the newest `KIND:NAME` label that an approver added and that is still there. */
function findLabelOption({ issue, trustedActors }, kind) {
    const additions = issue.events.filter((event) => event.kind === 'labeled' && event.subject?.startsWith(`${kind}:`));
    const current = additions.filter((event) => issue.labels.includes(event.subject ?? '') &&
        additions.findLast(({ subject }) => subject === event.subject) === event);
    return current
        .findLast(({ by }) => (0,_trust_js__WEBPACK_IMPORTED_MODULE_4__/* .isApprover */ .SQ)(by, trustedActors))
        ?.subject?.slice(kind.length + 1)
        .trim();
}


/***/ }),

/***/ 48763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A1: () => (/* binding */ awaitsMergeability),
  iR: () => (/* binding */ describePendingWork),
  ri: () => (/* binding */ sortByUrgency)
});

// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/formats/marker.js
var marker = __webpack_require__(86263);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/display-update.js

/** An update as the end of the sentence "It would …". */
function describeDisplayUpdate(update) {
    switch (update.kind) {
        case 'comment':
            return `comment on #${update.on}`;
        case 'edit-comment':
            return update.body.startsWith(`${marker/* OPENING */.$4}status`) ? 'update the status comment' : 'mark a revision as replaced';
        case 'react':
            return 'acknowledge a command';
        case 'add-label':
            return `add the label ${update.label}`;
        case 'remove-label':
            return `remove the label ${update.label}`;
        case 'describe-pull':
            return `update the description of #${update.number}`;
    }
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/display.js + 6 modules
var display = __webpack_require__(23814);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/fingerprint.js
var fingerprint = __webpack_require__(51798);
;// CONCATENATED MODULE: ./build/js/lifecycle/queue.js





/** What a run would do on an issue now, each as the end of the sentence "It would …". */
function describePendingWork(facts) {
    const decision = (0,decide/* decide */.L)(facts);
    return [
        ...new Set((0,display/* listDisplayUpdates */.T)(facts, decision).map(describeDisplayUpdate)),
        ...(decision.step ? [(0,fingerprint/* describeStep */.E)(decision.step)] : []),
    ];
}
/** GitHub works out whether a pull request conflicts only once it is asked, so a first answer may not say. */
function awaitsMergeability(facts) {
    return facts.pull?.state === 'open' && facts.pull.conflicts === undefined && (0,decide/* decide */.L)(facts).state === 'in-review';
}
const URGENCY = { answering: 0, merging: 1, unfinished: 2, new: 3 };
/** Answering reviewers, then merging, then unfinished work, then new work by priority label and age. */
function sortByUrgency(issues) {
    return issues
        .map((facts) => ({ facts, urgency: getUrgency(facts, (0,decide/* decide */.L)(facts)), priority: getPriority(facts) }))
        .toSorted((a, b) => a.urgency - b.urgency || a.priority - b.priority || a.facts.issue.number - b.facts.issue.number)
        .map(({ facts }) => facts);
}
function getUrgency({ botComments }, { step }) {
    const usual = botComments.revision > 0 ? URGENCY.unfinished : URGENCY.new;
    if (!step)
        return usual;
    switch (step.kind) {
        case 'say':
            return URGENCY.answering;
        case 'task':
            return (0,origin/* getOrigin */.$)(step.task) === 'feedback' ? URGENCY.answering : usual;
        case 'merge':
            return URGENCY.merging;
        case 'plan':
        case 'opinion':
        case 'notice':
        case 'start':
        case 'open-pull':
        case 'skip':
        case 'untrack':
        case 'ready':
        case 'request-review':
        case 'rerun':
        case 'tidy':
            return usual;
    }
}
function getPriority({ issue, config }) {
    const labels = issue.labels.map((label) => label.toLowerCase());
    const index = config['priority-labels'].findIndex((label) => labels.includes(label.toLowerCase()));
    return index < 0 ? config['priority-labels'].length : index;
}


/***/ }),

/***/ 23814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ listDisplayUpdates)
});

// EXTERNAL MODULE: ./build/js/formats/marker.js
var marker = __webpack_require__(86263);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decision.js
var decision = __webpack_require__(43162);
// EXTERNAL MODULE: ./build/js/lifecycle/group-by.js
var group_by = __webpack_require__(13806);
// EXTERNAL MODULE: ./build/js/formats/approval-box.js
var approval_box = __webpack_require__(11526);
// EXTERNAL MODULE: ./build/js/text/words.js
var text_words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/planning.js
var planning = __webpack_require__(77997);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/admission.js
var admission = __webpack_require__(94740);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/ticks.js
var ticks = __webpack_require__(8811);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/approval-requests.js






/** Keeps one box on an issue that needs one, and none on a revision that can no longer be approved. */
function listApprovalRequestUpdates(facts, decision) {
    if ((0,planning/* awaitsAdmission */.bA)(decision))
        return requestAdmission(facts);
    return decision.state === 'awaiting-approval' ? markOldRevisions(facts) : [];
}
/** It has a comment of its own, since a person's edit of the status comment would void what that records. */
function requestAdmission(facts) {
    const { issue, place, botComments } = facts;
    const changed = (0,admission/* findLastChange */.E)(issue) ?? '';
    const last = botComments.admissions.at(-1);
    if (last && (last.changed === changed || !(0,approval_box/* isTicked */.DB)(last.text)))
        return [];
    const text = (0,text_words/* paragraphs */.qN)(last || botComments.revision > 0
        ? 'Thanks for the update. A maintainer will read it before the agent goes on.'
        : 'Thanks for opening this issue. A maintainer will read it before the agent starts, so there is nothing more that you need to do.', '**Maintainers:** tick the box to let the agent read the issue as it now stands. Its plan will need approval too.', (0,approval_box/* renderBox */.o)('issue'));
    return [{ kind: 'comment', on: issue.number, body: (0,marker/* withMarker */.Pe)(place, { kind: 'admission', changed }, text) }];
}
function markOldRevisions({ botComments }) {
    return botComments.replaced.flatMap(({ comment }) => {
        const { marker, text } = (0,ticks/* splitBody */.Xi)(comment.body);
        if ((0,approval_box/* isMarkedAsReplaced */.ps)(text))
            return [];
        return { kind: 'edit-comment', node: comment.nodeId, id: comment.id, body: `${marker}\n${(0,approval_box/* markAsReplaced */.wr)(text)}` };
    });
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/explain-approval.js
var explain_approval = __webpack_require__(35433);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/work.js
var work = __webpack_require__(39457);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/blocks.js
var blocks = __webpack_require__(77174);
// EXTERNAL MODULE: ./build/js/lifecycle/render/status.js + 1 modules
var render_status = __webpack_require__(20743);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/list-tasks.js + 1 modules
var list_tasks = __webpack_require__(7465);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/responses.js









const HELP = `| Command | What it does |
| --- | --- |
| \`/agent start\` | Hands the issue over, or resumes it, and lets the agent read its text |
| \`/agent approve\` | Approves the latest outline or plan, as a 👍 or a tick does |
| \`/agent status\` | Says where things stand, and who must do what |
| \`/agent add TEXT\` | Adds a task |
| \`/agent retry [GUIDANCE]\` | Tries again what is blocked or paused |
| \`/agent skip [TASK]\` | Skips the blocked task, or the one named |
| \`/agent override REASON\` | Accepts one finding of the gate on the diff as it is, or checks that were already failing |
| \`/agent replan\` | Asks for a new plan for what is left |
| \`/agent stop\` | Stops the work |

Only approvers' commands count. Plain words work too: reply to a block with your answer, or ask for a change.`;
/**
 * The commands that have not been acknowledged. What a command does never depends on this: its effect follows from
 * its position in the conversation, so a lost acknowledgement cannot make it act twice.
 */
function listPendingResponses(facts, decision) {
    if (facts.repository.configProblem)
        return [];
    const { status, proposals, notices, replies } = facts.botComments;
    // Without a status comment, whatever came before our last plan or notice is taken to be acknowledged.
    const acknowledged = status
        ? (status.acknowledged ?? 0)
        : Math.max(0, ...[...proposals, ...notices].map(({ comment }) => comment.id));
    const answered = new Set(replies.flatMap(({ to }) => to));
    const answeredComments = facts.commands
        .filter(({ id }) => answered.has(`command:${id}`))
        .map(({ comment }) => comment);
    return facts.commands
        .filter(({ comment }) => comment.id > acknowledged && !answeredComments.includes(comment))
        .map((command) => ({ command, reply: buildReply(command, facts, decision) }));
}
function buildReply(command, facts, decision) {
    if (command.name === 'help')
        return HELP;
    if (command.name === 'status')
        return (0,text_words/* paragraphs */.qN)((0,render_status/* headline */.Pl)(decision), (0,render_status/* taskTable */.AX)(facts, decision));
    if (command.name === 'unknown') {
        const hint = command.suggestion ? `Did you mean \`/agent ${command.suggestion}\`?` : '`/agent help` lists them.';
        return `${(0,inert_text/* codeSpan */.SS)(`/agent ${command.typed}`)} is not a command. ${hint}`;
    }
    const objection = findObjection(command, facts, decision);
    return objection && (0,text_words/* paragraphs */.qN)(objection, (0,render_status/* headline */.Pl)(decision));
}
/** Why the command has no effect, or not all that its author may expect. */
function findObjection(command, facts, decision) {
    const { state } = decision;
    if (state === 'idle')
        return command.name === 'start' ? undefined : 'The agent is not working on this issue.';
    if (state === 'done')
        return `The work on this issue is finished. For more, ${facts.issue.open ? 'say `/agent start`' : 'reopen it'}.`;
    switch (command.name) {
        case 'start':
            return facts.issue.open ? undefined : 'Reopen the issue first.';
        case 'approve':
            return approveReply(command, facts, decision);
        case 'add':
            return (0,conversation/* getArgument */.q6)(command) ? undefined : 'Say what the task is: `/agent add Cover the empty list with a test`.';
        case 'retry': {
            const before = decideStateBefore(command, facts);
            const endsWait = before === 'waiting' && state === 'planning';
            return before === 'blocked' || before === 'paused' || endsWait
                ? undefined
                : 'Nothing is blocked, so there is nothing to retry.';
        }
        case 'skip':
            return skipsSomething(command, facts)
                ? undefined
                : 'Name a task that is not finished, as in `/agent skip TASK-2`.';
        case 'override':
            return overrideReply(command, facts);
        case 'replan':
        case 'stop':
        case 'status':
        case 'help':
        case 'unknown':
            return undefined;
    }
}
function approveReply({ comment, hasCondition }, facts, { state, approval }) {
    const { proposal } = facts.botComments;
    if (!proposal || proposal.comment.id > comment.id)
        return 'There was no current plan to approve.';
    if (state === 'stopped')
        return 'The work is stopped, so an approval starts nothing yet.';
    if (approval)
        return undefined;
    if (hasCondition)
        return `An approval cannot carry a condition, so this is feedback on the ${proposal.kind}. Approve the revision that follows, or say \`/agent approve\` alone.`;
    return undefined;
}
function skipsSomething(command, facts) {
    const withOnlyThis = { ...facts, commands: [command] };
    if ((0,list_tasks/* listTasks */.V)(facts).some((task) => (0,tasks/* isUnfinished */.ui)(task) && (0,work/* findSkipCommand */.ww)(withOnlyThis, task)))
        return true;
    // With no task named, it can also answer a block that is not a task's, such as CI rounds that ran out.
    return !(0,conversation/* findNamedTask */.gs)(command) && !(0,blocks/* findUnansweredError */.EH)(facts) && decideStateBefore(command, facts) === 'blocked';
}
function overrideReply(command, facts) {
    if (!(0,conversation/* getArgument */.q6)(command))
        return 'Say why, for the commit to record: `/agent override The new parser needs this package`.';
    const task = (0,list_tasks/* listTasks */.V)(facts).find(tasks/* isUnfinished */.ui);
    const { findings = [], overrides = [] } = task ? (0,work/* findOverrides */.ZP)(facts, task) : {};
    const position = overrides.findIndex((override) => override.command === command) + 1;
    if (position === 0)
        return 'There is no finding that can be overridden.';
    if (overrides.length === findings.length)
        return undefined;
    return `Finding ${position} of ${findings.length} is accepted. Each needs an override of its own.`;
}
function decideStateBefore(command, facts) {
    return (0,decide/* decide */.L)({ ...facts, commands: facts.commands.slice(0, facts.commands.indexOf(command)) }).state;
}

;// CONCATENATED MODULE: ./build/js/lifecycle/render/explain-commands.js


const AT_REST = new Set(['waiting', 'awaiting-approval', 'blocked', 'paused', 'in-review', 'stopped']);
/**
 * A 🚀 alone would suggest that something is about to happen, so a command that leaves the issue at rest gets a line.
 * It is not a refusal: what the command asks for still happens in its turn.
 */
function explainCommandsAtRest(facts, decision) {
    const { state, step } = decision;
    if (step || facts.queued || !AT_REST.has(state) || facts.record.state !== state)
        return [];
    return listPendingResponses(facts, decision).flatMap(({ command, reply }) => {
        const line = !reply && describeEffect(command, state);
        return line
            ? { key: `at-rest:${command.id}`, on: command.comment.on, text: `${line}\n\n${(0,render_status/* headline */.Pl)(decision)}` }
            : [];
    });
}
function describeEffect({ name }, state) {
    switch (name) {
        case 'start':
            return 'The issue is already handed over.';
        case 'approve':
            if (state === 'in-review')
                return 'The plan is already approved. To approve the pull request, review it.';
            return state === 'awaiting-approval'
                ? undefined
                : 'The plan is approved, but that is not what the work waits for.';
        case 'add':
            return 'The task is noted, and waits its turn.';
        case 'replan':
            return 'A new plan is noted, and cannot be made yet.';
        case 'retry':
            return 'Trying again would change nothing yet.';
        case 'skip':
            // An early skip has a line of its own.
            return state === 'awaiting-approval' ? undefined : 'Nothing can be skipped for now.';
        case 'override':
        case 'stop':
        case 'status':
        case 'help':
        case 'unknown':
            return undefined;
    }
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var feedback = __webpack_require__(69434);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/remarks.js
var facts_remarks = __webpack_require__(65248);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/no-tasks.js
var no_tasks = __webpack_require__(51092);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/explain-other-acts.js






/** For edits, labels and empty reviews, which look as if they would steer the work and do not. */
function explainOtherActs(facts, decision) {
    if (decision.state === 'idle')
        return [];
    if (decision.state === 'done')
        return explainStateLabels(facts);
    const isUnderWay = (0,planning/* hasStarted */.gd)(facts) && decision.state !== 'planning';
    return [
        ...explainStateLabels(facts),
        ...(isUnderWay ? [...explainIssueEdit(facts), ...explainCommentEdits(facts)] : []),
        ...(decision.step || facts.queued ? [] : explainPlanEdit(facts)),
        ...explainEmptyReviews(facts),
    ];
}
/** Under a personal token, that person's labels cannot be told from ours. */
function explainStateLabels(facts) {
    const { issue, repository } = facts;
    const text = 'The `agent:` labels only show the state, and are put back if changed. `/agent help` lists what steers the work.';
    const wasChanged = issue.events.some(({ kind, subject = '', by, at }) => (kind === 'labeled' || kind === 'unlabeled') &&
        decision/* STATE_LABELS */.In.includes(subject.toLowerCase()) &&
        !(0,trust/* isSame */.Ft)(by, repository.self) &&
        isRecentApprover(facts, by, at));
    return wasChanged ? [{ key: 'state-label', on: issue.number, text }] : [];
}
function explainIssueEdit(facts) {
    const { issue, botComments: { proposal }, } = facts;
    const at = issue.lastEditedAt ?? '';
    if (proposal?.kind !== 'plan' || at <= (0,planning/* findReadCursor */.S2)(facts).at)
        return [];
    if (!issue.editors.some((editor) => isRecentApprover(facts, editor, at)))
        return [];
    const text = 'An edit of the issue does not change the approved plan. Ask for the change in a comment, or say `/agent replan`.';
    return [{ key: `issue-edit:${proposal.revision}`, on: issue.number, text }];
}
/** Where nothing holds the work up, the new plan is the answer. */
function explainPlanEdit(facts) {
    const { issue, round, botComments: { proposal, revision, replies }, } = facts;
    if (proposal || round?.isNew)
        return [];
    if (replies.some(({ to }) => to.includes((0,no_tasks/* getAnswerSource */.Yt)({ revision: revision + 1 }))))
        return [];
    const edited = issue.comments.findLast(({ body }) => /^<!-- agent-action:(?:plan|outline) /.test(body));
    if (!edited?.editors.some((editor) => isRecentApprover(facts, editor, edited.lastEditedAt ?? '')))
        return [];
    const text = 'An edited plan no longer counts. The agent will make a new one when the work can go on.';
    return [{ key: `plan-edit:${revision}`, on: issue.number, text }];
}
function explainCommentEdits(facts) {
    return (0,feedback/* listFeedback */.oc)(facts).flatMap(({ source, comment }) => {
        const reply = facts.botComments.replies.find(({ to }) => to.includes(source));
        const at = comment.lastEditedAt ?? '';
        if (!reply || at <= reply.comment.createdAt || !isRecentApprover(facts, comment.author, at))
            return [];
        const text = `[That comment](${comment.url}) was dealt with before it was edited. Post a new one to ask for more.`;
        return { key: `edit:${source}`, on: comment.on, text };
    });
}
function explainEmptyReviews(facts) {
    const { pull } = facts;
    const review = pull?.reviews.findLast(({ author, createdAt }) => isRecentApprover(facts, author, createdAt));
    if (pull?.state !== 'open' ||
        review?.state !== 'CHANGES_REQUESTED' ||
        review.body.trim() ||
        review.commit !== pull.head)
        return [];
    if (pull.threads.length > 0)
        return [];
    const text = 'The review asks for changes and names none. Say what to change, in a comment or on the lines.';
    return [{ key: `empty-review:${review.id}`, on: pull.number, text }];
}
function isRecentApprover(facts, actor, at) {
    return (0,trust/* isApprover */.SQ)(actor, facts.trustedActors) && (0,facts_remarks/* wasListening */.H0)(facts, at);
}

// EXTERNAL MODULE: ./build/js/formats/commands.js + 1 modules
var commands = __webpack_require__(7680);
// EXTERNAL MODULE: ./build/js/text/intent.js
var text_intent = __webpack_require__(22880);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/block-replies.js
var block_replies = __webpack_require__(62661);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/snapshot.js
var snapshot = __webpack_require__(73497);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/explain-words.js









/** For an approver's request or assent that can have no effect in this state. */
function explainWords(facts, decision) {
    const { handover, pull, record, blockers } = facts;
    const words = listWords(facts);
    const handedOverAt = handover.status === 'never' ? '' : handover.at;
    const since = (at) => words.filter(({ comment }) => comment.createdAt > at);
    switch (decision.state) {
        case 'idle': {
            const addressed = words.filter(({ comment }) => (0,commands/* hasPlainRequest */.so)(comment.body));
            return sayOnce('idle', addressed, 'The agent is not working on this issue. `/agent start` hands it over.');
        }
        case 'stopped': {
            const at = [handedOverAt, pull?.closedAt ?? ''].toSorted()[1] ?? '';
            const remedy = facts.issue.open ? '`/agent start` resumes it.' : 'Reopen the issue to resume it.';
            return sayOnce(`stopped:${at}`, since(at), `The work is stopped, so the agent will not act on this yet. ${remedy}`);
        }
        case 'done': {
            const requests = since(pull?.closedAt ?? '').filter(({ intent }) => intent === 'request');
            const remedy = facts.issue.open ? 'say `/agent start`' : 'reopen the issue';
            const text = `#${pull?.number} is merged. If something is still wrong, ${remedy}, and the agent will make a new plan.`;
            return record.tidied ? sayOnce(`done:${pull?.number}`, requests, text) : [];
        }
        case 'paused': {
            const later = words.filter(({ comment }) => comment.createdAt > (record.pause?.since ?? handedOverAt));
            const text = `The work is paused until ${record.pause?.until}, and the agent will read this then. \`/agent retry\` tries now.`;
            return sayOnce(`paused:${record.pause?.comment}`, later, text);
        }
        case 'waiting': {
            const later = since(facts.botComments.status?.comment.createdAt ?? facts.now);
            if ((0,planning/* awaitsAdmission */.bA)(decision)) {
                const text = 'Words alone do not let the agent read this issue. Tick the box above, or say `/agent start`.';
                return sayOnce('admission', later, text);
            }
            // The comment that names a dependency has had its effect.
            const others = later.filter(({ comment }) => !/blocked by|depends on/i.test(comment.body) && isUnread(facts, comment.id));
            const text = `The work waits until ${(0,text_words/* listed */.KE)(blockers)} is closed, or no longer a dependency. The agent will read this then.`;
            return blockers.length > 0 ? sayOnce(`waiting:${blockers.join()}`, others, text) : [];
        }
        case 'planning': {
            const isFirst = facts.botComments.revision === 0 && facts.botComments.replies.every(({ heard }) => !heard);
            const assent = since(handedOverAt).filter(({ intent }) => isFirst && intent === 'approval');
            return sayOnce('planning', assent, 'There is no plan to approve yet. Once it is posted, give it a 👍 or tick its box.');
        }
        case 'blocked':
            return explainAtBlock(facts, decision, words);
        case 'in-review':
            return explainAssentInReview(facts, words);
        // At a plan, see explain-approval.ts. During the work a request becomes a task, and assent asks for what is happening.
        case 'awaiting-approval':
        case 'working':
            return [];
    }
}
/** Approvers' requests and assent, in comments, reviews and threads, that have not been dealt with. */
function listWords(facts) {
    const { pull, trustedActors, repository } = facts;
    const used = (0,block_replies/* listUsedReplies */.gj)(facts);
    const settled = (0,feedback/* settledSources */.u4)(facts);
    const remarks = (0,facts_remarks/* listRemarks */.md)(facts).filter(({ comment: { id } }) => !used.includes(id) && !settled.has(`comment:${id}`));
    const inThreads = (0,feedback/* listFeedback */.oc)(facts).filter(({ thread, source }) => thread && !settled.has(source));
    const reviews = (pull?.reviews ?? []).filter(({ id, body }) => body.trim() && !settled.has(`review:${id}`));
    const inReviews = [...reviews, ...inThreads.map(({ comment }) => comment)].flatMap((comment) => {
        const { author, body, createdAt } = comment;
        if (!(0,trust/* isApprover */.SQ)(author, trustedActors) || !(0,facts_remarks/* wasListening */.H0)(facts, createdAt))
            return [];
        const intent = (0,text_intent/* readIntent */.N)(body, repository.self.login);
        const isRealApproval = intent === 'approval' && 'state' in comment && comment.state === 'APPROVED';
        return isRealApproval ? [] : { comment, by: author.login, intent };
    });
    return [...remarks, ...inReviews].filter(({ intent }) => intent === 'request' || intent === 'approval');
}
function isUnread({ botComments }, id) {
    return [...botComments.proposals, ...botComments.replies].every(({ heard }) => id > (heard?.comment ?? 0));
}
function explainAtBlock(facts, { reason }, words) {
    const notice = facts.botComments.notices.findLast(({ comment }) => reason.includes(`(${comment.url})`));
    if (!notice)
        return [];
    const { id, createdAt, url, thumbsUp } = notice.comment;
    const later = words.filter(({ comment }) => comment.createdAt > createdAt);
    const requests = later.filter(({ intent }) => intent === 'request');
    const assent = later.filter(({ intent }) => intent === 'approval');
    const remedy = describeRemedy(facts, notice);
    const onStatus = (facts.botComments.status?.comment.thumbsUp ?? []).filter(({ at }) => at > createdAt);
    const hasThumb = [...thumbsUp, ...onStatus].some(({ by }) => (0,trust/* isApprover */.SQ)(by, facts.trustedActors));
    return [
        ...sayOnce(`blocked:${id}`, requests, `This waits behind [the block](${url}). ${remedy}`),
        ...sayOnce(`blocked-assent:${id}`, assent, `Agreeing does not lift [the block](${url}). ${remedy}`),
        ...(hasThumb
            ? [
                {
                    key: `blocked-thumb:${id}`,
                    on: notice.comment.on,
                    text: `A 👍 does not lift [the block](${url}). ${remedy}`,
                },
            ]
            : []),
    ];
}
function describeRemedy(facts, { cause, key }) {
    switch (cause) {
        case 'task':
            return (0,snapshot/* findTaskCommit */.EA)(facts, { id: key.split('@')[0] ?? '' })?.trailers.findings
                ? '`/agent override REASON` accepts what was found, or say in a comment what to do instead.'
                : 'Answer it in a comment on the issue or the pull request.';
        case 'rounds':
            return '`/agent skip` leaves the checks failing, or give a hint in a comment for one more round.';
        case 'problem':
            return 'Once its cause is fixed, say so in a comment.';
        case 'file':
            return 'Correct the file, and the work goes on.';
        case 'no-change':
            return 'Close the issue if nothing needs to change, or say what is missing.';
    }
}
/** Where a person merges, "LGTM" is a remark like any other. Only a call to merge needs an answer there. */
function explainAssentInReview({ pull, config, botComments }, words) {
    if (!pull)
        return [];
    const assent = words.filter(({ intent, comment }) => intent === 'approval' &&
        (comment.on === pull.number || comment.createdAt > (botComments.status?.comment.lastEditedAt ?? '')));
    if (config.merge === 'never') {
        const calls = assent.filter(({ comment }) => /merge it|ship ?it|go ahead/i.test(comment.body));
        return sayOnce(`merge:${pull.number}`, calls, `The agent does not merge in this repository. Merge #${pull.number} yourself when you are ready.`);
    }
    const isApproved = pull.reviews.some(({ state, commit }) => state === 'APPROVED' && commit === pull.head);
    const text = `Words alone do not approve. #${pull.number} is merged after an approving review of its latest commit.`;
    return isApproved ? [] : sayOnce(`merge:${pull.number}`, assent, text);
}
/** Said once in each place for as long as `situation` lasts, so that people can go on talking. `/agent` always gets it. */
function sayOnce(situation, words, text) {
    return words.map(({ comment }) => {
        const key = (0,commands/* hasPlainRequest */.so)(comment.body) ? `words:${comment.id}` : `${situation}:${comment.on}`;
        return { key, on: comment.on, text };
    });
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/waiting.js
var waiting = __webpack_require__(49897);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/pending-explanations.js





/** Each lists all that it would explain now, whether or not that has been said. */
const EXPLAINERS = [
    explain_approval/* explainApproval */.p,
    explainCommandsAtRest,
    explainWords,
    explainOtherActs,
    waiting/* explainBlockOnPull */.x,
];
function listPendingExplanations(facts, decision) {
    if (facts.repository.configProblem)
        return [];
    const said = new Set(facts.botComments.replies.flatMap(({ to }) => to));
    return EXPLAINERS.flatMap((explain) => explain(facts, decision)).filter(({ key }) => !said.has(key));
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/pull-body.js
var pull_body = __webpack_require__(98616);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/display.js








/**
 * The updates, in the order in which to make them: a command must be acknowledged before the status records that it
 * was. The edits may be put off until last.
 */
function listDisplayUpdates(facts, decision) {
    // With a broken config the trigger is unknown, so an issue that looks idle may not be.
    if (facts.repository.configProblem && decision.state !== 'blocked')
        return [];
    return [
        ...listResponseUpdates(facts, decision),
        ...listExplanationUpdates(facts, decision),
        ...listStatusUpdates(facts, decision),
        ...listApprovalRequestUpdates(facts, decision),
        ...listLabelUpdates(facts, decision),
        ...listPullUpdates(facts, decision),
    ];
}
function listResponseUpdates(facts, decision) {
    // The commands in one comment share a reaction, or a reply that names those that it answers.
    return (0,group_by/* groupBy */.$)(listPendingResponses(facts, decision), ({ command }) => command.comment).map((responses) => {
        const { comment } = responses[0].command;
        const answered = responses.filter(({ reply }) => reply);
        if (answered.length === 0)
            return { kind: 'react', id: comment.id };
        const to = answered.map(({ command }) => `command:${command.id}`);
        const text = [...new Set(answered.map(({ reply }) => reply))].join('\n\n');
        const body = (0,marker/* withMarker */.Pe)(facts.place, { kind: 'reply', to }, text);
        return { kind: 'comment', on: comment.on, body };
    });
}
/** All that there is to explain in one place goes into one comment. */
function listExplanationUpdates(facts, decision) {
    return (0,group_by/* groupBy */.$)(listPendingExplanations(facts, decision), ({ on }) => on).map((explanations) => {
        const to = explanations.map(({ key }) => key);
        const lines = new Set(explanations.map(({ text }) => text));
        const body = (0,marker/* withMarker */.Pe)(facts.place, { kind: 'reply', to }, [...lines].join('\n\n'));
        return { kind: 'comment', on: explanations[0].on, body };
    });
}
function listStatusUpdates(facts, decision) {
    const current = facts.botComments.status?.comment;
    const body = (0,marker/* withMarker */.Pe)(facts.place, { kind: 'status', ...(0,render_status/* statusRecord */.mX)(facts, decision) }, (0,render_status/* statusText */.qS)(facts, decision));
    if (!current)
        return decision.state === 'idle' ? [] : [{ kind: 'comment', on: facts.issue.number, body }];
    if ((0,marker/* normalise */.j7)(current.body) === (0,marker/* normalise */.j7)(body))
        return [];
    return [{ kind: 'edit-comment', node: current.nodeId, id: current.id, body }];
}
function listLabelUpdates({ issue }, { state }) {
    const wanted = (0,decision/* getStateLabel */.C5)(state);
    const present = issue.labels.filter((label) => decision/* STATE_LABELS */.In.includes(label.toLowerCase()));
    const updates = [];
    // Add before removing, since a scheduled run finds an issue by its state label.
    if (wanted && !present.some((label) => label.toLowerCase() === wanted))
        updates.push({ kind: 'add-label', label: wanted });
    for (const label of present) {
        if (label.toLowerCase() === wanted)
            continue;
        updates.push({ kind: 'remove-label', node: issue.nodeId, label, labelNode: issue.labelNodes[label] ?? '' });
    }
    return updates;
}
function listPullUpdates(facts, decision) {
    if (facts.pull?.state !== 'open')
        return [];
    const body = (0,pull_body/* pullBody */.c)(facts, decision);
    if ((0,marker/* normalise */.j7)(body) === (0,marker/* normalise */.j7)(facts.pull.body))
        return [];
    const { nodeId: node, number } = facts.pull;
    return [{ kind: 'describe-pull', node, number, body, title: (0,pull_body/* findNewTitle */.g)(facts, body) }];
}


/***/ }),

/***/ 35433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ describeHowToApprove),
/* harmony export */   p: () => (/* binding */ explainApproval)
/* harmony export */ });
/* harmony import */ var _formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11526);
/* harmony import */ var _decide_planning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77997);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74122);
/* harmony import */ var _facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8811);
/* harmony import */ var _facts_trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1319);





/** For whatever was meant to approve and did not, or to take an approval back. */
function explainApproval(facts, decision) {
    return listLines(facts, decision).map((line) => ({ ...line, on: facts.issue.number }));
}
function describeHowToApprove({ kind, comment }) {
    return `To approve, give [the ${kind}](${comment.url}) a 👍${hasEmptyBox(comment) ? ', tick its box' : ''} or say \`/agent approve\`.`;
}
function listLines(facts, decision) {
    if ((0,_decide_planning_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitsAdmission */ .bA)(decision))
        return explainAdmission(facts);
    const { proposal } = facts.botComments;
    if (!proposal)
        return [];
    if (decision.state === 'stopped')
        return explainStopped(facts, proposal);
    if (decision.state !== 'awaiting-approval')
        return decision.approval ? explainClearedBox(facts, proposal) : [];
    const how = describeHowToApprove(proposal);
    const misses = [
        ...(0,_decide_planning_js__WEBPACK_IMPORTED_MODULE_0__/* .listAssent */ .z0)(facts).map(({ comment }) => ({ key: `words:${comment.id}`, text: 'Words alone do not approve.' })),
        ...explainStrangersTick(facts, proposal),
        ...explainReactions(facts, proposal),
        ...explainOldRevisions(facts),
    ];
    const skips = (0,_decide_planning_js__WEBPACK_IMPORTED_MODULE_0__/* .listEarlySkips */ .m0)(facts).map((command) => ({
        key: `early-skip:${command.id}`,
        text: `${(0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .findNamedTask */ .gs)(command)} will be skipped once the plan is approved.`,
    }));
    return [...misses.map(({ key, text }) => ({ key, text: `${text} ${how}` })), ...skips];
}
function explainAdmission(facts) {
    const { status, admissions } = facts.botComments;
    const request = admissions.at(-1);
    if (!request)
        return [];
    const how = `To let the agent read the issue, an approver ${hasEmptyBox(request.comment) ? 'ticks' : 'clears and ticks'} [the box](${request.comment.url}) or says \`/agent start\`.`;
    const cheers = explainActs(facts, request.comment, request.comment.cheers, 'Of the reactions, only 👍 approves.');
    const thumbs = status
        ? explainActs(facts, status.comment, since(request, status.comment.thumbsUp), 'A 👍 on the status approves nothing.')
        : [];
    return [...explainStrangersTick(facts, request), ...cheers, ...thumbs].map(({ key, text }) => ({
        key,
        text: `${text} ${how}`,
    }));
}
function explainStrangersTick({ trustedActors }, { comment }) {
    const tick = (0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .findStandingTick */ .zQ)(comment);
    const login = tick?.by?.login ?? 'someone';
    if (!tick || (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)(tick.by, trustedActors))
        return [];
    const text = `The box was ticked by ${login}, who is not an approver, so it does not count.`;
    return [{ key: `tick:${comment.id}:${login}`, text }];
}
/** Reactions from before the plan were not meant for it, and nor was the 👍 that let the agent read the issue. */
function explainReactions(facts, proposal) {
    const { issue, issueTrustedSince, botComments } = facts;
    const onIssue = since(proposal, issue.thumbsUp).filter(({ at }) => at !== issueTrustedSince);
    const others = [botComments.status ?? [], botComments.replies].flat();
    return [
        ...explainActs(facts, proposal.comment, proposal.comment.cheers, 'Of the reactions, only 👍 approves.'),
        ...explainActs(facts, issue, onIssue, `A 👍 on the issue does not approve the ${proposal.kind}.`),
        ...others.flatMap(({ comment }) => {
            const text = `A 👍 on [that comment](${comment.url}) does not approve the ${proposal.kind}.`;
            return explainActs(facts, comment, since(proposal, comment.thumbsUp), text);
        }),
    ];
}
function explainOldRevisions(facts) {
    return facts.botComments.replaced.flatMap((old) => {
        const { comment, digest, revision } = old;
        const acts = [(0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .findStandingTick */ .zQ)(comment) ?? [], comment.thumbsUp].flat();
        // An approval that was acted on needs no explaining, but one given after the next revision does.
        const next = facts.botComments.proposals.find((later) => later.revision > revision);
        const wasUsed = facts.record.approvals.some((approval) => approval.digest === digest);
        const text = `Revision ${revision} has been replaced, and its approval does not carry over.`;
        return explainActs(facts, comment, wasUsed && next ? since(next, acts) : acts, text);
    });
}
function explainStopped(facts, { comment, digest }) {
    const { issue, record, handover } = facts;
    if (handover.status !== 'stopped' || !issue.open)
        return [];
    if (record.approvals.some((approval) => approval.digest === digest))
        return [];
    const acts = [(0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .findStandingTick */ .zQ)(comment) ?? [], comment.thumbsUp].flat().filter(({ at }) => at > handover.at);
    const text = 'The work is stopped, so the approval starts nothing yet. `/agent start` resumes it.';
    return explainActs(facts, comment, acts, text).map(({ key }) => ({ key: `stopped-${key}`, text }));
}
function explainClearedBox({ trustedActors }, { comment }) {
    const wasTicked = (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)((0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .findLastTick */ .h3)(comment)?.by ?? null, trustedActors);
    if (!wasTicked || (0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .findStandingTick */ .zQ)(comment) || !(0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)(comment.versions?.at(-1)?.by ?? null, trustedActors))
        return [];
    const text = 'The approval still stands, as clearing the box does not take it back. `/agent stop` stops the work.';
    return [{ key: `cleared:${comment.id}`, text }];
}
/** A line for each approver among those who reacted to a text or ticked its box. */
function explainActs(facts, { nodeId }, acts = [], text) {
    return acts.flatMap(({ by }) => (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)(by, facts.trustedActors) ? { key: `act:${nodeId}:${by.login}`, text } : []);
}
function since({ comment }, acts = []) {
    return acts.filter(({ at }) => at > comment.createdAt);
}
/** Plans from before there were boxes have none. */
function hasEmptyBox({ body }) {
    const { text } = (0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .splitBody */ .Xi)(body);
    return (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__/* .hasBox */ .WI)(text) && !(0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__/* .isTicked */ .DB)(text);
}


/***/ }),

/***/ 84134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ getBranchName),
/* harmony export */   HA: () => (/* binding */ unknownTemplate),
/* harmony export */   bB: () => (/* binding */ planningComment)
/* harmony export */ });
/* harmony import */ var _config_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18408);
/* harmony import */ var _config_mistakes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79264);
/* harmony import */ var _formats_branch_name_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(42753);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1126);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27198);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86263);
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49714);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51054);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31861);
/* harmony import */ var _facts_edited_proposal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45939);
/* harmony import */ var _explain_approval_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35433);
/* harmony import */ var _decide_task_numbers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(27234);
/* harmony import */ var _facts_issue_options_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(63637);
/* harmony import */ var _decide_no_tasks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(51092);
/* harmony import */ var _pull_title_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58568);















/** The comment for a planning step, or why the agent must try again. */
function planningComment(facts, step, planning, available) {
    const { botComments, place, config, round } = facts;
    const { output, heard } = planning;
    if (output.kind === 'reply')
        return { ok: true, value: replyComment(facts, step, output.reply, heard) };
    if (step.mode === 'expand' && output.tasks.length === 0) {
        return { ok: false, error: 'The outline is approved, so "tasks" must now list the tasks.' };
    }
    const previous = round?.isNew ? undefined : ((0,_facts_edited_proposal_js__WEBPACK_IMPORTED_MODULE_7__/* .findEditedProposal */ .z)(facts) ?? botComments.proposals.at(-1));
    const pastOutline = step.mode === 'expand' || previous?.kind === 'plan';
    const kind = output.tasks.length === 0 || (output.size === 'large' && !pastOutline) ? 'outline' : 'plan';
    const tasks = (0,_decide_task_numbers_js__WEBPACK_IMPORTED_MODULE_9__/* .numberPlannedTasks */ .cX)(facts, kind === 'plan' ? output.tasks : []).map((task) => ({
        ...task,
        template: (0,_facts_issue_options_js__WEBPACK_IMPORTED_MODULE_10__/* .chosenTemplate */ .rt)(facts) ?? task.template,
    }));
    const templates = {};
    for (const { template: name } of tasks) {
        if (!name)
            continue;
        const template = available.get(name);
        if (!template)
            return { ok: false, error: unknownTemplate(name, available) };
        templates[name] = template;
    }
    const environment = (0,_facts_issue_options_js__WEBPACK_IMPORTED_MODULE_10__/* .chosenEnvironment */ .Kq)(facts);
    const proposal = {
        ...output,
        kind,
        tasks,
        templates,
        environment,
        sandboxWarning: planning.unconfined,
        detected: planning.detected,
        limits: (0,_config_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .withEnvironment */ .E)(config, environment && { ...environment, values: {} }).limits,
        revision: step.revision,
        changes: undefined,
    };
    if (previous && step.mode !== 'expand') {
        // Rendering escapes text, so both sides are compared as they are read back.
        const now = (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .readTasks */ .j9)((0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .renderProposal */ .t7)(proposal, 0));
        proposal.changes =
            (0,_text_words_js__WEBPACK_IMPORTED_MODULE_13__/* .paragraphs */ .qN)(output.changes, describeTaskChanges((0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .readTasks */ .j9)(previous.text), now)) || 'The tasks are the same.';
    }
    const text = (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .renderProposal */ .t7)(proposal, config.approval.wait);
    const branch = getBranchName(facts) ?? nameBranch(facts);
    const title = (0,_pull_title_js__WEBPACK_IMPORTED_MODULE_12__/* .chooseTitle */ .SP)(facts, output.title, tasks);
    const frozen = { title, environment, templates: Object.keys(templates).length > 0 ? templates : undefined };
    const body = (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .withMarker */ .Pe)(place, { kind, revision: step.revision, digest: (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .sha256 */ .s)(text), branch, heard, round, ...frozen }, text);
    if (body.length <= _formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .BODY_LIMIT */ .Th)
        return { ok: true, value: body };
    return {
        ok: false,
        error: `The plan takes ${body.length} characters, and a comment holds ${_formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .BODY_LIMIT */ .Th}. Shorten it.`,
    };
}
function unknownTemplate(name, available) {
    return `There is no task template "${name}". ${(0,_config_mistakes_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, [...available.keys()])}`;
}
function getBranchName(facts) {
    const { branch, botComments, round } = facts;
    // The merged branch may still exist, and is behind the default branch.
    if (round?.isNew)
        return `${nameBranch(facts)}-after-${round.after}`;
    return branch?.name ?? botComments.proposals.at(-1)?.branch ?? botComments.status?.branch;
}
function nameBranch({ config, issue }) {
    return (0,_formats_branch_name_js__WEBPACK_IMPORTED_MODULE_14__/* .issueBranchName */ .p)(config['branch-prefix'], issue.number, (0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_6__/* .visibleLine */ .P8)(issue.title));
}
function replyComment({ botComments: { proposal }, place, record }, step, reply, heard) {
    const text = (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(reply, _formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .BODY_LIMIT */ .Th / 8));
    if (proposal && step.mode !== 'expand') {
        // The agent may say that it is going ahead, so our own words say what is true.
        const note = record.approvals.some(({ digest }) => digest === proposal.digest)
            ? `<sub>[The ${proposal.kind}](${proposal.comment.url}) is unchanged.</sub>`
            : `**The ${proposal.kind} is unchanged, and only an approval starts the work.** ${(0,_explain_approval_js__WEBPACK_IMPORTED_MODULE_8__/* .describeHowToApprove */ .Q)(proposal)}`;
        return (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .withMarker */ .Pe)(place, { kind: 'reply', to: [], heard }, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_13__/* .paragraphs */ .qN)(text, note));
    }
    const note = '**The agent proposes no change.** Reply to carry on, or close the issue if this settles it.';
    return (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .withMarker */ .Pe)(place, { kind: 'reply', to: [(0,_decide_no_tasks_js__WEBPACK_IMPORTED_MODULE_11__/* .getAnswerSource */ .Yt)(step)], heard }, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_13__/* .paragraphs */ .qN)(text, note));
}
/** Worked out here, so that the approver need not take the agent's word for what changed. */
function describeTaskChanges(before, after) {
    const content = ({ id: _id, ...task }) => JSON.stringify(task);
    const findByTitle = (task, among) => among.find(({ title }) => title === task.title);
    const addedOrChanged = after.flatMap((task) => {
        const old = findByTitle(task, before);
        return old && content(old) === content(task) ? [] : `- ${old ? 'Changed' : 'Added'}: ${task.title}`;
    });
    const dropped = before.filter((task) => !findByTitle(task, after)).map(({ title }) => `- No longer listed: ${title}`);
    return [...addedOrChanged, ...dropped].join('\n');
}


/***/ }),

/***/ 98616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ pullBody),
/* harmony export */   g: () => (/* binding */ findNewTitle)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86263);
/* harmony import */ var _formats_measurements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80388);
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49714);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24659);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31861);
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(13806);
/* harmony import */ var _pull_title_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58568);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20743);
/* harmony import */ var _decide_no_tasks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51092);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49897);











const START = '<!-- agent-action:pull ';
const END = '<!-- agent-action:end -->';
/** The pull request's description. What people wrote before or after our part is kept. */
function pullBody(facts, decision) {
    const { pull, botComments } = facts;
    const current = pull?.state === 'open' ? pull.body.replace(/\r\n/g, '\n') : '';
    const { before, ours: shown, after } = splitBody(current);
    // While no approved plan is in force, only what waits on a person is brought up to date.
    const approval = botComments.proposal?.kind === 'plan' ? decision.approval : undefined;
    const ours = approval ? renderOurPart(facts, approval) : shown;
    if (!ours)
        return current;
    const body = before + (0,_waiting_js__WEBPACK_IMPORTED_MODULE_8__/* .withCallout */ .P)(ours, shown, facts, decision) + after;
    // If both do not fit, keep what people wrote and leave our part out of date.
    return body.length <= _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .BODY_LIMIT */ .Th ? body : current;
}
/** The title to go with a new description, if a new plan has changed it and no person has. */
function findNewTitle(facts, body) {
    const title = (0,_pull_title_js__WEBPACK_IMPORTED_MODULE_5__/* .pullTitle */ .SI)(facts);
    const { pull } = facts;
    if (!pull || pull.title === title)
        return undefined;
    const records = (text, chosen) => text.includes(withPullMarker(facts, chosen, '').trim());
    return records(pull.body, pull.title) && records(body, title) ? title : undefined;
}
function withPullMarker(facts, title, text) {
    return (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .withMarker */ .Pe)(facts.place, { kind: 'pull', branch: facts.branch?.name ?? '', title }, text);
}
function renderOurPart(facts, approval) {
    const { place, botComments, branch } = facts;
    const completed = (branch?.commits ?? []).filter(({ status }) => status === 'completed');
    const doubts = (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(listDoubts(completed), _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .BODY_LIMIT */ .Th / 4);
    const text = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraphs */ .qN)(summarise(facts), `${(0,_decide_no_tasks_js__WEBPACK_IMPORTED_MODULE_7__/* .changesNothing */ .TY)(facts) ? 'For' : 'Closes'} #${place.issue}. ${approval.by} approved [the plan](${botComments.proposal?.comment.url}).`, completed.length > 0 && '## Check these first', completed.length > 0 && (doubts || 'The agent has reported no assumptions or uncertainties.'), '## Tasks', (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .taskTable */ .AX)(facts), completed.length > 0 && `## Claimed and measured\n\n${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(verificationTable(completed), _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .BODY_LIMIT */ .Th / 4)}`, "<sub>An AI agent wrote this, one commit for each task, with its own account in the commit's message. A human must review it.</sub>", END);
    return withPullMarker(facts, (0,_pull_title_js__WEBPACK_IMPORTED_MODULE_5__/* .pullTitle */ .SI)(facts), text);
}
/** What changes and why, in the words that were approved. A later plan covers only what an earlier one left. */
function summarise(facts) {
    const plans = [...(0,_pull_title_js__WEBPACK_IMPORTED_MODULE_5__/* .listPlansOnBranch */ .iP)(facts), facts.botComments.proposal];
    const summaries = new Set(plans.map((plan) => (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .readSummary */ .L_)(plan?.text ?? '')));
    return (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .indent */ .pZ)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraphs */ .qN)(...summaries), _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .BODY_LIMIT */ .Th / 8));
}
/** Only our own last line counts as the end. The agent can write the same words, but never at the start of a line. */
function splitBody(body) {
    const start = body.indexOf(START);
    const last = body.indexOf(`\n${END}`, start);
    if (start < 0 || last < 0)
        return { before: '', ours: '', after: body.trim() && `\n\n${body.trim()}` };
    const end = last + 1 + END.length;
    return { before: body.slice(0, start), ours: body.slice(start, end), after: body.slice(end) };
}
/** A doubt that several tasks share, such as an old failure, is listed once. */
function listDoubts(commits) {
    const doubts = commits.flatMap((commit) => listCommitDoubts(commit).map((text) => ({ text, task: commit.trailers.task })));
    return (0,_group_by_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$)(doubts, ({ text }) => text)
        .map((group) => `- **${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)([...new Set(group.map(({ task }) => task))].join(', '))}** ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(group[0].text)}`)
        .join('\n');
}
function listCommitDoubts(commit) {
    const { report } = commit;
    return [
        ...listMeasured(commit, 'noChange').map(() => 'changed no file, though the agent called it completed.'),
        ...listMeasured(commit, 'override', 'notRun', 'failedBefore', 'oldFailure', 'warning').map((text) => `⚠️ ${text}`),
        ...(report?.pointsOfUncertainty ?? []).map((text) => `is unsure: ${text}`),
        ...(report?.assumptions ?? []).map((text) => `assumes: ${text}`),
    ];
}
function verificationTable(commits) {
    const cell = (lines) => lines.map(_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq).join('<br>');
    const rows = commits.map((commit) => {
        const ran = cell(listMeasured(commit, 'phase', 'check', 'failedBefore', 'browser')) || '**not verified**';
        const measured = [ran, ...listMeasured(commit, 'noBrowser').map(_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)].join('<br>');
        return `| ${cell([commit.trailers.task ?? ''])} | ${cell(commit.report?.testsRun ?? []) || 'nothing'} | ${measured} | ${cell([commit.trailers.cost ?? 'unknown'])} |`;
    });
    return ['| Task | The agent says it ran | agent-action measured | Cost |', '| --- | --- | --- | --- |', ...rows].join('\n');
}
function listMeasured({ measurements }, ...kinds) {
    return (0,_formats_measurements_js__WEBPACK_IMPORTED_MODULE_2__/* .selectMeasurements */ .S6)(measurements, ...kinds).map(({ text }) => text);
}


/***/ }),

/***/ 58568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SI: () => (/* binding */ pullTitle),
/* harmony export */   SP: () => (/* binding */ chooseTitle),
/* harmony export */   iP: () => (/* binding */ listPlansOnBranch)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51054);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);



const USUAL_LENGTH = 72;
const LONGEST = 120;
const MENTION = /(?<![\w`])@[a-z\d][\w/-]*/gi;
/** The title that a plan gives to the pull request: the agent's own, or else one made from the tasks. */
function chooseTitle(facts, given, tasks) {
    if (tasks.length === 0)
        return undefined;
    // A new plan covers only what is left, so its tasks alone do not describe the change.
    const earlier = listPlansOnBranch(facts).at(-1)?.title;
    return toSubject(given ?? '') || earlier || toSubject(joinTitles(tasks.map(({ title }) => title)));
}
function pullTitle({ botComments, issue, issueTrustedSince }) {
    const fallback = issueTrustedSince ? toSubject(issue.title) : '';
    return botComments.proposal?.title || fallback || `Work on issue ${issue.number}`;
}
/** The plans under which work has been completed, oldest first. */
function listPlansOnBranch({ botComments, branch }) {
    return botComments.proposals.filter(({ digest }) => branch?.commits.some(({ status, trailers }) => status === 'completed' && trailers.plan === digest));
}
function joinTitles([first = '', ...rest]) {
    const all = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)([first, ...rest.map((title) => title.replace(/^[A-Z](?=[a-z]+\b)/, (c) => c.toLowerCase()))]);
    return rest.length === 0 || all.length <= USUAL_LENGTH ? all : `${first}, and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rest.length, 'more change')}`;
}
/** It becomes the subject of a squashed commit. A subject is never a trailer, so the prefix spares `fix: …` that escape. */
function toSubject(title) {
    const line = (0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_1__/* .visibleLine */ .P8)(title).replace(MENTION, '`$&`');
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertCommitText */ .vt)(`. ${line}`).slice(2), LONGEST);
}


/***/ }),

/***/ 20743:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Gd: () => (/* binding */ PROGRESS),
  Pl: () => (/* binding */ headline),
  mX: () => (/* binding */ statusRecord),
  qS: () => (/* binding */ statusText),
  AX: () => (/* binding */ taskTable)
});

// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/formats/marker.js
var marker = __webpack_require__(86263);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/planning.js
var planning = __webpack_require__(77997);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decision.js
var decide_decision = __webpack_require__(43162);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var facts_feedback = __webpack_require__(69434);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/snapshot.js
var snapshot = __webpack_require__(73497);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/list-tasks.js + 1 modules
var list_tasks = __webpack_require__(7465);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/block-replies.js
var block_replies = __webpack_require__(62661);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/task-numbers.js
var task_numbers = __webpack_require__(27234);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/removed-text.js



const MOST_LINKED = 5;
/** The status is rendered several times for each read, and parsing Markdown is slow. */
const checked = new WeakMap();
/** Says which of people's texts lose something on their way to the agent. */
function describeRemovedText(facts) {
    const feedback = (0,facts_feedback/* listFeedback */.oc)(facts).filter(({ finding }) => !finding);
    const comments = new Set([...facts.trustedComments, ...feedback].map(({ comment }) => comment));
    const places = [
        ...(facts.issueTrustedSince && losesText(facts.issue) ? ["the issue's description"] : []),
        ...[...comments].filter(losesText).map(({ author, url }) => `[${author?.login ?? 'someone'}'s comment](${url})`),
    ];
    if (places.length === 0)
        return undefined;
    return `Text that GitHub does not show, such as an HTML comment or a tag, was removed from ${(0,words/* listedBriefly */.PY)(places, MOST_LINKED)} before the agent read it. If it matters, put it in backticks.`;
}
function losesText(text) {
    // Bots keep their own notes in HTML comments, and would not act on the advice.
    if (text.author?.bot)
        return false;
    const loses = checked.get(text) ?? (0,visible_text/* hasHiddenText */.ED)(text.body);
    checked.set(text, loses);
    return loses;
}

;// CONCATENATED MODULE: ./build/js/lifecycle/render/status.js














const STRANGERS_KEPT = 100;
const TITLES = {
    idle: '💤 Not started',
    waiting: '⏳ Waiting',
    planning: '🔎 Planning',
    'awaiting-approval': '👍 Awaiting approval',
    working: '🔨 Working',
    blocked: '🛑 Blocked',
    paused: '⏸️ Paused',
    'in-review': '👀 In review',
    done: '✅ Done',
    stopped: '⏹️ Stopped',
};
const PROGRESS = {
    open: '⬜ to do',
    completed: '✅ completed',
    blocked: '🛑 blocked',
    skipped: '⏭️ skipped',
};
function headline({ state, reason }) {
    return `**${TITLES[state]}.** ${reason}`;
}
/** The text of the status comment, and of the job summary. */
function statusText(facts, decision) {
    const { pull, branch } = facts;
    const leftOut = facts.leftOut + (0,facts_feedback/* reviewsLeftOut */.VW)(facts);
    const run = (0,decide_decision/* needsAgent */.Rd)(decision.step) && facts.record.tries?.run;
    const footer = [
        run && `[Follow the run](${run}).`,
        describeCost(facts, decision),
        pull && branch && `Pull request #${pull.number}, from \`${branch.name}\`.`,
    ];
    const removed = decision.state !== 'idle' && describeRemovedText(facts);
    return (0,words/* paragraphs */.qN)(headline(decision), taskTable(facts, decision), footer.filter(Boolean).join(' '), leftOut > 0 &&
        `<sub>${(0,words/* count */.U9)(leftOut, 'item')} left out of what the agent reads: not written by an approver, or edited by someone else. An approver's 👍 lets one in.</sub>`, removed && `<sub>${removed}</sub>`);
}
/** An agent whose prices are not known still has its tokens counted. */
function describeCost({ record: { spent } }, { state }) {
    const label = state === 'done' ? 'Cost' : 'Cost so far';
    if (spent?.usd)
        return `${label}: ${spent.usd < 0.005 ? 'under $0.01' : `$${spent.usd.toFixed(2)}`}.`;
    return spent?.tokens ? `${label}: ${spent.tokens.toLocaleString('en-US')} tokens.` : undefined;
}
/** Given the decision, it shows which task is running. */
function taskTable(facts, decision) {
    if (!(0,planning/* hasStarted */.gd)(facts))
        return undefined;
    const approved = new Map((0,list_tasks/* listTasks */.V)(facts).map((task) => [task.id, task]));
    const tracked = facts.branch?.tracker?.tasks ?? [];
    // In the tracker's order, but with the approved text wherever there is one.
    const byId = new Map([...tracked, ...approved.values()].map((task) => [task.id, task]));
    const running = decision?.step?.kind === 'task' ? decision.step.task.id : undefined;
    const describeProgress = (task) => {
        if (task.id === running)
            return '🔨 running';
        return (0,tasks/* isUnfinished */.ui)(task) && !approved.has(task.id) ? '🚫 will not run: use `/agent add`' : PROGRESS[task.status];
    };
    const rows = [...byId.values()].map((task) => {
        const commit = task.status === 'open' ? undefined : (0,snapshot/* findTaskCommit */.EA)(facts, task);
        // Feedback that was blocked at first is in the tracker under what was asked, and not under what was done.
        const title = (0,origin/* getOrigin */.$)(task) === 'feedback' && commit?.status === 'completed' ? commit.summary : task.title;
        const link = commit ? (0,snapshot/* commitLink */.wn)(facts.repository, commit.oid) : '';
        return `| ${(0,tasks/* describeTask */.Ve)({ ...task, title })} | ${describeProgress(task)} | ${link} |`;
    });
    return (0,inert_text/* clip */.$Q)(['| Task | State | Commit |', '| --- | --- | --- |', ...rows].join('\n'), marker/* BODY_LIMIT */.Th / 3);
}
/** What the status comment must remember once this decision is acted on. */
function statusRecord(facts, { state, approval, step }) {
    const { botComments, commands, repository, record, handover } = facts;
    const stop = repository.configProblem ? undefined : commands.findLast(({ name }) => name === 'stop');
    const { approvals, acknowledged = 0 } = record;
    const answers = (0,block_replies/* listUsedReplies */.gj)(facts);
    const isNew = approval && !approvals.some(({ digest }) => digest === approval.digest);
    return {
        ...record,
        state,
        branch: botComments.proposals.at(-1)?.branch ?? record.branch,
        revision: botComments.revision || undefined,
        approvals: isNew ? [...approvals, approval] : approvals,
        acknowledged: repository.configProblem ? acknowledged : Math.max(acknowledged, commands.at(-1)?.comment.id ?? 0),
        firstCommandsUntil: commands.length > 0 ? (0,conversation/* getFirstCommandsUntil */.B5)(botComments) : record.firstCommandsUntil,
        ...(0,task_numbers/* recordNumbers */.mZ)(facts, (0,planning/* hasStarted */.gd)(facts) ? (0,list_tasks/* listTasks */.V)(facts) : []),
        reviewed: state === 'in-review' && step?.kind !== 'request-review' ? facts.pull?.number : record.reviewed,
        // A crash after the push leaves a count that nothing else would clear.
        tries: (0,decide_decision/* needsAgent */.Rd)(step) || state === 'waiting' ? record.tries : undefined,
        started: approval && handover.status === 'active' ? handover.at : record.started,
        stopped: stop ? { by: stop.by, at: stop.comment.createdAt } : record.stopped,
        answers: answers.length > 0 ? answers : undefined,
        strangers: listStrangers(facts),
    };
}
/** The authors on the issue who are not approvers. */
function listStrangers({ issue, trustedActors }) {
    const writers = [issue, ...issue.comments].flatMap(({ author }) => author && !author.bot ? author.login.toLowerCase() : []);
    const strangers = [...new Set(writers)]
        .filter((login) => !trustedActors.approvers.has(login))
        .slice(0, STRANGERS_KEPT);
    return strangers.length > 0 ? strangers : undefined;
}


/***/ }),

/***/ 49897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ withCallout),
/* harmony export */   x: () => (/* binding */ explainBlockOnPull)
/* harmony export */ });
/* harmony import */ var _decide_ci_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98880);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20743);


// What waits on a person is said on the pull request as well as on the issue, since reviewers look only there.
const CALLOUT = /^> \[!IMPORTANT\]\n> (.*)\n\n/m;
const WAITING_STATES = new Set(['awaiting-approval', 'blocked', 'paused', 'stopped', 'waiting']);
/** Our part of the description, with a callout above the line that names the issue, for as long as a person must act. */
function withCallout(ours, current, facts, decision) {
    const text = describeWait(facts, decision, CALLOUT.exec(current)?.[1]);
    const callout = text ? `> [!IMPORTANT]\n> ${text.replace(/\s+/g, ' ')}\n\n` : '';
    return ours.replace(CALLOUT, '').replace(/^(?=(?:Closes|For) #\d)/m, () => callout);
}
function describeWait(facts, decision, shown) {
    if (WAITING_STATES.has(decision.state))
        return (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(decision);
    if (decision.state !== 'in-review')
        return undefined;
    // An edit of the description can start checks. If running checks changed it too, that would never end.
    const { kind } = (0,_decide_ci_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .ciVerdict */ .sA)(facts);
    if (kind === 'pending')
        return shown?.startsWith((0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)({ ...decision, reason: '' })) ? shown : undefined;
    const needsOnlyReview = kind === 'none' || (kind === 'green' && facts.config.merge === 'never');
    return decision.step || (needsOnlyReview && !facts.pull?.draft) ? undefined : (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(decision);
}
/** An edit notifies nobody, so a block during the review gets a comment too. One that the status links is old news. */
function explainBlockOnPull({ pull, botComments }, decision) {
    const notice = botComments.notices.findLast(({ comment }) => decision.reason.includes(`(${comment.url})`));
    if (!notice || pull?.state !== 'open' || pull.draft || notice.comment.on === pull.number)
        return [];
    if (!botComments.status || botComments.status.text.includes(`(${notice.comment.url})`))
        return [];
    return [{ key: `notice:${notice.comment.id}`, on: pull.number, text: (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(decision) }];
}


/***/ }),

/***/ 83278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ listSelectedIssues),
/* harmony export */   MF: () => (/* binding */ readValidRepoContext),
/* harmony export */   Ou: () => (/* binding */ findApproverLogin),
/* harmony export */   oT: () => (/* binding */ listIssuesWithWork)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _github_read_issue_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88710);
/* harmony import */ var _lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48763);
/* harmony import */ var _system_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13424);




/** GitHub lets a token make 500 comments an hour, and each issue takes two. */
const SELECTION_LIMIT = 200;
async function readValidRepoContext(job) {
    const repoContext = await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetry */ .b)(job.host, () => job.reader.readRepoContext());
    if (repoContext.repository.configProblem)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(repoContext.repository.configProblem);
    return repoContext;
}
/** The issues that a run has something to do on, the most urgent first. */
async function listIssuesWithWork(job, repoContext) {
    const issues = await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetry */ .b)(job.host, () => job.reader.readActiveIssues(repoContext));
    return (0,_lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .sortByUrgency */ .ri)(issues.filter((facts) => (0,_lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .describePendingWork */ .iR)(facts).length > 0 || (0,_lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .awaitsMergeability */ .A1)(facts)));
}
async function listSelectedIssues(job, { selection }) {
    const numbers = await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetry */ .b)(job.host, () => (0,_github_read_issue_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .selectIssues */ .n)(job.client, selection));
    if (numbers.length > SELECTION_LIMIT) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The "issues" input takes in ${numbers.length} issues, and the limit is ${SELECTION_LIMIT}. Hand them over in parts.`);
    }
    if (numbers.length === 0)
        job.host.log.warn('The "issues" input matches no open issue.');
    return numbers;
}
/** The login of whoever started the run, if that is an approver. */
async function findApproverLogin(job, { config }, sender) {
    const approvers = await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetry */ .b)(job.host, () => job.reader.approvers.findAmong([sender], config.approvers));
    return approvers.size > 0 ? sender?.login : undefined;
}


/***/ }),

/***/ 83901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unseal),
/* harmony export */   o: () => (/* binding */ seal)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

// A sealed message is the version, a nonce, the ciphertext and a tag.
const VERSION = 1;
const NONCE_BYTES = 12;
const HEADER_BYTES = 1 + NONCE_BYTES;
const TAG_BYTES = 16;
/** Encrypts and authenticates data that is to be kept where others can read and write. */
function seal(data, key) {
    const header = Buffer.concat([Buffer.of(VERSION), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(NONCE_BYTES)]);
    const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)('aes-256-gcm', derive(key), header.subarray(1)).setAAD(header);
    return Buffer.concat([header, cipher.update(data), cipher.final(), cipher.getAuthTag()]);
}
/** Gives nothing unless `sealed` is exactly what `seal` made with this key. */
function unseal(sealed, key) {
    if (sealed.length < HEADER_BYTES + TAG_BYTES || sealed[0] !== VERSION)
        return undefined;
    const header = sealed.subarray(0, HEADER_BYTES);
    const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)('aes-256-gcm', derive(key), header.subarray(1), { authTagLength: TAG_BYTES });
    decipher.setAAD(header).setAuthTag(sealed.subarray(-TAG_BYTES));
    try {
        return Buffer.concat([decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES)), decipher.final()]);
    }
    catch {
        return undefined;
    }
}
function derive({ secret, purpose }) {
    return Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hkdfSync)('sha256', secret, 'agent-action', purpose, 32));
}


/***/ }),

/***/ 52651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ openLocalDestination),
  l: () => (/* binding */ openRemoteDestination)
});

// EXTERNAL MODULE: ./build/js/formats/refs.js
var formats_refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/git/find-commits.js
var find_commits = __webpack_require__(53985);
;// CONCATENATED MODULE: ./build/js/github/write/signed-commit.js

/** Has GitHub make and sign a commit of a tree that it holds. It signs only if no author or committer is named. */
async function createSignedCommit(client, commit) {
    const route = 'POST /repos/{owner}/{repo}/git/commits';
    const { sha, verification } = await client.rest(route, commit, 'contents: write');
    if (verification.verified)
        return sha;
    if (verification.reason.startsWith('gpgverify_'))
        throw new errors/* TransientError */.N_('GitHub cannot verify signatures just now.');
    throw new errors/* UserError */.yo(`\`sign-commits\` is on, but GitHub did not sign the commit (it says "${verification.reason}"), so the branch was left as it was. GitHub signs for the workflow's token and for Apps, never for a personal token. Use one of those, or turn \`sign-commits\` off.`);
}

;// CONCATENATED MODULE: ./build/js/task/commit/signing.js



/** Has GitHub make a signed copy of a pushed commit, and fetches it. Files avoid the API, which could alter them. */
async function fetchSignedCopy({ workspace: { git }, remote }, client, oid) {
    const original = await (0,find_commits/* readCommit */.kN)(git, oid);
    const signed = await createSignedCommit(client, original);
    await remote.fetchCommit(signed);
    const copy = await (0,find_commits/* readCommit */.kN)(git, signed);
    if (copy.tree !== original.tree || copy.parents.join() !== original.parents.join()) {
        throw new errors/* UserError */.yo(`GitHub signed ${signed}, whose files or parents are not those of ${oid}, so the branch was left as it was. Turn \`sign-commits\` off.`);
    }
    return signed;
}

// EXTERNAL MODULE: ./build/js/formats/trace.js
var formats_trace = __webpack_require__(17156);
// EXTERNAL MODULE: ./build/js/git/traces.js
var traces = __webpack_require__(75927);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/budget.js
var budget = __webpack_require__(58473);
;// CONCATENATED MODULE: ./build/js/task/commit/trace-log.js




const DAY = 24 * 3_600_000;
/** One issue's or branch's traces, and with them what it and the repository have spent. Writing needs the lease. */
class TraceLog {
    #objects;
    #subject;
    #own;
    #others;
    /** The day refs that exist. */
    #days;
    /** The commit that holds the last trace stored, and the traces that are yet to follow it. */
    #tip;
    #pending = new Map();
    constructor(objects, subject, found) {
        this.#objects = objects;
        this.#subject = subject;
        this.#own = found.own;
        this.#others = found.others;
        this.#days = found.days;
        this.#tip = found.tip;
    }
    /** `refs` holds the subject's trace ref and the day refs, as far as they exist. */
    static async read(git, objects, subject, refs) {
        const tip = refs.get((0,formats_refs/* traceRef */.W3)(subject));
        const days = [...refs.keys()].filter((ref) => ref.startsWith(formats_refs/* DAYS_PREFIX */.$E));
        const othersToday = days.filter((ref) => ref.startsWith(formats_refs/* DAYS_PREFIX */.$E + today()) && ref !== (0,formats_refs/* dayRef */.QM)(today(), subject));
        const own = await (0,traces/* readTraces */.n)(git, tip ? [tip] : []);
        const others = await (0,traces/* readTraces */.n)(git, othersToday.flatMap((ref) => refs.get(ref) ?? []));
        return new TraceLog(objects, subject, { own, others, days, tip });
    }
    /** A branch can last for ever, so only its last 24 hours count against the budgets of an issue. */
    get spent() {
        const own = [...this.#own, ...this.#pending.values()];
        const since = 'issue' in this.#subject ? '' : new Date(Date.now() - DAY).toISOString();
        const day = today();
        return {
            issue: (0,budget/* sumSpending */.Q)(own.filter(({ startedAt }) => startedAt > since)),
            day: (0,budget/* sumSpending */.Q)([...own, ...this.#others].filter(({ startedAt }) => startedAt.startsWith(day))),
        };
    }
    has(id) {
        return this.#pending.has(id) || this.#own.some((trace) => trace.id === id);
    }
    /** Until it is stored, a trace can be replaced by recording it again. */
    record(trace) {
        const isStored = this.has(trace.id) && !this.#pending.has(trace.id);
        if (!isStored && trace.spans.length > 0)
            this.#pending.set(trace.id, trace);
    }
    /** Stores the pending traces. `write` applies the ref changes, and may add its own to the same push. */
    async store(write) {
        if (this.#pending.size === 0)
            return write([]);
        let tip = this.#tip;
        for (const trace of this.#pending.values())
            tip = await this.#objects.commitMessageOnly((0,formats_trace/* renderTrace */.E2)(trace), tip);
        const current = (0,formats_refs/* dayRef */.QM)(today(), this.#subject);
        const past = this.#days.filter((ref) => ref < formats_refs/* DAYS_PREFIX */.$E + today());
        const written = await write([
            { ref: (0,formats_refs/* traceRef */.W3)(this.#subject), to: tip },
            { ref: current, to: tip },
            ...past.map((ref) => ({ ref })),
        ]);
        if (written) {
            this.#own.push(...this.#pending.values());
            this.#pending = new Map();
            this.#days = [current];
            this.#tip = tip;
        }
        return written;
    }
}
function today() {
    return new Date().toISOString().slice(0, 10);
}

;// CONCATENATED MODULE: ./build/js/task/commit/destination.js



/** Fetches `head` and the subject's refs, and pushes to GitHub, which signs the commits if given a `signer`. */
async function openRemoteDestination(clone, place) {
    const { workspace, remote } = clone;
    const { subject, signer } = place;
    // A pattern, unlike a name, may match nothing.
    await remote.fetchCommit(place.head, [
        `${(0,formats_refs/* attemptsPrefix */.lj)(subject)}*`,
        `${formats_refs/* DAYS_PREFIX */.$E}*`,
        (0,formats_refs/* traceRef */.W3)(subject).replace('/traces/', '/traces*/'),
    ]);
    const refs = await workspace.git.refsUnder('refs/agent-action/');
    await remote.completeHistory([...refs].filter(([ref]) => ref === (0,formats_refs/* traceRef */.W3)(subject) || ref.startsWith(formats_refs/* DAYS_PREFIX */.$E)).map(([, oid]) => oid));
    const { attempts, traces } = await readStoredState(workspace, subject, refs);
    // A commit must be pushed before GitHub can sign it. Its ref is among the attempts, so one left by a crash is cleared.
    const unsignedRef = { ref: `${(0,formats_refs/* attemptsPrefix */.lj)(subject)}unsigned.commit` };
    const push = async (updates, ...others) => {
        // A ref that does not exist need not be deleted.
        const kept = others.flatMap((other) => (other && (other.to || attempts.has(other.ref)) ? other : []));
        const pushed = updates.length + kept.length === 0 || (await remote.push([...updates, ...kept]));
        if (pushed)
            for (const attempt of kept)
                updateAttempts(attempts, attempt);
        return pushed;
    };
    return {
        branch: place.branch,
        attempts,
        traces,
        async deliver({ branch, attempt, trace }) {
            if (!branch)
                return (await traces.store((changes) => push(changes, attempt))) && {};
            let head = branch.to;
            try {
                if (signer) {
                    if (!(await push([], { ...unsignedRef, to: head })))
                        return false;
                    head = await fetchSignedCopy(clone, signer, head);
                }
                if (trace)
                    traces.record({ ...trace, commit: head });
                const move = { ...branch, ref: `refs/heads/${this.branch}`, to: head };
                if (await traces.store((changes) => push([move, ...changes], attempt, unsignedRef)))
                    return { head };
                if (trace)
                    traces.record({ ...trace, outcome: 'discarded' });
                return false;
            }
            finally {
                // If this fails too, the next delivery clears it.
                await push([], unsignedRef).catch(() => { });
            }
        },
    };
}
/** Commits to the user's own checkout. */
async function openLocalDestination(workspace, branchName) {
    const { checkout } = workspace;
    const refs = await checkout.git.refsUnder('refs/agent-action/');
    const { attempts, traces } = await readStoredState(workspace, { branch: branchName }, refs);
    return {
        branch: branchName,
        attempts,
        traces,
        async deliver({ branch, attempt, trace }) {
            if (trace)
                traces.record({ ...trace, commit: branch?.to });
            // Unfinished work is stored before its files are cleared away, and is dropped only along with a commit.
            if (attempt?.to) {
                await checkout.setRefs([attempt]);
                updateAttempts(attempts, attempt);
            }
            const dropped = attempt && !attempt.to && attempts.has(attempt.ref) ? [attempt] : [];
            const written = await traces.store(async (changes) => {
                if (branch?.from)
                    return workspace.advance(branch.from, branch.to, [...changes, ...dropped]);
                await checkout.setRefs([...changes, ...dropped]);
                return true;
            });
            if (!written) {
                if (trace)
                    traces.record({ ...trace, outcome: 'discarded' });
                return false;
            }
            for (const change of dropped)
                updateAttempts(attempts, change);
            return { head: branch?.to };
        },
    };
}
async function readStoredState({ git, objects }, subject, refs) {
    const attempts = new Map([...refs].filter(([ref]) => ref.startsWith((0,formats_refs/* attemptsPrefix */.lj)(subject))));
    return { attempts, traces: await TraceLog.read(git, objects, subject, refs) };
}
function updateAttempts(attempts, { ref, to }) {
    if (to)
        attempts.set(ref, to);
    else
        attempts.delete(ref);
}


/***/ }),

/***/ 99011:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ exportFromGitHub),
  U: () => (/* binding */ exportFromLocalRepo)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/formats/refs.js
var formats_refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
;// CONCATENATED MODULE: ./build/js/github/read/stored-refs.js
/** The refs under `refs/agent-action`, and the commit that each points to. */
async function listStoredRefs(client) {
    const route = 'GET /repos/{owner}/{repo}/git/matching-refs/{ref}';
    const refs = await client.rest(route, { ref: 'agent-action' }, 'contents: read');
    return new Map(refs.map(({ ref, object }) => [ref, object.sha]));
}

// EXTERNAL MODULE: ./build/js/git/traces.js
var git_traces = __webpack_require__(75927);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/js/traces/otlp-targets.js

/** Where traces are to go. A relative file is put in `folder`, as the agent could leave a link in the work tree. */
function exportTargets({ otlp, jsonl }, env, folder) {
    // The variables come first, since the headers among them are meant for their endpoint.
    const base = env.OTEL_EXPORTER_OTLP_ENDPOINT || otlp?.endpoint;
    const url = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT || base?.replace(/(\/v1\/traces)?\/*$/, '/v1/traces');
    const targets = jsonl ? [{ kind: 'jsonl', path: (0,external_node_path_.resolve)(folder, jsonl) }] : [];
    if (url && env.OTEL_SDK_DISABLED?.toLowerCase() !== 'true') {
        targets.push({ kind: 'otlp', url, token: env.AGENT_ACTION_OTLP_TOKEN?.trim() });
    }
    return targets;
}

;// CONCATENATED MODULE: ./build/js/traces/export.js






/** No batch starts later than this. */
const EXPORT_TIME = 30_000;
const SUBJECTS_PER_RUN = 200;
/** Exports what GitHub holds, whichever run stored it. With no target, it makes no request. */
async function exportFromGitHub(job) {
    const repoContext = job.reader.lastRepoContext;
    if (!repoContext || job.options.dryRun)
        return;
    await exportTraces(job.host, exportTargets(repoContext.config.traces, job.host.env, job.host.logs), {
        refs: () => listStoredRefs(job.client),
        async open(backlogs) {
            const { workspace, remote } = await job.openClone(repoContext.repository);
            const refs = backlogs.flatMap(({ traces, cursor, from }) => (from ? [traces, cursor] : traces));
            await remote.fetchCommit(repoContext.repository.head, refs);
            await remote.completeHistory(backlogs.map(({ to }) => to));
            return { git: workspace.git, move: (cursors) => remote.push(cursors) };
        },
    });
}
function exportFromLocalRepo(host, { checkout, config }) {
    return exportTraces(host, exportTargets(config.traces, host.env, host.logs), {
        refs: () => checkout.git.refsUnder('refs/agent-action/'),
        open: async () => ({ git: checkout.git, move: (cursors) => checkout.setRefs(cursors) }),
    });
}
/** Never throws. A cursor moves only after its traces have arrived, so a failure at any point loses none. */
async function exportTraces({ log, mask, signal }, targets, store) {
    let refs;
    for (const target of signal.aborted ? [] : targets) {
        const postpone = (why) => log.warn(`Some traces wait for a later run to export them. ${mask(why)}`);
        try {
            const backlogs = findBacklogs((refs ??= await store.refs()), target);
            if (backlogs.length === 0)
                continue;
            const { git, move } = await store.open(backlogs);
            const traces = [];
            const cursors = [];
            for (const { cursor, from, to } of backlogs) {
                traces.push(...(await (0,git_traces/* readTraces */.n)(git, from ? [to, `^${from}`] : [to])).toReversed());
                cursors.push({ ref: cursor, to, needs: traces.length });
            }
            const { sendTraces } = await Promise.all(/* import() */[__webpack_require__.e(5475), __webpack_require__.e(6119)]).then(__webpack_require__.bind(__webpack_require__, 96119));
            const deadline = AbortSignal.any([signal, AbortSignal.timeout(EXPORT_TIME)]);
            const { delivered, failure } = await sendTraces(target, traces, deadline);
            const where = target.kind === 'otlp' ? 'by OTLP' : `to ${target.path}`;
            if (delivered > 0)
                log.info(`Exported ${(0,words/* count */.U9)(delivered, 'trace')} ${where}.`);
            if (failure)
                postpone(failure);
            const reached = cursors.filter(({ needs }) => needs <= delivered);
            if (reached.length > 0)
                await move(reached);
        }
        catch (error) {
            postpone((0,errors/* messageOf */.bD)(error));
        }
    }
}
function findBacklogs(refs, { kind }) {
    return [...refs]
        .filter(([ref]) => ref.startsWith(formats_refs/* TRACES_PREFIX */.sF))
        .map(([traces, to]) => ({
        traces,
        to,
        cursor: (0,formats_refs/* exportedRef */.b4)(kind, traces),
        from: refs.get((0,formats_refs/* exportedRef */.b4)(kind, traces)),
    }))
        .filter(({ from, to }) => from !== to)
        .slice(0, SUBJECTS_PER_RUN);
}


/***/ }),

/***/ 90797:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $9: () => (/* binding */ KEY_VARIABLE),
/* harmony export */   B$: () => (/* binding */ openTranscript),
/* harmony export */   Nf: () => (/* binding */ SHORTEST_KEY),
/* harmony export */   ab: () => (/* binding */ sealTranscript)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);
/* harmony import */ var _system_seal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83901);



const KEY_VARIABLE = 'AGENT_ACTION_TRANSCRIPT_KEY';
/** Anyone can download a public repository's artifacts and guess at the key for as long as they like. */
const SHORTEST_KEY = 32;
/** Tells a wrong file from a wrong key. */
const HEADER = Buffer.from('agent-action transcript\n');
const purpose = 'transcript';
function sealTranscript(text, secret) {
    return Buffer.concat([HEADER, (0,_system_seal_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .o)((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(text), { secret, purpose })]);
}
function openTranscript(path, bytes, secret) {
    if (!bytes.subarray(0, HEADER.length).equals(HEADER)) {
        const isZip = bytes.toString('latin1', 0, 2) === 'PK';
        const remedy = isZip ? 'Unzip it, and name a file in it' : 'Name a file from the artifact';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path} is not an encrypted transcript. ${remedy} that ends in ".sealed".`);
    }
    const opened = (0,_system_seal_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .D)(bytes.subarray(HEADER.length), { secret, purpose });
    if (opened)
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(opened).toString();
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${KEY_VARIABLE} does not open ${path}. Set it to the key that the workflow had for that run. If it is that key, the file is damaged: download it again.`);
}


/***/ })

};

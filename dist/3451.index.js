export const id = 3451;
export const ids = [3451];
export const modules = {

/***/ 14855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ AUDIT_CHECK)
/* harmony export */ });
/** The name of the audit's job in the shipped workflow, by which its check is told from the project's own. */
const AUDIT_CHECK = 'agent-action audit';


/***/ }),

/***/ 43319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readFindings),
/* harmony export */   b: () => (/* binding */ renderOpinion)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49714);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);



const TEXT_LIMIT = 2000;
/** A second opinion's comment. As in a plan, the agent's prose is quoted, so the findings can be read back. */
function renderOpinion({ summary, findings }, agent, asTasks) {
    const next = asTasks ? ' Each becomes a task.' : ' To act on one, say `/agent add` and what to do.';
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`## Second opinion\n\n${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(agent)} read the finished branch and has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings.length, 'finding')}.${findings.length > 0 ? next : ''}`, (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(summary, TEXT_LIMIT)), ...findings.map(({ title, description, file, line }, index) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`#### ${index + 1}. ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(title, 120))}`, (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(!!file && `In ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(line ? `${file}:${line}` : file, 200))}.`, (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(description, TEXT_LIMIT))))));
}
function readFindings(text) {
    return text
        .split(/^#### \d+\. /m)
        .slice(1)
        .map((part) => {
        const [title = '', ...lines] = part.split('\n');
        return {
            title,
            description: lines
                .map((line) => line.replace(/^> ?/, ''))
                .join('\n')
                .trim(),
        };
    });
}


/***/ }),

/***/ 49714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ readDetected),
/* harmony export */   L_: () => (/* binding */ readSummary),
/* harmony export */   Yw: () => (/* binding */ readQuestions),
/* harmony export */   hD: () => (/* reexport safe */ _text_prose_js__WEBPACK_IMPORTED_MODULE_2__.hD),
/* harmony export */   j9: () => (/* binding */ readTasks),
/* harmony export */   rD: () => (/* binding */ isSubstance),
/* harmony export */   t7: () => (/* binding */ renderProposal)
/* harmony export */ });
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10446);
/* harmony import */ var _approval_box_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11526);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27198);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24659);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31861);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86263);
/* harmony import */ var _protected_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59993);








const FILE = '- May change ';
const CHECK = '- Must pass ';
const TEMPLATE = '- Follows the template ';
const DETECTED = { setup: '- Set up with ', verify: '- Check each task with ' };
/**
 * The visible text of an outline or plan. Each line of the agent's prose is indented by a space, or quoted in older
 * plans. Every other line is ours, so `readTasks` can recover the tasks from exactly what the approver could read.
 */
function renderProposal(proposal, approvalWait) {
    const { kind, revision, summary, changes, questions, tasks } = proposal;
    const sections = [
        `## ${kind === 'plan' ? 'Plan' : 'Outline'}${revision > 1 ? `, revision ${revision}` : ''}`,
        `**React with 👍 to this comment to ${kind === 'plan' ? 'start the work' : 'get a detailed plan'}**, or tick the box. Reply to ask for changes.`,
        (0,_approval_box_js__WEBPACK_IMPORTED_MODULE_5__/* .renderBox */ .o)(kind),
        ...listWarnings(proposal),
        `### Approach\n\n${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(summary)}`,
        changes && `### What changed\n\n${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(changes)}`,
        questions.length > 0 && `### Questions\n\n${questions.map((q, i) => `${i + 1}. ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(q)}`).join('\n')}`,
        tasks.length > 0 && '### Tasks',
        ...tasks.map(renderTask),
        renderTerms(proposal),
        `<sub>${describeTiming(approvalWait)}</sub>`,
    ];
    return (0,_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .normalise */ .j7)(sections.filter(Boolean).join('\n\n'));
}
/** These come first, and are never folded away. */
function listWarnings({ tasks, sandboxWarning }) {
    const lines = sandboxWarning ? [`⚠️ ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(sandboxWarning)}`] : [];
    for (const { id, files } of tasks) {
        for (const file of files) {
            const kind = (0,_protected_files_js__WEBPACK_IMPORTED_MODULE_4__/* .protectedKind */ .hx)(file);
            if (kind)
                lines.push(`⚠️ **${id} may change ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(file)}, which is ${kind}.**`);
        }
    }
    return lines;
}
/** What else the approval grants or fixes. */
function renderTerms({ kind, templates = {}, environment, detected, limits }) {
    const lines = limits ? [`**Budget:** ${describeBudget(limits)}.`] : [];
    if (environment) {
        const values = Object.entries(environment.values).map(([key, value]) => (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(`${key}=${value}`));
        const suffix = values.length > 0 ? `, with ${values.join(', ')}` : '';
        lines.push(`Environment: ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(environment.name)}${suffix}`);
    }
    for (const [name, { description }] of Object.entries(templates)) {
        lines.push(`Template ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(name)}: ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(description)}`);
    }
    const terms = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)(...lines, kind === 'plan' && detected && renderDetected(detected));
    return terms && `---\n\n${terms}`;
}
function describeBudget(limits) {
    const each = `$${limits['task-usd']} and ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(limits['task-time'])} for each task`;
    const all = `$${limits['issue-usd']} and ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(limits['issue-time'])} for the whole issue`;
    return `at most ${each}, and ${all}`;
}
function renderDetected({ setup, verify }) {
    const lines = [
        ...setup.map((run) => DETECTED.setup + (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(run)),
        ...verify.map((run) => DETECTED.verify + (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(run)),
    ];
    const note = 'The config names no checks, so these were detected. Approving the plan approves them. To choose others, set `setup` and `verify` in the config.';
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)(note, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .details */ .zH)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(lines.length, 'detected command'), lines.join('\n')));
}
function readDetected(text) {
    const lines = text.split('\n');
    return { setup: readTerms(lines, DETECTED.setup), verify: readTerms(lines, DETECTED.verify) };
}
function describeTiming(wait) {
    const watched = wait > 0 ? `within seconds for the next ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(wait)}, and after that ` : '';
    return `A 👍 is noticed ${watched}at the next scheduled run, which can be hours away. \`/agent approve\` acts at once, as does the box if the workflow runs on edited comments.`;
}
function renderTask(task) {
    const terms = [
        ...task.files.map((file) => FILE + (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(file)),
        ...task.acceptance.map((c) => CHECK + (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(c)),
        ...(task.template ? [TEMPLATE + (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(task.template)] : []),
    ];
    const contents = [
        task.files.length > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(task.files.length, 'file') : [],
        task.acceptance.length > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(task.acceptance.length, 'command') : [],
        task.template ? 'a template' : [],
    ].flat();
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .paragraphs */ .qN)(`#### ${task.id}: ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_1__/* .inertLine */ .Fq)(task.title)}`, (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .indent */ .pZ)(task.description), terms.length > 0 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .details */ .zH)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(contents), terms.join('\n')));
}
function readTasks(text) {
    const sections = [];
    for (const line of text.split('\n')) {
        const [, id, title = ''] = /^#### (TASK-\d+): ?(.*)$/s.exec(line) ?? [];
        if (id)
            sections.push({ id, title, lines: [] });
        else
            sections.at(-1)?.lines.push(line);
    }
    return sections.map(({ id, title, lines }) => {
        const template = readTerms(lines, TEMPLATE).at(-1);
        const terms = { files: readTerms(lines, FILE), acceptance: readTerms(lines, CHECK) };
        return { id, title, description: (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .readProse */ .UX)(lines), ...terms, ...(template && { template }) };
    });
}
/** The approach and its reasons, in the agent's words. */
function readSummary(text) {
    const lines = text.split('\n');
    const end = lines.findIndex((line) => /^###+ (?!Approach$)/.test(line));
    return (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .readProse */ .UX)(end < 0 ? lines : lines.slice(0, end));
}
/** The agent's questions, as a numbered list. */
function readQuestions(text) {
    return /(?:^|\n)### Questions\n\n((?:\d+\. [^\n]*\n?)+)/.exec(text)?.[1]?.trim() ?? '';
}
/** Whether a line of a proposal is the agent's prose, a question or a part of a task. */
function isSubstance(line) {
    return (/^(?:[ >]|$|#### |### Questions|\d+\. )/.test(line) ||
        [FILE, CHECK, TEMPLATE].some((start) => line.startsWith(start)));
}
function readTerms(lines, start) {
    return lines.filter((line) => line.startsWith(start)).map((line) => readCodeSpan(line.slice(start.length)));
}
function readCodeSpan(span) {
    const ticks = /^`*/.exec(span)?.[0].length ?? 0;
    return span.slice(ticks, span.length - ticks).trim();
}


/***/ }),

/***/ 59993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ dependencyKind),
/* harmony export */   BE: () => (/* binding */ isLockfileOf),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   Gt: () => (/* binding */ findHooksPaths),
/* harmony export */   KQ: () => (/* binding */ controlKind),
/* harmony export */   Wt: () => (/* binding */ HOOK_INSTALLERS),
/* harmony export */   em: () => (/* binding */ isLockfile),
/* harmony export */   hx: () => (/* binding */ protectedKind)
/* harmony export */ });
/** For each ecosystem, the files that people edit and the files that its tools derive from them. */
const ECOSYSTEMS = [
    {
        manifest: named(/package\.json|pnpm-workspace\.yaml/),
        lockfile: named(/package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?/),
    },
    { manifest: named(/deno\.jsonc?/), lockfile: named(/deno\.lock/) },
    {
        manifest: named(/pyproject\.toml|setup\.(py|cfg)|Pipfile|pixi\.toml|environment\.ya?ml/),
        lockfile: named(/(poetry|uv|pdm|pixi|Pipfile)\.lock|pylock(\.[\w-]+)?\.toml|conda-lock\.yml/),
    },
    { manifest: named(/((dev|test|docs?)[-_])?(requirements|constraints)([-_.][\w.-]+)?\.(txt|in)/) },
    { manifest: named(/requirements\/[\w.-]+\.(txt|in)/) },
    { manifest: named(/Cargo\.toml/), lockfile: named(/Cargo\.lock/) },
    { manifest: named(/go\.(mod|work)/), lockfile: named(/go(\.work)?\.sum/) },
    { manifest: named(/Gemfile|gems\.rb|[^/]+\.gemspec/), lockfile: named(/Gemfile\.lock|gems\.locked/) },
    { manifest: named(/composer\.json/), lockfile: named(/composer\.lock/) },
    {
        manifest: named(/pom\.xml|(build|settings)\.gradle(\.kts)?|libs\.versions\.toml|build\.sbt|deps\.edn|project\.clj/),
        lockfile: named(/[\w-]*gradle\.lockfile/),
    },
    {
        manifest: named(/[^/]+\.(cs|fs|vb)proj|Directory\.Packages\.props|packages\.config|paket\.dependencies/),
        lockfile: named(/packages\.lock\.json|paket\.lock/),
    },
    { manifest: named(/Package\.swift/), lockfile: named(/Package\.resolved/) },
    { manifest: named(/Podfile/), lockfile: named(/Podfile\.lock/) },
    { manifest: named(/pubspec\.yaml/), lockfile: named(/pubspec\.lock/) },
    { manifest: named(/mix\.exs/), lockfile: named(/mix\.lock/) },
    { manifest: named(/[^/]+\.cabal|stack\.yaml/), lockfile: named(/cabal\.project\.freeze|stack\.yaml\.lock/) },
    { manifest: named(/conanfile\.(txt|py)|vcpkg\.json/), lockfile: named(/conan\.lock/) },
    { manifest: named(/MODULE\.bazel/), lockfile: named(/MODULE\.bazel\.lock/) },
    { manifest: named(/flake\.nix/), lockfile: named(/flake\.lock/) },
    // These say where dependencies come from.
    { manifest: named(/\.gitmodules|\.npmrc|\.yarnrc(\.yml)?|[Nn]u[Gg]et\.[Cc]onfig|\.cargo\/config\.toml/) },
];
const KINDS = {
    ownConfig: "agent-action's config",
    instructions: "an agent's instructions",
    hook: 'a git hook or its settings',
};
/** The files that commonly set `core.hooksPath`, or tell people to. */
const HOOK_INSTALLERS = /^((package|composer)\.json|(GNU)?makefile|justfile|Taskfile\.ya?ml|\.?mise\.toml|\.envrc|\.gitconfig|build\.gradle(\.kts)?|(README|AGENTS|CLAUDE)\.md|(\.github\/|docs\/)?CONTRIBUTING\.md|((scripts?|bin|tools)\/)?[\w-]*(setup|install|bootstrap|prepare|hooks)[\w-]*(\.(sh|py|[cm]?[jt]s))?)$/i;
/** A folder's own name matches too, since a link could take its place. macOS and Windows ignore letter case. */
const CONTROLS = [
    ['a workflow', /^(\.github\/(workflows|actions)|\.circleci|\.gitlab-ci\.yml)(\/|$)/i],
    ['a CODEOWNERS file', /^(\.github\/|docs\/)?CODEOWNERS$/i],
    [KINDS.ownConfig, /^(\.github\/agent-action(\.ya?ml)?|\.bman\/config\.json)(\/|$)/i],
    ["an agent's config", /(^|\/)\.(claude|codex|gemini|agents|cursor|windsurf|mcp\.json|geminiignore)(\/|$)/i],
    [KINDS.instructions, /(^|\/)(AGENTS|CLAUDE|GEMINI)(\.local|\.override)?\.md$/],
    // Other letter cases count only at the root, since docs/agents.md is an ordinary page.
    [KINDS.instructions, /^((agents|claude|gemini)\.md|\.(cursor|windsurf|cline)rules)(\/|$)/i],
    [KINDS.instructions, /^\.github\/(copilot-instructions\.md|instructions|agents)(\/|$)/i],
    // These run on the machine of whoever checks the branch out, or commits on it.
    [KINDS.hook, /(^|\/)\.(husky|cargo-husky|vite-hooks|(git[-_]?)?hooks|lefthook(-local)?)(\/|$)/i],
    [KINDS.hook, /^((scripts?|tools|bin)\/)?git[-_]?hooks(\/|$)/i],
    [
        KINDS.hook,
        named(/(pre-(commit|merge-commit|push|rebase)|(prepare-)?commit-msg|post-(checkout|commit|merge|rewrite))(\.sh)?/),
    ],
    [KINDS.hook, /(^|\/)(\.?lefthook(-local)?\.(ya?ml|toml|jsonc?)|\.pre-commit-config\.ya?ml|prek\.toml|hk\.pkl)$/i],
    [KINDS.hook, /(^|\/)(\.(husky|lintstaged)rc(\.\w+)?|(husky|lint-staged)\.config\.\w+)$/i],
    [KINDS.hook, /^(\.?simple-git-hooks\.\w+|\.overcommit\.yml|captainhook\.json|grumphp\.ya?ml(\.dist)?)$/i],
];
function named(names) {
    return new RegExp(`(^|/)(${names.source})$`);
}
/** What a file is, if a task may change it only when its plan names it. */
function protectedKind(path) {
    return controlKind(path) ?? dependencyKind(path);
}
/** What a file is, if it governs CI, review, git's hooks or the agent itself. */
function controlKind(path) {
    return CONTROLS.find(([, pattern]) => pattern.test(path))?.[0];
}
/** The folders in the repository that a script or a page of instructions makes git's `core.hooksPath`. */
function findHooksPaths(text) {
    const settings = text.matchAll(/\bhooksPath[ \t=,"'\\]+(?:\.\/)?([\w.][\w./-]*)/gi);
    return [...settings].map(([, path = '']) => path.replace(/[./]+$/, '')).filter(Boolean);
}
function dependencyKind(path) {
    if (isLockfile(path))
        return 'a lockfile';
    return ECOSYSTEMS.some(({ manifest }) => manifest.test(path)) ? 'a dependency manifest' : undefined;
}
function isLockfile(path) {
    return ECOSYSTEMS.some(({ lockfile }) => lockfile?.test(path));
}
/** A lockfile lies beside its manifest or, in a workspace, in a folder above it. */
function isLockfileOf(path, manifestPath) {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    return (manifestPath.startsWith(folder) &&
        ECOSYSTEMS.some(({ manifest, lockfile }) => lockfile?.test(path) && manifest.test(manifestPath)));
}


/***/ }),

/***/ 77174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ findUnansweredError),
/* harmony export */   GD: () => (/* binding */ wasRefused),
/* harmony export */   MS: () => (/* binding */ findNotice),
/* harmony export */   OT: () => (/* binding */ findCommandsAfter),
/* harmony export */   iP: () => (/* binding */ announce),
/* harmony export */   wv: () => (/* binding */ findRetries)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31861);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74122);
/* harmony import */ var _facts_block_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62661);
/* harmony import */ var _text_visible_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51054);





/** The newest notice of an error, such as a missing key, if no approver has asked for another try since. */
function findUnansweredError(facts) {
    const notice = facts.botComments.notices.findLast(({ cause }) => cause === 'problem');
    if (!notice)
        return undefined;
    const restarted = facts.handover.status === 'active' && facts.handover.at > notice.comment.createdAt;
    const answers = [
        ...findRetries(facts, notice),
        ...findCommandsAfter(facts, notice, 'replan', 'start'),
        ...findCommandsAfter(facts, notice, 'skip').filter(_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .findNamedTask */ .gs),
    ];
    return restarted || answers.length > 0 ? undefined : notice;
}
/** Each `/agent retry` after a notice, and each plain reply to it, which counts as a retry with those words. */
function findRetries(facts, notice) {
    const replies = (0,_facts_block_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .listReplies */ .RH)(facts, notice).map(({ comment, by }) => ({
        id: String(comment.id),
        name: 'retry',
        argument: (0,_text_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .visibleText */ .Q6)(comment.body).trim(),
        comment,
        by,
    }));
    return [...findCommandsAfter(facts, notice, 'retry'), ...replies].toSorted((a, b) => a.comment.id - b.comment.id);
}
function findCommandsAfter({ commands }, botComment, ...names) {
    return commands.filter(({ name, comment }) => names.includes(name) && comment.id > botComment.comment.id);
}
/** Whether we replied that the command does not apply. Such a command must not take effect later. */
function wasRefused({ botComments }, { id }) {
    return botComments.replies.some(({ to }) => to.includes(`command:${id}`));
}
function findNotice({ botComments }, key) {
    return botComments.notices.findLast((notice) => notice.key === key);
}
/** The decision for a block. It has the step that posts the notice, unless that has been posted. */
function announce(facts, step) {
    const notice = findNotice(facts, step.key);
    const summary = (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)(step.reason));
    const reason = step.task ? `${step.task.id}: ${summary}` : summary;
    if (!notice)
        return { state: 'blocked', reason, step };
    return { state: 'blocked', reason: `${reason} [See what to do.](${notice.comment.url})` };
}


/***/ }),

/***/ 77997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: () => (/* binding */ decidePlanning),
/* harmony export */   PG: () => (/* binding */ findClickApprover),
/* harmony export */   S2: () => (/* binding */ findReadCursor),
/* harmony export */   WQ: () => (/* binding */ feedbackOnPlan),
/* harmony export */   bA: () => (/* binding */ awaitsAdmission),
/* harmony export */   gd: () => (/* binding */ hasStarted),
/* harmony export */   iw: () => (/* binding */ issueChanged),
/* harmony export */   m0: () => (/* binding */ listEarlySkips),
/* harmony export */   z0: () => (/* binding */ listAssent)
/* harmony export */ });
/* harmony import */ var _formats_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49714);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31861);
/* harmony import */ var _facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74122);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77174);
/* harmony import */ var _facts_remarks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65248);
/* harmony import */ var _facts_ticks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8811);
/* harmony import */ var _facts_trust_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1319);







const UNTRUSTED_ISSUE = 'A maintainer needs to read this issue first. To let the agent read it, an approver ticks the box below, ' +
    'gives the issue a 👍 or says `/agent start`.';
/** The approval of the current plan. If there is none, the decision on how to get there. */
function decidePlanning(facts) {
    const { proposal, revision } = facts.botComments;
    if (facts.round?.isNew)
        return plan(facts, 'reopened', `The issue was taken up again after #${facts.round.after}, so it gets a new plan.`);
    if (revision === 0)
        return plan(facts, 'first', 'The agent is reading the code to make a plan.');
    if (!proposal)
        return plan(facts, 'replan', 'The plan was edited or deleted after it was posted, so it no longer counts.');
    const replan = facts.commands.find(({ name, comment }) => name === 'replan' && comment.id > findReadCursor(facts).comment);
    if (replan)
        return plan(facts, 'replan', `${replan.by} asked for a new plan.`);
    const recorded = facts.record.approvals.find(({ digest }) => digest === proposal.digest);
    const underWay = recorded ?? hasStarted(facts);
    if (!underWay && hasFeedback(facts))
        return plan(facts, 'revise', `The agent is reading the feedback on the ${proposal.kind}.`);
    const approval = recorded ?? findApproval(facts, proposal);
    if (!approval)
        return awaitApproval(facts, proposal);
    if (proposal.kind === 'plan')
        return approval;
    return { ...plan(facts, 'expand', `${approval.by} approved the outline. The agent is making the plan.`), approval };
}
function awaitApproval(facts, { kind, comment }) {
    const skipped = new Set(listEarlySkips(facts).flatMap((command) => (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .findNamedTask */ .gs)(command) ?? []));
    const skips = skipped.size > 0 ? ` ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)([...skipped])} will be skipped.` : '';
    const reason = `[The ${kind}](${comment.url}) needs a 👍 or \`/agent approve\` from an approver.${skips}`;
    return { state: 'awaiting-approval', reason };
}
/** Whether an approver has yet to let the agent read the issue. */
function awaitsAdmission({ reason }) {
    return reason === UNTRUSTED_ISSUE;
}
/** The commands that skip one of the current plan's tasks. */
function listEarlySkips(facts) {
    const { proposal } = facts.botComments;
    if (!proposal)
        return [];
    const skips = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommandsAfter */ .OT)(facts, proposal, 'skip').filter((command) => !(0,_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .wasRefused */ .GD)(facts, command));
    return skips.filter((command) => (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .readTasks */ .j9)(proposal.text).some(({ id }) => id === (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .findNamedTask */ .gs)(command)));
}
function plan(facts, mode, reason) {
    if (!facts.issueTrustedSince)
        return { state: 'waiting', reason: UNTRUSTED_ISSUE };
    return { state: 'planning', reason, step: { kind: 'plan', mode, revision: facts.botComments.revision + 1 } };
}
function findApproval(facts, proposal) {
    const commands = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommandsAfter */ .OT)(facts, proposal, 'approve').filter(({ hasCondition }) => !hasCondition);
    const by = findClickApprover(proposal, facts.trustedActors) ?? commands.find((command) => isUnambiguous(facts, command))?.by;
    return by ? { digest: proposal.digest, by } : undefined;
}
/** The approver who gave an intact proposal a 👍, or whose tick stands in its box. */
function findClickApprover({ comment }, trustedActors) {
    const thumb = comment.thumbsUp.find(({ by }) => (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isApprover */ .SQ)(by, trustedActors));
    const tick = (0,_facts_ticks_js__WEBPACK_IMPORTED_MODULE_4__/* .findStandingTick */ .zQ)(comment);
    return thumb?.by?.login ?? (tick && (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isApprover */ .SQ)(tick.by, trustedActors) ? tick.by.login : undefined);
}
/**
 * `/agent approve` names no revision. If a comment of ours has been deleted since, that may be the plan that was meant,
 * so the command does not count unless work has begun.
 */
function isUnambiguous(facts, { comment }) {
    const deletedSince = facts.issue.events.some(({ kind, subject, at }) => kind === 'deleted-comment' && subject === facts.repository.self.login && at >= comment.createdAt);
    return !deletedSince || hasStarted(facts);
}
/** Whether the current plan's tasks have been committed to the tracker. */
function hasStarted({ branch, botComments: { proposal }, record }) {
    if (!proposal || !branch)
        return false;
    if (branch.commits.some(({ trailers }) => trailers.plan === proposal.digest))
        return true;
    // A person who squashes the branch takes the trailers away, and leaves the tracker.
    const tracked = new Set(branch.tracker?.tasks.map(({ id }) => id));
    const approved = proposal.kind === 'plan' && record.approvals.some(({ digest }) => digest === proposal.digest);
    return approved && (0,_formats_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .readTasks */ .j9)(proposal.text).every(({ id }) => tracked.has(id));
}
/** How much of the conversation the agent had read when it last posted a plan or answered a comment on one. */
function findReadCursor({ botComments }) {
    const answers = [...botComments.proposals, ...botComments.replies].toSorted((a, b) => a.comment.id - b.comment.id);
    return answers.findLast(({ heard }) => heard)?.heard ?? { comment: 0, at: '' };
}
/** Assent, thanks, and words for another person or bot ask nothing of the agent. */
function feedbackOnPlan(facts) {
    return listUnread(facts).filter((trusted) => readIntentOnPlan(facts, trusted) === 'request');
}
/** An approver's "LGTM" or "go ahead", which approves nothing. */
function listAssent(facts) {
    return listUnread(facts).filter((trusted) => (0,_facts_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isApprover */ .SQ)(trusted.comment.author, facts.trustedActors) && readIntentOnPlan(facts, trusted) === 'approval');
}
function readIntentOnPlan(facts, { comment }) {
    // Under a plan that asks something, a bare "yes" is an answer.
    const isAnswer = /^ye[sp]\W*$/i.test(comment.body) && /^#+ Questions?$/m.test(facts.botComments.proposal?.text ?? '');
    return isAnswer ? 'request' : (0,_facts_remarks_js__WEBPACK_IMPORTED_MODULE_3__/* .readIntentAmong */ .de)(facts, comment, facts.issue.comments);
}
function listUnread(facts) {
    const cursor = findReadCursor(facts);
    return facts.trustedComments.filter((trusted) => trusted.comment.on === facts.issue.number && !trusted.isCommand && (0,_facts_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnread */ .KJ)(trusted, cursor));
}
function issueChanged(facts) {
    return (facts.issueTrustedSince ?? '') > findReadCursor(facts).at;
}
function hasFeedback(facts) {
    return feedbackOnPlan(facts).length > 0 || issueChanged(facts);
}


/***/ }),

/***/ 61968:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ FAILING_CHECKS),
/* harmony export */   Td: () => (/* binding */ allowingConflicts),
/* harmony export */   Ve: () => (/* binding */ describeTask),
/* harmony export */   d1: () => (/* binding */ fromTracker),
/* harmony export */   ui: () => (/* binding */ isUnfinished)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);

/** The id of a finding that is not the gate's: checks were failing before the task, and an approver must accept that. */
const FAILING_CHECKS = 'failing-checks';
function isUnfinished({ status }) {
    return status === 'open' || status === 'blocked';
}
function describeTask({ id, title }) {
    return `${id}: ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(title)}`;
}
/** Tracker mode has no plan, so a task's own text says what it may change. */
function fromTracker({ id, title, description, status }) {
    return {
        id,
        title,
        description,
        status,
        sources: [],
        files: [],
        acceptance: [],
        allows: { files: [], text: `${title}\n${description}` },
    };
}
/** A merge must change the files that conflict, whatever kind they are. */
function allowingConflicts(task, conflicts = []) {
    return { ...task, allows: { ...task.allows, files: [...task.allows.files, ...conflicts] } };
}


/***/ }),

/***/ 62661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mx: () => (/* binding */ listRepliesToPause),
/* harmony export */   RH: () => (/* binding */ listReplies),
/* harmony export */   gj: () => (/* binding */ listUsedReplies)
/* harmony export */ });
/* harmony import */ var _conversation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74122);
/* harmony import */ var _remarks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65248);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73497);



// An approver's plain reply to a block or a pause is its answer, as if it began with `/agent retry`.
/** Such as "try again" or "I added the key". */
const SAYS_CAUSE_IS_GONE = /\b(?:again|retry|re-?run|resume|continue|carry on|go on|done|fixed|added|raised|renewed|rotated|updated|granted|enabled|topped up|(?:is|are|be|been|it's|have|'ve) (?:now )?(?:set|there|back|in place|reset)|works? now)\b/i;
/** The replies that answer a notice, for as long as its block stands. */
function listReplies(facts, notice) {
    const later = listRemarksUntilRetry(facts, notice.comment.id);
    const requests = later.filter(({ intent }) => intent === 'request');
    const requestsAndAssent = later.filter(({ intent }) => intent === 'request' || intent === 'approval');
    // Where there is something to accept, "go ahead" would mean accepting it, and only a command does that.
    switch (notice.cause) {
        case 'task': {
            const block = findTaskBlock(facts, notice);
            if (!block)
                return [];
            if (block.findings === 0)
                return requestsAndAssent;
            const overrides = facts.commands.filter(({ name, comment }) => name === 'override' && comment.id > notice.comment.id);
            const lastNeeded = overrides.filter(_conversation_js__WEBPACK_IMPORTED_MODULE_0__/* .getArgument */ .q6)[block.findings - 1];
            return requests.filter(({ comment }) => comment.id < (lastNeeded?.comment.id ?? Infinity));
        }
        case 'rounds':
            return areRoundsSpent(facts, notice) ? requests : [];
        case 'problem':
            return requestsAndAssent.slice(0, 1).filter((reply) => !wasRestartedBefore(facts, notice, reply));
        case 'file':
        case 'no-change':
            return [];
    }
}
/** A request for something else does not end a pause, since the provider would only refuse it too. */
function listRepliesToPause(facts) {
    const { pause } = facts.record;
    if (!pause)
        return [];
    return listRemarksUntilRetry(facts, pause.comment).filter((remark) => remark.comment.createdAt < pause.until && asksToGoOn(remark));
}
/** After a retry the agent may be at work again, so what is said then is feedback. */
function listRemarksUntilRetry(facts, after) {
    const retry = facts.commands.find(({ name, comment }) => name === 'retry' && comment.id > after);
    return (0,_remarks_js__WEBPACK_IMPORTED_MODULE_1__/* .listRemarks */ .md)(facts).filter(({ comment: { id } }) => id > after && id < (retry?.comment.id ?? Infinity));
}
/**
 * The ids of the comments that are answers, and so are not feedback as well. Once a block has a recorded answer no
 * more are added, since the agent may have started without them.
 */
function listUsedReplies(facts) {
    const recorded = facts.record.answers ?? [];
    const toNotices = facts.botComments.notices.map((notice) => {
        const replies = listReplies(facts, notice);
        // An error asks no question, so a reply that goes into anything else is still to be dealt with.
        return notice.cause === 'problem' ? replies.filter(asksToGoOn) : replies;
    });
    const added = [...toNotices, listRepliesToPause(facts)]
        .map((replies) => replies.map(({ comment }) => comment.id))
        .filter((ids) => !ids.some((id) => recorded.includes(id)));
    return [...new Set([...recorded, ...added.flat()])];
}
function asksToGoOn({ intent, comment }) {
    return intent === 'approval' || (intent === 'request' && SAYS_CAUSE_IS_GONE.test(comment.body));
}
function findTaskBlock(facts, { key, comment }) {
    const [id = '', oid] = key.split('@');
    const status = facts.branch?.tracker?.tasks.find((task) => task.id === id)?.status;
    const commit = (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .findTaskCommit */ .EA)(facts, { id });
    const isUnfinished = status === 'blocked' || (status === 'open' && commit?.status === 'completed');
    const wasReplanned = facts.botComments.proposals.some((proposal) => proposal.comment.id > comment.id);
    if (!isUnfinished || wasReplanned || oid !== (commit?.oid ?? 'tracker'))
        return undefined;
    return { findings: commit?.trailers.findings?.split(' ').length ?? 0 };
}
function areRoundsSpent({ branch, checks, commands, config }, { key, comment }) {
    const isRed = checks?.head.list.some(({ state, name }) => state === 'failed' && !config.ci.ignore.includes(name));
    const wasSkipped = commands.some((command) => command.name === 'skip' && !(0,_conversation_js__WEBPACK_IMPORTED_MODULE_0__/* .findNamedTask */ .gs)(command) && command.comment.id > comment.id);
    return key === `rounds@${branch?.head}` && !!isRed && !wasSkipped;
}
function wasRestartedBefore({ commands, handover }, { comment: notice }, reply) {
    const { id, createdAt } = reply.comment;
    if (handover.status === 'active' && handover.at > notice.createdAt && handover.at < createdAt)
        return true;
    return commands
        .filter(({ comment }) => comment.id > notice.id && comment.id < id)
        .some((command) => ['replan', 'start'].includes(command.name) || (command.name === 'skip' && (0,_conversation_js__WEBPACK_IMPORTED_MODULE_0__/* .findNamedTask */ .gs)(command)));
}


/***/ }),

/***/ 95995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ getOrigin),
/* harmony export */   V: () => (/* binding */ getSourceId)
/* harmony export */ });
function getOrigin({ sources: [source] }) {
    const kind = source?.split(':')[0];
    if (!kind)
        return 'plan';
    if (kind === 'add')
        return 'command';
    return kind === 'checks' || kind === 'conflict' ? kind : 'feedback';
}
function getSourceId(source = '') {
    return source.slice(source.indexOf(':') + 1);
}


/***/ }),

/***/ 13424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ withRetry)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var p_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74995);
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10446);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);




/** Waiting longer than this costs more runner time than leaving the work to a later run. */
const LONGEST_WAIT = 15 * 60_000;
/** Runs `step` again after a transient failure. `step` must read the current state again before it writes. */
function withRetry({ log, signal }, step) {
    return (0,p_retry__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .Ay)(step, {
        retries: 5,
        minTimeout: 250,
        factor: 3,
        signal,
        shouldRetry: async ({ error }) => {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_))
                return false;
            if (error.wait > LONGEST_WAIT) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_(`GitHub's rate limit is spent for the next ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(error.wait)}. A later run carries on.`, error.wait);
            }
            log.info(`Trying again${error.wait > 0 ? ` in ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(error.wait)}` : ''}. ${error.message}`);
            if (error.wait > 0)
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(error.wait, undefined, { signal });
            return true;
        },
    });
}


/***/ }),

/***/ 24659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UX: () => (/* binding */ readProse),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   pZ: () => (/* binding */ indent)
/* harmony export */ });
/* harmony import */ var _inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42211);


// The agent's prose in a comment of ours. Each of its lines gets a prefix, so that every line without one is ours.
const MAY_IMITATE = /#|^[\s>]*[-=]+\s*$|\[[\sx]\]|TASK-\d/im;
const TASK_HEADING = /^[*_]+TASK-\d+:/i;
/** For prose that must stand apart from our own words. */
function quote(markdown) {
    return prefixSafely(markdown, (line) => (line ? `> ${line}` : '>'));
}
/** Markdown ignores one leading space, so this reads as ordinary text. */
function indent(markdown) {
    return prefixSafely(markdown, (line) => line && ` ${line}`);
}
/** The prose among the lines, as it was before `quote` or `indent`. */
function readProse(lines) {
    const prose = lines.filter((line) => /^(?:[ >]|$)/.test(line));
    const text = prose.map((line) => line.slice(line.startsWith('>') ? 2 : 1)).join('\n');
    return text.replace(/^\n+/, '').trimEnd();
}
/** A prefix moves tab stops and indentation, which can turn code into HTML. So it is the result that is checked. */
function prefixSafely(markdown, addPrefix) {
    const prefixLines = (text) => text.split('\n').map(addPrefix).join('\n');
    const given = markdown.replace(/\r\n?|[\u2028\u2029]/g, '\n').trim();
    // The second round is for a heading that the first has made bold.
    const text = (0,_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertMarkdown */ .Ic)(removeImitations(removeImitations((0,_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertMarkdown */ .Ic)(given)))).trim();
    if (!text)
        return '';
    const prefixed = prefixLines(text);
    if ((0,_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertMarkdown */ .Ic)(prefixed) === prefixed && removeImitations(prefixed) === prefixed)
        return prefixed;
    return prefixLines((0,_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeBlock */ .DV)(text));
}
/** Headings and boxes to tick are ours alone, as is a bold line that reads like the heading of a task. */
function removeImitations(text) {
    if (!MAY_IMITATE.test(text))
        return text;
    const edits = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(text).flatMap((node) => findImitation(text, node) ?? []);
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, edits);
}
function findImitation(text, node) {
    const { start, end } = node.span;
    if (node.type === 'heading') {
        const words = sliceContent(text, node);
        return { start, end, text: words && `**${words}**\n` };
    }
    if (node.type === 'strong' && TASK_HEADING.test(text.slice(start, end))) {
        return { start, end, text: sliceContent(text, node) };
    }
    if (node.type === 'listItem' && typeof node.checked === 'boolean') {
        const box = text.indexOf('[', start);
        return { start: box, end: box + 1, text: '\\[' };
    }
    return undefined;
}
function sliceContent(text, { children }) {
    const [first, last] = [children[0], children.at(-1)];
    return first && last ? text.slice((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .getSpan */ .fU)(first).start, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .getSpan */ .fU)(last).end) : '';
}


/***/ })

};

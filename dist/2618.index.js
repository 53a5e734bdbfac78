export const id = 2618;
export const ids = [2618];
export const modules = {

/***/ 17775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y0: () => (/* binding */ parseFeedbackOutput),
/* harmony export */   br: () => (/* binding */ parseReviewOutput),
/* harmony export */   g6: () => (/* binding */ isExactLine),
/* harmony export */   kQ: () => (/* binding */ parsePlanOutput),
/* harmony export */   kr: () => (/* binding */ parseTaskOutput),
/* harmony export */   oJ: () => (/* binding */ OUTPUT_LIMIT),
/* harmony export */   qh: () => (/* binding */ parseUnavailable)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49567);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37428);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70775);
/* harmony import */ var _text_invisible_characters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40532);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90753);





const OUTPUT_LIMIT = 1024 * 1024;
const FINDING_LIMIT = 20;
const TASK_LIMIT = 50;
const PLACEHOLDER = /^(?:none|n\/?a|nothing|-)?\.?$/i;
const BULLET = /^(?:[-*•]|\d+[.)])[ \t]+/m;
const LINE_BREAK = /[\r\n\u2028\u2029]/;
const REQUIRED = 'must be a string that is not empty';
const requiredText = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(REQUIRED).trim().min(1, REQUIRED);
const optionalText = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP('must be a string').trim().nullish();
const strings = zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())], 'must be a list of strings').nullish();
const notes = strings.transform((value) => withoutPlaceholders(typeof value === 'string' ? value.split(BULLET) : value));
// A person approves these by reading them, so they may hold nothing that cannot be seen.
const exactLines = strings
    .transform((value) => withoutPlaceholders(typeof value === 'string' ? [value] : value))
    .pipe(zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
    .refine((line) => !LINE_BREAK.test(line), 'must be a single line')
    .refine((line) => !(0,_text_invisible_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hasInvisible */ .wy)(line), 'must not hold invisible or control characters')));
/** Whether a person who reads it on one line sees all of it. */
function isExactLine(line) {
    return !LINE_BREAK.test(line) && !(0,_text_invisible_characters_js__WEBPACK_IMPORTED_MODULE_1__/* .hasInvisible */ .wy)(line);
}
function withoutPlaceholders(items) {
    return (items ?? []).map((item) => item.trim()).filter((item) => !PLACEHOLDER.test(item));
}
function oneOf(words, message) {
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(message).trim().toLowerCase().pipe(zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(words, message));
}
const plannedTask = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    title: requiredText.transform((title) => title.replace(/\s+/g, ' ')),
    description: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP('must be a string').trim(),
    acceptance: exactLines,
    files: exactLines,
    template: optionalText.transform((name) => name || undefined).optional(),
}, 'must be an object with "title" and "description"');
const reply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ reply: requiredText }).transform((output) => ({ kind: 'reply', ...output }));
const proposal = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    size: oneOf(['small', 'large'], 'must be "small" or "large"'),
    // Agents that were written before this key may use it for something else.
    title: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim().optional().catch(undefined),
    summary: requiredText,
    questions: notes,
    changes: strings.transform((value) => withoutPlaceholders([value ?? []].flat()).join('\n')),
    tasks: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(plannedTask, 'must be a list of tasks')
        .max(TASK_LIMIT, `must hold at most ${TASK_LIMIT} tasks; merge some, or narrow the plan`)
        .nullish()
        .transform((tasks) => tasks ?? []),
})
    .refine(({ size, tasks, questions }) => size === 'large' || tasks.length > 0 || questions.length > 0, {
    path: ['tasks'],
    error: 'must hold at least one task, unless "questions" says what you need to know first',
})
    .transform(({ changes, ...plan }) => ({ kind: 'proposal', ...plan, ...(changes && { changes }) }));
const taskResult = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    status: oneOf(['completed', 'success', 'blocked', 'failed'], 'must be "completed" or "blocked"'),
    summary: optionalText,
    commitMessage: optionalText,
    blockedReason: optionalText,
    changesMade: notes,
    assumptions: notes,
    decisionsTaken: notes,
    pointsOfUncertainty: notes,
    pointsOfUnclarity: notes,
    testsRun: notes,
    lessons: notes,
})
    .transform(({ status, summary, commitMessage, blockedReason, pointsOfUnclarity, lessons, ...report }, context) => {
    report.pointsOfUncertainty = [...new Set([...report.pointsOfUncertainty, ...pointsOfUnclarity])];
    const message = summary || commitMessage || '';
    if (status === 'blocked' || status === 'failed') {
        const implied = [message, ...report.pointsOfUncertainty].join('\n').trim();
        return { status: 'blocked', reason: blockedReason || implied || 'The agent gave no reason.', report };
    }
    if (!message)
        context.addIssue({ code: 'custom', path: ['summary'], message: REQUIRED });
    // What follows the first line is the body of a commit message, and belongs with the changes.
    const [subject = '', ...body] = message.split(/\r\n|\r|\n/);
    report.changesMade = [...withoutPlaceholders([body.join('\n')]), ...report.changesMade];
    return { status: 'completed', summary: subject.trim(), report, ...(lessons.length > 0 && { lessons }) };
});
function parsePlanOutput(bytes) {
    const json = readObject(bytes);
    if (!json.ok)
        return json;
    const answer = findAnswer(json.value);
    if (answer)
        return { ok: true, value: { kind: 'reply', reply: answer } };
    const { size, tasks } = json.value;
    const proposes = (Array.isArray(tasks) && tasks.length > 0) || Boolean(size);
    return check(json.value.reply !== undefined && !proposes ? reply : proposal, json.value);
}
/** Where models put their words when they have no tasks to give. The first is the one that they are told to use. */
const ANSWER_KEYS = ['reply', 'answer', 'response', 'message', 'explanation', 'reason', 'blockedReason', 'summary'];
/** The text of an output that has no tasks and is no outline, such as "already done" or the answer to a question. */
function findAnswer(output) {
    const { tasks, size, summary } = output;
    const questions = notes.safeParse(output.questions).data ?? [];
    const hasTasks = Array.isArray(tasks) ? tasks.length > 0 : Boolean(tasks);
    const isOutline = Boolean(summary) && (/large/i.test(String(size)) || (Boolean(size) && questions.length > 0));
    // Tasks under some other name are a mistake to repair, and not an answer.
    const hasOtherList = Object.values(output).some((value) => isObject(value) || (Array.isArray(value) && value.some(isObject)));
    if (hasTasks || isOutline || hasOtherList)
        return undefined;
    const texts = ANSWER_KEYS.flatMap((key) => optionalText.safeParse(output[key]).data || []);
    return [...new Set([...(output.reply ? texts.slice(0, 1) : texts), ...questions])].join('\n\n') || undefined;
}
const review = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    summary: requiredText,
    findings: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        title: requiredText,
        description: optionalText.transform((text) => text ?? ''),
        file: optionalText,
        line: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr('must be a whole number').nullish(),
    }, 'must be an object with "title" and "description"'), 'must be a list')
        .max(FINDING_LIMIT, `must hold at most ${FINDING_LIMIT}; keep the most serious`)
        .default([]),
});
function parseReviewOutput(bytes) {
    const json = readObject(bytes);
    return json.ok ? check(review, json.value) : json;
}
/** In any phase, a custom agent can say that its model is unavailable for now. */
function parseUnavailable(bytes) {
    const json = readObject(bytes);
    if (!json.ok || json.value.status !== 'unavailable')
        return undefined;
    const { reason, retryAt } = json.value;
    return {
        detail: optionalText.safeParse(reason).data || 'the agent gave no reason.',
        retryAt: zod__WEBPACK_IMPORTED_MODULE_5__/* .date */ .p6().safeParse(retryAt).data,
    };
}
/**
 * In answer to feedback the agent may reply instead of changing anything. An empty reply says that none is needed.
 * To a review with numbered items it may give `replies`, one for each.
 */
function parseFeedbackOutput(bytes) {
    const json = readObject(bytes);
    if (!json.ok)
        return json;
    const items = check(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ replies: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .itemRepliesSchema */ .JA.nullish() }), json.value);
    if (!items.ok)
        return items;
    const replies = items.value.replies ?? [];
    const perItem = replies.length > 0 && { replies };
    const { status, reply: answer } = json.value;
    const hasAnswer = typeof answer === 'string' || replies.length > 0;
    if (hasAnswer && !status && replies.every(({ outcome }) => outcome !== 'changed')) {
        const text = typeof answer === 'string' ? answer.trim() : '';
        return { ok: true, value: { status: 'answered', reply: text, ...perItem } };
    }
    const output = parseTaskOutput(bytes);
    return output.ok ? { ok: true, value: { ...output.value, ...perItem } } : output;
}
function parseTaskOutput(bytes) {
    const json = readObject(bytes);
    return json.ok ? check(taskResult, flattenThoughts(json.value)) : json;
}
/** bman-dev-agent puts the self-report under `aiThoughts`. Its versions use a string, an object or dotted keys. */
function flattenThoughts({ aiThoughts, ...output }) {
    const nested = isObject(aiThoughts) ? aiThoughts : { changesMade: aiThoughts };
    const flat = Object.entries(output).map(([key, value]) => [key.replace(/^aiThoughts\./, ''), value]);
    return { ...nested, ...Object.fromEntries(flat) };
}
function readObject(bytes) {
    if (bytes.length > OUTPUT_LIMIT)
        return { ok: false, error: 'The output is larger than 1 MB. Write a shorter one.' };
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes).trim();
    if (!text)
        return { ok: false, error: 'The output file is empty. Write one JSON object to it.' };
    try {
        const value = JSON.parse(/^(```+)(?:json)?([^]*)\1$/i.exec(text)?.[2] ?? text);
        return isObject(value) ? { ok: true, value } : { ok: false, error: 'The output must be one JSON object, {…}.' };
    }
    catch (error) {
        const advice = 'Write one JSON object and nothing else.';
        return { ok: false, error: `The output is not valid JSON: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. ${advice}` };
    }
}
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function check(schema, output) {
    const result = schema.safeParse(output);
    if (result.success)
        return { ok: true, value: result.data };
    const errors = result.error.issues.slice(0, 20).map(({ path, message }) => `"${zod__WEBPACK_IMPORTED_MODULE_6__/* .toDotPath */ .sR(path)}" ${message}.`);
    return { ok: false, error: errors.join('\n') };
}


/***/ }),

/***/ 96259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ findAgentFolder),
/* harmony export */   Et: () => (/* binding */ INSTRUCTION_NAMES),
/* harmony export */   Qx: () => (/* binding */ findImports),
/* harmony export */   iT: () => (/* binding */ parseRule),
/* harmony export */   mU: () => (/* binding */ namesInSetting),
/* harmony export */   mX: () => (/* binding */ NAME_SETTINGS),
/* harmony export */   vv: () => (/* binding */ parseSkill)
/* harmony export */ });
/* harmony import */ var _text_front_matter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97473);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42211);


/** What Claude Code, Codex and Gemini CLI look for in each folder. A later file refines an earlier one. */
const INSTRUCTION_NAMES = ['AGENTS.md', 'AGENTS.override.md', 'CLAUDE.md', 'GEMINI.md', 'CLAUDE.local.md'];
/** The settings in which a repository gives a CLI further names to look for. */
const NAME_SETTINGS = [
    { path: '.gemini/settings.json', pattern: /"(?:fileName|contextFileName)"\s*:\s*(\[[^\]]*\]|"[^"]*")/ },
    { path: '.codex/config.toml', pattern: /^\s*project_doc_fallback_filenames\s*=\s*(\[[^\]]*\])/m },
];
const AGENT_FOLDER = /^(.*?)(?<![^/])\.(?:claude|agents|codex|gemini)(?![^/])/s;
const IMPORT = /(?<=^|[\s*_])@((?:\\ |[^\s\\])+)/g;
function namesInSetting(text, pattern) {
    const value = pattern.exec(text)?.[1] ?? '';
    return [...value.matchAll(/["']([^"']+)["']/g)].map(([, name = '']) => name.replace(/^\.\//, ''));
}
/** The CLI's folder that holds a path, such as `web/.claude`, and the start of the paths it is for, such as `web/`. */
function findAgentFolder(path) {
    const [folder, prefix = ''] = AGENT_FOLDER.exec(path) ?? [];
    return folder ? { folder, prefix } : undefined;
}
/** The paths after an `@`, outside code and comments. Some are only mentions of people or packages. */
function findImports(text) {
    const matches = [...text.matchAll(IMPORT)];
    if (matches.length === 0)
        return [];
    const ignored = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(text).filter((node) => (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(node) || (node.type === 'html' && node.value.trimStart().startsWith('<!--')));
    const isIgnored = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(ignored.map(({ span }) => span));
    const paths = matches
        .filter(({ index }) => !isIgnored(index))
        .map(([, written = '']) => written.replace(/#.*|[.,;:!?)*_]+$/, '').replaceAll('\\ ', ' '));
    return [...new Set(paths)].filter(Boolean);
}
/** A rule's text, and the globs of the files that it is for. With none, it is for all. */
function parseRule(text) {
    const { fields, body } = (0,_text_front_matter_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFrontMatter */ .v)(text);
    const globs = [fields.paths].flat().flatMap((value) => 
    // A comma inside braces is part of the glob.
    typeof value === 'string' ? value.split(/,(?![^{]*\})/).map((glob) => glob.trim()) : []);
    return { globs: globs.includes('**') ? [] : globs.filter(Boolean), body };
}
/** How a skill presents itself to the model. Undefined if it is only for a person to call on. */
function parseSkill(text) {
    const { fields, body } = (0,_text_front_matter_js__WEBPACK_IMPORTED_MODULE_0__/* .splitFrontMatter */ .v)(text);
    if (String(fields['disable-model-invocation']) === 'true')
        return undefined;
    const written = [fields.description, fields.when_to_use].filter((value) => typeof value === 'string').join(' ');
    // Claude Code falls back on the first line.
    const description = written.trim() || (/[^\s#].*/.exec(body)?.[0] ?? '');
    return {
        name: typeof fields.name === 'string' ? fields.name : undefined,
        description: description.replace(/\s+/g, ' '),
    };
}


/***/ }),

/***/ 54319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ listCommitFiles),
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   yv: () => (/* binding */ listCommitsChanging)
/* harmony export */ });
/** The newest `limit` commits of a range, parents first. */
function listCommits(git, { head, bases }, limit) {
    return readLog(git, [head, '--not', ...bases, '--'], limit);
}
/** The newest `limit` commits that changed a file, parents first. */
function listCommitsChanging(git, head, path, limit) {
    return readLog(git, [head, '--', path], limit);
}
async function readLog(git, selection, limit) {
    const options = ['--topo-order', '--reverse', `--max-count=${limit}`, '--no-commit-header'];
    const log = await git.text(['rev-list', ...options, '--format=%x00%H %P%n%an%n%B', ...selection]);
    const records = log.split('\0').slice(1);
    return records.map((record) => {
        const [ids = '', author = '', ...lines] = record.split('\n');
        const [oid = '', ...parents] = ids.trim().split(' ');
        return { oid, parents, author, text: lines.join('\n') };
    });
}
/** The paths in which a commit differs from its first parent. */
function listCommitFiles(git, { oid, parents }) {
    const options = ['-r', '-z', '--name-only', '--no-renames', '--no-commit-id', '--root', '--ignore-submodules=none'];
    return git.fields(['diff-tree', ...options, ...parents.slice(0, 1), oid, '--']);
}
/** The commit that a branch, a tag or any other revision names. */
function resolveCommit(git, revision) {
    return git.tryText(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
}
function findMergeBase(git, one, other) {
    return git.tryText(['merge-base', one, other]);
}


/***/ }),

/***/ 31667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V$: () => (/* binding */ Remote),
/* harmony export */   XE: () => (/* binding */ PushRefusal),
/* harmony export */   dU: () => (/* binding */ WORKFLOW_REMEDY),
/* harmony export */   uO: () => (/* binding */ WorkflowRefusal)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);
/* harmony import */ var _system_token_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91183);




/** Enough history for an agent to learn the project's habits from, without the cost of a whole clone. */
const DEPTH = 50;
/** GitHub will not take what was pushed. */
class PushRefusal extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** GitHub refuses a change to a workflow from a token without the right to make one. */
class WorkflowRefusal extends PushRefusal {
}
const LOST_RACE = /stale info|cannot lock ref|failed to (lock|update ref)|atomic (transaction|push) failed/;
const TRANSIENT_REFUSAL = /due to timeout|fatal error in commit_refs|Internal Server Error/i;
/** The repository on GitHub, over git. */
class Remote {
    #workspace;
    #url;
    #token;
    #present = new Set();
    #fetched = false;
    constructor(workspace, url, token) {
        this.#workspace = workspace;
        this.#url = url;
        this.#token = token;
    }
    /** Makes sure that a commit is here, and fetches the refs that match some patterns afresh. A full checkout stays full. */
    async fetchCommit(oid, patterns = []) {
        const { git, checkout } = this.#workspace;
        if (this.#fetched && !this.#present.has(oid) && (await git.tryText(['cat-file', '-e', oid])) !== undefined)
            this.#present.add(oid);
        const wanted = [...(this.#present.has(oid) ? [] : [oid]), ...patterns];
        if (wanted.length === 0)
            return;
        const head = this.#fetched ? undefined : await checkout.head();
        // A ref tells the server what need not be sent.
        if (head)
            await git.bytes(['update-ref', `refs/fetched/${head}`, head]);
        const shallow = !this.#fetched && (!head || this.#workspace.isShallow);
        const refspecs = wanted.map((name) => (name === oid ? `+${oid}:refs/fetched/${oid}` : `+${name}:${name}`));
        await this.#fetch([...(shallow ? [`--depth=${DEPTH}`] : []), this.#url, ...refspecs]);
        this.#fetched = true;
        this.#present.add(oid);
    }
    /** A first fetch may have cut short the history of these commits, which is small and is needed whole. */
    async completeHistory(oids) {
        if (oids.length === 0 || !this.#workspace.isShallow)
            return;
        const length = Number(await this.#workspace.git.text(['rev-list', '--count', ...oids]));
        if (length >= DEPTH)
            await this.#fetch([`--depth=${2 ** 30}`, this.#url, ...oids]);
    }
    /** Fetches commits with all of their history, which a merge needs. */
    async fetchHistory(oids) {
        const refspecs = oids.map((oid) => `+${oid}:refs/fetched/${oid}`);
        await this.#fetch([...(this.#workspace.isShallow ? ['--unshallow'] : []), this.#url, ...refspecs]);
    }
    /** Fetches a small ref afresh. Undefined if there is none. */
    async readRef(ref) {
        // A pattern, unlike a name, may match nothing.
        await this.#fetch([this.#url, `+${ref}*:${ref}*`]);
        return (await this.#workspace.git.refsUnder(ref)).get(ref);
    }
    /** Updates all of the refs or none. False if one of them was not what it had to be. */
    async push(updates) {
        const guards = updates.flatMap(({ ref, from }) => from === undefined ? [] : `--force-with-lease=${ref}:${from ?? ''}`);
        const refspecs = updates.map(({ ref, to, from }) => `${from === undefined ? '+' : ''}${to ?? ''}:${ref}`);
        const result = await this.#run([
            'push',
            '--porcelain',
            '--atomic',
            '--no-verify',
            ...guards,
            this.#url,
            ...refspecs,
        ]);
        if (result.code === 0) {
            for (const { to } of updates)
                if (to)
                    this.#present.add(to);
            return true;
        }
        const output = `${result.stdout.toString()}\n${result.stderr}`.trim();
        if (/refusing to allow .* workflow/.test(output))
            throw new WorkflowRefusal(WORKFLOW_REMEDY);
        // One ref is given the real reason, and the others only report that the atomic push failed.
        const rejections = output.match(/^!\t.*/gm) ?? [];
        if (rejections.length === 0 || TRANSIENT_REFUSAL.test(output))
            throw toError('push', result);
        if (rejections.every((line) => LOST_RACE.test(line)))
            return false;
        const remedy = output.includes('GH008')
            ? 'Files in Git LFS cannot be uploaded from here, so change those yourself.'
            : "Check the repository's rules for this branch.";
        throw new PushRefusal((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`GitHub refused the push. ${remedy}`, (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeBlock */ .DV)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(output, 2000))));
    }
    async #fetch(args) {
        const result = await this.#run([
            'fetch',
            '--quiet',
            '--prune',
            '--no-tags',
            '--no-recurse-submodules',
            '--no-write-fetch-head',
            ...args,
        ]);
        if (result.code !== 0)
            throw toError('fetch', result);
    }
    #run(args) {
        return (0,_system_token_js__WEBPACK_IMPORTED_MODULE_2__/* .withToken */ .u)(this.#token, (token) => this.#runWith(token, args));
    }
    async #runWith(token, args) {
        const header = `http.${new URL(this.#url).origin}/.extraheader`;
        const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
        // An empty value clears those that a checkout left behind.
        const settings = [
            ['credential.helper', ''],
            [header, ''],
            [header, `Authorization: Basic ${credentials}`],
        ];
        const result = await this.#workspace.git.run(args, { settings, env: { GIT_TERMINAL_PROMPT: '0' } });
        // After a 401, git tries to prompt for a user name, and fails because prompts are off.
        if (result.code !== 0 && /could not read Username|Authentication failed|(HTTP|error:) 401/.test(result.stderr))
            throw new _system_token_js__WEBPACK_IMPORTED_MODULE_2__/* .TokenRefused */ .K(`GitHub refused it for git ${args[0]}.`);
        return result;
    }
}
const WORKFLOW_REMEDY = 'This token may not change files in `.github/workflows`. Make that change yourself, or use an App or a token with the `workflows` permission.';
function toError(verb, { stderr }) {
    if (!/error: 40[34]|not found/.test(stderr) || /rate limit/i.test(stderr))
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_(`git ${verb} failed: ${stderr}`);
    const permission = verb === 'push' ? 'contents: write' : 'contents: read';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The token may not ${verb}. Add \`${permission}\` under \`permissions:\` in the workflow.`);
}


/***/ }),

/***/ 49636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   NG: () => (/* binding */ SUBMODULE),
/* harmony export */   il: () => (/* binding */ Store),
/* harmony export */   ps: () => (/* binding */ LINK)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);



const FOLDER = '40000';
const LINK = '120000';
const SUBMODULE = '160000';
/** With `--text`, no `.gitattributes` can pass text off as binary. */
const PATCH = ['-r', '-U0', '--text', '--full-index', '--no-renames', '--no-ext-diff', '--no-textconv'];
const WRITE = ['hash-object', '-w', '--no-filters', '--stdin-paths', '-t'];
/** `diff-tree` echoes a line that names no object, and no line of its own looks like this one. */
const END = '\nend\n';
/** Git's objects, one at a time, through processes that serve many requests each. */
class Store {
    #reader;
    #differ;
    #comparer;
    #blobWriter;
    #commitWriter;
    #treeWriter;
    #scratchPrefix;
    constructor(git, scratchPrefix) {
        this.#reader = git.batch(['cat-file', '--batch-command']);
        this.#differ = git.batch(['diff-tree', '--stdin', ...PATCH]);
        this.#comparer = git.batch(['diff-tree', '--stdin', '-r', '--name-status', '--no-renames']);
        this.#blobWriter = git.batch([...WRITE, 'blob']);
        this.#commitWriter = git.batch([...WRITE, 'commit']);
        this.#treeWriter = git.batch(['mktree', '-z', '--batch', '--missing']);
        this.#scratchPrefix = scratchPrefix;
    }
    async describe(names) {
        const lines = await this.#reader.lines(names.map((name) => `info ${name}\n`).join(''), names.length);
        return lines.map((line) => {
            const [oid = '', , size] = line.split(' ');
            if (size === undefined)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`git cat-file failed: ${line}`);
            return { oid, size: Number(size) };
        });
    }
    /** The top level of a tree, or of a commit's tree. */
    async readFolder(revision) {
        const { oid, bytes } = await this.#read(`${revision}^{tree}`, 'tree');
        const rows = bytes.toString('latin1').matchAll(RegExp(`(\\d+) ([^\\0]*)\\0(.{${oid.length / 2}})`, 'gsy'));
        return new Map([...rows].map(([, mode = '', name = '', id = '']) => [
            name,
            { mode: String(Number(mode)), oid: Buffer.from(id, 'latin1').toString('hex') },
        ]));
    }
    async readBlob(oid) {
        return (await this.#read(oid, 'blob')).bytes;
    }
    async writeFolder(folder) {
        const rows = [...folder].map(([name, { mode, oid }]) => `${mode} ${getObjectType(mode)} ${oid}\t${name}\0`);
        const [oid = ''] = await this.#treeWriter.lines(Buffer.from(`${rows.join('')}\0`, 'latin1'), 1);
        return oid;
    }
    writeBlob(bytes) {
        return this.#write(this.#blobWriter, bytes);
    }
    writeCommit(text) {
        return this.#write(this.#commitWriter, text);
    }
    /** Every changed line between two trees or commits, with no context. */
    patch(from, to) {
        return this.#diff(this.#differ, from, to);
    }
    /** A line for each file that differs: a letter that says how, a tab, and the path in git's quoting. */
    async compare(from, to) {
        return (await this.#diff(this.#comparer, from, to)).toString().split('\n').slice(1, -2);
    }
    async #read(name, type) {
        const [{ oid, size } = { oid: '', size: 0 }] = await this.describe([name]);
        const header = `${oid} ${type} ${size}\n`;
        let left = header.length + size + 1;
        const answer = await this.#reader.bytes(`contents ${oid}\n`, (chunk) => (left -= chunk.length) <= 0);
        return { oid, bytes: answer.subarray(header.length, -1) };
    }
    async #write(writer, content) {
        const file = `${this.#scratchPrefix}${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, content);
        const [oid = ''] = await writer.lines(`${file}\n`, 1).finally(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file));
        return oid;
    }
    async #diff(differ, from, to) {
        const trees = await this.describe([`${from}^{tree}`, `${to}^{tree}`]);
        let tail = '\n';
        return differ.bytes(trees.map(({ oid }) => oid).join(' ') + END, (chunk) => {
            tail = (tail + chunk.subarray(-END.length).toString('latin1')).slice(-END.length);
            return tail === END;
        });
    }
}
function getObjectType(mode) {
    if (mode === FOLDER)
        return 'tree';
    return mode === SUBMODULE ? 'commit' : 'blob';
}


/***/ }),

/***/ 72350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ hasOwnReport),
/* harmony export */   Q: () => (/* binding */ addReportDigest)
/* harmony export */ });
/* harmony import */ var _formats_commit_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91646);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1126);


// Any writer can push a commit that looks like ours. So the status comment keeps a digest of what each of ours says,
// and only a commit that matches one is quoted to the agent.
const DIGESTS_KEPT = 60;
/** The record's digests, with that of a commit message that is about to be pushed. */
function addReportDigest({ record }, messageText) {
    const message = (0,_formats_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommitMessage */ .o7)(messageText);
    const digests = [...(record.reports ?? []), ...(message ? [digestReport(message)] : [])];
    return [...new Set(digests)].slice(-DIGESTS_KEPT);
}
function hasOwnReport({ record }, commit) {
    return record.reports?.includes(digestReport(commit)) ?? false;
}
/** It leaves out the commit's id, so that it outlasts a rebase. */
function digestReport({ trailers, status, summary, reason, report, replies }) {
    return (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(JSON.stringify([trailers.task, status, summary, reason, report, replies])).slice(0, 20);
}


/***/ }),

/***/ 91502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $F: () => (/* binding */ approvedPlanBriefing),
  xS: () => (/* binding */ getGuidance),
  Tf: () => (/* binding */ issueTaskBriefing),
  EE: () => (/* binding */ planBriefing),
  qB: () => (/* binding */ progress),
  RY: () => (/* binding */ retryBriefing),
  VK: () => (/* binding */ tagged),
  HG: () => (/* binding */ taskText)
});

// EXTERNAL MODULE: ./build/js/formats/plan.js
var plan = __webpack_require__(49714);
// EXTERNAL MODULE: ./build/js/formats/task-id.js
var task_id = __webpack_require__(88272);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/list-tasks.js + 1 modules
var list_tasks = __webpack_require__(7465);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/planning.js
var planning = __webpack_require__(77997);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var feedback = __webpack_require__(69434);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/own-commits.js
var own_commits = __webpack_require__(72350);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
// EXTERNAL MODULE: ./build/js/text/clip.js
var clip = __webpack_require__(23696);
// EXTERNAL MODULE: ./build/js/text/prose.js
var text_prose = __webpack_require__(24659);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/blocks.js
var blocks = __webpack_require__(77174);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/discussion.js










const TEXT_LIMIT = 66_000;
const DISCUSSION_LIMIT = 120_000;
/** A command with no words of its own, such as `/agent approve`, is for the action and tells the agent nothing. */
const BARE_COMMANDS = /^(?:\s*\/agent[ \t]+(?:approve|start|stop|retry|replan|status|help))+\s*$/i;
/** The conversation on the issue and its pull request, with the agent's own turns. If it is too long, the oldest part goes. */
function describeDiscussion(facts, elsewhere) {
    const { issue, pull } = facts;
    const toTurns = (comments, where) => comments.flatMap((comment) => readTurn(facts, comment, where, elsewhere.proposal) ?? []);
    const inThreads = (pull?.threads ?? []).flatMap((thread) => {
        const turns = toTurns(thread.comments, ` in the review of ${(0,feedback/* describeLocation */.lR)(thread)}`);
        return elsewhere.threads?.includes(thread) ? turns.filter(({ text }) => !text) : turns;
    });
    const turns = [
        ...toTurns(issue.comments, ''),
        ...toTurns(pull?.comments ?? [], ' on the pull request'),
        ...toTurns(pull?.reviews.filter(({ state }) => state !== 'DISMISSED') ?? [], ' in a review'),
        ...inThreads,
    ]
        .filter(({ comment }) => !elsewhere.comments.includes(comment))
        .toSorted((a, b) => a.comment.createdAt.localeCompare(b.comment.createdAt));
    const hasWords = turns.some(({ comment }) => comment !== elsewhere.proposal?.comment);
    return hasWords ? (0,clip/* clipStart */.r)(joinTurns(turns), DISCUSSION_LIMIT) : '';
}
function describeComment(comment, where = '') {
    return `${comment.author?.login ?? 'Someone'} wrote${where}:\n${(0,clip/* clip */.$)((0,visible_text/* visibleText */.Q6)(comment.body), TEXT_LIMIT)}`;
}
/** The agent's approach and questions, without anything that the action put around them. */
function describeApproach({ text }) {
    const questions = (0,plan/* readQuestions */.Yw)(text);
    return (0,words/* paragraphs */.qN)((0,plan/* readSummary */.L_)(text), questions && `Questions:\n${questions}`);
}
function readTurn(facts, comment, where, shown) {
    if ((0,bot_comments/* isOwn */.NP)(comment, facts.repository.self)) {
        const text = describeOwnTurn(facts, comment, where, shown);
        return text ? { comment, where, text } : undefined;
    }
    if (comment.hidden || !comment.body.trim() || BARE_COMMANDS.test(comment.body))
        return undefined;
    if (!(0,trust/* trustedSince */.wU)(comment, facts.trustedActors))
        return { comment, where };
    return { comment, where, text: describeComment(comment, where) };
}
/** The status and the action's own explanations hold no prose of the agent's, and so give nothing. */
function describeOwnTurn(facts, comment, where, shown) {
    const { proposals, notices } = facts.botComments;
    const proposal = proposals.find((candidate) => candidate.comment === comment);
    if (proposal && proposal.comment === shown?.comment)
        return `[You posted the ${proposal.kind} that is given below.]`;
    if (proposal)
        return `You proposed, in an earlier ${proposal.kind}:\n${describeApproach(proposal)}`;
    const notice = notices.find((candidate) => candidate.comment === comment);
    if (notice)
        return describeBlock(facts, notice);
    return describeReply(facts, (0,feedback/* readOwnReply */.TD)(facts, comment)?.text ?? '', where);
}
/** The reply to a change is taken from its commit, and so counts only if that is known to be ours. */
function describeReply(facts, text, where) {
    const prose = (0,text_prose/* readProse */.UX)(text.split('\n'));
    const [, oid, line] = /^Done in \S+\/commit\/([^\s)]+)\): ?(.*)/.exec(text) ?? [];
    if (!oid)
        return prose && `You answered${where}:\n${prose}`;
    const commit = facts.branch?.commits.find((candidate) => candidate.oid === oid);
    if (!commit || !(0,own_commits/* hasOwnReport */.N)(facts, commit))
        return `[You made the change that was asked for${where}.]`;
    return `You made the change, and said${where}:\n${line || prose}`;
}
/** A notice quotes a commit. It counts if the commit is known to be ours, or an approver has read it and retried. */
function describeBlock(facts, notice) {
    if (notice.cause !== 'task')
        return '';
    const commit = facts.branch?.commits.find(({ oid }) => notice.key.endsWith(`@${oid}`));
    const isTrusted = (commit && (0,own_commits/* hasOwnReport */.N)(facts, commit)) || (0,blocks/* findCommandsAfter */.OT)(facts, notice, 'retry').length > 0;
    if (!isTrusted)
        return '[A task was blocked.]';
    return `You stopped on ${notice.key.split('@')[0]}, and said:\n${(0,text_prose/* readProse */.UX)(notice.text.split('\n'))}`;
}
/** A note names nobody, since a login is its owner's own words too. */
function joinTurns(turns) {
    const parts = [];
    let withheld = 0;
    for (const [index, { text, where }] of turns.entries()) {
        const next = turns[index + 1];
        withheld = text ? 0 : withheld + 1;
        if (text) {
            parts.push(text);
        }
        else if (!next || next.text || next.where !== where) {
            parts.push(`[Withheld: ${(0,words/* count */.U9)(withheld, 'comment')}${where} that no approver has accepted.]`);
            withheld = 0;
        }
    }
    return (0,words/* paragraphs */.qN)(...parts);
}

// EXTERNAL MODULE: ./build/js/lifecycle/render/earlier-work.js
var earlier_work = __webpack_require__(51758);
// EXTERNAL MODULE: ./build/js/formats/approval-box.js
var approval_box = __webpack_require__(11526);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/edited-proposal.js
var edited_proposal = __webpack_require__(45939);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/ticks.js
var ticks = __webpack_require__(8811);
// EXTERNAL MODULE: ./build/js/lifecycle/render/edits.js + 1 modules
var edits = __webpack_require__(5585);
;// CONCATENATED MODULE: ./build/js/lifecycle/render/edited-proposal.js






/** For the briefing, in place of the previous plan. Undefined unless approvers have edited that. */
function describeEditedProposal(facts) {
    const edited = (0,edited_proposal/* findEditedProposal */.z)(facts);
    if (!edited)
        return undefined;
    const { kind, comment } = edited;
    const posted = (0,approval_box/* restorePostedText */.xM)((0,ticks/* splitBody */.Xi)(comment.versions?.[0]?.body ?? '').text);
    // A person may write anywhere in the comment, so it cannot be parsed. Only the lines that we put there are left out.
    const ours = new Set(posted.split('\n').filter((line) => !(0,plan/* isSubstance */.rD)(line)));
    const lines = edited.text.split('\n').filter((line) => !ours.has(line));
    const text = lines
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .trim();
    const changes = posted && (0,edits/* compareLines */.lZ)(posted, edited.text);
    return (0,words/* paragraphs */.qN)(`A maintainer edited the previous ${kind} by hand. Start from their version, below, and keep what they changed.`, `<previous-${kind}>\n${text}\n</previous-${kind}>`, changes && `<their-edit>\n${changes}\n</their-edit>`);
}

;// CONCATENATED MODULE: ./build/js/lifecycle/render/briefing.js
















// Every word from GitHub that an agent is given passes through here, and only trusted words are taken.
const briefing_TEXT_LIMIT = 66_000;
const FEEDBACK_LIMIT = 120_000;
const REFERENCE_LIMIT = 8000;
const NEARBY_TASKS = 25;
const NO_HISTORY = { versions: new Map(), titles: [] };
function planBriefing(facts, { mode }, background = {}) {
    const previous = facts.botComments.proposals.at(-1);
    const feedback = mode === 'revise' ? (0,planning/* feedbackOnPlan */.WQ)(facts).map(({ comment }) => comment) : [];
    // These become tasks by themselves, and must not be planned as well.
    const additions = facts.commands.filter(({ name }) => name === 'add').map(({ comment }) => comment);
    const edited = describeEditedProposal(facts);
    const completedIds = (facts.branch?.commits ?? [])
        .filter(({ status }) => status === 'completed')
        .map(({ trailers }) => trailers.task)
        .filter(task_id/* isTaskId */.XJ);
    const news = (0,words/* paragraphs */.qN)((0,edits/* describeEdits */.XP)(facts, background.edits ?? NO_HISTORY), (0,inert_text/* clipStart */.rh)((0,words/* paragraphs */.qN)(...feedback.map((comment) => describeComment(comment))), FEEDBACK_LIMIT));
    const elsewhere = { comments: [...feedback, ...additions], proposal: edited ? undefined : previous };
    return (0,words/* paragraphs */.qN)(describeIssue(facts, background), tagged('discussion', describeDiscussion(facts, elsewhere)), edited ??
        (previous &&
            tagged(mode === 'expand' ? 'approved-outline' : `previous-${previous.kind}`, describeProposal(previous))), tagged('already-on-the-branch', completedIds.join(', ')), describeWorkSoFar(facts, background), tagged('new-feedback', news));
}
function issueTaskBriefing(facts, { task }, background = {}) {
    return (0,words/* paragraphs */.qN)(approvedPlanBriefing(facts, background), progress((0,list_tasks/* listTasks */.V)(facts), task));
}
function approvedPlanBriefing(facts, background = {}) {
    const { proposal } = facts.botComments;
    // Feedback that is yet to be dealt with is the text of a task, and must be done in that task alone.
    const sources = (0,list_tasks/* listTasks */.V)(facts).flatMap((task) => ((0,tasks/* isUnfinished */.ui)(task) ? task.sources : []));
    const open = (0,feedback/* listFeedback */.oc)(facts).filter(({ source }) => sources.includes(source));
    const comments = open.map(({ comment }) => comment);
    const threads = open.flatMap(({ thread }) => thread ?? []);
    return (0,words/* paragraphs */.qN)(describeIssue(facts, background), tagged('discussion', describeDiscussion(facts, { comments, threads, proposal })), proposal && tagged('approved-plan', describeProposal(proposal)), describeWorkSoFar(facts, background));
}
function retryBriefing(retry) {
    if (!retry)
        return '';
    return (0,words/* paragraphs */.qN)(tagged('why-it-was-blocked', retry.reason), tagged('answer-from-a-maintainer', retry.guidance));
}
function getGuidance({ retry }) {
    return (0,words/* paragraphs */.qN)(...(retry?.commands ?? []).map(conversation/* getArgument */.q6));
}
/** The tasks around this one, and how far they have got. */
function progress(tasks, { id }) {
    const index = tasks.findIndex((task) => task.id === id);
    const near = tasks.slice(Math.max(0, index - NEARBY_TASKS), index + NEARBY_TASKS + 1);
    return tagged('progress', near.map((task) => `- ${task.id} (${task.id === id ? 'yours' : task.status}): ${task.title}`).join('\n'));
}
function taskText({ id, title, description, files, acceptance }) {
    return (0,words/* paragraphs */.qN)(`${id}: ${title}`, description, files.length > 0 && `Files it may change: ${files.join(', ')}`, acceptance.length > 0 && `Commands that must pass:\n${acceptance.map((command) => `- ${command}`).join('\n')}`);
}
function tagged(tag, text) {
    return text.trim() && `<${tag}>\n${text}\n</${tag}>`;
}
function describeIssue(facts, { references }) {
    const { issue, issueTrustedSince } = facts;
    const text = issueTrustedSince
        ? (0,words/* paragraphs */.qN)(`#${issue.number}: ${(0,visible_text/* visibleLine */.P8)(issue.title)}`, (0,inert_text/* clip */.$Q)((0,visible_text/* visibleText */.Q6)(issue.body), briefing_TEXT_LIMIT))
        : `[Withheld: the title and description of #${issue.number}, which no approver has accepted as they now are.]`;
    return (0,words/* paragraphs */.qN)(tagged('issue', text), references && describeReferences(facts, references));
}
function describeReferences({ trustedActors }, { issues, approvers, unread }) {
    const texts = issues.map((issue) => {
        const name = `#${issue.number} (${issue.kind})`;
        if (!(0,trust/* trustedSince */.wU)(issue, { ...trustedActors, approvers }))
            return `[Withheld: ${name}, which no approver has accepted.]`;
        return (0,words/* paragraphs */.qN)(`${name}: ${(0,visible_text/* visibleLine */.P8)(issue.title)}`, (0,inert_text/* clip */.$Q)((0,visible_text/* visibleText */.Q6)(issue.body), REFERENCE_LIMIT));
    });
    const rest = unread.length > 0 && `[Not read, being too many: ${(0,words/* listedBriefly */.PY)(unread.map((n) => `#${n}`))}.]`;
    const all = (0,words/* paragraphs */.qN)(...texts, rest);
    return all && tagged('referenced-issues', (0,words/* paragraphs */.qN)('These are background, and not part of the work.', all));
}
function describeProposal(proposal) {
    const tasks = (0,plan/* readTasks */.j9)(proposal.text).map((task) => (0,words/* paragraphs */.qN)(taskText(task), task.template && `It follows the template "${task.template}".`));
    return (0,words/* paragraphs */.qN)(proposal.title && `Title: ${proposal.title}`, describeApproach(proposal), ...tasks);
}
function describeWorkSoFar(facts, { changedFiles = [] }) {
    const { commits = [], tracker } = facts.branch ?? {};
    // A task that a person has reverted is open again in the tracker.
    const completed = new Set(tracker?.tasks.filter(({ status }) => status === 'completed').map(({ id }) => id));
    const reported = commits.filter((commit) => commit.status === 'completed' && completed.has(commit.trailers.task ?? '') && (0,own_commits/* hasOwnReport */.N)(facts, commit));
    return (0,words/* paragraphs */.qN)(tagged('reports-of-earlier-tasks', (0,earlier_work/* describeEarlierTasks */.qV)(reported)), tagged('files-changed-so-far', (0,earlier_work/* describeChangedFiles */.H)(changedFiles.filter((path) => path !== tracker?.path))));
}


/***/ }),

/***/ 51758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ describeReport),
/* harmony export */   H: () => (/* binding */ describeChangedFiles),
/* harmony export */   qV: () => (/* binding */ describeEarlierTasks)
/* harmony export */ });
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23696);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);



const REPORT_LIMIT = 3000;
const REPORTS_LIMIT = 30_000;
const MAX_FILES = 200;
const LABELS = [
    ['changesMade', 'Changed'],
    ['decisionsTaken', 'Decided'],
    ['assumptions', 'Assumed'],
    ['pointsOfUncertainty', 'Unsure'],
    ['testsRun', 'Ran'],
];
/** What the agents of finished tasks reported. If that is too long, the oldest part goes. */
function describeEarlierTasks(commits) {
    const reports = commits.map(({ trailers, summary, report }) => (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$)(describeReport(`${trailers.task}: ${summary}`, report), REPORT_LIMIT));
    return (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clipStart */ .r)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(...reports), REPORTS_LIMIT);
}
function describeReport(heading, report) {
    const items = LABELS.flatMap(([key, label]) => (report?.[key] ?? []).map((item) => `- ${label}: ${item}`));
    return [heading, ...items].join('\n');
}
function describeChangedFiles(paths) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listedBriefly */ .PY)(paths.map(_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS), MAX_FILES);
}


/***/ }),

/***/ 5585:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lZ: () => (/* binding */ compareLines),
  XP: () => (/* binding */ describeEdits),
  KU: () => (/* binding */ listEditedTexts)
});

// EXTERNAL MODULE: ./build/js/text/clip.js
var clip = __webpack_require__(23696);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/planning.js
var planning = __webpack_require__(77997);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/admission.js
var admission = __webpack_require__(94740);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
;// CONCATENATED MODULE: ./build/js/lifecycle/facts/earlier-versions.js


/** A comment's body at an earlier time, if it was trusted then. */
function findEarlierBody(facts, text, history, at) {
    const then = rewind(text, history, at);
    return then && (0,trust/* trustedSince */.wU)(then, facts.trustedActors) ? then.body : undefined;
}
/** The issue's title and description at an earlier time, if they were trusted then. */
function findEarlierIssue(facts, history, at) {
    const { issue, commands, botComments, config, trustedActors } = facts;
    // A comment that was edited into `/agent start` did not say so when it was posted.
    const starts = commands
        .filter(({ name, comment }) => name === 'start' && comment.lastEditedAt === null)
        .map(({ comment }) => ({ by: comment.author, at: comment.createdAt }));
    const thumbsUp = [...issue.thumbsUp, ...starts, ...(0,admission/* listAdmissions */.x)(issue, botComments, config)];
    const then = rewind({ ...issue, thumbsUp }, history, at);
    if (!then)
        return undefined;
    const events = issue.events.filter((event) => event.kind === 'renamed' && event.at <= at);
    const editors = [...then.editors, ...events.map(({ by }) => by)];
    const lastEditedAt = (0,admission/* findLastChange */.E)({ ...issue, lastEditedAt: then.lastEditedAt, events });
    if (!(0,trust/* trustedSince */.wU)({ ...then, editors, lastEditedAt }, trustedActors))
        return undefined;
    return { title: history.titles.find(({ until }) => until > at)?.title ?? issue.title, body: then.body };
}
/** The text with only the edits and the 👍 that it had by then. Undefined if its history does not show that. */
function rewind(text, { versions }, at) {
    const thumbsUp = text.thumbsUp.filter((thumb) => thumb.at <= at);
    if ((text.lastEditedAt ?? '') <= at)
        return { ...text, thumbsUp };
    const [original, ...edits] = versions.get(text.nodeId) ?? [];
    const made = edits.filter((edit) => edit.at <= at);
    const body = (made.at(-1) ?? original)?.body;
    if (typeof body !== 'string')
        return undefined;
    return { ...text, body, thumbsUp, editors: made.map(({ by }) => by), lastEditedAt: made.at(-1)?.at ?? null };
}

;// CONCATENATED MODULE: ./build/js/lifecycle/render/edits.js






const CHANGES_LIMIT = 10_000;
const MAX_COMMENTS = 10;
/** The trusted texts that have been edited since the agent last planned or answered. */
function listEditedTexts(facts) {
    const { at } = (0,planning/* findReadCursor */.S2)(facts);
    const wasIssueEdited = at && facts.issueTrustedSince && ((0,admission/* findLastChange */.E)(facts.issue) ?? '') > at;
    return [...(wasIssueEdited ? [facts.issue] : []), ...listEditedComments(facts)];
}
/** What those edits changed. An earlier version that was not itself trusted is never quoted. */
function describeEdits(facts, history) {
    const { at } = (0,planning/* findReadCursor */.S2)(facts);
    const comments = listEditedComments(facts).map((comment) => {
        const before = findEarlierBody(facts, comment, history, at);
        const changes = before !== undefined && compareLines(before, comment.body);
        return changes && `A comment by ${comment.author?.login ?? 'someone'} has been edited.\n${changes}`;
    });
    return (0,words/* paragraphs */.qN)(at && (0,planning/* issueChanged */.iw)(facts) && describeIssueEdit(facts, history, at), ...comments);
}
function listEditedComments(facts) {
    const cursor = (0,planning/* findReadCursor */.S2)(facts);
    return facts.trustedComments
        .map(({ comment }) => comment)
        .filter(({ id, lastEditedAt }) => id <= cursor.comment && (lastEditedAt ?? '') > cursor.at)
        .slice(-MAX_COMMENTS);
}
function describeIssueEdit(facts, history, at) {
    const { title, body } = facts.issue;
    const before = findEarlierIssue(facts, history, at);
    const changes = before && compareLines(before.body, body);
    const described = (0,words/* paragraphs */.qN)(before && before.title !== title && `The issue's title has changed. It was: ${(0,visible_text/* visibleLine */.P8)(before.title)}`, changes && `The issue's description has changed.\n${changes}`);
    return described || "The issue's title or description has changed.";
}
/** The agent has the whole of the new text, so the lines need no context. */
function compareLines(before, after) {
    const [old, now] = [splitLines(before), splitLines(after)];
    const listMissing = (lines, among, heading, sign) => {
        const missing = [...lines].filter((line) => !among.has(line)).map((line) => `${sign} ${line}`);
        return missing.length > 0 ? [heading, (0,clip/* clip */.$)(missing.join('\n'), CHANGES_LIMIT)] : [];
    };
    return [...listMissing(old, now, 'Lines removed:', '-'), ...listMissing(now, old, 'Lines added:', '+')].join('\n');
}
function splitLines(markdown) {
    const lines = (0,visible_text/* visibleText */.Q6)(markdown).split(/\r\n?|\n/);
    return new Set(lines.map((line) => line.trimEnd()).filter(Boolean));
}


/***/ }),

/***/ 70242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ BudgetTracker)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _formats_run_event_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53545);
/* harmony import */ var _formats_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17156);
/* harmony import */ var _lifecycle_decide_budget_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58473);




/** Records the runs and checks of one task or plan, and works out how much of each budget is left. */
class BudgetTracker {
    /** The end of the last run's readable log. */
    tail = '';
    #id = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex');
    #config;
    #spentBefore;
    #spans = [];
    #started;
    #author;
    constructor(config, before) {
        this.#config = config;
        this.#spentBefore = before;
        this.#author = { agent: config.agent, model: config.model };
    }
    /** Milliseconds since the first run or check began. Fetching and set-up are not the agent's time. */
    now() {
        this.#started ??= Date.now();
        return Date.now() - this.#started;
    }
    /** Returns the span, so that the caller can set `ok` once the output is validated. */
    addRun(agent, phase, start, run) {
        this.#author = { agent, model: run.model ?? this.#author.model };
        this.tail = run.tail;
        const events = run.events?.length ? (0,_formats_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .compactEvents */ .fU)(run.events, this.#config.traces) : undefined;
        const span = { phase, start, milliseconds: this.now() - start, ok: false, usage: run.usage, events };
        this.#spans.push(span);
        return span;
    }
    addCheck(name, start, ok) {
        this.#spans.push({ phase: 'verify', name: name.slice(0, 100), start, milliseconds: this.now() - start, ok });
    }
    left() {
        const left = (measure) => this.#headroom(measure).left;
        return { milliseconds: left('time'), turns: left('turns'), tokens: left('tokens'), usd: left('usd') };
    }
    /** The message for a run that was stopped at this limit. */
    describeLimit(measure) {
        return this.#headroom(measure).whenSpent;
    }
    /** The message for a limit that leaves no room for another run, if there is one. */
    findSpentLimit() {
        const measures = ['usd', 'tokens', 'turns', 'time'];
        return measures.map((measure) => this.#headroom(measure)).find(({ left }) => left <= 0)?.whenSpent;
    }
    get metrics() {
        const milliseconds = this.now();
        return {
            id: this.#id,
            startedAt: new Date(Date.now() - milliseconds).toISOString(),
            milliseconds,
            ...this.#author,
            usage: (0,_formats_run_event_js__WEBPACK_IMPORTED_MODULE_1__/* .sumUsage */ .Rl)(this.#spans.flatMap(({ usage }) => usage ?? [])),
            repairs: this.#spans.filter(({ phase }) => phase === 'fix').length,
            spans: this.#spans,
        };
    }
    #headroom(measure) {
        return (0,_lifecycle_decide_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .headroom */ ._)(measure, { ...this.#spentBefore, task: (0,_lifecycle_decide_budget_js__WEBPACK_IMPORTED_MODULE_3__/* .sumSpending */ .Q)([this.metrics]) }, this.#config.limits);
    }
}


/***/ }),

/***/ 84116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ describeTaskConditions),
/* harmony export */   Ld: () => (/* binding */ describePlanConditions),
/* harmony export */   Wx: () => (/* binding */ describeReviewConditions)
/* harmony export */ });
/* harmony import */ var _checks_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16746);
/* harmony import */ var _lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91502);
/* harmony import */ var _text_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10446);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31861);





// What the agent would otherwise find out by trying: how its work is checked, what it may spend and what it can reach.
const MAX_FAILURES = 20;
const NAME_LIMIT = 200;
function describeTaskConditions(context, budget, baseline) {
    const { config } = context;
    const setup = listCommands((0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .setupCommands */ .QF)(config));
    const format = listCommands((0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCommands */ .iC)(config));
    const checks = baseline.checks.map(({ command, before }) => `- ${showCommand(command)} ${describeRun(before)}`);
    const repairs = config['repair-attempts'];
    return describeConditions(context, [
        setup && baseline.setupFailed && `The project's set-up (${setup}) failed here, so dependencies may be missing.`,
        setup && !baseline.setupFailed && `The project is already set up, with ${setup}.`,
        format && `After you, the formatting is done with ${format}.`,
        checks.length === 0 && 'No check runs after you, so test the work yourself.',
        checks.length > 0 && `These checks run after you. Run them yourself first. Before this task:\n${checks.join('\n')}`,
        baseline.checks.some(({ before }) => !before.passed) &&
            'Fix an old failure only if the task asks for it or names that command, and add no new one.',
        describeBudget(budget),
        `If your work is refused, you get ${repairs > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(repairs, 'more try', 'more tries') : 'no second try'}.`,
        describeSandbox(context),
    ]);
}
/** `config` has the commands that the plan will propose, if none are configured. */
function describePlanConditions(context, budget, config) {
    const { limits } = config;
    const setup = listCommands((0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .setupCommands */ .QF)(config));
    const checks = listCommands((0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .verifyCommands */ .I6)(config));
    const sandbox = describeSandbox(context);
    return describeConditions(context, [
        setup && `Before the first task, the project is set up with ${setup}.`,
        checks
            ? `Every task is checked with ${checks}, which "acceptance" need not repeat.`
            : 'The project has no checks, so a task is checked only by its "acceptance" commands.',
        `Each task must fit in ${(0,_text_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(limits['task-time'])}, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(limits.turns, 'turn')} and $${limits['task-usd']}.`,
        sandbox && `${sandbox} The same goes for each task and its checks.`,
        describeBudget(budget),
    ]);
}
function describeReviewConditions(context, budget) {
    const checks = listCommands((0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .verifyCommands */ .I6)(context.config));
    return describeConditions(context, [checks && `The project's checks are ${checks}.`, describeBudget(budget)]);
}
function describeConditions({ baseBranch }, parts) {
    const base = baseBranch && `The work is to be merged into the branch ${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(baseBranch)}.`;
    return (0,_lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .tagged */ .VK)('working-conditions', (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .qN)(base, ...parts));
}
function describeBudget(budget) {
    const { milliseconds, turns, tokens, usd } = budget.left();
    const minutes = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(Math.max(1, Math.round(milliseconds / 60_000)), 'minute');
    const amounts = [minutes, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(turns, 'turn'), `${tokens.toLocaleString('en-US')} tokens`, `$${usd.toFixed(2)}`];
    return `You have ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(amounts)} left, and are stopped when any of them runs out.`;
}
function describeSandbox({ host, config: { network } }) {
    if (!host.sandbox)
        return '';
    const hosts = network.map((entry) => (entry === 'registries' ? 'the public package registries' : (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(entry)));
    let reach = `On the network they can reach only ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(hosts)}.`;
    if (network.length === 0)
        reach = 'They cannot reach the network.';
    if (network.includes('*'))
        reach = 'They reach the internet through the proxy that their environment names.';
    return `Commands run in a sandbox, with no \`sudo\`, no Docker and no GitHub token. They can write only in the work tree, HOME and /tmp. ${reach}`;
}
function describeRun({ passed, outcome, results: { failures } }) {
    if (passed)
        return `${outcome}.`;
    const names = failures.map(({ name, file }) => (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(file ? `${file}: ${name}` : name, NAME_LIMIT)));
    return `had already ${outcome}${names.length > 0 ? `, on ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listedBriefly */ .PY)(names, MAX_FAILURES)}` : ''}.`;
}
function listCommands(commands) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(commands.map(showCommand));
}
function showCommand({ run }) {
    return (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)([run].flat().join(' '));
}


/***/ }),

/***/ 9273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ composeGuidelines),
/* harmony export */   _: () => (/* binding */ getCopyPaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23696);
/* harmony import */ var _text_globs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82455);
/* harmony import */ var _formats_protected_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59993);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31861);
/* harmony import */ var _lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91502);
/* harmony import */ var _repository_skills_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97925);







/** In characters. What does not fit in the prompt is listed there, for the agent to read. */
const LIMITS = { general: 100_000, scoped: 20_000, beginning: 40_000, list: 20_000, description: 1024, note: 2000 };
/** The copies lie one level down, since a CLI may load what it finds at the top of a folder that it is given. */
function getCopyPaths({ folder }) {
    return { copies: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'files'), index: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'index.md') };
}
/** Decides what of the guidance goes into the prompt, and what the prompt points to. */
function composeGuidelines(guidance, config) {
    const places = getCopyPaths(guidance);
    const copies = [];
    const list = [];
    const place = (path) => `\`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(places.copies, path)}\``;
    const refer = (file) => {
        const when = file.scope.length > 0 ? `you work on ${listGlobs(file.scope)}` : 'you begin';
        list.push(`- Read ${place(file.path)} in full before ${when}.`);
        copies.push(file);
    };
    const { learnings } = guidance;
    const applying = withoutOverridden(guidance.instructions, config.agent);
    const files = withoutRepeats(applying);
    const scoped = files.filter(({ scope }) => scope.length > 0);
    const shown = [];
    let room = LIMITS.general;
    for (const file of files.filter(({ scope }) => scope.length === 0)) {
        const fits = file.text.length <= room;
        if (!fits)
            refer(file);
        // An import that is too long is most likely data, whose beginning is of no use.
        if (!fits && (file.importedBy || room === 0))
            continue;
        const text = fits ? file.text : (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$)(file.text, Math.min(room, LIMITS.beginning));
        shown.push(showFile({ ...file, text }));
        room -= text.length;
    }
    const lessons = files.some(({ text }) => text.trim() === learnings?.text.trim()) ? '' : (learnings?.text ?? '');
    if (learnings && lessons.length > LIMITS.beginning)
        refer(learnings);
    if (scoped.map(showFile).join('').length <= LIMITS.scoped)
        shown.push(...scoped.map(showFile));
    else
        scoped.forEach(refer);
    for (const { name, description, path, scope, files: own } of unlistedSkills(guidance.skills, config)) {
        const only = scope.length > 0 ? `, for work on ${listGlobs(scope)}` : '';
        list.push(`- The skill ${name}${only} (${place(path)}): ${(0,_text_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$)(description, LIMITS.description)}`);
        copies.push(...own);
    }
    const whole = list.join('\n');
    const isLong = whole.length > LIMITS.list;
    const text = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraphs */ .qN)((0,_lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_2__/* .tagged */ .VK)('repository-guidelines', (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraphs */ .qN)(...shown, list.length > 0 &&
        'There is more to read when it applies. If a skill fits the work, read its file and follow it. ' +
            "A skill's paths start from its folder. Use these copies, and not those in your working directory.", isLong ? whole.slice(0, whole.lastIndexOf('\n', LIMITS.list)) : whole, isLong && `The list goes on. Read all of it in \`${places.index}\`.`, describeProtected(applying.filter(({ realPath }) => realPath !== learnings?.realPath)), guidance.faults.length > 0 && (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$)(`Not loaded: ${guidance.faults.join(' ')}`, LIMITS.note))), (0,_lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_2__/* .tagged */ .VK)('lessons-from-earlier-reviews', (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$)(lessons, LIMITS.beginning)));
    return { text, copies, index: isLong ? `${whole}\n` : undefined };
}
/** For Codex, an override takes the place of the AGENTS.md beside it. No other CLI knows that rule. */
function withoutOverridden(files, agent) {
    if (agent !== 'codex')
        return files;
    const overrides = files.filter(({ path, text }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === 'AGENTS.override.md' && text.trim());
    const replaced = new Set(overrides.map(({ path }) => path.replace(/override\.md$/, 'md')));
    const wanted = new Set(overrides.map(({ path }) => path));
    const isReplaced = ({ path, importedBy }) => !wanted.has(importedBy ?? path) && (replaced.has(path) || replaced.has(importedBy ?? path));
    return files.filter((file) => !isReplaced(file));
}
/** Files that are links to or copies of each other are shown once, with their scopes combined. */
function withoutRepeats(files) {
    const byText = new Map();
    for (const file of files) {
        const key = file.text.replaceAll('\r\n', '\n').trim();
        const first = byText.get(key);
        if (key)
            byText.set(key, first ? { ...first, scope: (0,_repository_skills_js__WEBPACK_IMPORTED_MODULE_3__/* .joinScopes */ .y)(first.scope, file.scope) } : file);
    }
    return [...byText.values()];
}
/** The environment's own skills are listed with its tools, and so are left out here. */
function unlistedSkills(skills, { environment }) {
    const named = new Set(environment?.skills.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_text_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .fromRoot */ .tc)(folder), 'SKILL.md')));
    return skills.filter(({ files }) => !files.some(({ path, realPath }) => named.has(path) || named.has(realPath)));
}
/** A plan must name a protected file, and nothing in the name of such a file as README.md says that it is one. */
function describeProtected(files) {
    const paths = [...new Set(files.map(({ realPath }) => realPath))].filter((path) => !(0,_formats_protected_files_js__WEBPACK_IMPORTED_MODULE_1__/* .controlKind */ .KQ)(path));
    if (paths.length === 0)
        return '';
    const start = 'These files count as instructions, so a task may change one only if it names it by its whole path';
    return (0,_text_clip_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$)(`${start}: ${listGlobs(paths)}.`, LIMITS.note);
}
function showFile({ path, scope, text }) {
    const only = scope.length > 0 ? ` only-for=${JSON.stringify(scope.join(', '))}` : '';
    return `<file path=${JSON.stringify(path)}${only}>\n${text.trim()}\n</file>`;
}
function listGlobs(globs) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(globs.map((glob) => `\`${glob}\``));
}


/***/ }),

/***/ 96459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ isInstalled),
/* harmony export */   p: () => (/* binding */ findInstructions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70775);
/* harmony import */ var _formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96259);



/** The deeper of Claude Code's and Gemini CLI's limits. */
const MOST_IMPORT_HOPS = 5;
/** In characters. A longer file is data or a changelog, and parsing it would slow every task. */
const LONGEST_WITH_IMPORTS = 200_000;
/** Tells an import that is missing from a mention such as `@alice` or `@types/node`. */
const MEANT_AS_FILE = /^(\.\.?|~)\/|\.(mdx?|txt)$/i;
/** Finds what the CLIs' own loaders would find in a checkout of a tree. `paths` are all the tree's files. */
async function findInstructions(reader, paths) {
    const found = { files: [], sought: new Map(), faults: [] };
    const load = async (path, prefix) => {
        const { file, fault } = await reader.find(path);
        found.sought.set(path, undefined);
        if (fault)
            found.faults.push(fault);
        if (!file)
            return;
        const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(await reader.bytes(file));
        const { globs, body } = path.startsWith(`${prefix}.claude/rules/`) ? (0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRule */ .iT)(text) : { globs: [], body: text };
        const scope = prefix && globs.length === 0 ? [`${prefix}**`] : globs.map((glob) => prefix + glob);
        await addWithImports(reader, found, { ...file, text: body, scope }, new Map([[file.realPath, 0]]));
    };
    const names = [...new Set([..._formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTRUCTION_NAMES */ .Et, ...(await readExtraNames(reader))])];
    const present = new Set(paths);
    for (const prefix of listInstructionFolders(paths, names)) {
        // At the top, a name from the settings may lie behind a linked folder, or not exist yet.
        for (const name of names)
            if (!prefix || present.has(prefix + name))
                await load(prefix + name, prefix);
        for (const name of ['AGENTS.md', 'CLAUDE.md'])
            await load(`${prefix}.claude/${name}`, prefix);
        const rules = await reader.walk(`${prefix}.claude/rules`);
        found.faults.push(...rules.broken.map(({ fault }) => fault));
        for (const { path } of rules.files)
            if (path.endsWith('.md'))
                await load(path, prefix);
    }
    return found;
}
/** As prefixes, outer folders first. What lies in a CLI's own folder, such as a skill's AGENTS.md, does not count. */
function listInstructionFolders(paths, names) {
    const prefixes = new Set(['']);
    for (const path of paths.filter((candidate) => !isInstalled(candidate))) {
        const agentFolder = (0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findAgentFolder */ .BH)(path);
        const name = names.find((candidate) => path.endsWith(`/${candidate}`));
        if (agentFolder)
            prefixes.add(agentFolder.prefix);
        else if (name)
            prefixes.add(path.slice(0, -name.length));
    }
    return [...prefixes].toSorted();
}
/** Whether a file is part of a committed package, whose instructions are for that package's own authors. */
function isInstalled(path) {
    return /(^|\/)node_modules\//.test(path);
}
async function readExtraNames(reader) {
    const names = [];
    for (const { path, pattern } of _formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .NAME_SETTINGS */ .mX) {
        const { file } = await reader.find(path);
        if (file)
            names.push(...(0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesInSetting */ .mU)(String(await reader.bytes(file)), pattern));
    }
    return names;
}
/** `hops` says how many imports away each file was reached, which ends loops. */
async function addWithImports(reader, found, instruction, hops) {
    const { path, realPath, text, scope, importedBy = path } = instruction;
    found.files.push(instruction);
    if (text.length > LONGEST_WITH_IMPORTS) {
        if (/^@/m.test(text))
            found.faults.push(`${path} is over ${LONGEST_WITH_IMPORTS} characters, so its imports are not followed.`);
        return;
    }
    const hop = (hops.get(realPath) ?? 0) + 1;
    for (const written of (0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findImports */ .Qx)(text)) {
        const { file, fault } = await findImport(reader, found, instruction, written);
        if (fault)
            found.faults.push(fault);
        if (!file || (hops.get(file.realPath) ?? Infinity) <= hop)
            continue;
        if (hop > MOST_IMPORT_HOPS) {
            found.faults.push(`${path} imports ${written}, which is more than ${MOST_IMPORT_HOPS} imports deep.`);
            continue;
        }
        hops.set(file.realPath, hop);
        const imported = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(await reader.bytes(file));
        if (imported.includes('\0'))
            found.faults.push(`${path} imports ${written}, which is not text.`);
        else
            await addWithImports(reader, found, { ...file, text: imported, scope, importedBy }, hops);
    }
}
async function findImport(reader, { sought }, { path, realPath }, written) {
    // An import in a linked file may be written from where the file is stored, or from where the link lies.
    const places = /^[~/]/.test(written) ? [] : [realPath, path].map((from) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), written));
    for (const place of places) {
        if (!sought.has(place))
            sought.set(place, path);
        const result = await reader.find(place);
        if (result.file || result.fault)
            return result;
    }
    return MEANT_AS_FILE.test(written) ? { fault: `${path} imports ${written}, which is not in the repository.` } : {};
}


/***/ }),

/***/ 51847:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ fillPrompt)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);
/* harmony import */ var _lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91502);
/* harmony import */ var _guidelines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9273);



/** The prompts that open a conversation. The CLIs load no instructions themselves, so none may go without them. */
const OPENING = ['plan', 'task', 'review', 'browser'];
/** Fills each `{{name}}` of a prompt in one pass, so that a value is never itself read as a template. */
function fillPrompt({ promptSet, config }, name, given = {}) {
    const guidelines = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)((0,_guidelines_js__WEBPACK_IMPORTED_MODULE_1__/* .composeGuidelines */ .Y)(promptSet.guidance, config).text, (0,_lifecycle_render_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .tagged */ .VK)('instructions-for-this-environment', config.environment?.instructions ?? ''));
    const values = { guidelines, ...given };
    const written = promptSet.prompts.get(name) ?? '';
    const lacksGuidelines = OPENING.includes(name) && !written.includes('{{guidelines}}');
    const filled = (lacksGuidelines ? `{{guidelines}}\n\n${written}` : written).replace(/\{\{([\w-]+)\}\}(\n\n)?/g, (whole, key, gap = '') => {
        const value = values[key];
        if (value === undefined)
            return whole;
        // An empty value takes the blank line after it along.
        return value === '' ? '' : value + gap;
    });
    return filled.trim();
}


/***/ }),

/***/ 97925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findSkills),
/* harmony export */   y: () => (/* binding */ joinScopes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70775);
/* harmony import */ var _formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96259);
/* harmony import */ var _instructions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96459);




/**
 * The skills that the CLIs' own loaders would offer the model, each once. Nobody asked for them in the config, so
 * nothing that is wrong with one is an error. `paths` are all the tree's files.
 */
async function findSkills(reader, paths) {
    const folders = new Map();
    for (const path of paths) {
        const { folder, prefix } = (0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findAgentFolder */ .BH)(path) ?? {};
        if (folder && !(0,_instructions_js__WEBPACK_IMPORTED_MODULE_3__/* .isInstalled */ .j)(path))
            folders.set(folder, prefix ? [`${prefix}**`] : []);
    }
    const byText = new Map();
    const faults = [];
    const add = async (main, name, scope, files) => {
        const known = byText.get(main.entry.oid);
        if (known) {
            known.scope = joinScopes(known.scope, scope);
            return;
        }
        const parsed = (0,_formats_instruction_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSkill */ .vv)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(await reader.bytes(main)));
        if (parsed)
            byText.set(main.entry.oid, { ...parsed, name: parsed.name ?? name, path: main.path, scope, files });
    };
    const walk = async (folder) => {
        const { files, broken } = await reader.walk(folder);
        faults.push(...broken.map(({ fault }) => fault));
        return files;
    };
    for (const [folder, scope] of folders) {
        const files = await walk(`${folder}/skills`);
        for (const main of files.filter(({ path }) => path.endsWith('/SKILL.md'))) {
            const home = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(main.path);
            const own = files.filter(({ path }) => path.startsWith(`${home}/`));
            await add(main, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(home), scope, own);
        }
        const commands = folder.endsWith('.claude') ? await walk(`${folder}/commands`) : [];
        for (const command of commands.filter(({ path }) => path.endsWith('.md')))
            await add(command, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(command.path, '.md'), scope, [command]);
    }
    return { skills: [...byText.values()], faults };
}
/** An empty scope is the widest. */
function joinScopes(one, other) {
    return one.length > 0 && other.length > 0 ? [...new Set([...one, ...other])] : [];
}


/***/ }),

/***/ 9767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ runAgentWithRepairs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/checks/gate/gate.js + 9 modules
var gate = __webpack_require__(1727);
// EXTERNAL MODULE: ./build/js/formats/contract.js
var contract = __webpack_require__(17775);
// EXTERNAL MODULE: ./build/js/text/encoding.js
var encoding = __webpack_require__(70775);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/config/sections/tools.js
var sections_tools = __webpack_require__(92373);
// EXTERNAL MODULE: ./build/js/formats/links.js
var links = __webpack_require__(83784);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/task/agent/guidelines.js
var guidelines = __webpack_require__(9273);
;// CONCATENATED MODULE: ./build/js/task/agent/tools.js






/** The tools, skills and guidelines for one call of the agent, from the repository, the environment and the call. */
async function prepareAgentTools(context, { tools, mcp, readable }) {
    const { environment } = context.config;
    const guidelines = await copyGuidelines(context);
    if (!environment)
        return { tools, mcp, readable, guidelines };
    const copyFromDefaultBranch = async (paths) => {
        const folders = [];
        for (const path of paths)
            folders.push(await copyFolder(context, external_node_path_.posix.normalize(path).replace(/\/$/, '')));
        return folders;
    };
    const limits = tools ? (0,sections_tools/* narrowTools */.rD)(environment.tools, tools) : environment.tools;
    return {
        // An MCP server that agent-action provides, such as the browser, is allowed whatever the environment lists.
        tools: {
            ...limits,
            allow: limits.allow && [...limits.allow, ...Object.keys(mcp ?? {}).map((name) => `mcp:${name}`)],
        },
        mcp: { ...environment.mcp, ...mcp },
        readable,
        guidelines,
        skills: await copyFromDefaultBranch(environment.skills),
        plugins: await copyFromDefaultBranch(environment.plugins),
        variables: environment.variables,
    };
}
/** Writes the files that the prompt points to. It is done before each call, as an agent may have changed the copies. */
async function copyGuidelines({ config, promptSet: { guidance }, workspace, }) {
    const { copies, index } = (0,guidelines/* composeGuidelines */.Y)(guidance, config);
    if (copies.length === 0)
        return undefined;
    const places = (0,guidelines/* getCopyPaths */._)(guidance);
    (0,external_node_fs_.rmSync)(guidance.folder, { recursive: true, force: true });
    await workspace.objects.export(copies, places.copies);
    if (index)
        (0,external_node_fs_.writeFileSync)(places.index, index);
    return guidance.folder;
}
/** Links are replaced by what they lead to, since in the copy they would lead elsewhere. */
async function copyFolder({ config, promptSet, workspace, host }, path) {
    const reader = workspace.objects.reader(promptSet.commit);
    const resolution = await reader.resolve(path);
    (0,links/* refuseBrokenLink */.mM)(path, resolution);
    if (resolution.kind !== 'folder') {
        throw new errors/* UserError */.yo(`The environment "${config.environment?.name}" names ${path}, which is no folder on the default branch.`);
    }
    const { files, broken } = await reader.walk(path);
    for (const { fault } of broken)
        host.log.warn(`The agent is not given all of ${path}: ${fault}`);
    const folder = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(host.scratch, 'tools-')), external_node_path_.posix.basename(path));
    const inside = files.map((file) => ({ path: external_node_path_.posix.relative(path, file.path), entry: file.entry }));
    await workspace.objects.export(inside, folder);
    return folder;
}

// EXTERNAL MODULE: ./build/js/task/agent/prompts.js
var prompts = __webpack_require__(51847);
;// CONCATENATED MODULE: ./build/js/task/agent/run-with-repairs.js








/** Runs the agent, and sends an invalid answer back for repair until one is accepted or a limit is reached. */
async function runAgentWithRepairs(context, budget, call) {
    const { host, config, workspace } = context;
    const { phase, taskId, conversation } = call;
    const agent = await context.agents.get(config);
    const outputPath = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(host.scratch, 'output-')), 'output.json');
    (0,external_node_fs_.mkdirSync)(host.logs, { recursive: true });
    const logPath = (0,external_node_path_.join)(host.logs, `${taskId ?? phase}-${new Date().toISOString().replaceAll(':', '-')}.log`);
    const agentTools = await prepareAgentTools(context, call);
    let session = conversation?.paused ? await agent.restoreSession(conversation.key) : undefined;
    let fault;
    let tries = 0;
    for (;;) {
        const spent = budget.findSpentLimit();
        if (spent)
            return { failure: (0,words/* paragraphs */.qN)(spent, fault) };
        // A resumed session has the task already, and needs only the repair prompt.
        const repair = fault && (0,prompts/* fillPrompt */.y)(context, 'repair', { fault, 'output-path': outputPath });
        const prompt = (0,words/* paragraphs */.qN)(!(session && repair) && call.prompt(outputPath), repair, repair && call.repairNote?.());
        const request = {
            ...agentTools,
            phase,
            taskId,
            prompt,
            workTree: workspace.root,
            outputPath,
            logPath,
            session,
            limits: budget.left(),
            prices: config.prices,
            supervision: { settings: config.supervision, files: call.files ?? [] },
        };
        (0,external_node_fs_.rmSync)(outputPath, { force: true, recursive: true });
        const title = tries > 0 ? `${call.title} (repair ${tries})` : call.title;
        const start = budget.now();
        const run = await host.log.group(title, () => workspace.runUntrusted(() => agent.run(request)));
        session = run.ending.kind === 'forgotten' ? undefined : run.session;
        // The CLI no longer has the session, so the same try starts a new one.
        if (run.ending.kind === 'forgotten')
            continue;
        const span = budget.addRun(agent.name, nameSpan(call, tries), start, { ...run, tail: host.mask(run.tail) });
        tries += 1;
        if (run.ending.kind === 'unavailable' && session && conversation)
            await agent.saveSession(session, conversation.key);
        if (run.ending.kind !== 'finished')
            return explainEnding(run.ending, context, budget);
        const output = await readOutput(outputPath, context, run.ending.exitCode);
        const unavailable = output.ok && (0,contract/* parseUnavailable */.qh)(output.value);
        if (unavailable)
            return explainEnding({ kind: 'unavailable', ...unavailable }, context, budget);
        const validation = output.ok ? await call.validate(output.value) : output;
        span.ok = validation.ok;
        if (validation.ok)
            return { answer: validation.value };
        fault = await (0,gate/* redactSecrets */.f)(host.mask(validation.error));
        host.log.info(`Not accepted: ${fault}`);
        // No repair was possible, so the number of tries is not worth mentioning.
        if (validation.final && tries === 1)
            return { failure: fault };
        if (validation.final || tries > config['repair-attempts'])
            return { failure: `${fault}\n\nThe agent had ${(0,words/* count */.U9)(tries, 'try', 'tries')}.` };
    }
}
function nameSpan({ kind, phase }, earlierTries) {
    if (earlierTries > 0)
        return 'fix';
    if (kind)
        return kind;
    return phase === 'task' ? 'code' : phase;
}
async function readOutput(path, { host }, exitCode) {
    // A link could point at a file that the agent itself may not read.
    const file = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    if (!file?.isFile()) {
        if (exitCode === 0)
            return { ok: false, error: 'No output file was written.' };
        const ending = exitCode === null ? 'a signal' : `exit code ${exitCode}`;
        return { ok: false, error: `No output file was written, and the agent ended with ${ending}.` };
    }
    if (file.size > contract/* OUTPUT_LIMIT */.oJ)
        return { ok: false, error: `The output file has ${file.size} bytes. The limit is ${contract/* OUTPUT_LIMIT */.oJ}.` };
    return { ok: true, value: Buffer.from(await (0,gate/* redactSecrets */.f)(host.mask((0,encoding/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path))))) };
}
function explainEnding(ending, { host }, budget) {
    if (ending.kind === 'refused') {
        const reason = `The model's provider refused the key. Check the secret and the account's credit. It said: ${host.mask(ending.detail)}`;
        return { interruption: { reason } };
    }
    if (ending.kind === 'unavailable') {
        const reason = `The model is not available for now: ${host.mask(ending.detail)}`;
        return { interruption: { reason, pause: { retryAt: ending.retryAt?.toISOString() } } };
    }
    return { failure: ending.kind === 'stuck' ? host.mask(ending.detail) : budget.describeLimit(ending.limit) };
}


/***/ }),

/***/ 9014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: () => (/* binding */ commitAttempt),
/* harmony export */   FG: () => (/* binding */ commitWithoutSecrets),
/* harmony export */   HL: () => (/* binding */ keepUnfinished),
/* harmony export */   WJ: () => (/* binding */ listParents),
/* harmony export */   _2: () => (/* binding */ isWorkflow),
/* harmony export */   gm: () => (/* binding */ restoreAttempt),
/* harmony export */   k6: () => (/* binding */ applyCommit)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _formats_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67783);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94871);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38283);





const WORKFLOWS = '.github/workflows/';
/** GitHub may refuse a changed workflow on any ref, so an attempt keeps those under another name. */
const HELD_BACK = '.agent-action/held-back/';
function isWorkflow({ path }) {
    return path.startsWith(WORKFLOWS);
}
/** Keeps work that got no commit, so that the next try at its task starts from it. */
async function keepUnfinished(branchState, work) {
    await branchState.destination.deliver({
        attempt: { ref: (0,_formats_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptRef */ .DG)(branchState.subject, work.task), to: await commitAttempt(branchState, work) },
    });
}
function listParents(first, { base }) {
    return base ? [first, base] : [first];
}
/** A commit, on no branch, that keeps unfinished work and the end of its log. */
function commitAttempt(branchState, work) {
    const moves = work.changes.filter(isWorkflow).map(({ path, before, after }) => [
        { path, entry: before },
        { path: HELD_BACK + path, entry: after },
    ]);
    return commitWithoutSecrets(branchState, work, moves);
}
/** Commits work without the files that cannot be pushed. Each of `moves` is a rename, with the old path first. */
async function commitWithoutSecrets(branchState, work, moves = []) {
    const { objects } = branchState;
    const { unpushable } = await (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .runGate */ .R)(branchState, work.task, work);
    const edits = [
        ...work.changes
            .filter(({ path }) => unpushable.includes(path))
            .map(({ path, before }) => ({ path, entry: before })),
        ...moves.filter(([first]) => !unpushable.includes(first?.path ?? '')).flat(),
    ];
    const { log } = work;
    const message = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(`Unfinished work on ${work.task.id}`, unpushable.length > 0 &&
        (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertCommitText */ .vt)(`The change to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(unpushable.map((0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .maskSecrets */ .QU)(branchState.secrets)))} is left out, because of a secret or its size.`), log && `The log ends:\n\n${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertCommitText */ .vt)(log)}`, 'Attempt-Format: 1');
    return objects.commit(edits.length > 0 ? await objects.edit(work.tree, edits) : work.tree, listParents(work.parent, work), message);
}
/** The tree of `head` with an attempt's changes, if there are any and they still apply. */
async function restoreAttempt(objects, attempt, head) {
    const merged = await applyCommit(objects, attempt, head);
    const changes = merged ? await objects.changes(head, merged) : [];
    if (!merged || changes.length === 0)
        return { lost: !merged };
    const moves = changes
        .filter(({ path }) => path.startsWith(HELD_BACK))
        .flatMap(({ path, after }) => [{ path }, { path: path.slice(HELD_BACK.length), entry: after }]);
    return { tree: moves.length > 0 ? await objects.edit(merged, moves) : merged };
}
/** The tree of `head` with one commit's changes. Undefined if they conflict, or if the branch was rewritten. */
async function applyCommit(objects, commit, head) {
    if (!(await objects.isAncestor(`${commit}^`, head)))
        return undefined;
    const merged = await objects.merge(head, commit);
    return merged?.conflicts.length === 0 ? merged.tree : undefined;
}


/***/ }),

/***/ 41231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ publishSkip),
  j: () => (/* binding */ publishTask)
});

// EXTERNAL MODULE: ./build/js/formats/commit-message.js
var commit_message = __webpack_require__(91646);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/formats/refs.js
var refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/formats/tracker/tracker.js + 1 modules
var tracker_tracker = __webpack_require__(54457);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/git/remote.js
var remote = __webpack_require__(31667);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/task/commit/attempts.js
var attempts = __webpack_require__(9014);
// EXTERNAL MODULE: ./build/js/task/interruption.js
var interruption = __webpack_require__(61479);
// EXTERNAL MODULE: ./build/js/task/gate.js + 2 modules
var task_gate = __webpack_require__(38283);
// EXTERNAL MODULE: ./build/js/formats/measurements.js
var measurements = __webpack_require__(80388);
// EXTERNAL MODULE: ./build/js/text/duration.js
var duration = __webpack_require__(10446);
;// CONCATENATED MODULE: ./build/js/task/commit/describe-work.js



/** The parts of a task's commit message that say what was done, and what it cost. */
function describeWork(outcome) {
    const { verdict, changes, metrics } = outcome;
    const measurements = [measureSize(changes), ...outcome.measured, measureCost(metrics)];
    return {
        report: verdict.report,
        measured: measurements.map(({ text }) => text),
        trailers: { agent: metrics.agent, model: metrics.model, cost: formatCost(metrics), trace: metrics.id },
    };
}
function measureSize(changes) {
    if (changes.length === 0)
        return (0,measurements/* createMeasurement */.vA)('noChange');
    const countLines = (key) => changes.reduce((sum, change) => sum + change[key], 0);
    const lines = `+${countLines('added')} -${countLines('removed')}`;
    return (0,measurements/* createMeasurement */.vA)('note', `${(0,words/* count */.U9)(changes.length, 'file')} changed, ${lines}.`);
}
function measureCost(metrics) {
    const { inputTokens, outputTokens = 0 } = metrics.usage;
    const time = (0,duration/* formatDuration */.a3)(metrics.milliseconds);
    const repairs = metrics.repairs > 0 ? ` and ${(0,words/* count */.U9)(metrics.repairs, 'repair')}` : '';
    const tokens = inputTokens === undefined ? '' : `, ${inputTokens} tokens in and ${outputTokens} out`;
    return (0,measurements/* createMeasurement */.vA)('note', `Took ${time}${repairs}${tokens}; cost ${formatCost(metrics)}.`);
}
function formatCost({ usage }) {
    return usage.usd === undefined ? 'unknown' : `$${usage.usd.toFixed(4)}`;
}

// EXTERNAL MODULE: ./build/js/task/commit/task-traces.js
var task_traces = __webpack_require__(47712);
;// CONCATENATED MODULE: ./build/js/task/commit/publish-task.js














const REASON_LIMIT = 3500;
/** Makes a task's one commit. The tracker and the message are written here, so the agent has no say in their shape. */
async function publishTask(current, received, overrides = []) {
    const { verdict, task } = received;
    if (verdict.status === 'interrupted') {
        if (received.changes.length > 0)
            await (0,attempts/* keepUnfinished */.HL)(current, received);
        throw new interruption/* Interrupted */.j(verdict);
    }
    if (verdict.status === 'answered')
        throw new errors/* UserError */.yo('Only feedback can be answered without a commit.');
    const acceptedFailures = overrides.find(({ finding }) => finding === tasks/* FAILING_CHECKS */.RQ)?.by;
    const branchState = addTrailers(current, { acceptedFailures });
    const gate = await (0,task_gate/* runGate */.R)(branchState, task, received, overrides);
    const outcome = { ...received, scan: gate.scan };
    if (verdict.status === 'blocked') {
        if (verdict.atGate)
            return publishOverridableBlock(branchState, outcome, gate, verdict);
        return publishBlock(branchState, outcome, verdict.reason);
    }
    if (gate.fault)
        return publishOverridableBlock(branchState, outcome, gate, { reason: gate.fault });
    const overriders = overrides.filter(({ finding }) => gate.overridable.includes(finding)).map(({ by }) => by);
    try {
        if (hasForbiddenWorkflowChange(branchState, outcome))
            throw new remote/* WorkflowRefusal */.uO(remote/* WORKFLOW_REMEDY */.dU);
        return await publishCompletion(addTrailers(branchState, { override: [...new Set(overriders)].join(', ') }), { ...outcome, measured: [...outcome.measured, ...gate.measured] }, verdict.summary);
    }
    catch (error) {
        if (!(error instanceof remote/* PushRefusal */.XE))
            throw error;
        return publishBlock(branchState, outcome, await explainRefusal(branchState.objects, outcome, error));
    }
}
function publishSkip(branchState, task, reason) {
    const message = { status: 'skipped', summary: task.title, reason, measured: [], trailers: {} };
    return commitTask(branchState, task, message, { tree: branchState.head });
}
async function publishCompletion(branchState, outcome, summary) {
    const { objects, head } = branchState;
    const { task, parent, base, replies } = outcome;
    const message = {
        status: 'completed',
        summary: summary || task.title,
        replies,
        ...describeWork(outcome),
    };
    if (head === parent)
        return commitTask(branchState, task, message, { tree: outcome.tree, base, outcome });
    const work = await objects.commit(outcome.tree, (0,attempts/* listParents */.WJ)(parent, outcome), task.id);
    const tree = await (0,attempts/* applyCommit */.k6)(objects, work, head);
    if (!tree)
        return { kind: 'conflict' };
    message.measured.push(`Done on ${parent.slice(0, 7)}, then merged with what was pushed meanwhile.`);
    return commitTask(branchState, task, message, { tree, base, outcome });
}
/** Blocks a task, and offers an override only if that would get the work committed. */
function publishOverridableBlock(branchState, outcome, { fault, overridable }, { reason, failingChecks = [] }) {
    if (hasForbiddenWorkflowChange(branchState, outcome))
        return publishBlock(branchState, outcome, (0,words/* paragraphs */.qN)(reason, remote/* WORKFLOW_REMEDY */.dU));
    if (fault && overridable.length === 0)
        return publishBlock(branchState, outcome, reason);
    if (failingChecks.length === 0)
        return publishBlock(branchState, outcome, reason, overridable);
    const also = `Besides, ${(0,words/* listed */.KE)(failingChecks.map(inert_text/* codeSpan */.SS))} failed before this task, in a way that could hide a new failure.`;
    return publishBlock(branchState, outcome, (0,words/* paragraphs */.qN)(reason, fault && also), [...overridable, tasks/* FAILING_CHECKS */.RQ]);
}
/** Commits only the tracker. The work is kept as an attempt, on no branch. */
async function publishBlock(branchState, outcome, reason, findings = []) {
    const { task } = outcome;
    const tree = branchState.head;
    const attempt = await (0,attempts/* commitAttempt */.D7)(branchState, outcome);
    // A task's commits are found through the tracker's history, so a second block for the same reason must still edit it.
    const again = task.status === 'blocked' && `Blocked again after ${branchState.head.slice(0, 7)}.`;
    const message = {
        status: 'blocked',
        summary: task.title,
        reason: (0,words/* paragraphs */.qN)((0,inert_text/* clip */.$Q)(reason, REASON_LIMIT), again),
        ...describeWork(outcome),
    };
    try {
        const trailers = { ...message.trailers, summary: getClaimedSummary(outcome), findings: findings.join(' ') };
        return await commitTask(branchState, task, { ...message, trailers }, { tree, attempt, outcome });
    }
    catch (error) {
        // GitHub may refuse the attempt too: for a secret, a file in Git LFS, or the workflows that a merge brings in.
        if (!(error instanceof remote/* PushRefusal */.XE))
            throw error;
        const lost = (0,words/* paragraphs */.qN)(message.reason, 'GitHub would not take the unfinished work, so it was not kept.');
        return commitTask(branchState, task, { ...message, reason: lost }, { tree, outcome });
    }
}
/** The subject that the task's commit would have had, for the retry that finishes it. */
function getClaimedSummary({ verdict, changes }) {
    const summary = 'summary' in verdict && changes.length > 0 ? verdict.summary : undefined;
    return summary && (0,words/* shorten */.ml)(summary, commit_message/* SUMMARY_LIMIT */.Jt);
}
/** Adds the tracker's new status to `tree`, commits that, and delivers it with the attempt and the trace. */
async function commitTask(branchState, task, taskMessage, { tree, base, attempt, outcome }) {
    const { objects, head, config } = branchState;
    const { status, reason } = taskMessage;
    const isBlocked = status === 'blocked';
    const isListed = branchState.tracker.tasks.some(({ id }) => id === task.id);
    const title = status === 'completed' && (0,origin/* getOrigin */.$)(task) === 'feedback' ? taskMessage.summary : task.title;
    const withTask = isListed ? branchState.tracker : (0,tracker_tracker/* appendTask */.uc)(branchState.tracker, { ...task, title });
    const tracker = (0,tracker_tracker/* setStatus */.Lx)(withTask, task.id, status, isBlocked ? reason : undefined);
    const trailers = {
        ...branchState.trailers,
        ...taskMessage.trailers,
        environment: config.environment?.name,
        task: task.id,
    };
    const message = { ...taskMessage, trailers };
    const text = (0,commit_message/* renderCommitMessage */.jq)(message);
    const commit = await objects.commit(await objects.edit(tree, [tracker]), (0,attempts/* listParents */.WJ)(head, { base }), text);
    if (outcome)
        branchState.onCommit?.(text);
    const delivered = await branchState.destination.deliver({
        branch: { from: head, to: commit },
        attempt: { ref: (0,refs/* attemptRef */.DG)(branchState.subject, task), to: attempt },
        trace: outcome && (0,task_traces/* buildTaskTrace */.H6)(branchState, outcome, { outcome: isBlocked ? 'blocked' : 'completed', reason }),
    });
    return delivered ? { kind: 'landed', head: delivered.head ?? commit, tracker, message } : { kind: 'moved' };
}
function addTrailers(branchState, trailers) {
    return { ...branchState, trailers: { ...branchState.trailers, ...trailers } };
}
function hasForbiddenWorkflowChange({ mayChangeWorkflows }, { changes }) {
    return !mayChangeWorkflows && changes.some(attempts/* isWorkflow */._2);
}
/** A refused change to a workflow comes with its patch, for a person to apply. */
async function explainRefusal(objects, outcome, refusal) {
    const paths = outcome.changes.filter(attempts/* isWorkflow */._2).map(({ path }) => path);
    if (!(refusal instanceof remote/* WorkflowRefusal */.uO) || paths.length === 0)
        return refusal.message;
    const patch = await objects.patch(outcome.parent, outcome.tree, paths);
    return (0,words/* paragraphs */.qN)(refusal.message, patch && (0,inert_text/* codeBlock */.DV)((0,inert_text/* clip */.$Q)(patch, REASON_LIMIT - 500), 'diff'));
}


/***/ }),

/***/ 47712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ buildTrace),
/* harmony export */   CA: () => (/* binding */ storeTaskTrace),
/* harmony export */   H6: () => (/* binding */ buildTaskTrace),
/* harmony export */   pV: () => (/* binding */ storeTrace)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31861);
/* harmony import */ var _lifecycle_facts_origin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95995);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94871);




const FILES_KEPT = 200;
function buildTrace({ subject, destination, trailers }, step, metrics, ending) {
    return {
        ...metrics,
        repo: trailers.issue?.split('#')[0],
        issue: 'issue' in subject ? subject.issue : undefined,
        branch: destination.branch || undefined,
        run: trailers.run,
        step,
        ...ending,
        // What follows the first line may quote a command's output.
        reason: ending.reason && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(ending.reason), 200),
        files: [],
    };
}
function buildTaskTrace(context, { task, metrics, changes }, ending) {
    const mask = (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .maskSecrets */ .QU)(context.secrets);
    return {
        ...buildTrace(context, 'task', metrics, ending),
        task: { id: task.id, title: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(task.title, 200), origin: (0,_lifecycle_facts_origin_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrigin */ .$)(task) },
        files: changes.slice(0, FILES_KEPT).map(({ path, added, removed }) => ({ path: mask(path), added, removed })),
    };
}
/** Stores the trace of a task's work if it was not stored with a commit. The work still counts against the budgets. */
function storeTaskTrace(branchState, outcome) {
    const { verdict } = outcome;
    if (verdict.status === 'interrupted')
        return storeTrace(branchState, buildTaskTrace(branchState, outcome, { outcome: 'interrupted', reason: verdict.reason }));
    return storeTrace(branchState, buildTaskTrace(branchState, outcome, { outcome: verdict.status === 'answered' ? 'answered' : 'discarded' }));
}
async function storeTrace({ destination }, trace) {
    if (!destination.traces.has(trace.id))
        destination.traces.record(trace);
    if (!(await destination.deliver({})))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_('A ref moved while a trace was being stored.');
}


/***/ }),

/***/ 38283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./build/js/checks/gate/gate.js + 9 modules
var gate = __webpack_require__(1727);
;// CONCATENATED MODULE: ./build/js/formats/finding.js
function describeFinding({ rule, path, line, message }) {
    // The whole line is escaped, since the message may name a second file.
    const text = `${path}:${line}: ${message} (${rule})`;
    return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (unseen) => encodeURIComponent(unseen));
}

// EXTERNAL MODULE: ./build/js/formats/measurements.js
var measurements = __webpack_require__(80388);
// EXTERNAL MODULE: ./build/js/system/secrets.js
var secrets = __webpack_require__(94871);
// EXTERNAL MODULE: ./build/js/text/digest.js
var digest = __webpack_require__(1126);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/text/globs.js
var globs = __webpack_require__(82455);
// EXTERNAL MODULE: ./build/js/formats/protected-files.js
var protected_files = __webpack_require__(59993);
// EXTERNAL MODULE: ./build/js/git/store.js
var store = __webpack_require__(49636);
// EXTERNAL MODULE: ./build/js/task/agent/instructions.js
var instructions = __webpack_require__(96459);
;// CONCATENATED MODULE: ./build/js/task/gate-context.js




/** Reads what the gate must know beyond a diff. What is protected is judged by the tree before the change. */
async function readGateContext(objects, config, { from, tree, changes }) {
    const [before, after] = [objects.reader(from), objects.reader(tree)];
    const entries = await objects.listModes(from);
    const paths = entries.map(({ path }) => path);
    const oldLinks = entries.filter(({ mode }) => mode === store/* LINK */.ps).map(({ path }) => path);
    return {
        links: await readLinks(before, after, oldLinks, changes),
        controls: await findProtectedPaths(objects, config, before, paths),
    };
}
async function readLinks(before, after, oldLinks, changes) {
    const removed = changes.filter((change) => change.before?.mode === store/* LINK */.ps).map(({ path }) => path);
    const added = changes.filter((change) => change.after?.mode === store/* LINK */.ps).map(({ path }) => path);
    const newLinks = [...oldLinks.filter((path) => !removed.includes(path)), ...added];
    const links = {
        before: await resolveAll(before, oldLinks),
        after: removed.length + added.length > 0 ? await resolveAll(after, newLinks) : [],
        contents: new Map(),
    };
    for (const path of new Set([...removed, ...added])) {
        const files = [
            ...(removed.includes(path) ? (await before.walk(path)).files : []),
            ...(added.includes(path) ? (await after.walk(path)).files : []),
        ];
        const inside = files.filter((file) => file.path !== path);
        links.contents.set(path, inside.map((file) => ({ name: file.path.slice(path.length + 1), realPath: file.realPath })));
    }
    return links;
}
/** The paths that are protected in this repository although their names do not show it, each with what it is. */
async function findProtectedPaths(objects, config, before, paths) {
    const files = new Map();
    for (const [path, importer] of (await (0,instructions/* findInstructions */.p)(before, paths)).sought)
        files.set(path, importer ? `a file that ${importer} imports` : protected_files/* KINDS */.GW.instructions);
    // Each lesson is added by a task, and counts only once it is reviewed and merged.
    for (const path of [(0,globs/* fromRoot */.tc)(config.learnings), (await before.resolve(config.learnings)).path])
        files.delete(path);
    if (config.file)
        files.set((0,globs/* fromRoot */.tc)(config.file), protected_files/* KINDS */.GW.ownConfig);
    const folders = new Map();
    for (const { skills = [], plugins = [] } of Object.values(config.environments))
        for (const path of [...skills, ...plugins])
            folders.set((0,globs/* fromRoot */.tc)(path), "part of an environment's skill or plugin");
    const hooks = [...(await objects.findHookPaths()), ...(await readInstalledHooks(before, paths))];
    for (const path of hooks)
        folders.set(path, protected_files/* KINDS */.GW.hook);
    return { files, folders };
}
async function resolveAll(reader, paths) {
    const links = [];
    for (const path of paths)
        links.push({ path, leadsTo: await reader.resolve(path) });
    return links;
}
/** A runner's clone has no hooks set up, but the repository's files show which folder developers' clones use. */
async function readInstalledHooks(reader, paths) {
    const folders = [];
    for (const path of paths.filter((candidate) => protected_files/* HOOK_INSTALLERS */.Wt.test(candidate))) {
        const { file } = await reader.find(path);
        if (file)
            folders.push(...(0,protected_files/* findHooksPaths */.Gt)(String(await reader.bytes(file))));
    }
    return folders;
}

;// CONCATENATED MODULE: ./build/js/task/gate.js







const MOST_LISTED = 20;
const GITHUB_FILE_LIMIT = 100 * 1024 * 1024;
/** Puts a task's changes through the gate. */
async function runGate(options, task, diff, overrides = []) {
    // Work that was rebased since its scan is a different diff.
    const isScanned = diff.scan?.from === diff.from && diff.scan.tree === diff.tree;
    const scan = (isScanned && diff.scan) || (await scanDiff(options, task, diff));
    // An id names one finding in one diff, so an override stops applying after any further change.
    const changes = JSON.stringify(diff.changes.map(({ path, before, after }) => [path, before, after]));
    const getId = ({ rule, path, line }) => (0,digest/* sha256 */.s)(JSON.stringify([changes, rule, path, line])).slice(0, 12);
    const findOverride = (finding) => isSecret(finding) ? undefined : overrides.find(({ finding: id }) => id === getId(finding));
    // A finding names its file, and the name may be the secret.
    const mask = (0,secrets/* maskSecrets */.QU)(options.secrets);
    const describe = (finding) => mask(describeFinding(finding));
    const measured = [];
    for (const finding of scan.findings.slice(0, MOST_LISTED)) {
        const override = findOverride(finding);
        if (finding.level === 'warn')
            measured.push((0,measurements/* createMeasurement */.vA)('warning', describe(finding)));
        else if (override)
            measured.push((0,measurements/* createMeasurement */.vA)('override', `${override.by} (${override.reason}): ${describe(finding)}`));
    }
    const blocking = scan.findings.filter(({ level }) => level === 'block');
    const unpushable = [...new Set([...blocking.filter(isSecret).map(({ path }) => path), ...scan.oversized])];
    // An approver can only accept findings that are all shown.
    const canOverride = unpushable.length === 0 && blocking.length <= MOST_LISTED;
    return {
        fault: describeFault(blocking.filter((finding) => !findOverride(finding)).map(describe)),
        overridable: canOverride ? blocking.map(getId) : [],
        unpushable,
        measured,
        scan,
    };
}
async function scanDiff({ objects, config, secrets }, task, diff) {
    const { from, tree, changes } = diff;
    const files = await objects.diff(from, tree, changes);
    const findings = await (0,gate/* applyGateRules */.Z)({
        files,
        settings: config.gate,
        approved: task.allows,
        paths: config.environment?.paths,
        ...(changes.length > 0 && (await readGateContext(objects, config, diff))),
        secrets,
    });
    const oversized = files.filter(({ bytes }) => bytes > GITHUB_FILE_LIMIT).map(({ path }) => path);
    return { from, tree, findings, oversized };
}
function describeFault(findings) {
    if (findings.length === 0)
        return undefined;
    const list = findings.slice(0, MOST_LISTED).map((finding) => `- ${finding}`);
    return [`The gate has ${(0,words/* count */.U9)(findings.length, 'finding')}.`, ...list].join('\n');
}
/** A `.env` file may hold secrets of a kind that no scanner knows. */
function isSecret({ rule }) {
    return rule === 'secrets' || rule === 'env-files';
}


/***/ }),

/***/ 61479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Interrupted)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

class Interrupted extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    pause;
    constructor({ reason, pause }) {
        super(reason);
        this.pause = pause;
    }
}


/***/ }),

/***/ 14141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readAttemptAccount),
/* harmony export */   B: () => (/* binding */ TaskReports)
/* harmony export */ });
/* harmony import */ var _lifecycle_render_earlier_work_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51758);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31861);


/** What the commit that blocked a task kept of the agent's account. */
function readAttemptAccount(commit) {
    if (commit?.status !== 'blocked' || !commit.report)
        return undefined;
    return { summary: commit.trailers.summary, report: commit.report };
}
/**
 * Gathers one report for a task from all of the agent's runs. An agent that is sent back often describes only its
 * repair, so what it says then is added to what it said before.
 */
class TaskReports {
    /** The names of the template's phases. A task without a template has one phase, with no name. */
    #phases;
    #accounts = [];
    /** From a try that was blocked. It is about the whole task, so it counts only once the last phase is reached. */
    #attempt;
    constructor(phases = ['']) {
        this.#phases = phases;
    }
    /** Carries on from an earlier try, whose work is back in the work tree. */
    resume({ summary, report }) {
        if (summary)
            this.#attempt = { summary, report };
        // Its doubts were why it stopped, and have been answered. With phases, each is run and reported again.
        else if (this.#phases.length === 1)
            this.#attempt = { report: { ...report, pointsOfUncertainty: [], testsRun: [] } };
    }
    /** Takes an earlier try's account whole, for work that is committed as it was. */
    accept(account) {
        this.#attempt = account;
    }
    add(phase, account) {
        this.#accounts[phase] = addRepair(this.#getAccount(phase), account);
    }
    /** Whether there is a report for a repair to add to. */
    has(phase) {
        return this.#getAccount(phase) !== undefined;
    }
    /** The subject of the task's commit, once the agent has called the whole task complete. */
    get summary() {
        return this.#getAccount(this.#phases.length - 1)?.summary;
    }
    /** The verdict with the whole report, and with the task's own summary in place of a repair's. */
    addTo(verdict) {
        const { summary } = this;
        const hasCommit = verdict.status === 'completed' || verdict.status === 'blocked';
        return { ...verdict, ...(hasCommit && summary && { summary }), report: this.join() };
    }
    /** For the prompt of a later phase. */
    describeBefore(phase) {
        const reports = this.#accounts
            .slice(0, phase)
            .map((account, index) => (0,_lifecycle_render_earlier_work_js__WEBPACK_IMPORTED_MODULE_0__/* .describeReport */ .As)(`"${this.#phases[index]}": ${account?.summary ?? ''}`, account?.report));
        return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(...reports);
    }
    /**
     * The last phase that ran comes first, since it describes the work as it is. The doubts of those before it were
     * about work that was half done: it was shown them, and repeats any that still hold.
     */
    join() {
        const reached = this.#accounts.length > 0 ? this.#accounts.length - 1 : this.#phases.length - 1;
        const last = this.#getAccount(reached)?.report;
        if (!last)
            return undefined;
        return buildReport((key) => {
            if (key === 'pointsOfUncertainty')
                return last[key];
            const earlier = this.#accounts.slice(0, reached).flatMap((account, index) => {
                const items = (account?.report[key] ?? []).filter((item) => !last[key].includes(item));
                return items.map((item) => `In the phase "${this.#phases[index]}": ${item}`);
            });
            return [...last[key], ...earlier];
        });
    }
    #getAccount(phase) {
        return this.#accounts[phase] ?? (phase === this.#phases.length - 1 ? this.#attempt : undefined);
    }
}
function addRepair(before, repair) {
    if (!before)
        return repair;
    const summary = before.summary ?? repair.summary;
    // A summary that is not kept may be all that was said of the repair.
    const isOnlyWord = repair.report.changesMade.length === 0 && repair.summary !== summary;
    const added = isOnlyWord && repair.summary ? { ...repair.report, changesMade: [repair.summary] } : repair.report;
    return { summary, report: buildReport((key) => [...before.report[key], ...added[key]]) };
}
function buildReport(listItems) {
    const list = (key) => [...new Set(listItems(key))];
    return {
        changesMade: list('changesMade'),
        assumptions: list('assumptions'),
        decisionsTaken: list('decisionsTaken'),
        pointsOfUncertainty: list('pointsOfUncertainty'),
        testsRun: list('testsRun'),
    };
}


/***/ }),

/***/ 42223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ workOnTask)
});

// EXTERNAL MODULE: ./build/js/checks/gate/gate.js + 9 modules
var gate = __webpack_require__(1727);
// EXTERNAL MODULE: ./build/js/formats/contract.js
var contract = __webpack_require__(17775);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/render/briefing.js + 2 modules
var render_briefing = __webpack_require__(91502);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/origin.js
var facts_origin = __webpack_require__(95995);
// EXTERNAL MODULE: ./build/js/checks/commands.js
var checks_commands = __webpack_require__(16746);
// EXTERNAL MODULE: ./build/js/text/globs.js
var text_globs = __webpack_require__(82455);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/formats/protected-files.js
var protected_files = __webpack_require__(59993);
;// CONCATENATED MODULE: ./build/js/checks/start-faults.js




const SCRIPT_FILE = /(^|\/)((GNU)?makefile|justfile)$/i;
/** Whether the task is meant to add what the command lacks, as the first task of a new project does. */
function mayTaskProvide(task, { run }, { kind, name = '' }) {
    const words = [...task.files, ...`${task.title} ${task.description}`.split(/[\s`"'(),;:]+|\.(?=\s|$)/)];
    const definesScripts = words.some((word) => (0,protected_files/* dependencyKind */.Am)(word) || SCRIPT_FILE.test(word));
    switch (kind) {
        case 'syntax':
            return false;
        case 'script':
            return definesScripts;
        case 'program': {
            // A package can add a program for its scripts to call, but not to PATH.
            const commandWords = String(run).split(/[\s;&|()]+/);
            return definesScripts && !commandWords.includes(name);
        }
        case 'file': {
            const path = name.replace(/^\.\//, '');
            const isListed = task.files.length > 0 && (0,text_globs/* createMatcher */.P7)(task.files)(path);
            return isListed || words.some((word) => /\w/.test(word) && `/${path}`.endsWith(`/${word.replace(/^\.\//, '')}`));
        }
    }
}
/** Why a run checked nothing, as the end of a sentence about its command. */
function describeNotRun({ timedOut, outcome, startFailure }) {
    if (timedOut || !startFailure)
        return outcome;
    const name = startFailure.name ? (0,inert_text/* codeSpan */.SS)(startFailure.name) : 'what it needs';
    const reasons = {
        program: `${name} is not installed, or cannot be run`,
        script: `the project has no script or target ${name}`,
        file: `${name} is missing, or cannot be run`,
        syntax: 'the shell cannot read it',
    };
    return `cannot start, as ${reasons[startFailure.kind]}`;
}
/** For a configured command that checked nothing on the untouched code. */
function describeSetupFault(key, { name }, run) {
    const remedy = run.timedOut
        ? 'If it waits for a service, start that in the workflow and list its port under `network`. If it watches files, turn that off. If it is only slow, raise `limits.check-time`.'
        : `Correct it under \`${key}\` in the config, or install what it needs: by \`setup\`, or in an earlier step of the workflow.`;
    return (0,words/* paragraphs */.qN)(`The ${key === 'verify' ? 'check' : 'formatter'} ${(0,inert_text/* codeSpan */.SS)(name)} ${describeNotRun(run)}. That is on the code as it was before the task, so the agent was not started.`, remedy, run.evidence);
}
function describePlanFault({ name }, run) {
    return (0,words/* paragraphs */.qN)(`The plan's acceptance command ${(0,inert_text/* codeSpan */.SS)(name)} ${describeNotRun(run)}. That is a fault of the plan, which no change to the code would fix.`, 'Ask for a new plan, or provide what the command needs and retry.', run.evidence);
}

// EXTERNAL MODULE: ./build/js/formats/measurements.js
var measurements = __webpack_require__(80388);
// EXTERNAL MODULE: ./build/js/formats/tracker/path.js
var path = __webpack_require__(30807);
// EXTERNAL MODULE: ./build/js/task/checks/file-times.js
var file_times = __webpack_require__(30701);
// EXTERNAL MODULE: ./build/js/task/checks/run-command.js + 4 modules
var run_command = __webpack_require__(22540);
;// CONCATENATED MODULE: ./build/js/task/checks/run-check.js


/** Runs a check on the files that are checked out, and then puts them back as they were. */
async function runCheck(context, command, { branch, head, tree }) {
    const { workspace, project, config, host } = context;
    const found = await workspace.capture();
    const start = (0,file_times/* readFileClock */.b)(host.scratch);
    try {
        const result = await (0,run_command/* runProjectCommand */.i)(context, command);
        const changes = await workspace.objects.changes(found, await workspace.capture());
        const run = { ...result, rewritten: changes.filter(({ before }) => before).map(({ path }) => path) };
        project.runs.set(command, config, { tree, run });
        return run;
    }
    finally {
        project.buildOutput.noteCheck(start, (0,file_times/* readFileClock */.b)(host.scratch));
        await workspace.checkOut(branch, head, tree);
    }
}

;// CONCATENATED MODULE: ./build/js/task/checks/baseline.js









/**
 * Sets the project up and runs its checks on the branch's head, which must be checked out. It throws if a configured
 * command checks nothing, so that no money is spent on a task that could not be verified.
 */
async function measureBaseline(context, input) {
    const { config, project } = context;
    const { task, branch, head } = input;
    const setupFailure = await project.setup.run(context, { branch, head, tree: head });
    const failedSetup = setupFailure && `command ${(0,inert_text/* codeSpan */.SS)(setupFailure.command.name)} ${describeNotRun(setupFailure.run)}`;
    if (setupFailure && !setupFailure.command.isDetected)
        throw new errors/* UserError */.yo((0,words/* paragraphs */.qN)(`The set-up ${failedSetup}. Correct it, or \`setup\` in the config.`, setupFailure.run.evidence));
    await tryFormatters(context, input);
    const baseline = { checks: [], notRun: [], setupFailed: !!setupFailure };
    const skip = ({ name }, why) => {
        baseline.notRun.push((0,measurements/* createMeasurement */.vA)('notRun', `${(0,inert_text/* codeSpan */.SS)(name)}, since ${why}. Set \`setup\` and \`verify\` in the config.`));
    };
    for (const command of (0,checks_commands/* verifyCommands */.I6)(config)) {
        if (failedSetup) {
            skip(command, `the set-up ${failedSetup}`);
            continue;
        }
        const before = await runBeforeTask(context, command, input);
        const checksNothing = before.timedOut || (!!before.startFailure && !mayTaskProvide(task, command, before.startFailure));
        if (checksNothing && command.isDetected)
            skip(command, `it ${describeNotRun(before)}`);
        // A CI fix starts from code that the branch itself may have broken.
        else if (checksNothing && (0,facts_origin/* getOrigin */.$)(task) !== 'checks')
            throw new errors/* UserError */.yo(describeSetupFault('verify', command, before));
        else
            baseline.checks.push({ command, before });
    }
    for (const command of (0,checks_commands/* acceptanceCommands */.wF)(config, task.acceptance)) {
        const before = await runBeforeTask(context, command, input);
        baseline.checks.push({ command, before });
        // A missing file or script may yet come with the task, even if the plan does not say so.
        const { startFailure } = before;
        const isPermanent = startFailure?.kind === 'program' || startFailure?.kind === 'syntax';
        if (isPermanent && !mayTaskProvide(task, command, startFailure))
            baseline.planFault ??= describePlanFault(command, before);
    }
    return baseline;
}
/** A formatter may fail for want of files to format, so only a missing program or script counts as a set-up fault. */
async function tryFormatters(context, input) {
    for (const command of (0,checks_commands/* formatCommands */.iC)(context.config)) {
        const run = context.project.runs.get(command, context.config)?.run ?? (await runBeforeTask(context, command, input));
        const { startFailure } = run;
        const isMissing = startFailure && startFailure.kind !== 'file' && !mayTaskProvide(input.task, command, startFailure);
        if (run.timedOut || isMissing)
            throw new errors/* UserError */.yo(describeSetupFault('format', command, run));
    }
}
/** Reuses the command's last run if only the tracker has changed since. */
async function runBeforeTask(context, command, { branch, head, trackerPath }) {
    const { workspace, config, project } = context;
    const last = project.runs.get(command, config);
    if (last) {
        const trackers = [trackerPath, ...(0,path/* trackerPaths */.L7)(branch, config)];
        const changes = await workspace.objects.changes(last.tree, head);
        if (changes.every(({ path }) => trackers.includes(path)))
            return last.run;
    }
    return runCheck(context, { ...command, name: `${command.name} (before the task)` }, { branch, head, tree: head });
}

;// CONCATENATED MODULE: ./build/js/checks/compare.js
/** Compares a run that failed with the run before the task, test by test. */
function compareRuns(before, after) {
    if (before.passed || before.startFailure || after.startFailure || after.timedOut)
        return { kind: 'broken' };
    const { added, old } = splitByAge(before.results.failures, after.results.failures);
    // If nothing could be read before, as when the build failed, the failures seen now may be old ones.
    if (added.length > 0 && before.results.failures.length > 0)
        return { kind: 'new-failures', added, old };
    const why = whyUnclear(before);
    if (why)
        return { kind: 'unclear', why };
    if (whyUnclear(after))
        return { kind: 'broken' };
    // A test that ends its process keeps the later ones from running, and some runners show no other sign of that.
    if ((after.results.passed ?? 0) < (before.results.passed ?? 0))
        return { kind: 'unclear', why: 'fewer of its tests pass than did then' };
    return { kind: 'old-failures', old };
}
/** Why a run that failed could be hiding further failures, if it could. */
function whyUnclear({ results }) {
    if (results.incomplete)
        return results.incomplete;
    return results.passed === 0 ? 'not one of its tests passes' : undefined;
}
/** A failure that is there twice now, and was there once before, is new once. */
function splitByAge(before, after) {
    const unmatched = new Map();
    for (const { id } of before)
        unmatched.set(id, (unmatched.get(id) ?? 0) + 1);
    const added = [];
    const old = [];
    for (const failure of after) {
        const left = unmatched.get(failure.id) ?? 0;
        unmatched.set(failure.id, left - 1);
        (left > 0 ? old : added).push(failure);
    }
    return { added, old };
}

;// CONCATENATED MODULE: ./build/js/task/checks/command-conditions.js




/**
 * The `passes` and `fails` conditions of one task's template. Old failures are ignored: they do not break `passes`,
 * and once tolerated they do not satisfy `fails`. Each method gives a clause that says what it saw, or an error.
 */
class CommandConditions {
    #verifier;
    /** The commands that counted as passing despite their old failures. */
    #tolerated = new Set();
    /** The commands whose old failures were taken as the defect, which the task must then fix. */
    #toFix = new Set();
    constructor(verifier) {
        this.#verifier = verifier;
    }
    async expectPass(commands) {
        let exception = '';
        for (const command of commands) {
            const run = await this.#verifier.run(command);
            if (run.passed)
                continue;
            if (this.#toFix.has(command.run) || !this.#hasOnlyOldFailures(command, run))
                return {
                    ok: false,
                    error: (0,words/* paragraphs */.qN)(`${(0,inert_text/* codeSpan */.SS)(command.name)} must pass, but ${run.outcome}.`, run.evidence),
                };
            this.#tolerated.add(command.run);
            exception = ' but for old failures';
        }
        return { ok: true, value: `saw ${listNames(commands)} pass${exception}` };
    }
    async expectFailure(commands) {
        const failed = { ok: true, value: `saw ${listNames(commands)} fail` };
        const failedAsBefore = [];
        for (const command of commands) {
            const run = await this.#verifier.run(command);
            if (run.passed)
                continue;
            if (run.startFailure && run.startFailure.kind !== 'file') {
                const error = `${(0,inert_text/* codeSpan */.SS)(command.name)} must fail on a test, but ${describeNotRun(run)}.`;
                return { ok: false, error: (0,words/* paragraphs */.qN)(error, run.evidence) };
            }
            if (!this.#hasOnlyOldFailures(command, run))
                return failed;
            if (!this.#tolerated.has(command.run))
                failedAsBefore.push(command.run);
        }
        for (const line of failedAsBefore)
            this.#toFix.add(line);
        if (failedAsBefore.length > 0)
            return failed;
        const found = this.#tolerated.size > 0 ? 'has no new failure' : 'passed';
        return {
            ok: false,
            error: `${listNames(commands)} must fail at this point, but ${found}. A test that has never failed shows nothing.`,
        };
    }
    #hasOnlyOldFailures({ run: line }, run) {
        const before = this.#verifier.baseline.checks.find(({ command }) => command.run === line)?.before;
        return !!before && compareRuns(before, run).kind === 'old-failures';
    }
}
function listNames(commands) {
    return (0,words/* listed */.KE)(commands.map(({ name }) => (0,inert_text/* codeSpan */.SS)(name)));
}

// EXTERNAL MODULE: ./build/js/task/commit/attempts.js
var attempts = __webpack_require__(9014);
// EXTERNAL MODULE: ./build/js/task/agent/run-with-repairs.js + 1 modules
var run_with_repairs = __webpack_require__(9767);
;// CONCATENATED MODULE: ./build/js/checks/judge.js




const FAILURES_LISTED = 10;
const FILES_LISTED = 10;
/** Judges a task by one check, from its runs before and after. */
function judgeCheck(before, after, terms) {
    const verdict = after.passed ? judgePass(before, after, terms) : judgeFailure(before, after, terms);
    if (verdict.fault || after.rewritten.length === 0)
        return verdict;
    const name = (0,inert_text/* codeSpan */.SS)(terms.name);
    const causedByTask = after.rewritten.filter((path) => terms.changed.includes(path) || !before.rewritten.includes(path));
    if (causedByTask.length === 0) {
        const warning = (0,measurements/* createMeasurement */.vA)('warning', `${name} rewrites ${listFiles(after.rewritten)}, as it did before this task. That is not committed.`);
        return { ...verdict, measured: [...verdict.measured, warning] };
    }
    return {
        measured: [(0,measurements/* createMeasurement */.vA)('check', `${name} rewrote ${listFiles(causedByTask)}, and so has not passed.`)],
        fault: `The check ${name} rewrote ${listFiles(causedByTask)}, so it has not passed the files as they would be committed. ` +
            'Run it and keep its changes. A command that is meant to rewrite files belongs under `format` in the config.',
    };
}
function judgePass(before, after, { name, isAcceptance }) {
    let comparison = '';
    if (!before.passed)
        comparison = ' (failed before, passes now)';
    else if (isAcceptance)
        comparison = ', but passed before the task too, so it proves nothing';
    return { measured: [(0,measurements/* createMeasurement */.vA)('check', `${(0,inert_text/* codeSpan */.SS)(name)} ${after.outcome}${comparison}.`)] };
}
function judgeFailure(before, after, terms) {
    const name = (0,inert_text/* codeSpan */.SS)(terms.name);
    const fail = (why, ...details) => ({
        measured: [(0,measurements/* createMeasurement */.vA)('check', `${name} ${after.outcome}.`)],
        fault: (0,words/* paragraphs */.qN)(`The check ${name} ${after.outcome}${why}.`, ...details, after.evidence),
    });
    // The evidence names the failures that were printed, but not those that only a report holds.
    const failing = listFailures(after.results.failures.filter((failure) => !after.evidence.includes(failure.name)));
    if (terms.mustPass)
        return fail('', failing);
    const comparison = compareRuns(before, after);
    switch (comparison.kind) {
        case 'broken':
            return fail(before.passed ? ', and passed before this task' : ', and got further before this task', failing);
        case 'new-failures': {
            const { added, old } = comparison;
            return fail(`, with ${(0,words/* count */.U9)(added.length, 'failure')} that it did not have before this task`, listFailures(added), old.length > 0 && `These failed before too, and are not the task's to fix:\n${listFailures(old)}`);
        }
        case 'old-failures': {
            const { old } = comparison;
            const summary = (0,measurements/* createMeasurement */.vA)('failedBefore', `before the task: ${name} has ${(0,words/* count */.U9)(old.length, 'old failure')} and no new one.`);
            return { measured: [summary, ...measureOldFailures(old)] };
        }
        case 'unclear': {
            const doubt = `a new failure could be hidden, as ${comparison.why}`;
            if (terms.accepted) {
                const summary = (0,measurements/* createMeasurement */.vA)('failedBefore', `before the task: ${name}, where ${doubt}. Accepted ${terms.accepted}.`);
                return { measured: [summary, ...measureOldFailures(after.results.failures)] };
            }
            return {
                measured: [(0,measurements/* createMeasurement */.vA)('check', `${name} ${after.outcome}, as it did before the task.`)],
                question: `The check ${name} was already failing before this task, and ${doubt}.`,
            };
        }
    }
}
function measureOldFailures(failures) {
    return describeFailures(failures).map((text) => (0,measurements/* createMeasurement */.vA)('oldFailure', text));
}
function listFailures(failures) {
    return describeFailures(failures)
        .map((text) => `- ${text}`)
        .join('\n');
}
function describeFailures(failures) {
    const lines = failures.slice(0, FAILURES_LISTED).map(({ name, file, line, cause }) => {
        const place = file ? ` in ${(0,inert_text/* codeSpan */.SS)((0,words/* shorten */.ml)(line ? `${file}:${line}` : file, 200))}` : '';
        const why = cause && cause !== name ? `: ${(0,inert_text/* codeSpan */.SS)((0,words/* shorten */.ml)(cause, 200))}` : '';
        return `${(0,inert_text/* codeSpan */.SS)((0,words/* shorten */.ml)(name, 200))}${place}${why}`;
    });
    const rest = failures.length - lines.length;
    return rest > 0 ? [...lines.slice(0, -1), `${lines.at(-1)}, and ${rest} more`] : lines;
}
function listFiles(paths) {
    const names = paths.slice(0, FILES_LISTED).map(inert_text/* codeSpan */.SS);
    return (0,words/* listed */.KE)(paths.length > FILES_LISTED ? [...names, (0,words/* count */.U9)(paths.length - FILES_LISTED, 'other file')] : names);
}

// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/system/secrets.js
var secrets = __webpack_require__(94871);
// EXTERNAL MODULE: ./build/js/task/gate.js + 2 modules
var task_gate = __webpack_require__(38283);
;// CONCATENATED MODULE: ./build/js/task/verifier.js















const ACCEPTED = { ok: true, value: undefined };
const QUESTION = 'Should the work go on regardless? To never be asked this, set `already-failing: accept` in the config. To have failures compared test by test, let the check write JUnit XML or TAP.';
/** Checks one task's work, whatever the agent says about it. */
class TaskVerifier {
    baseline;
    #context;
    #budget;
    #input;
    #lastDiff;
    /** The tree that the gate last refused. */
    #refusedTree;
    constructor(context, budget, input, baseline) {
        this.#budget = budget;
        this.#context = context;
        this.#input = input;
        this.baseline = baseline;
    }
    /** The checks that could hide a new failure behind an old one, unless that has been accepted. */
    listFailingChecks(unclearChecks = []) {
        if (this.#describeAcceptance())
            return [];
        if (unclearChecks.length > 0)
            return unclearChecks;
        return this.baseline.checks
            .filter(({ command, before }) => !before.passed && whyUnclear(before) && !this.#mustPass(command, before))
            .map(({ command }) => command.name);
    }
    /** The changes in the work tree now, without any edit to the tracker. */
    async captureDiff() {
        const { workspace, config } = this.#context;
        const { branch, head, merge, trackerPath } = this.#input;
        const captured = await workspace.capture();
        if (captured === this.#lastDiff?.tree)
            return this.#lastDiff;
        const from = merge?.tree ?? head;
        const all = await workspace.objects.changes(from, captured);
        const trackers = [trackerPath, ...(0,path/* trackerPaths */.L7)(branch, config)];
        const undo = all.filter(({ path }) => trackers.includes(path)).map(({ path, before }) => ({ path, entry: before }));
        const tree = undo.length > 0 ? await workspace.objects.edit(captured, undo) : captured;
        if (tree !== this.#lastDiff?.tree)
            this.#lastDiff = { from, tree, changes: all.filter(({ path }) => !trackers.includes(path)) };
        return this.#lastDiff;
    }
    /** Formatters are the only commands whose changes are kept. */
    async format() {
        const context = this.#context;
        // A formatter may need a package that the task added. It is installed only if the gate allows the change.
        if ((await context.project.setup.isNeeded(context, await this.#captureRevision())) && !(await this.#runGate())) {
            const installed = await this.#install();
            if (!installed.ok)
                return installed;
        }
        for (const command of (0,checks_commands/* formatCommands */.iC)(context.config)) {
            const { passed, outcome, evidence } = await this.#runTimed(command, () => (0,run_command/* runProjectCommand */.i)(context, command));
            if (!passed)
                return { ok: false, error: (0,words/* paragraphs */.qN)(`The formatter ${(0,inert_text/* codeSpan */.SS)(command.name)} ${outcome}.`, evidence) };
        }
        return ACCEPTED;
    }
    /** Runs a command on the work as it is, and clears away whatever that leaves behind. */
    async run(command) {
        const revision = await this.#captureRevision();
        return this.#runTimed(command, () => runCheck(this.#context, command, revision));
    }
    /** Runs the gate, and then the checks. */
    async verify() {
        const diff = await this.captureDiff();
        const unresolved = await this.#findConflictMarkers(diff);
        if (unresolved.length > 0)
            return { result: { ok: false, error: `Conflict markers are left in ${(0,words/* listed */.KE)(unresolved)}.` }, measured: [] };
        const fault = await this.#runGate();
        if (fault) {
            // If the agent hands in the same diff again, the task needs it, and only a person can allow that.
            const final = this.#refusedTree === diff.tree;
            this.#refusedTree = diff.tree;
            return { result: { ok: false, error: fault, final }, measured: [], atGate: true };
        }
        const installed = await this.#install();
        return installed.ok ? this.#runChecks(diff) : { result: installed, measured: [] };
    }
    async #captureRevision() {
        const { branch, head } = this.#input;
        return { branch, head, tree: (await this.captureDiff()).tree };
    }
    /** Gives what blocks the work, if anything does. */
    async #runGate() {
        const { workspace, config, host } = this.#context;
        const { task, overrides } = this.#input;
        const options = { objects: workspace.objects, config, secrets: (0,secrets/* knownSecrets */.xU)(host.env) };
        const diff = await this.captureDiff();
        const { fault, scan } = await (0,task_gate/* runGate */.R)(options, task, diff, overrides);
        this.#lastDiff = { ...diff, scan };
        return fault;
    }
    async #install() {
        if (this.baseline.setupFailed)
            return ACCEPTED;
        const failure = await this.#context.project.setup.run(this.#context, await this.#captureRevision());
        if (!failure)
            return ACCEPTED;
        const { command, run } = failure;
        const error = `After the change to a manifest, the set-up command ${(0,inert_text/* codeSpan */.SS)(command.name)} ${run.outcome}.`;
        return { ok: false, error: (0,words/* paragraphs */.qN)(error, run.evidence) };
    }
    async #runTimed({ name }, run) {
        const start = this.#budget.now();
        const result = await run();
        this.#budget.addCheck(name, start, result.passed);
        return result;
    }
    async #runChecks({ changes }) {
        const { task } = this.#input;
        const measured = [...this.baseline.notRun];
        const unclearChecks = [];
        const questions = [];
        const evidence = [];
        for (const { command, before } of this.baseline.checks) {
            const after = await this.run(command);
            const isAcceptance = task.acceptance.includes(String(command.run));
            const verdict = judgeCheck(before, after, {
                name: command.name,
                isAcceptance,
                mustPass: this.#mustPass(command, before),
                accepted: this.#describeAcceptance(),
                changed: changes.map(({ path }) => path),
            });
            // An old failure's cause quotes the check's output, which may hold a secret.
            for (const { kind, text } of verdict.measured)
                measured.push({ kind, text: after.passed ? text : await (0,gate/* redactSecrets */.f)(text) });
            const neverStarts = before.startFailure && after.startFailure && !mayTaskProvide(task, command, after.startFailure);
            if (isAcceptance && neverStarts)
                return {
                    result: { ok: false, error: describePlanFault(command, after), final: true },
                    measured,
                    unclearChecks,
                };
            if (verdict.fault)
                return { result: { ok: false, error: verdict.fault }, measured, unclearChecks };
            if (verdict.question) {
                unclearChecks.push(command.name);
                questions.push(verdict.question);
                evidence.push(after.evidence);
            }
        }
        if (measured.length === 0)
            measured.push((0,measurements/* createMeasurement */.vA)('noChecks'));
        if (questions.length === 0)
            return { result: ACCEPTED, measured };
        const error = (0,words/* paragraphs */.qN)(...questions, QUESTION, ...evidence);
        return { result: { ok: false, error, final: true }, measured, unclearChecks, atGate: true };
    }
    /** Whether the task is meant to make a check pass. */
    #mustPass({ run }, before) {
        const { task } = this.#input;
        return task.acceptance.includes(String(run)) || (0,facts_origin/* getOrigin */.$)(task) === 'checks' || !!before.startFailure;
    }
    /** Who or what has accepted failures that cannot be compared, such as "by alice". */
    #describeAcceptance() {
        const { overrides, failuresAcceptedBy } = this.#input;
        const override = overrides?.find(({ finding }) => finding === tasks/* FAILING_CHECKS */.RQ);
        if (override)
            return `by ${override.by} (${override.reason})`;
        if (failuresAcceptedBy)
            return `by ${failuresAcceptedBy}`;
        return this.#context.config['already-failing'] === 'accept' ? 'in the config' : undefined;
    }
    /** Markers that git wrote are not in the agent's diff, so the gate would not see them. */
    async #findConflictMarkers({ tree }) {
        const unresolved = [];
        for (const path of this.#input.merge?.conflicts ?? []) {
            if (/^(<{7}|>{7}) /m.test((await this.#context.workspace.objects.read(tree, path))?.toString() ?? ''))
                unresolved.push(path);
        }
        return unresolved;
    }
}

// EXTERNAL MODULE: ./build/js/text/encoding.js
var encoding = __webpack_require__(70775);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
;// CONCATENATED MODULE: ./build/js/task/lessons.js


const HEADING = '# Lessons from reviews\n\nThe agent reads this file from the default branch before each plan and task.\n\n';
/** Adds to the learnings file in the task's own commit, so that a lesson counts only once it is reviewed and merged. */
async function addLessons({ workspace, config, host }, { branch, head }, verifier, lessons = []) {
    if (lessons.length === 0)
        return;
    const { tree } = await verifier.captureDiff();
    // Writing to a link's own path would put a file in the link's place.
    const { kind, path, broken } = await workspace.objects.reader(tree).resolve(config.learnings);
    if (kind !== 'file' && kind !== 'missing') {
        host.log.warn(`No lesson is kept, since ${config.learnings} ${broken ?? 'is no file of this repository'}.`);
        return;
    }
    const existing = await workspace.objects.read(tree, path);
    const text = existing ? (0,encoding/* decodeText */.g7)(existing).replace(/(?<!\n)$/, '\n') : HEADING;
    const fresh = lessons
        .map((lesson) => `- ${(0,visible_text/* visibleLine */.P8)(lesson).replace(/\s+/g, ' ')}\n`)
        .filter((line) => !text.includes(line));
    const edited = await workspace.objects.edit(tree, [{ path, bytes: Buffer.from(text + fresh.join('')) }]);
    await workspace.checkOut(branch, head, edited);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/js/lifecycle/group-by.js
var group_by = __webpack_require__(13806);
// EXTERNAL MODULE: ./build/js/text/suggestion.js
var suggestion = __webpack_require__(30590);
;// CONCATENATED MODULE: ./build/js/task/suggestions.js





/** What the commit and the trace say in place of an agent, its model and its cost. */
const WITHOUT_AGENT = { agent: 'none', model: undefined, usage: { usd: 0, inputTokens: 0, outputTokens: 0 } };
/** The tree of `head` with a reviewer's suggestions applied. Undefined unless every one applies cleanly. */
async function buildSuggestedTree(objects, head, suggestions) {
    const reader = objects.reader(head);
    const edits = [];
    for (const group of (0,group_by/* groupBy */.$)(suggestions, ({ path }) => path)) {
        const [{ path }] = group;
        const { file } = await reader.find(path);
        // A comment on a link is about the link itself, and not about the file that it leads to.
        if (file?.realPath !== path)
            return undefined;
        const bytes = await reader.bytes(file);
        const text = (0,external_node_buffer_.isUtf8)(bytes) ? (0,suggestion/* applySuggestions */.E)(bytes.toString(), group) : undefined;
        if (text === undefined || text === bytes.toString())
            return undefined;
        edits.push({ path, bytes: Buffer.from(text), mode: file.entry.mode });
    }
    return objects.edit(head, edits);
}
/** There is no report, so the commit does not say that an agent wrote it. */
function describeSuggestions(suggestions, { browser }) {
    const paths = [...new Set(suggestions.map(({ path }) => path))];
    const what = suggestions.length === 1 ? 'a suggestion' : (0,words/* count */.U9)(suggestions.length, 'suggestion');
    const summary = `Apply ${what} to ${paths.length === 1 ? paths[0] : (0,words/* count */.U9)(paths.length, 'file')}`;
    const replies = suggestions.map((_, index) => ({ item: index + 1, outcome: 'changed' }));
    const places = (0,words/* listedBriefly */.PY)(suggestions.map(({ path, start }) => `${path}:${start}`));
    const measured = [(0,measurements/* createMeasurement */.vA)('suggestion', `${places}.`)];
    if (browser)
        measured.push((0,measurements/* createMeasurement */.vA)('noBrowser', ', since no agent ran.'));
    return { verdict: { status: 'completed', summary, ...(replies.length > 1 && { replies }) }, measured };
}

;// CONCATENATED MODULE: ./build/js/task/phases.js






/** Checks one phase of a task's template against its conditions and invariants. */
class PhaseRules {
    #context;
    #verifier;
    #task;
    #phase;
    #start;
    #conditions;
    constructor(context, verifier, { task, phase, start, conditions, }) {
        this.#context = context;
        this.#verifier = verifier;
        this.#task = task;
        this.#phase = phase;
        this.#start = start;
        this.#conditions = conditions;
    }
    mayChange({ path }) {
        return !createPhaseMatcher(this.#phase.invariants, this.#context.config)(path);
    }
    /** Gives the reason that the phase cannot begin, if there is one. */
    async checkStart() {
        const { name, preconditions, postconditions } = this.#phase;
        const runsTests = postconditions.some(({ passes, fails }) => (passes ?? fails) === '$tests');
        if (runsTests && (0,checks_commands/* testCommands */.ZP)(this.#context.config, this.#task.acceptance).length === 0) {
            throw new errors/* UserError */.yo(`The template "${this.#task.template}" runs the tests. Add their command under \`verify\` in the config.`);
        }
        // A task's own acceptance commands are not expected to pass before it.
        const result = await this.#checkAll(preconditions, [], []);
        return result.ok ? undefined : `The phase "${name}" cannot begin. ${result.error}`;
    }
    /** Gives a measurement of what the phase did, or the reason that it is not done. */
    async checkEnd() {
        const { name, invariants, postconditions } = this.#phase;
        const { tree } = await this.#verifier.captureDiff();
        const changes = await this.#context.workspace.objects.changes(this.#start, tree);
        const forbidden = changes.filter((change) => !this.mayChange(change)).map(({ path }) => (0,inert_text/* codeSpan */.SS)(path));
        if (forbidden.length > 0)
            return { ok: false, error: `The phase "${name}" must not change ${(0,words/* listed */.KE)(forbidden.slice(0, 10))}. Undo that.` };
        const result = await this.#checkAll(postconditions, changes, this.#task.acceptance);
        if (!result.ok)
            return { ok: false, error: `The phase "${name}" is not done. ${result.error}` };
        const untouched = invariants.length > 0 ? [`left ${(0,words/* listed */.KE)(invariants.map(describeGlob))} untouched`] : [];
        const summary = (0,words/* listed */.KE)([...result.value, ...untouched]) || 'ran';
        return { ok: true, value: (0,measurements/* createMeasurement */.vA)('phase', `"${name}" of ${this.#task.template} ${summary}.`) };
    }
    /** Gives a clause for each condition if all of them hold, and otherwise the first fault. */
    async #checkAll(conditions, changes, acceptance) {
        const clauses = [];
        for (const condition of conditions) {
            const result = await this.#check(condition, changes, acceptance);
            if (!result.ok)
                return result;
            clauses.push(result.value);
        }
        return { ok: true, value: clauses };
    }
    async #check({ passes, fails, changed, exists }, changes, acceptance) {
        const { config, workspace } = this.#context;
        if (changed) {
            const what = (0,words/* listed */.KE)(changed.map(describeGlob));
            const paths = changes.filter(({ after }) => after).map(({ path }) => path);
            if (paths.some(createPhaseMatcher(changed, config)))
                return { ok: true, value: `changed ${what}` };
            return { ok: false, error: `It must add to or change ${what}.` };
        }
        if (exists) {
            const what = (0,words/* listed */.KE)(exists.map(describeGlob));
            const paths = await workspace.objects.list((await this.#verifier.captureDiff()).tree);
            if (paths.some(createPhaseMatcher(exists, config)))
                return { ok: true, value: `found ${what}` };
            return { ok: false, error: `It must find ${what}.` };
        }
        const line = passes ?? fails ?? '';
        const commands = line === '$tests' ? (0,checks_commands/* testCommands */.ZP)(config, acceptance) : [(0,checks_commands/* toCommand */.Ve)(config, line)];
        return passes ? this.#conditions.expectPass(commands) : this.#conditions.expectFailure(commands);
    }
}
function describeGlob(glob) {
    return { $tests: 'the tests', '!$tests': 'everything but the tests' }[glob] ?? (0,inert_text/* codeSpan */.SS)(glob);
}
/** `$tests` is the config's `test-files`, and a list of only `!` patterns means every other file. */
function createPhaseMatcher(globs, config) {
    const isTest = (0,text_globs/* narrowingMatcher */.QR)(config['test-files']);
    const matchAny = (list) => {
        const isListed = (0,text_globs/* createMatcher */.P7)(list.filter((glob) => glob !== '$tests'));
        return (path) => isListed(path) || (list.includes('$tests') && isTest(path));
    };
    const included = globs.filter((glob) => !glob.startsWith('!'));
    const isIncluded = matchAny(included.length === 0 && globs.length > 0 ? ['**'] : included);
    const isExcepted = matchAny(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (path) => isIncluded(path) && !isExcepted(path);
}

// EXTERNAL MODULE: ./build/js/task/reports.js
var reports = __webpack_require__(14141);
// EXTERNAL MODULE: ./build/js/task/agent/conditions.js
var conditions = __webpack_require__(84116);
// EXTERNAL MODULE: ./build/js/task/agent/prompts.js
var prompts = __webpack_require__(51847);
;// CONCATENATED MODULE: ./build/js/task/browser/verify.js




/**
 * Has the agent test a finished task in a browser, if the config asks for that, and compares its verdict with the
 * recorded calls. `recheck` is called if the files change meanwhile. A missing browser is a `UserError`.
 */
async function verifyInBrowser(context, budget, task, recheck) {
    const settings = context.config.browser;
    if (!settings)
        return undefined;
    if (!task.changedPaths.some((0,text_globs/* narrowingMatcher */.QR)(settings.files)))
        return { answer: { measured: await explainSkip(context, settings.files) } };
    const { tryInBrowser } = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(2966), __webpack_require__.e(5185)]).then(__webpack_require__.bind(__webpack_require__, 55185));
    // The app is the agent's code, so the whole test counts as one untrusted run.
    return context.workspace.runUntrusted(() => tryInBrowser({ context, budget, task, settings, recheck }));
}
/** A mistake in `browser.files` would skip the browser for every task, so it gets a warning of its own. */
async function explainSkip({ workspace, host }, globs) {
    const skipped = (0,measurements/* createMeasurement */.vA)('noBrowser', ', since the task changed no file under `browser.files`.');
    const paths = await workspace.objects.list(await workspace.capture());
    const unmatched = paths.some((0,text_globs/* narrowingMatcher */.QR)(globs))
        ? globs.filter((glob) => !glob.startsWith('!') && !paths.some((0,text_globs/* createMatcher */.P7)([glob])))
        : globs;
    if (unmatched.length === 0)
        return [skipped];
    const names = (0,words/* listed */.KE)(unmatched.map((glob) => (0,inert_text/* codeSpan */.SS)(glob)));
    const warning = `\`browser.files\` matches no file in the repository with ${names}. Correct it, starting from the top folder.`;
    host.log.warn(warning);
    return [skipped, (0,measurements/* createMeasurement */.vA)('warning', warning)];
}

;// CONCATENATED MODULE: ./build/js/task/work-on-task.js


















/** Has the agent do a task in the work tree, which must hold `head`, and checks the result. It commits nothing. */
async function workOnTask(context, budget, input) {
    const { task, branch } = input;
    const { buildOutput } = context.project;
    await buildOutput.removeStale(context, branch, task.id);
    const baseline = await measureBaseline(context, input);
    // Without a check, nothing is built and nothing is compared.
    if (baseline.checks.length > 0)
        await buildOutput.startTask(context, branch, task.id);
    let outcome;
    try {
        outcome = await new TaskWork(context, budget, input, baseline).run();
        return outcome;
    }
    finally {
        if (outcome?.verdict.status !== 'completed')
            await buildOutput.removeTask(context);
    }
}
class TaskWork {
    #context;
    #input;
    #verifier;
    #budget;
    #reports;
    /** From the phases that are done, and from the browser. */
    #measured = [];
    /** Its latest replies to a review's items. A repair need not repeat them. */
    #replies;
    /** Why the task's suggestions could not be committed as they are. */
    #suggestionFault;
    #lastVerification;
    /** The tree that an earlier attempt at this task left. */
    #unfinished;
    constructor(context, budget, input, baseline) {
        this.#context = context;
        this.#input = input;
        this.#verifier = new TaskVerifier(context, budget, input, baseline);
        this.#budget = budget;
        this.#reports = new reports/* TaskReports */.B(input.template?.phases.map(({ name }) => name));
    }
    async run() {
        const { task, head, attempt, attemptAccount, merge } = this.#input;
        const { workspace, host } = this.#context;
        const restored = attempt ? await (0,attempts/* restoreAttempt */.gm)(workspace.objects, attempt, head) : {};
        if (restored.lost)
            host.log.warn(`The unfinished work on ${task.id} no longer applies, so it starts afresh.`);
        this.#unfinished = restored.tree;
        if (restored.tree && attemptAccount)
            this.#reports.resume(attemptAccount);
        const suggested = await this.#applySuggestions();
        let verdict = suggested ?? (await this.#acceptOverriddenAttempt()) ?? (await this.#writeCode());
        if (verdict.status === 'completed' && !suggested)
            verdict = await this.#testInBrowser(verdict);
        return {
            kind: 'task',
            task,
            parent: head,
            base: merge?.base,
            ...(await this.#verifier.captureDiff()),
            verdict: { replies: this.#replies, ...this.#reports.addTo(verdict) },
            measured: this.#collectMeasurements(),
            metrics: { ...this.#budget.metrics, ...(suggested && WITHOUT_AGENT) },
            log: verdict.status === 'completed' ? '' : await (0,gate/* redactSecrets */.f)(this.#budget.tail),
        };
    }
    /** Suggestions that apply cleanly need no agent, as long as they pass the gate and the checks. */
    async #applySuggestions() {
        const { head, suggestions = [] } = this.#input;
        if (suggestions.length === 0 || this.#unfinished)
            return undefined;
        const tree = await buildSuggestedTree(this.#context.workspace.objects, head, suggestions);
        if (!tree)
            return undefined;
        await this.#checkOut(tree);
        const result = await this.#formatAndCheck(() => this.#verify());
        if (!result.ok || (await this.#verifier.captureDiff()).changes.length === 0) {
            if (!result.ok)
                this.#suggestionFault = await (0,gate/* redactSecrets */.f)(this.#context.host.mask(result.error));
            this.#lastVerification = undefined;
            await this.#checkOut(head);
            return undefined;
        }
        const { verdict, measured } = describeSuggestions(suggestions, this.#context.config);
        this.#measured.push(...measured);
        return verdict;
    }
    /** Work whose findings an approver has accepted needs no agent, as long as it passes the checks. */
    async #acceptOverriddenAttempt() {
        const { task, head, overrides = [], attemptAccount } = this.#input;
        if (overrides.length === 0 || !this.#unfinished)
            return undefined;
        await this.#checkOut(this.#unfinished);
        if (!(await this.#verify()).ok) {
            await this.#checkOut(head);
            return undefined;
        }
        if (attemptAccount)
            this.#reports.accept(attemptAccount);
        return { status: 'completed', summary: task.title };
    }
    async #writeCode() {
        const { template, merge } = this.#input;
        const { planFault } = this.#verifier.baseline;
        if (template && !planFault)
            return this.#runPhases(template);
        // This comes before a block too, so that the earlier work is kept.
        const resumed = this.#unfinished ?? merge?.tree;
        if (resumed)
            await this.#checkOut(resumed);
        if (planFault)
            return { status: 'blocked', reason: planFault };
        return this.#runAgent(0, () => this.#verify());
    }
    async #runPhases({ phases }) {
        const { task, head } = this.#input;
        const conditions = new CommandConditions(this.#verifier);
        let verdict = { status: 'blocked', reason: 'The template has no phases.' };
        for (const [index, phase] of phases.entries()) {
            const start = index === 0 ? head : (await this.#verifier.captureDiff()).tree;
            const rules = new PhaseRules(this.#context, this.#verifier, { task, phase, start, conditions });
            const obstacle = await rules.checkStart();
            if (obstacle)
                return { status: 'blocked', reason: obstacle };
            await this.#restorePhase(rules, start);
            const checkPhase = async () => {
                const end = await rules.checkEnd();
                if (!end.ok)
                    return end;
                const result = index === phases.length - 1 ? await this.#verify() : { ok: true, value: undefined };
                if (result.ok)
                    this.#measured.push(end.value);
                return result;
            };
            verdict = await this.#runAgent(index, checkPhase, phase);
            if (verdict.status !== 'completed')
                break;
        }
        return verdict;
    }
    /** Unfinished work comes back a phase at a time, or code from a later one would keep a new test from failing. */
    async #restorePhase(rules, start) {
        if (!this.#unfinished)
            return;
        const { objects } = this.#context.workspace;
        const { head } = this.#input;
        const done = new Set((await objects.changes(head, start)).map(({ path }) => path));
        const edits = (await objects.changes(head, this.#unfinished))
            .filter((change) => rules.mayChange(change) && !done.has(change.path))
            .map(({ path, after }) => ({ path, entry: after }));
        if (edits.length > 0)
            await this.#checkOut(await objects.edit(start, edits));
    }
    /** `index` counts the phases. A task without a template has one. */
    async #runAgent(index, check, phase) {
        const { task, conversation, readable } = this.#input;
        const result = await (0,run_with_repairs/* runAgentWithRepairs */.b)(this.#context, this.#budget, {
            title: `${task.id}: ${task.title}${phase ? ` (${phase.name})` : ''}`,
            phase: 'task',
            taskId: task.id,
            conversation: conversation && { ...conversation, key: `${conversation.key}${index || ''}` },
            files: task.files,
            tools: phase?.tools,
            readable,
            prompt: (outputPath) => this.#buildPrompt(outputPath, index, phase),
            repairNote: () => (this.#reports.has(index) ? (0,prompts/* fillPrompt */.y)(this.#context, 'task-repair') : ''),
            validate: (bytes) => this.#validate(bytes, index, check),
        });
        return 'answer' in result ? result.answer : this.#toVerdict(result);
    }
    async #validate(bytes, index, check) {
        // The agent has worked since, so an override is offered only if the new work reaches the gate too.
        this.#lastVerification &&= { ...this.#lastVerification, atGate: false };
        const isFeedback = (0,facts_origin/* getOrigin */.$)(this.#input.task) === 'feedback';
        const output = isFeedback ? (0,contract/* parseFeedbackOutput */.Y0)(bytes) : (0,contract/* parseTaskOutput */.kr)(bytes);
        if (!output.ok || output.value.status === 'answered')
            return output;
        this.#replies = output.value.replies ?? this.#replies;
        const { report } = output.value;
        if (output.value.status === 'blocked') {
            this.#reports.add(index, { report });
            return output;
        }
        // "Nothing to change" is no subject for the work that a repair may yet do.
        const hasChanges = (await this.#verifier.captureDiff()).changes.length > 0;
        this.#reports.add(index, { report, summary: hasChanges ? output.value.summary : undefined });
        if (isFeedback) {
            if (!hasChanges)
                return output;
            await addLessons(this.#context, this.#input, this.#verifier, output.value.lessons);
        }
        const result = await this.#formatAndCheck(check);
        return result.ok ? output : result;
    }
    async #formatAndCheck(check) {
        const formatted = await this.#verifier.format();
        return formatted.ok ? check() : formatted;
    }
    async #verify() {
        this.#lastVerification = await this.#verifier.verify();
        return this.#lastVerification.result;
    }
    async #testInBrowser(completed) {
        if (!this.#context.config.browser)
            return completed;
        const { task } = this.#input;
        const changedPaths = (await this.#verifier.captureDiff()).changes.map(({ path }) => path);
        const browserTask = { ...task, text: (0,render_briefing/* taskText */.HG)(task), changedPaths };
        const recheck = () => this.#formatAndCheck(() => this.#verify());
        try {
            const result = await verifyInBrowser(this.#context, this.#budget, browserTask, recheck);
            if (result && !('answer' in result))
                return this.#toVerdict(result);
            this.#measured.push(...(result?.answer.measured ?? []));
            return completed;
        }
        catch (error) {
            // The code is done and checked, so it is worth keeping even if no browser can be started.
            if (error instanceof errors/* UserError */.yo)
                return { status: 'interrupted', reason: error.message };
            throw error;
        }
    }
    #collectMeasurements() {
        const all = [...this.#measured, ...(this.#lastVerification?.measured ?? [])];
        // A task that was tested in a browser is verified, even with no check configured.
        const usedBrowser = all.some(({ kind }) => kind === 'browser');
        return usedBrowser ? all.filter(({ kind }) => kind !== 'noChecks') : all;
    }
    #buildPrompt(outputPath, index, phase) {
        const { task, briefing, retry, merge } = this.#input;
        const origin = (0,facts_origin/* getOrigin */.$)(task);
        const fill = (name, values) => (0,prompts/* fillPrompt */.y)(this.#context, name, values);
        return fill('task', {
            briefing: (0,words/* paragraphs */.qN)(briefing, (0,conditions/* describeTaskConditions */.$S)(this.#context, this.#budget, this.#verifier.baseline)),
            task: (0,render_briefing/* taskText */.HG)(task),
            retry: (0,render_briefing/* retryBriefing */.RY)(retry),
            unfinished: this.#unfinished ? fill('task-unfinished') : '',
            particulars: (0,words/* paragraphs */.qN)(origin !== 'plan' && origin !== 'command' && fill(`task-${origin}`, { files: (0,words/* listed */.KE)(merge?.conflicts ?? []) }), this.#suggestionFault && fill('task-suggestion', { fault: this.#suggestionFault }), phase &&
                fill('task-phase', {
                    name: phase.name,
                    instructions: phase.instructions,
                    invariants: (0,words/* listed */.KE)(phase.invariants.map(describeGlob)) || 'no file in particular',
                }), index > 0 && fill('task-earlier-phases', { reports: this.#reports.describeBefore(index) })),
            'output-path': outputPath,
        });
    }
    #toVerdict(result) {
        if ('interruption' in result)
            return { status: 'interrupted', ...result.interruption };
        const { atGate = false, unclearChecks } = this.#lastVerification ?? {};
        const failingChecks = this.#verifier.listFailingChecks(unclearChecks);
        return { status: 'blocked', reason: result.failure, atGate, failingChecks };
    }
    #checkOut(tree) {
        return this.#context.workspace.checkOut(this.#input.branch, this.#input.head, tree);
    }
}


/***/ }),

/***/ 97473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ splitFrontMatter)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);

/** Splits a Markdown file into the YAML at its top, if there is any, and the rest. */
function splitFrontMatter(text) {
    const [block = '', yaml = ''] = /^\uFEFF?\s*---[ \t]*\r?\n([^]*?)(?<=\n)---[ \t]*(\r?\n|$)/.exec(text) ?? [];
    const fields = parseFields(yaml) ?? parseFields(quoteValues(yaml));
    return fields ? { fields, body: text.slice(block.length) } : { fields: {}, body: text };
}
function parseFields(yaml) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(yaml, { logLevel: 'silent' });
    try {
        const value = document.errors.length === 0 && document.toJS();
        return value && typeof value === 'object' && !Array.isArray(value) ? { ...value } : undefined;
    }
    catch {
        // A bare glob such as *.ts reads as an alias, which fails only here.
        return undefined;
    }
}
/** The agent CLIs accept a bare glob, or a colon in a description, so many files have one. */
function quoteValues(yaml) {
    return yaml.replace(/^([\w-]+: +| *- +)([^\s"'[>|].*)$/gm, (whole, start, value) => /^[*{@`]|: /.test(value) ? start + JSON.stringify(value.trim()) : whole);
}


/***/ })

};

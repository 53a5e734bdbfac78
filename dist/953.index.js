export const id = 953;
export const ids = [953];
export const modules = {

/***/ 16746:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I6: () => (/* binding */ verifyCommands),
/* harmony export */   QF: () => (/* binding */ setupCommands),
/* harmony export */   Ve: () => (/* binding */ toCommand),
/* harmony export */   ZP: () => (/* binding */ testCommands),
/* harmony export */   iC: () => (/* binding */ formatCommands),
/* harmony export */   wF: () => (/* binding */ acceptanceCommands)
/* harmony export */ });
// The commands that a config and a task call for.
function setupCommands(config) {
    return config.setup?.map((run) => toCommand(config, run)) ?? detectedCommands(config, 'setup');
}
function formatCommands(config) {
    const legacy = config.bman?.preCommitCmd;
    return [
        ...config.format.map((run) => toCommand(config, run)),
        ...(legacy ? [{ ...toCommand(config, 'preCommitCmd'), run: legacy }] : []),
    ];
}
function verifyCommands(config) {
    if (!config.verify)
        return detectedCommands(config, 'verify');
    return config.verify.map(({ name, run, time }) => ({
        name: name ?? run,
        run,
        milliseconds: time ?? config.limits['check-time'],
    }));
}
/** Those of a task's acceptance commands that `verify` does not already run. */
function acceptanceCommands(config, acceptance) {
    const checks = verifyCommands(config).map(({ run }) => run);
    return [...new Set(acceptance)].filter((run) => !checks.includes(run)).map((run) => toCommand(config, run));
}
/** Checks that are configured after a plan was approved take the place of all that it proposed. */
function detectedCommands(config, kind) {
    const lines = config.verify ? [] : (config.detected?.[kind] ?? []);
    return lines.map((run) => ({ ...toCommand(config, run), isDetected: true }));
}
/** What `$tests` stands for: the checks with "test" in their name or command, or else all, or else the task's own. */
function testCommands(config, acceptance) {
    const all = verifyCommands(config);
    const tests = all.filter(({ name, run }) => /test|spec/i.test(`${name} ${String(run)}`));
    return [tests, all, acceptanceCommands(config, acceptance)].find((commands) => commands.length > 0) ?? [];
}
function toCommand(config, run) {
    return { name: run, run, milliseconds: config.limits['check-time'] };
}


/***/ }),

/***/ 36836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ runsOnAgentBranches),
/* harmony export */   Fd: () => (/* binding */ ciNames),
/* harmony export */   MP: () => (/* binding */ escapePattern),
/* harmony export */   S6: () => (/* binding */ readWorkflow),
/* harmony export */   ZR: () => (/* binding */ isAgentWorkflow),
/* harmony export */   yy: () => (/* binding */ matchesFilter)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49567);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70775);



const ACTION = /^[\w.-]+\/agent-action(?:\/actions\/([a-z]+))?@/;
const loose = zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J()).catch({});
const step = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ uses: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().catch(''), with: loose, env: loose })
    .partial()
    .catch({});
const job = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ if: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(), permissions: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(), concurrency: loose, env: loose, steps: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(step).catch([]) })
    .partial()
    .catch({});
const workflow = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .Yj(),
    on: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(),
    permissions: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(),
    concurrency: loose,
    env: loose,
    jobs: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), job),
})
    .partial();
/** Reads as much of a GitHub workflow as `init` and `doctor` need. */
function readWorkflow({ path, bytes }) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes));
    const [error] = document.errors;
    const { name = path, on, jobs = {}, ...top } = (!error && workflow.safeParse(toData(document)).data) || {};
    const events = readEvents(on);
    return {
        path,
        name,
        triggers: Object.fromEntries(Object.entries(events).map(([event, settings]) => [event, loose.parse(settings)])),
        steps: Object.values(jobs).flatMap(({ steps = [], permissions, concurrency, env }) => steps.flatMap((given) => {
            const match = ACTION.exec(given.uses ?? '');
            if (!match)
                return [];
            return {
                action: match[1] ?? 'main',
                inputs: given.with ?? {},
                env: { ...top.env, ...env, ...given.env },
                permissions: permissions ?? top.permissions,
                cancelsInProgress: [top.concurrency, concurrency].some((group) => group?.['cancel-in-progress'] === true),
            };
        })),
        mindsDrafts: Object.values(jobs).some((one) => String(one.if).includes('pull_request.draft')),
        error: error && `${path}:${error.linePos?.[0].line}: ${error.message.split(' at line')[0]}`,
    };
}
/** `on` can be one event, a list of them, or their settings by name. */
function readEvents(on) {
    if (typeof on === 'string' || Array.isArray(on))
        return Object.fromEntries([on].flat().map((event) => [event, {}]));
    return loose.parse(on);
}
function toData(document) {
    try {
        return document.toJS();
    }
    catch {
        // An alias has no anchor, or there are so many that they would fill the memory.
        return undefined;
    }
}
/** Whether it is the one that hands issues to the agent. */
function isAgentWorkflow({ steps }) {
    return steps.some(({ action }) => action === 'main' || action === 'route');
}
/** Whether GitHub's filter lets a name through. In it, `?`, `+` and brackets mean what they do in a regular expression. */
function matchesFilter(name, patterns) {
    const fits = (pattern) => {
        const source = pattern.replace(/\\.|\*+|[.^$(){}|]/g, (piece) => {
            if (piece.startsWith('*'))
                return piece === '*' ? '[^/]*' : '.*';
            return piece.startsWith('\\') ? piece : `\\${piece}`;
        });
        try {
            return new RegExp(`^${source}$`).test(name);
        }
        catch {
            return false;
        }
    };
    const last = [patterns ?? []]
        .flat()
        .map(String)
        .findLast((pattern) => fits(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}
/** The pattern that matches just this name. */
function escapePattern(name) {
    return name.replace(/[\\*?+[\]]|^!/g, '\\$&');
}
/** Whether the agent's pushes or pull requests start it. */
function runsOnAgentBranches({ triggers: { push, pull_request: pull } }) {
    if (pull)
        return true;
    if (!push)
        return false;
    const branch = 'agent/issue-1-title';
    if (push.branches)
        return matchesFilter(branch, push.branches);
    if (push['branches-ignore'])
        return !matchesFilter(branch, push['branches-ignore']);
    return !push.tags && !push['tags-ignore'];
}
/** The workflows whose results a pull request shows. */
function ciNames(workflows) {
    const names = workflows.filter((one) => !isAgentWorkflow(one) && runsOnAgentBranches(one)).map(({ name }) => name);
    return [...new Set(names)];
}


/***/ }),

/***/ 29020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doctorAction: () => (/* binding */ doctorAction)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _config_workflow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36836);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31861);
/* harmony import */ var _github_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54907);
/* harmony import */ var _setup_doctor_commands_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92646);
/* harmony import */ var _setup_doctor_github_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68539);
/* harmony import */ var _setup_doctor_machine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70885);
/* harmony import */ var _setup_doctor_workflows_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8756);
/* harmony import */ var _setup_doctor_diagnosis_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31071);
/* harmony import */ var _system_retry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13424);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81206);












/** `doctor` from inside Actions, where the real runner, key and token are. It changes nothing. */
async function doctorAction(job) {
    const { host } = job;
    const { repository, config } = await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .withRetry */ .b)(host, () => job.reader.readRepoContext());
    const workflows = (await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .withRetry */ .b)(host, () => (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readWorkflowFiles */ .BV)(job.client))).map(_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .readWorkflow */ .S6);
    const { configProblem } = repository;
    const diagnoses = [
        await (0,_setup_doctor_machine_js__WEBPACK_IMPORTED_MODULE_6__/* .checkGit */ .Th)(host),
        configProblem
            ? { check: 'config', level: 'fail', detail: 'It cannot be used.', remedy: configProblem }
            : { check: 'config', level: 'ok', detail: 'It is valid.' },
        await (0,_setup_doctor_machine_js__WEBPACK_IMPORTED_MODULE_6__/* .checkAgent */ .wn)(host, config),
        await (0,_setup_doctor_machine_js__WEBPACK_IMPORTED_MODULE_6__/* .checkSandbox */ .Sl)(host, config),
        ...(0,_setup_doctor_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .checkCommands */ .D)(host, config),
        ...(0,_setup_doctor_workflows_js__WEBPACK_IMPORTED_MODULE_7__/* .checkWorkflows */ .L)(workflows, config),
        ...(await (0,_system_retry_js__WEBPACK_IMPORTED_MODULE_8__/* .withRetry */ .b)(host, () => (0,_setup_doctor_github_js__WEBPACK_IMPORTED_MODULE_5__/* .checkGitHub */ .s)(job, { repository, config, workflows, fix: false }))),
    ];
    const text = diagnoses.map(_setup_doctor_diagnosis_js__WEBPACK_IMPORTED_MODULE_10__/* .describeDiagnosis */ .$).join('\n');
    host.log.info(text);
    await (0,_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .writeSummary */ .S)(`## agent-action doctor\n\n${(0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(text)}\n`);
    const failed = new Set(diagnoses.filter(({ level }) => level === 'fail').map(({ check }) => check));
    if (failed.size > 0)
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setFailed */ .C1(`These checks failed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .listed */ .KE)([...failed])}. The job summary has the remedies.`);
}


/***/ }),

/***/ 81206:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writeSummary),
/* harmony export */   z: () => (/* binding */ reportResults)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23696);


/** A step's summary may have 1 MiB, and a character takes up to three bytes. */
const SUMMARY_LIMIT = 300_000;
/** Shows the same answer in the log, the outputs and the job summary. */
async function reportResults(results, log) {
    const describeSubject = ({ issue, branch }) => (issue ? `#${issue}` : `${branch}`);
    for (const result of results) {
        const line = `${describeSubject(result)} is ${result.state}. ${result.reason}`;
        if (result.failed)
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setFailed */ .C1(line);
        else
            log.info(line);
    }
    const outputs = results.map(({ issue, branch, pull, state, reason }) => ({
        issue,
        branch,
        'pull-request': pull,
        state,
        reason,
    }));
    const [only] = outputs.length === 1 ? outputs : [];
    for (const [name, value] of Object.entries(only ?? {}))
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH(name, value ?? '');
    _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH('results', JSON.stringify(outputs));
    _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH('events', JSON.stringify(results.flatMap(({ notifications = [] }) => notifications)));
    await writeSummary(results.map((result) => `## ${describeSubject(result)}\n\n${result.summary}\n`).join('\n'));
}
async function writeSummary(markdown) {
    if (markdown && process.env.GITHUB_STEP_SUMMARY)
        await _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .summary */ .z.addRaw((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$)(markdown, SUMMARY_LIMIT)).write();
}


/***/ }),

/***/ 51304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Git)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 1 modules
var exec = __webpack_require__(41955);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js
var io = __webpack_require__(88701);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
;// CONCATENATED MODULE: ./build/js/git/batch.js

/** Git reads its settings and the clock only once, so no process is kept for long. */
const LIFETIME_MS = 2000;
/** A git command that answers one request after another. Starting a process costs far more than most answers do. */
class Batch {
    #name;
    #start;
    #child;
    #queue = Promise.resolve();
    constructor(name, start) {
        this.#name = name;
        this.#start = start;
    }
    bytes(request, isLast) {
        return this.#enqueue(() => this.#exchange(request, isLast));
    }
    /** For a request that is answered with a known number of lines. */
    async lines(request, count) {
        if (count === 0)
            return [];
        let left = count;
        const answer = await this.bytes(request, (chunk) => (left -= chunk.toString().split('\n').length - 1) <= 0);
        return answer.toString().split('\n', count);
    }
    #enqueue(action) {
        const result = this.#queue.then(action);
        this.#queue = result.catch(() => { });
        return result;
    }
    async #exchange(request, isLast) {
        const child = this.#child?.stdin.writable ? this.#child : this.#open();
        const stdout = [];
        const stderr = [];
        keepNodeAlive(child, 'ref');
        try {
            return await new Promise((resolve, reject) => {
                const fail = (reason) => reject(new errors/* UserError */.yo(`git ${this.#name} failed: ${reason}`));
                child.on('error', ({ message }) => fail(message));
                child.on('close', () => fail(Buffer.concat(stderr).toString().trim()));
                child.stderr.on('data', (chunk) => stderr.push(chunk));
                child.stdout.on('data', (chunk) => {
                    stdout.push(chunk);
                    if (isLast(chunk))
                        resolve(Buffer.concat(stdout));
                });
                child.stdin.write(request);
            });
        }
        finally {
            child.removeAllListeners('error').removeAllListeners('close');
            for (const pipe of [child.stdout, child.stderr])
                pipe.removeAllListeners('data');
            keepNodeAlive(child, 'unref');
        }
    }
    #open() {
        const child = this.#start();
        // If git stops reading, it says why as it ends.
        child.stdin.on('error', () => { });
        setTimeout(() => void this.#enqueue(() => child.stdin.end()), LIFETIME_MS).unref();
        this.#child = child;
        return child;
    }
}
/** A process that only waits for requests ends by itself when Node does, as its input closes. */
function keepNodeAlive(child, how) {
    for (const handle of [child, child.stdout, child.stderr])
        handle[how]();
}

;// CONCATENATED MODULE: ./build/js/git/git.js





/** Runs git with a fixed environment and no shell. */
class Git {
    #setup;
    constructor(setup) {
        this.#setup = setup;
    }
    /** Finds git once, so that nothing put on PATH later can stand in for it. */
    static async at(cwd, env) {
        const program = await (0,io/* which */.K7)('git');
        if (!program)
            throw new errors/* UserError */.yo('git is not on PATH. Install git 2.38 or later.');
        const defined = Object.entries(env).filter((entry) => entry[1] !== undefined);
        return new Git({ program, cwd, env: { ...Object.fromEntries(defined), LC_ALL: 'C' }, settings: [] });
    }
    with({ cwd = this.#setup.cwd, env, settings = [] }) {
        const setup = this.#setup;
        return new Git({ ...setup, cwd, env: { ...setup.env, ...env }, settings: [...setup.settings, ...settings] });
    }
    async run(args, options = {}) {
        const setup = this.with(options).#setup;
        const stdout = [];
        const stderr = [];
        const code = await (0,exec/* exec */.m)(`"${setup.program}"`, args, {
            cwd: setup.cwd,
            env: buildEnvironment(setup),
            input: options.input === undefined ? undefined : Buffer.from(options.input),
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
        });
        return { code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() };
    }
    /** The process is detached, because it is still needed after Ctrl-C to save the unfinished work. */
    batch(args) {
        const { program, cwd } = this.#setup;
        return new Batch(args[0] ?? '', () => (0,external_node_child_process_.spawn)(program, args, { cwd, env: buildEnvironment(this.#setup), detached: true }));
    }
    async bytes(args, options) {
        const { code, stdout, stderr } = await this.run(args, options);
        if (code !== 0)
            throw new errors/* UserError */.yo(`git ${args[0]} failed: ${stderr}`);
        return stdout;
    }
    async text(args, options) {
        return (await this.bytes(args, options)).toString().replace(/\n$/, '');
    }
    /** For a command that was given `-z`. */
    async fields(args, options) {
        return (await this.bytes(args, options)).toString().split('\0').slice(0, -1);
    }
    /** The refs that start with a prefix, and what each points to. */
    async refsUnder(prefix) {
        const lines = await this.text(['for-each-ref', '--format=%(refname) %(objectname)', prefix]);
        return new Map(lines
            .split('\n')
            .filter(Boolean)
            .map((line) => line.split(' ')));
    }
    /** For a question to which git answers "no" by failing. */
    async tryText(args) {
        const { code, stdout } = await this.run(args);
        return code === 0 ? stdout.toString().trim() : undefined;
    }
}
function buildEnvironment({ env, settings }) {
    if (settings.length === 0)
        return env;
    // The user's own environment may hold settings too.
    const first = Number(env.GIT_CONFIG_COUNT) || 0;
    const pairs = settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key],
        [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...env, ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(first + settings.length) };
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

/***/ 9122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ replaceQuoted),
/* harmony export */   N5: () => (/* binding */ removeComments),
/* harmony export */   Rf: () => (/* binding */ splitOutsideQuotes),
/* harmony export */   _n: () => (/* binding */ unquote),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   lK: () => (/* binding */ hideQuoted),
/* harmony export */   tK: () => (/* binding */ splitCommands),
/* harmony export */   wB: () => (/* binding */ MAX_COMMAND_LENGTH)
/* harmony export */ });
// The one place that knows how the shell quotes. Nothing here expands variables or globs.
const ESCAPED = /\\[^]/.source;
const SINGLE_QUOTED = /'[^']*'/.source;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/.source;
const QUOTED = new RegExp(`${ESCAPED}|${SINGLE_QUOTED}|${DOUBLE_QUOTED}`, 'g');
const SUBSTITUTION = /\$\([^()]*\)|`[^`]*`/.source;
const COMMENT = /(?<=^|\s)#.*/.source;
/** The parts of a script in which `;`, `&&` and the like do not end its commands. */
const OPAQUE = new RegExp(`${QUOTED.source}|${SUBSTITUTION}|${COMMENT}`, 'g');
const SEPARATOR = /^[\n;&|()`]$/;
const UNQUOTED = /[<>]&|[^\s'"\\;&|()`]/.source;
/** A comment, a word or a separator. */
const TOKEN = new RegExp(`#.*|(?:${QUOTED.source}|${UNQUOTED})+|[\\n;&|()\`]`, 'g');
const HERE_DOCUMENT = /(?<!<)<<-? *['"]?([A-Za-z_]\w*)['"]?(.*)[^]*?(?:\n\t*\1(?=\n|$)|$)/g;
/** Words that may stand before the program: keywords, wrappers with their options and durations, and variables. */
const PREFIX = /^(?:if|then|else|elif|do|while|until|[!{]|sudo|env|time|timeout|nohup|exec|xargs|\d+[smh]?|-.*|\w+=.*)$/;
/** `splitCommands` reads no further than this. */
const MAX_COMMAND_LENGTH = 100_000;
/**
 * The simple commands in a line, each as its program and arguments. This is a guess at what the line means, good enough
 * to tell `git push` from `grep "git push"`. `wrappers` are further programs to skip in favour of the one that they run.
 */
function splitCommands(line, wrappers = []) {
    const commands = [[]];
    for (const [token] of line.slice(0, MAX_COMMAND_LENGTH).replace(HERE_DOCUMENT, '$2').matchAll(TOKEN)) {
        if (SEPARATOR.test(token))
            commands.push([]);
        else if (!token.startsWith('#') && token !== '\\\n')
            commands.at(-1)?.push(unquote(token));
    }
    return commands.flatMap((words) => {
        const start = words.findIndex((word) => !PREFIX.test(word) && !wrappers.includes(word));
        return start < 0 ? [] : [words.slice(start)];
    });
}
/** A word that the shell reads back as `text`. Quotes are added only if they are needed. */
function quote(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
/** The text that the shell would read from a word. */
function unquote(word) {
    return replaceQuoted(word, (part) => {
        if (part.startsWith('\\'))
            return part.slice(1);
        const inside = part.slice(1, -1);
        return part.startsWith("'") ? inside : inside.replace(/\\(["\\$`])/g, '$1');
    });
}
/** Replaces each quoted string, with its quotes, and each character that is escaped outside quotes. */
function replaceQuoted(script, replace) {
    return script.replace(QUOTED, replace);
}
/** Text of the same length, in which quotes, substitutions and comments hold nothing that could be taken for syntax. */
function hideQuoted(script) {
    return script.replace(OPAQUE, (part) => '_'.repeat(part.length));
}
function removeComments(script) {
    return script.replace(OPAQUE, (part) => (part.startsWith('#') ? '' : part));
}
/** Splits at each match of a global `separator` that is not quoted. The parts are trimmed, and keep their quotes. */
function splitOutsideQuotes(script, separator) {
    const parts = [];
    let start = 0;
    for (const { index, 0: found } of hideQuoted(script).matchAll(separator)) {
        parts.push(script.slice(start, index));
        start = index + found.length;
    }
    return [...parts, script.slice(start)].map((part) => part.trim()).filter(Boolean);
}


/***/ }),

/***/ 74995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ay: () => (/* binding */ pRetry)
});

// UNUSED EXPORTS: AbortError, makeRetriable

;// CONCATENATED MODULE: ./node_modules/is-network-error/index.js
const objectToString = Object.prototype.toString;

const isError = value => objectToString.call(value) === '[object Error]';

const errorMessages = new Set([
	'network error', // Chrome
	'NetworkError when attempting to fetch resource.', // Firefox
	'The Internet connection appears to be offline.', // Safari 16
	'Network request failed', // `cross-fetch`
	'fetch failed', // Undici (Node.js)
	'terminated', // Undici (Node.js)
	' A network error occurred.', // Bun (WebKit)
	'Network connection lost', // Cloudflare Workers (fetch)
]);

function isNetworkError(error) {
	const isValid = error
		&& isError(error)
		&& error.name === 'TypeError'
		&& typeof error.message === 'string';

	if (!isValid) {
		return false;
	}

	const {message, stack} = error;

	// Safari 17+ has generic message but no stack for network errors
	if (message === 'Load failed' || (message.startsWith('Load failed (') && message.endsWith(')'))) {
		return stack === undefined
			// Sentry adds its own stack trace to the fetch error, so also check for that
			|| '__sentry_captured__' in error;
	}

	// Deno network errors start with specific text
	if (message.startsWith('error sending request for url')) {
		return true;
	}

	// Chrome: exact "Failed to fetch" or with hostname: "Failed to fetch (example.com)"
	if (message === 'Failed to fetch' || (message.startsWith('Failed to fetch (') && message.endsWith(')'))) {
		return true;
	}

	// Standard network error messages
	return errorMessages.has(message);
}

;// CONCATENATED MODULE: ./node_modules/p-retry/index.js


function validateRetries(retries) {
	if (typeof retries === 'number') {
		if (retries < 0) {
			throw new TypeError('Expected `retries` to be a non-negative number.');
		}

		if (Number.isNaN(retries)) {
			throw new TypeError('Expected `retries` to be a valid number or Infinity, got NaN.');
		}
	} else if (retries !== undefined) {
		throw new TypeError('Expected `retries` to be a number or Infinity.');
	}
}

function validateNumberOption(name, value, {min = 0, allowInfinity = false} = {}) {
	if (value === undefined) {
		return;
	}

	if (typeof value !== 'number' || Number.isNaN(value)) {
		throw new TypeError(`Expected \`${name}\` to be a number${allowInfinity ? ' or Infinity' : ''}.`);
	}

	if (!allowInfinity && !Number.isFinite(value)) {
		throw new TypeError(`Expected \`${name}\` to be a finite number.`);
	}

	if (value < min) {
		throw new TypeError(`Expected \`${name}\` to be \u2265 ${min}.`);
	}
}

class AbortError extends Error {
	constructor(message) {
		super();

		if (message instanceof Error) {
			this.originalError = message;
			({message} = message);
		} else {
			this.originalError = new Error(message);
			this.originalError.stack = this.stack;
		}

		this.name = 'AbortError';
		this.message = message;
	}
}

function calculateDelay(retriesConsumed, options) {
	const attempt = Math.max(1, retriesConsumed + 1);
	const random = options.randomize ? (Math.random() + 1) : 1;

	let timeout = Math.round(random * options.minTimeout * (options.factor ** (attempt - 1)));
	timeout = Math.min(timeout, options.maxTimeout);

	return timeout;
}

function calculateRemainingTime(start, max) {
	if (!Number.isFinite(max)) {
		return max;
	}

	return max - (performance.now() - start);
}

async function onAttemptFailure({error, attemptNumber, retriesConsumed, startTime, options}) {
	const normalizedError = error instanceof Error
		? error
		: new TypeError(`Non-error was thrown: "${error}". You should only throw errors.`);

	if (normalizedError instanceof AbortError) {
		throw normalizedError.originalError;
	}

	const retriesLeft = Number.isFinite(options.retries)
		? Math.max(0, options.retries - retriesConsumed)
		: options.retries;

	const maxRetryTime = options.maxRetryTime ?? Number.POSITIVE_INFINITY;

	const context = Object.freeze({
		error: normalizedError,
		attemptNumber,
		retriesLeft,
		retriesConsumed,
	});

	await options.onFailedAttempt(context);

	if (calculateRemainingTime(startTime, maxRetryTime) <= 0) {
		throw normalizedError;
	}

	const consumeRetry = await options.shouldConsumeRetry(context);

	const remainingTime = calculateRemainingTime(startTime, maxRetryTime);

	if (remainingTime <= 0 || retriesLeft <= 0) {
		throw normalizedError;
	}

	if (normalizedError instanceof TypeError && !isNetworkError(normalizedError)) {
		if (consumeRetry) {
			throw normalizedError;
		}

		options.signal?.throwIfAborted();
		return false;
	}

	if (!await options.shouldRetry(context)) {
		throw normalizedError;
	}

	if (!consumeRetry) {
		options.signal?.throwIfAborted();
		return false;
	}

	const delayTime = calculateDelay(retriesConsumed, options);
	const finalDelay = Math.min(delayTime, remainingTime);

	options.signal?.throwIfAborted();

	if (finalDelay > 0) {
		await new Promise((resolve, reject) => {
			const onAbort = () => {
				clearTimeout(timeoutToken);
				options.signal?.removeEventListener('abort', onAbort);
				reject(options.signal.reason);
			};

			const timeoutToken = setTimeout(() => {
				options.signal?.removeEventListener('abort', onAbort);
				resolve();
			}, finalDelay);

			if (options.unref) {
				timeoutToken.unref?.();
			}

			options.signal?.addEventListener('abort', onAbort, {once: true});
		});
	}

	options.signal?.throwIfAborted();

	return true;
}

async function pRetry(input, options = {}) {
	options = {...options};

	validateRetries(options.retries);

	if (Object.hasOwn(options, 'forever')) {
		throw new Error('The `forever` option is no longer supported. For many use-cases, you can set `retries: Infinity` instead.');
	}

	options.retries ??= 10;
	options.factor ??= 2;
	options.minTimeout ??= 1000;
	options.maxTimeout ??= Number.POSITIVE_INFINITY;
	options.maxRetryTime ??= Number.POSITIVE_INFINITY;
	options.randomize ??= false;
	options.onFailedAttempt ??= () => {};
	options.shouldRetry ??= () => true;
	options.shouldConsumeRetry ??= () => true;

	// Validate numeric options and normalize edge cases
	validateNumberOption('factor', options.factor, {min: 0, allowInfinity: false});
	validateNumberOption('minTimeout', options.minTimeout, {min: 0, allowInfinity: false});
	validateNumberOption('maxTimeout', options.maxTimeout, {min: 0, allowInfinity: true});
	validateNumberOption('maxRetryTime', options.maxRetryTime, {min: 0, allowInfinity: true});

	// Treat non-positive factor as 1 to avoid zero backoff or negative behavior
	if (!(options.factor > 0)) {
		options.factor = 1;
	}

	options.signal?.throwIfAborted();

	let attemptNumber = 0;
	let retriesConsumed = 0;
	const startTime = performance.now();

	while (Number.isFinite(options.retries) ? retriesConsumed <= options.retries : true) {
		attemptNumber++;

		try {
			options.signal?.throwIfAborted();

			const result = await input(attemptNumber);

			options.signal?.throwIfAborted();

			return result;
		} catch (error) {
			if (await onAttemptFailure({
				error,
				attemptNumber,
				retriesConsumed,
				startTime,
				options,
			})) {
				retriesConsumed++;
			}
		}
	}

	// Should not reach here, but in case it does, throw an error
	throw new Error('Retry attempts exhausted without throwing an error.');
}

function makeRetriable(function_, options) {
	return function (...arguments_) {
		return pRetry(() => function_.apply(this, arguments_), options);
	};
}


/***/ })

};

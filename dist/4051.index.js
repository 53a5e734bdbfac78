export const id = 4051;
export const ids = [4051];
export const modules = {

/***/ 39443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ withCache)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

/** The cache only saves time and money, so a failure is only logged. */
async function withCache(host, use) {
    try {
        const cache = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(1143), __webpack_require__.e(3669), __webpack_require__.e(259), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091));
        return cache.isFeatureAvailable() ? await use(cache) : undefined;
    }
    catch (error) {
        host.log.info(`Going on without the Actions cache: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 4051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/system/files.js
var files = __webpack_require__(50069);
// EXTERNAL MODULE: ./build/js/config/built-in-agents.js
var built_in_agents = __webpack_require__(59940);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/audit/report.js
var audit_report = __webpack_require__(39742);
// EXTERNAL MODULE: ./build/js/audit/run-audit.js + 6 modules
var run_audit = __webpack_require__(97322);
// EXTERNAL MODULE: ./build/js/github/read/pull-history.js
var pull_history = __webpack_require__(83931);
// EXTERNAL MODULE: ./build/js/config/load.js + 1 modules
var load = __webpack_require__(59514);
// EXTERNAL MODULE: ./build/js/config/paths.js
var paths = __webpack_require__(53133);
// EXTERNAL MODULE: ./build/js/formats/tracker/path.js
var path = __webpack_require__(30807);
// EXTERNAL MODULE: ./build/js/git/checkout.js
var git_checkout = __webpack_require__(77101);
// EXTERNAL MODULE: ./build/js/git/git.js + 1 modules
var git_git = __webpack_require__(51304);
// EXTERNAL MODULE: ./build/js/git/tree-reader.js
var tree_reader = __webpack_require__(38865);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/repo.js









async function openLocalRepo(place, overrides = {}) {
    const checkout = await git_checkout/* Checkout */.RW.find(await git_git/* Git */.T.at(place.cwd, place.env));
    const branch = await checkout.branch();
    if (!branch)
        throw new errors/* UsageError */.eb('HEAD is on no branch, and each branch has its own tracker. Run `git switch -c NAME` first.');
    const readSettings = async (path) => {
        const bytes = await (0,tree_reader/* readCommitted */.r)(checkout.git, 'HEAD', path);
        if (bytes)
            return { path, bytes };
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout.root, path)))
            place.log.warn(`${path} is not committed, so it is not read.`);
        return undefined;
    };
    const yaml = await readSettings(paths/* CONFIG_PATH */.t);
    const bman = yaml ? undefined : ((await readSettings(paths/* BMAN_CONFIG_PATH */.e)) ?? impliedBmanConfig(checkout));
    const config = (0,load/* loadConfig */.Z)({ yaml, bman, overrides });
    const existing = (0,path/* trackerPaths */.L7)(branch, config).find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout.root, path)));
    return { checkout, branch, config, trackerPath: existing ?? (0,path/* newTrackerPath */._g)(branch, config) };
}
async function requireHead({ checkout }) {
    const head = await checkout.head();
    if (!head)
        throw new errors/* UsageError */.eb('This repository has no commits. Make a first one.');
    return head;
}
/** bman-dev-agent needs no config file, so its trackers alone ask for its defaults. */
function impliedBmanConfig({ root }) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.bman/tracker')) ? { path: paths/* BMAN_CONFIG_PATH */.e, bytes: Buffer.from('{}') } : undefined;
}

// EXTERNAL MODULE: ./build/js/git/user-repository.js
var user_repository = __webpack_require__(32703);
// EXTERNAL MODULE: ./build/js/entry/cli/github-access.js
var github_access = __webpack_require__(32036);
// EXTERNAL MODULE: ./build/js/entry/host.js
var host = __webpack_require__(64883);
// EXTERNAL MODULE: ./build/js/entry/cli/terminal.js
var terminal = __webpack_require__(77094);
;// CONCATENATED MODULE: ./build/js/entry/cli/audit-command.js










async function auditCommand(root, pull, flags) {
    const report = await (pull === undefined ? auditBranch(root, flags) : auditNumbered(root, pull, flags));
    if (flags.json)
        (0,terminal/* printJson */.Q2)(report);
    else
        (0,terminal/* print */.yy)(process.stdout, (0,audit_report/* auditText */.$u)(report));
    return report.verdict === 'failed' ? 1 : 0;
}
function auditNumbered(root, pull, flags) {
    if (flags.base)
        throw new errors/* UsageError */.eb('Give a pull request or --base, not both.');
    const number = Number(/^#?(\d{1,9})$/.exec(pull)?.[1]);
    if (!number)
        throw new errors/* UsageError */.eb(`"${pull}" is not the number of a pull request.`);
    return (0,github_access/* withGitHub */.WN)(root, flags, (job) => (0,run_audit/* auditPull */.t)(job, number));
}
/** The current branch's pull request, or failing that, what git shows. */
async function auditBranch(root, flags) {
    const log = (0,terminal/* terminalLog */.dg)();
    const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log });
    const fromGit = (base) => (0,host/* withHost */.R)({ place: 'workstation', log, root, temp: (0,external_node_os_.tmpdir)(), logs: (0,external_node_os_.tmpdir)() }, (host) => (0,run_audit/* auditCheckout */.m)(host, repo, base));
    if (flags.base)
        return fromGit(flags.base);
    try {
        return await (0,github_access/* withGitHub */.WN)(root, flags, async (job) => {
            const number = (await (0,pull_history/* listPullsFromBranch */.P_)(job.client, repo.branch)).at(-1);
            if (!number)
                throw new github_access/* NoAccess */.eq(`${repo.branch} has no pull request.`);
            const report = await (0,run_audit/* auditPull */.t)(job, number);
            if (report.head !== (await repo.checkout.head()))
                log.warn(`This audits #${number} as it is on GitHub, which is not at your HEAD.`);
            return report;
        });
    }
    catch (error) {
        if (!(error instanceof github_access/* NoAccess */.eq))
            throw error;
        const base = await (0,user_repository/* readOriginDefaultBranch */.U3)(repo.checkout.git);
        if (!base)
            throw new errors/* UsageError */.eb(`${error.message}\nTo audit what git alone can show, give --base REV.`);
        log.info(`${error.message}\nAuditing what git alone can show since ${base}.`);
        return fromGit(base);
    }
}

;// CONCATENATED MODULE: ./build/js/git/user-files.js
// The state of the files in the user's own checkout.
const LITERAL_PATHS = { env: { GIT_LITERAL_PATHSPECS: '1' } };
/** The paths that are changed, staged or untracked. */
async function listUncommittedPaths(git) {
    // Looking inside a submodule would run git under settings that an earlier agent could have written.
    const options = ['--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
    const status = await git.fields(['status', '--porcelain', '-z', ...options]);
    return status.map((line) => line.slice(3));
}
async function hasUncommittedChanges(git, path) {
    return !!(await git.text(['status', '--porcelain', '--untracked-files=all', '--', path], LITERAL_PATHS));
}
/** The files that are marked assume-unchanged, whose edits `git status` does not show. */
async function listAssumedUnchanged(git) {
    const lines = await git.fields(['ls-files', '-v', '-z']);
    return lines.filter((line) => line.startsWith('h ')).map((line) => line.slice(2));
}
/** Discards a file's changes, staged or not. */
async function restoreFromHead(git, path) {
    await git.bytes(['restore', '--source=HEAD', '--staged', '--worktree', '--', path], LITERAL_PATHS);
}
async function removeFromIndex(git, path) {
    await git.bytes(['rm', '--cached', '--force', '--ignore-unmatch', '--', path], LITERAL_PATHS);
}

// EXTERNAL MODULE: ./build/js/setup/doctor/commands.js
var commands = __webpack_require__(92646);
// EXTERNAL MODULE: ./build/js/setup/doctor/github.js
var github = __webpack_require__(68539);
// EXTERNAL MODULE: ./build/js/setup/doctor/machine.js + 1 modules
var machine = __webpack_require__(70885);
// EXTERNAL MODULE: ./build/js/setup/doctor/workflows.js
var doctor_workflows = __webpack_require__(8756);
// EXTERNAL MODULE: ./build/js/setup/doctor/diagnosis.js
var doctor_diagnosis = __webpack_require__(31071);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./build/js/config/workflow.js
var config_workflow = __webpack_require__(36836);
// EXTERNAL MODULE: ./build/js/git/list-files.js
var list_files = __webpack_require__(46951);
// EXTERNAL MODULE: ./build/js/detect/project.js
var detect_project = __webpack_require__(82737);
// EXTERNAL MODULE: ./build/js/detect/recipe.js
var detect_recipe = __webpack_require__(99476);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/js/setup/init/write/config.js


const SCHEMA = 'https://raw.githubusercontent.com/org/agent-action/v1/templates/agent-action.schema.json';
/** With no `detection`, the user has declined the commands, and empty lists keep a plan from proposing them again. */
function buildConfig(agent, detection) {
    const document = new dist/* Document */.yo({ agent, ...(detection ? listSettings(detection) : { setup: [], verify: [] }) });
    const hint = detection?.recipe.checks.length ? '' : '\n Add your checks, as in: verify: [make test]';
    document.commentBefore = ` yaml-language-server: $schema=${SCHEMA}${hint}`;
    return document;
}
function listSettings({ recipe, generated }) {
    const { setup, format, checks, network } = recipe;
    return {
        // Beside checks that need no set-up, an absent `setup` would have one proposed.
        ...(setup.length + checks.length > 0 && { setup }),
        ...(format.length > 0 && { format }),
        ...(checks.length > 0 && { verify: (0,detect_recipe/* nameChecks */.xr)(checks) }),
        ...(network.length > 0 && { network: ['registries', ...network] }),
        ...(generated.length > 0 && { gate: { ignore: generated } }),
    };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
;// CONCATENATED MODULE: ./build/js/setup/init/write/style.js




const options = schemas/* object */.Ikc({ tabWidth: schemas/* int */.Whr().min(2).max(16), endOfLine: schemas/* string */.YjP() }).partial();
const globs = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())]);
const prettierSchema = options.extend({
    overrides: schemas/* array */.YOg(schemas/* object */.Ikc({ files: globs, options: options.default({}) })).default([]),
});
function findStyle(project, path) {
    return { tabWidth: 2, endOfLine: 'lf', ...parseEditorConfig(project, path), ...parsePrettierConfig(project, path) };
}
function matches(path, patterns) {
    return patterns.some((glob) => {
        const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
        return picomatch.isMatch(path, anchored, { dot: true });
    });
}
function parseEditorConfig(project, path) {
    const values = new Map();
    let applies = false;
    for (const line of project.text('.editorconfig').split('\n')) {
        const [, section] = /^\s*\[(.+)\]\s*$/.exec(line) ?? [];
        const [, key, value = ''] = /^\s*(\w+)\s*=\s*(\w+)/.exec(line) ?? [];
        if (section)
            applies = matches(path, [section]);
        if (key && applies)
            values.set(key, value);
    }
    const sizes = [values.get('indent_size'), values.get('tab_width')].map(Number);
    const tabWidth = (values.get('indent_style') === 'tab' ? sizes.toReversed() : sizes).find(Boolean);
    return { ...(tabWidth && { tabWidth }), endOfLine: values.get('end_of_line') ?? 'lf' };
}
function parsePrettierConfig(project, path) {
    const file = project.paths.find((name) => /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+)$/.test(name)) ?? '';
    const text = project.text(file);
    // A config in JavaScript is not run, but its object can usually be read as YAML.
    const literal = /(?:=|default)\s*(\{[^]*\})/.exec(text.replace(/\/\*[^]*?\*\/\s|(^|\s)\/\/.*/g, ''))?.[1];
    const data = (0,detect_project/* parsePackageJson */.wA)(project).prettier ?? (0,detect_project/* parseData */._0)(/\.[cm]?[jt]s$/.test(file) ? (literal ?? '') : text);
    const { overrides, ...style } = prettierSchema.safeParse(data).data ?? { overrides: undefined };
    if (!overrides) {
        const width = /tabWidth\W+(\d)/.exec(text)?.[1];
        return width ? { tabWidth: Number(width) } : {};
    }
    const fitting = overrides.filter(({ files }) => matches(path, [files].flat()));
    return Object.assign(style, ...fitting.map((override) => override.options));
}
function canBePlain(text) {
    try {
        return !/\n|\s\s/.test(text) && (0,dist/* parse */.qg)(`key: ${text}`, { logLevel: 'error' }).key === text;
    }
    catch {
        return false;
    }
}
/** Prettier may fold a longer line at its spaces, unless it is in a literal block. */
const LONGEST_PLAIN = 60;
function stringifyYaml(document, { tabWidth, endOfLine }) {
    (0,dist/* visit */.YR)(document, {
        Pair(_, { key, value }) {
            const node = value;
            if (!(0,dist/* isScalar */.jn)(key) || !node?.comment)
                return;
            key.commentBefore = node.comment;
            node.comment = null;
        },
        Collection(_, node) {
            node.flow = node.items.length === 0;
        },
        Scalar(place, node) {
            if (place === 'key' || typeof node.value !== 'string')
                return;
            const text = node.value.replace(/[ \t]+$/gm, '').trim();
            const isShort = text.length <= LONGEST_PLAIN || !text.includes(' ');
            node.value = text;
            node.type = isShort && canBePlain(text) ? dist/* Scalar */.X5.PLAIN : dist/* Scalar */.X5.BLOCK_LITERAL;
        },
    });
    // Prettier indents a literal block in a list by a whole step, where the library takes two spaces.
    const text = document
        .toString({ lineWidth: 0, indent: tabWidth })
        .replace(/(?<=^( *)- \|-\n)(\1  .*\n|\n)+/gm, (block) => block.replace(/^  /gm, ' '.repeat(tabWidth)));
    return endOfLine === 'crlf' ? text.replaceAll('\n', '\r\n') : text;
}

;// CONCATENATED MODULE: ./build/js/setup/init/write/workflow.js


/** Off the round minutes, at which GitHub is busiest. */
const EVERY_TEN_MINUTES = '7-57/10 * * * *';
/** A shipped workflow, with the project's toolchains and services in the job that runs the agent. */
function buildWorkflow(template, { key, ci, recipe, isPublic }) {
    const document = (0,dist/* parseDocument */.Tp)(template.replace(/^(#.*\n)+/, '').replaceAll('ANTHROPIC_API_KEY', key));
    if (ci.length > 0)
        document.setIn(['on', 'workflow_run', 'workflows'], document.createNode(ci.map(config_workflow/* escapePattern */.MP)));
    if (isPublic)
        document.setIn(['on', 'schedule', 0, 'cron'], EVERY_TEN_MINUTES);
    for (const { value } of document.get('jobs').items) {
        const condition = value?.get('if', true);
        if ((0,dist/* isScalar */.jn)(condition))
            condition.value = String(condition.value).replace(/ (?=\|\| (contains|\S+ (==|&&))|&& \(!startsWith)|(?<=&& \() /g, '\n');
    }
    const job = (document.getIn(['jobs', 'work']) ?? document.getIn(['jobs', 'agent']));
    const steps = [...describeCheckout(recipe), ...joinScripts(recipe.steps)];
    job.get('steps').items.unshift(...steps.map((step) => document.createNode(toYamlValue(step))));
    if (Object.keys(recipe.services).length > 0) {
        job.items.splice(-1, 0, document.createPair('services', toYamlValue(recipe.services)));
    }
    return document;
}
function describeCheckout({ checkout }) {
    if (!checkout)
        return [];
    // After a review, the default ref holds the agent's changes, and the steps that follow run outside the sandbox.
    const ref = '${{ github.event.repository.default_branch }}';
    return [{ uses: 'actions/checkout@v7', with: { ref, 'persist-credentials': 'false', ...checkout } }];
}
function joinScripts(steps) {
    const joined = [];
    for (const step of steps) {
        const last = joined.at(-1);
        const canJoin = last && 'run' in last && !/^cd |GITHUB_(PATH|ENV)/m.test(last.run);
        if (canJoin && 'run' in step)
            last.run += `\n${step.run}`;
        else
            joined.push({ ...step });
    }
    return joined;
}
/** Leaves out what is empty, and writes `true` or `20` as such, which GitHub turns back into the same text. */
function toYamlValue(value) {
    if (typeof value === 'string') {
        if (value === 'true' || value === 'false')
            return value === 'true';
        return /^\d/.test(value) && String(Number(value)) === value ? Number(value) : value;
    }
    if (Array.isArray(value) || typeof value !== 'object' || value === null)
        return value;
    const isEmpty = (inner) => !inner || (typeof inner === 'object' && Object.keys(inner).length === 0);
    const entries = Object.entries(value).filter(([, inner]) => !isEmpty(inner));
    return Object.fromEntries(entries.map(([name, inner]) => [name, name === 'run' ? inner : toYamlValue(inner)]));
}

;// CONCATENATED MODULE: ./build/js/setup/init/init.js












const WORKFLOWS = '.github/workflows';
const LOCKFILE = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|[\w-]+\.lockb?)$/;
/** The files that are committed or about to be. A lockfile that was never added may be left out on purpose. */
async function readProject({ root, git }) {
    const tracked = await (0,list_files/* listTrackedFiles */.sp)(git);
    const others = await (0,list_files/* listUntrackedFiles */.x$)(git);
    return (0,detect_project/* loadProject */.gi)({
        paths: [...tracked, ...others.filter((path) => !LOCKFILE.test(path))],
        read: async (path) => ((await (0,promises_.stat)((0,external_node_path_.join)(root, path))).isFile() ? (0,promises_.readFile)((0,external_node_path_.join)(root, path)) : undefined),
    });
}
function readWorkflows(root) {
    const names = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, WORKFLOWS))
        ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, WORKFLOWS)).filter((name) => /\.ya?ml$/.test(name))
        : [];
    return names.map((name) => (0,config_workflow/* readWorkflow */.S6)({ path: `${WORKFLOWS}/${name}`, bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, WORKFLOWS, name)) }));
}
/** The config that is in force already. Writing ours beside bman-dev-agent's would switch that off. */
function findExistingConfig(root) {
    return [paths/* CONFIG_PATH */.t, paths/* BMAN_CONFIG_PATH */.e].find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path)));
}
function writeSetUp(root, templates, project, choices) {
    const { agent, key, split, detection, isPublic } = choices;
    const workflows = readWorkflows(root);
    const keep = (path) => ({ path, status: 'kept' });
    const write = (path, document) => {
        const target = (0,external_node_path_.join)(root, path);
        // Even a link that leads nowhere is the user's.
        if ((0,files/* tryLstat */.Kq)(target))
            return keep(path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        (0,files/* writeAtomically */.vK)(target, stringifyYaml(document, findStyle(project, path)));
        return { path, status: 'written' };
    };
    const ours = workflows.find(config_workflow/* isAgentWorkflow */.ZR)?.path;
    const free = ['agent.yml', 'agent-action.yml']
        .map((name) => `${WORKFLOWS}/${name}`)
        .find((path) => workflows.every((one) => one.path !== path || one.error));
    const path = ours ?? free ?? `${WORKFLOWS}/agent-action.yml`;
    const template = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(templates, 'workflows', split ? 'split.yml' : 'agent.yml'), 'utf8');
    const workflow = buildWorkflow(template, {
        key,
        isPublic,
        ci: (0,config_workflow/* ciNames */.Fd)(workflows),
        recipe: detection?.recipe ?? (0,detect_recipe/* createRecipe */.zs)(),
    });
    const config = findExistingConfig(root);
    return [write(path, workflow), config ? keep(config) : write(paths/* CONFIG_PATH */.t, buildConfig(agent, detection))];
}

;// CONCATENATED MODULE: ./build/js/entry/cli/doctor-command.js


















const COLOURS = { fail: 'red', warn: 'yellow' };
async function doctorCommand(root, flags) {
    const diagnoses = [];
    const report = (...found) => {
        diagnoses.push(...found);
        if (flags.json)
            return;
        for (const one of found)
            (0,terminal/* print */.yy)(process.stdout, (0,doctor_diagnosis/* describeDiagnosis */.$)(one), COLOURS[one.level]);
    };
    const checkout = await git_checkout/* Checkout */.RW.find(await git_git/* Git */.T.at(process.cwd(), process.env));
    const { config, diagnosis } = await checkConfig(checkout);
    const workflows = readWorkflows(checkout.root);
    await (0,host/* withHost */.R)({ place: 'workstation', log: (0,terminal/* terminalLog */.dg)(), root, temp: (0,external_node_os_.tmpdir)(), logs: (0,external_node_os_.tmpdir)() }, async (host) => {
        report(await (0,machine/* checkGit */.Th)(host), diagnosis);
        report(await (0,machine/* checkAgent */.wn)(host, config), await (0,machine/* checkSandbox */.Sl)(host, config));
        report(...(0,commands/* checkCommands */.D)(host, config, checkout.root), ...(0,doctor_workflows/* checkWorkflows */.L)(workflows, config));
    });
    try {
        await (0,github_access/* withGitHub */.WN)(root, flags, async (job) => {
            const { repository } = await job.reader.readRepoContext();
            report(...(await (0,github/* checkGitHub */.s)(job, { repository, config, workflows, fix: !!flags.repair })));
        });
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo || error instanceof errors/* TransientError */.N_))
            throw error;
        const detail = 'GitHub was not reached, so its labels and settings were not checked.';
        report({ check: 'token', level: error instanceof github_access/* NoAccess */.eq ? 'unknown' : 'fail', detail, remedy: error.message });
    }
    const ok = diagnoses.every(({ level }) => level !== 'fail');
    if (flags.json)
        (0,terminal/* printJson */.Q2)({ ok, checks: diagnoses });
    else if (ok)
        (0,terminal/* print */.yy)(process.stdout, '\nNext: comment "/agent start" on an issue');
    else
        (0,terminal/* print */.yy)(process.stdout, '\nNext: fix what failed, and run agent-action doctor again');
    return ok ? 0 : 1;
}
/** Reads the file in the work tree, so that an edit can be checked before it is committed. */
async function checkConfig({ root, git }) {
    const defaults = (0,load/* loadConfig */.Z)({ overrides: {} });
    const path = findExistingConfig(root);
    if (!path)
        return {
            config: defaults,
            diagnosis: { check: 'config', level: 'ok', detail: 'There is none, so the defaults apply.' },
        };
    try {
        const config = (0,load/* loadConfig */.Z)({
            [path === paths/* CONFIG_PATH */.t ? 'yaml' : 'bman']: { path, bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path)) },
            overrides: {},
        });
        const diagnosis = (await hasUncommittedChanges(git, path))
            ? {
                check: 'config',
                level: 'warn',
                detail: `${path} is valid, but not committed.`,
                remedy: 'Commit it. The action reads it from the default branch.',
            }
            : { check: 'config', level: 'ok', detail: `${path} is valid.` };
        return { config, diagnosis };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        return {
            config: defaults,
            diagnosis: { check: 'config', level: 'fail', detail: 'It cannot be used.', remedy: error.message },
        };
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/js/config/mistakes.js
var config_mistakes = __webpack_require__(79264);
// EXTERNAL MODULE: ./build/js/config/settings-file.js
var settings_file = __webpack_require__(21939);
// EXTERNAL MODULE: ./build/js/text/digest.js
var digest = __webpack_require__(1126);
// EXTERNAL MODULE: ./build/js/text/encoding.js
var encoding = __webpack_require__(70775);
// EXTERNAL MODULE: ./build/js/text/markdown.js
var markdown = __webpack_require__(42211);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
;// CONCATENATED MODULE: ./build/js/setup/import/backlog.js









const ITEM_LIMIT = 1000;
const SIZE_LIMIT = 2 * 1024 * 1024;
const RANKS = ['critical', 'high', 'medium', 'low'];
const scalar = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()], 'It must be text.').transform((value) => cleanText(String(value)));
const lines = schemas/* union */.KCZ([schemas/* array */.YOg(scalar), scalar.transform((line) => [line])], 'Give a list of texts.').optional();
const story = schemas/* object */.Ikc({
    id: scalar.optional(),
    title: scalar.pipe(schemas/* string */.YjP().min(1, 'A story needs a title.')),
    description: scalar.default(''),
    acceptanceCriteria: lines,
    acceptance_criteria: lines,
    acceptance: lines,
    priority: scalar
        .transform((given) => RANKS.includes(given.toLowerCase()) ? RANKS.indexOf(given.toLowerCase()) : Number(given.replace(/^p/i, '')))
        .pipe(schemas/* number */.aig(`Write a number, P1, or one of ${RANKS.join(', ')}.`))
        .optional(),
    passes: schemas/* boolean */.zMY().default(false),
    status: scalar.default(''),
    notes: scalar.default(''),
});
const prd = schemas/* object */.Ikc({
    project: scalar.default(''),
    branchName: scalar.default(''),
    stories: schemas/* array */.YOg(story).optional(),
    userStories: schemas/* array */.YOg(story).optional(),
})
    .refine(({ stories, userStories }) => stories ?? userStories, {
    path: ['stories'],
    error: 'Put the list under "stories" or "userStories".',
});
/** The items of a prd.json, most urgent first, or of a markdown checklist, in order. */
function readBacklog(file) {
    if (file.bytes.length > SIZE_LIMIT)
        throw new errors/* UserError */.yo(`${file.path}: a list may hold at most 2 MB. Split it.`);
    (0,encoding/* requireText */.He)(file.bytes, file.path);
    const text = (0,encoding/* decodeText */.g7)(file.bytes).replace(/\r\n?/g, '\n');
    const items = /\.json$/i.test(file.path) || text.trimStart().startsWith('{') ? parseStories(file) : parseChecklist(text);
    if (items.length === 0)
        throw new errors/* UserError */.yo(`${file.path} has nothing to import. Write each item as "- [ ] What to do".`);
    if (items.length > ITEM_LIMIT)
        throw new errors/* UserError */.yo(`${file.path} has ${items.length} items, and the limit is ${ITEM_LIMIT}. Split it.`);
    // Items that read the same are told apart by their order.
    const seen = new Map();
    return items.map((item) => {
        seen.set(item.key, (seen.get(item.key) ?? 0) + 1);
        return { ...item, key: (0,digest/* sha256 */.s)(`${item.key.normalize()}\n${seen.get(item.key)}`).slice(0, 16) };
    });
}
function parseStories(file) {
    const settings = (0,settings_file/* readSettings */.s)(file);
    const { value, mistakes } = (0,config_mistakes/* checkSettings */.EW)(prd, settings.data);
    settings.refuse(mistakes);
    const { project, branchName, stories: listed = [], userStories = [] } = value;
    const rank = ({ priority }) => priority ?? Number.MAX_SAFE_INTEGER;
    return [...listed, ...userStories]
        .toSorted((a, b) => rank(a) - rank(b))
        .map((given) => {
        const criteria = given.acceptanceCriteria ?? given.acceptance_criteria ?? given.acceptance ?? [];
        return {
            // Every such file numbers its stories from one, so an id means something only together with the project or
            // branch name.
            key: given.id && (project || branchName) ? `${project}\n${branchName}\n${given.id}` : given.title,
            title: given.title.replace(/\s+/g, ' '),
            description: (0,words/* paragraphs */.qN)(given.description, criteria.length > 0 && `Done when:\n\n${criteria.map((line) => `- ${line}`).join('\n')}`, given.notes),
            done: given.passes || /^(done|completed?)$/i.test(given.status),
        };
    });
}
/** A box inside another item is a part of that item. */
function parseChecklist(given) {
    const text = given.replaceAll('\u00a0', ' ');
    let end = 0;
    return (0,markdown/* markdownNodes */.R0)(text).flatMap(({ type, span }) => {
        const match = type === 'listItem' &&
            span.start >= end &&
            /^(?:[-*+]|\d+[.)])\s+\[([ xX]?)\]\s*(\S.*)\n?([^]*)/.exec(text.slice(span.start, span.end));
        if (!match)
            return [];
        end = span.end;
        const [, mark = '', title = '', rest = ''] = match;
        const indent = Math.min(...rest
            .split('\n')
            .filter((line) => line.trim())
            .map((line) => line.search(/\S/)));
        const description = rest
            .split('\n')
            .map((line) => line.slice(indent).trimEnd())
            .join('\n')
            .trim();
        return { key: title.trim(), title: title.trim(), description, done: mark.toLowerCase() === 'x' };
    });
}
/** Without the colour codes and padding that exports leave. */
function cleanText(text) {
    return (0,external_node_util_.stripVTControlCharacters)(text)
        .replace(/[^\P{Cc}\n\t]/gu, '')
        .trim();
}

// EXTERNAL MODULE: ./build/js/formats/marker.js
var marker = __webpack_require__(86263);
// EXTERNAL MODULE: ./build/js/formats/tracker/tracker.js + 1 modules
var tracker_tracker = __webpack_require__(54457);
// EXTERNAL MODULE: ./build/js/github/paging.js
var paging = __webpack_require__(34718);
;// CONCATENATED MODULE: ./build/js/github/import-issues.js

const ISSUES = new paging/* PagedList */.Y('issues', 'number body');
/** Of every issue in the repository, open or closed. */
async function listIssueBodies(client) {
    const { repository } = await client.queryRepository(`__typename id ${ISSUES.first()}`, { needs: 'issues: read' });
    return ISSUES.readAll(client, repository, repository.issues);
}
/** Returns the new issue's number. */
async function openIssue(client, issue) {
    const { number } = await client.rest('POST /repos/{owner}/{repo}/issues', issue, 'issues: write');
    return number;
}

// EXTERNAL MODULE: ./build/js/formats/tracker/merge.js
var merge = __webpack_require__(15478);
// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(74995);
;// CONCATENATED MODULE: ./build/js/system/lock.js






/** Holds the lock while `use` runs. */
async function withLock(folder, options, use) {
    const own = (0,external_node_path_.join)(folder, ownName());
    const take = () => {
        claim(folder, own);
        const holder = findHolder(folder);
        if (!holder)
            return;
        (0,external_node_fs_.rmSync)(own);
        throw new LockHeld(`Another agent-action (process ${holder}) is ${options.activity}. Wait for it, or stop it. ` +
            `If there is no such process, remove ${(0,external_node_path_.join)(folder, holder)}.`);
    };
    // Two processes that try at the same moment both give up, and the random wait lets one of them win the next time.
    await (0,p_retry/* default */.Ay)(take, {
        retries: Infinity,
        maxRetryTime: options.waitMs,
        minTimeout: 10,
        maxTimeout: 200,
        randomize: true,
        shouldRetry: ({ error }) => error instanceof LockHeld,
    });
    try {
        return await use();
    }
    finally {
        (0,external_node_fs_.rmSync)(own, { force: true });
    }
}
/** The other live process that holds a lock, as `PID@HOST`. */
function findHolder(folder) {
    const others = (0,files/* listFolder */.bt)(folder)
        .map((path) => (0,external_node_path_.basename)(path))
        .filter((name) => /^\d+@/.test(name) && name !== ownName());
    const dead = others.filter((name) => !isAlive(name));
    for (const name of dead)
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, name), { force: true });
    return others.find((name) => !dead.includes(name));
}
class LockHeld extends errors/* UserError */.yo {
}
function claim(folder, own) {
    try {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_.writeFileSync)(own, '');
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The lock in ${folder} could not be taken. ${(0,files/* explainFileError */.Yd)(error)}`);
    }
}
function ownName() {
    return `${process.pid}@${(0,external_node_os_.hostname)()}`;
}
function isAlive(name) {
    const [pid, host] = name.split('@');
    // Another machine's processes cannot be seen from here.
    if (host !== (0,external_node_os_.hostname)())
        return true;
    try {
        return process.kill(Number(pid), 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/locks.js






/** Holds the branch for a run. */
function withBranchLock(target, use) {
    const options = { activity: `working on ${target.branch}`, waitMs: 500 };
    return withLock((0,external_node_path_.join)(stateFolder(target), 'lock'), options, async () => {
        // A task that is being added at this moment did not see the lock, and goes into the file.
        await withTrackerLock(target, () => { });
        return use();
    });
}
/** Holds the work tree for a run, whichever branch it is put on meanwhile. */
function withWorkTreeLock({ checkout }, use) {
    const options = { activity: 'working in this checkout', waitMs: 500 };
    return withLock((0,external_node_path_.join)(checkout.gitDir, 'agent-action', 'work-tree-lock'), options, use);
}
/** Held for the moment that it takes to read a tracker or a queue and write it back. */
function withTrackerLock({ checkout }, use) {
    const options = { activity: 'changing a tracker', waitMs: 60_000 };
    return withLock((0,external_node_path_.join)(checkout.commonDir, 'agent-action', 'tracker-lock'), options, use);
}
function isRunning(target) {
    return findHolder((0,external_node_path_.join)(stateFolder(target), 'lock')) !== undefined;
}
function readQueue(target) {
    const bytes = (0,git_checkout/* readIfPresent */.Zu)(queuePath(target));
    return bytes ? JSON.parse(bytes.toString()).tasks : [];
}
function writeQueue(target, tasks) {
    if (tasks.length === 0)
        (0,external_node_fs_.rmSync)(queuePath(target), { force: true });
    else
        (0,files/* writeAtomically */.vK)(queuePath(target), JSON.stringify({ v: 1, branch: target.branch, tasks }));
}
function queuePath(target) {
    return (0,external_node_path_.join)(stateFolder(target), 'queue.json');
}
/** A branch's name may be too long for a folder's. */
function stateFolder({ checkout, branch }) {
    return (0,external_node_path_.join)(checkout.commonDir, 'agent-action', 'branches', (0,digest/* sha256 */.s)(branch).slice(0, 16));
}

// EXTERNAL MODULE: ./build/js/formats/commit-message.js
var commit_message = __webpack_require__(91646);
// EXTERNAL MODULE: ./build/js/git/find-commits.js
var find_commits = __webpack_require__(53985);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/tracker-file.js








/** The tracker as it is in the work tree, or a new one. */
function readLocalTracker({ checkout, trackerPath, branch }) {
    const bytes = (0,git_checkout/* readIfPresent */.Zu)((0,external_node_path_.join)(checkout.root, trackerPath));
    return bytes ? (0,tracker_tracker/* parseTracker */.mM)(bytes, trackerPath) : (0,tracker_tracker/* newTracker */.Po)(trackerPath, `# Tasks for ${branch}`);
}
function saveTracker({ checkout }, { path, bytes }) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(checkout.root, path)), { recursive: true });
    (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(checkout.root, path), bytes);
}
async function readCommittedTracker({ checkout, trackerPath }, revision) {
    const bytes = await (0,find_commits/* readBlobAt */.pf)(checkout.git, revision, trackerPath);
    return bytes && (0,tracker_tracker/* parseTracker */.mM)(bytes, trackerPath);
}
function renderTrackerMessage(branch) {
    return (0,commit_message/* renderCommitMessage */.jq)({ summary: `Update the tasks for ${branch}`, measured: [], trailers: {} });
}
function missingTracker({ branch, trackerPath }) {
    return new errors/* UsageError */.eb(`${branch} has no tracker at ${trackerPath}. Start one: agent-action add-task "What to do".`);
}

// EXTERNAL MODULE: ./build/js/git/commit-log.js
var commit_log = __webpack_require__(54319);
;// CONCATENATED MODULE: ./build/js/git/linked-work-trees.js

/** The reason on the lock of the work trees that agent-action adds. */
const LOCK_REASON = 'in use by agent-action';
/** Checks a branch out in a new folder, and locks that so that `git worktree prune` leaves it alone. */
async function addWorkTree({ git }, folder, branch) {
    await git.bytes(['worktree', 'add', '--quiet', '--lock', '--reason', LOCK_REASON, folder, branch]);
}
/** Whether agent-action added it. Earlier releases took no lock, so theirs are known by their path. */
function isOwnWorkTree({ path, lock }) {
    return lock === LOCK_REASON || /\/agent-action-\w{6}\/work-tree$/.test(path);
}
/** Unlike `git worktree prune`, this leaves the user's work trees alone, such as one on a disk that is unplugged. */
async function removeWorkTree({ isolatedGit }, folder) {
    const remove = ['worktree', 'remove', '--force', '--force', folder];
    if ((await isolatedGit.run(remove)).code === 0)
        return;
    // Git refuses a work tree whose `.git` is damaged, but not one that is gone.
    (0,external_node_fs_.rmSync)(folder, { force: true, recursive: true });
    await isolatedGit.run(remove);
}

// EXTERNAL MODULE: ./build/js/git/objects.js + 3 modules
var git_objects = __webpack_require__(52337);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/side-branch.js









// `resolve --worktree` commits to a branch beside the user's. Until that is merged, it has the newest tracker.
function sideBranchName({ branch }) {
    return `${branch}-agent`;
}
/** A side branch is `foreign` if it has commits that the user's branch lacks, but agent-action made none of them. */
async function inspectSideBranch(repo) {
    const { git } = repo.checkout;
    const side = `refs/heads/${sideBranchName(repo)}`;
    const own = `refs/heads/${repo.branch}`;
    if (!(await (0,find_commits/* hasCommitsBeyond */.A5)(git, side, own)))
        return 'merged';
    return (await (0,find_commits/* hasCommitsBeyond */.A5)(git, side, own, '^Agent-Format: ')) ? 'unmerged' : 'foreign';
}
/** The tracker of an unmerged side branch, with the tasks that the user has written into their own since. */
async function readSideTracker(repo) {
    if ((await inspectSideBranch(repo)) !== 'unmerged')
        return undefined;
    const ref = `refs/heads/${sideBranchName(repo)}`;
    const side = await readCommittedTracker(repo, ref);
    const fork = await (0,commit_log/* findMergeBase */.fe)(repo.checkout.git, ref, `refs/heads/${repo.branch}`);
    const shared = fork ? await readCommittedTracker(repo, fork) : undefined;
    const added = readLocalTracker(repo).tasks.filter(({ id }) => !shared || !(0,merge/* findTask */.VX)(shared, id));
    return side && (0,merge/* mergeTasks */.vG)(side, added);
}
/** For a side branch that no run is working on. */
async function commitToSideBranch(repo, tracker) {
    const { checkout } = repo;
    const branch = sideBranchName(repo);
    await refuseIfCheckedOut(repo);
    const from = (await checkout.tip(branch)) ?? '';
    const sign = await (0,user_repository/* readSignsCommits */.fd)(checkout.git);
    const objects = new git_objects/* Objects */.R(checkout.git, { scratchIndex: (0,external_node_path_.join)(checkout.commonDir, 'agent-action', 'index'), sign });
    const tree = await objects.edit(from, [tracker]);
    if ((await objects.changes(from, tree)).length === 0)
        return;
    const to = await objects.commit(tree, [from], renderTrackerMessage(branch));
    await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to }]);
}
/** Moving a branch under a work tree would make that tree's next commit undo the move. */
async function refuseIfCheckedOut(repo) {
    const branch = sideBranchName(repo);
    const holder = (await repo.checkout.workTrees()).find((tree) => tree.branch === branch && !isOwnWorkTree(tree));
    if (holder)
        throw new errors/* UsageError */.eb(`${branch} is checked out in ${holder.path}. Work there, or switch that to another branch.`);
}

// EXTERNAL MODULE: ./build/js/formats/task-id.js
var task_id = __webpack_require__(88272);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/add-task.js







/** Appends a task whose title is the first line of `text`. */
async function addTask(repo, text) {
    const [title = '', ...rest] = text.trim().split(/\r\n|[\r\n]/);
    if (!title)
        throw new errors/* UsageError */.eb('The task is empty. Say what to do: agent-action add-task "Add a search box".');
    let id = '';
    const placement = await appendTasks(repo, (tracker) => {
        id = (0,task_id/* nextTaskId */.y)(tracker.tasks);
        return (0,tracker_tracker/* appendTask */.uc)(tracker, { id, title, description: rest.join('\n').trim() });
    });
    return { id, ...placement };
}
/** Has `append` add tasks to the newest version of the branch's tracker, wherever that is, and stores them there. */
function appendTasks(repo, append) {
    const side = { ...repo, branch: sideBranchName(repo) };
    const enqueue = (place, current) => {
        const before = (0,merge/* mergeTasks */.vG)(current, readQueue(place));
        writeQueue(place, [...readQueue(place), ...append(before).tasks.slice(before.tasks.length)]);
    };
    return withTrackerLock(repo, async () => {
        if (isRunning(side)) {
            enqueue(side, (await readSideTracker(repo)) ?? readLocalTracker(repo));
            return { isQueued: true, sideBranch: side.branch };
        }
        if (isRunning(repo)) {
            enqueue(repo, await readDuringRun(repo));
            return { isQueued: true };
        }
        // An edit here would stand in the way of merging the side branch.
        const onSide = await readSideTracker(repo);
        if (onSide && (0,merge/* isAhead */.Y0)(onSide, readLocalTracker(repo))) {
            await commitToSideBranch(repo, append((0,merge/* mergeTasks */.vG)(onSide, readQueue(side))));
            writeQueue(side, []);
            return { sideBranch: side.branch };
        }
        saveWithQueue(repo, append);
        return {};
    });
}
/** Moves the tasks that still wait after a run into the tracker in the work tree. */
function flushQueue(repo) {
    return withTrackerLock(repo, async () => {
        if (readQueue(repo).length > 0 && (await repo.checkout.branch()) === repo.branch)
            saveWithQueue(repo);
    });
}
function saveWithQueue(repo, append = (tracker) => tracker) {
    const before = readLocalTracker(repo);
    const after = append((0,merge/* mergeTasks */.vG)(before, readQueue(repo)));
    if (after !== before)
        saveTracker(repo, after);
    writeQueue(repo, []);
}
/** The agent may have removed or spoilt the file, and a tracker is not committed until the run has begun. */
async function readDuringRun(repo) {
    const committed = await readCommittedTracker(repo, `refs/heads/${repo.branch}`);
    try {
        return committed ? (0,merge/* mergeTasks */.vG)(committed, readLocalTracker(repo).tasks) : readLocalTracker(repo);
    }
    catch (error) {
        if (committed && error instanceof errors/* UserError */.yo)
            return committed;
        throw error;
    }
}

// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
;// CONCATENATED MODULE: ./build/js/setup/import/import.js








const TITLE_LIMIT = 256;
async function importToTracker(repo, items) {
    const imported = [];
    const placement = await appendTasks(repo, (before) => {
        let tracker = before;
        for (const { key, title, description } of items) {
            const source = `import:${key}`;
            const known = tracker.tasks.find((task) => task.sources.includes(source) || (task.sources.length === 0 && task.title === title));
            const id = known?.id ?? (0,task_id/* nextTaskId */.y)(tracker.tasks);
            if (!known)
                tracker = (0,tracker_tracker/* appendTask */.uc)(tracker, { id, title, description, sources: [source] });
            imported.push({ name: id, title, isNew: !known });
        }
        return tracker;
    });
    return { imported, ...placement };
}
/** Opens an issue for each item that has none, open or closed. The agent is not started on them. */
async function importToIssues({ client, host }, items) {
    const long = items.find(({ title, description }) => title.length > TITLE_LIMIT || description.length > marker/* BODY_LIMIT */.Th - 100);
    if (long)
        throw new errors/* UserError */.yo(`"${long.title.slice(0, 60)}" is too long for an issue, whose title holds ${TITLE_LIMIT} characters and whose text ${marker/* BODY_LIMIT */.Th}.`);
    const opened = new Set();
    // After a failure the issues are listed again, since the last one may have been opened all the same.
    return (0,retry/* withRetry */.b)(host, async () => {
        const issues = await listIssueBodies(client);
        const imported = [];
        for (const { key, title, description } of items) {
            const mark = `<!-- agent-action:import {"v":1,"key":"${key}"} -->`;
            let number = issues.find(({ body }) => body.includes(mark))?.number;
            if (number === undefined) {
                opened.add(key);
                number = await openIssue(client, { title, body: (0,words/* paragraphs */.qN)(description, mark) });
                host.log.info(`Opened #${number}.`);
            }
            imported.push({ name: `#${number}`, title, isNew: opened.has(key) });
        }
        return imported;
    });
}

// EXTERNAL MODULE: ./build/js/lifecycle/decide/tracker-mode.js
var tracker_mode = __webpack_require__(144);
// EXTERNAL MODULE: ./build/js/modes/tracker/blocks.js
var blocks = __webpack_require__(54858);
;// CONCATENATED MODULE: ./build/js/entry/cli/advice.js



function adviseAfterRun({ tracker, logs, findings, sideBranch, mergeCommand }) {
    const command = (words) => renderCommand(words, sideBranch);
    const { state, next } = (0,tracker_mode/* decideTracker */.Z)(tracker);
    if (!next) {
        const merge = mergeCommand ? `, and then ${mergeCommand}` : '';
        return `Every task is done.\nNext: review the commits with git log${merge}`;
    }
    if (state !== 'blocked')
        return `${next.id} is next: ${next.title}\nNext: ${command('resolve [--all]')}`;
    const override = findings > 0 ? [(0,blocks/* describeOverrideCommand */.Xt)(findings)] : [];
    const answers = ['retry "your answer"', ...override, 'skip'];
    return (0,words/* paragraphs */.qN)(`${next.id} is blocked (${tracker.path}:${next.line}).`, next.blockedReason, `The logs are in ${logs}.\nNext: ${answers.map(command).join(', or ')}`);
}
function adviseAfterAdding({ isQueued, sideBranch }, words) {
    const command = renderCommand(words, sideBranch);
    if (isQueued)
        return `a run is under way, and takes this in after its task. If it was started without --all: ${command}`;
    return sideBranch ? `${sideBranch} has the tracker until you merge it, so: ${command}` : command;
}
function renderCommand(words, sideBranch) {
    return `agent-action ${words}${sideBranch ? ' --worktree' : ''}`;
}

;// CONCATENATED MODULE: ./build/js/entry/cli/import-command.js









async function importCommand(root, path, flags) {
    if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile())
        throw new errors/* UsageError */.eb(`There is no file ${path}. Name a prd.json or a markdown checklist.`);
    const all = readBacklog({ path, bytes: (0,external_node_fs_.readFileSync)(path) });
    const items = all.filter(({ done }) => !done);
    const { imported, ...placement } = flags.issues
        ? { imported: await (0,github_access/* withGitHub */.WN)(root, flags, (job) => importToIssues(job, items)) }
        : await importToTracker(await openLocalRepo({ cwd: process.cwd(), env: process.env, log: (0,terminal/* terminalLog */.dg)() }), items);
    if (flags.json)
        return (0,terminal/* printJson */.Q2)({ imported, done: all.length - items.length });
    const added = imported.filter(({ isNew }) => isNew);
    const numbers = imported.map(({ name }) => name.slice(1)).join(',');
    const next = flags.issues
        ? `hand them over: gh workflow run agent.yml -f issues=${numbers}`
        : adviseAfterAdding(placement, 'resolve --all');
    const totals = `Added ${(0,words/* count */.U9)(added.length, flags.issues ? 'issue' : 'task')}; ${imported.length - added.length} already there, ${all.length - items.length} already done.`;
    (0,terminal/* print */.yy)(process.stdout, [
        ...added.map(({ name, title }) => `${name}: ${title}`),
        totals,
        `Next: ${imported.length > 0 ? next : 'nothing is left to do'}`,
    ].join('\n'));
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: ./build/js/agents/find-cli.js + 17 modules
var find_cli = __webpack_require__(53547);
// EXTERNAL MODULE: ./build/js/detect/detect.js + 20 modules
var detect = __webpack_require__(98938);
;// CONCATENATED MODULE: ./build/js/setup/init/summary.js


// What `init` says about what it found.
function abbreviate(text) {
    return (0,words/* shorten */.ml)((0,words/* firstLine */.TM)(text), 100) + (text.trim().includes('\n') ? ' …' : '');
}
function listJobParts({ steps, services, checkout = {} }) {
    const describeInputs = (inputs = {}) => Object.entries(inputs)
        .map(([key, value]) => `, ${key}: ${value}`)
        .join('');
    return [
        ...(Object.keys(checkout).length > 0 ? [`actions/checkout${describeInputs(checkout)}`] : []),
        ...steps.map((step) => ('run' in step ? step.run : step.uses + describeInputs(step.with))),
        ...Object.values(services).map(({ image, ports }) => `the service ${image} on ${(0,words/* listed */.KE)(ports)}`),
    ];
}
/** Empty if there is nothing to ask about. */
function describeDetection({ stack, sources, recipe }, show) {
    const rows = [
        ...(show.steps ? listJobParts(recipe).map((part) => ['workflow', part]) : []),
        ...(show.commands ? recipe.setup.map((run) => ['setup', run]) : []),
        ...(show.commands ? recipe.format.map((run) => ['format', run]) : []),
        ...(show.commands ? recipe.checks.map(({ run }) => ['verify', run]) : []),
    ];
    if (rows.length === 0)
        return '';
    const title = sources.length > 0 ? `Following ${(0,words/* listed */.KE)(sources)}:` : `This looks like a ${stack} project:`;
    return [title, ...rows.map(([key = '', text = '']) => `  ${key.padEnd(10)}${abbreviate(text)}`)].join('\n');
}
function describeOmissions(omitted) {
    const lines = [...new Set(omitted.map(({ where }) => where))].flatMap((place) => [
        `  ${place}`,
        ...omitted.filter(({ where }) => where === place).map(({ what, why }) => `    ${abbreviate(what)}: ${why}.`),
    ]);
    return lines.length > 0 ? ['Not carried over:', ...lines].join('\n') : '';
}
function describeSchedule(isPublic) {
    if (isPublic)
        return 'The repository is public, so its minutes are free: a scheduled run looks for a late 👍 every ten minutes.';
    const schedule = 'a scheduled run looks for a late 👍 every four hours';
    if (isPublic === false)
        return `The repository's minutes are not free, so ${schedule}.`;
    return `GitHub did not say whether the repository is public, so it is taken to be private: ${schedule}. If it is public, set the workflow's cron to '${EVERY_TEN_MINUTES}'.`;
}
/** What the user should know or do about the files as they are now. */
function listCaveats({ recipe }, [workflow, config]) {
    const caveats = [];
    const parts = listJobParts(recipe);
    if (workflow?.status === 'kept' && parts.length > 0) {
        caveats.push(`The commands need these in ${workflow.path}, before the action: ${parts.join('; ')}.`);
    }
    if (config?.status === 'kept') {
        if (recipe.network.length > 0)
            caveats.push(`Check that \`network\` in ${config.path} has ${(0,words/* listed */.KE)(recipe.network)}.`);
        return caveats;
    }
    if (!recipe.checks.some(({ kind }) => kind === 'test')) {
        caveats.push(`No tests were found. Add their command to \`verify\` in ${config?.path}.`);
    }
    if (recipe.network.includes('github')) {
        caveats.push('`network` has "github", for downloads. The agent can then also read comments that no approver has accepted.');
    }
    return caveats;
}

// EXTERNAL MODULE: ./build/js/github/proxy.js
var proxy = __webpack_require__(15988);
;// CONCATENATED MODULE: ./build/js/entry/cli/visibility.js


/** `init` works offline, and must not keep its user waiting there. */
const TIMEOUT_MS = 3000;
/** Asks with no token, as GitHub then shows a repository only if it is public. Undefined if there is no clear answer. */
async function checkIsPublic(remote) {
    try {
        const { apiUrl, repository, known } = (0,github_access/* resolveAddress */.tG)(undefined, process.env, remote);
        if (!known)
            return undefined;
        const response = await (0,proxy/* fetchWithProxy */.Z)(`${apiUrl}/repos/${repository}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
        const body = (await response.json());
        if (response.status === 404)
            return false;
        return typeof body.private === 'boolean' ? !body.private : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/js/entry/cli/init-command.js



















async function initCommand(packageRoot, flags) {
    if (flags.agent && !(0,built_in_agents/* isBuiltInAgent */.J)(flags.agent)) {
        throw new errors/* UsageError */.eb(`--agent takes ${(0,words/* listed */.KE)([...built_in_agents/* BUILT_IN_AGENTS */.m]).replace(' and ', ' or ')}. A custom agent is added to the config afterwards.`);
    }
    const checkout = await git_checkout/* Checkout */.RW.find(await git_git/* Git */.T.at(process.cwd(), process.env));
    const { root, git } = checkout;
    const project = await readProject(checkout);
    const found = (0,detect/* detectProject */.p)(project);
    const choices = await withQuestions(!!flags.yes || !!flags.json, (ask) => choose(root, found, flags, ask));
    const remote = await (0,user_repository/* readDefaultRemoteUrl */.Vq)(git);
    const isPublic = readWorkflows(root).some(config_workflow/* isAgentWorkflow */.ZR) ? undefined : await checkIsPublic(remote);
    const files = writeSetUp(root, (0,external_node_path_.join)(packageRoot, 'templates'), project, { ...choices, isPublic });
    const next = listRemainingSteps(files, choices, repositoryUrl(remote));
    const { stack, sources = [], omitted = [] } = choices.detection ?? {};
    const notes = choices.detection ? listCaveats(choices.detection, files) : [];
    if (files[0]?.status === 'written')
        notes.push(describeSchedule(isPublic));
    if (flags.json)
        return (0,terminal/* printJson */.Q2)({ stack, sources, files, omitted, notes, next });
    const lines = files.map(({ path, status }) => (status === 'written' ? `Wrote ${path}.` : `Kept ${path} as it is.`));
    (0,terminal/* print */.yy)(process.stdout, [
        ...lines,
        '',
        ...[describeOmissions(omitted), ...notes].filter(Boolean).map((paragraph) => `${paragraph}\n`),
        ...next.map((step, index) => `${index + 1}. ${step}`),
        '',
        'Next: those steps, and then agent-action doctor',
    ].join('\n'));
}
/** Asks only about the files that are not there yet. */
async function choose(root, found, flags, ask) {
    const path = findExistingConfig(root);
    const file = path ? { path, bytes: (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path)) } : undefined;
    const configured = file && (0,load/* loadConfig */.Z)({ [path === paths/* CONFIG_PATH */.t ? 'yaml' : 'bman']: file, overrides: {} }).agent;
    const agent = configured ?? flags.agent ?? (await ask('Which agent?', built_in_agents/* BUILT_IN_AGENTS */.m));
    const key = (0,find_cli/* findCli */.M)(agent)?.credentials[0] ?? 'ANTHROPIC_API_KEY';
    const hasWorkflow = readWorkflows(root).some(config_workflow/* isAgentWorkflow */.ZR);
    let detection = file && hasWorkflow ? undefined : found;
    const summary = detection && describeDetection(detection, { commands: !file, steps: !hasWorkflow });
    if (summary) {
        (0,terminal/* print */.yy)(process.stderr, summary);
        if ((await ask('Check each task with those?', ['yes', 'no'])) === 'no')
            detection = undefined;
    }
    const question = 'Run the agent in a job of its own, with no write token? It is safer, and takes more runner minutes.';
    const split = flags.split ?? (!hasWorkflow && (await ask(question, ['no', 'yes'])) === 'yes');
    return { agent, key, detection, split };
}
/** The first answer is the default, which an empty line or the end of the input takes. */
async function withQuestions(silent, use) {
    const reader = silent ? undefined : (0,external_node_readline_.createInterface)({ input: process.stdin });
    const lines = reader?.[Symbol.asyncIterator]();
    const ask = async (question, answers) => {
        if (lines)
            process.stderr.write(`${question} [${answers.join('/')}] `);
        const typed = String((await lines?.next())?.value ?? '')
            .trim()
            .toLowerCase();
        if (lines && !process.stdin.isTTY)
            process.stderr.write('\n');
        const matches = answers.filter((answer) => answer.startsWith(typed));
        const [first] = matches;
        const isClear = !typed || matches.length === 1;
        return first && isClear ? first : ask(question, answers);
    };
    try {
        return await use(ask);
    }
    finally {
        reader?.close();
    }
}
function repositoryUrl(remote) {
    try {
        const { serverUrl, repository } = (0,github_access/* resolveAddress */.tG)(undefined, process.env, remote);
        return `${serverUrl}/${repository}`;
    }
    catch {
        return 'https://github.com/OWNER/REPOSITORY';
    }
}
function listRemainingSteps(files, { key }, url) {
    return [
        `Commit ${(0,words/* listed */.KE)(files.map(({ path }) => path))}, and get them onto the default branch.`,
        `Add the secret ${key}: ${url}/settings/secrets/actions/new`,
        `Turn on "Allow GitHub Actions to create and approve pull requests": ${url}/settings/actions`,
        `Comment "/agent start" on an issue, or label it "agent": ${url}/issues`,
    ];
}

// EXTERNAL MODULE: ./build/js/reports/render/figures.js
var figures = __webpack_require__(8074);
// EXTERNAL MODULE: ./build/js/reports/render/page.js + 3 modules
var page = __webpack_require__(31182);
// EXTERNAL MODULE: ./build/js/reports/query.js
var query = __webpack_require__(21690);
// EXTERNAL MODULE: ./build/js/reports/summary.js + 1 modules
var summary = __webpack_require__(4949);
// EXTERNAL MODULE: ./build/js/reports/render/overview.js
var overview = __webpack_require__(82520);
// EXTERNAL MODULE: ./build/js/reports/render/tables.js
var tables = __webpack_require__(30862);
// EXTERNAL MODULE: ./build/js/reports/render/timeline.js
var timeline = __webpack_require__(26600);
;// CONCATENATED MODULE: ./build/js/reports/render/text.js




const ROWS = 10;
const TRACK = 24;
/** The report for a terminal. */
function reportText(report) {
    const headlines = (0,overview/* buildHeadlines */.m_)(report).map(({ name, value, note }) => `${name.padEnd(12)}${value.padStart(14)}  ${note}`);
    const warnings = (0,overview/* listWarnings */.EB)(report).map((warning) => `Warning: ${warning}`);
    const opening = { heading: `${(0,overview/* formatTitle */.Ef)(report)}: ${(0,overview/* describeScope */.OI)(report)}`, lines: [...warnings, ...headlines] };
    if (!report.query.task)
        return [opening, ...(0,tables/* buildTables */.IU)(report, ROWS).map(tableText)];
    const earlier = (0,tables/* leftOut */.ig)(report.totals.runs - report.runs.length);
    const timelines = report.runs.toReversed().map((run) => timelineText(report, run));
    return [opening, ...timelines, ...(earlier ? [{ heading: `${earlier} before these`, lines: [] }] : [])];
}
/** The label comes last, so that no length or script of it can upset the columns. */
function tableText({ title, columns: [name, ...headings], rows, note }) {
    const widths = headings.map((heading, column) => Math.max(heading.length, ...rows.map(({ figures }) => figures[column]?.length ?? 0)));
    const line = (figures, label) => [...widths.map((width, column) => (figures[column] ?? '').padStart(width)), label].join('  ');
    const body = rows.flatMap(({ figures, label, detail }) => [
        line(figures, label),
        ...(detail ? [line([], detail)] : []),
    ]);
    return {
        heading: title,
        lines: [...(rows.length > 0 ? [line(headings, name)] : []), ...body, ...(note ? [note] : [])],
    };
}
function timelineText(report, run) {
    const lines = run.spans.flatMap((span) => {
        const { from, to } = (0,timeline/* measureExtent */.P_)(span, run);
        const first = Math.min(Math.floor(from * TRACK), TRACK - 1);
        const bar = (span.ok ? '█' : '▒').repeat(Math.max(Math.round(to * TRACK) - first, 1));
        const events = (span.events ?? []).map((event) => (0,timeline/* describeEvent */.gN)(event, span));
        return [
            `${('·'.repeat(first) + bar).padEnd(TRACK, '·')}  ${(0,timeline/* describeSpan */.uM)(span)}`,
            ...events.map(([when, what]) => `${when.padStart(TRACK)}    ${what}`),
        ];
    });
    const result = `${run.outcome} in ${(0,figures/* time */.kB)(run.totals.milliseconds)}, cost ${(0,figures/* cost */.y)(run.totals)}`;
    return { heading: `${(0,tables/* runLabel */.Az)(report, run)} (${result})`, lines: [(0,tables/* runDetail */.t9)(run), ...lines] };
}

// EXTERNAL MODULE: ./build/js/git/all-traces.js
var all_traces = __webpack_require__(47225);
// EXTERNAL MODULE: ./build/js/reports/read-repository.js + 1 modules
var read_repository = __webpack_require__(80847);
;// CONCATENATED MODULE: ./build/js/entry/cli/report-command.js















async function reportCommand(root, repositories, flags) {
    const now = new Date();
    const { identity } = flags;
    const options = { root, identity, summary: new summary/* Summary */.B((0,query/* parseQuery */.mA)(flags, now)) };
    // A mistake in it would otherwise pass for GitHub being out of reach.
    (0,github_access/* parseIdentity */.aZ)(identity);
    const sources = [];
    for (const name of new Set(repositories.length > 0 ? repositories : ['.'])) {
        const isFolder = (0,external_node_fs_.statSync)(name, { throwIfNoEntry: false })?.isDirectory();
        sources.push(await (isFolder ? readFromFolder((0,external_node_path_.resolve)(name), options) : readFromGitHub(name, options)));
    }
    const report = options.summary.report(sources, now);
    if (flags.html)
        writePage(flags.html, report);
    if (flags.json)
        return (0,terminal/* printJson */.Q2)(report);
    for (const [index, { heading, lines }] of reportText(report).entries()) {
        (0,terminal/* print */.yy)(process.stdout, index > 0 ? `\n${heading}` : heading, 'bold');
        for (const line of lines)
            (0,terminal/* print */.yy)(process.stdout, `  ${line}`);
    }
}
async function readFromGitHub(repo, { root, identity, summary }) {
    if (!/^[\w-]+\/[\w.-]+$|^https?:\/\//.test(repo))
        throw new errors/* UsageError */.eb(`"${repo}" is neither a folder nor a repository. Give a path, OWNER/NAME or a URL.`);
    return (0,github_access/* withGitHub */.WN)(root, { repo, identity }, (job) => (0,read_repository/* readRepository */.N)(job, summary));
}
async function readFromFolder(folder, { root, identity, summary }) {
    const git = await git_git/* Git */.T.at(folder, process.env);
    if (!(await (0,user_repository/* isInRepository */.cC)(git)))
        throw new errors/* UsageError */.eb(`${folder} is not in a git repository. Run this in one, or give its path or OWNER/NAME.`);
    const remotes = await (0,user_repository/* listRemotes */.Uz)(git);
    const remote = remotes.includes('origin') ? 'origin' : remotes[0];
    const failure = remote && (await (0,all_traces/* fetchTraces */.z)(git, remote));
    const warnings = failure
        ? [(0,figures/* oneLine */.TN)(`Only the traces already here are shown, since ${remote} was not reached: ${failure}`)]
        : [];
    let name = (0,figures/* oneLine */.TN)((0,external_node_path_.basename)((await (0,user_repository/* findTopFolder */.FW)(git)) ?? folder));
    let concerns;
    try {
        const url = remote && (await (0,user_repository/* readRemoteUrl */.I3)(git, remote));
        if (!url)
            throw new github_access/* NoAccess */.eq('This repository has no remote.');
        const { repository, serverUrl, known } = (0,github_access/* resolveAddress */.tG)(undefined, { ...process.env, GITHUB_REPOSITORY: '' }, url);
        name = repository;
        // `withGitHub` trusts the host of a repository that it is given by name, and would send it the token.
        if (!known)
            throw new github_access/* NoAccess */.eq(`If ${serverUrl} is a GitHub, set GITHUB_SERVER_URL to it.`);
        const asked = await (0,github_access/* withGitHub */.WN)(root, { repo: url, identity }, async (job) => (0,read_repository/* readConcerns */.G)(job, await job.reader.readRepoContext()));
        concerns = asked.concerns;
        warnings.push(...asked.warnings);
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo || error instanceof errors/* TransientError */.N_))
            throw error;
        // The advice that comes with it is for commands that have --repo.
        const reason = error.message.replace(/ Give one with --repo.*/, '');
        warnings.push((0,figures/* oneLine */.TN)(`GitHub was not reached, so what needs attention is unknown. ${reason}`));
    }
    return { name, ...(await (0,all_traces/* forEachTrace */.W)(git, (trace) => summary.add(name, trace))), concerns, warnings };
}
function writePage(path, report) {
    try {
        (0,files/* writeAtomically */.vK)(path, (0,page/* reportPage */.S)(report));
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The page could not be written. Give --html a file in a folder that exists. ${(0,errors/* messageOf */.bD)(error)}`);
    }
    (0,terminal/* print */.yy)(process.stderr, `Wrote ${(0,external_node_path_.resolve)(path)}`);
}

// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/fingerprint.js
var fingerprint = __webpack_require__(51798);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/list-tasks.js + 1 modules
var list_tasks = __webpack_require__(7465);
// EXTERNAL MODULE: ./build/js/scheduler/targets.js
var targets = __webpack_require__(83278);
;// CONCATENATED MODULE: ./build/js/entry/cli/status-command.js














/** What comes next in a state in which a run has no step to take. */
const NEXT_BY_STATE = {
    idle: 'An approver says /agent start.',
    stopped: 'An approver says /agent start.',
    'awaiting-approval': 'An approver gives the plan a 👍.',
    blocked: 'An approver answers the block on the issue.',
    'in-review': 'Someone reviews the pull request.',
    waiting: 'It goes on by itself once that is so.',
    paused: 'It goes on by itself.',
    done: 'Nothing.',
};
const NEXT_BY_TRACKER_STATE = {
    blocked: 'agent-action retry "your answer"',
    working: 'agent-action resolve',
};
async function statusCommand(root, wanted, flags) {
    const number = wanted && Number(/^#?(\d{1,9})$/.exec(wanted)?.[1]);
    if (wanted && !number)
        throw new errors/* UsageError */.eb(`"${wanted}" is not the number of an issue.`);
    const statuses = await (0,github_access/* withGitHub */.WN)(root, flags, async (job) => {
        job.host.log.info(`Reading ${job.options.connection.repository}…`);
        if (number)
            return [describeIssue(await (0,retry/* withRetry */.b)(job.host, () => job.reader.readIssue(number)))];
        const repoContext = await (0,targets/* readValidRepoContext */.MF)(job);
        return (await (0,retry/* withRetry */.b)(job.host, () => job.reader.readActiveIssues(repoContext))).map(describeIssue);
    }).catch(async (error) => {
        const local = error instanceof github_access/* NoAccess */.eq && !number && (await readTrackerStatus());
        if (!local)
            throw error;
        (0,terminal/* terminalLog */.dg)().info(`${error.message}\nThis shows the branch's tracker alone.`);
        return [local];
    });
    if (flags.json)
        (0,terminal/* printJson */.Q2)(statuses);
    else
        printStatuses(statuses);
}
function printStatuses(statuses) {
    for (const { issue, branch, title, state, reason, next, tasks } of statuses) {
        (0,terminal/* print */.yy)(process.stdout, `${issue ? `#${issue}` : branch} ${state}: ${title}`, 'bold');
        const listing = statuses.length === 1 ? tasks.map((task) => `  ${task.status.padEnd(9)} ${task.id}: ${task.title}`) : [];
        (0,terminal/* print */.yy)(process.stdout, [`  ${reason}`, ...listing, `  Next: ${next}`].join('\n'));
    }
    if (statuses.length === 0)
        (0,terminal/* print */.yy)(process.stdout, 'No issue is with the agent.\nNext: comment "/agent start" on one');
    if (statuses.length <= 1)
        return;
    const waiting = statuses
        .filter(({ issue, state }) => issue && ['blocked', 'awaiting-approval', 'in-review'].includes(state))
        .map(({ issue }) => `#${issue}`);
    (0,terminal/* print */.yy)(process.stdout, `\nNext: ${waiting.length > 0 ? `see to ${(0,words/* listed */.KE)(waiting)}` : 'nothing waits for a person'}`);
}
function describeIssue(facts) {
    const { state, reason, step } = (0,decide/* decide */.L)(facts);
    return {
        issue: facts.issue.number,
        branch: facts.branch?.name,
        title: facts.issue.title,
        state,
        reason: reason.replace(/\[(.*?)\]\((.*?)\)/g, '$1 ($2)'),
        next: step ? `A run is to ${(0,fingerprint/* describeStep */.E)(step)}` : (NEXT_BY_STATE[state] ?? ''),
        tasks: (0,list_tasks/* listTasks */.V)(facts).map(({ id, title, status }) => ({ id, title, status })),
    };
}
async function readTrackerStatus() {
    const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log: (0,terminal/* terminalLog */.dg)() });
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(repo.checkout.root, repo.trackerPath)))
        return undefined;
    const tracker = readLocalTracker(repo);
    const { state, reason } = (0,tracker_mode/* decideTracker */.Z)(tracker);
    const next = NEXT_BY_TRACKER_STATE[state] ?? 'review the commits with git log';
    return {
        branch: repo.branch,
        title: tracker.path,
        state,
        reason,
        next,
        tasks: tracker.tasks.map(({ id, title, status }) => ({ id, title, status })),
    };
}

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./build/js/task/agent/sandbox.js
var sandbox = __webpack_require__(80059);
// EXTERNAL MODULE: ./build/js/modes/tracker/loop.js + 2 modules
var loop = __webpack_require__(92256);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/system/sandbox/mounts.js
var mounts = __webpack_require__(26294);
;// CONCATENATED MODULE: ./build/js/git/guard/agent-git.js





const COMMITTER_PREFIX = 'agent-action run ';
const WANTED_EVENT = /^\{"event":"(start|def_repo|cmd_name|atexit|signal)"/;
/**
 * Tells what the agent did with git from what the user did, when no sandbox keeps the agent from the real repository.
 * The agent's git has its own committer name for commits and reflog entries, and logs each command to a file. This
 * guards only against accidents: any other change is taken to be the user's, and is left alone.
 */
class AgentGit {
    /** New in each run, so that what an earlier run's agent left counts as part of the user's repository. */
    committer = `${COMMITTER_PREFIX}${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`;
    #trace;
    #root;
    constructor(scratch, root) {
        this.#trace = (0,external_node_path_.join)(scratch, 'agent-git.trace');
        this.#root = root;
    }
    get variables() {
        return { GIT_COMMITTER_NAME: this.committer, GIT_TRACE2_EVENT: this.#trace, GIT_TRACE2_EVENT_BRIEF: '1' };
    }
    /** The commands with these names that the agent ran in the work tree since `reset`. */
    async commands(names) {
        if (!(0,external_node_fs_.existsSync)(this.#trace))
            return [];
        const commands = new Map();
        for await (const line of (0,external_node_readline_.createInterface)((0,external_node_fs_.createReadStream)(this.#trace))) {
            const { event, sid, argv = [], worktree = '', name = '' } = parseEvent(line);
            if (event === 'start')
                commands.set(sid, { name: '', args: argv.slice(1), ended: false });
            const command = commands.get(sid);
            if (!command)
                continue;
            if (event === 'def_repo')
                command.isHere ??= (0,mounts/* isInside */.FK)(worktree, this.#root);
            if (event === 'cmd_name')
                command.name = name;
            if (event === 'atexit' || event === 'signal')
                command.ended = true;
        }
        return [...commands.values()].filter(({ name, isHere }) => isHere && (!names || names.includes(name)));
    }
    /** Whether it ran one of these commands: with one of `words` as an argument, if any are given. */
    async ran(names, words) {
        return (await this.commands(names)).some(({ args }) => !words || args.some((arg) => words.includes(arg)));
    }
    reset() {
        (0,external_node_fs_.rmSync)(this.#trace, { force: true });
    }
}
function parseEvent(line) {
    try {
        return WANTED_EVENT.test(line) ? JSON.parse(line) : {};
    }
    catch {
        // A process that was killed may have left half a line.
        return {};
    }
}

;// CONCATENATED MODULE: ./build/js/git/guard/user-branch.js






const MOVES_HEAD = ['checkout', 'switch', 'symbolic-ref', 'update-ref', 'branch', 'rebase', 'bisect', 'stash'];
const STARTS_OPERATION = ['merge', 'pull', 'rebase', 'cherry-pick', 'revert', 'am'];
/** An editor's `git status` holds the index for a moment, and `git commit` while its message is being typed. */
const INDEX_WAIT_MS = 30_000;
const ABANDONED_LOCK_MS = 2000;
/** The user has begun something else in the checkout, so its files, index and HEAD must be left as they are. */
class CheckoutTaken extends errors/* UserError */.yo {
}
/** The branch that a run works on, in a checkout that its user may go on using. */
class UserBranch {
    name;
    /** The user's commits during the run whose changes are known to be in the work tree. */
    commitsInWorkTree = new Set();
    #checkout;
    /** Undefined if a sandbox keeps the agent from the repository, in which case every change is the user's. */
    #agent;
    #tip;
    constructor(checkout, name, tip, agent) {
        this.name = name;
        this.#checkout = checkout;
        this.#agent = agent;
        this.#tip = tip;
    }
    /** Where the user or the product last put the branch, as of the last `reconcile`. */
    get tip() {
        return this.#tip;
    }
    /** Undoes what the agent did to the branch and to HEAD, and takes note of what the user did. Touches no file. */
    async reconcile() {
        const checkout = this.#checkout;
        await this.#waitForIndex();
        const [current, found] = await Promise.all([checkout.branch(), checkout.tip(this.name)]);
        if (current !== this.name && !(await this.#agentMovedHead()))
            throw new CheckoutTaken(`You left ${this.name} for ${current ?? 'a detached HEAD'} during the task.`);
        if (await this.#agent?.ran(STARTS_OPERATION))
            checkout.abandonOperations();
        const operation = checkout.unfinishedOperation();
        if (operation)
            throw new CheckoutTaken(`You began something in git (${operation}) during the task.`);
        const tip = await this.#findUsersTip(found);
        if (!tip)
            throw new CheckoutTaken(`${this.name} was deleted during the task. It was at ${this.#tip}.`);
        if (tip !== found)
            await checkout.setRefs([{ ref: this.#ref, from: found ?? null, to: tip }]);
        if (current !== this.name)
            await checkout.attachHead(this.name);
        this.#tip = tip;
        return tip;
    }
    /** Moves the branch along with some other refs. False if it is no longer at `from`, and nothing was written. */
    async advance(from, to, others) {
        try {
            await this.#checkout.setRefs([{ ref: this.#ref, from, to }, ...others]);
        }
        catch (error) {
            if ((await this.#checkout.tip(this.name)) === from)
                throw error;
            return false;
        }
        this.#tip = to;
        return true;
    }
    /** Replaces the user's index under git's own lock. */
    async replaceIndex(index) {
        const { indexLock, gitDir } = this.#checkout;
        await this.#waitForIndex();
        try {
            (0,external_node_fs_.copyFileSync)(index, indexLock, external_node_fs_.constants.COPYFILE_EXCL);
        }
        catch (error) {
            if (error.code === 'EEXIST')
                return this.replaceIndex(index);
            throw new errors/* UserError */.yo(`Git's index could not be written. ${(0,files/* explainFileError */.Yd)(error)}`);
        }
        // Git compares an index's time with its files'.
        (0,external_node_fs_.utimesSync)(indexLock, new Date(), Math.floor((0,external_node_fs_.statSync)(index).mtimeMs / 1000));
        (0,external_node_fs_.renameSync)(indexLock, (0,external_node_path_.join)(gitDir, 'index'));
    }
    get #ref() {
        return `refs/heads/${this.name}`;
    }
    async #agentMovedHead() {
        if (!(await this.#agent?.ran(MOVES_HEAD)))
            return false;
        const last = (await this.#checkout.reflog('HEAD')).find(({ message }) => message.startsWith('checkout: '));
        return !last || last.by.startsWith(COMMITTER_PREFIX) || last.message.endsWith(` to ${this.name}`);
    }
    /** Where the branch would be if the agent had left it alone. */
    async #findUsersTip(found) {
        const agent = this.#agent;
        if (!agent || !(await agent.ran()))
            return found;
        if (!found && !(await agent.ran(['branch', 'update-ref'], [this.name, this.#ref, '-m', '-M'])))
            return undefined;
        const reflog = found ? await this.#checkout.reflog(this.#ref) : [];
        const isLogged = found && reflog[0]?.commit === found;
        if (found && !isLogged)
            return this.#skipAgentsCommits(found, agent);
        const usersMove = reflog.find(({ by }) => by !== agent.committer);
        if (usersMove)
            return usersMove.commit;
        // A branch that is deleted takes its reflog with it, but HEAD's still shows what the user committed.
        const latest = (await this.#checkout.reflog('HEAD')).find(({ by }) => by !== agent.committer)?.commit;
        if (!latest)
            return this.#tip;
        const { code } = await this.#checkout.isolatedGit.run(['merge-base', '--is-ancestor', this.#tip, latest]);
        return code === 0 ? latest : this.#tip;
    }
    /** For a repository that keeps no reflogs. */
    async #skipAgentsCommits(found, agent) {
        const format = ['--first-parent', '--no-show-signature', '--format=%H %cn'];
        const lines = (await this.#checkout.isolatedGit.text(['log', ...format, found, `^${this.#tip}`, '--'])).split('\n');
        if (lines[0] === '')
            return (await agent.ran(['reset', 'update-ref'])) ? this.#tip : found;
        return lines.find((line) => !line.endsWith(` ${agent.committer}`))?.split(' ')[0] ?? this.#tip;
    }
    async #waitForIndex() {
        const { indexLock } = this.#checkout;
        for (let waited = 0; (0,files/* tryLstat */.Kq)(indexLock); waited += 100) {
            if (waited >= ABANDONED_LOCK_MS && (await this.#isAgentsLock()))
                return (0,external_node_fs_.rmSync)(indexLock, { force: true });
            if (waited >= INDEX_WAIT_MS)
                throw new CheckoutTaken(`Another git command holds ${indexLock}.`);
            await (0,external_node_timers_promises_.setTimeout)(100);
        }
    }
    /** A command that waits for its user has already written the new index into the lock. */
    async #isAgentsLock() {
        if (!this.#agent)
            return false;
        return (0,files/* tryLstat */.Kq)(this.#checkout.indexLock)?.size === 0 || (await this.#agent.commands()).some(({ ended }) => !ended);
    }
}

// EXTERNAL MODULE: ./build/js/system/secrets.js
var system_secrets = __webpack_require__(94871);
// EXTERNAL MODULE: ./build/js/task/agent/prompt-set.js
var prompt_set = __webpack_require__(37301);
// EXTERNAL MODULE: ./build/js/task/checks/project-state.js + 3 modules
var project_state = __webpack_require__(29758);
// EXTERNAL MODULE: ./build/js/task/commit/attempts.js
var attempts = __webpack_require__(9014);
// EXTERNAL MODULE: ./build/js/task/commit/publish-task.js + 1 modules
var publish_task = __webpack_require__(41231);
// EXTERNAL MODULE: ./build/js/task/commit/task-traces.js
var task_traces = __webpack_require__(47712);
// EXTERNAL MODULE: ./build/js/task/interruption.js
var interruption = __webpack_require__(61479);
// EXTERNAL MODULE: ./build/js/git/guard/controls.js
var controls = __webpack_require__(8861);
// EXTERNAL MODULE: ./build/js/git/guard/generated.js
var generated = __webpack_require__(98458);
;// CONCATENATED MODULE: ./build/js/git/guard/ignored-files.js








const MOST_WATCHED = 20_000;
const MOST_COPIED = 2000;
const LARGEST_COPY = 1024 * 1024;
const ALL_COPIES = 64 * 1024 * 1024;
/** These cannot be regenerated, so they are restored even if `setup` replaced them. */
const SETTINGS_FILE = /(^|[/.])(env|envrc|local|npmrc|secrets?|credentials)([._-][^/]*)?$|\.(pem|key|p12|tfvars)$/i;
/** A running program may have it open. */
const DATABASE = /\.(db|sqlite3?)$/;
/** The ignored files that were there before a run. Git has no copy of them, so the small ones get one here. */
class IgnoredFiles {
    #checkout;
    #log;
    /** In the git directory, so that the copies outlast a crash and stay out of the sandbox. */
    #copies;
    #watched = new Map();
    constructor(checkout, log) {
        this.#checkout = checkout;
        this.#log = log;
        this.#copies = (0,external_node_path_.join)(checkout.gitDir, 'agent-action', 'ignored');
    }
    static async protect(checkout, log) {
        const files = new IgnoredFiles(checkout, log);
        files.#recoverFromCrash();
        const tops = await (0,list_files/* listIgnoredPaths */.Hy)(checkout.git);
        // Single files go first, so that a large folder cannot use up the limits before them.
        for (const top of tops.toSorted((a, b) => Number(a.endsWith('/')) - Number(b.endsWith('/'))))
            files.#watch(top, top);
        files.#copySmallOnes();
        return files;
    }
    /** Puts back what has been deleted since the last review. A file that `commands` rebuilt is no longer watched. */
    review(actor) {
        const changed = [...this.#watched].filter(([path, { seen }]) => this.#readStamp(path) !== seen);
        const goneTops = new Set(changed.map(([, { top }]) => top).filter((top) => !this.#readStamp(top)));
        const restored = [];
        const lost = [];
        for (const [path, file] of changed) {
            const isGone = !this.#readStamp(path);
            const isRebuilt = (0,generated/* isGenerated */.U)(path) || !(goneTops.has(file.top) || SETTINGS_FILE.test(path));
            if (actor === 'commands' && isRebuilt) {
                this.#watched.delete(path);
            }
            else if (isGone && file.hasCopy) {
                if (this.#restore(path))
                    restored.push(path);
                else
                    this.#watched.delete(path);
            }
            else if (isGone) {
                lost.push(path);
                this.#watched.delete(path);
            }
            file.seen = this.#readStamp(path);
        }
        if (restored.length > 0)
            this.#log.warn(`Ignored files were deleted, and are put back: ${(0,words/* listedBriefly */.PY)(restored)}.`);
        if (lost.length > 0)
            this.#log.warn(`Ignored files were deleted, and are generated or too big to copy: ${(0,words/* listedBriefly */.PY)(lost)}.`);
    }
    /** Ends the protection. Overwritten files are restored only now, as the task's checks may need the new version. */
    async release() {
        this.review('commands');
        const changed = [...this.#watched].filter(([path, { original, seen }]) => seen !== original && !(0,generated/* isGenerated */.U)(path));
        const tracked = new Set(changed.length > 0 ? await (0,list_files/* listTrackedFiles */.sp)(this.#checkout.isolatedGit) : []);
        const uncopied = [];
        for (const [path, { top, hasCopy }] of changed) {
            if (tracked.has(path) || (hasCopy && this.#matchesCopy(path)))
                continue;
            if (!hasCopy)
                uncopied.push(path);
            else if (SETTINGS_FILE.test(path) || (top === path && !DATABASE.test(path)))
                this.#undoOverwrite(path);
            else
                this.#keepCopy(path);
        }
        if (uncopied.length > 0)
            this.#log.warn(`Ignored files changed, and are too big to copy: ${(0,words/* listedBriefly */.PY)(uncopied)}.`);
        (0,external_node_fs_.rmSync)(this.#copies, { force: true, recursive: true });
    }
    #watch(path, top) {
        const folder = (0,external_node_path_.join)(this.#checkout.root, path);
        // A linked work tree is in use by its owner, and a partial copy of a repository would be useless.
        const isOpaque = (0,generated/* isGenerated */.U)(path) || path.endsWith('/.git/') || (0,files/* tryLstat */.Kq)((0,external_node_path_.join)(folder, '.git'))?.isFile();
        if (path.endsWith('/') && !isOpaque && this.#watched.size < MOST_WATCHED) {
            for (const inner of (0,files/* listFolder */.bt)(folder))
                this.#watch((0,external_node_path_.relative)(this.#checkout.root, inner) + ((0,files/* tryLstat */.Kq)(inner)?.isDirectory() ? '/' : ''), top);
        }
        else if (path === top || this.#watched.size < MOST_WATCHED) {
            const stamp = this.#readStamp(path);
            this.#watched.set(path, { top, original: stamp, seen: stamp, hasCopy: false });
        }
    }
    #copySmallOnes() {
        let bytes = 0;
        let copied = 0;
        for (const [path, file] of this.#watched) {
            const source = (0,external_node_path_.join)(this.#checkout.root, path);
            const stats = (0,files/* tryLstat */.Kq)(source);
            if ((0,generated/* isGenerated */.U)(path) || !(stats?.isFile() || stats?.isSymbolicLink()) || stats.size > LARGEST_COPY)
                continue;
            bytes += stats.size;
            copied += 1;
            if (bytes > ALL_COPIES || copied > MOST_COPIED)
                return;
            try {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(this.#copies, path)), { recursive: true, mode: 0o700 });
                (0,files/* replaceAtomically */.GA)((0,external_node_path_.join)(this.#copies, path), (draft) => (0,files/* copy */.C)(source, draft));
                file.hasCopy = true;
            }
            catch {
                // A file that cannot be read is still watched, and is named if it goes.
            }
        }
    }
    #recoverFromCrash() {
        const list = (path) => ((0,files/* tryLstat */.Kq)(path)?.isDirectory() ? (0,files/* listFolder */.bt)(path).flatMap(list) : [path]);
        for (const saved of (0,files/* listFolder */.bt)(this.#copies).flatMap(list)) {
            const path = (0,external_node_path_.relative)(this.#copies, saved);
            if ((0,generated/* isGenerated */.U)(path) || this.#matchesCopy(path))
                continue;
            if (this.#readStamp(path))
                this.#keepCopy(path);
            else if (this.#restore(path))
                this.#log.warn(`${path} went missing after a run that was killed, and is put back.`);
        }
        (0,external_node_fs_.rmSync)(this.#copies, { force: true, recursive: true });
    }
    /** False if a link or a file has taken the place of its folder. */
    #restore(path) {
        const { root } = this.#checkout;
        if (!(0,files/* isSafeToWrite */.k9)(root, path)) {
            this.#keepCopy(path);
            return false;
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), { recursive: true });
        (0,files/* replaceAtomically */.GA)((0,external_node_path_.join)(root, path), (draft) => (0,files/* copy */.C)((0,external_node_path_.join)(this.#copies, path), draft));
        return true;
    }
    #undoOverwrite(path) {
        if (!(0,files/* isSafeToWrite */.k9)(this.#checkout.root, path))
            return this.#keepCopy(path);
        const keptAt = this.#checkout.setAside(path);
        this.#restore(path);
        this.#log.warn(`The ignored file ${path} was overwritten, and is put back. The other version is ${keptAt}.`);
    }
    #keepCopy(path) {
        const keptAt = this.#checkout.setAside(path, (0,external_node_path_.join)(this.#copies, path));
        this.#log.warn(`The ignored file ${path} has changed. Its former version is ${keptAt}.`);
    }
    #matchesCopy(path) {
        const [one, other] = [(0,external_node_path_.join)(this.#checkout.root, path), (0,external_node_path_.join)(this.#copies, path)];
        if ((0,files/* tryLstat */.Kq)(one)?.size !== (0,files/* tryLstat */.Kq)(other)?.size)
            return false;
        return (0,external_node_util_.isDeepStrictEqual)((0,controls/* readControl */.OJ)(one), (0,controls/* readControl */.OJ)(other));
    }
    /** A value that changes whenever the file does. For a folder, it shows only that the folder exists. */
    #readStamp(path) {
        const stats = (0,files/* tryLstat */.Kq)((0,external_node_path_.join)(this.#checkout.root, path));
        return stats && (stats.isDirectory() ? 'folder' : `${stats.size} ${stats.ctimeMs} ${stats.ino}`);
    }
}

// EXTERNAL MODULE: ./build/js/formats/measurements.js
var measurements = __webpack_require__(80388);
// EXTERNAL MODULE: ./build/js/git/merge-trees.js
var merge_trees = __webpack_require__(47169);
// EXTERNAL MODULE: ./build/js/task/gate.js + 2 modules
var gate = __webpack_require__(38283);
// EXTERNAL MODULE: ./build/js/modes/tracker/select-task.js
var select_task = __webpack_require__(35712);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/follow-user.js








// What becomes of a task's work when the user has committed while it was being done.
const REWRITTEN = 'You rewrote the branch during the task, and its files no longer match it.';
/** The branch as it is now, and the task's work on top of any commits that the user has made since it began. */
async function followUser(shared, { task, start }, work) {
    const tip = await shared.sharing.branch.reconcile();
    if (tip === start.head)
        return { state: start, outcome: work };
    const outcome = await rebaseOutcome(shared, work, tip);
    return { state: await readStateAt(start, tip, task), outcome };
}
/** Refuses a commit that changes the task being worked on. */
async function readStateAt(start, tip, task) {
    const { path } = start.tracker;
    const bytes = await start.objects.read(tip, path);
    const tracker = bytes && (0,tracker_tracker/* parseTracker */.mM)(bytes, path);
    if (!tracker || !(0,select_task/* isSameTask */.yz)(task, (0,merge/* findTask */.VX)(tracker, task.id))) {
        throw new errors/* UserError */.yo(`You committed a change to ${task.id} while it was being done. Run this again to go on.`);
    }
    return { ...start, head: tip, tracker };
}
async function rebaseOutcome({ workspace: { git, objects }, sharing, repo: { trackerPath } }, outcome, tip) {
    const merged = await (0,merge_trees/* mergeTrees */.M)(git, { base: outcome.parent, ours: tip, theirs: outcome.tree });
    const differing = (await objects.changes(merged.tree, outcome.tree)).filter(({ path }) => path !== trackerPath);
    // If the agent went on working after the user's commit, its version of a conflicting file is the later one.
    if (merged.conflicts.length > 0 && !sharing.branch.commitsInWorkTree.has(tip))
        throw new errors/* UserError */.yo(`What you committed meanwhile conflicts with the work on ${outcome.task.id}. Run this again.`);
    // After `git reset --soft`, the files hold work of the user's that is in no commit any more.
    const isDropped = differing.some(({ path }) => !merged.conflicts.includes(path));
    if (isDropped && !(await objects.isAncestor(outcome.parent, tip)))
        throw new CheckoutTaken(REWRITTEN);
    const conflicting = differing.filter(({ path }) => merged.conflicts.includes(path));
    const tree = await objects.edit(merged.tree, conflicting.map(({ path, after }) => ({ path, entry: after })));
    return {
        ...outcome,
        parent: tip,
        from: tip,
        tree,
        changes: await objects.changes(tip, tree),
        measured: [
            ...outcome.measured,
            (0,measurements/* createMeasurement */.vA)('note', `Begun on ${outcome.parent.slice(0, 7)}, then put on what was committed meanwhile.`),
        ],
    };
}
/** Until the work is put on top of the user's commits, the gate sees their changes as the agent's. */
async function isBlamedForUsersCommit(branchState, rebased) {
    const { verdict, task } = rebased;
    return (verdict.status === 'blocked' &&
        verdict.atGate === true &&
        !verdict.failingChecks?.length &&
        !(await (0,gate/* runGate */.R)(branchState, task, rebased)).fault);
}
/** The reason, if there is one, why the files of a task that began at `head` must not be cleared away. */
async function findTakeover({ workspace: { objects }, sharing }, head) {
    try {
        const tip = await sharing.branch.reconcile();
        const isRewritten = !(await objects.isAncestor(head, tip)) && (await objects.changes(head, tip)).length > 0;
        return isRewritten ? new CheckoutTaken(REWRITTEN) : undefined;
    }
    catch (error) {
        if (error instanceof CheckoutTaken)
            return error;
        throw error;
    }
}

// EXTERNAL MODULE: ./build/js/task/commit/destination.js + 3 modules
var destination = __webpack_require__(52651);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/open-branch.js










/** Checks that a run can start on the user's branch. A tracker that was edited but not committed is committed first. */
async function openLocalBranch(repo, workspace, { head, secrets }) {
    const { checkout, branch, trackerPath } = repo;
    const { objects } = workspace;
    const onDisk = (0,git_checkout/* readIfPresent */.Zu)((0,external_node_path_.join)(checkout.root, trackerPath));
    if (!onDisk)
        throw missingTracker(repo);
    // A mistake in the tracker is reported before anything else that is wrong.
    (0,tracker_tracker/* parseTracker */.mM)(onDisk, trackerPath);
    const { isTrackerEdited } = await requireCleanTree(repo);
    const user = await (0,user_repository/* readCommitterName */.qM)(workspace.git);
    if (!user)
        throw new errors/* UsageError */.eb('Git does not know who you are. Set user.name and user.email with `git config`.');
    const committed = isTrackerEdited ? undefined : await objects.read(head, trackerPath);
    // Capturing applies the user's line-ending rules, but passes over a tracker that git ignores.
    const bytes = committed ?? (await objects.read(await workspace.capture(), trackerPath)) ?? onDisk;
    const found = {
        objects,
        config: repo.config,
        secrets,
        destination: await (0,destination/* openLocalDestination */.G)(workspace, branch),
        subject: { branch },
        head,
        tracker: (0,tracker_tracker/* parseTracker */.mM)(bytes, trackerPath),
        trailers: {},
        mayChangeWorkflows: true,
    };
    const state = committed ? found : await commitTracker(found, found.tracker);
    if (!state)
        throw new errors/* UserError */.yo(`${branch} moved just as the run began. Run this again.`);
    return { state, user };
}
/** Commits a new version of the tracker. Undefined if the branch has moved. */
async function commitTracker(state, tracker) {
    const { objects, head, destination } = state;
    const tree = await objects.edit(head, [tracker]);
    const commit = await objects.commit(tree, [head], renderTrackerMessage(destination.branch));
    const delivered = await destination.deliver({ branch: { from: head, to: commit } });
    return delivered ? { ...state, head: commit, tracker } : undefined;
}
/** Only the tracker may differ from HEAD. */
async function requireCleanTree({ checkout, trackerPath }) {
    const operation = checkout.unfinishedOperation() ?? ((0,external_node_fs_.existsSync)(checkout.indexLock) && 'index.lock');
    if (operation)
        throw new errors/* UsageError */.eb(`Git is in the middle of something (${operation}). Finish or abort it first.`);
    const changed = await listUncommittedPaths(checkout.git);
    const others = changed.filter((path) => path !== trackerPath);
    if (others.length > 0) {
        throw new errors/* UsageError */.eb(`The work tree is not clean, and a task's commit must hold only the agent's work. Commit or stash ${(0,words/* listedBriefly */.PY)(others)}.`);
    }
    // Checking a commit out overwrites such files, though `git status` calls them clean.
    const [hidden] = await listAssumedUnchanged(checkout.git);
    if (hidden) {
        throw new errors/* UsageError */.eb(`${hidden} is marked assume-unchanged, so your edits to it would be lost. Run \`git update-index --no-assume-unchanged\` on it, then \`git update-index --skip-worktree\` to keep them private.`);
    }
    return { isTrackerEdited: changed.length > 0 };
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/push.js


/** For `--push`: pushes to the branch of the same name, on the remote that git would choose. */
async function createPusher({ checkout, branch }, git) {
    const settings = new Map(await checkout.settings());
    const keys = [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`];
    const remote = keys.map((key) => settings.get(key)).find((name) => name && name !== '.') ?? 'origin';
    if (!settings.has(`remote.${remote}.url`)) {
        throw new errors/* UsageError */.eb(`There is no remote "${remote}" to push to. Add it, or leave out --push.`);
    }
    let pushed;
    return async (commit) => {
        if (commit === pushed)
            return;
        const { code, stderr } = await (0,user_repository/* pushToBranch */.GY)(git, remote, commit, branch);
        if (code !== 0) {
            throw new errors/* UserError */.yo(`The work is committed, but the push to ${remote} failed. Fix that, then run this again.\n${stderr}`);
        }
        await checkout.setRefs([{ ref: `refs/remotes/${remote}/${branch}`, to: commit }]);
        pushed = commit;
    };
}

// EXTERNAL MODULE: ./build/js/git/workspace.js + 4 modules
var git_workspace = __webpack_require__(76035);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/shared-workspace.js




async function openSharedWorkspace(host, repo) {
    const { checkout, trackerPath, isTemporary } = repo;
    const head = await requireHead(repo);
    // A sandbox keeps the agent from the repository, so only without one is there a need to watch its git.
    const agent = host.sandbox ? undefined : new AgentGit(host.scratch, checkout.root);
    const sharing = { branch: new UserBranch(checkout, repo.branch, head, agent), agent, trackerPath, isTemporary };
    const workspace = await git_workspace/* Workspace */.a.open({ ...host, checkout, sharing });
    return { repo, workspace, sharing, log: host.log };
}

// EXTERNAL MODULE: ./build/js/git/guard/cleared-files.js
var cleared_files = __webpack_require__(44973);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/tracker-edits.js





/**
 * Compares the tracker in the work tree with its `known` versions. An edit is kept, since it may be the user's. But
 * one that removes the current task or changes its box is taken for the agent's, as is one that is no valid tracker.
 */
async function findTrackerEdit({ workspace, repo }, known, task) {
    const tree = await workspace.capture();
    // Only the agent works in a temporary work tree.
    if (repo.isTemporary)
        return { kind: 'none' };
    const bytes = await workspace.objects.read(tree, repo.trackerPath);
    if (!bytes || known.some((version) => bytes.equals(version.bytes)))
        return { kind: 'none' };
    try {
        const tracker = (0,tracker_tracker/* parseTracker */.mM)(bytes, repo.trackerPath);
        if (known.some((version) => (0,merge/* saysTheSame */.Yq)(tracker, version)))
            return { kind: 'none' };
        if ((0,merge/* findTask */.VX)(tracker, task.id)?.status === task.status)
            return { kind: 'kept', tracker };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
    }
    return { kind: 'dropped', tree };
}
/** Writes a kept edit back after a task's commit, with the task's box as committed. Gives whether there was one. */
function restoreTrackerEdit(shared, edit, committed, { id }) {
    if (edit.kind === 'dropped')
        warnOfDroppedEdit(shared, edit.tree);
    const task = (0,merge/* findTask */.VX)(committed, id);
    if (edit.kind !== 'kept' || !task)
        return false;
    saveTracker(shared.repo, (0,tracker_tracker/* setStatus */.Lx)(edit.tracker, id, task.status, task.blockedReason));
    shared.log.warn(`${committed.path} was edited during ${id}, by you or by the agent. The edit is kept but not committed, ` +
        'and the run stops so that you can look at it.');
    return true;
}
function warnOfDroppedEdit({ repo, log }, tree) {
    log.warn((0,cleared_files/* describeCleared */.e)('An edit to the tracker is dropped', [repo.trackerPath], tree));
}

// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/unfinished-work.js






/** Stores the agent's changes, so that the next try starts from them. Touches no file. */
async function keepInterruptedWork(shared, { task, start }, outcome) {
    const { workspace, log } = shared;
    const { head } = start;
    const files = outcome?.tree ?? (await workspace.capture());
    const tree = await workspace.objects.edit(await undoBranchSwitch(shared, files, head), [start.tracker]);
    const changes = await workspace.objects.changes(head, tree);
    if (changes.length > 0) {
        await (0,attempts/* keepUnfinished */.HL)(start, { task: (0,tasks/* fromTracker */.d1)(task), parent: head, from: head, tree, changes });
        log.info(`The unfinished work on ${task.id} is kept, and the next try starts from it.`);
    }
    return { files, tree, changes };
}
/** If the user has checked out another commit, the files hold the agent's changes to that. Moves them onto `head`. */
async function undoBranchSwitch({ workspace, sharing }, files, head) {
    const checkedOut = (await workspace.checkout.head()) ?? head;
    if (checkedOut === head || checkedOut === sharing.branch.tip)
        return files;
    const merged = await (0,merge_trees/* mergeTrees */.M)(workspace.git, { base: checkedOut, ours: head, theirs: files });
    return merged.conflicts.length === 0 ? merged.tree : files;
}
/** Puts the files back as they are on the branch, except for an edit to the tracker. */
async function clearWorkTree(shared, { task, start }, kept) {
    const { workspace, sharing, repo } = shared;
    const edit = await findTrackerEdit(shared, [start.tracker], task);
    const { tip } = sharing.branch;
    await workspace.advance(tip, tip, []);
    workspace.cleared.markKept(kept.files);
    logRemovedFiles(shared, kept);
    if (edit.kind === 'kept')
        saveTracker(repo, edit.tracker);
    if (edit.kind === 'dropped')
        warnOfDroppedEdit(shared, edit.tree);
}
/** A file that the user saved during the task cannot be told from the agent's, so each is named. */
function logRemovedFiles({ repo, log }, { changes, tree }) {
    const paths = changes.filter(({ after }) => after).map(({ path }) => path);
    if (paths.length === 0 || repo.isTemporary)
        return;
    log.info((0,cleared_files/* describeCleared */.e)('The unfinished work is taken out of the work tree', paths, tree));
}

;// CONCATENATED MODULE: ./build/js/git/guard/other-refs.js
const STASH = 'refs/stash';
const CHANGES_NAMED_REF = ['branch', 'tag', 'update-ref', 'replace', 'checkout', 'switch'];
/**
 * Records the user's other branches, tags, notes and stashes. Returns a function that restores what the agent's git
 * moved or removed, and warns of whatever else has gone.
 */
async function watchOtherRefs(watch) {
    const { checkout, agent } = watch;
    const stashes = await checkout.reflog(STASH);
    const before = agent ? await checkout.isolatedGit.refsUnder('refs/') : new Map();
    for (const ref of [STASH, `refs/heads/${watch.branch}`])
        before.delete(ref);
    return async () => {
        await reviewStashes(watch, stashes);
        if (!agent)
            return;
        const after = await checkout.isolatedGit.refsUnder('refs/');
        for (const [ref, was] of before) {
            const now = after.get(ref);
            if (now === was || ref.startsWith('refs/agent-action/'))
                continue;
            if (now)
                await reviewMove({ ...watch, agent }, ref, was, now);
            else
                await reviewRemoval({ ...watch, agent }, ref, was);
        }
    };
}
async function reviewMove(watch, ref, was, now) {
    const { checkout, agent, log } = watch;
    // A fetch loses nothing, whoever ran it.
    if (ref.startsWith('refs/remotes/'))
        return;
    const reflog = await checkout.reflog(ref);
    const isAgents = reflog.length > 0 ? reflog[0]?.by === agent.committer : await wasNamed(agent, ref);
    if (!isAgents) {
        if (reflog.length === 0)
            log.info(`${ref} moved during the task. It was at ${was}.`);
        return;
    }
    const users = reflog.find(({ by }) => by !== agent.committer)?.commit ?? was;
    if (users === now)
        return;
    await checkout.setRefs([{ ref, from: now, to: users }]);
    log.warn(`The agent moved ${ref} to ${now}. It is back at ${users}.`);
}
async function reviewRemoval({ checkout, agent, log }, ref, was) {
    const remote = /^refs\/remotes\/([^/]+)\//.exec(ref)?.[1];
    const remoteCommands = remote ? await agent.commands(['remote']) : [];
    const removedRemote = remoteCommands.some(({ args }) => args.includes(remote ?? '') && args.some((arg) => ['remove', 'rm', 'rename'].includes(arg)));
    // Restoring origin/HEAD as a plain ref would pin it to one commit.
    if (remote && ref.endsWith('/HEAD'))
        return;
    if (removedRemote || (await wasNamed(agent, ref))) {
        const { code } = await checkout.isolatedGit.run(['update-ref', '-m', 'agent-action', ref, was, '']);
        if (code === 0)
            return log.warn(`The agent removed ${ref}. It is back at ${was}.`);
    }
    // Pruning removes these as a matter of course, and a fetch brings back any that still exist.
    if (!remote)
        log.warn(`${ref} was removed during the task. If you did not mean that: git update-ref ${ref} ${was}`);
}
/** Whether the agent gave the ref's name to a command that can move or remove it. */
async function wasNamed(agent, ref) {
    const names = [ref, ref.replace(/^refs\/\w+\//, '')];
    const commands = await agent.commands(CHANGES_NAMED_REF);
    return commands.some(({ name, args }) => args.some((arg) => names.includes(arg)) &&
        (name === 'update-ref' || args.some((arg) => /^(-[a-z]*[dDfmMBC][a-z]*|--(delete|force|move))$/.test(arg))));
}
async function reviewStashes({ checkout, agent, log }, before) {
    const after = await checkout.reflog(STASH);
    const isAmong = (stashes, stash) => stashes.some(({ commit }) => commit === stash.commit);
    for (const stash of after.filter((one) => !isAmong(before, one) && one.by !== agent?.committer))
        log.warn(`The stash "${stash.message}" was made during the task, so it may hold part of the agent's work.`);
    if (!agent)
        return;
    const isAgents = await agent.ran(['stash'], ['pop', 'drop', 'clear', 'branch']);
    const gone = before.filter((one) => !isAmong(after, one));
    for (const { commit, message } of gone.toReversed()) {
        if (isAgents) {
            await checkout.isolatedGit.bytes(['update-ref', '--create-reflog', '-m', message, STASH, commit]);
            log.warn(`The agent dropped your stash "${message}" (${commit}). It is back.`);
        }
        else {
            log.warn(`The stash "${message}" went during the task. If you did not mean that: git stash store ${commit}`);
        }
    }
    const applying = gone.length > 0 ? ['pop', 'apply', 'branch'] : ['apply'];
    if (before.length > 0 && (await agent.ran(['stash'], applying)))
        log.warn("The agent applied a stash. If that was yours, its changes are among the task's.");
}

// EXTERNAL MODULE: ./build/js/task/agent/context.js
var context = __webpack_require__(31843);
;// CONCATENATED MODULE: ./build/js/modes/tracker/local/watched-agents.js








/** Agents that work in the user's checkout. After each turn, their changes to the user's refs and ignored files are undone. */
class WatchedAgents extends context/* AgentPool */.m {
    #host;
    #workspace;
    #sharing;
    #ignored;
    constructor(host, workspace, sharing, ignored) {
        super(host);
        this.#host = host;
        this.#workspace = workspace;
        this.#sharing = sharing;
        this.#ignored = ignored;
    }
    async get(config) {
        const agent = await super.get(config);
        return { ...agent, run: (request) => this.#run(agent, request) };
    }
    async #run(agent, request) {
        const { checkout } = this.#workspace;
        const { branch, agent: agentGit } = this.#sharing;
        const tip = await branch.reconcile();
        this.#ignored.review('commands');
        const reviewRefs = await watchOtherRefs({ checkout, log: this.#host.log, branch: branch.name, agent: agentGit });
        const removeStrayGitDirs = await this.#watchForGitDirs(tip);
        try {
            return await agent.run({ ...request, gitVariables: agentGit?.variables });
        }
        finally {
            this.#ignored.review('agent');
            removeStrayGitDirs();
            // Until git's settings are restored, running it could fail or start a program of the agent's.
            this.#workspace.afterUntrustedRun(async () => {
                await reviewRefs();
                await this.#recordUserCommits(tip);
            });
        }
    }
    async #recordUserCommits(before) {
        try {
            const tip = await this.#sharing.branch.reconcile();
            if (tip !== before)
                this.#sharing.branch.commitsInWorkTree.add(tip);
            // Until the agent's next turn, whatever is done with git is the user's doing.
            this.#sharing.agent?.reset();
        }
        catch (error) {
            // Publishing meets the same error, and by then the turn's cost has been recorded.
            if (!(error instanceof CheckoutTaken))
                throw error;
        }
    }
    /** Git never reports a `.git` in a folder that it tracks, yet obeys it when the user works in that folder. */
    async #watchForGitDirs(commit) {
        const { git, checkout, root } = this.#workspace;
        const folders = await (0,find_commits/* listFolders */.uT)(git, commit);
        const absent = folders.map((folder) => `${folder}/.git`).filter((path) => !(0,files/* tryLstat */.Kq)((0,external_node_path_.join)(root, path)));
        const isSubmodule = (path) => {
            const target = (0,files/* tryLstat */.Kq)(path)?.isFile() && /^gitdir: (.*)/.exec((0,external_node_fs_.readFileSync)(path, 'utf8'))?.[1];
            return !!target && (0,mounts/* isInside */.FK)((0,external_node_path_.resolve)(path, '..', target), (0,external_node_path_.join)(checkout.gitDir, 'modules'));
        };
        return () => {
            for (const path of absent) {
                if (!(0,files/* tryLstat */.Kq)((0,external_node_path_.join)(root, path)) || !(0,files/* isSafeToWrite */.k9)(root, path) || isSubmodule((0,external_node_path_.join)(root, path)))
                    continue;
                this.#host.log.warn(`${path} appeared in a folder that git tracks. It is moved to ${checkout.setAside(path)}.`);
            }
        };
    }
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/local-branch.js


















/** The branch in a checkout that its user may go on using during the run. */
class LocalBranch {
    #parts;
    #state;
    /**
     * Why the run must stop, once it must. The tracker in the work tree has an edit that the agent may have made, or the
     * user has begun something else in the checkout.
     */
    #stoppedBy;
    constructor(parts, state) {
        this.#parts = parts;
        this.#state = state;
    }
    static async open(host, repo, options) {
        const shared = await openSharedWorkspace(host, repo);
        const { workspace, sharing } = shared;
        const push = options.push ? await createPusher(repo, workspace.git) : undefined;
        const secrets = (0,system_secrets/* knownSecrets */.xU)(host.env);
        const { state, user } = await openLocalBranch(repo, workspace, { head: sharing.branch.tip, secrets });
        const promptSet = await (0,prompt_set.loadPromptSet)(host, workspace.objects, state.head, repo.config);
        const ignored = await IgnoredFiles.protect(repo.checkout, host.log);
        const agents = new WatchedAgents(host, workspace, sharing, ignored);
        const context = { host, workspace, agents, promptSet, project: (0,project_state.createProjectState)() };
        return new LocalBranch({ shared, context, ignored, push, user }, state);
    }
    get state() {
        return this.#state;
    }
    get git() {
        return this.#parts.shared.workspace.git;
    }
    get requestedBy() {
        return this.#parts.user;
    }
    mayStart() {
        return !this.#stoppedBy;
    }
    async prepareAgentContext(config) {
        await this.#parts.shared.workspace.ignoreUntracked();
        return { ...this.#parts.context, config };
    }
    async publish(run, work) {
        if (work.verdict.status === 'interrupted')
            throw new interruption/* Interrupted */.j(work.verdict);
        const { shared } = this.#parts;
        const { task, start, overrides } = run;
        // The user may commit again at the last moment, so this goes round until the commit is made.
        let trackerEdit;
        for (;;) {
            const { state, outcome } = await followUser(shared, run, work);
            const userCommitted = state.head !== start.head;
            if (userCommitted && (await isBlamedForUsersCommit(state, outcome))) {
                await this.#startOver(state, outcome);
                shared.workspace.cleared.markKept(work.tree);
                return 'redo';
            }
            trackerEdit ??= await findTrackerEdit(shared, [start.tracker, state.tracker], task);
            const result = await (0,publish_task/* publishTask */.j)(state, outcome, overrides);
            if (result.kind !== 'landed')
                continue;
            if (userCommitted)
                shared.log.info(`You committed during ${task.id}, so its commit goes on top of yours.`);
            this.recordCommit(result);
            if (result.message.status === 'blocked')
                logRemovedFiles(shared, outcome);
            if (restoreTrackerEdit(shared, trackerEdit, result.tracker, task))
                this.#stoppedBy = 'tracker-edit';
            await this.#reportClearedFiles(run, work);
            return 'finished';
        }
    }
    /** Keeps the unfinished work and, unless the user needs the checkout as it is, leaves a clean tree. */
    async recover(run, error, outcome) {
        const { shared } = this.#parts;
        const { task, start } = run;
        try {
            const isCommitted = this.#state.head !== start.head;
            if (isCommitted)
                return;
            if (outcome)
                await (0,task_traces/* storeTaskTrace */.CA)(start, outcome);
            const takeover = error instanceof CheckoutTaken ? error : await findTakeover(shared, start.head);
            if (takeover)
                this.#stoppedBy = 'takeover';
            const kept = await keepInterruptedWork(shared, run, outcome);
            if (takeover) {
                throw new CheckoutTaken(`${takeover.message} So ${task.id} is not committed, and your checkout is left as it is, with any files that ` +
                    `the agent changed. Discard or stash those, and run this again on ${shared.repo.branch}.`);
            }
            await clearWorkTree(shared, run, kept);
        }
        finally {
            await this.#reportClearedFiles(run, outcome);
        }
    }
    recordCommit({ head, tracker, message }) {
        this.#state = { ...this.#state, head, tracker };
        this.#parts.shared.log.info(`${head.slice(0, 7)} ${message.trailers.task} [${message.status}]: ${message.summary}`);
    }
    async betweenTasks() {
        // Committing the queue would overwrite an edit to the tracker.
        if (this.#stoppedBy)
            return;
        await this.push();
        await this.commitQueuedTasks();
    }
    /** Commits the tasks that have been added in another terminal. */
    async commitQueuedTasks() {
        const { repo } = this.#parts.shared;
        const queued = readQueue(repo);
        if (queued.length === 0)
            return;
        const state = await commitTracker(this.#state, (0,merge/* mergeTasks */.vG)(this.#state.tracker, queued));
        if (!state)
            return;
        this.#state = state;
        await withTrackerLock(repo, () => writeQueue(repo, readQueue(repo).slice(queued.length)));
    }
    /** Does nothing without `--push`. */
    async push() {
        await this.#parts.push?.(this.#state.head);
    }
    /** Leaves a clean tree for the next run, and the user's ignored files as they were. */
    async close() {
        const { shared, context, ignored } = this.#parts;
        const { workspace, repo } = shared;
        try {
            if (this.#stoppedBy === 'takeover')
                return;
            await workspace.ignoreUntracked();
            await context.project.setup.removeUntracked({ workspace }, repo.branch, this.#state.head);
        }
        finally {
            await ignored.release();
        }
    }
    /** Keeps the work and checks out the user's commits, so that the next try at the task starts from both. */
    async #startOver(state, outcome) {
        const { workspace, repo, log } = this.#parts.shared;
        log.info(`The gate's findings are about what you committed meanwhile, so ${outcome.task.id} goes on from there.`);
        await (0,attempts/* keepUnfinished */.HL)(state, outcome);
        await (0,task_traces/* storeTaskTrace */.CA)(state, outcome);
        await workspace.checkOut(repo.branch, state.head);
        workspace.cleared.markKept(outcome.tree);
        this.#state = { ...this.#state, head: state.head, tracker: state.tracker };
    }
    /** Names the files that were cleared away during a task and are in no commit, since they may be the user's. */
    async #reportClearedFiles({ start }, outcome) {
        const { workspace, repo, log } = this.#parts.shared;
        if (outcome)
            workspace.cleared.markKept(outcome.tree);
        await workspace.cleared.report(workspace.objects, log, { base: start.head, except: repo.trackerPath });
    }
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/merge-command.js








/**
 * Gives a command that merges the side branch. Git refuses while the user's tracker has changes that are not
 * committed, so those are taken out of it if the side branch has them all.
 */
async function prepareMerge(repo, side) {
    const { checkout, trackerPath } = repo;
    const git = checkout.isolatedGit;
    const branch = sideBranchName(repo);
    const steps = [];
    const isCheckedOut = (await checkout.branch()) === repo.branch;
    if (!isCheckedOut)
        steps.push(`git switch ${quote(repo.branch)}`);
    const committed = await readCommittedTracker(repo, `refs/heads/${repo.branch}`);
    const isDirty = isCheckedOut && (await hasUncommittedChanges(git, trackerPath));
    const isTrackerMoved = isDirty && (0,merge/* covers */.hU)(side, readLocalTracker(repo));
    if (isTrackerMoved && committed)
        await restoreFromHead(git, trackerPath);
    else if (isTrackerMoved)
        await removeNewTracker(repo);
    else if (isDirty)
        steps.push(`git stash push --include-untracked -- ${quote(trackerPath)}`);
    // Both branches may have committed the same new task, which only the side branch has ticked.
    const conflicts = await (0,find_commits/* listMergeConflicts */.Iy)(git, `refs/heads/${repo.branch}`, `refs/heads/${branch}`);
    const takesTheirs = conflicts.join() === trackerPath && committed && (0,merge/* covers */.hU)(side, committed);
    steps.push(`git merge ${takesTheirs ? '-X theirs ' : ''}${quote(branch)}`);
    return { command: steps.join(' && '), isTrackerMoved };
}
async function removeNewTracker({ checkout, trackerPath }) {
    await removeFromIndex(checkout.isolatedGit, trackerPath);
    const path = (0,external_node_path_.join)(checkout.root, trackerPath);
    if ((0,files/* tryLstat */.Kq)(path))
        (0,external_node_fs_.rmSync)(path);
}
function quote(word) {
    return /^[\w./@+%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/temporary-worktree.js











/**
 * Runs `use` in a temporary work tree, on a branch beside the user's, so that their checkout and branch stay as they
 * are. That branch starts from HEAD, or goes on from its own last commit until the user has merged it.
 */
function withTemporaryWorktree({ scratch, env, log }, repo, use) {
    const { checkout } = repo;
    const branch = sideBranchName(repo);
    return withBranchLock({ checkout, branch }, async () => {
        const onSide = await readSideTracker(repo);
        if (!onSide && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout.root, repo.trackerPath)))
            throw missingTracker(repo);
        const tracker = onSide ?? readLocalTracker(repo);
        await refuseIfCheckedOut(repo);
        await removeAbandonedWorkTrees(checkout, branch, log);
        await startBranch(repo, branch);
        const folder = (0,external_node_path_.join)(scratch, 'work-tree');
        await addWorkTree(checkout, folder, branch);
        try {
            const side = { ...repo, branch, isTemporary: true, checkout: await git_checkout/* Checkout */.RW.find(await git_git/* Git */.T.at(folder, env)) };
            saveTracker(side, tracker);
            return await use(side);
        }
        finally {
            await removeWorkTree(checkout, folder);
            await commitQueue(repo, branch);
        }
    });
}
async function removeAbandonedWorkTrees(checkout, branch, log) {
    const abandoned = (await checkout.workTrees()).filter((tree) => tree.branch === branch && isOwnWorkTree(tree));
    for (const { path } of abandoned) {
        log.info(`Removing ${path}, which a run that was killed left behind.`);
        await removeWorkTree(checkout, path);
        const scratch = (0,external_node_path_.dirname)(path);
        if ((0,external_node_path_.basename)(scratch).startsWith('agent-action-'))
            (0,external_node_fs_.rmSync)(scratch, { force: true, recursive: true });
    }
}
async function startBranch(repo, branch) {
    const { checkout } = repo;
    const head = await requireHead(repo);
    const from = (await checkout.tip(branch)) ?? null;
    const state = await inspectSideBranch(repo);
    if (state === 'foreign') {
        throw new errors/* UsageError */.eb(`--worktree works on the branch ${branch}, but that has commits of yours and none of the agent's. ` +
            'Merge it, or rename it with `git branch -m`.');
    }
    if (state === 'merged')
        await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to: head }]);
}
/** Commits the tasks that were added during the run and that it did not take in. */
function commitQueue(repo, branch) {
    const side = { ...repo, branch };
    return withTrackerLock(repo, async () => {
        const queued = readQueue(side);
        const tracker = queued.length > 0 && (await readCommittedTracker(repo, `refs/heads/${branch}`));
        if (!tracker)
            return;
        await commitToSideBranch(repo, (0,merge/* mergeTasks */.vG)(tracker, queued));
        writeQueue(side, []);
    });
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/local/resolve.js










/** Tracker mode in the user's own repository. */
function resolveLocally(host, repo, command, options) {
    const run = (place) => runInCheckout(host, place, command, options).finally(() => options.afterLoop(place));
    return withBranchLock(repo, () => options.worktree ? resolveOnSideBranch(host, repo, run) : resolveInPlace(repo, run));
}
function resolveInPlace(repo, run) {
    return withWorkTreeLock(repo, async () => {
        await run(repo).finally(() => flushQueue(repo));
        const isStillCheckedOut = (await repo.checkout.branch()) === repo.branch;
        return { tracker: isStillCheckedOut ? readLocalTracker(repo) : await readBranchTracker(repo, repo.branch) };
    });
}
async function resolveOnSideBranch(host, repo, run) {
    await flushQueue(repo);
    await withTemporaryWorktree(host, repo, run);
    const sideBranch = sideBranchName(repo);
    const tracker = await readBranchTracker(repo, sideBranch);
    if ((0,tracker_mode/* decideTracker */.Z)(tracker).next)
        return { tracker, sideBranch };
    const { command, isTrackerMoved } = await withTrackerLock(repo, () => prepareMerge(repo, tracker));
    if (isTrackerMoved) {
        host.log.info(`Your changes to ${tracker.path} are committed on ${sideBranch}, and come back when you merge it.`);
    }
    return { tracker, sideBranch, mergeCommand: command };
}
async function runInCheckout(host, repo, command, options) {
    const branch = await LocalBranch.open(await (0,sandbox.createSandbox)(host, repo.checkout, repo.config), repo, options);
    try {
        await branch.commitQueuedTasks();
        await (0,loop/* runTrackerLoop */.A)(branch, command, options);
    }
    finally {
        await branch.close();
    }
    // Even a run that had nothing to commit makes up for an earlier push that failed.
    await branch.push();
}
async function readBranchTracker(repo, branch) {
    return (await readCommittedTracker(repo, `refs/heads/${branch}`)) ?? readLocalTracker(repo);
}

// EXTERNAL MODULE: ./build/js/traces/export.js + 2 modules
var traces_export = __webpack_require__(99011);
;// CONCATENATED MODULE: ./build/js/entry/cli/tracker-commands.js

















async function addTaskCommand(words, { json }) {
    const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log: (0,terminal/* terminalLog */.dg)() });
    if (!words && process.stdin.isTTY)
        (0,terminal/* print */.yy)(process.stderr, 'Type the task, with its title on the first line. End with Ctrl-D.');
    const { id, ...placement } = await addTask(repo, words || (0,encoding/* decodeText */.g7)(await (0,consumers_.buffer)(process.stdin)));
    if (json)
        return (0,terminal/* printJson */.Q2)({ task: id, tracker: repo.trackerPath, queued: placement.isQueued, branch: placement.sideBranch });
    (0,terminal/* print */.yy)(process.stdout, `Added ${id} to ${repo.trackerPath}.\nNext: ${adviseAfterAdding(placement, 'resolve')}`);
}
async function resolveCommand(root, command, { agent, json, ...options }) {
    const log = (0,terminal/* terminalLog */.dg)();
    const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log }, { agent });
    const logs = makeLogFolder(repo);
    const result = await (0,host/* withHost */.R)({ place: 'workstation', log, root, temp: findTempFolder(repo), logs }, (host) => resolveLocally(host, repo, command, { ...options, afterLoop: (worked) => (0,traces_export/* exportFromLocalRepo */.U)(host, worked) }));
    const { tracker, sideBranch } = result;
    const branch = sideBranch ?? repo.branch;
    const blocked = (0,select_task/* findBlockedTask */.nk)(tracker);
    if (json) {
        const { state, reason } = (0,tracker_mode/* decideTracker */.Z)(tracker);
        const tasks = tracker.tasks.map(({ id, title, status, blockedReason }) => ({ id, title, status, blockedReason }));
        (0,terminal/* printJson */.Q2)({ state, reason, branch, tracker: tracker.path, tasks });
    }
    else {
        const block = blocked && (await (0,blocks/* readBlock */.Gr)(repo.checkout.isolatedGit, `refs/heads/${branch}`, blocked));
        if (sideBranch)
            (0,terminal/* print */.yy)(process.stdout, `The commits are on ${sideBranch}.`);
        (0,terminal/* print */.yy)(process.stdout, adviseAfterRun({ ...result, logs, findings: block?.findings.length ?? 0 }));
    }
    return blocked ? 1 : 0;
}
/** The run's own files must be out of the agent's reach and out of its commit, so TMPDIR counts only if it is. */
function findTempFolder({ checkout: { root } }) {
    const isOutside = (folder) => !(0,mounts/* isInside */.FK)((0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.realpathSync)(folder) : (0,external_node_path_.resolve)(folder), root);
    return [(0,external_node_os_.tmpdir)(), '/tmp'].find(isOutside) ?? (0,external_node_path_.dirname)(root);
}
function makeLogFolder({ config, checkout }) {
    if (!config.bman)
        return (0,external_node_path_.join)(checkout.commonDir, 'agent-action', 'logs');
    // bman-dev-agent keeps its logs in the work tree, where they must not count as changes.
    const folder = (0,external_node_path_.resolve)(checkout.root, config.bman.outputDir ?? '.bman/output', 'logs');
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    if (!(0,files/* tryLstat */.Kq)((0,external_node_path_.join)(folder, '.gitignore')))
        (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(folder, '.gitignore'), '*\n');
    return (0,external_node_fs_.realpathSync)(folder);
}

// EXTERNAL MODULE: ./build/js/traces/transcript-seal.js
var transcript_seal = __webpack_require__(90797);
;// CONCATENATED MODULE: ./build/js/entry/cli/transcript-command.js




async function transcriptCommand(path) {
    const secret = process.env[transcript_seal/* KEY_VARIABLE */.$9]?.trim();
    if (!secret)
        throw new errors/* UsageError */.eb(`${transcript_seal/* KEY_VARIABLE */.$9} is not set. Set it to the key that the workflow has.`);
    const bytes = await (0,promises_.readFile)(path).catch((error) => {
        throw new errors/* UsageError */.eb(`${path} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Name a ".sealed" file from the run's artifact.`);
    });
    (0,terminal/* print */.yy)(process.stdout, (0,transcript_seal/* openTranscript */.B$)(path, bytes, secret).trimEnd());
}

;// CONCATENATED MODULE: ./build/js/entry/cli/options.js









const JSON_OPTION = ['--json', 'print the result as JSON'];
function addGitHubCommand(program, name, description) {
    return program
        .command(name)
        .description(description)
        .option('--repo <owner/name>', 'the repository, by default that of the git remote')
        .option('--identity <login>', 'whom agent-action writes as, by default github-actions[bot]');
}
function addSetUpCommands(program, root, finish) {
    program.commandsGroup('Setting up:');
    program
        .command('init')
        .description("write the workflow, and a config with this project's checks")
        .option('-y, --yes', 'ask nothing, and take the defaults')
        .option('--agent <name>', `one of ${built_in_agents/* BUILT_IN_AGENTS */.m.join(', ')}`)
        .option('--split', 'run the agent in a job of its own, with no write token')
        .option(...JSON_OPTION)
        .action((flags) => initCommand(root, flags));
    addGitHubCommand(program, 'doctor', 'check the set-up, and say how to fix each fault')
        .option('--repair', 'create missing labels, and let Actions open pull requests')
        .option(...JSON_OPTION)
        .action(async (flags) => finish(await doctorCommand(root, flags)));
    addGitHubCommand(program, 'import <file>', "add the items of a prd.json or a markdown checklist to this branch's tracker")
        .option('--issues', 'open an issue for each instead')
        .option(...JSON_OPTION)
        .action((file, flags) => importCommand(root, file, flags));
}
function addTrackerCommands(program, root, finish) {
    const addLoopCommand = (name, description, command) => program
        .command(name)
        .description(description)
        .option('-a, --all', 'go on until every task is done or one blocks')
        .option('--push', 'push after each commit')
        .option('--agent <name>', `${built_in_agents/* BUILT_IN_AGENTS */.m.join(', ')}, or a name from the config`)
        .option('--worktree', 'leave this checkout alone, and work on the branch BRANCH-agent')
        .option(...JSON_OPTION)
        .action(async function (argument) {
        finish(await resolveCommand(root, command(argument), this.opts()));
    });
    program.commandsGroup("Working through this branch's tracker:");
    program
        .command('add-task [text...]')
        .description('add a task; the first line is its title (reads standard input without text)')
        .option(...JSON_OPTION)
        .action((words, flags) => addTaskCommand(words.join(' '), flags));
    addLoopCommand('resolve', 'have the agent do the next open task, as one commit', () => ({ kind: 'resolve' }));
    addLoopCommand('retry [guidance...]', 'try the blocked task again, from its unfinished work, with your answer', (words) => ({ kind: 'retry', guidance: words.join(' ') }));
    addLoopCommand('skip [task]', 'skip the blocked task, or the one named', (task) => ({ kind: 'skip', task }));
    addLoopCommand('override <reasons...>', "accept the gate's findings on the blocked task, with one quoted reason for each", (reasons) => ({ kind: 'override', reasons }));
}
function addReviewCommands(program, root, finish) {
    program.commandsGroup('Seeing what happened:');
    addGitHubCommand(program, 'status [issue]', 'show where each issue stands, why, and what comes next')
        .option(...JSON_OPTION)
        .action((issue, flags) => statusCommand(root, issue, flags));
    addGitHubCommand(program, 'audit [pull-request]', 'check that every agent commit is exactly one approved task, and that none is left')
        .option('--base <revision>', 'audit the commits since this one from git alone, without GitHub')
        .option(...JSON_OPTION)
        .action(async (pull, flags) => {
        finish(await auditCommand(root, pull, flags));
    });
    program
        .command('report [repositories...]')
        .description('show cost, time, quality and what needs attention, for this repository or some paths or OWNER/NAMEs')
        .option('--since <when>', 'only runs this recent: 24h, 7d, 4w or YYYY-MM-DD')
        .option('--text <words>', 'only runs with these in a title, reason, path, command or name')
        .option('--tool <name>', 'only runs that used this tool or program')
        .option('--path <glob>', 'only runs that read or changed this file or folder')
        .option('--task <[issue:]task>', "show one task's timeline")
        .option(...JSON_OPTION)
        .option('--html <file>', 'also write it as one page, with charts')
        .option('--identity <login>', 'whom agent-action writes as, by default github-actions[bot]')
        .action((repositories, flags) => reportCommand(root, repositories, flags));
    program
        .command('transcript <file>')
        .description("print an encrypted transcript from a run's artifact, with the key in AGENT_ACTION_TRANSCRIPT_KEY")
        .action((file) => transcriptCommand(file));
}

;// CONCATENATED MODULE: ./build/js/entry/cli/cli.js







/** Gives the exit code: 0 done, 1 blocked or failed, 2 misuse. */
async function runCli(args, root) {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', ignoreClosedPipe);
    let code = 0;
    const { version } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, 'package.json'), 'utf8'));
    const program = new esm/* Command */.uB('agent-action')
        .description('Hand work to a coding agent and stay in control: one commit for each task, each explaining itself.')
        .version(version)
        .showHelpAfterError('Add --help to see what is accepted.')
        .addHelpText('after', '\nTo work on issues in GitHub Actions, start with init. To work here, start with add-task.\nExit codes: 0 done, 1 blocked or failed, 2 misuse.')
        .exitOverride();
    const finish = (exitCode) => void (code = exitCode);
    addSetUpCommands(program, root, finish);
    addTrackerCommands(program, root, finish);
    addReviewCommands(program, root, finish);
    try {
        await program.parseAsync(args, { from: 'user' });
        return code;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? 0 : 2;
        if ((0,files/* isDiskFull */.b$)(error)) {
            (0,terminal/* print */.yy)(process.stderr, (0,files/* explainFileError */.Yd)(error), 'red');
            return 1;
        }
        if (!(error instanceof errors/* UserError */.yo || error instanceof errors/* TransientError */.N_))
            throw error;
        (0,terminal/* print */.yy)(process.stderr, error.message, 'red');
        return error instanceof errors/* UsageError */.eb ? 2 : 1;
    }
}
/** A reader such as `head` may leave early, which is no reason to drop a task half-way. */
function ignoreClosedPipe(error) {
    if (error.code !== 'EPIPE')
        throw error;
}


/***/ }),

/***/ 15478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VX: () => (/* binding */ findTask),
/* harmony export */   Y0: () => (/* binding */ isAhead),
/* harmony export */   Yq: () => (/* binding */ saysTheSame),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   vG: () => (/* binding */ mergeTasks)
/* harmony export */ });
/* harmony import */ var _tracker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54457);
/* harmony import */ var _task_id_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88272);


/** Adds tasks that were numbered against another copy of the tracker. One whose id has been taken gets the next. */
function mergeTasks(into, tasks) {
    return tasks.reduce((tracker, task) => {
        if (!findTask(tracker, task.id))
            return (0,_tracker_js__WEBPACK_IMPORTED_MODULE_0__/* .appendTask */ .uc)(tracker, task);
        if (tracker.tasks.some(({ title }) => title === task.title))
            return tracker;
        return (0,_tracker_js__WEBPACK_IMPORTED_MODULE_0__/* .appendTask */ .uc)(tracker, { ...task, id: (0,_task_id_js__WEBPACK_IMPORTED_MODULE_1__/* .nextTaskId */ .y)(tracker.tasks) });
    }, into);
}
function findTask({ tasks }, id) {
    return tasks.find((task) => task.id.toUpperCase() === id.toUpperCase());
}
/** Whether nothing that `other` says would be lost if `tracker` took its place. */
function covers(tracker, other) {
    const isCovered = (task) => tracker.tasks.some(({ title, description }) => title === task.title && description === task.description);
    return tracker.prelude === other.prelude && other.tasks.every(isCovered);
}
/** Whether `tracker` has a task, or a result of one, that `other` lacks. */
function isAhead(tracker, other) {
    return tracker.tasks.some(({ id, status }) => {
        const counterpart = findTask(other, id);
        return !counterpart || (counterpart.status === 'open' && status !== 'open');
    });
}
/** Whether two trackers differ at most as a formatter would make them. */
function saysTheSame(one, other) {
    const withoutFormatting = ({ prelude, tasks }) => [prelude, ...tasks.flatMap(({ id, status, title, description }) => [id, status, title, description])]
        .map((text) => text.replace(/[\s*_\\|+-]/g, ''))
        .join('\n');
    return withoutFormatting(one) === withoutFormatting(other);
}


/***/ }),

/***/ 46951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ listIgnoredPaths),
/* harmony export */   sp: () => (/* binding */ listTrackedFiles),
/* harmony export */   x$: () => (/* binding */ listUntrackedFiles)
/* harmony export */ });
function listTrackedFiles(git) {
    return git.fields(['ls-files', '-z']);
}
/** Ignored files are left out. */
function listUntrackedFiles(git) {
    return git.fields(['ls-files', '-z', '--others', '--exclude-standard']);
}
/** The ignored files and folders. A folder that is ignored as a whole is listed once, with a final slash. */
async function listIgnoredPaths(git) {
    const options = ['--ignored=matching', '--untracked-files=all', '--ignore-submodules=all', '--no-renames'];
    const status = await git.fields(['status', '--porcelain', '-z', ...options]);
    return status.filter((line) => line.startsWith('!! ')).map((line) => line.slice(3));
}


/***/ }),

/***/ 144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ decideTracker)
/* harmony export */ });
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61968);



function decideTracker({ tasks, path }) {
    const next = tasks.find(_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnfinished */ .ui);
    if (!next)
        return { state: 'done', reason: `No task in ${path} is left to do.` };
    if (next.status === 'open')
        return { state: 'working', reason: `Next is ${(0,_tasks_js__WEBPACK_IMPORTED_MODULE_1__/* .describeTask */ .Ve)(next)}`, next };
    const why = (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLine */ .TM)(next.blockedReason ?? 'It is marked as blocked.'));
    return { state: 'blocked', reason: `${next.id} is blocked (${path}:${next.line}). ${why}`, next };
}


/***/ }),

/***/ 54858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ readBlock),
/* harmony export */   Xt: () => (/* binding */ describeOverrideCommand),
/* harmony export */   aS: () => (/* binding */ buildOverrides)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _formats_commit_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91646);
/* harmony import */ var _git_find_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53985);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);




async function readBlock(git, head, task) {
    const commit = (0,_formats_commit_message_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCommitMessage */ .o7)(await (0,_git_find_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .findLastMessage */ .r5)(git, head, `^Agent-Task: ${task.id}$`));
    return { findings: commit?.trailers.findings?.split(' ').filter(Boolean) ?? [] };
}
/** Pairs each finding that blocked a task with the person's reason for accepting it. */
async function buildOverrides(branch, task, reasons) {
    const { findings } = await readBlock(branch.git, branch.state.head, task);
    if (findings.length === 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${task.id} has no finding that can be overridden. Use \`agent-action retry\` or \`skip\`.`);
    }
    if (reasons.length !== findings.length || reasons.some((reason) => !reason.trim())) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${task.id} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(findings.length, 'finding')}. Give a reason for each, in quotes and in the order listed.`);
    }
    const by = branch.requestedBy;
    return {
        overrides: findings.map((finding, index) => ({ finding, by, reason: reasons[index] ?? '' })),
    };
}
/** The words after `agent-action` that accept so many findings. */
function describeOverrideCommand(findings) {
    return `override${' "your reason"'.repeat(findings)}`;
}


/***/ }),

/***/ 92256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ runTrackerLoop)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/formats/tracker/merge.js
var merge = __webpack_require__(15478);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/tasks.js
var tasks = __webpack_require__(61968);
// EXTERNAL MODULE: ./build/js/task/commit/publish-task.js + 1 modules
var publish_task = __webpack_require__(41231);
// EXTERNAL MODULE: ./build/js/modes/tracker/blocks.js
var blocks = __webpack_require__(54858);
// EXTERNAL MODULE: ./build/js/modes/tracker/select-task.js
var select_task = __webpack_require__(35712);
// EXTERNAL MODULE: ./build/js/config/environment.js
var environment = __webpack_require__(18408);
// EXTERNAL MODULE: ./build/js/config/inline-options.js
var inline_options = __webpack_require__(95347);
// EXTERNAL MODULE: ./build/js/formats/commit-message.js
var commit_message = __webpack_require__(91646);
// EXTERNAL MODULE: ./build/js/text/encoding.js
var encoding = __webpack_require__(70775);
// EXTERNAL MODULE: ./build/js/git/find-commits.js
var find_commits = __webpack_require__(53985);
// EXTERNAL MODULE: ./build/js/formats/refs.js
var refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/formats/tracker/syntax.js
var syntax = __webpack_require__(91923);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/lifecycle/render/briefing.js + 2 modules
var briefing = __webpack_require__(91502);
// EXTERNAL MODULE: ./build/js/lifecycle/render/proposal.js
var proposal = __webpack_require__(84134);
// EXTERNAL MODULE: ./build/js/task/agent/budget-tracker.js
var budget_tracker = __webpack_require__(70242);
// EXTERNAL MODULE: ./build/js/task/reports.js
var reports = __webpack_require__(14141);
// EXTERNAL MODULE: ./build/js/task/work-on-task.js + 11 modules
var work_on_task = __webpack_require__(42223);
// EXTERNAL MODULE: ./build/js/git/commit-log.js
var commit_log = __webpack_require__(54319);
// EXTERNAL MODULE: ./build/js/lifecycle/render/earlier-work.js
var earlier_work = __webpack_require__(51758);
;// CONCATENATED MODULE: ./build/js/modes/tracker/earlier-tasks.js





const MAX_COMMITS = 25;
/** The reports of the tracker's latest finished tasks, and the files that have changed since the first of those. */
async function readEarlierTasks({ git, objects }, { head, tracker }) {
    const completed = new Set(tracker.tasks.filter(({ status }) => status === 'completed').map(({ id }) => id));
    if (completed.size === 0)
        return '';
    const commits = (await (0,commit_log/* listCommitsChanging */.yv)(git, head, tracker.path, MAX_COMMITS)).flatMap(({ parents, text }) => {
        const message = (0,commit_message/* parseCommitMessage */.o7)(text);
        return message?.status === 'completed' && completed.has(message.trailers.task ?? '') ? { ...message, parents } : [];
    });
    // A task that was reopened and done again has two commits.
    const latest = new Map(commits.map((commit) => [commit.trailers.task, commit]));
    const start = commits[0]?.parents[0];
    const paths = start ? (await objects.changes(start, head)).map(({ path }) => path) : [];
    return (0,words/* paragraphs */.qN)((0,briefing/* tagged */.VK)('reports-of-earlier-tasks', (0,earlier_work/* describeEarlierTasks */.qV)([...latest.values()])), (0,briefing/* tagged */.VK)('files-changed-so-far', (0,earlier_work/* describeChangedFiles */.H)(paths.filter((path) => path !== tracker.path))));
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/work-on-task.js
















/** The config for a tracked task, within the environment that its text or the prelude picks. */
function chooseTaskConfig({ config, tracker }, task) {
    return (0,environment/* withEnvironment */.E)(config, (0,inline_options/* findEnvironmentOption */.A)([tracker.prelude, ...listTaskTexts(task)], config));
}
/** The heading keeps its id, so that Markdown reads the title as it does in the tracker. */
function listTaskTexts({ id, title, description }) {
    return [`${id}: ${title}`, description];
}
/** The agent's part of a task in tracker mode, where the tracker's own text stands in for an issue and its plan. */
async function workOnTrackedTask(context, branchState, tracked, { guidance = '', ...overriding } = {}) {
    const { tracker, head, destination } = branchState;
    const { templates } = context.promptSet;
    const name = (0,inline_options/* findTemplateOption */.T)(listTaskTexts(tracked));
    if (name && !templates.has(name))
        throw new errors/* UserError */.yo(`${tracker.path}:${tracked.line}: ${(0,proposal/* unknownTemplate */.HA)(name, templates)}`);
    const task = { ...(0,tasks/* fromTracker */.d1)(tracked), template: name };
    const reason = tracked.blockedReason ?? readFormerReason(tracker, tracked);
    const attempt = destination.attempts.get((0,refs/* attemptRef */.DG)(branchState.subject, task));
    const earlierTasks = await readEarlierTasks(context.workspace, branchState);
    return (0,work_on_task/* workOnTask */.O)(context, new budget_tracker/* BudgetTracker */.a(context.config, destination.traces.spent), {
        task,
        template: name ? templates.get(name) : undefined,
        branch: destination.branch,
        trackerPath: tracker.path,
        head,
        briefing: (0,words/* paragraphs */.qN)((0,briefing/* tagged */.VK)('background', tracker.prelude), earlierTasks, (0,briefing/* progress */.qB)(tracker.tasks, task)),
        retry: reason || guidance ? { reason, guidance } : undefined,
        attempt,
        attemptAccount: attempt ? await findAttemptAccount(context, branchState, task.id) : undefined,
        failuresAcceptedBy: await findAcceptance(context, branchState),
        ...overriding,
    });
}
async function findAttemptAccount({ workspace }, { head, tracker }, id) {
    const message = await (0,find_commits/* findLastMessage */.r5)(workspace.git, head, `^Agent-Task: ${id}$`, tracker.path);
    return (0,reports/* readAttemptAccount */.$)((0,commit_message/* parseCommitMessage */.o7)(message));
}
/** Who, at an earlier task of this tracker, accepted the checks that were already failing. */
async function findAcceptance({ workspace, config }, { head, tracker }) {
    if (!config.verify?.length)
        return undefined;
    const message = await (0,find_commits/* findLastMessage */.r5)(workspace.git, head, '^Agent-Accepted-Failures: ', tracker.path);
    return (0,commit_message/* parseCommitMessage */.o7)(message)?.trailers.acceptedFailures;
}
/** A box that was reopened by hand may keep the question that its new text answers. */
function readFormerReason({ bytes }, { line }) {
    return (0,syntax/* readReason */.pk)((0,syntax/* splitLines */.uz)((0,encoding/* decodeText */.g7)(bytes)).slice(line))?.reason ?? '';
}

;// CONCATENATED MODULE: ./build/js/modes/tracker/loop.js







/** Carries out a command. With `all`, it then does the open tasks in order, until one blocks or the run must stop. */
async function runTrackerLoop(branch, command, { all = false }) {
    await runCommand(branch, command);
    if (!all)
        return;
    do {
        await branch.betweenTasks?.();
    } while (await resolveNextTask(branch));
}
function runCommand(branch, command) {
    const { tracker } = branch.state;
    switch (command.kind) {
        case 'resolve':
            return resolveNextTask(branch);
        case 'retry':
            return resolveTask(branch, (0,select_task/* requireBlockedTask */.V_)(tracker), { guidance: command.guidance });
        case 'skip':
            return skipTask(branch, command.task ? (0,select_task/* requireUnfinishedTask */.MV)(tracker, command.task) : (0,select_task/* requireBlockedTask */.V_)(tracker));
        case 'override':
            return overrideTask(branch, (0,select_task/* requireBlockedTask */.V_)(tracker), command.reasons);
    }
}
/** False if there is no task that this run may do. */
async function resolveNextTask(branch) {
    const task = (0,select_task/* findOpenTask */.J$)(branch.state.tracker);
    if (!task || !branch.mayStart(task))
        return false;
    await resolveTask(branch, task);
    return true;
}
/** Has the agent do a task, and commits the result, whether that is completed or blocked. */
async function resolveTask(branch, task, answer = {}) {
    const config = chooseTaskConfig(branch.state, task);
    const run = { task, start: { ...branch.state, config }, overrides: answer.overrides };
    let outcome;
    try {
        const context = await branch.prepareAgentContext(config);
        outcome = await workOnTrackedTask(context, run.start, task, answer);
        if ((await branch.publish(run, outcome)) === 'finished')
            return;
    }
    catch (error) {
        await branch.recover(run, error, outcome);
        throw error;
    }
    // The commits that came in between may have moved the task to another line.
    const again = (0,merge/* findTask */.VX)(branch.state.tracker, task.id);
    if (again && branch.mayStart(again))
        await resolveTask(branch, again, answer);
}
async function skipTask(branch, task) {
    const result = await (0,publish_task/* publishSkip */.H)(branch.state, (0,tasks/* fromTracker */.d1)(task), 'Skipped from the command line.');
    if (result.kind !== 'landed')
        throw new errors/* UsageError */.eb('The branch moved just as the run began. Run this again.');
    branch.recordCommit(result);
}
async function overrideTask(branch, task, reasons) {
    await resolveTask(branch, task, await (0,blocks/* buildOverrides */.aS)(branch, task, reasons));
}


/***/ }),

/***/ 35712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J$: () => (/* binding */ findOpenTask),
/* harmony export */   MV: () => (/* binding */ requireUnfinishedTask),
/* harmony export */   V_: () => (/* binding */ requireBlockedTask),
/* harmony export */   nk: () => (/* binding */ findBlockedTask),
/* harmony export */   yz: () => (/* binding */ isSameTask)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _formats_tracker_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15478);
/* harmony import */ var _lifecycle_decide_tasks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61968);
/* harmony import */ var _lifecycle_decide_tracker_mode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(144);




/** The next task to do. There is none while an earlier one is blocked. */
function findOpenTask(tracker) {
    const { state, next } = (0,_lifecycle_decide_tracker_mode_js__WEBPACK_IMPORTED_MODULE_3__/* .decideTracker */ .Z)(tracker);
    return state === 'working' ? next : undefined;
}
/** The task that holds up the rest. */
function findBlockedTask(tracker) {
    const { state, next } = (0,_lifecycle_decide_tracker_mode_js__WEBPACK_IMPORTED_MODULE_3__/* .decideTracker */ .Z)(tracker);
    return state === 'blocked' ? next : undefined;
}
function requireBlockedTask(tracker) {
    const task = findBlockedTask(tracker);
    if (!task)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('No task is blocked. `agent-action resolve` does the next one.');
    return task;
}
/** `name` is a task's id, or only its number. */
function requireUnfinishedTask(tracker, name) {
    const task = (0,_formats_tracker_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .findTask */ .VX)(tracker, name) ?? (0,_formats_tracker_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .findTask */ .VX)(tracker, `TASK-${name}`);
    if (!task || !(0,_lifecycle_decide_tasks_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnfinished */ .ui)(task))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${tracker.path} has no unfinished task "${name}".`);
    return task;
}
/** Whether another version of the tracker still has this task, with the same text and the same box. */
function isSameTask(task, other) {
    return (task.id === other?.id &&
        task.title === other.title &&
        task.description === other.description &&
        task.status === other.status);
}


/***/ }),

/***/ 37301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadPromptSet: () => (/* binding */ loadPromptSet)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79264);
/* harmony import */ var _config_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52823);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70775);
/* harmony import */ var _formats_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83784);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12027);
/* harmony import */ var _instructions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96459);
/* harmony import */ var _repository_skills_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97925);









const OVERRIDES_FOLDER = '.github/agent-action';
async function loadPromptSet(host, objects, commit, config) {
    const reader = objects.reader(commit);
    const collect = async (folder, extension) => {
        const shipped = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.templates, folder)).map((path) => ({
            path,
            bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.templates, folder, path)),
        }));
        const files = [...shipped, ...(await readOverrides(reader, `${OVERRIDES_FOLDER}/${folder}`, extension))];
        return files.map((file) => ({ ...file, name: node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file.path).replace(extension, '') }));
    };
    const prompts = await collect('prompts', /\.md$/i);
    const known = prompts.filter(({ path }) => !path.startsWith(OVERRIDES_FOLDER)).map(({ name }) => name);
    const unknown = prompts.find(({ name }) => !known.includes(name));
    if (unknown)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${unknown.path}: there is no prompt "${unknown.name}" to override. ${(0,_config_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(unknown.name, known)}`);
    const guidance = await loadGuidance(reader, await objects.list(commit), config);
    for (const fault of guidance.faults)
        host.log.warn(`The agent is not given all its instructions: ${fault}`);
    return {
        commit,
        prompts: new Map(prompts.map(({ name, bytes }) => [name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes).replace(/\r\n?/g, '\n')])),
        templates: new Map((await collect('tasks', /\.ya?ml$/i)).map((file) => [file.name, (0,_config_template_js__WEBPACK_IMPORTED_MODULE_3__/* .readTemplate */ .x)(file)])),
        guidance: { ...guidance, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.scratch, 'guidelines') },
    };
}
/** A broken link is a `UserError` here, since the shipped file would be used in place of the one that was meant. */
async function readOverrides(reader, folder, extension) {
    (0,_formats_links_js__WEBPACK_IMPORTED_MODULE_5__/* .refuseBrokenLink */ .mM)(folder, await reader.resolve(folder));
    const { files, broken } = await reader.walk(folder);
    const overrides = [];
    for (const { path } of [...files, ...broken]) {
        const bytes = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path) === folder && extension.test(path) && (await reader.read(path));
        if (bytes)
            overrides.push({ path, bytes });
    }
    return overrides;
}
async function loadGuidance(reader, paths, config) {
    const instructions = await (0,_instructions_js__WEBPACK_IMPORTED_MODULE_7__/* .findInstructions */ .p)(reader, paths);
    const { skills, faults } = await (0,_repository_skills_js__WEBPACK_IMPORTED_MODULE_8__/* .findSkills */ .I)(reader, paths);
    const { file, fault } = await reader.find(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(config.learnings));
    return {
        instructions: instructions.files,
        skills,
        learnings: file && { ...file, text: (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(await reader.bytes(file)), scope: [] },
        faults: [...new Set([...instructions.faults, ...faults, ...(fault ? [fault] : [])])],
    };
}


/***/ }),

/***/ 80059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSandbox: () => (/* binding */ createSandbox)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);
/* harmony import */ var _git_guard_nested_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69640);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78139);
/* harmony import */ var _system_registries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76487);
/* harmony import */ var _system_sandbox_bubblewrap_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23234);
/* harmony import */ var _system_sandbox_sandbox_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12522);







/** The host with the sandbox that the config asks for, or with a warning that there is none. */
async function createSandbox(host, checkout, config) {
    const { env, log } = host;
    for (const loss of (0,_system_registries_js__WEBPACK_IMPORTED_MODULE_4__/* .explainRegistryLosses */ .Qn)(env, (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .childEnvironment */ .Qc)(env, config['pass-env'])))
        log.warn(loss);
    const settings = { ...config, network: [...config.network, ...(0,_system_registries_js__WEBPACK_IMPORTED_MODULE_4__/* .listRegistryHosts */ .lY)(env, config.network)] };
    if (settings.sandbox === 'off')
        return host;
    const found = await (0,_system_sandbox_bubblewrap_js__WEBPACK_IMPORTED_MODULE_5__/* .findBubblewrap */ .u)(host);
    if ('program' in found) {
        for (const loss of (0,_system_registries_js__WEBPACK_IMPORTED_MODULE_4__/* .explainHiddenRegistries */ .d$)(env, config['sandbox-read']))
            log.warn(loss);
        const { root, gitDir, commonDir } = checkout;
        const configs = await readConfigs(checkout, host.scratch);
        const nested = host.place === 'workstation' ? await (0,_git_guard_nested_js__WEBPACK_IMPORTED_MODULE_2__/* .findNestedRepositories */ .Zu)(checkout) : [];
        const repository = { root, gitDir, commonDir, configs, nested };
        return { ...host, sandbox: new _system_sandbox_sandbox_js__WEBPACK_IMPORTED_MODULE_6__/* .Sandbox */ .a({ ...found, machine: host, repository, settings }) };
    }
    if (settings.sandbox === 'required') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The config has \`sandbox: required\`, and there is no sandbox here. ${found.reason}`);
    }
    const sandboxWarning = `There is no sandbox, so the agent can reach the network and all that this machine's user can. ${found.reason}`;
    host.log.warn(sandboxWarning);
    return { ...host, sandboxWarning };
}
async function readConfigs(checkout, scratch) {
    const { gitDir } = checkout;
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(scratch, 'config');
    const configs = new Map([['config', await checkout.configWithoutCredentials(copy)]]);
    for (const path of (0,_git_guard_nested_js__WEBPACK_IMPORTED_MODULE_2__/* .findSubmoduleGitDirs */ .AF)(gitDir).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'config'))) {
        configs.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(gitDir, path), await checkout.configWithoutCredentials(copy, path));
    }
    return configs;
}


/***/ }),

/***/ 38359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sh: () => (/* binding */ hasCachedDownloads),
/* harmony export */   ZY: () => (/* binding */ withDownloadCache),
/* harmony export */   st: () => (/* binding */ maySaveDownloads)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _agents_cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39443);
/* harmony import */ var _checks_commands_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16746);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12027);
/* harmony import */ var _formats_protected_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59993);
/* harmony import */ var _formats_tracker_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30807);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78139);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1126);









/** Where package managers keep what they download, under HOME. None holds a login, a setting or a log. */
const FOLDERS = [
    '.npm/_cacache .cache/node/corepack .bun/install/cache .cache/deno/npm .cache/deno/remote',
    '.local/share/pnpm/store .cache/yarn .yarn/berry/cache',
    '.cache/pip .cache/uv .cache/pypoetry/cache .cache/pypoetry/artifacts .cache/pdm .cache/pipenv',
    'go/pkg/mod/cache/download .cargo/registry/index .cargo/registry/cache',
    '.m2/repository .m2/wrapper/dists .gradle/caches/modules-2 .gradle/wrapper/dists',
    '.nuget/packages .cache/composer/files .bundle/cache .pub-cache/hosted .hex/packages',
].flatMap((paths) => paths.split(' '));
const LOGIN_NAME = /TOKEN|AUTH|PASSWORD|SECRET|CREDENTIAL|_KEY$|NETRC|CONFIG(_FILE)?$/i;
const LOGIN_IN_ADDRESS = /https?:\/\/[^\s/]*@/;
/** Since mid-2026, only these events may write to the default branch's cache, unless the workflow sets `cache-mode`. */
const WRITING_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch'];
/** Runs `setup` with the downloads of an earlier job, and keeps its own for later jobs if that is safe. */
async function withDownloadCache(context, revision, runSetup) {
    const { host, workspace } = context;
    if (!hasCache(host))
        return runSetup();
    // Once the agent or any other command has run, HOME may hold anything.
    const isFirstCommand = !workspace.hasRunUntrusted;
    const { key, prefix } = await buildKey(context, revision.tree);
    const restoredKey = await restore(host, key, prefix);
    const failure = await runSetup();
    const isWorthSaving = !failure && restoredKey !== key && isFirstCommand && maySaveDownloads(context);
    if (isWorthSaving && (await isDefaultBranchCode(context, revision)))
        await save(host, key);
    return failure;
}
/** Anyone who can open a pull request can read the cache, so nothing that may have needed a login is saved. */
function maySaveDownloads({ host, config }) {
    const { ACTIONS_CACHE_MODE: mode, GITHUB_EVENT_NAME: event = '' } = host.env;
    const mayWrite = mode ? mode.startsWith('write') : WRITING_EVENTS.includes(event);
    if (!hasCache(host) || !mayWrite)
        return false;
    const variables = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .commandEnvironment */ .J$)(host, config['pass-env']), ...config.environment?.variables };
    const hasLogin = Object.entries(variables)
        .filter(([name]) => !/_proxy$/i.test(name))
        .some(([name, value]) => LOGIN_NAME.test(name) || LOGIN_IN_ADDRESS.test(value));
    return !hasLogin && !config['sandbox-read'].some((path) => path.startsWith('~'));
}
/** Whether the cache has an entry for exactly these manifests. */
async function hasCachedDownloads(context, tree) {
    const { host } = context;
    const { key } = await buildKey(context, tree);
    const found = await (0,_agents_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .withCache */ .n)(host, (cache) => cache.restoreCache([getStagingFolder(host)], key, [], { lookupOnly: true }));
    return found === key;
}
function hasCache({ place, env }) {
    return place === 'runner' && !!env.RUNNER_TEMP && !!(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL);
}
/** An entry for other lockfiles shares the prefix, and still holds most of what is needed. */
async function buildKey({ config, workspace }, tree) {
    const { objects } = workspace;
    const manifests = (await objects.listModes(tree)).filter(({ path }) => (0,_formats_protected_files_js__WEBPACK_IMPORTED_MODULE_4__/* .dependencyKind */ .Am)(path));
    const settings = [(0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_7__/* .setupCommands */ .QF)(config).map(({ run }) => run), config.environment?.variables];
    const digest = (value) => (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256 */ .s)(JSON.stringify(value)).slice(0, 20);
    const prefix = `agent-action-downloads-${process.platform}-${process.arch}-${digest(settings)}-`;
    return { prefix, key: prefix + digest(manifests) };
}
/** Any other file may be the agent's, and an install script of its own could plant a package for other issues. */
async function isDefaultBranchCode({ workspace, promptSet, config }, { branch, tree }) {
    const trackers = (0,_formats_tracker_path_js__WEBPACK_IMPORTED_MODULE_8__/* .trackerPaths */ .L7)(branch, config);
    return (await workspace.objects.changes(promptSet.commit, tree)).every(({ path }) => trackers.includes(path));
}
function restore(host, key, prefix) {
    const staging = getStagingFolder(host);
    return (0,_agents_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .withCache */ .n)(host, async (cache) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(staging, { recursive: true, force: true });
        const found = await cache.restoreCache([staging], key, [prefix], { segmentTimeoutInMs: 120_000 });
        if (found)
            moveFolders(host, staging, (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchHome */ .W3)(host));
        return found;
    });
}
async function save(host, key) {
    const staging = getStagingFolder(host);
    await (0,_agents_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .withCache */ .n)(host, async (cache) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(staging, { recursive: true, force: true });
        // Even an empty entry is saved, since it tells a scheduled run that there is no need to run `setup`.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(staging);
        try {
            moveFolders(host, (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchHome */ .W3)(host), staging);
            await cache.saveCache([staging], key);
        }
        finally {
            moveFolders(host, staging, (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchHome */ .W3)(host));
        }
    });
}
/** An entry is found only under the path it was saved from, and the scratch home has a new path in every job. */
function getStagingFolder({ env, scratch }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.RUNNER_TEMP ?? scratch, 'agent-action-downloads');
}
/** Moves each folder that only the first place has. */
function moveFolders({ log }, from, to) {
    const movable = FOLDERS.filter((path) => !passesLink(from, path) && !passesLink(to, path)).filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, path)) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(to, path)));
    for (const path of movable) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(to, path)), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(to, path));
        }
        catch (error) {
            log.info(`Going on without the downloads in ~/${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        }
    }
}
/** A link could lead to the real home, or wherever the agent chose. */
function passesLink(root, path) {
    if (path === '.')
        return false;
    return passesLink(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) || !!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false })?.isSymbolicLink();
}


/***/ }),

/***/ 29758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createProjectState: () => (/* binding */ createProjectState)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/git/guard/generated.js
var generated = __webpack_require__(98458);
// EXTERNAL MODULE: ./build/js/git/list-files.js
var list_files = __webpack_require__(46951);
// EXTERNAL MODULE: ./build/js/task/checks/file-times.js
var file_times = __webpack_require__(30701);
;// CONCATENATED MODULE: ./build/js/task/checks/build-output.js






/**
 * Removes what was built from work that is no longer checked out. Git ignores such files, so they would stay, and the
 * compiled copy of a new, failing test would pass for an old failure. Only files that a task added to a folder in
 * which the checks build are removed.
 */
class BuildOutput {
    /** When each check ran. */
    #checks = [];
    /** The ignored files and folders that a check has written to. */
    #built = new Set();
    /** What was there before the first task on this branch, and before the current task. */
    #branch;
    #task;
    noteCheck(start, end) {
        this.#checks.push([start, end]);
    }
    /** A job may turn to another branch, or do a task again whose commit could not be pushed. */
    async removeStale(context, branch, task) {
        if (this.#branch && this.#branch.name !== branch) {
            await this.#removeAddedSince(context, this.#branch.before);
            this.#branch = undefined;
        }
        else if (this.#task?.id === task) {
            await this.removeTask(context);
        }
        this.#task = undefined;
    }
    async startTask(context, branch, id) {
        this.#task = { id, before: await this.#listIgnored(context) };
        this.#branch ??= { name: branch, before: this.#task.before };
    }
    /** Removes what was built during the current task. Call it if the task was not completed. */
    async removeTask(context) {
        if (this.#task)
            await this.#removeAddedSince(context, this.#task.before);
        this.#task = undefined;
    }
    async #removeAddedSince(context, before) {
        const known = new Set([...before.values()].flat());
        const added = [...(await this.#listIgnored(context))]
            .filter(([entry]) => this.#built.has(entry))
            .flatMap(([, files]) => files.filter((path) => !known.has(path)));
        const { host, workspace } = context;
        const names = added.map((path) => (0,external_node_path_.relative)(workspace.root, path));
        for (const name of names) {
            // The user may have saved it while a check was running.
            if (host.place === 'workstation' && !(0,generated/* isGenerated */.U)(name))
                host.log.warn(`${name} seems to be built from unfinished work, and is moved to ${workspace.checkout.setAside(name)}.`);
            else
                (0,external_node_fs_.rmSync)((0,external_node_path_.join)(workspace.root, name), { force: true });
        }
        if (names.length > 0)
            host.log.info(`Cleared ${(0,words/* count */.U9)(names.length, 'ignored file')} built from unfinished work.`);
    }
    async #listIgnored({ workspace: { git, root }, host }) {
        const listing = new Map();
        for (const entry of await (0,list_files/* listIgnoredPaths */.Hy)(git)) {
            const found = [...(0,file_times/* walkFiles */.F)((0,external_node_path_.join)(root, entry).replace(/\/$/, ''))];
            const files = found.filter(([path]) => !path.startsWith(host.logs));
            listing.set(entry, files.map(([path]) => path));
            if (files.some(([, { mtimeMs }]) => this.#wasDuringCheck(mtimeMs)))
                this.#built.add(entry);
        }
        return listing;
    }
    #wasDuringCheck(time) {
        return this.#checks.some(([start, end]) => start <= time && time <= end);
    }
}

;// CONCATENATED MODULE: ./build/js/task/checks/check-cache.js
/** The last run of each command. The last run of one task serves as the baseline of the next. */
class CheckCache {
    #runs = new Map();
    get(command, config) {
        return this.#runs.get(cacheKey(command, config));
    }
    set(command, config, entry) {
        this.#runs.set(cacheKey(command, config), entry);
    }
}
function cacheKey({ run, milliseconds }, config) {
    return JSON.stringify([run, milliseconds, config.environment?.variables, config['pass-env'], config.network]);
}

// EXTERNAL MODULE: ./build/js/checks/commands.js
var checks_commands = __webpack_require__(16746);
// EXTERNAL MODULE: ./build/js/formats/protected-files.js
var protected_files = __webpack_require__(59993);
// EXTERNAL MODULE: ./build/js/task/checks/download-cache.js
var download_cache = __webpack_require__(38359);
// EXTERNAL MODULE: ./build/js/task/checks/run-command.js + 4 modules
var run_command = __webpack_require__(22540);
;// CONCATENATED MODULE: ./build/js/task/checks/setup.js




/** Keeps what `setup` installs in step with the manifests. What it adds is never committed, and its edits are undone. */
class ProjectSetup {
    #last;
    #hasRun = false;
    #stopIgnoring = [];
    /** Whether `setup` has yet to run for this branch, these commands or these manifests. */
    async isNeeded({ workspace, config }, { branch, tree }) {
        const commands = (0,checks_commands/* setupCommands */.QF)(config);
        if (commands.length === 0)
            return false;
        if (this.#last?.key !== JSON.stringify([branch, commands]))
            return true;
        return (await workspace.objects.changes(this.#last.tree, tree)).some(({ path }) => (0,protected_files/* dependencyKind */.Am)(path));
    }
    /** Runs `setup`, if that is needed, on the files that are checked out. Gives the command that failed. */
    async run(context, revision) {
        const { workspace, config } = context;
        const commands = (0,checks_commands/* setupCommands */.QF)(config);
        if (commands.length === 0)
            return undefined;
        if (!(await this.isNeeded(context, revision)))
            return this.#last?.failure;
        const runAll = () => runUntilFailure(context, commands);
        // A later set-up in this job finds the downloads in HOME.
        const failure = await (this.#hasRun ? runAll() : (0,download_cache/* withDownloadCache */.ZY)(context, revision, runAll));
        this.#hasRun = true;
        if (!failure)
            this.#stopIgnoring.push(await workspace.ignoreUntracked());
        const { branch, head, tree } = revision;
        await workspace.checkOut(branch, head, tree);
        // A failure may have a cause outside the manifests, such as an install script, so the command is tried again.
        // The exception is a detected command that fails on untouched code: it does not suit this machine.
        const isLasting = !failure || (failure.command.isDetected && tree === head);
        this.#last = isLasting ? { key: JSON.stringify([branch, commands]), tree, failure } : undefined;
        return failure;
    }
    /** Removes those of its files that git does not ignore, which would otherwise leave a user's checkout unclean. */
    async removeUntracked({ workspace }, branch, head) {
        if (this.#stopIgnoring.length === 0)
            return;
        for (const stop of this.#stopIgnoring)
            stop();
        await workspace.checkOut(branch, head);
    }
}
async function runUntilFailure(context, commands) {
    for (const command of commands) {
        const run = await (0,run_command/* runProjectCommand */.i)(context, command);
        if (!run.passed)
            return { command, run };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/js/task/checks/project-state.js



function createProjectState() {
    return { setup: new ProjectSetup(), runs: new CheckCache(), buildOutput: new BuildOutput() };
}


/***/ })

};

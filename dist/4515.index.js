export const id = 4515;
export const ids = [4515];
export const modules = {

/***/ 54907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ readWorkflowFiles),
/* harmony export */   RX: () => (/* binding */ hasLabel),
/* harmony export */   We: () => (/* binding */ canBeAssigned),
/* harmony export */   Zg: () => (/* binding */ checkActionsMayOpenPulls),
/* harmony export */   fK: () => (/* binding */ letActionsOpenPulls),
/* harmony export */   fp: () => (/* binding */ createLabel)
/* harmony export */ });
/* harmony import */ var _read_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73177);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50501);


// The repository's own settings, which only `doctor` reads and changes.
const PULL_SETTING = '/repos/{owner}/{repo}/actions/permissions/workflow';
async function readWorkflowFiles(client) {
    const fields = `folder: object(expression: "HEAD:.github/workflows") { ... on Tree { entries { path object ${_read_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .BLOB */ .we} } } }`;
    const { repository } = await client.queryRepository(fields, { needs: 'contents: read' });
    const files = [];
    for (const { path, object } of repository.folder?.entries ?? []) {
        const bytes = /\.ya?ml$/.test(path) && (await (0,_read_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlobBytes */ .RO)(client, object));
        if (bytes)
            files.push({ path, bytes });
    }
    return files;
}
async function hasLabel(client, name) {
    return !!(await (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatuses */ .BO)([404], client.rest('GET /repos/{owner}/{repo}/labels/{name}', { name }, 'issues: read')));
}
async function createLabel(client, label) {
    await client.rest('POST /repos/{owner}/{repo}/labels', label, 'issues: write');
}
async function canBeAssigned(client, assignee) {
    const response = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatuses */ .BO)([404], client.rest('GET /repos/{owner}/{repo}/assignees/{assignee}', { assignee }, 'issues: read'));
    return response !== undefined;
}
/** Undefined unless the token is an administrator's. */
async function checkActionsMayOpenPulls(client) {
    const setting = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatuses */ .BO)([403, 404], client.rest(`GET ${PULL_SETTING}`, {}, 'administration: read'));
    return setting?.can_approve_pull_request_reviews;
}
async function letActionsOpenPulls(client) {
    await client.rest(`PUT ${PULL_SETTING}`, { can_approve_pull_request_reviews: true }, 'administration: write');
}


/***/ }),

/***/ 92646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ checkCommands)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _checks_commands_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16746);
/* harmony import */ var _config_mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79264);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70775);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31861);
/* harmony import */ var _system_programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80133);
/* harmony import */ var _text_shell_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9122);








const SHELL_WORDS = new Set('. : [ [[ } cd command done echo esac eval exit export false fi for printf pwd read return set shift source test trap true type ulimit umask unset wait'.split(' '));
const SCRIPT_RUNNER = /^(npm|pnpm|yarn|bun)$/;
/** Looks for the programs, files and package scripts that the config's commands call. It runs none of them. */
function checkCommands(host, config, root) {
    const commands = [...(0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .setupCommands */ .QF)(config), ...(0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .formatCommands */ .iC)(config), ...(0,_checks_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .verifyCommands */ .I6)(config)];
    const findings = commands.flatMap(({ run }, index) => {
        const calls = typeof run === 'string' ? (0,_text_shell_js__WEBPACK_IMPORTED_MODULE_5__/* .splitCommands */ .tK)(run) : [run];
        const finding = findFirstMissing(calls, { host, root, mayBeInstalled: index > 0 && !!config.setup?.length });
        return finding
            ? { check: 'commands', ...finding, detail: `In "${[run].flat().join(' ')}", ${finding.detail}` }
            : [];
    });
    if (findings.length > 0)
        return findings;
    let detail = `Nothing is missing for the config's ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(commands.length, 'command')}. None was run.`;
    if (!config.verify)
        detail = 'The config has no "verify", so each plan proposes the checks that it detects.';
    else if (commands.length === 0)
        detail = 'The config asks for none, so no task is verified.';
    return [{ check: 'commands', level: 'ok', detail }];
}
function findFirstMissing(calls, place) {
    const [[program = '', ...args] = [], ...later] = calls;
    // The patterns of a `case` would pass for programs, and a script that is sourced may change PATH.
    if (!program || ['case', '.', 'source'].includes(program))
        return undefined;
    const finding = findMissing(program, args, place);
    if (finding)
        return finding;
    // An earlier command of the line may build a file for a later one, or change the folder.
    const keepsRoot = SCRIPT_RUNNER.test(later[0]?.[0] ?? '') && program !== 'cd';
    return findFirstMissing(later, keepsRoot ? place : { ...place, root: undefined });
}
function findMissing(program, args, place) {
    if (SHELL_WORDS.has(program) || /[$*<>]/.test(program))
        return undefined;
    if (program.includes('/') && !program.startsWith('/')) {
        if (!place.root || place.mayBeInstalled || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(place.root, program)))
            return undefined;
        const remedy = 'Correct the path, which starts at the top of the repository.';
        return { level: 'fail', detail: `there is no file ${program}.`, remedy };
    }
    if (!(0,_system_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .findOnPath */ .a)(program, place.host.env))
        return describeMissingProgram(program, place);
    return SCRIPT_RUNNER.test(program) && place.root ? findMissingScript(program, args, place.root) : undefined;
}
function describeMissingProgram(program, { host, mayBeInstalled }) {
    const detail = `"${program}" is not on PATH.`;
    const meant = listPrograms(host.env.PATH).find((name) => hasLettersSwapped(program, name));
    if (meant)
        return { level: 'fail', detail, remedy: `Did you mean "${meant}"?` };
    const remedy = 'Correct the name, or have "setup" or an earlier step of the workflow install it.';
    // A workstation need not have the runner's toolchains.
    return { level: host.place === 'runner' && !mayBeInstalled ? 'fail' : 'warn', detail, remedy };
}
/** Among thousands of programs, any looser likeness would take `pnpm` for a mistyped `npm`. */
function hasLettersSwapped(typed, name) {
    const at = typed.split('').findIndex((letter, index) => letter !== name[index]);
    return (typed.length > 2 && name === typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2));
}
function listPrograms(path = '') {
    return path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).flatMap((folder) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
        }
        catch {
            return [];
        }
    });
}
function findMissingScript(runner, args, root) {
    const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    // With an option, the script may be a workspace's, or optional.
    if (own.some((word) => word.startsWith('-')))
        return undefined;
    // After `run`, Yarn and Bun also take the name of a package's program.
    const runsScript = own[0] === 'run' && runner.endsWith('npm');
    const runsTests = own[0] === 'test' && runner !== 'bun';
    const name = runsScript ? own[1] : runsTests && 'test';
    const scripts = readScripts(root);
    if (!name || scripts.includes(name))
        return undefined;
    const remedy = scripts.length > 0 ? (0,_config_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(name, scripts) : 'Add it, or correct the command.';
    return { level: 'fail', detail: `package.json has no script "${name}".`, remedy };
}
function readScripts(root) {
    try {
        const manifest = JSON.parse((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json'))));
        return Object.keys(manifest.scripts ?? {});
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 31071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ describeDiagnosis)
/* harmony export */ });
function describeDiagnosis({ check, level, detail, remedy }) {
    const mark = { ok: 'ok', repaired: 'fixed', unknown: '?', warn: 'warn', fail: 'FAIL' }[level];
    return `${mark.padEnd(6)}${check}: ${detail}${remedy ? `\n      ${remedy.replaceAll('\n', '\n      ')}` : ''}`;
}


/***/ }),

/***/ 68539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ checkGitHub)
/* harmony export */ });
/* harmony import */ var _config_workflow_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36836);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);
/* harmony import */ var _github_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54907);




const LABELS = {
    waiting: ['cfd3d7', 'Waits for a dependency, a maintainer or its turn'],
    planning: ['c5def5', 'The agent is making a plan'],
    'awaiting-approval': ['fbca04', 'The plan needs a thumbs-up'],
    working: ['1d76db', 'The agent is doing the tasks'],
    blocked: ['d93f0b', 'A person must act'],
    paused: ['d4c5f9', 'Waits for the model to be available'],
    'in-review': ['0e8a16', 'The pull request is ready'],
    done: ['6f42c1', 'Merged'],
};
/** The checks that need GitHub. One that is refused does not keep the others from being made. */
async function checkGitHub(job, doctorContext) {
    const checks = { token: checkToken, labels: checkLabels, assignee: checkAssignee, 'pull requests': checkPullSetting };
    const diagnoses = [];
    for (const [check, examine] of Object.entries(checks)) {
        const finding = await examine(job, doctorContext).catch((error) => {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
                return { level: 'fail', detail: 'GitHub refused.', remedy: error.message };
            throw error;
        });
        if (finding)
            diagnoses.push({ check, ...finding });
    }
    return diagnoses;
}
async function checkToken({ reader, host }, { repository, config }) {
    const { name } = repository.committer;
    // Asking about someone shows whether the teams under `approvers` can be read.
    const approvers = await reader.approvers.findAmong([{ login: host.place === 'runner' ? 'ghost' : name, bot: false }], config.approvers);
    if (host.place === 'runner')
        return { level: 'ok', detail: `It acts as ${name}, and can tell who is an approver.` };
    if (approvers.size > 0)
        return { level: 'ok', detail: `You are ${name}, an approver on ${repository.name}.` };
    return {
        level: 'warn',
        detail: `You are ${name}, whose labels and 👍 do not count.`,
        remedy: 'Get write access, or a place under "approvers" in the config.',
    };
}
async function checkLabels({ client }, { config, fix }) {
    const wanted = [
        { name: config.trigger.label, color: '5319e7', description: 'Hands the issue to the coding agent' },
        ...Object.entries(LABELS).map(([state, [color, description]]) => ({ name: `agent:${state}`, color, description })),
    ];
    const missing = [];
    for (const label of wanted)
        if (!(await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .hasLabel */ .RX)(client, label.name)))
            missing.push(label);
    const names = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(missing.map(({ name }) => name));
    if (missing.length === 0)
        return { level: 'ok', detail: 'They are all there.' };
    if (!fix)
        return {
            level: 'warn',
            detail: `The repository lacks ${names}.`,
            remedy: 'agent-action doctor --repair creates them.',
        };
    for (const label of missing)
        await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .createLabel */ .fp)(client, label);
    return { level: 'repaired', detail: `Created ${names}.` };
}
async function checkAssignee({ client }, { config: { trigger } }) {
    if (!trigger.assignee)
        return undefined;
    if (await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .canBeAssigned */ .We)(client, trigger.assignee))
        return { level: 'ok', detail: `Issues can be assigned to ${trigger.assignee}.` };
    return {
        level: 'fail',
        detail: `Issues cannot be assigned to ${trigger.assignee}.`,
        remedy: 'Invite that account to the repository. It must be a user, not an App.',
    };
}
async function checkPullSetting({ client }, { repository, workflows, fix }) {
    const otherToken = workflows
        .filter(_config_workflow_js__WEBPACK_IMPORTED_MODULE_0__/* .isAgentWorkflow */ .ZR)
        .some(({ steps }) => steps.some(({ inputs }) => inputs['github-token'] ?? inputs['app-id']));
    if (otherToken)
        return { level: 'ok', detail: "They are not opened with the workflow's own token, so no setting is needed." };
    const remedy = `"Allow GitHub Actions to create and approve pull requests" must be on: ${repository.url}/settings/actions`;
    const allowed = await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .checkActionsMayOpenPulls */ .Zg)(client);
    if (allowed === undefined)
        return { level: 'unknown', detail: "Only an administrator's token can read the setting.", remedy };
    if (allowed)
        return { level: 'ok', detail: 'Actions may open them.' };
    if (!fix)
        return { level: 'fail', detail: 'Actions may not open them.', remedy };
    await (0,_github_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .letActionsOpenPulls */ .fK)(client);
    return { level: 'repaired', detail: 'Actions may now create and approve them.' };
}


/***/ }),

/***/ 70885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wn: () => (/* binding */ checkAgent),
  Th: () => (/* binding */ checkGit),
  Sl: () => (/* binding */ checkSandbox)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/git/git.js + 1 modules
var git = __webpack_require__(51304);
;// CONCATENATED MODULE: ./build/js/git/version.js
/** The major and minor version, such as `2.39`. */
async function readGitVersion(git) {
    return /\d+\.\d+/.exec(await git.text(['--version']))?.[0] ?? '0.0';
}

// EXTERNAL MODULE: ./build/js/system/programs.js
var programs = __webpack_require__(80133);
// EXTERNAL MODULE: ./build/js/system/sandbox/bubblewrap.js
var bubblewrap = __webpack_require__(23234);
// EXTERNAL MODULE: ./build/js/task/agent/context.js
var context = __webpack_require__(31843);
;// CONCATENATED MODULE: ./build/js/setup/doctor/machine.js






async function checkGit({ env, scratch }) {
    const version = await readGitVersion(await git/* Git */.T.at(scratch, env));
    const [major = 0, minor = 0] = version.split('.').map(Number);
    if (major * 1000 + minor >= 2038)
        return { check: 'git', level: 'ok', detail: `Version ${version}.` };
    return {
        check: 'git',
        level: 'fail',
        detail: `Version ${version} cannot merge without a work tree.`,
        remedy: 'Install git 2.38 or later.',
    };
}
/** What a workstation lacks matters only to `resolve`, and so is a warning there. */
async function checkAgent(host, config) {
    const program = config.agents[config.agent]?.cmd?.[0];
    try {
        await new context/* AgentPool */.m(host).get(config);
        if (program && !program.includes('/') && !(0,programs/* findOnPath */.a)(program, host.env))
            throw new errors/* UserError */.yo(`"${program}" is not on PATH. Install it, or correct "cmd".`);
        return { check: 'agent', level: 'ok', detail: `${config.agent} can be started. Its model was not called.` };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        return {
            check: 'agent',
            level: host.place === 'runner' ? 'fail' : 'warn',
            detail: `${config.agent} cannot run on this machine.`,
            remedy: error.message,
        };
    }
}
async function checkSandbox(host, { sandbox }) {
    if (sandbox === 'off')
        return {
            check: 'sandbox',
            level: 'warn',
            detail: 'It is switched off.',
            remedy: 'Remove "sandbox: off" from the config.',
        };
    const found = await (0,bubblewrap/* findBubblewrap */.u)(host);
    if ('program' in found)
        return { check: 'sandbox', level: 'ok', detail: 'bubblewrap works.' };
    return {
        check: 'sandbox',
        level: sandbox === 'required' ? 'fail' : 'warn',
        detail: 'There is none on this machine.',
        remedy: found.reason,
    };
}


/***/ }),

/***/ 8756:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ checkWorkflows)
/* harmony export */ });
/* harmony import */ var _agents_find_cli_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53547);
/* harmony import */ var _config_workflow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36836);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);



/** Each event, the activity that it must include, and what is lost without it. */
const TRIGGERS = [
    ['issues', 'labeled', 'fail', 'the label starts nothing'],
    ['issue_comment', 'created', 'fail', 'commands and comments are not noticed'],
    ['schedule', undefined, 'warn', 'a late 👍 and the end of a pause go unnoticed'],
    ['workflow_dispatch', undefined, 'warn', 'a job cannot start the run that carries on'],
    ['pull_request_review', 'submitted', 'warn', 'reviews wait for the next scheduled run'],
];
const WRITING = { contents: 'write', issues: 'write', 'pull-requests': 'write' };
const WATCHING = { actions: 'write', checks: 'read', statuses: 'read' };
function checkWorkflows(workflows, config) {
    const broken = workflows.flatMap(({ error }) => error ? { check: 'workflow', level: 'fail', detail: error, remedy: 'Correct the YAML.' } : []);
    const ours = workflows.filter(_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .isAgentWorkflow */ .ZR);
    const main = ours.find(({ triggers }) => 'issues' in triggers) ?? ours[0];
    if (!main)
        return [
            ...broken,
            { check: 'workflow', level: 'fail', detail: 'No workflow uses agent-action.', remedy: 'Run agent-action init.' },
        ];
    const cli = config.agents[config.agent]?.cmd ? undefined : (0,_agents_find_cli_js__WEBPACK_IMPORTED_MODULE_0__/* .findCli */ .M)(config.agent);
    const outcome = (check, faults, fine) => faults.length > 0
        ? faults.map((fault) => ({ check, ...fault, detail: `${main.path}: ${fault.detail}` }))
        : [{ check, level: 'ok', detail: `${main.path} ${fine}` }];
    return [
        ...broken,
        ...outcome('triggers', findTriggerFaults(main, workflows), 'has them all.'),
        ...outcome('permissions', findPermissionFaults(main), 'grants what is needed.'),
        ...(cli ? outcome('model key', findKeyFaults(main, cli.credentials), 'passes one on.') : []),
    ];
}
function findTriggerFaults({ triggers, steps }, all) {
    const faults = TRIGGERS.flatMap(([event, type, level, loss]) => {
        const types = triggers[event]?.types;
        if (triggers[event] && (!type || !types || [types].flat().includes(type)))
            return [];
        return { level, detail: `Without ${event}${type ? ` (${type})` : ''}, ${loss}.`, remedy: 'Add it under "on".' };
    });
    const commentTypes = [triggers.issue_comment?.types ?? 'edited'].flat();
    if (!commentTypes.includes('edited')) {
        faults.push({
            level: 'warn',
            detail: "Without issue_comment (edited), a tick in a plan's box waits for the next scheduled run.",
            remedy: 'Under "on", write "issue_comment: { types: [created, edited] }".',
        });
    }
    const unwatched = (0,_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .ciNames */ .Fd)(all).filter((name) => !(0,_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesFilter */ .yy)(name, triggers.workflow_run?.workflows));
    if (unwatched.length > 0) {
        faults.push({
            level: 'warn',
            detail: `A failure of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unwatched)} waits for the next scheduled run.`,
            remedy: `List ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unwatched.map((name) => `'${(0,_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .escapePattern */ .MP)(name)}'`))} under "on.workflow_run.workflows".`,
        });
    }
    const skipping = (0,_config_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .ciNames */ .Fd)(all.filter(({ mindsDrafts }) => mindsDrafts));
    if (skipping.length > 0 && steps.every(hasOwnToken)) {
        faults.push({
            level: 'warn',
            detail: `Drafts are skipped by ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(skipping)}, and marking one ready with the workflow's own token starts no run.`,
            remedy: "Let it run on the agent's branches, or use an App.",
        });
    }
    if (steps.some(({ cancelsInProgress }) => cancelsInProgress)) {
        faults.push({
            level: 'fail',
            detail: 'Any new event would cancel a running task.',
            remedy: 'Remove "cancel-in-progress".',
        });
    }
    return faults;
}
function findPermissionFaults({ steps }) {
    return steps
        .filter(({ action }) => ['main', 'route', 'publish'].includes(action))
        .flatMap((step) => {
        const [needed, wanted] = [
            hasOwnToken(step) ? listMissingGrants(step, WRITING) : [],
            listMissingGrants(step, WATCHING),
        ];
        const remedy = (missing) => `Add ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(missing.map((grant) => `"${grant}"`))} under "permissions".`;
        if (needed.length > 0)
            return [
                {
                    level: 'fail',
                    detail: `The ${step.action} action cannot do its work.`,
                    remedy: remedy([...needed, ...wanted]),
                },
            ];
        return wanted.length > 0
            ? [{ level: 'warn', detail: `The ${step.action} action cannot read CI or start runs.`, remedy: remedy(wanted) }]
            : [];
    });
}
function hasOwnToken({ inputs }) {
    return !inputs['github-token'] && !inputs['app-id'];
}
function listMissingGrants({ permissions }, grants) {
    const given = (scope) => typeof permissions === 'string'
        ? permissions.replace('-all', '')
        : permissions?.[scope];
    return Object.entries(grants).flatMap(([scope, level]) => given(scope) === 'write' || given(scope) === level ? [] : `${scope}: ${level}`);
}
function findKeyFaults({ steps }, credentials) {
    const keyless = steps.some(({ action, env, inputs }) => ['main', 'work'].includes(action) && !inputs.agent && !credentials.some((name) => name in env));
    const [usual] = credentials;
    return usual && keyless
        ? [
            {
                level: 'fail',
                detail: 'The agent gets no key.',
                remedy: `Put "${usual}: \${{ secrets.${usual} }}" under the step's "env".`,
            },
        ]
        : [];
}


/***/ })

};

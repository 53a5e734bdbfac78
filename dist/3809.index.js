export const id = 3809;
export const ids = [3809];
export const modules = {

/***/ 88361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ unknownAgent),
/* harmony export */   v: () => (/* binding */ agentMistakes)
/* harmony export */ });
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79264);
/* harmony import */ var _built_in_agents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59940);


/** What is wrong with choosing this agent, if anything. */
function unknownAgent(name, agents) {
    const known = [...new Set([..._built_in_agents_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_AGENTS */ .m, ...Object.keys(agents)])];
    return known.includes(name) ? undefined : `unknown agent "${name}". ${(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(name, known)}`;
}
/** Looks at the settings as written, so that these mistakes are listed even when there are others. */
function agentMistakes(data) {
    if (!(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(data))
        return [];
    const agents = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(data.agents) ? data.agents : {};
    const mistakes = Object.entries(agents)
        .filter(([name, agent]) => !(0,_built_in_agents_js__WEBPACK_IMPORTED_MODULE_1__/* .isBuiltInAgent */ .J)(name) && !((0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(agent) ? agent.cmd : agent))
        .map(([name]) => ({
        keys: ['agents', name],
        message: `the agent "${name}" has no "cmd". Add its command, such as cmd: [node, my-agent.mjs].`,
    }));
    const message = typeof data.agent === 'string' && data.agent.trim() && unknownAgent(data.agent.trim(), agents);
    return message ? [...mistakes, { keys: ['agent'], message }] : mistakes;
}


/***/ }),

/***/ 59514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/config/agent-names.js
var agent_names = __webpack_require__(88361);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/js/config/mistakes.js
var config_mistakes = __webpack_require__(79264);
// EXTERNAL MODULE: ./build/js/config/schema.js + 5 modules
var schema = __webpack_require__(48407);
// EXTERNAL MODULE: ./build/js/config/settings-file.js
var settings_file = __webpack_require__(21939);
;// CONCATENATED MODULE: ./build/js/config/bman.js






const bman_text = schemas/* string */.YjP().trim().min(1);
const command = schemas/* array */.YOg(bman_text).min(1);
const bman_location = bman_text.transform((path) => external_node_path_.posix.normalize(path.replaceAll('\\', '/')));
/** Its agents inherit the whole environment and its config names no variables, so they get those that reach a model. */
const MODEL_VARIABLES = ['*_API_KEY', '*_BASE_URL', 'ANTHROPIC_*', 'OPENAI_*', 'GEMINI_*', 'CLAUDE_CODE_OAUTH_TOKEN'];
// Like bman-dev-agent itself, this ignores keys that it does not know.
const bmanSchema = schemas/* object */.Ikc({
    agent: schemas/* preprocess */.vkY((agent) => (typeof agent === 'string' ? { default: agent } : agent), schemas/* object */.Ikc({
        default: schemas/* string */.YjP().default(''),
        registry: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ cmd: command })).default({}),
    }))
        .prefault({}),
    tasksFile: bman_location
        .refine((path) => !/^(?:\/|\.\.\/|[a-z]:\/)/i.test(path), 'It must be a relative path inside the repository.')
        .optional(),
    outputDir: bman_location.optional(),
    preCommitCmd: schemas/* union */.KCZ([command, bman_text.transform((line) => ['sh', '-c', line])], 'It must be a command, such as ["npm", "test"].')
        .optional(),
});
function bmanAgentName(written) {
    return written.trim().toLowerCase();
}
/** Reads bman-dev-agent's config as the same settings in our terms. */
function readBmanConfig(file) {
    const settings = (0,settings_file/* readSettings */.s)(file);
    const { value, mistakes } = (0,config_mistakes/* checkSettings */.EW)(bmanSchema, settings.data);
    settings.refuse(mistakes);
    const { agent: chosen, ...bman } = value;
    const agent = bmanAgentName(chosen.default) || 'codex';
    const entries = Object.entries(chosen.registry).map(([name, { cmd }]) => [bmanAgentName(name), { cmd, env: MODEL_VARIABLES }]);
    const agents = Object.fromEntries(entries.filter(([name]) => name));
    const message = (0,agent_names/* unknownAgent */.I)(agent, agents);
    if (message)
        settings.refuse([{ keys: ['agent', 'default'], message }]);
    return { ...schema/* configSchema */.Q.parse({ agent, agents }), bman };
}

;// CONCATENATED MODULE: ./build/js/config/load.js






function loadConfig({ yaml, bman, overrides }) {
    const config = readFirstConfig(yaml, bman);
    const model = overrides.model?.trim();
    const approvers = overrides.approvers?.filter((name) => name.trim()) ?? [];
    const { assignee } = config.trigger;
    return {
        ...config,
        ...(yaml && { file: yaml.path }),
        agent: chooseAgent(config, overrides.agent?.trim()),
        ...(model && { model }),
        approvers: (approvers.length > 0 ? approvers : config.approvers).map(toLogin),
        'trusted-bots': config['trusted-bots'].map(toLogin),
        trigger: { ...config.trigger, ...(assignee && { assignee: toLogin(assignee) }) },
    };
}
function readFirstConfig(yaml, bman) {
    if (yaml)
        return readConfig(yaml);
    if (bman)
        return readBmanConfig(bman);
    return schema/* configSchema */.Q.parse({});
}
function readConfig(file) {
    const settings = (0,settings_file/* readSettings */.s)(file);
    const { value, mistakes } = (0,config_mistakes/* checkSettings */.EW)(schema/* configSchema */.Q, settings.data);
    settings.refuse([...mistakes, ...(0,agent_names/* agentMistakes */.v)(settings.data)]);
    return value;
}
function chooseAgent(config, override) {
    if (!override)
        return config.agent;
    const name = config.bman ? bmanAgentName(override) : override;
    const mistake = (0,agent_names/* unknownAgent */.I)(name, config.agents);
    if (mistake)
        throw new errors/* UsageError */.eb(`The "agent" option names an ${mistake}`);
    return name;
}
function toLogin(written) {
    return written.trim().replace(/^@/, '');
}


/***/ }),

/***/ 99668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isManagedVariable)
/* harmony export */ });
/* harmony import */ var _built_in_agents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59940);

const MANAGED = [
    // What we set, and what belongs to GitHub and the runner.
    'OUTPUT_PATH MCP_CONFIG_PATH AGENT_.* CI GITHUB_.* GH_.* ACTIONS_.* RUNNER_.* INPUT_.* STATE_.*',
    // Where programs and their settings are found.
    'PATH HOME PWD USER LOGNAME TMPDIR TMP TEMP XDG_.* GIT_.* SSH_.* DBUS_.* NPM_CONFIG_.* RIPGREP_.*',
    // What makes a shell, a loader or an interpreter run other code.
    'SHELL SHELLOPTS BASH.* ENV ZDOTDIR IFS CDPATH PS4 PROMPT_COMMAND EDITOR VISUAL PAGER BROWSER',
    'LD_.* DYLD_.* GCONV_PATH GLIBC_TUNABLES OPENSSL_.* NODE_(?!ENV$).* BUN_.* PYTHON(PATH|HOME|STARTUP|USERBASE)',
    'PERL5?(OPT|LIB) RUBY(OPT|LIB) (JAVA_TOOL|JDK_JAVA|_JAVA)_OPTIONS',
    // Where requests go, and which certificates are trusted.
    '.*_PROXY SSL.* .*_CA_BUNDLE HOSTALIASES OTEL_.*',
    // The keys, addresses and switches of the CLIs and their clouds.
    ..._built_in_agents_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_IN_AGENTS */ .m.map((name) => `${name}_.*`),
    'ANTHROPIC_.* CLAUDE.* OPENAI_.* GOOGLE_.* GCLOUD_.* CLOUD_ML_.* VERTEX_.* AWS_.* AZURE_.*',
    'CODE_ASSIST_.* MCP_.* API_TIMEOUT_MS SANDBOX(_.*)? SEATBELT_.*',
    'DISABLE_(TELEMETRY|ERROR_REPORTING|AUTOUPDATER)',
].flatMap((names) => names.split(' '));
const MANAGED_NAME = new RegExp(`^(${MANAGED.join('|')})$`, 'i');
/** Whether we set this variable, or setting it could redirect or take over the agent. */
function isManagedVariable(name) {
    return MANAGED_NAME.test(name);
}


/***/ }),

/***/ 53133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ BMAN_CONFIG_PATH),
/* harmony export */   t: () => (/* binding */ CONFIG_PATH)
/* harmony export */ });
const CONFIG_PATH = '.github/agent-action.yml';
const BMAN_CONFIG_PATH = '.bman/config.json';


/***/ }),

/***/ 48407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ configSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./build/js/config/built-in-agents.js
var built_in_agents = __webpack_require__(59940);
// EXTERNAL MODULE: ./build/js/text/duration.js
var duration = __webpack_require__(10446);
;// CONCATENATED MODULE: ./build/js/config/sections/browser.js


const APP_URL = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:(\$PORT|[1-9]\d{0,4}))?(\/\S*)?$/;
const HOST = /^(\*\.)?[a-zA-Z\d]([a-zA-Z\d.-]*[a-zA-Z\d])?$/;
const browser_text = schemas/* string */.YjP().trim().min(1);
const browserSchema = schemas/* strictObject */.rej({
    start: browser_text.describe('The shell command that serves the app until it is stopped. `$PORT` is a free port.'),
    url: schemas/* string */.YjP()
        .refine((url) => APP_URL.test(url) && URL.canParse(url.replace('$PORT', '1')), 'It must be on this machine, such as http://localhost:$PORT.')
        .default('http://localhost:$PORT')
        .describe('Where the app answers.'),
    files: schemas/* array */.YOg(browser_text)
        .min(1)
        .default(['**'])
        .describe('Globs or folders. A task that changes no such file is not tested in a browser.'),
    'start-time': (0,duration/* duration */.p0)('2m').describe('How long the app may take to answer.'),
    'page-time': (0,duration/* duration */.p0)('1m').describe('How long a page may take to load.'),
    'settle-time': (0,duration/* duration */.p0)('1s').describe('How long a loaded page is watched for errors.'),
    hosts: schemas/* array */.YOg(schemas/* string */.YjP().regex(HOST, 'It must be the name of a host, such as cdn.example.com or *.example.com.'))
        .default([])
        .describe('Other hosts that the browser may reach. By default, only this machine.'),
    ignore: schemas/* array */.YOg(browser_text).default([]).describe('An error or failed request that holds one of these texts is ignored.'),
    executable: browser_text.optional().describe('The name or absolute path of Chrome or Chromium. By default, found on PATH.'),
})
    .describe('Has changes to a web app tested in a browser before they are committed.');

// EXTERNAL MODULE: ./build/js/config/managed-variables.js
var managed_variables = __webpack_require__(99668);
// EXTERNAL MODULE: ./build/js/config/sections/tools.js
var tools = __webpack_require__(92373);
;// CONCATENATED MODULE: ./build/js/config/sections/environment.js




const environment_text = schemas/* string */.YjP().trim().min(1);
const variables = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()]).transform(String))
    .superRefine((given, context) => {
    for (const name of Object.keys(given)) {
        const refuse = (message) => context.addIssue({ code: 'custom', path: [name], message });
        if ((0,managed_variables/* isManagedVariable */.A)(name))
            refuse('agent-action manages this variable, so an environment cannot set it.');
        else if (!/^[A-Za-z_]\w*$/.test(name))
            refuse("A variable's name has only letters, digits and underscores.");
    }
});
const environmentSchema = schemas/* strictObject */.rej({
    isolated: schemas/* boolean */.zMY()
        .default(false)
        .describe('Ignore `default`, and the top-level `model`, `pass-env` and limits for a task.'),
    agent: environment_text.optional().describe('Overrides `agent`.'),
    model: environment_text.optional().describe('Overrides `model`.'),
    instructions: schemas/* string */.YjP().default('').describe('Added to every prompt.'),
    tools: tools/* toolsSchema */.Vb,
    mcp: tools/* mcpSchema */.sN,
    skills: schemas/* array */.YOg(environment_text).default([]).describe('Folders of skills, on the default branch.'),
    plugins: schemas/* array */.YOg(environment_text).default([]).describe('Folders of plugins, on the default branch.'),
    variables: variables
        .default({})
        .describe('Variables for the agent and the checks, whose values an issue may change.'),
    paths: schemas/* array */.YOg(environment_text).optional().describe('Globs. A change to any other file blocks.'),
    limits: schemas/* strictObject */.rej({
        'task-time': (0,duration/* durationText */.S5)().optional().describe('Overrides `limits.task-time`.'),
        turns: schemas/* int */.Whr().positive().optional().describe('Overrides `limits.turns`.'),
        'task-tokens': schemas/* int */.Whr().positive().optional().describe('Overrides `limits.task-tokens`.'),
        'task-usd': schemas/* number */.aig().positive().optional().describe('Overrides `limits.task-usd`.'),
    })
        .prefault({})
        .describe('Limits for one task or plan in this environment.'),
});

;// CONCATENATED MODULE: ./build/js/config/sections/gate.js

/** YAML 1.1 reads a bare `off` as false, so tools and habit both produce that spelling. */
function level(fallback, finds) {
    return schemas/* union */.KCZ([schemas/* enum */.k5n(['block', 'warn', 'off']), schemas/* literal */.euz(false)], 'Use one of: block, warn, off.')
        .transform((written) => written || 'off')
        .prefault(fallback)
        .describe(finds);
}
const levels = {
    secrets: level('block', 'Keys, tokens and passwords in added lines.'),
    'env-files': level('block', '`.env` files, other than examples.'),
    'protected-files': level('block', "Workflows, CODEOWNERS, git hooks, agent-action's and the agents' config, and `protect`."),
    dependencies: level('block', 'Dependency manifests and lockfiles.'),
    links: level('block', 'Symbolic links that lead out of the repository, or into `.git`.'),
    'conflict-markers': level('block', 'Markers left by a merge.'),
    size: level('block', 'A change past `max-files`, `max-added-lines` or `max-file-mb`.'),
    'debug-leftovers': level('warn', 'Breakpoints and debug output.'),
    todos: level('warn', 'New TODO, FIXME, XXX and HACK comments.'),
    whitespace: level('warn', 'Trailing whitespace, and a space before a tab in an indent.'),
    'weakened-tests': level('warn', 'Tests that are deleted, skipped or focused.'),
    'risky-patterns': level('warn', 'SQL or shell commands built from strings, `eval`, unchecked TLS and the like.'),
    'unplanned-files': level('warn', "Files outside the task's approved `files`."),
};
const globs = schemas/* array */.YOg(schemas/* string */.YjP().trim().min(1).max(1000)).default([]);
const gateSchema = schemas/* strictObject */.rej({
    ...levels,
    'max-files': schemas/* int */.Whr().positive().default(1000).describe('Files that one task may add or edit.'),
    'max-added-lines': schemas/* int */.Whr().positive().default(20_000).describe('Lines that one task may add, lockfiles apart.'),
    'max-file-mb': schemas/* number */.aig().positive().default(5).describe('Megabytes in a file that a task adds or edits.'),
    protect: globs.describe('Globs of further files for `protected-files`.'),
    ignore: globs.describe('Globs of files, such as generated ones, whose content is checked only for secrets.'),
    'ignore-secrets': globs.describe('Globs of files, such as test keys, that `secrets` and `env-files` skip.'),
})
    .prefault({})
    .describe('What each change is checked for before it is committed.');

// EXTERNAL MODULE: ./build/js/config/sections/prices.js
var prices = __webpack_require__(86518);
// EXTERNAL MODULE: ./build/js/config/sections/sandbox.js
var sandbox = __webpack_require__(80385);
;// CONCATENATED MODULE: ./build/js/config/sections/supervision.js

const pattern = schemas/* string */.YjP()
    .min(1)
    .superRefine((source, context) => {
    try {
        RegExp(source);
    }
    catch (error) {
        context.addIssue(`${error.message}. Put a backslash before a character that stands for itself.`);
    }
});
const rule = schemas/* strictObject */.rej({
    tool: schemas/* string */.YjP()
        .regex(/^(read|edit|shell|web|\*|mcp:\S+)$/, 'Use one of: read, edit, shell, web, mcp:SERVER/TOOL, "*".')
        .describe('`read`, `edit`, `shell`, `web` or `mcp:SERVER/TOOL`. A `*` stands for any text.'),
    match: pattern.optional().describe('A regular expression for the path, command or arguments. By default, any.'),
    reason: schemas/* string */.YjP().trim().min(1).describe('What the agent is told, best with what to do instead.'),
});
const supervisionSchema = schemas/* strictObject */.rej({
    // YAML 1.1 reads a bare `off` as false.
    mode: schemas/* union */.KCZ([schemas/* enum */.k5n(['steer', 'observe', 'off']), schemas/* literal */.euz(false)], 'Use one of: steer, observe, off.')
        .transform((written) => written || 'off')
        .prefault('steer')
        .describe('`steer` guides and stops a stuck agent. `observe` only records what it would have done.'),
    rules: schemas/* array */.YOg(rule).default([]).describe('Tool calls to deny before they run, in any mode.'),
})
    .prefault({})
    .describe('How the agent is watched while it works.');

;// CONCATENATED MODULE: ./build/js/config/sections/traces.js

const tracesSchema = schemas/* strictObject */.rej({
    commands: schemas/* boolean */.zMY().default(false).describe('Keep whole command lines in traces. They can hold file content.'),
    otlp: schemas/* strictObject */.rej({
        endpoint: schemas/* url */.OZ5({ protocol: /^https?$/, error: 'It must be an http or https URL, such as https://otel.example.com.' })
            .describe('The OTLP/HTTP receiver. `/v1/traces` is added unless it ends so.'),
    })
        .optional()
        .describe('Exports traces by OpenTelemetry. The bearer token comes from AGENT_ACTION_OTLP_TOKEN.'),
    jsonl: schemas/* string */.YjP().trim().min(1).optional().describe('A file to which traces are added, as lines of OTLP JSON.'),
})
    .prefault({})
    .describe('What traces hold, and where they are exported.');

;// CONCATENATED MODULE: ./build/js/config/schema.js










const apiName = schemas/* enum */.k5n(['anthropic', 'openai', 'google']);
const schema_text = schemas/* string */.YjP().trim().min(1);
const agent = schemas/* strictObject */.rej({
    cmd: schemas/* array */.YOg(schema_text).min(1).optional().describe('The command and its arguments. Leave it out for a built-in agent.'),
    env: schemas/* array */.YOg(schema_text).default([]).describe('Names of further environment variables that the agent may see.'),
    api: apiName.optional().describe('Gives a custom agent a throwaway key for this API, in place of the real one.'),
})
    .refine(({ cmd, api }) => cmd || !api, {
    path: ['api'],
    error: 'A built-in agent knows its own API. Remove this, or add a "cmd".',
});
const commands = schemas/* union */.KCZ([schemas/* array */.YOg(schema_text), schema_text.transform((line) => [line])], 'Give a command, or a list of them.');
const check = schemas/* strictObject */.rej({
    name: schema_text.optional().describe('What to call it. By default, the command.'),
    run: schema_text.describe('A line for the shell.'),
    time: (0,duration/* durationText */.S5)().optional().describe('Overrides `limits.check-time`.'),
});
const TEST_FILES = [
    '**/{test,tests,spec,specs,__tests__,__snapshots__,testdata,e2e}/**',
    '**/*[._-]{test,tests,spec}.*',
    '**/{test,test_*,conftest}.*',
    '**/*{Test,Tests,Spec}.*',
];
const configSchema = schemas/* strictObject */.rej({
    agent: schema_text.default('claude').describe(`\`${built_in_agents/* BUILT_IN_AGENTS */.m.join('`, `')}\`, or a name under \`agents\`.`),
    model: schema_text.optional().describe("The model to ask for. By default, the agent's own choice."),
    agents: schemas/* record */.g1P(schemas/* string */.YjP(), agent).default({}).describe('Custom agents by name, and variables for built-in ones.'),
    trigger: schemas/* strictObject */.rej({
        label: schema_text.default('agent').describe('The label that hands an issue over.'),
        assignee: schema_text.optional().describe('An account to which issues can be assigned to hand them over.'),
    })
        .prefault({})
        .describe('What hands an issue over.'),
    approvers: schemas/* array */.YOg(schema_text).default([]).describe('Logins and `org/team` names. If empty, whoever has write access.'),
    'trusted-bots': schemas/* array */.YOg(schema_text).default([]).describe('Bots whose text may reach the agent. They can never approve.'),
    approval: schemas/* strictObject */.rej({
        wait: (0,duration/* duration */.p0)('5m').describe('How long the job waits for a 👍 after it posts a plan.'),
        'label-is-enough': schemas/* boolean */.zMY()
            .default(false)
            .describe("Whether an approver's label or assignment lets the agent read an issue that someone else wrote. A later edit still needs a tick."),
    })
        .prefault({})
        .describe('How a plan is approved.'),
    'branch-prefix': schemas/* string */.YjP().default('agent/').describe("What comes before `issue-N-slug` in a branch's name."),
    setup: commands
        .optional()
        .describe('Commands that install what the checks need. They run before the first task, and when a manifest changes.'),
    format: commands.default([]).describe('Commands that run after the agent, and whose changes are committed.'),
    verify: schemas/* array */.YOg(schemas/* preprocess */.vkY((given) => (typeof given === 'string' ? { run: given } : given), check))
        .optional()
        .describe('Checks that every task must pass: commands, or `{ name, run, time }`. If left out, the plan proposes some.'),
    'already-failing': schemas/* enum */.k5n(['ask', 'accept'])
        .default('ask')
        .describe('What to do about a check that failed before a task, if old failures cannot be told from new ones.'),
    'pass-env': schemas/* array */.YOg(schema_text).default([]).describe('Names of further environment variables that those commands may see.'),
    'test-files': schemas/* array */.YOg(schema_text).default(TEST_FILES).describe('Globs for what `$tests` means in a task template.'),
    ...sandbox/* sandboxKeys */.i0,
    gate: gateSchema,
    supervision: supervisionSchema,
    browser: browserSchema.optional(),
    'second-opinion': schemas/* preprocess */.vkY((given) => (given === true ? {} : given || undefined), schemas/* strictObject */.rej({
        agent: schema_text.optional().describe('The agent that reviews. By default, the one that did the work.'),
        model: schema_text.optional().describe('The model to ask for.'),
        findings: schemas/* enum */.k5n(['comment', 'tasks']).default('comment').describe('`tasks` has the findings worked on.'),
    })
        .optional())
        .optional()
        .describe('A read-only review of the finished branch: `true`, or these keys.'),
    environments: schemas/* record */.g1P(schemas/* string */.YjP(), environmentSchema)
        .default({})
        .describe('Named bundles of settings, for an issue to pick.'),
    prices: prices/* pricesSchema */.s,
    traces: tracesSchema,
    learnings: schema_text.default('.agent-action/learnings.md').describe('The file of lessons from earlier reviews.'),
    'repair-attempts': schemas/* int */.Whr().min(0).max(10).default(2).describe('How often a faulty result goes back to the agent.'),
    review: schemas/* strictObject */.rej({
        reviewers: schemas/* array */.YOg(schema_text)
            .default([])
            .describe('Logins and `org/team` names to ask for a review. If there are none, whoever approved the plan is asked.'),
        labels: schemas/* array */.YOg(schema_text).default([]).describe('Labels for the pull request, added when it is ready.'),
        'resolve-threads': schemas/* boolean */.zMY().default(false).describe('Resolve a thread once a commit has answered it.'),
    })
        .prefault({})
        .describe('What happens when a pull request is ready for review.'),
    ci: schemas/* strictObject */.rej({
        rounds: schemas/* int */.Whr().min(0).default(3).describe('How many fixes of failed checks may follow each other.'),
        rerun: schemas/* boolean */.zMY().default(false).describe('Run a failed job once more before fixing it.'),
        ignore: schemas/* array */.YOg(schema_text).default([]).describe('Names of checks that are neither fixed nor waited for.'),
    })
        .prefault({})
        .describe('What happens when a check fails on the pull request.'),
    merge: schemas/* enum */.k5n(['never', 'approved'])
        .default('never')
        .describe('`approved` merges once it is approved, green and has no open thread.'),
    'merge-method': schemas/* enum */.k5n(['merge', 'rebase', 'squash'])
        .optional()
        .describe('How to merge. By default, the first of these that the repository allows.'),
    'sign-commits': schemas/* boolean */.zMY().default(false).describe('Has GitHub sign each commit. A personal token cannot.'),
    'keep-tracker': schemas/* boolean */.zMY().default(true).describe('If false, the tracker is removed from the branch for review.'),
    'priority-labels': schemas/* array */.YOg(schema_text)
        .default(['P0', 'priority: critical', 'P1', 'priority: high'])
        .describe('New work starts in the order of these labels, and then oldest first.'),
    limits: schemas/* strictObject */.rej({
        'task-time': (0,duration/* duration */.p0)('30m').describe('Time for one task or plan, repairs included.'),
        turns: schemas/* int */.Whr().positive().default(150).describe('Requests to the model for one task or plan.'),
        'task-tokens': schemas/* int */.Whr()
            .positive()
            .default(10_000_000)
            .describe('Tokens in and out, cached ones included, for one task or plan.'),
        'task-usd': schemas/* number */.aig().positive().default(5).describe('Dollars for one task or plan.'),
        'issue-time': (0,duration/* duration */.p0)('6h').describe("The agent's and the checks' time for one issue, or for one branch in 24 hours."),
        'issue-turns': schemas/* int */.Whr()
            .positive()
            .default(1500)
            .describe('Requests to the model for one issue, or for one branch in 24 hours.'),
        'issue-tokens': schemas/* int */.Whr()
            .positive()
            .default(50_000_000)
            .describe('Tokens for one issue, or for one branch in 24 hours.'),
        'issue-usd': schemas/* number */.aig().positive().default(25).describe('Dollars for one issue, or for one branch in 24 hours.'),
        'daily-tokens': schemas/* int */.Whr()
            .positive()
            .default(150_000_000)
            .describe('Tokens for the whole repository in one day, by UTC.'),
        'daily-usd': schemas/* number */.aig().positive().default(75).describe('Dollars for the whole repository in one day, by UTC.'),
        'check-time': (0,duration/* duration */.p0)('10m').describe('Time for one set-up, format or check command.'),
        'job-time': (0,duration/* duration */.p0)('5h45m').describe('No task starts that could outlast this. A new run carries on.'),
        parallel: schemas/* int */.Whr().positive().default(3).describe('How many issues the `route` action lets run at once.'),
    })
        .prefault({})
        .describe('Limits on time, tokens and money.'),
});


/***/ }),

/***/ 86518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ pricesSchema),
/* harmony export */   v: () => (/* binding */ findPrice)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28942);

const dollars = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative();
const pricesSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    input: dollars.describe('For uncached input.'),
    cached: dollars.optional().describe('For input that is read from the cache. By default, as `input`.'),
    'cache-write': dollars.optional().describe('For input that is written to the cache. By default, as `input`.'),
    output: dollars.describe('For output, reasoning included.'),
}))
    .default({})
    .describe("Dollars for a million tokens, by a model's name or the start of it. They override the built-in prices.");
/** Standard list prices for short contexts, as looked up in December 2026. */
const LISTED = [
    ['claude-fable-5-1', 10, 0.25, 12.5, 50],
    ['claude-fable-5', 10, 1, 12.5, 50],
    ['claude-opus-5-5', 4, 0.2, 5, 20],
    ['claude-opus-5 claude-opus-4-8 claude-opus-4-7 claude-opus-4-6 claude-opus-4-5', 5, 0.5, 6.25, 25],
    ['claude-sonnet-5', 2, 0.2, 2.5, 10],
    ['claude-sonnet-4-6 claude-sonnet-4-5', 3, 0.3, 3.75, 15],
    ['claude-haiku-4-5', 1, 0.1, 1.25, 5],
    ['gpt-6.3-astra gpt-6.2-astra', 8, 0.4, 10, 40],
    ['gpt-6-astra', 10, 1, 12.5, 50],
    ['gpt-6-sol', 2, 0.2, 2.5, 10],
    ['gpt-6-luna', 0.1, 0.01, 0.125, 0.5],
    ['gpt-5.6-luna', 0.2, 0.02, 0.25, 1.2],
    ['gemini-3.1-pro-preview gemini-3.1-pro-preview-customtools', 2, 0.2, 2, 12],
    ['gemini-3.1-flash-lite gemini-3.1-flash-lite-preview', 0.25, 0.025, 0.25, 1.5],
    ['gemini-3-flash-preview', 0.5, 0.05, 0.5, 3],
    ['gemini-2.5-pro', 1.25, 0.125, 1.25, 10],
    ['gemini-2.5-flash', 0.3, 0.03, 0.3, 2.5],
];
/** A built-in price must match the whole name, apart from a date: a longer name may cost ten times as much. */
function findPrice(model, configured) {
    const [longest] = Object.keys(configured)
        .filter((start) => model.startsWith(start))
        .toSorted((a, b) => b.length - a.length);
    if (longest)
        return configured[longest];
    const undated = model.replace(/-\d{4}-?\d\d-?\d\d$/, '');
    const row = LISTED.find(([models]) => models.split(' ').includes(undated));
    return row && { input: row[1], cached: row[2], 'cache-write': row[3], output: row[4] };
}


/***/ }),

/***/ 92373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V1: () => (/* binding */ permits),
/* harmony export */   Vb: () => (/* binding */ toolsSchema),
/* harmony export */   rD: () => (/* binding */ narrowTools),
/* harmony export */   sN: () => (/* binding */ mcpSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88532);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26014);


const PLAIN_TOOLS = ['read', 'edit', 'shell', 'web'];
// The CLIs join a server's name to a tool's with underscores, so one in the name would be ambiguous.
const SERVER_NAME = /^[a-zA-Z][a-zA-Z\d-]{0,31}$/;
const TOOL_NAME = /^(read|edit|shell|web|mcp:[a-zA-Z][a-zA-Z\d-]{0,31}(\/[\w.-]+)?)$/;
const LOOPBACK_URL = /^http:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?(\/[\w./-]*)?$/;
/** What the CLIs call their own tools. */
const NATIVE_NAMES = {
    read: /^(read|grep|glob|ls$|list_dir|view)/i,
    edit: /(edit|write|replace|patch)/i,
    shell: /(bash|shell|exec)/i,
    web: /(web|fetch)/i,
};
function adviseOnTool(typed) {
    if (/^\w+\(.*\)$|^(shell|bash)[: ]/i.test(typed)) {
        return ('A limit on some commands or paths cannot be enforced: "sh -c", "env" or a script gets round it. ' +
            `Allow or deny a whole tool: ${PLAIN_TOOLS.join(', ')}.`);
    }
    if (/^mcp/i.test(typed))
        return 'Write mcp:SERVER for all the tools of a server, or mcp:SERVER/TOOL for one.';
    const meant = Object.entries(NATIVE_NAMES).find(([, names]) => names.test(typed))?.[0] ?? (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(typed, PLAIN_TOOLS);
    return meant ? `Did you mean "${meant}"?` : `Use one of: ${PLAIN_TOOLS.join(', ')}, mcp:SERVER, mcp:SERVER/TOOL.`;
}
const toolNames = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(TOOL_NAME, { error: ({ input }) => adviseOnTool(String(input)) }));
const toolsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    allow: toolNames.optional().describe('The only tools that the agent may use. By default, all.'),
    deny: toolNames.default([]).describe('Tools that the agent may not use, even if they are allowed.'),
})
    .prefault({})
    .describe('Limits on tools: `read`, `edit`, `shell`, `web`, `mcp:SERVER` and `mcp:SERVER/TOOL`.');
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().trim().min(1);
// One object rather than a union, so that a mistake is reported at its own key.
const mcpServer = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    cmd: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).min(1).optional().describe('The command that starts the server, and its arguments.'),
    env: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[a-zA-Z_]\w*$/, 'It must be the name of a variable, without its value.'))
        .default([])
        .describe('Names of environment variables that the command gets.'),
    url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
        .regex(LOOPBACK_URL, 'It must be on this machine, such as http://127.0.0.1:8931/mcp. For others, use "cmd".')
        .optional()
        .describe('The address of a streamable HTTP server on loopback.'),
})
    .transform(({ cmd, env, url }, context) => {
    if (cmd && !url)
        return { cmd, env };
    if (url && !cmd && env.length === 0)
        return { url };
    context.addIssue({ code: 'custom', message: 'Give either "cmd", with any "env", or "url".' });
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .NEVER */ .tm;
});
const mcpSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(SERVER_NAME), mcpServer, {
    error: ({ code }) => code === 'invalid_key' ? 'Name a server with up to 32 letters, digits and hyphens, a letter first.' : undefined,
})
    .default({})
    .describe('MCP servers by name.');
/** Whether `entry` in a list stands for `name`, as a server stands for each of its tools. */
function covers(entry, name) {
    return name === entry || name.startsWith(`${entry}/`);
}
function permits({ allow, deny }, name) {
    const names = (list) => list.some((entry) => covers(entry, name));
    return !names(deny) && (!allow || names(allow));
}
/** The limit that permits only what both `a` and `b` do. */
function narrowTools(a, b) {
    const deny = [...new Set([...a.deny, ...b.deny])];
    if (!a.allow && !b.allow)
        return { deny };
    const named = new Set([...(a.allow ?? []), ...(b.allow ?? [])]);
    return { allow: [...named].filter((name) => permits(a, name) && permits(b, name)), deny };
}


/***/ }),

/***/ 21939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70775);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);



const SIZE_LIMIT = 256 * 1024;
const SYNTAX_ADVICE = {
    TAB_AS_INDENT: 'YAML does not allow tabs for indentation. Use spaces.',
    MULTIPLE_DOCS: 'a second YAML document starts here. Remove the "---".',
    BLOCK_AS_IMPLICIT_KEY: 'a key cannot start here. Check the indentation, and put a value that holds ": " in quotes.',
};
/** Reads YAML, or JSON as the subset of it that it is, so that any mistake can be given its line. */
function readSettings({ path, bytes }) {
    if (bytes.length > SIZE_LIMIT)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path}: a settings file may hold at most 256 kB. Shorten it.`);
    (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .requireText */ .He)(bytes, path);
    // Settings pasted from a web page come with no-break spaces.
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { lineCounter, prettyErrors: false, merge: true, uniqueKeys: false });
    const report = (found) => {
        const lines = found
            .toSorted((a, b) => a.offset - b.offset)
            .map(({ offset, message }) => `${path}:${lineCounter.linePos(offset).line}: ${message}`);
        if (lines.length > 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo([...new Set(lines)].join('\n'));
    };
    const duplicates = findDuplicateKeys(document);
    const syntax = findSyntaxErrors(document, text);
    // What is read past a syntax error is a guess, and complaints about it would mislead.
    if (syntax.length > 0)
        report([...syntax, ...duplicates]);
    return {
        data: toData(document, path),
        refuse: (mistakes) => report([
            ...duplicates,
            ...mistakes.map(({ keys, message }) => ({ offset: findOffset(document, keys), message })),
        ]),
    };
}
function findSyntaxErrors(document, text) {
    if (text.startsWith('```'))
        return [{ offset: 0, message: 'this is a Markdown code fence. Remove the ``` lines.' }];
    // YAML reserves a leading @, but the parser reads `@alice` as it was meant.
    const errors = document.errors.filter(({ code, pos }) => code !== 'BAD_SCALAR_START' || text[pos[0]] !== '@');
    const found = errors.map(({ code, pos, message }) => ({
        offset: Math.min(pos[0], text.trimEnd().length),
        message: SYNTAX_ADVICE[code] ?? `syntax error. ${message}.`,
    }));
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, alias) {
            if (alias.resolve(document))
                return;
            const message = `"*${alias.source}" refers to no anchor. If it is meant as text, put it in quotes.`;
            found.push({ offset: getStart(alias) ?? 0, message });
        },
    });
    return found;
}
function findDuplicateKeys(document) {
    const found = [];
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Map(_, { items }) {
            const seen = new Set();
            for (const key of items.map((pair) => pair.key).filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)) {
                const name = String(key.value);
                if (seen.has(name))
                    found.push({ offset: getStart(key) ?? 0, message: `duplicate key "${name}". Keep one.` });
                seen.add(name);
            }
        },
    });
    return found;
}
function toData(document, path) {
    try {
        // The round trip refuses an alias that contains itself.
        return JSON.parse(JSON.stringify(document.toJS() ?? {}));
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split('\n')[0]}. Write the settings out without aliases.`);
    }
}
/** Where the setting is written, or else the nearest one around it. */
function findOffset(document, keys) {
    let node = document.contents;
    let offset = getStart(node) ?? 0;
    for (const key of keys) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.findLast((item) => String(item.key) === String(key)) : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(key)] : pair?.value;
        offset = getStart(pair?.key ?? node) ?? offset;
    }
    return offset;
}
function getStart(node) {
    return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range?.[0] : undefined;
}


/***/ }),

/***/ 52823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ templateSchema),
/* harmony export */   x: () => (/* binding */ readTemplate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28942);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79264);
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21939);
/* harmony import */ var _sections_tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92373);




const text = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().trim().min(1);
const globs = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(text), text.transform((glob) => [glob])], 'Give a glob, or a list of them.');
const condition = zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({
    passes: text.optional(),
    fails: text.optional(),
    changed: globs.optional(),
    exists: globs.optional(),
})
    .refine((given) => Object.keys(given).length === 1, 'Give exactly one of passes, fails, changed and exists.');
const phase = zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({
    name: text,
    instructions: text,
    tools: _sections_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .toolsSchema */ .Vb,
    preconditions: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(condition).default([]),
    postconditions: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(condition).default([]),
    invariants: globs.default([]),
});
/** A way of doing a task in phases. A plan's marker holds a copy of each that it uses. */
const templateSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({
    version: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(1, 'This release reads version 1. Upgrade agent-action.').default(1),
    description: text,
    phases: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(phase).min(1).max(10),
});
function readTemplate(file) {
    const settings = (0,_settings_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readSettings */ .s)(file);
    const { value, mistakes } = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSettings */ .EW)(templateSchema, settings.data);
    settings.refuse(mistakes);
    return value;
}


/***/ }),

/***/ 64883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withHost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94871);




/** Runs `use` with a scratch folder that is removed afterwards, and a signal that fires when the run is cancelled. */
async function withHost({ root, temp, ...rest }, use) {
    const env = { ...process.env };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(temp, { recursive: true });
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp, 'agent-action-')));
    const controller = new AbortController();
    const cancel = () => controller.abort(new Cancelled('The run was cancelled.'));
    process.on('SIGINT', cancel).on('SIGTERM', cancel).on('SIGHUP', cancel);
    try {
        return await use({
            ...rest,
            env,
            scratch,
            signal: controller.signal,
            mask: (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .createMask */ .Px)(env),
            templates: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'templates'),
        });
    }
    catch (error) {
        throw controller.signal.aborted ? new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The run was cancelled.') : error;
    }
    finally {
        process.off('SIGINT', cancel).off('SIGTERM', cancel).off('SIGHUP', cancel);
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true });
        }
        catch {
            // Some tools leave read-only folders behind, which is no reason to fail work that is done.
        }
    }
}
/** Not a `UserError`, so that a cancelled run does not block the issue. */
class Cancelled extends Error {
}


/***/ }),

/***/ 11526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ isTicked),
/* harmony export */   WI: () => (/* binding */ hasBox),
/* harmony export */   o: () => (/* binding */ renderBox),
/* harmony export */   ps: () => (/* binding */ isMarkedAsReplaced),
/* harmony export */   wr: () => (/* binding */ markAsReplaced),
/* harmony export */   xM: () => (/* binding */ restorePostedText)
/* harmony export */ });
// The box that approves when it is ticked. A tick is an edit of the comment, so unlike a 👍 it starts a workflow.
/** The shipped workflows look for these words, to start a runner for a tick and for no edit of ours. */
const BOX = /^- \[([ xX])\] (?=\*\*Approve this (?:plan|outline|issue)\*\*)/m;
/** The lines of a plan that ask for approval. */
const REQUESTS = /^(?:- \[[ xX]\] \*\*Approve this |\*\*React with 👍 |<sub>A 👍 is noticed ).*$/gm;
const REPLACED = '**A newer revision replaces this one.** It can no longer be approved.\n\n';
/** It must come before any of the agent's text, since only a comment's first such line is the box. */
function renderBox(subject) {
    return `- [ ] **Approve this ${subject}**`;
}
function hasBox(text) {
    return BOX.test(text);
}
function isTicked(text) {
    return /x/i.test(BOX.exec(restoreRequests(text))?.[1] ?? '');
}
/** A comment's text without the two changes that leave it intact: a tick, and `markAsReplaced`. */
function restorePostedText(text) {
    return restoreRequests(text).replace(BOX, '- [ ] ');
}
/** Takes the requests for approval out of sight. They stay in the text, so that its digest can still be checked. */
function markAsReplaced(text) {
    return REPLACED + text.replace(REQUESTS, (line) => `<!-- was:${Buffer.from(line).toString('base64')} -->`);
}
function isMarkedAsReplaced(text) {
    return text.startsWith(REPLACED);
}
function restoreRequests(text) {
    if (!isMarkedAsReplaced(text))
        return text;
    return text
        .slice(REPLACED.length)
        .replace(/^<!-- was:([\w+/=]+) -->$/gm, (_, line) => Buffer.from(line, 'base64').toString());
}


/***/ }),

/***/ 42753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ parseIssueBranch),
/* harmony export */   p: () => (/* binding */ issueBranchName)
/* harmony export */ });
const SLUG_LENGTH = 40;
function issueBranchName(prefix, issue, title) {
    const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['work'];
    const slug = Array.from(words.join('-')).slice(0, SLUG_LENGTH).join('').replace(/-$/, '');
    return `${prefix}issue-${issue}-${slug}`;
}
/** The issue whose branch this is, if it is one. */
function parseIssueBranch(prefix, branch) {
    const number = branch.startsWith(prefix) && /^issue-(\d+)-/.exec(branch.slice(prefix.length))?.[1];
    return number ? Number(number) : undefined;
}


/***/ }),

/***/ 7680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  so: () => (/* binding */ hasPlainRequest),
  RM: () => (/* binding */ parseCommand),
  Gr: () => (/* binding */ parseCommands)
});

// EXTERNAL MODULE: ./build/js/text/intent.js
var text_intent = __webpack_require__(22880);
// EXTERNAL MODULE: ./build/js/text/markdown.js
var markdown = __webpack_require__(42211);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./build/js/text/suggest.js
var suggest = __webpack_require__(26014);
;// CONCATENATED MODULE: ./build/js/formats/misspelling.js



/** One slip away from a command, and yet the start of an ordinary sentence. */
const ORDINARY_WORDS = new Set(['and', 'odd', 'ship', 'slip', 'skim', 'step', 'top', 'state', 'held', 'replay']);
/**
 * What follows `/agent` when it is no command: a misspelt one, or else undefined for plain words such as
 * `/agent please rename it`. `rest` is what comes after the first word, `typed`.
 */
function readMisspelling(typed, rest, names) {
    const word = typed.toLowerCase();
    // The agent cannot stop or approve itself, so "please stop" must not be passed on to it.
    const polite = /^(?:please|pls)$/.test(word) && names.find((name) => name === rest.toLowerCase().replace(/\W+$/, ''));
    if (polite)
        return { typed: `${typed} ${polite}`, suggestion: polite };
    const suggestion = (0,suggest/* suggest */.Z)(typed, names);
    if (suggestion && (!rest || isSlip(word, suggestion)))
        return { typed, suggestion };
    return rest || (0,text_intent/* readIntent */.N)(typed) !== 'request' ? undefined : { typed };
}
/** One letter wrong, or the right letters out of order. "Improve" and "replace" are further off, and are meant. */
function isSlip(word, name) {
    const letters = (text) => text.split('').toSorted().join('');
    return !ORDINARY_WORDS.has(word) && ((0,mod/* distance */.Io)(word, name) <= 1 || letters(word) === letters(name));
}

;// CONCATENATED MODULE: ./build/js/formats/commands.js




const COMMAND_NAMES = [
    'start',
    'approve',
    'status',
    'add',
    'retry',
    'skip',
    'override',
    'replan',
    'stop',
    'help',
];
const COMMAND = /(?<=^|[\r\n]) {0,3}\/agent(?!\S)[^\S\r\n]*(\S*)/gi;
const TASK_LIST = /^(?:task[- ]?)?\d+(?:(?:, *| +)(?:and +)?(?:task[- ]?)?\d+)+\.?(?= *$|:)/im;
/** A comment's first command. */
function parseCommand(body) {
    return parseCommands(body)[0];
}
/** Each `/agent WORD` that starts a line of the comment's own visible text. Its argument runs to the next. */
function parseCommands(body) {
    if (!/\/agent/i.test(body))
        return [];
    const text = (0,visible_text/* visibleText */.Q6)(body);
    const matches = findCommands(text);
    const opening = text.slice(0, matches[0]?.index);
    return matches.flatMap((match, index) => {
        const typed = (match[1] ?? '').replace(/(?<=\w)[.,:;!]+$/, '');
        const name = typed ? COMMAND_NAMES.find((known) => known === typed.toLowerCase()) : 'help';
        const rest = text.slice(match.index + match[0].length, matches[index + 1]?.index);
        const argument = rest.trim();
        if (name === 'skip')
            return parseSkip(rest);
        if (name === 'approve' && asksForMore(opening, argument))
            return { name, argument, hasCondition: true };
        if (name)
            return { name, argument };
        const misspelling = readMisspelling(typed, argument, COMMAND_NAMES);
        return misspelling ? { name: 'unknown', ...misspelling } : [];
    });
}
/** Whether `/agent` is followed by plain words anywhere, as in `/agent please rename it`. */
function hasPlainRequest(body) {
    if (!/\/agent/i.test(body))
        return false;
    const text = (0,visible_text/* visibleText */.Q6)(body);
    const starts = findCommands(text).map(({ index }) => index);
    return starts.some((start, index) => parseCommands(text.slice(start, starts[index + 1])).length === 0);
}
/** `/agent skip 2, 3` is a command for each task. */
function parseSkip(rest) {
    const argument = rest.trim();
    if (argument && /^[^\S\r\n]*[\r\n]/.test(rest))
        return [{ name: 'skip', argument, startsBelow: true }];
    const list = TASK_LIST.exec(argument);
    const numbers = list?.index === 0 ? list[0].match(/\d+/g) : undefined;
    return (numbers ?? [argument]).map((task) => ({ name: 'skip', argument: task }));
}
function asksForMore(opening, argument) {
    const intent = (0,text_intent/* readIntent */.N)(`${opening}\n\napprove\n${argument}`);
    return intent === 'request' || intent === 'to-a-person';
}
function findCommands(text) {
    const matches = [...text.matchAll(COMMAND)];
    if (!/[>`~<]/.test(text.slice(0, matches.at(-1)?.index ?? 0)))
        return matches;
    const quoted = (0,markdown/* markdownNodes */.R0)(text).filter((node) => (0,markdown/* isCode */._m)(node) || ['blockquote', 'html'].includes(node.type));
    const isQuoted = (0,markdown/* within */.ux)(quoted.map(({ span }) => span));
    return matches.filter(({ index }) => !isQuoted(index));
}


/***/ }),

/***/ 91646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ SUMMARY_LIMIT),
/* harmony export */   jq: () => (/* binding */ renderCommitMessage),
/* harmony export */   o7: () => (/* binding */ parseCommitMessage)
/* harmony export */ });
/* harmony import */ var _measurements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80388);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90753);
/* harmony import */ var _text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27198);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31861);




const VERSION = '1';
const SUMMARY_LIMIT = 100;
const ITEM_LIMIT = 4000;
const THOUGHTS = 'AI Thoughts';
const MEASURED = 'Measured by agent-action:';
const REASON = 'Reason:';
const REPLIES = 'Replies to the review:';
const WARNING = 'An AI agent wrote this commit. A human must review it.';
const REPORT_HEADINGS = {
    changesMade: 'Changes made:',
    assumptions: 'Assumptions:',
    decisionsTaken: 'Decisions taken:',
    pointsOfUncertainty: 'Points of uncertainty:',
    testsRun: 'Tests run:',
};
const TRAILERS = {
    task: 'Agent-Task',
    issue: 'Agent-Issue',
    plan: 'Agent-Plan',
    approver: 'Agent-Approver',
    command: 'Agent-Command',
    patch: 'Agent-Patch',
    summary: 'Agent-Summary',
    findings: 'Agent-Findings',
    override: 'Agent-Override',
    acceptedFailures: 'Agent-Accepted-Failures',
    environment: 'Agent-Environment',
    agent: 'Agent-Name',
    model: 'Agent-Model',
    cost: 'Agent-Cost',
    run: 'Agent-Run',
    trace: 'Agent-Trace',
};
function renderCommitMessage(message) {
    const { status, reason, report, replies, measured, trailers } = message;
    const summary = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(oneLine(message.summary), SUMMARY_LIMIT);
    const reportSections = entries(REPORT_HEADINGS).map(([key, heading]) => section(heading, report?.[key] ?? []));
    const trailerLines = entries(TRAILERS).flatMap(([key, name]) => trailers[key] ? [`${name}: ${trailerValue(trailers[key])}`] : []);
    const paragraphs = [
        status ? `${trailers.task} [${status}]: ${summary}` : summary,
        reason && section(REASON, [reason]),
        ...(report ? [THOUGHTS, ...reportSections] : []),
        replies && section(REPLIES, replies.map(_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .renderReply */ .Vv), Infinity),
        measured.length > 0 && section(MEASURED, measured),
        report && WARNING,
        [...trailerLines, `Agent-Format: ${VERSION}`].join('\n'),
    ];
    return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
/** Reads back a message of ours, or gives undefined for a person's. */
function parseCommitMessage(text) {
    const [subject = '', ...paragraphs] = text.trim().split(/\n{2,}/);
    const lines = paragraphs.at(-1)?.split('\n') ?? [];
    const readTrailer = (name) => lines.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
    if (!readTrailer('Agent-Format'))
        return undefined;
    const readSection = (heading) => items(paragraphs.find((p) => p.startsWith(`${heading}\n`)));
    const [, status, summary = subject] = /^\S+ \[(completed|blocked|skipped)\]: ?(.*)$/s.exec(subject) ?? [];
    const report = {
        changesMade: readSection(REPORT_HEADINGS.changesMade),
        assumptions: readSection(REPORT_HEADINGS.assumptions),
        decisionsTaken: readSection(REPORT_HEADINGS.decisionsTaken),
        pointsOfUncertainty: readSection(REPORT_HEADINGS.pointsOfUncertainty),
        testsRun: readSection(REPORT_HEADINGS.testsRun),
    };
    const replies = readSection(REPLIES).flatMap((line) => (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .parseReply */ .UV)(line) ?? []);
    return {
        status: status,
        summary,
        reason: readSection(REASON)[0],
        report: paragraphs.includes(THOUGHTS) ? report : undefined,
        ...(replies.length > 0 && { replies }),
        measured: readSection(MEASURED),
        measurements: readSection(MEASURED).map(_measurements_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMeasurement */ .uM),
        trailers: Object.fromEntries(entries(TRAILERS).flatMap(([key, name]) => (readTrailer(name) ? [[key, readTrailer(name)]] : []))),
    };
}
/** Items are indented and hold no empty line, so none can pose as a heading, another item or the trailers. */
function section(heading, texts, limit = ITEM_LIMIT) {
    const bullets = texts
        .map((text) => (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .inertCommitText */ .vt)((0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(text, limit))
        .split('\n')
        .filter((line) => line.trim()))
        .filter((lines) => lines.length > 0)
        .map((lines) => `- ${lines.join('\n  ')}`);
    return [heading, ...(bullets.length > 0 ? bullets : ['(none)'])].join('\n');
}
function items(paragraph = '') {
    return paragraph
        .split('\n- ')
        .slice(1)
        .map((item) => item.replaceAll('\n  ', '\n'));
}
function oneLine(text) {
    return (0,_text_inert_text_js__WEBPACK_IMPORTED_MODULE_2__/* .inertCommitText */ .vt)(text.replace(/\s+/g, ' ').trim());
}
/** With a prefix, the escapes for the start of a line do not apply. They would break a URL. */
function trailerValue(text) {
    return oneLine(`. ${text}`).slice(2);
}
function entries(record) {
    return Object.entries(record);
}


/***/ }),

/***/ 83784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GB: () => (/* binding */ brokenLinkError),
/* harmony export */   jF: () => (/* binding */ describeBrokenLink),
/* harmony export */   mM: () => (/* binding */ refuseBrokenLink),
/* harmony export */   o1: () => (/* binding */ resolvePath)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

/** The same limit as Linux's. */
const MAX_LINKS = 40;
/** Follows the symbolic links in a path as the system would in a checkout, but never out of the tree. */
async function resolvePath(lookUp, path) {
    const ahead = path.split('/').map((name) => ({ name, fromLink: false }));
    const reached = [];
    const links = [];
    let dangles = false;
    let inSubmodule = false;
    const end = (kind, broken) => ({
        kind,
        path: reached.join('/'),
        links,
        ...(broken && links.length > 0 && { broken }),
    });
    for (let next = ahead.shift(); next; next = ahead.shift()) {
        const { name, fromLink } = next;
        if (name === '' || name === '.')
            continue;
        if (name.toLowerCase() === '.git')
            return end('git', 'leads into .git');
        if (name === '..') {
            if (reached.pop() === undefined)
                return end('outside', 'leads out of the repository');
            inSubmodule = false;
            continue;
        }
        const here = [...reached, name].join('/');
        const node = await lookUp(here);
        if (node?.kind !== 'link') {
            // A missing folder does not end the walk, since where the rest would lead matters once it is made.
            reached.push(name);
            dangles ||= !node && fromLink;
            inSubmodule ||= node?.kind === 'submodule';
            continue;
        }
        links.push(here);
        if (links.length > MAX_LINKS)
            return end('loop', 'leads round in a loop');
        if (/^(\/|[a-z]:[\\/])/i.test(node.target))
            return end('outside', 'leads out of the repository');
        ahead.unshift(...node.target.split('/').map((part) => ({ name: part, fromLink: true })));
    }
    const real = reached.join('/');
    if (inSubmodule)
        return end('submodule', `leads to ${real}, in a submodule`);
    const node = real === '' ? { kind: 'folder' } : await lookUp(real);
    if (!node)
        return end('missing', dangles && `leads to ${real}, which does not exist`);
    return end(node.kind === 'file' ? 'file' : 'folder', false);
}
/** A sentence that names the link at fault, if one keeps `path` from being read. */
function describeBrokenLink(path, { links, broken }) {
    if (!broken)
        return undefined;
    return links[0] === path ? `${path} is a link that ${broken}.` : `${path} ${broken}, through the link ${links[0]}.`;
}
/** For a file that is required, such as the config, where carrying on would mean using the defaults. */
function refuseBrokenLink(path, resolution) {
    const reason = describeBrokenLink(path, resolution);
    if (reason)
        throw brokenLinkError(reason);
}
function brokenLinkError(reason) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${reason} Point the link at something committed in this repository, or remove it.`);
}


/***/ }),

/***/ 82696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: () => (/* binding */ signMarker),
/* harmony export */   Zd: () => (/* binding */ verifyMarkers),
/* harmony export */   pR: () => (/* binding */ deriveMarkerKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86263);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);



/** Signatures are public, so a secret can be guessed at offline. */
const SHORTEST_SECRET = 32;
/** What comes before the seed in an Ed25519 key in PKCS#8 form (RFC 8410). */
const PKCS8_HEADER = Buffer.from('302e020100300506032b657004220420', 'hex');
/** A salt makes each signature unique, so that a copy of a comment can be told from the same thing said twice. */
const SALT_BYTES = 6;
// The signature is the last field of the marker, whose values never hold a `>`.
const SIGNED = /^([^>]*),"sig":"([\w-]{94})"(?=\} -->)/;
function deriveMarkerKey(secret) {
    if (secret.length < SHORTEST_SECRET) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The "marker-secret" input has ${secret.length} characters, and needs at least ${SHORTEST_SECRET}. Make one with \`openssl rand -hex 32\`.`);
    }
    const seed = Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hkdfSync)('sha256', secret, 'agent-action', 'markers', 32));
    const privateKey = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key: Buffer.concat([PKCS8_HEADER, seed]), format: 'der', type: 'pkcs8' });
    return { privateKey, publicKey: String(privateKey.export({ format: 'jwk' }).x) };
}
/** Signs a body that starts with a marker. One that replaces a comment's text is good for that comment's `id` only. */
function signMarker(body, key, id) {
    if (!key || !(0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .startsLikeMarker */ .LF)(body))
        return body;
    if (!key.privateKey)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('This job can verify markers, but not sign them. Give it "marker-secret".');
    const salt = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(SALT_BYTES);
    const signature = Buffer.concat([salt, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.sign)(null, buildSignedBytes(salt, body, id), key.privateKey)]);
    return body.replace('} -->', `,"sig":"${signature.toString('base64url')}"} -->`);
}
/**
 * Takes the signatures out of a discussion's comments, oldest first. With a key, a marker that it did not sign, or
 * that is a copy of an earlier one, is made unreadable. It still starts like a marker, so it is not taken for a
 * person's comment either.
 */
function verifyMarkers(comments, key) {
    const publicKey = key && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ key: { kty: 'OKP', crv: 'Ed25519', x: key.publicKey }, format: 'jwk' });
    const seen = new Set();
    return comments.map((comment) => {
        if (!(0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .startsLikeMarker */ .LF)(comment.body))
            return comment;
        const body = removeSignature(comment.body);
        const versions = comment.versions?.map((version) => ({
            ...version,
            body: version.body && removeSignature(version.body),
        }));
        if (!publicKey)
            return { ...comment, body, versions };
        const salt = findValidSalt(comment, publicKey);
        if (!salt || seen.has(salt))
            return { ...comment, body: body.replace(_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .OPENING */ .$4, `${_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .OPENING */ .$4}(unverified) `) };
        seen.add(salt);
        return { ...comment, body, versions };
    });
}
/**
 * A tick changes the text under the signature. So a comment whose history has been read may also be verified by its
 * first version, if the marker is the same. Whether its text still counts is then for that history to show.
 */
function findValidSalt({ id, body, versions = [] }, publicKey) {
    const getMarker = (text) => removeSignature(text).split('-->', 1).join();
    const earlier = versions
        .flatMap((version) => version.body ?? [])
        .filter((text) => getMarker(text) === getMarker(body));
    for (const text of [...earlier.slice(0, 1), body]) {
        const signature = Buffer.from(SIGNED.exec(text)?.[2] ?? '', 'base64url');
        const salt = signature.subarray(0, SALT_BYTES);
        const isSignedFor = (signedId) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, buildSignedBytes(salt, removeSignature(text), signedId), publicKey, signature.subarray(SALT_BYTES));
        if (isSignedFor() || isSignedFor(id))
            return salt.toString('hex');
    }
    return undefined;
}
function removeSignature(body) {
    return body.replace(SIGNED, '$1');
}
function buildSignedBytes(salt, body, id) {
    return Buffer.concat([salt, Buffer.from(`${id ?? 'new'}\n${(0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .normalise */ .j7)(body)}`)]);
}


/***/ }),

/***/ 86263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ OPENING),
/* harmony export */   LF: () => (/* binding */ startsLikeMarker),
/* harmony export */   Pe: () => (/* binding */ withMarker),
/* harmony export */   SU: () => (/* binding */ readCursorSchema),
/* harmony export */   Th: () => (/* binding */ BODY_LIMIT),
/* harmony export */   j7: () => (/* binding */ normalise),
/* harmony export */   t7: () => (/* binding */ readMarker)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28942);
/* harmony import */ var _config_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52823);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);



const VERSION = 1;
const OPENING = '<!-- agent-action:';
const PATTERN = /^<!-- agent-action:([a-z-]+) (\{.*?\}) -->/;
/** GitHub's limit on a comment or a pull request's description, in characters, less room for a signature. */
const BODY_LIMIT = 65_536 - 128;
/** Most runs read a few markers, which takes less time than compiling a parser for them. */
const UNCOMPILED = { jitless: true };
const envelopeSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ v: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), repo: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), issue: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr() });
/** How much the agent had read: the last comment's id, and the time of the newest trusted text. Stored as `heard`. */
const readCursorSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ comment: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
/** Work that follows a merge: the number of the merged pull request, and when it was merged. */
const round = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ after: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), since: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const proposal = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    revision: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(),
    digest: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    heard: readCursorSchema,
    round: round.optional(),
    /** For the pull request. */
    title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    environment: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), values: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) }).optional(),
    /** The templates that its tasks follow, as they were when it was posted. */
    templates: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), _config_template_js__WEBPACK_IMPORTED_MODULE_0__/* .templateSchema */ .K).optional(),
});
/** State that is recorded nowhere else on GitHub. If it is lost, we ask again rather than act unasked. */
const status = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The newest revision posted, so that deleting it does not revive an older one. */
    revision: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().optional(),
    approvals: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ digest: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })).default([]),
    /** The id of the last command that was acknowledged. */
    acknowledged: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    /** Up to this comment id, a release that took only a comment's first command has done so. The others must not act now. */
    firstCommandsUntil: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    /** The start of work that is under way, and the last stop. Kept because their authors may cease to be approvers. */
    started: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    stopped: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).optional(),
    /** An approver's hand-over by `workflow_dispatch`. */
    dispatch: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).optional(),
    /** `comment` is the id of the last comment before it, and `count` how many pauses have followed each other. */
    pause: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ until: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), why: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), count: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), comment: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), since: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() })
        .optional(),
    /** How many runs have started the agent on a step that is not yet published. `step` is from its fingerprint. */
    tries: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ step: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), count: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(), run: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }).optional(),
    /** What the issue's traces add up to. It is copied here so that showing it takes no request. */
    spent: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ usd: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), tokens: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).optional(),
    /** The highest task id that has been shown, and the ids of the requests that are still to do, by their first source. */
    lastTask: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    numbered: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** Feedback that asked for nothing, and so got no reply. */
    passedOver: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** The ids of the comments that answered a block or a pause. */
    answers: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()).optional(),
    /** The time from which plain words count. Earlier releases did not set it. */
    listensSince: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** Feedback that is taken one item at a time, since the agent gave one reply for several. */
    apart: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** A digest of what each of our latest commits says. Only a commit that matches one is quoted to the agent. */
    reports: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** The commit for which a review was last requested. */
    requested: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The pull request of which someone has been told that it is ready. */
    announced: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().optional(),
    /** The commit that was put in the merge queue. */
    enqueued: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The pull request that has been in review. If it is a draft again, that is a person's choice. */
    reviewed: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().optional(),
    /** Set once the refs of merged work are removed. */
    tidied: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    /** Authors on the issue who were not approvers. A scheduled run does not check them again, to save requests. */
    strangers: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
});
const blocked = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** A `problem` is an error, and lasts until a retry. The others last while the tracker, file or checks show them. */
    cause: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['task', 'file', 'rounds', 'problem', 'no-change']),
    /** Names the block, so that it is announced once. */
    key: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
});
const KINDS = {
    outline: proposal,
    plan: proposal,
    status,
    reply: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ to: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), heard: readCursorSchema.optional() }),
    blocked,
    /** Asks an approver to let the agent read the issue. `changed` is when that had last been edited, if ever. */
    admission: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ changed: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    /** A second opinion on the work under a plan. */
    opinion: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ plan: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), tasks: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() }),
    /** `title` is the one that we last chose. Any other is a person's. */
    pull: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ branch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }),
};
function withMarker(place, { kind, ...fields }, text) {
    // The schema fixes the order of the keys, so that equal records are equal text.
    const json = JSON.stringify({
        v: VERSION,
        repo: place.repo,
        issue: place.issue,
        ...KINDS[kind].parse(fields, UNCOMPILED),
    });
    // No value may end the HTML comment or the line.
    const escaped = json.replace(/[<>\u2028\u2029]|-(?=-)/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `${OPENING}${kind} ${escaped} -->\n${text}`;
}
function startsLikeMarker(body) {
    return body.startsWith(OPENING);
}
/** Reads the marker at the very start of a body. The caller must check who wrote it. */
function readMarker(body) {
    const [whole = '', kind = '', json = ''] = PATTERN.exec(body) ?? [];
    const fields = parseJson(json);
    const envelope = envelopeSchema.safeParse(fields, UNCOMPILED).data;
    if (!envelope)
        return undefined;
    if (envelope.v > VERSION) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`A comment on #${envelope.issue} is in format ${envelope.v}, from a newer agent-action. Upgrade the version in your workflow.`);
    }
    const known = Object.hasOwn(KINDS, kind) && KINDS[kind].safeParse(fields, UNCOMPILED).data;
    if (!known)
        return undefined;
    return {
        place: { repo: envelope.repo, issue: envelope.issue },
        marker: { kind, ...known },
        text: normalise(body.slice(whole.length)),
    };
}
/** GitHub may trim a body and change its line endings, neither of which changes what it says. */
function normalise(text) {
    return text.replace(/\r\n?/g, '\n').trim();
}
function parseJson(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 80388:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S6: () => (/* binding */ selectMeasurements),
/* harmony export */   uM: () => (/* binding */ parseMeasurement),
/* harmony export */   vA: () => (/* binding */ createMeasurement)
/* harmony export */ });
/* unused harmony export OPENINGS */
/**
 * How each kind of measurement begins. Commit messages and outcome.json store only the text, so these words are part of
 * the stored format: change one, and commits that are already made lose their kind.
 */
const OPENINGS = {
    noChange: 'No file was changed.',
    noChecks: 'Not verified, since no check is configured.',
    notRun: 'Not verified by ',
    check: 'Check ',
    failedBefore: 'Already failing ',
    oldFailure: 'Old failure ',
    phase: 'Phase ',
    /** No colon, since a commit message replaces one that could pass for a trailer. */
    browser: 'Browser',
    noBrowser: 'Not tested in a browser',
    suggestion: 'Applied as suggested, with no agent: ',
    warning: 'Warning ',
    override: 'Overridden by ',
    /** Anything else, such as the size of the change or its cost. It matches every line, so it comes last. */
    note: '',
};
/** `rest` continues the sentence after the opening words of its kind. */
function createMeasurement(kind, rest = '') {
    return { kind, text: OPENINGS[kind] + rest };
}
/** Recovers the kind of a stored line. */
function parseMeasurement(text) {
    const kinds = Object.keys(OPENINGS);
    return { kind: kinds.find((kind) => text.startsWith(OPENINGS[kind])) ?? 'note', text };
}
function selectMeasurements(measurements, ...kinds) {
    return measurements.filter(({ kind }) => kinds.includes(kind));
}


/***/ }),

/***/ 90753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ itemRepliesSchema),
/* harmony export */   UV: () => (/* binding */ parseReply),
/* harmony export */   Vv: () => (/* binding */ renderReply),
/* harmony export */   rP: () => (/* binding */ listSources)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28942);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49567);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23696);


const STORED_LIMIT = 4000;
const STORED = /^To ([^()]+) \((changed|answered|none|left)\)(?: (".*"))?$/;
/** What the agent says about one numbered item of a review. */
const itemRepliesSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    item: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai('must be the number of an item').int('must be the number of an item'),
    outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['changed', 'answered', 'none'], 'must be "changed", "answered" or "none"'),
    reply: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP('must be a string').trim().nullish(),
}, 'must be an object with "item" and "outcome"'), 'must be a list')
    .max(100, 'must hold one entry for each item');
/** A line of a commit message. The text is a JSON string, so that its markdown is still whole when it is posted. */
function renderReply({ to, outcome, text }) {
    const line = `To ${to.join(' ')} (${outcome})`;
    return text ? `${line} ${JSON.stringify((0,_text_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$)(text.replace(/[\u2028\u2029]/g, '\n'), STORED_LIMIT))}` : line;
}
function parseReply(line) {
    const [, to, outcome, text] = STORED.exec(line) ?? [];
    if (!to)
        return undefined;
    try {
        return { to: to.split(' '), outcome: outcome, text: text && JSON.parse(text) };
    }
    catch {
        return undefined;
    }
}
function listSources(replies, outcome) {
    return (replies ?? []).filter((reply) => reply.outcome === outcome).flatMap(({ to }) => to);
}


/***/ }),

/***/ 30807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ trackerPaths),
/* harmony export */   YH: () => (/* binding */ forIssues),
/* harmony export */   _g: () => (/* binding */ newTrackerPath)
/* harmony export */ });
/** Where a branch's tracker may be, in order of preference: the first that exists is the one. */
function trackerPaths(branch, { bman }) {
    return [...(bman?.tasksFile ? [bman.tasksFile] : []), bmanPath(branch), ownPath(branch)];
}
/** Where to start a tracker for a branch that has none. */
function newTrackerPath(branch, { bman }) {
    return bman ? (bman.tasksFile ?? bmanPath(branch)) : ownPath(branch);
}
function ownPath(branch) {
    return `.agent-action/tasks/${branch}.md`;
}
function bmanPath(branch) {
    return `.bman/tracker/${encodeURIComponent(branch)}/tasks.md`;
}
/** bman's `tasksFile` is one file for every branch, and so cannot hold an issue's tasks. */
function forIssues({ bman }) {
    return { bman: bman && {} };
}


/***/ }),

/***/ 91923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nu: () => (/* binding */ readHeading),
/* harmony export */   U6: () => (/* binding */ readPrelude),
/* harmony export */   UR: () => (/* binding */ writeReason),
/* harmony export */   _B: () => (/* binding */ writeHeading),
/* harmony export */   j7: () => (/* binding */ MARKS),
/* harmony export */   pk: () => (/* binding */ readReason),
/* harmony export */   rk: () => (/* binding */ readStatus),
/* harmony export */   tE: () => (/* binding */ writePrelude),
/* harmony export */   tv: () => (/* binding */ checkTrackerVersion),
/* harmony export */   uB: () => (/* binding */ readBox),
/* harmony export */   uz: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

const MARKS = { open: ' ', completed: 'x', blocked: '!', skipped: '-' };
/** A list item that starts with a box. The lookahead rules out links, such as `- [x](url)`. */
const BOX = /^(\s*([-*+]|\d{1,9}[.)])\s*)\[(\s*(?:[^\s\]]\s*)?)\](?![([:])(.*)$/su;
/** `ID: title`, where emphasis may close before the colon, after it, or at the end of the line. */
const HEADING = /^(\*\*|__|[*_`]|)([\p{L}\p{N}][\p{L}\p{N}_.-]*?)(\1\s*:|\s*:\1|\s*:)(?!\/\/)(.*)$/su;
const VERSION = 1;
const VERSION_COMMENT = /^\s*<!-- agent-action:tracker \{"v":(\d+).*?-->/;
const SOURCES_COMMENT = /<!-- agent-action:sources (\{"v":(\d+).*\}) -->$/;
const REASON_START = '**Blocked:** ';
const REASON_BREAK = '<br>';
const REASON_END = ' <!-- agent-action:reason -->';
function readBox(line) {
    const match = BOX.exec(line);
    if (!match)
        return undefined;
    const [, lead = '', bullet = '', mark = '', rest = ''] = match;
    const box = { lead, bullet, mark, rest };
    // `- [?] TASK-1: …` is a mistyped task, whereas `- [1] Knuth: …` is a citation.
    return readStatus(box) || (!/\d/.test(mark) && HEADING.test(rest.trim())) ? box : undefined;
}
function readStatus({ mark }) {
    const written = mark.trim().toLowerCase() || ' ';
    return Object.keys(MARKS).find((status) => MARKS[status] === written);
}
/** Reads what follows the box. `location` is the file and line, for errors. */
function readHeading(rest, location) {
    const comment = SOURCES_COMMENT.exec(rest.trimEnd());
    const match = HEADING.exec(rest.slice(0, comment?.index).trim());
    if (!match)
        return undefined;
    const [, emphasis = '', id = '', colon = '', title = ''] = match;
    const emphasisRunsOn = !colon.includes(emphasis) && title.endsWith(emphasis);
    return {
        id,
        title: unescapeComments((emphasisRunsOn ? title.slice(0, -emphasis.length) : title).trim()),
        sources: comment ? readSources(comment, location) : [],
    };
}
function writeHeading(id, title, sources) {
    const heading = `${id}: ${escapeComments(title.replace(/\s+/g, ' ').trim())}`.trimEnd();
    if (sources.length === 0)
        return heading;
    const json = JSON.stringify({ v: VERSION, sources }).replace(/[<>]|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `${heading} <!-- agent-action:sources ${json} -->`;
}
function readSources([, json = '', version], location) {
    checkVersion(Number(version), location);
    try {
        return JSON.parse(json).sources.map(String);
    }
    catch {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${location}: the hidden comment on this line is damaged. Restore it from git, or delete it.`);
    }
}
/**
 * The lines that record a reason. Each only continues the paragraph of the task's own line, so adding or removing
 * them cannot change how anything after them is read.
 */
function writeReason(reason) {
    const lines = splitLines(escapeComments(reason.trim())).map((line) => line.trimEnd());
    return (REASON_START + lines.join(`\n${REASON_BREAK}`) + REASON_END).split('\n');
}
/** The reason that the lines under a task start with, and how many lines it takes. */
function readReason(lines) {
    const parts = [];
    for (const line of lines) {
        const prefix = parts.length === 0 ? REASON_START : REASON_BREAK;
        if (!line.trimStart().startsWith(prefix))
            return undefined;
        const part = line.trim().slice(prefix.length);
        parts.push(part);
        if (part.endsWith(REASON_END)) {
            return { reason: unescapeComments(parts.join('\n').slice(0, -REASON_END.length)), length: parts.length };
        }
    }
    return undefined;
}
function writePrelude(prelude) {
    return `${`<!-- agent-action:tracker {"v":${VERSION}} -->\n\n${prelude}`.trimEnd()}\n`;
}
function checkTrackerVersion(text, path) {
    const comment = VERSION_COMMENT.exec(text);
    if (comment)
        checkVersion(Number(comment[1]), `${path}:1`);
}
function readPrelude(lines) {
    return lines.join('\n').replace(VERSION_COMMENT, '').trim();
}
function checkVersion(version, location) {
    if (version <= VERSION)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${location}: this tracker is in format ${version}, and this release reads format ${VERSION}. Upgrade agent-action.`);
}
function splitLines(text) {
    return text.split(/\r\n|\r|\n/);
}
function escapeComments(text) {
    return text.replaceAll('<!--', '&lt;!--');
}
function unescapeComments(text) {
    return text.replaceAll('&lt;!--', '<!--');
}


/***/ }),

/***/ 54457:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uc: () => (/* binding */ appendTask),
  Po: () => (/* binding */ newTracker),
  mM: () => (/* binding */ parseTracker),
  Lx: () => (/* binding */ setStatus)
});

// EXTERNAL MODULE: ./build/js/text/encoding.js
var encoding = __webpack_require__(70775);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/text/markdown.js
var markdown = __webpack_require__(42211);
// EXTERNAL MODULE: ./build/js/formats/tracker/syntax.js
var syntax = __webpack_require__(91923);
;// CONCATENATED MODULE: ./build/js/formats/tracker/lines.js



/** Only blocks matter here, so inline markup is left unparsed. */
const BLOCK_PARSER = (0,markdown/* createParser */.Cp)(['attention', 'codeText', 'htmlText', 'labelStartImage', 'labelStartLink']);
/** A line that opens a fence or HTML. A comment that closes on the same line hides no other line, so it is left out. */
const OPENS_RAW_BLOCK = /^ {0,3}(?:```|~~~|<(?!!--.*-->))/;
const CLOSED_HTML = /^\s*(?:<!--.*-->|<(pre|script|style|textarea)\b.*<\/\1>)/is;
/**
 * The indexes of the lines that hold a top-level box, as opposed to one in a code block, a comment or a nested list.
 *
 * remark's time grows with the square of a list's length. An unindented box ends the list item before it, so the
 * file is parsed in chunks, from one such box to the next. A chunk grows if its last box turns out to be in a block.
 */
function topLevelBoxes(lines, path) {
    const isBox = lines.map((line) => (0,syntax/* readBox */.uB)(line) !== undefined);
    const atMargin = [...lines.keys()].filter((index) => isBox[index] && !/^\s/.test(lines[index] ?? ''));
    const stops = [...atMargin, lines.length];
    const found = [];
    for (let from = 0, next = 0, extraBoxes = 0; from < lines.length;) {
        const to = stops[next + extraBoxes] ?? lines.length;
        const chunk = lines.slice(from, to + 1);
        const boxes = [...chunk.keys()].filter((index) => isBox[from + index]);
        const isLast = to === lines.length;
        const { topLevel, unclosed } = readChunk(chunk, boxes);
        if (!isLast && topLevel.at(-1) !== to - from) {
            extraBoxes = extraBoxes * 2 + 1;
            continue;
        }
        if (unclosed)
            throw unclosedBlockError(unclosed, from, path);
        for (const index of topLevel)
            if (from + index < to)
                found.push(from + index);
        [from, next, extraBoxes] = [to, next + extraBoxes + 1, 0];
    }
    return found;
}
function readChunk(lines, boxes) {
    const isIndented = (index) => /^\s/.test(lines[index] ?? '');
    if (!boxes.some(isIndented) && !lines.some((line) => OPENS_RAW_BLOCK.test(line)))
        return { topLevel: boxes };
    if (isOneItem(lines, boxes))
        return { topLevel: boxes.filter((index) => !isIndented(index)) };
    // Text pasted from a web page has no-break spaces, which Markdown does not take for spaces.
    const text = lines.join('\n').replaceAll('\u00a0', ' ');
    const nodes = (0,markdown/* markdownNodes */.R0)(text, BLOCK_PARSER);
    const items = nodes.filter((node) => node.type === 'listItem' && node.parent?.parent?.type === 'root');
    const itemLines = new Set(items.map((item) => getLineRange(item).start));
    const raw = nodes.filter((node) => (node.type === 'code' || node.type === 'html') && node.parent?.type === 'root');
    const isRaw = (0,markdown/* within */.ux)(raw.map(getLineRange));
    const isUnclosed = ({ type, span }) => {
        const block = text.slice(span.start, span.end);
        return type === 'code' ? (0,markdown/* openFence */._R)(block) !== undefined : !CLOSED_HTML.test(block);
    };
    const holdsBox = (node) => boxes.some((0,markdown/* within */.ux)([getLineRange(node)]));
    return {
        // Markdown reads `2. [ ] …` straight after a paragraph as more of that paragraph, but nobody means it so.
        topLevel: boxes.filter((index) => (isIndented(index) ? itemLines.has(index) : !isRaw(index))),
        unclosed: raw.find((node) => isUnclosed(node) && holdsBox(node)),
    };
}
/** Whether all up to the next task is indented under the first line, in which case nothing can reach beyond it. */
function isOneItem([first = '', ...below], boxes) {
    const width = /^[^\s[]+ (?=\[)/.exec(first)?.[0].length;
    if (!width || boxes[0] !== 0)
        return false;
    const endsInTask = boxes.at(-1) === below.length && /^\S/.test(below.at(-1) ?? '');
    return (endsInTask ? below.slice(0, -1) : below).every((line) => !line || line.startsWith(' '.repeat(width)));
}
function getLineRange({ position }) {
    return { start: (position?.start.line ?? 1) - 1, end: position?.end.line ?? 0 };
}
function unclosedBlockError(block, from, path) {
    const place = `${path}:${from + getLineRange(block).start + 1}`;
    return new errors/* UserError */.yo(block.type === 'code'
        ? `${place}: this code fence is never closed, so it hides the tasks after it. Close it.`
        : `${place}: this HTML runs on into the task after it. Close it, and leave a blank line before the task.`);
}

;// CONCATENATED MODULE: ./build/js/formats/tracker/tracker.js




const TRACKER_LIMIT = 2 * 1024 * 1024;
function parseTracker(bytes, path) {
    checkSize(bytes, path);
    (0,encoding/* requireText */.He)(bytes, path);
    const text = (0,encoding/* decodeText */.g7)(bytes);
    (0,syntax/* checkTrackerVersion */.tv)(text, path);
    const lines = (0,syntax/* splitLines */.uz)((0,encoding/* restoreCharacters */.Xf)(text, (0,encoding/* detectEncoding */.X0)(bytes)));
    const starts = topLevelBoxes(lines, path);
    const tasks = starts.map((start, index) => readTask(lines.slice(start, starts[index + 1]), start + 1, path));
    checkIds(tasks, path);
    return { path, bytes, prelude: (0,syntax/* readPrelude */.U6)(lines.slice(0, starts[0])), tasks };
}
function checkSize({ length }, path) {
    if (length <= TRACKER_LIMIT)
        return;
    throw new errors/* UserError */.yo(`${path}: a tracker may hold at most 2 MB. Remove finished tasks, or move long text to a file.`);
}
function readTask([first = '', ...below], line, path) {
    const location = `${path}:${line}`;
    const box = (0,syntax/* readBox */.uB)(first);
    const status = (0,syntax/* readStatus */.rk)(box);
    if (!status) {
        throw new errors/* UserError */.yo(`${location}: unknown box "[${box.mark}]". Use [ ] for open, [x] completed, [!] blocked or [-] skipped.`);
    }
    const heading = (0,syntax/* readHeading */.Nu)(box.rest, location);
    if (!heading) {
        throw new errors/* UserError */.yo(`${location}: this box is not a task. Write it as "- [ ] TASK-1: Title", or indent it to make it part of a task.`);
    }
    // A box that was reopened by hand may still have its old reason under it.
    const recorded = (0,syntax/* readReason */.pk)(below);
    const task = { ...heading, description: dedent(below.slice(recorded?.length)), status, line };
    return recorded && status === 'blocked' ? { ...task, blockedReason: recorded.reason } : task;
}
function dedent(lines) {
    const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
    const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
    const dedented = lines.map((line) => (line.trim() ? line.slice(shared) : ''));
    return dedented.join('\n').replace(/^\n+/, '').trimEnd();
}
function checkIds(tasks, path) {
    const seen = new Map();
    for (const { id, line } of tasks) {
        const first = seen.get(id.toUpperCase());
        if (first)
            throw new errors/* UserError */.yo(`${path}:${line}: the id ${id} is already used on line ${first}. Give it a new one.`);
        seen.set(id.toUpperCase(), line);
    }
}
function newTracker(path, prelude) {
    const lines = (0,syntax/* splitLines */.uz)(toStorable(prelude).trim());
    const safe = isPlainPrelude(lines, path) ? lines : lines.map((line) => `> ${line}`.trimEnd());
    return parseTracker(Buffer.from((0,syntax/* writePrelude */.tE)(safe.join('\n'))), path);
}
/** Whether the lines hold no task, and leave nothing open that would hide one. */
function isPlainPrelude(lines, path) {
    try {
        return topLevelBoxes([...lines, '', '- [ ] TASK-1: Probe'], path)[0] === lines.length + 1;
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return false;
        throw error;
    }
}
/** Changes the box and the recorded reason, and no other byte. */
function setStatus(tracker, id, status, blockedReason) {
    const task = tracker.tasks.find((candidate) => candidate.id === id);
    if (!task)
        throw new errors/* UserError */.yo(`${tracker.path} has no task ${id}.`);
    const text = (0,encoding/* decodeText */.g7)(tracker.bytes);
    const lines = (0,syntax/* splitLines */.uz)(text);
    const endings = text.match(/\r\n|\r|\n/g) ?? [];
    const box = (0,syntax/* readBox */.uB)(lines[task.line - 1] ?? '');
    const removed = (0,syntax/* readReason */.pk)(lines.slice(task.line))?.length ?? 0;
    const reason = status === 'blocked' ? toStorable(blockedReason ?? task.blockedReason ?? '').trim() : '';
    const added = reason ? (0,syntax/* writeReason */.UR)(reason) : [];
    // The reason goes in before the task's own line ending, so a file that lacks its last one stays so.
    const start = getLineOffset(lines, endings, task.line - 1);
    const end = getLineOffset(lines, endings, task.line - 1 + removed) + (lines[task.line - 1 + removed] ?? '').length;
    const mark = status === task.status ? box.mark : syntax/* MARKS */.j7[status];
    const indent = ' '.repeat(box.lead.length);
    const edited = [`${box.lead}[${mark}]${box.rest}`, ...added.map((line) => indent + line)].join(lineEnding(text));
    const bytes = (0,encoding/* encodeText */.wx)(text.slice(0, start) + edited + text.slice(end), (0,encoding/* detectEncoding */.X0)(tracker.bytes));
    checkSize(bytes, tracker.path);
    const { blockedReason: _, ...unblocked } = task;
    const changed = { ...unblocked, status, ...(reason && { blockedReason: (0,syntax/* readReason */.pk)(added)?.reason }) };
    const shift = (other) => other.line > task.line ? { ...other, line: other.line + added.length - removed } : other;
    return { ...tracker, bytes, tasks: tracker.tasks.map((other) => (other === task ? changed : shift(other))) };
}
function getLineOffset(lines, endings, index) {
    return endings.slice(0, index).reduce((sum, ending, at) => sum + (lines[at] ?? '').length + ending.length, 0);
}
function appendTask(tracker, { id, title, description, sources = [] }) {
    const text = (0,encoding/* decodeText */.g7)(tracker.bytes);
    const last = tracker.tasks.at(-1);
    const previous = (last && (0,syntax/* readBox */.uB)((0,syntax/* splitLines */.uz)(text)[last.line - 1] ?? '')?.bullet) ?? '-';
    const bullet = previous.replace(/\d+/, (number) => String(Number(number) + 1));
    // Whatever the description opens ends with the list item that it is indented into.
    const indent = ' '.repeat(bullet.length + 1);
    const body = (0,syntax/* splitLines */.uz)(dedent((0,syntax/* splitLines */.uz)(toStorable(description)))).map((line) => line && indent + line);
    const item = [`${bullet} [ ] ${(0,syntax/* writeHeading */._B)(id, toStorable(title), sources)}`, '', ...body].join('\n').trimEnd();
    const endingsSoFar = (0,syntax/* splitLines */.uz)(text.slice(-4)).toReversed().findIndex(Boolean);
    const gap = endingsSoFar === -1 ? '' : '\n\n'.slice(endingsSoFar);
    const addition = `${gap}${item}\n`.replaceAll('\n', lineEnding(text));
    return parseTracker((0,encoding/* encodeText */.wx)(text + addition, (0,encoding/* detectEncoding */.X0)(tracker.bytes)), tracker.path);
}
function lineEnding(text) {
    return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}
/** A NUL would make the file binary, and half a surrogate pair has no encoding. */
function toStorable(text) {
    return text.replaceAll('\0', '\ufffd').replace(/\p{Surrogate}/gu, '\ufffd');
}


/***/ }),

/***/ 20765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Client)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61351);
/* harmony import */ var _system_token_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91183);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50501);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15988);






/** GitHub allows 80 writes a minute. Staying under that needs no pause until a run is unusually busy. */
const WRITES_PER_MINUTE = 70;
/** Covers the whole response, which for a job's log can be many megabytes. */
const REQUEST_TIMEOUT_MS = 120_000;
/** Sends requests for one repository. It does not retry, since only a new read can tell whether a failed write happened. */
class Client {
    owner;
    name;
    markerKey;
    #connection;
    #polledLists = new Map();
    #writeTimes = [];
    #clockOffset = 0;
    constructor(connection) {
        [this.owner = '', this.name = ''] = connection.repository.split('/');
        this.markerKey = connection.markerKey;
        this.#connection = connection;
    }
    /** The time by GitHub's clock. Times in a snapshot must be compared with this, since the runner's clock may be off. */
    now() {
        return new Date(Date.now() + this.#clockOffset);
    }
    async rest(route, parameters, needs) {
        if (!route.startsWith('GET '))
            await this.#waitForWriteSlot();
        const { data } = await this.#send(route, this.#addRepository(route, parameters), needs);
        return data;
    }
    /** Whether a list has changed since the last call, or on the first call whether it has items. A 304 costs no rate limit. */
    async hasChanged(route, parameters, needs) {
        const key = `${route} ${JSON.stringify(parameters)}`;
        const before = this.#polledLists.get(key) ?? { body: '[]' };
        const headers = before.etag ? { 'if-none-match': before.etag } : {};
        const request = this.#send(route, { ...this.#addRepository(route, parameters), headers }, needs);
        const response = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoreStatuses */ .BO)([304], request);
        if (!response)
            return false;
        const body = JSON.stringify(response.data);
        this.#polledLists.set(key, { body, etag: response.headers.etag });
        return body !== before.body;
    }
    /** `octokit.graphql` is not used, because it hides the headers that give the time and the rate limit. */
    async query(query, variables, { needs, tolerate }) {
        if (query.startsWith('mutation'))
            await this.#waitForWriteSlot();
        const route = `POST ${this.#connection.graphqlUrl}`;
        const response = await this.#send(route, { query, variables }, needs);
        const error = response.data.errors?.find((candidate) => !tolerate?.(candidate));
        if (error || !response.data.data)
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toQueryError */ .GJ)(error, response, needs, this.now());
        return response.data.data;
    }
    /** Queries fields of the repository, and optionally top-level fields such as `viewer` in the same request. */
    queryRepository(fields, options, topLevelFields = '') {
        const query = `query($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { ${fields} } ${topLevelFields} }`;
        return this.query(query, { owner: this.owner, name: this.name }, options);
    }
    #addRepository(route, parameters) {
        return route.includes('{owner}') ? { owner: this.owner, repo: this.name, ...parameters } : parameters;
    }
    #send(route, parameters, needs) {
        return (0,_system_token_js__WEBPACK_IMPORTED_MODULE_3__/* .withToken */ .u)(this.#connection.token, async (token) => {
            // An App's token can be renewed between two requests.
            const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_2__/* .getOctokit */ .Q)(token, { baseUrl: this.#connection.apiUrl, request: { fetch: _proxy_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchWithProxy */ .Z } });
            // Octokit's own parsing turns a body that was cut short into an empty string, which would pass for an answer.
            const request = { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS), parseSuccessResponseBody: false };
            try {
                const { data, headers } = await octokit.request(route, { ...parameters, request });
                this.#syncClock(headers);
                const body = data ? await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.text)(data) : '';
                const isJson = body && headers['content-type']?.includes('json');
                return { data: (isJson ? JSON.parse(body) : body), headers };
            }
            catch (error) {
                if (!(error instanceof Error))
                    throw error;
                const { status, response } = error;
                const headers = response?.headers ?? {};
                this.#syncClock(headers);
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .toRequestError */ .du)({ status, message: error.message, headers }, needs, this.now());
            }
        });
    }
    #syncClock({ date }) {
        const serverTime = Date.parse(String(date));
        if (!Number.isNaN(serverTime))
            this.#clockOffset = serverTime - Date.now();
    }
    async #waitForWriteSlot() {
        this.#writeTimes = this.#writeTimes.filter((time) => time > this.now().getTime() - 60_000);
        const oldest = this.#writeTimes.at(-WRITES_PER_MINUTE);
        if (oldest)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(oldest + 60_000 - this.now().getTime());
        this.#writeTimes.push(this.now().getTime());
    }
}


/***/ }),

/***/ 34718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ PagedList)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

/** A GraphQL connection. Its first page is part of a larger query, and `readAll` fetches the remaining pages. */
class PagedList {
    #field;
    #filter;
    #selection;
    #size;
    constructor(field, selection, filter = '', size = 100) {
        this.#size = size;
        this.#field = field;
        this.#selection = selection;
        this.#filter = filter;
    }
    /** The field to put in a query. */
    first(size = this.#size, after = '') {
        return `${this.#field}(first: ${size} ${after} ${this.#filter}) { pageInfo { hasNextPage endCursor } nodes { ${this.#selection} } }`;
    }
    async readAll(client, owner, firstPage) {
        const nodes = [...(firstPage?.nodes ?? [])];
        let page = firstPage;
        while (page?.pageInfo.hasNextPage) {
            page = await this.#readPage(client, owner, page.pageInfo.endCursor);
            nodes.push(...page.nodes);
        }
        return nodes.filter((node) => node !== null);
    }
    async #readPage(client, owner, after) {
        const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${owner.__typename} { page: ${this.first(this.#size, 'after: $after')} } } }`;
        const { node } = await client.query(query, { id: owner.id, after }, { needs: 'issues: read', tolerate: ({ type }) => type === 'NOT_FOUND' });
        if (!node)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_('Something was deleted while it was being read.');
        return node.page;
    }
}


/***/ }),

/***/ 15988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ fetchWithProxy)
/* harmony export */ });
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44942);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46752);


/**
 * Follows the runner's proxy settings for this URL. The toolkit's default decides once, for `GITHUB_API_URL`,
 * which is wrong for attachments and for a CLI that talks to an Enterprise Server.
 */
function fetchWithProxy(url, init) {
    return (0,undici__WEBPACK_IMPORTED_MODULE_1__.fetch)(url, { ...init, dispatcher: new _actions_http_client__WEBPACK_IMPORTED_MODULE_0__/* .HttpClient */ .Qq().getAgentDispatcher(url) });
}


/***/ }),

/***/ 77715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ readUnverifiedComments),
/* harmony export */   D3: () => (/* binding */ toActor),
/* harmony export */   TK: () => (/* binding */ readComments),
/* harmony export */   UR: () => (/* binding */ readAuthoredText),
/* harmony export */   Uf: () => (/* binding */ completeComments),
/* harmony export */   W1: () => (/* binding */ ACTOR),
/* harmony export */   XG: () => (/* binding */ commentFields),
/* harmony export */   r_: () => (/* binding */ COMMENTS),
/* harmony export */   xq: () => (/* binding */ authoredTextFields)
/* harmony export */ });
/* harmony import */ var _formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82696);
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34718);


const ACTOR = '{ __typename login }';
const EDITS = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('userContentEdits', `editor ${ACTOR} deletedAt`);
const REACTIONS = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('reactions', `content createdAt user ${ACTOR}`);
function authoredTextFields() {
    return `__typename id body createdAt lastEditedAt author ${ACTOR} editor ${ACTOR} ${EDITS.first()} ${REACTIONS.first()}`;
}
function commentFields() {
    return `${authoredTextFields()} fullDatabaseId url isMinimized`;
}
const COMMENTS = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('comments', commentFields());
/** GitHub spells a bot as `name[bot]` in some places, and as `name` of type Bot in others. */
function toActor(raw) {
    if (!raw || raw.login === 'ghost')
        return null;
    const login = raw.login.replace(/\[bot\]$/, '');
    return { login, bot: raw.__typename !== 'User' || login !== raw.login };
}
async function readAuthoredText(client, raw) {
    const edits = await EDITS.readAll(client, raw, raw.userContentEdits);
    const reactions = await REACTIONS.readAll(client, raw, raw.reactions);
    const listReactions = (...contents) => reactions
        .filter(({ content }) => contents.includes(content))
        .map(({ user, createdAt }) => ({ by: toActor(user), at: createdAt }));
    return {
        nodeId: raw.id,
        body: raw.body,
        author: toActor(raw.author),
        createdAt: raw.createdAt,
        lastEditedAt: raw.lastEditedAt,
        editors: raw.lastEditedAt ? [raw, ...edits].map(({ editor }) => toActor(editor)) : [],
        history: { length: edits.length, deleted: edits.filter(({ deletedAt }) => deletedAt).length },
        thumbsUp: listReactions('THUMBS_UP'),
        cheers: listReactions('HEART', 'ROCKET', 'HOORAY'),
    };
}
async function completeComments(client, on, raws) {
    return (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__/* .verifyMarkers */ .Zd)(await readUnverifiedComments(client, on, raws), client.markerKey);
}
/** The caller must pass them through `verifyMarkers`. */
async function readUnverifiedComments(client, on, raws) {
    const comments = [];
    for (const raw of raws) {
        comments.push({
            ...(await readAuthoredText(client, raw)),
            id: Number(raw.fullDatabaseId),
            url: raw.url,
            on,
            hidden: raw.isMinimized,
        });
    }
    return comments;
}
async function readComments(client, raw) {
    return completeComments(client, raw.number, await COMMENTS.readAll(client, raw, raw.comments));
}


/***/ }),

/***/ 85192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ CHECKS_PERMISSIONS),
/* harmony export */   kz: () => (/* binding */ checksField),
/* harmony export */   s6: () => (/* binding */ addAttempts),
/* harmony export */   sT: () => (/* binding */ fetchJobLog),
/* harmony export */   zi: () => (/* binding */ completeChecks)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50501);
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34718);


const CONTEXTS = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('contexts', `__typename ... on StatusContext { context state description } ... on CheckRun {
    databaseId name conclusion title summary checkSuite { workflowRun { databaseId workflow { name } } } }`);
const CHECKS_PERMISSIONS = ['checks: read', 'statuses: read', 'actions: read'];
function checksField(alias, revision) {
    return `${alias}: object(expression: ${JSON.stringify(revision)}) { ... on Commit {
    statusCheckRollup { __typename id ${CONTEXTS.first()} }
    checkSuites(first: 100) { nodes { conclusion workflowRun { workflow { name } } } } } }`;
}
async function completeChecks(client, raw, ownWorkflow) {
    const rollup = raw?.statusCheckRollup;
    const all = rollup ? (await CONTEXTS.readAll(client, rollup, rollup.contexts)).map(toCheck) : [];
    // A workflow that ran twice on a commit lists each job twice, and the later one counts.
    const byAge = all
        .filter(({ job }) => job?.workflow !== ownWorkflow)
        .toSorted((a, b) => (a.job?.id ?? 0) - (b.job?.id ?? 0));
    return {
        list: [...new Map(byAge.map((check) => [`${check.job?.workflow}/${check.name}`, check])).values()],
        // Our own workflow is left out: GitHub also holds it for approval after a review by Copilot.
        awaitApproval: !!raw?.checkSuites?.nodes.some(({ conclusion, workflowRun }) => conclusion === 'ACTION_REQUIRED' && workflowRun?.workflow.name !== ownWorkflow),
    };
}
/** Sets each job's run attempt. Enterprise Server has that only in REST, so it costs one request for each run. */
async function addAttempts(client, checks) {
    const jobs = checks.flatMap(({ job }) => job ?? []);
    for (const run_id of new Set(jobs.map(({ run }) => run))) {
        const route = 'GET /repos/{owner}/{repo}/actions/runs/{run_id}';
        const found = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatuses */ .BO)([404], client.rest(route, { run_id }, 'actions: read'));
        for (const job of jobs)
            if (job.run === run_id)
                job.attempt = found?.run_attempt;
    }
}
function toCheck(raw) {
    if (raw.__typename === 'StatusContext')
        return { name: raw.context, state: toCheckState(raw.state), summary: raw.description ?? '' };
    const run = raw.checkSuite.workflowRun;
    return {
        name: raw.name,
        state: toCheckState(raw.conclusion),
        summary: [raw.title, raw.summary].filter(Boolean).join('\n'),
        job: run ? { id: raw.databaseId, workflow: run.workflow.name, run: run.databaseId } : undefined,
    };
}
function toCheckState(result) {
    if (result === null || result === 'PENDING' || result === 'EXPECTED')
        return 'pending';
    if (result === 'SUCCESS')
        return 'passed';
    if (result === 'NEUTRAL' || result === 'SKIPPED')
        return 'skipped';
    return ['FAILURE', 'ERROR', 'TIMED_OUT', 'STARTUP_FAILURE'].includes(result) ? 'failed' : 'cancelled';
}
/** Undefined once the log has expired. */
async function fetchJobLog(client, job_id) {
    const route = 'GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs';
    // The route redirects to the log's text, so its declared response has no body.
    const log = await (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreStatuses */ .BO)([404, 410], client.rest(route, { job_id }, 'actions: read'));
    return typeof log === 'string' ? log : undefined;
}


/***/ }),

/***/ 88710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ selectIssues),
/* harmony export */   t: () => (/* binding */ listIssues)
/* harmony export */ });
/* harmony import */ var _lifecycle_decide_decision_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43162);
/* harmony import */ var _lifecycle_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73497);
/* harmony import */ var _issue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81114);
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34718);




/** Small enough for GitHub to answer within its ten seconds, and to keep a page near ten points. */
const PAGE = { issues: 25, comments: 12 };
/** How long after a merge its commit's checks are watched. */
const WATCH_AFTER_MERGE_MS = 24 * 3_600_000;
/** The issues that may have work: open ones that were handed over, and closed ones that still need an update. */
async function listIssues(client, { trigger }, dependencies) {
    const underWay = _lifecycle_decide_decision_js__WEBPACK_IMPORTED_MODULE_0__/* .STATE_LABELS */ .In.filter((label) => label !== 'agent:done');
    const since = (0,_lifecycle_facts_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .toTimestamp */ .C)(new Date(client.now().getTime() - WATCH_AFTER_MERGE_MS));
    const filters = [
        `labels: ${JSON.stringify([trigger.label, ...underWay])}, states: OPEN`,
        `labels: ${JSON.stringify(underWay)}, states: CLOSED`,
        `labels: ["agent:done"], filterBy: { since: "${since}" }`,
        ...(trigger.assignee ? [`filterBy: { assignee: ${JSON.stringify(trigger.assignee)} }, states: OPEN`] : []),
    ];
    // All but the first are mostly empty, and GitHub charges by the page asked for.
    const lists = filters.map((filter) => new _paging_js__WEBPACK_IMPORTED_MODULE_2__/* .PagedList */ .Y('issues', (0,_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .issueFields */ .T)({ dependencies, comments: PAGE.comments }), filter, PAGE.issues));
    const fields = lists.map((list, index) => `list${index}: ${list.first(index === 0 ? PAGE.issues : 3)}`);
    const { repository } = await client.queryRepository(`__typename id ${fields.join(' ')}`, {
        needs: 'issues: read',
    });
    const issues = new Map();
    for (const [index, list] of lists.entries()) {
        for (const issue of await list.readAll(client, repository, repository[`list${index}`] ?? null))
            issues.set(issue.number, issue);
    }
    return [...issues.values()];
}
/** The numbers that a selection stands for. A range or a label takes in open issues only. */
async function selectIssues(client, selection) {
    const listOpen = async (filter = '') => {
        const list = new _paging_js__WEBPACK_IMPORTED_MODULE_2__/* .PagedList */ .Y('issues', 'number', `states: OPEN ${filter}`);
        const fields = `__typename id ${list.first()}`;
        const { repository } = await client.queryRepository(fields, {
            needs: 'issues: read',
        });
        return (await list.readAll(client, repository, repository.issues)).map(({ number }) => number);
    };
    const all = selection.some((item) => 'from' in item) ? await listOpen() : [];
    const numbers = [];
    for (const item of selection) {
        if ('number' in item)
            numbers.push(item.number);
        else if ('label' in item)
            numbers.push(...(await listOpen(`labels: ${JSON.stringify([item.label])}`)));
        else
            numbers.push(...all.filter((number) => number >= item.from && number <= item.to));
    }
    return [...new Set(numbers)];
}


/***/ }),

/***/ 81114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ issueFields),
/* harmony export */   d: () => (/* binding */ completeIssue)
/* harmony export */ });
/* harmony import */ var _formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82696);
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34718);
/* harmony import */ var _authored_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77715);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79244);




const EVENT_TYPES = {
    LabeledEvent: ['labeled', 'LABELED_EVENT', 'label { name }'],
    UnlabeledEvent: ['unlabeled', 'UNLABELED_EVENT', 'label { name }'],
    AssignedEvent: ['assigned', 'ASSIGNED_EVENT', 'assignee { ... on Actor { login } }'],
    UnassignedEvent: ['unassigned', 'UNASSIGNED_EVENT', 'assignee { ... on Actor { login } }'],
    RenamedTitleEvent: ['renamed', 'RENAMED_TITLE_EVENT', ''],
    ClosedEvent: ['closed', 'CLOSED_EVENT', ''],
    ReopenedEvent: ['reopened', 'REOPENED_EVENT', ''],
    CommentDeletedEvent: ['deleted-comment', 'COMMENT_DELETED_EVENT', 'deletedCommentAuthor { login }'],
};
const TIMELINE = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('timelineItems', `__typename ${Object.entries(EVENT_TYPES)
    .map(([type, [, , fields]]) => `... on ${type} { createdAt actor ${_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .ACTOR */ .W1} ${fields} }`)
    .join(' ')}`, `itemTypes: [${Object.values(EVENT_TYPES)
    .map(([, name]) => name)
    .join(' ')}]`);
function issueFields({ dependencies, comments }) {
    // GitHub allows an issue 100 labels and 50 blockers, so those need no paging.
    return `${(0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .authoredTextFields */ .xq)()} number title state labels(first: 100) { nodes { id name } } ${TIMELINE.first()} ${_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMENTS */ .r_.first(comments)}
    ${dependencies ? 'blockedBy(first: 100) { nodes { number state repository { nameWithOwner } } }' : ''}`;
}
/** Without `self`, whom our token acts as, no tick is read, and a plan that was ticked looks edited. */
async function completeIssue(client, raw, self) {
    const events = await TIMELINE.readAll(client, raw, raw.timelineItems);
    const comments = await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readUnverifiedComments */ .CG)(client, raw.number, await _authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMENTS */ .r_.readAll(client, raw, raw.comments));
    if (self)
        await (0,_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .addVersions */ .F2)(client, comments, self);
    return {
        ...(await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readAuthoredText */ .UR)(client, raw)),
        number: raw.number,
        title: raw.title,
        open: raw.state === 'OPEN',
        labels: raw.labels.nodes.map(({ name }) => name),
        labelNodes: Object.fromEntries(raw.labels.nodes.map(({ id, name }) => [name, id])),
        events: events.map(toEvent),
        comments: (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__/* .verifyMarkers */ .Zd)(comments, client.markerKey),
    };
}
function toEvent({ __typename, createdAt, actor, label, assignee, deletedCommentAuthor }) {
    return {
        kind: EVENT_TYPES[__typename][0],
        at: createdAt,
        by: (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(actor),
        subject: label?.name ?? assignee?.login ?? deletedCommentAuthor?.login.replace(/\[bot\]$/, ''),
    };
}


/***/ }),

/***/ 32672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mt: () => (/* binding */ reviewFields),
/* harmony export */   UM: () => (/* binding */ readReviews),
/* harmony export */   k2: () => (/* binding */ readOpenThreads)
/* harmony export */ });
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34718);
/* harmony import */ var _authored_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77715);


const REVIEWS = new _paging_js__WEBPACK_IMPORTED_MODULE_0__/* .PagedList */ .Y('reviews', `${(0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .commentFields */ .XG)()} state commit { oid }`);
const THREAD_COMMENTS = new _paging_js__WEBPACK_IMPORTED_MODULE_0__/* .PagedList */ .Y('comments', 'id state');
const THREADS = new _paging_js__WEBPACK_IMPORTED_MODULE_0__/* .PagedList */ .Y('reviewThreads', `__typename id isResolved isOutdated path line startLine originalLine diffSide startDiffSide ${THREAD_COMMENTS.first()}`);
function reviewFields(size) {
    return `${REVIEWS.first(size)} ${THREADS.first(size)}`;
}
async function readReviews(client, pull) {
    const raws = await REVIEWS.readAll(client, pull, pull.reviews);
    const comments = await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .completeComments */ .Uf)(client, pull.number, raws);
    return raws.flatMap(({ state, commit }, index) => {
        const comment = comments[index];
        if (!comment || state === 'PENDING')
            return [];
        return { ...comment, state, commit: commit?.oid };
    });
}
/**
 * GitHub charges for every list that could be there, so edits and reactions three levels down would cost 200 points
 * a query. They are asked for afterwards, for the comments of unresolved threads only.
 */
async function readOpenThreads(client, pull) {
    const open = [];
    for (const raw of (await THREADS.readAll(client, pull, pull.reviewThreads)).filter(({ isResolved }) => !isResolved)) {
        const submitted = (await THREAD_COMMENTS.readAll(client, raw, raw.comments)).filter(({ state }) => state !== 'PENDING');
        if (submitted.length > 0)
            open.push({ raw, ids: submitted.map(({ id }) => id) });
    }
    const details = await readDetails(client, open.flatMap(({ ids }) => ids));
    const threads = [];
    for (const { raw, ids } of open) {
        const raws = ids.flatMap((id) => details.get(id) ?? []);
        const lines = [...new Set([raw.startLine, raw.line ?? raw.originalLine])].filter(Boolean).join('-');
        const comments = await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .completeComments */ .Uf)(client, pull.number, raws);
        threads.push({
            id: raw.id,
            path: raw.path,
            lines,
            outdated: raw.isOutdated,
            onOldLines: [raw.diffSide, raw.startDiffSide].includes('LEFT'),
            diffHunk: raws[0]?.diffHunk ?? '',
            comments: comments.map((comment) => ({ ...comment, review: details.get(comment.nodeId)?.pullRequestReview?.id })),
        });
    }
    return threads;
}
async function readDetails(client, ids) {
    const query = `query($ids: [ID!]!) { nodes(ids: $ids) { ... on PullRequestReviewComment { ${(0,_authored_text_js__WEBPACK_IMPORTED_MODULE_1__/* .commentFields */ .XG)()} diffHunk pullRequestReview { id } } } }`;
    const details = new Map();
    for (let start = 0; start < ids.length; start += 100) {
        const { nodes } = await client.query(query, { ids: ids.slice(start, start + 100) }, {
            needs: 'pull-requests: read',
            tolerate: ({ type }) => type === 'NOT_FOUND',
        });
        for (const node of nodes)
            if (node)
                details.set(node.id, node);
    }
    return details;
}


/***/ }),

/***/ 79244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ addVersions),
/* harmony export */   OO: () => (/* binding */ toVersion),
/* harmony export */   n6: () => (/* binding */ VERSIONS_FIELD)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11526);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86263);
/* harmony import */ var _lifecycle_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1319);
/* harmony import */ var _authored_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77715);





// GitHub keeps 100 versions at most, so one page holds them all.
const VERSIONS_FIELD = `userContentEdits(first: 100) { nodes { editor ${_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .ACTOR */ .W1} editedAt deletedAt diff } }`;
const QUERY = `query($ids: [ID!]!) { nodes(ids: $ids) { ... on IssueComment { ${VERSIONS_FIELD} } } }`;
/** A job reads its issue after every step, and need not fetch the same history each time. */
const caches = new WeakMap();
/** Adds `versions` to those of our comments whose box may have been ticked. Each version is as large as the comment. */
async function addVersions(client, comments, self) {
    const cache = caches.get(client) ?? new Map();
    caches.set(client, cache);
    const getKey = ({ nodeId, lastEditedAt, history }) => JSON.stringify([nodeId, lastEditedAt, history]);
    const wanted = comments.filter((comment) => needsVersions(comment, self));
    const missing = wanted.filter((comment) => !cache.has(getKey(comment)));
    const histories = missing.length > 0 ? await readHistories(client, missing) : [];
    for (const [index, comment] of missing.entries()) {
        const versions = histories[index] ?? [];
        // Judging by a history that lags behind would cancel a plan for good.
        if (versions.length < (comment.history?.length ?? 0))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_('GitHub does not yet show an edit in full.');
        cache.set(getKey(comment), versions);
    }
    for (const comment of wanted)
        comment.versions = cache.get(getKey(comment));
}
function needsVersions(comment, self) {
    const found = comment.lastEditedAt && (0,_lifecycle_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(comment.author, self) ? (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(comment.body) : undefined;
    if (!found || !['outline', 'plan', 'admission'].includes(found.marker.kind))
        return false;
    // The history of a revision that we have replaced is usually the original and our one edit.
    const hasOneEdit = comment.history?.length === 2 && comment.history.deleted === 0;
    return !(hasOneEdit && (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkedAsReplaced */ .ps)(found.text) && (0,_lifecycle_facts_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isUntouchedByOthers */ .iF)(comment));
}
async function readHistories(client, comments) {
    const { nodes } = await client.query(QUERY, { ids: comments.map(({ nodeId }) => nodeId) }, { needs: 'issues: read', tolerate: ({ type }) => type === 'NOT_FOUND' });
    return nodes.map((node) => (node?.userContentEdits?.nodes ?? []).toReversed().map(toVersion));
}
function toVersion({ editor, editedAt, deletedAt, diff }) {
    return { by: (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(editor), at: editedAt, body: deletedAt ? null : diff };
}


/***/ }),

/***/ 57223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ Job)
});

// EXTERNAL MODULE: ./build/js/github/client.js
var client = __webpack_require__(20765);
// EXTERNAL MODULE: ./build/js/formats/branch-name.js
var branch_name = __webpack_require__(42753);
// EXTERNAL MODULE: ./build/js/formats/tracker/path.js
var path = __webpack_require__(30807);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/derive-facts.js + 2 modules
var derive_facts = __webpack_require__(65994);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/what-to-read.js + 1 modules
var what_to_read = __webpack_require__(85824);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/snapshot.js
var snapshot = __webpack_require__(73497);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
;// CONCATENATED MODULE: ./build/js/github/read/approvers.js


/** How long an answer is reused. A long run must notice when someone loses access. */
const CACHE_MS = 10 * 60_000;
/** Finds out who may approve: those listed under `approvers` or, if nobody is, those with write access. */
class Approvers {
    #client;
    #answers = new Map();
    constructor(client) {
        this.#client = client;
    }
    /** Returns the logins of the approvers among these people, in lower case. */
    async findAmong(people, whitelist) {
        const logins = new Set(people.flatMap((actor) => (actor && !actor.bot ? actor.login.toLowerCase() : [])));
        const approvers = new Set();
        for (const login of logins)
            if (await this.#isApprover(login, whitelist))
                approvers.add(login);
        return approvers;
    }
    async #isApprover(login, whitelist) {
        if (whitelist.length === 0)
            return this.#cached(login, () => this.#canWrite(login));
        if (whitelist.some((entry) => entry.toLowerCase() === login))
            return true;
        for (const team of whitelist.filter((entry) => entry.includes('/'))) {
            if (await this.#cached(`${team}/${login}`, () => this.#isMember(team, login)))
                return true;
        }
        return false;
    }
    async #cached(question, ask) {
        const known = this.#answers.get(question);
        if (known && known.at > Date.now() - CACHE_MS)
            return known.yes;
        const yes = await ask();
        this.#answers.set(question, { at: Date.now(), yes });
        return yes;
    }
    async #canWrite(username) {
        const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
        const answer = await (0,github_errors/* ignoreStatuses */.BO)([404], this.#client.rest(route, { username }, 'contents: read'));
        return answer?.permission === 'write' || answer?.permission === 'admin';
    }
    async #isMember(team, username) {
        const [org = '', team_slug = ''] = team.split('/');
        const route = 'GET /orgs/{org}/teams/{team_slug}/memberships/{username}';
        const membership = await (0,github_errors/* ignoreStatuses */.BO)([403, 404], this.#client.rest(route, { org, team_slug, username }, 'members: read'));
        if (membership)
            return membership.state === 'active';
        // GitHub answers the same for a non-member as for a team that the token cannot see.
        const canSeeTeam = await this.#cached(team, async () => {
            const request = this.#client.rest('GET /orgs/{org}/teams/{team_slug}', { org, team_slug }, 'members: read');
            return (await (0,github_errors/* ignoreStatuses */.BO)([403, 404], request)) !== undefined;
        });
        if (canSeeTeam)
            return false;
        throw new UnreadableTeam(`The token cannot read the team ${team}, which is listed under "approvers". Check its name. The workflow's own token never can: list logins instead, or set "github-token" to a token that may read the organisation's members.`);
    }
}
class UnreadableTeam extends errors/* UserError */.yo {
}

;// CONCATENATED MODULE: ./build/js/github/read/blockers.js
/** For each issue, those of its dependencies that are still open: GitHub's "blocked by" links, and those written in its text. */
async function readOpenBlockers(client, issues) {
    const home = `${client.owner}/${client.name}`;
    const formatName = ({ repository = home, number }) => `${repository.toLowerCase() === home.toLowerCase() ? '' : repository}#${number}`;
    // Issues that were read together need no further request.
    const open = new Map(issues.map(({ raw }) => [`#${raw.number}`, raw.state === 'OPEN']));
    const unknown = [...new Map(issues.flatMap(({ written }) => written).map((one) => [formatName(one), one]))].filter(([name]) => !open.has(name));
    for (let start = 0; start < unknown.length; start += 100) {
        const batch = unknown.slice(start, start + 100);
        const fields = batch.map(([, { repository = home, number }], index) => {
            const [owner, name] = repository.split('/').map((part) => JSON.stringify(part));
            return `d${index}: repository(owner: ${owner}, name: ${name}) { item: issueOrPullRequest(number: ${number}) {
        ... on Issue { issueState: state } ... on PullRequest { pullState: state } } }`;
        });
        // An issue that is missing or hidden from the token does not block, since it would block for ever.
        const found = await client.query(`query { ${fields.join(' ')} }`, {}, {
            needs: 'issues: read',
            tolerate: ({ type }) => type === 'NOT_FOUND',
        });
        batch.forEach(([name], index) => open.set(name, Object.values(found[`d${index}`]?.item ?? {}).includes('OPEN')));
    }
    return issues.map(({ raw, written }) => {
        const native = (raw.blockedBy?.nodes ?? []).flatMap((node) => node?.state === 'OPEN' ? formatName({ repository: node.repository.nameWithOwner, number: node.number }) : []);
        return [
            ...new Set([...native, ...written.map(formatName).filter((name) => open.get(name) && name !== `#${raw.number}`)]),
        ];
    });
}

// EXTERNAL MODULE: ./build/js/formats/commit-message.js
var commit_message = __webpack_require__(91646);
// EXTERNAL MODULE: ./build/js/formats/tracker/tracker.js + 1 modules
var tracker = __webpack_require__(54457);
// EXTERNAL MODULE: ./build/js/github/read/blobs.js
var blobs = __webpack_require__(73177);
// EXTERNAL MODULE: ./build/js/github/paging.js
var paging = __webpack_require__(34718);
;// CONCATENATED MODULE: ./build/js/github/read/branch.js





/** Each of our commits changes the tracker, so the tracker's history lists them all, and none from the base branch. */
function branch_history(path) {
    return new paging/* PagedList */.Y('history', 'oid message', `path: ${JSON.stringify(path)}`);
}
function branchFields({ name, trackerPaths, revision }) {
    const ref = `refs/heads/${name}`;
    const histories = trackerPaths.map((path, index) => `history${index}: ${branch_history(path).first()}`);
    return `branch: ref(qualifiedName: ${JSON.stringify(ref)}) { target { __typename id oid ... on Commit { ${histories.join(' ')} } } }
    ${trackerPaths.map((path, index) => (0,blobs/* blobField */.IC)(`tracker${index}`, revision ?? ref, path)).join(' ')}`;
}
async function completeBranch(client, raw, { name, trackerPaths }) {
    const head = raw.branch?.target;
    if (!head)
        return undefined;
    const branch = { name, head: head.oid, commits: [] };
    const present = trackerPaths.findIndex((_, candidate) => raw[`tracker${candidate}`]?.oid);
    const onceExisted = trackerPaths.findIndex((_, candidate) => head[`history${candidate}`]?.nodes.length);
    const index = present >= 0 ? present : onceExisted;
    const path = trackerPaths[index];
    if (!path)
        return branch;
    const log = await branch_history(path).readAll(client, head, head[`history${index}`] ?? null);
    const commits = log.toReversed().flatMap(({ oid, message }) => {
        const parsed = (0,commit_message/* parseCommitMessage */.o7)(message);
        return parsed ? [{ ...parsed, oid }] : [];
    });
    // If the tracker is gone, the newest commit in its history removed it, so it is read from the one before.
    branch.trackerRemoved = present < 0;
    const blob = present < 0 && log[1] ? await (0,blobs/* readBlob */.gm)(client, log[1].oid, path) : raw[`tracker${index}`];
    const bytes = await (0,blobs/* readBlobBytes */.RO)(client, blob);
    if (!bytes)
        return branch;
    try {
        return { ...branch, commits, tracker: (0,tracker/* parseTracker */.mM)(bytes, path) };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        return { ...branch, commits, trackerProblem: error.message };
    }
}

// EXTERNAL MODULE: ./build/js/github/read/issue.js
var read_issue = __webpack_require__(81114);
// EXTERNAL MODULE: ./build/js/config/load.js + 1 modules
var load = __webpack_require__(59514);
// EXTERNAL MODULE: ./build/js/config/paths.js
var paths = __webpack_require__(53133);
// EXTERNAL MODULE: ./build/js/formats/links.js
var links = __webpack_require__(83784);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/js/github/read/linked-files.js



// GraphQL follows no symbolic link. It gives a link's target as its text, and nothing for a path through a link.
const LINK_MODE = 0o120000;
const ENTRIES = '{ __typename ... on Tree { entries { name mode type } } }';
/** Files reached through links, by commit and path. A job reads the config many times, and a commit never changes. */
const followed = new WeakMap();
/** Asks for a file on the default branch, and for enough of the folders above it to tell whether its path has a link. */
function fileFields(alias, path) {
    const folders = foldersAbove(path).map((folder, index) => folderField(`${alias}Folder${index}`, 'HEAD', folder));
    return [(0,blobs/* blobField */.IC)(alias, 'HEAD', path), ...folders].join(' ');
}
/** The file that `fileFields` asked for. Only a link takes further requests. */
async function readFile(client, raw, { alias, path, commit }) {
    const answers = raw;
    const folders = foldersAbove(path).map((_, index) => answers[`${alias}Folder${index}`]);
    const entry = folders.at(-1)?.entries?.find(({ name }) => name === external_node_path_.posix.basename(path));
    const isLinked = entry?.mode === LINK_MODE || folders.some((folder) => folder?.__typename === 'Blob');
    if (!isLinked)
        return { bytes: await (0,blobs/* readBlobBytes */.RO)(client, answers[alias]) };
    const known = followed.get(client) ?? new Map();
    followed.set(client, known);
    const key = `${commit}:${path}`;
    const content = known.get(key) ?? (await followLinks(client, commit, path));
    known.set(key, content);
    return content;
}
async function followLinks(client, commit, path) {
    const folders = new Map();
    const targets = new Map();
    const lookUp = async (real) => {
        const parent = foldersAbove(real).at(-1) ?? '';
        if (!folders.has(parent))
            folders.set(parent, await readFolder(client, commit, parent));
        const entry = folders.get(parent)?.entries?.find(({ name }) => name === external_node_path_.posix.basename(real));
        if (!entry)
            return undefined;
        if (entry.type === 'tree')
            return { kind: 'folder' };
        if (entry.type === 'commit')
            return { kind: 'submodule' };
        if (entry.mode !== LINK_MODE)
            return { kind: 'file' };
        const target = targets.get(real) ?? String(await (0,blobs/* readBlobBytes */.RO)(client, await (0,blobs/* readBlob */.gm)(client, commit, real)));
        targets.set(real, target);
        return { kind: 'link', target };
    };
    const resolution = await (0,links/* resolvePath */.o1)(lookUp, path);
    if (resolution.kind !== 'file')
        return { fault: (0,links/* describeBrokenLink */.jF)(path, resolution) };
    return { bytes: await (0,blobs/* readBlobBytes */.RO)(client, await (0,blobs/* readBlob */.gm)(client, commit, resolution.path)) };
}
async function readFolder(client, commit, path) {
    const { repository } = await client.queryRepository(folderField('folder', commit, path), {
        needs: 'contents: read',
    });
    return repository.folder;
}
function folderField(alias, revision, path) {
    return `${alias}: object(expression: ${JSON.stringify(`${revision}:${path}`)}) ${ENTRIES}`;
}
/** Outermost first. The root may be large and cannot be a link, so it is left out unless the file is directly in it. */
function foldersAbove(path) {
    const names = path.split('/').slice(0, -1);
    return names.length === 0 ? [''] : names.map((_, index) => names.slice(0, index + 1).join('/'));
}

;// CONCATENATED MODULE: ./build/js/github/read/repository.js





const VIEWER_FIELD = 'viewer { login databaseId }';
function repositoryFields(source) {
    return `nameWithOwner url defaultBranchRef { name target { oid } }
    ${fileFields('config', source.path)} ${fileFields('bman', paths/* BMAN_CONFIG_PATH */.e)}`;
}
async function readRepoContext(client, raw, viewer, source) {
    if (!raw.defaultBranchRef)
        throw new errors/* UserError */.yo(`${raw.nameWithOwner} has no commits. Push a first one.`);
    const login = viewer.login.replace(/\[bot\]$/, '');
    const repository = {
        name: raw.nameWithOwner,
        url: raw.url,
        defaultBranch: raw.defaultBranchRef.name,
        head: raw.defaultBranchRef.target.oid,
        self: source.identity ?? { login, bot: login !== viewer.login },
        committer: {
            name: viewer.login,
            email: `${viewer.databaseId}+${viewer.login}@users.noreply.${new URL(raw.url).hostname}`,
        },
    };
    const commit = repository.head;
    const yaml = await readFile(client, raw, { alias: 'config', path: source.path, commit });
    const isAbsent = !yaml.bytes && !yaml.fault;
    const bman = isAbsent ? await readFile(client, raw, { alias: 'bman', path: paths/* BMAN_CONFIG_PATH */.e, commit }) : {};
    try {
        const fault = yaml.fault ?? bman.fault;
        if (fault)
            throw (0,links/* brokenLinkError */.GB)(fault);
        if (source.required && isAbsent) {
            throw new errors/* UserError */.yo(`${source.path}: there is no such file on ${repository.defaultBranch}. Add it, or correct the \`config\` input.`);
        }
        const config = (0,load/* loadConfig */.Z)({
            yaml: yaml.bytes && { path: source.path, bytes: yaml.bytes },
            bman: bman.bytes && { path: paths/* BMAN_CONFIG_PATH */.e, bytes: bman.bytes },
            overrides: source.overrides,
        });
        return { repository, config };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        const config = (0,load/* loadConfig */.Z)({ overrides: { approvers: source.overrides.approvers } });
        return { repository: { ...repository, configProblem: error.message }, config };
    }
}

// EXTERNAL MODULE: ./build/js/github/read/issue-lists.js
var issue_lists = __webpack_require__(88710);
// EXTERNAL MODULE: ./build/js/github/read/checks.js
var read_checks = __webpack_require__(85192);
// EXTERNAL MODULE: ./build/js/github/read/reviews.js
var reviews = __webpack_require__(32672);
// EXTERNAL MODULE: ./build/js/github/read/authored-text.js
var authored_text = __webpack_require__(77715);
;// CONCATENATED MODULE: ./build/js/github/read/pull.js


/** GitHub charges by what a page could hold, and a scheduled run reads every open pull request. */
const FIRST_PAGE = 30;
const STATES = { OPEN: 'open', CLOSED: 'closed', MERGED: 'merged' };
const HELD_BACK = { BEHIND: 'behind', BLOCKED: 'rules' };
const PULL_FIELDS = `__typename id number url title body state isDraft closedAt headRefOid mergeable mergeStateStatus
  isMergeQueueEnabled mergeCommit { oid } ${authored_text/* COMMENTS */.r_.first(FIRST_PAGE)} ${(0,reviews/* reviewFields */.Mt)(FIRST_PAGE)}`;
/** Anyone can open a pull request from a fork's branch of the same name, so the newest may not be ours. */
function pullFields(branch) {
    const filter = `headRefName: ${JSON.stringify(branch)}`;
    return `pullRequests(${filter}, last: 100) { nodes { number isCrossRepository } }
    newestPull: pullRequests(${filter}, last: 1) { nodes { ${PULL_FIELDS} } }`;
}
async function completePull(client, found) {
    const number = found.pullRequests.nodes.findLast(({ isCrossRepository }) => !isCrossRepository)?.number;
    if (!number)
        return undefined;
    const raw = found.newestPull.nodes.find((pull) => pull.number === number) ?? (await queryPull(client, number));
    return {
        nodeId: raw.id,
        number,
        url: raw.url,
        title: raw.title,
        body: raw.body,
        state: STATES[raw.state],
        draft: raw.isDraft,
        closedAt: raw.closedAt,
        comments: await (0,authored_text/* readComments */.TK)(client, raw),
        head: raw.headRefOid,
        conflicts: raw.mergeable === 'UNKNOWN' ? undefined : raw.mergeable === 'CONFLICTING',
        heldBack: HELD_BACK[raw.mergeStateStatus],
        hasQueue: raw.isMergeQueueEnabled,
        reviews: await (0,reviews/* readReviews */.UM)(client, raw),
        threads: raw.state === 'OPEN' ? await (0,reviews/* readOpenThreads */.k2)(client, raw) : [],
        mergeCommit: raw.state === 'MERGED' ? raw.mergeCommit?.oid : undefined,
    };
}
async function queryPull(client, number) {
    const fields = `pull: pullRequest(number: ${number}) { ${PULL_FIELDS} }`;
    return (await client.queryRepository(fields, { needs: 'pull-requests: read' })).repository.pull;
}

;// CONCATENATED MODULE: ./build/js/github/read/work-reader.js




/** Reads an issue's branch, its pull request and their checks, as fields that can share a request with others. */
class WorkReader {
    #client;
    #actions;
    #checksForbidden = false;
    constructor(client, actions) {
        this.#client = client;
        this.#actions = actions;
    }
    /** Without permission to read checks, the rest of the query still succeeds, and the snapshot has no checks. */
    options = {
        needs: ['contents: read', 'issues: read', 'pull-requests: read'],
        tolerate: ({ type, path }) => {
            const onChecks = type === 'FORBIDDEN' && String(path?.[1]).startsWith('checks');
            this.#checksForbidden ||= onChecks;
            return onChecks;
        },
    };
    fields(query) {
        const checks = this.#client === this.#actions.client ? bothChecks(`refs/heads/${query.name}`) : '';
        return `${branchFields(query)} ${pullFields(query.name)} ${checks}`;
    }
    async read(query, prefetched) {
        const client = this.#client;
        const raw = prefetched ?? (await client.queryRepository(this.fields(query), this.options)).repository;
        const [branch, pull] = [await completeBranch(client, raw, query), await completePull(client, raw)];
        if (pull?.mergeCommit)
            return { branch, pull, checks: await this.readChecks(pull.mergeCommit) };
        if (!branch || pull?.state !== 'open' || this.#checksForbidden)
            return { branch, pull };
        const checks = raw.checksOfHead === undefined ? await this.readChecks(branch.head) : await this.#completeChecks(raw);
        return { branch, pull, checks };
    }
    addAttempts(checks = []) {
        return (0,read_checks/* addAttempts */.s6)(this.#actions.client, checks);
    }
    async readChecks(commit) {
        const found = await (0,github_errors/* ignoreStatuses */.BO)([403], this.#actions.client.queryRepository(bothChecks(commit), { needs: read_checks/* CHECKS_PERMISSIONS */.$C }));
        return found && this.#completeChecks(found.repository);
    }
    async #completeChecks(raw) {
        const { client, workflow } = this.#actions;
        return {
            head: await (0,read_checks/* completeChecks */.zi)(client, raw.checksOfHead ?? null, workflow),
            base: await (0,read_checks/* completeChecks */.zi)(client, raw.checksOfBase ?? null, workflow),
        };
    }
}
function bothChecks(revision) {
    return `${(0,read_checks/* checksField */.kz)('checksOfHead', revision)} ${(0,read_checks/* checksField */.kz)('checksOfBase', 'HEAD')}`;
}

;// CONCATENATED MODULE: ./build/js/github/read/reader.js














/** Reads what `decide` needs, in as few requests as it can. */
class Reader {
    approvers;
    work;
    #client;
    #source;
    /** Once an issue's branch has a name, it is read in the same request as the issue. */
    #branches = new Map();
    #supportsDependencies = true;
    /** For callers that can use a slightly old config, to save a request. */
    lastRepoContext;
    constructor(client, source, actions) {
        this.approvers = new Approvers(client);
        this.work = new WorkReader(client, actions);
        this.#client = client;
        this.#source = source;
    }
    /** The repository and its config, with any further fields of the repository. */
    async readRepoContext(fields = '') {
        const all = `${repositoryFields(this.#source)} ${fields}`;
        const { repository, viewer } = await this.#client.queryRepository(all, this.work.options, VIEWER_FIELD);
        this.lastRepoContext = await readRepoContext(this.#client, repository, viewer, this.#source);
        return { ...this.lastRepoContext, raw: repository };
    }
    async readBranch(query) {
        const { repository } = await this.#client.queryRepository(branchFields(query), {
            needs: 'contents: read',
        });
        return completeBranch(this.#client, repository, query);
    }
    async readIssue(number, known = { notes: {}, queued: false }) {
        const expected = this.#branches.get(number);
        const { raw, ...repoContext } = await this.#withDependenciesIfSupported((dependencies) => this.readRepoContext(`
        issue(number: ${number}) { ${(0,read_issue/* issueFields */.T)({ dependencies })} }
        refs(refPrefix: "refs/heads/", query: "issue-${number}-", first: 100) { nodes { name } }
        ${expected ? this.work.fields(expected) : ''}`)).catch((error) => {
            if (!(error instanceof github_errors/* GitHubError */.y_ && error.status === 404))
                throw error;
            throw new github_errors/* GitHubError */.y_(404, `There is no issue #${number}. Give an issue's number, not a pull request's.`);
        });
        const facts = await this.#readFacts(repoContext, raw.issue, known, raw);
        const [blockers = []] = await readOpenBlockers(this.#client, [
            { raw: raw.issue, written: (0,what_to_read/* writtenDependencies */.Jo)(facts) },
        ]);
        return { ...facts, blockers };
    }
    /** Every issue that may have work, read in bulk. Use it only to choose issues: read one again before writing to it. */
    async readActiveIssues(repoContext) {
        const raws = await this.#withDependenciesIfSupported((dependencies) => (0,issue_lists/* listIssues */.t)(this.#client, repoContext.config, dependencies));
        const issues = [];
        for (const raw of raws)
            issues.push({ raw, facts: await this.#readFacts(repoContext, raw, { notes: {}, queued: false }) });
        const blockers = await readOpenBlockers(this.#client, issues.map(({ raw, facts }) => ({ raw, written: (0,what_to_read/* writtenDependencies */.Jo)(facts) })));
        return issues.map(({ facts }, index) => ({ ...facts, blockers: blockers[index] ?? [] }));
    }
    async #readFacts({ repository, config }, raw, known, withWork) {
        const { number } = raw;
        const issue = await (0,read_issue/* completeIssue */.d)(this.#client, raw, repository.self);
        const botComments = (0,bot_comments/* readBotComments */.i8)(issue.comments, repository.self, { repo: repository.name, issue: number });
        const existing = (withWork?.refs.nodes ?? [])
            .map(({ name }) => name)
            .filter((name) => (0,branch_name/* parseIssueBranch */.V)(config['branch-prefix'], name) === number);
        const name = (0,what_to_read/* branchToRead */.Wm)(botComments, existing);
        const expected = name ?? botComments.status?.branch;
        const query = expected && { name: expected, trackerPaths: (0,path/* trackerPaths */.L7)(expected, (0,path/* forIssues */.YH)(config)) };
        const wasPrefetched = JSON.stringify(this.#branches.get(number)) === JSON.stringify(query);
        const work = name && query ? await this.work.read(query, wasPrefetched ? withWork : undefined) : {};
        if (query)
            this.#branches.set(number, query);
        if (config.ci.rerun)
            await this.work.addAttempts(work.checks?.head.list.filter(({ state }) => state === 'failed'));
        const seen = { repository, issue, ...work, ...known, now: (0,snapshot/* toTimestamp */.C)(this.#client.now()), blockers: [] };
        const people = (0,what_to_read/* peopleInvolved */.fn)(seen, config, withWork ? [] : botComments.status?.strangers);
        try {
            return (0,derive_facts/* deriveFacts */.p)({ ...seen, approvers: await this.approvers.findAmong(people, config.approvers) }, config);
        }
        catch (error) {
            if (!(error instanceof UnreadableTeam))
                throw error;
            // Treated like a broken config: people with write access count as approvers, only so that the error is reported.
            const broken = { ...repository, configProblem: error.message };
            return (0,derive_facts/* deriveFacts */.p)({ ...seen, repository: broken, approvers: await this.approvers.findAmong(people, []) }, config);
        }
    }
    /** Older Enterprise Servers have no issue dependencies. */
    async #withDependenciesIfSupported(read) {
        try {
            return await read(this.#supportsDependencies);
        }
        catch (error) {
            if (!(this.#supportsDependencies && error instanceof github_errors/* GitHubError */.y_ && error.message.includes('blockedBy')))
                throw error;
            this.#supportsDependencies = false;
            return read(false);
        }
    }
}

// EXTERNAL MODULE: ./build/js/task/agent/context.js
var context = __webpack_require__(31843);
;// CONCATENATED MODULE: ./build/js/job/job.js



/** One job on a runner. Most jobs find nothing to do, so git and the task engine are loaded only on first use. */
class Job {
    options;
    host;
    client;
    /** For runs, logs and checks. It has the workflow's token, since a dispatch with a person's would count as a hand-over. */
    actions;
    reader;
    #started = Date.now();
    #hasWorked = false;
    #project;
    #promptSet;
    #sandboxed;
    #clone;
    constructor(options) {
        this.options = options;
        this.host = options.host;
        this.client = new client/* Client */.K(options.connection);
        const { workflowToken } = options;
        this.actions = workflowToken
            ? new client/* Client */.K({ ...options.connection, token: async () => workflowToken })
            : this.client;
        this.reader = new Reader(this.client, options.config, { client: this.actions, workflow: options.run.workflow });
    }
    async openClone(repository) {
        const { openClone } = await Promise.all(/* import() */[__webpack_require__.e(6035), __webpack_require__.e(8053)]).then(__webpack_require__.bind(__webpack_require__, 51617));
        this.#clone ??= await openClone(this.options, repository);
        return this.#clone;
    }
    /** A job does one piece of work whatever the limit says, or nothing would ever get done. */
    hasTimeForMore({ limits }) {
        return !this.#hasWorked || Date.now() - this.#started + limits['task-time'] <= limits['job-time'];
    }
    /** Checks a commit out for the agent. */
    async prepareAgentContext({ repository, config }, branch, commit) {
        const { workspace, remote } = await this.openClone(repository);
        await remote.fetchCommit(commit);
        const promptSet = await this.loadPromptSet({ repository, config });
        const { host, agents } = await this.#openSandbox(workspace, config);
        await workspace.checkOut(branch, commit);
        await workspace.ignoreUntracked();
        this.#hasWorked = true;
        const { createProjectState } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(4006), __webpack_require__.e(9122), __webpack_require__.e(2522), __webpack_require__.e(2417), __webpack_require__.e(1727), __webpack_require__.e(3582)]).then(__webpack_require__.bind(__webpack_require__, 29758));
        this.#project ??= createProjectState();
        return { host, workspace, config, agents, promptSet, project: this.#project, baseBranch: repository.defaultBranch };
    }
    /** The sandbox and its agents are made anew only if the default branch changes their settings during the job. */
    async #openSandbox({ checkout }, config) {
        const settings = JSON.stringify([config.sandbox, config.network, config['sandbox-read']]);
        if (this.#sandboxed?.settings === settings)
            return this.#sandboxed;
        const { createSandbox } = await Promise.all(/* import() */[__webpack_require__.e(9122), __webpack_require__.e(2522), __webpack_require__.e(59)]).then(__webpack_require__.bind(__webpack_require__, 80059));
        const host = await createSandbox(this.host, checkout, config);
        this.#sandboxed = { settings, host, agents: new context/* AgentPool */.m(host) };
        return this.#sandboxed;
    }
    /** Set if the agent ran without a sandbox. */
    get sandboxWarning() {
        return this.#sandboxed?.host.sandboxWarning;
    }
    /** From the default branch, never from the agent's work. */
    async loadPromptSet({ repository, config }) {
        if (this.#promptSet?.commit === repository.head)
            return this.#promptSet;
        const { workspace, remote } = await this.openClone(repository);
        await remote.fetchCommit(repository.head);
        const { loadPromptSet } = await __webpack_require__.e(/* import() */ 7301).then(__webpack_require__.bind(__webpack_require__, 37301));
        this.#promptSet = await loadPromptSet(this.host, workspace.objects, repository.head, config);
        return this.#promptSet;
    }
}


/***/ }),

/***/ 43162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ getStateLabel),
/* harmony export */   In: () => (/* binding */ STATE_LABELS),
/* harmony export */   Rd: () => (/* binding */ needsAgent),
/* harmony export */   hU: () => (/* binding */ waitsForDependencies)
/* harmony export */ });
/* unused harmony export LABELLED_STATES */
/** Each is shown as the label `agent:STATE`. */
const LABELLED_STATES = [
    'waiting',
    'planning',
    'awaiting-approval',
    'working',
    'blocked',
    'paused',
    'in-review',
    'done',
];
function getStateLabel(state) {
    return state === 'idle' || state === 'stopped' ? undefined : `agent:${state}`;
}
const STATE_LABELS = LABELLED_STATES.map((state) => `agent:${state}`);
const STEP_RULES = {
    plan: { needsAgent: true, waitsForDependencies: true },
    task: { needsAgent: true, waitsForDependencies: true },
    opinion: { needsAgent: true, waitsForDependencies: false },
    start: { needsAgent: false, waitsForDependencies: true },
    merge: { needsAgent: false, waitsForDependencies: true },
    notice: { needsAgent: false, waitsForDependencies: false },
    'open-pull': { needsAgent: false, waitsForDependencies: false },
    say: { needsAgent: false, waitsForDependencies: false },
    skip: { needsAgent: false, waitsForDependencies: false },
    untrack: { needsAgent: false, waitsForDependencies: false },
    ready: { needsAgent: false, waitsForDependencies: false },
    'request-review': { needsAgent: false, waitsForDependencies: false },
    rerun: { needsAgent: false, waitsForDependencies: false },
    tidy: { needsAgent: false, waitsForDependencies: false },
};
function needsAgent(step) {
    return step !== undefined && STEP_RULES[step.kind].needsAgent;
}
function waitsForDependencies(step) {
    return step !== undefined && STEP_RULES[step.kind].waitsForDependencies;
}


/***/ }),

/***/ 94740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findLastChange),
/* harmony export */   x: () => (/* binding */ listAdmissions)
/* harmony export */ });
/* harmony import */ var _ticks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8811);

/** The acts that count as a 👍 on the issue, and so let the agent read it if they are an approver's. */
function listAdmissions(issue, { admissions }, { approval, trigger }) {
    const onRequests = admissions.flatMap(({ comment }) => [(0,_ticks_js__WEBPACK_IMPORTED_MODULE_0__/* .findStandingTick */ .zQ)(comment) ?? [], comment.thumbsUp].flat());
    if (!approval['label-is-enough'])
        return onRequests;
    const handovers = issue.events.filter(({ kind, subject = '' }) => {
        const isSubject = (name) => name?.toLowerCase() === subject.toLowerCase();
        return (kind === 'labeled' && isSubject(trigger.label)) || (kind === 'assigned' && isSubject(trigger.assignee));
    });
    return [...onRequests, ...handovers];
}
/** When the title or description last changed. Null if neither has. */
function findLastChange(issue) {
    const renames = issue.events.filter(({ kind }) => kind === 'renamed');
    return [issue.lastEditedAt ?? '', ...renames.map(({ at }) => at)].toSorted().at(-1) || null;
}


/***/ }),

/***/ 2299:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   Ni: () => (/* binding */ readOwnMarker),
/* harmony export */   i8: () => (/* binding */ readBotComments)
/* harmony export */ });
/* harmony import */ var _formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11526);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1126);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86263);
/* harmony import */ var _ticks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8811);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1319);





/** Whether we wrote it. Under a personal token, only the marker tells our comments from that person's. */
function isOwn(text, self) {
    return (0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(text.author, self) && (self.bot || (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .startsLikeMarker */ .LF)(text.body));
}
function readBotComments(comments, self, place) {
    const marked = comments.flatMap((comment) => readOwnMarker(comment, self, place) ?? []);
    const trusted = marked.filter(({ comment }) => (0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isUntouchedByOthers */ .iF)(comment));
    const status = ofKind(trusted, 'status').at(-1);
    const revisions = ofKind(marked, 'outline', 'plan');
    const proposals = revisions.map((posted) => ({ ...posted, text: (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_4__/* .restorePostedText */ .xM)(posted.text) })).filter(isIntact);
    // An edited proposal cannot be approved, but it still replaces the ones before it.
    const newest = revisions.at(-1);
    const revision = Math.max(status?.revision ?? 0, newest?.revision ?? 0, proposals.at(-1)?.revision ?? 0);
    const current = newest?.revision === revision && !(0,_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .wasMarkedAsReplaced */ .mF)(newest.comment) ? newest : undefined;
    const proposal = proposals.find(({ comment }) => comment === current?.comment);
    return {
        status,
        proposals,
        proposal,
        cancelled: proposal ? undefined : current,
        revision,
        replaced: revisions.filter((posted) => posted.revision < revision),
        admissions: ofKind(marked, 'admission').filter(({ comment }) => (0,_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .isAsPosted */ .eX)(comment)),
        replies: ofKind(trusted, 'reply'),
        notices: ofKind(trusted, 'blocked'),
        opinions: ofKind(trusted, 'opinion'),
    };
}
function readOwnMarker(comment, self, place) {
    const found = (0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isSame */ .Ft)(comment.author, self) ? (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(comment.body) : undefined;
    if (found?.place.issue !== place.issue || found.place.repo.toLowerCase() !== place.repo.toLowerCase())
        return undefined;
    return { ...found.marker, comment, text: found.text };
}
/** We never change what a proposal says, so such an edit is a person's, even one made under our login. */
function isIntact({ comment, text, digest }) {
    return (0,_ticks_js__WEBPACK_IMPORTED_MODULE_2__/* .isAsPosted */ .eX)(comment) && (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(text) === digest;
}
function ofKind(comments, ...kinds) {
    return comments.filter((comment) => kinds.some((kind) => kind === comment.kind));
}


/***/ }),

/***/ 74122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ getFirstCommandsUntil),
/* harmony export */   Gt: () => (/* binding */ readConversation),
/* harmony export */   KJ: () => (/* binding */ isUnread),
/* harmony export */   P4: () => (/* binding */ readCommands),
/* harmony export */   gs: () => (/* binding */ findNamedTask),
/* harmony export */   q6: () => (/* binding */ getArgument)
/* harmony export */ });
/* harmony import */ var _formats_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7680);
/* harmony import */ var _admission_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94740);
/* harmony import */ var _bot_comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2299);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1319);




function readConversation(issue, comments, self, trustedActors, { botComments, config }) {
    const byOthers = comments.filter((comment) => !(0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .NP)(comment, self));
    const shown = byOthers.filter((comment) => !comment.hidden);
    // Hiding a comment takes only triage rights, so it must not undo an approver's command.
    const firstOnlyUntil = getFirstCommandsUntil(botComments);
    const commands = byOthers.flatMap((comment) => readCommands(comment, trustedActors).slice(0, comment.id <= firstOnlyUntil ? 1 : undefined));
    const trustedComments = shown.flatMap((comment) => {
        const since = (0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .trustedSince */ .wU)(comment, trustedActors);
        return since ? [{ comment, since, isCommand: isOnlyCommands(comment, botComments) }] : [];
    });
    const issueTrustedSince = (0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .trustedSince */ .wU)(titleAndBody(issue, commands, (0,_admission_js__WEBPACK_IMPORTED_MODULE_1__/* .listAdmissions */ .x)(issue, botComments, config)), trustedActors);
    const times = [issueTrustedSince ?? '', ...trustedComments.map(({ since }) => since)];
    return {
        commands,
        trustedComments,
        issueTrustedSince,
        leftOut: shown.length - trustedComments.length + (issueTrustedSince ? 0 : 1),
        readCursor: { comment: byOthers.at(-1)?.id ?? 0, at: times.reduce((a, b) => (a > b ? a : b)) },
    };
}
function readCommands(comment, trustedActors) {
    if (!(0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isApprover */ .SQ)(comment.author, trustedActors) || !(0,_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isUntouchedByOthers */ .iF)(comment))
        return [];
    const by = comment.author.login;
    return (0,_formats_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommands */ .Gr)(comment.body).map((command, index) => ({
        ...command,
        id: index === 0 ? String(comment.id) : `${comment.id}-${index + 1}`,
        comment,
        by,
    }));
}
/** A status comment that does not say was written by a release that took only the first command of each comment. */
function getFirstCommandsUntil({ status }) {
    return status?.firstCommandsUntil ?? status?.acknowledged ?? 0;
}
function isOnlyCommands({ id, body }, { replies }) {
    const commands = (0,_formats_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommands */ .Gr)(body);
    // An earlier release took plain words after `/agent` for a misspelling, and has answered them as one.
    if (commands.length === 0)
        return replies.some(({ to }) => to.includes(`command:${id}`));
    return !commands.some(({ hasCondition }) => hasCondition) && !(0,_formats_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .hasPlainRequest */ .so)(body);
}
function isUnread({ comment, since }, cursor) {
    return comment.id > cursor.comment || since > cursor.at;
}
function getArgument(command) {
    return 'argument' in command ? command.argument : '';
}
/** The issue as one text, for the trust rules: a rename counts as an edit, and `/agent start` as a 👍. */
function titleAndBody(issue, commands, admissions) {
    const renames = issue.events.filter(({ kind }) => kind === 'renamed');
    const starts = commands.filter(({ name }) => name === 'start').map(({ comment }) => comment);
    return {
        ...issue,
        editors: [...issue.editors, ...renames.map(({ by }) => by)],
        lastEditedAt: (0,_admission_js__WEBPACK_IMPORTED_MODULE_1__/* .findLastChange */ .E)(issue),
        thumbsUp: [
            ...issue.thumbsUp,
            ...admissions,
            ...starts.map(({ author, createdAt }) => ({ by: author, at: createdAt })),
        ],
    };
}
/** The task that the argument starts with, written as `TASK-2` or `task 2`, or as `2` on the command's own line. */
function findNamedTask(command) {
    const pattern = command.startsBelow ? /^task[- ]?(\d+)\b/i : /^(?:task[- ]?)?(\d+)\b/i;
    const number = pattern.exec(getArgument(command))?.[1];
    return number && `TASK-${Number(number)}`;
}


/***/ }),

/***/ 65994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ deriveFacts)
});

// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var facts_conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
;// CONCATENATED MODULE: ./build/js/lifecycle/facts/handover.js

/** Replays the starts and stops in order. Only an approver can start work, but anyone's unlabel or close stops it. */
function readHandover(issue, { commands, record: { dispatch, started, stopped }, takenUpAt }, trustedActors, config) {
    const changes = [
        ...[dispatch?.at, started].flatMap((at) => (at ? { kind: 'start', at } : [])),
        ...(stopped ? [stopBy(stopped.by, stopped.at)] : []),
        ...issue.events.flatMap((event) => readEvent(event, issue, trustedActors, config) ?? []),
        ...commands.flatMap((command) => readStartOrStop(command) ?? []),
        ...(takenUpAt ? [{ kind: 'reopen', at: takenUpAt }] : []),
    ].toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at));
    let handover = { status: 'never' };
    let beforeClosing;
    for (const change of changes) {
        if (change.kind === 'reopen')
            handover = beforeClosing ?? handover;
        beforeClosing = change.kind === 'close' ? handover : undefined;
        if (change.kind === 'start')
            handover = { status: 'active', at: change.at };
        if (change.kind === 'stop')
            handover = stop(handover, change.at, change.why);
        if (change.kind === 'close')
            handover = stop(handover, change.at, 'The issue was closed.');
    }
    if (!issue.open && handover.status === 'active')
        return stop(handover, handover.at, 'The issue is closed.');
    return handover;
}
function stop(handover, at, why) {
    return handover.status === 'active' ? { status: 'stopped', at, why } : handover;
}
function readEvent(event, issue, trustedActors, { trigger }) {
    const { kind, at, by, subject } = event;
    const isSubject = (name) => !!name && name.toLowerCase() === subject?.toLowerCase();
    if (kind === 'closed')
        return { kind: 'close', at };
    if (kind === 'unlabeled' && isSubject(trigger.label))
        return { kind: 'stop', at, why: `The \`${trigger.label}\` label was removed.` };
    if (kind === 'unassigned' && isSubject(trigger.assignee))
        return { kind: 'stop', at, why: `${trigger.assignee} was unassigned.` };
    if (!(0,trust/* isApprover */.SQ)(by, trustedActors))
        return undefined;
    if (kind === 'reopened')
        return { kind: 'reopen', at };
    if (kind === 'assigned' && isSubject(trigger.assignee))
        return { kind: 'start', at };
    if (kind !== 'labeled' || !isSubject(trigger.label))
        return undefined;
    // A label that is deleted from the repository vanishes from the issue without an event, and then counts for nothing.
    const wasRemoved = issue.events.some((other) => other.kind === 'unlabeled' && isSubject(other.subject) && other.at >= at);
    return issue.labels.some(isSubject) || wasRemoved ? { kind: 'start', at } : undefined;
}
function readStartOrStop({ name, by, comment }) {
    if (name === 'start')
        return { kind: 'start', at: comment.createdAt };
    return name === 'stop' ? stopBy(by, comment.createdAt) : undefined;
}
function stopBy(login, at) {
    return { kind: 'stop', at, why: `${login} said \`/agent stop\`.` };
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/remarks.js
var remarks = __webpack_require__(65248);
;// CONCATENATED MODULE: ./build/js/lifecycle/facts/rounds.js



/**
 * An issue that is taken up again after its merge starts a new round, with a new plan on a new branch. Until that plan
 * is posted, the merged work is still what gets read, so it is set aside here.
 */
function withCurrentRound(facts) {
    const { pull, record, botComments } = facts;
    const round = botComments.proposals.at(-1)?.round;
    if (pull?.state !== 'merged') {
        if (!round)
            return facts;
        // These two were about the pull request before.
        const requested = pull ? record.requested : undefined;
        return { ...facts, round, record: { ...record, tidied: undefined, requested } };
    }
    const since = pull.closedAt ?? '';
    const takenUpAt = since && record.tidied && facts.issue.open ? findReturn(facts, since) : undefined;
    const handover = takenUpAt && readHandover(facts.issue, { ...facts, takenUpAt }, facts.trustedActors, facts.config);
    if (!handover || handover.status !== 'active')
        return { ...facts, round };
    return {
        ...facts,
        handover,
        round: { after: pull.number, since, isNew: true },
        branch: undefined,
        pull: undefined,
        checks: undefined,
        botComments: { ...botComments, proposal: undefined },
    };
}
/** When an approver last asked for more after the merge: by reopening, in words, or by handing the issue over again. */
function findReturn(facts, mergedAt) {
    const { issue, commands, handover, trustedActors } = facts;
    const times = [
        ...issue.events.filter(({ kind, by }) => kind === 'reopened' && (0,trust/* isApprover */.SQ)(by, trustedActors)).map(({ at }) => at),
        ...(0,remarks/* listRemarks */.md)(facts).flatMap(({ intent, comment }) => (intent === 'request' ? comment.createdAt : [])),
        ...commands.flatMap(({ name, comment }) => (name === 'replan' ? comment.createdAt : [])),
        ...(handover.status === 'active' ? [handover.at] : []),
    ];
    return times
        .filter((at) => at > mergedAt && (0,remarks/* wasListening */.H0)(facts, at))
        .toSorted()
        .at(-1);
}

;// CONCATENATED MODULE: ./build/js/lifecycle/facts/derive-facts.js






function deriveFacts(snapshot, config) {
    const { repository, issue, pull } = snapshot;
    const place = { repo: repository.name, issue: issue.number };
    const trustedActors = (0,trust/* listTrustedActors */._r)(snapshot.approvers, config);
    const comments = [...issue.comments, ...(pull?.comments ?? [])].toSorted((a, b) => a.id - b.id);
    const botComments = (0,bot_comments/* readBotComments */.i8)(comments, repository.self, place);
    const conversation = (0,facts_conversation/* readConversation */.Gt)(issue, comments, repository.self, trustedActors, { botComments, config });
    const { kind: _kind, comment: _comment, text: _text, ...recorded } = botComments.status ?? {};
    const listensSince = (0,remarks/* findListeningStart */.JC)(snapshot, botComments);
    const record = { state: 'idle', approvals: [], ...recorded, listensSince, ...snapshot.notes };
    return withCurrentRound({
        ...snapshot,
        ...conversation,
        config,
        place,
        trustedActors,
        botComments,
        record,
        handover: readHandover(issue, { commands: conversation.commands, record }, trustedActors, config),
    });
}


/***/ }),

/***/ 65248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ wasListening),
/* harmony export */   JC: () => (/* binding */ findListeningStart),
/* harmony export */   de: () => (/* binding */ readIntentAmong),
/* harmony export */   ep: () => (/* binding */ listConversation),
/* harmony export */   md: () => (/* binding */ listRemarks)
/* harmony export */ });
/* harmony import */ var _text_intent_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22880);
/* harmony import */ var _bot_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2299);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73497);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1319);




/** Longer than a workflow takes to start, so that the comment which starts the first run after an upgrade counts. */
const UPGRADE_GRACE_MS = 30 * 60_000;
/** The remarks on the issue and its pull request, oldest first. */
function listRemarks(facts) {
    return facts.trustedComments.flatMap(({ comment, isCommand }) => {
        const { author } = comment;
        if (isCommand || !(0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isApprover */ .SQ)(author, facts.trustedActors) || !(0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isUntouchedByOthers */ .iF)(comment))
            return [];
        if (!wasListening(facts, comment.createdAt))
            return [];
        return { comment, by: author.login, intent: readIntentAmong(facts, comment, listConversation(facts, comment.on)) };
    });
}
function listConversation({ issue, pull }, on) {
    return (on === issue.number ? issue : pull)?.comments ?? [];
}
/** A "yes" to a colleague who has just addressed its author is for that colleague. */
function readIntentAmong({ repository: { self } }, comment, conversation) {
    const intent = (0,_text_intent_js__WEBPACK_IMPORTED_MODULE_0__/* .readIntent */ .N)(comment.body, self.login);
    const previous = conversation[conversation.indexOf(comment) - 1];
    if (intent !== 'approval' || !previous || (0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .NP)(previous, self))
        return intent;
    const wasAddressed = previous.body.toLowerCase().includes(`@${comment.author?.login.toLowerCase()}`);
    return wasAddressed && (0,_text_intent_js__WEBPACK_IMPORTED_MODULE_0__/* .readIntent */ .N)(previous.body, self.login) === 'to-a-person' ? 'to-a-person' : intent;
}
/** Whether plain words counted at that time. Earlier releases left them alone, and those must not be acted on now. */
function wasListening({ record: { listensSince } }, at) {
    return listensSince !== undefined && at >= listensSince;
}
/** For a status comment from an earlier release, it stays unset until someone speaks, so an upgrade writes nothing. */
function findListeningStart({ issue, pull, repository, now }, { status }) {
    if (!status)
        return issue.createdAt;
    if (status.listensSince)
        return status.listensSince;
    const start = Date.parse(now) - UPGRADE_GRACE_MS;
    const inThreads = (pull?.threads ?? []).flatMap(({ comments }) => comments);
    const texts = [issue, ...issue.comments, ...(pull?.comments ?? []), ...(pull?.reviews ?? []), ...inThreads];
    const times = [
        ...texts.filter((text) => !(0,_bot_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .NP)(text, repository.self)).map((text) => text.lastEditedAt ?? text.createdAt),
        ...issue.events.filter(({ by }) => !by?.bot).map(({ at }) => at),
    ];
    return times.some((at) => Date.parse(at) >= start) ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .toTimestamp */ .C)(new Date(start)) : undefined;
}


/***/ }),

/***/ 73497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ toTimestamp),
/* harmony export */   EA: () => (/* binding */ findTaskCommit),
/* harmony export */   wn: () => (/* binding */ commitLink)
/* harmony export */ });
function toTimestamp(date) {
    return date.toISOString().replace(/\.\d+Z$/, 'Z');
}
function findTaskCommit({ branch }, { id }) {
    return branch?.commits.findLast(({ trailers }) => trailers.task === id);
}
function commitLink({ url }, oid) {
    return `[\`${oid.slice(0, 7)}\`](${url}/commit/${oid})`;
}


/***/ }),

/***/ 8811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xi: () => (/* binding */ splitBody),
/* harmony export */   eX: () => (/* binding */ isAsPosted),
/* harmony export */   h3: () => (/* binding */ findLastTick),
/* harmony export */   mF: () => (/* binding */ wasMarkedAsReplaced),
/* harmony export */   uh: () => (/* binding */ getWholeHistory),
/* harmony export */   zQ: () => (/* binding */ findStandingTick)
/* harmony export */ });
/* harmony import */ var _formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11526);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86263);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1319);



/** GitHub drops versions from a longer history, so one of this length may have gaps. */
const VERSIONS_KEPT = 100;
/** Every version of an edited comment, oldest first. Undefined if any of them may be missing. */
function getWholeHistory({ versions = [] }) {
    return versions.length >= 2 && versions.length < VERSIONS_KEPT ? versions : undefined;
}
/** Whether a comment of ours has never differed from what was posted, but for its box and our note of a newer revision. */
function isAsPosted(comment) {
    if (comment.lastEditedAt === null)
        return true;
    if (!comment.versions)
        return (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkedAsReplaced */ .ps)(splitBody(comment.body).text) && (0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isUntouchedByOthers */ .iF)(comment);
    const now = restoreBody(comment.body);
    return getWholeHistory(comment)?.every(({ body }) => body !== null && restoreBody(body) === now) ?? false;
}
/** Whether any version says that a newer revision replaces it. Taking that note away again revives nothing. */
function wasMarkedAsReplaced(comment) {
    return [comment, ...(comment.versions ?? [])].some(({ body }) => (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkedAsReplaced */ .ps)(splitBody(body ?? '').text));
}
/** Who ticked the box last, and when. It says nothing of whether the comment is as posted. */
function findLastTick({ versions = [] }) {
    const ticked = versions.map(({ body }) => (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__/* .isTicked */ .DB)(splitBody(body ?? '').text));
    return versions.findLast((_, index) => ticked[index] && ticked[index - 1] === false);
}
/** The last tick, unless the box has been cleared since. */
function findStandingTick(comment) {
    const bodies = [comment.body, comment.versions?.at(-1)?.body ?? ''];
    return bodies.every((body) => (0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__/* .isTicked */ .DB)(splitBody(body).text)) ? findLastTick(comment) : undefined;
}
/** The marker is the first line. */
function splitBody(body) {
    const [marker = '', ...lines] = (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .normalise */ .j7)(body).split('\n');
    return { marker, text: lines.join('\n') };
}
function restoreBody(body) {
    const { marker, text } = splitBody(body);
    return `${marker}\n${(0,_formats_approval_box_js__WEBPACK_IMPORTED_MODULE_1__/* .restorePostedText */ .xM)(text)}`;
}


/***/ }),

/***/ 1319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ isSame),
/* harmony export */   SQ: () => (/* binding */ isApprover),
/* harmony export */   _r: () => (/* binding */ listTrustedActors),
/* harmony export */   bP: () => (/* binding */ isWorkflowToken),
/* harmony export */   iF: () => (/* binding */ isUntouchedByOthers),
/* harmony export */   wU: () => (/* binding */ trustedSince)
/* harmony export */ });
function listTrustedActors(approvers, config) {
    const bots = config['trusted-bots'].map((name) => name.toLowerCase().replace(/\[bot\]$/, ''));
    return { approvers, bots: new Set(bots) };
}
function isApprover(actor, trustedActors) {
    return actor !== null && !actor.bot && trustedActors.approvers.has(actor.login.toLowerCase());
}
/** An App and a person can have the same name. */
function isSame(one, other) {
    return !!one && !!other && one.bot === other.bot && one.login.toLowerCase() === other.login.toLowerCase();
}
function isUntouchedByOthers(text) {
    return text.editors.every((editor) => isSame(editor, text.author));
}
/** The time from which a text, as it now stands, has been trusted. Undefined if it is not. */
function trustedSince(text, trustedActors) {
    const isTrustedAuthor = (actor) => actor?.bot ? trustedActors.bots.has(actor.login.toLowerCase()) : isApprover(actor, trustedActors);
    if ([text.author, ...text.editors].every(isTrustedAuthor))
        return text.lastEditedAt ?? text.createdAt;
    // GitHub's times are whole seconds, so a tie could hide an edit made after the reaction.
    const thumbs = text.thumbsUp.filter(({ by, at }) => isApprover(by, trustedActors) && at > (text.lastEditedAt ?? ''));
    return thumbs.map(({ at }) => at).toSorted()[0];
}
/** Whether it is the workflow's own token, which triggers few workflows and may not edit any. */
function isWorkflowToken({ bot, login }) {
    return bot && login === 'github-actions';
}


/***/ }),

/***/ 85824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Wm: () => (/* binding */ branchToRead),
  fn: () => (/* binding */ peopleInvolved),
  Jo: () => (/* binding */ writtenDependencies)
});

// EXTERNAL MODULE: ./build/js/text/markdown.js
var text_markdown = __webpack_require__(42211);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
;// CONCATENATED MODULE: ./build/js/text/dependencies.js


const PHRASE = /(?<![a-z\d])(?:blocked[\s-]+(?:by|on)|depend(?:s|ent)?[\s-]+(?:up)?on)(?![a-z\d])/gi;
const NEGATION = /(?:\b(?:not|never|cannot|no longer|nothing|none|neither|nor)|n['’]t)[*_]*(?:[ \t]+[\w*]+){0,2}[\s*_]*$/i;
const REPOSITORY = String.raw `[\w.-]+\/[\w.-]+`;
const REFERENCE = String.raw `(?:(${REPOSITORY})?#|GH-|https?:\/\/[^\s/]+\/(${REPOSITORY})\/(?:issues|pull)\/)([1-9]\d{0,9})(?![a-z\d])(?:[/#?][\w/#?=-]*)?`;
const JOINER = String.raw `(?:[ \t\u00a0:,;&+*_]|\b(?:and|also|both|issues?|PRs?|pull requests?)\b|\([^()\n]*\))*`;
const NEXT_IN_SENTENCE = new RegExp(String.raw `${JOINER}(?:(?<=(?:,|\band) *)\n[ \t]*)?${REFERENCE}`, 'giy');
const NEXT_IN_LIST = new RegExp(String.raw `\s*(?:[-*+]|\d+[.)])[ \t]+(?:\[[ x]\])?(.*)`, 'giy');
/** The issues that a text says it is "blocked by" or "depends on". */
function parseDependencies(markdown) {
    if (markdown.search(PHRASE) === -1)
        return [];
    const visible = (0,visible_text/* visibleText */.Q6)(markdown.replace(/\r\n?/g, '\n'));
    const prose = (0,text_markdown/* applyEdits */.ct)(visible, (0,text_markdown/* markdownNodes */.R0)(visible).flatMap(simplify));
    const found = [...prose.matchAll(PHRASE)]
        .filter(({ index }) => !NEGATION.test(prose.slice(Math.max(index - 60, 0), index)))
        .flatMap(({ 0: phrase, index }) => {
        const rest = prose.slice(index + phrase.length);
        const below = rest.replace(/^[ :*_]*\n\s*/, '');
        const items = below === rest ? [] : [...below.matchAll(NEXT_IN_LIST)];
        return items.length > 0 ? items.flatMap(([, item = '']) => leadingReferences(item)) : leadingReferences(below);
    });
    return [...new Map(found.map((one) => [`${one.repository?.toLowerCase()}#${one.number}`, one])).values()];
}
/** Blanks out code, quotes, HTML and struck-out text, and reduces a link to its address. */
function simplify(node) {
    if ((0,text_markdown/* isCode */._m)(node) || node.type === 'blockquote' || node.type === 'html')
        return [{ ...node.span, text: '…' }];
    if (node.type === 'delete')
        return [{ ...node.span, text: ',' }];
    return node.type === 'link' ? [{ ...node.span, text: node.url }] : [];
}
function leadingReferences(text) {
    return [...text.matchAll(NEXT_IN_SENTENCE)].map(([, named, linked, number]) => {
        const repository = named ?? linked;
        return { ...(repository && { repository }), number: Number(number) };
    });
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
;// CONCATENATED MODULE: ./build/js/lifecycle/facts/what-to-read.js


// What must be read next, given what has been read so far.
/**
 * Everyone whose permission could change the decision. Looking one up costs a request, so nobody else is listed.
 * `strangers` were not approvers when last checked, and are left out if all they did was write.
 */
function peopleInvolved({ repository, issue, pull, notes }, { trigger }, strangers = []) {
    const comments = [...issue.comments, ...(pull?.comments ?? [])];
    const triggers = [trigger.label, trigger.assignee].map((name) => name?.toLowerCase());
    const handovers = issue.events.filter(({ kind, subject }) => (kind === 'labeled' || kind === 'assigned') && triggers.includes(subject?.toLowerCase() ?? ''));
    const isMentioned = comments.some((comment) => /\/agent/i.test(comment.body) || (0,bot_comments/* isOwn */.NP)(comment, repository.self));
    if (handovers.length === 0 && !isMentioned && !notes.dispatch)
        return [];
    const texts = [
        issue,
        ...comments,
        ...(pull?.reviews ?? []),
        ...(pull?.threads ?? []).flatMap((thread) => thread.comments),
    ];
    const listAuthors = (text) => (0,bot_comments/* isOwn */.NP)(text, repository.self) ? [] : [text.author, ...text.editors];
    const events = [...handovers, ...issue.events.filter(needsApprover)];
    return [
        ...events.map(({ by }) => by),
        ...texts.flatMap(listAuthors).filter((actor) => !strangers.includes(actor?.login.toLowerCase() ?? '')),
        ...issue.comments.flatMap(({ versions = [] }) => versions.slice(1).map(({ by }) => by)),
        ...issue.comments
            .filter((comment) => (0,bot_comments/* isOwn */.NP)(comment, repository.self))
            .flatMap(({ cheers = [] }) => cheers.map(({ by }) => by)),
        ...texts.flatMap(({ thumbsUp }) => thumbsUp.map(({ by }) => by)),
    ];
}
/** Whether an event, other than a hand-over, counts only if an approver caused it. */
function needsApprover({ kind, subject = '' }) {
    return kind === 'renamed' || kind === 'reopened' || (kind === 'labeled' && /^(env|template):/.test(subject));
}
/** The branch to read, if work can have begun. Its name is fixed by the first proposal, and outlives a rename. */
function branchToRead({ proposals, status }, existing) {
    const name = proposals.at(-1)?.branch ?? status?.branch ?? existing[0];
    const untouched = status?.approvals.length === 0 && !existing.includes(name ?? '');
    return untouched ? undefined : name;
}
/** Only trusted text can make an issue wait. */
function writtenDependencies(facts) {
    if (facts.handover.status !== 'active' || facts.pull?.state === 'merged')
        return [];
    const comments = facts.trustedComments
        .filter(({ comment }) => comment.on === facts.issue.number)
        .map(({ comment }) => comment);
    return [...(facts.issueTrustedSince ? [facts.issue] : []), ...comments].flatMap(({ body }) => parseDependencies(body));
}


/***/ }),

/***/ 94871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F7: () => (/* binding */ isPlainWord),
/* harmony export */   Px: () => (/* binding */ createMask),
/* harmony export */   QU: () => (/* binding */ maskSecrets),
/* harmony export */   xU: () => (/* binding */ knownSecrets)
/* harmony export */ });
const SECRET_NAME = /(KEY|TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS?|_PAT)$/i;
/** As in SECRET_KEY_BASE, but also in AUTH_PROVIDER. */
const SUSPECT_NAME = /(^|[_-])(KEY|TOKEN|SECRET|PASSWORD|PASSPHRASE|PASS|PAT|AUTH|DSN)S?([_-]|$)/i;
/** Names that say where a secret is, or what it is called. */
const POINTER_NAME = /[_-](FILE|PATH|DIR|SOCK|UR[LI]|HOST|DOMAIN|ENDPOINT|NAME|ID|TYPE)$|^GIT_CONFIG_KEY_/i;
const URL_PASSWORD = /^[a-z][\w+.-]*:\/\/[^\s/:@]*:([^\s/]+)@/i;
/** Anything shorter is no credential, and would match ordinary words. */
const SHORTEST = 8;
/** The values of secret-looking variables, and the passwords in URLs such as a database's or a proxy's. */
function knownSecrets(env) {
    return Object.entries(env).flatMap(([name, given = '']) => {
        const value = extractSecret(name, given);
        return value.length >= SHORTEST ? { name, value, spellings: listSpellings(value) } : [];
    });
}
/** The secret part of a variable's value, or an empty string. */
function extractSecret(name, value) {
    if (SECRET_NAME.test(name))
        return value.trim();
    const isSuspect = SUSPECT_NAME.test(name) && !POINTER_NAME.test(name);
    const candidate = isSuspect ? value.trim() : (URL_PASSWORD.exec(value)?.[1] ?? '');
    return isPlainWord(candidate) ? '' : candidate;
}
/** A test database's password, such as "postgres", is also a word that appears in ordinary code. */
function isPlainWord(value) {
    return /^[a-z_.-]{1,15}$/.test(value);
}
/** Hides the secrets in `env`. The runner does so in its log, but not in comments or commits. */
function createMask(env) {
    return maskSecrets(knownSecrets(env));
}
function maskSecrets(secrets) {
    const all = [...new Set(secrets.flatMap(({ spellings }) => spellings))].toSorted((a, b) => b.length - a.length);
    return (text) => all.reduce((masked, spelling) => masked.replaceAll(spelling, '***'), text);
}
function listSpellings(value) {
    const bytes = Buffer.from(value);
    const base64 = [bytes.toString('base64'), ...[0, 1, 2].map((offset) => base64Within(bytes, offset))];
    return [
        ...new Set([
            value,
            JSON.stringify(value).slice(1, -1),
            encodeURIComponent(value),
            new URLSearchParams({ '': value }).toString().slice(1),
            bytes.toString('hex'),
            ...base64,
            ...base64.map((text) => text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')),
            // The base64 command starts a new line after 76 characters.
            base64Within(bytes, 0).replace(/.{76}(?=.)/g, '$&\n'),
        ]),
    ];
}
/** The characters that depend on `bytes` alone, when they start `offset` bytes into longer text such as "user:KEY". */
function base64Within(bytes, offset) {
    const text = Buffer.concat([Buffer.alloc(offset), bytes]).toString('base64');
    return text.slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3));
}


/***/ }),

/***/ 1126:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function sha256(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
}


/***/ }),

/***/ 22880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readIntent)
/* harmony export */ });
/* harmony import */ var _visible_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51054);

const oneOf = (...patterns) => `(?:${patterns.join('|')})`;
const ASSENT = oneOf("(?:(?:this|that|it|all|everything|the plan|plan) )?(?:looks?|sounds?|seems?|is|it's|that's) (?:all |very |really )?(?:good|great|fine|right|reasonable|perfect|ok|okay)(?: to me| by me| with me| now)?", "(?:let's |you can |feel free to )?(?:go ahead|go for it|go on|go|do it|do this|do that|proceed|carry on|continue|ship it|merge it|get started|start)(?: with (?:it|this|that|the plan))?", '(?:good|ready|ok|okay) to (?:go|merge|ship)|all good|(?:fine|good|ok) (?:by|with) me|works for me|makes sense|make it so|please do', '(?:i |plan )?(?:approved?|agreed?)(?: (?:it|this|this plan|the plan))?', 'lgtm|sgtm|shipit|yes|yep|yeah|yup|sure|ok|okay|alright|fine|ack|\\+1|👍|👌|✅|🚀|🚢');
const THANKS = oneOf('(?:many )?(?:thanks|thank you|thx|ty|cheers)(?: a lot| so much| very much| again)?(?: for (?:this|that|the (?:quick )?(?:fix|help|work|update|change|changes|explanation|answer|report)|fixing (?:it|this|that)|explaining))?', '(?:very )?(?:nice|good|great|awesome|excellent)(?: work| job| one| catch| stuff)?', 'well done|perfect|cool|neat|brilliant|lovely|love it|got it|understood|noted|i see|(?:much )?appreciated', 'tada|heart|pray|clap|🙏|🎉|❤|🙌|👏|💯|🔥|✨|😀|😄|😊|🙂');
const FILLER = oneOf('please|and|then|now|all|everyone|team|agent|bot|@[\\w-]+');
// Sticky, so that the matches cover the text from its start with no gap.
const PHRASE = new RegExp(`(?:(?<assent>${ASSENT})|(?<thanks>${THANKS})|${FILLER})(?: |$)`, 'guy');
const LONGEST_PLEASANTRY = 200;
// "/health is broken" starts like a command too, so only well-known commands may have words after them.
const KNOWN_COMMAND = oneOf('retest|test|rerun|run|ok-to-test|lgtm|approve|hold|unhold|assign|unassign|cc|uncc|label|kind|area|priority|triage', 'milestone|retitle|close|reopen|rebase|merge|backport|cherry-?pick|deploy|preview|benchmark|format|review|azp|gemini');
const KNOWN_BOT = oneOf('[\\w-]+(?:\\[bot\\]|-bot)|dependabot|renovate(?:bot)?|mergify(?:io)?|coderabbitai|copilot|codex|claude|cursor', 'bors|rustbot|greptile(?:ai)?|sourcery-ai|gemini-code-assist|all-contributors');
const BOT_LINE = new RegExp(`^${oneOf('/(?!agent$)[a-z][\\w-]*', `/${KNOWN_COMMAND}(?: (?!(?:is|are|was|has|does|should|must|needs|returns|fails|still)\\b)\\S+){1,4}`, `@${KNOWN_BOT}(?:[ ,:].*)?`, 'bors (?:r[+-]|try|merge|retry)|r\\? @\\S+|recheck|retest this please|ok to test')}$`, 'i');
const ADDRESS = /^(?:(?:hey|hi|hello|cc|fyi|ping|ptal|thanks|thank you)[ ,:]+)?@([\w-]+(?:\/[\w-]+(?=[,:]|$))?)(?:\[bot\])?(?=[\s,:!?]|\.?$)/i;
const OWN_NAMES = ['agent', 'agent-action', 'github-actions'];
// Written like a mention, but the comment is about code.
const ANNOTATIONS = /^(?:param|returns?|throws|deprecated|override|test|todo|type|see|import|media|property|nullable|inject|ts-[\w-]+)$/i;
/**
 * What a comment is for, judged with no model. Whatever is doubtful is a request, since dropping one in silence is the
 * worse mistake. `self` is the action's own login: words addressed to it are for nobody else.
 */
function readIntent(body, self = '') {
    const lines = (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleText */ .Q6)(body)
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter((line) => line && !line.startsWith('>'));
    const ownNames = [...OWN_NAMES, self.toLowerCase().replace(/\[bot\]$/, '')];
    const mentions = (text) => [...text.matchAll(/@([\w-]+)/g)].map(([, name = '']) => name.toLowerCase());
    const isForUs = lines.some((line) => /^\/agent\b/i.test(line) || mentions(line).some((n) => ownNames.includes(n)));
    const rest = isForUs ? lines : lines.filter((line) => !BOT_LINE.test(line));
    const pleasantry = readPleasantry(rest.join(' ').replace(/^\/agent\b/i, ''));
    if (rest.length < lines.length && (rest.length === 0 || pleasantry))
        return 'other-bot';
    const addressee = isForUs ? undefined : ADDRESS.exec(lines[0] ?? '')?.[1];
    if (addressee && !ANNOTATIONS.test(addressee))
        return pleasantry === 'thanks' ? 'thanks' : 'to-a-person';
    return pleasantry ?? 'request';
}
/** Only if the text is stock phrases from end to end: "LGTM, but rename it" and "ok?" are not. */
function readPleasantry(text) {
    if (text.length > LONGEST_PLEASANTRY)
        return undefined;
    const words = text
        .toLowerCase()
        .replace(/’/g, "'")
        .replace(/:thumbsup:|:rocket:|:white_check_mark:/g, ' 👍 ')
        .replace(/\ufe0f|\p{Emoji_Modifier}/gu, '')
        .replace(/\p{Extended_Pictographic}/gu, ' $& ')
        .replace(/:-?\)|\s-\s|[.,!;:*_—–]/g, ' ')
        .replace(/\s+/g, ' ')
        .trim();
    const phrases = [...words.matchAll(PHRASE)];
    if (phrases.map(([phrase]) => phrase).join('') !== words)
        return undefined;
    if (phrases.some(({ groups }) => groups?.assent))
        return 'approval';
    return phrases.some(({ groups }) => groups?.thanks) ? 'thanks' : undefined;
}


/***/ })

};

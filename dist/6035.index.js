export const id = 6035;
export const ids = [6035];
export const modules = {

/***/ 77101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ix: () => (/* binding */ mirrorFile),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   RW: () => (/* binding */ Checkout),
/* harmony export */   W5: () => (/* binding */ NO_OUTER_SETTINGS),
/* harmony export */   Z4: () => (/* binding */ NO_HOOKS),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   fR: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50069);




const NO_HOOKS = [
    ['core.hooksPath', '/dev/null'],
    ['core.fsmonitor', 'false'],
];
const UNFINISHED_OPERATIONS = [
    'MERGE_HEAD',
    'CHERRY_PICK_HEAD',
    'REVERT_HEAD',
    'rebase-merge',
    'rebase-apply',
    'sequencer',
];
/** These would show up in the user's next commit. */
const DRAFTS = ['MERGE_MSG', 'MERGE_MODE', 'SQUASH_MSG', 'AUTO_MERGE'];
const NO_OUTER_SETTINGS = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
/**
 * The ordinary repository that the user and the agent see. The agent can write its `.git`, so the product only
 * moves refs there, which runs no filter, and does everything else through `Workspace`.
 */
class Checkout {
    root;
    gitDir;
    /** Differs from `gitDir` in a linked work tree. */
    commonDir;
    objectFormat;
    git;
    /** Ignores the global and system settings, which on a workstation the agent can write too. */
    isolatedGit;
    #refWriter;
    constructor(git, [root = '', gitDir = '', commonDir = '', objectFormat = '']) {
        this.root = root;
        this.gitDir = gitDir;
        this.commonDir = commonDir;
        this.objectFormat = objectFormat;
        this.git = git.with({
            cwd: root,
            env: { GIT_DIR: gitDir, GIT_COMMON_DIR: commonDir, GIT_WORK_TREE: root },
            settings: NO_HOOKS,
        });
        this.isolatedGit = this.git.with({ env: NO_OUTER_SETTINGS });
        this.#refWriter = this.isolatedGit.batch(['update-ref', '--no-deref', '-m', 'agent-action', '--stdin']);
    }
    static async find(git) {
        const questions = ['--show-toplevel', '--git-dir', '--git-common-dir', '--show-object-format'];
        const { code, stdout, stderr } = await git.run(['rev-parse', '--path-format=absolute', ...questions]);
        if (code !== 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Run this inside a git repository's work tree. Git says: ${stderr}`);
        return new Checkout(git, stdout.toString().split('\n'));
    }
    head() {
        return this.git.tryText(['rev-parse', '--verify', '--quiet', 'HEAD']);
    }
    async branch() {
        return (await this.git.tryText(['symbolic-ref', '--quiet', 'HEAD']))?.replace(/^refs\/heads\//, '');
    }
    /** What a branch points to, if it exists. */
    tip(branch) {
        return this.isolatedGit.tryText(['rev-parse', '--verify', '--quiet', `refs/heads/${branch}`]);
    }
    /** Newest first. Empty for a ref that has none. */
    async reflog(ref) {
        const options = ['--walk-reflogs', '--no-show-signature', '--max-count=1000', '--format=%H%x00%gn%x00%gs'];
        const lines = (await this.isolatedGit.tryText(['log', ...options, ref, '--']))?.split('\n') ?? [];
        return lines.filter(Boolean).map((line) => {
            const [commit = '', by = '', message = ''] = line.split('\0');
            return { commit, by, message };
        });
    }
    /** All of the repository's work trees. `lock` is the reason that one was locked with. */
    async workTrees() {
        const listing = await this.git.text(['worktree', 'list', '--porcelain', '-z']);
        return listing
            .split('\0\0')
            .filter(Boolean)
            .map((record) => {
            const lines = record.split('\0');
            const field = (name) => lines.find((line) => line.startsWith(name))?.slice(name.length);
            return { path: field('worktree ') ?? '', branch: field('branch refs/heads/'), lock: field('locked ') };
        });
    }
    /** Every setting in force, from all of git's files. */
    async settings() {
        return parseSettings(await this.git.bytes(['config', '--list', '-z']));
    }
    get indexLock() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDir, 'index.lock');
    }
    unfinishedOperation() {
        return UNFINISHED_OPERATIONS.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDir, name)));
    }
    abandonOperations() {
        for (const name of [...UNFINISHED_OPERATIONS, ...DRAFTS])
            replaceFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDir, name), undefined);
    }
    /** Puts HEAD on a branch at a commit, whatever was done to it. Only for a checkout that no person is using. */
    async forceHead(branch, commit, index) {
        this.abandonOperations();
        replaceFile(this.indexLock, undefined);
        await this.setRefs([{ ref: `refs/heads/${branch}`, to: commit }]);
        await this.attachHead(branch);
        mirrorFile(index, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDir, 'index'));
    }
    async attachHead(branch) {
        const ref = `refs/heads/${branch}`;
        const isOnBranch = readIfPresent((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.gitDir, 'HEAD'))?.toString() === `ref: ${ref}\n`;
        if (!isOnBranch)
            await this.isolatedGit.bytes(['symbolic-ref', 'HEAD', ref]);
    }
    /** Makes all of the updates or none. */
    async setRefs(updates) {
        const absent = '0'.repeat(this.objectFormat === 'sha256' ? 64 : 40);
        const lines = updates.map(({ ref, to, from }) => {
            const expected = from === undefined ? '' : ` ${from ?? absent}`;
            return to ? `update ${ref} ${to}${expected}\n` : `delete ${ref}${expected}\n`;
        });
        if (lines.length > 0)
            await this.#refWriter.lines(`start\n${lines.join('')}commit\n`, 2);
    }
    /** Moves a file or folder to where it is out of git's way and safe, instead of deleting it. Gives its new path. */
    setAside(name, from = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, name)) {
        const kept = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.commonDir, 'agent-action', 'kept');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(kept, { recursive: true, mode: 0o700 });
        const to = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(kept, `${new Date().toISOString().slice(0, 10)}-`)), name);
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .move */ .Cy)(from, to);
        return to;
    }
    /** A config file without the token that actions/checkout leaves in it. */
    async configWithoutCredentials(scratchFile, file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.commonDir, 'config')) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(file, scratchFile);
        const config = ['config', '--file', scratchFile];
        const keys = await this.git.tryText([
            ...config,
            '--name-only',
            '--get-regexp',
            '^(includeif|credential|url)\\.|extraheader$',
        ]);
        for (const key of new Set(keys?.split('\n')))
            await this.git.bytes([...config, '--unset-all', key]);
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(scratchFile, 'utf8');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratchFile);
        return Buffer.from(text.replace(/(https?:\/\/)[^/@\s]+@/g, '$1'));
    }
}
/** Reads what `git config --list -z` prints. */
function parseSettings(listing) {
    const fields = listing.toString().split('\0').slice(0, -1);
    return fields.map((field) => {
        const [key = '', ...value] = field.split('\n');
        return [key, value.length > 0 ? value.join('\n') : 'true'];
    });
}
function readIfPresent(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : undefined;
}
/** Replaces a file without following a link that was put in its place. */
function replaceFile(path, bytes) {
    if (bytes === undefined)
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true, recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceAtomically */ .GA)(path, (draft) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, bytes));
}
/** Makes `to` the same as `from`, or absent if that is. Git compares an index's time with its files', so that is kept. */
function mirrorFile(from, to) {
    const bytes = readIfPresent(from);
    replaceFile(to, bytes);
    if (bytes)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(to, new Date(), Math.floor((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(from).mtimeMs / 1000));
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

/***/ 44973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ describeCleared),
/* harmony export */   s: () => (/* binding */ ClearedFiles)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31861);

/**
 * Files that a check leaves in the work tree cannot be told from those that the user saves meanwhile. So every version
 * that is cleared away is reported, with the command that restores it.
 */
class ClearedFiles {
    #found = new Set();
    #kept = new Set();
    /** Notes that the files of the tree `found` were replaced by those of `replacement`. */
    record(found, replacement) {
        this.#found.add(found);
        this.#kept.add(replacement);
    }
    markKept(tree) {
        this.#kept.add(tree);
    }
    /** Names each version that was cleared away and is in neither `base` nor a tree that was kept. Then starts afresh. */
    async report(objects, log, { base, except }) {
        const survivors = new Set(this.#kept);
        const replaced = [...this.#found].filter((tree) => !survivors.has(tree));
        this.#found.clear();
        this.#kept.clear();
        if (replaced.length === 0)
            return;
        const listVersions = async (tree) => (await objects.changes(base, tree)).flatMap(({ path, after }) => (after ? `${after.oid} ${path}` : []));
        const known = new Set((await Promise.all([...survivors].map(listVersions))).flat());
        for (const tree of replaced) {
            const fresh = (await listVersions(tree)).filter((version) => !known.has(version));
            for (const version of fresh)
                known.add(version);
            const paths = fresh.map((version) => version.slice(version.indexOf(' ') + 1)).filter((path) => path !== except);
            if (paths.length > 0)
                log.info(describeCleared("These changed outside the agent's turn, and are cleared away", paths, tree));
        }
    }
}
function describeCleared(what, paths, tree) {
    return `${what}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listedBriefly */ .PY)(paths)}. If one is yours: git restore --source=${tree.slice(0, 12)} -- FILE`;
}


/***/ }),

/***/ 8861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H2: () => (/* binding */ Controls),
/* harmony export */   OJ: () => (/* binding */ readControl),
/* harmony export */   hk: () => (/* binding */ writeControl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50069);
/* harmony import */ var _system_sandbox_mounts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26294);




const GIT_DIR_CONTROLS = [
    'config',
    'config.worktree',
    'commondir',
    'info',
    'info/attributes',
    'info/grafts',
    'objects/info/alternates',
];
/** How far into a folder of hooks their helper scripts are looked for. */
const HOOK_DEPTH = 2;
/** A copy of the control files at one moment. A folder comes before what is in it, and a link before its target. */
class Controls {
    saved = new Map();
    #hookFolders = new Set();
    addGitDir(gitDir) {
        for (const name of GIT_DIR_CONTROLS)
            this.add((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, name));
        this.addHooks((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'hooks'));
    }
    /** Adds a path, the links that it leads through, and their target. Gives the paths added. */
    add(path) {
        const isLink = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryLstat */ .Kq)(path)?.isSymbolicLink();
        const paths = [path, ...(isLink ? (0,_system_sandbox_mounts_js__WEBPACK_IMPORTED_MODULE_3__/* .follow */ .e6)(path).map((step) => step.path) : [])];
        for (const one of paths)
            if (!this.saved.has(one))
                this.saved.set(one, readControl(one));
        return paths;
    }
    addHooks(path, depth = HOOK_DEPTH) {
        const target = this.add(path).at(-1) ?? path;
        if (depth === 0 || this.saved.get(target)?.kind === 'file')
            return;
        this.#hookFolders.add(target);
        for (const hook of listHooks(target))
            this.addHooks(hook, depth - 1);
    }
    /** The hooks that were not there before. It follows no link, which could lead to a folder of the user's. */
    listNewHooks() {
        return [...this.#hookFolders].flatMap(listHooks).filter((path) => !this.saved.has(path));
    }
}
function listHooks(folder) {
    if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryLstat */ .Kq)(folder)?.isDirectory())
        return [];
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFolder */ .bt)(folder).filter((path) => !/\.(sample|rejected)$|\/(\.git|node_modules)$/.test(path));
}
function readControl(path) {
    const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryLstat */ .Kq)(path);
    if (stats?.isSymbolicLink())
        return { kind: 'link', target: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path) };
    if (stats?.isFile())
        return { kind: 'file', bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), mode: stats.mode };
    return { kind: stats?.isDirectory() ? 'folder' : 'absent' };
}
function writeControl(path, control) {
    if (control.kind === 'absent')
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true, recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(control.kind === 'folder' ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    if (control.kind === 'link')
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceAtomically */ .GA)(path, (draft) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(control.target, draft));
    if (control.kind !== 'file')
        return;
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceAtomically */ .GA)(path, (draft) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, control.bytes, { mode: control.mode });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, control.mode);
    });
}


/***/ }),

/***/ 98458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isGenerated)
/* harmony export */ });
const GENERATED_FOLDERS = [
    'node_modules bower_components vendor .yarn .pnpm-store .venv venv .tox .nox .eggs .bundle Pods deps .terraform',
    'dist build _build .build out target obj coverage htmlcov test-results playwright-report __pycache__',
    '.next .nuxt .output .svelte-kit .turbo .angular .vite .gradle .dart_tool .nyc_output .direnv',
].flatMap((names) => names.split(' '));
const GENERATED_FOLDER_ENDING = /(^|[._-])cache$|\.egg-info$/;
/** Compiled files, and temporary files of a running editor, server or database. */
const GENERATED_FILE = /(\.(o|a|so|dylib|class|pyc|map|tsbuildinfo|log|pid|lock|sw[op]|tmp|coverage|DS_Store)|cache|-(wal|shm|journal))$/;
/** Whether an ignored path is, by its name, something that a tool makes. A folder's path ends with a slash. */
function isGenerated(path) {
    const folders = path.split('/');
    const file = folders.pop() ?? '';
    if (GENERATED_FILE.test(file))
        return true;
    return folders.some((name) => GENERATED_FOLDERS.includes(name) || GENERATED_FOLDER_ENDING.test(name));
}


/***/ }),

/***/ 69640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ findSubmoduleGitDirs),
/* harmony export */   Zu: () => (/* binding */ findNestedRepositories),
/* harmony export */   xU: () => (/* binding */ listSubmoduleGitPaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50069);
/* harmony import */ var _system_sandbox_mounts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26294);
/* harmony import */ var _generated_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98458);




/** How far below an ignored folder a repository is looked for. */
const SEARCH_DEPTH = 2;
/** The git directories of a repository's submodules. A name may have slashes, and submodules may have their own. */
function findSubmoduleGitDirs(gitDir) {
    const search = (folder) => {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .tryLstat */ .Kq)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'config'))?.isFile())
            return [folder, ...findSubmoduleGitDirs(folder)];
        return listSubfolders(folder).flatMap(search);
    };
    return listSubfolders((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'modules')).flatMap(search);
}
/** The `.git` of each submodule, whether that is a file, a folder or not there. */
async function listSubmoduleGitPaths({ git, root }) {
    const entries = await git.fields(['ls-files', '--stage', '-z']);
    return entries
        .filter((entry) => entry.startsWith('160000 '))
        .map((entry) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, entry.slice(entry.indexOf('\t') + 1), '.git'));
}
/** What holds the user's other work inside this work tree: linked work trees, and the `.git` folders of clones. */
async function findNestedRepositories(checkout) {
    const { git, root } = checkout;
    const search = (folder, depth) => {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .tryLstat */ .Kq)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, '.git')))
            return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, '.git')];
        return depth > 0 ? listSubfolders(folder).flatMap((inner) => search(inner, depth - 1)) : [];
    };
    const ignored = await git.fields(['ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z']);
    const clones = ignored
        .filter((path) => path.endsWith('/') && !(0,_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .isGenerated */ .U)(path))
        .flatMap((path) => search((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path), SEARCH_DEPTH));
    const gitDirs = [...clones, ...(await listSubmoduleGitPaths(checkout))];
    const workTrees = (await checkout.workTrees()).map(({ path }) => path);
    return [
        ...gitDirs.filter((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .tryLstat */ .Kq)(path)?.isDirectory()),
        ...workTrees.filter((path) => path !== root && (0,_system_sandbox_mounts_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, root)),
    ];
}
function listSubfolders(folder) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .listFolder */ .bt)(folder).filter((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .tryLstat */ .Kq)(path)?.isDirectory());
}


/***/ }),

/***/ 47169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ mergeTrees)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);

/** A three-way merge of any trees or commits, whatever their history. Conflicting files hold markers. */
async function mergeTrees(git, { base, ours, theirs }) {
    // Before git 2.40, merge-tree takes no base of the caller's choosing, so it is given a small history with this base.
    const commit = (tree, ...options) => git.text(['commit-tree', '-m', 'Merge', ...options, `${tree}^{tree}`]);
    const root = await commit(base);
    const sides = await Promise.all([ours, theirs].map((tree) => commit(tree, '-p', root)));
    const { stdout, stderr } = await git.run([
        'merge-tree',
        '--write-tree',
        '-z',
        '--name-only',
        '--no-messages',
        ...sides,
    ]);
    const [tree, ...conflicts] = stdout.toString().split('\0').filter(Boolean);
    if (!tree)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`git merge-tree failed: ${stderr}`);
    return { tree, conflicts };
}


/***/ }),

/***/ 52337:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ Objects)
});

// EXTERNAL MODULE: ./build/js/git/commit-log.js
var commit_log = __webpack_require__(54319);
// EXTERNAL MODULE: ./build/js/formats/file-diff.js
var file_diff = __webpack_require__(9335);
// EXTERNAL MODULE: ./build/js/git/store.js
var git_store = __webpack_require__(49636);
;// CONCATENATED MODULE: ./build/js/git/diff.js


const SIDES = { '+': 'added', '-': 'removed' };
/** Reads the changed lines of `changes`, which are the changes between `from` and `to`. */
async function readDiff(store, from, to, changes) {
    if (changes.length === 0)
        return [];
    const getSize = await readSizes(store, changes);
    const moved = findMoved(changes);
    const edited = changes.filter((change) => !moved.has(change));
    const read = selectWithinLimits(edited, getSize);
    const trees = read.size === changes.length ? [from, to] : await writeTrees(store, [...read]);
    const patches = parsePatch(await store.patch(...trees));
    return changes.map((change) => {
        const { path, after } = change;
        const parts = read.has(change) ? findPatches(change, patches) : [];
        const added = parts.flatMap((part) => part.added);
        const removed = parts.flatMap((part) => part.removed);
        return {
            path,
            status: getStatus(change),
            bytes: getSize(after),
            binary: (after ? added : removed).some(({ text }) => text.includes('\0')),
            moved: moved.has(change),
            unread: read.has(change) ? parts.some((part) => part.unread) : !moved.has(change),
            added,
            removed,
        };
    });
}
function getStatus({ before, after }) {
    if (!before)
        return 'added';
    return after ? 'modified' : 'deleted';
}
async function readSizes(store, changes) {
    const entries = changes.flatMap(({ before, after }) => [before, after]);
    const oids = entries.flatMap((entry) => (entry && entry.mode !== git_store/* SUBMODULE */.NG ? entry.oid : []));
    const sizes = new Map((await store.describe(oids)).map(({ oid, size }) => [oid, size]));
    return (entry) => (entry && sizes.get(entry.oid)) ?? 0;
}
/** Pairs each new file with a deleted one of the same bytes. */
function findMoved(changes) {
    const deleted = new Map();
    for (const change of changes) {
        if (!change.before || change.after)
            continue;
        const alike = deleted.get(change.before.oid) ?? [];
        alike.push(change);
        deleted.set(change.before.oid, alike);
    }
    const pairs = changes.flatMap((change) => {
        const origin = !change.before && change.after && deleted.get(change.after.oid)?.pop();
        return origin ? [origin, change] : [];
    });
    return new Set(pairs);
}
/** Small files come first and deleted ones last, so that one huge file does not keep the others from being read. */
function selectWithinLimits(changes, getSize) {
    const weight = ({ before, after }) => getSize(before) + getSize(after);
    const chosen = new Set();
    let bytes = file_diff/* READ_LIMITS */.C.megabytes * 2 ** 20;
    let lines = file_diff/* READ_LIMITS */.C.lines;
    for (const change of changes.toSorted((a, b) => Number(!a.after) - Number(!b.after) || weight(a) - weight(b))) {
        if (weight(change) > bytes || change.added + change.removed > lines)
            continue;
        bytes -= weight(change);
        lines -= change.added + change.removed;
        chosen.add(change);
    }
    return chosen;
}
/** Two trees that differ by just these changes. Files get numbers, so that no folder is needed. */
function writeTrees(store, changes) {
    const tree = (side) => store.writeFolder(new Map(changes.flatMap(({ [side]: entry }, index) => (entry ? [[String(index), entry]] : []))));
    return Promise.all([tree('before'), tree('after')]);
}
/** Where a file becomes a link or the reverse, git shows a removal and an addition. */
function findPatches({ before, after }, patches) {
    const whole = `${before?.oid ?? ''}..${after?.oid ?? ''}`;
    const keys = patches.has(whole) || before?.oid === after?.oid ? [whole] : [`${before?.oid}..`, `..${after?.oid}`];
    return keys.flatMap((key) => patches.get(key) ?? []);
}
/** Patches by `OLD..NEW` object ids, which unlike names are never quoted. A missing side is empty. */
function parsePatch(patch) {
    const patches = new Map();
    let file = { added: [], removed: [], unread: false };
    let next;
    // The counts in `Change` obey `.gitattributes`, so the limit is kept here as well.
    let room = file_diff/* READ_LIMITS */.C.lines;
    for (const line of splitLines(patch)) {
        const side = SIDES[line.charAt(0)];
        if (next && side) {
            if (room-- > 0)
                file[side].push({ number: next[side]++, text: line.slice(1).replace(/\r$/, '') });
            else
                file.unread = true;
        }
        else if (next && line[0] === ' ') {
            next = { added: next.added + 1, removed: next.removed + 1 };
        }
        else if (line.startsWith('@@ ')) {
            const [, removed, added] = /^@@ -(\d+)\S* \+(\d+)/.exec(line) ?? [];
            next = { added: Number(added), removed: Number(removed) };
        }
        else if (line.startsWith('diff ')) {
            next = undefined;
        }
        else if (line.startsWith('index ')) {
            file = { added: [], removed: [], unread: false };
            patches.set((line.split(' ')[1] ?? '').replace(/\b0+\b/, ''), file);
        }
    }
    return patches;
}
function* splitLines(bytes) {
    const text = bytes.toString();
    for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1)
        yield text.slice(start, end);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/js/git/guard/hook-paths.js


/** Where in the work tree this clone's hooks are: its `core.hooksPath`, and what links in `.git/hooks` lead to. */
async function findHookPaths(git) {
    const answer = await git.tryText(['rev-parse', '--path-format=absolute', '--show-toplevel', '--git-path', 'objects']);
    const [root, objects] = answer?.split('\n') ?? [];
    if (!root || !objects)
        return [];
    // The product's git runs from a private directory with hooks off. The objects are what lead back to the clone's own.
    const gitDir = (0,external_node_path_.dirname)(objects);
    const configured = await git.tryText(['config', '--file', (0,external_node_path_.join)(gitDir, 'config'), '--includes', 'core.hooksPath']);
    const folder = (0,external_node_path_.resolve)(root, configured || (0,external_node_path_.join)(gitDir, 'hooks'));
    const linked = listWithContents(folder).filter(external_node_fs_.existsSync);
    return [folder, ...linked.map((path) => (0,external_node_fs_.realpathSync)(path))]
        .map((path) => (0,external_node_path_.relative)(root, path))
        .filter((path) => !(0,external_node_path_.isAbsolute)(path) && !/^$|^(\.\.|\.git)(\/|$)/.test(path));
}
function listWithContents(folder) {
    try {
        return [folder, ...(0,external_node_fs_.readdirSync)(folder).map((name) => (0,external_node_path_.join)(folder, name))];
    }
    catch {
        // People turn hooks off by naming what is no folder, such as /dev/null.
        return [];
    }
}

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
;// CONCATENATED MODULE: ./build/js/git/tree-edit.js


/** Rewrites only the folders on the way to each edit, so the size of the repository does not matter. */
async function editTree(store, tree, edits) {
    const nested = [];
    for (const { path, bytes, mode = '100644', entry } of edits) {
        const names = Buffer.from(path).toString('latin1').split('/');
        if (names.some((name) => /^(\.{0,2}|\.git)$|\0/i.test(name)))
            throw new errors/* UserError */.yo(`Git cannot store a file at "${path}". Give a plain path from the top of the repository.`);
        nested.push({ names, entry: bytes ? { mode, oid: await store.writeBlob(bytes) } : entry });
    }
    return store.writeFolder(await applyEdits(store, await store.readFolder(tree), nested));
}
/** A new file takes the place of a folder, or of a file where it needs a folder. A removal only ever removes a file. */
async function applyEdits(store, folder, nested) {
    const deeper = new Map();
    for (const { names, entry } of nested) {
        const [name = '', ...rest] = names;
        if (rest.length > 0 && !deeper.has(name))
            deeper.set(name, []);
        if (rest.length > 0)
            deeper.get(name)?.push({ names: rest, entry });
        else if (entry)
            folder.set(name, entry);
        else if (folder.get(name)?.mode !== git_store/* FOLDER */.L7)
            folder.delete(name);
    }
    for (const [name, within] of deeper) {
        const old = folder.get(name);
        const inner = await applyEdits(store, old?.mode === git_store/* FOLDER */.L7 ? await store.readFolder(old.oid) : new Map(), within);
        if (inner.size > 0)
            folder.set(name, { mode: git_store/* FOLDER */.L7, oid: await store.writeFolder(inner) });
        else if (old?.mode === git_store/* FOLDER */.L7)
            folder.delete(name);
    }
    return folder;
}

// EXTERNAL MODULE: ./build/js/git/tree-reader.js
var tree_reader = __webpack_require__(38865);
;// CONCATENATED MODULE: ./build/js/git/objects.js






/** Reads and makes git objects. Nothing here touches a work tree. */
class Objects {
    #git;
    #store;
    #withScratchIndex;
    #sign;
    #hookPaths;
    #messageCommitParts;
    constructor(git, options) {
        this.#git = git;
        this.#store = new git_store/* Store */.il(git, `${options.scratchIndex}-`);
        this.#withScratchIndex = git.with({ env: { GIT_INDEX_FILE: options.scratchIndex } });
        this.#sign = options.sign;
    }
    /** For reading what people wrote, which may lie behind links. */
    reader(revision) {
        return new tree_reader/* TreeReader */.w(this.#store, revision);
    }
    /** What is stored at exactly this path. For a link, that is the name of its target. */
    async read(revision, path) {
        const { code, stdout } = await this.#git.run(['cat-file', 'blob', `${revision}:${path}`]);
        return code === 0 ? stdout : undefined;
    }
    async changes(from, to) {
        const fields = await this.#git.fields(['diff-tree', '-r', '-z', '--no-renames', '--raw', '--numstat', from, to]);
        // Each file has two raw fields, and then, after all of those, one of counts.
        const counts = fields.slice((fields.length / 3) * 2);
        return counts.map((count, index) => {
            const [oldMode = '', newMode = '', oldOid = '', newOid = ''] = (fields[index * 2] ?? '').slice(1).split(' ');
            const [added, removed] = count.split('\t').map((number) => Number(number) || 0);
            return {
                path: fields[index * 2 + 1] ?? '',
                before: Number(oldMode) ? { mode: oldMode, oid: oldOid } : undefined,
                after: Number(newMode) ? { mode: newMode, oid: newOid } : undefined,
                added: added ?? 0,
                removed: removed ?? 0,
            };
        });
    }
    /** Whether two trees have the same files and `.gitignore`s, and so leave the same things untracked. */
    async haveSameUntracked(one, other) {
        return (await this.#store.compare(one, other)).every((line) => line.startsWith('M') && !/\.gitignore"?$/i.test(line));
    }
    /** The files of a tree, or those of them at or under some paths. */
    list(tree, paths = []) {
        return this.#git.fields(['ls-tree', '-r', '-z', '--name-only', tree, '--', ...paths]);
    }
    async listModes(tree) {
        const rows = await this.#git.fields(['ls-tree', '-r', '-z', tree]);
        return rows.map((row) => {
            const [mode = '', , oid = ''] = row.split(/[ \t]/, 3);
            return { path: row.slice(row.indexOf('\t') + 1), mode, oid };
        });
    }
    /** Writes stored files to a folder outside the work tree. */
    async export(files, destination) {
        const git = this.#withScratchIndex;
        await git.bytes(['read-tree', await this.edit(await this.emptyTree(), files)]);
        await git.bytes(['checkout-index', '--all', '--force', `--prefix=${destination}/`]);
    }
    /** The paths in the work tree from which the clone that holds these objects runs hooks. */
    findHookPaths() {
        return (this.#hookPaths ??= findHookPaths(this.#git));
    }
    diff(from, to, changes) {
        return readDiff(this.#store, from, to, changes);
    }
    mergeBase(one, other) {
        return this.#git.text(['merge-base', one, other]);
    }
    /** Undefined if the two share no history, or the clone is too shallow to show it. */
    findMergeBase(one, other) {
        return (0,commit_log/* findMergeBase */.fe)(this.#git, one, other);
    }
    patch(from, to, paths) {
        return this.#git.text(['diff-tree', '-p', from, to, '--', ...paths]);
    }
    edit(tree, edits) {
        return editTree(this.#store, tree, edits);
    }
    /** Refuses a tree from elsewhere that git would not check out, such as one with a `.git` in it. */
    async validateTree(tree) {
        await this.#withScratchIndex.bytes(['read-tree', tree]);
    }
    commit(tree, parents, message) {
        const options = [...parents.flatMap((parent) => ['-p', parent]), ...(this.#sign ? ['-S'] : [])];
        return this.#git.text(['commit-tree', ...options, tree], { input: message });
    }
    /** A commit that is only a message, and is never signed. */
    async commitMessageOnly(message, parent) {
        this.#messageCommitParts ??= await Promise.all([this.emptyTree(), this.#git.text(['var', 'GIT_COMMITTER_IDENT'])]);
        const [tree, committer] = this.#messageCommitParts;
        const stamp = committer.replace(/\d+ \S+$/, `${Math.floor(Date.now() / 1000)} +0000`);
        const headers = [`tree ${tree}`, ...(parent ? [`parent ${parent}`] : []), `author ${stamp}`, `committer ${stamp}`];
        return this.#store.writeCommit(`${headers.join('\n')}\n\n${message}`);
    }
    emptyTree() {
        return this.#store.writeFolder(new Map());
    }
    /** Merges two commits. A tree with conflicts holds their markers. Undefined if the two share no history. */
    async merge(ours, theirs) {
        const args = ['merge-tree', '--write-tree', '-z', '--name-only', '--no-messages', ours, theirs];
        const [tree, ...conflicts] = (await this.#git.run(args)).stdout.toString().split('\0').filter(Boolean);
        return tree ? { tree, conflicts } : undefined;
    }
    async isAncestor(ancestor, commit) {
        return (await this.#git.tryText(['merge-base', '--is-ancestor', ancestor, commit])) !== undefined;
    }
}


/***/ }),

/***/ 38865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ readCommitted),
/* harmony export */   w: () => (/* binding */ TreeReader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _formats_links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83784);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49636);



/** Links can show one folder in many places, so a small tree may unfold into a vast one. */
const MOST_WALKED = 50_000;
/** A committed file, through any links. Undefined if there is no such file or revision. A broken link is a `UserError`. */
async function readCommitted(git, revision, path) {
    const tree = await git.tryText(['rev-parse', '--verify', '--quiet', `${revision}^{tree}`]);
    return tree ? new TreeReader(new _store_js__WEBPACK_IMPORTED_MODULE_2__/* .Store */ .il(git, ''), tree).read(path) : undefined;
}
/** Reads one commit or tree as a checkout of it would be read: symbolic links are followed, as long as they stay in it. */
class TreeReader {
    #store;
    #revision;
    #folders = new Map();
    #targets = new Map();
    constructor(store, revision) {
        this.#store = store;
        this.#revision = revision;
    }
    resolve(path) {
        return (0,_formats_links_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvePath */ .o1)((real) => this.#lookUp(real), path);
    }
    /** Undefined if there is no such file. A broken link is a `UserError`. */
    async read(path) {
        const resolution = await this.resolve(path);
        (0,_formats_links_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseBrokenLink */ .mM)(path, resolution);
        const entry = resolution.kind === 'file' ? await this.#entry(resolution.path) : undefined;
        return entry && this.#store.readBlob(entry.oid);
    }
    /** The file at a path or, if a link is the reason that there is none, a sentence that says so. */
    async find(path) {
        const resolution = await this.resolve(path);
        const entry = resolution.kind === 'file' ? await this.#entry(resolution.path) : undefined;
        return entry
            ? { file: { path, realPath: resolution.path, entry } }
            : { fault: (0,_formats_links_js__WEBPACK_IMPORTED_MODULE_1__/* .describeBrokenLink */ .jF)(path, resolution) };
    }
    bytes({ entry }) {
        return this.#store.readBlob(entry.oid);
    }
    /** The file at a path, or every file under it. */
    async walk(start) {
        const walk = { files: [], broken: [] };
        let visited = 0;
        const visit = async (path, stored, above) => {
            if (++visited > MOST_WALKED)
                return;
            const resolution = await this.resolve(stored);
            const { kind, path: realPath } = resolution;
            const fault = (0,_formats_links_js__WEBPACK_IMPORTED_MODULE_1__/* .describeBrokenLink */ .jF)(stored, resolution);
            const entry = kind === 'file' ? await this.#entry(realPath) : undefined;
            if (fault)
                walk.broken.push({ path, fault });
            if (entry)
                walk.files.push({ path, realPath, entry });
            if (kind !== 'folder')
                return;
            if (above.some((folder) => realPath === '' || `${folder}/`.startsWith(`${realPath}/`))) {
                walk.broken.push({ path, fault: `${stored} is a link that leads round in a loop.` });
                return;
            }
            for (const bytes of (await this.#folder(realPath)).keys()) {
                const name = Buffer.from(bytes, 'latin1').toString();
                await visit(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, name), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(realPath, name), [...above, realPath]);
            }
        };
        await visit(start, start, []);
        if (visited > MOST_WALKED)
            walk.broken.push({ path: start, fault: `${start} holds more than the ${MOST_WALKED} files that are read.` });
        return walk;
    }
    async #lookUp(path) {
        const entry = await this.#entry(path);
        if (!entry)
            return undefined;
        if (entry.mode === _store_js__WEBPACK_IMPORTED_MODULE_2__/* .FOLDER */ .L7)
            return { kind: 'folder' };
        if (entry.mode === _store_js__WEBPACK_IMPORTED_MODULE_2__/* .SUBMODULE */ .NG)
            return { kind: 'submodule' };
        if (entry.mode !== _store_js__WEBPACK_IMPORTED_MODULE_2__/* .LINK */ .ps)
            return { kind: 'file' };
        const target = this.#targets.get(entry.oid) ?? String(await this.#store.readBlob(entry.oid));
        this.#targets.set(entry.oid, target);
        return { kind: 'link', target };
    }
    async #entry(path) {
        const slash = path.lastIndexOf('/');
        const folder = await this.#folder(path.slice(0, Math.max(slash, 0)));
        return folder.get(Buffer.from(path.slice(slash + 1)).toString('latin1'));
    }
    #folder(path) {
        const folder = this.#folders.get(path) ?? this.#readFolder(path);
        this.#folders.set(path, folder);
        return folder;
    }
    async #readFolder(path) {
        if (path === '')
            return this.#store.readFolder(this.#revision);
        const entry = await this.#entry(path);
        return entry?.mode === _store_js__WEBPACK_IMPORTED_MODULE_2__/* .FOLDER */ .L7 ? this.#store.readFolder(entry.oid) : new Map();
    }
}


/***/ }),

/***/ 76035:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/git/checkout.js
var git_checkout = __webpack_require__(77101);
;// CONCATENATED MODULE: ./build/js/git/guard/config-changes.js


/** Settings that make git run a program, read other settings, or send its traffic or its files elsewhere. */
const RISKY_KEY = new RegExp([
    '^(include|includeif|filter|credential|gpg|hook|pager|url|protocol|http|lfs|uploadpack|sendemail|imap|instaweb)\\.',
    '^core\\.(hookspath|fsmonitor|editor|askpass|gitproxy|worktree|bare|attributesfile)$',
    '(command|cmd|pager|editor|tool|browser|viewer|driver|textconv|external|difffilter|templatedir)$',
    '\\.(path|uploadpack|receivepack|vcs|proxy)$',
].join('|'));
/** An alias or a submodule's update can be a shell command, an alias can carry settings, and a URL can be a program. */
const RISKY_VALUE = /^(!|ext::)|(^|\s)(-c|-x|--exec)\b/;
/**
 * Sorts the changes to a config file that both the agent and the user can write. What the agent's git set is undone,
 * and so is anything risky, since the agent could have written it directly. The rest is the user's.
 */
async function reviewConfig({ git, agent, draft }, before, after) {
    const config = ['config', '--file', draft];
    const read = async (bytes) => {
        (0,external_node_fs_.writeFileSync)(draft, bytes, { mode: 0o600 });
        const { code, stdout } = await git.run([...config, '--list', '-z']);
        if (code !== 0)
            return undefined;
        const values = new Map();
        for (const [key, value] of (0,git_checkout/* parseSettings */.P$)(stdout))
            values.set(key, [...(values.get(key) ?? []), value]);
        return values;
    };
    try {
        const old = await read(before);
        const now = await read(after);
        if (!old || !now)
            return undefined;
        const changed = [...new Set([...old.keys(), ...now.keys()])].filter((key) => JSON.stringify(old.get(key)) !== JSON.stringify(now.get(key)));
        const commands = await agent.commands(['config', 'remote', 'branch']);
        const undone = changed.filter((key) => isRiskySetting(key, now.get(key) ?? []) || commands.some((command) => setsKey(command, key)));
        const kept = changed.filter((key) => !undone.includes(key));
        if (kept.length === 0 && undone.length > 0)
            return { bytes: before, kept, undone };
        for (const key of undone) {
            if (now.has(key))
                await git.bytes([...config, '--unset-all', key]);
            for (const value of old.get(key) ?? [])
                await git.bytes([...config, '--add', key, value]);
        }
        return { bytes: (0,external_node_fs_.readFileSync)(draft), kept, undone };
    }
    finally {
        (0,external_node_fs_.rmSync)(draft, { force: true });
    }
}
function isRiskySetting(key, values) {
    return RISKY_KEY.test(key) || values.some((value) => RISKY_VALUE.test(value));
}
function setsKey({ name, args }, key) {
    const section = key.slice(0, key.lastIndexOf('.'));
    if (name !== 'config')
        return args.some((arg) => section === `${name}.${arg}`) && !args.includes('get-url');
    const at = args.findIndex((arg) => [key, section].some((word) => word.toLowerCase() === arg.toLowerCase()));
    // With nothing after the key, the command only reads it.
    return at >= 0 && (at < args.length - 1 || args.some((arg) => /^(--)?(unset|remove-section)/.test(arg)));
}

// EXTERNAL MODULE: ./build/js/git/git.js + 1 modules
var git_git = __webpack_require__(51304);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/system/files.js
var files = __webpack_require__(50069);
// EXTERNAL MODULE: ./build/js/system/sandbox/mounts.js
var mounts = __webpack_require__(26294);
// EXTERNAL MODULE: ./build/js/git/guard/controls.js
var guard_controls = __webpack_require__(8861);
// EXTERNAL MODULE: ./build/js/git/guard/nested.js
var nested = __webpack_require__(69640);
;// CONCATENATED MODULE: ./build/js/git/guard/control-guard.js








const REJECTED = '.rejected';
/** Keeps what the agent plants among git's hooks and settings from running under the user's next git command. */
class ControlGuard {
    #options;
    #warned = new Set();
    constructor(options) {
        this.#options = options;
    }
    /** Saves the control files, and returns a function that restores them. Until then, `temporaryConfig` applies. */
    watch(temporaryConfig) {
        const { commonDir } = this.#options.checkout;
        const controls = this.#read();
        const configPath = (0,external_node_path_.join)(commonDir, 'config');
        const config = (0,guard_controls/* readControl */.OJ)(configPath);
        if (temporaryConfig && config.kind === 'file') {
            const temporary = { ...config, bytes: temporaryConfig };
            (0,guard_controls/* writeControl */.hk)(configPath, temporary);
            controls.saved.set(configPath, temporary);
        }
        return async () => {
            if (!(0,external_node_fs_.existsSync)(commonDir))
                return;
            for (const [path, original] of controls.saved)
                await this.#restore(path, original);
            for (const path of controls.listNewHooks())
                await this.#restore(path, { kind: 'absent' });
            if (temporaryConfig)
                (0,guard_controls/* writeControl */.hk)(configPath, config);
        };
    }
    #read() {
        const { checkout, named } = this.#options;
        const controls = new guard_controls/* Controls */.H2();
        const submodules = (named?.submodules ?? []).filter((path) => (0,files/* tryLstat */.Kq)(path));
        const embedded = submodules.filter((path) => (0,files/* tryLstat */.Kq)(path)?.isDirectory());
        for (const path of [(0,external_node_path_.join)(checkout.root, '.git'), ...submodules, ...(named?.files ?? [])])
            controls.add(path);
        const gitDirs = [checkout.commonDir, checkout.gitDir, ...(0,nested/* findSubmoduleGitDirs */.AF)(checkout.gitDir), ...embedded];
        for (const gitDir of new Set(gitDirs))
            controls.addGitDir(gitDir);
        for (const folder of named?.hookFolders ?? [])
            controls.addHooks(folder);
        return controls;
    }
    async #restore(path, original) {
        const { checkout, log, named, isSandboxed, isCommitted } = this.#options;
        const found = (0,guard_controls/* readControl */.OJ)(path);
        // A new folder does nothing by itself, and the hooks in it are looked at in their turn.
        if ((0,external_node_util_.isDeepStrictEqual)(found, original) || (original.kind === 'absent' && found.kind === 'folder'))
            return;
        const isInGitDir = (0,mounts/* isInside */.FK)(path, checkout.commonDir);
        const isInTree = (0,mounts/* isInside */.FK)(path, checkout.root) && !isInGitDir;
        if (isSandboxed && !isInTree)
            return;
        const name = (0,external_node_path_.relative)(checkout.root, path);
        const submodule = named?.submodules.find((gitPath) => (0,mounts/* isInside */.FK)(path, gitPath));
        // A task may remove a submodule.
        if (submodule && !(0,files/* tryLstat */.Kq)(submodule))
            return;
        if (isInTree && !submodule && name !== '.git' && (await isCommitted?.(name))) {
            if (!this.#warned.has(path))
                log.warn(`${name} has changed, and git runs or obeys it. Read it before you commit.`);
            this.#warned.add(path);
            return;
        }
        if (isInTree && !(0,files/* isSafeToWrite */.k9)(checkout.root, name)) {
            return log.warn(`${name} is now reached through a link, and git runs or obeys it. Look before you commit.`);
        }
        if (found.kind === 'absent') {
            log.warn(`${path} was removed during the run, and is put back.`);
            return (0,guard_controls/* writeControl */.hk)(path, original);
        }
        const review = await this.#review(path, original, found);
        if (review?.kept.length)
            log.info(`These git settings changed during the run, and stay: ${(0,words/* listed */.KE)(review.kept)}.`);
        if (review?.undone.length === 0)
            return;
        const keptAt = isInTree ? checkout.setAside(name) : renameAsRejected(path);
        (0,guard_controls/* writeControl */.hk)(path, review && original.kind === 'file' ? { ...original, bytes: review.bytes } : original);
        const what = review ? `The change to ${(0,words/* listed */.KE)(review.undone)}` : 'That';
        log.warn(`${path} was written during the run. ${what} is undone, and what was written is kept as ${keptAt}.`);
    }
    async #review(path, original, found) {
        const isConfig = ['config', 'config.worktree'].includes((0,external_node_path_.basename)(path));
        if (!isConfig || original.kind !== 'file' || found.kind !== 'file')
            return undefined;
        return this.#options.reviewConfig?.(original.bytes, found.bytes);
    }
}
function renameAsRejected(path) {
    (0,external_node_fs_.rmSync)(path + REJECTED, { force: true, recursive: true });
    (0,external_node_fs_.renameSync)(path, path + REJECTED);
    return path + REJECTED;
}

// EXTERNAL MODULE: ./build/js/git/objects.js + 3 modules
var objects = __webpack_require__(52337);
// EXTERNAL MODULE: ./build/js/git/guard/cleared-files.js
var cleared_files = __webpack_require__(44973);
// EXTERNAL MODULE: ./build/js/git/merge-trees.js
var merge_trees = __webpack_require__(47169);
;// CONCATENATED MODULE: ./build/js/git/guard/shared-checkout.js





/** The hooks, settings and submodules that the config and the index name. */
async function findNamedControls(checkout, settings, { home, isTemporary }) {
    const findPaths = (key, base) => settings
        .filter(([name, value]) => key.test(name) && value && value !== '/dev/null')
        .map(([, value]) => (0,external_node_path_.resolve)(base, value.replace(/^~(?=\/)/, () => home ?? '~')));
    const outlivesRun = (path) => !(isTemporary && path.startsWith(`${checkout.root}/`));
    return {
        hookFolders: findPaths(/^core\.hookspath$/, checkout.root).filter((path) => path !== checkout.root && outlivesRun(path)),
        files: findPaths(/^include(if\..*)?\.path$/, checkout.commonDir),
        submodules: isTemporary ? [] : await (0,nested/* listSubmoduleGitPaths */.xU)(checkout),
    };
}
/**
 * The tree `wanted`, which builds on `head`, with what the user has committed since. Without that, their next commit
 * would undo their last. `former` is the tree of the files as they are.
 */
async function carryUsersCommits(git, branch, { head, wanted, former }) {
    const { tip } = branch;
    if (tip === head)
        return wanted;
    const isRewritten = (await git.tryText(['merge-base', '--is-ancestor', head, tip])) === undefined;
    // An amendment shows in the files. A commit that was taken back does not, and its changes must stay in them.
    if (isRewritten && (await (0,merge_trees/* mergeTrees */.M)(git, { base: head, ours: tip, theirs: former })).tree !== former)
        return wanted;
    const { tree, conflicts } = await (0,merge_trees/* mergeTrees */.M)(git, { base: head, ours: tip, theirs: wanted });
    if (conflicts.length > 0)
        return wanted;
    branch.commitsInWorkTree.add(tip);
    return tree;
}
/** Git deletes a file before it writes the new one, so a full disk could leave half a tracker. This restores it. */
async function restoreOnFailure(checkout, path, write) {
    const file = (0,external_node_path_.join)(checkout.root, path);
    const spare = (0,external_node_path_.join)(checkout.gitDir, 'agent-action', 'tracker');
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(spare), { recursive: true });
        (0,external_node_fs_.rmSync)(spare, { force: true });
        if ((0,files/* isSafeToWrite */.k9)(checkout.root, path))
            (0,external_node_fs_.linkSync)(file, spare);
    }
    catch {
        // There is no such file, or this file system has no hard links. The tracker is still in the last commit.
    }
    try {
        await write();
    }
    catch (error) {
        if ((0,files/* tryLstat */.Kq)(spare) && (0,files/* tryLstat */.Kq)((0,external_node_path_.dirname)(file)) && (0,files/* isSafeToWrite */.k9)(checkout.root, path))
            (0,external_node_fs_.renameSync)(spare, file);
        throw error;
    }
    finally {
        (0,external_node_fs_.rmSync)(spare, { force: true });
    }
}

;// CONCATENATED MODULE: ./build/js/git/work-tree.js



/** A file's name need not be valid UTF-8, so paths are held here with one character for each byte. */
const BYTES = 'latin1';
/**
 * Moves files between the work tree and the index. It avoids `git add`, which would start git inside each nested
 * repository, under that repository's settings.
 */
class WorkTree {
    #git;
    #checkout;
    #log;
    /** Untracked files, and folders with a final slash, that the agent did not make. They are never captured. */
    #excluded = new Set();
    /** A cache of the untracked and ignored paths. Undefined once they may have changed. */
    #untracked;
    constructor(git, checkout, log) {
        this.#git = git;
        this.#checkout = checkout;
        this.#log = log;
    }
    /**
     * Keeps the files that are untracked now out of later captures. Ignored files count too, or a change to `.gitignore`
     * would get someone's `.env` committed. Returns a function that undoes this call alone.
     */
    async excludeUntracked() {
        const found = this.#untracked ?? selectPaths(await this.#status(), /[?!]/);
        const added = new Set(found.filter((path) => !this.#isExcluded(path)));
        const former = [...this.#excluded];
        // Git lists a folder as one once all of it is ignored, and it may hold files that were noted before.
        const covered = former.filter((path) => listAncestors(path).some((folder) => added.has(folder)));
        this.#excluded = new Set([...found, ...covered]);
        this.invalidate();
        return () => {
            for (const path of added)
                this.#excluded.delete(path);
        };
    }
    /** Whether a change to this file would be captured. */
    async isCaptured(path) {
        if (this.#isExcluded(Buffer.from(path).toString(BYTES)))
            return false;
        const { code } = await this.#git.run(['check-ignore', '--', path], { env: { GIT_LITERAL_PATHSPECS: '0' } });
        return code !== 0;
    }
    /** The untracked files, not the agent's, that checking out these new paths would overwrite or remove. */
    findInTheWay(newPaths) {
        const excluded = [...this.#excluded];
        const obstacles = newPaths.flatMap((name) => {
            const path = Buffer.from(name).toString(BYTES);
            const blockingFile = listAncestors(path)
                .map((folder) => folder.slice(0, -1))
                .find((above) => (0,files/* tryLstat */.Kq)(this.#locate(above))?.isDirectory() === false);
            if (blockingFile)
                return this.#isExcluded(blockingFile) ? [blockingFile] : [];
            if (!(0,files/* tryLstat */.Kq)(this.#locate(path)))
                return [];
            return this.#isExcluded(path) ? [path] : excluded.filter((other) => other.startsWith(`${path}/`));
        });
        return [...new Set(obstacles)].map((path) => Buffer.from(path.replace(/\/$/, ''), BYTES).toString());
    }
    /** Keeps new files out of later captures. Call it only when no agent or command can have made them. */
    async excludeNewFiles() {
        for (const path of selectPaths(await this.#status(), /\?/))
            this.#excluded.add(path);
    }
    /** Makes the index match the files, and gives its tree. */
    async capture() {
        const first = await this.#statusWithNested();
        const removed = selectPaths(first, /D/);
        // Removals go first, since a folder may have taken a file's place, or a link a folder's, and be hidden by it.
        await this.#update(['--force-remove'], removed);
        const found = removed.length > 0 ? await this.#statusWithNested() : first;
        const added = new Set(this.#newFiles(found));
        await this.#update(['--add', '--remove', '--replace'], [...selectPaths(found, /[^D ?!]/), ...added]);
        this.#untracked = selectPaths(found, /[?!]/).filter((path) => !added.has(path));
        return this.#git.text(['write-tree']);
    }
    async checkOut(tree) {
        await this.#git.bytes(['read-tree', '--reset', '-u', tree]);
    }
    /** Removes new files that were hidden from a capture by a change to `.gitignore` that has since been undone. */
    async removeStrayFiles(tree) {
        const found = await this.#statusWithNested();
        const strays = this.#newFiles(found);
        await this.#update(['--add', '--info-only'], strays);
        if (strays.length > 0)
            await this.checkOut(tree);
        else
            this.#untracked = selectPaths(found, /[?!]/);
    }
    /** Call it when the untracked or ignored files may have changed. */
    invalidate() {
        this.#untracked = undefined;
    }
    /** The status, once git can see into every new folder. */
    async #statusWithNested() {
        const found = await this.#status();
        const folders = selectPaths(found, /\?/).filter((path) => path.endsWith('/') && !this.#isExcluded(path));
        const opened = folders.filter((folder) => this.#moveNestedGitDir(folder));
        return opened.length > 0 ? this.#statusWithNested() : found;
    }
    #newFiles(found) {
        return selectPaths(found, /\?/).filter((path) => !path.endsWith('/') && !this.#isExcluded(path));
    }
    /** Project generators often run `git init`, and git does not look inside the result. A linked work tree is left. */
    #moveNestedGitDir(folder) {
        const gitDir = this.#locate(`${folder}.git`);
        if (!(0,files/* tryLstat */.Kq)(gitDir)?.isDirectory())
            return false;
        // It may be a clone that the user has just made, or one of theirs that the agent moved. Its path may not be UTF-8.
        const renamed = (0,external_node_path_.join)(this.#checkout.root, `.agent-action-${process.pid}.tmp`);
        (0,external_node_fs_.rmSync)(renamed, { force: true, recursive: true });
        (0,external_node_fs_.renameSync)(gitDir, renamed);
        const name = Buffer.from(folder, BYTES).toString();
        const keptAt = this.#checkout.setAside(`${name}.git`, renamed);
        this.#log.warn(`${name} is a new nested repository. So that its files count, its .git is moved to ${keptAt}.`);
        return true;
    }
    #isExcluded(path) {
        return [path, ...listAncestors(path)].some((name) => this.#excluded.has(name));
    }
    #locate(path) {
        return Buffer.concat([Buffer.from(`${this.#checkout.root}/`), Buffer.from(path, BYTES)]);
    }
    async #status() {
        // Looking for changes inside a submodule would run git under its settings.
        const options = ['--untracked-files=all', '--ignored=matching', '--ignore-submodules=dirty', '--no-renames'];
        const lines = (await this.#git.bytes(['status', '--porcelain', '-z', ...options])).toString(BYTES).split('\0');
        return lines.slice(0, -1).map((line) => ({ state: line.charAt(1), path: line.slice(3) }));
    }
    async #update(options, paths) {
        if (paths.length === 0)
            return;
        const input = Buffer.from(`${paths.join('\0')}\0`, BYTES);
        await this.#git.bytes(['update-index', ...options, '-z', '--stdin'], { input });
    }
}
function selectPaths(found, states) {
    return found.filter(({ state }) => states.test(state)).map(({ path }) => path);
}
/** Each with its final slash, outermost first. */
function listAncestors(path) {
    return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}

;// CONCATENATED MODULE: ./build/js/git/workspace.js











/** The user's settings that decide how files are stored, who commits, and how the remote is reached. */
const KEPT_SETTING = /^(core\.(autocrlf|eol|filemode|symlinks|ignorecase|precomposeunicode|excludesfile|attributesfile|sshcommand|askpass)$|commit\.gpgsign$|(user|author|committer|gpg|filter|lfs|http|credential|url|remote|ssh)\.)/;
/**
 * The work tree, driven through a git directory of the product's own. That shares the checkout's objects and nothing
 * else, and its settings were read before any agent ran, so no hook, filter or setting of the agent's is ever run.
 */
class Workspace {
    checkout;
    git;
    objects;
    cleared = new cleared_files/* ClearedFiles */.s();
    #dir;
    #sharing;
    #guard;
    #afterRunActions = [];
    #log;
    #files;
    /** The files of the private directory that git obeys, as they must be. */
    #privateFiles = new Map();
    /** On a runner, the checkout's config without its credentials. */
    #configForAgent;
    /** Whether untrusted code has run since the last checkout. */
    #mayBeDirty = false;
    #hasRunUntrusted = false;
    #isUntrustedRunning = false;
    /** A cache of the last capture. Undefined once the files may have changed. */
    #captured;
    constructor(options, dir, git, found) {
        const { checkout, log, sharing } = options;
        const { sign, named } = found;
        const agent = sharing?.agent;
        this.checkout = checkout;
        this.git = git;
        this.objects = new objects/* Objects */.R(git, { scratchIndex: (0,external_node_path_.join)(dir, 'scratch-index'), sign });
        this.#dir = dir;
        this.#log = log;
        this.#files = new WorkTree(git, checkout, log);
        this.#sharing = sharing;
        this.#guard = new ControlGuard({
            checkout,
            log,
            named,
            isSandboxed: sharing && !agent,
            isCommitted: (path) => this.#files.isCaptured(path),
            reviewConfig: agent && ((before, after) => reviewConfig({ git, agent, draft: (0,external_node_path_.join)(dir, 'draft') }, before, after)),
        });
    }
    static async open(options) {
        const { checkout, identity, sharing } = options;
        const dir = (0,external_node_path_.join)(options.scratch, 'git');
        const plain = await git_git/* Git */.T.at(checkout.root, options.env);
        await plain.bytes(['init', '--bare', '--quiet', '--template=', `--object-format=${checkout.objectFormat}`, dir]);
        const settings = await checkout.settings();
        const kept = settings.filter(([key]) => KEPT_SETTING.test(key));
        const identitySettings = identity
            ? [
                ['user.name', identity.name],
                ['user.email', identity.email],
            ]
            : [];
        const git = plain.with({
            env: {
                GIT_DIR: dir,
                GIT_COMMON_DIR: dir,
                GIT_INDEX_FILE: (0,external_node_path_.join)(dir, 'index'),
                GIT_WORK_TREE: checkout.root,
                GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(checkout.commonDir, 'objects'),
                ...git_checkout/* NO_OUTER_SETTINGS */.W5,
                GIT_NO_REPLACE_OBJECTS: '1',
                GIT_LITERAL_PATHSPECS: '1',
                // Hosted runners have Git LFS set up, and its downloads would have no token.
                ...(identity && { GIT_LFS_SKIP_SMUDGE: '1' }),
            },
            settings: [
                ...kept,
                ...identitySettings,
                ...git_checkout/* NO_HOOKS */.Z4,
                // The index is copied back to the checkout, so it must be one file.
                ['core.splitIndex', 'false'],
                // Collecting garbage here would delete every object that only the checkout's own refs reach.
                ['gc.auto', '0'],
                ['maintenance.auto', 'false'],
                ['lfs.storage', (0,external_node_path_.join)(checkout.commonDir, 'lfs')],
            ],
        });
        const sign = /^(true|yes|on|1)$/i.test(kept.findLast(([key]) => key === 'commit.gpgsign')?.[1] ?? '');
        const controls = sharing && (await findNamedControls(checkout, settings, { ...sharing, home: options.env.HOME }));
        const workspace = new Workspace(options, dir, git, { sign, named: controls });
        workspace.#copyFromCheckout();
        if (identity)
            workspace.#configForAgent = await checkout.configWithoutCredentials((0,external_node_path_.join)(options.scratch, 'config'));
        return workspace;
    }
    get root() {
        return this.checkout.root;
    }
    get isShallow() {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.#dir, 'shallow'));
    }
    #copyFromCheckout() {
        const { gitDir, commonDir } = this.checkout;
        const indexes = (0,external_node_fs_.readdirSync)(gitDir).filter((name) => name === 'index' || name.startsWith('sharedindex.'));
        for (const name of indexes)
            (0,git_checkout/* mirrorFile */.Ix)((0,external_node_path_.join)(gitDir, name), (0,external_node_path_.join)(this.#dir, name));
        (0,git_checkout/* mirrorFile */.Ix)((0,external_node_path_.join)(commonDir, 'shallow'), (0,external_node_path_.join)(this.#dir, 'shallow'));
        for (const name of ['config', 'HEAD'])
            this.#privateFiles.set(name, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.#dir, name)));
        for (const name of ['info/exclude', 'info/attributes'])
            this.#privateFiles.set(name, (0,git_checkout/* readIfPresent */.Zu)((0,external_node_path_.join)(commonDir, name)));
        this.#restorePrivateFiles();
    }
    #restorePrivateFiles() {
        for (const [name, bytes] of this.#privateFiles)
            (0,git_checkout/* replaceFile */.fR)((0,external_node_path_.join)(this.#dir, name), bytes);
    }
    /** Runs code that is not trusted in the work tree, and then undoes whatever it did to git's hooks and settings. */
    async runUntrusted(use) {
        const restoreGuarded = this.#guard.watch(this.#configForAgent);
        this.#mayBeDirty = true;
        this.#hasRunUntrusted = true;
        this.#isUntrustedRunning = true;
        this.#files.invalidate();
        this.#captured = undefined;
        try {
            return await use();
        }
        finally {
            this.#restorePrivateFiles();
            await restoreGuarded();
            this.#isUntrustedRunning = false;
            this.#files.invalidate();
            for (const action of this.#afterRunActions.splice(0))
                await action();
        }
    }
    /** Whether the agent, or any of the project's commands, has been run here. */
    get hasRunUntrusted() {
        return this.#hasRunUntrusted;
    }
    /** Runs `action` when the current `runUntrusted` has ended. */
    afterUntrustedRun(action) {
        this.#afterRunActions.push(action);
    }
    /** The tree of the files as they are now, whatever was or was not committed along the way. */
    async capture() {
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.checkout.commonDir, 'objects'))) {
            throw new errors/* UserError */.yo(`The agent removed ${this.checkout.commonDir}, so its work cannot be committed.`);
        }
        if (this.#isUntrustedRunning)
            return this.#files.capture();
        this.#captured ??= await this.#files.capture();
        return this.#captured;
    }
    /**
     * Checks a commit out on a branch. Given a `tree`, the files are that tree's, as changes not yet committed. In a
     * shared checkout the branch stays where the user put it, and the files keep what they committed or did to the tracker.
     */
    async checkOut(branch, commit, tree = commit) {
        const index = (0,external_node_path_.join)(this.#dir, 'index');
        if (this.#sharing) {
            await this.#sharing.branch.reconcile();
            await this.#replaceSharedFiles(this.#sharing, commit, tree, { midTask: true });
            return this.#sharing.branch.replaceIndex(index);
        }
        // Only files that the index knows of are cleared away.
        await this.#replaceFiles(this.#mayBeDirty ? await this.capture() : undefined, commit, tree);
        (0,git_checkout/* mirrorFile */.Ix)((0,external_node_path_.join)(this.#dir, 'shallow'), (0,external_node_path_.join)(this.checkout.commonDir, 'shallow'));
        await this.checkout.forceHead(branch, commit, index);
    }
    /** Moves a shared checkout to a new commit, and other refs with it. False if the branch is not at `from`. */
    async advance(from, to, others) {
        if (!this.#sharing)
            throw new Error('Only a shared checkout is moved from an expected commit.');
        const { branch } = this.#sharing;
        if ((await branch.reconcile()) !== from)
            return false;
        await this.#replaceSharedFiles(this.#sharing, to, to, { midTask: false });
        if (!(await branch.advance(from, to, others)))
            return false;
        await branch.replaceIndex((0,external_node_path_.join)(this.#dir, 'index'));
        return true;
    }
    async #replaceSharedFiles({ branch, trackerPath }, commit, wanted, { midTask }) {
        const { objects, checkout } = this;
        // Only the user can have made a file since the last capture, and any file may have been edited.
        if (!this.#isUntrustedRunning && (!this.#mayBeDirty || this.#captured))
            await this.#files.excludeNewFiles();
        this.#captured = undefined;
        const former = await this.capture();
        const tree = midTask ? await carryUsersCommits(this.git, branch, { head: commit, wanted, former }) : wanted;
        const changes = await objects.changes(former, tree);
        const added = changes.filter(({ path, before }) => !before && path !== trackerPath).map(({ path }) => path);
        for (const path of this.#files.findInTheWay(added))
            this.#log.warn(`${path} is not tracked, and the task needs its place. It is moved to ${checkout.setAside(path)}.`);
        const edited = midTask && changes.find(({ path, before }) => path === trackerPath && before)?.before;
        const target = edited ? await objects.edit(tree, [{ path: trackerPath, entry: edited }]) : tree;
        this.cleared.record(former, target);
        await restoreOnFailure(checkout, trackerPath, () => this.#replaceFiles(former, commit, target));
    }
    async #replaceFiles(former, commit, tree) {
        const [hasSameUntracked] = await Promise.all([
            former && this.objects.haveSameUntracked(former, tree),
            this.#files.checkOut(tree),
        ]);
        // With no HEAD to compare with, `git status` would list every file as new.
        this.#privateFiles.set('HEAD', Buffer.from(`${commit}\n`));
        (0,git_checkout/* replaceFile */.fR)((0,external_node_path_.join)(this.#dir, 'HEAD'), this.#privateFiles.get('HEAD'));
        if (!hasSameUntracked)
            this.#files.invalidate();
        if (former && !hasSameUntracked)
            await this.#files.removeStrayFiles(tree);
        this.#mayBeDirty = false;
        this.#captured = undefined;
    }
    /** Keeps the untracked files that are there now out of the next commit. Returns a function that undoes this. */
    async ignoreUntracked() {
        if (this.#sharing)
            this.#files.invalidate();
        const forget = await this.#files.excludeUntracked();
        return () => {
            forget();
            this.#mayBeDirty = true;
            this.#captured = undefined;
        };
    }
}


/***/ }),

/***/ 50069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ copy),
/* harmony export */   Cy: () => (/* binding */ move),
/* harmony export */   GA: () => (/* binding */ replaceAtomically),
/* harmony export */   Kq: () => (/* binding */ tryLstat),
/* harmony export */   Yd: () => (/* binding */ explainFileError),
/* harmony export */   b$: () => (/* binding */ isDiskFull),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   k9: () => (/* binding */ isSafeToWrite),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12027);




/** What is at a path, without following a link there. Undefined if nothing can be found. */
function tryLstat(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        // A file stands where the path has a folder, or a folder cannot be entered.
        return undefined;
    }
}
/** The full paths in a folder. Empty if it is no folder, or cannot be read. */
function listFolder(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
    }
    catch {
        return [];
    }
}
/** Writes all of a file or none of it, whether the disk fills up or the process dies. Keeps its mode and a link to it. */
function writeAtomically(path, bytes) {
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path) : path;
    const former = tryLstat(target);
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (former && !former.isFile())
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, bytes);
    replaceAtomically(target, (draft) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, bytes, { mode: former?.mode, flag: 'wx', flush: true });
        if (former)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, former.mode);
    });
}
/** Has `write` make a draft beside `path`, which then takes the place of whatever is there. */
function replaceAtomically(path, write) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.agent-action-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
    try {
        write(draft);
        if (tryLstat(path)?.isDirectory())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, path);
    }
    catch (error) {
        if (tryLstat(draft))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} could not be written, and is as it was. ${explainFileError(error)}`);
    }
}
function isDiskFull(error) {
    return ['ENOSPC', 'EDQUOT'].includes(error.code ?? '');
}
function explainFileError(error) {
    return isDiskFull(error) ? 'The disk is full. Free some space, then run this again.' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
}
/** Copies a file, a link or a folder as it is, with its times. */
function copy(from, to) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.cpSync)(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
}
function move(from, to) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(to), { recursive: true });
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, to);
    }
    catch (error) {
        if (error.code !== 'EXDEV')
            throw error;
        copy(from, to);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(from, { recursive: true });
    }
}
/** Whether every folder between `root` and a path in it is a real one or missing, so that a write lands inside. */
function isSafeToWrite(root, path) {
    const folders = [...path.matchAll(/\//g)].map(({ index }) => tryLstat((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path.slice(0, index))));
    return folders.every((folder) => !folder || folder.isDirectory());
}


/***/ })

};

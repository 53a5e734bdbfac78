export const id = 8053;
export const ids = [8053];
export const modules = {

/***/ 9335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ READ_LIMITS)
/* harmony export */ });
/** How much of one diff is held in memory. Both versions of a file count. */
const READ_LIMITS = { megabytes: 64, lines: 1_000_000 };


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

/***/ 51617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openClone: () => (/* binding */ openClone)
});

// EXTERNAL MODULE: ./build/js/git/remote.js
var remote = __webpack_require__(31667);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/git/checkout.js
var checkout = __webpack_require__(77101);
// EXTERNAL MODULE: ./build/js/git/git.js + 1 modules
var git_git = __webpack_require__(51304);
;// CONCATENATED MODULE: ./build/js/git/runner-checkout.js




/** The job's checkout of this repository if it has one, and otherwise an empty repository to fetch into. */
async function findOrInitCheckout(place, env) {
    const { workspace, scratch, url, repository } = place;
    (0,external_node_fs_.mkdirSync)(workspace, { recursive: true });
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, '.git'))) {
        // In a container the workspace belongs to another user.
        const git = (await git_git/* Git */.T.at(workspace, env)).with({ settings: [['safe.directory', workspace]] });
        const origin = await git.tryText(['config', 'remote.origin.url']);
        const path = origin
            ?.toLowerCase()
            .replace(/(\.git)?\/?$/, '')
            .replaceAll(':', '/');
        if (path?.endsWith(`/${repository.toLowerCase()}`))
            return checkout/* Checkout */.RW.find(git);
    }
    const root = (0,external_node_fs_.readdirSync)(workspace).length === 0 ? workspace : (0,external_node_path_.join)(scratch, 'checkout');
    (0,external_node_fs_.mkdirSync)(root, { recursive: true });
    const git = await git_git/* Git */.T.at(root, env);
    await git.bytes(['init', '--quiet', '--template=']);
    await git.bytes(['config', 'remote.origin.url', url]);
    return checkout/* Checkout */.RW.find(git);
}

// EXTERNAL MODULE: ./build/js/git/workspace.js + 4 modules
var git_workspace = __webpack_require__(76035);
;// CONCATENATED MODULE: ./build/js/job/clone.js



async function openClone(options, repository) {
    const { scratch, env, log } = options.host;
    const url = `${options.serverUrl}/${repository.name}.git`;
    const checkout = await findOrInitCheckout({ workspace: options.workspace, scratch, url, repository: repository.name }, env);
    const workspace = await git_workspace/* Workspace */.a.open({ checkout, scratch, env, log, identity: repository.committer });
    return { workspace, remote: new remote/* Remote */.V$(workspace, url, options.connection.token) };
}


/***/ }),

/***/ 26294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   V1: () => (/* binding */ bindWithoutLinks),
/* harmony export */   WU: () => (/* binding */ show),
/* harmony export */   e6: () => (/* binding */ follow),
/* harmony export */   jD: () => (/* binding */ hide),
/* harmony export */   oI: () => (/* binding */ bind),
/* harmony export */   y1: () => (/* binding */ mountArguments)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


const MOST_LINKS = 40;
function isInside(path, folder) {
    return `${path}/`.startsWith(`${folder}/`);
}
/**
 * The links on the way to a path, and then what it leads to. Gives nothing if it is missing, or if the way passes
 * through one of `untrusted`, where a link could have been made to point at a secret.
 */
function follow(path, untrusted = []) {
    const links = [];
    const ahead = path.split('/');
    let reached = '/';
    try {
        for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
            const next = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(reached, name);
            if (links.length > MOST_LINKS || untrusted.some((folder) => isInside(next, folder)))
                return [];
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(next).isSymbolicLink()) {
                const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(next);
                links.push({ kind: 'link', path: next, target });
                ahead.unshift(...target.split('/'));
                if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(target))
                    reached = '/';
            }
            else {
                reached = next;
            }
        }
    }
    catch {
        return [];
    }
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) && reached !== '/' ? [...links, { kind: 'show', path: reached }] : [];
}
/** Like `follow`, but for a part of an npm package it gives all the packages beside it, which that part needs. */
function show(path, untrusted) {
    const mounts = follow(path, untrusted);
    const packages = mounts.flatMap((mount) => /^.*?\/node_modules(?=\/)/.exec(mount.path) ?? []);
    return [...mounts, ...packages.flatMap((folder) => follow(folder, untrusted))];
}
function bind(path, kind) {
    return follow(path).map((mount) => (mount.kind === 'show' ? { kind, path: mount.path, source: mount.path } : mount));
}
/** For a path in the work tree, where a link could lead anywhere. Gives nothing if there is one on the way. */
function bindWithoutLinks(path, kind) {
    const mounts = bind(path, kind);
    return mounts.some((mount) => mount.kind === 'link') ? [] : mounts;
}
function hide(path) {
    return follow(path).flatMap((mount) => (mount.kind === 'show' ? { kind: 'hide', path: mount.path } : []));
}
/** Bubblewrap's arguments. A deeper mount lies over a shallower one, and of two at one path the later counts. */
function mountArguments(mounts) {
    const ranked = mounts.toSorted((a, b) => Number(b.kind === 'show') - Number(a.kind === 'show'));
    const unique = [...new Map(ranked.map((mount) => [mount.path, mount])).values()];
    const made = [];
    for (const mount of unique.toSorted((a, b) => a.path.length - b.path.length)) {
        const outer = made.findLast(({ path }) => isInside(mount.path, path));
        const isVisible = outer !== undefined && outer.kind !== 'hide';
        const needed = { read: true, write: true, hide: isVisible, show: !isVisible, link: !isVisible }[mount.kind];
        if (needed)
            made.push(mount);
    }
    const emptied = made.filter(({ kind, path }) => kind === 'hide' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory());
    return [
        ...made.flatMap((mount) => {
            const { kind, path } = mount;
            if (kind === 'link')
                return ['--symlink', mount.target, path];
            if (kind === 'hide')
                return emptied.includes(mount) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
            return [kind === 'write' ? '--bind' : '--ro-bind', 'source' in mount ? mount.source : path, path];
        }),
        ...[...emptied.map(({ path }) => path), '/'].flatMap((path) => ['--remount-ro', path]),
    ];
}


/***/ })

};

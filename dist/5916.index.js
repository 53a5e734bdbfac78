export const id = 5916;
export const ids = [5916,440,9354];
export const modules = {

/***/ 70440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ readFlag),
  withJob: () => (/* binding */ withJob)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/config/paths.js
var paths = __webpack_require__(53133);
// EXTERNAL MODULE: ./build/js/formats/marker-signature.js
var marker_signature = __webpack_require__(82696);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/job/job.js + 8 modules
var job_job = __webpack_require__(57223);
// EXTERNAL MODULE: ./build/js/entry/action/log.js
var log = __webpack_require__(79354);
// EXTERNAL MODULE: ./build/js/entry/host.js
var host = __webpack_require__(64883);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/utils.js
// we don't @ts-check here because it chokes on atob and btoa which are available in all modern JS runtime environments

/**
 * @param {string} privateKey
 * @returns {boolean}
 */
function isPkcs1(privateKey) {
  return privateKey.includes("-----BEGIN RSA PRIVATE KEY-----");
}

/**
 * @param {string} privateKey
 * @returns {boolean}
 */
function isOpenSsh(privateKey) {
  return privateKey.includes("-----BEGIN OPENSSH PRIVATE KEY-----");
}

/**
 * @param {string} str
 * @returns {ArrayBuffer}
 */
function string2ArrayBuffer(str) {
  const buf = new ArrayBuffer(str.length);
  const bufView = new Uint8Array(buf);
  for (let i = 0, strLen = str.length; i < strLen; i++) {
    bufView[i] = str.charCodeAt(i);
  }
  return buf;
}

/**
 * @param {string} pem
 * @returns {ArrayBuffer}
 */
function getDERfromPEM(pem) {
  const pemB64 = pem
    .trim()
    .split("\n")
    .slice(1, -1) // Remove the --- BEGIN / END PRIVATE KEY ---
    .join("");

  const decoded = atob(pemB64);
  return string2ArrayBuffer(decoded);
}

/**
 * @param {import('../internals').Header} header
 * @param {import('../internals').Payload} payload
 * @returns {string}
 */
function getEncodedMessage(header, payload) {
  return `${base64encodeJSON(header)}.${base64encodeJSON(payload)}`;
}

/**
 * @param {ArrayBuffer} buffer
 * @returns {string}
 */
function base64encode(buffer) {
  var binary = "";
  var bytes = new Uint8Array(buffer);
  var len = bytes.byteLength;
  for (var i = 0; i < len; i++) {
    binary += String.fromCharCode(bytes[i]);
  }

  return fromBase64(btoa(binary));
}

/**
 * @param {string} base64
 * @returns {string}
 */
function fromBase64(base64) {
  return base64.replace(/=/g, "").replace(/\+/g, "-").replace(/\//g, "_");
}

/**
 * @param {Record<string,unknown>} obj
 * @returns {string}
 */
function base64encodeJSON(obj) {
  return fromBase64(btoa(JSON.stringify(obj)));
}

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/crypto-node.js
// this can be removed once we only support Node 20+





// no-op, unfortunately there is no way to transform from PKCS8 or OpenSSH to PKCS1 with WebCrypto
function convertPrivateKey(privateKey) {
  if (!isPkcs1(privateKey)) return privateKey;

  return (0,external_node_crypto_.createPrivateKey)(privateKey).export({
    type: "pkcs8",
    format: "pem",
  });
}

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/get-token.js
// we don't @ts-check here because it chokes crypto which is a global API in modern JS runtime environments





/**
 * @param {import('../internals').GetTokenOptions} options
 * @returns {Promise<string>}
 */
async function getToken({ privateKey, payload }) {
  const convertedPrivateKey = convertPrivateKey(privateKey);

  // WebCrypto only supports PKCS#8, unfortunately
  /* c8 ignore start */
  if (isPkcs1(convertedPrivateKey)) {
    throw new Error(
      "[universal-github-app-jwt] Private Key is in PKCS#1 format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats"
    );
  }
  /* c8 ignore stop */

  // WebCrypto does not support OpenSSH, unfortunately
  if (isOpenSsh(convertedPrivateKey)) {
    throw new Error(
      "[universal-github-app-jwt] Private Key is in OpenSSH format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats"
    );
  }

  const algorithm = {
    name: "RSASSA-PKCS1-v1_5",
    hash: { name: "SHA-256" },
  };

  /** @type {import('../internals').Header} */
  const header = { alg: "RS256", typ: "JWT" };

  const privateKeyDER = getDERfromPEM(convertedPrivateKey);
  const importedKey = await external_node_crypto_.subtle.importKey(
    "pkcs8",
    privateKeyDER,
    algorithm,
    false,
    ["sign"]
  );

  const encodedMessage = getEncodedMessage(header, payload);
  const encodedMessageArrBuf = string2ArrayBuffer(encodedMessage);

  const signatureArrBuf = await external_node_crypto_.subtle.sign(
    algorithm.name,
    importedKey,
    encodedMessageArrBuf
  );

  const encodedSignature = base64encode(signatureArrBuf);

  return `${encodedMessage}.${encodedSignature}`;
}

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/index.js
// @ts-check

// @ts-ignore - #get-token is defined in "imports" in package.json


/**
 * @param {import(".").Options} options
 * @returns {Promise<import(".").Result>}
 */
async function githubAppJwt({
  id,
  privateKey,
  now = Math.floor(Date.now() / 1000),
}) {
  // Private keys are often times configured as environment variables, in which case line breaks are escaped using `\\n`.
  // Replace these here for convenience.
  const privateKeyWithNewlines = privateKey.replace(/\\n/g, '\n');

  // When creating a JSON Web Token, it sets the "issued at time" (iat) to 30s
  // in the past as we have seen people running situations where the GitHub API
  // claimed the iat would be in future. It turned out the clocks on the
  // different machine were not in sync.
  const nowWithSafetyMargin = now - 30;
  const expiration = nowWithSafetyMargin + 60 * 10; // JWT expiration time (10 minute maximum)

  const payload = {
    iat: nowWithSafetyMargin, // Issued at time
    exp: expiration,
    iss: id,
  };

  const token = await getToken({
    privateKey: privateKeyWithNewlines,
    payload,
  });

  return {
    appId: id,
    expiration,
    token,
  };
}

// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/system/token.js
var token = __webpack_require__(91183);
// EXTERNAL MODULE: ./build/js/github/client.js
var client = __webpack_require__(20765);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
;// CONCATENATED MODULE: ./build/js/github/app.js







/** A token is renewed this long before it expires, so that it outlasts a slow push. */
const RENEWAL_MARGIN_MS = 10 * 60_000;
/** Checks, logs and runs are read with the workflow's own token, so the App needs no permission for them. */
const REQUIRED = ['contents', 'issues', 'pull_requests'];
const NEEDS = 'metadata: read';
/** A GitHub App's tokens for one repository. A token is created only when one is needed. */
class AppTokens {
    #connection;
    #options;
    /** Authenticates as the App itself, with a JWT. */
    #app;
    /** When each token that may still work expires, oldest first. */
    #expiries = new Map();
    #minting;
    constructor(connection, options) {
        this.#connection = connection;
        this.#options = options;
        const { id } = options;
        if (!/^(\d+|Iv[\w.]+)$/.test(id))
            throw new errors/* UserError */.yo('The "app-id" input is neither an App ID nor a client ID. Both are on the App\'s settings page.');
        const privateKey = readPrivateKey(options.privateKey);
        const jwt = async () => (await githubAppJwt({ id: Number(id) || id, privateKey, now: Math.floor(this.#app.now().getTime() / 1000) })).token;
        this.#app = new client/* Client */.K({ ...connection, token: jwt });
    }
    async token(refused) {
        if (refused)
            this.#expiries.delete(refused);
        const [newest, expires = 0] = [...this.#expiries].at(-1) ?? [];
        if (newest && expires - this.#app.now().getTime() > RENEWAL_MARGIN_MS)
            return newest;
        return (this.#minting ??= this.#mint().finally(() => (this.#minting = undefined)));
    }
    async revoke() {
        for (const [token, expires] of this.#expiries) {
            if (expires <= this.#app.now().getTime())
                continue;
            await new client/* Client */.K({ ...this.#connection, token: async () => token }).rest('DELETE /installation/token', {}, NEEDS);
        }
    }
    async #mint() {
        const { id, access, onToken } = this.#options;
        const { repository } = this.#connection;
        try {
            const found = this.#app.rest('GET /repos/{owner}/{repo}/installation', {}, NEEDS);
            const installation = await (0,github_errors/* ignoreStatuses */.BO)([404], found);
            if (!installation) {
                throw new errors/* UserError */.yo(`The App ${id} is not installed on ${repository}. Install it from its settings page, or check "app-id".`);
            }
            const { token, expires_at } = await this.#app.rest('POST /app/installations/{installation_id}/access_tokens', {
                installation_id: installation.id,
                repositories: [this.#app.name],
                permissions: choosePermissions(installation, access),
            }, NEEDS);
            onToken(token);
            this.#expiries.set(token, Date.parse(expires_at));
            return token;
        }
        catch (error) {
            // Wrapped, so that the caller does not take this for the status of its own request.
            if (error instanceof github_errors/* GitHubError */.y_)
                throw new errors/* UserError */.yo(`The App ${id} was given no token. ${error.message}`);
            if (!(error instanceof token/* TokenRefused */.K))
                throw error;
            throw new errors/* UserError */.yo(`GitHub does not accept "app-private-key" for the App ${id}. Check that the key is that App's and has not been deleted. ${error.said}`);
        }
    }
}
/** Takes PKCS#1, which GitHub hands out, or PKCS#8, with line breaks that may be written as `\n`. */
function readPrivateKey(text) {
    try {
        const key = (0,external_node_crypto_.createPrivateKey)(text.replace(/(\\r)?\\n/g, '\n'));
        if (key.asymmetricKeyType === 'rsa')
            return key.export({ type: 'pkcs8', format: 'pem' }).toString();
    }
    catch {
        // OpenSSL's reasons help nobody.
    }
    throw new errors/* UserError */.yo('The "app-private-key" input is not an RSA private key. Give the whole .pem file from the App\'s settings page, with its BEGIN and END lines.');
}
/** The required permissions, and those of the optional ones that the App has been granted. */
function choosePermissions({ permissions: granted, html_url }, access) {
    const missing = REQUIRED.filter((name) => granted[name] !== 'write' && granted[name] !== access);
    if (missing.length > 0) {
        throw new errors/* UserError */.yo(`The App lacks ${(0,words/* listed */.KE)(missing.map((name) => `\`${name}: ${access}\``))}. Grant that in its settings, and accept the change at ${html_url}.`);
    }
    return {
        ...Object.fromEntries(REQUIRED.map((name) => [name, access])),
        ...(granted.members && { members: 'read' }),
        ...(granted.workflows && access === 'write' && { workflows: 'write' }),
    };
}

;// CONCATENATED MODULE: ./build/js/entry/action/identity.js



/** Runs `use` as the App that the inputs name, if they name one, and revokes its tokens afterwards. */
async function withIdentity(options, access, use) {
    const [id, privateKey] = [core/* getInput */.V4('app-id'), core/* getInput */.V4('app-private-key')];
    if (!id && !privateKey)
        return use(options);
    if (!id || !privateKey) {
        const [given, empty] = id ? ['app-id', 'app-private-key'] : ['app-private-key', 'app-id'];
        throw new errors/* UserError */.yo(`The "${given}" input is set, but "${empty}" is empty. Give both, and check the secret's name.`);
    }
    const { connection } = options;
    const { host, hide } = addSecretMasking(options.host);
    const app = new AppTokens(connection, { id, privateKey, access, onToken: hide });
    try {
        return await use({
            ...options,
            host,
            connection: { ...connection, token: (refused) => app.token(refused) },
            workflowToken: options.workflowToken ?? (await connection.token()),
        });
    }
    finally {
        await app.revoke().catch((error) => {
            host.log.warn(`The App's token could not be revoked, and expires within the hour. ${(0,errors/* messageOf */.bD)(error)}`);
        });
    }
}
/** A host that can be told of further secrets, and keeps them out of the log and of what is published. */
function addSecretMasking(host) {
    const secrets = [];
    // Workflow commands are switched off inside a log group, where `add-mask` would print the secret. So it waits.
    let deferred;
    const mask = (text) => secrets.reduce((rest, one) => rest.replaceAll(one, '***'), host.mask(text));
    const group = (title, body) => {
        deferred = [];
        return host.log.group(title, body).finally(() => {
            for (const secret of deferred ?? [])
                core/* setSecret */.Pq(secret);
            deferred = undefined;
        });
    };
    return {
        host: { ...host, mask, log: { ...host.log, group } },
        hide(secret) {
            secrets.push(secret);
            if (deferred)
                deferred.push(secret);
            else
                core/* setSecret */.Pq(secret);
        },
    };
}

// EXTERNAL MODULE: ./build/js/entry/action/outputs.js
var outputs = __webpack_require__(81206);
;// CONCATENATED MODULE: ./build/js/entry/action/job.js












/** Reads the inputs and variables that all the actions share. */
function withJob(root, use, adjust = (options) => options) {
    const temp = process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)();
    const runUrl = `${requireVariable('GITHUB_SERVER_URL')}/${requireVariable('GITHUB_REPOSITORY')}/actions/runs/${requireVariable('GITHUB_RUN_ID')}`;
    const hostOptions = {
        place: 'runner',
        log: (0,log/* actionLog */.Z)(),
        root,
        temp,
        logs: (0,external_node_path_.join)(temp, 'agent-action-logs'),
        runUrl,
    };
    return (0,host/* withHost */.R)(hostOptions, (host) => {
        const given = adjust(readJobOptions(host));
        return withIdentity(given, given.dryRun ? 'read' : 'write', async (options) => {
            const job = new job_job/* Job */._(options);
            try {
                return await use(job);
            }
            finally {
                if (job.sandboxWarning)
                    await (0,outputs/* writeSummary */.S)(`\n> [!WARNING]\n> ${(0,inert_text/* inertLine */.Fq)(job.sandboxWarning)}\n`);
            }
        });
    });
}
function readJobOptions(host) {
    const token = core/* getInput */.V4('github-token');
    if (!token)
        throw new errors/* UserError */.yo('The "github-token" input is empty. Leave it out to use the workflow\'s token, or check the secret\'s name.');
    const workflowToken = core/* getInput */.V4('workflow-token');
    const markerSecret = core/* getInput */.V4('marker-secret');
    const approvers = core/* getInput */.V4('approvers')
        .split(/[\s,]+/)
        .filter(Boolean);
    const path = core/* getInput */.V4('config').replace(/^\.?\//, '') || paths/* CONFIG_PATH */.t;
    return {
        host,
        connection: {
            apiUrl: requireVariable('GITHUB_API_URL'),
            graphqlUrl: requireVariable('GITHUB_GRAPHQL_URL'),
            repository: requireVariable('GITHUB_REPOSITORY'),
            token: async () => token,
            markerKey: markerSecret ? (0,marker_signature/* deriveMarkerKey */.pR)(markerSecret) : undefined,
        },
        workflowToken: workflowToken && workflowToken !== token ? workflowToken : undefined,
        serverUrl: requireVariable('GITHUB_SERVER_URL'),
        config: {
            path,
            required: path !== paths/* CONFIG_PATH */.t,
            overrides: { agent: core/* getInput */.V4('agent'), model: core/* getInput */.V4('model'), approvers },
        },
        workspace: requireVariable('GITHUB_WORKSPACE'),
        run: {
            id: Number(requireVariable('GITHUB_RUN_ID')),
            attempt: Number(process.env.GITHUB_RUN_ATTEMPT ?? 1),
            workflow: process.env.GITHUB_WORKFLOW ?? '',
            workflowFile: (0,external_node_path_.basename)(process.env.GITHUB_WORKFLOW_REF?.split('@')[0] ?? ''),
        },
        dryRun: readFlag('dry-run'),
    };
}
function requireVariable(name) {
    const value = process.env[name];
    if (!value)
        throw new errors/* UserError */.yo(`${name} is not set. A GitHub runner sets it for every step.`);
    return value;
}
/** An input that the triggering event does not have arrives empty. */
function readFlag(name) {
    const value = core/* getInput */.V4(name);
    if (!/^(true|false|)$/i.test(value))
        throw new errors/* UserError */.yo(`The "${name}" input is "${value}". Write true or false.`);
    return value.toLowerCase() === 'true';
}


/***/ }),

/***/ 79354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ actionLog),
/* harmony export */   fail: () => (/* binding */ fail)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12027);



/** The job's log. The runner obeys commands in it, so any text that could hold one is printed with those switched off. */
function actionLog() {
    let isInGroup = false;
    const stopCommands = () => {
        const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(`::stop-commands::${token}`);
        return () => _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(`::${token}::`);
    };
    return {
        info(text) {
            // The runner's search skips zero-width characters, so those are left out of ours.
            const resume = !isInGroup && /::|##\[/.test(text.replace(/[^ -~]/g, '')) && stopCommands();
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(text);
            if (resume)
                resume();
        },
        warn: (text) => (isInGroup ? _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(`Warning: ${text}`) : _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e(text)),
        async group(title, body) {
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .startGroup */ .Oh(title);
            const resume = stopCommands();
            isInGroup = true;
            try {
                return await body();
            }
            finally {
                isInGroup = false;
                resume();
                _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .endGroup */ .N4();
            }
        },
    };
}
function fail(error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo || error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_)
        return _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .setFailed */ .C1(error.message);
    const details = error instanceof Error ? error.stack : String(error);
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .setFailed */ .C1(`agent-action met an error of its own. Please report it.\n${details}`);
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

/***/ 9411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ uploadArtifact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61351);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12027);





/**
 * Uploads a folder as an artifact of this run, and returns its URL. The name must be unique in the run.
 * Nothing depends on an artifact, so a failure is only a warning.
 */
async function uploadArtifact(name, folder) {
    try {
        // Symbolic links are left out, since the agent could point one at a file that it may not read.
        const files = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, withFileTypes: true })
            .filter((entry) => entry.isFile())
            .map((entry) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry.parentPath, entry.name));
        if (files.length === 0)
            return undefined;
        // The library is large, and few runs need it.
        const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(3669), __webpack_require__.e(259), __webpack_require__.e(7935)]).then(__webpack_require__.bind(__webpack_require__, 77935));
        const { id } = await artifacts.uploadArtifact(name, files, folder);
        const { owner, repo } = _actions_github__WEBPACK_IMPORTED_MODULE_3__/* .context */ ._.repo;
        return `${_actions_github__WEBPACK_IMPORTED_MODULE_3__/* .context */ ._.serverUrl}/${owner}/${repo}/actions/runs/${_actions_github__WEBPACK_IMPORTED_MODULE_3__/* .context */ ._.runId}/artifacts/${id}`;
    }
    catch (error) {
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)(`The artifact "${name}" could not be kept with the run: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 59698:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ listLeasedIssues),
/* harmony export */   y: () => (/* binding */ isRunActive)
/* harmony export */ });
/* harmony import */ var _formats_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67783);

/** The numbers of the issues that have a lease ref. */
async function listLeasedIssues(client) {
    const prefix = (0,_formats_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .leaseRef */ .mf)({ issue: 0 }).slice(0, -1);
    const route = 'GET /repos/{owner}/{repo}/git/matching-refs/{ref}';
    const refs = await client.rest(route, { ref: prefix.replace('refs/', '') }, 'contents: read');
    return refs.flatMap(({ ref }) => Number(ref.slice(prefix.length)) || []);
}
/** Whether this attempt of a workflow run is still going. */
async function isRunActive(client, { run, attempt }) {
    const route = 'GET /repos/{owner}/{repo}/actions/runs/{run_id}';
    const found = await client.rest(route, { run_id: run }, 'actions: read');
    return found.status !== 'completed' && found.run_attempt === attempt;
}


/***/ }),

/***/ 4875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ readReferences)
/* harmony export */ });
/* harmony import */ var _lifecycle_facts_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76472);
/* harmony import */ var _paging_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34718);
/* harmony import */ var _authored_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77715);



const MAX_ISSUES = 5;
/** Each person costs a request, and a popular issue has hundreds of 👍. */
const MAX_THUMBS = 10;
const RENAMES = new _paging_js__WEBPACK_IMPORTED_MODULE_1__/* .PagedList */ .Y('timelineItems', `... on RenamedTitleEvent { createdAt actor ${_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .ACTOR */ .W1} }`, 'itemTypes: [RENAMED_TITLE_EVENT]');
/** Reads the issues and pull requests that an issue's trusted text refers to. With none, it makes no request. */
async function readReferences(client, approvers, facts) {
    const numbers = (0,_lifecycle_facts_references_js__WEBPACK_IMPORTED_MODULE_0__/* .listReferencedNumbers */ .i)(facts);
    const issues = numbers.length > 0 ? await readIssues(client, numbers.slice(0, MAX_ISSUES)) : [];
    const people = issues.flatMap(({ author, editors, thumbsUp }) => [
        author,
        ...editors,
        ...thumbsUp.slice(-MAX_THUMBS).map(({ by }) => by),
    ]);
    const found = await approvers.findAmong(people, facts.config.approvers);
    return { issues, approvers: found, unread: numbers.slice(MAX_ISSUES) };
}
async function readIssues(client, numbers) {
    const common = `${(0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .authoredTextFields */ .xq)()} number title ${RENAMES.first()}`;
    const fields = numbers.map((number) => `item${number}: issueOrPullRequest(number: ${number}) {
      ... on Issue { ${common} issueState: state } ... on PullRequest { ${common} pullState: state } }`);
    const { repository } = await client.queryRepository(fields.join(' '), {
        needs: ['issues: read', 'pull-requests: read'],
        // "#333" may be a colour.
        tolerate: ({ type }) => type === 'NOT_FOUND',
    });
    const issues = [];
    for (const number of numbers) {
        const raw = repository[`item${number}`];
        if (raw)
            issues.push(await completeIssue(client, raw));
    }
    return issues;
}
async function completeIssue(client, raw) {
    const text = await (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readAuthoredText */ .UR)(client, raw);
    const renames = await RENAMES.readAll(client, raw, raw.timelineItems);
    return {
        ...text,
        number: raw.number,
        title: raw.title,
        kind: (raw.pullState ? `${raw.pullState} pull request` : `${raw.issueState} issue`).toLowerCase(),
        editors: [...text.editors, ...renames.map(({ actor }) => (0,_authored_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toActor */ .D3)(actor))],
        lastEditedAt: [text.lastEditedAt ?? '', ...renames.map(({ createdAt }) => createdAt)].toSorted().at(-1) || null,
    };
}


/***/ }),

/***/ 50180:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K4: () => (/* binding */ rerunFailedJobs),
/* harmony export */   e8: () => (/* binding */ listDispatchedRuns),
/* harmony export */   "in": () => (/* binding */ dispatchWorkflow)
/* harmony export */ });
const WRITE = 'actions: write';
async function rerunFailedJobs(client, run_id) {
    await client.rest('POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs', { run_id }, WRITE);
}
async function dispatchWorkflow(client, workflow_id, ref, inputs) {
    await client.rest('POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches', { workflow_id, ref, inputs }, WRITE);
}
/** Returns the newest hundred. */
async function listDispatchedRuns(client, workflow_id) {
    const route = 'GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs';
    const parameters = { workflow_id, event: 'workflow_dispatch', per_page: 100 };
    return (await client.rest(route, parameters, 'actions: read')).workflow_runs;
}


/***/ }),

/***/ 98562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ postComment),
/* harmony export */   Y_: () => (/* binding */ addLabel),
/* harmony export */   b0: () => (/* binding */ acknowledge),
/* harmony export */   ct: () => (/* binding */ applyEdits)
/* harmony export */ });
/* harmony import */ var _formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82696);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50501);


const ISSUES = 'issues: write';
async function postComment(client, on, body) {
    const route = 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments';
    const comment = await client.rest(route, { issue_number: on, body: (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__/* .signMarker */ .QO)(body, client.markerKey) }, ISSUES);
    return { id: Number(comment.id), html_url: comment.html_url };
}
// The writes below ignore a target that someone has just deleted. The next read sees that it is gone.
async function acknowledge(client, comment_id) {
    const route = 'POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions';
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatuses */ .BO)([404], client.rest(route, { comment_id, content: 'rocket' }, ISSUES));
}
/** Unlike GraphQL, this creates a label that the repository lacks. */
async function addLabel(client, issue_number, label) {
    const route = 'POST /repos/{owner}/{repo}/issues/{issue_number}/labels';
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreStatuses */ .BO)([404], client.rest(route, { issue_number, labels: [label] }, ISSUES));
}
/** Makes the edits in order, in one request. */
async function applyEdits(client, edits) {
    if (edits.length === 0)
        return;
    const calls = edits.map((edit, index) => ({ key: `edit${index}`, ...toMutation(client, edit) }));
    const variables = calls.map(({ key, type }) => `$${key}: ${type}!`);
    const fields = calls.map(({ key, field }) => `${key}: ${field}(input: $${key}) { clientMutationId }`);
    const onPull = edits.some(({ kind }) => kind === 'describe-pull');
    await client.query(`mutation(${variables.join(', ')}) { ${fields.join(' ')} }`, Object.fromEntries(calls.map(({ key, input }) => [key, input])), { needs: onPull ? [ISSUES, 'pull-requests: write'] : ISSUES, tolerate: ({ type }) => type === 'NOT_FOUND' });
}
function toMutation({ markerKey }, edit) {
    switch (edit.kind) {
        case 'edit-comment': {
            const input = { id: edit.node, body: (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__/* .signMarker */ .QO)(edit.body, markerKey, edit.id) };
            return { field: 'updateIssueComment', type: 'UpdateIssueCommentInput', input };
        }
        case 'remove-label': {
            const input = { labelableId: edit.node, labelIds: [edit.labelNode] };
            return { field: 'removeLabelsFromLabelable', type: 'RemoveLabelsFromLabelableInput', input };
        }
        case 'describe-pull': {
            const input = { pullRequestId: edit.node, body: edit.body, title: edit.title };
            return { field: 'updatePullRequest', type: 'UpdatePullRequestInput', input };
        }
    }
}


/***/ }),

/***/ 81172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CX: () => (/* binding */ labelPull),
/* harmony export */   H2: () => (/* binding */ markReady),
/* harmony export */   Q_: () => (/* binding */ openPull),
/* harmony export */   kJ: () => (/* binding */ replyInThread),
/* harmony export */   kv: () => (/* binding */ mergePull),
/* harmony export */   lj: () => (/* binding */ requestReviews)
/* harmony export */ });
/* harmony import */ var _formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82696);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50501);



const PULLS = 'pull-requests: write';
const CONTENTS_AND_PULLS = ['contents: write', PULLS];
async function openPull(client, repository, pull) {
    const create = async (draft) => {
        await client.rest('POST /repos/{owner}/{repo}/pulls', { ...pull, base: repository.defaultBranch, draft }, PULLS);
    };
    try {
        await create(true);
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_))
            throw error;
        if (/already exists/i.test(error.message))
            return;
        if (/draft pull requests are not supported/i.test(error.message))
            return create(false);
        if (!/not permitted to create/i.test(error.message))
            throw error;
        const range = [repository.defaultBranch, pull.head]
            .map((name) => encodeURIComponent(name).replaceAll('%2F', '/'))
            .join('...');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('GitHub Actions may not open pull requests in this repository.\n\n' +
            `Turn on "Allow GitHub Actions to create and approve pull requests" under [Settings → Actions → General](${repository.url}/settings/actions), or [open the pull request yourself](${repository.url}/compare/${range}?expand=1).`);
    }
}
async function markReady(client, { nodeId }) {
    const mutation = 'mutation($id: ID!) { markPullRequestReadyForReview(input: { pullRequestId: $id }) { clientMutationId } }';
    await client.query(mutation, { id: nodeId }, { needs: CONTENTS_AND_PULLS });
}
/** Replies and resolves in one request. Once the reply exists, no later run would come back to resolve the thread. */
async function replyInThread(client, { thread, resolve }, body) {
    const mutation = `mutation($thread: ID!, $body: String!) {
    addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $thread, body: $body }) { clientMutationId }
    ${resolve ? 'resolveReviewThread(input: { threadId: $thread }) { clientMutationId }' : ''} }`;
    await client.query(mutation, { thread, body: (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_0__/* .signMarker */ .QO)(body, client.markerKey) }, { needs: resolve ? CONTENTS_AND_PULLS : PULLS });
}
async function requestReviews(client, pull_number, names) {
    const reviewers = names.filter((name) => !name.includes('/'));
    const team_reviewers = names.flatMap((name) => name.split('/')[1] ?? []);
    await client.rest('POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers', { pull_number, reviewers, team_reviewers }, PULLS);
}
async function labelPull(client, issue_number, labels) {
    await client.rest('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', { issue_number, labels }, PULLS);
}
/** Merges exactly `head`, by the queue if there is one. */
async function mergePull(client, pull, head, wanted) {
    if (pull.hasQueue) {
        const mutation = 'mutation($id: ID!, $head: GitObjectID!) { enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId } }';
        await client.query(mutation, { id: pull.nodeId, head }, { needs: CONTENTS_AND_PULLS, tolerate: ({ message }) => /already.* queue/i.test(message) });
        return 'enqueued';
    }
    const fields = 'merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed';
    const { repository: rules } = await client.queryRepository(fields, { needs: 'pull-requests: read' });
    // The first two keep one commit for each task.
    const merge_method = wanted ?? ['merge', 'rebase', 'squash'].find((method) => rules[method]);
    if (!merge_method || !rules[merge_method]) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The repository does not allow the merge method "${wanted}". Change \`merge-method\` in the config.`);
    }
    try {
        await client.rest('PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge', { pull_number: pull.number, sha: head, merge_method }, CONTENTS_AND_PULLS);
        return 'merged';
    }
    catch (error) {
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_))
            throw error;
        if (error.status === 409 || /base branch was modified/i.test(error.message))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_('A branch moved just before the merge.');
        if (error.status === 405)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`#${pull.number} could not be merged. ${error.message}`);
        throw error;
    }
}


/***/ }),

/***/ 69242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ takeLease)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
;// CONCATENATED MODULE: ./build/js/formats/lease.js

const record = schemas/* object */.Ikc({ v: schemas/* literal */.euz(1), run: schemas/* number */.aig(), attempt: schemas/* number */.aig(), expires: schemas/* string */.YjP() });
/** The message of the commit that a lease's ref points to. */
function renderLease(lease) {
    return `agent-action lease\n\n${JSON.stringify({ v: 1, ...lease })}\n`;
}
function parseLease(message) {
    try {
        return record.parse(JSON.parse(message.trim().split('\n').at(-1) ?? ''));
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/formats/refs.js
var refs = __webpack_require__(67783);
// EXTERNAL MODULE: ./build/js/git/find-commits.js
var find_commits = __webpack_require__(53985);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
// EXTERNAL MODULE: ./build/js/github/read/leases.js
var leases = __webpack_require__(59698);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
;// CONCATENATED MODULE: ./build/js/job/lease.js







/** The longest that a hosted job can last. It counts only when the holder's run cannot be looked up. */
const LIFETIME_MS = 6 * 3_600_000;
/**
 * Becomes the one writer for an issue or branch, by compare-and-swap on a ref, unless a live run already is.
 * With `inherit`, it takes over from an earlier job of this run.
 */
async function takeLease(job, repository, subject, { inherit = false } = {}) {
    const { workspace, remote } = await job.openClone(repository);
    const { objects, git } = workspace;
    const ref = (0,refs/* leaseRef */.mf)(subject);
    const { id: run, attempt } = job.options.run;
    const expires = new Date(job.client.now().getTime() + LIFETIME_MS).toISOString();
    const mine = await objects.commitMessageOnly(renderLease({ run, attempt, expires }));
    const release = async () => {
        // A cancelled run still releases it. If that fails, the lease is taken over once this run has ended.
        const uncancelled = { ...job.host, signal: new AbortController().signal };
        await (0,retry/* withRetry */.b)(uncancelled, () => remote.push([{ ref, from: mine }])).catch((error) => {
            job.host.log.warn(`The lease could not be released. ${(0,errors/* messageOf */.bD)(error)}`);
        });
    };
    return (0,retry/* withRetry */.b)(job.host, async () => {
        if (await remote.push([{ ref, from: null, to: mine }]))
            return { release };
        const theirs = await remote.readRef(ref);
        const holder = theirs ? parseLease(await (0,find_commits/* readRawCommit */.Gu)(git, theirs)) : undefined;
        const isInherited = inherit && holder?.run === run;
        if (holder && !isInherited && (await isAlive(job, holder)))
            return { heldBy: holder.run };
        if (await remote.push([{ ref, from: theirs ?? null, to: mine }]))
            return { release };
        throw new errors/* TransientError */.N_('Another run took the lease first.');
    });
}
async function isAlive({ actions: client, host }, holder) {
    try {
        return await (0,leases/* isRunActive */.y)(client, holder);
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
        // Only a run that has ended can be deleted.
        if (error.status === 404)
            return false;
        host.log.warn(`Run ${holder.run} cannot be looked up, so its lease holds until ${holder.expires}. ${error.message}`);
        return client.now() < new Date(holder.expires);
    }
}


/***/ }),

/***/ 76472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ listReferencedNumbers),
  g: () => (/* binding */ listTrustedTexts)
});

// EXTERNAL MODULE: ./build/js/text/markdown.js
var text_markdown = __webpack_require__(42211);
// EXTERNAL MODULE: ./build/js/text/visible-text.js + 1 modules
var visible_text = __webpack_require__(51054);
;// CONCATENATED MODULE: ./build/js/text/references.js


const REFERENCE = /(?<![\w/&])(?:([\w.-]+\/[\w.-]+)?#|GH-|(https?:\/\/[^\s/]+\/[\w.-]+\/[\w.-]+)\/(?:issues|pull)\/)([1-9]\d{0,8})(?!\w)/gi;
/** The numbers of the repository's own issues and pull requests that a text refers to, outside code. */
function findReferences(markdown, repository) {
    if (markdown.search(REFERENCE) === -1)
        return [];
    const visible = (0,visible_text/* visibleText */.Q6)(markdown.replace(/\r\n?/g, '\n'));
    const prose = (0,text_markdown/* applyEdits */.ct)(visible, (0,text_markdown/* markdownNodes */.R0)(visible).flatMap(simplify));
    const isHere = (given, own) => given === undefined || given.toLowerCase() === own.toLowerCase();
    return [...prose.matchAll(REFERENCE)]
        .filter(([, name, url]) => isHere(name, repository.name) && isHere(url, repository.url))
        .map(([, , , number]) => Number(number));
}
/** A link counts by its address, since its text may be the number of an issue elsewhere. */
function simplify(node) {
    if ((0,text_markdown/* isCode */._m)(node))
        return [{ ...node.span, text: '…' }];
    return node.type === 'link' ? [{ ...node.span, text: ` ${node.url} ` }] : [];
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/feedback.js
var facts_feedback = __webpack_require__(69434);
;// CONCATENATED MODULE: ./build/js/lifecycle/facts/references.js


/** The texts whose attachments and references the agent may be given. */
function listTrustedTexts(facts) {
    const feedback = (0,facts_feedback/* listFeedback */.oc)(facts).filter(({ finding }) => !finding);
    return [
        ...new Set([
            ...(facts.issueTrustedSince ? [facts.issue] : []),
            ...[...facts.trustedComments, ...feedback].map(({ comment }) => comment),
        ]),
    ];
}
/** Those in the issue come first, and then the newest. What a referenced issue refers to is not followed. */
function listReferencedNumbers(facts) {
    const { issue, pull, repository, issueTrustedSince } = facts;
    const comments = listTrustedTexts(facts)
        .filter((text) => text !== issue)
        .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
    const texts = [...(issueTrustedSince ? [issue.title, issue.body] : []), ...comments.map(({ body }) => body)];
    const numbers = new Set(texts.flatMap((text) => findReferences(text, repository)));
    return [...numbers].filter((number) => number !== issue.number && number !== pull?.number);
}


/***/ }),

/***/ 18417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ IssueSession)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _formats_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86263);
/* harmony import */ var _github_write_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81172);
/* harmony import */ var _github_write_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98562);
/* harmony import */ var _lifecycle_render_display_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23814);
/* harmony import */ var _lifecycle_render_proposal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84134);
/* harmony import */ var _lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48763);
/* harmony import */ var _task_commit_destination_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52651);








/** How long to wait before each further read, while GitHub does not yet show what was written. */
const LAG_DELAYS_MS = [500, 1500, 4000];
/** One job's reads and writes on one issue. */
class IssueSession {
    job;
    subject;
    agent;
    #activity = { notifications: [], hasReportedBlock: false };
    #isQueued;
    /** Changes to the status comment's record that GitHub may not have yet. */
    #recordChanges = {};
    /** The ids of the comments posted since the last read. */
    #newComments = [];
    #destination;
    constructor(job, issue, { agent = 'here', queued = false } = {}) {
        this.job = job;
        this.subject = { issue };
        this.agent = agent;
        this.#isQueued = queued;
    }
    get activity() {
        return this.#activity;
    }
    /** GitHub's reads can lag behind its writes, and a comment that is not seen would be posted again. */
    async readFacts() {
        this.#recordSpending();
        const read = () => this.job.reader.readIssue(this.subject.issue, { notes: this.#recordChanges, queued: this.#isQueued });
        let facts = await read();
        for (const delay of LAG_DELAYS_MS) {
            const seen = new Set([...facts.issue.comments, ...(facts.pull?.comments ?? [])].map(({ id }) => id));
            if (this.#newComments.every((id) => seen.has(id)) && !(0,_lifecycle_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .awaitsMergeability */ .A1)(facts))
                break;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(delay, undefined, { signal: this.job.host.signal });
            facts = await read();
        }
        this.#newComments = [];
        return facts;
    }
    #recordSpending() {
        const { usd = 0, tokens = 0 } = this.#destination?.traces.spent.issue ?? {};
        if (usd > 0 || tokens > 0)
            this.updateRecord({ spent: { usd: Number(usd.toFixed(4)), tokens } });
    }
    /** From the next read on, the issue is shown as waiting, and the agent's work is left to another run. */
    queueAgentWork() {
        this.#isQueued = true;
    }
    /** Changes what the status comment remembers. It counts from the next read, and is written with the display. */
    updateRecord(changes) {
        this.#recordChanges = { ...this.#recordChanges, ...changes };
    }
    notify({ issue, repository }, event, url = `${repository.url}/issues/${issue.number}`) {
        this.#activity.notifications.push({ event, issue: issue.number, url });
    }
    /** Gives the comment's URL. */
    async postComment(body, on = this.subject.issue) {
        const { id, html_url } = await (0,_github_write_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .postComment */ .Gy)(this.job.client, on, body);
        this.#newComments.push(id);
        return html_url;
    }
    /** Posts an outline, a plan or an answer about one. */
    async postProposal(facts, body) {
        // Set first, since a request that fails may still have posted it.
        this.#activity.proposedAt = Date.now();
        const url = await this.postComment(body);
        if ((0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(body)?.marker.kind !== 'reply')
            this.notify(facts, 'plan-posted', url);
    }
    /** Says that the issue is blocked, which fails the job. */
    async postBlock(facts, body) {
        this.#activity.hasReportedBlock = true;
        this.notify(facts, 'blocked', await this.postComment(body));
    }
    async postReply({ place }, { to, text, where }) {
        const body = (0,_formats_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .withMarker */ .Pe)(place, { kind: 'reply', to }, text);
        if (typeof where === 'number')
            await this.postComment(body, where);
        else
            await (0,_github_write_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .replyInThread */ .kJ)(this.job.client, where, body);
    }
    async updateDisplay(facts, decision) {
        const { client } = this.job;
        const edits = [];
        for (const update of (0,_lifecycle_render_display_js__WEBPACK_IMPORTED_MODULE_4__/* .listDisplayUpdates */ .T)(facts, decision)) {
            if (update.kind === 'comment')
                await this.postComment(update.body, update.on);
            else if (update.kind === 'react')
                await (0,_github_write_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .acknowledge */ .b0)(client, update.id);
            else if (update.kind === 'add-label')
                await (0,_github_write_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .addLabel */ .Y_)(client, this.subject.issue, update.label);
            else
                edits.push(update);
        }
        await (0,_github_write_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(client, edits);
    }
    /** Where commits go, with the head that they will follow fetched. */
    async openDestination(facts) {
        const clone = await this.job.openClone(facts.repository);
        const { head } = facts.branch ?? facts.repository;
        this.#destination ??= await (0,_task_commit_destination_js__WEBPACK_IMPORTED_MODULE_7__/* .openRemoteDestination */ .l)(clone, {
            branch: (0,_lifecycle_render_proposal_js__WEBPACK_IMPORTED_MODULE_5__/* .getBranchName */ .At)(facts) ?? '',
            head,
            subject: this.subject,
            signer: facts.config['sign-commits'] ? this.job.client : undefined,
        });
        await clone.remote.fetchCommit(head);
        // The branch has no name until the first proposal gives it one.
        this.#destination.branch = (0,_lifecycle_render_proposal_js__WEBPACK_IMPORTED_MODULE_5__/* .getBranchName */ .At)(facts) ?? '';
        return this.#destination;
    }
    /** Must be called before the lease is released, since another run may then change the attempts and the record. */
    clearCaches() {
        this.#destination = undefined;
        this.#recordChanges = {};
    }
}


/***/ }),

/***/ 79854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ handleTrigger)
});

// EXTERNAL MODULE: ./build/js/formats/branch-name.js
var branch_name = __webpack_require__(42753);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
// EXTERNAL MODULE: ./build/js/github/read/leases.js
var leases = __webpack_require__(59698);
// EXTERNAL MODULE: ./build/js/github/runs.js
var runs = __webpack_require__(50180);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/scheduler/issue-batch.js + 2 modules
var issue_batch = __webpack_require__(35695);
// EXTERNAL MODULE: ./build/js/scheduler/targets.js
var targets = __webpack_require__(83278);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/js/github/read/reactions.js

/** Whether a comment's 👍 reactions differ from when this was last asked. False if the comment is gone. */
async function haveThumbsUpChanged(client, comment_id) {
    const route = 'GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions';
    const parameters = { comment_id, content: '+1', per_page: 100 };
    return (await (0,github_errors/* ignoreStatuses */.BO)([404], client.hasChanged(route, parameters, 'issues: read'))) ?? false;
}

;// CONCATENATED MODULE: ./build/js/scheduler/wait-for-approvals.js



const POLL_MS = 4000;
/** Most acts start a run of their own. A full read finds the rest: other reactions, or a tick that the workflow ignores. */
const POLLS_PER_FULL_READ = 15;
/** A reaction starts no workflow, so the job that posted a plan stays a while to see one. It waits out a pause too. */
async function waitForApprovals(job, batch) {
    const { log, signal } = job.host;
    let watches = listWatches(batch);
    for (const { issue, isPaused } of watches) {
        log.info(`${isPaused ? 'Waiting out the pause' : 'Looking for a 👍'} on #${issue}.`);
    }
    for (let polls = 1; watches.length > 0; polls++) {
        const soonest = Math.min(...watches.map(({ until }) => until));
        await (0,promises_.setTimeout)(Math.max(0, Math.min(POLL_MS, soonest - Date.now())), undefined, { signal });
        for (const { issue, until, comment } of watches) {
            const isTimeToRead = until <= Date.now() || polls % POLLS_PER_FULL_READ === 0;
            if (isTimeToRead || (await hasNewReaction(job, comment)))
                await batch.advance([issue]);
        }
        watches = listWatches(batch);
    }
}
function listWatches({ results }) {
    return results.flatMap(({ issue, state, watch }) => issue && watch && watch.until > Date.now() ? { issue, isPaused: state === 'paused', ...watch } : []);
}
async function hasNewReaction({ host, client }, comment) {
    return !!comment && (0,retry/* withRetry */.b)(host, () => haveThumbsUpChanged(client, comment));
}

// EXTERNAL MODULE: ./build/js/scheduler/other-pull.js + 1 modules
var other_pull = __webpack_require__(865);
;// CONCATENATED MODULE: ./build/js/scheduler/handle-trigger.js










/** Handles one trigger. A split workflow calls it twice: in `route` before the agent, and in `publish` after. */
async function handleTrigger(job, trigger, { agent, outcomeFolder } = {}) {
    const batch = new issue_batch/* IssueBatch */.c(job, agent);
    switch (trigger.kind) {
        case 'branch':
            if (agent)
                throw new errors/* UserError */.yo('Tracker mode runs in one job. Give it a workflow with the main action.');
            return handleBranch(job, trigger);
        case 'issue':
            await batch.advance([trigger.number], { guessed: trigger.guessed, outcomeFolder });
            break;
        case 'pull': {
            await batch.advance(await (0,other_pull/* findIssueOfPull */.z)(job, trigger.number));
            break;
        }
        case 'selection':
            await advanceSelection(job, batch, trigger);
            break;
        case 'sweep':
            await advanceAllWithWork(job, batch);
            await releaseAbandonedLeases(job, batch);
            // In a split workflow this job has a write token, and so runs none of the project's commands.
            if (!agent && batch.results.length === 0)
                await useIdleSweep(job);
            break;
    }
    await waitForApprovals(job, batch);
    // A merge by the workflow's token closes its issue with no event, and other issues may have waited for that.
    while (batch.takeMerges() > 0)
        await advanceAllWithWork(job, batch);
    if (batch.results.some(({ queued }) => queued))
        await startNextRun(job);
    return batch.results;
}
async function advanceAllWithWork(job, batch) {
    const issues = await (0,targets/* listIssuesWithWork */.oT)(job, await (0,targets/* readValidRepoContext */.MF)(job));
    await batch.advance(issues.map(({ issue }) => issue.number));
}
async function useIdleSweep(job) {
    const repoContext = job.reader.lastRepoContext;
    if (!repoContext?.config.setup?.length || job.options.dryRun || job.host.env.GITHUB_EVENT_NAME !== 'schedule')
        return;
    const { warmDownloads } = await __webpack_require__.e(/* import() */ 6459).then(__webpack_require__.bind(__webpack_require__, 36459));
    await warmDownloads(job, repoContext);
}
/** A run that died after its last write leaves no sign but its lease. */
async function releaseAbandonedLeases(job, batch) {
    const seen = batch.results.map(({ issue }) => issue);
    const leased = await (0,retry/* withRetry */.b)(job.host, () => (0,leases/* listLeasedIssues */.T)(job.client));
    const unseen = leased.filter((issue) => !seen.includes(issue));
    await batch.advance(unseen, { leased: true, guessed: true });
}
async function advanceSelection(job, batch, trigger) {
    const numbers = await (0,targets/* listSelectedIssues */.I5)(job, trigger);
    const handedOverBy = await (0,targets/* findApproverLogin */.Ou)(job, await (0,targets/* readValidRepoContext */.MF)(job), trigger.dispatcher);
    if (!handedOverBy || numbers.length <= 1 || job.options.dryRun)
        return batch.advance(numbers, { handedOverBy });
    // Every hand-over is recorded before any work begins, so that none is lost if this job dies.
    await batch.advance(numbers, { handedOverBy, queued: true });
    await advanceAllWithWork(job, batch);
}
async function handleBranch(job, { sender, ...request }) {
    const repoContext = await (0,targets/* readValidRepoContext */.MF)(job);
    // On an issue's branch the approved plan says what to do, whatever the tracker says.
    const number = (0,branch_name/* parseIssueBranch */.V)(repoContext.config['branch-prefix'], request.branch);
    if (number)
        return handleTrigger(job, { kind: 'issue', number });
    const approver = await (0,targets/* findApproverLogin */.Ou)(job, repoContext, sender);
    if (!approver) {
        const reason = `${sender?.login ?? 'The sender'} is not an approver, so nothing runs on ${request.branch}. See "approvers" in the config.`;
        return [{ branch: request.branch, state: 'idle', reason, summary: reason, failed: false }];
    }
    const { advanceBranch } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(9122), __webpack_require__.e(2522), __webpack_require__.e(2417), __webpack_require__.e(2618), __webpack_require__.e(9724)]).then(__webpack_require__.bind(__webpack_require__, 29724));
    return [await advanceBranch(job, repoContext, { ...request, approver })];
}
/** The new run reads every active issue, and so finds the work that this job has no time or no agent for. */
async function startNextRun(job) {
    const { defaultBranch } = (await (0,targets/* readValidRepoContext */.MF)(job)).repository;
    try {
        await (0,retry/* withRetry */.b)(job.host, () => (0,runs/* dispatchWorkflow */["in"])(job.actions, job.options.run.workflowFile, defaultBranch, {}));
        job.host.log.info('A new run carries on.');
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
        job.host.log.warn(`The next scheduled run carries on, since a new run could not be started. ${error.message}`);
    }
}


/***/ }),

/***/ 35695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ IssueBatch)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/github/errors.js
var github_errors = __webpack_require__(50501);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decide.js
var decide = __webpack_require__(71032);
// EXTERNAL MODULE: ./build/js/lifecycle/decide/decision.js
var decide_decision = __webpack_require__(43162);
// EXTERNAL MODULE: ./build/js/lifecycle/queue.js + 1 modules
var queue = __webpack_require__(48763);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/job/lease.js + 1 modules
var job_lease = __webpack_require__(69242);
// EXTERNAL MODULE: ./build/js/github/read/references.js
var read_references = __webpack_require__(4875);
// EXTERNAL MODULE: ./build/js/lifecycle/render/status.js + 1 modules
var render_status = __webpack_require__(20743);
;// CONCATENATED MODULE: ./build/js/modes/issue/issue-result.js





/** Added to the end of a pause, so that it is over by GitHub's clock too. */
const PAUSE_MARGIN_MS = 2000;
function buildResult({ activity, agent }, facts, note) {
    const decision = (0,decide/* decide */.L)(facts);
    const { configProblem } = facts.repository;
    const isLeftToAnotherRun = facts.queued || agent === 'next-run';
    return {
        issue: facts.issue.number,
        branch: facts.branch?.name,
        pull: facts.pull?.number,
        state: decision.state,
        reason: [configProblem ?? decision.reason, note].filter(Boolean).join(' '),
        summary: (0,words/* paragraphs */.qN)((0,render_status/* statusText */.qS)(facts, decision), note),
        failed: activity.hasReportedBlock || !!configProblem,
        notifications: activity.notifications,
        queued: isLeftToAnotherRun && (0,decide_decision/* needsAgent */.Rd)((0,decide/* decide */.L)({ ...facts, queued: false }).step),
        watch: chooseWatch(activity, facts, decision.state),
    };
}
/** The work job cannot look people up, so the ticket also names the approvers in the issues that this one refers to. */
async function createTicket(job, facts, fingerprint) {
    const references = await (0,read_references/* readReferences */.P)(job.client, job.reader.approvers, facts);
    const approvers = [...new Set([...facts.approvers, ...references.approvers])];
    return { issue: facts.issue.number, premise: fingerprint, identity: facts.repository.self, approvers };
}
/** The job stays for a 👍 on what it has posted, or for the end of a first, short pause that it began. */
function chooseWatch({ proposedAt, notifications }, facts, state) {
    const { wait } = facts.config.approval;
    if (state === 'awaiting-approval' && proposedAt) {
        return { until: proposedAt + wait, comment: facts.botComments.proposal?.comment.id };
    }
    const { pause } = facts.record;
    if (state === 'paused' && pause?.count === 1 && notifications.some(({ event }) => event === 'paused')) {
        const remaining = Date.parse(pause.until) - Date.parse(facts.now);
        if (remaining <= wait)
            return { until: Date.now() + remaining + PAUSE_MARGIN_MS };
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/modes/issue/session.js
var issue_session = __webpack_require__(18417);
;// CONCATENATED MODULE: ./build/js/modes/issue/advance-issue.js









/** Each round needs something new to have happened since the last. The limit ends a fight with another bot. */
const MAX_ROUNDS = 10;
/** Does whatever there is to do on an issue. If there is nothing, it writes nothing. */
async function advanceIssue(job, number, options = {}) {
    const { handedOverBy, leased, outcomeFolder } = options;
    const session = new issue_session/* IssueSession */.k(job, number, options);
    const readFacts = () => (0,retry/* withRetry */.b)(job.host, () => session.readFacts());
    let facts = await readFacts();
    if (handedOverBy && facts.issue.open && ['idle', 'stopped'].includes((0,decide/* decide */.L)(facts).state)) {
        session.updateRecord({ dispatch: { by: handedOverBy, at: facts.now } });
        facts = await readFacts();
    }
    if (job.options.dryRun) {
        return buildResult(session, facts, `Dry run: it would ${(0,words/* listed */.KE)((0,queue/* describePendingWork */.iR)(facts)) || 'do nothing'}.`);
    }
    // A run that finds the lease taken leaves at once, so the holder must read again after releasing it.
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const isFirst = round === 0;
        const hasLeaseToRelease = isFirst && (leased || !!outcomeFolder);
        if (!hasLeaseToRelease && !hasWorkHere(session, facts))
            break;
        const ending = await runStepsUnderLease(session, facts, isFirst ? outcomeFolder : undefined);
        if (ending.kind === 'lease-held') {
            const note = `Run ${ending.run} is working on this issue, and will see what is new.`;
            return { ...buildResult(session, facts, note), queued: false };
        }
        facts = await readFacts();
        if (ending.kind === 'reserved') {
            const reserved = facts;
            const ticket = await (0,retry/* withRetry */.b)(job.host, () => createTicket(job, reserved, ending.fingerprint));
            return { ...buildResult(session, facts), ticket };
        }
    }
    return buildResult(session, facts);
}
function hasWorkHere({ agent }, facts) {
    const leftToNextRun = agent === 'next-run' && (0,decide_decision/* needsAgent */.Rd)((0,decide/* decide */.L)(facts).step) ? 1 : 0;
    return (0,queue/* describePendingWork */.iR)(facts).length > leftToNextRun;
}
async function runStepsUnderLease(session, facts, outcomeFolder) {
    // This loads the whole task engine, which a run that finds nothing to do can spare itself.
    const { runSteps } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7928), __webpack_require__.e(9122), __webpack_require__.e(2522), __webpack_require__.e(2417), __webpack_require__.e(2618), __webpack_require__.e(8938), __webpack_require__.e(3529), __webpack_require__.e(5817)]).then(__webpack_require__.bind(__webpack_require__, 65817));
    const lease = await (0,job_lease/* takeLease */._)(session.job, facts.repository, session.subject, { inherit: !!outcomeFolder }).catch(async (error) => {
        // A token that cannot push may still be able to say so on the issue.
        if (error instanceof errors/* UserError */.yo)
            await runSteps(session, facts, { obstacle: error });
        throw error;
    });
    if ('heldBy' in lease)
        return { kind: 'lease-held', run: lease.heldBy };
    let ending;
    try {
        ending = await runSteps(session, facts, { outcomeFolder });
        return ending;
    }
    finally {
        session.clearCaches();
        if (ending?.kind !== 'reserved')
            await lease.release();
    }
}

;// CONCATENATED MODULE: ./build/js/scheduler/issue-batch.js



/** The issues that one job has handled, and where each now stands. */
class IssueBatch {
    #job;
    #agent;
    #results = new Map();
    #merges = 0;
    /** Set once GitHub has asked for a longer pause than a job waits. Further requests would risk a ban. */
    #isRateLimited = false;
    constructor(job, agent) {
        this.#agent = agent;
        this.#job = job;
    }
    get results() {
        return [...this.#results.values()];
    }
    async advance(issues, options = {}) {
        for (const issue of issues) {
            const before = this.#results.get(issue);
            // An issue with a ticket belongs to the next job.
            if (before?.ticket || this.#isRateLimited)
                continue;
            const after = await this.#advanceOne(issue, options);
            this.#merges += after.notifications?.filter(({ event }) => event === 'merged').length ?? 0;
            this.#results.set(issue, combineResults(before, after));
        }
    }
    /** An error on one issue becomes its result, so that it does not hold up the rest. */
    async #advanceOne(issue, options) {
        try {
            return await advanceIssue(this.#job, issue, { ...options, agent: this.#agent });
        }
        catch (error) {
            if (!(error instanceof errors/* UserError */.yo || error instanceof errors/* TransientError */.N_))
                throw error;
            this.#isRateLimited = error instanceof errors/* TransientError */.N_ && error.wait > 0;
            const { message } = error;
            const isWrongGuess = !!options.guessed && error instanceof github_errors/* GitHubError */.y_ && error.status === 404;
            return {
                issue,
                state: isWrongGuess ? 'idle' : 'blocked',
                reason: message,
                summary: message,
                failed: !isWrongGuess,
            };
        }
    }
    /** How many merges were seen since this was last asked. */
    takeMerges() {
        const merges = this.#merges;
        this.#merges = 0;
        return merges;
    }
}
/** The later result, with the failure and the notifications of the earlier one. Its watch goes on if nothing changed. */
function combineResults(before, after) {
    const notifications = after.notifications ?? [];
    const isUnchanged = after.state === before?.state && notifications.length === 0;
    return {
        ...after,
        failed: after.failed || !!before?.failed,
        notifications: [...(before?.notifications ?? []), ...notifications],
        watch: after.watch ?? (isUnchanged ? before.watch : undefined),
    };
}


/***/ }),

/***/ 865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ findIssueOfPull)
});

// EXTERNAL MODULE: ./build/js/formats/branch-name.js
var branch_name = __webpack_require__(42753);
// EXTERNAL MODULE: ./build/js/formats/commands.js + 1 modules
var formats_commands = __webpack_require__(7680);
// EXTERNAL MODULE: ./build/js/formats/marker.js
var marker = __webpack_require__(86263);
// EXTERNAL MODULE: ./build/js/github/write/issues.js
var issues = __webpack_require__(98562);
// EXTERNAL MODULE: ./build/js/github/read/authored-text.js
var authored_text = __webpack_require__(77715);
;// CONCATENATED MODULE: ./build/js/github/read/any-pull.js

/** Reads a pull request by its number, and the repository's config in the same query. */
async function readAnyPull(client, reader, number) {
    const fields = `pullRequest(number: ${number}) { __typename id number headRefName isCrossRepository ${authored_text/* COMMENTS */.r_.first()} }`;
    const { repository, config, raw } = await reader.readRepoContext(fields);
    return {
        repository,
        config,
        branch: raw.pullRequest.headRefName,
        isFromFork: raw.pullRequest.isCrossRepository,
        readComments: () => (0,authored_text/* readComments */.TK)(client, raw.pullRequest),
    };
}

// EXTERNAL MODULE: ./build/js/lifecycle/facts/conversation.js
var conversation = __webpack_require__(74122);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/bot-comments.js
var bot_comments = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/js/lifecycle/facts/trust.js
var trust = __webpack_require__(1319);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
;// CONCATENATED MODULE: ./build/js/scheduler/other-pull.js









const NOT_OURS = 'agent-action works only on the pull requests that it opened. To hand something over, open an issue and say `/agent start` there.';
/** The issue that a pull request is for. If it is for none, an approver's command there is told so, once. */
function findIssueOfPull(job, number) {
    return (0,retry/* withRetry */.b)(job.host, async () => {
        const pull = await readAnyPull(job.client, job.reader, number);
        const { repository, config } = pull;
        const issue = !pull.isFromFork && (0,branch_name/* parseIssueBranch */.V)(config['branch-prefix'], pull.branch);
        if (issue)
            return [issue];
        const place = { repo: repository.name, issue: number };
        const comments = await pull.readComments();
        const commands = comments.filter((comment) => /\/agent/i.test(comment.body) && !(0,bot_comments/* isOwn */.NP)(comment, repository.self));
        const authors = commands.map(({ author }) => author);
        const trustedActors = (0,trust/* listTrustedActors */._r)(await job.reader.approvers.findAmong(authors, config.approvers), config);
        const hasReplied = (0,bot_comments/* readBotComments */.i8)(comments, repository.self, place).replies.length > 0;
        job.host.log.info(`#${number} is not a pull request of agent-action's.`);
        const isAsked = commands.some((comment) => (0,conversation/* readCommands */.P4)(comment, trustedActors).length > 0 ||
            ((0,trust/* isApprover */.SQ)(comment.author, trustedActors) && (0,trust/* isUntouchedByOthers */.iF)(comment) && (0,formats_commands/* hasPlainRequest */.so)(comment.body)));
        if (isAsked && !hasReplied && !job.options.dryRun) {
            await (0,issues/* postComment */.Gy)(job.client, number, (0,marker/* withMarker */.Pe)(place, { kind: 'reply', to: [] }, NOT_OURS));
        }
        return [];
    });
}


/***/ }),

/***/ 26460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ keepTranscripts)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
;// CONCATENATED MODULE: ./build/js/github/read/visibility.js
async function checkIsPrivate(client) {
    const { repository } = await client.queryRepository('isPrivate', { needs: 'contents: read' });
    return repository.isPrivate;
}

// EXTERNAL MODULE: ./build/js/checks/gate/gate.js + 9 modules
var gate = __webpack_require__(1727);
// EXTERNAL MODULE: ./build/js/github/artifacts.js
var artifacts = __webpack_require__(9411);
// EXTERNAL MODULE: ./build/js/traces/transcript-seal.js
var transcript_seal = __webpack_require__(90797);
;// CONCATENATED MODULE: ./build/js/traces/keep-transcripts.js








/** For one job. The newest files come first, since they show how it ended. */
const MAX_BYTES = 64 * 1024 * 1024;
/** The hosts on which @actions/artifact works. They are listed here so that it is not loaded just to ask. */
const HAS_ARTIFACTS = /^github\.com$|\.ghe\.com$|\.localhost$/;
/** Keeps the job's logs and transcripts with the run, where only those who may read them can. It never throws. */
async function keepTranscripts(job) {
    const { host } = job;
    try {
        const files = listLogFiles(host.logs);
        if (files.length === 0)
            return;
        if (!HAS_ARTIFACTS.test(new URL(job.options.serverUrl).hostname)) {
            return host.log.info(`This server takes no artifacts, so the transcripts are only in ${host.logs}.`);
        }
        const secret = host.env[transcript_seal/* KEY_VARIABLE */.$9]?.trim();
        const remedy = `Set ${transcript_seal/* KEY_VARIABLE */.$9} under this step's "env" to a secret from \`openssl rand -base64 32\`.`;
        if (secret && secret.length < transcript_seal/* SHORTEST_KEY */.Nf) {
            return host.log.warn(`Transcripts are not kept, as their key has under ${transcript_seal/* SHORTEST_KEY */.Nf} characters. ${remedy}`);
        }
        if (!secret && !(await checkIsPrivate(job.client))) {
            return host.log.info(`Transcripts are not kept, as this repository is public and they have no key. ${remedy}`);
        }
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(host.scratch, 'transcripts-'));
        let room = MAX_BYTES;
        for (const { name, size } of files) {
            if (size > room) {
                host.log.warn(`${name} is not kept, as a job's transcripts may have ${MAX_BYTES / 2 ** 20} MB in all.`);
                continue;
            }
            room -= size;
            const text = await (0,gate/* redactSecrets */.f)(host.mask((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(host.logs, name), 'utf8')));
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, secret ? `${name}.sealed` : name), secret ? (0,transcript_seal/* sealTranscript */.ab)(text, secret) : text);
        }
        // The jobs and attempts of a run cannot share a name.
        const address = await (0,artifacts/* uploadArtifact */.m)(`transcripts-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}`, folder);
        if (address)
            host.log.info(`The transcripts are at ${address}`);
    }
    catch (error) {
        host.log.warn(`The transcripts could not be kept: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** A link is left out, since it could point at a file that its maker may not read. */
function listLogFiles(folder) {
    return ((0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder) : [])
        .map((name) => ({ name, stats: (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, name)) }))
        .filter(({ name, stats }) => stats.isFile() && /\.(log|txt)$/.test(name))
        .toSorted((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
        .map(({ name, stats }) => ({ name, size: stats.size }));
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


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return core._isoDate(ZodISODate, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};

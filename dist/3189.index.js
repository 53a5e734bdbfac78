export const id = 3189;
export const ids = [3189,440,9354];
export const modules = {

/***/ 49489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAudit: () => (/* binding */ runAudit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(12027);
// EXTERNAL MODULE: ./build/js/audit/report.js
var audit_report = __webpack_require__(39742);
// EXTERNAL MODULE: ./build/js/entry/action/log.js
var log = __webpack_require__(79354);
// EXTERNAL MODULE: ./build/js/entry/action/outputs.js
var outputs = __webpack_require__(81206);
// EXTERNAL MODULE: ./build/js/audit/run-audit.js + 6 modules
var run_audit = __webpack_require__(97322);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/entry/cli/github-access.js
var github_access = __webpack_require__(32036);
// EXTERNAL MODULE: ./build/js/entry/action/job.js + 6 modules
var job = __webpack_require__(70440);
;// CONCATENATED MODULE: ./build/js/entry/action/audit-job.js





function auditInJob(root, number, commit) {
    const identity = (0,github_access/* parseIdentity */.aZ)(core/* getInput */.V4('identity'));
    return (0,job.withJob)(root, (job) => (0,retry/* withRetry */.b)(job.host, () => (0,run_audit/* auditPull */.t)(job, number, commit)), (options) => ({ ...options, config: { ...options.config, identity } }));
}

;// CONCATENATED MODULE: ./build/js/entry/action/audit-action.js







async function runAudit(root) {
    try {
        const target = readTarget(process.env);
        if (typeof target !== 'string')
            return await auditTarget(root, target);
        core/* info */.pq(target);
        core/* setOutput */.uH('verdict', 'not-applicable');
        await (0,outputs/* writeSummary */.S)(`${target}\n`);
    }
    catch (error) {
        core/* setOutput */.uH('verdict', 'failed');
        (0,log.fail)(error);
    }
}
/** What to audit, or why there is nothing. */
function readTarget({ GITHUB_EVENT_PATH, GITHUB_EVENT_NAME }) {
    if (!GITHUB_EVENT_PATH)
        throw new errors/* UserError */.yo('This runs as a step of a GitHub workflow. In a terminal, use `agent-action audit`.');
    const given = core/* getInput */.V4('pull-request');
    if (/^\d{1,9}$/.test(given))
        return { number: Number(given) };
    if (given)
        throw new errors/* UserError */.yo(`The "pull-request" input is "${given}". Give a number.`);
    if (GITHUB_EVENT_NAME === 'merge_group')
        return 'Pull requests are audited before they join the merge queue.';
    const { pull_request: pull, repository } = JSON.parse((0,external_node_fs_.readFileSync)(GITHUB_EVENT_PATH, 'utf8'));
    if (!pull)
        throw new errors/* UserError */.yo('The event has no pull request. Run this on `pull_request`, or set the "pull-request" input.');
    const { number, head, body } = pull;
    const prefixes = core/* getInput */.V4('tracker-branches')
        .split(/[\s,]+/)
        .filter(Boolean);
    // `branch-prefix` is in the config, which takes a request to read, so any branch named after an issue is audited.
    const mayBeAgents = /issue-\d+-/.test(head.ref) ||
        body?.includes('<!-- agent-action:pull ') ||
        prefixes.some((prefix) => head.ref.startsWith(prefix.replace(/\*+$/, '')));
    return mayBeAgents && head.repo?.full_name === repository?.full_name
        ? { number, commit: head.sha }
        : `#${number} is not the agent's, so there is nothing to audit.`;
}
async function auditTarget(root, { number, commit }) {
    const report = await auditInJob(root, number, commit);
    (0,log/* actionLog */.Z)().info((0,audit_report/* auditText */.$u)(report));
    core/* setOutput */.uH('verdict', report.verdict);
    core/* setOutput */.uH('report', JSON.stringify(report));
    await (0,outputs/* writeSummary */.S)((0,audit_report/* auditSummary */.qq)(report));
    if (report.verdict === 'failed')
        core/* setFailed */.C1(`${(0,audit_report/* auditHeadline */.Qv)(report)} ${report.failures[0]?.reason}`);
}


/***/ }),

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

/***/ 32036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WN: () => (/* binding */ withGitHub),
/* harmony export */   aZ: () => (/* binding */ parseIdentity),
/* harmony export */   eq: () => (/* binding */ NoAccess),
/* harmony export */   tG: () => (/* binding */ resolveAddress)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41955);
/* harmony import */ var _actions_io__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88701);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(53133);
/* harmony import */ var _formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82696);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12027);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51304);
/* harmony import */ var _git_user_repository_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32703);
/* harmony import */ var _job_job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57223);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64883);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77094);












/** There is no repository or no token to reach GitHub with. A command that can do without catches this. */
class NoAccess extends _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb {
}
/** Runs `use` with a `Job` that reaches the repository's GitHub with the user's token. */
async function withGitHub(root, flags, use) {
    const { env } = process;
    const identity = parseIdentity(flags.identity);
    const git = await _git_git_js__WEBPACK_IMPORTED_MODULE_6__/* .Git */ .T.at(process.cwd(), env);
    const address = resolveAddress(flags.repo, env, await (0,_git_user_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .readDefaultRemoteUrl */ .Vq)(git));
    const token = await findToken(address, env);
    const markerKey = env.AGENT_ACTION_MARKER_SECRET ? (0,_formats_marker_signature_js__WEBPACK_IMPORTED_MODULE_4__/* .deriveMarkerKey */ .pR)(env.AGENT_ACTION_MARKER_SECRET) : undefined;
    const top = await (0,_git_user_repository_js__WEBPACK_IMPORTED_MODULE_10__/* .findTopFolder */ .FW)(git);
    const { repository, serverUrl, apiUrl, graphqlUrl } = address;
    const logs = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), 'agent-action-logs');
    return (0,_host_js__WEBPACK_IMPORTED_MODULE_8__/* .withHost */ .R)({ place: 'workstation', log: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminalLog */ .dg)(), root, temp: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)(), logs }, (host) => use(new _job_job_js__WEBPACK_IMPORTED_MODULE_7__/* .Job */ ._({
        host,
        connection: { repository, apiUrl, graphqlUrl, token: async () => token, markerKey },
        serverUrl,
        config: { path: _config_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .CONFIG_PATH */ .t, required: false, identity, overrides: {} },
        workspace: top ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.scratch, 'workspace'),
        run: { id: 0, attempt: 0, workflow: '', workflowFile: '' },
        dryRun: false,
    })));
}
/** Whose markers count. A person's token only reads here, so the default is the workflow's identity and not theirs. */
function parseIdentity(written) {
    const [, login, bot] = /^@?([\w-]+)(\[bot\])?$/.exec(written?.trim() || 'github-actions[bot]') ?? [];
    if (login)
        return { login, bot: !!bot };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`The identity "${written}" is no login. Write "my-app[bot]" for an App, or a token's owner's login.`);
}
function resolveAddress(repo, env, remote) {
    const named = repo || env.GITHUB_REPOSITORY;
    const place = named ? parseName(named) : parseRemote(remote ?? '');
    if (named && !place)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`"${named}" is no repository. Write OWNER/NAME, or its URL.`);
    if (!place)
        throw new NoAccess('No git remote here names a repository. Give one with --repo OWNER/NAME.');
    const [server, api, graphql] = ['GITHUB_SERVER_URL', 'GITHUB_API_URL', 'GITHUB_GRAPHQL_URL'].map((name) => {
        const url = env[name]?.replace(/\/+$/, '') || undefined;
        if (!url || (/^https?:/.test(url) && URL.canParse(url)))
            return url;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${name} is "${url}". Write a whole URL, starting with https://.`);
    });
    const behindApi = api?.replace(/\/api\/v3$/, '').replace(/\/\/api\./, '//');
    const serverUrl = server ?? behindApi ?? place.serverUrl ?? 'https://github.com';
    // GitHub's own hosts serve the API from a subdomain, and an Enterprise Server from a path.
    const hosted = /^github\.com$|\.ghe\.com$/.test(new URL(serverUrl).hostname);
    const apiUrl = api ?? (hosted ? serverUrl.replace('//', '//api.') : `${serverUrl}/api/v3`);
    return {
        repository: place.repository,
        serverUrl,
        apiUrl,
        graphqlUrl: graphql ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`,
        known: hosted || !!(named || server || api),
    };
}
function parseName(name) {
    return /^[\w-]+\/[\w.-]+$/.test(name) ? { repository: name } : parseRemote(name);
}
function parseRemote(remote) {
    const address = remote.includes('://') ? remote : remote.replace(/^([^/:]+):\/?/, 'ssh://$1/');
    if (!URL.canParse(address))
        return undefined;
    const { protocol, origin, hostname, pathname } = new URL(address);
    const repository = /^\/([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec(pathname)?.[1];
    if (!repository || !hostname)
        return undefined;
    // The port of an SSH address is not that of the web.
    const serverUrl = protocol.startsWith('http') ? origin : `https://${hostname.replace(/^ssh\.(?=github\.com$)/, '')}`;
    return { repository, serverUrl };
}
async function findToken({ serverUrl, known }, env) {
    const given = known && (env.GH_TOKEN || env.GITHUB_TOKEN);
    if (given)
        return given;
    const { host } = new URL(serverUrl);
    const gh = await (0,_actions_io__WEBPACK_IMPORTED_MODULE_3__/* .which */ .K7)('gh');
    const options = { silent: true, ignoreReturnCode: true };
    const answer = gh ? await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_2__/* .getExecOutput */ .H)(`"${gh}"`, ['auth', 'token', '--hostname', host], options) : undefined;
    if (answer?.exitCode === 0 && answer.stdout.trim())
        return answer.stdout.trim();
    const variables = known ? 'GH_TOKEN' : `GH_TOKEN together with GITHUB_SERVER_URL=${serverUrl}`;
    throw new NoAccess(`There is no token for ${host}. Run \`gh auth login\`, or set ${variables}.`);
}


/***/ }),

/***/ 77094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   dg: () => (/* binding */ terminalLog),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Writes a line without control characters. It is coloured only on a terminal. */
function print(stream, text, style) {
    const plain = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(/[^\P{Cc}\n\t]/gu, '');
    // The CLI can be a step of a workflow too.
    const inert = process.env.GITHUB_ACTIONS ? plain.replace(/::/g, ':\\:').replace(/#\[/g, '#\\[') : plain;
    stream.write(`${style && stream.isTTY && stream.hasColors() ? (0,node_util__WEBPACK_IMPORTED_MODULE_0__.styleText)(style, inert) : inert}\n`);
}
/** Escapes what a terminal or a runner could take for a command. The JSON keeps its value. */
function printJson(value) {
    const escape = (text) => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
    process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]|#(?=\[)/g, escape)}\n`);
}
/** Progress goes to standard error, which leaves standard output to results. */
function terminalLog() {
    let isInGroup = false;
    return {
        info: (text) => print(process.stderr, isInGroup ? text.replace(/^/gm, '  ') : text, isInGroup ? 'dim' : undefined),
        warn: (text) => print(process.stderr, `Warning: ${text}`, 'yellow'),
        async group(title, body) {
            print(process.stderr, title, 'bold');
            isInGroup = true;
            try {
                return await body();
            }
            finally {
                isInGroup = false;
            }
        },
    };
}


/***/ }),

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

/***/ 32703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ findTopFolder),
/* harmony export */   GY: () => (/* binding */ pushToBranch),
/* harmony export */   I3: () => (/* binding */ readRemoteUrl),
/* harmony export */   U3: () => (/* binding */ readOriginDefaultBranch),
/* harmony export */   Uz: () => (/* binding */ listRemotes),
/* harmony export */   Vq: () => (/* binding */ readDefaultRemoteUrl),
/* harmony export */   cC: () => (/* binding */ isInRepository),
/* harmony export */   fd: () => (/* binding */ readSignsCommits),
/* harmony export */   qM: () => (/* binding */ readCommitterName)
/* harmony export */ });
// The identity, settings and remotes of the user's own repository.
async function isInRepository(git) {
    return (await git.tryText(['rev-parse', '--git-dir'])) !== undefined;
}
/** Undefined outside a work tree. */
function findTopFolder(git) {
    return git.tryText(['rev-parse', '--show-toplevel']);
}
/** Undefined if git does not know who the user is. */
async function readCommitterName(git) {
    return (await git.tryText(['var', 'GIT_COMMITTER_IDENT']))?.replace(/ <.*/, '');
}
async function readSignsCommits(git) {
    return (await git.tryText(['config', '--type=bool', 'commit.gpgsign'])) === 'true';
}
async function listRemotes(git) {
    return (await git.text(['remote'])).split('\n').filter(Boolean);
}
function readRemoteUrl(git, remote) {
    return git.tryText(['remote', 'get-url', '--', remote]);
}
/** The URL of the current branch's remote, or else of `origin`. */
async function readDefaultRemoteUrl(git) {
    return (await git.tryText(['ls-remote', '--get-url'])) ?? readRemoteUrl(git, 'origin');
}
/** Such as `origin/main`. */
function readOriginDefaultBranch(git) {
    return git.tryText(['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD']);
}
/** Pushes with the user's own credentials, and never forces. */
function pushToBranch(git, remote, commit, branch) {
    return git.run(['push', '--quiet', '--', remote, `${commit}:refs/heads/${branch}`]);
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

export const id = 1389;
export const ids = [1389,440,9354];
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

/***/ 28952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReport: () => (/* binding */ runReport)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/github/artifacts.js
var artifacts = __webpack_require__(9411);
// EXTERNAL MODULE: ./build/js/text/inert-text.js
var inert_text = __webpack_require__(27198);
// EXTERNAL MODULE: ./build/js/text/words.js
var words = __webpack_require__(31861);
// EXTERNAL MODULE: ./build/js/reports/render/overview.js
var render_overview = __webpack_require__(82520);
// EXTERNAL MODULE: ./build/js/reports/render/tables.js
var tables = __webpack_require__(30862);
;// CONCATENATED MODULE: ./build/js/reports/render/markdown.js




const ROWS = 10;
/** The report for a job's summary. `page` is the address of the artifact. */
function reportMarkdown(report, page) {
    const headlines = (0,render_overview/* buildHeadlines */.m_)(report);
    const overview = [
        headlines.map(({ name }) => name),
        headlines.map(() => ':-:'),
        headlines.map(({ value }) => `**${literal(value)}**`),
        headlines.map(({ note }) => literal(note)),
    ];
    return `${(0,words/* paragraphs */.qN)(`## Agent report for ${literal((0,render_overview/* formatTitle */.Ef)(report))}`, literal((0,render_overview/* describeScope */.OI)(report)) + (page ? ` [Download the page with charts and timelines.](${page})` : ''), ...(0,render_overview/* listWarnings */.EB)(report).map((warning) => `> [!WARNING]\n> ${literal(warning)}`), headlines.length > 0 && grid(overview), ...(0,tables/* buildTables */.IU)(report, ROWS).map(tableMarkdown))}\n`;
}
function tableMarkdown({ title, columns, rows, note }) {
    const alignment = columns.map((_, column) => (column === 0 ? ':--' : '--:'));
    return (0,words/* paragraphs */.qN)(`### ${title}`, rows.length > 0 && grid([columns, alignment, ...rows.map(toCells)]), note && literal(note));
}
function toCells({ label, detail, url, figures }) {
    const name = url ? `[${literal(label)}](${url})` : literal(label);
    return [detail ? `${name}<br><sub>${literal(detail)}</sub>` : name, ...figures.map(literal)];
}
function grid(rows) {
    return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
/** GitHub finds addresses and mentions even behind backslashes, but not in code. */
function literal(text) {
    if (/:\/\/|www\.|@/i.test(text))
        return (0,inert_text/* codeSpan */.SS)(text.replaceAll('|', '¦'));
    return text.replace(/[\\`*_~[\]<>|&$#!]/g, '\\$&');
}

// EXTERNAL MODULE: ./build/js/reports/render/page.js + 3 modules
var render_page = __webpack_require__(31182);
// EXTERNAL MODULE: ./build/js/reports/query.js
var query = __webpack_require__(21690);
// EXTERNAL MODULE: ./build/js/reports/summary.js + 1 modules
var reports_summary = __webpack_require__(4949);
// EXTERNAL MODULE: ./build/js/system/retry.js
var retry = __webpack_require__(13424);
// EXTERNAL MODULE: ./build/js/reports/read-repository.js + 1 modules
var read_repository = __webpack_require__(80847);
// EXTERNAL MODULE: ./build/js/entry/action/log.js
var log = __webpack_require__(79354);
// EXTERNAL MODULE: ./build/js/entry/cli/github-access.js
var github_access = __webpack_require__(32036);
// EXTERNAL MODULE: ./build/js/entry/action/job.js + 6 modules
var job = __webpack_require__(70440);
// EXTERNAL MODULE: ./build/js/entry/action/outputs.js
var outputs = __webpack_require__(81206);
;// CONCATENATED MODULE: ./build/js/entry/action/report-action.js
















async function runReport(root) {
    try {
        const identity = (0,github_access/* parseIdentity */.aZ)(core/* getInput */.V4('identity'));
        await (0,job.withJob)(root, reportInJob, (options) => ({ ...options, config: { ...options.config, identity } }));
    }
    catch (error) {
        (0,log.fail)(error);
    }
}
async function reportInJob(job) {
    const now = new Date();
    const summary = new reports_summary/* Summary */.B((0,query/* parseQuery */.mA)({ since: core/* getInput */.V4('since') || undefined }, now));
    const report = summary.report([await (0,retry/* withRetry */.b)(job.host, () => (0,read_repository/* readRepository */.N)(job, summary))], now);
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'agent-action-report-'));
    for (const [form, content] of Object.entries({ html: (0,render_page/* reportPage */.S)(report), json: JSON.stringify(report) })) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, `report.${form}`), content);
        core/* setOutput */.uH(`${form}-path`, (0,external_node_path_.join)(folder, `report.${form}`));
    }
    const page = await (0,artifacts/* uploadArtifact */.m)(`agent-action-report-${job.options.run.attempt}`, folder);
    core/* setOutput */.uH('artifact-url', page ?? '');
    job.host.log.info((0,render_overview/* describeScope */.OI)(report));
    await (0,outputs/* writeSummary */.S)(reportMarkdown(report, page));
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

export const id = 1177;
export const ids = [1177];
export const modules = {

/***/ 59940:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isBuiltInAgent),
/* harmony export */   m: () => (/* binding */ BUILT_IN_AGENTS)
/* harmony export */ });
/**
 * The names of the agents in src/agents/registry.ts. They are kept apart from it so that a config can be checked without
 * loading any agent's code. The compiler refuses a name that is in only one of the two.
 */
const BUILT_IN_AGENTS = ['claude', 'codex', 'gemini'];
function isBuiltInAgent(name) {
    return BUILT_IN_AGENTS.some((known) => known === name);
}


/***/ }),

/***/ 79264:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ checkSettings),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pi: () => (/* binding */ isMapping)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98439);
/* harmony import */ var _text_clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23696);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26014);



const KINDS = {
    string: 'text',
    number: 'a number',
    int: 'a whole number',
    boolean: 'true or false',
    array: 'a list',
    object: 'a set of keys and values',
    record: 'a set of keys and values',
};
/** Checks settings against a schema, and words what is wrong for the person who wrote them. */
function checkSettings(schema, data) {
    // Working out the shape takes longer than checking, and settings that are right and have no empty key need none.
    const plain = hasEmptyKey(data) ? undefined : schema.safeParse(data, { jitless: true });
    if (plain?.success)
        return { value: plain.data, mistakes: [] };
    const shape = zod__WEBPACK_IMPORTED_MODULE_1__/* .toJSONSchema */ .bl(schema, { io: 'input', unrepresentable: 'any' });
    const result = schema.safeParse(withoutEmptyKeys(data, shape), { reportInput: true, error: advise });
    return { value: result.data, mistakes: result.error?.issues.flatMap((issue) => describe(issue, shape)) ?? [] };
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function hasEmptyKey(value) {
    return value === null || value === undefined || (typeof value === 'object' && Object.values(value).some(hasEmptyKey));
}
/** A key with nothing after it counts as left out. It stays in place, so that a misspelt one is still noticed. */
function withoutEmptyKeys(value, shape) {
    if (Array.isArray(value))
        return value.map((item, index) => withoutEmptyKeys(item, getChildShape(shape, index)));
    if (!isMapping(value))
        return value;
    const entries = Object.entries(value).map(([key, child]) => {
        const isNamedEntry = !shape?.properties && getChildShape(shape, key)?.type === 'object';
        return [key, withoutEmptyKeys(child ?? (isNamedEntry ? {} : undefined), getChildShape(shape, key))];
    });
    return Object.fromEntries(entries);
}
function getChildShape(parent, key) {
    const choices = parent?.anyOf ?? (parent ? [parent] : []);
    return choices
        .map((one) => (typeof key === 'number' ? one.items : (one.properties?.[String(key)] ?? one.additionalProperties)))
        .find((child) => isMapping(child));
}
/** The remedy for each kind of mistake, where the schema does not give its own. */
function advise(issue) {
    switch (issue.code) {
        case 'invalid_type': {
            const advice = `It must be ${KINDS[issue.expected] ?? issue.expected}`;
            const isBare = ['string', 'number', 'boolean'].includes(typeof issue.input);
            if (isBare && issue.expected === 'string')
                return `${advice}: put it in quotes.`;
            return isBare && issue.expected === 'array' ? `${advice}, such as [one, two].` : `${advice}.`;
        }
        case 'too_small':
            if (issue.origin !== 'number' && Number(issue.minimum) === 1)
                return 'It must not be empty.';
            return `It must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`;
        case 'too_big':
            return `It must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}.`;
        case 'invalid_value':
            return didYouMean(String(issue.input), issue.values.map(String));
        default:
            return undefined;
    }
}
function describe(issue, root) {
    const { path, input, message } = issue;
    if (issue.code === 'unrecognized_keys') {
        const known = Object.keys(path.reduce(getChildShape, root)?.properties ?? {});
        return issue.keys.map((key) => ({
            keys: [...path, key],
            message: `unknown key "${key}". ${adviseOnPlacement(key, root) ?? didYouMean(key, known)}`,
        }));
    }
    const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
    const subject = path.length > 0 ? `"${steps.join('').slice(1)}"` : 'the file';
    const fault = input === undefined ? 'is missing' : `cannot be ${(0,_text_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$)(JSON.stringify(input), 80)}`;
    return [{ keys: path, message: `${subject} ${fault}. ${message}` }];
}
/** A key that is spelt right but indented wrong. */
function adviseOnPlacement(key, { properties = {} }) {
    if (Object.hasOwn(properties, key))
        return 'It belongs at the top level.';
    const parent = Object.entries(properties).find(([, shape]) => typeof shape === 'object' && Object.hasOwn(shape.properties ?? {}, key));
    return parent && `It belongs under "${parent[0]}".`;
}
function didYouMean(typed, known) {
    const suggestion = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(typed, known);
    return suggestion ? `Did you mean "${suggestion}"?` : `Use one of: ${known.join(', ')}.`;
}


/***/ }),

/***/ 80385:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   c: () => (/* binding */ hostRules),
/* harmony export */   i0: () => (/* binding */ sandboxKeys)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);


const REGISTRIES = {
    npm: 'registry.npmjs.org registry.yarnpkg.com repo.yarnpkg.com nodejs.org jsr.io npm.jsr.io',
    python: 'pypi.org files.pythonhosted.org conda.anaconda.org repo.anaconda.com',
    rust: 'crates.io index.crates.io static.crates.io static.rust-lang.org',
    // The module proxy redirects large downloads to Google's storage.
    go: 'proxy.golang.org sum.golang.org storage.googleapis.com',
    java: 'repo.maven.apache.org repo1.maven.org maven.google.com dl.google.com *.gradle.org',
    ruby: 'rubygems.org index.rubygems.org',
    dotnet: 'api.nuget.org globalcdn.nuget.org',
    php: 'packagist.org repo.packagist.org',
    dart: 'pub.dev storage.googleapis.com',
    elixir: 'repo.hex.pm builds.hex.pm',
};
const PRESETS = new Map(Object.entries({
    registries: Object.values(REGISTRIES).join(' '),
    ...REGISTRIES,
    github: 'github.com api.github.com codeload.github.com *.githubusercontent.com',
}).map(([name, hosts]) => [name, hosts.split(' ')]));
const RULE = /^(?:(\*|(?:\*\.)?[\w-]+(?:\.[\w-]+)*)|\[([\da-f:]+)\])(?:\/(\d{1,3}))?(?::([1-9]\d{0,4}))?$/;
function parseRule(text) {
    const [, name, address, bits, digits] = RULE.exec(text.toLowerCase()) ?? [];
    const host = name === 'localhost' ? '127.0.0.1' : (name ?? address);
    const port = digits ? Number(digits) : undefined;
    if (!host || (port ?? 0) > 65_535)
        return undefined;
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return bits || address ? undefined : { host, port };
    const width = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 4 ? 32 : 128;
    const prefix = Number(bits ?? width);
    return prefix <= width ? { host, prefix, port } : undefined;
}
/** What the entries of `network` stand for. */
function hostRules(entries) {
    return entries.flatMap((entry) => PRESETS.get(entry) ?? entry).flatMap((entry) => parseRule(entry) ?? []);
}
function isLoopback({ host }) {
    return host === '127.0.0.1' || host === '::1';
}
const networkEntry = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
    .refine(
// A bare word is far more often a misspelt preset than a host.
(entry) => PRESETS.has(entry) || (/[.:*]/.test(entry) && parseRule(entry)), `Give a host such as example.com, *.example.com, localhost:5432 or 10.0.0.0/8, or a preset: ${[...PRESETS.keys()].join(', ')}.`)
    .refine((entry) => hostRules([entry]).every((rule) => !isLoopback(rule) || (rule.port ?? 0) >= 1024), 'A service on this machine needs a port of 1024 or above, such as localhost:5432.');
const sandboxKeys = {
    sandbox: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['auto', 'required', 'off'])
        .default('auto')
        .describe('Where no sandbox can start, `auto` says so and goes on, and `required` refuses to run.'),
    network: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(networkEntry)
        .default(['registries'])
        .describe('The hosts and presets that can be reached from the sandbox. A list replaces the default.'),
    'sandbox-read': zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^~?\/./, 'Give a path that starts with / or ~/.'))
        .default([])
        .describe('Further files and folders that can be read in the sandbox.'),
};


/***/ }),

/***/ 50501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ ignoreStatuses),
/* harmony export */   GJ: () => (/* binding */ toQueryError),
/* harmony export */   du: () => (/* binding */ toRequestError),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);
/* harmony import */ var _system_token_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91183);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31861);



/** A refusal that trying again will not change. */
class GitHubError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
/** Turns a failed request into a message for the user, or into a `TransientError` if a retry may succeed. */
function toRequestError(failure, needs, now) {
    const { status, headers } = failure;
    const message = `GitHub says: ${failure.message.replace(/ - https:\S+$/, '')}`;
    if (status === undefined || status >= 500)
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(message);
    if (status === 401)
        return new _system_token_js__WEBPACK_IMPORTED_MODULE_1__/* .TokenRefused */ .K(message);
    const limited = headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message);
    if (status === 429 || (status === 403 && limited))
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(message, rateLimitWait(headers, now));
    if (status === 403 && /not accessible/i.test(message)) {
        const permissions = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)([needs].flat().map((permission) => `\`${permission}\``));
        return new GitHubError(403, `The token lacks a permission. Add ${permissions} under \`permissions:\` in the workflow.`);
    }
    return new GitHubError(status, message);
}
/** The same for GraphQL, which reports its failures with status 200. `error` is undefined if there was just no data. */
function toQueryError(error, { data: body, headers }, needs, now) {
    const message = `GitHub says: ${error?.message ?? 'nothing'}`;
    switch (error?.type) {
        case 'RATE_LIMITED':
        case 'RATE_LIMIT':
            return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(message, rateLimitWait(headers, now));
        case 'FORBIDDEN':
            return toRequestError({ status: 403, message: error.message, headers }, needs, now);
        case 'NOT_FOUND':
            return new GitHubError(404, message);
        case 'UNPROCESSABLE':
            return new GitHubError(422, message);
        default: {
            // With no data at all, GitHub either rejected the query itself or ran out of time. Only the second is worth a retry.
            const isInvalidQuery = error && !('data' in body) && !/went wrong|time/i.test(message);
            if (isInvalidQuery)
                return new GitHubError(422, message);
            return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TransientError */ .N_(`GitHub's answer was incomplete. ${message}`);
        }
    }
}
function rateLimitWait(headers, now) {
    if (headers['retry-after'] !== undefined)
        return Number(headers['retry-after']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0')
        return Number(headers['x-ratelimit-reset']) * 1000 - now.getTime();
    return 60_000;
}
/** Returns undefined if the request fails with one of these statuses. */
async function ignoreStatuses(statuses, request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof GitHubError && statuses.includes(error.status))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 73177:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ blobField),
/* harmony export */   RO: () => (/* binding */ readBlobBytes),
/* harmony export */   gm: () => (/* binding */ readBlob),
/* harmony export */   we: () => (/* binding */ BLOB)
/* harmony export */ });
const BLOB = '{ ... on Blob { oid text byteSize } }';
function blobField(alias, revision, path) {
    return `${alias}: object(expression: ${JSON.stringify(`${revision}:${path}`)}) ${BLOB}`;
}
async function readBlob(client, commit, path) {
    return (await client.queryRepository(blobField('blob', commit, path), { needs: 'contents: read' }))
        .repository.blob;
}
/** A file's exact bytes. GraphQL gives text only, so a truncated or non-UTF-8 file takes a REST request. */
async function readBlobBytes(client, blob) {
    if (!blob?.oid)
        return undefined;
    const text = Buffer.from(blob.text ?? '');
    if (text.length === blob.byteSize && !blob.text?.includes('\uFFFD'))
        return text;
    const route = 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}';
    const { content } = await client.rest(route, { file_sha: blob.oid }, 'contents: read');
    return Buffer.from(content, 'base64');
}


/***/ }),

/***/ 91183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ TokenRefused),
/* harmony export */   u: () => (/* binding */ withToken)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);


/** GitHub answered 401, and so did nothing. */
class TokenRefused extends _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    said;
    constructor(said) {
        super(`The token has expired or is not valid. ${said}\n\nCheck \`github-token\`. An App's token lasts an hour, so give \`app-id\` and \`app-private-key\` in its place, and it is renewed.`);
        this.said = said;
    }
}
/** A token that has just been made can take a moment to reach all of GitHub's servers. */
const PROPAGATION_MS = 2000;
/** Runs `send` with a token. If that is refused, it tries a renewed token at once, and once more after a short wait. */
async function withToken(source, send) {
    const token = await source();
    try {
        return await send(token);
    }
    catch (error) {
        if (!(error instanceof TokenRefused))
            throw error;
    }
    const renewed = await source(token);
    try {
        return await send(renewed);
    }
    catch (error) {
        if (!(error instanceof TokenRefused))
            throw error;
    }
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(PROPAGATION_MS);
    return send(renewed);
}


/***/ }),

/***/ 31843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ AgentPool)
/* harmony export */ });
/** Prepares each agent once for the whole run, since that may mean installing it. */
class AgentPool {
    #host;
    #ready = new Map();
    constructor(host) {
        this.#host = host;
    }
    async get({ agent: name, agents, model }) {
        const choice = { name, model, env: [], ...agents[name] };
        const key = JSON.stringify(choice);
        const { prepareAgent } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3669), __webpack_require__.e(9122), __webpack_require__.e(2522), __webpack_require__.e(3547), __webpack_require__.e(2600)]).then(__webpack_require__.bind(__webpack_require__, 32600));
        const agent = this.#ready.get(key) ?? (await prepareAgent(choice, this.#host));
        this.#ready.set(key, agent);
        return agent;
    }
}


/***/ }),

/***/ 23696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ clip),
/* harmony export */   r: () => (/* binding */ clipStart)
/* harmony export */ });
/** The start of the text and a note of how much was cut, in at most `maxCharacters` together. */
function clip(text, maxCharacters) {
    if (text.length <= maxCharacters)
        return text;
    const note = chooseNote(maxCharacters, text, (cut) => `… [${cut} characters cut]`);
    const kept = text.slice(0, Math.max(maxCharacters - note(text.length).length, 0)).replace(/[\ud800-\udbff]$/, '');
    return kept + note(text.length - kept.length);
}
/** Like `clip`, but keeps the end, which is where a log says what went wrong. */
function clipStart(text, maxCharacters) {
    if (text.length <= maxCharacters)
        return text;
    const note = chooseNote(maxCharacters, text, (cut) => `[${cut} characters cut] …`);
    const kept = text.slice(text.length - maxCharacters + note(text.length).length).replace(/^[\udc00-\udfff]/, '');
    return note(text.length - kept.length) + kept;
}
/** Where the note would leave no room for text, an ellipsis replaces it. */
function chooseNote(maxCharacters, text, note) {
    return note(text.length).length < maxCharacters ? note : () => '…'.slice(0, maxCharacters);
}


/***/ }),

/***/ 10446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S5: () => (/* binding */ durationText),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   p0: () => (/* binding */ duration)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28942);

const UNITS = { h: 3_600_000, m: 60_000, s: 1000 };
const PATTERN = /^(?:0|(?:\d+(?:\.\d+)?\s*[hms]\s*)+)$/;
const HINT = 'Write a time with its unit, such as 90s, 5m or 1h30m.';
/** A setting written as `90s`, `5m` or `1h30m` and read as milliseconds. */
function durationText() {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(PATTERN, HINT), zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(0)], HINT)
        .transform((written) => toMilliseconds(String(written)));
}
function duration(fallback) {
    return durationText().prefault(fallback);
}
function toMilliseconds(written) {
    const parts = [...written.matchAll(/([\d.]+)\s*([hms])/g)];
    return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * UNITS[unit], 0);
}
function formatDuration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
    const shown = Object.entries(parts).filter(([, amount]) => amount > 0);
    return shown.map(([unit, amount]) => `${amount}${unit}`).join('') || '0s';
}


/***/ }),

/***/ 70775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   Xf: () => (/* binding */ restoreCharacters),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12027);


const UTF8_MARK = [0xef, 0xbb, 0xbf];
// Bytes 0x80 to 0x9f. Node 20's TextDecoder reads them as Latin-1 and Node 24's does not, so it is not used.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function detectEncoding(bytes) {
    const startsWith = (mark) => mark.every((byte, index) => bytes[index] === byte);
    if (startsWith([0xff, 0xfe]))
        return { name: 'utf-16le', mark: [0xff, 0xfe] };
    if (startsWith([0xfe, 0xff]))
        return { name: 'utf-16be', mark: [0xfe, 0xff] };
    const mark = startsWith(UTF8_MARK) ? UTF8_MARK : [];
    return { name: unmarkedUtf16(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252'), mark };
}
/** One stray byte must not turn every accent in a UTF-8 file into two wrong letters. */
function isMostlyUtf8(bytes) {
    const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
    return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length / 2;
}
/** Throws unless the bytes can be decoded and written back without loss. */
function requireText(bytes, path) {
    const text = decodeText(bytes);
    // No Western word has four accented letters in a row, but Cyrillic or Asian text read as Windows-1252 does.
    const foreign = detectEncoding(bytes).name === 'windows-1252' && /(?!(.)\1{3})[^\p{ASCII}\u00a0]{4}/u.exec(text);
    if (foreign) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path}:${countLines(text.slice(0, foreign.index))}: this line is in an unknown encoding. Save the file as UTF-8.`);
    }
    if (!text.includes('\0') && Buffer.compare(encodeText(text, detectEncoding(bytes)), bytes) === 0)
        return;
    const [readable = ''] = text.replaceAll('\0', '\ufffd').split('\ufffd', 1);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${path}:${countLines(readable)}: this line holds a byte that is not text. Retype it, and save the file as UTF-8.`);
}
function countLines(before) {
    return before.split(/\r\n|\r|\n/).length;
}
/** In UTF-16 a run of ASCII has a zero in every other byte, and which one gives the byte order. */
function unmarkedUtf16(bytes) {
    for (let zero = bytes.indexOf(0); zero !== -1; zero = bytes.indexOf(0, zero + 1)) {
        if (bytes[zero + 1] !== 0 && bytes[zero + 2] === 0)
            return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
    }
    return undefined;
}
function decodeText(bytes) {
    const { name, mark } = detectEncoding(bytes);
    const body = Buffer.from(bytes.subarray(mark.length));
    switch (name) {
        case 'utf-8':
            return body.toString('utf8');
        case 'utf-16le':
            return body.toString('utf16le');
        case 'utf-16be':
            body.subarray(0, body.length - (body.length % 2)).swap16();
            return body.toString('utf16le');
        case 'windows-1252':
            return body.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    }
}
/** The inverse of `decodeText`. What Windows-1252 lacks is written as a character reference, such as `&#8594;`. */
function encodeText(text, { name, mark }) {
    return Buffer.concat([Buffer.from(mark), encodeBody(text, name)]);
}
function encodeBody(text, name) {
    switch (name) {
        case 'utf-8':
            return Buffer.from(text, 'utf8');
        case 'utf-16le':
            return Buffer.from(text, 'utf16le');
        case 'utf-16be':
            return Buffer.from(text, 'utf16le').swap16();
        case 'windows-1252':
            return Buffer.from(text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, toWindows1252), 'latin1');
    }
}
function toWindows1252(character) {
    const index = WINDOWS_1252.indexOf(character);
    return index === -1 ? `&#${character.codePointAt(0)};` : String.fromCharCode(0x80 + index);
}
/** Reads back the character references that `encodeText` had to write. */
function restoreCharacters(text, { name }) {
    if (name !== 'windows-1252')
        return text;
    return text.replace(/&#(\d{3,7});/g, (reference, digits) => {
        const character = Number(digits) <= 0x10ffff ? String.fromCodePoint(Number(digits)) : '';
        return /[\x80-\x9f\u0100-\u{10ffff}]/u.test(character) ? character : reference;
    });
}


/***/ }),

/***/ 27198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* reexport safe */ _clip_js__WEBPACK_IMPORTED_MODULE_3__.$),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   Ic: () => (/* binding */ inertMarkdown),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   rh: () => (/* reexport safe */ _clip_js__WEBPACK_IMPORTED_MODULE_3__.r),
/* harmony export */   vt: () => (/* binding */ inertCommitText)
/* harmony export */ });
/* harmony import */ var _invisible_characters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40532);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42211);
/* harmony import */ var _visible_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51054);
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23696);




const ISSUE = String.raw `(?:[\w.-]+\/[\w.-]+)?\\?#\d|GH-\d|https?:\/\/\S+?\/(?:issues|pull)\/\d`;
const KEYWORD = String.raw `(?<![a-z\d])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)`;
const CLOSING = new RegExp(String.raw `${KEYWORD}(?![a-z\d])[\s:*_~]*?(?=[*_~[<]{0,4}(?:${ISSUE}))`, 'gi');
// These also match other backslash escapes, so that `\\@name` is not mistaken for `\@name`.
const MENTION = /\\[^@]|(?<![a-z\d])\\?(@[a-z\d][a-z\d-]*(?:\/[a-z\d][\w-]*)?)/gi;
const MARKUP = /\\[^]|(`|<(?=[a-z/!?])|&(?!(?:lt|gt|amp|quot);)(?=#?\w+;))/gi;
const ESCAPES = { '`': '\\`', '<': '&lt;', '&': '&amp;' };
const PARSER_WITHOUT_HTML = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .createParser */ .Cp)(['htmlFlow', 'htmlText']);
const BLOCK_START = /^(?:#+(?: |$)|>|[-+*](?: |$)|[-*_][-*_ ]*$|~~~|```[^`]*$|\[[ x]\](?: |$)|\[.*\]:)/i;
/**
 * Makes text from a person or the agent safe to place in a comment: it reads the same, but holds no HTML, hidden
 * content, mention, closing keyword or image, and leaves no fence open. Clip first: a later cut could reopen one.
 */
function inertMarkdown(text) {
    return applyUntilStable(text, MARKDOWN_PASSES) ?? codeBlock(text);
}
/** Like `inertMarkdown`, on one line that can stand in a heading, a list item or a table cell. */
function inertLine(text) {
    const passes = [oneLine, escapeBlockStart, ...MARKDOWN_PASSES, escapePipes, escapeLineEnd];
    return applyUntilStable((0,_visible_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleLine */ .P8)(text), passes) ?? codeSpan(text.replaceAll('|', '¦'));
}
const MARKDOWN_PASSES = [escapeProse, escapeBlocks, _visible_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6];
/** One escape can change how its neighbours are read, so the passes run until none of them finds anything. */
function applyUntilStable(text, passes) {
    for (let round = 0, current = text; round < 8; round++) {
        const next = passes.reduce((result, pass) => pass(result), current);
        if (next === current)
            return current;
        current = next;
    }
    return undefined;
}
function escapeProse(text) {
    if (!/[`<&@]/.test(text) && text.search(CLOSING) === -1)
        return text;
    // Read without HTML, as it will be once escaped, so that code inside an HTML block is known for code.
    const nodes = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(text, PARSER_WITHOUT_HTML);
    const code = nodes.filter(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m).map(({ span }) => span);
    const excluded = [...code, ...nodes.flatMap((node) => resolveAddress(text, node))];
    const edits = [
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOutside */ .Lb)(excluded, text, MARKUP, ([typed, markup = '']) => ESCAPES[markup] ?? typed),
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOutside */ .Lb)(excluded, text, MENTION, (match) => (match[1] ? quoteMention(match) : match[0])),
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOutside */ .Lb)(code, text, CLOSING, ([keyword]) => breakClosingKeyword(keyword)),
    ];
    const changes = edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, changes);
}
function resolveAddress(text, node) {
    if (node.type !== 'link')
        return [];
    const label = text[node.span.start] === '[' ? node.children.at(-1) : undefined;
    return [{ start: Math.max(node.span.start, label ? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .getSpan */ .fU)(label).end : 0), end: node.span.end }];
}
/** GitHub looks for mentions after it has undone escapes, so only code keeps one quiet. */
function quoteMention({ 0: typed, 1: mention, index, input }) {
    const gap = (neighbour = '') => (/[`@]/.test(neighbour) ? ' ' : '');
    return `${gap(input[index - 1])}\`${mention}\`${gap(input[index + typed.length])}`;
}
function breakClosingKeyword(keyword) {
    return /\s$/.test(keyword) ? `${keyword}issue ` : `${keyword} issue `;
}
function escapeBlocks(text) {
    if (!/<|!\[|\]:|```|~~~/.test(text))
        return text;
    const edits = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(text).flatMap((node) => {
        const { start, end } = node.span;
        const source = text.slice(start, end);
        switch (node.type) {
            case 'html':
                return [{ start, end, text: source.replace('<', '&lt;') }];
            case 'definition':
            case 'footnoteDefinition':
                return [{ start, end: start + 1, text: '\\[' }];
            case 'image':
                return [{ start, end: start + 2, text: node.alt ? '[' : '[image' }];
            case 'code': {
                const fence = node.parent?.type === 'root' && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .openFence */ ._R)(source);
                return fence ? [{ start: end, end, text: /[\r\n]$/.test(source) ? fence : `\n${fence}` }] : [];
            }
            default:
                return [];
        }
    });
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(text, edits);
}
function oneLine(text) {
    return text.replace(/\s+/g, ' ').trim();
}
function escapeBlockStart(line) {
    return BLOCK_START.test(line) ? `\\${line}` : line.replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
/** A pipe in code needs a backslash in a table and would show it anywhere else, so such code becomes plain text. */
function escapePipes(line) {
    if (!line.includes('|'))
        return line;
    const unwrapped = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownNodes */ .R0)(line).flatMap((node) => node.type === 'inlineCode' && node.value.includes('|')
        ? [{ ...node.span, text: node.value.replace(/[\\`*_[\]<&~]/g, '\\$&') }]
        : []);
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(line, unwrapped).replace(/\\.|\|/g, (typed) => (typed === '|' ? '\\|' : typed));
}
/** A heading drops the hashes that end it, and a last backslash would escape whatever comes next. */
function escapeLineEnd(line) {
    return line.replace(/ (#+)$/, ' \\$1').replace(/\\.?/g, (typed) => (typed === '\\' ? '\\\\' : typed));
}
/** Makes text safe to place in a commit message, where it must not close an issue, skip CI or pass for a trailer. */
function inertCommitText(text) {
    return (0,_invisible_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutInvisible */ .OT)(text.replace(/\r\n?|[\u2028\u2029]/g, '\n'))
        .replace(/\[\s*((?:skip|no)[\s_-]*(?:ci|actions)|(?:ci|actions)[\s_-]*skip)\s*\]/gi, '($1)')
        .replace(/\*{3}(NO_CI)\*{3}/gi, '($1)')
        .replace(/^(?:# )?-{3,}/gm, '—')
        .replace(/^([ \t]*[a-z\d][\w-]*)[ \t]*:+(?:[ \t]+|$)(?![ \t:])/gim, '$1 - ')
        .replace(/^([ \t]*)([\w-]+[ \t]*:\S*)/gm, '$1"$2"')
        .replace(CLOSING, breakClosingKeyword);
}
function codeSpan(text) {
    const line = text.replace(/\r\n|\r|\n/g, ' ') || ' ';
    const ticks = '`'.repeat(longestBacktickRun(line) + 1);
    const padding = /^[` ]|[` ]$/.test(line) && /[^ ]/.test(line) ? ' ' : '';
    return ticks + padding + line + padding + ticks;
}
function codeBlock(text, language = '') {
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
    return `${fence}${language.replace(/[^\w+#.-]/g, '')}\n${text.replace(/\r?\n$/, '')}\n${fence}`;
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 40532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ withoutInvisible),
/* harmony export */   XH: () => (/* binding */ INVISIBLE_OR_KEPT),
/* harmony export */   wy: () => (/* binding */ hasInvisible)
/* harmony export */ });
const INVISIBLE = String.raw `[[\p{Default_Ignorable_Code_Point}\p{Cc}\ufff9-\ufffb]--[\t\n\r]]`;
const JOINING_SCRIPTS = 'Arab Syrc Nkoo Mong Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Khmr Mymr'.split(' ');
const PICTURE = String.raw `\p{Extended_Pictographic}[\ufe0e\ufe0f\p{Emoji_Modifier}]?`;
/** Sequences in which an invisible character changes what is seen: flags, keycaps, emoji, and joined letters. */
const MEANINGFUL = [
    String.raw `\p{RGI_Emoji_Tag_Sequence}`,
    String.raw `[#*\d]\ufe0f\u20e3`,
    String.raw `${PICTURE}(?:\u200d${PICTURE})*`,
    String.raw `[${JOINING_SCRIPTS.map((script) => String.raw `\p{scx=${script}}`).join('')}][\u200c\u200d]`,
];
/** Matches an invisible character, or, as group 1, a sequence that must stay whole. */
const INVISIBLE_OR_KEPT = new RegExp(`(${MEANINGFUL.join('|')})|${INVISIBLE}`, 'gv');
function withoutInvisible(text) {
    return text.replace(INVISIBLE_OR_KEPT, '$1');
}
function hasInvisible(text) {
    return withoutInvisible(text) !== text;
}


/***/ }),

/***/ 42211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cp: () => (/* binding */ createParser),
/* harmony export */   Lb: () => (/* binding */ editsOutside),
/* harmony export */   R0: () => (/* binding */ markdownNodes),
/* harmony export */   _R: () => (/* binding */ openFence),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   fU: () => (/* binding */ getSpan),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var remark_gfm__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59172);
/* harmony import */ var remark_parse__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76753);
/* harmony import */ var unified__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23900);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12027);




// The parser's time grows with the square of the nesting, so no line gets to open more than this many blocks.
const TOO_DEEP = /^((?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}[ \t]*)[-+*>\d]/gm;
/** A parser of GitHub's Markdown. `disabled` names micromark constructs that it reads as plain text. */
function createParser(disabled = []) {
    return (0,unified__WEBPACK_IMPORTED_MODULE_1__/* .unified */ .l)()
        .data('micromarkExtensions', [{ disable: { null: disabled } }])
        .use(remark_parse__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)
        .use(remark_gfm__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A);
}
const FULL_PARSER = createParser();
/** Every node of the text as GitHub reads it, in document order, with its offsets. */
function markdownNodes(text, parser = FULL_PARSER) {
    // The parser skips a leading byte-order mark, which would shift every offset.
    const root = parse(text.replace(/^\ufeff/, ' ').replace(TOO_DEEP, '$1x'), parser);
    // A stack rather than recursion, since the tree can be deeper than the call stack.
    const pending = [[root]];
    const nodes = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
        const [node, parent] = next;
        const span = getSpan(node);
        if (span.start === span.end)
            continue;
        const located = { ...node, span, parent };
        nodes.push(located);
        if ('children' in node)
            for (const child of node.children.toReversed())
                pending.push([child, located]);
    }
    return nodes;
}
function parse(text, parser) {
    try {
        return parser.parse(text);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('The Markdown is nested too deeply to be read. Put that part in a code block.');
    }
}
function getSpan({ position }) {
    return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
function isCode(node) {
    return node.type === 'code' || node.type === 'inlineCode';
}
/** The fence that a code block opens with, if it never closes. */
function openFence(block) {
    const fence = /^ *(`{3,}|~{3,})/.exec(block)?.[1];
    if (!fence || /^ {4}/.test(block))
        return undefined;
    return new RegExp(`[\\r\\n] {0,3}${fence}+[ \\t]*$`).test(block) ? undefined : fence;
}
/** Makes a test for whether an offset lies in any of the spans. */
function within(spans) {
    const covered = new Uint8Array(spans.reduce((last, { end }) => Math.max(last, end), 0));
    for (const { start, end } of spans)
        covered.fill(1, start, end);
    return (offset) => covered[offset] === 1;
}
/** An edit for each match of a global pattern that starts outside the `excluded` spans. */
function editsOutside(excluded, text, pattern, replace) {
    const isExcluded = within(excluded);
    return [...text.matchAll(pattern)]
        .filter(({ index }) => !isExcluded(index))
        .map((match) => ({ start: match.index, end: match.index + match[0].length, text: replace(match) }));
}
/** Overlapping edits remove all the text that they cover, and the replacement is that of the one that starts first. */
function applyEdits(text, edits) {
    let result = '';
    let done = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        if (edit.start >= done)
            result += text.slice(done, edit.start) + edit.text;
        done = Math.max(done, edit.end);
    }
    return result + text.slice(done);
}


/***/ }),

/***/ 26014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The candidate that was probably meant, if any is close. Letter case, `-` and `_` make no difference. */
function suggest(typed, candidates) {
    const plain = (word) => word.toLowerCase().replace(/[-_]/g, '');
    const [closest] = candidates
        .map((candidate) => ({ candidate, edits: (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(plain(typed), plain(candidate)) }))
        .filter(({ candidate, edits }) => edits <= Math.max(2, candidate.length / 3) && edits < candidate.length)
        .sort((a, b) => a.edits - b.edits);
    return closest?.candidate;
}


/***/ }),

/***/ 51054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DR: () => (/* binding */ extractProse),
  ED: () => (/* binding */ hasHiddenText),
  P8: () => (/* binding */ visibleLine),
  Q6: () => (/* binding */ visibleText)
});

// EXTERNAL MODULE: ./node_modules/micromark-util-decode-string/index.js
var micromark_util_decode_string = __webpack_require__(79886);
;// CONCATENATED MODULE: ./build/js/text/hidden-html.js
const COMMENT = String.raw `<!--(?:-?>|[^]*?--!?>)|(?<unclosed><!--)|<!\[CDATA\[[^]*?\]\]>|<(?:[!?]|\/(?![a-z]))[^>]*>?`;
const TAG = String.raw `<(?<slash>\/?)(?<name>[a-z][^\s/>]*)(?<attributes>(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>?`;
const MARKUP = new RegExp(`${COMMENT}|${TAG}`, 'gi');
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;
/** The tags that GitHub renders, and those that it shows as typed. It drops any other. */
const SHOWN_TAGS = new Set(`a abbr b blockquote br caption cite code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins
  kbd li mark ol p picture pre q s samp small source span strike strong sub summary sup table tbody td tfoot th thead tr
  tt ul var video iframe noembed noframes plaintext script style textarea title xmp`.split(/\s+/));
const ADDRESS_ATTRIBUTES = new Map(Object.entries({ a: 'href', img: 'src', source: 'src', video: 'src' }));
const HIDES_CONTENT = /^(?:audio|math|noscript|rp|svg|template|video)$/;
const HIDING_ATTRIBUTE = /(?:^|\s)hidden\b|display\s*:\s*none|visibility\s*:\s*hidden/i;
/** A name as in code, such as `Button` or `string`, of at most four words. A longer one could be a sentence. */
const CODE_NAME = /^(?=\w{1,28}$)[A-Z]{0,5}[a-z\d]{0,14}(?:(?:_|[A-Z]{1,5})[a-z\d]{0,14}){0,3}$/;
/** Of one text's tags, how many may be kept, how many may stand in a row, and the length of their different names. */
const KEPT = { tags: 30, inRow: 2, letters: 64 };
/** Edits that take out what the HTML nodes of a text hide: comments, attributes, unknown tags, unrendered content. */
function hiddenHtml(markdown, nodes) {
    const edits = [];
    const named = [];
    const hiddenSince = new Map();
    for (const { span } of nodes.filter((node) => node.type === 'html')) {
        for (const match of markdown.slice(span.start, span.end).matchAll(MARKUP)) {
            const start = span.start + match.index;
            const end = start + match[0].length;
            const { unclosed, slash, name = '', attributes = '' } = match.groups ?? {};
            // A browser reads on in search of the comment's end, whatever blocks Markdown saw.
            if (unclosed)
                return [...edits, ...limitTags(markdown, named), { start, end: markdown.length, text: '' }];
            const tag = name.toLowerCase();
            const bare = `<${slash}${name}${/ ?\/$/.exec(attributes)?.[0] ?? ''}>`;
            if (SHOWN_TAGS.has(tag))
                edits.push({ start, end, text: `<${slash}${name}${shownAttributes(tag, attributes)}>` });
            else if (name && CODE_NAME.test(name) && !HIDES_CONTENT.test(tag))
                named.push({ start, end, text: bare, name });
            else
                edits.push({ start, end, text: '' });
            const since = hiddenSince.get(tag);
            if (slash && since !== undefined) {
                edits.unshift({ start: since, end: start, text: '' });
                hiddenSince.delete(tag);
            }
            else if (!slash && since === undefined && (HIDES_CONTENT.test(tag) || HIDING_ATTRIBUTE.test(attributes))) {
                hiddenSince.set(tag, end);
            }
        }
    }
    return [...edits, ...limitTags(markdown, named)];
}
/** People write `<Button>` and `Array<string>` without backticks. A few names hide nothing, but many could be a message. */
function limitTags(markdown, tags) {
    const letters = [...new Set(tags.map(({ name }) => name))].join('').length;
    const isHarmless = tags.length <= KEPT.tags && letters <= KEPT.letters && !hasLongRow(markdown, tags);
    return isHarmless ? tags : tags.map((tag) => ({ ...tag, text: '' }));
}
/** Whether too many different names follow each other with no word or comma between them. */
function hasLongRow(markdown, tags) {
    let row = new Set();
    for (const [index, { name, start }] of tags.entries()) {
        if (/[\p{L},]/u.test(markdown.slice(tags[index - 1]?.end ?? start, start)))
            row = new Set();
        if (row.add(name).size > KEPT.inRow)
            return true;
    }
    return false;
}
/** Only an address is kept: a reader can follow it, and attachments are found by it. */
function shownAttributes(tag, attributes) {
    const wanted = ADDRESS_ATTRIBUTES.get(tag);
    const address = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name?.toLowerCase() === wanted)?.[2];
    return address && /^[!-~]+$/.test(address) ? ` ${wanted}=${address}` : '';
}

// EXTERNAL MODULE: ./build/js/text/invisible-characters.js
var invisible_characters = __webpack_require__(40532);
// EXTERNAL MODULE: ./build/js/text/markdown.js
var text_markdown = __webpack_require__(42211);
;// CONCATENATED MODULE: ./build/js/text/visible-text.js




const MAY_HIDE = /<|\][(:[]|&#?\w+;|\||(?:```|~~~)[ \t]*\S+[ \t]+\S/;
const TITLE = /\s+(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\((?:\\.|[^()\\])*\))\s*$/s;
const IMAGE = /<img\s[^<>]*>|!\[[^[\]\n]*\]\([^()\s]*\)/gi;
const FENCE_LINE = /^([`~]+[ \t]*\S+)[^\r\n]*/;
/** Removes what a reader of the rendered Markdown cannot see. Code, and everything else, stays as it was typed. */
function visibleText(markdown) {
    if (!MAY_HIDE.test(markdown) && !(0,invisible_characters/* hasInvisible */.wy)(markdown))
        return markdown;
    const nodes = (0,text_markdown/* markdownNodes */.R0)(markdown);
    const code = nodes.filter(text_markdown/* isCode */._m).map(({ span }) => span);
    const characters = [
        ...(0,text_markdown/* editsOutside */.Lb)(code, markdown, invisible_characters/* INVISIBLE_OR_KEPT */.XH, ([, kept = '']) => kept),
        ...(0,text_markdown/* editsOutside */.Lb)(code, markdown, /\\[\\&]|&#?\w+;/g, ([reference]) => (isInvisible(reference) ? '' : reference)),
    ];
    return (0,text_markdown/* applyEdits */.ct)(markdown, [
        ...hiddenHtml(markdown, nodes),
        ...hiddenDefinitions(markdown, nodes),
        ...nodes.flatMap((node) => hiddenParts(markdown, node)),
        ...characters.filter(({ text }) => text === ''),
    ]);
}
/** Whether `visibleText` removes anything. Images do not count, as GitHub gives each upload a size and a label. */
function hasHiddenText(markdown) {
    const withoutImages = markdown.replace(IMAGE, 'image');
    return visibleText(withoutImages) !== withoutImages;
}
/** For titles, which GitHub shows as plain text on one line. */
function visibleLine(text) {
    return (0,invisible_characters/* withoutInvisible */.OT)(text).replace(/\s+/g, ' ').trim();
}
function isInvisible(reference) {
    return (0,invisible_characters/* hasInvisible */.wy)((0,micromark_util_decode_string/* decodeString */.s)(reference));
}
/** Definitions are shown only through a reference, and only the first of each name. */
function hiddenDefinitions(markdown, nodes) {
    const getKey = ({ type, identifier }) => `${type.startsWith('footnote') ? 'note' : 'link'} ${identifier}`;
    const references = nodes.filter((node) => 'identifier' in node).filter(({ type }) => type.endsWith('Reference'));
    const wanted = new Set(references.filter((node) => findEnclosingFootnote(node) === undefined).map(getKey));
    for (const reference of references) {
        const note = findEnclosingFootnote(reference);
        if (note !== undefined && wanted.has(`note ${note}`))
            wanted.add(getKey(reference));
    }
    return nodes.flatMap((node) => {
        if (node.type !== 'definition' && node.type !== 'footnoteDefinition')
            return [];
        if (!wanted.delete(getKey(node)))
            return [{ ...node.span, text: '' }];
        return node.type === 'definition' && node.title ? removeTitle(markdown, node.span.start, node.span.end) : [];
    });
}
function findEnclosingFootnote({ parent }) {
    return parent?.type === 'footnoteDefinition' ? parent.identifier : parent && findEnclosingFootnote(parent);
}
function hiddenParts(markdown, node) {
    const { start, end } = node.span;
    switch (node.type) {
        case 'link':
        case 'linkReference':
            if (node.children.length === 0)
                return [{ start, end, text: '' }];
            return node.type === 'link' && node.title ? removeTitle(markdown, start, end - 1) : [];
        case 'image':
            return [{ start, end, text: `![](${(0,invisible_characters/* withoutInvisible */.OT)(node.url).replace(/[\s()<>\\]/g, percentEncode)})` }];
        case 'imageReference':
            return node.referenceType === 'full'
                ? [{ start: start + 2, end: markdown.lastIndexOf('][', end - 2), text: '' }]
                : [];
        case 'tableRow': {
            // Cells beyond those of the header are dropped.
            const extra = node.parent?.type === 'table' && node.children[node.parent.align?.length ?? 0];
            return extra ? [{ start: (0,text_markdown/* getSpan */.fU)(extra).start + 1, end, text: '' }] : [];
        }
        case 'code': {
            // Of a fence's own line, only the language has any effect.
            const [line = '', shown = ''] = (node.meta && FENCE_LINE.exec(markdown.slice(start, end))) || [];
            return line ? [{ start: start + shown.length, end: start + line.length, text: '' }] : [];
        }
        default:
            return [];
    }
}
function removeTitle(markdown, start, end) {
    const match = TITLE.exec(markdown.slice(start, end));
    return match ? [{ start: start + match.index, end, text: '' }] : [];
}
function percentEncode(character) {
    return Buffer.from(character).toString('hex').replace(/../g, '%$&');
}
/** The visible text that is neither code nor quoted: what its author says in their own voice. */
function extractProse(markdown) {
    const text = visibleText(markdown);
    const asides = (0,text_markdown/* markdownNodes */.R0)(text).filter((node) => (0,text_markdown/* isCode */._m)(node) || node.type === 'blockquote');
    const inAside = (0,text_markdown/* within */.ux)(asides.map(({ span }) => span));
    return text.replace(/\S/g, (character, offset) => (inAside(offset) ? ' ' : character));
}


/***/ }),

/***/ 31861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   PY: () => (/* binding */ listedBriefly),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
function count(amount, noun, plural = `${noun}s`) {
    return `${amount} ${amount === 1 ? noun : plural}`;
}
/** "a, b and c" */
function listed(items) {
    return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : (items[0] ?? '');
}
/** "a, b and 3 more" */
function listedBriefly(items, most = 10) {
    return listed(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items);
}
function firstLine(text) {
    return text.trim().split(/[\r\n]/, 1)[0] ?? '';
}
/** Joins the parts as paragraphs, leaving out the empty ones. */
function paragraphs(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
function details(summary, markdown) {
    return `<details><summary>${summary}</summary>\n\n${markdown}\n\n</details>`;
}
function shorten(line, length) {
    const characters = Array.from(line);
    return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : line;
}


/***/ })

};

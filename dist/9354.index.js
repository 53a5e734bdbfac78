export const id = 9354;
export const ids = [9354];
export const modules = {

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


/***/ })

};

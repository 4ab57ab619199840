"use strict";
exports.id = 452;
exports.ids = [452];
exports.modules = {

/***/ 3452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mending: () => (/* binding */ Mending)
/* harmony export */ });
/* harmony import */ var _files_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8631);
/* harmony import */ var _files_hashes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(587);
/* harmony import */ var _files_location_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4860);
/* harmony import */ var _files_looks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7563);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7099);
/* harmony import */ var _support_disk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1318);
/* harmony import */ var _support_fault_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(575);
/* harmony import */ var _support_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9020);
/* harmony import */ var _entry_head_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1735);
/* harmony import */ var _entry_manifest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(912);
/* harmony import */ var _entry_restore_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5215);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1996);
/* harmony import */ var _state_folder_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(144);
/* harmony import */ var _stores_local_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7554);
/**
 * Where a run found nothing to do, the next need not ask again if only this has happened since:
 *
 * - A file or folder has new times, or has been replaced, and holds what it held.
 * - Artifacts have gone, and the local store has them. Nothing may have looked at one before its
 *   call began, as a new run would find it missing there.
 *
 * Mending brings those artifacts back. In any other case it leaves the work to a full run.
 */














const ANYWHERE = { matches: () => true, included: [] };
class Mending {
    run;
    options;
    /** The tasks whose artifacts have been brought back, and how long that took. */
    restored = new Map();
    store;
    state;
    records;
    files;
    constructor(run, options) {
        this.run = run;
        this.options = options;
        const { root, settings } = options;
        this.store = new _stores_local_js__WEBPACK_IMPORTED_MODULE_13__/* .LocalStore */ .V(settings.folder, settings.maxBytes);
        this.state = new _state_folder_js__WEBPACK_IMPORTED_MODULE_12__/* .StateFolder */ .s(root);
        this.records = new _records_js__WEBPACK_IMPORTED_MODULE_11__/* .Records */ .tU(this.state);
        const hashes = new _files_hashes_js__WEBPACK_IMPORTED_MODULE_1__/* .Hashes */ .H(...this.state.hashesFiles);
        this.files = { root, hashes, location: new _files_location_js__WEBPACK_IMPORTED_MODULE_2__/* .Location */ .a(root) };
    }
    /** Says whether the files are now as the run left them. A full run explains whatever goes wrong. */
    async mend(changes) {
        try {
            const missing = this.makersOf(changes.filter(({ now }) => now.mode === 0));
            if (!missing)
                return false;
            for (const change of changes) {
                if (change.now.mode === 0)
                    continue;
                const isSame = change.wasFolder
                    ? this.hasSameEntries(change, missing)
                    : this.hasSameBytes(change);
                // Awaiting each of thousands would take a good part of the time.
                if (isSame !== true && !(await isSame))
                    return false;
            }
            return missing.size === 0 || (await this.restoreAll(missing));
        }
        catch {
            return false;
        }
        finally {
            (0,_support_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .attempt */ .CD)(() => this.files.hashes.save(this.state.prepare));
            this.state.close();
        }
    }
    /** For each path that has gone, the result that brings it back before anything looks for it. */
    makersOf(gone) {
        const { root } = this.files;
        const artifacts = new Map();
        const folders = new Map();
        const missing = new Map();
        // Where several results have a path, the first one counts.
        for (const result of gone.length > 0 ? this.run.results.toReversed() : []) {
            for (const path of result.paths)
                artifacts.set((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, path), result);
            for (const path of (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersAbove */ .Zv)(result.paths))
                folders.set((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, path), result);
        }
        for (const { path, moment, wasFolder } of gone) {
            const maker = artifacts.get(path) ?? (wasFolder ? folders.get(path) : undefined);
            if (!maker || maker.moment > moment)
                return undefined;
            missing.set(path, maker);
        }
        return missing;
    }
    hasSameEntries({ index, path, moment }, missing) {
        const [entries, before] = [(0,_files_looks_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesNow */ .Jo)(this.run.looks[index] ?? ''), this.run.contents[index]];
        if (!entries)
            return true;
        const others = new Set(entries);
        const comesBack = (entry) => (missing.get((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .childOf */ .GG)(path, entry.replace(/\/.*/, '')))?.moment ?? Infinity) <= moment;
        return (Array.isArray(before) &&
            before.every((entry) => others.delete(entry) || comesBack(entry)) &&
            others.size === 0);
    }
    hasSameBytes({ index, path, now }) {
        const { root, hashes } = this.files;
        const before = this.run.contents[index];
        const readAt = Date.now();
        // Only a full run knows whose artifacts must follow a source into the future.
        if (typeof before !== 'string' || now.mtimeMs > readAt + 1)
            return false;
        const name = path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;
        const keep = (digest) => {
            hashes.note(name, now, digest, readAt);
            return digest === before;
        };
        const digest = hashes.known(name, now) ?? (0,_files_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestFile */ .TM)(path, now.size);
        return typeof digest === 'string' ? keep(digest) : digest.then(keep);
    }
    async restoreAll(missing) {
        const makers = new Set(missing.values());
        const lacking = this.run.results.filter((result) => makers.has(result));
        const release = this.state.tryLock(_support_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .EVERY_KEY */ .QT);
        if (!release)
            return false;
        try {
            // Another process may have run a call since its files were looked at.
            if (lacking.some(({ key, recordStamp }) => this.records.stampOf(key) !== recordStamp))
                return false;
            for (const result of lacking) {
                const entry = this.store.fileOf(result.fingerprint, result.variant);
                const restore = (fd) => this.restore(result, fd, missing);
                if (this.options.signal.aborted || !(await (0,_support_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .withFile */ .D4)(entry, 'r', restore)))
                    return false;
            }
            return true;
        }
        finally {
            release();
        }
    }
    async restore(result, fd, missing) {
        const { state, files } = this;
        const { settings, unpacker } = this.options;
        const startedMs = performance.now();
        const head = (0,_entry_head_js__WEBPACK_IMPORTED_MODULE_8__/* .readHead */ .zy)(fd);
        const manifest = (0,_entry_head_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeHead */ .Jk)(head, settings.signingKey);
        const { artifacts } = manifest;
        if ((0,_entry_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .digestOfResult */ .PR)(manifest) !== result.digest)
            return false;
        (0,_entry_restore_js__WEBPACK_IMPORTED_MODULE_10__/* .checkConfined */ .R)(artifacts, ANYWHERE, files.root);
        const wanted = artifacts.filter(({ path }) => missing.has((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(files.root, path)));
        const entry = { fd, payloadAt: head.length, manifest };
        const staging = new _entry_restore_js__WEBPACK_IMPORTED_MODULE_10__/* .Staging */ .C(entry, wanted, files, Math.max(result.sourcesMs, Date.now()));
        await staging.unpack(() => state.temporaryPath(), unpacker);
        if (staging.occupied() > 0)
            return false;
        staging.install();
        for (const { path } of wanted)
            missing.delete((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(files.root, path));
        this.records.noteRestored(result.key);
        this.store.markUsed(result.fingerprint, result.variant);
        this.restored.set(result.task, { startedMs, durationMs: performance.now() - startedMs });
        return true;
    }
}


/***/ })

};
;
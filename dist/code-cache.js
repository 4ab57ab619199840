"use strict";
/**
 * Loads the bundle with V8's compiled code from earlier runs, which Node does by itself only from
 * version 22. This file stands outside the bundle, and so imports nothing of ours.
 */
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.load = load;
const node_fs_1 = __importDefault(require("node:fs"));
const node_module_1 = require("node:module");
const node_path_1 = __importDefault(require("node:path"));
const node_vm_1 = __importDefault(require("node:vm"));
const unwritten = [];
/** @param build stands for the bundle's content, which V8 itself does not check */
function load(file, build) {
    const source = `(function (exports, require, module, __filename, __dirname) {${node_fs_1.default.readFileSync(file, 'utf8')}\n})`;
    const cache = cacheFileFor(file);
    const cachedData = cache === undefined ? undefined : read(cache, build);
    const script = new node_vm_1.default.Script(source, { filename: file, cachedData });
    if (cache !== undefined && (!cachedData || script.cachedDataRejected)) {
        if (unwritten.length === 0)
            process.once('exit', () => unwritten.forEach((each) => each()));
        unwritten.push(() => write(cache, build, source));
    }
    const require = (0, node_module_1.createRequire)(file);
    const requireChunk = (name) => name.startsWith('./') ? load(node_path_1.default.resolve(file, '..', name), build) : require(name);
    const module = { exports: {} };
    script.runInThisContext()(module.exports, requireChunk, module, file, node_path_1.default.dirname(file));
    return module.exports;
}
/** In the user's own folder, as whoever can write compiled code can run any. */
function cacheFileFor(file) {
    const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
    const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && node_path_1.default.join(HOME, '.cache'));
    return folder
        ? node_path_1.default.join(folder, 'quake', 'code', `${process.version}-${process.arch}-${node_path_1.default.basename(file)}`)
        : undefined;
}
function read(cache, build) {
    try {
        const bytes = node_fs_1.default.readFileSync(cache);
        return bytes.toString('latin1', 0, build.length) === build
            ? bytes.subarray(build.length)
            : undefined;
    }
    catch {
        return undefined;
    }
}
/** Compiles every function, and not only those that this run happened to call. */
function write(cache, build, source) {
    try {
        node_fs_1.default.mkdirSync(node_path_1.default.dirname(cache), { recursive: true, mode: 0o700 });
        const v8 = (0, node_module_1.createRequire)(cache)('node:v8');
        v8.setFlagsFromString('--no-lazy');
        const script = new node_vm_1.default.Script(source);
        v8.setFlagsFromString('--lazy');
        const temporary = `${cache}.${process.pid}`;
        node_fs_1.default.writeFileSync(temporary, Buffer.concat([Buffer.from(build), script.createCachedData()]), {
            flush: true,
        });
        node_fs_1.default.renameSync(temporary, cache);
    }
    catch {
        // The next start is only slower.
    }
}

/** The WebAssembly module. tools/build.js writes this function, with the module inside. */
export declare function moduleBytes(): Uint8Array<ArrayBuffer>;

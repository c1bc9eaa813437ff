// Counts the layouts that lamina's WebAssembly makes, in `globalThis.layouts`.
const { Instance } = WebAssembly;
globalThis.layouts = 0;
WebAssembly.Instance = class {
  constructor(...given) {
    const { exports } = new Instance(...given);
    const counted = (...handles) => (globalThis.layouts++, exports.lamina_lay_out(...handles));
    this.exports = { ...exports, lamina_lay_out: counted };
  }
};

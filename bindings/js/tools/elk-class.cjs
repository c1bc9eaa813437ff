// As in elkjs, `require` gives the class itself, which is also its own default export.
const ELK = require("./elk.js").default;
module.exports = Object.assign(ELK, { default: ELK });

import ELK from "./elk.js";
export * from "./elk.js";
export default ELK;

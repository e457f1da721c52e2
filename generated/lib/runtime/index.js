// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The public part of the runtime: `aslgen/runtime`, and part of every generated package.
export { PagedMemory } from "./paged-memory.js";

// Run from a build, straight after it is compiled.
import { keepParsers } from "../source/parsers.js";
import { recordOrigin } from "./generator-hash.js";

keepParsers();
recordOrigin();

import { dirname } from "node:path";
import ts from "typescript";

/** What a consumer's strict project sets. Libraries are checked too, and Node's types are absent. */
export const consumerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
  noEmit: true,
  skipDefaultLibCheck: true,
};

export function typeErrors(program: ts.Program): string[] {
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}

/** The program that `tsc -p` would check, or that of some of its files. */
export function projectAt(configFile: string, choose = (files: string[]) => files): ts.Program {
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(configFile));
  return ts.createProgram(choose(fileNames), { ...options, skipDefaultLibCheck: true });
}

/** What an editor asks, with one file open. */
export function editorFor(file: string): ts.LanguageService {
  return ts.createLanguageService({
    getCompilationSettings: () => consumerOptions,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getCurrentDirectory: () => dirname(file),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    realpath: ts.sys.realpath,
  });
}

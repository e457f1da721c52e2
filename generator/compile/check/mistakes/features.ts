// `features` only labels an encoding. What `--features` turns off is what the decode tests.
import type { Block } from "../../../asl/ast.js";
import { namesIn, walk, type Tree } from "../../../asl/walk.js";
import type { Code } from "../../../model/code.js";
import type { Encoding, Page } from "../../../model/spec.js";
import { closestName } from "../../../source/suggest.js";
import type { Program } from "../../program.js";
import type { Report } from "../code/scope.js";

const isFeature = (name: string): boolean => name.startsWith("FEAT_");

export class FeatureChecker {
  private readonly names = new Map<Tree, Set<string>>();
  private listed: Set<string> | undefined;

  constructor(
    private readonly program: Program,
    private readonly pages: readonly Page[],
    private readonly report: Report,
  ) {}

  check({ operation }: Page, encoding: Encoding): void {
    // A hint that does nothing is the same without its feature.
    if (operation?.tree.length === 0) return;
    const listed = new Set(encoding.features.flat());
    const untested = this.untested([...encoding.decode, ...(operation ? [operation] : [])], listed);
    for (const { source, tree } of encoding.decode) {
      walk(tree, {
        expression: (node) => {
          if (node.kind !== "name" || !isFeature(node.name) || listed.has(node.name)) return;
          // Features are named alike, so a near name is a slip only of one that lacks its test.
          const meant = closestName(node.name, untested);
          if (!meant || this.isKnown(node.name)) return;
          untested.delete(meant);
          const message = `no page lists the feature ${node.name}; did you mean ${meant}?`;
          this.report(message, source.locate(node.at));
        },
      });
    }
    for (const feature of untested) {
      this.report(
        `${encoding.name} lists ${feature}, but its decode does not test it`,
        encoding.location,
        [
          `To let --features turn it off: if !IsFeatureImplemented(${feature}) then Undefined(); end;`,
        ],
      );
    }
  }

  private namesIn(tree: Tree): Set<string> {
    if (!this.names.has(tree)) this.names.set(tree, namesIn(tree));
    return this.names.get(tree)!;
  }

  /** Those that neither the blocks nor any function that they call name. */
  private untested(blocks: readonly Code<Block>[], listed: ReadonlySet<string>): Set<string> {
    const left = new Set(listed);
    const reached = new Set(blocks.flatMap(({ tree }) => [...this.namesIn(tree)]));
    for (const name of reached) {
      left.delete(name);
      if (left.size === 0) break;
      const definitions = this.program.functions.get(name) ?? [];
      const trees = definitions
        .filter(({ rank }) => rank === definitions[0].rank)
        .map((one) => one.declaration.body);
      for (const tree of [...trees, this.program.globals.get(name)?.declaration.value])
        if (tree) for (const inner of this.namesIn(tree)) reached.add(inner);
    }
    return left;
  }

  private isKnown(feature: string): boolean {
    this.listed ??= new Set(
      this.pages.flatMap(({ encodings, aliases }) =>
        [...encodings, ...aliases].flatMap((form) => form.features.flat()),
      ),
    );
    return this.listed.has(feature) || this.program.defines(feature);
  }
}

import type { Omission } from "../emit/common/module.js";
import type { Spec } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";

/** A package that would lose more of its encodings than this is not worth having. */
const tolerableShare = 0.05;

/**
 * A new release may bring syntax that aslgen does not know, most likely in system code that no
 * instruction reaches here. That is a warning, unless it costs much, or any page chosen by name.
 */
export function reportUnreadable(
  { unreadable = [], pages }: Spec,
  omissions: readonly Omission[],
  strict: boolean,
  diagnostics: Diagnostics,
): void {
  const names = unreadable.flatMap((section) => section.names);
  const lost = omissions.filter(({ cause }) =>
    cause.split(/\W+/).some((word) => names.includes(word)),
  );
  const tolerable = strict ? 0 : tolerableShare * pages.flatMap((page) => page.encodings).length;
  const isTolerable = lost.length <= tolerable && !diagnostics.hasErrors;
  for (const { notes = [], ...fault } of unreadable.flatMap((section) => section.faults)) {
    const remedy = "its definitions are left out; a later SPEC can supply them";
    diagnostics.add({
      ...fault,
      severity: isTolerable ? "warning" : "error",
      notes: [...notes, remedy],
    });
  }
}

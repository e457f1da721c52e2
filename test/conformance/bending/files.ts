import { pageNameOf, sourceOf } from "../../../generator/read/input/files.js";
import { openSpec } from "../../../generator/read/input/open.js";

/** The text of some of a release's XML files, by their names. */
export async function filesOf(archive: string, wanted: (page: string) => boolean) {
  const { files } = await openSpec(archive, () => {});
  const chosen = files.filter(({ name }) => wanted(pageNameOf(name)));
  return Object.fromEntries(
    chosen.map((file) => [`${pageNameOf(file.name)}.xml`, sourceOf(file).text]),
  );
}

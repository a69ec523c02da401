import { describeCapability } from "../../terminfo/explain/describe_capability.ts";

/** A line of source that holds one capability. The group is its name. */
const FIELD_LINE = /^\t(.[^=#@,\n]*).*$/gm;

/** Puts each capability's meaning above it. A comment starts in the first column, where every tic takes it. */
export function annotate(source: string): string {
  return source.replace(FIELD_LINE, (line, name: string) => {
    const found = describeCapability(name);
    // An extended capability may be named as another's termcap code is.
    const isSame = found !== undefined && (found.name === name || found.longName === name);
    if (!isSame) return line;
    const parameters = found.parameters.length > 0 ? ` (${found.parameters.join(", ")})` : "";
    return `#\t${name}${parameters}: ${found.summary}\n${line}`;
  });
}

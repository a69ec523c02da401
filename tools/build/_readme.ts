/** The README that JSR and npm show. The repository's speaks of a clone, and links to files that no package holds. */

import { join } from "node:path";

const CLONE = /<!-- clone -->[^]*?<!-- \/clone -->/;
const INSTALL = /<!-- install -->[^]*?<!-- \/install -->/;
/** A link or an image whose target is a path in the repository. */
const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)]+)\)/g;

function installation(name: string): string {
  return `- **Deno:** \`deno add jsr:${name}\`. For the command, run
  \`deno install -g -q -R -E -W -n keycaps jsr:${name}/cli\`.
- **Node or Bun:** \`npm install ${name}\`, or the same with Yarn, pnpm or Bun. The command is then \`npx keycaps\`.`;
}

/** The address of the repository at the commit that is being built, where GitHub Actions builds it. */
function repositoryUrl(kind: "blob" | "raw"): string | undefined {
  const parts = ["GITHUB_SERVER_URL", "GITHUB_REPOSITORY", "GITHUB_SHA"].map((variable) => Deno.env.get(variable));
  const [server, repository, commit] = parts;
  return parts.every(Boolean) ? `${server}/${repository}/${kind}/${commit}` : undefined;
}

/** Where the repository's address is not known, a link becomes its text and its path, and an image goes. */
function absoluteLink(_link: string, imageMark: string, text: string, path: string): string {
  const url = repositoryUrl(imageMark ? "raw" : "blob");
  if (url) return `${imageMark}[${text}](${url}/${path})`;
  return imageMark ? "" : `${text} (\`${path}\` in the repository)`;
}

export function publishedReadme(root: string, name: string): string {
  const readme = Deno.readTextFileSync(join(root, "README.md"));
  if (!CLONE.test(readme) || !INSTALL.test(readme)) throw new Error("README.md has lost the marks that the build uses");
  return readme
    .replace(
      CLONE,
      `Add it with \`deno add jsr:${name}\`, or see your keys named: \`deno run -q -R -E cli/main.ts keys\`.`,
    )
    .replace(INSTALL, installation(name))
    .replaceAll("cli/main.ts", `jsr:${name}/cli`)
    .replace(RELATIVE_LINK, absoluteLink);
}

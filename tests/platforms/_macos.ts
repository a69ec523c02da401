/** Linux with the habits of macOS's kernel, which macos_habits.c lists. */

import { join } from "@std/path";
import { folder, ROOT } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";

let built;

/** Builds the library at the first call, in a folder that lasts as long as this process. */
function standIn() {
  if (built) return built;
  const dir = folder({ "darwin.cjs": `Object.defineProperty(process, "platform", { value: "darwin" });` });
  addEventListener("unload", () => dir[Symbol.dispose]());
  // One test runs as another user.
  Deno.chmodSync(dir.path, 0o755);
  const library = join(dir.path, "macos_habits.so");
  const source = join(ROOT, "tests/platforms/macos_habits.c");
  const args = ["-shared", "-fPIC", "-w", "-Wl,--no-as-needed", "-o", library, source];
  const { success, stderr } = new Deno.Command("gcc", { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  built = { library, claimDarwin: join(dir.path, "darwin.cjs") };
  return built;
}

/** What to add to the environment of a runtime. */
export function macHabitsEnv(runtime) {
  const { library, claimDarwin } = standIn();
  // One Node also says that it is on macOS. Deno and Bun cannot, since they would then use its termios layout.
  const options = runtime?.name === "node-22" ? { NODE_OPTIONS: `--require ${claimDarwin}` } : {};
  return { LD_PRELOAD: library, ...options };
}

/** Each of these setups once more, with the habits. A real Mac needs none. */
export function withMacHabits(setups) {
  return (IS_LINUX ? setups : []).map((setup) => ({
    ...setup,
    name: `${setup.name} with macOS's habits`,
    hasMacHabits: true,
    runtime: {
      ...setup.runtime,
      get env() {
        return { ...setup.runtime.env, ...macHabitsEnv(setup.runtime) };
      },
    },
  }));
}

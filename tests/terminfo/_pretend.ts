import { host } from "../../platform/host.ts";

/** Changes what the host answers, until the result is disposed of. */
export function pretend(changes) {
  const original = { ...host };
  Object.assign(host, changes);
  return { [Symbol.dispose]: () => Object.assign(host, original) };
}

/** A program on a terminal, with these variables and no others. */
export const onTerminalWith = (env, changes = {}) =>
  pretend({ getEnv: (name) => env[name], isTerminal: () => true, isColorRefused: () => false, ...changes });

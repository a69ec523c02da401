/** The functions of `@std/assert` that the tests use, over `node:assert`, for machines that cannot reach JSR. */
// @ts-nocheck: `deno check --doc` reads this file for the examples. Only what they use has the types of `@std`.

import node from "node:assert";

const labelled = (check, message) => {
  try {
    check();
  } catch (error) {
    throw message ? new Error(`${message}\n${error.message}`) : error;
  }
};

export const assert = (value, message?) => labelled(() => node.ok(value), message);
export const assertEquals = <T>(actual: T, expected: T, message?) =>
  labelled(() => node.deepStrictEqual(actual, expected), message);
export const assertStrictEquals = (actual, expected, message?) =>
  labelled(() => node.strictEqual(actual, expected), message);
export const assertMatch = (actual, expected, message?) => labelled(() => node.match(actual, expected), message);
export const assertObjectMatch = (actual, expected, message?) =>
  labelled(() => node.partialDeepStrictEqual(actual, expected), message);

export const fail = (message?) => node.fail(message);

export function assertStringIncludes(actual, expected, message?) {
  assert(
    actual.includes(expected),
    `${message ?? ""} ${JSON.stringify(actual)} does not include ${JSON.stringify(expected)}`,
  );
}

function checked(error, type, includes) {
  assert(error instanceof type, `expected a ${type.name}, got ${error?.stack}`);
  assertStringIncludes(error.message, includes);
  return error;
}

export function assertThrows<E>(run, type: new (...args: never[]) => E = Error, includes = ""): E {
  try {
    run();
  } catch (error) {
    return checked(error, type, includes);
  }
  node.fail(`expected it to throw ${includes}`);
}

export async function assertRejects(run, type = Error, includes = "") {
  return await run().then(
    () => node.fail(`expected it to reject with ${includes}`),
    (error) => checked(error, type, includes),
  );
}

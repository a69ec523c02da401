import { latin1 } from "../../support/run.ts";

/** A test with no permission, and with the sanitizers on. */
export const test = (name, fn) => {
  Deno.test({ name, fn, permissions: "none", sanitizeOps: true, sanitizeResources: true });
};

/** The events that have arrived. */
export function drain(input) {
  const events = [];
  for (let event = input.getKey(); event; event = input.getKey()) events.push(event);
  return events;
}

/** Gives a function that takes all the bytes that a fake terminal has sent to `input` since the last call. */
export function tap(input) {
  const pushBytes = input.decoder.pushBytes.bind(input.decoder);
  let bytes = "";
  input.decoder.pushBytes = (chunk) => {
    bytes += latin1(chunk);
    return pushBytes(chunk);
  };
  return () => {
    drain(input);
    const taken = bytes;
    bytes = "";
    return taken;
  };
}

/** Gives a function that writes to a fake terminal, and gives the bytes of its answers. */
export function askerOf(terminal) {
  const input = terminal.open({ keypad: false });
  const take = tap(input);
  return (request) => {
    input.write(request);
    return take();
  };
}

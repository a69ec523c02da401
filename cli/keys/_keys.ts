import { ByteQueue } from "../../internal/byte_queue.ts";
import { fromBytes, toHex } from "../../internal/bytes.ts";
import { toSafeJson } from "../../internal/safe_json.ts";
import { type InputEvent, KeycapsError, matchKey, type Terminfo, TermKey, toBytes } from "../../mod.ts";
import { host, STDIN, STDOUT } from "../../platform/host.ts";
import { escapeString } from "../../terminfo/source/escapes.ts";
import { loadNamed } from "../io/_entries.ts";
import { note, print } from "../io/_output.ts";
import { out } from "../io/_style.ts";
import { type Arguments, type Command, TERM_OPTION } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { describeEvent } from "./_describe_event.ts";

const ALL_KITTY_FLAGS = 0b11111;

/** A terminal that was named must have an entry. Without `$TERM`'s, the standard sequences still work. */
function entryFor(name: string | undefined): Terminfo | undefined {
  try {
    return loadNamed(name);
  } catch (error) {
    if (name !== undefined || !(error instanceof KeycapsError)) throw error;
    note(`${error.message} (going on without its entry)`);
    return undefined;
  }
}

/** Gives a function that takes the bytes which the decoder has used up since its last call. */
function watchBytes({ decoder }: TermKey): () => Uint8Array {
  const pushed = new ByteQueue();
  const pushBytes = decoder.pushBytes.bind(decoder);
  decoder.pushBytes = (data) => {
    const bytes = typeof data === "string" ? toBytes(data) : data;
    const count = pushBytes(bytes);
    pushed.push(bytes.subarray(0, count));
    return count;
  };
  return () => pushed.take(pushed.length - (decoder.bufferSize - decoder.bufferRemaining));
}

function formatterFor(input: TermKey, isJson: boolean, showsBytes: boolean): (event: InputEvent) => string {
  if (!showsBytes) return isJson ? (event) => toSafeJson(event) : describeEvent;
  const takeBytes = watchBytes(input);
  return (event) => {
    const bytes = takeBytes();
    if (isJson) return toSafeJson({ ...event, bytes: toHex(bytes) });
    return `${describeEvent(event)}\t${escapeString(fromBytes(bytes))}`;
  };
}

/** Prints events until the input ends, or on a terminal until Ctrl+C. Those that arrive together share one write. */
async function printEvents(input: TermKey, format: (event: InputEvent) => string): Promise<void> {
  const endsOnCtrlC = host.isTerminal(STDIN);
  for await (const first of input) {
    let lines = "";
    for (let event: InputEvent | null = first; event; event = input.getKey()) {
      lines += `${format(event)}\n`;
      if (endsOnCtrlC && matchKey(event, "Ctrl+C")) {
        print(lines);
        return;
      }
    }
    print(lines);
  }
}

async function run({ options, operands }: Arguments): Promise<number> {
  if (operands.length > 0) throw usageError(keys, "it takes no arguments");
  const isJson = options.has("json");
  const isInteractive = !isJson && host.isTerminal(STDIN) && host.isTerminal(STDOUT);
  const input = new TermKey({
    terminfo: entryFor(options.get("term")),
    ctrlC: true,
    mouse: true,
    paste: true,
    focus: true,
    kitty: options.has("kitty") ? ALL_KITTY_FLAGS : false,
    modifyOtherKeys: options.has("modify-other-keys"),
    // A blank would be invisible on a screen.
    spaceSymbol: isInteractive,
  });
  try {
    if (isInteractive) print(`${out().style("Press keys, click or paste. Ctrl+C ends.", { dim: true })}\n`);
    await printEvents(input, formatterFor(input, isJson, options.has("bytes")));
  } finally {
    input.stop();
  }
  return SUCCESS_STATUS;
}

/** `keycaps keys`, which names what the terminal sends. */
export const keys: Command = {
  usage: "keys [-T NAME] [--bytes] [--json] [--kitty] [--modify-other-keys]",
  summary: "show events, one a line, until Ctrl+C; decodes a pipe too",
  options: [
    TERM_OPTION,
    { name: "bytes", help: "also show the bytes that each event came as" },
    { name: "json", help: "print each event as JSON" },
    { name: "kitty", help: "switch on all of the kitty keyboard protocol" },
    { name: "modify-other-keys", help: "switch on xterm's modifyOtherKeys" },
  ],
  run,
};

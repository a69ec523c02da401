import { formatKey, type InputEvent, KeycapsError, matchKey, printable, type Terminfo, TermKey } from "../mod.ts";
import { type Arguments, type Command, usageError } from "./_command.ts";
import { load } from "./_entries.ts";
import { note, print, styled } from "./_io.ts";

/** JSON that is safe on a terminal: JSON.stringify leaves DEL and the C1 controls as they are. */
function toJson(value: unknown): string {
  const escape = (piece: string): string =>
    piece.replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
  // A piece at a time, because `replace` holds all its matches in memory and a paste can be large.
  return JSON.stringify(value).replace(/[^]{1,4096}/g, escape);
}

/** What the event holds beyond its name. */
function detailsOf(event: InputEvent): string {
  if (event.type === "key") return event.action === "press" ? "" : `(${event.action})`;
  if (event.type === "mouse" || event.type === "focus" || event.type === "modeReport") return "";
  return Object.entries(event).filter(([field]) => field !== "type").map(([field, value]) =>
    `${field}=${toJson(value)}`
  ).join(" ");
}

function describe(event: InputEvent): string {
  const details = detailsOf(event);
  return printable(formatKey(event, { mousePosition: true })) + (details && ` ${styled(2, details)}`);
}

/** A terminal that was named must exist. Without `$TERM`'s entry the standard sequences still work. */
function entryFor(name: string | undefined): Terminfo | undefined {
  try {
    return load(name);
  } catch (error) {
    if (name !== undefined || !(error instanceof KeycapsError)) throw error;
    note(`${error.message} (going on without its entry)`);
  }
}

export const keys: Command = {
  usage: "keys [-T NAME] [--json] [--kitty] [--modify-other-keys]",
  summary: "show events, one a line, until Ctrl+C; decodes a pipe too",
  options: {
    "-T, --term NAME": "the terminal; default $TERM",
    "--json": "print each event as JSON",
    "--kitty": "switch on all of the kitty keyboard protocol",
    "--modify-other-keys": "switch on xterm's modifyOtherKeys",
  },
  async run({ options, operands }: Arguments): Promise<number> {
    if (operands.length) throw usageError(keys, "it takes no arguments");
    const isLive = Deno.stdin.isTerminal(),
      isJson = options.has("json"),
      isWatched = isLive && !isJson && Deno.stdout.isTerminal();
    using input = new TermKey({
      terminfo: entryFor(options.get("term")),
      ctrlC: true,
      mouse: true,
      paste: true,
      focus: true,
      kitty: options.has("kitty") && 31,
      modifyOtherKeys: options.has("modify-other-keys"),
      // A blank would be invisible on a screen.
      spaceSymbol: isWatched,
    });
    if (isWatched) print(`${styled(2, "Press keys, click or paste. Ctrl+C ends.")}\n`);
    for await (const first of input) {
      let text = "";
      for (let event: InputEvent | null = first; event; event = input.getKey()) {
        text += `${isJson ? toJson(event) : describe(event)}\n`;
        if (isLive && matchKey(event, "Ctrl+C")) return print(text), 0;
      }
      print(text);
    }
    return 0;
  },
};

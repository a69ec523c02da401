import { PARAMETERISED, UNPADDED } from "../generated/_capability_data.ts";
import { words } from "../entry/_capability_table.ts";
import { LEADING_DELAY } from "../../internal/delays.ts";

let parameterised: Set<string> | undefined, unpadded: Set<string> | undefined;

/**
 * Whether termcap's `%` codes are parameters in this capability. In an extended one, which has no name here, they are
 * not.
 */
export function takesParameters(name: string | undefined): boolean {
  return name !== undefined && (parameterised ??= new Set(words(PARAMETERISED))).has(name);
}

/** Whether termcap's leading digits are a delay in this capability. */
export function takesDelay(name: string | undefined): boolean {
  return name === undefined || !(unpadded ??= new Set(words(UNPADDED))).has(name);
}

function constant(char: string): string {
  const byte = char.charCodeAt(0) & 0xff;
  return byte >= 0x20 && byte < 0x7f && byte !== 0x5c ? `%'${char}'` : `%{${byte}}`;
}

const OUTPUTS = new Map(Object.entries({ d: "%d", 2: "%2d", 3: "%3d", "02": "%2d", "03": "%3d", ".": "%c", s: "%s" }));

/** A termcap code with its operands. `%a` is GNU's: an operator, then `c` and a constant or `p` and a parameter. */
const CODE = /%(?:(0[23]|[d23.s%irnmBD68fb])|([+-])(.)|>(.)(.)|a([-+*/=])([cp])(.)|(.?))/gs;

/**
 * Rewrites termcap's `%` codes as terminfo's. Termcap works on one parameter at a time: some codes change it, and the
 * others print it and move to the next.
 */
export function termcapToTerminfo(text: string, warn?: (reason: string) => void): string {
  let index = 0, isSwapped = false, mask = 0;
  /** The code that has left the changed parameter on the stack, if any has. */
  let isOnStack = false;
  const parameter = (at: number): string =>
    `%p${isSwapped && at < 2 ? 2 - at : at + 1}${at < 2 && mask ? `${constant(String.fromCharCode(mask))}%^` : ""}`;
  const value = (): string => isOnStack ? "" : parameter(index);
  const change = (code: string): string => (isOnStack = true, code);
  const print = (code: string): string => (isOnStack = false, index++, code);
  /** The value twice over. A changed one is on the stack only once, so it goes through a variable. */
  const twice = (between: string): string => isOnStack ? `%Pa%ga${between}%ga` : value() + between + value();

  return text.replace(CODE, (whole, code, sign, offset, above, add, operator, type, operand) => {
    if (OUTPUTS.has(code)) return print(value() + OUTPUTS.get(code));
    if (sign === "+") return print(`${value()}${constant(offset)}%+%c`);
    if (sign === "-") return print(isOnStack ? `%Pa${constant(offset)}%ga%-%c` : `${constant(offset)}${value()}%-%c`);
    if (above !== undefined) return change(`${twice("")}%?${constant(above)}%>%t${constant(add)}%+%;`);
    if (operator !== undefined) {
      const other = type === "c" ? constant(operand) : parameter(index + (operand.charCodeAt(0) & 0x7f) - 0x40);
      return change(operator === "=" ? (isOnStack ? "%Pa" : "") + other : `${value()}${other}%${operator}`);
    }
    if (code === "B" || code === "6") return change(`${twice("%{10}%/%{16}%*")}%{10}%m%+`);
    if (code === "D" || code === "8") return change(`${twice("")}%{16}%m%{2}%*%-`);
    if (code === "%" || code === "i") return whole;
    if (code === "r") isSwapped = true;
    else if (code === "n" || code === "m") mask ^= code === "n" ? 0x60 : 0x7f;
    else if (code === "f" || code === "b") index += code === "f" ? 1 : -1;
    else warn?.(`${whole} is not a termcap code, and is kept as it is`);
    return code === undefined ? whole : "";
  });
}

/** Converts a termcap string, its escapes already read. `name` is its terminfo name, unless it is extended. */
export function readTermcapString(text: string, name: string | undefined, warn: (reason: string) => void): string {
  const delay = takesDelay(name) ? LEADING_DELAY.exec(text)?.[0] ?? "" : "", body = text.slice(delay.length);
  // A string that is already in terminfo's notation needs no conversion.
  const converted = takesParameters(name) && !/%p\d/.test(body) ? termcapToTerminfo(body, warn) : body;
  return delay ? `${converted}$<${delay}/>` : converted;
}

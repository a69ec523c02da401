/**
 * Rewrites termcap's `%` codes as terminfo's. Termcap has no stack. It works on one parameter at a time: some codes
 * change that parameter, and the others print it and move on to the next.
 */

import { byteAt } from "../../internal/bytes.ts";
import { charConstant } from "../tparm/_constants.ts";

/** A code with its operands. The group is what follows the `%`; it is `undefined` for what is no code. */
const CODE = /%(?:(0[23]|[d23.s%irnmBD68fb]|[+-].|>..|a[-+*/=][cp].)|.?)/gs;

/** The codes that print the parameter, and terminfo's equals. */
const PRINTS: Readonly<Record<string, string | undefined>> = {
  "d": "%d",
  "2": "%2d",
  "3": "%3d",
  "02": "%2d",
  "03": "%3d",
  ".": "%c",
  "s": "%s",
};

/** What `%n` and `%m` XOR the first two parameters with. */
const XOR_MASKS = { n: 0x60, m: 0x7f };
/** In GNU's `%a`, another parameter is named by its distance from the current one, plus this. */
const DISTANCE_BIAS = 0x40;
const SEVEN_BITS = 0x7f;

/** Terminfo code that pushes a number. */
function pushNumber(value: number): string {
  return charConstant(value) ?? `%{${value}}`;
}

/** Terminfo code that pushes the byte at an index of a termcap code. */
function pushOperand(code: string, index: number): string {
  return pushNumber(byteAt(code, index));
}

/** Translates the codes of one string, in order. */
class Translator {
  /** The current parameter, from 0. */
  #index = 0;
  /** Whether `%r` has swapped the first two parameters. */
  #isSwapped = false;
  #xorMask = 0;
  /** Whether a code has changed the current parameter, which is then waiting on terminfo's stack. */
  #isOnStack = false;

  /** Gives terminfo's code for one of termcap's, which comes without its `%`. */
  translate(code: string): string {
    const print = PRINTS[code];
    if (print !== undefined) return this.#printed(this.#pushCurrent() + print);
    switch (code[0]) {
      case "+": // Adds a byte, and prints the sum as a byte.
        return this.#printed(`${this.#pushCurrent()}${pushOperand(code, 1)}%+%c`);
      case "-": // Subtracts the parameter from a byte, and prints the difference as a byte.
        if (this.#isOnStack) return this.#printed(`%Pa${pushOperand(code, 1)}%ga%-%c`);
        return this.#printed(`${pushOperand(code, 1)}${this.#pushCurrent()}%-%c`);
      case ">": // Adds the second byte if the parameter is above the first.
        return this.#changed(`${this.#pushTwice("")}%?${pushOperand(code, 1)}%>%t${pushOperand(code, 2)}%+%;`);
      case "B":
      case "6": // Binary-coded decimal: 16 * (x / 10) + x % 10.
        return this.#changed(`${this.#pushTwice("%{10}%/%{16}%*")}%{10}%m%+`);
      case "D":
      case "8": // Delta Data's coding: x - 2 * (x % 16).
        return this.#changed(`${this.#pushTwice("")}%{16}%m%{2}%*%-`);
      case "a":
        return this.#changed(this.#arithmetic(code));
      case "%":
      case "i":
        return `%${code}`;
      default:
        this.#applySetting(code);
        return "";
    }
  }

  /** The codes that print nothing, and change how later ones are translated. */
  #applySetting(code: string): void {
    if (code === "r") this.#isSwapped = true;
    if (code === "n" || code === "m") this.#xorMask ^= XOR_MASKS[code];
    if (code === "f") this.#index++;
    if (code === "b") this.#index--;
  }

  /** GNU's `%a`: an operator, and then `c` and a constant or `p` and another parameter. */
  #arithmetic(code: string): string {
    const [_a, operator, type] = code;
    const distance = (byteAt(code, 3) & SEVEN_BITS) - DISTANCE_BIAS;
    const pushOther = type === "c" ? pushOperand(code, 3) : this.#pushParameter(this.#index + distance);
    if (operator !== "=") return `${this.#pushCurrent()}${pushOther}%${operator}`;
    // An assignment discards the changed value, by storing it in a variable.
    return this.#isOnStack ? `%Pa${pushOther}` : pushOther;
  }

  #pushParameter(index: number): string {
    if (index >= 2) return `%p${index + 1}`;
    const number = this.#isSwapped ? 2 - index : index + 1;
    return this.#xorMask === 0 ? `%p${number}` : `%p${number}${pushNumber(this.#xorMask)}%^`;
  }

  #pushCurrent(): string {
    return this.#isOnStack ? "" : this.#pushParameter(this.#index);
  }

  /** Pushes the current value twice. A changed one is on the stack only once, so it is copied through a variable. */
  #pushTwice(between: string): string {
    return this.#isOnStack ? `%Pa%ga${between}%ga` : this.#pushCurrent() + between + this.#pushCurrent();
  }

  /** Notes that `translation` leaves the current parameter on the stack. */
  #changed(translation: string): string {
    this.#isOnStack = true;
    return translation;
  }

  /** Notes that `translation` prints the current parameter. */
  #printed(translation: string): string {
    this.#isOnStack = false;
    this.#index++;
    return translation;
  }
}

/** Rewrites a string's codes. What is no code is kept, and passed to `warn`. */
export function termcapToTerminfo(text: string, warn?: (reason: string) => void): string {
  const translator = new Translator();
  return text.replace(CODE, (whole, code?: string) => {
    if (code !== undefined) return translator.translate(code);
    warn?.(`${whole} is not a termcap code, and is kept as it is`);
    return whole;
  });
}

import { assertEquals } from "@std/assert";
import { codeToSpeed, speedToCode } from "../../internal/speeds.ts";

Deno.test("speeds have the codes of Linux's termios, and one in between has that of the next slower", () => {
  assertEquals([0, 9600, 38400, 57599, 57600, 4e6].map(speedToCode), [0, 13, 15, 15, 4097, 4111]);
  assertEquals([0, 13, 15, 4097, 4111].map(codeToSpeed), [0, 9600, 38400, 57600, 4e6]);
});

Deno.test("a speed that is given in place of a code is passed through", () => {
  assertEquals([50, 9600, 115200].map(codeToSpeed), [50, 9600, 115200]);
});

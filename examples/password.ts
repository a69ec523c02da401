// A password prompt, which needs no permission: deno run examples/password.ts
import { readPassword } from "@keycaps/keycaps";

const password = await readPassword({ prompt: "Password: " });
const again = await readPassword({ prompt: "Once more: " });
console.log(password !== null && password === again ? "They match." : "They differ.");

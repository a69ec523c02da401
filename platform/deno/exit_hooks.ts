import type { ExitHooks } from "../interfaces/tty.ts";
import { handlesErrors, nodeProcess } from "../node_api/modules.ts";
import { watchCalls } from "../patches.ts";
import { hasProcess } from "./process_stdin.ts";

const ERROR_EVENTS = ["error", "unhandledrejection"];

/** Whether the app keeps an error from ending the process. `process` gets a rejection only after the event. */
function isHandled(event: Event): boolean {
  if (event.defaultPrevented) return true;
  if (event.type === "error" || !hasProcess()) return false;
  return handlesErrors() || nodeProcess().listenerCount("unhandledRejection") > 0;
}

/**
 * Deno fires no `unload` after an uncaught error, so the terminal has to be given back during the error's event. Only
 * the last listener can tell whether the app has handled it, so ours moves behind each one that is added.
 */
function listenForUncaught(onUncaught: ExitHooks["onUncaught"]): () => void {
  const onError = (event: Event): void => {
    if (!isHandled(event)) setTimeout(onUncaught());
  };
  for (const type of ERROR_EVENTS) addEventListener(type, onError);
  const unwatch = watchCalls(globalThis, "addEventListener", (type, listener) => {
    if (listener === onError || !ERROR_EVENTS.includes(type as string)) return;
    removeEventListener(type as string, onError);
    addEventListener(type as string, onError);
  });
  return () => {
    unwatch();
    for (const type of ERROR_EVENTS) removeEventListener(type, onError);
  };
}

export function addExitHooks({ onIdle, onExit, onUncaught }: ExitHooks): () => void {
  const beforeUnload = (event: Event): void => {
    if (onIdle()) event.preventDefault();
  };
  addEventListener("beforeunload", beforeUnload);
  addEventListener("unload", onExit);
  const stopListening = listenForUncaught(onUncaught);
  return () => {
    stopListening();
    removeEventListener("beforeunload", beforeUnload);
    removeEventListener("unload", onExit);
  };
}

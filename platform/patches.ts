/**
 * Patching the methods of objects that others own, such as `process.stdout.write`. However many users a method has, it
 * has one wrapper, which is taken off when the last of them stops.
 */

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Sees the arguments of a call, after it. */
export type Watcher = (...args: unknown[]) => void;

/** Acts in a method's place. `proceed` makes the call as it was meant. */
export type Diversion = (proceed: () => unknown, ...args: unknown[]) => unknown;

/** For each object, its methods that are patched now. */
const patches = /* @__PURE__ */ new WeakMap<object, Map<string, Patch>>();

/** The patches that had to stay on, because another library had wrapped them, by their wrappers. */
const leftOn = /* @__PURE__ */ new WeakMap<Method, Patch>();

class Patch {
  readonly watchers: Watcher[] = [];
  /** Only the newest acts. */
  readonly diversions: Diversion[] = [];
  readonly #methods: Record<string, Method>;
  readonly #name: string;
  readonly #original: Method;
  readonly #wasInherited: boolean;
  readonly #wrapper: Method;

  constructor(target: object, name: string) {
    const methods = target as Record<string, Method>;
    leftOn.get(methods[name])?.takeOff();
    const original = methods[name];
    const { watchers, diversions } = this;
    this.#methods = methods;
    this.#name = name;
    this.#original = original;
    this.#wasInherited = !Object.hasOwn(target, name);
    this.#wrapper = function (...args): unknown {
      const proceed = (): unknown => original.apply(this, args);
      const diversion = diversions.at(-1);
      const result = diversion ? diversion(proceed, ...args) : proceed();
      for (const watcher of [...watchers]) watcher(...args);
      return result;
    };
    methods[name] = this.#wrapper;
  }

  /** Putting the method back would undo a later patch of another library's, so under one the wrapper stays, idle. */
  takeOff(): void {
    if (this.#methods[this.#name] !== this.#wrapper) leftOn.set(this.#wrapper, this);
    else if (this.#wasInherited) delete this.#methods[this.#name];
    else this.#methods[this.#name] = this.#original;
  }
}

function addUser<User>(target: object, name: string, user: User, usersOf: (patch: Patch) => User[]): () => void {
  const patched = patches.get(target) ?? new Map<string, Patch>();
  const patch = patched.get(name) ?? new Patch(target, name);
  patches.set(target, patched.set(name, patch));
  const users = usersOf(patch);
  users.push(user);
  let isOver = false;
  return () => {
    if (isOver) return;
    isOver = true;
    users.splice(users.lastIndexOf(user), 1);
    if (patch.watchers.length > 0 || patch.diversions.length > 0) return;
    patched.delete(name);
    patch.takeOff();
  };
}

/** Has `watcher` see each call of a method, diverted or not. Returns the function that ends that. */
export function watchCalls(target: object, name: string, watcher: Watcher): () => void {
  return addUser(target, name, watcher, (patch) => patch.watchers);
}

/** Has `diversion` take each call of a method. Returns the function that ends that. */
export function divertCalls(target: object, name: string, diversion: Diversion): () => void {
  return addUser(target, name, diversion, (patch) => patch.diversions);
}

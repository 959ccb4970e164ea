/** Gives an object the methods and accessors that it lacks. In them, `this` is that object or an instance of it. */
export function fillIn<T extends object>(target: T, members: object & ThisType<T>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!(name in target)) Object.defineProperty(target, name, descriptor);
  }
}

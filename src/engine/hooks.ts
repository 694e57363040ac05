/**
 * Listens to a gamemode hook without ever answering it. A listener that returns anything, as an arrow function easily
 * does, would stop every other addon's listener and the gamemode's own.
 */
export function listen<Event extends keyof GM>(
  event: Event,
  owner: string,
  listener: (this: void, ...args: Parameters<GM[Event]>) => void,
): void {
  hook.Add(event, `MapLogic.${owner}`, (...args: Parameters<GM[Event]>) => {
    listener(...args);
  });
}

export function stopListening(event: keyof GM, owner: string): void {
  hook.Remove(event, `MapLogic.${owner}`);
}

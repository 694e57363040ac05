// Gives each benchmark a compiler with no past. `jit.flush` is not enough: what LuaJIT has once given up on stays
// interpreted, and so does all that calls it. Import this first, so that it sees the other modules load. Only
// TypeScriptToLua's library comes before it, so keep that out of the loops that a benchmark times.

type Chunk = (this: void) => unknown;
type Searcher = (this: void, name: string) => Chunk | string;

const LUA_FILE_SEARCHER = 2;

const chunks: Chunk[] = [];
const searchers = (_G.package as unknown as { loaders: LuaTable<number, Searcher> }).loaders;
const searchFiles = searchers.get(LUA_FILE_SEARCHER);

searchers.set(LUA_FILE_SEARCHER, (name) => {
  const found = searchFiles(name);
  if (typeof found === "function") chunks.push(found);
  return found;
});

/** The addon and its peers need no more than the flush, since each engine loads them anew. */
export function resetCompiler(): void {
  jit.flush();
  // With the JIT off as a whole, this leaves it off.
  for (const chunk of chunks) jit.on(chunk, true);
}

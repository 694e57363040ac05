/** Gives a test of whether a text has each word of a search, in any letter case. */
export function searchFor(search: string): (this: void, text: string) => boolean {
  const words = search
    .toLowerCase()
    .split(" ")
    .filter((word) => word !== "");
  return (text) => {
    const lowered = text.toLowerCase();
    return words.every((word) => lowered.includes(word));
  };
}

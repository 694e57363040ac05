// Sven Co-op's classifications, each with the values of `NPC:Classify` that are nearest. It makes no engine calls.

export const ANY_CLASS = 0;
export const PLAYER_CLASS = 2;
/** This and the next three stand for the players of teams 1 to 4. */
export const FIRST_TEAM_CLASS = 16;

export const CLASSIFICATIONS: [value: number, label: string, sourceClasses: number[]][] = [
  [-1, "None", [0, 6]],
  [ANY_CLASS, "No filter", []],
  [1, "Machine", [10, 13, 15, 16, 21, 24, 26, 36]],
  [PLAYER_CLASS, "Player", [1]],
  [3, "Human, passive", [7, 27]],
  [4, "Human, military", [9, 11, 14, 20, 28]],
  [5, "Alien, military", [17, 18, 25, 29]],
  [7, "Alien monster", [5, 19, 30]],
  [8, "Alien prey", [12, 31]],
  [9, "Alien predator", [4, 32]],
  [10, "Insect or bird", [23, 33]],
  [11, "Player's ally", [2, 3, 8]],
  [12, "Player's hornet or snark", [34]],
  [13, "Alien hornet or snark", [35]],
  [16, "Players of team 1", []],
  [17, "Players of team 2", []],
  [18, "Players of team 3", []],
  [19, "Players of team 4", []],
];

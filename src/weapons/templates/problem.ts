export interface TemplateProblem {
  severity: "error" | "warning";
  file: string;
  line: number;
  /** Of the property, from the weapon's key on. */
  path: string;
  message: string;
}

export function describeProblem({ severity, file, line, path, message }: TemplateProblem): string {
  return `${file}:${line}: ${severity}: ${path === "" ? "" : `${path}: `}${message}`;
}

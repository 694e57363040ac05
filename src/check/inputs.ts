// Checks what connections send to the classes that we define.

import { hasSeveralFields } from "../core/connection";
import { quote } from "../core/messages";
import { canonicalKey } from "../core/names";
import { expectedForm, isEngineInput, isEngineKey, unknownInput, unknownKey } from "../io/problems";
import type { InputSchema } from "../io/schema";
import { isVoidEngineOutput } from "./engine-outputs";
import { addedBy } from "./firing";
import { describeNode, findMember, isOurs, type Link, type MapModel, type Node } from "./map-model";

const NEEDS_A_VALUE = ["integer", "float", "boolean", "vector", "color", "entity"];

function valueProblem(link: Link, input: InputSchema): string | undefined {
  if (link.parameter !== "") {
    const expected = expectedForm(input.type, link.parameter);
    return expected === undefined
      ? undefined
      : `gets ${quote(link.parameter)} for ${input.name}, which takes ${expected}`;
  }
  const output = findMember(link.from.schema?.outputs ?? [], link.output);
  const isVoid = output === undefined ? isVoidEngineOutput(link.from.class, link.output) : output.type === "void";
  if (!isVoid || !NEEDS_A_VALUE.includes(input.type)) return undefined;
  return `skips ${input.name}, which takes a value of type ${input.type} and gets none`;
}

/** What is wrong with the key of an AddOutput, if none of the targets has it. */
function addedKeyProblem(link: Link, targets: Node[]): string | undefined {
  const added = addedBy(link);
  const schema = targets[0]?.schema;
  if (added === undefined || schema === undefined || isEngineKey(added.key)) return undefined;
  const mayTake = (target: Node) =>
    target.schema === undefined ||
    target.schema.takes_other_keys === true ||
    findMember([...target.schema.keys, ...target.schema.outputs], canonicalKey(added.key)) !== undefined ||
    // The engine's classes have keys that their twins leave out.
    (!isOurs(target) && !hasSeveralFields(added.value));
  return targets.some((target) => mayTake(target)) ? undefined : unknownKey(schema, added.key);
}

function checkLink(model: MapModel, link: Link): void {
  const targets = model.kindsOf(link);
  const inputOf = (target: Node) => findMember(target.schema?.inputs ?? [], link.input);
  const subject = (target: Node) => `sends ${link.key.key} to ${describeNode(target)}, which`;

  // One name often covers several classes, with an input that is meant for only some of them.
  const [first] = targets;
  const isTaken = targets.some((target) => target.schema === undefined || inputOf(target) !== undefined);
  if (first?.schema !== undefined && !isTaken && !isEngineInput(link.input)) {
    const message = `${subject(first)} ${unknownInput(first.schema, link.input)}`;
    model.reportKey("error", "unknown-input", link.from, link.key, message);
  }
  const keyProblem = addedKeyProblem(link, targets);
  if (first !== undefined && keyProblem !== undefined) {
    model.reportKey("warning", "unknown-key", link.from, link.key, `${subject(first)} ${keyProblem}`);
  }
  for (const target of targets) {
    const input = inputOf(target);
    const problem = input === undefined ? undefined : valueProblem(link, input);
    if (problem !== undefined) {
      model.reportKey("warning", "bad-value", link.from, link.key, `${subject(target)} ${problem}`);
      return;
    }
  }
}

export function checkInputs(model: MapModel): void {
  for (const link of model.links) checkLink(model, link);
}

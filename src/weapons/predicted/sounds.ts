import type { Sound } from "../templates/template";
import { type Gun, oneOf, within } from "./gun";

const NORMAL_ATTENUATION = 0.8;

/** The SDK's `ATTN_TO_SNDLVL`. */
function levelOf(attenuation: number): number {
  return attenuation > 0 ? math.min(math.floor(50 + 20 / attenuation), 255) : 0;
}

/** The engine leaves out the sounds of a command that is being replayed. */
export function playSound(gun: Gun, sound: Sound | undefined, usualChannel: number): void {
  const wave = sound === undefined ? undefined : oneOf(gun, "wave", sound.waves);
  if (sound === undefined || wave === undefined) return;
  const { channel = usualChannel, attenuation = NORMAL_ATTENUATION, pitch = [100, 100], volume = [1, 1] } = sound;
  const percent = math.floor(within(gun, "pitch", pitch) + 0.5);
  gun.weapon.EmitSound(wave, levelOf(attenuation), percent, within(gun, "volume", volume), channel);
}

import assert from 'node:assert/strict';
import { defineLayout, type ValueOf } from 'vulkan-ts/shader';

const COUNT = 100_000;
const Particle = defineLayout('std430', {
  position: 'vec3',
  mass: 'float',
  velocity: 'vec3',
  id: 'uint',
  color: 'vec4',
});
type Particle = ValueOf<typeof Particle>;

/** What a careful programmer would write without a layout: no checks, and the padding worked out by hand. */
function writeByHand(buffer: ArrayBuffer, particles: readonly Particle[]): void {
  const floats = new Float32Array(buffer);
  const integers = new Uint32Array(buffer);
  for (let i = 0, at = 0; i < particles.length; i++, at += 12) {
    const { position, mass, velocity, id, color } = particles[i];
    floats[at] = position[0];
    floats[at + 1] = position[1];
    floats[at + 2] = position[2];
    floats[at + 3] = mass;
    floats[at + 4] = velocity[0];
    floats[at + 5] = velocity[1];
    floats[at + 6] = velocity[2];
    integers[at + 7] = id;
    floats[at + 8] = color[0];
    floats[at + 9] = color[1];
    floats[at + 10] = color[2];
    floats[at + 11] = color[3];
  }
}

function writeOneByOne(buffer: ArrayBuffer, particles: readonly Particle[]): void {
  for (let i = 0; i < particles.length; i++) Particle.write(buffer, particles[i], i * Particle.stride);
}

/** Prints the time to write 100,000 particles through a layout, relative to hand-written typed-array code. */
export async function run({ quick = false }: { quick?: boolean } = {}): Promise<void> {
  const { random } = Math;
  const particles = Array.from(
    { length: COUNT },
    (_, id): Particle => ({
      position: [random(), random(), random()],
      mass: random(),
      velocity: [random(), random(), random()],
      id,
      color: [random(), random(), random(), random()],
    }),
  );
  const cases = Object.entries({
    'hand-written': writeByHand,
    'layout.writeArray': (buffer: ArrayBuffer) => Particle.writeArray(buffer, particles),
    'layout.write in a loop': writeOneByOne,
  }).map(([name, write]) => ({ name, write, buffer: new ArrayBuffer(COUNT * Particle.stride), times: [] as number[] }));

  // The cases take turns, so that noise from the machine falls on all of them alike.
  for (let round = 0; round < (quick ? 21 : 201); round++) {
    for (const { write, buffer, times } of cases) {
      const start = performance.now();
      write(buffer, particles);
      times.push(performance.now() - start);
    }
  }

  console.log(`Typed data: writing ${COUNT.toLocaleString('en')} particles of ${Particle.stride} bytes (median)`);
  const medians = cases.map(({ times }) => times.sort((a, b) => a - b)[times.length >> 1]);
  for (const [i, { name, buffer }] of cases.entries()) {
    assert.ok(Buffer.from(buffer).equals(Buffer.from(cases[0].buffer)), `${name} wrote other bytes`);
    console.log(
      `  ${name.padEnd(24)}${medians[i].toFixed(2).padStart(7)} ms${(medians[i] / medians[0]).toFixed(2).padStart(7)} ×`,
    );
  }
}

// Loaded before an example. It fails the process if an object is left for its device or instance to clean up,
// and hides the feature that HIDE_FEATURE names.
import { isMainThread } from 'node:worker_threads';
import * as vk from 'vulkan-ts';

function intercept(prototype, name, replacement) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    return replacement(this, () => original.apply(this, args));
  };
}

function complain(text) {
  console.error(text);
  process.exitCode = 1;
}

function watchObjects() {
  const instances = new Set();
  intercept(vk.Instance.prototype, 'enumeratePhysicalDevices', (instance, call) => {
    instances.add(instance);
    return call();
  });
  for (const type of [vk.Device, vk.Instance]) {
    intercept(type.prototype, 'destroy', (parent, call) => {
      const left = parent.destroyed ? [] : parent.liveObjects();
      if (left.length > 0) complain(`left alive in the ${type.name}: ${left.map((object) => object.constructor.name)}`);
      return call();
    });
  }
  process.on('exit', () => {
    if ([...instances].some((instance) => !instance.destroyed)) complain('left alive: Instance');
  });
}

function hide(feature, answer) {
  for (const [key, value] of Object.entries(answer)) {
    if (key === feature) answer[key] = false;
    else if (typeof value === 'object') hide(feature, value);
  }
  return answer;
}

if (isMainThread) {
  watchObjects();
  const feature = process.env.HIDE_FEATURE;
  for (const name of feature ? ['getFeatures', 'getFeatures2'] : []) {
    intercept(vk.PhysicalDevice.prototype, name, (_, call) => hide(feature, call()));
  }
}

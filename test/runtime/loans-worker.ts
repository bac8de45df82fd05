import { parentPort, workerData } from 'node:worker_threads';
import * as vk from 'vulkan-ts';

const loan = vk.borrow(workerData.shared);
const { device, cmd, fence, descriptorPool, layout } = loan.handles;
const tell = (message: unknown) => parentPort.postMessage(message);

const tasks = {
  record() {
    cmd.begin({});
    for (let i = 0; i < 500; i++) cmd.draw(workerData.id, 1, i, 0);
    cmd.end();
    tell('recorded');
  },
  wait: () => device.waitForFencesAsync([fence], true, Infinity),
  hold() {
    tell('holding');
    parentPort.once('message', () => {
      device.getFenceStatus(fence);
      loan.end();
      tell(fence.destroyed);
    });
  },
  reset: () => device.resetDescriptorPool(descriptorPool),
  allocate() {
    const allocate = () => device.allocateDescriptorSets({ descriptorPool, setLayouts: [layout] })[0];
    const old = allocate();
    tell('allocated');
    parentPort.once('message', () => {
      const fresh = allocate();
      tell([old.destroyed, fresh.destroyed]);
      loan.end();
    });
  },
  lendBack() {
    const [own] = device.allocateCommandBuffers({ commandPool: device.createCommandPool({}), commandBufferCount: 1 });
    tell(vk.share({ own, device }));
    parentPort.once('message', () => loan.end());
  },
};
await tasks[workerData.task]();

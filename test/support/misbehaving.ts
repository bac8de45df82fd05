// Tests that are meant to fail or skip. support.test.ts runs them and reads the verdicts.
import { createContext } from 'vulkan-ts/bootstrap';
import { atEnd, createTestDevice, expectValidation, runProgram, sharedDevice, test } from './index.ts';

const emptyBuffer = ({ device }) => device.createBuffer({ size: 0, usage: 'storage-buffer' });

test('unmet need', () => createTestDevice({ extensions: ['VK_EXT_made_up'] }));

if (!process.env.ONLY_NEED) {
  test('invalid call', () => emptyBuffer(sharedDevice()));

  test('clean', () => sharedDevice().hostBuffer(4, 'storage-buffer'));

  test('the same again', () => Array.from({ length: 20 }, () => emptyBuffer(sharedDevice())));

  test('still in the stream', () => {
    const { device, queueFamilyIndex } = sharedDevice();
    const commandPool = device.createCommandPool({ queueFamilyIndex });
    const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
    cmd.begin({});
    cmd.draw(3, 1, 0, 0);
  });

  test('hazard', () => {
    const { buffer } = sharedDevice().hostBuffer(16, 'transfer-dst');
    sharedDevice().submit((cmd) => {
      cmd.fillBuffer(buffer, 0, 16, 1);
      cmd.fillBuffer(buffer, 0, 16, 2);
    });
  });

  test('earlier instance', () => {
    emptyBuffer(sharedDevice());
    createTestDevice().instance.destroy();
  });

  test('toolkit, with a messenger of its own', () => {
    using gpu = createContext({ validation: true, onMessage() {} });
    emptyBuffer(gpu);
  });

  test('child process', () => {
    const program = `import('vulkan-ts/bootstrap').then(({ createContext }) => (${emptyBuffer})(createContext()))`;
    return runProgram(process.execPath, ['-e', program]);
  });

  test('clean-up', (t) => t.after(() => emptyBuffer(sharedDevice())));

  test('expected', () => {
    emptyBuffer(sharedDevice());
    expectValidation(/size-00912/);
    atEnd(() => emptyBuffer(sharedDevice()));
  });
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';

export function putComponentSwizzle(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 1: found = input === 'r' ? 3 : input === 'g' ? 4 : input === 'b' ? 5 : input === 'a' ? 6 : -1; break;
      case 3: found = input === 'one' ? 2 : -1; break;
      case 4: found = input === 'zero' ? 1 : -1; break;
      case 8: found = input === 'identity' ? 0 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ComponentSwizzle);
}

export function putDeviceQueueCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'protected' ? 1 : input === 'internally-synchronized-khr' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putDeviceQueueCreateFlags);
  else runtime.addFlag(at, input, where, tables.DeviceQueueCreateFlagBits, false);
}

export function putImageLayout(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 7: found = input === 'general' ? 1 : -1; break;
      case 9: found = input === 'undefined' ? 0 : -1; break;
      case 14: found = input === 'preinitialized' ? 8 : -1; break;
      case 15: found = input === 'present-src-khr' ? 1000001002 : -1; break;
      case 17: found = input === 'read-only-optimal' ? 1000314000 : -1; break;
      case 18: found = input === 'attachment-optimal' ? 1000314001 :
        input === 'shared-present-khr' ? 1000111000 : -1; break;
      case 19: found = input === 'tensor-aliasing-arm' ? 1000460000 : -1; break;
      case 20: found = input === 'transfer-src-optimal' ? 6 : input === 'transfer-dst-optimal' ? 7 :
        input === 'rendering-local-read' ? 1000232000 :
        input === 'video-decode-dst-khr' ? 1000024000 :
        input === 'video-decode-src-khr' ? 1000024001 :
        input === 'video-decode-dpb-khr' ? 1000024002 :
        input === 'video-encode-dst-khr' ? 1000299000 :
        input === 'video-encode-src-khr' ? 1000299001 :
        input === 'video-encode-dpb-khr' ? 1000299002 :
        input === 'zero-initialized-ext' ? 1000620000 : -1; break;
      case 23: found = input === 'depth-read-only-optimal' ? 1000241001 : -1; break;
      case 24: found = input === 'color-attachment-optimal' ? 2 : input === 'shader-read-only-optimal' ? 5 :
        input === 'depth-attachment-optimal' ? 1000241000 : -1; break;
      case 25: found = input === 'stencil-read-only-optimal' ? 1000241003 : -1; break;
      case 26: found = input === 'stencil-attachment-optimal' ? 1000241002 : -1; break;
      case 31: found = input === 'depth-stencil-read-only-optimal' ? 4 : -1; break;
      case 32: found = input === 'depth-stencil-attachment-optimal' ? 3 :
        input === 'fragment-density-map-optimal-ext' ? 1000218000 : -1; break;
      case 33: found = input === 'video-encode-quantization-map-khr' ? 1000553000 : -1; break;
      case 36: found = input === 'attachment-feedback-loop-optimal-ext' ? 1000339000 : -1; break;
      case 42: found = input === 'depth-read-only-stencil-attachment-optimal' ? 1000117000 :
        input === 'depth-attachment-stencil-read-only-optimal' ? 1000117001 : -1; break;
      case 44: found = input === 'fragment-shading-rate-attachment-optimal-khr' ? 1000164003 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ImageLayout);
}

export function putDescriptorType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 7: found = input === 'sampler' ? 0 : -1; break;
      case 10: found = input === 'tensor-arm' ? 1000460000 : -1; break;
      case 11: found = input === 'mutable-ext' ? 1000351000 : -1; break;
      case 13: found = input === 'sampled-image' ? 2 : input === 'storage-image' ? 3 : -1; break;
      case 14: found = input === 'uniform-buffer' ? 6 : input === 'storage-buffer' ? 7 : -1; break;
      case 16: found = input === 'input-attachment' ? 10 : -1; break;
      case 20: found = input === 'uniform-texel-buffer' ? 4 : input === 'storage-texel-buffer' ? 5 :
        input === 'inline-uniform-block' ? 1000138000 : -1; break;
      case 22: found = input === 'combined-image-sampler' ? 1 : input === 'uniform-buffer-dynamic' ? 8 :
        input === 'storage-buffer-dynamic' ? 9 : input === 'block-match-image-qcom' ? 1000440001 :
        -1; break;
      case 24: found = input === 'sample-weight-image-qcom' ? 1000440000 : -1; break;
      case 25: found = input === 'acceleration-structure-nv' ? 1000165000 : -1; break;
      case 26: found = input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
      case 37: found = input === 'partitioned-acceleration-structure-nv' ? 1000570000 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DescriptorType);
}

export function putBufferCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'protected' ? 8 : -1; break;
      case 14: found = input === 'sparse-binding' ? 1 : input === 'sparse-aliased' ? 4 : -1; break;
      case 16: found = input === 'sparse-residency' ? 2 : -1; break;
      case 29: found = input === 'device-address-capture-replay' ? 16 :
        input === 'video-profile-independent-khr' ? 64 : -1; break;
      case 36: found = input === 'descriptor-buffer-capture-replay-ext' ? 32 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putBufferCreateFlags);
  else runtime.addFlag(at, input, where, tables.BufferCreateFlagBits, false);
}

export function putBufferUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 12: found = input === 'transfer-src' ? 1 : input === 'transfer-dst' ? 2 :
        input === 'index-buffer' ? 64 : -1; break;
      case 13: found = input === 'vertex-buffer' ? 128 : -1; break;
      case 14: found = input === 'uniform-buffer' ? 16 : input === 'storage-buffer' ? 32 : -1; break;
      case 15: found = input === 'indirect-buffer' ? 256 : -1; break;
      case 16: found = input === 'tile-memory-qcom' ? 134217728 : -1; break;
      case 19: found = input === 'descriptor-heap-ext' ? 268435456 : -1; break;
      case 20: found = input === 'uniform-texel-buffer' ? 4 : input === 'storage-texel-buffer' ? 8 :
        input === 'video-decode-src-khr' ? 8192 : input === 'video-decode-dst-khr' ? 16384 :
        input === 'video-encode-dst-khr' ? 32768 : input === 'video-encode-src-khr' ? 65536 :
        input === 'micromap-storage-ext' ? 16777216 : -1; break;
      case 21: found = input === 'shader-device-address' ? 131072 : -1; break;
      case 24: found = input === 'shader-binding-table-khr' ? 1024 : -1; break;
      case 25: found = input === 'conditional-rendering-ext' ? 512 : -1; break;
      case 28: found = input === 'execution-graph-scratch-amdx' ? 33554432 : -1; break;
      case 29: found = input === 'transform-feedback-buffer-ext' ? 2048 :
        input === 'sampler-descriptor-buffer-ext' ? 2097152 : -1; break;
      case 30: found = input === 'resource-descriptor-buffer-ext' ? 4194304 : -1; break;
      case 34: found = input === 'acceleration-structure-storage-khr' ? 1048576 :
        input === 'micromap-build-input-read-only-ext' ? 8388608 : -1; break;
      case 37: found = input === 'transform-feedback-counter-buffer-ext' ? 4096 : -1; break;
      case 38: found = input === 'push-descriptors-descriptor-buffer-ext' ? 67108864 : -1; break;
      case 48: found = input === 'acceleration-structure-build-input-read-only-khr' ? 524288 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putBufferUsageFlags);
  else runtime.addFlag(at, input, where, tables.BufferUsageFlagBits, false);
}

export function putSharingMode(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'exclusive' ? 0 : input === 'concurrent' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SharingMode);
}

export function putFormat(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
        -1; break;
      case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
      case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
        input === 'r8g8-srgb' ? 22 : -1; break;
      case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
        input === 'r8g8-snorm' ? 17 : -1; break;
      case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
        input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
        input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
      case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
        input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
        input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
      case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
        input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
        input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
      case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
        input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
        input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
        input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
      case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
        input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
        input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
      case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
      case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
        input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
      case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
        input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
        input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
        input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
      case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
        input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
        -1; break;
      case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
        -1; break;
      case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
        input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.Format);
}

export function putImageAspectFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'none' ? 0 : -1; break;
      case 5: found = input === 'color' ? 1 : input === 'depth' ? 2 : -1; break;
      case 7: found = input === 'stencil' ? 4 : input === 'plane-0' ? 16 : input === 'plane-1' ? 32 :
        input === 'plane-2' ? 64 : -1; break;
      case 8: found = input === 'metadata' ? 8 : -1; break;
      case 18: found = input === 'memory-plane-0-ext' ? 128 : input === 'memory-plane-1-ext' ? 256 :
        input === 'memory-plane-2-ext' ? 512 : input === 'memory-plane-3-ext' ? 1024 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putImageAspectFlags);
  else runtime.addFlag(at, input, where, tables.ImageAspectFlagBits, false);
}

export function putAccessFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'none' ? 0 : -1; break;
      case 9: found = input === 'host-read' ? 8192 : -1; break;
      case 10: found = input === 'index-read' ? 2 : input === 'host-write' ? 16384 : -1; break;
      case 11: found = input === 'shader-read' ? 32 : input === 'memory-read' ? 32768 : -1; break;
      case 12: found = input === 'uniform-read' ? 8 : input === 'shader-write' ? 64 :
        input === 'memory-write' ? 65536 : -1; break;
      case 13: found = input === 'transfer-read' ? 2048 : -1; break;
      case 14: found = input === 'transfer-write' ? 4096 : -1; break;
      case 21: found = input === 'indirect-command-read' ? 1 : input === 'vertex-attribute-read' ? 4 :
        input === 'input-attachment-read' ? 16 : input === 'color-attachment-read' ? 128 :
        -1; break;
      case 22: found = input === 'color-attachment-write' ? 256 : -1; break;
      case 27: found = input === 'command-preprocess-read-ext' ? 131072 : -1; break;
      case 28: found = input === 'transform-feedback-write-ext' ? 33554432 :
        input === 'command-preprocess-write-ext' ? 262144 : -1; break;
      case 29: found = input === 'depth-stencil-attachment-read' ? 512 :
        input === 'fragment-density-map-read-ext' ? 16777216 : -1; break;
      case 30: found = input === 'depth-stencil-attachment-write' ? 1024 :
        input === 'conditional-rendering-read-ext' ? 1048576 : -1; break;
      case 31: found = input === 'acceleration-structure-read-khr' ? 2097152 : -1; break;
      case 32: found = input === 'acceleration-structure-write-khr' ? 4194304 : -1; break;
      case 35: found = input === 'transform-feedback-counter-read-ext' ? 67108864 : -1; break;
      case 36: found = input === 'transform-feedback-counter-write-ext' ? 134217728 : -1; break;
      case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 524288 : -1; break;
      case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 8388608 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAccessFlags);
  else runtime.addFlag(at, input, where, tables.AccessFlagBits, false);
}

export function putImageCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 5: found = input === 'alias' ? 1024 : -1; break;
      case 8: found = input === 'disjoint' ? 512 : -1; break;
      case 9: found = input === 'protected' ? 2048 : -1; break;
      case 14: found = input === 'sparse-binding' ? 1 : input === 'sparse-aliased' ? 4 :
        input === 'mutable-format' ? 8 : input === 'extended-usage' ? 256 :
        input === 'subsampled-ext' ? 16384 : -1; break;
      case 15: found = input === 'cube-compatible' ? 16 : -1; break;
      case 16: found = input === 'sparse-residency' ? 2 : -1; break;
      case 17: found = input === 'corner-sampled-nv' ? 8192 : -1; break;
      case 19: found = input === '2d-array-compatible' ? 32 : -1; break;
      case 22: found = input === '2d-view-compatible-ext' ? 131072 : -1; break;
      case 27: found = input === 'split-instance-bind-regions' ? 64 :
        input === 'block-texel-view-compatible' ? 128 : -1; break;
      case 29: found = input === 'video-profile-independent-khr' ? 1048576 : -1; break;
      case 31: found = input === 'fragment-density-map-offset-ext' ? 32768 : -1; break;
      case 33: found = input === 'alias-single-layer-descriptor-khr' ? 4194304 : -1; break;
      case 34: found = input === 'descriptor-heap-capture-replay-ext' ? 65536 : -1; break;
      case 37: found = input === 'sample-locations-compatible-depth-ext' ? 4096 : -1; break;
      case 41: found = input === 'multisampled-render-to-single-sampled-ext' ? 262144 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putImageCreateFlags);
  else runtime.addFlag(at, input, where, tables.ImageCreateFlagBits, false);
}

export function putImageType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === '1d' ? 0 : input === '2d' ? 1 : input === '3d' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ImageType);
}

export function putImageTiling(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'optimal' ? 0 : input === 'linear' ? 1 :
      input === 'drm-format-modifier-ext' ? 1000158000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ImageTiling);
}

export function putImageUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 7: found = input === 'sampled' ? 4 : input === 'storage' ? 8 : -1; break;
      case 12: found = input === 'transfer-src' ? 1 : input === 'transfer-dst' ? 2 : -1; break;
      case 13: found = input === 'host-transfer' ? 4194304 : -1; break;
      case 16: found = input === 'color-attachment' ? 16 : input === 'input-attachment' ? 128 :
        input === 'tile-memory-qcom' ? 134217728 : -1; break;
      case 18: found = input === 'sample-weight-qcom' ? 1048576 : -1; break;
      case 19: found = input === 'tensor-aliasing-arm' ? 8388608 : -1; break;
      case 20: found = input === 'transient-attachment' ? 64 : input === 'video-decode-dst-khr' ? 1024 :
        input === 'video-decode-src-khr' ? 2048 : input === 'video-decode-dpb-khr' ? 4096 :
        input === 'video-encode-dst-khr' ? 8192 : input === 'video-encode-src-khr' ? 16384 :
        input === 'video-encode-dpb-khr' ? 32768 : -1; break;
      case 22: found = input === 'invocation-mask-huawei' ? 262144 : -1; break;
      case 23: found = input === 'sample-block-match-qcom' ? 2097152 : -1; break;
      case 24: found = input === 'depth-stencil-attachment' ? 32 : input === 'fragment-density-map-ext' ? 512 :
        -1; break;
      case 28: found = input === 'attachment-feedback-loop-ext' ? 524288 : -1; break;
      case 29: found = input === 'video-encode-emphasis-map-khr' ? 67108864 : -1; break;
      case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 256 : -1; break;
      case 39: found = input === 'video-encode-quantization-delta-map-khr' ? 33554432 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putImageUsageFlags);
  else runtime.addFlag(at, input, where, tables.ImageUsageFlagBits, false);
}

export function putImageViewCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'fragment-density-map-dynamic-ext' ? 1 :
      input === 'descriptor-buffer-capture-replay-ext' ? 4 :
      input === 'fragment-density-map-deferred-ext' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putImageViewCreateFlags);
  else runtime.addFlag(at, input, where, tables.ImageViewCreateFlagBits, false);
}

export function putImageViewType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 2: found = input === '1d' ? 0 : input === '2d' ? 1 : input === '3d' ? 2 : -1; break;
      case 4: found = input === 'cube' ? 3 : -1; break;
      case 8: found = input === '1d-array' ? 4 : input === '2d-array' ? 5 : -1; break;
      case 10: found = input === 'cube-array' ? 6 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ImageViewType);
}

export function putSparseMemoryBindFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'metadata' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSparseMemoryBindFlags);
  else runtime.addFlag(at, input, where, tables.SparseMemoryBindFlagBits, false);
}

export function putAddressCopyFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'device-local' ? 1 : input === 'sparse' ? 2 : input === 'protected' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAddressCopyFlagsKHR);
  else runtime.addFlag(at, input, where, tables.AddressCopyFlagBitsKHR, false);
}

export function putShaderStageFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 3: found = input === 'all' ? 2147483647 : -1; break;
      case 6: found = input === 'vertex' ? 1 : -1; break;
      case 7: found = input === 'compute' ? 32 : -1; break;
      case 8: found = input === 'geometry' ? 8 : input === 'fragment' ? 16 : input === 'miss-khr' ? 2048 :
        input === 'task-ext' ? 64 : input === 'mesh-ext' ? 128 : -1; break;
      case 10: found = input === 'raygen-khr' ? 256 : -1; break;
      case 11: found = input === 'any-hit-khr' ? 512 : -1; break;
      case 12: found = input === 'all-graphics' ? 31 : input === 'callable-khr' ? 8192 : -1; break;
      case 15: found = input === 'closest-hit-khr' ? 1024 : -1; break;
      case 16: found = input === 'intersection-khr' ? 4096 : -1; break;
      case 20: found = input === 'tessellation-control' ? 2 : -1; break;
      case 22: found = input === 'subpass-shading-huawei' ? 16384 : input === 'cluster-culling-huawei' ? 524288 :
        -1; break;
      case 23: found = input === 'tessellation-evaluation' ? 4 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putShaderStageFlags);
  else runtime.addFlag(at, input, where, tables.ShaderStageFlagBits, false);
}

export function putDescriptorSetLayoutCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 12: found = input === 'per-stage-nv' ? 64 : -1; break;
      case 15: found = input === 'push-descriptor' ? 1 : -1; break;
      case 18: found = input === 'host-only-pool-ext' ? 4 : -1; break;
      case 20: found = input === 'indirect-bindable-nv' ? 128 : -1; break;
      case 21: found = input === 'descriptor-buffer-ext' ? 16 : -1; break;
      case 22: found = input === 'update-after-bind-pool' ? 2 : -1; break;
      case 31: found = input === 'embedded-immutable-samplers-ext' ? 32 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putDescriptorSetLayoutCreateFlags);
  else runtime.addFlag(at, input, where, tables.DescriptorSetLayoutCreateFlagBits, false);
}

export function putDescriptorPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'free-descriptor-set' ? 1 : input === 'update-after-bind' ? 2 :
      input === 'host-only-ext' ? 4 : input === 'allow-overallocation-sets-nv' ? 8 :
      input === 'allow-overallocation-pools-nv' ? 16 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putDescriptorPoolCreateFlags);
  else runtime.addFlag(at, input, where, tables.DescriptorPoolCreateFlagBits, false);
}

export function putPipelineShaderStageCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'allow-varying-subgroup-size' ? 1 : input === 'require-full-subgroups' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineShaderStageCreateFlags);
  else runtime.addFlag(at, input, where, tables.PipelineShaderStageCreateFlagBits, false);
}

export function putShaderStageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 3: found = input === 'all' ? 2147483647 : -1; break;
      case 6: found = input === 'vertex' ? 1 : -1; break;
      case 7: found = input === 'compute' ? 32 : -1; break;
      case 8: found = input === 'geometry' ? 8 : input === 'fragment' ? 16 : input === 'miss-khr' ? 2048 :
        input === 'task-ext' ? 64 : input === 'mesh-ext' ? 128 : -1; break;
      case 10: found = input === 'raygen-khr' ? 256 : -1; break;
      case 11: found = input === 'any-hit-khr' ? 512 : -1; break;
      case 12: found = input === 'all-graphics' ? 31 : input === 'callable-khr' ? 8192 : -1; break;
      case 15: found = input === 'closest-hit-khr' ? 1024 : -1; break;
      case 16: found = input === 'intersection-khr' ? 4096 : -1; break;
      case 20: found = input === 'tessellation-control' ? 2 : -1; break;
      case 22: found = input === 'subpass-shading-huawei' ? 16384 : input === 'cluster-culling-huawei' ? 524288 :
        -1; break;
      case 23: found = input === 'tessellation-evaluation' ? 4 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ShaderStageFlagBits, false);
}

export function putPipelineCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 10: found = input === 'derivative' ? 4 : -1; break;
      case 11: found = input === 'library-khr' ? 2048 : -1; break;
      case 13: found = input === 'dispatch-base' ? 16 : -1; break;
      case 16: found = input === 'defer-compile-nv' ? 32 : -1; break;
      case 17: found = input === 'allow-derivatives' ? 2 : -1; break;
      case 19: found = input === 'no-protected-access' ? 134217728 : -1; break;
      case 20: found = input === 'disable-optimization' ? 1 : input === 'indirect-bindable-nv' ? 262144 :
        -1; break;
      case 21: found = input === 'protected-access-only' ? 1073741824 :
        input === 'descriptor-buffer-ext' ? 536870912 : -1; break;
      case 22: found = input === 'capture-statistics-khr' ? 64 : -1; break;
      case 23: found = input === 'early-return-on-failure' ? 512 : -1; break;
      case 26: found = input === 'ray-tracing-skip-aabbs-khr' ? 8192 :
        input === 'link-time-optimization-ext' ? 1024 : -1; break;
      case 27: found = input === 'ray-tracing-allow-motion-nv' ? 1048576 : -1; break;
      case 28: found = input === 'view-index-from-device-index' ? 8 : -1; break;
      case 30: found = input === 'ray-tracing-skip-triangles-khr' ? 4096 : -1; break;
      case 32: found = input === 'ray-tracing-opacity-micromap-khr' ? 16777216 : -1; break;
      case 33: found = input === 'fail-on-pipeline-compile-required' ? 256 : -1; break;
      case 34: found = input === 'color-attachment-feedback-loop-ext' ? 33554432 : -1; break;
      case 36: found = input === 'ray-tracing-no-null-miss-shaders-khr' ? 65536 :
        input === 'capture-internal-representations-khr' ? 128 :
        input === 'ray-tracing-displacement-micromap-nv' ? 268435456 : -1; break;
      case 38: found = input === 'retain-link-time-optimization-info-ext' ? 8388608 : -1; break;
      case 39: found = input === 'ray-tracing-no-null-any-hit-shaders-khr' ? 16384 : -1; break;
      case 42: found = input === 'depth-stencil-attachment-feedback-loop-ext' ? 67108864 : -1; break;
      case 43: found = input === 'ray-tracing-no-null-closest-hit-shaders-khr' ? 32768 : -1; break;
      case 44: found = input === 'ray-tracing-no-null-intersection-shaders-khr' ? 131072 : -1; break;
      case 45: found = input === 'rendering-fragment-density-map-attachment-ext' ? 4194304 : -1; break;
      case 46: found = input === 'rendering-fragment-shading-rate-attachment-khr' ? 2097152 : -1; break;
      case 50: found = input === 'ray-tracing-shader-group-handle-capture-replay-khr' ? 524288 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineCreateFlags);
  else runtime.addFlag(at, input, where, tables.PipelineCreateFlagBits, false);
}

export function putVertexInputRate(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'vertex' ? 0 : input === 'instance' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.VertexInputRate);
}

export function putPrimitiveTopology(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'line-list' ? 1 : -1; break;
      case 10: found = input === 'point-list' ? 0 : input === 'line-strip' ? 2 : input === 'patch-list' ? 10 :
        -1; break;
      case 12: found = input === 'triangle-fan' ? 5 : -1; break;
      case 13: found = input === 'triangle-list' ? 3 : -1; break;
      case 14: found = input === 'triangle-strip' ? 4 : -1; break;
      case 24: found = input === 'line-list-with-adjacency' ? 6 : -1; break;
      case 25: found = input === 'line-strip-with-adjacency' ? 7 : -1; break;
      case 28: found = input === 'triangle-list-with-adjacency' ? 8 : -1; break;
      case 29: found = input === 'triangle-strip-with-adjacency' ? 9 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PrimitiveTopology);
}

export function putPolygonMode(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'fill' ? 0 : input === 'line' ? 1 : input === 'point' ? 2 :
      input === 'fill-rectangle-nv' ? 1000153000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PolygonMode);
}

export function putCullModeFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'none' ? 0 : input === 'front' ? 1 : input === 'back' ? 2 :
      input === 'front-and-back' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putCullModeFlags);
  else runtime.addFlag(at, input, where, tables.CullModeFlagBits, false);
}

export function putFrontFace(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'counter-clockwise' ? 0 : input === 'clockwise' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.FrontFace);
}

export function putBlendFactor(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 3: found = input === 'one' ? 1 : -1; break;
      case 4: found = input === 'zero' ? 0 : -1; break;
      case 9: found = input === 'src-color' ? 2 : input === 'dst-color' ? 4 : input === 'src-alpha' ? 6 :
        input === 'dst-alpha' ? 8 : -1; break;
      case 10: found = input === 'src1-color' ? 15 : input === 'src1-alpha' ? 17 : -1; break;
      case 14: found = input === 'constant-color' ? 10 : input === 'constant-alpha' ? 12 : -1; break;
      case 18: found = input === 'src-alpha-saturate' ? 14 : -1; break;
      case 19: found = input === 'one-minus-src-color' ? 3 : input === 'one-minus-dst-color' ? 5 :
        input === 'one-minus-src-alpha' ? 7 : input === 'one-minus-dst-alpha' ? 9 : -1; break;
      case 20: found = input === 'one-minus-src1-color' ? 16 : input === 'one-minus-src1-alpha' ? 18 : -1; break;
      case 24: found = input === 'one-minus-constant-color' ? 11 : input === 'one-minus-constant-alpha' ? 13 :
        -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BlendFactor);
}

export function putBlendOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 3: found = input === 'add' ? 0 : input === 'min' ? 3 : input === 'max' ? 4 : -1; break;
      case 7: found = input === 'src-ext' ? 1000148001 : input === 'dst-ext' ? 1000148002 :
        input === 'xor-ext' ? 1000148011 : input === 'red-ext' ? 1000148043 : -1; break;
      case 8: found = input === 'subtract' ? 1 : input === 'zero-ext' ? 1000148000 :
        input === 'plus-ext' ? 1000148035 : input === 'blue-ext' ? 1000148045 : -1; break;
      case 9: found = input === 'minus-ext' ? 1000148039 : input === 'green-ext' ? 1000148044 : -1; break;
      case 10: found = input === 'src-in-ext' ? 1000148005 : input === 'dst-in-ext' ? 1000148006 :
        input === 'screen-ext' ? 1000148013 : input === 'darken-ext' ? 1000148015 :
        input === 'invert-ext' ? 1000148023 : -1; break;
      case 11: found = input === 'src-out-ext' ? 1000148007 : input === 'dst-out-ext' ? 1000148008 :
        input === 'overlay-ext' ? 1000148014 : input === 'lighten-ext' ? 1000148016 :
        input === 'hardmix-ext' ? 1000148030 : input === 'hsl-hue-ext' ? 1000148031 : -1; break;
      case 12: found = input === 'src-over-ext' ? 1000148003 : input === 'dst-over-ext' ? 1000148004 :
        input === 'src-atop-ext' ? 1000148009 : input === 'dst-atop-ext' ? 1000148010 :
        input === 'multiply-ext' ? 1000148012 : input === 'pinlight-ext' ? 1000148029 :
        input === 'contrast-ext' ? 1000148041 : -1; break;
      case 13: found = input === 'colorburn-ext' ? 1000148018 : input === 'hardlight-ext' ? 1000148019 :
        input === 'softlight-ext' ? 1000148020 : input === 'exclusion-ext' ? 1000148022 :
        input === 'hsl-color-ext' ? 1000148033 : -1; break;
      case 14: found = input === 'colordodge-ext' ? 1000148017 : input === 'difference-ext' ? 1000148021 :
        input === 'invert-rgb-ext' ? 1000148024 : input === 'linearburn-ext' ? 1000148026 :
        input === 'vividlight-ext' ? 1000148027 : input === 'invert-ovg-ext' ? 1000148042 :
        -1; break;
      case 15: found = input === 'lineardodge-ext' ? 1000148025 : input === 'linearlight-ext' ? 1000148028 :
        input === 'plus-darker-ext' ? 1000148038 : -1; break;
      case 16: found = input === 'reverse-subtract' ? 2 : input === 'plus-clamped-ext' ? 1000148036 : -1; break;
      case 17: found = input === 'minus-clamped-ext' ? 1000148040 : -1; break;
      case 18: found = input === 'hsl-saturation-ext' ? 1000148032 :
        input === 'hsl-luminosity-ext' ? 1000148034 : -1; break;
      case 22: found = input === 'plus-clamped-alpha-ext' ? 1000148037 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BlendOp);
}

export function putColorComponentFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'r' ? 1 : input === 'g' ? 2 : input === 'b' ? 4 : input === 'a' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putColorComponentFlags);
  else runtime.addFlag(at, input, where, tables.ColorComponentFlagBits, false);
}

export function putLogicOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 2: found = input === 'or' ? 7 : -1; break;
      case 3: found = input === 'and' ? 1 : input === 'xor' ? 6 : input === 'nor' ? 8 : input === 'set' ? 15 :
        -1; break;
      case 4: found = input === 'copy' ? 3 : input === 'nand' ? 14 : -1; break;
      case 5: found = input === 'clear' ? 0 : input === 'no-op' ? 5 : -1; break;
      case 6: found = input === 'invert' ? 10 : -1; break;
      case 10: found = input === 'equivalent' ? 9 : input === 'or-reverse' ? 11 : -1; break;
      case 11: found = input === 'and-reverse' ? 2 : input === 'or-inverted' ? 13 : -1; break;
      case 12: found = input === 'and-inverted' ? 4 : -1; break;
      case 13: found = input === 'copy-inverted' ? 12 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.LogicOp);
}

export function putStencilOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'keep' ? 0 : input === 'zero' ? 1 : -1; break;
      case 6: found = input === 'invert' ? 5 : -1; break;
      case 7: found = input === 'replace' ? 2 : -1; break;
      case 18: found = input === 'increment-and-wrap' ? 6 : input === 'decrement-and-wrap' ? 7 : -1; break;
      case 19: found = input === 'increment-and-clamp' ? 3 : input === 'decrement-and-clamp' ? 4 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.StencilOp);
}

export function putCompareOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'less' ? 1 : -1; break;
      case 5: found = input === 'never' ? 0 : input === 'equal' ? 2 : -1; break;
      case 6: found = input === 'always' ? 7 : -1; break;
      case 7: found = input === 'greater' ? 4 : -1; break;
      case 9: found = input === 'not-equal' ? 5 : -1; break;
      case 13: found = input === 'less-or-equal' ? 3 : -1; break;
      case 16: found = input === 'greater-or-equal' ? 6 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CompareOp);
}

export function putPipelineCacheCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'externally-synchronized' ? 1 :
      input === 'internally-synchronized-merge-khr' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineCacheCreateFlags);
  else runtime.addFlag(at, input, where, tables.PipelineCacheCreateFlagBits, false);
}

export function putPipelineLayoutCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'independent-sets-ext' ? 2 : input === 'no-task-shader-khr' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineLayoutCreateFlags);
  else runtime.addFlag(at, input, where, tables.PipelineLayoutCreateFlagBits, false);
}

export function putSamplerCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'subsampled-ext' ? 1 : input === 'subsampled-coarse-reconstruction-ext' ? 2 :
      input === 'descriptor-buffer-capture-replay-ext' ? 8 :
      input === 'non-seamless-cube-map-ext' ? 4 : input === 'image-processing-qcom' ? 16 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSamplerCreateFlags);
  else runtime.addFlag(at, input, where, tables.SamplerCreateFlagBits, false);
}

export function putFilter(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'nearest' ? 0 : input === 'linear' ? 1 : input === 'cubic-ext' ? 1000015000 :
      -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.Filter);
}

export function putSamplerMipmapMode(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'nearest' ? 0 : input === 'linear' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SamplerMipmapMode);
}

export function putSamplerAddressMode(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'repeat' ? 0 : input === 'mirrored-repeat' ? 1 : input === 'clamp-to-edge' ? 2 :
      input === 'clamp-to-border' ? 3 : input === 'mirror-clamp-to-edge' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SamplerAddressMode);
}

export function putBorderColor(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 14: found = input === 'int-custom-ext' ? 1000287004 : -1; break;
      case 16: found = input === 'int-opaque-black' ? 3 : input === 'int-opaque-white' ? 5 :
        input === 'float-custom-ext' ? 1000287003 : -1; break;
      case 18: found = input === 'float-opaque-black' ? 2 : input === 'float-opaque-white' ? 4 : -1; break;
      case 21: found = input === 'int-transparent-black' ? 1 : -1; break;
      case 23: found = input === 'float-transparent-black' ? 0 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BorderColor);
}

export function putCommandPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'transient' ? 1 : input === 'reset-command-buffer' ? 2 :
      input === 'protected' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putCommandPoolCreateFlags);
  else runtime.addFlag(at, input, where, tables.CommandPoolCreateFlagBits, false);
}

export function putCommandBufferLevel(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'primary' ? 0 : input === 'secondary' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CommandBufferLevel);
}

export function putQueryControlFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'precise' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putQueryControlFlags);
  else runtime.addFlag(at, input, where, tables.QueryControlFlagBits, false);
}

export function putQueryPipelineStatisticFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 19: found = input === 'clipping-primitives' ? 64 : -1; break;
      case 20: found = input === 'clipping-invocations' ? 32 : -1; break;
      case 23: found = input === 'input-assembly-vertices' ? 1 : -1; break;
      case 25: found = input === 'input-assembly-primitives' ? 2 : input === 'vertex-shader-invocations' ? 4 :
        -1; break;
      case 26: found = input === 'geometry-shader-primitives' ? 16 :
        input === 'compute-shader-invocations' ? 1024 : -1; break;
      case 27: found = input === 'geometry-shader-invocations' ? 8 :
        input === 'fragment-shader-invocations' ? 128 :
        input === 'task-shader-invocations-ext' ? 2048 :
        input === 'mesh-shader-invocations-ext' ? 4096 : -1; break;
      case 35: found = input === 'tessellation-control-shader-patches' ? 256 : -1; break;
      case 41: found = input === 'cluster-culling-shader-invocations-huawei' ? 8192 : -1; break;
      case 42: found = input === 'tessellation-evaluation-shader-invocations' ? 512 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putQueryPipelineStatisticFlags);
  else runtime.addFlag(at, input, where, tables.QueryPipelineStatisticFlagBits, false);
}

export function putCommandBufferUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'one-time-submit' ? 1 : input === 'render-pass-continue' ? 2 :
      input === 'simultaneous-use' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putCommandBufferUsageFlags);
  else runtime.addFlag(at, input, where, tables.CommandBufferUsageFlagBits, false);
}

export function putAttachmentDescriptionFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'may-alias' ? 1 : input === 'resolve-skip-transfer-function-khr' ? 2 :
      input === 'resolve-enable-transfer-function-khr' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAttachmentDescriptionFlags);
  else runtime.addFlag(at, input, where, tables.AttachmentDescriptionFlagBits, false);
}

export function putAttachmentLoadOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'load' ? 0 : input === 'clear' ? 1 : input === 'dont-care' ? 2 :
      input === 'none' ? 1000400000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AttachmentLoadOp);
}

export function putAttachmentStoreOp(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'store' ? 0 : input === 'dont-care' ? 1 : input === 'none' ? 1000301000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AttachmentStoreOp);
}

export function putSubpassDescriptionFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 18: found = input === 'custom-resolve-ext' ? 8 : -1; break;
      case 19: found = input === 'fragment-region-ext' ? 4 : -1; break;
      case 23: found = input === 'per-view-attributes-nvx' ? 1 : input === 'tile-shading-apron-qcom' ? 256 :
        -1; break;
      case 27: found = input === 'enable-legacy-dithering-ext' ? 128 : -1; break;
      case 28: found = input === 'per-view-position-x-only-nvx' ? 2 : -1; break;
      case 47: found = input === 'rasterization-order-attachment-color-access-ext' ? 16 :
        input === 'rasterization-order-attachment-depth-access-ext' ? 32 : -1; break;
      case 49: found = input === 'rasterization-order-attachment-stencil-access-ext' ? 64 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSubpassDescriptionFlags);
  else runtime.addFlag(at, input, where, tables.SubpassDescriptionFlagBits, false);
}

export function putPipelineBindPoint(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'graphics' ? 0 : input === 'compute' ? 1 :
      input === 'execution-graph-amdx' ? 1000134000 : input === 'ray-tracing-khr' ? 1000165000 :
      input === 'subpass-shading-huawei' ? 1000369003 :
      input === 'data-graph-arm' ? 1000507000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PipelineBindPoint);
}

export function putPipelineStageFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'host' ? 16384 : input === 'none' ? 0 : -1; break;
      case 8: found = input === 'transfer' ? 4096 : -1; break;
      case 11: found = input === 'top-of-pipe' ? 1 : -1; break;
      case 12: found = input === 'vertex-input' ? 4 : input === 'all-graphics' ? 32768 :
        input === 'all-commands' ? 65536 : -1; break;
      case 13: found = input === 'draw-indirect' ? 2 : input === 'vertex-shader' ? 8 : -1; break;
      case 14: found = input === 'compute-shader' ? 2048 : input === 'bottom-of-pipe' ? 8192 : -1; break;
      case 15: found = input === 'geometry-shader' ? 64 : input === 'fragment-shader' ? 128 :
        input === 'task-shader-ext' ? 524288 : input === 'mesh-shader-ext' ? 1048576 : -1; break;
      case 19: found = input === 'late-fragment-tests' ? 512 : -1; break;
      case 20: found = input === 'early-fragment-tests' ? 256 : -1; break;
      case 22: found = input === 'transform-feedback-ext' ? 16777216 :
        input === 'ray-tracing-shader-khr' ? 2097152 :
        input === 'command-preprocess-ext' ? 131072 : -1; break;
      case 23: found = input === 'color-attachment-output' ? 1024 : -1; break;
      case 25: found = input === 'conditional-rendering-ext' ? 262144 : -1; break;
      case 27: found = input === 'tessellation-control-shader' ? 16 : -1; break;
      case 28: found = input === 'fragment-density-process-ext' ? 8388608 : -1; break;
      case 30: found = input === 'tessellation-evaluation-shader' ? 32 : -1; break;
      case 32: found = input === 'acceleration-structure-build-khr' ? 33554432 : -1; break;
      case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 4194304 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineStageFlags);
  else runtime.addFlag(at, input, where, tables.PipelineStageFlagBits, false);
}

export function putDependencyFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'by-region' ? 1 : input === 'device-group' ? 4 : input === 'view-local' ? 2 :
      input === 'feedback-loop-ext' ? 8 :
      input === 'queue-family-ownership-transfer-use-all-stages-khr' ? 32 :
      input === 'asymmetric-event-khr' ? 64 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putDependencyFlags);
  else runtime.addFlag(at, input, where, tables.DependencyFlagBits, false);
}

export function putRenderPassCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'transform-qcom' ? 2 : input === 'per-layer-fragment-density-valve' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putRenderPassCreateFlags);
  else runtime.addFlag(at, input, where, tables.RenderPassCreateFlagBits, false);
}

export function putEventCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'device-only' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putEventCreateFlags);
  else runtime.addFlag(at, input, where, tables.EventCreateFlagBits, false);
}

export function putFenceCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'signaled' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putFenceCreateFlags);
  else runtime.addFlag(at, input, where, tables.FenceCreateFlagBits, false);
}

export function putQueryPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'reset-khr' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putQueryPoolCreateFlags);
  else runtime.addFlag(at, input, where, tables.QueryPoolCreateFlagBits, false);
}

export function putQueryType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'occlusion' ? 0 : input === 'timestamp' ? 2 : -1; break;
      case 17: found = input === 'time-elapsed-qcom' ? 1000173000 : -1; break;
      case 19: found = input === 'pipeline-statistics' ? 1 : -1; break;
      case 21: found = input === 'performance-query-khr' ? 1000116000 : -1; break;
      case 22: found = input === 'result-status-only-khr' ? 1000023000 : -1; break;
      case 23: found = input === 'performance-query-intel' ? 1000210000 : -1; break;
      case 24: found = input === 'primitives-generated-ext' ? 1000382000 : -1; break;
      case 25: found = input === 'video-encode-feedback-khr' ? 1000299000 : -1; break;
      case 27: found = input === 'micromap-compacted-size-ext' ? 1000396001 : -1; break;
      case 29: found = input === 'transform-feedback-stream-ext' ? 1000028004 :
        input === 'mesh-primitives-generated-ext' ? 1000328000 : -1; break;
      case 31: found = input === 'acceleration-structure-size-khr' ? 1000386001 :
        input === 'micromap-serialization-size-ext' ? 1000396000 : -1; break;
      case 40: found = input === 'acceleration-structure-compacted-size-nv' ? 1000165000 : -1; break;
      case 41: found = input === 'acceleration-structure-compacted-size-khr' ? 1000150000 : -1; break;
      case 45: found = input === 'acceleration-structure-serialization-size-khr' ? 1000150001 : -1; break;
      case 62: found = input === 'acceleration-structure-serialization-bottom-level-pointers-khr' ? 1000386000 :
        -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.QueryType);
}

export function putFramebufferCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'imageless' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putFramebufferCreateFlags);
  else runtime.addFlag(at, input, where, tables.FramebufferCreateFlagBits, false);
}

export function putSurfaceTransformFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 7: found = input === 'inherit' ? 256 : -1; break;
      case 8: found = input === 'identity' ? 1 : -1; break;
      case 9: found = input === 'rotate-90' ? 2 : -1; break;
      case 10: found = input === 'rotate-180' ? 4 : input === 'rotate-270' ? 8 : -1; break;
      case 17: found = input === 'horizontal-mirror' ? 16 : -1; break;
      case 27: found = input === 'horizontal-mirror-rotate-90' ? 32 : -1; break;
      case 28: found = input === 'horizontal-mirror-rotate-180' ? 64 :
        input === 'horizontal-mirror-rotate-270' ? 128 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.SurfaceTransformFlagBitsKHR, false);
}

export function putSwapchainCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'protected' ? 2 : -1; break;
      case 12: found = input === 'present-id-2' ? 64 : -1; break;
      case 14: found = input === 'mutable-format' ? 4 : input === 'present-wait-2' ? 128 : -1; break;
      case 18: found = input === 'present-timing-ext' ? 512 : -1; break;
      case 26: found = input === 'deferred-memory-allocation' ? 8 : -1; break;
      case 27: found = input === 'split-instance-bind-regions' ? 1 : -1; break;
      case 41: found = input === 'multisampled-render-to-single-sampled-ext' ? 256 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSwapchainCreateFlagsKHR);
  else runtime.addFlag(at, input, where, tables.SwapchainCreateFlagBitsKHR, false);
}

export function putColorSpaceKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 13: found = input === 'hdr10-hlg-ext' ? 1000104010 : -1; break;
      case 14: found = input === 'srgb-nonlinear' ? 0 : -1; break;
      case 15: found = input === 'dolbyvision-ext' ? 1000104009 : -1; break;
      case 16: found = input === 'bt709-linear-ext' ? 1000104005 : input === 'hdr10-st2084-ext' ? 1000104008 :
        input === 'pass-through-ext' ? 1000104013 : -1; break;
      case 17: found = input === 'bt2020-linear-ext' ? 1000104007 : -1; break;
      case 18: found = input === 'display-native-amd' ? 1000213000 : -1; break;
      case 19: found = input === 'bt709-nonlinear-ext' ? 1000104006 :
        input === 'adobergb-linear-ext' ? 1000104011 : -1; break;
      case 20: found = input === 'dci-p3-nonlinear-ext' ? 1000104004 : -1; break;
      case 21: found = input === 'display-p3-linear-ext' ? 1000104003 : -1; break;
      case 22: found = input === 'adobergb-nonlinear-ext' ? 1000104012 : -1; break;
      case 24: found = input === 'display-p3-nonlinear-ext' ? 1000104001 :
        input === 'extended-srgb-linear-ext' ? 1000104002 : -1; break;
      case 27: found = input === 'extended-srgb-nonlinear-ext' ? 1000104014 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ColorSpaceKHR);
}

export function putCompositeAlphaFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque' ? 1 : input === 'pre-multiplied' ? 2 :
      input === 'post-multiplied' ? 4 : input === 'inherit' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.CompositeAlphaFlagBitsKHR, false);
}

export function putPresentModeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'fifo' ? 2 : -1; break;
      case 7: found = input === 'mailbox' ? 1 : -1; break;
      case 9: found = input === 'immediate' ? 0 : -1; break;
      case 12: found = input === 'fifo-relaxed' ? 3 : -1; break;
      case 17: found = input === 'fifo-latest-ready' ? 1000361000 : -1; break;
      case 21: found = input === 'shared-demand-refresh' ? 1000111000 : -1; break;
      case 25: found = input === 'shared-continuous-refresh' ? 1000111001 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PresentModeKHR);
}

export function putDebugReportObjectTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
        input === 'event' ? 11 : -1; break;
      case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
      case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
      case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
      case 9: found = input === 'semaphore' ? 5 : -1; break;
      case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 : -1; break;
      case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
        input === 'framebuffer' ? 24 : input === 'surface-khr' ? 26 :
        input === 'display-khr' ? 29 : -1; break;
      case 12: found = input === 'command-pool' ? 25 : -1; break;
      case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
        input === 'swapchain-khr' ? 27 : input === 'cu-module-nvx' ? 1000029000 : -1; break;
      case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
        input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
      case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
        input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 : -1; break;
      case 16: found = input === 'display-mode-khr' ? 30 : input === 'cuda-function-nv' ? 1000307001 : -1; break;
      case 20: found = input === 'validation-cache-ext' ? 33 : -1; break;
      case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
      case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
      case 25: found = input === 'debug-report-callback-ext' ? 28 :
        input === 'acceleration-structure-nv' ? 1000165000 :
        input === 'buffer-collection-fuchsia' ? 1000366000 : -1; break;
      case 26: found = input === 'descriptor-update-template' ? 1000085000 :
        input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DebugReportObjectTypeEXT);
}

export function putExternalMemoryHandleTypeFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque-win32' ? 1 : input === 'opaque-win32-kmt' ? 2 :
      input === 'd3d11-image' ? 4 : input === 'd3d11-image-kmt' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putExternalMemoryHandleTypeFlagsNV);
  else runtime.addFlag(at, input, where, tables.ExternalMemoryHandleTypeFlagBitsNV, false);
}

export function putPrivateDataSlotCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'base-object-handle-nv' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPrivateDataSlotCreateFlags);
  else runtime.addFlag(at, input, where, tables.PrivateDataSlotCreateFlagBits, false);
}

export function putClusterAccelerationStructureTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'clusters-bottom-level' ? 0 : input === 'triangle-cluster' ? 1 :
      input === 'triangle-cluster-template' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureTypeNV);
}

export function putBuildAccelerationStructureFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'motion-nv' ? 32 : -1; break;
      case 10: found = input === 'low-memory' ? 16 : -1; break;
      case 12: found = input === 'allow-update' ? 1 : -1; break;
      case 14: found = input === 'micromap-lossy' ? 1024 : -1; break;
      case 16: found = input === 'allow-compaction' ? 2 : -1; break;
      case 17: found = input === 'prefer-fast-trace' ? 4 : input === 'prefer-fast-build' ? 8 :
        input === 'allow-data-access' ? 2048 : -1; break;
      case 29: found = input === 'allow-opacity-micromap-update' ? 64 : -1; break;
      case 31: found = input === 'allow-disable-opacity-micromaps' ? 128 : -1; break;
      case 34: found = input === 'allow-cluster-opacity-micromaps-nv' ? 4096 : -1; break;
      case 37: found = input === 'allow-displacement-micromap-update-nv' ? 512 : -1; break;
      case 38: found = input === 'allow-opacity-micromap-data-update-ext' ? 256 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putBuildAccelerationStructureFlagsKHR);
  else runtime.addFlag(at, input, where, tables.BuildAccelerationStructureFlagBitsKHR, false);
}

export function putClusterAccelerationStructureOpTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'move-objects' ? 0 : input === 'build-clusters-bottom-level' ? 1 :
      input === 'build-triangle-cluster' ? 2 : input === 'build-triangle-cluster-template' ? 3 :
      input === 'instantiate-triangle-cluster' ? 4 :
      input === 'get-cluster-template-indices' ? 5 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureOpTypeNV);
}

export function putClusterAccelerationStructureOpModeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'implicit-destinations' ? 0 : input === 'explicit-destinations' ? 1 :
      input === 'compute-sizes' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureOpModeNV);
}

export function putClusterAccelerationStructureAddressResolutionFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'none' ? 0 : -1; break;
      case 23: found = input === 'indirected-scratch-data' ? 2 : -1; break;
      case 26: found = input === 'indirected-dst-sizes-array' ? 8 : input === 'indirected-src-infos-array' ? 16 :
        input === 'indirected-src-infos-count' ? 32 : -1; break;
      case 28: found = input === 'indirected-dst-implicit-data' ? 1 :
        input === 'indirected-dst-address-array' ? 4 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putClusterAccelerationStructureAddressResolutionFlagsNV);
  else runtime.addFlag(at, input, where, tables.ClusterAccelerationStructureAddressResolutionFlagBitsNV, false);
}

export function putIndexType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
      input === 'none-khr' ? 1000165000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.IndexType);
}

export function putIndirectCommandsTokenTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'draw' ? 6 : -1; break;
      case 8: found = input === 'pipeline' ? 1000428003 : input === 'dispatch' ? 1000428004 : -1; break;
      case 9: found = input === 'push-data' ? 1000135000 : -1; break;
      case 10: found = input === 'draw-tasks' ? 7 : -1; break;
      case 11: found = input === 'state-flags' ? 1 : -1; break;
      case 12: found = input === 'shader-group' ? 0 : input === 'index-buffer' ? 2 :
        input === 'draw-indexed' ? 5 : -1; break;
      case 13: found = input === 'vertex-buffer' ? 3 : input === 'push-constant' ? 4 : -1; break;
      case 15: found = input === 'draw-mesh-tasks' ? 1000328000 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.IndirectCommandsTokenTypeNV);
}

export function putIndirectStateFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'flag-frontface' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putIndirectStateFlagsNV);
  else runtime.addFlag(at, input, where, tables.IndirectStateFlagBitsNV, false);
}

export function putIndirectCommandsLayoutUsageFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'explicit-preprocess' ? 1 : input === 'indexed-sequences' ? 2 :
      input === 'unordered-sequences' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putIndirectCommandsLayoutUsageFlagsNV);
  else runtime.addFlag(at, input, where, tables.IndirectCommandsLayoutUsageFlagBitsNV, false);
}

export function putExternalMemoryHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'opaque-fd' ? 1 : -1; break;
      case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
      case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
      case 12: found = input === 'opaque-win32' ? 2 : -1; break;
      case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
      case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
      case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
      case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
      case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
      case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
      case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
      case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
      case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
      case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ExternalMemoryHandleTypeFlagBits, false);
}

export function putExternalMemoryHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'opaque-fd' ? 1 : -1; break;
      case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
      case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
      case 12: found = input === 'opaque-win32' ? 2 : -1; break;
      case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
      case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
      case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
      case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
      case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
      case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
      case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
      case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
      case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
      case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putExternalMemoryHandleTypeFlags);
  else runtime.addFlag(at, input, where, tables.ExternalMemoryHandleTypeFlagBits, false);
}

export function putExternalSemaphoreHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
      input === 'opaque-win32-kmt' ? 4 : input === 'd3d12-fence' ? 8 :
      input === 'sync-fd' ? 16 : input === 'zircon-event-fuchsia' ? 128 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ExternalSemaphoreHandleTypeFlagBits, false);
}

export function putExternalSemaphoreHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
      input === 'opaque-win32-kmt' ? 4 : input === 'd3d12-fence' ? 8 :
      input === 'sync-fd' ? 16 : input === 'zircon-event-fuchsia' ? 128 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putExternalSemaphoreHandleTypeFlags);
  else runtime.addFlag(at, input, where, tables.ExternalSemaphoreHandleTypeFlagBits, false);
}

export function putSemaphoreImportFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'temporary' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSemaphoreImportFlags);
  else runtime.addFlag(at, input, where, tables.SemaphoreImportFlagBits, false);
}

export function putExternalFenceHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
      input === 'opaque-win32-kmt' ? 4 : input === 'sync-fd' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ExternalFenceHandleTypeFlagBits, false);
}

export function putExternalFenceHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
      input === 'opaque-win32-kmt' ? 4 : input === 'sync-fd' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putExternalFenceHandleTypeFlags);
  else runtime.addFlag(at, input, where, tables.ExternalFenceHandleTypeFlagBits, false);
}

export function putFenceImportFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'temporary' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putFenceImportFlags);
  else runtime.addFlag(at, input, where, tables.FenceImportFlagBits, false);
}

export function putDisplayPowerStateEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'off' ? 0 : input === 'suspend' ? 1 : input === 'on' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DisplayPowerStateEXT);
}

export function putDeviceEventTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'display-hotplug' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DeviceEventTypeEXT);
}

export function putDisplayEventTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'first-pixel-out' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DisplayEventTypeEXT);
}

export function putSurfaceCounterFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'vblank' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSurfaceCounterFlagsEXT);
  else runtime.addFlag(at, input, where, tables.SurfaceCounterFlagBitsEXT, false);
}

export function putDescriptorUpdateTemplateType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'descriptor-set' ? 0 : input === 'push-descriptors' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DescriptorUpdateTemplateType);
}

export function putPastPresentationTimingFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'allow-partial-results' ? 1 : input === 'allow-out-of-order-results' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPastPresentationTimingFlagsEXT);
  else runtime.addFlag(at, input, where, tables.PastPresentationTimingFlagBitsEXT, false);
}

export function putViewportCoordinateSwizzleNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 10: found = input === 'positive-x' ? 0 : input === 'negative-x' ? 1 : input === 'positive-y' ? 2 :
        input === 'negative-y' ? 3 : input === 'positive-z' ? 4 : input === 'negative-z' ? 5 :
        input === 'positive-w' ? 6 : input === 'negative-w' ? 7 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ViewportCoordinateSwizzleNV);
}

export function putDiscardRectangleModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'inclusive' ? 0 : input === 'exclusive' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DiscardRectangleModeEXT);
}

export function putImageAspectFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'none' ? 0 : -1; break;
      case 5: found = input === 'color' ? 1 : input === 'depth' ? 2 : -1; break;
      case 7: found = input === 'stencil' ? 4 : input === 'plane-0' ? 16 : input === 'plane-1' ? 32 :
        input === 'plane-2' ? 64 : -1; break;
      case 8: found = input === 'metadata' ? 8 : -1; break;
      case 18: found = input === 'memory-plane-0-ext' ? 128 : input === 'memory-plane-1-ext' ? 256 :
        input === 'memory-plane-2-ext' ? 512 : input === 'memory-plane-3-ext' ? 1024 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ImageAspectFlagBits, false);
}

export function putTessellationDomainOrigin(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'upper-left' ? 0 : input === 'lower-left' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.TessellationDomainOrigin);
}

export function putSamplerYcbcrModelConversion(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'rgb-identity' ? 0 : input === 'ycbcr-identity' ? 1 :
      input === 'ycbcr-709' ? 2 : input === 'ycbcr-601' ? 3 : input === 'ycbcr-2020' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SamplerYcbcrModelConversion);
}

export function putSamplerYcbcrRange(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'itu-full' ? 0 : input === 'itu-narrow' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SamplerYcbcrRange);
}

export function putChromaLocation(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'cosited-even' ? 0 : input === 'midpoint' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ChromaLocation);
}

export function putConditionalRenderingFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'inverted' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putConditionalRenderingFlagsEXT);
  else runtime.addFlag(at, input, where, tables.ConditionalRenderingFlagBitsEXT, false);
}

export function putBlendOverlapEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'uncorrelated' ? 0 : input === 'disjoint' ? 1 : input === 'conjoint' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BlendOverlapEXT);
}

export function putCoverageModulationModeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'none' ? 0 : input === 'rgb' ? 1 : input === 'alpha' ? 2 :
      input === 'rgba' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CoverageModulationModeNV);
}

export function putObjectType(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
        input === 'event' ? 11 : -1; break;
      case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
      case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
      case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
      case 9: found = input === 'semaphore' ? 5 : -1; break;
      case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 :
        input === 'tensor-arm' ? 1000460000 : input === 'shader-ext' ? 1000482000 : -1; break;
      case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
        input === 'framebuffer' ? 24 : input === 'surface-khr' ? 1000000000 :
        input === 'display-khr' ? 1000002000 : -1; break;
      case 12: found = input === 'command-pool' ? 25 : input === 'micromap-ext' ? 1000396000 : -1; break;
      case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
        input === 'swapchain-khr' ? 1000001000 : input === 'cu-module-nvx' ? 1000029000 :
        -1; break;
      case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
        input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
      case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
        input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 :
        input === 'gpa-session-amd' ? 1000133000 : input === 'tensor-view-arm' ? 1000460001 :
        -1; break;
      case 16: found = input === 'display-mode-khr' ? 1000002001 : input === 'cuda-function-nv' ? 1000307001 :
        -1; break;
      case 17: found = input === 'private-data-slot' ? 1000295000 : input === 'video-session-khr' ? 1000023000 :
        -1; break;
      case 19: found = input === 'pipeline-binary-khr' ? 1000483000 : -1; break;
      case 20: found = input === 'validation-cache-ext' ? 1000160000 : -1; break;
      case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
      case 22: found = input === 'deferred-operation-khr' ? 1000268000 : -1; break;
      case 23: found = input === 'optical-flow-session-nv' ? 1000464000 : -1; break;
      case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
      case 25: found = input === 'debug-report-callback-ext' ? 1000011000 :
        input === 'debug-utils-messenger-ext' ? 1000128000 :
        input === 'acceleration-structure-nv' ? 1000165000 :
        input === 'buffer-collection-fuchsia' ? 1000366000 :
        input === 'external-compute-queue-nv' ? 1000556000 : -1; break;
      case 26: found = input === 'descriptor-update-template' ? 1000085000 :
        input === 'acceleration-structure-khr' ? 1000150000 :
        input === 'indirect-execution-set-ext' ? 1000572001 :
        input === 'shader-instrumentation-arm' ? 1000607000 : -1; break;
      case 27: found = input === 'indirect-commands-layout-nv' ? 1000277000 : -1; break;
      case 28: found = input === 'video-session-parameters-khr' ? 1000023001 :
        input === 'indirect-commands-layout-ext' ? 1000572000 : -1; break;
      case 31: found = input === 'performance-configuration-intel' ? 1000210000 :
        input === 'data-graph-pipeline-session-arm' ? 1000507000 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ObjectType);
}

export function putTimeDomainKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'device' ? 0 : input === 'clock-monotonic' ? 1 :
      input === 'clock-monotonic-raw' ? 2 : input === 'query-performance-counter' ? 3 :
      input === 'present-stage-local-ext' ? 1000208000 :
      input === 'swapchain-local-ext' ? 1000208001 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.TimeDomainKHR);
}

export function putConservativeRasterizationModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'disabled' ? 0 : input === 'overestimate' ? 1 : input === 'underestimate' ? 2 :
      -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ConservativeRasterizationModeEXT);
}

export function putSubpassContents(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'inline' ? 0 : input === 'secondary-command-buffers' ? 1 :
      input === 'inline-and-secondary-command-buffers-khr' ? 1000451000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.SubpassContents);
}

export function putResolveModeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 3: found = input === 'min' ? 4 : input === 'max' ? 8 : -1; break;
      case 4: found = input === 'none' ? 0 : -1; break;
      case 7: found = input === 'average' ? 2 : -1; break;
      case 10: found = input === 'custom-ext' ? 32 : -1; break;
      case 11: found = input === 'sample-zero' ? 1 : -1; break;
      case 34: found = input === 'external-format-downsample-android' ? 16 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.ResolveModeFlagBits, false);
}

export function putShadingRatePaletteEntryNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 14: found = input === 'no-invocations' ? 0 : -1; break;
      case 22: found = input === '1-invocation-per-pixel' ? 5 : -1; break;
      case 23: found = input === '8-invocations-per-pixel' ? 2 : input === '4-invocations-per-pixel' ? 3 :
        input === '2-invocations-per-pixel' ? 4 : -1; break;
      case 24: found = input === '16-invocations-per-pixel' ? 1 : -1; break;
      case 27: found = input === '1-invocation-per-2x1-pixels' ? 6 :
        input === '1-invocation-per-1x2-pixels' ? 7 :
        input === '1-invocation-per-2x2-pixels' ? 8 :
        input === '1-invocation-per-4x2-pixels' ? 9 :
        input === '1-invocation-per-2x4-pixels' ? 10 :
        input === '1-invocation-per-4x4-pixels' ? 11 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ShadingRatePaletteEntryNV);
}

export function putCoarseSampleOrderTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'default' ? 0 : input === 'custom' ? 1 : input === 'pixel-major' ? 2 :
      input === 'sample-major' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CoarseSampleOrderTypeNV);
}

export function putGeometryTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 5: found = input === 'aabbs' ? 1 : -1; break;
      case 8: found = input === 'micromap' ? 1000623000 : -1; break;
      case 9: found = input === 'triangles' ? 0 : input === 'instances' ? 2 : -1; break;
      case 10: found = input === 'spheres-nv' ? 1000429004 : -1; break;
      case 23: found = input === 'linear-swept-spheres-nv' ? 1000429005 : -1; break;
      case 36: found = input === 'dense-geometry-format-triangles-amdx' ? 1000478000 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.GeometryTypeKHR);
}

export function putGeometryFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opaque' ? 1 : input === 'no-duplicate-any-hit-invocation' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putGeometryFlagsKHR);
  else runtime.addFlag(at, input, where, tables.GeometryFlagBitsKHR, false);
}

export function putAccelerationStructureTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'top-level' ? 0 : input === 'bottom-level' ? 1 : input === 'generic' ? 2 :
      input === 'opacity-micromap' ? 1000623000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AccelerationStructureTypeKHR);
}

export function putAccelerationStructureMemoryRequirementsTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'object' ? 0 : input === 'build-scratch' ? 1 : input === 'update-scratch' ? 2 :
      -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AccelerationStructureMemoryRequirementsTypeNV);
}

export function putCoverageReductionModeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'merge' ? 0 : input === 'truncate' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CoverageReductionModeNV);
}

export function putPerformanceOverrideTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'null-hardware' ? 0 : input === 'flush-gpu-caches' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PerformanceOverrideTypeINTEL);
}

export function putPerformanceConfigurationTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'command-queue-metrics-discovery-activated' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PerformanceConfigurationTypeINTEL);
}

export function putLineRasterizationMode(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'default' ? 0 : input === 'rectangular' ? 1 : input === 'bresenham' ? 2 :
      input === 'rectangular-smooth' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.LineRasterizationMode);
}

export function putGpaPerfBlockAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 2: found = input === 'ia' ? 1 : input === 'pa' ? 3 : input === 'sc' ? 4 : input === 'sq' ? 6 :
        input === 'sx' ? 7 : input === 'ta' ? 8 : input === 'td' ? 9 : input === 'db' ? 13 :
        input === 'cb' ? 14 : input === 'mc' ? 21 : input === 'wd' ? 24 : input === 'ea' ? 29 :
        input === 'ge' ? 33 : input === 'ph' ? 44 : input === 'pc' ? 50 : -1; break;
      case 3: found = input === 'cpf' ? 0 : input === 'vgt' ? 2 : input === 'spi' ? 5 : input === 'tcp' ? 10 :
        input === 'tcc' ? 11 : input === 'tca' ? 12 : input === 'gds' ? 15 :
        input === 'rlc' ? 19 : input === 'dma' ? 20 : input === 'cpg' ? 22 :
        input === 'cpc' ? 23 : input === 'tcs' ? 25 : input === 'atc' ? 26 :
        input === 'rpb' ? 30 : input === 'rmi' ? 31 : input === 'cha' ? 39 :
        input === 'chc' ? 40 : input === 'gus' ? 42 : input === 'gcr' ? 43 :
        input === 'wgs' ? 53 : -1; break;
      case 4: found = input === 'srbm' ? 16 : input === 'grbm' ? 17 : input === 'gl1a' ? 34 :
        input === 'gl1c' ? 35 : input === 'gl2a' ? 37 : input === 'gl2c' ? 38 :
        input === 'chcg' ? 41 : input === 'ease' ? 55 : -1; break;
      case 5: found = input === 'umcch' ? 32 : input === 'gl1cg' ? 36 : input === 'utcl1' ? 45 :
        input === 'ge-se' ? 47 : input === 'gl1xa' ? 51 : input === 'gl1xc' ? 52 : -1; break;
      case 6: found = input === 'atc-l2' ? 27 : input === 'sq-wgp' ? 49 : input === 'eacpwd' ? 54 : -1; break;
      case 7: found = input === 'grbm-se' ? 18 : input === 'ge-dist' ? 46 : input === 'df-mall' ? 48 :
        input === 'rlcuser' ? 56 : -1; break;
      case 8: found = input === 'mc-vm-l2' ? 28 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.GpaPerfBlockAMD);
}

export function putGpaSampleTypeAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'cumulative' ? 0 : input === 'trace' ? 1 : input === 'timing' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.GpaSampleTypeAMD);
}

export function putGpaSqShaderStageFlagsAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 2: found = input === 'ps' ? 1 : input === 'vs' ? 2 : input === 'gs' ? 4 : input === 'es' ? 8 :
        input === 'hs' ? 16 : input === 'ls' ? 32 : input === 'cs' ? 64 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putGpaSqShaderStageFlagsAMD);
  else runtime.addFlag(at, input, where, tables.GpaSqShaderStageFlagBitsAMD, false);
}

export function putBuildAccelerationStructureModeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'build' ? 0 : input === 'update' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BuildAccelerationStructureModeKHR);
}

export function putAccelerationStructureCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'device-address-capture-replay' ? 1 :
      input === 'descriptor-buffer-capture-replay-ext' ? 8 : input === 'motion-nv' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAccelerationStructureCreateFlagsKHR);
  else runtime.addFlag(at, input, where, tables.AccelerationStructureCreateFlagBitsKHR, false);
}

export function putGeometryInstanceFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putFlags(at, input, where, tables.GeometryInstanceFlagBitsKHR, false);
}

export function putCopyAccelerationStructureModeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'clone' ? 0 : input === 'compact' ? 1 : input === 'serialize' ? 2 :
      input === 'deserialize' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CopyAccelerationStructureModeKHR);
}

export function putFragmentShadingRateCombinerOpKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'keep' ? 0 : input === 'replace' ? 1 : input === 'min' ? 2 :
      input === 'max' ? 3 : input === 'mul' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.FragmentShadingRateCombinerOpKHR);
}

export function putFragmentShadingRateNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 14: found = input === 'no-invocations' ? 15 : -1; break;
      case 22: found = input === '1-invocation-per-pixel' ? 0 : -1; break;
      case 23: found = input === '2-invocations-per-pixel' ? 11 : input === '4-invocations-per-pixel' ? 12 :
        input === '8-invocations-per-pixel' ? 13 : -1; break;
      case 24: found = input === '16-invocations-per-pixel' ? 14 : -1; break;
      case 27: found = input === '1-invocation-per-1x2-pixels' ? 1 :
        input === '1-invocation-per-2x1-pixels' ? 4 :
        input === '1-invocation-per-2x2-pixels' ? 5 :
        input === '1-invocation-per-2x4-pixels' ? 6 :
        input === '1-invocation-per-4x2-pixels' ? 9 :
        input === '1-invocation-per-4x4-pixels' ? 10 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.FragmentShadingRateNV);
}

export function putIndirectExecutionSetInfoTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'pipelines' ? 0 : input === 'shader-objects' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.IndirectExecutionSetInfoTypeEXT);
}

export function putIndirectCommandsLayoutUsageFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'explicit-preprocess' ? 1 : input === 'unordered-sequences' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putIndirectCommandsLayoutUsageFlagsEXT);
  else runtime.addFlag(at, input, where, tables.IndirectCommandsLayoutUsageFlagBitsEXT, false);
}

export function putIndirectCommandsTokenTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'draw' ? 6 : -1; break;
      case 8: found = input === 'dispatch' ? 9 : -1; break;
      case 9: found = input === 'push-data' ? 1000135000 : -1; break;
      case 10: found = input === 'draw-count' ? 8 : -1; break;
      case 11: found = input === 'trace-rays2' ? 1000386004 : -1; break;
      case 12: found = input === 'index-buffer' ? 3 : input === 'draw-indexed' ? 5 : -1; break;
      case 13: found = input === 'execution-set' ? 0 : input === 'push-constant' ? 1 :
        input === 'vertex-buffer' ? 4 : -1; break;
      case 14: found = input === 'sequence-index' ? 2 : -1; break;
      case 15: found = input === 'draw-mesh-tasks' ? 1000328000 : -1; break;
      case 18: found = input === 'draw-indexed-count' ? 7 : input === 'draw-mesh-tasks-nv' ? 1000202002 :
        -1; break;
      case 21: found = input === 'draw-mesh-tasks-count' ? 1000328001 : -1; break;
      case 24: found = input === 'push-data-sequence-index' ? 1000135001 :
        input === 'draw-mesh-tasks-count-nv' ? 1000202003 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.IndirectCommandsTokenTypeEXT);
}

export function putIndirectCommandsInputModeFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'vulkan-index-buffer' ? 1 : input === 'dxgi-index-buffer' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.IndirectCommandsInputModeFlagBitsEXT, false);
}

export function putDepthClampModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'viewport-range' ? 0 : input === 'user-defined-range' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DepthClampModeEXT);
}

export function putPipelineStageFlags2(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'host' ? 14 : input === 'copy' ? 32 : input === 'blit' ? 34 : -1; break;
      case 5: found = input === 'clear' ? 35 : -1; break;
      case 7: found = input === 'resolve' ? 33 : -1; break;
      case 11: found = input === 'top-of-pipe' ? 0 : input === 'index-input' ? 36 : -1; break;
      case 12: found = input === 'vertex-input' ? 2 : input === 'all-transfer' ? 12 :
        input === 'all-graphics' ? 15 : input === 'all-commands' ? 16 : -1; break;
      case 13: found = input === 'draw-indirect' ? 1 : input === 'vertex-shader' ? 3 : -1; break;
      case 14: found = input === 'compute-shader' ? 11 : input === 'bottom-of-pipe' ? 13 :
        input === 'data-graph-arm' ? 42 : -1; break;
      case 15: found = input === 'geometry-shader' ? 6 : input === 'fragment-shader' ? 7 :
        input === 'task-shader-ext' ? 19 : input === 'mesh-shader-ext' ? 20 :
        input === 'optical-flow-nv' ? 29 : -1; break;
      case 16: found = input === 'video-decode-khr' ? 26 : input === 'video-encode-khr' ? 27 : -1; break;
      case 17: found = input === 'copy-indirect-khr' ? 46 : -1; break;
      case 18: found = input === 'micromap-build-ext' ? 30 : -1; break;
      case 19: found = input === 'late-fragment-tests' ? 9 : -1; break;
      case 20: found = input === 'early-fragment-tests' ? 8 : -1; break;
      case 21: found = input === 'subpass-shader-huawei' ? 39 : -1; break;
      case 22: found = input === 'vertex-attribute-input' ? 37 : input === 'transform-feedback-ext' ? 24 :
        input === 'command-preprocess-ext' ? 17 : input === 'ray-tracing-shader-khr' ? 21 :
        input === 'invocation-mask-huawei' ? 40 : -1; break;
      case 23: found = input === 'color-attachment-output' ? 10 : -1; break;
      case 24: found = input === 'memory-decompression-ext' ? 45 : -1; break;
      case 25: found = input === 'pre-rasterization-shaders' ? 38 : input === 'conditional-rendering-ext' ? 18 :
        -1; break;
      case 27: found = input === 'tessellation-control-shader' ? 4 : -1; break;
      case 28: found = input === 'fragment-density-process-ext' ? 23 : -1; break;
      case 29: found = input === 'cluster-culling-shader-huawei' ? 41 : -1; break;
      case 30: found = input === 'tessellation-evaluation-shader' ? 5 : -1; break;
      case 31: found = input === 'acceleration-structure-copy-khr' ? 28 : -1; break;
      case 32: found = input === 'acceleration-structure-build-khr' ? 25 : -1; break;
      case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 22 :
        input === 'convert-cooperative-vector-matrix-nv' ? 44 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putPipelineStageFlags2);
  else runtime.addFlag(at, input, where, tables.PipelineStageFlagBits2, true);
}

export function putAccessFlags2(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 9: found = input === 'host-read' ? 13 : -1; break;
      case 10: found = input === 'index-read' ? 1 : input === 'host-write' ? 14 : -1; break;
      case 11: found = input === 'shader-read' ? 5 : input === 'memory-read' ? 15 : -1; break;
      case 12: found = input === 'uniform-read' ? 3 : input === 'shader-write' ? 6 :
        input === 'memory-write' ? 16 : -1; break;
      case 13: found = input === 'transfer-read' ? 11 : -1; break;
      case 14: found = input === 'transfer-write' ? 12 : -1; break;
      case 17: found = input === 'micromap-read-ext' ? 44 : -1; break;
      case 18: found = input === 'micromap-write-ext' ? 45 : -1; break;
      case 19: found = input === 'shader-sampled-read' ? 32 : input === 'shader-storage-read' ? 33 :
        input === 'data-graph-read-arm' ? 47 : -1; break;
      case 20: found = input === 'shader-storage-write' ? 34 : input === 'optical-flow-read-nv' ? 42 :
        input === 'data-graph-write-arm' ? 48 : -1; break;
      case 21: found = input === 'indirect-command-read' ? 0 : input === 'vertex-attribute-read' ? 2 :
        input === 'input-attachment-read' ? 4 : input === 'color-attachment-read' ? 7 :
        input === 'video-decode-read-khr' ? 35 : input === 'sampler-heap-read-ext' ? 57 :
        input === 'video-encode-read-khr' ? 37 : input === 'optical-flow-write-nv' ? 43 :
        -1; break;
      case 22: found = input === 'color-attachment-write' ? 8 : input === 'video-decode-write-khr' ? 36 :
        input === 'resource-heap-read-ext' ? 58 : input === 'video-encode-write-khr' ? 38 :
        -1; break;
      case 26: found = input === 'descriptor-buffer-read-ext' ? 41 : -1; break;
      case 27: found = input === 'command-preprocess-read-ext' ? 17 :
        input === 'invocation-mask-read-huawei' ? 39 : -1; break;
      case 28: found = input === 'transform-feedback-write-ext' ? 25 :
        input === 'command-preprocess-write-ext' ? 18 : -1; break;
      case 29: found = input === 'depth-stencil-attachment-read' ? 9 :
        input === 'fragment-density-map-read-ext' ? 24 :
        input === 'shader-binding-table-read-khr' ? 40 :
        input === 'memory-decompression-read-ext' ? 55 : -1; break;
      case 30: found = input === 'depth-stencil-attachment-write' ? 10 :
        input === 'conditional-rendering-read-ext' ? 20 :
        input === 'memory-decompression-write-ext' ? 56 : -1; break;
      case 31: found = input === 'acceleration-structure-read-khr' ? 21 : -1; break;
      case 32: found = input === 'shader-tile-attachment-read-qcom' ? 51 :
        input === 'acceleration-structure-write-khr' ? 22 : -1; break;
      case 33: found = input === 'shader-tile-attachment-write-qcom' ? 52 : -1; break;
      case 35: found = input === 'transform-feedback-counter-read-ext' ? 26 : -1; break;
      case 36: found = input === 'transform-feedback-counter-write-ext' ? 27 : -1; break;
      case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 19 : -1; break;
      case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 23 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAccessFlags2);
  else runtime.addFlag(at, input, where, tables.AccessFlagBits2, true);
}

export function putSubmitFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'protected' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putSubmitFlags);
  else runtime.addFlag(at, input, where, tables.SubmitFlagBits, false);
}

export function putHostImageCopyFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'memcpy' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putHostImageCopyFlags);
  else runtime.addFlag(at, input, where, tables.HostImageCopyFlagBits, false);
}

export function putVideoCodecOperationFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'none' ? 0 : -1; break;
      case 10: found = input === 'decode-av1' ? 4 : input === 'encode-av1' ? 262144 :
        input === 'decode-vp9' ? 8 : -1; break;
      case 11: found = input === 'encode-h264' ? 65536 : input === 'encode-h265' ? 131072 :
        input === 'decode-h264' ? 1 : input === 'decode-h265' ? 2 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.VideoCodecOperationFlagBitsKHR, false);
}

export function putVideoChromaSubsamplingFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'invalid' ? 0 : input === 'monochrome' ? 1 : input === '420' ? 2 :
      input === '422' ? 4 : input === '444' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoChromaSubsamplingFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoChromaSubsamplingFlagBitsKHR, false);
}

export function putVideoComponentBitDepthFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'invalid' ? 0 : input === '8' ? 1 : input === '10' ? 4 : input === '12' ? 16 :
      -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoComponentBitDepthFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoComponentBitDepthFlagBitsKHR, false);
}

export function putVideoSessionCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'protected-content' ? 1 : input === 'allow-encode-parameter-optimizations' ? 2 :
      input === 'inline-queries' ? 4 : input === 'allow-encode-quantization-delta-map' ? 8 :
      input === 'allow-encode-emphasis-map' ? 16 : input === 'inline-session-parameters' ? 32 :
      -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoSessionCreateFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoSessionCreateFlagBitsKHR, false);
}

export function putVideoSessionParametersCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'quantization-map-compatible' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoSessionParametersCreateFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoSessionParametersCreateFlagBitsKHR, false);
}

export function putVideoCodingControlFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'reset' ? 1 : input === 'encode-rate-control' ? 2 :
      input === 'encode-quality-level' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoCodingControlFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoCodingControlFlagBitsKHR, false);
}

export function putVideoEncodeFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'intra-refresh' ? 4 : input === 'with-quantization-delta-map' ? 1 :
      input === 'with-emphasis-map' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putVideoEncodeFlagsKHR);
  else runtime.addFlag(at, input, where, tables.VideoEncodeFlagBitsKHR, false);
}

export function putProvokingVertexModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'first-vertex' ? 0 : input === 'last-vertex' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ProvokingVertexModeEXT);
}

export function putFormatFeatureFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 8: found = input === 'blit-src' ? 1024 : input === 'blit-dst' ? 2048 :
        input === 'disjoint' ? 4194304 : -1; break;
      case 12: found = input === 'transfer-src' ? 16384 : input === 'transfer-dst' ? 32768 : -1; break;
      case 13: found = input === 'sampled-image' ? 1 : input === 'storage-image' ? 2 :
        input === 'vertex-buffer' ? 64 : -1; break;
      case 16: found = input === 'color-attachment' ? 128 : -1; break;
      case 20: found = input === 'storage-image-atomic' ? 4 : input === 'uniform-texel-buffer' ? 8 :
        input === 'storage-texel-buffer' ? 16 : input === 'video-decode-dpb-khr' ? 67108864 :
        input === 'video-encode-dpb-khr' ? 268435456 : -1; break;
      case 22: found = input === 'color-attachment-blend' ? 256 : input === 'cosited-chroma-samples' ? 8388608 :
        input === 'video-encode-input-khr' ? 134217728 : -1; break;
      case 23: found = input === 'midpoint-chroma-samples' ? 131072 :
        input === 'video-decode-output-khr' ? 33554432 : -1; break;
      case 24: found = input === 'depth-stencil-attachment' ? 512 :
        input === 'fragment-density-map-ext' ? 16777216 : -1; break;
      case 27: found = input === 'storage-texel-buffer-atomic' ? 32 :
        input === 'sampled-image-filter-linear' ? 4096 :
        input === 'sampled-image-filter-minmax' ? 65536 : -1; break;
      case 30: found = input === 'sampled-image-filter-cubic-ext' ? 8192 : -1; break;
      case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 1073741824 : -1; break;
      case 40: found = input === 'acceleration-structure-vertex-buffer-khr' ? 536870912 : -1; break;
      case 44: found = input === 'sampled-image-ycbcr-conversion-linear-filter' ? 262144 : -1; break;
      case 61: found = input === 'sampled-image-ycbcr-conversion-separate-reconstruction-filter' ? 524288 :
        input === 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit' ? 1048576 :
        -1; break;
      case 71: found = input === 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable' ? 2097152 :
        -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putFormatFeatureFlags);
  else runtime.addFlag(at, input, where, tables.FormatFeatureFlagBits, false);
}

export function putImageConstraintsInfoFlagsFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'cpu-read-rarely' ? 1 : input === 'cpu-read-often' ? 2 :
      input === 'cpu-write-rarely' ? 4 : input === 'cpu-write-often' ? 8 :
      input === 'protected-optional' ? 16 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putImageConstraintsInfoFlagsFUCHSIA);
  else runtime.addFlag(at, input, where, tables.ImageConstraintsInfoFlagBitsFUCHSIA, false);
}

export function putRenderingFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 8: found = input === 'resuming' ? 4 : -1; break;
      case 10: found = input === 'suspending' ? 2 : -1; break;
      case 18: found = input === 'custom-resolve-ext' ? 128 : -1; break;
      case 19: found = input === 'contents-inline-khr' ? 16 : input === 'fragment-region-ext' ? 64 : -1; break;
      case 27: found = input === 'enable-legacy-dithering-ext' ? 8 : -1; break;
      case 32: found = input === 'per-layer-fragment-density-valve' ? 32 : -1; break;
      case 34: found = input === 'contents-secondary-command-buffers' ? 1 : -1; break;
      case 40: found = input === 'local-read-concurrent-access-control-khr' ? 256 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putRenderingFlags);
  else runtime.addFlag(at, input, where, tables.RenderingFlagBits, false);
}

export function putMicromapTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'opacity-micromap' ? 0 : input === 'displacement-micromap-nv' ? 1000397000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.MicromapTypeEXT);
}

export function putBuildMicromapFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'prefer-fast-trace' ? 1 : input === 'prefer-fast-build' ? 2 :
      input === 'allow-compaction' ? 4 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putBuildMicromapFlagsEXT);
  else runtime.addFlag(at, input, where, tables.BuildMicromapFlagBitsEXT, false);
}

export function putBuildMicromapModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'build' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.BuildMicromapModeEXT);
}

export function putMicromapCreateFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'device-address-capture-replay' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putMicromapCreateFlagsEXT);
  else runtime.addFlag(at, input, where, tables.MicromapCreateFlagBitsEXT, false);
}

export function putCopyMicromapModeEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'clone' ? 0 : input === 'serialize' ? 1 : input === 'deserialize' ? 2 :
      input === 'compact' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CopyMicromapModeEXT);
}

export function putOpticalFlowGridSizeFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'unknown' ? 0 : input === '1x1' ? 1 : input === '2x2' ? 2 :
      input === '4x4' ? 4 : input === '8x8' ? 8 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putOpticalFlowGridSizeFlagsNV);
  else runtime.addFlag(at, input, where, tables.OpticalFlowGridSizeFlagBitsNV, false);
}

export function putOpticalFlowPerformanceLevelNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'unknown' ? 0 : input === 'slow' ? 1 : input === 'medium' ? 2 :
      input === 'fast' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.OpticalFlowPerformanceLevelNV);
}

export function putOpticalFlowSessionCreateFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'enable-hint' ? 1 : input === 'enable-cost' ? 2 :
      input === 'enable-global-flow' ? 4 : input === 'allow-regions' ? 8 :
      input === 'both-directions' ? 16 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putOpticalFlowSessionCreateFlagsNV);
  else runtime.addFlag(at, input, where, tables.OpticalFlowSessionCreateFlagBitsNV, false);
}

export function putOpticalFlowExecuteFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'disable-temporal-hints' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putOpticalFlowExecuteFlagsNV);
  else runtime.addFlag(at, input, where, tables.OpticalFlowExecuteFlagBitsNV, false);
}

export function putMemoryDecompressionMethodFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'gdeflate-1-0' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putMemoryDecompressionMethodFlagsEXT);
  else runtime.addFlag(at, input, where, tables.MemoryDecompressionMethodFlagBitsEXT, true);
}

export function putMemoryMapFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'placed-ext' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putMemoryMapFlags);
  else runtime.addFlag(at, input, where, tables.MemoryMapFlagBits, false);
}

export function putMemoryUnmapFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'reserve-ext' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putMemoryUnmapFlags);
  else runtime.addFlag(at, input, where, tables.MemoryUnmapFlagBits, false);
}

export function putAntiLagModeAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'driver-control' ? 0 : input === 'on' ? 1 : input === 'off' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AntiLagModeAMD);
}

export function putAntiLagStageAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'input' ? 0 : input === 'present' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AntiLagStageAMD);
}

export function putLatencyMarkerNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 11: found = input === 'present-end' ? 5 : -1; break;
      case 12: found = input === 'input-sample' ? 6 : -1; break;
      case 13: found = input === 'present-start' ? 4 : input === 'trigger-flash' ? 7 : -1; break;
      case 14: found = input === 'simulation-end' ? 1 : -1; break;
      case 16: found = input === 'simulation-start' ? 0 : input === 'rendersubmit-end' ? 3 : -1; break;
      case 18: found = input === 'rendersubmit-start' ? 2 : -1; break;
      case 23: found = input === 'out-of-band-present-end' ? 11 : -1; break;
      case 25: found = input === 'out-of-band-present-start' ? 10 : -1; break;
      case 28: found = input === 'out-of-band-rendersubmit-end' ? 9 : -1; break;
      case 30: found = input === 'out-of-band-rendersubmit-start' ? 8 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.LatencyMarkerNV);
}

export function putOutOfBandQueueTypeNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'render' ? 0 : input === 'present' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.OutOfBandQueueTypeNV);
}

export function putComponentTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 5: found = input === 'sint8' ? 3 : input === 'uint8' ? 7 : -1; break;
      case 6: found = input === 'sint16' ? 4 : input === 'sint32' ? 5 : input === 'sint64' ? 6 :
        input === 'uint16' ? 8 : input === 'uint32' ? 9 : input === 'uint64' ? 10 : -1; break;
      case 7: found = input === 'float16' ? 0 : input === 'float32' ? 1 : input === 'float64' ? 2 : -1; break;
      case 8: found = input === 'bfloat16' ? 1000141000 : -1; break;
      case 10: found = input === 'mxint8-ext' ? 1000672004 : -1; break;
      case 15: found = input === 'sint8-packed-nv' ? 1000491000 : input === 'uint8-packed-nv' ? 1000491001 :
        input === 'float8-e4m3-ext' ? 1000491002 : input === 'float8-e5m2-ext' ? 1000491003 :
        input === 'float6-e2m3-ext' ? 1000672000 : input === 'float6-e3m2-ext' ? 1000672001 :
        input === 'float4-e2m1-ext' ? 1000672002 : -1; break;
      case 24: found = input === 'float8-unsigned-e8m0-ext' ? 1000672003 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ComponentTypeKHR);
}

export function putCooperativeVectorMatrixLayoutNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'row-major' ? 0 : input === 'column-major' ? 1 :
      input === 'inferencing-optimal' ? 2 : input === 'training-optimal' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.CooperativeVectorMatrixLayoutNV);
}

export function putTensorTilingARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 6: found = input === 'linear' ? 1 : -1; break;
      case 7: found = input === 'optimal' ? 0 : -1; break;
      case 12: found = input === 'brick-8-wide' ? 1000565001 : input === 'brick-4-wide' ? 1000565002 : -1; break;
      case 13: found = input === 'brick-16-wide' ? 1000565000 : -1; break;
      case 19: found = input === 'block-u-interleaved' ? 1000565003 : -1; break;
      case 23: found = input === 'block-u-interleaved-64k' ? 1000565004 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.TensorTilingARM);
}

export function putTensorUsageFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'shader' ? 1 : input === 'transfer-src' ? 2 : input === 'transfer-dst' ? 3 :
      input === 'image-aliasing' ? 4 : input === 'data-graph' ? 5 : -1;
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putTensorUsageFlagsARM);
  else runtime.addFlag(at, input, where, tables.TensorUsageFlagBitsARM, true);
}

export function putTensorCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'mutable-format' ? 0 : input === 'protected' ? 1 :
      input === 'descriptor-heap-capture-replay' ? 3 :
      input === 'descriptor-buffer-capture-replay' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putTensorCreateFlagsARM);
  else runtime.addFlag(at, input, where, tables.TensorCreateFlagBitsARM, true);
}

export function putTensorViewCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'descriptor-buffer-capture-replay' ? 0 : -1;
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putTensorViewCreateFlagsARM);
  else runtime.addFlag(at, input, where, tables.TensorViewCreateFlagBitsARM, true);
}

export function putDataGraphPipelineSessionCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'protected' ? 0 : input === 'optical-flow-cache' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putDataGraphPipelineSessionCreateFlagsARM);
  else runtime.addFlag(at, input, where, tables.DataGraphPipelineSessionCreateFlagBitsARM, true);
}

export function putDataGraphPipelineSessionBindPointARM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'transient' ? 0 : input === 'optical-flow-cache' ? 1000631001 :
      input === 'neural-accelerator-statistics' ? 1000676000 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.DataGraphPipelineSessionBindPointARM);
}

export function putPerfHintTypeQCOM(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'default' ? 0 : input === 'frequency-min' ? 1 : input === 'frequency-max' ? 2 :
      input === 'frequency-scaled' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PerfHintTypeQCOM);
}

export function putAddressCommandFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'protected' ? 1 : input === 'fully-bound' ? 2 :
      input === 'storage-buffer-usage' ? 4 : input === 'unknown-storage-buffer-usage' ? 8 :
      input === 'transform-feedback-buffer-usage' ? 16 :
      input === 'unknown-transform-feedback-buffer-usage' ? 32 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putAddressCommandFlagsKHR);
  else runtime.addFlag(at, input, where, tables.AddressCommandFlagBitsKHR, false);
}

export function putQueryResultFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === '64' ? 1 : input === 'wait' ? 2 : input === 'with-availability' ? 4 :
      input === 'partial' ? 8 : input === 'with-status-khr' ? 16 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putQueryResultFlags);
  else runtime.addFlag(at, input, where, tables.QueryResultFlagBits, false);
}

export function putCommandPoolResetFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'release-resources' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putCommandPoolResetFlags);
  else runtime.addFlag(at, input, where, tables.CommandPoolResetFlagBits, false);
}

export function putShaderGroupShaderKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'general' ? 0 : input === 'closest-hit' ? 1 : input === 'any-hit' ? 2 :
      input === 'intersection' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ShaderGroupShaderKHR);
}

export function putAccelerationStructureBuildTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'host' ? 0 : input === 'device' ? 1 : input === 'host-or-device' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.AccelerationStructureBuildTypeKHR);
}

export function putSurfaceCounterFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'vblank' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.SurfaceCounterFlagBitsEXT, false);
}

export function putShaderInfoTypeAMD(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'statistics' ? 0 : input === 'binary' ? 1 : input === 'disassembly' ? 2 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.ShaderInfoTypeAMD);
}

export function putPerformanceParameterTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'hw-counters-supported' ? 0 : input === 'stream-marker-valid-bits' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.PerformanceParameterTypeINTEL);
}

export function putOpticalFlowSessionBindingPointNV(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'hint' ? 3 : input === 'cost' ? 6 : -1; break;
      case 5: found = input === 'input' ? 1 : -1; break;
      case 7: found = input === 'unknown' ? 0 : -1; break;
      case 9: found = input === 'reference' ? 2 : -1; break;
      case 11: found = input === 'flow-vector' ? 4 : input === 'global-flow' ? 8 : -1; break;
      case 13: found = input === 'backward-cost' ? 7 : -1; break;
      case 20: found = input === 'backward-flow-vector' ? 5 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] = found;
  else runtime.putEnum(at, input, where, tables.OpticalFlowSessionBindingPointNV);
}

export function putCommandBufferResetFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'release-resources' ? 1 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putCommandBufferResetFlags);
  else runtime.addFlag(at, input, where, tables.CommandBufferResetFlagBits, false);
}

export function putStencilFaceFlags(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    found = input === 'front' ? 1 : input === 'back' ? 2 : input === 'front-and-back' ? 3 : -1;
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else if (Array.isArray(input)) runtime.addEach(at, input, where, putStencilFaceFlags);
  else runtime.addFlag(at, input, where, tables.StencilFaceFlagBits, false);
}

export function putPipelineStageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  let found = -1;
  if (typeof input === 'string') {
    switch (input.length) {
      case 4: found = input === 'host' ? 16384 : input === 'none' ? 0 : -1; break;
      case 8: found = input === 'transfer' ? 4096 : -1; break;
      case 11: found = input === 'top-of-pipe' ? 1 : -1; break;
      case 12: found = input === 'vertex-input' ? 4 : input === 'all-graphics' ? 32768 :
        input === 'all-commands' ? 65536 : -1; break;
      case 13: found = input === 'draw-indirect' ? 2 : input === 'vertex-shader' ? 8 : -1; break;
      case 14: found = input === 'compute-shader' ? 2048 : input === 'bottom-of-pipe' ? 8192 : -1; break;
      case 15: found = input === 'geometry-shader' ? 64 : input === 'fragment-shader' ? 128 :
        input === 'task-shader-ext' ? 524288 : input === 'mesh-shader-ext' ? 1048576 : -1; break;
      case 19: found = input === 'late-fragment-tests' ? 512 : -1; break;
      case 20: found = input === 'early-fragment-tests' ? 256 : -1; break;
      case 22: found = input === 'transform-feedback-ext' ? 16777216 :
        input === 'ray-tracing-shader-khr' ? 2097152 :
        input === 'command-preprocess-ext' ? 131072 : -1; break;
      case 23: found = input === 'color-attachment-output' ? 1024 : -1; break;
      case 25: found = input === 'conditional-rendering-ext' ? 262144 : -1; break;
      case 27: found = input === 'tessellation-control-shader' ? 16 : -1; break;
      case 28: found = input === 'fragment-density-process-ext' ? 8388608 : -1; break;
      case 30: found = input === 'tessellation-evaluation-shader' ? 32 : -1; break;
      case 32: found = input === 'acceleration-structure-build-khr' ? 33554432 : -1; break;
      case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 4194304 : -1; break;
    }
  }
  if (found >= 0) runtime.stream.i32[at >> 2] |= found;
  else runtime.addFlag(at, input, where, tables.PipelineStageFlagBits, false);
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkStructureType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStructureType.html
 */
export type StructureType =
  | 'application-info' | 'instance-create-info' | 'device-queue-create-info' | 'device-create-info' | 'submit-info'
  | 'memory-allocate-info' | 'mapped-memory-range' | 'bind-sparse-info' | 'fence-create-info'
  | 'semaphore-create-info' | 'event-create-info' | 'query-pool-create-info' | 'buffer-create-info'
  | 'buffer-view-create-info' | 'image-create-info' | 'image-view-create-info' | 'shader-module-create-info'
  | 'pipeline-cache-create-info' | 'pipeline-shader-stage-create-info' | 'pipeline-vertex-input-state-create-info'
  | 'pipeline-input-assembly-state-create-info' | 'pipeline-tessellation-state-create-info'
  | 'pipeline-viewport-state-create-info' | 'pipeline-rasterization-state-create-info'
  | 'pipeline-multisample-state-create-info' | 'pipeline-depth-stencil-state-create-info'
  | 'pipeline-color-blend-state-create-info' | 'pipeline-dynamic-state-create-info'
  | 'graphics-pipeline-create-info' | 'compute-pipeline-create-info' | 'pipeline-layout-create-info'
  | 'sampler-create-info' | 'descriptor-set-layout-create-info' | 'descriptor-pool-create-info'
  | 'descriptor-set-allocate-info' | 'write-descriptor-set' | 'copy-descriptor-set' | 'framebuffer-create-info'
  | 'render-pass-create-info' | 'command-pool-create-info' | 'command-buffer-allocate-info'
  | 'command-buffer-inheritance-info' | 'command-buffer-begin-info' | 'render-pass-begin-info'
  | 'buffer-memory-barrier' | 'image-memory-barrier' | 'memory-barrier' | 'loader-instance-create-info'
  | 'loader-device-create-info' | 'bind-buffer-memory-info' | 'bind-image-memory-info'
  | 'memory-dedicated-requirements' | 'memory-dedicated-allocate-info' | 'memory-allocate-flags-info'
  | 'device-group-command-buffer-begin-info' | 'device-group-submit-info' | 'device-group-bind-sparse-info'
  | 'bind-buffer-memory-device-group-info' | 'bind-image-memory-device-group-info'
  | 'physical-device-group-properties' | 'device-group-device-create-info' | 'buffer-memory-requirements-info-2'
  | 'image-memory-requirements-info-2' | 'image-sparse-memory-requirements-info-2' | 'memory-requirements-2'
  | 'sparse-image-memory-requirements-2' | 'physical-device-features-2' | 'physical-device-properties-2'
  | 'format-properties-2' | 'image-format-properties-2' | 'physical-device-image-format-info-2'
  | 'queue-family-properties-2' | 'physical-device-memory-properties-2' | 'sparse-image-format-properties-2'
  | 'physical-device-sparse-image-format-info-2' | 'image-view-usage-create-info' | 'protected-submit-info'
  | 'physical-device-protected-memory-features' | 'physical-device-protected-memory-properties'
  | 'device-queue-info-2' | 'physical-device-external-image-format-info' | 'external-image-format-properties'
  | 'physical-device-external-buffer-info' | 'external-buffer-properties' | 'physical-device-id-properties'
  | 'external-memory-buffer-create-info' | 'external-memory-image-create-info' | 'export-memory-allocate-info'
  | 'physical-device-external-fence-info' | 'external-fence-properties' | 'export-fence-create-info'
  | 'export-semaphore-create-info' | 'physical-device-external-semaphore-info' | 'external-semaphore-properties'
  | 'physical-device-subgroup-properties' | 'physical-device-16bit-storage-features'
  | 'physical-device-variable-pointers-features' | 'descriptor-update-template-create-info'
  | 'physical-device-maintenance-3-properties' | 'descriptor-set-layout-support'
  | 'sampler-ycbcr-conversion-create-info' | 'sampler-ycbcr-conversion-info' | 'bind-image-plane-memory-info'
  | 'image-plane-memory-requirements-info' | 'physical-device-sampler-ycbcr-conversion-features'
  | 'sampler-ycbcr-conversion-image-format-properties' | 'device-group-render-pass-begin-info'
  | 'physical-device-point-clipping-properties' | 'render-pass-input-attachment-aspect-create-info'
  | 'pipeline-tessellation-domain-origin-state-create-info' | 'render-pass-multiview-create-info'
  | 'physical-device-multiview-features' | 'physical-device-multiview-properties'
  | 'physical-device-shader-draw-parameters-features' | 'physical-device-driver-properties'
  | 'physical-device-vulkan-1-1-features' | 'physical-device-vulkan-1-1-properties'
  | 'physical-device-vulkan-1-2-features' | 'physical-device-vulkan-1-2-properties'
  | 'image-format-list-create-info' | 'physical-device-vulkan-memory-model-features'
  | 'physical-device-host-query-reset-features' | 'physical-device-timeline-semaphore-features'
  | 'physical-device-timeline-semaphore-properties' | 'semaphore-type-create-info'
  | 'timeline-semaphore-submit-info' | 'semaphore-wait-info' | 'semaphore-signal-info'
  | 'physical-device-buffer-device-address-features' | 'buffer-device-address-info'
  | 'buffer-opaque-capture-address-create-info' | 'memory-opaque-capture-address-allocate-info'
  | 'device-memory-opaque-capture-address-info' | 'physical-device-8bit-storage-features'
  | 'physical-device-shader-atomic-int64-features' | 'physical-device-shader-float16-int8-features'
  | 'physical-device-float-controls-properties' | 'descriptor-set-layout-binding-flags-create-info'
  | 'physical-device-descriptor-indexing-features' | 'physical-device-descriptor-indexing-properties'
  | 'descriptor-set-variable-descriptor-count-allocate-info'
  | 'descriptor-set-variable-descriptor-count-layout-support' | 'physical-device-scalar-block-layout-features'
  | 'physical-device-sampler-filter-minmax-properties' | 'sampler-reduction-mode-create-info'
  | 'physical-device-uniform-buffer-standard-layout-features'
  | 'physical-device-shader-subgroup-extended-types-features' | 'attachment-description-2'
  | 'attachment-reference-2' | 'subpass-description-2' | 'subpass-dependency-2' | 'render-pass-create-info-2'
  | 'subpass-begin-info' | 'subpass-end-info' | 'physical-device-depth-stencil-resolve-properties'
  | 'subpass-description-depth-stencil-resolve' | 'image-stencil-usage-create-info'
  | 'physical-device-imageless-framebuffer-features' | 'framebuffer-attachments-create-info'
  | 'framebuffer-attachment-image-info' | 'render-pass-attachment-begin-info'
  | 'physical-device-separate-depth-stencil-layouts-features' | 'attachment-reference-stencil-layout'
  | 'attachment-description-stencil-layout' | 'physical-device-vulkan-1-3-features'
  | 'physical-device-vulkan-1-3-properties' | 'physical-device-tool-properties'
  | 'physical-device-private-data-features' | 'device-private-data-create-info' | 'private-data-slot-create-info'
  | 'memory-barrier-2' | 'buffer-memory-barrier-2' | 'image-memory-barrier-2' | 'dependency-info' | 'submit-info-2'
  | 'semaphore-submit-info' | 'command-buffer-submit-info' | 'physical-device-synchronization-2-features'
  | 'copy-buffer-info-2' | 'copy-image-info-2' | 'copy-buffer-to-image-info-2' | 'copy-image-to-buffer-info-2'
  | 'buffer-copy-2' | 'image-copy-2' | 'buffer-image-copy-2'
  | 'physical-device-texture-compression-astc-hdr-features' | 'format-properties-3'
  | 'physical-device-maintenance-4-features' | 'physical-device-maintenance-4-properties'
  | 'device-buffer-memory-requirements' | 'device-image-memory-requirements'
  | 'pipeline-creation-feedback-create-info' | 'physical-device-shader-terminate-invocation-features'
  | 'physical-device-shader-demote-to-helper-invocation-features'
  | 'physical-device-pipeline-creation-cache-control-features'
  | 'physical-device-zero-initialize-workgroup-memory-features' | 'physical-device-image-robustness-features'
  | 'physical-device-subgroup-size-control-properties' | 'pipeline-shader-stage-required-subgroup-size-create-info'
  | 'physical-device-subgroup-size-control-features' | 'physical-device-inline-uniform-block-features'
  | 'physical-device-inline-uniform-block-properties' | 'write-descriptor-set-inline-uniform-block'
  | 'descriptor-pool-inline-uniform-block-create-info' | 'physical-device-shader-integer-dot-product-features'
  | 'physical-device-shader-integer-dot-product-properties' | 'physical-device-texel-buffer-alignment-properties'
  | 'blit-image-info-2' | 'resolve-image-info-2' | 'image-blit-2' | 'image-resolve-2' | 'rendering-info'
  | 'rendering-attachment-info' | 'pipeline-rendering-create-info' | 'physical-device-dynamic-rendering-features'
  | 'command-buffer-inheritance-rendering-info' | 'physical-device-vulkan-1-4-features'
  | 'physical-device-vulkan-1-4-properties' | 'device-queue-global-priority-create-info'
  | 'physical-device-global-priority-query-features' | 'queue-family-global-priority-properties'
  | 'physical-device-index-type-uint8-features' | 'memory-map-info' | 'memory-unmap-info'
  | 'physical-device-maintenance-5-features' | 'physical-device-maintenance-5-properties'
  | 'device-image-subresource-info' | 'subresource-layout-2' | 'image-subresource-2'
  | 'buffer-usage-flags-2-create-info' | 'physical-device-maintenance-6-features'
  | 'physical-device-maintenance-6-properties' | 'bind-memory-status' | 'physical-device-host-image-copy-features'
  | 'physical-device-host-image-copy-properties' | 'memory-to-image-copy' | 'image-to-memory-copy'
  | 'copy-image-to-memory-info' | 'copy-memory-to-image-info' | 'host-image-layout-transition-info'
  | 'copy-image-to-image-info' | 'subresource-host-memcpy-size' | 'host-image-copy-device-performance-query'
  | 'physical-device-shader-subgroup-rotate-features' | 'physical-device-shader-float-controls-2-features'
  | 'physical-device-shader-expect-assume-features' | 'pipeline-create-flags-2-create-info'
  | 'physical-device-push-descriptor-properties' | 'bind-descriptor-sets-info' | 'push-constants-info'
  | 'push-descriptor-set-info' | 'push-descriptor-set-with-template-info'
  | 'physical-device-pipeline-protected-access-features' | 'pipeline-robustness-create-info'
  | 'physical-device-pipeline-robustness-features' | 'physical-device-pipeline-robustness-properties'
  | 'physical-device-line-rasterization-features' | 'pipeline-rasterization-line-state-create-info'
  | 'physical-device-line-rasterization-properties' | 'physical-device-vertex-attribute-divisor-properties'
  | 'pipeline-vertex-input-divisor-state-create-info' | 'physical-device-vertex-attribute-divisor-features'
  | 'rendering-area-info' | 'physical-device-dynamic-rendering-local-read-features'
  | 'rendering-attachment-location-info' | 'rendering-input-attachment-index-info' | 'swapchain-create-info-khr'
  | 'present-info-khr' | 'device-group-present-capabilities-khr' | 'image-swapchain-create-info-khr'
  | 'bind-image-memory-swapchain-info-khr' | 'acquire-next-image-info-khr' | 'device-group-present-info-khr'
  | 'device-group-swapchain-create-info-khr' | 'display-mode-create-info-khr' | 'display-surface-create-info-khr'
  | 'display-present-info-khr' | 'xlib-surface-create-info-khr' | 'xcb-surface-create-info-khr'
  | 'wayland-surface-create-info-khr' | 'android-surface-create-info-khr' | 'win32-surface-create-info-khr'
  | 'debug-report-callback-create-info-ext' | 'pipeline-rasterization-state-rasterization-order-amd'
  | 'debug-marker-object-name-info-ext' | 'debug-marker-object-tag-info-ext' | 'debug-marker-marker-info-ext'
  | 'video-profile-info-khr' | 'video-capabilities-khr' | 'video-picture-resource-info-khr'
  | 'video-session-memory-requirements-khr' | 'bind-video-session-memory-info-khr' | 'video-session-create-info-khr'
  | 'video-session-parameters-create-info-khr' | 'video-session-parameters-update-info-khr'
  | 'video-begin-coding-info-khr' | 'video-end-coding-info-khr' | 'video-coding-control-info-khr'
  | 'video-reference-slot-info-khr' | 'queue-family-video-properties-khr' | 'video-profile-list-info-khr'
  | 'physical-device-video-format-info-khr' | 'video-format-properties-khr'
  | 'queue-family-query-result-status-properties-khr' | 'video-decode-info-khr' | 'video-decode-capabilities-khr'
  | 'video-decode-usage-info-khr' | 'dedicated-allocation-image-create-info-nv'
  | 'dedicated-allocation-buffer-create-info-nv' | 'dedicated-allocation-memory-allocate-info-nv'
  | 'physical-device-transform-feedback-features-ext' | 'physical-device-transform-feedback-properties-ext'
  | 'pipeline-rasterization-state-stream-create-info-ext' | 'cu-module-create-info-nvx'
  | 'cu-function-create-info-nvx' | 'cu-launch-info-nvx' | 'cu-module-texturing-mode-create-info-nvx'
  | 'image-view-handle-info-nvx' | 'image-view-address-properties-nvx' | 'video-encode-h264-capabilities-khr'
  | 'video-encode-h264-session-parameters-create-info-khr' | 'video-encode-h264-session-parameters-add-info-khr'
  | 'video-encode-h264-picture-info-khr' | 'video-encode-h264-dpb-slot-info-khr'
  | 'video-encode-h264-nalu-slice-info-khr' | 'video-encode-h264-gop-remaining-frame-info-khr'
  | 'video-encode-h264-profile-info-khr' | 'video-encode-h264-rate-control-info-khr'
  | 'video-encode-h264-rate-control-layer-info-khr' | 'video-encode-h264-session-create-info-khr'
  | 'video-encode-h264-quality-level-properties-khr' | 'video-encode-h264-session-parameters-get-info-khr'
  | 'video-encode-h264-session-parameters-feedback-info-khr' | 'video-encode-h265-capabilities-khr'
  | 'video-encode-h265-session-parameters-create-info-khr' | 'video-encode-h265-session-parameters-add-info-khr'
  | 'video-encode-h265-picture-info-khr' | 'video-encode-h265-dpb-slot-info-khr'
  | 'video-encode-h265-nalu-slice-segment-info-khr' | 'video-encode-h265-gop-remaining-frame-info-khr'
  | 'video-encode-h265-profile-info-khr' | 'video-encode-h265-rate-control-info-khr'
  | 'video-encode-h265-rate-control-layer-info-khr' | 'video-encode-h265-session-create-info-khr'
  | 'video-encode-h265-quality-level-properties-khr' | 'video-encode-h265-session-parameters-get-info-khr'
  | 'video-encode-h265-session-parameters-feedback-info-khr' | 'video-decode-h264-capabilities-khr'
  | 'video-decode-h264-picture-info-khr' | 'video-decode-h264-profile-info-khr'
  | 'video-decode-h264-session-parameters-create-info-khr' | 'video-decode-h264-session-parameters-add-info-khr'
  | 'video-decode-h264-dpb-slot-info-khr' | 'texture-lod-gather-format-properties-amd'
  | 'stream-descriptor-surface-create-info-ggp' | 'physical-device-corner-sampled-image-features-nv'
  | 'external-memory-image-create-info-nv' | 'export-memory-allocate-info-nv' | 'import-memory-win32-handle-info-nv'
  | 'export-memory-win32-handle-info-nv' | 'win32-keyed-mutex-acquire-release-info-nv' | 'validation-flags-ext'
  | 'vi-surface-create-info-nn' | 'image-view-astc-decode-mode-ext' | 'physical-device-astc-decode-features-ext'
  | 'import-memory-win32-handle-info-khr' | 'export-memory-win32-handle-info-khr'
  | 'memory-win32-handle-properties-khr' | 'memory-get-win32-handle-info-khr' | 'import-memory-fd-info-khr'
  | 'memory-fd-properties-khr' | 'memory-get-fd-info-khr' | 'win32-keyed-mutex-acquire-release-info-khr'
  | 'import-semaphore-win32-handle-info-khr' | 'export-semaphore-win32-handle-info-khr'
  | 'd3d12-fence-submit-info-khr' | 'semaphore-get-win32-handle-info-khr' | 'import-semaphore-fd-info-khr'
  | 'semaphore-get-fd-info-khr' | 'command-buffer-inheritance-conditional-rendering-info-ext'
  | 'physical-device-conditional-rendering-features-ext' | 'conditional-rendering-begin-info-ext'
  | 'present-regions-khr' | 'pipeline-viewport-w-scaling-state-create-info-nv' | 'surface-capabilities-2-ext'
  | 'display-power-info-ext' | 'device-event-info-ext' | 'display-event-info-ext'
  | 'swapchain-counter-create-info-ext' | 'present-times-info-google'
  | 'physical-device-multiview-per-view-attributes-properties-nvx' | 'multiview-per-view-attributes-info-nvx'
  | 'pipeline-viewport-swizzle-state-create-info-nv' | 'physical-device-discard-rectangle-properties-ext'
  | 'pipeline-discard-rectangle-state-create-info-ext' | 'physical-device-conservative-rasterization-properties-ext'
  | 'pipeline-rasterization-conservative-state-create-info-ext' | 'physical-device-depth-clip-enable-features-ext'
  | 'pipeline-rasterization-depth-clip-state-create-info-ext' | 'hdr-metadata-ext'
  | 'physical-device-relaxed-line-rasterization-features-img' | 'shared-present-surface-capabilities-khr'
  | 'import-fence-win32-handle-info-khr' | 'export-fence-win32-handle-info-khr' | 'fence-get-win32-handle-info-khr'
  | 'import-fence-fd-info-khr' | 'fence-get-fd-info-khr' | 'physical-device-performance-query-features-khr'
  | 'physical-device-performance-query-properties-khr' | 'query-pool-performance-create-info-khr'
  | 'performance-query-submit-info-khr' | 'acquire-profiling-lock-info-khr' | 'performance-counter-khr'
  | 'performance-counter-description-khr' | 'physical-device-surface-info-2-khr' | 'surface-capabilities-2-khr'
  | 'surface-format-2-khr' | 'display-properties-2-khr' | 'display-plane-properties-2-khr'
  | 'display-mode-properties-2-khr' | 'display-plane-info-2-khr' | 'display-plane-capabilities-2-khr'
  | 'ios-surface-create-info-mvk' | 'macos-surface-create-info-mvk' | 'debug-utils-object-name-info-ext'
  | 'debug-utils-object-tag-info-ext' | 'debug-utils-label-ext' | 'debug-utils-messenger-callback-data-ext'
  | 'debug-utils-messenger-create-info-ext' | 'android-hardware-buffer-usage-android'
  | 'android-hardware-buffer-properties-android' | 'android-hardware-buffer-format-properties-android'
  | 'import-android-hardware-buffer-info-android' | 'memory-get-android-hardware-buffer-info-android'
  | 'external-format-android' | 'android-hardware-buffer-format-properties-2-android'
  | 'physical-device-gpa-features-amd' | 'physical-device-gpa-properties-amd' | 'gpa-sample-begin-info-amd'
  | 'gpa-session-create-info-amd' | 'gpa-device-clock-mode-info-amd' | 'physical-device-gpa-properties-2-amd'
  | 'gpa-device-get-clock-info-amd' | 'physical-device-shader-enqueue-features-amdx'
  | 'physical-device-shader-enqueue-properties-amdx' | 'execution-graph-pipeline-scratch-size-amdx'
  | 'execution-graph-pipeline-create-info-amdx' | 'pipeline-shader-stage-node-create-info-amdx'
  | 'texel-buffer-descriptor-info-ext' | 'image-descriptor-info-ext' | 'resource-descriptor-info-ext'
  | 'bind-heap-info-ext' | 'push-data-info-ext' | 'descriptor-set-and-binding-mapping-ext'
  | 'shader-descriptor-set-and-binding-mapping-info-ext' | 'opaque-capture-data-create-info-ext'
  | 'physical-device-descriptor-heap-properties-ext' | 'physical-device-descriptor-heap-features-ext'
  | 'command-buffer-inheritance-descriptor-heap-info-ext' | 'sampler-custom-border-color-index-create-info-ext'
  | 'indirect-commands-layout-push-data-token-nv' | 'subsampled-image-format-properties-ext'
  | 'physical-device-descriptor-heap-tensor-properties-arm' | 'attachment-sample-count-info-amd'
  | 'physical-device-shader-bfloat16-features-khr' | 'sample-locations-info-ext'
  | 'render-pass-sample-locations-begin-info-ext' | 'pipeline-sample-locations-state-create-info-ext'
  | 'physical-device-sample-locations-properties-ext' | 'multisample-properties-ext'
  | 'physical-device-blend-operation-advanced-features-ext'
  | 'physical-device-blend-operation-advanced-properties-ext'
  | 'pipeline-color-blend-advanced-state-create-info-ext' | 'pipeline-coverage-to-color-state-create-info-nv'
  | 'write-descriptor-set-acceleration-structure-khr' | 'acceleration-structure-build-geometry-info-khr'
  | 'acceleration-structure-device-address-info-khr' | 'acceleration-structure-geometry-aabbs-data-khr'
  | 'acceleration-structure-geometry-instances-data-khr' | 'acceleration-structure-geometry-triangles-data-khr'
  | 'acceleration-structure-geometry-khr' | 'acceleration-structure-version-info-khr'
  | 'copy-acceleration-structure-info-khr' | 'copy-acceleration-structure-to-memory-info-khr'
  | 'copy-memory-to-acceleration-structure-info-khr' | 'physical-device-acceleration-structure-features-khr'
  | 'physical-device-acceleration-structure-properties-khr' | 'acceleration-structure-create-info-khr'
  | 'acceleration-structure-build-sizes-info-khr' | 'physical-device-ray-tracing-pipeline-features-khr'
  | 'physical-device-ray-tracing-pipeline-properties-khr' | 'ray-tracing-pipeline-create-info-khr'
  | 'ray-tracing-shader-group-create-info-khr' | 'ray-tracing-pipeline-interface-create-info-khr'
  | 'physical-device-ray-query-features-khr' | 'pipeline-coverage-modulation-state-create-info-nv'
  | 'physical-device-shader-sm-builtins-features-nv' | 'physical-device-shader-sm-builtins-properties-nv'
  | 'drm-format-modifier-properties-list-ext' | 'physical-device-image-drm-format-modifier-info-ext'
  | 'image-drm-format-modifier-list-create-info-ext' | 'image-drm-format-modifier-explicit-create-info-ext'
  | 'image-drm-format-modifier-properties-ext' | 'drm-format-modifier-properties-list-2-ext'
  | 'validation-cache-create-info-ext' | 'shader-module-validation-cache-create-info-ext'
  | 'physical-device-portability-subset-features-khr' | 'physical-device-portability-subset-properties-khr'
  | 'pipeline-viewport-shading-rate-image-state-create-info-nv' | 'physical-device-shading-rate-image-features-nv'
  | 'physical-device-shading-rate-image-properties-nv'
  | 'pipeline-viewport-coarse-sample-order-state-create-info-nv' | 'ray-tracing-pipeline-create-info-nv'
  | 'acceleration-structure-create-info-nv' | 'geometry-nv' | 'geometry-triangles-nv' | 'geometry-aabb-nv'
  | 'bind-acceleration-structure-memory-info-nv' | 'write-descriptor-set-acceleration-structure-nv'
  | 'acceleration-structure-memory-requirements-info-nv' | 'physical-device-ray-tracing-properties-nv'
  | 'ray-tracing-shader-group-create-info-nv' | 'acceleration-structure-info-nv'
  | 'physical-device-representative-fragment-test-features-nv'
  | 'pipeline-representative-fragment-test-state-create-info-nv'
  | 'physical-device-image-view-image-format-info-ext' | 'filter-cubic-image-view-image-format-properties-ext'
  | 'physical-device-cooperative-matrix-conversion-features-qcom'
  | 'physical-device-elapsed-timer-query-features-qcom' | 'import-memory-host-pointer-info-ext'
  | 'memory-host-pointer-properties-ext' | 'physical-device-external-memory-host-properties-ext'
  | 'physical-device-shader-clock-features-khr' | 'pipeline-compiler-control-create-info-amd'
  | 'physical-device-shader-core-properties-amd' | 'video-decode-h265-capabilities-khr'
  | 'video-decode-h265-session-parameters-create-info-khr' | 'video-decode-h265-session-parameters-add-info-khr'
  | 'video-decode-h265-profile-info-khr' | 'video-decode-h265-picture-info-khr'
  | 'video-decode-h265-dpb-slot-info-khr' | 'device-memory-overallocation-create-info-amd'
  | 'physical-device-vertex-attribute-divisor-properties-ext' | 'present-frame-token-ggp'
  | 'physical-device-mesh-shader-features-nv' | 'physical-device-mesh-shader-properties-nv'
  | 'physical-device-shader-image-footprint-features-nv'
  | 'pipeline-viewport-exclusive-scissor-state-create-info-nv' | 'physical-device-exclusive-scissor-features-nv'
  | 'checkpoint-data-nv' | 'queue-family-checkpoint-properties-nv' | 'queue-family-checkpoint-properties-2-nv'
  | 'checkpoint-data-2-nv' | 'physical-device-present-timing-features-ext' | 'swapchain-timing-properties-ext'
  | 'swapchain-time-domain-properties-ext' | 'present-timings-info-ext' | 'present-timing-info-ext'
  | 'past-presentation-timing-info-ext' | 'past-presentation-timing-properties-ext' | 'past-presentation-timing-ext'
  | 'present-timing-surface-capabilities-ext' | 'swapchain-calibrated-timestamp-info-ext'
  | 'physical-device-shader-integer-functions-2-features-intel' | 'query-pool-performance-query-create-info-intel'
  | 'initialize-performance-api-info-intel' | 'performance-marker-info-intel'
  | 'performance-stream-marker-info-intel' | 'performance-override-info-intel'
  | 'performance-configuration-acquire-info-intel' | 'physical-device-pci-bus-info-properties-ext'
  | 'display-native-hdr-surface-capabilities-amd' | 'swapchain-display-native-hdr-create-info-amd'
  | 'imagepipe-surface-create-info-fuchsia' | 'metal-surface-create-info-ext'
  | 'physical-device-fragment-density-map-features-ext' | 'physical-device-fragment-density-map-properties-ext'
  | 'render-pass-fragment-density-map-create-info-ext' | 'rendering-fragment-density-map-attachment-info-ext'
  | 'fragment-shading-rate-attachment-info-khr' | 'pipeline-fragment-shading-rate-state-create-info-khr'
  | 'physical-device-fragment-shading-rate-properties-khr' | 'physical-device-fragment-shading-rate-features-khr'
  | 'physical-device-fragment-shading-rate-khr' | 'rendering-fragment-shading-rate-attachment-info-khr'
  | 'physical-device-shader-core-properties-2-amd' | 'physical-device-coherent-memory-features-amd'
  | 'physical-device-shader-constant-data-features-khr' | 'physical-device-shader-abort-features-khr'
  | 'device-fault-shader-abort-message-info-khr' | 'physical-device-shader-abort-properties-khr'
  | 'physical-device-shader-image-atomic-int64-features-ext' | 'physical-device-shader-quad-control-features-khr'
  | 'physical-device-memory-budget-properties-ext' | 'physical-device-memory-priority-features-ext'
  | 'memory-priority-allocate-info-ext' | 'surface-protected-capabilities-khr'
  | 'physical-device-dedicated-allocation-image-aliasing-features-nv'
  | 'physical-device-buffer-device-address-features-ext' | 'buffer-device-address-create-info-ext'
  | 'validation-features-ext' | 'physical-device-present-wait-features-khr'
  | 'physical-device-cooperative-matrix-features-nv' | 'cooperative-matrix-properties-nv'
  | 'physical-device-cooperative-matrix-properties-nv' | 'physical-device-coverage-reduction-mode-features-nv'
  | 'pipeline-coverage-reduction-state-create-info-nv' | 'framebuffer-mixed-samples-combination-nv'
  | 'physical-device-fragment-shader-interlock-features-ext' | 'physical-device-ycbcr-image-arrays-features-ext'
  | 'physical-device-provoking-vertex-features-ext'
  | 'pipeline-rasterization-provoking-vertex-state-create-info-ext'
  | 'physical-device-provoking-vertex-properties-ext' | 'surface-full-screen-exclusive-info-ext'
  | 'surface-capabilities-full-screen-exclusive-ext' | 'surface-full-screen-exclusive-win32-info-ext'
  | 'headless-surface-create-info-ext' | 'physical-device-shader-atomic-float-features-ext'
  | 'physical-device-extended-dynamic-state-features-ext'
  | 'physical-device-pipeline-executable-properties-features-khr' | 'pipeline-info-khr'
  | 'pipeline-executable-properties-khr' | 'pipeline-executable-info-khr' | 'pipeline-executable-statistic-khr'
  | 'pipeline-executable-internal-representation-khr' | 'physical-device-map-memory-placed-features-ext'
  | 'physical-device-map-memory-placed-properties-ext' | 'memory-map-placed-info-ext'
  | 'physical-device-shader-atomic-float-2-features-ext' | 'physical-device-device-generated-commands-properties-nv'
  | 'graphics-shader-group-create-info-nv' | 'graphics-pipeline-shader-groups-create-info-nv'
  | 'indirect-commands-layout-token-nv' | 'indirect-commands-layout-create-info-nv' | 'generated-commands-info-nv'
  | 'generated-commands-memory-requirements-info-nv' | 'physical-device-device-generated-commands-features-nv'
  | 'physical-device-inherited-viewport-scissor-features-nv' | 'command-buffer-inheritance-viewport-scissor-info-nv'
  | 'physical-device-texel-buffer-alignment-features-ext'
  | 'command-buffer-inheritance-render-pass-transform-info-qcom' | 'render-pass-transform-begin-info-qcom'
  | 'physical-device-depth-bias-control-features-ext' | 'depth-bias-info-ext' | 'depth-bias-representation-info-ext'
  | 'physical-device-device-memory-report-features-ext' | 'device-device-memory-report-create-info-ext'
  | 'device-memory-report-callback-data-ext' | 'sampler-custom-border-color-create-info-ext'
  | 'physical-device-custom-border-color-properties-ext' | 'physical-device-custom-border-color-features-ext'
  | 'physical-device-texture-compression-astc-3d-features-ext' | 'pipeline-library-create-info-khr'
  | 'physical-device-present-barrier-features-nv' | 'surface-capabilities-present-barrier-nv'
  | 'swapchain-present-barrier-create-info-nv' | 'present-id-khr' | 'physical-device-present-id-features-khr'
  | 'video-encode-info-khr' | 'video-encode-rate-control-info-khr' | 'video-encode-rate-control-layer-info-khr'
  | 'video-encode-capabilities-khr' | 'video-encode-usage-info-khr'
  | 'query-pool-video-encode-feedback-create-info-khr' | 'physical-device-video-encode-quality-level-info-khr'
  | 'video-encode-quality-level-properties-khr' | 'video-encode-quality-level-info-khr'
  | 'video-encode-session-parameters-get-info-khr' | 'video-encode-session-parameters-feedback-info-khr'
  | 'physical-device-diagnostics-config-features-nv' | 'device-diagnostics-config-create-info-nv'
  | 'perf-hint-info-qcom' | 'physical-device-queue-perf-hint-features-qcom'
  | 'physical-device-queue-perf-hint-properties-qcom' | 'physical-device-image-processing-3-features-qcom'
  | 'physical-device-shader-multiple-wait-queues-features-qcom'
  | 'physical-device-shader-multiple-wait-queues-properties-qcom'
  | 'physical-device-shader-split-barrier-features-ext' | 'physical-device-shader-split-barrier-properties-ext'
  | 'cuda-module-create-info-nv' | 'cuda-function-create-info-nv' | 'cuda-launch-info-nv'
  | 'physical-device-cuda-kernel-launch-features-nv' | 'physical-device-cuda-kernel-launch-properties-nv'
  | 'physical-device-tile-shading-features-qcom' | 'physical-device-tile-shading-properties-qcom'
  | 'render-pass-tile-shading-create-info-qcom' | 'per-tile-begin-info-qcom' | 'per-tile-end-info-qcom'
  | 'dispatch-tile-info-qcom' | 'query-low-latency-support-nv' | 'export-metal-object-create-info-ext'
  | 'export-metal-objects-info-ext' | 'export-metal-device-info-ext' | 'export-metal-command-queue-info-ext'
  | 'export-metal-buffer-info-ext' | 'import-metal-buffer-info-ext' | 'export-metal-texture-info-ext'
  | 'import-metal-texture-info-ext' | 'export-metal-io-surface-info-ext' | 'import-metal-io-surface-info-ext'
  | 'export-metal-shared-event-info-ext' | 'import-metal-shared-event-info-ext'
  | 'physical-device-descriptor-buffer-properties-ext'
  | 'physical-device-descriptor-buffer-density-map-properties-ext'
  | 'physical-device-descriptor-buffer-features-ext' | 'descriptor-address-info-ext' | 'descriptor-get-info-ext'
  | 'buffer-capture-descriptor-data-info-ext' | 'image-capture-descriptor-data-info-ext'
  | 'image-view-capture-descriptor-data-info-ext' | 'sampler-capture-descriptor-data-info-ext'
  | 'opaque-capture-descriptor-data-create-info-ext' | 'descriptor-buffer-binding-info-ext'
  | 'descriptor-buffer-binding-push-descriptor-buffer-handle-ext'
  | 'acceleration-structure-capture-descriptor-data-info-ext' | 'device-memory-copy-khr'
  | 'copy-device-memory-info-khr' | 'device-memory-image-copy-khr' | 'copy-device-memory-image-info-khr'
  | 'memory-range-barriers-info-khr' | 'memory-range-barrier-khr'
  | 'physical-device-device-address-commands-features-khr' | 'bind-index-buffer-3-info-khr'
  | 'bind-vertex-buffer-3-info-khr' | 'draw-indirect-2-info-khr' | 'draw-indirect-count-2-info-khr'
  | 'dispatch-indirect-2-info-khr' | 'conditional-rendering-begin-info-2-ext'
  | 'bind-transform-feedback-buffer-2-info-ext' | 'memory-marker-info-amd'
  | 'acceleration-structure-create-info-2-khr' | 'physical-device-graphics-pipeline-library-features-ext'
  | 'physical-device-graphics-pipeline-library-properties-ext' | 'graphics-pipeline-library-create-info-ext'
  | 'physical-device-shader-early-and-late-fragment-tests-features-amd'
  | 'physical-device-fragment-shader-barycentric-features-khr'
  | 'physical-device-fragment-shader-barycentric-properties-khr'
  | 'physical-device-shader-subgroup-uniform-control-flow-features-khr'
  | 'physical-device-fragment-shading-rate-enums-properties-nv'
  | 'physical-device-fragment-shading-rate-enums-features-nv'
  | 'pipeline-fragment-shading-rate-enum-state-create-info-nv'
  | 'acceleration-structure-geometry-motion-triangles-data-nv'
  | 'physical-device-ray-tracing-motion-blur-features-nv' | 'acceleration-structure-motion-info-nv'
  | 'physical-device-mesh-shader-features-ext' | 'physical-device-mesh-shader-properties-ext'
  | 'physical-device-ycbcr-2-plane-444-formats-features-ext' | 'physical-device-fragment-density-map-2-features-ext'
  | 'physical-device-fragment-density-map-2-properties-ext' | 'copy-command-transform-info-qcom'
  | 'physical-device-workgroup-memory-explicit-layout-features-khr'
  | 'physical-device-image-compression-control-features-ext' | 'image-compression-control-ext'
  | 'image-compression-properties-ext' | 'physical-device-attachment-feedback-loop-layout-features-ext'
  | 'physical-device-4444-formats-features-ext' | 'physical-device-fault-features-ext' | 'device-fault-counts-ext'
  | 'device-fault-info-ext' | 'physical-device-rgba10x6-formats-features-ext' | 'directfb-surface-create-info-ext'
  | 'physical-device-vertex-input-dynamic-state-features-ext' | 'vertex-input-binding-description-2-ext'
  | 'vertex-input-attribute-description-2-ext' | 'physical-device-drm-properties-ext'
  | 'physical-device-address-binding-report-features-ext' | 'device-address-binding-callback-data-ext'
  | 'physical-device-depth-clip-control-features-ext' | 'pipeline-viewport-depth-clip-control-create-info-ext'
  | 'physical-device-primitive-topology-list-restart-features-ext' | 'import-memory-zircon-handle-info-fuchsia'
  | 'memory-zircon-handle-properties-fuchsia' | 'memory-get-zircon-handle-info-fuchsia'
  | 'import-semaphore-zircon-handle-info-fuchsia' | 'semaphore-get-zircon-handle-info-fuchsia'
  | 'buffer-collection-create-info-fuchsia' | 'import-memory-buffer-collection-fuchsia'
  | 'buffer-collection-image-create-info-fuchsia' | 'buffer-collection-properties-fuchsia'
  | 'buffer-constraints-info-fuchsia' | 'buffer-collection-buffer-create-info-fuchsia'
  | 'image-constraints-info-fuchsia' | 'image-format-constraints-info-fuchsia' | 'sysmem-color-space-fuchsia'
  | 'buffer-collection-constraints-info-fuchsia' | 'subpass-shading-pipeline-create-info-huawei'
  | 'physical-device-subpass-shading-features-huawei' | 'physical-device-subpass-shading-properties-huawei'
  | 'physical-device-invocation-mask-features-huawei' | 'memory-get-remote-address-info-nv'
  | 'physical-device-external-memory-rdma-features-nv' | 'pipeline-properties-identifier-ext'
  | 'physical-device-pipeline-properties-features-ext' | 'physical-device-frame-boundary-features-ext'
  | 'frame-boundary-ext' | 'physical-device-multisampled-render-to-single-sampled-features-ext'
  | 'subpass-resolve-performance-query-ext' | 'multisampled-render-to-single-sampled-info-ext'
  | 'physical-device-extended-dynamic-state-2-features-ext' | 'screen-surface-create-info-qnx'
  | 'physical-device-color-write-enable-features-ext' | 'pipeline-color-write-create-info-ext'
  | 'physical-device-primitives-generated-query-features-ext'
  | 'physical-device-ray-tracing-maintenance-1-features-khr'
  | 'physical-device-shader-untyped-pointers-features-khr'
  | 'physical-device-video-encode-rgb-conversion-features-valve' | 'video-encode-rgb-conversion-capabilities-valve'
  | 'video-encode-profile-rgb-conversion-info-valve' | 'video-encode-session-rgb-conversion-create-info-valve'
  | 'physical-device-image-view-min-lod-features-ext' | 'image-view-min-lod-create-info-ext'
  | 'physical-device-multi-draw-features-ext' | 'physical-device-multi-draw-properties-ext'
  | 'physical-device-image-2d-view-of-3d-features-ext' | 'physical-device-shader-tile-image-features-ext'
  | 'physical-device-shader-tile-image-properties-ext' | 'micromap-build-info-ext' | 'micromap-version-info-ext'
  | 'copy-micromap-info-ext' | 'copy-micromap-to-memory-info-ext' | 'copy-memory-to-micromap-info-ext'
  | 'physical-device-opacity-micromap-features-ext' | 'physical-device-opacity-micromap-properties-ext'
  | 'micromap-create-info-ext' | 'micromap-build-sizes-info-ext'
  | 'acceleration-structure-triangles-opacity-micromap-ext' | 'physical-device-displacement-micromap-features-nv'
  | 'physical-device-displacement-micromap-properties-nv'
  | 'acceleration-structure-triangles-displacement-micromap-nv'
  | 'physical-device-cluster-culling-shader-features-huawei'
  | 'physical-device-cluster-culling-shader-properties-huawei'
  | 'physical-device-cluster-culling-shader-vrs-features-huawei'
  | 'physical-device-border-color-swizzle-features-ext' | 'sampler-border-color-component-mapping-create-info-ext'
  | 'physical-device-pageable-device-local-memory-features-ext' | 'physical-device-shader-core-properties-arm'
  | 'device-queue-shader-core-control-create-info-arm' | 'physical-device-scheduling-controls-features-arm'
  | 'physical-device-scheduling-controls-properties-arm' | 'dispatch-parameters-arm'
  | 'physical-device-scheduling-controls-dispatch-parameters-properties-arm'
  | 'physical-device-image-sliced-view-of-3d-features-ext' | 'image-view-sliced-create-info-ext'
  | 'physical-device-descriptor-set-host-mapping-features-valve' | 'descriptor-set-binding-reference-valve'
  | 'descriptor-set-layout-host-mapping-info-valve' | 'physical-device-non-seamless-cube-map-features-ext'
  | 'physical-device-render-pass-striped-features-arm' | 'physical-device-render-pass-striped-properties-arm'
  | 'render-pass-stripe-begin-info-arm' | 'render-pass-stripe-info-arm' | 'render-pass-stripe-submit-info-arm'
  | 'physical-device-copy-memory-indirect-features-nv'
  | 'physical-device-device-generated-commands-compute-features-nv' | 'compute-pipeline-indirect-buffer-info-nv'
  | 'pipeline-indirect-device-address-info-nv' | 'physical-device-ray-tracing-linear-swept-spheres-features-nv'
  | 'acceleration-structure-geometry-linear-swept-spheres-data-nv'
  | 'acceleration-structure-geometry-spheres-data-nv' | 'physical-device-linear-color-attachment-features-nv'
  | 'physical-device-shader-maximal-reconvergence-features-khr'
  | 'physical-device-image-compression-control-swapchain-features-ext'
  | 'physical-device-image-processing-features-qcom' | 'physical-device-image-processing-properties-qcom'
  | 'image-view-sample-weight-create-info-qcom' | 'physical-device-nested-command-buffer-features-ext'
  | 'physical-device-nested-command-buffer-properties-ext' | 'native-buffer-usage-ohos'
  | 'native-buffer-properties-ohos' | 'native-buffer-format-properties-ohos' | 'import-native-buffer-info-ohos'
  | 'memory-get-native-buffer-info-ohos' | 'external-format-ohos' | 'external-memory-acquire-unmodified-ext'
  | 'physical-device-extended-dynamic-state-3-features-ext'
  | 'physical-device-extended-dynamic-state-3-properties-ext'
  | 'physical-device-subpass-merge-feedback-features-ext' | 'render-pass-creation-control-ext'
  | 'render-pass-creation-feedback-create-info-ext' | 'render-pass-subpass-feedback-create-info-ext'
  | 'direct-driver-loading-info-lunarg' | 'direct-driver-loading-list-lunarg' | 'tensor-create-info-arm'
  | 'tensor-view-create-info-arm' | 'bind-tensor-memory-info-arm' | 'write-descriptor-set-tensor-arm'
  | 'physical-device-tensor-properties-arm' | 'tensor-format-properties-arm' | 'tensor-description-arm'
  | 'tensor-memory-requirements-info-arm' | 'tensor-memory-barrier-arm' | 'physical-device-tensor-features-arm'
  | 'device-tensor-memory-requirements-arm' | 'copy-tensor-info-arm' | 'tensor-copy-arm'
  | 'tensor-dependency-info-arm' | 'memory-dedicated-allocate-info-tensor-arm'
  | 'physical-device-external-tensor-info-arm' | 'external-tensor-properties-arm'
  | 'external-memory-tensor-create-info-arm' | 'physical-device-descriptor-buffer-tensor-features-arm'
  | 'physical-device-descriptor-buffer-tensor-properties-arm' | 'descriptor-get-tensor-info-arm'
  | 'tensor-capture-descriptor-data-info-arm' | 'tensor-view-capture-descriptor-data-info-arm'
  | 'frame-boundary-tensors-arm' | 'physical-device-shader-module-identifier-features-ext'
  | 'physical-device-shader-module-identifier-properties-ext'
  | 'pipeline-shader-stage-module-identifier-create-info-ext' | 'shader-module-identifier-ext'
  | 'physical-device-rasterization-order-attachment-access-features-ext'
  | 'physical-device-optical-flow-features-nv' | 'physical-device-optical-flow-properties-nv'
  | 'optical-flow-image-format-info-nv' | 'optical-flow-image-format-properties-nv'
  | 'optical-flow-session-create-info-nv' | 'optical-flow-execute-info-nv'
  | 'optical-flow-session-create-private-data-info-nv' | 'physical-device-legacy-dithering-features-ext'
  | 'physical-device-external-format-resolve-features-android'
  | 'physical-device-external-format-resolve-properties-android'
  | 'android-hardware-buffer-format-resolve-properties-android' | 'physical-device-anti-lag-features-amd'
  | 'anti-lag-data-amd' | 'anti-lag-presentation-info-amd' | 'physical-device-dense-geometry-format-features-amdx'
  | 'acceleration-structure-dense-geometry-format-triangles-data-amdx' | 'surface-capabilities-present-id-2-khr'
  | 'present-id-2-khr' | 'physical-device-present-id-2-features-khr' | 'surface-capabilities-present-wait-2-khr'
  | 'physical-device-present-wait-2-features-khr' | 'present-wait-2-info-khr'
  | 'physical-device-ray-tracing-position-fetch-features-khr' | 'physical-device-shader-object-features-ext'
  | 'physical-device-shader-object-properties-ext' | 'shader-create-info-ext'
  | 'physical-device-pipeline-binary-features-khr' | 'pipeline-binary-create-info-khr' | 'pipeline-binary-info-khr'
  | 'pipeline-binary-key-khr' | 'physical-device-pipeline-binary-properties-khr'
  | 'release-captured-pipeline-data-info-khr' | 'pipeline-binary-data-info-khr' | 'pipeline-create-info-khr'
  | 'device-pipeline-binary-internal-cache-control-khr' | 'pipeline-binary-handles-info-khr'
  | 'physical-device-tile-properties-features-qcom' | 'tile-properties-qcom'
  | 'physical-device-amigo-profiling-features-sec' | 'amigo-profiling-submit-info-sec' | 'surface-present-mode-khr'
  | 'surface-present-scaling-capabilities-khr' | 'surface-present-mode-compatibility-khr'
  | 'physical-device-swapchain-maintenance-1-features-khr' | 'swapchain-present-fence-info-khr'
  | 'swapchain-present-modes-create-info-khr' | 'swapchain-present-mode-info-khr'
  | 'swapchain-present-scaling-create-info-khr' | 'release-swapchain-images-info-khr'
  | 'physical-device-multiview-per-view-viewports-features-qcom'
  | 'physical-device-ray-tracing-invocation-reorder-features-nv'
  | 'physical-device-ray-tracing-invocation-reorder-properties-nv'
  | 'physical-device-cooperative-vector-features-nv' | 'physical-device-cooperative-vector-properties-nv'
  | 'cooperative-vector-properties-nv' | 'convert-cooperative-vector-matrix-info-nv'
  | 'physical-device-extended-sparse-address-space-features-nv'
  | 'physical-device-extended-sparse-address-space-properties-nv'
  | 'physical-device-mutable-descriptor-type-features-ext' | 'mutable-descriptor-type-create-info-ext'
  | 'physical-device-legacy-vertex-attributes-features-ext'
  | 'physical-device-legacy-vertex-attributes-properties-ext' | 'layer-settings-create-info-ext'
  | 'physical-device-shader-core-builtins-features-arm' | 'physical-device-shader-core-builtins-properties-arm'
  | 'physical-device-dynamic-rendering-unused-attachments-features-ext'
  | 'physical-device-internally-synchronized-queues-features-khr' | 'latency-sleep-mode-info-nv'
  | 'latency-sleep-info-nv' | 'set-latency-marker-info-nv' | 'get-latency-marker-info-nv'
  | 'latency-timings-frame-report-nv' | 'latency-submission-present-id-nv' | 'out-of-band-queue-type-info-nv'
  | 'swapchain-latency-create-info-nv' | 'latency-surface-capabilities-nv'
  | 'physical-device-cooperative-matrix-features-khr' | 'cooperative-matrix-properties-khr'
  | 'physical-device-cooperative-matrix-properties-khr' | 'data-graph-pipeline-create-info-arm'
  | 'data-graph-pipeline-session-create-info-arm' | 'data-graph-pipeline-resource-info-arm'
  | 'data-graph-pipeline-constant-arm' | 'data-graph-pipeline-session-memory-requirements-info-arm'
  | 'bind-data-graph-pipeline-session-memory-info-arm' | 'physical-device-data-graph-features-arm'
  | 'data-graph-pipeline-shader-module-create-info-arm' | 'data-graph-pipeline-property-query-result-arm'
  | 'data-graph-pipeline-info-arm' | 'data-graph-pipeline-compiler-control-create-info-arm'
  | 'data-graph-pipeline-session-bind-point-requirements-info-arm'
  | 'data-graph-pipeline-session-bind-point-requirement-arm' | 'data-graph-pipeline-identifier-create-info-arm'
  | 'data-graph-pipeline-dispatch-info-arm' | 'data-graph-processing-engine-create-info-arm'
  | 'queue-family-data-graph-processing-engine-properties-arm' | 'queue-family-data-graph-properties-arm'
  | 'physical-device-queue-family-data-graph-processing-engine-info-arm'
  | 'data-graph-pipeline-constant-tensor-semi-structured-sparsity-info-arm'
  | 'queue-family-data-graph-tosa-properties-arm' | 'physical-device-multiview-per-view-render-areas-features-qcom'
  | 'multiview-per-view-render-areas-render-pass-begin-info-qcom'
  | 'physical-device-compute-shader-derivatives-features-khr'
  | 'physical-device-compute-shader-derivatives-properties-khr' | 'video-decode-av1-capabilities-khr'
  | 'video-decode-av1-picture-info-khr' | 'video-decode-av1-profile-info-khr'
  | 'video-decode-av1-session-parameters-create-info-khr' | 'video-decode-av1-dpb-slot-info-khr'
  | 'video-encode-av1-capabilities-khr' | 'video-encode-av1-session-parameters-create-info-khr'
  | 'video-encode-av1-picture-info-khr' | 'video-encode-av1-dpb-slot-info-khr'
  | 'physical-device-video-encode-av1-features-khr' | 'video-encode-av1-profile-info-khr'
  | 'video-encode-av1-rate-control-info-khr' | 'video-encode-av1-rate-control-layer-info-khr'
  | 'video-encode-av1-quality-level-properties-khr' | 'video-encode-av1-session-create-info-khr'
  | 'video-encode-av1-gop-remaining-frame-info-khr' | 'physical-device-video-decode-vp9-features-khr'
  | 'video-decode-vp9-capabilities-khr' | 'video-decode-vp9-picture-info-khr' | 'video-decode-vp9-profile-info-khr'
  | 'physical-device-video-maintenance-1-features-khr' | 'video-inline-query-info-khr'
  | 'physical-device-per-stage-descriptor-set-features-nv' | 'physical-device-image-processing-2-features-qcom'
  | 'physical-device-image-processing-2-properties-qcom' | 'sampler-block-match-window-create-info-qcom'
  | 'sampler-cubic-weights-create-info-qcom' | 'physical-device-cubic-weights-features-qcom'
  | 'blit-image-cubic-weights-info-qcom' | 'physical-device-ycbcr-degamma-features-qcom'
  | 'sampler-ycbcr-conversion-ycbcr-degamma-create-info-qcom' | 'physical-device-cubic-clamp-features-qcom'
  | 'physical-device-attachment-feedback-loop-dynamic-state-features-ext'
  | 'physical-device-unified-image-layouts-features-khr' | 'attachment-feedback-loop-info-ext'
  | 'screen-buffer-properties-qnx' | 'screen-buffer-format-properties-qnx' | 'import-screen-buffer-info-qnx'
  | 'external-format-qnx' | 'physical-device-external-memory-screen-buffer-features-qnx'
  | 'physical-device-layered-driver-properties-msft' | 'calibrated-timestamp-info-khr'
  | 'set-descriptor-buffer-offsets-info-ext' | 'bind-descriptor-buffer-embedded-samplers-info-ext'
  | 'physical-device-descriptor-pool-overallocation-features-nv' | 'physical-device-tile-memory-heap-features-qcom'
  | 'physical-device-tile-memory-heap-properties-qcom' | 'tile-memory-requirements-qcom'
  | 'tile-memory-bind-info-qcom' | 'tile-memory-size-info-qcom'
  | 'physical-device-copy-memory-indirect-features-khr' | 'physical-device-copy-memory-indirect-properties-khr'
  | 'copy-memory-indirect-info-khr' | 'copy-memory-to-image-indirect-info-khr'
  | 'physical-device-memory-decompression-features-ext' | 'physical-device-memory-decompression-properties-ext'
  | 'decompress-memory-info-ext' | 'display-surface-stereo-create-info-nv' | 'display-mode-stereo-properties-nv'
  | 'video-encode-intra-refresh-capabilities-khr' | 'video-encode-session-intra-refresh-create-info-khr'
  | 'video-encode-intra-refresh-info-khr' | 'video-reference-intra-refresh-info-khr'
  | 'physical-device-video-encode-intra-refresh-features-khr' | 'video-encode-quantization-map-capabilities-khr'
  | 'video-format-quantization-map-properties-khr' | 'video-encode-quantization-map-info-khr'
  | 'video-encode-quantization-map-session-parameters-create-info-khr'
  | 'physical-device-video-encode-quantization-map-features-khr'
  | 'video-encode-h264-quantization-map-capabilities-khr' | 'video-encode-h265-quantization-map-capabilities-khr'
  | 'video-format-h265-quantization-map-properties-khr' | 'video-encode-av1-quantization-map-capabilities-khr'
  | 'video-format-av1-quantization-map-properties-khr' | 'physical-device-raw-access-chains-features-nv'
  | 'external-compute-queue-device-create-info-nv' | 'external-compute-queue-create-info-nv'
  | 'external-compute-queue-data-params-nv' | 'physical-device-external-compute-queue-properties-nv'
  | 'physical-device-shader-relaxed-extended-instruction-features-khr'
  | 'physical-device-command-buffer-inheritance-features-nv' | 'physical-device-maintenance-7-features-khr'
  | 'physical-device-maintenance-7-properties-khr' | 'physical-device-layered-api-properties-list-khr'
  | 'physical-device-layered-api-properties-khr' | 'physical-device-layered-api-vulkan-properties-khr'
  | 'physical-device-shader-atomic-float16-vector-features-nv'
  | 'physical-device-shader-replicated-composites-features-ext' | 'tensor-explicit-tiling-format-properties-arm'
  | 'tensor-rolling-backing-create-info-arm' | 'physical-device-shader-float8-features-ext'
  | 'physical-device-ray-tracing-validation-features-nv'
  | 'physical-device-cluster-acceleration-structure-features-nv'
  | 'physical-device-cluster-acceleration-structure-properties-nv'
  | 'cluster-acceleration-structure-clusters-bottom-level-input-nv'
  | 'cluster-acceleration-structure-triangle-cluster-input-nv'
  | 'cluster-acceleration-structure-move-objects-input-nv' | 'cluster-acceleration-structure-input-info-nv'
  | 'cluster-acceleration-structure-commands-info-nv'
  | 'ray-tracing-pipeline-cluster-acceleration-structure-create-info-nv'
  | 'physical-device-partitioned-acceleration-structure-features-nv'
  | 'physical-device-partitioned-acceleration-structure-properties-nv'
  | 'write-descriptor-set-partitioned-acceleration-structure-nv'
  | 'partitioned-acceleration-structure-instances-input-nv' | 'build-partitioned-acceleration-structure-info-nv'
  | 'partitioned-acceleration-structure-flags-nv' | 'physical-device-device-generated-commands-features-ext'
  | 'physical-device-device-generated-commands-properties-ext' | 'generated-commands-memory-requirements-info-ext'
  | 'indirect-execution-set-create-info-ext' | 'generated-commands-info-ext'
  | 'indirect-commands-layout-create-info-ext' | 'indirect-commands-layout-token-ext'
  | 'write-indirect-execution-set-pipeline-ext' | 'write-indirect-execution-set-shader-ext'
  | 'indirect-execution-set-pipeline-info-ext' | 'indirect-execution-set-shader-info-ext'
  | 'indirect-execution-set-shader-layout-info-ext' | 'generated-commands-pipeline-info-ext'
  | 'generated-commands-shader-info-ext' | 'physical-device-fault-features-khr'
  | 'physical-device-fault-properties-khr' | 'device-fault-info-khr' | 'device-fault-debug-info-khr'
  | 'physical-device-maintenance-8-features-khr' | 'memory-barrier-access-flags-3-khr'
  | 'physical-device-image-alignment-control-features-mesa'
  | 'physical-device-image-alignment-control-properties-mesa' | 'image-alignment-control-create-info-mesa'
  | 'physical-device-shader-fma-features-khr' | 'push-constant-bank-info-nv'
  | 'physical-device-push-constant-bank-features-nv' | 'physical-device-push-constant-bank-properties-nv'
  | 'physical-device-ray-tracing-invocation-reorder-features-ext'
  | 'physical-device-ray-tracing-invocation-reorder-properties-ext'
  | 'physical-device-depth-clamp-control-features-ext' | 'pipeline-viewport-depth-clamp-control-create-info-ext'
  | 'physical-device-maintenance-9-features-khr' | 'physical-device-maintenance-9-properties-khr'
  | 'queue-family-ownership-transfer-properties-khr' | 'physical-device-video-maintenance-2-features-khr'
  | 'video-decode-h264-inline-session-parameters-info-khr' | 'video-decode-h265-inline-session-parameters-info-khr'
  | 'video-decode-av1-inline-session-parameters-info-khr' | 'surface-create-info-ohos'
  | 'physical-device-hdr-vivid-features-huawei' | 'hdr-vivid-dynamic-metadata-huawei'
  | 'physical-device-cooperative-matrix-2-features-nv' | 'cooperative-matrix-flexible-dimensions-properties-nv'
  | 'physical-device-cooperative-matrix-2-properties-nv' | 'physical-device-pipeline-opacity-micromap-features-arm'
  | 'physical-device-video-encode-feedback-2-features-khr' | 'video-encode-feedback-2-capabilities-khr'
  | 'query-pool-video-encode-per-partition-feedback-create-info-khr' | 'import-memory-metal-handle-info-ext'
  | 'memory-metal-handle-properties-ext' | 'memory-get-metal-handle-info-ext'
  | 'physical-device-depth-clamp-zero-one-features-khr'
  | 'physical-device-performance-counters-by-region-features-arm'
  | 'physical-device-performance-counters-by-region-properties-arm' | 'performance-counter-arm'
  | 'performance-counter-description-arm' | 'render-pass-performance-counters-by-region-begin-info-arm'
  | 'physical-device-shader-instrumentation-features-arm' | 'physical-device-shader-instrumentation-properties-arm'
  | 'shader-instrumentation-create-info-arm' | 'shader-instrumentation-metric-description-arm'
  | 'physical-device-vertex-attribute-robustness-features-ext' | 'physical-device-format-pack-features-arm'
  | 'physical-device-fragment-density-map-layered-features-valve'
  | 'physical-device-fragment-density-map-layered-properties-valve'
  | 'pipeline-fragment-density-map-layered-create-info-valve' | 'physical-device-robustness-2-features-khr'
  | 'physical-device-robustness-2-properties-khr' | 'set-present-config-nv'
  | 'physical-device-present-metering-features-nv' | 'physical-device-multisampled-render-to-swapchain-features-ext'
  | 'swapchain-flags-surface-capabilities-ext' | 'physical-device-fragment-density-map-offset-features-ext'
  | 'physical-device-fragment-density-map-offset-properties-ext'
  | 'render-pass-fragment-density-map-offset-end-info-ext'
  | 'physical-device-zero-initialize-device-memory-features-ext'
  | 'physical-device-present-mode-fifo-latest-ready-features-khr' | 'physical-device-opacity-micromap-features-khr'
  | 'physical-device-opacity-micromap-properties-khr' | 'acceleration-structure-geometry-micromap-data-khr'
  | 'acceleration-structure-triangles-opacity-micromap-khr' | 'physical-device-shader-64-bit-indexing-features-ext'
  | 'physical-device-custom-resolve-features-ext' | 'begin-custom-resolve-info-ext'
  | 'custom-resolve-create-info-ext' | 'physical-device-data-graph-model-features-qcom'
  | 'data-graph-pipeline-builtin-model-create-info-qcom' | 'physical-device-maintenance-10-features-khr'
  | 'physical-device-maintenance-10-properties-khr' | 'rendering-attachment-flags-info-khr'
  | 'rendering-end-info-khr' | 'resolve-image-mode-info-khr'
  | 'physical-device-data-graph-optical-flow-features-arm' | 'queue-family-data-graph-optical-flow-properties-arm'
  | 'data-graph-optical-flow-image-format-info-arm' | 'data-graph-optical-flow-image-format-properties-arm'
  | 'data-graph-pipeline-optical-flow-dispatch-info-arm' | 'data-graph-pipeline-optical-flow-create-info-arm'
  | 'data-graph-pipeline-resource-info-image-layout-arm' | 'data-graph-pipeline-single-node-create-info-arm'
  | 'data-graph-pipeline-single-node-connection-arm' | 'physical-device-shader-long-vector-features-ext'
  | 'physical-device-shader-long-vector-properties-ext'
  | 'physical-device-pipeline-cache-incremental-mode-features-sec'
  | 'physical-device-shader-uniform-buffer-unsized-array-features-ext' | 'compute-occupancy-priority-parameters-nv'
  | 'physical-device-compute-occupancy-priority-features-nv'
  | 'physical-device-pipeline-library-group-handles-features-khr' | 'physical-device-maintenance-11-features-khr'
  | 'queue-family-optimal-image-transfer-granularity-properties-khr'
  | 'physical-device-cooperative-matrix-maintenance-1-features-ext'
  | 'physical-device-cooperative-matrix-info-2-ext' | 'cooperative-matrix-properties-2-ext'
  | 'physical-device-shader-subgroup-partitioned-features-ext' | 'ubm-surface-create-info-sec'
  | 'format-properties-4-khr' | 'image-create-flags-2-create-info-khr' | 'image-usage-flags-2-create-info-khr'
  | 'image-view-usage-2-create-info-khr' | 'physical-device-extended-flags-features-khr'
  | 'image-stencil-usage-2-create-info-khr' | 'shared-present-surface-capabilities-2-khr'
  | 'physical-device-shader-ocp-microscaling-types-features-ext'
  | 'physical-device-shader-mixed-float-dot-product-features-valve' | 'physical-device-throttle-hint-features-sec'
  | 'throttle-hint-submit-info-sec' | 'data-graph-pipeline-neural-statistics-create-info-arm'
  | 'data-graph-pipeline-session-neural-statistics-create-info-arm'
  | 'physical-device-data-graph-neural-accelerator-statistics-features-arm'
  | 'physical-device-primitive-restart-index-features-ext' | 'physical-device-image-tiling-control-features-ext'
  | 'image-tiling-control-create-info-ext' | 'physical-device-cooperative-matrix-decode-vector-features-nv'
  | 'physical-device-private-data-base-handle-features-nv' | 'physical-device-info-properties-intel'
  | 'physical-device-buffer-device-address-allocation-alignment-features-valve'
  | 'physical-device-buffer-device-address-allocation-alignment-properties-valve'
  | 'buffer-device-address-alignment-allocate-info-valve' | 'physical-device-variable-pointer-features'
  | 'physical-device-shader-draw-parameter-features' | 'debug-report-create-info-ext' | 'rendering-info-khr'
  | 'rendering-attachment-info-khr' | 'pipeline-rendering-create-info-khr'
  | 'physical-device-dynamic-rendering-features-khr' | 'command-buffer-inheritance-rendering-info-khr'
  | 'render-pass-multiview-create-info-khr' | 'physical-device-multiview-features-khr'
  | 'physical-device-multiview-properties-khr' | 'physical-device-features-2-khr'
  | 'physical-device-properties-2-khr' | 'format-properties-2-khr' | 'image-format-properties-2-khr'
  | 'physical-device-image-format-info-2-khr' | 'queue-family-properties-2-khr'
  | 'physical-device-memory-properties-2-khr' | 'sparse-image-format-properties-2-khr'
  | 'physical-device-sparse-image-format-info-2-khr' | 'memory-allocate-flags-info-khr'
  | 'device-group-render-pass-begin-info-khr' | 'device-group-command-buffer-begin-info-khr'
  | 'device-group-submit-info-khr' | 'device-group-bind-sparse-info-khr'
  | 'bind-buffer-memory-device-group-info-khr' | 'bind-image-memory-device-group-info-khr'
  | 'physical-device-texture-compression-astc-hdr-features-ext' | 'pipeline-robustness-create-info-ext'
  | 'physical-device-pipeline-robustness-features-ext' | 'physical-device-pipeline-robustness-properties-ext'
  | 'physical-device-group-properties-khr' | 'device-group-device-create-info-khr'
  | 'physical-device-external-image-format-info-khr' | 'external-image-format-properties-khr'
  | 'physical-device-external-buffer-info-khr' | 'external-buffer-properties-khr'
  | 'physical-device-id-properties-khr' | 'external-memory-buffer-create-info-khr'
  | 'external-memory-image-create-info-khr' | 'export-memory-allocate-info-khr'
  | 'physical-device-external-semaphore-info-khr' | 'external-semaphore-properties-khr'
  | 'export-semaphore-create-info-khr' | 'physical-device-push-descriptor-properties-khr'
  | 'physical-device-shader-float16-int8-features-khr' | 'physical-device-float16-int8-features-khr'
  | 'physical-device-16bit-storage-features-khr' | 'descriptor-update-template-create-info-khr'
  | 'surface-capabilities2-ext' | 'physical-device-imageless-framebuffer-features-khr'
  | 'framebuffer-attachments-create-info-khr' | 'framebuffer-attachment-image-info-khr'
  | 'render-pass-attachment-begin-info-khr' | 'attachment-description-2-khr' | 'attachment-reference-2-khr'
  | 'subpass-description-2-khr' | 'subpass-dependency-2-khr' | 'render-pass-create-info-2-khr'
  | 'subpass-begin-info-khr' | 'subpass-end-info-khr' | 'physical-device-external-fence-info-khr'
  | 'external-fence-properties-khr' | 'export-fence-create-info-khr'
  | 'physical-device-point-clipping-properties-khr' | 'render-pass-input-attachment-aspect-create-info-khr'
  | 'image-view-usage-create-info-khr' | 'pipeline-tessellation-domain-origin-state-create-info-khr'
  | 'physical-device-variable-pointers-features-khr' | 'physical-device-variable-pointer-features-khr'
  | 'memory-dedicated-requirements-khr' | 'memory-dedicated-allocate-info-khr'
  | 'physical-device-sampler-filter-minmax-properties-ext' | 'sampler-reduction-mode-create-info-ext'
  | 'physical-device-inline-uniform-block-features-ext' | 'physical-device-inline-uniform-block-properties-ext'
  | 'write-descriptor-set-inline-uniform-block-ext' | 'descriptor-pool-inline-uniform-block-create-info-ext'
  | 'buffer-memory-requirements-info-2-khr' | 'image-memory-requirements-info-2-khr'
  | 'image-sparse-memory-requirements-info-2-khr' | 'memory-requirements-2-khr'
  | 'sparse-image-memory-requirements-2-khr' | 'image-format-list-create-info-khr'
  | 'attachment-sample-count-info-nv' | 'sampler-ycbcr-conversion-create-info-khr'
  | 'sampler-ycbcr-conversion-info-khr' | 'bind-image-plane-memory-info-khr'
  | 'image-plane-memory-requirements-info-khr' | 'physical-device-sampler-ycbcr-conversion-features-khr'
  | 'sampler-ycbcr-conversion-image-format-properties-khr' | 'bind-buffer-memory-info-khr'
  | 'bind-image-memory-info-khr' | 'descriptor-set-layout-binding-flags-create-info-ext'
  | 'physical-device-descriptor-indexing-features-ext' | 'physical-device-descriptor-indexing-properties-ext'
  | 'descriptor-set-variable-descriptor-count-allocate-info-ext'
  | 'descriptor-set-variable-descriptor-count-layout-support-ext' | 'physical-device-maintenance-3-properties-khr'
  | 'descriptor-set-layout-support-khr' | 'device-queue-global-priority-create-info-ext'
  | 'physical-device-shader-subgroup-extended-types-features-khr' | 'physical-device-8bit-storage-features-khr'
  | 'physical-device-shader-atomic-int64-features-khr' | 'calibrated-timestamp-info-ext'
  | 'device-queue-global-priority-create-info-khr' | 'physical-device-global-priority-query-features-khr'
  | 'queue-family-global-priority-properties-khr' | 'pipeline-vertex-input-divisor-state-create-info-ext'
  | 'physical-device-vertex-attribute-divisor-features-ext' | 'pipeline-creation-feedback-create-info-ext'
  | 'physical-device-driver-properties-khr' | 'physical-device-float-controls-properties-khr'
  | 'physical-device-depth-stencil-resolve-properties-khr' | 'subpass-description-depth-stencil-resolve-khr'
  | 'physical-device-compute-shader-derivatives-features-nv'
  | 'physical-device-fragment-shader-barycentric-features-nv' | 'physical-device-timeline-semaphore-features-khr'
  | 'physical-device-timeline-semaphore-properties-khr' | 'semaphore-type-create-info-khr'
  | 'timeline-semaphore-submit-info-khr' | 'semaphore-wait-info-khr' | 'semaphore-signal-info-khr'
  | 'query-pool-create-info-intel' | 'physical-device-vulkan-memory-model-features-khr'
  | 'physical-device-shader-terminate-invocation-features-khr' | 'physical-device-scalar-block-layout-features-ext'
  | 'physical-device-subgroup-size-control-properties-ext'
  | 'pipeline-shader-stage-required-subgroup-size-create-info-ext'
  | 'physical-device-subgroup-size-control-features-ext'
  | 'physical-device-dynamic-rendering-local-read-features-khr' | 'rendering-attachment-location-info-khr'
  | 'rendering-input-attachment-index-info-khr' | 'physical-device-separate-depth-stencil-layouts-features-khr'
  | 'attachment-reference-stencil-layout-khr' | 'attachment-description-stencil-layout-khr'
  | 'physical-device-buffer-address-features-ext' | 'buffer-device-address-info-ext'
  | 'physical-device-tool-properties-ext' | 'image-stencil-usage-create-info-ext'
  | 'physical-device-uniform-buffer-standard-layout-features-khr'
  | 'physical-device-buffer-device-address-features-khr' | 'buffer-device-address-info-khr'
  | 'buffer-opaque-capture-address-create-info-khr' | 'memory-opaque-capture-address-allocate-info-khr'
  | 'device-memory-opaque-capture-address-info-khr' | 'physical-device-line-rasterization-features-ext'
  | 'pipeline-rasterization-line-state-create-info-ext' | 'physical-device-line-rasterization-properties-ext'
  | 'physical-device-host-query-reset-features-ext' | 'physical-device-index-type-uint8-features-ext'
  | 'physical-device-host-image-copy-features-ext' | 'physical-device-host-image-copy-properties-ext'
  | 'memory-to-image-copy-ext' | 'image-to-memory-copy-ext' | 'copy-image-to-memory-info-ext'
  | 'copy-memory-to-image-info-ext' | 'host-image-layout-transition-info-ext' | 'copy-image-to-image-info-ext'
  | 'subresource-host-memcpy-size-ext' | 'host-image-copy-device-performance-query-ext' | 'memory-map-info-khr'
  | 'memory-unmap-info-khr' | 'surface-present-mode-ext' | 'surface-present-scaling-capabilities-ext'
  | 'surface-present-mode-compatibility-ext' | 'physical-device-swapchain-maintenance-1-features-ext'
  | 'swapchain-present-fence-info-ext' | 'swapchain-present-modes-create-info-ext'
  | 'swapchain-present-mode-info-ext' | 'swapchain-present-scaling-create-info-ext'
  | 'release-swapchain-images-info-ext' | 'physical-device-shader-demote-to-helper-invocation-features-ext'
  | 'physical-device-shader-integer-dot-product-features-khr'
  | 'physical-device-shader-integer-dot-product-properties-khr'
  | 'physical-device-texel-buffer-alignment-properties-ext' | 'physical-device-robustness-2-features-ext'
  | 'physical-device-robustness-2-properties-ext' | 'physical-device-private-data-features-ext'
  | 'device-private-data-create-info-ext' | 'private-data-slot-create-info-ext'
  | 'physical-device-pipeline-creation-cache-control-features-ext' | 'memory-barrier-2-khr'
  | 'buffer-memory-barrier-2-khr' | 'image-memory-barrier-2-khr' | 'dependency-info-khr' | 'submit-info-2-khr'
  | 'semaphore-submit-info-khr' | 'command-buffer-submit-info-khr'
  | 'physical-device-synchronization-2-features-khr'
  | 'physical-device-zero-initialize-workgroup-memory-features-khr'
  | 'physical-device-image-robustness-features-ext' | 'copy-buffer-info-2-khr' | 'copy-image-info-2-khr'
  | 'copy-buffer-to-image-info-2-khr' | 'copy-image-to-buffer-info-2-khr' | 'blit-image-info-2-khr'
  | 'resolve-image-info-2-khr' | 'buffer-copy-2-khr' | 'image-copy-2-khr' | 'image-blit-2-khr'
  | 'buffer-image-copy-2-khr' | 'image-resolve-2-khr' | 'subresource-layout-2-ext' | 'image-subresource-2-ext'
  | 'physical-device-rasterization-order-attachment-access-features-arm'
  | 'physical-device-mutable-descriptor-type-features-valve' | 'mutable-descriptor-type-create-info-valve'
  | 'format-properties-3-khr' | 'physical-device-present-mode-fifo-latest-ready-features-ext' | 'pipeline-info-ext'
  | 'physical-device-global-priority-query-features-ext' | 'queue-family-global-priority-properties-ext'
  | 'physical-device-maintenance-4-features-khr' | 'physical-device-maintenance-4-properties-khr'
  | 'device-buffer-memory-requirements-khr' | 'device-image-memory-requirements-khr'
  | 'physical-device-shader-subgroup-rotate-features-khr' | 'physical-device-depth-clamp-zero-one-features-ext'
  | 'physical-device-fragment-density-map-offset-features-qcom'
  | 'physical-device-fragment-density-map-offset-properties-qcom'
  | 'subpass-fragment-density-map-offset-end-info-qcom' | 'physical-device-copy-memory-indirect-properties-nv'
  | 'physical-device-memory-decompression-features-nv' | 'physical-device-memory-decompression-properties-nv'
  | 'physical-device-pipeline-protected-access-features-ext' | 'physical-device-maintenance-5-features-khr'
  | 'physical-device-maintenance-5-properties-khr' | 'rendering-area-info-khr' | 'device-image-subresource-info-khr'
  | 'subresource-layout-2-khr' | 'image-subresource-2-khr' | 'pipeline-create-flags-2-create-info-khr'
  | 'buffer-usage-flags-2-create-info-khr' | 'shader-required-subgroup-size-create-info-ext'
  | 'physical-device-pipeline-library-group-handles-features-ext'
  | 'physical-device-vertex-attribute-divisor-properties-khr'
  | 'pipeline-vertex-input-divisor-state-create-info-khr' | 'physical-device-vertex-attribute-divisor-features-khr'
  | 'physical-device-shader-float-controls-2-features-khr' | 'physical-device-index-type-uint8-features-khr'
  | 'physical-device-line-rasterization-features-khr' | 'pipeline-rasterization-line-state-create-info-khr'
  | 'physical-device-line-rasterization-properties-khr' | 'physical-device-shader-expect-assume-features-khr'
  | 'physical-device-maintenance-6-features-khr' | 'physical-device-maintenance-6-properties-khr'
  | 'bind-memory-status-khr' | 'bind-descriptor-sets-info-khr' | 'push-constants-info-khr'
  | 'push-descriptor-set-info-khr' | 'push-descriptor-set-with-template-info-khr' | 'rendering-end-info-ext'
  | number;

/**
 * `VkFramebufferCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferCreateFlagBits.html
 */
export type FramebufferCreateFlagBits = 'imageless' | 'imageless-khr' | number;

/**
 * `VkQueryPoolCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolCreateFlagBits.html
 */
export type QueryPoolCreateFlagBits = 'reset-khr' | number;

/**
 * `VkRenderPassCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateFlagBits.html
 */
export type RenderPassCreateFlagBits = 'transform-qcom' | 'per-layer-fragment-density-valve' | number;

/**
 * `VkSamplerCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCreateFlagBits.html
 */
export type SamplerCreateFlagBits =
  | 'subsampled-ext' | 'subsampled-coarse-reconstruction-ext' | 'descriptor-buffer-capture-replay-ext'
  | 'non-seamless-cube-map-ext' | 'image-processing-qcom' | number;

/**
 * `VkPipelineLayoutCreateFlagBits`, from Vulkan 1.0 or VK_EXT_graphics_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLayoutCreateFlagBits.html
 */
export type PipelineLayoutCreateFlagBits = 'independent-sets-ext' | 'no-task-shader-khr' | number;

/**
 * `VkPipelineCacheCreateFlagBits`, from Vulkan 1.0 or VK_EXT_pipeline_creation_cache_control or VK_KHR_maintenance8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheCreateFlagBits.html
 */
export type PipelineCacheCreateFlagBits = 'externally-synchronized' | 'internally-synchronized-merge-khr' | 'externally-synchronized-ext' | number;

/**
 * `VkPipelineDepthStencilStateCreateFlagBits`, from Vulkan 1.0 or VK_EXT_rasterization_order_attachment_access.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDepthStencilStateCreateFlagBits.html
 */
export type PipelineDepthStencilStateCreateFlagBits =
  | 'rasterization-order-attachment-depth-access-ext' | 'rasterization-order-attachment-stencil-access-ext'
  | 'rasterization-order-attachment-depth-access-arm' | 'rasterization-order-attachment-stencil-access-arm' | number;

/**
 * `VkPipelineColorBlendStateCreateFlagBits`, from Vulkan 1.0 or VK_EXT_rasterization_order_attachment_access.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendStateCreateFlagBits.html
 */
export type PipelineColorBlendStateCreateFlagBits = 'rasterization-order-attachment-access-ext' | 'rasterization-order-attachment-access-arm' | number;

/**
 * `VkPipelineShaderStageCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageCreateFlagBits.html
 */
export type PipelineShaderStageCreateFlagBits =
  | 'allow-varying-subgroup-size' | 'require-full-subgroups' | 'allow-varying-subgroup-size-ext'
  | 'require-full-subgroups-ext' | number;

/**
 * `VkDescriptorSetLayoutCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutCreateFlagBits.html
 */
export type DescriptorSetLayoutCreateFlagBits =
  | 'update-after-bind-pool' | 'push-descriptor' | 'descriptor-buffer-ext' | 'embedded-immutable-samplers-ext'
  | 'indirect-bindable-nv' | 'host-only-pool-ext' | 'per-stage-nv' | 'push-descriptor-khr'
  | 'update-after-bind-pool-ext' | 'host-only-pool-valve' | number;

/**
 * `VkInstanceCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInstanceCreateFlagBits.html
 */
export type InstanceCreateFlagBits = 'enumerate-portability-khr' | number;

/**
 * `VkQueueFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFlagBits.html
 */
export type QueueFlagBits =
  | 'graphics' | 'compute' | 'transfer' | 'sparse-binding' | 'protected' | 'video-decode-khr' | 'video-encode-khr'
  | 'optical-flow-nv' | 'data-graph-arm' | number;

/**
 * `VkMemoryPropertyFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryPropertyFlagBits.html
 */
export type MemoryPropertyFlagBits =
  | 'device-local' | 'host-visible' | 'host-coherent' | 'host-cached' | 'lazily-allocated' | 'protected'
  | 'device-coherent-amd' | 'device-uncached-amd' | 'rdma-capable-nv' | number;

/**
 * `VkMemoryHeapFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryHeapFlagBits.html
 */
export type MemoryHeapFlagBits = 'device-local' | 'multi-instance' | 'tile-memory-qcom' | 'multi-instance-khr' | number;

/**
 * `VkAccessFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccessFlagBits.html
 */
export type AccessFlagBits =
  | 'indirect-command-read' | 'index-read' | 'vertex-attribute-read' | 'uniform-read' | 'input-attachment-read'
  | 'shader-read' | 'shader-write' | 'color-attachment-read' | 'color-attachment-write'
  | 'depth-stencil-attachment-read' | 'depth-stencil-attachment-write' | 'transfer-read' | 'transfer-write'
  | 'host-read' | 'host-write' | 'memory-read' | 'memory-write' | 'none' | 'transform-feedback-write-ext'
  | 'transform-feedback-counter-read-ext' | 'transform-feedback-counter-write-ext'
  | 'conditional-rendering-read-ext' | 'color-attachment-read-noncoherent-ext' | 'acceleration-structure-read-khr'
  | 'acceleration-structure-write-khr' | 'fragment-density-map-read-ext'
  | 'fragment-shading-rate-attachment-read-khr' | 'command-preprocess-read-ext' | 'command-preprocess-write-ext'
  | 'shading-rate-image-read-nv' | 'acceleration-structure-read-nv' | 'acceleration-structure-write-nv'
  | 'command-preprocess-read-nv' | 'command-preprocess-write-nv' | 'none-khr' | number;

/**
 * `VkBufferUsageFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferUsageFlagBits.html
 */
export type BufferUsageFlagBits =
  | 'transfer-src' | 'transfer-dst' | 'uniform-texel-buffer' | 'storage-texel-buffer' | 'uniform-buffer'
  | 'storage-buffer' | 'index-buffer' | 'vertex-buffer' | 'indirect-buffer' | 'shader-device-address'
  | 'video-decode-src-khr' | 'video-decode-dst-khr' | 'transform-feedback-buffer-ext'
  | 'transform-feedback-counter-buffer-ext' | 'conditional-rendering-ext' | 'execution-graph-scratch-amdx'
  | 'descriptor-heap-ext' | 'acceleration-structure-build-input-read-only-khr'
  | 'acceleration-structure-storage-khr' | 'shader-binding-table-khr' | 'video-encode-dst-khr'
  | 'video-encode-src-khr' | 'sampler-descriptor-buffer-ext' | 'resource-descriptor-buffer-ext'
  | 'push-descriptors-descriptor-buffer-ext' | 'micromap-build-input-read-only-ext' | 'micromap-storage-ext'
  | 'tile-memory-qcom' | 'ray-tracing-nv' | 'shader-device-address-ext' | 'shader-device-address-khr' | number;

/**
 * `VkBufferCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCreateFlagBits.html
 */
export type BufferCreateFlagBits =
  | 'sparse-binding' | 'sparse-residency' | 'sparse-aliased' | 'protected' | 'device-address-capture-replay'
  | 'descriptor-buffer-capture-replay-ext' | 'video-profile-independent-khr' | 'device-address-capture-replay-ext'
  | 'device-address-capture-replay-khr' | number;

/**
 * `VkShaderStageFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderStageFlagBits.html
 */
export type ShaderStageFlagBits =
  | 'vertex' | 'tessellation-control' | 'tessellation-evaluation' | 'geometry' | 'fragment' | 'compute'
  | 'all-graphics' | 'all' | 'raygen-khr' | 'any-hit-khr' | 'closest-hit-khr' | 'miss-khr' | 'intersection-khr'
  | 'callable-khr' | 'task-ext' | 'mesh-ext' | 'subpass-shading-huawei' | 'cluster-culling-huawei' | 'raygen-nv'
  | 'any-hit-nv' | 'closest-hit-nv' | 'miss-nv' | 'intersection-nv' | 'callable-nv' | 'task-nv' | 'mesh-nv' | number;

/**
 * `VkImageUsageFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageUsageFlagBits.html
 */
export type ImageUsageFlagBits =
  | 'transfer-src' | 'transfer-dst' | 'sampled' | 'storage' | 'color-attachment' | 'depth-stencil-attachment'
  | 'transient-attachment' | 'input-attachment' | 'host-transfer' | 'video-decode-dst-khr' | 'video-decode-src-khr'
  | 'video-decode-dpb-khr' | 'fragment-density-map-ext' | 'fragment-shading-rate-attachment-khr'
  | 'video-encode-dst-khr' | 'video-encode-src-khr' | 'video-encode-dpb-khr' | 'attachment-feedback-loop-ext'
  | 'invocation-mask-huawei' | 'sample-weight-qcom' | 'sample-block-match-qcom' | 'tensor-aliasing-arm'
  | 'tile-memory-qcom' | 'video-encode-quantization-delta-map-khr' | 'video-encode-emphasis-map-khr'
  | 'shading-rate-image-nv' | 'host-transfer-ext' | number;

/**
 * `VkImageCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateFlagBits.html
 */
export type ImageCreateFlagBits =
  | 'sparse-binding' | 'sparse-residency' | 'sparse-aliased' | 'mutable-format' | 'cube-compatible' | 'alias'
  | 'split-instance-bind-regions' | '2d-array-compatible' | 'block-texel-view-compatible' | 'extended-usage'
  | 'protected' | 'disjoint' | 'corner-sampled-nv' | 'descriptor-heap-capture-replay-ext'
  | 'sample-locations-compatible-depth-ext' | 'subsampled-ext' | 'multisampled-render-to-single-sampled-ext'
  | '2d-view-compatible-ext' | 'video-profile-independent-khr' | 'fragment-density-map-offset-ext'
  | 'alias-single-layer-descriptor-khr' | 'split-instance-bind-regions-khr' | '2d-array-compatible-khr'
  | 'block-texel-view-compatible-khr' | 'extended-usage-khr' | 'disjoint-khr' | 'alias-khr'
  | 'descriptor-buffer-capture-replay-ext' | 'fragment-density-map-offset-qcom' | number;

/**
 * `VkImageViewCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewCreateFlagBits.html
 */
export type ImageViewCreateFlagBits =
  | 'fragment-density-map-dynamic-ext' | 'descriptor-buffer-capture-replay-ext'
  | 'fragment-density-map-deferred-ext' | number;

/**
 * `VkPipelineCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateFlagBits.html
 */
export type PipelineCreateFlagBits =
  | 'disable-optimization' | 'allow-derivatives' | 'derivative' | 'dispatch-base' | 'view-index-from-device-index'
  | 'fail-on-pipeline-compile-required' | 'early-return-on-failure' | 'no-protected-access'
  | 'protected-access-only' | 'ray-tracing-no-null-any-hit-shaders-khr'
  | 'ray-tracing-no-null-closest-hit-shaders-khr' | 'ray-tracing-no-null-miss-shaders-khr'
  | 'ray-tracing-no-null-intersection-shaders-khr' | 'ray-tracing-skip-triangles-khr' | 'ray-tracing-skip-aabbs-khr'
  | 'ray-tracing-shader-group-handle-capture-replay-khr' | 'defer-compile-nv'
  | 'rendering-fragment-density-map-attachment-ext' | 'rendering-fragment-shading-rate-attachment-khr'
  | 'capture-statistics-khr' | 'capture-internal-representations-khr' | 'indirect-bindable-nv' | 'library-khr'
  | 'descriptor-buffer-ext' | 'retain-link-time-optimization-info-ext' | 'link-time-optimization-ext'
  | 'ray-tracing-allow-motion-nv' | 'color-attachment-feedback-loop-ext'
  | 'depth-stencil-attachment-feedback-loop-ext' | 'ray-tracing-displacement-micromap-nv'
  | 'ray-tracing-opacity-micromap-khr' | 'view-index-from-device-index-khr' | 'dispatch-base-khr'
  | 'rasterization-state-create-fragment-density-map-attachment-ext'
  | 'rasterization-state-create-fragment-shading-rate-attachment-khr' | 'fail-on-pipeline-compile-required-ext'
  | 'early-return-on-failure-ext' | 'ray-tracing-opacity-micromap-ext' | 'no-protected-access-ext'
  | 'protected-access-only-ext' | number;

/**
 * `VkColorComponentFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkColorComponentFlagBits.html
 */
export type ColorComponentFlagBits = 'r' | 'g' | 'b' | 'a' | number;

/**
 * `VkFenceCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceCreateFlagBits.html
 */
export type FenceCreateFlagBits = 'signaled' | number;

/**
 * `VkFormatFeatureFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatFeatureFlagBits.html
 */
export type FormatFeatureFlagBits =
  | 'sampled-image' | 'storage-image' | 'storage-image-atomic' | 'uniform-texel-buffer' | 'storage-texel-buffer'
  | 'storage-texel-buffer-atomic' | 'vertex-buffer' | 'color-attachment' | 'color-attachment-blend'
  | 'depth-stencil-attachment' | 'blit-src' | 'blit-dst' | 'sampled-image-filter-linear' | 'transfer-src'
  | 'transfer-dst' | 'midpoint-chroma-samples' | 'sampled-image-ycbcr-conversion-linear-filter'
  | 'sampled-image-ycbcr-conversion-separate-reconstruction-filter'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable' | 'disjoint'
  | 'cosited-chroma-samples' | 'sampled-image-filter-minmax' | 'video-decode-output-khr' | 'video-decode-dpb-khr'
  | 'acceleration-structure-vertex-buffer-khr' | 'sampled-image-filter-cubic-ext' | 'fragment-density-map-ext'
  | 'fragment-shading-rate-attachment-khr' | 'video-encode-input-khr' | 'video-encode-dpb-khr'
  | 'sampled-image-filter-cubic-img' | 'transfer-src-khr' | 'transfer-dst-khr' | 'sampled-image-filter-minmax-ext'
  | 'midpoint-chroma-samples-khr' | 'sampled-image-ycbcr-conversion-linear-filter-khr'
  | 'sampled-image-ycbcr-conversion-separate-reconstruction-filter-khr'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-khr'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable-khr' | 'disjoint-khr'
  | 'cosited-chroma-samples-khr' | number;

/**
 * `VkQueryControlFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryControlFlagBits.html
 */
export type QueryControlFlagBits = 'precise' | number;

/**
 * `VkQueryResultFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryResultFlagBits.html
 */
export type QueryResultFlagBits = '64' | 'wait' | 'with-availability' | 'partial' | 'with-status-khr' | number;

/**
 * `VkEventCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkEventCreateFlagBits.html
 */
export type EventCreateFlagBits = 'device-only' | 'device-only-khr' | number;

/**
 * `VkCommandPoolCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPoolCreateFlagBits.html
 */
export type CommandPoolCreateFlagBits = 'transient' | 'reset-command-buffer' | 'protected' | number;

/**
 * `VkCommandPoolResetFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPoolResetFlagBits.html
 */
export type CommandPoolResetFlagBits = 'release-resources' | number;

/**
 * `VkCommandBufferResetFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferResetFlagBits.html
 */
export type CommandBufferResetFlagBits = 'release-resources' | number;

/**
 * `VkCommandBufferUsageFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferUsageFlagBits.html
 */
export type CommandBufferUsageFlagBits = 'one-time-submit' | 'render-pass-continue' | 'simultaneous-use' | number;

/**
 * `VkQueryPipelineStatisticFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPipelineStatisticFlagBits.html
 */
export type QueryPipelineStatisticFlagBits =
  | 'input-assembly-vertices' | 'input-assembly-primitives' | 'vertex-shader-invocations'
  | 'geometry-shader-invocations' | 'geometry-shader-primitives' | 'clipping-invocations' | 'clipping-primitives'
  | 'fragment-shader-invocations' | 'tessellation-control-shader-patches'
  | 'tessellation-evaluation-shader-invocations' | 'compute-shader-invocations' | 'task-shader-invocations-ext'
  | 'mesh-shader-invocations-ext' | 'cluster-culling-shader-invocations-huawei' | number;

/**
 * `VkMemoryMapFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapFlagBits.html
 */
export type MemoryMapFlagBits = 'placed-ext' | number;

/**
 * `VkImageAspectFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageAspectFlagBits.html
 */
export type ImageAspectFlagBits =
  | 'color' | 'depth' | 'stencil' | 'metadata' | 'plane-0' | 'plane-1' | 'plane-2' | 'none' | 'memory-plane-0-ext'
  | 'memory-plane-1-ext' | 'memory-plane-2-ext' | 'memory-plane-3-ext' | 'plane-0-khr' | 'plane-1-khr'
  | 'plane-2-khr' | 'none-khr' | number;

/**
 * `VkSparseMemoryBindFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseMemoryBindFlagBits.html
 */
export type SparseMemoryBindFlagBits = 'metadata' | number;

/**
 * `VkSparseImageFormatFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatFlagBits.html
 */
export type SparseImageFormatFlagBits = 'single-miptail' | 'aligned-mip-size' | 'nonstandard-block-size' | number;

/**
 * `VkSubpassDescriptionFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescriptionFlagBits.html
 */
export type SubpassDescriptionFlagBits =
  | 'per-view-attributes-nvx' | 'per-view-position-x-only-nvx' | 'tile-shading-apron-qcom'
  | 'rasterization-order-attachment-color-access-ext' | 'rasterization-order-attachment-depth-access-ext'
  | 'rasterization-order-attachment-stencil-access-ext' | 'enable-legacy-dithering-ext' | 'fragment-region-ext'
  | 'custom-resolve-ext' | 'fragment-region-qcom' | 'shader-resolve-qcom'
  | 'rasterization-order-attachment-color-access-arm' | 'rasterization-order-attachment-depth-access-arm'
  | 'rasterization-order-attachment-stencil-access-arm' | number;

/**
 * `VkPipelineStageFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineStageFlagBits.html
 */
export type PipelineStageFlagBits =
  | 'top-of-pipe' | 'draw-indirect' | 'vertex-input' | 'vertex-shader' | 'tessellation-control-shader'
  | 'tessellation-evaluation-shader' | 'geometry-shader' | 'fragment-shader' | 'early-fragment-tests'
  | 'late-fragment-tests' | 'color-attachment-output' | 'compute-shader' | 'transfer' | 'bottom-of-pipe' | 'host'
  | 'all-graphics' | 'all-commands' | 'none' | 'transform-feedback-ext' | 'conditional-rendering-ext'
  | 'acceleration-structure-build-khr' | 'ray-tracing-shader-khr' | 'fragment-density-process-ext'
  | 'fragment-shading-rate-attachment-khr' | 'task-shader-ext' | 'mesh-shader-ext' | 'command-preprocess-ext'
  | 'shading-rate-image-nv' | 'ray-tracing-shader-nv' | 'acceleration-structure-build-nv' | 'task-shader-nv'
  | 'mesh-shader-nv' | 'command-preprocess-nv' | 'none-khr' | number;

/**
 * `VkSampleCountFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSampleCountFlagBits.html
 */
export type SampleCountFlagBits = number;

/**
 * `VkAttachmentDescriptionFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescriptionFlagBits.html
 */
export type AttachmentDescriptionFlagBits = 'may-alias' | 'resolve-skip-transfer-function-khr' | 'resolve-enable-transfer-function-khr' | number;

/**
 * `VkStencilFaceFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStencilFaceFlagBits.html
 */
export type StencilFaceFlagBits = 'front' | 'back' | 'front-and-back' | number;

/**
 * `VkCullModeFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCullModeFlagBits.html
 */
export type CullModeFlagBits = 'none' | 'front' | 'back' | 'front-and-back' | number;

/**
 * `VkDescriptorPoolCreateFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolCreateFlagBits.html
 */
export type DescriptorPoolCreateFlagBits =
  | 'free-descriptor-set' | 'update-after-bind' | 'host-only-ext' | 'allow-overallocation-sets-nv'
  | 'allow-overallocation-pools-nv' | 'update-after-bind-ext' | 'host-only-valve' | number;

/**
 * `VkDependencyFlagBits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDependencyFlagBits.html
 */
export type DependencyFlagBits =
  | 'by-region' | 'device-group' | 'view-local' | 'feedback-loop-ext'
  | 'queue-family-ownership-transfer-use-all-stages-khr' | 'asymmetric-event-khr' | 'view-local-khr'
  | 'device-group-khr' | number;

/**
 * `VkAttachmentLoadOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentLoadOp.html
 */
export type AttachmentLoadOp = 'load' | 'clear' | 'dont-care' | 'none' | 'none-ext' | 'none-khr' | number;

/**
 * `VkAttachmentStoreOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentStoreOp.html
 */
export type AttachmentStoreOp = 'store' | 'dont-care' | 'none' | 'none-khr' | 'none-qcom' | 'none-ext' | number;

/**
 * `VkBlendFactor`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlendFactor.html
 */
export type BlendFactor =
  | 'zero' | 'one' | 'src-color' | 'one-minus-src-color' | 'dst-color' | 'one-minus-dst-color' | 'src-alpha'
  | 'one-minus-src-alpha' | 'dst-alpha' | 'one-minus-dst-alpha' | 'constant-color' | 'one-minus-constant-color'
  | 'constant-alpha' | 'one-minus-constant-alpha' | 'src-alpha-saturate' | 'src1-color' | 'one-minus-src1-color'
  | 'src1-alpha' | 'one-minus-src1-alpha' | number;

/**
 * `VkBlendOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlendOp.html
 */
export type BlendOp =
  | 'add' | 'subtract' | 'reverse-subtract' | 'min' | 'max' | 'zero-ext' | 'src-ext' | 'dst-ext' | 'src-over-ext'
  | 'dst-over-ext' | 'src-in-ext' | 'dst-in-ext' | 'src-out-ext' | 'dst-out-ext' | 'src-atop-ext' | 'dst-atop-ext'
  | 'xor-ext' | 'multiply-ext' | 'screen-ext' | 'overlay-ext' | 'darken-ext' | 'lighten-ext' | 'colordodge-ext'
  | 'colorburn-ext' | 'hardlight-ext' | 'softlight-ext' | 'difference-ext' | 'exclusion-ext' | 'invert-ext'
  | 'invert-rgb-ext' | 'lineardodge-ext' | 'linearburn-ext' | 'vividlight-ext' | 'linearlight-ext' | 'pinlight-ext'
  | 'hardmix-ext' | 'hsl-hue-ext' | 'hsl-saturation-ext' | 'hsl-color-ext' | 'hsl-luminosity-ext' | 'plus-ext'
  | 'plus-clamped-ext' | 'plus-clamped-alpha-ext' | 'plus-darker-ext' | 'minus-ext' | 'minus-clamped-ext'
  | 'contrast-ext' | 'invert-ovg-ext' | 'red-ext' | 'green-ext' | 'blue-ext' | number;

/**
 * `VkBorderColor`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBorderColor.html
 */
export type BorderColor =
  | 'float-transparent-black' | 'int-transparent-black' | 'float-opaque-black' | 'int-opaque-black'
  | 'float-opaque-white' | 'int-opaque-white' | 'float-custom-ext' | 'int-custom-ext' | number;

/**
 * `VkPipelineCacheHeaderVersion`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheHeaderVersion.html
 */
export type PipelineCacheHeaderVersion = 'one' | 'data-graph-qcom' | number;

/**
 * `VkComponentSwizzle`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComponentSwizzle.html
 */
export type ComponentSwizzle = 'identity' | 'zero' | 'one' | 'r' | 'g' | 'b' | 'a' | number;

/**
 * `VkCommandBufferLevel`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferLevel.html
 */
export type CommandBufferLevel = 'primary' | 'secondary' | number;

/**
 * `VkCompareOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCompareOp.html
 */
export type CompareOp = 'never' | 'less' | 'equal' | 'less-or-equal' | 'greater' | 'not-equal' | 'greater-or-equal' | 'always' | number;

/**
 * `VkDescriptorType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorType.html
 */
export type DescriptorType =
  | 'sampler' | 'combined-image-sampler' | 'sampled-image' | 'storage-image' | 'uniform-texel-buffer'
  | 'storage-texel-buffer' | 'uniform-buffer' | 'storage-buffer' | 'uniform-buffer-dynamic'
  | 'storage-buffer-dynamic' | 'input-attachment' | 'inline-uniform-block' | 'acceleration-structure-khr'
  | 'acceleration-structure-nv' | 'sample-weight-image-qcom' | 'block-match-image-qcom' | 'tensor-arm'
  | 'mutable-ext' | 'partitioned-acceleration-structure-nv' | 'inline-uniform-block-ext' | 'mutable-valve' | number;

/**
 * `VkDynamicState`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDynamicState.html
 */
export type DynamicState =
  | 'viewport' | 'scissor' | 'line-width' | 'depth-bias' | 'blend-constants' | 'depth-bounds'
  | 'stencil-compare-mask' | 'stencil-write-mask' | 'stencil-reference' | 'cull-mode' | 'front-face'
  | 'primitive-topology' | 'viewport-with-count' | 'scissor-with-count' | 'vertex-input-binding-stride'
  | 'depth-test-enable' | 'depth-write-enable' | 'depth-compare-op' | 'depth-bounds-test-enable'
  | 'stencil-test-enable' | 'stencil-op' | 'rasterizer-discard-enable' | 'depth-bias-enable'
  | 'primitive-restart-enable' | 'line-stipple' | 'viewport-w-scaling-nv' | 'discard-rectangle-ext'
  | 'discard-rectangle-enable-ext' | 'discard-rectangle-mode-ext' | 'sample-locations-ext'
  | 'ray-tracing-pipeline-stack-size-khr' | 'viewport-shading-rate-palette-nv' | 'viewport-coarse-sample-order-nv'
  | 'exclusive-scissor-enable-nv' | 'exclusive-scissor-nv' | 'fragment-shading-rate-khr' | 'vertex-input-ext'
  | 'patch-control-points-ext' | 'logic-op-ext' | 'color-write-enable-ext' | 'depth-clamp-enable-ext'
  | 'polygon-mode-ext' | 'rasterization-samples-ext' | 'sample-mask-ext' | 'alpha-to-coverage-enable-ext'
  | 'alpha-to-one-enable-ext' | 'logic-op-enable-ext' | 'color-blend-enable-ext' | 'color-blend-equation-ext'
  | 'color-write-mask-ext' | 'tessellation-domain-origin-ext' | 'rasterization-stream-ext'
  | 'conservative-rasterization-mode-ext' | 'extra-primitive-overestimation-size-ext' | 'depth-clip-enable-ext'
  | 'sample-locations-enable-ext' | 'color-blend-advanced-ext' | 'provoking-vertex-mode-ext'
  | 'line-rasterization-mode-ext' | 'line-stipple-enable-ext' | 'depth-clip-negative-one-to-one-ext'
  | 'viewport-w-scaling-enable-nv' | 'viewport-swizzle-nv' | 'coverage-to-color-enable-nv'
  | 'coverage-to-color-location-nv' | 'coverage-modulation-mode-nv' | 'coverage-modulation-table-enable-nv'
  | 'coverage-modulation-table-nv' | 'shading-rate-image-enable-nv' | 'representative-fragment-test-enable-nv'
  | 'coverage-reduction-mode-nv' | 'attachment-feedback-loop-enable-ext' | 'depth-clamp-range-ext'
  | 'line-stipple-ext' | 'cull-mode-ext' | 'front-face-ext' | 'primitive-topology-ext' | 'viewport-with-count-ext'
  | 'scissor-with-count-ext' | 'vertex-input-binding-stride-ext' | 'depth-test-enable-ext'
  | 'depth-write-enable-ext' | 'depth-compare-op-ext' | 'depth-bounds-test-enable-ext' | 'stencil-test-enable-ext'
  | 'stencil-op-ext' | 'rasterizer-discard-enable-ext' | 'depth-bias-enable-ext' | 'primitive-restart-enable-ext'
  | 'line-stipple-khr' | number;

/**
 * `VkPolygonMode`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPolygonMode.html
 */
export type PolygonMode = 'fill' | 'line' | 'point' | 'fill-rectangle-nv' | number;

/**
 * `VkFormat`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormat.html
 */
export type Format =
  | 'undefined' | 'r4g4-unorm-pack8' | 'r4g4b4a4-unorm-pack16' | 'b4g4r4a4-unorm-pack16' | 'r5g6b5-unorm-pack16'
  | 'b5g6r5-unorm-pack16' | 'r5g5b5a1-unorm-pack16' | 'b5g5r5a1-unorm-pack16' | 'a1r5g5b5-unorm-pack16' | 'r8-unorm'
  | 'r8-snorm' | 'r8-uscaled' | 'r8-sscaled' | 'r8-uint' | 'r8-sint' | 'r8-srgb' | 'r8g8-unorm' | 'r8g8-snorm'
  | 'r8g8-uscaled' | 'r8g8-sscaled' | 'r8g8-uint' | 'r8g8-sint' | 'r8g8-srgb' | 'r8g8b8-unorm' | 'r8g8b8-snorm'
  | 'r8g8b8-uscaled' | 'r8g8b8-sscaled' | 'r8g8b8-uint' | 'r8g8b8-sint' | 'r8g8b8-srgb' | 'b8g8r8-unorm'
  | 'b8g8r8-snorm' | 'b8g8r8-uscaled' | 'b8g8r8-sscaled' | 'b8g8r8-uint' | 'b8g8r8-sint' | 'b8g8r8-srgb'
  | 'r8g8b8a8-unorm' | 'r8g8b8a8-snorm' | 'r8g8b8a8-uscaled' | 'r8g8b8a8-sscaled' | 'r8g8b8a8-uint'
  | 'r8g8b8a8-sint' | 'r8g8b8a8-srgb' | 'b8g8r8a8-unorm' | 'b8g8r8a8-snorm' | 'b8g8r8a8-uscaled'
  | 'b8g8r8a8-sscaled' | 'b8g8r8a8-uint' | 'b8g8r8a8-sint' | 'b8g8r8a8-srgb' | 'a8b8g8r8-unorm-pack32'
  | 'a8b8g8r8-snorm-pack32' | 'a8b8g8r8-uscaled-pack32' | 'a8b8g8r8-sscaled-pack32' | 'a8b8g8r8-uint-pack32'
  | 'a8b8g8r8-sint-pack32' | 'a8b8g8r8-srgb-pack32' | 'a2r10g10b10-unorm-pack32' | 'a2r10g10b10-snorm-pack32'
  | 'a2r10g10b10-uscaled-pack32' | 'a2r10g10b10-sscaled-pack32' | 'a2r10g10b10-uint-pack32'
  | 'a2r10g10b10-sint-pack32' | 'a2b10g10r10-unorm-pack32' | 'a2b10g10r10-snorm-pack32'
  | 'a2b10g10r10-uscaled-pack32' | 'a2b10g10r10-sscaled-pack32' | 'a2b10g10r10-uint-pack32'
  | 'a2b10g10r10-sint-pack32' | 'r16-unorm' | 'r16-snorm' | 'r16-uscaled' | 'r16-sscaled' | 'r16-uint' | 'r16-sint'
  | 'r16-sfloat' | 'r16g16-unorm' | 'r16g16-snorm' | 'r16g16-uscaled' | 'r16g16-sscaled' | 'r16g16-uint'
  | 'r16g16-sint' | 'r16g16-sfloat' | 'r16g16b16-unorm' | 'r16g16b16-snorm' | 'r16g16b16-uscaled'
  | 'r16g16b16-sscaled' | 'r16g16b16-uint' | 'r16g16b16-sint' | 'r16g16b16-sfloat' | 'r16g16b16a16-unorm'
  | 'r16g16b16a16-snorm' | 'r16g16b16a16-uscaled' | 'r16g16b16a16-sscaled' | 'r16g16b16a16-uint'
  | 'r16g16b16a16-sint' | 'r16g16b16a16-sfloat' | 'r32-uint' | 'r32-sint' | 'r32-sfloat' | 'r32g32-uint'
  | 'r32g32-sint' | 'r32g32-sfloat' | 'r32g32b32-uint' | 'r32g32b32-sint' | 'r32g32b32-sfloat' | 'r32g32b32a32-uint'
  | 'r32g32b32a32-sint' | 'r32g32b32a32-sfloat' | 'r64-uint' | 'r64-sint' | 'r64-sfloat' | 'r64g64-uint'
  | 'r64g64-sint' | 'r64g64-sfloat' | 'r64g64b64-uint' | 'r64g64b64-sint' | 'r64g64b64-sfloat' | 'r64g64b64a64-uint'
  | 'r64g64b64a64-sint' | 'r64g64b64a64-sfloat' | 'b10g11r11-ufloat-pack32' | 'e5b9g9r9-ufloat-pack32' | 'd16-unorm'
  | 'x8-d24-unorm-pack32' | 'd32-sfloat' | 's8-uint' | 'd16-unorm-s8-uint' | 'd24-unorm-s8-uint'
  | 'd32-sfloat-s8-uint' | 'bc1-rgb-unorm-block' | 'bc1-rgb-srgb-block' | 'bc1-rgba-unorm-block'
  | 'bc1-rgba-srgb-block' | 'bc2-unorm-block' | 'bc2-srgb-block' | 'bc3-unorm-block' | 'bc3-srgb-block'
  | 'bc4-unorm-block' | 'bc4-snorm-block' | 'bc5-unorm-block' | 'bc5-snorm-block' | 'bc6h-ufloat-block'
  | 'bc6h-sfloat-block' | 'bc7-unorm-block' | 'bc7-srgb-block' | 'etc2-r8g8b8-unorm-block'
  | 'etc2-r8g8b8-srgb-block' | 'etc2-r8g8b8a1-unorm-block' | 'etc2-r8g8b8a1-srgb-block'
  | 'etc2-r8g8b8a8-unorm-block' | 'etc2-r8g8b8a8-srgb-block' | 'eac-r11-unorm-block' | 'eac-r11-snorm-block'
  | 'eac-r11g11-unorm-block' | 'eac-r11g11-snorm-block' | 'astc-4x4-unorm-block' | 'astc-4x4-srgb-block'
  | 'astc-5x4-unorm-block' | 'astc-5x4-srgb-block' | 'astc-5x5-unorm-block' | 'astc-5x5-srgb-block'
  | 'astc-6x5-unorm-block' | 'astc-6x5-srgb-block' | 'astc-6x6-unorm-block' | 'astc-6x6-srgb-block'
  | 'astc-8x5-unorm-block' | 'astc-8x5-srgb-block' | 'astc-8x6-unorm-block' | 'astc-8x6-srgb-block'
  | 'astc-8x8-unorm-block' | 'astc-8x8-srgb-block' | 'astc-10x5-unorm-block' | 'astc-10x5-srgb-block'
  | 'astc-10x6-unorm-block' | 'astc-10x6-srgb-block' | 'astc-10x8-unorm-block' | 'astc-10x8-srgb-block'
  | 'astc-10x10-unorm-block' | 'astc-10x10-srgb-block' | 'astc-12x10-unorm-block' | 'astc-12x10-srgb-block'
  | 'astc-12x12-unorm-block' | 'astc-12x12-srgb-block' | 'g8b8g8r8-422-unorm' | 'b8g8r8g8-422-unorm'
  | 'g8-b8-r8-3plane-420-unorm' | 'g8-b8r8-2plane-420-unorm' | 'g8-b8-r8-3plane-422-unorm'
  | 'g8-b8r8-2plane-422-unorm' | 'g8-b8-r8-3plane-444-unorm' | 'r10x6-unorm-pack16' | 'r10x6g10x6-unorm-2pack16'
  | 'r10x6g10x6b10x6a10x6-unorm-4pack16' | 'g10x6b10x6g10x6r10x6-422-unorm-4pack16'
  | 'b10x6g10x6r10x6g10x6-422-unorm-4pack16' | 'g10x6-b10x6-r10x6-3plane-420-unorm-3pack16'
  | 'g10x6-b10x6r10x6-2plane-420-unorm-3pack16' | 'g10x6-b10x6-r10x6-3plane-422-unorm-3pack16'
  | 'g10x6-b10x6r10x6-2plane-422-unorm-3pack16' | 'g10x6-b10x6-r10x6-3plane-444-unorm-3pack16'
  | 'r12x4-unorm-pack16' | 'r12x4g12x4-unorm-2pack16' | 'r12x4g12x4b12x4a12x4-unorm-4pack16'
  | 'g12x4b12x4g12x4r12x4-422-unorm-4pack16' | 'b12x4g12x4r12x4g12x4-422-unorm-4pack16'
  | 'g12x4-b12x4-r12x4-3plane-420-unorm-3pack16' | 'g12x4-b12x4r12x4-2plane-420-unorm-3pack16'
  | 'g12x4-b12x4-r12x4-3plane-422-unorm-3pack16' | 'g12x4-b12x4r12x4-2plane-422-unorm-3pack16'
  | 'g12x4-b12x4-r12x4-3plane-444-unorm-3pack16' | 'g16b16g16r16-422-unorm' | 'b16g16r16g16-422-unorm'
  | 'g16-b16-r16-3plane-420-unorm' | 'g16-b16r16-2plane-420-unorm' | 'g16-b16-r16-3plane-422-unorm'
  | 'g16-b16r16-2plane-422-unorm' | 'g16-b16-r16-3plane-444-unorm' | 'g8-b8r8-2plane-444-unorm'
  | 'g10x6-b10x6r10x6-2plane-444-unorm-3pack16' | 'g12x4-b12x4r12x4-2plane-444-unorm-3pack16'
  | 'g16-b16r16-2plane-444-unorm' | 'a4r4g4b4-unorm-pack16' | 'a4b4g4r4-unorm-pack16' | 'astc-4x4-sfloat-block'
  | 'astc-5x4-sfloat-block' | 'astc-5x5-sfloat-block' | 'astc-6x5-sfloat-block' | 'astc-6x6-sfloat-block'
  | 'astc-8x5-sfloat-block' | 'astc-8x6-sfloat-block' | 'astc-8x8-sfloat-block' | 'astc-10x5-sfloat-block'
  | 'astc-10x6-sfloat-block' | 'astc-10x8-sfloat-block' | 'astc-10x10-sfloat-block' | 'astc-12x10-sfloat-block'
  | 'astc-12x12-sfloat-block' | 'a1b5g5r5-unorm-pack16' | 'a8-unorm' | 'pvrtc1-2bpp-unorm-block-img'
  | 'pvrtc1-4bpp-unorm-block-img' | 'pvrtc2-2bpp-unorm-block-img' | 'pvrtc2-4bpp-unorm-block-img'
  | 'pvrtc1-2bpp-srgb-block-img' | 'pvrtc1-4bpp-srgb-block-img' | 'pvrtc2-2bpp-srgb-block-img'
  | 'pvrtc2-4bpp-srgb-block-img' | 'astc-3x3x3-unorm-block-ext' | 'astc-3x3x3-srgb-block-ext'
  | 'astc-3x3x3-sfloat-block-ext' | 'astc-4x3x3-unorm-block-ext' | 'astc-4x3x3-srgb-block-ext'
  | 'astc-4x3x3-sfloat-block-ext' | 'astc-4x4x3-unorm-block-ext' | 'astc-4x4x3-srgb-block-ext'
  | 'astc-4x4x3-sfloat-block-ext' | 'astc-4x4x4-unorm-block-ext' | 'astc-4x4x4-srgb-block-ext'
  | 'astc-4x4x4-sfloat-block-ext' | 'astc-5x4x4-unorm-block-ext' | 'astc-5x4x4-srgb-block-ext'
  | 'astc-5x4x4-sfloat-block-ext' | 'astc-5x5x4-unorm-block-ext' | 'astc-5x5x4-srgb-block-ext'
  | 'astc-5x5x4-sfloat-block-ext' | 'astc-5x5x5-unorm-block-ext' | 'astc-5x5x5-srgb-block-ext'
  | 'astc-5x5x5-sfloat-block-ext' | 'astc-6x5x5-unorm-block-ext' | 'astc-6x5x5-srgb-block-ext'
  | 'astc-6x5x5-sfloat-block-ext' | 'astc-6x6x5-unorm-block-ext' | 'astc-6x6x5-srgb-block-ext'
  | 'astc-6x6x5-sfloat-block-ext' | 'astc-6x6x6-unorm-block-ext' | 'astc-6x6x6-srgb-block-ext'
  | 'astc-6x6x6-sfloat-block-ext' | 'r8-bool-arm' | 'r16-sfloat-fpencoding-bfloat16-arm'
  | 'r8-sfloat-fpencoding-float8e4m3-arm' | 'r8-sfloat-fpencoding-float8e5m2-arm' | 'r16g16-sfixed5-nv'
  | 'r10x6-uint-pack16-arm' | 'r10x6g10x6-uint-2pack16-arm' | 'r10x6g10x6b10x6a10x6-uint-4pack16-arm'
  | 'r12x4-uint-pack16-arm' | 'r12x4g12x4-uint-2pack16-arm' | 'r12x4g12x4b12x4a12x4-uint-4pack16-arm'
  | 'r14x2-uint-pack16-arm' | 'r14x2g14x2-uint-2pack16-arm' | 'r14x2g14x2b14x2a14x2-uint-4pack16-arm'
  | 'r14x2-unorm-pack16-arm' | 'r14x2g14x2-unorm-2pack16-arm' | 'r14x2g14x2b14x2a14x2-unorm-4pack16-arm'
  | 'g14x2-b14x2r14x2-2plane-420-unorm-3pack16-arm' | 'g14x2-b14x2r14x2-2plane-422-unorm-3pack16-arm'
  | 'astc-4x4-sfloat-block-ext' | 'astc-5x4-sfloat-block-ext' | 'astc-5x5-sfloat-block-ext'
  | 'astc-6x5-sfloat-block-ext' | 'astc-6x6-sfloat-block-ext' | 'astc-8x5-sfloat-block-ext'
  | 'astc-8x6-sfloat-block-ext' | 'astc-8x8-sfloat-block-ext' | 'astc-10x5-sfloat-block-ext'
  | 'astc-10x6-sfloat-block-ext' | 'astc-10x8-sfloat-block-ext' | 'astc-10x10-sfloat-block-ext'
  | 'astc-12x10-sfloat-block-ext' | 'astc-12x12-sfloat-block-ext' | 'g8b8g8r8-422-unorm-khr'
  | 'b8g8r8g8-422-unorm-khr' | 'g8-b8-r8-3plane-420-unorm-khr' | 'g8-b8r8-2plane-420-unorm-khr'
  | 'g8-b8-r8-3plane-422-unorm-khr' | 'g8-b8r8-2plane-422-unorm-khr' | 'g8-b8-r8-3plane-444-unorm-khr'
  | 'r10x6-unorm-pack16-khr' | 'r10x6g10x6-unorm-2pack16-khr' | 'r10x6g10x6b10x6a10x6-unorm-4pack16-khr'
  | 'g10x6b10x6g10x6r10x6-422-unorm-4pack16-khr' | 'b10x6g10x6r10x6g10x6-422-unorm-4pack16-khr'
  | 'g10x6-b10x6-r10x6-3plane-420-unorm-3pack16-khr' | 'g10x6-b10x6r10x6-2plane-420-unorm-3pack16-khr'
  | 'g10x6-b10x6-r10x6-3plane-422-unorm-3pack16-khr' | 'g10x6-b10x6r10x6-2plane-422-unorm-3pack16-khr'
  | 'g10x6-b10x6-r10x6-3plane-444-unorm-3pack16-khr' | 'r12x4-unorm-pack16-khr' | 'r12x4g12x4-unorm-2pack16-khr'
  | 'r12x4g12x4b12x4a12x4-unorm-4pack16-khr' | 'g12x4b12x4g12x4r12x4-422-unorm-4pack16-khr'
  | 'b12x4g12x4r12x4g12x4-422-unorm-4pack16-khr' | 'g12x4-b12x4-r12x4-3plane-420-unorm-3pack16-khr'
  | 'g12x4-b12x4r12x4-2plane-420-unorm-3pack16-khr' | 'g12x4-b12x4-r12x4-3plane-422-unorm-3pack16-khr'
  | 'g12x4-b12x4r12x4-2plane-422-unorm-3pack16-khr' | 'g12x4-b12x4-r12x4-3plane-444-unorm-3pack16-khr'
  | 'g16b16g16r16-422-unorm-khr' | 'b16g16r16g16-422-unorm-khr' | 'g16-b16-r16-3plane-420-unorm-khr'
  | 'g16-b16r16-2plane-420-unorm-khr' | 'g16-b16-r16-3plane-422-unorm-khr' | 'g16-b16r16-2plane-422-unorm-khr'
  | 'g16-b16-r16-3plane-444-unorm-khr' | 'g8-b8r8-2plane-444-unorm-ext'
  | 'g10x6-b10x6r10x6-2plane-444-unorm-3pack16-ext' | 'g12x4-b12x4r12x4-2plane-444-unorm-3pack16-ext'
  | 'g16-b16r16-2plane-444-unorm-ext' | 'a4r4g4b4-unorm-pack16-ext' | 'a4b4g4r4-unorm-pack16-ext'
  | 'r16g16-s10-5-nv' | 'a1b5g5r5-unorm-pack16-khr' | 'a8-unorm-khr' | number;

/**
 * `VkFrontFace`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFrontFace.html
 */
export type FrontFace = 'counter-clockwise' | 'clockwise' | number;

/**
 * `VkImageLayout`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageLayout.html
 */
export type ImageLayout =
  | 'undefined' | 'general' | 'color-attachment-optimal' | 'depth-stencil-attachment-optimal'
  | 'depth-stencil-read-only-optimal' | 'shader-read-only-optimal' | 'transfer-src-optimal' | 'transfer-dst-optimal'
  | 'preinitialized' | 'depth-read-only-stencil-attachment-optimal' | 'depth-attachment-stencil-read-only-optimal'
  | 'depth-attachment-optimal' | 'depth-read-only-optimal' | 'stencil-attachment-optimal'
  | 'stencil-read-only-optimal' | 'read-only-optimal' | 'attachment-optimal' | 'rendering-local-read'
  | 'present-src-khr' | 'video-decode-dst-khr' | 'video-decode-src-khr' | 'video-decode-dpb-khr'
  | 'shared-present-khr' | 'fragment-density-map-optimal-ext' | 'fragment-shading-rate-attachment-optimal-khr'
  | 'video-encode-dst-khr' | 'video-encode-src-khr' | 'video-encode-dpb-khr'
  | 'attachment-feedback-loop-optimal-ext' | 'tensor-aliasing-arm' | 'video-encode-quantization-map-khr'
  | 'zero-initialized-ext' | 'depth-read-only-stencil-attachment-optimal-khr'
  | 'depth-attachment-stencil-read-only-optimal-khr' | 'shading-rate-optimal-nv' | 'rendering-local-read-khr'
  | 'depth-attachment-optimal-khr' | 'depth-read-only-optimal-khr' | 'stencil-attachment-optimal-khr'
  | 'stencil-read-only-optimal-khr' | 'read-only-optimal-khr' | 'attachment-optimal-khr' | number;

/**
 * `VkImageTiling`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageTiling.html
 */
export type ImageTiling = 'optimal' | 'linear' | 'drm-format-modifier-ext' | number;

/**
 * `VkImageType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageType.html
 */
export type ImageType = '1d' | '2d' | '3d' | number;

/**
 * `VkImageViewType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewType.html
 */
export type ImageViewType = '1d' | '2d' | '3d' | 'cube' | '1d-array' | '2d-array' | 'cube-array' | number;

/**
 * `VkSharingMode`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSharingMode.html
 */
export type SharingMode = 'exclusive' | 'concurrent' | number;

/**
 * `VkIndexType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndexType.html
 */
export type IndexType = 'uint16' | 'uint32' | 'uint8' | 'none-khr' | 'none-nv' | 'uint8-ext' | 'uint8-khr' | number;

/**
 * `VkLogicOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLogicOp.html
 */
export type LogicOp =
  | 'clear' | 'and' | 'and-reverse' | 'copy' | 'and-inverted' | 'no-op' | 'xor' | 'or' | 'nor' | 'equivalent'
  | 'invert' | 'or-reverse' | 'copy-inverted' | 'or-inverted' | 'nand' | 'set' | number;

/**
 * `VkPhysicalDeviceType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceType.html
 */
export type PhysicalDeviceType = 'other' | 'integrated-gpu' | 'discrete-gpu' | 'virtual-gpu' | 'cpu' | number;

/**
 * `VkPipelineBindPoint`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBindPoint.html
 */
export type PipelineBindPoint =
  | 'graphics' | 'compute' | 'execution-graph-amdx' | 'ray-tracing-khr' | 'subpass-shading-huawei'
  | 'data-graph-arm' | 'ray-tracing-nv' | number;

/**
 * `VkPrimitiveTopology`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPrimitiveTopology.html
 */
export type PrimitiveTopology =
  | 'point-list' | 'line-list' | 'line-strip' | 'triangle-list' | 'triangle-strip' | 'triangle-fan'
  | 'line-list-with-adjacency' | 'line-strip-with-adjacency' | 'triangle-list-with-adjacency'
  | 'triangle-strip-with-adjacency' | 'patch-list' | number;

/**
 * `VkQueryType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryType.html
 */
export type QueryType =
  | 'occlusion' | 'pipeline-statistics' | 'timestamp' | 'result-status-only-khr' | 'transform-feedback-stream-ext'
  | 'performance-query-khr' | 'acceleration-structure-compacted-size-khr'
  | 'acceleration-structure-serialization-size-khr' | 'acceleration-structure-compacted-size-nv'
  | 'time-elapsed-qcom' | 'performance-query-intel' | 'video-encode-feedback-khr' | 'mesh-primitives-generated-ext'
  | 'primitives-generated-ext' | 'acceleration-structure-serialization-bottom-level-pointers-khr'
  | 'acceleration-structure-size-khr' | 'micromap-serialization-size-ext' | 'micromap-compacted-size-ext' | number;

/**
 * `VkSubpassContents`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassContents.html
 */
export type SubpassContents =
  | 'inline' | 'secondary-command-buffers' | 'inline-and-secondary-command-buffers-khr'
  | 'inline-and-secondary-command-buffers-ext' | number;

/**
 * `VkResult`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResult.html
 */
export type Result =
  | 'success' | 'not-ready' | 'timeout' | 'event-set' | 'event-reset' | 'incomplete' | 'error-out-of-host-memory'
  | 'error-out-of-device-memory' | 'error-initialization-failed' | 'error-device-lost' | 'error-memory-map-failed'
  | 'error-layer-not-present' | 'error-extension-not-present' | 'error-feature-not-present'
  | 'error-incompatible-driver' | 'error-too-many-objects' | 'error-format-not-supported' | 'error-fragmented-pool'
  | 'error-unknown' | 'error-validation-failed' | 'error-out-of-pool-memory' | 'error-invalid-external-handle'
  | 'error-invalid-opaque-capture-address' | 'error-fragmentation' | 'pipeline-compile-required'
  | 'error-not-permitted' | 'error-surface-lost-khr' | 'error-native-window-in-use-khr' | 'suboptimal-khr'
  | 'error-out-of-date-khr' | 'error-incompatible-display-khr' | 'error-invalid-shader-nv'
  | 'error-image-usage-not-supported-khr' | 'error-video-picture-layout-not-supported-khr'
  | 'error-video-profile-operation-not-supported-khr' | 'error-video-profile-format-not-supported-khr'
  | 'error-video-profile-codec-not-supported-khr' | 'error-video-std-version-not-supported-khr'
  | 'error-invalid-drm-format-modifier-plane-layout-ext' | 'error-present-timing-queue-full-ext'
  | 'error-full-screen-exclusive-mode-lost-ext' | 'thread-idle-khr' | 'thread-done-khr' | 'operation-deferred-khr'
  | 'operation-not-deferred-khr' | 'error-invalid-video-std-parameters-khr' | 'error-compression-exhausted-ext'
  | 'incompatible-shader-binary-ext' | 'pipeline-binary-missing-khr' | 'error-not-enough-space-khr'
  | 'error-validation-failed-ext' | 'error-out-of-pool-memory-khr' | 'error-invalid-external-handle-khr'
  | 'error-fragmentation-ext' | 'error-not-permitted-ext' | 'error-not-permitted-khr'
  | 'error-invalid-device-address-ext' | 'error-invalid-opaque-capture-address-khr'
  | 'pipeline-compile-required-ext' | 'error-pipeline-compile-required-ext' | 'error-incompatible-shader-binary-ext'
  | number;

/**
 * `VkStencilOp`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStencilOp.html
 */
export type StencilOp =
  | 'keep' | 'zero' | 'replace' | 'increment-and-clamp' | 'decrement-and-clamp' | 'invert' | 'increment-and-wrap'
  | 'decrement-and-wrap' | number;

/**
 * `VkSystemAllocationScope`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSystemAllocationScope.html
 */
export type SystemAllocationScope = 'command' | 'object' | 'cache' | 'device' | 'instance' | number;

/**
 * `VkInternalAllocationType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInternalAllocationType.html
 */
export type InternalAllocationType = 'executable' | number;

/**
 * `VkSamplerAddressMode`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerAddressMode.html
 */
export type SamplerAddressMode =
  | 'repeat' | 'mirrored-repeat' | 'clamp-to-edge' | 'clamp-to-border' | 'mirror-clamp-to-edge'
  | 'mirror-clamp-to-edge-khr' | number;

/**
 * `VkFilter`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFilter.html
 */
export type Filter = 'nearest' | 'linear' | 'cubic-ext' | 'cubic-img' | number;

/**
 * `VkSamplerMipmapMode`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerMipmapMode.html
 */
export type SamplerMipmapMode = 'nearest' | 'linear' | number;

/**
 * `VkVertexInputRate`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputRate.html
 */
export type VertexInputRate = 'vertex' | 'instance' | number;

/**
 * `VkObjectType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkObjectType.html
 */
export type ObjectType =
  | 'unknown' | 'instance' | 'physical-device' | 'device' | 'queue' | 'semaphore' | 'command-buffer' | 'fence'
  | 'device-memory' | 'buffer' | 'image' | 'event' | 'query-pool' | 'buffer-view' | 'image-view' | 'shader-module'
  | 'pipeline-cache' | 'pipeline-layout' | 'render-pass' | 'pipeline' | 'descriptor-set-layout' | 'sampler'
  | 'descriptor-pool' | 'descriptor-set' | 'framebuffer' | 'command-pool' | 'descriptor-update-template'
  | 'sampler-ycbcr-conversion' | 'private-data-slot' | 'surface-khr' | 'swapchain-khr' | 'display-khr'
  | 'display-mode-khr' | 'debug-report-callback-ext' | 'video-session-khr' | 'video-session-parameters-khr'
  | 'cu-module-nvx' | 'cu-function-nvx' | 'debug-utils-messenger-ext' | 'gpa-session-amd'
  | 'acceleration-structure-khr' | 'validation-cache-ext' | 'acceleration-structure-nv'
  | 'performance-configuration-intel' | 'deferred-operation-khr' | 'indirect-commands-layout-nv' | 'cuda-module-nv'
  | 'cuda-function-nv' | 'buffer-collection-fuchsia' | 'micromap-ext' | 'tensor-arm' | 'tensor-view-arm'
  | 'optical-flow-session-nv' | 'shader-ext' | 'pipeline-binary-khr' | 'data-graph-pipeline-session-arm'
  | 'external-compute-queue-nv' | 'indirect-commands-layout-ext' | 'indirect-execution-set-ext'
  | 'shader-instrumentation-arm' | 'descriptor-update-template-khr' | 'sampler-ycbcr-conversion-khr'
  | 'private-data-slot-ext' | number;

/**
 * `VkVendorId`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVendorId.html
 */
export type VendorId = 'khronos' | 'viv' | 'vsi' | 'kazan' | 'codeplay' | 'mesa' | 'pocl' | 'mobileye' | 'ape' | number;

/** `VkFramebufferCreateFlags`. */
export type FramebufferCreateFlags = vk.Flags<vk.FramebufferCreateFlagBits>;

/** `VkQueryPoolCreateFlags`. */
export type QueryPoolCreateFlags = vk.Flags<vk.QueryPoolCreateFlagBits>;

/** `VkRenderPassCreateFlags`. */
export type RenderPassCreateFlags = vk.Flags<vk.RenderPassCreateFlagBits>;

/** `VkSamplerCreateFlags`. */
export type SamplerCreateFlags = vk.Flags<vk.SamplerCreateFlagBits>;

/** `VkPipelineLayoutCreateFlags`. */
export type PipelineLayoutCreateFlags = vk.Flags<vk.PipelineLayoutCreateFlagBits>;

/** `VkPipelineCacheCreateFlags`. */
export type PipelineCacheCreateFlags = vk.Flags<vk.PipelineCacheCreateFlagBits>;

/** `VkPipelineDepthStencilStateCreateFlags`. */
export type PipelineDepthStencilStateCreateFlags = vk.Flags<vk.PipelineDepthStencilStateCreateFlagBits>;

/** `VkPipelineDynamicStateCreateFlags`. */
export type PipelineDynamicStateCreateFlags = vk.Flags<number>;

/** `VkPipelineColorBlendStateCreateFlags`. */
export type PipelineColorBlendStateCreateFlags = vk.Flags<vk.PipelineColorBlendStateCreateFlagBits>;

/** `VkPipelineMultisampleStateCreateFlags`. */
export type PipelineMultisampleStateCreateFlags = vk.Flags<number>;

/** `VkPipelineRasterizationStateCreateFlags`. */
export type PipelineRasterizationStateCreateFlags = vk.Flags<number>;

/** `VkPipelineViewportStateCreateFlags`. */
export type PipelineViewportStateCreateFlags = vk.Flags<number>;

/** `VkPipelineTessellationStateCreateFlags`. */
export type PipelineTessellationStateCreateFlags = vk.Flags<number>;

/** `VkPipelineInputAssemblyStateCreateFlags`. */
export type PipelineInputAssemblyStateCreateFlags = vk.Flags<number>;

/** `VkPipelineVertexInputStateCreateFlags`. */
export type PipelineVertexInputStateCreateFlags = vk.Flags<number>;

/** `VkPipelineShaderStageCreateFlags`. */
export type PipelineShaderStageCreateFlags = vk.Flags<vk.PipelineShaderStageCreateFlagBits>;

/** `VkDescriptorSetLayoutCreateFlags`. */
export type DescriptorSetLayoutCreateFlags = vk.Flags<vk.DescriptorSetLayoutCreateFlagBits>;

/** `VkBufferViewCreateFlags`. */
export type BufferViewCreateFlags = vk.Flags<number>;

/** `VkInstanceCreateFlags`. */
export type InstanceCreateFlags = vk.Flags<vk.InstanceCreateFlagBits>;

/** `VkDeviceCreateFlags`. */
export type DeviceCreateFlags = vk.Flags<number>;

/** `VkDeviceQueueCreateFlags`. */
export type DeviceQueueCreateFlags = vk.Flags<vk.DeviceQueueCreateFlagBits>;

/** `VkQueueFlags`. */
export type QueueFlags = vk.Flags<vk.QueueFlagBits>;

/** `VkMemoryPropertyFlags`. */
export type MemoryPropertyFlags = vk.Flags<vk.MemoryPropertyFlagBits>;

/** `VkMemoryHeapFlags`. */
export type MemoryHeapFlags = vk.Flags<vk.MemoryHeapFlagBits>;

/** `VkAccessFlags`. */
export type AccessFlags = vk.Flags<vk.AccessFlagBits>;

/** `VkBufferUsageFlags`. */
export type BufferUsageFlags = vk.Flags<vk.BufferUsageFlagBits>;

/** `VkBufferCreateFlags`. */
export type BufferCreateFlags = vk.Flags<vk.BufferCreateFlagBits>;

/** `VkShaderStageFlags`. */
export type ShaderStageFlags = vk.Flags<vk.ShaderStageFlagBits>;

/** `VkImageUsageFlags`. */
export type ImageUsageFlags = vk.Flags<vk.ImageUsageFlagBits>;

/** `VkImageCreateFlags`. */
export type ImageCreateFlags = vk.Flags<vk.ImageCreateFlagBits>;

/** `VkImageViewCreateFlags`. */
export type ImageViewCreateFlags = vk.Flags<vk.ImageViewCreateFlagBits>;

/** `VkPipelineCreateFlags`. */
export type PipelineCreateFlags = vk.Flags<vk.PipelineCreateFlagBits>;

/** `VkColorComponentFlags`. */
export type ColorComponentFlags = vk.Flags<vk.ColorComponentFlagBits>;

/** `VkFenceCreateFlags`. */
export type FenceCreateFlags = vk.Flags<vk.FenceCreateFlagBits>;

/** `VkSemaphoreCreateFlags`. */
export type SemaphoreCreateFlags = vk.Flags<number>;

/** `VkFormatFeatureFlags`. */
export type FormatFeatureFlags = vk.Flags<vk.FormatFeatureFlagBits>;

/** `VkQueryControlFlags`. */
export type QueryControlFlags = vk.Flags<vk.QueryControlFlagBits>;

/** `VkQueryResultFlags`. */
export type QueryResultFlags = vk.Flags<vk.QueryResultFlagBits>;

/** `VkShaderModuleCreateFlags`. */
export type ShaderModuleCreateFlags = vk.Flags<number>;

/** `VkEventCreateFlags`. */
export type EventCreateFlags = vk.Flags<vk.EventCreateFlagBits>;

/** `VkCommandPoolCreateFlags`. */
export type CommandPoolCreateFlags = vk.Flags<vk.CommandPoolCreateFlagBits>;

/** `VkCommandPoolResetFlags`. */
export type CommandPoolResetFlags = vk.Flags<vk.CommandPoolResetFlagBits>;

/** `VkCommandBufferResetFlags`. */
export type CommandBufferResetFlags = vk.Flags<vk.CommandBufferResetFlagBits>;

/** `VkCommandBufferUsageFlags`. */
export type CommandBufferUsageFlags = vk.Flags<vk.CommandBufferUsageFlagBits>;

/** `VkQueryPipelineStatisticFlags`. */
export type QueryPipelineStatisticFlags = vk.Flags<vk.QueryPipelineStatisticFlagBits>;

/** `VkMemoryMapFlags`. */
export type MemoryMapFlags = vk.Flags<vk.MemoryMapFlagBits>;

/** `VkImageAspectFlags`. */
export type ImageAspectFlags = vk.Flags<vk.ImageAspectFlagBits>;

/** `VkSparseMemoryBindFlags`. */
export type SparseMemoryBindFlags = vk.Flags<vk.SparseMemoryBindFlagBits>;

/** `VkSparseImageFormatFlags`. */
export type SparseImageFormatFlags = vk.Flags<vk.SparseImageFormatFlagBits>;

/** `VkSubpassDescriptionFlags`. */
export type SubpassDescriptionFlags = vk.Flags<vk.SubpassDescriptionFlagBits>;

/** `VkPipelineStageFlags`. */
export type PipelineStageFlags = vk.Flags<vk.PipelineStageFlagBits>;

/** `VkSampleCountFlags`. */
export type SampleCountFlags = vk.Flags<vk.SampleCountFlagBits>;

/** `VkAttachmentDescriptionFlags`. */
export type AttachmentDescriptionFlags = vk.Flags<vk.AttachmentDescriptionFlagBits>;

/** `VkStencilFaceFlags`. */
export type StencilFaceFlags = vk.Flags<vk.StencilFaceFlagBits>;

/** `VkCullModeFlags`. */
export type CullModeFlags = vk.Flags<vk.CullModeFlagBits>;

/** `VkDescriptorPoolCreateFlags`. */
export type DescriptorPoolCreateFlags = vk.Flags<vk.DescriptorPoolCreateFlagBits>;

/** `VkDescriptorPoolResetFlags`. */
export type DescriptorPoolResetFlags = vk.Flags<number>;

/** `VkDependencyFlags`. */
export type DependencyFlags = vk.Flags<vk.DependencyFlagBits>;

/**
 * `VkOffset2D`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOffset2D.html
 */
export interface Offset2D {
  x?: number;
  y?: number;
}
/** `Offset2D` as it comes back, with every member present. */
export interface Offset2DOut {
  x: number;
  y: number;
}

/**
 * `VkOffset3D`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOffset3D.html
 */
export interface Offset3D {
  x?: number;
  y?: number;
  z?: number;
}
/** `Offset3D` as it comes back, with every member present. */
export interface Offset3DOut {
  x: number;
  y: number;
  z: number;
}

/**
 * `VkExtent2D`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExtent2D.html
 */
export interface Extent2D {
  width?: number;
  height?: number;
}
/** `Extent2D` as it comes back, with every member present. */
export interface Extent2DOut {
  width: number;
  height: number;
}

/**
 * `VkExtent3D`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExtent3D.html
 */
export interface Extent3D {
  width?: number;
  height?: number;
  depth?: number;
}
/** `Extent3D` as it comes back, with every member present. */
export interface Extent3DOut {
  width: number;
  height: number;
  depth: number;
}

/**
 * `VkViewport`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkViewport.html
 */
export interface Viewport {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  minDepth?: number;
  maxDepth?: number;
}

/**
 * `VkRect2D`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRect2D.html
 */
export interface Rect2D {
  offset?: vk.Offset2D;
  extent?: vk.Extent2D;
}
/** `Rect2D` as it comes back, with every member present. */
export interface Rect2DOut {
  offset: vk.Offset2DOut;
  extent: vk.Extent2DOut;
}

/**
 * `VkClearRect`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClearRect.html
 */
export interface ClearRect {
  rect?: vk.Rect2D;
  baseArrayLayer?: number;
  layerCount?: number;
}

/**
 * `VkComponentMapping`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComponentMapping.html
 */
export interface ComponentMapping {
  r?: vk.ComponentSwizzle;
  g?: vk.ComponentSwizzle;
  b?: vk.ComponentSwizzle;
  a?: vk.ComponentSwizzle;
}
/** `ComponentMapping` as it comes back, with every member present. */
export interface ComponentMappingOut {
  r: vk.ComponentSwizzle;
  g: vk.ComponentSwizzle;
  b: vk.ComponentSwizzle;
  a: vk.ComponentSwizzle;
}

/**
 * `VkPhysicalDeviceProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProperties.html
 */
export interface PhysicalDeviceProperties {
  apiVersion: number;
  driverVersion: number;
  vendorID: number;
  deviceID: number;
  deviceType: vk.PhysicalDeviceType;
  deviceName: string;
  pipelineCacheUUID: Uint8Array;
  limits: vk.PhysicalDeviceLimits;
  sparseProperties: vk.PhysicalDeviceSparseProperties;
}

/**
 * `VkExtensionProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExtensionProperties.html
 */
export interface ExtensionProperties {
  extensionName?: string;
  specVersion?: number;
}
/** `ExtensionProperties` as it comes back, with every member present. */
export interface ExtensionPropertiesOut {
  extensionName: string;
  specVersion: number;
}

/**
 * `VkLayerProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerProperties.html
 */
export interface LayerProperties {
  layerName: string;
  specVersion: number;
  implementationVersion: number;
  description: string;
}

/**
 * `VkApplicationInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkApplicationInfo.html
 */
export interface ApplicationInfo {
  applicationName?: string | null;
  applicationVersion?: number;
  engineName?: string | null;
  engineVersion?: number;
  apiVersion?: number;
}

/**
 * `VkAllocationCallbacks`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAllocationCallbacks.html
 */
export interface AllocationCallbacks {
  userData?: vk.Bytes | bigint | null;
  allocation: bigint;
  reallocation: bigint;
  free: bigint;
  internalAllocation?: bigint | null;
  internalFree?: bigint | null;
}

/**
 * `VkDeviceQueueCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueCreateInfo.html
 */
export interface DeviceQueueCreateInfo {
  next?: DeviceQueueCreateInfoNext | null;
  flags?: vk.DeviceQueueCreateFlags;
  queueFamilyIndex?: number;
  queuePriorities: readonly number[] | Float32Array;
}
/** The structs that can extend `DeviceQueueCreateInfo`. */
export interface DeviceQueueCreateInfoNext {
  DeviceQueueGlobalPriorityCreateInfo?: vk.DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueGlobalPriorityCreateInfoKHR?: vk.DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueGlobalPriorityCreateInfoEXT?: vk.DeviceQueueGlobalPriorityCreateInfo;
  DeviceQueueShaderCoreControlCreateInfoARM?: vk.DeviceQueueShaderCoreControlCreateInfoARM;
}

/**
 * `VkDeviceCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceCreateInfo.html
 */
export interface DeviceCreateInfo {
  next?: DeviceCreateInfoNext | null;
  flags?: vk.DeviceCreateFlags;
  queueCreateInfos?: readonly vk.DeviceQueueCreateInfo[] | null;
  enabledLayerNames?: readonly string[] | null;
  enabledExtensionNames?: readonly string[] | null;
  enabledFeatures?: vk.PhysicalDeviceFeatures | null;
}
/** The structs that can extend `DeviceCreateInfo`. */
export interface DeviceCreateInfoNext {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNV;
  PhysicalDevicePushConstantBankFeaturesNV?: vk.PhysicalDevicePushConstantBankFeaturesNV;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV;
  DevicePrivateDataCreateInfo?: vk.DevicePrivateDataCreateInfo | readonly vk.DevicePrivateDataCreateInfo[];
  DevicePrivateDataCreateInfoEXT?: vk.DevicePrivateDataCreateInfo | readonly vk.DevicePrivateDataCreateInfo[];
  PhysicalDevicePrivateDataFeatures?: vk.PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataFeaturesEXT?: vk.PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataBaseHandleFeaturesNV?: vk.PhysicalDevicePrivateDataBaseHandleFeaturesNV;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV?: vk.PhysicalDeviceClusterAccelerationStructureFeaturesNV;
  PhysicalDeviceFeatures2?: vk.PhysicalDeviceFeatures2;
  PhysicalDeviceFeatures2KHR?: vk.PhysicalDeviceFeatures2;
  PhysicalDeviceVariablePointersFeatures?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointersFeaturesKHR?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeaturesKHR?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeatures?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceMultiviewFeatures?: vk.PhysicalDeviceMultiviewFeatures;
  PhysicalDeviceMultiviewFeaturesKHR?: vk.PhysicalDeviceMultiviewFeatures;
  DeviceGroupDeviceCreateInfo?: vk.DeviceGroupDeviceCreateInfo;
  DeviceGroupDeviceCreateInfoKHR?: vk.DeviceGroupDeviceCreateInfo;
  PhysicalDevicePresentIdFeaturesKHR?: vk.PhysicalDevicePresentIdFeaturesKHR;
  PhysicalDevicePresentId2FeaturesKHR?: vk.PhysicalDevicePresentId2FeaturesKHR;
  PhysicalDevicePresentWaitFeaturesKHR?: vk.PhysicalDevicePresentWaitFeaturesKHR;
  PhysicalDevicePresentWait2FeaturesKHR?: vk.PhysicalDevicePresentWait2FeaturesKHR;
  PhysicalDevicePresentTimingFeaturesEXT?: vk.PhysicalDevicePresentTimingFeaturesEXT;
  PhysicalDevice16BitStorageFeatures?: vk.PhysicalDevice16BitStorageFeatures;
  PhysicalDevice16BitStorageFeaturesKHR?: vk.PhysicalDevice16BitStorageFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeatures?: vk.PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: vk.PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceProtectedMemoryFeatures?: vk.PhysicalDeviceProtectedMemoryFeatures;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXT;
  PhysicalDeviceMultiDrawFeaturesEXT?: vk.PhysicalDeviceMultiDrawFeaturesEXT;
  PhysicalDeviceInlineUniformBlockFeatures?: vk.PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceInlineUniformBlockFeaturesEXT?: vk.PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceMaintenance4Features?: vk.PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance4FeaturesKHR?: vk.PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance5Features?: vk.PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance5FeaturesKHR?: vk.PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance6Features?: vk.PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance6FeaturesKHR?: vk.PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance7FeaturesKHR?: vk.PhysicalDeviceMaintenance7FeaturesKHR;
  PhysicalDeviceMaintenance8FeaturesKHR?: vk.PhysicalDeviceMaintenance8FeaturesKHR;
  PhysicalDeviceMaintenance9FeaturesKHR?: vk.PhysicalDeviceMaintenance9FeaturesKHR;
  PhysicalDeviceMaintenance11FeaturesKHR?: vk.PhysicalDeviceMaintenance11FeaturesKHR;
  PhysicalDeviceMaintenance10FeaturesKHR?: vk.PhysicalDeviceMaintenance10FeaturesKHR;
  PhysicalDeviceShaderDrawParametersFeatures?: vk.PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderDrawParameterFeatures?: vk.PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderFloat16Int8Features?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceFloat16Int8FeaturesKHR?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceHostQueryResetFeatures?: vk.PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceHostQueryResetFeaturesEXT?: vk.PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM?: vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOM;
  PhysicalDeviceGlobalPriorityQueryFeatures?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT?: vk.PhysicalDeviceDeviceMemoryReportFeaturesEXT;
  DeviceDeviceMemoryReportCreateInfoEXT?: vk.DeviceDeviceMemoryReportCreateInfoEXT | readonly vk.DeviceDeviceMemoryReportCreateInfoEXT[];
  PhysicalDeviceDescriptorIndexingFeatures?: vk.PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceDescriptorIndexingFeaturesEXT?: vk.PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceTimelineSemaphoreFeatures?: vk.PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR?: vk.PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDevice8BitStorageFeatures?: vk.PhysicalDevice8BitStorageFeatures;
  PhysicalDevice8BitStorageFeaturesKHR?: vk.PhysicalDevice8BitStorageFeatures;
  PhysicalDeviceConditionalRenderingFeaturesEXT?: vk.PhysicalDeviceConditionalRenderingFeaturesEXT;
  PhysicalDeviceVulkanMemoryModelFeatures?: vk.PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR?: vk.PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceShaderAtomicInt64Features?: vk.PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR?: vk.PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT?: vk.PhysicalDeviceShaderAtomicFloatFeaturesEXT;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXT;
  PhysicalDeviceVertexAttributeDivisorFeatures?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceASTCDecodeFeaturesEXT?: vk.PhysicalDeviceASTCDecodeFeaturesEXT;
  PhysicalDeviceTransformFeedbackFeaturesEXT?: vk.PhysicalDeviceTransformFeedbackFeaturesEXT;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNV;
  PhysicalDeviceExclusiveScissorFeaturesNV?: vk.PhysicalDeviceExclusiveScissorFeaturesNV;
  PhysicalDeviceCornerSampledImageFeaturesNV?: vk.PhysicalDeviceCornerSampledImageFeaturesNV;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV?: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceShaderImageFootprintFeaturesNV?: vk.PhysicalDeviceShaderImageFootprintFeaturesNV;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR?: vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHR;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV?: vk.PhysicalDeviceCopyMemoryIndirectFeaturesNV;
  PhysicalDeviceMemoryDecompressionFeaturesEXT?: vk.PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceMemoryDecompressionFeaturesNV?: vk.PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceShadingRateImageFeaturesNV?: vk.PhysicalDeviceShadingRateImageFeaturesNV;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI?: vk.PhysicalDeviceInvocationMaskFeaturesHUAWEI;
  PhysicalDeviceMeshShaderFeaturesNV?: vk.PhysicalDeviceMeshShaderFeaturesNV;
  PhysicalDeviceMeshShaderFeaturesEXT?: vk.PhysicalDeviceMeshShaderFeaturesEXT;
  PhysicalDeviceAccelerationStructureFeaturesKHR?: vk.PhysicalDeviceAccelerationStructureFeaturesKHR;
  PhysicalDeviceRayTracingPipelineFeaturesKHR?: vk.PhysicalDeviceRayTracingPipelineFeaturesKHR;
  PhysicalDeviceRayQueryFeaturesKHR?: vk.PhysicalDeviceRayQueryFeaturesKHR;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHR;
  DeviceMemoryOverallocationCreateInfoAMD?: vk.DeviceMemoryOverallocationCreateInfoAMD;
  PhysicalDeviceFragmentDensityMapFeaturesEXT?: vk.PhysicalDeviceFragmentDensityMapFeaturesEXT;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT?: vk.PhysicalDeviceFragmentDensityMap2FeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT?: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceScalarBlockLayoutFeatures?: vk.PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT?: vk.PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeatures?: vk.PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: vk.PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceDepthClipEnableFeaturesEXT?: vk.PhysicalDeviceDepthClipEnableFeaturesEXT;
  PhysicalDeviceMemoryPriorityFeaturesEXT?: vk.PhysicalDeviceMemoryPriorityFeaturesEXT;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT;
  PhysicalDeviceBufferDeviceAddressFeatures?: vk.PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR?: vk.PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT?: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceBufferAddressFeaturesEXT?: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceImagelessFramebufferFeatures?: vk.PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceImagelessFramebufferFeaturesKHR?: vk.PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeatures?: vk.PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: vk.PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceCooperativeMatrixFeaturesNV?: vk.PhysicalDeviceCooperativeMatrixFeaturesNV;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT?: vk.PhysicalDeviceYcbcrImageArraysFeaturesEXT;
  PhysicalDevicePresentBarrierFeaturesNV?: vk.PhysicalDevicePresentBarrierFeaturesNV;
  PhysicalDevicePerformanceQueryFeaturesKHR?: vk.PhysicalDevicePerformanceQueryFeaturesKHR;
  PhysicalDeviceCoverageReductionModeFeaturesNV?: vk.PhysicalDeviceCoverageReductionModeFeaturesNV;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL;
  PhysicalDeviceShaderClockFeaturesKHR?: vk.PhysicalDeviceShaderClockFeaturesKHR;
  PhysicalDeviceIndexTypeUint8Features?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesKHR?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesEXT?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV?: vk.PhysicalDeviceShaderSMBuiltinsFeaturesNV;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXT;
  PhysicalDeviceSubgroupSizeControlFeatures?: vk.PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT?: vk.PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceLineRasterizationFeatures?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesKHR?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesEXT?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDevicePipelineCreationCacheControlFeatures?: vk.PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: vk.PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDeviceVulkan11Features?: vk.PhysicalDeviceVulkan11Features;
  PhysicalDeviceVulkan12Features?: vk.PhysicalDeviceVulkan12Features;
  PhysicalDeviceVulkan13Features?: vk.PhysicalDeviceVulkan13Features;
  PhysicalDeviceVulkan14Features?: vk.PhysicalDeviceVulkan14Features;
  PhysicalDeviceCoherentMemoryFeaturesAMD?: vk.PhysicalDeviceCoherentMemoryFeaturesAMD;
  PhysicalDeviceGpaFeaturesAMD?: vk.PhysicalDeviceGpaFeaturesAMD;
  PhysicalDeviceCustomBorderColorFeaturesEXT?: vk.PhysicalDeviceCustomBorderColorFeaturesEXT;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT?: vk.PhysicalDeviceBorderColorSwizzleFeaturesEXT;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT?: vk.PhysicalDeviceExtendedDynamicStateFeaturesEXT;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT?: vk.PhysicalDeviceExtendedDynamicState2FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT?: vk.PhysicalDeviceExtendedDynamicState3FeaturesEXT;
  PhysicalDeviceExtendedFlagsFeaturesKHR?: vk.PhysicalDeviceExtendedFlagsFeaturesKHR;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNV;
  PhysicalDeviceDiagnosticsConfigFeaturesNV?: vk.PhysicalDeviceDiagnosticsConfigFeaturesNV;
  DeviceDiagnosticsConfigCreateInfoNV?: vk.DeviceDiagnosticsConfigCreateInfoNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
  PhysicalDeviceRobustness2FeaturesKHR?: vk.PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceRobustness2FeaturesEXT?: vk.PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceImageRobustnessFeatures?: vk.PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceImageRobustnessFeaturesEXT?: vk.PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
  PhysicalDevicePortabilitySubsetFeaturesKHR?: vk.PhysicalDevicePortabilitySubsetFeaturesKHR;
  PhysicalDevice4444FormatsFeaturesEXT?: vk.PhysicalDevice4444FormatsFeaturesEXT;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI?: vk.PhysicalDeviceSubpassShadingFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEI;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
  PhysicalDeviceFragmentShadingRateFeaturesKHR?: vk.PhysicalDeviceFragmentShadingRateFeaturesKHR;
  PhysicalDeviceShaderTerminateInvocationFeatures?: vk.PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: vk.PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNV;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT?: vk.PhysicalDeviceImage2DViewOf3DFeaturesEXT;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXT;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceDepthClipControlFeaturesEXT?: vk.PhysicalDeviceDepthClipControlFeaturesEXT;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT?: vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT;
  PhysicalDeviceCustomResolveFeaturesEXT?: vk.PhysicalDeviceCustomResolveFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT;
  PhysicalDeviceDepthClampControlFeaturesEXT?: vk.PhysicalDeviceDepthClampControlFeaturesEXT;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXT;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV?: vk.PhysicalDeviceExternalMemoryRDMAFeaturesNV;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR;
  PhysicalDeviceColorWriteEnableFeaturesEXT?: vk.PhysicalDeviceColorWriteEnableFeaturesEXT;
  PhysicalDeviceSynchronization2Features?: vk.PhysicalDeviceSynchronization2Features;
  PhysicalDeviceSynchronization2FeaturesKHR?: vk.PhysicalDeviceSynchronization2Features;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR?: vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHR;
  PhysicalDeviceHostImageCopyFeatures?: vk.PhysicalDeviceHostImageCopyFeatures;
  PhysicalDeviceHostImageCopyFeaturesEXT?: vk.PhysicalDeviceHostImageCopyFeatures;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT;
  PhysicalDeviceLegacyDitheringFeaturesEXT?: vk.PhysicalDeviceLegacyDitheringFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT?: vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT;
  PhysicalDevicePipelineProtectedAccessFeatures?: vk.PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT?: vk.PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDeviceVideoMaintenance1FeaturesKHR?: vk.PhysicalDeviceVideoMaintenance1FeaturesKHR;
  PhysicalDeviceVideoMaintenance2FeaturesKHR?: vk.PhysicalDeviceVideoMaintenance2FeaturesKHR;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR?: vk.PhysicalDeviceVideoDecodeVP9FeaturesKHR;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR?: vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHR;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR?: vk.PhysicalDeviceVideoEncodeAV1FeaturesKHR;
  PhysicalDeviceInheritedViewportScissorFeaturesNV?: vk.PhysicalDeviceInheritedViewportScissorFeaturesNV;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT;
  PhysicalDeviceProvokingVertexFeaturesEXT?: vk.PhysicalDeviceProvokingVertexFeaturesEXT;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR?: vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR;
  PhysicalDeviceDescriptorBufferFeaturesEXT?: vk.PhysicalDeviceDescriptorBufferFeaturesEXT;
  PhysicalDeviceShaderIntegerDotProductFeatures?: vk.PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: vk.PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceShaderFmaFeaturesKHR?: vk.PhysicalDeviceShaderFmaFeaturesKHR;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV?: vk.PhysicalDeviceRayTracingMotionBlurFeaturesNV;
  PhysicalDeviceRayTracingValidationFeaturesNV?: vk.PhysicalDeviceRayTracingValidationFeaturesNV;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXT;
  PhysicalDeviceDynamicRenderingFeatures?: vk.PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceDynamicRenderingFeaturesKHR?: vk.PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceImageViewMinLodFeaturesEXT?: vk.PhysicalDeviceImageViewMinLodFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceLinearColorAttachmentFeaturesNV?: vk.PhysicalDeviceLinearColorAttachmentFeaturesNV;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
  PhysicalDevicePipelineBinaryFeaturesKHR?: vk.PhysicalDevicePipelineBinaryFeaturesKHR;
  DevicePipelineBinaryInternalCacheControlKHR?: vk.DevicePipelineBinaryInternalCacheControlKHR;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM?: vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE;
  PhysicalDeviceNestedCommandBufferFeaturesEXT?: vk.PhysicalDeviceNestedCommandBufferFeaturesEXT;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXT;
  PhysicalDeviceImageCompressionControlFeaturesEXT?: vk.PhysicalDeviceImageCompressionControlFeaturesEXT;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXT;
  PhysicalDeviceOpacityMicromapFeaturesKHR?: vk.PhysicalDeviceOpacityMicromapFeaturesKHR;
  PhysicalDeviceOpacityMicromapFeaturesEXT?: vk.PhysicalDeviceOpacityMicromapFeaturesEXT;
  PhysicalDeviceDisplacementMicromapFeaturesNV?: vk.PhysicalDeviceDisplacementMicromapFeaturesNV;
  PhysicalDevicePipelinePropertiesFeaturesEXT?: vk.PhysicalDevicePipelinePropertiesFeaturesEXT;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
  PhysicalDevicePipelineRobustnessFeatures?: vk.PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDevicePipelineRobustnessFeaturesEXT?: vk.PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM?: vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM;
  PhysicalDeviceImageProcessingFeaturesQCOM?: vk.PhysicalDeviceImageProcessingFeaturesQCOM;
  PhysicalDeviceTilePropertiesFeaturesQCOM?: vk.PhysicalDeviceTilePropertiesFeaturesQCOM;
  PhysicalDeviceAmigoProfilingFeaturesSEC?: vk.PhysicalDeviceAmigoProfilingFeaturesSEC;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT;
  PhysicalDeviceAddressBindingReportFeaturesEXT?: vk.PhysicalDeviceAddressBindingReportFeaturesEXT;
  PhysicalDeviceOpticalFlowFeaturesNV?: vk.PhysicalDeviceOpticalFlowFeaturesNV;
  PhysicalDeviceFaultFeaturesEXT?: vk.PhysicalDeviceFaultFeaturesEXT;
  PhysicalDeviceFaultFeaturesKHR?: vk.PhysicalDeviceFaultFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR?: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARM;
  PhysicalDeviceFrameBoundaryFeaturesEXT?: vk.PhysicalDeviceFrameBoundaryFeaturesEXT;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR?: vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR?: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceDepthBiasControlFeaturesEXT?: vk.PhysicalDeviceDepthBiasControlFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT?: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNV;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHR;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM;
  PhysicalDeviceShaderObjectFeaturesEXT?: vk.PhysicalDeviceShaderObjectFeaturesEXT;
  PhysicalDeviceShaderTileImageFeaturesEXT?: vk.PhysicalDeviceShaderTileImageFeaturesEXT;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: vk.PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX;
  PhysicalDeviceCooperativeMatrixFeaturesKHR?: vk.PhysicalDeviceCooperativeMatrixFeaturesKHR;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM?: vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM;
  PhysicalDeviceShaderEnqueueFeaturesAMDX?: vk.PhysicalDeviceShaderEnqueueFeaturesAMDX;
  PhysicalDeviceAntiLagFeaturesAMD?: vk.PhysicalDeviceAntiLagFeaturesAMD;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM?: vk.PhysicalDeviceTileMemoryHeapFeaturesQCOM;
  PhysicalDeviceCubicClampFeaturesQCOM?: vk.PhysicalDeviceCubicClampFeaturesQCOM;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM?: vk.PhysicalDeviceYcbcrDegammaFeaturesQCOM;
  PhysicalDeviceCubicWeightsFeaturesQCOM?: vk.PhysicalDeviceCubicWeightsFeaturesQCOM;
  PhysicalDeviceImageProcessing2FeaturesQCOM?: vk.PhysicalDeviceImageProcessing2FeaturesQCOM;
  PhysicalDeviceImageProcessing3FeaturesQCOM?: vk.PhysicalDeviceImageProcessing3FeaturesQCOM;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
  PhysicalDevicePerStageDescriptorSetFeaturesNV?: vk.PhysicalDevicePerStageDescriptorSetFeaturesNV;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID?: vk.PhysicalDeviceExternalFormatResolveFeaturesANDROID;
  PhysicalDeviceCudaKernelLaunchFeaturesNV?: vk.PhysicalDeviceCudaKernelLaunchFeaturesNV;
  DeviceQueueShaderCoreControlCreateInfoARM?: vk.DeviceQueueShaderCoreControlCreateInfoARM;
  PhysicalDeviceSchedulingControlsFeaturesARM?: vk.PhysicalDeviceSchedulingControlsFeaturesARM;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMG;
  PhysicalDeviceRenderPassStripedFeaturesARM?: vk.PhysicalDeviceRenderPassStripedFeaturesARM;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM?: vk.PhysicalDevicePipelineOpacityMicromapFeaturesARM;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
  PhysicalDeviceShaderSubgroupRotateFeatures?: vk.PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderExpectAssumeFeatures?: vk.PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR?: vk.PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderFloatControls2Features?: vk.PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceShaderFloatControls2FeaturesKHR?: vk.PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceDynamicRenderingLocalReadFeatures?: vk.PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: vk.PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceShaderQuadControlFeaturesKHR?: vk.PhysicalDeviceShaderQuadControlFeaturesKHR;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT?: vk.PhysicalDeviceMapMemoryPlacedFeaturesEXT;
  PhysicalDeviceShaderBfloat16FeaturesKHR?: vk.PhysicalDeviceShaderBfloat16FeaturesKHR;
  PhysicalDeviceRawAccessChainsFeaturesNV?: vk.PhysicalDeviceRawAccessChainsFeaturesNV;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV?: vk.PhysicalDeviceCommandBufferInheritanceFeaturesNV;
  PhysicalDeviceImageAlignmentControlFeaturesMESA?: vk.PhysicalDeviceImageAlignmentControlFeaturesMESA;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXT;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR?: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDeviceCooperativeMatrix2FeaturesNV?: vk.PhysicalDeviceCooperativeMatrix2FeaturesNV;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV?: vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV;
  PhysicalDeviceHdrVividFeaturesHUAWEI?: vk.PhysicalDeviceHdrVividFeaturesHUAWEI;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXT;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX?: vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDX;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR?: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT?: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceCooperativeVectorFeaturesNV?: vk.PhysicalDeviceCooperativeVectorFeaturesNV;
  PhysicalDeviceTileShadingFeaturesQCOM?: vk.PhysicalDeviceTileShadingFeaturesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE?: vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE;
  PhysicalDevicePresentMeteringFeaturesNV?: vk.PhysicalDevicePresentMeteringFeaturesNV;
  ExternalComputeQueueDeviceCreateInfoNV?: vk.ExternalComputeQueueDeviceCreateInfoNV;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT?: vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE?: vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT?: vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXT;
  PhysicalDeviceFormatPackFeaturesARM?: vk.PhysicalDeviceFormatPackFeaturesARM;
  PhysicalDeviceThrottleHintFeaturesSEC?: vk.PhysicalDeviceThrottleHintFeaturesSEC;
  PhysicalDeviceTensorFeaturesARM?: vk.PhysicalDeviceTensorFeaturesARM;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM?: vk.PhysicalDeviceDescriptorBufferTensorFeaturesARM;
  PhysicalDeviceShaderFloat8FeaturesEXT?: vk.PhysicalDeviceShaderFloat8FeaturesEXT;
  PhysicalDeviceDataGraphFeaturesARM?: vk.PhysicalDeviceDataGraphFeaturesARM;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC?: vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC;
  PhysicalDeviceDataGraphModelFeaturesQCOM?: vk.PhysicalDeviceDataGraphModelFeaturesQCOM;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR?: vk.PhysicalDeviceShaderUntypedPointersFeaturesKHR;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE?: vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE;
  PhysicalDeviceShader64BitIndexingFeaturesEXT?: vk.PhysicalDeviceShader64BitIndexingFeaturesEXT;
  PhysicalDeviceQueuePerfHintFeaturesQCOM?: vk.PhysicalDeviceQueuePerfHintFeaturesQCOM;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM?: vk.PhysicalDevicePerformanceCountersByRegionFeaturesARM;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV?: vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNV;
  PhysicalDeviceShaderLongVectorFeaturesEXT?: vk.PhysicalDeviceShaderLongVectorFeaturesEXT;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT?: vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXT;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT?: vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT?: vk.PhysicalDeviceShaderSplitBarrierFeaturesEXT;
  PhysicalDeviceDescriptorHeapFeaturesEXT?: vk.PhysicalDeviceDescriptorHeapFeaturesEXT;
  PhysicalDeviceShaderInstrumentationFeaturesARM?: vk.PhysicalDeviceShaderInstrumentationFeaturesARM;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR?: vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHR;
  PhysicalDeviceShaderConstantDataFeaturesKHR?: vk.PhysicalDeviceShaderConstantDataFeaturesKHR;
  PhysicalDeviceShaderAbortFeaturesKHR?: vk.PhysicalDeviceShaderAbortFeaturesKHR;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM?: vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARM;
  PhysicalDeviceImageTilingControlFeaturesEXT?: vk.PhysicalDeviceImageTilingControlFeaturesEXT;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT?: vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT?: vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT;
  PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE?: vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE;
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI;
}

/**
 * `VkInstanceCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInstanceCreateInfo.html
 */
export interface InstanceCreateInfo {
  next?: InstanceCreateInfoNext | null;
  flags?: vk.InstanceCreateFlags;
  applicationInfo?: vk.ApplicationInfo | null;
  enabledLayerNames?: readonly string[] | null;
  enabledExtensionNames?: readonly string[] | null;
}
/** The structs that can extend `InstanceCreateInfo`. */
export interface InstanceCreateInfoNext {
  DebugReportCallbackCreateInfoEXT?: vk.DebugReportCallbackCreateInfoEXT;
  ValidationFlagsEXT?: vk.ValidationFlagsEXT;
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  LayerSettingsCreateInfoEXT?: vk.LayerSettingsCreateInfoEXT | readonly vk.LayerSettingsCreateInfoEXT[];
  DebugUtilsMessengerCreateInfoEXT?: vk.DebugUtilsMessengerCreateInfoEXT | readonly vk.DebugUtilsMessengerCreateInfoEXT[];
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  DirectDriverLoadingListLUNARG?: vk.DirectDriverLoadingListLUNARG;
}

/**
 * `VkQueueFamilyProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyProperties.html
 */
export interface QueueFamilyProperties {
  queueFlags: vk.QueueFlagBits[];
  queueCount: number;
  timestampValidBits: number;
  minImageTransferGranularity: vk.Extent3DOut;
}

/**
 * `VkPhysicalDeviceMemoryProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryProperties.html
 */
export interface PhysicalDeviceMemoryProperties {
  memoryTypes: vk.MemoryType[];
  memoryHeaps: vk.MemoryHeap[];
}

/**
 * `VkMemoryAllocateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateInfo.html
 */
export interface MemoryAllocateInfo {
  next?: MemoryAllocateInfoNext | null;
  allocationSize?: number | bigint;
  memoryTypeIndex?: number;
}
/** The structs that can extend `MemoryAllocateInfo`. */
export interface MemoryAllocateInfoNext {
  DedicatedAllocationMemoryAllocateInfoNV?: vk.DedicatedAllocationMemoryAllocateInfoNV;
  ExportMemoryAllocateInfoNV?: vk.ExportMemoryAllocateInfoNV;
  ImportMemoryWin32HandleInfoNV?: vk.ImportMemoryWin32HandleInfoNV;
  ExportMemoryWin32HandleInfoNV?: vk.ExportMemoryWin32HandleInfoNV;
  ExportMemoryAllocateInfo?: vk.ExportMemoryAllocateInfo;
  ExportMemoryAllocateInfoKHR?: vk.ExportMemoryAllocateInfo;
  ImportMemoryWin32HandleInfoKHR?: vk.ImportMemoryWin32HandleInfoKHR;
  ExportMemoryWin32HandleInfoKHR?: vk.ExportMemoryWin32HandleInfoKHR;
  ImportMemoryZirconHandleInfoFUCHSIA?: vk.ImportMemoryZirconHandleInfoFUCHSIA;
  ImportMemoryFdInfoKHR?: vk.ImportMemoryFdInfoKHR;
  ImportMemoryMetalHandleInfoEXT?: vk.ImportMemoryMetalHandleInfoEXT;
  MemoryAllocateFlagsInfo?: vk.MemoryAllocateFlagsInfo;
  MemoryAllocateFlagsInfoKHR?: vk.MemoryAllocateFlagsInfo;
  MemoryDedicatedAllocateInfo?: vk.MemoryDedicatedAllocateInfo;
  MemoryDedicatedAllocateInfoKHR?: vk.MemoryDedicatedAllocateInfo;
  ImportMemoryHostPointerInfoEXT?: vk.ImportMemoryHostPointerInfoEXT;
  ImportAndroidHardwareBufferInfoANDROID?: vk.ImportAndroidHardwareBufferInfoANDROID;
  MemoryPriorityAllocateInfoEXT?: vk.MemoryPriorityAllocateInfoEXT;
  MemoryOpaqueCaptureAddressAllocateInfo?: vk.MemoryOpaqueCaptureAddressAllocateInfo;
  MemoryOpaqueCaptureAddressAllocateInfoKHR?: vk.MemoryOpaqueCaptureAddressAllocateInfo;
  ImportMemoryBufferCollectionFUCHSIA?: vk.ImportMemoryBufferCollectionFUCHSIA;
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  ImportMetalBufferInfoEXT?: vk.ImportMetalBufferInfoEXT;
  ImportScreenBufferInfoQNX?: vk.ImportScreenBufferInfoQNX;
  MemoryDedicatedAllocateInfoTensorARM?: vk.MemoryDedicatedAllocateInfoTensorARM;
  ImportNativeBufferInfoOHOS?: vk.ImportNativeBufferInfoOHOS;
  BufferDeviceAddressAlignmentAllocateInfoVALVE?: vk.BufferDeviceAddressAlignmentAllocateInfoVALVE;
}

/**
 * `VkMemoryRequirements`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRequirements.html
 */
export interface MemoryRequirements {
  size: number;
  alignment: number;
  memoryTypeBits: number;
}

/**
 * `VkSparseImageFormatProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatProperties.html
 */
export interface SparseImageFormatProperties {
  aspectMask: vk.ImageAspectFlagBits[];
  imageGranularity: vk.Extent3DOut;
  flags: vk.SparseImageFormatFlagBits[];
}

/**
 * `VkSparseImageMemoryRequirements`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryRequirements.html
 */
export interface SparseImageMemoryRequirements {
  formatProperties: vk.SparseImageFormatProperties;
  imageMipTailFirstLod: number;
  imageMipTailSize: number;
  imageMipTailOffset: number;
  imageMipTailStride: number;
}

/**
 * `VkMemoryType`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryType.html
 */
export interface MemoryType {
  propertyFlags: vk.MemoryPropertyFlagBits[];
  heapIndex: number;
}

/**
 * `VkMemoryHeap`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryHeap.html
 */
export interface MemoryHeap {
  size: number;
  flags: vk.MemoryHeapFlagBits[];
}

/**
 * `VkMappedMemoryRange`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMappedMemoryRange.html
 */
export interface MappedMemoryRange {
  memory: vk.DeviceMemory;
  offset?: number | bigint;
  size?: number | bigint;
}

/**
 * `VkFormatProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties.html
 */
export interface FormatProperties {
  linearTilingFeatures: vk.FormatFeatureFlagBits[];
  optimalTilingFeatures: vk.FormatFeatureFlagBits[];
  bufferFeatures: vk.FormatFeatureFlagBits[];
}

/**
 * `VkImageFormatProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatProperties.html
 */
export interface ImageFormatProperties {
  maxExtent: vk.Extent3DOut;
  maxMipLevels: number;
  maxArrayLayers: number;
  sampleCounts: vk.SampleCountFlagBits[];
  maxResourceSize: number;
}

/**
 * `VkDescriptorBufferInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferInfo.html
 */
export interface DescriptorBufferInfo {
  buffer?: vk.Buffer | null;
  offset?: number | bigint;
  range?: number | bigint;
}

/**
 * `VkDescriptorImageInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorImageInfo.html
 */
export interface DescriptorImageInfo {
  sampler?: vk.Sampler | null;
  imageView?: vk.ImageView | null;
  imageLayout?: vk.ImageLayout;
}

/**
 * `VkWriteDescriptorSet`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSet.html
 */
export interface WriteDescriptorSet {
  next?: WriteDescriptorSetNext | null;
  dstSet?: vk.DescriptorSet | null;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: vk.DescriptorType;
  imageInfo?: readonly vk.DescriptorImageInfo[] | null;
  bufferInfo?: readonly vk.DescriptorBufferInfo[] | null;
  texelBufferView?: readonly (vk.BufferView | null)[] | null;
}
/** The structs that can extend `WriteDescriptorSet`. */
export interface WriteDescriptorSetNext {
  WriteDescriptorSetInlineUniformBlock?: vk.WriteDescriptorSetInlineUniformBlock;
  WriteDescriptorSetInlineUniformBlockEXT?: vk.WriteDescriptorSetInlineUniformBlock;
  WriteDescriptorSetAccelerationStructureKHR?: vk.WriteDescriptorSetAccelerationStructureKHR;
  WriteDescriptorSetAccelerationStructureNV?: vk.WriteDescriptorSetAccelerationStructureNV;
  WriteDescriptorSetPartitionedAccelerationStructureNV?: vk.WriteDescriptorSetPartitionedAccelerationStructureNV;
  WriteDescriptorSetTensorARM?: vk.WriteDescriptorSetTensorARM;
}

/**
 * `VkCopyDescriptorSet`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDescriptorSet.html
 */
export interface CopyDescriptorSet {
  srcSet: vk.DescriptorSet;
  srcBinding?: number;
  srcArrayElement?: number;
  dstSet: vk.DescriptorSet;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
}

/**
 * `VkBufferCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCreateInfo.html
 */
export interface BufferCreateInfo {
  next?: BufferCreateInfoNext | null;
  flags?: vk.BufferCreateFlags;
  size: number | bigint;
  usage?: vk.BufferUsageFlags;
  sharingMode?: vk.SharingMode;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `BufferCreateInfo`. */
export interface BufferCreateInfoNext {
  BufferUsageFlags2CreateInfo?: vk.BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: vk.BufferUsageFlags2CreateInfo;
  DedicatedAllocationBufferCreateInfoNV?: vk.DedicatedAllocationBufferCreateInfoNV;
  ExternalMemoryBufferCreateInfo?: vk.ExternalMemoryBufferCreateInfo;
  ExternalMemoryBufferCreateInfoKHR?: vk.ExternalMemoryBufferCreateInfo;
  BufferOpaqueCaptureAddressCreateInfo?: vk.BufferOpaqueCaptureAddressCreateInfo;
  BufferOpaqueCaptureAddressCreateInfoKHR?: vk.BufferOpaqueCaptureAddressCreateInfo;
  BufferDeviceAddressCreateInfoEXT?: vk.BufferDeviceAddressCreateInfoEXT;
  VideoProfileListInfoKHR?: vk.VideoProfileListInfoKHR;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  BufferCollectionBufferCreateInfoFUCHSIA?: vk.BufferCollectionBufferCreateInfoFUCHSIA;
  BufferDeviceAddressAlignmentAllocateInfoVALVE?: vk.BufferDeviceAddressAlignmentAllocateInfoVALVE;
}

/**
 * `VkBufferViewCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferViewCreateInfo.html
 */
export interface BufferViewCreateInfo {
  next?: BufferViewCreateInfoNext | null;
  flags?: vk.BufferViewCreateFlags;
  buffer: vk.Buffer;
  format?: vk.Format;
  offset?: number | bigint;
  range?: number | bigint;
}
/** The structs that can extend `BufferViewCreateInfo`. */
export interface BufferViewCreateInfoNext {
  BufferUsageFlags2CreateInfo?: vk.BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: vk.BufferUsageFlags2CreateInfo;
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
}

/**
 * `VkImageSubresource`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource.html
 */
export interface ImageSubresource {
  aspectMask: vk.ImageAspectFlags;
  mipLevel?: number;
  arrayLayer?: number;
}

/**
 * `VkImageSubresourceLayers`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresourceLayers.html
 */
export interface ImageSubresourceLayers {
  aspectMask: vk.ImageAspectFlags;
  mipLevel?: number;
  baseArrayLayer?: number;
  layerCount?: number;
}
/** `ImageSubresourceLayers` as it comes back, with every member present. */
export interface ImageSubresourceLayersOut {
  aspectMask: vk.ImageAspectFlagBits[];
  mipLevel: number;
  baseArrayLayer: number;
  layerCount: number;
}

/**
 * `VkImageSubresourceRange`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresourceRange.html
 */
export interface ImageSubresourceRange {
  aspectMask: vk.ImageAspectFlags;
  baseMipLevel?: number;
  levelCount?: number;
  baseArrayLayer?: number;
  layerCount?: number;
}

/**
 * `VkMemoryBarrier`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrier.html
 */
export interface MemoryBarrier {
  srcAccessMask?: vk.AccessFlags;
  dstAccessMask?: vk.AccessFlags;
}

/**
 * `VkBufferMemoryBarrier`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryBarrier.html
 */
export interface BufferMemoryBarrier {
  next?: BufferMemoryBarrierNext | null;
  srcAccessMask?: vk.AccessFlags;
  dstAccessMask?: vk.AccessFlags;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer: vk.Buffer;
  offset?: number | bigint;
  size?: number | bigint;
}
/** The structs that can extend `BufferMemoryBarrier`. */
export interface BufferMemoryBarrierNext {
  ExternalMemoryAcquireUnmodifiedEXT?: vk.ExternalMemoryAcquireUnmodifiedEXT;
}

/**
 * `VkImageMemoryBarrier`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryBarrier.html
 */
export interface ImageMemoryBarrier {
  next?: ImageMemoryBarrierNext | null;
  srcAccessMask?: vk.AccessFlags;
  dstAccessMask?: vk.AccessFlags;
  oldLayout?: vk.ImageLayout;
  newLayout?: vk.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image: vk.Image;
  subresourceRange: vk.ImageSubresourceRange;
}
/** The structs that can extend `ImageMemoryBarrier`. */
export interface ImageMemoryBarrierNext {
  SampleLocationsInfoEXT?: vk.SampleLocationsInfoEXT;
  ExternalMemoryAcquireUnmodifiedEXT?: vk.ExternalMemoryAcquireUnmodifiedEXT;
}

/**
 * `VkImageCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateInfo.html
 */
export interface ImageCreateInfo {
  next?: ImageCreateInfoNext | null;
  flags?: vk.ImageCreateFlags;
  imageType?: vk.ImageType;
  format?: vk.Format;
  extent?: vk.Extent3D;
  mipLevels?: number;
  arrayLayers?: number;
  samples: vk.SampleCountFlagBits;
  tiling?: vk.ImageTiling;
  usage?: vk.ImageUsageFlags;
  sharingMode?: vk.SharingMode;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  initialLayout?: vk.ImageLayout;
}
/** The structs that can extend `ImageCreateInfo`. */
export interface ImageCreateInfoNext {
  ImageCreateFlags2CreateInfoKHR?: vk.ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
  DedicatedAllocationImageCreateInfoNV?: vk.DedicatedAllocationImageCreateInfoNV;
  ExternalMemoryImageCreateInfoNV?: vk.ExternalMemoryImageCreateInfoNV;
  ExternalMemoryImageCreateInfo?: vk.ExternalMemoryImageCreateInfo;
  ExternalMemoryImageCreateInfoKHR?: vk.ExternalMemoryImageCreateInfo;
  ImageSwapchainCreateInfoKHR?: vk.ImageSwapchainCreateInfoKHR;
  ImageFormatListCreateInfo?: vk.ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: vk.ImageFormatListCreateInfo;
  ExternalFormatANDROID?: vk.ExternalFormatANDROID;
  ImageDrmFormatModifierListCreateInfoEXT?: vk.ImageDrmFormatModifierListCreateInfoEXT;
  ImageDrmFormatModifierExplicitCreateInfoEXT?: vk.ImageDrmFormatModifierExplicitCreateInfoEXT;
  ImageStencilUsageCreateInfo?: vk.ImageStencilUsageCreateInfo;
  ImageStencilUsageCreateInfoEXT?: vk.ImageStencilUsageCreateInfo;
  ImageStencilUsage2CreateInfoKHR?: vk.ImageStencilUsage2CreateInfoKHR;
  VideoProfileListInfoKHR?: vk.VideoProfileListInfoKHR;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  BufferCollectionImageCreateInfoFUCHSIA?: vk.BufferCollectionImageCreateInfoFUCHSIA;
  ImageCompressionControlEXT?: vk.ImageCompressionControlEXT;
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  ImportMetalTextureInfoEXT?: vk.ImportMetalTextureInfoEXT | readonly vk.ImportMetalTextureInfoEXT[];
  ImportMetalIOSurfaceInfoEXT?: vk.ImportMetalIOSurfaceInfoEXT;
  OpticalFlowImageFormatInfoNV?: vk.OpticalFlowImageFormatInfoNV;
  ExternalFormatQNX?: vk.ExternalFormatQNX;
  ImageAlignmentControlCreateInfoMESA?: vk.ImageAlignmentControlCreateInfoMESA;
  ExternalFormatOHOS?: vk.ExternalFormatOHOS;
  OpaqueCaptureDataCreateInfoEXT?: vk.OpaqueCaptureDataCreateInfoEXT;
  DataGraphOpticalFlowImageFormatInfoARM?: vk.DataGraphOpticalFlowImageFormatInfoARM;
  ImageTilingControlCreateInfoEXT?: vk.ImageTilingControlCreateInfoEXT;
}

/**
 * `VkSubresourceLayout`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout.html
 */
export interface SubresourceLayout {
  offset?: number | bigint;
  size?: number | bigint;
  rowPitch?: number | bigint;
  arrayPitch?: number | bigint;
  depthPitch?: number | bigint;
}
/** `SubresourceLayout` as it comes back, with every member present. */
export interface SubresourceLayoutOut {
  offset: number;
  size: number;
  rowPitch: number;
  arrayPitch: number;
  depthPitch: number;
}

/**
 * `VkImageViewCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewCreateInfo.html
 */
export interface ImageViewCreateInfo {
  next?: ImageViewCreateInfoNext | null;
  flags?: vk.ImageViewCreateFlags;
  image: vk.Image;
  viewType?: vk.ImageViewType;
  format?: vk.Format;
  components?: vk.ComponentMapping;
  subresourceRange: vk.ImageSubresourceRange;
}
/** The structs that can extend `ImageViewCreateInfo`. */
export interface ImageViewCreateInfoNext {
  ImageViewUsageCreateInfo?: vk.ImageViewUsageCreateInfo;
  ImageViewUsageCreateInfoKHR?: vk.ImageViewUsageCreateInfo;
  ImageViewUsage2CreateInfoKHR?: vk.ImageViewUsage2CreateInfoKHR;
  ImageViewSlicedCreateInfoEXT?: vk.ImageViewSlicedCreateInfoEXT;
  SamplerYcbcrConversionInfo?: vk.SamplerYcbcrConversionInfo;
  SamplerYcbcrConversionInfoKHR?: vk.SamplerYcbcrConversionInfo;
  ImageViewASTCDecodeModeEXT?: vk.ImageViewASTCDecodeModeEXT;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  ImageViewMinLodCreateInfoEXT?: vk.ImageViewMinLodCreateInfoEXT;
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  ImageViewSampleWeightCreateInfoQCOM?: vk.ImageViewSampleWeightCreateInfoQCOM;
}

/**
 * `VkBufferCopy`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCopy.html
 */
export interface BufferCopy {
  srcOffset?: number | bigint;
  dstOffset?: number | bigint;
  size?: number | bigint;
}

/**
 * `VkSparseMemoryBind`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseMemoryBind.html
 */
export interface SparseMemoryBind {
  resourceOffset?: number | bigint;
  size?: number | bigint;
  memory?: vk.DeviceMemory | null;
  memoryOffset?: number | bigint;
  flags?: vk.SparseMemoryBindFlags;
}

/**
 * `VkSparseImageMemoryBind`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryBind.html
 */
export interface SparseImageMemoryBind {
  subresource: vk.ImageSubresource;
  offset?: vk.Offset3D;
  extent?: vk.Extent3D;
  memory?: vk.DeviceMemory | null;
  memoryOffset?: number | bigint;
  flags?: vk.SparseMemoryBindFlags;
}

/**
 * `VkSparseBufferMemoryBindInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseBufferMemoryBindInfo.html
 */
export interface SparseBufferMemoryBindInfo {
  buffer: vk.Buffer;
  binds: readonly vk.SparseMemoryBind[];
}

/**
 * `VkSparseImageOpaqueMemoryBindInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageOpaqueMemoryBindInfo.html
 */
export interface SparseImageOpaqueMemoryBindInfo {
  image: vk.Image;
  binds: readonly vk.SparseMemoryBind[];
}

/**
 * `VkSparseImageMemoryBindInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryBindInfo.html
 */
export interface SparseImageMemoryBindInfo {
  image: vk.Image;
  binds: readonly vk.SparseImageMemoryBind[];
}

/**
 * `VkBindSparseInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindSparseInfo.html
 */
export interface BindSparseInfo {
  next?: BindSparseInfoNext | null;
  waitSemaphores?: readonly vk.Semaphore[] | null;
  bufferBinds?: readonly vk.SparseBufferMemoryBindInfo[] | null;
  imageOpaqueBinds?: readonly vk.SparseImageOpaqueMemoryBindInfo[] | null;
  imageBinds?: readonly vk.SparseImageMemoryBindInfo[] | null;
  signalSemaphores?: readonly vk.Semaphore[] | null;
}
/** The structs that can extend `BindSparseInfo`. */
export interface BindSparseInfoNext {
  DeviceGroupBindSparseInfo?: vk.DeviceGroupBindSparseInfo;
  DeviceGroupBindSparseInfoKHR?: vk.DeviceGroupBindSparseInfo;
  TimelineSemaphoreSubmitInfo?: vk.TimelineSemaphoreSubmitInfo;
  TimelineSemaphoreSubmitInfoKHR?: vk.TimelineSemaphoreSubmitInfo;
  FrameBoundaryEXT?: vk.FrameBoundaryEXT;
  FrameBoundaryTensorsARM?: vk.FrameBoundaryTensorsARM;
}

/**
 * `VkImageCopy`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCopy.html
 */
export interface ImageCopy {
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffset?: vk.Offset3D;
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffset?: vk.Offset3D;
  extent?: vk.Extent3D;
}

/**
 * `VkImageBlit`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageBlit.html
 */
export interface ImageBlit {
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffsets?: readonly vk.Offset3D[];
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffsets?: readonly vk.Offset3D[];
}

/**
 * `VkBufferImageCopy`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferImageCopy.html
 */
export interface BufferImageCopy {
  bufferOffset?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}

/**
 * `VkImageResolve`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageResolve.html
 */
export interface ImageResolve {
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffset?: vk.Offset3D;
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffset?: vk.Offset3D;
  extent?: vk.Extent3D;
}

/**
 * `VkShaderModuleCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleCreateInfo.html
 */
export interface ShaderModuleCreateInfo {
  next?: ShaderModuleCreateInfoNext | null;
  flags?: vk.ShaderModuleCreateFlags;
  code: vk.Bytes;
}
/** The structs that can extend `ShaderModuleCreateInfo`. */
export interface ShaderModuleCreateInfoNext {
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  ShaderModuleValidationCacheCreateInfoEXT?: vk.ShaderModuleValidationCacheCreateInfoEXT;
}

/**
 * `VkDescriptorSetLayoutBinding`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutBinding.html
 */
export interface DescriptorSetLayoutBinding {
  binding?: number;
  descriptorType?: vk.DescriptorType;
  descriptorCount?: number;
  stageFlags?: vk.ShaderStageFlags;
  immutableSamplers?: readonly vk.Sampler[] | null;
}

/**
 * `VkDescriptorSetLayoutCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutCreateInfo.html
 */
export interface DescriptorSetLayoutCreateInfo {
  next?: DescriptorSetLayoutCreateInfoNext | null;
  flags?: vk.DescriptorSetLayoutCreateFlags;
  bindings?: readonly vk.DescriptorSetLayoutBinding[] | null;
}
/** The structs that can extend `DescriptorSetLayoutCreateInfo`. */
export interface DescriptorSetLayoutCreateInfoNext {
  DescriptorSetLayoutBindingFlagsCreateInfo?: vk.DescriptorSetLayoutBindingFlagsCreateInfo;
  DescriptorSetLayoutBindingFlagsCreateInfoEXT?: vk.DescriptorSetLayoutBindingFlagsCreateInfo;
  MutableDescriptorTypeCreateInfoEXT?: vk.MutableDescriptorTypeCreateInfoEXT;
  MutableDescriptorTypeCreateInfoVALVE?: vk.MutableDescriptorTypeCreateInfoEXT;
}

/**
 * `VkDescriptorPoolSize`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolSize.html
 */
export interface DescriptorPoolSize {
  type?: vk.DescriptorType;
  descriptorCount?: number;
}

/**
 * `VkDescriptorPoolCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolCreateInfo.html
 */
export interface DescriptorPoolCreateInfo {
  next?: DescriptorPoolCreateInfoNext | null;
  flags?: vk.DescriptorPoolCreateFlags;
  maxSets?: number;
  poolSizes?: readonly vk.DescriptorPoolSize[] | null;
}
/** The structs that can extend `DescriptorPoolCreateInfo`. */
export interface DescriptorPoolCreateInfoNext {
  DescriptorPoolInlineUniformBlockCreateInfo?: vk.DescriptorPoolInlineUniformBlockCreateInfo;
  DescriptorPoolInlineUniformBlockCreateInfoEXT?: vk.DescriptorPoolInlineUniformBlockCreateInfo;
  MutableDescriptorTypeCreateInfoEXT?: vk.MutableDescriptorTypeCreateInfoEXT;
  MutableDescriptorTypeCreateInfoVALVE?: vk.MutableDescriptorTypeCreateInfoEXT;
  DataGraphProcessingEngineCreateInfoARM?: vk.DataGraphProcessingEngineCreateInfoARM;
}

/**
 * `VkDescriptorSetAllocateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetAllocateInfo.html
 */
export interface DescriptorSetAllocateInfo {
  next?: DescriptorSetAllocateInfoNext | null;
  descriptorPool: vk.DescriptorPool;
  setLayouts: readonly vk.DescriptorSetLayout[];
}
/** The structs that can extend `DescriptorSetAllocateInfo`. */
export interface DescriptorSetAllocateInfoNext {
  DescriptorSetVariableDescriptorCountAllocateInfo?: vk.DescriptorSetVariableDescriptorCountAllocateInfo;
  DescriptorSetVariableDescriptorCountAllocateInfoEXT?: vk.DescriptorSetVariableDescriptorCountAllocateInfo;
}

/**
 * `VkSpecializationMapEntry`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSpecializationMapEntry.html
 */
export interface SpecializationMapEntry {
  constantID?: number;
  offset?: number;
  size?: number | bigint;
}

/**
 * `VkSpecializationInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSpecializationInfo.html
 */
export interface SpecializationInfo {
  mapEntries?: readonly vk.SpecializationMapEntry[] | null;
  data?: vk.Bytes | null;
}

/**
 * `VkPipelineShaderStageCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageCreateInfo.html
 */
export interface PipelineShaderStageCreateInfo {
  next?: PipelineShaderStageCreateInfoNext | null;
  flags?: vk.PipelineShaderStageCreateFlags;
  stage: vk.ShaderStageFlagBits;
  module?: vk.ShaderModule | null;
  name: string;
  specializationInfo?: vk.SpecializationInfo | null;
}
/** The structs that can extend `PipelineShaderStageCreateInfo`. */
export interface PipelineShaderStageCreateInfoNext {
  ShaderModuleCreateInfo?: vk.ShaderModuleCreateInfo;
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  ShaderModuleValidationCacheCreateInfoEXT?: vk.ShaderModuleValidationCacheCreateInfoEXT;
  DebugUtilsObjectNameInfoEXT?: vk.DebugUtilsObjectNameInfoEXT;
  PipelineShaderStageRequiredSubgroupSizeCreateInfo?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  ShaderRequiredSubgroupSizeCreateInfoEXT?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageModuleIdentifierCreateInfoEXT?: vk.PipelineShaderStageModuleIdentifierCreateInfoEXT;
  PipelineRobustnessCreateInfo?: vk.PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: vk.PipelineRobustnessCreateInfo;
  PipelineShaderStageNodeCreateInfoAMDX?: vk.PipelineShaderStageNodeCreateInfoAMDX;
  ShaderDescriptorSetAndBindingMappingInfoEXT?: vk.ShaderDescriptorSetAndBindingMappingInfoEXT;
}

/**
 * `VkComputePipelineCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComputePipelineCreateInfo.html
 */
export interface ComputePipelineCreateInfo {
  next?: ComputePipelineCreateInfoNext | null;
  flags?: vk.PipelineCreateFlags;
  stage: vk.PipelineShaderStageCreateInfo;
  layout?: vk.PipelineLayout | null;
  basePipelineHandle?: vk.Pipeline | null;
  basePipelineIndex?: number;
}
/** The structs that can extend `ComputePipelineCreateInfo`. */
export interface ComputePipelineCreateInfoNext {
  ComputePipelineIndirectBufferInfoNV?: vk.ComputePipelineIndirectBufferInfoNV;
  PipelineCreateFlags2CreateInfo?: vk.PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: vk.PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: vk.PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
  SubpassShadingPipelineCreateInfoHUAWEI?: vk.SubpassShadingPipelineCreateInfoHUAWEI;
  PipelineCompilerControlCreateInfoAMD?: vk.PipelineCompilerControlCreateInfoAMD;
  PipelineRobustnessCreateInfo?: vk.PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: vk.PipelineRobustnessCreateInfo;
}

/**
 * `VkVertexInputBindingDescription`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDescription.html
 */
export interface VertexInputBindingDescription {
  binding?: number;
  stride?: number;
  inputRate?: vk.VertexInputRate;
}

/**
 * `VkVertexInputAttributeDescription`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputAttributeDescription.html
 */
export interface VertexInputAttributeDescription {
  location?: number;
  binding?: number;
  format?: vk.Format;
  offset?: number;
}

/**
 * `VkPipelineVertexInputStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputStateCreateInfo.html
 */
export interface PipelineVertexInputStateCreateInfo {
  next?: PipelineVertexInputStateCreateInfoNext | null;
  flags?: vk.PipelineVertexInputStateCreateFlags;
  vertexBindingDescriptions?: readonly vk.VertexInputBindingDescription[] | null;
  vertexAttributeDescriptions?: readonly vk.VertexInputAttributeDescription[] | null;
}
/** The structs that can extend `PipelineVertexInputStateCreateInfo`. */
export interface PipelineVertexInputStateCreateInfoNext {
  PipelineVertexInputDivisorStateCreateInfo?: vk.PipelineVertexInputDivisorStateCreateInfo;
  PipelineVertexInputDivisorStateCreateInfoKHR?: vk.PipelineVertexInputDivisorStateCreateInfo;
  PipelineVertexInputDivisorStateCreateInfoEXT?: vk.PipelineVertexInputDivisorStateCreateInfo;
}

/**
 * `VkPipelineInputAssemblyStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineInputAssemblyStateCreateInfo.html
 */
export interface PipelineInputAssemblyStateCreateInfo {
  flags?: vk.PipelineInputAssemblyStateCreateFlags;
  topology?: vk.PrimitiveTopology;
  primitiveRestartEnable?: boolean;
}

/**
 * `VkPipelineTessellationStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineTessellationStateCreateInfo.html
 */
export interface PipelineTessellationStateCreateInfo {
  next?: PipelineTessellationStateCreateInfoNext | null;
  flags?: vk.PipelineTessellationStateCreateFlags;
  patchControlPoints?: number;
}
/** The structs that can extend `PipelineTessellationStateCreateInfo`. */
export interface PipelineTessellationStateCreateInfoNext {
  PipelineTessellationDomainOriginStateCreateInfo?: vk.PipelineTessellationDomainOriginStateCreateInfo;
  PipelineTessellationDomainOriginStateCreateInfoKHR?: vk.PipelineTessellationDomainOriginStateCreateInfo;
}

/**
 * `VkPipelineViewportStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportStateCreateInfo.html
 */
export interface PipelineViewportStateCreateInfo {
  next?: PipelineViewportStateCreateInfoNext | null;
  flags?: vk.PipelineViewportStateCreateFlags;
  viewportCount?: number;
  viewports?: readonly vk.Viewport[] | null;
  scissorCount?: number;
  scissors?: readonly vk.Rect2D[] | null;
}
/** The structs that can extend `PipelineViewportStateCreateInfo`. */
export interface PipelineViewportStateCreateInfoNext {
  PipelineViewportWScalingStateCreateInfoNV?: vk.PipelineViewportWScalingStateCreateInfoNV;
  PipelineViewportSwizzleStateCreateInfoNV?: vk.PipelineViewportSwizzleStateCreateInfoNV;
  PipelineViewportExclusiveScissorStateCreateInfoNV?: vk.PipelineViewportExclusiveScissorStateCreateInfoNV;
  PipelineViewportShadingRateImageStateCreateInfoNV?: vk.PipelineViewportShadingRateImageStateCreateInfoNV;
  PipelineViewportCoarseSampleOrderStateCreateInfoNV?: vk.PipelineViewportCoarseSampleOrderStateCreateInfoNV;
  PipelineViewportDepthClipControlCreateInfoEXT?: vk.PipelineViewportDepthClipControlCreateInfoEXT;
  PipelineViewportDepthClampControlCreateInfoEXT?: vk.PipelineViewportDepthClampControlCreateInfoEXT;
}

/**
 * `VkPipelineRasterizationStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateCreateInfo.html
 */
export interface PipelineRasterizationStateCreateInfo {
  next?: PipelineRasterizationStateCreateInfoNext | null;
  flags?: vk.PipelineRasterizationStateCreateFlags;
  depthClampEnable?: boolean;
  rasterizerDiscardEnable?: boolean;
  polygonMode?: vk.PolygonMode;
  cullMode?: vk.CullModeFlags;
  frontFace?: vk.FrontFace;
  depthBiasEnable?: boolean;
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
  lineWidth?: number;
}
/** The structs that can extend `PipelineRasterizationStateCreateInfo`. */
export interface PipelineRasterizationStateCreateInfoNext {
  PipelineRasterizationStateRasterizationOrderAMD?: vk.PipelineRasterizationStateRasterizationOrderAMD;
  PipelineRasterizationConservativeStateCreateInfoEXT?: vk.PipelineRasterizationConservativeStateCreateInfoEXT;
  PipelineRasterizationStateStreamCreateInfoEXT?: vk.PipelineRasterizationStateStreamCreateInfoEXT;
  PipelineRasterizationDepthClipStateCreateInfoEXT?: vk.PipelineRasterizationDepthClipStateCreateInfoEXT;
  PipelineRasterizationLineStateCreateInfo?: vk.PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationLineStateCreateInfoKHR?: vk.PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationLineStateCreateInfoEXT?: vk.PipelineRasterizationLineStateCreateInfo;
  PipelineRasterizationProvokingVertexStateCreateInfoEXT?: vk.PipelineRasterizationProvokingVertexStateCreateInfoEXT;
  DepthBiasRepresentationInfoEXT?: vk.DepthBiasRepresentationInfoEXT;
}

/**
 * `VkPipelineMultisampleStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineMultisampleStateCreateInfo.html
 */
export interface PipelineMultisampleStateCreateInfo {
  next?: PipelineMultisampleStateCreateInfoNext | null;
  flags?: vk.PipelineMultisampleStateCreateFlags;
  rasterizationSamples: vk.SampleCountFlagBits;
  sampleShadingEnable?: boolean;
  minSampleShading?: number;
  sampleMask?: readonly number[] | Uint32Array | null;
  alphaToCoverageEnable?: boolean;
  alphaToOneEnable?: boolean;
}
/** The structs that can extend `PipelineMultisampleStateCreateInfo`. */
export interface PipelineMultisampleStateCreateInfoNext {
  PipelineCoverageToColorStateCreateInfoNV?: vk.PipelineCoverageToColorStateCreateInfoNV;
  PipelineSampleLocationsStateCreateInfoEXT?: vk.PipelineSampleLocationsStateCreateInfoEXT;
  PipelineCoverageModulationStateCreateInfoNV?: vk.PipelineCoverageModulationStateCreateInfoNV;
  PipelineCoverageReductionStateCreateInfoNV?: vk.PipelineCoverageReductionStateCreateInfoNV;
}

/**
 * `VkPipelineColorBlendAttachmentState`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendAttachmentState.html
 */
export interface PipelineColorBlendAttachmentState {
  blendEnable?: boolean;
  srcColorBlendFactor?: vk.BlendFactor;
  dstColorBlendFactor?: vk.BlendFactor;
  colorBlendOp?: vk.BlendOp;
  srcAlphaBlendFactor?: vk.BlendFactor;
  dstAlphaBlendFactor?: vk.BlendFactor;
  alphaBlendOp?: vk.BlendOp;
  colorWriteMask?: vk.ColorComponentFlags;
}

/**
 * `VkPipelineColorBlendStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendStateCreateInfo.html
 */
export interface PipelineColorBlendStateCreateInfo {
  next?: PipelineColorBlendStateCreateInfoNext | null;
  flags?: vk.PipelineColorBlendStateCreateFlags;
  logicOpEnable?: boolean;
  logicOp?: vk.LogicOp;
  attachmentCount?: number;
  attachments?: readonly vk.PipelineColorBlendAttachmentState[] | null;
  blendConstants?: readonly number[] | Float32Array;
}
/** The structs that can extend `PipelineColorBlendStateCreateInfo`. */
export interface PipelineColorBlendStateCreateInfoNext {
  PipelineColorBlendAdvancedStateCreateInfoEXT?: vk.PipelineColorBlendAdvancedStateCreateInfoEXT;
  PipelineColorWriteCreateInfoEXT?: vk.PipelineColorWriteCreateInfoEXT;
}

/**
 * `VkPipelineDynamicStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDynamicStateCreateInfo.html
 */
export interface PipelineDynamicStateCreateInfo {
  flags?: vk.PipelineDynamicStateCreateFlags;
  dynamicStates?: readonly vk.DynamicState[] | null;
}

/**
 * `VkStencilOpState`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStencilOpState.html
 */
export interface StencilOpState {
  failOp?: vk.StencilOp;
  passOp?: vk.StencilOp;
  depthFailOp?: vk.StencilOp;
  compareOp?: vk.CompareOp;
  compareMask?: number;
  writeMask?: number;
  reference?: number;
}

/**
 * `VkPipelineDepthStencilStateCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDepthStencilStateCreateInfo.html
 */
export interface PipelineDepthStencilStateCreateInfo {
  flags?: vk.PipelineDepthStencilStateCreateFlags;
  depthTestEnable?: boolean;
  depthWriteEnable?: boolean;
  depthCompareOp?: vk.CompareOp;
  depthBoundsTestEnable?: boolean;
  stencilTestEnable?: boolean;
  front?: vk.StencilOpState;
  back?: vk.StencilOpState;
  minDepthBounds?: number;
  maxDepthBounds?: number;
}

/**
 * `VkGraphicsPipelineCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineCreateInfo.html
 */
export interface GraphicsPipelineCreateInfo {
  next?: GraphicsPipelineCreateInfoNext | null;
  flags?: vk.PipelineCreateFlags;
  stages?: readonly vk.PipelineShaderStageCreateInfo[] | null;
  vertexInputState?: vk.PipelineVertexInputStateCreateInfo | null;
  inputAssemblyState?: vk.PipelineInputAssemblyStateCreateInfo | null;
  tessellationState?: vk.PipelineTessellationStateCreateInfo | null;
  viewportState?: vk.PipelineViewportStateCreateInfo | null;
  rasterizationState?: vk.PipelineRasterizationStateCreateInfo | null;
  multisampleState?: vk.PipelineMultisampleStateCreateInfo | null;
  depthStencilState?: vk.PipelineDepthStencilStateCreateInfo | null;
  colorBlendState?: vk.PipelineColorBlendStateCreateInfo | null;
  dynamicState?: vk.PipelineDynamicStateCreateInfo | null;
  layout?: vk.PipelineLayout | null;
  renderPass?: vk.RenderPass | null;
  subpass?: number;
  basePipelineHandle?: vk.Pipeline | null;
  basePipelineIndex?: number;
}
/** The structs that can extend `GraphicsPipelineCreateInfo`. */
export interface GraphicsPipelineCreateInfoNext {
  PipelineCreateFlags2CreateInfo?: vk.PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: vk.PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: vk.PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  GraphicsPipelineShaderGroupsCreateInfoNV?: vk.GraphicsPipelineShaderGroupsCreateInfoNV;
  PipelineDiscardRectangleStateCreateInfoEXT?: vk.PipelineDiscardRectangleStateCreateInfoEXT;
  ExternalFormatANDROID?: vk.ExternalFormatANDROID;
  PipelineRepresentativeFragmentTestStateCreateInfoNV?: vk.PipelineRepresentativeFragmentTestStateCreateInfoNV;
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCompilerControlCreateInfoAMD?: vk.PipelineCompilerControlCreateInfoAMD;
  PipelineLibraryCreateInfoKHR?: vk.PipelineLibraryCreateInfoKHR;
  PipelineFragmentShadingRateStateCreateInfoKHR?: vk.PipelineFragmentShadingRateStateCreateInfoKHR;
  PipelineFragmentShadingRateEnumStateCreateInfoNV?: vk.PipelineFragmentShadingRateEnumStateCreateInfoNV;
  CustomResolveCreateInfoEXT?: vk.CustomResolveCreateInfoEXT;
  PipelineRenderingCreateInfo?: vk.PipelineRenderingCreateInfo;
  PipelineRenderingCreateInfoKHR?: vk.PipelineRenderingCreateInfo;
  AttachmentSampleCountInfoAMD?: vk.AttachmentSampleCountInfoAMD;
  AttachmentSampleCountInfoNV?: vk.AttachmentSampleCountInfoAMD;
  MultiviewPerViewAttributesInfoNVX?: vk.MultiviewPerViewAttributesInfoNVX;
  GraphicsPipelineLibraryCreateInfoEXT?: vk.GraphicsPipelineLibraryCreateInfoEXT;
  PipelineRobustnessCreateInfo?: vk.PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: vk.PipelineRobustnessCreateInfo;
  RenderingAttachmentLocationInfo?: vk.RenderingAttachmentLocationInfo;
  RenderingAttachmentLocationInfoKHR?: vk.RenderingAttachmentLocationInfo;
  RenderingInputAttachmentIndexInfo?: vk.RenderingInputAttachmentIndexInfo;
  RenderingInputAttachmentIndexInfoKHR?: vk.RenderingInputAttachmentIndexInfo;
  PipelineFragmentDensityMapLayeredCreateInfoVALVE?: vk.PipelineFragmentDensityMapLayeredCreateInfoVALVE;
  ExternalFormatOHOS?: vk.ExternalFormatOHOS;
}

/**
 * `VkPipelineCacheCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheCreateInfo.html
 */
export interface PipelineCacheCreateInfo {
  flags?: vk.PipelineCacheCreateFlags;
  initialData?: vk.Bytes | null;
}

/**
 * `VkPipelineCacheHeaderVersionOne`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheHeaderVersionOne.html
 */
export interface PipelineCacheHeaderVersionOne {
  headerSize?: number;
  headerVersion: vk.PipelineCacheHeaderVersion;
  vendorID?: number;
  deviceID?: number;
  pipelineCacheUUID?: readonly number[] | Uint8Array;
}
/** `PipelineCacheHeaderVersionOne` as it comes back, with every member present. */
export interface PipelineCacheHeaderVersionOneOut {
  headerSize: number;
  headerVersion: vk.PipelineCacheHeaderVersion;
  vendorID: number;
  deviceID: number;
  pipelineCacheUUID: Uint8Array;
}

/**
 * `VkPushConstantRange`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantRange.html
 */
export interface PushConstantRange {
  stageFlags: vk.ShaderStageFlags;
  offset?: number;
  size?: number;
}

/**
 * `VkPipelineLayoutCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLayoutCreateInfo.html
 */
export interface PipelineLayoutCreateInfo {
  flags?: vk.PipelineLayoutCreateFlags;
  setLayouts?: readonly (vk.DescriptorSetLayout | null)[] | null;
  pushConstantRanges?: readonly vk.PushConstantRange[] | null;
}

/**
 * `VkSamplerCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCreateInfo.html
 */
export interface SamplerCreateInfo {
  next?: SamplerCreateInfoNext | null;
  flags?: vk.SamplerCreateFlags;
  magFilter?: vk.Filter;
  minFilter?: vk.Filter;
  mipmapMode?: vk.SamplerMipmapMode;
  addressModeU?: vk.SamplerAddressMode;
  addressModeV?: vk.SamplerAddressMode;
  addressModeW?: vk.SamplerAddressMode;
  mipLodBias?: number;
  anisotropyEnable?: boolean;
  maxAnisotropy?: number;
  compareEnable?: boolean;
  compareOp?: vk.CompareOp;
  minLod?: number;
  maxLod?: number;
  borderColor?: vk.BorderColor;
  unnormalizedCoordinates?: boolean;
}
/** The structs that can extend `SamplerCreateInfo`. */
export interface SamplerCreateInfoNext {
  SamplerYcbcrConversionInfo?: vk.SamplerYcbcrConversionInfo;
  SamplerYcbcrConversionInfoKHR?: vk.SamplerYcbcrConversionInfo;
  SamplerReductionModeCreateInfo?: vk.SamplerReductionModeCreateInfo;
  SamplerReductionModeCreateInfoEXT?: vk.SamplerReductionModeCreateInfo;
  DebugUtilsObjectNameInfoEXT?: vk.DebugUtilsObjectNameInfoEXT;
  SamplerCustomBorderColorCreateInfoEXT?: vk.SamplerCustomBorderColorCreateInfoEXT;
  SamplerBorderColorComponentMappingCreateInfoEXT?: vk.SamplerBorderColorComponentMappingCreateInfoEXT;
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  SamplerCubicWeightsCreateInfoQCOM?: vk.SamplerCubicWeightsCreateInfoQCOM;
  SamplerBlockMatchWindowCreateInfoQCOM?: vk.SamplerBlockMatchWindowCreateInfoQCOM;
  SamplerCustomBorderColorIndexCreateInfoEXT?: vk.SamplerCustomBorderColorIndexCreateInfoEXT;
}

/**
 * `VkCommandPoolCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPoolCreateInfo.html
 */
export interface CommandPoolCreateInfo {
  next?: CommandPoolCreateInfoNext | null;
  flags?: vk.CommandPoolCreateFlags;
  queueFamilyIndex?: number;
}
/** The structs that can extend `CommandPoolCreateInfo`. */
export interface CommandPoolCreateInfoNext {
  DataGraphProcessingEngineCreateInfoARM?: vk.DataGraphProcessingEngineCreateInfoARM;
}

/**
 * `VkCommandBufferAllocateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferAllocateInfo.html
 */
export interface CommandBufferAllocateInfo {
  commandPool: vk.CommandPool;
  level?: vk.CommandBufferLevel;
  commandBufferCount?: number;
}

/**
 * `VkCommandBufferInheritanceInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceInfo.html
 */
export interface CommandBufferInheritanceInfo {
  next?: CommandBufferInheritanceInfoNext | null;
  renderPass?: vk.RenderPass | null;
  subpass?: number;
  framebuffer?: vk.Framebuffer | null;
  occlusionQueryEnable?: boolean;
  queryFlags?: vk.QueryControlFlags;
  pipelineStatistics?: vk.QueryPipelineStatisticFlags;
}
/** The structs that can extend `CommandBufferInheritanceInfo`. */
export interface CommandBufferInheritanceInfoNext {
  CommandBufferInheritanceConditionalRenderingInfoEXT?: vk.CommandBufferInheritanceConditionalRenderingInfoEXT;
  ExternalFormatANDROID?: vk.ExternalFormatANDROID;
  CommandBufferInheritanceRenderPassTransformInfoQCOM?: vk.CommandBufferInheritanceRenderPassTransformInfoQCOM;
  CustomResolveCreateInfoEXT?: vk.CustomResolveCreateInfoEXT;
  CommandBufferInheritanceViewportScissorInfoNV?: vk.CommandBufferInheritanceViewportScissorInfoNV;
  CommandBufferInheritanceRenderingInfo?: vk.CommandBufferInheritanceRenderingInfo;
  CommandBufferInheritanceRenderingInfoKHR?: vk.CommandBufferInheritanceRenderingInfo;
  AttachmentSampleCountInfoAMD?: vk.AttachmentSampleCountInfoAMD;
  AttachmentSampleCountInfoNV?: vk.AttachmentSampleCountInfoAMD;
  MultiviewPerViewAttributesInfoNVX?: vk.MultiviewPerViewAttributesInfoNVX;
  TileMemoryBindInfoQCOM?: vk.TileMemoryBindInfoQCOM;
  RenderingAttachmentLocationInfo?: vk.RenderingAttachmentLocationInfo;
  RenderingAttachmentLocationInfoKHR?: vk.RenderingAttachmentLocationInfo;
  RenderingInputAttachmentIndexInfo?: vk.RenderingInputAttachmentIndexInfo;
  RenderingInputAttachmentIndexInfoKHR?: vk.RenderingInputAttachmentIndexInfo;
  RenderPassTileShadingCreateInfoQCOM?: vk.RenderPassTileShadingCreateInfoQCOM;
  ExternalFormatOHOS?: vk.ExternalFormatOHOS;
  CommandBufferInheritanceDescriptorHeapInfoEXT?: vk.CommandBufferInheritanceDescriptorHeapInfoEXT;
}

/**
 * `VkCommandBufferBeginInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferBeginInfo.html
 */
export interface CommandBufferBeginInfo {
  next?: CommandBufferBeginInfoNext | null;
  flags?: vk.CommandBufferUsageFlags;
  inheritanceInfo?: vk.CommandBufferInheritanceInfo | null;
}
/** The structs that can extend `CommandBufferBeginInfo`. */
export interface CommandBufferBeginInfoNext {
  DeviceGroupCommandBufferBeginInfo?: vk.DeviceGroupCommandBufferBeginInfo;
  DeviceGroupCommandBufferBeginInfoKHR?: vk.DeviceGroupCommandBufferBeginInfo;
}

/**
 * `VkRenderPassBeginInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassBeginInfo.html
 */
export interface RenderPassBeginInfo {
  next?: RenderPassBeginInfoNext | null;
  renderPass: vk.RenderPass;
  framebuffer: vk.Framebuffer;
  renderArea?: vk.Rect2D;
  clearValues?: readonly vk.ClearValue[] | null;
}
/** The structs that can extend `RenderPassBeginInfo`. */
export interface RenderPassBeginInfoNext {
  DeviceGroupRenderPassBeginInfo?: vk.DeviceGroupRenderPassBeginInfo;
  DeviceGroupRenderPassBeginInfoKHR?: vk.DeviceGroupRenderPassBeginInfo;
  RenderPassSampleLocationsBeginInfoEXT?: vk.RenderPassSampleLocationsBeginInfoEXT;
  RenderPassAttachmentBeginInfo?: vk.RenderPassAttachmentBeginInfo;
  RenderPassAttachmentBeginInfoKHR?: vk.RenderPassAttachmentBeginInfo;
  RenderPassTransformBeginInfoQCOM?: vk.RenderPassTransformBeginInfoQCOM;
  MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: vk.MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;
  RenderPassStripeBeginInfoARM?: vk.RenderPassStripeBeginInfoARM;
  RenderPassPerformanceCountersByRegionBeginInfoARM?: vk.RenderPassPerformanceCountersByRegionBeginInfoARM;
}

/**
 * `VkClearColorValue`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClearColorValue.html
 */
export type ClearColorValue = vk.OneOf<{
  float32: readonly number[] | Float32Array;
  int32: readonly number[] | Int32Array;
  uint32: readonly number[] | Uint32Array;
}>;

/**
 * `VkClearDepthStencilValue`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClearDepthStencilValue.html
 */
export interface ClearDepthStencilValue {
  depth?: number;
  stencil?: number;
}

/**
 * `VkClearValue`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClearValue.html
 */
export type ClearValue = vk.OneOf<{
  color: vk.ClearColorValue;
  depthStencil: vk.ClearDepthStencilValue;
}>;

/**
 * `VkClearAttachment`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClearAttachment.html
 */
export interface ClearAttachment {
  aspectMask: vk.ImageAspectFlags;
  colorAttachment?: number;
  clearValue?: vk.ClearValue;
}

/**
 * `VkAttachmentDescription`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescription.html
 */
export interface AttachmentDescription {
  flags?: vk.AttachmentDescriptionFlags;
  format?: vk.Format;
  samples: vk.SampleCountFlagBits;
  loadOp?: vk.AttachmentLoadOp;
  storeOp?: vk.AttachmentStoreOp;
  stencilLoadOp?: vk.AttachmentLoadOp;
  stencilStoreOp?: vk.AttachmentStoreOp;
  initialLayout?: vk.ImageLayout;
  finalLayout?: vk.ImageLayout;
}

/**
 * `VkAttachmentReference`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReference.html
 */
export interface AttachmentReference {
  attachment?: number;
  layout?: vk.ImageLayout;
}

/**
 * `VkSubpassDescription`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescription.html
 */
export interface SubpassDescription {
  flags?: vk.SubpassDescriptionFlags;
  pipelineBindPoint?: vk.PipelineBindPoint;
  inputAttachments?: readonly vk.AttachmentReference[] | null;
  colorAttachments?: readonly vk.AttachmentReference[] | null;
  resolveAttachments?: readonly vk.AttachmentReference[] | null;
  depthStencilAttachment?: vk.AttachmentReference | null;
  preserveAttachments?: readonly number[] | Uint32Array | null;
}

/**
 * `VkSubpassDependency`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDependency.html
 */
export interface SubpassDependency {
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: vk.PipelineStageFlags;
  dstStageMask?: vk.PipelineStageFlags;
  srcAccessMask?: vk.AccessFlags;
  dstAccessMask?: vk.AccessFlags;
  dependencyFlags?: vk.DependencyFlags;
}

/**
 * `VkRenderPassCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateInfo.html
 */
export interface RenderPassCreateInfo {
  next?: RenderPassCreateInfoNext | null;
  flags?: vk.RenderPassCreateFlags;
  attachments?: readonly vk.AttachmentDescription[] | null;
  subpasses: readonly vk.SubpassDescription[];
  dependencies?: readonly vk.SubpassDependency[] | null;
}
/** The structs that can extend `RenderPassCreateInfo`. */
export interface RenderPassCreateInfoNext {
  RenderPassMultiviewCreateInfo?: vk.RenderPassMultiviewCreateInfo;
  RenderPassMultiviewCreateInfoKHR?: vk.RenderPassMultiviewCreateInfo;
  RenderPassInputAttachmentAspectCreateInfo?: vk.RenderPassInputAttachmentAspectCreateInfo;
  RenderPassInputAttachmentAspectCreateInfoKHR?: vk.RenderPassInputAttachmentAspectCreateInfo;
  RenderPassFragmentDensityMapCreateInfoEXT?: vk.RenderPassFragmentDensityMapCreateInfoEXT;
  TileMemorySizeInfoQCOM?: vk.TileMemorySizeInfoQCOM;
  RenderPassTileShadingCreateInfoQCOM?: vk.RenderPassTileShadingCreateInfoQCOM;
}

/**
 * `VkEventCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkEventCreateInfo.html
 */
export interface EventCreateInfo {
  next?: EventCreateInfoNext | null;
  flags?: vk.EventCreateFlags;
}
/** The structs that can extend `EventCreateInfo`. */
export interface EventCreateInfoNext {
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  ImportMetalSharedEventInfoEXT?: vk.ImportMetalSharedEventInfoEXT;
}

/**
 * `VkFenceCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceCreateInfo.html
 */
export interface FenceCreateInfo {
  next?: FenceCreateInfoNext | null;
  flags?: vk.FenceCreateFlags;
}
/** The structs that can extend `FenceCreateInfo`. */
export interface FenceCreateInfoNext {
  ExportFenceCreateInfo?: vk.ExportFenceCreateInfo;
  ExportFenceCreateInfoKHR?: vk.ExportFenceCreateInfo;
  ExportFenceWin32HandleInfoKHR?: vk.ExportFenceWin32HandleInfoKHR;
}

/**
 * `VkPhysicalDeviceFeatures`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFeatures.html
 */
export interface PhysicalDeviceFeatures {
  robustBufferAccess?: boolean;
  fullDrawIndexUint32?: boolean;
  imageCubeArray?: boolean;
  independentBlend?: boolean;
  geometryShader?: boolean;
  tessellationShader?: boolean;
  sampleRateShading?: boolean;
  dualSrcBlend?: boolean;
  logicOp?: boolean;
  multiDrawIndirect?: boolean;
  drawIndirectFirstInstance?: boolean;
  depthClamp?: boolean;
  depthBiasClamp?: boolean;
  fillModeNonSolid?: boolean;
  depthBounds?: boolean;
  wideLines?: boolean;
  largePoints?: boolean;
  alphaToOne?: boolean;
  multiViewport?: boolean;
  samplerAnisotropy?: boolean;
  textureCompressionETC2?: boolean;
  textureCompressionASTC_LDR?: boolean;
  textureCompressionBC?: boolean;
  occlusionQueryPrecise?: boolean;
  pipelineStatisticsQuery?: boolean;
  vertexPipelineStoresAndAtomics?: boolean;
  fragmentStoresAndAtomics?: boolean;
  shaderTessellationAndGeometryPointSize?: boolean;
  shaderImageGatherExtended?: boolean;
  shaderStorageImageExtendedFormats?: boolean;
  shaderStorageImageMultisample?: boolean;
  shaderStorageImageReadWithoutFormat?: boolean;
  shaderStorageImageWriteWithoutFormat?: boolean;
  shaderUniformBufferArrayDynamicIndexing?: boolean;
  shaderSampledImageArrayDynamicIndexing?: boolean;
  shaderStorageBufferArrayDynamicIndexing?: boolean;
  shaderStorageImageArrayDynamicIndexing?: boolean;
  shaderClipDistance?: boolean;
  shaderCullDistance?: boolean;
  shaderFloat64?: boolean;
  shaderInt64?: boolean;
  shaderInt16?: boolean;
  shaderResourceResidency?: boolean;
  shaderResourceMinLod?: boolean;
  sparseBinding?: boolean;
  sparseResidencyBuffer?: boolean;
  sparseResidencyImage2D?: boolean;
  sparseResidencyImage3D?: boolean;
  sparseResidency2Samples?: boolean;
  sparseResidency4Samples?: boolean;
  sparseResidency8Samples?: boolean;
  sparseResidency16Samples?: boolean;
  sparseResidencyAliased?: boolean;
  variableMultisampleRate?: boolean;
  inheritedQueries?: boolean;
}
/** `PhysicalDeviceFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceFeaturesOut {
  robustBufferAccess: boolean;
  fullDrawIndexUint32: boolean;
  imageCubeArray: boolean;
  independentBlend: boolean;
  geometryShader: boolean;
  tessellationShader: boolean;
  sampleRateShading: boolean;
  dualSrcBlend: boolean;
  logicOp: boolean;
  multiDrawIndirect: boolean;
  drawIndirectFirstInstance: boolean;
  depthClamp: boolean;
  depthBiasClamp: boolean;
  fillModeNonSolid: boolean;
  depthBounds: boolean;
  wideLines: boolean;
  largePoints: boolean;
  alphaToOne: boolean;
  multiViewport: boolean;
  samplerAnisotropy: boolean;
  textureCompressionETC2: boolean;
  textureCompressionASTC_LDR: boolean;
  textureCompressionBC: boolean;
  occlusionQueryPrecise: boolean;
  pipelineStatisticsQuery: boolean;
  vertexPipelineStoresAndAtomics: boolean;
  fragmentStoresAndAtomics: boolean;
  shaderTessellationAndGeometryPointSize: boolean;
  shaderImageGatherExtended: boolean;
  shaderStorageImageExtendedFormats: boolean;
  shaderStorageImageMultisample: boolean;
  shaderStorageImageReadWithoutFormat: boolean;
  shaderStorageImageWriteWithoutFormat: boolean;
  shaderUniformBufferArrayDynamicIndexing: boolean;
  shaderSampledImageArrayDynamicIndexing: boolean;
  shaderStorageBufferArrayDynamicIndexing: boolean;
  shaderStorageImageArrayDynamicIndexing: boolean;
  shaderClipDistance: boolean;
  shaderCullDistance: boolean;
  shaderFloat64: boolean;
  shaderInt64: boolean;
  shaderInt16: boolean;
  shaderResourceResidency: boolean;
  shaderResourceMinLod: boolean;
  sparseBinding: boolean;
  sparseResidencyBuffer: boolean;
  sparseResidencyImage2D: boolean;
  sparseResidencyImage3D: boolean;
  sparseResidency2Samples: boolean;
  sparseResidency4Samples: boolean;
  sparseResidency8Samples: boolean;
  sparseResidency16Samples: boolean;
  sparseResidencyAliased: boolean;
  variableMultisampleRate: boolean;
  inheritedQueries: boolean;
}

/**
 * `VkPhysicalDeviceSparseProperties`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSparseProperties.html
 */
export interface PhysicalDeviceSparseProperties {
  residencyStandard2DBlockShape: boolean;
  residencyStandard2DMultisampleBlockShape: boolean;
  residencyStandard3DBlockShape: boolean;
  residencyAlignedMipSize: boolean;
  residencyNonResidentStrict: boolean;
}

/**
 * `VkPhysicalDeviceLimits`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLimits.html
 */
export interface PhysicalDeviceLimits {
  maxImageDimension1D: number;
  maxImageDimension2D: number;
  maxImageDimension3D: number;
  maxImageDimensionCube: number;
  maxImageArrayLayers: number;
  maxTexelBufferElements: number;
  maxUniformBufferRange: number;
  maxStorageBufferRange: number;
  maxPushConstantsSize: number;
  maxMemoryAllocationCount: number;
  maxSamplerAllocationCount: number;
  bufferImageGranularity: number;
  sparseAddressSpaceSize: number;
  maxBoundDescriptorSets: number;
  maxPerStageDescriptorSamplers: number;
  maxPerStageDescriptorUniformBuffers: number;
  maxPerStageDescriptorStorageBuffers: number;
  maxPerStageDescriptorSampledImages: number;
  maxPerStageDescriptorStorageImages: number;
  maxPerStageDescriptorInputAttachments: number;
  maxPerStageResources: number;
  maxDescriptorSetSamplers: number;
  maxDescriptorSetUniformBuffers: number;
  maxDescriptorSetUniformBuffersDynamic: number;
  maxDescriptorSetStorageBuffers: number;
  maxDescriptorSetStorageBuffersDynamic: number;
  maxDescriptorSetSampledImages: number;
  maxDescriptorSetStorageImages: number;
  maxDescriptorSetInputAttachments: number;
  maxVertexInputAttributes: number;
  maxVertexInputBindings: number;
  maxVertexInputAttributeOffset: number;
  maxVertexInputBindingStride: number;
  maxVertexOutputComponents: number;
  maxTessellationGenerationLevel: number;
  maxTessellationPatchSize: number;
  maxTessellationControlPerVertexInputComponents: number;
  maxTessellationControlPerVertexOutputComponents: number;
  maxTessellationControlPerPatchOutputComponents: number;
  maxTessellationControlTotalOutputComponents: number;
  maxTessellationEvaluationInputComponents: number;
  maxTessellationEvaluationOutputComponents: number;
  maxGeometryShaderInvocations: number;
  maxGeometryInputComponents: number;
  maxGeometryOutputComponents: number;
  maxGeometryOutputVertices: number;
  maxGeometryTotalOutputComponents: number;
  maxFragmentInputComponents: number;
  maxFragmentOutputAttachments: number;
  maxFragmentDualSrcAttachments: number;
  maxFragmentCombinedOutputResources: number;
  maxComputeSharedMemorySize: number;
  maxComputeWorkGroupCount: number[];
  maxComputeWorkGroupInvocations: number;
  maxComputeWorkGroupSize: number[];
  subPixelPrecisionBits: number;
  subTexelPrecisionBits: number;
  mipmapPrecisionBits: number;
  maxDrawIndexedIndexValue: number;
  maxDrawIndirectCount: number;
  maxSamplerLodBias: number;
  maxSamplerAnisotropy: number;
  maxViewports: number;
  maxViewportDimensions: number[];
  viewportBoundsRange: number[];
  viewportSubPixelBits: number;
  minMemoryMapAlignment: number;
  minTexelBufferOffsetAlignment: number;
  minUniformBufferOffsetAlignment: number;
  minStorageBufferOffsetAlignment: number;
  minTexelOffset: number;
  maxTexelOffset: number;
  minTexelGatherOffset: number;
  maxTexelGatherOffset: number;
  minInterpolationOffset: number;
  maxInterpolationOffset: number;
  subPixelInterpolationOffsetBits: number;
  maxFramebufferWidth: number;
  maxFramebufferHeight: number;
  maxFramebufferLayers: number;
  framebufferColorSampleCounts: vk.SampleCountFlagBits[];
  framebufferDepthSampleCounts: vk.SampleCountFlagBits[];
  framebufferStencilSampleCounts: vk.SampleCountFlagBits[];
  framebufferNoAttachmentsSampleCounts: vk.SampleCountFlagBits[];
  maxColorAttachments: number;
  sampledImageColorSampleCounts: vk.SampleCountFlagBits[];
  sampledImageIntegerSampleCounts: vk.SampleCountFlagBits[];
  sampledImageDepthSampleCounts: vk.SampleCountFlagBits[];
  sampledImageStencilSampleCounts: vk.SampleCountFlagBits[];
  storageImageSampleCounts: vk.SampleCountFlagBits[];
  maxSampleMaskWords: number;
  timestampComputeAndGraphics: boolean;
  timestampPeriod: number;
  maxClipDistances: number;
  maxCullDistances: number;
  maxCombinedClipAndCullDistances: number;
  discreteQueuePriorities: number;
  pointSizeRange: number[];
  lineWidthRange: number[];
  pointSizeGranularity: number;
  lineWidthGranularity: number;
  strictLines: boolean;
  standardSampleLocations: boolean;
  optimalBufferCopyOffsetAlignment: number;
  optimalBufferCopyRowPitchAlignment: number;
  nonCoherentAtomSize: number;
}

/**
 * `VkSemaphoreCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreCreateInfo.html
 */
export interface SemaphoreCreateInfo {
  next?: SemaphoreCreateInfoNext | null;
  flags?: vk.SemaphoreCreateFlags;
}
/** The structs that can extend `SemaphoreCreateInfo`. */
export interface SemaphoreCreateInfoNext {
  ExportSemaphoreCreateInfo?: vk.ExportSemaphoreCreateInfo;
  ExportSemaphoreCreateInfoKHR?: vk.ExportSemaphoreCreateInfo;
  ExportSemaphoreWin32HandleInfoKHR?: vk.ExportSemaphoreWin32HandleInfoKHR;
  SemaphoreTypeCreateInfo?: vk.SemaphoreTypeCreateInfo;
  SemaphoreTypeCreateInfoKHR?: vk.SemaphoreTypeCreateInfo;
  ExportMetalObjectCreateInfoEXT?: vk.ExportMetalObjectCreateInfoEXT | readonly vk.ExportMetalObjectCreateInfoEXT[];
  ImportMetalSharedEventInfoEXT?: vk.ImportMetalSharedEventInfoEXT;
  QueryLowLatencySupportNV?: vk.QueryLowLatencySupportNV;
}

/**
 * `VkQueryPoolCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolCreateInfo.html
 */
export interface QueryPoolCreateInfo {
  next?: QueryPoolCreateInfoNext | null;
  flags?: vk.QueryPoolCreateFlags;
  queryType?: vk.QueryType;
  queryCount?: number;
  pipelineStatistics?: vk.QueryPipelineStatisticFlags;
}
/** The structs that can extend `QueryPoolCreateInfo`. */
export interface QueryPoolCreateInfoNext {
  QueryPoolPerformanceCreateInfoKHR?: vk.QueryPoolPerformanceCreateInfoKHR;
  QueryPoolPerformanceQueryCreateInfoINTEL?: vk.QueryPoolPerformanceQueryCreateInfoINTEL;
  QueryPoolCreateInfoINTEL?: vk.QueryPoolPerformanceQueryCreateInfoINTEL;
  VideoProfileInfoKHR?: vk.VideoProfileInfoKHR;
  VideoDecodeUsageInfoKHR?: vk.VideoDecodeUsageInfoKHR;
  VideoDecodeH264ProfileInfoKHR?: vk.VideoDecodeH264ProfileInfoKHR;
  VideoDecodeH265ProfileInfoKHR?: vk.VideoDecodeH265ProfileInfoKHR;
  VideoDecodeVP9ProfileInfoKHR?: vk.VideoDecodeVP9ProfileInfoKHR;
  VideoDecodeAV1ProfileInfoKHR?: vk.VideoDecodeAV1ProfileInfoKHR;
  VideoEncodeUsageInfoKHR?: vk.VideoEncodeUsageInfoKHR;
  QueryPoolVideoEncodeFeedbackCreateInfoKHR?: vk.QueryPoolVideoEncodeFeedbackCreateInfoKHR;
  QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR?: vk.QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR;
  VideoEncodeH264ProfileInfoKHR?: vk.VideoEncodeH264ProfileInfoKHR;
  VideoEncodeH265ProfileInfoKHR?: vk.VideoEncodeH265ProfileInfoKHR;
  VideoEncodeAV1ProfileInfoKHR?: vk.VideoEncodeAV1ProfileInfoKHR;
}

/**
 * `VkFramebufferCreateInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferCreateInfo.html
 */
export interface FramebufferCreateInfo {
  next?: FramebufferCreateInfoNext | null;
  flags?: vk.FramebufferCreateFlags;
  renderPass: vk.RenderPass;
  attachmentCount?: number;
  attachments?: readonly vk.ImageView[] | null;
  width?: number;
  height?: number;
  layers?: number;
}
/** The structs that can extend `FramebufferCreateInfo`. */
export interface FramebufferCreateInfoNext {
  FramebufferAttachmentsCreateInfo?: vk.FramebufferAttachmentsCreateInfo;
  FramebufferAttachmentsCreateInfoKHR?: vk.FramebufferAttachmentsCreateInfo;
}

/**
 * `VkDrawIndirectCommand`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCommand.html
 */
export interface DrawIndirectCommand {
  vertexCount?: number;
  instanceCount?: number;
  firstVertex?: number;
  firstInstance?: number;
}
/** `DrawIndirectCommand` as it comes back, with every member present. */
export interface DrawIndirectCommandOut {
  vertexCount: number;
  instanceCount: number;
  firstVertex: number;
  firstInstance: number;
}

/**
 * `VkDrawIndexedIndirectCommand`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndexedIndirectCommand.html
 */
export interface DrawIndexedIndirectCommand {
  indexCount?: number;
  instanceCount?: number;
  firstIndex?: number;
  vertexOffset?: number;
  firstInstance?: number;
}
/** `DrawIndexedIndirectCommand` as it comes back, with every member present. */
export interface DrawIndexedIndirectCommandOut {
  indexCount: number;
  instanceCount: number;
  firstIndex: number;
  vertexOffset: number;
  firstInstance: number;
}

/**
 * `VkDispatchIndirectCommand`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchIndirectCommand.html
 */
export interface DispatchIndirectCommand {
  x?: number;
  y?: number;
  z?: number;
}
/** `DispatchIndirectCommand` as it comes back, with every member present. */
export interface DispatchIndirectCommandOut {
  x: number;
  y: number;
  z: number;
}

/**
 * `VkSubmitInfo`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitInfo.html
 */
export interface SubmitInfo {
  next?: SubmitInfoNext | null;
  waitSemaphores?: readonly vk.Semaphore[] | null;
  waitDstStageMask?: readonly vk.PipelineStageFlags[] | null;
  commandBuffers?: readonly vk.CommandBuffer[] | null;
  signalSemaphores?: readonly vk.Semaphore[] | null;
}
/** The structs that can extend `SubmitInfo`. */
export interface SubmitInfoNext {
  Win32KeyedMutexAcquireReleaseInfoNV?: vk.Win32KeyedMutexAcquireReleaseInfoNV;
  Win32KeyedMutexAcquireReleaseInfoKHR?: vk.Win32KeyedMutexAcquireReleaseInfoKHR;
  D3D12FenceSubmitInfoKHR?: vk.D3D12FenceSubmitInfoKHR;
  DeviceGroupSubmitInfo?: vk.DeviceGroupSubmitInfo;
  DeviceGroupSubmitInfoKHR?: vk.DeviceGroupSubmitInfo;
  ProtectedSubmitInfo?: vk.ProtectedSubmitInfo;
  TimelineSemaphoreSubmitInfo?: vk.TimelineSemaphoreSubmitInfo;
  TimelineSemaphoreSubmitInfoKHR?: vk.TimelineSemaphoreSubmitInfo;
  PerformanceQuerySubmitInfoKHR?: vk.PerformanceQuerySubmitInfoKHR;
  AmigoProfilingSubmitInfoSEC?: vk.AmigoProfilingSubmitInfoSEC;
  FrameBoundaryEXT?: vk.FrameBoundaryEXT;
  LatencySubmissionPresentIdNV?: vk.LatencySubmissionPresentIdNV;
  ThrottleHintSubmitInfoSEC?: vk.ThrottleHintSubmitInfoSEC;
  FrameBoundaryTensorsARM?: vk.FrameBoundaryTensorsARM;
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type { Shared } from '../shared.ts';

export function build(shared: Shared): unknown {
  const {
    EnumTable,
  } = shared.runtime;

  return {
    StructureType: new EnumTable('StructureType', false, `
      application-info=0 instance-create-info=1 device-queue-create-info=2 device-create-info=3 submit-info=4
      memory-allocate-info=5 mapped-memory-range=6 bind-sparse-info=7 fence-create-info=8 semaphore-create-info=9
      event-create-info=10 query-pool-create-info=11 buffer-create-info=12 buffer-view-create-info=13
      image-create-info=14 image-view-create-info=15 shader-module-create-info=16 pipeline-cache-create-info=17
      pipeline-shader-stage-create-info=18 pipeline-vertex-input-state-create-info=19
      pipeline-input-assembly-state-create-info=20 pipeline-tessellation-state-create-info=21
      pipeline-viewport-state-create-info=22 pipeline-rasterization-state-create-info=23
      pipeline-multisample-state-create-info=24 pipeline-depth-stencil-state-create-info=25
      pipeline-color-blend-state-create-info=26 pipeline-dynamic-state-create-info=27
      graphics-pipeline-create-info=28 compute-pipeline-create-info=29 pipeline-layout-create-info=30
      sampler-create-info=31 descriptor-set-layout-create-info=32 descriptor-pool-create-info=33
      descriptor-set-allocate-info=34 write-descriptor-set=35 copy-descriptor-set=36 framebuffer-create-info=37
      render-pass-create-info=38 command-pool-create-info=39 command-buffer-allocate-info=40
      command-buffer-inheritance-info=41 command-buffer-begin-info=42 render-pass-begin-info=43
      buffer-memory-barrier=44 image-memory-barrier=45 memory-barrier=46 loader-instance-create-info=47
      loader-device-create-info=48 bind-buffer-memory-info=1000157000 bind-image-memory-info=1000157001
      memory-dedicated-requirements=1000127000 memory-dedicated-allocate-info=1000127001
      memory-allocate-flags-info=1000060000 device-group-command-buffer-begin-info=1000060004
      device-group-submit-info=1000060005 device-group-bind-sparse-info=1000060006
      bind-buffer-memory-device-group-info=1000060013 bind-image-memory-device-group-info=1000060014
      physical-device-group-properties=1000070000 device-group-device-create-info=1000070001
      buffer-memory-requirements-info-2=1000146000 image-memory-requirements-info-2=1000146001
      image-sparse-memory-requirements-info-2=1000146002 memory-requirements-2=1000146003
      sparse-image-memory-requirements-2=1000146004 physical-device-features-2=1000059000
      physical-device-properties-2=1000059001 format-properties-2=1000059002 image-format-properties-2=1000059003
      physical-device-image-format-info-2=1000059004 queue-family-properties-2=1000059005
      physical-device-memory-properties-2=1000059006 sparse-image-format-properties-2=1000059007
      physical-device-sparse-image-format-info-2=1000059008 image-view-usage-create-info=1000117002
      protected-submit-info=1000145000 physical-device-protected-memory-features=1000145001
      physical-device-protected-memory-properties=1000145002 device-queue-info-2=1000145003
      physical-device-external-image-format-info=1000071000 external-image-format-properties=1000071001
      physical-device-external-buffer-info=1000071002 external-buffer-properties=1000071003
      physical-device-id-properties=1000071004 external-memory-buffer-create-info=1000072000
      external-memory-image-create-info=1000072001 export-memory-allocate-info=1000072002
      physical-device-external-fence-info=1000112000 external-fence-properties=1000112001
      export-fence-create-info=1000113000 export-semaphore-create-info=1000077000
      physical-device-external-semaphore-info=1000076000 external-semaphore-properties=1000076001
      physical-device-subgroup-properties=1000094000 physical-device-16bit-storage-features=1000083000
      physical-device-variable-pointers-features=1000120000 descriptor-update-template-create-info=1000085000
      physical-device-maintenance-3-properties=1000168000 descriptor-set-layout-support=1000168001
      sampler-ycbcr-conversion-create-info=1000156000 sampler-ycbcr-conversion-info=1000156001
      bind-image-plane-memory-info=1000156002 image-plane-memory-requirements-info=1000156003
      physical-device-sampler-ycbcr-conversion-features=1000156004
      sampler-ycbcr-conversion-image-format-properties=1000156005 device-group-render-pass-begin-info=1000060003
      physical-device-point-clipping-properties=1000117000
      render-pass-input-attachment-aspect-create-info=1000117001
      pipeline-tessellation-domain-origin-state-create-info=1000117003 render-pass-multiview-create-info=1000053000
      physical-device-multiview-features=1000053001 physical-device-multiview-properties=1000053002
      physical-device-shader-draw-parameters-features=1000063000 physical-device-driver-properties=1000196000
      physical-device-vulkan-1-1-features=49 physical-device-vulkan-1-1-properties=50
      physical-device-vulkan-1-2-features=51 physical-device-vulkan-1-2-properties=52
      image-format-list-create-info=1000147000 physical-device-vulkan-memory-model-features=1000211000
      physical-device-host-query-reset-features=1000261000 physical-device-timeline-semaphore-features=1000207000
      physical-device-timeline-semaphore-properties=1000207001 semaphore-type-create-info=1000207002
      timeline-semaphore-submit-info=1000207003 semaphore-wait-info=1000207004 semaphore-signal-info=1000207005
      physical-device-buffer-device-address-features=1000257000 buffer-device-address-info=1000244001
      buffer-opaque-capture-address-create-info=1000257002 memory-opaque-capture-address-allocate-info=1000257003
      device-memory-opaque-capture-address-info=1000257004 physical-device-8bit-storage-features=1000177000
      physical-device-shader-atomic-int64-features=1000180000
      physical-device-shader-float16-int8-features=1000082000 physical-device-float-controls-properties=1000197000
      descriptor-set-layout-binding-flags-create-info=1000161000
      physical-device-descriptor-indexing-features=1000161001
      physical-device-descriptor-indexing-properties=1000161002
      descriptor-set-variable-descriptor-count-allocate-info=1000161003
      descriptor-set-variable-descriptor-count-layout-support=1000161004
      physical-device-scalar-block-layout-features=1000221000
      physical-device-sampler-filter-minmax-properties=1000130000 sampler-reduction-mode-create-info=1000130001
      physical-device-uniform-buffer-standard-layout-features=1000253000
      physical-device-shader-subgroup-extended-types-features=1000175000 attachment-description-2=1000109000
      attachment-reference-2=1000109001 subpass-description-2=1000109002 subpass-dependency-2=1000109003
      render-pass-create-info-2=1000109004 subpass-begin-info=1000109005 subpass-end-info=1000109006
      physical-device-depth-stencil-resolve-properties=1000199000
      subpass-description-depth-stencil-resolve=1000199001 image-stencil-usage-create-info=1000246000
      physical-device-imageless-framebuffer-features=1000108000 framebuffer-attachments-create-info=1000108001
      framebuffer-attachment-image-info=1000108002 render-pass-attachment-begin-info=1000108003
      physical-device-separate-depth-stencil-layouts-features=1000241000
      attachment-reference-stencil-layout=1000241001 attachment-description-stencil-layout=1000241002
      physical-device-vulkan-1-3-features=53 physical-device-vulkan-1-3-properties=54
      physical-device-tool-properties=1000245000 physical-device-private-data-features=1000295000
      device-private-data-create-info=1000295001 private-data-slot-create-info=1000295002
      memory-barrier-2=1000314000 buffer-memory-barrier-2=1000314001 image-memory-barrier-2=1000314002
      dependency-info=1000314003 submit-info-2=1000314004 semaphore-submit-info=1000314005
      command-buffer-submit-info=1000314006 physical-device-synchronization-2-features=1000314007
      copy-buffer-info-2=1000337000 copy-image-info-2=1000337001 copy-buffer-to-image-info-2=1000337002
      copy-image-to-buffer-info-2=1000337003 buffer-copy-2=1000337006 image-copy-2=1000337007
      buffer-image-copy-2=1000337009 physical-device-texture-compression-astc-hdr-features=1000066000
      format-properties-3=1000360000 physical-device-maintenance-4-features=1000413000
      physical-device-maintenance-4-properties=1000413001 device-buffer-memory-requirements=1000413002
      device-image-memory-requirements=1000413003 pipeline-creation-feedback-create-info=1000192000
      physical-device-shader-terminate-invocation-features=1000215000
      physical-device-shader-demote-to-helper-invocation-features=1000276000
      physical-device-pipeline-creation-cache-control-features=1000297000
      physical-device-zero-initialize-workgroup-memory-features=1000325000
      physical-device-image-robustness-features=1000335000
      physical-device-subgroup-size-control-properties=1000225000
      pipeline-shader-stage-required-subgroup-size-create-info=1000225001
      physical-device-subgroup-size-control-features=1000225002
      physical-device-inline-uniform-block-features=1000138000
      physical-device-inline-uniform-block-properties=1000138001
      write-descriptor-set-inline-uniform-block=1000138002
      descriptor-pool-inline-uniform-block-create-info=1000138003
      physical-device-shader-integer-dot-product-features=1000280000
      physical-device-shader-integer-dot-product-properties=1000280001
      physical-device-texel-buffer-alignment-properties=1000281001 blit-image-info-2=1000337004
      resolve-image-info-2=1000337005 image-blit-2=1000337008 image-resolve-2=1000337010 rendering-info=1000044000
      rendering-attachment-info=1000044001 pipeline-rendering-create-info=1000044002
      physical-device-dynamic-rendering-features=1000044003 command-buffer-inheritance-rendering-info=1000044004
      physical-device-vulkan-1-4-features=55 physical-device-vulkan-1-4-properties=56
      device-queue-global-priority-create-info=1000174000 physical-device-global-priority-query-features=1000388000
      queue-family-global-priority-properties=1000388001 physical-device-index-type-uint8-features=1000265000
      memory-map-info=1000271000 memory-unmap-info=1000271001 physical-device-maintenance-5-features=1000470000
      physical-device-maintenance-5-properties=1000470001 device-image-subresource-info=1000470004
      subresource-layout-2=1000338002 image-subresource-2=1000338003 buffer-usage-flags-2-create-info=1000470006
      physical-device-maintenance-6-features=1000545000 physical-device-maintenance-6-properties=1000545001
      bind-memory-status=1000545002 physical-device-host-image-copy-features=1000270000
      physical-device-host-image-copy-properties=1000270001 memory-to-image-copy=1000270002
      image-to-memory-copy=1000270003 copy-image-to-memory-info=1000270004 copy-memory-to-image-info=1000270005
      host-image-layout-transition-info=1000270006 copy-image-to-image-info=1000270007
      subresource-host-memcpy-size=1000270008 host-image-copy-device-performance-query=1000270009
      physical-device-shader-subgroup-rotate-features=1000416000
      physical-device-shader-float-controls-2-features=1000528000
      physical-device-shader-expect-assume-features=1000544000 pipeline-create-flags-2-create-info=1000470005
      physical-device-push-descriptor-properties=1000080000 bind-descriptor-sets-info=1000545003
      push-constants-info=1000545004 push-descriptor-set-info=1000545005
      push-descriptor-set-with-template-info=1000545006
      physical-device-pipeline-protected-access-features=1000466000 pipeline-robustness-create-info=1000068000
      physical-device-pipeline-robustness-features=1000068001
      physical-device-pipeline-robustness-properties=1000068002
      physical-device-line-rasterization-features=1000259000
      pipeline-rasterization-line-state-create-info=1000259001
      physical-device-line-rasterization-properties=1000259002
      physical-device-vertex-attribute-divisor-properties=1000525000
      pipeline-vertex-input-divisor-state-create-info=1000190001
      physical-device-vertex-attribute-divisor-features=1000190002 rendering-area-info=1000470003
      physical-device-dynamic-rendering-local-read-features=1000232000 rendering-attachment-location-info=1000232001
      rendering-input-attachment-index-info=1000232002 swapchain-create-info-khr=1000001000
      present-info-khr=1000001001 device-group-present-capabilities-khr=1000060007
      image-swapchain-create-info-khr=1000060008 bind-image-memory-swapchain-info-khr=1000060009
      acquire-next-image-info-khr=1000060010 device-group-present-info-khr=1000060011
      device-group-swapchain-create-info-khr=1000060012 display-mode-create-info-khr=1000002000
      display-surface-create-info-khr=1000002001 display-present-info-khr=1000003000
      xlib-surface-create-info-khr=1000004000 xcb-surface-create-info-khr=1000005000
      wayland-surface-create-info-khr=1000006000 android-surface-create-info-khr=1000008000
      win32-surface-create-info-khr=1000009000 debug-report-callback-create-info-ext=1000011000
      pipeline-rasterization-state-rasterization-order-amd=1000018000 debug-marker-object-name-info-ext=1000022000
      debug-marker-object-tag-info-ext=1000022001 debug-marker-marker-info-ext=1000022002
      video-profile-info-khr=1000023000 video-capabilities-khr=1000023001 video-picture-resource-info-khr=1000023002
      video-session-memory-requirements-khr=1000023003 bind-video-session-memory-info-khr=1000023004
      video-session-create-info-khr=1000023005 video-session-parameters-create-info-khr=1000023006
      video-session-parameters-update-info-khr=1000023007 video-begin-coding-info-khr=1000023008
      video-end-coding-info-khr=1000023009 video-coding-control-info-khr=1000023010
      video-reference-slot-info-khr=1000023011 queue-family-video-properties-khr=1000023012
      video-profile-list-info-khr=1000023013 physical-device-video-format-info-khr=1000023014
      video-format-properties-khr=1000023015 queue-family-query-result-status-properties-khr=1000023016
      video-decode-info-khr=1000024000 video-decode-capabilities-khr=1000024001
      video-decode-usage-info-khr=1000024002 dedicated-allocation-image-create-info-nv=1000026000
      dedicated-allocation-buffer-create-info-nv=1000026001 dedicated-allocation-memory-allocate-info-nv=1000026002
      physical-device-transform-feedback-features-ext=1000028000
      physical-device-transform-feedback-properties-ext=1000028001
      pipeline-rasterization-state-stream-create-info-ext=1000028002 cu-module-create-info-nvx=1000029000
      cu-function-create-info-nvx=1000029001 cu-launch-info-nvx=1000029002
      cu-module-texturing-mode-create-info-nvx=1000029004 image-view-handle-info-nvx=1000030000
      image-view-address-properties-nvx=1000030001 video-encode-h264-capabilities-khr=1000038000
      video-encode-h264-session-parameters-create-info-khr=1000038001
      video-encode-h264-session-parameters-add-info-khr=1000038002 video-encode-h264-picture-info-khr=1000038003
      video-encode-h264-dpb-slot-info-khr=1000038004 video-encode-h264-nalu-slice-info-khr=1000038005
      video-encode-h264-gop-remaining-frame-info-khr=1000038006 video-encode-h264-profile-info-khr=1000038007
      video-encode-h264-rate-control-info-khr=1000038008 video-encode-h264-rate-control-layer-info-khr=1000038009
      video-encode-h264-session-create-info-khr=1000038010 video-encode-h264-quality-level-properties-khr=1000038011
      video-encode-h264-session-parameters-get-info-khr=1000038012
      video-encode-h264-session-parameters-feedback-info-khr=1000038013
      video-encode-h265-capabilities-khr=1000039000 video-encode-h265-session-parameters-create-info-khr=1000039001
      video-encode-h265-session-parameters-add-info-khr=1000039002 video-encode-h265-picture-info-khr=1000039003
      video-encode-h265-dpb-slot-info-khr=1000039004 video-encode-h265-nalu-slice-segment-info-khr=1000039005
      video-encode-h265-gop-remaining-frame-info-khr=1000039006 video-encode-h265-profile-info-khr=1000039007
      video-encode-h265-rate-control-info-khr=1000039009 video-encode-h265-rate-control-layer-info-khr=1000039010
      video-encode-h265-session-create-info-khr=1000039011 video-encode-h265-quality-level-properties-khr=1000039012
      video-encode-h265-session-parameters-get-info-khr=1000039013
      video-encode-h265-session-parameters-feedback-info-khr=1000039014
      video-decode-h264-capabilities-khr=1000040000 video-decode-h264-picture-info-khr=1000040001
      video-decode-h264-profile-info-khr=1000040003 video-decode-h264-session-parameters-create-info-khr=1000040004
      video-decode-h264-session-parameters-add-info-khr=1000040005 video-decode-h264-dpb-slot-info-khr=1000040006
      texture-lod-gather-format-properties-amd=1000041000 stream-descriptor-surface-create-info-ggp=1000049000
      physical-device-corner-sampled-image-features-nv=1000050000 external-memory-image-create-info-nv=1000056000
      export-memory-allocate-info-nv=1000056001 import-memory-win32-handle-info-nv=1000057000
      export-memory-win32-handle-info-nv=1000057001 win32-keyed-mutex-acquire-release-info-nv=1000058000
      validation-flags-ext=1000061000 vi-surface-create-info-nn=1000062000
      image-view-astc-decode-mode-ext=1000067000 physical-device-astc-decode-features-ext=1000067001
      import-memory-win32-handle-info-khr=1000073000 export-memory-win32-handle-info-khr=1000073001
      memory-win32-handle-properties-khr=1000073002 memory-get-win32-handle-info-khr=1000073003
      import-memory-fd-info-khr=1000074000 memory-fd-properties-khr=1000074001 memory-get-fd-info-khr=1000074002
      win32-keyed-mutex-acquire-release-info-khr=1000075000 import-semaphore-win32-handle-info-khr=1000078000
      export-semaphore-win32-handle-info-khr=1000078001 d3d12-fence-submit-info-khr=1000078002
      semaphore-get-win32-handle-info-khr=1000078003 import-semaphore-fd-info-khr=1000079000
      semaphore-get-fd-info-khr=1000079001 command-buffer-inheritance-conditional-rendering-info-ext=1000081000
      physical-device-conditional-rendering-features-ext=1000081001 conditional-rendering-begin-info-ext=1000081002
      present-regions-khr=1000084000 pipeline-viewport-w-scaling-state-create-info-nv=1000087000
      surface-capabilities-2-ext=1000090000 display-power-info-ext=1000091000 device-event-info-ext=1000091001
      display-event-info-ext=1000091002 swapchain-counter-create-info-ext=1000091003
      present-times-info-google=1000092000 physical-device-multiview-per-view-attributes-properties-nvx=1000097000
      multiview-per-view-attributes-info-nvx=1000044009 pipeline-viewport-swizzle-state-create-info-nv=1000098000
      physical-device-discard-rectangle-properties-ext=1000099000
      pipeline-discard-rectangle-state-create-info-ext=1000099001
      physical-device-conservative-rasterization-properties-ext=1000101000
      pipeline-rasterization-conservative-state-create-info-ext=1000101001
      physical-device-depth-clip-enable-features-ext=1000102000
      pipeline-rasterization-depth-clip-state-create-info-ext=1000102001 hdr-metadata-ext=1000105000
      physical-device-relaxed-line-rasterization-features-img=1000110000
      shared-present-surface-capabilities-khr=1000111000 import-fence-win32-handle-info-khr=1000114000
      export-fence-win32-handle-info-khr=1000114001 fence-get-win32-handle-info-khr=1000114002
      import-fence-fd-info-khr=1000115000 fence-get-fd-info-khr=1000115001
      physical-device-performance-query-features-khr=1000116000
      physical-device-performance-query-properties-khr=1000116001 query-pool-performance-create-info-khr=1000116002
      performance-query-submit-info-khr=1000116003 acquire-profiling-lock-info-khr=1000116004
      performance-counter-khr=1000116005 performance-counter-description-khr=1000116006
      physical-device-surface-info-2-khr=1000119000 surface-capabilities-2-khr=1000119001
      surface-format-2-khr=1000119002 display-properties-2-khr=1000121000 display-plane-properties-2-khr=1000121001
      display-mode-properties-2-khr=1000121002 display-plane-info-2-khr=1000121003
      display-plane-capabilities-2-khr=1000121004 ios-surface-create-info-mvk=1000122000
      macos-surface-create-info-mvk=1000123000 debug-utils-object-name-info-ext=1000128000
      debug-utils-object-tag-info-ext=1000128001 debug-utils-label-ext=1000128002
      debug-utils-messenger-callback-data-ext=1000128003 debug-utils-messenger-create-info-ext=1000128004
      android-hardware-buffer-usage-android=1000129000 android-hardware-buffer-properties-android=1000129001
      android-hardware-buffer-format-properties-android=1000129002
      import-android-hardware-buffer-info-android=1000129003
      memory-get-android-hardware-buffer-info-android=1000129004 external-format-android=1000129005
      android-hardware-buffer-format-properties-2-android=1000129006 physical-device-gpa-features-amd=1000133000
      physical-device-gpa-properties-amd=1000133001 gpa-sample-begin-info-amd=1000133002
      gpa-session-create-info-amd=1000133003 gpa-device-clock-mode-info-amd=1000133004
      physical-device-gpa-properties-2-amd=1000133005 gpa-device-get-clock-info-amd=1000133006
      physical-device-shader-enqueue-features-amdx=1000134000
      physical-device-shader-enqueue-properties-amdx=1000134001
      execution-graph-pipeline-scratch-size-amdx=1000134002 execution-graph-pipeline-create-info-amdx=1000134003
      pipeline-shader-stage-node-create-info-amdx=1000134004 texel-buffer-descriptor-info-ext=1000135000
      image-descriptor-info-ext=1000135001 resource-descriptor-info-ext=1000135002 bind-heap-info-ext=1000135003
      push-data-info-ext=1000135004 descriptor-set-and-binding-mapping-ext=1000135005
      shader-descriptor-set-and-binding-mapping-info-ext=1000135006 opaque-capture-data-create-info-ext=1000135007
      physical-device-descriptor-heap-properties-ext=1000135008
      physical-device-descriptor-heap-features-ext=1000135009
      command-buffer-inheritance-descriptor-heap-info-ext=1000135010
      sampler-custom-border-color-index-create-info-ext=1000135011
      indirect-commands-layout-push-data-token-nv=1000135012 subsampled-image-format-properties-ext=1000135013
      physical-device-descriptor-heap-tensor-properties-arm=1000135014 attachment-sample-count-info-amd=1000044008
      physical-device-shader-bfloat16-features-khr=1000141000 sample-locations-info-ext=1000143000
      render-pass-sample-locations-begin-info-ext=1000143001
      pipeline-sample-locations-state-create-info-ext=1000143002
      physical-device-sample-locations-properties-ext=1000143003 multisample-properties-ext=1000143004
      physical-device-blend-operation-advanced-features-ext=1000148000
      physical-device-blend-operation-advanced-properties-ext=1000148001
      pipeline-color-blend-advanced-state-create-info-ext=1000148002
      pipeline-coverage-to-color-state-create-info-nv=1000149000
      write-descriptor-set-acceleration-structure-khr=1000150007
      acceleration-structure-build-geometry-info-khr=1000150000
      acceleration-structure-device-address-info-khr=1000150002
      acceleration-structure-geometry-aabbs-data-khr=1000150003
      acceleration-structure-geometry-instances-data-khr=1000150004
      acceleration-structure-geometry-triangles-data-khr=1000150005 acceleration-structure-geometry-khr=1000150006
      acceleration-structure-version-info-khr=1000150009 copy-acceleration-structure-info-khr=1000150010
      copy-acceleration-structure-to-memory-info-khr=1000150011
      copy-memory-to-acceleration-structure-info-khr=1000150012
      physical-device-acceleration-structure-features-khr=1000150013
      physical-device-acceleration-structure-properties-khr=1000150014
      acceleration-structure-create-info-khr=1000150017 acceleration-structure-build-sizes-info-khr=1000150020
      physical-device-ray-tracing-pipeline-features-khr=1000347000
      physical-device-ray-tracing-pipeline-properties-khr=1000347001 ray-tracing-pipeline-create-info-khr=1000150015
      ray-tracing-shader-group-create-info-khr=1000150016 ray-tracing-pipeline-interface-create-info-khr=1000150018
      physical-device-ray-query-features-khr=1000348013 pipeline-coverage-modulation-state-create-info-nv=1000152000
      physical-device-shader-sm-builtins-features-nv=1000154000
      physical-device-shader-sm-builtins-properties-nv=1000154001 drm-format-modifier-properties-list-ext=1000158000
      physical-device-image-drm-format-modifier-info-ext=1000158002
      image-drm-format-modifier-list-create-info-ext=1000158003
      image-drm-format-modifier-explicit-create-info-ext=1000158004
      image-drm-format-modifier-properties-ext=1000158005 drm-format-modifier-properties-list-2-ext=1000158006
      validation-cache-create-info-ext=1000160000 shader-module-validation-cache-create-info-ext=1000160001
      physical-device-portability-subset-features-khr=1000163000
      physical-device-portability-subset-properties-khr=1000163001
      pipeline-viewport-shading-rate-image-state-create-info-nv=1000164000
      physical-device-shading-rate-image-features-nv=1000164001
      physical-device-shading-rate-image-properties-nv=1000164002
      pipeline-viewport-coarse-sample-order-state-create-info-nv=1000164005
      ray-tracing-pipeline-create-info-nv=1000165000 acceleration-structure-create-info-nv=1000165001
      geometry-nv=1000165003 geometry-triangles-nv=1000165004 geometry-aabb-nv=1000165005
      bind-acceleration-structure-memory-info-nv=1000165006
      write-descriptor-set-acceleration-structure-nv=1000165007
      acceleration-structure-memory-requirements-info-nv=1000165008
      physical-device-ray-tracing-properties-nv=1000165009 ray-tracing-shader-group-create-info-nv=1000165011
      acceleration-structure-info-nv=1000165012 physical-device-representative-fragment-test-features-nv=1000166000
      pipeline-representative-fragment-test-state-create-info-nv=1000166001
      physical-device-image-view-image-format-info-ext=1000170000
      filter-cubic-image-view-image-format-properties-ext=1000170001
      physical-device-cooperative-matrix-conversion-features-qcom=1000172000
      physical-device-elapsed-timer-query-features-qcom=1000173000 import-memory-host-pointer-info-ext=1000178000
      memory-host-pointer-properties-ext=1000178001 physical-device-external-memory-host-properties-ext=1000178002
      physical-device-shader-clock-features-khr=1000181000 pipeline-compiler-control-create-info-amd=1000183000
      physical-device-shader-core-properties-amd=1000185000 video-decode-h265-capabilities-khr=1000187000
      video-decode-h265-session-parameters-create-info-khr=1000187001
      video-decode-h265-session-parameters-add-info-khr=1000187002 video-decode-h265-profile-info-khr=1000187003
      video-decode-h265-picture-info-khr=1000187004 video-decode-h265-dpb-slot-info-khr=1000187005
      device-memory-overallocation-create-info-amd=1000189000
      physical-device-vertex-attribute-divisor-properties-ext=1000190000 present-frame-token-ggp=1000191000
      physical-device-mesh-shader-features-nv=1000202000 physical-device-mesh-shader-properties-nv=1000202001
      physical-device-shader-image-footprint-features-nv=1000204000
      pipeline-viewport-exclusive-scissor-state-create-info-nv=1000205000
      physical-device-exclusive-scissor-features-nv=1000205002 checkpoint-data-nv=1000206000
      queue-family-checkpoint-properties-nv=1000206001 queue-family-checkpoint-properties-2-nv=1000314008
      checkpoint-data-2-nv=1000314009 physical-device-present-timing-features-ext=1000208000
      swapchain-timing-properties-ext=1000208001 swapchain-time-domain-properties-ext=1000208002
      present-timings-info-ext=1000208003 present-timing-info-ext=1000208004
      past-presentation-timing-info-ext=1000208005 past-presentation-timing-properties-ext=1000208006
      past-presentation-timing-ext=1000208007 present-timing-surface-capabilities-ext=1000208008
      swapchain-calibrated-timestamp-info-ext=1000208009
      physical-device-shader-integer-functions-2-features-intel=1000209000
      query-pool-performance-query-create-info-intel=1000210000 initialize-performance-api-info-intel=1000210001
      performance-marker-info-intel=1000210002 performance-stream-marker-info-intel=1000210003
      performance-override-info-intel=1000210004 performance-configuration-acquire-info-intel=1000210005
      physical-device-pci-bus-info-properties-ext=1000212000 display-native-hdr-surface-capabilities-amd=1000213000
      swapchain-display-native-hdr-create-info-amd=1000213001 imagepipe-surface-create-info-fuchsia=1000214000
      metal-surface-create-info-ext=1000217000 physical-device-fragment-density-map-features-ext=1000218000
      physical-device-fragment-density-map-properties-ext=1000218001
      render-pass-fragment-density-map-create-info-ext=1000218002
      rendering-fragment-density-map-attachment-info-ext=1000044007
      fragment-shading-rate-attachment-info-khr=1000226000
      pipeline-fragment-shading-rate-state-create-info-khr=1000226001
      physical-device-fragment-shading-rate-properties-khr=1000226002
      physical-device-fragment-shading-rate-features-khr=1000226003
      physical-device-fragment-shading-rate-khr=1000226004
      rendering-fragment-shading-rate-attachment-info-khr=1000044006
      physical-device-shader-core-properties-2-amd=1000227000
      physical-device-coherent-memory-features-amd=1000229000
      physical-device-shader-constant-data-features-khr=1000231000
      physical-device-shader-abort-features-khr=1000233000 device-fault-shader-abort-message-info-khr=1000233001
      physical-device-shader-abort-properties-khr=1000233002
      physical-device-shader-image-atomic-int64-features-ext=1000234000
      physical-device-shader-quad-control-features-khr=1000235000
      physical-device-memory-budget-properties-ext=1000237000
      physical-device-memory-priority-features-ext=1000238000 memory-priority-allocate-info-ext=1000238001
      surface-protected-capabilities-khr=1000239000
      physical-device-dedicated-allocation-image-aliasing-features-nv=1000240000
      physical-device-buffer-device-address-features-ext=1000244000 buffer-device-address-create-info-ext=1000244002
      validation-features-ext=1000247000 physical-device-present-wait-features-khr=1000248000
      physical-device-cooperative-matrix-features-nv=1000249000 cooperative-matrix-properties-nv=1000249001
      physical-device-cooperative-matrix-properties-nv=1000249002
      physical-device-coverage-reduction-mode-features-nv=1000250000
      pipeline-coverage-reduction-state-create-info-nv=1000250001
      framebuffer-mixed-samples-combination-nv=1000250002
      physical-device-fragment-shader-interlock-features-ext=1000251000
      physical-device-ycbcr-image-arrays-features-ext=1000252000
      physical-device-provoking-vertex-features-ext=1000254000
      pipeline-rasterization-provoking-vertex-state-create-info-ext=1000254001
      physical-device-provoking-vertex-properties-ext=1000254002 surface-full-screen-exclusive-info-ext=1000255000
      surface-capabilities-full-screen-exclusive-ext=1000255002
      surface-full-screen-exclusive-win32-info-ext=1000255001 headless-surface-create-info-ext=1000256000
      physical-device-shader-atomic-float-features-ext=1000260000
      physical-device-extended-dynamic-state-features-ext=1000267000
      physical-device-pipeline-executable-properties-features-khr=1000269000 pipeline-info-khr=1000269001
      pipeline-executable-properties-khr=1000269002 pipeline-executable-info-khr=1000269003
      pipeline-executable-statistic-khr=1000269004 pipeline-executable-internal-representation-khr=1000269005
      physical-device-map-memory-placed-features-ext=1000272000
      physical-device-map-memory-placed-properties-ext=1000272001 memory-map-placed-info-ext=1000272002
      physical-device-shader-atomic-float-2-features-ext=1000273000
      physical-device-device-generated-commands-properties-nv=1000277000
      graphics-shader-group-create-info-nv=1000277001 graphics-pipeline-shader-groups-create-info-nv=1000277002
      indirect-commands-layout-token-nv=1000277003 indirect-commands-layout-create-info-nv=1000277004
      generated-commands-info-nv=1000277005 generated-commands-memory-requirements-info-nv=1000277006
      physical-device-device-generated-commands-features-nv=1000277007
      physical-device-inherited-viewport-scissor-features-nv=1000278000
      command-buffer-inheritance-viewport-scissor-info-nv=1000278001
      physical-device-texel-buffer-alignment-features-ext=1000281000
      command-buffer-inheritance-render-pass-transform-info-qcom=1000282000
      render-pass-transform-begin-info-qcom=1000282001 physical-device-depth-bias-control-features-ext=1000283000
      depth-bias-info-ext=1000283001 depth-bias-representation-info-ext=1000283002
      physical-device-device-memory-report-features-ext=1000284000
      device-device-memory-report-create-info-ext=1000284001 device-memory-report-callback-data-ext=1000284002
      sampler-custom-border-color-create-info-ext=1000287000
      physical-device-custom-border-color-properties-ext=1000287001
      physical-device-custom-border-color-features-ext=1000287002
      physical-device-texture-compression-astc-3d-features-ext=1000288000
      pipeline-library-create-info-khr=1000290000 physical-device-present-barrier-features-nv=1000292000
      surface-capabilities-present-barrier-nv=1000292001 swapchain-present-barrier-create-info-nv=1000292002
      present-id-khr=1000294000 physical-device-present-id-features-khr=1000294001 video-encode-info-khr=1000299000
      video-encode-rate-control-info-khr=1000299001 video-encode-rate-control-layer-info-khr=1000299002
      video-encode-capabilities-khr=1000299003 video-encode-usage-info-khr=1000299004
      query-pool-video-encode-feedback-create-info-khr=1000299005
      physical-device-video-encode-quality-level-info-khr=1000299006
      video-encode-quality-level-properties-khr=1000299007 video-encode-quality-level-info-khr=1000299008
      video-encode-session-parameters-get-info-khr=1000299009
      video-encode-session-parameters-feedback-info-khr=1000299010
      physical-device-diagnostics-config-features-nv=1000300000 device-diagnostics-config-create-info-nv=1000300001
      perf-hint-info-qcom=1000302000 physical-device-queue-perf-hint-features-qcom=1000302001
      physical-device-queue-perf-hint-properties-qcom=1000302002
      physical-device-image-processing-3-features-qcom=1000303000
      physical-device-shader-multiple-wait-queues-features-qcom=1000304000
      physical-device-shader-multiple-wait-queues-properties-qcom=1000304001
      physical-device-shader-split-barrier-features-ext=1000305000
      physical-device-shader-split-barrier-properties-ext=1000305001 cuda-module-create-info-nv=1000307000
      cuda-function-create-info-nv=1000307001 cuda-launch-info-nv=1000307002
      physical-device-cuda-kernel-launch-features-nv=1000307003
      physical-device-cuda-kernel-launch-properties-nv=1000307004
      physical-device-tile-shading-features-qcom=1000309000 physical-device-tile-shading-properties-qcom=1000309001
      render-pass-tile-shading-create-info-qcom=1000309002 per-tile-begin-info-qcom=1000309003
      per-tile-end-info-qcom=1000309004 dispatch-tile-info-qcom=1000309005 query-low-latency-support-nv=1000310000
      export-metal-object-create-info-ext=1000311000 export-metal-objects-info-ext=1000311001
      export-metal-device-info-ext=1000311002 export-metal-command-queue-info-ext=1000311003
      export-metal-buffer-info-ext=1000311004 import-metal-buffer-info-ext=1000311005
      export-metal-texture-info-ext=1000311006 import-metal-texture-info-ext=1000311007
      export-metal-io-surface-info-ext=1000311008 import-metal-io-surface-info-ext=1000311009
      export-metal-shared-event-info-ext=1000311010 import-metal-shared-event-info-ext=1000311011
      physical-device-descriptor-buffer-properties-ext=1000316000
      physical-device-descriptor-buffer-density-map-properties-ext=1000316001
      physical-device-descriptor-buffer-features-ext=1000316002 descriptor-address-info-ext=1000316003
      descriptor-get-info-ext=1000316004 buffer-capture-descriptor-data-info-ext=1000316005
      image-capture-descriptor-data-info-ext=1000316006 image-view-capture-descriptor-data-info-ext=1000316007
      sampler-capture-descriptor-data-info-ext=1000316008 opaque-capture-descriptor-data-create-info-ext=1000316010
      descriptor-buffer-binding-info-ext=1000316011
      descriptor-buffer-binding-push-descriptor-buffer-handle-ext=1000316012
      acceleration-structure-capture-descriptor-data-info-ext=1000316009 device-memory-copy-khr=1000318000
      copy-device-memory-info-khr=1000318001 device-memory-image-copy-khr=1000318002
      copy-device-memory-image-info-khr=1000318003 memory-range-barriers-info-khr=1000318004
      memory-range-barrier-khr=1000318005 physical-device-device-address-commands-features-khr=1000318006
      bind-index-buffer-3-info-khr=1000318007 bind-vertex-buffer-3-info-khr=1000318008
      draw-indirect-2-info-khr=1000318009 draw-indirect-count-2-info-khr=1000318010
      dispatch-indirect-2-info-khr=1000318011 conditional-rendering-begin-info-2-ext=1000318012
      bind-transform-feedback-buffer-2-info-ext=1000318013 memory-marker-info-amd=1000318014
      acceleration-structure-create-info-2-khr=1000318015
      physical-device-graphics-pipeline-library-features-ext=1000320000
      physical-device-graphics-pipeline-library-properties-ext=1000320001
      graphics-pipeline-library-create-info-ext=1000320002
      physical-device-shader-early-and-late-fragment-tests-features-amd=1000321000
      physical-device-fragment-shader-barycentric-features-khr=1000203000
      physical-device-fragment-shader-barycentric-properties-khr=1000322000
      physical-device-shader-subgroup-uniform-control-flow-features-khr=1000323000
      physical-device-fragment-shading-rate-enums-properties-nv=1000326000
      physical-device-fragment-shading-rate-enums-features-nv=1000326001
      pipeline-fragment-shading-rate-enum-state-create-info-nv=1000326002
      acceleration-structure-geometry-motion-triangles-data-nv=1000327000
      physical-device-ray-tracing-motion-blur-features-nv=1000327001
      acceleration-structure-motion-info-nv=1000327002 physical-device-mesh-shader-features-ext=1000328000
      physical-device-mesh-shader-properties-ext=1000328001
      physical-device-ycbcr-2-plane-444-formats-features-ext=1000330000
      physical-device-fragment-density-map-2-features-ext=1000332000
      physical-device-fragment-density-map-2-properties-ext=1000332001 copy-command-transform-info-qcom=1000333000
      physical-device-workgroup-memory-explicit-layout-features-khr=1000336000
      physical-device-image-compression-control-features-ext=1000338000 image-compression-control-ext=1000338001
      image-compression-properties-ext=1000338004
      physical-device-attachment-feedback-loop-layout-features-ext=1000339000
      physical-device-4444-formats-features-ext=1000340000 physical-device-fault-features-ext=1000341000
      device-fault-counts-ext=1000341001 device-fault-info-ext=1000341002
      physical-device-rgba10x6-formats-features-ext=1000344000 directfb-surface-create-info-ext=1000346000
      physical-device-vertex-input-dynamic-state-features-ext=1000352000
      vertex-input-binding-description-2-ext=1000352001 vertex-input-attribute-description-2-ext=1000352002
      physical-device-drm-properties-ext=1000353000 physical-device-address-binding-report-features-ext=1000354000
      device-address-binding-callback-data-ext=1000354001 physical-device-depth-clip-control-features-ext=1000355000
      pipeline-viewport-depth-clip-control-create-info-ext=1000355001
      physical-device-primitive-topology-list-restart-features-ext=1000356000
      import-memory-zircon-handle-info-fuchsia=1000364000 memory-zircon-handle-properties-fuchsia=1000364001
      memory-get-zircon-handle-info-fuchsia=1000364002 import-semaphore-zircon-handle-info-fuchsia=1000365000
      semaphore-get-zircon-handle-info-fuchsia=1000365001 buffer-collection-create-info-fuchsia=1000366000
      import-memory-buffer-collection-fuchsia=1000366001 buffer-collection-image-create-info-fuchsia=1000366002
      buffer-collection-properties-fuchsia=1000366003 buffer-constraints-info-fuchsia=1000366004
      buffer-collection-buffer-create-info-fuchsia=1000366005 image-constraints-info-fuchsia=1000366006
      image-format-constraints-info-fuchsia=1000366007 sysmem-color-space-fuchsia=1000366008
      buffer-collection-constraints-info-fuchsia=1000366009 subpass-shading-pipeline-create-info-huawei=1000369000
      physical-device-subpass-shading-features-huawei=1000369001
      physical-device-subpass-shading-properties-huawei=1000369002
      physical-device-invocation-mask-features-huawei=1000370000 memory-get-remote-address-info-nv=1000371000
      physical-device-external-memory-rdma-features-nv=1000371001 pipeline-properties-identifier-ext=1000372000
      physical-device-pipeline-properties-features-ext=1000372001
      physical-device-frame-boundary-features-ext=1000375000 frame-boundary-ext=1000375001
      physical-device-multisampled-render-to-single-sampled-features-ext=1000376000
      subpass-resolve-performance-query-ext=1000376001 multisampled-render-to-single-sampled-info-ext=1000376002
      physical-device-extended-dynamic-state-2-features-ext=1000377000 screen-surface-create-info-qnx=1000378000
      physical-device-color-write-enable-features-ext=1000381000 pipeline-color-write-create-info-ext=1000381001
      physical-device-primitives-generated-query-features-ext=1000382000
      physical-device-ray-tracing-maintenance-1-features-khr=1000386000
      physical-device-shader-untyped-pointers-features-khr=1000387000
      physical-device-video-encode-rgb-conversion-features-valve=1000390000
      video-encode-rgb-conversion-capabilities-valve=1000390001
      video-encode-profile-rgb-conversion-info-valve=1000390002
      video-encode-session-rgb-conversion-create-info-valve=1000390003
      physical-device-image-view-min-lod-features-ext=1000391000 image-view-min-lod-create-info-ext=1000391001
      physical-device-multi-draw-features-ext=1000392000 physical-device-multi-draw-properties-ext=1000392001
      physical-device-image-2d-view-of-3d-features-ext=1000393000
      physical-device-shader-tile-image-features-ext=1000395000
      physical-device-shader-tile-image-properties-ext=1000395001 micromap-build-info-ext=1000396000
      micromap-version-info-ext=1000396001 copy-micromap-info-ext=1000396002
      copy-micromap-to-memory-info-ext=1000396003 copy-memory-to-micromap-info-ext=1000396004
      physical-device-opacity-micromap-features-ext=1000396005
      physical-device-opacity-micromap-properties-ext=1000396006 micromap-create-info-ext=1000396007
      micromap-build-sizes-info-ext=1000396008 acceleration-structure-triangles-opacity-micromap-ext=1000396009
      physical-device-displacement-micromap-features-nv=1000397000
      physical-device-displacement-micromap-properties-nv=1000397001
      acceleration-structure-triangles-displacement-micromap-nv=1000397002
      physical-device-cluster-culling-shader-features-huawei=1000404000
      physical-device-cluster-culling-shader-properties-huawei=1000404001
      physical-device-cluster-culling-shader-vrs-features-huawei=1000404002
      physical-device-border-color-swizzle-features-ext=1000411000
      sampler-border-color-component-mapping-create-info-ext=1000411001
      physical-device-pageable-device-local-memory-features-ext=1000412000
      physical-device-shader-core-properties-arm=1000415000
      device-queue-shader-core-control-create-info-arm=1000417000
      physical-device-scheduling-controls-features-arm=1000417001
      physical-device-scheduling-controls-properties-arm=1000417002 dispatch-parameters-arm=1000417003
      physical-device-scheduling-controls-dispatch-parameters-properties-arm=1000417004
      physical-device-image-sliced-view-of-3d-features-ext=1000418000 image-view-sliced-create-info-ext=1000418001
      physical-device-descriptor-set-host-mapping-features-valve=1000420000
      descriptor-set-binding-reference-valve=1000420001 descriptor-set-layout-host-mapping-info-valve=1000420002
      physical-device-non-seamless-cube-map-features-ext=1000422000
      physical-device-render-pass-striped-features-arm=1000424000
      physical-device-render-pass-striped-properties-arm=1000424001 render-pass-stripe-begin-info-arm=1000424002
      render-pass-stripe-info-arm=1000424003 render-pass-stripe-submit-info-arm=1000424004
      physical-device-copy-memory-indirect-features-nv=1000426000
      physical-device-device-generated-commands-compute-features-nv=1000428000
      compute-pipeline-indirect-buffer-info-nv=1000428001 pipeline-indirect-device-address-info-nv=1000428002
      physical-device-ray-tracing-linear-swept-spheres-features-nv=1000429008
      acceleration-structure-geometry-linear-swept-spheres-data-nv=1000429009
      acceleration-structure-geometry-spheres-data-nv=1000429010
      physical-device-linear-color-attachment-features-nv=1000430000
      physical-device-shader-maximal-reconvergence-features-khr=1000434000
      physical-device-image-compression-control-swapchain-features-ext=1000437000
      physical-device-image-processing-features-qcom=1000440000
      physical-device-image-processing-properties-qcom=1000440001
      image-view-sample-weight-create-info-qcom=1000440002
      physical-device-nested-command-buffer-features-ext=1000451000
      physical-device-nested-command-buffer-properties-ext=1000451001 native-buffer-usage-ohos=1000452000
      native-buffer-properties-ohos=1000452001 native-buffer-format-properties-ohos=1000452002
      import-native-buffer-info-ohos=1000452003 memory-get-native-buffer-info-ohos=1000452004
      external-format-ohos=1000452005 external-memory-acquire-unmodified-ext=1000453000
      physical-device-extended-dynamic-state-3-features-ext=1000455000
      physical-device-extended-dynamic-state-3-properties-ext=1000455001
      physical-device-subpass-merge-feedback-features-ext=1000458000 render-pass-creation-control-ext=1000458001
      render-pass-creation-feedback-create-info-ext=1000458002
      render-pass-subpass-feedback-create-info-ext=1000458003 direct-driver-loading-info-lunarg=1000459000
      direct-driver-loading-list-lunarg=1000459001 tensor-create-info-arm=1000460000
      tensor-view-create-info-arm=1000460001 bind-tensor-memory-info-arm=1000460002
      write-descriptor-set-tensor-arm=1000460003 physical-device-tensor-properties-arm=1000460004
      tensor-format-properties-arm=1000460005 tensor-description-arm=1000460006
      tensor-memory-requirements-info-arm=1000460007 tensor-memory-barrier-arm=1000460008
      physical-device-tensor-features-arm=1000460009 device-tensor-memory-requirements-arm=1000460010
      copy-tensor-info-arm=1000460011 tensor-copy-arm=1000460012 tensor-dependency-info-arm=1000460013
      memory-dedicated-allocate-info-tensor-arm=1000460014 physical-device-external-tensor-info-arm=1000460015
      external-tensor-properties-arm=1000460016 external-memory-tensor-create-info-arm=1000460017
      physical-device-descriptor-buffer-tensor-features-arm=1000460018
      physical-device-descriptor-buffer-tensor-properties-arm=1000460019 descriptor-get-tensor-info-arm=1000460020
      tensor-capture-descriptor-data-info-arm=1000460021 tensor-view-capture-descriptor-data-info-arm=1000460022
      frame-boundary-tensors-arm=1000460023 physical-device-shader-module-identifier-features-ext=1000462000
      physical-device-shader-module-identifier-properties-ext=1000462001
      pipeline-shader-stage-module-identifier-create-info-ext=1000462002 shader-module-identifier-ext=1000462003
      physical-device-rasterization-order-attachment-access-features-ext=1000342000
      physical-device-optical-flow-features-nv=1000464000 physical-device-optical-flow-properties-nv=1000464001
      optical-flow-image-format-info-nv=1000464002 optical-flow-image-format-properties-nv=1000464003
      optical-flow-session-create-info-nv=1000464004 optical-flow-execute-info-nv=1000464005
      optical-flow-session-create-private-data-info-nv=1000464010
      physical-device-legacy-dithering-features-ext=1000465000
      physical-device-external-format-resolve-features-android=1000468000
      physical-device-external-format-resolve-properties-android=1000468001
      android-hardware-buffer-format-resolve-properties-android=1000468002
      physical-device-anti-lag-features-amd=1000476000 anti-lag-data-amd=1000476001
      anti-lag-presentation-info-amd=1000476002 physical-device-dense-geometry-format-features-amdx=1000478000
      acceleration-structure-dense-geometry-format-triangles-data-amdx=1000478001
      surface-capabilities-present-id-2-khr=1000479000 present-id-2-khr=1000479001
      physical-device-present-id-2-features-khr=1000479002 surface-capabilities-present-wait-2-khr=1000480000
      physical-device-present-wait-2-features-khr=1000480001 present-wait-2-info-khr=1000480002
      physical-device-ray-tracing-position-fetch-features-khr=1000481000
      physical-device-shader-object-features-ext=1000482000 physical-device-shader-object-properties-ext=1000482001
      shader-create-info-ext=1000482002 physical-device-pipeline-binary-features-khr=1000483000
      pipeline-binary-create-info-khr=1000483001 pipeline-binary-info-khr=1000483002
      pipeline-binary-key-khr=1000483003 physical-device-pipeline-binary-properties-khr=1000483004
      release-captured-pipeline-data-info-khr=1000483005 pipeline-binary-data-info-khr=1000483006
      pipeline-create-info-khr=1000483007 device-pipeline-binary-internal-cache-control-khr=1000483008
      pipeline-binary-handles-info-khr=1000483009 physical-device-tile-properties-features-qcom=1000484000
      tile-properties-qcom=1000484001 physical-device-amigo-profiling-features-sec=1000485000
      amigo-profiling-submit-info-sec=1000485001 surface-present-mode-khr=1000274000
      surface-present-scaling-capabilities-khr=1000274001 surface-present-mode-compatibility-khr=1000274002
      physical-device-swapchain-maintenance-1-features-khr=1000275000 swapchain-present-fence-info-khr=1000275001
      swapchain-present-modes-create-info-khr=1000275002 swapchain-present-mode-info-khr=1000275003
      swapchain-present-scaling-create-info-khr=1000275004 release-swapchain-images-info-khr=1000275005
      physical-device-multiview-per-view-viewports-features-qcom=1000488000
      physical-device-ray-tracing-invocation-reorder-features-nv=1000490000
      physical-device-ray-tracing-invocation-reorder-properties-nv=1000490001
      physical-device-cooperative-vector-features-nv=1000491000
      physical-device-cooperative-vector-properties-nv=1000491001 cooperative-vector-properties-nv=1000491002
      convert-cooperative-vector-matrix-info-nv=1000491004
      physical-device-extended-sparse-address-space-features-nv=1000492000
      physical-device-extended-sparse-address-space-properties-nv=1000492001
      physical-device-mutable-descriptor-type-features-ext=1000351000
      mutable-descriptor-type-create-info-ext=1000351002
      physical-device-legacy-vertex-attributes-features-ext=1000495000
      physical-device-legacy-vertex-attributes-properties-ext=1000495001 layer-settings-create-info-ext=1000496000
      physical-device-shader-core-builtins-features-arm=1000497000
      physical-device-shader-core-builtins-properties-arm=1000497001
      physical-device-dynamic-rendering-unused-attachments-features-ext=1000499000
      physical-device-internally-synchronized-queues-features-khr=1000504000 latency-sleep-mode-info-nv=1000505000
      latency-sleep-info-nv=1000505001 set-latency-marker-info-nv=1000505002 get-latency-marker-info-nv=1000505003
      latency-timings-frame-report-nv=1000505004 latency-submission-present-id-nv=1000505005
      out-of-band-queue-type-info-nv=1000505006 swapchain-latency-create-info-nv=1000505007
      latency-surface-capabilities-nv=1000505008 physical-device-cooperative-matrix-features-khr=1000506000
      cooperative-matrix-properties-khr=1000506001 physical-device-cooperative-matrix-properties-khr=1000506002
      data-graph-pipeline-create-info-arm=1000507000 data-graph-pipeline-session-create-info-arm=1000507001
      data-graph-pipeline-resource-info-arm=1000507002 data-graph-pipeline-constant-arm=1000507003
      data-graph-pipeline-session-memory-requirements-info-arm=1000507004
      bind-data-graph-pipeline-session-memory-info-arm=1000507005 physical-device-data-graph-features-arm=1000507006
      data-graph-pipeline-shader-module-create-info-arm=1000507007
      data-graph-pipeline-property-query-result-arm=1000507008 data-graph-pipeline-info-arm=1000507009
      data-graph-pipeline-compiler-control-create-info-arm=1000507010
      data-graph-pipeline-session-bind-point-requirements-info-arm=1000507011
      data-graph-pipeline-session-bind-point-requirement-arm=1000507012
      data-graph-pipeline-identifier-create-info-arm=1000507013 data-graph-pipeline-dispatch-info-arm=1000507014
      data-graph-processing-engine-create-info-arm=1000507016
      queue-family-data-graph-processing-engine-properties-arm=1000507017
      queue-family-data-graph-properties-arm=1000507018
      physical-device-queue-family-data-graph-processing-engine-info-arm=1000507019
      data-graph-pipeline-constant-tensor-semi-structured-sparsity-info-arm=1000507015
      queue-family-data-graph-tosa-properties-arm=1000508000
      physical-device-multiview-per-view-render-areas-features-qcom=1000510000
      multiview-per-view-render-areas-render-pass-begin-info-qcom=1000510001
      physical-device-compute-shader-derivatives-features-khr=1000201000
      physical-device-compute-shader-derivatives-properties-khr=1000511000
      video-decode-av1-capabilities-khr=1000512000 video-decode-av1-picture-info-khr=1000512001
      video-decode-av1-profile-info-khr=1000512003 video-decode-av1-session-parameters-create-info-khr=1000512004
      video-decode-av1-dpb-slot-info-khr=1000512005 video-encode-av1-capabilities-khr=1000513000
      video-encode-av1-session-parameters-create-info-khr=1000513001 video-encode-av1-picture-info-khr=1000513002
      video-encode-av1-dpb-slot-info-khr=1000513003 physical-device-video-encode-av1-features-khr=1000513004
      video-encode-av1-profile-info-khr=1000513005 video-encode-av1-rate-control-info-khr=1000513006
      video-encode-av1-rate-control-layer-info-khr=1000513007
      video-encode-av1-quality-level-properties-khr=1000513008 video-encode-av1-session-create-info-khr=1000513009
      video-encode-av1-gop-remaining-frame-info-khr=1000513010
      physical-device-video-decode-vp9-features-khr=1000514000 video-decode-vp9-capabilities-khr=1000514001
      video-decode-vp9-picture-info-khr=1000514002 video-decode-vp9-profile-info-khr=1000514003
      physical-device-video-maintenance-1-features-khr=1000515000 video-inline-query-info-khr=1000515001
      physical-device-per-stage-descriptor-set-features-nv=1000516000
      physical-device-image-processing-2-features-qcom=1000518000
      physical-device-image-processing-2-properties-qcom=1000518001
      sampler-block-match-window-create-info-qcom=1000518002 sampler-cubic-weights-create-info-qcom=1000519000
      physical-device-cubic-weights-features-qcom=1000519001 blit-image-cubic-weights-info-qcom=1000519002
      physical-device-ycbcr-degamma-features-qcom=1000520000
      sampler-ycbcr-conversion-ycbcr-degamma-create-info-qcom=1000520001
      physical-device-cubic-clamp-features-qcom=1000521000
      physical-device-attachment-feedback-loop-dynamic-state-features-ext=1000524000
      physical-device-unified-image-layouts-features-khr=1000527000 attachment-feedback-loop-info-ext=1000527001
      screen-buffer-properties-qnx=1000529000 screen-buffer-format-properties-qnx=1000529001
      import-screen-buffer-info-qnx=1000529002 external-format-qnx=1000529003
      physical-device-external-memory-screen-buffer-features-qnx=1000529004
      physical-device-layered-driver-properties-msft=1000530000 calibrated-timestamp-info-khr=1000184000
      set-descriptor-buffer-offsets-info-ext=1000545007 bind-descriptor-buffer-embedded-samplers-info-ext=1000545008
      physical-device-descriptor-pool-overallocation-features-nv=1000546000
      physical-device-tile-memory-heap-features-qcom=1000547000
      physical-device-tile-memory-heap-properties-qcom=1000547001 tile-memory-requirements-qcom=1000547002
      tile-memory-bind-info-qcom=1000547003 tile-memory-size-info-qcom=1000547004
      physical-device-copy-memory-indirect-features-khr=1000549000
      physical-device-copy-memory-indirect-properties-khr=1000426001 copy-memory-indirect-info-khr=1000549002
      copy-memory-to-image-indirect-info-khr=1000549003 physical-device-memory-decompression-features-ext=1000427000
      physical-device-memory-decompression-properties-ext=1000427001 decompress-memory-info-ext=1000550002
      display-surface-stereo-create-info-nv=1000551000 display-mode-stereo-properties-nv=1000551001
      video-encode-intra-refresh-capabilities-khr=1000552000
      video-encode-session-intra-refresh-create-info-khr=1000552001 video-encode-intra-refresh-info-khr=1000552002
      video-reference-intra-refresh-info-khr=1000552003
      physical-device-video-encode-intra-refresh-features-khr=1000552004
      video-encode-quantization-map-capabilities-khr=1000553000
      video-format-quantization-map-properties-khr=1000553001 video-encode-quantization-map-info-khr=1000553002
      video-encode-quantization-map-session-parameters-create-info-khr=1000553005
      physical-device-video-encode-quantization-map-features-khr=1000553009
      video-encode-h264-quantization-map-capabilities-khr=1000553003
      video-encode-h265-quantization-map-capabilities-khr=1000553004
      video-format-h265-quantization-map-properties-khr=1000553006
      video-encode-av1-quantization-map-capabilities-khr=1000553007
      video-format-av1-quantization-map-properties-khr=1000553008
      physical-device-raw-access-chains-features-nv=1000555000
      external-compute-queue-device-create-info-nv=1000556000 external-compute-queue-create-info-nv=1000556001
      external-compute-queue-data-params-nv=1000556002
      physical-device-external-compute-queue-properties-nv=1000556003
      physical-device-shader-relaxed-extended-instruction-features-khr=1000558000
      physical-device-command-buffer-inheritance-features-nv=1000559000
      physical-device-maintenance-7-features-khr=1000562000 physical-device-maintenance-7-properties-khr=1000562001
      physical-device-layered-api-properties-list-khr=1000562002
      physical-device-layered-api-properties-khr=1000562003
      physical-device-layered-api-vulkan-properties-khr=1000562004
      physical-device-shader-atomic-float16-vector-features-nv=1000563000
      physical-device-shader-replicated-composites-features-ext=1000564000
      tensor-explicit-tiling-format-properties-arm=1000565000 tensor-rolling-backing-create-info-arm=1000565001
      physical-device-shader-float8-features-ext=1000567000
      physical-device-ray-tracing-validation-features-nv=1000568000
      physical-device-cluster-acceleration-structure-features-nv=1000569000
      physical-device-cluster-acceleration-structure-properties-nv=1000569001
      cluster-acceleration-structure-clusters-bottom-level-input-nv=1000569002
      cluster-acceleration-structure-triangle-cluster-input-nv=1000569003
      cluster-acceleration-structure-move-objects-input-nv=1000569004
      cluster-acceleration-structure-input-info-nv=1000569005
      cluster-acceleration-structure-commands-info-nv=1000569006
      ray-tracing-pipeline-cluster-acceleration-structure-create-info-nv=1000569007
      physical-device-partitioned-acceleration-structure-features-nv=1000570000
      physical-device-partitioned-acceleration-structure-properties-nv=1000570001
      write-descriptor-set-partitioned-acceleration-structure-nv=1000570002
      partitioned-acceleration-structure-instances-input-nv=1000570003
      build-partitioned-acceleration-structure-info-nv=1000570004
      partitioned-acceleration-structure-flags-nv=1000570005
      physical-device-device-generated-commands-features-ext=1000572000
      physical-device-device-generated-commands-properties-ext=1000572001
      generated-commands-memory-requirements-info-ext=1000572002 indirect-execution-set-create-info-ext=1000572003
      generated-commands-info-ext=1000572004 indirect-commands-layout-create-info-ext=1000572006
      indirect-commands-layout-token-ext=1000572007 write-indirect-execution-set-pipeline-ext=1000572008
      write-indirect-execution-set-shader-ext=1000572009 indirect-execution-set-pipeline-info-ext=1000572010
      indirect-execution-set-shader-info-ext=1000572011 indirect-execution-set-shader-layout-info-ext=1000572012
      generated-commands-pipeline-info-ext=1000572013 generated-commands-shader-info-ext=1000572014
      physical-device-fault-features-khr=1000573000 physical-device-fault-properties-khr=1000573001
      device-fault-info-khr=1000573002 device-fault-debug-info-khr=1000573003
      physical-device-maintenance-8-features-khr=1000574000 memory-barrier-access-flags-3-khr=1000574002
      physical-device-image-alignment-control-features-mesa=1000575000
      physical-device-image-alignment-control-properties-mesa=1000575001
      image-alignment-control-create-info-mesa=1000575002 physical-device-shader-fma-features-khr=1000579000
      push-constant-bank-info-nv=1000580000 physical-device-push-constant-bank-features-nv=1000580001
      physical-device-push-constant-bank-properties-nv=1000580002
      physical-device-ray-tracing-invocation-reorder-features-ext=1000581000
      physical-device-ray-tracing-invocation-reorder-properties-ext=1000581001
      physical-device-depth-clamp-control-features-ext=1000582000
      pipeline-viewport-depth-clamp-control-create-info-ext=1000582001
      physical-device-maintenance-9-features-khr=1000584000 physical-device-maintenance-9-properties-khr=1000584001
      queue-family-ownership-transfer-properties-khr=1000584002
      physical-device-video-maintenance-2-features-khr=1000586000
      video-decode-h264-inline-session-parameters-info-khr=1000586001
      video-decode-h265-inline-session-parameters-info-khr=1000586002
      video-decode-av1-inline-session-parameters-info-khr=1000586003 surface-create-info-ohos=1000685000
      physical-device-hdr-vivid-features-huawei=1000590000 hdr-vivid-dynamic-metadata-huawei=1000590001
      physical-device-cooperative-matrix-2-features-nv=1000593000
      cooperative-matrix-flexible-dimensions-properties-nv=1000593001
      physical-device-cooperative-matrix-2-properties-nv=1000593002
      physical-device-pipeline-opacity-micromap-features-arm=1000596000
      physical-device-video-encode-feedback-2-features-khr=1000598000
      video-encode-feedback-2-capabilities-khr=1000598001
      query-pool-video-encode-per-partition-feedback-create-info-khr=1000598002
      import-memory-metal-handle-info-ext=1000602000 memory-metal-handle-properties-ext=1000602001
      memory-get-metal-handle-info-ext=1000602002 physical-device-depth-clamp-zero-one-features-khr=1000421000
      physical-device-performance-counters-by-region-features-arm=1000605000
      physical-device-performance-counters-by-region-properties-arm=1000605001 performance-counter-arm=1000605002
      performance-counter-description-arm=1000605003
      render-pass-performance-counters-by-region-begin-info-arm=1000605004
      physical-device-shader-instrumentation-features-arm=1000607000
      physical-device-shader-instrumentation-properties-arm=1000607001
      shader-instrumentation-create-info-arm=1000607002 shader-instrumentation-metric-description-arm=1000607003
      physical-device-vertex-attribute-robustness-features-ext=1000608000
      physical-device-format-pack-features-arm=1000609000
      physical-device-fragment-density-map-layered-features-valve=1000611000
      physical-device-fragment-density-map-layered-properties-valve=1000611001
      pipeline-fragment-density-map-layered-create-info-valve=1000611002
      physical-device-robustness-2-features-khr=1000286000 physical-device-robustness-2-properties-khr=1000286001
      set-present-config-nv=1000613000 physical-device-present-metering-features-nv=1000613001
      physical-device-multisampled-render-to-swapchain-features-ext=1000616000
      swapchain-flags-surface-capabilities-ext=1000616001
      physical-device-fragment-density-map-offset-features-ext=1000425000
      physical-device-fragment-density-map-offset-properties-ext=1000425001
      render-pass-fragment-density-map-offset-end-info-ext=1000425002
      physical-device-zero-initialize-device-memory-features-ext=1000620000
      physical-device-present-mode-fifo-latest-ready-features-khr=1000361000
      physical-device-opacity-micromap-features-khr=1000623000
      physical-device-opacity-micromap-properties-khr=1000623001
      acceleration-structure-geometry-micromap-data-khr=1000623002
      acceleration-structure-triangles-opacity-micromap-khr=1000623003
      physical-device-shader-64-bit-indexing-features-ext=1000627000
      physical-device-custom-resolve-features-ext=1000628000 begin-custom-resolve-info-ext=1000628001
      custom-resolve-create-info-ext=1000628002 physical-device-data-graph-model-features-qcom=1000629000
      data-graph-pipeline-builtin-model-create-info-qcom=1000629001
      physical-device-maintenance-10-features-khr=1000630000
      physical-device-maintenance-10-properties-khr=1000630001 rendering-attachment-flags-info-khr=1000630002
      rendering-end-info-khr=1000619003 resolve-image-mode-info-khr=1000630004
      physical-device-data-graph-optical-flow-features-arm=1000631000
      queue-family-data-graph-optical-flow-properties-arm=1000631001
      data-graph-optical-flow-image-format-info-arm=1000631003
      data-graph-optical-flow-image-format-properties-arm=1000631004
      data-graph-pipeline-optical-flow-dispatch-info-arm=1000631005
      data-graph-pipeline-optical-flow-create-info-arm=1000631002
      data-graph-pipeline-resource-info-image-layout-arm=1000631006
      data-graph-pipeline-single-node-create-info-arm=1000631007
      data-graph-pipeline-single-node-connection-arm=1000631008
      physical-device-shader-long-vector-features-ext=1000635000
      physical-device-shader-long-vector-properties-ext=1000635001
      physical-device-pipeline-cache-incremental-mode-features-sec=1000637000
      physical-device-shader-uniform-buffer-unsized-array-features-ext=1000642000
      compute-occupancy-priority-parameters-nv=1000645000
      physical-device-compute-occupancy-priority-features-nv=1000645001
      physical-device-pipeline-library-group-handles-features-khr=1000498000
      physical-device-maintenance-11-features-khr=1000657000
      queue-family-optimal-image-transfer-granularity-properties-khr=1000657001
      physical-device-cooperative-matrix-maintenance-1-features-ext=1000659000
      physical-device-cooperative-matrix-info-2-ext=1000659001 cooperative-matrix-properties-2-ext=1000659002
      physical-device-shader-subgroup-partitioned-features-ext=1000662000 ubm-surface-create-info-sec=1000664000
      format-properties-4-khr=1000668000 image-create-flags-2-create-info-khr=1000668001
      image-usage-flags-2-create-info-khr=1000668002 image-view-usage-2-create-info-khr=1000668003
      physical-device-extended-flags-features-khr=1000668004 image-stencil-usage-2-create-info-khr=1000668005
      shared-present-surface-capabilities-2-khr=1000668006
      physical-device-shader-ocp-microscaling-types-features-ext=1000672000
      physical-device-shader-mixed-float-dot-product-features-valve=1000673000
      physical-device-throttle-hint-features-sec=1000674000 throttle-hint-submit-info-sec=1000674001
      data-graph-pipeline-neural-statistics-create-info-arm=1000676000
      data-graph-pipeline-session-neural-statistics-create-info-arm=1000676001
      physical-device-data-graph-neural-accelerator-statistics-features-arm=1000676002
      physical-device-primitive-restart-index-features-ext=1000678000
      physical-device-image-tiling-control-features-ext=1000687000 image-tiling-control-create-info-ext=1000687001
      physical-device-cooperative-matrix-decode-vector-features-nv=1000689000
      physical-device-private-data-base-handle-features-nv=1000707000
      physical-device-info-properties-intel=1000708000
      physical-device-buffer-device-address-allocation-alignment-features-valve=1000709000
      physical-device-buffer-device-address-allocation-alignment-properties-valve=1000709001
      buffer-device-address-alignment-allocate-info-valve=1000709002
      physical-device-variable-pointer-features=1000120000 physical-device-shader-draw-parameter-features=1000063000
      debug-report-create-info-ext=1000011000 rendering-info-khr=1000044000 rendering-attachment-info-khr=1000044001
      pipeline-rendering-create-info-khr=1000044002 physical-device-dynamic-rendering-features-khr=1000044003
      command-buffer-inheritance-rendering-info-khr=1000044004 render-pass-multiview-create-info-khr=1000053000
      physical-device-multiview-features-khr=1000053001 physical-device-multiview-properties-khr=1000053002
      physical-device-features-2-khr=1000059000 physical-device-properties-2-khr=1000059001
      format-properties-2-khr=1000059002 image-format-properties-2-khr=1000059003
      physical-device-image-format-info-2-khr=1000059004 queue-family-properties-2-khr=1000059005
      physical-device-memory-properties-2-khr=1000059006 sparse-image-format-properties-2-khr=1000059007
      physical-device-sparse-image-format-info-2-khr=1000059008 memory-allocate-flags-info-khr=1000060000
      device-group-render-pass-begin-info-khr=1000060003 device-group-command-buffer-begin-info-khr=1000060004
      device-group-submit-info-khr=1000060005 device-group-bind-sparse-info-khr=1000060006
      bind-buffer-memory-device-group-info-khr=1000060013 bind-image-memory-device-group-info-khr=1000060014
      physical-device-texture-compression-astc-hdr-features-ext=1000066000
      pipeline-robustness-create-info-ext=1000068000 physical-device-pipeline-robustness-features-ext=1000068001
      physical-device-pipeline-robustness-properties-ext=1000068002 physical-device-group-properties-khr=1000070000
      device-group-device-create-info-khr=1000070001 physical-device-external-image-format-info-khr=1000071000
      external-image-format-properties-khr=1000071001 physical-device-external-buffer-info-khr=1000071002
      external-buffer-properties-khr=1000071003 physical-device-id-properties-khr=1000071004
      external-memory-buffer-create-info-khr=1000072000 external-memory-image-create-info-khr=1000072001
      export-memory-allocate-info-khr=1000072002 physical-device-external-semaphore-info-khr=1000076000
      external-semaphore-properties-khr=1000076001 export-semaphore-create-info-khr=1000077000
      physical-device-push-descriptor-properties-khr=1000080000
      physical-device-shader-float16-int8-features-khr=1000082000
      physical-device-float16-int8-features-khr=1000082000 physical-device-16bit-storage-features-khr=1000083000
      descriptor-update-template-create-info-khr=1000085000 surface-capabilities2-ext=1000090000
      physical-device-imageless-framebuffer-features-khr=1000108000
      framebuffer-attachments-create-info-khr=1000108001 framebuffer-attachment-image-info-khr=1000108002
      render-pass-attachment-begin-info-khr=1000108003 attachment-description-2-khr=1000109000
      attachment-reference-2-khr=1000109001 subpass-description-2-khr=1000109002 subpass-dependency-2-khr=1000109003
      render-pass-create-info-2-khr=1000109004 subpass-begin-info-khr=1000109005 subpass-end-info-khr=1000109006
      physical-device-external-fence-info-khr=1000112000 external-fence-properties-khr=1000112001
      export-fence-create-info-khr=1000113000 physical-device-point-clipping-properties-khr=1000117000
      render-pass-input-attachment-aspect-create-info-khr=1000117001 image-view-usage-create-info-khr=1000117002
      pipeline-tessellation-domain-origin-state-create-info-khr=1000117003
      physical-device-variable-pointers-features-khr=1000120000
      physical-device-variable-pointer-features-khr=1000120000 memory-dedicated-requirements-khr=1000127000
      memory-dedicated-allocate-info-khr=1000127001 physical-device-sampler-filter-minmax-properties-ext=1000130000
      sampler-reduction-mode-create-info-ext=1000130001 physical-device-inline-uniform-block-features-ext=1000138000
      physical-device-inline-uniform-block-properties-ext=1000138001
      write-descriptor-set-inline-uniform-block-ext=1000138002
      descriptor-pool-inline-uniform-block-create-info-ext=1000138003
      buffer-memory-requirements-info-2-khr=1000146000 image-memory-requirements-info-2-khr=1000146001
      image-sparse-memory-requirements-info-2-khr=1000146002 memory-requirements-2-khr=1000146003
      sparse-image-memory-requirements-2-khr=1000146004 image-format-list-create-info-khr=1000147000
      attachment-sample-count-info-nv=1000044008 sampler-ycbcr-conversion-create-info-khr=1000156000
      sampler-ycbcr-conversion-info-khr=1000156001 bind-image-plane-memory-info-khr=1000156002
      image-plane-memory-requirements-info-khr=1000156003
      physical-device-sampler-ycbcr-conversion-features-khr=1000156004
      sampler-ycbcr-conversion-image-format-properties-khr=1000156005 bind-buffer-memory-info-khr=1000157000
      bind-image-memory-info-khr=1000157001 descriptor-set-layout-binding-flags-create-info-ext=1000161000
      physical-device-descriptor-indexing-features-ext=1000161001
      physical-device-descriptor-indexing-properties-ext=1000161002
      descriptor-set-variable-descriptor-count-allocate-info-ext=1000161003
      descriptor-set-variable-descriptor-count-layout-support-ext=1000161004
      physical-device-maintenance-3-properties-khr=1000168000 descriptor-set-layout-support-khr=1000168001
      device-queue-global-priority-create-info-ext=1000174000
      physical-device-shader-subgroup-extended-types-features-khr=1000175000
      physical-device-8bit-storage-features-khr=1000177000
      physical-device-shader-atomic-int64-features-khr=1000180000 calibrated-timestamp-info-ext=1000184000
      device-queue-global-priority-create-info-khr=1000174000
      physical-device-global-priority-query-features-khr=1000388000
      queue-family-global-priority-properties-khr=1000388001
      pipeline-vertex-input-divisor-state-create-info-ext=1000190001
      physical-device-vertex-attribute-divisor-features-ext=1000190002
      pipeline-creation-feedback-create-info-ext=1000192000 physical-device-driver-properties-khr=1000196000
      physical-device-float-controls-properties-khr=1000197000
      physical-device-depth-stencil-resolve-properties-khr=1000199000
      subpass-description-depth-stencil-resolve-khr=1000199001
      physical-device-compute-shader-derivatives-features-nv=1000201000
      physical-device-fragment-shader-barycentric-features-nv=1000203000
      physical-device-timeline-semaphore-features-khr=1000207000
      physical-device-timeline-semaphore-properties-khr=1000207001 semaphore-type-create-info-khr=1000207002
      timeline-semaphore-submit-info-khr=1000207003 semaphore-wait-info-khr=1000207004
      semaphore-signal-info-khr=1000207005 query-pool-create-info-intel=1000210000
      physical-device-vulkan-memory-model-features-khr=1000211000
      physical-device-shader-terminate-invocation-features-khr=1000215000
      physical-device-scalar-block-layout-features-ext=1000221000
      physical-device-subgroup-size-control-properties-ext=1000225000
      pipeline-shader-stage-required-subgroup-size-create-info-ext=1000225001
      physical-device-subgroup-size-control-features-ext=1000225002
      physical-device-dynamic-rendering-local-read-features-khr=1000232000
      rendering-attachment-location-info-khr=1000232001 rendering-input-attachment-index-info-khr=1000232002
      physical-device-separate-depth-stencil-layouts-features-khr=1000241000
      attachment-reference-stencil-layout-khr=1000241001 attachment-description-stencil-layout-khr=1000241002
      physical-device-buffer-address-features-ext=1000244000 buffer-device-address-info-ext=1000244001
      physical-device-tool-properties-ext=1000245000 image-stencil-usage-create-info-ext=1000246000
      physical-device-uniform-buffer-standard-layout-features-khr=1000253000
      physical-device-buffer-device-address-features-khr=1000257000 buffer-device-address-info-khr=1000244001
      buffer-opaque-capture-address-create-info-khr=1000257002
      memory-opaque-capture-address-allocate-info-khr=1000257003
      device-memory-opaque-capture-address-info-khr=1000257004
      physical-device-line-rasterization-features-ext=1000259000
      pipeline-rasterization-line-state-create-info-ext=1000259001
      physical-device-line-rasterization-properties-ext=1000259002
      physical-device-host-query-reset-features-ext=1000261000
      physical-device-index-type-uint8-features-ext=1000265000
      physical-device-host-image-copy-features-ext=1000270000
      physical-device-host-image-copy-properties-ext=1000270001 memory-to-image-copy-ext=1000270002
      image-to-memory-copy-ext=1000270003 copy-image-to-memory-info-ext=1000270004
      copy-memory-to-image-info-ext=1000270005 host-image-layout-transition-info-ext=1000270006
      copy-image-to-image-info-ext=1000270007 subresource-host-memcpy-size-ext=1000270008
      host-image-copy-device-performance-query-ext=1000270009 memory-map-info-khr=1000271000
      memory-unmap-info-khr=1000271001 surface-present-mode-ext=1000274000
      surface-present-scaling-capabilities-ext=1000274001 surface-present-mode-compatibility-ext=1000274002
      physical-device-swapchain-maintenance-1-features-ext=1000275000 swapchain-present-fence-info-ext=1000275001
      swapchain-present-modes-create-info-ext=1000275002 swapchain-present-mode-info-ext=1000275003
      swapchain-present-scaling-create-info-ext=1000275004 release-swapchain-images-info-ext=1000275005
      physical-device-shader-demote-to-helper-invocation-features-ext=1000276000
      physical-device-shader-integer-dot-product-features-khr=1000280000
      physical-device-shader-integer-dot-product-properties-khr=1000280001
      physical-device-texel-buffer-alignment-properties-ext=1000281001
      physical-device-robustness-2-features-ext=1000286000 physical-device-robustness-2-properties-ext=1000286001
      physical-device-private-data-features-ext=1000295000 device-private-data-create-info-ext=1000295001
      private-data-slot-create-info-ext=1000295002
      physical-device-pipeline-creation-cache-control-features-ext=1000297000 memory-barrier-2-khr=1000314000
      buffer-memory-barrier-2-khr=1000314001 image-memory-barrier-2-khr=1000314002 dependency-info-khr=1000314003
      submit-info-2-khr=1000314004 semaphore-submit-info-khr=1000314005 command-buffer-submit-info-khr=1000314006
      physical-device-synchronization-2-features-khr=1000314007
      physical-device-zero-initialize-workgroup-memory-features-khr=1000325000
      physical-device-image-robustness-features-ext=1000335000 copy-buffer-info-2-khr=1000337000
      copy-image-info-2-khr=1000337001 copy-buffer-to-image-info-2-khr=1000337002
      copy-image-to-buffer-info-2-khr=1000337003 blit-image-info-2-khr=1000337004
      resolve-image-info-2-khr=1000337005 buffer-copy-2-khr=1000337006 image-copy-2-khr=1000337007
      image-blit-2-khr=1000337008 buffer-image-copy-2-khr=1000337009 image-resolve-2-khr=1000337010
      subresource-layout-2-ext=1000338002 image-subresource-2-ext=1000338003
      physical-device-rasterization-order-attachment-access-features-arm=1000342000
      physical-device-mutable-descriptor-type-features-valve=1000351000
      mutable-descriptor-type-create-info-valve=1000351002 format-properties-3-khr=1000360000
      physical-device-present-mode-fifo-latest-ready-features-ext=1000361000 pipeline-info-ext=1000269001
      physical-device-global-priority-query-features-ext=1000388000
      queue-family-global-priority-properties-ext=1000388001 physical-device-maintenance-4-features-khr=1000413000
      physical-device-maintenance-4-properties-khr=1000413001 device-buffer-memory-requirements-khr=1000413002
      device-image-memory-requirements-khr=1000413003 physical-device-shader-subgroup-rotate-features-khr=1000416000
      physical-device-depth-clamp-zero-one-features-ext=1000421000
      physical-device-fragment-density-map-offset-features-qcom=1000425000
      physical-device-fragment-density-map-offset-properties-qcom=1000425001
      subpass-fragment-density-map-offset-end-info-qcom=1000425002
      physical-device-copy-memory-indirect-properties-nv=1000426001
      physical-device-memory-decompression-features-nv=1000427000
      physical-device-memory-decompression-properties-nv=1000427001
      physical-device-pipeline-protected-access-features-ext=1000466000
      physical-device-maintenance-5-features-khr=1000470000 physical-device-maintenance-5-properties-khr=1000470001
      rendering-area-info-khr=1000470003 device-image-subresource-info-khr=1000470004
      subresource-layout-2-khr=1000338002 image-subresource-2-khr=1000338003
      pipeline-create-flags-2-create-info-khr=1000470005 buffer-usage-flags-2-create-info-khr=1000470006
      shader-required-subgroup-size-create-info-ext=1000225001
      physical-device-pipeline-library-group-handles-features-ext=1000498000
      physical-device-vertex-attribute-divisor-properties-khr=1000525000
      pipeline-vertex-input-divisor-state-create-info-khr=1000190001
      physical-device-vertex-attribute-divisor-features-khr=1000190002
      physical-device-shader-float-controls-2-features-khr=1000528000
      physical-device-index-type-uint8-features-khr=1000265000
      physical-device-line-rasterization-features-khr=1000259000
      pipeline-rasterization-line-state-create-info-khr=1000259001
      physical-device-line-rasterization-properties-khr=1000259002
      physical-device-shader-expect-assume-features-khr=1000544000
      physical-device-maintenance-6-features-khr=1000545000 physical-device-maintenance-6-properties-khr=1000545001
      bind-memory-status-khr=1000545002 bind-descriptor-sets-info-khr=1000545003 push-constants-info-khr=1000545004
      push-descriptor-set-info-khr=1000545005 push-descriptor-set-with-template-info-khr=1000545006
      rendering-end-info-ext=1000619003`),
    StdVideoH264ChromaFormatIdc: new EnumTable('StdVideoH264ChromaFormatIdc', false, `
      monochrome=0 420=1 422=2 444=3 invalid=2147483647`),
    StdVideoH264ProfileIdc: new EnumTable('StdVideoH264ProfileIdc', false, `
      baseline=66 main=77 high=100 high-10=110 high-422=122 high-444-predictive=244 invalid=2147483647`),
    StdVideoH264LevelIdc: new EnumTable('StdVideoH264LevelIdc', false, `
      1-0=0 1-1=1 1-2=2 1-3=3 2-0=4 2-1=5 2-2=6 3-0=7 3-1=8 3-2=9 4-0=10 4-1=11 4-2=12 5-0=13 5-1=14 5-2=15 6-0=16
      6-1=17 6-2=18 invalid=2147483647`),
    StdVideoH264PocType: new EnumTable('StdVideoH264PocType', false, `
      0=0 1=1 2=2 invalid=2147483647`),
    StdVideoH264AspectRatioIdc: new EnumTable('StdVideoH264AspectRatioIdc', false, `
      unspecified=0 square=1 12-11=2 10-11=3 16-11=4 40-33=5 24-11=6 20-11=7 32-11=8 80-33=9 18-11=10 15-11=11
      64-33=12 160-99=13 4-3=14 3-2=15 2-1=16 extended-sar=255 invalid=2147483647`),
    StdVideoH264WeightedBipredIdc: new EnumTable('StdVideoH264WeightedBipredIdc', false, `
      default=0 explicit=1 implicit=2 invalid=2147483647`),
    StdVideoH264ModificationOfPicNumsIdc: new EnumTable('StdVideoH264ModificationOfPicNumsIdc', false, `
      short-term-subtract=0 short-term-add=1 long-term=2 end=3 invalid=2147483647`),
    StdVideoH264MemMgmtControlOp: new EnumTable('StdVideoH264MemMgmtControlOp', false, `
      end=0 unmark-short-term=1 unmark-long-term=2 mark-long-term=3 set-max-long-term-index=4 unmark-all=5
      mark-current-as-long-term=6 invalid=2147483647`),
    StdVideoH264CabacInitIdc: new EnumTable('StdVideoH264CabacInitIdc', false, `
      0=0 1=1 2=2 invalid=2147483647`),
    StdVideoH264DisableDeblockingFilterIdc: new EnumTable('StdVideoH264DisableDeblockingFilterIdc', false, `
      disabled=0 enabled=1 partial=2 invalid=2147483647`),
    StdVideoH264SliceType: new EnumTable('StdVideoH264SliceType', false, `
      p=0 b=1 i=2 invalid=2147483647`),
    StdVideoH264PictureType: new EnumTable('StdVideoH264PictureType', false, `
      p=0 b=1 i=2 idr=5 invalid=2147483647`),
    StdVideoH264NonVclNaluType: new EnumTable('StdVideoH264NonVclNaluType', false, `
      sps=0 pps=1 aud=2 prefix=3 end-of-sequence=4 end-of-stream=5 precoded=6 invalid=2147483647`),
    StdVideoDecodeH264FieldOrderCount: new EnumTable('StdVideoDecodeH264FieldOrderCount', false, `
      top=0 bottom=1 invalid=2147483647`),
    StdVideoH265ChromaFormatIdc: new EnumTable('StdVideoH265ChromaFormatIdc', false, `
      monochrome=0 420=1 422=2 444=3 invalid=2147483647`),
    StdVideoH265ProfileIdc: new EnumTable('StdVideoH265ProfileIdc', false, `
      main=1 main-10=2 main-still-picture=3 format-range-extensions=4 scc-extensions=9 invalid=2147483647`),
    StdVideoH265LevelIdc: new EnumTable('StdVideoH265LevelIdc', false, `
      1-0=0 2-0=1 2-1=2 3-0=3 3-1=4 4-0=5 4-1=6 5-0=7 5-1=8 5-2=9 6-0=10 6-1=11 6-2=12 invalid=2147483647`),
    StdVideoH265SliceType: new EnumTable('StdVideoH265SliceType', false, `
      b=0 p=1 i=2 invalid=2147483647`),
    StdVideoH265PictureType: new EnumTable('StdVideoH265PictureType', false, `
      p=0 b=1 i=2 idr=3 invalid=2147483647`),
    StdVideoH265AspectRatioIdc: new EnumTable('StdVideoH265AspectRatioIdc', false, `
      unspecified=0 square=1 12-11=2 10-11=3 16-11=4 40-33=5 24-11=6 20-11=7 32-11=8 80-33=9 18-11=10 15-11=11
      64-33=12 160-99=13 4-3=14 3-2=15 2-1=16 extended-sar=255 invalid=2147483647`),
    StdVideoVP9Profile: new EnumTable('StdVideoVP9Profile', false, `
      0=0 1=1 2=2 3=3 invalid=2147483647`),
    StdVideoVP9Level: new EnumTable('StdVideoVP9Level', false, `
      1-0=0 1-1=1 2-0=2 2-1=3 3-0=4 3-1=5 4-0=6 4-1=7 5-0=8 5-1=9 5-2=10 6-0=11 6-1=12 6-2=13 invalid=2147483647`),
    StdVideoVP9FrameType: new EnumTable('StdVideoVP9FrameType', false, `
      key=0 non-key=1 invalid=2147483647`),
    StdVideoVP9ReferenceName: new EnumTable('StdVideoVP9ReferenceName', false, `
      intra-frame=0 last-frame=1 golden-frame=2 altref-frame=3 invalid=2147483647`),
    StdVideoVP9InterpolationFilter: new EnumTable('StdVideoVP9InterpolationFilter', false, `
      eighttap=0 eighttap-smooth=1 eighttap-sharp=2 bilinear=3 switchable=4 invalid=2147483647`),
    StdVideoVP9ColorSpace: new EnumTable('StdVideoVP9ColorSpace', false, `
      unknown=0 bt-601=1 bt-709=2 smpte-170=3 smpte-240=4 bt-2020=5 reserved=6 rgb=7 invalid=2147483647`),
    StdVideoAV1Profile: new EnumTable('StdVideoAV1Profile', false, `
      main=0 high=1 professional=2 invalid=2147483647`),
    StdVideoAV1Level: new EnumTable('StdVideoAV1Level', false, `
      2-0=0 2-1=1 2-2=2 2-3=3 3-0=4 3-1=5 3-2=6 3-3=7 4-0=8 4-1=9 4-2=10 4-3=11 5-0=12 5-1=13 5-2=14 5-3=15 6-0=16
      6-1=17 6-2=18 6-3=19 7-0=20 7-1=21 7-2=22 7-3=23 invalid=2147483647`),
    StdVideoAV1FrameType: new EnumTable('StdVideoAV1FrameType', false, `
      key=0 inter=1 intra-only=2 switch=3 invalid=2147483647`),
    StdVideoAV1ReferenceName: new EnumTable('StdVideoAV1ReferenceName', false, `
      intra-frame=0 last-frame=1 last2-frame=2 last3-frame=3 golden-frame=4 bwdref-frame=5 altref2-frame=6
      altref-frame=7 invalid=2147483647`),
    StdVideoAV1InterpolationFilter: new EnumTable('StdVideoAV1InterpolationFilter', false, `
      eighttap=0 eighttap-smooth=1 eighttap-sharp=2 bilinear=3 switchable=4 invalid=2147483647`),
    StdVideoAV1TxMode: new EnumTable('StdVideoAV1TxMode', false, `
      only-4x4=0 largest=1 select=2 invalid=2147483647`),
    StdVideoAV1FrameRestorationType: new EnumTable('StdVideoAV1FrameRestorationType', false, `
      none=0 wiener=1 sgrproj=2 switchable=3 invalid=2147483647`),
    StdVideoAV1ColorPrimaries: new EnumTable('StdVideoAV1ColorPrimaries', false, `
      bt-709=1 unspecified=2 bt-470-m=4 bt-470-b-g=5 bt-601=6 smpte-240=7 generic-film=8 bt-2020=9 xyz=10
      smpte-431=11 smpte-432=12 ebu-3213=22 invalid=2147483647 bt-unspecified=2`),
    StdVideoAV1TransferCharacteristics: new EnumTable('StdVideoAV1TransferCharacteristics', false, `
      reserved-0=0 bt-709=1 unspecified=2 reserved-3=3 bt-470-m=4 bt-470-b-g=5 bt-601=6 smpte-240=7 linear=8
      log-100=9 log-100-sqrt10=10 iec-61966=11 bt-1361=12 srgb=13 bt-2020-10-bit=14 bt-2020-12-bit=15 smpte-2084=16
      smpte-428=17 hlg=18 invalid=2147483647`),
    StdVideoAV1MatrixCoefficients: new EnumTable('StdVideoAV1MatrixCoefficients', false, `
      identity=0 bt-709=1 unspecified=2 reserved-3=3 fcc=4 bt-470-b-g=5 bt-601=6 smpte-240=7 smpte-ycgco=8
      bt-2020-ncl=9 bt-2020-cl=10 smpte-2085=11 chromat-ncl=12 chromat-cl=13 ictcp=14 invalid=2147483647`),
    StdVideoAV1ChromaSamplePosition: new EnumTable('StdVideoAV1ChromaSamplePosition', false, `
      unknown=0 vertical=1 colocated=2 reserved=3 invalid=2147483647`),
    FramebufferCreateFlagBits: new EnumTable('FramebufferCreate', false, `
      imageless=1 imageless-khr=1`),
    QueryPoolCreateFlagBits: new EnumTable('QueryPoolCreate', false, `
      reset-khr=1`),
    RenderPassCreateFlagBits: new EnumTable('RenderPassCreate', false, `
      transform-qcom=2 per-layer-fragment-density-valve=4`),
    SamplerCreateFlagBits: new EnumTable('SamplerCreate', false, `
      subsampled-ext=1 subsampled-coarse-reconstruction-ext=2 descriptor-buffer-capture-replay-ext=8
      non-seamless-cube-map-ext=4 image-processing-qcom=16`),
    PipelineLayoutCreateFlagBits: new EnumTable('PipelineLayoutCreate', false, `
      independent-sets-ext=2 no-task-shader-khr=4`),
    PipelineCacheCreateFlagBits: new EnumTable('PipelineCacheCreate', false, `
      externally-synchronized=1 internally-synchronized-merge-khr=8 externally-synchronized-ext=1`),
    PipelineDepthStencilStateCreateFlagBits: new EnumTable('PipelineDepthStencilStateCreate', false, `
      rasterization-order-attachment-depth-access-ext=1 rasterization-order-attachment-stencil-access-ext=2
      rasterization-order-attachment-depth-access-arm=1 rasterization-order-attachment-stencil-access-arm=2`),
    ReservedFlagBits: new EnumTable('Reserved', false, ''),
    PipelineColorBlendStateCreateFlagBits: new EnumTable('PipelineColorBlendStateCreate', false, `
      rasterization-order-attachment-access-ext=1 rasterization-order-attachment-access-arm=1`),
    PipelineShaderStageCreateFlagBits: new EnumTable('PipelineShaderStageCreate', false, `
      allow-varying-subgroup-size=1 require-full-subgroups=2 allow-varying-subgroup-size-ext=1
      require-full-subgroups-ext=2`),
    DescriptorSetLayoutCreateFlagBits: new EnumTable('DescriptorSetLayoutCreate', false, `
      update-after-bind-pool=2 push-descriptor=1 descriptor-buffer-ext=16 embedded-immutable-samplers-ext=32
      indirect-bindable-nv=128 host-only-pool-ext=4 per-stage-nv=64 push-descriptor-khr=1
      update-after-bind-pool-ext=2 host-only-pool-valve=4`),
    InstanceCreateFlagBits: new EnumTable('InstanceCreate', false, `
      enumerate-portability-khr=1`),
    DeviceQueueCreateFlagBits: new EnumTable('DeviceQueueCreate', false, `
      protected=1 internally-synchronized-khr=4`),
    QueueFlagBits: new EnumTable('Queue', false, `
      graphics=1 compute=2 transfer=4 sparse-binding=8 protected=16 video-decode-khr=32 video-encode-khr=64
      optical-flow-nv=256 data-graph-arm=1024`),
    MemoryPropertyFlagBits: new EnumTable('MemoryProperty', false, `
      device-local=1 host-visible=2 host-coherent=4 host-cached=8 lazily-allocated=16 protected=32
      device-coherent-amd=64 device-uncached-amd=128 rdma-capable-nv=256`),
    MemoryHeapFlagBits: new EnumTable('MemoryHeap', false, `
      device-local=1 multi-instance=2 tile-memory-qcom=8 multi-instance-khr=2`),
    AccessFlagBits: new EnumTable('Access', false, `
      indirect-command-read=1 index-read=2 vertex-attribute-read=4 uniform-read=8 input-attachment-read=16
      shader-read=32 shader-write=64 color-attachment-read=128 color-attachment-write=256
      depth-stencil-attachment-read=512 depth-stencil-attachment-write=1024 transfer-read=2048 transfer-write=4096
      host-read=8192 host-write=16384 memory-read=32768 memory-write=65536 none=0
      transform-feedback-write-ext=33554432 transform-feedback-counter-read-ext=67108864
      transform-feedback-counter-write-ext=134217728 conditional-rendering-read-ext=1048576
      color-attachment-read-noncoherent-ext=524288 acceleration-structure-read-khr=2097152
      acceleration-structure-write-khr=4194304 fragment-density-map-read-ext=16777216
      fragment-shading-rate-attachment-read-khr=8388608 command-preprocess-read-ext=131072
      command-preprocess-write-ext=262144 shading-rate-image-read-nv=8388608 acceleration-structure-read-nv=2097152
      acceleration-structure-write-nv=4194304 command-preprocess-read-nv=131072 command-preprocess-write-nv=262144
      none-khr=0`),
    BufferUsageFlagBits: new EnumTable('BufferUsage', false, `
      transfer-src=1 transfer-dst=2 uniform-texel-buffer=4 storage-texel-buffer=8 uniform-buffer=16
      storage-buffer=32 index-buffer=64 vertex-buffer=128 indirect-buffer=256 shader-device-address=131072
      video-decode-src-khr=8192 video-decode-dst-khr=16384 transform-feedback-buffer-ext=2048
      transform-feedback-counter-buffer-ext=4096 conditional-rendering-ext=512 execution-graph-scratch-amdx=33554432
      descriptor-heap-ext=268435456 acceleration-structure-build-input-read-only-khr=524288
      acceleration-structure-storage-khr=1048576 shader-binding-table-khr=1024 video-encode-dst-khr=32768
      video-encode-src-khr=65536 sampler-descriptor-buffer-ext=2097152 resource-descriptor-buffer-ext=4194304
      push-descriptors-descriptor-buffer-ext=67108864 micromap-build-input-read-only-ext=8388608
      micromap-storage-ext=16777216 tile-memory-qcom=134217728 ray-tracing-nv=1024 shader-device-address-ext=131072
      shader-device-address-khr=131072`),
    BufferCreateFlagBits: new EnumTable('BufferCreate', false, `
      sparse-binding=1 sparse-residency=2 sparse-aliased=4 protected=8 device-address-capture-replay=16
      descriptor-buffer-capture-replay-ext=32 video-profile-independent-khr=64 device-address-capture-replay-ext=16
      device-address-capture-replay-khr=16`),
    ShaderStageFlagBits: new EnumTable('ShaderStage', false, `
      vertex=1 tessellation-control=2 tessellation-evaluation=4 geometry=8 fragment=16 compute=32 all-graphics=31
      all=2147483647 raygen-khr=256 any-hit-khr=512 closest-hit-khr=1024 miss-khr=2048 intersection-khr=4096
      callable-khr=8192 task-ext=64 mesh-ext=128 subpass-shading-huawei=16384 cluster-culling-huawei=524288
      raygen-nv=256 any-hit-nv=512 closest-hit-nv=1024 miss-nv=2048 intersection-nv=4096 callable-nv=8192 task-nv=64
      mesh-nv=128`),
    ImageUsageFlagBits: new EnumTable('ImageUsage', false, `
      transfer-src=1 transfer-dst=2 sampled=4 storage=8 color-attachment=16 depth-stencil-attachment=32
      transient-attachment=64 input-attachment=128 host-transfer=4194304 video-decode-dst-khr=1024
      video-decode-src-khr=2048 video-decode-dpb-khr=4096 fragment-density-map-ext=512
      fragment-shading-rate-attachment-khr=256 video-encode-dst-khr=8192 video-encode-src-khr=16384
      video-encode-dpb-khr=32768 attachment-feedback-loop-ext=524288 invocation-mask-huawei=262144
      sample-weight-qcom=1048576 sample-block-match-qcom=2097152 tensor-aliasing-arm=8388608
      tile-memory-qcom=134217728 video-encode-quantization-delta-map-khr=33554432
      video-encode-emphasis-map-khr=67108864 shading-rate-image-nv=256 host-transfer-ext=4194304`),
    ImageCreateFlagBits: new EnumTable('ImageCreate', false, `
      sparse-binding=1 sparse-residency=2 sparse-aliased=4 mutable-format=8 cube-compatible=16 alias=1024
      split-instance-bind-regions=64 2d-array-compatible=32 block-texel-view-compatible=128 extended-usage=256
      protected=2048 disjoint=512 corner-sampled-nv=8192 descriptor-heap-capture-replay-ext=65536
      sample-locations-compatible-depth-ext=4096 subsampled-ext=16384
      multisampled-render-to-single-sampled-ext=262144 2d-view-compatible-ext=131072
      video-profile-independent-khr=1048576 fragment-density-map-offset-ext=32768
      alias-single-layer-descriptor-khr=4194304 split-instance-bind-regions-khr=64 2d-array-compatible-khr=32
      block-texel-view-compatible-khr=128 extended-usage-khr=256 disjoint-khr=512 alias-khr=1024
      descriptor-buffer-capture-replay-ext=65536 fragment-density-map-offset-qcom=32768`),
    ImageViewCreateFlagBits: new EnumTable('ImageViewCreate', false, `
      fragment-density-map-dynamic-ext=1 descriptor-buffer-capture-replay-ext=4 fragment-density-map-deferred-ext=2`),
    PipelineCreateFlagBits: new EnumTable('PipelineCreate', false, `
      disable-optimization=1 allow-derivatives=2 derivative=4 dispatch-base=16 view-index-from-device-index=8
      fail-on-pipeline-compile-required=256 early-return-on-failure=512 no-protected-access=134217728
      protected-access-only=1073741824 ray-tracing-no-null-any-hit-shaders-khr=16384
      ray-tracing-no-null-closest-hit-shaders-khr=32768 ray-tracing-no-null-miss-shaders-khr=65536
      ray-tracing-no-null-intersection-shaders-khr=131072 ray-tracing-skip-triangles-khr=4096
      ray-tracing-skip-aabbs-khr=8192 ray-tracing-shader-group-handle-capture-replay-khr=524288 defer-compile-nv=32
      rendering-fragment-density-map-attachment-ext=4194304 rendering-fragment-shading-rate-attachment-khr=2097152
      capture-statistics-khr=64 capture-internal-representations-khr=128 indirect-bindable-nv=262144
      library-khr=2048 descriptor-buffer-ext=536870912 retain-link-time-optimization-info-ext=8388608
      link-time-optimization-ext=1024 ray-tracing-allow-motion-nv=1048576
      color-attachment-feedback-loop-ext=33554432 depth-stencil-attachment-feedback-loop-ext=67108864
      ray-tracing-displacement-micromap-nv=268435456 ray-tracing-opacity-micromap-khr=16777216
      view-index-from-device-index-khr=8 dispatch-base-khr=16
      rasterization-state-create-fragment-density-map-attachment-ext=4194304
      rasterization-state-create-fragment-shading-rate-attachment-khr=2097152
      fail-on-pipeline-compile-required-ext=256 early-return-on-failure-ext=512
      ray-tracing-opacity-micromap-ext=16777216 no-protected-access-ext=134217728
      protected-access-only-ext=1073741824`),
    ColorComponentFlagBits: new EnumTable('ColorComponent', false, `
      r=1 g=2 b=4 a=8`),
    FenceCreateFlagBits: new EnumTable('FenceCreate', false, `
      signaled=1`),
    FormatFeatureFlagBits: new EnumTable('FormatFeature', false, `
      sampled-image=1 storage-image=2 storage-image-atomic=4 uniform-texel-buffer=8 storage-texel-buffer=16
      storage-texel-buffer-atomic=32 vertex-buffer=64 color-attachment=128 color-attachment-blend=256
      depth-stencil-attachment=512 blit-src=1024 blit-dst=2048 sampled-image-filter-linear=4096 transfer-src=16384
      transfer-dst=32768 midpoint-chroma-samples=131072 sampled-image-ycbcr-conversion-linear-filter=262144
      sampled-image-ycbcr-conversion-separate-reconstruction-filter=524288
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit=1048576
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable=2097152 disjoint=4194304
      cosited-chroma-samples=8388608 sampled-image-filter-minmax=65536 video-decode-output-khr=33554432
      video-decode-dpb-khr=67108864 acceleration-structure-vertex-buffer-khr=536870912
      sampled-image-filter-cubic-ext=8192 fragment-density-map-ext=16777216
      fragment-shading-rate-attachment-khr=1073741824 video-encode-input-khr=134217728
      video-encode-dpb-khr=268435456 sampled-image-filter-cubic-img=8192 transfer-src-khr=16384
      transfer-dst-khr=32768 sampled-image-filter-minmax-ext=65536 midpoint-chroma-samples-khr=131072
      sampled-image-ycbcr-conversion-linear-filter-khr=262144
      sampled-image-ycbcr-conversion-separate-reconstruction-filter-khr=524288
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-khr=1048576
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable-khr=2097152 disjoint-khr=4194304
      cosited-chroma-samples-khr=8388608`),
    QueryControlFlagBits: new EnumTable('QueryControl', false, `
      precise=1`),
    QueryResultFlagBits: new EnumTable('QueryResult', false, `
      64=1 wait=2 with-availability=4 partial=8 with-status-khr=16`),
    EventCreateFlagBits: new EnumTable('EventCreate', false, `
      device-only=1 device-only-khr=1`),
    CommandPoolCreateFlagBits: new EnumTable('CommandPoolCreate', false, `
      transient=1 reset-command-buffer=2 protected=4`),
    CommandPoolResetFlagBits: new EnumTable('CommandPoolReset', false, `
      release-resources=1`),
    CommandBufferResetFlagBits: new EnumTable('CommandBufferReset', false, `
      release-resources=1`),
    CommandBufferUsageFlagBits: new EnumTable('CommandBufferUsage', false, `
      one-time-submit=1 render-pass-continue=2 simultaneous-use=4`),
    QueryPipelineStatisticFlagBits: new EnumTable('QueryPipelineStatistic', false, `
      input-assembly-vertices=1 input-assembly-primitives=2 vertex-shader-invocations=4
      geometry-shader-invocations=8 geometry-shader-primitives=16 clipping-invocations=32 clipping-primitives=64
      fragment-shader-invocations=128 tessellation-control-shader-patches=256
      tessellation-evaluation-shader-invocations=512 compute-shader-invocations=1024
      task-shader-invocations-ext=2048 mesh-shader-invocations-ext=4096
      cluster-culling-shader-invocations-huawei=8192`),
    MemoryMapFlagBits: new EnumTable('MemoryMap', false, `
      placed-ext=1`),
    MemoryUnmapFlagBits: new EnumTable('MemoryUnmap', false, `
      reserve-ext=1`),
    ImageAspectFlagBits: new EnumTable('ImageAspect', false, `
      color=1 depth=2 stencil=4 metadata=8 plane-0=16 plane-1=32 plane-2=64 none=0 memory-plane-0-ext=128
      memory-plane-1-ext=256 memory-plane-2-ext=512 memory-plane-3-ext=1024 plane-0-khr=16 plane-1-khr=32
      plane-2-khr=64 none-khr=0`),
    SparseMemoryBindFlagBits: new EnumTable('SparseMemoryBind', false, `
      metadata=1`),
    SparseImageFormatFlagBits: new EnumTable('SparseImageFormat', false, `
      single-miptail=1 aligned-mip-size=2 nonstandard-block-size=4`),
    SubpassDescriptionFlagBits: new EnumTable('SubpassDescription', false, `
      per-view-attributes-nvx=1 per-view-position-x-only-nvx=2 tile-shading-apron-qcom=256
      rasterization-order-attachment-color-access-ext=16 rasterization-order-attachment-depth-access-ext=32
      rasterization-order-attachment-stencil-access-ext=64 enable-legacy-dithering-ext=128 fragment-region-ext=4
      custom-resolve-ext=8 fragment-region-qcom=4 shader-resolve-qcom=8
      rasterization-order-attachment-color-access-arm=16 rasterization-order-attachment-depth-access-arm=32
      rasterization-order-attachment-stencil-access-arm=64`),
    PipelineStageFlagBits: new EnumTable('PipelineStage', false, `
      top-of-pipe=1 draw-indirect=2 vertex-input=4 vertex-shader=8 tessellation-control-shader=16
      tessellation-evaluation-shader=32 geometry-shader=64 fragment-shader=128 early-fragment-tests=256
      late-fragment-tests=512 color-attachment-output=1024 compute-shader=2048 transfer=4096 bottom-of-pipe=8192
      host=16384 all-graphics=32768 all-commands=65536 none=0 transform-feedback-ext=16777216
      conditional-rendering-ext=262144 acceleration-structure-build-khr=33554432 ray-tracing-shader-khr=2097152
      fragment-density-process-ext=8388608 fragment-shading-rate-attachment-khr=4194304 task-shader-ext=524288
      mesh-shader-ext=1048576 command-preprocess-ext=131072 shading-rate-image-nv=4194304
      ray-tracing-shader-nv=2097152 acceleration-structure-build-nv=33554432 task-shader-nv=524288
      mesh-shader-nv=1048576 command-preprocess-nv=131072 none-khr=0`),
    SampleCountFlagBits: new EnumTable('SampleCount', false, `
      1=1 2=2 4=4 8=8 16=16 32=32 64=64`),
    AttachmentDescriptionFlagBits: new EnumTable('AttachmentDescription', false, `
      may-alias=1 resolve-skip-transfer-function-khr=2 resolve-enable-transfer-function-khr=4`),
    StencilFaceFlagBits: new EnumTable('StencilFace', false, `
      front=1 back=2 front-and-back=3`),
    CullModeFlagBits: new EnumTable('CullMode', false, `
      none=0 front=1 back=2 front-and-back=3`),
    DescriptorPoolCreateFlagBits: new EnumTable('DescriptorPoolCreate', false, `
      free-descriptor-set=1 update-after-bind=2 host-only-ext=4 allow-overallocation-sets-nv=8
      allow-overallocation-pools-nv=16 update-after-bind-ext=2 host-only-valve=4`),
    DependencyFlagBits: new EnumTable('Dependency', false, `
      by-region=1 device-group=4 view-local=2 feedback-loop-ext=8
      queue-family-ownership-transfer-use-all-stages-khr=32 asymmetric-event-khr=64 view-local-khr=2
      device-group-khr=4`),
    SubgroupFeatureFlagBits: new EnumTable('SubgroupFeature', false, `
      basic=1 vote=2 arithmetic=4 ballot=8 shuffle=16 shuffle-relative=32 clustered=64 quad=128 rotate=512
      rotate-clustered=1024 partitioned-ext=256 partitioned-nv=256 rotate-khr=512 rotate-clustered-khr=1024`),
    IndirectCommandsLayoutUsageFlagBitsNV: new EnumTable('IndirectCommandsLayoutUsageNV', false, `
      explicit-preprocess=1 indexed-sequences=2 unordered-sequences=4`),
    IndirectStateFlagBitsNV: new EnumTable('IndirectStateNV', false, `
      flag-frontface=1`),
    GeometryFlagBitsKHR: new EnumTable('GeometryKHR', false, `
      opaque=1 no-duplicate-any-hit-invocation=2 opaque-nv=1 no-duplicate-any-hit-invocation-nv=2`),
    GeometryInstanceFlagBitsKHR: new EnumTable('GeometryInstanceKHR', false, `
      triangle-facing-cull-disable=1 triangle-flip-facing=2 force-opaque=4 force-no-opaque=8
      force-opacity-micromap-2-state=16 disable-opacity-micromaps=32 triangle-front-counterclockwise=2
      triangle-cull-disable-nv=1 triangle-front-counterclockwise-nv=2 force-opaque-nv=4 force-no-opaque-nv=8
      force-opacity-micromap-2-state-ext=16 disable-opacity-micromaps-ext=32`),
    ClusterAccelerationStructureGeometryFlagBitsNV: new EnumTable('ClusterAccelerationStructureGeometryNV', false, `
      cull-disable=1 no-duplicate-anyhit-invocation=2 opaque=4`),
    ClusterAccelerationStructureClusterFlagBitsNV: new EnumTable('ClusterAccelerationStructureClusterNV', false, `
      allow-disable-opacity-micromaps=1`),
    ClusterAccelerationStructureAddressResolutionFlagBitsNV: new EnumTable('ClusterAccelerationStructureAddressResolutionNV', false, `
      none=0 indirected-dst-implicit-data=1 indirected-scratch-data=2 indirected-dst-address-array=4
      indirected-dst-sizes-array=8 indirected-src-infos-array=16 indirected-src-infos-count=32`),
    BuildAccelerationStructureFlagBitsKHR: new EnumTable('BuildAccelerationStructureKHR', false, `
      allow-update=1 allow-compaction=2 prefer-fast-trace=4 prefer-fast-build=8 low-memory=16 motion-nv=32
      allow-opacity-micromap-data-update-ext=256 allow-displacement-micromap-update-nv=512 allow-data-access=2048
      allow-cluster-opacity-micromaps-nv=4096 allow-opacity-micromap-update=64 allow-disable-opacity-micromaps=128
      micromap-lossy=1024 allow-update-nv=1 allow-compaction-nv=2 prefer-fast-trace-nv=4 prefer-fast-build-nv=8
      low-memory-nv=16 allow-opacity-micromap-update-ext=64 allow-disable-opacity-micromaps-ext=128`),
    PrivateDataSlotCreateFlagBits: new EnumTable('PrivateDataSlotCreate', false, `
      base-object-handle-nv=1`),
    AccelerationStructureCreateFlagBitsKHR: new EnumTable('AccelerationStructureCreateKHR', false, `
      device-address-capture-replay=1 descriptor-buffer-capture-replay-ext=8 motion-nv=4`),
    PipelineCreationFeedbackFlagBits: new EnumTable('PipelineCreationFeedback', false, `
      valid=1 application-pipeline-cache-hit=2 base-pipeline-acceleration=4 valid-ext=1
      application-pipeline-cache-hit-ext=2 base-pipeline-acceleration-ext=4`),
    PerformanceCounterDescriptionFlagBitsKHR: new EnumTable('PerformanceCounterDescriptionKHR', false, `
      performance-impacting=1 concurrently-impacted=2`),
    AcquireProfilingLockFlagBitsKHR: new EnumTable('AcquireProfilingLockKHR', false, ''),
    SemaphoreWaitFlagBits: new EnumTable('SemaphoreWait', false, `
      any=1 any-khr=1`),
    PipelineCompilerControlFlagBitsAMD: new EnumTable('PipelineCompilerControlAMD', false, ''),
    ShaderCorePropertiesFlagBitsAMD: new EnumTable('ShaderCorePropertiesAMD', false, ''),
    DeviceDiagnosticsConfigFlagBitsNV: new EnumTable('DeviceDiagnosticsConfigNV', false, `
      enable-shader-debug-info=1 enable-resource-tracking=2 enable-automatic-checkpoints=4
      enable-shader-error-reporting=8`),
    AccessFlagBits2: new EnumTable('Access2', true, `
      none=0 indirect-command-read=1 index-read=2 vertex-attribute-read=4 uniform-read=8 input-attachment-read=16
      shader-read=32 shader-write=64 color-attachment-read=128 color-attachment-write=256
      depth-stencil-attachment-read=512 depth-stencil-attachment-write=1024 transfer-read=2048 transfer-write=4096
      host-read=8192 host-write=16384 memory-read=32768 memory-write=65536 shader-sampled-read=4294967296
      shader-storage-read=8589934592 shader-storage-write=17179869184 video-decode-read-khr=34359738368
      video-decode-write-khr=68719476736 sampler-heap-read-ext=144115188075855872
      resource-heap-read-ext=288230376151711744 video-encode-read-khr=137438953472
      video-encode-write-khr=274877906944 shader-tile-attachment-read-qcom=2251799813685248
      shader-tile-attachment-write-qcom=4503599627370496 transform-feedback-write-ext=33554432
      transform-feedback-counter-read-ext=67108864 transform-feedback-counter-write-ext=134217728
      conditional-rendering-read-ext=1048576 command-preprocess-read-ext=131072 command-preprocess-write-ext=262144
      fragment-shading-rate-attachment-read-khr=8388608 acceleration-structure-read-khr=2097152
      acceleration-structure-write-khr=4194304 fragment-density-map-read-ext=16777216
      color-attachment-read-noncoherent-ext=524288 descriptor-buffer-read-ext=2199023255552
      invocation-mask-read-huawei=549755813888 shader-binding-table-read-khr=1099511627776
      micromap-read-ext=17592186044416 micromap-write-ext=35184372088832 optical-flow-read-nv=4398046511104
      optical-flow-write-nv=8796093022208 data-graph-read-arm=140737488355328 data-graph-write-arm=281474976710656
      memory-decompression-read-ext=36028797018963968 memory-decompression-write-ext=72057594037927936 none-khr=0
      indirect-command-read-khr=1 index-read-khr=2 vertex-attribute-read-khr=4 uniform-read-khr=8
      input-attachment-read-khr=16 shader-read-khr=32 shader-write-khr=64 color-attachment-read-khr=128
      color-attachment-write-khr=256 depth-stencil-attachment-read-khr=512 depth-stencil-attachment-write-khr=1024
      transfer-read-khr=2048 transfer-write-khr=4096 host-read-khr=8192 host-write-khr=16384 memory-read-khr=32768
      memory-write-khr=65536 shader-sampled-read-khr=4294967296 shader-storage-read-khr=8589934592
      shader-storage-write-khr=17179869184 command-preprocess-read-nv=131072 command-preprocess-write-nv=262144
      shading-rate-image-read-nv=8388608 acceleration-structure-read-nv=2097152
      acceleration-structure-write-nv=4194304`),
    PipelineStageFlagBits2: new EnumTable('PipelineStage2', true, `
      none=0 top-of-pipe=1 draw-indirect=2 vertex-input=4 vertex-shader=8 tessellation-control-shader=16
      tessellation-evaluation-shader=32 geometry-shader=64 fragment-shader=128 early-fragment-tests=256
      late-fragment-tests=512 color-attachment-output=1024 compute-shader=2048 all-transfer=4096 bottom-of-pipe=8192
      host=16384 all-graphics=32768 all-commands=65536 copy=4294967296 resolve=8589934592 blit=17179869184
      clear=34359738368 index-input=68719476736 vertex-attribute-input=137438953472
      pre-rasterization-shaders=274877906944 video-decode-khr=67108864 video-encode-khr=134217728
      transform-feedback-ext=16777216 conditional-rendering-ext=262144 command-preprocess-ext=131072
      fragment-shading-rate-attachment-khr=4194304 acceleration-structure-build-khr=33554432
      ray-tracing-shader-khr=2097152 fragment-density-process-ext=8388608 task-shader-ext=524288
      mesh-shader-ext=1048576 subpass-shader-huawei=549755813888 invocation-mask-huawei=1099511627776
      acceleration-structure-copy-khr=268435456 micromap-build-ext=1073741824
      cluster-culling-shader-huawei=2199023255552 optical-flow-nv=536870912
      convert-cooperative-vector-matrix-nv=17592186044416 data-graph-arm=4398046511104
      copy-indirect-khr=70368744177664 memory-decompression-ext=35184372088832 transfer=4096 none-khr=0
      top-of-pipe-khr=1 draw-indirect-khr=2 vertex-input-khr=4 vertex-shader-khr=8
      tessellation-control-shader-khr=16 tessellation-evaluation-shader-khr=32 geometry-shader-khr=64
      fragment-shader-khr=128 early-fragment-tests-khr=256 late-fragment-tests-khr=512
      color-attachment-output-khr=1024 compute-shader-khr=2048 all-transfer-khr=4096 transfer-khr=4096
      bottom-of-pipe-khr=8192 host-khr=16384 all-graphics-khr=32768 all-commands-khr=65536 copy-khr=4294967296
      resolve-khr=8589934592 blit-khr=17179869184 clear-khr=34359738368 index-input-khr=68719476736
      vertex-attribute-input-khr=137438953472 pre-rasterization-shaders-khr=274877906944
      command-preprocess-nv=131072 shading-rate-image-nv=4194304 ray-tracing-shader-nv=2097152
      acceleration-structure-build-nv=33554432 task-shader-nv=524288 mesh-shader-nv=1048576
      subpass-shading-huawei=549755813888`),
    FormatFeatureFlagBits2: new EnumTable('FormatFeature2', true, `
      sampled-image=1 storage-image=2 storage-image-atomic=4 uniform-texel-buffer=8 storage-texel-buffer=16
      storage-texel-buffer-atomic=32 vertex-buffer=64 color-attachment=128 color-attachment-blend=256
      depth-stencil-attachment=512 blit-src=1024 blit-dst=2048 sampled-image-filter-linear=4096 transfer-src=16384
      transfer-dst=32768 sampled-image-filter-minmax=65536 midpoint-chroma-samples=131072
      sampled-image-ycbcr-conversion-linear-filter=262144
      sampled-image-ycbcr-conversion-separate-reconstruction-filter=524288
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit=1048576
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable=2097152 disjoint=4194304
      cosited-chroma-samples=8388608 storage-read-without-format=2147483648 storage-write-without-format=4294967296
      sampled-image-depth-comparison=8589934592 sampled-image-filter-cubic=8192 host-image-transfer=70368744177664
      video-decode-output-khr=33554432 video-decode-dpb-khr=67108864
      acceleration-structure-vertex-buffer-khr=536870912 fragment-density-map-ext=16777216
      fragment-shading-rate-attachment-khr=1073741824 video-encode-input-khr=134217728
      video-encode-dpb-khr=268435456 block-matching-sxd-qcom=17592186044416
      acceleration-structure-radius-buffer-nv=2251799813685248 linear-color-attachment-nv=274877906944
      weight-image-qcom=17179869184 weight-sampled-image-qcom=34359738368 block-matching-qcom=68719476736
      box-filter-sampled-qcom=137438953472 tensor-shader-arm=549755813888 tensor-image-aliasing-arm=8796093022208
      optical-flow-image-nv=1099511627776 optical-flow-vector-nv=2199023255552 optical-flow-cost-nv=4398046511104
      tensor-data-graph-arm=281474976710656 copy-image-indirect-dst-khr=576460752303423488
      video-encode-quantization-delta-map-khr=562949953421312 video-encode-emphasis-map-khr=1125899906842624
      sampled-image-filter-linear-2d-img=35184372088832 depth-copy-on-compute-queue-khr=4503599627370496
      depth-copy-on-transfer-queue-khr=9007199254740992 stencil-copy-on-compute-queue-khr=18014398509481984
      stencil-copy-on-transfer-queue-khr=36028797018963968 data-graph-optical-flow-image-arm=72057594037927936
      data-graph-optical-flow-vector-arm=144115188075855872 data-graph-optical-flow-cost-arm=288230376151711744
      host-image-transfer-ext=70368744177664 sampled-image-khr=1 storage-image-khr=2 storage-image-atomic-khr=4
      uniform-texel-buffer-khr=8 storage-texel-buffer-khr=16 storage-texel-buffer-atomic-khr=32 vertex-buffer-khr=64
      color-attachment-khr=128 color-attachment-blend-khr=256 depth-stencil-attachment-khr=512 blit-src-khr=1024
      blit-dst-khr=2048 sampled-image-filter-linear-khr=4096 transfer-src-khr=16384 transfer-dst-khr=32768
      midpoint-chroma-samples-khr=131072 sampled-image-ycbcr-conversion-linear-filter-khr=262144
      sampled-image-ycbcr-conversion-separate-reconstruction-filter-khr=524288
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-khr=1048576
      sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable-khr=2097152 disjoint-khr=4194304
      cosited-chroma-samples-khr=8388608 storage-read-without-format-khr=2147483648
      storage-write-without-format-khr=4294967296 sampled-image-depth-comparison-khr=8589934592
      sampled-image-filter-minmax-khr=65536 sampled-image-filter-cubic-ext=8192`),
    FormatFeatureFlagBits4KHR: new EnumTable('FormatFeature4KHR', true, ''),
    RenderingFlagBits: new EnumTable('Rendering', false, `
      contents-secondary-command-buffers=1 suspending=2 resuming=4 enable-legacy-dithering-ext=8
      contents-inline-khr=16 per-layer-fragment-density-valve=32 fragment-region-ext=64 custom-resolve-ext=128
      local-read-concurrent-access-control-khr=256 contents-secondary-command-buffers-khr=1 suspending-khr=2
      resuming-khr=4 contents-inline-ext=16`),
    MemoryDecompressionMethodFlagBitsEXT: new EnumTable('MemoryDecompressionMethodEXT', true, `
      gdeflate-1-0=1 gdeflate-1-0-nv=1`),
    DeviceFaultFlagBitsKHR: new EnumTable('DeviceFaultKHR', false, `
      flag-device-lost=1 flag-memory-address=2 flag-instruction-address=4 flag-vendor=8 flag-watchdog-timeout=16
      flag-overflow=32`),
    BuildMicromapFlagBitsEXT: new EnumTable('BuildMicromapEXT', false, `
      prefer-fast-trace=1 prefer-fast-build=2 allow-compaction=4`),
    MicromapCreateFlagBitsEXT: new EnumTable('MicromapCreateEXT', false, `
      device-address-capture-replay=1`),
    IndirectCommandsLayoutUsageFlagBitsEXT: new EnumTable('IndirectCommandsLayoutUsageEXT', false, `
      explicit-preprocess=1 unordered-sequences=2`),
    IndirectCommandsInputModeFlagBitsEXT: new EnumTable('IndirectCommandsInputModeEXT', false, `
      vulkan-index-buffer=1 dxgi-index-buffer=2`),
    PipelineCreateFlagBits2: new EnumTable('PipelineCreate2', true, `
      disable-optimization=1 allow-derivatives=2 derivative=4 view-index-from-device-index=8 dispatch-base=16
      fail-on-pipeline-compile-required=256 early-return-on-failure=512 no-protected-access=134217728
      protected-access-only=1073741824 execution-graph-amdx=4294967296 descriptor-heap-ext=68719476736
      ray-tracing-allow-spheres-and-linear-swept-spheres-nv=8589934592 enable-legacy-dithering-ext=17179869184
      defer-compile-nv=32 capture-statistics-khr=64 capture-internal-representations-khr=128
      link-time-optimization-ext=1024 retain-link-time-optimization-info-ext=8388608 library-khr=2048
      ray-tracing-skip-triangles-khr=4096 ray-tracing-skip-aabbs-khr=8192
      ray-tracing-no-null-any-hit-shaders-khr=16384 ray-tracing-no-null-closest-hit-shaders-khr=32768
      ray-tracing-no-null-miss-shaders-khr=65536 ray-tracing-no-null-intersection-shaders-khr=131072
      ray-tracing-shader-group-handle-capture-replay-khr=524288 indirect-bindable-nv=262144
      ray-tracing-allow-motion-nv=1048576 rendering-fragment-shading-rate-attachment-khr=2097152
      rendering-fragment-density-map-attachment-ext=4194304 color-attachment-feedback-loop-ext=33554432
      depth-stencil-attachment-feedback-loop-ext=67108864 ray-tracing-displacement-micromap-nv=268435456
      descriptor-buffer-ext=536870912 disallow-opacity-micromap-arm=137438953472 instrument-shaders-arm=549755813888
      capture-data-khr=2147483648 indirect-bindable-ext=274877906944 per-layer-fragment-density-valve=1099511627776
      ray-tracing-opacity-micromap-khr=16777216 opacity-micromap-disallow-mixed-special-index-khr=2199023255552
      64-bit-indexing-ext=8796093022208 ray-tracing-skip-built-in-primitives-khr=4096
      ray-tracing-opacity-micromap-ext=16777216 disable-optimization-khr=1 allow-derivatives-khr=2 derivative-khr=4
      view-index-from-device-index-khr=8 dispatch-base-khr=16 fail-on-pipeline-compile-required-khr=256
      early-return-on-failure-khr=512 no-protected-access-ext=134217728 protected-access-only-ext=1073741824`),
    BufferUsageFlagBits2: new EnumTable('BufferUsage2', true, `
      transfer-src=1 transfer-dst=2 uniform-texel-buffer=4 storage-texel-buffer=8 uniform-buffer=16
      storage-buffer=32 index-buffer=64 vertex-buffer=128 indirect-buffer=256 shader-device-address=131072
      execution-graph-scratch-amdx=33554432 descriptor-heap-ext=268435456 micromap-build-input-read-only-ext=8388608
      micromap-storage-ext=16777216 conditional-rendering-ext=512 shader-binding-table-khr=1024
      transform-feedback-buffer-ext=2048 transform-feedback-counter-buffer-ext=4096 video-decode-src-khr=8192
      video-decode-dst-khr=16384 video-encode-dst-khr=32768 video-encode-src-khr=65536
      acceleration-structure-build-input-read-only-khr=524288 acceleration-structure-storage-khr=1048576
      sampler-descriptor-buffer-ext=2097152 resource-descriptor-buffer-ext=4194304
      push-descriptors-descriptor-buffer-ext=67108864 compressed-data-dgf1-amdx=8589934592
      data-graph-foreign-descriptor-arm=536870912 tile-memory-qcom=134217728 memory-decompression-ext=4294967296
      preprocess-buffer-ext=2147483648 transfer-src-khr=1 transfer-dst-khr=2 uniform-texel-buffer-khr=4
      storage-texel-buffer-khr=8 uniform-buffer-khr=16 storage-buffer-khr=32 index-buffer-khr=64
      vertex-buffer-khr=128 indirect-buffer-khr=256 ray-tracing-nv=1024 shader-device-address-khr=131072`),
    ImageUsageFlagBits2KHR: new EnumTable('ImageUsage2KHR', true, `
      transfer-src=1 transfer-dst=2 sampled=4 storage=8 color-attachment=16 depth-stencil-attachment=32
      transient-attachment=64 input-attachment=128 fragment-shading-rate-attachment=256 fragment-density-map-ext=512
      video-decode-dst=1024 video-decode-src=2048 video-decode-dpb=4096 video-encode-dst=8192 video-encode-src=16384
      video-encode-dpb=32768 invocation-mask-huawei=262144 attachment-feedback-loop-ext=524288
      sample-weight-qcom=1048576 sample-block-match-qcom=2097152 host-transfer=4194304 tensor-aliasing-arm=8388608
      video-encode-quantization-delta-map=33554432 video-encode-emphasis-map=67108864 tile-memory-qcom=134217728`),
    ImageCreateFlagBits2KHR: new EnumTable('ImageCreate2KHR', true, `
      sparse-binding=1 sparse-residency=2 sparse-aliased=4 mutable-format=8 cube-compatible=16
      alias-single-layer-descriptor=4194304 2d-array-compatible=32 split-instance-bind-regions=64
      block-texel-view-compatible=128 extended-usage=256 disjoint=512 alias=1024 protected=2048
      sample-locations-compatible-depth-ext=4096 corner-sampled-nv=8192 subsampled-ext=16384
      fragment-density-map-offset-ext=32768 descriptor-buffer-capture-replay-ext=65536 2d-view-compatible-ext=131072
      multisampled-render-to-single-sampled-ext=262144 video-profile-independent=1048576`),
    AddressCopyFlagBitsKHR: new EnumTable('AddressCopyKHR', false, `
      device-local=1 sparse=2 protected=4`),
    TensorCreateFlagBitsARM: new EnumTable('TensorCreateARM', true, `
      mutable-format=1 protected=2 descriptor-heap-capture-replay=8 descriptor-buffer-capture-replay=4`),
    TensorUsageFlagBitsARM: new EnumTable('TensorUsageARM', true, `
      shader=2 transfer-src=4 transfer-dst=8 image-aliasing=16 data-graph=32`),
    TensorViewCreateFlagBitsARM: new EnumTable('TensorViewCreateARM', true, `
      descriptor-buffer-capture-replay=1`),
    DataGraphPipelineSessionCreateFlagBitsARM: new EnumTable('DataGraphPipelineSessionCreateARM', true, `
      protected=1 optical-flow-cache=2`),
    DataGraphPipelineDispatchFlagBitsARM: new EnumTable('DataGraphPipelineDispatchARM', true, ''),
    VideoEncodeRgbModelConversionFlagBitsVALVE: new EnumTable('VideoEncodeRgbModelConversionVALVE', false, `
      rgb-identity=1 ycbcr-identity=2 ycbcr-709=4 ycbcr-601=8 ycbcr-2020=16`),
    VideoEncodeRgbRangeCompressionFlagBitsVALVE: new EnumTable('VideoEncodeRgbRangeCompressionVALVE', false, `
      full-range=1 narrow-range=2`),
    VideoEncodeRgbChromaOffsetFlagBitsVALVE: new EnumTable('VideoEncodeRgbChromaOffsetVALVE', false, `
      cosited-even=1 midpoint=2`),
    SpirvResourceTypeFlagBitsEXT: new EnumTable('SpirvResourceTypeEXT', false, `
      all=2147483647 sampler=1 sampled-image=2 read-only-image=4 read-write-image=8 combined-sampled-image=16
      uniform-buffer=32 read-only-storage-buffer=64 read-write-storage-buffer=128 acceleration-structure=256
      tensor-arm=512`),
    GpaSqShaderStageFlagBitsAMD: new EnumTable('GpaSqShaderStageAMD', false, `
      ps=1 vs=2 gs=4 es=8 hs=16 ls=32 cs=64`),
    AddressCommandFlagBitsKHR: new EnumTable('AddressCommandKHR', false, `
      protected=1 fully-bound=2 storage-buffer-usage=4 unknown-storage-buffer-usage=8
      transform-feedback-buffer-usage=16 unknown-transform-feedback-buffer-usage=32`),
    CompositeAlphaFlagBitsKHR: new EnumTable('CompositeAlphaKHR', false, `
      opaque=1 pre-multiplied=2 post-multiplied=4 inherit=8`),
    DisplayPlaneAlphaFlagBitsKHR: new EnumTable('DisplayPlaneAlphaKHR', false, `
      opaque=1 global=2 per-pixel=4 per-pixel-premultiplied=8`),
    SurfaceTransformFlagBitsKHR: new EnumTable('SurfaceTransformKHR', false, `
      identity=1 rotate-90=2 rotate-180=4 rotate-270=8 horizontal-mirror=16 horizontal-mirror-rotate-90=32
      horizontal-mirror-rotate-180=64 horizontal-mirror-rotate-270=128 inherit=256`),
    SwapchainCreateFlagBitsKHR: new EnumTable('SwapchainCreateKHR', false, `
      split-instance-bind-regions=1 protected=2 mutable-format=4 present-timing-ext=512 present-id-2=64
      present-wait-2=128 deferred-memory-allocation=8 multisampled-render-to-single-sampled-ext=256
      deferred-memory-allocation-ext=8`),
    PeerMemoryFeatureFlagBits: new EnumTable('PeerMemoryFeature', false, `
      copy-src=1 copy-dst=2 generic-src=4 generic-dst=8 copy-src-khr=1 copy-dst-khr=2 generic-src-khr=4
      generic-dst-khr=8`),
    MemoryAllocateFlagBits: new EnumTable('MemoryAllocate', false, `
      device-mask=1 device-address=2 device-address-capture-replay=4 zero-initialize-ext=8 device-mask-khr=1
      device-address-khr=2 device-address-capture-replay-khr=4`),
    DeviceGroupPresentModeFlagBitsKHR: new EnumTable('DeviceGroupPresentModeKHR', false, `
      local=1 remote=2 sum=4 local-multi-device=8`),
    DebugReportFlagBitsEXT: new EnumTable('DebugReportEXT', false, `
      information=1 warning=2 performance-warning=4 error=8 debug=16`),
    ExternalMemoryHandleTypeFlagBitsNV: new EnumTable('ExternalMemoryHandleTypeNV', false, `
      opaque-win32=1 opaque-win32-kmt=2 d3d11-image=4 d3d11-image-kmt=8`),
    ClusterAccelerationStructureIndexFormatFlagBitsNV: new EnumTable('ClusterAccelerationStructureIndexFormatNV', false, `
      8bit=1 16bit=2 32bit=4`),
    ExternalMemoryFeatureFlagBitsNV: new EnumTable('ExternalMemoryFeatureNV', false, `
      dedicated-only=1 exportable=2 importable=4`),
    ExternalMemoryHandleTypeFlagBits: new EnumTable('ExternalMemoryHandleType', false, `
      opaque-fd=1 opaque-win32=2 opaque-win32-kmt=4 d3d11-texture=8 d3d11-texture-kmt=16 d3d12-heap=32
      d3d12-resource=64 dma-buf-ext=512 android-hardware-buffer-android=1024 host-allocation-ext=128
      host-mapped-foreign-memory-ext=256 zircon-vmo-fuchsia=2048 rdma-address-nv=4096 oh-native-buffer-ohos=32768
      screen-buffer-qnx=16384 mtlbuffer-ext=65536 mtltexture-ext=131072 mtlheap-ext=262144 opaque-fd-khr=1
      opaque-win32-khr=2 opaque-win32-kmt-khr=4 d3d11-texture-khr=8 d3d11-texture-kmt-khr=16 d3d12-heap-khr=32
      d3d12-resource-khr=64`),
    ExternalMemoryFeatureFlagBits: new EnumTable('ExternalMemoryFeature', false, `
      dedicated-only=1 exportable=2 importable=4 dedicated-only-khr=1 exportable-khr=2 importable-khr=4`),
    ExternalSemaphoreHandleTypeFlagBits: new EnumTable('ExternalSemaphoreHandleType', false, `
      opaque-fd=1 opaque-win32=2 opaque-win32-kmt=4 d3d12-fence=8 sync-fd=16 zircon-event-fuchsia=128 d3d11-fence=8
      opaque-fd-khr=1 opaque-win32-khr=2 opaque-win32-kmt-khr=4 d3d12-fence-khr=8 sync-fd-khr=16`),
    ExternalSemaphoreFeatureFlagBits: new EnumTable('ExternalSemaphoreFeature', false, `
      exportable=1 importable=2 exportable-khr=1 importable-khr=2`),
    SemaphoreImportFlagBits: new EnumTable('SemaphoreImport', false, `
      temporary=1 temporary-khr=1`),
    ExternalFenceHandleTypeFlagBits: new EnumTable('ExternalFenceHandleType', false, `
      opaque-fd=1 opaque-win32=2 opaque-win32-kmt=4 sync-fd=8 opaque-fd-khr=1 opaque-win32-khr=2
      opaque-win32-kmt-khr=4 sync-fd-khr=8`),
    ExternalFenceFeatureFlagBits: new EnumTable('ExternalFenceFeature', false, `
      exportable=1 importable=2 exportable-khr=1 importable-khr=2`),
    FenceImportFlagBits: new EnumTable('FenceImport', false, `
      temporary=1 temporary-khr=1`),
    SurfaceCounterFlagBitsEXT: new EnumTable('SurfaceCounterEXT', false, `
      vblank=1`),
    DebugUtilsMessageSeverityFlagBitsEXT: new EnumTable('DebugUtilsMessageSeverityEXT', false, `
      verbose=1 info=16 warning=256 error=4096`),
    DebugUtilsMessageTypeFlagBitsEXT: new EnumTable('DebugUtilsMessageTypeEXT', false, `
      general=1 validation=2 performance=4 device-address-binding=8`),
    DescriptorBindingFlagBits: new EnumTable('DescriptorBinding', false, `
      update-after-bind=1 update-unused-while-pending=2 partially-bound=4 variable-descriptor-count=8
      update-after-bind-ext=1 update-unused-while-pending-ext=2 partially-bound-ext=4
      variable-descriptor-count-ext=8`),
    ConditionalRenderingFlagBitsEXT: new EnumTable('ConditionalRenderingEXT', false, `
      inverted=1`),
    ResolveModeFlagBits: new EnumTable('ResolveMode', false, `
      none=0 sample-zero=1 average=2 min=4 max=8 external-format-downsample-android=16 custom-ext=32 none-khr=0
      sample-zero-khr=1 average-khr=2 min-khr=4 max-khr=8`),
    ToolPurposeFlagBits: new EnumTable('ToolPurpose', false, `
      validation=1 profiling=2 tracing=4 additional-features=8 modifying-features=16 debug-reporting-ext=32
      debug-markers-ext=64 validation-ext=1 profiling-ext=2 tracing-ext=4 additional-features-ext=8
      modifying-features-ext=16`),
    SubmitFlagBits: new EnumTable('Submit', false, `
      protected=1 protected-khr=1`),
    HostImageCopyFlagBits: new EnumTable('HostImageCopy', false, `
      memcpy=1 memcpy-ext=1`),
    PartitionedAccelerationStructureInstanceFlagBitsNV: new EnumTable('PartitionedAccelerationStructureInstanceNV', false, `
      flag-triangle-facing-cull-disable=1 flag-triangle-flip-facing=2 flag-force-opaque=4 flag-force-no-opaque=8
      flag-enable-explicit-bounding-box=16`),
    ImageConstraintsInfoFlagBitsFUCHSIA: new EnumTable('ImageConstraintsInfoFUCHSIA', false, `
      cpu-read-rarely=1 cpu-read-often=2 cpu-write-rarely=4 cpu-write-often=8 protected-optional=16`),
    GraphicsPipelineLibraryFlagBitsEXT: new EnumTable('GraphicsPipelineLibraryEXT', false, `
      vertex-input-interface=1 pre-rasterization-shaders=2 fragment-shader=4 fragment-output-interface=8`),
    ImageCompressionFlagBitsEXT: new EnumTable('ImageCompressionEXT', false, `
      default=0 fixed-rate-default=1 fixed-rate-explicit=2 disabled=4`),
    ImageCompressionFixedRateFlagBitsEXT: new EnumTable('ImageCompressionFixedRateEXT', false, `
      none=0 1bpc=1 2bpc=2 3bpc=4 4bpc=8 5bpc=16 6bpc=32 7bpc=64 8bpc=128 9bpc=256 10bpc=512 11bpc=1024 12bpc=2048
      13bpc=4096 14bpc=8192 15bpc=16384 16bpc=32768 17bpc=65536 18bpc=131072 19bpc=262144 20bpc=524288 21bpc=1048576
      22bpc=2097152 23bpc=4194304 24bpc=8388608`),
    ExportMetalObjectTypeFlagBitsEXT: new EnumTable('ExportMetalObjectTypeEXT', false, `
      metal-device=1 metal-command-queue=2 metal-buffer=4 metal-texture=8 metal-iosurface=16 metal-shared-event=32`),
    RenderingAttachmentFlagBitsKHR: new EnumTable('RenderingAttachmentKHR', false, `
      input-attachment-feedback=1 resolve-skip-transfer-function=2 resolve-enable-transfer-function=4`),
    ResolveImageFlagBitsKHR: new EnumTable('ResolveImageKHR', false, `
      skip-transfer-function=1 enable-transfer-function=2`),
    DeviceAddressBindingFlagBitsEXT: new EnumTable('DeviceAddressBindingEXT', false, `
      internal-object=1`),
    OpticalFlowGridSizeFlagBitsNV: new EnumTable('OpticalFlowGridSizeNV', false, `
      unknown=0 1x1=1 2x2=2 4x4=4 8x8=8`),
    OpticalFlowUsageFlagBitsNV: new EnumTable('OpticalFlowUsageNV', false, `
      unknown=0 input=1 output=2 hint=4 cost=8 global-flow=16`),
    OpticalFlowSessionCreateFlagBitsNV: new EnumTable('OpticalFlowSessionCreateNV', false, `
      enable-hint=1 enable-cost=2 enable-global-flow=4 allow-regions=8 both-directions=16`),
    OpticalFlowExecuteFlagBitsNV: new EnumTable('OpticalFlowExecuteNV', false, `
      disable-temporal-hints=1`),
    FrameBoundaryFlagBitsEXT: new EnumTable('FrameBoundaryEXT', false, `
      frame-end=1`),
    PresentScalingFlagBitsKHR: new EnumTable('PresentScalingKHR', false, `
      one-to-one=1 aspect-ratio-stretch=2 stretch=4 one-to-one-ext=1 aspect-ratio-stretch-ext=2 stretch-ext=4`),
    PresentGravityFlagBitsKHR: new EnumTable('PresentGravityKHR', false, `
      min=1 max=2 centered=4 min-ext=1 max-ext=2 centered-ext=4`),
    ShaderCreateFlagBitsEXT: new EnumTable('ShaderCreateEXT', false, `
      link-stage=1 descriptor-heap=1024 instrument-shader-arm=2048 allow-varying-subgroup-size=2
      require-full-subgroups=4 no-task-shader=8 dispatch-base=16 fragment-shading-rate-attachment=32
      fragment-density-map-attachment=64 indirect-bindable=128 opacity-micromap-disallow-mixed-special-index=4096
      64-bit-indexing=32768 independent-sets-khr=262144`),
    TileShadingRenderPassFlagBitsQCOM: new EnumTable('TileShadingRenderPassQCOM', false, `
      enable=1 per-tile-execution=2`),
    PhysicalDeviceSchedulingControlsFlagBitsARM: new EnumTable('PhysicalDeviceSchedulingControlsARM', true, `
      shader-core-count=1 dispatch-parameters=2`),
    PresentStageFlagBitsEXT: new EnumTable('PresentStageEXT', false, `
      queue-operations-end=1 request-dequeued=2 image-first-pixel-out=4 image-first-pixel-visible=8`),
    PastPresentationTimingFlagBitsEXT: new EnumTable('PastPresentationTimingEXT', false, `
      allow-partial-results=1 allow-out-of-order-results=2`),
    PresentTimingInfoFlagBitsEXT: new EnumTable('PresentTimingInfoEXT', false, `
      present-at-relative-time=1 present-at-nearest-refresh-cycle=2`),
    DataGraphTOSAQualityFlagBitsARM: new EnumTable('DataGraphTOSAQualityARM', false, `
      accelerated=1 conformant=2 experimental=4 deprecated=8`),
    DataGraphOpticalFlowGridSizeFlagBitsARM: new EnumTable('DataGraphOpticalFlowGridSizeARM', false, `
      unknown=0 1x1=1 2x2=2 4x4=4 8x8=8`),
    DataGraphOpticalFlowImageUsageFlagBitsARM: new EnumTable('DataGraphOpticalFlowImageUsageARM', false, `
      unknown=0 input=1 output=2 hint=4 cost=8`),
    DataGraphOpticalFlowCreateFlagBitsARM: new EnumTable('DataGraphOpticalFlowCreateARM', false, `
      enable-hint=1 enable-cost=2 reserved-30=1073741824`),
    DataGraphOpticalFlowExecuteFlagBitsARM: new EnumTable('DataGraphOpticalFlowExecuteARM', false, `
      disable-temporal-hints=1 input-unchanged=2 reference-unchanged=4 input-is-previous-reference=8
      reference-is-previous-input=16`),
    VideoCodecOperationFlagBitsKHR: new EnumTable('VideoCodecOperationKHR', false, `
      none=0 encode-h264=65536 encode-h265=131072 decode-h264=1 decode-h265=2 decode-av1=4 encode-av1=262144
      decode-vp9=8`),
    VideoCapabilityFlagBitsKHR: new EnumTable('VideoCapabilityKHR', false, `
      protected-content=1 separate-reference-images=2`),
    VideoSessionCreateFlagBitsKHR: new EnumTable('VideoSessionCreateKHR', false, `
      protected-content=1 allow-encode-parameter-optimizations=2 inline-queries=4
      allow-encode-quantization-delta-map=8 allow-encode-emphasis-map=16 inline-session-parameters=32`),
    VideoSessionParametersCreateFlagBitsKHR: new EnumTable('VideoSessionParametersCreateKHR', false, `
      quantization-map-compatible=1`),
    VideoCodingControlFlagBitsKHR: new EnumTable('VideoCodingControlKHR', false, `
      reset=1 encode-rate-control=2 encode-quality-level=4`),
    VideoDecodeUsageFlagBitsKHR: new EnumTable('VideoDecodeUsageKHR', false, `
      default=0 transcoding=1 offline=2 streaming=4`),
    VideoDecodeCapabilityFlagBitsKHR: new EnumTable('VideoDecodeCapabilityKHR', false, `
      dpb-and-output-coincide=1 dpb-and-output-distinct=2`),
    VideoDecodeH264PictureLayoutFlagBitsKHR: new EnumTable('VideoDecodeH264PictureLayoutKHR', false, `
      progressive=0 interlaced-interleaved-lines=1 interlaced-separate-planes=2`),
    VideoEncodeFlagBitsKHR: new EnumTable('VideoEncodeKHR', false, `
      intra-refresh=4 with-quantization-delta-map=1 with-emphasis-map=2`),
    VideoEncodeUsageFlagBitsKHR: new EnumTable('VideoEncodeUsageKHR', false, `
      default=0 transcoding=1 streaming=2 recording=4 conferencing=8`),
    VideoEncodeContentFlagBitsKHR: new EnumTable('VideoEncodeContentKHR', false, `
      default=0 camera=1 desktop=2 rendered=4`),
    VideoEncodeCapabilityFlagBitsKHR: new EnumTable('VideoEncodeCapabilityKHR', false, `
      preceding-externally-encoded-bytes=1 insufficient-bitstream-buffer-range-detection=2 quantization-delta-map=4
      emphasis-map=8`),
    VideoEncodeFeedbackFlagBitsKHR: new EnumTable('VideoEncodeFeedbackKHR', false, `
      bitstream-buffer-offset=1 bitstream-bytes-written=2 bitstream-has-overrides=4 average-quantization=8
      min-quantization=16 max-quantization=32 intra-pixels=64 inter-pixels=128 skipped-pixels=256
      picture-partition-count=512`),
    VideoEncodePerPartitionFeedbackFlagBitsKHR: new EnumTable('VideoEncodePerPartitionFeedbackKHR', false, `
      status=1 bitstream-buffer-offset=2 bitstream-bytes-written=4`),
    VideoEncodeRateControlModeFlagBitsKHR: new EnumTable('VideoEncodeRateControlModeKHR', false, `
      default=0 disabled=1 cbr=2 vbr=4`),
    VideoEncodeIntraRefreshModeFlagBitsKHR: new EnumTable('VideoEncodeIntraRefreshModeKHR', false, `
      none=0 per-picture-partition=1 block-based=2 block-row-based=4 block-column-based=8`),
    VideoChromaSubsamplingFlagBitsKHR: new EnumTable('VideoChromaSubsamplingKHR', false, `
      invalid=0 monochrome=1 420=2 422=4 444=8`),
    VideoComponentBitDepthFlagBitsKHR: new EnumTable('VideoComponentBitDepthKHR', false, `
      invalid=0 8=1 10=4 12=16`),
    VideoEncodeH264CapabilityFlagBitsKHR: new EnumTable('VideoEncodeH264CapabilityKHR', false, `
      hrd-compliance=1 prediction-weight-table-generated=2 row-unaligned-slice=4 different-slice-type=8
      b-frame-in-l0-list=16 b-frame-in-l1-list=32 per-picture-type-min-max-qp=64 per-slice-constant-qp=128
      generate-prefix-nalu=256 b-picture-intra-refresh=1024 mb-qp-diff-wraparound=512`),
    VideoEncodeH264StdFlagBitsKHR: new EnumTable('VideoEncodeH264StdKHR', false, `
      separate-color-plane-flag-set=1 qpprime-y-zero-transform-bypass-flag-set=2 scaling-matrix-present-flag-set=4
      chroma-qp-index-offset=8 second-chroma-qp-index-offset=16 pic-init-qp-minus26=32 weighted-pred-flag-set=64
      weighted-bipred-idc-explicit=128 weighted-bipred-idc-implicit=256 transform-8x8-mode-flag-set=512
      direct-spatial-mv-pred-flag-unset=1024 entropy-coding-mode-flag-unset=2048 entropy-coding-mode-flag-set=4096
      direct-8x8-inference-flag-unset=8192 constrained-intra-pred-flag-set=16384 deblocking-filter-disabled=32768
      deblocking-filter-enabled=65536 deblocking-filter-partial=131072 slice-qp-delta=524288
      different-slice-qp-delta=1048576`),
    VideoEncodeH264RateControlFlagBitsKHR: new EnumTable('VideoEncodeH264RateControlKHR', false, `
      attempt-hrd-compliance=1 regular-gop=2 reference-pattern-flat=4 reference-pattern-dyadic=8
      temporal-layer-pattern-dyadic=16`),
    VideoEncodeH265CapabilityFlagBitsKHR: new EnumTable('VideoEncodeH265CapabilityKHR', false, `
      hrd-compliance=1 prediction-weight-table-generated=2 row-unaligned-slice-segment=4
      different-slice-segment-type=8 b-frame-in-l0-list=16 b-frame-in-l1-list=32 per-picture-type-min-max-qp=64
      per-slice-segment-constant-qp=128 multiple-tiles-per-slice-segment=256 multiple-slice-segments-per-tile=512
      b-picture-intra-refresh=2048 cu-qp-diff-wraparound=1024`),
    VideoEncodeH265StdFlagBitsKHR: new EnumTable('VideoEncodeH265StdKHR', false, `
      separate-color-plane-flag-set=1 sample-adaptive-offset-enabled-flag-set=2 scaling-list-data-present-flag-set=4
      pcm-enabled-flag-set=8 sps-temporal-mvp-enabled-flag-set=16 init-qp-minus26=32 weighted-pred-flag-set=64
      weighted-bipred-flag-set=128 log2-parallel-merge-level-minus2=256 sign-data-hiding-enabled-flag-set=512
      transform-skip-enabled-flag-set=1024 transform-skip-enabled-flag-unset=2048
      pps-slice-chroma-qp-offsets-present-flag-set=4096 transquant-bypass-enabled-flag-set=8192
      constrained-intra-pred-flag-set=16384 entropy-coding-sync-enabled-flag-set=32768
      deblocking-filter-override-enabled-flag-set=65536 dependent-slice-segments-enabled-flag-set=131072
      dependent-slice-segment-flag-set=262144 slice-qp-delta=524288 different-slice-qp-delta=1048576`),
    VideoEncodeH265RateControlFlagBitsKHR: new EnumTable('VideoEncodeH265RateControlKHR', false, `
      attempt-hrd-compliance=1 regular-gop=2 reference-pattern-flat=4 reference-pattern-dyadic=8
      temporal-sub-layer-pattern-dyadic=16`),
    VideoEncodeH265CtbSizeFlagBitsKHR: new EnumTable('VideoEncodeH265CtbSizeKHR', false, `
      16=1 32=2 64=4`),
    VideoEncodeH265TransformBlockSizeFlagBitsKHR: new EnumTable('VideoEncodeH265TransformBlockSizeKHR', false, `
      4=1 8=2 16=4 32=8`),
    VideoEncodeAV1CapabilityFlagBitsKHR: new EnumTable('VideoEncodeAV1CapabilityKHR', false, `
      per-rate-control-group-min-max-q-index=1 generate-obu-extension-header=2 primary-reference-cdf-only=4
      frame-size-override=8 motion-vector-scaling=16 compound-prediction-intra-refresh=32`),
    VideoEncodeAV1StdFlagBitsKHR: new EnumTable('VideoEncodeAV1StdKHR', false, `
      uniform-tile-spacing-flag-set=1 skip-mode-present-unset=2 primary-ref-frame=4 delta-q=8`),
    VideoEncodeAV1RateControlFlagBitsKHR: new EnumTable('VideoEncodeAV1RateControlKHR', false, `
      regular-gop=1 temporal-layer-pattern-dyadic=2 reference-pattern-flat=4 reference-pattern-dyadic=8`),
    VideoEncodeAV1SuperblockSizeFlagBitsKHR: new EnumTable('VideoEncodeAV1SuperblockSizeKHR', false, `
      64=1 128=2`),
    AccessFlagBits3KHR: new EnumTable('Access3KHR', true, `
      none=0`),
    CooperativeMatrixFlagBitsEXT: new EnumTable('CooperativeMatrixEXT', false, `
      saturating-accumulation=1`),
    AttachmentLoadOp: new EnumTable('AttachmentLoadOp', false, `
      load=0 clear=1 dont-care=2 none=1000400000 none-ext=1000400000 none-khr=1000400000`),
    AttachmentStoreOp: new EnumTable('AttachmentStoreOp', false, `
      store=0 dont-care=1 none=1000301000 none-khr=1000301000 none-qcom=1000301000 none-ext=1000301000`),
    BlendFactor: new EnumTable('BlendFactor', false, `
      zero=0 one=1 src-color=2 one-minus-src-color=3 dst-color=4 one-minus-dst-color=5 src-alpha=6
      one-minus-src-alpha=7 dst-alpha=8 one-minus-dst-alpha=9 constant-color=10 one-minus-constant-color=11
      constant-alpha=12 one-minus-constant-alpha=13 src-alpha-saturate=14 src1-color=15 one-minus-src1-color=16
      src1-alpha=17 one-minus-src1-alpha=18`),
    BlendOp: new EnumTable('BlendOp', false, `
      add=0 subtract=1 reverse-subtract=2 min=3 max=4 zero-ext=1000148000 src-ext=1000148001 dst-ext=1000148002
      src-over-ext=1000148003 dst-over-ext=1000148004 src-in-ext=1000148005 dst-in-ext=1000148006
      src-out-ext=1000148007 dst-out-ext=1000148008 src-atop-ext=1000148009 dst-atop-ext=1000148010
      xor-ext=1000148011 multiply-ext=1000148012 screen-ext=1000148013 overlay-ext=1000148014 darken-ext=1000148015
      lighten-ext=1000148016 colordodge-ext=1000148017 colorburn-ext=1000148018 hardlight-ext=1000148019
      softlight-ext=1000148020 difference-ext=1000148021 exclusion-ext=1000148022 invert-ext=1000148023
      invert-rgb-ext=1000148024 lineardodge-ext=1000148025 linearburn-ext=1000148026 vividlight-ext=1000148027
      linearlight-ext=1000148028 pinlight-ext=1000148029 hardmix-ext=1000148030 hsl-hue-ext=1000148031
      hsl-saturation-ext=1000148032 hsl-color-ext=1000148033 hsl-luminosity-ext=1000148034 plus-ext=1000148035
      plus-clamped-ext=1000148036 plus-clamped-alpha-ext=1000148037 plus-darker-ext=1000148038 minus-ext=1000148039
      minus-clamped-ext=1000148040 contrast-ext=1000148041 invert-ovg-ext=1000148042 red-ext=1000148043
      green-ext=1000148044 blue-ext=1000148045`),
    BorderColor: new EnumTable('BorderColor', false, `
      float-transparent-black=0 int-transparent-black=1 float-opaque-black=2 int-opaque-black=3 float-opaque-white=4
      int-opaque-white=5 float-custom-ext=1000287003 int-custom-ext=1000287004`),
    PipelineCacheHeaderVersion: new EnumTable('PipelineCacheHeaderVersion', false, `
      one=1 data-graph-qcom=1000629000`),
    ComponentSwizzle: new EnumTable('ComponentSwizzle', false, `
      identity=0 zero=1 one=2 r=3 g=4 b=5 a=6`),
    CommandBufferLevel: new EnumTable('CommandBufferLevel', false, `
      primary=0 secondary=1`),
    CompareOp: new EnumTable('CompareOp', false, `
      never=0 less=1 equal=2 less-or-equal=3 greater=4 not-equal=5 greater-or-equal=6 always=7`),
    DescriptorType: new EnumTable('DescriptorType', false, `
      sampler=0 combined-image-sampler=1 sampled-image=2 storage-image=3 uniform-texel-buffer=4
      storage-texel-buffer=5 uniform-buffer=6 storage-buffer=7 uniform-buffer-dynamic=8 storage-buffer-dynamic=9
      input-attachment=10 inline-uniform-block=1000138000 acceleration-structure-khr=1000150000
      acceleration-structure-nv=1000165000 sample-weight-image-qcom=1000440000 block-match-image-qcom=1000440001
      tensor-arm=1000460000 mutable-ext=1000351000 partitioned-acceleration-structure-nv=1000570000
      inline-uniform-block-ext=1000138000 mutable-valve=1000351000`),
    DynamicState: new EnumTable('DynamicState', false, `
      viewport=0 scissor=1 line-width=2 depth-bias=3 blend-constants=4 depth-bounds=5 stencil-compare-mask=6
      stencil-write-mask=7 stencil-reference=8 cull-mode=1000267000 front-face=1000267001
      primitive-topology=1000267002 viewport-with-count=1000267003 scissor-with-count=1000267004
      vertex-input-binding-stride=1000267005 depth-test-enable=1000267006 depth-write-enable=1000267007
      depth-compare-op=1000267008 depth-bounds-test-enable=1000267009 stencil-test-enable=1000267010
      stencil-op=1000267011 rasterizer-discard-enable=1000377001 depth-bias-enable=1000377002
      primitive-restart-enable=1000377004 line-stipple=1000259000 viewport-w-scaling-nv=1000087000
      discard-rectangle-ext=1000099000 discard-rectangle-enable-ext=1000099001 discard-rectangle-mode-ext=1000099002
      sample-locations-ext=1000143000 ray-tracing-pipeline-stack-size-khr=1000347000
      viewport-shading-rate-palette-nv=1000164004 viewport-coarse-sample-order-nv=1000164006
      exclusive-scissor-enable-nv=1000205000 exclusive-scissor-nv=1000205001 fragment-shading-rate-khr=1000226000
      vertex-input-ext=1000352000 patch-control-points-ext=1000377000 logic-op-ext=1000377003
      color-write-enable-ext=1000381000 depth-clamp-enable-ext=1000455003 polygon-mode-ext=1000455004
      rasterization-samples-ext=1000455005 sample-mask-ext=1000455006 alpha-to-coverage-enable-ext=1000455007
      alpha-to-one-enable-ext=1000455008 logic-op-enable-ext=1000455009 color-blend-enable-ext=1000455010
      color-blend-equation-ext=1000455011 color-write-mask-ext=1000455012 tessellation-domain-origin-ext=1000455002
      rasterization-stream-ext=1000455013 conservative-rasterization-mode-ext=1000455014
      extra-primitive-overestimation-size-ext=1000455015 depth-clip-enable-ext=1000455016
      sample-locations-enable-ext=1000455017 color-blend-advanced-ext=1000455018
      provoking-vertex-mode-ext=1000455019 line-rasterization-mode-ext=1000455020 line-stipple-enable-ext=1000455021
      depth-clip-negative-one-to-one-ext=1000455022 viewport-w-scaling-enable-nv=1000455023
      viewport-swizzle-nv=1000455024 coverage-to-color-enable-nv=1000455025 coverage-to-color-location-nv=1000455026
      coverage-modulation-mode-nv=1000455027 coverage-modulation-table-enable-nv=1000455028
      coverage-modulation-table-nv=1000455029 shading-rate-image-enable-nv=1000455030
      representative-fragment-test-enable-nv=1000455031 coverage-reduction-mode-nv=1000455032
      attachment-feedback-loop-enable-ext=1000524000 depth-clamp-range-ext=1000582000 line-stipple-ext=1000259000
      cull-mode-ext=1000267000 front-face-ext=1000267001 primitive-topology-ext=1000267002
      viewport-with-count-ext=1000267003 scissor-with-count-ext=1000267004
      vertex-input-binding-stride-ext=1000267005 depth-test-enable-ext=1000267006 depth-write-enable-ext=1000267007
      depth-compare-op-ext=1000267008 depth-bounds-test-enable-ext=1000267009 stencil-test-enable-ext=1000267010
      stencil-op-ext=1000267011 rasterizer-discard-enable-ext=1000377001 depth-bias-enable-ext=1000377002
      primitive-restart-enable-ext=1000377004 line-stipple-khr=1000259000`),
    PolygonMode: new EnumTable('PolygonMode', false, `
      fill=0 line=1 point=2 fill-rectangle-nv=1000153000`),
    Format: new EnumTable('Format', false, `
      undefined=0 r4g4-unorm-pack8=1 r4g4b4a4-unorm-pack16=2 b4g4r4a4-unorm-pack16=3 r5g6b5-unorm-pack16=4
      b5g6r5-unorm-pack16=5 r5g5b5a1-unorm-pack16=6 b5g5r5a1-unorm-pack16=7 a1r5g5b5-unorm-pack16=8 r8-unorm=9
      r8-snorm=10 r8-uscaled=11 r8-sscaled=12 r8-uint=13 r8-sint=14 r8-srgb=15 r8g8-unorm=16 r8g8-snorm=17
      r8g8-uscaled=18 r8g8-sscaled=19 r8g8-uint=20 r8g8-sint=21 r8g8-srgb=22 r8g8b8-unorm=23 r8g8b8-snorm=24
      r8g8b8-uscaled=25 r8g8b8-sscaled=26 r8g8b8-uint=27 r8g8b8-sint=28 r8g8b8-srgb=29 b8g8r8-unorm=30
      b8g8r8-snorm=31 b8g8r8-uscaled=32 b8g8r8-sscaled=33 b8g8r8-uint=34 b8g8r8-sint=35 b8g8r8-srgb=36
      r8g8b8a8-unorm=37 r8g8b8a8-snorm=38 r8g8b8a8-uscaled=39 r8g8b8a8-sscaled=40 r8g8b8a8-uint=41 r8g8b8a8-sint=42
      r8g8b8a8-srgb=43 b8g8r8a8-unorm=44 b8g8r8a8-snorm=45 b8g8r8a8-uscaled=46 b8g8r8a8-sscaled=47 b8g8r8a8-uint=48
      b8g8r8a8-sint=49 b8g8r8a8-srgb=50 a8b8g8r8-unorm-pack32=51 a8b8g8r8-snorm-pack32=52 a8b8g8r8-uscaled-pack32=53
      a8b8g8r8-sscaled-pack32=54 a8b8g8r8-uint-pack32=55 a8b8g8r8-sint-pack32=56 a8b8g8r8-srgb-pack32=57
      a2r10g10b10-unorm-pack32=58 a2r10g10b10-snorm-pack32=59 a2r10g10b10-uscaled-pack32=60
      a2r10g10b10-sscaled-pack32=61 a2r10g10b10-uint-pack32=62 a2r10g10b10-sint-pack32=63
      a2b10g10r10-unorm-pack32=64 a2b10g10r10-snorm-pack32=65 a2b10g10r10-uscaled-pack32=66
      a2b10g10r10-sscaled-pack32=67 a2b10g10r10-uint-pack32=68 a2b10g10r10-sint-pack32=69 r16-unorm=70 r16-snorm=71
      r16-uscaled=72 r16-sscaled=73 r16-uint=74 r16-sint=75 r16-sfloat=76 r16g16-unorm=77 r16g16-snorm=78
      r16g16-uscaled=79 r16g16-sscaled=80 r16g16-uint=81 r16g16-sint=82 r16g16-sfloat=83 r16g16b16-unorm=84
      r16g16b16-snorm=85 r16g16b16-uscaled=86 r16g16b16-sscaled=87 r16g16b16-uint=88 r16g16b16-sint=89
      r16g16b16-sfloat=90 r16g16b16a16-unorm=91 r16g16b16a16-snorm=92 r16g16b16a16-uscaled=93
      r16g16b16a16-sscaled=94 r16g16b16a16-uint=95 r16g16b16a16-sint=96 r16g16b16a16-sfloat=97 r32-uint=98
      r32-sint=99 r32-sfloat=100 r32g32-uint=101 r32g32-sint=102 r32g32-sfloat=103 r32g32b32-uint=104
      r32g32b32-sint=105 r32g32b32-sfloat=106 r32g32b32a32-uint=107 r32g32b32a32-sint=108 r32g32b32a32-sfloat=109
      r64-uint=110 r64-sint=111 r64-sfloat=112 r64g64-uint=113 r64g64-sint=114 r64g64-sfloat=115 r64g64b64-uint=116
      r64g64b64-sint=117 r64g64b64-sfloat=118 r64g64b64a64-uint=119 r64g64b64a64-sint=120 r64g64b64a64-sfloat=121
      b10g11r11-ufloat-pack32=122 e5b9g9r9-ufloat-pack32=123 d16-unorm=124 x8-d24-unorm-pack32=125 d32-sfloat=126
      s8-uint=127 d16-unorm-s8-uint=128 d24-unorm-s8-uint=129 d32-sfloat-s8-uint=130 bc1-rgb-unorm-block=131
      bc1-rgb-srgb-block=132 bc1-rgba-unorm-block=133 bc1-rgba-srgb-block=134 bc2-unorm-block=135 bc2-srgb-block=136
      bc3-unorm-block=137 bc3-srgb-block=138 bc4-unorm-block=139 bc4-snorm-block=140 bc5-unorm-block=141
      bc5-snorm-block=142 bc6h-ufloat-block=143 bc6h-sfloat-block=144 bc7-unorm-block=145 bc7-srgb-block=146
      etc2-r8g8b8-unorm-block=147 etc2-r8g8b8-srgb-block=148 etc2-r8g8b8a1-unorm-block=149
      etc2-r8g8b8a1-srgb-block=150 etc2-r8g8b8a8-unorm-block=151 etc2-r8g8b8a8-srgb-block=152
      eac-r11-unorm-block=153 eac-r11-snorm-block=154 eac-r11g11-unorm-block=155 eac-r11g11-snorm-block=156
      astc-4x4-unorm-block=157 astc-4x4-srgb-block=158 astc-5x4-unorm-block=159 astc-5x4-srgb-block=160
      astc-5x5-unorm-block=161 astc-5x5-srgb-block=162 astc-6x5-unorm-block=163 astc-6x5-srgb-block=164
      astc-6x6-unorm-block=165 astc-6x6-srgb-block=166 astc-8x5-unorm-block=167 astc-8x5-srgb-block=168
      astc-8x6-unorm-block=169 astc-8x6-srgb-block=170 astc-8x8-unorm-block=171 astc-8x8-srgb-block=172
      astc-10x5-unorm-block=173 astc-10x5-srgb-block=174 astc-10x6-unorm-block=175 astc-10x6-srgb-block=176
      astc-10x8-unorm-block=177 astc-10x8-srgb-block=178 astc-10x10-unorm-block=179 astc-10x10-srgb-block=180
      astc-12x10-unorm-block=181 astc-12x10-srgb-block=182 astc-12x12-unorm-block=183 astc-12x12-srgb-block=184
      g8b8g8r8-422-unorm=1000156000 b8g8r8g8-422-unorm=1000156001 g8-b8-r8-3plane-420-unorm=1000156002
      g8-b8r8-2plane-420-unorm=1000156003 g8-b8-r8-3plane-422-unorm=1000156004 g8-b8r8-2plane-422-unorm=1000156005
      g8-b8-r8-3plane-444-unorm=1000156006 r10x6-unorm-pack16=1000156007 r10x6g10x6-unorm-2pack16=1000156008
      r10x6g10x6b10x6a10x6-unorm-4pack16=1000156009 g10x6b10x6g10x6r10x6-422-unorm-4pack16=1000156010
      b10x6g10x6r10x6g10x6-422-unorm-4pack16=1000156011 g10x6-b10x6-r10x6-3plane-420-unorm-3pack16=1000156012
      g10x6-b10x6r10x6-2plane-420-unorm-3pack16=1000156013 g10x6-b10x6-r10x6-3plane-422-unorm-3pack16=1000156014
      g10x6-b10x6r10x6-2plane-422-unorm-3pack16=1000156015 g10x6-b10x6-r10x6-3plane-444-unorm-3pack16=1000156016
      r12x4-unorm-pack16=1000156017 r12x4g12x4-unorm-2pack16=1000156018
      r12x4g12x4b12x4a12x4-unorm-4pack16=1000156019 g12x4b12x4g12x4r12x4-422-unorm-4pack16=1000156020
      b12x4g12x4r12x4g12x4-422-unorm-4pack16=1000156021 g12x4-b12x4-r12x4-3plane-420-unorm-3pack16=1000156022
      g12x4-b12x4r12x4-2plane-420-unorm-3pack16=1000156023 g12x4-b12x4-r12x4-3plane-422-unorm-3pack16=1000156024
      g12x4-b12x4r12x4-2plane-422-unorm-3pack16=1000156025 g12x4-b12x4-r12x4-3plane-444-unorm-3pack16=1000156026
      g16b16g16r16-422-unorm=1000156027 b16g16r16g16-422-unorm=1000156028 g16-b16-r16-3plane-420-unorm=1000156029
      g16-b16r16-2plane-420-unorm=1000156030 g16-b16-r16-3plane-422-unorm=1000156031
      g16-b16r16-2plane-422-unorm=1000156032 g16-b16-r16-3plane-444-unorm=1000156033
      g8-b8r8-2plane-444-unorm=1000330000 g10x6-b10x6r10x6-2plane-444-unorm-3pack16=1000330001
      g12x4-b12x4r12x4-2plane-444-unorm-3pack16=1000330002 g16-b16r16-2plane-444-unorm=1000330003
      a4r4g4b4-unorm-pack16=1000340000 a4b4g4r4-unorm-pack16=1000340001 astc-4x4-sfloat-block=1000066000
      astc-5x4-sfloat-block=1000066001 astc-5x5-sfloat-block=1000066002 astc-6x5-sfloat-block=1000066003
      astc-6x6-sfloat-block=1000066004 astc-8x5-sfloat-block=1000066005 astc-8x6-sfloat-block=1000066006
      astc-8x8-sfloat-block=1000066007 astc-10x5-sfloat-block=1000066008 astc-10x6-sfloat-block=1000066009
      astc-10x8-sfloat-block=1000066010 astc-10x10-sfloat-block=1000066011 astc-12x10-sfloat-block=1000066012
      astc-12x12-sfloat-block=1000066013 a1b5g5r5-unorm-pack16=1000470000 a8-unorm=1000470001
      pvrtc1-2bpp-unorm-block-img=1000054000 pvrtc1-4bpp-unorm-block-img=1000054001
      pvrtc2-2bpp-unorm-block-img=1000054002 pvrtc2-4bpp-unorm-block-img=1000054003
      pvrtc1-2bpp-srgb-block-img=1000054004 pvrtc1-4bpp-srgb-block-img=1000054005
      pvrtc2-2bpp-srgb-block-img=1000054006 pvrtc2-4bpp-srgb-block-img=1000054007
      astc-3x3x3-unorm-block-ext=1000288000 astc-3x3x3-srgb-block-ext=1000288001
      astc-3x3x3-sfloat-block-ext=1000288002 astc-4x3x3-unorm-block-ext=1000288003
      astc-4x3x3-srgb-block-ext=1000288004 astc-4x3x3-sfloat-block-ext=1000288005
      astc-4x4x3-unorm-block-ext=1000288006 astc-4x4x3-srgb-block-ext=1000288007
      astc-4x4x3-sfloat-block-ext=1000288008 astc-4x4x4-unorm-block-ext=1000288009
      astc-4x4x4-srgb-block-ext=1000288010 astc-4x4x4-sfloat-block-ext=1000288011
      astc-5x4x4-unorm-block-ext=1000288012 astc-5x4x4-srgb-block-ext=1000288013
      astc-5x4x4-sfloat-block-ext=1000288014 astc-5x5x4-unorm-block-ext=1000288015
      astc-5x5x4-srgb-block-ext=1000288016 astc-5x5x4-sfloat-block-ext=1000288017
      astc-5x5x5-unorm-block-ext=1000288018 astc-5x5x5-srgb-block-ext=1000288019
      astc-5x5x5-sfloat-block-ext=1000288020 astc-6x5x5-unorm-block-ext=1000288021
      astc-6x5x5-srgb-block-ext=1000288022 astc-6x5x5-sfloat-block-ext=1000288023
      astc-6x6x5-unorm-block-ext=1000288024 astc-6x6x5-srgb-block-ext=1000288025
      astc-6x6x5-sfloat-block-ext=1000288026 astc-6x6x6-unorm-block-ext=1000288027
      astc-6x6x6-srgb-block-ext=1000288028 astc-6x6x6-sfloat-block-ext=1000288029 r8-bool-arm=1000460000
      r16-sfloat-fpencoding-bfloat16-arm=1000460001 r8-sfloat-fpencoding-float8e4m3-arm=1000460002
      r8-sfloat-fpencoding-float8e5m2-arm=1000460003 r16g16-sfixed5-nv=1000464000 r10x6-uint-pack16-arm=1000609000
      r10x6g10x6-uint-2pack16-arm=1000609001 r10x6g10x6b10x6a10x6-uint-4pack16-arm=1000609002
      r12x4-uint-pack16-arm=1000609003 r12x4g12x4-uint-2pack16-arm=1000609004
      r12x4g12x4b12x4a12x4-uint-4pack16-arm=1000609005 r14x2-uint-pack16-arm=1000609006
      r14x2g14x2-uint-2pack16-arm=1000609007 r14x2g14x2b14x2a14x2-uint-4pack16-arm=1000609008
      r14x2-unorm-pack16-arm=1000609009 r14x2g14x2-unorm-2pack16-arm=1000609010
      r14x2g14x2b14x2a14x2-unorm-4pack16-arm=1000609011 g14x2-b14x2r14x2-2plane-420-unorm-3pack16-arm=1000609012
      g14x2-b14x2r14x2-2plane-422-unorm-3pack16-arm=1000609013 astc-4x4-sfloat-block-ext=1000066000
      astc-5x4-sfloat-block-ext=1000066001 astc-5x5-sfloat-block-ext=1000066002 astc-6x5-sfloat-block-ext=1000066003
      astc-6x6-sfloat-block-ext=1000066004 astc-8x5-sfloat-block-ext=1000066005 astc-8x6-sfloat-block-ext=1000066006
      astc-8x8-sfloat-block-ext=1000066007 astc-10x5-sfloat-block-ext=1000066008
      astc-10x6-sfloat-block-ext=1000066009 astc-10x8-sfloat-block-ext=1000066010
      astc-10x10-sfloat-block-ext=1000066011 astc-12x10-sfloat-block-ext=1000066012
      astc-12x12-sfloat-block-ext=1000066013 g8b8g8r8-422-unorm-khr=1000156000 b8g8r8g8-422-unorm-khr=1000156001
      g8-b8-r8-3plane-420-unorm-khr=1000156002 g8-b8r8-2plane-420-unorm-khr=1000156003
      g8-b8-r8-3plane-422-unorm-khr=1000156004 g8-b8r8-2plane-422-unorm-khr=1000156005
      g8-b8-r8-3plane-444-unorm-khr=1000156006 r10x6-unorm-pack16-khr=1000156007
      r10x6g10x6-unorm-2pack16-khr=1000156008 r10x6g10x6b10x6a10x6-unorm-4pack16-khr=1000156009
      g10x6b10x6g10x6r10x6-422-unorm-4pack16-khr=1000156010 b10x6g10x6r10x6g10x6-422-unorm-4pack16-khr=1000156011
      g10x6-b10x6-r10x6-3plane-420-unorm-3pack16-khr=1000156012
      g10x6-b10x6r10x6-2plane-420-unorm-3pack16-khr=1000156013
      g10x6-b10x6-r10x6-3plane-422-unorm-3pack16-khr=1000156014
      g10x6-b10x6r10x6-2plane-422-unorm-3pack16-khr=1000156015
      g10x6-b10x6-r10x6-3plane-444-unorm-3pack16-khr=1000156016 r12x4-unorm-pack16-khr=1000156017
      r12x4g12x4-unorm-2pack16-khr=1000156018 r12x4g12x4b12x4a12x4-unorm-4pack16-khr=1000156019
      g12x4b12x4g12x4r12x4-422-unorm-4pack16-khr=1000156020 b12x4g12x4r12x4g12x4-422-unorm-4pack16-khr=1000156021
      g12x4-b12x4-r12x4-3plane-420-unorm-3pack16-khr=1000156022
      g12x4-b12x4r12x4-2plane-420-unorm-3pack16-khr=1000156023
      g12x4-b12x4-r12x4-3plane-422-unorm-3pack16-khr=1000156024
      g12x4-b12x4r12x4-2plane-422-unorm-3pack16-khr=1000156025
      g12x4-b12x4-r12x4-3plane-444-unorm-3pack16-khr=1000156026 g16b16g16r16-422-unorm-khr=1000156027
      b16g16r16g16-422-unorm-khr=1000156028 g16-b16-r16-3plane-420-unorm-khr=1000156029
      g16-b16r16-2plane-420-unorm-khr=1000156030 g16-b16-r16-3plane-422-unorm-khr=1000156031
      g16-b16r16-2plane-422-unorm-khr=1000156032 g16-b16-r16-3plane-444-unorm-khr=1000156033
      g8-b8r8-2plane-444-unorm-ext=1000330000 g10x6-b10x6r10x6-2plane-444-unorm-3pack16-ext=1000330001
      g12x4-b12x4r12x4-2plane-444-unorm-3pack16-ext=1000330002 g16-b16r16-2plane-444-unorm-ext=1000330003
      a4r4g4b4-unorm-pack16-ext=1000340000 a4b4g4r4-unorm-pack16-ext=1000340001 r16g16-s10-5-nv=1000464000
      a1b5g5r5-unorm-pack16-khr=1000470000 a8-unorm-khr=1000470001`),
    FrontFace: new EnumTable('FrontFace', false, `
      counter-clockwise=0 clockwise=1`),
    ImageLayout: new EnumTable('ImageLayout', false, `
      undefined=0 general=1 color-attachment-optimal=2 depth-stencil-attachment-optimal=3
      depth-stencil-read-only-optimal=4 shader-read-only-optimal=5 transfer-src-optimal=6 transfer-dst-optimal=7
      preinitialized=8 depth-read-only-stencil-attachment-optimal=1000117000
      depth-attachment-stencil-read-only-optimal=1000117001 depth-attachment-optimal=1000241000
      depth-read-only-optimal=1000241001 stencil-attachment-optimal=1000241002 stencil-read-only-optimal=1000241003
      read-only-optimal=1000314000 attachment-optimal=1000314001 rendering-local-read=1000232000
      present-src-khr=1000001002 video-decode-dst-khr=1000024000 video-decode-src-khr=1000024001
      video-decode-dpb-khr=1000024002 shared-present-khr=1000111000 fragment-density-map-optimal-ext=1000218000
      fragment-shading-rate-attachment-optimal-khr=1000164003 video-encode-dst-khr=1000299000
      video-encode-src-khr=1000299001 video-encode-dpb-khr=1000299002
      attachment-feedback-loop-optimal-ext=1000339000 tensor-aliasing-arm=1000460000
      video-encode-quantization-map-khr=1000553000 zero-initialized-ext=1000620000
      depth-read-only-stencil-attachment-optimal-khr=1000117000
      depth-attachment-stencil-read-only-optimal-khr=1000117001 shading-rate-optimal-nv=1000164003
      rendering-local-read-khr=1000232000 depth-attachment-optimal-khr=1000241000
      depth-read-only-optimal-khr=1000241001 stencil-attachment-optimal-khr=1000241002
      stencil-read-only-optimal-khr=1000241003 read-only-optimal-khr=1000314000 attachment-optimal-khr=1000314001`),
    ImageTiling: new EnumTable('ImageTiling', false, `
      optimal=0 linear=1 drm-format-modifier-ext=1000158000`),
    ImageType: new EnumTable('ImageType', false, `
      1d=0 2d=1 3d=2`),
    ImageViewType: new EnumTable('ImageViewType', false, `
      1d=0 2d=1 3d=2 cube=3 1d-array=4 2d-array=5 cube-array=6`),
    IndirectCommandsTokenTypeEXT: new EnumTable('IndirectCommandsTokenTypeEXT', false, `
      execution-set=0 push-constant=1 sequence-index=2 index-buffer=3 vertex-buffer=4 draw-indexed=5 draw=6
      draw-indexed-count=7 draw-count=8 dispatch=9 push-data=1000135000 push-data-sequence-index=1000135001
      draw-mesh-tasks-nv=1000202002 draw-mesh-tasks-count-nv=1000202003 draw-mesh-tasks=1000328000
      draw-mesh-tasks-count=1000328001 trace-rays2=1000386004`),
    SharingMode: new EnumTable('SharingMode', false, `
      exclusive=0 concurrent=1`),
    IndexType: new EnumTable('IndexType', false, `
      uint16=0 uint32=1 uint8=1000265000 none-khr=1000165000 none-nv=1000165000 uint8-ext=1000265000
      uint8-khr=1000265000`),
    LogicOp: new EnumTable('LogicOp', false, `
      clear=0 and=1 and-reverse=2 copy=3 and-inverted=4 no-op=5 xor=6 or=7 nor=8 equivalent=9 invert=10
      or-reverse=11 copy-inverted=12 or-inverted=13 nand=14 set=15`),
    PhysicalDeviceType: new EnumTable('PhysicalDeviceType', false, `
      other=0 integrated-gpu=1 discrete-gpu=2 virtual-gpu=3 cpu=4`),
    PipelineBindPoint: new EnumTable('PipelineBindPoint', false, `
      graphics=0 compute=1 execution-graph-amdx=1000134000 ray-tracing-khr=1000165000
      subpass-shading-huawei=1000369003 data-graph-arm=1000507000 ray-tracing-nv=1000165000`),
    PrimitiveTopology: new EnumTable('PrimitiveTopology', false, `
      point-list=0 line-list=1 line-strip=2 triangle-list=3 triangle-strip=4 triangle-fan=5
      line-list-with-adjacency=6 line-strip-with-adjacency=7 triangle-list-with-adjacency=8
      triangle-strip-with-adjacency=9 patch-list=10`),
    QueryType: new EnumTable('QueryType', false, `
      occlusion=0 pipeline-statistics=1 timestamp=2 result-status-only-khr=1000023000
      transform-feedback-stream-ext=1000028004 performance-query-khr=1000116000
      acceleration-structure-compacted-size-khr=1000150000 acceleration-structure-serialization-size-khr=1000150001
      acceleration-structure-compacted-size-nv=1000165000 time-elapsed-qcom=1000173000
      performance-query-intel=1000210000 video-encode-feedback-khr=1000299000
      mesh-primitives-generated-ext=1000328000 primitives-generated-ext=1000382000
      acceleration-structure-serialization-bottom-level-pointers-khr=1000386000
      acceleration-structure-size-khr=1000386001 micromap-serialization-size-ext=1000396000
      micromap-compacted-size-ext=1000396001`),
    SubpassContents: new EnumTable('SubpassContents', false, `
      inline=0 secondary-command-buffers=1 inline-and-secondary-command-buffers-khr=1000451000
      inline-and-secondary-command-buffers-ext=1000451000`),
    Result: new EnumTable('Result', false, `
      success=0 not-ready=1 timeout=2 event-set=3 event-reset=4 incomplete=5 error-out-of-host-memory=-1
      error-out-of-device-memory=-2 error-initialization-failed=-3 error-device-lost=-4 error-memory-map-failed=-5
      error-layer-not-present=-6 error-extension-not-present=-7 error-feature-not-present=-8
      error-incompatible-driver=-9 error-too-many-objects=-10 error-format-not-supported=-11
      error-fragmented-pool=-12 error-unknown=-13 error-validation-failed=-1000011001
      error-out-of-pool-memory=-1000069000 error-invalid-external-handle=-1000072003
      error-invalid-opaque-capture-address=-1000257000 error-fragmentation=-1000161000
      pipeline-compile-required=1000297000 error-not-permitted=-1000174001 error-surface-lost-khr=-1000000000
      error-native-window-in-use-khr=-1000000001 suboptimal-khr=1000001003 error-out-of-date-khr=-1000001004
      error-incompatible-display-khr=-1000003001 error-invalid-shader-nv=-1000012000
      error-image-usage-not-supported-khr=-1000023000 error-video-picture-layout-not-supported-khr=-1000023001
      error-video-profile-operation-not-supported-khr=-1000023002
      error-video-profile-format-not-supported-khr=-1000023003
      error-video-profile-codec-not-supported-khr=-1000023004 error-video-std-version-not-supported-khr=-1000023005
      error-invalid-drm-format-modifier-plane-layout-ext=-1000158000 error-present-timing-queue-full-ext=-1000208000
      error-full-screen-exclusive-mode-lost-ext=-1000255000 thread-idle-khr=1000268000 thread-done-khr=1000268001
      operation-deferred-khr=1000268002 operation-not-deferred-khr=1000268003
      error-invalid-video-std-parameters-khr=-1000299000 error-compression-exhausted-ext=-1000338000
      incompatible-shader-binary-ext=1000482000 pipeline-binary-missing-khr=1000483000
      error-not-enough-space-khr=-1000483000 error-validation-failed-ext=-1000011001
      error-out-of-pool-memory-khr=-1000069000 error-invalid-external-handle-khr=-1000072003
      error-fragmentation-ext=-1000161000 error-not-permitted-ext=-1000174001 error-not-permitted-khr=-1000174001
      error-invalid-device-address-ext=-1000257000 error-invalid-opaque-capture-address-khr=-1000257000
      pipeline-compile-required-ext=1000297000 error-pipeline-compile-required-ext=1000297000
      error-incompatible-shader-binary-ext=1000482000`),
    StencilOp: new EnumTable('StencilOp', false, `
      keep=0 zero=1 replace=2 increment-and-clamp=3 decrement-and-clamp=4 invert=5 increment-and-wrap=6
      decrement-and-wrap=7`),
    SystemAllocationScope: new EnumTable('SystemAllocationScope', false, `
      command=0 object=1 cache=2 device=3 instance=4`),
    InternalAllocationType: new EnumTable('InternalAllocationType', false, `
      executable=0`),
    SamplerAddressMode: new EnumTable('SamplerAddressMode', false, `
      repeat=0 mirrored-repeat=1 clamp-to-edge=2 clamp-to-border=3 mirror-clamp-to-edge=4 mirror-clamp-to-edge-khr=4`),
    Filter: new EnumTable('Filter', false, `
      nearest=0 linear=1 cubic-ext=1000015000 cubic-img=1000015000`),
    SamplerMipmapMode: new EnumTable('SamplerMipmapMode', false, `
      nearest=0 linear=1`),
    VertexInputRate: new EnumTable('VertexInputRate', false, `
      vertex=0 instance=1`),
    ClusterAccelerationStructureTypeNV: new EnumTable('ClusterAccelerationStructureTypeNV', false, `
      clusters-bottom-level=0 triangle-cluster=1 triangle-cluster-template=2`),
    ClusterAccelerationStructureOpTypeNV: new EnumTable('ClusterAccelerationStructureOpTypeNV', false, `
      move-objects=0 build-clusters-bottom-level=1 build-triangle-cluster=2 build-triangle-cluster-template=3
      instantiate-triangle-cluster=4 get-cluster-template-indices=5`),
    ClusterAccelerationStructureOpModeNV: new EnumTable('ClusterAccelerationStructureOpModeNV', false, `
      implicit-destinations=0 explicit-destinations=1 compute-sizes=2`),
    ObjectType: new EnumTable('ObjectType', false, `
      unknown=0 instance=1 physical-device=2 device=3 queue=4 semaphore=5 command-buffer=6 fence=7 device-memory=8
      buffer=9 image=10 event=11 query-pool=12 buffer-view=13 image-view=14 shader-module=15 pipeline-cache=16
      pipeline-layout=17 render-pass=18 pipeline=19 descriptor-set-layout=20 sampler=21 descriptor-pool=22
      descriptor-set=23 framebuffer=24 command-pool=25 descriptor-update-template=1000085000
      sampler-ycbcr-conversion=1000156000 private-data-slot=1000295000 surface-khr=1000000000
      swapchain-khr=1000001000 display-khr=1000002000 display-mode-khr=1000002001
      debug-report-callback-ext=1000011000 video-session-khr=1000023000 video-session-parameters-khr=1000023001
      cu-module-nvx=1000029000 cu-function-nvx=1000029001 debug-utils-messenger-ext=1000128000
      gpa-session-amd=1000133000 acceleration-structure-khr=1000150000 validation-cache-ext=1000160000
      acceleration-structure-nv=1000165000 performance-configuration-intel=1000210000
      deferred-operation-khr=1000268000 indirect-commands-layout-nv=1000277000 cuda-module-nv=1000307000
      cuda-function-nv=1000307001 buffer-collection-fuchsia=1000366000 micromap-ext=1000396000 tensor-arm=1000460000
      tensor-view-arm=1000460001 optical-flow-session-nv=1000464000 shader-ext=1000482000
      pipeline-binary-khr=1000483000 data-graph-pipeline-session-arm=1000507000 external-compute-queue-nv=1000556000
      indirect-commands-layout-ext=1000572000 indirect-execution-set-ext=1000572001
      shader-instrumentation-arm=1000607000 descriptor-update-template-khr=1000085000
      sampler-ycbcr-conversion-khr=1000156000 private-data-slot-ext=1000295000`),
    RayTracingInvocationReorderModeEXT: new EnumTable('RayTracingInvocationReorderModeEXT', false, `
      none=0 reorder=1 none-nv=0 reorder-nv=1`),
    ImageTilingControlEXT: new EnumTable('ImageTilingControlEXT', false, `
      default=0 min-size=1 max-performance=2`),
    IndirectCommandsTokenTypeNV: new EnumTable('IndirectCommandsTokenTypeNV', false, `
      shader-group=0 state-flags=1 index-buffer=2 vertex-buffer=3 push-constant=4 draw-indexed=5 draw=6 draw-tasks=7
      push-data=1000135000 draw-mesh-tasks=1000328000 pipeline=1000428003 dispatch=1000428004`),
    DescriptorUpdateTemplateType: new EnumTable('DescriptorUpdateTemplateType', false, `
      descriptor-set=0 push-descriptors=1 push-descriptors-khr=1 descriptor-set-khr=0`),
    ViewportCoordinateSwizzleNV: new EnumTable('ViewportCoordinateSwizzleNV', false, `
      positive-x=0 negative-x=1 positive-y=2 negative-y=3 positive-z=4 negative-z=5 positive-w=6 negative-w=7`),
    DiscardRectangleModeEXT: new EnumTable('DiscardRectangleModeEXT', false, `
      inclusive=0 exclusive=1`),
    PointClippingBehavior: new EnumTable('PointClippingBehavior', false, `
      all-clip-planes=0 user-clip-planes-only=1 all-clip-planes-khr=0 user-clip-planes-only-khr=1`),
    CoverageModulationModeNV: new EnumTable('CoverageModulationModeNV', false, `
      none=0 rgb=1 alpha=2 rgba=3`),
    CoverageReductionModeNV: new EnumTable('CoverageReductionModeNV', false, `
      merge=0 truncate=1`),
    ValidationCacheHeaderVersionEXT: new EnumTable('ValidationCacheHeaderVersionEXT', false, `
      one=1`),
    ShaderInfoTypeAMD: new EnumTable('ShaderInfoTypeAMD', false, `
      statistics=0 binary=1 disassembly=2`),
    QueueGlobalPriority: new EnumTable('QueueGlobalPriority', false, `
      low=128 medium=256 high=512 realtime=1024 low-ext=128 medium-ext=256 high-ext=512 realtime-ext=1024
      low-khr=128 medium-khr=256 high-khr=512 realtime-khr=1024`),
    TimeDomainKHR: new EnumTable('TimeDomainKHR', false, `
      device=0 clock-monotonic=1 clock-monotonic-raw=2 query-performance-counter=3
      present-stage-local-ext=1000208000 swapchain-local-ext=1000208001 device-ext=0 clock-monotonic-ext=1
      clock-monotonic-raw-ext=2 query-performance-counter-ext=3`),
    ConservativeRasterizationModeEXT: new EnumTable('ConservativeRasterizationModeEXT', false, `
      disabled=0 overestimate=1 underestimate=2`),
    SemaphoreType: new EnumTable('SemaphoreType', false, `
      binary=0 timeline=1 binary-khr=0 timeline-khr=1`),
    BuildAccelerationStructureModeKHR: new EnumTable('BuildAccelerationStructureModeKHR', false, `
      build=0 update=1`),
    CopyAccelerationStructureModeKHR: new EnumTable('CopyAccelerationStructureModeKHR', false, `
      clone=0 compact=1 serialize=2 deserialize=3 clone-nv=0 compact-nv=1`),
    AccelerationStructureTypeKHR: new EnumTable('AccelerationStructureTypeKHR', false, `
      top-level=0 bottom-level=1 generic=2 opacity-micromap=1000623000 top-level-nv=0 bottom-level-nv=1`),
    GeometryTypeKHR: new EnumTable('GeometryTypeKHR', false, `
      triangles=0 aabbs=1 instances=2 spheres-nv=1000429004 linear-swept-spheres-nv=1000429005
      dense-geometry-format-triangles-amdx=1000478000 micromap=1000623000 triangles-nv=0 aabbs-nv=1`),
    RayTracingShaderGroupTypeKHR: new EnumTable('RayTracingShaderGroupTypeKHR', false, `
      general=0 triangles-hit-group=1 procedural-hit-group=2 general-nv=0 triangles-hit-group-nv=1
      procedural-hit-group-nv=2`),
    AccelerationStructureMemoryRequirementsTypeNV: new EnumTable('AccelerationStructureMemoryRequirementsTypeNV', false, `
      object=0 build-scratch=1 update-scratch=2`),
    AccelerationStructureBuildTypeKHR: new EnumTable('AccelerationStructureBuildTypeKHR', false, `
      host=0 device=1 host-or-device=2`),
    AccelerationStructureCompatibilityKHR: new EnumTable('AccelerationStructureCompatibilityKHR', false, `
      compatible=0 incompatible=1`),
    RayTracingLssIndexingModeNV: new EnumTable('RayTracingLssIndexingModeNV', false, `
      list=0 successive=1`),
    RayTracingLssPrimitiveEndCapsModeNV: new EnumTable('RayTracingLssPrimitiveEndCapsModeNV', false, `
      none=0 chained=1`),
    ShaderGroupShaderKHR: new EnumTable('ShaderGroupShaderKHR', false, `
      general=0 closest-hit=1 any-hit=2 intersection=3`),
    MemoryOverallocationBehaviorAMD: new EnumTable('MemoryOverallocationBehaviorAMD', false, `
      default=0 allowed=1 disallowed=2`),
    PerformanceCounterScopeKHR: new EnumTable('PerformanceCounterScopeKHR', false, `
      command-buffer=0 render-pass=1 command=2 query-scope-command-buffer=0 query-scope-render-pass=1
      query-scope-command=2`),
    PerformanceCounterUnitKHR: new EnumTable('PerformanceCounterUnitKHR', false, `
      generic=0 percentage=1 nanoseconds=2 bytes=3 bytes-per-second=4 kelvin=5 watts=6 volts=7 amps=8 hertz=9
      cycles=10`),
    PerformanceCounterStorageKHR: new EnumTable('PerformanceCounterStorageKHR', false, `
      int32=0 int64=1 uint32=2 uint64=3 float32=4 float64=5`),
    PerformanceConfigurationTypeINTEL: new EnumTable('PerformanceConfigurationTypeINTEL', false, `
      command-queue-metrics-discovery-activated=0`),
    QueryPoolSamplingModeINTEL: new EnumTable('QueryPoolSamplingModeINTEL', false, `
      manual=0`),
    PerformanceOverrideTypeINTEL: new EnumTable('PerformanceOverrideTypeINTEL', false, `
      null-hardware=0 flush-gpu-caches=1`),
    PerformanceParameterTypeINTEL: new EnumTable('PerformanceParameterTypeINTEL', false, `
      hw-counters-supported=0 stream-marker-valid-bits=1`),
    PerformanceValueTypeINTEL: new EnumTable('PerformanceValueTypeINTEL', false, `
      uint32=0 uint64=1 float=2 bool=3 string=4`),
    LineRasterizationMode: new EnumTable('LineRasterizationMode', false, `
      default=0 rectangular=1 bresenham=2 rectangular-smooth=3 default-ext=0 rectangular-ext=1 bresenham-ext=2
      rectangular-smooth-ext=3 default-khr=0 rectangular-khr=1 bresenham-khr=2 rectangular-smooth-khr=3`),
    FragmentShadingRateNV: new EnumTable('FragmentShadingRateNV', false, `
      1-invocation-per-pixel=0 1-invocation-per-1x2-pixels=1 1-invocation-per-2x1-pixels=4
      1-invocation-per-2x2-pixels=5 1-invocation-per-2x4-pixels=6 1-invocation-per-4x2-pixels=9
      1-invocation-per-4x4-pixels=10 2-invocations-per-pixel=11 4-invocations-per-pixel=12
      8-invocations-per-pixel=13 16-invocations-per-pixel=14 no-invocations=15`),
    FragmentShadingRateTypeNV: new EnumTable('FragmentShadingRateTypeNV', false, `
      fragment-size=0 enums=1`),
    SubpassMergeStatusEXT: new EnumTable('SubpassMergeStatusEXT', false, `
      merged=0 disallowed=1 not-merged-side-effects=2 not-merged-samples-mismatch=3 not-merged-views-mismatch=4
      not-merged-aliasing=5 not-merged-dependencies=6 not-merged-incompatible-input-attachment=7
      not-merged-too-many-attachments=8 not-merged-insufficient-storage=9 not-merged-depth-stencil-count=10
      not-merged-resolve-attachment-reuse=11 not-merged-single-subpass=12 not-merged-unspecified=13`),
    ProvokingVertexModeEXT: new EnumTable('ProvokingVertexModeEXT', false, `
      first-vertex=0 last-vertex=1`),
    PipelineRobustnessBufferBehavior: new EnumTable('PipelineRobustnessBufferBehavior', false, `
      device-default=0 disabled=1 robust-buffer-access=2 robust-buffer-access-2=3 device-default-ext=0
      disabled-ext=1 robust-buffer-access-ext=2 robust-buffer-access-2-ext=3`),
    PipelineRobustnessImageBehavior: new EnumTable('PipelineRobustnessImageBehavior', false, `
      device-default=0 disabled=1 robust-image-access=2 robust-image-access-2=3 device-default-ext=0 disabled-ext=1
      robust-image-access-ext=2 robust-image-access-2-ext=3`),
    DeviceAddressBindingTypeEXT: new EnumTable('DeviceAddressBindingTypeEXT', false, `
      bind=0 unbind=1`),
    MicromapTypeEXT: new EnumTable('MicromapTypeEXT', false, `
      opacity-micromap=0 displacement-micromap-nv=1000397000`),
    BuildMicromapModeEXT: new EnumTable('BuildMicromapModeEXT', false, `
      build=0`),
    CopyMicromapModeEXT: new EnumTable('CopyMicromapModeEXT', false, `
      clone=0 serialize=1 deserialize=2 compact=3`),
    OpacityMicromapFormatKHR: new EnumTable('OpacityMicromapFormatKHR', false, `
      2-state=1 4-state=2 2-state-ext=1 4-state-ext=2`),
    OpacityMicromapSpecialIndexKHR: new EnumTable('OpacityMicromapSpecialIndexKHR', false, `
      fully-transparent=-1 fully-opaque=-2 fully-unknown-transparent=-3 fully-unknown-opaque=-4
      cluster-geometry-disable-opacity-micromap-nv=-5 fully-transparent-ext=-1 fully-opaque-ext=-2
      fully-unknown-transparent-ext=-3 fully-unknown-opaque-ext=-4`),
    AccelerationStructureSerializedBlockTypeKHR: new EnumTable('AccelerationStructureSerializedBlockTypeKHR', false, `
      opacity-micromap=0`),
    IndirectExecutionSetInfoTypeEXT: new EnumTable('IndirectExecutionSetInfoTypeEXT', false, `
      pipelines=0 shader-objects=1`),
    DeviceFaultVendorBinaryHeaderVersionKHR: new EnumTable('DeviceFaultVendorBinaryHeaderVersionKHR', false, `
      one=1 one-ext=1`),
    DepthBiasRepresentationEXT: new EnumTable('DepthBiasRepresentationEXT', false, `
      least-representable-value-format=0 least-representable-value-force-unorm=1 float=2`),
    DirectDriverLoadingModeLUNARG: new EnumTable('DirectDriverLoadingModeLUNARG', false, `
      exclusive=0 inclusive=1`),
    PartitionedAccelerationStructureOpTypeNV: new EnumTable('PartitionedAccelerationStructureOpTypeNV', false, `
      write-instance=0 update-instance=1 write-partition-translation=2`),
    AntiLagModeAMD: new EnumTable('AntiLagModeAMD', false, `
      driver-control=0 on=1 off=2`),
    AntiLagStageAMD: new EnumTable('AntiLagStageAMD', false, `
      input=0 present=1`),
    DisplacementMicromapFormatNV: new EnumTable('DisplacementMicromapFormatNV', false, `
      64-triangles-64-bytes=1 256-triangles-128-bytes=2 1024-triangles-128-bytes=3`),
    ShaderCodeTypeEXT: new EnumTable('ShaderCodeTypeEXT', false, `
      binary=0 spirv=1`),
    ScopeKHR: new EnumTable('ScopeKHR', false, `
      device=1 workgroup=2 subgroup=3 queue-family=5 device-nv=1 workgroup-nv=2 subgroup-nv=3 queue-family-nv=5`),
    ComponentTypeKHR: new EnumTable('ComponentTypeKHR', false, `
      float16=0 float32=1 float64=2 sint8=3 sint16=4 sint32=5 sint64=6 uint8=7 uint16=8 uint32=9 uint64=10
      bfloat16=1000141000 sint8-packed-nv=1000491000 uint8-packed-nv=1000491001 float8-e4m3-ext=1000491002
      float8-e5m2-ext=1000491003 float6-e2m3-ext=1000672000 float6-e3m2-ext=1000672001 float4-e2m1-ext=1000672002
      float8-unsigned-e8m0-ext=1000672003 mxint8-ext=1000672004 float16-nv=0 float32-nv=1 float64-nv=2 sint8-nv=3
      sint16-nv=4 sint32-nv=5 sint64-nv=6 uint8-nv=7 uint16-nv=8 uint32-nv=9 uint64-nv=10 float-e4m3-nv=1000491002
      float-e5m2-nv=1000491003`),
    CubicFilterWeightsQCOM: new EnumTable('CubicFilterWeightsQCOM', false, `
      catmull-rom=0 zero-tangent-cardinal=1 b-spline=2 mitchell-netravali=3`),
    BlockMatchWindowCompareModeQCOM: new EnumTable('BlockMatchWindowCompareModeQCOM', false, `
      min=0 max=1`),
    LayeredDriverUnderlyingApiMSFT: new EnumTable('LayeredDriverUnderlyingApiMSFT', false, `
      none=0 d3d12=1`),
    PhysicalDeviceLayeredApiKHR: new EnumTable('PhysicalDeviceLayeredApiKHR', false, `
      vulkan=0 d3d12=1 metal=2 opengl=3 opengles=4`),
    CompressedTriangleFormatAMDX: new EnumTable('CompressedTriangleFormatAMDX', false, `
      dgf1=0`),
    DepthClampModeEXT: new EnumTable('DepthClampModeEXT', false, `
      viewport-range=0 user-defined-range=1`),
    CooperativeVectorMatrixLayoutNV: new EnumTable('CooperativeVectorMatrixLayoutNV', false, `
      row-major=0 column-major=1 inferencing-optimal=2 training-optimal=3`),
    TensorTilingARM: new EnumTable('TensorTilingARM', false, `
      optimal=0 linear=1 brick-16-wide=1000565000 brick-8-wide=1000565001 brick-4-wide=1000565002
      block-u-interleaved=1000565003 block-u-interleaved-64k=1000565004`),
    DataGraphPipelinePropertyARM: new EnumTable('DataGraphPipelinePropertyARM', false, `
      creation-log=0 identifier=1 neural-accelerator-debug-database=1000676000
      neural-accelerator-statistics-info=1000676001`),
    DataGraphPipelineSessionBindPointARM: new EnumTable('DataGraphPipelineSessionBindPointARM', false, `
      transient=0 optical-flow-cache=1000631001 neural-accelerator-statistics=1000676000`),
    DataGraphPipelineSessionBindPointTypeARM: new EnumTable('DataGraphPipelineSessionBindPointTypeARM', false, `
      memory=0`),
    PhysicalDeviceDataGraphProcessingEngineTypeARM: new EnumTable('PhysicalDeviceDataGraphProcessingEngineTypeARM', false, `
      default=0 neural-qcom=1000629000 compute-qcom=1000629001`),
    PhysicalDeviceDataGraphOperationTypeARM: new EnumTable('PhysicalDeviceDataGraphOperationTypeARM', false, `
      spirv-extended-instruction-set=0 neural-model-qcom=1000629000 builtin-model-qcom=1000629001
      optical-flow=1000631000`),
    DataGraphModelCacheTypeQCOM: new EnumTable('DataGraphModelCacheTypeQCOM', false, `
      generic-binary=0`),
    PerfHintTypeQCOM: new EnumTable('PerfHintTypeQCOM', false, `
      default=0 frequency-min=1 frequency-max=2 frequency-scaled=3`),
    DescriptorMappingSourceEXT: new EnumTable('DescriptorMappingSourceEXT', false, `
      heap-with-constant-offset=0 heap-with-push-index=1 heap-with-indirect-index=2 heap-with-indirect-index-array=3
      resource-heap-data=4 push-data=5 push-address=6 indirect-address=7 heap-with-shader-record-index=8
      shader-record-data=9 shader-record-address=10`),
    GpaPerfBlockAMD: new EnumTable('GpaPerfBlockAMD', false, `
      cpf=0 ia=1 vgt=2 pa=3 sc=4 spi=5 sq=6 sx=7 ta=8 td=9 tcp=10 tcc=11 tca=12 db=13 cb=14 gds=15 srbm=16 grbm=17
      grbm-se=18 rlc=19 dma=20 mc=21 cpg=22 cpc=23 wd=24 tcs=25 atc=26 atc-l2=27 mc-vm-l2=28 ea=29 rpb=30 rmi=31
      umcch=32 ge=33 gl1a=34 gl1c=35 gl1cg=36 gl2a=37 gl2c=38 cha=39 chc=40 chcg=41 gus=42 gcr=43 ph=44 utcl1=45
      ge-dist=46 ge-se=47 df-mall=48 sq-wgp=49 pc=50 gl1xa=51 gl1xc=52 wgs=53 eacpwd=54 ease=55 rlcuser=56 ge1=33
      rlclocal=56`),
    GpaSampleTypeAMD: new EnumTable('GpaSampleTypeAMD', false, `
      cumulative=0 trace=1 timing=2`),
    GpaDeviceClockModeAMD: new EnumTable('GpaDeviceClockModeAMD', false, `
      default=0 query=1 profiling=2 min-memory=3 min-engine=4 peak=5`),
    DataGraphTOSALevelARM: new EnumTable('DataGraphTOSALevelARM', false, `
      none=0 8k=1`),
    DataGraphOpticalFlowPerformanceLevelARM: new EnumTable('DataGraphOpticalFlowPerformanceLevelARM', false, `
      unknown=0 slow=1 medium=2 fast=3`),
    DataGraphPipelineNodeConnectionTypeARM: new EnumTable('DataGraphPipelineNodeConnectionTypeARM', false, `
      optical-flow-input=1000631000 optical-flow-reference=1000631001 optical-flow-hint=1000631002
      optical-flow-flow-vector=1000631003 optical-flow-cost=1000631004`),
    DataGraphPipelineNodeTypeARM: new EnumTable('DataGraphPipelineNodeTypeARM', false, `
      optical-flow=1000631000`),
    NeuralAcceleratorStatisticsModeARM: new EnumTable('NeuralAcceleratorStatisticsModeARM', false, `
      disabled=0 statistics0=1 statistics1=2`),
    ThrottleHintTypeSEC: new EnumTable('ThrottleHintTypeSEC', false, `
      default=0 low=1 high=2`),
    ColorSpaceKHR: new EnumTable('ColorSpaceKHR', false, `
      srgb-nonlinear=0 display-p3-nonlinear-ext=1000104001 extended-srgb-linear-ext=1000104002
      display-p3-linear-ext=1000104003 dci-p3-nonlinear-ext=1000104004 bt709-linear-ext=1000104005
      bt709-nonlinear-ext=1000104006 bt2020-linear-ext=1000104007 hdr10-st2084-ext=1000104008
      dolbyvision-ext=1000104009 hdr10-hlg-ext=1000104010 adobergb-linear-ext=1000104011
      adobergb-nonlinear-ext=1000104012 pass-through-ext=1000104013 extended-srgb-nonlinear-ext=1000104014
      display-native-amd=1000213000 dci-p3-linear-ext=1000104003`),
    PresentModeKHR: new EnumTable('PresentModeKHR', false, `
      immediate=0 mailbox=1 fifo=2 fifo-relaxed=3 shared-demand-refresh=1000111000
      shared-continuous-refresh=1000111001 fifo-latest-ready=1000361000 fifo-latest-ready-ext=1000361000`),
    DisplaySurfaceStereoTypeNV: new EnumTable('DisplaySurfaceStereoTypeNV', false, `
      none=0 onboard-din=1 hdmi-3d=2 inband-displayport=3`),
    DebugReportObjectTypeEXT: new EnumTable('DebugReportObjectTypeEXT', false, `
      unknown=0 instance=1 physical-device=2 device=3 queue=4 semaphore=5 command-buffer=6 fence=7 device-memory=8
      buffer=9 image=10 event=11 query-pool=12 buffer-view=13 image-view=14 shader-module=15 pipeline-cache=16
      pipeline-layout=17 render-pass=18 pipeline=19 descriptor-set-layout=20 sampler=21 descriptor-pool=22
      descriptor-set=23 framebuffer=24 command-pool=25 surface-khr=26 swapchain-khr=27 debug-report-callback-ext=28
      display-khr=29 display-mode-khr=30 validation-cache-ext=33 sampler-ycbcr-conversion=1000156000
      descriptor-update-template=1000085000 cu-module-nvx=1000029000 cu-function-nvx=1000029001
      acceleration-structure-khr=1000150000 acceleration-structure-nv=1000165000 cuda-module-nv=1000307000
      cuda-function-nv=1000307001 buffer-collection-fuchsia=1000366000 debug-report=28 validation-cache=33
      descriptor-update-template-khr=1000085000 sampler-ycbcr-conversion-khr=1000156000`),
    DeviceMemoryReportEventTypeEXT: new EnumTable('DeviceMemoryReportEventTypeEXT', false, `
      allocate=0 free=1 import=2 unimport=3 allocation-failed=4`),
    RasterizationOrderAMD: new EnumTable('RasterizationOrderAMD', false, `
      strict=0 relaxed=1`),
    ValidationCheckEXT: new EnumTable('ValidationCheckEXT', false, `
      all=0 shaders=1`),
    ValidationFeatureEnableEXT: new EnumTable('ValidationFeatureEnableEXT', false, `
      gpu-assisted=0 gpu-assisted-reserve-binding-slot=1 best-practices=2 debug-printf=3
      synchronization-validation=4`),
    ValidationFeatureDisableEXT: new EnumTable('ValidationFeatureDisableEXT', false, `
      all=0 shaders=1 thread-safety=2 api-parameters=3 object-lifetimes=4 core-checks=5 unique-handles=6
      shader-validation-cache=7`),
    DisplayPowerStateEXT: new EnumTable('DisplayPowerStateEXT', false, `
      off=0 suspend=1 on=2`),
    DeviceEventTypeEXT: new EnumTable('DeviceEventTypeEXT', false, `
      display-hotplug=0`),
    DisplayEventTypeEXT: new EnumTable('DisplayEventTypeEXT', false, `
      first-pixel-out=0`),
    TessellationDomainOrigin: new EnumTable('TessellationDomainOrigin', false, `
      upper-left=0 lower-left=1 upper-left-khr=0 lower-left-khr=1`),
    SamplerYcbcrModelConversion: new EnumTable('SamplerYcbcrModelConversion', false, `
      rgb-identity=0 ycbcr-identity=1 ycbcr-709=2 ycbcr-601=3 ycbcr-2020=4 rgb-identity-khr=0 ycbcr-identity-khr=1
      ycbcr-709-khr=2 ycbcr-601-khr=3 ycbcr-2020-khr=4`),
    SamplerYcbcrRange: new EnumTable('SamplerYcbcrRange', false, `
      itu-full=0 itu-narrow=1 itu-full-khr=0 itu-narrow-khr=1`),
    ChromaLocation: new EnumTable('ChromaLocation', false, `
      cosited-even=0 midpoint=1 cosited-even-khr=0 midpoint-khr=1`),
    SamplerReductionMode: new EnumTable('SamplerReductionMode', false, `
      weighted-average=0 min=1 max=2 weighted-average-rangeclamp-qcom=1000521000 weighted-average-ext=0 min-ext=1
      max-ext=2`),
    BlendOverlapEXT: new EnumTable('BlendOverlapEXT', false, `
      uncorrelated=0 disjoint=1 conjoint=2`),
    FullScreenExclusiveEXT: new EnumTable('FullScreenExclusiveEXT', false, `
      default=0 allowed=1 disallowed=2 application-controlled=3`),
    ShaderFloatControlsIndependence: new EnumTable('ShaderFloatControlsIndependence', false, `
      32-bit-only=0 all=1 none=2 32-bit-only-khr=0 all-khr=1 none-khr=2`),
    FragmentShadingRateCombinerOpKHR: new EnumTable('FragmentShadingRateCombinerOpKHR', false, `
      keep=0 replace=1 min=2 max=3 mul=4`),
    OpticalFlowPerformanceLevelNV: new EnumTable('OpticalFlowPerformanceLevelNV', false, `
      unknown=0 slow=1 medium=2 fast=3`),
    OpticalFlowSessionBindingPointNV: new EnumTable('OpticalFlowSessionBindingPointNV', false, `
      unknown=0 input=1 reference=2 hint=3 flow-vector=4 backward-flow-vector=5 cost=6 backward-cost=7 global-flow=8`),
    DeviceFaultAddressTypeKHR: new EnumTable('DeviceFaultAddressTypeKHR', false, `
      none=0 read-invalid=1 write-invalid=2 execute-invalid=3 instruction-pointer-unknown=4
      instruction-pointer-invalid=5 instruction-pointer-fault=6 none-ext=0 read-invalid-ext=1 write-invalid-ext=2
      execute-invalid-ext=3 instruction-pointer-unknown-ext=4 instruction-pointer-invalid-ext=5
      instruction-pointer-fault-ext=6`),
    LayerSettingTypeEXT: new EnumTable('LayerSettingTypeEXT', false, `
      bool32=0 int32=1 int64=2 uint32=3 uint64=4 float32=5 float64=6 string=7`),
    LatencyMarkerNV: new EnumTable('LatencyMarkerNV', false, `
      simulation-start=0 simulation-end=1 rendersubmit-start=2 rendersubmit-end=3 present-start=4 present-end=5
      input-sample=6 trigger-flash=7 out-of-band-rendersubmit-start=8 out-of-band-rendersubmit-end=9
      out-of-band-present-start=10 out-of-band-present-end=11`),
    OutOfBandQueueTypeNV: new EnumTable('OutOfBandQueueTypeNV', false, `
      render=0 present=1`),
    VendorId: new EnumTable('VendorId', false, `
      khronos=65536 viv=65537 vsi=65538 kazan=65539 codeplay=65540 mesa=65541 pocl=65542 mobileye=65543 ape=65544`),
    DriverId: new EnumTable('DriverId', false, `
      amd-proprietary=1 amd-open-source=2 mesa-radv=3 nvidia-proprietary=4 intel-proprietary-windows=5
      intel-open-source-mesa=6 imagination-proprietary=7 qualcomm-proprietary=8 arm-proprietary=9
      google-swiftshader=10 ggp-proprietary=11 broadcom-proprietary=12 mesa-llvmpipe=13 moltenvk=14
      coreavi-proprietary=15 juice-proprietary=16 verisilicon-proprietary=17 mesa-turnip=18 mesa-v3dv=19
      mesa-panvk=20 samsung-proprietary=21 mesa-venus=22 mesa-dozen=23 mesa-nvk=24 imagination-open-source-mesa=25
      mesa-honeykrisp=26 vulkan-sc-emulation-on-vulkan=27 mesa-kosmickrisp=28 mesa-gfxstream=29 ape-soft=30
      reserved-31=31 amd-proprietary-khr=1 amd-open-source-khr=2 mesa-radv-khr=3 nvidia-proprietary-khr=4
      intel-proprietary-windows-khr=5 intel-open-source-mesa-khr=6 imagination-proprietary-khr=7
      qualcomm-proprietary-khr=8 arm-proprietary-khr=9 google-swiftshader-khr=10 ggp-proprietary-khr=11
      broadcom-proprietary-khr=12`),
    ShadingRatePaletteEntryNV: new EnumTable('ShadingRatePaletteEntryNV', false, `
      no-invocations=0 16-invocations-per-pixel=1 8-invocations-per-pixel=2 4-invocations-per-pixel=3
      2-invocations-per-pixel=4 1-invocation-per-pixel=5 1-invocation-per-2x1-pixels=6 1-invocation-per-1x2-pixels=7
      1-invocation-per-2x2-pixels=8 1-invocation-per-4x2-pixels=9 1-invocation-per-2x4-pixels=10
      1-invocation-per-4x4-pixels=11`),
    CoarseSampleOrderTypeNV: new EnumTable('CoarseSampleOrderTypeNV', false, `
      default=0 custom=1 pixel-major=2 sample-major=3`),
    PipelineExecutableStatisticFormatKHR: new EnumTable('PipelineExecutableStatisticFormatKHR', false, `
      bool32=0 int64=1 uint64=2 float64=3`),
    QueryResultStatusKHR: new EnumTable('QueryResultStatusKHR', false, `
      error=-1 not-ready=0 complete=1 insufficient-bitstream-buffer-range=-1000299000`),
    VideoEncodeTuningModeKHR: new EnumTable('VideoEncodeTuningModeKHR', false, `
      default=0 high-quality=1 low-latency=2 ultra-low-latency=3 lossless=4`),
    VideoEncodeAV1PredictionModeKHR: new EnumTable('VideoEncodeAV1PredictionModeKHR', false, `
      intra-only=0 single-reference=1 unidirectional-compound=2 bidirectional-compound=3`),
    VideoEncodeAV1RateControlGroupKHR: new EnumTable('VideoEncodeAV1RateControlGroupKHR', false, `
      intra=0 predictive=1 bipredictive=2`),
    DefaultVertexAttributeValueKHR: new EnumTable('DefaultVertexAttributeValueKHR', false, `
      zero-zero-zero-zero=0 zero-zero-zero-one=1`),
    AccelerationStructureMotionInstanceTypeNV: new EnumTable('AccelerationStructureMotionInstanceTypeNV', false, `
      static=0 matrix-motion=1 srt-motion=2`),
  };
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkVideoEncodeRgbModelConversionFlagBitsVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRgbModelConversionFlagBitsVALVE.html
 */
export type VideoEncodeRgbModelConversionFlagBitsVALVE = 'rgb-identity' | 'ycbcr-identity' | 'ycbcr-709' | 'ycbcr-601' | 'ycbcr-2020' | number;

/**
 * `VkVideoEncodeRgbRangeCompressionFlagBitsVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRgbRangeCompressionFlagBitsVALVE.html
 */
export type VideoEncodeRgbRangeCompressionFlagBitsVALVE = 'full-range' | 'narrow-range' | number;

/**
 * `VkVideoEncodeRgbChromaOffsetFlagBitsVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRgbChromaOffsetFlagBitsVALVE.html
 */
export type VideoEncodeRgbChromaOffsetFlagBitsVALVE = 'cosited-even' | 'midpoint' | number;

/**
 * `VkVideoCodecOperationFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCodecOperationFlagBitsKHR.html
 */
export type VideoCodecOperationFlagBitsKHR =
  | 'none' | 'encode-h264' | 'encode-h265' | 'decode-h264' | 'decode-h265' | 'decode-av1' | 'encode-av1'
  | 'decode-vp9' | number;

/**
 * `VkVideoCapabilityFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCapabilityFlagBitsKHR.html
 */
export type VideoCapabilityFlagBitsKHR = 'protected-content' | 'separate-reference-images' | number;

/**
 * `VkVideoSessionCreateFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionCreateFlagBitsKHR.html
 */
export type VideoSessionCreateFlagBitsKHR =
  | 'protected-content' | 'allow-encode-parameter-optimizations' | 'inline-queries'
  | 'allow-encode-quantization-delta-map' | 'allow-encode-emphasis-map' | 'inline-session-parameters' | number;

/**
 * `VkVideoSessionParametersCreateFlagBitsKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersCreateFlagBitsKHR.html
 */
export type VideoSessionParametersCreateFlagBitsKHR = 'quantization-map-compatible' | number;

/**
 * `VkVideoCodingControlFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCodingControlFlagBitsKHR.html
 */
export type VideoCodingControlFlagBitsKHR = 'reset' | 'encode-rate-control' | 'encode-quality-level' | number;

/**
 * `VkVideoDecodeUsageFlagBitsKHR`, from VK_KHR_video_decode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeUsageFlagBitsKHR.html
 */
export type VideoDecodeUsageFlagBitsKHR = 'default' | 'transcoding' | 'offline' | 'streaming' | number;

/**
 * `VkVideoDecodeCapabilityFlagBitsKHR`, from VK_KHR_video_decode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeCapabilityFlagBitsKHR.html
 */
export type VideoDecodeCapabilityFlagBitsKHR = 'dpb-and-output-coincide' | 'dpb-and-output-distinct' | number;

/**
 * `VkVideoDecodeH264PictureLayoutFlagBitsKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264PictureLayoutFlagBitsKHR.html
 */
export type VideoDecodeH264PictureLayoutFlagBitsKHR = 'progressive' | 'interlaced-interleaved-lines' | 'interlaced-separate-planes' | number;

/**
 * `VkVideoEncodeFlagBitsKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeFlagBitsKHR.html
 */
export type VideoEncodeFlagBitsKHR = 'intra-refresh' | 'with-quantization-delta-map' | 'with-emphasis-map' | number;

/**
 * `VkVideoEncodeUsageFlagBitsKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeUsageFlagBitsKHR.html
 */
export type VideoEncodeUsageFlagBitsKHR = 'default' | 'transcoding' | 'streaming' | 'recording' | 'conferencing' | number;

/**
 * `VkVideoEncodeContentFlagBitsKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeContentFlagBitsKHR.html
 */
export type VideoEncodeContentFlagBitsKHR = 'default' | 'camera' | 'desktop' | 'rendered' | number;

/**
 * `VkVideoEncodeCapabilityFlagBitsKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeCapabilityFlagBitsKHR.html
 */
export type VideoEncodeCapabilityFlagBitsKHR =
  | 'preceding-externally-encoded-bytes' | 'insufficient-bitstream-buffer-range-detection'
  | 'quantization-delta-map' | 'emphasis-map' | number;

/**
 * `VkVideoEncodeFeedbackFlagBitsKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeFeedbackFlagBitsKHR.html
 */
export type VideoEncodeFeedbackFlagBitsKHR =
  | 'bitstream-buffer-offset' | 'bitstream-bytes-written' | 'bitstream-has-overrides' | 'average-quantization'
  | 'min-quantization' | 'max-quantization' | 'intra-pixels' | 'inter-pixels' | 'skipped-pixels'
  | 'picture-partition-count' | number;

/**
 * `VkVideoEncodePerPartitionFeedbackFlagBitsKHR`, from VK_KHR_video_encode_feedback2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodePerPartitionFeedbackFlagBitsKHR.html
 */
export type VideoEncodePerPartitionFeedbackFlagBitsKHR = 'status' | 'bitstream-buffer-offset' | 'bitstream-bytes-written' | number;

/**
 * `VkVideoEncodeRateControlModeFlagBitsKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRateControlModeFlagBitsKHR.html
 */
export type VideoEncodeRateControlModeFlagBitsKHR = 'default' | 'disabled' | 'cbr' | 'vbr' | number;

/**
 * `VkVideoEncodeIntraRefreshModeFlagBitsKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeIntraRefreshModeFlagBitsKHR.html
 */
export type VideoEncodeIntraRefreshModeFlagBitsKHR = 'none' | 'per-picture-partition' | 'block-based' | 'block-row-based' | 'block-column-based' | number;

/**
 * `VkVideoChromaSubsamplingFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoChromaSubsamplingFlagBitsKHR.html
 */
export type VideoChromaSubsamplingFlagBitsKHR = 'invalid' | 'monochrome' | '420' | '422' | '444' | number;

/**
 * `VkVideoComponentBitDepthFlagBitsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoComponentBitDepthFlagBitsKHR.html
 */
export type VideoComponentBitDepthFlagBitsKHR = 'invalid' | '8' | '10' | '12' | number;

/**
 * `VkVideoEncodeH264CapabilityFlagBitsKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264CapabilityFlagBitsKHR.html
 */
export type VideoEncodeH264CapabilityFlagBitsKHR =
  | 'hrd-compliance' | 'prediction-weight-table-generated' | 'row-unaligned-slice' | 'different-slice-type'
  | 'b-frame-in-l0-list' | 'b-frame-in-l1-list' | 'per-picture-type-min-max-qp' | 'per-slice-constant-qp'
  | 'generate-prefix-nalu' | 'b-picture-intra-refresh' | 'mb-qp-diff-wraparound' | number;

/**
 * `VkVideoEncodeH264StdFlagBitsKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264StdFlagBitsKHR.html
 */
export type VideoEncodeH264StdFlagBitsKHR =
  | 'separate-color-plane-flag-set' | 'qpprime-y-zero-transform-bypass-flag-set' | 'scaling-matrix-present-flag-set'
  | 'chroma-qp-index-offset' | 'second-chroma-qp-index-offset' | 'pic-init-qp-minus26' | 'weighted-pred-flag-set'
  | 'weighted-bipred-idc-explicit' | 'weighted-bipred-idc-implicit' | 'transform-8x8-mode-flag-set'
  | 'direct-spatial-mv-pred-flag-unset' | 'entropy-coding-mode-flag-unset' | 'entropy-coding-mode-flag-set'
  | 'direct-8x8-inference-flag-unset' | 'constrained-intra-pred-flag-set' | 'deblocking-filter-disabled'
  | 'deblocking-filter-enabled' | 'deblocking-filter-partial' | 'slice-qp-delta' | 'different-slice-qp-delta'
  | number;

/**
 * `VkVideoEncodeH264RateControlFlagBitsKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264RateControlFlagBitsKHR.html
 */
export type VideoEncodeH264RateControlFlagBitsKHR =
  | 'attempt-hrd-compliance' | 'regular-gop' | 'reference-pattern-flat' | 'reference-pattern-dyadic'
  | 'temporal-layer-pattern-dyadic' | number;

/**
 * `VkVideoEncodeH265CapabilityFlagBitsKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265CapabilityFlagBitsKHR.html
 */
export type VideoEncodeH265CapabilityFlagBitsKHR =
  | 'hrd-compliance' | 'prediction-weight-table-generated' | 'row-unaligned-slice-segment'
  | 'different-slice-segment-type' | 'b-frame-in-l0-list' | 'b-frame-in-l1-list' | 'per-picture-type-min-max-qp'
  | 'per-slice-segment-constant-qp' | 'multiple-tiles-per-slice-segment' | 'multiple-slice-segments-per-tile'
  | 'b-picture-intra-refresh' | 'cu-qp-diff-wraparound' | number;

/**
 * `VkVideoEncodeH265StdFlagBitsKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265StdFlagBitsKHR.html
 */
export type VideoEncodeH265StdFlagBitsKHR =
  | 'separate-color-plane-flag-set' | 'sample-adaptive-offset-enabled-flag-set'
  | 'scaling-list-data-present-flag-set' | 'pcm-enabled-flag-set' | 'sps-temporal-mvp-enabled-flag-set'
  | 'init-qp-minus26' | 'weighted-pred-flag-set' | 'weighted-bipred-flag-set' | 'log2-parallel-merge-level-minus2'
  | 'sign-data-hiding-enabled-flag-set' | 'transform-skip-enabled-flag-set' | 'transform-skip-enabled-flag-unset'
  | 'pps-slice-chroma-qp-offsets-present-flag-set' | 'transquant-bypass-enabled-flag-set'
  | 'constrained-intra-pred-flag-set' | 'entropy-coding-sync-enabled-flag-set'
  | 'deblocking-filter-override-enabled-flag-set' | 'dependent-slice-segments-enabled-flag-set'
  | 'dependent-slice-segment-flag-set' | 'slice-qp-delta' | 'different-slice-qp-delta' | number;

/**
 * `VkVideoEncodeH265RateControlFlagBitsKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265RateControlFlagBitsKHR.html
 */
export type VideoEncodeH265RateControlFlagBitsKHR =
  | 'attempt-hrd-compliance' | 'regular-gop' | 'reference-pattern-flat' | 'reference-pattern-dyadic'
  | 'temporal-sub-layer-pattern-dyadic' | number;

/**
 * `VkVideoEncodeH265CtbSizeFlagBitsKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265CtbSizeFlagBitsKHR.html
 */
export type VideoEncodeH265CtbSizeFlagBitsKHR = '16' | '32' | '64' | number;

/**
 * `VkVideoEncodeH265TransformBlockSizeFlagBitsKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265TransformBlockSizeFlagBitsKHR.html
 */
export type VideoEncodeH265TransformBlockSizeFlagBitsKHR = '4' | '8' | '16' | '32' | number;

/**
 * `VkVideoEncodeAV1CapabilityFlagBitsKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1CapabilityFlagBitsKHR.html
 */
export type VideoEncodeAV1CapabilityFlagBitsKHR =
  | 'per-rate-control-group-min-max-q-index' | 'generate-obu-extension-header' | 'primary-reference-cdf-only'
  | 'frame-size-override' | 'motion-vector-scaling' | 'compound-prediction-intra-refresh' | number;

/**
 * `VkVideoEncodeAV1StdFlagBitsKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1StdFlagBitsKHR.html
 */
export type VideoEncodeAV1StdFlagBitsKHR = 'uniform-tile-spacing-flag-set' | 'skip-mode-present-unset' | 'primary-ref-frame' | 'delta-q' | number;

/**
 * `VkVideoEncodeAV1RateControlFlagBitsKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlFlagBitsKHR.html
 */
export type VideoEncodeAV1RateControlFlagBitsKHR = 'regular-gop' | 'temporal-layer-pattern-dyadic' | 'reference-pattern-flat' | 'reference-pattern-dyadic' | number;

/**
 * `VkVideoEncodeAV1SuperblockSizeFlagBitsKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1SuperblockSizeFlagBitsKHR.html
 */
export type VideoEncodeAV1SuperblockSizeFlagBitsKHR = '64' | '128' | number;

/**
 * `VkQueryResultStatusKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryResultStatusKHR.html
 */
export type QueryResultStatusKHR = 'error' | 'not-ready' | 'complete' | 'insufficient-bitstream-buffer-range' | number;

/**
 * `VkVideoEncodeTuningModeKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeTuningModeKHR.html
 */
export type VideoEncodeTuningModeKHR = 'default' | 'high-quality' | 'low-latency' | 'ultra-low-latency' | 'lossless' | number;

/**
 * `VkVideoEncodeAV1PredictionModeKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1PredictionModeKHR.html
 */
export type VideoEncodeAV1PredictionModeKHR = 'intra-only' | 'single-reference' | 'unidirectional-compound' | 'bidirectional-compound' | number;

/**
 * `VkVideoEncodeAV1RateControlGroupKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlGroupKHR.html
 */
export type VideoEncodeAV1RateControlGroupKHR = 'intra' | 'predictive' | 'bipredictive' | number;

/** `VkVideoEncodeRgbModelConversionFlagsVALVE`. */
export type VideoEncodeRgbModelConversionFlagsVALVE = vk.Flags<vk.VideoEncodeRgbModelConversionFlagBitsVALVE>;

/** `VkVideoEncodeRgbRangeCompressionFlagsVALVE`. */
export type VideoEncodeRgbRangeCompressionFlagsVALVE = vk.Flags<vk.VideoEncodeRgbRangeCompressionFlagBitsVALVE>;

/** `VkVideoEncodeRgbChromaOffsetFlagsVALVE`. */
export type VideoEncodeRgbChromaOffsetFlagsVALVE = vk.Flags<vk.VideoEncodeRgbChromaOffsetFlagBitsVALVE>;

/** `VkVideoCodecOperationFlagsKHR`. */
export type VideoCodecOperationFlagsKHR = vk.Flags<vk.VideoCodecOperationFlagBitsKHR>;

/** `VkVideoCapabilityFlagsKHR`. */
export type VideoCapabilityFlagsKHR = vk.Flags<vk.VideoCapabilityFlagBitsKHR>;

/** `VkVideoSessionCreateFlagsKHR`. */
export type VideoSessionCreateFlagsKHR = vk.Flags<vk.VideoSessionCreateFlagBitsKHR>;

/** `VkVideoSessionParametersCreateFlagsKHR`. */
export type VideoSessionParametersCreateFlagsKHR = vk.Flags<vk.VideoSessionParametersCreateFlagBitsKHR>;

/** `VkVideoBeginCodingFlagsKHR`. */
export type VideoBeginCodingFlagsKHR = vk.Flags<number>;

/** `VkVideoEndCodingFlagsKHR`. */
export type VideoEndCodingFlagsKHR = vk.Flags<number>;

/** `VkVideoCodingControlFlagsKHR`. */
export type VideoCodingControlFlagsKHR = vk.Flags<vk.VideoCodingControlFlagBitsKHR>;

/** `VkVideoDecodeUsageFlagsKHR`. */
export type VideoDecodeUsageFlagsKHR = vk.Flags<vk.VideoDecodeUsageFlagBitsKHR>;

/** `VkVideoDecodeCapabilityFlagsKHR`. */
export type VideoDecodeCapabilityFlagsKHR = vk.Flags<vk.VideoDecodeCapabilityFlagBitsKHR>;

/** `VkVideoDecodeFlagsKHR`. */
export type VideoDecodeFlagsKHR = vk.Flags<number>;

/** `VkVideoDecodeH264PictureLayoutFlagsKHR`. */
export type VideoDecodeH264PictureLayoutFlagsKHR = vk.Flags<vk.VideoDecodeH264PictureLayoutFlagBitsKHR>;

/** `VkVideoEncodeFlagsKHR`. */
export type VideoEncodeFlagsKHR = vk.Flags<vk.VideoEncodeFlagBitsKHR>;

/** `VkVideoEncodeUsageFlagsKHR`. */
export type VideoEncodeUsageFlagsKHR = vk.Flags<vk.VideoEncodeUsageFlagBitsKHR>;

/** `VkVideoEncodeContentFlagsKHR`. */
export type VideoEncodeContentFlagsKHR = vk.Flags<vk.VideoEncodeContentFlagBitsKHR>;

/** `VkVideoEncodeCapabilityFlagsKHR`. */
export type VideoEncodeCapabilityFlagsKHR = vk.Flags<vk.VideoEncodeCapabilityFlagBitsKHR>;

/** `VkVideoEncodeFeedbackFlagsKHR`. */
export type VideoEncodeFeedbackFlagsKHR = vk.Flags<vk.VideoEncodeFeedbackFlagBitsKHR>;

/** `VkVideoEncodePerPartitionFeedbackFlagsKHR`. */
export type VideoEncodePerPartitionFeedbackFlagsKHR = vk.Flags<vk.VideoEncodePerPartitionFeedbackFlagBitsKHR>;

/** `VkVideoEncodeRateControlFlagsKHR`. */
export type VideoEncodeRateControlFlagsKHR = vk.Flags<number>;

/** `VkVideoEncodeRateControlModeFlagsKHR`. */
export type VideoEncodeRateControlModeFlagsKHR = vk.Flags<vk.VideoEncodeRateControlModeFlagBitsKHR>;

/** `VkVideoEncodeIntraRefreshModeFlagsKHR`. */
export type VideoEncodeIntraRefreshModeFlagsKHR = vk.Flags<vk.VideoEncodeIntraRefreshModeFlagBitsKHR>;

/** `VkVideoChromaSubsamplingFlagsKHR`. */
export type VideoChromaSubsamplingFlagsKHR = vk.Flags<vk.VideoChromaSubsamplingFlagBitsKHR>;

/** `VkVideoComponentBitDepthFlagsKHR`. */
export type VideoComponentBitDepthFlagsKHR = vk.Flags<vk.VideoComponentBitDepthFlagBitsKHR>;

/** `VkVideoEncodeH264CapabilityFlagsKHR`. */
export type VideoEncodeH264CapabilityFlagsKHR = vk.Flags<vk.VideoEncodeH264CapabilityFlagBitsKHR>;

/** `VkVideoEncodeH264StdFlagsKHR`. */
export type VideoEncodeH264StdFlagsKHR = vk.Flags<vk.VideoEncodeH264StdFlagBitsKHR>;

/** `VkVideoEncodeH264RateControlFlagsKHR`. */
export type VideoEncodeH264RateControlFlagsKHR = vk.Flags<vk.VideoEncodeH264RateControlFlagBitsKHR>;

/** `VkVideoEncodeH265CapabilityFlagsKHR`. */
export type VideoEncodeH265CapabilityFlagsKHR = vk.Flags<vk.VideoEncodeH265CapabilityFlagBitsKHR>;

/** `VkVideoEncodeH265StdFlagsKHR`. */
export type VideoEncodeH265StdFlagsKHR = vk.Flags<vk.VideoEncodeH265StdFlagBitsKHR>;

/** `VkVideoEncodeH265RateControlFlagsKHR`. */
export type VideoEncodeH265RateControlFlagsKHR = vk.Flags<vk.VideoEncodeH265RateControlFlagBitsKHR>;

/** `VkVideoEncodeH265CtbSizeFlagsKHR`. */
export type VideoEncodeH265CtbSizeFlagsKHR = vk.Flags<vk.VideoEncodeH265CtbSizeFlagBitsKHR>;

/** `VkVideoEncodeH265TransformBlockSizeFlagsKHR`. */
export type VideoEncodeH265TransformBlockSizeFlagsKHR = vk.Flags<vk.VideoEncodeH265TransformBlockSizeFlagBitsKHR>;

/** `VkVideoEncodeAV1CapabilityFlagsKHR`. */
export type VideoEncodeAV1CapabilityFlagsKHR = vk.Flags<vk.VideoEncodeAV1CapabilityFlagBitsKHR>;

/** `VkVideoEncodeAV1StdFlagsKHR`. */
export type VideoEncodeAV1StdFlagsKHR = vk.Flags<vk.VideoEncodeAV1StdFlagBitsKHR>;

/** `VkVideoEncodeAV1RateControlFlagsKHR`. */
export type VideoEncodeAV1RateControlFlagsKHR = vk.Flags<vk.VideoEncodeAV1RateControlFlagBitsKHR>;

/** `VkVideoEncodeAV1SuperblockSizeFlagsKHR`. */
export type VideoEncodeAV1SuperblockSizeFlagsKHR = vk.Flags<vk.VideoEncodeAV1SuperblockSizeFlagBitsKHR>;

/**
 * `VkQueueFamilyVideoPropertiesKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyVideoPropertiesKHR.html
 */
export interface QueueFamilyVideoPropertiesKHR {
  videoCodecOperations: vk.VideoCodecOperationFlagBitsKHR[];
}

/**
 * `VkQueueFamilyQueryResultStatusPropertiesKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyQueryResultStatusPropertiesKHR.html
 */
export interface QueueFamilyQueryResultStatusPropertiesKHR {
  queryResultStatusSupport: boolean;
}

/**
 * `VkVideoProfileListInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoProfileListInfoKHR.html
 */
export interface VideoProfileListInfoKHR {
  profiles?: readonly vk.VideoProfileInfoKHR[] | null;
}

/**
 * `VkPhysicalDeviceVideoFormatInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoFormatInfoKHR.html
 */
export interface PhysicalDeviceVideoFormatInfoKHR {
  next?: PhysicalDeviceVideoFormatInfoKHRNext | null;
  imageUsage?: vk.ImageUsageFlags;
}
/** The structs that can extend `PhysicalDeviceVideoFormatInfoKHR`. */
export interface PhysicalDeviceVideoFormatInfoKHRNext {
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
  VideoProfileListInfoKHR?: vk.VideoProfileListInfoKHR;
}

/**
 * `VkVideoFormatPropertiesKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatPropertiesKHR.html
 */
export interface VideoFormatPropertiesKHR {
  format: vk.Format;
  componentMapping: vk.ComponentMappingOut;
  imageCreateFlags: vk.ImageCreateFlagBits[];
  imageType: vk.ImageType;
  imageTiling: vk.ImageTiling;
  imageUsageFlags: vk.ImageUsageFlagBits[];
}
/** The structs that can be read along with `VideoFormatPropertiesKHR`. */
export interface VideoFormatPropertiesKHRChain {
  ImageCreateFlags2CreateInfoKHR: vk.ImageCreateFlags2CreateInfoKHROut;
  ImageUsageFlags2CreateInfoKHR: vk.ImageUsageFlags2CreateInfoKHROut;
  VideoFormatQuantizationMapPropertiesKHR: vk.VideoFormatQuantizationMapPropertiesKHR;
  VideoFormatH265QuantizationMapPropertiesKHR: vk.VideoFormatH265QuantizationMapPropertiesKHR;
  VideoFormatAV1QuantizationMapPropertiesKHR: vk.VideoFormatAV1QuantizationMapPropertiesKHR;
}

/**
 * `VkVideoEncodeQuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapCapabilitiesKHR.html
 */
export interface VideoEncodeQuantizationMapCapabilitiesKHR {
  maxQuantizationMapExtent: vk.Extent2DOut;
}

/**
 * `VkVideoEncodeH264QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QuantizationMapCapabilitiesKHR.html
 */
export interface VideoEncodeH264QuantizationMapCapabilitiesKHR {
  minQpDelta: number;
  maxQpDelta: number;
}

/**
 * `VkVideoEncodeH265QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QuantizationMapCapabilitiesKHR.html
 */
export interface VideoEncodeH265QuantizationMapCapabilitiesKHR {
  minQpDelta: number;
  maxQpDelta: number;
}

/**
 * `VkVideoEncodeAV1QuantizationMapCapabilitiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QuantizationMapCapabilitiesKHR.html
 */
export interface VideoEncodeAV1QuantizationMapCapabilitiesKHR {
  minQIndexDelta: number;
  maxQIndexDelta: number;
}

/**
 * `VkVideoFormatQuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatQuantizationMapPropertiesKHR.html
 */
export interface VideoFormatQuantizationMapPropertiesKHR {
  quantizationMapTexelSize: vk.Extent2DOut;
}

/**
 * `VkVideoFormatH265QuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatH265QuantizationMapPropertiesKHR.html
 */
export interface VideoFormatH265QuantizationMapPropertiesKHR {
  compatibleCtbSizes: vk.VideoEncodeH265CtbSizeFlagBitsKHR[];
}

/**
 * `VkVideoFormatAV1QuantizationMapPropertiesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoFormatAV1QuantizationMapPropertiesKHR.html
 */
export interface VideoFormatAV1QuantizationMapPropertiesKHR {
  compatibleSuperblockSizes: vk.VideoEncodeAV1SuperblockSizeFlagBitsKHR[];
}

/**
 * `VkVideoProfileInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoProfileInfoKHR.html
 */
export interface VideoProfileInfoKHR {
  next?: VideoProfileInfoKHRNext | null;
  videoCodecOperation?: vk.VideoCodecOperationFlagBitsKHR;
  chromaSubsampling: vk.VideoChromaSubsamplingFlagsKHR;
  lumaBitDepth: vk.VideoComponentBitDepthFlagsKHR;
  chromaBitDepth?: vk.VideoComponentBitDepthFlagsKHR;
}
/** The structs that can extend `VideoProfileInfoKHR`. */
export interface VideoProfileInfoKHRNext {
  VideoDecodeUsageInfoKHR?: vk.VideoDecodeUsageInfoKHR;
  VideoDecodeH264ProfileInfoKHR?: vk.VideoDecodeH264ProfileInfoKHR;
  VideoDecodeH265ProfileInfoKHR?: vk.VideoDecodeH265ProfileInfoKHR;
  VideoDecodeVP9ProfileInfoKHR?: vk.VideoDecodeVP9ProfileInfoKHR;
  VideoDecodeAV1ProfileInfoKHR?: vk.VideoDecodeAV1ProfileInfoKHR;
  VideoEncodeUsageInfoKHR?: vk.VideoEncodeUsageInfoKHR;
  VideoEncodeH264ProfileInfoKHR?: vk.VideoEncodeH264ProfileInfoKHR;
  VideoEncodeH265ProfileInfoKHR?: vk.VideoEncodeH265ProfileInfoKHR;
  VideoEncodeAV1ProfileInfoKHR?: vk.VideoEncodeAV1ProfileInfoKHR;
  VideoEncodeProfileRgbConversionInfoVALVE?: vk.VideoEncodeProfileRgbConversionInfoVALVE;
}

/**
 * `VkVideoCapabilitiesKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCapabilitiesKHR.html
 */
export interface VideoCapabilitiesKHR {
  flags: vk.VideoCapabilityFlagBitsKHR[];
  minBitstreamBufferOffsetAlignment: number;
  minBitstreamBufferSizeAlignment: number;
  pictureAccessGranularity: vk.Extent2DOut;
  minCodedExtent: vk.Extent2DOut;
  maxCodedExtent: vk.Extent2DOut;
  maxDpbSlots: number;
  maxActiveReferencePictures: number;
  stdHeaderVersion: vk.ExtensionPropertiesOut;
}
/** The structs that can be read along with `VideoCapabilitiesKHR`. */
export interface VideoCapabilitiesKHRChain {
  VideoEncodeQuantizationMapCapabilitiesKHR: vk.VideoEncodeQuantizationMapCapabilitiesKHR;
  VideoEncodeH264QuantizationMapCapabilitiesKHR: vk.VideoEncodeH264QuantizationMapCapabilitiesKHR;
  VideoEncodeH265QuantizationMapCapabilitiesKHR: vk.VideoEncodeH265QuantizationMapCapabilitiesKHR;
  VideoEncodeAV1QuantizationMapCapabilitiesKHR: vk.VideoEncodeAV1QuantizationMapCapabilitiesKHR;
  VideoDecodeCapabilitiesKHR: vk.VideoDecodeCapabilitiesKHR;
  VideoDecodeH264CapabilitiesKHR: vk.VideoDecodeH264CapabilitiesKHR;
  VideoDecodeH265CapabilitiesKHR: vk.VideoDecodeH265CapabilitiesKHR;
  VideoDecodeVP9CapabilitiesKHR: vk.VideoDecodeVP9CapabilitiesKHR;
  VideoDecodeAV1CapabilitiesKHR: vk.VideoDecodeAV1CapabilitiesKHR;
  VideoEncodeCapabilitiesKHR: vk.VideoEncodeCapabilitiesKHR;
  VideoEncodeFeedback2CapabilitiesKHR: vk.VideoEncodeFeedback2CapabilitiesKHR;
  VideoEncodeH264CapabilitiesKHR: vk.VideoEncodeH264CapabilitiesKHR;
  VideoEncodeH265CapabilitiesKHR: vk.VideoEncodeH265CapabilitiesKHR;
  VideoEncodeAV1CapabilitiesKHR: vk.VideoEncodeAV1CapabilitiesKHR;
  VideoEncodeIntraRefreshCapabilitiesKHR: vk.VideoEncodeIntraRefreshCapabilitiesKHR;
  VideoEncodeRgbConversionCapabilitiesVALVE: vk.VideoEncodeRgbConversionCapabilitiesVALVE;
}

/**
 * `VkVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionMemoryRequirementsKHR.html
 */
export interface VideoSessionMemoryRequirementsKHR {
  memoryBindIndex: number;
  memoryRequirements: vk.MemoryRequirements;
}

/**
 * `VkBindVideoSessionMemoryInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVideoSessionMemoryInfoKHR.html
 */
export interface BindVideoSessionMemoryInfoKHR {
  memoryBindIndex?: number;
  memory: vk.DeviceMemory;
  memoryOffset?: number | bigint;
  memorySize?: number | bigint;
}

/**
 * `VkVideoPictureResourceInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoPictureResourceInfoKHR.html
 */
export interface VideoPictureResourceInfoKHR {
  codedOffset?: vk.Offset2D;
  codedExtent?: vk.Extent2D;
  baseArrayLayer?: number;
  imageViewBinding: vk.ImageView;
}

/**
 * `VkVideoReferenceSlotInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoReferenceSlotInfoKHR.html
 */
export interface VideoReferenceSlotInfoKHR {
  next?: VideoReferenceSlotInfoKHRNext | null;
  slotIndex?: number;
  pictureResource?: vk.VideoPictureResourceInfoKHR | null;
}
/** The structs that can extend `VideoReferenceSlotInfoKHR`. */
export interface VideoReferenceSlotInfoKHRNext {
  VideoDecodeH264DpbSlotInfoKHR?: vk.VideoDecodeH264DpbSlotInfoKHR;
  VideoDecodeH265DpbSlotInfoKHR?: vk.VideoDecodeH265DpbSlotInfoKHR;
  VideoDecodeAV1DpbSlotInfoKHR?: vk.VideoDecodeAV1DpbSlotInfoKHR;
  VideoEncodeH264DpbSlotInfoKHR?: vk.VideoEncodeH264DpbSlotInfoKHR;
  VideoEncodeH265DpbSlotInfoKHR?: vk.VideoEncodeH265DpbSlotInfoKHR;
  VideoEncodeAV1DpbSlotInfoKHR?: vk.VideoEncodeAV1DpbSlotInfoKHR;
  VideoReferenceIntraRefreshInfoKHR?: vk.VideoReferenceIntraRefreshInfoKHR;
}

/**
 * `VkVideoDecodeCapabilitiesKHR`, from VK_KHR_video_decode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeCapabilitiesKHR.html
 */
export interface VideoDecodeCapabilitiesKHR {
  flags: vk.VideoDecodeCapabilityFlagBitsKHR[];
}

/**
 * `VkVideoDecodeUsageInfoKHR`, from VK_KHR_video_decode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeUsageInfoKHR.html
 */
export interface VideoDecodeUsageInfoKHR {
  videoUsageHints?: vk.VideoDecodeUsageFlagsKHR;
}

/**
 * `VkVideoDecodeInfoKHR`, from VK_KHR_video_decode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeInfoKHR.html
 */
export interface VideoDecodeInfoKHR {
  next?: VideoDecodeInfoKHRNext | null;
  flags?: vk.VideoDecodeFlagsKHR;
  srcBuffer: vk.Buffer;
  srcBufferOffset?: number | bigint;
  srcBufferRange?: number | bigint;
  dstPictureResource: vk.VideoPictureResourceInfoKHR;
  setupReferenceSlot?: vk.VideoReferenceSlotInfoKHR | null;
  referenceSlots?: readonly vk.VideoReferenceSlotInfoKHR[] | null;
}
/** The structs that can extend `VideoDecodeInfoKHR`. */
export interface VideoDecodeInfoKHRNext {
  VideoInlineQueryInfoKHR?: vk.VideoInlineQueryInfoKHR;
  VideoDecodeH264InlineSessionParametersInfoKHR?: vk.VideoDecodeH264InlineSessionParametersInfoKHR;
  VideoDecodeH264PictureInfoKHR?: vk.VideoDecodeH264PictureInfoKHR;
  VideoDecodeH265InlineSessionParametersInfoKHR?: vk.VideoDecodeH265InlineSessionParametersInfoKHR;
  VideoDecodeH265PictureInfoKHR?: vk.VideoDecodeH265PictureInfoKHR;
  VideoDecodeVP9PictureInfoKHR?: vk.VideoDecodeVP9PictureInfoKHR;
  VideoDecodeAV1InlineSessionParametersInfoKHR?: vk.VideoDecodeAV1InlineSessionParametersInfoKHR;
  VideoDecodeAV1PictureInfoKHR?: vk.VideoDecodeAV1PictureInfoKHR;
}

/**
 * `VkPhysicalDeviceVideoMaintenance1FeaturesKHR`, from VK_KHR_video_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoMaintenance1FeaturesKHR.html
 */
export interface PhysicalDeviceVideoMaintenance1FeaturesKHR {
  videoMaintenance1?: boolean;
}
/** `PhysicalDeviceVideoMaintenance1FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoMaintenance1FeaturesKHROut {
  videoMaintenance1: boolean;
}

/**
 * `VkPhysicalDeviceVideoMaintenance2FeaturesKHR`, from VK_KHR_video_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoMaintenance2FeaturesKHR.html
 */
export interface PhysicalDeviceVideoMaintenance2FeaturesKHR {
  videoMaintenance2?: boolean;
}
/** `PhysicalDeviceVideoMaintenance2FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoMaintenance2FeaturesKHROut {
  videoMaintenance2: boolean;
}

/**
 * `VkVideoInlineQueryInfoKHR`, from VK_KHR_video_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoInlineQueryInfoKHR.html
 */
export interface VideoInlineQueryInfoKHR {
  queryPool?: vk.QueryPool | null;
  firstQuery?: number;
  queryCount?: number;
}

/**
 * `VkVideoDecodeH264ProfileInfoKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264ProfileInfoKHR.html
 */
export interface VideoDecodeH264ProfileInfoKHR {
  stdProfileIdc: vk.StdVideoH264ProfileIdc;
  pictureLayout?: vk.VideoDecodeH264PictureLayoutFlagBitsKHR;
}

/**
 * `VkVideoDecodeH264CapabilitiesKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264CapabilitiesKHR.html
 */
export interface VideoDecodeH264CapabilitiesKHR {
  maxLevelIdc: vk.StdVideoH264LevelIdc;
  fieldOffsetGranularity: vk.Offset2DOut;
}

/**
 * `VkVideoDecodeH264SessionParametersAddInfoKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264SessionParametersAddInfoKHR.html
 */
export interface VideoDecodeH264SessionParametersAddInfoKHR {
  stdSPSs?: readonly vk.StdVideoH264SequenceParameterSet[] | null;
  stdPPSs?: readonly vk.StdVideoH264PictureParameterSet[] | null;
}

/**
 * `VkVideoDecodeH264SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264SessionParametersCreateInfoKHR.html
 */
export interface VideoDecodeH264SessionParametersCreateInfoKHR {
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: vk.VideoDecodeH264SessionParametersAddInfoKHR | null;
}

/**
 * `VkVideoDecodeH264InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264InlineSessionParametersInfoKHR.html
 */
export interface VideoDecodeH264InlineSessionParametersInfoKHR {
  stdSPS?: vk.StdVideoH264SequenceParameterSet | null;
  stdPPS?: vk.StdVideoH264PictureParameterSet | null;
}

/**
 * `VkVideoDecodeH264PictureInfoKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264PictureInfoKHR.html
 */
export interface VideoDecodeH264PictureInfoKHR {
  stdPictureInfo: vk.StdVideoDecodeH264PictureInfo;
  sliceOffsets: readonly number[] | Uint32Array;
}

/**
 * `VkVideoDecodeH264DpbSlotInfoKHR`, from VK_KHR_video_decode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH264DpbSlotInfoKHR.html
 */
export interface VideoDecodeH264DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoDecodeH264ReferenceInfo;
}

/**
 * `VkVideoDecodeH265ProfileInfoKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265ProfileInfoKHR.html
 */
export interface VideoDecodeH265ProfileInfoKHR {
  stdProfileIdc: vk.StdVideoH265ProfileIdc;
}

/**
 * `VkVideoDecodeH265CapabilitiesKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265CapabilitiesKHR.html
 */
export interface VideoDecodeH265CapabilitiesKHR {
  maxLevelIdc: vk.StdVideoH265LevelIdc;
}

/**
 * `VkVideoDecodeH265SessionParametersAddInfoKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265SessionParametersAddInfoKHR.html
 */
export interface VideoDecodeH265SessionParametersAddInfoKHR {
  stdVPSs?: readonly vk.StdVideoH265VideoParameterSet[] | null;
  stdSPSs?: readonly vk.StdVideoH265SequenceParameterSet[] | null;
  stdPPSs?: readonly vk.StdVideoH265PictureParameterSet[] | null;
}

/**
 * `VkVideoDecodeH265SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265SessionParametersCreateInfoKHR.html
 */
export interface VideoDecodeH265SessionParametersCreateInfoKHR {
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: vk.VideoDecodeH265SessionParametersAddInfoKHR | null;
}

/**
 * `VkVideoDecodeH265InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265InlineSessionParametersInfoKHR.html
 */
export interface VideoDecodeH265InlineSessionParametersInfoKHR {
  stdVPS?: vk.StdVideoH265VideoParameterSet | null;
  stdSPS?: vk.StdVideoH265SequenceParameterSet | null;
  stdPPS?: vk.StdVideoH265PictureParameterSet | null;
}

/**
 * `VkVideoDecodeH265PictureInfoKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265PictureInfoKHR.html
 */
export interface VideoDecodeH265PictureInfoKHR {
  stdPictureInfo: vk.StdVideoDecodeH265PictureInfo;
  sliceSegmentOffsets: readonly number[] | Uint32Array;
}

/**
 * `VkVideoDecodeH265DpbSlotInfoKHR`, from VK_KHR_video_decode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeH265DpbSlotInfoKHR.html
 */
export interface VideoDecodeH265DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoDecodeH265ReferenceInfo;
}

/**
 * `VkPhysicalDeviceVideoDecodeVP9FeaturesKHR`, from VK_KHR_video_decode_vp9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoDecodeVP9FeaturesKHR.html
 */
export interface PhysicalDeviceVideoDecodeVP9FeaturesKHR {
  videoDecodeVP9?: boolean;
}
/** `PhysicalDeviceVideoDecodeVP9FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoDecodeVP9FeaturesKHROut {
  videoDecodeVP9: boolean;
}

/**
 * `VkVideoDecodeVP9ProfileInfoKHR`, from VK_KHR_video_decode_vp9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9ProfileInfoKHR.html
 */
export interface VideoDecodeVP9ProfileInfoKHR {
  stdProfile?: vk.StdVideoVP9Profile;
}

/**
 * `VkVideoDecodeVP9CapabilitiesKHR`, from VK_KHR_video_decode_vp9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9CapabilitiesKHR.html
 */
export interface VideoDecodeVP9CapabilitiesKHR {
  maxLevel: vk.StdVideoVP9Level;
}

/**
 * `VkVideoDecodeVP9PictureInfoKHR`, from VK_KHR_video_decode_vp9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeVP9PictureInfoKHR.html
 */
export interface VideoDecodeVP9PictureInfoKHR {
  stdPictureInfo: vk.StdVideoDecodeVP9PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  uncompressedHeaderOffset?: number;
  compressedHeaderOffset?: number;
  tilesOffset?: number;
}

/**
 * `VkVideoDecodeAV1ProfileInfoKHR`, from VK_KHR_video_decode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1ProfileInfoKHR.html
 */
export interface VideoDecodeAV1ProfileInfoKHR {
  stdProfile?: vk.StdVideoAV1Profile;
  filmGrainSupport?: boolean;
}

/**
 * `VkVideoDecodeAV1CapabilitiesKHR`, from VK_KHR_video_decode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1CapabilitiesKHR.html
 */
export interface VideoDecodeAV1CapabilitiesKHR {
  maxLevel: vk.StdVideoAV1Level;
}

/**
 * `VkVideoDecodeAV1SessionParametersCreateInfoKHR`, from VK_KHR_video_decode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1SessionParametersCreateInfoKHR.html
 */
export interface VideoDecodeAV1SessionParametersCreateInfoKHR {
  stdSequenceHeader: vk.StdVideoAV1SequenceHeader;
}

/**
 * `VkVideoDecodeAV1InlineSessionParametersInfoKHR`, from VK_KHR_video_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1InlineSessionParametersInfoKHR.html
 */
export interface VideoDecodeAV1InlineSessionParametersInfoKHR {
  stdSequenceHeader?: vk.StdVideoAV1SequenceHeader | null;
}

/**
 * `VkVideoDecodeAV1PictureInfoKHR`, from VK_KHR_video_decode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1PictureInfoKHR.html
 */
export interface VideoDecodeAV1PictureInfoKHR {
  stdPictureInfo: vk.StdVideoDecodeAV1PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  frameHeaderOffset?: number;
  tileOffsets: readonly number[] | Uint32Array;
  tileSizes: readonly number[] | Uint32Array;
}

/**
 * `VkVideoDecodeAV1DpbSlotInfoKHR`, from VK_KHR_video_decode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoDecodeAV1DpbSlotInfoKHR.html
 */
export interface VideoDecodeAV1DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoDecodeAV1ReferenceInfo;
}

/**
 * `VkVideoSessionCreateInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionCreateInfoKHR.html
 */
export interface VideoSessionCreateInfoKHR {
  next?: VideoSessionCreateInfoKHRNext | null;
  queueFamilyIndex?: number;
  flags?: vk.VideoSessionCreateFlagsKHR;
  videoProfile: vk.VideoProfileInfoKHR;
  pictureFormat?: vk.Format;
  maxCodedExtent?: vk.Extent2D;
  referencePictureFormat?: vk.Format;
  maxDpbSlots?: number;
  maxActiveReferencePictures?: number;
  stdHeaderVersion: vk.ExtensionProperties;
}
/** The structs that can extend `VideoSessionCreateInfoKHR`. */
export interface VideoSessionCreateInfoKHRNext {
  VideoEncodeH264SessionCreateInfoKHR?: vk.VideoEncodeH264SessionCreateInfoKHR;
  VideoEncodeH265SessionCreateInfoKHR?: vk.VideoEncodeH265SessionCreateInfoKHR;
  VideoEncodeAV1SessionCreateInfoKHR?: vk.VideoEncodeAV1SessionCreateInfoKHR;
  VideoEncodeSessionIntraRefreshCreateInfoKHR?: vk.VideoEncodeSessionIntraRefreshCreateInfoKHR;
  VideoEncodeSessionRgbConversionCreateInfoVALVE?: vk.VideoEncodeSessionRgbConversionCreateInfoVALVE;
}

/**
 * `VkVideoSessionParametersCreateInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersCreateInfoKHR.html
 */
export interface VideoSessionParametersCreateInfoKHR {
  next?: VideoSessionParametersCreateInfoKHRNext | null;
  flags?: vk.VideoSessionParametersCreateFlagsKHR;
  videoSessionParametersTemplate?: vk.VideoSessionParametersKHR | null;
  videoSession: vk.VideoSessionKHR;
}
/** The structs that can extend `VideoSessionParametersCreateInfoKHR`. */
export interface VideoSessionParametersCreateInfoKHRNext {
  VideoDecodeH264SessionParametersCreateInfoKHR?: vk.VideoDecodeH264SessionParametersCreateInfoKHR;
  VideoDecodeH265SessionParametersCreateInfoKHR?: vk.VideoDecodeH265SessionParametersCreateInfoKHR;
  VideoDecodeAV1SessionParametersCreateInfoKHR?: vk.VideoDecodeAV1SessionParametersCreateInfoKHR;
  VideoEncodeQuantizationMapSessionParametersCreateInfoKHR?: vk.VideoEncodeQuantizationMapSessionParametersCreateInfoKHR;
  VideoEncodeQualityLevelInfoKHR?: vk.VideoEncodeQualityLevelInfoKHR;
  VideoEncodeH264SessionParametersCreateInfoKHR?: vk.VideoEncodeH264SessionParametersCreateInfoKHR;
  VideoEncodeH265SessionParametersCreateInfoKHR?: vk.VideoEncodeH265SessionParametersCreateInfoKHR;
  VideoEncodeAV1SessionParametersCreateInfoKHR?: vk.VideoEncodeAV1SessionParametersCreateInfoKHR;
}

/**
 * `VkVideoSessionParametersUpdateInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersUpdateInfoKHR.html
 */
export interface VideoSessionParametersUpdateInfoKHR {
  next?: VideoSessionParametersUpdateInfoKHRNext | null;
  updateSequenceCount?: number;
}
/** The structs that can extend `VideoSessionParametersUpdateInfoKHR`. */
export interface VideoSessionParametersUpdateInfoKHRNext {
  VideoDecodeH264SessionParametersAddInfoKHR?: vk.VideoDecodeH264SessionParametersAddInfoKHR;
  VideoDecodeH265SessionParametersAddInfoKHR?: vk.VideoDecodeH265SessionParametersAddInfoKHR;
  VideoEncodeH264SessionParametersAddInfoKHR?: vk.VideoEncodeH264SessionParametersAddInfoKHR;
  VideoEncodeH265SessionParametersAddInfoKHR?: vk.VideoEncodeH265SessionParametersAddInfoKHR;
}

/**
 * `VkVideoEncodeSessionParametersGetInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionParametersGetInfoKHR.html
 */
export interface VideoEncodeSessionParametersGetInfoKHR {
  next?: VideoEncodeSessionParametersGetInfoKHRNext | null;
  videoSessionParameters: vk.VideoSessionParametersKHR;
}
/** The structs that can extend `VideoEncodeSessionParametersGetInfoKHR`. */
export interface VideoEncodeSessionParametersGetInfoKHRNext {
  VideoEncodeH264SessionParametersGetInfoKHR?: vk.VideoEncodeH264SessionParametersGetInfoKHR;
  VideoEncodeH265SessionParametersGetInfoKHR?: vk.VideoEncodeH265SessionParametersGetInfoKHR;
}

/**
 * `VkVideoEncodeSessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionParametersFeedbackInfoKHR.html
 */
export interface VideoEncodeSessionParametersFeedbackInfoKHR {
  hasOverrides: boolean;
}
/** The structs that can be read along with `VideoEncodeSessionParametersFeedbackInfoKHR`. */
export interface VideoEncodeSessionParametersFeedbackInfoKHRChain {
  VideoEncodeH264SessionParametersFeedbackInfoKHR: vk.VideoEncodeH264SessionParametersFeedbackInfoKHR;
  VideoEncodeH265SessionParametersFeedbackInfoKHR: vk.VideoEncodeH265SessionParametersFeedbackInfoKHR;
}

/**
 * `VkVideoBeginCodingInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoBeginCodingInfoKHR.html
 */
export interface VideoBeginCodingInfoKHR {
  next?: VideoBeginCodingInfoKHRNext | null;
  flags?: vk.VideoBeginCodingFlagsKHR;
  videoSession: vk.VideoSessionKHR;
  videoSessionParameters?: vk.VideoSessionParametersKHR | null;
  referenceSlots?: readonly vk.VideoReferenceSlotInfoKHR[] | null;
}
/** The structs that can extend `VideoBeginCodingInfoKHR`. */
export interface VideoBeginCodingInfoKHRNext {
  VideoEncodeRateControlInfoKHR?: vk.VideoEncodeRateControlInfoKHR;
  VideoEncodeH264RateControlInfoKHR?: vk.VideoEncodeH264RateControlInfoKHR;
  VideoEncodeH264GopRemainingFrameInfoKHR?: vk.VideoEncodeH264GopRemainingFrameInfoKHR;
  VideoEncodeH265RateControlInfoKHR?: vk.VideoEncodeH265RateControlInfoKHR;
  VideoEncodeH265GopRemainingFrameInfoKHR?: vk.VideoEncodeH265GopRemainingFrameInfoKHR;
  VideoEncodeAV1RateControlInfoKHR?: vk.VideoEncodeAV1RateControlInfoKHR;
  VideoEncodeAV1GopRemainingFrameInfoKHR?: vk.VideoEncodeAV1GopRemainingFrameInfoKHR;
}

/**
 * `VkVideoEndCodingInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEndCodingInfoKHR.html
 */
export interface VideoEndCodingInfoKHR {
  flags?: vk.VideoEndCodingFlagsKHR;
}

/**
 * `VkVideoCodingControlInfoKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoCodingControlInfoKHR.html
 */
export interface VideoCodingControlInfoKHR {
  next?: VideoCodingControlInfoKHRNext | null;
  flags: vk.VideoCodingControlFlagsKHR;
}
/** The structs that can extend `VideoCodingControlInfoKHR`. */
export interface VideoCodingControlInfoKHRNext {
  VideoEncodeQualityLevelInfoKHR?: vk.VideoEncodeQualityLevelInfoKHR;
  VideoEncodeRateControlInfoKHR?: vk.VideoEncodeRateControlInfoKHR;
  VideoEncodeH264RateControlInfoKHR?: vk.VideoEncodeH264RateControlInfoKHR;
  VideoEncodeH265RateControlInfoKHR?: vk.VideoEncodeH265RateControlInfoKHR;
  VideoEncodeAV1RateControlInfoKHR?: vk.VideoEncodeAV1RateControlInfoKHR;
}

/**
 * `VkVideoEncodeUsageInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeUsageInfoKHR.html
 */
export interface VideoEncodeUsageInfoKHR {
  videoUsageHints?: vk.VideoEncodeUsageFlagsKHR;
  videoContentHints?: vk.VideoEncodeContentFlagsKHR;
  tuningMode?: vk.VideoEncodeTuningModeKHR;
}

/**
 * `VkVideoEncodeInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeInfoKHR.html
 */
export interface VideoEncodeInfoKHR {
  next?: VideoEncodeInfoKHRNext | null;
  flags?: vk.VideoEncodeFlagsKHR;
  dstBuffer: vk.Buffer;
  dstBufferOffset?: number | bigint;
  dstBufferRange?: number | bigint;
  srcPictureResource: vk.VideoPictureResourceInfoKHR;
  setupReferenceSlot?: vk.VideoReferenceSlotInfoKHR | null;
  referenceSlots?: readonly vk.VideoReferenceSlotInfoKHR[] | null;
  precedingExternallyEncodedBytes?: number;
}
/** The structs that can extend `VideoEncodeInfoKHR`. */
export interface VideoEncodeInfoKHRNext {
  VideoInlineQueryInfoKHR?: vk.VideoInlineQueryInfoKHR;
  VideoEncodeQuantizationMapInfoKHR?: vk.VideoEncodeQuantizationMapInfoKHR;
  VideoEncodeH264PictureInfoKHR?: vk.VideoEncodeH264PictureInfoKHR;
  VideoEncodeH265PictureInfoKHR?: vk.VideoEncodeH265PictureInfoKHR;
  VideoEncodeAV1PictureInfoKHR?: vk.VideoEncodeAV1PictureInfoKHR;
  VideoEncodeIntraRefreshInfoKHR?: vk.VideoEncodeIntraRefreshInfoKHR;
}

/**
 * `VkVideoEncodeQuantizationMapInfoKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapInfoKHR.html
 */
export interface VideoEncodeQuantizationMapInfoKHR {
  quantizationMap?: vk.ImageView | null;
  quantizationMapExtent?: vk.Extent2D;
}

/**
 * `VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR.html
 */
export interface VideoEncodeQuantizationMapSessionParametersCreateInfoKHR {
  quantizationMapTexelSize?: vk.Extent2D;
}

/**
 * `VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR`, from VK_KHR_video_encode_quantization_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR.html
 */
export interface PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR {
  videoEncodeQuantizationMap?: boolean;
}
/** `PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHROut {
  videoEncodeQuantizationMap: boolean;
}

/**
 * `VkQueryPoolVideoEncodeFeedbackCreateInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolVideoEncodeFeedbackCreateInfoKHR.html
 */
export interface QueryPoolVideoEncodeFeedbackCreateInfoKHR {
  encodeFeedbackFlags: vk.VideoEncodeFeedbackFlagsKHR;
}

/**
 * `VkVideoEncodeQualityLevelInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQualityLevelInfoKHR.html
 */
export interface VideoEncodeQualityLevelInfoKHR {
  qualityLevel?: number;
}

/**
 * `VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR.html
 */
export interface PhysicalDeviceVideoEncodeQualityLevelInfoKHR {
  videoProfile: vk.VideoProfileInfoKHR;
  qualityLevel?: number;
}

/**
 * `VkVideoEncodeQualityLevelPropertiesKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeQualityLevelPropertiesKHR.html
 */
export interface VideoEncodeQualityLevelPropertiesKHR {
  preferredRateControlMode: vk.VideoEncodeRateControlModeFlagBitsKHR;
  preferredRateControlLayerCount: number;
}
/** The structs that can be read along with `VideoEncodeQualityLevelPropertiesKHR`. */
export interface VideoEncodeQualityLevelPropertiesKHRChain {
  VideoEncodeH264QualityLevelPropertiesKHR: vk.VideoEncodeH264QualityLevelPropertiesKHR;
  VideoEncodeH265QualityLevelPropertiesKHR: vk.VideoEncodeH265QualityLevelPropertiesKHR;
  VideoEncodeAV1QualityLevelPropertiesKHR: vk.VideoEncodeAV1QualityLevelPropertiesKHR;
}

/**
 * `VkVideoEncodeRateControlInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRateControlInfoKHR.html
 */
export interface VideoEncodeRateControlInfoKHR {
  flags?: vk.VideoEncodeRateControlFlagsKHR;
  rateControlMode?: vk.VideoEncodeRateControlModeFlagBitsKHR;
  layers?: readonly vk.VideoEncodeRateControlLayerInfoKHR[] | null;
  virtualBufferSizeInMs?: number;
  initialVirtualBufferSizeInMs?: number;
}

/**
 * `VkVideoEncodeRateControlLayerInfoKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRateControlLayerInfoKHR.html
 */
export interface VideoEncodeRateControlLayerInfoKHR {
  next?: VideoEncodeRateControlLayerInfoKHRNext | null;
  averageBitrate?: number | bigint;
  maxBitrate?: number | bigint;
  frameRateNumerator?: number;
  frameRateDenominator?: number;
}
/** The structs that can extend `VideoEncodeRateControlLayerInfoKHR`. */
export interface VideoEncodeRateControlLayerInfoKHRNext {
  VideoEncodeH264RateControlLayerInfoKHR?: vk.VideoEncodeH264RateControlLayerInfoKHR;
  VideoEncodeH265RateControlLayerInfoKHR?: vk.VideoEncodeH265RateControlLayerInfoKHR;
  VideoEncodeAV1RateControlLayerInfoKHR?: vk.VideoEncodeAV1RateControlLayerInfoKHR;
}

/**
 * `VkVideoEncodeCapabilitiesKHR`, from VK_KHR_video_encode_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeCapabilitiesKHR.html
 */
export interface VideoEncodeCapabilitiesKHR {
  flags: vk.VideoEncodeCapabilityFlagBitsKHR[];
  rateControlModes: vk.VideoEncodeRateControlModeFlagBitsKHR[];
  maxRateControlLayers: number;
  maxBitrate: bigint;
  maxQualityLevels: number;
  encodeInputPictureGranularity: vk.Extent2DOut;
  supportedEncodeFeedbackFlags: vk.VideoEncodeFeedbackFlagBitsKHR[];
}

/**
 * `VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR`, from VK_KHR_video_encode_feedback2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR.html
 */
export interface PhysicalDeviceVideoEncodeFeedback2FeaturesKHR {
  videoEncodeFeedback2?: boolean;
}
/** `PhysicalDeviceVideoEncodeFeedback2FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoEncodeFeedback2FeaturesKHROut {
  videoEncodeFeedback2: boolean;
}

/**
 * `VkVideoEncodeFeedback2CapabilitiesKHR`, from VK_KHR_video_encode_feedback2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeFeedback2CapabilitiesKHR.html
 */
export interface VideoEncodeFeedback2CapabilitiesKHR {
  maxPerPartitionFeedbackEntries: number;
  supportedPerPartitionEncodeFeedbackFlags: vk.VideoEncodePerPartitionFeedbackFlagBitsKHR[];
}

/**
 * `VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR`, from VK_KHR_video_encode_feedback2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR.html
 */
export interface QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {
  maxPerPartitionFeedbackEntries?: number;
  perPartitionEncodeFeedbackFlags?: vk.VideoEncodePerPartitionFeedbackFlagsKHR;
}

/**
 * `VkVideoEncodeH264CapabilitiesKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264CapabilitiesKHR.html
 */
export interface VideoEncodeH264CapabilitiesKHR {
  flags: vk.VideoEncodeH264CapabilityFlagBitsKHR[];
  maxLevelIdc: vk.StdVideoH264LevelIdc;
  maxSliceCount: number;
  maxPPictureL0ReferenceCount: number;
  maxBPictureL0ReferenceCount: number;
  maxL1ReferenceCount: number;
  maxTemporalLayerCount: number;
  expectDyadicTemporalLayerPattern: boolean;
  minQp: number;
  maxQp: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: vk.VideoEncodeH264StdFlagBitsKHR[];
}

/**
 * `VkVideoEncodeH264QualityLevelPropertiesKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QualityLevelPropertiesKHR.html
 */
export interface VideoEncodeH264QualityLevelPropertiesKHR {
  preferredRateControlFlags: vk.VideoEncodeH264RateControlFlagBitsKHR[];
  preferredGopFrameCount: number;
  preferredIdrPeriod: number;
  preferredConsecutiveBFrameCount: number;
  preferredTemporalLayerCount: number;
  preferredConstantQp: vk.VideoEncodeH264QpKHROut;
  preferredMaxL0ReferenceCount: number;
  preferredMaxL1ReferenceCount: number;
  preferredStdEntropyCodingModeFlag: boolean;
}

/**
 * `VkVideoEncodeH264SessionCreateInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionCreateInfoKHR.html
 */
export interface VideoEncodeH264SessionCreateInfoKHR {
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: vk.StdVideoH264LevelIdc;
}

/**
 * `VkVideoEncodeH264SessionParametersAddInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersAddInfoKHR.html
 */
export interface VideoEncodeH264SessionParametersAddInfoKHR {
  stdSPSs?: readonly vk.StdVideoH264SequenceParameterSet[] | null;
  stdPPSs?: readonly vk.StdVideoH264PictureParameterSet[] | null;
}

/**
 * `VkVideoEncodeH264SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersCreateInfoKHR.html
 */
export interface VideoEncodeH264SessionParametersCreateInfoKHR {
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: vk.VideoEncodeH264SessionParametersAddInfoKHR | null;
}

/**
 * `VkVideoEncodeH264SessionParametersGetInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersGetInfoKHR.html
 */
export interface VideoEncodeH264SessionParametersGetInfoKHR {
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdSPSId?: number;
  stdPPSId?: number;
}

/**
 * `VkVideoEncodeH264SessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264SessionParametersFeedbackInfoKHR.html
 */
export interface VideoEncodeH264SessionParametersFeedbackInfoKHR {
  hasStdSPSOverrides: boolean;
  hasStdPPSOverrides: boolean;
}

/**
 * `VkVideoEncodeH264DpbSlotInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264DpbSlotInfoKHR.html
 */
export interface VideoEncodeH264DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoEncodeH264ReferenceInfo;
}

/**
 * `VkVideoEncodeH264PictureInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264PictureInfoKHR.html
 */
export interface VideoEncodeH264PictureInfoKHR {
  naluSliceEntries: readonly vk.VideoEncodeH264NaluSliceInfoKHR[];
  stdPictureInfo: vk.StdVideoEncodeH264PictureInfo;
  generatePrefixNalu?: boolean;
}

/**
 * `VkVideoEncodeH264ProfileInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264ProfileInfoKHR.html
 */
export interface VideoEncodeH264ProfileInfoKHR {
  stdProfileIdc: vk.StdVideoH264ProfileIdc;
}

/**
 * `VkVideoEncodeH264NaluSliceInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264NaluSliceInfoKHR.html
 */
export interface VideoEncodeH264NaluSliceInfoKHR {
  constantQp?: number;
  stdSliceHeader: vk.StdVideoEncodeH264SliceHeader;
}

/**
 * `VkVideoEncodeH264RateControlInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264RateControlInfoKHR.html
 */
export interface VideoEncodeH264RateControlInfoKHR {
  flags?: vk.VideoEncodeH264RateControlFlagsKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  temporalLayerCount?: number;
}

/**
 * `VkVideoEncodeH264QpKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264QpKHR.html
 */
export interface VideoEncodeH264QpKHR {
  qpI?: number;
  qpP?: number;
  qpB?: number;
}
/** `VideoEncodeH264QpKHR` as it comes back, with every member present. */
export interface VideoEncodeH264QpKHROut {
  qpI: number;
  qpP: number;
  qpB: number;
}

/**
 * `VkVideoEncodeH264FrameSizeKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264FrameSizeKHR.html
 */
export interface VideoEncodeH264FrameSizeKHR {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
}

/**
 * `VkVideoEncodeH264GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264GopRemainingFrameInfoKHR.html
 */
export interface VideoEncodeH264GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
}

/**
 * `VkVideoEncodeH264RateControlLayerInfoKHR`, from VK_KHR_video_encode_h264.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH264RateControlLayerInfoKHR.html
 */
export interface VideoEncodeH264RateControlLayerInfoKHR {
  useMinQp?: boolean;
  minQp?: vk.VideoEncodeH264QpKHR;
  useMaxQp?: boolean;
  maxQp?: vk.VideoEncodeH264QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: vk.VideoEncodeH264FrameSizeKHR;
}

/**
 * `VkVideoEncodeH265CapabilitiesKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265CapabilitiesKHR.html
 */
export interface VideoEncodeH265CapabilitiesKHR {
  flags: vk.VideoEncodeH265CapabilityFlagBitsKHR[];
  maxLevelIdc: vk.StdVideoH265LevelIdc;
  maxSliceSegmentCount: number;
  maxTiles: vk.Extent2DOut;
  ctbSizes: vk.VideoEncodeH265CtbSizeFlagBitsKHR[];
  transformBlockSizes: vk.VideoEncodeH265TransformBlockSizeFlagBitsKHR[];
  maxPPictureL0ReferenceCount: number;
  maxBPictureL0ReferenceCount: number;
  maxL1ReferenceCount: number;
  maxSubLayerCount: number;
  expectDyadicTemporalSubLayerPattern: boolean;
  minQp: number;
  maxQp: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: vk.VideoEncodeH265StdFlagBitsKHR[];
}

/**
 * `VkVideoEncodeH265QualityLevelPropertiesKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QualityLevelPropertiesKHR.html
 */
export interface VideoEncodeH265QualityLevelPropertiesKHR {
  preferredRateControlFlags: vk.VideoEncodeH265RateControlFlagBitsKHR[];
  preferredGopFrameCount: number;
  preferredIdrPeriod: number;
  preferredConsecutiveBFrameCount: number;
  preferredSubLayerCount: number;
  preferredConstantQp: vk.VideoEncodeH265QpKHROut;
  preferredMaxL0ReferenceCount: number;
  preferredMaxL1ReferenceCount: number;
}

/**
 * `VkVideoEncodeH265SessionCreateInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionCreateInfoKHR.html
 */
export interface VideoEncodeH265SessionCreateInfoKHR {
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: vk.StdVideoH265LevelIdc;
}

/**
 * `VkVideoEncodeH265SessionParametersAddInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersAddInfoKHR.html
 */
export interface VideoEncodeH265SessionParametersAddInfoKHR {
  stdVPSs?: readonly vk.StdVideoH265VideoParameterSet[] | null;
  stdSPSs?: readonly vk.StdVideoH265SequenceParameterSet[] | null;
  stdPPSs?: readonly vk.StdVideoH265PictureParameterSet[] | null;
}

/**
 * `VkVideoEncodeH265SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersCreateInfoKHR.html
 */
export interface VideoEncodeH265SessionParametersCreateInfoKHR {
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: vk.VideoEncodeH265SessionParametersAddInfoKHR | null;
}

/**
 * `VkVideoEncodeH265SessionParametersGetInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersGetInfoKHR.html
 */
export interface VideoEncodeH265SessionParametersGetInfoKHR {
  writeStdVPS?: boolean;
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdVPSId?: number;
  stdSPSId?: number;
  stdPPSId?: number;
}

/**
 * `VkVideoEncodeH265SessionParametersFeedbackInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265SessionParametersFeedbackInfoKHR.html
 */
export interface VideoEncodeH265SessionParametersFeedbackInfoKHR {
  hasStdVPSOverrides: boolean;
  hasStdSPSOverrides: boolean;
  hasStdPPSOverrides: boolean;
}

/**
 * `VkVideoEncodeH265PictureInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265PictureInfoKHR.html
 */
export interface VideoEncodeH265PictureInfoKHR {
  naluSliceSegmentEntries: readonly vk.VideoEncodeH265NaluSliceSegmentInfoKHR[];
  stdPictureInfo: vk.StdVideoEncodeH265PictureInfo;
}

/**
 * `VkVideoEncodeH265NaluSliceSegmentInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265NaluSliceSegmentInfoKHR.html
 */
export interface VideoEncodeH265NaluSliceSegmentInfoKHR {
  constantQp?: number;
  stdSliceSegmentHeader: vk.StdVideoEncodeH265SliceSegmentHeader;
}

/**
 * `VkVideoEncodeH265RateControlInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265RateControlInfoKHR.html
 */
export interface VideoEncodeH265RateControlInfoKHR {
  flags?: vk.VideoEncodeH265RateControlFlagsKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  subLayerCount?: number;
}

/**
 * `VkVideoEncodeH265QpKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265QpKHR.html
 */
export interface VideoEncodeH265QpKHR {
  qpI?: number;
  qpP?: number;
  qpB?: number;
}
/** `VideoEncodeH265QpKHR` as it comes back, with every member present. */
export interface VideoEncodeH265QpKHROut {
  qpI: number;
  qpP: number;
  qpB: number;
}

/**
 * `VkVideoEncodeH265FrameSizeKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265FrameSizeKHR.html
 */
export interface VideoEncodeH265FrameSizeKHR {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
}

/**
 * `VkVideoEncodeH265GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265GopRemainingFrameInfoKHR.html
 */
export interface VideoEncodeH265GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
}

/**
 * `VkVideoEncodeH265RateControlLayerInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265RateControlLayerInfoKHR.html
 */
export interface VideoEncodeH265RateControlLayerInfoKHR {
  useMinQp?: boolean;
  minQp?: vk.VideoEncodeH265QpKHR;
  useMaxQp?: boolean;
  maxQp?: vk.VideoEncodeH265QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: vk.VideoEncodeH265FrameSizeKHR;
}

/**
 * `VkVideoEncodeH265ProfileInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265ProfileInfoKHR.html
 */
export interface VideoEncodeH265ProfileInfoKHR {
  stdProfileIdc: vk.StdVideoH265ProfileIdc;
}

/**
 * `VkVideoEncodeH265DpbSlotInfoKHR`, from VK_KHR_video_encode_h265.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeH265DpbSlotInfoKHR.html
 */
export interface VideoEncodeH265DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoEncodeH265ReferenceInfo;
}

/**
 * `VkVideoEncodeAV1CapabilitiesKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1CapabilitiesKHR.html
 */
export interface VideoEncodeAV1CapabilitiesKHR {
  flags: vk.VideoEncodeAV1CapabilityFlagBitsKHR[];
  maxLevel: vk.StdVideoAV1Level;
  codedPictureAlignment: vk.Extent2DOut;
  maxTiles: vk.Extent2DOut;
  minTileSize: vk.Extent2DOut;
  maxTileSize: vk.Extent2DOut;
  superblockSizes: vk.VideoEncodeAV1SuperblockSizeFlagBitsKHR[];
  maxSingleReferenceCount: number;
  singleReferenceNameMask: number;
  maxUnidirectionalCompoundReferenceCount: number;
  maxUnidirectionalCompoundGroup1ReferenceCount: number;
  unidirectionalCompoundReferenceNameMask: number;
  maxBidirectionalCompoundReferenceCount: number;
  maxBidirectionalCompoundGroup1ReferenceCount: number;
  maxBidirectionalCompoundGroup2ReferenceCount: number;
  bidirectionalCompoundReferenceNameMask: number;
  maxTemporalLayerCount: number;
  maxSpatialLayerCount: number;
  maxOperatingPoints: number;
  minQIndex: number;
  maxQIndex: number;
  prefersGopRemainingFrames: boolean;
  requiresGopRemainingFrames: boolean;
  stdSyntaxFlags: vk.VideoEncodeAV1StdFlagBitsKHR[];
}

/**
 * `VkVideoEncodeAV1QualityLevelPropertiesKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QualityLevelPropertiesKHR.html
 */
export interface VideoEncodeAV1QualityLevelPropertiesKHR {
  preferredRateControlFlags: vk.VideoEncodeAV1RateControlFlagBitsKHR[];
  preferredGopFrameCount: number;
  preferredKeyFramePeriod: number;
  preferredConsecutiveBipredictiveFrameCount: number;
  preferredTemporalLayerCount: number;
  preferredConstantQIndex: vk.VideoEncodeAV1QIndexKHROut;
  preferredMaxSingleReferenceCount: number;
  preferredSingleReferenceNameMask: number;
  preferredMaxUnidirectionalCompoundReferenceCount: number;
  preferredMaxUnidirectionalCompoundGroup1ReferenceCount: number;
  preferredUnidirectionalCompoundReferenceNameMask: number;
  preferredMaxBidirectionalCompoundReferenceCount: number;
  preferredMaxBidirectionalCompoundGroup1ReferenceCount: number;
  preferredMaxBidirectionalCompoundGroup2ReferenceCount: number;
  preferredBidirectionalCompoundReferenceNameMask: number;
}

/**
 * `VkPhysicalDeviceVideoEncodeAV1FeaturesKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeAV1FeaturesKHR.html
 */
export interface PhysicalDeviceVideoEncodeAV1FeaturesKHR {
  videoEncodeAV1?: boolean;
}
/** `PhysicalDeviceVideoEncodeAV1FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoEncodeAV1FeaturesKHROut {
  videoEncodeAV1: boolean;
}

/**
 * `VkVideoEncodeAV1SessionCreateInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1SessionCreateInfoKHR.html
 */
export interface VideoEncodeAV1SessionCreateInfoKHR {
  useMaxLevel?: boolean;
  maxLevel?: vk.StdVideoAV1Level;
}

/**
 * `VkVideoEncodeAV1SessionParametersCreateInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1SessionParametersCreateInfoKHR.html
 */
export interface VideoEncodeAV1SessionParametersCreateInfoKHR {
  stdSequenceHeader: vk.StdVideoAV1SequenceHeader;
  stdDecoderModelInfo?: vk.StdVideoEncodeAV1DecoderModelInfo | null;
  stdOperatingPoints?: readonly vk.StdVideoEncodeAV1OperatingPointInfo[] | null;
}

/**
 * `VkVideoEncodeAV1DpbSlotInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1DpbSlotInfoKHR.html
 */
export interface VideoEncodeAV1DpbSlotInfoKHR {
  stdReferenceInfo: vk.StdVideoEncodeAV1ReferenceInfo;
}

/**
 * `VkVideoEncodeAV1PictureInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1PictureInfoKHR.html
 */
export interface VideoEncodeAV1PictureInfoKHR {
  predictionMode?: vk.VideoEncodeAV1PredictionModeKHR;
  rateControlGroup?: vk.VideoEncodeAV1RateControlGroupKHR;
  constantQIndex?: number;
  stdPictureInfo: vk.StdVideoEncodeAV1PictureInfo;
  referenceNameSlotIndices?: readonly number[] | Int32Array;
  primaryReferenceCdfOnly?: boolean;
  generateObuExtensionHeader?: boolean;
}

/**
 * `VkVideoEncodeAV1ProfileInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1ProfileInfoKHR.html
 */
export interface VideoEncodeAV1ProfileInfoKHR {
  stdProfile?: vk.StdVideoAV1Profile;
}

/**
 * `VkVideoEncodeAV1RateControlInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlInfoKHR.html
 */
export interface VideoEncodeAV1RateControlInfoKHR {
  flags?: vk.VideoEncodeAV1RateControlFlagsKHR;
  gopFrameCount?: number;
  keyFramePeriod?: number;
  consecutiveBipredictiveFrameCount?: number;
  temporalLayerCount?: number;
}

/**
 * `VkVideoEncodeAV1QIndexKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1QIndexKHR.html
 */
export interface VideoEncodeAV1QIndexKHR {
  intraQIndex?: number;
  predictiveQIndex?: number;
  bipredictiveQIndex?: number;
}
/** `VideoEncodeAV1QIndexKHR` as it comes back, with every member present. */
export interface VideoEncodeAV1QIndexKHROut {
  intraQIndex: number;
  predictiveQIndex: number;
  bipredictiveQIndex: number;
}

/**
 * `VkVideoEncodeAV1FrameSizeKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1FrameSizeKHR.html
 */
export interface VideoEncodeAV1FrameSizeKHR {
  intraFrameSize?: number;
  predictiveFrameSize?: number;
  bipredictiveFrameSize?: number;
}

/**
 * `VkVideoEncodeAV1GopRemainingFrameInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1GopRemainingFrameInfoKHR.html
 */
export interface VideoEncodeAV1GopRemainingFrameInfoKHR {
  useGopRemainingFrames?: boolean;
  gopRemainingIntra?: number;
  gopRemainingPredictive?: number;
  gopRemainingBipredictive?: number;
}

/**
 * `VkVideoEncodeAV1RateControlLayerInfoKHR`, from VK_KHR_video_encode_av1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeAV1RateControlLayerInfoKHR.html
 */
export interface VideoEncodeAV1RateControlLayerInfoKHR {
  useMinQIndex?: boolean;
  minQIndex?: vk.VideoEncodeAV1QIndexKHR;
  useMaxQIndex?: boolean;
  maxQIndex?: vk.VideoEncodeAV1QIndexKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: vk.VideoEncodeAV1FrameSizeKHR;
}

/**
 * `VkVideoEncodeIntraRefreshCapabilitiesKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeIntraRefreshCapabilitiesKHR.html
 */
export interface VideoEncodeIntraRefreshCapabilitiesKHR {
  intraRefreshModes: vk.VideoEncodeIntraRefreshModeFlagBitsKHR[];
  maxIntraRefreshCycleDuration: number;
  maxIntraRefreshActiveReferencePictures: number;
  partitionIndependentIntraRefreshRegions: boolean;
  nonRectangularIntraRefreshRegions: boolean;
}

/**
 * `VkVideoEncodeSessionIntraRefreshCreateInfoKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionIntraRefreshCreateInfoKHR.html
 */
export interface VideoEncodeSessionIntraRefreshCreateInfoKHR {
  intraRefreshMode?: vk.VideoEncodeIntraRefreshModeFlagBitsKHR;
}

/**
 * `VkVideoEncodeIntraRefreshInfoKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeIntraRefreshInfoKHR.html
 */
export interface VideoEncodeIntraRefreshInfoKHR {
  intraRefreshCycleDuration?: number;
  intraRefreshIndex?: number;
}

/**
 * `VkVideoReferenceIntraRefreshInfoKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoReferenceIntraRefreshInfoKHR.html
 */
export interface VideoReferenceIntraRefreshInfoKHR {
  dirtyIntraRefreshRegions?: number;
}

/**
 * `VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR`, from VK_KHR_video_encode_intra_refresh.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR.html
 */
export interface PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR {
  videoEncodeIntraRefresh?: boolean;
}
/** `PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHROut {
  videoEncodeIntraRefresh: boolean;
}

/**
 * `VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE.html
 */
export interface PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {
  videoEncodeRgbConversion?: boolean;
}
/** `PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE` as it comes back, with every member present. */
export interface PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVEOut {
  videoEncodeRgbConversion: boolean;
}

/**
 * `VkVideoEncodeRgbConversionCapabilitiesVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeRgbConversionCapabilitiesVALVE.html
 */
export interface VideoEncodeRgbConversionCapabilitiesVALVE {
  rgbModels: vk.VideoEncodeRgbModelConversionFlagBitsVALVE[];
  rgbRanges: vk.VideoEncodeRgbRangeCompressionFlagBitsVALVE[];
  xChromaOffsets: vk.VideoEncodeRgbChromaOffsetFlagBitsVALVE[];
  yChromaOffsets: vk.VideoEncodeRgbChromaOffsetFlagBitsVALVE[];
}

/**
 * `VkVideoEncodeProfileRgbConversionInfoVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeProfileRgbConversionInfoVALVE.html
 */
export interface VideoEncodeProfileRgbConversionInfoVALVE {
  performEncodeRgbConversion?: boolean;
}

/**
 * `VkVideoEncodeSessionRgbConversionCreateInfoVALVE`, from VK_VALVE_video_encode_rgb_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoEncodeSessionRgbConversionCreateInfoVALVE.html
 */
export interface VideoEncodeSessionRgbConversionCreateInfoVALVE {
  rgbModel: vk.VideoEncodeRgbModelConversionFlagBitsVALVE;
  rgbRange: vk.VideoEncodeRgbRangeCompressionFlagBitsVALVE;
  xChromaOffset: vk.VideoEncodeRgbChromaOffsetFlagBitsVALVE;
  yChromaOffset: vk.VideoEncodeRgbChromaOffsetFlagBitsVALVE;
}

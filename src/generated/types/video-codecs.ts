// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/** `StdVideoH264ChromaFormatIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264ChromaFormatIdc = 'monochrome' | '420' | '422' | '444' | 'invalid' | number;

/** `StdVideoH264ProfileIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264ProfileIdc = 'baseline' | 'main' | 'high' | 'high-10' | 'high-422' | 'high-444-predictive' | 'invalid' | number;

/** `StdVideoH264LevelIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264LevelIdc =
  | '1-0' | '1-1' | '1-2' | '1-3' | '2-0' | '2-1' | '2-2' | '3-0' | '3-1' | '3-2' | '4-0' | '4-1' | '4-2' | '5-0'
  | '5-1' | '5-2' | '6-0' | '6-1' | '6-2' | 'invalid' | number;

/** `StdVideoH264PocType`, from vulkan_video_codec_h264std. */
export type StdVideoH264PocType = '0' | '1' | '2' | 'invalid' | number;

/** `StdVideoH264AspectRatioIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264AspectRatioIdc =
  | 'unspecified' | 'square' | '12-11' | '10-11' | '16-11' | '40-33' | '24-11' | '20-11' | '32-11' | '80-33'
  | '18-11' | '15-11' | '64-33' | '160-99' | '4-3' | '3-2' | '2-1' | 'extended-sar' | 'invalid' | number;

/** `StdVideoH264WeightedBipredIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264WeightedBipredIdc = 'default' | 'explicit' | 'implicit' | 'invalid' | number;

/** `StdVideoH264ModificationOfPicNumsIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264ModificationOfPicNumsIdc = 'short-term-subtract' | 'short-term-add' | 'long-term' | 'end' | 'invalid' | number;

/** `StdVideoH264MemMgmtControlOp`, from vulkan_video_codec_h264std. */
export type StdVideoH264MemMgmtControlOp =
  | 'end' | 'unmark-short-term' | 'unmark-long-term' | 'mark-long-term' | 'set-max-long-term-index' | 'unmark-all'
  | 'mark-current-as-long-term' | 'invalid' | number;

/** `StdVideoH264CabacInitIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264CabacInitIdc = '0' | '1' | '2' | 'invalid' | number;

/** `StdVideoH264DisableDeblockingFilterIdc`, from vulkan_video_codec_h264std. */
export type StdVideoH264DisableDeblockingFilterIdc = 'disabled' | 'enabled' | 'partial' | 'invalid' | number;

/** `StdVideoH264SliceType`, from vulkan_video_codec_h264std. */
export type StdVideoH264SliceType = 'p' | 'b' | 'i' | 'invalid' | number;

/** `StdVideoH264PictureType`, from vulkan_video_codec_h264std. */
export type StdVideoH264PictureType = 'p' | 'b' | 'i' | 'idr' | 'invalid' | number;

/** `StdVideoH264NonVclNaluType`, from vulkan_video_codec_h264std. */
export type StdVideoH264NonVclNaluType = 'sps' | 'pps' | 'aud' | 'prefix' | 'end-of-sequence' | 'end-of-stream' | 'precoded' | 'invalid' | number;

/** `StdVideoDecodeH264FieldOrderCount`, from vulkan_video_codec_h264std_decode. */
export type StdVideoDecodeH264FieldOrderCount = 'top' | 'bottom' | 'invalid' | number;

/** `StdVideoH265ChromaFormatIdc`, from vulkan_video_codec_h265std. */
export type StdVideoH265ChromaFormatIdc = 'monochrome' | '420' | '422' | '444' | 'invalid' | number;

/** `StdVideoH265ProfileIdc`, from vulkan_video_codec_h265std. */
export type StdVideoH265ProfileIdc = 'main' | 'main-10' | 'main-still-picture' | 'format-range-extensions' | 'scc-extensions' | 'invalid' | number;

/** `StdVideoH265LevelIdc`, from vulkan_video_codec_h265std. */
export type StdVideoH265LevelIdc =
  | '1-0' | '2-0' | '2-1' | '3-0' | '3-1' | '4-0' | '4-1' | '5-0' | '5-1' | '5-2' | '6-0' | '6-1' | '6-2'
  | 'invalid' | number;

/** `StdVideoH265SliceType`, from vulkan_video_codec_h265std. */
export type StdVideoH265SliceType = 'b' | 'p' | 'i' | 'invalid' | number;

/** `StdVideoH265PictureType`, from vulkan_video_codec_h265std. */
export type StdVideoH265PictureType = 'p' | 'b' | 'i' | 'idr' | 'invalid' | number;

/** `StdVideoH265AspectRatioIdc`, from vulkan_video_codec_h265std. */
export type StdVideoH265AspectRatioIdc =
  | 'unspecified' | 'square' | '12-11' | '10-11' | '16-11' | '40-33' | '24-11' | '20-11' | '32-11' | '80-33'
  | '18-11' | '15-11' | '64-33' | '160-99' | '4-3' | '3-2' | '2-1' | 'extended-sar' | 'invalid' | number;

/** `StdVideoVP9Profile`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9Profile = '0' | '1' | '2' | '3' | 'invalid' | number;

/** `StdVideoVP9Level`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9Level =
  | '1-0' | '1-1' | '2-0' | '2-1' | '3-0' | '3-1' | '4-0' | '4-1' | '5-0' | '5-1' | '5-2' | '6-0' | '6-1' | '6-2'
  | 'invalid' | number;

/** `StdVideoVP9FrameType`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9FrameType = 'key' | 'non-key' | 'invalid' | number;

/** `StdVideoVP9ReferenceName`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9ReferenceName = 'intra-frame' | 'last-frame' | 'golden-frame' | 'altref-frame' | 'invalid' | number;

/** `StdVideoVP9InterpolationFilter`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9InterpolationFilter = 'eighttap' | 'eighttap-smooth' | 'eighttap-sharp' | 'bilinear' | 'switchable' | 'invalid' | number;

/** `StdVideoVP9ColorSpace`, from vulkan_video_codec_vp9std. */
export type StdVideoVP9ColorSpace =
  | 'unknown' | 'bt-601' | 'bt-709' | 'smpte-170' | 'smpte-240' | 'bt-2020' | 'reserved' | 'rgb' | 'invalid'
  | number;

/** `StdVideoAV1Profile`, from vulkan_video_codec_av1std. */
export type StdVideoAV1Profile = 'main' | 'high' | 'professional' | 'invalid' | number;

/** `StdVideoAV1Level`, from vulkan_video_codec_av1std. */
export type StdVideoAV1Level =
  | '2-0' | '2-1' | '2-2' | '2-3' | '3-0' | '3-1' | '3-2' | '3-3' | '4-0' | '4-1' | '4-2' | '4-3' | '5-0' | '5-1'
  | '5-2' | '5-3' | '6-0' | '6-1' | '6-2' | '6-3' | '7-0' | '7-1' | '7-2' | '7-3' | 'invalid' | number;

/** `StdVideoAV1FrameType`, from vulkan_video_codec_av1std. */
export type StdVideoAV1FrameType = 'key' | 'inter' | 'intra-only' | 'switch' | 'invalid' | number;

/** `StdVideoAV1ReferenceName`, from vulkan_video_codec_av1std. */
export type StdVideoAV1ReferenceName =
  | 'intra-frame' | 'last-frame' | 'last2-frame' | 'last3-frame' | 'golden-frame' | 'bwdref-frame' | 'altref2-frame'
  | 'altref-frame' | 'invalid' | number;

/** `StdVideoAV1InterpolationFilter`, from vulkan_video_codec_av1std. */
export type StdVideoAV1InterpolationFilter = 'eighttap' | 'eighttap-smooth' | 'eighttap-sharp' | 'bilinear' | 'switchable' | 'invalid' | number;

/** `StdVideoAV1TxMode`, from vulkan_video_codec_av1std. */
export type StdVideoAV1TxMode = 'only-4x4' | 'largest' | 'select' | 'invalid' | number;

/** `StdVideoAV1FrameRestorationType`, from vulkan_video_codec_av1std. */
export type StdVideoAV1FrameRestorationType = 'none' | 'wiener' | 'sgrproj' | 'switchable' | 'invalid' | number;

/** `StdVideoAV1ColorPrimaries`, from vulkan_video_codec_av1std. */
export type StdVideoAV1ColorPrimaries =
  | 'bt-709' | 'unspecified' | 'bt-470-m' | 'bt-470-b-g' | 'bt-601' | 'smpte-240' | 'generic-film' | 'bt-2020'
  | 'xyz' | 'smpte-431' | 'smpte-432' | 'ebu-3213' | 'invalid' | 'bt-unspecified' | number;

/** `StdVideoAV1TransferCharacteristics`, from vulkan_video_codec_av1std. */
export type StdVideoAV1TransferCharacteristics =
  | 'reserved-0' | 'bt-709' | 'unspecified' | 'reserved-3' | 'bt-470-m' | 'bt-470-b-g' | 'bt-601' | 'smpte-240'
  | 'linear' | 'log-100' | 'log-100-sqrt10' | 'iec-61966' | 'bt-1361' | 'srgb' | 'bt-2020-10-bit' | 'bt-2020-12-bit'
  | 'smpte-2084' | 'smpte-428' | 'hlg' | 'invalid' | number;

/** `StdVideoAV1MatrixCoefficients`, from vulkan_video_codec_av1std. */
export type StdVideoAV1MatrixCoefficients =
  | 'identity' | 'bt-709' | 'unspecified' | 'reserved-3' | 'fcc' | 'bt-470-b-g' | 'bt-601' | 'smpte-240'
  | 'smpte-ycgco' | 'bt-2020-ncl' | 'bt-2020-cl' | 'smpte-2085' | 'chromat-ncl' | 'chromat-cl' | 'ictcp' | 'invalid'
  | number;

/** `StdVideoAV1ChromaSamplePosition`, from vulkan_video_codec_av1std. */
export type StdVideoAV1ChromaSamplePosition = 'unknown' | 'vertical' | 'colocated' | 'reserved' | 'invalid' | number;

/** `StdVideoH264SpsVuiFlags`, from vulkan_video_codec_h264std. */
export interface StdVideoH264SpsVuiFlags {
  aspect_ratio_info_present_flag?: number | boolean;
  overscan_info_present_flag?: number | boolean;
  overscan_appropriate_flag?: number | boolean;
  video_signal_type_present_flag?: number | boolean;
  video_full_range_flag?: number | boolean;
  color_description_present_flag?: number | boolean;
  chroma_loc_info_present_flag?: number | boolean;
  timing_info_present_flag?: number | boolean;
  fixed_frame_rate_flag?: number | boolean;
  bitstream_restriction_flag?: number | boolean;
  nal_hrd_parameters_present_flag?: number | boolean;
  vcl_hrd_parameters_present_flag?: number | boolean;
}

/** `StdVideoH264HrdParameters`, from vulkan_video_codec_h264std. */
export interface StdVideoH264HrdParameters {
  cpb_cnt_minus1?: number;
  bit_rate_scale?: number;
  cpb_size_scale?: number;
  reserved1?: number;
  bit_rate_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_value_minus1?: readonly number[] | Uint32Array;
  cbr_flag?: readonly number[] | Uint8Array;
  initial_cpb_removal_delay_length_minus1?: number;
  cpb_removal_delay_length_minus1?: number;
  dpb_output_delay_length_minus1?: number;
  time_offset_length?: number;
}

/** `StdVideoH264SequenceParameterSetVui`, from vulkan_video_codec_h264std. */
export interface StdVideoH264SequenceParameterSetVui {
  flags?: vk.StdVideoH264SpsVuiFlags;
  aspect_ratio_idc?: vk.StdVideoH264AspectRatioIdc;
  sar_width?: number;
  sar_height?: number;
  video_format?: number;
  colour_primaries?: number;
  transfer_characteristics?: number;
  matrix_coefficients?: number;
  num_units_in_tick?: number;
  time_scale?: number;
  max_num_reorder_frames?: number;
  max_dec_frame_buffering?: number;
  chroma_sample_loc_type_top_field?: number;
  chroma_sample_loc_type_bottom_field?: number;
  reserved1?: number;
  hrdParameters?: vk.StdVideoH264HrdParameters | null;
}

/** `StdVideoH264SpsFlags`, from vulkan_video_codec_h264std. */
export interface StdVideoH264SpsFlags {
  constraint_set0_flag?: number | boolean;
  constraint_set1_flag?: number | boolean;
  constraint_set2_flag?: number | boolean;
  constraint_set3_flag?: number | boolean;
  constraint_set4_flag?: number | boolean;
  constraint_set5_flag?: number | boolean;
  direct_8x8_inference_flag?: number | boolean;
  mb_adaptive_frame_field_flag?: number | boolean;
  frame_mbs_only_flag?: number | boolean;
  delta_pic_order_always_zero_flag?: number | boolean;
  separate_colour_plane_flag?: number | boolean;
  gaps_in_frame_num_value_allowed_flag?: number | boolean;
  qpprime_y_zero_transform_bypass_flag?: number | boolean;
  frame_cropping_flag?: number | boolean;
  seq_scaling_matrix_present_flag?: number | boolean;
  vui_parameters_present_flag?: number | boolean;
}

/** `StdVideoH264ScalingLists`, from vulkan_video_codec_h264std. */
export interface StdVideoH264ScalingLists {
  scaling_list_present_mask?: number;
  use_default_scaling_matrix_mask?: number;
  ScalingList4x4?: readonly (readonly number[] | Uint8Array)[];
  ScalingList8x8?: readonly (readonly number[] | Uint8Array)[];
}

/** `StdVideoH264SequenceParameterSet`, from vulkan_video_codec_h264std. */
export interface StdVideoH264SequenceParameterSet {
  flags?: vk.StdVideoH264SpsFlags;
  profile_idc: vk.StdVideoH264ProfileIdc;
  level_idc?: vk.StdVideoH264LevelIdc;
  chroma_format_idc?: vk.StdVideoH264ChromaFormatIdc;
  seq_parameter_set_id?: number;
  bit_depth_luma_minus8?: number;
  bit_depth_chroma_minus8?: number;
  log2_max_frame_num_minus4?: number;
  pic_order_cnt_type?: vk.StdVideoH264PocType;
  offset_for_non_ref_pic?: number;
  offset_for_top_to_bottom_field?: number;
  log2_max_pic_order_cnt_lsb_minus4?: number;
  max_num_ref_frames?: number;
  reserved1?: number;
  pic_width_in_mbs_minus1?: number;
  pic_height_in_map_units_minus1?: number;
  frame_crop_left_offset?: number;
  frame_crop_right_offset?: number;
  frame_crop_top_offset?: number;
  frame_crop_bottom_offset?: number;
  reserved2?: number;
  offsetForRefFrame: readonly number[] | Int32Array;
  scalingLists?: vk.StdVideoH264ScalingLists | null;
  sequenceParameterSetVui?: vk.StdVideoH264SequenceParameterSetVui | null;
}

/** `StdVideoH264PpsFlags`, from vulkan_video_codec_h264std. */
export interface StdVideoH264PpsFlags {
  transform_8x8_mode_flag?: number | boolean;
  redundant_pic_cnt_present_flag?: number | boolean;
  constrained_intra_pred_flag?: number | boolean;
  deblocking_filter_control_present_flag?: number | boolean;
  weighted_pred_flag?: number | boolean;
  bottom_field_pic_order_in_frame_present_flag?: number | boolean;
  entropy_coding_mode_flag?: number | boolean;
  pic_scaling_matrix_present_flag?: number | boolean;
}

/** `StdVideoH264PictureParameterSet`, from vulkan_video_codec_h264std. */
export interface StdVideoH264PictureParameterSet {
  flags?: vk.StdVideoH264PpsFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  num_ref_idx_l0_default_active_minus1?: number;
  num_ref_idx_l1_default_active_minus1?: number;
  weighted_bipred_idc?: vk.StdVideoH264WeightedBipredIdc;
  pic_init_qp_minus26?: number;
  pic_init_qs_minus26?: number;
  chroma_qp_index_offset?: number;
  second_chroma_qp_index_offset?: number;
  scalingLists?: vk.StdVideoH264ScalingLists | null;
}

/** `StdVideoDecodeH264PictureInfoFlags`, from vulkan_video_codec_h264std_decode. */
export interface StdVideoDecodeH264PictureInfoFlags {
  field_pic_flag?: number | boolean;
  is_intra?: number | boolean;
  IdrPicFlag?: number | boolean;
  bottom_field_flag?: number | boolean;
  is_reference?: number | boolean;
  complementary_field_pair?: number | boolean;
}

/** `StdVideoDecodeH264PictureInfo`, from vulkan_video_codec_h264std_decode. */
export interface StdVideoDecodeH264PictureInfo {
  flags?: vk.StdVideoDecodeH264PictureInfoFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  reserved1?: number;
  reserved2?: number;
  frame_num?: number;
  idr_pic_id?: number;
  PicOrderCnt?: readonly number[] | Int32Array;
}

/** `StdVideoDecodeH264ReferenceInfoFlags`, from vulkan_video_codec_h264std_decode. */
export interface StdVideoDecodeH264ReferenceInfoFlags {
  top_field_flag?: number | boolean;
  bottom_field_flag?: number | boolean;
  used_for_long_term_reference?: number | boolean;
  is_non_existing?: number | boolean;
}

/** `StdVideoDecodeH264ReferenceInfo`, from vulkan_video_codec_h264std_decode. */
export interface StdVideoDecodeH264ReferenceInfo {
  flags?: vk.StdVideoDecodeH264ReferenceInfoFlags;
  FrameNum?: number;
  reserved?: number;
  PicOrderCnt?: readonly number[] | Int32Array;
}

/** `StdVideoEncodeH264WeightTableFlags`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264WeightTableFlags {
  luma_weight_l0_flag?: number;
  chroma_weight_l0_flag?: number;
  luma_weight_l1_flag?: number;
  chroma_weight_l1_flag?: number;
}

/** `StdVideoEncodeH264WeightTable`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264WeightTable {
  flags?: vk.StdVideoEncodeH264WeightTableFlags;
  luma_log2_weight_denom?: number;
  chroma_log2_weight_denom?: number;
  luma_weight_l0?: readonly number[] | Int8Array;
  luma_offset_l0?: readonly number[] | Int8Array;
  chroma_weight_l0?: readonly (readonly number[] | Int8Array)[];
  chroma_offset_l0?: readonly (readonly number[] | Int8Array)[];
  luma_weight_l1?: readonly number[] | Int8Array;
  luma_offset_l1?: readonly number[] | Int8Array;
  chroma_weight_l1?: readonly (readonly number[] | Int8Array)[];
  chroma_offset_l1?: readonly (readonly number[] | Int8Array)[];
}

/** `StdVideoEncodeH264SliceHeaderFlags`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264SliceHeaderFlags {
  direct_spatial_mv_pred_flag?: number | boolean;
  num_ref_idx_active_override_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH264PictureInfoFlags`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264PictureInfoFlags {
  IdrPicFlag?: number | boolean;
  is_reference?: number | boolean;
  no_output_of_prior_pics_flag?: number | boolean;
  long_term_reference_flag?: number | boolean;
  adaptive_ref_pic_marking_mode_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH264ReferenceInfoFlags`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264ReferenceInfoFlags {
  used_for_long_term_reference?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH264ReferenceListsInfoFlags`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264ReferenceListsInfoFlags {
  ref_pic_list_modification_flag_l0?: number | boolean;
  ref_pic_list_modification_flag_l1?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH264RefListModEntry`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264RefListModEntry {
  modification_of_pic_nums_idc?: vk.StdVideoH264ModificationOfPicNumsIdc;
  abs_diff_pic_num_minus1?: number;
  long_term_pic_num?: number;
}

/** `StdVideoEncodeH264RefPicMarkingEntry`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264RefPicMarkingEntry {
  memory_management_control_operation?: vk.StdVideoH264MemMgmtControlOp;
  difference_of_pic_nums_minus1?: number;
  long_term_pic_num?: number;
  long_term_frame_idx?: number;
  max_long_term_frame_idx_plus1?: number;
}

/** `StdVideoEncodeH264ReferenceListsInfo`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264ReferenceListsInfo {
  flags?: vk.StdVideoEncodeH264ReferenceListsInfoFlags;
  num_ref_idx_l0_active_minus1?: number;
  num_ref_idx_l1_active_minus1?: number;
  RefPicList0?: readonly number[] | Uint8Array;
  RefPicList1?: readonly number[] | Uint8Array;
  reserved1?: readonly number[] | Uint8Array;
  refList0ModOperations: readonly vk.StdVideoEncodeH264RefListModEntry[];
  refList1ModOperations: readonly vk.StdVideoEncodeH264RefListModEntry[];
  refPicMarkingOperations: readonly vk.StdVideoEncodeH264RefPicMarkingEntry[];
}

/** `StdVideoEncodeH264PictureInfo`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264PictureInfo {
  flags?: vk.StdVideoEncodeH264PictureInfoFlags;
  seq_parameter_set_id?: number;
  pic_parameter_set_id?: number;
  idr_pic_id?: number;
  primary_pic_type?: vk.StdVideoH264PictureType;
  frame_num?: number;
  PicOrderCnt?: number;
  temporal_id?: number;
  reserved1?: readonly number[] | Uint8Array;
  refLists?: vk.StdVideoEncodeH264ReferenceListsInfo | null;
}

/** `StdVideoEncodeH264ReferenceInfo`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264ReferenceInfo {
  flags?: vk.StdVideoEncodeH264ReferenceInfoFlags;
  primary_pic_type?: vk.StdVideoH264PictureType;
  FrameNum?: number;
  PicOrderCnt?: number;
  long_term_pic_num?: number;
  long_term_frame_idx?: number;
  temporal_id?: number;
}

/** `StdVideoEncodeH264SliceHeader`, from vulkan_video_codec_h264std_encode. */
export interface StdVideoEncodeH264SliceHeader {
  flags?: vk.StdVideoEncodeH264SliceHeaderFlags;
  first_mb_in_slice?: number;
  slice_type?: vk.StdVideoH264SliceType;
  slice_alpha_c0_offset_div2?: number;
  slice_beta_offset_div2?: number;
  slice_qp_delta?: number;
  reserved1?: number;
  cabac_init_idc?: vk.StdVideoH264CabacInitIdc;
  disable_deblocking_filter_idc?: vk.StdVideoH264DisableDeblockingFilterIdc;
  weightTable?: vk.StdVideoEncodeH264WeightTable | null;
}

/** `StdVideoH265ProfileTierLevelFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265ProfileTierLevelFlags {
  general_tier_flag?: number | boolean;
  general_progressive_source_flag?: number | boolean;
  general_interlaced_source_flag?: number | boolean;
  general_non_packed_constraint_flag?: number | boolean;
  general_frame_only_constraint_flag?: number | boolean;
}

/** `StdVideoH265ProfileTierLevel`, from vulkan_video_codec_h265std. */
export interface StdVideoH265ProfileTierLevel {
  flags?: vk.StdVideoH265ProfileTierLevelFlags;
  general_profile_idc: vk.StdVideoH265ProfileIdc;
  general_level_idc?: vk.StdVideoH265LevelIdc;
}

/** `StdVideoH265DecPicBufMgr`, from vulkan_video_codec_h265std. */
export interface StdVideoH265DecPicBufMgr {
  max_latency_increase_plus1?: readonly number[] | Uint32Array;
  max_dec_pic_buffering_minus1?: readonly number[] | Uint8Array;
  max_num_reorder_pics?: readonly number[] | Uint8Array;
}

/** `StdVideoH265SubLayerHrdParameters`, from vulkan_video_codec_h265std. */
export interface StdVideoH265SubLayerHrdParameters {
  bit_rate_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_value_minus1?: readonly number[] | Uint32Array;
  cpb_size_du_value_minus1?: readonly number[] | Uint32Array;
  bit_rate_du_value_minus1?: readonly number[] | Uint32Array;
  cbr_flag?: number;
}

/** `StdVideoH265HrdFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265HrdFlags {
  nal_hrd_parameters_present_flag?: number | boolean;
  vcl_hrd_parameters_present_flag?: number | boolean;
  sub_pic_hrd_params_present_flag?: number | boolean;
  sub_pic_cpb_params_in_pic_timing_sei_flag?: number | boolean;
  fixed_pic_rate_general_flag?: number;
  fixed_pic_rate_within_cvs_flag?: number;
  low_delay_hrd_flag?: number;
}

/** `StdVideoH265HrdParameters`, from vulkan_video_codec_h265std. */
export interface StdVideoH265HrdParameters {
  flags?: vk.StdVideoH265HrdFlags;
  tick_divisor_minus2?: number;
  du_cpb_removal_delay_increment_length_minus1?: number;
  dpb_output_delay_du_length_minus1?: number;
  bit_rate_scale?: number;
  cpb_size_scale?: number;
  cpb_size_du_scale?: number;
  initial_cpb_removal_delay_length_minus1?: number;
  au_cpb_removal_delay_length_minus1?: number;
  dpb_output_delay_length_minus1?: number;
  cpb_cnt_minus1?: readonly number[] | Uint8Array;
  elemental_duration_in_tc_minus1?: readonly number[] | Uint16Array;
  reserved?: readonly number[] | Uint16Array;
  subLayerHrdParametersNal?: readonly vk.StdVideoH265SubLayerHrdParameters[] | null;
  subLayerHrdParametersVcl?: readonly vk.StdVideoH265SubLayerHrdParameters[] | null;
}

/** `StdVideoH265VpsFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265VpsFlags {
  vps_temporal_id_nesting_flag?: number | boolean;
  vps_sub_layer_ordering_info_present_flag?: number | boolean;
  vps_timing_info_present_flag?: number | boolean;
  vps_poc_proportional_to_timing_flag?: number | boolean;
}

/** `StdVideoH265VideoParameterSet`, from vulkan_video_codec_h265std. */
export interface StdVideoH265VideoParameterSet {
  flags?: vk.StdVideoH265VpsFlags;
  vps_video_parameter_set_id?: number;
  vps_max_sub_layers_minus1?: number;
  reserved1?: number;
  reserved2?: number;
  vps_num_units_in_tick?: number;
  vps_time_scale?: number;
  vps_num_ticks_poc_diff_one_minus1?: number;
  reserved3?: number;
  decPicBufMgr?: vk.StdVideoH265DecPicBufMgr | null;
  hrdParameters?: vk.StdVideoH265HrdParameters | null;
  profileTierLevel?: vk.StdVideoH265ProfileTierLevel | null;
}

/** `StdVideoH265ScalingLists`, from vulkan_video_codec_h265std. */
export interface StdVideoH265ScalingLists {
  ScalingList4x4?: readonly (readonly number[] | Uint8Array)[];
  ScalingList8x8?: readonly (readonly number[] | Uint8Array)[];
  ScalingList16x16?: readonly (readonly number[] | Uint8Array)[];
  ScalingList32x32?: readonly (readonly number[] | Uint8Array)[];
  ScalingListDCCoef16x16?: readonly number[] | Uint8Array;
  ScalingListDCCoef32x32?: readonly number[] | Uint8Array;
}

/** `StdVideoH265ShortTermRefPicSetFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265ShortTermRefPicSetFlags {
  inter_ref_pic_set_prediction_flag?: number | boolean;
  delta_rps_sign?: number | boolean;
}

/** `StdVideoH265ShortTermRefPicSet`, from vulkan_video_codec_h265std. */
export interface StdVideoH265ShortTermRefPicSet {
  flags?: vk.StdVideoH265ShortTermRefPicSetFlags;
  delta_idx_minus1?: number;
  use_delta_flag?: number;
  abs_delta_rps_minus1?: number;
  used_by_curr_pic_flag?: number;
  used_by_curr_pic_s0_flag?: number;
  used_by_curr_pic_s1_flag?: number;
  reserved1?: number;
  reserved2?: number;
  reserved3?: number;
  num_negative_pics?: number;
  num_positive_pics?: number;
  delta_poc_s0_minus1?: readonly number[] | Uint16Array;
  delta_poc_s1_minus1?: readonly number[] | Uint16Array;
}

/** `StdVideoH265LongTermRefPicsSps`, from vulkan_video_codec_h265std. */
export interface StdVideoH265LongTermRefPicsSps {
  used_by_curr_pic_lt_sps_flag?: number;
  lt_ref_pic_poc_lsb_sps?: readonly number[] | Uint32Array;
}

/** `StdVideoH265SpsVuiFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265SpsVuiFlags {
  aspect_ratio_info_present_flag?: number | boolean;
  overscan_info_present_flag?: number | boolean;
  overscan_appropriate_flag?: number | boolean;
  video_signal_type_present_flag?: number | boolean;
  video_full_range_flag?: number | boolean;
  colour_description_present_flag?: number | boolean;
  chroma_loc_info_present_flag?: number | boolean;
  neutral_chroma_indication_flag?: number | boolean;
  field_seq_flag?: number | boolean;
  frame_field_info_present_flag?: number | boolean;
  default_display_window_flag?: number | boolean;
  vui_timing_info_present_flag?: number | boolean;
  vui_poc_proportional_to_timing_flag?: number | boolean;
  vui_hrd_parameters_present_flag?: number | boolean;
  bitstream_restriction_flag?: number | boolean;
  tiles_fixed_structure_flag?: number | boolean;
  motion_vectors_over_pic_boundaries_flag?: number | boolean;
  restricted_ref_pic_lists_flag?: number | boolean;
}

/** `StdVideoH265SequenceParameterSetVui`, from vulkan_video_codec_h265std. */
export interface StdVideoH265SequenceParameterSetVui {
  flags?: vk.StdVideoH265SpsVuiFlags;
  aspect_ratio_idc?: vk.StdVideoH265AspectRatioIdc;
  sar_width?: number;
  sar_height?: number;
  video_format?: number;
  colour_primaries?: number;
  transfer_characteristics?: number;
  matrix_coeffs?: number;
  chroma_sample_loc_type_top_field?: number;
  chroma_sample_loc_type_bottom_field?: number;
  reserved1?: number;
  reserved2?: number;
  def_disp_win_left_offset?: number;
  def_disp_win_right_offset?: number;
  def_disp_win_top_offset?: number;
  def_disp_win_bottom_offset?: number;
  vui_num_units_in_tick?: number;
  vui_time_scale?: number;
  vui_num_ticks_poc_diff_one_minus1?: number;
  min_spatial_segmentation_idc?: number;
  reserved3?: number;
  max_bytes_per_pic_denom?: number;
  max_bits_per_min_cu_denom?: number;
  log2_max_mv_length_horizontal?: number;
  log2_max_mv_length_vertical?: number;
  hrdParameters?: vk.StdVideoH265HrdParameters | null;
}

/** `StdVideoH265PredictorPaletteEntries`, from vulkan_video_codec_h265std. */
export interface StdVideoH265PredictorPaletteEntries {
  PredictorPaletteEntries?: readonly (readonly number[] | Uint16Array)[];
}

/** `StdVideoH265SpsFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265SpsFlags {
  sps_temporal_id_nesting_flag?: number | boolean;
  separate_colour_plane_flag?: number | boolean;
  conformance_window_flag?: number | boolean;
  sps_sub_layer_ordering_info_present_flag?: number | boolean;
  scaling_list_enabled_flag?: number | boolean;
  sps_scaling_list_data_present_flag?: number | boolean;
  amp_enabled_flag?: number | boolean;
  sample_adaptive_offset_enabled_flag?: number | boolean;
  pcm_enabled_flag?: number | boolean;
  pcm_loop_filter_disabled_flag?: number | boolean;
  long_term_ref_pics_present_flag?: number | boolean;
  sps_temporal_mvp_enabled_flag?: number | boolean;
  strong_intra_smoothing_enabled_flag?: number | boolean;
  vui_parameters_present_flag?: number | boolean;
  sps_extension_present_flag?: number | boolean;
  sps_range_extension_flag?: number | boolean;
  transform_skip_rotation_enabled_flag?: number | boolean;
  transform_skip_context_enabled_flag?: number | boolean;
  implicit_rdpcm_enabled_flag?: number | boolean;
  explicit_rdpcm_enabled_flag?: number | boolean;
  extended_precision_processing_flag?: number | boolean;
  intra_smoothing_disabled_flag?: number | boolean;
  high_precision_offsets_enabled_flag?: number | boolean;
  persistent_rice_adaptation_enabled_flag?: number | boolean;
  cabac_bypass_alignment_enabled_flag?: number | boolean;
  sps_scc_extension_flag?: number | boolean;
  sps_curr_pic_ref_enabled_flag?: number | boolean;
  palette_mode_enabled_flag?: number | boolean;
  sps_palette_predictor_initializers_present_flag?: number | boolean;
  intra_boundary_filtering_disabled_flag?: number | boolean;
}

/** `StdVideoH265SequenceParameterSet`, from vulkan_video_codec_h265std. */
export interface StdVideoH265SequenceParameterSet {
  flags?: vk.StdVideoH265SpsFlags;
  chroma_format_idc?: vk.StdVideoH265ChromaFormatIdc;
  pic_width_in_luma_samples?: number;
  pic_height_in_luma_samples?: number;
  sps_video_parameter_set_id?: number;
  sps_max_sub_layers_minus1?: number;
  sps_seq_parameter_set_id?: number;
  bit_depth_luma_minus8?: number;
  bit_depth_chroma_minus8?: number;
  log2_max_pic_order_cnt_lsb_minus4?: number;
  log2_min_luma_coding_block_size_minus3?: number;
  log2_diff_max_min_luma_coding_block_size?: number;
  log2_min_luma_transform_block_size_minus2?: number;
  log2_diff_max_min_luma_transform_block_size?: number;
  max_transform_hierarchy_depth_inter?: number;
  max_transform_hierarchy_depth_intra?: number;
  num_long_term_ref_pics_sps?: number;
  pcm_sample_bit_depth_luma_minus1?: number;
  pcm_sample_bit_depth_chroma_minus1?: number;
  log2_min_pcm_luma_coding_block_size_minus3?: number;
  log2_diff_max_min_pcm_luma_coding_block_size?: number;
  reserved1?: number;
  reserved2?: number;
  palette_max_size?: number;
  delta_palette_max_predictor_size?: number;
  motion_vector_resolution_control_idc?: number;
  sps_num_palette_predictor_initializers_minus1?: number;
  conf_win_left_offset?: number;
  conf_win_right_offset?: number;
  conf_win_top_offset?: number;
  conf_win_bottom_offset?: number;
  profileTierLevel?: vk.StdVideoH265ProfileTierLevel | null;
  decPicBufMgr?: vk.StdVideoH265DecPicBufMgr | null;
  scalingLists?: vk.StdVideoH265ScalingLists | null;
  shortTermRefPicSet: readonly vk.StdVideoH265ShortTermRefPicSet[];
  longTermRefPicsSps?: vk.StdVideoH265LongTermRefPicsSps | null;
  sequenceParameterSetVui?: vk.StdVideoH265SequenceParameterSetVui | null;
  predictorPaletteEntries?: vk.StdVideoH265PredictorPaletteEntries | null;
}

/** `StdVideoH265PpsFlags`, from vulkan_video_codec_h265std. */
export interface StdVideoH265PpsFlags {
  dependent_slice_segments_enabled_flag?: number | boolean;
  output_flag_present_flag?: number | boolean;
  sign_data_hiding_enabled_flag?: number | boolean;
  cabac_init_present_flag?: number | boolean;
  constrained_intra_pred_flag?: number | boolean;
  transform_skip_enabled_flag?: number | boolean;
  cu_qp_delta_enabled_flag?: number | boolean;
  pps_slice_chroma_qp_offsets_present_flag?: number | boolean;
  weighted_pred_flag?: number | boolean;
  weighted_bipred_flag?: number | boolean;
  transquant_bypass_enabled_flag?: number | boolean;
  tiles_enabled_flag?: number | boolean;
  entropy_coding_sync_enabled_flag?: number | boolean;
  uniform_spacing_flag?: number | boolean;
  loop_filter_across_tiles_enabled_flag?: number | boolean;
  pps_loop_filter_across_slices_enabled_flag?: number | boolean;
  deblocking_filter_control_present_flag?: number | boolean;
  deblocking_filter_override_enabled_flag?: number | boolean;
  pps_deblocking_filter_disabled_flag?: number | boolean;
  pps_scaling_list_data_present_flag?: number | boolean;
  lists_modification_present_flag?: number | boolean;
  slice_segment_header_extension_present_flag?: number | boolean;
  pps_extension_present_flag?: number | boolean;
  cross_component_prediction_enabled_flag?: number | boolean;
  chroma_qp_offset_list_enabled_flag?: number | boolean;
  pps_curr_pic_ref_enabled_flag?: number | boolean;
  residual_adaptive_colour_transform_enabled_flag?: number | boolean;
  pps_slice_act_qp_offsets_present_flag?: number | boolean;
  pps_palette_predictor_initializers_present_flag?: number | boolean;
  monochrome_palette_flag?: number | boolean;
  pps_range_extension_flag?: number | boolean;
}

/** `StdVideoH265PictureParameterSet`, from vulkan_video_codec_h265std. */
export interface StdVideoH265PictureParameterSet {
  flags?: vk.StdVideoH265PpsFlags;
  pps_pic_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  sps_video_parameter_set_id?: number;
  num_extra_slice_header_bits?: number;
  num_ref_idx_l0_default_active_minus1?: number;
  num_ref_idx_l1_default_active_minus1?: number;
  init_qp_minus26?: number;
  diff_cu_qp_delta_depth?: number;
  pps_cb_qp_offset?: number;
  pps_cr_qp_offset?: number;
  pps_beta_offset_div2?: number;
  pps_tc_offset_div2?: number;
  log2_parallel_merge_level_minus2?: number;
  log2_max_transform_skip_block_size_minus2?: number;
  diff_cu_chroma_qp_offset_depth?: number;
  chroma_qp_offset_list_len_minus1?: number;
  cb_qp_offset_list?: readonly number[] | Int8Array;
  cr_qp_offset_list?: readonly number[] | Int8Array;
  log2_sao_offset_scale_luma?: number;
  log2_sao_offset_scale_chroma?: number;
  pps_act_y_qp_offset_plus5?: number;
  pps_act_cb_qp_offset_plus5?: number;
  pps_act_cr_qp_offset_plus3?: number;
  pps_num_palette_predictor_initializers?: number;
  luma_bit_depth_entry_minus8?: number;
  chroma_bit_depth_entry_minus8?: number;
  num_tile_columns_minus1?: number;
  num_tile_rows_minus1?: number;
  reserved1?: number;
  reserved2?: number;
  column_width_minus1?: readonly number[] | Uint16Array;
  row_height_minus1?: readonly number[] | Uint16Array;
  reserved3?: number;
  scalingLists?: vk.StdVideoH265ScalingLists | null;
  predictorPaletteEntries?: vk.StdVideoH265PredictorPaletteEntries | null;
}

/** `StdVideoDecodeH265PictureInfoFlags`, from vulkan_video_codec_h265std_decode. */
export interface StdVideoDecodeH265PictureInfoFlags {
  IrapPicFlag?: number | boolean;
  IdrPicFlag?: number | boolean;
  IsReference?: number | boolean;
  short_term_ref_pic_set_sps_flag?: number | boolean;
}

/** `StdVideoDecodeH265PictureInfo`, from vulkan_video_codec_h265std_decode. */
export interface StdVideoDecodeH265PictureInfo {
  flags?: vk.StdVideoDecodeH265PictureInfoFlags;
  sps_video_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  pps_pic_parameter_set_id?: number;
  NumDeltaPocsOfRefRpsIdx?: number;
  PicOrderCntVal?: number;
  NumBitsForSTRefPicSetInSlice?: number;
  reserved?: number;
  RefPicSetStCurrBefore?: readonly number[] | Uint8Array;
  RefPicSetStCurrAfter?: readonly number[] | Uint8Array;
  RefPicSetLtCurr?: readonly number[] | Uint8Array;
}

/** `StdVideoDecodeH265ReferenceInfoFlags`, from vulkan_video_codec_h265std_decode. */
export interface StdVideoDecodeH265ReferenceInfoFlags {
  used_for_long_term_reference?: number | boolean;
  unused_for_reference?: number | boolean;
}

/** `StdVideoDecodeH265ReferenceInfo`, from vulkan_video_codec_h265std_decode. */
export interface StdVideoDecodeH265ReferenceInfo {
  flags?: vk.StdVideoDecodeH265ReferenceInfoFlags;
  PicOrderCntVal?: number;
}

/** `StdVideoEncodeH265WeightTableFlags`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265WeightTableFlags {
  luma_weight_l0_flag?: number;
  chroma_weight_l0_flag?: number;
  luma_weight_l1_flag?: number;
  chroma_weight_l1_flag?: number;
}

/** `StdVideoEncodeH265WeightTable`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265WeightTable {
  flags?: vk.StdVideoEncodeH265WeightTableFlags;
  luma_log2_weight_denom?: number;
  delta_chroma_log2_weight_denom?: number;
  delta_luma_weight_l0?: readonly number[] | Int8Array;
  luma_offset_l0?: readonly number[] | Int8Array;
  delta_chroma_weight_l0?: readonly (readonly number[] | Int8Array)[];
  delta_chroma_offset_l0?: readonly (readonly number[] | Int8Array)[];
  delta_luma_weight_l1?: readonly number[] | Int8Array;
  luma_offset_l1?: readonly number[] | Int8Array;
  delta_chroma_weight_l1?: readonly (readonly number[] | Int8Array)[];
  delta_chroma_offset_l1?: readonly (readonly number[] | Int8Array)[];
}

/** `StdVideoEncodeH265LongTermRefPics`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265LongTermRefPics {
  num_long_term_sps?: number;
  num_long_term_pics?: number;
  lt_idx_sps?: readonly number[] | Uint8Array;
  poc_lsb_lt?: readonly number[] | Uint8Array;
  used_by_curr_pic_lt_flag?: number;
  delta_poc_msb_present_flag?: readonly number[] | Uint8Array;
  delta_poc_msb_cycle_lt?: readonly number[] | Uint8Array;
}

/** `StdVideoEncodeH265SliceSegmentHeaderFlags`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265SliceSegmentHeaderFlags {
  first_slice_segment_in_pic_flag?: number | boolean;
  dependent_slice_segment_flag?: number | boolean;
  slice_sao_luma_flag?: number | boolean;
  slice_sao_chroma_flag?: number | boolean;
  num_ref_idx_active_override_flag?: number | boolean;
  mvd_l1_zero_flag?: number | boolean;
  cabac_init_flag?: number | boolean;
  cu_chroma_qp_offset_enabled_flag?: number | boolean;
  deblocking_filter_override_flag?: number | boolean;
  slice_deblocking_filter_disabled_flag?: number | boolean;
  collocated_from_l0_flag?: number | boolean;
  slice_loop_filter_across_slices_enabled_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH265SliceSegmentHeader`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265SliceSegmentHeader {
  flags?: vk.StdVideoEncodeH265SliceSegmentHeaderFlags;
  slice_type?: vk.StdVideoH265SliceType;
  slice_segment_address?: number;
  collocated_ref_idx?: number;
  MaxNumMergeCand?: number;
  slice_cb_qp_offset?: number;
  slice_cr_qp_offset?: number;
  slice_beta_offset_div2?: number;
  slice_tc_offset_div2?: number;
  slice_act_y_qp_offset?: number;
  slice_act_cb_qp_offset?: number;
  slice_act_cr_qp_offset?: number;
  slice_qp_delta?: number;
  reserved1?: number;
  weightTable?: vk.StdVideoEncodeH265WeightTable | null;
}

/** `StdVideoEncodeH265ReferenceListsInfoFlags`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265ReferenceListsInfoFlags {
  ref_pic_list_modification_flag_l0?: number | boolean;
  ref_pic_list_modification_flag_l1?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH265ReferenceListsInfo`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265ReferenceListsInfo {
  flags?: vk.StdVideoEncodeH265ReferenceListsInfoFlags;
  num_ref_idx_l0_active_minus1?: number;
  num_ref_idx_l1_active_minus1?: number;
  RefPicList0?: readonly number[] | Uint8Array;
  RefPicList1?: readonly number[] | Uint8Array;
  list_entry_l0?: readonly number[] | Uint8Array;
  list_entry_l1?: readonly number[] | Uint8Array;
}

/** `StdVideoEncodeH265PictureInfoFlags`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265PictureInfoFlags {
  is_reference?: number | boolean;
  IrapPicFlag?: number | boolean;
  used_for_long_term_reference?: number | boolean;
  discardable_flag?: number | boolean;
  cross_layer_bla_flag?: number | boolean;
  pic_output_flag?: number | boolean;
  no_output_of_prior_pics_flag?: number | boolean;
  short_term_ref_pic_set_sps_flag?: number | boolean;
  slice_temporal_mvp_enabled_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH265PictureInfo`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265PictureInfo {
  flags?: vk.StdVideoEncodeH265PictureInfoFlags;
  pic_type?: vk.StdVideoH265PictureType;
  sps_video_parameter_set_id?: number;
  pps_seq_parameter_set_id?: number;
  pps_pic_parameter_set_id?: number;
  short_term_ref_pic_set_idx?: number;
  PicOrderCntVal?: number;
  TemporalId?: number;
  reserved1?: readonly number[] | Uint8Array;
  refLists?: vk.StdVideoEncodeH265ReferenceListsInfo | null;
  shortTermRefPicSet?: vk.StdVideoH265ShortTermRefPicSet | null;
  longTermRefPics?: vk.StdVideoEncodeH265LongTermRefPics | null;
}

/** `StdVideoEncodeH265ReferenceInfoFlags`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265ReferenceInfoFlags {
  used_for_long_term_reference?: number | boolean;
  unused_for_reference?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeH265ReferenceInfo`, from vulkan_video_codec_h265std_encode. */
export interface StdVideoEncodeH265ReferenceInfo {
  flags?: vk.StdVideoEncodeH265ReferenceInfoFlags;
  pic_type?: vk.StdVideoH265PictureType;
  PicOrderCntVal?: number;
  TemporalId?: number;
}

/** `StdVideoVP9ColorConfigFlags`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9ColorConfigFlags {
  color_range?: number | boolean;
  reserved?: number;
}

/** `StdVideoVP9ColorConfig`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9ColorConfig {
  flags?: vk.StdVideoVP9ColorConfigFlags;
  BitDepth?: number;
  subsampling_x?: number;
  subsampling_y?: number;
  reserved1?: number;
  color_space?: vk.StdVideoVP9ColorSpace;
}

/** `StdVideoVP9LoopFilterFlags`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9LoopFilterFlags {
  loop_filter_delta_enabled?: number | boolean;
  loop_filter_delta_update?: number | boolean;
  reserved?: number;
}

/** `StdVideoVP9LoopFilter`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9LoopFilter {
  flags?: vk.StdVideoVP9LoopFilterFlags;
  loop_filter_level?: number;
  loop_filter_sharpness?: number;
  update_ref_delta?: number;
  loop_filter_ref_deltas?: readonly number[] | Int8Array;
  update_mode_delta?: number;
  loop_filter_mode_deltas?: readonly number[] | Int8Array;
}

/** `StdVideoVP9SegmentationFlags`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9SegmentationFlags {
  segmentation_update_map?: number | boolean;
  segmentation_temporal_update?: number | boolean;
  segmentation_update_data?: number | boolean;
  segmentation_abs_or_delta_update?: number | boolean;
  reserved?: number;
}

/** `StdVideoVP9Segmentation`, from vulkan_video_codec_vp9std. */
export interface StdVideoVP9Segmentation {
  flags?: vk.StdVideoVP9SegmentationFlags;
  segmentation_tree_probs?: readonly number[] | Uint8Array;
  segmentation_pred_prob?: readonly number[] | Uint8Array;
  FeatureEnabled?: readonly number[] | Uint8Array;
  FeatureData?: readonly (readonly number[] | Int16Array)[];
}

/** `StdVideoDecodeVP9PictureInfoFlags`, from vulkan_video_codec_vp9std_decode. */
export interface StdVideoDecodeVP9PictureInfoFlags {
  error_resilient_mode?: number | boolean;
  intra_only?: number | boolean;
  allow_high_precision_mv?: number | boolean;
  refresh_frame_context?: number | boolean;
  frame_parallel_decoding_mode?: number | boolean;
  segmentation_enabled?: number | boolean;
  show_frame?: number | boolean;
  UsePrevFrameMvs?: number | boolean;
  reserved?: number;
}

/** `StdVideoDecodeVP9PictureInfo`, from vulkan_video_codec_vp9std_decode. */
export interface StdVideoDecodeVP9PictureInfo {
  flags?: vk.StdVideoDecodeVP9PictureInfoFlags;
  profile?: vk.StdVideoVP9Profile;
  frame_type?: vk.StdVideoVP9FrameType;
  frame_context_idx?: number;
  reset_frame_context?: number;
  refresh_frame_flags?: number;
  ref_frame_sign_bias_mask?: number;
  interpolation_filter?: vk.StdVideoVP9InterpolationFilter;
  base_q_idx?: number;
  delta_q_y_dc?: number;
  delta_q_uv_dc?: number;
  delta_q_uv_ac?: number;
  tile_cols_log2?: number;
  tile_rows_log2?: number;
  reserved1?: readonly number[] | Uint16Array;
  colorConfig: vk.StdVideoVP9ColorConfig;
  loopFilter: vk.StdVideoVP9LoopFilter;
  segmentation?: vk.StdVideoVP9Segmentation | null;
}

/** `StdVideoAV1ColorConfigFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1ColorConfigFlags {
  mono_chrome?: number | boolean;
  color_range?: number | boolean;
  separate_uv_delta_q?: number | boolean;
  color_description_present_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1ColorConfig`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1ColorConfig {
  flags?: vk.StdVideoAV1ColorConfigFlags;
  BitDepth?: number;
  subsampling_x?: number;
  subsampling_y?: number;
  reserved1?: number;
  color_primaries: vk.StdVideoAV1ColorPrimaries;
  transfer_characteristics?: vk.StdVideoAV1TransferCharacteristics;
  matrix_coefficients?: vk.StdVideoAV1MatrixCoefficients;
  chroma_sample_position?: vk.StdVideoAV1ChromaSamplePosition;
}

/** `StdVideoAV1TimingInfoFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1TimingInfoFlags {
  equal_picture_interval?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1TimingInfo`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1TimingInfo {
  flags?: vk.StdVideoAV1TimingInfoFlags;
  num_units_in_display_tick?: number;
  time_scale?: number;
  num_ticks_per_picture_minus_1?: number;
}

/** `StdVideoAV1SequenceHeaderFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1SequenceHeaderFlags {
  still_picture?: number | boolean;
  reduced_still_picture_header?: number | boolean;
  use_128x128_superblock?: number | boolean;
  enable_filter_intra?: number | boolean;
  enable_intra_edge_filter?: number | boolean;
  enable_interintra_compound?: number | boolean;
  enable_masked_compound?: number | boolean;
  enable_warped_motion?: number | boolean;
  enable_dual_filter?: number | boolean;
  enable_order_hint?: number | boolean;
  enable_jnt_comp?: number | boolean;
  enable_ref_frame_mvs?: number | boolean;
  frame_id_numbers_present_flag?: number | boolean;
  enable_superres?: number | boolean;
  enable_cdef?: number | boolean;
  enable_restoration?: number | boolean;
  film_grain_params_present?: number | boolean;
  timing_info_present_flag?: number | boolean;
  initial_display_delay_present_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1SequenceHeader`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1SequenceHeader {
  flags?: vk.StdVideoAV1SequenceHeaderFlags;
  seq_profile?: vk.StdVideoAV1Profile;
  frame_width_bits_minus_1?: number;
  frame_height_bits_minus_1?: number;
  max_frame_width_minus_1?: number;
  max_frame_height_minus_1?: number;
  delta_frame_id_length_minus_2?: number;
  additional_frame_id_length_minus_1?: number;
  order_hint_bits_minus_1?: number;
  seq_force_integer_mv?: number;
  seq_force_screen_content_tools?: number;
  reserved1?: readonly number[] | Uint8Array;
  colorConfig: vk.StdVideoAV1ColorConfig;
  timingInfo?: vk.StdVideoAV1TimingInfo | null;
}

/** `StdVideoAV1LoopFilterFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1LoopFilterFlags {
  loop_filter_delta_enabled?: number | boolean;
  loop_filter_delta_update?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1LoopFilter`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1LoopFilter {
  flags?: vk.StdVideoAV1LoopFilterFlags;
  loop_filter_level?: readonly number[] | Uint8Array;
  loop_filter_sharpness?: number;
  update_ref_delta?: number;
  loop_filter_ref_deltas?: readonly number[] | Int8Array;
  update_mode_delta?: number;
  loop_filter_mode_deltas?: readonly number[] | Int8Array;
}

/** `StdVideoAV1QuantizationFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1QuantizationFlags {
  using_qmatrix?: number | boolean;
  diff_uv_delta?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1Quantization`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1Quantization {
  flags?: vk.StdVideoAV1QuantizationFlags;
  base_q_idx?: number;
  DeltaQYDc?: number;
  DeltaQUDc?: number;
  DeltaQUAc?: number;
  DeltaQVDc?: number;
  DeltaQVAc?: number;
  qm_y?: number;
  qm_u?: number;
  qm_v?: number;
}

/** `StdVideoAV1Segmentation`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1Segmentation {
  FeatureEnabled?: readonly number[] | Uint8Array;
  FeatureData?: readonly (readonly number[] | Int16Array)[];
}

/** `StdVideoAV1TileInfoFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1TileInfoFlags {
  uniform_tile_spacing_flag?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1TileInfo`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1TileInfo {
  flags?: vk.StdVideoAV1TileInfoFlags;
  TileCols?: number;
  TileRows?: number;
  context_update_tile_id?: number;
  tile_size_bytes_minus_1?: number;
  reserved1?: readonly number[] | Uint8Array;
  miColStarts?: readonly number[] | Uint16Array | null;
  miRowStarts?: readonly number[] | Uint16Array | null;
  widthInSbsMinus1?: readonly number[] | Uint16Array | null;
  heightInSbsMinus1?: readonly number[] | Uint16Array | null;
}

/** `StdVideoAV1CDEF`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1CDEF {
  cdef_damping_minus_3?: number;
  cdef_bits?: number;
  cdef_y_pri_strength?: readonly number[] | Uint8Array;
  cdef_y_sec_strength?: readonly number[] | Uint8Array;
  cdef_uv_pri_strength?: readonly number[] | Uint8Array;
  cdef_uv_sec_strength?: readonly number[] | Uint8Array;
}

/** `StdVideoAV1LoopRestoration`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1LoopRestoration {
  FrameRestorationType?: readonly vk.StdVideoAV1FrameRestorationType[];
  LoopRestorationSize?: readonly number[] | Uint16Array;
}

/** `StdVideoAV1GlobalMotion`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1GlobalMotion {
  GmType?: readonly number[] | Uint8Array;
  gm_params?: readonly (readonly number[] | Int32Array)[];
}

/** `StdVideoAV1FilmGrainFlags`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1FilmGrainFlags {
  chroma_scaling_from_luma?: number | boolean;
  overlap_flag?: number | boolean;
  clip_to_restricted_range?: number | boolean;
  update_grain?: number | boolean;
  reserved?: number;
}

/** `StdVideoAV1FilmGrain`, from vulkan_video_codec_av1std. */
export interface StdVideoAV1FilmGrain {
  flags?: vk.StdVideoAV1FilmGrainFlags;
  grain_scaling_minus_8?: number;
  ar_coeff_lag?: number;
  ar_coeff_shift_minus_6?: number;
  grain_scale_shift?: number;
  grain_seed?: number;
  film_grain_params_ref_idx?: number;
  num_y_points?: number;
  point_y_value?: readonly number[] | Uint8Array;
  point_y_scaling?: readonly number[] | Uint8Array;
  num_cb_points?: number;
  point_cb_value?: readonly number[] | Uint8Array;
  point_cb_scaling?: readonly number[] | Uint8Array;
  num_cr_points?: number;
  point_cr_value?: readonly number[] | Uint8Array;
  point_cr_scaling?: readonly number[] | Uint8Array;
  ar_coeffs_y_plus_128?: readonly number[] | Int8Array;
  ar_coeffs_cb_plus_128?: readonly number[] | Int8Array;
  ar_coeffs_cr_plus_128?: readonly number[] | Int8Array;
  cb_mult?: number;
  cb_luma_mult?: number;
  cb_offset?: number;
  cr_mult?: number;
  cr_luma_mult?: number;
  cr_offset?: number;
}

/** `StdVideoDecodeAV1PictureInfoFlags`, from vulkan_video_codec_av1std_decode. */
export interface StdVideoDecodeAV1PictureInfoFlags {
  error_resilient_mode?: number | boolean;
  disable_cdf_update?: number | boolean;
  use_superres?: number | boolean;
  render_and_frame_size_different?: number | boolean;
  allow_screen_content_tools?: number | boolean;
  is_filter_switchable?: number | boolean;
  force_integer_mv?: number | boolean;
  frame_size_override_flag?: number | boolean;
  buffer_removal_time_present_flag?: number | boolean;
  allow_intrabc?: number | boolean;
  frame_refs_short_signaling?: number | boolean;
  allow_high_precision_mv?: number | boolean;
  is_motion_mode_switchable?: number | boolean;
  use_ref_frame_mvs?: number | boolean;
  disable_frame_end_update_cdf?: number | boolean;
  allow_warped_motion?: number | boolean;
  reduced_tx_set?: number | boolean;
  reference_select?: number | boolean;
  skip_mode_present?: number | boolean;
  delta_q_present?: number | boolean;
  delta_lf_present?: number | boolean;
  delta_lf_multi?: number | boolean;
  segmentation_enabled?: number | boolean;
  segmentation_update_map?: number | boolean;
  segmentation_temporal_update?: number | boolean;
  segmentation_update_data?: number | boolean;
  UsesLr?: number | boolean;
  usesChromaLr?: number | boolean;
  apply_grain?: number | boolean;
  reserved?: number;
}

/** `StdVideoDecodeAV1PictureInfo`, from vulkan_video_codec_av1std_decode. */
export interface StdVideoDecodeAV1PictureInfo {
  flags?: vk.StdVideoDecodeAV1PictureInfoFlags;
  frame_type?: vk.StdVideoAV1FrameType;
  current_frame_id?: number;
  OrderHint?: number;
  primary_ref_frame?: number;
  refresh_frame_flags?: number;
  reserved1?: number;
  interpolation_filter?: vk.StdVideoAV1InterpolationFilter;
  TxMode?: vk.StdVideoAV1TxMode;
  delta_q_res?: number;
  delta_lf_res?: number;
  SkipModeFrame?: readonly number[] | Uint8Array;
  coded_denom?: number;
  reserved2?: readonly number[] | Uint8Array;
  OrderHints?: readonly number[] | Uint8Array;
  expectedFrameId?: readonly number[] | Uint32Array;
  tileInfo: vk.StdVideoAV1TileInfo;
  quantization: vk.StdVideoAV1Quantization;
  segmentation?: vk.StdVideoAV1Segmentation | null;
  loopFilter: vk.StdVideoAV1LoopFilter;
  cDEF?: vk.StdVideoAV1CDEF | null;
  loopRestoration?: vk.StdVideoAV1LoopRestoration | null;
  globalMotion: vk.StdVideoAV1GlobalMotion;
  filmGrain?: vk.StdVideoAV1FilmGrain | null;
}

/** `StdVideoDecodeAV1ReferenceInfoFlags`, from vulkan_video_codec_av1std_decode. */
export interface StdVideoDecodeAV1ReferenceInfoFlags {
  disable_frame_end_update_cdf?: number | boolean;
  segmentation_enabled?: number | boolean;
  reserved?: number;
}

/** `StdVideoDecodeAV1ReferenceInfo`, from vulkan_video_codec_av1std_decode. */
export interface StdVideoDecodeAV1ReferenceInfo {
  flags?: vk.StdVideoDecodeAV1ReferenceInfoFlags;
  frame_type?: number;
  RefFrameSignBias?: number;
  OrderHint?: number;
  SavedOrderHints?: readonly number[] | Uint8Array;
}

/** `StdVideoEncodeAV1ExtensionHeader`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1ExtensionHeader {
  temporal_id?: number;
  spatial_id?: number;
}

/** `StdVideoEncodeAV1DecoderModelInfo`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1DecoderModelInfo {
  buffer_delay_length_minus_1?: number;
  buffer_removal_time_length_minus_1?: number;
  frame_presentation_time_length_minus_1?: number;
  reserved1?: number;
  num_units_in_decoding_tick?: number;
}

/** `StdVideoEncodeAV1OperatingPointInfoFlags`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1OperatingPointInfoFlags {
  decoder_model_present_for_this_op?: number | boolean;
  low_delay_mode_flag?: number | boolean;
  initial_display_delay_present_for_this_op?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeAV1OperatingPointInfo`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1OperatingPointInfo {
  flags?: vk.StdVideoEncodeAV1OperatingPointInfoFlags;
  operating_point_idc?: number;
  seq_level_idx?: number;
  seq_tier?: number;
  decoder_buffer_delay?: number;
  encoder_buffer_delay?: number;
  initial_display_delay_minus_1?: number;
}

/** `StdVideoEncodeAV1PictureInfoFlags`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1PictureInfoFlags {
  error_resilient_mode?: number | boolean;
  disable_cdf_update?: number | boolean;
  use_superres?: number | boolean;
  render_and_frame_size_different?: number | boolean;
  allow_screen_content_tools?: number | boolean;
  is_filter_switchable?: number | boolean;
  force_integer_mv?: number | boolean;
  frame_size_override_flag?: number | boolean;
  buffer_removal_time_present_flag?: number | boolean;
  allow_intrabc?: number | boolean;
  frame_refs_short_signaling?: number | boolean;
  allow_high_precision_mv?: number | boolean;
  is_motion_mode_switchable?: number | boolean;
  use_ref_frame_mvs?: number | boolean;
  disable_frame_end_update_cdf?: number | boolean;
  allow_warped_motion?: number | boolean;
  reduced_tx_set?: number | boolean;
  skip_mode_present?: number | boolean;
  delta_q_present?: number | boolean;
  delta_lf_present?: number | boolean;
  delta_lf_multi?: number | boolean;
  segmentation_enabled?: number | boolean;
  segmentation_update_map?: number | boolean;
  segmentation_temporal_update?: number | boolean;
  segmentation_update_data?: number | boolean;
  UsesLr?: number | boolean;
  usesChromaLr?: number | boolean;
  show_frame?: number | boolean;
  showable_frame?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeAV1PictureInfo`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1PictureInfo {
  flags?: vk.StdVideoEncodeAV1PictureInfoFlags;
  frame_type?: vk.StdVideoAV1FrameType;
  frame_presentation_time?: number;
  current_frame_id?: number;
  order_hint?: number;
  primary_ref_frame?: number;
  refresh_frame_flags?: number;
  coded_denom?: number;
  render_width_minus_1?: number;
  render_height_minus_1?: number;
  interpolation_filter?: vk.StdVideoAV1InterpolationFilter;
  TxMode?: vk.StdVideoAV1TxMode;
  delta_q_res?: number;
  delta_lf_res?: number;
  ref_order_hint?: readonly number[] | Uint8Array;
  ref_frame_idx?: readonly number[] | Int8Array;
  reserved1?: readonly number[] | Uint8Array;
  delta_frame_id_minus_1?: readonly number[] | Uint32Array;
  tileInfo?: vk.StdVideoAV1TileInfo | null;
  quantization: vk.StdVideoAV1Quantization;
  segmentation?: vk.StdVideoAV1Segmentation | null;
  loopFilter: vk.StdVideoAV1LoopFilter;
  cDEF?: vk.StdVideoAV1CDEF | null;
  loopRestoration?: vk.StdVideoAV1LoopRestoration | null;
  globalMotion: vk.StdVideoAV1GlobalMotion;
  extensionHeader?: vk.StdVideoEncodeAV1ExtensionHeader | null;
  bufferRemovalTimes?: readonly number[] | Uint32Array | null;
}

/** `StdVideoEncodeAV1ReferenceInfoFlags`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1ReferenceInfoFlags {
  disable_frame_end_update_cdf?: number | boolean;
  segmentation_enabled?: number | boolean;
  reserved?: number;
}

/** `StdVideoEncodeAV1ReferenceInfo`, from vulkan_video_codec_av1std_encode. */
export interface StdVideoEncodeAV1ReferenceInfo {
  flags?: vk.StdVideoEncodeAV1ReferenceInfoFlags;
  RefFrameId?: number;
  frame_type?: vk.StdVideoAV1FrameType;
  OrderHint?: number;
  reserved1?: readonly number[] | Uint8Array;
  extensionHeader?: vk.StdVideoEncodeAV1ExtensionHeader | null;
}

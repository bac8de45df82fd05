// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putStdVideoH264SpsVuiFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspect_ratio_info_present_flag overscan_info_present_flag overscan_appropriate_flag video_signal_type_present_flag video_full_range_flag color_description_present_flag chroma_loc_info_present_flag timing_info_present_flag fixed_frame_rate_flag bitstream_restriction_flag nal_hrd_parameters_present_flag vcl_hrd_parameters_present_flag');
    const {
      aspect_ratio_info_present_flag, overscan_info_present_flag, overscan_appropriate_flag,
      video_signal_type_present_flag, video_full_range_flag, color_description_present_flag,
      chroma_loc_info_present_flag, timing_info_present_flag, fixed_frame_rate_flag,
      bitstream_restriction_flag, nal_hrd_parameters_present_flag, vcl_hrd_parameters_present_flag,
    } = input as runtime.Members;
    if (aspect_ratio_info_present_flag !== undefined) runtime.putBits(at, aspect_ratio_info_present_flag, 'aspect_ratio_info_present_flag', 0, 1);
    if (overscan_info_present_flag !== undefined) runtime.putBits(at, overscan_info_present_flag, 'overscan_info_present_flag', 1, 1);
    if (overscan_appropriate_flag !== undefined) runtime.putBits(at, overscan_appropriate_flag, 'overscan_appropriate_flag', 2, 1);
    if (video_signal_type_present_flag !== undefined) runtime.putBits(at, video_signal_type_present_flag, 'video_signal_type_present_flag', 3, 1);
    if (video_full_range_flag !== undefined) runtime.putBits(at, video_full_range_flag, 'video_full_range_flag', 4, 1);
    if (color_description_present_flag !== undefined) runtime.putBits(at, color_description_present_flag, 'color_description_present_flag', 5, 1);
    if (chroma_loc_info_present_flag !== undefined) runtime.putBits(at, chroma_loc_info_present_flag, 'chroma_loc_info_present_flag', 6, 1);
    if (timing_info_present_flag !== undefined) runtime.putBits(at, timing_info_present_flag, 'timing_info_present_flag', 7, 1);
    if (fixed_frame_rate_flag !== undefined) runtime.putBits(at, fixed_frame_rate_flag, 'fixed_frame_rate_flag', 8, 1);
    if (bitstream_restriction_flag !== undefined) runtime.putBits(at, bitstream_restriction_flag, 'bitstream_restriction_flag', 9, 1);
    if (nal_hrd_parameters_present_flag !== undefined) runtime.putBits(at, nal_hrd_parameters_present_flag, 'nal_hrd_parameters_present_flag', 10, 1);
    if (vcl_hrd_parameters_present_flag !== undefined) runtime.putBits(at, vcl_hrd_parameters_present_flag, 'vcl_hrd_parameters_present_flag', 11, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264HrdParameters(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'cpb_cnt_minus1 bit_rate_scale cpb_size_scale reserved1 bit_rate_value_minus1 cpb_size_value_minus1 cbr_flag initial_cpb_removal_delay_length_minus1 cpb_removal_delay_length_minus1 dpb_output_delay_length_minus1 time_offset_length');
    const {
      cpb_cnt_minus1, bit_rate_scale, cpb_size_scale, reserved1, bit_rate_value_minus1,
      cpb_size_value_minus1, cbr_flag, initial_cpb_removal_delay_length_minus1,
      cpb_removal_delay_length_minus1, dpb_output_delay_length_minus1, time_offset_length,
    } = input as runtime.Members;
    if (cpb_cnt_minus1 !== undefined) runtime.putU8(at, cpb_cnt_minus1, 'cpb_cnt_minus1');
    if (bit_rate_scale !== undefined) runtime.putU8(at + 1, bit_rate_scale, 'bit_rate_scale');
    if (cpb_size_scale !== undefined) runtime.putU8(at + 2, cpb_size_scale, 'cpb_size_scale');
    if (reserved1 !== undefined) runtime.putU8(at + 3, reserved1, 'reserved1');
    if (bit_rate_value_minus1 !== undefined) writers.putU32Times32(at + 4, bit_rate_value_minus1, 'bit_rate_value_minus1');
    if (cpb_size_value_minus1 !== undefined) writers.putU32Times32(at + 132, cpb_size_value_minus1, 'cpb_size_value_minus1');
    if (cbr_flag !== undefined) writers.putU8Times32(at + 260, cbr_flag, 'cbr_flag');
    if (initial_cpb_removal_delay_length_minus1 !== undefined) runtime.putU32(at + 292, initial_cpb_removal_delay_length_minus1, 'initial_cpb_removal_delay_length_minus1');
    if (cpb_removal_delay_length_minus1 !== undefined) runtime.putU32(at + 296, cpb_removal_delay_length_minus1, 'cpb_removal_delay_length_minus1');
    if (dpb_output_delay_length_minus1 !== undefined) runtime.putU32(at + 300, dpb_output_delay_length_minus1, 'dpb_output_delay_length_minus1');
    if (time_offset_length !== undefined) runtime.putU32(at + 304, time_offset_length, 'time_offset_length');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264SequenceParameterSetVui(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags aspect_ratio_idc sar_width sar_height video_format colour_primaries transfer_characteristics matrix_coefficients num_units_in_tick time_scale max_num_reorder_frames max_dec_frame_buffering chroma_sample_loc_type_top_field chroma_sample_loc_type_bottom_field reserved1 hrdParameters');
    const {
      flags, aspect_ratio_idc, sar_width, sar_height, video_format, colour_primaries,
      transfer_characteristics, matrix_coefficients, num_units_in_tick, time_scale, max_num_reorder_frames,
      max_dec_frame_buffering, chroma_sample_loc_type_top_field, chroma_sample_loc_type_bottom_field,
      reserved1, hrdParameters,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH264SpsVuiFlags(at, flags, 'flags');
    if (aspect_ratio_idc !== undefined) runtime.putEnum(at + 4, aspect_ratio_idc, 'aspect_ratio_idc', tables.StdVideoH264AspectRatioIdc);
    if (sar_width !== undefined) runtime.putU16(at + 8, sar_width, 'sar_width');
    if (sar_height !== undefined) runtime.putU16(at + 10, sar_height, 'sar_height');
    if (video_format !== undefined) runtime.putU8(at + 12, video_format, 'video_format');
    if (colour_primaries !== undefined) runtime.putU8(at + 13, colour_primaries, 'colour_primaries');
    if (transfer_characteristics !== undefined) runtime.putU8(at + 14, transfer_characteristics, 'transfer_characteristics');
    if (matrix_coefficients !== undefined) runtime.putU8(at + 15, matrix_coefficients, 'matrix_coefficients');
    if (num_units_in_tick !== undefined) runtime.putU32(at + 16, num_units_in_tick, 'num_units_in_tick');
    if (time_scale !== undefined) runtime.putU32(at + 20, time_scale, 'time_scale');
    if (max_num_reorder_frames !== undefined) runtime.putU8(at + 24, max_num_reorder_frames, 'max_num_reorder_frames');
    if (max_dec_frame_buffering !== undefined) runtime.putU8(at + 25, max_dec_frame_buffering, 'max_dec_frame_buffering');
    if (chroma_sample_loc_type_top_field !== undefined) runtime.putU8(at + 26, chroma_sample_loc_type_top_field, 'chroma_sample_loc_type_top_field');
    if (chroma_sample_loc_type_bottom_field !== undefined) runtime.putU8(at + 27, chroma_sample_loc_type_bottom_field, 'chroma_sample_loc_type_bottom_field');
    if (reserved1 !== undefined) runtime.putU32(at + 28, reserved1, 'reserved1');
    if (hrdParameters !== undefined && hrdParameters !== null) writers.putStdVideoH264HrdParameters(runtime.allocate(at + 32, 308), hrdParameters, 'hrdParameters');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264SpsFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'constraint_set0_flag constraint_set1_flag constraint_set2_flag constraint_set3_flag constraint_set4_flag constraint_set5_flag direct_8x8_inference_flag mb_adaptive_frame_field_flag frame_mbs_only_flag delta_pic_order_always_zero_flag separate_colour_plane_flag gaps_in_frame_num_value_allowed_flag qpprime_y_zero_transform_bypass_flag frame_cropping_flag seq_scaling_matrix_present_flag vui_parameters_present_flag');
    const {
      constraint_set0_flag, constraint_set1_flag, constraint_set2_flag, constraint_set3_flag,
      constraint_set4_flag, constraint_set5_flag, direct_8x8_inference_flag, mb_adaptive_frame_field_flag,
      frame_mbs_only_flag, delta_pic_order_always_zero_flag, separate_colour_plane_flag,
      gaps_in_frame_num_value_allowed_flag, qpprime_y_zero_transform_bypass_flag, frame_cropping_flag,
      seq_scaling_matrix_present_flag, vui_parameters_present_flag,
    } = input as runtime.Members;
    if (constraint_set0_flag !== undefined) runtime.putBits(at, constraint_set0_flag, 'constraint_set0_flag', 0, 1);
    if (constraint_set1_flag !== undefined) runtime.putBits(at, constraint_set1_flag, 'constraint_set1_flag', 1, 1);
    if (constraint_set2_flag !== undefined) runtime.putBits(at, constraint_set2_flag, 'constraint_set2_flag', 2, 1);
    if (constraint_set3_flag !== undefined) runtime.putBits(at, constraint_set3_flag, 'constraint_set3_flag', 3, 1);
    if (constraint_set4_flag !== undefined) runtime.putBits(at, constraint_set4_flag, 'constraint_set4_flag', 4, 1);
    if (constraint_set5_flag !== undefined) runtime.putBits(at, constraint_set5_flag, 'constraint_set5_flag', 5, 1);
    if (direct_8x8_inference_flag !== undefined) runtime.putBits(at, direct_8x8_inference_flag, 'direct_8x8_inference_flag', 6, 1);
    if (mb_adaptive_frame_field_flag !== undefined) runtime.putBits(at, mb_adaptive_frame_field_flag, 'mb_adaptive_frame_field_flag', 7, 1);
    if (frame_mbs_only_flag !== undefined) runtime.putBits(at, frame_mbs_only_flag, 'frame_mbs_only_flag', 8, 1);
    if (delta_pic_order_always_zero_flag !== undefined) runtime.putBits(at, delta_pic_order_always_zero_flag, 'delta_pic_order_always_zero_flag', 9, 1);
    if (separate_colour_plane_flag !== undefined) runtime.putBits(at, separate_colour_plane_flag, 'separate_colour_plane_flag', 10, 1);
    if (gaps_in_frame_num_value_allowed_flag !== undefined) runtime.putBits(at, gaps_in_frame_num_value_allowed_flag, 'gaps_in_frame_num_value_allowed_flag', 11, 1);
    if (qpprime_y_zero_transform_bypass_flag !== undefined) runtime.putBits(at, qpprime_y_zero_transform_bypass_flag, 'qpprime_y_zero_transform_bypass_flag', 12, 1);
    if (frame_cropping_flag !== undefined) runtime.putBits(at, frame_cropping_flag, 'frame_cropping_flag', 13, 1);
    if (seq_scaling_matrix_present_flag !== undefined) runtime.putBits(at, seq_scaling_matrix_present_flag, 'seq_scaling_matrix_present_flag', 14, 1);
    if (vui_parameters_present_flag !== undefined) runtime.putBits(at, vui_parameters_present_flag, 'vui_parameters_present_flag', 15, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264ScalingLists(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'scaling_list_present_mask use_default_scaling_matrix_mask ScalingList4x4 ScalingList8x8');
    const {
      scaling_list_present_mask, use_default_scaling_matrix_mask, ScalingList4x4, ScalingList8x8,
    } = input as runtime.Members;
    if (scaling_list_present_mask !== undefined) runtime.putU16(at, scaling_list_present_mask, 'scaling_list_present_mask');
    if (use_default_scaling_matrix_mask !== undefined) runtime.putU16(at + 2, use_default_scaling_matrix_mask, 'use_default_scaling_matrix_mask');
    if (ScalingList4x4 !== undefined) writers.putU8Times16Times6(at + 4, ScalingList4x4, 'ScalingList4x4');
    if (ScalingList8x8 !== undefined) writers.putU8Times64Times6(at + 100, ScalingList8x8, 'ScalingList8x8');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264SequenceParameterSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags profile_idc level_idc chroma_format_idc seq_parameter_set_id bit_depth_luma_minus8 bit_depth_chroma_minus8 log2_max_frame_num_minus4 pic_order_cnt_type offset_for_non_ref_pic offset_for_top_to_bottom_field log2_max_pic_order_cnt_lsb_minus4 max_num_ref_frames reserved1 pic_width_in_mbs_minus1 pic_height_in_map_units_minus1 frame_crop_left_offset frame_crop_right_offset frame_crop_top_offset frame_crop_bottom_offset reserved2 offsetForRefFrame scalingLists sequenceParameterSetVui');
    const {
      flags, profile_idc, level_idc, chroma_format_idc, seq_parameter_set_id, bit_depth_luma_minus8,
      bit_depth_chroma_minus8, log2_max_frame_num_minus4, pic_order_cnt_type, offset_for_non_ref_pic,
      offset_for_top_to_bottom_field, log2_max_pic_order_cnt_lsb_minus4, max_num_ref_frames, reserved1,
      pic_width_in_mbs_minus1, pic_height_in_map_units_minus1, frame_crop_left_offset,
      frame_crop_right_offset, frame_crop_top_offset, frame_crop_bottom_offset, reserved2,
      offsetForRefFrame, scalingLists, sequenceParameterSetVui,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH264SpsFlags(at, flags, 'flags');
    if (profile_idc !== undefined) runtime.putEnum(at + 4, profile_idc, 'profile_idc', tables.StdVideoH264ProfileIdc);
    if (level_idc !== undefined) runtime.putEnum(at + 8, level_idc, 'level_idc', tables.StdVideoH264LevelIdc);
    if (chroma_format_idc !== undefined) runtime.putEnum(at + 12, chroma_format_idc, 'chroma_format_idc', tables.StdVideoH264ChromaFormatIdc);
    if (seq_parameter_set_id !== undefined) runtime.putU8(at + 16, seq_parameter_set_id, 'seq_parameter_set_id');
    if (bit_depth_luma_minus8 !== undefined) runtime.putU8(at + 17, bit_depth_luma_minus8, 'bit_depth_luma_minus8');
    if (bit_depth_chroma_minus8 !== undefined) runtime.putU8(at + 18, bit_depth_chroma_minus8, 'bit_depth_chroma_minus8');
    if (log2_max_frame_num_minus4 !== undefined) runtime.putU8(at + 19, log2_max_frame_num_minus4, 'log2_max_frame_num_minus4');
    if (pic_order_cnt_type !== undefined) runtime.putEnum(at + 20, pic_order_cnt_type, 'pic_order_cnt_type', tables.StdVideoH264PocType);
    if (offset_for_non_ref_pic !== undefined) runtime.putI32(at + 24, offset_for_non_ref_pic, 'offset_for_non_ref_pic');
    if (offset_for_top_to_bottom_field !== undefined) runtime.putI32(at + 28, offset_for_top_to_bottom_field, 'offset_for_top_to_bottom_field');
    if (log2_max_pic_order_cnt_lsb_minus4 !== undefined) runtime.putU8(at + 32, log2_max_pic_order_cnt_lsb_minus4, 'log2_max_pic_order_cnt_lsb_minus4');
    if (max_num_ref_frames !== undefined) runtime.putU8(at + 34, max_num_ref_frames, 'max_num_ref_frames');
    if (reserved1 !== undefined) runtime.putU8(at + 35, reserved1, 'reserved1');
    if (pic_width_in_mbs_minus1 !== undefined) runtime.putU32(at + 36, pic_width_in_mbs_minus1, 'pic_width_in_mbs_minus1');
    if (pic_height_in_map_units_minus1 !== undefined) runtime.putU32(at + 40, pic_height_in_map_units_minus1, 'pic_height_in_map_units_minus1');
    if (frame_crop_left_offset !== undefined) runtime.putU32(at + 44, frame_crop_left_offset, 'frame_crop_left_offset');
    if (frame_crop_right_offset !== undefined) runtime.putU32(at + 48, frame_crop_right_offset, 'frame_crop_right_offset');
    if (frame_crop_top_offset !== undefined) runtime.putU32(at + 52, frame_crop_top_offset, 'frame_crop_top_offset');
    if (frame_crop_bottom_offset !== undefined) runtime.putU32(at + 56, frame_crop_bottom_offset, 'frame_crop_bottom_offset');
    if (reserved2 !== undefined) runtime.putU32(at + 60, reserved2, 'reserved2');
    if (scalingLists !== undefined && scalingLists !== null) writers.putStdVideoH264ScalingLists(runtime.allocate(at + 72, 484), scalingLists, 'scalingLists');
    if (sequenceParameterSetVui !== undefined && sequenceParameterSetVui !== null) writers.putStdVideoH264SequenceParameterSetVui(runtime.allocate(at + 80, 40), sequenceParameterSetVui, 'sequenceParameterSetVui');
    runtime.putU8(at + 33, writers.putI32Array(at + 64, offsetForRefFrame, 'offsetForRefFrame'), 'offsetForRefFrame');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264PpsFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'transform_8x8_mode_flag redundant_pic_cnt_present_flag constrained_intra_pred_flag deblocking_filter_control_present_flag weighted_pred_flag bottom_field_pic_order_in_frame_present_flag entropy_coding_mode_flag pic_scaling_matrix_present_flag');
    const {
      transform_8x8_mode_flag, redundant_pic_cnt_present_flag, constrained_intra_pred_flag,
      deblocking_filter_control_present_flag, weighted_pred_flag,
      bottom_field_pic_order_in_frame_present_flag, entropy_coding_mode_flag,
      pic_scaling_matrix_present_flag,
    } = input as runtime.Members;
    if (transform_8x8_mode_flag !== undefined) runtime.putBits(at, transform_8x8_mode_flag, 'transform_8x8_mode_flag', 0, 1);
    if (redundant_pic_cnt_present_flag !== undefined) runtime.putBits(at, redundant_pic_cnt_present_flag, 'redundant_pic_cnt_present_flag', 1, 1);
    if (constrained_intra_pred_flag !== undefined) runtime.putBits(at, constrained_intra_pred_flag, 'constrained_intra_pred_flag', 2, 1);
    if (deblocking_filter_control_present_flag !== undefined) runtime.putBits(at, deblocking_filter_control_present_flag, 'deblocking_filter_control_present_flag', 3, 1);
    if (weighted_pred_flag !== undefined) runtime.putBits(at, weighted_pred_flag, 'weighted_pred_flag', 4, 1);
    if (bottom_field_pic_order_in_frame_present_flag !== undefined) runtime.putBits(at, bottom_field_pic_order_in_frame_present_flag, 'bottom_field_pic_order_in_frame_present_flag', 5, 1);
    if (entropy_coding_mode_flag !== undefined) runtime.putBits(at, entropy_coding_mode_flag, 'entropy_coding_mode_flag', 6, 1);
    if (pic_scaling_matrix_present_flag !== undefined) runtime.putBits(at, pic_scaling_matrix_present_flag, 'pic_scaling_matrix_present_flag', 7, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH264PictureParameterSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags seq_parameter_set_id pic_parameter_set_id num_ref_idx_l0_default_active_minus1 num_ref_idx_l1_default_active_minus1 weighted_bipred_idc pic_init_qp_minus26 pic_init_qs_minus26 chroma_qp_index_offset second_chroma_qp_index_offset scalingLists');
    const {
      flags, seq_parameter_set_id, pic_parameter_set_id, num_ref_idx_l0_default_active_minus1,
      num_ref_idx_l1_default_active_minus1, weighted_bipred_idc, pic_init_qp_minus26, pic_init_qs_minus26,
      chroma_qp_index_offset, second_chroma_qp_index_offset, scalingLists,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH264PpsFlags(at, flags, 'flags');
    if (seq_parameter_set_id !== undefined) runtime.putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
    if (pic_parameter_set_id !== undefined) runtime.putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
    if (num_ref_idx_l0_default_active_minus1 !== undefined) runtime.putU8(at + 6, num_ref_idx_l0_default_active_minus1, 'num_ref_idx_l0_default_active_minus1');
    if (num_ref_idx_l1_default_active_minus1 !== undefined) runtime.putU8(at + 7, num_ref_idx_l1_default_active_minus1, 'num_ref_idx_l1_default_active_minus1');
    if (weighted_bipred_idc !== undefined) runtime.putEnum(at + 8, weighted_bipred_idc, 'weighted_bipred_idc', tables.StdVideoH264WeightedBipredIdc);
    if (pic_init_qp_minus26 !== undefined) runtime.putI8(at + 12, pic_init_qp_minus26, 'pic_init_qp_minus26');
    if (pic_init_qs_minus26 !== undefined) runtime.putI8(at + 13, pic_init_qs_minus26, 'pic_init_qs_minus26');
    if (chroma_qp_index_offset !== undefined) runtime.putI8(at + 14, chroma_qp_index_offset, 'chroma_qp_index_offset');
    if (second_chroma_qp_index_offset !== undefined) runtime.putI8(at + 15, second_chroma_qp_index_offset, 'second_chroma_qp_index_offset');
    if (scalingLists !== undefined && scalingLists !== null) writers.putStdVideoH264ScalingLists(runtime.allocate(at + 16, 484), scalingLists, 'scalingLists');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH264PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'field_pic_flag is_intra IdrPicFlag bottom_field_flag is_reference complementary_field_pair');
    const {
      field_pic_flag, is_intra, IdrPicFlag, bottom_field_flag, is_reference, complementary_field_pair,
    } = input as runtime.Members;
    if (field_pic_flag !== undefined) runtime.putBits(at, field_pic_flag, 'field_pic_flag', 0, 1);
    if (is_intra !== undefined) runtime.putBits(at, is_intra, 'is_intra', 1, 1);
    if (IdrPicFlag !== undefined) runtime.putBits(at, IdrPicFlag, 'IdrPicFlag', 2, 1);
    if (bottom_field_flag !== undefined) runtime.putBits(at, bottom_field_flag, 'bottom_field_flag', 3, 1);
    if (is_reference !== undefined) runtime.putBits(at, is_reference, 'is_reference', 4, 1);
    if (complementary_field_pair !== undefined) runtime.putBits(at, complementary_field_pair, 'complementary_field_pair', 5, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH264PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags seq_parameter_set_id pic_parameter_set_id reserved1 reserved2 frame_num idr_pic_id PicOrderCnt');
    const {
      flags, seq_parameter_set_id, pic_parameter_set_id, reserved1, reserved2, frame_num, idr_pic_id,
      PicOrderCnt,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeH264PictureInfoFlags(at, flags, 'flags');
    if (seq_parameter_set_id !== undefined) runtime.putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
    if (pic_parameter_set_id !== undefined) runtime.putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
    if (reserved1 !== undefined) runtime.putU8(at + 6, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 7, reserved2, 'reserved2');
    if (frame_num !== undefined) runtime.putU16(at + 8, frame_num, 'frame_num');
    if (idr_pic_id !== undefined) runtime.putU16(at + 10, idr_pic_id, 'idr_pic_id');
    if (PicOrderCnt !== undefined) writers.putI32Times2(at + 12, PicOrderCnt, 'PicOrderCnt');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH264ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'top_field_flag bottom_field_flag used_for_long_term_reference is_non_existing');
    const {
      top_field_flag, bottom_field_flag, used_for_long_term_reference, is_non_existing,
    } = input as runtime.Members;
    if (top_field_flag !== undefined) runtime.putBits(at, top_field_flag, 'top_field_flag', 0, 1);
    if (bottom_field_flag !== undefined) runtime.putBits(at, bottom_field_flag, 'bottom_field_flag', 1, 1);
    if (used_for_long_term_reference !== undefined) runtime.putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 2, 1);
    if (is_non_existing !== undefined) runtime.putBits(at, is_non_existing, 'is_non_existing', 3, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH264ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags FrameNum reserved PicOrderCnt');
    const { flags, FrameNum, reserved, PicOrderCnt } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeH264ReferenceInfoFlags(at, flags, 'flags');
    if (FrameNum !== undefined) runtime.putU16(at + 4, FrameNum, 'FrameNum');
    if (reserved !== undefined) runtime.putU16(at + 6, reserved, 'reserved');
    if (PicOrderCnt !== undefined) writers.putI32Times2(at + 8, PicOrderCnt, 'PicOrderCnt');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264WeightTableFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'luma_weight_l0_flag chroma_weight_l0_flag luma_weight_l1_flag chroma_weight_l1_flag');
    const {
      luma_weight_l0_flag, chroma_weight_l0_flag, luma_weight_l1_flag, chroma_weight_l1_flag,
    } = input as runtime.Members;
    if (luma_weight_l0_flag !== undefined) runtime.putU32(at, luma_weight_l0_flag, 'luma_weight_l0_flag');
    if (chroma_weight_l0_flag !== undefined) runtime.putU32(at + 4, chroma_weight_l0_flag, 'chroma_weight_l0_flag');
    if (luma_weight_l1_flag !== undefined) runtime.putU32(at + 8, luma_weight_l1_flag, 'luma_weight_l1_flag');
    if (chroma_weight_l1_flag !== undefined) runtime.putU32(at + 12, chroma_weight_l1_flag, 'chroma_weight_l1_flag');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264WeightTable(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags luma_log2_weight_denom chroma_log2_weight_denom luma_weight_l0 luma_offset_l0 chroma_weight_l0 chroma_offset_l0 luma_weight_l1 luma_offset_l1 chroma_weight_l1 chroma_offset_l1');
    const {
      flags, luma_log2_weight_denom, chroma_log2_weight_denom, luma_weight_l0, luma_offset_l0,
      chroma_weight_l0, chroma_offset_l0, luma_weight_l1, luma_offset_l1, chroma_weight_l1,
      chroma_offset_l1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH264WeightTableFlags(at, flags, 'flags');
    if (luma_log2_weight_denom !== undefined) runtime.putU8(at + 16, luma_log2_weight_denom, 'luma_log2_weight_denom');
    if (chroma_log2_weight_denom !== undefined) runtime.putU8(at + 17, chroma_log2_weight_denom, 'chroma_log2_weight_denom');
    if (luma_weight_l0 !== undefined) writers.putI8Times32(at + 18, luma_weight_l0, 'luma_weight_l0');
    if (luma_offset_l0 !== undefined) writers.putI8Times32(at + 50, luma_offset_l0, 'luma_offset_l0');
    if (chroma_weight_l0 !== undefined) writers.putI8Times2Times32(at + 82, chroma_weight_l0, 'chroma_weight_l0');
    if (chroma_offset_l0 !== undefined) writers.putI8Times2Times32(at + 146, chroma_offset_l0, 'chroma_offset_l0');
    if (luma_weight_l1 !== undefined) writers.putI8Times32(at + 210, luma_weight_l1, 'luma_weight_l1');
    if (luma_offset_l1 !== undefined) writers.putI8Times32(at + 242, luma_offset_l1, 'luma_offset_l1');
    if (chroma_weight_l1 !== undefined) writers.putI8Times2Times32(at + 274, chroma_weight_l1, 'chroma_weight_l1');
    if (chroma_offset_l1 !== undefined) writers.putI8Times2Times32(at + 338, chroma_offset_l1, 'chroma_offset_l1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264SliceHeaderFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'direct_spatial_mv_pred_flag num_ref_idx_active_override_flag reserved');
    const {
      direct_spatial_mv_pred_flag, num_ref_idx_active_override_flag, reserved,
    } = input as runtime.Members;
    if (direct_spatial_mv_pred_flag !== undefined) runtime.putBits(at, direct_spatial_mv_pred_flag, 'direct_spatial_mv_pred_flag', 0, 1);
    if (num_ref_idx_active_override_flag !== undefined) runtime.putBits(at, num_ref_idx_active_override_flag, 'num_ref_idx_active_override_flag', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'IdrPicFlag is_reference no_output_of_prior_pics_flag long_term_reference_flag adaptive_ref_pic_marking_mode_flag reserved');
    const {
      IdrPicFlag, is_reference, no_output_of_prior_pics_flag, long_term_reference_flag,
      adaptive_ref_pic_marking_mode_flag, reserved,
    } = input as runtime.Members;
    if (IdrPicFlag !== undefined) runtime.putBits(at, IdrPicFlag, 'IdrPicFlag', 0, 1);
    if (is_reference !== undefined) runtime.putBits(at, is_reference, 'is_reference', 1, 1);
    if (no_output_of_prior_pics_flag !== undefined) runtime.putBits(at, no_output_of_prior_pics_flag, 'no_output_of_prior_pics_flag', 2, 1);
    if (long_term_reference_flag !== undefined) runtime.putBits(at, long_term_reference_flag, 'long_term_reference_flag', 3, 1);
    if (adaptive_ref_pic_marking_mode_flag !== undefined) runtime.putBits(at, adaptive_ref_pic_marking_mode_flag, 'adaptive_ref_pic_marking_mode_flag', 4, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 5, 27);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'used_for_long_term_reference reserved');
    const { used_for_long_term_reference, reserved } = input as runtime.Members;
    if (used_for_long_term_reference !== undefined) runtime.putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 1, 31);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264ReferenceListsInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'ref_pic_list_modification_flag_l0 ref_pic_list_modification_flag_l1 reserved');
    const {
      ref_pic_list_modification_flag_l0, ref_pic_list_modification_flag_l1, reserved,
    } = input as runtime.Members;
    if (ref_pic_list_modification_flag_l0 !== undefined) runtime.putBits(at, ref_pic_list_modification_flag_l0, 'ref_pic_list_modification_flag_l0', 0, 1);
    if (ref_pic_list_modification_flag_l1 !== undefined) runtime.putBits(at, ref_pic_list_modification_flag_l1, 'ref_pic_list_modification_flag_l1', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264RefListModEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'modification_of_pic_nums_idc abs_diff_pic_num_minus1 long_term_pic_num');
    const {
      modification_of_pic_nums_idc, abs_diff_pic_num_minus1, long_term_pic_num,
    } = input as runtime.Members;
    if (modification_of_pic_nums_idc !== undefined) runtime.putEnum(at, modification_of_pic_nums_idc, 'modification_of_pic_nums_idc', tables.StdVideoH264ModificationOfPicNumsIdc);
    if (abs_diff_pic_num_minus1 !== undefined) runtime.putU16(at + 4, abs_diff_pic_num_minus1, 'abs_diff_pic_num_minus1');
    if (long_term_pic_num !== undefined) runtime.putU16(at + 6, long_term_pic_num, 'long_term_pic_num');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264RefPicMarkingEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'memory_management_control_operation difference_of_pic_nums_minus1 long_term_pic_num long_term_frame_idx max_long_term_frame_idx_plus1');
    const {
      memory_management_control_operation, difference_of_pic_nums_minus1, long_term_pic_num,
      long_term_frame_idx, max_long_term_frame_idx_plus1,
    } = input as runtime.Members;
    if (memory_management_control_operation !== undefined) runtime.putEnum(at, memory_management_control_operation, 'memory_management_control_operation', tables.StdVideoH264MemMgmtControlOp);
    if (difference_of_pic_nums_minus1 !== undefined) runtime.putU16(at + 4, difference_of_pic_nums_minus1, 'difference_of_pic_nums_minus1');
    if (long_term_pic_num !== undefined) runtime.putU16(at + 6, long_term_pic_num, 'long_term_pic_num');
    if (long_term_frame_idx !== undefined) runtime.putU16(at + 8, long_term_frame_idx, 'long_term_frame_idx');
    if (max_long_term_frame_idx_plus1 !== undefined) runtime.putU16(at + 10, max_long_term_frame_idx_plus1, 'max_long_term_frame_idx_plus1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264ReferenceListsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags num_ref_idx_l0_active_minus1 num_ref_idx_l1_active_minus1 RefPicList0 RefPicList1 reserved1 refList0ModOperations refList1ModOperations refPicMarkingOperations');
    const {
      flags, num_ref_idx_l0_active_minus1, num_ref_idx_l1_active_minus1, RefPicList0, RefPicList1,
      reserved1, refList0ModOperations, refList1ModOperations, refPicMarkingOperations,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH264ReferenceListsInfoFlags(at, flags, 'flags');
    if (num_ref_idx_l0_active_minus1 !== undefined) runtime.putU8(at + 4, num_ref_idx_l0_active_minus1, 'num_ref_idx_l0_active_minus1');
    if (num_ref_idx_l1_active_minus1 !== undefined) runtime.putU8(at + 5, num_ref_idx_l1_active_minus1, 'num_ref_idx_l1_active_minus1');
    if (RefPicList0 !== undefined) writers.putU8Times32(at + 6, RefPicList0, 'RefPicList0');
    if (RefPicList1 !== undefined) writers.putU8Times32(at + 38, RefPicList1, 'RefPicList1');
    if (reserved1 !== undefined) writers.putU8Times7(at + 73, reserved1, 'reserved1');
    runtime.putU8(at + 70, writers.putStdVideoEncodeH264RefListModEntryArray(at + 80, refList0ModOperations, 'refList0ModOperations'), 'refList0ModOperations');
    runtime.putU8(at + 71, writers.putStdVideoEncodeH264RefListModEntryArray(at + 88, refList1ModOperations, 'refList1ModOperations'), 'refList1ModOperations');
    runtime.putU8(at + 72, writers.putStdVideoEncodeH264RefPicMarkingEntryArray(at + 96, refPicMarkingOperations, 'refPicMarkingOperations'), 'refPicMarkingOperations');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags seq_parameter_set_id pic_parameter_set_id idr_pic_id primary_pic_type frame_num PicOrderCnt temporal_id reserved1 refLists');
    const {
      flags, seq_parameter_set_id, pic_parameter_set_id, idr_pic_id, primary_pic_type, frame_num,
      PicOrderCnt, temporal_id, reserved1, refLists,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH264PictureInfoFlags(at, flags, 'flags');
    if (seq_parameter_set_id !== undefined) runtime.putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
    if (pic_parameter_set_id !== undefined) runtime.putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
    if (idr_pic_id !== undefined) runtime.putU16(at + 6, idr_pic_id, 'idr_pic_id');
    if (primary_pic_type !== undefined) runtime.putEnum(at + 8, primary_pic_type, 'primary_pic_type', tables.StdVideoH264PictureType);
    if (frame_num !== undefined) runtime.putU32(at + 12, frame_num, 'frame_num');
    if (PicOrderCnt !== undefined) runtime.putI32(at + 16, PicOrderCnt, 'PicOrderCnt');
    if (temporal_id !== undefined) runtime.putU8(at + 20, temporal_id, 'temporal_id');
    if (reserved1 !== undefined) writers.putU8Times3(at + 21, reserved1, 'reserved1');
    if (refLists !== undefined && refLists !== null) writers.putStdVideoEncodeH264ReferenceListsInfo(runtime.allocate(at + 24, 104), refLists, 'refLists');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags primary_pic_type FrameNum PicOrderCnt long_term_pic_num long_term_frame_idx temporal_id');
    const {
      flags, primary_pic_type, FrameNum, PicOrderCnt, long_term_pic_num, long_term_frame_idx, temporal_id,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH264ReferenceInfoFlags(at, flags, 'flags');
    if (primary_pic_type !== undefined) runtime.putEnum(at + 4, primary_pic_type, 'primary_pic_type', tables.StdVideoH264PictureType);
    if (FrameNum !== undefined) runtime.putU32(at + 8, FrameNum, 'FrameNum');
    if (PicOrderCnt !== undefined) runtime.putI32(at + 12, PicOrderCnt, 'PicOrderCnt');
    if (long_term_pic_num !== undefined) runtime.putU16(at + 16, long_term_pic_num, 'long_term_pic_num');
    if (long_term_frame_idx !== undefined) runtime.putU16(at + 18, long_term_frame_idx, 'long_term_frame_idx');
    if (temporal_id !== undefined) runtime.putU8(at + 20, temporal_id, 'temporal_id');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264SliceHeader(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags first_mb_in_slice slice_type slice_alpha_c0_offset_div2 slice_beta_offset_div2 slice_qp_delta reserved1 cabac_init_idc disable_deblocking_filter_idc weightTable');
    const {
      flags, first_mb_in_slice, slice_type, slice_alpha_c0_offset_div2, slice_beta_offset_div2,
      slice_qp_delta, reserved1, cabac_init_idc, disable_deblocking_filter_idc, weightTable,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH264SliceHeaderFlags(at, flags, 'flags');
    if (first_mb_in_slice !== undefined) runtime.putU32(at + 4, first_mb_in_slice, 'first_mb_in_slice');
    if (slice_type !== undefined) runtime.putEnum(at + 8, slice_type, 'slice_type', tables.StdVideoH264SliceType);
    if (slice_alpha_c0_offset_div2 !== undefined) runtime.putI8(at + 12, slice_alpha_c0_offset_div2, 'slice_alpha_c0_offset_div2');
    if (slice_beta_offset_div2 !== undefined) runtime.putI8(at + 13, slice_beta_offset_div2, 'slice_beta_offset_div2');
    if (slice_qp_delta !== undefined) runtime.putI8(at + 14, slice_qp_delta, 'slice_qp_delta');
    if (reserved1 !== undefined) runtime.putU8(at + 15, reserved1, 'reserved1');
    if (cabac_init_idc !== undefined) runtime.putEnum(at + 16, cabac_init_idc, 'cabac_init_idc', tables.StdVideoH264CabacInitIdc);
    if (disable_deblocking_filter_idc !== undefined) runtime.putEnum(at + 20, disable_deblocking_filter_idc, 'disable_deblocking_filter_idc', tables.StdVideoH264DisableDeblockingFilterIdc);
    if (weightTable !== undefined && weightTable !== null) writers.putStdVideoEncodeH264WeightTable(runtime.allocate(at + 24, 404), weightTable, 'weightTable');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ProfileTierLevelFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'general_tier_flag general_progressive_source_flag general_interlaced_source_flag general_non_packed_constraint_flag general_frame_only_constraint_flag');
    const {
      general_tier_flag, general_progressive_source_flag, general_interlaced_source_flag,
      general_non_packed_constraint_flag, general_frame_only_constraint_flag,
    } = input as runtime.Members;
    if (general_tier_flag !== undefined) runtime.putBits(at, general_tier_flag, 'general_tier_flag', 0, 1);
    if (general_progressive_source_flag !== undefined) runtime.putBits(at, general_progressive_source_flag, 'general_progressive_source_flag', 1, 1);
    if (general_interlaced_source_flag !== undefined) runtime.putBits(at, general_interlaced_source_flag, 'general_interlaced_source_flag', 2, 1);
    if (general_non_packed_constraint_flag !== undefined) runtime.putBits(at, general_non_packed_constraint_flag, 'general_non_packed_constraint_flag', 3, 1);
    if (general_frame_only_constraint_flag !== undefined) runtime.putBits(at, general_frame_only_constraint_flag, 'general_frame_only_constraint_flag', 4, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ProfileTierLevel(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags general_profile_idc general_level_idc');
    const { flags, general_profile_idc, general_level_idc } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265ProfileTierLevelFlags(at, flags, 'flags');
    if (general_profile_idc !== undefined) runtime.putEnum(at + 4, general_profile_idc, 'general_profile_idc', tables.StdVideoH265ProfileIdc);
    if (general_level_idc !== undefined) runtime.putEnum(at + 8, general_level_idc, 'general_level_idc', tables.StdVideoH265LevelIdc);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265DecPicBufMgr(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'max_latency_increase_plus1 max_dec_pic_buffering_minus1 max_num_reorder_pics');
    const {
      max_latency_increase_plus1, max_dec_pic_buffering_minus1, max_num_reorder_pics,
    } = input as runtime.Members;
    if (max_latency_increase_plus1 !== undefined) writers.putU32Times7(at, max_latency_increase_plus1, 'max_latency_increase_plus1');
    if (max_dec_pic_buffering_minus1 !== undefined) writers.putU8Times7(at + 28, max_dec_pic_buffering_minus1, 'max_dec_pic_buffering_minus1');
    if (max_num_reorder_pics !== undefined) writers.putU8Times7(at + 35, max_num_reorder_pics, 'max_num_reorder_pics');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SubLayerHrdParameters(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bit_rate_value_minus1 cpb_size_value_minus1 cpb_size_du_value_minus1 bit_rate_du_value_minus1 cbr_flag');
    const {
      bit_rate_value_minus1, cpb_size_value_minus1, cpb_size_du_value_minus1, bit_rate_du_value_minus1,
      cbr_flag,
    } = input as runtime.Members;
    if (bit_rate_value_minus1 !== undefined) writers.putU32Times32(at, bit_rate_value_minus1, 'bit_rate_value_minus1');
    if (cpb_size_value_minus1 !== undefined) writers.putU32Times32(at + 128, cpb_size_value_minus1, 'cpb_size_value_minus1');
    if (cpb_size_du_value_minus1 !== undefined) writers.putU32Times32(at + 256, cpb_size_du_value_minus1, 'cpb_size_du_value_minus1');
    if (bit_rate_du_value_minus1 !== undefined) writers.putU32Times32(at + 384, bit_rate_du_value_minus1, 'bit_rate_du_value_minus1');
    if (cbr_flag !== undefined) runtime.putU32(at + 512, cbr_flag, 'cbr_flag');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265HrdFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'nal_hrd_parameters_present_flag vcl_hrd_parameters_present_flag sub_pic_hrd_params_present_flag sub_pic_cpb_params_in_pic_timing_sei_flag fixed_pic_rate_general_flag fixed_pic_rate_within_cvs_flag low_delay_hrd_flag');
    const {
      nal_hrd_parameters_present_flag, vcl_hrd_parameters_present_flag, sub_pic_hrd_params_present_flag,
      sub_pic_cpb_params_in_pic_timing_sei_flag, fixed_pic_rate_general_flag,
      fixed_pic_rate_within_cvs_flag, low_delay_hrd_flag,
    } = input as runtime.Members;
    if (nal_hrd_parameters_present_flag !== undefined) runtime.putBits(at, nal_hrd_parameters_present_flag, 'nal_hrd_parameters_present_flag', 0, 1);
    if (vcl_hrd_parameters_present_flag !== undefined) runtime.putBits(at, vcl_hrd_parameters_present_flag, 'vcl_hrd_parameters_present_flag', 1, 1);
    if (sub_pic_hrd_params_present_flag !== undefined) runtime.putBits(at, sub_pic_hrd_params_present_flag, 'sub_pic_hrd_params_present_flag', 2, 1);
    if (sub_pic_cpb_params_in_pic_timing_sei_flag !== undefined) runtime.putBits(at, sub_pic_cpb_params_in_pic_timing_sei_flag, 'sub_pic_cpb_params_in_pic_timing_sei_flag', 3, 1);
    if (fixed_pic_rate_general_flag !== undefined) runtime.putBits(at, fixed_pic_rate_general_flag, 'fixed_pic_rate_general_flag', 4, 8);
    if (fixed_pic_rate_within_cvs_flag !== undefined) runtime.putBits(at, fixed_pic_rate_within_cvs_flag, 'fixed_pic_rate_within_cvs_flag', 12, 8);
    if (low_delay_hrd_flag !== undefined) runtime.putBits(at, low_delay_hrd_flag, 'low_delay_hrd_flag', 20, 8);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265HrdParameters(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags tick_divisor_minus2 du_cpb_removal_delay_increment_length_minus1 dpb_output_delay_du_length_minus1 bit_rate_scale cpb_size_scale cpb_size_du_scale initial_cpb_removal_delay_length_minus1 au_cpb_removal_delay_length_minus1 dpb_output_delay_length_minus1 cpb_cnt_minus1 elemental_duration_in_tc_minus1 reserved subLayerHrdParametersNal subLayerHrdParametersVcl');
    const {
      flags, tick_divisor_minus2, du_cpb_removal_delay_increment_length_minus1,
      dpb_output_delay_du_length_minus1, bit_rate_scale, cpb_size_scale, cpb_size_du_scale,
      initial_cpb_removal_delay_length_minus1, au_cpb_removal_delay_length_minus1,
      dpb_output_delay_length_minus1, cpb_cnt_minus1, elemental_duration_in_tc_minus1, reserved,
      subLayerHrdParametersNal, subLayerHrdParametersVcl,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265HrdFlags(at, flags, 'flags');
    if (tick_divisor_minus2 !== undefined) runtime.putU8(at + 4, tick_divisor_minus2, 'tick_divisor_minus2');
    if (du_cpb_removal_delay_increment_length_minus1 !== undefined) runtime.putU8(at + 5, du_cpb_removal_delay_increment_length_minus1, 'du_cpb_removal_delay_increment_length_minus1');
    if (dpb_output_delay_du_length_minus1 !== undefined) runtime.putU8(at + 6, dpb_output_delay_du_length_minus1, 'dpb_output_delay_du_length_minus1');
    if (bit_rate_scale !== undefined) runtime.putU8(at + 7, bit_rate_scale, 'bit_rate_scale');
    if (cpb_size_scale !== undefined) runtime.putU8(at + 8, cpb_size_scale, 'cpb_size_scale');
    if (cpb_size_du_scale !== undefined) runtime.putU8(at + 9, cpb_size_du_scale, 'cpb_size_du_scale');
    if (initial_cpb_removal_delay_length_minus1 !== undefined) runtime.putU8(at + 10, initial_cpb_removal_delay_length_minus1, 'initial_cpb_removal_delay_length_minus1');
    if (au_cpb_removal_delay_length_minus1 !== undefined) runtime.putU8(at + 11, au_cpb_removal_delay_length_minus1, 'au_cpb_removal_delay_length_minus1');
    if (dpb_output_delay_length_minus1 !== undefined) runtime.putU8(at + 12, dpb_output_delay_length_minus1, 'dpb_output_delay_length_minus1');
    if (cpb_cnt_minus1 !== undefined) writers.putU8Times7(at + 13, cpb_cnt_minus1, 'cpb_cnt_minus1');
    if (elemental_duration_in_tc_minus1 !== undefined) writers.putU16Times7(at + 20, elemental_duration_in_tc_minus1, 'elemental_duration_in_tc_minus1');
    if (reserved !== undefined) writers.putU16Times3(at + 34, reserved, 'reserved');
    if (subLayerHrdParametersNal !== undefined && subLayerHrdParametersNal !== null) writers.putStdVideoH265SubLayerHrdParametersArray(at + 40, subLayerHrdParametersNal, 'subLayerHrdParametersNal');
    if (subLayerHrdParametersVcl !== undefined && subLayerHrdParametersVcl !== null) writers.putStdVideoH265SubLayerHrdParametersArray(at + 48, subLayerHrdParametersVcl, 'subLayerHrdParametersVcl');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265VpsFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'vps_temporal_id_nesting_flag vps_sub_layer_ordering_info_present_flag vps_timing_info_present_flag vps_poc_proportional_to_timing_flag');
    const {
      vps_temporal_id_nesting_flag, vps_sub_layer_ordering_info_present_flag, vps_timing_info_present_flag,
      vps_poc_proportional_to_timing_flag,
    } = input as runtime.Members;
    if (vps_temporal_id_nesting_flag !== undefined) runtime.putBits(at, vps_temporal_id_nesting_flag, 'vps_temporal_id_nesting_flag', 0, 1);
    if (vps_sub_layer_ordering_info_present_flag !== undefined) runtime.putBits(at, vps_sub_layer_ordering_info_present_flag, 'vps_sub_layer_ordering_info_present_flag', 1, 1);
    if (vps_timing_info_present_flag !== undefined) runtime.putBits(at, vps_timing_info_present_flag, 'vps_timing_info_present_flag', 2, 1);
    if (vps_poc_proportional_to_timing_flag !== undefined) runtime.putBits(at, vps_poc_proportional_to_timing_flag, 'vps_poc_proportional_to_timing_flag', 3, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265VideoParameterSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags vps_video_parameter_set_id vps_max_sub_layers_minus1 reserved1 reserved2 vps_num_units_in_tick vps_time_scale vps_num_ticks_poc_diff_one_minus1 reserved3 decPicBufMgr hrdParameters profileTierLevel');
    const {
      flags, vps_video_parameter_set_id, vps_max_sub_layers_minus1, reserved1, reserved2,
      vps_num_units_in_tick, vps_time_scale, vps_num_ticks_poc_diff_one_minus1, reserved3, decPicBufMgr,
      hrdParameters, profileTierLevel,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265VpsFlags(at, flags, 'flags');
    if (vps_video_parameter_set_id !== undefined) runtime.putU8(at + 4, vps_video_parameter_set_id, 'vps_video_parameter_set_id');
    if (vps_max_sub_layers_minus1 !== undefined) runtime.putU8(at + 5, vps_max_sub_layers_minus1, 'vps_max_sub_layers_minus1');
    if (reserved1 !== undefined) runtime.putU8(at + 6, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 7, reserved2, 'reserved2');
    if (vps_num_units_in_tick !== undefined) runtime.putU32(at + 8, vps_num_units_in_tick, 'vps_num_units_in_tick');
    if (vps_time_scale !== undefined) runtime.putU32(at + 12, vps_time_scale, 'vps_time_scale');
    if (vps_num_ticks_poc_diff_one_minus1 !== undefined) runtime.putU32(at + 16, vps_num_ticks_poc_diff_one_minus1, 'vps_num_ticks_poc_diff_one_minus1');
    if (reserved3 !== undefined) runtime.putU32(at + 20, reserved3, 'reserved3');
    if (decPicBufMgr !== undefined && decPicBufMgr !== null) writers.putStdVideoH265DecPicBufMgr(runtime.allocate(at + 24, 44), decPicBufMgr, 'decPicBufMgr');
    if (hrdParameters !== undefined && hrdParameters !== null) writers.putStdVideoH265HrdParameters(runtime.allocate(at + 32, 56), hrdParameters, 'hrdParameters');
    if (profileTierLevel !== undefined && profileTierLevel !== null) writers.putStdVideoH265ProfileTierLevel(runtime.allocate(at + 40, 12), profileTierLevel, 'profileTierLevel');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ScalingLists(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'ScalingList4x4 ScalingList8x8 ScalingList16x16 ScalingList32x32 ScalingListDCCoef16x16 ScalingListDCCoef32x32');
    const {
      ScalingList4x4, ScalingList8x8, ScalingList16x16, ScalingList32x32, ScalingListDCCoef16x16,
      ScalingListDCCoef32x32,
    } = input as runtime.Members;
    if (ScalingList4x4 !== undefined) writers.putU8Times16Times6(at, ScalingList4x4, 'ScalingList4x4');
    if (ScalingList8x8 !== undefined) writers.putU8Times64Times6(at + 96, ScalingList8x8, 'ScalingList8x8');
    if (ScalingList16x16 !== undefined) writers.putU8Times64Times6(at + 480, ScalingList16x16, 'ScalingList16x16');
    if (ScalingList32x32 !== undefined) writers.putU8Times64Times2(at + 864, ScalingList32x32, 'ScalingList32x32');
    if (ScalingListDCCoef16x16 !== undefined) writers.putU8Times6(at + 992, ScalingListDCCoef16x16, 'ScalingListDCCoef16x16');
    if (ScalingListDCCoef32x32 !== undefined) writers.putU8Times2(at + 998, ScalingListDCCoef32x32, 'ScalingListDCCoef32x32');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ShortTermRefPicSetFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'inter_ref_pic_set_prediction_flag delta_rps_sign');
    const { inter_ref_pic_set_prediction_flag, delta_rps_sign } = input as runtime.Members;
    if (inter_ref_pic_set_prediction_flag !== undefined) runtime.putBits(at, inter_ref_pic_set_prediction_flag, 'inter_ref_pic_set_prediction_flag', 0, 1);
    if (delta_rps_sign !== undefined) runtime.putBits(at, delta_rps_sign, 'delta_rps_sign', 1, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ShortTermRefPicSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags delta_idx_minus1 use_delta_flag abs_delta_rps_minus1 used_by_curr_pic_flag used_by_curr_pic_s0_flag used_by_curr_pic_s1_flag reserved1 reserved2 reserved3 num_negative_pics num_positive_pics delta_poc_s0_minus1 delta_poc_s1_minus1');
    const {
      flags, delta_idx_minus1, use_delta_flag, abs_delta_rps_minus1, used_by_curr_pic_flag,
      used_by_curr_pic_s0_flag, used_by_curr_pic_s1_flag, reserved1, reserved2, reserved3,
      num_negative_pics, num_positive_pics, delta_poc_s0_minus1, delta_poc_s1_minus1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265ShortTermRefPicSetFlags(at, flags, 'flags');
    if (delta_idx_minus1 !== undefined) runtime.putU32(at + 4, delta_idx_minus1, 'delta_idx_minus1');
    if (use_delta_flag !== undefined) runtime.putU16(at + 8, use_delta_flag, 'use_delta_flag');
    if (abs_delta_rps_minus1 !== undefined) runtime.putU16(at + 10, abs_delta_rps_minus1, 'abs_delta_rps_minus1');
    if (used_by_curr_pic_flag !== undefined) runtime.putU16(at + 12, used_by_curr_pic_flag, 'used_by_curr_pic_flag');
    if (used_by_curr_pic_s0_flag !== undefined) runtime.putU16(at + 14, used_by_curr_pic_s0_flag, 'used_by_curr_pic_s0_flag');
    if (used_by_curr_pic_s1_flag !== undefined) runtime.putU16(at + 16, used_by_curr_pic_s1_flag, 'used_by_curr_pic_s1_flag');
    if (reserved1 !== undefined) runtime.putU16(at + 18, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 20, reserved2, 'reserved2');
    if (reserved3 !== undefined) runtime.putU8(at + 21, reserved3, 'reserved3');
    if (num_negative_pics !== undefined) runtime.putU8(at + 22, num_negative_pics, 'num_negative_pics');
    if (num_positive_pics !== undefined) runtime.putU8(at + 23, num_positive_pics, 'num_positive_pics');
    if (delta_poc_s0_minus1 !== undefined) writers.putU16Times16(at + 24, delta_poc_s0_minus1, 'delta_poc_s0_minus1');
    if (delta_poc_s1_minus1 !== undefined) writers.putU16Times16(at + 56, delta_poc_s1_minus1, 'delta_poc_s1_minus1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265LongTermRefPicsSps(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'used_by_curr_pic_lt_sps_flag lt_ref_pic_poc_lsb_sps');
    const { used_by_curr_pic_lt_sps_flag, lt_ref_pic_poc_lsb_sps } = input as runtime.Members;
    if (used_by_curr_pic_lt_sps_flag !== undefined) runtime.putU32(at, used_by_curr_pic_lt_sps_flag, 'used_by_curr_pic_lt_sps_flag');
    if (lt_ref_pic_poc_lsb_sps !== undefined) writers.putU32Times32(at + 4, lt_ref_pic_poc_lsb_sps, 'lt_ref_pic_poc_lsb_sps');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SpsVuiFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspect_ratio_info_present_flag overscan_info_present_flag overscan_appropriate_flag video_signal_type_present_flag video_full_range_flag colour_description_present_flag chroma_loc_info_present_flag neutral_chroma_indication_flag field_seq_flag frame_field_info_present_flag default_display_window_flag vui_timing_info_present_flag vui_poc_proportional_to_timing_flag vui_hrd_parameters_present_flag bitstream_restriction_flag tiles_fixed_structure_flag motion_vectors_over_pic_boundaries_flag restricted_ref_pic_lists_flag');
    const {
      aspect_ratio_info_present_flag, overscan_info_present_flag, overscan_appropriate_flag,
      video_signal_type_present_flag, video_full_range_flag, colour_description_present_flag,
      chroma_loc_info_present_flag, neutral_chroma_indication_flag, field_seq_flag,
      frame_field_info_present_flag, default_display_window_flag, vui_timing_info_present_flag,
      vui_poc_proportional_to_timing_flag, vui_hrd_parameters_present_flag, bitstream_restriction_flag,
      tiles_fixed_structure_flag, motion_vectors_over_pic_boundaries_flag, restricted_ref_pic_lists_flag,
    } = input as runtime.Members;
    if (aspect_ratio_info_present_flag !== undefined) runtime.putBits(at, aspect_ratio_info_present_flag, 'aspect_ratio_info_present_flag', 0, 1);
    if (overscan_info_present_flag !== undefined) runtime.putBits(at, overscan_info_present_flag, 'overscan_info_present_flag', 1, 1);
    if (overscan_appropriate_flag !== undefined) runtime.putBits(at, overscan_appropriate_flag, 'overscan_appropriate_flag', 2, 1);
    if (video_signal_type_present_flag !== undefined) runtime.putBits(at, video_signal_type_present_flag, 'video_signal_type_present_flag', 3, 1);
    if (video_full_range_flag !== undefined) runtime.putBits(at, video_full_range_flag, 'video_full_range_flag', 4, 1);
    if (colour_description_present_flag !== undefined) runtime.putBits(at, colour_description_present_flag, 'colour_description_present_flag', 5, 1);
    if (chroma_loc_info_present_flag !== undefined) runtime.putBits(at, chroma_loc_info_present_flag, 'chroma_loc_info_present_flag', 6, 1);
    if (neutral_chroma_indication_flag !== undefined) runtime.putBits(at, neutral_chroma_indication_flag, 'neutral_chroma_indication_flag', 7, 1);
    if (field_seq_flag !== undefined) runtime.putBits(at, field_seq_flag, 'field_seq_flag', 8, 1);
    if (frame_field_info_present_flag !== undefined) runtime.putBits(at, frame_field_info_present_flag, 'frame_field_info_present_flag', 9, 1);
    if (default_display_window_flag !== undefined) runtime.putBits(at, default_display_window_flag, 'default_display_window_flag', 10, 1);
    if (vui_timing_info_present_flag !== undefined) runtime.putBits(at, vui_timing_info_present_flag, 'vui_timing_info_present_flag', 11, 1);
    if (vui_poc_proportional_to_timing_flag !== undefined) runtime.putBits(at, vui_poc_proportional_to_timing_flag, 'vui_poc_proportional_to_timing_flag', 12, 1);
    if (vui_hrd_parameters_present_flag !== undefined) runtime.putBits(at, vui_hrd_parameters_present_flag, 'vui_hrd_parameters_present_flag', 13, 1);
    if (bitstream_restriction_flag !== undefined) runtime.putBits(at, bitstream_restriction_flag, 'bitstream_restriction_flag', 14, 1);
    if (tiles_fixed_structure_flag !== undefined) runtime.putBits(at, tiles_fixed_structure_flag, 'tiles_fixed_structure_flag', 15, 1);
    if (motion_vectors_over_pic_boundaries_flag !== undefined) runtime.putBits(at, motion_vectors_over_pic_boundaries_flag, 'motion_vectors_over_pic_boundaries_flag', 16, 1);
    if (restricted_ref_pic_lists_flag !== undefined) runtime.putBits(at, restricted_ref_pic_lists_flag, 'restricted_ref_pic_lists_flag', 17, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SequenceParameterSetVui(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags aspect_ratio_idc sar_width sar_height video_format colour_primaries transfer_characteristics matrix_coeffs chroma_sample_loc_type_top_field chroma_sample_loc_type_bottom_field reserved1 reserved2 def_disp_win_left_offset def_disp_win_right_offset def_disp_win_top_offset def_disp_win_bottom_offset vui_num_units_in_tick vui_time_scale vui_num_ticks_poc_diff_one_minus1 min_spatial_segmentation_idc reserved3 max_bytes_per_pic_denom max_bits_per_min_cu_denom log2_max_mv_length_horizontal log2_max_mv_length_vertical hrdParameters');
    const {
      flags, aspect_ratio_idc, sar_width, sar_height, video_format, colour_primaries,
      transfer_characteristics, matrix_coeffs, chroma_sample_loc_type_top_field,
      chroma_sample_loc_type_bottom_field, reserved1, reserved2, def_disp_win_left_offset,
      def_disp_win_right_offset, def_disp_win_top_offset, def_disp_win_bottom_offset, vui_num_units_in_tick,
      vui_time_scale, vui_num_ticks_poc_diff_one_minus1, min_spatial_segmentation_idc, reserved3,
      max_bytes_per_pic_denom, max_bits_per_min_cu_denom, log2_max_mv_length_horizontal,
      log2_max_mv_length_vertical, hrdParameters,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265SpsVuiFlags(at, flags, 'flags');
    if (aspect_ratio_idc !== undefined) runtime.putEnum(at + 4, aspect_ratio_idc, 'aspect_ratio_idc', tables.StdVideoH265AspectRatioIdc);
    if (sar_width !== undefined) runtime.putU16(at + 8, sar_width, 'sar_width');
    if (sar_height !== undefined) runtime.putU16(at + 10, sar_height, 'sar_height');
    if (video_format !== undefined) runtime.putU8(at + 12, video_format, 'video_format');
    if (colour_primaries !== undefined) runtime.putU8(at + 13, colour_primaries, 'colour_primaries');
    if (transfer_characteristics !== undefined) runtime.putU8(at + 14, transfer_characteristics, 'transfer_characteristics');
    if (matrix_coeffs !== undefined) runtime.putU8(at + 15, matrix_coeffs, 'matrix_coeffs');
    if (chroma_sample_loc_type_top_field !== undefined) runtime.putU8(at + 16, chroma_sample_loc_type_top_field, 'chroma_sample_loc_type_top_field');
    if (chroma_sample_loc_type_bottom_field !== undefined) runtime.putU8(at + 17, chroma_sample_loc_type_bottom_field, 'chroma_sample_loc_type_bottom_field');
    if (reserved1 !== undefined) runtime.putU8(at + 18, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 19, reserved2, 'reserved2');
    if (def_disp_win_left_offset !== undefined) runtime.putU16(at + 20, def_disp_win_left_offset, 'def_disp_win_left_offset');
    if (def_disp_win_right_offset !== undefined) runtime.putU16(at + 22, def_disp_win_right_offset, 'def_disp_win_right_offset');
    if (def_disp_win_top_offset !== undefined) runtime.putU16(at + 24, def_disp_win_top_offset, 'def_disp_win_top_offset');
    if (def_disp_win_bottom_offset !== undefined) runtime.putU16(at + 26, def_disp_win_bottom_offset, 'def_disp_win_bottom_offset');
    if (vui_num_units_in_tick !== undefined) runtime.putU32(at + 28, vui_num_units_in_tick, 'vui_num_units_in_tick');
    if (vui_time_scale !== undefined) runtime.putU32(at + 32, vui_time_scale, 'vui_time_scale');
    if (vui_num_ticks_poc_diff_one_minus1 !== undefined) runtime.putU32(at + 36, vui_num_ticks_poc_diff_one_minus1, 'vui_num_ticks_poc_diff_one_minus1');
    if (min_spatial_segmentation_idc !== undefined) runtime.putU16(at + 40, min_spatial_segmentation_idc, 'min_spatial_segmentation_idc');
    if (reserved3 !== undefined) runtime.putU16(at + 42, reserved3, 'reserved3');
    if (max_bytes_per_pic_denom !== undefined) runtime.putU8(at + 44, max_bytes_per_pic_denom, 'max_bytes_per_pic_denom');
    if (max_bits_per_min_cu_denom !== undefined) runtime.putU8(at + 45, max_bits_per_min_cu_denom, 'max_bits_per_min_cu_denom');
    if (log2_max_mv_length_horizontal !== undefined) runtime.putU8(at + 46, log2_max_mv_length_horizontal, 'log2_max_mv_length_horizontal');
    if (log2_max_mv_length_vertical !== undefined) runtime.putU8(at + 47, log2_max_mv_length_vertical, 'log2_max_mv_length_vertical');
    if (hrdParameters !== undefined && hrdParameters !== null) writers.putStdVideoH265HrdParameters(runtime.allocate(at + 48, 56), hrdParameters, 'hrdParameters');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265PredictorPaletteEntries(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'PredictorPaletteEntries');
    const { PredictorPaletteEntries } = input as runtime.Members;
    if (PredictorPaletteEntries !== undefined) writers.putU16Times128Times3(at, PredictorPaletteEntries, 'PredictorPaletteEntries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SpsFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'sps_temporal_id_nesting_flag separate_colour_plane_flag conformance_window_flag sps_sub_layer_ordering_info_present_flag scaling_list_enabled_flag sps_scaling_list_data_present_flag amp_enabled_flag sample_adaptive_offset_enabled_flag pcm_enabled_flag pcm_loop_filter_disabled_flag long_term_ref_pics_present_flag sps_temporal_mvp_enabled_flag strong_intra_smoothing_enabled_flag vui_parameters_present_flag sps_extension_present_flag sps_range_extension_flag transform_skip_rotation_enabled_flag transform_skip_context_enabled_flag implicit_rdpcm_enabled_flag explicit_rdpcm_enabled_flag extended_precision_processing_flag intra_smoothing_disabled_flag high_precision_offsets_enabled_flag persistent_rice_adaptation_enabled_flag cabac_bypass_alignment_enabled_flag sps_scc_extension_flag sps_curr_pic_ref_enabled_flag palette_mode_enabled_flag sps_palette_predictor_initializers_present_flag intra_boundary_filtering_disabled_flag');
    const {
      sps_temporal_id_nesting_flag, separate_colour_plane_flag, conformance_window_flag,
      sps_sub_layer_ordering_info_present_flag, scaling_list_enabled_flag,
      sps_scaling_list_data_present_flag, amp_enabled_flag, sample_adaptive_offset_enabled_flag,
      pcm_enabled_flag, pcm_loop_filter_disabled_flag, long_term_ref_pics_present_flag,
      sps_temporal_mvp_enabled_flag, strong_intra_smoothing_enabled_flag, vui_parameters_present_flag,
      sps_extension_present_flag, sps_range_extension_flag, transform_skip_rotation_enabled_flag,
      transform_skip_context_enabled_flag, implicit_rdpcm_enabled_flag, explicit_rdpcm_enabled_flag,
      extended_precision_processing_flag, intra_smoothing_disabled_flag,
      high_precision_offsets_enabled_flag, persistent_rice_adaptation_enabled_flag,
      cabac_bypass_alignment_enabled_flag, sps_scc_extension_flag, sps_curr_pic_ref_enabled_flag,
      palette_mode_enabled_flag, sps_palette_predictor_initializers_present_flag,
      intra_boundary_filtering_disabled_flag,
    } = input as runtime.Members;
    if (sps_temporal_id_nesting_flag !== undefined) runtime.putBits(at, sps_temporal_id_nesting_flag, 'sps_temporal_id_nesting_flag', 0, 1);
    if (separate_colour_plane_flag !== undefined) runtime.putBits(at, separate_colour_plane_flag, 'separate_colour_plane_flag', 1, 1);
    if (conformance_window_flag !== undefined) runtime.putBits(at, conformance_window_flag, 'conformance_window_flag', 2, 1);
    if (sps_sub_layer_ordering_info_present_flag !== undefined) runtime.putBits(at, sps_sub_layer_ordering_info_present_flag, 'sps_sub_layer_ordering_info_present_flag', 3, 1);
    if (scaling_list_enabled_flag !== undefined) runtime.putBits(at, scaling_list_enabled_flag, 'scaling_list_enabled_flag', 4, 1);
    if (sps_scaling_list_data_present_flag !== undefined) runtime.putBits(at, sps_scaling_list_data_present_flag, 'sps_scaling_list_data_present_flag', 5, 1);
    if (amp_enabled_flag !== undefined) runtime.putBits(at, amp_enabled_flag, 'amp_enabled_flag', 6, 1);
    if (sample_adaptive_offset_enabled_flag !== undefined) runtime.putBits(at, sample_adaptive_offset_enabled_flag, 'sample_adaptive_offset_enabled_flag', 7, 1);
    if (pcm_enabled_flag !== undefined) runtime.putBits(at, pcm_enabled_flag, 'pcm_enabled_flag', 8, 1);
    if (pcm_loop_filter_disabled_flag !== undefined) runtime.putBits(at, pcm_loop_filter_disabled_flag, 'pcm_loop_filter_disabled_flag', 9, 1);
    if (long_term_ref_pics_present_flag !== undefined) runtime.putBits(at, long_term_ref_pics_present_flag, 'long_term_ref_pics_present_flag', 10, 1);
    if (sps_temporal_mvp_enabled_flag !== undefined) runtime.putBits(at, sps_temporal_mvp_enabled_flag, 'sps_temporal_mvp_enabled_flag', 11, 1);
    if (strong_intra_smoothing_enabled_flag !== undefined) runtime.putBits(at, strong_intra_smoothing_enabled_flag, 'strong_intra_smoothing_enabled_flag', 12, 1);
    if (vui_parameters_present_flag !== undefined) runtime.putBits(at, vui_parameters_present_flag, 'vui_parameters_present_flag', 13, 1);
    if (sps_extension_present_flag !== undefined) runtime.putBits(at, sps_extension_present_flag, 'sps_extension_present_flag', 14, 1);
    if (sps_range_extension_flag !== undefined) runtime.putBits(at, sps_range_extension_flag, 'sps_range_extension_flag', 15, 1);
    if (transform_skip_rotation_enabled_flag !== undefined) runtime.putBits(at, transform_skip_rotation_enabled_flag, 'transform_skip_rotation_enabled_flag', 16, 1);
    if (transform_skip_context_enabled_flag !== undefined) runtime.putBits(at, transform_skip_context_enabled_flag, 'transform_skip_context_enabled_flag', 17, 1);
    if (implicit_rdpcm_enabled_flag !== undefined) runtime.putBits(at, implicit_rdpcm_enabled_flag, 'implicit_rdpcm_enabled_flag', 18, 1);
    if (explicit_rdpcm_enabled_flag !== undefined) runtime.putBits(at, explicit_rdpcm_enabled_flag, 'explicit_rdpcm_enabled_flag', 19, 1);
    if (extended_precision_processing_flag !== undefined) runtime.putBits(at, extended_precision_processing_flag, 'extended_precision_processing_flag', 20, 1);
    if (intra_smoothing_disabled_flag !== undefined) runtime.putBits(at, intra_smoothing_disabled_flag, 'intra_smoothing_disabled_flag', 21, 1);
    if (high_precision_offsets_enabled_flag !== undefined) runtime.putBits(at, high_precision_offsets_enabled_flag, 'high_precision_offsets_enabled_flag', 22, 1);
    if (persistent_rice_adaptation_enabled_flag !== undefined) runtime.putBits(at, persistent_rice_adaptation_enabled_flag, 'persistent_rice_adaptation_enabled_flag', 23, 1);
    if (cabac_bypass_alignment_enabled_flag !== undefined) runtime.putBits(at, cabac_bypass_alignment_enabled_flag, 'cabac_bypass_alignment_enabled_flag', 24, 1);
    if (sps_scc_extension_flag !== undefined) runtime.putBits(at, sps_scc_extension_flag, 'sps_scc_extension_flag', 25, 1);
    if (sps_curr_pic_ref_enabled_flag !== undefined) runtime.putBits(at, sps_curr_pic_ref_enabled_flag, 'sps_curr_pic_ref_enabled_flag', 26, 1);
    if (palette_mode_enabled_flag !== undefined) runtime.putBits(at, palette_mode_enabled_flag, 'palette_mode_enabled_flag', 27, 1);
    if (sps_palette_predictor_initializers_present_flag !== undefined) runtime.putBits(at, sps_palette_predictor_initializers_present_flag, 'sps_palette_predictor_initializers_present_flag', 28, 1);
    if (intra_boundary_filtering_disabled_flag !== undefined) runtime.putBits(at, intra_boundary_filtering_disabled_flag, 'intra_boundary_filtering_disabled_flag', 29, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SequenceParameterSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags chroma_format_idc pic_width_in_luma_samples pic_height_in_luma_samples sps_video_parameter_set_id sps_max_sub_layers_minus1 sps_seq_parameter_set_id bit_depth_luma_minus8 bit_depth_chroma_minus8 log2_max_pic_order_cnt_lsb_minus4 log2_min_luma_coding_block_size_minus3 log2_diff_max_min_luma_coding_block_size log2_min_luma_transform_block_size_minus2 log2_diff_max_min_luma_transform_block_size max_transform_hierarchy_depth_inter max_transform_hierarchy_depth_intra num_long_term_ref_pics_sps pcm_sample_bit_depth_luma_minus1 pcm_sample_bit_depth_chroma_minus1 log2_min_pcm_luma_coding_block_size_minus3 log2_diff_max_min_pcm_luma_coding_block_size reserved1 reserved2 palette_max_size delta_palette_max_predictor_size motion_vector_resolution_control_idc sps_num_palette_predictor_initializers_minus1 conf_win_left_offset conf_win_right_offset conf_win_top_offset conf_win_bottom_offset profileTierLevel decPicBufMgr scalingLists shortTermRefPicSet longTermRefPicsSps sequenceParameterSetVui predictorPaletteEntries');
    const {
      flags, chroma_format_idc, pic_width_in_luma_samples, pic_height_in_luma_samples,
      sps_video_parameter_set_id, sps_max_sub_layers_minus1, sps_seq_parameter_set_id,
      bit_depth_luma_minus8, bit_depth_chroma_minus8, log2_max_pic_order_cnt_lsb_minus4,
      log2_min_luma_coding_block_size_minus3, log2_diff_max_min_luma_coding_block_size,
      log2_min_luma_transform_block_size_minus2, log2_diff_max_min_luma_transform_block_size,
      max_transform_hierarchy_depth_inter, max_transform_hierarchy_depth_intra, num_long_term_ref_pics_sps,
      pcm_sample_bit_depth_luma_minus1, pcm_sample_bit_depth_chroma_minus1,
      log2_min_pcm_luma_coding_block_size_minus3, log2_diff_max_min_pcm_luma_coding_block_size, reserved1,
      reserved2, palette_max_size, delta_palette_max_predictor_size, motion_vector_resolution_control_idc,
      sps_num_palette_predictor_initializers_minus1, conf_win_left_offset, conf_win_right_offset,
      conf_win_top_offset, conf_win_bottom_offset, profileTierLevel, decPicBufMgr, scalingLists,
      shortTermRefPicSet, longTermRefPicsSps, sequenceParameterSetVui, predictorPaletteEntries,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265SpsFlags(at, flags, 'flags');
    if (chroma_format_idc !== undefined) runtime.putEnum(at + 4, chroma_format_idc, 'chroma_format_idc', tables.StdVideoH265ChromaFormatIdc);
    if (pic_width_in_luma_samples !== undefined) runtime.putU32(at + 8, pic_width_in_luma_samples, 'pic_width_in_luma_samples');
    if (pic_height_in_luma_samples !== undefined) runtime.putU32(at + 12, pic_height_in_luma_samples, 'pic_height_in_luma_samples');
    if (sps_video_parameter_set_id !== undefined) runtime.putU8(at + 16, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
    if (sps_max_sub_layers_minus1 !== undefined) runtime.putU8(at + 17, sps_max_sub_layers_minus1, 'sps_max_sub_layers_minus1');
    if (sps_seq_parameter_set_id !== undefined) runtime.putU8(at + 18, sps_seq_parameter_set_id, 'sps_seq_parameter_set_id');
    if (bit_depth_luma_minus8 !== undefined) runtime.putU8(at + 19, bit_depth_luma_minus8, 'bit_depth_luma_minus8');
    if (bit_depth_chroma_minus8 !== undefined) runtime.putU8(at + 20, bit_depth_chroma_minus8, 'bit_depth_chroma_minus8');
    if (log2_max_pic_order_cnt_lsb_minus4 !== undefined) runtime.putU8(at + 21, log2_max_pic_order_cnt_lsb_minus4, 'log2_max_pic_order_cnt_lsb_minus4');
    if (log2_min_luma_coding_block_size_minus3 !== undefined) runtime.putU8(at + 22, log2_min_luma_coding_block_size_minus3, 'log2_min_luma_coding_block_size_minus3');
    if (log2_diff_max_min_luma_coding_block_size !== undefined) runtime.putU8(at + 23, log2_diff_max_min_luma_coding_block_size, 'log2_diff_max_min_luma_coding_block_size');
    if (log2_min_luma_transform_block_size_minus2 !== undefined) runtime.putU8(at + 24, log2_min_luma_transform_block_size_minus2, 'log2_min_luma_transform_block_size_minus2');
    if (log2_diff_max_min_luma_transform_block_size !== undefined) runtime.putU8(at + 25, log2_diff_max_min_luma_transform_block_size, 'log2_diff_max_min_luma_transform_block_size');
    if (max_transform_hierarchy_depth_inter !== undefined) runtime.putU8(at + 26, max_transform_hierarchy_depth_inter, 'max_transform_hierarchy_depth_inter');
    if (max_transform_hierarchy_depth_intra !== undefined) runtime.putU8(at + 27, max_transform_hierarchy_depth_intra, 'max_transform_hierarchy_depth_intra');
    if (num_long_term_ref_pics_sps !== undefined) runtime.putU8(at + 29, num_long_term_ref_pics_sps, 'num_long_term_ref_pics_sps');
    if (pcm_sample_bit_depth_luma_minus1 !== undefined) runtime.putU8(at + 30, pcm_sample_bit_depth_luma_minus1, 'pcm_sample_bit_depth_luma_minus1');
    if (pcm_sample_bit_depth_chroma_minus1 !== undefined) runtime.putU8(at + 31, pcm_sample_bit_depth_chroma_minus1, 'pcm_sample_bit_depth_chroma_minus1');
    if (log2_min_pcm_luma_coding_block_size_minus3 !== undefined) runtime.putU8(at + 32, log2_min_pcm_luma_coding_block_size_minus3, 'log2_min_pcm_luma_coding_block_size_minus3');
    if (log2_diff_max_min_pcm_luma_coding_block_size !== undefined) runtime.putU8(at + 33, log2_diff_max_min_pcm_luma_coding_block_size, 'log2_diff_max_min_pcm_luma_coding_block_size');
    if (reserved1 !== undefined) runtime.putU8(at + 34, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 35, reserved2, 'reserved2');
    if (palette_max_size !== undefined) runtime.putU8(at + 36, palette_max_size, 'palette_max_size');
    if (delta_palette_max_predictor_size !== undefined) runtime.putU8(at + 37, delta_palette_max_predictor_size, 'delta_palette_max_predictor_size');
    if (motion_vector_resolution_control_idc !== undefined) runtime.putU8(at + 38, motion_vector_resolution_control_idc, 'motion_vector_resolution_control_idc');
    if (sps_num_palette_predictor_initializers_minus1 !== undefined) runtime.putU8(at + 39, sps_num_palette_predictor_initializers_minus1, 'sps_num_palette_predictor_initializers_minus1');
    if (conf_win_left_offset !== undefined) runtime.putU32(at + 40, conf_win_left_offset, 'conf_win_left_offset');
    if (conf_win_right_offset !== undefined) runtime.putU32(at + 44, conf_win_right_offset, 'conf_win_right_offset');
    if (conf_win_top_offset !== undefined) runtime.putU32(at + 48, conf_win_top_offset, 'conf_win_top_offset');
    if (conf_win_bottom_offset !== undefined) runtime.putU32(at + 52, conf_win_bottom_offset, 'conf_win_bottom_offset');
    if (profileTierLevel !== undefined && profileTierLevel !== null) writers.putStdVideoH265ProfileTierLevel(runtime.allocate(at + 56, 12), profileTierLevel, 'profileTierLevel');
    if (decPicBufMgr !== undefined && decPicBufMgr !== null) writers.putStdVideoH265DecPicBufMgr(runtime.allocate(at + 64, 44), decPicBufMgr, 'decPicBufMgr');
    if (scalingLists !== undefined && scalingLists !== null) writers.putStdVideoH265ScalingLists(runtime.allocate(at + 72, 1000), scalingLists, 'scalingLists');
    if (longTermRefPicsSps !== undefined && longTermRefPicsSps !== null) writers.putStdVideoH265LongTermRefPicsSps(runtime.allocate(at + 88, 132), longTermRefPicsSps, 'longTermRefPicsSps');
    if (sequenceParameterSetVui !== undefined && sequenceParameterSetVui !== null) writers.putStdVideoH265SequenceParameterSetVui(runtime.allocate(at + 96, 56), sequenceParameterSetVui, 'sequenceParameterSetVui');
    if (predictorPaletteEntries !== undefined && predictorPaletteEntries !== null) writers.putStdVideoH265PredictorPaletteEntries(runtime.allocate(at + 104, 768), predictorPaletteEntries, 'predictorPaletteEntries');
    runtime.putU8(at + 28, writers.putStdVideoH265ShortTermRefPicSetArray(at + 80, shortTermRefPicSet, 'shortTermRefPicSet'), 'shortTermRefPicSet');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265PpsFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'dependent_slice_segments_enabled_flag output_flag_present_flag sign_data_hiding_enabled_flag cabac_init_present_flag constrained_intra_pred_flag transform_skip_enabled_flag cu_qp_delta_enabled_flag pps_slice_chroma_qp_offsets_present_flag weighted_pred_flag weighted_bipred_flag transquant_bypass_enabled_flag tiles_enabled_flag entropy_coding_sync_enabled_flag uniform_spacing_flag loop_filter_across_tiles_enabled_flag pps_loop_filter_across_slices_enabled_flag deblocking_filter_control_present_flag deblocking_filter_override_enabled_flag pps_deblocking_filter_disabled_flag pps_scaling_list_data_present_flag lists_modification_present_flag slice_segment_header_extension_present_flag pps_extension_present_flag cross_component_prediction_enabled_flag chroma_qp_offset_list_enabled_flag pps_curr_pic_ref_enabled_flag residual_adaptive_colour_transform_enabled_flag pps_slice_act_qp_offsets_present_flag pps_palette_predictor_initializers_present_flag monochrome_palette_flag pps_range_extension_flag');
    const {
      dependent_slice_segments_enabled_flag, output_flag_present_flag, sign_data_hiding_enabled_flag,
      cabac_init_present_flag, constrained_intra_pred_flag, transform_skip_enabled_flag,
      cu_qp_delta_enabled_flag, pps_slice_chroma_qp_offsets_present_flag, weighted_pred_flag,
      weighted_bipred_flag, transquant_bypass_enabled_flag, tiles_enabled_flag,
      entropy_coding_sync_enabled_flag, uniform_spacing_flag, loop_filter_across_tiles_enabled_flag,
      pps_loop_filter_across_slices_enabled_flag, deblocking_filter_control_present_flag,
      deblocking_filter_override_enabled_flag, pps_deblocking_filter_disabled_flag,
      pps_scaling_list_data_present_flag, lists_modification_present_flag,
      slice_segment_header_extension_present_flag, pps_extension_present_flag,
      cross_component_prediction_enabled_flag, chroma_qp_offset_list_enabled_flag,
      pps_curr_pic_ref_enabled_flag, residual_adaptive_colour_transform_enabled_flag,
      pps_slice_act_qp_offsets_present_flag, pps_palette_predictor_initializers_present_flag,
      monochrome_palette_flag, pps_range_extension_flag,
    } = input as runtime.Members;
    if (dependent_slice_segments_enabled_flag !== undefined) runtime.putBits(at, dependent_slice_segments_enabled_flag, 'dependent_slice_segments_enabled_flag', 0, 1);
    if (output_flag_present_flag !== undefined) runtime.putBits(at, output_flag_present_flag, 'output_flag_present_flag', 1, 1);
    if (sign_data_hiding_enabled_flag !== undefined) runtime.putBits(at, sign_data_hiding_enabled_flag, 'sign_data_hiding_enabled_flag', 2, 1);
    if (cabac_init_present_flag !== undefined) runtime.putBits(at, cabac_init_present_flag, 'cabac_init_present_flag', 3, 1);
    if (constrained_intra_pred_flag !== undefined) runtime.putBits(at, constrained_intra_pred_flag, 'constrained_intra_pred_flag', 4, 1);
    if (transform_skip_enabled_flag !== undefined) runtime.putBits(at, transform_skip_enabled_flag, 'transform_skip_enabled_flag', 5, 1);
    if (cu_qp_delta_enabled_flag !== undefined) runtime.putBits(at, cu_qp_delta_enabled_flag, 'cu_qp_delta_enabled_flag', 6, 1);
    if (pps_slice_chroma_qp_offsets_present_flag !== undefined) runtime.putBits(at, pps_slice_chroma_qp_offsets_present_flag, 'pps_slice_chroma_qp_offsets_present_flag', 7, 1);
    if (weighted_pred_flag !== undefined) runtime.putBits(at, weighted_pred_flag, 'weighted_pred_flag', 8, 1);
    if (weighted_bipred_flag !== undefined) runtime.putBits(at, weighted_bipred_flag, 'weighted_bipred_flag', 9, 1);
    if (transquant_bypass_enabled_flag !== undefined) runtime.putBits(at, transquant_bypass_enabled_flag, 'transquant_bypass_enabled_flag', 10, 1);
    if (tiles_enabled_flag !== undefined) runtime.putBits(at, tiles_enabled_flag, 'tiles_enabled_flag', 11, 1);
    if (entropy_coding_sync_enabled_flag !== undefined) runtime.putBits(at, entropy_coding_sync_enabled_flag, 'entropy_coding_sync_enabled_flag', 12, 1);
    if (uniform_spacing_flag !== undefined) runtime.putBits(at, uniform_spacing_flag, 'uniform_spacing_flag', 13, 1);
    if (loop_filter_across_tiles_enabled_flag !== undefined) runtime.putBits(at, loop_filter_across_tiles_enabled_flag, 'loop_filter_across_tiles_enabled_flag', 14, 1);
    if (pps_loop_filter_across_slices_enabled_flag !== undefined) runtime.putBits(at, pps_loop_filter_across_slices_enabled_flag, 'pps_loop_filter_across_slices_enabled_flag', 15, 1);
    if (deblocking_filter_control_present_flag !== undefined) runtime.putBits(at, deblocking_filter_control_present_flag, 'deblocking_filter_control_present_flag', 16, 1);
    if (deblocking_filter_override_enabled_flag !== undefined) runtime.putBits(at, deblocking_filter_override_enabled_flag, 'deblocking_filter_override_enabled_flag', 17, 1);
    if (pps_deblocking_filter_disabled_flag !== undefined) runtime.putBits(at, pps_deblocking_filter_disabled_flag, 'pps_deblocking_filter_disabled_flag', 18, 1);
    if (pps_scaling_list_data_present_flag !== undefined) runtime.putBits(at, pps_scaling_list_data_present_flag, 'pps_scaling_list_data_present_flag', 19, 1);
    if (lists_modification_present_flag !== undefined) runtime.putBits(at, lists_modification_present_flag, 'lists_modification_present_flag', 20, 1);
    if (slice_segment_header_extension_present_flag !== undefined) runtime.putBits(at, slice_segment_header_extension_present_flag, 'slice_segment_header_extension_present_flag', 21, 1);
    if (pps_extension_present_flag !== undefined) runtime.putBits(at, pps_extension_present_flag, 'pps_extension_present_flag', 22, 1);
    if (cross_component_prediction_enabled_flag !== undefined) runtime.putBits(at, cross_component_prediction_enabled_flag, 'cross_component_prediction_enabled_flag', 23, 1);
    if (chroma_qp_offset_list_enabled_flag !== undefined) runtime.putBits(at, chroma_qp_offset_list_enabled_flag, 'chroma_qp_offset_list_enabled_flag', 24, 1);
    if (pps_curr_pic_ref_enabled_flag !== undefined) runtime.putBits(at, pps_curr_pic_ref_enabled_flag, 'pps_curr_pic_ref_enabled_flag', 25, 1);
    if (residual_adaptive_colour_transform_enabled_flag !== undefined) runtime.putBits(at, residual_adaptive_colour_transform_enabled_flag, 'residual_adaptive_colour_transform_enabled_flag', 26, 1);
    if (pps_slice_act_qp_offsets_present_flag !== undefined) runtime.putBits(at, pps_slice_act_qp_offsets_present_flag, 'pps_slice_act_qp_offsets_present_flag', 27, 1);
    if (pps_palette_predictor_initializers_present_flag !== undefined) runtime.putBits(at, pps_palette_predictor_initializers_present_flag, 'pps_palette_predictor_initializers_present_flag', 28, 1);
    if (monochrome_palette_flag !== undefined) runtime.putBits(at, monochrome_palette_flag, 'monochrome_palette_flag', 29, 1);
    if (pps_range_extension_flag !== undefined) runtime.putBits(at, pps_range_extension_flag, 'pps_range_extension_flag', 30, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265PictureParameterSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags pps_pic_parameter_set_id pps_seq_parameter_set_id sps_video_parameter_set_id num_extra_slice_header_bits num_ref_idx_l0_default_active_minus1 num_ref_idx_l1_default_active_minus1 init_qp_minus26 diff_cu_qp_delta_depth pps_cb_qp_offset pps_cr_qp_offset pps_beta_offset_div2 pps_tc_offset_div2 log2_parallel_merge_level_minus2 log2_max_transform_skip_block_size_minus2 diff_cu_chroma_qp_offset_depth chroma_qp_offset_list_len_minus1 cb_qp_offset_list cr_qp_offset_list log2_sao_offset_scale_luma log2_sao_offset_scale_chroma pps_act_y_qp_offset_plus5 pps_act_cb_qp_offset_plus5 pps_act_cr_qp_offset_plus3 pps_num_palette_predictor_initializers luma_bit_depth_entry_minus8 chroma_bit_depth_entry_minus8 num_tile_columns_minus1 num_tile_rows_minus1 reserved1 reserved2 column_width_minus1 row_height_minus1 reserved3 scalingLists predictorPaletteEntries');
    const {
      flags, pps_pic_parameter_set_id, pps_seq_parameter_set_id, sps_video_parameter_set_id,
      num_extra_slice_header_bits, num_ref_idx_l0_default_active_minus1,
      num_ref_idx_l1_default_active_minus1, init_qp_minus26, diff_cu_qp_delta_depth, pps_cb_qp_offset,
      pps_cr_qp_offset, pps_beta_offset_div2, pps_tc_offset_div2, log2_parallel_merge_level_minus2,
      log2_max_transform_skip_block_size_minus2, diff_cu_chroma_qp_offset_depth,
      chroma_qp_offset_list_len_minus1, cb_qp_offset_list, cr_qp_offset_list, log2_sao_offset_scale_luma,
      log2_sao_offset_scale_chroma, pps_act_y_qp_offset_plus5, pps_act_cb_qp_offset_plus5,
      pps_act_cr_qp_offset_plus3, pps_num_palette_predictor_initializers, luma_bit_depth_entry_minus8,
      chroma_bit_depth_entry_minus8, num_tile_columns_minus1, num_tile_rows_minus1, reserved1, reserved2,
      column_width_minus1, row_height_minus1, reserved3, scalingLists, predictorPaletteEntries,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoH265PpsFlags(at, flags, 'flags');
    if (pps_pic_parameter_set_id !== undefined) runtime.putU8(at + 4, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
    if (pps_seq_parameter_set_id !== undefined) runtime.putU8(at + 5, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
    if (sps_video_parameter_set_id !== undefined) runtime.putU8(at + 6, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
    if (num_extra_slice_header_bits !== undefined) runtime.putU8(at + 7, num_extra_slice_header_bits, 'num_extra_slice_header_bits');
    if (num_ref_idx_l0_default_active_minus1 !== undefined) runtime.putU8(at + 8, num_ref_idx_l0_default_active_minus1, 'num_ref_idx_l0_default_active_minus1');
    if (num_ref_idx_l1_default_active_minus1 !== undefined) runtime.putU8(at + 9, num_ref_idx_l1_default_active_minus1, 'num_ref_idx_l1_default_active_minus1');
    if (init_qp_minus26 !== undefined) runtime.putI8(at + 10, init_qp_minus26, 'init_qp_minus26');
    if (diff_cu_qp_delta_depth !== undefined) runtime.putU8(at + 11, diff_cu_qp_delta_depth, 'diff_cu_qp_delta_depth');
    if (pps_cb_qp_offset !== undefined) runtime.putI8(at + 12, pps_cb_qp_offset, 'pps_cb_qp_offset');
    if (pps_cr_qp_offset !== undefined) runtime.putI8(at + 13, pps_cr_qp_offset, 'pps_cr_qp_offset');
    if (pps_beta_offset_div2 !== undefined) runtime.putI8(at + 14, pps_beta_offset_div2, 'pps_beta_offset_div2');
    if (pps_tc_offset_div2 !== undefined) runtime.putI8(at + 15, pps_tc_offset_div2, 'pps_tc_offset_div2');
    if (log2_parallel_merge_level_minus2 !== undefined) runtime.putU8(at + 16, log2_parallel_merge_level_minus2, 'log2_parallel_merge_level_minus2');
    if (log2_max_transform_skip_block_size_minus2 !== undefined) runtime.putU8(at + 17, log2_max_transform_skip_block_size_minus2, 'log2_max_transform_skip_block_size_minus2');
    if (diff_cu_chroma_qp_offset_depth !== undefined) runtime.putU8(at + 18, diff_cu_chroma_qp_offset_depth, 'diff_cu_chroma_qp_offset_depth');
    if (chroma_qp_offset_list_len_minus1 !== undefined) runtime.putU8(at + 19, chroma_qp_offset_list_len_minus1, 'chroma_qp_offset_list_len_minus1');
    if (cb_qp_offset_list !== undefined) writers.putI8Times6(at + 20, cb_qp_offset_list, 'cb_qp_offset_list');
    if (cr_qp_offset_list !== undefined) writers.putI8Times6(at + 26, cr_qp_offset_list, 'cr_qp_offset_list');
    if (log2_sao_offset_scale_luma !== undefined) runtime.putU8(at + 32, log2_sao_offset_scale_luma, 'log2_sao_offset_scale_luma');
    if (log2_sao_offset_scale_chroma !== undefined) runtime.putU8(at + 33, log2_sao_offset_scale_chroma, 'log2_sao_offset_scale_chroma');
    if (pps_act_y_qp_offset_plus5 !== undefined) runtime.putI8(at + 34, pps_act_y_qp_offset_plus5, 'pps_act_y_qp_offset_plus5');
    if (pps_act_cb_qp_offset_plus5 !== undefined) runtime.putI8(at + 35, pps_act_cb_qp_offset_plus5, 'pps_act_cb_qp_offset_plus5');
    if (pps_act_cr_qp_offset_plus3 !== undefined) runtime.putI8(at + 36, pps_act_cr_qp_offset_plus3, 'pps_act_cr_qp_offset_plus3');
    if (pps_num_palette_predictor_initializers !== undefined) runtime.putU8(at + 37, pps_num_palette_predictor_initializers, 'pps_num_palette_predictor_initializers');
    if (luma_bit_depth_entry_minus8 !== undefined) runtime.putU8(at + 38, luma_bit_depth_entry_minus8, 'luma_bit_depth_entry_minus8');
    if (chroma_bit_depth_entry_minus8 !== undefined) runtime.putU8(at + 39, chroma_bit_depth_entry_minus8, 'chroma_bit_depth_entry_minus8');
    if (num_tile_columns_minus1 !== undefined) runtime.putU8(at + 40, num_tile_columns_minus1, 'num_tile_columns_minus1');
    if (num_tile_rows_minus1 !== undefined) runtime.putU8(at + 41, num_tile_rows_minus1, 'num_tile_rows_minus1');
    if (reserved1 !== undefined) runtime.putU8(at + 42, reserved1, 'reserved1');
    if (reserved2 !== undefined) runtime.putU8(at + 43, reserved2, 'reserved2');
    if (column_width_minus1 !== undefined) writers.putU16Times19(at + 44, column_width_minus1, 'column_width_minus1');
    if (row_height_minus1 !== undefined) writers.putU16Times21(at + 82, row_height_minus1, 'row_height_minus1');
    if (reserved3 !== undefined) runtime.putU32(at + 124, reserved3, 'reserved3');
    if (scalingLists !== undefined && scalingLists !== null) writers.putStdVideoH265ScalingLists(runtime.allocate(at + 128, 1000), scalingLists, 'scalingLists');
    if (predictorPaletteEntries !== undefined && predictorPaletteEntries !== null) writers.putStdVideoH265PredictorPaletteEntries(runtime.allocate(at + 136, 768), predictorPaletteEntries, 'predictorPaletteEntries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH265PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'IrapPicFlag IdrPicFlag IsReference short_term_ref_pic_set_sps_flag');
    const { IrapPicFlag, IdrPicFlag, IsReference, short_term_ref_pic_set_sps_flag } = input as runtime.Members;
    if (IrapPicFlag !== undefined) runtime.putBits(at, IrapPicFlag, 'IrapPicFlag', 0, 1);
    if (IdrPicFlag !== undefined) runtime.putBits(at, IdrPicFlag, 'IdrPicFlag', 1, 1);
    if (IsReference !== undefined) runtime.putBits(at, IsReference, 'IsReference', 2, 1);
    if (short_term_ref_pic_set_sps_flag !== undefined) runtime.putBits(at, short_term_ref_pic_set_sps_flag, 'short_term_ref_pic_set_sps_flag', 3, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH265PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags sps_video_parameter_set_id pps_seq_parameter_set_id pps_pic_parameter_set_id NumDeltaPocsOfRefRpsIdx PicOrderCntVal NumBitsForSTRefPicSetInSlice reserved RefPicSetStCurrBefore RefPicSetStCurrAfter RefPicSetLtCurr');
    const {
      flags, sps_video_parameter_set_id, pps_seq_parameter_set_id, pps_pic_parameter_set_id,
      NumDeltaPocsOfRefRpsIdx, PicOrderCntVal, NumBitsForSTRefPicSetInSlice, reserved,
      RefPicSetStCurrBefore, RefPicSetStCurrAfter, RefPicSetLtCurr,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeH265PictureInfoFlags(at, flags, 'flags');
    if (sps_video_parameter_set_id !== undefined) runtime.putU8(at + 4, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
    if (pps_seq_parameter_set_id !== undefined) runtime.putU8(at + 5, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
    if (pps_pic_parameter_set_id !== undefined) runtime.putU8(at + 6, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
    if (NumDeltaPocsOfRefRpsIdx !== undefined) runtime.putU8(at + 7, NumDeltaPocsOfRefRpsIdx, 'NumDeltaPocsOfRefRpsIdx');
    if (PicOrderCntVal !== undefined) runtime.putI32(at + 8, PicOrderCntVal, 'PicOrderCntVal');
    if (NumBitsForSTRefPicSetInSlice !== undefined) runtime.putU16(at + 12, NumBitsForSTRefPicSetInSlice, 'NumBitsForSTRefPicSetInSlice');
    if (reserved !== undefined) runtime.putU16(at + 14, reserved, 'reserved');
    if (RefPicSetStCurrBefore !== undefined) writers.putU8Times8(at + 16, RefPicSetStCurrBefore, 'RefPicSetStCurrBefore');
    if (RefPicSetStCurrAfter !== undefined) writers.putU8Times8(at + 24, RefPicSetStCurrAfter, 'RefPicSetStCurrAfter');
    if (RefPicSetLtCurr !== undefined) writers.putU8Times8(at + 32, RefPicSetLtCurr, 'RefPicSetLtCurr');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH265ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'used_for_long_term_reference unused_for_reference');
    const { used_for_long_term_reference, unused_for_reference } = input as runtime.Members;
    if (used_for_long_term_reference !== undefined) runtime.putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
    if (unused_for_reference !== undefined) runtime.putBits(at, unused_for_reference, 'unused_for_reference', 1, 1);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeH265ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags PicOrderCntVal');
    const { flags, PicOrderCntVal } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeH265ReferenceInfoFlags(at, flags, 'flags');
    if (PicOrderCntVal !== undefined) runtime.putI32(at + 4, PicOrderCntVal, 'PicOrderCntVal');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265WeightTableFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'luma_weight_l0_flag chroma_weight_l0_flag luma_weight_l1_flag chroma_weight_l1_flag');
    const {
      luma_weight_l0_flag, chroma_weight_l0_flag, luma_weight_l1_flag, chroma_weight_l1_flag,
    } = input as runtime.Members;
    if (luma_weight_l0_flag !== undefined) runtime.putU16(at, luma_weight_l0_flag, 'luma_weight_l0_flag');
    if (chroma_weight_l0_flag !== undefined) runtime.putU16(at + 2, chroma_weight_l0_flag, 'chroma_weight_l0_flag');
    if (luma_weight_l1_flag !== undefined) runtime.putU16(at + 4, luma_weight_l1_flag, 'luma_weight_l1_flag');
    if (chroma_weight_l1_flag !== undefined) runtime.putU16(at + 6, chroma_weight_l1_flag, 'chroma_weight_l1_flag');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265WeightTable(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags luma_log2_weight_denom delta_chroma_log2_weight_denom delta_luma_weight_l0 luma_offset_l0 delta_chroma_weight_l0 delta_chroma_offset_l0 delta_luma_weight_l1 luma_offset_l1 delta_chroma_weight_l1 delta_chroma_offset_l1');
    const {
      flags, luma_log2_weight_denom, delta_chroma_log2_weight_denom, delta_luma_weight_l0, luma_offset_l0,
      delta_chroma_weight_l0, delta_chroma_offset_l0, delta_luma_weight_l1, luma_offset_l1,
      delta_chroma_weight_l1, delta_chroma_offset_l1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH265WeightTableFlags(at, flags, 'flags');
    if (luma_log2_weight_denom !== undefined) runtime.putU8(at + 8, luma_log2_weight_denom, 'luma_log2_weight_denom');
    if (delta_chroma_log2_weight_denom !== undefined) runtime.putI8(at + 9, delta_chroma_log2_weight_denom, 'delta_chroma_log2_weight_denom');
    if (delta_luma_weight_l0 !== undefined) writers.putI8Times15(at + 10, delta_luma_weight_l0, 'delta_luma_weight_l0');
    if (luma_offset_l0 !== undefined) writers.putI8Times15(at + 25, luma_offset_l0, 'luma_offset_l0');
    if (delta_chroma_weight_l0 !== undefined) writers.putI8Times2Times15(at + 40, delta_chroma_weight_l0, 'delta_chroma_weight_l0');
    if (delta_chroma_offset_l0 !== undefined) writers.putI8Times2Times15(at + 70, delta_chroma_offset_l0, 'delta_chroma_offset_l0');
    if (delta_luma_weight_l1 !== undefined) writers.putI8Times15(at + 100, delta_luma_weight_l1, 'delta_luma_weight_l1');
    if (luma_offset_l1 !== undefined) writers.putI8Times15(at + 115, luma_offset_l1, 'luma_offset_l1');
    if (delta_chroma_weight_l1 !== undefined) writers.putI8Times2Times15(at + 130, delta_chroma_weight_l1, 'delta_chroma_weight_l1');
    if (delta_chroma_offset_l1 !== undefined) writers.putI8Times2Times15(at + 160, delta_chroma_offset_l1, 'delta_chroma_offset_l1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265LongTermRefPics(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'num_long_term_sps num_long_term_pics lt_idx_sps poc_lsb_lt used_by_curr_pic_lt_flag delta_poc_msb_present_flag delta_poc_msb_cycle_lt');
    const {
      num_long_term_sps, num_long_term_pics, lt_idx_sps, poc_lsb_lt, used_by_curr_pic_lt_flag,
      delta_poc_msb_present_flag, delta_poc_msb_cycle_lt,
    } = input as runtime.Members;
    if (num_long_term_sps !== undefined) runtime.putU8(at, num_long_term_sps, 'num_long_term_sps');
    if (num_long_term_pics !== undefined) runtime.putU8(at + 1, num_long_term_pics, 'num_long_term_pics');
    if (lt_idx_sps !== undefined) writers.putU8Times32(at + 2, lt_idx_sps, 'lt_idx_sps');
    if (poc_lsb_lt !== undefined) writers.putU8Times16(at + 34, poc_lsb_lt, 'poc_lsb_lt');
    if (used_by_curr_pic_lt_flag !== undefined) runtime.putU16(at + 50, used_by_curr_pic_lt_flag, 'used_by_curr_pic_lt_flag');
    if (delta_poc_msb_present_flag !== undefined) writers.putU8Times48(at + 52, delta_poc_msb_present_flag, 'delta_poc_msb_present_flag');
    if (delta_poc_msb_cycle_lt !== undefined) writers.putU8Times48(at + 100, delta_poc_msb_cycle_lt, 'delta_poc_msb_cycle_lt');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265SliceSegmentHeaderFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'first_slice_segment_in_pic_flag dependent_slice_segment_flag slice_sao_luma_flag slice_sao_chroma_flag num_ref_idx_active_override_flag mvd_l1_zero_flag cabac_init_flag cu_chroma_qp_offset_enabled_flag deblocking_filter_override_flag slice_deblocking_filter_disabled_flag collocated_from_l0_flag slice_loop_filter_across_slices_enabled_flag reserved');
    const {
      first_slice_segment_in_pic_flag, dependent_slice_segment_flag, slice_sao_luma_flag,
      slice_sao_chroma_flag, num_ref_idx_active_override_flag, mvd_l1_zero_flag, cabac_init_flag,
      cu_chroma_qp_offset_enabled_flag, deblocking_filter_override_flag,
      slice_deblocking_filter_disabled_flag, collocated_from_l0_flag,
      slice_loop_filter_across_slices_enabled_flag, reserved,
    } = input as runtime.Members;
    if (first_slice_segment_in_pic_flag !== undefined) runtime.putBits(at, first_slice_segment_in_pic_flag, 'first_slice_segment_in_pic_flag', 0, 1);
    if (dependent_slice_segment_flag !== undefined) runtime.putBits(at, dependent_slice_segment_flag, 'dependent_slice_segment_flag', 1, 1);
    if (slice_sao_luma_flag !== undefined) runtime.putBits(at, slice_sao_luma_flag, 'slice_sao_luma_flag', 2, 1);
    if (slice_sao_chroma_flag !== undefined) runtime.putBits(at, slice_sao_chroma_flag, 'slice_sao_chroma_flag', 3, 1);
    if (num_ref_idx_active_override_flag !== undefined) runtime.putBits(at, num_ref_idx_active_override_flag, 'num_ref_idx_active_override_flag', 4, 1);
    if (mvd_l1_zero_flag !== undefined) runtime.putBits(at, mvd_l1_zero_flag, 'mvd_l1_zero_flag', 5, 1);
    if (cabac_init_flag !== undefined) runtime.putBits(at, cabac_init_flag, 'cabac_init_flag', 6, 1);
    if (cu_chroma_qp_offset_enabled_flag !== undefined) runtime.putBits(at, cu_chroma_qp_offset_enabled_flag, 'cu_chroma_qp_offset_enabled_flag', 7, 1);
    if (deblocking_filter_override_flag !== undefined) runtime.putBits(at, deblocking_filter_override_flag, 'deblocking_filter_override_flag', 8, 1);
    if (slice_deblocking_filter_disabled_flag !== undefined) runtime.putBits(at, slice_deblocking_filter_disabled_flag, 'slice_deblocking_filter_disabled_flag', 9, 1);
    if (collocated_from_l0_flag !== undefined) runtime.putBits(at, collocated_from_l0_flag, 'collocated_from_l0_flag', 10, 1);
    if (slice_loop_filter_across_slices_enabled_flag !== undefined) runtime.putBits(at, slice_loop_filter_across_slices_enabled_flag, 'slice_loop_filter_across_slices_enabled_flag', 11, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 12, 20);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265SliceSegmentHeader(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags slice_type slice_segment_address collocated_ref_idx MaxNumMergeCand slice_cb_qp_offset slice_cr_qp_offset slice_beta_offset_div2 slice_tc_offset_div2 slice_act_y_qp_offset slice_act_cb_qp_offset slice_act_cr_qp_offset slice_qp_delta reserved1 weightTable');
    const {
      flags, slice_type, slice_segment_address, collocated_ref_idx, MaxNumMergeCand, slice_cb_qp_offset,
      slice_cr_qp_offset, slice_beta_offset_div2, slice_tc_offset_div2, slice_act_y_qp_offset,
      slice_act_cb_qp_offset, slice_act_cr_qp_offset, slice_qp_delta, reserved1, weightTable,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH265SliceSegmentHeaderFlags(at, flags, 'flags');
    if (slice_type !== undefined) runtime.putEnum(at + 4, slice_type, 'slice_type', tables.StdVideoH265SliceType);
    if (slice_segment_address !== undefined) runtime.putU32(at + 8, slice_segment_address, 'slice_segment_address');
    if (collocated_ref_idx !== undefined) runtime.putU8(at + 12, collocated_ref_idx, 'collocated_ref_idx');
    if (MaxNumMergeCand !== undefined) runtime.putU8(at + 13, MaxNumMergeCand, 'MaxNumMergeCand');
    if (slice_cb_qp_offset !== undefined) runtime.putI8(at + 14, slice_cb_qp_offset, 'slice_cb_qp_offset');
    if (slice_cr_qp_offset !== undefined) runtime.putI8(at + 15, slice_cr_qp_offset, 'slice_cr_qp_offset');
    if (slice_beta_offset_div2 !== undefined) runtime.putI8(at + 16, slice_beta_offset_div2, 'slice_beta_offset_div2');
    if (slice_tc_offset_div2 !== undefined) runtime.putI8(at + 17, slice_tc_offset_div2, 'slice_tc_offset_div2');
    if (slice_act_y_qp_offset !== undefined) runtime.putI8(at + 18, slice_act_y_qp_offset, 'slice_act_y_qp_offset');
    if (slice_act_cb_qp_offset !== undefined) runtime.putI8(at + 19, slice_act_cb_qp_offset, 'slice_act_cb_qp_offset');
    if (slice_act_cr_qp_offset !== undefined) runtime.putI8(at + 20, slice_act_cr_qp_offset, 'slice_act_cr_qp_offset');
    if (slice_qp_delta !== undefined) runtime.putI8(at + 21, slice_qp_delta, 'slice_qp_delta');
    if (reserved1 !== undefined) runtime.putU16(at + 22, reserved1, 'reserved1');
    if (weightTable !== undefined && weightTable !== null) writers.putStdVideoEncodeH265WeightTable(runtime.allocate(at + 24, 190), weightTable, 'weightTable');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265ReferenceListsInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'ref_pic_list_modification_flag_l0 ref_pic_list_modification_flag_l1 reserved');
    const {
      ref_pic_list_modification_flag_l0, ref_pic_list_modification_flag_l1, reserved,
    } = input as runtime.Members;
    if (ref_pic_list_modification_flag_l0 !== undefined) runtime.putBits(at, ref_pic_list_modification_flag_l0, 'ref_pic_list_modification_flag_l0', 0, 1);
    if (ref_pic_list_modification_flag_l1 !== undefined) runtime.putBits(at, ref_pic_list_modification_flag_l1, 'ref_pic_list_modification_flag_l1', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265ReferenceListsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags num_ref_idx_l0_active_minus1 num_ref_idx_l1_active_minus1 RefPicList0 RefPicList1 list_entry_l0 list_entry_l1');
    const {
      flags, num_ref_idx_l0_active_minus1, num_ref_idx_l1_active_minus1, RefPicList0, RefPicList1,
      list_entry_l0, list_entry_l1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH265ReferenceListsInfoFlags(at, flags, 'flags');
    if (num_ref_idx_l0_active_minus1 !== undefined) runtime.putU8(at + 4, num_ref_idx_l0_active_minus1, 'num_ref_idx_l0_active_minus1');
    if (num_ref_idx_l1_active_minus1 !== undefined) runtime.putU8(at + 5, num_ref_idx_l1_active_minus1, 'num_ref_idx_l1_active_minus1');
    if (RefPicList0 !== undefined) writers.putU8Times15(at + 6, RefPicList0, 'RefPicList0');
    if (RefPicList1 !== undefined) writers.putU8Times15(at + 21, RefPicList1, 'RefPicList1');
    if (list_entry_l0 !== undefined) writers.putU8Times15(at + 36, list_entry_l0, 'list_entry_l0');
    if (list_entry_l1 !== undefined) writers.putU8Times15(at + 51, list_entry_l1, 'list_entry_l1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'is_reference IrapPicFlag used_for_long_term_reference discardable_flag cross_layer_bla_flag pic_output_flag no_output_of_prior_pics_flag short_term_ref_pic_set_sps_flag slice_temporal_mvp_enabled_flag reserved');
    const {
      is_reference, IrapPicFlag, used_for_long_term_reference, discardable_flag, cross_layer_bla_flag,
      pic_output_flag, no_output_of_prior_pics_flag, short_term_ref_pic_set_sps_flag,
      slice_temporal_mvp_enabled_flag, reserved,
    } = input as runtime.Members;
    if (is_reference !== undefined) runtime.putBits(at, is_reference, 'is_reference', 0, 1);
    if (IrapPicFlag !== undefined) runtime.putBits(at, IrapPicFlag, 'IrapPicFlag', 1, 1);
    if (used_for_long_term_reference !== undefined) runtime.putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 2, 1);
    if (discardable_flag !== undefined) runtime.putBits(at, discardable_flag, 'discardable_flag', 3, 1);
    if (cross_layer_bla_flag !== undefined) runtime.putBits(at, cross_layer_bla_flag, 'cross_layer_bla_flag', 4, 1);
    if (pic_output_flag !== undefined) runtime.putBits(at, pic_output_flag, 'pic_output_flag', 5, 1);
    if (no_output_of_prior_pics_flag !== undefined) runtime.putBits(at, no_output_of_prior_pics_flag, 'no_output_of_prior_pics_flag', 6, 1);
    if (short_term_ref_pic_set_sps_flag !== undefined) runtime.putBits(at, short_term_ref_pic_set_sps_flag, 'short_term_ref_pic_set_sps_flag', 7, 1);
    if (slice_temporal_mvp_enabled_flag !== undefined) runtime.putBits(at, slice_temporal_mvp_enabled_flag, 'slice_temporal_mvp_enabled_flag', 8, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 9, 23);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags pic_type sps_video_parameter_set_id pps_seq_parameter_set_id pps_pic_parameter_set_id short_term_ref_pic_set_idx PicOrderCntVal TemporalId reserved1 refLists shortTermRefPicSet longTermRefPics');
    const {
      flags, pic_type, sps_video_parameter_set_id, pps_seq_parameter_set_id, pps_pic_parameter_set_id,
      short_term_ref_pic_set_idx, PicOrderCntVal, TemporalId, reserved1, refLists, shortTermRefPicSet,
      longTermRefPics,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH265PictureInfoFlags(at, flags, 'flags');
    if (pic_type !== undefined) runtime.putEnum(at + 4, pic_type, 'pic_type', tables.StdVideoH265PictureType);
    if (sps_video_parameter_set_id !== undefined) runtime.putU8(at + 8, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
    if (pps_seq_parameter_set_id !== undefined) runtime.putU8(at + 9, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
    if (pps_pic_parameter_set_id !== undefined) runtime.putU8(at + 10, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
    if (short_term_ref_pic_set_idx !== undefined) runtime.putU8(at + 11, short_term_ref_pic_set_idx, 'short_term_ref_pic_set_idx');
    if (PicOrderCntVal !== undefined) runtime.putI32(at + 12, PicOrderCntVal, 'PicOrderCntVal');
    if (TemporalId !== undefined) runtime.putU8(at + 16, TemporalId, 'TemporalId');
    if (reserved1 !== undefined) writers.putU8Times7(at + 17, reserved1, 'reserved1');
    if (refLists !== undefined && refLists !== null) writers.putStdVideoEncodeH265ReferenceListsInfo(runtime.allocate(at + 24, 68), refLists, 'refLists');
    if (shortTermRefPicSet !== undefined && shortTermRefPicSet !== null) writers.putStdVideoH265ShortTermRefPicSet(runtime.allocate(at + 32, 88), shortTermRefPicSet, 'shortTermRefPicSet');
    if (longTermRefPics !== undefined && longTermRefPics !== null) writers.putStdVideoEncodeH265LongTermRefPics(runtime.allocate(at + 40, 148), longTermRefPics, 'longTermRefPics');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'used_for_long_term_reference unused_for_reference reserved');
    const { used_for_long_term_reference, unused_for_reference, reserved } = input as runtime.Members;
    if (used_for_long_term_reference !== undefined) runtime.putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
    if (unused_for_reference !== undefined) runtime.putBits(at, unused_for_reference, 'unused_for_reference', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH265ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags pic_type PicOrderCntVal TemporalId');
    const { flags, pic_type, PicOrderCntVal, TemporalId } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeH265ReferenceInfoFlags(at, flags, 'flags');
    if (pic_type !== undefined) runtime.putEnum(at + 4, pic_type, 'pic_type', tables.StdVideoH265PictureType);
    if (PicOrderCntVal !== undefined) runtime.putI32(at + 8, PicOrderCntVal, 'PicOrderCntVal');
    if (TemporalId !== undefined) runtime.putU8(at + 12, TemporalId, 'TemporalId');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9ColorConfigFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'color_range reserved');
    const { color_range, reserved } = input as runtime.Members;
    if (color_range !== undefined) runtime.putBits(at, color_range, 'color_range', 0, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 1, 31);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9ColorConfig(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags BitDepth subsampling_x subsampling_y reserved1 color_space');
    const { flags, BitDepth, subsampling_x, subsampling_y, reserved1, color_space } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoVP9ColorConfigFlags(at, flags, 'flags');
    if (BitDepth !== undefined) runtime.putU8(at + 4, BitDepth, 'BitDepth');
    if (subsampling_x !== undefined) runtime.putU8(at + 5, subsampling_x, 'subsampling_x');
    if (subsampling_y !== undefined) runtime.putU8(at + 6, subsampling_y, 'subsampling_y');
    if (reserved1 !== undefined) runtime.putU8(at + 7, reserved1, 'reserved1');
    if (color_space !== undefined) runtime.putEnum(at + 8, color_space, 'color_space', tables.StdVideoVP9ColorSpace);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9LoopFilterFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'loop_filter_delta_enabled loop_filter_delta_update reserved');
    const { loop_filter_delta_enabled, loop_filter_delta_update, reserved } = input as runtime.Members;
    if (loop_filter_delta_enabled !== undefined) runtime.putBits(at, loop_filter_delta_enabled, 'loop_filter_delta_enabled', 0, 1);
    if (loop_filter_delta_update !== undefined) runtime.putBits(at, loop_filter_delta_update, 'loop_filter_delta_update', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9LoopFilter(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags loop_filter_level loop_filter_sharpness update_ref_delta loop_filter_ref_deltas update_mode_delta loop_filter_mode_deltas');
    const {
      flags, loop_filter_level, loop_filter_sharpness, update_ref_delta, loop_filter_ref_deltas,
      update_mode_delta, loop_filter_mode_deltas,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoVP9LoopFilterFlags(at, flags, 'flags');
    if (loop_filter_level !== undefined) runtime.putU8(at + 4, loop_filter_level, 'loop_filter_level');
    if (loop_filter_sharpness !== undefined) runtime.putU8(at + 5, loop_filter_sharpness, 'loop_filter_sharpness');
    if (update_ref_delta !== undefined) runtime.putU8(at + 6, update_ref_delta, 'update_ref_delta');
    if (loop_filter_ref_deltas !== undefined) writers.putI8Times4(at + 7, loop_filter_ref_deltas, 'loop_filter_ref_deltas');
    if (update_mode_delta !== undefined) runtime.putU8(at + 11, update_mode_delta, 'update_mode_delta');
    if (loop_filter_mode_deltas !== undefined) writers.putI8Times2(at + 12, loop_filter_mode_deltas, 'loop_filter_mode_deltas');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9SegmentationFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'segmentation_update_map segmentation_temporal_update segmentation_update_data segmentation_abs_or_delta_update reserved');
    const {
      segmentation_update_map, segmentation_temporal_update, segmentation_update_data,
      segmentation_abs_or_delta_update, reserved,
    } = input as runtime.Members;
    if (segmentation_update_map !== undefined) runtime.putBits(at, segmentation_update_map, 'segmentation_update_map', 0, 1);
    if (segmentation_temporal_update !== undefined) runtime.putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 1, 1);
    if (segmentation_update_data !== undefined) runtime.putBits(at, segmentation_update_data, 'segmentation_update_data', 2, 1);
    if (segmentation_abs_or_delta_update !== undefined) runtime.putBits(at, segmentation_abs_or_delta_update, 'segmentation_abs_or_delta_update', 3, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 4, 28);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoVP9Segmentation(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags segmentation_tree_probs segmentation_pred_prob FeatureEnabled FeatureData');
    const {
      flags, segmentation_tree_probs, segmentation_pred_prob, FeatureEnabled, FeatureData,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoVP9SegmentationFlags(at, flags, 'flags');
    if (segmentation_tree_probs !== undefined) writers.putU8Times7(at + 4, segmentation_tree_probs, 'segmentation_tree_probs');
    if (segmentation_pred_prob !== undefined) writers.putU8Times3(at + 11, segmentation_pred_prob, 'segmentation_pred_prob');
    if (FeatureEnabled !== undefined) writers.putU8Times8(at + 14, FeatureEnabled, 'FeatureEnabled');
    if (FeatureData !== undefined) writers.putI16Times4Times8(at + 22, FeatureData, 'FeatureData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeVP9PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'error_resilient_mode intra_only allow_high_precision_mv refresh_frame_context frame_parallel_decoding_mode segmentation_enabled show_frame UsePrevFrameMvs reserved');
    const {
      error_resilient_mode, intra_only, allow_high_precision_mv, refresh_frame_context,
      frame_parallel_decoding_mode, segmentation_enabled, show_frame, UsePrevFrameMvs, reserved,
    } = input as runtime.Members;
    if (error_resilient_mode !== undefined) runtime.putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
    if (intra_only !== undefined) runtime.putBits(at, intra_only, 'intra_only', 1, 1);
    if (allow_high_precision_mv !== undefined) runtime.putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 2, 1);
    if (refresh_frame_context !== undefined) runtime.putBits(at, refresh_frame_context, 'refresh_frame_context', 3, 1);
    if (frame_parallel_decoding_mode !== undefined) runtime.putBits(at, frame_parallel_decoding_mode, 'frame_parallel_decoding_mode', 4, 1);
    if (segmentation_enabled !== undefined) runtime.putBits(at, segmentation_enabled, 'segmentation_enabled', 5, 1);
    if (show_frame !== undefined) runtime.putBits(at, show_frame, 'show_frame', 6, 1);
    if (UsePrevFrameMvs !== undefined) runtime.putBits(at, UsePrevFrameMvs, 'UsePrevFrameMvs', 7, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 8, 24);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeVP9PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags profile frame_type frame_context_idx reset_frame_context refresh_frame_flags ref_frame_sign_bias_mask interpolation_filter base_q_idx delta_q_y_dc delta_q_uv_dc delta_q_uv_ac tile_cols_log2 tile_rows_log2 reserved1 colorConfig loopFilter segmentation');
    const {
      flags, profile, frame_type, frame_context_idx, reset_frame_context, refresh_frame_flags,
      ref_frame_sign_bias_mask, interpolation_filter, base_q_idx, delta_q_y_dc, delta_q_uv_dc,
      delta_q_uv_ac, tile_cols_log2, tile_rows_log2, reserved1, colorConfig, loopFilter, segmentation,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeVP9PictureInfoFlags(at, flags, 'flags');
    if (profile !== undefined) runtime.putEnum(at + 4, profile, 'profile', tables.StdVideoVP9Profile);
    if (frame_type !== undefined) runtime.putEnum(at + 8, frame_type, 'frame_type', tables.StdVideoVP9FrameType);
    if (frame_context_idx !== undefined) runtime.putU8(at + 12, frame_context_idx, 'frame_context_idx');
    if (reset_frame_context !== undefined) runtime.putU8(at + 13, reset_frame_context, 'reset_frame_context');
    if (refresh_frame_flags !== undefined) runtime.putU8(at + 14, refresh_frame_flags, 'refresh_frame_flags');
    if (ref_frame_sign_bias_mask !== undefined) runtime.putU8(at + 15, ref_frame_sign_bias_mask, 'ref_frame_sign_bias_mask');
    if (interpolation_filter !== undefined) runtime.putEnum(at + 16, interpolation_filter, 'interpolation_filter', tables.StdVideoVP9InterpolationFilter);
    if (base_q_idx !== undefined) runtime.putU8(at + 20, base_q_idx, 'base_q_idx');
    if (delta_q_y_dc !== undefined) runtime.putI8(at + 21, delta_q_y_dc, 'delta_q_y_dc');
    if (delta_q_uv_dc !== undefined) runtime.putI8(at + 22, delta_q_uv_dc, 'delta_q_uv_dc');
    if (delta_q_uv_ac !== undefined) runtime.putI8(at + 23, delta_q_uv_ac, 'delta_q_uv_ac');
    if (tile_cols_log2 !== undefined) runtime.putU8(at + 24, tile_cols_log2, 'tile_cols_log2');
    if (tile_rows_log2 !== undefined) runtime.putU8(at + 25, tile_rows_log2, 'tile_rows_log2');
    if (reserved1 !== undefined) writers.putU16Times3(at + 26, reserved1, 'reserved1');
    writers.putStdVideoVP9ColorConfig(runtime.allocate(at + 32, 12), colorConfig, 'colorConfig');
    writers.putStdVideoVP9LoopFilter(runtime.allocate(at + 40, 16), loopFilter, 'loopFilter');
    if (segmentation !== undefined && segmentation !== null) writers.putStdVideoVP9Segmentation(runtime.allocate(at + 48, 88), segmentation, 'segmentation');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1ColorConfigFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'mono_chrome color_range separate_uv_delta_q color_description_present_flag reserved');
    const {
      mono_chrome, color_range, separate_uv_delta_q, color_description_present_flag, reserved,
    } = input as runtime.Members;
    if (mono_chrome !== undefined) runtime.putBits(at, mono_chrome, 'mono_chrome', 0, 1);
    if (color_range !== undefined) runtime.putBits(at, color_range, 'color_range', 1, 1);
    if (separate_uv_delta_q !== undefined) runtime.putBits(at, separate_uv_delta_q, 'separate_uv_delta_q', 2, 1);
    if (color_description_present_flag !== undefined) runtime.putBits(at, color_description_present_flag, 'color_description_present_flag', 3, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 4, 28);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1ColorConfig(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags BitDepth subsampling_x subsampling_y reserved1 color_primaries transfer_characteristics matrix_coefficients chroma_sample_position');
    const {
      flags, BitDepth, subsampling_x, subsampling_y, reserved1, color_primaries, transfer_characteristics,
      matrix_coefficients, chroma_sample_position,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1ColorConfigFlags(at, flags, 'flags');
    if (BitDepth !== undefined) runtime.putU8(at + 4, BitDepth, 'BitDepth');
    if (subsampling_x !== undefined) runtime.putU8(at + 5, subsampling_x, 'subsampling_x');
    if (subsampling_y !== undefined) runtime.putU8(at + 6, subsampling_y, 'subsampling_y');
    if (reserved1 !== undefined) runtime.putU8(at + 7, reserved1, 'reserved1');
    if (color_primaries !== undefined) runtime.putEnum(at + 8, color_primaries, 'color_primaries', tables.StdVideoAV1ColorPrimaries);
    if (transfer_characteristics !== undefined) runtime.putEnum(at + 12, transfer_characteristics, 'transfer_characteristics', tables.StdVideoAV1TransferCharacteristics);
    if (matrix_coefficients !== undefined) runtime.putEnum(at + 16, matrix_coefficients, 'matrix_coefficients', tables.StdVideoAV1MatrixCoefficients);
    if (chroma_sample_position !== undefined) runtime.putEnum(at + 20, chroma_sample_position, 'chroma_sample_position', tables.StdVideoAV1ChromaSamplePosition);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1TimingInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'equal_picture_interval reserved');
    const { equal_picture_interval, reserved } = input as runtime.Members;
    if (equal_picture_interval !== undefined) runtime.putBits(at, equal_picture_interval, 'equal_picture_interval', 0, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 1, 31);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1TimingInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags num_units_in_display_tick time_scale num_ticks_per_picture_minus_1');
    const {
      flags, num_units_in_display_tick, time_scale, num_ticks_per_picture_minus_1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1TimingInfoFlags(at, flags, 'flags');
    if (num_units_in_display_tick !== undefined) runtime.putU32(at + 4, num_units_in_display_tick, 'num_units_in_display_tick');
    if (time_scale !== undefined) runtime.putU32(at + 8, time_scale, 'time_scale');
    if (num_ticks_per_picture_minus_1 !== undefined) runtime.putU32(at + 12, num_ticks_per_picture_minus_1, 'num_ticks_per_picture_minus_1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1SequenceHeaderFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'still_picture reduced_still_picture_header use_128x128_superblock enable_filter_intra enable_intra_edge_filter enable_interintra_compound enable_masked_compound enable_warped_motion enable_dual_filter enable_order_hint enable_jnt_comp enable_ref_frame_mvs frame_id_numbers_present_flag enable_superres enable_cdef enable_restoration film_grain_params_present timing_info_present_flag initial_display_delay_present_flag reserved');
    const {
      still_picture, reduced_still_picture_header, use_128x128_superblock, enable_filter_intra,
      enable_intra_edge_filter, enable_interintra_compound, enable_masked_compound, enable_warped_motion,
      enable_dual_filter, enable_order_hint, enable_jnt_comp, enable_ref_frame_mvs,
      frame_id_numbers_present_flag, enable_superres, enable_cdef, enable_restoration,
      film_grain_params_present, timing_info_present_flag, initial_display_delay_present_flag, reserved,
    } = input as runtime.Members;
    if (still_picture !== undefined) runtime.putBits(at, still_picture, 'still_picture', 0, 1);
    if (reduced_still_picture_header !== undefined) runtime.putBits(at, reduced_still_picture_header, 'reduced_still_picture_header', 1, 1);
    if (use_128x128_superblock !== undefined) runtime.putBits(at, use_128x128_superblock, 'use_128x128_superblock', 2, 1);
    if (enable_filter_intra !== undefined) runtime.putBits(at, enable_filter_intra, 'enable_filter_intra', 3, 1);
    if (enable_intra_edge_filter !== undefined) runtime.putBits(at, enable_intra_edge_filter, 'enable_intra_edge_filter', 4, 1);
    if (enable_interintra_compound !== undefined) runtime.putBits(at, enable_interintra_compound, 'enable_interintra_compound', 5, 1);
    if (enable_masked_compound !== undefined) runtime.putBits(at, enable_masked_compound, 'enable_masked_compound', 6, 1);
    if (enable_warped_motion !== undefined) runtime.putBits(at, enable_warped_motion, 'enable_warped_motion', 7, 1);
    if (enable_dual_filter !== undefined) runtime.putBits(at, enable_dual_filter, 'enable_dual_filter', 8, 1);
    if (enable_order_hint !== undefined) runtime.putBits(at, enable_order_hint, 'enable_order_hint', 9, 1);
    if (enable_jnt_comp !== undefined) runtime.putBits(at, enable_jnt_comp, 'enable_jnt_comp', 10, 1);
    if (enable_ref_frame_mvs !== undefined) runtime.putBits(at, enable_ref_frame_mvs, 'enable_ref_frame_mvs', 11, 1);
    if (frame_id_numbers_present_flag !== undefined) runtime.putBits(at, frame_id_numbers_present_flag, 'frame_id_numbers_present_flag', 12, 1);
    if (enable_superres !== undefined) runtime.putBits(at, enable_superres, 'enable_superres', 13, 1);
    if (enable_cdef !== undefined) runtime.putBits(at, enable_cdef, 'enable_cdef', 14, 1);
    if (enable_restoration !== undefined) runtime.putBits(at, enable_restoration, 'enable_restoration', 15, 1);
    if (film_grain_params_present !== undefined) runtime.putBits(at, film_grain_params_present, 'film_grain_params_present', 16, 1);
    if (timing_info_present_flag !== undefined) runtime.putBits(at, timing_info_present_flag, 'timing_info_present_flag', 17, 1);
    if (initial_display_delay_present_flag !== undefined) runtime.putBits(at, initial_display_delay_present_flag, 'initial_display_delay_present_flag', 18, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 19, 13);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1SequenceHeader(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags seq_profile frame_width_bits_minus_1 frame_height_bits_minus_1 max_frame_width_minus_1 max_frame_height_minus_1 delta_frame_id_length_minus_2 additional_frame_id_length_minus_1 order_hint_bits_minus_1 seq_force_integer_mv seq_force_screen_content_tools reserved1 colorConfig timingInfo');
    const {
      flags, seq_profile, frame_width_bits_minus_1, frame_height_bits_minus_1, max_frame_width_minus_1,
      max_frame_height_minus_1, delta_frame_id_length_minus_2, additional_frame_id_length_minus_1,
      order_hint_bits_minus_1, seq_force_integer_mv, seq_force_screen_content_tools, reserved1, colorConfig,
      timingInfo,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1SequenceHeaderFlags(at, flags, 'flags');
    if (seq_profile !== undefined) runtime.putEnum(at + 4, seq_profile, 'seq_profile', tables.StdVideoAV1Profile);
    if (frame_width_bits_minus_1 !== undefined) runtime.putU8(at + 8, frame_width_bits_minus_1, 'frame_width_bits_minus_1');
    if (frame_height_bits_minus_1 !== undefined) runtime.putU8(at + 9, frame_height_bits_minus_1, 'frame_height_bits_minus_1');
    if (max_frame_width_minus_1 !== undefined) runtime.putU16(at + 10, max_frame_width_minus_1, 'max_frame_width_minus_1');
    if (max_frame_height_minus_1 !== undefined) runtime.putU16(at + 12, max_frame_height_minus_1, 'max_frame_height_minus_1');
    if (delta_frame_id_length_minus_2 !== undefined) runtime.putU8(at + 14, delta_frame_id_length_minus_2, 'delta_frame_id_length_minus_2');
    if (additional_frame_id_length_minus_1 !== undefined) runtime.putU8(at + 15, additional_frame_id_length_minus_1, 'additional_frame_id_length_minus_1');
    if (order_hint_bits_minus_1 !== undefined) runtime.putU8(at + 16, order_hint_bits_minus_1, 'order_hint_bits_minus_1');
    if (seq_force_integer_mv !== undefined) runtime.putU8(at + 17, seq_force_integer_mv, 'seq_force_integer_mv');
    if (seq_force_screen_content_tools !== undefined) runtime.putU8(at + 18, seq_force_screen_content_tools, 'seq_force_screen_content_tools');
    if (reserved1 !== undefined) writers.putU8Times5(at + 19, reserved1, 'reserved1');
    writers.putStdVideoAV1ColorConfig(runtime.allocate(at + 24, 24), colorConfig, 'colorConfig');
    if (timingInfo !== undefined && timingInfo !== null) writers.putStdVideoAV1TimingInfo(runtime.allocate(at + 32, 16), timingInfo, 'timingInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1LoopFilterFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'loop_filter_delta_enabled loop_filter_delta_update reserved');
    const { loop_filter_delta_enabled, loop_filter_delta_update, reserved } = input as runtime.Members;
    if (loop_filter_delta_enabled !== undefined) runtime.putBits(at, loop_filter_delta_enabled, 'loop_filter_delta_enabled', 0, 1);
    if (loop_filter_delta_update !== undefined) runtime.putBits(at, loop_filter_delta_update, 'loop_filter_delta_update', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1LoopFilter(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags loop_filter_level loop_filter_sharpness update_ref_delta loop_filter_ref_deltas update_mode_delta loop_filter_mode_deltas');
    const {
      flags, loop_filter_level, loop_filter_sharpness, update_ref_delta, loop_filter_ref_deltas,
      update_mode_delta, loop_filter_mode_deltas,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1LoopFilterFlags(at, flags, 'flags');
    if (loop_filter_level !== undefined) writers.putU8Times4(at + 4, loop_filter_level, 'loop_filter_level');
    if (loop_filter_sharpness !== undefined) runtime.putU8(at + 8, loop_filter_sharpness, 'loop_filter_sharpness');
    if (update_ref_delta !== undefined) runtime.putU8(at + 9, update_ref_delta, 'update_ref_delta');
    if (loop_filter_ref_deltas !== undefined) writers.putI8Times8(at + 10, loop_filter_ref_deltas, 'loop_filter_ref_deltas');
    if (update_mode_delta !== undefined) runtime.putU8(at + 18, update_mode_delta, 'update_mode_delta');
    if (loop_filter_mode_deltas !== undefined) writers.putI8Times2(at + 19, loop_filter_mode_deltas, 'loop_filter_mode_deltas');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1QuantizationFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'using_qmatrix diff_uv_delta reserved');
    const { using_qmatrix, diff_uv_delta, reserved } = input as runtime.Members;
    if (using_qmatrix !== undefined) runtime.putBits(at, using_qmatrix, 'using_qmatrix', 0, 1);
    if (diff_uv_delta !== undefined) runtime.putBits(at, diff_uv_delta, 'diff_uv_delta', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1Quantization(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags base_q_idx DeltaQYDc DeltaQUDc DeltaQUAc DeltaQVDc DeltaQVAc qm_y qm_u qm_v');
    const {
      flags, base_q_idx, DeltaQYDc, DeltaQUDc, DeltaQUAc, DeltaQVDc, DeltaQVAc, qm_y, qm_u, qm_v,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1QuantizationFlags(at, flags, 'flags');
    if (base_q_idx !== undefined) runtime.putU8(at + 4, base_q_idx, 'base_q_idx');
    if (DeltaQYDc !== undefined) runtime.putI8(at + 5, DeltaQYDc, 'DeltaQYDc');
    if (DeltaQUDc !== undefined) runtime.putI8(at + 6, DeltaQUDc, 'DeltaQUDc');
    if (DeltaQUAc !== undefined) runtime.putI8(at + 7, DeltaQUAc, 'DeltaQUAc');
    if (DeltaQVDc !== undefined) runtime.putI8(at + 8, DeltaQVDc, 'DeltaQVDc');
    if (DeltaQVAc !== undefined) runtime.putI8(at + 9, DeltaQVAc, 'DeltaQVAc');
    if (qm_y !== undefined) runtime.putU8(at + 10, qm_y, 'qm_y');
    if (qm_u !== undefined) runtime.putU8(at + 11, qm_u, 'qm_u');
    if (qm_v !== undefined) runtime.putU8(at + 12, qm_v, 'qm_v');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1Segmentation(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'FeatureEnabled FeatureData');
    const { FeatureEnabled, FeatureData } = input as runtime.Members;
    if (FeatureEnabled !== undefined) writers.putU8Times8(at, FeatureEnabled, 'FeatureEnabled');
    if (FeatureData !== undefined) writers.putI16Times8Times8(at + 8, FeatureData, 'FeatureData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1TileInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'uniform_tile_spacing_flag reserved');
    const { uniform_tile_spacing_flag, reserved } = input as runtime.Members;
    if (uniform_tile_spacing_flag !== undefined) runtime.putBits(at, uniform_tile_spacing_flag, 'uniform_tile_spacing_flag', 0, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 1, 31);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1TileInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags TileCols TileRows context_update_tile_id tile_size_bytes_minus_1 reserved1 miColStarts miRowStarts widthInSbsMinus1 heightInSbsMinus1');
    const {
      flags, TileCols, TileRows, context_update_tile_id, tile_size_bytes_minus_1, reserved1, miColStarts,
      miRowStarts, widthInSbsMinus1, heightInSbsMinus1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1TileInfoFlags(at, flags, 'flags');
    if (context_update_tile_id !== undefined) runtime.putU16(at + 6, context_update_tile_id, 'context_update_tile_id');
    if (tile_size_bytes_minus_1 !== undefined) runtime.putU8(at + 8, tile_size_bytes_minus_1, 'tile_size_bytes_minus_1');
    if (reserved1 !== undefined) writers.putU8Times7(at + 9, reserved1, 'reserved1');
    let TileColsTotal = TileCols === undefined ? -1 : runtime.givenCount(TileCols, 'TileCols');
    if (miColStarts !== undefined && miColStarts !== null) TileColsTotal = runtime.agreeIfAny(TileColsTotal, writers.putU16Array(at + 16, miColStarts, 'miColStarts'), 'miColStarts', 'TileCols');
    if (widthInSbsMinus1 !== undefined && widthInSbsMinus1 !== null) TileColsTotal = runtime.agreeIfAny(TileColsTotal, writers.putU16Array(at + 32, widthInSbsMinus1, 'widthInSbsMinus1'), 'widthInSbsMinus1', 'TileCols');
    if (TileColsTotal > 0) runtime.putU8(at + 4, TileColsTotal, 'TileCols');
    let TileRowsTotal = TileRows === undefined ? -1 : runtime.givenCount(TileRows, 'TileRows');
    if (miRowStarts !== undefined && miRowStarts !== null) TileRowsTotal = runtime.agreeIfAny(TileRowsTotal, writers.putU16Array(at + 24, miRowStarts, 'miRowStarts'), 'miRowStarts', 'TileRows');
    if (heightInSbsMinus1 !== undefined && heightInSbsMinus1 !== null) TileRowsTotal = runtime.agreeIfAny(TileRowsTotal, writers.putU16Array(at + 40, heightInSbsMinus1, 'heightInSbsMinus1'), 'heightInSbsMinus1', 'TileRows');
    if (TileRowsTotal > 0) runtime.putU8(at + 5, TileRowsTotal, 'TileRows');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1CDEF(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'cdef_damping_minus_3 cdef_bits cdef_y_pri_strength cdef_y_sec_strength cdef_uv_pri_strength cdef_uv_sec_strength');
    const {
      cdef_damping_minus_3, cdef_bits, cdef_y_pri_strength, cdef_y_sec_strength, cdef_uv_pri_strength,
      cdef_uv_sec_strength,
    } = input as runtime.Members;
    if (cdef_damping_minus_3 !== undefined) runtime.putU8(at, cdef_damping_minus_3, 'cdef_damping_minus_3');
    if (cdef_bits !== undefined) runtime.putU8(at + 1, cdef_bits, 'cdef_bits');
    if (cdef_y_pri_strength !== undefined) writers.putU8Times8(at + 2, cdef_y_pri_strength, 'cdef_y_pri_strength');
    if (cdef_y_sec_strength !== undefined) writers.putU8Times8(at + 10, cdef_y_sec_strength, 'cdef_y_sec_strength');
    if (cdef_uv_pri_strength !== undefined) writers.putU8Times8(at + 18, cdef_uv_pri_strength, 'cdef_uv_pri_strength');
    if (cdef_uv_sec_strength !== undefined) writers.putU8Times8(at + 26, cdef_uv_sec_strength, 'cdef_uv_sec_strength');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1LoopRestoration(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'FrameRestorationType LoopRestorationSize');
    const { FrameRestorationType, LoopRestorationSize } = input as runtime.Members;
    if (FrameRestorationType !== undefined) writers.putStdVideoAV1FrameRestorationTypeTimes3(at, FrameRestorationType, 'FrameRestorationType');
    if (LoopRestorationSize !== undefined) writers.putU16Times3(at + 12, LoopRestorationSize, 'LoopRestorationSize');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1GlobalMotion(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'GmType gm_params');
    const { GmType, gm_params } = input as runtime.Members;
    if (GmType !== undefined) writers.putU8Times8(at, GmType, 'GmType');
    if (gm_params !== undefined) writers.putI32Times6Times8(at + 8, gm_params, 'gm_params');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1FilmGrainFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'chroma_scaling_from_luma overlap_flag clip_to_restricted_range update_grain reserved');
    const {
      chroma_scaling_from_luma, overlap_flag, clip_to_restricted_range, update_grain, reserved,
    } = input as runtime.Members;
    if (chroma_scaling_from_luma !== undefined) runtime.putBits(at, chroma_scaling_from_luma, 'chroma_scaling_from_luma', 0, 1);
    if (overlap_flag !== undefined) runtime.putBits(at, overlap_flag, 'overlap_flag', 1, 1);
    if (clip_to_restricted_range !== undefined) runtime.putBits(at, clip_to_restricted_range, 'clip_to_restricted_range', 2, 1);
    if (update_grain !== undefined) runtime.putBits(at, update_grain, 'update_grain', 3, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 4, 28);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1FilmGrain(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags grain_scaling_minus_8 ar_coeff_lag ar_coeff_shift_minus_6 grain_scale_shift grain_seed film_grain_params_ref_idx num_y_points point_y_value point_y_scaling num_cb_points point_cb_value point_cb_scaling num_cr_points point_cr_value point_cr_scaling ar_coeffs_y_plus_128 ar_coeffs_cb_plus_128 ar_coeffs_cr_plus_128 cb_mult cb_luma_mult cb_offset cr_mult cr_luma_mult cr_offset');
    const {
      flags, grain_scaling_minus_8, ar_coeff_lag, ar_coeff_shift_minus_6, grain_scale_shift, grain_seed,
      film_grain_params_ref_idx, num_y_points, point_y_value, point_y_scaling, num_cb_points,
      point_cb_value, point_cb_scaling, num_cr_points, point_cr_value, point_cr_scaling,
      ar_coeffs_y_plus_128, ar_coeffs_cb_plus_128, ar_coeffs_cr_plus_128, cb_mult, cb_luma_mult, cb_offset,
      cr_mult, cr_luma_mult, cr_offset,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoAV1FilmGrainFlags(at, flags, 'flags');
    if (grain_scaling_minus_8 !== undefined) runtime.putU8(at + 4, grain_scaling_minus_8, 'grain_scaling_minus_8');
    if (ar_coeff_lag !== undefined) runtime.putU8(at + 5, ar_coeff_lag, 'ar_coeff_lag');
    if (ar_coeff_shift_minus_6 !== undefined) runtime.putU8(at + 6, ar_coeff_shift_minus_6, 'ar_coeff_shift_minus_6');
    if (grain_scale_shift !== undefined) runtime.putU8(at + 7, grain_scale_shift, 'grain_scale_shift');
    if (grain_seed !== undefined) runtime.putU16(at + 8, grain_seed, 'grain_seed');
    if (film_grain_params_ref_idx !== undefined) runtime.putU8(at + 10, film_grain_params_ref_idx, 'film_grain_params_ref_idx');
    if (num_y_points !== undefined) runtime.putU8(at + 11, num_y_points, 'num_y_points');
    if (point_y_value !== undefined) writers.putU8Times14(at + 12, point_y_value, 'point_y_value');
    if (point_y_scaling !== undefined) writers.putU8Times14(at + 26, point_y_scaling, 'point_y_scaling');
    if (num_cb_points !== undefined) runtime.putU8(at + 40, num_cb_points, 'num_cb_points');
    if (point_cb_value !== undefined) writers.putU8Times10(at + 41, point_cb_value, 'point_cb_value');
    if (point_cb_scaling !== undefined) writers.putU8Times10(at + 51, point_cb_scaling, 'point_cb_scaling');
    if (num_cr_points !== undefined) runtime.putU8(at + 61, num_cr_points, 'num_cr_points');
    if (point_cr_value !== undefined) writers.putU8Times10(at + 62, point_cr_value, 'point_cr_value');
    if (point_cr_scaling !== undefined) writers.putU8Times10(at + 72, point_cr_scaling, 'point_cr_scaling');
    if (ar_coeffs_y_plus_128 !== undefined) writers.putI8Times24(at + 82, ar_coeffs_y_plus_128, 'ar_coeffs_y_plus_128');
    if (ar_coeffs_cb_plus_128 !== undefined) writers.putI8Times25(at + 106, ar_coeffs_cb_plus_128, 'ar_coeffs_cb_plus_128');
    if (ar_coeffs_cr_plus_128 !== undefined) writers.putI8Times25(at + 131, ar_coeffs_cr_plus_128, 'ar_coeffs_cr_plus_128');
    if (cb_mult !== undefined) runtime.putU8(at + 156, cb_mult, 'cb_mult');
    if (cb_luma_mult !== undefined) runtime.putU8(at + 157, cb_luma_mult, 'cb_luma_mult');
    if (cb_offset !== undefined) runtime.putU16(at + 158, cb_offset, 'cb_offset');
    if (cr_mult !== undefined) runtime.putU8(at + 160, cr_mult, 'cr_mult');
    if (cr_luma_mult !== undefined) runtime.putU8(at + 161, cr_luma_mult, 'cr_luma_mult');
    if (cr_offset !== undefined) runtime.putU16(at + 162, cr_offset, 'cr_offset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeAV1PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'error_resilient_mode disable_cdf_update use_superres render_and_frame_size_different allow_screen_content_tools is_filter_switchable force_integer_mv frame_size_override_flag buffer_removal_time_present_flag allow_intrabc frame_refs_short_signaling allow_high_precision_mv is_motion_mode_switchable use_ref_frame_mvs disable_frame_end_update_cdf allow_warped_motion reduced_tx_set reference_select skip_mode_present delta_q_present delta_lf_present delta_lf_multi segmentation_enabled segmentation_update_map segmentation_temporal_update segmentation_update_data UsesLr usesChromaLr apply_grain reserved');
    const {
      error_resilient_mode, disable_cdf_update, use_superres, render_and_frame_size_different,
      allow_screen_content_tools, is_filter_switchable, force_integer_mv, frame_size_override_flag,
      buffer_removal_time_present_flag, allow_intrabc, frame_refs_short_signaling, allow_high_precision_mv,
      is_motion_mode_switchable, use_ref_frame_mvs, disable_frame_end_update_cdf, allow_warped_motion,
      reduced_tx_set, reference_select, skip_mode_present, delta_q_present, delta_lf_present,
      delta_lf_multi, segmentation_enabled, segmentation_update_map, segmentation_temporal_update,
      segmentation_update_data, UsesLr, usesChromaLr, apply_grain, reserved,
    } = input as runtime.Members;
    if (error_resilient_mode !== undefined) runtime.putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
    if (disable_cdf_update !== undefined) runtime.putBits(at, disable_cdf_update, 'disable_cdf_update', 1, 1);
    if (use_superres !== undefined) runtime.putBits(at, use_superres, 'use_superres', 2, 1);
    if (render_and_frame_size_different !== undefined) runtime.putBits(at, render_and_frame_size_different, 'render_and_frame_size_different', 3, 1);
    if (allow_screen_content_tools !== undefined) runtime.putBits(at, allow_screen_content_tools, 'allow_screen_content_tools', 4, 1);
    if (is_filter_switchable !== undefined) runtime.putBits(at, is_filter_switchable, 'is_filter_switchable', 5, 1);
    if (force_integer_mv !== undefined) runtime.putBits(at, force_integer_mv, 'force_integer_mv', 6, 1);
    if (frame_size_override_flag !== undefined) runtime.putBits(at, frame_size_override_flag, 'frame_size_override_flag', 7, 1);
    if (buffer_removal_time_present_flag !== undefined) runtime.putBits(at, buffer_removal_time_present_flag, 'buffer_removal_time_present_flag', 8, 1);
    if (allow_intrabc !== undefined) runtime.putBits(at, allow_intrabc, 'allow_intrabc', 9, 1);
    if (frame_refs_short_signaling !== undefined) runtime.putBits(at, frame_refs_short_signaling, 'frame_refs_short_signaling', 10, 1);
    if (allow_high_precision_mv !== undefined) runtime.putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 11, 1);
    if (is_motion_mode_switchable !== undefined) runtime.putBits(at, is_motion_mode_switchable, 'is_motion_mode_switchable', 12, 1);
    if (use_ref_frame_mvs !== undefined) runtime.putBits(at, use_ref_frame_mvs, 'use_ref_frame_mvs', 13, 1);
    if (disable_frame_end_update_cdf !== undefined) runtime.putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 14, 1);
    if (allow_warped_motion !== undefined) runtime.putBits(at, allow_warped_motion, 'allow_warped_motion', 15, 1);
    if (reduced_tx_set !== undefined) runtime.putBits(at, reduced_tx_set, 'reduced_tx_set', 16, 1);
    if (reference_select !== undefined) runtime.putBits(at, reference_select, 'reference_select', 17, 1);
    if (skip_mode_present !== undefined) runtime.putBits(at, skip_mode_present, 'skip_mode_present', 18, 1);
    if (delta_q_present !== undefined) runtime.putBits(at, delta_q_present, 'delta_q_present', 19, 1);
    if (delta_lf_present !== undefined) runtime.putBits(at, delta_lf_present, 'delta_lf_present', 20, 1);
    if (delta_lf_multi !== undefined) runtime.putBits(at, delta_lf_multi, 'delta_lf_multi', 21, 1);
    if (segmentation_enabled !== undefined) runtime.putBits(at, segmentation_enabled, 'segmentation_enabled', 22, 1);
    if (segmentation_update_map !== undefined) runtime.putBits(at, segmentation_update_map, 'segmentation_update_map', 23, 1);
    if (segmentation_temporal_update !== undefined) runtime.putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 24, 1);
    if (segmentation_update_data !== undefined) runtime.putBits(at, segmentation_update_data, 'segmentation_update_data', 25, 1);
    if (UsesLr !== undefined) runtime.putBits(at, UsesLr, 'UsesLr', 26, 1);
    if (usesChromaLr !== undefined) runtime.putBits(at, usesChromaLr, 'usesChromaLr', 27, 1);
    if (apply_grain !== undefined) runtime.putBits(at, apply_grain, 'apply_grain', 28, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 29, 3);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeAV1PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags frame_type current_frame_id OrderHint primary_ref_frame refresh_frame_flags reserved1 interpolation_filter TxMode delta_q_res delta_lf_res SkipModeFrame coded_denom reserved2 OrderHints expectedFrameId tileInfo quantization segmentation loopFilter cDEF loopRestoration globalMotion filmGrain');
    const {
      flags, frame_type, current_frame_id, OrderHint, primary_ref_frame, refresh_frame_flags, reserved1,
      interpolation_filter, TxMode, delta_q_res, delta_lf_res, SkipModeFrame, coded_denom, reserved2,
      OrderHints, expectedFrameId, tileInfo, quantization, segmentation, loopFilter, cDEF, loopRestoration,
      globalMotion, filmGrain,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeAV1PictureInfoFlags(at, flags, 'flags');
    if (frame_type !== undefined) runtime.putEnum(at + 4, frame_type, 'frame_type', tables.StdVideoAV1FrameType);
    if (current_frame_id !== undefined) runtime.putU32(at + 8, current_frame_id, 'current_frame_id');
    if (OrderHint !== undefined) runtime.putU8(at + 12, OrderHint, 'OrderHint');
    if (primary_ref_frame !== undefined) runtime.putU8(at + 13, primary_ref_frame, 'primary_ref_frame');
    if (refresh_frame_flags !== undefined) runtime.putU8(at + 14, refresh_frame_flags, 'refresh_frame_flags');
    if (reserved1 !== undefined) runtime.putU8(at + 15, reserved1, 'reserved1');
    if (interpolation_filter !== undefined) runtime.putEnum(at + 16, interpolation_filter, 'interpolation_filter', tables.StdVideoAV1InterpolationFilter);
    if (TxMode !== undefined) runtime.putEnum(at + 20, TxMode, 'TxMode', tables.StdVideoAV1TxMode);
    if (delta_q_res !== undefined) runtime.putU8(at + 24, delta_q_res, 'delta_q_res');
    if (delta_lf_res !== undefined) runtime.putU8(at + 25, delta_lf_res, 'delta_lf_res');
    if (SkipModeFrame !== undefined) writers.putU8Times2(at + 26, SkipModeFrame, 'SkipModeFrame');
    if (coded_denom !== undefined) runtime.putU8(at + 28, coded_denom, 'coded_denom');
    if (reserved2 !== undefined) writers.putU8Times3(at + 29, reserved2, 'reserved2');
    if (OrderHints !== undefined) writers.putU8Times8(at + 32, OrderHints, 'OrderHints');
    if (expectedFrameId !== undefined) writers.putU32Times8(at + 40, expectedFrameId, 'expectedFrameId');
    writers.putStdVideoAV1TileInfo(runtime.allocate(at + 72, 48), tileInfo, 'tileInfo');
    writers.putStdVideoAV1Quantization(runtime.allocate(at + 80, 16), quantization, 'quantization');
    if (segmentation !== undefined && segmentation !== null) writers.putStdVideoAV1Segmentation(runtime.allocate(at + 88, 136), segmentation, 'segmentation');
    writers.putStdVideoAV1LoopFilter(runtime.allocate(at + 96, 24), loopFilter, 'loopFilter');
    if (cDEF !== undefined && cDEF !== null) writers.putStdVideoAV1CDEF(runtime.allocate(at + 104, 34), cDEF, 'cDEF');
    if (loopRestoration !== undefined && loopRestoration !== null) writers.putStdVideoAV1LoopRestoration(runtime.allocate(at + 112, 20), loopRestoration, 'loopRestoration');
    writers.putStdVideoAV1GlobalMotion(runtime.allocate(at + 120, 200), globalMotion, 'globalMotion');
    if (filmGrain !== undefined && filmGrain !== null) writers.putStdVideoAV1FilmGrain(runtime.allocate(at + 128, 164), filmGrain, 'filmGrain');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeAV1ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'disable_frame_end_update_cdf segmentation_enabled reserved');
    const { disable_frame_end_update_cdf, segmentation_enabled, reserved } = input as runtime.Members;
    if (disable_frame_end_update_cdf !== undefined) runtime.putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 0, 1);
    if (segmentation_enabled !== undefined) runtime.putBits(at, segmentation_enabled, 'segmentation_enabled', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoDecodeAV1ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags frame_type RefFrameSignBias OrderHint SavedOrderHints');
    const { flags, frame_type, RefFrameSignBias, OrderHint, SavedOrderHints } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoDecodeAV1ReferenceInfoFlags(at, flags, 'flags');
    if (frame_type !== undefined) runtime.putU8(at + 4, frame_type, 'frame_type');
    if (RefFrameSignBias !== undefined) runtime.putU8(at + 5, RefFrameSignBias, 'RefFrameSignBias');
    if (OrderHint !== undefined) runtime.putU8(at + 6, OrderHint, 'OrderHint');
    if (SavedOrderHints !== undefined) writers.putU8Times8(at + 7, SavedOrderHints, 'SavedOrderHints');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1ExtensionHeader(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'temporal_id spatial_id');
    const { temporal_id, spatial_id } = input as runtime.Members;
    if (temporal_id !== undefined) runtime.putU8(at, temporal_id, 'temporal_id');
    if (spatial_id !== undefined) runtime.putU8(at + 1, spatial_id, 'spatial_id');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1DecoderModelInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'buffer_delay_length_minus_1 buffer_removal_time_length_minus_1 frame_presentation_time_length_minus_1 reserved1 num_units_in_decoding_tick');
    const {
      buffer_delay_length_minus_1, buffer_removal_time_length_minus_1,
      frame_presentation_time_length_minus_1, reserved1, num_units_in_decoding_tick,
    } = input as runtime.Members;
    if (buffer_delay_length_minus_1 !== undefined) runtime.putU8(at, buffer_delay_length_minus_1, 'buffer_delay_length_minus_1');
    if (buffer_removal_time_length_minus_1 !== undefined) runtime.putU8(at + 1, buffer_removal_time_length_minus_1, 'buffer_removal_time_length_minus_1');
    if (frame_presentation_time_length_minus_1 !== undefined) runtime.putU8(at + 2, frame_presentation_time_length_minus_1, 'frame_presentation_time_length_minus_1');
    if (reserved1 !== undefined) runtime.putU8(at + 3, reserved1, 'reserved1');
    if (num_units_in_decoding_tick !== undefined) runtime.putU32(at + 4, num_units_in_decoding_tick, 'num_units_in_decoding_tick');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1OperatingPointInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'decoder_model_present_for_this_op low_delay_mode_flag initial_display_delay_present_for_this_op reserved');
    const {
      decoder_model_present_for_this_op, low_delay_mode_flag, initial_display_delay_present_for_this_op,
      reserved,
    } = input as runtime.Members;
    if (decoder_model_present_for_this_op !== undefined) runtime.putBits(at, decoder_model_present_for_this_op, 'decoder_model_present_for_this_op', 0, 1);
    if (low_delay_mode_flag !== undefined) runtime.putBits(at, low_delay_mode_flag, 'low_delay_mode_flag', 1, 1);
    if (initial_display_delay_present_for_this_op !== undefined) runtime.putBits(at, initial_display_delay_present_for_this_op, 'initial_display_delay_present_for_this_op', 2, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 3, 29);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1OperatingPointInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags operating_point_idc seq_level_idx seq_tier decoder_buffer_delay encoder_buffer_delay initial_display_delay_minus_1');
    const {
      flags, operating_point_idc, seq_level_idx, seq_tier, decoder_buffer_delay, encoder_buffer_delay,
      initial_display_delay_minus_1,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeAV1OperatingPointInfoFlags(at, flags, 'flags');
    if (operating_point_idc !== undefined) runtime.putU16(at + 4, operating_point_idc, 'operating_point_idc');
    if (seq_level_idx !== undefined) runtime.putU8(at + 6, seq_level_idx, 'seq_level_idx');
    if (seq_tier !== undefined) runtime.putU8(at + 7, seq_tier, 'seq_tier');
    if (decoder_buffer_delay !== undefined) runtime.putU32(at + 8, decoder_buffer_delay, 'decoder_buffer_delay');
    if (encoder_buffer_delay !== undefined) runtime.putU32(at + 12, encoder_buffer_delay, 'encoder_buffer_delay');
    if (initial_display_delay_minus_1 !== undefined) runtime.putU8(at + 16, initial_display_delay_minus_1, 'initial_display_delay_minus_1');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1PictureInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'error_resilient_mode disable_cdf_update use_superres render_and_frame_size_different allow_screen_content_tools is_filter_switchable force_integer_mv frame_size_override_flag buffer_removal_time_present_flag allow_intrabc frame_refs_short_signaling allow_high_precision_mv is_motion_mode_switchable use_ref_frame_mvs disable_frame_end_update_cdf allow_warped_motion reduced_tx_set skip_mode_present delta_q_present delta_lf_present delta_lf_multi segmentation_enabled segmentation_update_map segmentation_temporal_update segmentation_update_data UsesLr usesChromaLr show_frame showable_frame reserved');
    const {
      error_resilient_mode, disable_cdf_update, use_superres, render_and_frame_size_different,
      allow_screen_content_tools, is_filter_switchable, force_integer_mv, frame_size_override_flag,
      buffer_removal_time_present_flag, allow_intrabc, frame_refs_short_signaling, allow_high_precision_mv,
      is_motion_mode_switchable, use_ref_frame_mvs, disable_frame_end_update_cdf, allow_warped_motion,
      reduced_tx_set, skip_mode_present, delta_q_present, delta_lf_present, delta_lf_multi,
      segmentation_enabled, segmentation_update_map, segmentation_temporal_update, segmentation_update_data,
      UsesLr, usesChromaLr, show_frame, showable_frame, reserved,
    } = input as runtime.Members;
    if (error_resilient_mode !== undefined) runtime.putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
    if (disable_cdf_update !== undefined) runtime.putBits(at, disable_cdf_update, 'disable_cdf_update', 1, 1);
    if (use_superres !== undefined) runtime.putBits(at, use_superres, 'use_superres', 2, 1);
    if (render_and_frame_size_different !== undefined) runtime.putBits(at, render_and_frame_size_different, 'render_and_frame_size_different', 3, 1);
    if (allow_screen_content_tools !== undefined) runtime.putBits(at, allow_screen_content_tools, 'allow_screen_content_tools', 4, 1);
    if (is_filter_switchable !== undefined) runtime.putBits(at, is_filter_switchable, 'is_filter_switchable', 5, 1);
    if (force_integer_mv !== undefined) runtime.putBits(at, force_integer_mv, 'force_integer_mv', 6, 1);
    if (frame_size_override_flag !== undefined) runtime.putBits(at, frame_size_override_flag, 'frame_size_override_flag', 7, 1);
    if (buffer_removal_time_present_flag !== undefined) runtime.putBits(at, buffer_removal_time_present_flag, 'buffer_removal_time_present_flag', 8, 1);
    if (allow_intrabc !== undefined) runtime.putBits(at, allow_intrabc, 'allow_intrabc', 9, 1);
    if (frame_refs_short_signaling !== undefined) runtime.putBits(at, frame_refs_short_signaling, 'frame_refs_short_signaling', 10, 1);
    if (allow_high_precision_mv !== undefined) runtime.putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 11, 1);
    if (is_motion_mode_switchable !== undefined) runtime.putBits(at, is_motion_mode_switchable, 'is_motion_mode_switchable', 12, 1);
    if (use_ref_frame_mvs !== undefined) runtime.putBits(at, use_ref_frame_mvs, 'use_ref_frame_mvs', 13, 1);
    if (disable_frame_end_update_cdf !== undefined) runtime.putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 14, 1);
    if (allow_warped_motion !== undefined) runtime.putBits(at, allow_warped_motion, 'allow_warped_motion', 15, 1);
    if (reduced_tx_set !== undefined) runtime.putBits(at, reduced_tx_set, 'reduced_tx_set', 16, 1);
    if (skip_mode_present !== undefined) runtime.putBits(at, skip_mode_present, 'skip_mode_present', 17, 1);
    if (delta_q_present !== undefined) runtime.putBits(at, delta_q_present, 'delta_q_present', 18, 1);
    if (delta_lf_present !== undefined) runtime.putBits(at, delta_lf_present, 'delta_lf_present', 19, 1);
    if (delta_lf_multi !== undefined) runtime.putBits(at, delta_lf_multi, 'delta_lf_multi', 20, 1);
    if (segmentation_enabled !== undefined) runtime.putBits(at, segmentation_enabled, 'segmentation_enabled', 21, 1);
    if (segmentation_update_map !== undefined) runtime.putBits(at, segmentation_update_map, 'segmentation_update_map', 22, 1);
    if (segmentation_temporal_update !== undefined) runtime.putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 23, 1);
    if (segmentation_update_data !== undefined) runtime.putBits(at, segmentation_update_data, 'segmentation_update_data', 24, 1);
    if (UsesLr !== undefined) runtime.putBits(at, UsesLr, 'UsesLr', 25, 1);
    if (usesChromaLr !== undefined) runtime.putBits(at, usesChromaLr, 'usesChromaLr', 26, 1);
    if (show_frame !== undefined) runtime.putBits(at, show_frame, 'show_frame', 27, 1);
    if (showable_frame !== undefined) runtime.putBits(at, showable_frame, 'showable_frame', 28, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 29, 3);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1PictureInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags frame_type frame_presentation_time current_frame_id order_hint primary_ref_frame refresh_frame_flags coded_denom render_width_minus_1 render_height_minus_1 interpolation_filter TxMode delta_q_res delta_lf_res ref_order_hint ref_frame_idx reserved1 delta_frame_id_minus_1 tileInfo quantization segmentation loopFilter cDEF loopRestoration globalMotion extensionHeader bufferRemovalTimes');
    const {
      flags, frame_type, frame_presentation_time, current_frame_id, order_hint, primary_ref_frame,
      refresh_frame_flags, coded_denom, render_width_minus_1, render_height_minus_1, interpolation_filter,
      TxMode, delta_q_res, delta_lf_res, ref_order_hint, ref_frame_idx, reserved1, delta_frame_id_minus_1,
      tileInfo, quantization, segmentation, loopFilter, cDEF, loopRestoration, globalMotion,
      extensionHeader, bufferRemovalTimes,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeAV1PictureInfoFlags(at, flags, 'flags');
    if (frame_type !== undefined) runtime.putEnum(at + 4, frame_type, 'frame_type', tables.StdVideoAV1FrameType);
    if (frame_presentation_time !== undefined) runtime.putU32(at + 8, frame_presentation_time, 'frame_presentation_time');
    if (current_frame_id !== undefined) runtime.putU32(at + 12, current_frame_id, 'current_frame_id');
    if (order_hint !== undefined) runtime.putU8(at + 16, order_hint, 'order_hint');
    if (primary_ref_frame !== undefined) runtime.putU8(at + 17, primary_ref_frame, 'primary_ref_frame');
    if (refresh_frame_flags !== undefined) runtime.putU8(at + 18, refresh_frame_flags, 'refresh_frame_flags');
    if (coded_denom !== undefined) runtime.putU8(at + 19, coded_denom, 'coded_denom');
    if (render_width_minus_1 !== undefined) runtime.putU16(at + 20, render_width_minus_1, 'render_width_minus_1');
    if (render_height_minus_1 !== undefined) runtime.putU16(at + 22, render_height_minus_1, 'render_height_minus_1');
    if (interpolation_filter !== undefined) runtime.putEnum(at + 24, interpolation_filter, 'interpolation_filter', tables.StdVideoAV1InterpolationFilter);
    if (TxMode !== undefined) runtime.putEnum(at + 28, TxMode, 'TxMode', tables.StdVideoAV1TxMode);
    if (delta_q_res !== undefined) runtime.putU8(at + 32, delta_q_res, 'delta_q_res');
    if (delta_lf_res !== undefined) runtime.putU8(at + 33, delta_lf_res, 'delta_lf_res');
    if (ref_order_hint !== undefined) writers.putU8Times8(at + 34, ref_order_hint, 'ref_order_hint');
    if (ref_frame_idx !== undefined) writers.putI8Times7(at + 42, ref_frame_idx, 'ref_frame_idx');
    if (reserved1 !== undefined) writers.putU8Times3(at + 49, reserved1, 'reserved1');
    if (delta_frame_id_minus_1 !== undefined) writers.putU32Times7(at + 52, delta_frame_id_minus_1, 'delta_frame_id_minus_1');
    if (tileInfo !== undefined && tileInfo !== null) writers.putStdVideoAV1TileInfo(runtime.allocate(at + 80, 48), tileInfo, 'tileInfo');
    writers.putStdVideoAV1Quantization(runtime.allocate(at + 88, 16), quantization, 'quantization');
    if (segmentation !== undefined && segmentation !== null) writers.putStdVideoAV1Segmentation(runtime.allocate(at + 96, 136), segmentation, 'segmentation');
    writers.putStdVideoAV1LoopFilter(runtime.allocate(at + 104, 24), loopFilter, 'loopFilter');
    if (cDEF !== undefined && cDEF !== null) writers.putStdVideoAV1CDEF(runtime.allocate(at + 112, 34), cDEF, 'cDEF');
    if (loopRestoration !== undefined && loopRestoration !== null) writers.putStdVideoAV1LoopRestoration(runtime.allocate(at + 120, 20), loopRestoration, 'loopRestoration');
    writers.putStdVideoAV1GlobalMotion(runtime.allocate(at + 128, 200), globalMotion, 'globalMotion');
    if (extensionHeader !== undefined && extensionHeader !== null) writers.putStdVideoEncodeAV1ExtensionHeader(runtime.allocate(at + 136, 2), extensionHeader, 'extensionHeader');
    if (bufferRemovalTimes !== undefined && bufferRemovalTimes !== null) writers.putU32Array(at + 144, bufferRemovalTimes, 'bufferRemovalTimes');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1ReferenceInfoFlags(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'disable_frame_end_update_cdf segmentation_enabled reserved');
    const { disable_frame_end_update_cdf, segmentation_enabled, reserved } = input as runtime.Members;
    if (disable_frame_end_update_cdf !== undefined) runtime.putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 0, 1);
    if (segmentation_enabled !== undefined) runtime.putBits(at, segmentation_enabled, 'segmentation_enabled', 1, 1);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 2, 30);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeAV1ReferenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags RefFrameId frame_type OrderHint reserved1 extensionHeader');
    const { flags, RefFrameId, frame_type, OrderHint, reserved1, extensionHeader } = input as runtime.Members;
    if (flags !== undefined) writers.putStdVideoEncodeAV1ReferenceInfoFlags(at, flags, 'flags');
    if (RefFrameId !== undefined) runtime.putU32(at + 4, RefFrameId, 'RefFrameId');
    if (frame_type !== undefined) runtime.putEnum(at + 8, frame_type, 'frame_type', tables.StdVideoAV1FrameType);
    if (OrderHint !== undefined) runtime.putU8(at + 12, OrderHint, 'OrderHint');
    if (reserved1 !== undefined) writers.putU8Times3(at + 13, reserved1, 'reserved1');
    if (extensionHeader !== undefined && extensionHeader !== null) writers.putStdVideoEncodeAV1ExtensionHeader(runtime.allocate(at + 16, 2), extensionHeader, 'extensionHeader');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

/** `type` is the C type, with a star for each pointer. `bits` is a bitfield's place in the 32 bits at `offset`. */
export type MemberLayout = readonly [
  name: string,
  type: string,
  offset: number,
  dimensions?: readonly number[],
  bits?: readonly [shift: number, width: number],
];

export interface StructLayout {
  readonly size: number;
  readonly alignment: number;
  readonly sType?: number;
  readonly isUnion?: true;
  readonly aliases?: readonly string[];
  readonly members: readonly MemberLayout[];
}

export const LAYOUTS: Readonly<Record<string, StructLayout>> = {
  StdVideoH264SpsVuiFlags: { size: 4, alignment: 4, members: [
    ['aspect_ratio_info_present_flag', 'uint32_t', 0, [], [0, 1]],
    ['overscan_info_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['overscan_appropriate_flag', 'uint32_t', 0, [], [2, 1]],
    ['video_signal_type_present_flag', 'uint32_t', 0, [], [3, 1]],
    ['video_full_range_flag', 'uint32_t', 0, [], [4, 1]],
    ['color_description_present_flag', 'uint32_t', 0, [], [5, 1]],
    ['chroma_loc_info_present_flag', 'uint32_t', 0, [], [6, 1]],
    ['timing_info_present_flag', 'uint32_t', 0, [], [7, 1]], ['fixed_frame_rate_flag', 'uint32_t', 0, [], [8, 1]],
    ['bitstream_restriction_flag', 'uint32_t', 0, [], [9, 1]],
    ['nal_hrd_parameters_present_flag', 'uint32_t', 0, [], [10, 1]],
    ['vcl_hrd_parameters_present_flag', 'uint32_t', 0, [], [11, 1]],
  ] },
  StdVideoH264HrdParameters: { size: 308, alignment: 4, members: [
    ['cpb_cnt_minus1', 'uint8_t', 0], ['bit_rate_scale', 'uint8_t', 1], ['cpb_size_scale', 'uint8_t', 2],
    ['reserved1', 'uint8_t', 3], ['bit_rate_value_minus1', 'uint32_t', 4, [32]],
    ['cpb_size_value_minus1', 'uint32_t', 132, [32]], ['cbr_flag', 'uint8_t', 260, [32]],
    ['initial_cpb_removal_delay_length_minus1', 'uint32_t', 292],
    ['cpb_removal_delay_length_minus1', 'uint32_t', 296], ['dpb_output_delay_length_minus1', 'uint32_t', 300],
    ['time_offset_length', 'uint32_t', 304],
  ] },
  StdVideoH264SequenceParameterSetVui: { size: 40, alignment: 8, members: [
    ['flags', 'StdVideoH264SpsVuiFlags', 0], ['aspect_ratio_idc', 'StdVideoH264AspectRatioIdc', 4],
    ['sar_width', 'uint16_t', 8], ['sar_height', 'uint16_t', 10], ['video_format', 'uint8_t', 12],
    ['colour_primaries', 'uint8_t', 13], ['transfer_characteristics', 'uint8_t', 14],
    ['matrix_coefficients', 'uint8_t', 15], ['num_units_in_tick', 'uint32_t', 16], ['time_scale', 'uint32_t', 20],
    ['max_num_reorder_frames', 'uint8_t', 24], ['max_dec_frame_buffering', 'uint8_t', 25],
    ['chroma_sample_loc_type_top_field', 'uint8_t', 26], ['chroma_sample_loc_type_bottom_field', 'uint8_t', 27],
    ['reserved1', 'uint32_t', 28], ['pHrdParameters', 'StdVideoH264HrdParameters*', 32],
  ] },
  StdVideoH264SpsFlags: { size: 4, alignment: 4, members: [
    ['constraint_set0_flag', 'uint32_t', 0, [], [0, 1]], ['constraint_set1_flag', 'uint32_t', 0, [], [1, 1]],
    ['constraint_set2_flag', 'uint32_t', 0, [], [2, 1]], ['constraint_set3_flag', 'uint32_t', 0, [], [3, 1]],
    ['constraint_set4_flag', 'uint32_t', 0, [], [4, 1]], ['constraint_set5_flag', 'uint32_t', 0, [], [5, 1]],
    ['direct_8x8_inference_flag', 'uint32_t', 0, [], [6, 1]],
    ['mb_adaptive_frame_field_flag', 'uint32_t', 0, [], [7, 1]],
    ['frame_mbs_only_flag', 'uint32_t', 0, [], [8, 1]],
    ['delta_pic_order_always_zero_flag', 'uint32_t', 0, [], [9, 1]],
    ['separate_colour_plane_flag', 'uint32_t', 0, [], [10, 1]],
    ['gaps_in_frame_num_value_allowed_flag', 'uint32_t', 0, [], [11, 1]],
    ['qpprime_y_zero_transform_bypass_flag', 'uint32_t', 0, [], [12, 1]],
    ['frame_cropping_flag', 'uint32_t', 0, [], [13, 1]],
    ['seq_scaling_matrix_present_flag', 'uint32_t', 0, [], [14, 1]],
    ['vui_parameters_present_flag', 'uint32_t', 0, [], [15, 1]],
  ] },
  StdVideoH264ScalingLists: { size: 484, alignment: 2, members: [
    ['scaling_list_present_mask', 'uint16_t', 0], ['use_default_scaling_matrix_mask', 'uint16_t', 2],
    ['ScalingList4x4', 'uint8_t', 4, [6, 16]], ['ScalingList8x8', 'uint8_t', 100, [6, 64]],
  ] },
  StdVideoH264SequenceParameterSet: { size: 88, alignment: 8, members: [
    ['flags', 'StdVideoH264SpsFlags', 0], ['profile_idc', 'StdVideoH264ProfileIdc', 4],
    ['level_idc', 'StdVideoH264LevelIdc', 8], ['chroma_format_idc', 'StdVideoH264ChromaFormatIdc', 12],
    ['seq_parameter_set_id', 'uint8_t', 16], ['bit_depth_luma_minus8', 'uint8_t', 17],
    ['bit_depth_chroma_minus8', 'uint8_t', 18], ['log2_max_frame_num_minus4', 'uint8_t', 19],
    ['pic_order_cnt_type', 'StdVideoH264PocType', 20], ['offset_for_non_ref_pic', 'int32_t', 24],
    ['offset_for_top_to_bottom_field', 'int32_t', 28], ['log2_max_pic_order_cnt_lsb_minus4', 'uint8_t', 32],
    ['num_ref_frames_in_pic_order_cnt_cycle', 'uint8_t', 33], ['max_num_ref_frames', 'uint8_t', 34],
    ['reserved1', 'uint8_t', 35], ['pic_width_in_mbs_minus1', 'uint32_t', 36],
    ['pic_height_in_map_units_minus1', 'uint32_t', 40], ['frame_crop_left_offset', 'uint32_t', 44],
    ['frame_crop_right_offset', 'uint32_t', 48], ['frame_crop_top_offset', 'uint32_t', 52],
    ['frame_crop_bottom_offset', 'uint32_t', 56], ['reserved2', 'uint32_t', 60],
    ['pOffsetForRefFrame', 'int32_t*', 64], ['pScalingLists', 'StdVideoH264ScalingLists*', 72],
    ['pSequenceParameterSetVui', 'StdVideoH264SequenceParameterSetVui*', 80],
  ] },
  StdVideoH264PpsFlags: { size: 4, alignment: 4, members: [
    ['transform_8x8_mode_flag', 'uint32_t', 0, [], [0, 1]],
    ['redundant_pic_cnt_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['constrained_intra_pred_flag', 'uint32_t', 0, [], [2, 1]],
    ['deblocking_filter_control_present_flag', 'uint32_t', 0, [], [3, 1]],
    ['weighted_pred_flag', 'uint32_t', 0, [], [4, 1]],
    ['bottom_field_pic_order_in_frame_present_flag', 'uint32_t', 0, [], [5, 1]],
    ['entropy_coding_mode_flag', 'uint32_t', 0, [], [6, 1]],
    ['pic_scaling_matrix_present_flag', 'uint32_t', 0, [], [7, 1]],
  ] },
  StdVideoH264PictureParameterSet: { size: 24, alignment: 8, members: [
    ['flags', 'StdVideoH264PpsFlags', 0], ['seq_parameter_set_id', 'uint8_t', 4],
    ['pic_parameter_set_id', 'uint8_t', 5], ['num_ref_idx_l0_default_active_minus1', 'uint8_t', 6],
    ['num_ref_idx_l1_default_active_minus1', 'uint8_t', 7],
    ['weighted_bipred_idc', 'StdVideoH264WeightedBipredIdc', 8], ['pic_init_qp_minus26', 'int8_t', 12],
    ['pic_init_qs_minus26', 'int8_t', 13], ['chroma_qp_index_offset', 'int8_t', 14],
    ['second_chroma_qp_index_offset', 'int8_t', 15], ['pScalingLists', 'StdVideoH264ScalingLists*', 16],
  ] },
  StdVideoDecodeH264PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['field_pic_flag', 'uint32_t', 0, [], [0, 1]], ['is_intra', 'uint32_t', 0, [], [1, 1]],
    ['IdrPicFlag', 'uint32_t', 0, [], [2, 1]], ['bottom_field_flag', 'uint32_t', 0, [], [3, 1]],
    ['is_reference', 'uint32_t', 0, [], [4, 1]], ['complementary_field_pair', 'uint32_t', 0, [], [5, 1]],
  ] },
  StdVideoDecodeH264PictureInfo: { size: 20, alignment: 4, members: [
    ['flags', 'StdVideoDecodeH264PictureInfoFlags', 0], ['seq_parameter_set_id', 'uint8_t', 4],
    ['pic_parameter_set_id', 'uint8_t', 5], ['reserved1', 'uint8_t', 6], ['reserved2', 'uint8_t', 7],
    ['frame_num', 'uint16_t', 8], ['idr_pic_id', 'uint16_t', 10], ['PicOrderCnt', 'int32_t', 12, [2]],
  ] },
  StdVideoDecodeH264ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['top_field_flag', 'uint32_t', 0, [], [0, 1]], ['bottom_field_flag', 'uint32_t', 0, [], [1, 1]],
    ['used_for_long_term_reference', 'uint32_t', 0, [], [2, 1]], ['is_non_existing', 'uint32_t', 0, [], [3, 1]],
  ] },
  StdVideoDecodeH264ReferenceInfo: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoDecodeH264ReferenceInfoFlags', 0], ['FrameNum', 'uint16_t', 4],
    ['reserved', 'uint16_t', 6], ['PicOrderCnt', 'int32_t', 8, [2]],
  ] },
  StdVideoEncodeH264WeightTableFlags: { size: 16, alignment: 4, members: [
    ['luma_weight_l0_flag', 'uint32_t', 0], ['chroma_weight_l0_flag', 'uint32_t', 4],
    ['luma_weight_l1_flag', 'uint32_t', 8], ['chroma_weight_l1_flag', 'uint32_t', 12],
  ] },
  StdVideoEncodeH264WeightTable: { size: 404, alignment: 4, members: [
    ['flags', 'StdVideoEncodeH264WeightTableFlags', 0], ['luma_log2_weight_denom', 'uint8_t', 16],
    ['chroma_log2_weight_denom', 'uint8_t', 17], ['luma_weight_l0', 'int8_t', 18, [32]],
    ['luma_offset_l0', 'int8_t', 50, [32]], ['chroma_weight_l0', 'int8_t', 82, [32, 2]],
    ['chroma_offset_l0', 'int8_t', 146, [32, 2]], ['luma_weight_l1', 'int8_t', 210, [32]],
    ['luma_offset_l1', 'int8_t', 242, [32]], ['chroma_weight_l1', 'int8_t', 274, [32, 2]],
    ['chroma_offset_l1', 'int8_t', 338, [32, 2]],
  ] },
  StdVideoEncodeH264SliceHeaderFlags: { size: 4, alignment: 4, members: [
    ['direct_spatial_mv_pred_flag', 'uint32_t', 0, [], [0, 1]],
    ['num_ref_idx_active_override_flag', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoEncodeH264PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['IdrPicFlag', 'uint32_t', 0, [], [0, 1]], ['is_reference', 'uint32_t', 0, [], [1, 1]],
    ['no_output_of_prior_pics_flag', 'uint32_t', 0, [], [2, 1]],
    ['long_term_reference_flag', 'uint32_t', 0, [], [3, 1]],
    ['adaptive_ref_pic_marking_mode_flag', 'uint32_t', 0, [], [4, 1]], ['reserved', 'uint32_t', 0, [], [5, 27]],
  ] },
  StdVideoEncodeH264ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['used_for_long_term_reference', 'uint32_t', 0, [], [0, 1]], ['reserved', 'uint32_t', 0, [], [1, 31]],
  ] },
  StdVideoEncodeH264ReferenceListsInfoFlags: { size: 4, alignment: 4, members: [
    ['ref_pic_list_modification_flag_l0', 'uint32_t', 0, [], [0, 1]],
    ['ref_pic_list_modification_flag_l1', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoEncodeH264RefListModEntry: { size: 8, alignment: 4, members: [
    ['modification_of_pic_nums_idc', 'StdVideoH264ModificationOfPicNumsIdc', 0],
    ['abs_diff_pic_num_minus1', 'uint16_t', 4], ['long_term_pic_num', 'uint16_t', 6],
  ] },
  StdVideoEncodeH264RefPicMarkingEntry: { size: 12, alignment: 4, members: [
    ['memory_management_control_operation', 'StdVideoH264MemMgmtControlOp', 0],
    ['difference_of_pic_nums_minus1', 'uint16_t', 4], ['long_term_pic_num', 'uint16_t', 6],
    ['long_term_frame_idx', 'uint16_t', 8], ['max_long_term_frame_idx_plus1', 'uint16_t', 10],
  ] },
  StdVideoEncodeH264ReferenceListsInfo: { size: 104, alignment: 8, members: [
    ['flags', 'StdVideoEncodeH264ReferenceListsInfoFlags', 0], ['num_ref_idx_l0_active_minus1', 'uint8_t', 4],
    ['num_ref_idx_l1_active_minus1', 'uint8_t', 5], ['RefPicList0', 'uint8_t', 6, [32]],
    ['RefPicList1', 'uint8_t', 38, [32]], ['refList0ModOpCount', 'uint8_t', 70],
    ['refList1ModOpCount', 'uint8_t', 71], ['refPicMarkingOpCount', 'uint8_t', 72],
    ['reserved1', 'uint8_t', 73, [7]], ['pRefList0ModOperations', 'StdVideoEncodeH264RefListModEntry*', 80],
    ['pRefList1ModOperations', 'StdVideoEncodeH264RefListModEntry*', 88],
    ['pRefPicMarkingOperations', 'StdVideoEncodeH264RefPicMarkingEntry*', 96],
  ] },
  StdVideoEncodeH264PictureInfo: { size: 32, alignment: 8, members: [
    ['flags', 'StdVideoEncodeH264PictureInfoFlags', 0], ['seq_parameter_set_id', 'uint8_t', 4],
    ['pic_parameter_set_id', 'uint8_t', 5], ['idr_pic_id', 'uint16_t', 6],
    ['primary_pic_type', 'StdVideoH264PictureType', 8], ['frame_num', 'uint32_t', 12],
    ['PicOrderCnt', 'int32_t', 16], ['temporal_id', 'uint8_t', 20], ['reserved1', 'uint8_t', 21, [3]],
    ['pRefLists', 'StdVideoEncodeH264ReferenceListsInfo*', 24],
  ] },
  StdVideoEncodeH264ReferenceInfo: { size: 24, alignment: 4, members: [
    ['flags', 'StdVideoEncodeH264ReferenceInfoFlags', 0], ['primary_pic_type', 'StdVideoH264PictureType', 4],
    ['FrameNum', 'uint32_t', 8], ['PicOrderCnt', 'int32_t', 12], ['long_term_pic_num', 'uint16_t', 16],
    ['long_term_frame_idx', 'uint16_t', 18], ['temporal_id', 'uint8_t', 20],
  ] },
  StdVideoEncodeH264SliceHeader: { size: 32, alignment: 8, members: [
    ['flags', 'StdVideoEncodeH264SliceHeaderFlags', 0], ['first_mb_in_slice', 'uint32_t', 4],
    ['slice_type', 'StdVideoH264SliceType', 8], ['slice_alpha_c0_offset_div2', 'int8_t', 12],
    ['slice_beta_offset_div2', 'int8_t', 13], ['slice_qp_delta', 'int8_t', 14], ['reserved1', 'uint8_t', 15],
    ['cabac_init_idc', 'StdVideoH264CabacInitIdc', 16],
    ['disable_deblocking_filter_idc', 'StdVideoH264DisableDeblockingFilterIdc', 20],
    ['pWeightTable', 'StdVideoEncodeH264WeightTable*', 24],
  ] },
  StdVideoH265ProfileTierLevelFlags: { size: 4, alignment: 4, members: [
    ['general_tier_flag', 'uint32_t', 0, [], [0, 1]],
    ['general_progressive_source_flag', 'uint32_t', 0, [], [1, 1]],
    ['general_interlaced_source_flag', 'uint32_t', 0, [], [2, 1]],
    ['general_non_packed_constraint_flag', 'uint32_t', 0, [], [3, 1]],
    ['general_frame_only_constraint_flag', 'uint32_t', 0, [], [4, 1]],
  ] },
  StdVideoH265ProfileTierLevel: { size: 12, alignment: 4, members: [
    ['flags', 'StdVideoH265ProfileTierLevelFlags', 0], ['general_profile_idc', 'StdVideoH265ProfileIdc', 4],
    ['general_level_idc', 'StdVideoH265LevelIdc', 8],
  ] },
  StdVideoH265DecPicBufMgr: { size: 44, alignment: 4, members: [
    ['max_latency_increase_plus1', 'uint32_t', 0, [7]], ['max_dec_pic_buffering_minus1', 'uint8_t', 28, [7]],
    ['max_num_reorder_pics', 'uint8_t', 35, [7]],
  ] },
  StdVideoH265SubLayerHrdParameters: { size: 516, alignment: 4, members: [
    ['bit_rate_value_minus1', 'uint32_t', 0, [32]], ['cpb_size_value_minus1', 'uint32_t', 128, [32]],
    ['cpb_size_du_value_minus1', 'uint32_t', 256, [32]], ['bit_rate_du_value_minus1', 'uint32_t', 384, [32]],
    ['cbr_flag', 'uint32_t', 512],
  ] },
  StdVideoH265HrdFlags: { size: 4, alignment: 4, members: [
    ['nal_hrd_parameters_present_flag', 'uint32_t', 0, [], [0, 1]],
    ['vcl_hrd_parameters_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['sub_pic_hrd_params_present_flag', 'uint32_t', 0, [], [2, 1]],
    ['sub_pic_cpb_params_in_pic_timing_sei_flag', 'uint32_t', 0, [], [3, 1]],
    ['fixed_pic_rate_general_flag', 'uint32_t', 0, [], [4, 8]],
    ['fixed_pic_rate_within_cvs_flag', 'uint32_t', 0, [], [12, 8]],
    ['low_delay_hrd_flag', 'uint32_t', 0, [], [20, 8]],
  ] },
  StdVideoH265HrdParameters: { size: 56, alignment: 8, members: [
    ['flags', 'StdVideoH265HrdFlags', 0], ['tick_divisor_minus2', 'uint8_t', 4],
    ['du_cpb_removal_delay_increment_length_minus1', 'uint8_t', 5],
    ['dpb_output_delay_du_length_minus1', 'uint8_t', 6], ['bit_rate_scale', 'uint8_t', 7],
    ['cpb_size_scale', 'uint8_t', 8], ['cpb_size_du_scale', 'uint8_t', 9],
    ['initial_cpb_removal_delay_length_minus1', 'uint8_t', 10],
    ['au_cpb_removal_delay_length_minus1', 'uint8_t', 11], ['dpb_output_delay_length_minus1', 'uint8_t', 12],
    ['cpb_cnt_minus1', 'uint8_t', 13, [7]], ['elemental_duration_in_tc_minus1', 'uint16_t', 20, [7]],
    ['reserved', 'uint16_t', 34, [3]], ['pSubLayerHrdParametersNal', 'StdVideoH265SubLayerHrdParameters*', 40],
    ['pSubLayerHrdParametersVcl', 'StdVideoH265SubLayerHrdParameters*', 48],
  ] },
  StdVideoH265VpsFlags: { size: 4, alignment: 4, members: [
    ['vps_temporal_id_nesting_flag', 'uint32_t', 0, [], [0, 1]],
    ['vps_sub_layer_ordering_info_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['vps_timing_info_present_flag', 'uint32_t', 0, [], [2, 1]],
    ['vps_poc_proportional_to_timing_flag', 'uint32_t', 0, [], [3, 1]],
  ] },
  StdVideoH265VideoParameterSet: { size: 48, alignment: 8, members: [
    ['flags', 'StdVideoH265VpsFlags', 0], ['vps_video_parameter_set_id', 'uint8_t', 4],
    ['vps_max_sub_layers_minus1', 'uint8_t', 5], ['reserved1', 'uint8_t', 6], ['reserved2', 'uint8_t', 7],
    ['vps_num_units_in_tick', 'uint32_t', 8], ['vps_time_scale', 'uint32_t', 12],
    ['vps_num_ticks_poc_diff_one_minus1', 'uint32_t', 16], ['reserved3', 'uint32_t', 20],
    ['pDecPicBufMgr', 'StdVideoH265DecPicBufMgr*', 24], ['pHrdParameters', 'StdVideoH265HrdParameters*', 32],
    ['pProfileTierLevel', 'StdVideoH265ProfileTierLevel*', 40],
  ] },
  StdVideoH265ScalingLists: { size: 1000, alignment: 1, members: [
    ['ScalingList4x4', 'uint8_t', 0, [6, 16]], ['ScalingList8x8', 'uint8_t', 96, [6, 64]],
    ['ScalingList16x16', 'uint8_t', 480, [6, 64]], ['ScalingList32x32', 'uint8_t', 864, [2, 64]],
    ['ScalingListDCCoef16x16', 'uint8_t', 992, [6]], ['ScalingListDCCoef32x32', 'uint8_t', 998, [2]],
  ] },
  StdVideoH265ShortTermRefPicSetFlags: { size: 4, alignment: 4, members: [
    ['inter_ref_pic_set_prediction_flag', 'uint32_t', 0, [], [0, 1]],
    ['delta_rps_sign', 'uint32_t', 0, [], [1, 1]],
  ] },
  StdVideoH265ShortTermRefPicSet: { size: 88, alignment: 4, members: [
    ['flags', 'StdVideoH265ShortTermRefPicSetFlags', 0], ['delta_idx_minus1', 'uint32_t', 4],
    ['use_delta_flag', 'uint16_t', 8], ['abs_delta_rps_minus1', 'uint16_t', 10],
    ['used_by_curr_pic_flag', 'uint16_t', 12], ['used_by_curr_pic_s0_flag', 'uint16_t', 14],
    ['used_by_curr_pic_s1_flag', 'uint16_t', 16], ['reserved1', 'uint16_t', 18], ['reserved2', 'uint8_t', 20],
    ['reserved3', 'uint8_t', 21], ['num_negative_pics', 'uint8_t', 22], ['num_positive_pics', 'uint8_t', 23],
    ['delta_poc_s0_minus1', 'uint16_t', 24, [16]], ['delta_poc_s1_minus1', 'uint16_t', 56, [16]],
  ] },
  StdVideoH265LongTermRefPicsSps: { size: 132, alignment: 4, members: [
    ['used_by_curr_pic_lt_sps_flag', 'uint32_t', 0], ['lt_ref_pic_poc_lsb_sps', 'uint32_t', 4, [32]],
  ] },
  StdVideoH265SpsVuiFlags: { size: 4, alignment: 4, members: [
    ['aspect_ratio_info_present_flag', 'uint32_t', 0, [], [0, 1]],
    ['overscan_info_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['overscan_appropriate_flag', 'uint32_t', 0, [], [2, 1]],
    ['video_signal_type_present_flag', 'uint32_t', 0, [], [3, 1]],
    ['video_full_range_flag', 'uint32_t', 0, [], [4, 1]],
    ['colour_description_present_flag', 'uint32_t', 0, [], [5, 1]],
    ['chroma_loc_info_present_flag', 'uint32_t', 0, [], [6, 1]],
    ['neutral_chroma_indication_flag', 'uint32_t', 0, [], [7, 1]], ['field_seq_flag', 'uint32_t', 0, [], [8, 1]],
    ['frame_field_info_present_flag', 'uint32_t', 0, [], [9, 1]],
    ['default_display_window_flag', 'uint32_t', 0, [], [10, 1]],
    ['vui_timing_info_present_flag', 'uint32_t', 0, [], [11, 1]],
    ['vui_poc_proportional_to_timing_flag', 'uint32_t', 0, [], [12, 1]],
    ['vui_hrd_parameters_present_flag', 'uint32_t', 0, [], [13, 1]],
    ['bitstream_restriction_flag', 'uint32_t', 0, [], [14, 1]],
    ['tiles_fixed_structure_flag', 'uint32_t', 0, [], [15, 1]],
    ['motion_vectors_over_pic_boundaries_flag', 'uint32_t', 0, [], [16, 1]],
    ['restricted_ref_pic_lists_flag', 'uint32_t', 0, [], [17, 1]],
  ] },
  StdVideoH265SequenceParameterSetVui: { size: 56, alignment: 8, members: [
    ['flags', 'StdVideoH265SpsVuiFlags', 0], ['aspect_ratio_idc', 'StdVideoH265AspectRatioIdc', 4],
    ['sar_width', 'uint16_t', 8], ['sar_height', 'uint16_t', 10], ['video_format', 'uint8_t', 12],
    ['colour_primaries', 'uint8_t', 13], ['transfer_characteristics', 'uint8_t', 14],
    ['matrix_coeffs', 'uint8_t', 15], ['chroma_sample_loc_type_top_field', 'uint8_t', 16],
    ['chroma_sample_loc_type_bottom_field', 'uint8_t', 17], ['reserved1', 'uint8_t', 18],
    ['reserved2', 'uint8_t', 19], ['def_disp_win_left_offset', 'uint16_t', 20],
    ['def_disp_win_right_offset', 'uint16_t', 22], ['def_disp_win_top_offset', 'uint16_t', 24],
    ['def_disp_win_bottom_offset', 'uint16_t', 26], ['vui_num_units_in_tick', 'uint32_t', 28],
    ['vui_time_scale', 'uint32_t', 32], ['vui_num_ticks_poc_diff_one_minus1', 'uint32_t', 36],
    ['min_spatial_segmentation_idc', 'uint16_t', 40], ['reserved3', 'uint16_t', 42],
    ['max_bytes_per_pic_denom', 'uint8_t', 44], ['max_bits_per_min_cu_denom', 'uint8_t', 45],
    ['log2_max_mv_length_horizontal', 'uint8_t', 46], ['log2_max_mv_length_vertical', 'uint8_t', 47],
    ['pHrdParameters', 'StdVideoH265HrdParameters*', 48],
  ] },
  StdVideoH265PredictorPaletteEntries: { size: 768, alignment: 2, members: [
    ['PredictorPaletteEntries', 'uint16_t', 0, [3, 128]],
  ] },
  StdVideoH265SpsFlags: { size: 4, alignment: 4, members: [
    ['sps_temporal_id_nesting_flag', 'uint32_t', 0, [], [0, 1]],
    ['separate_colour_plane_flag', 'uint32_t', 0, [], [1, 1]],
    ['conformance_window_flag', 'uint32_t', 0, [], [2, 1]],
    ['sps_sub_layer_ordering_info_present_flag', 'uint32_t', 0, [], [3, 1]],
    ['scaling_list_enabled_flag', 'uint32_t', 0, [], [4, 1]],
    ['sps_scaling_list_data_present_flag', 'uint32_t', 0, [], [5, 1]],
    ['amp_enabled_flag', 'uint32_t', 0, [], [6, 1]],
    ['sample_adaptive_offset_enabled_flag', 'uint32_t', 0, [], [7, 1]],
    ['pcm_enabled_flag', 'uint32_t', 0, [], [8, 1]], ['pcm_loop_filter_disabled_flag', 'uint32_t', 0, [], [9, 1]],
    ['long_term_ref_pics_present_flag', 'uint32_t', 0, [], [10, 1]],
    ['sps_temporal_mvp_enabled_flag', 'uint32_t', 0, [], [11, 1]],
    ['strong_intra_smoothing_enabled_flag', 'uint32_t', 0, [], [12, 1]],
    ['vui_parameters_present_flag', 'uint32_t', 0, [], [13, 1]],
    ['sps_extension_present_flag', 'uint32_t', 0, [], [14, 1]],
    ['sps_range_extension_flag', 'uint32_t', 0, [], [15, 1]],
    ['transform_skip_rotation_enabled_flag', 'uint32_t', 0, [], [16, 1]],
    ['transform_skip_context_enabled_flag', 'uint32_t', 0, [], [17, 1]],
    ['implicit_rdpcm_enabled_flag', 'uint32_t', 0, [], [18, 1]],
    ['explicit_rdpcm_enabled_flag', 'uint32_t', 0, [], [19, 1]],
    ['extended_precision_processing_flag', 'uint32_t', 0, [], [20, 1]],
    ['intra_smoothing_disabled_flag', 'uint32_t', 0, [], [21, 1]],
    ['high_precision_offsets_enabled_flag', 'uint32_t', 0, [], [22, 1]],
    ['persistent_rice_adaptation_enabled_flag', 'uint32_t', 0, [], [23, 1]],
    ['cabac_bypass_alignment_enabled_flag', 'uint32_t', 0, [], [24, 1]],
    ['sps_scc_extension_flag', 'uint32_t', 0, [], [25, 1]],
    ['sps_curr_pic_ref_enabled_flag', 'uint32_t', 0, [], [26, 1]],
    ['palette_mode_enabled_flag', 'uint32_t', 0, [], [27, 1]],
    ['sps_palette_predictor_initializers_present_flag', 'uint32_t', 0, [], [28, 1]],
    ['intra_boundary_filtering_disabled_flag', 'uint32_t', 0, [], [29, 1]],
  ] },
  StdVideoH265SequenceParameterSet: { size: 112, alignment: 8, members: [
    ['flags', 'StdVideoH265SpsFlags', 0], ['chroma_format_idc', 'StdVideoH265ChromaFormatIdc', 4],
    ['pic_width_in_luma_samples', 'uint32_t', 8], ['pic_height_in_luma_samples', 'uint32_t', 12],
    ['sps_video_parameter_set_id', 'uint8_t', 16], ['sps_max_sub_layers_minus1', 'uint8_t', 17],
    ['sps_seq_parameter_set_id', 'uint8_t', 18], ['bit_depth_luma_minus8', 'uint8_t', 19],
    ['bit_depth_chroma_minus8', 'uint8_t', 20], ['log2_max_pic_order_cnt_lsb_minus4', 'uint8_t', 21],
    ['log2_min_luma_coding_block_size_minus3', 'uint8_t', 22],
    ['log2_diff_max_min_luma_coding_block_size', 'uint8_t', 23],
    ['log2_min_luma_transform_block_size_minus2', 'uint8_t', 24],
    ['log2_diff_max_min_luma_transform_block_size', 'uint8_t', 25],
    ['max_transform_hierarchy_depth_inter', 'uint8_t', 26],
    ['max_transform_hierarchy_depth_intra', 'uint8_t', 27], ['num_short_term_ref_pic_sets', 'uint8_t', 28],
    ['num_long_term_ref_pics_sps', 'uint8_t', 29], ['pcm_sample_bit_depth_luma_minus1', 'uint8_t', 30],
    ['pcm_sample_bit_depth_chroma_minus1', 'uint8_t', 31],
    ['log2_min_pcm_luma_coding_block_size_minus3', 'uint8_t', 32],
    ['log2_diff_max_min_pcm_luma_coding_block_size', 'uint8_t', 33], ['reserved1', 'uint8_t', 34],
    ['reserved2', 'uint8_t', 35], ['palette_max_size', 'uint8_t', 36],
    ['delta_palette_max_predictor_size', 'uint8_t', 37], ['motion_vector_resolution_control_idc', 'uint8_t', 38],
    ['sps_num_palette_predictor_initializers_minus1', 'uint8_t', 39], ['conf_win_left_offset', 'uint32_t', 40],
    ['conf_win_right_offset', 'uint32_t', 44], ['conf_win_top_offset', 'uint32_t', 48],
    ['conf_win_bottom_offset', 'uint32_t', 52], ['pProfileTierLevel', 'StdVideoH265ProfileTierLevel*', 56],
    ['pDecPicBufMgr', 'StdVideoH265DecPicBufMgr*', 64], ['pScalingLists', 'StdVideoH265ScalingLists*', 72],
    ['pShortTermRefPicSet', 'StdVideoH265ShortTermRefPicSet*', 80],
    ['pLongTermRefPicsSps', 'StdVideoH265LongTermRefPicsSps*', 88],
    ['pSequenceParameterSetVui', 'StdVideoH265SequenceParameterSetVui*', 96],
    ['pPredictorPaletteEntries', 'StdVideoH265PredictorPaletteEntries*', 104],
  ] },
  StdVideoH265PpsFlags: { size: 4, alignment: 4, members: [
    ['dependent_slice_segments_enabled_flag', 'uint32_t', 0, [], [0, 1]],
    ['output_flag_present_flag', 'uint32_t', 0, [], [1, 1]],
    ['sign_data_hiding_enabled_flag', 'uint32_t', 0, [], [2, 1]],
    ['cabac_init_present_flag', 'uint32_t', 0, [], [3, 1]],
    ['constrained_intra_pred_flag', 'uint32_t', 0, [], [4, 1]],
    ['transform_skip_enabled_flag', 'uint32_t', 0, [], [5, 1]],
    ['cu_qp_delta_enabled_flag', 'uint32_t', 0, [], [6, 1]],
    ['pps_slice_chroma_qp_offsets_present_flag', 'uint32_t', 0, [], [7, 1]],
    ['weighted_pred_flag', 'uint32_t', 0, [], [8, 1]], ['weighted_bipred_flag', 'uint32_t', 0, [], [9, 1]],
    ['transquant_bypass_enabled_flag', 'uint32_t', 0, [], [10, 1]],
    ['tiles_enabled_flag', 'uint32_t', 0, [], [11, 1]],
    ['entropy_coding_sync_enabled_flag', 'uint32_t', 0, [], [12, 1]],
    ['uniform_spacing_flag', 'uint32_t', 0, [], [13, 1]],
    ['loop_filter_across_tiles_enabled_flag', 'uint32_t', 0, [], [14, 1]],
    ['pps_loop_filter_across_slices_enabled_flag', 'uint32_t', 0, [], [15, 1]],
    ['deblocking_filter_control_present_flag', 'uint32_t', 0, [], [16, 1]],
    ['deblocking_filter_override_enabled_flag', 'uint32_t', 0, [], [17, 1]],
    ['pps_deblocking_filter_disabled_flag', 'uint32_t', 0, [], [18, 1]],
    ['pps_scaling_list_data_present_flag', 'uint32_t', 0, [], [19, 1]],
    ['lists_modification_present_flag', 'uint32_t', 0, [], [20, 1]],
    ['slice_segment_header_extension_present_flag', 'uint32_t', 0, [], [21, 1]],
    ['pps_extension_present_flag', 'uint32_t', 0, [], [22, 1]],
    ['cross_component_prediction_enabled_flag', 'uint32_t', 0, [], [23, 1]],
    ['chroma_qp_offset_list_enabled_flag', 'uint32_t', 0, [], [24, 1]],
    ['pps_curr_pic_ref_enabled_flag', 'uint32_t', 0, [], [25, 1]],
    ['residual_adaptive_colour_transform_enabled_flag', 'uint32_t', 0, [], [26, 1]],
    ['pps_slice_act_qp_offsets_present_flag', 'uint32_t', 0, [], [27, 1]],
    ['pps_palette_predictor_initializers_present_flag', 'uint32_t', 0, [], [28, 1]],
    ['monochrome_palette_flag', 'uint32_t', 0, [], [29, 1]],
    ['pps_range_extension_flag', 'uint32_t', 0, [], [30, 1]],
  ] },
  StdVideoH265PictureParameterSet: { size: 144, alignment: 8, members: [
    ['flags', 'StdVideoH265PpsFlags', 0], ['pps_pic_parameter_set_id', 'uint8_t', 4],
    ['pps_seq_parameter_set_id', 'uint8_t', 5], ['sps_video_parameter_set_id', 'uint8_t', 6],
    ['num_extra_slice_header_bits', 'uint8_t', 7], ['num_ref_idx_l0_default_active_minus1', 'uint8_t', 8],
    ['num_ref_idx_l1_default_active_minus1', 'uint8_t', 9], ['init_qp_minus26', 'int8_t', 10],
    ['diff_cu_qp_delta_depth', 'uint8_t', 11], ['pps_cb_qp_offset', 'int8_t', 12],
    ['pps_cr_qp_offset', 'int8_t', 13], ['pps_beta_offset_div2', 'int8_t', 14],
    ['pps_tc_offset_div2', 'int8_t', 15], ['log2_parallel_merge_level_minus2', 'uint8_t', 16],
    ['log2_max_transform_skip_block_size_minus2', 'uint8_t', 17],
    ['diff_cu_chroma_qp_offset_depth', 'uint8_t', 18], ['chroma_qp_offset_list_len_minus1', 'uint8_t', 19],
    ['cb_qp_offset_list', 'int8_t', 20, [6]], ['cr_qp_offset_list', 'int8_t', 26, [6]],
    ['log2_sao_offset_scale_luma', 'uint8_t', 32], ['log2_sao_offset_scale_chroma', 'uint8_t', 33],
    ['pps_act_y_qp_offset_plus5', 'int8_t', 34], ['pps_act_cb_qp_offset_plus5', 'int8_t', 35],
    ['pps_act_cr_qp_offset_plus3', 'int8_t', 36], ['pps_num_palette_predictor_initializers', 'uint8_t', 37],
    ['luma_bit_depth_entry_minus8', 'uint8_t', 38], ['chroma_bit_depth_entry_minus8', 'uint8_t', 39],
    ['num_tile_columns_minus1', 'uint8_t', 40], ['num_tile_rows_minus1', 'uint8_t', 41],
    ['reserved1', 'uint8_t', 42], ['reserved2', 'uint8_t', 43], ['column_width_minus1', 'uint16_t', 44, [19]],
    ['row_height_minus1', 'uint16_t', 82, [21]], ['reserved3', 'uint32_t', 124],
    ['pScalingLists', 'StdVideoH265ScalingLists*', 128],
    ['pPredictorPaletteEntries', 'StdVideoH265PredictorPaletteEntries*', 136],
  ] },
  StdVideoDecodeH265PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['IrapPicFlag', 'uint32_t', 0, [], [0, 1]], ['IdrPicFlag', 'uint32_t', 0, [], [1, 1]],
    ['IsReference', 'uint32_t', 0, [], [2, 1]], ['short_term_ref_pic_set_sps_flag', 'uint32_t', 0, [], [3, 1]],
  ] },
  StdVideoDecodeH265PictureInfo: { size: 40, alignment: 4, members: [
    ['flags', 'StdVideoDecodeH265PictureInfoFlags', 0], ['sps_video_parameter_set_id', 'uint8_t', 4],
    ['pps_seq_parameter_set_id', 'uint8_t', 5], ['pps_pic_parameter_set_id', 'uint8_t', 6],
    ['NumDeltaPocsOfRefRpsIdx', 'uint8_t', 7], ['PicOrderCntVal', 'int32_t', 8],
    ['NumBitsForSTRefPicSetInSlice', 'uint16_t', 12], ['reserved', 'uint16_t', 14],
    ['RefPicSetStCurrBefore', 'uint8_t', 16, [8]], ['RefPicSetStCurrAfter', 'uint8_t', 24, [8]],
    ['RefPicSetLtCurr', 'uint8_t', 32, [8]],
  ] },
  StdVideoDecodeH265ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['used_for_long_term_reference', 'uint32_t', 0, [], [0, 1]],
    ['unused_for_reference', 'uint32_t', 0, [], [1, 1]],
  ] },
  StdVideoDecodeH265ReferenceInfo: { size: 8, alignment: 4, members: [
    ['flags', 'StdVideoDecodeH265ReferenceInfoFlags', 0], ['PicOrderCntVal', 'int32_t', 4],
  ] },
  StdVideoEncodeH265WeightTableFlags: { size: 8, alignment: 2, members: [
    ['luma_weight_l0_flag', 'uint16_t', 0], ['chroma_weight_l0_flag', 'uint16_t', 2],
    ['luma_weight_l1_flag', 'uint16_t', 4], ['chroma_weight_l1_flag', 'uint16_t', 6],
  ] },
  StdVideoEncodeH265WeightTable: { size: 190, alignment: 2, members: [
    ['flags', 'StdVideoEncodeH265WeightTableFlags', 0], ['luma_log2_weight_denom', 'uint8_t', 8],
    ['delta_chroma_log2_weight_denom', 'int8_t', 9], ['delta_luma_weight_l0', 'int8_t', 10, [15]],
    ['luma_offset_l0', 'int8_t', 25, [15]], ['delta_chroma_weight_l0', 'int8_t', 40, [15, 2]],
    ['delta_chroma_offset_l0', 'int8_t', 70, [15, 2]], ['delta_luma_weight_l1', 'int8_t', 100, [15]],
    ['luma_offset_l1', 'int8_t', 115, [15]], ['delta_chroma_weight_l1', 'int8_t', 130, [15, 2]],
    ['delta_chroma_offset_l1', 'int8_t', 160, [15, 2]],
  ] },
  StdVideoEncodeH265LongTermRefPics: { size: 148, alignment: 2, members: [
    ['num_long_term_sps', 'uint8_t', 0], ['num_long_term_pics', 'uint8_t', 1], ['lt_idx_sps', 'uint8_t', 2, [32]],
    ['poc_lsb_lt', 'uint8_t', 34, [16]], ['used_by_curr_pic_lt_flag', 'uint16_t', 50],
    ['delta_poc_msb_present_flag', 'uint8_t', 52, [48]], ['delta_poc_msb_cycle_lt', 'uint8_t', 100, [48]],
  ] },
  StdVideoEncodeH265SliceSegmentHeaderFlags: { size: 4, alignment: 4, members: [
    ['first_slice_segment_in_pic_flag', 'uint32_t', 0, [], [0, 1]],
    ['dependent_slice_segment_flag', 'uint32_t', 0, [], [1, 1]],
    ['slice_sao_luma_flag', 'uint32_t', 0, [], [2, 1]], ['slice_sao_chroma_flag', 'uint32_t', 0, [], [3, 1]],
    ['num_ref_idx_active_override_flag', 'uint32_t', 0, [], [4, 1]],
    ['mvd_l1_zero_flag', 'uint32_t', 0, [], [5, 1]], ['cabac_init_flag', 'uint32_t', 0, [], [6, 1]],
    ['cu_chroma_qp_offset_enabled_flag', 'uint32_t', 0, [], [7, 1]],
    ['deblocking_filter_override_flag', 'uint32_t', 0, [], [8, 1]],
    ['slice_deblocking_filter_disabled_flag', 'uint32_t', 0, [], [9, 1]],
    ['collocated_from_l0_flag', 'uint32_t', 0, [], [10, 1]],
    ['slice_loop_filter_across_slices_enabled_flag', 'uint32_t', 0, [], [11, 1]],
    ['reserved', 'uint32_t', 0, [], [12, 20]],
  ] },
  StdVideoEncodeH265SliceSegmentHeader: { size: 32, alignment: 8, members: [
    ['flags', 'StdVideoEncodeH265SliceSegmentHeaderFlags', 0], ['slice_type', 'StdVideoH265SliceType', 4],
    ['slice_segment_address', 'uint32_t', 8], ['collocated_ref_idx', 'uint8_t', 12],
    ['MaxNumMergeCand', 'uint8_t', 13], ['slice_cb_qp_offset', 'int8_t', 14],
    ['slice_cr_qp_offset', 'int8_t', 15], ['slice_beta_offset_div2', 'int8_t', 16],
    ['slice_tc_offset_div2', 'int8_t', 17], ['slice_act_y_qp_offset', 'int8_t', 18],
    ['slice_act_cb_qp_offset', 'int8_t', 19], ['slice_act_cr_qp_offset', 'int8_t', 20],
    ['slice_qp_delta', 'int8_t', 21], ['reserved1', 'uint16_t', 22],
    ['pWeightTable', 'StdVideoEncodeH265WeightTable*', 24],
  ] },
  StdVideoEncodeH265ReferenceListsInfoFlags: { size: 4, alignment: 4, members: [
    ['ref_pic_list_modification_flag_l0', 'uint32_t', 0, [], [0, 1]],
    ['ref_pic_list_modification_flag_l1', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoEncodeH265ReferenceListsInfo: { size: 68, alignment: 4, members: [
    ['flags', 'StdVideoEncodeH265ReferenceListsInfoFlags', 0], ['num_ref_idx_l0_active_minus1', 'uint8_t', 4],
    ['num_ref_idx_l1_active_minus1', 'uint8_t', 5], ['RefPicList0', 'uint8_t', 6, [15]],
    ['RefPicList1', 'uint8_t', 21, [15]], ['list_entry_l0', 'uint8_t', 36, [15]],
    ['list_entry_l1', 'uint8_t', 51, [15]],
  ] },
  StdVideoEncodeH265PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['is_reference', 'uint32_t', 0, [], [0, 1]], ['IrapPicFlag', 'uint32_t', 0, [], [1, 1]],
    ['used_for_long_term_reference', 'uint32_t', 0, [], [2, 1]], ['discardable_flag', 'uint32_t', 0, [], [3, 1]],
    ['cross_layer_bla_flag', 'uint32_t', 0, [], [4, 1]], ['pic_output_flag', 'uint32_t', 0, [], [5, 1]],
    ['no_output_of_prior_pics_flag', 'uint32_t', 0, [], [6, 1]],
    ['short_term_ref_pic_set_sps_flag', 'uint32_t', 0, [], [7, 1]],
    ['slice_temporal_mvp_enabled_flag', 'uint32_t', 0, [], [8, 1]], ['reserved', 'uint32_t', 0, [], [9, 23]],
  ] },
  StdVideoEncodeH265PictureInfo: { size: 48, alignment: 8, members: [
    ['flags', 'StdVideoEncodeH265PictureInfoFlags', 0], ['pic_type', 'StdVideoH265PictureType', 4],
    ['sps_video_parameter_set_id', 'uint8_t', 8], ['pps_seq_parameter_set_id', 'uint8_t', 9],
    ['pps_pic_parameter_set_id', 'uint8_t', 10], ['short_term_ref_pic_set_idx', 'uint8_t', 11],
    ['PicOrderCntVal', 'int32_t', 12], ['TemporalId', 'uint8_t', 16], ['reserved1', 'uint8_t', 17, [7]],
    ['pRefLists', 'StdVideoEncodeH265ReferenceListsInfo*', 24],
    ['pShortTermRefPicSet', 'StdVideoH265ShortTermRefPicSet*', 32],
    ['pLongTermRefPics', 'StdVideoEncodeH265LongTermRefPics*', 40],
  ] },
  StdVideoEncodeH265ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['used_for_long_term_reference', 'uint32_t', 0, [], [0, 1]],
    ['unused_for_reference', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoEncodeH265ReferenceInfo: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoEncodeH265ReferenceInfoFlags', 0], ['pic_type', 'StdVideoH265PictureType', 4],
    ['PicOrderCntVal', 'int32_t', 8], ['TemporalId', 'uint8_t', 12],
  ] },
  StdVideoVP9ColorConfigFlags: { size: 4, alignment: 4, members: [
    ['color_range', 'uint32_t', 0, [], [0, 1]], ['reserved', 'uint32_t', 0, [], [1, 31]],
  ] },
  StdVideoVP9ColorConfig: { size: 12, alignment: 4, members: [
    ['flags', 'StdVideoVP9ColorConfigFlags', 0], ['BitDepth', 'uint8_t', 4], ['subsampling_x', 'uint8_t', 5],
    ['subsampling_y', 'uint8_t', 6], ['reserved1', 'uint8_t', 7], ['color_space', 'StdVideoVP9ColorSpace', 8],
  ] },
  StdVideoVP9LoopFilterFlags: { size: 4, alignment: 4, members: [
    ['loop_filter_delta_enabled', 'uint32_t', 0, [], [0, 1]],
    ['loop_filter_delta_update', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoVP9LoopFilter: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoVP9LoopFilterFlags', 0], ['loop_filter_level', 'uint8_t', 4],
    ['loop_filter_sharpness', 'uint8_t', 5], ['update_ref_delta', 'uint8_t', 6],
    ['loop_filter_ref_deltas', 'int8_t', 7, [4]], ['update_mode_delta', 'uint8_t', 11],
    ['loop_filter_mode_deltas', 'int8_t', 12, [2]],
  ] },
  StdVideoVP9SegmentationFlags: { size: 4, alignment: 4, members: [
    ['segmentation_update_map', 'uint32_t', 0, [], [0, 1]],
    ['segmentation_temporal_update', 'uint32_t', 0, [], [1, 1]],
    ['segmentation_update_data', 'uint32_t', 0, [], [2, 1]],
    ['segmentation_abs_or_delta_update', 'uint32_t', 0, [], [3, 1]], ['reserved', 'uint32_t', 0, [], [4, 28]],
  ] },
  StdVideoVP9Segmentation: { size: 88, alignment: 4, members: [
    ['flags', 'StdVideoVP9SegmentationFlags', 0], ['segmentation_tree_probs', 'uint8_t', 4, [7]],
    ['segmentation_pred_prob', 'uint8_t', 11, [3]], ['FeatureEnabled', 'uint8_t', 14, [8]],
    ['FeatureData', 'int16_t', 22, [8, 4]],
  ] },
  StdVideoDecodeVP9PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['error_resilient_mode', 'uint32_t', 0, [], [0, 1]], ['intra_only', 'uint32_t', 0, [], [1, 1]],
    ['allow_high_precision_mv', 'uint32_t', 0, [], [2, 1]], ['refresh_frame_context', 'uint32_t', 0, [], [3, 1]],
    ['frame_parallel_decoding_mode', 'uint32_t', 0, [], [4, 1]],
    ['segmentation_enabled', 'uint32_t', 0, [], [5, 1]], ['show_frame', 'uint32_t', 0, [], [6, 1]],
    ['UsePrevFrameMvs', 'uint32_t', 0, [], [7, 1]], ['reserved', 'uint32_t', 0, [], [8, 24]],
  ] },
  StdVideoDecodeVP9PictureInfo: { size: 56, alignment: 8, members: [
    ['flags', 'StdVideoDecodeVP9PictureInfoFlags', 0], ['profile', 'StdVideoVP9Profile', 4],
    ['frame_type', 'StdVideoVP9FrameType', 8], ['frame_context_idx', 'uint8_t', 12],
    ['reset_frame_context', 'uint8_t', 13], ['refresh_frame_flags', 'uint8_t', 14],
    ['ref_frame_sign_bias_mask', 'uint8_t', 15], ['interpolation_filter', 'StdVideoVP9InterpolationFilter', 16],
    ['base_q_idx', 'uint8_t', 20], ['delta_q_y_dc', 'int8_t', 21], ['delta_q_uv_dc', 'int8_t', 22],
    ['delta_q_uv_ac', 'int8_t', 23], ['tile_cols_log2', 'uint8_t', 24], ['tile_rows_log2', 'uint8_t', 25],
    ['reserved1', 'uint16_t', 26, [3]], ['pColorConfig', 'StdVideoVP9ColorConfig*', 32],
    ['pLoopFilter', 'StdVideoVP9LoopFilter*', 40], ['pSegmentation', 'StdVideoVP9Segmentation*', 48],
  ] },
  StdVideoAV1ColorConfigFlags: { size: 4, alignment: 4, members: [
    ['mono_chrome', 'uint32_t', 0, [], [0, 1]], ['color_range', 'uint32_t', 0, [], [1, 1]],
    ['separate_uv_delta_q', 'uint32_t', 0, [], [2, 1]],
    ['color_description_present_flag', 'uint32_t', 0, [], [3, 1]], ['reserved', 'uint32_t', 0, [], [4, 28]],
  ] },
  StdVideoAV1ColorConfig: { size: 24, alignment: 4, members: [
    ['flags', 'StdVideoAV1ColorConfigFlags', 0], ['BitDepth', 'uint8_t', 4], ['subsampling_x', 'uint8_t', 5],
    ['subsampling_y', 'uint8_t', 6], ['reserved1', 'uint8_t', 7],
    ['color_primaries', 'StdVideoAV1ColorPrimaries', 8],
    ['transfer_characteristics', 'StdVideoAV1TransferCharacteristics', 12],
    ['matrix_coefficients', 'StdVideoAV1MatrixCoefficients', 16],
    ['chroma_sample_position', 'StdVideoAV1ChromaSamplePosition', 20],
  ] },
  StdVideoAV1TimingInfoFlags: { size: 4, alignment: 4, members: [
    ['equal_picture_interval', 'uint32_t', 0, [], [0, 1]], ['reserved', 'uint32_t', 0, [], [1, 31]],
  ] },
  StdVideoAV1TimingInfo: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoAV1TimingInfoFlags', 0], ['num_units_in_display_tick', 'uint32_t', 4],
    ['time_scale', 'uint32_t', 8], ['num_ticks_per_picture_minus_1', 'uint32_t', 12],
  ] },
  StdVideoAV1SequenceHeaderFlags: { size: 4, alignment: 4, members: [
    ['still_picture', 'uint32_t', 0, [], [0, 1]], ['reduced_still_picture_header', 'uint32_t', 0, [], [1, 1]],
    ['use_128x128_superblock', 'uint32_t', 0, [], [2, 1]], ['enable_filter_intra', 'uint32_t', 0, [], [3, 1]],
    ['enable_intra_edge_filter', 'uint32_t', 0, [], [4, 1]],
    ['enable_interintra_compound', 'uint32_t', 0, [], [5, 1]],
    ['enable_masked_compound', 'uint32_t', 0, [], [6, 1]], ['enable_warped_motion', 'uint32_t', 0, [], [7, 1]],
    ['enable_dual_filter', 'uint32_t', 0, [], [8, 1]], ['enable_order_hint', 'uint32_t', 0, [], [9, 1]],
    ['enable_jnt_comp', 'uint32_t', 0, [], [10, 1]], ['enable_ref_frame_mvs', 'uint32_t', 0, [], [11, 1]],
    ['frame_id_numbers_present_flag', 'uint32_t', 0, [], [12, 1]],
    ['enable_superres', 'uint32_t', 0, [], [13, 1]], ['enable_cdef', 'uint32_t', 0, [], [14, 1]],
    ['enable_restoration', 'uint32_t', 0, [], [15, 1]], ['film_grain_params_present', 'uint32_t', 0, [], [16, 1]],
    ['timing_info_present_flag', 'uint32_t', 0, [], [17, 1]],
    ['initial_display_delay_present_flag', 'uint32_t', 0, [], [18, 1]], ['reserved', 'uint32_t', 0, [], [19, 13]],
  ] },
  StdVideoAV1SequenceHeader: { size: 40, alignment: 8, members: [
    ['flags', 'StdVideoAV1SequenceHeaderFlags', 0], ['seq_profile', 'StdVideoAV1Profile', 4],
    ['frame_width_bits_minus_1', 'uint8_t', 8], ['frame_height_bits_minus_1', 'uint8_t', 9],
    ['max_frame_width_minus_1', 'uint16_t', 10], ['max_frame_height_minus_1', 'uint16_t', 12],
    ['delta_frame_id_length_minus_2', 'uint8_t', 14], ['additional_frame_id_length_minus_1', 'uint8_t', 15],
    ['order_hint_bits_minus_1', 'uint8_t', 16], ['seq_force_integer_mv', 'uint8_t', 17],
    ['seq_force_screen_content_tools', 'uint8_t', 18], ['reserved1', 'uint8_t', 19, [5]],
    ['pColorConfig', 'StdVideoAV1ColorConfig*', 24], ['pTimingInfo', 'StdVideoAV1TimingInfo*', 32],
  ] },
  StdVideoAV1LoopFilterFlags: { size: 4, alignment: 4, members: [
    ['loop_filter_delta_enabled', 'uint32_t', 0, [], [0, 1]],
    ['loop_filter_delta_update', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoAV1LoopFilter: { size: 24, alignment: 4, members: [
    ['flags', 'StdVideoAV1LoopFilterFlags', 0], ['loop_filter_level', 'uint8_t', 4, [4]],
    ['loop_filter_sharpness', 'uint8_t', 8], ['update_ref_delta', 'uint8_t', 9],
    ['loop_filter_ref_deltas', 'int8_t', 10, [8]], ['update_mode_delta', 'uint8_t', 18],
    ['loop_filter_mode_deltas', 'int8_t', 19, [2]],
  ] },
  StdVideoAV1QuantizationFlags: { size: 4, alignment: 4, members: [
    ['using_qmatrix', 'uint32_t', 0, [], [0, 1]], ['diff_uv_delta', 'uint32_t', 0, [], [1, 1]],
    ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoAV1Quantization: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoAV1QuantizationFlags', 0], ['base_q_idx', 'uint8_t', 4], ['DeltaQYDc', 'int8_t', 5],
    ['DeltaQUDc', 'int8_t', 6], ['DeltaQUAc', 'int8_t', 7], ['DeltaQVDc', 'int8_t', 8],
    ['DeltaQVAc', 'int8_t', 9], ['qm_y', 'uint8_t', 10], ['qm_u', 'uint8_t', 11], ['qm_v', 'uint8_t', 12],
  ] },
  StdVideoAV1Segmentation: { size: 136, alignment: 2, members: [
    ['FeatureEnabled', 'uint8_t', 0, [8]], ['FeatureData', 'int16_t', 8, [8, 8]],
  ] },
  StdVideoAV1TileInfoFlags: { size: 4, alignment: 4, members: [
    ['uniform_tile_spacing_flag', 'uint32_t', 0, [], [0, 1]], ['reserved', 'uint32_t', 0, [], [1, 31]],
  ] },
  StdVideoAV1TileInfo: { size: 48, alignment: 8, members: [
    ['flags', 'StdVideoAV1TileInfoFlags', 0], ['TileCols', 'uint8_t', 4], ['TileRows', 'uint8_t', 5],
    ['context_update_tile_id', 'uint16_t', 6], ['tile_size_bytes_minus_1', 'uint8_t', 8],
    ['reserved1', 'uint8_t', 9, [7]], ['pMiColStarts', 'uint16_t*', 16], ['pMiRowStarts', 'uint16_t*', 24],
    ['pWidthInSbsMinus1', 'uint16_t*', 32], ['pHeightInSbsMinus1', 'uint16_t*', 40],
  ] },
  StdVideoAV1CDEF: { size: 34, alignment: 1, members: [
    ['cdef_damping_minus_3', 'uint8_t', 0], ['cdef_bits', 'uint8_t', 1],
    ['cdef_y_pri_strength', 'uint8_t', 2, [8]], ['cdef_y_sec_strength', 'uint8_t', 10, [8]],
    ['cdef_uv_pri_strength', 'uint8_t', 18, [8]], ['cdef_uv_sec_strength', 'uint8_t', 26, [8]],
  ] },
  StdVideoAV1LoopRestoration: { size: 20, alignment: 4, members: [
    ['FrameRestorationType', 'StdVideoAV1FrameRestorationType', 0, [3]],
    ['LoopRestorationSize', 'uint16_t', 12, [3]],
  ] },
  StdVideoAV1GlobalMotion: { size: 200, alignment: 4, members: [
    ['GmType', 'uint8_t', 0, [8]], ['gm_params', 'int32_t', 8, [8, 6]],
  ] },
  StdVideoAV1FilmGrainFlags: { size: 4, alignment: 4, members: [
    ['chroma_scaling_from_luma', 'uint32_t', 0, [], [0, 1]], ['overlap_flag', 'uint32_t', 0, [], [1, 1]],
    ['clip_to_restricted_range', 'uint32_t', 0, [], [2, 1]], ['update_grain', 'uint32_t', 0, [], [3, 1]],
    ['reserved', 'uint32_t', 0, [], [4, 28]],
  ] },
  StdVideoAV1FilmGrain: { size: 164, alignment: 4, members: [
    ['flags', 'StdVideoAV1FilmGrainFlags', 0], ['grain_scaling_minus_8', 'uint8_t', 4],
    ['ar_coeff_lag', 'uint8_t', 5], ['ar_coeff_shift_minus_6', 'uint8_t', 6], ['grain_scale_shift', 'uint8_t', 7],
    ['grain_seed', 'uint16_t', 8], ['film_grain_params_ref_idx', 'uint8_t', 10], ['num_y_points', 'uint8_t', 11],
    ['point_y_value', 'uint8_t', 12, [14]], ['point_y_scaling', 'uint8_t', 26, [14]],
    ['num_cb_points', 'uint8_t', 40], ['point_cb_value', 'uint8_t', 41, [10]],
    ['point_cb_scaling', 'uint8_t', 51, [10]], ['num_cr_points', 'uint8_t', 61],
    ['point_cr_value', 'uint8_t', 62, [10]], ['point_cr_scaling', 'uint8_t', 72, [10]],
    ['ar_coeffs_y_plus_128', 'int8_t', 82, [24]], ['ar_coeffs_cb_plus_128', 'int8_t', 106, [25]],
    ['ar_coeffs_cr_plus_128', 'int8_t', 131, [25]], ['cb_mult', 'uint8_t', 156], ['cb_luma_mult', 'uint8_t', 157],
    ['cb_offset', 'uint16_t', 158], ['cr_mult', 'uint8_t', 160], ['cr_luma_mult', 'uint8_t', 161],
    ['cr_offset', 'uint16_t', 162],
  ] },
  StdVideoDecodeAV1PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['error_resilient_mode', 'uint32_t', 0, [], [0, 1]], ['disable_cdf_update', 'uint32_t', 0, [], [1, 1]],
    ['use_superres', 'uint32_t', 0, [], [2, 1]], ['render_and_frame_size_different', 'uint32_t', 0, [], [3, 1]],
    ['allow_screen_content_tools', 'uint32_t', 0, [], [4, 1]],
    ['is_filter_switchable', 'uint32_t', 0, [], [5, 1]], ['force_integer_mv', 'uint32_t', 0, [], [6, 1]],
    ['frame_size_override_flag', 'uint32_t', 0, [], [7, 1]],
    ['buffer_removal_time_present_flag', 'uint32_t', 0, [], [8, 1]], ['allow_intrabc', 'uint32_t', 0, [], [9, 1]],
    ['frame_refs_short_signaling', 'uint32_t', 0, [], [10, 1]],
    ['allow_high_precision_mv', 'uint32_t', 0, [], [11, 1]],
    ['is_motion_mode_switchable', 'uint32_t', 0, [], [12, 1]], ['use_ref_frame_mvs', 'uint32_t', 0, [], [13, 1]],
    ['disable_frame_end_update_cdf', 'uint32_t', 0, [], [14, 1]],
    ['allow_warped_motion', 'uint32_t', 0, [], [15, 1]], ['reduced_tx_set', 'uint32_t', 0, [], [16, 1]],
    ['reference_select', 'uint32_t', 0, [], [17, 1]], ['skip_mode_present', 'uint32_t', 0, [], [18, 1]],
    ['delta_q_present', 'uint32_t', 0, [], [19, 1]], ['delta_lf_present', 'uint32_t', 0, [], [20, 1]],
    ['delta_lf_multi', 'uint32_t', 0, [], [21, 1]], ['segmentation_enabled', 'uint32_t', 0, [], [22, 1]],
    ['segmentation_update_map', 'uint32_t', 0, [], [23, 1]],
    ['segmentation_temporal_update', 'uint32_t', 0, [], [24, 1]],
    ['segmentation_update_data', 'uint32_t', 0, [], [25, 1]], ['UsesLr', 'uint32_t', 0, [], [26, 1]],
    ['usesChromaLr', 'uint32_t', 0, [], [27, 1]], ['apply_grain', 'uint32_t', 0, [], [28, 1]],
    ['reserved', 'uint32_t', 0, [], [29, 3]],
  ] },
  StdVideoDecodeAV1PictureInfo: { size: 136, alignment: 8, members: [
    ['flags', 'StdVideoDecodeAV1PictureInfoFlags', 0], ['frame_type', 'StdVideoAV1FrameType', 4],
    ['current_frame_id', 'uint32_t', 8], ['OrderHint', 'uint8_t', 12], ['primary_ref_frame', 'uint8_t', 13],
    ['refresh_frame_flags', 'uint8_t', 14], ['reserved1', 'uint8_t', 15],
    ['interpolation_filter', 'StdVideoAV1InterpolationFilter', 16], ['TxMode', 'StdVideoAV1TxMode', 20],
    ['delta_q_res', 'uint8_t', 24], ['delta_lf_res', 'uint8_t', 25], ['SkipModeFrame', 'uint8_t', 26, [2]],
    ['coded_denom', 'uint8_t', 28], ['reserved2', 'uint8_t', 29, [3]], ['OrderHints', 'uint8_t', 32, [8]],
    ['expectedFrameId', 'uint32_t', 40, [8]], ['pTileInfo', 'StdVideoAV1TileInfo*', 72],
    ['pQuantization', 'StdVideoAV1Quantization*', 80], ['pSegmentation', 'StdVideoAV1Segmentation*', 88],
    ['pLoopFilter', 'StdVideoAV1LoopFilter*', 96], ['pCDEF', 'StdVideoAV1CDEF*', 104],
    ['pLoopRestoration', 'StdVideoAV1LoopRestoration*', 112], ['pGlobalMotion', 'StdVideoAV1GlobalMotion*', 120],
    ['pFilmGrain', 'StdVideoAV1FilmGrain*', 128],
  ] },
  StdVideoDecodeAV1ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['disable_frame_end_update_cdf', 'uint32_t', 0, [], [0, 1]],
    ['segmentation_enabled', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoDecodeAV1ReferenceInfo: { size: 16, alignment: 4, members: [
    ['flags', 'StdVideoDecodeAV1ReferenceInfoFlags', 0], ['frame_type', 'uint8_t', 4],
    ['RefFrameSignBias', 'uint8_t', 5], ['OrderHint', 'uint8_t', 6], ['SavedOrderHints', 'uint8_t', 7, [8]],
  ] },
  StdVideoEncodeAV1ExtensionHeader: { size: 2, alignment: 1, members: [
    ['temporal_id', 'uint8_t', 0], ['spatial_id', 'uint8_t', 1],
  ] },
  StdVideoEncodeAV1DecoderModelInfo: { size: 8, alignment: 4, members: [
    ['buffer_delay_length_minus_1', 'uint8_t', 0], ['buffer_removal_time_length_minus_1', 'uint8_t', 1],
    ['frame_presentation_time_length_minus_1', 'uint8_t', 2], ['reserved1', 'uint8_t', 3],
    ['num_units_in_decoding_tick', 'uint32_t', 4],
  ] },
  StdVideoEncodeAV1OperatingPointInfoFlags: { size: 4, alignment: 4, members: [
    ['decoder_model_present_for_this_op', 'uint32_t', 0, [], [0, 1]],
    ['low_delay_mode_flag', 'uint32_t', 0, [], [1, 1]],
    ['initial_display_delay_present_for_this_op', 'uint32_t', 0, [], [2, 1]],
    ['reserved', 'uint32_t', 0, [], [3, 29]],
  ] },
  StdVideoEncodeAV1OperatingPointInfo: { size: 20, alignment: 4, members: [
    ['flags', 'StdVideoEncodeAV1OperatingPointInfoFlags', 0], ['operating_point_idc', 'uint16_t', 4],
    ['seq_level_idx', 'uint8_t', 6], ['seq_tier', 'uint8_t', 7], ['decoder_buffer_delay', 'uint32_t', 8],
    ['encoder_buffer_delay', 'uint32_t', 12], ['initial_display_delay_minus_1', 'uint8_t', 16],
  ] },
  StdVideoEncodeAV1PictureInfoFlags: { size: 4, alignment: 4, members: [
    ['error_resilient_mode', 'uint32_t', 0, [], [0, 1]], ['disable_cdf_update', 'uint32_t', 0, [], [1, 1]],
    ['use_superres', 'uint32_t', 0, [], [2, 1]], ['render_and_frame_size_different', 'uint32_t', 0, [], [3, 1]],
    ['allow_screen_content_tools', 'uint32_t', 0, [], [4, 1]],
    ['is_filter_switchable', 'uint32_t', 0, [], [5, 1]], ['force_integer_mv', 'uint32_t', 0, [], [6, 1]],
    ['frame_size_override_flag', 'uint32_t', 0, [], [7, 1]],
    ['buffer_removal_time_present_flag', 'uint32_t', 0, [], [8, 1]], ['allow_intrabc', 'uint32_t', 0, [], [9, 1]],
    ['frame_refs_short_signaling', 'uint32_t', 0, [], [10, 1]],
    ['allow_high_precision_mv', 'uint32_t', 0, [], [11, 1]],
    ['is_motion_mode_switchable', 'uint32_t', 0, [], [12, 1]], ['use_ref_frame_mvs', 'uint32_t', 0, [], [13, 1]],
    ['disable_frame_end_update_cdf', 'uint32_t', 0, [], [14, 1]],
    ['allow_warped_motion', 'uint32_t', 0, [], [15, 1]], ['reduced_tx_set', 'uint32_t', 0, [], [16, 1]],
    ['skip_mode_present', 'uint32_t', 0, [], [17, 1]], ['delta_q_present', 'uint32_t', 0, [], [18, 1]],
    ['delta_lf_present', 'uint32_t', 0, [], [19, 1]], ['delta_lf_multi', 'uint32_t', 0, [], [20, 1]],
    ['segmentation_enabled', 'uint32_t', 0, [], [21, 1]], ['segmentation_update_map', 'uint32_t', 0, [], [22, 1]],
    ['segmentation_temporal_update', 'uint32_t', 0, [], [23, 1]],
    ['segmentation_update_data', 'uint32_t', 0, [], [24, 1]], ['UsesLr', 'uint32_t', 0, [], [25, 1]],
    ['usesChromaLr', 'uint32_t', 0, [], [26, 1]], ['show_frame', 'uint32_t', 0, [], [27, 1]],
    ['showable_frame', 'uint32_t', 0, [], [28, 1]], ['reserved', 'uint32_t', 0, [], [29, 3]],
  ] },
  StdVideoEncodeAV1PictureInfo: { size: 152, alignment: 8, members: [
    ['flags', 'StdVideoEncodeAV1PictureInfoFlags', 0], ['frame_type', 'StdVideoAV1FrameType', 4],
    ['frame_presentation_time', 'uint32_t', 8], ['current_frame_id', 'uint32_t', 12],
    ['order_hint', 'uint8_t', 16], ['primary_ref_frame', 'uint8_t', 17], ['refresh_frame_flags', 'uint8_t', 18],
    ['coded_denom', 'uint8_t', 19], ['render_width_minus_1', 'uint16_t', 20],
    ['render_height_minus_1', 'uint16_t', 22], ['interpolation_filter', 'StdVideoAV1InterpolationFilter', 24],
    ['TxMode', 'StdVideoAV1TxMode', 28], ['delta_q_res', 'uint8_t', 32], ['delta_lf_res', 'uint8_t', 33],
    ['ref_order_hint', 'uint8_t', 34, [8]], ['ref_frame_idx', 'int8_t', 42, [7]],
    ['reserved1', 'uint8_t', 49, [3]], ['delta_frame_id_minus_1', 'uint32_t', 52, [7]],
    ['pTileInfo', 'StdVideoAV1TileInfo*', 80], ['pQuantization', 'StdVideoAV1Quantization*', 88],
    ['pSegmentation', 'StdVideoAV1Segmentation*', 96], ['pLoopFilter', 'StdVideoAV1LoopFilter*', 104],
    ['pCDEF', 'StdVideoAV1CDEF*', 112], ['pLoopRestoration', 'StdVideoAV1LoopRestoration*', 120],
    ['pGlobalMotion', 'StdVideoAV1GlobalMotion*', 128],
    ['pExtensionHeader', 'StdVideoEncodeAV1ExtensionHeader*', 136], ['pBufferRemovalTimes', 'uint32_t*', 144],
  ] },
  StdVideoEncodeAV1ReferenceInfoFlags: { size: 4, alignment: 4, members: [
    ['disable_frame_end_update_cdf', 'uint32_t', 0, [], [0, 1]],
    ['segmentation_enabled', 'uint32_t', 0, [], [1, 1]], ['reserved', 'uint32_t', 0, [], [2, 30]],
  ] },
  StdVideoEncodeAV1ReferenceInfo: { size: 24, alignment: 8, members: [
    ['flags', 'StdVideoEncodeAV1ReferenceInfoFlags', 0], ['RefFrameId', 'uint32_t', 4],
    ['frame_type', 'StdVideoAV1FrameType', 8], ['OrderHint', 'uint8_t', 12], ['reserved1', 'uint8_t', 13, [3]],
    ['pExtensionHeader', 'StdVideoEncodeAV1ExtensionHeader*', 16],
  ] },
  VkBaseOutStructure: { size: 16, alignment: 8, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'VkBaseOutStructure*', 8],
  ] },
  VkBaseInStructure: { size: 16, alignment: 8, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'VkBaseInStructure*', 8],
  ] },
  VkOffset2D: { size: 8, alignment: 4, members: [
    ['x', 'int32_t', 0], ['y', 'int32_t', 4],
  ] },
  VkOffset3D: { size: 12, alignment: 4, members: [
    ['x', 'int32_t', 0], ['y', 'int32_t', 4], ['z', 'int32_t', 8],
  ] },
  VkExtent2D: { size: 8, alignment: 4, members: [
    ['width', 'uint32_t', 0], ['height', 'uint32_t', 4],
  ] },
  VkExtent3D: { size: 12, alignment: 4, members: [
    ['width', 'uint32_t', 0], ['height', 'uint32_t', 4], ['depth', 'uint32_t', 8],
  ] },
  VkViewport: { size: 24, alignment: 4, members: [
    ['x', 'float', 0], ['y', 'float', 4], ['width', 'float', 8], ['height', 'float', 12],
    ['minDepth', 'float', 16], ['maxDepth', 'float', 20],
  ] },
  VkRect2D: { size: 16, alignment: 4, members: [
    ['offset', 'VkOffset2D', 0], ['extent', 'VkExtent2D', 8],
  ] },
  VkClearRect: { size: 24, alignment: 4, members: [
    ['rect', 'VkRect2D', 0], ['baseArrayLayer', 'uint32_t', 16], ['layerCount', 'uint32_t', 20],
  ] },
  VkComponentMapping: { size: 16, alignment: 4, members: [
    ['r', 'VkComponentSwizzle', 0], ['g', 'VkComponentSwizzle', 4], ['b', 'VkComponentSwizzle', 8],
    ['a', 'VkComponentSwizzle', 12],
  ] },
  VkPhysicalDeviceProperties: { size: 824, alignment: 8, members: [
    ['apiVersion', 'uint32_t', 0], ['driverVersion', 'uint32_t', 4], ['vendorID', 'uint32_t', 8],
    ['deviceID', 'uint32_t', 12], ['deviceType', 'VkPhysicalDeviceType', 16], ['deviceName', 'char', 20, [256]],
    ['pipelineCacheUUID', 'uint8_t', 276, [16]], ['limits', 'VkPhysicalDeviceLimits', 296],
    ['sparseProperties', 'VkPhysicalDeviceSparseProperties', 800],
  ] },
  VkExtensionProperties: { size: 260, alignment: 4, members: [
    ['extensionName', 'char', 0, [256]], ['specVersion', 'uint32_t', 256],
  ] },
  VkLayerProperties: { size: 520, alignment: 4, members: [
    ['layerName', 'char', 0, [256]], ['specVersion', 'uint32_t', 256], ['implementationVersion', 'uint32_t', 260],
    ['description', 'char', 264, [256]],
  ] },
  VkApplicationInfo: { size: 48, alignment: 8, sType: 0, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pApplicationName', 'char*', 16],
    ['applicationVersion', 'uint32_t', 24], ['pEngineName', 'char*', 32], ['engineVersion', 'uint32_t', 40],
    ['apiVersion', 'uint32_t', 44],
  ] },
  VkAllocationCallbacks: { size: 48, alignment: 8, members: [
    ['pUserData', 'void*', 0], ['pfnAllocation', 'PFN_vkAllocationFunction', 8],
    ['pfnReallocation', 'PFN_vkReallocationFunction', 16], ['pfnFree', 'PFN_vkFreeFunction', 24],
    ['pfnInternalAllocation', 'PFN_vkInternalAllocationNotification', 32],
    ['pfnInternalFree', 'PFN_vkInternalFreeNotification', 40],
  ] },
  VkDeviceQueueCreateInfo: { size: 40, alignment: 8, sType: 2, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceQueueCreateFlags', 16],
    ['queueFamilyIndex', 'uint32_t', 20], ['queueCount', 'uint32_t', 24], ['pQueuePriorities', 'float*', 32],
  ] },
  VkDeviceCreateInfo: { size: 72, alignment: 8, sType: 3, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceCreateFlags', 16],
    ['queueCreateInfoCount', 'uint32_t', 20], ['pQueueCreateInfos', 'VkDeviceQueueCreateInfo*', 24],
    ['enabledLayerCount', 'uint32_t', 32], ['ppEnabledLayerNames', 'char**', 40],
    ['enabledExtensionCount', 'uint32_t', 48], ['ppEnabledExtensionNames', 'char**', 56],
    ['pEnabledFeatures', 'VkPhysicalDeviceFeatures*', 64],
  ] },
  VkInstanceCreateInfo: { size: 64, alignment: 8, sType: 1, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkInstanceCreateFlags', 16],
    ['pApplicationInfo', 'VkApplicationInfo*', 24], ['enabledLayerCount', 'uint32_t', 32],
    ['ppEnabledLayerNames', 'char**', 40], ['enabledExtensionCount', 'uint32_t', 48],
    ['ppEnabledExtensionNames', 'char**', 56],
  ] },
  VkQueueFamilyProperties: { size: 24, alignment: 4, members: [
    ['queueFlags', 'VkQueueFlags', 0], ['queueCount', 'uint32_t', 4], ['timestampValidBits', 'uint32_t', 8],
    ['minImageTransferGranularity', 'VkExtent3D', 12],
  ] },
  VkPhysicalDeviceMemoryProperties: { size: 520, alignment: 8, members: [
    ['memoryTypeCount', 'uint32_t', 0], ['memoryTypes', 'VkMemoryType', 4, [32]],
    ['memoryHeapCount', 'uint32_t', 260], ['memoryHeaps', 'VkMemoryHeap', 264, [16]],
  ] },
  VkMemoryAllocateInfo: { size: 32, alignment: 8, sType: 5, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allocationSize', 'VkDeviceSize', 16],
    ['memoryTypeIndex', 'uint32_t', 24],
  ] },
  VkMemoryRequirements: { size: 24, alignment: 8, members: [
    ['size', 'VkDeviceSize', 0], ['alignment', 'VkDeviceSize', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkSparseImageFormatProperties: { size: 20, alignment: 4, members: [
    ['aspectMask', 'VkImageAspectFlags', 0], ['imageGranularity', 'VkExtent3D', 4],
    ['flags', 'VkSparseImageFormatFlags', 16],
  ] },
  VkSparseImageMemoryRequirements: { size: 48, alignment: 8, members: [
    ['formatProperties', 'VkSparseImageFormatProperties', 0], ['imageMipTailFirstLod', 'uint32_t', 20],
    ['imageMipTailSize', 'VkDeviceSize', 24], ['imageMipTailOffset', 'VkDeviceSize', 32],
    ['imageMipTailStride', 'VkDeviceSize', 40],
  ] },
  VkMemoryType: { size: 8, alignment: 4, members: [
    ['propertyFlags', 'VkMemoryPropertyFlags', 0], ['heapIndex', 'uint32_t', 4],
  ] },
  VkMemoryHeap: { size: 16, alignment: 8, members: [
    ['size', 'VkDeviceSize', 0], ['flags', 'VkMemoryHeapFlags', 8],
  ] },
  VkMappedMemoryRange: { size: 40, alignment: 8, sType: 6, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['offset', 'VkDeviceSize', 24], ['size', 'VkDeviceSize', 32],
  ] },
  VkFormatProperties: { size: 12, alignment: 4, members: [
    ['linearTilingFeatures', 'VkFormatFeatureFlags', 0], ['optimalTilingFeatures', 'VkFormatFeatureFlags', 4],
    ['bufferFeatures', 'VkFormatFeatureFlags', 8],
  ] },
  VkImageFormatProperties: { size: 32, alignment: 8, members: [
    ['maxExtent', 'VkExtent3D', 0], ['maxMipLevels', 'uint32_t', 12], ['maxArrayLayers', 'uint32_t', 16],
    ['sampleCounts', 'VkSampleCountFlags', 20], ['maxResourceSize', 'VkDeviceSize', 24],
  ] },
  VkDescriptorBufferInfo: { size: 24, alignment: 8, members: [
    ['buffer', 'VkBuffer', 0], ['offset', 'VkDeviceSize', 8], ['range', 'VkDeviceSize', 16],
  ] },
  VkDescriptorImageInfo: { size: 24, alignment: 8, members: [
    ['sampler', 'VkSampler', 0], ['imageView', 'VkImageView', 8], ['imageLayout', 'VkImageLayout', 16],
  ] },
  VkWriteDescriptorSet: { size: 64, alignment: 8, sType: 35, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dstSet', 'VkDescriptorSet', 16],
    ['dstBinding', 'uint32_t', 24], ['dstArrayElement', 'uint32_t', 28], ['descriptorCount', 'uint32_t', 32],
    ['descriptorType', 'VkDescriptorType', 36], ['pImageInfo', 'VkDescriptorImageInfo*', 40],
    ['pBufferInfo', 'VkDescriptorBufferInfo*', 48], ['pTexelBufferView', 'VkBufferView*', 56],
  ] },
  VkCopyDescriptorSet: { size: 56, alignment: 8, sType: 36, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSet', 'VkDescriptorSet', 16],
    ['srcBinding', 'uint32_t', 24], ['srcArrayElement', 'uint32_t', 28], ['dstSet', 'VkDescriptorSet', 32],
    ['dstBinding', 'uint32_t', 40], ['dstArrayElement', 'uint32_t', 44], ['descriptorCount', 'uint32_t', 48],
  ] },
  VkBufferUsageFlags2CreateInfo: { size: 24, alignment: 8, sType: 1000470006, aliases: ['VkBufferUsageFlags2CreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usage', 'VkBufferUsageFlags2', 16],
  ] },
  VkBufferCreateInfo: { size: 56, alignment: 8, sType: 12, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkBufferCreateFlags', 16],
    ['size', 'VkDeviceSize', 24], ['usage', 'VkBufferUsageFlags', 32], ['sharingMode', 'VkSharingMode', 36],
    ['queueFamilyIndexCount', 'uint32_t', 40], ['pQueueFamilyIndices', 'uint32_t*', 48],
  ] },
  VkBufferViewCreateInfo: { size: 56, alignment: 8, sType: 13, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkBufferViewCreateFlags', 16],
    ['buffer', 'VkBuffer', 24], ['format', 'VkFormat', 32], ['offset', 'VkDeviceSize', 40],
    ['range', 'VkDeviceSize', 48],
  ] },
  VkImageSubresource: { size: 12, alignment: 4, members: [
    ['aspectMask', 'VkImageAspectFlags', 0], ['mipLevel', 'uint32_t', 4], ['arrayLayer', 'uint32_t', 8],
  ] },
  VkImageSubresourceLayers: { size: 16, alignment: 4, members: [
    ['aspectMask', 'VkImageAspectFlags', 0], ['mipLevel', 'uint32_t', 4], ['baseArrayLayer', 'uint32_t', 8],
    ['layerCount', 'uint32_t', 12],
  ] },
  VkImageSubresourceRange: { size: 20, alignment: 4, members: [
    ['aspectMask', 'VkImageAspectFlags', 0], ['baseMipLevel', 'uint32_t', 4], ['levelCount', 'uint32_t', 8],
    ['baseArrayLayer', 'uint32_t', 12], ['layerCount', 'uint32_t', 16],
  ] },
  VkMemoryBarrier: { size: 24, alignment: 8, sType: 46, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcAccessMask', 'VkAccessFlags', 16],
    ['dstAccessMask', 'VkAccessFlags', 20],
  ] },
  VkBufferMemoryBarrier: { size: 56, alignment: 8, sType: 44, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcAccessMask', 'VkAccessFlags', 16],
    ['dstAccessMask', 'VkAccessFlags', 20], ['srcQueueFamilyIndex', 'uint32_t', 24],
    ['dstQueueFamilyIndex', 'uint32_t', 28], ['buffer', 'VkBuffer', 32], ['offset', 'VkDeviceSize', 40],
    ['size', 'VkDeviceSize', 48],
  ] },
  VkImageMemoryBarrier: { size: 72, alignment: 8, sType: 45, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcAccessMask', 'VkAccessFlags', 16],
    ['dstAccessMask', 'VkAccessFlags', 20], ['oldLayout', 'VkImageLayout', 24],
    ['newLayout', 'VkImageLayout', 28], ['srcQueueFamilyIndex', 'uint32_t', 32],
    ['dstQueueFamilyIndex', 'uint32_t', 36], ['image', 'VkImage', 40],
    ['subresourceRange', 'VkImageSubresourceRange', 48],
  ] },
  VkImageCreateInfo: { size: 88, alignment: 8, sType: 14, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImageCreateFlags', 16],
    ['imageType', 'VkImageType', 20], ['format', 'VkFormat', 24], ['extent', 'VkExtent3D', 28],
    ['mipLevels', 'uint32_t', 40], ['arrayLayers', 'uint32_t', 44], ['samples', 'VkSampleCountFlagBits', 48],
    ['tiling', 'VkImageTiling', 52], ['usage', 'VkImageUsageFlags', 56], ['sharingMode', 'VkSharingMode', 60],
    ['queueFamilyIndexCount', 'uint32_t', 64], ['pQueueFamilyIndices', 'uint32_t*', 72],
    ['initialLayout', 'VkImageLayout', 80],
  ] },
  VkImageCreateFlags2CreateInfoKHR: { size: 24, alignment: 8, sType: 1000668001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImageCreateFlags2KHR', 16],
  ] },
  VkImageUsageFlags2CreateInfoKHR: { size: 24, alignment: 8, sType: 1000668002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usage', 'VkImageUsageFlags2KHR', 16],
  ] },
  VkSubresourceLayout: { size: 40, alignment: 8, members: [
    ['offset', 'VkDeviceSize', 0], ['size', 'VkDeviceSize', 8], ['rowPitch', 'VkDeviceSize', 16],
    ['arrayPitch', 'VkDeviceSize', 24], ['depthPitch', 'VkDeviceSize', 32],
  ] },
  VkImageViewCreateInfo: { size: 80, alignment: 8, sType: 15, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImageViewCreateFlags', 16],
    ['image', 'VkImage', 24], ['viewType', 'VkImageViewType', 32], ['format', 'VkFormat', 36],
    ['components', 'VkComponentMapping', 40], ['subresourceRange', 'VkImageSubresourceRange', 56],
  ] },
  VkBufferCopy: { size: 24, alignment: 8, members: [
    ['srcOffset', 'VkDeviceSize', 0], ['dstOffset', 'VkDeviceSize', 8], ['size', 'VkDeviceSize', 16],
  ] },
  VkSparseMemoryBind: { size: 40, alignment: 8, members: [
    ['resourceOffset', 'VkDeviceSize', 0], ['size', 'VkDeviceSize', 8], ['memory', 'VkDeviceMemory', 16],
    ['memoryOffset', 'VkDeviceSize', 24], ['flags', 'VkSparseMemoryBindFlags', 32],
  ] },
  VkSparseImageMemoryBind: { size: 64, alignment: 8, members: [
    ['subresource', 'VkImageSubresource', 0], ['offset', 'VkOffset3D', 12], ['extent', 'VkExtent3D', 24],
    ['memory', 'VkDeviceMemory', 40], ['memoryOffset', 'VkDeviceSize', 48],
    ['flags', 'VkSparseMemoryBindFlags', 56],
  ] },
  VkSparseBufferMemoryBindInfo: { size: 24, alignment: 8, members: [
    ['buffer', 'VkBuffer', 0], ['bindCount', 'uint32_t', 8], ['pBinds', 'VkSparseMemoryBind*', 16],
  ] },
  VkSparseImageOpaqueMemoryBindInfo: { size: 24, alignment: 8, members: [
    ['image', 'VkImage', 0], ['bindCount', 'uint32_t', 8], ['pBinds', 'VkSparseMemoryBind*', 16],
  ] },
  VkSparseImageMemoryBindInfo: { size: 24, alignment: 8, members: [
    ['image', 'VkImage', 0], ['bindCount', 'uint32_t', 8], ['pBinds', 'VkSparseImageMemoryBind*', 16],
  ] },
  VkBindSparseInfo: { size: 96, alignment: 8, sType: 7, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreCount', 'uint32_t', 16],
    ['pWaitSemaphores', 'VkSemaphore*', 24], ['bufferBindCount', 'uint32_t', 32],
    ['pBufferBinds', 'VkSparseBufferMemoryBindInfo*', 40], ['imageOpaqueBindCount', 'uint32_t', 48],
    ['pImageOpaqueBinds', 'VkSparseImageOpaqueMemoryBindInfo*', 56], ['imageBindCount', 'uint32_t', 64],
    ['pImageBinds', 'VkSparseImageMemoryBindInfo*', 72], ['signalSemaphoreCount', 'uint32_t', 80],
    ['pSignalSemaphores', 'VkSemaphore*', 88],
  ] },
  VkImageCopy: { size: 68, alignment: 4, members: [
    ['srcSubresource', 'VkImageSubresourceLayers', 0], ['srcOffset', 'VkOffset3D', 16],
    ['dstSubresource', 'VkImageSubresourceLayers', 28], ['dstOffset', 'VkOffset3D', 44],
    ['extent', 'VkExtent3D', 56],
  ] },
  VkImageBlit: { size: 80, alignment: 4, members: [
    ['srcSubresource', 'VkImageSubresourceLayers', 0], ['srcOffsets', 'VkOffset3D', 16, [2]],
    ['dstSubresource', 'VkImageSubresourceLayers', 40], ['dstOffsets', 'VkOffset3D', 56, [2]],
  ] },
  VkBufferImageCopy: { size: 56, alignment: 8, members: [
    ['bufferOffset', 'VkDeviceSize', 0], ['bufferRowLength', 'uint32_t', 8],
    ['bufferImageHeight', 'uint32_t', 12], ['imageSubresource', 'VkImageSubresourceLayers', 16],
    ['imageOffset', 'VkOffset3D', 32], ['imageExtent', 'VkExtent3D', 44],
  ] },
  VkStridedDeviceAddressRangeKHR: { size: 24, alignment: 8, members: [
    ['address', 'VkDeviceAddress', 0], ['size', 'VkDeviceSize', 8], ['stride', 'VkDeviceSize', 16],
  ] },
  VkCopyMemoryIndirectCommandKHR: { size: 24, alignment: 8, aliases: ['VkCopyMemoryIndirectCommandNV'], members: [
    ['srcAddress', 'VkDeviceAddress', 0], ['dstAddress', 'VkDeviceAddress', 8], ['size', 'VkDeviceSize', 16],
  ] },
  VkCopyMemoryIndirectInfoKHR: { size: 56, alignment: 8, sType: 1000549002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcCopyFlags', 'VkAddressCopyFlagsKHR', 16],
    ['dstCopyFlags', 'VkAddressCopyFlagsKHR', 20], ['copyCount', 'uint32_t', 24],
    ['copyAddressRange', 'VkStridedDeviceAddressRangeKHR', 32],
  ] },
  VkCopyMemoryToImageIndirectCommandKHR: { size: 56, alignment: 8, aliases: ['VkCopyMemoryToImageIndirectCommandNV'], members: [
    ['srcAddress', 'VkDeviceAddress', 0], ['bufferRowLength', 'uint32_t', 8],
    ['bufferImageHeight', 'uint32_t', 12], ['imageSubresource', 'VkImageSubresourceLayers', 16],
    ['imageOffset', 'VkOffset3D', 32], ['imageExtent', 'VkExtent3D', 44],
  ] },
  VkCopyMemoryToImageIndirectInfoKHR: { size: 72, alignment: 8, sType: 1000549003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcCopyFlags', 'VkAddressCopyFlagsKHR', 16],
    ['copyCount', 'uint32_t', 20], ['copyAddressRange', 'VkStridedDeviceAddressRangeKHR', 24],
    ['dstImage', 'VkImage', 48], ['dstImageLayout', 'VkImageLayout', 56],
    ['pImageSubresources', 'VkImageSubresourceLayers*', 64],
  ] },
  VkImageResolve: { size: 68, alignment: 4, members: [
    ['srcSubresource', 'VkImageSubresourceLayers', 0], ['srcOffset', 'VkOffset3D', 16],
    ['dstSubresource', 'VkImageSubresourceLayers', 28], ['dstOffset', 'VkOffset3D', 44],
    ['extent', 'VkExtent3D', 56],
  ] },
  VkShaderModuleCreateInfo: { size: 40, alignment: 8, sType: 16, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkShaderModuleCreateFlags', 16],
    ['codeSize', 'size_t', 24], ['pCode', 'uint32_t*', 32],
  ] },
  VkDescriptorSetLayoutBinding: { size: 24, alignment: 8, members: [
    ['binding', 'uint32_t', 0], ['descriptorType', 'VkDescriptorType', 4], ['descriptorCount', 'uint32_t', 8],
    ['stageFlags', 'VkShaderStageFlags', 12], ['pImmutableSamplers', 'VkSampler*', 16],
  ] },
  VkDescriptorSetLayoutCreateInfo: { size: 32, alignment: 8, sType: 32, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDescriptorSetLayoutCreateFlags', 16],
    ['bindingCount', 'uint32_t', 20], ['pBindings', 'VkDescriptorSetLayoutBinding*', 24],
  ] },
  VkDescriptorPoolSize: { size: 8, alignment: 4, members: [
    ['type', 'VkDescriptorType', 0], ['descriptorCount', 'uint32_t', 4],
  ] },
  VkDescriptorPoolCreateInfo: { size: 40, alignment: 8, sType: 33, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDescriptorPoolCreateFlags', 16],
    ['maxSets', 'uint32_t', 20], ['poolSizeCount', 'uint32_t', 24], ['pPoolSizes', 'VkDescriptorPoolSize*', 32],
  ] },
  VkDescriptorSetAllocateInfo: { size: 40, alignment: 8, sType: 34, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorPool', 'VkDescriptorPool', 16],
    ['descriptorSetCount', 'uint32_t', 24], ['pSetLayouts', 'VkDescriptorSetLayout*', 32],
  ] },
  VkSpecializationMapEntry: { size: 16, alignment: 8, members: [
    ['constantID', 'uint32_t', 0], ['offset', 'uint32_t', 4], ['size', 'size_t', 8],
  ] },
  VkSpecializationInfo: { size: 32, alignment: 8, members: [
    ['mapEntryCount', 'uint32_t', 0], ['pMapEntries', 'VkSpecializationMapEntry*', 8], ['dataSize', 'size_t', 16],
    ['pData', 'void*', 24],
  ] },
  VkPipelineShaderStageCreateInfo: { size: 48, alignment: 8, sType: 18, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineShaderStageCreateFlags', 16],
    ['stage', 'VkShaderStageFlagBits', 20], ['module', 'VkShaderModule', 24], ['pName', 'char*', 32],
    ['pSpecializationInfo', 'VkSpecializationInfo*', 40],
  ] },
  VkComputePipelineCreateInfo: { size: 96, alignment: 8, sType: 29, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags', 16],
    ['stage', 'VkPipelineShaderStageCreateInfo', 24], ['layout', 'VkPipelineLayout', 72],
    ['basePipelineHandle', 'VkPipeline', 80], ['basePipelineIndex', 'int32_t', 88],
  ] },
  VkComputePipelineIndirectBufferInfoNV: { size: 40, alignment: 8, sType: 1000428001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceAddress', 'VkDeviceAddress', 16],
    ['size', 'VkDeviceSize', 24], ['pipelineDeviceAddressCaptureReplay', 'VkDeviceAddress', 32],
  ] },
  VkPipelineCreateFlags2CreateInfo: { size: 24, alignment: 8, sType: 1000470005, aliases: ['VkPipelineCreateFlags2CreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags2', 16],
  ] },
  VkVertexInputBindingDescription: { size: 12, alignment: 4, members: [
    ['binding', 'uint32_t', 0], ['stride', 'uint32_t', 4], ['inputRate', 'VkVertexInputRate', 8],
  ] },
  VkVertexInputAttributeDescription: { size: 16, alignment: 4, members: [
    ['location', 'uint32_t', 0], ['binding', 'uint32_t', 4], ['format', 'VkFormat', 8],
    ['offset', 'uint32_t', 12],
  ] },
  VkPipelineVertexInputStateCreateInfo: { size: 48, alignment: 8, sType: 19, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineVertexInputStateCreateFlags', 16], ['vertexBindingDescriptionCount', 'uint32_t', 20],
    ['pVertexBindingDescriptions', 'VkVertexInputBindingDescription*', 24],
    ['vertexAttributeDescriptionCount', 'uint32_t', 32],
    ['pVertexAttributeDescriptions', 'VkVertexInputAttributeDescription*', 40],
  ] },
  VkPipelineInputAssemblyStateCreateInfo: { size: 32, alignment: 8, sType: 20, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineInputAssemblyStateCreateFlags', 16], ['topology', 'VkPrimitiveTopology', 20],
    ['primitiveRestartEnable', 'VkBool32', 24],
  ] },
  VkPipelineTessellationStateCreateInfo: { size: 24, alignment: 8, sType: 21, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineTessellationStateCreateFlags', 16], ['patchControlPoints', 'uint32_t', 20],
  ] },
  VkPipelineViewportStateCreateInfo: { size: 48, alignment: 8, sType: 22, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineViewportStateCreateFlags', 16],
    ['viewportCount', 'uint32_t', 20], ['pViewports', 'VkViewport*', 24], ['scissorCount', 'uint32_t', 32],
    ['pScissors', 'VkRect2D*', 40],
  ] },
  VkPipelineRasterizationStateCreateInfo: { size: 64, alignment: 8, sType: 23, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineRasterizationStateCreateFlags', 16], ['depthClampEnable', 'VkBool32', 20],
    ['rasterizerDiscardEnable', 'VkBool32', 24], ['polygonMode', 'VkPolygonMode', 28],
    ['cullMode', 'VkCullModeFlags', 32], ['frontFace', 'VkFrontFace', 36], ['depthBiasEnable', 'VkBool32', 40],
    ['depthBiasConstantFactor', 'float', 44], ['depthBiasClamp', 'float', 48],
    ['depthBiasSlopeFactor', 'float', 52], ['lineWidth', 'float', 56],
  ] },
  VkPipelineMultisampleStateCreateInfo: { size: 48, alignment: 8, sType: 24, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineMultisampleStateCreateFlags', 16], ['rasterizationSamples', 'VkSampleCountFlagBits', 20],
    ['sampleShadingEnable', 'VkBool32', 24], ['minSampleShading', 'float', 28],
    ['pSampleMask', 'VkSampleMask*', 32], ['alphaToCoverageEnable', 'VkBool32', 40],
    ['alphaToOneEnable', 'VkBool32', 44],
  ] },
  VkPipelineColorBlendAttachmentState: { size: 32, alignment: 4, members: [
    ['blendEnable', 'VkBool32', 0], ['srcColorBlendFactor', 'VkBlendFactor', 4],
    ['dstColorBlendFactor', 'VkBlendFactor', 8], ['colorBlendOp', 'VkBlendOp', 12],
    ['srcAlphaBlendFactor', 'VkBlendFactor', 16], ['dstAlphaBlendFactor', 'VkBlendFactor', 20],
    ['alphaBlendOp', 'VkBlendOp', 24], ['colorWriteMask', 'VkColorComponentFlags', 28],
  ] },
  VkPipelineColorBlendStateCreateInfo: { size: 56, alignment: 8, sType: 26, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineColorBlendStateCreateFlags', 16],
    ['logicOpEnable', 'VkBool32', 20], ['logicOp', 'VkLogicOp', 24], ['attachmentCount', 'uint32_t', 28],
    ['pAttachments', 'VkPipelineColorBlendAttachmentState*', 32], ['blendConstants', 'float', 40, [4]],
  ] },
  VkPipelineDynamicStateCreateInfo: { size: 32, alignment: 8, sType: 27, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineDynamicStateCreateFlags', 16],
    ['dynamicStateCount', 'uint32_t', 20], ['pDynamicStates', 'VkDynamicState*', 24],
  ] },
  VkStencilOpState: { size: 28, alignment: 4, members: [
    ['failOp', 'VkStencilOp', 0], ['passOp', 'VkStencilOp', 4], ['depthFailOp', 'VkStencilOp', 8],
    ['compareOp', 'VkCompareOp', 12], ['compareMask', 'uint32_t', 16], ['writeMask', 'uint32_t', 20],
    ['reference', 'uint32_t', 24],
  ] },
  VkPipelineDepthStencilStateCreateInfo: { size: 104, alignment: 8, sType: 25, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineDepthStencilStateCreateFlags', 16], ['depthTestEnable', 'VkBool32', 20],
    ['depthWriteEnable', 'VkBool32', 24], ['depthCompareOp', 'VkCompareOp', 28],
    ['depthBoundsTestEnable', 'VkBool32', 32], ['stencilTestEnable', 'VkBool32', 36],
    ['front', 'VkStencilOpState', 40], ['back', 'VkStencilOpState', 68], ['minDepthBounds', 'float', 96],
    ['maxDepthBounds', 'float', 100],
  ] },
  VkGraphicsPipelineCreateInfo: { size: 144, alignment: 8, sType: 28, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags', 16],
    ['stageCount', 'uint32_t', 20], ['pStages', 'VkPipelineShaderStageCreateInfo*', 24],
    ['pVertexInputState', 'VkPipelineVertexInputStateCreateInfo*', 32],
    ['pInputAssemblyState', 'VkPipelineInputAssemblyStateCreateInfo*', 40],
    ['pTessellationState', 'VkPipelineTessellationStateCreateInfo*', 48],
    ['pViewportState', 'VkPipelineViewportStateCreateInfo*', 56],
    ['pRasterizationState', 'VkPipelineRasterizationStateCreateInfo*', 64],
    ['pMultisampleState', 'VkPipelineMultisampleStateCreateInfo*', 72],
    ['pDepthStencilState', 'VkPipelineDepthStencilStateCreateInfo*', 80],
    ['pColorBlendState', 'VkPipelineColorBlendStateCreateInfo*', 88],
    ['pDynamicState', 'VkPipelineDynamicStateCreateInfo*', 96], ['layout', 'VkPipelineLayout', 104],
    ['renderPass', 'VkRenderPass', 112], ['subpass', 'uint32_t', 120], ['basePipelineHandle', 'VkPipeline', 128],
    ['basePipelineIndex', 'int32_t', 136],
  ] },
  VkPipelineCacheCreateInfo: { size: 40, alignment: 8, sType: 17, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCacheCreateFlags', 16],
    ['initialDataSize', 'size_t', 24], ['pInitialData', 'void*', 32],
  ] },
  VkPipelineCacheHeaderVersionOne: { size: 32, alignment: 4, members: [
    ['headerSize', 'uint32_t', 0], ['headerVersion', 'VkPipelineCacheHeaderVersion', 4],
    ['vendorID', 'uint32_t', 8], ['deviceID', 'uint32_t', 12], ['pipelineCacheUUID', 'uint8_t', 16, [16]],
  ] },
  VkPipelineCacheHeaderVersionDataGraphQCOM: { size: 28, alignment: 4, members: [
    ['headerSize', 'uint32_t', 0], ['headerVersion', 'VkPipelineCacheHeaderVersion', 4],
    ['cacheType', 'VkDataGraphModelCacheTypeQCOM', 8], ['cacheVersion', 'uint32_t', 12],
    ['toolchainVersion', 'uint32_t', 16, [3]],
  ] },
  VkPushConstantRange: { size: 12, alignment: 4, members: [
    ['stageFlags', 'VkShaderStageFlags', 0], ['offset', 'uint32_t', 4], ['size', 'uint32_t', 8],
  ] },
  VkPipelineBinaryCreateInfoKHR: { size: 40, alignment: 8, sType: 1000483001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pKeysAndDataInfo', 'VkPipelineBinaryKeysAndDataKHR*', 16], ['pipeline', 'VkPipeline', 24],
    ['pPipelineCreateInfo', 'VkPipelineCreateInfoKHR*', 32],
  ] },
  VkPipelineBinaryHandlesInfoKHR: { size: 32, alignment: 8, sType: 1000483009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBinaryCount', 'uint32_t', 16],
    ['pPipelineBinaries', 'VkPipelineBinaryKHR*', 24],
  ] },
  VkPipelineBinaryDataKHR: { size: 16, alignment: 8, members: [
    ['dataSize', 'size_t', 0], ['pData', 'void*', 8],
  ] },
  VkPipelineBinaryKeysAndDataKHR: { size: 24, alignment: 8, members: [
    ['binaryCount', 'uint32_t', 0], ['pPipelineBinaryKeys', 'VkPipelineBinaryKeyKHR*', 8],
    ['pPipelineBinaryData', 'VkPipelineBinaryDataKHR*', 16],
  ] },
  VkPipelineBinaryKeyKHR: { size: 56, alignment: 8, sType: 1000483003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['keySize', 'uint32_t', 16],
    ['key', 'uint8_t', 20, [32]],
  ] },
  VkPipelineBinaryInfoKHR: { size: 32, alignment: 8, sType: 1000483002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['binaryCount', 'uint32_t', 16],
    ['pPipelineBinaries', 'VkPipelineBinaryKHR*', 24],
  ] },
  VkReleaseCapturedPipelineDataInfoKHR: { size: 24, alignment: 8, sType: 1000483005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipeline', 'VkPipeline', 16],
  ] },
  VkPipelineBinaryDataInfoKHR: { size: 24, alignment: 8, sType: 1000483006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBinary', 'VkPipelineBinaryKHR', 16],
  ] },
  VkPipelineCreateInfoKHR: { size: 16, alignment: 8, sType: 1000483007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkPipelineLayoutCreateInfo: { size: 48, alignment: 8, sType: 30, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineLayoutCreateFlags', 16],
    ['setLayoutCount', 'uint32_t', 20], ['pSetLayouts', 'VkDescriptorSetLayout*', 24],
    ['pushConstantRangeCount', 'uint32_t', 32], ['pPushConstantRanges', 'VkPushConstantRange*', 40],
  ] },
  VkSamplerCreateInfo: { size: 80, alignment: 8, sType: 31, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSamplerCreateFlags', 16],
    ['magFilter', 'VkFilter', 20], ['minFilter', 'VkFilter', 24], ['mipmapMode', 'VkSamplerMipmapMode', 28],
    ['addressModeU', 'VkSamplerAddressMode', 32], ['addressModeV', 'VkSamplerAddressMode', 36],
    ['addressModeW', 'VkSamplerAddressMode', 40], ['mipLodBias', 'float', 44],
    ['anisotropyEnable', 'VkBool32', 48], ['maxAnisotropy', 'float', 52], ['compareEnable', 'VkBool32', 56],
    ['compareOp', 'VkCompareOp', 60], ['minLod', 'float', 64], ['maxLod', 'float', 68],
    ['borderColor', 'VkBorderColor', 72], ['unnormalizedCoordinates', 'VkBool32', 76],
  ] },
  VkCommandPoolCreateInfo: { size: 24, alignment: 8, sType: 39, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkCommandPoolCreateFlags', 16],
    ['queueFamilyIndex', 'uint32_t', 20],
  ] },
  VkCommandBufferAllocateInfo: { size: 32, alignment: 8, sType: 40, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['commandPool', 'VkCommandPool', 16],
    ['level', 'VkCommandBufferLevel', 24], ['commandBufferCount', 'uint32_t', 28],
  ] },
  VkCommandBufferInheritanceInfo: { size: 56, alignment: 8, sType: 41, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['renderPass', 'VkRenderPass', 16],
    ['subpass', 'uint32_t', 24], ['framebuffer', 'VkFramebuffer', 32], ['occlusionQueryEnable', 'VkBool32', 40],
    ['queryFlags', 'VkQueryControlFlags', 44], ['pipelineStatistics', 'VkQueryPipelineStatisticFlags', 48],
  ] },
  VkCommandBufferBeginInfo: { size: 32, alignment: 8, sType: 42, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkCommandBufferUsageFlags', 16],
    ['pInheritanceInfo', 'VkCommandBufferInheritanceInfo*', 24],
  ] },
  VkRenderPassBeginInfo: { size: 64, alignment: 8, sType: 43, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['renderPass', 'VkRenderPass', 16],
    ['framebuffer', 'VkFramebuffer', 24], ['renderArea', 'VkRect2D', 32], ['clearValueCount', 'uint32_t', 48],
    ['pClearValues', 'VkClearValue*', 56],
  ] },
  VkClearColorValue: { size: 16, alignment: 4, isUnion: true, members: [
    ['float32', 'float', 0, [4]], ['int32', 'int32_t', 0, [4]], ['uint32', 'uint32_t', 0, [4]],
  ] },
  VkClearDepthStencilValue: { size: 8, alignment: 4, members: [
    ['depth', 'float', 0], ['stencil', 'uint32_t', 4],
  ] },
  VkClearValue: { size: 16, alignment: 4, isUnion: true, members: [
    ['color', 'VkClearColorValue', 0], ['depthStencil', 'VkClearDepthStencilValue', 0],
  ] },
  VkClearAttachment: { size: 24, alignment: 4, members: [
    ['aspectMask', 'VkImageAspectFlags', 0], ['colorAttachment', 'uint32_t', 4],
    ['clearValue', 'VkClearValue', 8],
  ] },
  VkAttachmentDescription: { size: 36, alignment: 4, members: [
    ['flags', 'VkAttachmentDescriptionFlags', 0], ['format', 'VkFormat', 4],
    ['samples', 'VkSampleCountFlagBits', 8], ['loadOp', 'VkAttachmentLoadOp', 12],
    ['storeOp', 'VkAttachmentStoreOp', 16], ['stencilLoadOp', 'VkAttachmentLoadOp', 20],
    ['stencilStoreOp', 'VkAttachmentStoreOp', 24], ['initialLayout', 'VkImageLayout', 28],
    ['finalLayout', 'VkImageLayout', 32],
  ] },
  VkAttachmentReference: { size: 8, alignment: 4, members: [
    ['attachment', 'uint32_t', 0], ['layout', 'VkImageLayout', 4],
  ] },
  VkSubpassDescription: { size: 72, alignment: 8, members: [
    ['flags', 'VkSubpassDescriptionFlags', 0], ['pipelineBindPoint', 'VkPipelineBindPoint', 4],
    ['inputAttachmentCount', 'uint32_t', 8], ['pInputAttachments', 'VkAttachmentReference*', 16],
    ['colorAttachmentCount', 'uint32_t', 24], ['pColorAttachments', 'VkAttachmentReference*', 32],
    ['pResolveAttachments', 'VkAttachmentReference*', 40],
    ['pDepthStencilAttachment', 'VkAttachmentReference*', 48], ['preserveAttachmentCount', 'uint32_t', 56],
    ['pPreserveAttachments', 'uint32_t*', 64],
  ] },
  VkSubpassDependency: { size: 28, alignment: 4, members: [
    ['srcSubpass', 'uint32_t', 0], ['dstSubpass', 'uint32_t', 4], ['srcStageMask', 'VkPipelineStageFlags', 8],
    ['dstStageMask', 'VkPipelineStageFlags', 12], ['srcAccessMask', 'VkAccessFlags', 16],
    ['dstAccessMask', 'VkAccessFlags', 20], ['dependencyFlags', 'VkDependencyFlags', 24],
  ] },
  VkRenderPassCreateInfo: { size: 64, alignment: 8, sType: 38, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkRenderPassCreateFlags', 16],
    ['attachmentCount', 'uint32_t', 20], ['pAttachments', 'VkAttachmentDescription*', 24],
    ['subpassCount', 'uint32_t', 32], ['pSubpasses', 'VkSubpassDescription*', 40],
    ['dependencyCount', 'uint32_t', 48], ['pDependencies', 'VkSubpassDependency*', 56],
  ] },
  VkEventCreateInfo: { size: 24, alignment: 8, sType: 10, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkEventCreateFlags', 16],
  ] },
  VkFenceCreateInfo: { size: 24, alignment: 8, sType: 8, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkFenceCreateFlags', 16],
  ] },
  VkPhysicalDeviceFeatures: { size: 220, alignment: 4, members: [
    ['robustBufferAccess', 'VkBool32', 0], ['fullDrawIndexUint32', 'VkBool32', 4],
    ['imageCubeArray', 'VkBool32', 8], ['independentBlend', 'VkBool32', 12], ['geometryShader', 'VkBool32', 16],
    ['tessellationShader', 'VkBool32', 20], ['sampleRateShading', 'VkBool32', 24],
    ['dualSrcBlend', 'VkBool32', 28], ['logicOp', 'VkBool32', 32], ['multiDrawIndirect', 'VkBool32', 36],
    ['drawIndirectFirstInstance', 'VkBool32', 40], ['depthClamp', 'VkBool32', 44],
    ['depthBiasClamp', 'VkBool32', 48], ['fillModeNonSolid', 'VkBool32', 52], ['depthBounds', 'VkBool32', 56],
    ['wideLines', 'VkBool32', 60], ['largePoints', 'VkBool32', 64], ['alphaToOne', 'VkBool32', 68],
    ['multiViewport', 'VkBool32', 72], ['samplerAnisotropy', 'VkBool32', 76],
    ['textureCompressionETC2', 'VkBool32', 80], ['textureCompressionASTC_LDR', 'VkBool32', 84],
    ['textureCompressionBC', 'VkBool32', 88], ['occlusionQueryPrecise', 'VkBool32', 92],
    ['pipelineStatisticsQuery', 'VkBool32', 96], ['vertexPipelineStoresAndAtomics', 'VkBool32', 100],
    ['fragmentStoresAndAtomics', 'VkBool32', 104], ['shaderTessellationAndGeometryPointSize', 'VkBool32', 108],
    ['shaderImageGatherExtended', 'VkBool32', 112], ['shaderStorageImageExtendedFormats', 'VkBool32', 116],
    ['shaderStorageImageMultisample', 'VkBool32', 120], ['shaderStorageImageReadWithoutFormat', 'VkBool32', 124],
    ['shaderStorageImageWriteWithoutFormat', 'VkBool32', 128],
    ['shaderUniformBufferArrayDynamicIndexing', 'VkBool32', 132],
    ['shaderSampledImageArrayDynamicIndexing', 'VkBool32', 136],
    ['shaderStorageBufferArrayDynamicIndexing', 'VkBool32', 140],
    ['shaderStorageImageArrayDynamicIndexing', 'VkBool32', 144], ['shaderClipDistance', 'VkBool32', 148],
    ['shaderCullDistance', 'VkBool32', 152], ['shaderFloat64', 'VkBool32', 156], ['shaderInt64', 'VkBool32', 160],
    ['shaderInt16', 'VkBool32', 164], ['shaderResourceResidency', 'VkBool32', 168],
    ['shaderResourceMinLod', 'VkBool32', 172], ['sparseBinding', 'VkBool32', 176],
    ['sparseResidencyBuffer', 'VkBool32', 180], ['sparseResidencyImage2D', 'VkBool32', 184],
    ['sparseResidencyImage3D', 'VkBool32', 188], ['sparseResidency2Samples', 'VkBool32', 192],
    ['sparseResidency4Samples', 'VkBool32', 196], ['sparseResidency8Samples', 'VkBool32', 200],
    ['sparseResidency16Samples', 'VkBool32', 204], ['sparseResidencyAliased', 'VkBool32', 208],
    ['variableMultisampleRate', 'VkBool32', 212], ['inheritedQueries', 'VkBool32', 216],
  ] },
  VkPhysicalDeviceSparseProperties: { size: 20, alignment: 4, members: [
    ['residencyStandard2DBlockShape', 'VkBool32', 0], ['residencyStandard2DMultisampleBlockShape', 'VkBool32', 4],
    ['residencyStandard3DBlockShape', 'VkBool32', 8], ['residencyAlignedMipSize', 'VkBool32', 12],
    ['residencyNonResidentStrict', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceLimits: { size: 504, alignment: 8, members: [
    ['maxImageDimension1D', 'uint32_t', 0], ['maxImageDimension2D', 'uint32_t', 4],
    ['maxImageDimension3D', 'uint32_t', 8], ['maxImageDimensionCube', 'uint32_t', 12],
    ['maxImageArrayLayers', 'uint32_t', 16], ['maxTexelBufferElements', 'uint32_t', 20],
    ['maxUniformBufferRange', 'uint32_t', 24], ['maxStorageBufferRange', 'uint32_t', 28],
    ['maxPushConstantsSize', 'uint32_t', 32], ['maxMemoryAllocationCount', 'uint32_t', 36],
    ['maxSamplerAllocationCount', 'uint32_t', 40], ['bufferImageGranularity', 'VkDeviceSize', 48],
    ['sparseAddressSpaceSize', 'VkDeviceSize', 56], ['maxBoundDescriptorSets', 'uint32_t', 64],
    ['maxPerStageDescriptorSamplers', 'uint32_t', 68], ['maxPerStageDescriptorUniformBuffers', 'uint32_t', 72],
    ['maxPerStageDescriptorStorageBuffers', 'uint32_t', 76],
    ['maxPerStageDescriptorSampledImages', 'uint32_t', 80],
    ['maxPerStageDescriptorStorageImages', 'uint32_t', 84],
    ['maxPerStageDescriptorInputAttachments', 'uint32_t', 88], ['maxPerStageResources', 'uint32_t', 92],
    ['maxDescriptorSetSamplers', 'uint32_t', 96], ['maxDescriptorSetUniformBuffers', 'uint32_t', 100],
    ['maxDescriptorSetUniformBuffersDynamic', 'uint32_t', 104],
    ['maxDescriptorSetStorageBuffers', 'uint32_t', 108],
    ['maxDescriptorSetStorageBuffersDynamic', 'uint32_t', 112],
    ['maxDescriptorSetSampledImages', 'uint32_t', 116], ['maxDescriptorSetStorageImages', 'uint32_t', 120],
    ['maxDescriptorSetInputAttachments', 'uint32_t', 124], ['maxVertexInputAttributes', 'uint32_t', 128],
    ['maxVertexInputBindings', 'uint32_t', 132], ['maxVertexInputAttributeOffset', 'uint32_t', 136],
    ['maxVertexInputBindingStride', 'uint32_t', 140], ['maxVertexOutputComponents', 'uint32_t', 144],
    ['maxTessellationGenerationLevel', 'uint32_t', 148], ['maxTessellationPatchSize', 'uint32_t', 152],
    ['maxTessellationControlPerVertexInputComponents', 'uint32_t', 156],
    ['maxTessellationControlPerVertexOutputComponents', 'uint32_t', 160],
    ['maxTessellationControlPerPatchOutputComponents', 'uint32_t', 164],
    ['maxTessellationControlTotalOutputComponents', 'uint32_t', 168],
    ['maxTessellationEvaluationInputComponents', 'uint32_t', 172],
    ['maxTessellationEvaluationOutputComponents', 'uint32_t', 176],
    ['maxGeometryShaderInvocations', 'uint32_t', 180], ['maxGeometryInputComponents', 'uint32_t', 184],
    ['maxGeometryOutputComponents', 'uint32_t', 188], ['maxGeometryOutputVertices', 'uint32_t', 192],
    ['maxGeometryTotalOutputComponents', 'uint32_t', 196], ['maxFragmentInputComponents', 'uint32_t', 200],
    ['maxFragmentOutputAttachments', 'uint32_t', 204], ['maxFragmentDualSrcAttachments', 'uint32_t', 208],
    ['maxFragmentCombinedOutputResources', 'uint32_t', 212], ['maxComputeSharedMemorySize', 'uint32_t', 216],
    ['maxComputeWorkGroupCount', 'uint32_t', 220, [3]], ['maxComputeWorkGroupInvocations', 'uint32_t', 232],
    ['maxComputeWorkGroupSize', 'uint32_t', 236, [3]], ['subPixelPrecisionBits', 'uint32_t', 248],
    ['subTexelPrecisionBits', 'uint32_t', 252], ['mipmapPrecisionBits', 'uint32_t', 256],
    ['maxDrawIndexedIndexValue', 'uint32_t', 260], ['maxDrawIndirectCount', 'uint32_t', 264],
    ['maxSamplerLodBias', 'float', 268], ['maxSamplerAnisotropy', 'float', 272],
    ['maxViewports', 'uint32_t', 276], ['maxViewportDimensions', 'uint32_t', 280, [2]],
    ['viewportBoundsRange', 'float', 288, [2]], ['viewportSubPixelBits', 'uint32_t', 296],
    ['minMemoryMapAlignment', 'size_t', 304], ['minTexelBufferOffsetAlignment', 'VkDeviceSize', 312],
    ['minUniformBufferOffsetAlignment', 'VkDeviceSize', 320],
    ['minStorageBufferOffsetAlignment', 'VkDeviceSize', 328], ['minTexelOffset', 'int32_t', 336],
    ['maxTexelOffset', 'uint32_t', 340], ['minTexelGatherOffset', 'int32_t', 344],
    ['maxTexelGatherOffset', 'uint32_t', 348], ['minInterpolationOffset', 'float', 352],
    ['maxInterpolationOffset', 'float', 356], ['subPixelInterpolationOffsetBits', 'uint32_t', 360],
    ['maxFramebufferWidth', 'uint32_t', 364], ['maxFramebufferHeight', 'uint32_t', 368],
    ['maxFramebufferLayers', 'uint32_t', 372], ['framebufferColorSampleCounts', 'VkSampleCountFlags', 376],
    ['framebufferDepthSampleCounts', 'VkSampleCountFlags', 380],
    ['framebufferStencilSampleCounts', 'VkSampleCountFlags', 384],
    ['framebufferNoAttachmentsSampleCounts', 'VkSampleCountFlags', 388], ['maxColorAttachments', 'uint32_t', 392],
    ['sampledImageColorSampleCounts', 'VkSampleCountFlags', 396],
    ['sampledImageIntegerSampleCounts', 'VkSampleCountFlags', 400],
    ['sampledImageDepthSampleCounts', 'VkSampleCountFlags', 404],
    ['sampledImageStencilSampleCounts', 'VkSampleCountFlags', 408],
    ['storageImageSampleCounts', 'VkSampleCountFlags', 412], ['maxSampleMaskWords', 'uint32_t', 416],
    ['timestampComputeAndGraphics', 'VkBool32', 420], ['timestampPeriod', 'float', 424],
    ['maxClipDistances', 'uint32_t', 428], ['maxCullDistances', 'uint32_t', 432],
    ['maxCombinedClipAndCullDistances', 'uint32_t', 436], ['discreteQueuePriorities', 'uint32_t', 440],
    ['pointSizeRange', 'float', 444, [2]], ['lineWidthRange', 'float', 452, [2]],
    ['pointSizeGranularity', 'float', 460], ['lineWidthGranularity', 'float', 464],
    ['strictLines', 'VkBool32', 468], ['standardSampleLocations', 'VkBool32', 472],
    ['optimalBufferCopyOffsetAlignment', 'VkDeviceSize', 480],
    ['optimalBufferCopyRowPitchAlignment', 'VkDeviceSize', 488], ['nonCoherentAtomSize', 'VkDeviceSize', 496],
  ] },
  VkSemaphoreCreateInfo: { size: 24, alignment: 8, sType: 9, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSemaphoreCreateFlags', 16],
  ] },
  VkQueryPoolCreateInfo: { size: 32, alignment: 8, sType: 11, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkQueryPoolCreateFlags', 16],
    ['queryType', 'VkQueryType', 20], ['queryCount', 'uint32_t', 24],
    ['pipelineStatistics', 'VkQueryPipelineStatisticFlags', 28],
  ] },
  VkFramebufferCreateInfo: { size: 64, alignment: 8, sType: 37, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkFramebufferCreateFlags', 16],
    ['renderPass', 'VkRenderPass', 24], ['attachmentCount', 'uint32_t', 32], ['pAttachments', 'VkImageView*', 40],
    ['width', 'uint32_t', 48], ['height', 'uint32_t', 52], ['layers', 'uint32_t', 56],
  ] },
  VkDrawIndirectCommand: { size: 16, alignment: 4, members: [
    ['vertexCount', 'uint32_t', 0], ['instanceCount', 'uint32_t', 4], ['firstVertex', 'uint32_t', 8],
    ['firstInstance', 'uint32_t', 12],
  ] },
  VkDrawIndexedIndirectCommand: { size: 20, alignment: 4, members: [
    ['indexCount', 'uint32_t', 0], ['instanceCount', 'uint32_t', 4], ['firstIndex', 'uint32_t', 8],
    ['vertexOffset', 'int32_t', 12], ['firstInstance', 'uint32_t', 16],
  ] },
  VkDispatchIndirectCommand: { size: 12, alignment: 4, members: [
    ['x', 'uint32_t', 0], ['y', 'uint32_t', 4], ['z', 'uint32_t', 8],
  ] },
  VkMultiDrawInfoEXT: { size: 8, alignment: 4, members: [
    ['firstVertex', 'uint32_t', 0], ['vertexCount', 'uint32_t', 4],
  ] },
  VkMultiDrawIndexedInfoEXT: { size: 12, alignment: 4, members: [
    ['firstIndex', 'uint32_t', 0], ['indexCount', 'uint32_t', 4], ['vertexOffset', 'int32_t', 8],
  ] },
  VkSubmitInfo: { size: 72, alignment: 8, sType: 4, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreCount', 'uint32_t', 16],
    ['pWaitSemaphores', 'VkSemaphore*', 24], ['pWaitDstStageMask', 'VkPipelineStageFlags*', 32],
    ['commandBufferCount', 'uint32_t', 40], ['pCommandBuffers', 'VkCommandBuffer*', 48],
    ['signalSemaphoreCount', 'uint32_t', 56], ['pSignalSemaphores', 'VkSemaphore*', 64],
  ] },
  VkDisplayPropertiesKHR: { size: 48, alignment: 8, members: [
    ['display', 'VkDisplayKHR', 0], ['displayName', 'char*', 8], ['physicalDimensions', 'VkExtent2D', 16],
    ['physicalResolution', 'VkExtent2D', 24], ['supportedTransforms', 'VkSurfaceTransformFlagsKHR', 32],
    ['planeReorderPossible', 'VkBool32', 36], ['persistentContent', 'VkBool32', 40],
  ] },
  VkDisplayPlanePropertiesKHR: { size: 16, alignment: 8, members: [
    ['currentDisplay', 'VkDisplayKHR', 0], ['currentStackIndex', 'uint32_t', 8],
  ] },
  VkDisplayModeParametersKHR: { size: 12, alignment: 4, members: [
    ['visibleRegion', 'VkExtent2D', 0], ['refreshRate', 'uint32_t', 8],
  ] },
  VkDisplayModePropertiesKHR: { size: 24, alignment: 8, members: [
    ['displayMode', 'VkDisplayModeKHR', 0], ['parameters', 'VkDisplayModeParametersKHR', 8],
  ] },
  VkDisplayModeCreateInfoKHR: { size: 32, alignment: 8, sType: 1000002000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDisplayModeCreateFlagsKHR', 16],
    ['parameters', 'VkDisplayModeParametersKHR', 20],
  ] },
  VkDisplayPlaneCapabilitiesKHR: { size: 68, alignment: 4, members: [
    ['supportedAlpha', 'VkDisplayPlaneAlphaFlagsKHR', 0], ['minSrcPosition', 'VkOffset2D', 4],
    ['maxSrcPosition', 'VkOffset2D', 12], ['minSrcExtent', 'VkExtent2D', 20], ['maxSrcExtent', 'VkExtent2D', 28],
    ['minDstPosition', 'VkOffset2D', 36], ['maxDstPosition', 'VkOffset2D', 44],
    ['minDstExtent', 'VkExtent2D', 52], ['maxDstExtent', 'VkExtent2D', 60],
  ] },
  VkDisplaySurfaceCreateInfoKHR: { size: 64, alignment: 8, sType: 1000002001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDisplaySurfaceCreateFlagsKHR', 16],
    ['displayMode', 'VkDisplayModeKHR', 24], ['planeIndex', 'uint32_t', 32], ['planeStackIndex', 'uint32_t', 36],
    ['transform', 'VkSurfaceTransformFlagBitsKHR', 40], ['globalAlpha', 'float', 44],
    ['alphaMode', 'VkDisplayPlaneAlphaFlagBitsKHR', 48], ['imageExtent', 'VkExtent2D', 52],
  ] },
  VkDisplaySurfaceStereoCreateInfoNV: { size: 24, alignment: 8, sType: 1000551000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stereoType', 'VkDisplaySurfaceStereoTypeNV', 16],
  ] },
  VkDisplayPresentInfoKHR: { size: 56, alignment: 8, sType: 1000003000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcRect', 'VkRect2D', 16],
    ['dstRect', 'VkRect2D', 32], ['persistent', 'VkBool32', 48],
  ] },
  VkSurfaceCapabilitiesKHR: { size: 52, alignment: 4, members: [
    ['minImageCount', 'uint32_t', 0], ['maxImageCount', 'uint32_t', 4], ['currentExtent', 'VkExtent2D', 8],
    ['minImageExtent', 'VkExtent2D', 16], ['maxImageExtent', 'VkExtent2D', 24],
    ['maxImageArrayLayers', 'uint32_t', 32], ['supportedTransforms', 'VkSurfaceTransformFlagsKHR', 36],
    ['currentTransform', 'VkSurfaceTransformFlagBitsKHR', 40],
    ['supportedCompositeAlpha', 'VkCompositeAlphaFlagsKHR', 44], ['supportedUsageFlags', 'VkImageUsageFlags', 48],
  ] },
  VkAndroidSurfaceCreateInfoKHR: { size: 32, alignment: 8, sType: 1000008000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkAndroidSurfaceCreateFlagsKHR', 16],
    ['window', 'ANativeWindow*', 24],
  ] },
  VkViSurfaceCreateInfoNN: { size: 32, alignment: 8, sType: 1000062000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkViSurfaceCreateFlagsNN', 16],
    ['window', 'void*', 24],
  ] },
  VkWaylandSurfaceCreateInfoKHR: { size: 40, alignment: 8, sType: 1000006000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkWaylandSurfaceCreateFlagsKHR', 16],
    ['display', 'wl_display*', 24], ['surface', 'wl_surface*', 32],
  ] },
  VkUbmSurfaceCreateInfoSEC: { size: 40, alignment: 8, sType: 1000664000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkUbmSurfaceCreateFlagsSEC', 16],
    ['device', 'ubm_device*', 24], ['surface', 'ubm_surface*', 32],
  ] },
  VkWin32SurfaceCreateInfoKHR: { size: 40, alignment: 8, sType: 1000009000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkWin32SurfaceCreateFlagsKHR', 16],
    ['hinstance', 'HINSTANCE', 24], ['hwnd', 'HWND', 32],
  ] },
  VkXlibSurfaceCreateInfoKHR: { size: 40, alignment: 8, sType: 1000004000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkXlibSurfaceCreateFlagsKHR', 16],
    ['dpy', 'Display*', 24], ['window', 'Window', 32],
  ] },
  VkXcbSurfaceCreateInfoKHR: { size: 40, alignment: 8, sType: 1000005000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkXcbSurfaceCreateFlagsKHR', 16],
    ['connection', 'xcb_connection_t*', 24], ['window', 'xcb_window_t', 32],
  ] },
  VkDirectFBSurfaceCreateInfoEXT: { size: 40, alignment: 8, sType: 1000346000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDirectFBSurfaceCreateFlagsEXT', 16],
    ['dfb', 'IDirectFB*', 24], ['surface', 'IDirectFBSurface*', 32],
  ] },
  VkImagePipeSurfaceCreateInfoFUCHSIA: { size: 24, alignment: 8, sType: 1000214000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImagePipeSurfaceCreateFlagsFUCHSIA', 16],
    ['imagePipeHandle', 'zx_handle_t', 20],
  ] },
  VkStreamDescriptorSurfaceCreateInfoGGP: { size: 24, alignment: 8, sType: 1000049000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkStreamDescriptorSurfaceCreateFlagsGGP', 16], ['streamDescriptor', 'GgpStreamDescriptor', 20],
  ] },
  VkScreenSurfaceCreateInfoQNX: { size: 40, alignment: 8, sType: 1000378000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkScreenSurfaceCreateFlagsQNX', 16],
    ['context', '_screen_context*', 24], ['window', '_screen_window*', 32],
  ] },
  VkSurfaceFormatKHR: { size: 8, alignment: 4, members: [
    ['format', 'VkFormat', 0], ['colorSpace', 'VkColorSpaceKHR', 4],
  ] },
  VkSwapchainCreateInfoKHR: { size: 104, alignment: 8, sType: 1000001000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSwapchainCreateFlagsKHR', 16],
    ['surface', 'VkSurfaceKHR', 24], ['minImageCount', 'uint32_t', 32], ['imageFormat', 'VkFormat', 36],
    ['imageColorSpace', 'VkColorSpaceKHR', 40], ['imageExtent', 'VkExtent2D', 44],
    ['imageArrayLayers', 'uint32_t', 52], ['imageUsage', 'VkImageUsageFlags', 56],
    ['imageSharingMode', 'VkSharingMode', 60], ['queueFamilyIndexCount', 'uint32_t', 64],
    ['pQueueFamilyIndices', 'uint32_t*', 72], ['preTransform', 'VkSurfaceTransformFlagBitsKHR', 80],
    ['compositeAlpha', 'VkCompositeAlphaFlagBitsKHR', 84], ['presentMode', 'VkPresentModeKHR', 88],
    ['clipped', 'VkBool32', 92], ['oldSwapchain', 'VkSwapchainKHR', 96],
  ] },
  VkPresentInfoKHR: { size: 64, alignment: 8, sType: 1000001001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreCount', 'uint32_t', 16],
    ['pWaitSemaphores', 'VkSemaphore*', 24], ['swapchainCount', 'uint32_t', 32],
    ['pSwapchains', 'VkSwapchainKHR*', 40], ['pImageIndices', 'uint32_t*', 48], ['pResults', 'VkResult*', 56],
  ] },
  VkDebugReportCallbackCreateInfoEXT: { size: 40, alignment: 8, sType: 1000011000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDebugReportFlagsEXT', 16],
    ['pfnCallback', 'PFN_vkDebugReportCallbackEXT', 24], ['pUserData', 'void*', 32],
  ] },
  VkValidationFlagsEXT: { size: 32, alignment: 8, sType: 1000061000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['disabledValidationCheckCount', 'uint32_t', 16],
    ['pDisabledValidationChecks', 'VkValidationCheckEXT*', 24],
  ] },
  VkValidationFeaturesEXT: { size: 48, alignment: 8, sType: 1000247000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['enabledValidationFeatureCount', 'uint32_t', 16],
    ['pEnabledValidationFeatures', 'VkValidationFeatureEnableEXT*', 24],
    ['disabledValidationFeatureCount', 'uint32_t', 32],
    ['pDisabledValidationFeatures', 'VkValidationFeatureDisableEXT*', 40],
  ] },
  VkLayerSettingsCreateInfoEXT: { size: 32, alignment: 8, sType: 1000496000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['settingCount', 'uint32_t', 16],
    ['pSettings', 'VkLayerSettingEXT*', 24],
  ] },
  VkLayerSettingEXT: { size: 32, alignment: 8, members: [
    ['pLayerName', 'char*', 0], ['pSettingName', 'char*', 8], ['type', 'VkLayerSettingTypeEXT', 16],
    ['valueCount', 'uint32_t', 20], ['pValues', 'void*', 24],
  ] },
  VkPipelineRasterizationStateRasterizationOrderAMD: { size: 24, alignment: 8, sType: 1000018000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rasterizationOrder', 'VkRasterizationOrderAMD', 16],
  ] },
  VkDebugMarkerObjectNameInfoEXT: { size: 40, alignment: 8, sType: 1000022000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['objectType', 'VkDebugReportObjectTypeEXT', 16],
    ['object', 'uint64_t', 24], ['pObjectName', 'char*', 32],
  ] },
  VkDebugMarkerObjectTagInfoEXT: { size: 56, alignment: 8, sType: 1000022001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['objectType', 'VkDebugReportObjectTypeEXT', 16],
    ['object', 'uint64_t', 24], ['tagName', 'uint64_t', 32], ['tagSize', 'size_t', 40], ['pTag', 'void*', 48],
  ] },
  VkDebugMarkerMarkerInfoEXT: { size: 40, alignment: 8, sType: 1000022002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pMarkerName', 'char*', 16],
    ['color', 'float', 24, [4]],
  ] },
  VkDedicatedAllocationImageCreateInfoNV: { size: 24, alignment: 8, sType: 1000026000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dedicatedAllocation', 'VkBool32', 16],
  ] },
  VkDedicatedAllocationBufferCreateInfoNV: { size: 24, alignment: 8, sType: 1000026001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dedicatedAllocation', 'VkBool32', 16],
  ] },
  VkDedicatedAllocationMemoryAllocateInfoNV: { size: 32, alignment: 8, sType: 1000026002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16], ['buffer', 'VkBuffer', 24],
  ] },
  VkExternalImageFormatPropertiesNV: { size: 48, alignment: 8, members: [
    ['imageFormatProperties', 'VkImageFormatProperties', 0],
    ['externalMemoryFeatures', 'VkExternalMemoryFeatureFlagsNV', 32],
    ['exportFromImportedHandleTypes', 'VkExternalMemoryHandleTypeFlagsNV', 36],
    ['compatibleHandleTypes', 'VkExternalMemoryHandleTypeFlagsNV', 40],
  ] },
  VkExternalMemoryImageCreateInfoNV: { size: 24, alignment: 8, sType: 1000056000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlagsNV', 16],
  ] },
  VkExportMemoryAllocateInfoNV: { size: 24, alignment: 8, sType: 1000056001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlagsNV', 16],
  ] },
  VkImportMemoryWin32HandleInfoNV: { size: 32, alignment: 8, sType: 1000057000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagsNV', 16], ['handle', 'HANDLE', 24],
  ] },
  VkExportMemoryWin32HandleInfoNV: { size: 32, alignment: 8, sType: 1000057001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pAttributes', 'SECURITY_ATTRIBUTES*', 16],
    ['dwAccess', 'DWORD', 24],
  ] },
  VkWin32KeyedMutexAcquireReleaseInfoNV: { size: 72, alignment: 8, sType: 1000058000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['acquireCount', 'uint32_t', 16],
    ['pAcquireSyncs', 'VkDeviceMemory*', 24], ['pAcquireKeys', 'uint64_t*', 32],
    ['pAcquireTimeoutMilliseconds', 'uint32_t*', 40], ['releaseCount', 'uint32_t', 48],
    ['pReleaseSyncs', 'VkDeviceMemory*', 56], ['pReleaseKeys', 'uint64_t*', 64],
  ] },
  VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV: { size: 24, alignment: 8, sType: 1000277007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceGeneratedCommands', 'VkBool32', 16],
  ] },
  VkPushConstantBankInfoNV: { size: 24, alignment: 8, sType: 1000580000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['bank', 'uint32_t', 16],
  ] },
  VkPhysicalDevicePushConstantBankFeaturesNV: { size: 24, alignment: 8, sType: 1000580001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pushConstantBank', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePushConstantBankPropertiesNV: { size: 32, alignment: 8, sType: 1000580002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxGraphicsPushConstantBanks', 'uint32_t', 16],
    ['maxComputePushConstantBanks', 'uint32_t', 20], ['maxGraphicsPushDataBanks', 'uint32_t', 24],
    ['maxComputePushDataBanks', 'uint32_t', 28],
  ] },
  VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: { size: 32, alignment: 8, sType: 1000428000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceGeneratedCompute', 'VkBool32', 16],
    ['deviceGeneratedComputePipelines', 'VkBool32', 20], ['deviceGeneratedComputeCaptureReplay', 'VkBool32', 24],
  ] },
  VkDevicePrivateDataCreateInfo: { size: 24, alignment: 8, sType: 1000295001, aliases: ['VkDevicePrivateDataCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['privateDataSlotRequestCount', 'uint32_t', 16],
  ] },
  VkPrivateDataSlotCreateInfo: { size: 24, alignment: 8, sType: 1000295002, aliases: ['VkPrivateDataSlotCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPrivateDataSlotCreateFlags', 16],
  ] },
  VkPhysicalDevicePrivateDataFeatures: { size: 24, alignment: 8, sType: 1000295000, aliases: ['VkPhysicalDevicePrivateDataFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['privateData', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePrivateDataBaseHandleFeaturesNV: { size: 24, alignment: 8, sType: 1000707000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['privateDataBaseHandle', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV: { size: 56, alignment: 8, sType: 1000277000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxGraphicsShaderGroupCount', 'uint32_t', 16],
    ['maxIndirectSequenceCount', 'uint32_t', 20], ['maxIndirectCommandsTokenCount', 'uint32_t', 24],
    ['maxIndirectCommandsStreamCount', 'uint32_t', 28], ['maxIndirectCommandsTokenOffset', 'uint32_t', 32],
    ['maxIndirectCommandsStreamStride', 'uint32_t', 36],
    ['minSequencesCountBufferOffsetAlignment', 'uint32_t', 40],
    ['minSequencesIndexBufferOffsetAlignment', 'uint32_t', 44],
    ['minIndirectCommandsBufferOffsetAlignment', 'uint32_t', 48],
  ] },
  VkPhysicalDeviceClusterAccelerationStructureFeaturesNV: { size: 24, alignment: 8, sType: 1000569000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['clusterAccelerationStructure', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceClusterAccelerationStructurePropertiesNV: { size: 48, alignment: 8, sType: 1000569001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxVerticesPerCluster', 'uint32_t', 16],
    ['maxTrianglesPerCluster', 'uint32_t', 20], ['clusterScratchByteAlignment', 'uint32_t', 24],
    ['clusterByteAlignment', 'uint32_t', 28], ['clusterTemplateByteAlignment', 'uint32_t', 32],
    ['clusterBottomLevelByteAlignment', 'uint32_t', 36], ['clusterTemplateBoundsByteAlignment', 'uint32_t', 40],
    ['maxClusterGeometryIndex', 'uint32_t', 44],
  ] },
  VkStridedDeviceAddressNV: { size: 16, alignment: 8, members: [
    ['startAddress', 'VkDeviceAddress', 0], ['strideInBytes', 'VkDeviceSize', 8],
  ] },
  VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV: { size: 24, alignment: 8, sType: 1000569007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allowClusterAccelerationStructure', 'VkBool32', 16],
  ] },
  VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV: { size: 4, alignment: 4, members: [
    ['geometryIndex', 'uint32_t', 0, [], [0, 24]], ['reserved', 'uint32_t', 0, [], [24, 5]],
    ['geometryFlags', 'uint32_t', 0, [], [29, 3]],
  ] },
  VkClusterAccelerationStructureMoveObjectsInfoNV: { size: 8, alignment: 8, members: [
    ['srcAccelerationStructure', 'VkDeviceAddress', 0],
  ] },
  VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV: { size: 16, alignment: 8, members: [
    ['clusterReferencesCount', 'uint32_t', 0], ['clusterReferencesStride', 'uint32_t', 4],
    ['clusterReferences', 'VkDeviceAddress', 8],
  ] },
  VkClusterAccelerationStructureGetTemplateIndicesInfoNV: { size: 8, alignment: 8, members: [
    ['clusterTemplateAddress', 'VkDeviceAddress', 0],
  ] },
  VkClusterAccelerationStructureBuildTriangleClusterInfoNV: { size: 64, alignment: 8, members: [
    ['clusterID', 'uint32_t', 0], ['clusterFlags', 'VkClusterAccelerationStructureClusterFlagsNV', 4],
    ['triangleCount', 'uint32_t', 8, [], [0, 9]], ['vertexCount', 'uint32_t', 8, [], [9, 9]],
    ['positionTruncateBitCount', 'uint32_t', 8, [], [18, 6]], ['indexType', 'uint32_t', 8, [], [24, 4]],
    ['opacityMicromapIndexType', 'uint32_t', 8, [], [28, 4]],
    ['baseGeometryIndexAndGeometryFlags', 'VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV', 12],
    ['indexBufferStride', 'uint16_t', 16], ['vertexBufferStride', 'uint16_t', 18],
    ['geometryIndexAndFlagsBufferStride', 'uint16_t', 20], ['opacityMicromapIndexBufferStride', 'uint16_t', 22],
    ['indexBuffer', 'VkDeviceAddress', 24], ['vertexBuffer', 'VkDeviceAddress', 32],
    ['geometryIndexAndFlagsBuffer', 'VkDeviceAddress', 40], ['opacityMicromapArray', 'VkDeviceAddress', 48],
    ['opacityMicromapIndexBuffer', 'VkDeviceAddress', 56],
  ] },
  VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV: { size: 72, alignment: 8, members: [
    ['clusterID', 'uint32_t', 0], ['clusterFlags', 'VkClusterAccelerationStructureClusterFlagsNV', 4],
    ['triangleCount', 'uint32_t', 8, [], [0, 9]], ['vertexCount', 'uint32_t', 8, [], [9, 9]],
    ['positionTruncateBitCount', 'uint32_t', 8, [], [18, 6]], ['indexType', 'uint32_t', 8, [], [24, 4]],
    ['opacityMicromapIndexType', 'uint32_t', 8, [], [28, 4]],
    ['baseGeometryIndexAndGeometryFlags', 'VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV', 12],
    ['indexBufferStride', 'uint16_t', 16], ['vertexBufferStride', 'uint16_t', 18],
    ['geometryIndexAndFlagsBufferStride', 'uint16_t', 20], ['opacityMicromapIndexBufferStride', 'uint16_t', 22],
    ['indexBuffer', 'VkDeviceAddress', 24], ['vertexBuffer', 'VkDeviceAddress', 32],
    ['geometryIndexAndFlagsBuffer', 'VkDeviceAddress', 40], ['opacityMicromapArray', 'VkDeviceAddress', 48],
    ['opacityMicromapIndexBuffer', 'VkDeviceAddress', 56],
    ['instantiationBoundingBoxLimit', 'VkDeviceAddress', 64],
  ] },
  VkClusterAccelerationStructureInstantiateClusterInfoNV: { size: 32, alignment: 8, members: [
    ['clusterIdOffset', 'uint32_t', 0], ['geometryIndexOffset', 'uint32_t', 4, [], [0, 24]],
    ['reserved', 'uint32_t', 4, [], [24, 8]], ['clusterTemplateAddress', 'VkDeviceAddress', 8],
    ['vertexBuffer', 'VkStridedDeviceAddressNV', 16],
  ] },
  VkClusterAccelerationStructureClustersBottomLevelInputNV: { size: 24, alignment: 8, sType: 1000569002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxTotalClusterCount', 'uint32_t', 16],
    ['maxClusterCountPerAccelerationStructure', 'uint32_t', 20],
  ] },
  VkClusterAccelerationStructureTriangleClusterInputNV: { size: 48, alignment: 8, sType: 1000569003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexFormat', 'VkFormat', 16],
    ['maxGeometryIndexValue', 'uint32_t', 20], ['maxClusterUniqueGeometryCount', 'uint32_t', 24],
    ['maxClusterTriangleCount', 'uint32_t', 28], ['maxClusterVertexCount', 'uint32_t', 32],
    ['maxTotalTriangleCount', 'uint32_t', 36], ['maxTotalVertexCount', 'uint32_t', 40],
    ['minPositionTruncateBitCount', 'uint32_t', 44],
  ] },
  VkClusterAccelerationStructureMoveObjectsInputNV: { size: 32, alignment: 8, sType: 1000569004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkClusterAccelerationStructureTypeNV', 16],
    ['noMoveOverlap', 'VkBool32', 20], ['maxMovedBytes', 'VkDeviceSize', 24],
  ] },
  VkClusterAccelerationStructureOpInputNV: { size: 8, alignment: 8, isUnion: true, members: [
    ['pClustersBottomLevel', 'VkClusterAccelerationStructureClustersBottomLevelInputNV*', 0],
    ['pTriangleClusters', 'VkClusterAccelerationStructureTriangleClusterInputNV*', 0],
    ['pMoveObjects', 'VkClusterAccelerationStructureMoveObjectsInputNV*', 0],
  ] },
  VkClusterAccelerationStructureInputInfoNV: { size: 40, alignment: 8, sType: 1000569005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxAccelerationStructureCount', 'uint32_t', 16],
    ['flags', 'VkBuildAccelerationStructureFlagsKHR', 20],
    ['opType', 'VkClusterAccelerationStructureOpTypeNV', 24],
    ['opMode', 'VkClusterAccelerationStructureOpModeNV', 28],
    ['opInput', 'VkClusterAccelerationStructureOpInputNV', 32],
  ] },
  VkClusterAccelerationStructureCommandsInfoNV: { size: 160, alignment: 8, sType: 1000569006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['input', 'VkClusterAccelerationStructureInputInfoNV', 16], ['dstImplicitData', 'VkDeviceAddress', 56],
    ['scratchData', 'VkDeviceAddress', 64], ['dstAddressesArray', 'VkStridedDeviceAddressRegionKHR', 72],
    ['dstSizesArray', 'VkStridedDeviceAddressRegionKHR', 96],
    ['srcInfosArray', 'VkStridedDeviceAddressRegionKHR', 120], ['srcInfosCount', 'VkDeviceAddress', 144],
    ['addressResolutionFlags', 'VkClusterAccelerationStructureAddressResolutionFlagsNV', 152],
  ] },
  VkPhysicalDeviceMultiDrawPropertiesEXT: { size: 24, alignment: 8, sType: 1000392001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxMultiDrawCount', 'uint32_t', 16],
  ] },
  VkGraphicsShaderGroupCreateInfoNV: { size: 48, alignment: 8, sType: 1000277001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stageCount', 'uint32_t', 16],
    ['pStages', 'VkPipelineShaderStageCreateInfo*', 24],
    ['pVertexInputState', 'VkPipelineVertexInputStateCreateInfo*', 32],
    ['pTessellationState', 'VkPipelineTessellationStateCreateInfo*', 40],
  ] },
  VkGraphicsPipelineShaderGroupsCreateInfoNV: { size: 48, alignment: 8, sType: 1000277002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['groupCount', 'uint32_t', 16],
    ['pGroups', 'VkGraphicsShaderGroupCreateInfoNV*', 24], ['pipelineCount', 'uint32_t', 32],
    ['pPipelines', 'VkPipeline*', 40],
  ] },
  VkBindShaderGroupIndirectCommandNV: { size: 4, alignment: 4, members: [
    ['groupIndex', 'uint32_t', 0],
  ] },
  VkBindIndexBufferIndirectCommandNV: { size: 16, alignment: 8, members: [
    ['bufferAddress', 'VkDeviceAddress', 0], ['size', 'uint32_t', 8], ['indexType', 'VkIndexType', 12],
  ] },
  VkBindVertexBufferIndirectCommandNV: { size: 16, alignment: 8, members: [
    ['bufferAddress', 'VkDeviceAddress', 0], ['size', 'uint32_t', 8], ['stride', 'uint32_t', 12],
  ] },
  VkSetStateFlagsIndirectCommandNV: { size: 4, alignment: 4, members: [
    ['data', 'uint32_t', 0],
  ] },
  VkIndirectCommandsStreamNV: { size: 16, alignment: 8, members: [
    ['buffer', 'VkBuffer', 0], ['offset', 'VkDeviceSize', 8],
  ] },
  VkIndirectCommandsLayoutTokenNV: { size: 88, alignment: 8, sType: 1000277003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tokenType', 'VkIndirectCommandsTokenTypeNV', 16],
    ['stream', 'uint32_t', 20], ['offset', 'uint32_t', 24], ['vertexBindingUnit', 'uint32_t', 28],
    ['vertexDynamicStride', 'VkBool32', 32], ['pushconstantPipelineLayout', 'VkPipelineLayout', 40],
    ['pushconstantShaderStageFlags', 'VkShaderStageFlags', 48], ['pushconstantOffset', 'uint32_t', 52],
    ['pushconstantSize', 'uint32_t', 56], ['indirectStateFlags', 'VkIndirectStateFlagsNV', 60],
    ['indexTypeCount', 'uint32_t', 64], ['pIndexTypes', 'VkIndexType*', 72],
    ['pIndexTypeValues', 'uint32_t*', 80],
  ] },
  VkIndirectCommandsLayoutCreateInfoNV: { size: 56, alignment: 8, sType: 1000277004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkIndirectCommandsLayoutUsageFlagsNV', 16],
    ['pipelineBindPoint', 'VkPipelineBindPoint', 20], ['tokenCount', 'uint32_t', 24],
    ['pTokens', 'VkIndirectCommandsLayoutTokenNV*', 32], ['streamCount', 'uint32_t', 40],
    ['pStreamStrides', 'uint32_t*', 48],
  ] },
  VkGeneratedCommandsInfoNV: { size: 120, alignment: 8, sType: 1000277005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBindPoint', 'VkPipelineBindPoint', 16],
    ['pipeline', 'VkPipeline', 24], ['indirectCommandsLayout', 'VkIndirectCommandsLayoutNV', 32],
    ['streamCount', 'uint32_t', 40], ['pStreams', 'VkIndirectCommandsStreamNV*', 48],
    ['sequencesCount', 'uint32_t', 56], ['preprocessBuffer', 'VkBuffer', 64],
    ['preprocessOffset', 'VkDeviceSize', 72], ['preprocessSize', 'VkDeviceSize', 80],
    ['sequencesCountBuffer', 'VkBuffer', 88], ['sequencesCountOffset', 'VkDeviceSize', 96],
    ['sequencesIndexBuffer', 'VkBuffer', 104], ['sequencesIndexOffset', 'VkDeviceSize', 112],
  ] },
  VkGeneratedCommandsMemoryRequirementsInfoNV: { size: 48, alignment: 8, sType: 1000277006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBindPoint', 'VkPipelineBindPoint', 16],
    ['pipeline', 'VkPipeline', 24], ['indirectCommandsLayout', 'VkIndirectCommandsLayoutNV', 32],
    ['maxSequencesCount', 'uint32_t', 40],
  ] },
  VkPipelineIndirectDeviceAddressInfoNV: { size: 32, alignment: 8, sType: 1000428002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBindPoint', 'VkPipelineBindPoint', 16],
    ['pipeline', 'VkPipeline', 24],
  ] },
  VkBindPipelineIndirectCommandNV: { size: 8, alignment: 8, members: [
    ['pipelineAddress', 'VkDeviceAddress', 0],
  ] },
  VkPhysicalDeviceFeatures2: { size: 240, alignment: 8, sType: 1000059000, aliases: ['VkPhysicalDeviceFeatures2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['features', 'VkPhysicalDeviceFeatures', 16],
  ] },
  VkPhysicalDeviceProperties2: { size: 840, alignment: 8, sType: 1000059001, aliases: ['VkPhysicalDeviceProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['properties', 'VkPhysicalDeviceProperties', 16],
  ] },
  VkFormatProperties2: { size: 32, alignment: 8, sType: 1000059002, aliases: ['VkFormatProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['formatProperties', 'VkFormatProperties', 16],
  ] },
  VkImageFormatProperties2: { size: 48, alignment: 8, sType: 1000059003, aliases: ['VkImageFormatProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['imageFormatProperties', 'VkImageFormatProperties', 16],
  ] },
  VkPhysicalDeviceImageFormatInfo2: { size: 40, alignment: 8, sType: 1000059004, aliases: ['VkPhysicalDeviceImageFormatInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['type', 'VkImageType', 20], ['tiling', 'VkImageTiling', 24], ['usage', 'VkImageUsageFlags', 28],
    ['flags', 'VkImageCreateFlags', 32],
  ] },
  VkQueueFamilyProperties2: { size: 40, alignment: 8, sType: 1000059005, aliases: ['VkQueueFamilyProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['queueFamilyProperties', 'VkQueueFamilyProperties', 16],
  ] },
  VkPhysicalDeviceMemoryProperties2: { size: 536, alignment: 8, sType: 1000059006, aliases: ['VkPhysicalDeviceMemoryProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['memoryProperties', 'VkPhysicalDeviceMemoryProperties', 16],
  ] },
  VkSparseImageFormatProperties2: { size: 40, alignment: 8, sType: 1000059007, aliases: ['VkSparseImageFormatProperties2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['properties', 'VkSparseImageFormatProperties', 16],
  ] },
  VkPhysicalDeviceSparseImageFormatInfo2: { size: 40, alignment: 8, sType: 1000059008, aliases: ['VkPhysicalDeviceSparseImageFormatInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['type', 'VkImageType', 20], ['samples', 'VkSampleCountFlagBits', 24], ['usage', 'VkImageUsageFlags', 28],
    ['tiling', 'VkImageTiling', 32],
  ] },
  VkPhysicalDevicePushDescriptorProperties: { size: 24, alignment: 8, sType: 1000080000, aliases: ['VkPhysicalDevicePushDescriptorPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPushDescriptors', 'uint32_t', 16],
  ] },
  VkConformanceVersion: { size: 4, alignment: 1, aliases: ['VkConformanceVersionKHR'], members: [
    ['major', 'uint8_t', 0], ['minor', 'uint8_t', 1], ['subminor', 'uint8_t', 2], ['patch', 'uint8_t', 3],
  ] },
  VkPhysicalDeviceDriverProperties: { size: 536, alignment: 8, sType: 1000196000, aliases: ['VkPhysicalDeviceDriverPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['driverID', 'VkDriverId', 16],
    ['driverName', 'char', 20, [256]], ['driverInfo', 'char', 276, [256]],
    ['conformanceVersion', 'VkConformanceVersion', 532],
  ] },
  VkPresentRegionsKHR: { size: 32, alignment: 8, sType: 1000084000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pRegions', 'VkPresentRegionKHR*', 24],
  ] },
  VkPresentRegionKHR: { size: 16, alignment: 8, members: [
    ['rectangleCount', 'uint32_t', 0], ['pRectangles', 'VkRectLayerKHR*', 8],
  ] },
  VkRectLayerKHR: { size: 20, alignment: 4, members: [
    ['offset', 'VkOffset2D', 0], ['extent', 'VkExtent2D', 8], ['layer', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceVariablePointersFeatures: { size: 24, alignment: 8, sType: 1000120000, aliases: ['VkPhysicalDeviceVariablePointersFeaturesKHR', 'VkPhysicalDeviceVariablePointerFeaturesKHR', 'VkPhysicalDeviceVariablePointerFeatures'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['variablePointersStorageBuffer', 'VkBool32', 16],
    ['variablePointers', 'VkBool32', 20],
  ] },
  VkExternalMemoryProperties: { size: 12, alignment: 4, aliases: ['VkExternalMemoryPropertiesKHR'], members: [
    ['externalMemoryFeatures', 'VkExternalMemoryFeatureFlags', 0],
    ['exportFromImportedHandleTypes', 'VkExternalMemoryHandleTypeFlags', 4],
    ['compatibleHandleTypes', 'VkExternalMemoryHandleTypeFlags', 8],
  ] },
  VkPhysicalDeviceExternalImageFormatInfo: { size: 24, alignment: 8, sType: 1000071000, aliases: ['VkPhysicalDeviceExternalImageFormatInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16],
  ] },
  VkExternalImageFormatProperties: { size: 32, alignment: 8, sType: 1000071001, aliases: ['VkExternalImageFormatPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['externalMemoryProperties', 'VkExternalMemoryProperties', 16],
  ] },
  VkPhysicalDeviceExternalBufferInfo: { size: 32, alignment: 8, sType: 1000071002, aliases: ['VkPhysicalDeviceExternalBufferInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkBufferCreateFlags', 16],
    ['usage', 'VkBufferUsageFlags', 20], ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkExternalBufferProperties: { size: 32, alignment: 8, sType: 1000071003, aliases: ['VkExternalBufferPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['externalMemoryProperties', 'VkExternalMemoryProperties', 16],
  ] },
  VkPhysicalDeviceIDProperties: { size: 64, alignment: 8, sType: 1000071004, aliases: ['VkPhysicalDeviceIDPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceUUID', 'uint8_t', 16, [16]],
    ['driverUUID', 'uint8_t', 32, [16]], ['deviceLUID', 'uint8_t', 48, [8]], ['deviceNodeMask', 'uint32_t', 56],
    ['deviceLUIDValid', 'VkBool32', 60],
  ] },
  VkExternalMemoryImageCreateInfo: { size: 24, alignment: 8, sType: 1000072001, aliases: ['VkExternalMemoryImageCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlags', 16],
  ] },
  VkExternalMemoryBufferCreateInfo: { size: 24, alignment: 8, sType: 1000072000, aliases: ['VkExternalMemoryBufferCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlags', 16],
  ] },
  VkExportMemoryAllocateInfo: { size: 24, alignment: 8, sType: 1000072002, aliases: ['VkExportMemoryAllocateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlags', 16],
  ] },
  VkImportMemoryWin32HandleInfoKHR: { size: 40, alignment: 8, sType: 1000073000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16], ['handle', 'HANDLE', 24], ['name', 'LPCWSTR', 32],
  ] },
  VkExportMemoryWin32HandleInfoKHR: { size: 40, alignment: 8, sType: 1000073001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pAttributes', 'SECURITY_ATTRIBUTES*', 16],
    ['dwAccess', 'DWORD', 24], ['name', 'LPCWSTR', 32],
  ] },
  VkImportMemoryZirconHandleInfoFUCHSIA: { size: 24, alignment: 8, sType: 1000364000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16], ['handle', 'zx_handle_t', 20],
  ] },
  VkMemoryZirconHandlePropertiesFUCHSIA: { size: 24, alignment: 8, sType: 1000364001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkMemoryGetZirconHandleInfoFUCHSIA: { size: 32, alignment: 8, sType: 1000364002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkMemoryWin32HandlePropertiesKHR: { size: 24, alignment: 8, sType: 1000073002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkMemoryGetWin32HandleInfoKHR: { size: 32, alignment: 8, sType: 1000073003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkImportMemoryFdInfoKHR: { size: 24, alignment: 8, sType: 1000074000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16], ['fd', 'int', 20],
  ] },
  VkMemoryFdPropertiesKHR: { size: 24, alignment: 8, sType: 1000074001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkMemoryGetFdInfoKHR: { size: 32, alignment: 8, sType: 1000074002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkWin32KeyedMutexAcquireReleaseInfoKHR: { size: 72, alignment: 8, sType: 1000075000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['acquireCount', 'uint32_t', 16],
    ['pAcquireSyncs', 'VkDeviceMemory*', 24], ['pAcquireKeys', 'uint64_t*', 32],
    ['pAcquireTimeouts', 'uint32_t*', 40], ['releaseCount', 'uint32_t', 48],
    ['pReleaseSyncs', 'VkDeviceMemory*', 56], ['pReleaseKeys', 'uint64_t*', 64],
  ] },
  VkImportMemoryMetalHandleInfoEXT: { size: 32, alignment: 8, sType: 1000602000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16], ['handle', 'void*', 24],
  ] },
  VkMemoryMetalHandlePropertiesEXT: { size: 24, alignment: 8, sType: 1000602001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkMemoryGetMetalHandleInfoEXT: { size: 32, alignment: 8, sType: 1000602002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkPhysicalDeviceExternalSemaphoreInfo: { size: 24, alignment: 8, sType: 1000076000, aliases: ['VkPhysicalDeviceExternalSemaphoreInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 16],
  ] },
  VkExternalSemaphoreProperties: { size: 32, alignment: 8, sType: 1000076001, aliases: ['VkExternalSemaphorePropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['exportFromImportedHandleTypes', 'VkExternalSemaphoreHandleTypeFlags', 16],
    ['compatibleHandleTypes', 'VkExternalSemaphoreHandleTypeFlags', 20],
    ['externalSemaphoreFeatures', 'VkExternalSemaphoreFeatureFlags', 24],
  ] },
  VkExportSemaphoreCreateInfo: { size: 24, alignment: 8, sType: 1000077000, aliases: ['VkExportSemaphoreCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalSemaphoreHandleTypeFlags', 16],
  ] },
  VkImportSemaphoreWin32HandleInfoKHR: { size: 48, alignment: 8, sType: 1000078000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['flags', 'VkSemaphoreImportFlags', 24], ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 28],
    ['handle', 'HANDLE', 32], ['name', 'LPCWSTR', 40],
  ] },
  VkExportSemaphoreWin32HandleInfoKHR: { size: 40, alignment: 8, sType: 1000078001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pAttributes', 'SECURITY_ATTRIBUTES*', 16],
    ['dwAccess', 'DWORD', 24], ['name', 'LPCWSTR', 32],
  ] },
  VkD3D12FenceSubmitInfoKHR: { size: 48, alignment: 8, sType: 1000078002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreValuesCount', 'uint32_t', 16],
    ['pWaitSemaphoreValues', 'uint64_t*', 24], ['signalSemaphoreValuesCount', 'uint32_t', 32],
    ['pSignalSemaphoreValues', 'uint64_t*', 40],
  ] },
  VkSemaphoreGetWin32HandleInfoKHR: { size: 32, alignment: 8, sType: 1000078003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 24],
  ] },
  VkImportSemaphoreFdInfoKHR: { size: 40, alignment: 8, sType: 1000079000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['flags', 'VkSemaphoreImportFlags', 24], ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 28],
    ['fd', 'int', 32],
  ] },
  VkSemaphoreGetFdInfoKHR: { size: 32, alignment: 8, sType: 1000079001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 24],
  ] },
  VkImportSemaphoreZirconHandleInfoFUCHSIA: { size: 40, alignment: 8, sType: 1000365000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['flags', 'VkSemaphoreImportFlags', 24], ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 28],
    ['zirconHandle', 'zx_handle_t', 32],
  ] },
  VkSemaphoreGetZirconHandleInfoFUCHSIA: { size: 32, alignment: 8, sType: 1000365001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['handleType', 'VkExternalSemaphoreHandleTypeFlagBits', 24],
  ] },
  VkPhysicalDeviceExternalFenceInfo: { size: 24, alignment: 8, sType: 1000112000, aliases: ['VkPhysicalDeviceExternalFenceInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalFenceHandleTypeFlagBits', 16],
  ] },
  VkExternalFenceProperties: { size: 32, alignment: 8, sType: 1000112001, aliases: ['VkExternalFencePropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['exportFromImportedHandleTypes', 'VkExternalFenceHandleTypeFlags', 16],
    ['compatibleHandleTypes', 'VkExternalFenceHandleTypeFlags', 20],
    ['externalFenceFeatures', 'VkExternalFenceFeatureFlags', 24],
  ] },
  VkExportFenceCreateInfo: { size: 24, alignment: 8, sType: 1000113000, aliases: ['VkExportFenceCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['handleTypes', 'VkExternalFenceHandleTypeFlags', 16],
  ] },
  VkImportFenceWin32HandleInfoKHR: { size: 48, alignment: 8, sType: 1000114000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fence', 'VkFence', 16],
    ['flags', 'VkFenceImportFlags', 24], ['handleType', 'VkExternalFenceHandleTypeFlagBits', 28],
    ['handle', 'HANDLE', 32], ['name', 'LPCWSTR', 40],
  ] },
  VkExportFenceWin32HandleInfoKHR: { size: 40, alignment: 8, sType: 1000114001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pAttributes', 'SECURITY_ATTRIBUTES*', 16],
    ['dwAccess', 'DWORD', 24], ['name', 'LPCWSTR', 32],
  ] },
  VkFenceGetWin32HandleInfoKHR: { size: 32, alignment: 8, sType: 1000114002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fence', 'VkFence', 16],
    ['handleType', 'VkExternalFenceHandleTypeFlagBits', 24],
  ] },
  VkImportFenceFdInfoKHR: { size: 40, alignment: 8, sType: 1000115000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fence', 'VkFence', 16],
    ['flags', 'VkFenceImportFlags', 24], ['handleType', 'VkExternalFenceHandleTypeFlagBits', 28],
    ['fd', 'int', 32],
  ] },
  VkFenceGetFdInfoKHR: { size: 32, alignment: 8, sType: 1000115001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fence', 'VkFence', 16],
    ['handleType', 'VkExternalFenceHandleTypeFlagBits', 24],
  ] },
  VkPhysicalDeviceMultiviewFeatures: { size: 32, alignment: 8, sType: 1000053001, aliases: ['VkPhysicalDeviceMultiviewFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multiview', 'VkBool32', 16],
    ['multiviewGeometryShader', 'VkBool32', 20], ['multiviewTessellationShader', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceMultiviewProperties: { size: 24, alignment: 8, sType: 1000053002, aliases: ['VkPhysicalDeviceMultiviewPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxMultiviewViewCount', 'uint32_t', 16],
    ['maxMultiviewInstanceIndex', 'uint32_t', 20],
  ] },
  VkRenderPassMultiviewCreateInfo: { size: 64, alignment: 8, sType: 1000053000, aliases: ['VkRenderPassMultiviewCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subpassCount', 'uint32_t', 16],
    ['pViewMasks', 'uint32_t*', 24], ['dependencyCount', 'uint32_t', 32], ['pViewOffsets', 'int32_t*', 40],
    ['correlationMaskCount', 'uint32_t', 48], ['pCorrelationMasks', 'uint32_t*', 56],
  ] },
  VkSurfaceCapabilities2EXT: { size: 72, alignment: 8, sType: 1000090000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minImageCount', 'uint32_t', 16],
    ['maxImageCount', 'uint32_t', 20], ['currentExtent', 'VkExtent2D', 24], ['minImageExtent', 'VkExtent2D', 32],
    ['maxImageExtent', 'VkExtent2D', 40], ['maxImageArrayLayers', 'uint32_t', 48],
    ['supportedTransforms', 'VkSurfaceTransformFlagsKHR', 52],
    ['currentTransform', 'VkSurfaceTransformFlagBitsKHR', 56],
    ['supportedCompositeAlpha', 'VkCompositeAlphaFlagsKHR', 60], ['supportedUsageFlags', 'VkImageUsageFlags', 64],
    ['supportedSurfaceCounters', 'VkSurfaceCounterFlagsEXT', 68],
  ] },
  VkDisplayPowerInfoEXT: { size: 24, alignment: 8, sType: 1000091000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['powerState', 'VkDisplayPowerStateEXT', 16],
  ] },
  VkDeviceEventInfoEXT: { size: 24, alignment: 8, sType: 1000091001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceEvent', 'VkDeviceEventTypeEXT', 16],
  ] },
  VkDisplayEventInfoEXT: { size: 24, alignment: 8, sType: 1000091002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['displayEvent', 'VkDisplayEventTypeEXT', 16],
  ] },
  VkSwapchainCounterCreateInfoEXT: { size: 24, alignment: 8, sType: 1000091003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['surfaceCounters', 'VkSurfaceCounterFlagsEXT', 16],
  ] },
  VkPhysicalDeviceGroupProperties: { size: 288, alignment: 8, sType: 1000070000, aliases: ['VkPhysicalDeviceGroupPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['physicalDeviceCount', 'uint32_t', 16],
    ['physicalDevices', 'VkPhysicalDevice', 24, [32]], ['subsetAllocation', 'VkBool32', 280],
  ] },
  VkMemoryAllocateFlagsInfo: { size: 24, alignment: 8, sType: 1000060000, aliases: ['VkMemoryAllocateFlagsInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkMemoryAllocateFlags', 16],
    ['deviceMask', 'uint32_t', 20],
  ] },
  VkBindBufferMemoryInfo: { size: 40, alignment: 8, sType: 1000157000, aliases: ['VkBindBufferMemoryInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
    ['memory', 'VkDeviceMemory', 24], ['memoryOffset', 'VkDeviceSize', 32],
  ] },
  VkBindBufferMemoryDeviceGroupInfo: { size: 32, alignment: 8, sType: 1000060013, aliases: ['VkBindBufferMemoryDeviceGroupInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceIndexCount', 'uint32_t', 16],
    ['pDeviceIndices', 'uint32_t*', 24],
  ] },
  VkBindImageMemoryInfo: { size: 40, alignment: 8, sType: 1000157001, aliases: ['VkBindImageMemoryInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
    ['memory', 'VkDeviceMemory', 24], ['memoryOffset', 'VkDeviceSize', 32],
  ] },
  VkBindImageMemoryDeviceGroupInfo: { size: 48, alignment: 8, sType: 1000060014, aliases: ['VkBindImageMemoryDeviceGroupInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceIndexCount', 'uint32_t', 16],
    ['pDeviceIndices', 'uint32_t*', 24], ['splitInstanceBindRegionCount', 'uint32_t', 32],
    ['pSplitInstanceBindRegions', 'VkRect2D*', 40],
  ] },
  VkDeviceGroupRenderPassBeginInfo: { size: 32, alignment: 8, sType: 1000060003, aliases: ['VkDeviceGroupRenderPassBeginInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceMask', 'uint32_t', 16],
    ['deviceRenderAreaCount', 'uint32_t', 20], ['pDeviceRenderAreas', 'VkRect2D*', 24],
  ] },
  VkDeviceGroupCommandBufferBeginInfo: { size: 24, alignment: 8, sType: 1000060004, aliases: ['VkDeviceGroupCommandBufferBeginInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceMask', 'uint32_t', 16],
  ] },
  VkDeviceGroupSubmitInfo: { size: 64, alignment: 8, sType: 1000060005, aliases: ['VkDeviceGroupSubmitInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreCount', 'uint32_t', 16],
    ['pWaitSemaphoreDeviceIndices', 'uint32_t*', 24], ['commandBufferCount', 'uint32_t', 32],
    ['pCommandBufferDeviceMasks', 'uint32_t*', 40], ['signalSemaphoreCount', 'uint32_t', 48],
    ['pSignalSemaphoreDeviceIndices', 'uint32_t*', 56],
  ] },
  VkDeviceGroupBindSparseInfo: { size: 24, alignment: 8, sType: 1000060006, aliases: ['VkDeviceGroupBindSparseInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['resourceDeviceIndex', 'uint32_t', 16],
    ['memoryDeviceIndex', 'uint32_t', 20],
  ] },
  VkDeviceGroupPresentCapabilitiesKHR: { size: 152, alignment: 8, sType: 1000060007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentMask', 'uint32_t', 16, [32]],
    ['modes', 'VkDeviceGroupPresentModeFlagsKHR', 144],
  ] },
  VkImageSwapchainCreateInfoKHR: { size: 24, alignment: 8, sType: 1000060008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchain', 'VkSwapchainKHR', 16],
  ] },
  VkBindImageMemorySwapchainInfoKHR: { size: 32, alignment: 8, sType: 1000060009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchain', 'VkSwapchainKHR', 16],
    ['imageIndex', 'uint32_t', 24],
  ] },
  VkAcquireNextImageInfoKHR: { size: 56, alignment: 8, sType: 1000060010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchain', 'VkSwapchainKHR', 16],
    ['timeout', 'uint64_t', 24], ['semaphore', 'VkSemaphore', 32], ['fence', 'VkFence', 40],
    ['deviceMask', 'uint32_t', 48],
  ] },
  VkDeviceGroupPresentInfoKHR: { size: 40, alignment: 8, sType: 1000060011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pDeviceMasks', 'uint32_t*', 24], ['mode', 'VkDeviceGroupPresentModeFlagBitsKHR', 32],
  ] },
  VkDeviceGroupDeviceCreateInfo: { size: 32, alignment: 8, sType: 1000070001, aliases: ['VkDeviceGroupDeviceCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['physicalDeviceCount', 'uint32_t', 16],
    ['pPhysicalDevices', 'VkPhysicalDevice*', 24],
  ] },
  VkDeviceGroupSwapchainCreateInfoKHR: { size: 24, alignment: 8, sType: 1000060012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['modes', 'VkDeviceGroupPresentModeFlagsKHR', 16],
  ] },
  VkDescriptorUpdateTemplateEntry: { size: 32, alignment: 8, aliases: ['VkDescriptorUpdateTemplateEntryKHR'], members: [
    ['dstBinding', 'uint32_t', 0], ['dstArrayElement', 'uint32_t', 4], ['descriptorCount', 'uint32_t', 8],
    ['descriptorType', 'VkDescriptorType', 12], ['offset', 'size_t', 16], ['stride', 'size_t', 24],
  ] },
  VkDescriptorUpdateTemplateCreateInfo: { size: 72, alignment: 8, sType: 1000085000, aliases: ['VkDescriptorUpdateTemplateCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkDescriptorUpdateTemplateCreateFlags', 16], ['descriptorUpdateEntryCount', 'uint32_t', 20],
    ['pDescriptorUpdateEntries', 'VkDescriptorUpdateTemplateEntry*', 24],
    ['templateType', 'VkDescriptorUpdateTemplateType', 32], ['descriptorSetLayout', 'VkDescriptorSetLayout', 40],
    ['pipelineBindPoint', 'VkPipelineBindPoint', 48], ['pipelineLayout', 'VkPipelineLayout', 56],
    ['set', 'uint32_t', 64],
  ] },
  VkXYColorEXT: { size: 8, alignment: 4, members: [
    ['x', 'float', 0], ['y', 'float', 4],
  ] },
  VkPhysicalDevicePresentIdFeaturesKHR: { size: 24, alignment: 8, sType: 1000294001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentId', 'VkBool32', 16],
  ] },
  VkPresentIdKHR: { size: 32, alignment: 8, sType: 1000294000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pPresentIds', 'uint64_t*', 24],
  ] },
  VkPhysicalDevicePresentId2FeaturesKHR: { size: 24, alignment: 8, sType: 1000479002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentId2', 'VkBool32', 16],
  ] },
  VkPresentId2KHR: { size: 32, alignment: 8, sType: 1000479001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pPresentIds', 'uint64_t*', 24],
  ] },
  VkPresentWait2InfoKHR: { size: 32, alignment: 8, sType: 1000480002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentId', 'uint64_t', 16],
    ['timeout', 'uint64_t', 24],
  ] },
  VkPhysicalDevicePresentWaitFeaturesKHR: { size: 24, alignment: 8, sType: 1000248000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentWait', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePresentWait2FeaturesKHR: { size: 24, alignment: 8, sType: 1000480001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentWait2', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePresentTimingFeaturesEXT: { size: 32, alignment: 8, sType: 1000208000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentTiming', 'VkBool32', 16],
    ['presentAtAbsoluteTime', 'VkBool32', 20], ['presentAtRelativeTime', 'VkBool32', 24],
  ] },
  VkPresentTimingSurfaceCapabilitiesEXT: { size: 32, alignment: 8, sType: 1000208008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentTimingSupported', 'VkBool32', 16],
    ['presentAtAbsoluteTimeSupported', 'VkBool32', 20], ['presentAtRelativeTimeSupported', 'VkBool32', 24],
    ['presentStageQueries', 'VkPresentStageFlagsEXT', 28],
  ] },
  VkSwapchainTimingPropertiesEXT: { size: 32, alignment: 8, sType: 1000208001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['refreshDuration', 'uint64_t', 16],
    ['refreshInterval', 'uint64_t', 24],
  ] },
  VkSwapchainTimeDomainPropertiesEXT: { size: 40, alignment: 8, sType: 1000208002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['timeDomainCount', 'uint32_t', 16],
    ['pTimeDomains', 'VkTimeDomainKHR*', 24], ['pTimeDomainIds', 'uint64_t*', 32],
  ] },
  VkPresentStageTimeEXT: { size: 16, alignment: 8, members: [
    ['stage', 'VkPresentStageFlagsEXT', 0], ['time', 'uint64_t', 8],
  ] },
  VkPastPresentationTimingInfoEXT: { size: 32, alignment: 8, sType: 1000208005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPastPresentationTimingFlagsEXT', 16],
    ['swapchain', 'VkSwapchainKHR', 24],
  ] },
  VkPastPresentationTimingPropertiesEXT: { size: 48, alignment: 8, sType: 1000208006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['timingPropertiesCounter', 'uint64_t', 16],
    ['timeDomainsCounter', 'uint64_t', 24], ['presentationTimingCount', 'uint32_t', 32],
    ['pPresentationTimings', 'VkPastPresentationTimingEXT*', 40],
  ] },
  VkPastPresentationTimingEXT: { size: 72, alignment: 8, sType: 1000208007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentId', 'uint64_t', 16],
    ['targetTime', 'uint64_t', 24], ['presentStageCount', 'uint32_t', 32],
    ['pPresentStages', 'VkPresentStageTimeEXT*', 40], ['timeDomain', 'VkTimeDomainKHR', 48],
    ['timeDomainId', 'uint64_t', 56], ['reportComplete', 'VkBool32', 64],
  ] },
  VkPresentTimingsInfoEXT: { size: 32, alignment: 8, sType: 1000208003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pTimingInfos', 'VkPresentTimingInfoEXT*', 24],
  ] },
  VkPresentTimingInfoEXT: { size: 48, alignment: 8, sType: 1000208004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPresentTimingInfoFlagsEXT', 16],
    ['targetTime', 'uint64_t', 24], ['timeDomainId', 'uint64_t', 32],
    ['presentStageQueries', 'VkPresentStageFlagsEXT', 40],
    ['targetTimeDomainPresentStage', 'VkPresentStageFlagsEXT', 44],
  ] },
  VkSwapchainCalibratedTimestampInfoEXT: { size: 40, alignment: 8, sType: 1000208009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchain', 'VkSwapchainKHR', 16],
    ['presentStage', 'VkPresentStageFlagsEXT', 24], ['timeDomainId', 'uint64_t', 32],
  ] },
  VkHdrMetadataEXT: { size: 64, alignment: 8, sType: 1000105000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['displayPrimaryRed', 'VkXYColorEXT', 16],
    ['displayPrimaryGreen', 'VkXYColorEXT', 24], ['displayPrimaryBlue', 'VkXYColorEXT', 32],
    ['whitePoint', 'VkXYColorEXT', 40], ['maxLuminance', 'float', 48], ['minLuminance', 'float', 52],
    ['maxContentLightLevel', 'float', 56], ['maxFrameAverageLightLevel', 'float', 60],
  ] },
  VkHdrVividDynamicMetadataHUAWEI: { size: 32, alignment: 8, sType: 1000590001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dynamicMetadataSize', 'size_t', 16],
    ['pDynamicMetadata', 'void*', 24],
  ] },
  VkDisplayNativeHdrSurfaceCapabilitiesAMD: { size: 24, alignment: 8, sType: 1000213000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['localDimmingSupport', 'VkBool32', 16],
  ] },
  VkSwapchainDisplayNativeHdrCreateInfoAMD: { size: 24, alignment: 8, sType: 1000213001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['localDimmingEnable', 'VkBool32', 16],
  ] },
  VkRefreshCycleDurationGOOGLE: { size: 8, alignment: 8, members: [
    ['refreshDuration', 'uint64_t', 0],
  ] },
  VkPastPresentationTimingGOOGLE: { size: 40, alignment: 8, members: [
    ['presentID', 'uint32_t', 0], ['desiredPresentTime', 'uint64_t', 8], ['actualPresentTime', 'uint64_t', 16],
    ['earliestPresentTime', 'uint64_t', 24], ['presentMargin', 'uint64_t', 32],
  ] },
  VkPresentTimesInfoGOOGLE: { size: 32, alignment: 8, sType: 1000092000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pTimes', 'VkPresentTimeGOOGLE*', 24],
  ] },
  VkPresentTimeGOOGLE: { size: 16, alignment: 8, members: [
    ['presentID', 'uint32_t', 0], ['desiredPresentTime', 'uint64_t', 8],
  ] },
  VkIOSSurfaceCreateInfoMVK: { size: 32, alignment: 8, sType: 1000122000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkIOSSurfaceCreateFlagsMVK', 16],
    ['pView', 'void*', 24],
  ] },
  VkMacOSSurfaceCreateInfoMVK: { size: 32, alignment: 8, sType: 1000123000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkMacOSSurfaceCreateFlagsMVK', 16],
    ['pView', 'void*', 24],
  ] },
  VkMetalSurfaceCreateInfoEXT: { size: 32, alignment: 8, sType: 1000217000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkMetalSurfaceCreateFlagsEXT', 16],
    ['pLayer', 'CAMetalLayer*', 24],
  ] },
  VkViewportWScalingNV: { size: 8, alignment: 4, members: [
    ['xcoeff', 'float', 0], ['ycoeff', 'float', 4],
  ] },
  VkPipelineViewportWScalingStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000087000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['viewportWScalingEnable', 'VkBool32', 16],
    ['viewportCount', 'uint32_t', 20], ['pViewportWScalings', 'VkViewportWScalingNV*', 24],
  ] },
  VkViewportSwizzleNV: { size: 16, alignment: 4, members: [
    ['x', 'VkViewportCoordinateSwizzleNV', 0], ['y', 'VkViewportCoordinateSwizzleNV', 4],
    ['z', 'VkViewportCoordinateSwizzleNV', 8], ['w', 'VkViewportCoordinateSwizzleNV', 12],
  ] },
  VkPipelineViewportSwizzleStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000098000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineViewportSwizzleStateCreateFlagsNV', 16], ['viewportCount', 'uint32_t', 20],
    ['pViewportSwizzles', 'VkViewportSwizzleNV*', 24],
  ] },
  VkPhysicalDeviceDiscardRectanglePropertiesEXT: { size: 24, alignment: 8, sType: 1000099000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxDiscardRectangles', 'uint32_t', 16],
  ] },
  VkPipelineDiscardRectangleStateCreateInfoEXT: { size: 40, alignment: 8, sType: 1000099001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineDiscardRectangleStateCreateFlagsEXT', 16],
    ['discardRectangleMode', 'VkDiscardRectangleModeEXT', 20], ['discardRectangleCount', 'uint32_t', 24],
    ['pDiscardRectangles', 'VkRect2D*', 32],
  ] },
  VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: { size: 24, alignment: 8, sType: 1000097000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['perViewPositionAllComponents', 'VkBool32', 16],
  ] },
  VkInputAttachmentAspectReference: { size: 12, alignment: 4, aliases: ['VkInputAttachmentAspectReferenceKHR'], members: [
    ['subpass', 'uint32_t', 0], ['inputAttachmentIndex', 'uint32_t', 4], ['aspectMask', 'VkImageAspectFlags', 8],
  ] },
  VkRenderPassInputAttachmentAspectCreateInfo: { size: 32, alignment: 8, sType: 1000117001, aliases: ['VkRenderPassInputAttachmentAspectCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['aspectReferenceCount', 'uint32_t', 16],
    ['pAspectReferences', 'VkInputAttachmentAspectReference*', 24],
  ] },
  VkPhysicalDeviceSurfaceInfo2KHR: { size: 24, alignment: 8, sType: 1000119000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['surface', 'VkSurfaceKHR', 16],
  ] },
  VkSurfaceCapabilities2KHR: { size: 72, alignment: 8, sType: 1000119001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['surfaceCapabilities', 'VkSurfaceCapabilitiesKHR', 16],
  ] },
  VkSurfaceFormat2KHR: { size: 24, alignment: 8, sType: 1000119002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['surfaceFormat', 'VkSurfaceFormatKHR', 16],
  ] },
  VkDisplayProperties2KHR: { size: 64, alignment: 8, sType: 1000121000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['displayProperties', 'VkDisplayPropertiesKHR', 16],
  ] },
  VkDisplayPlaneProperties2KHR: { size: 32, alignment: 8, sType: 1000121001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['displayPlaneProperties', 'VkDisplayPlanePropertiesKHR', 16],
  ] },
  VkDisplayModeProperties2KHR: { size: 40, alignment: 8, sType: 1000121002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['displayModeProperties', 'VkDisplayModePropertiesKHR', 16],
  ] },
  VkDisplayModeStereoPropertiesNV: { size: 24, alignment: 8, sType: 1000551001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hdmi3DSupported', 'VkBool32', 16],
  ] },
  VkDisplayPlaneInfo2KHR: { size: 32, alignment: 8, sType: 1000121003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mode', 'VkDisplayModeKHR', 16],
    ['planeIndex', 'uint32_t', 24],
  ] },
  VkDisplayPlaneCapabilities2KHR: { size: 88, alignment: 8, sType: 1000121004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['capabilities', 'VkDisplayPlaneCapabilitiesKHR', 16],
  ] },
  VkSharedPresentSurfaceCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000111000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['sharedPresentSupportedUsageFlags', 'VkImageUsageFlags', 16],
  ] },
  VkSwapchainFlagsSurfaceCapabilitiesEXT: { size: 24, alignment: 8, sType: 1000616001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['swapchainSupportedFlags', 'VkSwapchainCreateFlagsKHR', 16],
  ] },
  VkSharedPresentSurfaceCapabilities2KHR: { size: 24, alignment: 8, sType: 1000668006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['sharedPresentSupportedUsageFlags', 'VkImageUsageFlags2KHR', 16],
  ] },
  VkPhysicalDevice16BitStorageFeatures: { size: 32, alignment: 8, sType: 1000083000, aliases: ['VkPhysicalDevice16BitStorageFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['storageBuffer16BitAccess', 'VkBool32', 16],
    ['uniformAndStorageBuffer16BitAccess', 'VkBool32', 20], ['storagePushConstant16', 'VkBool32', 24],
    ['storageInputOutput16', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceSubgroupProperties: { size: 32, alignment: 8, sType: 1000094000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subgroupSize', 'uint32_t', 16],
    ['supportedStages', 'VkShaderStageFlags', 20], ['supportedOperations', 'VkSubgroupFeatureFlags', 24],
    ['quadOperationsInAllStages', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures: { size: 24, alignment: 8, sType: 1000175000, aliases: ['VkPhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSubgroupExtendedTypes', 'VkBool32', 16],
  ] },
  VkBufferMemoryRequirementsInfo2: { size: 24, alignment: 8, sType: 1000146000, aliases: ['VkBufferMemoryRequirementsInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
  ] },
  VkDeviceBufferMemoryRequirements: { size: 24, alignment: 8, sType: 1000413002, aliases: ['VkDeviceBufferMemoryRequirementsKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pCreateInfo', 'VkBufferCreateInfo*', 16],
  ] },
  VkImageMemoryRequirementsInfo2: { size: 24, alignment: 8, sType: 1000146001, aliases: ['VkImageMemoryRequirementsInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
  ] },
  VkImageSparseMemoryRequirementsInfo2: { size: 24, alignment: 8, sType: 1000146002, aliases: ['VkImageSparseMemoryRequirementsInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
  ] },
  VkDeviceImageMemoryRequirements: { size: 32, alignment: 8, sType: 1000413003, aliases: ['VkDeviceImageMemoryRequirementsKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pCreateInfo', 'VkImageCreateInfo*', 16],
    ['planeAspect', 'VkImageAspectFlagBits', 24],
  ] },
  VkMemoryRequirements2: { size: 40, alignment: 8, sType: 1000146003, aliases: ['VkMemoryRequirements2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryRequirements', 'VkMemoryRequirements', 16],
  ] },
  VkSparseImageMemoryRequirements2: { size: 64, alignment: 8, sType: 1000146004, aliases: ['VkSparseImageMemoryRequirements2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['memoryRequirements', 'VkSparseImageMemoryRequirements', 16],
  ] },
  VkPhysicalDevicePointClippingProperties: { size: 24, alignment: 8, sType: 1000117000, aliases: ['VkPhysicalDevicePointClippingPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pointClippingBehavior', 'VkPointClippingBehavior', 16],
  ] },
  VkMemoryDedicatedRequirements: { size: 24, alignment: 8, sType: 1000127000, aliases: ['VkMemoryDedicatedRequirementsKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['prefersDedicatedAllocation', 'VkBool32', 16],
    ['requiresDedicatedAllocation', 'VkBool32', 20],
  ] },
  VkMemoryDedicatedAllocateInfo: { size: 32, alignment: 8, sType: 1000127001, aliases: ['VkMemoryDedicatedAllocateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16], ['buffer', 'VkBuffer', 24],
  ] },
  VkImageViewUsageCreateInfo: { size: 24, alignment: 8, sType: 1000117002, aliases: ['VkImageViewUsageCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usage', 'VkImageUsageFlags', 16],
  ] },
  VkImageViewUsage2CreateInfoKHR: { size: 24, alignment: 8, sType: 1000668003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usage', 'VkImageUsageFlags2KHR', 16],
  ] },
  VkImageViewSlicedCreateInfoEXT: { size: 24, alignment: 8, sType: 1000418001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sliceOffset', 'uint32_t', 16],
    ['sliceCount', 'uint32_t', 20],
  ] },
  VkPipelineTessellationDomainOriginStateCreateInfo: { size: 24, alignment: 8, sType: 1000117003, aliases: ['VkPipelineTessellationDomainOriginStateCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['domainOrigin', 'VkTessellationDomainOrigin', 16],
  ] },
  VkSamplerYcbcrConversionInfo: { size: 24, alignment: 8, sType: 1000156001, aliases: ['VkSamplerYcbcrConversionInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['conversion', 'VkSamplerYcbcrConversion', 16],
  ] },
  VkSamplerYcbcrConversionCreateInfo: { size: 64, alignment: 8, sType: 1000156000, aliases: ['VkSamplerYcbcrConversionCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['ycbcrModel', 'VkSamplerYcbcrModelConversion', 20], ['ycbcrRange', 'VkSamplerYcbcrRange', 24],
    ['components', 'VkComponentMapping', 28], ['xChromaOffset', 'VkChromaLocation', 44],
    ['yChromaOffset', 'VkChromaLocation', 48], ['chromaFilter', 'VkFilter', 52],
    ['forceExplicitReconstruction', 'VkBool32', 56],
  ] },
  VkBindImagePlaneMemoryInfo: { size: 24, alignment: 8, sType: 1000156002, aliases: ['VkBindImagePlaneMemoryInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['planeAspect', 'VkImageAspectFlagBits', 16],
  ] },
  VkImagePlaneMemoryRequirementsInfo: { size: 24, alignment: 8, sType: 1000156003, aliases: ['VkImagePlaneMemoryRequirementsInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['planeAspect', 'VkImageAspectFlagBits', 16],
  ] },
  VkPhysicalDeviceSamplerYcbcrConversionFeatures: { size: 24, alignment: 8, sType: 1000156004, aliases: ['VkPhysicalDeviceSamplerYcbcrConversionFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['samplerYcbcrConversion', 'VkBool32', 16],
  ] },
  VkSamplerYcbcrConversionImageFormatProperties: { size: 24, alignment: 8, sType: 1000156005, aliases: ['VkSamplerYcbcrConversionImageFormatPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['combinedImageSamplerDescriptorCount', 'uint32_t', 16],
  ] },
  VkTextureLODGatherFormatPropertiesAMD: { size: 24, alignment: 8, sType: 1000041000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supportsTextureGatherLODBiasAMD', 'VkBool32', 16],
  ] },
  VkConditionalRenderingBeginInfoEXT: { size: 40, alignment: 8, sType: 1000081002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
    ['offset', 'VkDeviceSize', 24], ['flags', 'VkConditionalRenderingFlagsEXT', 32],
  ] },
  VkProtectedSubmitInfo: { size: 24, alignment: 8, sType: 1000145000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['protectedSubmit', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceProtectedMemoryFeatures: { size: 24, alignment: 8, sType: 1000145001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['protectedMemory', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceProtectedMemoryProperties: { size: 24, alignment: 8, sType: 1000145002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['protectedNoFault', 'VkBool32', 16],
  ] },
  VkDeviceQueueInfo2: { size: 32, alignment: 8, sType: 1000145003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceQueueCreateFlags', 16],
    ['queueFamilyIndex', 'uint32_t', 20], ['queueIndex', 'uint32_t', 24],
  ] },
  VkPipelineCoverageToColorStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000149000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineCoverageToColorStateCreateFlagsNV', 16], ['coverageToColorEnable', 'VkBool32', 20],
    ['coverageToColorLocation', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceSamplerFilterMinmaxProperties: { size: 24, alignment: 8, sType: 1000130000, aliases: ['VkPhysicalDeviceSamplerFilterMinmaxPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['filterMinmaxSingleComponentFormats', 'VkBool32', 16], ['filterMinmaxImageComponentMapping', 'VkBool32', 20],
  ] },
  VkSampleLocationEXT: { size: 8, alignment: 4, members: [
    ['x', 'float', 0], ['y', 'float', 4],
  ] },
  VkSampleLocationsInfoEXT: { size: 40, alignment: 8, sType: 1000143000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['sampleLocationsPerPixel', 'VkSampleCountFlagBits', 16], ['sampleLocationGridSize', 'VkExtent2D', 20],
    ['sampleLocationsCount', 'uint32_t', 28], ['pSampleLocations', 'VkSampleLocationEXT*', 32],
  ] },
  VkAttachmentSampleLocationsEXT: { size: 48, alignment: 8, members: [
    ['attachmentIndex', 'uint32_t', 0], ['sampleLocationsInfo', 'VkSampleLocationsInfoEXT', 8],
  ] },
  VkSubpassSampleLocationsEXT: { size: 48, alignment: 8, members: [
    ['subpassIndex', 'uint32_t', 0], ['sampleLocationsInfo', 'VkSampleLocationsInfoEXT', 8],
  ] },
  VkRenderPassSampleLocationsBeginInfoEXT: { size: 48, alignment: 8, sType: 1000143001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['attachmentInitialSampleLocationsCount', 'uint32_t', 16],
    ['pAttachmentInitialSampleLocations', 'VkAttachmentSampleLocationsEXT*', 24],
    ['postSubpassSampleLocationsCount', 'uint32_t', 32],
    ['pPostSubpassSampleLocations', 'VkSubpassSampleLocationsEXT*', 40],
  ] },
  VkPipelineSampleLocationsStateCreateInfoEXT: { size: 64, alignment: 8, sType: 1000143002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sampleLocationsEnable', 'VkBool32', 16],
    ['sampleLocationsInfo', 'VkSampleLocationsInfoEXT', 24],
  ] },
  VkPhysicalDeviceSampleLocationsPropertiesEXT: { size: 48, alignment: 8, sType: 1000143003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['sampleLocationSampleCounts', 'VkSampleCountFlags', 16], ['maxSampleLocationGridSize', 'VkExtent2D', 20],
    ['sampleLocationCoordinateRange', 'float', 28, [2]], ['sampleLocationSubPixelBits', 'uint32_t', 36],
    ['variableSampleLocations', 'VkBool32', 40],
  ] },
  VkMultisamplePropertiesEXT: { size: 24, alignment: 8, sType: 1000143004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxSampleLocationGridSize', 'VkExtent2D', 16],
  ] },
  VkSamplerReductionModeCreateInfo: { size: 24, alignment: 8, sType: 1000130001, aliases: ['VkSamplerReductionModeCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['reductionMode', 'VkSamplerReductionMode', 16],
  ] },
  VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT: { size: 24, alignment: 8, sType: 1000148000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['advancedBlendCoherentOperations', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMultiDrawFeaturesEXT: { size: 24, alignment: 8, sType: 1000392000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multiDraw', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT: { size: 40, alignment: 8, sType: 1000148001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['advancedBlendMaxColorAttachments', 'uint32_t', 16],
    ['advancedBlendIndependentBlend', 'VkBool32', 20], ['advancedBlendNonPremultipliedSrcColor', 'VkBool32', 24],
    ['advancedBlendNonPremultipliedDstColor', 'VkBool32', 28], ['advancedBlendCorrelatedOverlap', 'VkBool32', 32],
    ['advancedBlendAllOperations', 'VkBool32', 36],
  ] },
  VkPipelineColorBlendAdvancedStateCreateInfoEXT: { size: 32, alignment: 8, sType: 1000148002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcPremultiplied', 'VkBool32', 16],
    ['dstPremultiplied', 'VkBool32', 20], ['blendOverlap', 'VkBlendOverlapEXT', 24],
  ] },
  VkPhysicalDeviceInlineUniformBlockFeatures: { size: 24, alignment: 8, sType: 1000138000, aliases: ['VkPhysicalDeviceInlineUniformBlockFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['inlineUniformBlock', 'VkBool32', 16],
    ['descriptorBindingInlineUniformBlockUpdateAfterBind', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceInlineUniformBlockProperties: { size: 40, alignment: 8, sType: 1000138001, aliases: ['VkPhysicalDeviceInlineUniformBlockPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxInlineUniformBlockSize', 'uint32_t', 16],
    ['maxPerStageDescriptorInlineUniformBlocks', 'uint32_t', 20],
    ['maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks', 'uint32_t', 24],
    ['maxDescriptorSetInlineUniformBlocks', 'uint32_t', 28],
    ['maxDescriptorSetUpdateAfterBindInlineUniformBlocks', 'uint32_t', 32],
  ] },
  VkWriteDescriptorSetInlineUniformBlock: { size: 32, alignment: 8, sType: 1000138002, aliases: ['VkWriteDescriptorSetInlineUniformBlockEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataSize', 'uint32_t', 16], ['pData', 'void*', 24],
  ] },
  VkDescriptorPoolInlineUniformBlockCreateInfo: { size: 24, alignment: 8, sType: 1000138003, aliases: ['VkDescriptorPoolInlineUniformBlockCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxInlineUniformBlockBindings', 'uint32_t', 16],
  ] },
  VkPipelineCoverageModulationStateCreateInfoNV: { size: 40, alignment: 8, sType: 1000152000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineCoverageModulationStateCreateFlagsNV', 16],
    ['coverageModulationMode', 'VkCoverageModulationModeNV', 20],
    ['coverageModulationTableEnable', 'VkBool32', 24], ['coverageModulationTableCount', 'uint32_t', 28],
    ['pCoverageModulationTable', 'float*', 32],
  ] },
  VkImageFormatListCreateInfo: { size: 32, alignment: 8, sType: 1000147000, aliases: ['VkImageFormatListCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['viewFormatCount', 'uint32_t', 16],
    ['pViewFormats', 'VkFormat*', 24],
  ] },
  VkValidationCacheCreateInfoEXT: { size: 40, alignment: 8, sType: 1000160000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkValidationCacheCreateFlagsEXT', 16],
    ['initialDataSize', 'size_t', 24], ['pInitialData', 'void*', 32],
  ] },
  VkShaderModuleValidationCacheCreateInfoEXT: { size: 24, alignment: 8, sType: 1000160001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['validationCache', 'VkValidationCacheEXT', 16],
  ] },
  VkPhysicalDeviceMaintenance3Properties: { size: 32, alignment: 8, sType: 1000168000, aliases: ['VkPhysicalDeviceMaintenance3PropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPerSetDescriptors', 'uint32_t', 16],
    ['maxMemoryAllocationSize', 'VkDeviceSize', 24],
  ] },
  VkPhysicalDeviceMaintenance4Features: { size: 24, alignment: 8, sType: 1000413000, aliases: ['VkPhysicalDeviceMaintenance4FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance4', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance4Properties: { size: 24, alignment: 8, sType: 1000413001, aliases: ['VkPhysicalDeviceMaintenance4PropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxBufferSize', 'VkDeviceSize', 16],
  ] },
  VkPhysicalDeviceMaintenance5Features: { size: 24, alignment: 8, sType: 1000470000, aliases: ['VkPhysicalDeviceMaintenance5FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance5', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance5Properties: { size: 40, alignment: 8, sType: 1000470001, aliases: ['VkPhysicalDeviceMaintenance5PropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['earlyFragmentMultisampleCoverageAfterSampleCounting', 'VkBool32', 16],
    ['earlyFragmentSampleMaskTestBeforeSampleCounting', 'VkBool32', 20],
    ['depthStencilSwizzleOneSupport', 'VkBool32', 24], ['polygonModePointSize', 'VkBool32', 28],
    ['nonStrictSinglePixelWideLinesUseParallelogram', 'VkBool32', 32],
    ['nonStrictWideLinesUseParallelogram', 'VkBool32', 36],
  ] },
  VkPhysicalDeviceMaintenance6Features: { size: 24, alignment: 8, sType: 1000545000, aliases: ['VkPhysicalDeviceMaintenance6FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance6', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance6Properties: { size: 32, alignment: 8, sType: 1000545001, aliases: ['VkPhysicalDeviceMaintenance6PropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['blockTexelViewCompatibleMultipleLayers', 'VkBool32', 16],
    ['maxCombinedImageSamplerDescriptorCount', 'uint32_t', 20],
    ['fragmentShadingRateClampCombinerInputs', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceMaintenance7FeaturesKHR: { size: 24, alignment: 8, sType: 1000562000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance7', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance7PropertiesKHR: { size: 48, alignment: 8, sType: 1000562001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['robustFragmentShadingRateAttachmentAccess', 'VkBool32', 16],
    ['separateDepthStencilAttachmentAccess', 'VkBool32', 20],
    ['maxDescriptorSetTotalUniformBuffersDynamic', 'uint32_t', 24],
    ['maxDescriptorSetTotalStorageBuffersDynamic', 'uint32_t', 28],
    ['maxDescriptorSetTotalBuffersDynamic', 'uint32_t', 32],
    ['maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic', 'uint32_t', 36],
    ['maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic', 'uint32_t', 40],
    ['maxDescriptorSetUpdateAfterBindTotalBuffersDynamic', 'uint32_t', 44],
  ] },
  VkPhysicalDeviceLayeredApiPropertiesListKHR: { size: 32, alignment: 8, sType: 1000562002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['layeredApiCount', 'uint32_t', 16],
    ['pLayeredApis', 'VkPhysicalDeviceLayeredApiPropertiesKHR*', 24],
  ] },
  VkPhysicalDeviceLayeredApiPropertiesKHR: { size: 288, alignment: 8, sType: 1000562003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vendorID', 'uint32_t', 16],
    ['deviceID', 'uint32_t', 20], ['layeredAPI', 'VkPhysicalDeviceLayeredApiKHR', 24],
    ['deviceName', 'char', 28, [256]],
  ] },
  VkPhysicalDeviceLayeredApiVulkanPropertiesKHR: { size: 856, alignment: 8, sType: 1000562004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['properties', 'VkPhysicalDeviceProperties2', 16],
  ] },
  VkPhysicalDeviceMaintenance8FeaturesKHR: { size: 24, alignment: 8, sType: 1000574000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance8', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance9FeaturesKHR: { size: 24, alignment: 8, sType: 1000584000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance9', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance9PropertiesKHR: { size: 24, alignment: 8, sType: 1000584001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image2DViewOf3DSparse', 'VkBool32', 16],
    ['defaultVertexAttributeValue', 'VkDefaultVertexAttributeValueKHR', 20],
  ] },
  VkPhysicalDeviceMaintenance11FeaturesKHR: { size: 24, alignment: 8, sType: 1000657000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance11', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMaintenance10PropertiesKHR: { size: 32, alignment: 8, sType: 1000630001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rgba4OpaqueBlackSwizzled', 'VkBool32', 16],
    ['resolveSrgbFormatAppliesTransferFunction', 'VkBool32', 20],
    ['resolveSrgbFormatSupportsTransferFunctionControl', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceMaintenance10FeaturesKHR: { size: 24, alignment: 8, sType: 1000630000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maintenance10', 'VkBool32', 16],
  ] },
  VkQueueFamilyOwnershipTransferPropertiesKHR: { size: 24, alignment: 8, sType: 1000584002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['optimalImageTransferToQueueFamilies', 'uint32_t', 16],
  ] },
  VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR: { size: 32, alignment: 8, sType: 1000657001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['optimalImageTransferGranularity', 'VkExtent3D', 16],
  ] },
  VkRenderingAreaInfo: { size: 40, alignment: 8, sType: 1000470003, aliases: ['VkRenderingAreaInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['viewMask', 'uint32_t', 16],
    ['colorAttachmentCount', 'uint32_t', 20], ['pColorAttachmentFormats', 'VkFormat*', 24],
    ['depthAttachmentFormat', 'VkFormat', 32], ['stencilAttachmentFormat', 'VkFormat', 36],
  ] },
  VkDescriptorSetLayoutSupport: { size: 24, alignment: 8, sType: 1000168001, aliases: ['VkDescriptorSetLayoutSupportKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supported', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderDrawParametersFeatures: { size: 24, alignment: 8, sType: 1000063000, aliases: ['VkPhysicalDeviceShaderDrawParameterFeatures'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderDrawParameters', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderFloat16Int8Features: { size: 24, alignment: 8, sType: 1000082000, aliases: ['VkPhysicalDeviceShaderFloat16Int8FeaturesKHR', 'VkPhysicalDeviceFloat16Int8FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFloat16', 'VkBool32', 16],
    ['shaderInt8', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceFloatControlsProperties: { size: 88, alignment: 8, sType: 1000197000, aliases: ['VkPhysicalDeviceFloatControlsPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['denormBehaviorIndependence', 'VkShaderFloatControlsIndependence', 16],
    ['roundingModeIndependence', 'VkShaderFloatControlsIndependence', 20],
    ['shaderSignedZeroInfNanPreserveFloat16', 'VkBool32', 24],
    ['shaderSignedZeroInfNanPreserveFloat32', 'VkBool32', 28],
    ['shaderSignedZeroInfNanPreserveFloat64', 'VkBool32', 32], ['shaderDenormPreserveFloat16', 'VkBool32', 36],
    ['shaderDenormPreserveFloat32', 'VkBool32', 40], ['shaderDenormPreserveFloat64', 'VkBool32', 44],
    ['shaderDenormFlushToZeroFloat16', 'VkBool32', 48], ['shaderDenormFlushToZeroFloat32', 'VkBool32', 52],
    ['shaderDenormFlushToZeroFloat64', 'VkBool32', 56], ['shaderRoundingModeRTEFloat16', 'VkBool32', 60],
    ['shaderRoundingModeRTEFloat32', 'VkBool32', 64], ['shaderRoundingModeRTEFloat64', 'VkBool32', 68],
    ['shaderRoundingModeRTZFloat16', 'VkBool32', 72], ['shaderRoundingModeRTZFloat32', 'VkBool32', 76],
    ['shaderRoundingModeRTZFloat64', 'VkBool32', 80],
  ] },
  VkPhysicalDeviceHostQueryResetFeatures: { size: 24, alignment: 8, sType: 1000261000, aliases: ['VkPhysicalDeviceHostQueryResetFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hostQueryReset', 'VkBool32', 16],
  ] },
  VkShaderResourceUsageAMD: { size: 32, alignment: 8, members: [
    ['numUsedVgprs', 'uint32_t', 0], ['numUsedSgprs', 'uint32_t', 4], ['ldsSizePerLocalWorkGroup', 'uint32_t', 8],
    ['ldsUsageSizeInBytes', 'size_t', 16], ['scratchMemUsageInBytes', 'size_t', 24],
  ] },
  VkShaderStatisticsInfoAMD: { size: 72, alignment: 8, members: [
    ['shaderStageMask', 'VkShaderStageFlags', 0], ['resourceUsage', 'VkShaderResourceUsageAMD', 8],
    ['numPhysicalVgprs', 'uint32_t', 40], ['numPhysicalSgprs', 'uint32_t', 44],
    ['numAvailableVgprs', 'uint32_t', 48], ['numAvailableSgprs', 'uint32_t', 52],
    ['computeWorkGroupSize', 'uint32_t', 56, [3]],
  ] },
  VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM: { size: 24, alignment: 8, sType: 1000173000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['elapsedTimerQuery', 'VkBool32', 16],
  ] },
  VkDeviceQueueGlobalPriorityCreateInfo: { size: 24, alignment: 8, sType: 1000174000, aliases: ['VkDeviceQueueGlobalPriorityCreateInfoKHR', 'VkDeviceQueueGlobalPriorityCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['globalPriority', 'VkQueueGlobalPriority', 16],
  ] },
  VkPhysicalDeviceGlobalPriorityQueryFeatures: { size: 24, alignment: 8, sType: 1000388000, aliases: ['VkPhysicalDeviceGlobalPriorityQueryFeaturesKHR', 'VkPhysicalDeviceGlobalPriorityQueryFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['globalPriorityQuery', 'VkBool32', 16],
  ] },
  VkQueueFamilyGlobalPriorityProperties: { size: 88, alignment: 8, sType: 1000388001, aliases: ['VkQueueFamilyGlobalPriorityPropertiesKHR', 'VkQueueFamilyGlobalPriorityPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['priorityCount', 'uint32_t', 16],
    ['priorities', 'VkQueueGlobalPriority', 20, [16]],
  ] },
  VkDebugUtilsObjectNameInfoEXT: { size: 40, alignment: 8, sType: 1000128000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['objectType', 'VkObjectType', 16],
    ['objectHandle', 'uint64_t', 24], ['pObjectName', 'char*', 32],
  ] },
  VkDebugUtilsObjectTagInfoEXT: { size: 56, alignment: 8, sType: 1000128001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['objectType', 'VkObjectType', 16],
    ['objectHandle', 'uint64_t', 24], ['tagName', 'uint64_t', 32], ['tagSize', 'size_t', 40],
    ['pTag', 'void*', 48],
  ] },
  VkDebugUtilsLabelEXT: { size: 40, alignment: 8, sType: 1000128002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pLabelName', 'char*', 16],
    ['color', 'float', 24, [4]],
  ] },
  VkDebugUtilsMessengerCreateInfoEXT: { size: 48, alignment: 8, sType: 1000128004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDebugUtilsMessengerCreateFlagsEXT', 16],
    ['messageSeverity', 'VkDebugUtilsMessageSeverityFlagsEXT', 20],
    ['messageType', 'VkDebugUtilsMessageTypeFlagsEXT', 24],
    ['pfnUserCallback', 'PFN_vkDebugUtilsMessengerCallbackEXT', 32], ['pUserData', 'void*', 40],
  ] },
  VkDebugUtilsMessengerCallbackDataEXT: { size: 96, alignment: 8, sType: 1000128003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkDebugUtilsMessengerCallbackDataFlagsEXT', 16], ['pMessageIdName', 'char*', 24],
    ['messageIdNumber', 'int32_t', 32], ['pMessage', 'char*', 40], ['queueLabelCount', 'uint32_t', 48],
    ['pQueueLabels', 'VkDebugUtilsLabelEXT*', 56], ['cmdBufLabelCount', 'uint32_t', 64],
    ['pCmdBufLabels', 'VkDebugUtilsLabelEXT*', 72], ['objectCount', 'uint32_t', 80],
    ['pObjects', 'VkDebugUtilsObjectNameInfoEXT*', 88],
  ] },
  VkPhysicalDeviceDeviceMemoryReportFeaturesEXT: { size: 24, alignment: 8, sType: 1000284000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceMemoryReport', 'VkBool32', 16],
  ] },
  VkDeviceDeviceMemoryReportCreateInfoEXT: { size: 40, alignment: 8, sType: 1000284001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceMemoryReportFlagsEXT', 16],
    ['pfnUserCallback', 'PFN_vkDeviceMemoryReportCallbackEXT', 24], ['pUserData', 'void*', 32],
  ] },
  VkDeviceMemoryReportCallbackDataEXT: { size: 64, alignment: 8, sType: 1000284002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceMemoryReportFlagsEXT', 16],
    ['type', 'VkDeviceMemoryReportEventTypeEXT', 20], ['memoryObjectId', 'uint64_t', 24],
    ['size', 'VkDeviceSize', 32], ['objectType', 'VkObjectType', 40], ['objectHandle', 'uint64_t', 48],
    ['heapIndex', 'uint32_t', 56],
  ] },
  VkImportMemoryHostPointerInfoEXT: { size: 32, alignment: 8, sType: 1000178000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 16], ['pHostPointer', 'void*', 24],
  ] },
  VkMemoryHostPointerPropertiesEXT: { size: 24, alignment: 8, sType: 1000178001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceExternalMemoryHostPropertiesEXT: { size: 24, alignment: 8, sType: 1000178002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['minImportedHostPointerAlignment', 'VkDeviceSize', 16],
  ] },
  VkPhysicalDeviceConservativeRasterizationPropertiesEXT: { size: 56, alignment: 8, sType: 1000101000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['primitiveOverestimationSize', 'float', 16],
    ['maxExtraPrimitiveOverestimationSize', 'float', 20],
    ['extraPrimitiveOverestimationSizeGranularity', 'float', 24], ['primitiveUnderestimation', 'VkBool32', 28],
    ['conservativePointAndLineRasterization', 'VkBool32', 32], ['degenerateTrianglesRasterized', 'VkBool32', 36],
    ['degenerateLinesRasterized', 'VkBool32', 40], ['fullyCoveredFragmentShaderInputVariable', 'VkBool32', 44],
    ['conservativeRasterizationPostDepthCoverage', 'VkBool32', 48],
  ] },
  VkCalibratedTimestampInfoKHR: { size: 24, alignment: 8, sType: 1000184000, aliases: ['VkCalibratedTimestampInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['timeDomain', 'VkTimeDomainKHR', 16],
  ] },
  VkPhysicalDeviceShaderCorePropertiesAMD: { size: 72, alignment: 8, sType: 1000185000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderEngineCount', 'uint32_t', 16],
    ['shaderArraysPerEngineCount', 'uint32_t', 20], ['computeUnitsPerShaderArray', 'uint32_t', 24],
    ['simdPerComputeUnit', 'uint32_t', 28], ['wavefrontsPerSimd', 'uint32_t', 32],
    ['wavefrontSize', 'uint32_t', 36], ['sgprsPerSimd', 'uint32_t', 40], ['minSgprAllocation', 'uint32_t', 44],
    ['maxSgprAllocation', 'uint32_t', 48], ['sgprAllocationGranularity', 'uint32_t', 52],
    ['vgprsPerSimd', 'uint32_t', 56], ['minVgprAllocation', 'uint32_t', 60],
    ['maxVgprAllocation', 'uint32_t', 64], ['vgprAllocationGranularity', 'uint32_t', 68],
  ] },
  VkPhysicalDeviceShaderCoreProperties2AMD: { size: 24, alignment: 8, sType: 1000227000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderCoreFeatures', 'VkShaderCorePropertiesFlagsAMD', 16], ['activeComputeUnitCount', 'uint32_t', 20],
  ] },
  VkPipelineRasterizationConservativeStateCreateInfoEXT: { size: 32, alignment: 8, sType: 1000101001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineRasterizationConservativeStateCreateFlagsEXT', 16],
    ['conservativeRasterizationMode', 'VkConservativeRasterizationModeEXT', 20],
    ['extraPrimitiveOverestimationSize', 'float', 24],
  ] },
  VkPhysicalDeviceDescriptorIndexingFeatures: { size: 96, alignment: 8, sType: 1000161001, aliases: ['VkPhysicalDeviceDescriptorIndexingFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderInputAttachmentArrayDynamicIndexing', 'VkBool32', 16],
    ['shaderUniformTexelBufferArrayDynamicIndexing', 'VkBool32', 20],
    ['shaderStorageTexelBufferArrayDynamicIndexing', 'VkBool32', 24],
    ['shaderUniformBufferArrayNonUniformIndexing', 'VkBool32', 28],
    ['shaderSampledImageArrayNonUniformIndexing', 'VkBool32', 32],
    ['shaderStorageBufferArrayNonUniformIndexing', 'VkBool32', 36],
    ['shaderStorageImageArrayNonUniformIndexing', 'VkBool32', 40],
    ['shaderInputAttachmentArrayNonUniformIndexing', 'VkBool32', 44],
    ['shaderUniformTexelBufferArrayNonUniformIndexing', 'VkBool32', 48],
    ['shaderStorageTexelBufferArrayNonUniformIndexing', 'VkBool32', 52],
    ['descriptorBindingUniformBufferUpdateAfterBind', 'VkBool32', 56],
    ['descriptorBindingSampledImageUpdateAfterBind', 'VkBool32', 60],
    ['descriptorBindingStorageImageUpdateAfterBind', 'VkBool32', 64],
    ['descriptorBindingStorageBufferUpdateAfterBind', 'VkBool32', 68],
    ['descriptorBindingUniformTexelBufferUpdateAfterBind', 'VkBool32', 72],
    ['descriptorBindingStorageTexelBufferUpdateAfterBind', 'VkBool32', 76],
    ['descriptorBindingUpdateUnusedWhilePending', 'VkBool32', 80],
    ['descriptorBindingPartiallyBound', 'VkBool32', 84],
    ['descriptorBindingVariableDescriptorCount', 'VkBool32', 88], ['runtimeDescriptorArray', 'VkBool32', 92],
  ] },
  VkPhysicalDeviceDescriptorIndexingProperties: { size: 112, alignment: 8, sType: 1000161002, aliases: ['VkPhysicalDeviceDescriptorIndexingPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxUpdateAfterBindDescriptorsInAllPools', 'uint32_t', 16],
    ['shaderUniformBufferArrayNonUniformIndexingNative', 'VkBool32', 20],
    ['shaderSampledImageArrayNonUniformIndexingNative', 'VkBool32', 24],
    ['shaderStorageBufferArrayNonUniformIndexingNative', 'VkBool32', 28],
    ['shaderStorageImageArrayNonUniformIndexingNative', 'VkBool32', 32],
    ['shaderInputAttachmentArrayNonUniformIndexingNative', 'VkBool32', 36],
    ['robustBufferAccessUpdateAfterBind', 'VkBool32', 40], ['quadDivergentImplicitLod', 'VkBool32', 44],
    ['maxPerStageDescriptorUpdateAfterBindSamplers', 'uint32_t', 48],
    ['maxPerStageDescriptorUpdateAfterBindUniformBuffers', 'uint32_t', 52],
    ['maxPerStageDescriptorUpdateAfterBindStorageBuffers', 'uint32_t', 56],
    ['maxPerStageDescriptorUpdateAfterBindSampledImages', 'uint32_t', 60],
    ['maxPerStageDescriptorUpdateAfterBindStorageImages', 'uint32_t', 64],
    ['maxPerStageDescriptorUpdateAfterBindInputAttachments', 'uint32_t', 68],
    ['maxPerStageUpdateAfterBindResources', 'uint32_t', 72],
    ['maxDescriptorSetUpdateAfterBindSamplers', 'uint32_t', 76],
    ['maxDescriptorSetUpdateAfterBindUniformBuffers', 'uint32_t', 80],
    ['maxDescriptorSetUpdateAfterBindUniformBuffersDynamic', 'uint32_t', 84],
    ['maxDescriptorSetUpdateAfterBindStorageBuffers', 'uint32_t', 88],
    ['maxDescriptorSetUpdateAfterBindStorageBuffersDynamic', 'uint32_t', 92],
    ['maxDescriptorSetUpdateAfterBindSampledImages', 'uint32_t', 96],
    ['maxDescriptorSetUpdateAfterBindStorageImages', 'uint32_t', 100],
    ['maxDescriptorSetUpdateAfterBindInputAttachments', 'uint32_t', 104],
  ] },
  VkDescriptorSetLayoutBindingFlagsCreateInfo: { size: 32, alignment: 8, sType: 1000161000, aliases: ['VkDescriptorSetLayoutBindingFlagsCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['bindingCount', 'uint32_t', 16],
    ['pBindingFlags', 'VkDescriptorBindingFlags*', 24],
  ] },
  VkDescriptorSetVariableDescriptorCountAllocateInfo: { size: 32, alignment: 8, sType: 1000161003, aliases: ['VkDescriptorSetVariableDescriptorCountAllocateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorSetCount', 'uint32_t', 16],
    ['pDescriptorCounts', 'uint32_t*', 24],
  ] },
  VkDescriptorSetVariableDescriptorCountLayoutSupport: { size: 24, alignment: 8, sType: 1000161004, aliases: ['VkDescriptorSetVariableDescriptorCountLayoutSupportEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxVariableDescriptorCount', 'uint32_t', 16],
  ] },
  VkAttachmentDescription2: { size: 56, alignment: 8, sType: 1000109000, aliases: ['VkAttachmentDescription2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkAttachmentDescriptionFlags', 16],
    ['format', 'VkFormat', 20], ['samples', 'VkSampleCountFlagBits', 24], ['loadOp', 'VkAttachmentLoadOp', 28],
    ['storeOp', 'VkAttachmentStoreOp', 32], ['stencilLoadOp', 'VkAttachmentLoadOp', 36],
    ['stencilStoreOp', 'VkAttachmentStoreOp', 40], ['initialLayout', 'VkImageLayout', 44],
    ['finalLayout', 'VkImageLayout', 48],
  ] },
  VkAttachmentReference2: { size: 32, alignment: 8, sType: 1000109001, aliases: ['VkAttachmentReference2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['attachment', 'uint32_t', 16],
    ['layout', 'VkImageLayout', 20], ['aspectMask', 'VkImageAspectFlags', 24],
  ] },
  VkSubpassDescription2: { size: 88, alignment: 8, sType: 1000109002, aliases: ['VkSubpassDescription2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSubpassDescriptionFlags', 16],
    ['pipelineBindPoint', 'VkPipelineBindPoint', 20], ['viewMask', 'uint32_t', 24],
    ['inputAttachmentCount', 'uint32_t', 28], ['pInputAttachments', 'VkAttachmentReference2*', 32],
    ['colorAttachmentCount', 'uint32_t', 40], ['pColorAttachments', 'VkAttachmentReference2*', 48],
    ['pResolveAttachments', 'VkAttachmentReference2*', 56],
    ['pDepthStencilAttachment', 'VkAttachmentReference2*', 64], ['preserveAttachmentCount', 'uint32_t', 72],
    ['pPreserveAttachments', 'uint32_t*', 80],
  ] },
  VkSubpassDependency2: { size: 48, alignment: 8, sType: 1000109003, aliases: ['VkSubpassDependency2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSubpass', 'uint32_t', 16],
    ['dstSubpass', 'uint32_t', 20], ['srcStageMask', 'VkPipelineStageFlags', 24],
    ['dstStageMask', 'VkPipelineStageFlags', 28], ['srcAccessMask', 'VkAccessFlags', 32],
    ['dstAccessMask', 'VkAccessFlags', 36], ['dependencyFlags', 'VkDependencyFlags', 40],
    ['viewOffset', 'int32_t', 44],
  ] },
  VkRenderPassCreateInfo2: { size: 80, alignment: 8, sType: 1000109004, aliases: ['VkRenderPassCreateInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkRenderPassCreateFlags', 16],
    ['attachmentCount', 'uint32_t', 20], ['pAttachments', 'VkAttachmentDescription2*', 24],
    ['subpassCount', 'uint32_t', 32], ['pSubpasses', 'VkSubpassDescription2*', 40],
    ['dependencyCount', 'uint32_t', 48], ['pDependencies', 'VkSubpassDependency2*', 56],
    ['correlatedViewMaskCount', 'uint32_t', 64], ['pCorrelatedViewMasks', 'uint32_t*', 72],
  ] },
  VkSubpassBeginInfo: { size: 24, alignment: 8, sType: 1000109005, aliases: ['VkSubpassBeginInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['contents', 'VkSubpassContents', 16],
  ] },
  VkSubpassEndInfo: { size: 16, alignment: 8, sType: 1000109006, aliases: ['VkSubpassEndInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkPhysicalDeviceTimelineSemaphoreFeatures: { size: 24, alignment: 8, sType: 1000207000, aliases: ['VkPhysicalDeviceTimelineSemaphoreFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['timelineSemaphore', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceTimelineSemaphoreProperties: { size: 24, alignment: 8, sType: 1000207001, aliases: ['VkPhysicalDeviceTimelineSemaphorePropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxTimelineSemaphoreValueDifference', 'uint64_t', 16],
  ] },
  VkSemaphoreTypeCreateInfo: { size: 32, alignment: 8, sType: 1000207002, aliases: ['VkSemaphoreTypeCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphoreType', 'VkSemaphoreType', 16],
    ['initialValue', 'uint64_t', 24],
  ] },
  VkTimelineSemaphoreSubmitInfo: { size: 48, alignment: 8, sType: 1000207003, aliases: ['VkTimelineSemaphoreSubmitInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['waitSemaphoreValueCount', 'uint32_t', 16],
    ['pWaitSemaphoreValues', 'uint64_t*', 24], ['signalSemaphoreValueCount', 'uint32_t', 32],
    ['pSignalSemaphoreValues', 'uint64_t*', 40],
  ] },
  VkSemaphoreWaitInfo: { size: 40, alignment: 8, sType: 1000207004, aliases: ['VkSemaphoreWaitInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSemaphoreWaitFlags', 16],
    ['semaphoreCount', 'uint32_t', 20], ['pSemaphores', 'VkSemaphore*', 24], ['pValues', 'uint64_t*', 32],
  ] },
  VkSemaphoreSignalInfo: { size: 32, alignment: 8, sType: 1000207005, aliases: ['VkSemaphoreSignalInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['value', 'uint64_t', 24],
  ] },
  VkVertexInputBindingDivisorDescription: { size: 8, alignment: 4, aliases: ['VkVertexInputBindingDivisorDescriptionKHR', 'VkVertexInputBindingDivisorDescriptionEXT'], members: [
    ['binding', 'uint32_t', 0], ['divisor', 'uint32_t', 4],
  ] },
  VkPipelineVertexInputDivisorStateCreateInfo: { size: 32, alignment: 8, sType: 1000190001, aliases: ['VkPipelineVertexInputDivisorStateCreateInfoKHR', 'VkPipelineVertexInputDivisorStateCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexBindingDivisorCount', 'uint32_t', 16],
    ['pVertexBindingDivisors', 'VkVertexInputBindingDivisorDescription*', 24],
  ] },
  VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT: { size: 24, alignment: 8, sType: 1000190000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxVertexAttribDivisor', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceVertexAttributeDivisorProperties: { size: 24, alignment: 8, sType: 1000525000, aliases: ['VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxVertexAttribDivisor', 'uint32_t', 16],
    ['supportsNonZeroFirstInstance', 'VkBool32', 20],
  ] },
  VkPhysicalDevicePCIBusInfoPropertiesEXT: { size: 32, alignment: 8, sType: 1000212000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pciDomain', 'uint32_t', 16],
    ['pciBus', 'uint32_t', 20], ['pciDevice', 'uint32_t', 24], ['pciFunction', 'uint32_t', 28],
  ] },
  VkImportAndroidHardwareBufferInfoANDROID: { size: 24, alignment: 8, sType: 1000129003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'AHardwareBuffer*', 16],
  ] },
  VkAndroidHardwareBufferUsageANDROID: { size: 24, alignment: 8, sType: 1000129000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['androidHardwareBufferUsage', 'uint64_t', 16],
  ] },
  VkAndroidHardwareBufferPropertiesANDROID: { size: 32, alignment: 8, sType: 1000129001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allocationSize', 'VkDeviceSize', 16],
    ['memoryTypeBits', 'uint32_t', 24],
  ] },
  VkMemoryGetAndroidHardwareBufferInfoANDROID: { size: 24, alignment: 8, sType: 1000129004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
  ] },
  VkAndroidHardwareBufferFormatPropertiesANDROID: { size: 72, alignment: 8, sType: 1000129002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['externalFormat', 'uint64_t', 24], ['formatFeatures', 'VkFormatFeatureFlags', 32],
    ['samplerYcbcrConversionComponents', 'VkComponentMapping', 36],
    ['suggestedYcbcrModel', 'VkSamplerYcbcrModelConversion', 52],
    ['suggestedYcbcrRange', 'VkSamplerYcbcrRange', 56], ['suggestedXChromaOffset', 'VkChromaLocation', 60],
    ['suggestedYChromaOffset', 'VkChromaLocation', 64],
  ] },
  VkCommandBufferInheritanceConditionalRenderingInfoEXT: { size: 24, alignment: 8, sType: 1000081000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['conditionalRenderingEnable', 'VkBool32', 16],
  ] },
  VkExternalFormatANDROID: { size: 24, alignment: 8, sType: 1000129005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalFormat', 'uint64_t', 16],
  ] },
  VkPhysicalDevice8BitStorageFeatures: { size: 32, alignment: 8, sType: 1000177000, aliases: ['VkPhysicalDevice8BitStorageFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['storageBuffer8BitAccess', 'VkBool32', 16],
    ['uniformAndStorageBuffer8BitAccess', 'VkBool32', 20], ['storagePushConstant8', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceConditionalRenderingFeaturesEXT: { size: 24, alignment: 8, sType: 1000081001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['conditionalRendering', 'VkBool32', 16],
    ['inheritedConditionalRendering', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceVulkanMemoryModelFeatures: { size: 32, alignment: 8, sType: 1000211000, aliases: ['VkPhysicalDeviceVulkanMemoryModelFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vulkanMemoryModel', 'VkBool32', 16],
    ['vulkanMemoryModelDeviceScope', 'VkBool32', 20],
    ['vulkanMemoryModelAvailabilityVisibilityChains', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceShaderAtomicInt64Features: { size: 24, alignment: 8, sType: 1000180000, aliases: ['VkPhysicalDeviceShaderAtomicInt64FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderBufferInt64Atomics', 'VkBool32', 16],
    ['shaderSharedInt64Atomics', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceShaderAtomicFloatFeaturesEXT: { size: 64, alignment: 8, sType: 1000260000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderBufferFloat32Atomics', 'VkBool32', 16],
    ['shaderBufferFloat32AtomicAdd', 'VkBool32', 20], ['shaderBufferFloat64Atomics', 'VkBool32', 24],
    ['shaderBufferFloat64AtomicAdd', 'VkBool32', 28], ['shaderSharedFloat32Atomics', 'VkBool32', 32],
    ['shaderSharedFloat32AtomicAdd', 'VkBool32', 36], ['shaderSharedFloat64Atomics', 'VkBool32', 40],
    ['shaderSharedFloat64AtomicAdd', 'VkBool32', 44], ['shaderImageFloat32Atomics', 'VkBool32', 48],
    ['shaderImageFloat32AtomicAdd', 'VkBool32', 52], ['sparseImageFloat32Atomics', 'VkBool32', 56],
    ['sparseImageFloat32AtomicAdd', 'VkBool32', 60],
  ] },
  VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT: { size: 64, alignment: 8, sType: 1000273000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderBufferFloat16Atomics', 'VkBool32', 16],
    ['shaderBufferFloat16AtomicAdd', 'VkBool32', 20], ['shaderBufferFloat16AtomicMinMax', 'VkBool32', 24],
    ['shaderBufferFloat32AtomicMinMax', 'VkBool32', 28], ['shaderBufferFloat64AtomicMinMax', 'VkBool32', 32],
    ['shaderSharedFloat16Atomics', 'VkBool32', 36], ['shaderSharedFloat16AtomicAdd', 'VkBool32', 40],
    ['shaderSharedFloat16AtomicMinMax', 'VkBool32', 44], ['shaderSharedFloat32AtomicMinMax', 'VkBool32', 48],
    ['shaderSharedFloat64AtomicMinMax', 'VkBool32', 52], ['shaderImageFloat32AtomicMinMax', 'VkBool32', 56],
    ['sparseImageFloat32AtomicMinMax', 'VkBool32', 60],
  ] },
  VkPhysicalDeviceVertexAttributeDivisorFeatures: { size: 24, alignment: 8, sType: 1000190002, aliases: ['VkPhysicalDeviceVertexAttributeDivisorFeaturesKHR', 'VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['vertexAttributeInstanceRateDivisor', 'VkBool32', 16],
    ['vertexAttributeInstanceRateZeroDivisor', 'VkBool32', 20],
  ] },
  VkQueueFamilyCheckpointPropertiesNV: { size: 24, alignment: 8, sType: 1000206001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['checkpointExecutionStageMask', 'VkPipelineStageFlags', 16],
  ] },
  VkCheckpointDataNV: { size: 32, alignment: 8, sType: 1000206000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stage', 'VkPipelineStageFlagBits', 16],
    ['pCheckpointMarker', 'void*', 24],
  ] },
  VkPhysicalDeviceDepthStencilResolveProperties: { size: 32, alignment: 8, sType: 1000199000, aliases: ['VkPhysicalDeviceDepthStencilResolvePropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['supportedDepthResolveModes', 'VkResolveModeFlags', 16],
    ['supportedStencilResolveModes', 'VkResolveModeFlags', 20], ['independentResolveNone', 'VkBool32', 24],
    ['independentResolve', 'VkBool32', 28],
  ] },
  VkSubpassDescriptionDepthStencilResolve: { size: 32, alignment: 8, sType: 1000199001, aliases: ['VkSubpassDescriptionDepthStencilResolveKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthResolveMode', 'VkResolveModeFlagBits', 16],
    ['stencilResolveMode', 'VkResolveModeFlagBits', 20],
    ['pDepthStencilResolveAttachment', 'VkAttachmentReference2*', 24],
  ] },
  VkImageViewASTCDecodeModeEXT: { size: 24, alignment: 8, sType: 1000067000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['decodeMode', 'VkFormat', 16],
  ] },
  VkPhysicalDeviceASTCDecodeFeaturesEXT: { size: 24, alignment: 8, sType: 1000067001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['decodeModeSharedExponent', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceTransformFeedbackFeaturesEXT: { size: 24, alignment: 8, sType: 1000028000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['transformFeedback', 'VkBool32', 16],
    ['geometryStreams', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceTransformFeedbackPropertiesEXT: { size: 64, alignment: 8, sType: 1000028001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxTransformFeedbackStreams', 'uint32_t', 16],
    ['maxTransformFeedbackBuffers', 'uint32_t', 20], ['maxTransformFeedbackBufferSize', 'VkDeviceSize', 24],
    ['maxTransformFeedbackStreamDataSize', 'uint32_t', 32],
    ['maxTransformFeedbackBufferDataSize', 'uint32_t', 36],
    ['maxTransformFeedbackBufferDataStride', 'uint32_t', 40], ['transformFeedbackQueries', 'VkBool32', 44],
    ['transformFeedbackStreamsLinesTriangles', 'VkBool32', 48],
    ['transformFeedbackRasterizationStreamSelect', 'VkBool32', 52], ['transformFeedbackDraw', 'VkBool32', 56],
  ] },
  VkPipelineRasterizationStateStreamCreateInfoEXT: { size: 24, alignment: 8, sType: 1000028002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineRasterizationStateStreamCreateFlagsEXT', 16], ['rasterizationStream', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV: { size: 24, alignment: 8, sType: 1000166000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['representativeFragmentTest', 'VkBool32', 16],
  ] },
  VkPipelineRepresentativeFragmentTestStateCreateInfoNV: { size: 24, alignment: 8, sType: 1000166001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['representativeFragmentTestEnable', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExclusiveScissorFeaturesNV: { size: 24, alignment: 8, sType: 1000205002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['exclusiveScissor', 'VkBool32', 16],
  ] },
  VkPipelineViewportExclusiveScissorStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000205000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['exclusiveScissorCount', 'uint32_t', 16],
    ['pExclusiveScissors', 'VkRect2D*', 24],
  ] },
  VkPhysicalDeviceCornerSampledImageFeaturesNV: { size: 24, alignment: 8, sType: 1000050000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cornerSampledImage', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR: { size: 24, alignment: 8, sType: 1000201000, aliases: ['VkPhysicalDeviceComputeShaderDerivativesFeaturesNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['computeDerivativeGroupQuads', 'VkBool32', 16],
    ['computeDerivativeGroupLinear', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR: { size: 24, alignment: 8, sType: 1000511000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['meshAndTaskShaderDerivatives', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderImageFootprintFeaturesNV: { size: 24, alignment: 8, sType: 1000204000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageFootprint', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: { size: 24, alignment: 8, sType: 1000240000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dedicatedAllocationImageAliasing', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR: { size: 24, alignment: 8, sType: 1000549000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['indirectMemoryCopy', 'VkBool32', 16],
    ['indirectMemoryToImageCopy', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceCopyMemoryIndirectFeaturesNV: { size: 24, alignment: 8, sType: 1000426000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['indirectCopy', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR: { size: 24, alignment: 8, sType: 1000426001, aliases: ['VkPhysicalDeviceCopyMemoryIndirectPropertiesNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supportedQueues', 'VkQueueFlags', 16],
  ] },
  VkPhysicalDeviceMemoryDecompressionFeaturesEXT: { size: 24, alignment: 8, sType: 1000427000, aliases: ['VkPhysicalDeviceMemoryDecompressionFeaturesNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryDecompression', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMemoryDecompressionPropertiesEXT: { size: 32, alignment: 8, sType: 1000427001, aliases: ['VkPhysicalDeviceMemoryDecompressionPropertiesNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['decompressionMethods', 'VkMemoryDecompressionMethodFlagsEXT', 16],
    ['maxDecompressionIndirectCount', 'uint64_t', 24],
  ] },
  VkShadingRatePaletteNV: { size: 16, alignment: 8, members: [
    ['shadingRatePaletteEntryCount', 'uint32_t', 0],
    ['pShadingRatePaletteEntries', 'VkShadingRatePaletteEntryNV*', 8],
  ] },
  VkPipelineViewportShadingRateImageStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000164000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shadingRateImageEnable', 'VkBool32', 16],
    ['viewportCount', 'uint32_t', 20], ['pShadingRatePalettes', 'VkShadingRatePaletteNV*', 24],
  ] },
  VkPhysicalDeviceShadingRateImageFeaturesNV: { size: 24, alignment: 8, sType: 1000164001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shadingRateImage', 'VkBool32', 16],
    ['shadingRateCoarseSampleOrder', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceShadingRateImagePropertiesNV: { size: 32, alignment: 8, sType: 1000164002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shadingRateTexelSize', 'VkExtent2D', 16],
    ['shadingRatePaletteSize', 'uint32_t', 24], ['shadingRateMaxCoarseSamples', 'uint32_t', 28],
  ] },
  VkPhysicalDeviceInvocationMaskFeaturesHUAWEI: { size: 24, alignment: 8, sType: 1000370000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['invocationMask', 'VkBool32', 16],
  ] },
  VkCoarseSampleLocationNV: { size: 12, alignment: 4, members: [
    ['pixelX', 'uint32_t', 0], ['pixelY', 'uint32_t', 4], ['sample', 'uint32_t', 8],
  ] },
  VkCoarseSampleOrderCustomNV: { size: 24, alignment: 8, members: [
    ['shadingRate', 'VkShadingRatePaletteEntryNV', 0], ['sampleCount', 'uint32_t', 4],
    ['sampleLocationCount', 'uint32_t', 8], ['pSampleLocations', 'VkCoarseSampleLocationNV*', 16],
  ] },
  VkPipelineViewportCoarseSampleOrderStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000164005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sampleOrderType', 'VkCoarseSampleOrderTypeNV', 16],
    ['customSampleOrderCount', 'uint32_t', 20], ['pCustomSampleOrders', 'VkCoarseSampleOrderCustomNV*', 24],
  ] },
  VkPhysicalDeviceMeshShaderFeaturesNV: { size: 24, alignment: 8, sType: 1000202000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['taskShader', 'VkBool32', 16],
    ['meshShader', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceMeshShaderPropertiesNV: { size: 88, alignment: 8, sType: 1000202001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxDrawMeshTasksCount', 'uint32_t', 16],
    ['maxTaskWorkGroupInvocations', 'uint32_t', 20], ['maxTaskWorkGroupSize', 'uint32_t', 24, [3]],
    ['maxTaskTotalMemorySize', 'uint32_t', 36], ['maxTaskOutputCount', 'uint32_t', 40],
    ['maxMeshWorkGroupInvocations', 'uint32_t', 44], ['maxMeshWorkGroupSize', 'uint32_t', 48, [3]],
    ['maxMeshTotalMemorySize', 'uint32_t', 60], ['maxMeshOutputVertices', 'uint32_t', 64],
    ['maxMeshOutputPrimitives', 'uint32_t', 68], ['maxMeshMultiviewViewCount', 'uint32_t', 72],
    ['meshOutputPerVertexGranularity', 'uint32_t', 76], ['meshOutputPerPrimitiveGranularity', 'uint32_t', 80],
  ] },
  VkDrawMeshTasksIndirectCommandNV: { size: 8, alignment: 4, members: [
    ['taskCount', 'uint32_t', 0], ['firstTask', 'uint32_t', 4],
  ] },
  VkPhysicalDeviceMeshShaderFeaturesEXT: { size: 40, alignment: 8, sType: 1000328000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['taskShader', 'VkBool32', 16],
    ['meshShader', 'VkBool32', 20], ['multiviewMeshShader', 'VkBool32', 24],
    ['primitiveFragmentShadingRateMeshShader', 'VkBool32', 28], ['meshShaderQueries', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceMeshShaderPropertiesEXT: { size: 160, alignment: 8, sType: 1000328001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxTaskWorkGroupTotalCount', 'uint32_t', 16],
    ['maxTaskWorkGroupCount', 'uint32_t', 20, [3]], ['maxTaskWorkGroupInvocations', 'uint32_t', 32],
    ['maxTaskWorkGroupSize', 'uint32_t', 36, [3]], ['maxTaskPayloadSize', 'uint32_t', 48],
    ['maxTaskSharedMemorySize', 'uint32_t', 52], ['maxTaskPayloadAndSharedMemorySize', 'uint32_t', 56],
    ['maxMeshWorkGroupTotalCount', 'uint32_t', 60], ['maxMeshWorkGroupCount', 'uint32_t', 64, [3]],
    ['maxMeshWorkGroupInvocations', 'uint32_t', 76], ['maxMeshWorkGroupSize', 'uint32_t', 80, [3]],
    ['maxMeshSharedMemorySize', 'uint32_t', 92], ['maxMeshPayloadAndSharedMemorySize', 'uint32_t', 96],
    ['maxMeshOutputMemorySize', 'uint32_t', 100], ['maxMeshPayloadAndOutputMemorySize', 'uint32_t', 104],
    ['maxMeshOutputComponents', 'uint32_t', 108], ['maxMeshOutputVertices', 'uint32_t', 112],
    ['maxMeshOutputPrimitives', 'uint32_t', 116], ['maxMeshOutputLayers', 'uint32_t', 120],
    ['maxMeshMultiviewViewCount', 'uint32_t', 124], ['meshOutputPerVertexGranularity', 'uint32_t', 128],
    ['meshOutputPerPrimitiveGranularity', 'uint32_t', 132],
    ['maxPreferredTaskWorkGroupInvocations', 'uint32_t', 136],
    ['maxPreferredMeshWorkGroupInvocations', 'uint32_t', 140],
    ['prefersLocalInvocationVertexOutput', 'VkBool32', 144],
    ['prefersLocalInvocationPrimitiveOutput', 'VkBool32', 148], ['prefersCompactVertexOutput', 'VkBool32', 152],
    ['prefersCompactPrimitiveOutput', 'VkBool32', 156],
  ] },
  VkDrawMeshTasksIndirectCommandEXT: { size: 12, alignment: 4, members: [
    ['groupCountX', 'uint32_t', 0], ['groupCountY', 'uint32_t', 4], ['groupCountZ', 'uint32_t', 8],
  ] },
  VkRayTracingShaderGroupCreateInfoNV: { size: 40, alignment: 8, sType: 1000165011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkRayTracingShaderGroupTypeKHR', 16],
    ['generalShader', 'uint32_t', 20], ['closestHitShader', 'uint32_t', 24], ['anyHitShader', 'uint32_t', 28],
    ['intersectionShader', 'uint32_t', 32],
  ] },
  VkRayTracingShaderGroupCreateInfoKHR: { size: 48, alignment: 8, sType: 1000150016, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkRayTracingShaderGroupTypeKHR', 16],
    ['generalShader', 'uint32_t', 20], ['closestHitShader', 'uint32_t', 24], ['anyHitShader', 'uint32_t', 28],
    ['intersectionShader', 'uint32_t', 32], ['pShaderGroupCaptureReplayHandle', 'void*', 40],
  ] },
  VkRayTracingPipelineCreateInfoNV: { size: 80, alignment: 8, sType: 1000165000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags', 16],
    ['stageCount', 'uint32_t', 20], ['pStages', 'VkPipelineShaderStageCreateInfo*', 24],
    ['groupCount', 'uint32_t', 32], ['pGroups', 'VkRayTracingShaderGroupCreateInfoNV*', 40],
    ['maxRecursionDepth', 'uint32_t', 48], ['layout', 'VkPipelineLayout', 56],
    ['basePipelineHandle', 'VkPipeline', 64], ['basePipelineIndex', 'int32_t', 72],
  ] },
  VkRayTracingPipelineCreateInfoKHR: { size: 104, alignment: 8, sType: 1000150015, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags', 16],
    ['stageCount', 'uint32_t', 20], ['pStages', 'VkPipelineShaderStageCreateInfo*', 24],
    ['groupCount', 'uint32_t', 32], ['pGroups', 'VkRayTracingShaderGroupCreateInfoKHR*', 40],
    ['maxPipelineRayRecursionDepth', 'uint32_t', 48], ['pLibraryInfo', 'VkPipelineLibraryCreateInfoKHR*', 56],
    ['pLibraryInterface', 'VkRayTracingPipelineInterfaceCreateInfoKHR*', 64],
    ['pDynamicState', 'VkPipelineDynamicStateCreateInfo*', 72], ['layout', 'VkPipelineLayout', 80],
    ['basePipelineHandle', 'VkPipeline', 88], ['basePipelineIndex', 'int32_t', 96],
  ] },
  VkGeometryTrianglesNV: { size: 96, alignment: 8, sType: 1000165004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexData', 'VkBuffer', 16],
    ['vertexOffset', 'VkDeviceSize', 24], ['vertexCount', 'uint32_t', 32], ['vertexStride', 'VkDeviceSize', 40],
    ['vertexFormat', 'VkFormat', 48], ['indexData', 'VkBuffer', 56], ['indexOffset', 'VkDeviceSize', 64],
    ['indexCount', 'uint32_t', 72], ['indexType', 'VkIndexType', 76], ['transformData', 'VkBuffer', 80],
    ['transformOffset', 'VkDeviceSize', 88],
  ] },
  VkGeometryAABBNV: { size: 40, alignment: 8, sType: 1000165005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['aabbData', 'VkBuffer', 16],
    ['numAABBs', 'uint32_t', 24], ['stride', 'uint32_t', 28], ['offset', 'VkDeviceSize', 32],
  ] },
  VkGeometryDataNV: { size: 136, alignment: 8, members: [
    ['triangles', 'VkGeometryTrianglesNV', 0], ['aabbs', 'VkGeometryAABBNV', 96],
  ] },
  VkGeometryNV: { size: 168, alignment: 8, sType: 1000165003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['geometryType', 'VkGeometryTypeKHR', 16],
    ['geometry', 'VkGeometryDataNV', 24], ['flags', 'VkGeometryFlagsKHR', 160],
  ] },
  VkAccelerationStructureInfoNV: { size: 40, alignment: 8, sType: 1000165012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkAccelerationStructureTypeNV', 16],
    ['flags', 'VkBuildAccelerationStructureFlagsKHR', 20], ['instanceCount', 'uint32_t', 24],
    ['geometryCount', 'uint32_t', 28], ['pGeometries', 'VkGeometryNV*', 32],
  ] },
  VkAccelerationStructureCreateInfoNV: { size: 64, alignment: 8, sType: 1000165001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['compactedSize', 'VkDeviceSize', 16],
    ['info', 'VkAccelerationStructureInfoNV', 24],
  ] },
  VkBindAccelerationStructureMemoryInfoNV: { size: 56, alignment: 8, sType: 1000165006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['accelerationStructure', 'VkAccelerationStructureNV', 16], ['memory', 'VkDeviceMemory', 24],
    ['memoryOffset', 'VkDeviceSize', 32], ['deviceIndexCount', 'uint32_t', 40],
    ['pDeviceIndices', 'uint32_t*', 48],
  ] },
  VkWriteDescriptorSetAccelerationStructureKHR: { size: 32, alignment: 8, sType: 1000150007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['accelerationStructureCount', 'uint32_t', 16],
    ['pAccelerationStructures', 'VkAccelerationStructureKHR*', 24],
  ] },
  VkWriteDescriptorSetAccelerationStructureNV: { size: 32, alignment: 8, sType: 1000165007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['accelerationStructureCount', 'uint32_t', 16],
    ['pAccelerationStructures', 'VkAccelerationStructureNV*', 24],
  ] },
  VkAccelerationStructureMemoryRequirementsInfoNV: { size: 32, alignment: 8, sType: 1000165008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['type', 'VkAccelerationStructureMemoryRequirementsTypeNV', 16],
    ['accelerationStructure', 'VkAccelerationStructureNV', 24],
  ] },
  VkPhysicalDeviceAccelerationStructureFeaturesKHR: { size: 40, alignment: 8, sType: 1000150013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['accelerationStructure', 'VkBool32', 16],
    ['accelerationStructureCaptureReplay', 'VkBool32', 20],
    ['accelerationStructureIndirectBuild', 'VkBool32', 24], ['accelerationStructureHostCommands', 'VkBool32', 28],
    ['descriptorBindingAccelerationStructureUpdateAfterBind', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceRayTracingPipelineFeaturesKHR: { size: 40, alignment: 8, sType: 1000347000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingPipeline', 'VkBool32', 16],
    ['rayTracingPipelineShaderGroupHandleCaptureReplay', 'VkBool32', 20],
    ['rayTracingPipelineShaderGroupHandleCaptureReplayMixed', 'VkBool32', 24],
    ['rayTracingPipelineTraceRaysIndirect', 'VkBool32', 28], ['rayTraversalPrimitiveCulling', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceRayQueryFeaturesKHR: { size: 24, alignment: 8, sType: 1000348013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayQuery', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceAccelerationStructurePropertiesKHR: { size: 64, alignment: 8, sType: 1000150014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxGeometryCount', 'uint64_t', 16],
    ['maxInstanceCount', 'uint64_t', 24], ['maxPrimitiveCount', 'uint64_t', 32],
    ['maxPerStageDescriptorAccelerationStructures', 'uint32_t', 40],
    ['maxPerStageDescriptorUpdateAfterBindAccelerationStructures', 'uint32_t', 44],
    ['maxDescriptorSetAccelerationStructures', 'uint32_t', 48],
    ['maxDescriptorSetUpdateAfterBindAccelerationStructures', 'uint32_t', 52],
    ['minAccelerationStructureScratchOffsetAlignment', 'uint32_t', 56],
  ] },
  VkPhysicalDeviceRayTracingPipelinePropertiesKHR: { size: 48, alignment: 8, sType: 1000347001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderGroupHandleSize', 'uint32_t', 16],
    ['maxRayRecursionDepth', 'uint32_t', 20], ['maxShaderGroupStride', 'uint32_t', 24],
    ['shaderGroupBaseAlignment', 'uint32_t', 28], ['shaderGroupHandleCaptureReplaySize', 'uint32_t', 32],
    ['maxRayDispatchInvocationCount', 'uint32_t', 36], ['shaderGroupHandleAlignment', 'uint32_t', 40],
    ['maxRayHitAttributeSize', 'uint32_t', 44],
  ] },
  VkPhysicalDeviceRayTracingPropertiesNV: { size: 64, alignment: 8, sType: 1000165009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderGroupHandleSize', 'uint32_t', 16],
    ['maxRecursionDepth', 'uint32_t', 20], ['maxShaderGroupStride', 'uint32_t', 24],
    ['shaderGroupBaseAlignment', 'uint32_t', 28], ['maxGeometryCount', 'uint64_t', 32],
    ['maxInstanceCount', 'uint64_t', 40], ['maxTriangleCount', 'uint64_t', 48],
    ['maxDescriptorSetAccelerationStructures', 'uint32_t', 56],
  ] },
  VkStridedDeviceAddressRegionKHR: { size: 24, alignment: 8, members: [
    ['deviceAddress', 'VkDeviceAddress', 0], ['stride', 'VkDeviceSize', 8], ['size', 'VkDeviceSize', 16],
  ] },
  VkTraceRaysIndirectCommandKHR: { size: 12, alignment: 4, members: [
    ['width', 'uint32_t', 0], ['height', 'uint32_t', 4], ['depth', 'uint32_t', 8],
  ] },
  VkTraceRaysIndirectCommand2KHR: { size: 104, alignment: 8, members: [
    ['raygenShaderRecordAddress', 'VkDeviceAddress', 0], ['raygenShaderRecordSize', 'VkDeviceSize', 8],
    ['missShaderBindingTableAddress', 'VkDeviceAddress', 16], ['missShaderBindingTableSize', 'VkDeviceSize', 24],
    ['missShaderBindingTableStride', 'VkDeviceSize', 32], ['hitShaderBindingTableAddress', 'VkDeviceAddress', 40],
    ['hitShaderBindingTableSize', 'VkDeviceSize', 48], ['hitShaderBindingTableStride', 'VkDeviceSize', 56],
    ['callableShaderBindingTableAddress', 'VkDeviceAddress', 64],
    ['callableShaderBindingTableSize', 'VkDeviceSize', 72],
    ['callableShaderBindingTableStride', 'VkDeviceSize', 80], ['width', 'uint32_t', 88],
    ['height', 'uint32_t', 92], ['depth', 'uint32_t', 96],
  ] },
  VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR: { size: 24, alignment: 8, sType: 1000386000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingMaintenance1', 'VkBool32', 16],
    ['rayTracingPipelineTraceRaysIndirect2', 'VkBool32', 20],
  ] },
  VkDrmFormatModifierPropertiesListEXT: { size: 32, alignment: 8, sType: 1000158000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifierCount', 'uint32_t', 16],
    ['pDrmFormatModifierProperties', 'VkDrmFormatModifierPropertiesEXT*', 24],
  ] },
  VkDrmFormatModifierPropertiesEXT: { size: 16, alignment: 8, members: [
    ['drmFormatModifier', 'uint64_t', 0], ['drmFormatModifierPlaneCount', 'uint32_t', 8],
    ['drmFormatModifierTilingFeatures', 'VkFormatFeatureFlags', 12],
  ] },
  VkPhysicalDeviceImageDrmFormatModifierInfoEXT: { size: 40, alignment: 8, sType: 1000158002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifier', 'uint64_t', 16],
    ['sharingMode', 'VkSharingMode', 24], ['queueFamilyIndexCount', 'uint32_t', 28],
    ['pQueueFamilyIndices', 'uint32_t*', 32],
  ] },
  VkImageDrmFormatModifierListCreateInfoEXT: { size: 32, alignment: 8, sType: 1000158003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifierCount', 'uint32_t', 16],
    ['pDrmFormatModifiers', 'uint64_t*', 24],
  ] },
  VkImageDrmFormatModifierExplicitCreateInfoEXT: { size: 40, alignment: 8, sType: 1000158004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifier', 'uint64_t', 16],
    ['drmFormatModifierPlaneCount', 'uint32_t', 24], ['pPlaneLayouts', 'VkSubresourceLayout*', 32],
  ] },
  VkImageDrmFormatModifierPropertiesEXT: { size: 24, alignment: 8, sType: 1000158005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifier', 'uint64_t', 16],
  ] },
  VkImageStencilUsageCreateInfo: { size: 24, alignment: 8, sType: 1000246000, aliases: ['VkImageStencilUsageCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stencilUsage', 'VkImageUsageFlags', 16],
  ] },
  VkImageStencilUsage2CreateInfoKHR: { size: 24, alignment: 8, sType: 1000668005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stencilUsage', 'VkImageUsageFlags2KHR', 16],
  ] },
  VkDeviceMemoryOverallocationCreateInfoAMD: { size: 24, alignment: 8, sType: 1000189000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['overallocationBehavior', 'VkMemoryOverallocationBehaviorAMD', 16],
  ] },
  VkPhysicalDeviceFragmentDensityMapFeaturesEXT: { size: 32, alignment: 8, sType: 1000218000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentDensityMap', 'VkBool32', 16],
    ['fragmentDensityMapDynamic', 'VkBool32', 20], ['fragmentDensityMapNonSubsampledImages', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceFragmentDensityMap2FeaturesEXT: { size: 24, alignment: 8, sType: 1000332000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentDensityMapDeferred', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT: { size: 24, alignment: 8, sType: 1000425000, aliases: ['VkPhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentDensityMapOffset', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFragmentDensityMapPropertiesEXT: { size: 40, alignment: 8, sType: 1000218001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minFragmentDensityTexelSize', 'VkExtent2D', 16],
    ['maxFragmentDensityTexelSize', 'VkExtent2D', 24], ['fragmentDensityInvocations', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceFragmentDensityMap2PropertiesEXT: { size: 32, alignment: 8, sType: 1000332001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subsampledLoads', 'VkBool32', 16],
    ['subsampledCoarseReconstructionEarlyAccess', 'VkBool32', 20], ['maxSubsampledArrayLayers', 'uint32_t', 24],
    ['maxDescriptorSetSubsampledSamplers', 'uint32_t', 28],
  ] },
  VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT: { size: 24, alignment: 8, sType: 1000425001, aliases: ['VkPhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['fragmentDensityOffsetGranularity', 'VkExtent2D', 16],
  ] },
  VkRenderPassFragmentDensityMapCreateInfoEXT: { size: 24, alignment: 8, sType: 1000218002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['fragmentDensityMapAttachment', 'VkAttachmentReference', 16],
  ] },
  VkRenderPassFragmentDensityMapOffsetEndInfoEXT: { size: 32, alignment: 8, sType: 1000425002, aliases: ['VkSubpassFragmentDensityMapOffsetEndInfoQCOM'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentDensityOffsetCount', 'uint32_t', 16],
    ['pFragmentDensityOffsets', 'VkOffset2D*', 24],
  ] },
  VkPhysicalDeviceScalarBlockLayoutFeatures: { size: 24, alignment: 8, sType: 1000221000, aliases: ['VkPhysicalDeviceScalarBlockLayoutFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['scalarBlockLayout', 'VkBool32', 16],
  ] },
  VkSurfaceProtectedCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000239000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supportsProtected', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceUniformBufferStandardLayoutFeatures: { size: 24, alignment: 8, sType: 1000253000, aliases: ['VkPhysicalDeviceUniformBufferStandardLayoutFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['uniformBufferStandardLayout', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDepthClipEnableFeaturesEXT: { size: 24, alignment: 8, sType: 1000102000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthClipEnable', 'VkBool32', 16],
  ] },
  VkPipelineRasterizationDepthClipStateCreateInfoEXT: { size: 24, alignment: 8, sType: 1000102001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineRasterizationDepthClipStateCreateFlagsEXT', 16], ['depthClipEnable', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceMemoryBudgetPropertiesEXT: { size: 272, alignment: 8, sType: 1000237000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['heapBudget', 'VkDeviceSize', 16, [16]],
    ['heapUsage', 'VkDeviceSize', 144, [16]],
  ] },
  VkPhysicalDeviceMemoryPriorityFeaturesEXT: { size: 24, alignment: 8, sType: 1000238000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryPriority', 'VkBool32', 16],
  ] },
  VkMemoryPriorityAllocateInfoEXT: { size: 24, alignment: 8, sType: 1000238001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['priority', 'float', 16],
  ] },
  VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: { size: 24, alignment: 8, sType: 1000412000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pageableDeviceLocalMemory', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceBufferDeviceAddressFeatures: { size: 32, alignment: 8, sType: 1000257000, aliases: ['VkPhysicalDeviceBufferDeviceAddressFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['bufferDeviceAddress', 'VkBool32', 16],
    ['bufferDeviceAddressCaptureReplay', 'VkBool32', 20], ['bufferDeviceAddressMultiDevice', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceBufferDeviceAddressFeaturesEXT: { size: 32, alignment: 8, sType: 1000244000, aliases: ['VkPhysicalDeviceBufferAddressFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['bufferDeviceAddress', 'VkBool32', 16],
    ['bufferDeviceAddressCaptureReplay', 'VkBool32', 20], ['bufferDeviceAddressMultiDevice', 'VkBool32', 24],
  ] },
  VkBufferDeviceAddressInfo: { size: 24, alignment: 8, sType: 1000244001, aliases: ['VkBufferDeviceAddressInfoKHR', 'VkBufferDeviceAddressInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
  ] },
  VkBufferOpaqueCaptureAddressCreateInfo: { size: 24, alignment: 8, sType: 1000257002, aliases: ['VkBufferOpaqueCaptureAddressCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['opaqueCaptureAddress', 'uint64_t', 16],
  ] },
  VkBufferDeviceAddressCreateInfoEXT: { size: 24, alignment: 8, sType: 1000244002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceAddress', 'VkDeviceAddress', 16],
  ] },
  VkPhysicalDeviceImageViewImageFormatInfoEXT: { size: 24, alignment: 8, sType: 1000170000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageViewType', 'VkImageViewType', 16],
  ] },
  VkFilterCubicImageViewImageFormatPropertiesEXT: { size: 24, alignment: 8, sType: 1000170001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['filterCubic', 'VkBool32', 16],
    ['filterCubicMinmax', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceImagelessFramebufferFeatures: { size: 24, alignment: 8, sType: 1000108000, aliases: ['VkPhysicalDeviceImagelessFramebufferFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imagelessFramebuffer', 'VkBool32', 16],
  ] },
  VkFramebufferAttachmentsCreateInfo: { size: 32, alignment: 8, sType: 1000108001, aliases: ['VkFramebufferAttachmentsCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['attachmentImageInfoCount', 'uint32_t', 16],
    ['pAttachmentImageInfos', 'VkFramebufferAttachmentImageInfo*', 24],
  ] },
  VkFramebufferAttachmentImageInfo: { size: 48, alignment: 8, sType: 1000108002, aliases: ['VkFramebufferAttachmentImageInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImageCreateFlags', 16],
    ['usage', 'VkImageUsageFlags', 20], ['width', 'uint32_t', 24], ['height', 'uint32_t', 28],
    ['layerCount', 'uint32_t', 32], ['viewFormatCount', 'uint32_t', 36], ['pViewFormats', 'VkFormat*', 40],
  ] },
  VkRenderPassAttachmentBeginInfo: { size: 32, alignment: 8, sType: 1000108003, aliases: ['VkRenderPassAttachmentBeginInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['attachmentCount', 'uint32_t', 16],
    ['pAttachments', 'VkImageView*', 24],
  ] },
  VkPhysicalDeviceTextureCompressionASTCHDRFeatures: { size: 24, alignment: 8, sType: 1000066000, aliases: ['VkPhysicalDeviceTextureCompressionASTCHDRFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['textureCompressionASTC_HDR', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCooperativeMatrixFeaturesNV: { size: 24, alignment: 8, sType: 1000249000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrix', 'VkBool32', 16],
    ['cooperativeMatrixRobustBufferAccess', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceCooperativeMatrixPropertiesNV: { size: 24, alignment: 8, sType: 1000249002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['cooperativeMatrixSupportedStages', 'VkShaderStageFlags', 16],
  ] },
  VkCooperativeMatrixPropertiesNV: { size: 48, alignment: 8, sType: 1000249001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['MSize', 'uint32_t', 16], ['NSize', 'uint32_t', 20],
    ['KSize', 'uint32_t', 24], ['AType', 'VkComponentTypeNV', 28], ['BType', 'VkComponentTypeNV', 32],
    ['CType', 'VkComponentTypeNV', 36], ['DType', 'VkComponentTypeNV', 40], ['scope', 'VkScopeNV', 44],
  ] },
  VkPhysicalDeviceYcbcrImageArraysFeaturesEXT: { size: 24, alignment: 8, sType: 1000252000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['ycbcrImageArrays', 'VkBool32', 16],
  ] },
  VkImageViewHandleInfoNVX: { size: 40, alignment: 8, sType: 1000030000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageView', 'VkImageView', 16],
    ['descriptorType', 'VkDescriptorType', 24], ['sampler', 'VkSampler', 32],
  ] },
  VkImageViewAddressPropertiesNVX: { size: 32, alignment: 8, sType: 1000030001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceAddress', 'VkDeviceAddress', 16],
    ['size', 'VkDeviceSize', 24],
  ] },
  VkPresentFrameTokenGGP: { size: 24, alignment: 8, sType: 1000191000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['frameToken', 'GgpFrameToken', 16],
  ] },
  VkPipelineCreationFeedback: { size: 16, alignment: 8, aliases: ['VkPipelineCreationFeedbackEXT'], members: [
    ['flags', 'VkPipelineCreationFeedbackFlags', 0], ['duration', 'uint64_t', 8],
  ] },
  VkPipelineCreationFeedbackCreateInfo: { size: 40, alignment: 8, sType: 1000192000, aliases: ['VkPipelineCreationFeedbackCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pPipelineCreationFeedback', 'VkPipelineCreationFeedback*', 16],
    ['pipelineStageCreationFeedbackCount', 'uint32_t', 24],
    ['pPipelineStageCreationFeedbacks', 'VkPipelineCreationFeedback*', 32],
  ] },
  VkSurfaceFullScreenExclusiveInfoEXT: { size: 24, alignment: 8, sType: 1000255000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['fullScreenExclusive', 'VkFullScreenExclusiveEXT', 16],
  ] },
  VkSurfaceFullScreenExclusiveWin32InfoEXT: { size: 24, alignment: 8, sType: 1000255001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hmonitor', 'HMONITOR', 16],
  ] },
  VkSurfaceCapabilitiesFullScreenExclusiveEXT: { size: 24, alignment: 8, sType: 1000255002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fullScreenExclusiveSupported', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePresentBarrierFeaturesNV: { size: 24, alignment: 8, sType: 1000292000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentBarrier', 'VkBool32', 16],
  ] },
  VkSurfaceCapabilitiesPresentBarrierNV: { size: 24, alignment: 8, sType: 1000292001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentBarrierSupported', 'VkBool32', 16],
  ] },
  VkSwapchainPresentBarrierCreateInfoNV: { size: 24, alignment: 8, sType: 1000292002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentBarrierEnable', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePerformanceQueryFeaturesKHR: { size: 24, alignment: 8, sType: 1000116000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['performanceCounterQueryPools', 'VkBool32', 16],
    ['performanceCounterMultipleQueryPools', 'VkBool32', 20],
  ] },
  VkPhysicalDevicePerformanceQueryPropertiesKHR: { size: 24, alignment: 8, sType: 1000116001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allowCommandBufferQueryCopies', 'VkBool32', 16],
  ] },
  VkPerformanceCounterKHR: { size: 48, alignment: 8, sType: 1000116005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['unit', 'VkPerformanceCounterUnitKHR', 16],
    ['scope', 'VkPerformanceCounterScopeKHR', 20], ['storage', 'VkPerformanceCounterStorageKHR', 24],
    ['uuid', 'uint8_t', 28, [16]],
  ] },
  VkPerformanceCounterDescriptionKHR: { size: 792, alignment: 8, sType: 1000116006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPerformanceCounterDescriptionFlagsKHR', 16], ['name', 'char', 20, [256]],
    ['category', 'char', 276, [256]], ['description', 'char', 532, [256]],
  ] },
  VkQueryPoolPerformanceCreateInfoKHR: { size: 32, alignment: 8, sType: 1000116002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queueFamilyIndex', 'uint32_t', 16],
    ['counterIndexCount', 'uint32_t', 20], ['pCounterIndices', 'uint32_t*', 24],
  ] },
  VkPerformanceCounterResultKHR: { size: 8, alignment: 8, isUnion: true, members: [
    ['int32', 'int32_t', 0], ['int64', 'int64_t', 0], ['uint32', 'uint32_t', 0], ['uint64', 'uint64_t', 0],
    ['float32', 'float', 0], ['float64', 'double', 0],
  ] },
  VkAcquireProfilingLockInfoKHR: { size: 32, alignment: 8, sType: 1000116004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkAcquireProfilingLockFlagsKHR', 16],
    ['timeout', 'uint64_t', 24],
  ] },
  VkPerformanceQuerySubmitInfoKHR: { size: 24, alignment: 8, sType: 1000116003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['counterPassIndex', 'uint32_t', 16],
  ] },
  VkHeadlessSurfaceCreateInfoEXT: { size: 24, alignment: 8, sType: 1000256000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkHeadlessSurfaceCreateFlagsEXT', 16],
  ] },
  VkPhysicalDeviceCoverageReductionModeFeaturesNV: { size: 24, alignment: 8, sType: 1000250000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['coverageReductionMode', 'VkBool32', 16],
  ] },
  VkPipelineCoverageReductionStateCreateInfoNV: { size: 24, alignment: 8, sType: 1000250001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPipelineCoverageReductionStateCreateFlagsNV', 16],
    ['coverageReductionMode', 'VkCoverageReductionModeNV', 20],
  ] },
  VkFramebufferMixedSamplesCombinationNV: { size: 32, alignment: 8, sType: 1000250002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['coverageReductionMode', 'VkCoverageReductionModeNV', 16],
    ['rasterizationSamples', 'VkSampleCountFlagBits', 20], ['depthStencilSamples', 'VkSampleCountFlags', 24],
    ['colorSamples', 'VkSampleCountFlags', 28],
  ] },
  VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: { size: 24, alignment: 8, sType: 1000209000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderIntegerFunctions2', 'VkBool32', 16],
  ] },
  VkPerformanceValueDataINTEL: { size: 8, alignment: 8, isUnion: true, members: [
    ['value32', 'uint32_t', 0], ['value64', 'uint64_t', 0], ['valueFloat', 'float', 0],
    ['valueBool', 'VkBool32', 0], ['valueString', 'char*', 0],
  ] },
  VkPerformanceValueINTEL: { size: 16, alignment: 8, members: [
    ['type', 'VkPerformanceValueTypeINTEL', 0], ['data', 'VkPerformanceValueDataINTEL', 8],
  ] },
  VkInitializePerformanceApiInfoINTEL: { size: 24, alignment: 8, sType: 1000210001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pUserData', 'void*', 16],
  ] },
  VkQueryPoolPerformanceQueryCreateInfoINTEL: { size: 24, alignment: 8, sType: 1000210000, aliases: ['VkQueryPoolCreateInfoINTEL'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['performanceCountersSampling', 'VkQueryPoolSamplingModeINTEL', 16],
  ] },
  VkPerformanceMarkerInfoINTEL: { size: 24, alignment: 8, sType: 1000210002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['marker', 'uint64_t', 16],
  ] },
  VkPerformanceStreamMarkerInfoINTEL: { size: 24, alignment: 8, sType: 1000210003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['marker', 'uint32_t', 16],
  ] },
  VkPerformanceOverrideInfoINTEL: { size: 32, alignment: 8, sType: 1000210004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkPerformanceOverrideTypeINTEL', 16],
    ['enable', 'VkBool32', 20], ['parameter', 'uint64_t', 24],
  ] },
  VkPerformanceConfigurationAcquireInfoINTEL: { size: 24, alignment: 8, sType: 1000210005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkPerformanceConfigurationTypeINTEL', 16],
  ] },
  VkPhysicalDeviceShaderClockFeaturesKHR: { size: 24, alignment: 8, sType: 1000181000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSubgroupClock', 'VkBool32', 16],
    ['shaderDeviceClock', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceIndexTypeUint8Features: { size: 24, alignment: 8, sType: 1000265000, aliases: ['VkPhysicalDeviceIndexTypeUint8FeaturesKHR', 'VkPhysicalDeviceIndexTypeUint8FeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['indexTypeUint8', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderSMBuiltinsPropertiesNV: { size: 24, alignment: 8, sType: 1000154001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSMCount', 'uint32_t', 16],
    ['shaderWarpsPerSM', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceShaderSMBuiltinsFeaturesNV: { size: 24, alignment: 8, sType: 1000154000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSMBuiltins', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT: { size: 32, alignment: 8, sType: 1000251000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentShaderSampleInterlock', 'VkBool32', 16],
    ['fragmentShaderPixelInterlock', 'VkBool32', 20], ['fragmentShaderShadingRateInterlock', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures: { size: 24, alignment: 8, sType: 1000241000, aliases: ['VkPhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['separateDepthStencilLayouts', 'VkBool32', 16],
  ] },
  VkAttachmentReferenceStencilLayout: { size: 24, alignment: 8, sType: 1000241001, aliases: ['VkAttachmentReferenceStencilLayoutKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stencilLayout', 'VkImageLayout', 16],
  ] },
  VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: { size: 24, alignment: 8, sType: 1000356000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['primitiveTopologyListRestart', 'VkBool32', 16],
    ['primitiveTopologyPatchListRestart', 'VkBool32', 20],
  ] },
  VkAttachmentDescriptionStencilLayout: { size: 24, alignment: 8, sType: 1000241002, aliases: ['VkAttachmentDescriptionStencilLayoutKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stencilInitialLayout', 'VkImageLayout', 16],
    ['stencilFinalLayout', 'VkImageLayout', 20],
  ] },
  VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR: { size: 24, alignment: 8, sType: 1000269000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineExecutableInfo', 'VkBool32', 16],
  ] },
  VkPipelineInfoKHR: { size: 24, alignment: 8, sType: 1000269001, aliases: ['VkPipelineInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipeline', 'VkPipeline', 16],
  ] },
  VkPipelineExecutablePropertiesKHR: { size: 536, alignment: 8, sType: 1000269002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stages', 'VkShaderStageFlags', 16],
    ['name', 'char', 20, [256]], ['description', 'char', 276, [256]], ['subgroupSize', 'uint32_t', 532],
  ] },
  VkPipelineExecutableInfoKHR: { size: 32, alignment: 8, sType: 1000269003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipeline', 'VkPipeline', 16],
    ['executableIndex', 'uint32_t', 24],
  ] },
  VkPipelineExecutableStatisticValueKHR: { size: 8, alignment: 8, isUnion: true, members: [
    ['b32', 'VkBool32', 0], ['i64', 'int64_t', 0], ['u64', 'uint64_t', 0], ['f64', 'double', 0],
  ] },
  VkPipelineExecutableStatisticKHR: { size: 544, alignment: 8, sType: 1000269004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['name', 'char', 16, [256]],
    ['description', 'char', 272, [256]], ['format', 'VkPipelineExecutableStatisticFormatKHR', 528],
    ['value', 'VkPipelineExecutableStatisticValueKHR', 536],
  ] },
  VkPipelineExecutableInternalRepresentationKHR: { size: 552, alignment: 8, sType: 1000269005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['name', 'char', 16, [256]],
    ['description', 'char', 272, [256]], ['isText', 'VkBool32', 528], ['dataSize', 'size_t', 536],
    ['pData', 'void*', 544],
  ] },
  VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures: { size: 24, alignment: 8, sType: 1000276000, aliases: ['VkPhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderDemoteToHelperInvocation', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT: { size: 24, alignment: 8, sType: 1000281000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['texelBufferAlignment', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceTexelBufferAlignmentProperties: { size: 48, alignment: 8, sType: 1000281001, aliases: ['VkPhysicalDeviceTexelBufferAlignmentPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['storageTexelBufferOffsetAlignmentBytes', 'VkDeviceSize', 16],
    ['storageTexelBufferOffsetSingleTexelAlignment', 'VkBool32', 24],
    ['uniformTexelBufferOffsetAlignmentBytes', 'VkDeviceSize', 32],
    ['uniformTexelBufferOffsetSingleTexelAlignment', 'VkBool32', 40],
  ] },
  VkPhysicalDeviceSubgroupSizeControlFeatures: { size: 24, alignment: 8, sType: 1000225002, aliases: ['VkPhysicalDeviceSubgroupSizeControlFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subgroupSizeControl', 'VkBool32', 16],
    ['computeFullSubgroups', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceSubgroupSizeControlProperties: { size: 32, alignment: 8, sType: 1000225000, aliases: ['VkPhysicalDeviceSubgroupSizeControlPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minSubgroupSize', 'uint32_t', 16],
    ['maxSubgroupSize', 'uint32_t', 20], ['maxComputeWorkgroupSubgroups', 'uint32_t', 24],
    ['requiredSubgroupSizeStages', 'VkShaderStageFlags', 28],
  ] },
  VkPipelineShaderStageRequiredSubgroupSizeCreateInfo: { size: 24, alignment: 8, sType: 1000225001, aliases: ['VkPipelineShaderStageRequiredSubgroupSizeCreateInfoEXT', 'VkShaderRequiredSubgroupSizeCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['requiredSubgroupSize', 'uint32_t', 16],
  ] },
  VkSubpassShadingPipelineCreateInfoHUAWEI: { size: 32, alignment: 8, sType: 1000369000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['renderPass', 'VkRenderPass', 16],
    ['subpass', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceSubpassShadingPropertiesHUAWEI: { size: 24, alignment: 8, sType: 1000369002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxSubpassShadingWorkgroupSizeAspectRatio', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI: { size: 56, alignment: 8, sType: 1000404001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxWorkGroupCount', 'uint32_t', 16, [3]],
    ['maxWorkGroupSize', 'uint32_t', 28, [3]], ['maxOutputClusterCount', 'uint32_t', 40],
    ['indirectBufferOffsetAlignment', 'VkDeviceSize', 48],
  ] },
  VkMemoryOpaqueCaptureAddressAllocateInfo: { size: 24, alignment: 8, sType: 1000257003, aliases: ['VkMemoryOpaqueCaptureAddressAllocateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['opaqueCaptureAddress', 'uint64_t', 16],
  ] },
  VkDeviceMemoryOpaqueCaptureAddressInfo: { size: 24, alignment: 8, sType: 1000257004, aliases: ['VkDeviceMemoryOpaqueCaptureAddressInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
  ] },
  VkPhysicalDeviceLineRasterizationFeatures: { size: 40, alignment: 8, sType: 1000259000, aliases: ['VkPhysicalDeviceLineRasterizationFeaturesKHR', 'VkPhysicalDeviceLineRasterizationFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rectangularLines', 'VkBool32', 16],
    ['bresenhamLines', 'VkBool32', 20], ['smoothLines', 'VkBool32', 24],
    ['stippledRectangularLines', 'VkBool32', 28], ['stippledBresenhamLines', 'VkBool32', 32],
    ['stippledSmoothLines', 'VkBool32', 36],
  ] },
  VkPhysicalDeviceLineRasterizationProperties: { size: 24, alignment: 8, sType: 1000259002, aliases: ['VkPhysicalDeviceLineRasterizationPropertiesKHR', 'VkPhysicalDeviceLineRasterizationPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['lineSubPixelPrecisionBits', 'uint32_t', 16],
  ] },
  VkPipelineRasterizationLineStateCreateInfo: { size: 32, alignment: 8, sType: 1000259001, aliases: ['VkPipelineRasterizationLineStateCreateInfoKHR', 'VkPipelineRasterizationLineStateCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['lineRasterizationMode', 'VkLineRasterizationMode', 16], ['stippledLineEnable', 'VkBool32', 20],
    ['lineStippleFactor', 'uint32_t', 24], ['lineStipplePattern', 'uint16_t', 28],
  ] },
  VkPhysicalDevicePipelineCreationCacheControlFeatures: { size: 24, alignment: 8, sType: 1000297000, aliases: ['VkPhysicalDevicePipelineCreationCacheControlFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineCreationCacheControl', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceVulkan11Features: { size: 64, alignment: 8, sType: 49, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['storageBuffer16BitAccess', 'VkBool32', 16],
    ['uniformAndStorageBuffer16BitAccess', 'VkBool32', 20], ['storagePushConstant16', 'VkBool32', 24],
    ['storageInputOutput16', 'VkBool32', 28], ['multiview', 'VkBool32', 32],
    ['multiviewGeometryShader', 'VkBool32', 36], ['multiviewTessellationShader', 'VkBool32', 40],
    ['variablePointersStorageBuffer', 'VkBool32', 44], ['variablePointers', 'VkBool32', 48],
    ['protectedMemory', 'VkBool32', 52], ['samplerYcbcrConversion', 'VkBool32', 56],
    ['shaderDrawParameters', 'VkBool32', 60],
  ] },
  VkPhysicalDeviceVulkan11Properties: { size: 112, alignment: 8, sType: 50, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceUUID', 'uint8_t', 16, [16]],
    ['driverUUID', 'uint8_t', 32, [16]], ['deviceLUID', 'uint8_t', 48, [8]], ['deviceNodeMask', 'uint32_t', 56],
    ['deviceLUIDValid', 'VkBool32', 60], ['subgroupSize', 'uint32_t', 64],
    ['subgroupSupportedStages', 'VkShaderStageFlags', 68],
    ['subgroupSupportedOperations', 'VkSubgroupFeatureFlags', 72],
    ['subgroupQuadOperationsInAllStages', 'VkBool32', 76],
    ['pointClippingBehavior', 'VkPointClippingBehavior', 80], ['maxMultiviewViewCount', 'uint32_t', 84],
    ['maxMultiviewInstanceIndex', 'uint32_t', 88], ['protectedNoFault', 'VkBool32', 92],
    ['maxPerSetDescriptors', 'uint32_t', 96], ['maxMemoryAllocationSize', 'VkDeviceSize', 104],
  ] },
  VkPhysicalDeviceVulkan12Features: { size: 208, alignment: 8, sType: 51, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['samplerMirrorClampToEdge', 'VkBool32', 16],
    ['drawIndirectCount', 'VkBool32', 20], ['storageBuffer8BitAccess', 'VkBool32', 24],
    ['uniformAndStorageBuffer8BitAccess', 'VkBool32', 28], ['storagePushConstant8', 'VkBool32', 32],
    ['shaderBufferInt64Atomics', 'VkBool32', 36], ['shaderSharedInt64Atomics', 'VkBool32', 40],
    ['shaderFloat16', 'VkBool32', 44], ['shaderInt8', 'VkBool32', 48], ['descriptorIndexing', 'VkBool32', 52],
    ['shaderInputAttachmentArrayDynamicIndexing', 'VkBool32', 56],
    ['shaderUniformTexelBufferArrayDynamicIndexing', 'VkBool32', 60],
    ['shaderStorageTexelBufferArrayDynamicIndexing', 'VkBool32', 64],
    ['shaderUniformBufferArrayNonUniformIndexing', 'VkBool32', 68],
    ['shaderSampledImageArrayNonUniformIndexing', 'VkBool32', 72],
    ['shaderStorageBufferArrayNonUniformIndexing', 'VkBool32', 76],
    ['shaderStorageImageArrayNonUniformIndexing', 'VkBool32', 80],
    ['shaderInputAttachmentArrayNonUniformIndexing', 'VkBool32', 84],
    ['shaderUniformTexelBufferArrayNonUniformIndexing', 'VkBool32', 88],
    ['shaderStorageTexelBufferArrayNonUniformIndexing', 'VkBool32', 92],
    ['descriptorBindingUniformBufferUpdateAfterBind', 'VkBool32', 96],
    ['descriptorBindingSampledImageUpdateAfterBind', 'VkBool32', 100],
    ['descriptorBindingStorageImageUpdateAfterBind', 'VkBool32', 104],
    ['descriptorBindingStorageBufferUpdateAfterBind', 'VkBool32', 108],
    ['descriptorBindingUniformTexelBufferUpdateAfterBind', 'VkBool32', 112],
    ['descriptorBindingStorageTexelBufferUpdateAfterBind', 'VkBool32', 116],
    ['descriptorBindingUpdateUnusedWhilePending', 'VkBool32', 120],
    ['descriptorBindingPartiallyBound', 'VkBool32', 124],
    ['descriptorBindingVariableDescriptorCount', 'VkBool32', 128], ['runtimeDescriptorArray', 'VkBool32', 132],
    ['samplerFilterMinmax', 'VkBool32', 136], ['scalarBlockLayout', 'VkBool32', 140],
    ['imagelessFramebuffer', 'VkBool32', 144], ['uniformBufferStandardLayout', 'VkBool32', 148],
    ['shaderSubgroupExtendedTypes', 'VkBool32', 152], ['separateDepthStencilLayouts', 'VkBool32', 156],
    ['hostQueryReset', 'VkBool32', 160], ['timelineSemaphore', 'VkBool32', 164],
    ['bufferDeviceAddress', 'VkBool32', 168], ['bufferDeviceAddressCaptureReplay', 'VkBool32', 172],
    ['bufferDeviceAddressMultiDevice', 'VkBool32', 176], ['vulkanMemoryModel', 'VkBool32', 180],
    ['vulkanMemoryModelDeviceScope', 'VkBool32', 184],
    ['vulkanMemoryModelAvailabilityVisibilityChains', 'VkBool32', 188],
    ['shaderOutputViewportIndex', 'VkBool32', 192], ['shaderOutputLayer', 'VkBool32', 196],
    ['subgroupBroadcastDynamicId', 'VkBool32', 200],
  ] },
  VkPhysicalDeviceVulkan12Properties: { size: 736, alignment: 8, sType: 52, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['driverID', 'VkDriverId', 16],
    ['driverName', 'char', 20, [256]], ['driverInfo', 'char', 276, [256]],
    ['conformanceVersion', 'VkConformanceVersion', 532],
    ['denormBehaviorIndependence', 'VkShaderFloatControlsIndependence', 536],
    ['roundingModeIndependence', 'VkShaderFloatControlsIndependence', 540],
    ['shaderSignedZeroInfNanPreserveFloat16', 'VkBool32', 544],
    ['shaderSignedZeroInfNanPreserveFloat32', 'VkBool32', 548],
    ['shaderSignedZeroInfNanPreserveFloat64', 'VkBool32', 552], ['shaderDenormPreserveFloat16', 'VkBool32', 556],
    ['shaderDenormPreserveFloat32', 'VkBool32', 560], ['shaderDenormPreserveFloat64', 'VkBool32', 564],
    ['shaderDenormFlushToZeroFloat16', 'VkBool32', 568], ['shaderDenormFlushToZeroFloat32', 'VkBool32', 572],
    ['shaderDenormFlushToZeroFloat64', 'VkBool32', 576], ['shaderRoundingModeRTEFloat16', 'VkBool32', 580],
    ['shaderRoundingModeRTEFloat32', 'VkBool32', 584], ['shaderRoundingModeRTEFloat64', 'VkBool32', 588],
    ['shaderRoundingModeRTZFloat16', 'VkBool32', 592], ['shaderRoundingModeRTZFloat32', 'VkBool32', 596],
    ['shaderRoundingModeRTZFloat64', 'VkBool32', 600],
    ['maxUpdateAfterBindDescriptorsInAllPools', 'uint32_t', 604],
    ['shaderUniformBufferArrayNonUniformIndexingNative', 'VkBool32', 608],
    ['shaderSampledImageArrayNonUniformIndexingNative', 'VkBool32', 612],
    ['shaderStorageBufferArrayNonUniformIndexingNative', 'VkBool32', 616],
    ['shaderStorageImageArrayNonUniformIndexingNative', 'VkBool32', 620],
    ['shaderInputAttachmentArrayNonUniformIndexingNative', 'VkBool32', 624],
    ['robustBufferAccessUpdateAfterBind', 'VkBool32', 628], ['quadDivergentImplicitLod', 'VkBool32', 632],
    ['maxPerStageDescriptorUpdateAfterBindSamplers', 'uint32_t', 636],
    ['maxPerStageDescriptorUpdateAfterBindUniformBuffers', 'uint32_t', 640],
    ['maxPerStageDescriptorUpdateAfterBindStorageBuffers', 'uint32_t', 644],
    ['maxPerStageDescriptorUpdateAfterBindSampledImages', 'uint32_t', 648],
    ['maxPerStageDescriptorUpdateAfterBindStorageImages', 'uint32_t', 652],
    ['maxPerStageDescriptorUpdateAfterBindInputAttachments', 'uint32_t', 656],
    ['maxPerStageUpdateAfterBindResources', 'uint32_t', 660],
    ['maxDescriptorSetUpdateAfterBindSamplers', 'uint32_t', 664],
    ['maxDescriptorSetUpdateAfterBindUniformBuffers', 'uint32_t', 668],
    ['maxDescriptorSetUpdateAfterBindUniformBuffersDynamic', 'uint32_t', 672],
    ['maxDescriptorSetUpdateAfterBindStorageBuffers', 'uint32_t', 676],
    ['maxDescriptorSetUpdateAfterBindStorageBuffersDynamic', 'uint32_t', 680],
    ['maxDescriptorSetUpdateAfterBindSampledImages', 'uint32_t', 684],
    ['maxDescriptorSetUpdateAfterBindStorageImages', 'uint32_t', 688],
    ['maxDescriptorSetUpdateAfterBindInputAttachments', 'uint32_t', 692],
    ['supportedDepthResolveModes', 'VkResolveModeFlags', 696],
    ['supportedStencilResolveModes', 'VkResolveModeFlags', 700], ['independentResolveNone', 'VkBool32', 704],
    ['independentResolve', 'VkBool32', 708], ['filterMinmaxSingleComponentFormats', 'VkBool32', 712],
    ['filterMinmaxImageComponentMapping', 'VkBool32', 716],
    ['maxTimelineSemaphoreValueDifference', 'uint64_t', 720],
    ['framebufferIntegerColorSampleCounts', 'VkSampleCountFlags', 728],
  ] },
  VkPhysicalDeviceVulkan13Features: { size: 80, alignment: 8, sType: 53, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['robustImageAccess', 'VkBool32', 16],
    ['inlineUniformBlock', 'VkBool32', 20],
    ['descriptorBindingInlineUniformBlockUpdateAfterBind', 'VkBool32', 24],
    ['pipelineCreationCacheControl', 'VkBool32', 28], ['privateData', 'VkBool32', 32],
    ['shaderDemoteToHelperInvocation', 'VkBool32', 36], ['shaderTerminateInvocation', 'VkBool32', 40],
    ['subgroupSizeControl', 'VkBool32', 44], ['computeFullSubgroups', 'VkBool32', 48],
    ['synchronization2', 'VkBool32', 52], ['textureCompressionASTC_HDR', 'VkBool32', 56],
    ['shaderZeroInitializeWorkgroupMemory', 'VkBool32', 60], ['dynamicRendering', 'VkBool32', 64],
    ['shaderIntegerDotProduct', 'VkBool32', 68], ['maintenance4', 'VkBool32', 72],
  ] },
  VkPhysicalDeviceVulkan13Properties: { size: 216, alignment: 8, sType: 54, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minSubgroupSize', 'uint32_t', 16],
    ['maxSubgroupSize', 'uint32_t', 20], ['maxComputeWorkgroupSubgroups', 'uint32_t', 24],
    ['requiredSubgroupSizeStages', 'VkShaderStageFlags', 28], ['maxInlineUniformBlockSize', 'uint32_t', 32],
    ['maxPerStageDescriptorInlineUniformBlocks', 'uint32_t', 36],
    ['maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks', 'uint32_t', 40],
    ['maxDescriptorSetInlineUniformBlocks', 'uint32_t', 44],
    ['maxDescriptorSetUpdateAfterBindInlineUniformBlocks', 'uint32_t', 48],
    ['maxInlineUniformTotalSize', 'uint32_t', 52], ['integerDotProduct8BitUnsignedAccelerated', 'VkBool32', 56],
    ['integerDotProduct8BitSignedAccelerated', 'VkBool32', 60],
    ['integerDotProduct8BitMixedSignednessAccelerated', 'VkBool32', 64],
    ['integerDotProduct4x8BitPackedUnsignedAccelerated', 'VkBool32', 68],
    ['integerDotProduct4x8BitPackedSignedAccelerated', 'VkBool32', 72],
    ['integerDotProduct4x8BitPackedMixedSignednessAccelerated', 'VkBool32', 76],
    ['integerDotProduct16BitUnsignedAccelerated', 'VkBool32', 80],
    ['integerDotProduct16BitSignedAccelerated', 'VkBool32', 84],
    ['integerDotProduct16BitMixedSignednessAccelerated', 'VkBool32', 88],
    ['integerDotProduct32BitUnsignedAccelerated', 'VkBool32', 92],
    ['integerDotProduct32BitSignedAccelerated', 'VkBool32', 96],
    ['integerDotProduct32BitMixedSignednessAccelerated', 'VkBool32', 100],
    ['integerDotProduct64BitUnsignedAccelerated', 'VkBool32', 104],
    ['integerDotProduct64BitSignedAccelerated', 'VkBool32', 108],
    ['integerDotProduct64BitMixedSignednessAccelerated', 'VkBool32', 112],
    ['integerDotProductAccumulatingSaturating8BitUnsignedAccelerated', 'VkBool32', 116],
    ['integerDotProductAccumulatingSaturating8BitSignedAccelerated', 'VkBool32', 120],
    ['integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated', 'VkBool32', 124],
    ['integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated', 'VkBool32', 128],
    ['integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated', 'VkBool32', 132],
    ['integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated', 'VkBool32', 136],
    ['integerDotProductAccumulatingSaturating16BitUnsignedAccelerated', 'VkBool32', 140],
    ['integerDotProductAccumulatingSaturating16BitSignedAccelerated', 'VkBool32', 144],
    ['integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated', 'VkBool32', 148],
    ['integerDotProductAccumulatingSaturating32BitUnsignedAccelerated', 'VkBool32', 152],
    ['integerDotProductAccumulatingSaturating32BitSignedAccelerated', 'VkBool32', 156],
    ['integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated', 'VkBool32', 160],
    ['integerDotProductAccumulatingSaturating64BitUnsignedAccelerated', 'VkBool32', 164],
    ['integerDotProductAccumulatingSaturating64BitSignedAccelerated', 'VkBool32', 168],
    ['integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated', 'VkBool32', 172],
    ['storageTexelBufferOffsetAlignmentBytes', 'VkDeviceSize', 176],
    ['storageTexelBufferOffsetSingleTexelAlignment', 'VkBool32', 184],
    ['uniformTexelBufferOffsetAlignmentBytes', 'VkDeviceSize', 192],
    ['uniformTexelBufferOffsetSingleTexelAlignment', 'VkBool32', 200], ['maxBufferSize', 'VkDeviceSize', 208],
  ] },
  VkPhysicalDeviceVulkan14Features: { size: 104, alignment: 8, sType: 55, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['globalPriorityQuery', 'VkBool32', 16],
    ['shaderSubgroupRotate', 'VkBool32', 20], ['shaderSubgroupRotateClustered', 'VkBool32', 24],
    ['shaderFloatControls2', 'VkBool32', 28], ['shaderExpectAssume', 'VkBool32', 32],
    ['rectangularLines', 'VkBool32', 36], ['bresenhamLines', 'VkBool32', 40], ['smoothLines', 'VkBool32', 44],
    ['stippledRectangularLines', 'VkBool32', 48], ['stippledBresenhamLines', 'VkBool32', 52],
    ['stippledSmoothLines', 'VkBool32', 56], ['vertexAttributeInstanceRateDivisor', 'VkBool32', 60],
    ['vertexAttributeInstanceRateZeroDivisor', 'VkBool32', 64], ['indexTypeUint8', 'VkBool32', 68],
    ['dynamicRenderingLocalRead', 'VkBool32', 72], ['maintenance5', 'VkBool32', 76],
    ['maintenance6', 'VkBool32', 80], ['pipelineProtectedAccess', 'VkBool32', 84],
    ['pipelineRobustness', 'VkBool32', 88], ['hostImageCopy', 'VkBool32', 92], ['pushDescriptor', 'VkBool32', 96],
  ] },
  VkPhysicalDeviceVulkan14Properties: { size: 144, alignment: 8, sType: 56, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['lineSubPixelPrecisionBits', 'uint32_t', 16],
    ['maxVertexAttribDivisor', 'uint32_t', 20], ['supportsNonZeroFirstInstance', 'VkBool32', 24],
    ['maxPushDescriptors', 'uint32_t', 28], ['dynamicRenderingLocalReadDepthStencilAttachments', 'VkBool32', 32],
    ['dynamicRenderingLocalReadMultisampledAttachments', 'VkBool32', 36],
    ['earlyFragmentMultisampleCoverageAfterSampleCounting', 'VkBool32', 40],
    ['earlyFragmentSampleMaskTestBeforeSampleCounting', 'VkBool32', 44],
    ['depthStencilSwizzleOneSupport', 'VkBool32', 48], ['polygonModePointSize', 'VkBool32', 52],
    ['nonStrictSinglePixelWideLinesUseParallelogram', 'VkBool32', 56],
    ['nonStrictWideLinesUseParallelogram', 'VkBool32', 60],
    ['blockTexelViewCompatibleMultipleLayers', 'VkBool32', 64],
    ['maxCombinedImageSamplerDescriptorCount', 'uint32_t', 68],
    ['fragmentShadingRateClampCombinerInputs', 'VkBool32', 72],
    ['defaultRobustnessStorageBuffers', 'VkPipelineRobustnessBufferBehavior', 76],
    ['defaultRobustnessUniformBuffers', 'VkPipelineRobustnessBufferBehavior', 80],
    ['defaultRobustnessVertexInputs', 'VkPipelineRobustnessBufferBehavior', 84],
    ['defaultRobustnessImages', 'VkPipelineRobustnessImageBehavior', 88], ['copySrcLayoutCount', 'uint32_t', 92],
    ['pCopySrcLayouts', 'VkImageLayout*', 96], ['copyDstLayoutCount', 'uint32_t', 104],
    ['pCopyDstLayouts', 'VkImageLayout*', 112], ['optimalTilingLayoutUUID', 'uint8_t', 120, [16]],
    ['identicalMemoryTypeRequirements', 'VkBool32', 136],
  ] },
  VkPipelineCompilerControlCreateInfoAMD: { size: 24, alignment: 8, sType: 1000183000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['compilerControlFlags', 'VkPipelineCompilerControlFlagsAMD', 16],
  ] },
  VkPhysicalDeviceCoherentMemoryFeaturesAMD: { size: 24, alignment: 8, sType: 1000229000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceCoherentMemory', 'VkBool32', 16],
  ] },
  VkGpaPerfBlockPropertiesAMD: { size: 28, alignment: 4, members: [
    ['blockType', 'VkGpaPerfBlockAMD', 0], ['flags', 'VkGpaPerfBlockPropertiesFlagsAMD', 4],
    ['instanceCount', 'uint32_t', 8], ['maxEventID', 'uint32_t', 12], ['maxGlobalOnlyCounters', 'uint32_t', 16],
    ['maxGlobalSharedCounters', 'uint32_t', 20], ['maxStreamingCounters', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceGpaFeaturesAMD: { size: 32, alignment: 8, sType: 1000133000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['perfCounters', 'VkBool32', 16],
    ['streamingPerfCounters', 'VkBool32', 20], ['sqThreadTracing', 'VkBool32', 24],
    ['clockModes', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceGpaPropertiesAMD: { size: 48, alignment: 8, sType: 1000133001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPhysicalDeviceGpaPropertiesFlagsAMD', 16], ['maxSqttSeBufferSize', 'VkDeviceSize', 24],
    ['shaderEngineCount', 'uint32_t', 32], ['perfBlockCount', 'uint32_t', 36],
    ['pPerfBlocks', 'VkGpaPerfBlockPropertiesAMD*', 40],
  ] },
  VkPhysicalDeviceGpaProperties2AMD: { size: 24, alignment: 8, sType: 1000133005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['revisionId', 'uint32_t', 16],
  ] },
  VkGpaPerfCounterAMD: { size: 12, alignment: 4, members: [
    ['blockType', 'VkGpaPerfBlockAMD', 0], ['blockInstance', 'uint32_t', 4], ['eventID', 'uint32_t', 8],
  ] },
  VkGpaSampleBeginInfoAMD: { size: 88, alignment: 8, sType: 1000133002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sampleType', 'VkGpaSampleTypeAMD', 16],
    ['sampleInternalOperations', 'VkBool32', 20], ['cacheFlushOnCounterCollection', 'VkBool32', 24],
    ['sqShaderMaskEnable', 'VkBool32', 28], ['sqShaderMask', 'VkGpaSqShaderStageFlagsAMD', 32],
    ['perfCounterCount', 'uint32_t', 36], ['pPerfCounters', 'VkGpaPerfCounterAMD*', 40],
    ['streamingPerfTraceSampleInterval', 'uint32_t', 48], ['perfCounterDeviceMemoryLimit', 'VkDeviceSize', 56],
    ['sqThreadTraceEnable', 'VkBool32', 64], ['sqThreadTraceSuppressInstructionTokens', 'VkBool32', 68],
    ['sqThreadTraceDeviceMemoryLimit', 'VkDeviceSize', 72], ['timingPreSample', 'VkPipelineStageFlags', 80],
    ['timingPostSample', 'VkPipelineStageFlags', 84],
  ] },
  VkGpaDeviceClockModeInfoAMD: { size: 32, alignment: 8, sType: 1000133004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['clockMode', 'VkGpaDeviceClockModeAMD', 16],
    ['memoryClockRatioToPeak', 'float', 20], ['engineClockRatioToPeak', 'float', 24],
  ] },
  VkGpaDeviceGetClockInfoAMD: { size: 32, alignment: 8, sType: 1000133006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryClockRatioToPeak', 'float', 16],
    ['engineClockRatioToPeak', 'float', 20], ['memoryClockFrequency', 'uint32_t', 24],
    ['engineClockFrequency', 'uint32_t', 28],
  ] },
  VkGpaSessionCreateInfoAMD: { size: 24, alignment: 8, sType: 1000133003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['secondaryCopySource', 'VkGpaSessionAMD', 16],
  ] },
  VkPhysicalDeviceToolProperties: { size: 1048, alignment: 8, sType: 1000245000, aliases: ['VkPhysicalDeviceToolPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['name', 'char', 16, [256]],
    ['version', 'char', 272, [256]], ['purposes', 'VkToolPurposeFlags', 528], ['description', 'char', 532, [256]],
    ['layer', 'char', 788, [256]],
  ] },
  VkSamplerCustomBorderColorCreateInfoEXT: { size: 40, alignment: 8, sType: 1000287000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['customBorderColor', 'VkClearColorValue', 16],
    ['format', 'VkFormat', 32],
  ] },
  VkPhysicalDeviceCustomBorderColorPropertiesEXT: { size: 24, alignment: 8, sType: 1000287001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxCustomBorderColorSamplers', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceCustomBorderColorFeaturesEXT: { size: 24, alignment: 8, sType: 1000287002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['customBorderColors', 'VkBool32', 16],
    ['customBorderColorWithoutFormat', 'VkBool32', 20],
  ] },
  VkSamplerBorderColorComponentMappingCreateInfoEXT: { size: 40, alignment: 8, sType: 1000411001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['components', 'VkComponentMapping', 16],
    ['srgb', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceBorderColorSwizzleFeaturesEXT: { size: 24, alignment: 8, sType: 1000411000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['borderColorSwizzle', 'VkBool32', 16],
    ['borderColorSwizzleFromImage', 'VkBool32', 20],
  ] },
  VkDeviceOrHostAddressKHR: { size: 8, alignment: 8, isUnion: true, members: [
    ['deviceAddress', 'VkDeviceAddress', 0], ['hostAddress', 'void*', 0],
  ] },
  VkDeviceOrHostAddressConstKHR: { size: 8, alignment: 8, isUnion: true, members: [
    ['deviceAddress', 'VkDeviceAddress', 0], ['hostAddress', 'void*', 0],
  ] },
  VkDeviceOrHostAddressConstAMDX: { size: 8, alignment: 8, isUnion: true, members: [
    ['deviceAddress', 'VkDeviceAddress', 0], ['hostAddress', 'void*', 0],
  ] },
  VkAccelerationStructureGeometryTrianglesDataKHR: { size: 64, alignment: 8, sType: 1000150005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexFormat', 'VkFormat', 16],
    ['vertexData', 'VkDeviceOrHostAddressConstKHR', 24], ['vertexStride', 'VkDeviceSize', 32],
    ['maxVertex', 'uint32_t', 40], ['indexType', 'VkIndexType', 44],
    ['indexData', 'VkDeviceOrHostAddressConstKHR', 48], ['transformData', 'VkDeviceOrHostAddressConstKHR', 56],
  ] },
  VkAccelerationStructureGeometryAabbsDataKHR: { size: 32, alignment: 8, sType: 1000150003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['data', 'VkDeviceOrHostAddressConstKHR', 16],
    ['stride', 'VkDeviceSize', 24],
  ] },
  VkAccelerationStructureGeometryInstancesDataKHR: { size: 32, alignment: 8, sType: 1000150004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['arrayOfPointers', 'VkBool32', 16],
    ['data', 'VkDeviceOrHostAddressConstKHR', 24],
  ] },
  VkAccelerationStructureGeometryLinearSweptSpheresDataNV: { size: 96, alignment: 8, sType: 1000429009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexFormat', 'VkFormat', 16],
    ['vertexData', 'VkDeviceOrHostAddressConstKHR', 24], ['vertexStride', 'VkDeviceSize', 32],
    ['radiusFormat', 'VkFormat', 40], ['radiusData', 'VkDeviceOrHostAddressConstKHR', 48],
    ['radiusStride', 'VkDeviceSize', 56], ['indexType', 'VkIndexType', 64],
    ['indexData', 'VkDeviceOrHostAddressConstKHR', 72], ['indexStride', 'VkDeviceSize', 80],
    ['indexingMode', 'VkRayTracingLssIndexingModeNV', 88],
    ['endCapsMode', 'VkRayTracingLssPrimitiveEndCapsModeNV', 92],
  ] },
  VkAccelerationStructureGeometrySpheresDataNV: { size: 88, alignment: 8, sType: 1000429010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexFormat', 'VkFormat', 16],
    ['vertexData', 'VkDeviceOrHostAddressConstKHR', 24], ['vertexStride', 'VkDeviceSize', 32],
    ['radiusFormat', 'VkFormat', 40], ['radiusData', 'VkDeviceOrHostAddressConstKHR', 48],
    ['radiusStride', 'VkDeviceSize', 56], ['indexType', 'VkIndexType', 64],
    ['indexData', 'VkDeviceOrHostAddressConstKHR', 72], ['indexStride', 'VkDeviceSize', 80],
  ] },
  VkAccelerationStructureGeometryDataKHR: { size: 64, alignment: 8, isUnion: true, members: [
    ['triangles', 'VkAccelerationStructureGeometryTrianglesDataKHR', 0],
    ['aabbs', 'VkAccelerationStructureGeometryAabbsDataKHR', 0],
    ['instances', 'VkAccelerationStructureGeometryInstancesDataKHR', 0],
  ] },
  VkAccelerationStructureGeometryKHR: { size: 96, alignment: 8, sType: 1000150006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['geometryType', 'VkGeometryTypeKHR', 16],
    ['geometry', 'VkAccelerationStructureGeometryDataKHR', 24], ['flags', 'VkGeometryFlagsKHR', 88],
  ] },
  VkAccelerationStructureBuildGeometryInfoKHR: { size: 80, alignment: 8, sType: 1000150000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkAccelerationStructureTypeKHR', 16],
    ['flags', 'VkBuildAccelerationStructureFlagsKHR', 20], ['mode', 'VkBuildAccelerationStructureModeKHR', 24],
    ['srcAccelerationStructure', 'VkAccelerationStructureKHR', 32],
    ['dstAccelerationStructure', 'VkAccelerationStructureKHR', 40], ['geometryCount', 'uint32_t', 48],
    ['pGeometries', 'VkAccelerationStructureGeometryKHR*', 56],
    ['ppGeometries', 'VkAccelerationStructureGeometryKHR**', 64], ['scratchData', 'VkDeviceOrHostAddressKHR', 72],
  ] },
  VkAccelerationStructureBuildRangeInfoKHR: { size: 16, alignment: 4, members: [
    ['primitiveCount', 'uint32_t', 0], ['primitiveOffset', 'uint32_t', 4], ['firstVertex', 'uint32_t', 8],
    ['transformOffset', 'uint32_t', 12],
  ] },
  VkAccelerationStructureCreateInfoKHR: { size: 64, alignment: 8, sType: 1000150017, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['createFlags', 'VkAccelerationStructureCreateFlagsKHR', 16], ['buffer', 'VkBuffer', 24],
    ['offset', 'VkDeviceSize', 32], ['size', 'VkDeviceSize', 40], ['type', 'VkAccelerationStructureTypeKHR', 48],
    ['deviceAddress', 'VkDeviceAddress', 56],
  ] },
  VkAabbPositionsKHR: { size: 24, alignment: 4, aliases: ['VkAabbPositionsNV'], members: [
    ['minX', 'float', 0], ['minY', 'float', 4], ['minZ', 'float', 8], ['maxX', 'float', 12],
    ['maxY', 'float', 16], ['maxZ', 'float', 20],
  ] },
  VkTransformMatrixKHR: { size: 48, alignment: 4, aliases: ['VkTransformMatrixNV'], members: [
    ['matrix', 'float', 0, [3, 4]],
  ] },
  VkAccelerationStructureInstanceKHR: { size: 64, alignment: 8, aliases: ['VkAccelerationStructureInstanceNV'], members: [
    ['transform', 'VkTransformMatrixKHR', 0], ['instanceCustomIndex', 'uint32_t', 48, [], [0, 24]],
    ['mask', 'uint32_t', 48, [], [24, 8]],
    ['instanceShaderBindingTableRecordOffset', 'uint32_t', 52, [], [0, 24]],
    ['flags', 'VkGeometryInstanceFlagsKHR', 52, [], [24, 8]], ['accelerationStructureReference', 'uint64_t', 56],
  ] },
  VkAccelerationStructureDeviceAddressInfoKHR: { size: 24, alignment: 8, sType: 1000150002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['accelerationStructure', 'VkAccelerationStructureKHR', 16],
  ] },
  VkAccelerationStructureVersionInfoKHR: { size: 24, alignment: 8, sType: 1000150009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pVersionData', 'uint8_t*', 16],
  ] },
  VkCopyAccelerationStructureInfoKHR: { size: 40, alignment: 8, sType: 1000150010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkAccelerationStructureKHR', 16],
    ['dst', 'VkAccelerationStructureKHR', 24], ['mode', 'VkCopyAccelerationStructureModeKHR', 32],
  ] },
  VkCopyAccelerationStructureToMemoryInfoKHR: { size: 40, alignment: 8, sType: 1000150011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkAccelerationStructureKHR', 16],
    ['dst', 'VkDeviceOrHostAddressKHR', 24], ['mode', 'VkCopyAccelerationStructureModeKHR', 32],
  ] },
  VkCopyMemoryToAccelerationStructureInfoKHR: { size: 40, alignment: 8, sType: 1000150012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkDeviceOrHostAddressConstKHR', 16],
    ['dst', 'VkAccelerationStructureKHR', 24], ['mode', 'VkCopyAccelerationStructureModeKHR', 32],
  ] },
  VkRayTracingPipelineInterfaceCreateInfoKHR: { size: 24, alignment: 8, sType: 1000150018, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPipelineRayPayloadSize', 'uint32_t', 16],
    ['maxPipelineRayHitAttributeSize', 'uint32_t', 20],
  ] },
  VkPipelineLibraryCreateInfoKHR: { size: 32, alignment: 8, sType: 1000290000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['libraryCount', 'uint32_t', 16],
    ['pLibraries', 'VkPipeline*', 24],
  ] },
  VkPhysicalDeviceExtendedDynamicStateFeaturesEXT: { size: 24, alignment: 8, sType: 1000267000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['extendedDynamicState', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExtendedDynamicState2FeaturesEXT: { size: 32, alignment: 8, sType: 1000377000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['extendedDynamicState2', 'VkBool32', 16],
    ['extendedDynamicState2LogicOp', 'VkBool32', 20], ['extendedDynamicState2PatchControlPoints', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceExtendedDynamicState3FeaturesEXT: { size: 144, alignment: 8, sType: 1000455000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['extendedDynamicState3TessellationDomainOrigin', 'VkBool32', 16],
    ['extendedDynamicState3DepthClampEnable', 'VkBool32', 20],
    ['extendedDynamicState3PolygonMode', 'VkBool32', 24],
    ['extendedDynamicState3RasterizationSamples', 'VkBool32', 28],
    ['extendedDynamicState3SampleMask', 'VkBool32', 32],
    ['extendedDynamicState3AlphaToCoverageEnable', 'VkBool32', 36],
    ['extendedDynamicState3AlphaToOneEnable', 'VkBool32', 40],
    ['extendedDynamicState3LogicOpEnable', 'VkBool32', 44],
    ['extendedDynamicState3ColorBlendEnable', 'VkBool32', 48],
    ['extendedDynamicState3ColorBlendEquation', 'VkBool32', 52],
    ['extendedDynamicState3ColorWriteMask', 'VkBool32', 56],
    ['extendedDynamicState3RasterizationStream', 'VkBool32', 60],
    ['extendedDynamicState3ConservativeRasterizationMode', 'VkBool32', 64],
    ['extendedDynamicState3ExtraPrimitiveOverestimationSize', 'VkBool32', 68],
    ['extendedDynamicState3DepthClipEnable', 'VkBool32', 72],
    ['extendedDynamicState3SampleLocationsEnable', 'VkBool32', 76],
    ['extendedDynamicState3ColorBlendAdvanced', 'VkBool32', 80],
    ['extendedDynamicState3ProvokingVertexMode', 'VkBool32', 84],
    ['extendedDynamicState3LineRasterizationMode', 'VkBool32', 88],
    ['extendedDynamicState3LineStippleEnable', 'VkBool32', 92],
    ['extendedDynamicState3DepthClipNegativeOneToOne', 'VkBool32', 96],
    ['extendedDynamicState3ViewportWScalingEnable', 'VkBool32', 100],
    ['extendedDynamicState3ViewportSwizzle', 'VkBool32', 104],
    ['extendedDynamicState3CoverageToColorEnable', 'VkBool32', 108],
    ['extendedDynamicState3CoverageToColorLocation', 'VkBool32', 112],
    ['extendedDynamicState3CoverageModulationMode', 'VkBool32', 116],
    ['extendedDynamicState3CoverageModulationTableEnable', 'VkBool32', 120],
    ['extendedDynamicState3CoverageModulationTable', 'VkBool32', 124],
    ['extendedDynamicState3CoverageReductionMode', 'VkBool32', 128],
    ['extendedDynamicState3RepresentativeFragmentTestEnable', 'VkBool32', 132],
    ['extendedDynamicState3ShadingRateImageEnable', 'VkBool32', 136],
  ] },
  VkPhysicalDeviceExtendedDynamicState3PropertiesEXT: { size: 24, alignment: 8, sType: 1000455001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['dynamicPrimitiveTopologyUnrestricted', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExtendedFlagsFeaturesKHR: { size: 24, alignment: 8, sType: 1000668004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['extendedFlags', 'VkBool32', 16],
  ] },
  VkColorBlendEquationEXT: { size: 24, alignment: 4, members: [
    ['srcColorBlendFactor', 'VkBlendFactor', 0], ['dstColorBlendFactor', 'VkBlendFactor', 4],
    ['colorBlendOp', 'VkBlendOp', 8], ['srcAlphaBlendFactor', 'VkBlendFactor', 12],
    ['dstAlphaBlendFactor', 'VkBlendFactor', 16], ['alphaBlendOp', 'VkBlendOp', 20],
  ] },
  VkColorBlendAdvancedEXT: { size: 20, alignment: 4, members: [
    ['advancedBlendOp', 'VkBlendOp', 0], ['srcPremultiplied', 'VkBool32', 4], ['dstPremultiplied', 'VkBool32', 8],
    ['blendOverlap', 'VkBlendOverlapEXT', 12], ['clampResults', 'VkBool32', 16],
  ] },
  VkRenderPassTransformBeginInfoQCOM: { size: 24, alignment: 8, sType: 1000282001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['transform', 'VkSurfaceTransformFlagBitsKHR', 16],
  ] },
  VkCopyCommandTransformInfoQCOM: { size: 24, alignment: 8, sType: 1000333000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['transform', 'VkSurfaceTransformFlagBitsKHR', 16],
  ] },
  VkCommandBufferInheritanceRenderPassTransformInfoQCOM: { size: 40, alignment: 8, sType: 1000282000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['transform', 'VkSurfaceTransformFlagBitsKHR', 16],
    ['renderArea', 'VkRect2D', 20],
  ] },
  VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV: { size: 24, alignment: 8, sType: 1000570000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['partitionedAccelerationStructure', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV: { size: 24, alignment: 8, sType: 1000570001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPartitionCount', 'uint32_t', 16],
  ] },
  VkBuildPartitionedAccelerationStructureIndirectCommandNV: { size: 24, alignment: 8, members: [
    ['opType', 'VkPartitionedAccelerationStructureOpTypeNV', 0], ['argCount', 'uint32_t', 4],
    ['argData', 'VkStridedDeviceAddressNV', 8],
  ] },
  VkPartitionedAccelerationStructureFlagsNV: { size: 24, alignment: 8, sType: 1000570005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['enablePartitionTranslation', 'VkBool32', 16],
  ] },
  VkPartitionedAccelerationStructureWriteInstanceDataNV: { size: 104, alignment: 8, members: [
    ['transform', 'VkTransformMatrixKHR', 0], ['explicitAABB', 'float', 48, [6]], ['instanceID', 'uint32_t', 72],
    ['instanceMask', 'uint32_t', 76], ['instanceContributionToHitGroupIndex', 'uint32_t', 80],
    ['instanceFlags', 'VkPartitionedAccelerationStructureInstanceFlagsNV', 84], ['instanceIndex', 'uint32_t', 88],
    ['partitionIndex', 'uint32_t', 92], ['accelerationStructure', 'VkDeviceAddress', 96],
  ] },
  VkPartitionedAccelerationStructureUpdateInstanceDataNV: { size: 16, alignment: 8, members: [
    ['instanceIndex', 'uint32_t', 0], ['instanceContributionToHitGroupIndex', 'uint32_t', 4],
    ['accelerationStructure', 'VkDeviceAddress', 8],
  ] },
  VkPartitionedAccelerationStructureWritePartitionTranslationDataNV: { size: 16, alignment: 4, members: [
    ['partitionIndex', 'uint32_t', 0], ['partitionTranslation', 'float', 4, [3]],
  ] },
  VkWriteDescriptorSetPartitionedAccelerationStructureNV: { size: 32, alignment: 8, sType: 1000570002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['accelerationStructureCount', 'uint32_t', 16],
    ['pAccelerationStructures', 'VkDeviceAddress*', 24],
  ] },
  VkPartitionedAccelerationStructureInstancesInputNV: { size: 40, alignment: 8, sType: 1000570003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkBuildAccelerationStructureFlagsKHR', 16],
    ['instanceCount', 'uint32_t', 20], ['maxInstancePerPartitionCount', 'uint32_t', 24],
    ['partitionCount', 'uint32_t', 28], ['maxInstanceInGlobalPartitionCount', 'uint32_t', 32],
  ] },
  VkBuildPartitionedAccelerationStructureInfoNV: { size: 96, alignment: 8, sType: 1000570004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['input', 'VkPartitionedAccelerationStructureInstancesInputNV', 16],
    ['srcAccelerationStructureData', 'VkDeviceAddress', 56],
    ['dstAccelerationStructureData', 'VkDeviceAddress', 64], ['scratchData', 'VkDeviceAddress', 72],
    ['srcInfos', 'VkDeviceAddress', 80], ['srcInfosCount', 'VkDeviceAddress', 88],
  ] },
  VkPhysicalDeviceDiagnosticsConfigFeaturesNV: { size: 24, alignment: 8, sType: 1000300000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['diagnosticsConfig', 'VkBool32', 16],
  ] },
  VkDeviceDiagnosticsConfigCreateInfoNV: { size: 24, alignment: 8, sType: 1000300001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceDiagnosticsConfigFlagsNV', 16],
  ] },
  VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: { size: 24, alignment: 8, sType: 1000325000, aliases: ['VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderZeroInitializeWorkgroupMemory', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: { size: 24, alignment: 8, sType: 1000323000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSubgroupUniformControlFlow', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRobustness2FeaturesKHR: { size: 32, alignment: 8, sType: 1000286000, aliases: ['VkPhysicalDeviceRobustness2FeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['robustBufferAccess2', 'VkBool32', 16],
    ['robustImageAccess2', 'VkBool32', 20], ['nullDescriptor', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceRobustness2PropertiesKHR: { size: 32, alignment: 8, sType: 1000286001, aliases: ['VkPhysicalDeviceRobustness2PropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['robustStorageBufferAccessSizeAlignment', 'VkDeviceSize', 16],
    ['robustUniformBufferAccessSizeAlignment', 'VkDeviceSize', 24],
  ] },
  VkPhysicalDeviceImageRobustnessFeatures: { size: 24, alignment: 8, sType: 1000335000, aliases: ['VkPhysicalDeviceImageRobustnessFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['robustImageAccess', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: { size: 32, alignment: 8, sType: 1000336000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['workgroupMemoryExplicitLayout', 'VkBool32', 16],
    ['workgroupMemoryExplicitLayoutScalarBlockLayout', 'VkBool32', 20],
    ['workgroupMemoryExplicitLayout8BitAccess', 'VkBool32', 24],
    ['workgroupMemoryExplicitLayout16BitAccess', 'VkBool32', 28],
  ] },
  VkPhysicalDevicePortabilitySubsetFeaturesKHR: { size: 80, alignment: 8, sType: 1000163000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['constantAlphaColorBlendFactors', 'VkBool32', 16],
    ['events', 'VkBool32', 20], ['imageViewFormatReinterpretation', 'VkBool32', 24],
    ['imageViewFormatSwizzle', 'VkBool32', 28], ['imageView2DOn3DImage', 'VkBool32', 32],
    ['multisampleArrayImage', 'VkBool32', 36], ['mutableComparisonSamplers', 'VkBool32', 40],
    ['pointPolygons', 'VkBool32', 44], ['samplerMipLodBias', 'VkBool32', 48],
    ['separateStencilMaskRef', 'VkBool32', 52], ['shaderSampleRateInterpolationFunctions', 'VkBool32', 56],
    ['tessellationIsolines', 'VkBool32', 60], ['tessellationPointMode', 'VkBool32', 64],
    ['triangleFans', 'VkBool32', 68], ['vertexAttributeAccessBeyondStride', 'VkBool32', 72],
  ] },
  VkPhysicalDevicePortabilitySubsetPropertiesKHR: { size: 24, alignment: 8, sType: 1000163001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['minVertexInputBindingStrideAlignment', 'uint32_t', 16],
  ] },
  VkPhysicalDevice4444FormatsFeaturesEXT: { size: 24, alignment: 8, sType: 1000340000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['formatA4R4G4B4', 'VkBool32', 16],
    ['formatA4B4G4R4', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceSubpassShadingFeaturesHUAWEI: { size: 24, alignment: 8, sType: 1000369001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subpassShading', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI: { size: 24, alignment: 8, sType: 1000404000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['clustercullingShader', 'VkBool32', 16],
    ['multiviewClusterCullingShader', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: { size: 24, alignment: 8, sType: 1000404002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['clusterShadingRate', 'VkBool32', 16],
  ] },
  VkBufferCopy2: { size: 40, alignment: 8, sType: 1000337006, aliases: ['VkBufferCopy2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcOffset', 'VkDeviceSize', 16],
    ['dstOffset', 'VkDeviceSize', 24], ['size', 'VkDeviceSize', 32],
  ] },
  VkImageCopy2: { size: 88, alignment: 8, sType: 1000337007, aliases: ['VkImageCopy2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSubresource', 'VkImageSubresourceLayers', 16],
    ['srcOffset', 'VkOffset3D', 32], ['dstSubresource', 'VkImageSubresourceLayers', 44],
    ['dstOffset', 'VkOffset3D', 60], ['extent', 'VkExtent3D', 72],
  ] },
  VkImageBlit2: { size: 96, alignment: 8, sType: 1000337008, aliases: ['VkImageBlit2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSubresource', 'VkImageSubresourceLayers', 16],
    ['srcOffsets', 'VkOffset3D', 32, [2]], ['dstSubresource', 'VkImageSubresourceLayers', 56],
    ['dstOffsets', 'VkOffset3D', 72, [2]],
  ] },
  VkBufferImageCopy2: { size: 72, alignment: 8, sType: 1000337009, aliases: ['VkBufferImageCopy2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['bufferOffset', 'VkDeviceSize', 16],
    ['bufferRowLength', 'uint32_t', 24], ['bufferImageHeight', 'uint32_t', 28],
    ['imageSubresource', 'VkImageSubresourceLayers', 32], ['imageOffset', 'VkOffset3D', 48],
    ['imageExtent', 'VkExtent3D', 60],
  ] },
  VkImageResolve2: { size: 88, alignment: 8, sType: 1000337010, aliases: ['VkImageResolve2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSubresource', 'VkImageSubresourceLayers', 16],
    ['srcOffset', 'VkOffset3D', 32], ['dstSubresource', 'VkImageSubresourceLayers', 44],
    ['dstOffset', 'VkOffset3D', 60], ['extent', 'VkExtent3D', 72],
  ] },
  VkCopyBufferInfo2: { size: 48, alignment: 8, sType: 1000337000, aliases: ['VkCopyBufferInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcBuffer', 'VkBuffer', 16],
    ['dstBuffer', 'VkBuffer', 24], ['regionCount', 'uint32_t', 32], ['pRegions', 'VkBufferCopy2*', 40],
  ] },
  VkCopyImageInfo2: { size: 56, alignment: 8, sType: 1000337001, aliases: ['VkCopyImageInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcImage', 'VkImage', 16],
    ['srcImageLayout', 'VkImageLayout', 24], ['dstImage', 'VkImage', 32], ['dstImageLayout', 'VkImageLayout', 40],
    ['regionCount', 'uint32_t', 44], ['pRegions', 'VkImageCopy2*', 48],
  ] },
  VkBlitImageInfo2: { size: 64, alignment: 8, sType: 1000337004, aliases: ['VkBlitImageInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcImage', 'VkImage', 16],
    ['srcImageLayout', 'VkImageLayout', 24], ['dstImage', 'VkImage', 32], ['dstImageLayout', 'VkImageLayout', 40],
    ['regionCount', 'uint32_t', 44], ['pRegions', 'VkImageBlit2*', 48], ['filter', 'VkFilter', 56],
  ] },
  VkCopyBufferToImageInfo2: { size: 48, alignment: 8, sType: 1000337002, aliases: ['VkCopyBufferToImageInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcBuffer', 'VkBuffer', 16],
    ['dstImage', 'VkImage', 24], ['dstImageLayout', 'VkImageLayout', 32], ['regionCount', 'uint32_t', 36],
    ['pRegions', 'VkBufferImageCopy2*', 40],
  ] },
  VkCopyImageToBufferInfo2: { size: 56, alignment: 8, sType: 1000337003, aliases: ['VkCopyImageToBufferInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcImage', 'VkImage', 16],
    ['srcImageLayout', 'VkImageLayout', 24], ['dstBuffer', 'VkBuffer', 32], ['regionCount', 'uint32_t', 40],
    ['pRegions', 'VkBufferImageCopy2*', 48],
  ] },
  VkResolveImageInfo2: { size: 56, alignment: 8, sType: 1000337005, aliases: ['VkResolveImageInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcImage', 'VkImage', 16],
    ['srcImageLayout', 'VkImageLayout', 24], ['dstImage', 'VkImage', 32], ['dstImageLayout', 'VkImageLayout', 40],
    ['regionCount', 'uint32_t', 44], ['pRegions', 'VkImageResolve2*', 48],
  ] },
  VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT: { size: 24, alignment: 8, sType: 1000234000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderImageInt64Atomics', 'VkBool32', 16],
    ['sparseImageInt64Atomics', 'VkBool32', 20],
  ] },
  VkFragmentShadingRateAttachmentInfoKHR: { size: 32, alignment: 8, sType: 1000226000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pFragmentShadingRateAttachment', 'VkAttachmentReference2*', 16],
    ['shadingRateAttachmentTexelSize', 'VkExtent2D', 24],
  ] },
  VkPipelineFragmentShadingRateStateCreateInfoKHR: { size: 32, alignment: 8, sType: 1000226001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentSize', 'VkExtent2D', 16],
    ['combinerOps', 'VkFragmentShadingRateCombinerOpKHR', 24, [2]],
  ] },
  VkPhysicalDeviceFragmentShadingRateFeaturesKHR: { size: 32, alignment: 8, sType: 1000226003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineFragmentShadingRate', 'VkBool32', 16],
    ['primitiveFragmentShadingRate', 'VkBool32', 20], ['attachmentFragmentShadingRate', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceFragmentShadingRatePropertiesKHR: { size: 96, alignment: 8, sType: 1000226002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['minFragmentShadingRateAttachmentTexelSize', 'VkExtent2D', 16],
    ['maxFragmentShadingRateAttachmentTexelSize', 'VkExtent2D', 24],
    ['maxFragmentShadingRateAttachmentTexelSizeAspectRatio', 'uint32_t', 32],
    ['primitiveFragmentShadingRateWithMultipleViewports', 'VkBool32', 36],
    ['layeredShadingRateAttachments', 'VkBool32', 40],
    ['fragmentShadingRateNonTrivialCombinerOps', 'VkBool32', 44], ['maxFragmentSize', 'VkExtent2D', 48],
    ['maxFragmentSizeAspectRatio', 'uint32_t', 56], ['maxFragmentShadingRateCoverageSamples', 'uint32_t', 60],
    ['maxFragmentShadingRateRasterizationSamples', 'VkSampleCountFlagBits', 64],
    ['fragmentShadingRateWithShaderDepthStencilWrites', 'VkBool32', 68],
    ['fragmentShadingRateWithSampleMask', 'VkBool32', 72],
    ['fragmentShadingRateWithShaderSampleMask', 'VkBool32', 76],
    ['fragmentShadingRateWithConservativeRasterization', 'VkBool32', 80],
    ['fragmentShadingRateWithFragmentShaderInterlock', 'VkBool32', 84],
    ['fragmentShadingRateWithCustomSampleLocations', 'VkBool32', 88],
    ['fragmentShadingRateStrictMultiplyCombiner', 'VkBool32', 92],
  ] },
  VkPhysicalDeviceFragmentShadingRateKHR: { size: 32, alignment: 8, sType: 1000226004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sampleCounts', 'VkSampleCountFlags', 16],
    ['fragmentSize', 'VkExtent2D', 20],
  ] },
  VkPhysicalDeviceShaderTerminateInvocationFeatures: { size: 24, alignment: 8, sType: 1000215000, aliases: ['VkPhysicalDeviceShaderTerminateInvocationFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderTerminateInvocation', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV: { size: 32, alignment: 8, sType: 1000326001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentShadingRateEnums', 'VkBool32', 16],
    ['supersampleFragmentShadingRates', 'VkBool32', 20], ['noInvocationFragmentShadingRates', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV: { size: 24, alignment: 8, sType: 1000326000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxFragmentShadingRateInvocationCount', 'VkSampleCountFlagBits', 16],
  ] },
  VkPipelineFragmentShadingRateEnumStateCreateInfoNV: { size: 32, alignment: 8, sType: 1000326002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shadingRateType', 'VkFragmentShadingRateTypeNV', 16], ['shadingRate', 'VkFragmentShadingRateNV', 20],
    ['combinerOps', 'VkFragmentShadingRateCombinerOpKHR', 24, [2]],
  ] },
  VkAccelerationStructureBuildSizesInfoKHR: { size: 40, alignment: 8, sType: 1000150020, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['accelerationStructureSize', 'VkDeviceSize', 16],
    ['updateScratchSize', 'VkDeviceSize', 24], ['buildScratchSize', 'VkDeviceSize', 32],
  ] },
  VkPhysicalDeviceImage2DViewOf3DFeaturesEXT: { size: 24, alignment: 8, sType: 1000393000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image2DViewOf3D', 'VkBool32', 16],
    ['sampler2DViewOf3D', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT: { size: 24, alignment: 8, sType: 1000418000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageSlicedViewOf3D', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: { size: 24, alignment: 8, sType: 1000524000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['attachmentFeedbackLoopDynamicState', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT: { size: 24, alignment: 8, sType: 1000495000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['legacyVertexAttributes', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT: { size: 24, alignment: 8, sType: 1000495001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['nativeUnalignedPerformance', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT: { size: 24, alignment: 8, sType: 1000351000, aliases: ['VkPhysicalDeviceMutableDescriptorTypeFeaturesVALVE'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mutableDescriptorType', 'VkBool32', 16],
  ] },
  VkMutableDescriptorTypeListEXT: { size: 16, alignment: 8, aliases: ['VkMutableDescriptorTypeListVALVE'], members: [
    ['descriptorTypeCount', 'uint32_t', 0], ['pDescriptorTypes', 'VkDescriptorType*', 8],
  ] },
  VkMutableDescriptorTypeCreateInfoEXT: { size: 32, alignment: 8, sType: 1000351002, aliases: ['VkMutableDescriptorTypeCreateInfoVALVE'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mutableDescriptorTypeListCount', 'uint32_t', 16],
    ['pMutableDescriptorTypeLists', 'VkMutableDescriptorTypeListEXT*', 24],
  ] },
  VkPhysicalDeviceDepthClipControlFeaturesEXT: { size: 24, alignment: 8, sType: 1000355000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthClipControl', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT: { size: 24, alignment: 8, sType: 1000620000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['zeroInitializeDeviceMemory', 'VkBool32', 16],
  ] },
  VkBeginCustomResolveInfoEXT: { size: 16, alignment: 8, sType: 1000628001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkPhysicalDeviceCustomResolveFeaturesEXT: { size: 24, alignment: 8, sType: 1000628000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['customResolve', 'VkBool32', 16],
  ] },
  VkCustomResolveCreateInfoEXT: { size: 40, alignment: 8, sType: 1000628002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['customResolve', 'VkBool32', 16],
    ['colorAttachmentCount', 'uint32_t', 20], ['pColorAttachmentFormats', 'VkFormat*', 24],
    ['depthAttachmentFormat', 'VkFormat', 32], ['stencilAttachmentFormat', 'VkFormat', 36],
  ] },
  VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: { size: 24, alignment: 8, sType: 1000572000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceGeneratedCommands', 'VkBool32', 16],
    ['dynamicGeneratedPipelineLayout', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: { size: 64, alignment: 8, sType: 1000572001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxIndirectPipelineCount', 'uint32_t', 16],
    ['maxIndirectShaderObjectCount', 'uint32_t', 20], ['maxIndirectSequenceCount', 'uint32_t', 24],
    ['maxIndirectCommandsTokenCount', 'uint32_t', 28], ['maxIndirectCommandsTokenOffset', 'uint32_t', 32],
    ['maxIndirectCommandsIndirectStride', 'uint32_t', 36],
    ['supportedIndirectCommandsInputModes', 'VkIndirectCommandsInputModeFlagsEXT', 40],
    ['supportedIndirectCommandsShaderStages', 'VkShaderStageFlags', 44],
    ['supportedIndirectCommandsShaderStagesPipelineBinding', 'VkShaderStageFlags', 48],
    ['supportedIndirectCommandsShaderStagesShaderBinding', 'VkShaderStageFlags', 52],
    ['deviceGeneratedCommandsTransformFeedback', 'VkBool32', 56],
    ['deviceGeneratedCommandsMultiDrawIndirectCount', 'VkBool32', 60],
  ] },
  VkGeneratedCommandsPipelineInfoEXT: { size: 24, alignment: 8, sType: 1000572013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipeline', 'VkPipeline', 16],
  ] },
  VkGeneratedCommandsShaderInfoEXT: { size: 32, alignment: 8, sType: 1000572014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderCount', 'uint32_t', 16],
    ['pShaders', 'VkShaderEXT*', 24],
  ] },
  VkGeneratedCommandsMemoryRequirementsInfoEXT: { size: 40, alignment: 8, sType: 1000572002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['indirectExecutionSet', 'VkIndirectExecutionSetEXT', 16],
    ['indirectCommandsLayout', 'VkIndirectCommandsLayoutEXT', 24], ['maxSequenceCount', 'uint32_t', 32],
    ['maxDrawCount', 'uint32_t', 36],
  ] },
  VkIndirectExecutionSetPipelineInfoEXT: { size: 32, alignment: 8, sType: 1000572010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['initialPipeline', 'VkPipeline', 16],
    ['maxPipelineCount', 'uint32_t', 24],
  ] },
  VkIndirectExecutionSetShaderLayoutInfoEXT: { size: 32, alignment: 8, sType: 1000572012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['setLayoutCount', 'uint32_t', 16],
    ['pSetLayouts', 'VkDescriptorSetLayout*', 24],
  ] },
  VkIndirectExecutionSetShaderInfoEXT: { size: 56, alignment: 8, sType: 1000572011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderCount', 'uint32_t', 16],
    ['pInitialShaders', 'VkShaderEXT*', 24],
    ['pSetLayoutInfos', 'VkIndirectExecutionSetShaderLayoutInfoEXT*', 32], ['maxShaderCount', 'uint32_t', 40],
    ['pushConstantRangeCount', 'uint32_t', 44], ['pPushConstantRanges', 'VkPushConstantRange*', 48],
  ] },
  VkIndirectExecutionSetInfoEXT: { size: 8, alignment: 8, isUnion: true, members: [
    ['pPipelineInfo', 'VkIndirectExecutionSetPipelineInfoEXT*', 0],
    ['pShaderInfo', 'VkIndirectExecutionSetShaderInfoEXT*', 0],
  ] },
  VkIndirectExecutionSetCreateInfoEXT: { size: 32, alignment: 8, sType: 1000572003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkIndirectExecutionSetInfoTypeEXT', 16],
    ['info', 'VkIndirectExecutionSetInfoEXT', 24],
  ] },
  VkGeneratedCommandsInfoEXT: { size: 96, alignment: 8, sType: 1000572004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderStages', 'VkShaderStageFlags', 16],
    ['indirectExecutionSet', 'VkIndirectExecutionSetEXT', 24],
    ['indirectCommandsLayout', 'VkIndirectCommandsLayoutEXT', 32], ['indirectAddress', 'VkDeviceAddress', 40],
    ['indirectAddressSize', 'VkDeviceSize', 48], ['preprocessAddress', 'VkDeviceAddress', 56],
    ['preprocessSize', 'VkDeviceSize', 64], ['maxSequenceCount', 'uint32_t', 72],
    ['sequenceCountAddress', 'VkDeviceAddress', 80], ['maxDrawCount', 'uint32_t', 88],
  ] },
  VkWriteIndirectExecutionSetPipelineEXT: { size: 32, alignment: 8, sType: 1000572008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['index', 'uint32_t', 16],
    ['pipeline', 'VkPipeline', 24],
  ] },
  VkWriteIndirectExecutionSetShaderEXT: { size: 32, alignment: 8, sType: 1000572009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['index', 'uint32_t', 16],
    ['shader', 'VkShaderEXT', 24],
  ] },
  VkIndirectCommandsLayoutCreateInfoEXT: { size: 56, alignment: 8, sType: 1000572006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkIndirectCommandsLayoutUsageFlagsEXT', 16], ['shaderStages', 'VkShaderStageFlags', 20],
    ['indirectStride', 'uint32_t', 24], ['pipelineLayout', 'VkPipelineLayout', 32],
    ['tokenCount', 'uint32_t', 40], ['pTokens', 'VkIndirectCommandsLayoutTokenEXT*', 48],
  ] },
  VkIndirectCommandsLayoutTokenEXT: { size: 40, alignment: 8, sType: 1000572007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkIndirectCommandsTokenTypeEXT', 16],
    ['data', 'VkIndirectCommandsTokenDataEXT', 24], ['offset', 'uint32_t', 32],
  ] },
  VkDrawIndirectCountIndirectCommandEXT: { size: 16, alignment: 8, members: [
    ['bufferAddress', 'VkDeviceAddress', 0], ['stride', 'uint32_t', 8], ['commandCount', 'uint32_t', 12],
  ] },
  VkIndirectCommandsVertexBufferTokenEXT: { size: 4, alignment: 4, members: [
    ['vertexBindingUnit', 'uint32_t', 0],
  ] },
  VkBindVertexBufferIndirectCommandEXT: { size: 16, alignment: 8, members: [
    ['bufferAddress', 'VkDeviceAddress', 0], ['size', 'uint32_t', 8], ['stride', 'uint32_t', 12],
  ] },
  VkIndirectCommandsIndexBufferTokenEXT: { size: 4, alignment: 4, members: [
    ['mode', 'VkIndirectCommandsInputModeFlagBitsEXT', 0],
  ] },
  VkBindIndexBufferIndirectCommandEXT: { size: 16, alignment: 8, members: [
    ['bufferAddress', 'VkDeviceAddress', 0], ['size', 'uint32_t', 8], ['indexType', 'VkIndexType', 12],
  ] },
  VkIndirectCommandsPushConstantTokenEXT: { size: 12, alignment: 4, members: [
    ['updateRange', 'VkPushConstantRange', 0],
  ] },
  VkIndirectCommandsExecutionSetTokenEXT: { size: 8, alignment: 4, members: [
    ['type', 'VkIndirectExecutionSetInfoTypeEXT', 0], ['shaderStages', 'VkShaderStageFlags', 4],
  ] },
  VkIndirectCommandsTokenDataEXT: { size: 8, alignment: 8, isUnion: true, members: [
    ['pPushConstant', 'VkIndirectCommandsPushConstantTokenEXT*', 0],
    ['pVertexBuffer', 'VkIndirectCommandsVertexBufferTokenEXT*', 0],
    ['pIndexBuffer', 'VkIndirectCommandsIndexBufferTokenEXT*', 0],
    ['pExecutionSet', 'VkIndirectCommandsExecutionSetTokenEXT*', 0],
  ] },
  VkPipelineViewportDepthClipControlCreateInfoEXT: { size: 24, alignment: 8, sType: 1000355001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['negativeOneToOne', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDepthClampControlFeaturesEXT: { size: 24, alignment: 8, sType: 1000582000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthClampControl', 'VkBool32', 16],
  ] },
  VkPipelineViewportDepthClampControlCreateInfoEXT: { size: 32, alignment: 8, sType: 1000582001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthClampMode', 'VkDepthClampModeEXT', 16],
    ['pDepthClampRange', 'VkDepthClampRangeEXT*', 24],
  ] },
  VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT: { size: 24, alignment: 8, sType: 1000352000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexInputDynamicState', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExternalMemoryRDMAFeaturesNV: { size: 24, alignment: 8, sType: 1000371001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalMemoryRDMA', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: { size: 24, alignment: 8, sType: 1000558000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderRelaxedExtendedInstruction', 'VkBool32', 16],
  ] },
  VkVertexInputBindingDescription2EXT: { size: 32, alignment: 8, sType: 1000352001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['binding', 'uint32_t', 16],
    ['stride', 'uint32_t', 20], ['inputRate', 'VkVertexInputRate', 24], ['divisor', 'uint32_t', 28],
  ] },
  VkVertexInputAttributeDescription2EXT: { size: 32, alignment: 8, sType: 1000352002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['location', 'uint32_t', 16],
    ['binding', 'uint32_t', 20], ['format', 'VkFormat', 24], ['offset', 'uint32_t', 28],
  ] },
  VkPhysicalDeviceColorWriteEnableFeaturesEXT: { size: 24, alignment: 8, sType: 1000381000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorWriteEnable', 'VkBool32', 16],
  ] },
  VkPipelineColorWriteCreateInfoEXT: { size: 32, alignment: 8, sType: 1000381001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['attachmentCount', 'uint32_t', 16],
    ['pColorWriteEnables', 'VkBool32*', 24],
  ] },
  VkMemoryBarrier2: { size: 48, alignment: 8, sType: 1000314000, aliases: ['VkMemoryBarrier2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcStageMask', 'VkPipelineStageFlags2', 16],
    ['srcAccessMask', 'VkAccessFlags2', 24], ['dstStageMask', 'VkPipelineStageFlags2', 32],
    ['dstAccessMask', 'VkAccessFlags2', 40],
  ] },
  VkImageMemoryBarrier2: { size: 96, alignment: 8, sType: 1000314002, aliases: ['VkImageMemoryBarrier2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcStageMask', 'VkPipelineStageFlags2', 16],
    ['srcAccessMask', 'VkAccessFlags2', 24], ['dstStageMask', 'VkPipelineStageFlags2', 32],
    ['dstAccessMask', 'VkAccessFlags2', 40], ['oldLayout', 'VkImageLayout', 48],
    ['newLayout', 'VkImageLayout', 52], ['srcQueueFamilyIndex', 'uint32_t', 56],
    ['dstQueueFamilyIndex', 'uint32_t', 60], ['image', 'VkImage', 64],
    ['subresourceRange', 'VkImageSubresourceRange', 72],
  ] },
  VkBufferMemoryBarrier2: { size: 80, alignment: 8, sType: 1000314001, aliases: ['VkBufferMemoryBarrier2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcStageMask', 'VkPipelineStageFlags2', 16],
    ['srcAccessMask', 'VkAccessFlags2', 24], ['dstStageMask', 'VkPipelineStageFlags2', 32],
    ['dstAccessMask', 'VkAccessFlags2', 40], ['srcQueueFamilyIndex', 'uint32_t', 48],
    ['dstQueueFamilyIndex', 'uint32_t', 52], ['buffer', 'VkBuffer', 56], ['offset', 'VkDeviceSize', 64],
    ['size', 'VkDeviceSize', 72],
  ] },
  VkMemoryBarrierAccessFlags3KHR: { size: 32, alignment: 8, sType: 1000574002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcAccessMask3', 'VkAccessFlags3KHR', 16],
    ['dstAccessMask3', 'VkAccessFlags3KHR', 24],
  ] },
  VkDependencyInfo: { size: 64, alignment: 8, sType: 1000314003, aliases: ['VkDependencyInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dependencyFlags', 'VkDependencyFlags', 16],
    ['memoryBarrierCount', 'uint32_t', 20], ['pMemoryBarriers', 'VkMemoryBarrier2*', 24],
    ['bufferMemoryBarrierCount', 'uint32_t', 32], ['pBufferMemoryBarriers', 'VkBufferMemoryBarrier2*', 40],
    ['imageMemoryBarrierCount', 'uint32_t', 48], ['pImageMemoryBarriers', 'VkImageMemoryBarrier2*', 56],
  ] },
  VkSemaphoreSubmitInfo: { size: 48, alignment: 8, sType: 1000314005, aliases: ['VkSemaphoreSubmitInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['value', 'uint64_t', 24], ['stageMask', 'VkPipelineStageFlags2', 32], ['deviceIndex', 'uint32_t', 40],
  ] },
  VkCommandBufferSubmitInfo: { size: 32, alignment: 8, sType: 1000314006, aliases: ['VkCommandBufferSubmitInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['commandBuffer', 'VkCommandBuffer', 16],
    ['deviceMask', 'uint32_t', 24],
  ] },
  VkSubmitInfo2: { size: 64, alignment: 8, sType: 1000314004, aliases: ['VkSubmitInfo2KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSubmitFlags', 16],
    ['waitSemaphoreInfoCount', 'uint32_t', 20], ['pWaitSemaphoreInfos', 'VkSemaphoreSubmitInfo*', 24],
    ['commandBufferInfoCount', 'uint32_t', 32], ['pCommandBufferInfos', 'VkCommandBufferSubmitInfo*', 40],
    ['signalSemaphoreInfoCount', 'uint32_t', 48], ['pSignalSemaphoreInfos', 'VkSemaphoreSubmitInfo*', 56],
  ] },
  VkQueueFamilyCheckpointProperties2NV: { size: 24, alignment: 8, sType: 1000314008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['checkpointExecutionStageMask', 'VkPipelineStageFlags2', 16],
  ] },
  VkCheckpointData2NV: { size: 32, alignment: 8, sType: 1000314009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stage', 'VkPipelineStageFlags2', 16],
    ['pCheckpointMarker', 'void*', 24],
  ] },
  VkPhysicalDeviceSynchronization2Features: { size: 24, alignment: 8, sType: 1000314007, aliases: ['VkPhysicalDeviceSynchronization2FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['synchronization2', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR: { size: 24, alignment: 8, sType: 1000527000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['unifiedImageLayouts', 'VkBool32', 16],
    ['unifiedImageLayoutsVideo', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceHostImageCopyFeatures: { size: 24, alignment: 8, sType: 1000270000, aliases: ['VkPhysicalDeviceHostImageCopyFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hostImageCopy', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceHostImageCopyProperties: { size: 72, alignment: 8, sType: 1000270001, aliases: ['VkPhysicalDeviceHostImageCopyPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['copySrcLayoutCount', 'uint32_t', 16],
    ['pCopySrcLayouts', 'VkImageLayout*', 24], ['copyDstLayoutCount', 'uint32_t', 32],
    ['pCopyDstLayouts', 'VkImageLayout*', 40], ['optimalTilingLayoutUUID', 'uint8_t', 48, [16]],
    ['identicalMemoryTypeRequirements', 'VkBool32', 64],
  ] },
  VkMemoryToImageCopy: { size: 72, alignment: 8, sType: 1000270002, aliases: ['VkMemoryToImageCopyEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pHostPointer', 'void*', 16],
    ['memoryRowLength', 'uint32_t', 24], ['memoryImageHeight', 'uint32_t', 28],
    ['imageSubresource', 'VkImageSubresourceLayers', 32], ['imageOffset', 'VkOffset3D', 48],
    ['imageExtent', 'VkExtent3D', 60],
  ] },
  VkImageToMemoryCopy: { size: 72, alignment: 8, sType: 1000270003, aliases: ['VkImageToMemoryCopyEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pHostPointer', 'void*', 16],
    ['memoryRowLength', 'uint32_t', 24], ['memoryImageHeight', 'uint32_t', 28],
    ['imageSubresource', 'VkImageSubresourceLayers', 32], ['imageOffset', 'VkOffset3D', 48],
    ['imageExtent', 'VkExtent3D', 60],
  ] },
  VkCopyMemoryToImageInfo: { size: 48, alignment: 8, sType: 1000270005, aliases: ['VkCopyMemoryToImageInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkHostImageCopyFlags', 16],
    ['dstImage', 'VkImage', 24], ['dstImageLayout', 'VkImageLayout', 32], ['regionCount', 'uint32_t', 36],
    ['pRegions', 'VkMemoryToImageCopy*', 40],
  ] },
  VkCopyImageToMemoryInfo: { size: 48, alignment: 8, sType: 1000270004, aliases: ['VkCopyImageToMemoryInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkHostImageCopyFlags', 16],
    ['srcImage', 'VkImage', 24], ['srcImageLayout', 'VkImageLayout', 32], ['regionCount', 'uint32_t', 36],
    ['pRegions', 'VkImageToMemoryCopy*', 40],
  ] },
  VkCopyImageToImageInfo: { size: 64, alignment: 8, sType: 1000270007, aliases: ['VkCopyImageToImageInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkHostImageCopyFlags', 16],
    ['srcImage', 'VkImage', 24], ['srcImageLayout', 'VkImageLayout', 32], ['dstImage', 'VkImage', 40],
    ['dstImageLayout', 'VkImageLayout', 48], ['regionCount', 'uint32_t', 52], ['pRegions', 'VkImageCopy2*', 56],
  ] },
  VkHostImageLayoutTransitionInfo: { size: 56, alignment: 8, sType: 1000270006, aliases: ['VkHostImageLayoutTransitionInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
    ['oldLayout', 'VkImageLayout', 24], ['newLayout', 'VkImageLayout', 28],
    ['subresourceRange', 'VkImageSubresourceRange', 32],
  ] },
  VkSubresourceHostMemcpySize: { size: 24, alignment: 8, sType: 1000270008, aliases: ['VkSubresourceHostMemcpySizeEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['size', 'VkDeviceSize', 16],
  ] },
  VkHostImageCopyDevicePerformanceQuery: { size: 24, alignment: 8, sType: 1000270009, aliases: ['VkHostImageCopyDevicePerformanceQueryEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['optimalDeviceAccess', 'VkBool32', 16],
    ['identicalMemoryLayout', 'VkBool32', 20],
  ] },
  VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: { size: 32, alignment: 8, sType: 1000382000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['primitivesGeneratedQuery', 'VkBool32', 16],
    ['primitivesGeneratedQueryWithRasterizerDiscard', 'VkBool32', 20],
    ['primitivesGeneratedQueryWithNonZeroStreams', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceLegacyDitheringFeaturesEXT: { size: 24, alignment: 8, sType: 1000465000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['legacyDithering', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: { size: 24, alignment: 8, sType: 1000376000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multisampledRenderToSingleSampled', 'VkBool32', 16],
  ] },
  VkSurfaceCapabilitiesPresentId2KHR: { size: 24, alignment: 8, sType: 1000479000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentId2Supported', 'VkBool32', 16],
  ] },
  VkSurfaceCapabilitiesPresentWait2KHR: { size: 24, alignment: 8, sType: 1000480000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentWait2Supported', 'VkBool32', 16],
  ] },
  VkSubpassResolvePerformanceQueryEXT: { size: 24, alignment: 8, sType: 1000376001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['optimal', 'VkBool32', 16],
  ] },
  VkMultisampledRenderToSingleSampledInfoEXT: { size: 24, alignment: 8, sType: 1000376002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['multisampledRenderToSingleSampledEnable', 'VkBool32', 16],
    ['rasterizationSamples', 'VkSampleCountFlagBits', 20],
  ] },
  VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT: { size: 24, alignment: 8, sType: 1000616000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multisampledRenderToSwapchain', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePipelineProtectedAccessFeatures: { size: 24, alignment: 8, sType: 1000466000, aliases: ['VkPhysicalDevicePipelineProtectedAccessFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineProtectedAccess', 'VkBool32', 16],
  ] },
  VkQueueFamilyVideoPropertiesKHR: { size: 24, alignment: 8, sType: 1000023012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['videoCodecOperations', 'VkVideoCodecOperationFlagsKHR', 16],
  ] },
  VkQueueFamilyQueryResultStatusPropertiesKHR: { size: 24, alignment: 8, sType: 1000023016, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queryResultStatusSupport', 'VkBool32', 16],
  ] },
  VkVideoProfileListInfoKHR: { size: 32, alignment: 8, sType: 1000023013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['profileCount', 'uint32_t', 16],
    ['pProfiles', 'VkVideoProfileInfoKHR*', 24],
  ] },
  VkPhysicalDeviceVideoFormatInfoKHR: { size: 24, alignment: 8, sType: 1000023014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageUsage', 'VkImageUsageFlags', 16],
  ] },
  VkVideoFormatPropertiesKHR: { size: 56, alignment: 8, sType: 1000023015, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['componentMapping', 'VkComponentMapping', 20], ['imageCreateFlags', 'VkImageCreateFlags', 36],
    ['imageType', 'VkImageType', 40], ['imageTiling', 'VkImageTiling', 44],
    ['imageUsageFlags', 'VkImageUsageFlags', 48],
  ] },
  VkVideoEncodeQuantizationMapCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000553000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxQuantizationMapExtent', 'VkExtent2D', 16],
  ] },
  VkVideoEncodeH264QuantizationMapCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000553003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minQpDelta', 'int32_t', 16],
    ['maxQpDelta', 'int32_t', 20],
  ] },
  VkVideoEncodeH265QuantizationMapCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000553004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minQpDelta', 'int32_t', 16],
    ['maxQpDelta', 'int32_t', 20],
  ] },
  VkVideoEncodeAV1QuantizationMapCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000553007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minQIndexDelta', 'int32_t', 16],
    ['maxQIndexDelta', 'int32_t', 20],
  ] },
  VkVideoFormatQuantizationMapPropertiesKHR: { size: 24, alignment: 8, sType: 1000553001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['quantizationMapTexelSize', 'VkExtent2D', 16],
  ] },
  VkVideoFormatH265QuantizationMapPropertiesKHR: { size: 24, alignment: 8, sType: 1000553006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['compatibleCtbSizes', 'VkVideoEncodeH265CtbSizeFlagsKHR', 16],
  ] },
  VkVideoFormatAV1QuantizationMapPropertiesKHR: { size: 24, alignment: 8, sType: 1000553008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['compatibleSuperblockSizes', 'VkVideoEncodeAV1SuperblockSizeFlagsKHR', 16],
  ] },
  VkVideoProfileInfoKHR: { size: 32, alignment: 8, sType: 1000023000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['videoCodecOperation', 'VkVideoCodecOperationFlagBitsKHR', 16],
    ['chromaSubsampling', 'VkVideoChromaSubsamplingFlagsKHR', 20],
    ['lumaBitDepth', 'VkVideoComponentBitDepthFlagsKHR', 24],
    ['chromaBitDepth', 'VkVideoComponentBitDepthFlagsKHR', 28],
  ] },
  VkVideoCapabilitiesKHR: { size: 336, alignment: 8, sType: 1000023001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoCapabilityFlagsKHR', 16],
    ['minBitstreamBufferOffsetAlignment', 'VkDeviceSize', 24],
    ['minBitstreamBufferSizeAlignment', 'VkDeviceSize', 32], ['pictureAccessGranularity', 'VkExtent2D', 40],
    ['minCodedExtent', 'VkExtent2D', 48], ['maxCodedExtent', 'VkExtent2D', 56], ['maxDpbSlots', 'uint32_t', 64],
    ['maxActiveReferencePictures', 'uint32_t', 68], ['stdHeaderVersion', 'VkExtensionProperties', 72],
  ] },
  VkVideoSessionMemoryRequirementsKHR: { size: 48, alignment: 8, sType: 1000023003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryBindIndex', 'uint32_t', 16],
    ['memoryRequirements', 'VkMemoryRequirements', 24],
  ] },
  VkBindVideoSessionMemoryInfoKHR: { size: 48, alignment: 8, sType: 1000023004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryBindIndex', 'uint32_t', 16],
    ['memory', 'VkDeviceMemory', 24], ['memoryOffset', 'VkDeviceSize', 32], ['memorySize', 'VkDeviceSize', 40],
  ] },
  VkVideoPictureResourceInfoKHR: { size: 48, alignment: 8, sType: 1000023002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['codedOffset', 'VkOffset2D', 16],
    ['codedExtent', 'VkExtent2D', 24], ['baseArrayLayer', 'uint32_t', 32],
    ['imageViewBinding', 'VkImageView', 40],
  ] },
  VkVideoReferenceSlotInfoKHR: { size: 32, alignment: 8, sType: 1000023011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['slotIndex', 'int32_t', 16],
    ['pPictureResource', 'VkVideoPictureResourceInfoKHR*', 24],
  ] },
  VkVideoDecodeCapabilitiesKHR: { size: 24, alignment: 8, sType: 1000024001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoDecodeCapabilityFlagsKHR', 16],
  ] },
  VkVideoDecodeUsageInfoKHR: { size: 24, alignment: 8, sType: 1000024002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoUsageHints', 'VkVideoDecodeUsageFlagsKHR', 16],
  ] },
  VkVideoDecodeInfoKHR: { size: 120, alignment: 8, sType: 1000024000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoDecodeFlagsKHR', 16],
    ['srcBuffer', 'VkBuffer', 24], ['srcBufferOffset', 'VkDeviceSize', 32],
    ['srcBufferRange', 'VkDeviceSize', 40], ['dstPictureResource', 'VkVideoPictureResourceInfoKHR', 48],
    ['pSetupReferenceSlot', 'VkVideoReferenceSlotInfoKHR*', 96], ['referenceSlotCount', 'uint32_t', 104],
    ['pReferenceSlots', 'VkVideoReferenceSlotInfoKHR*', 112],
  ] },
  VkPhysicalDeviceVideoMaintenance1FeaturesKHR: { size: 24, alignment: 8, sType: 1000515000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoMaintenance1', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceVideoMaintenance2FeaturesKHR: { size: 24, alignment: 8, sType: 1000586000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoMaintenance2', 'VkBool32', 16],
  ] },
  VkVideoInlineQueryInfoKHR: { size: 32, alignment: 8, sType: 1000515001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queryPool', 'VkQueryPool', 16],
    ['firstQuery', 'uint32_t', 24], ['queryCount', 'uint32_t', 28],
  ] },
  VkVideoDecodeH264ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000040003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfileIdc', 'StdVideoH264ProfileIdc', 16],
    ['pictureLayout', 'VkVideoDecodeH264PictureLayoutFlagBitsKHR', 20],
  ] },
  VkVideoDecodeH264CapabilitiesKHR: { size: 32, alignment: 8, sType: 1000040000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxLevelIdc', 'StdVideoH264LevelIdc', 16],
    ['fieldOffsetGranularity', 'VkOffset2D', 20],
  ] },
  VkVideoDecodeH264SessionParametersAddInfoKHR: { size: 48, alignment: 8, sType: 1000040005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdSPSCount', 'uint32_t', 16],
    ['pStdSPSs', 'StdVideoH264SequenceParameterSet*', 24], ['stdPPSCount', 'uint32_t', 32],
    ['pStdPPSs', 'StdVideoH264PictureParameterSet*', 40],
  ] },
  VkVideoDecodeH264SessionParametersCreateInfoKHR: { size: 32, alignment: 8, sType: 1000040004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxStdSPSCount', 'uint32_t', 16],
    ['maxStdPPSCount', 'uint32_t', 20],
    ['pParametersAddInfo', 'VkVideoDecodeH264SessionParametersAddInfoKHR*', 24],
  ] },
  VkVideoDecodeH264InlineSessionParametersInfoKHR: { size: 32, alignment: 8, sType: 1000586001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pStdSPS', 'StdVideoH264SequenceParameterSet*', 16],
    ['pStdPPS', 'StdVideoH264PictureParameterSet*', 24],
  ] },
  VkVideoDecodeH264PictureInfoKHR: { size: 40, alignment: 8, sType: 1000040001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdPictureInfo', 'StdVideoDecodeH264PictureInfo*', 16], ['sliceCount', 'uint32_t', 24],
    ['pSliceOffsets', 'uint32_t*', 32],
  ] },
  VkVideoDecodeH264DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000040006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoDecodeH264ReferenceInfo*', 16],
  ] },
  VkVideoDecodeH265ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000187003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfileIdc', 'StdVideoH265ProfileIdc', 16],
  ] },
  VkVideoDecodeH265CapabilitiesKHR: { size: 24, alignment: 8, sType: 1000187000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxLevelIdc', 'StdVideoH265LevelIdc', 16],
  ] },
  VkVideoDecodeH265SessionParametersAddInfoKHR: { size: 64, alignment: 8, sType: 1000187002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdVPSCount', 'uint32_t', 16],
    ['pStdVPSs', 'StdVideoH265VideoParameterSet*', 24], ['stdSPSCount', 'uint32_t', 32],
    ['pStdSPSs', 'StdVideoH265SequenceParameterSet*', 40], ['stdPPSCount', 'uint32_t', 48],
    ['pStdPPSs', 'StdVideoH265PictureParameterSet*', 56],
  ] },
  VkVideoDecodeH265SessionParametersCreateInfoKHR: { size: 40, alignment: 8, sType: 1000187001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxStdVPSCount', 'uint32_t', 16],
    ['maxStdSPSCount', 'uint32_t', 20], ['maxStdPPSCount', 'uint32_t', 24],
    ['pParametersAddInfo', 'VkVideoDecodeH265SessionParametersAddInfoKHR*', 32],
  ] },
  VkVideoDecodeH265InlineSessionParametersInfoKHR: { size: 40, alignment: 8, sType: 1000586002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pStdVPS', 'StdVideoH265VideoParameterSet*', 16],
    ['pStdSPS', 'StdVideoH265SequenceParameterSet*', 24], ['pStdPPS', 'StdVideoH265PictureParameterSet*', 32],
  ] },
  VkVideoDecodeH265PictureInfoKHR: { size: 40, alignment: 8, sType: 1000187004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdPictureInfo', 'StdVideoDecodeH265PictureInfo*', 16], ['sliceSegmentCount', 'uint32_t', 24],
    ['pSliceSegmentOffsets', 'uint32_t*', 32],
  ] },
  VkVideoDecodeH265DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000187005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoDecodeH265ReferenceInfo*', 16],
  ] },
  VkPhysicalDeviceVideoDecodeVP9FeaturesKHR: { size: 24, alignment: 8, sType: 1000514000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoDecodeVP9', 'VkBool32', 16],
  ] },
  VkVideoDecodeVP9ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000514003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfile', 'StdVideoVP9Profile', 16],
  ] },
  VkVideoDecodeVP9CapabilitiesKHR: { size: 24, alignment: 8, sType: 1000514001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxLevel', 'StdVideoVP9Level', 16],
  ] },
  VkVideoDecodeVP9PictureInfoKHR: { size: 48, alignment: 8, sType: 1000514002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdPictureInfo', 'StdVideoDecodeVP9PictureInfo*', 16], ['referenceNameSlotIndices', 'int32_t', 24, [3]],
    ['uncompressedHeaderOffset', 'uint32_t', 36], ['compressedHeaderOffset', 'uint32_t', 40],
    ['tilesOffset', 'uint32_t', 44],
  ] },
  VkVideoDecodeAV1ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000512003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfile', 'StdVideoAV1Profile', 16],
    ['filmGrainSupport', 'VkBool32', 20],
  ] },
  VkVideoDecodeAV1CapabilitiesKHR: { size: 24, alignment: 8, sType: 1000512000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxLevel', 'StdVideoAV1Level', 16],
  ] },
  VkVideoDecodeAV1SessionParametersCreateInfoKHR: { size: 24, alignment: 8, sType: 1000512004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdSequenceHeader', 'StdVideoAV1SequenceHeader*', 16],
  ] },
  VkVideoDecodeAV1InlineSessionParametersInfoKHR: { size: 24, alignment: 8, sType: 1000586003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdSequenceHeader', 'StdVideoAV1SequenceHeader*', 16],
  ] },
  VkVideoDecodeAV1PictureInfoKHR: { size: 80, alignment: 8, sType: 1000512001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdPictureInfo', 'StdVideoDecodeAV1PictureInfo*', 16], ['referenceNameSlotIndices', 'int32_t', 24, [7]],
    ['frameHeaderOffset', 'uint32_t', 52], ['tileCount', 'uint32_t', 56], ['pTileOffsets', 'uint32_t*', 64],
    ['pTileSizes', 'uint32_t*', 72],
  ] },
  VkVideoDecodeAV1DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000512005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoDecodeAV1ReferenceInfo*', 16],
  ] },
  VkVideoSessionCreateInfoKHR: { size: 64, alignment: 8, sType: 1000023005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queueFamilyIndex', 'uint32_t', 16],
    ['flags', 'VkVideoSessionCreateFlagsKHR', 20], ['pVideoProfile', 'VkVideoProfileInfoKHR*', 24],
    ['pictureFormat', 'VkFormat', 32], ['maxCodedExtent', 'VkExtent2D', 36],
    ['referencePictureFormat', 'VkFormat', 44], ['maxDpbSlots', 'uint32_t', 48],
    ['maxActiveReferencePictures', 'uint32_t', 52], ['pStdHeaderVersion', 'VkExtensionProperties*', 56],
  ] },
  VkVideoSessionParametersCreateInfoKHR: { size: 40, alignment: 8, sType: 1000023006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkVideoSessionParametersCreateFlagsKHR', 16],
    ['videoSessionParametersTemplate', 'VkVideoSessionParametersKHR', 24],
    ['videoSession', 'VkVideoSessionKHR', 32],
  ] },
  VkVideoSessionParametersUpdateInfoKHR: { size: 24, alignment: 8, sType: 1000023007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['updateSequenceCount', 'uint32_t', 16],
  ] },
  VkVideoEncodeSessionParametersGetInfoKHR: { size: 24, alignment: 8, sType: 1000299009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['videoSessionParameters', 'VkVideoSessionParametersKHR', 16],
  ] },
  VkVideoEncodeSessionParametersFeedbackInfoKHR: { size: 24, alignment: 8, sType: 1000299010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hasOverrides', 'VkBool32', 16],
  ] },
  VkVideoBeginCodingInfoKHR: { size: 56, alignment: 8, sType: 1000023008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoBeginCodingFlagsKHR', 16],
    ['videoSession', 'VkVideoSessionKHR', 24], ['videoSessionParameters', 'VkVideoSessionParametersKHR', 32],
    ['referenceSlotCount', 'uint32_t', 40], ['pReferenceSlots', 'VkVideoReferenceSlotInfoKHR*', 48],
  ] },
  VkVideoEndCodingInfoKHR: { size: 24, alignment: 8, sType: 1000023009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEndCodingFlagsKHR', 16],
  ] },
  VkVideoCodingControlInfoKHR: { size: 24, alignment: 8, sType: 1000023010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoCodingControlFlagsKHR', 16],
  ] },
  VkVideoEncodeUsageInfoKHR: { size: 32, alignment: 8, sType: 1000299004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoUsageHints', 'VkVideoEncodeUsageFlagsKHR', 16],
    ['videoContentHints', 'VkVideoEncodeContentFlagsKHR', 20], ['tuningMode', 'VkVideoEncodeTuningModeKHR', 24],
  ] },
  VkVideoEncodeInfoKHR: { size: 128, alignment: 8, sType: 1000299000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeFlagsKHR', 16],
    ['dstBuffer', 'VkBuffer', 24], ['dstBufferOffset', 'VkDeviceSize', 32],
    ['dstBufferRange', 'VkDeviceSize', 40], ['srcPictureResource', 'VkVideoPictureResourceInfoKHR', 48],
    ['pSetupReferenceSlot', 'VkVideoReferenceSlotInfoKHR*', 96], ['referenceSlotCount', 'uint32_t', 104],
    ['pReferenceSlots', 'VkVideoReferenceSlotInfoKHR*', 112],
    ['precedingExternallyEncodedBytes', 'uint32_t', 120],
  ] },
  VkVideoEncodeQuantizationMapInfoKHR: { size: 32, alignment: 8, sType: 1000553002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['quantizationMap', 'VkImageView', 16],
    ['quantizationMapExtent', 'VkExtent2D', 24],
  ] },
  VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR: { size: 24, alignment: 8, sType: 1000553005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['quantizationMapTexelSize', 'VkExtent2D', 16],
  ] },
  VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: { size: 24, alignment: 8, sType: 1000553009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoEncodeQuantizationMap', 'VkBool32', 16],
  ] },
  VkQueryPoolVideoEncodeFeedbackCreateInfoKHR: { size: 24, alignment: 8, sType: 1000299005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['encodeFeedbackFlags', 'VkVideoEncodeFeedbackFlagsKHR', 16],
  ] },
  VkVideoEncodeQualityLevelInfoKHR: { size: 24, alignment: 8, sType: 1000299008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['qualityLevel', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR: { size: 32, alignment: 8, sType: 1000299006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pVideoProfile', 'VkVideoProfileInfoKHR*', 16],
    ['qualityLevel', 'uint32_t', 24],
  ] },
  VkVideoEncodeQualityLevelPropertiesKHR: { size: 24, alignment: 8, sType: 1000299007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['preferredRateControlMode', 'VkVideoEncodeRateControlModeFlagBitsKHR', 16],
    ['preferredRateControlLayerCount', 'uint32_t', 20],
  ] },
  VkVideoEncodeRateControlInfoKHR: { size: 48, alignment: 8, sType: 1000299001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeRateControlFlagsKHR', 16],
    ['rateControlMode', 'VkVideoEncodeRateControlModeFlagBitsKHR', 20], ['layerCount', 'uint32_t', 24],
    ['pLayers', 'VkVideoEncodeRateControlLayerInfoKHR*', 32], ['virtualBufferSizeInMs', 'uint32_t', 40],
    ['initialVirtualBufferSizeInMs', 'uint32_t', 44],
  ] },
  VkVideoEncodeRateControlLayerInfoKHR: { size: 40, alignment: 8, sType: 1000299002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['averageBitrate', 'uint64_t', 16],
    ['maxBitrate', 'uint64_t', 24], ['frameRateNumerator', 'uint32_t', 32],
    ['frameRateDenominator', 'uint32_t', 36],
  ] },
  VkVideoEncodeCapabilitiesKHR: { size: 56, alignment: 8, sType: 1000299003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeCapabilityFlagsKHR', 16],
    ['rateControlModes', 'VkVideoEncodeRateControlModeFlagsKHR', 20], ['maxRateControlLayers', 'uint32_t', 24],
    ['maxBitrate', 'uint64_t', 32], ['maxQualityLevels', 'uint32_t', 40],
    ['encodeInputPictureGranularity', 'VkExtent2D', 44],
    ['supportedEncodeFeedbackFlags', 'VkVideoEncodeFeedbackFlagsKHR', 52],
  ] },
  VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR: { size: 24, alignment: 8, sType: 1000598000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoEncodeFeedback2', 'VkBool32', 16],
  ] },
  VkVideoEncodeFeedback2CapabilitiesKHR: { size: 24, alignment: 8, sType: 1000598001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPerPartitionFeedbackEntries', 'uint32_t', 16],
    ['supportedPerPartitionEncodeFeedbackFlags', 'VkVideoEncodePerPartitionFeedbackFlagsKHR', 20],
  ] },
  VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR: { size: 24, alignment: 8, sType: 1000598002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPerPartitionFeedbackEntries', 'uint32_t', 16],
    ['perPartitionEncodeFeedbackFlags', 'VkVideoEncodePerPartitionFeedbackFlagsKHR', 20],
  ] },
  VkVideoEncodeH264CapabilitiesKHR: { size: 72, alignment: 8, sType: 1000038000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeH264CapabilityFlagsKHR', 16],
    ['maxLevelIdc', 'StdVideoH264LevelIdc', 20], ['maxSliceCount', 'uint32_t', 24],
    ['maxPPictureL0ReferenceCount', 'uint32_t', 28], ['maxBPictureL0ReferenceCount', 'uint32_t', 32],
    ['maxL1ReferenceCount', 'uint32_t', 36], ['maxTemporalLayerCount', 'uint32_t', 40],
    ['expectDyadicTemporalLayerPattern', 'VkBool32', 44], ['minQp', 'int32_t', 48], ['maxQp', 'int32_t', 52],
    ['prefersGopRemainingFrames', 'VkBool32', 56], ['requiresGopRemainingFrames', 'VkBool32', 60],
    ['stdSyntaxFlags', 'VkVideoEncodeH264StdFlagsKHR', 64],
  ] },
  VkVideoEncodeH264QualityLevelPropertiesKHR: { size: 64, alignment: 8, sType: 1000038011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['preferredRateControlFlags', 'VkVideoEncodeH264RateControlFlagsKHR', 16],
    ['preferredGopFrameCount', 'uint32_t', 20], ['preferredIdrPeriod', 'uint32_t', 24],
    ['preferredConsecutiveBFrameCount', 'uint32_t', 28], ['preferredTemporalLayerCount', 'uint32_t', 32],
    ['preferredConstantQp', 'VkVideoEncodeH264QpKHR', 36], ['preferredMaxL0ReferenceCount', 'uint32_t', 48],
    ['preferredMaxL1ReferenceCount', 'uint32_t', 52], ['preferredStdEntropyCodingModeFlag', 'VkBool32', 56],
  ] },
  VkVideoEncodeH264SessionCreateInfoKHR: { size: 24, alignment: 8, sType: 1000038010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMaxLevelIdc', 'VkBool32', 16],
    ['maxLevelIdc', 'StdVideoH264LevelIdc', 20],
  ] },
  VkVideoEncodeH264SessionParametersAddInfoKHR: { size: 48, alignment: 8, sType: 1000038002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdSPSCount', 'uint32_t', 16],
    ['pStdSPSs', 'StdVideoH264SequenceParameterSet*', 24], ['stdPPSCount', 'uint32_t', 32],
    ['pStdPPSs', 'StdVideoH264PictureParameterSet*', 40],
  ] },
  VkVideoEncodeH264SessionParametersCreateInfoKHR: { size: 32, alignment: 8, sType: 1000038001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxStdSPSCount', 'uint32_t', 16],
    ['maxStdPPSCount', 'uint32_t', 20],
    ['pParametersAddInfo', 'VkVideoEncodeH264SessionParametersAddInfoKHR*', 24],
  ] },
  VkVideoEncodeH264SessionParametersGetInfoKHR: { size: 32, alignment: 8, sType: 1000038012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['writeStdSPS', 'VkBool32', 16],
    ['writeStdPPS', 'VkBool32', 20], ['stdSPSId', 'uint32_t', 24], ['stdPPSId', 'uint32_t', 28],
  ] },
  VkVideoEncodeH264SessionParametersFeedbackInfoKHR: { size: 24, alignment: 8, sType: 1000038013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hasStdSPSOverrides', 'VkBool32', 16],
    ['hasStdPPSOverrides', 'VkBool32', 20],
  ] },
  VkVideoEncodeH264DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000038004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoEncodeH264ReferenceInfo*', 16],
  ] },
  VkVideoEncodeH264PictureInfoKHR: { size: 48, alignment: 8, sType: 1000038003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['naluSliceEntryCount', 'uint32_t', 16],
    ['pNaluSliceEntries', 'VkVideoEncodeH264NaluSliceInfoKHR*', 24],
    ['pStdPictureInfo', 'StdVideoEncodeH264PictureInfo*', 32], ['generatePrefixNalu', 'VkBool32', 40],
  ] },
  VkVideoEncodeH264ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000038007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfileIdc', 'StdVideoH264ProfileIdc', 16],
  ] },
  VkVideoEncodeH264NaluSliceInfoKHR: { size: 32, alignment: 8, sType: 1000038005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['constantQp', 'int32_t', 16],
    ['pStdSliceHeader', 'StdVideoEncodeH264SliceHeader*', 24],
  ] },
  VkVideoEncodeH264RateControlInfoKHR: { size: 40, alignment: 8, sType: 1000038008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeH264RateControlFlagsKHR', 16],
    ['gopFrameCount', 'uint32_t', 20], ['idrPeriod', 'uint32_t', 24], ['consecutiveBFrameCount', 'uint32_t', 28],
    ['temporalLayerCount', 'uint32_t', 32],
  ] },
  VkVideoEncodeH264QpKHR: { size: 12, alignment: 4, members: [
    ['qpI', 'int32_t', 0], ['qpP', 'int32_t', 4], ['qpB', 'int32_t', 8],
  ] },
  VkVideoEncodeH264FrameSizeKHR: { size: 12, alignment: 4, members: [
    ['frameISize', 'uint32_t', 0], ['framePSize', 'uint32_t', 4], ['frameBSize', 'uint32_t', 8],
  ] },
  VkVideoEncodeH264GopRemainingFrameInfoKHR: { size: 32, alignment: 8, sType: 1000038006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useGopRemainingFrames', 'VkBool32', 16],
    ['gopRemainingI', 'uint32_t', 20], ['gopRemainingP', 'uint32_t', 24], ['gopRemainingB', 'uint32_t', 28],
  ] },
  VkVideoEncodeH264RateControlLayerInfoKHR: { size: 64, alignment: 8, sType: 1000038009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMinQp', 'VkBool32', 16],
    ['minQp', 'VkVideoEncodeH264QpKHR', 20], ['useMaxQp', 'VkBool32', 32],
    ['maxQp', 'VkVideoEncodeH264QpKHR', 36], ['useMaxFrameSize', 'VkBool32', 48],
    ['maxFrameSize', 'VkVideoEncodeH264FrameSizeKHR', 52],
  ] },
  VkVideoEncodeH265CapabilitiesKHR: { size: 88, alignment: 8, sType: 1000039000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeH265CapabilityFlagsKHR', 16],
    ['maxLevelIdc', 'StdVideoH265LevelIdc', 20], ['maxSliceSegmentCount', 'uint32_t', 24],
    ['maxTiles', 'VkExtent2D', 28], ['ctbSizes', 'VkVideoEncodeH265CtbSizeFlagsKHR', 36],
    ['transformBlockSizes', 'VkVideoEncodeH265TransformBlockSizeFlagsKHR', 40],
    ['maxPPictureL0ReferenceCount', 'uint32_t', 44], ['maxBPictureL0ReferenceCount', 'uint32_t', 48],
    ['maxL1ReferenceCount', 'uint32_t', 52], ['maxSubLayerCount', 'uint32_t', 56],
    ['expectDyadicTemporalSubLayerPattern', 'VkBool32', 60], ['minQp', 'int32_t', 64], ['maxQp', 'int32_t', 68],
    ['prefersGopRemainingFrames', 'VkBool32', 72], ['requiresGopRemainingFrames', 'VkBool32', 76],
    ['stdSyntaxFlags', 'VkVideoEncodeH265StdFlagsKHR', 80],
  ] },
  VkVideoEncodeH265QualityLevelPropertiesKHR: { size: 56, alignment: 8, sType: 1000039012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['preferredRateControlFlags', 'VkVideoEncodeH265RateControlFlagsKHR', 16],
    ['preferredGopFrameCount', 'uint32_t', 20], ['preferredIdrPeriod', 'uint32_t', 24],
    ['preferredConsecutiveBFrameCount', 'uint32_t', 28], ['preferredSubLayerCount', 'uint32_t', 32],
    ['preferredConstantQp', 'VkVideoEncodeH265QpKHR', 36], ['preferredMaxL0ReferenceCount', 'uint32_t', 48],
    ['preferredMaxL1ReferenceCount', 'uint32_t', 52],
  ] },
  VkVideoEncodeH265SessionCreateInfoKHR: { size: 24, alignment: 8, sType: 1000039011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMaxLevelIdc', 'VkBool32', 16],
    ['maxLevelIdc', 'StdVideoH265LevelIdc', 20],
  ] },
  VkVideoEncodeH265SessionParametersAddInfoKHR: { size: 64, alignment: 8, sType: 1000039002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdVPSCount', 'uint32_t', 16],
    ['pStdVPSs', 'StdVideoH265VideoParameterSet*', 24], ['stdSPSCount', 'uint32_t', 32],
    ['pStdSPSs', 'StdVideoH265SequenceParameterSet*', 40], ['stdPPSCount', 'uint32_t', 48],
    ['pStdPPSs', 'StdVideoH265PictureParameterSet*', 56],
  ] },
  VkVideoEncodeH265SessionParametersCreateInfoKHR: { size: 40, alignment: 8, sType: 1000039001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxStdVPSCount', 'uint32_t', 16],
    ['maxStdSPSCount', 'uint32_t', 20], ['maxStdPPSCount', 'uint32_t', 24],
    ['pParametersAddInfo', 'VkVideoEncodeH265SessionParametersAddInfoKHR*', 32],
  ] },
  VkVideoEncodeH265SessionParametersGetInfoKHR: { size: 40, alignment: 8, sType: 1000039013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['writeStdVPS', 'VkBool32', 16],
    ['writeStdSPS', 'VkBool32', 20], ['writeStdPPS', 'VkBool32', 24], ['stdVPSId', 'uint32_t', 28],
    ['stdSPSId', 'uint32_t', 32], ['stdPPSId', 'uint32_t', 36],
  ] },
  VkVideoEncodeH265SessionParametersFeedbackInfoKHR: { size: 32, alignment: 8, sType: 1000039014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hasStdVPSOverrides', 'VkBool32', 16],
    ['hasStdSPSOverrides', 'VkBool32', 20], ['hasStdPPSOverrides', 'VkBool32', 24],
  ] },
  VkVideoEncodeH265PictureInfoKHR: { size: 40, alignment: 8, sType: 1000039003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['naluSliceSegmentEntryCount', 'uint32_t', 16],
    ['pNaluSliceSegmentEntries', 'VkVideoEncodeH265NaluSliceSegmentInfoKHR*', 24],
    ['pStdPictureInfo', 'StdVideoEncodeH265PictureInfo*', 32],
  ] },
  VkVideoEncodeH265NaluSliceSegmentInfoKHR: { size: 32, alignment: 8, sType: 1000039005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['constantQp', 'int32_t', 16],
    ['pStdSliceSegmentHeader', 'StdVideoEncodeH265SliceSegmentHeader*', 24],
  ] },
  VkVideoEncodeH265RateControlInfoKHR: { size: 40, alignment: 8, sType: 1000039009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeH265RateControlFlagsKHR', 16],
    ['gopFrameCount', 'uint32_t', 20], ['idrPeriod', 'uint32_t', 24], ['consecutiveBFrameCount', 'uint32_t', 28],
    ['subLayerCount', 'uint32_t', 32],
  ] },
  VkVideoEncodeH265QpKHR: { size: 12, alignment: 4, members: [
    ['qpI', 'int32_t', 0], ['qpP', 'int32_t', 4], ['qpB', 'int32_t', 8],
  ] },
  VkVideoEncodeH265FrameSizeKHR: { size: 12, alignment: 4, members: [
    ['frameISize', 'uint32_t', 0], ['framePSize', 'uint32_t', 4], ['frameBSize', 'uint32_t', 8],
  ] },
  VkVideoEncodeH265GopRemainingFrameInfoKHR: { size: 32, alignment: 8, sType: 1000039006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useGopRemainingFrames', 'VkBool32', 16],
    ['gopRemainingI', 'uint32_t', 20], ['gopRemainingP', 'uint32_t', 24], ['gopRemainingB', 'uint32_t', 28],
  ] },
  VkVideoEncodeH265RateControlLayerInfoKHR: { size: 64, alignment: 8, sType: 1000039010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMinQp', 'VkBool32', 16],
    ['minQp', 'VkVideoEncodeH265QpKHR', 20], ['useMaxQp', 'VkBool32', 32],
    ['maxQp', 'VkVideoEncodeH265QpKHR', 36], ['useMaxFrameSize', 'VkBool32', 48],
    ['maxFrameSize', 'VkVideoEncodeH265FrameSizeKHR', 52],
  ] },
  VkVideoEncodeH265ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000039007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfileIdc', 'StdVideoH265ProfileIdc', 16],
  ] },
  VkVideoEncodeH265DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000039004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoEncodeH265ReferenceInfo*', 16],
  ] },
  VkVideoEncodeAV1CapabilitiesKHR: { size: 128, alignment: 8, sType: 1000513000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeAV1CapabilityFlagsKHR', 16],
    ['maxLevel', 'StdVideoAV1Level', 20], ['codedPictureAlignment', 'VkExtent2D', 24],
    ['maxTiles', 'VkExtent2D', 32], ['minTileSize', 'VkExtent2D', 40], ['maxTileSize', 'VkExtent2D', 48],
    ['superblockSizes', 'VkVideoEncodeAV1SuperblockSizeFlagsKHR', 56],
    ['maxSingleReferenceCount', 'uint32_t', 60], ['singleReferenceNameMask', 'uint32_t', 64],
    ['maxUnidirectionalCompoundReferenceCount', 'uint32_t', 68],
    ['maxUnidirectionalCompoundGroup1ReferenceCount', 'uint32_t', 72],
    ['unidirectionalCompoundReferenceNameMask', 'uint32_t', 76],
    ['maxBidirectionalCompoundReferenceCount', 'uint32_t', 80],
    ['maxBidirectionalCompoundGroup1ReferenceCount', 'uint32_t', 84],
    ['maxBidirectionalCompoundGroup2ReferenceCount', 'uint32_t', 88],
    ['bidirectionalCompoundReferenceNameMask', 'uint32_t', 92], ['maxTemporalLayerCount', 'uint32_t', 96],
    ['maxSpatialLayerCount', 'uint32_t', 100], ['maxOperatingPoints', 'uint32_t', 104],
    ['minQIndex', 'uint32_t', 108], ['maxQIndex', 'uint32_t', 112],
    ['prefersGopRemainingFrames', 'VkBool32', 116], ['requiresGopRemainingFrames', 'VkBool32', 120],
    ['stdSyntaxFlags', 'VkVideoEncodeAV1StdFlagsKHR', 124],
  ] },
  VkVideoEncodeAV1QualityLevelPropertiesKHR: { size: 88, alignment: 8, sType: 1000513008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['preferredRateControlFlags', 'VkVideoEncodeAV1RateControlFlagsKHR', 16],
    ['preferredGopFrameCount', 'uint32_t', 20], ['preferredKeyFramePeriod', 'uint32_t', 24],
    ['preferredConsecutiveBipredictiveFrameCount', 'uint32_t', 28],
    ['preferredTemporalLayerCount', 'uint32_t', 32], ['preferredConstantQIndex', 'VkVideoEncodeAV1QIndexKHR', 36],
    ['preferredMaxSingleReferenceCount', 'uint32_t', 48], ['preferredSingleReferenceNameMask', 'uint32_t', 52],
    ['preferredMaxUnidirectionalCompoundReferenceCount', 'uint32_t', 56],
    ['preferredMaxUnidirectionalCompoundGroup1ReferenceCount', 'uint32_t', 60],
    ['preferredUnidirectionalCompoundReferenceNameMask', 'uint32_t', 64],
    ['preferredMaxBidirectionalCompoundReferenceCount', 'uint32_t', 68],
    ['preferredMaxBidirectionalCompoundGroup1ReferenceCount', 'uint32_t', 72],
    ['preferredMaxBidirectionalCompoundGroup2ReferenceCount', 'uint32_t', 76],
    ['preferredBidirectionalCompoundReferenceNameMask', 'uint32_t', 80],
  ] },
  VkPhysicalDeviceVideoEncodeAV1FeaturesKHR: { size: 24, alignment: 8, sType: 1000513004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoEncodeAV1', 'VkBool32', 16],
  ] },
  VkVideoEncodeAV1SessionCreateInfoKHR: { size: 24, alignment: 8, sType: 1000513009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMaxLevel', 'VkBool32', 16],
    ['maxLevel', 'StdVideoAV1Level', 20],
  ] },
  VkVideoEncodeAV1SessionParametersCreateInfoKHR: { size: 48, alignment: 8, sType: 1000513001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdSequenceHeader', 'StdVideoAV1SequenceHeader*', 16],
    ['pStdDecoderModelInfo', 'StdVideoEncodeAV1DecoderModelInfo*', 24],
    ['stdOperatingPointCount', 'uint32_t', 32],
    ['pStdOperatingPoints', 'StdVideoEncodeAV1OperatingPointInfo*', 40],
  ] },
  VkVideoEncodeAV1DpbSlotInfoKHR: { size: 24, alignment: 8, sType: 1000513003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pStdReferenceInfo', 'StdVideoEncodeAV1ReferenceInfo*', 16],
  ] },
  VkVideoEncodeAV1PictureInfoKHR: { size: 80, alignment: 8, sType: 1000513002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['predictionMode', 'VkVideoEncodeAV1PredictionModeKHR', 16],
    ['rateControlGroup', 'VkVideoEncodeAV1RateControlGroupKHR', 20], ['constantQIndex', 'uint32_t', 24],
    ['pStdPictureInfo', 'StdVideoEncodeAV1PictureInfo*', 32], ['referenceNameSlotIndices', 'int32_t', 40, [7]],
    ['primaryReferenceCdfOnly', 'VkBool32', 68], ['generateObuExtensionHeader', 'VkBool32', 72],
  ] },
  VkVideoEncodeAV1ProfileInfoKHR: { size: 24, alignment: 8, sType: 1000513005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stdProfile', 'StdVideoAV1Profile', 16],
  ] },
  VkVideoEncodeAV1RateControlInfoKHR: { size: 40, alignment: 8, sType: 1000513006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkVideoEncodeAV1RateControlFlagsKHR', 16],
    ['gopFrameCount', 'uint32_t', 20], ['keyFramePeriod', 'uint32_t', 24],
    ['consecutiveBipredictiveFrameCount', 'uint32_t', 28], ['temporalLayerCount', 'uint32_t', 32],
  ] },
  VkVideoEncodeAV1QIndexKHR: { size: 12, alignment: 4, members: [
    ['intraQIndex', 'uint32_t', 0], ['predictiveQIndex', 'uint32_t', 4], ['bipredictiveQIndex', 'uint32_t', 8],
  ] },
  VkVideoEncodeAV1FrameSizeKHR: { size: 12, alignment: 4, members: [
    ['intraFrameSize', 'uint32_t', 0], ['predictiveFrameSize', 'uint32_t', 4],
    ['bipredictiveFrameSize', 'uint32_t', 8],
  ] },
  VkVideoEncodeAV1GopRemainingFrameInfoKHR: { size: 32, alignment: 8, sType: 1000513010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useGopRemainingFrames', 'VkBool32', 16],
    ['gopRemainingIntra', 'uint32_t', 20], ['gopRemainingPredictive', 'uint32_t', 24],
    ['gopRemainingBipredictive', 'uint32_t', 28],
  ] },
  VkVideoEncodeAV1RateControlLayerInfoKHR: { size: 64, alignment: 8, sType: 1000513007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['useMinQIndex', 'VkBool32', 16],
    ['minQIndex', 'VkVideoEncodeAV1QIndexKHR', 20], ['useMaxQIndex', 'VkBool32', 32],
    ['maxQIndex', 'VkVideoEncodeAV1QIndexKHR', 36], ['useMaxFrameSize', 'VkBool32', 48],
    ['maxFrameSize', 'VkVideoEncodeAV1FrameSizeKHR', 52],
  ] },
  VkPhysicalDeviceInheritedViewportScissorFeaturesNV: { size: 24, alignment: 8, sType: 1000278000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['inheritedViewportScissor2D', 'VkBool32', 16],
  ] },
  VkCommandBufferInheritanceViewportScissorInfoNV: { size: 32, alignment: 8, sType: 1000278001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['viewportScissor2D', 'VkBool32', 16],
    ['viewportDepthCount', 'uint32_t', 20], ['pViewportDepths', 'VkViewport*', 24],
  ] },
  VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: { size: 24, alignment: 8, sType: 1000330000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['ycbcr2plane444Formats', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceProvokingVertexFeaturesEXT: { size: 24, alignment: 8, sType: 1000254000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['provokingVertexLast', 'VkBool32', 16],
    ['transformFeedbackPreservesProvokingVertex', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceProvokingVertexPropertiesEXT: { size: 24, alignment: 8, sType: 1000254002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['provokingVertexModePerPipeline', 'VkBool32', 16],
    ['transformFeedbackPreservesTriangleFanProvokingVertex', 'VkBool32', 20],
  ] },
  VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: { size: 24, alignment: 8, sType: 1000254001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['provokingVertexMode', 'VkProvokingVertexModeEXT', 16],
  ] },
  VkVideoEncodeIntraRefreshCapabilitiesKHR: { size: 40, alignment: 8, sType: 1000552000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['intraRefreshModes', 'VkVideoEncodeIntraRefreshModeFlagsKHR', 16],
    ['maxIntraRefreshCycleDuration', 'uint32_t', 20], ['maxIntraRefreshActiveReferencePictures', 'uint32_t', 24],
    ['partitionIndependentIntraRefreshRegions', 'VkBool32', 28],
    ['nonRectangularIntraRefreshRegions', 'VkBool32', 32],
  ] },
  VkVideoEncodeSessionIntraRefreshCreateInfoKHR: { size: 24, alignment: 8, sType: 1000552001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['intraRefreshMode', 'VkVideoEncodeIntraRefreshModeFlagBitsKHR', 16],
  ] },
  VkVideoEncodeIntraRefreshInfoKHR: { size: 24, alignment: 8, sType: 1000552002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['intraRefreshCycleDuration', 'uint32_t', 16],
    ['intraRefreshIndex', 'uint32_t', 20],
  ] },
  VkVideoReferenceIntraRefreshInfoKHR: { size: 24, alignment: 8, sType: 1000552003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dirtyIntraRefreshRegions', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR: { size: 24, alignment: 8, sType: 1000552004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoEncodeIntraRefresh', 'VkBool32', 16],
  ] },
  VkCuModuleCreateInfoNVX: { size: 32, alignment: 8, sType: 1000029000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataSize', 'size_t', 16], ['pData', 'void*', 24],
  ] },
  VkCuModuleTexturingModeCreateInfoNVX: { size: 24, alignment: 8, sType: 1000029004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['use64bitTexturing', 'VkBool32', 16],
  ] },
  VkCuFunctionCreateInfoNVX: { size: 32, alignment: 8, sType: 1000029001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['module', 'VkCuModuleNVX', 16],
    ['pName', 'char*', 24],
  ] },
  VkCuLaunchInfoNVX: { size: 88, alignment: 8, sType: 1000029002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['function', 'VkCuFunctionNVX', 16],
    ['gridDimX', 'uint32_t', 24], ['gridDimY', 'uint32_t', 28], ['gridDimZ', 'uint32_t', 32],
    ['blockDimX', 'uint32_t', 36], ['blockDimY', 'uint32_t', 40], ['blockDimZ', 'uint32_t', 44],
    ['sharedMemBytes', 'uint32_t', 48], ['paramCount', 'size_t', 56], ['pParams', 'void**', 64],
    ['extraCount', 'size_t', 72], ['pExtras', 'void**', 80],
  ] },
  VkPhysicalDeviceDescriptorBufferFeaturesEXT: { size: 32, alignment: 8, sType: 1000316002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorBuffer', 'VkBool32', 16],
    ['descriptorBufferCaptureReplay', 'VkBool32', 20], ['descriptorBufferImageLayoutIgnored', 'VkBool32', 24],
    ['descriptorBufferPushDescriptors', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceDescriptorBufferPropertiesEXT: { size: 256, alignment: 8, sType: 1000316000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['combinedImageSamplerDescriptorSingleArray', 'VkBool32', 16], ['bufferlessPushDescriptors', 'VkBool32', 20],
    ['allowSamplerImageViewPostSubmitCreation', 'VkBool32', 24],
    ['descriptorBufferOffsetAlignment', 'VkDeviceSize', 32], ['maxDescriptorBufferBindings', 'uint32_t', 40],
    ['maxResourceDescriptorBufferBindings', 'uint32_t', 44],
    ['maxSamplerDescriptorBufferBindings', 'uint32_t', 48],
    ['maxEmbeddedImmutableSamplerBindings', 'uint32_t', 52], ['maxEmbeddedImmutableSamplers', 'uint32_t', 56],
    ['bufferCaptureReplayDescriptorDataSize', 'size_t', 64],
    ['imageCaptureReplayDescriptorDataSize', 'size_t', 72],
    ['imageViewCaptureReplayDescriptorDataSize', 'size_t', 80],
    ['samplerCaptureReplayDescriptorDataSize', 'size_t', 88],
    ['accelerationStructureCaptureReplayDescriptorDataSize', 'size_t', 96],
    ['samplerDescriptorSize', 'size_t', 104], ['combinedImageSamplerDescriptorSize', 'size_t', 112],
    ['sampledImageDescriptorSize', 'size_t', 120], ['storageImageDescriptorSize', 'size_t', 128],
    ['uniformTexelBufferDescriptorSize', 'size_t', 136],
    ['robustUniformTexelBufferDescriptorSize', 'size_t', 144],
    ['storageTexelBufferDescriptorSize', 'size_t', 152],
    ['robustStorageTexelBufferDescriptorSize', 'size_t', 160], ['uniformBufferDescriptorSize', 'size_t', 168],
    ['robustUniformBufferDescriptorSize', 'size_t', 176], ['storageBufferDescriptorSize', 'size_t', 184],
    ['robustStorageBufferDescriptorSize', 'size_t', 192], ['inputAttachmentDescriptorSize', 'size_t', 200],
    ['accelerationStructureDescriptorSize', 'size_t', 208],
    ['maxSamplerDescriptorBufferRange', 'VkDeviceSize', 216],
    ['maxResourceDescriptorBufferRange', 'VkDeviceSize', 224],
    ['samplerDescriptorBufferAddressSpaceSize', 'VkDeviceSize', 232],
    ['resourceDescriptorBufferAddressSpaceSize', 'VkDeviceSize', 240],
    ['descriptorBufferAddressSpaceSize', 'VkDeviceSize', 248],
  ] },
  VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: { size: 24, alignment: 8, sType: 1000316001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['combinedImageSamplerDensityMapDescriptorSize', 'size_t', 16],
  ] },
  VkDescriptorAddressInfoEXT: { size: 40, alignment: 8, sType: 1000316003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['address', 'VkDeviceAddress', 16],
    ['range', 'VkDeviceSize', 24], ['format', 'VkFormat', 32],
  ] },
  VkDescriptorBufferBindingInfoEXT: { size: 32, alignment: 8, sType: 1000316011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['address', 'VkDeviceAddress', 16],
    ['usage', 'VkBufferUsageFlags', 24],
  ] },
  VkDescriptorBufferBindingPushDescriptorBufferHandleEXT: { size: 24, alignment: 8, sType: 1000316012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
  ] },
  VkDescriptorDataEXT: { size: 8, alignment: 8, isUnion: true, members: [
    ['pSampler', 'VkSampler*', 0], ['pCombinedImageSampler', 'VkDescriptorImageInfo*', 0],
    ['pInputAttachmentImage', 'VkDescriptorImageInfo*', 0], ['pSampledImage', 'VkDescriptorImageInfo*', 0],
    ['pStorageImage', 'VkDescriptorImageInfo*', 0], ['pUniformTexelBuffer', 'VkDescriptorAddressInfoEXT*', 0],
    ['pStorageTexelBuffer', 'VkDescriptorAddressInfoEXT*', 0],
    ['pUniformBuffer', 'VkDescriptorAddressInfoEXT*', 0], ['pStorageBuffer', 'VkDescriptorAddressInfoEXT*', 0],
    ['accelerationStructure', 'VkDeviceAddress', 0],
  ] },
  VkDescriptorGetInfoEXT: { size: 32, alignment: 8, sType: 1000316004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkDescriptorType', 16],
    ['data', 'VkDescriptorDataEXT', 24],
  ] },
  VkBufferCaptureDescriptorDataInfoEXT: { size: 24, alignment: 8, sType: 1000316005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'VkBuffer', 16],
  ] },
  VkImageCaptureDescriptorDataInfoEXT: { size: 24, alignment: 8, sType: 1000316006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
  ] },
  VkImageViewCaptureDescriptorDataInfoEXT: { size: 24, alignment: 8, sType: 1000316007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageView', 'VkImageView', 16],
  ] },
  VkSamplerCaptureDescriptorDataInfoEXT: { size: 24, alignment: 8, sType: 1000316008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['sampler', 'VkSampler', 16],
  ] },
  VkAccelerationStructureCaptureDescriptorDataInfoEXT: { size: 32, alignment: 8, sType: 1000316009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['accelerationStructure', 'VkAccelerationStructureKHR', 16],
    ['accelerationStructureNV', 'VkAccelerationStructureNV', 24],
  ] },
  VkOpaqueCaptureDescriptorDataCreateInfoEXT: { size: 24, alignment: 8, sType: 1000316010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['opaqueCaptureDescriptorData', 'void*', 16],
  ] },
  VkPhysicalDeviceShaderIntegerDotProductFeatures: { size: 24, alignment: 8, sType: 1000280000, aliases: ['VkPhysicalDeviceShaderIntegerDotProductFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderIntegerDotProduct', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderIntegerDotProductProperties: { size: 136, alignment: 8, sType: 1000280001, aliases: ['VkPhysicalDeviceShaderIntegerDotProductPropertiesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['integerDotProduct8BitUnsignedAccelerated', 'VkBool32', 16],
    ['integerDotProduct8BitSignedAccelerated', 'VkBool32', 20],
    ['integerDotProduct8BitMixedSignednessAccelerated', 'VkBool32', 24],
    ['integerDotProduct4x8BitPackedUnsignedAccelerated', 'VkBool32', 28],
    ['integerDotProduct4x8BitPackedSignedAccelerated', 'VkBool32', 32],
    ['integerDotProduct4x8BitPackedMixedSignednessAccelerated', 'VkBool32', 36],
    ['integerDotProduct16BitUnsignedAccelerated', 'VkBool32', 40],
    ['integerDotProduct16BitSignedAccelerated', 'VkBool32', 44],
    ['integerDotProduct16BitMixedSignednessAccelerated', 'VkBool32', 48],
    ['integerDotProduct32BitUnsignedAccelerated', 'VkBool32', 52],
    ['integerDotProduct32BitSignedAccelerated', 'VkBool32', 56],
    ['integerDotProduct32BitMixedSignednessAccelerated', 'VkBool32', 60],
    ['integerDotProduct64BitUnsignedAccelerated', 'VkBool32', 64],
    ['integerDotProduct64BitSignedAccelerated', 'VkBool32', 68],
    ['integerDotProduct64BitMixedSignednessAccelerated', 'VkBool32', 72],
    ['integerDotProductAccumulatingSaturating8BitUnsignedAccelerated', 'VkBool32', 76],
    ['integerDotProductAccumulatingSaturating8BitSignedAccelerated', 'VkBool32', 80],
    ['integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated', 'VkBool32', 84],
    ['integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated', 'VkBool32', 88],
    ['integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated', 'VkBool32', 92],
    ['integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated', 'VkBool32', 96],
    ['integerDotProductAccumulatingSaturating16BitUnsignedAccelerated', 'VkBool32', 100],
    ['integerDotProductAccumulatingSaturating16BitSignedAccelerated', 'VkBool32', 104],
    ['integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated', 'VkBool32', 108],
    ['integerDotProductAccumulatingSaturating32BitUnsignedAccelerated', 'VkBool32', 112],
    ['integerDotProductAccumulatingSaturating32BitSignedAccelerated', 'VkBool32', 116],
    ['integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated', 'VkBool32', 120],
    ['integerDotProductAccumulatingSaturating64BitUnsignedAccelerated', 'VkBool32', 124],
    ['integerDotProductAccumulatingSaturating64BitSignedAccelerated', 'VkBool32', 128],
    ['integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated', 'VkBool32', 132],
  ] },
  VkPhysicalDeviceDrmPropertiesEXT: { size: 56, alignment: 8, sType: 1000353000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hasPrimary', 'VkBool32', 16],
    ['hasRender', 'VkBool32', 20], ['primaryMajor', 'int64_t', 24], ['primaryMinor', 'int64_t', 32],
    ['renderMajor', 'int64_t', 40], ['renderMinor', 'int64_t', 48],
  ] },
  VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR: { size: 24, alignment: 8, sType: 1000203000, aliases: ['VkPhysicalDeviceFragmentShaderBarycentricFeaturesNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentShaderBarycentric', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR: { size: 24, alignment: 8, sType: 1000322000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['triStripVertexOrderIndependentOfProvokingVertex', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderFmaFeaturesKHR: { size: 32, alignment: 8, sType: 1000579000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFmaFloat16', 'VkBool32', 16],
    ['shaderFmaFloat32', 'VkBool32', 20], ['shaderFmaFloat64', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceRayTracingMotionBlurFeaturesNV: { size: 24, alignment: 8, sType: 1000327001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingMotionBlur', 'VkBool32', 16],
    ['rayTracingMotionBlurPipelineTraceRaysIndirect', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceRayTracingValidationFeaturesNV: { size: 24, alignment: 8, sType: 1000568000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingValidation', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: { size: 24, alignment: 8, sType: 1000429008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['spheres', 'VkBool32', 16],
    ['linearSweptSpheres', 'VkBool32', 20],
  ] },
  VkAccelerationStructureGeometryMotionTrianglesDataNV: { size: 24, alignment: 8, sType: 1000327000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexData', 'VkDeviceOrHostAddressConstKHR', 16],
  ] },
  VkAccelerationStructureMotionInfoNV: { size: 24, alignment: 8, sType: 1000327002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxInstances', 'uint32_t', 16],
    ['flags', 'VkAccelerationStructureMotionInfoFlagsNV', 20],
  ] },
  VkSRTDataNV: { size: 64, alignment: 4, members: [
    ['sx', 'float', 0], ['a', 'float', 4], ['b', 'float', 8], ['pvx', 'float', 12], ['sy', 'float', 16],
    ['c', 'float', 20], ['pvy', 'float', 24], ['sz', 'float', 28], ['pvz', 'float', 32], ['qx', 'float', 36],
    ['qy', 'float', 40], ['qz', 'float', 44], ['qw', 'float', 48], ['tx', 'float', 52], ['ty', 'float', 56],
    ['tz', 'float', 60],
  ] },
  VkAccelerationStructureSRTMotionInstanceNV: { size: 144, alignment: 8, members: [
    ['transformT0', 'VkSRTDataNV', 0], ['transformT1', 'VkSRTDataNV', 64],
    ['instanceCustomIndex', 'uint32_t', 128, [], [0, 24]], ['mask', 'uint32_t', 128, [], [24, 8]],
    ['instanceShaderBindingTableRecordOffset', 'uint32_t', 132, [], [0, 24]],
    ['flags', 'VkGeometryInstanceFlagsKHR', 132, [], [24, 8]],
    ['accelerationStructureReference', 'uint64_t', 136],
  ] },
  VkAccelerationStructureMatrixMotionInstanceNV: { size: 112, alignment: 8, members: [
    ['transformT0', 'VkTransformMatrixKHR', 0], ['transformT1', 'VkTransformMatrixKHR', 48],
    ['instanceCustomIndex', 'uint32_t', 96, [], [0, 24]], ['mask', 'uint32_t', 96, [], [24, 8]],
    ['instanceShaderBindingTableRecordOffset', 'uint32_t', 100, [], [0, 24]],
    ['flags', 'VkGeometryInstanceFlagsKHR', 100, [], [24, 8]],
    ['accelerationStructureReference', 'uint64_t', 104],
  ] },
  VkAccelerationStructureMotionInstanceDataNV: { size: 144, alignment: 8, isUnion: true, members: [
    ['staticInstance', 'VkAccelerationStructureInstanceKHR', 0],
    ['matrixMotionInstance', 'VkAccelerationStructureMatrixMotionInstanceNV', 0],
    ['srtMotionInstance', 'VkAccelerationStructureSRTMotionInstanceNV', 0],
  ] },
  VkAccelerationStructureMotionInstanceNV: { size: 152, alignment: 8, members: [
    ['type', 'VkAccelerationStructureMotionInstanceTypeNV', 0],
    ['flags', 'VkAccelerationStructureMotionInstanceFlagsNV', 4],
    ['data', 'VkAccelerationStructureMotionInstanceDataNV', 8],
  ] },
  VkMemoryGetRemoteAddressInfoNV: { size: 32, alignment: 8, sType: 1000371000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 24],
  ] },
  VkImportMemoryBufferCollectionFUCHSIA: { size: 32, alignment: 8, sType: 1000366001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['collection', 'VkBufferCollectionFUCHSIA', 16],
    ['index', 'uint32_t', 24],
  ] },
  VkBufferCollectionImageCreateInfoFUCHSIA: { size: 32, alignment: 8, sType: 1000366002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['collection', 'VkBufferCollectionFUCHSIA', 16],
    ['index', 'uint32_t', 24],
  ] },
  VkBufferCollectionBufferCreateInfoFUCHSIA: { size: 32, alignment: 8, sType: 1000366005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['collection', 'VkBufferCollectionFUCHSIA', 16],
    ['index', 'uint32_t', 24],
  ] },
  VkBufferCollectionCreateInfoFUCHSIA: { size: 24, alignment: 8, sType: 1000366000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['collectionToken', 'zx_handle_t', 16],
  ] },
  VkBufferCollectionPropertiesFUCHSIA: { size: 104, alignment: 8, sType: 1000366003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryTypeBits', 'uint32_t', 16],
    ['bufferCount', 'uint32_t', 20], ['createInfoIndex', 'uint32_t', 24], ['sysmemPixelFormat', 'uint64_t', 32],
    ['formatFeatures', 'VkFormatFeatureFlags', 40], ['sysmemColorSpaceIndex', 'VkSysmemColorSpaceFUCHSIA', 48],
    ['samplerYcbcrConversionComponents', 'VkComponentMapping', 72],
    ['suggestedYcbcrModel', 'VkSamplerYcbcrModelConversion', 88],
    ['suggestedYcbcrRange', 'VkSamplerYcbcrRange', 92], ['suggestedXChromaOffset', 'VkChromaLocation', 96],
    ['suggestedYChromaOffset', 'VkChromaLocation', 100],
  ] },
  VkBufferConstraintsInfoFUCHSIA: { size: 120, alignment: 8, sType: 1000366004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['createInfo', 'VkBufferCreateInfo', 16],
    ['requiredFormatFeatures', 'VkFormatFeatureFlags', 72],
    ['bufferCollectionConstraints', 'VkBufferCollectionConstraintsInfoFUCHSIA', 80],
  ] },
  VkSysmemColorSpaceFUCHSIA: { size: 24, alignment: 8, sType: 1000366008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorSpace', 'uint32_t', 16],
  ] },
  VkImageFormatConstraintsInfoFUCHSIA: { size: 136, alignment: 8, sType: 1000366007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageCreateInfo', 'VkImageCreateInfo', 16],
    ['requiredFormatFeatures', 'VkFormatFeatureFlags', 104],
    ['flags', 'VkImageFormatConstraintsFlagsFUCHSIA', 108], ['sysmemPixelFormat', 'uint64_t', 112],
    ['colorSpaceCount', 'uint32_t', 120], ['pColorSpaces', 'VkSysmemColorSpaceFUCHSIA*', 128],
  ] },
  VkImageConstraintsInfoFUCHSIA: { size: 80, alignment: 8, sType: 1000366006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['formatConstraintsCount', 'uint32_t', 16],
    ['pFormatConstraints', 'VkImageFormatConstraintsInfoFUCHSIA*', 24],
    ['bufferCollectionConstraints', 'VkBufferCollectionConstraintsInfoFUCHSIA', 32],
    ['flags', 'VkImageConstraintsInfoFlagsFUCHSIA', 72],
  ] },
  VkBufferCollectionConstraintsInfoFUCHSIA: { size: 40, alignment: 8, sType: 1000366009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minBufferCount', 'uint32_t', 16],
    ['maxBufferCount', 'uint32_t', 20], ['minBufferCountForCamping', 'uint32_t', 24],
    ['minBufferCountForDedicatedSlack', 'uint32_t', 28], ['minBufferCountForSharedSlack', 'uint32_t', 32],
  ] },
  VkCudaModuleCreateInfoNV: { size: 32, alignment: 8, sType: 1000307000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataSize', 'size_t', 16], ['pData', 'void*', 24],
  ] },
  VkCudaFunctionCreateInfoNV: { size: 32, alignment: 8, sType: 1000307001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['module', 'VkCudaModuleNV', 16],
    ['pName', 'char*', 24],
  ] },
  VkCudaLaunchInfoNV: { size: 88, alignment: 8, sType: 1000307002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['function', 'VkCudaFunctionNV', 16],
    ['gridDimX', 'uint32_t', 24], ['gridDimY', 'uint32_t', 28], ['gridDimZ', 'uint32_t', 32],
    ['blockDimX', 'uint32_t', 36], ['blockDimY', 'uint32_t', 40], ['blockDimZ', 'uint32_t', 44],
    ['sharedMemBytes', 'uint32_t', 48], ['paramCount', 'size_t', 56], ['pParams', 'void**', 64],
    ['extraCount', 'size_t', 72], ['pExtras', 'void**', 80],
  ] },
  VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT: { size: 24, alignment: 8, sType: 1000344000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['formatRgba10x6WithoutYCbCrSampler', 'VkBool32', 16],
  ] },
  VkFormatProperties3: { size: 40, alignment: 8, sType: 1000360000, aliases: ['VkFormatProperties3KHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['linearTilingFeatures', 'VkFormatFeatureFlags2', 16],
    ['optimalTilingFeatures', 'VkFormatFeatureFlags2', 24], ['bufferFeatures', 'VkFormatFeatureFlags2', 32],
  ] },
  VkFormatProperties4KHR: { size: 40, alignment: 8, sType: 1000668000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['linearTilingFeatures', 'VkFormatFeatureFlags4KHR', 16],
    ['optimalTilingFeatures', 'VkFormatFeatureFlags4KHR', 24], ['bufferFeatures', 'VkFormatFeatureFlags4KHR', 32],
  ] },
  VkDrmFormatModifierPropertiesList2EXT: { size: 32, alignment: 8, sType: 1000158006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['drmFormatModifierCount', 'uint32_t', 16],
    ['pDrmFormatModifierProperties', 'VkDrmFormatModifierProperties2EXT*', 24],
  ] },
  VkDrmFormatModifierProperties2EXT: { size: 24, alignment: 8, members: [
    ['drmFormatModifier', 'uint64_t', 0], ['drmFormatModifierPlaneCount', 'uint32_t', 8],
    ['drmFormatModifierTilingFeatures', 'VkFormatFeatureFlags2', 16],
  ] },
  VkAndroidHardwareBufferFormatProperties2ANDROID: { size: 72, alignment: 8, sType: 1000129006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['externalFormat', 'uint64_t', 24], ['formatFeatures', 'VkFormatFeatureFlags2', 32],
    ['samplerYcbcrConversionComponents', 'VkComponentMapping', 40],
    ['suggestedYcbcrModel', 'VkSamplerYcbcrModelConversion', 56],
    ['suggestedYcbcrRange', 'VkSamplerYcbcrRange', 60], ['suggestedXChromaOffset', 'VkChromaLocation', 64],
    ['suggestedYChromaOffset', 'VkChromaLocation', 68],
  ] },
  VkPipelineRenderingCreateInfo: { size: 40, alignment: 8, sType: 1000044002, aliases: ['VkPipelineRenderingCreateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['viewMask', 'uint32_t', 16],
    ['colorAttachmentCount', 'uint32_t', 20], ['pColorAttachmentFormats', 'VkFormat*', 24],
    ['depthAttachmentFormat', 'VkFormat', 32], ['stencilAttachmentFormat', 'VkFormat', 36],
  ] },
  VkRenderingInfo: { size: 72, alignment: 8, sType: 1000044000, aliases: ['VkRenderingInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkRenderingFlags', 16],
    ['renderArea', 'VkRect2D', 20], ['layerCount', 'uint32_t', 36], ['viewMask', 'uint32_t', 40],
    ['colorAttachmentCount', 'uint32_t', 44], ['pColorAttachments', 'VkRenderingAttachmentInfo*', 48],
    ['pDepthAttachment', 'VkRenderingAttachmentInfo*', 56],
    ['pStencilAttachment', 'VkRenderingAttachmentInfo*', 64],
  ] },
  VkRenderingEndInfoKHR: { size: 16, alignment: 8, sType: 1000619003, aliases: ['VkRenderingEndInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkRenderingAttachmentInfo: { size: 72, alignment: 8, sType: 1000044001, aliases: ['VkRenderingAttachmentInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageView', 'VkImageView', 16],
    ['imageLayout', 'VkImageLayout', 24], ['resolveMode', 'VkResolveModeFlagBits', 28],
    ['resolveImageView', 'VkImageView', 32], ['resolveImageLayout', 'VkImageLayout', 40],
    ['loadOp', 'VkAttachmentLoadOp', 44], ['storeOp', 'VkAttachmentStoreOp', 48],
    ['clearValue', 'VkClearValue', 52],
  ] },
  VkRenderingFragmentShadingRateAttachmentInfoKHR: { size: 40, alignment: 8, sType: 1000044006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageView', 'VkImageView', 16],
    ['imageLayout', 'VkImageLayout', 24], ['shadingRateAttachmentTexelSize', 'VkExtent2D', 28],
  ] },
  VkRenderingFragmentDensityMapAttachmentInfoEXT: { size: 32, alignment: 8, sType: 1000044007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageView', 'VkImageView', 16],
    ['imageLayout', 'VkImageLayout', 24],
  ] },
  VkPhysicalDeviceDynamicRenderingFeatures: { size: 24, alignment: 8, sType: 1000044003, aliases: ['VkPhysicalDeviceDynamicRenderingFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dynamicRendering', 'VkBool32', 16],
  ] },
  VkCommandBufferInheritanceRenderingInfo: { size: 56, alignment: 8, sType: 1000044004, aliases: ['VkCommandBufferInheritanceRenderingInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkRenderingFlags', 16],
    ['viewMask', 'uint32_t', 20], ['colorAttachmentCount', 'uint32_t', 24],
    ['pColorAttachmentFormats', 'VkFormat*', 32], ['depthAttachmentFormat', 'VkFormat', 40],
    ['stencilAttachmentFormat', 'VkFormat', 44], ['rasterizationSamples', 'VkSampleCountFlagBits', 48],
  ] },
  VkAttachmentSampleCountInfoAMD: { size: 40, alignment: 8, sType: 1000044008, aliases: ['VkAttachmentSampleCountInfoNV'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorAttachmentCount', 'uint32_t', 16],
    ['pColorAttachmentSamples', 'VkSampleCountFlagBits*', 24],
    ['depthStencilAttachmentSamples', 'VkSampleCountFlagBits', 32],
  ] },
  VkMultiviewPerViewAttributesInfoNVX: { size: 24, alignment: 8, sType: 1000044009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['perViewAttributes', 'VkBool32', 16],
    ['perViewAttributesPositionXOnly', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceImageViewMinLodFeaturesEXT: { size: 24, alignment: 8, sType: 1000391000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minLod', 'VkBool32', 16],
  ] },
  VkImageViewMinLodCreateInfoEXT: { size: 24, alignment: 8, sType: 1000391001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minLod', 'float', 16],
  ] },
  VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: { size: 32, alignment: 8, sType: 1000342000, aliases: ['VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['rasterizationOrderColorAttachmentAccess', 'VkBool32', 16],
    ['rasterizationOrderDepthAttachmentAccess', 'VkBool32', 20],
    ['rasterizationOrderStencilAttachmentAccess', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceLinearColorAttachmentFeaturesNV: { size: 24, alignment: 8, sType: 1000430000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['linearColorAttachment', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: { size: 24, alignment: 8, sType: 1000320000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['graphicsPipelineLibrary', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePipelineBinaryFeaturesKHR: { size: 24, alignment: 8, sType: 1000483000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBinaries', 'VkBool32', 16],
  ] },
  VkDevicePipelineBinaryInternalCacheControlKHR: { size: 24, alignment: 8, sType: 1000483008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['disableInternalCache', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePipelineBinaryPropertiesKHR: { size: 40, alignment: 8, sType: 1000483004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineBinaryInternalCache', 'VkBool32', 16],
    ['pipelineBinaryInternalCacheControl', 'VkBool32', 20],
    ['pipelineBinaryPrefersInternalCache', 'VkBool32', 24],
    ['pipelineBinaryPrecompiledInternalCache', 'VkBool32', 28], ['pipelineBinaryCompressedData', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: { size: 24, alignment: 8, sType: 1000320001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['graphicsPipelineLibraryFastLinking', 'VkBool32', 16],
    ['graphicsPipelineLibraryIndependentInterpolationDecoration', 'VkBool32', 20],
  ] },
  VkGraphicsPipelineLibraryCreateInfoEXT: { size: 24, alignment: 8, sType: 1000320002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkGraphicsPipelineLibraryFlagsEXT', 16],
  ] },
  VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM: { size: 24, alignment: 8, sType: 1000676002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['dataGraphNeuralAcceleratorStatistics', 'VkBool32', 16],
  ] },
  VkDataGraphPipelineNeuralStatisticsCreateInfoARM: { size: 24, alignment: 8, sType: 1000676000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allowNeuralStatistics', 'VkBool32', 16],
  ] },
  VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM: { size: 24, alignment: 8, sType: 1000676001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mode', 'VkNeuralAcceleratorStatisticsModeARM', 16],
  ] },
  VkTensorExplicitTilingFormatPropertiesARM: { size: 56, alignment: 8, sType: 1000565000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['brick16TilingTensorFeatures', 'VkFormatFeatureFlags2', 16],
    ['brick8TilingTensorFeatures', 'VkFormatFeatureFlags2', 24],
    ['brick4TilingTensorFeatures', 'VkFormatFeatureFlags2', 32],
    ['blockUTilingTensorFeatures', 'VkFormatFeatureFlags2', 40],
    ['blockU64kTilingTensorFeatures', 'VkFormatFeatureFlags2', 48],
  ] },
  VkTensorRollingBackingCreateInfoARM: { size: 32, alignment: 8, sType: 1000565001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['wraps', 'uint32_t', 16, [4]],
  ] },
  VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: { size: 24, alignment: 8, sType: 1000420000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorSetHostMapping', 'VkBool32', 16],
  ] },
  VkDescriptorSetBindingReferenceVALVE: { size: 32, alignment: 8, sType: 1000420001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorSetLayout', 'VkDescriptorSetLayout', 16],
    ['binding', 'uint32_t', 24],
  ] },
  VkDescriptorSetLayoutHostMappingInfoVALVE: { size: 32, alignment: 8, sType: 1000420002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorOffset', 'size_t', 16],
    ['descriptorSize', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceNestedCommandBufferFeaturesEXT: { size: 32, alignment: 8, sType: 1000451000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['nestedCommandBuffer', 'VkBool32', 16],
    ['nestedCommandBufferRendering', 'VkBool32', 20], ['nestedCommandBufferSimultaneousUse', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceNestedCommandBufferPropertiesEXT: { size: 24, alignment: 8, sType: 1000451001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxCommandBufferNestingLevel', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT: { size: 24, alignment: 8, sType: 1000462000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderModuleIdentifier', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT: { size: 32, alignment: 8, sType: 1000462001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderModuleIdentifierAlgorithmUUID', 'uint8_t', 16, [16]],
  ] },
  VkPipelineShaderStageModuleIdentifierCreateInfoEXT: { size: 32, alignment: 8, sType: 1000462002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['identifierSize', 'uint32_t', 16],
    ['pIdentifier', 'uint8_t*', 24],
  ] },
  VkShaderModuleIdentifierEXT: { size: 56, alignment: 8, sType: 1000462003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['identifierSize', 'uint32_t', 16],
    ['identifier', 'uint8_t', 20, [32]],
  ] },
  VkImageCompressionControlEXT: { size: 32, alignment: 8, sType: 1000338001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkImageCompressionFlagsEXT', 16],
    ['compressionControlPlaneCount', 'uint32_t', 20],
    ['pFixedRateFlags', 'VkImageCompressionFixedRateFlagsEXT*', 24],
  ] },
  VkPhysicalDeviceImageCompressionControlFeaturesEXT: { size: 24, alignment: 8, sType: 1000338000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageCompressionControl', 'VkBool32', 16],
  ] },
  VkImageCompressionPropertiesEXT: { size: 24, alignment: 8, sType: 1000338004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['imageCompressionFlags', 'VkImageCompressionFlagsEXT', 16],
    ['imageCompressionFixedRateFlags', 'VkImageCompressionFixedRateFlagsEXT', 20],
  ] },
  VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: { size: 24, alignment: 8, sType: 1000437000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageCompressionControlSwapchain', 'VkBool32', 16],
  ] },
  VkImageSubresource2: { size: 32, alignment: 8, sType: 1000338003, aliases: ['VkImageSubresource2KHR', 'VkImageSubresource2EXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageSubresource', 'VkImageSubresource', 16],
  ] },
  VkSubresourceLayout2: { size: 56, alignment: 8, sType: 1000338002, aliases: ['VkSubresourceLayout2KHR', 'VkSubresourceLayout2EXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subresourceLayout', 'VkSubresourceLayout', 16],
  ] },
  VkRenderPassCreationControlEXT: { size: 24, alignment: 8, sType: 1000458001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['disallowMerging', 'VkBool32', 16],
  ] },
  VkRenderPassCreationFeedbackInfoEXT: { size: 4, alignment: 4, members: [
    ['postMergeSubpassCount', 'uint32_t', 0],
  ] },
  VkRenderPassCreationFeedbackCreateInfoEXT: { size: 24, alignment: 8, sType: 1000458002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pRenderPassFeedback', 'VkRenderPassCreationFeedbackInfoEXT*', 16],
  ] },
  VkRenderPassSubpassFeedbackInfoEXT: { size: 264, alignment: 4, members: [
    ['subpassMergeStatus', 'VkSubpassMergeStatusEXT', 0], ['description', 'char', 4, [256]],
    ['postMergeIndex', 'uint32_t', 260],
  ] },
  VkRenderPassSubpassFeedbackCreateInfoEXT: { size: 24, alignment: 8, sType: 1000458003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pSubpassFeedback', 'VkRenderPassSubpassFeedbackInfoEXT*', 16],
  ] },
  VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT: { size: 24, alignment: 8, sType: 1000458000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subpassMergeFeedback', 'VkBool32', 16],
  ] },
  VkMicromapBuildInfoEXT: { size: 96, alignment: 8, sType: 1000396000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkMicromapTypeEXT', 16],
    ['flags', 'VkBuildMicromapFlagsEXT', 20], ['mode', 'VkBuildMicromapModeEXT', 24],
    ['dstMicromap', 'VkMicromapEXT', 32], ['usageCountsCount', 'uint32_t', 40],
    ['pUsageCounts', 'VkMicromapUsageEXT*', 48], ['ppUsageCounts', 'VkMicromapUsageEXT**', 56],
    ['data', 'VkDeviceOrHostAddressConstKHR', 64], ['scratchData', 'VkDeviceOrHostAddressKHR', 72],
    ['triangleArray', 'VkDeviceOrHostAddressConstKHR', 80], ['triangleArrayStride', 'VkDeviceSize', 88],
  ] },
  VkAccelerationStructureGeometryMicromapDataKHR: { size: 64, alignment: 8, sType: 1000623002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usageCountsCount', 'uint32_t', 16],
    ['pUsageCounts', 'VkMicromapUsageKHR*', 24], ['ppUsageCounts', 'VkMicromapUsageKHR**', 32],
    ['data', 'VkDeviceAddress', 40], ['triangleArray', 'VkDeviceAddress', 48],
    ['triangleArrayStride', 'VkDeviceSize', 56],
  ] },
  VkMicromapCreateInfoEXT: { size: 64, alignment: 8, sType: 1000396007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['createFlags', 'VkMicromapCreateFlagsEXT', 16],
    ['buffer', 'VkBuffer', 24], ['offset', 'VkDeviceSize', 32], ['size', 'VkDeviceSize', 40],
    ['type', 'VkMicromapTypeEXT', 48], ['deviceAddress', 'VkDeviceAddress', 56],
  ] },
  VkMicromapVersionInfoEXT: { size: 24, alignment: 8, sType: 1000396001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pVersionData', 'uint8_t*', 16],
  ] },
  VkCopyMicromapInfoEXT: { size: 40, alignment: 8, sType: 1000396002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkMicromapEXT', 16],
    ['dst', 'VkMicromapEXT', 24], ['mode', 'VkCopyMicromapModeEXT', 32],
  ] },
  VkCopyMicromapToMemoryInfoEXT: { size: 40, alignment: 8, sType: 1000396003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkMicromapEXT', 16],
    ['dst', 'VkDeviceOrHostAddressKHR', 24], ['mode', 'VkCopyMicromapModeEXT', 32],
  ] },
  VkCopyMemoryToMicromapInfoEXT: { size: 40, alignment: 8, sType: 1000396004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['src', 'VkDeviceOrHostAddressConstKHR', 16],
    ['dst', 'VkMicromapEXT', 24], ['mode', 'VkCopyMicromapModeEXT', 32],
  ] },
  VkMicromapBuildSizesInfoEXT: { size: 40, alignment: 8, sType: 1000396008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['micromapSize', 'VkDeviceSize', 16],
    ['buildScratchSize', 'VkDeviceSize', 24], ['discardable', 'VkBool32', 32],
  ] },
  VkMicromapUsageKHR: { size: 12, alignment: 4, members: [
    ['count', 'uint32_t', 0], ['subdivisionLevel', 'uint32_t', 4], ['format', 'VkOpacityMicromapFormatKHR', 8],
  ] },
  VkMicromapUsageEXT: { size: 12, alignment: 4, members: [
    ['count', 'uint32_t', 0], ['subdivisionLevel', 'uint32_t', 4], ['format', 'uint32_t', 8],
  ] },
  VkMicromapTriangleKHR: { size: 8, alignment: 4, aliases: ['VkMicromapTriangleEXT'], members: [
    ['dataOffset', 'uint32_t', 0], ['subdivisionLevel', 'uint16_t', 4], ['format', 'uint16_t', 6],
  ] },
  VkPhysicalDeviceOpacityMicromapFeaturesKHR: { size: 24, alignment: 8, sType: 1000623000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['micromap', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceOpacityMicromapFeaturesEXT: { size: 32, alignment: 8, sType: 1000396005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['micromap', 'VkBool32', 16],
    ['micromapCaptureReplay', 'VkBool32', 20], ['micromapHostCommands', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceOpacityMicromapPropertiesKHR: { size: 40, alignment: 8, sType: 1000623001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxOpacity2StateSubdivisionLevel', 'uint32_t', 16],
    ['maxOpacity4StateSubdivisionLevel', 'uint32_t', 20],
    ['maxOpacityLossy4StateSubdivisionLevel', 'uint32_t', 24], ['maxMicromapTriangles', 'uint64_t', 32],
  ] },
  VkPhysicalDeviceOpacityMicromapPropertiesEXT: { size: 24, alignment: 8, sType: 1000396006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxOpacity2StateSubdivisionLevel', 'uint32_t', 16],
    ['maxOpacity4StateSubdivisionLevel', 'uint32_t', 20],
  ] },
  VkAccelerationStructureTrianglesOpacityMicromapKHR: { size: 56, alignment: 8, sType: 1000623003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['indexType', 'VkIndexType', 16],
    ['indexBuffer', 'VkDeviceAddress', 24], ['indexStride', 'VkDeviceSize', 32], ['baseTriangle', 'uint32_t', 40],
    ['micromap', 'VkAccelerationStructureKHR', 48],
  ] },
  VkAccelerationStructureTrianglesOpacityMicromapEXT: { size: 72, alignment: 8, sType: 1000396009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['indexType', 'VkIndexType', 16],
    ['indexBuffer', 'VkDeviceOrHostAddressConstKHR', 24], ['indexStride', 'VkDeviceSize', 32],
    ['baseTriangle', 'uint32_t', 40], ['usageCountsCount', 'uint32_t', 44],
    ['pUsageCounts', 'VkMicromapUsageEXT*', 48], ['ppUsageCounts', 'VkMicromapUsageEXT**', 56],
    ['micromap', 'VkMicromapEXT', 64],
  ] },
  VkPhysicalDeviceDisplacementMicromapFeaturesNV: { size: 24, alignment: 8, sType: 1000397000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['displacementMicromap', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDisplacementMicromapPropertiesNV: { size: 24, alignment: 8, sType: 1000397001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxDisplacementMicromapSubdivisionLevel', 'uint32_t', 16],
  ] },
  VkAccelerationStructureTrianglesDisplacementMicromapNV: { size: 128, alignment: 8, sType: 1000397002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['displacementBiasAndScaleFormat', 'VkFormat', 16],
    ['displacementVectorFormat', 'VkFormat', 20],
    ['displacementBiasAndScaleBuffer', 'VkDeviceOrHostAddressConstKHR', 24],
    ['displacementBiasAndScaleStride', 'VkDeviceSize', 32],
    ['displacementVectorBuffer', 'VkDeviceOrHostAddressConstKHR', 40],
    ['displacementVectorStride', 'VkDeviceSize', 48],
    ['displacedMicromapPrimitiveFlags', 'VkDeviceOrHostAddressConstKHR', 56],
    ['displacedMicromapPrimitiveFlagsStride', 'VkDeviceSize', 64], ['indexType', 'VkIndexType', 72],
    ['indexBuffer', 'VkDeviceOrHostAddressConstKHR', 80], ['indexStride', 'VkDeviceSize', 88],
    ['baseTriangle', 'uint32_t', 96], ['usageCountsCount', 'uint32_t', 100],
    ['pUsageCounts', 'VkMicromapUsageEXT*', 104], ['ppUsageCounts', 'VkMicromapUsageEXT**', 112],
    ['micromap', 'VkMicromapEXT', 120],
  ] },
  VkPipelinePropertiesIdentifierEXT: { size: 32, alignment: 8, sType: 1000372000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineIdentifier', 'uint8_t', 16, [16]],
  ] },
  VkPhysicalDevicePipelinePropertiesFeaturesEXT: { size: 24, alignment: 8, sType: 1000372001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelinePropertiesIdentifier', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: { size: 24, alignment: 8, sType: 1000321000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderEarlyAndLateFragmentTests', 'VkBool32', 16],
  ] },
  VkExternalMemoryAcquireUnmodifiedEXT: { size: 24, alignment: 8, sType: 1000453000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['acquireUnmodifiedMemory', 'VkBool32', 16],
  ] },
  VkExportMetalObjectCreateInfoEXT: { size: 24, alignment: 8, sType: 1000311000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['exportObjectType', 'VkExportMetalObjectTypeFlagBitsEXT', 16],
  ] },
  VkExportMetalObjectsInfoEXT: { size: 16, alignment: 8, sType: 1000311001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkExportMetalDeviceInfoEXT: { size: 24, alignment: 8, sType: 1000311002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mtlDevice', 'MTLDevice_id', 16],
  ] },
  VkExportMetalCommandQueueInfoEXT: { size: 32, alignment: 8, sType: 1000311003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queue', 'VkQueue', 16],
    ['mtlCommandQueue', 'MTLCommandQueue_id', 24],
  ] },
  VkExportMetalBufferInfoEXT: { size: 32, alignment: 8, sType: 1000311004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
    ['mtlBuffer', 'MTLBuffer_id', 24],
  ] },
  VkImportMetalBufferInfoEXT: { size: 24, alignment: 8, sType: 1000311005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mtlBuffer', 'MTLBuffer_id', 16],
  ] },
  VkExportMetalTextureInfoEXT: { size: 56, alignment: 8, sType: 1000311006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
    ['imageView', 'VkImageView', 24], ['bufferView', 'VkBufferView', 32], ['plane', 'VkImageAspectFlagBits', 40],
    ['mtlTexture', 'MTLTexture_id', 48],
  ] },
  VkImportMetalTextureInfoEXT: { size: 32, alignment: 8, sType: 1000311007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['plane', 'VkImageAspectFlagBits', 16],
    ['mtlTexture', 'MTLTexture_id', 24],
  ] },
  VkExportMetalIOSurfaceInfoEXT: { size: 32, alignment: 8, sType: 1000311008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
    ['ioSurface', 'IOSurfaceRef', 24],
  ] },
  VkImportMetalIOSurfaceInfoEXT: { size: 24, alignment: 8, sType: 1000311009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['ioSurface', 'IOSurfaceRef', 16],
  ] },
  VkExportMetalSharedEventInfoEXT: { size: 40, alignment: 8, sType: 1000311010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['semaphore', 'VkSemaphore', 16],
    ['event', 'VkEvent', 24], ['mtlSharedEvent', 'MTLSharedEvent_id', 32],
  ] },
  VkImportMetalSharedEventInfoEXT: { size: 24, alignment: 8, sType: 1000311011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mtlSharedEvent', 'MTLSharedEvent_id', 16],
  ] },
  VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT: { size: 24, alignment: 8, sType: 1000422000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['nonSeamlessCubeMap', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePipelineRobustnessFeatures: { size: 24, alignment: 8, sType: 1000068001, aliases: ['VkPhysicalDevicePipelineRobustnessFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineRobustness', 'VkBool32', 16],
  ] },
  VkPipelineRobustnessCreateInfo: { size: 32, alignment: 8, sType: 1000068000, aliases: ['VkPipelineRobustnessCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['storageBuffers', 'VkPipelineRobustnessBufferBehavior', 16],
    ['uniformBuffers', 'VkPipelineRobustnessBufferBehavior', 20],
    ['vertexInputs', 'VkPipelineRobustnessBufferBehavior', 24],
    ['images', 'VkPipelineRobustnessImageBehavior', 28],
  ] },
  VkPhysicalDevicePipelineRobustnessProperties: { size: 32, alignment: 8, sType: 1000068002, aliases: ['VkPhysicalDevicePipelineRobustnessPropertiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['defaultRobustnessStorageBuffers', 'VkPipelineRobustnessBufferBehavior', 16],
    ['defaultRobustnessUniformBuffers', 'VkPipelineRobustnessBufferBehavior', 20],
    ['defaultRobustnessVertexInputs', 'VkPipelineRobustnessBufferBehavior', 24],
    ['defaultRobustnessImages', 'VkPipelineRobustnessImageBehavior', 28],
  ] },
  VkImageViewSampleWeightCreateInfoQCOM: { size: 40, alignment: 8, sType: 1000440002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['filterCenter', 'VkOffset2D', 16],
    ['filterSize', 'VkExtent2D', 24], ['numPhases', 'uint32_t', 32],
  ] },
  VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM: { size: 24, alignment: 8, sType: 1000304000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderMultipleWaitQueues', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM: { size: 24, alignment: 8, sType: 1000304001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxShaderWaitQueues', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceImageProcessingFeaturesQCOM: { size: 32, alignment: 8, sType: 1000440000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['textureSampleWeighted', 'VkBool32', 16],
    ['textureBoxFilter', 'VkBool32', 20], ['textureBlockMatch', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceImageProcessingPropertiesQCOM: { size: 48, alignment: 8, sType: 1000440001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxWeightFilterPhases', 'uint32_t', 16],
    ['maxWeightFilterDimension', 'VkExtent2D', 20], ['maxBlockMatchRegion', 'VkExtent2D', 28],
    ['maxBoxFilterBlockSize', 'VkExtent2D', 36],
  ] },
  VkPhysicalDeviceTilePropertiesFeaturesQCOM: { size: 24, alignment: 8, sType: 1000484000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tileProperties', 'VkBool32', 16],
  ] },
  VkTilePropertiesQCOM: { size: 48, alignment: 8, sType: 1000484001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tileSize', 'VkExtent3D', 16],
    ['apronSize', 'VkExtent2D', 28], ['origin', 'VkOffset2D', 36],
  ] },
  VkTileMemoryBindInfoQCOM: { size: 24, alignment: 8, sType: 1000547003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
  ] },
  VkPhysicalDeviceAmigoProfilingFeaturesSEC: { size: 24, alignment: 8, sType: 1000485000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['amigoProfiling', 'VkBool32', 16],
  ] },
  VkAmigoProfilingSubmitInfoSEC: { size: 32, alignment: 8, sType: 1000485001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['firstDrawTimestamp', 'uint64_t', 16],
    ['swapBufferTimestamp', 'uint64_t', 24],
  ] },
  VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: { size: 24, alignment: 8, sType: 1000339000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['attachmentFeedbackLoopLayout', 'VkBool32', 16],
  ] },
  VkAttachmentFeedbackLoopInfoEXT: { size: 24, alignment: 8, sType: 1000527001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['feedbackLoopEnable', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceAddressBindingReportFeaturesEXT: { size: 24, alignment: 8, sType: 1000354000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['reportAddressBinding', 'VkBool32', 16],
  ] },
  VkRenderingAttachmentFlagsInfoKHR: { size: 24, alignment: 8, sType: 1000630002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkRenderingAttachmentFlagsKHR', 16],
  ] },
  VkResolveImageModeInfoKHR: { size: 32, alignment: 8, sType: 1000630004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkResolveImageFlagsKHR', 16],
    ['resolveMode', 'VkResolveModeFlagBits', 20], ['stencilResolveMode', 'VkResolveModeFlagBits', 24],
  ] },
  VkDeviceAddressBindingCallbackDataEXT: { size: 48, alignment: 8, sType: 1000354001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceAddressBindingFlagsEXT', 16],
    ['baseAddress', 'VkDeviceAddress', 24], ['size', 'VkDeviceSize', 32],
    ['bindingType', 'VkDeviceAddressBindingTypeEXT', 40],
  ] },
  VkPhysicalDeviceOpticalFlowFeaturesNV: { size: 24, alignment: 8, sType: 1000464000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['opticalFlow', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceOpticalFlowPropertiesNV: { size: 64, alignment: 8, sType: 1000464001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['supportedOutputGridSizes', 'VkOpticalFlowGridSizeFlagsNV', 16],
    ['supportedHintGridSizes', 'VkOpticalFlowGridSizeFlagsNV', 20], ['hintSupported', 'VkBool32', 24],
    ['costSupported', 'VkBool32', 28], ['bidirectionalFlowSupported', 'VkBool32', 32],
    ['globalFlowSupported', 'VkBool32', 36], ['minWidth', 'uint32_t', 40], ['minHeight', 'uint32_t', 44],
    ['maxWidth', 'uint32_t', 48], ['maxHeight', 'uint32_t', 52], ['maxNumRegionsOfInterest', 'uint32_t', 56],
  ] },
  VkOpticalFlowImageFormatInfoNV: { size: 24, alignment: 8, sType: 1000464002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['usage', 'VkOpticalFlowUsageFlagsNV', 16],
  ] },
  VkOpticalFlowImageFormatPropertiesNV: { size: 24, alignment: 8, sType: 1000464003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
  ] },
  VkOpticalFlowSessionCreateInfoNV: { size: 56, alignment: 8, sType: 1000464004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['width', 'uint32_t', 16], ['height', 'uint32_t', 20],
    ['imageFormat', 'VkFormat', 24], ['flowVectorFormat', 'VkFormat', 28], ['costFormat', 'VkFormat', 32],
    ['outputGridSize', 'VkOpticalFlowGridSizeFlagsNV', 36], ['hintGridSize', 'VkOpticalFlowGridSizeFlagsNV', 40],
    ['performanceLevel', 'VkOpticalFlowPerformanceLevelNV', 44],
    ['flags', 'VkOpticalFlowSessionCreateFlagsNV', 48],
  ] },
  VkOpticalFlowSessionCreatePrivateDataInfoNV: { size: 32, alignment: 8, sType: 1000464010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['id', 'uint32_t', 16], ['size', 'uint32_t', 20],
    ['pPrivateData', 'void*', 24],
  ] },
  VkOpticalFlowExecuteInfoNV: { size: 32, alignment: 8, sType: 1000464005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkOpticalFlowExecuteFlagsNV', 16],
    ['regionCount', 'uint32_t', 20], ['pRegions', 'VkRect2D*', 24],
  ] },
  VkPhysicalDeviceFaultFeaturesEXT: { size: 24, alignment: 8, sType: 1000341000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceFault', 'VkBool32', 16],
    ['deviceFaultVendorBinary', 'VkBool32', 20],
  ] },
  VkDeviceFaultAddressInfoKHR: { size: 24, alignment: 8, aliases: ['VkDeviceFaultAddressInfoEXT'], members: [
    ['addressType', 'VkDeviceFaultAddressTypeKHR', 0], ['reportedAddress', 'VkDeviceAddress', 8],
    ['addressPrecision', 'VkDeviceSize', 16],
  ] },
  VkDeviceFaultVendorInfoKHR: { size: 272, alignment: 8, aliases: ['VkDeviceFaultVendorInfoEXT'], members: [
    ['description', 'char', 0, [256]], ['vendorFaultCode', 'uint64_t', 256], ['vendorFaultData', 'uint64_t', 264],
  ] },
  VkDeviceFaultInfoKHR: { size: 608, alignment: 8, sType: 1000573002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDeviceFaultFlagsKHR', 16],
    ['groupId', 'uint64_t', 24], ['description', 'char', 32, [256]],
    ['faultAddressInfo', 'VkDeviceFaultAddressInfoKHR', 288],
    ['instructionAddressInfo', 'VkDeviceFaultAddressInfoKHR', 312],
    ['vendorInfo', 'VkDeviceFaultVendorInfoKHR', 336],
  ] },
  VkDeviceFaultDebugInfoKHR: { size: 32, alignment: 8, sType: 1000573003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vendorBinarySize', 'uint32_t', 16],
    ['pVendorBinaryData', 'void*', 24],
  ] },
  VkDeviceFaultCountsEXT: { size: 32, alignment: 8, sType: 1000341001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressInfoCount', 'uint32_t', 16],
    ['vendorInfoCount', 'uint32_t', 20], ['vendorBinarySize', 'VkDeviceSize', 24],
  ] },
  VkDeviceFaultInfoEXT: { size: 296, alignment: 8, sType: 1000341002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['description', 'char', 16, [256]],
    ['pAddressInfos', 'VkDeviceFaultAddressInfoKHR*', 272], ['pVendorInfos', 'VkDeviceFaultVendorInfoKHR*', 280],
    ['pVendorBinaryData', 'void*', 288],
  ] },
  VkDeviceFaultVendorBinaryHeaderVersionOneKHR: { size: 56, alignment: 4, aliases: ['VkDeviceFaultVendorBinaryHeaderVersionOneEXT'], members: [
    ['headerSize', 'uint32_t', 0], ['headerVersion', 'VkDeviceFaultVendorBinaryHeaderVersionKHR', 4],
    ['vendorID', 'uint32_t', 8], ['deviceID', 'uint32_t', 12], ['driverVersion', 'uint32_t', 16],
    ['pipelineCacheUUID', 'uint8_t', 20, [16]], ['applicationNameOffset', 'uint32_t', 36],
    ['applicationVersion', 'uint32_t', 40], ['engineNameOffset', 'uint32_t', 44],
    ['engineVersion', 'uint32_t', 48], ['apiVersion', 'uint32_t', 52],
  ] },
  VkPhysicalDeviceFaultFeaturesKHR: { size: 32, alignment: 8, sType: 1000573000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceFault', 'VkBool32', 16],
    ['deviceFaultVendorBinary', 'VkBool32', 20], ['deviceFaultReportMasked', 'VkBool32', 24],
    ['deviceFaultDeviceLostOnMasked', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceFaultPropertiesKHR: { size: 24, alignment: 8, sType: 1000573001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxDeviceFaultCount', 'uint32_t', 16],
  ] },
  VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR: { size: 24, alignment: 8, sType: 1000498000, aliases: ['VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineLibraryGroupHandles', 'VkBool32', 16],
  ] },
  VkDepthBiasInfoEXT: { size: 32, alignment: 8, sType: 1000283001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthBiasConstantFactor', 'float', 16],
    ['depthBiasClamp', 'float', 20], ['depthBiasSlopeFactor', 'float', 24],
  ] },
  VkDepthBiasRepresentationInfoEXT: { size: 24, alignment: 8, sType: 1000283002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['depthBiasRepresentation', 'VkDepthBiasRepresentationEXT', 16], ['depthBiasExact', 'VkBool32', 20],
  ] },
  VkDecompressMemoryRegionNV: { size: 40, alignment: 8, members: [
    ['srcAddress', 'VkDeviceAddress', 0], ['dstAddress', 'VkDeviceAddress', 8],
    ['compressedSize', 'VkDeviceSize', 16], ['decompressedSize', 'VkDeviceSize', 24],
    ['decompressionMethod', 'VkMemoryDecompressionMethodFlagsEXT', 32],
  ] },
  VkDecompressMemoryRegionEXT: { size: 32, alignment: 8, members: [
    ['srcAddress', 'VkDeviceAddress', 0], ['dstAddress', 'VkDeviceAddress', 8],
    ['compressedSize', 'VkDeviceSize', 16], ['decompressedSize', 'VkDeviceSize', 24],
  ] },
  VkDecompressMemoryInfoEXT: { size: 40, alignment: 8, sType: 1000550002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['decompressionMethod', 'VkMemoryDecompressionMethodFlagsEXT', 16], ['regionCount', 'uint32_t', 24],
    ['pRegions', 'VkDecompressMemoryRegionEXT*', 32],
  ] },
  VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM: { size: 32, alignment: 8, sType: 1000497001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderCoreMask', 'uint64_t', 16],
    ['shaderCoreCount', 'uint32_t', 24], ['shaderWarpsPerCore', 'uint32_t', 28],
  ] },
  VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM: { size: 24, alignment: 8, sType: 1000497000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderCoreBuiltins', 'VkBool32', 16],
  ] },
  VkFrameBoundaryEXT: { size: 88, alignment: 8, sType: 1000375001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkFrameBoundaryFlagsEXT', 16],
    ['frameID', 'uint64_t', 24], ['imageCount', 'uint32_t', 32], ['pImages', 'VkImage*', 40],
    ['bufferCount', 'uint32_t', 48], ['pBuffers', 'VkBuffer*', 56], ['tagName', 'uint64_t', 64],
    ['tagSize', 'size_t', 72], ['pTag', 'void*', 80],
  ] },
  VkPhysicalDeviceFrameBoundaryFeaturesEXT: { size: 24, alignment: 8, sType: 1000375000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['frameBoundary', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: { size: 24, alignment: 8, sType: 1000499000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dynamicRenderingUnusedAttachments', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR: { size: 24, alignment: 8, sType: 1000504000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['internallySynchronizedQueues', 'VkBool32', 16],
  ] },
  VkSurfacePresentModeKHR: { size: 24, alignment: 8, sType: 1000274000, aliases: ['VkSurfacePresentModeEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentMode', 'VkPresentModeKHR', 16],
  ] },
  VkSurfacePresentScalingCapabilitiesKHR: { size: 48, alignment: 8, sType: 1000274001, aliases: ['VkSurfacePresentScalingCapabilitiesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['supportedPresentScaling', 'VkPresentScalingFlagsKHR', 16],
    ['supportedPresentGravityX', 'VkPresentGravityFlagsKHR', 20],
    ['supportedPresentGravityY', 'VkPresentGravityFlagsKHR', 24], ['minScaledImageExtent', 'VkExtent2D', 28],
    ['maxScaledImageExtent', 'VkExtent2D', 36],
  ] },
  VkSurfacePresentModeCompatibilityKHR: { size: 32, alignment: 8, sType: 1000274002, aliases: ['VkSurfacePresentModeCompatibilityEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentModeCount', 'uint32_t', 16],
    ['pPresentModes', 'VkPresentModeKHR*', 24],
  ] },
  VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR: { size: 24, alignment: 8, sType: 1000275000, aliases: ['VkPhysicalDeviceSwapchainMaintenance1FeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainMaintenance1', 'VkBool32', 16],
  ] },
  VkSwapchainPresentFenceInfoKHR: { size: 32, alignment: 8, sType: 1000275001, aliases: ['VkSwapchainPresentFenceInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pFences', 'VkFence*', 24],
  ] },
  VkSwapchainPresentModesCreateInfoKHR: { size: 32, alignment: 8, sType: 1000275002, aliases: ['VkSwapchainPresentModesCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentModeCount', 'uint32_t', 16],
    ['pPresentModes', 'VkPresentModeKHR*', 24],
  ] },
  VkSwapchainPresentModeInfoKHR: { size: 32, alignment: 8, sType: 1000275003, aliases: ['VkSwapchainPresentModeInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchainCount', 'uint32_t', 16],
    ['pPresentModes', 'VkPresentModeKHR*', 24],
  ] },
  VkSwapchainPresentScalingCreateInfoKHR: { size: 32, alignment: 8, sType: 1000275004, aliases: ['VkSwapchainPresentScalingCreateInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['scalingBehavior', 'VkPresentScalingFlagsKHR', 16],
    ['presentGravityX', 'VkPresentGravityFlagsKHR', 20], ['presentGravityY', 'VkPresentGravityFlagsKHR', 24],
  ] },
  VkReleaseSwapchainImagesInfoKHR: { size: 40, alignment: 8, sType: 1000275005, aliases: ['VkReleaseSwapchainImagesInfoEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['swapchain', 'VkSwapchainKHR', 16],
    ['imageIndexCount', 'uint32_t', 24], ['pImageIndices', 'uint32_t*', 32],
  ] },
  VkPhysicalDeviceDepthBiasControlFeaturesEXT: { size: 32, alignment: 8, sType: 1000283000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthBiasControl', 'VkBool32', 16],
    ['leastRepresentableValueForceUnormRepresentation', 'VkBool32', 20], ['floatRepresentation', 'VkBool32', 24],
    ['depthBiasExact', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT: { size: 24, alignment: 8, sType: 1000581000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingInvocationReorder', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV: { size: 24, alignment: 8, sType: 1000490000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingInvocationReorder', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT: { size: 24, alignment: 8, sType: 1000581001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['rayTracingInvocationReorderReorderingHint', 'VkRayTracingInvocationReorderModeEXT', 16],
    ['maxShaderBindingTableRecordIndex', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV: { size: 24, alignment: 8, sType: 1000490001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['rayTracingInvocationReorderReorderingHint', 'VkRayTracingInvocationReorderModeEXT', 16],
  ] },
  VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: { size: 24, alignment: 8, sType: 1000492000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['extendedSparseAddressSpace', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV: { size: 32, alignment: 8, sType: 1000492001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['extendedSparseAddressSpaceSize', 'VkDeviceSize', 16],
    ['extendedSparseImageUsageFlags', 'VkImageUsageFlags', 24],
    ['extendedSparseBufferUsageFlags', 'VkBufferUsageFlags', 28],
  ] },
  VkDirectDriverLoadingInfoLUNARG: { size: 32, alignment: 8, sType: 1000459000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDirectDriverLoadingFlagsLUNARG', 16],
    ['pfnGetInstanceProcAddr', 'PFN_vkGetInstanceProcAddrLUNARG', 24],
  ] },
  VkDirectDriverLoadingListLUNARG: { size: 32, alignment: 8, sType: 1000459001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mode', 'VkDirectDriverLoadingModeLUNARG', 16],
    ['driverCount', 'uint32_t', 20], ['pDrivers', 'VkDirectDriverLoadingInfoLUNARG*', 24],
  ] },
  VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: { size: 24, alignment: 8, sType: 1000488000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multiviewPerViewViewports', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR: { size: 24, alignment: 8, sType: 1000481000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['rayTracingPositionFetch', 'VkBool32', 16],
  ] },
  VkDeviceImageSubresourceInfo: { size: 32, alignment: 8, sType: 1000470004, aliases: ['VkDeviceImageSubresourceInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pCreateInfo', 'VkImageCreateInfo*', 16],
    ['pSubresource', 'VkImageSubresource2*', 24],
  ] },
  VkPhysicalDeviceShaderCorePropertiesARM: { size: 32, alignment: 8, sType: 1000415000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pixelRate', 'uint32_t', 16],
    ['texelRate', 'uint32_t', 20], ['fmaRate', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: { size: 24, alignment: 8, sType: 1000510000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['multiviewPerViewRenderAreas', 'VkBool32', 16],
  ] },
  VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM: { size: 32, alignment: 8, sType: 1000510001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['perViewRenderAreaCount', 'uint32_t', 16],
    ['pPerViewRenderAreas', 'VkRect2D*', 24],
  ] },
  VkQueryLowLatencySupportNV: { size: 24, alignment: 8, sType: 1000310000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pQueriedLowLatencyData', 'void*', 16],
  ] },
  VkMemoryMapInfo: { size: 48, alignment: 8, sType: 1000271000, aliases: ['VkMemoryMapInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkMemoryMapFlags', 16],
    ['memory', 'VkDeviceMemory', 24], ['offset', 'VkDeviceSize', 32], ['size', 'VkDeviceSize', 40],
  ] },
  VkMemoryUnmapInfo: { size: 32, alignment: 8, sType: 1000271001, aliases: ['VkMemoryUnmapInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkMemoryUnmapFlags', 16],
    ['memory', 'VkDeviceMemory', 24],
  ] },
  VkPhysicalDeviceShaderObjectFeaturesEXT: { size: 24, alignment: 8, sType: 1000482000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderObject', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderObjectPropertiesEXT: { size: 40, alignment: 8, sType: 1000482001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderBinaryUUID', 'uint8_t', 16, [16]],
    ['shaderBinaryVersion', 'uint32_t', 32],
  ] },
  VkShaderCreateInfoEXT: { size: 96, alignment: 8, sType: 1000482002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkShaderCreateFlagsEXT', 16],
    ['stage', 'VkShaderStageFlagBits', 20], ['nextStage', 'VkShaderStageFlags', 24],
    ['codeType', 'VkShaderCodeTypeEXT', 28], ['codeSize', 'size_t', 32], ['pCode', 'void*', 40],
    ['pName', 'char*', 48], ['setLayoutCount', 'uint32_t', 56], ['pSetLayouts', 'VkDescriptorSetLayout*', 64],
    ['pushConstantRangeCount', 'uint32_t', 72], ['pPushConstantRanges', 'VkPushConstantRange*', 80],
    ['pSpecializationInfo', 'VkSpecializationInfo*', 88],
  ] },
  VkPhysicalDeviceShaderTileImageFeaturesEXT: { size: 32, alignment: 8, sType: 1000395000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderTileImageColorReadAccess', 'VkBool32', 16],
    ['shaderTileImageDepthReadAccess', 'VkBool32', 20], ['shaderTileImageStencilReadAccess', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceShaderTileImagePropertiesEXT: { size: 32, alignment: 8, sType: 1000395001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderTileImageCoherentReadAccelerated', 'VkBool32', 16],
    ['shaderTileImageReadSampleFromPixelRateInvocation', 'VkBool32', 20],
    ['shaderTileImageReadFromHelperInvocation', 'VkBool32', 24],
  ] },
  VkImportScreenBufferInfoQNX: { size: 24, alignment: 8, sType: 1000529002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', '_screen_buffer*', 16],
  ] },
  VkScreenBufferPropertiesQNX: { size: 32, alignment: 8, sType: 1000529000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allocationSize', 'VkDeviceSize', 16],
    ['memoryTypeBits', 'uint32_t', 24],
  ] },
  VkScreenBufferFormatPropertiesQNX: { size: 80, alignment: 8, sType: 1000529001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['externalFormat', 'uint64_t', 24], ['screenUsage', 'uint64_t', 32],
    ['formatFeatures', 'VkFormatFeatureFlags', 40],
    ['samplerYcbcrConversionComponents', 'VkComponentMapping', 44],
    ['suggestedYcbcrModel', 'VkSamplerYcbcrModelConversion', 60],
    ['suggestedYcbcrRange', 'VkSamplerYcbcrRange', 64], ['suggestedXChromaOffset', 'VkChromaLocation', 68],
    ['suggestedYChromaOffset', 'VkChromaLocation', 72],
  ] },
  VkExternalFormatQNX: { size: 24, alignment: 8, sType: 1000529003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalFormat', 'uint64_t', 16],
  ] },
  VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: { size: 24, alignment: 8, sType: 1000529004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['screenBufferImport', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCooperativeMatrixFeaturesKHR: { size: 24, alignment: 8, sType: 1000506000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrix', 'VkBool32', 16],
    ['cooperativeMatrixRobustBufferAccess', 'VkBool32', 20],
  ] },
  VkCooperativeMatrixPropertiesKHR: { size: 56, alignment: 8, sType: 1000506001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['MSize', 'uint32_t', 16], ['NSize', 'uint32_t', 20],
    ['KSize', 'uint32_t', 24], ['AType', 'VkComponentTypeKHR', 28], ['BType', 'VkComponentTypeKHR', 32],
    ['CType', 'VkComponentTypeKHR', 36], ['ResultType', 'VkComponentTypeKHR', 40],
    ['saturatingAccumulation', 'VkBool32', 44], ['scope', 'VkScopeKHR', 48],
  ] },
  VkPhysicalDeviceCooperativeMatrixInfo2EXT: { size: 32, alignment: 8, sType: 1000659001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['scope', 'VkScopeKHR', 16],
    ['invocations', 'uint32_t', 20], ['subgroupSize', 'uint32_t', 24],
    ['flags', 'VkCooperativeMatrixFlagsEXT', 28],
  ] },
  VkCooperativeMatrixProperties2EXT: { size: 48, alignment: 8, sType: 1000659002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['MGranularity', 'uint32_t', 16],
    ['NGranularity', 'uint32_t', 20], ['KGranularity', 'uint32_t', 24], ['AType', 'VkComponentTypeKHR', 28],
    ['BType', 'VkComponentTypeKHR', 32], ['CType', 'VkComponentTypeKHR', 36],
    ['ResultType', 'VkComponentTypeKHR', 40],
  ] },
  VkPhysicalDeviceCooperativeMatrixPropertiesKHR: { size: 24, alignment: 8, sType: 1000506002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['cooperativeMatrixSupportedStages', 'VkShaderStageFlags', 16],
  ] },
  VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM: { size: 24, alignment: 8, sType: 1000172000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrixConversion', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderEnqueuePropertiesAMDX: { size: 56, alignment: 8, sType: 1000134001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxExecutionGraphDepth', 'uint32_t', 16],
    ['maxExecutionGraphShaderOutputNodes', 'uint32_t', 20],
    ['maxExecutionGraphShaderPayloadSize', 'uint32_t', 24],
    ['maxExecutionGraphShaderPayloadCount', 'uint32_t', 28],
    ['executionGraphDispatchAddressAlignment', 'uint32_t', 32],
    ['maxExecutionGraphWorkgroupCount', 'uint32_t', 36, [3]], ['maxExecutionGraphWorkgroups', 'uint32_t', 48],
  ] },
  VkPhysicalDeviceShaderEnqueueFeaturesAMDX: { size: 24, alignment: 8, sType: 1000134000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderEnqueue', 'VkBool32', 16],
    ['shaderMeshEnqueue', 'VkBool32', 20],
  ] },
  VkExecutionGraphPipelineCreateInfoAMDX: { size: 64, alignment: 8, sType: 1000134003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags', 16],
    ['stageCount', 'uint32_t', 20], ['pStages', 'VkPipelineShaderStageCreateInfo*', 24],
    ['pLibraryInfo', 'VkPipelineLibraryCreateInfoKHR*', 32], ['layout', 'VkPipelineLayout', 40],
    ['basePipelineHandle', 'VkPipeline', 48], ['basePipelineIndex', 'int32_t', 56],
  ] },
  VkPipelineShaderStageNodeCreateInfoAMDX: { size: 32, alignment: 8, sType: 1000134004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pName', 'char*', 16], ['index', 'uint32_t', 24],
  ] },
  VkExecutionGraphPipelineScratchSizeAMDX: { size: 40, alignment: 8, sType: 1000134002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minSize', 'VkDeviceSize', 16],
    ['maxSize', 'VkDeviceSize', 24], ['sizeGranularity', 'VkDeviceSize', 32],
  ] },
  VkDispatchGraphInfoAMDX: { size: 24, alignment: 8, members: [
    ['nodeIndex', 'uint32_t', 0], ['payloadCount', 'uint32_t', 4],
    ['payloads', 'VkDeviceOrHostAddressConstAMDX', 8], ['payloadStride', 'uint64_t', 16],
  ] },
  VkDispatchGraphCountInfoAMDX: { size: 24, alignment: 8, members: [
    ['count', 'uint32_t', 0], ['infos', 'VkDeviceOrHostAddressConstAMDX', 8], ['stride', 'uint64_t', 16],
  ] },
  VkPhysicalDeviceAntiLagFeaturesAMD: { size: 24, alignment: 8, sType: 1000476000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['antiLag', 'VkBool32', 16],
  ] },
  VkAntiLagDataAMD: { size: 32, alignment: 8, sType: 1000476001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mode', 'VkAntiLagModeAMD', 16],
    ['maxFPS', 'uint32_t', 20], ['pPresentationInfo', 'VkAntiLagPresentationInfoAMD*', 24],
  ] },
  VkAntiLagPresentationInfoAMD: { size: 32, alignment: 8, sType: 1000476002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stage', 'VkAntiLagStageAMD', 16],
    ['frameIndex', 'uint64_t', 24],
  ] },
  VkBindMemoryStatus: { size: 24, alignment: 8, sType: 1000545002, aliases: ['VkBindMemoryStatusKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pResult', 'VkResult*', 16],
  ] },
  VkPhysicalDeviceTileMemoryHeapFeaturesQCOM: { size: 24, alignment: 8, sType: 1000547000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tileMemoryHeap', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceTileMemoryHeapPropertiesQCOM: { size: 24, alignment: 8, sType: 1000547001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queueSubmitBoundary', 'VkBool32', 16],
    ['tileBufferTransfers', 'VkBool32', 20],
  ] },
  VkTileMemorySizeInfoQCOM: { size: 24, alignment: 8, sType: 1000547004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['size', 'VkDeviceSize', 16],
  ] },
  VkTileMemoryRequirementsQCOM: { size: 32, alignment: 8, sType: 1000547002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['size', 'VkDeviceSize', 16],
    ['alignment', 'VkDeviceSize', 24],
  ] },
  VkBindDescriptorSetsInfo: { size: 64, alignment: 8, sType: 1000545003, aliases: ['VkBindDescriptorSetsInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stageFlags', 'VkShaderStageFlags', 16],
    ['layout', 'VkPipelineLayout', 24], ['firstSet', 'uint32_t', 32], ['descriptorSetCount', 'uint32_t', 36],
    ['pDescriptorSets', 'VkDescriptorSet*', 40], ['dynamicOffsetCount', 'uint32_t', 48],
    ['pDynamicOffsets', 'uint32_t*', 56],
  ] },
  VkPushConstantsInfo: { size: 48, alignment: 8, sType: 1000545004, aliases: ['VkPushConstantsInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['layout', 'VkPipelineLayout', 16],
    ['stageFlags', 'VkShaderStageFlags', 24], ['offset', 'uint32_t', 28], ['size', 'uint32_t', 32],
    ['pValues', 'void*', 40],
  ] },
  VkPushDescriptorSetInfo: { size: 48, alignment: 8, sType: 1000545005, aliases: ['VkPushDescriptorSetInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stageFlags', 'VkShaderStageFlags', 16],
    ['layout', 'VkPipelineLayout', 24], ['set', 'uint32_t', 32], ['descriptorWriteCount', 'uint32_t', 36],
    ['pDescriptorWrites', 'VkWriteDescriptorSet*', 40],
  ] },
  VkPushDescriptorSetWithTemplateInfo: { size: 48, alignment: 8, sType: 1000545006, aliases: ['VkPushDescriptorSetWithTemplateInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['descriptorUpdateTemplate', 'VkDescriptorUpdateTemplate', 16], ['layout', 'VkPipelineLayout', 24],
    ['set', 'uint32_t', 32], ['pData', 'void*', 40],
  ] },
  VkSetDescriptorBufferOffsetsInfoEXT: { size: 56, alignment: 8, sType: 1000545007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stageFlags', 'VkShaderStageFlags', 16],
    ['layout', 'VkPipelineLayout', 24], ['firstSet', 'uint32_t', 32], ['setCount', 'uint32_t', 36],
    ['pBufferIndices', 'uint32_t*', 40], ['pOffsets', 'VkDeviceSize*', 48],
  ] },
  VkBindDescriptorBufferEmbeddedSamplersInfoEXT: { size: 40, alignment: 8, sType: 1000545008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stageFlags', 'VkShaderStageFlags', 16],
    ['layout', 'VkPipelineLayout', 24], ['set', 'uint32_t', 32],
  ] },
  VkPhysicalDeviceCubicClampFeaturesQCOM: { size: 24, alignment: 8, sType: 1000521000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cubicRangeClamp', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceYcbcrDegammaFeaturesQCOM: { size: 24, alignment: 8, sType: 1000520000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['ycbcrDegamma', 'VkBool32', 16],
  ] },
  VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM: { size: 24, alignment: 8, sType: 1000520001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['enableYDegamma', 'VkBool32', 16],
    ['enableCbCrDegamma', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceCubicWeightsFeaturesQCOM: { size: 24, alignment: 8, sType: 1000519001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['selectableCubicWeights', 'VkBool32', 16],
  ] },
  VkSamplerCubicWeightsCreateInfoQCOM: { size: 24, alignment: 8, sType: 1000519000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cubicWeights', 'VkCubicFilterWeightsQCOM', 16],
  ] },
  VkBlitImageCubicWeightsInfoQCOM: { size: 24, alignment: 8, sType: 1000519002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cubicWeights', 'VkCubicFilterWeightsQCOM', 16],
  ] },
  VkPhysicalDeviceImageProcessing2FeaturesQCOM: { size: 24, alignment: 8, sType: 1000518000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['textureBlockMatch2', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceImageProcessing2PropertiesQCOM: { size: 24, alignment: 8, sType: 1000518001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxBlockMatchWindow', 'VkExtent2D', 16],
  ] },
  VkSamplerBlockMatchWindowCreateInfoQCOM: { size: 32, alignment: 8, sType: 1000518002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['windowExtent', 'VkExtent2D', 16],
    ['windowCompareMode', 'VkBlockMatchWindowCompareModeQCOM', 24],
  ] },
  VkPhysicalDeviceImageProcessing3FeaturesQCOM: { size: 32, alignment: 8, sType: 1000303000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageGatherLinear', 'VkBool32', 16],
    ['imageGatherExtendedModes', 'VkBool32', 20], ['blockMatchExtendedClampToEdge', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV: { size: 24, alignment: 8, sType: 1000546000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorPoolOverallocation', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceLayeredDriverPropertiesMSFT: { size: 24, alignment: 8, sType: 1000530000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['underlyingAPI', 'VkLayeredDriverUnderlyingApiMSFT', 16],
  ] },
  VkPhysicalDevicePerStageDescriptorSetFeaturesNV: { size: 24, alignment: 8, sType: 1000516000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['perStageDescriptorSet', 'VkBool32', 16],
    ['dynamicPipelineLayout', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceExternalFormatResolveFeaturesANDROID: { size: 24, alignment: 8, sType: 1000468000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalFormatResolve', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceExternalFormatResolvePropertiesANDROID: { size: 32, alignment: 8, sType: 1000468001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['nullColorAttachmentWithExternalFormatResolve', 'VkBool32', 16],
    ['externalFormatResolveChromaOffsetX', 'VkChromaLocation', 20],
    ['externalFormatResolveChromaOffsetY', 'VkChromaLocation', 24],
  ] },
  VkAndroidHardwareBufferFormatResolvePropertiesANDROID: { size: 24, alignment: 8, sType: 1000468002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorAttachmentFormat', 'VkFormat', 16],
  ] },
  VkLatencySleepModeInfoNV: { size: 32, alignment: 8, sType: 1000505000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['lowLatencyMode', 'VkBool32', 16],
    ['lowLatencyBoost', 'VkBool32', 20], ['minimumIntervalUs', 'uint32_t', 24],
  ] },
  VkLatencySleepInfoNV: { size: 32, alignment: 8, sType: 1000505001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['signalSemaphore', 'VkSemaphore', 16],
    ['value', 'uint64_t', 24],
  ] },
  VkSetLatencyMarkerInfoNV: { size: 32, alignment: 8, sType: 1000505002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentID', 'uint64_t', 16],
    ['marker', 'VkLatencyMarkerNV', 24],
  ] },
  VkGetLatencyMarkerInfoNV: { size: 32, alignment: 8, sType: 1000505003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['timingCount', 'uint32_t', 16],
    ['pTimings', 'VkLatencyTimingsFrameReportNV*', 24],
  ] },
  VkLatencyTimingsFrameReportNV: { size: 128, alignment: 8, sType: 1000505004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentID', 'uint64_t', 16],
    ['inputSampleTimeUs', 'uint64_t', 24], ['simStartTimeUs', 'uint64_t', 32], ['simEndTimeUs', 'uint64_t', 40],
    ['renderSubmitStartTimeUs', 'uint64_t', 48], ['renderSubmitEndTimeUs', 'uint64_t', 56],
    ['presentStartTimeUs', 'uint64_t', 64], ['presentEndTimeUs', 'uint64_t', 72],
    ['driverStartTimeUs', 'uint64_t', 80], ['driverEndTimeUs', 'uint64_t', 88],
    ['osRenderQueueStartTimeUs', 'uint64_t', 96], ['osRenderQueueEndTimeUs', 'uint64_t', 104],
    ['gpuRenderStartTimeUs', 'uint64_t', 112], ['gpuRenderEndTimeUs', 'uint64_t', 120],
  ] },
  VkOutOfBandQueueTypeInfoNV: { size: 24, alignment: 8, sType: 1000505006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queueType', 'VkOutOfBandQueueTypeNV', 16],
  ] },
  VkLatencySubmissionPresentIdNV: { size: 24, alignment: 8, sType: 1000505005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentID', 'uint64_t', 16],
  ] },
  VkSwapchainLatencyCreateInfoNV: { size: 24, alignment: 8, sType: 1000505007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['latencyModeEnable', 'VkBool32', 16],
  ] },
  VkLatencySurfaceCapabilitiesNV: { size: 32, alignment: 8, sType: 1000505008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentModeCount', 'uint32_t', 16],
    ['pPresentModes', 'VkPresentModeKHR*', 24],
  ] },
  VkPhysicalDeviceCudaKernelLaunchFeaturesNV: { size: 24, alignment: 8, sType: 1000307003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cudaKernelLaunchFeatures', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCudaKernelLaunchPropertiesNV: { size: 24, alignment: 8, sType: 1000307004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['computeCapabilityMinor', 'uint32_t', 16],
    ['computeCapabilityMajor', 'uint32_t', 20],
  ] },
  VkDeviceQueueShaderCoreControlCreateInfoARM: { size: 24, alignment: 8, sType: 1000417000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderCoreCount', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceSchedulingControlsFeaturesARM: { size: 24, alignment: 8, sType: 1000417001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['schedulingControls', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceSchedulingControlsPropertiesARM: { size: 24, alignment: 8, sType: 1000417002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['schedulingControlsFlags', 'VkPhysicalDeviceSchedulingControlsFlagsARM', 16],
  ] },
  VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM: { size: 32, alignment: 8, sType: 1000417004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['schedulingControlsMaxWarpsCount', 'uint32_t', 16],
    ['schedulingControlsMaxQueuedBatchesCount', 'uint32_t', 20],
    ['schedulingControlsMaxWorkGroupBatchSize', 'uint32_t', 24],
  ] },
  VkDispatchParametersARM: { size: 32, alignment: 8, sType: 1000417003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['workGroupBatchSize', 'uint32_t', 16],
    ['maxQueuedWorkGroupBatches', 'uint32_t', 20], ['maxWarpsPerShaderCore', 'uint32_t', 24],
  ] },
  VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG: { size: 24, alignment: 8, sType: 1000110000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['relaxedLineRasterization', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRenderPassStripedFeaturesARM: { size: 24, alignment: 8, sType: 1000424000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['renderPassStriped', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceRenderPassStripedPropertiesARM: { size: 32, alignment: 8, sType: 1000424001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['renderPassStripeGranularity', 'VkExtent2D', 16],
    ['maxRenderPassStripes', 'uint32_t', 24],
  ] },
  VkRenderPassStripeInfoARM: { size: 32, alignment: 8, sType: 1000424003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stripeArea', 'VkRect2D', 16],
  ] },
  VkRenderPassStripeBeginInfoARM: { size: 32, alignment: 8, sType: 1000424002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stripeInfoCount', 'uint32_t', 16],
    ['pStripeInfos', 'VkRenderPassStripeInfoARM*', 24],
  ] },
  VkRenderPassStripeSubmitInfoARM: { size: 32, alignment: 8, sType: 1000424004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stripeSemaphoreInfoCount', 'uint32_t', 16],
    ['pStripeSemaphoreInfos', 'VkSemaphoreSubmitInfo*', 24],
  ] },
  VkPhysicalDevicePipelineOpacityMicromapFeaturesARM: { size: 24, alignment: 8, sType: 1000596000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineOpacityMicromap', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: { size: 24, alignment: 8, sType: 1000434000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderMaximalReconvergence', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderSubgroupRotateFeatures: { size: 24, alignment: 8, sType: 1000416000, aliases: ['VkPhysicalDeviceShaderSubgroupRotateFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSubgroupRotate', 'VkBool32', 16],
    ['shaderSubgroupRotateClustered', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceShaderExpectAssumeFeatures: { size: 24, alignment: 8, sType: 1000544000, aliases: ['VkPhysicalDeviceShaderExpectAssumeFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderExpectAssume', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderFloatControls2Features: { size: 24, alignment: 8, sType: 1000528000, aliases: ['VkPhysicalDeviceShaderFloatControls2FeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFloatControls2', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDynamicRenderingLocalReadFeatures: { size: 24, alignment: 8, sType: 1000232000, aliases: ['VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dynamicRenderingLocalRead', 'VkBool32', 16],
  ] },
  VkRenderingAttachmentLocationInfo: { size: 32, alignment: 8, sType: 1000232001, aliases: ['VkRenderingAttachmentLocationInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorAttachmentCount', 'uint32_t', 16],
    ['pColorAttachmentLocations', 'uint32_t*', 24],
  ] },
  VkRenderingInputAttachmentIndexInfo: { size: 48, alignment: 8, sType: 1000232002, aliases: ['VkRenderingInputAttachmentIndexInfoKHR'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['colorAttachmentCount', 'uint32_t', 16],
    ['pColorAttachmentInputIndices', 'uint32_t*', 24], ['pDepthInputAttachmentIndex', 'uint32_t*', 32],
    ['pStencilInputAttachmentIndex', 'uint32_t*', 40],
  ] },
  VkPhysicalDeviceShaderQuadControlFeaturesKHR: { size: 24, alignment: 8, sType: 1000235000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderQuadControl', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: { size: 24, alignment: 8, sType: 1000563000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFloat16VectorAtomics', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceMapMemoryPlacedFeaturesEXT: { size: 32, alignment: 8, sType: 1000272000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryMapPlaced', 'VkBool32', 16],
    ['memoryMapRangePlaced', 'VkBool32', 20], ['memoryUnmapReserve', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceMapMemoryPlacedPropertiesEXT: { size: 24, alignment: 8, sType: 1000272001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['minPlacedMemoryMapAlignment', 'VkDeviceSize', 16],
  ] },
  VkMemoryMapPlacedInfoEXT: { size: 24, alignment: 8, sType: 1000272002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pPlacedAddress', 'void*', 16],
  ] },
  VkPhysicalDeviceShaderBfloat16FeaturesKHR: { size: 32, alignment: 8, sType: 1000141000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderBFloat16Type', 'VkBool32', 16],
    ['shaderBFloat16DotProduct', 'VkBool32', 20], ['shaderBFloat16CooperativeMatrix', 'VkBool32', 24],
  ] },
  VkPhysicalDeviceRawAccessChainsFeaturesNV: { size: 24, alignment: 8, sType: 1000555000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderRawAccessChains', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCommandBufferInheritanceFeaturesNV: { size: 24, alignment: 8, sType: 1000559000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['commandBufferInheritance', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceImageAlignmentControlFeaturesMESA: { size: 24, alignment: 8, sType: 1000575000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageAlignmentControl', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceImageAlignmentControlPropertiesMESA: { size: 24, alignment: 8, sType: 1000575001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supportedImageAlignmentMask', 'uint32_t', 16],
  ] },
  VkImageAlignmentControlCreateInfoMESA: { size: 24, alignment: 8, sType: 1000575002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maximumRequestedAlignment', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT: { size: 24, alignment: 8, sType: 1000564000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderReplicatedComposites', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR: { size: 24, alignment: 8, sType: 1000361000, aliases: ['VkPhysicalDevicePresentModeFifoLatestReadyFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentModeFifoLatestReady', 'VkBool32', 16],
  ] },
  VkDepthClampRangeEXT: { size: 8, alignment: 4, members: [
    ['minDepthClamp', 'float', 0], ['maxDepthClamp', 'float', 4],
  ] },
  VkPhysicalDeviceCooperativeMatrix2FeaturesNV: { size: 48, alignment: 8, sType: 1000593000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrixWorkgroupScope', 'VkBool32', 16],
    ['cooperativeMatrixFlexibleDimensions', 'VkBool32', 20], ['cooperativeMatrixReductions', 'VkBool32', 24],
    ['cooperativeMatrixConversions', 'VkBool32', 28], ['cooperativeMatrixPerElementOperations', 'VkBool32', 32],
    ['cooperativeMatrixTensorAddressing', 'VkBool32', 36], ['cooperativeMatrixBlockLoads', 'VkBool32', 40],
  ] },
  VkPhysicalDeviceCooperativeMatrix2PropertiesNV: { size: 32, alignment: 8, sType: 1000593002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['cooperativeMatrixWorkgroupScopeMaxWorkgroupSize', 'uint32_t', 16],
    ['cooperativeMatrixFlexibleDimensionsMaxDimension', 'uint32_t', 20],
    ['cooperativeMatrixWorkgroupScopeReservedSharedMemory', 'uint32_t', 24],
  ] },
  VkCooperativeMatrixFlexibleDimensionsPropertiesNV: { size: 56, alignment: 8, sType: 1000593001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['MGranularity', 'uint32_t', 16],
    ['NGranularity', 'uint32_t', 20], ['KGranularity', 'uint32_t', 24], ['AType', 'VkComponentTypeKHR', 28],
    ['BType', 'VkComponentTypeKHR', 32], ['CType', 'VkComponentTypeKHR', 36],
    ['ResultType', 'VkComponentTypeKHR', 40], ['saturatingAccumulation', 'VkBool32', 44],
    ['scope', 'VkScopeKHR', 48], ['workgroupInvocations', 'uint32_t', 52],
  ] },
  VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV: { size: 24, alignment: 8, sType: 1000689000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrixDecodeVector', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceHdrVividFeaturesHUAWEI: { size: 24, alignment: 8, sType: 1000590000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['hdrVivid', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT: { size: 24, alignment: 8, sType: 1000608000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['vertexAttributeRobustness', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX: { size: 24, alignment: 8, sType: 1000478000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['denseGeometryFormat', 'VkBool32', 16],
  ] },
  VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX: { size: 56, alignment: 8, sType: 1000478001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['compressedData', 'VkDeviceOrHostAddressConstKHR', 16], ['dataSize', 'VkDeviceSize', 24],
    ['numTriangles', 'uint32_t', 32], ['numVertices', 'uint32_t', 36], ['maxPrimitiveIndex', 'uint32_t', 40],
    ['maxGeometryIndex', 'uint32_t', 44], ['format', 'VkCompressedTriangleFormatAMDX', 48],
  ] },
  VkPhysicalDeviceDepthClampZeroOneFeaturesKHR: { size: 24, alignment: 8, sType: 1000421000, aliases: ['VkPhysicalDeviceDepthClampZeroOneFeaturesEXT'], members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['depthClampZeroOne', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceCooperativeVectorFeaturesNV: { size: 24, alignment: 8, sType: 1000491000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeVector', 'VkBool32', 16],
    ['cooperativeVectorTraining', 'VkBool32', 20],
  ] },
  VkCooperativeVectorPropertiesNV: { size: 40, alignment: 8, sType: 1000491002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['inputType', 'VkComponentTypeKHR', 16],
    ['inputInterpretation', 'VkComponentTypeKHR', 20], ['matrixInterpretation', 'VkComponentTypeKHR', 24],
    ['biasInterpretation', 'VkComponentTypeKHR', 28], ['resultType', 'VkComponentTypeKHR', 32],
    ['transpose', 'VkBool32', 36],
  ] },
  VkPhysicalDeviceCooperativeVectorPropertiesNV: { size: 32, alignment: 8, sType: 1000491001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['cooperativeVectorSupportedStages', 'VkShaderStageFlags', 16],
    ['cooperativeVectorTrainingFloat16Accumulation', 'VkBool32', 20],
    ['cooperativeVectorTrainingFloat32Accumulation', 'VkBool32', 24],
    ['maxCooperativeVectorComponents', 'uint32_t', 28],
  ] },
  VkConvertCooperativeVectorMatrixInfoNV: { size: 96, alignment: 8, sType: 1000491004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcSize', 'size_t', 16],
    ['srcData', 'VkDeviceOrHostAddressConstKHR', 24], ['pDstSize', 'size_t*', 32],
    ['dstData', 'VkDeviceOrHostAddressKHR', 40], ['srcComponentType', 'VkComponentTypeKHR', 48],
    ['dstComponentType', 'VkComponentTypeKHR', 52], ['numRows', 'uint32_t', 56], ['numColumns', 'uint32_t', 60],
    ['srcLayout', 'VkCooperativeVectorMatrixLayoutNV', 64], ['srcStride', 'size_t', 72],
    ['dstLayout', 'VkCooperativeVectorMatrixLayoutNV', 80], ['dstStride', 'size_t', 88],
  ] },
  VkPhysicalDeviceTileShadingFeaturesQCOM: { size: 72, alignment: 8, sType: 1000309000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tileShading', 'VkBool32', 16],
    ['tileShadingFragmentStage', 'VkBool32', 20], ['tileShadingColorAttachments', 'VkBool32', 24],
    ['tileShadingDepthAttachments', 'VkBool32', 28], ['tileShadingStencilAttachments', 'VkBool32', 32],
    ['tileShadingInputAttachments', 'VkBool32', 36], ['tileShadingSampledAttachments', 'VkBool32', 40],
    ['tileShadingPerTileDraw', 'VkBool32', 44], ['tileShadingPerTileDispatch', 'VkBool32', 48],
    ['tileShadingDispatchTile', 'VkBool32', 52], ['tileShadingApron', 'VkBool32', 56],
    ['tileShadingAnisotropicApron', 'VkBool32', 60], ['tileShadingAtomicOps', 'VkBool32', 64],
    ['tileShadingImageProcessing', 'VkBool32', 68],
  ] },
  VkPhysicalDeviceTileShadingPropertiesQCOM: { size: 40, alignment: 8, sType: 1000309001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxApronSize', 'uint32_t', 16],
    ['preferNonCoherent', 'VkBool32', 20], ['tileGranularity', 'VkExtent2D', 24],
    ['maxTileShadingRate', 'VkExtent2D', 32],
  ] },
  VkRenderPassTileShadingCreateInfoQCOM: { size: 32, alignment: 8, sType: 1000309002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkTileShadingRenderPassFlagsQCOM', 16],
    ['tileApronSize', 'VkExtent2D', 20],
  ] },
  VkPerTileBeginInfoQCOM: { size: 16, alignment: 8, sType: 1000309003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkPerTileEndInfoQCOM: { size: 16, alignment: 8, sType: 1000309004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkDispatchTileInfoQCOM: { size: 16, alignment: 8, sType: 1000309005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE: { size: 24, alignment: 8, sType: 1000611001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxFragmentDensityMapLayers', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE: { size: 24, alignment: 8, sType: 1000611000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['fragmentDensityMapLayered', 'VkBool32', 16],
  ] },
  VkPipelineFragmentDensityMapLayeredCreateInfoVALVE: { size: 24, alignment: 8, sType: 1000611002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxFragmentDensityMapLayers', 'uint32_t', 16],
  ] },
  VkSetPresentConfigNV: { size: 24, alignment: 8, sType: 1000613000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['numFramesPerBatch', 'uint32_t', 16],
    ['presentConfigFeedback', 'uint32_t', 20],
  ] },
  VkPhysicalDevicePresentMeteringFeaturesNV: { size: 24, alignment: 8, sType: 1000613001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['presentMetering', 'VkBool32', 16],
  ] },
  VkExternalComputeQueueDeviceCreateInfoNV: { size: 24, alignment: 8, sType: 1000556000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['reservedExternalQueues', 'uint32_t', 16],
  ] },
  VkExternalComputeQueueCreateInfoNV: { size: 24, alignment: 8, sType: 1000556001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['preferredQueue', 'VkQueue', 16],
  ] },
  VkExternalComputeQueueDataParamsNV: { size: 24, alignment: 8, sType: 1000556002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceIndex', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceExternalComputeQueuePropertiesNV: { size: 24, alignment: 8, sType: 1000556003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalDataSize', 'uint32_t', 16],
    ['maxExternalQueues', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT: { size: 24, alignment: 8, sType: 1000642000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderUniformBufferUnsizedArray', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE: { size: 32, alignment: 8, sType: 1000673000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['shaderMixedFloatDotProductFloat16AccFloat32', 'VkBool32', 16],
    ['shaderMixedFloatDotProductFloat16AccFloat16', 'VkBool32', 20],
    ['shaderMixedFloatDotProductBFloat16Acc', 'VkBool32', 24],
    ['shaderMixedFloatDotProductFloat8AccFloat32', 'VkBool32', 28],
  ] },
  VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT: { size: 24, alignment: 8, sType: 1000678000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['primitiveRestartIndex', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceFormatPackFeaturesARM: { size: 24, alignment: 8, sType: 1000609000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['formatPack', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceThrottleHintFeaturesSEC: { size: 24, alignment: 8, sType: 1000674000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['throttleHint', 'VkBool32', 16],
  ] },
  VkThrottleHintSubmitInfoSEC: { size: 24, alignment: 8, sType: 1000674001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['throttleHint', 'VkThrottleHintTypeSEC', 16],
  ] },
  VkTensorDescriptionARM: { size: 56, alignment: 8, sType: 1000460006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tiling', 'VkTensorTilingARM', 16],
    ['format', 'VkFormat', 20], ['dimensionCount', 'uint32_t', 24], ['pDimensions', 'int64_t*', 32],
    ['pStrides', 'int64_t*', 40], ['usage', 'VkTensorUsageFlagsARM', 48],
  ] },
  VkTensorCreateInfoARM: { size: 48, alignment: 8, sType: 1000460000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkTensorCreateFlagsARM', 16],
    ['pDescription', 'VkTensorDescriptionARM*', 24], ['sharingMode', 'VkSharingMode', 32],
    ['queueFamilyIndexCount', 'uint32_t', 36], ['pQueueFamilyIndices', 'uint32_t*', 40],
  ] },
  VkTensorViewCreateInfoARM: { size: 40, alignment: 8, sType: 1000460001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkTensorViewCreateFlagsARM', 16],
    ['tensor', 'VkTensorARM', 24], ['format', 'VkFormat', 32],
  ] },
  VkTensorMemoryRequirementsInfoARM: { size: 24, alignment: 8, sType: 1000460007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensor', 'VkTensorARM', 16],
  ] },
  VkBindTensorMemoryInfoARM: { size: 40, alignment: 8, sType: 1000460002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensor', 'VkTensorARM', 16],
    ['memory', 'VkDeviceMemory', 24], ['memoryOffset', 'VkDeviceSize', 32],
  ] },
  VkWriteDescriptorSetTensorARM: { size: 32, alignment: 8, sType: 1000460003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorViewCount', 'uint32_t', 16],
    ['pTensorViews', 'VkTensorViewARM*', 24],
  ] },
  VkTensorFormatPropertiesARM: { size: 32, alignment: 8, sType: 1000460005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['optimalTilingTensorFeatures', 'VkFormatFeatureFlags2', 16],
    ['linearTilingTensorFeatures', 'VkFormatFeatureFlags2', 24],
  ] },
  VkPhysicalDeviceTensorPropertiesARM: { size: 88, alignment: 8, sType: 1000460004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxTensorDimensionCount', 'uint32_t', 16],
    ['maxTensorElements', 'uint64_t', 24], ['maxPerDimensionTensorElements', 'uint64_t', 32],
    ['maxTensorStride', 'int64_t', 40], ['maxTensorSize', 'uint64_t', 48],
    ['maxTensorShaderAccessArrayLength', 'uint32_t', 56], ['maxTensorShaderAccessSize', 'uint32_t', 60],
    ['maxDescriptorSetStorageTensors', 'uint32_t', 64],
    ['maxPerStageDescriptorSetStorageTensors', 'uint32_t', 68],
    ['maxDescriptorSetUpdateAfterBindStorageTensors', 'uint32_t', 72],
    ['maxPerStageDescriptorUpdateAfterBindStorageTensors', 'uint32_t', 76],
    ['shaderStorageTensorArrayNonUniformIndexingNative', 'VkBool32', 80],
    ['shaderTensorSupportedStages', 'VkShaderStageFlags', 84],
  ] },
  VkTensorMemoryBarrierARM: { size: 64, alignment: 8, sType: 1000460008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcStageMask', 'VkPipelineStageFlags2', 16],
    ['srcAccessMask', 'VkAccessFlags2', 24], ['dstStageMask', 'VkPipelineStageFlags2', 32],
    ['dstAccessMask', 'VkAccessFlags2', 40], ['srcQueueFamilyIndex', 'uint32_t', 48],
    ['dstQueueFamilyIndex', 'uint32_t', 52], ['tensor', 'VkTensorARM', 56],
  ] },
  VkTensorDependencyInfoARM: { size: 32, alignment: 8, sType: 1000460013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorMemoryBarrierCount', 'uint32_t', 16],
    ['pTensorMemoryBarriers', 'VkTensorMemoryBarrierARM*', 24],
  ] },
  VkPhysicalDeviceTensorFeaturesARM: { size: 40, alignment: 8, sType: 1000460009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorNonPacked', 'VkBool32', 16],
    ['shaderTensorAccess', 'VkBool32', 20], ['shaderStorageTensorArrayDynamicIndexing', 'VkBool32', 24],
    ['shaderStorageTensorArrayNonUniformIndexing', 'VkBool32', 28],
    ['descriptorBindingStorageTensorUpdateAfterBind', 'VkBool32', 32], ['tensors', 'VkBool32', 36],
  ] },
  VkDeviceTensorMemoryRequirementsARM: { size: 24, alignment: 8, sType: 1000460010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pCreateInfo', 'VkTensorCreateInfoARM*', 16],
  ] },
  VkCopyTensorInfoARM: { size: 48, alignment: 8, sType: 1000460011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcTensor', 'VkTensorARM', 16],
    ['dstTensor', 'VkTensorARM', 24], ['regionCount', 'uint32_t', 32], ['pRegions', 'VkTensorCopyARM*', 40],
  ] },
  VkTensorCopyARM: { size: 48, alignment: 8, sType: 1000460012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dimensionCount', 'uint32_t', 16],
    ['pSrcOffset', 'uint64_t*', 24], ['pDstOffset', 'uint64_t*', 32], ['pExtent', 'uint64_t*', 40],
  ] },
  VkMemoryDedicatedAllocateInfoTensorARM: { size: 24, alignment: 8, sType: 1000460014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensor', 'VkTensorARM', 16],
  ] },
  VkPhysicalDeviceDescriptorBufferTensorPropertiesARM: { size: 40, alignment: 8, sType: 1000460019, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['tensorCaptureReplayDescriptorDataSize', 'size_t', 16],
    ['tensorViewCaptureReplayDescriptorDataSize', 'size_t', 24], ['tensorDescriptorSize', 'size_t', 32],
  ] },
  VkPhysicalDeviceDescriptorBufferTensorFeaturesARM: { size: 24, alignment: 8, sType: 1000460018, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorBufferTensorDescriptors', 'VkBool32', 16],
  ] },
  VkTensorCaptureDescriptorDataInfoARM: { size: 24, alignment: 8, sType: 1000460021, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensor', 'VkTensorARM', 16],
  ] },
  VkTensorViewCaptureDescriptorDataInfoARM: { size: 24, alignment: 8, sType: 1000460022, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorView', 'VkTensorViewARM', 16],
  ] },
  VkDescriptorGetTensorInfoARM: { size: 24, alignment: 8, sType: 1000460020, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorView', 'VkTensorViewARM', 16],
  ] },
  VkFrameBoundaryTensorsARM: { size: 32, alignment: 8, sType: 1000460023, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorCount', 'uint32_t', 16],
    ['pTensors', 'VkTensorARM*', 24],
  ] },
  VkPhysicalDeviceExternalTensorInfoARM: { size: 40, alignment: 8, sType: 1000460015, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkTensorCreateFlagsARM', 16],
    ['pDescription', 'VkTensorDescriptionARM*', 24], ['handleType', 'VkExternalMemoryHandleTypeFlagBits', 32],
  ] },
  VkExternalTensorPropertiesARM: { size: 32, alignment: 8, sType: 1000460016, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['externalMemoryProperties', 'VkExternalMemoryProperties', 16],
  ] },
  VkExternalMemoryTensorCreateInfoARM: { size: 24, alignment: 8, sType: 1000460017, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['handleTypes', 'VkExternalMemoryHandleTypeFlags', 16],
  ] },
  VkPhysicalDeviceShaderFloat8FeaturesEXT: { size: 24, alignment: 8, sType: 1000567000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFloat8', 'VkBool32', 16],
    ['shaderFloat8CooperativeMatrix', 'VkBool32', 20],
  ] },
  VkSurfaceCreateInfoOHOS: { size: 32, alignment: 8, sType: 1000685000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkSurfaceCreateFlagsOHOS', 16],
    ['window', 'OHNativeWindow*', 24],
  ] },
  VkPhysicalDeviceDataGraphFeaturesARM: { size: 40, alignment: 8, sType: 1000507006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataGraph', 'VkBool32', 16],
    ['dataGraphUpdateAfterBind', 'VkBool32', 20], ['dataGraphSpecializationConstants', 'VkBool32', 24],
    ['dataGraphDescriptorBuffer', 'VkBool32', 28], ['dataGraphShaderModule', 'VkBool32', 32],
  ] },
  VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM: { size: 32, alignment: 8, sType: 1000507015, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dimension', 'uint32_t', 16],
    ['zeroCount', 'uint32_t', 20], ['groupSize', 'uint32_t', 24],
  ] },
  VkDataGraphPipelineConstantARM: { size: 32, alignment: 8, sType: 1000507003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['id', 'uint32_t', 16],
    ['pConstantData', 'void*', 24],
  ] },
  VkDataGraphPipelineResourceInfoARM: { size: 32, alignment: 8, sType: 1000507002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorSet', 'uint32_t', 16],
    ['binding', 'uint32_t', 20], ['arrayElement', 'uint32_t', 24],
  ] },
  VkDataGraphPipelineResourceInfoImageLayoutARM: { size: 24, alignment: 8, sType: 1000631006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['layout', 'VkImageLayout', 16],
  ] },
  VkDataGraphPipelineCompilerControlCreateInfoARM: { size: 24, alignment: 8, sType: 1000507010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pVendorOptions', 'char*', 16],
  ] },
  VkDataGraphPipelineCreateInfoARM: { size: 48, alignment: 8, sType: 1000507000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkPipelineCreateFlags2', 16],
    ['layout', 'VkPipelineLayout', 24], ['resourceInfoCount', 'uint32_t', 32],
    ['pResourceInfos', 'VkDataGraphPipelineResourceInfoARM*', 40],
  ] },
  VkDataGraphPipelineShaderModuleCreateInfoARM: { size: 56, alignment: 8, sType: 1000507007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['module', 'VkShaderModule', 16],
    ['pName', 'char*', 24], ['pSpecializationInfo', 'VkSpecializationInfo*', 32],
    ['constantCount', 'uint32_t', 40], ['pConstants', 'VkDataGraphPipelineConstantARM*', 48],
  ] },
  VkDataGraphPipelineSessionCreateInfoARM: { size: 32, alignment: 8, sType: 1000507001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkDataGraphPipelineSessionCreateFlagsARM', 16], ['dataGraphPipeline', 'VkPipeline', 24],
  ] },
  VkDataGraphPipelineSessionBindPointRequirementsInfoARM: { size: 24, alignment: 8, sType: 1000507011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['session', 'VkDataGraphPipelineSessionARM', 16],
  ] },
  VkDataGraphPipelineSessionBindPointRequirementARM: { size: 32, alignment: 8, sType: 1000507012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['bindPoint', 'VkDataGraphPipelineSessionBindPointARM', 16],
    ['bindPointType', 'VkDataGraphPipelineSessionBindPointTypeARM', 20], ['numObjects', 'uint32_t', 24],
  ] },
  VkDataGraphPipelineSessionMemoryRequirementsInfoARM: { size: 32, alignment: 8, sType: 1000507004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['session', 'VkDataGraphPipelineSessionARM', 16],
    ['bindPoint', 'VkDataGraphPipelineSessionBindPointARM', 24], ['objectIndex', 'uint32_t', 28],
  ] },
  VkBindDataGraphPipelineSessionMemoryInfoARM: { size: 48, alignment: 8, sType: 1000507005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['session', 'VkDataGraphPipelineSessionARM', 16],
    ['bindPoint', 'VkDataGraphPipelineSessionBindPointARM', 24], ['objectIndex', 'uint32_t', 28],
    ['memory', 'VkDeviceMemory', 32], ['memoryOffset', 'VkDeviceSize', 40],
  ] },
  VkDataGraphPipelineInfoARM: { size: 24, alignment: 8, sType: 1000507009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataGraphPipeline', 'VkPipeline', 16],
  ] },
  VkDataGraphPipelinePropertyQueryResultARM: { size: 40, alignment: 8, sType: 1000507008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['property', 'VkDataGraphPipelinePropertyARM', 16],
    ['isText', 'VkBool32', 20], ['dataSize', 'size_t', 24], ['pData', 'void*', 32],
  ] },
  VkDataGraphPipelineIdentifierCreateInfoARM: { size: 32, alignment: 8, sType: 1000507013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['identifierSize', 'uint32_t', 16],
    ['pIdentifier', 'uint8_t*', 24],
  ] },
  VkDataGraphPipelineDispatchInfoARM: { size: 24, alignment: 8, sType: 1000507014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['flags', 'VkDataGraphPipelineDispatchFlagsARM', 16],
  ] },
  VkPhysicalDeviceDataGraphProcessingEngineARM: { size: 8, alignment: 4, members: [
    ['type', 'VkPhysicalDeviceDataGraphProcessingEngineTypeARM', 0], ['isForeign', 'VkBool32', 4],
  ] },
  VkPhysicalDeviceDataGraphOperationSupportARM: { size: 136, alignment: 4, members: [
    ['operationType', 'VkPhysicalDeviceDataGraphOperationTypeARM', 0], ['name', 'char', 4, [128]],
    ['version', 'uint32_t', 132],
  ] },
  VkQueueFamilyDataGraphPropertiesARM: { size: 160, alignment: 8, sType: 1000507018, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['engine', 'VkPhysicalDeviceDataGraphProcessingEngineARM', 16],
    ['operation', 'VkPhysicalDeviceDataGraphOperationSupportARM', 24],
  ] },
  VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM: { size: 24, alignment: 8, sType: 1000507019, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queueFamilyIndex', 'uint32_t', 16],
    ['engineType', 'VkPhysicalDeviceDataGraphProcessingEngineTypeARM', 20],
  ] },
  VkQueueFamilyDataGraphProcessingEnginePropertiesARM: { size: 24, alignment: 8, sType: 1000507017, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['foreignSemaphoreHandleTypes', 'VkExternalSemaphoreHandleTypeFlags', 16],
    ['foreignMemoryHandleTypes', 'VkExternalMemoryHandleTypeFlags', 20],
  ] },
  VkDataGraphProcessingEngineCreateInfoARM: { size: 32, alignment: 8, sType: 1000507016, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['processingEngineCount', 'uint32_t', 16],
    ['pProcessingEngines', 'VkPhysicalDeviceDataGraphProcessingEngineARM*', 24],
  ] },
  VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC: { size: 24, alignment: 8, sType: 1000637000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pipelineCacheIncrementalMode', 'VkBool32', 16],
  ] },
  VkDataGraphPipelineBuiltinModelCreateInfoQCOM: { size: 24, alignment: 8, sType: 1000629001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['pOperation', 'VkPhysicalDeviceDataGraphOperationSupportARM*', 16],
  ] },
  VkPhysicalDeviceDataGraphModelFeaturesQCOM: { size: 24, alignment: 8, sType: 1000629000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataGraphModel', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderUntypedPointersFeaturesKHR: { size: 24, alignment: 8, sType: 1000387000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderUntypedPointers', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE: { size: 24, alignment: 8, sType: 1000390000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['videoEncodeRgbConversion', 'VkBool32', 16],
  ] },
  VkVideoEncodeRgbConversionCapabilitiesVALVE: { size: 32, alignment: 8, sType: 1000390001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['rgbModels', 'VkVideoEncodeRgbModelConversionFlagsVALVE', 16],
    ['rgbRanges', 'VkVideoEncodeRgbRangeCompressionFlagsVALVE', 20],
    ['xChromaOffsets', 'VkVideoEncodeRgbChromaOffsetFlagsVALVE', 24],
    ['yChromaOffsets', 'VkVideoEncodeRgbChromaOffsetFlagsVALVE', 28],
  ] },
  VkVideoEncodeProfileRgbConversionInfoVALVE: { size: 24, alignment: 8, sType: 1000390002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['performEncodeRgbConversion', 'VkBool32', 16],
  ] },
  VkVideoEncodeSessionRgbConversionCreateInfoVALVE: { size: 32, alignment: 8, sType: 1000390003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['rgbModel', 'VkVideoEncodeRgbModelConversionFlagBitsVALVE', 16],
    ['rgbRange', 'VkVideoEncodeRgbRangeCompressionFlagBitsVALVE', 20],
    ['xChromaOffset', 'VkVideoEncodeRgbChromaOffsetFlagBitsVALVE', 24],
    ['yChromaOffset', 'VkVideoEncodeRgbChromaOffsetFlagBitsVALVE', 28],
  ] },
  VkPhysicalDeviceShader64BitIndexingFeaturesEXT: { size: 24, alignment: 8, sType: 1000627000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shader64BitIndexing', 'VkBool32', 16],
  ] },
  VkNativeBufferUsageOHOS: { size: 24, alignment: 8, sType: 1000452000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['OHOSNativeBufferUsage', 'uint64_t', 16],
  ] },
  VkNativeBufferPropertiesOHOS: { size: 32, alignment: 8, sType: 1000452001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['allocationSize', 'VkDeviceSize', 16],
    ['memoryTypeBits', 'uint32_t', 24],
  ] },
  VkNativeBufferFormatPropertiesOHOS: { size: 72, alignment: 8, sType: 1000452002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['externalFormat', 'uint64_t', 24], ['formatFeatures', 'VkFormatFeatureFlags', 32],
    ['samplerYcbcrConversionComponents', 'VkComponentMapping', 36],
    ['suggestedYcbcrModel', 'VkSamplerYcbcrModelConversion', 52],
    ['suggestedYcbcrRange', 'VkSamplerYcbcrRange', 56], ['suggestedXChromaOffset', 'VkChromaLocation', 60],
    ['suggestedYChromaOffset', 'VkChromaLocation', 64],
  ] },
  VkImportNativeBufferInfoOHOS: { size: 24, alignment: 8, sType: 1000452003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['buffer', 'OH_NativeBuffer*', 16],
  ] },
  VkMemoryGetNativeBufferInfoOHOS: { size: 24, alignment: 8, sType: 1000452004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memory', 'VkDeviceMemory', 16],
  ] },
  VkExternalFormatOHOS: { size: 24, alignment: 8, sType: 1000452005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['externalFormat', 'uint64_t', 16],
  ] },
  VkPerfHintInfoQCOM: { size: 24, alignment: 8, sType: 1000302000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkPerfHintTypeQCOM', 16],
    ['scale', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceQueuePerfHintFeaturesQCOM: { size: 24, alignment: 8, sType: 1000302001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['queuePerfHint', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceQueuePerfHintPropertiesQCOM: { size: 24, alignment: 8, sType: 1000302002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['supportedQueues', 'VkQueueFlags', 16],
  ] },
  VkPhysicalDevicePerformanceCountersByRegionFeaturesARM: { size: 24, alignment: 8, sType: 1000605000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['performanceCountersByRegion', 'VkBool32', 16],
  ] },
  VkPhysicalDevicePerformanceCountersByRegionPropertiesARM: { size: 40, alignment: 8, sType: 1000605001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxPerRegionPerformanceCounters', 'uint32_t', 16],
    ['performanceCounterRegionSize', 'VkExtent2D', 20], ['rowStrideAlignment', 'uint32_t', 28],
    ['regionAlignment', 'uint32_t', 32], ['identityTransformOrder', 'VkBool32', 36],
  ] },
  VkPerformanceCounterARM: { size: 24, alignment: 8, sType: 1000605002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['counterID', 'uint32_t', 16],
  ] },
  VkPerformanceCounterDescriptionARM: { size: 280, alignment: 8, sType: 1000605003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkPerformanceCounterDescriptionFlagsARM', 16], ['name', 'char', 20, [256]],
  ] },
  VkRenderPassPerformanceCountersByRegionBeginInfoARM: { size: 48, alignment: 8, sType: 1000605004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['counterAddressCount', 'uint32_t', 16],
    ['pCounterAddresses', 'VkDeviceAddress*', 24], ['serializeRegions', 'VkBool32', 32],
    ['counterIndexCount', 'uint32_t', 36], ['pCounterIndices', 'uint32_t*', 40],
  ] },
  VkComputeOccupancyPriorityParametersNV: { size: 24, alignment: 8, sType: 1000645000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['occupancyPriority', 'float', 16],
    ['occupancyThrottling', 'float', 20],
  ] },
  VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV: { size: 24, alignment: 8, sType: 1000645001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['computeOccupancyPriority', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderLongVectorFeaturesEXT: { size: 24, alignment: 8, sType: 1000635000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['longVector', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderLongVectorPropertiesEXT: { size: 24, alignment: 8, sType: 1000635001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxVectorComponents', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT: { size: 24, alignment: 8, sType: 1000288000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['textureCompressionASTC_3D', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT: { size: 24, alignment: 8, sType: 1000662000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSubgroupPartitioned', 'VkBool32', 16],
  ] },
  VkHostAddressRangeEXT: { size: 16, alignment: 8, members: [
    ['address', 'void*', 0], ['size', 'size_t', 8],
  ] },
  VkHostAddressRangeConstEXT: { size: 16, alignment: 8, members: [
    ['address', 'void*', 0], ['size', 'size_t', 8],
  ] },
  VkTexelBufferDescriptorInfoEXT: { size: 40, alignment: 8, sType: 1000135000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
    ['addressRange', 'VkDeviceAddressRangeEXT', 24],
  ] },
  VkImageDescriptorInfoEXT: { size: 32, alignment: 8, sType: 1000135001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pView', 'VkImageViewCreateInfo*', 16],
    ['layout', 'VkImageLayout', 24],
  ] },
  VkResourceDescriptorDataEXT: { size: 8, alignment: 8, isUnion: true, members: [
    ['pImage', 'VkImageDescriptorInfoEXT*', 0], ['pTexelBuffer', 'VkTexelBufferDescriptorInfoEXT*', 0],
    ['pAddressRange', 'VkDeviceAddressRangeEXT*', 0], ['pTensorARM', 'VkTensorViewCreateInfoARM*', 0],
  ] },
  VkResourceDescriptorInfoEXT: { size: 32, alignment: 8, sType: 1000135002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['type', 'VkDescriptorType', 16],
    ['data', 'VkResourceDescriptorDataEXT', 24],
  ] },
  VkBindHeapInfoEXT: { size: 48, alignment: 8, sType: 1000135003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['heapRange', 'VkDeviceAddressRangeEXT', 16],
    ['reservedRangeOffset', 'VkDeviceSize', 32], ['reservedRangeSize', 'VkDeviceSize', 40],
  ] },
  VkPushDataInfoEXT: { size: 40, alignment: 8, sType: 1000135004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['offset', 'uint32_t', 16],
    ['data', 'VkHostAddressRangeConstEXT', 24],
  ] },
  VkDescriptorMappingSourceConstantOffsetEXT: { size: 24, alignment: 8, members: [
    ['heapOffset', 'uint32_t', 0], ['heapArrayStride', 'uint32_t', 4],
    ['pEmbeddedSampler', 'VkSamplerCreateInfo*', 8], ['samplerHeapOffset', 'uint32_t', 16],
    ['samplerHeapArrayStride', 'uint32_t', 20],
  ] },
  VkDescriptorMappingSourcePushIndexEXT: { size: 48, alignment: 8, members: [
    ['heapOffset', 'uint32_t', 0], ['pushOffset', 'uint32_t', 4], ['heapIndexStride', 'uint32_t', 8],
    ['heapArrayStride', 'uint32_t', 12], ['pEmbeddedSampler', 'VkSamplerCreateInfo*', 16],
    ['useCombinedImageSamplerIndex', 'VkBool32', 24], ['samplerHeapOffset', 'uint32_t', 28],
    ['samplerPushOffset', 'uint32_t', 32], ['samplerHeapIndexStride', 'uint32_t', 36],
    ['samplerHeapArrayStride', 'uint32_t', 40],
  ] },
  VkDescriptorMappingSourceIndirectIndexEXT: { size: 56, alignment: 8, members: [
    ['heapOffset', 'uint32_t', 0], ['pushOffset', 'uint32_t', 4], ['addressOffset', 'uint32_t', 8],
    ['heapIndexStride', 'uint32_t', 12], ['heapArrayStride', 'uint32_t', 16],
    ['pEmbeddedSampler', 'VkSamplerCreateInfo*', 24], ['useCombinedImageSamplerIndex', 'VkBool32', 32],
    ['samplerHeapOffset', 'uint32_t', 36], ['samplerPushOffset', 'uint32_t', 40],
    ['samplerAddressOffset', 'uint32_t', 44], ['samplerHeapIndexStride', 'uint32_t', 48],
    ['samplerHeapArrayStride', 'uint32_t', 52],
  ] },
  VkDescriptorMappingSourceIndirectIndexArrayEXT: { size: 48, alignment: 8, members: [
    ['heapOffset', 'uint32_t', 0], ['pushOffset', 'uint32_t', 4], ['addressOffset', 'uint32_t', 8],
    ['heapIndexStride', 'uint32_t', 12], ['pEmbeddedSampler', 'VkSamplerCreateInfo*', 16],
    ['useCombinedImageSamplerIndex', 'VkBool32', 24], ['samplerHeapOffset', 'uint32_t', 28],
    ['samplerPushOffset', 'uint32_t', 32], ['samplerAddressOffset', 'uint32_t', 36],
    ['samplerHeapIndexStride', 'uint32_t', 40],
  ] },
  VkDescriptorMappingSourceHeapDataEXT: { size: 8, alignment: 4, members: [
    ['heapOffset', 'uint32_t', 0], ['pushOffset', 'uint32_t', 4],
  ] },
  VkDescriptorMappingSourceShaderRecordIndexEXT: { size: 48, alignment: 8, members: [
    ['heapOffset', 'uint32_t', 0], ['shaderRecordOffset', 'uint32_t', 4], ['heapIndexStride', 'uint32_t', 8],
    ['heapArrayStride', 'uint32_t', 12], ['pEmbeddedSampler', 'VkSamplerCreateInfo*', 16],
    ['useCombinedImageSamplerIndex', 'VkBool32', 24], ['samplerHeapOffset', 'uint32_t', 28],
    ['samplerShaderRecordOffset', 'uint32_t', 32], ['samplerHeapIndexStride', 'uint32_t', 36],
    ['samplerHeapArrayStride', 'uint32_t', 40],
  ] },
  VkDescriptorMappingSourceIndirectAddressEXT: { size: 8, alignment: 4, members: [
    ['pushOffset', 'uint32_t', 0], ['addressOffset', 'uint32_t', 4],
  ] },
  VkDescriptorMappingSourceDataEXT: { size: 56, alignment: 8, isUnion: true, members: [
    ['constantOffset', 'VkDescriptorMappingSourceConstantOffsetEXT', 0],
    ['pushIndex', 'VkDescriptorMappingSourcePushIndexEXT', 0],
    ['indirectIndex', 'VkDescriptorMappingSourceIndirectIndexEXT', 0],
    ['indirectIndexArray', 'VkDescriptorMappingSourceIndirectIndexArrayEXT', 0],
    ['heapData', 'VkDescriptorMappingSourceHeapDataEXT', 0], ['pushDataOffset', 'uint32_t', 0],
    ['pushAddressOffset', 'uint32_t', 0], ['indirectAddress', 'VkDescriptorMappingSourceIndirectAddressEXT', 0],
    ['shaderRecordIndex', 'VkDescriptorMappingSourceShaderRecordIndexEXT', 0],
    ['shaderRecordDataOffset', 'uint32_t', 0], ['shaderRecordAddressOffset', 'uint32_t', 0],
  ] },
  VkDescriptorSetAndBindingMappingEXT: { size: 96, alignment: 8, sType: 1000135005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorSet', 'uint32_t', 16],
    ['firstBinding', 'uint32_t', 20], ['bindingCount', 'uint32_t', 24],
    ['resourceMask', 'VkSpirvResourceTypeFlagsEXT', 28], ['source', 'VkDescriptorMappingSourceEXT', 32],
    ['sourceData', 'VkDescriptorMappingSourceDataEXT', 40],
  ] },
  VkShaderDescriptorSetAndBindingMappingInfoEXT: { size: 32, alignment: 8, sType: 1000135006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['mappingCount', 'uint32_t', 16],
    ['pMappings', 'VkDescriptorSetAndBindingMappingEXT*', 24],
  ] },
  VkSamplerCustomBorderColorIndexCreateInfoEXT: { size: 24, alignment: 8, sType: 1000135011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['index', 'uint32_t', 16],
  ] },
  VkOpaqueCaptureDataCreateInfoEXT: { size: 24, alignment: 8, sType: 1000135007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pData', 'VkHostAddressRangeConstEXT*', 16],
  ] },
  VkIndirectCommandsLayoutPushDataTokenNV: { size: 24, alignment: 8, sType: 1000135012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pushDataOffset', 'uint32_t', 16],
    ['pushDataSize', 'uint32_t', 20],
  ] },
  VkSubsampledImageFormatPropertiesEXT: { size: 24, alignment: 8, sType: 1000135013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['subsampledImageDescriptorCount', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceShaderSplitBarrierFeaturesEXT: { size: 24, alignment: 8, sType: 1000305000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderSplitBarrier', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderSplitBarrierPropertiesEXT: { size: 24, alignment: 8, sType: 1000305001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['splitBarrierReservedSharedMemory', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceDescriptorHeapFeaturesEXT: { size: 24, alignment: 8, sType: 1000135009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['descriptorHeap', 'VkBool32', 16],
    ['descriptorHeapCaptureReplay', 'VkBool32', 20],
  ] },
  VkPhysicalDeviceDescriptorHeapPropertiesEXT: { size: 152, alignment: 8, sType: 1000135008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['samplerHeapAlignment', 'VkDeviceSize', 16],
    ['resourceHeapAlignment', 'VkDeviceSize', 24], ['maxSamplerHeapSize', 'VkDeviceSize', 32],
    ['maxResourceHeapSize', 'VkDeviceSize', 40], ['minSamplerHeapReservedRange', 'VkDeviceSize', 48],
    ['minSamplerHeapReservedRangeWithEmbedded', 'VkDeviceSize', 56],
    ['minResourceHeapReservedRange', 'VkDeviceSize', 64], ['samplerDescriptorSize', 'VkDeviceSize', 72],
    ['imageDescriptorSize', 'VkDeviceSize', 80], ['bufferDescriptorSize', 'VkDeviceSize', 88],
    ['samplerDescriptorAlignment', 'VkDeviceSize', 96], ['imageDescriptorAlignment', 'VkDeviceSize', 104],
    ['bufferDescriptorAlignment', 'VkDeviceSize', 112], ['maxPushDataSize', 'VkDeviceSize', 120],
    ['imageCaptureReplayOpaqueDataSize', 'size_t', 128], ['maxDescriptorHeapEmbeddedSamplers', 'uint32_t', 136],
    ['samplerYcbcrConversionCount', 'uint32_t', 140], ['sparseDescriptorHeaps', 'VkBool32', 144],
    ['protectedDescriptorHeaps', 'VkBool32', 148],
  ] },
  VkCommandBufferInheritanceDescriptorHeapInfoEXT: { size: 32, alignment: 8, sType: 1000135010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['pSamplerHeapBindInfo', 'VkBindHeapInfoEXT*', 16],
    ['pResourceHeapBindInfo', 'VkBindHeapInfoEXT*', 24],
  ] },
  VkPhysicalDeviceDescriptorHeapTensorPropertiesARM: { size: 40, alignment: 8, sType: 1000135014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tensorDescriptorSize', 'VkDeviceSize', 16],
    ['tensorDescriptorAlignment', 'VkDeviceSize', 24], ['tensorCaptureReplayOpaqueDataSize', 'size_t', 32],
  ] },
  VkPhysicalDeviceShaderInstrumentationFeaturesARM: { size: 24, alignment: 8, sType: 1000607000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderInstrumentation', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderInstrumentationPropertiesARM: { size: 24, alignment: 8, sType: 1000607001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['numMetrics', 'uint32_t', 16],
    ['perBasicBlockGranularity', 'VkBool32', 20],
  ] },
  VkShaderInstrumentationCreateInfoARM: { size: 16, alignment: 8, sType: 1000607002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
  ] },
  VkShaderInstrumentationMetricDescriptionARM: { size: 528, alignment: 8, sType: 1000607003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['name', 'char', 16, [256]],
    ['description', 'char', 272, [256]],
  ] },
  VkShaderInstrumentationMetricDataHeaderARM: { size: 16, alignment: 4, members: [
    ['resultIndex', 'uint32_t', 0], ['resultSubIndex', 'uint32_t', 4], ['stages', 'VkShaderStageFlags', 8],
    ['basicBlockIndex', 'uint32_t', 12],
  ] },
  VkDeviceAddressRangeKHR: { size: 16, alignment: 8, aliases: ['VkDeviceAddressRangeEXT'], members: [
    ['address', 'VkDeviceAddress', 0], ['size', 'VkDeviceSize', 8],
  ] },
  VkDeviceMemoryCopyKHR: { size: 64, alignment: 8, sType: 1000318000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcRange', 'VkDeviceAddressRangeKHR', 16],
    ['srcFlags', 'VkAddressCommandFlagsKHR', 32], ['dstRange', 'VkDeviceAddressRangeKHR', 40],
    ['dstFlags', 'VkAddressCommandFlagsKHR', 56],
  ] },
  VkCopyDeviceMemoryInfoKHR: { size: 32, alignment: 8, sType: 1000318001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['regionCount', 'uint32_t', 16],
    ['pRegions', 'VkDeviceMemoryCopyKHR*', 24],
  ] },
  VkDeviceMemoryImageCopyKHR: { size: 88, alignment: 8, sType: 1000318002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressRange', 'VkDeviceAddressRangeKHR', 16],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 32], ['addressRowLength', 'uint32_t', 36],
    ['addressImageHeight', 'uint32_t', 40], ['imageSubresource', 'VkImageSubresourceLayers', 44],
    ['imageLayout', 'VkImageLayout', 60], ['imageOffset', 'VkOffset3D', 64], ['imageExtent', 'VkExtent3D', 76],
  ] },
  VkCopyDeviceMemoryImageInfoKHR: { size: 40, alignment: 8, sType: 1000318003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['image', 'VkImage', 16],
    ['regionCount', 'uint32_t', 24], ['pRegions', 'VkDeviceMemoryImageCopyKHR*', 32],
  ] },
  VkMemoryRangeBarriersInfoKHR: { size: 32, alignment: 8, sType: 1000318004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['memoryRangeBarrierCount', 'uint32_t', 16],
    ['pMemoryRangeBarriers', 'VkMemoryRangeBarrierKHR*', 24],
  ] },
  VkMemoryRangeBarrierKHR: { size: 80, alignment: 8, sType: 1000318005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['srcStageMask', 'VkPipelineStageFlags2', 16],
    ['srcAccessMask', 'VkAccessFlags2', 24], ['dstStageMask', 'VkPipelineStageFlags2', 32],
    ['dstAccessMask', 'VkAccessFlags2', 40], ['srcQueueFamilyIndex', 'uint32_t', 48],
    ['dstQueueFamilyIndex', 'uint32_t', 52], ['addressRange', 'VkDeviceAddressRangeKHR', 56],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 72],
  ] },
  VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR: { size: 24, alignment: 8, sType: 1000318006, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceAddressCommands', 'VkBool32', 16],
  ] },
  VkConditionalRenderingBeginInfo2EXT: { size: 40, alignment: 8, sType: 1000318012, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressRange', 'VkDeviceAddressRangeKHR', 16],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 32], ['flags', 'VkConditionalRenderingFlagsEXT', 36],
  ] },
  VkAccelerationStructureCreateInfo2KHR: { size: 48, alignment: 8, sType: 1000318015, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['createFlags', 'VkAccelerationStructureCreateFlagsKHR', 16], ['addressRange', 'VkDeviceAddressRangeKHR', 24],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 40], ['type', 'VkAccelerationStructureTypeKHR', 44],
  ] },
  VkBindIndexBuffer3InfoKHR: { size: 40, alignment: 8, sType: 1000318007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressRange', 'VkDeviceAddressRangeKHR', 16],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 32], ['indexType', 'VkIndexType', 36],
  ] },
  VkBindVertexBuffer3InfoKHR: { size: 56, alignment: 8, sType: 1000318008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['setStride', 'VkBool32', 16],
    ['addressRange', 'VkStridedDeviceAddressRangeKHR', 24], ['addressFlags', 'VkAddressCommandFlagsKHR', 48],
  ] },
  VkDrawIndirect2InfoKHR: { size: 48, alignment: 8, sType: 1000318009, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['addressRange', 'VkStridedDeviceAddressRangeKHR', 16], ['addressFlags', 'VkAddressCommandFlagsKHR', 40],
    ['drawCount', 'uint32_t', 44],
  ] },
  VkDrawIndirectCount2InfoKHR: { size: 72, alignment: 8, sType: 1000318010, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['addressRange', 'VkStridedDeviceAddressRangeKHR', 16], ['addressFlags', 'VkAddressCommandFlagsKHR', 40],
    ['countAddressRange', 'VkDeviceAddressRangeKHR', 48], ['countAddressFlags', 'VkAddressCommandFlagsKHR', 64],
    ['maxDrawCount', 'uint32_t', 68],
  ] },
  VkDispatchIndirect2InfoKHR: { size: 40, alignment: 8, sType: 1000318011, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressRange', 'VkDeviceAddressRangeKHR', 16],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 32],
  ] },
  VkBindTransformFeedbackBuffer2InfoEXT: { size: 40, alignment: 8, sType: 1000318013, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['addressRange', 'VkDeviceAddressRangeKHR', 16],
    ['addressFlags', 'VkAddressCommandFlagsKHR', 32],
  ] },
  VkMemoryMarkerInfoAMD: { size: 48, alignment: 8, sType: 1000318014, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['stage', 'VkPipelineStageFlags2KHR', 16],
    ['dstRange', 'VkDeviceAddressRangeKHR', 24], ['dstFlags', 'VkAddressCommandFlagsKHR', 40],
    ['marker', 'uint32_t', 44],
  ] },
  VkPhysicalDeviceShaderConstantDataFeaturesKHR: { size: 24, alignment: 8, sType: 1000231000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderConstantData', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderAbortFeaturesKHR: { size: 24, alignment: 8, sType: 1000233000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderAbort', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceShaderAbortPropertiesKHR: { size: 24, alignment: 8, sType: 1000233002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['maxShaderAbortMessageSize', 'uint64_t', 16],
  ] },
  VkDeviceFaultShaderAbortMessageInfoKHR: { size: 32, alignment: 8, sType: 1000233001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['messageDataSize', 'uint64_t', 16],
    ['pMessageData', 'void*', 24],
  ] },
  VkDataGraphTOSANameQualityARM: { size: 132, alignment: 4, members: [
    ['name', 'char', 0, [128]], ['qualityFlags', 'VkDataGraphTOSAQualityFlagsARM', 128],
  ] },
  VkQueueFamilyDataGraphTOSAPropertiesARM: { size: 56, alignment: 8, sType: 1000508000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['profileCount', 'uint32_t', 16],
    ['pProfiles', 'VkDataGraphTOSANameQualityARM*', 24], ['extensionCount', 'uint32_t', 32],
    ['pExtensions', 'VkDataGraphTOSANameQualityARM*', 40], ['level', 'VkDataGraphTOSALevelARM', 48],
  ] },
  VkDataGraphPipelineSingleNodeConnectionARM: { size: 32, alignment: 8, sType: 1000631008, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['set', 'uint32_t', 16], ['binding', 'uint32_t', 20],
    ['connection', 'VkDataGraphPipelineNodeConnectionTypeARM', 24],
  ] },
  VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM: { size: 24, alignment: 8, sType: 1000631000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['dataGraphOpticalFlow', 'VkBool32', 16],
  ] },
  VkQueueFamilyDataGraphOpticalFlowPropertiesARM: { size: 48, alignment: 8, sType: 1000631001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['supportedOutputGridSizes', 'VkDataGraphOpticalFlowGridSizeFlagsARM', 16],
    ['supportedHintGridSizes', 'VkDataGraphOpticalFlowGridSizeFlagsARM', 20], ['hintSupported', 'VkBool32', 24],
    ['costSupported', 'VkBool32', 28], ['minWidth', 'uint32_t', 32], ['minHeight', 'uint32_t', 36],
    ['maxWidth', 'uint32_t', 40], ['maxHeight', 'uint32_t', 44],
  ] },
  VkDataGraphOpticalFlowImageFormatInfoARM: { size: 24, alignment: 8, sType: 1000631003, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['usage', 'VkDataGraphOpticalFlowImageUsageFlagsARM', 16],
  ] },
  VkDataGraphOpticalFlowImageFormatPropertiesARM: { size: 24, alignment: 8, sType: 1000631004, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['format', 'VkFormat', 16],
  ] },
  VkDataGraphPipelineSingleNodeCreateInfoARM: { size: 32, alignment: 8, sType: 1000631007, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['nodeType', 'VkDataGraphPipelineNodeTypeARM', 16],
    ['connectionCount', 'uint32_t', 20], ['pConnections', 'VkDataGraphPipelineSingleNodeConnectionARM*', 24],
  ] },
  VkDataGraphPipelineOpticalFlowCreateInfoARM: { size: 56, alignment: 8, sType: 1000631002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['width', 'uint32_t', 16], ['height', 'uint32_t', 20],
    ['imageFormat', 'VkFormat', 24], ['flowVectorFormat', 'VkFormat', 28], ['costFormat', 'VkFormat', 32],
    ['outputGridSize', 'VkDataGraphOpticalFlowGridSizeFlagsARM', 36],
    ['hintGridSize', 'VkDataGraphOpticalFlowGridSizeFlagsARM', 40],
    ['performanceLevel', 'VkDataGraphOpticalFlowPerformanceLevelARM', 44],
    ['flags', 'VkDataGraphOpticalFlowCreateFlagsARM', 48],
  ] },
  VkDataGraphPipelineOpticalFlowDispatchInfoARM: { size: 24, alignment: 8, sType: 1000631005, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['flags', 'VkDataGraphOpticalFlowExecuteFlagsARM', 16], ['meanFlowL1NormHint', 'uint32_t', 20],
  ] },
  VkPhysicalDeviceImageTilingControlFeaturesEXT: { size: 24, alignment: 8, sType: 1000687000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['imageTilingControl', 'VkBool32', 16],
  ] },
  VkImageTilingControlCreateInfoEXT: { size: 24, alignment: 8, sType: 1000687001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['tilingControl', 'VkImageTilingControlEXT', 16],
  ] },
  VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT: { size: 32, alignment: 8, sType: 1000672000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['shaderFloat4', 'VkBool32', 16],
    ['shaderFloat6', 'VkBool32', 20], ['shaderFloat8UnsignedE8M0', 'VkBool32', 24],
    ['shaderMXInt8', 'VkBool32', 28],
  ] },
  VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT: { size: 40, alignment: 8, sType: 1000659000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['cooperativeMatrixProperties2', 'VkBool32', 16],
    ['cooperativeMatrixReductions', 'VkBool32', 20], ['cooperativeMatrixConversions', 'VkBool32', 24],
    ['cooperativeMatrixPerElementOperations', 'VkBool32', 28], ['cooperativeMatrixGetCoordinate', 'VkBool32', 32],
  ] },
  VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE: { size: 24, alignment: 8, sType: 1000709000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['bufferDeviceAddressAllocationAlignment', 'VkBool32', 16],
  ] },
  VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE: { size: 24, alignment: 8, sType: 1000709001, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8],
    ['maxBufferDeviceAddressAllocationAlignment', 'uint32_t', 16],
  ] },
  VkBufferDeviceAddressAlignmentAllocateInfoVALVE: { size: 24, alignment: 8, sType: 1000709002, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['alignment', 'uint32_t', 16],
  ] },
  VkPhysicalDeviceInfoPropertiesINTEL: { size: 32, alignment: 8, sType: 1000708000, members: [
    ['sType', 'VkStructureType', 0], ['pNext', 'void*', 8], ['deviceIpVersionArch', 'uint32_t', 16],
    ['deviceIpVersionRelease', 'uint32_t', 20], ['deviceIpVersionRevision', 'uint32_t', 24],
  ] },
};

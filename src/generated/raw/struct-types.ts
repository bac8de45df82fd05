// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type { Pointer, Struct, StructArray, StructPointer } from '../../raw/types.ts';
import type { Bytes } from '../../runtime/types.ts';

export interface StructMembers {
  StdVideoH264SpsVuiFlags: {
    aspect_ratio_info_present_flag: number; overscan_info_present_flag: number; overscan_appropriate_flag: number;
    video_signal_type_present_flag: number; video_full_range_flag: number; color_description_present_flag: number;
    chroma_loc_info_present_flag: number; timing_info_present_flag: number; fixed_frame_rate_flag: number;
    bitstream_restriction_flag: number; nal_hrd_parameters_present_flag: number;
    vcl_hrd_parameters_present_flag: number;
  };
  StdVideoH264HrdParameters: {
    cpb_cnt_minus1: number; bit_rate_scale: number; cpb_size_scale: number; reserved1: number;
    bit_rate_value_minus1: Uint32Array; cpb_size_value_minus1: Uint32Array; cbr_flag: Uint8Array;
    initial_cpb_removal_delay_length_minus1: number; cpb_removal_delay_length_minus1: number;
    dpb_output_delay_length_minus1: number; time_offset_length: number;
  };
  StdVideoH264SequenceParameterSetVui: {
    flags: Struct<'StdVideoH264SpsVuiFlags'>; aspect_ratio_idc: number; sar_width: number; sar_height: number;
    video_format: number; colour_primaries: number; transfer_characteristics: number; matrix_coefficients: number;
    num_units_in_tick: number; time_scale: number; max_num_reorder_frames: number;
    max_dec_frame_buffering: number; chroma_sample_loc_type_top_field: number;
    chroma_sample_loc_type_bottom_field: number; reserved1: number;
    pHrdParameters: StructPointer<'StdVideoH264HrdParameters'>;
  };
  StdVideoH264SpsFlags: {
    constraint_set0_flag: number; constraint_set1_flag: number; constraint_set2_flag: number;
    constraint_set3_flag: number; constraint_set4_flag: number; constraint_set5_flag: number;
    direct_8x8_inference_flag: number; mb_adaptive_frame_field_flag: number; frame_mbs_only_flag: number;
    delta_pic_order_always_zero_flag: number; separate_colour_plane_flag: number;
    gaps_in_frame_num_value_allowed_flag: number; qpprime_y_zero_transform_bypass_flag: number;
    frame_cropping_flag: number; seq_scaling_matrix_present_flag: number; vui_parameters_present_flag: number;
  };
  StdVideoH264ScalingLists: {
    scaling_list_present_mask: number; use_default_scaling_matrix_mask: number; ScalingList4x4: Uint8Array;
    ScalingList8x8: Uint8Array;
  };
  StdVideoH264SequenceParameterSet: {
    flags: Struct<'StdVideoH264SpsFlags'>; profile_idc: number; level_idc: number; chroma_format_idc: number;
    seq_parameter_set_id: number; bit_depth_luma_minus8: number; bit_depth_chroma_minus8: number;
    log2_max_frame_num_minus4: number; pic_order_cnt_type: number; offset_for_non_ref_pic: number;
    offset_for_top_to_bottom_field: number; log2_max_pic_order_cnt_lsb_minus4: number;
    num_ref_frames_in_pic_order_cnt_cycle: number; max_num_ref_frames: number; reserved1: number;
    pic_width_in_mbs_minus1: number; pic_height_in_map_units_minus1: number; frame_crop_left_offset: number;
    frame_crop_right_offset: number; frame_crop_top_offset: number; frame_crop_bottom_offset: number;
    reserved2: number; pOffsetForRefFrame: Pointer<Int32Array>;
    pScalingLists: StructPointer<'StdVideoH264ScalingLists'>;
    pSequenceParameterSetVui: StructPointer<'StdVideoH264SequenceParameterSetVui'>;
  };
  StdVideoH264PpsFlags: {
    transform_8x8_mode_flag: number; redundant_pic_cnt_present_flag: number; constrained_intra_pred_flag: number;
    deblocking_filter_control_present_flag: number; weighted_pred_flag: number;
    bottom_field_pic_order_in_frame_present_flag: number; entropy_coding_mode_flag: number;
    pic_scaling_matrix_present_flag: number;
  };
  StdVideoH264PictureParameterSet: {
    flags: Struct<'StdVideoH264PpsFlags'>; seq_parameter_set_id: number; pic_parameter_set_id: number;
    num_ref_idx_l0_default_active_minus1: number; num_ref_idx_l1_default_active_minus1: number;
    weighted_bipred_idc: number; pic_init_qp_minus26: number; pic_init_qs_minus26: number;
    chroma_qp_index_offset: number; second_chroma_qp_index_offset: number;
    pScalingLists: StructPointer<'StdVideoH264ScalingLists'>;
  };
  StdVideoDecodeH264PictureInfoFlags: {
    field_pic_flag: number; is_intra: number; IdrPicFlag: number; bottom_field_flag: number; is_reference: number;
    complementary_field_pair: number;
  };
  StdVideoDecodeH264PictureInfo: {
    flags: Struct<'StdVideoDecodeH264PictureInfoFlags'>; seq_parameter_set_id: number;
    pic_parameter_set_id: number; reserved1: number; reserved2: number; frame_num: number; idr_pic_id: number;
    PicOrderCnt: Int32Array;
  };
  StdVideoDecodeH264ReferenceInfoFlags: {
    top_field_flag: number; bottom_field_flag: number; used_for_long_term_reference: number;
    is_non_existing: number;
  };
  StdVideoDecodeH264ReferenceInfo: {
    flags: Struct<'StdVideoDecodeH264ReferenceInfoFlags'>; FrameNum: number; reserved: number;
    PicOrderCnt: Int32Array;
  };
  StdVideoEncodeH264WeightTableFlags: {
    luma_weight_l0_flag: number; chroma_weight_l0_flag: number; luma_weight_l1_flag: number;
    chroma_weight_l1_flag: number;
  };
  StdVideoEncodeH264WeightTable: {
    flags: Struct<'StdVideoEncodeH264WeightTableFlags'>; luma_log2_weight_denom: number;
    chroma_log2_weight_denom: number; luma_weight_l0: Int8Array; luma_offset_l0: Int8Array;
    chroma_weight_l0: Int8Array; chroma_offset_l0: Int8Array; luma_weight_l1: Int8Array;
    luma_offset_l1: Int8Array; chroma_weight_l1: Int8Array; chroma_offset_l1: Int8Array;
  };
  StdVideoEncodeH264SliceHeaderFlags: {
    direct_spatial_mv_pred_flag: number; num_ref_idx_active_override_flag: number; reserved: number;
  };
  StdVideoEncodeH264PictureInfoFlags: {
    IdrPicFlag: number; is_reference: number; no_output_of_prior_pics_flag: number;
    long_term_reference_flag: number; adaptive_ref_pic_marking_mode_flag: number; reserved: number;
  };
  StdVideoEncodeH264ReferenceInfoFlags: {
    used_for_long_term_reference: number; reserved: number;
  };
  StdVideoEncodeH264ReferenceListsInfoFlags: {
    ref_pic_list_modification_flag_l0: number; ref_pic_list_modification_flag_l1: number; reserved: number;
  };
  StdVideoEncodeH264RefListModEntry: {
    modification_of_pic_nums_idc: number; abs_diff_pic_num_minus1: number; long_term_pic_num: number;
  };
  StdVideoEncodeH264RefPicMarkingEntry: {
    memory_management_control_operation: number; difference_of_pic_nums_minus1: number; long_term_pic_num: number;
    long_term_frame_idx: number; max_long_term_frame_idx_plus1: number;
  };
  StdVideoEncodeH264ReferenceListsInfo: {
    flags: Struct<'StdVideoEncodeH264ReferenceListsInfoFlags'>; num_ref_idx_l0_active_minus1: number;
    num_ref_idx_l1_active_minus1: number; RefPicList0: Uint8Array; RefPicList1: Uint8Array;
    refList0ModOpCount: number; refList1ModOpCount: number; refPicMarkingOpCount: number; reserved1: Uint8Array;
    pRefList0ModOperations: StructPointer<'StdVideoEncodeH264RefListModEntry'>;
    pRefList1ModOperations: StructPointer<'StdVideoEncodeH264RefListModEntry'>;
    pRefPicMarkingOperations: StructPointer<'StdVideoEncodeH264RefPicMarkingEntry'>;
  };
  StdVideoEncodeH264PictureInfo: {
    flags: Struct<'StdVideoEncodeH264PictureInfoFlags'>; seq_parameter_set_id: number;
    pic_parameter_set_id: number; idr_pic_id: number; primary_pic_type: number; frame_num: number;
    PicOrderCnt: number; temporal_id: number; reserved1: Uint8Array;
    pRefLists: StructPointer<'StdVideoEncodeH264ReferenceListsInfo'>;
  };
  StdVideoEncodeH264ReferenceInfo: {
    flags: Struct<'StdVideoEncodeH264ReferenceInfoFlags'>; primary_pic_type: number; FrameNum: number;
    PicOrderCnt: number; long_term_pic_num: number; long_term_frame_idx: number; temporal_id: number;
  };
  StdVideoEncodeH264SliceHeader: {
    flags: Struct<'StdVideoEncodeH264SliceHeaderFlags'>; first_mb_in_slice: number; slice_type: number;
    slice_alpha_c0_offset_div2: number; slice_beta_offset_div2: number; slice_qp_delta: number; reserved1: number;
    cabac_init_idc: number; disable_deblocking_filter_idc: number;
    pWeightTable: StructPointer<'StdVideoEncodeH264WeightTable'>;
  };
  StdVideoH265ProfileTierLevelFlags: {
    general_tier_flag: number; general_progressive_source_flag: number; general_interlaced_source_flag: number;
    general_non_packed_constraint_flag: number; general_frame_only_constraint_flag: number;
  };
  StdVideoH265ProfileTierLevel: {
    flags: Struct<'StdVideoH265ProfileTierLevelFlags'>; general_profile_idc: number; general_level_idc: number;
  };
  StdVideoH265DecPicBufMgr: {
    max_latency_increase_plus1: Uint32Array; max_dec_pic_buffering_minus1: Uint8Array;
    max_num_reorder_pics: Uint8Array;
  };
  StdVideoH265SubLayerHrdParameters: {
    bit_rate_value_minus1: Uint32Array; cpb_size_value_minus1: Uint32Array; cpb_size_du_value_minus1: Uint32Array;
    bit_rate_du_value_minus1: Uint32Array; cbr_flag: number;
  };
  StdVideoH265HrdFlags: {
    nal_hrd_parameters_present_flag: number; vcl_hrd_parameters_present_flag: number;
    sub_pic_hrd_params_present_flag: number; sub_pic_cpb_params_in_pic_timing_sei_flag: number;
    fixed_pic_rate_general_flag: number; fixed_pic_rate_within_cvs_flag: number; low_delay_hrd_flag: number;
  };
  StdVideoH265HrdParameters: {
    flags: Struct<'StdVideoH265HrdFlags'>; tick_divisor_minus2: number;
    du_cpb_removal_delay_increment_length_minus1: number; dpb_output_delay_du_length_minus1: number;
    bit_rate_scale: number; cpb_size_scale: number; cpb_size_du_scale: number;
    initial_cpb_removal_delay_length_minus1: number; au_cpb_removal_delay_length_minus1: number;
    dpb_output_delay_length_minus1: number; cpb_cnt_minus1: Uint8Array;
    elemental_duration_in_tc_minus1: Uint16Array; reserved: Uint16Array;
    pSubLayerHrdParametersNal: StructPointer<'StdVideoH265SubLayerHrdParameters'>;
    pSubLayerHrdParametersVcl: StructPointer<'StdVideoH265SubLayerHrdParameters'>;
  };
  StdVideoH265VpsFlags: {
    vps_temporal_id_nesting_flag: number; vps_sub_layer_ordering_info_present_flag: number;
    vps_timing_info_present_flag: number; vps_poc_proportional_to_timing_flag: number;
  };
  StdVideoH265VideoParameterSet: {
    flags: Struct<'StdVideoH265VpsFlags'>; vps_video_parameter_set_id: number; vps_max_sub_layers_minus1: number;
    reserved1: number; reserved2: number; vps_num_units_in_tick: number; vps_time_scale: number;
    vps_num_ticks_poc_diff_one_minus1: number; reserved3: number;
    pDecPicBufMgr: StructPointer<'StdVideoH265DecPicBufMgr'>;
    pHrdParameters: StructPointer<'StdVideoH265HrdParameters'>;
    pProfileTierLevel: StructPointer<'StdVideoH265ProfileTierLevel'>;
  };
  StdVideoH265ScalingLists: {
    ScalingList4x4: Uint8Array; ScalingList8x8: Uint8Array; ScalingList16x16: Uint8Array;
    ScalingList32x32: Uint8Array; ScalingListDCCoef16x16: Uint8Array; ScalingListDCCoef32x32: Uint8Array;
  };
  StdVideoH265ShortTermRefPicSetFlags: {
    inter_ref_pic_set_prediction_flag: number; delta_rps_sign: number;
  };
  StdVideoH265ShortTermRefPicSet: {
    flags: Struct<'StdVideoH265ShortTermRefPicSetFlags'>; delta_idx_minus1: number; use_delta_flag: number;
    abs_delta_rps_minus1: number; used_by_curr_pic_flag: number; used_by_curr_pic_s0_flag: number;
    used_by_curr_pic_s1_flag: number; reserved1: number; reserved2: number; reserved3: number;
    num_negative_pics: number; num_positive_pics: number; delta_poc_s0_minus1: Uint16Array;
    delta_poc_s1_minus1: Uint16Array;
  };
  StdVideoH265LongTermRefPicsSps: {
    used_by_curr_pic_lt_sps_flag: number; lt_ref_pic_poc_lsb_sps: Uint32Array;
  };
  StdVideoH265SpsVuiFlags: {
    aspect_ratio_info_present_flag: number; overscan_info_present_flag: number; overscan_appropriate_flag: number;
    video_signal_type_present_flag: number; video_full_range_flag: number;
    colour_description_present_flag: number; chroma_loc_info_present_flag: number;
    neutral_chroma_indication_flag: number; field_seq_flag: number; frame_field_info_present_flag: number;
    default_display_window_flag: number; vui_timing_info_present_flag: number;
    vui_poc_proportional_to_timing_flag: number; vui_hrd_parameters_present_flag: number;
    bitstream_restriction_flag: number; tiles_fixed_structure_flag: number;
    motion_vectors_over_pic_boundaries_flag: number; restricted_ref_pic_lists_flag: number;
  };
  StdVideoH265SequenceParameterSetVui: {
    flags: Struct<'StdVideoH265SpsVuiFlags'>; aspect_ratio_idc: number; sar_width: number; sar_height: number;
    video_format: number; colour_primaries: number; transfer_characteristics: number; matrix_coeffs: number;
    chroma_sample_loc_type_top_field: number; chroma_sample_loc_type_bottom_field: number; reserved1: number;
    reserved2: number; def_disp_win_left_offset: number; def_disp_win_right_offset: number;
    def_disp_win_top_offset: number; def_disp_win_bottom_offset: number; vui_num_units_in_tick: number;
    vui_time_scale: number; vui_num_ticks_poc_diff_one_minus1: number; min_spatial_segmentation_idc: number;
    reserved3: number; max_bytes_per_pic_denom: number; max_bits_per_min_cu_denom: number;
    log2_max_mv_length_horizontal: number; log2_max_mv_length_vertical: number;
    pHrdParameters: StructPointer<'StdVideoH265HrdParameters'>;
  };
  StdVideoH265PredictorPaletteEntries: {
    PredictorPaletteEntries: Uint16Array;
  };
  StdVideoH265SpsFlags: {
    sps_temporal_id_nesting_flag: number; separate_colour_plane_flag: number; conformance_window_flag: number;
    sps_sub_layer_ordering_info_present_flag: number; scaling_list_enabled_flag: number;
    sps_scaling_list_data_present_flag: number; amp_enabled_flag: number;
    sample_adaptive_offset_enabled_flag: number; pcm_enabled_flag: number; pcm_loop_filter_disabled_flag: number;
    long_term_ref_pics_present_flag: number; sps_temporal_mvp_enabled_flag: number;
    strong_intra_smoothing_enabled_flag: number; vui_parameters_present_flag: number;
    sps_extension_present_flag: number; sps_range_extension_flag: number;
    transform_skip_rotation_enabled_flag: number; transform_skip_context_enabled_flag: number;
    implicit_rdpcm_enabled_flag: number; explicit_rdpcm_enabled_flag: number;
    extended_precision_processing_flag: number; intra_smoothing_disabled_flag: number;
    high_precision_offsets_enabled_flag: number; persistent_rice_adaptation_enabled_flag: number;
    cabac_bypass_alignment_enabled_flag: number; sps_scc_extension_flag: number;
    sps_curr_pic_ref_enabled_flag: number; palette_mode_enabled_flag: number;
    sps_palette_predictor_initializers_present_flag: number; intra_boundary_filtering_disabled_flag: number;
  };
  StdVideoH265SequenceParameterSet: {
    flags: Struct<'StdVideoH265SpsFlags'>; chroma_format_idc: number; pic_width_in_luma_samples: number;
    pic_height_in_luma_samples: number; sps_video_parameter_set_id: number; sps_max_sub_layers_minus1: number;
    sps_seq_parameter_set_id: number; bit_depth_luma_minus8: number; bit_depth_chroma_minus8: number;
    log2_max_pic_order_cnt_lsb_minus4: number; log2_min_luma_coding_block_size_minus3: number;
    log2_diff_max_min_luma_coding_block_size: number; log2_min_luma_transform_block_size_minus2: number;
    log2_diff_max_min_luma_transform_block_size: number; max_transform_hierarchy_depth_inter: number;
    max_transform_hierarchy_depth_intra: number; num_short_term_ref_pic_sets: number;
    num_long_term_ref_pics_sps: number; pcm_sample_bit_depth_luma_minus1: number;
    pcm_sample_bit_depth_chroma_minus1: number; log2_min_pcm_luma_coding_block_size_minus3: number;
    log2_diff_max_min_pcm_luma_coding_block_size: number; reserved1: number; reserved2: number;
    palette_max_size: number; delta_palette_max_predictor_size: number;
    motion_vector_resolution_control_idc: number; sps_num_palette_predictor_initializers_minus1: number;
    conf_win_left_offset: number; conf_win_right_offset: number; conf_win_top_offset: number;
    conf_win_bottom_offset: number; pProfileTierLevel: StructPointer<'StdVideoH265ProfileTierLevel'>;
    pDecPicBufMgr: StructPointer<'StdVideoH265DecPicBufMgr'>;
    pScalingLists: StructPointer<'StdVideoH265ScalingLists'>;
    pShortTermRefPicSet: StructPointer<'StdVideoH265ShortTermRefPicSet'>;
    pLongTermRefPicsSps: StructPointer<'StdVideoH265LongTermRefPicsSps'>;
    pSequenceParameterSetVui: StructPointer<'StdVideoH265SequenceParameterSetVui'>;
    pPredictorPaletteEntries: StructPointer<'StdVideoH265PredictorPaletteEntries'>;
  };
  StdVideoH265PpsFlags: {
    dependent_slice_segments_enabled_flag: number; output_flag_present_flag: number;
    sign_data_hiding_enabled_flag: number; cabac_init_present_flag: number; constrained_intra_pred_flag: number;
    transform_skip_enabled_flag: number; cu_qp_delta_enabled_flag: number;
    pps_slice_chroma_qp_offsets_present_flag: number; weighted_pred_flag: number; weighted_bipred_flag: number;
    transquant_bypass_enabled_flag: number; tiles_enabled_flag: number; entropy_coding_sync_enabled_flag: number;
    uniform_spacing_flag: number; loop_filter_across_tiles_enabled_flag: number;
    pps_loop_filter_across_slices_enabled_flag: number; deblocking_filter_control_present_flag: number;
    deblocking_filter_override_enabled_flag: number; pps_deblocking_filter_disabled_flag: number;
    pps_scaling_list_data_present_flag: number; lists_modification_present_flag: number;
    slice_segment_header_extension_present_flag: number; pps_extension_present_flag: number;
    cross_component_prediction_enabled_flag: number; chroma_qp_offset_list_enabled_flag: number;
    pps_curr_pic_ref_enabled_flag: number; residual_adaptive_colour_transform_enabled_flag: number;
    pps_slice_act_qp_offsets_present_flag: number; pps_palette_predictor_initializers_present_flag: number;
    monochrome_palette_flag: number; pps_range_extension_flag: number;
  };
  StdVideoH265PictureParameterSet: {
    flags: Struct<'StdVideoH265PpsFlags'>; pps_pic_parameter_set_id: number; pps_seq_parameter_set_id: number;
    sps_video_parameter_set_id: number; num_extra_slice_header_bits: number;
    num_ref_idx_l0_default_active_minus1: number; num_ref_idx_l1_default_active_minus1: number;
    init_qp_minus26: number; diff_cu_qp_delta_depth: number; pps_cb_qp_offset: number; pps_cr_qp_offset: number;
    pps_beta_offset_div2: number; pps_tc_offset_div2: number; log2_parallel_merge_level_minus2: number;
    log2_max_transform_skip_block_size_minus2: number; diff_cu_chroma_qp_offset_depth: number;
    chroma_qp_offset_list_len_minus1: number; cb_qp_offset_list: Int8Array; cr_qp_offset_list: Int8Array;
    log2_sao_offset_scale_luma: number; log2_sao_offset_scale_chroma: number; pps_act_y_qp_offset_plus5: number;
    pps_act_cb_qp_offset_plus5: number; pps_act_cr_qp_offset_plus3: number;
    pps_num_palette_predictor_initializers: number; luma_bit_depth_entry_minus8: number;
    chroma_bit_depth_entry_minus8: number; num_tile_columns_minus1: number; num_tile_rows_minus1: number;
    reserved1: number; reserved2: number; column_width_minus1: Uint16Array; row_height_minus1: Uint16Array;
    reserved3: number; pScalingLists: StructPointer<'StdVideoH265ScalingLists'>;
    pPredictorPaletteEntries: StructPointer<'StdVideoH265PredictorPaletteEntries'>;
  };
  StdVideoDecodeH265PictureInfoFlags: {
    IrapPicFlag: number; IdrPicFlag: number; IsReference: number; short_term_ref_pic_set_sps_flag: number;
  };
  StdVideoDecodeH265PictureInfo: {
    flags: Struct<'StdVideoDecodeH265PictureInfoFlags'>; sps_video_parameter_set_id: number;
    pps_seq_parameter_set_id: number; pps_pic_parameter_set_id: number; NumDeltaPocsOfRefRpsIdx: number;
    PicOrderCntVal: number; NumBitsForSTRefPicSetInSlice: number; reserved: number;
    RefPicSetStCurrBefore: Uint8Array; RefPicSetStCurrAfter: Uint8Array; RefPicSetLtCurr: Uint8Array;
  };
  StdVideoDecodeH265ReferenceInfoFlags: {
    used_for_long_term_reference: number; unused_for_reference: number;
  };
  StdVideoDecodeH265ReferenceInfo: {
    flags: Struct<'StdVideoDecodeH265ReferenceInfoFlags'>; PicOrderCntVal: number;
  };
  StdVideoEncodeH265WeightTableFlags: {
    luma_weight_l0_flag: number; chroma_weight_l0_flag: number; luma_weight_l1_flag: number;
    chroma_weight_l1_flag: number;
  };
  StdVideoEncodeH265WeightTable: {
    flags: Struct<'StdVideoEncodeH265WeightTableFlags'>; luma_log2_weight_denom: number;
    delta_chroma_log2_weight_denom: number; delta_luma_weight_l0: Int8Array; luma_offset_l0: Int8Array;
    delta_chroma_weight_l0: Int8Array; delta_chroma_offset_l0: Int8Array; delta_luma_weight_l1: Int8Array;
    luma_offset_l1: Int8Array; delta_chroma_weight_l1: Int8Array; delta_chroma_offset_l1: Int8Array;
  };
  StdVideoEncodeH265LongTermRefPics: {
    num_long_term_sps: number; num_long_term_pics: number; lt_idx_sps: Uint8Array; poc_lsb_lt: Uint8Array;
    used_by_curr_pic_lt_flag: number; delta_poc_msb_present_flag: Uint8Array; delta_poc_msb_cycle_lt: Uint8Array;
  };
  StdVideoEncodeH265SliceSegmentHeaderFlags: {
    first_slice_segment_in_pic_flag: number; dependent_slice_segment_flag: number; slice_sao_luma_flag: number;
    slice_sao_chroma_flag: number; num_ref_idx_active_override_flag: number; mvd_l1_zero_flag: number;
    cabac_init_flag: number; cu_chroma_qp_offset_enabled_flag: number; deblocking_filter_override_flag: number;
    slice_deblocking_filter_disabled_flag: number; collocated_from_l0_flag: number;
    slice_loop_filter_across_slices_enabled_flag: number; reserved: number;
  };
  StdVideoEncodeH265SliceSegmentHeader: {
    flags: Struct<'StdVideoEncodeH265SliceSegmentHeaderFlags'>; slice_type: number; slice_segment_address: number;
    collocated_ref_idx: number; MaxNumMergeCand: number; slice_cb_qp_offset: number; slice_cr_qp_offset: number;
    slice_beta_offset_div2: number; slice_tc_offset_div2: number; slice_act_y_qp_offset: number;
    slice_act_cb_qp_offset: number; slice_act_cr_qp_offset: number; slice_qp_delta: number; reserved1: number;
    pWeightTable: StructPointer<'StdVideoEncodeH265WeightTable'>;
  };
  StdVideoEncodeH265ReferenceListsInfoFlags: {
    ref_pic_list_modification_flag_l0: number; ref_pic_list_modification_flag_l1: number; reserved: number;
  };
  StdVideoEncodeH265ReferenceListsInfo: {
    flags: Struct<'StdVideoEncodeH265ReferenceListsInfoFlags'>; num_ref_idx_l0_active_minus1: number;
    num_ref_idx_l1_active_minus1: number; RefPicList0: Uint8Array; RefPicList1: Uint8Array;
    list_entry_l0: Uint8Array; list_entry_l1: Uint8Array;
  };
  StdVideoEncodeH265PictureInfoFlags: {
    is_reference: number; IrapPicFlag: number; used_for_long_term_reference: number; discardable_flag: number;
    cross_layer_bla_flag: number; pic_output_flag: number; no_output_of_prior_pics_flag: number;
    short_term_ref_pic_set_sps_flag: number; slice_temporal_mvp_enabled_flag: number; reserved: number;
  };
  StdVideoEncodeH265PictureInfo: {
    flags: Struct<'StdVideoEncodeH265PictureInfoFlags'>; pic_type: number; sps_video_parameter_set_id: number;
    pps_seq_parameter_set_id: number; pps_pic_parameter_set_id: number; short_term_ref_pic_set_idx: number;
    PicOrderCntVal: number; TemporalId: number; reserved1: Uint8Array;
    pRefLists: StructPointer<'StdVideoEncodeH265ReferenceListsInfo'>;
    pShortTermRefPicSet: StructPointer<'StdVideoH265ShortTermRefPicSet'>;
    pLongTermRefPics: StructPointer<'StdVideoEncodeH265LongTermRefPics'>;
  };
  StdVideoEncodeH265ReferenceInfoFlags: {
    used_for_long_term_reference: number; unused_for_reference: number; reserved: number;
  };
  StdVideoEncodeH265ReferenceInfo: {
    flags: Struct<'StdVideoEncodeH265ReferenceInfoFlags'>; pic_type: number; PicOrderCntVal: number;
    TemporalId: number;
  };
  StdVideoVP9ColorConfigFlags: {
    color_range: number; reserved: number;
  };
  StdVideoVP9ColorConfig: {
    flags: Struct<'StdVideoVP9ColorConfigFlags'>; BitDepth: number; subsampling_x: number; subsampling_y: number;
    reserved1: number; color_space: number;
  };
  StdVideoVP9LoopFilterFlags: {
    loop_filter_delta_enabled: number; loop_filter_delta_update: number; reserved: number;
  };
  StdVideoVP9LoopFilter: {
    flags: Struct<'StdVideoVP9LoopFilterFlags'>; loop_filter_level: number; loop_filter_sharpness: number;
    update_ref_delta: number; loop_filter_ref_deltas: Int8Array; update_mode_delta: number;
    loop_filter_mode_deltas: Int8Array;
  };
  StdVideoVP9SegmentationFlags: {
    segmentation_update_map: number; segmentation_temporal_update: number; segmentation_update_data: number;
    segmentation_abs_or_delta_update: number; reserved: number;
  };
  StdVideoVP9Segmentation: {
    flags: Struct<'StdVideoVP9SegmentationFlags'>; segmentation_tree_probs: Uint8Array;
    segmentation_pred_prob: Uint8Array; FeatureEnabled: Uint8Array; FeatureData: Int16Array;
  };
  StdVideoDecodeVP9PictureInfoFlags: {
    error_resilient_mode: number; intra_only: number; allow_high_precision_mv: number;
    refresh_frame_context: number; frame_parallel_decoding_mode: number; segmentation_enabled: number;
    show_frame: number; UsePrevFrameMvs: number; reserved: number;
  };
  StdVideoDecodeVP9PictureInfo: {
    flags: Struct<'StdVideoDecodeVP9PictureInfoFlags'>; profile: number; frame_type: number;
    frame_context_idx: number; reset_frame_context: number; refresh_frame_flags: number;
    ref_frame_sign_bias_mask: number; interpolation_filter: number; base_q_idx: number; delta_q_y_dc: number;
    delta_q_uv_dc: number; delta_q_uv_ac: number; tile_cols_log2: number; tile_rows_log2: number;
    reserved1: Uint16Array; pColorConfig: StructPointer<'StdVideoVP9ColorConfig'>;
    pLoopFilter: StructPointer<'StdVideoVP9LoopFilter'>; pSegmentation: StructPointer<'StdVideoVP9Segmentation'>;
  };
  StdVideoAV1ColorConfigFlags: {
    mono_chrome: number; color_range: number; separate_uv_delta_q: number; color_description_present_flag: number;
    reserved: number;
  };
  StdVideoAV1ColorConfig: {
    flags: Struct<'StdVideoAV1ColorConfigFlags'>; BitDepth: number; subsampling_x: number; subsampling_y: number;
    reserved1: number; color_primaries: number; transfer_characteristics: number; matrix_coefficients: number;
    chroma_sample_position: number;
  };
  StdVideoAV1TimingInfoFlags: {
    equal_picture_interval: number; reserved: number;
  };
  StdVideoAV1TimingInfo: {
    flags: Struct<'StdVideoAV1TimingInfoFlags'>; num_units_in_display_tick: number; time_scale: number;
    num_ticks_per_picture_minus_1: number;
  };
  StdVideoAV1SequenceHeaderFlags: {
    still_picture: number; reduced_still_picture_header: number; use_128x128_superblock: number;
    enable_filter_intra: number; enable_intra_edge_filter: number; enable_interintra_compound: number;
    enable_masked_compound: number; enable_warped_motion: number; enable_dual_filter: number;
    enable_order_hint: number; enable_jnt_comp: number; enable_ref_frame_mvs: number;
    frame_id_numbers_present_flag: number; enable_superres: number; enable_cdef: number;
    enable_restoration: number; film_grain_params_present: number; timing_info_present_flag: number;
    initial_display_delay_present_flag: number; reserved: number;
  };
  StdVideoAV1SequenceHeader: {
    flags: Struct<'StdVideoAV1SequenceHeaderFlags'>; seq_profile: number; frame_width_bits_minus_1: number;
    frame_height_bits_minus_1: number; max_frame_width_minus_1: number; max_frame_height_minus_1: number;
    delta_frame_id_length_minus_2: number; additional_frame_id_length_minus_1: number;
    order_hint_bits_minus_1: number; seq_force_integer_mv: number; seq_force_screen_content_tools: number;
    reserved1: Uint8Array; pColorConfig: StructPointer<'StdVideoAV1ColorConfig'>;
    pTimingInfo: StructPointer<'StdVideoAV1TimingInfo'>;
  };
  StdVideoAV1LoopFilterFlags: {
    loop_filter_delta_enabled: number; loop_filter_delta_update: number; reserved: number;
  };
  StdVideoAV1LoopFilter: {
    flags: Struct<'StdVideoAV1LoopFilterFlags'>; loop_filter_level: Uint8Array; loop_filter_sharpness: number;
    update_ref_delta: number; loop_filter_ref_deltas: Int8Array; update_mode_delta: number;
    loop_filter_mode_deltas: Int8Array;
  };
  StdVideoAV1QuantizationFlags: {
    using_qmatrix: number; diff_uv_delta: number; reserved: number;
  };
  StdVideoAV1Quantization: {
    flags: Struct<'StdVideoAV1QuantizationFlags'>; base_q_idx: number; DeltaQYDc: number; DeltaQUDc: number;
    DeltaQUAc: number; DeltaQVDc: number; DeltaQVAc: number; qm_y: number; qm_u: number; qm_v: number;
  };
  StdVideoAV1Segmentation: {
    FeatureEnabled: Uint8Array; FeatureData: Int16Array;
  };
  StdVideoAV1TileInfoFlags: {
    uniform_tile_spacing_flag: number; reserved: number;
  };
  StdVideoAV1TileInfo: {
    flags: Struct<'StdVideoAV1TileInfoFlags'>; TileCols: number; TileRows: number; context_update_tile_id: number;
    tile_size_bytes_minus_1: number; reserved1: Uint8Array; pMiColStarts: Pointer<Uint16Array>;
    pMiRowStarts: Pointer<Uint16Array>; pWidthInSbsMinus1: Pointer<Uint16Array>;
    pHeightInSbsMinus1: Pointer<Uint16Array>;
  };
  StdVideoAV1CDEF: {
    cdef_damping_minus_3: number; cdef_bits: number; cdef_y_pri_strength: Uint8Array;
    cdef_y_sec_strength: Uint8Array; cdef_uv_pri_strength: Uint8Array; cdef_uv_sec_strength: Uint8Array;
  };
  StdVideoAV1LoopRestoration: {
    FrameRestorationType: Int32Array; LoopRestorationSize: Uint16Array;
  };
  StdVideoAV1GlobalMotion: {
    GmType: Uint8Array; gm_params: Int32Array;
  };
  StdVideoAV1FilmGrainFlags: {
    chroma_scaling_from_luma: number; overlap_flag: number; clip_to_restricted_range: number;
    update_grain: number; reserved: number;
  };
  StdVideoAV1FilmGrain: {
    flags: Struct<'StdVideoAV1FilmGrainFlags'>; grain_scaling_minus_8: number; ar_coeff_lag: number;
    ar_coeff_shift_minus_6: number; grain_scale_shift: number; grain_seed: number;
    film_grain_params_ref_idx: number; num_y_points: number; point_y_value: Uint8Array;
    point_y_scaling: Uint8Array; num_cb_points: number; point_cb_value: Uint8Array; point_cb_scaling: Uint8Array;
    num_cr_points: number; point_cr_value: Uint8Array; point_cr_scaling: Uint8Array;
    ar_coeffs_y_plus_128: Int8Array; ar_coeffs_cb_plus_128: Int8Array; ar_coeffs_cr_plus_128: Int8Array;
    cb_mult: number; cb_luma_mult: number; cb_offset: number; cr_mult: number; cr_luma_mult: number;
    cr_offset: number;
  };
  StdVideoDecodeAV1PictureInfoFlags: {
    error_resilient_mode: number; disable_cdf_update: number; use_superres: number;
    render_and_frame_size_different: number; allow_screen_content_tools: number; is_filter_switchable: number;
    force_integer_mv: number; frame_size_override_flag: number; buffer_removal_time_present_flag: number;
    allow_intrabc: number; frame_refs_short_signaling: number; allow_high_precision_mv: number;
    is_motion_mode_switchable: number; use_ref_frame_mvs: number; disable_frame_end_update_cdf: number;
    allow_warped_motion: number; reduced_tx_set: number; reference_select: number; skip_mode_present: number;
    delta_q_present: number; delta_lf_present: number; delta_lf_multi: number; segmentation_enabled: number;
    segmentation_update_map: number; segmentation_temporal_update: number; segmentation_update_data: number;
    UsesLr: number; usesChromaLr: number; apply_grain: number; reserved: number;
  };
  StdVideoDecodeAV1PictureInfo: {
    flags: Struct<'StdVideoDecodeAV1PictureInfoFlags'>; frame_type: number; current_frame_id: number;
    OrderHint: number; primary_ref_frame: number; refresh_frame_flags: number; reserved1: number;
    interpolation_filter: number; TxMode: number; delta_q_res: number; delta_lf_res: number;
    SkipModeFrame: Uint8Array; coded_denom: number; reserved2: Uint8Array; OrderHints: Uint8Array;
    expectedFrameId: Uint32Array; pTileInfo: StructPointer<'StdVideoAV1TileInfo'>;
    pQuantization: StructPointer<'StdVideoAV1Quantization'>;
    pSegmentation: StructPointer<'StdVideoAV1Segmentation'>; pLoopFilter: StructPointer<'StdVideoAV1LoopFilter'>;
    pCDEF: StructPointer<'StdVideoAV1CDEF'>; pLoopRestoration: StructPointer<'StdVideoAV1LoopRestoration'>;
    pGlobalMotion: StructPointer<'StdVideoAV1GlobalMotion'>; pFilmGrain: StructPointer<'StdVideoAV1FilmGrain'>;
  };
  StdVideoDecodeAV1ReferenceInfoFlags: {
    disable_frame_end_update_cdf: number; segmentation_enabled: number; reserved: number;
  };
  StdVideoDecodeAV1ReferenceInfo: {
    flags: Struct<'StdVideoDecodeAV1ReferenceInfoFlags'>; frame_type: number; RefFrameSignBias: number;
    OrderHint: number; SavedOrderHints: Uint8Array;
  };
  StdVideoEncodeAV1ExtensionHeader: {
    temporal_id: number; spatial_id: number;
  };
  StdVideoEncodeAV1DecoderModelInfo: {
    buffer_delay_length_minus_1: number; buffer_removal_time_length_minus_1: number;
    frame_presentation_time_length_minus_1: number; reserved1: number; num_units_in_decoding_tick: number;
  };
  StdVideoEncodeAV1OperatingPointInfoFlags: {
    decoder_model_present_for_this_op: number; low_delay_mode_flag: number;
    initial_display_delay_present_for_this_op: number; reserved: number;
  };
  StdVideoEncodeAV1OperatingPointInfo: {
    flags: Struct<'StdVideoEncodeAV1OperatingPointInfoFlags'>; operating_point_idc: number; seq_level_idx: number;
    seq_tier: number; decoder_buffer_delay: number; encoder_buffer_delay: number;
    initial_display_delay_minus_1: number;
  };
  StdVideoEncodeAV1PictureInfoFlags: {
    error_resilient_mode: number; disable_cdf_update: number; use_superres: number;
    render_and_frame_size_different: number; allow_screen_content_tools: number; is_filter_switchable: number;
    force_integer_mv: number; frame_size_override_flag: number; buffer_removal_time_present_flag: number;
    allow_intrabc: number; frame_refs_short_signaling: number; allow_high_precision_mv: number;
    is_motion_mode_switchable: number; use_ref_frame_mvs: number; disable_frame_end_update_cdf: number;
    allow_warped_motion: number; reduced_tx_set: number; skip_mode_present: number; delta_q_present: number;
    delta_lf_present: number; delta_lf_multi: number; segmentation_enabled: number;
    segmentation_update_map: number; segmentation_temporal_update: number; segmentation_update_data: number;
    UsesLr: number; usesChromaLr: number; show_frame: number; showable_frame: number; reserved: number;
  };
  StdVideoEncodeAV1PictureInfo: {
    flags: Struct<'StdVideoEncodeAV1PictureInfoFlags'>; frame_type: number; frame_presentation_time: number;
    current_frame_id: number; order_hint: number; primary_ref_frame: number; refresh_frame_flags: number;
    coded_denom: number; render_width_minus_1: number; render_height_minus_1: number;
    interpolation_filter: number; TxMode: number; delta_q_res: number; delta_lf_res: number;
    ref_order_hint: Uint8Array; ref_frame_idx: Int8Array; reserved1: Uint8Array;
    delta_frame_id_minus_1: Uint32Array; pTileInfo: StructPointer<'StdVideoAV1TileInfo'>;
    pQuantization: StructPointer<'StdVideoAV1Quantization'>;
    pSegmentation: StructPointer<'StdVideoAV1Segmentation'>; pLoopFilter: StructPointer<'StdVideoAV1LoopFilter'>;
    pCDEF: StructPointer<'StdVideoAV1CDEF'>; pLoopRestoration: StructPointer<'StdVideoAV1LoopRestoration'>;
    pGlobalMotion: StructPointer<'StdVideoAV1GlobalMotion'>;
    pExtensionHeader: StructPointer<'StdVideoEncodeAV1ExtensionHeader'>;
    pBufferRemovalTimes: Pointer<Uint32Array>;
  };
  StdVideoEncodeAV1ReferenceInfoFlags: {
    disable_frame_end_update_cdf: number; segmentation_enabled: number; reserved: number;
  };
  StdVideoEncodeAV1ReferenceInfo: {
    flags: Struct<'StdVideoEncodeAV1ReferenceInfoFlags'>; RefFrameId: number; frame_type: number;
    OrderHint: number; reserved1: Uint8Array; pExtensionHeader: StructPointer<'StdVideoEncodeAV1ExtensionHeader'>;
  };
  VkBaseOutStructure: {
    sType: number; pNext: Pointer;
  };
  VkBaseInStructure: {
    sType: number; pNext: Pointer;
  };
  VkOffset2D: {
    x: number; y: number;
  };
  VkOffset3D: {
    x: number; y: number; z: number;
  };
  VkExtent2D: {
    width: number; height: number;
  };
  VkExtent3D: {
    width: number; height: number; depth: number;
  };
  VkViewport: {
    x: number; y: number; width: number; height: number; minDepth: number; maxDepth: number;
  };
  VkRect2D: {
    offset: Struct<'VkOffset2D'>; extent: Struct<'VkExtent2D'>;
  };
  VkClearRect: {
    rect: Struct<'VkRect2D'>; baseArrayLayer: number; layerCount: number;
  };
  VkComponentMapping: {
    r: number; g: number; b: number; a: number;
  };
  VkPhysicalDeviceProperties: {
    apiVersion: number; driverVersion: number; vendorID: number; deviceID: number; deviceType: number;
    deviceName: string; pipelineCacheUUID: Uint8Array; limits: Struct<'VkPhysicalDeviceLimits'>;
    sparseProperties: Struct<'VkPhysicalDeviceSparseProperties'>;
  };
  VkExtensionProperties: {
    extensionName: string; specVersion: number;
  };
  VkLayerProperties: {
    layerName: string; specVersion: number; implementationVersion: number; description: string;
  };
  VkApplicationInfo: {
    sType: number; pNext: Pointer; pApplicationName: Pointer<string | Bytes>; applicationVersion: number;
    pEngineName: Pointer<string | Bytes>; engineVersion: number; apiVersion: number;
  };
  VkAllocationCallbacks: {
    pUserData: Pointer; pfnAllocation: bigint; pfnReallocation: bigint; pfnFree: bigint;
    pfnInternalAllocation: bigint; pfnInternalFree: bigint;
  };
  VkDeviceQueueCreateInfo: {
    sType: number; pNext: Pointer; flags: number; queueFamilyIndex: number; queueCount: number;
    pQueuePriorities: Pointer<Float32Array>;
  };
  VkDeviceCreateInfo: {
    sType: number; pNext: Pointer; flags: number; queueCreateInfoCount: number;
    pQueueCreateInfos: StructPointer<'VkDeviceQueueCreateInfo'>; enabledLayerCount: number;
    ppEnabledLayerNames: Pointer<readonly string[] | BigUint64Array>; enabledExtensionCount: number;
    ppEnabledExtensionNames: Pointer<readonly string[] | BigUint64Array>;
    pEnabledFeatures: StructPointer<'VkPhysicalDeviceFeatures'>;
  };
  VkInstanceCreateInfo: {
    sType: number; pNext: Pointer; flags: number; pApplicationInfo: StructPointer<'VkApplicationInfo'>;
    enabledLayerCount: number; ppEnabledLayerNames: Pointer<readonly string[] | BigUint64Array>;
    enabledExtensionCount: number; ppEnabledExtensionNames: Pointer<readonly string[] | BigUint64Array>;
  };
  VkQueueFamilyProperties: {
    queueFlags: number; queueCount: number; timestampValidBits: number;
    minImageTransferGranularity: Struct<'VkExtent3D'>;
  };
  VkPhysicalDeviceMemoryProperties: {
    memoryTypeCount: number; memoryTypes: StructArray<'VkMemoryType'>; memoryHeapCount: number;
    memoryHeaps: StructArray<'VkMemoryHeap'>;
  };
  VkMemoryAllocateInfo: {
    sType: number; pNext: Pointer; allocationSize: bigint; memoryTypeIndex: number;
  };
  VkMemoryRequirements: {
    size: bigint; alignment: bigint; memoryTypeBits: number;
  };
  VkSparseImageFormatProperties: {
    aspectMask: number; imageGranularity: Struct<'VkExtent3D'>; flags: number;
  };
  VkSparseImageMemoryRequirements: {
    formatProperties: Struct<'VkSparseImageFormatProperties'>; imageMipTailFirstLod: number;
    imageMipTailSize: bigint; imageMipTailOffset: bigint; imageMipTailStride: bigint;
  };
  VkMemoryType: {
    propertyFlags: number; heapIndex: number;
  };
  VkMemoryHeap: {
    size: bigint; flags: number;
  };
  VkMappedMemoryRange: {
    sType: number; pNext: Pointer; memory: bigint; offset: bigint; size: bigint;
  };
  VkFormatProperties: {
    linearTilingFeatures: number; optimalTilingFeatures: number; bufferFeatures: number;
  };
  VkImageFormatProperties: {
    maxExtent: Struct<'VkExtent3D'>; maxMipLevels: number; maxArrayLayers: number; sampleCounts: number;
    maxResourceSize: bigint;
  };
  VkDescriptorBufferInfo: {
    buffer: bigint; offset: bigint; range: bigint;
  };
  VkDescriptorImageInfo: {
    sampler: bigint; imageView: bigint; imageLayout: number;
  };
  VkWriteDescriptorSet: {
    sType: number; pNext: Pointer; dstSet: bigint; dstBinding: number; dstArrayElement: number;
    descriptorCount: number; descriptorType: number; pImageInfo: StructPointer<'VkDescriptorImageInfo'>;
    pBufferInfo: StructPointer<'VkDescriptorBufferInfo'>; pTexelBufferView: Pointer<BigUint64Array>;
  };
  VkCopyDescriptorSet: {
    sType: number; pNext: Pointer; srcSet: bigint; srcBinding: number; srcArrayElement: number; dstSet: bigint;
    dstBinding: number; dstArrayElement: number; descriptorCount: number;
  };
  VkBufferUsageFlags2CreateInfo: {
    sType: number; pNext: Pointer; usage: bigint;
  };
  VkBufferCreateInfo: {
    sType: number; pNext: Pointer; flags: number; size: bigint; usage: number; sharingMode: number;
    queueFamilyIndexCount: number; pQueueFamilyIndices: Pointer<Uint32Array>;
  };
  VkBufferViewCreateInfo: {
    sType: number; pNext: Pointer; flags: number; buffer: bigint; format: number; offset: bigint; range: bigint;
  };
  VkImageSubresource: {
    aspectMask: number; mipLevel: number; arrayLayer: number;
  };
  VkImageSubresourceLayers: {
    aspectMask: number; mipLevel: number; baseArrayLayer: number; layerCount: number;
  };
  VkImageSubresourceRange: {
    aspectMask: number; baseMipLevel: number; levelCount: number; baseArrayLayer: number; layerCount: number;
  };
  VkMemoryBarrier: {
    sType: number; pNext: Pointer; srcAccessMask: number; dstAccessMask: number;
  };
  VkBufferMemoryBarrier: {
    sType: number; pNext: Pointer; srcAccessMask: number; dstAccessMask: number; srcQueueFamilyIndex: number;
    dstQueueFamilyIndex: number; buffer: bigint; offset: bigint; size: bigint;
  };
  VkImageMemoryBarrier: {
    sType: number; pNext: Pointer; srcAccessMask: number; dstAccessMask: number; oldLayout: number;
    newLayout: number; srcQueueFamilyIndex: number; dstQueueFamilyIndex: number; image: bigint;
    subresourceRange: Struct<'VkImageSubresourceRange'>;
  };
  VkImageCreateInfo: {
    sType: number; pNext: Pointer; flags: number; imageType: number; format: number; extent: Struct<'VkExtent3D'>;
    mipLevels: number; arrayLayers: number; samples: number; tiling: number; usage: number; sharingMode: number;
    queueFamilyIndexCount: number; pQueueFamilyIndices: Pointer<Uint32Array>; initialLayout: number;
  };
  VkImageCreateFlags2CreateInfoKHR: {
    sType: number; pNext: Pointer; flags: bigint;
  };
  VkImageUsageFlags2CreateInfoKHR: {
    sType: number; pNext: Pointer; usage: bigint;
  };
  VkSubresourceLayout: {
    offset: bigint; size: bigint; rowPitch: bigint; arrayPitch: bigint; depthPitch: bigint;
  };
  VkImageViewCreateInfo: {
    sType: number; pNext: Pointer; flags: number; image: bigint; viewType: number; format: number;
    components: Struct<'VkComponentMapping'>; subresourceRange: Struct<'VkImageSubresourceRange'>;
  };
  VkBufferCopy: {
    srcOffset: bigint; dstOffset: bigint; size: bigint;
  };
  VkSparseMemoryBind: {
    resourceOffset: bigint; size: bigint; memory: bigint; memoryOffset: bigint; flags: number;
  };
  VkSparseImageMemoryBind: {
    subresource: Struct<'VkImageSubresource'>; offset: Struct<'VkOffset3D'>; extent: Struct<'VkExtent3D'>;
    memory: bigint; memoryOffset: bigint; flags: number;
  };
  VkSparseBufferMemoryBindInfo: {
    buffer: bigint; bindCount: number; pBinds: StructPointer<'VkSparseMemoryBind'>;
  };
  VkSparseImageOpaqueMemoryBindInfo: {
    image: bigint; bindCount: number; pBinds: StructPointer<'VkSparseMemoryBind'>;
  };
  VkSparseImageMemoryBindInfo: {
    image: bigint; bindCount: number; pBinds: StructPointer<'VkSparseImageMemoryBind'>;
  };
  VkBindSparseInfo: {
    sType: number; pNext: Pointer; waitSemaphoreCount: number; pWaitSemaphores: Pointer<BigUint64Array>;
    bufferBindCount: number; pBufferBinds: StructPointer<'VkSparseBufferMemoryBindInfo'>;
    imageOpaqueBindCount: number; pImageOpaqueBinds: StructPointer<'VkSparseImageOpaqueMemoryBindInfo'>;
    imageBindCount: number; pImageBinds: StructPointer<'VkSparseImageMemoryBindInfo'>;
    signalSemaphoreCount: number; pSignalSemaphores: Pointer<BigUint64Array>;
  };
  VkImageCopy: {
    srcSubresource: Struct<'VkImageSubresourceLayers'>; srcOffset: Struct<'VkOffset3D'>;
    dstSubresource: Struct<'VkImageSubresourceLayers'>; dstOffset: Struct<'VkOffset3D'>;
    extent: Struct<'VkExtent3D'>;
  };
  VkImageBlit: {
    srcSubresource: Struct<'VkImageSubresourceLayers'>; srcOffsets: StructArray<'VkOffset3D'>;
    dstSubresource: Struct<'VkImageSubresourceLayers'>; dstOffsets: StructArray<'VkOffset3D'>;
  };
  VkBufferImageCopy: {
    bufferOffset: bigint; bufferRowLength: number; bufferImageHeight: number;
    imageSubresource: Struct<'VkImageSubresourceLayers'>; imageOffset: Struct<'VkOffset3D'>;
    imageExtent: Struct<'VkExtent3D'>;
  };
  VkStridedDeviceAddressRangeKHR: {
    address: bigint; size: bigint; stride: bigint;
  };
  VkCopyMemoryIndirectCommandKHR: {
    srcAddress: bigint; dstAddress: bigint; size: bigint;
  };
  VkCopyMemoryIndirectInfoKHR: {
    sType: number; pNext: Pointer; srcCopyFlags: number; dstCopyFlags: number; copyCount: number;
    copyAddressRange: Struct<'VkStridedDeviceAddressRangeKHR'>;
  };
  VkCopyMemoryToImageIndirectCommandKHR: {
    srcAddress: bigint; bufferRowLength: number; bufferImageHeight: number;
    imageSubresource: Struct<'VkImageSubresourceLayers'>; imageOffset: Struct<'VkOffset3D'>;
    imageExtent: Struct<'VkExtent3D'>;
  };
  VkCopyMemoryToImageIndirectInfoKHR: {
    sType: number; pNext: Pointer; srcCopyFlags: number; copyCount: number;
    copyAddressRange: Struct<'VkStridedDeviceAddressRangeKHR'>; dstImage: bigint; dstImageLayout: number;
    pImageSubresources: StructPointer<'VkImageSubresourceLayers'>;
  };
  VkImageResolve: {
    srcSubresource: Struct<'VkImageSubresourceLayers'>; srcOffset: Struct<'VkOffset3D'>;
    dstSubresource: Struct<'VkImageSubresourceLayers'>; dstOffset: Struct<'VkOffset3D'>;
    extent: Struct<'VkExtent3D'>;
  };
  VkShaderModuleCreateInfo: {
    sType: number; pNext: Pointer; flags: number; codeSize: bigint; pCode: Pointer<Uint32Array>;
  };
  VkDescriptorSetLayoutBinding: {
    binding: number; descriptorType: number; descriptorCount: number; stageFlags: number;
    pImmutableSamplers: Pointer<BigUint64Array>;
  };
  VkDescriptorSetLayoutCreateInfo: {
    sType: number; pNext: Pointer; flags: number; bindingCount: number;
    pBindings: StructPointer<'VkDescriptorSetLayoutBinding'>;
  };
  VkDescriptorPoolSize: {
    type: number; descriptorCount: number;
  };
  VkDescriptorPoolCreateInfo: {
    sType: number; pNext: Pointer; flags: number; maxSets: number; poolSizeCount: number;
    pPoolSizes: StructPointer<'VkDescriptorPoolSize'>;
  };
  VkDescriptorSetAllocateInfo: {
    sType: number; pNext: Pointer; descriptorPool: bigint; descriptorSetCount: number;
    pSetLayouts: Pointer<BigUint64Array>;
  };
  VkSpecializationMapEntry: {
    constantID: number; offset: number; size: bigint;
  };
  VkSpecializationInfo: {
    mapEntryCount: number; pMapEntries: StructPointer<'VkSpecializationMapEntry'>; dataSize: bigint;
    pData: Pointer;
  };
  VkPipelineShaderStageCreateInfo: {
    sType: number; pNext: Pointer; flags: number; stage: number; module: bigint; pName: Pointer<string | Bytes>;
    pSpecializationInfo: StructPointer<'VkSpecializationInfo'>;
  };
  VkComputePipelineCreateInfo: {
    sType: number; pNext: Pointer; flags: number; stage: Struct<'VkPipelineShaderStageCreateInfo'>;
    layout: bigint; basePipelineHandle: bigint; basePipelineIndex: number;
  };
  VkComputePipelineIndirectBufferInfoNV: {
    sType: number; pNext: Pointer; deviceAddress: bigint; size: bigint;
    pipelineDeviceAddressCaptureReplay: bigint;
  };
  VkPipelineCreateFlags2CreateInfo: {
    sType: number; pNext: Pointer; flags: bigint;
  };
  VkVertexInputBindingDescription: {
    binding: number; stride: number; inputRate: number;
  };
  VkVertexInputAttributeDescription: {
    location: number; binding: number; format: number; offset: number;
  };
  VkPipelineVertexInputStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; vertexBindingDescriptionCount: number;
    pVertexBindingDescriptions: StructPointer<'VkVertexInputBindingDescription'>;
    vertexAttributeDescriptionCount: number;
    pVertexAttributeDescriptions: StructPointer<'VkVertexInputAttributeDescription'>;
  };
  VkPipelineInputAssemblyStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; topology: number; primitiveRestartEnable: number;
  };
  VkPipelineTessellationStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; patchControlPoints: number;
  };
  VkPipelineViewportStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; viewportCount: number; pViewports: StructPointer<'VkViewport'>;
    scissorCount: number; pScissors: StructPointer<'VkRect2D'>;
  };
  VkPipelineRasterizationStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; depthClampEnable: number; rasterizerDiscardEnable: number;
    polygonMode: number; cullMode: number; frontFace: number; depthBiasEnable: number;
    depthBiasConstantFactor: number; depthBiasClamp: number; depthBiasSlopeFactor: number; lineWidth: number;
  };
  VkPipelineMultisampleStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; rasterizationSamples: number; sampleShadingEnable: number;
    minSampleShading: number; pSampleMask: Pointer<Uint32Array>; alphaToCoverageEnable: number;
    alphaToOneEnable: number;
  };
  VkPipelineColorBlendAttachmentState: {
    blendEnable: number; srcColorBlendFactor: number; dstColorBlendFactor: number; colorBlendOp: number;
    srcAlphaBlendFactor: number; dstAlphaBlendFactor: number; alphaBlendOp: number; colorWriteMask: number;
  };
  VkPipelineColorBlendStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; logicOpEnable: number; logicOp: number; attachmentCount: number;
    pAttachments: StructPointer<'VkPipelineColorBlendAttachmentState'>; blendConstants: Float32Array;
  };
  VkPipelineDynamicStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; dynamicStateCount: number; pDynamicStates: Pointer<Int32Array>;
  };
  VkStencilOpState: {
    failOp: number; passOp: number; depthFailOp: number; compareOp: number; compareMask: number;
    writeMask: number; reference: number;
  };
  VkPipelineDepthStencilStateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; depthTestEnable: number; depthWriteEnable: number;
    depthCompareOp: number; depthBoundsTestEnable: number; stencilTestEnable: number;
    front: Struct<'VkStencilOpState'>; back: Struct<'VkStencilOpState'>; minDepthBounds: number;
    maxDepthBounds: number;
  };
  VkGraphicsPipelineCreateInfo: {
    sType: number; pNext: Pointer; flags: number; stageCount: number;
    pStages: StructPointer<'VkPipelineShaderStageCreateInfo'>;
    pVertexInputState: StructPointer<'VkPipelineVertexInputStateCreateInfo'>;
    pInputAssemblyState: StructPointer<'VkPipelineInputAssemblyStateCreateInfo'>;
    pTessellationState: StructPointer<'VkPipelineTessellationStateCreateInfo'>;
    pViewportState: StructPointer<'VkPipelineViewportStateCreateInfo'>;
    pRasterizationState: StructPointer<'VkPipelineRasterizationStateCreateInfo'>;
    pMultisampleState: StructPointer<'VkPipelineMultisampleStateCreateInfo'>;
    pDepthStencilState: StructPointer<'VkPipelineDepthStencilStateCreateInfo'>;
    pColorBlendState: StructPointer<'VkPipelineColorBlendStateCreateInfo'>;
    pDynamicState: StructPointer<'VkPipelineDynamicStateCreateInfo'>; layout: bigint; renderPass: bigint;
    subpass: number; basePipelineHandle: bigint; basePipelineIndex: number;
  };
  VkPipelineCacheCreateInfo: {
    sType: number; pNext: Pointer; flags: number; initialDataSize: bigint; pInitialData: Pointer;
  };
  VkPipelineCacheHeaderVersionOne: {
    headerSize: number; headerVersion: number; vendorID: number; deviceID: number; pipelineCacheUUID: Uint8Array;
  };
  VkPipelineCacheHeaderVersionDataGraphQCOM: {
    headerSize: number; headerVersion: number; cacheType: number; cacheVersion: number;
    toolchainVersion: Uint32Array;
  };
  VkPushConstantRange: {
    stageFlags: number; offset: number; size: number;
  };
  VkPipelineBinaryCreateInfoKHR: {
    sType: number; pNext: Pointer; pKeysAndDataInfo: StructPointer<'VkPipelineBinaryKeysAndDataKHR'>;
    pipeline: bigint; pPipelineCreateInfo: StructPointer<'VkPipelineCreateInfoKHR'>;
  };
  VkPipelineBinaryHandlesInfoKHR: {
    sType: number; pNext: Pointer; pipelineBinaryCount: number; pPipelineBinaries: Pointer<BigUint64Array>;
  };
  VkPipelineBinaryDataKHR: {
    dataSize: bigint; pData: Pointer;
  };
  VkPipelineBinaryKeysAndDataKHR: {
    binaryCount: number; pPipelineBinaryKeys: StructPointer<'VkPipelineBinaryKeyKHR'>;
    pPipelineBinaryData: StructPointer<'VkPipelineBinaryDataKHR'>;
  };
  VkPipelineBinaryKeyKHR: {
    sType: number; pNext: Pointer; keySize: number; key: Uint8Array;
  };
  VkPipelineBinaryInfoKHR: {
    sType: number; pNext: Pointer; binaryCount: number; pPipelineBinaries: Pointer<BigUint64Array>;
  };
  VkReleaseCapturedPipelineDataInfoKHR: {
    sType: number; pNext: Pointer; pipeline: bigint;
  };
  VkPipelineBinaryDataInfoKHR: {
    sType: number; pNext: Pointer; pipelineBinary: bigint;
  };
  VkPipelineCreateInfoKHR: {
    sType: number; pNext: Pointer;
  };
  VkPipelineLayoutCreateInfo: {
    sType: number; pNext: Pointer; flags: number; setLayoutCount: number; pSetLayouts: Pointer<BigUint64Array>;
    pushConstantRangeCount: number; pPushConstantRanges: StructPointer<'VkPushConstantRange'>;
  };
  VkSamplerCreateInfo: {
    sType: number; pNext: Pointer; flags: number; magFilter: number; minFilter: number; mipmapMode: number;
    addressModeU: number; addressModeV: number; addressModeW: number; mipLodBias: number;
    anisotropyEnable: number; maxAnisotropy: number; compareEnable: number; compareOp: number; minLod: number;
    maxLod: number; borderColor: number; unnormalizedCoordinates: number;
  };
  VkCommandPoolCreateInfo: {
    sType: number; pNext: Pointer; flags: number; queueFamilyIndex: number;
  };
  VkCommandBufferAllocateInfo: {
    sType: number; pNext: Pointer; commandPool: bigint; level: number; commandBufferCount: number;
  };
  VkCommandBufferInheritanceInfo: {
    sType: number; pNext: Pointer; renderPass: bigint; subpass: number; framebuffer: bigint;
    occlusionQueryEnable: number; queryFlags: number; pipelineStatistics: number;
  };
  VkCommandBufferBeginInfo: {
    sType: number; pNext: Pointer; flags: number;
    pInheritanceInfo: StructPointer<'VkCommandBufferInheritanceInfo'>;
  };
  VkRenderPassBeginInfo: {
    sType: number; pNext: Pointer; renderPass: bigint; framebuffer: bigint; renderArea: Struct<'VkRect2D'>;
    clearValueCount: number; pClearValues: StructPointer<'VkClearValue'>;
  };
  VkClearColorValue: {
    float32: Float32Array; int32: Int32Array; uint32: Uint32Array;
  };
  VkClearDepthStencilValue: {
    depth: number; stencil: number;
  };
  VkClearValue: {
    color: Struct<'VkClearColorValue'>; depthStencil: Struct<'VkClearDepthStencilValue'>;
  };
  VkClearAttachment: {
    aspectMask: number; colorAttachment: number; clearValue: Struct<'VkClearValue'>;
  };
  VkAttachmentDescription: {
    flags: number; format: number; samples: number; loadOp: number; storeOp: number; stencilLoadOp: number;
    stencilStoreOp: number; initialLayout: number; finalLayout: number;
  };
  VkAttachmentReference: {
    attachment: number; layout: number;
  };
  VkSubpassDescription: {
    flags: number; pipelineBindPoint: number; inputAttachmentCount: number;
    pInputAttachments: StructPointer<'VkAttachmentReference'>; colorAttachmentCount: number;
    pColorAttachments: StructPointer<'VkAttachmentReference'>;
    pResolveAttachments: StructPointer<'VkAttachmentReference'>;
    pDepthStencilAttachment: StructPointer<'VkAttachmentReference'>; preserveAttachmentCount: number;
    pPreserveAttachments: Pointer<Uint32Array>;
  };
  VkSubpassDependency: {
    srcSubpass: number; dstSubpass: number; srcStageMask: number; dstStageMask: number; srcAccessMask: number;
    dstAccessMask: number; dependencyFlags: number;
  };
  VkRenderPassCreateInfo: {
    sType: number; pNext: Pointer; flags: number; attachmentCount: number;
    pAttachments: StructPointer<'VkAttachmentDescription'>; subpassCount: number;
    pSubpasses: StructPointer<'VkSubpassDescription'>; dependencyCount: number;
    pDependencies: StructPointer<'VkSubpassDependency'>;
  };
  VkEventCreateInfo: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkFenceCreateInfo: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkPhysicalDeviceFeatures: {
    robustBufferAccess: number; fullDrawIndexUint32: number; imageCubeArray: number; independentBlend: number;
    geometryShader: number; tessellationShader: number; sampleRateShading: number; dualSrcBlend: number;
    logicOp: number; multiDrawIndirect: number; drawIndirectFirstInstance: number; depthClamp: number;
    depthBiasClamp: number; fillModeNonSolid: number; depthBounds: number; wideLines: number; largePoints: number;
    alphaToOne: number; multiViewport: number; samplerAnisotropy: number; textureCompressionETC2: number;
    textureCompressionASTC_LDR: number; textureCompressionBC: number; occlusionQueryPrecise: number;
    pipelineStatisticsQuery: number; vertexPipelineStoresAndAtomics: number; fragmentStoresAndAtomics: number;
    shaderTessellationAndGeometryPointSize: number; shaderImageGatherExtended: number;
    shaderStorageImageExtendedFormats: number; shaderStorageImageMultisample: number;
    shaderStorageImageReadWithoutFormat: number; shaderStorageImageWriteWithoutFormat: number;
    shaderUniformBufferArrayDynamicIndexing: number; shaderSampledImageArrayDynamicIndexing: number;
    shaderStorageBufferArrayDynamicIndexing: number; shaderStorageImageArrayDynamicIndexing: number;
    shaderClipDistance: number; shaderCullDistance: number; shaderFloat64: number; shaderInt64: number;
    shaderInt16: number; shaderResourceResidency: number; shaderResourceMinLod: number; sparseBinding: number;
    sparseResidencyBuffer: number; sparseResidencyImage2D: number; sparseResidencyImage3D: number;
    sparseResidency2Samples: number; sparseResidency4Samples: number; sparseResidency8Samples: number;
    sparseResidency16Samples: number; sparseResidencyAliased: number; variableMultisampleRate: number;
    inheritedQueries: number;
  };
  VkPhysicalDeviceSparseProperties: {
    residencyStandard2DBlockShape: number; residencyStandard2DMultisampleBlockShape: number;
    residencyStandard3DBlockShape: number; residencyAlignedMipSize: number; residencyNonResidentStrict: number;
  };
  VkPhysicalDeviceLimits: {
    maxImageDimension1D: number; maxImageDimension2D: number; maxImageDimension3D: number;
    maxImageDimensionCube: number; maxImageArrayLayers: number; maxTexelBufferElements: number;
    maxUniformBufferRange: number; maxStorageBufferRange: number; maxPushConstantsSize: number;
    maxMemoryAllocationCount: number; maxSamplerAllocationCount: number; bufferImageGranularity: bigint;
    sparseAddressSpaceSize: bigint; maxBoundDescriptorSets: number; maxPerStageDescriptorSamplers: number;
    maxPerStageDescriptorUniformBuffers: number; maxPerStageDescriptorStorageBuffers: number;
    maxPerStageDescriptorSampledImages: number; maxPerStageDescriptorStorageImages: number;
    maxPerStageDescriptorInputAttachments: number; maxPerStageResources: number; maxDescriptorSetSamplers: number;
    maxDescriptorSetUniformBuffers: number; maxDescriptorSetUniformBuffersDynamic: number;
    maxDescriptorSetStorageBuffers: number; maxDescriptorSetStorageBuffersDynamic: number;
    maxDescriptorSetSampledImages: number; maxDescriptorSetStorageImages: number;
    maxDescriptorSetInputAttachments: number; maxVertexInputAttributes: number; maxVertexInputBindings: number;
    maxVertexInputAttributeOffset: number; maxVertexInputBindingStride: number; maxVertexOutputComponents: number;
    maxTessellationGenerationLevel: number; maxTessellationPatchSize: number;
    maxTessellationControlPerVertexInputComponents: number;
    maxTessellationControlPerVertexOutputComponents: number;
    maxTessellationControlPerPatchOutputComponents: number; maxTessellationControlTotalOutputComponents: number;
    maxTessellationEvaluationInputComponents: number; maxTessellationEvaluationOutputComponents: number;
    maxGeometryShaderInvocations: number; maxGeometryInputComponents: number; maxGeometryOutputComponents: number;
    maxGeometryOutputVertices: number; maxGeometryTotalOutputComponents: number;
    maxFragmentInputComponents: number; maxFragmentOutputAttachments: number;
    maxFragmentDualSrcAttachments: number; maxFragmentCombinedOutputResources: number;
    maxComputeSharedMemorySize: number; maxComputeWorkGroupCount: Uint32Array;
    maxComputeWorkGroupInvocations: number; maxComputeWorkGroupSize: Uint32Array; subPixelPrecisionBits: number;
    subTexelPrecisionBits: number; mipmapPrecisionBits: number; maxDrawIndexedIndexValue: number;
    maxDrawIndirectCount: number; maxSamplerLodBias: number; maxSamplerAnisotropy: number; maxViewports: number;
    maxViewportDimensions: Uint32Array; viewportBoundsRange: Float32Array; viewportSubPixelBits: number;
    minMemoryMapAlignment: bigint; minTexelBufferOffsetAlignment: bigint; minUniformBufferOffsetAlignment: bigint;
    minStorageBufferOffsetAlignment: bigint; minTexelOffset: number; maxTexelOffset: number;
    minTexelGatherOffset: number; maxTexelGatherOffset: number; minInterpolationOffset: number;
    maxInterpolationOffset: number; subPixelInterpolationOffsetBits: number; maxFramebufferWidth: number;
    maxFramebufferHeight: number; maxFramebufferLayers: number; framebufferColorSampleCounts: number;
    framebufferDepthSampleCounts: number; framebufferStencilSampleCounts: number;
    framebufferNoAttachmentsSampleCounts: number; maxColorAttachments: number;
    sampledImageColorSampleCounts: number; sampledImageIntegerSampleCounts: number;
    sampledImageDepthSampleCounts: number; sampledImageStencilSampleCounts: number;
    storageImageSampleCounts: number; maxSampleMaskWords: number; timestampComputeAndGraphics: number;
    timestampPeriod: number; maxClipDistances: number; maxCullDistances: number;
    maxCombinedClipAndCullDistances: number; discreteQueuePriorities: number; pointSizeRange: Float32Array;
    lineWidthRange: Float32Array; pointSizeGranularity: number; lineWidthGranularity: number; strictLines: number;
    standardSampleLocations: number; optimalBufferCopyOffsetAlignment: bigint;
    optimalBufferCopyRowPitchAlignment: bigint; nonCoherentAtomSize: bigint;
  };
  VkSemaphoreCreateInfo: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkQueryPoolCreateInfo: {
    sType: number; pNext: Pointer; flags: number; queryType: number; queryCount: number;
    pipelineStatistics: number;
  };
  VkFramebufferCreateInfo: {
    sType: number; pNext: Pointer; flags: number; renderPass: bigint; attachmentCount: number;
    pAttachments: Pointer<BigUint64Array>; width: number; height: number; layers: number;
  };
  VkDrawIndirectCommand: {
    vertexCount: number; instanceCount: number; firstVertex: number; firstInstance: number;
  };
  VkDrawIndexedIndirectCommand: {
    indexCount: number; instanceCount: number; firstIndex: number; vertexOffset: number; firstInstance: number;
  };
  VkDispatchIndirectCommand: {
    x: number; y: number; z: number;
  };
  VkMultiDrawInfoEXT: {
    firstVertex: number; vertexCount: number;
  };
  VkMultiDrawIndexedInfoEXT: {
    firstIndex: number; indexCount: number; vertexOffset: number;
  };
  VkSubmitInfo: {
    sType: number; pNext: Pointer; waitSemaphoreCount: number; pWaitSemaphores: Pointer<BigUint64Array>;
    pWaitDstStageMask: Pointer<Uint32Array>; commandBufferCount: number; pCommandBuffers: Pointer<BigUint64Array>;
    signalSemaphoreCount: number; pSignalSemaphores: Pointer<BigUint64Array>;
  };
  VkDisplayPropertiesKHR: {
    display: bigint; displayName: Pointer<string | Bytes>; physicalDimensions: Struct<'VkExtent2D'>;
    physicalResolution: Struct<'VkExtent2D'>; supportedTransforms: number; planeReorderPossible: number;
    persistentContent: number;
  };
  VkDisplayPlanePropertiesKHR: {
    currentDisplay: bigint; currentStackIndex: number;
  };
  VkDisplayModeParametersKHR: {
    visibleRegion: Struct<'VkExtent2D'>; refreshRate: number;
  };
  VkDisplayModePropertiesKHR: {
    displayMode: bigint; parameters: Struct<'VkDisplayModeParametersKHR'>;
  };
  VkDisplayModeCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; parameters: Struct<'VkDisplayModeParametersKHR'>;
  };
  VkDisplayPlaneCapabilitiesKHR: {
    supportedAlpha: number; minSrcPosition: Struct<'VkOffset2D'>; maxSrcPosition: Struct<'VkOffset2D'>;
    minSrcExtent: Struct<'VkExtent2D'>; maxSrcExtent: Struct<'VkExtent2D'>; minDstPosition: Struct<'VkOffset2D'>;
    maxDstPosition: Struct<'VkOffset2D'>; minDstExtent: Struct<'VkExtent2D'>; maxDstExtent: Struct<'VkExtent2D'>;
  };
  VkDisplaySurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; displayMode: bigint; planeIndex: number;
    planeStackIndex: number; transform: number; globalAlpha: number; alphaMode: number;
    imageExtent: Struct<'VkExtent2D'>;
  };
  VkDisplaySurfaceStereoCreateInfoNV: {
    sType: number; pNext: Pointer; stereoType: number;
  };
  VkDisplayPresentInfoKHR: {
    sType: number; pNext: Pointer; srcRect: Struct<'VkRect2D'>; dstRect: Struct<'VkRect2D'>; persistent: number;
  };
  VkSurfaceCapabilitiesKHR: {
    minImageCount: number; maxImageCount: number; currentExtent: Struct<'VkExtent2D'>;
    minImageExtent: Struct<'VkExtent2D'>; maxImageExtent: Struct<'VkExtent2D'>; maxImageArrayLayers: number;
    supportedTransforms: number; currentTransform: number; supportedCompositeAlpha: number;
    supportedUsageFlags: number;
  };
  VkAndroidSurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; window: Pointer;
  };
  VkViSurfaceCreateInfoNN: {
    sType: number; pNext: Pointer; flags: number; window: Pointer;
  };
  VkWaylandSurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; display: Pointer; surface: Pointer;
  };
  VkUbmSurfaceCreateInfoSEC: {
    sType: number; pNext: Pointer; flags: number; device: Pointer; surface: Pointer;
  };
  VkWin32SurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; hinstance: bigint; hwnd: bigint;
  };
  VkXlibSurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; dpy: Pointer; window: bigint;
  };
  VkXcbSurfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; connection: Pointer; window: number;
  };
  VkDirectFBSurfaceCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; dfb: Pointer; surface: Pointer;
  };
  VkImagePipeSurfaceCreateInfoFUCHSIA: {
    sType: number; pNext: Pointer; flags: number; imagePipeHandle: number;
  };
  VkStreamDescriptorSurfaceCreateInfoGGP: {
    sType: number; pNext: Pointer; flags: number; streamDescriptor: number;
  };
  VkScreenSurfaceCreateInfoQNX: {
    sType: number; pNext: Pointer; flags: number; context: Pointer; window: Pointer;
  };
  VkSurfaceFormatKHR: {
    format: number; colorSpace: number;
  };
  VkSwapchainCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; surface: bigint; minImageCount: number; imageFormat: number;
    imageColorSpace: number; imageExtent: Struct<'VkExtent2D'>; imageArrayLayers: number; imageUsage: number;
    imageSharingMode: number; queueFamilyIndexCount: number; pQueueFamilyIndices: Pointer<Uint32Array>;
    preTransform: number; compositeAlpha: number; presentMode: number; clipped: number; oldSwapchain: bigint;
  };
  VkPresentInfoKHR: {
    sType: number; pNext: Pointer; waitSemaphoreCount: number; pWaitSemaphores: Pointer<BigUint64Array>;
    swapchainCount: number; pSwapchains: Pointer<BigUint64Array>; pImageIndices: Pointer<Uint32Array>;
    pResults: Pointer<Int32Array>;
  };
  VkDebugReportCallbackCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; pfnCallback: bigint; pUserData: Pointer;
  };
  VkValidationFlagsEXT: {
    sType: number; pNext: Pointer; disabledValidationCheckCount: number;
    pDisabledValidationChecks: Pointer<Int32Array>;
  };
  VkValidationFeaturesEXT: {
    sType: number; pNext: Pointer; enabledValidationFeatureCount: number;
    pEnabledValidationFeatures: Pointer<Int32Array>; disabledValidationFeatureCount: number;
    pDisabledValidationFeatures: Pointer<Int32Array>;
  };
  VkLayerSettingsCreateInfoEXT: {
    sType: number; pNext: Pointer; settingCount: number; pSettings: StructPointer<'VkLayerSettingEXT'>;
  };
  VkLayerSettingEXT: {
    pLayerName: Pointer<string | Bytes>; pSettingName: Pointer<string | Bytes>; type: number; valueCount: number;
    pValues: Pointer;
  };
  VkPipelineRasterizationStateRasterizationOrderAMD: {
    sType: number; pNext: Pointer; rasterizationOrder: number;
  };
  VkDebugMarkerObjectNameInfoEXT: {
    sType: number; pNext: Pointer; objectType: number; object: bigint; pObjectName: Pointer<string | Bytes>;
  };
  VkDebugMarkerObjectTagInfoEXT: {
    sType: number; pNext: Pointer; objectType: number; object: bigint; tagName: bigint; tagSize: bigint;
    pTag: Pointer;
  };
  VkDebugMarkerMarkerInfoEXT: {
    sType: number; pNext: Pointer; pMarkerName: Pointer<string | Bytes>; color: Float32Array;
  };
  VkDedicatedAllocationImageCreateInfoNV: {
    sType: number; pNext: Pointer; dedicatedAllocation: number;
  };
  VkDedicatedAllocationBufferCreateInfoNV: {
    sType: number; pNext: Pointer; dedicatedAllocation: number;
  };
  VkDedicatedAllocationMemoryAllocateInfoNV: {
    sType: number; pNext: Pointer; image: bigint; buffer: bigint;
  };
  VkExternalImageFormatPropertiesNV: {
    imageFormatProperties: Struct<'VkImageFormatProperties'>; externalMemoryFeatures: number;
    exportFromImportedHandleTypes: number; compatibleHandleTypes: number;
  };
  VkExternalMemoryImageCreateInfoNV: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkExportMemoryAllocateInfoNV: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkImportMemoryWin32HandleInfoNV: {
    sType: number; pNext: Pointer; handleType: number; handle: bigint;
  };
  VkExportMemoryWin32HandleInfoNV: {
    sType: number; pNext: Pointer; pAttributes: Pointer; dwAccess: number;
  };
  VkWin32KeyedMutexAcquireReleaseInfoNV: {
    sType: number; pNext: Pointer; acquireCount: number; pAcquireSyncs: Pointer<BigUint64Array>;
    pAcquireKeys: Pointer<BigUint64Array>; pAcquireTimeoutMilliseconds: Pointer<Uint32Array>;
    releaseCount: number; pReleaseSyncs: Pointer<BigUint64Array>; pReleaseKeys: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV: {
    sType: number; pNext: Pointer; deviceGeneratedCommands: number;
  };
  VkPushConstantBankInfoNV: {
    sType: number; pNext: Pointer; bank: number;
  };
  VkPhysicalDevicePushConstantBankFeaturesNV: {
    sType: number; pNext: Pointer; pushConstantBank: number;
  };
  VkPhysicalDevicePushConstantBankPropertiesNV: {
    sType: number; pNext: Pointer; maxGraphicsPushConstantBanks: number; maxComputePushConstantBanks: number;
    maxGraphicsPushDataBanks: number; maxComputePushDataBanks: number;
  };
  VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: {
    sType: number; pNext: Pointer; deviceGeneratedCompute: number; deviceGeneratedComputePipelines: number;
    deviceGeneratedComputeCaptureReplay: number;
  };
  VkDevicePrivateDataCreateInfo: {
    sType: number; pNext: Pointer; privateDataSlotRequestCount: number;
  };
  VkPrivateDataSlotCreateInfo: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkPhysicalDevicePrivateDataFeatures: {
    sType: number; pNext: Pointer; privateData: number;
  };
  VkPhysicalDevicePrivateDataBaseHandleFeaturesNV: {
    sType: number; pNext: Pointer; privateDataBaseHandle: number;
  };
  VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV: {
    sType: number; pNext: Pointer; maxGraphicsShaderGroupCount: number; maxIndirectSequenceCount: number;
    maxIndirectCommandsTokenCount: number; maxIndirectCommandsStreamCount: number;
    maxIndirectCommandsTokenOffset: number; maxIndirectCommandsStreamStride: number;
    minSequencesCountBufferOffsetAlignment: number; minSequencesIndexBufferOffsetAlignment: number;
    minIndirectCommandsBufferOffsetAlignment: number;
  };
  VkPhysicalDeviceClusterAccelerationStructureFeaturesNV: {
    sType: number; pNext: Pointer; clusterAccelerationStructure: number;
  };
  VkPhysicalDeviceClusterAccelerationStructurePropertiesNV: {
    sType: number; pNext: Pointer; maxVerticesPerCluster: number; maxTrianglesPerCluster: number;
    clusterScratchByteAlignment: number; clusterByteAlignment: number; clusterTemplateByteAlignment: number;
    clusterBottomLevelByteAlignment: number; clusterTemplateBoundsByteAlignment: number;
    maxClusterGeometryIndex: number;
  };
  VkStridedDeviceAddressNV: {
    startAddress: bigint; strideInBytes: bigint;
  };
  VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV: {
    sType: number; pNext: Pointer; allowClusterAccelerationStructure: number;
  };
  VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV: {
    geometryIndex: number; reserved: number; geometryFlags: number;
  };
  VkClusterAccelerationStructureMoveObjectsInfoNV: {
    srcAccelerationStructure: bigint;
  };
  VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV: {
    clusterReferencesCount: number; clusterReferencesStride: number; clusterReferences: bigint;
  };
  VkClusterAccelerationStructureGetTemplateIndicesInfoNV: {
    clusterTemplateAddress: bigint;
  };
  VkClusterAccelerationStructureBuildTriangleClusterInfoNV: {
    clusterID: number; clusterFlags: number; triangleCount: number; vertexCount: number;
    positionTruncateBitCount: number; indexType: number; opacityMicromapIndexType: number;
    baseGeometryIndexAndGeometryFlags: Struct<'VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV'>;
    indexBufferStride: number; vertexBufferStride: number; geometryIndexAndFlagsBufferStride: number;
    opacityMicromapIndexBufferStride: number; indexBuffer: bigint; vertexBuffer: bigint;
    geometryIndexAndFlagsBuffer: bigint; opacityMicromapArray: bigint; opacityMicromapIndexBuffer: bigint;
  };
  VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV: {
    clusterID: number; clusterFlags: number; triangleCount: number; vertexCount: number;
    positionTruncateBitCount: number; indexType: number; opacityMicromapIndexType: number;
    baseGeometryIndexAndGeometryFlags: Struct<'VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV'>;
    indexBufferStride: number; vertexBufferStride: number; geometryIndexAndFlagsBufferStride: number;
    opacityMicromapIndexBufferStride: number; indexBuffer: bigint; vertexBuffer: bigint;
    geometryIndexAndFlagsBuffer: bigint; opacityMicromapArray: bigint; opacityMicromapIndexBuffer: bigint;
    instantiationBoundingBoxLimit: bigint;
  };
  VkClusterAccelerationStructureInstantiateClusterInfoNV: {
    clusterIdOffset: number; geometryIndexOffset: number; reserved: number; clusterTemplateAddress: bigint;
    vertexBuffer: Struct<'VkStridedDeviceAddressNV'>;
  };
  VkClusterAccelerationStructureClustersBottomLevelInputNV: {
    sType: number; pNext: Pointer; maxTotalClusterCount: number; maxClusterCountPerAccelerationStructure: number;
  };
  VkClusterAccelerationStructureTriangleClusterInputNV: {
    sType: number; pNext: Pointer; vertexFormat: number; maxGeometryIndexValue: number;
    maxClusterUniqueGeometryCount: number; maxClusterTriangleCount: number; maxClusterVertexCount: number;
    maxTotalTriangleCount: number; maxTotalVertexCount: number; minPositionTruncateBitCount: number;
  };
  VkClusterAccelerationStructureMoveObjectsInputNV: {
    sType: number; pNext: Pointer; type: number; noMoveOverlap: number; maxMovedBytes: bigint;
  };
  VkClusterAccelerationStructureOpInputNV: {
    pClustersBottomLevel: StructPointer<'VkClusterAccelerationStructureClustersBottomLevelInputNV'>;
    pTriangleClusters: StructPointer<'VkClusterAccelerationStructureTriangleClusterInputNV'>;
    pMoveObjects: StructPointer<'VkClusterAccelerationStructureMoveObjectsInputNV'>;
  };
  VkClusterAccelerationStructureInputInfoNV: {
    sType: number; pNext: Pointer; maxAccelerationStructureCount: number; flags: number; opType: number;
    opMode: number; opInput: Struct<'VkClusterAccelerationStructureOpInputNV'>;
  };
  VkClusterAccelerationStructureCommandsInfoNV: {
    sType: number; pNext: Pointer; input: Struct<'VkClusterAccelerationStructureInputInfoNV'>;
    dstImplicitData: bigint; scratchData: bigint; dstAddressesArray: Struct<'VkStridedDeviceAddressRegionKHR'>;
    dstSizesArray: Struct<'VkStridedDeviceAddressRegionKHR'>;
    srcInfosArray: Struct<'VkStridedDeviceAddressRegionKHR'>; srcInfosCount: bigint;
    addressResolutionFlags: number;
  };
  VkPhysicalDeviceMultiDrawPropertiesEXT: {
    sType: number; pNext: Pointer; maxMultiDrawCount: number;
  };
  VkGraphicsShaderGroupCreateInfoNV: {
    sType: number; pNext: Pointer; stageCount: number; pStages: StructPointer<'VkPipelineShaderStageCreateInfo'>;
    pVertexInputState: StructPointer<'VkPipelineVertexInputStateCreateInfo'>;
    pTessellationState: StructPointer<'VkPipelineTessellationStateCreateInfo'>;
  };
  VkGraphicsPipelineShaderGroupsCreateInfoNV: {
    sType: number; pNext: Pointer; groupCount: number;
    pGroups: StructPointer<'VkGraphicsShaderGroupCreateInfoNV'>; pipelineCount: number;
    pPipelines: Pointer<BigUint64Array>;
  };
  VkBindShaderGroupIndirectCommandNV: {
    groupIndex: number;
  };
  VkBindIndexBufferIndirectCommandNV: {
    bufferAddress: bigint; size: number; indexType: number;
  };
  VkBindVertexBufferIndirectCommandNV: {
    bufferAddress: bigint; size: number; stride: number;
  };
  VkSetStateFlagsIndirectCommandNV: {
    data: number;
  };
  VkIndirectCommandsStreamNV: {
    buffer: bigint; offset: bigint;
  };
  VkIndirectCommandsLayoutTokenNV: {
    sType: number; pNext: Pointer; tokenType: number; stream: number; offset: number; vertexBindingUnit: number;
    vertexDynamicStride: number; pushconstantPipelineLayout: bigint; pushconstantShaderStageFlags: number;
    pushconstantOffset: number; pushconstantSize: number; indirectStateFlags: number; indexTypeCount: number;
    pIndexTypes: Pointer<Int32Array>; pIndexTypeValues: Pointer<Uint32Array>;
  };
  VkIndirectCommandsLayoutCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; pipelineBindPoint: number; tokenCount: number;
    pTokens: StructPointer<'VkIndirectCommandsLayoutTokenNV'>; streamCount: number;
    pStreamStrides: Pointer<Uint32Array>;
  };
  VkGeneratedCommandsInfoNV: {
    sType: number; pNext: Pointer; pipelineBindPoint: number; pipeline: bigint; indirectCommandsLayout: bigint;
    streamCount: number; pStreams: StructPointer<'VkIndirectCommandsStreamNV'>; sequencesCount: number;
    preprocessBuffer: bigint; preprocessOffset: bigint; preprocessSize: bigint; sequencesCountBuffer: bigint;
    sequencesCountOffset: bigint; sequencesIndexBuffer: bigint; sequencesIndexOffset: bigint;
  };
  VkGeneratedCommandsMemoryRequirementsInfoNV: {
    sType: number; pNext: Pointer; pipelineBindPoint: number; pipeline: bigint; indirectCommandsLayout: bigint;
    maxSequencesCount: number;
  };
  VkPipelineIndirectDeviceAddressInfoNV: {
    sType: number; pNext: Pointer; pipelineBindPoint: number; pipeline: bigint;
  };
  VkBindPipelineIndirectCommandNV: {
    pipelineAddress: bigint;
  };
  VkPhysicalDeviceFeatures2: {
    sType: number; pNext: Pointer; features: Struct<'VkPhysicalDeviceFeatures'>;
  };
  VkPhysicalDeviceProperties2: {
    sType: number; pNext: Pointer; properties: Struct<'VkPhysicalDeviceProperties'>;
  };
  VkFormatProperties2: {
    sType: number; pNext: Pointer; formatProperties: Struct<'VkFormatProperties'>;
  };
  VkImageFormatProperties2: {
    sType: number; pNext: Pointer; imageFormatProperties: Struct<'VkImageFormatProperties'>;
  };
  VkPhysicalDeviceImageFormatInfo2: {
    sType: number; pNext: Pointer; format: number; type: number; tiling: number; usage: number; flags: number;
  };
  VkQueueFamilyProperties2: {
    sType: number; pNext: Pointer; queueFamilyProperties: Struct<'VkQueueFamilyProperties'>;
  };
  VkPhysicalDeviceMemoryProperties2: {
    sType: number; pNext: Pointer; memoryProperties: Struct<'VkPhysicalDeviceMemoryProperties'>;
  };
  VkSparseImageFormatProperties2: {
    sType: number; pNext: Pointer; properties: Struct<'VkSparseImageFormatProperties'>;
  };
  VkPhysicalDeviceSparseImageFormatInfo2: {
    sType: number; pNext: Pointer; format: number; type: number; samples: number; usage: number; tiling: number;
  };
  VkPhysicalDevicePushDescriptorProperties: {
    sType: number; pNext: Pointer; maxPushDescriptors: number;
  };
  VkConformanceVersion: {
    major: number; minor: number; subminor: number; patch: number;
  };
  VkPhysicalDeviceDriverProperties: {
    sType: number; pNext: Pointer; driverID: number; driverName: string; driverInfo: string;
    conformanceVersion: Struct<'VkConformanceVersion'>;
  };
  VkPresentRegionsKHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pRegions: StructPointer<'VkPresentRegionKHR'>;
  };
  VkPresentRegionKHR: {
    rectangleCount: number; pRectangles: StructPointer<'VkRectLayerKHR'>;
  };
  VkRectLayerKHR: {
    offset: Struct<'VkOffset2D'>; extent: Struct<'VkExtent2D'>; layer: number;
  };
  VkPhysicalDeviceVariablePointersFeatures: {
    sType: number; pNext: Pointer; variablePointersStorageBuffer: number; variablePointers: number;
  };
  VkExternalMemoryProperties: {
    externalMemoryFeatures: number; exportFromImportedHandleTypes: number; compatibleHandleTypes: number;
  };
  VkPhysicalDeviceExternalImageFormatInfo: {
    sType: number; pNext: Pointer; handleType: number;
  };
  VkExternalImageFormatProperties: {
    sType: number; pNext: Pointer; externalMemoryProperties: Struct<'VkExternalMemoryProperties'>;
  };
  VkPhysicalDeviceExternalBufferInfo: {
    sType: number; pNext: Pointer; flags: number; usage: number; handleType: number;
  };
  VkExternalBufferProperties: {
    sType: number; pNext: Pointer; externalMemoryProperties: Struct<'VkExternalMemoryProperties'>;
  };
  VkPhysicalDeviceIDProperties: {
    sType: number; pNext: Pointer; deviceUUID: Uint8Array; driverUUID: Uint8Array; deviceLUID: Uint8Array;
    deviceNodeMask: number; deviceLUIDValid: number;
  };
  VkExternalMemoryImageCreateInfo: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkExternalMemoryBufferCreateInfo: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkExportMemoryAllocateInfo: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkImportMemoryWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; handleType: number; handle: bigint; name: bigint;
  };
  VkExportMemoryWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; pAttributes: Pointer; dwAccess: number; name: bigint;
  };
  VkImportMemoryZirconHandleInfoFUCHSIA: {
    sType: number; pNext: Pointer; handleType: number; handle: number;
  };
  VkMemoryZirconHandlePropertiesFUCHSIA: {
    sType: number; pNext: Pointer; memoryTypeBits: number;
  };
  VkMemoryGetZirconHandleInfoFUCHSIA: {
    sType: number; pNext: Pointer; memory: bigint; handleType: number;
  };
  VkMemoryWin32HandlePropertiesKHR: {
    sType: number; pNext: Pointer; memoryTypeBits: number;
  };
  VkMemoryGetWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; memory: bigint; handleType: number;
  };
  VkImportMemoryFdInfoKHR: {
    sType: number; pNext: Pointer; handleType: number; fd: number;
  };
  VkMemoryFdPropertiesKHR: {
    sType: number; pNext: Pointer; memoryTypeBits: number;
  };
  VkMemoryGetFdInfoKHR: {
    sType: number; pNext: Pointer; memory: bigint; handleType: number;
  };
  VkWin32KeyedMutexAcquireReleaseInfoKHR: {
    sType: number; pNext: Pointer; acquireCount: number; pAcquireSyncs: Pointer<BigUint64Array>;
    pAcquireKeys: Pointer<BigUint64Array>; pAcquireTimeouts: Pointer<Uint32Array>; releaseCount: number;
    pReleaseSyncs: Pointer<BigUint64Array>; pReleaseKeys: Pointer<BigUint64Array>;
  };
  VkImportMemoryMetalHandleInfoEXT: {
    sType: number; pNext: Pointer; handleType: number; handle: Pointer;
  };
  VkMemoryMetalHandlePropertiesEXT: {
    sType: number; pNext: Pointer; memoryTypeBits: number;
  };
  VkMemoryGetMetalHandleInfoEXT: {
    sType: number; pNext: Pointer; memory: bigint; handleType: number;
  };
  VkPhysicalDeviceExternalSemaphoreInfo: {
    sType: number; pNext: Pointer; handleType: number;
  };
  VkExternalSemaphoreProperties: {
    sType: number; pNext: Pointer; exportFromImportedHandleTypes: number; compatibleHandleTypes: number;
    externalSemaphoreFeatures: number;
  };
  VkExportSemaphoreCreateInfo: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkImportSemaphoreWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; semaphore: bigint; flags: number; handleType: number; handle: bigint;
    name: bigint;
  };
  VkExportSemaphoreWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; pAttributes: Pointer; dwAccess: number; name: bigint;
  };
  VkD3D12FenceSubmitInfoKHR: {
    sType: number; pNext: Pointer; waitSemaphoreValuesCount: number;
    pWaitSemaphoreValues: Pointer<BigUint64Array>; signalSemaphoreValuesCount: number;
    pSignalSemaphoreValues: Pointer<BigUint64Array>;
  };
  VkSemaphoreGetWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; semaphore: bigint; handleType: number;
  };
  VkImportSemaphoreFdInfoKHR: {
    sType: number; pNext: Pointer; semaphore: bigint; flags: number; handleType: number; fd: number;
  };
  VkSemaphoreGetFdInfoKHR: {
    sType: number; pNext: Pointer; semaphore: bigint; handleType: number;
  };
  VkImportSemaphoreZirconHandleInfoFUCHSIA: {
    sType: number; pNext: Pointer; semaphore: bigint; flags: number; handleType: number; zirconHandle: number;
  };
  VkSemaphoreGetZirconHandleInfoFUCHSIA: {
    sType: number; pNext: Pointer; semaphore: bigint; handleType: number;
  };
  VkPhysicalDeviceExternalFenceInfo: {
    sType: number; pNext: Pointer; handleType: number;
  };
  VkExternalFenceProperties: {
    sType: number; pNext: Pointer; exportFromImportedHandleTypes: number; compatibleHandleTypes: number;
    externalFenceFeatures: number;
  };
  VkExportFenceCreateInfo: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkImportFenceWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; fence: bigint; flags: number; handleType: number; handle: bigint; name: bigint;
  };
  VkExportFenceWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; pAttributes: Pointer; dwAccess: number; name: bigint;
  };
  VkFenceGetWin32HandleInfoKHR: {
    sType: number; pNext: Pointer; fence: bigint; handleType: number;
  };
  VkImportFenceFdInfoKHR: {
    sType: number; pNext: Pointer; fence: bigint; flags: number; handleType: number; fd: number;
  };
  VkFenceGetFdInfoKHR: {
    sType: number; pNext: Pointer; fence: bigint; handleType: number;
  };
  VkPhysicalDeviceMultiviewFeatures: {
    sType: number; pNext: Pointer; multiview: number; multiviewGeometryShader: number;
    multiviewTessellationShader: number;
  };
  VkPhysicalDeviceMultiviewProperties: {
    sType: number; pNext: Pointer; maxMultiviewViewCount: number; maxMultiviewInstanceIndex: number;
  };
  VkRenderPassMultiviewCreateInfo: {
    sType: number; pNext: Pointer; subpassCount: number; pViewMasks: Pointer<Uint32Array>;
    dependencyCount: number; pViewOffsets: Pointer<Int32Array>; correlationMaskCount: number;
    pCorrelationMasks: Pointer<Uint32Array>;
  };
  VkSurfaceCapabilities2EXT: {
    sType: number; pNext: Pointer; minImageCount: number; maxImageCount: number;
    currentExtent: Struct<'VkExtent2D'>; minImageExtent: Struct<'VkExtent2D'>;
    maxImageExtent: Struct<'VkExtent2D'>; maxImageArrayLayers: number; supportedTransforms: number;
    currentTransform: number; supportedCompositeAlpha: number; supportedUsageFlags: number;
    supportedSurfaceCounters: number;
  };
  VkDisplayPowerInfoEXT: {
    sType: number; pNext: Pointer; powerState: number;
  };
  VkDeviceEventInfoEXT: {
    sType: number; pNext: Pointer; deviceEvent: number;
  };
  VkDisplayEventInfoEXT: {
    sType: number; pNext: Pointer; displayEvent: number;
  };
  VkSwapchainCounterCreateInfoEXT: {
    sType: number; pNext: Pointer; surfaceCounters: number;
  };
  VkPhysicalDeviceGroupProperties: {
    sType: number; pNext: Pointer; physicalDeviceCount: number; physicalDevices: BigUint64Array;
    subsetAllocation: number;
  };
  VkMemoryAllocateFlagsInfo: {
    sType: number; pNext: Pointer; flags: number; deviceMask: number;
  };
  VkBindBufferMemoryInfo: {
    sType: number; pNext: Pointer; buffer: bigint; memory: bigint; memoryOffset: bigint;
  };
  VkBindBufferMemoryDeviceGroupInfo: {
    sType: number; pNext: Pointer; deviceIndexCount: number; pDeviceIndices: Pointer<Uint32Array>;
  };
  VkBindImageMemoryInfo: {
    sType: number; pNext: Pointer; image: bigint; memory: bigint; memoryOffset: bigint;
  };
  VkBindImageMemoryDeviceGroupInfo: {
    sType: number; pNext: Pointer; deviceIndexCount: number; pDeviceIndices: Pointer<Uint32Array>;
    splitInstanceBindRegionCount: number; pSplitInstanceBindRegions: StructPointer<'VkRect2D'>;
  };
  VkDeviceGroupRenderPassBeginInfo: {
    sType: number; pNext: Pointer; deviceMask: number; deviceRenderAreaCount: number;
    pDeviceRenderAreas: StructPointer<'VkRect2D'>;
  };
  VkDeviceGroupCommandBufferBeginInfo: {
    sType: number; pNext: Pointer; deviceMask: number;
  };
  VkDeviceGroupSubmitInfo: {
    sType: number; pNext: Pointer; waitSemaphoreCount: number; pWaitSemaphoreDeviceIndices: Pointer<Uint32Array>;
    commandBufferCount: number; pCommandBufferDeviceMasks: Pointer<Uint32Array>; signalSemaphoreCount: number;
    pSignalSemaphoreDeviceIndices: Pointer<Uint32Array>;
  };
  VkDeviceGroupBindSparseInfo: {
    sType: number; pNext: Pointer; resourceDeviceIndex: number; memoryDeviceIndex: number;
  };
  VkDeviceGroupPresentCapabilitiesKHR: {
    sType: number; pNext: Pointer; presentMask: Uint32Array; modes: number;
  };
  VkImageSwapchainCreateInfoKHR: {
    sType: number; pNext: Pointer; swapchain: bigint;
  };
  VkBindImageMemorySwapchainInfoKHR: {
    sType: number; pNext: Pointer; swapchain: bigint; imageIndex: number;
  };
  VkAcquireNextImageInfoKHR: {
    sType: number; pNext: Pointer; swapchain: bigint; timeout: bigint; semaphore: bigint; fence: bigint;
    deviceMask: number;
  };
  VkDeviceGroupPresentInfoKHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pDeviceMasks: Pointer<Uint32Array>; mode: number;
  };
  VkDeviceGroupDeviceCreateInfo: {
    sType: number; pNext: Pointer; physicalDeviceCount: number; pPhysicalDevices: Pointer<BigUint64Array>;
  };
  VkDeviceGroupSwapchainCreateInfoKHR: {
    sType: number; pNext: Pointer; modes: number;
  };
  VkDescriptorUpdateTemplateEntry: {
    dstBinding: number; dstArrayElement: number; descriptorCount: number; descriptorType: number; offset: bigint;
    stride: bigint;
  };
  VkDescriptorUpdateTemplateCreateInfo: {
    sType: number; pNext: Pointer; flags: number; descriptorUpdateEntryCount: number;
    pDescriptorUpdateEntries: StructPointer<'VkDescriptorUpdateTemplateEntry'>; templateType: number;
    descriptorSetLayout: bigint; pipelineBindPoint: number; pipelineLayout: bigint; set: number;
  };
  VkXYColorEXT: {
    x: number; y: number;
  };
  VkPhysicalDevicePresentIdFeaturesKHR: {
    sType: number; pNext: Pointer; presentId: number;
  };
  VkPresentIdKHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pPresentIds: Pointer<BigUint64Array>;
  };
  VkPhysicalDevicePresentId2FeaturesKHR: {
    sType: number; pNext: Pointer; presentId2: number;
  };
  VkPresentId2KHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pPresentIds: Pointer<BigUint64Array>;
  };
  VkPresentWait2InfoKHR: {
    sType: number; pNext: Pointer; presentId: bigint; timeout: bigint;
  };
  VkPhysicalDevicePresentWaitFeaturesKHR: {
    sType: number; pNext: Pointer; presentWait: number;
  };
  VkPhysicalDevicePresentWait2FeaturesKHR: {
    sType: number; pNext: Pointer; presentWait2: number;
  };
  VkPhysicalDevicePresentTimingFeaturesEXT: {
    sType: number; pNext: Pointer; presentTiming: number; presentAtAbsoluteTime: number;
    presentAtRelativeTime: number;
  };
  VkPresentTimingSurfaceCapabilitiesEXT: {
    sType: number; pNext: Pointer; presentTimingSupported: number; presentAtAbsoluteTimeSupported: number;
    presentAtRelativeTimeSupported: number; presentStageQueries: number;
  };
  VkSwapchainTimingPropertiesEXT: {
    sType: number; pNext: Pointer; refreshDuration: bigint; refreshInterval: bigint;
  };
  VkSwapchainTimeDomainPropertiesEXT: {
    sType: number; pNext: Pointer; timeDomainCount: number; pTimeDomains: Pointer<Int32Array>;
    pTimeDomainIds: Pointer<BigUint64Array>;
  };
  VkPresentStageTimeEXT: {
    stage: number; time: bigint;
  };
  VkPastPresentationTimingInfoEXT: {
    sType: number; pNext: Pointer; flags: number; swapchain: bigint;
  };
  VkPastPresentationTimingPropertiesEXT: {
    sType: number; pNext: Pointer; timingPropertiesCounter: bigint; timeDomainsCounter: bigint;
    presentationTimingCount: number; pPresentationTimings: StructPointer<'VkPastPresentationTimingEXT'>;
  };
  VkPastPresentationTimingEXT: {
    sType: number; pNext: Pointer; presentId: bigint; targetTime: bigint; presentStageCount: number;
    pPresentStages: StructPointer<'VkPresentStageTimeEXT'>; timeDomain: number; timeDomainId: bigint;
    reportComplete: number;
  };
  VkPresentTimingsInfoEXT: {
    sType: number; pNext: Pointer; swapchainCount: number; pTimingInfos: StructPointer<'VkPresentTimingInfoEXT'>;
  };
  VkPresentTimingInfoEXT: {
    sType: number; pNext: Pointer; flags: number; targetTime: bigint; timeDomainId: bigint;
    presentStageQueries: number; targetTimeDomainPresentStage: number;
  };
  VkSwapchainCalibratedTimestampInfoEXT: {
    sType: number; pNext: Pointer; swapchain: bigint; presentStage: number; timeDomainId: bigint;
  };
  VkHdrMetadataEXT: {
    sType: number; pNext: Pointer; displayPrimaryRed: Struct<'VkXYColorEXT'>;
    displayPrimaryGreen: Struct<'VkXYColorEXT'>; displayPrimaryBlue: Struct<'VkXYColorEXT'>;
    whitePoint: Struct<'VkXYColorEXT'>; maxLuminance: number; minLuminance: number; maxContentLightLevel: number;
    maxFrameAverageLightLevel: number;
  };
  VkHdrVividDynamicMetadataHUAWEI: {
    sType: number; pNext: Pointer; dynamicMetadataSize: bigint; pDynamicMetadata: Pointer;
  };
  VkDisplayNativeHdrSurfaceCapabilitiesAMD: {
    sType: number; pNext: Pointer; localDimmingSupport: number;
  };
  VkSwapchainDisplayNativeHdrCreateInfoAMD: {
    sType: number; pNext: Pointer; localDimmingEnable: number;
  };
  VkRefreshCycleDurationGOOGLE: {
    refreshDuration: bigint;
  };
  VkPastPresentationTimingGOOGLE: {
    presentID: number; desiredPresentTime: bigint; actualPresentTime: bigint; earliestPresentTime: bigint;
    presentMargin: bigint;
  };
  VkPresentTimesInfoGOOGLE: {
    sType: number; pNext: Pointer; swapchainCount: number; pTimes: StructPointer<'VkPresentTimeGOOGLE'>;
  };
  VkPresentTimeGOOGLE: {
    presentID: number; desiredPresentTime: bigint;
  };
  VkIOSSurfaceCreateInfoMVK: {
    sType: number; pNext: Pointer; flags: number; pView: Pointer;
  };
  VkMacOSSurfaceCreateInfoMVK: {
    sType: number; pNext: Pointer; flags: number; pView: Pointer;
  };
  VkMetalSurfaceCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; pLayer: Pointer;
  };
  VkViewportWScalingNV: {
    xcoeff: number; ycoeff: number;
  };
  VkPipelineViewportWScalingStateCreateInfoNV: {
    sType: number; pNext: Pointer; viewportWScalingEnable: number; viewportCount: number;
    pViewportWScalings: StructPointer<'VkViewportWScalingNV'>;
  };
  VkViewportSwizzleNV: {
    x: number; y: number; z: number; w: number;
  };
  VkPipelineViewportSwizzleStateCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; viewportCount: number;
    pViewportSwizzles: StructPointer<'VkViewportSwizzleNV'>;
  };
  VkPhysicalDeviceDiscardRectanglePropertiesEXT: {
    sType: number; pNext: Pointer; maxDiscardRectangles: number;
  };
  VkPipelineDiscardRectangleStateCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; discardRectangleMode: number; discardRectangleCount: number;
    pDiscardRectangles: StructPointer<'VkRect2D'>;
  };
  VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: {
    sType: number; pNext: Pointer; perViewPositionAllComponents: number;
  };
  VkInputAttachmentAspectReference: {
    subpass: number; inputAttachmentIndex: number; aspectMask: number;
  };
  VkRenderPassInputAttachmentAspectCreateInfo: {
    sType: number; pNext: Pointer; aspectReferenceCount: number;
    pAspectReferences: StructPointer<'VkInputAttachmentAspectReference'>;
  };
  VkPhysicalDeviceSurfaceInfo2KHR: {
    sType: number; pNext: Pointer; surface: bigint;
  };
  VkSurfaceCapabilities2KHR: {
    sType: number; pNext: Pointer; surfaceCapabilities: Struct<'VkSurfaceCapabilitiesKHR'>;
  };
  VkSurfaceFormat2KHR: {
    sType: number; pNext: Pointer; surfaceFormat: Struct<'VkSurfaceFormatKHR'>;
  };
  VkDisplayProperties2KHR: {
    sType: number; pNext: Pointer; displayProperties: Struct<'VkDisplayPropertiesKHR'>;
  };
  VkDisplayPlaneProperties2KHR: {
    sType: number; pNext: Pointer; displayPlaneProperties: Struct<'VkDisplayPlanePropertiesKHR'>;
  };
  VkDisplayModeProperties2KHR: {
    sType: number; pNext: Pointer; displayModeProperties: Struct<'VkDisplayModePropertiesKHR'>;
  };
  VkDisplayModeStereoPropertiesNV: {
    sType: number; pNext: Pointer; hdmi3DSupported: number;
  };
  VkDisplayPlaneInfo2KHR: {
    sType: number; pNext: Pointer; mode: bigint; planeIndex: number;
  };
  VkDisplayPlaneCapabilities2KHR: {
    sType: number; pNext: Pointer; capabilities: Struct<'VkDisplayPlaneCapabilitiesKHR'>;
  };
  VkSharedPresentSurfaceCapabilitiesKHR: {
    sType: number; pNext: Pointer; sharedPresentSupportedUsageFlags: number;
  };
  VkSwapchainFlagsSurfaceCapabilitiesEXT: {
    sType: number; pNext: Pointer; swapchainSupportedFlags: number;
  };
  VkSharedPresentSurfaceCapabilities2KHR: {
    sType: number; pNext: Pointer; sharedPresentSupportedUsageFlags: bigint;
  };
  VkPhysicalDevice16BitStorageFeatures: {
    sType: number; pNext: Pointer; storageBuffer16BitAccess: number; uniformAndStorageBuffer16BitAccess: number;
    storagePushConstant16: number; storageInputOutput16: number;
  };
  VkPhysicalDeviceSubgroupProperties: {
    sType: number; pNext: Pointer; subgroupSize: number; supportedStages: number; supportedOperations: number;
    quadOperationsInAllStages: number;
  };
  VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures: {
    sType: number; pNext: Pointer; shaderSubgroupExtendedTypes: number;
  };
  VkBufferMemoryRequirementsInfo2: {
    sType: number; pNext: Pointer; buffer: bigint;
  };
  VkDeviceBufferMemoryRequirements: {
    sType: number; pNext: Pointer; pCreateInfo: StructPointer<'VkBufferCreateInfo'>;
  };
  VkImageMemoryRequirementsInfo2: {
    sType: number; pNext: Pointer; image: bigint;
  };
  VkImageSparseMemoryRequirementsInfo2: {
    sType: number; pNext: Pointer; image: bigint;
  };
  VkDeviceImageMemoryRequirements: {
    sType: number; pNext: Pointer; pCreateInfo: StructPointer<'VkImageCreateInfo'>; planeAspect: number;
  };
  VkMemoryRequirements2: {
    sType: number; pNext: Pointer; memoryRequirements: Struct<'VkMemoryRequirements'>;
  };
  VkSparseImageMemoryRequirements2: {
    sType: number; pNext: Pointer; memoryRequirements: Struct<'VkSparseImageMemoryRequirements'>;
  };
  VkPhysicalDevicePointClippingProperties: {
    sType: number; pNext: Pointer; pointClippingBehavior: number;
  };
  VkMemoryDedicatedRequirements: {
    sType: number; pNext: Pointer; prefersDedicatedAllocation: number; requiresDedicatedAllocation: number;
  };
  VkMemoryDedicatedAllocateInfo: {
    sType: number; pNext: Pointer; image: bigint; buffer: bigint;
  };
  VkImageViewUsageCreateInfo: {
    sType: number; pNext: Pointer; usage: number;
  };
  VkImageViewUsage2CreateInfoKHR: {
    sType: number; pNext: Pointer; usage: bigint;
  };
  VkImageViewSlicedCreateInfoEXT: {
    sType: number; pNext: Pointer; sliceOffset: number; sliceCount: number;
  };
  VkPipelineTessellationDomainOriginStateCreateInfo: {
    sType: number; pNext: Pointer; domainOrigin: number;
  };
  VkSamplerYcbcrConversionInfo: {
    sType: number; pNext: Pointer; conversion: bigint;
  };
  VkSamplerYcbcrConversionCreateInfo: {
    sType: number; pNext: Pointer; format: number; ycbcrModel: number; ycbcrRange: number;
    components: Struct<'VkComponentMapping'>; xChromaOffset: number; yChromaOffset: number; chromaFilter: number;
    forceExplicitReconstruction: number;
  };
  VkBindImagePlaneMemoryInfo: {
    sType: number; pNext: Pointer; planeAspect: number;
  };
  VkImagePlaneMemoryRequirementsInfo: {
    sType: number; pNext: Pointer; planeAspect: number;
  };
  VkPhysicalDeviceSamplerYcbcrConversionFeatures: {
    sType: number; pNext: Pointer; samplerYcbcrConversion: number;
  };
  VkSamplerYcbcrConversionImageFormatProperties: {
    sType: number; pNext: Pointer; combinedImageSamplerDescriptorCount: number;
  };
  VkTextureLODGatherFormatPropertiesAMD: {
    sType: number; pNext: Pointer; supportsTextureGatherLODBiasAMD: number;
  };
  VkConditionalRenderingBeginInfoEXT: {
    sType: number; pNext: Pointer; buffer: bigint; offset: bigint; flags: number;
  };
  VkProtectedSubmitInfo: {
    sType: number; pNext: Pointer; protectedSubmit: number;
  };
  VkPhysicalDeviceProtectedMemoryFeatures: {
    sType: number; pNext: Pointer; protectedMemory: number;
  };
  VkPhysicalDeviceProtectedMemoryProperties: {
    sType: number; pNext: Pointer; protectedNoFault: number;
  };
  VkDeviceQueueInfo2: {
    sType: number; pNext: Pointer; flags: number; queueFamilyIndex: number; queueIndex: number;
  };
  VkPipelineCoverageToColorStateCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; coverageToColorEnable: number; coverageToColorLocation: number;
  };
  VkPhysicalDeviceSamplerFilterMinmaxProperties: {
    sType: number; pNext: Pointer; filterMinmaxSingleComponentFormats: number;
    filterMinmaxImageComponentMapping: number;
  };
  VkSampleLocationEXT: {
    x: number; y: number;
  };
  VkSampleLocationsInfoEXT: {
    sType: number; pNext: Pointer; sampleLocationsPerPixel: number; sampleLocationGridSize: Struct<'VkExtent2D'>;
    sampleLocationsCount: number; pSampleLocations: StructPointer<'VkSampleLocationEXT'>;
  };
  VkAttachmentSampleLocationsEXT: {
    attachmentIndex: number; sampleLocationsInfo: Struct<'VkSampleLocationsInfoEXT'>;
  };
  VkSubpassSampleLocationsEXT: {
    subpassIndex: number; sampleLocationsInfo: Struct<'VkSampleLocationsInfoEXT'>;
  };
  VkRenderPassSampleLocationsBeginInfoEXT: {
    sType: number; pNext: Pointer; attachmentInitialSampleLocationsCount: number;
    pAttachmentInitialSampleLocations: StructPointer<'VkAttachmentSampleLocationsEXT'>;
    postSubpassSampleLocationsCount: number;
    pPostSubpassSampleLocations: StructPointer<'VkSubpassSampleLocationsEXT'>;
  };
  VkPipelineSampleLocationsStateCreateInfoEXT: {
    sType: number; pNext: Pointer; sampleLocationsEnable: number;
    sampleLocationsInfo: Struct<'VkSampleLocationsInfoEXT'>;
  };
  VkPhysicalDeviceSampleLocationsPropertiesEXT: {
    sType: number; pNext: Pointer; sampleLocationSampleCounts: number;
    maxSampleLocationGridSize: Struct<'VkExtent2D'>; sampleLocationCoordinateRange: Float32Array;
    sampleLocationSubPixelBits: number; variableSampleLocations: number;
  };
  VkMultisamplePropertiesEXT: {
    sType: number; pNext: Pointer; maxSampleLocationGridSize: Struct<'VkExtent2D'>;
  };
  VkSamplerReductionModeCreateInfo: {
    sType: number; pNext: Pointer; reductionMode: number;
  };
  VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT: {
    sType: number; pNext: Pointer; advancedBlendCoherentOperations: number;
  };
  VkPhysicalDeviceMultiDrawFeaturesEXT: {
    sType: number; pNext: Pointer; multiDraw: number;
  };
  VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT: {
    sType: number; pNext: Pointer; advancedBlendMaxColorAttachments: number;
    advancedBlendIndependentBlend: number; advancedBlendNonPremultipliedSrcColor: number;
    advancedBlendNonPremultipliedDstColor: number; advancedBlendCorrelatedOverlap: number;
    advancedBlendAllOperations: number;
  };
  VkPipelineColorBlendAdvancedStateCreateInfoEXT: {
    sType: number; pNext: Pointer; srcPremultiplied: number; dstPremultiplied: number; blendOverlap: number;
  };
  VkPhysicalDeviceInlineUniformBlockFeatures: {
    sType: number; pNext: Pointer; inlineUniformBlock: number;
    descriptorBindingInlineUniformBlockUpdateAfterBind: number;
  };
  VkPhysicalDeviceInlineUniformBlockProperties: {
    sType: number; pNext: Pointer; maxInlineUniformBlockSize: number;
    maxPerStageDescriptorInlineUniformBlocks: number;
    maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number; maxDescriptorSetInlineUniformBlocks: number;
    maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
  };
  VkWriteDescriptorSetInlineUniformBlock: {
    sType: number; pNext: Pointer; dataSize: number; pData: Pointer;
  };
  VkDescriptorPoolInlineUniformBlockCreateInfo: {
    sType: number; pNext: Pointer; maxInlineUniformBlockBindings: number;
  };
  VkPipelineCoverageModulationStateCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; coverageModulationMode: number;
    coverageModulationTableEnable: number; coverageModulationTableCount: number;
    pCoverageModulationTable: Pointer<Float32Array>;
  };
  VkImageFormatListCreateInfo: {
    sType: number; pNext: Pointer; viewFormatCount: number; pViewFormats: Pointer<Int32Array>;
  };
  VkValidationCacheCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; initialDataSize: bigint; pInitialData: Pointer;
  };
  VkShaderModuleValidationCacheCreateInfoEXT: {
    sType: number; pNext: Pointer; validationCache: bigint;
  };
  VkPhysicalDeviceMaintenance3Properties: {
    sType: number; pNext: Pointer; maxPerSetDescriptors: number; maxMemoryAllocationSize: bigint;
  };
  VkPhysicalDeviceMaintenance4Features: {
    sType: number; pNext: Pointer; maintenance4: number;
  };
  VkPhysicalDeviceMaintenance4Properties: {
    sType: number; pNext: Pointer; maxBufferSize: bigint;
  };
  VkPhysicalDeviceMaintenance5Features: {
    sType: number; pNext: Pointer; maintenance5: number;
  };
  VkPhysicalDeviceMaintenance5Properties: {
    sType: number; pNext: Pointer; earlyFragmentMultisampleCoverageAfterSampleCounting: number;
    earlyFragmentSampleMaskTestBeforeSampleCounting: number; depthStencilSwizzleOneSupport: number;
    polygonModePointSize: number; nonStrictSinglePixelWideLinesUseParallelogram: number;
    nonStrictWideLinesUseParallelogram: number;
  };
  VkPhysicalDeviceMaintenance6Features: {
    sType: number; pNext: Pointer; maintenance6: number;
  };
  VkPhysicalDeviceMaintenance6Properties: {
    sType: number; pNext: Pointer; blockTexelViewCompatibleMultipleLayers: number;
    maxCombinedImageSamplerDescriptorCount: number; fragmentShadingRateClampCombinerInputs: number;
  };
  VkPhysicalDeviceMaintenance7FeaturesKHR: {
    sType: number; pNext: Pointer; maintenance7: number;
  };
  VkPhysicalDeviceMaintenance7PropertiesKHR: {
    sType: number; pNext: Pointer; robustFragmentShadingRateAttachmentAccess: number;
    separateDepthStencilAttachmentAccess: number; maxDescriptorSetTotalUniformBuffersDynamic: number;
    maxDescriptorSetTotalStorageBuffersDynamic: number; maxDescriptorSetTotalBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: number;
  };
  VkPhysicalDeviceLayeredApiPropertiesListKHR: {
    sType: number; pNext: Pointer; layeredApiCount: number;
    pLayeredApis: StructPointer<'VkPhysicalDeviceLayeredApiPropertiesKHR'>;
  };
  VkPhysicalDeviceLayeredApiPropertiesKHR: {
    sType: number; pNext: Pointer; vendorID: number; deviceID: number; layeredAPI: number; deviceName: string;
  };
  VkPhysicalDeviceLayeredApiVulkanPropertiesKHR: {
    sType: number; pNext: Pointer; properties: Struct<'VkPhysicalDeviceProperties2'>;
  };
  VkPhysicalDeviceMaintenance8FeaturesKHR: {
    sType: number; pNext: Pointer; maintenance8: number;
  };
  VkPhysicalDeviceMaintenance9FeaturesKHR: {
    sType: number; pNext: Pointer; maintenance9: number;
  };
  VkPhysicalDeviceMaintenance9PropertiesKHR: {
    sType: number; pNext: Pointer; image2DViewOf3DSparse: number; defaultVertexAttributeValue: number;
  };
  VkPhysicalDeviceMaintenance11FeaturesKHR: {
    sType: number; pNext: Pointer; maintenance11: number;
  };
  VkPhysicalDeviceMaintenance10PropertiesKHR: {
    sType: number; pNext: Pointer; rgba4OpaqueBlackSwizzled: number;
    resolveSrgbFormatAppliesTransferFunction: number; resolveSrgbFormatSupportsTransferFunctionControl: number;
  };
  VkPhysicalDeviceMaintenance10FeaturesKHR: {
    sType: number; pNext: Pointer; maintenance10: number;
  };
  VkQueueFamilyOwnershipTransferPropertiesKHR: {
    sType: number; pNext: Pointer; optimalImageTransferToQueueFamilies: number;
  };
  VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR: {
    sType: number; pNext: Pointer; optimalImageTransferGranularity: Struct<'VkExtent3D'>;
  };
  VkRenderingAreaInfo: {
    sType: number; pNext: Pointer; viewMask: number; colorAttachmentCount: number;
    pColorAttachmentFormats: Pointer<Int32Array>; depthAttachmentFormat: number; stencilAttachmentFormat: number;
  };
  VkDescriptorSetLayoutSupport: {
    sType: number; pNext: Pointer; supported: number;
  };
  VkPhysicalDeviceShaderDrawParametersFeatures: {
    sType: number; pNext: Pointer; shaderDrawParameters: number;
  };
  VkPhysicalDeviceShaderFloat16Int8Features: {
    sType: number; pNext: Pointer; shaderFloat16: number; shaderInt8: number;
  };
  VkPhysicalDeviceFloatControlsProperties: {
    sType: number; pNext: Pointer; denormBehaviorIndependence: number; roundingModeIndependence: number;
    shaderSignedZeroInfNanPreserveFloat16: number; shaderSignedZeroInfNanPreserveFloat32: number;
    shaderSignedZeroInfNanPreserveFloat64: number; shaderDenormPreserveFloat16: number;
    shaderDenormPreserveFloat32: number; shaderDenormPreserveFloat64: number;
    shaderDenormFlushToZeroFloat16: number; shaderDenormFlushToZeroFloat32: number;
    shaderDenormFlushToZeroFloat64: number; shaderRoundingModeRTEFloat16: number;
    shaderRoundingModeRTEFloat32: number; shaderRoundingModeRTEFloat64: number;
    shaderRoundingModeRTZFloat16: number; shaderRoundingModeRTZFloat32: number;
    shaderRoundingModeRTZFloat64: number;
  };
  VkPhysicalDeviceHostQueryResetFeatures: {
    sType: number; pNext: Pointer; hostQueryReset: number;
  };
  VkShaderResourceUsageAMD: {
    numUsedVgprs: number; numUsedSgprs: number; ldsSizePerLocalWorkGroup: number; ldsUsageSizeInBytes: bigint;
    scratchMemUsageInBytes: bigint;
  };
  VkShaderStatisticsInfoAMD: {
    shaderStageMask: number; resourceUsage: Struct<'VkShaderResourceUsageAMD'>; numPhysicalVgprs: number;
    numPhysicalSgprs: number; numAvailableVgprs: number; numAvailableSgprs: number;
    computeWorkGroupSize: Uint32Array;
  };
  VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM: {
    sType: number; pNext: Pointer; elapsedTimerQuery: number;
  };
  VkDeviceQueueGlobalPriorityCreateInfo: {
    sType: number; pNext: Pointer; globalPriority: number;
  };
  VkPhysicalDeviceGlobalPriorityQueryFeatures: {
    sType: number; pNext: Pointer; globalPriorityQuery: number;
  };
  VkQueueFamilyGlobalPriorityProperties: {
    sType: number; pNext: Pointer; priorityCount: number; priorities: Int32Array;
  };
  VkDebugUtilsObjectNameInfoEXT: {
    sType: number; pNext: Pointer; objectType: number; objectHandle: bigint; pObjectName: Pointer<string | Bytes>;
  };
  VkDebugUtilsObjectTagInfoEXT: {
    sType: number; pNext: Pointer; objectType: number; objectHandle: bigint; tagName: bigint; tagSize: bigint;
    pTag: Pointer;
  };
  VkDebugUtilsLabelEXT: {
    sType: number; pNext: Pointer; pLabelName: Pointer<string | Bytes>; color: Float32Array;
  };
  VkDebugUtilsMessengerCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; messageSeverity: number; messageType: number;
    pfnUserCallback: bigint; pUserData: Pointer;
  };
  VkDebugUtilsMessengerCallbackDataEXT: {
    sType: number; pNext: Pointer; flags: number; pMessageIdName: Pointer<string | Bytes>;
    messageIdNumber: number; pMessage: Pointer<string | Bytes>; queueLabelCount: number;
    pQueueLabels: StructPointer<'VkDebugUtilsLabelEXT'>; cmdBufLabelCount: number;
    pCmdBufLabels: StructPointer<'VkDebugUtilsLabelEXT'>; objectCount: number;
    pObjects: StructPointer<'VkDebugUtilsObjectNameInfoEXT'>;
  };
  VkPhysicalDeviceDeviceMemoryReportFeaturesEXT: {
    sType: number; pNext: Pointer; deviceMemoryReport: number;
  };
  VkDeviceDeviceMemoryReportCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; pfnUserCallback: bigint; pUserData: Pointer;
  };
  VkDeviceMemoryReportCallbackDataEXT: {
    sType: number; pNext: Pointer; flags: number; type: number; memoryObjectId: bigint; size: bigint;
    objectType: number; objectHandle: bigint; heapIndex: number;
  };
  VkImportMemoryHostPointerInfoEXT: {
    sType: number; pNext: Pointer; handleType: number; pHostPointer: Pointer;
  };
  VkMemoryHostPointerPropertiesEXT: {
    sType: number; pNext: Pointer; memoryTypeBits: number;
  };
  VkPhysicalDeviceExternalMemoryHostPropertiesEXT: {
    sType: number; pNext: Pointer; minImportedHostPointerAlignment: bigint;
  };
  VkPhysicalDeviceConservativeRasterizationPropertiesEXT: {
    sType: number; pNext: Pointer; primitiveOverestimationSize: number;
    maxExtraPrimitiveOverestimationSize: number; extraPrimitiveOverestimationSizeGranularity: number;
    primitiveUnderestimation: number; conservativePointAndLineRasterization: number;
    degenerateTrianglesRasterized: number; degenerateLinesRasterized: number;
    fullyCoveredFragmentShaderInputVariable: number; conservativeRasterizationPostDepthCoverage: number;
  };
  VkCalibratedTimestampInfoKHR: {
    sType: number; pNext: Pointer; timeDomain: number;
  };
  VkPhysicalDeviceShaderCorePropertiesAMD: {
    sType: number; pNext: Pointer; shaderEngineCount: number; shaderArraysPerEngineCount: number;
    computeUnitsPerShaderArray: number; simdPerComputeUnit: number; wavefrontsPerSimd: number;
    wavefrontSize: number; sgprsPerSimd: number; minSgprAllocation: number; maxSgprAllocation: number;
    sgprAllocationGranularity: number; vgprsPerSimd: number; minVgprAllocation: number; maxVgprAllocation: number;
    vgprAllocationGranularity: number;
  };
  VkPhysicalDeviceShaderCoreProperties2AMD: {
    sType: number; pNext: Pointer; shaderCoreFeatures: number; activeComputeUnitCount: number;
  };
  VkPipelineRasterizationConservativeStateCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; conservativeRasterizationMode: number;
    extraPrimitiveOverestimationSize: number;
  };
  VkPhysicalDeviceDescriptorIndexingFeatures: {
    sType: number; pNext: Pointer; shaderInputAttachmentArrayDynamicIndexing: number;
    shaderUniformTexelBufferArrayDynamicIndexing: number; shaderStorageTexelBufferArrayDynamicIndexing: number;
    shaderUniformBufferArrayNonUniformIndexing: number; shaderSampledImageArrayNonUniformIndexing: number;
    shaderStorageBufferArrayNonUniformIndexing: number; shaderStorageImageArrayNonUniformIndexing: number;
    shaderInputAttachmentArrayNonUniformIndexing: number; shaderUniformTexelBufferArrayNonUniformIndexing: number;
    shaderStorageTexelBufferArrayNonUniformIndexing: number;
    descriptorBindingUniformBufferUpdateAfterBind: number; descriptorBindingSampledImageUpdateAfterBind: number;
    descriptorBindingStorageImageUpdateAfterBind: number; descriptorBindingStorageBufferUpdateAfterBind: number;
    descriptorBindingUniformTexelBufferUpdateAfterBind: number;
    descriptorBindingStorageTexelBufferUpdateAfterBind: number; descriptorBindingUpdateUnusedWhilePending: number;
    descriptorBindingPartiallyBound: number; descriptorBindingVariableDescriptorCount: number;
    runtimeDescriptorArray: number;
  };
  VkPhysicalDeviceDescriptorIndexingProperties: {
    sType: number; pNext: Pointer; maxUpdateAfterBindDescriptorsInAllPools: number;
    shaderUniformBufferArrayNonUniformIndexingNative: number;
    shaderSampledImageArrayNonUniformIndexingNative: number;
    shaderStorageBufferArrayNonUniformIndexingNative: number;
    shaderStorageImageArrayNonUniformIndexingNative: number;
    shaderInputAttachmentArrayNonUniformIndexingNative: number; robustBufferAccessUpdateAfterBind: number;
    quadDivergentImplicitLod: number; maxPerStageDescriptorUpdateAfterBindSamplers: number;
    maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
    maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
    maxPerStageDescriptorUpdateAfterBindSampledImages: number;
    maxPerStageDescriptorUpdateAfterBindStorageImages: number;
    maxPerStageDescriptorUpdateAfterBindInputAttachments: number; maxPerStageUpdateAfterBindResources: number;
    maxDescriptorSetUpdateAfterBindSamplers: number; maxDescriptorSetUpdateAfterBindUniformBuffers: number;
    maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindStorageBuffers: number;
    maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindSampledImages: number; maxDescriptorSetUpdateAfterBindStorageImages: number;
    maxDescriptorSetUpdateAfterBindInputAttachments: number;
  };
  VkDescriptorSetLayoutBindingFlagsCreateInfo: {
    sType: number; pNext: Pointer; bindingCount: number; pBindingFlags: Pointer<Uint32Array>;
  };
  VkDescriptorSetVariableDescriptorCountAllocateInfo: {
    sType: number; pNext: Pointer; descriptorSetCount: number; pDescriptorCounts: Pointer<Uint32Array>;
  };
  VkDescriptorSetVariableDescriptorCountLayoutSupport: {
    sType: number; pNext: Pointer; maxVariableDescriptorCount: number;
  };
  VkAttachmentDescription2: {
    sType: number; pNext: Pointer; flags: number; format: number; samples: number; loadOp: number;
    storeOp: number; stencilLoadOp: number; stencilStoreOp: number; initialLayout: number; finalLayout: number;
  };
  VkAttachmentReference2: {
    sType: number; pNext: Pointer; attachment: number; layout: number; aspectMask: number;
  };
  VkSubpassDescription2: {
    sType: number; pNext: Pointer; flags: number; pipelineBindPoint: number; viewMask: number;
    inputAttachmentCount: number; pInputAttachments: StructPointer<'VkAttachmentReference2'>;
    colorAttachmentCount: number; pColorAttachments: StructPointer<'VkAttachmentReference2'>;
    pResolveAttachments: StructPointer<'VkAttachmentReference2'>;
    pDepthStencilAttachment: StructPointer<'VkAttachmentReference2'>; preserveAttachmentCount: number;
    pPreserveAttachments: Pointer<Uint32Array>;
  };
  VkSubpassDependency2: {
    sType: number; pNext: Pointer; srcSubpass: number; dstSubpass: number; srcStageMask: number;
    dstStageMask: number; srcAccessMask: number; dstAccessMask: number; dependencyFlags: number;
    viewOffset: number;
  };
  VkRenderPassCreateInfo2: {
    sType: number; pNext: Pointer; flags: number; attachmentCount: number;
    pAttachments: StructPointer<'VkAttachmentDescription2'>; subpassCount: number;
    pSubpasses: StructPointer<'VkSubpassDescription2'>; dependencyCount: number;
    pDependencies: StructPointer<'VkSubpassDependency2'>; correlatedViewMaskCount: number;
    pCorrelatedViewMasks: Pointer<Uint32Array>;
  };
  VkSubpassBeginInfo: {
    sType: number; pNext: Pointer; contents: number;
  };
  VkSubpassEndInfo: {
    sType: number; pNext: Pointer;
  };
  VkPhysicalDeviceTimelineSemaphoreFeatures: {
    sType: number; pNext: Pointer; timelineSemaphore: number;
  };
  VkPhysicalDeviceTimelineSemaphoreProperties: {
    sType: number; pNext: Pointer; maxTimelineSemaphoreValueDifference: bigint;
  };
  VkSemaphoreTypeCreateInfo: {
    sType: number; pNext: Pointer; semaphoreType: number; initialValue: bigint;
  };
  VkTimelineSemaphoreSubmitInfo: {
    sType: number; pNext: Pointer; waitSemaphoreValueCount: number; pWaitSemaphoreValues: Pointer<BigUint64Array>;
    signalSemaphoreValueCount: number; pSignalSemaphoreValues: Pointer<BigUint64Array>;
  };
  VkSemaphoreWaitInfo: {
    sType: number; pNext: Pointer; flags: number; semaphoreCount: number; pSemaphores: Pointer<BigUint64Array>;
    pValues: Pointer<BigUint64Array>;
  };
  VkSemaphoreSignalInfo: {
    sType: number; pNext: Pointer; semaphore: bigint; value: bigint;
  };
  VkVertexInputBindingDivisorDescription: {
    binding: number; divisor: number;
  };
  VkPipelineVertexInputDivisorStateCreateInfo: {
    sType: number; pNext: Pointer; vertexBindingDivisorCount: number;
    pVertexBindingDivisors: StructPointer<'VkVertexInputBindingDivisorDescription'>;
  };
  VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT: {
    sType: number; pNext: Pointer; maxVertexAttribDivisor: number;
  };
  VkPhysicalDeviceVertexAttributeDivisorProperties: {
    sType: number; pNext: Pointer; maxVertexAttribDivisor: number; supportsNonZeroFirstInstance: number;
  };
  VkPhysicalDevicePCIBusInfoPropertiesEXT: {
    sType: number; pNext: Pointer; pciDomain: number; pciBus: number; pciDevice: number; pciFunction: number;
  };
  VkImportAndroidHardwareBufferInfoANDROID: {
    sType: number; pNext: Pointer; buffer: Pointer;
  };
  VkAndroidHardwareBufferUsageANDROID: {
    sType: number; pNext: Pointer; androidHardwareBufferUsage: bigint;
  };
  VkAndroidHardwareBufferPropertiesANDROID: {
    sType: number; pNext: Pointer; allocationSize: bigint; memoryTypeBits: number;
  };
  VkMemoryGetAndroidHardwareBufferInfoANDROID: {
    sType: number; pNext: Pointer; memory: bigint;
  };
  VkAndroidHardwareBufferFormatPropertiesANDROID: {
    sType: number; pNext: Pointer; format: number; externalFormat: bigint; formatFeatures: number;
    samplerYcbcrConversionComponents: Struct<'VkComponentMapping'>; suggestedYcbcrModel: number;
    suggestedYcbcrRange: number; suggestedXChromaOffset: number; suggestedYChromaOffset: number;
  };
  VkCommandBufferInheritanceConditionalRenderingInfoEXT: {
    sType: number; pNext: Pointer; conditionalRenderingEnable: number;
  };
  VkExternalFormatANDROID: {
    sType: number; pNext: Pointer; externalFormat: bigint;
  };
  VkPhysicalDevice8BitStorageFeatures: {
    sType: number; pNext: Pointer; storageBuffer8BitAccess: number; uniformAndStorageBuffer8BitAccess: number;
    storagePushConstant8: number;
  };
  VkPhysicalDeviceConditionalRenderingFeaturesEXT: {
    sType: number; pNext: Pointer; conditionalRendering: number; inheritedConditionalRendering: number;
  };
  VkPhysicalDeviceVulkanMemoryModelFeatures: {
    sType: number; pNext: Pointer; vulkanMemoryModel: number; vulkanMemoryModelDeviceScope: number;
    vulkanMemoryModelAvailabilityVisibilityChains: number;
  };
  VkPhysicalDeviceShaderAtomicInt64Features: {
    sType: number; pNext: Pointer; shaderBufferInt64Atomics: number; shaderSharedInt64Atomics: number;
  };
  VkPhysicalDeviceShaderAtomicFloatFeaturesEXT: {
    sType: number; pNext: Pointer; shaderBufferFloat32Atomics: number; shaderBufferFloat32AtomicAdd: number;
    shaderBufferFloat64Atomics: number; shaderBufferFloat64AtomicAdd: number; shaderSharedFloat32Atomics: number;
    shaderSharedFloat32AtomicAdd: number; shaderSharedFloat64Atomics: number;
    shaderSharedFloat64AtomicAdd: number; shaderImageFloat32Atomics: number; shaderImageFloat32AtomicAdd: number;
    sparseImageFloat32Atomics: number; sparseImageFloat32AtomicAdd: number;
  };
  VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT: {
    sType: number; pNext: Pointer; shaderBufferFloat16Atomics: number; shaderBufferFloat16AtomicAdd: number;
    shaderBufferFloat16AtomicMinMax: number; shaderBufferFloat32AtomicMinMax: number;
    shaderBufferFloat64AtomicMinMax: number; shaderSharedFloat16Atomics: number;
    shaderSharedFloat16AtomicAdd: number; shaderSharedFloat16AtomicMinMax: number;
    shaderSharedFloat32AtomicMinMax: number; shaderSharedFloat64AtomicMinMax: number;
    shaderImageFloat32AtomicMinMax: number; sparseImageFloat32AtomicMinMax: number;
  };
  VkPhysicalDeviceVertexAttributeDivisorFeatures: {
    sType: number; pNext: Pointer; vertexAttributeInstanceRateDivisor: number;
    vertexAttributeInstanceRateZeroDivisor: number;
  };
  VkQueueFamilyCheckpointPropertiesNV: {
    sType: number; pNext: Pointer; checkpointExecutionStageMask: number;
  };
  VkCheckpointDataNV: {
    sType: number; pNext: Pointer; stage: number; pCheckpointMarker: Pointer;
  };
  VkPhysicalDeviceDepthStencilResolveProperties: {
    sType: number; pNext: Pointer; supportedDepthResolveModes: number; supportedStencilResolveModes: number;
    independentResolveNone: number; independentResolve: number;
  };
  VkSubpassDescriptionDepthStencilResolve: {
    sType: number; pNext: Pointer; depthResolveMode: number; stencilResolveMode: number;
    pDepthStencilResolveAttachment: StructPointer<'VkAttachmentReference2'>;
  };
  VkImageViewASTCDecodeModeEXT: {
    sType: number; pNext: Pointer; decodeMode: number;
  };
  VkPhysicalDeviceASTCDecodeFeaturesEXT: {
    sType: number; pNext: Pointer; decodeModeSharedExponent: number;
  };
  VkPhysicalDeviceTransformFeedbackFeaturesEXT: {
    sType: number; pNext: Pointer; transformFeedback: number; geometryStreams: number;
  };
  VkPhysicalDeviceTransformFeedbackPropertiesEXT: {
    sType: number; pNext: Pointer; maxTransformFeedbackStreams: number; maxTransformFeedbackBuffers: number;
    maxTransformFeedbackBufferSize: bigint; maxTransformFeedbackStreamDataSize: number;
    maxTransformFeedbackBufferDataSize: number; maxTransformFeedbackBufferDataStride: number;
    transformFeedbackQueries: number; transformFeedbackStreamsLinesTriangles: number;
    transformFeedbackRasterizationStreamSelect: number; transformFeedbackDraw: number;
  };
  VkPipelineRasterizationStateStreamCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; rasterizationStream: number;
  };
  VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV: {
    sType: number; pNext: Pointer; representativeFragmentTest: number;
  };
  VkPipelineRepresentativeFragmentTestStateCreateInfoNV: {
    sType: number; pNext: Pointer; representativeFragmentTestEnable: number;
  };
  VkPhysicalDeviceExclusiveScissorFeaturesNV: {
    sType: number; pNext: Pointer; exclusiveScissor: number;
  };
  VkPipelineViewportExclusiveScissorStateCreateInfoNV: {
    sType: number; pNext: Pointer; exclusiveScissorCount: number; pExclusiveScissors: StructPointer<'VkRect2D'>;
  };
  VkPhysicalDeviceCornerSampledImageFeaturesNV: {
    sType: number; pNext: Pointer; cornerSampledImage: number;
  };
  VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR: {
    sType: number; pNext: Pointer; computeDerivativeGroupQuads: number; computeDerivativeGroupLinear: number;
  };
  VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR: {
    sType: number; pNext: Pointer; meshAndTaskShaderDerivatives: number;
  };
  VkPhysicalDeviceShaderImageFootprintFeaturesNV: {
    sType: number; pNext: Pointer; imageFootprint: number;
  };
  VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: {
    sType: number; pNext: Pointer; dedicatedAllocationImageAliasing: number;
  };
  VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR: {
    sType: number; pNext: Pointer; indirectMemoryCopy: number; indirectMemoryToImageCopy: number;
  };
  VkPhysicalDeviceCopyMemoryIndirectFeaturesNV: {
    sType: number; pNext: Pointer; indirectCopy: number;
  };
  VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR: {
    sType: number; pNext: Pointer; supportedQueues: number;
  };
  VkPhysicalDeviceMemoryDecompressionFeaturesEXT: {
    sType: number; pNext: Pointer; memoryDecompression: number;
  };
  VkPhysicalDeviceMemoryDecompressionPropertiesEXT: {
    sType: number; pNext: Pointer; decompressionMethods: bigint; maxDecompressionIndirectCount: bigint;
  };
  VkShadingRatePaletteNV: {
    shadingRatePaletteEntryCount: number; pShadingRatePaletteEntries: Pointer<Int32Array>;
  };
  VkPipelineViewportShadingRateImageStateCreateInfoNV: {
    sType: number; pNext: Pointer; shadingRateImageEnable: number; viewportCount: number;
    pShadingRatePalettes: StructPointer<'VkShadingRatePaletteNV'>;
  };
  VkPhysicalDeviceShadingRateImageFeaturesNV: {
    sType: number; pNext: Pointer; shadingRateImage: number; shadingRateCoarseSampleOrder: number;
  };
  VkPhysicalDeviceShadingRateImagePropertiesNV: {
    sType: number; pNext: Pointer; shadingRateTexelSize: Struct<'VkExtent2D'>; shadingRatePaletteSize: number;
    shadingRateMaxCoarseSamples: number;
  };
  VkPhysicalDeviceInvocationMaskFeaturesHUAWEI: {
    sType: number; pNext: Pointer; invocationMask: number;
  };
  VkCoarseSampleLocationNV: {
    pixelX: number; pixelY: number; sample: number;
  };
  VkCoarseSampleOrderCustomNV: {
    shadingRate: number; sampleCount: number; sampleLocationCount: number;
    pSampleLocations: StructPointer<'VkCoarseSampleLocationNV'>;
  };
  VkPipelineViewportCoarseSampleOrderStateCreateInfoNV: {
    sType: number; pNext: Pointer; sampleOrderType: number; customSampleOrderCount: number;
    pCustomSampleOrders: StructPointer<'VkCoarseSampleOrderCustomNV'>;
  };
  VkPhysicalDeviceMeshShaderFeaturesNV: {
    sType: number; pNext: Pointer; taskShader: number; meshShader: number;
  };
  VkPhysicalDeviceMeshShaderPropertiesNV: {
    sType: number; pNext: Pointer; maxDrawMeshTasksCount: number; maxTaskWorkGroupInvocations: number;
    maxTaskWorkGroupSize: Uint32Array; maxTaskTotalMemorySize: number; maxTaskOutputCount: number;
    maxMeshWorkGroupInvocations: number; maxMeshWorkGroupSize: Uint32Array; maxMeshTotalMemorySize: number;
    maxMeshOutputVertices: number; maxMeshOutputPrimitives: number; maxMeshMultiviewViewCount: number;
    meshOutputPerVertexGranularity: number; meshOutputPerPrimitiveGranularity: number;
  };
  VkDrawMeshTasksIndirectCommandNV: {
    taskCount: number; firstTask: number;
  };
  VkPhysicalDeviceMeshShaderFeaturesEXT: {
    sType: number; pNext: Pointer; taskShader: number; meshShader: number; multiviewMeshShader: number;
    primitiveFragmentShadingRateMeshShader: number; meshShaderQueries: number;
  };
  VkPhysicalDeviceMeshShaderPropertiesEXT: {
    sType: number; pNext: Pointer; maxTaskWorkGroupTotalCount: number; maxTaskWorkGroupCount: Uint32Array;
    maxTaskWorkGroupInvocations: number; maxTaskWorkGroupSize: Uint32Array; maxTaskPayloadSize: number;
    maxTaskSharedMemorySize: number; maxTaskPayloadAndSharedMemorySize: number;
    maxMeshWorkGroupTotalCount: number; maxMeshWorkGroupCount: Uint32Array; maxMeshWorkGroupInvocations: number;
    maxMeshWorkGroupSize: Uint32Array; maxMeshSharedMemorySize: number; maxMeshPayloadAndSharedMemorySize: number;
    maxMeshOutputMemorySize: number; maxMeshPayloadAndOutputMemorySize: number; maxMeshOutputComponents: number;
    maxMeshOutputVertices: number; maxMeshOutputPrimitives: number; maxMeshOutputLayers: number;
    maxMeshMultiviewViewCount: number; meshOutputPerVertexGranularity: number;
    meshOutputPerPrimitiveGranularity: number; maxPreferredTaskWorkGroupInvocations: number;
    maxPreferredMeshWorkGroupInvocations: number; prefersLocalInvocationVertexOutput: number;
    prefersLocalInvocationPrimitiveOutput: number; prefersCompactVertexOutput: number;
    prefersCompactPrimitiveOutput: number;
  };
  VkDrawMeshTasksIndirectCommandEXT: {
    groupCountX: number; groupCountY: number; groupCountZ: number;
  };
  VkRayTracingShaderGroupCreateInfoNV: {
    sType: number; pNext: Pointer; type: number; generalShader: number; closestHitShader: number;
    anyHitShader: number; intersectionShader: number;
  };
  VkRayTracingShaderGroupCreateInfoKHR: {
    sType: number; pNext: Pointer; type: number; generalShader: number; closestHitShader: number;
    anyHitShader: number; intersectionShader: number; pShaderGroupCaptureReplayHandle: Pointer;
  };
  VkRayTracingPipelineCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; stageCount: number;
    pStages: StructPointer<'VkPipelineShaderStageCreateInfo'>; groupCount: number;
    pGroups: StructPointer<'VkRayTracingShaderGroupCreateInfoNV'>; maxRecursionDepth: number; layout: bigint;
    basePipelineHandle: bigint; basePipelineIndex: number;
  };
  VkRayTracingPipelineCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; stageCount: number;
    pStages: StructPointer<'VkPipelineShaderStageCreateInfo'>; groupCount: number;
    pGroups: StructPointer<'VkRayTracingShaderGroupCreateInfoKHR'>; maxPipelineRayRecursionDepth: number;
    pLibraryInfo: StructPointer<'VkPipelineLibraryCreateInfoKHR'>;
    pLibraryInterface: StructPointer<'VkRayTracingPipelineInterfaceCreateInfoKHR'>;
    pDynamicState: StructPointer<'VkPipelineDynamicStateCreateInfo'>; layout: bigint; basePipelineHandle: bigint;
    basePipelineIndex: number;
  };
  VkGeometryTrianglesNV: {
    sType: number; pNext: Pointer; vertexData: bigint; vertexOffset: bigint; vertexCount: number;
    vertexStride: bigint; vertexFormat: number; indexData: bigint; indexOffset: bigint; indexCount: number;
    indexType: number; transformData: bigint; transformOffset: bigint;
  };
  VkGeometryAABBNV: {
    sType: number; pNext: Pointer; aabbData: bigint; numAABBs: number; stride: number; offset: bigint;
  };
  VkGeometryDataNV: {
    triangles: Struct<'VkGeometryTrianglesNV'>; aabbs: Struct<'VkGeometryAABBNV'>;
  };
  VkGeometryNV: {
    sType: number; pNext: Pointer; geometryType: number; geometry: Struct<'VkGeometryDataNV'>; flags: number;
  };
  VkAccelerationStructureInfoNV: {
    sType: number; pNext: Pointer; type: number; flags: number; instanceCount: number; geometryCount: number;
    pGeometries: StructPointer<'VkGeometryNV'>;
  };
  VkAccelerationStructureCreateInfoNV: {
    sType: number; pNext: Pointer; compactedSize: bigint; info: Struct<'VkAccelerationStructureInfoNV'>;
  };
  VkBindAccelerationStructureMemoryInfoNV: {
    sType: number; pNext: Pointer; accelerationStructure: bigint; memory: bigint; memoryOffset: bigint;
    deviceIndexCount: number; pDeviceIndices: Pointer<Uint32Array>;
  };
  VkWriteDescriptorSetAccelerationStructureKHR: {
    sType: number; pNext: Pointer; accelerationStructureCount: number;
    pAccelerationStructures: Pointer<BigUint64Array>;
  };
  VkWriteDescriptorSetAccelerationStructureNV: {
    sType: number; pNext: Pointer; accelerationStructureCount: number;
    pAccelerationStructures: Pointer<BigUint64Array>;
  };
  VkAccelerationStructureMemoryRequirementsInfoNV: {
    sType: number; pNext: Pointer; type: number; accelerationStructure: bigint;
  };
  VkPhysicalDeviceAccelerationStructureFeaturesKHR: {
    sType: number; pNext: Pointer; accelerationStructure: number; accelerationStructureCaptureReplay: number;
    accelerationStructureIndirectBuild: number; accelerationStructureHostCommands: number;
    descriptorBindingAccelerationStructureUpdateAfterBind: number;
  };
  VkPhysicalDeviceRayTracingPipelineFeaturesKHR: {
    sType: number; pNext: Pointer; rayTracingPipeline: number;
    rayTracingPipelineShaderGroupHandleCaptureReplay: number;
    rayTracingPipelineShaderGroupHandleCaptureReplayMixed: number; rayTracingPipelineTraceRaysIndirect: number;
    rayTraversalPrimitiveCulling: number;
  };
  VkPhysicalDeviceRayQueryFeaturesKHR: {
    sType: number; pNext: Pointer; rayQuery: number;
  };
  VkPhysicalDeviceAccelerationStructurePropertiesKHR: {
    sType: number; pNext: Pointer; maxGeometryCount: bigint; maxInstanceCount: bigint; maxPrimitiveCount: bigint;
    maxPerStageDescriptorAccelerationStructures: number;
    maxPerStageDescriptorUpdateAfterBindAccelerationStructures: number;
    maxDescriptorSetAccelerationStructures: number; maxDescriptorSetUpdateAfterBindAccelerationStructures: number;
    minAccelerationStructureScratchOffsetAlignment: number;
  };
  VkPhysicalDeviceRayTracingPipelinePropertiesKHR: {
    sType: number; pNext: Pointer; shaderGroupHandleSize: number; maxRayRecursionDepth: number;
    maxShaderGroupStride: number; shaderGroupBaseAlignment: number; shaderGroupHandleCaptureReplaySize: number;
    maxRayDispatchInvocationCount: number; shaderGroupHandleAlignment: number; maxRayHitAttributeSize: number;
  };
  VkPhysicalDeviceRayTracingPropertiesNV: {
    sType: number; pNext: Pointer; shaderGroupHandleSize: number; maxRecursionDepth: number;
    maxShaderGroupStride: number; shaderGroupBaseAlignment: number; maxGeometryCount: bigint;
    maxInstanceCount: bigint; maxTriangleCount: bigint; maxDescriptorSetAccelerationStructures: number;
  };
  VkStridedDeviceAddressRegionKHR: {
    deviceAddress: bigint; stride: bigint; size: bigint;
  };
  VkTraceRaysIndirectCommandKHR: {
    width: number; height: number; depth: number;
  };
  VkTraceRaysIndirectCommand2KHR: {
    raygenShaderRecordAddress: bigint; raygenShaderRecordSize: bigint; missShaderBindingTableAddress: bigint;
    missShaderBindingTableSize: bigint; missShaderBindingTableStride: bigint;
    hitShaderBindingTableAddress: bigint; hitShaderBindingTableSize: bigint; hitShaderBindingTableStride: bigint;
    callableShaderBindingTableAddress: bigint; callableShaderBindingTableSize: bigint;
    callableShaderBindingTableStride: bigint; width: number; height: number; depth: number;
  };
  VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR: {
    sType: number; pNext: Pointer; rayTracingMaintenance1: number; rayTracingPipelineTraceRaysIndirect2: number;
  };
  VkDrmFormatModifierPropertiesListEXT: {
    sType: number; pNext: Pointer; drmFormatModifierCount: number;
    pDrmFormatModifierProperties: StructPointer<'VkDrmFormatModifierPropertiesEXT'>;
  };
  VkDrmFormatModifierPropertiesEXT: {
    drmFormatModifier: bigint; drmFormatModifierPlaneCount: number; drmFormatModifierTilingFeatures: number;
  };
  VkPhysicalDeviceImageDrmFormatModifierInfoEXT: {
    sType: number; pNext: Pointer; drmFormatModifier: bigint; sharingMode: number; queueFamilyIndexCount: number;
    pQueueFamilyIndices: Pointer<Uint32Array>;
  };
  VkImageDrmFormatModifierListCreateInfoEXT: {
    sType: number; pNext: Pointer; drmFormatModifierCount: number; pDrmFormatModifiers: Pointer<BigUint64Array>;
  };
  VkImageDrmFormatModifierExplicitCreateInfoEXT: {
    sType: number; pNext: Pointer; drmFormatModifier: bigint; drmFormatModifierPlaneCount: number;
    pPlaneLayouts: StructPointer<'VkSubresourceLayout'>;
  };
  VkImageDrmFormatModifierPropertiesEXT: {
    sType: number; pNext: Pointer; drmFormatModifier: bigint;
  };
  VkImageStencilUsageCreateInfo: {
    sType: number; pNext: Pointer; stencilUsage: number;
  };
  VkImageStencilUsage2CreateInfoKHR: {
    sType: number; pNext: Pointer; stencilUsage: bigint;
  };
  VkDeviceMemoryOverallocationCreateInfoAMD: {
    sType: number; pNext: Pointer; overallocationBehavior: number;
  };
  VkPhysicalDeviceFragmentDensityMapFeaturesEXT: {
    sType: number; pNext: Pointer; fragmentDensityMap: number; fragmentDensityMapDynamic: number;
    fragmentDensityMapNonSubsampledImages: number;
  };
  VkPhysicalDeviceFragmentDensityMap2FeaturesEXT: {
    sType: number; pNext: Pointer; fragmentDensityMapDeferred: number;
  };
  VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT: {
    sType: number; pNext: Pointer; fragmentDensityMapOffset: number;
  };
  VkPhysicalDeviceFragmentDensityMapPropertiesEXT: {
    sType: number; pNext: Pointer; minFragmentDensityTexelSize: Struct<'VkExtent2D'>;
    maxFragmentDensityTexelSize: Struct<'VkExtent2D'>; fragmentDensityInvocations: number;
  };
  VkPhysicalDeviceFragmentDensityMap2PropertiesEXT: {
    sType: number; pNext: Pointer; subsampledLoads: number; subsampledCoarseReconstructionEarlyAccess: number;
    maxSubsampledArrayLayers: number; maxDescriptorSetSubsampledSamplers: number;
  };
  VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT: {
    sType: number; pNext: Pointer; fragmentDensityOffsetGranularity: Struct<'VkExtent2D'>;
  };
  VkRenderPassFragmentDensityMapCreateInfoEXT: {
    sType: number; pNext: Pointer; fragmentDensityMapAttachment: Struct<'VkAttachmentReference'>;
  };
  VkRenderPassFragmentDensityMapOffsetEndInfoEXT: {
    sType: number; pNext: Pointer; fragmentDensityOffsetCount: number;
    pFragmentDensityOffsets: StructPointer<'VkOffset2D'>;
  };
  VkPhysicalDeviceScalarBlockLayoutFeatures: {
    sType: number; pNext: Pointer; scalarBlockLayout: number;
  };
  VkSurfaceProtectedCapabilitiesKHR: {
    sType: number; pNext: Pointer; supportsProtected: number;
  };
  VkPhysicalDeviceUniformBufferStandardLayoutFeatures: {
    sType: number; pNext: Pointer; uniformBufferStandardLayout: number;
  };
  VkPhysicalDeviceDepthClipEnableFeaturesEXT: {
    sType: number; pNext: Pointer; depthClipEnable: number;
  };
  VkPipelineRasterizationDepthClipStateCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; depthClipEnable: number;
  };
  VkPhysicalDeviceMemoryBudgetPropertiesEXT: {
    sType: number; pNext: Pointer; heapBudget: BigUint64Array; heapUsage: BigUint64Array;
  };
  VkPhysicalDeviceMemoryPriorityFeaturesEXT: {
    sType: number; pNext: Pointer; memoryPriority: number;
  };
  VkMemoryPriorityAllocateInfoEXT: {
    sType: number; pNext: Pointer; priority: number;
  };
  VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: {
    sType: number; pNext: Pointer; pageableDeviceLocalMemory: number;
  };
  VkPhysicalDeviceBufferDeviceAddressFeatures: {
    sType: number; pNext: Pointer; bufferDeviceAddress: number; bufferDeviceAddressCaptureReplay: number;
    bufferDeviceAddressMultiDevice: number;
  };
  VkPhysicalDeviceBufferDeviceAddressFeaturesEXT: {
    sType: number; pNext: Pointer; bufferDeviceAddress: number; bufferDeviceAddressCaptureReplay: number;
    bufferDeviceAddressMultiDevice: number;
  };
  VkBufferDeviceAddressInfo: {
    sType: number; pNext: Pointer; buffer: bigint;
  };
  VkBufferOpaqueCaptureAddressCreateInfo: {
    sType: number; pNext: Pointer; opaqueCaptureAddress: bigint;
  };
  VkBufferDeviceAddressCreateInfoEXT: {
    sType: number; pNext: Pointer; deviceAddress: bigint;
  };
  VkPhysicalDeviceImageViewImageFormatInfoEXT: {
    sType: number; pNext: Pointer; imageViewType: number;
  };
  VkFilterCubicImageViewImageFormatPropertiesEXT: {
    sType: number; pNext: Pointer; filterCubic: number; filterCubicMinmax: number;
  };
  VkPhysicalDeviceImagelessFramebufferFeatures: {
    sType: number; pNext: Pointer; imagelessFramebuffer: number;
  };
  VkFramebufferAttachmentsCreateInfo: {
    sType: number; pNext: Pointer; attachmentImageInfoCount: number;
    pAttachmentImageInfos: StructPointer<'VkFramebufferAttachmentImageInfo'>;
  };
  VkFramebufferAttachmentImageInfo: {
    sType: number; pNext: Pointer; flags: number; usage: number; width: number; height: number;
    layerCount: number; viewFormatCount: number; pViewFormats: Pointer<Int32Array>;
  };
  VkRenderPassAttachmentBeginInfo: {
    sType: number; pNext: Pointer; attachmentCount: number; pAttachments: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceTextureCompressionASTCHDRFeatures: {
    sType: number; pNext: Pointer; textureCompressionASTC_HDR: number;
  };
  VkPhysicalDeviceCooperativeMatrixFeaturesNV: {
    sType: number; pNext: Pointer; cooperativeMatrix: number; cooperativeMatrixRobustBufferAccess: number;
  };
  VkPhysicalDeviceCooperativeMatrixPropertiesNV: {
    sType: number; pNext: Pointer; cooperativeMatrixSupportedStages: number;
  };
  VkCooperativeMatrixPropertiesNV: {
    sType: number; pNext: Pointer; MSize: number; NSize: number; KSize: number; AType: number; BType: number;
    CType: number; DType: number; scope: number;
  };
  VkPhysicalDeviceYcbcrImageArraysFeaturesEXT: {
    sType: number; pNext: Pointer; ycbcrImageArrays: number;
  };
  VkImageViewHandleInfoNVX: {
    sType: number; pNext: Pointer; imageView: bigint; descriptorType: number; sampler: bigint;
  };
  VkImageViewAddressPropertiesNVX: {
    sType: number; pNext: Pointer; deviceAddress: bigint; size: bigint;
  };
  VkPresentFrameTokenGGP: {
    sType: number; pNext: Pointer; frameToken: bigint;
  };
  VkPipelineCreationFeedback: {
    flags: number; duration: bigint;
  };
  VkPipelineCreationFeedbackCreateInfo: {
    sType: number; pNext: Pointer; pPipelineCreationFeedback: StructPointer<'VkPipelineCreationFeedback'>;
    pipelineStageCreationFeedbackCount: number;
    pPipelineStageCreationFeedbacks: StructPointer<'VkPipelineCreationFeedback'>;
  };
  VkSurfaceFullScreenExclusiveInfoEXT: {
    sType: number; pNext: Pointer; fullScreenExclusive: number;
  };
  VkSurfaceFullScreenExclusiveWin32InfoEXT: {
    sType: number; pNext: Pointer; hmonitor: bigint;
  };
  VkSurfaceCapabilitiesFullScreenExclusiveEXT: {
    sType: number; pNext: Pointer; fullScreenExclusiveSupported: number;
  };
  VkPhysicalDevicePresentBarrierFeaturesNV: {
    sType: number; pNext: Pointer; presentBarrier: number;
  };
  VkSurfaceCapabilitiesPresentBarrierNV: {
    sType: number; pNext: Pointer; presentBarrierSupported: number;
  };
  VkSwapchainPresentBarrierCreateInfoNV: {
    sType: number; pNext: Pointer; presentBarrierEnable: number;
  };
  VkPhysicalDevicePerformanceQueryFeaturesKHR: {
    sType: number; pNext: Pointer; performanceCounterQueryPools: number;
    performanceCounterMultipleQueryPools: number;
  };
  VkPhysicalDevicePerformanceQueryPropertiesKHR: {
    sType: number; pNext: Pointer; allowCommandBufferQueryCopies: number;
  };
  VkPerformanceCounterKHR: {
    sType: number; pNext: Pointer; unit: number; scope: number; storage: number; uuid: Uint8Array;
  };
  VkPerformanceCounterDescriptionKHR: {
    sType: number; pNext: Pointer; flags: number; name: string; category: string; description: string;
  };
  VkQueryPoolPerformanceCreateInfoKHR: {
    sType: number; pNext: Pointer; queueFamilyIndex: number; counterIndexCount: number;
    pCounterIndices: Pointer<Uint32Array>;
  };
  VkPerformanceCounterResultKHR: {
    int32: number; int64: bigint; uint32: number; uint64: bigint; float32: number; float64: number;
  };
  VkAcquireProfilingLockInfoKHR: {
    sType: number; pNext: Pointer; flags: number; timeout: bigint;
  };
  VkPerformanceQuerySubmitInfoKHR: {
    sType: number; pNext: Pointer; counterPassIndex: number;
  };
  VkHeadlessSurfaceCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkPhysicalDeviceCoverageReductionModeFeaturesNV: {
    sType: number; pNext: Pointer; coverageReductionMode: number;
  };
  VkPipelineCoverageReductionStateCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number; coverageReductionMode: number;
  };
  VkFramebufferMixedSamplesCombinationNV: {
    sType: number; pNext: Pointer; coverageReductionMode: number; rasterizationSamples: number;
    depthStencilSamples: number; colorSamples: number;
  };
  VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: {
    sType: number; pNext: Pointer; shaderIntegerFunctions2: number;
  };
  VkPerformanceValueDataINTEL: {
    value32: number; value64: bigint; valueFloat: number; valueBool: number; valueString: Pointer<string | Bytes>;
  };
  VkPerformanceValueINTEL: {
    type: number; data: Struct<'VkPerformanceValueDataINTEL'>;
  };
  VkInitializePerformanceApiInfoINTEL: {
    sType: number; pNext: Pointer; pUserData: Pointer;
  };
  VkQueryPoolPerformanceQueryCreateInfoINTEL: {
    sType: number; pNext: Pointer; performanceCountersSampling: number;
  };
  VkPerformanceMarkerInfoINTEL: {
    sType: number; pNext: Pointer; marker: bigint;
  };
  VkPerformanceStreamMarkerInfoINTEL: {
    sType: number; pNext: Pointer; marker: number;
  };
  VkPerformanceOverrideInfoINTEL: {
    sType: number; pNext: Pointer; type: number; enable: number; parameter: bigint;
  };
  VkPerformanceConfigurationAcquireInfoINTEL: {
    sType: number; pNext: Pointer; type: number;
  };
  VkPhysicalDeviceShaderClockFeaturesKHR: {
    sType: number; pNext: Pointer; shaderSubgroupClock: number; shaderDeviceClock: number;
  };
  VkPhysicalDeviceIndexTypeUint8Features: {
    sType: number; pNext: Pointer; indexTypeUint8: number;
  };
  VkPhysicalDeviceShaderSMBuiltinsPropertiesNV: {
    sType: number; pNext: Pointer; shaderSMCount: number; shaderWarpsPerSM: number;
  };
  VkPhysicalDeviceShaderSMBuiltinsFeaturesNV: {
    sType: number; pNext: Pointer; shaderSMBuiltins: number;
  };
  VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT: {
    sType: number; pNext: Pointer; fragmentShaderSampleInterlock: number; fragmentShaderPixelInterlock: number;
    fragmentShaderShadingRateInterlock: number;
  };
  VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures: {
    sType: number; pNext: Pointer; separateDepthStencilLayouts: number;
  };
  VkAttachmentReferenceStencilLayout: {
    sType: number; pNext: Pointer; stencilLayout: number;
  };
  VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: {
    sType: number; pNext: Pointer; primitiveTopologyListRestart: number;
    primitiveTopologyPatchListRestart: number;
  };
  VkAttachmentDescriptionStencilLayout: {
    sType: number; pNext: Pointer; stencilInitialLayout: number; stencilFinalLayout: number;
  };
  VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR: {
    sType: number; pNext: Pointer; pipelineExecutableInfo: number;
  };
  VkPipelineInfoKHR: {
    sType: number; pNext: Pointer; pipeline: bigint;
  };
  VkPipelineExecutablePropertiesKHR: {
    sType: number; pNext: Pointer; stages: number; name: string; description: string; subgroupSize: number;
  };
  VkPipelineExecutableInfoKHR: {
    sType: number; pNext: Pointer; pipeline: bigint; executableIndex: number;
  };
  VkPipelineExecutableStatisticValueKHR: {
    b32: number; i64: bigint; u64: bigint; f64: number;
  };
  VkPipelineExecutableStatisticKHR: {
    sType: number; pNext: Pointer; name: string; description: string; format: number;
    value: Struct<'VkPipelineExecutableStatisticValueKHR'>;
  };
  VkPipelineExecutableInternalRepresentationKHR: {
    sType: number; pNext: Pointer; name: string; description: string; isText: number; dataSize: bigint;
    pData: Pointer;
  };
  VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures: {
    sType: number; pNext: Pointer; shaderDemoteToHelperInvocation: number;
  };
  VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT: {
    sType: number; pNext: Pointer; texelBufferAlignment: number;
  };
  VkPhysicalDeviceTexelBufferAlignmentProperties: {
    sType: number; pNext: Pointer; storageTexelBufferOffsetAlignmentBytes: bigint;
    storageTexelBufferOffsetSingleTexelAlignment: number; uniformTexelBufferOffsetAlignmentBytes: bigint;
    uniformTexelBufferOffsetSingleTexelAlignment: number;
  };
  VkPhysicalDeviceSubgroupSizeControlFeatures: {
    sType: number; pNext: Pointer; subgroupSizeControl: number; computeFullSubgroups: number;
  };
  VkPhysicalDeviceSubgroupSizeControlProperties: {
    sType: number; pNext: Pointer; minSubgroupSize: number; maxSubgroupSize: number;
    maxComputeWorkgroupSubgroups: number; requiredSubgroupSizeStages: number;
  };
  VkPipelineShaderStageRequiredSubgroupSizeCreateInfo: {
    sType: number; pNext: Pointer; requiredSubgroupSize: number;
  };
  VkSubpassShadingPipelineCreateInfoHUAWEI: {
    sType: number; pNext: Pointer; renderPass: bigint; subpass: number;
  };
  VkPhysicalDeviceSubpassShadingPropertiesHUAWEI: {
    sType: number; pNext: Pointer; maxSubpassShadingWorkgroupSizeAspectRatio: number;
  };
  VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI: {
    sType: number; pNext: Pointer; maxWorkGroupCount: Uint32Array; maxWorkGroupSize: Uint32Array;
    maxOutputClusterCount: number; indirectBufferOffsetAlignment: bigint;
  };
  VkMemoryOpaqueCaptureAddressAllocateInfo: {
    sType: number; pNext: Pointer; opaqueCaptureAddress: bigint;
  };
  VkDeviceMemoryOpaqueCaptureAddressInfo: {
    sType: number; pNext: Pointer; memory: bigint;
  };
  VkPhysicalDeviceLineRasterizationFeatures: {
    sType: number; pNext: Pointer; rectangularLines: number; bresenhamLines: number; smoothLines: number;
    stippledRectangularLines: number; stippledBresenhamLines: number; stippledSmoothLines: number;
  };
  VkPhysicalDeviceLineRasterizationProperties: {
    sType: number; pNext: Pointer; lineSubPixelPrecisionBits: number;
  };
  VkPipelineRasterizationLineStateCreateInfo: {
    sType: number; pNext: Pointer; lineRasterizationMode: number; stippledLineEnable: number;
    lineStippleFactor: number; lineStipplePattern: number;
  };
  VkPhysicalDevicePipelineCreationCacheControlFeatures: {
    sType: number; pNext: Pointer; pipelineCreationCacheControl: number;
  };
  VkPhysicalDeviceVulkan11Features: {
    sType: number; pNext: Pointer; storageBuffer16BitAccess: number; uniformAndStorageBuffer16BitAccess: number;
    storagePushConstant16: number; storageInputOutput16: number; multiview: number;
    multiviewGeometryShader: number; multiviewTessellationShader: number; variablePointersStorageBuffer: number;
    variablePointers: number; protectedMemory: number; samplerYcbcrConversion: number;
    shaderDrawParameters: number;
  };
  VkPhysicalDeviceVulkan11Properties: {
    sType: number; pNext: Pointer; deviceUUID: Uint8Array; driverUUID: Uint8Array; deviceLUID: Uint8Array;
    deviceNodeMask: number; deviceLUIDValid: number; subgroupSize: number; subgroupSupportedStages: number;
    subgroupSupportedOperations: number; subgroupQuadOperationsInAllStages: number; pointClippingBehavior: number;
    maxMultiviewViewCount: number; maxMultiviewInstanceIndex: number; protectedNoFault: number;
    maxPerSetDescriptors: number; maxMemoryAllocationSize: bigint;
  };
  VkPhysicalDeviceVulkan12Features: {
    sType: number; pNext: Pointer; samplerMirrorClampToEdge: number; drawIndirectCount: number;
    storageBuffer8BitAccess: number; uniformAndStorageBuffer8BitAccess: number; storagePushConstant8: number;
    shaderBufferInt64Atomics: number; shaderSharedInt64Atomics: number; shaderFloat16: number; shaderInt8: number;
    descriptorIndexing: number; shaderInputAttachmentArrayDynamicIndexing: number;
    shaderUniformTexelBufferArrayDynamicIndexing: number; shaderStorageTexelBufferArrayDynamicIndexing: number;
    shaderUniformBufferArrayNonUniformIndexing: number; shaderSampledImageArrayNonUniformIndexing: number;
    shaderStorageBufferArrayNonUniformIndexing: number; shaderStorageImageArrayNonUniformIndexing: number;
    shaderInputAttachmentArrayNonUniformIndexing: number; shaderUniformTexelBufferArrayNonUniformIndexing: number;
    shaderStorageTexelBufferArrayNonUniformIndexing: number;
    descriptorBindingUniformBufferUpdateAfterBind: number; descriptorBindingSampledImageUpdateAfterBind: number;
    descriptorBindingStorageImageUpdateAfterBind: number; descriptorBindingStorageBufferUpdateAfterBind: number;
    descriptorBindingUniformTexelBufferUpdateAfterBind: number;
    descriptorBindingStorageTexelBufferUpdateAfterBind: number; descriptorBindingUpdateUnusedWhilePending: number;
    descriptorBindingPartiallyBound: number; descriptorBindingVariableDescriptorCount: number;
    runtimeDescriptorArray: number; samplerFilterMinmax: number; scalarBlockLayout: number;
    imagelessFramebuffer: number; uniformBufferStandardLayout: number; shaderSubgroupExtendedTypes: number;
    separateDepthStencilLayouts: number; hostQueryReset: number; timelineSemaphore: number;
    bufferDeviceAddress: number; bufferDeviceAddressCaptureReplay: number; bufferDeviceAddressMultiDevice: number;
    vulkanMemoryModel: number; vulkanMemoryModelDeviceScope: number;
    vulkanMemoryModelAvailabilityVisibilityChains: number; shaderOutputViewportIndex: number;
    shaderOutputLayer: number; subgroupBroadcastDynamicId: number;
  };
  VkPhysicalDeviceVulkan12Properties: {
    sType: number; pNext: Pointer; driverID: number; driverName: string; driverInfo: string;
    conformanceVersion: Struct<'VkConformanceVersion'>; denormBehaviorIndependence: number;
    roundingModeIndependence: number; shaderSignedZeroInfNanPreserveFloat16: number;
    shaderSignedZeroInfNanPreserveFloat32: number; shaderSignedZeroInfNanPreserveFloat64: number;
    shaderDenormPreserveFloat16: number; shaderDenormPreserveFloat32: number; shaderDenormPreserveFloat64: number;
    shaderDenormFlushToZeroFloat16: number; shaderDenormFlushToZeroFloat32: number;
    shaderDenormFlushToZeroFloat64: number; shaderRoundingModeRTEFloat16: number;
    shaderRoundingModeRTEFloat32: number; shaderRoundingModeRTEFloat64: number;
    shaderRoundingModeRTZFloat16: number; shaderRoundingModeRTZFloat32: number;
    shaderRoundingModeRTZFloat64: number; maxUpdateAfterBindDescriptorsInAllPools: number;
    shaderUniformBufferArrayNonUniformIndexingNative: number;
    shaderSampledImageArrayNonUniformIndexingNative: number;
    shaderStorageBufferArrayNonUniformIndexingNative: number;
    shaderStorageImageArrayNonUniformIndexingNative: number;
    shaderInputAttachmentArrayNonUniformIndexingNative: number; robustBufferAccessUpdateAfterBind: number;
    quadDivergentImplicitLod: number; maxPerStageDescriptorUpdateAfterBindSamplers: number;
    maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
    maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
    maxPerStageDescriptorUpdateAfterBindSampledImages: number;
    maxPerStageDescriptorUpdateAfterBindStorageImages: number;
    maxPerStageDescriptorUpdateAfterBindInputAttachments: number; maxPerStageUpdateAfterBindResources: number;
    maxDescriptorSetUpdateAfterBindSamplers: number; maxDescriptorSetUpdateAfterBindUniformBuffers: number;
    maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindStorageBuffers: number;
    maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
    maxDescriptorSetUpdateAfterBindSampledImages: number; maxDescriptorSetUpdateAfterBindStorageImages: number;
    maxDescriptorSetUpdateAfterBindInputAttachments: number; supportedDepthResolveModes: number;
    supportedStencilResolveModes: number; independentResolveNone: number; independentResolve: number;
    filterMinmaxSingleComponentFormats: number; filterMinmaxImageComponentMapping: number;
    maxTimelineSemaphoreValueDifference: bigint; framebufferIntegerColorSampleCounts: number;
  };
  VkPhysicalDeviceVulkan13Features: {
    sType: number; pNext: Pointer; robustImageAccess: number; inlineUniformBlock: number;
    descriptorBindingInlineUniformBlockUpdateAfterBind: number; pipelineCreationCacheControl: number;
    privateData: number; shaderDemoteToHelperInvocation: number; shaderTerminateInvocation: number;
    subgroupSizeControl: number; computeFullSubgroups: number; synchronization2: number;
    textureCompressionASTC_HDR: number; shaderZeroInitializeWorkgroupMemory: number; dynamicRendering: number;
    shaderIntegerDotProduct: number; maintenance4: number;
  };
  VkPhysicalDeviceVulkan13Properties: {
    sType: number; pNext: Pointer; minSubgroupSize: number; maxSubgroupSize: number;
    maxComputeWorkgroupSubgroups: number; requiredSubgroupSizeStages: number; maxInlineUniformBlockSize: number;
    maxPerStageDescriptorInlineUniformBlocks: number;
    maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number; maxDescriptorSetInlineUniformBlocks: number;
    maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number; maxInlineUniformTotalSize: number;
    integerDotProduct8BitUnsignedAccelerated: number; integerDotProduct8BitSignedAccelerated: number;
    integerDotProduct8BitMixedSignednessAccelerated: number;
    integerDotProduct4x8BitPackedUnsignedAccelerated: number;
    integerDotProduct4x8BitPackedSignedAccelerated: number;
    integerDotProduct4x8BitPackedMixedSignednessAccelerated: number;
    integerDotProduct16BitUnsignedAccelerated: number; integerDotProduct16BitSignedAccelerated: number;
    integerDotProduct16BitMixedSignednessAccelerated: number; integerDotProduct32BitUnsignedAccelerated: number;
    integerDotProduct32BitSignedAccelerated: number; integerDotProduct32BitMixedSignednessAccelerated: number;
    integerDotProduct64BitUnsignedAccelerated: number; integerDotProduct64BitSignedAccelerated: number;
    integerDotProduct64BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating8BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating16BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating32BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating64BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: number;
    storageTexelBufferOffsetAlignmentBytes: bigint; storageTexelBufferOffsetSingleTexelAlignment: number;
    uniformTexelBufferOffsetAlignmentBytes: bigint; uniformTexelBufferOffsetSingleTexelAlignment: number;
    maxBufferSize: bigint;
  };
  VkPhysicalDeviceVulkan14Features: {
    sType: number; pNext: Pointer; globalPriorityQuery: number; shaderSubgroupRotate: number;
    shaderSubgroupRotateClustered: number; shaderFloatControls2: number; shaderExpectAssume: number;
    rectangularLines: number; bresenhamLines: number; smoothLines: number; stippledRectangularLines: number;
    stippledBresenhamLines: number; stippledSmoothLines: number; vertexAttributeInstanceRateDivisor: number;
    vertexAttributeInstanceRateZeroDivisor: number; indexTypeUint8: number; dynamicRenderingLocalRead: number;
    maintenance5: number; maintenance6: number; pipelineProtectedAccess: number; pipelineRobustness: number;
    hostImageCopy: number; pushDescriptor: number;
  };
  VkPhysicalDeviceVulkan14Properties: {
    sType: number; pNext: Pointer; lineSubPixelPrecisionBits: number; maxVertexAttribDivisor: number;
    supportsNonZeroFirstInstance: number; maxPushDescriptors: number;
    dynamicRenderingLocalReadDepthStencilAttachments: number;
    dynamicRenderingLocalReadMultisampledAttachments: number;
    earlyFragmentMultisampleCoverageAfterSampleCounting: number;
    earlyFragmentSampleMaskTestBeforeSampleCounting: number; depthStencilSwizzleOneSupport: number;
    polygonModePointSize: number; nonStrictSinglePixelWideLinesUseParallelogram: number;
    nonStrictWideLinesUseParallelogram: number; blockTexelViewCompatibleMultipleLayers: number;
    maxCombinedImageSamplerDescriptorCount: number; fragmentShadingRateClampCombinerInputs: number;
    defaultRobustnessStorageBuffers: number; defaultRobustnessUniformBuffers: number;
    defaultRobustnessVertexInputs: number; defaultRobustnessImages: number; copySrcLayoutCount: number;
    pCopySrcLayouts: Pointer<Int32Array>; copyDstLayoutCount: number; pCopyDstLayouts: Pointer<Int32Array>;
    optimalTilingLayoutUUID: Uint8Array; identicalMemoryTypeRequirements: number;
  };
  VkPipelineCompilerControlCreateInfoAMD: {
    sType: number; pNext: Pointer; compilerControlFlags: number;
  };
  VkPhysicalDeviceCoherentMemoryFeaturesAMD: {
    sType: number; pNext: Pointer; deviceCoherentMemory: number;
  };
  VkGpaPerfBlockPropertiesAMD: {
    blockType: number; flags: number; instanceCount: number; maxEventID: number; maxGlobalOnlyCounters: number;
    maxGlobalSharedCounters: number; maxStreamingCounters: number;
  };
  VkPhysicalDeviceGpaFeaturesAMD: {
    sType: number; pNext: Pointer; perfCounters: number; streamingPerfCounters: number; sqThreadTracing: number;
    clockModes: number;
  };
  VkPhysicalDeviceGpaPropertiesAMD: {
    sType: number; pNext: Pointer; flags: number; maxSqttSeBufferSize: bigint; shaderEngineCount: number;
    perfBlockCount: number; pPerfBlocks: StructPointer<'VkGpaPerfBlockPropertiesAMD'>;
  };
  VkPhysicalDeviceGpaProperties2AMD: {
    sType: number; pNext: Pointer; revisionId: number;
  };
  VkGpaPerfCounterAMD: {
    blockType: number; blockInstance: number; eventID: number;
  };
  VkGpaSampleBeginInfoAMD: {
    sType: number; pNext: Pointer; sampleType: number; sampleInternalOperations: number;
    cacheFlushOnCounterCollection: number; sqShaderMaskEnable: number; sqShaderMask: number;
    perfCounterCount: number; pPerfCounters: StructPointer<'VkGpaPerfCounterAMD'>;
    streamingPerfTraceSampleInterval: number; perfCounterDeviceMemoryLimit: bigint; sqThreadTraceEnable: number;
    sqThreadTraceSuppressInstructionTokens: number; sqThreadTraceDeviceMemoryLimit: bigint;
    timingPreSample: number; timingPostSample: number;
  };
  VkGpaDeviceClockModeInfoAMD: {
    sType: number; pNext: Pointer; clockMode: number; memoryClockRatioToPeak: number;
    engineClockRatioToPeak: number;
  };
  VkGpaDeviceGetClockInfoAMD: {
    sType: number; pNext: Pointer; memoryClockRatioToPeak: number; engineClockRatioToPeak: number;
    memoryClockFrequency: number; engineClockFrequency: number;
  };
  VkGpaSessionCreateInfoAMD: {
    sType: number; pNext: Pointer; secondaryCopySource: bigint;
  };
  VkPhysicalDeviceToolProperties: {
    sType: number; pNext: Pointer; name: string; version: string; purposes: number; description: string;
    layer: string;
  };
  VkSamplerCustomBorderColorCreateInfoEXT: {
    sType: number; pNext: Pointer; customBorderColor: Struct<'VkClearColorValue'>; format: number;
  };
  VkPhysicalDeviceCustomBorderColorPropertiesEXT: {
    sType: number; pNext: Pointer; maxCustomBorderColorSamplers: number;
  };
  VkPhysicalDeviceCustomBorderColorFeaturesEXT: {
    sType: number; pNext: Pointer; customBorderColors: number; customBorderColorWithoutFormat: number;
  };
  VkSamplerBorderColorComponentMappingCreateInfoEXT: {
    sType: number; pNext: Pointer; components: Struct<'VkComponentMapping'>; srgb: number;
  };
  VkPhysicalDeviceBorderColorSwizzleFeaturesEXT: {
    sType: number; pNext: Pointer; borderColorSwizzle: number; borderColorSwizzleFromImage: number;
  };
  VkDeviceOrHostAddressKHR: {
    deviceAddress: bigint; hostAddress: Pointer;
  };
  VkDeviceOrHostAddressConstKHR: {
    deviceAddress: bigint; hostAddress: Pointer;
  };
  VkDeviceOrHostAddressConstAMDX: {
    deviceAddress: bigint; hostAddress: Pointer;
  };
  VkAccelerationStructureGeometryTrianglesDataKHR: {
    sType: number; pNext: Pointer; vertexFormat: number; vertexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    vertexStride: bigint; maxVertex: number; indexType: number;
    indexData: Struct<'VkDeviceOrHostAddressConstKHR'>; transformData: Struct<'VkDeviceOrHostAddressConstKHR'>;
  };
  VkAccelerationStructureGeometryAabbsDataKHR: {
    sType: number; pNext: Pointer; data: Struct<'VkDeviceOrHostAddressConstKHR'>; stride: bigint;
  };
  VkAccelerationStructureGeometryInstancesDataKHR: {
    sType: number; pNext: Pointer; arrayOfPointers: number; data: Struct<'VkDeviceOrHostAddressConstKHR'>;
  };
  VkAccelerationStructureGeometryLinearSweptSpheresDataNV: {
    sType: number; pNext: Pointer; vertexFormat: number; vertexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    vertexStride: bigint; radiusFormat: number; radiusData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    radiusStride: bigint; indexType: number; indexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    indexStride: bigint; indexingMode: number; endCapsMode: number;
  };
  VkAccelerationStructureGeometrySpheresDataNV: {
    sType: number; pNext: Pointer; vertexFormat: number; vertexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    vertexStride: bigint; radiusFormat: number; radiusData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    radiusStride: bigint; indexType: number; indexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    indexStride: bigint;
  };
  VkAccelerationStructureGeometryDataKHR: {
    triangles: Struct<'VkAccelerationStructureGeometryTrianglesDataKHR'>;
    aabbs: Struct<'VkAccelerationStructureGeometryAabbsDataKHR'>;
    instances: Struct<'VkAccelerationStructureGeometryInstancesDataKHR'>;
  };
  VkAccelerationStructureGeometryKHR: {
    sType: number; pNext: Pointer; geometryType: number;
    geometry: Struct<'VkAccelerationStructureGeometryDataKHR'>; flags: number;
  };
  VkAccelerationStructureBuildGeometryInfoKHR: {
    sType: number; pNext: Pointer; type: number; flags: number; mode: number; srcAccelerationStructure: bigint;
    dstAccelerationStructure: bigint; geometryCount: number;
    pGeometries: StructPointer<'VkAccelerationStructureGeometryKHR'>; ppGeometries: Pointer<BigUint64Array>;
    scratchData: Struct<'VkDeviceOrHostAddressKHR'>;
  };
  VkAccelerationStructureBuildRangeInfoKHR: {
    primitiveCount: number; primitiveOffset: number; firstVertex: number; transformOffset: number;
  };
  VkAccelerationStructureCreateInfoKHR: {
    sType: number; pNext: Pointer; createFlags: number; buffer: bigint; offset: bigint; size: bigint;
    type: number; deviceAddress: bigint;
  };
  VkAabbPositionsKHR: {
    minX: number; minY: number; minZ: number; maxX: number; maxY: number; maxZ: number;
  };
  VkTransformMatrixKHR: {
    matrix: Float32Array;
  };
  VkAccelerationStructureInstanceKHR: {
    transform: Struct<'VkTransformMatrixKHR'>; instanceCustomIndex: number; mask: number;
    instanceShaderBindingTableRecordOffset: number; flags: number; accelerationStructureReference: bigint;
  };
  VkAccelerationStructureDeviceAddressInfoKHR: {
    sType: number; pNext: Pointer; accelerationStructure: bigint;
  };
  VkAccelerationStructureVersionInfoKHR: {
    sType: number; pNext: Pointer; pVersionData: Pointer<Uint8Array>;
  };
  VkCopyAccelerationStructureInfoKHR: {
    sType: number; pNext: Pointer; src: bigint; dst: bigint; mode: number;
  };
  VkCopyAccelerationStructureToMemoryInfoKHR: {
    sType: number; pNext: Pointer; src: bigint; dst: Struct<'VkDeviceOrHostAddressKHR'>; mode: number;
  };
  VkCopyMemoryToAccelerationStructureInfoKHR: {
    sType: number; pNext: Pointer; src: Struct<'VkDeviceOrHostAddressConstKHR'>; dst: bigint; mode: number;
  };
  VkRayTracingPipelineInterfaceCreateInfoKHR: {
    sType: number; pNext: Pointer; maxPipelineRayPayloadSize: number; maxPipelineRayHitAttributeSize: number;
  };
  VkPipelineLibraryCreateInfoKHR: {
    sType: number; pNext: Pointer; libraryCount: number; pLibraries: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceExtendedDynamicStateFeaturesEXT: {
    sType: number; pNext: Pointer; extendedDynamicState: number;
  };
  VkPhysicalDeviceExtendedDynamicState2FeaturesEXT: {
    sType: number; pNext: Pointer; extendedDynamicState2: number; extendedDynamicState2LogicOp: number;
    extendedDynamicState2PatchControlPoints: number;
  };
  VkPhysicalDeviceExtendedDynamicState3FeaturesEXT: {
    sType: number; pNext: Pointer; extendedDynamicState3TessellationDomainOrigin: number;
    extendedDynamicState3DepthClampEnable: number; extendedDynamicState3PolygonMode: number;
    extendedDynamicState3RasterizationSamples: number; extendedDynamicState3SampleMask: number;
    extendedDynamicState3AlphaToCoverageEnable: number; extendedDynamicState3AlphaToOneEnable: number;
    extendedDynamicState3LogicOpEnable: number; extendedDynamicState3ColorBlendEnable: number;
    extendedDynamicState3ColorBlendEquation: number; extendedDynamicState3ColorWriteMask: number;
    extendedDynamicState3RasterizationStream: number; extendedDynamicState3ConservativeRasterizationMode: number;
    extendedDynamicState3ExtraPrimitiveOverestimationSize: number; extendedDynamicState3DepthClipEnable: number;
    extendedDynamicState3SampleLocationsEnable: number; extendedDynamicState3ColorBlendAdvanced: number;
    extendedDynamicState3ProvokingVertexMode: number; extendedDynamicState3LineRasterizationMode: number;
    extendedDynamicState3LineStippleEnable: number; extendedDynamicState3DepthClipNegativeOneToOne: number;
    extendedDynamicState3ViewportWScalingEnable: number; extendedDynamicState3ViewportSwizzle: number;
    extendedDynamicState3CoverageToColorEnable: number; extendedDynamicState3CoverageToColorLocation: number;
    extendedDynamicState3CoverageModulationMode: number;
    extendedDynamicState3CoverageModulationTableEnable: number;
    extendedDynamicState3CoverageModulationTable: number; extendedDynamicState3CoverageReductionMode: number;
    extendedDynamicState3RepresentativeFragmentTestEnable: number;
    extendedDynamicState3ShadingRateImageEnable: number;
  };
  VkPhysicalDeviceExtendedDynamicState3PropertiesEXT: {
    sType: number; pNext: Pointer; dynamicPrimitiveTopologyUnrestricted: number;
  };
  VkPhysicalDeviceExtendedFlagsFeaturesKHR: {
    sType: number; pNext: Pointer; extendedFlags: number;
  };
  VkColorBlendEquationEXT: {
    srcColorBlendFactor: number; dstColorBlendFactor: number; colorBlendOp: number; srcAlphaBlendFactor: number;
    dstAlphaBlendFactor: number; alphaBlendOp: number;
  };
  VkColorBlendAdvancedEXT: {
    advancedBlendOp: number; srcPremultiplied: number; dstPremultiplied: number; blendOverlap: number;
    clampResults: number;
  };
  VkRenderPassTransformBeginInfoQCOM: {
    sType: number; pNext: Pointer; transform: number;
  };
  VkCopyCommandTransformInfoQCOM: {
    sType: number; pNext: Pointer; transform: number;
  };
  VkCommandBufferInheritanceRenderPassTransformInfoQCOM: {
    sType: number; pNext: Pointer; transform: number; renderArea: Struct<'VkRect2D'>;
  };
  VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV: {
    sType: number; pNext: Pointer; partitionedAccelerationStructure: number;
  };
  VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV: {
    sType: number; pNext: Pointer; maxPartitionCount: number;
  };
  VkBuildPartitionedAccelerationStructureIndirectCommandNV: {
    opType: number; argCount: number; argData: Struct<'VkStridedDeviceAddressNV'>;
  };
  VkPartitionedAccelerationStructureFlagsNV: {
    sType: number; pNext: Pointer; enablePartitionTranslation: number;
  };
  VkPartitionedAccelerationStructureWriteInstanceDataNV: {
    transform: Struct<'VkTransformMatrixKHR'>; explicitAABB: Float32Array; instanceID: number;
    instanceMask: number; instanceContributionToHitGroupIndex: number; instanceFlags: number;
    instanceIndex: number; partitionIndex: number; accelerationStructure: bigint;
  };
  VkPartitionedAccelerationStructureUpdateInstanceDataNV: {
    instanceIndex: number; instanceContributionToHitGroupIndex: number; accelerationStructure: bigint;
  };
  VkPartitionedAccelerationStructureWritePartitionTranslationDataNV: {
    partitionIndex: number; partitionTranslation: Float32Array;
  };
  VkWriteDescriptorSetPartitionedAccelerationStructureNV: {
    sType: number; pNext: Pointer; accelerationStructureCount: number;
    pAccelerationStructures: Pointer<BigUint64Array>;
  };
  VkPartitionedAccelerationStructureInstancesInputNV: {
    sType: number; pNext: Pointer; flags: number; instanceCount: number; maxInstancePerPartitionCount: number;
    partitionCount: number; maxInstanceInGlobalPartitionCount: number;
  };
  VkBuildPartitionedAccelerationStructureInfoNV: {
    sType: number; pNext: Pointer; input: Struct<'VkPartitionedAccelerationStructureInstancesInputNV'>;
    srcAccelerationStructureData: bigint; dstAccelerationStructureData: bigint; scratchData: bigint;
    srcInfos: bigint; srcInfosCount: bigint;
  };
  VkPhysicalDeviceDiagnosticsConfigFeaturesNV: {
    sType: number; pNext: Pointer; diagnosticsConfig: number;
  };
  VkDeviceDiagnosticsConfigCreateInfoNV: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: {
    sType: number; pNext: Pointer; shaderZeroInitializeWorkgroupMemory: number;
  };
  VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: {
    sType: number; pNext: Pointer; shaderSubgroupUniformControlFlow: number;
  };
  VkPhysicalDeviceRobustness2FeaturesKHR: {
    sType: number; pNext: Pointer; robustBufferAccess2: number; robustImageAccess2: number;
    nullDescriptor: number;
  };
  VkPhysicalDeviceRobustness2PropertiesKHR: {
    sType: number; pNext: Pointer; robustStorageBufferAccessSizeAlignment: bigint;
    robustUniformBufferAccessSizeAlignment: bigint;
  };
  VkPhysicalDeviceImageRobustnessFeatures: {
    sType: number; pNext: Pointer; robustImageAccess: number;
  };
  VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: {
    sType: number; pNext: Pointer; workgroupMemoryExplicitLayout: number;
    workgroupMemoryExplicitLayoutScalarBlockLayout: number; workgroupMemoryExplicitLayout8BitAccess: number;
    workgroupMemoryExplicitLayout16BitAccess: number;
  };
  VkPhysicalDevicePortabilitySubsetFeaturesKHR: {
    sType: number; pNext: Pointer; constantAlphaColorBlendFactors: number; events: number;
    imageViewFormatReinterpretation: number; imageViewFormatSwizzle: number; imageView2DOn3DImage: number;
    multisampleArrayImage: number; mutableComparisonSamplers: number; pointPolygons: number;
    samplerMipLodBias: number; separateStencilMaskRef: number; shaderSampleRateInterpolationFunctions: number;
    tessellationIsolines: number; tessellationPointMode: number; triangleFans: number;
    vertexAttributeAccessBeyondStride: number;
  };
  VkPhysicalDevicePortabilitySubsetPropertiesKHR: {
    sType: number; pNext: Pointer; minVertexInputBindingStrideAlignment: number;
  };
  VkPhysicalDevice4444FormatsFeaturesEXT: {
    sType: number; pNext: Pointer; formatA4R4G4B4: number; formatA4B4G4R4: number;
  };
  VkPhysicalDeviceSubpassShadingFeaturesHUAWEI: {
    sType: number; pNext: Pointer; subpassShading: number;
  };
  VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI: {
    sType: number; pNext: Pointer; clustercullingShader: number; multiviewClusterCullingShader: number;
  };
  VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: {
    sType: number; pNext: Pointer; clusterShadingRate: number;
  };
  VkBufferCopy2: {
    sType: number; pNext: Pointer; srcOffset: bigint; dstOffset: bigint; size: bigint;
  };
  VkImageCopy2: {
    sType: number; pNext: Pointer; srcSubresource: Struct<'VkImageSubresourceLayers'>;
    srcOffset: Struct<'VkOffset3D'>; dstSubresource: Struct<'VkImageSubresourceLayers'>;
    dstOffset: Struct<'VkOffset3D'>; extent: Struct<'VkExtent3D'>;
  };
  VkImageBlit2: {
    sType: number; pNext: Pointer; srcSubresource: Struct<'VkImageSubresourceLayers'>;
    srcOffsets: StructArray<'VkOffset3D'>; dstSubresource: Struct<'VkImageSubresourceLayers'>;
    dstOffsets: StructArray<'VkOffset3D'>;
  };
  VkBufferImageCopy2: {
    sType: number; pNext: Pointer; bufferOffset: bigint; bufferRowLength: number; bufferImageHeight: number;
    imageSubresource: Struct<'VkImageSubresourceLayers'>; imageOffset: Struct<'VkOffset3D'>;
    imageExtent: Struct<'VkExtent3D'>;
  };
  VkImageResolve2: {
    sType: number; pNext: Pointer; srcSubresource: Struct<'VkImageSubresourceLayers'>;
    srcOffset: Struct<'VkOffset3D'>; dstSubresource: Struct<'VkImageSubresourceLayers'>;
    dstOffset: Struct<'VkOffset3D'>; extent: Struct<'VkExtent3D'>;
  };
  VkCopyBufferInfo2: {
    sType: number; pNext: Pointer; srcBuffer: bigint; dstBuffer: bigint; regionCount: number;
    pRegions: StructPointer<'VkBufferCopy2'>;
  };
  VkCopyImageInfo2: {
    sType: number; pNext: Pointer; srcImage: bigint; srcImageLayout: number; dstImage: bigint;
    dstImageLayout: number; regionCount: number; pRegions: StructPointer<'VkImageCopy2'>;
  };
  VkBlitImageInfo2: {
    sType: number; pNext: Pointer; srcImage: bigint; srcImageLayout: number; dstImage: bigint;
    dstImageLayout: number; regionCount: number; pRegions: StructPointer<'VkImageBlit2'>; filter: number;
  };
  VkCopyBufferToImageInfo2: {
    sType: number; pNext: Pointer; srcBuffer: bigint; dstImage: bigint; dstImageLayout: number;
    regionCount: number; pRegions: StructPointer<'VkBufferImageCopy2'>;
  };
  VkCopyImageToBufferInfo2: {
    sType: number; pNext: Pointer; srcImage: bigint; srcImageLayout: number; dstBuffer: bigint;
    regionCount: number; pRegions: StructPointer<'VkBufferImageCopy2'>;
  };
  VkResolveImageInfo2: {
    sType: number; pNext: Pointer; srcImage: bigint; srcImageLayout: number; dstImage: bigint;
    dstImageLayout: number; regionCount: number; pRegions: StructPointer<'VkImageResolve2'>;
  };
  VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT: {
    sType: number; pNext: Pointer; shaderImageInt64Atomics: number; sparseImageInt64Atomics: number;
  };
  VkFragmentShadingRateAttachmentInfoKHR: {
    sType: number; pNext: Pointer; pFragmentShadingRateAttachment: StructPointer<'VkAttachmentReference2'>;
    shadingRateAttachmentTexelSize: Struct<'VkExtent2D'>;
  };
  VkPipelineFragmentShadingRateStateCreateInfoKHR: {
    sType: number; pNext: Pointer; fragmentSize: Struct<'VkExtent2D'>; combinerOps: Int32Array;
  };
  VkPhysicalDeviceFragmentShadingRateFeaturesKHR: {
    sType: number; pNext: Pointer; pipelineFragmentShadingRate: number; primitiveFragmentShadingRate: number;
    attachmentFragmentShadingRate: number;
  };
  VkPhysicalDeviceFragmentShadingRatePropertiesKHR: {
    sType: number; pNext: Pointer; minFragmentShadingRateAttachmentTexelSize: Struct<'VkExtent2D'>;
    maxFragmentShadingRateAttachmentTexelSize: Struct<'VkExtent2D'>;
    maxFragmentShadingRateAttachmentTexelSizeAspectRatio: number;
    primitiveFragmentShadingRateWithMultipleViewports: number; layeredShadingRateAttachments: number;
    fragmentShadingRateNonTrivialCombinerOps: number; maxFragmentSize: Struct<'VkExtent2D'>;
    maxFragmentSizeAspectRatio: number; maxFragmentShadingRateCoverageSamples: number;
    maxFragmentShadingRateRasterizationSamples: number; fragmentShadingRateWithShaderDepthStencilWrites: number;
    fragmentShadingRateWithSampleMask: number; fragmentShadingRateWithShaderSampleMask: number;
    fragmentShadingRateWithConservativeRasterization: number;
    fragmentShadingRateWithFragmentShaderInterlock: number; fragmentShadingRateWithCustomSampleLocations: number;
    fragmentShadingRateStrictMultiplyCombiner: number;
  };
  VkPhysicalDeviceFragmentShadingRateKHR: {
    sType: number; pNext: Pointer; sampleCounts: number; fragmentSize: Struct<'VkExtent2D'>;
  };
  VkPhysicalDeviceShaderTerminateInvocationFeatures: {
    sType: number; pNext: Pointer; shaderTerminateInvocation: number;
  };
  VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV: {
    sType: number; pNext: Pointer; fragmentShadingRateEnums: number; supersampleFragmentShadingRates: number;
    noInvocationFragmentShadingRates: number;
  };
  VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV: {
    sType: number; pNext: Pointer; maxFragmentShadingRateInvocationCount: number;
  };
  VkPipelineFragmentShadingRateEnumStateCreateInfoNV: {
    sType: number; pNext: Pointer; shadingRateType: number; shadingRate: number; combinerOps: Int32Array;
  };
  VkAccelerationStructureBuildSizesInfoKHR: {
    sType: number; pNext: Pointer; accelerationStructureSize: bigint; updateScratchSize: bigint;
    buildScratchSize: bigint;
  };
  VkPhysicalDeviceImage2DViewOf3DFeaturesEXT: {
    sType: number; pNext: Pointer; image2DViewOf3D: number; sampler2DViewOf3D: number;
  };
  VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT: {
    sType: number; pNext: Pointer; imageSlicedViewOf3D: number;
  };
  VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: {
    sType: number; pNext: Pointer; attachmentFeedbackLoopDynamicState: number;
  };
  VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT: {
    sType: number; pNext: Pointer; legacyVertexAttributes: number;
  };
  VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT: {
    sType: number; pNext: Pointer; nativeUnalignedPerformance: number;
  };
  VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT: {
    sType: number; pNext: Pointer; mutableDescriptorType: number;
  };
  VkMutableDescriptorTypeListEXT: {
    descriptorTypeCount: number; pDescriptorTypes: Pointer<Int32Array>;
  };
  VkMutableDescriptorTypeCreateInfoEXT: {
    sType: number; pNext: Pointer; mutableDescriptorTypeListCount: number;
    pMutableDescriptorTypeLists: StructPointer<'VkMutableDescriptorTypeListEXT'>;
  };
  VkPhysicalDeviceDepthClipControlFeaturesEXT: {
    sType: number; pNext: Pointer; depthClipControl: number;
  };
  VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT: {
    sType: number; pNext: Pointer; zeroInitializeDeviceMemory: number;
  };
  VkBeginCustomResolveInfoEXT: {
    sType: number; pNext: Pointer;
  };
  VkPhysicalDeviceCustomResolveFeaturesEXT: {
    sType: number; pNext: Pointer; customResolve: number;
  };
  VkCustomResolveCreateInfoEXT: {
    sType: number; pNext: Pointer; customResolve: number; colorAttachmentCount: number;
    pColorAttachmentFormats: Pointer<Int32Array>; depthAttachmentFormat: number; stencilAttachmentFormat: number;
  };
  VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: {
    sType: number; pNext: Pointer; deviceGeneratedCommands: number; dynamicGeneratedPipelineLayout: number;
  };
  VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: {
    sType: number; pNext: Pointer; maxIndirectPipelineCount: number; maxIndirectShaderObjectCount: number;
    maxIndirectSequenceCount: number; maxIndirectCommandsTokenCount: number;
    maxIndirectCommandsTokenOffset: number; maxIndirectCommandsIndirectStride: number;
    supportedIndirectCommandsInputModes: number; supportedIndirectCommandsShaderStages: number;
    supportedIndirectCommandsShaderStagesPipelineBinding: number;
    supportedIndirectCommandsShaderStagesShaderBinding: number; deviceGeneratedCommandsTransformFeedback: number;
    deviceGeneratedCommandsMultiDrawIndirectCount: number;
  };
  VkGeneratedCommandsPipelineInfoEXT: {
    sType: number; pNext: Pointer; pipeline: bigint;
  };
  VkGeneratedCommandsShaderInfoEXT: {
    sType: number; pNext: Pointer; shaderCount: number; pShaders: Pointer<BigUint64Array>;
  };
  VkGeneratedCommandsMemoryRequirementsInfoEXT: {
    sType: number; pNext: Pointer; indirectExecutionSet: bigint; indirectCommandsLayout: bigint;
    maxSequenceCount: number; maxDrawCount: number;
  };
  VkIndirectExecutionSetPipelineInfoEXT: {
    sType: number; pNext: Pointer; initialPipeline: bigint; maxPipelineCount: number;
  };
  VkIndirectExecutionSetShaderLayoutInfoEXT: {
    sType: number; pNext: Pointer; setLayoutCount: number; pSetLayouts: Pointer<BigUint64Array>;
  };
  VkIndirectExecutionSetShaderInfoEXT: {
    sType: number; pNext: Pointer; shaderCount: number; pInitialShaders: Pointer<BigUint64Array>;
    pSetLayoutInfos: StructPointer<'VkIndirectExecutionSetShaderLayoutInfoEXT'>; maxShaderCount: number;
    pushConstantRangeCount: number; pPushConstantRanges: StructPointer<'VkPushConstantRange'>;
  };
  VkIndirectExecutionSetInfoEXT: {
    pPipelineInfo: StructPointer<'VkIndirectExecutionSetPipelineInfoEXT'>;
    pShaderInfo: StructPointer<'VkIndirectExecutionSetShaderInfoEXT'>;
  };
  VkIndirectExecutionSetCreateInfoEXT: {
    sType: number; pNext: Pointer; type: number; info: Struct<'VkIndirectExecutionSetInfoEXT'>;
  };
  VkGeneratedCommandsInfoEXT: {
    sType: number; pNext: Pointer; shaderStages: number; indirectExecutionSet: bigint;
    indirectCommandsLayout: bigint; indirectAddress: bigint; indirectAddressSize: bigint;
    preprocessAddress: bigint; preprocessSize: bigint; maxSequenceCount: number; sequenceCountAddress: bigint;
    maxDrawCount: number;
  };
  VkWriteIndirectExecutionSetPipelineEXT: {
    sType: number; pNext: Pointer; index: number; pipeline: bigint;
  };
  VkWriteIndirectExecutionSetShaderEXT: {
    sType: number; pNext: Pointer; index: number; shader: bigint;
  };
  VkIndirectCommandsLayoutCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; shaderStages: number; indirectStride: number;
    pipelineLayout: bigint; tokenCount: number; pTokens: StructPointer<'VkIndirectCommandsLayoutTokenEXT'>;
  };
  VkIndirectCommandsLayoutTokenEXT: {
    sType: number; pNext: Pointer; type: number; data: Struct<'VkIndirectCommandsTokenDataEXT'>; offset: number;
  };
  VkDrawIndirectCountIndirectCommandEXT: {
    bufferAddress: bigint; stride: number; commandCount: number;
  };
  VkIndirectCommandsVertexBufferTokenEXT: {
    vertexBindingUnit: number;
  };
  VkBindVertexBufferIndirectCommandEXT: {
    bufferAddress: bigint; size: number; stride: number;
  };
  VkIndirectCommandsIndexBufferTokenEXT: {
    mode: number;
  };
  VkBindIndexBufferIndirectCommandEXT: {
    bufferAddress: bigint; size: number; indexType: number;
  };
  VkIndirectCommandsPushConstantTokenEXT: {
    updateRange: Struct<'VkPushConstantRange'>;
  };
  VkIndirectCommandsExecutionSetTokenEXT: {
    type: number; shaderStages: number;
  };
  VkIndirectCommandsTokenDataEXT: {
    pPushConstant: StructPointer<'VkIndirectCommandsPushConstantTokenEXT'>;
    pVertexBuffer: StructPointer<'VkIndirectCommandsVertexBufferTokenEXT'>;
    pIndexBuffer: StructPointer<'VkIndirectCommandsIndexBufferTokenEXT'>;
    pExecutionSet: StructPointer<'VkIndirectCommandsExecutionSetTokenEXT'>;
  };
  VkPipelineViewportDepthClipControlCreateInfoEXT: {
    sType: number; pNext: Pointer; negativeOneToOne: number;
  };
  VkPhysicalDeviceDepthClampControlFeaturesEXT: {
    sType: number; pNext: Pointer; depthClampControl: number;
  };
  VkPipelineViewportDepthClampControlCreateInfoEXT: {
    sType: number; pNext: Pointer; depthClampMode: number;
    pDepthClampRange: StructPointer<'VkDepthClampRangeEXT'>;
  };
  VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT: {
    sType: number; pNext: Pointer; vertexInputDynamicState: number;
  };
  VkPhysicalDeviceExternalMemoryRDMAFeaturesNV: {
    sType: number; pNext: Pointer; externalMemoryRDMA: number;
  };
  VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: {
    sType: number; pNext: Pointer; shaderRelaxedExtendedInstruction: number;
  };
  VkVertexInputBindingDescription2EXT: {
    sType: number; pNext: Pointer; binding: number; stride: number; inputRate: number; divisor: number;
  };
  VkVertexInputAttributeDescription2EXT: {
    sType: number; pNext: Pointer; location: number; binding: number; format: number; offset: number;
  };
  VkPhysicalDeviceColorWriteEnableFeaturesEXT: {
    sType: number; pNext: Pointer; colorWriteEnable: number;
  };
  VkPipelineColorWriteCreateInfoEXT: {
    sType: number; pNext: Pointer; attachmentCount: number; pColorWriteEnables: Pointer<Uint32Array>;
  };
  VkMemoryBarrier2: {
    sType: number; pNext: Pointer; srcStageMask: bigint; srcAccessMask: bigint; dstStageMask: bigint;
    dstAccessMask: bigint;
  };
  VkImageMemoryBarrier2: {
    sType: number; pNext: Pointer; srcStageMask: bigint; srcAccessMask: bigint; dstStageMask: bigint;
    dstAccessMask: bigint; oldLayout: number; newLayout: number; srcQueueFamilyIndex: number;
    dstQueueFamilyIndex: number; image: bigint; subresourceRange: Struct<'VkImageSubresourceRange'>;
  };
  VkBufferMemoryBarrier2: {
    sType: number; pNext: Pointer; srcStageMask: bigint; srcAccessMask: bigint; dstStageMask: bigint;
    dstAccessMask: bigint; srcQueueFamilyIndex: number; dstQueueFamilyIndex: number; buffer: bigint;
    offset: bigint; size: bigint;
  };
  VkMemoryBarrierAccessFlags3KHR: {
    sType: number; pNext: Pointer; srcAccessMask3: bigint; dstAccessMask3: bigint;
  };
  VkDependencyInfo: {
    sType: number; pNext: Pointer; dependencyFlags: number; memoryBarrierCount: number;
    pMemoryBarriers: StructPointer<'VkMemoryBarrier2'>; bufferMemoryBarrierCount: number;
    pBufferMemoryBarriers: StructPointer<'VkBufferMemoryBarrier2'>; imageMemoryBarrierCount: number;
    pImageMemoryBarriers: StructPointer<'VkImageMemoryBarrier2'>;
  };
  VkSemaphoreSubmitInfo: {
    sType: number; pNext: Pointer; semaphore: bigint; value: bigint; stageMask: bigint; deviceIndex: number;
  };
  VkCommandBufferSubmitInfo: {
    sType: number; pNext: Pointer; commandBuffer: bigint; deviceMask: number;
  };
  VkSubmitInfo2: {
    sType: number; pNext: Pointer; flags: number; waitSemaphoreInfoCount: number;
    pWaitSemaphoreInfos: StructPointer<'VkSemaphoreSubmitInfo'>; commandBufferInfoCount: number;
    pCommandBufferInfos: StructPointer<'VkCommandBufferSubmitInfo'>; signalSemaphoreInfoCount: number;
    pSignalSemaphoreInfos: StructPointer<'VkSemaphoreSubmitInfo'>;
  };
  VkQueueFamilyCheckpointProperties2NV: {
    sType: number; pNext: Pointer; checkpointExecutionStageMask: bigint;
  };
  VkCheckpointData2NV: {
    sType: number; pNext: Pointer; stage: bigint; pCheckpointMarker: Pointer;
  };
  VkPhysicalDeviceSynchronization2Features: {
    sType: number; pNext: Pointer; synchronization2: number;
  };
  VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR: {
    sType: number; pNext: Pointer; unifiedImageLayouts: number; unifiedImageLayoutsVideo: number;
  };
  VkPhysicalDeviceHostImageCopyFeatures: {
    sType: number; pNext: Pointer; hostImageCopy: number;
  };
  VkPhysicalDeviceHostImageCopyProperties: {
    sType: number; pNext: Pointer; copySrcLayoutCount: number; pCopySrcLayouts: Pointer<Int32Array>;
    copyDstLayoutCount: number; pCopyDstLayouts: Pointer<Int32Array>; optimalTilingLayoutUUID: Uint8Array;
    identicalMemoryTypeRequirements: number;
  };
  VkMemoryToImageCopy: {
    sType: number; pNext: Pointer; pHostPointer: Pointer; memoryRowLength: number; memoryImageHeight: number;
    imageSubresource: Struct<'VkImageSubresourceLayers'>; imageOffset: Struct<'VkOffset3D'>;
    imageExtent: Struct<'VkExtent3D'>;
  };
  VkImageToMemoryCopy: {
    sType: number; pNext: Pointer; pHostPointer: Pointer; memoryRowLength: number; memoryImageHeight: number;
    imageSubresource: Struct<'VkImageSubresourceLayers'>; imageOffset: Struct<'VkOffset3D'>;
    imageExtent: Struct<'VkExtent3D'>;
  };
  VkCopyMemoryToImageInfo: {
    sType: number; pNext: Pointer; flags: number; dstImage: bigint; dstImageLayout: number; regionCount: number;
    pRegions: StructPointer<'VkMemoryToImageCopy'>;
  };
  VkCopyImageToMemoryInfo: {
    sType: number; pNext: Pointer; flags: number; srcImage: bigint; srcImageLayout: number; regionCount: number;
    pRegions: StructPointer<'VkImageToMemoryCopy'>;
  };
  VkCopyImageToImageInfo: {
    sType: number; pNext: Pointer; flags: number; srcImage: bigint; srcImageLayout: number; dstImage: bigint;
    dstImageLayout: number; regionCount: number; pRegions: StructPointer<'VkImageCopy2'>;
  };
  VkHostImageLayoutTransitionInfo: {
    sType: number; pNext: Pointer; image: bigint; oldLayout: number; newLayout: number;
    subresourceRange: Struct<'VkImageSubresourceRange'>;
  };
  VkSubresourceHostMemcpySize: {
    sType: number; pNext: Pointer; size: bigint;
  };
  VkHostImageCopyDevicePerformanceQuery: {
    sType: number; pNext: Pointer; optimalDeviceAccess: number; identicalMemoryLayout: number;
  };
  VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: {
    sType: number; pNext: Pointer; primitivesGeneratedQuery: number;
    primitivesGeneratedQueryWithRasterizerDiscard: number; primitivesGeneratedQueryWithNonZeroStreams: number;
  };
  VkPhysicalDeviceLegacyDitheringFeaturesEXT: {
    sType: number; pNext: Pointer; legacyDithering: number;
  };
  VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: {
    sType: number; pNext: Pointer; multisampledRenderToSingleSampled: number;
  };
  VkSurfaceCapabilitiesPresentId2KHR: {
    sType: number; pNext: Pointer; presentId2Supported: number;
  };
  VkSurfaceCapabilitiesPresentWait2KHR: {
    sType: number; pNext: Pointer; presentWait2Supported: number;
  };
  VkSubpassResolvePerformanceQueryEXT: {
    sType: number; pNext: Pointer; optimal: number;
  };
  VkMultisampledRenderToSingleSampledInfoEXT: {
    sType: number; pNext: Pointer; multisampledRenderToSingleSampledEnable: number; rasterizationSamples: number;
  };
  VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT: {
    sType: number; pNext: Pointer; multisampledRenderToSwapchain: number;
  };
  VkPhysicalDevicePipelineProtectedAccessFeatures: {
    sType: number; pNext: Pointer; pipelineProtectedAccess: number;
  };
  VkQueueFamilyVideoPropertiesKHR: {
    sType: number; pNext: Pointer; videoCodecOperations: number;
  };
  VkQueueFamilyQueryResultStatusPropertiesKHR: {
    sType: number; pNext: Pointer; queryResultStatusSupport: number;
  };
  VkVideoProfileListInfoKHR: {
    sType: number; pNext: Pointer; profileCount: number; pProfiles: StructPointer<'VkVideoProfileInfoKHR'>;
  };
  VkPhysicalDeviceVideoFormatInfoKHR: {
    sType: number; pNext: Pointer; imageUsage: number;
  };
  VkVideoFormatPropertiesKHR: {
    sType: number; pNext: Pointer; format: number; componentMapping: Struct<'VkComponentMapping'>;
    imageCreateFlags: number; imageType: number; imageTiling: number; imageUsageFlags: number;
  };
  VkVideoEncodeQuantizationMapCapabilitiesKHR: {
    sType: number; pNext: Pointer; maxQuantizationMapExtent: Struct<'VkExtent2D'>;
  };
  VkVideoEncodeH264QuantizationMapCapabilitiesKHR: {
    sType: number; pNext: Pointer; minQpDelta: number; maxQpDelta: number;
  };
  VkVideoEncodeH265QuantizationMapCapabilitiesKHR: {
    sType: number; pNext: Pointer; minQpDelta: number; maxQpDelta: number;
  };
  VkVideoEncodeAV1QuantizationMapCapabilitiesKHR: {
    sType: number; pNext: Pointer; minQIndexDelta: number; maxQIndexDelta: number;
  };
  VkVideoFormatQuantizationMapPropertiesKHR: {
    sType: number; pNext: Pointer; quantizationMapTexelSize: Struct<'VkExtent2D'>;
  };
  VkVideoFormatH265QuantizationMapPropertiesKHR: {
    sType: number; pNext: Pointer; compatibleCtbSizes: number;
  };
  VkVideoFormatAV1QuantizationMapPropertiesKHR: {
    sType: number; pNext: Pointer; compatibleSuperblockSizes: number;
  };
  VkVideoProfileInfoKHR: {
    sType: number; pNext: Pointer; videoCodecOperation: number; chromaSubsampling: number; lumaBitDepth: number;
    chromaBitDepth: number;
  };
  VkVideoCapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number; minBitstreamBufferOffsetAlignment: bigint;
    minBitstreamBufferSizeAlignment: bigint; pictureAccessGranularity: Struct<'VkExtent2D'>;
    minCodedExtent: Struct<'VkExtent2D'>; maxCodedExtent: Struct<'VkExtent2D'>; maxDpbSlots: number;
    maxActiveReferencePictures: number; stdHeaderVersion: Struct<'VkExtensionProperties'>;
  };
  VkVideoSessionMemoryRequirementsKHR: {
    sType: number; pNext: Pointer; memoryBindIndex: number; memoryRequirements: Struct<'VkMemoryRequirements'>;
  };
  VkBindVideoSessionMemoryInfoKHR: {
    sType: number; pNext: Pointer; memoryBindIndex: number; memory: bigint; memoryOffset: bigint;
    memorySize: bigint;
  };
  VkVideoPictureResourceInfoKHR: {
    sType: number; pNext: Pointer; codedOffset: Struct<'VkOffset2D'>; codedExtent: Struct<'VkExtent2D'>;
    baseArrayLayer: number; imageViewBinding: bigint;
  };
  VkVideoReferenceSlotInfoKHR: {
    sType: number; pNext: Pointer; slotIndex: number;
    pPictureResource: StructPointer<'VkVideoPictureResourceInfoKHR'>;
  };
  VkVideoDecodeCapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkVideoDecodeUsageInfoKHR: {
    sType: number; pNext: Pointer; videoUsageHints: number;
  };
  VkVideoDecodeInfoKHR: {
    sType: number; pNext: Pointer; flags: number; srcBuffer: bigint; srcBufferOffset: bigint;
    srcBufferRange: bigint; dstPictureResource: Struct<'VkVideoPictureResourceInfoKHR'>;
    pSetupReferenceSlot: StructPointer<'VkVideoReferenceSlotInfoKHR'>; referenceSlotCount: number;
    pReferenceSlots: StructPointer<'VkVideoReferenceSlotInfoKHR'>;
  };
  VkPhysicalDeviceVideoMaintenance1FeaturesKHR: {
    sType: number; pNext: Pointer; videoMaintenance1: number;
  };
  VkPhysicalDeviceVideoMaintenance2FeaturesKHR: {
    sType: number; pNext: Pointer; videoMaintenance2: number;
  };
  VkVideoInlineQueryInfoKHR: {
    sType: number; pNext: Pointer; queryPool: bigint; firstQuery: number; queryCount: number;
  };
  VkVideoDecodeH264ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfileIdc: number; pictureLayout: number;
  };
  VkVideoDecodeH264CapabilitiesKHR: {
    sType: number; pNext: Pointer; maxLevelIdc: number; fieldOffsetGranularity: Struct<'VkOffset2D'>;
  };
  VkVideoDecodeH264SessionParametersAddInfoKHR: {
    sType: number; pNext: Pointer; stdSPSCount: number;
    pStdSPSs: StructPointer<'StdVideoH264SequenceParameterSet'>; stdPPSCount: number;
    pStdPPSs: StructPointer<'StdVideoH264PictureParameterSet'>;
  };
  VkVideoDecodeH264SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; maxStdSPSCount: number; maxStdPPSCount: number;
    pParametersAddInfo: StructPointer<'VkVideoDecodeH264SessionParametersAddInfoKHR'>;
  };
  VkVideoDecodeH264InlineSessionParametersInfoKHR: {
    sType: number; pNext: Pointer; pStdSPS: StructPointer<'StdVideoH264SequenceParameterSet'>;
    pStdPPS: StructPointer<'StdVideoH264PictureParameterSet'>;
  };
  VkVideoDecodeH264PictureInfoKHR: {
    sType: number; pNext: Pointer; pStdPictureInfo: StructPointer<'StdVideoDecodeH264PictureInfo'>;
    sliceCount: number; pSliceOffsets: Pointer<Uint32Array>;
  };
  VkVideoDecodeH264DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoDecodeH264ReferenceInfo'>;
  };
  VkVideoDecodeH265ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfileIdc: number;
  };
  VkVideoDecodeH265CapabilitiesKHR: {
    sType: number; pNext: Pointer; maxLevelIdc: number;
  };
  VkVideoDecodeH265SessionParametersAddInfoKHR: {
    sType: number; pNext: Pointer; stdVPSCount: number; pStdVPSs: StructPointer<'StdVideoH265VideoParameterSet'>;
    stdSPSCount: number; pStdSPSs: StructPointer<'StdVideoH265SequenceParameterSet'>; stdPPSCount: number;
    pStdPPSs: StructPointer<'StdVideoH265PictureParameterSet'>;
  };
  VkVideoDecodeH265SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; maxStdVPSCount: number; maxStdSPSCount: number; maxStdPPSCount: number;
    pParametersAddInfo: StructPointer<'VkVideoDecodeH265SessionParametersAddInfoKHR'>;
  };
  VkVideoDecodeH265InlineSessionParametersInfoKHR: {
    sType: number; pNext: Pointer; pStdVPS: StructPointer<'StdVideoH265VideoParameterSet'>;
    pStdSPS: StructPointer<'StdVideoH265SequenceParameterSet'>;
    pStdPPS: StructPointer<'StdVideoH265PictureParameterSet'>;
  };
  VkVideoDecodeH265PictureInfoKHR: {
    sType: number; pNext: Pointer; pStdPictureInfo: StructPointer<'StdVideoDecodeH265PictureInfo'>;
    sliceSegmentCount: number; pSliceSegmentOffsets: Pointer<Uint32Array>;
  };
  VkVideoDecodeH265DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoDecodeH265ReferenceInfo'>;
  };
  VkPhysicalDeviceVideoDecodeVP9FeaturesKHR: {
    sType: number; pNext: Pointer; videoDecodeVP9: number;
  };
  VkVideoDecodeVP9ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfile: number;
  };
  VkVideoDecodeVP9CapabilitiesKHR: {
    sType: number; pNext: Pointer; maxLevel: number;
  };
  VkVideoDecodeVP9PictureInfoKHR: {
    sType: number; pNext: Pointer; pStdPictureInfo: StructPointer<'StdVideoDecodeVP9PictureInfo'>;
    referenceNameSlotIndices: Int32Array; uncompressedHeaderOffset: number; compressedHeaderOffset: number;
    tilesOffset: number;
  };
  VkVideoDecodeAV1ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfile: number; filmGrainSupport: number;
  };
  VkVideoDecodeAV1CapabilitiesKHR: {
    sType: number; pNext: Pointer; maxLevel: number;
  };
  VkVideoDecodeAV1SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; pStdSequenceHeader: StructPointer<'StdVideoAV1SequenceHeader'>;
  };
  VkVideoDecodeAV1InlineSessionParametersInfoKHR: {
    sType: number; pNext: Pointer; pStdSequenceHeader: StructPointer<'StdVideoAV1SequenceHeader'>;
  };
  VkVideoDecodeAV1PictureInfoKHR: {
    sType: number; pNext: Pointer; pStdPictureInfo: StructPointer<'StdVideoDecodeAV1PictureInfo'>;
    referenceNameSlotIndices: Int32Array; frameHeaderOffset: number; tileCount: number;
    pTileOffsets: Pointer<Uint32Array>; pTileSizes: Pointer<Uint32Array>;
  };
  VkVideoDecodeAV1DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoDecodeAV1ReferenceInfo'>;
  };
  VkVideoSessionCreateInfoKHR: {
    sType: number; pNext: Pointer; queueFamilyIndex: number; flags: number;
    pVideoProfile: StructPointer<'VkVideoProfileInfoKHR'>; pictureFormat: number;
    maxCodedExtent: Struct<'VkExtent2D'>; referencePictureFormat: number; maxDpbSlots: number;
    maxActiveReferencePictures: number; pStdHeaderVersion: StructPointer<'VkExtensionProperties'>;
  };
  VkVideoSessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; flags: number; videoSessionParametersTemplate: bigint; videoSession: bigint;
  };
  VkVideoSessionParametersUpdateInfoKHR: {
    sType: number; pNext: Pointer; updateSequenceCount: number;
  };
  VkVideoEncodeSessionParametersGetInfoKHR: {
    sType: number; pNext: Pointer; videoSessionParameters: bigint;
  };
  VkVideoEncodeSessionParametersFeedbackInfoKHR: {
    sType: number; pNext: Pointer; hasOverrides: number;
  };
  VkVideoBeginCodingInfoKHR: {
    sType: number; pNext: Pointer; flags: number; videoSession: bigint; videoSessionParameters: bigint;
    referenceSlotCount: number; pReferenceSlots: StructPointer<'VkVideoReferenceSlotInfoKHR'>;
  };
  VkVideoEndCodingInfoKHR: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkVideoCodingControlInfoKHR: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkVideoEncodeUsageInfoKHR: {
    sType: number; pNext: Pointer; videoUsageHints: number; videoContentHints: number; tuningMode: number;
  };
  VkVideoEncodeInfoKHR: {
    sType: number; pNext: Pointer; flags: number; dstBuffer: bigint; dstBufferOffset: bigint;
    dstBufferRange: bigint; srcPictureResource: Struct<'VkVideoPictureResourceInfoKHR'>;
    pSetupReferenceSlot: StructPointer<'VkVideoReferenceSlotInfoKHR'>; referenceSlotCount: number;
    pReferenceSlots: StructPointer<'VkVideoReferenceSlotInfoKHR'>; precedingExternallyEncodedBytes: number;
  };
  VkVideoEncodeQuantizationMapInfoKHR: {
    sType: number; pNext: Pointer; quantizationMap: bigint; quantizationMapExtent: Struct<'VkExtent2D'>;
  };
  VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; quantizationMapTexelSize: Struct<'VkExtent2D'>;
  };
  VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: {
    sType: number; pNext: Pointer; videoEncodeQuantizationMap: number;
  };
  VkQueryPoolVideoEncodeFeedbackCreateInfoKHR: {
    sType: number; pNext: Pointer; encodeFeedbackFlags: number;
  };
  VkVideoEncodeQualityLevelInfoKHR: {
    sType: number; pNext: Pointer; qualityLevel: number;
  };
  VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR: {
    sType: number; pNext: Pointer; pVideoProfile: StructPointer<'VkVideoProfileInfoKHR'>; qualityLevel: number;
  };
  VkVideoEncodeQualityLevelPropertiesKHR: {
    sType: number; pNext: Pointer; preferredRateControlMode: number; preferredRateControlLayerCount: number;
  };
  VkVideoEncodeRateControlInfoKHR: {
    sType: number; pNext: Pointer; flags: number; rateControlMode: number; layerCount: number;
    pLayers: StructPointer<'VkVideoEncodeRateControlLayerInfoKHR'>; virtualBufferSizeInMs: number;
    initialVirtualBufferSizeInMs: number;
  };
  VkVideoEncodeRateControlLayerInfoKHR: {
    sType: number; pNext: Pointer; averageBitrate: bigint; maxBitrate: bigint; frameRateNumerator: number;
    frameRateDenominator: number;
  };
  VkVideoEncodeCapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number; rateControlModes: number; maxRateControlLayers: number;
    maxBitrate: bigint; maxQualityLevels: number; encodeInputPictureGranularity: Struct<'VkExtent2D'>;
    supportedEncodeFeedbackFlags: number;
  };
  VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR: {
    sType: number; pNext: Pointer; videoEncodeFeedback2: number;
  };
  VkVideoEncodeFeedback2CapabilitiesKHR: {
    sType: number; pNext: Pointer; maxPerPartitionFeedbackEntries: number;
    supportedPerPartitionEncodeFeedbackFlags: number;
  };
  VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR: {
    sType: number; pNext: Pointer; maxPerPartitionFeedbackEntries: number;
    perPartitionEncodeFeedbackFlags: number;
  };
  VkVideoEncodeH264CapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number; maxLevelIdc: number; maxSliceCount: number;
    maxPPictureL0ReferenceCount: number; maxBPictureL0ReferenceCount: number; maxL1ReferenceCount: number;
    maxTemporalLayerCount: number; expectDyadicTemporalLayerPattern: number; minQp: number; maxQp: number;
    prefersGopRemainingFrames: number; requiresGopRemainingFrames: number; stdSyntaxFlags: number;
  };
  VkVideoEncodeH264QualityLevelPropertiesKHR: {
    sType: number; pNext: Pointer; preferredRateControlFlags: number; preferredGopFrameCount: number;
    preferredIdrPeriod: number; preferredConsecutiveBFrameCount: number; preferredTemporalLayerCount: number;
    preferredConstantQp: Struct<'VkVideoEncodeH264QpKHR'>; preferredMaxL0ReferenceCount: number;
    preferredMaxL1ReferenceCount: number; preferredStdEntropyCodingModeFlag: number;
  };
  VkVideoEncodeH264SessionCreateInfoKHR: {
    sType: number; pNext: Pointer; useMaxLevelIdc: number; maxLevelIdc: number;
  };
  VkVideoEncodeH264SessionParametersAddInfoKHR: {
    sType: number; pNext: Pointer; stdSPSCount: number;
    pStdSPSs: StructPointer<'StdVideoH264SequenceParameterSet'>; stdPPSCount: number;
    pStdPPSs: StructPointer<'StdVideoH264PictureParameterSet'>;
  };
  VkVideoEncodeH264SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; maxStdSPSCount: number; maxStdPPSCount: number;
    pParametersAddInfo: StructPointer<'VkVideoEncodeH264SessionParametersAddInfoKHR'>;
  };
  VkVideoEncodeH264SessionParametersGetInfoKHR: {
    sType: number; pNext: Pointer; writeStdSPS: number; writeStdPPS: number; stdSPSId: number; stdPPSId: number;
  };
  VkVideoEncodeH264SessionParametersFeedbackInfoKHR: {
    sType: number; pNext: Pointer; hasStdSPSOverrides: number; hasStdPPSOverrides: number;
  };
  VkVideoEncodeH264DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoEncodeH264ReferenceInfo'>;
  };
  VkVideoEncodeH264PictureInfoKHR: {
    sType: number; pNext: Pointer; naluSliceEntryCount: number;
    pNaluSliceEntries: StructPointer<'VkVideoEncodeH264NaluSliceInfoKHR'>;
    pStdPictureInfo: StructPointer<'StdVideoEncodeH264PictureInfo'>; generatePrefixNalu: number;
  };
  VkVideoEncodeH264ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfileIdc: number;
  };
  VkVideoEncodeH264NaluSliceInfoKHR: {
    sType: number; pNext: Pointer; constantQp: number;
    pStdSliceHeader: StructPointer<'StdVideoEncodeH264SliceHeader'>;
  };
  VkVideoEncodeH264RateControlInfoKHR: {
    sType: number; pNext: Pointer; flags: number; gopFrameCount: number; idrPeriod: number;
    consecutiveBFrameCount: number; temporalLayerCount: number;
  };
  VkVideoEncodeH264QpKHR: {
    qpI: number; qpP: number; qpB: number;
  };
  VkVideoEncodeH264FrameSizeKHR: {
    frameISize: number; framePSize: number; frameBSize: number;
  };
  VkVideoEncodeH264GopRemainingFrameInfoKHR: {
    sType: number; pNext: Pointer; useGopRemainingFrames: number; gopRemainingI: number; gopRemainingP: number;
    gopRemainingB: number;
  };
  VkVideoEncodeH264RateControlLayerInfoKHR: {
    sType: number; pNext: Pointer; useMinQp: number; minQp: Struct<'VkVideoEncodeH264QpKHR'>; useMaxQp: number;
    maxQp: Struct<'VkVideoEncodeH264QpKHR'>; useMaxFrameSize: number;
    maxFrameSize: Struct<'VkVideoEncodeH264FrameSizeKHR'>;
  };
  VkVideoEncodeH265CapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number; maxLevelIdc: number; maxSliceSegmentCount: number;
    maxTiles: Struct<'VkExtent2D'>; ctbSizes: number; transformBlockSizes: number;
    maxPPictureL0ReferenceCount: number; maxBPictureL0ReferenceCount: number; maxL1ReferenceCount: number;
    maxSubLayerCount: number; expectDyadicTemporalSubLayerPattern: number; minQp: number; maxQp: number;
    prefersGopRemainingFrames: number; requiresGopRemainingFrames: number; stdSyntaxFlags: number;
  };
  VkVideoEncodeH265QualityLevelPropertiesKHR: {
    sType: number; pNext: Pointer; preferredRateControlFlags: number; preferredGopFrameCount: number;
    preferredIdrPeriod: number; preferredConsecutiveBFrameCount: number; preferredSubLayerCount: number;
    preferredConstantQp: Struct<'VkVideoEncodeH265QpKHR'>; preferredMaxL0ReferenceCount: number;
    preferredMaxL1ReferenceCount: number;
  };
  VkVideoEncodeH265SessionCreateInfoKHR: {
    sType: number; pNext: Pointer; useMaxLevelIdc: number; maxLevelIdc: number;
  };
  VkVideoEncodeH265SessionParametersAddInfoKHR: {
    sType: number; pNext: Pointer; stdVPSCount: number; pStdVPSs: StructPointer<'StdVideoH265VideoParameterSet'>;
    stdSPSCount: number; pStdSPSs: StructPointer<'StdVideoH265SequenceParameterSet'>; stdPPSCount: number;
    pStdPPSs: StructPointer<'StdVideoH265PictureParameterSet'>;
  };
  VkVideoEncodeH265SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; maxStdVPSCount: number; maxStdSPSCount: number; maxStdPPSCount: number;
    pParametersAddInfo: StructPointer<'VkVideoEncodeH265SessionParametersAddInfoKHR'>;
  };
  VkVideoEncodeH265SessionParametersGetInfoKHR: {
    sType: number; pNext: Pointer; writeStdVPS: number; writeStdSPS: number; writeStdPPS: number;
    stdVPSId: number; stdSPSId: number; stdPPSId: number;
  };
  VkVideoEncodeH265SessionParametersFeedbackInfoKHR: {
    sType: number; pNext: Pointer; hasStdVPSOverrides: number; hasStdSPSOverrides: number;
    hasStdPPSOverrides: number;
  };
  VkVideoEncodeH265PictureInfoKHR: {
    sType: number; pNext: Pointer; naluSliceSegmentEntryCount: number;
    pNaluSliceSegmentEntries: StructPointer<'VkVideoEncodeH265NaluSliceSegmentInfoKHR'>;
    pStdPictureInfo: StructPointer<'StdVideoEncodeH265PictureInfo'>;
  };
  VkVideoEncodeH265NaluSliceSegmentInfoKHR: {
    sType: number; pNext: Pointer; constantQp: number;
    pStdSliceSegmentHeader: StructPointer<'StdVideoEncodeH265SliceSegmentHeader'>;
  };
  VkVideoEncodeH265RateControlInfoKHR: {
    sType: number; pNext: Pointer; flags: number; gopFrameCount: number; idrPeriod: number;
    consecutiveBFrameCount: number; subLayerCount: number;
  };
  VkVideoEncodeH265QpKHR: {
    qpI: number; qpP: number; qpB: number;
  };
  VkVideoEncodeH265FrameSizeKHR: {
    frameISize: number; framePSize: number; frameBSize: number;
  };
  VkVideoEncodeH265GopRemainingFrameInfoKHR: {
    sType: number; pNext: Pointer; useGopRemainingFrames: number; gopRemainingI: number; gopRemainingP: number;
    gopRemainingB: number;
  };
  VkVideoEncodeH265RateControlLayerInfoKHR: {
    sType: number; pNext: Pointer; useMinQp: number; minQp: Struct<'VkVideoEncodeH265QpKHR'>; useMaxQp: number;
    maxQp: Struct<'VkVideoEncodeH265QpKHR'>; useMaxFrameSize: number;
    maxFrameSize: Struct<'VkVideoEncodeH265FrameSizeKHR'>;
  };
  VkVideoEncodeH265ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfileIdc: number;
  };
  VkVideoEncodeH265DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoEncodeH265ReferenceInfo'>;
  };
  VkVideoEncodeAV1CapabilitiesKHR: {
    sType: number; pNext: Pointer; flags: number; maxLevel: number; codedPictureAlignment: Struct<'VkExtent2D'>;
    maxTiles: Struct<'VkExtent2D'>; minTileSize: Struct<'VkExtent2D'>; maxTileSize: Struct<'VkExtent2D'>;
    superblockSizes: number; maxSingleReferenceCount: number; singleReferenceNameMask: number;
    maxUnidirectionalCompoundReferenceCount: number; maxUnidirectionalCompoundGroup1ReferenceCount: number;
    unidirectionalCompoundReferenceNameMask: number; maxBidirectionalCompoundReferenceCount: number;
    maxBidirectionalCompoundGroup1ReferenceCount: number; maxBidirectionalCompoundGroup2ReferenceCount: number;
    bidirectionalCompoundReferenceNameMask: number; maxTemporalLayerCount: number; maxSpatialLayerCount: number;
    maxOperatingPoints: number; minQIndex: number; maxQIndex: number; prefersGopRemainingFrames: number;
    requiresGopRemainingFrames: number; stdSyntaxFlags: number;
  };
  VkVideoEncodeAV1QualityLevelPropertiesKHR: {
    sType: number; pNext: Pointer; preferredRateControlFlags: number; preferredGopFrameCount: number;
    preferredKeyFramePeriod: number; preferredConsecutiveBipredictiveFrameCount: number;
    preferredTemporalLayerCount: number; preferredConstantQIndex: Struct<'VkVideoEncodeAV1QIndexKHR'>;
    preferredMaxSingleReferenceCount: number; preferredSingleReferenceNameMask: number;
    preferredMaxUnidirectionalCompoundReferenceCount: number;
    preferredMaxUnidirectionalCompoundGroup1ReferenceCount: number;
    preferredUnidirectionalCompoundReferenceNameMask: number;
    preferredMaxBidirectionalCompoundReferenceCount: number;
    preferredMaxBidirectionalCompoundGroup1ReferenceCount: number;
    preferredMaxBidirectionalCompoundGroup2ReferenceCount: number;
    preferredBidirectionalCompoundReferenceNameMask: number;
  };
  VkPhysicalDeviceVideoEncodeAV1FeaturesKHR: {
    sType: number; pNext: Pointer; videoEncodeAV1: number;
  };
  VkVideoEncodeAV1SessionCreateInfoKHR: {
    sType: number; pNext: Pointer; useMaxLevel: number; maxLevel: number;
  };
  VkVideoEncodeAV1SessionParametersCreateInfoKHR: {
    sType: number; pNext: Pointer; pStdSequenceHeader: StructPointer<'StdVideoAV1SequenceHeader'>;
    pStdDecoderModelInfo: StructPointer<'StdVideoEncodeAV1DecoderModelInfo'>; stdOperatingPointCount: number;
    pStdOperatingPoints: StructPointer<'StdVideoEncodeAV1OperatingPointInfo'>;
  };
  VkVideoEncodeAV1DpbSlotInfoKHR: {
    sType: number; pNext: Pointer; pStdReferenceInfo: StructPointer<'StdVideoEncodeAV1ReferenceInfo'>;
  };
  VkVideoEncodeAV1PictureInfoKHR: {
    sType: number; pNext: Pointer; predictionMode: number; rateControlGroup: number; constantQIndex: number;
    pStdPictureInfo: StructPointer<'StdVideoEncodeAV1PictureInfo'>; referenceNameSlotIndices: Int32Array;
    primaryReferenceCdfOnly: number; generateObuExtensionHeader: number;
  };
  VkVideoEncodeAV1ProfileInfoKHR: {
    sType: number; pNext: Pointer; stdProfile: number;
  };
  VkVideoEncodeAV1RateControlInfoKHR: {
    sType: number; pNext: Pointer; flags: number; gopFrameCount: number; keyFramePeriod: number;
    consecutiveBipredictiveFrameCount: number; temporalLayerCount: number;
  };
  VkVideoEncodeAV1QIndexKHR: {
    intraQIndex: number; predictiveQIndex: number; bipredictiveQIndex: number;
  };
  VkVideoEncodeAV1FrameSizeKHR: {
    intraFrameSize: number; predictiveFrameSize: number; bipredictiveFrameSize: number;
  };
  VkVideoEncodeAV1GopRemainingFrameInfoKHR: {
    sType: number; pNext: Pointer; useGopRemainingFrames: number; gopRemainingIntra: number;
    gopRemainingPredictive: number; gopRemainingBipredictive: number;
  };
  VkVideoEncodeAV1RateControlLayerInfoKHR: {
    sType: number; pNext: Pointer; useMinQIndex: number; minQIndex: Struct<'VkVideoEncodeAV1QIndexKHR'>;
    useMaxQIndex: number; maxQIndex: Struct<'VkVideoEncodeAV1QIndexKHR'>; useMaxFrameSize: number;
    maxFrameSize: Struct<'VkVideoEncodeAV1FrameSizeKHR'>;
  };
  VkPhysicalDeviceInheritedViewportScissorFeaturesNV: {
    sType: number; pNext: Pointer; inheritedViewportScissor2D: number;
  };
  VkCommandBufferInheritanceViewportScissorInfoNV: {
    sType: number; pNext: Pointer; viewportScissor2D: number; viewportDepthCount: number;
    pViewportDepths: StructPointer<'VkViewport'>;
  };
  VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: {
    sType: number; pNext: Pointer; ycbcr2plane444Formats: number;
  };
  VkPhysicalDeviceProvokingVertexFeaturesEXT: {
    sType: number; pNext: Pointer; provokingVertexLast: number; transformFeedbackPreservesProvokingVertex: number;
  };
  VkPhysicalDeviceProvokingVertexPropertiesEXT: {
    sType: number; pNext: Pointer; provokingVertexModePerPipeline: number;
    transformFeedbackPreservesTriangleFanProvokingVertex: number;
  };
  VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: {
    sType: number; pNext: Pointer; provokingVertexMode: number;
  };
  VkVideoEncodeIntraRefreshCapabilitiesKHR: {
    sType: number; pNext: Pointer; intraRefreshModes: number; maxIntraRefreshCycleDuration: number;
    maxIntraRefreshActiveReferencePictures: number; partitionIndependentIntraRefreshRegions: number;
    nonRectangularIntraRefreshRegions: number;
  };
  VkVideoEncodeSessionIntraRefreshCreateInfoKHR: {
    sType: number; pNext: Pointer; intraRefreshMode: number;
  };
  VkVideoEncodeIntraRefreshInfoKHR: {
    sType: number; pNext: Pointer; intraRefreshCycleDuration: number; intraRefreshIndex: number;
  };
  VkVideoReferenceIntraRefreshInfoKHR: {
    sType: number; pNext: Pointer; dirtyIntraRefreshRegions: number;
  };
  VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR: {
    sType: number; pNext: Pointer; videoEncodeIntraRefresh: number;
  };
  VkCuModuleCreateInfoNVX: {
    sType: number; pNext: Pointer; dataSize: bigint; pData: Pointer;
  };
  VkCuModuleTexturingModeCreateInfoNVX: {
    sType: number; pNext: Pointer; use64bitTexturing: number;
  };
  VkCuFunctionCreateInfoNVX: {
    sType: number; pNext: Pointer; module: bigint; pName: Pointer<string | Bytes>;
  };
  VkCuLaunchInfoNVX: {
    sType: number; pNext: Pointer; function: bigint; gridDimX: number; gridDimY: number; gridDimZ: number;
    blockDimX: number; blockDimY: number; blockDimZ: number; sharedMemBytes: number; paramCount: bigint;
    pParams: Pointer<BigUint64Array>; extraCount: bigint; pExtras: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceDescriptorBufferFeaturesEXT: {
    sType: number; pNext: Pointer; descriptorBuffer: number; descriptorBufferCaptureReplay: number;
    descriptorBufferImageLayoutIgnored: number; descriptorBufferPushDescriptors: number;
  };
  VkPhysicalDeviceDescriptorBufferPropertiesEXT: {
    sType: number; pNext: Pointer; combinedImageSamplerDescriptorSingleArray: number;
    bufferlessPushDescriptors: number; allowSamplerImageViewPostSubmitCreation: number;
    descriptorBufferOffsetAlignment: bigint; maxDescriptorBufferBindings: number;
    maxResourceDescriptorBufferBindings: number; maxSamplerDescriptorBufferBindings: number;
    maxEmbeddedImmutableSamplerBindings: number; maxEmbeddedImmutableSamplers: number;
    bufferCaptureReplayDescriptorDataSize: bigint; imageCaptureReplayDescriptorDataSize: bigint;
    imageViewCaptureReplayDescriptorDataSize: bigint; samplerCaptureReplayDescriptorDataSize: bigint;
    accelerationStructureCaptureReplayDescriptorDataSize: bigint; samplerDescriptorSize: bigint;
    combinedImageSamplerDescriptorSize: bigint; sampledImageDescriptorSize: bigint;
    storageImageDescriptorSize: bigint; uniformTexelBufferDescriptorSize: bigint;
    robustUniformTexelBufferDescriptorSize: bigint; storageTexelBufferDescriptorSize: bigint;
    robustStorageTexelBufferDescriptorSize: bigint; uniformBufferDescriptorSize: bigint;
    robustUniformBufferDescriptorSize: bigint; storageBufferDescriptorSize: bigint;
    robustStorageBufferDescriptorSize: bigint; inputAttachmentDescriptorSize: bigint;
    accelerationStructureDescriptorSize: bigint; maxSamplerDescriptorBufferRange: bigint;
    maxResourceDescriptorBufferRange: bigint; samplerDescriptorBufferAddressSpaceSize: bigint;
    resourceDescriptorBufferAddressSpaceSize: bigint; descriptorBufferAddressSpaceSize: bigint;
  };
  VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: {
    sType: number; pNext: Pointer; combinedImageSamplerDensityMapDescriptorSize: bigint;
  };
  VkDescriptorAddressInfoEXT: {
    sType: number; pNext: Pointer; address: bigint; range: bigint; format: number;
  };
  VkDescriptorBufferBindingInfoEXT: {
    sType: number; pNext: Pointer; address: bigint; usage: number;
  };
  VkDescriptorBufferBindingPushDescriptorBufferHandleEXT: {
    sType: number; pNext: Pointer; buffer: bigint;
  };
  VkDescriptorDataEXT: {
    pSampler: Pointer<BigUint64Array>; pCombinedImageSampler: StructPointer<'VkDescriptorImageInfo'>;
    pInputAttachmentImage: StructPointer<'VkDescriptorImageInfo'>;
    pSampledImage: StructPointer<'VkDescriptorImageInfo'>; pStorageImage: StructPointer<'VkDescriptorImageInfo'>;
    pUniformTexelBuffer: StructPointer<'VkDescriptorAddressInfoEXT'>;
    pStorageTexelBuffer: StructPointer<'VkDescriptorAddressInfoEXT'>;
    pUniformBuffer: StructPointer<'VkDescriptorAddressInfoEXT'>;
    pStorageBuffer: StructPointer<'VkDescriptorAddressInfoEXT'>; accelerationStructure: bigint;
  };
  VkDescriptorGetInfoEXT: {
    sType: number; pNext: Pointer; type: number; data: Struct<'VkDescriptorDataEXT'>;
  };
  VkBufferCaptureDescriptorDataInfoEXT: {
    sType: number; pNext: Pointer; buffer: bigint;
  };
  VkImageCaptureDescriptorDataInfoEXT: {
    sType: number; pNext: Pointer; image: bigint;
  };
  VkImageViewCaptureDescriptorDataInfoEXT: {
    sType: number; pNext: Pointer; imageView: bigint;
  };
  VkSamplerCaptureDescriptorDataInfoEXT: {
    sType: number; pNext: Pointer; sampler: bigint;
  };
  VkAccelerationStructureCaptureDescriptorDataInfoEXT: {
    sType: number; pNext: Pointer; accelerationStructure: bigint; accelerationStructureNV: bigint;
  };
  VkOpaqueCaptureDescriptorDataCreateInfoEXT: {
    sType: number; pNext: Pointer; opaqueCaptureDescriptorData: Pointer;
  };
  VkPhysicalDeviceShaderIntegerDotProductFeatures: {
    sType: number; pNext: Pointer; shaderIntegerDotProduct: number;
  };
  VkPhysicalDeviceShaderIntegerDotProductProperties: {
    sType: number; pNext: Pointer; integerDotProduct8BitUnsignedAccelerated: number;
    integerDotProduct8BitSignedAccelerated: number; integerDotProduct8BitMixedSignednessAccelerated: number;
    integerDotProduct4x8BitPackedUnsignedAccelerated: number;
    integerDotProduct4x8BitPackedSignedAccelerated: number;
    integerDotProduct4x8BitPackedMixedSignednessAccelerated: number;
    integerDotProduct16BitUnsignedAccelerated: number; integerDotProduct16BitSignedAccelerated: number;
    integerDotProduct16BitMixedSignednessAccelerated: number; integerDotProduct32BitUnsignedAccelerated: number;
    integerDotProduct32BitSignedAccelerated: number; integerDotProduct32BitMixedSignednessAccelerated: number;
    integerDotProduct64BitUnsignedAccelerated: number; integerDotProduct64BitSignedAccelerated: number;
    integerDotProduct64BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating8BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: number;
    integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating16BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating32BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: number;
    integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: number;
    integerDotProductAccumulatingSaturating64BitSignedAccelerated: number;
    integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: number;
  };
  VkPhysicalDeviceDrmPropertiesEXT: {
    sType: number; pNext: Pointer; hasPrimary: number; hasRender: number; primaryMajor: bigint;
    primaryMinor: bigint; renderMajor: bigint; renderMinor: bigint;
  };
  VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR: {
    sType: number; pNext: Pointer; fragmentShaderBarycentric: number;
  };
  VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR: {
    sType: number; pNext: Pointer; triStripVertexOrderIndependentOfProvokingVertex: number;
  };
  VkPhysicalDeviceShaderFmaFeaturesKHR: {
    sType: number; pNext: Pointer; shaderFmaFloat16: number; shaderFmaFloat32: number; shaderFmaFloat64: number;
  };
  VkPhysicalDeviceRayTracingMotionBlurFeaturesNV: {
    sType: number; pNext: Pointer; rayTracingMotionBlur: number;
    rayTracingMotionBlurPipelineTraceRaysIndirect: number;
  };
  VkPhysicalDeviceRayTracingValidationFeaturesNV: {
    sType: number; pNext: Pointer; rayTracingValidation: number;
  };
  VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: {
    sType: number; pNext: Pointer; spheres: number; linearSweptSpheres: number;
  };
  VkAccelerationStructureGeometryMotionTrianglesDataNV: {
    sType: number; pNext: Pointer; vertexData: Struct<'VkDeviceOrHostAddressConstKHR'>;
  };
  VkAccelerationStructureMotionInfoNV: {
    sType: number; pNext: Pointer; maxInstances: number; flags: number;
  };
  VkSRTDataNV: {
    sx: number; a: number; b: number; pvx: number; sy: number; c: number; pvy: number; sz: number; pvz: number;
    qx: number; qy: number; qz: number; qw: number; tx: number; ty: number; tz: number;
  };
  VkAccelerationStructureSRTMotionInstanceNV: {
    transformT0: Struct<'VkSRTDataNV'>; transformT1: Struct<'VkSRTDataNV'>; instanceCustomIndex: number;
    mask: number; instanceShaderBindingTableRecordOffset: number; flags: number;
    accelerationStructureReference: bigint;
  };
  VkAccelerationStructureMatrixMotionInstanceNV: {
    transformT0: Struct<'VkTransformMatrixKHR'>; transformT1: Struct<'VkTransformMatrixKHR'>;
    instanceCustomIndex: number; mask: number; instanceShaderBindingTableRecordOffset: number; flags: number;
    accelerationStructureReference: bigint;
  };
  VkAccelerationStructureMotionInstanceDataNV: {
    staticInstance: Struct<'VkAccelerationStructureInstanceKHR'>;
    matrixMotionInstance: Struct<'VkAccelerationStructureMatrixMotionInstanceNV'>;
    srtMotionInstance: Struct<'VkAccelerationStructureSRTMotionInstanceNV'>;
  };
  VkAccelerationStructureMotionInstanceNV: {
    type: number; flags: number; data: Struct<'VkAccelerationStructureMotionInstanceDataNV'>;
  };
  VkMemoryGetRemoteAddressInfoNV: {
    sType: number; pNext: Pointer; memory: bigint; handleType: number;
  };
  VkImportMemoryBufferCollectionFUCHSIA: {
    sType: number; pNext: Pointer; collection: bigint; index: number;
  };
  VkBufferCollectionImageCreateInfoFUCHSIA: {
    sType: number; pNext: Pointer; collection: bigint; index: number;
  };
  VkBufferCollectionBufferCreateInfoFUCHSIA: {
    sType: number; pNext: Pointer; collection: bigint; index: number;
  };
  VkBufferCollectionCreateInfoFUCHSIA: {
    sType: number; pNext: Pointer; collectionToken: number;
  };
  VkBufferCollectionPropertiesFUCHSIA: {
    sType: number; pNext: Pointer; memoryTypeBits: number; bufferCount: number; createInfoIndex: number;
    sysmemPixelFormat: bigint; formatFeatures: number; sysmemColorSpaceIndex: Struct<'VkSysmemColorSpaceFUCHSIA'>;
    samplerYcbcrConversionComponents: Struct<'VkComponentMapping'>; suggestedYcbcrModel: number;
    suggestedYcbcrRange: number; suggestedXChromaOffset: number; suggestedYChromaOffset: number;
  };
  VkBufferConstraintsInfoFUCHSIA: {
    sType: number; pNext: Pointer; createInfo: Struct<'VkBufferCreateInfo'>; requiredFormatFeatures: number;
    bufferCollectionConstraints: Struct<'VkBufferCollectionConstraintsInfoFUCHSIA'>;
  };
  VkSysmemColorSpaceFUCHSIA: {
    sType: number; pNext: Pointer; colorSpace: number;
  };
  VkImageFormatConstraintsInfoFUCHSIA: {
    sType: number; pNext: Pointer; imageCreateInfo: Struct<'VkImageCreateInfo'>; requiredFormatFeatures: number;
    flags: number; sysmemPixelFormat: bigint; colorSpaceCount: number;
    pColorSpaces: StructPointer<'VkSysmemColorSpaceFUCHSIA'>;
  };
  VkImageConstraintsInfoFUCHSIA: {
    sType: number; pNext: Pointer; formatConstraintsCount: number;
    pFormatConstraints: StructPointer<'VkImageFormatConstraintsInfoFUCHSIA'>;
    bufferCollectionConstraints: Struct<'VkBufferCollectionConstraintsInfoFUCHSIA'>; flags: number;
  };
  VkBufferCollectionConstraintsInfoFUCHSIA: {
    sType: number; pNext: Pointer; minBufferCount: number; maxBufferCount: number;
    minBufferCountForCamping: number; minBufferCountForDedicatedSlack: number;
    minBufferCountForSharedSlack: number;
  };
  VkCudaModuleCreateInfoNV: {
    sType: number; pNext: Pointer; dataSize: bigint; pData: Pointer;
  };
  VkCudaFunctionCreateInfoNV: {
    sType: number; pNext: Pointer; module: bigint; pName: Pointer<string | Bytes>;
  };
  VkCudaLaunchInfoNV: {
    sType: number; pNext: Pointer; function: bigint; gridDimX: number; gridDimY: number; gridDimZ: number;
    blockDimX: number; blockDimY: number; blockDimZ: number; sharedMemBytes: number; paramCount: bigint;
    pParams: Pointer<BigUint64Array>; extraCount: bigint; pExtras: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT: {
    sType: number; pNext: Pointer; formatRgba10x6WithoutYCbCrSampler: number;
  };
  VkFormatProperties3: {
    sType: number; pNext: Pointer; linearTilingFeatures: bigint; optimalTilingFeatures: bigint;
    bufferFeatures: bigint;
  };
  VkFormatProperties4KHR: {
    sType: number; pNext: Pointer; linearTilingFeatures: bigint; optimalTilingFeatures: bigint;
    bufferFeatures: bigint;
  };
  VkDrmFormatModifierPropertiesList2EXT: {
    sType: number; pNext: Pointer; drmFormatModifierCount: number;
    pDrmFormatModifierProperties: StructPointer<'VkDrmFormatModifierProperties2EXT'>;
  };
  VkDrmFormatModifierProperties2EXT: {
    drmFormatModifier: bigint; drmFormatModifierPlaneCount: number; drmFormatModifierTilingFeatures: bigint;
  };
  VkAndroidHardwareBufferFormatProperties2ANDROID: {
    sType: number; pNext: Pointer; format: number; externalFormat: bigint; formatFeatures: bigint;
    samplerYcbcrConversionComponents: Struct<'VkComponentMapping'>; suggestedYcbcrModel: number;
    suggestedYcbcrRange: number; suggestedXChromaOffset: number; suggestedYChromaOffset: number;
  };
  VkPipelineRenderingCreateInfo: {
    sType: number; pNext: Pointer; viewMask: number; colorAttachmentCount: number;
    pColorAttachmentFormats: Pointer<Int32Array>; depthAttachmentFormat: number; stencilAttachmentFormat: number;
  };
  VkRenderingInfo: {
    sType: number; pNext: Pointer; flags: number; renderArea: Struct<'VkRect2D'>; layerCount: number;
    viewMask: number; colorAttachmentCount: number; pColorAttachments: StructPointer<'VkRenderingAttachmentInfo'>;
    pDepthAttachment: StructPointer<'VkRenderingAttachmentInfo'>;
    pStencilAttachment: StructPointer<'VkRenderingAttachmentInfo'>;
  };
  VkRenderingEndInfoKHR: {
    sType: number; pNext: Pointer;
  };
  VkRenderingAttachmentInfo: {
    sType: number; pNext: Pointer; imageView: bigint; imageLayout: number; resolveMode: number;
    resolveImageView: bigint; resolveImageLayout: number; loadOp: number; storeOp: number;
    clearValue: Struct<'VkClearValue'>;
  };
  VkRenderingFragmentShadingRateAttachmentInfoKHR: {
    sType: number; pNext: Pointer; imageView: bigint; imageLayout: number;
    shadingRateAttachmentTexelSize: Struct<'VkExtent2D'>;
  };
  VkRenderingFragmentDensityMapAttachmentInfoEXT: {
    sType: number; pNext: Pointer; imageView: bigint; imageLayout: number;
  };
  VkPhysicalDeviceDynamicRenderingFeatures: {
    sType: number; pNext: Pointer; dynamicRendering: number;
  };
  VkCommandBufferInheritanceRenderingInfo: {
    sType: number; pNext: Pointer; flags: number; viewMask: number; colorAttachmentCount: number;
    pColorAttachmentFormats: Pointer<Int32Array>; depthAttachmentFormat: number; stencilAttachmentFormat: number;
    rasterizationSamples: number;
  };
  VkAttachmentSampleCountInfoAMD: {
    sType: number; pNext: Pointer; colorAttachmentCount: number; pColorAttachmentSamples: Pointer<Uint32Array>;
    depthStencilAttachmentSamples: number;
  };
  VkMultiviewPerViewAttributesInfoNVX: {
    sType: number; pNext: Pointer; perViewAttributes: number; perViewAttributesPositionXOnly: number;
  };
  VkPhysicalDeviceImageViewMinLodFeaturesEXT: {
    sType: number; pNext: Pointer; minLod: number;
  };
  VkImageViewMinLodCreateInfoEXT: {
    sType: number; pNext: Pointer; minLod: number;
  };
  VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: {
    sType: number; pNext: Pointer; rasterizationOrderColorAttachmentAccess: number;
    rasterizationOrderDepthAttachmentAccess: number; rasterizationOrderStencilAttachmentAccess: number;
  };
  VkPhysicalDeviceLinearColorAttachmentFeaturesNV: {
    sType: number; pNext: Pointer; linearColorAttachment: number;
  };
  VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: {
    sType: number; pNext: Pointer; graphicsPipelineLibrary: number;
  };
  VkPhysicalDevicePipelineBinaryFeaturesKHR: {
    sType: number; pNext: Pointer; pipelineBinaries: number;
  };
  VkDevicePipelineBinaryInternalCacheControlKHR: {
    sType: number; pNext: Pointer; disableInternalCache: number;
  };
  VkPhysicalDevicePipelineBinaryPropertiesKHR: {
    sType: number; pNext: Pointer; pipelineBinaryInternalCache: number;
    pipelineBinaryInternalCacheControl: number; pipelineBinaryPrefersInternalCache: number;
    pipelineBinaryPrecompiledInternalCache: number; pipelineBinaryCompressedData: number;
  };
  VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: {
    sType: number; pNext: Pointer; graphicsPipelineLibraryFastLinking: number;
    graphicsPipelineLibraryIndependentInterpolationDecoration: number;
  };
  VkGraphicsPipelineLibraryCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM: {
    sType: number; pNext: Pointer; dataGraphNeuralAcceleratorStatistics: number;
  };
  VkDataGraphPipelineNeuralStatisticsCreateInfoARM: {
    sType: number; pNext: Pointer; allowNeuralStatistics: number;
  };
  VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM: {
    sType: number; pNext: Pointer; mode: number;
  };
  VkTensorExplicitTilingFormatPropertiesARM: {
    sType: number; pNext: Pointer; brick16TilingTensorFeatures: bigint; brick8TilingTensorFeatures: bigint;
    brick4TilingTensorFeatures: bigint; blockUTilingTensorFeatures: bigint; blockU64kTilingTensorFeatures: bigint;
  };
  VkTensorRollingBackingCreateInfoARM: {
    sType: number; pNext: Pointer; wraps: Uint32Array;
  };
  VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: {
    sType: number; pNext: Pointer; descriptorSetHostMapping: number;
  };
  VkDescriptorSetBindingReferenceVALVE: {
    sType: number; pNext: Pointer; descriptorSetLayout: bigint; binding: number;
  };
  VkDescriptorSetLayoutHostMappingInfoVALVE: {
    sType: number; pNext: Pointer; descriptorOffset: bigint; descriptorSize: number;
  };
  VkPhysicalDeviceNestedCommandBufferFeaturesEXT: {
    sType: number; pNext: Pointer; nestedCommandBuffer: number; nestedCommandBufferRendering: number;
    nestedCommandBufferSimultaneousUse: number;
  };
  VkPhysicalDeviceNestedCommandBufferPropertiesEXT: {
    sType: number; pNext: Pointer; maxCommandBufferNestingLevel: number;
  };
  VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT: {
    sType: number; pNext: Pointer; shaderModuleIdentifier: number;
  };
  VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT: {
    sType: number; pNext: Pointer; shaderModuleIdentifierAlgorithmUUID: Uint8Array;
  };
  VkPipelineShaderStageModuleIdentifierCreateInfoEXT: {
    sType: number; pNext: Pointer; identifierSize: number; pIdentifier: Pointer<Uint8Array>;
  };
  VkShaderModuleIdentifierEXT: {
    sType: number; pNext: Pointer; identifierSize: number; identifier: Uint8Array;
  };
  VkImageCompressionControlEXT: {
    sType: number; pNext: Pointer; flags: number; compressionControlPlaneCount: number;
    pFixedRateFlags: Pointer<Uint32Array>;
  };
  VkPhysicalDeviceImageCompressionControlFeaturesEXT: {
    sType: number; pNext: Pointer; imageCompressionControl: number;
  };
  VkImageCompressionPropertiesEXT: {
    sType: number; pNext: Pointer; imageCompressionFlags: number; imageCompressionFixedRateFlags: number;
  };
  VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: {
    sType: number; pNext: Pointer; imageCompressionControlSwapchain: number;
  };
  VkImageSubresource2: {
    sType: number; pNext: Pointer; imageSubresource: Struct<'VkImageSubresource'>;
  };
  VkSubresourceLayout2: {
    sType: number; pNext: Pointer; subresourceLayout: Struct<'VkSubresourceLayout'>;
  };
  VkRenderPassCreationControlEXT: {
    sType: number; pNext: Pointer; disallowMerging: number;
  };
  VkRenderPassCreationFeedbackInfoEXT: {
    postMergeSubpassCount: number;
  };
  VkRenderPassCreationFeedbackCreateInfoEXT: {
    sType: number; pNext: Pointer; pRenderPassFeedback: StructPointer<'VkRenderPassCreationFeedbackInfoEXT'>;
  };
  VkRenderPassSubpassFeedbackInfoEXT: {
    subpassMergeStatus: number; description: string; postMergeIndex: number;
  };
  VkRenderPassSubpassFeedbackCreateInfoEXT: {
    sType: number; pNext: Pointer; pSubpassFeedback: StructPointer<'VkRenderPassSubpassFeedbackInfoEXT'>;
  };
  VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT: {
    sType: number; pNext: Pointer; subpassMergeFeedback: number;
  };
  VkMicromapBuildInfoEXT: {
    sType: number; pNext: Pointer; type: number; flags: number; mode: number; dstMicromap: bigint;
    usageCountsCount: number; pUsageCounts: StructPointer<'VkMicromapUsageEXT'>;
    ppUsageCounts: Pointer<BigUint64Array>; data: Struct<'VkDeviceOrHostAddressConstKHR'>;
    scratchData: Struct<'VkDeviceOrHostAddressKHR'>; triangleArray: Struct<'VkDeviceOrHostAddressConstKHR'>;
    triangleArrayStride: bigint;
  };
  VkAccelerationStructureGeometryMicromapDataKHR: {
    sType: number; pNext: Pointer; usageCountsCount: number; pUsageCounts: StructPointer<'VkMicromapUsageKHR'>;
    ppUsageCounts: Pointer<BigUint64Array>; data: bigint; triangleArray: bigint; triangleArrayStride: bigint;
  };
  VkMicromapCreateInfoEXT: {
    sType: number; pNext: Pointer; createFlags: number; buffer: bigint; offset: bigint; size: bigint;
    type: number; deviceAddress: bigint;
  };
  VkMicromapVersionInfoEXT: {
    sType: number; pNext: Pointer; pVersionData: Pointer<Uint8Array>;
  };
  VkCopyMicromapInfoEXT: {
    sType: number; pNext: Pointer; src: bigint; dst: bigint; mode: number;
  };
  VkCopyMicromapToMemoryInfoEXT: {
    sType: number; pNext: Pointer; src: bigint; dst: Struct<'VkDeviceOrHostAddressKHR'>; mode: number;
  };
  VkCopyMemoryToMicromapInfoEXT: {
    sType: number; pNext: Pointer; src: Struct<'VkDeviceOrHostAddressConstKHR'>; dst: bigint; mode: number;
  };
  VkMicromapBuildSizesInfoEXT: {
    sType: number; pNext: Pointer; micromapSize: bigint; buildScratchSize: bigint; discardable: number;
  };
  VkMicromapUsageKHR: {
    count: number; subdivisionLevel: number; format: number;
  };
  VkMicromapUsageEXT: {
    count: number; subdivisionLevel: number; format: number;
  };
  VkMicromapTriangleKHR: {
    dataOffset: number; subdivisionLevel: number; format: number;
  };
  VkPhysicalDeviceOpacityMicromapFeaturesKHR: {
    sType: number; pNext: Pointer; micromap: number;
  };
  VkPhysicalDeviceOpacityMicromapFeaturesEXT: {
    sType: number; pNext: Pointer; micromap: number; micromapCaptureReplay: number; micromapHostCommands: number;
  };
  VkPhysicalDeviceOpacityMicromapPropertiesKHR: {
    sType: number; pNext: Pointer; maxOpacity2StateSubdivisionLevel: number;
    maxOpacity4StateSubdivisionLevel: number; maxOpacityLossy4StateSubdivisionLevel: number;
    maxMicromapTriangles: bigint;
  };
  VkPhysicalDeviceOpacityMicromapPropertiesEXT: {
    sType: number; pNext: Pointer; maxOpacity2StateSubdivisionLevel: number;
    maxOpacity4StateSubdivisionLevel: number;
  };
  VkAccelerationStructureTrianglesOpacityMicromapKHR: {
    sType: number; pNext: Pointer; indexType: number; indexBuffer: bigint; indexStride: bigint;
    baseTriangle: number; micromap: bigint;
  };
  VkAccelerationStructureTrianglesOpacityMicromapEXT: {
    sType: number; pNext: Pointer; indexType: number; indexBuffer: Struct<'VkDeviceOrHostAddressConstKHR'>;
    indexStride: bigint; baseTriangle: number; usageCountsCount: number;
    pUsageCounts: StructPointer<'VkMicromapUsageEXT'>; ppUsageCounts: Pointer<BigUint64Array>; micromap: bigint;
  };
  VkPhysicalDeviceDisplacementMicromapFeaturesNV: {
    sType: number; pNext: Pointer; displacementMicromap: number;
  };
  VkPhysicalDeviceDisplacementMicromapPropertiesNV: {
    sType: number; pNext: Pointer; maxDisplacementMicromapSubdivisionLevel: number;
  };
  VkAccelerationStructureTrianglesDisplacementMicromapNV: {
    sType: number; pNext: Pointer; displacementBiasAndScaleFormat: number; displacementVectorFormat: number;
    displacementBiasAndScaleBuffer: Struct<'VkDeviceOrHostAddressConstKHR'>;
    displacementBiasAndScaleStride: bigint; displacementVectorBuffer: Struct<'VkDeviceOrHostAddressConstKHR'>;
    displacementVectorStride: bigint; displacedMicromapPrimitiveFlags: Struct<'VkDeviceOrHostAddressConstKHR'>;
    displacedMicromapPrimitiveFlagsStride: bigint; indexType: number;
    indexBuffer: Struct<'VkDeviceOrHostAddressConstKHR'>; indexStride: bigint; baseTriangle: number;
    usageCountsCount: number; pUsageCounts: StructPointer<'VkMicromapUsageEXT'>;
    ppUsageCounts: Pointer<BigUint64Array>; micromap: bigint;
  };
  VkPipelinePropertiesIdentifierEXT: {
    sType: number; pNext: Pointer; pipelineIdentifier: Uint8Array;
  };
  VkPhysicalDevicePipelinePropertiesFeaturesEXT: {
    sType: number; pNext: Pointer; pipelinePropertiesIdentifier: number;
  };
  VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: {
    sType: number; pNext: Pointer; shaderEarlyAndLateFragmentTests: number;
  };
  VkExternalMemoryAcquireUnmodifiedEXT: {
    sType: number; pNext: Pointer; acquireUnmodifiedMemory: number;
  };
  VkExportMetalObjectCreateInfoEXT: {
    sType: number; pNext: Pointer; exportObjectType: number;
  };
  VkExportMetalObjectsInfoEXT: {
    sType: number; pNext: Pointer;
  };
  VkExportMetalDeviceInfoEXT: {
    sType: number; pNext: Pointer; mtlDevice: bigint;
  };
  VkExportMetalCommandQueueInfoEXT: {
    sType: number; pNext: Pointer; queue: bigint; mtlCommandQueue: bigint;
  };
  VkExportMetalBufferInfoEXT: {
    sType: number; pNext: Pointer; memory: bigint; mtlBuffer: bigint;
  };
  VkImportMetalBufferInfoEXT: {
    sType: number; pNext: Pointer; mtlBuffer: bigint;
  };
  VkExportMetalTextureInfoEXT: {
    sType: number; pNext: Pointer; image: bigint; imageView: bigint; bufferView: bigint; plane: number;
    mtlTexture: bigint;
  };
  VkImportMetalTextureInfoEXT: {
    sType: number; pNext: Pointer; plane: number; mtlTexture: bigint;
  };
  VkExportMetalIOSurfaceInfoEXT: {
    sType: number; pNext: Pointer; image: bigint; ioSurface: bigint;
  };
  VkImportMetalIOSurfaceInfoEXT: {
    sType: number; pNext: Pointer; ioSurface: bigint;
  };
  VkExportMetalSharedEventInfoEXT: {
    sType: number; pNext: Pointer; semaphore: bigint; event: bigint; mtlSharedEvent: bigint;
  };
  VkImportMetalSharedEventInfoEXT: {
    sType: number; pNext: Pointer; mtlSharedEvent: bigint;
  };
  VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT: {
    sType: number; pNext: Pointer; nonSeamlessCubeMap: number;
  };
  VkPhysicalDevicePipelineRobustnessFeatures: {
    sType: number; pNext: Pointer; pipelineRobustness: number;
  };
  VkPipelineRobustnessCreateInfo: {
    sType: number; pNext: Pointer; storageBuffers: number; uniformBuffers: number; vertexInputs: number;
    images: number;
  };
  VkPhysicalDevicePipelineRobustnessProperties: {
    sType: number; pNext: Pointer; defaultRobustnessStorageBuffers: number;
    defaultRobustnessUniformBuffers: number; defaultRobustnessVertexInputs: number;
    defaultRobustnessImages: number;
  };
  VkImageViewSampleWeightCreateInfoQCOM: {
    sType: number; pNext: Pointer; filterCenter: Struct<'VkOffset2D'>; filterSize: Struct<'VkExtent2D'>;
    numPhases: number;
  };
  VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM: {
    sType: number; pNext: Pointer; shaderMultipleWaitQueues: number;
  };
  VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM: {
    sType: number; pNext: Pointer; maxShaderWaitQueues: number;
  };
  VkPhysicalDeviceImageProcessingFeaturesQCOM: {
    sType: number; pNext: Pointer; textureSampleWeighted: number; textureBoxFilter: number;
    textureBlockMatch: number;
  };
  VkPhysicalDeviceImageProcessingPropertiesQCOM: {
    sType: number; pNext: Pointer; maxWeightFilterPhases: number; maxWeightFilterDimension: Struct<'VkExtent2D'>;
    maxBlockMatchRegion: Struct<'VkExtent2D'>; maxBoxFilterBlockSize: Struct<'VkExtent2D'>;
  };
  VkPhysicalDeviceTilePropertiesFeaturesQCOM: {
    sType: number; pNext: Pointer; tileProperties: number;
  };
  VkTilePropertiesQCOM: {
    sType: number; pNext: Pointer; tileSize: Struct<'VkExtent3D'>; apronSize: Struct<'VkExtent2D'>;
    origin: Struct<'VkOffset2D'>;
  };
  VkTileMemoryBindInfoQCOM: {
    sType: number; pNext: Pointer; memory: bigint;
  };
  VkPhysicalDeviceAmigoProfilingFeaturesSEC: {
    sType: number; pNext: Pointer; amigoProfiling: number;
  };
  VkAmigoProfilingSubmitInfoSEC: {
    sType: number; pNext: Pointer; firstDrawTimestamp: bigint; swapBufferTimestamp: bigint;
  };
  VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: {
    sType: number; pNext: Pointer; attachmentFeedbackLoopLayout: number;
  };
  VkAttachmentFeedbackLoopInfoEXT: {
    sType: number; pNext: Pointer; feedbackLoopEnable: number;
  };
  VkPhysicalDeviceAddressBindingReportFeaturesEXT: {
    sType: number; pNext: Pointer; reportAddressBinding: number;
  };
  VkRenderingAttachmentFlagsInfoKHR: {
    sType: number; pNext: Pointer; flags: number;
  };
  VkResolveImageModeInfoKHR: {
    sType: number; pNext: Pointer; flags: number; resolveMode: number; stencilResolveMode: number;
  };
  VkDeviceAddressBindingCallbackDataEXT: {
    sType: number; pNext: Pointer; flags: number; baseAddress: bigint; size: bigint; bindingType: number;
  };
  VkPhysicalDeviceOpticalFlowFeaturesNV: {
    sType: number; pNext: Pointer; opticalFlow: number;
  };
  VkPhysicalDeviceOpticalFlowPropertiesNV: {
    sType: number; pNext: Pointer; supportedOutputGridSizes: number; supportedHintGridSizes: number;
    hintSupported: number; costSupported: number; bidirectionalFlowSupported: number; globalFlowSupported: number;
    minWidth: number; minHeight: number; maxWidth: number; maxHeight: number; maxNumRegionsOfInterest: number;
  };
  VkOpticalFlowImageFormatInfoNV: {
    sType: number; pNext: Pointer; usage: number;
  };
  VkOpticalFlowImageFormatPropertiesNV: {
    sType: number; pNext: Pointer; format: number;
  };
  VkOpticalFlowSessionCreateInfoNV: {
    sType: number; pNext: Pointer; width: number; height: number; imageFormat: number; flowVectorFormat: number;
    costFormat: number; outputGridSize: number; hintGridSize: number; performanceLevel: number; flags: number;
  };
  VkOpticalFlowSessionCreatePrivateDataInfoNV: {
    sType: number; pNext: Pointer; id: number; size: number; pPrivateData: Pointer;
  };
  VkOpticalFlowExecuteInfoNV: {
    sType: number; pNext: Pointer; flags: number; regionCount: number; pRegions: StructPointer<'VkRect2D'>;
  };
  VkPhysicalDeviceFaultFeaturesEXT: {
    sType: number; pNext: Pointer; deviceFault: number; deviceFaultVendorBinary: number;
  };
  VkDeviceFaultAddressInfoKHR: {
    addressType: number; reportedAddress: bigint; addressPrecision: bigint;
  };
  VkDeviceFaultVendorInfoKHR: {
    description: string; vendorFaultCode: bigint; vendorFaultData: bigint;
  };
  VkDeviceFaultInfoKHR: {
    sType: number; pNext: Pointer; flags: number; groupId: bigint; description: string;
    faultAddressInfo: Struct<'VkDeviceFaultAddressInfoKHR'>;
    instructionAddressInfo: Struct<'VkDeviceFaultAddressInfoKHR'>;
    vendorInfo: Struct<'VkDeviceFaultVendorInfoKHR'>;
  };
  VkDeviceFaultDebugInfoKHR: {
    sType: number; pNext: Pointer; vendorBinarySize: number; pVendorBinaryData: Pointer;
  };
  VkDeviceFaultCountsEXT: {
    sType: number; pNext: Pointer; addressInfoCount: number; vendorInfoCount: number; vendorBinarySize: bigint;
  };
  VkDeviceFaultInfoEXT: {
    sType: number; pNext: Pointer; description: string;
    pAddressInfos: StructPointer<'VkDeviceFaultAddressInfoKHR'>;
    pVendorInfos: StructPointer<'VkDeviceFaultVendorInfoKHR'>; pVendorBinaryData: Pointer;
  };
  VkDeviceFaultVendorBinaryHeaderVersionOneKHR: {
    headerSize: number; headerVersion: number; vendorID: number; deviceID: number; driverVersion: number;
    pipelineCacheUUID: Uint8Array; applicationNameOffset: number; applicationVersion: number;
    engineNameOffset: number; engineVersion: number; apiVersion: number;
  };
  VkPhysicalDeviceFaultFeaturesKHR: {
    sType: number; pNext: Pointer; deviceFault: number; deviceFaultVendorBinary: number;
    deviceFaultReportMasked: number; deviceFaultDeviceLostOnMasked: number;
  };
  VkPhysicalDeviceFaultPropertiesKHR: {
    sType: number; pNext: Pointer; maxDeviceFaultCount: number;
  };
  VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR: {
    sType: number; pNext: Pointer; pipelineLibraryGroupHandles: number;
  };
  VkDepthBiasInfoEXT: {
    sType: number; pNext: Pointer; depthBiasConstantFactor: number; depthBiasClamp: number;
    depthBiasSlopeFactor: number;
  };
  VkDepthBiasRepresentationInfoEXT: {
    sType: number; pNext: Pointer; depthBiasRepresentation: number; depthBiasExact: number;
  };
  VkDecompressMemoryRegionNV: {
    srcAddress: bigint; dstAddress: bigint; compressedSize: bigint; decompressedSize: bigint;
    decompressionMethod: bigint;
  };
  VkDecompressMemoryRegionEXT: {
    srcAddress: bigint; dstAddress: bigint; compressedSize: bigint; decompressedSize: bigint;
  };
  VkDecompressMemoryInfoEXT: {
    sType: number; pNext: Pointer; decompressionMethod: bigint; regionCount: number;
    pRegions: StructPointer<'VkDecompressMemoryRegionEXT'>;
  };
  VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM: {
    sType: number; pNext: Pointer; shaderCoreMask: bigint; shaderCoreCount: number; shaderWarpsPerCore: number;
  };
  VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM: {
    sType: number; pNext: Pointer; shaderCoreBuiltins: number;
  };
  VkFrameBoundaryEXT: {
    sType: number; pNext: Pointer; flags: number; frameID: bigint; imageCount: number;
    pImages: Pointer<BigUint64Array>; bufferCount: number; pBuffers: Pointer<BigUint64Array>; tagName: bigint;
    tagSize: bigint; pTag: Pointer;
  };
  VkPhysicalDeviceFrameBoundaryFeaturesEXT: {
    sType: number; pNext: Pointer; frameBoundary: number;
  };
  VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: {
    sType: number; pNext: Pointer; dynamicRenderingUnusedAttachments: number;
  };
  VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR: {
    sType: number; pNext: Pointer; internallySynchronizedQueues: number;
  };
  VkSurfacePresentModeKHR: {
    sType: number; pNext: Pointer; presentMode: number;
  };
  VkSurfacePresentScalingCapabilitiesKHR: {
    sType: number; pNext: Pointer; supportedPresentScaling: number; supportedPresentGravityX: number;
    supportedPresentGravityY: number; minScaledImageExtent: Struct<'VkExtent2D'>;
    maxScaledImageExtent: Struct<'VkExtent2D'>;
  };
  VkSurfacePresentModeCompatibilityKHR: {
    sType: number; pNext: Pointer; presentModeCount: number; pPresentModes: Pointer<Int32Array>;
  };
  VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR: {
    sType: number; pNext: Pointer; swapchainMaintenance1: number;
  };
  VkSwapchainPresentFenceInfoKHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pFences: Pointer<BigUint64Array>;
  };
  VkSwapchainPresentModesCreateInfoKHR: {
    sType: number; pNext: Pointer; presentModeCount: number; pPresentModes: Pointer<Int32Array>;
  };
  VkSwapchainPresentModeInfoKHR: {
    sType: number; pNext: Pointer; swapchainCount: number; pPresentModes: Pointer<Int32Array>;
  };
  VkSwapchainPresentScalingCreateInfoKHR: {
    sType: number; pNext: Pointer; scalingBehavior: number; presentGravityX: number; presentGravityY: number;
  };
  VkReleaseSwapchainImagesInfoKHR: {
    sType: number; pNext: Pointer; swapchain: bigint; imageIndexCount: number;
    pImageIndices: Pointer<Uint32Array>;
  };
  VkPhysicalDeviceDepthBiasControlFeaturesEXT: {
    sType: number; pNext: Pointer; depthBiasControl: number;
    leastRepresentableValueForceUnormRepresentation: number; floatRepresentation: number; depthBiasExact: number;
  };
  VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT: {
    sType: number; pNext: Pointer; rayTracingInvocationReorder: number;
  };
  VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV: {
    sType: number; pNext: Pointer; rayTracingInvocationReorder: number;
  };
  VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT: {
    sType: number; pNext: Pointer; rayTracingInvocationReorderReorderingHint: number;
    maxShaderBindingTableRecordIndex: number;
  };
  VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV: {
    sType: number; pNext: Pointer; rayTracingInvocationReorderReorderingHint: number;
  };
  VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: {
    sType: number; pNext: Pointer; extendedSparseAddressSpace: number;
  };
  VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV: {
    sType: number; pNext: Pointer; extendedSparseAddressSpaceSize: bigint; extendedSparseImageUsageFlags: number;
    extendedSparseBufferUsageFlags: number;
  };
  VkDirectDriverLoadingInfoLUNARG: {
    sType: number; pNext: Pointer; flags: number; pfnGetInstanceProcAddr: bigint;
  };
  VkDirectDriverLoadingListLUNARG: {
    sType: number; pNext: Pointer; mode: number; driverCount: number;
    pDrivers: StructPointer<'VkDirectDriverLoadingInfoLUNARG'>;
  };
  VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: {
    sType: number; pNext: Pointer; multiviewPerViewViewports: number;
  };
  VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR: {
    sType: number; pNext: Pointer; rayTracingPositionFetch: number;
  };
  VkDeviceImageSubresourceInfo: {
    sType: number; pNext: Pointer; pCreateInfo: StructPointer<'VkImageCreateInfo'>;
    pSubresource: StructPointer<'VkImageSubresource2'>;
  };
  VkPhysicalDeviceShaderCorePropertiesARM: {
    sType: number; pNext: Pointer; pixelRate: number; texelRate: number; fmaRate: number;
  };
  VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: {
    sType: number; pNext: Pointer; multiviewPerViewRenderAreas: number;
  };
  VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM: {
    sType: number; pNext: Pointer; perViewRenderAreaCount: number; pPerViewRenderAreas: StructPointer<'VkRect2D'>;
  };
  VkQueryLowLatencySupportNV: {
    sType: number; pNext: Pointer; pQueriedLowLatencyData: Pointer;
  };
  VkMemoryMapInfo: {
    sType: number; pNext: Pointer; flags: number; memory: bigint; offset: bigint; size: bigint;
  };
  VkMemoryUnmapInfo: {
    sType: number; pNext: Pointer; flags: number; memory: bigint;
  };
  VkPhysicalDeviceShaderObjectFeaturesEXT: {
    sType: number; pNext: Pointer; shaderObject: number;
  };
  VkPhysicalDeviceShaderObjectPropertiesEXT: {
    sType: number; pNext: Pointer; shaderBinaryUUID: Uint8Array; shaderBinaryVersion: number;
  };
  VkShaderCreateInfoEXT: {
    sType: number; pNext: Pointer; flags: number; stage: number; nextStage: number; codeType: number;
    codeSize: bigint; pCode: Pointer; pName: Pointer<string | Bytes>; setLayoutCount: number;
    pSetLayouts: Pointer<BigUint64Array>; pushConstantRangeCount: number;
    pPushConstantRanges: StructPointer<'VkPushConstantRange'>;
    pSpecializationInfo: StructPointer<'VkSpecializationInfo'>;
  };
  VkPhysicalDeviceShaderTileImageFeaturesEXT: {
    sType: number; pNext: Pointer; shaderTileImageColorReadAccess: number; shaderTileImageDepthReadAccess: number;
    shaderTileImageStencilReadAccess: number;
  };
  VkPhysicalDeviceShaderTileImagePropertiesEXT: {
    sType: number; pNext: Pointer; shaderTileImageCoherentReadAccelerated: number;
    shaderTileImageReadSampleFromPixelRateInvocation: number; shaderTileImageReadFromHelperInvocation: number;
  };
  VkImportScreenBufferInfoQNX: {
    sType: number; pNext: Pointer; buffer: Pointer;
  };
  VkScreenBufferPropertiesQNX: {
    sType: number; pNext: Pointer; allocationSize: bigint; memoryTypeBits: number;
  };
  VkScreenBufferFormatPropertiesQNX: {
    sType: number; pNext: Pointer; format: number; externalFormat: bigint; screenUsage: bigint;
    formatFeatures: number; samplerYcbcrConversionComponents: Struct<'VkComponentMapping'>;
    suggestedYcbcrModel: number; suggestedYcbcrRange: number; suggestedXChromaOffset: number;
    suggestedYChromaOffset: number;
  };
  VkExternalFormatQNX: {
    sType: number; pNext: Pointer; externalFormat: bigint;
  };
  VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: {
    sType: number; pNext: Pointer; screenBufferImport: number;
  };
  VkPhysicalDeviceCooperativeMatrixFeaturesKHR: {
    sType: number; pNext: Pointer; cooperativeMatrix: number; cooperativeMatrixRobustBufferAccess: number;
  };
  VkCooperativeMatrixPropertiesKHR: {
    sType: number; pNext: Pointer; MSize: number; NSize: number; KSize: number; AType: number; BType: number;
    CType: number; ResultType: number; saturatingAccumulation: number; scope: number;
  };
  VkPhysicalDeviceCooperativeMatrixInfo2EXT: {
    sType: number; pNext: Pointer; scope: number; invocations: number; subgroupSize: number; flags: number;
  };
  VkCooperativeMatrixProperties2EXT: {
    sType: number; pNext: Pointer; MGranularity: number; NGranularity: number; KGranularity: number;
    AType: number; BType: number; CType: number; ResultType: number;
  };
  VkPhysicalDeviceCooperativeMatrixPropertiesKHR: {
    sType: number; pNext: Pointer; cooperativeMatrixSupportedStages: number;
  };
  VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM: {
    sType: number; pNext: Pointer; cooperativeMatrixConversion: number;
  };
  VkPhysicalDeviceShaderEnqueuePropertiesAMDX: {
    sType: number; pNext: Pointer; maxExecutionGraphDepth: number; maxExecutionGraphShaderOutputNodes: number;
    maxExecutionGraphShaderPayloadSize: number; maxExecutionGraphShaderPayloadCount: number;
    executionGraphDispatchAddressAlignment: number; maxExecutionGraphWorkgroupCount: Uint32Array;
    maxExecutionGraphWorkgroups: number;
  };
  VkPhysicalDeviceShaderEnqueueFeaturesAMDX: {
    sType: number; pNext: Pointer; shaderEnqueue: number; shaderMeshEnqueue: number;
  };
  VkExecutionGraphPipelineCreateInfoAMDX: {
    sType: number; pNext: Pointer; flags: number; stageCount: number;
    pStages: StructPointer<'VkPipelineShaderStageCreateInfo'>;
    pLibraryInfo: StructPointer<'VkPipelineLibraryCreateInfoKHR'>; layout: bigint; basePipelineHandle: bigint;
    basePipelineIndex: number;
  };
  VkPipelineShaderStageNodeCreateInfoAMDX: {
    sType: number; pNext: Pointer; pName: Pointer<string | Bytes>; index: number;
  };
  VkExecutionGraphPipelineScratchSizeAMDX: {
    sType: number; pNext: Pointer; minSize: bigint; maxSize: bigint; sizeGranularity: bigint;
  };
  VkDispatchGraphInfoAMDX: {
    nodeIndex: number; payloadCount: number; payloads: Struct<'VkDeviceOrHostAddressConstAMDX'>;
    payloadStride: bigint;
  };
  VkDispatchGraphCountInfoAMDX: {
    count: number; infos: Struct<'VkDeviceOrHostAddressConstAMDX'>; stride: bigint;
  };
  VkPhysicalDeviceAntiLagFeaturesAMD: {
    sType: number; pNext: Pointer; antiLag: number;
  };
  VkAntiLagDataAMD: {
    sType: number; pNext: Pointer; mode: number; maxFPS: number;
    pPresentationInfo: StructPointer<'VkAntiLagPresentationInfoAMD'>;
  };
  VkAntiLagPresentationInfoAMD: {
    sType: number; pNext: Pointer; stage: number; frameIndex: bigint;
  };
  VkBindMemoryStatus: {
    sType: number; pNext: Pointer; pResult: Pointer<Int32Array>;
  };
  VkPhysicalDeviceTileMemoryHeapFeaturesQCOM: {
    sType: number; pNext: Pointer; tileMemoryHeap: number;
  };
  VkPhysicalDeviceTileMemoryHeapPropertiesQCOM: {
    sType: number; pNext: Pointer; queueSubmitBoundary: number; tileBufferTransfers: number;
  };
  VkTileMemorySizeInfoQCOM: {
    sType: number; pNext: Pointer; size: bigint;
  };
  VkTileMemoryRequirementsQCOM: {
    sType: number; pNext: Pointer; size: bigint; alignment: bigint;
  };
  VkBindDescriptorSetsInfo: {
    sType: number; pNext: Pointer; stageFlags: number; layout: bigint; firstSet: number;
    descriptorSetCount: number; pDescriptorSets: Pointer<BigUint64Array>; dynamicOffsetCount: number;
    pDynamicOffsets: Pointer<Uint32Array>;
  };
  VkPushConstantsInfo: {
    sType: number; pNext: Pointer; layout: bigint; stageFlags: number; offset: number; size: number;
    pValues: Pointer;
  };
  VkPushDescriptorSetInfo: {
    sType: number; pNext: Pointer; stageFlags: number; layout: bigint; set: number; descriptorWriteCount: number;
    pDescriptorWrites: StructPointer<'VkWriteDescriptorSet'>;
  };
  VkPushDescriptorSetWithTemplateInfo: {
    sType: number; pNext: Pointer; descriptorUpdateTemplate: bigint; layout: bigint; set: number; pData: Pointer;
  };
  VkSetDescriptorBufferOffsetsInfoEXT: {
    sType: number; pNext: Pointer; stageFlags: number; layout: bigint; firstSet: number; setCount: number;
    pBufferIndices: Pointer<Uint32Array>; pOffsets: Pointer<BigUint64Array>;
  };
  VkBindDescriptorBufferEmbeddedSamplersInfoEXT: {
    sType: number; pNext: Pointer; stageFlags: number; layout: bigint; set: number;
  };
  VkPhysicalDeviceCubicClampFeaturesQCOM: {
    sType: number; pNext: Pointer; cubicRangeClamp: number;
  };
  VkPhysicalDeviceYcbcrDegammaFeaturesQCOM: {
    sType: number; pNext: Pointer; ycbcrDegamma: number;
  };
  VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM: {
    sType: number; pNext: Pointer; enableYDegamma: number; enableCbCrDegamma: number;
  };
  VkPhysicalDeviceCubicWeightsFeaturesQCOM: {
    sType: number; pNext: Pointer; selectableCubicWeights: number;
  };
  VkSamplerCubicWeightsCreateInfoQCOM: {
    sType: number; pNext: Pointer; cubicWeights: number;
  };
  VkBlitImageCubicWeightsInfoQCOM: {
    sType: number; pNext: Pointer; cubicWeights: number;
  };
  VkPhysicalDeviceImageProcessing2FeaturesQCOM: {
    sType: number; pNext: Pointer; textureBlockMatch2: number;
  };
  VkPhysicalDeviceImageProcessing2PropertiesQCOM: {
    sType: number; pNext: Pointer; maxBlockMatchWindow: Struct<'VkExtent2D'>;
  };
  VkSamplerBlockMatchWindowCreateInfoQCOM: {
    sType: number; pNext: Pointer; windowExtent: Struct<'VkExtent2D'>; windowCompareMode: number;
  };
  VkPhysicalDeviceImageProcessing3FeaturesQCOM: {
    sType: number; pNext: Pointer; imageGatherLinear: number; imageGatherExtendedModes: number;
    blockMatchExtendedClampToEdge: number;
  };
  VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV: {
    sType: number; pNext: Pointer; descriptorPoolOverallocation: number;
  };
  VkPhysicalDeviceLayeredDriverPropertiesMSFT: {
    sType: number; pNext: Pointer; underlyingAPI: number;
  };
  VkPhysicalDevicePerStageDescriptorSetFeaturesNV: {
    sType: number; pNext: Pointer; perStageDescriptorSet: number; dynamicPipelineLayout: number;
  };
  VkPhysicalDeviceExternalFormatResolveFeaturesANDROID: {
    sType: number; pNext: Pointer; externalFormatResolve: number;
  };
  VkPhysicalDeviceExternalFormatResolvePropertiesANDROID: {
    sType: number; pNext: Pointer; nullColorAttachmentWithExternalFormatResolve: number;
    externalFormatResolveChromaOffsetX: number; externalFormatResolveChromaOffsetY: number;
  };
  VkAndroidHardwareBufferFormatResolvePropertiesANDROID: {
    sType: number; pNext: Pointer; colorAttachmentFormat: number;
  };
  VkLatencySleepModeInfoNV: {
    sType: number; pNext: Pointer; lowLatencyMode: number; lowLatencyBoost: number; minimumIntervalUs: number;
  };
  VkLatencySleepInfoNV: {
    sType: number; pNext: Pointer; signalSemaphore: bigint; value: bigint;
  };
  VkSetLatencyMarkerInfoNV: {
    sType: number; pNext: Pointer; presentID: bigint; marker: number;
  };
  VkGetLatencyMarkerInfoNV: {
    sType: number; pNext: Pointer; timingCount: number; pTimings: StructPointer<'VkLatencyTimingsFrameReportNV'>;
  };
  VkLatencyTimingsFrameReportNV: {
    sType: number; pNext: Pointer; presentID: bigint; inputSampleTimeUs: bigint; simStartTimeUs: bigint;
    simEndTimeUs: bigint; renderSubmitStartTimeUs: bigint; renderSubmitEndTimeUs: bigint;
    presentStartTimeUs: bigint; presentEndTimeUs: bigint; driverStartTimeUs: bigint; driverEndTimeUs: bigint;
    osRenderQueueStartTimeUs: bigint; osRenderQueueEndTimeUs: bigint; gpuRenderStartTimeUs: bigint;
    gpuRenderEndTimeUs: bigint;
  };
  VkOutOfBandQueueTypeInfoNV: {
    sType: number; pNext: Pointer; queueType: number;
  };
  VkLatencySubmissionPresentIdNV: {
    sType: number; pNext: Pointer; presentID: bigint;
  };
  VkSwapchainLatencyCreateInfoNV: {
    sType: number; pNext: Pointer; latencyModeEnable: number;
  };
  VkLatencySurfaceCapabilitiesNV: {
    sType: number; pNext: Pointer; presentModeCount: number; pPresentModes: Pointer<Int32Array>;
  };
  VkPhysicalDeviceCudaKernelLaunchFeaturesNV: {
    sType: number; pNext: Pointer; cudaKernelLaunchFeatures: number;
  };
  VkPhysicalDeviceCudaKernelLaunchPropertiesNV: {
    sType: number; pNext: Pointer; computeCapabilityMinor: number; computeCapabilityMajor: number;
  };
  VkDeviceQueueShaderCoreControlCreateInfoARM: {
    sType: number; pNext: Pointer; shaderCoreCount: number;
  };
  VkPhysicalDeviceSchedulingControlsFeaturesARM: {
    sType: number; pNext: Pointer; schedulingControls: number;
  };
  VkPhysicalDeviceSchedulingControlsPropertiesARM: {
    sType: number; pNext: Pointer; schedulingControlsFlags: bigint;
  };
  VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM: {
    sType: number; pNext: Pointer; schedulingControlsMaxWarpsCount: number;
    schedulingControlsMaxQueuedBatchesCount: number; schedulingControlsMaxWorkGroupBatchSize: number;
  };
  VkDispatchParametersARM: {
    sType: number; pNext: Pointer; workGroupBatchSize: number; maxQueuedWorkGroupBatches: number;
    maxWarpsPerShaderCore: number;
  };
  VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG: {
    sType: number; pNext: Pointer; relaxedLineRasterization: number;
  };
  VkPhysicalDeviceRenderPassStripedFeaturesARM: {
    sType: number; pNext: Pointer; renderPassStriped: number;
  };
  VkPhysicalDeviceRenderPassStripedPropertiesARM: {
    sType: number; pNext: Pointer; renderPassStripeGranularity: Struct<'VkExtent2D'>;
    maxRenderPassStripes: number;
  };
  VkRenderPassStripeInfoARM: {
    sType: number; pNext: Pointer; stripeArea: Struct<'VkRect2D'>;
  };
  VkRenderPassStripeBeginInfoARM: {
    sType: number; pNext: Pointer; stripeInfoCount: number;
    pStripeInfos: StructPointer<'VkRenderPassStripeInfoARM'>;
  };
  VkRenderPassStripeSubmitInfoARM: {
    sType: number; pNext: Pointer; stripeSemaphoreInfoCount: number;
    pStripeSemaphoreInfos: StructPointer<'VkSemaphoreSubmitInfo'>;
  };
  VkPhysicalDevicePipelineOpacityMicromapFeaturesARM: {
    sType: number; pNext: Pointer; pipelineOpacityMicromap: number;
  };
  VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: {
    sType: number; pNext: Pointer; shaderMaximalReconvergence: number;
  };
  VkPhysicalDeviceShaderSubgroupRotateFeatures: {
    sType: number; pNext: Pointer; shaderSubgroupRotate: number; shaderSubgroupRotateClustered: number;
  };
  VkPhysicalDeviceShaderExpectAssumeFeatures: {
    sType: number; pNext: Pointer; shaderExpectAssume: number;
  };
  VkPhysicalDeviceShaderFloatControls2Features: {
    sType: number; pNext: Pointer; shaderFloatControls2: number;
  };
  VkPhysicalDeviceDynamicRenderingLocalReadFeatures: {
    sType: number; pNext: Pointer; dynamicRenderingLocalRead: number;
  };
  VkRenderingAttachmentLocationInfo: {
    sType: number; pNext: Pointer; colorAttachmentCount: number; pColorAttachmentLocations: Pointer<Uint32Array>;
  };
  VkRenderingInputAttachmentIndexInfo: {
    sType: number; pNext: Pointer; colorAttachmentCount: number;
    pColorAttachmentInputIndices: Pointer<Uint32Array>; pDepthInputAttachmentIndex: Pointer<Uint32Array>;
    pStencilInputAttachmentIndex: Pointer<Uint32Array>;
  };
  VkPhysicalDeviceShaderQuadControlFeaturesKHR: {
    sType: number; pNext: Pointer; shaderQuadControl: number;
  };
  VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: {
    sType: number; pNext: Pointer; shaderFloat16VectorAtomics: number;
  };
  VkPhysicalDeviceMapMemoryPlacedFeaturesEXT: {
    sType: number; pNext: Pointer; memoryMapPlaced: number; memoryMapRangePlaced: number;
    memoryUnmapReserve: number;
  };
  VkPhysicalDeviceMapMemoryPlacedPropertiesEXT: {
    sType: number; pNext: Pointer; minPlacedMemoryMapAlignment: bigint;
  };
  VkMemoryMapPlacedInfoEXT: {
    sType: number; pNext: Pointer; pPlacedAddress: Pointer;
  };
  VkPhysicalDeviceShaderBfloat16FeaturesKHR: {
    sType: number; pNext: Pointer; shaderBFloat16Type: number; shaderBFloat16DotProduct: number;
    shaderBFloat16CooperativeMatrix: number;
  };
  VkPhysicalDeviceRawAccessChainsFeaturesNV: {
    sType: number; pNext: Pointer; shaderRawAccessChains: number;
  };
  VkPhysicalDeviceCommandBufferInheritanceFeaturesNV: {
    sType: number; pNext: Pointer; commandBufferInheritance: number;
  };
  VkPhysicalDeviceImageAlignmentControlFeaturesMESA: {
    sType: number; pNext: Pointer; imageAlignmentControl: number;
  };
  VkPhysicalDeviceImageAlignmentControlPropertiesMESA: {
    sType: number; pNext: Pointer; supportedImageAlignmentMask: number;
  };
  VkImageAlignmentControlCreateInfoMESA: {
    sType: number; pNext: Pointer; maximumRequestedAlignment: number;
  };
  VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT: {
    sType: number; pNext: Pointer; shaderReplicatedComposites: number;
  };
  VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR: {
    sType: number; pNext: Pointer; presentModeFifoLatestReady: number;
  };
  VkDepthClampRangeEXT: {
    minDepthClamp: number; maxDepthClamp: number;
  };
  VkPhysicalDeviceCooperativeMatrix2FeaturesNV: {
    sType: number; pNext: Pointer; cooperativeMatrixWorkgroupScope: number;
    cooperativeMatrixFlexibleDimensions: number; cooperativeMatrixReductions: number;
    cooperativeMatrixConversions: number; cooperativeMatrixPerElementOperations: number;
    cooperativeMatrixTensorAddressing: number; cooperativeMatrixBlockLoads: number;
  };
  VkPhysicalDeviceCooperativeMatrix2PropertiesNV: {
    sType: number; pNext: Pointer; cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: number;
    cooperativeMatrixFlexibleDimensionsMaxDimension: number;
    cooperativeMatrixWorkgroupScopeReservedSharedMemory: number;
  };
  VkCooperativeMatrixFlexibleDimensionsPropertiesNV: {
    sType: number; pNext: Pointer; MGranularity: number; NGranularity: number; KGranularity: number;
    AType: number; BType: number; CType: number; ResultType: number; saturatingAccumulation: number;
    scope: number; workgroupInvocations: number;
  };
  VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV: {
    sType: number; pNext: Pointer; cooperativeMatrixDecodeVector: number;
  };
  VkPhysicalDeviceHdrVividFeaturesHUAWEI: {
    sType: number; pNext: Pointer; hdrVivid: number;
  };
  VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT: {
    sType: number; pNext: Pointer; vertexAttributeRobustness: number;
  };
  VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX: {
    sType: number; pNext: Pointer; denseGeometryFormat: number;
  };
  VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX: {
    sType: number; pNext: Pointer; compressedData: Struct<'VkDeviceOrHostAddressConstKHR'>; dataSize: bigint;
    numTriangles: number; numVertices: number; maxPrimitiveIndex: number; maxGeometryIndex: number;
    format: number;
  };
  VkPhysicalDeviceDepthClampZeroOneFeaturesKHR: {
    sType: number; pNext: Pointer; depthClampZeroOne: number;
  };
  VkPhysicalDeviceCooperativeVectorFeaturesNV: {
    sType: number; pNext: Pointer; cooperativeVector: number; cooperativeVectorTraining: number;
  };
  VkCooperativeVectorPropertiesNV: {
    sType: number; pNext: Pointer; inputType: number; inputInterpretation: number; matrixInterpretation: number;
    biasInterpretation: number; resultType: number; transpose: number;
  };
  VkPhysicalDeviceCooperativeVectorPropertiesNV: {
    sType: number; pNext: Pointer; cooperativeVectorSupportedStages: number;
    cooperativeVectorTrainingFloat16Accumulation: number; cooperativeVectorTrainingFloat32Accumulation: number;
    maxCooperativeVectorComponents: number;
  };
  VkConvertCooperativeVectorMatrixInfoNV: {
    sType: number; pNext: Pointer; srcSize: bigint; srcData: Struct<'VkDeviceOrHostAddressConstKHR'>;
    pDstSize: Pointer<BigUint64Array>; dstData: Struct<'VkDeviceOrHostAddressKHR'>; srcComponentType: number;
    dstComponentType: number; numRows: number; numColumns: number; srcLayout: number; srcStride: bigint;
    dstLayout: number; dstStride: bigint;
  };
  VkPhysicalDeviceTileShadingFeaturesQCOM: {
    sType: number; pNext: Pointer; tileShading: number; tileShadingFragmentStage: number;
    tileShadingColorAttachments: number; tileShadingDepthAttachments: number;
    tileShadingStencilAttachments: number; tileShadingInputAttachments: number;
    tileShadingSampledAttachments: number; tileShadingPerTileDraw: number; tileShadingPerTileDispatch: number;
    tileShadingDispatchTile: number; tileShadingApron: number; tileShadingAnisotropicApron: number;
    tileShadingAtomicOps: number; tileShadingImageProcessing: number;
  };
  VkPhysicalDeviceTileShadingPropertiesQCOM: {
    sType: number; pNext: Pointer; maxApronSize: number; preferNonCoherent: number;
    tileGranularity: Struct<'VkExtent2D'>; maxTileShadingRate: Struct<'VkExtent2D'>;
  };
  VkRenderPassTileShadingCreateInfoQCOM: {
    sType: number; pNext: Pointer; flags: number; tileApronSize: Struct<'VkExtent2D'>;
  };
  VkPerTileBeginInfoQCOM: {
    sType: number; pNext: Pointer;
  };
  VkPerTileEndInfoQCOM: {
    sType: number; pNext: Pointer;
  };
  VkDispatchTileInfoQCOM: {
    sType: number; pNext: Pointer;
  };
  VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE: {
    sType: number; pNext: Pointer; maxFragmentDensityMapLayers: number;
  };
  VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE: {
    sType: number; pNext: Pointer; fragmentDensityMapLayered: number;
  };
  VkPipelineFragmentDensityMapLayeredCreateInfoVALVE: {
    sType: number; pNext: Pointer; maxFragmentDensityMapLayers: number;
  };
  VkSetPresentConfigNV: {
    sType: number; pNext: Pointer; numFramesPerBatch: number; presentConfigFeedback: number;
  };
  VkPhysicalDevicePresentMeteringFeaturesNV: {
    sType: number; pNext: Pointer; presentMetering: number;
  };
  VkExternalComputeQueueDeviceCreateInfoNV: {
    sType: number; pNext: Pointer; reservedExternalQueues: number;
  };
  VkExternalComputeQueueCreateInfoNV: {
    sType: number; pNext: Pointer; preferredQueue: bigint;
  };
  VkExternalComputeQueueDataParamsNV: {
    sType: number; pNext: Pointer; deviceIndex: number;
  };
  VkPhysicalDeviceExternalComputeQueuePropertiesNV: {
    sType: number; pNext: Pointer; externalDataSize: number; maxExternalQueues: number;
  };
  VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT: {
    sType: number; pNext: Pointer; shaderUniformBufferUnsizedArray: number;
  };
  VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE: {
    sType: number; pNext: Pointer; shaderMixedFloatDotProductFloat16AccFloat32: number;
    shaderMixedFloatDotProductFloat16AccFloat16: number; shaderMixedFloatDotProductBFloat16Acc: number;
    shaderMixedFloatDotProductFloat8AccFloat32: number;
  };
  VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT: {
    sType: number; pNext: Pointer; primitiveRestartIndex: number;
  };
  VkPhysicalDeviceFormatPackFeaturesARM: {
    sType: number; pNext: Pointer; formatPack: number;
  };
  VkPhysicalDeviceThrottleHintFeaturesSEC: {
    sType: number; pNext: Pointer; throttleHint: number;
  };
  VkThrottleHintSubmitInfoSEC: {
    sType: number; pNext: Pointer; throttleHint: number;
  };
  VkTensorDescriptionARM: {
    sType: number; pNext: Pointer; tiling: number; format: number; dimensionCount: number;
    pDimensions: Pointer<BigInt64Array>; pStrides: Pointer<BigInt64Array>; usage: bigint;
  };
  VkTensorCreateInfoARM: {
    sType: number; pNext: Pointer; flags: bigint; pDescription: StructPointer<'VkTensorDescriptionARM'>;
    sharingMode: number; queueFamilyIndexCount: number; pQueueFamilyIndices: Pointer<Uint32Array>;
  };
  VkTensorViewCreateInfoARM: {
    sType: number; pNext: Pointer; flags: bigint; tensor: bigint; format: number;
  };
  VkTensorMemoryRequirementsInfoARM: {
    sType: number; pNext: Pointer; tensor: bigint;
  };
  VkBindTensorMemoryInfoARM: {
    sType: number; pNext: Pointer; tensor: bigint; memory: bigint; memoryOffset: bigint;
  };
  VkWriteDescriptorSetTensorARM: {
    sType: number; pNext: Pointer; tensorViewCount: number; pTensorViews: Pointer<BigUint64Array>;
  };
  VkTensorFormatPropertiesARM: {
    sType: number; pNext: Pointer; optimalTilingTensorFeatures: bigint; linearTilingTensorFeatures: bigint;
  };
  VkPhysicalDeviceTensorPropertiesARM: {
    sType: number; pNext: Pointer; maxTensorDimensionCount: number; maxTensorElements: bigint;
    maxPerDimensionTensorElements: bigint; maxTensorStride: bigint; maxTensorSize: bigint;
    maxTensorShaderAccessArrayLength: number; maxTensorShaderAccessSize: number;
    maxDescriptorSetStorageTensors: number; maxPerStageDescriptorSetStorageTensors: number;
    maxDescriptorSetUpdateAfterBindStorageTensors: number;
    maxPerStageDescriptorUpdateAfterBindStorageTensors: number;
    shaderStorageTensorArrayNonUniformIndexingNative: number; shaderTensorSupportedStages: number;
  };
  VkTensorMemoryBarrierARM: {
    sType: number; pNext: Pointer; srcStageMask: bigint; srcAccessMask: bigint; dstStageMask: bigint;
    dstAccessMask: bigint; srcQueueFamilyIndex: number; dstQueueFamilyIndex: number; tensor: bigint;
  };
  VkTensorDependencyInfoARM: {
    sType: number; pNext: Pointer; tensorMemoryBarrierCount: number;
    pTensorMemoryBarriers: StructPointer<'VkTensorMemoryBarrierARM'>;
  };
  VkPhysicalDeviceTensorFeaturesARM: {
    sType: number; pNext: Pointer; tensorNonPacked: number; shaderTensorAccess: number;
    shaderStorageTensorArrayDynamicIndexing: number; shaderStorageTensorArrayNonUniformIndexing: number;
    descriptorBindingStorageTensorUpdateAfterBind: number; tensors: number;
  };
  VkDeviceTensorMemoryRequirementsARM: {
    sType: number; pNext: Pointer; pCreateInfo: StructPointer<'VkTensorCreateInfoARM'>;
  };
  VkCopyTensorInfoARM: {
    sType: number; pNext: Pointer; srcTensor: bigint; dstTensor: bigint; regionCount: number;
    pRegions: StructPointer<'VkTensorCopyARM'>;
  };
  VkTensorCopyARM: {
    sType: number; pNext: Pointer; dimensionCount: number; pSrcOffset: Pointer<BigUint64Array>;
    pDstOffset: Pointer<BigUint64Array>; pExtent: Pointer<BigUint64Array>;
  };
  VkMemoryDedicatedAllocateInfoTensorARM: {
    sType: number; pNext: Pointer; tensor: bigint;
  };
  VkPhysicalDeviceDescriptorBufferTensorPropertiesARM: {
    sType: number; pNext: Pointer; tensorCaptureReplayDescriptorDataSize: bigint;
    tensorViewCaptureReplayDescriptorDataSize: bigint; tensorDescriptorSize: bigint;
  };
  VkPhysicalDeviceDescriptorBufferTensorFeaturesARM: {
    sType: number; pNext: Pointer; descriptorBufferTensorDescriptors: number;
  };
  VkTensorCaptureDescriptorDataInfoARM: {
    sType: number; pNext: Pointer; tensor: bigint;
  };
  VkTensorViewCaptureDescriptorDataInfoARM: {
    sType: number; pNext: Pointer; tensorView: bigint;
  };
  VkDescriptorGetTensorInfoARM: {
    sType: number; pNext: Pointer; tensorView: bigint;
  };
  VkFrameBoundaryTensorsARM: {
    sType: number; pNext: Pointer; tensorCount: number; pTensors: Pointer<BigUint64Array>;
  };
  VkPhysicalDeviceExternalTensorInfoARM: {
    sType: number; pNext: Pointer; flags: bigint; pDescription: StructPointer<'VkTensorDescriptionARM'>;
    handleType: number;
  };
  VkExternalTensorPropertiesARM: {
    sType: number; pNext: Pointer; externalMemoryProperties: Struct<'VkExternalMemoryProperties'>;
  };
  VkExternalMemoryTensorCreateInfoARM: {
    sType: number; pNext: Pointer; handleTypes: number;
  };
  VkPhysicalDeviceShaderFloat8FeaturesEXT: {
    sType: number; pNext: Pointer; shaderFloat8: number; shaderFloat8CooperativeMatrix: number;
  };
  VkSurfaceCreateInfoOHOS: {
    sType: number; pNext: Pointer; flags: number; window: Pointer;
  };
  VkPhysicalDeviceDataGraphFeaturesARM: {
    sType: number; pNext: Pointer; dataGraph: number; dataGraphUpdateAfterBind: number;
    dataGraphSpecializationConstants: number; dataGraphDescriptorBuffer: number; dataGraphShaderModule: number;
  };
  VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM: {
    sType: number; pNext: Pointer; dimension: number; zeroCount: number; groupSize: number;
  };
  VkDataGraphPipelineConstantARM: {
    sType: number; pNext: Pointer; id: number; pConstantData: Pointer;
  };
  VkDataGraphPipelineResourceInfoARM: {
    sType: number; pNext: Pointer; descriptorSet: number; binding: number; arrayElement: number;
  };
  VkDataGraphPipelineResourceInfoImageLayoutARM: {
    sType: number; pNext: Pointer; layout: number;
  };
  VkDataGraphPipelineCompilerControlCreateInfoARM: {
    sType: number; pNext: Pointer; pVendorOptions: Pointer<string | Bytes>;
  };
  VkDataGraphPipelineCreateInfoARM: {
    sType: number; pNext: Pointer; flags: bigint; layout: bigint; resourceInfoCount: number;
    pResourceInfos: StructPointer<'VkDataGraphPipelineResourceInfoARM'>;
  };
  VkDataGraphPipelineShaderModuleCreateInfoARM: {
    sType: number; pNext: Pointer; module: bigint; pName: Pointer<string | Bytes>;
    pSpecializationInfo: StructPointer<'VkSpecializationInfo'>; constantCount: number;
    pConstants: StructPointer<'VkDataGraphPipelineConstantARM'>;
  };
  VkDataGraphPipelineSessionCreateInfoARM: {
    sType: number; pNext: Pointer; flags: bigint; dataGraphPipeline: bigint;
  };
  VkDataGraphPipelineSessionBindPointRequirementsInfoARM: {
    sType: number; pNext: Pointer; session: bigint;
  };
  VkDataGraphPipelineSessionBindPointRequirementARM: {
    sType: number; pNext: Pointer; bindPoint: number; bindPointType: number; numObjects: number;
  };
  VkDataGraphPipelineSessionMemoryRequirementsInfoARM: {
    sType: number; pNext: Pointer; session: bigint; bindPoint: number; objectIndex: number;
  };
  VkBindDataGraphPipelineSessionMemoryInfoARM: {
    sType: number; pNext: Pointer; session: bigint; bindPoint: number; objectIndex: number; memory: bigint;
    memoryOffset: bigint;
  };
  VkDataGraphPipelineInfoARM: {
    sType: number; pNext: Pointer; dataGraphPipeline: bigint;
  };
  VkDataGraphPipelinePropertyQueryResultARM: {
    sType: number; pNext: Pointer; property: number; isText: number; dataSize: bigint; pData: Pointer;
  };
  VkDataGraphPipelineIdentifierCreateInfoARM: {
    sType: number; pNext: Pointer; identifierSize: number; pIdentifier: Pointer<Uint8Array>;
  };
  VkDataGraphPipelineDispatchInfoARM: {
    sType: number; pNext: Pointer; flags: bigint;
  };
  VkPhysicalDeviceDataGraphProcessingEngineARM: {
    type: number; isForeign: number;
  };
  VkPhysicalDeviceDataGraphOperationSupportARM: {
    operationType: number; name: string; version: number;
  };
  VkQueueFamilyDataGraphPropertiesARM: {
    sType: number; pNext: Pointer; engine: Struct<'VkPhysicalDeviceDataGraphProcessingEngineARM'>;
    operation: Struct<'VkPhysicalDeviceDataGraphOperationSupportARM'>;
  };
  VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM: {
    sType: number; pNext: Pointer; queueFamilyIndex: number; engineType: number;
  };
  VkQueueFamilyDataGraphProcessingEnginePropertiesARM: {
    sType: number; pNext: Pointer; foreignSemaphoreHandleTypes: number; foreignMemoryHandleTypes: number;
  };
  VkDataGraphProcessingEngineCreateInfoARM: {
    sType: number; pNext: Pointer; processingEngineCount: number;
    pProcessingEngines: StructPointer<'VkPhysicalDeviceDataGraphProcessingEngineARM'>;
  };
  VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC: {
    sType: number; pNext: Pointer; pipelineCacheIncrementalMode: number;
  };
  VkDataGraphPipelineBuiltinModelCreateInfoQCOM: {
    sType: number; pNext: Pointer; pOperation: StructPointer<'VkPhysicalDeviceDataGraphOperationSupportARM'>;
  };
  VkPhysicalDeviceDataGraphModelFeaturesQCOM: {
    sType: number; pNext: Pointer; dataGraphModel: number;
  };
  VkPhysicalDeviceShaderUntypedPointersFeaturesKHR: {
    sType: number; pNext: Pointer; shaderUntypedPointers: number;
  };
  VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE: {
    sType: number; pNext: Pointer; videoEncodeRgbConversion: number;
  };
  VkVideoEncodeRgbConversionCapabilitiesVALVE: {
    sType: number; pNext: Pointer; rgbModels: number; rgbRanges: number; xChromaOffsets: number;
    yChromaOffsets: number;
  };
  VkVideoEncodeProfileRgbConversionInfoVALVE: {
    sType: number; pNext: Pointer; performEncodeRgbConversion: number;
  };
  VkVideoEncodeSessionRgbConversionCreateInfoVALVE: {
    sType: number; pNext: Pointer; rgbModel: number; rgbRange: number; xChromaOffset: number;
    yChromaOffset: number;
  };
  VkPhysicalDeviceShader64BitIndexingFeaturesEXT: {
    sType: number; pNext: Pointer; shader64BitIndexing: number;
  };
  VkNativeBufferUsageOHOS: {
    sType: number; pNext: Pointer; OHOSNativeBufferUsage: bigint;
  };
  VkNativeBufferPropertiesOHOS: {
    sType: number; pNext: Pointer; allocationSize: bigint; memoryTypeBits: number;
  };
  VkNativeBufferFormatPropertiesOHOS: {
    sType: number; pNext: Pointer; format: number; externalFormat: bigint; formatFeatures: number;
    samplerYcbcrConversionComponents: Struct<'VkComponentMapping'>; suggestedYcbcrModel: number;
    suggestedYcbcrRange: number; suggestedXChromaOffset: number; suggestedYChromaOffset: number;
  };
  VkImportNativeBufferInfoOHOS: {
    sType: number; pNext: Pointer; buffer: Pointer;
  };
  VkMemoryGetNativeBufferInfoOHOS: {
    sType: number; pNext: Pointer; memory: bigint;
  };
  VkExternalFormatOHOS: {
    sType: number; pNext: Pointer; externalFormat: bigint;
  };
  VkPerfHintInfoQCOM: {
    sType: number; pNext: Pointer; type: number; scale: number;
  };
  VkPhysicalDeviceQueuePerfHintFeaturesQCOM: {
    sType: number; pNext: Pointer; queuePerfHint: number;
  };
  VkPhysicalDeviceQueuePerfHintPropertiesQCOM: {
    sType: number; pNext: Pointer; supportedQueues: number;
  };
  VkPhysicalDevicePerformanceCountersByRegionFeaturesARM: {
    sType: number; pNext: Pointer; performanceCountersByRegion: number;
  };
  VkPhysicalDevicePerformanceCountersByRegionPropertiesARM: {
    sType: number; pNext: Pointer; maxPerRegionPerformanceCounters: number;
    performanceCounterRegionSize: Struct<'VkExtent2D'>; rowStrideAlignment: number; regionAlignment: number;
    identityTransformOrder: number;
  };
  VkPerformanceCounterARM: {
    sType: number; pNext: Pointer; counterID: number;
  };
  VkPerformanceCounterDescriptionARM: {
    sType: number; pNext: Pointer; flags: number; name: string;
  };
  VkRenderPassPerformanceCountersByRegionBeginInfoARM: {
    sType: number; pNext: Pointer; counterAddressCount: number; pCounterAddresses: Pointer<BigUint64Array>;
    serializeRegions: number; counterIndexCount: number; pCounterIndices: Pointer<Uint32Array>;
  };
  VkComputeOccupancyPriorityParametersNV: {
    sType: number; pNext: Pointer; occupancyPriority: number; occupancyThrottling: number;
  };
  VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV: {
    sType: number; pNext: Pointer; computeOccupancyPriority: number;
  };
  VkPhysicalDeviceShaderLongVectorFeaturesEXT: {
    sType: number; pNext: Pointer; longVector: number;
  };
  VkPhysicalDeviceShaderLongVectorPropertiesEXT: {
    sType: number; pNext: Pointer; maxVectorComponents: number;
  };
  VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT: {
    sType: number; pNext: Pointer; textureCompressionASTC_3D: number;
  };
  VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT: {
    sType: number; pNext: Pointer; shaderSubgroupPartitioned: number;
  };
  VkHostAddressRangeEXT: {
    address: Pointer; size: bigint;
  };
  VkHostAddressRangeConstEXT: {
    address: Pointer; size: bigint;
  };
  VkTexelBufferDescriptorInfoEXT: {
    sType: number; pNext: Pointer; format: number; addressRange: Struct<'VkDeviceAddressRangeKHR'>;
  };
  VkImageDescriptorInfoEXT: {
    sType: number; pNext: Pointer; pView: StructPointer<'VkImageViewCreateInfo'>; layout: number;
  };
  VkResourceDescriptorDataEXT: {
    pImage: StructPointer<'VkImageDescriptorInfoEXT'>;
    pTexelBuffer: StructPointer<'VkTexelBufferDescriptorInfoEXT'>;
    pAddressRange: StructPointer<'VkDeviceAddressRangeKHR'>;
    pTensorARM: StructPointer<'VkTensorViewCreateInfoARM'>;
  };
  VkResourceDescriptorInfoEXT: {
    sType: number; pNext: Pointer; type: number; data: Struct<'VkResourceDescriptorDataEXT'>;
  };
  VkBindHeapInfoEXT: {
    sType: number; pNext: Pointer; heapRange: Struct<'VkDeviceAddressRangeKHR'>; reservedRangeOffset: bigint;
    reservedRangeSize: bigint;
  };
  VkPushDataInfoEXT: {
    sType: number; pNext: Pointer; offset: number; data: Struct<'VkHostAddressRangeConstEXT'>;
  };
  VkDescriptorMappingSourceConstantOffsetEXT: {
    heapOffset: number; heapArrayStride: number; pEmbeddedSampler: StructPointer<'VkSamplerCreateInfo'>;
    samplerHeapOffset: number; samplerHeapArrayStride: number;
  };
  VkDescriptorMappingSourcePushIndexEXT: {
    heapOffset: number; pushOffset: number; heapIndexStride: number; heapArrayStride: number;
    pEmbeddedSampler: StructPointer<'VkSamplerCreateInfo'>; useCombinedImageSamplerIndex: number;
    samplerHeapOffset: number; samplerPushOffset: number; samplerHeapIndexStride: number;
    samplerHeapArrayStride: number;
  };
  VkDescriptorMappingSourceIndirectIndexEXT: {
    heapOffset: number; pushOffset: number; addressOffset: number; heapIndexStride: number;
    heapArrayStride: number; pEmbeddedSampler: StructPointer<'VkSamplerCreateInfo'>;
    useCombinedImageSamplerIndex: number; samplerHeapOffset: number; samplerPushOffset: number;
    samplerAddressOffset: number; samplerHeapIndexStride: number; samplerHeapArrayStride: number;
  };
  VkDescriptorMappingSourceIndirectIndexArrayEXT: {
    heapOffset: number; pushOffset: number; addressOffset: number; heapIndexStride: number;
    pEmbeddedSampler: StructPointer<'VkSamplerCreateInfo'>; useCombinedImageSamplerIndex: number;
    samplerHeapOffset: number; samplerPushOffset: number; samplerAddressOffset: number;
    samplerHeapIndexStride: number;
  };
  VkDescriptorMappingSourceHeapDataEXT: {
    heapOffset: number; pushOffset: number;
  };
  VkDescriptorMappingSourceShaderRecordIndexEXT: {
    heapOffset: number; shaderRecordOffset: number; heapIndexStride: number; heapArrayStride: number;
    pEmbeddedSampler: StructPointer<'VkSamplerCreateInfo'>; useCombinedImageSamplerIndex: number;
    samplerHeapOffset: number; samplerShaderRecordOffset: number; samplerHeapIndexStride: number;
    samplerHeapArrayStride: number;
  };
  VkDescriptorMappingSourceIndirectAddressEXT: {
    pushOffset: number; addressOffset: number;
  };
  VkDescriptorMappingSourceDataEXT: {
    constantOffset: Struct<'VkDescriptorMappingSourceConstantOffsetEXT'>;
    pushIndex: Struct<'VkDescriptorMappingSourcePushIndexEXT'>;
    indirectIndex: Struct<'VkDescriptorMappingSourceIndirectIndexEXT'>;
    indirectIndexArray: Struct<'VkDescriptorMappingSourceIndirectIndexArrayEXT'>;
    heapData: Struct<'VkDescriptorMappingSourceHeapDataEXT'>; pushDataOffset: number; pushAddressOffset: number;
    indirectAddress: Struct<'VkDescriptorMappingSourceIndirectAddressEXT'>;
    shaderRecordIndex: Struct<'VkDescriptorMappingSourceShaderRecordIndexEXT'>; shaderRecordDataOffset: number;
    shaderRecordAddressOffset: number;
  };
  VkDescriptorSetAndBindingMappingEXT: {
    sType: number; pNext: Pointer; descriptorSet: number; firstBinding: number; bindingCount: number;
    resourceMask: number; source: number; sourceData: Struct<'VkDescriptorMappingSourceDataEXT'>;
  };
  VkShaderDescriptorSetAndBindingMappingInfoEXT: {
    sType: number; pNext: Pointer; mappingCount: number;
    pMappings: StructPointer<'VkDescriptorSetAndBindingMappingEXT'>;
  };
  VkSamplerCustomBorderColorIndexCreateInfoEXT: {
    sType: number; pNext: Pointer; index: number;
  };
  VkOpaqueCaptureDataCreateInfoEXT: {
    sType: number; pNext: Pointer; pData: StructPointer<'VkHostAddressRangeConstEXT'>;
  };
  VkIndirectCommandsLayoutPushDataTokenNV: {
    sType: number; pNext: Pointer; pushDataOffset: number; pushDataSize: number;
  };
  VkSubsampledImageFormatPropertiesEXT: {
    sType: number; pNext: Pointer; subsampledImageDescriptorCount: number;
  };
  VkPhysicalDeviceShaderSplitBarrierFeaturesEXT: {
    sType: number; pNext: Pointer; shaderSplitBarrier: number;
  };
  VkPhysicalDeviceShaderSplitBarrierPropertiesEXT: {
    sType: number; pNext: Pointer; splitBarrierReservedSharedMemory: number;
  };
  VkPhysicalDeviceDescriptorHeapFeaturesEXT: {
    sType: number; pNext: Pointer; descriptorHeap: number; descriptorHeapCaptureReplay: number;
  };
  VkPhysicalDeviceDescriptorHeapPropertiesEXT: {
    sType: number; pNext: Pointer; samplerHeapAlignment: bigint; resourceHeapAlignment: bigint;
    maxSamplerHeapSize: bigint; maxResourceHeapSize: bigint; minSamplerHeapReservedRange: bigint;
    minSamplerHeapReservedRangeWithEmbedded: bigint; minResourceHeapReservedRange: bigint;
    samplerDescriptorSize: bigint; imageDescriptorSize: bigint; bufferDescriptorSize: bigint;
    samplerDescriptorAlignment: bigint; imageDescriptorAlignment: bigint; bufferDescriptorAlignment: bigint;
    maxPushDataSize: bigint; imageCaptureReplayOpaqueDataSize: bigint; maxDescriptorHeapEmbeddedSamplers: number;
    samplerYcbcrConversionCount: number; sparseDescriptorHeaps: number; protectedDescriptorHeaps: number;
  };
  VkCommandBufferInheritanceDescriptorHeapInfoEXT: {
    sType: number; pNext: Pointer; pSamplerHeapBindInfo: StructPointer<'VkBindHeapInfoEXT'>;
    pResourceHeapBindInfo: StructPointer<'VkBindHeapInfoEXT'>;
  };
  VkPhysicalDeviceDescriptorHeapTensorPropertiesARM: {
    sType: number; pNext: Pointer; tensorDescriptorSize: bigint; tensorDescriptorAlignment: bigint;
    tensorCaptureReplayOpaqueDataSize: bigint;
  };
  VkPhysicalDeviceShaderInstrumentationFeaturesARM: {
    sType: number; pNext: Pointer; shaderInstrumentation: number;
  };
  VkPhysicalDeviceShaderInstrumentationPropertiesARM: {
    sType: number; pNext: Pointer; numMetrics: number; perBasicBlockGranularity: number;
  };
  VkShaderInstrumentationCreateInfoARM: {
    sType: number; pNext: Pointer;
  };
  VkShaderInstrumentationMetricDescriptionARM: {
    sType: number; pNext: Pointer; name: string; description: string;
  };
  VkShaderInstrumentationMetricDataHeaderARM: {
    resultIndex: number; resultSubIndex: number; stages: number; basicBlockIndex: number;
  };
  VkDeviceAddressRangeKHR: {
    address: bigint; size: bigint;
  };
  VkDeviceMemoryCopyKHR: {
    sType: number; pNext: Pointer; srcRange: Struct<'VkDeviceAddressRangeKHR'>; srcFlags: number;
    dstRange: Struct<'VkDeviceAddressRangeKHR'>; dstFlags: number;
  };
  VkCopyDeviceMemoryInfoKHR: {
    sType: number; pNext: Pointer; regionCount: number; pRegions: StructPointer<'VkDeviceMemoryCopyKHR'>;
  };
  VkDeviceMemoryImageCopyKHR: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
    addressRowLength: number; addressImageHeight: number; imageSubresource: Struct<'VkImageSubresourceLayers'>;
    imageLayout: number; imageOffset: Struct<'VkOffset3D'>; imageExtent: Struct<'VkExtent3D'>;
  };
  VkCopyDeviceMemoryImageInfoKHR: {
    sType: number; pNext: Pointer; image: bigint; regionCount: number;
    pRegions: StructPointer<'VkDeviceMemoryImageCopyKHR'>;
  };
  VkMemoryRangeBarriersInfoKHR: {
    sType: number; pNext: Pointer; memoryRangeBarrierCount: number;
    pMemoryRangeBarriers: StructPointer<'VkMemoryRangeBarrierKHR'>;
  };
  VkMemoryRangeBarrierKHR: {
    sType: number; pNext: Pointer; srcStageMask: bigint; srcAccessMask: bigint; dstStageMask: bigint;
    dstAccessMask: bigint; srcQueueFamilyIndex: number; dstQueueFamilyIndex: number;
    addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
  };
  VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR: {
    sType: number; pNext: Pointer; deviceAddressCommands: number;
  };
  VkConditionalRenderingBeginInfo2EXT: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
    flags: number;
  };
  VkAccelerationStructureCreateInfo2KHR: {
    sType: number; pNext: Pointer; createFlags: number; addressRange: Struct<'VkDeviceAddressRangeKHR'>;
    addressFlags: number; type: number;
  };
  VkBindIndexBuffer3InfoKHR: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
    indexType: number;
  };
  VkBindVertexBuffer3InfoKHR: {
    sType: number; pNext: Pointer; setStride: number; addressRange: Struct<'VkStridedDeviceAddressRangeKHR'>;
    addressFlags: number;
  };
  VkDrawIndirect2InfoKHR: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkStridedDeviceAddressRangeKHR'>; addressFlags: number;
    drawCount: number;
  };
  VkDrawIndirectCount2InfoKHR: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkStridedDeviceAddressRangeKHR'>; addressFlags: number;
    countAddressRange: Struct<'VkDeviceAddressRangeKHR'>; countAddressFlags: number; maxDrawCount: number;
  };
  VkDispatchIndirect2InfoKHR: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
  };
  VkBindTransformFeedbackBuffer2InfoEXT: {
    sType: number; pNext: Pointer; addressRange: Struct<'VkDeviceAddressRangeKHR'>; addressFlags: number;
  };
  VkMemoryMarkerInfoAMD: {
    sType: number; pNext: Pointer; stage: bigint; dstRange: Struct<'VkDeviceAddressRangeKHR'>; dstFlags: number;
    marker: number;
  };
  VkPhysicalDeviceShaderConstantDataFeaturesKHR: {
    sType: number; pNext: Pointer; shaderConstantData: number;
  };
  VkPhysicalDeviceShaderAbortFeaturesKHR: {
    sType: number; pNext: Pointer; shaderAbort: number;
  };
  VkPhysicalDeviceShaderAbortPropertiesKHR: {
    sType: number; pNext: Pointer; maxShaderAbortMessageSize: bigint;
  };
  VkDeviceFaultShaderAbortMessageInfoKHR: {
    sType: number; pNext: Pointer; messageDataSize: bigint; pMessageData: Pointer;
  };
  VkDataGraphTOSANameQualityARM: {
    name: string; qualityFlags: number;
  };
  VkQueueFamilyDataGraphTOSAPropertiesARM: {
    sType: number; pNext: Pointer; profileCount: number;
    pProfiles: StructPointer<'VkDataGraphTOSANameQualityARM'>; extensionCount: number;
    pExtensions: StructPointer<'VkDataGraphTOSANameQualityARM'>; level: number;
  };
  VkDataGraphPipelineSingleNodeConnectionARM: {
    sType: number; pNext: Pointer; set: number; binding: number; connection: number;
  };
  VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM: {
    sType: number; pNext: Pointer; dataGraphOpticalFlow: number;
  };
  VkQueueFamilyDataGraphOpticalFlowPropertiesARM: {
    sType: number; pNext: Pointer; supportedOutputGridSizes: number; supportedHintGridSizes: number;
    hintSupported: number; costSupported: number; minWidth: number; minHeight: number; maxWidth: number;
    maxHeight: number;
  };
  VkDataGraphOpticalFlowImageFormatInfoARM: {
    sType: number; pNext: Pointer; usage: number;
  };
  VkDataGraphOpticalFlowImageFormatPropertiesARM: {
    sType: number; pNext: Pointer; format: number;
  };
  VkDataGraphPipelineSingleNodeCreateInfoARM: {
    sType: number; pNext: Pointer; nodeType: number; connectionCount: number;
    pConnections: StructPointer<'VkDataGraphPipelineSingleNodeConnectionARM'>;
  };
  VkDataGraphPipelineOpticalFlowCreateInfoARM: {
    sType: number; pNext: Pointer; width: number; height: number; imageFormat: number; flowVectorFormat: number;
    costFormat: number; outputGridSize: number; hintGridSize: number; performanceLevel: number; flags: number;
  };
  VkDataGraphPipelineOpticalFlowDispatchInfoARM: {
    sType: number; pNext: Pointer; flags: number; meanFlowL1NormHint: number;
  };
  VkPhysicalDeviceImageTilingControlFeaturesEXT: {
    sType: number; pNext: Pointer; imageTilingControl: number;
  };
  VkImageTilingControlCreateInfoEXT: {
    sType: number; pNext: Pointer; tilingControl: number;
  };
  VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT: {
    sType: number; pNext: Pointer; shaderFloat4: number; shaderFloat6: number; shaderFloat8UnsignedE8M0: number;
    shaderMXInt8: number;
  };
  VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT: {
    sType: number; pNext: Pointer; cooperativeMatrixProperties2: number; cooperativeMatrixReductions: number;
    cooperativeMatrixConversions: number; cooperativeMatrixPerElementOperations: number;
    cooperativeMatrixGetCoordinate: number;
  };
  VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE: {
    sType: number; pNext: Pointer; bufferDeviceAddressAllocationAlignment: number;
  };
  VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE: {
    sType: number; pNext: Pointer; maxBufferDeviceAddressAllocationAlignment: number;
  };
  VkBufferDeviceAddressAlignmentAllocateInfoVALVE: {
    sType: number; pNext: Pointer; alignment: number;
  };
  VkPhysicalDeviceInfoPropertiesINTEL: {
    sType: number; pNext: Pointer; deviceIpVersionArch: number; deviceIpVersionRelease: number;
    deviceIpVersionRevision: number;
  };
}

export interface StructAliases {
  VkBufferUsageFlags2CreateInfoKHR: 'VkBufferUsageFlags2CreateInfo';
  VkCopyMemoryIndirectCommandNV: 'VkCopyMemoryIndirectCommandKHR';
  VkCopyMemoryToImageIndirectCommandNV: 'VkCopyMemoryToImageIndirectCommandKHR';
  VkPipelineCreateFlags2CreateInfoKHR: 'VkPipelineCreateFlags2CreateInfo';
  VkDevicePrivateDataCreateInfoEXT: 'VkDevicePrivateDataCreateInfo';
  VkPrivateDataSlotCreateInfoEXT: 'VkPrivateDataSlotCreateInfo';
  VkPhysicalDevicePrivateDataFeaturesEXT: 'VkPhysicalDevicePrivateDataFeatures';
  VkPhysicalDeviceFeatures2KHR: 'VkPhysicalDeviceFeatures2';
  VkPhysicalDeviceProperties2KHR: 'VkPhysicalDeviceProperties2';
  VkFormatProperties2KHR: 'VkFormatProperties2';
  VkImageFormatProperties2KHR: 'VkImageFormatProperties2';
  VkPhysicalDeviceImageFormatInfo2KHR: 'VkPhysicalDeviceImageFormatInfo2';
  VkQueueFamilyProperties2KHR: 'VkQueueFamilyProperties2';
  VkPhysicalDeviceMemoryProperties2KHR: 'VkPhysicalDeviceMemoryProperties2';
  VkSparseImageFormatProperties2KHR: 'VkSparseImageFormatProperties2';
  VkPhysicalDeviceSparseImageFormatInfo2KHR: 'VkPhysicalDeviceSparseImageFormatInfo2';
  VkPhysicalDevicePushDescriptorPropertiesKHR: 'VkPhysicalDevicePushDescriptorProperties';
  VkConformanceVersionKHR: 'VkConformanceVersion';
  VkPhysicalDeviceDriverPropertiesKHR: 'VkPhysicalDeviceDriverProperties';
  VkPhysicalDeviceVariablePointersFeaturesKHR: 'VkPhysicalDeviceVariablePointersFeatures';
  VkPhysicalDeviceVariablePointerFeaturesKHR: 'VkPhysicalDeviceVariablePointersFeatures';
  VkPhysicalDeviceVariablePointerFeatures: 'VkPhysicalDeviceVariablePointersFeatures';
  VkExternalMemoryPropertiesKHR: 'VkExternalMemoryProperties';
  VkPhysicalDeviceExternalImageFormatInfoKHR: 'VkPhysicalDeviceExternalImageFormatInfo';
  VkExternalImageFormatPropertiesKHR: 'VkExternalImageFormatProperties';
  VkPhysicalDeviceExternalBufferInfoKHR: 'VkPhysicalDeviceExternalBufferInfo';
  VkExternalBufferPropertiesKHR: 'VkExternalBufferProperties';
  VkPhysicalDeviceIDPropertiesKHR: 'VkPhysicalDeviceIDProperties';
  VkExternalMemoryImageCreateInfoKHR: 'VkExternalMemoryImageCreateInfo';
  VkExternalMemoryBufferCreateInfoKHR: 'VkExternalMemoryBufferCreateInfo';
  VkExportMemoryAllocateInfoKHR: 'VkExportMemoryAllocateInfo';
  VkPhysicalDeviceExternalSemaphoreInfoKHR: 'VkPhysicalDeviceExternalSemaphoreInfo';
  VkExternalSemaphorePropertiesKHR: 'VkExternalSemaphoreProperties';
  VkExportSemaphoreCreateInfoKHR: 'VkExportSemaphoreCreateInfo';
  VkPhysicalDeviceExternalFenceInfoKHR: 'VkPhysicalDeviceExternalFenceInfo';
  VkExternalFencePropertiesKHR: 'VkExternalFenceProperties';
  VkExportFenceCreateInfoKHR: 'VkExportFenceCreateInfo';
  VkPhysicalDeviceMultiviewFeaturesKHR: 'VkPhysicalDeviceMultiviewFeatures';
  VkPhysicalDeviceMultiviewPropertiesKHR: 'VkPhysicalDeviceMultiviewProperties';
  VkRenderPassMultiviewCreateInfoKHR: 'VkRenderPassMultiviewCreateInfo';
  VkPhysicalDeviceGroupPropertiesKHR: 'VkPhysicalDeviceGroupProperties';
  VkMemoryAllocateFlagsInfoKHR: 'VkMemoryAllocateFlagsInfo';
  VkBindBufferMemoryInfoKHR: 'VkBindBufferMemoryInfo';
  VkBindBufferMemoryDeviceGroupInfoKHR: 'VkBindBufferMemoryDeviceGroupInfo';
  VkBindImageMemoryInfoKHR: 'VkBindImageMemoryInfo';
  VkBindImageMemoryDeviceGroupInfoKHR: 'VkBindImageMemoryDeviceGroupInfo';
  VkDeviceGroupRenderPassBeginInfoKHR: 'VkDeviceGroupRenderPassBeginInfo';
  VkDeviceGroupCommandBufferBeginInfoKHR: 'VkDeviceGroupCommandBufferBeginInfo';
  VkDeviceGroupSubmitInfoKHR: 'VkDeviceGroupSubmitInfo';
  VkDeviceGroupBindSparseInfoKHR: 'VkDeviceGroupBindSparseInfo';
  VkDeviceGroupDeviceCreateInfoKHR: 'VkDeviceGroupDeviceCreateInfo';
  VkDescriptorUpdateTemplateEntryKHR: 'VkDescriptorUpdateTemplateEntry';
  VkDescriptorUpdateTemplateCreateInfoKHR: 'VkDescriptorUpdateTemplateCreateInfo';
  VkInputAttachmentAspectReferenceKHR: 'VkInputAttachmentAspectReference';
  VkRenderPassInputAttachmentAspectCreateInfoKHR: 'VkRenderPassInputAttachmentAspectCreateInfo';
  VkPhysicalDevice16BitStorageFeaturesKHR: 'VkPhysicalDevice16BitStorageFeatures';
  VkPhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR: 'VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures';
  VkBufferMemoryRequirementsInfo2KHR: 'VkBufferMemoryRequirementsInfo2';
  VkDeviceBufferMemoryRequirementsKHR: 'VkDeviceBufferMemoryRequirements';
  VkImageMemoryRequirementsInfo2KHR: 'VkImageMemoryRequirementsInfo2';
  VkImageSparseMemoryRequirementsInfo2KHR: 'VkImageSparseMemoryRequirementsInfo2';
  VkDeviceImageMemoryRequirementsKHR: 'VkDeviceImageMemoryRequirements';
  VkMemoryRequirements2KHR: 'VkMemoryRequirements2';
  VkSparseImageMemoryRequirements2KHR: 'VkSparseImageMemoryRequirements2';
  VkPhysicalDevicePointClippingPropertiesKHR: 'VkPhysicalDevicePointClippingProperties';
  VkMemoryDedicatedRequirementsKHR: 'VkMemoryDedicatedRequirements';
  VkMemoryDedicatedAllocateInfoKHR: 'VkMemoryDedicatedAllocateInfo';
  VkImageViewUsageCreateInfoKHR: 'VkImageViewUsageCreateInfo';
  VkPipelineTessellationDomainOriginStateCreateInfoKHR: 'VkPipelineTessellationDomainOriginStateCreateInfo';
  VkSamplerYcbcrConversionInfoKHR: 'VkSamplerYcbcrConversionInfo';
  VkSamplerYcbcrConversionCreateInfoKHR: 'VkSamplerYcbcrConversionCreateInfo';
  VkBindImagePlaneMemoryInfoKHR: 'VkBindImagePlaneMemoryInfo';
  VkImagePlaneMemoryRequirementsInfoKHR: 'VkImagePlaneMemoryRequirementsInfo';
  VkPhysicalDeviceSamplerYcbcrConversionFeaturesKHR: 'VkPhysicalDeviceSamplerYcbcrConversionFeatures';
  VkSamplerYcbcrConversionImageFormatPropertiesKHR: 'VkSamplerYcbcrConversionImageFormatProperties';
  VkPhysicalDeviceSamplerFilterMinmaxPropertiesEXT: 'VkPhysicalDeviceSamplerFilterMinmaxProperties';
  VkSamplerReductionModeCreateInfoEXT: 'VkSamplerReductionModeCreateInfo';
  VkPhysicalDeviceInlineUniformBlockFeaturesEXT: 'VkPhysicalDeviceInlineUniformBlockFeatures';
  VkPhysicalDeviceInlineUniformBlockPropertiesEXT: 'VkPhysicalDeviceInlineUniformBlockProperties';
  VkWriteDescriptorSetInlineUniformBlockEXT: 'VkWriteDescriptorSetInlineUniformBlock';
  VkDescriptorPoolInlineUniformBlockCreateInfoEXT: 'VkDescriptorPoolInlineUniformBlockCreateInfo';
  VkImageFormatListCreateInfoKHR: 'VkImageFormatListCreateInfo';
  VkPhysicalDeviceMaintenance3PropertiesKHR: 'VkPhysicalDeviceMaintenance3Properties';
  VkPhysicalDeviceMaintenance4FeaturesKHR: 'VkPhysicalDeviceMaintenance4Features';
  VkPhysicalDeviceMaintenance4PropertiesKHR: 'VkPhysicalDeviceMaintenance4Properties';
  VkPhysicalDeviceMaintenance5FeaturesKHR: 'VkPhysicalDeviceMaintenance5Features';
  VkPhysicalDeviceMaintenance5PropertiesKHR: 'VkPhysicalDeviceMaintenance5Properties';
  VkPhysicalDeviceMaintenance6FeaturesKHR: 'VkPhysicalDeviceMaintenance6Features';
  VkPhysicalDeviceMaintenance6PropertiesKHR: 'VkPhysicalDeviceMaintenance6Properties';
  VkRenderingAreaInfoKHR: 'VkRenderingAreaInfo';
  VkDescriptorSetLayoutSupportKHR: 'VkDescriptorSetLayoutSupport';
  VkPhysicalDeviceShaderDrawParameterFeatures: 'VkPhysicalDeviceShaderDrawParametersFeatures';
  VkPhysicalDeviceShaderFloat16Int8FeaturesKHR: 'VkPhysicalDeviceShaderFloat16Int8Features';
  VkPhysicalDeviceFloat16Int8FeaturesKHR: 'VkPhysicalDeviceShaderFloat16Int8Features';
  VkPhysicalDeviceFloatControlsPropertiesKHR: 'VkPhysicalDeviceFloatControlsProperties';
  VkPhysicalDeviceHostQueryResetFeaturesEXT: 'VkPhysicalDeviceHostQueryResetFeatures';
  VkDeviceQueueGlobalPriorityCreateInfoKHR: 'VkDeviceQueueGlobalPriorityCreateInfo';
  VkDeviceQueueGlobalPriorityCreateInfoEXT: 'VkDeviceQueueGlobalPriorityCreateInfo';
  VkPhysicalDeviceGlobalPriorityQueryFeaturesKHR: 'VkPhysicalDeviceGlobalPriorityQueryFeatures';
  VkPhysicalDeviceGlobalPriorityQueryFeaturesEXT: 'VkPhysicalDeviceGlobalPriorityQueryFeatures';
  VkQueueFamilyGlobalPriorityPropertiesKHR: 'VkQueueFamilyGlobalPriorityProperties';
  VkQueueFamilyGlobalPriorityPropertiesEXT: 'VkQueueFamilyGlobalPriorityProperties';
  VkCalibratedTimestampInfoEXT: 'VkCalibratedTimestampInfoKHR';
  VkPhysicalDeviceDescriptorIndexingFeaturesEXT: 'VkPhysicalDeviceDescriptorIndexingFeatures';
  VkPhysicalDeviceDescriptorIndexingPropertiesEXT: 'VkPhysicalDeviceDescriptorIndexingProperties';
  VkDescriptorSetLayoutBindingFlagsCreateInfoEXT: 'VkDescriptorSetLayoutBindingFlagsCreateInfo';
  VkDescriptorSetVariableDescriptorCountAllocateInfoEXT: 'VkDescriptorSetVariableDescriptorCountAllocateInfo';
  VkDescriptorSetVariableDescriptorCountLayoutSupportEXT: 'VkDescriptorSetVariableDescriptorCountLayoutSupport';
  VkAttachmentDescription2KHR: 'VkAttachmentDescription2';
  VkAttachmentReference2KHR: 'VkAttachmentReference2';
  VkSubpassDescription2KHR: 'VkSubpassDescription2';
  VkSubpassDependency2KHR: 'VkSubpassDependency2';
  VkRenderPassCreateInfo2KHR: 'VkRenderPassCreateInfo2';
  VkSubpassBeginInfoKHR: 'VkSubpassBeginInfo';
  VkSubpassEndInfoKHR: 'VkSubpassEndInfo';
  VkPhysicalDeviceTimelineSemaphoreFeaturesKHR: 'VkPhysicalDeviceTimelineSemaphoreFeatures';
  VkPhysicalDeviceTimelineSemaphorePropertiesKHR: 'VkPhysicalDeviceTimelineSemaphoreProperties';
  VkSemaphoreTypeCreateInfoKHR: 'VkSemaphoreTypeCreateInfo';
  VkTimelineSemaphoreSubmitInfoKHR: 'VkTimelineSemaphoreSubmitInfo';
  VkSemaphoreWaitInfoKHR: 'VkSemaphoreWaitInfo';
  VkSemaphoreSignalInfoKHR: 'VkSemaphoreSignalInfo';
  VkVertexInputBindingDivisorDescriptionKHR: 'VkVertexInputBindingDivisorDescription';
  VkVertexInputBindingDivisorDescriptionEXT: 'VkVertexInputBindingDivisorDescription';
  VkPipelineVertexInputDivisorStateCreateInfoKHR: 'VkPipelineVertexInputDivisorStateCreateInfo';
  VkPipelineVertexInputDivisorStateCreateInfoEXT: 'VkPipelineVertexInputDivisorStateCreateInfo';
  VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR: 'VkPhysicalDeviceVertexAttributeDivisorProperties';
  VkPhysicalDevice8BitStorageFeaturesKHR: 'VkPhysicalDevice8BitStorageFeatures';
  VkPhysicalDeviceVulkanMemoryModelFeaturesKHR: 'VkPhysicalDeviceVulkanMemoryModelFeatures';
  VkPhysicalDeviceShaderAtomicInt64FeaturesKHR: 'VkPhysicalDeviceShaderAtomicInt64Features';
  VkPhysicalDeviceVertexAttributeDivisorFeaturesKHR: 'VkPhysicalDeviceVertexAttributeDivisorFeatures';
  VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT: 'VkPhysicalDeviceVertexAttributeDivisorFeatures';
  VkPhysicalDeviceDepthStencilResolvePropertiesKHR: 'VkPhysicalDeviceDepthStencilResolveProperties';
  VkSubpassDescriptionDepthStencilResolveKHR: 'VkSubpassDescriptionDepthStencilResolve';
  VkPhysicalDeviceComputeShaderDerivativesFeaturesNV: 'VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR';
  VkPhysicalDeviceCopyMemoryIndirectPropertiesNV: 'VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR';
  VkPhysicalDeviceMemoryDecompressionFeaturesNV: 'VkPhysicalDeviceMemoryDecompressionFeaturesEXT';
  VkPhysicalDeviceMemoryDecompressionPropertiesNV: 'VkPhysicalDeviceMemoryDecompressionPropertiesEXT';
  VkImageStencilUsageCreateInfoEXT: 'VkImageStencilUsageCreateInfo';
  VkPhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM: 'VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT';
  VkPhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM: 'VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT';
  VkSubpassFragmentDensityMapOffsetEndInfoQCOM: 'VkRenderPassFragmentDensityMapOffsetEndInfoEXT';
  VkPhysicalDeviceScalarBlockLayoutFeaturesEXT: 'VkPhysicalDeviceScalarBlockLayoutFeatures';
  VkPhysicalDeviceUniformBufferStandardLayoutFeaturesKHR: 'VkPhysicalDeviceUniformBufferStandardLayoutFeatures';
  VkPhysicalDeviceBufferDeviceAddressFeaturesKHR: 'VkPhysicalDeviceBufferDeviceAddressFeatures';
  VkPhysicalDeviceBufferAddressFeaturesEXT: 'VkPhysicalDeviceBufferDeviceAddressFeaturesEXT';
  VkBufferDeviceAddressInfoKHR: 'VkBufferDeviceAddressInfo';
  VkBufferDeviceAddressInfoEXT: 'VkBufferDeviceAddressInfo';
  VkBufferOpaqueCaptureAddressCreateInfoKHR: 'VkBufferOpaqueCaptureAddressCreateInfo';
  VkPhysicalDeviceImagelessFramebufferFeaturesKHR: 'VkPhysicalDeviceImagelessFramebufferFeatures';
  VkFramebufferAttachmentsCreateInfoKHR: 'VkFramebufferAttachmentsCreateInfo';
  VkFramebufferAttachmentImageInfoKHR: 'VkFramebufferAttachmentImageInfo';
  VkRenderPassAttachmentBeginInfoKHR: 'VkRenderPassAttachmentBeginInfo';
  VkPhysicalDeviceTextureCompressionASTCHDRFeaturesEXT: 'VkPhysicalDeviceTextureCompressionASTCHDRFeatures';
  VkPipelineCreationFeedbackEXT: 'VkPipelineCreationFeedback';
  VkPipelineCreationFeedbackCreateInfoEXT: 'VkPipelineCreationFeedbackCreateInfo';
  VkQueryPoolCreateInfoINTEL: 'VkQueryPoolPerformanceQueryCreateInfoINTEL';
  VkPhysicalDeviceIndexTypeUint8FeaturesKHR: 'VkPhysicalDeviceIndexTypeUint8Features';
  VkPhysicalDeviceIndexTypeUint8FeaturesEXT: 'VkPhysicalDeviceIndexTypeUint8Features';
  VkPhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR: 'VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures';
  VkAttachmentReferenceStencilLayoutKHR: 'VkAttachmentReferenceStencilLayout';
  VkAttachmentDescriptionStencilLayoutKHR: 'VkAttachmentDescriptionStencilLayout';
  VkPipelineInfoEXT: 'VkPipelineInfoKHR';
  VkPhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT: 'VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures';
  VkPhysicalDeviceTexelBufferAlignmentPropertiesEXT: 'VkPhysicalDeviceTexelBufferAlignmentProperties';
  VkPhysicalDeviceSubgroupSizeControlFeaturesEXT: 'VkPhysicalDeviceSubgroupSizeControlFeatures';
  VkPhysicalDeviceSubgroupSizeControlPropertiesEXT: 'VkPhysicalDeviceSubgroupSizeControlProperties';
  VkPipelineShaderStageRequiredSubgroupSizeCreateInfoEXT: 'VkPipelineShaderStageRequiredSubgroupSizeCreateInfo';
  VkShaderRequiredSubgroupSizeCreateInfoEXT: 'VkPipelineShaderStageRequiredSubgroupSizeCreateInfo';
  VkMemoryOpaqueCaptureAddressAllocateInfoKHR: 'VkMemoryOpaqueCaptureAddressAllocateInfo';
  VkDeviceMemoryOpaqueCaptureAddressInfoKHR: 'VkDeviceMemoryOpaqueCaptureAddressInfo';
  VkPhysicalDeviceLineRasterizationFeaturesKHR: 'VkPhysicalDeviceLineRasterizationFeatures';
  VkPhysicalDeviceLineRasterizationFeaturesEXT: 'VkPhysicalDeviceLineRasterizationFeatures';
  VkPhysicalDeviceLineRasterizationPropertiesKHR: 'VkPhysicalDeviceLineRasterizationProperties';
  VkPhysicalDeviceLineRasterizationPropertiesEXT: 'VkPhysicalDeviceLineRasterizationProperties';
  VkPipelineRasterizationLineStateCreateInfoKHR: 'VkPipelineRasterizationLineStateCreateInfo';
  VkPipelineRasterizationLineStateCreateInfoEXT: 'VkPipelineRasterizationLineStateCreateInfo';
  VkPhysicalDevicePipelineCreationCacheControlFeaturesEXT: 'VkPhysicalDevicePipelineCreationCacheControlFeatures';
  VkPhysicalDeviceToolPropertiesEXT: 'VkPhysicalDeviceToolProperties';
  VkAabbPositionsNV: 'VkAabbPositionsKHR';
  VkTransformMatrixNV: 'VkTransformMatrixKHR';
  VkAccelerationStructureInstanceNV: 'VkAccelerationStructureInstanceKHR';
  VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR: 'VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures';
  VkPhysicalDeviceRobustness2FeaturesEXT: 'VkPhysicalDeviceRobustness2FeaturesKHR';
  VkPhysicalDeviceRobustness2PropertiesEXT: 'VkPhysicalDeviceRobustness2PropertiesKHR';
  VkPhysicalDeviceImageRobustnessFeaturesEXT: 'VkPhysicalDeviceImageRobustnessFeatures';
  VkBufferCopy2KHR: 'VkBufferCopy2';
  VkImageCopy2KHR: 'VkImageCopy2';
  VkImageBlit2KHR: 'VkImageBlit2';
  VkBufferImageCopy2KHR: 'VkBufferImageCopy2';
  VkImageResolve2KHR: 'VkImageResolve2';
  VkCopyBufferInfo2KHR: 'VkCopyBufferInfo2';
  VkCopyImageInfo2KHR: 'VkCopyImageInfo2';
  VkBlitImageInfo2KHR: 'VkBlitImageInfo2';
  VkCopyBufferToImageInfo2KHR: 'VkCopyBufferToImageInfo2';
  VkCopyImageToBufferInfo2KHR: 'VkCopyImageToBufferInfo2';
  VkResolveImageInfo2KHR: 'VkResolveImageInfo2';
  VkPhysicalDeviceShaderTerminateInvocationFeaturesKHR: 'VkPhysicalDeviceShaderTerminateInvocationFeatures';
  VkPhysicalDeviceMutableDescriptorTypeFeaturesVALVE: 'VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT';
  VkMutableDescriptorTypeListVALVE: 'VkMutableDescriptorTypeListEXT';
  VkMutableDescriptorTypeCreateInfoVALVE: 'VkMutableDescriptorTypeCreateInfoEXT';
  VkMemoryBarrier2KHR: 'VkMemoryBarrier2';
  VkImageMemoryBarrier2KHR: 'VkImageMemoryBarrier2';
  VkBufferMemoryBarrier2KHR: 'VkBufferMemoryBarrier2';
  VkDependencyInfoKHR: 'VkDependencyInfo';
  VkSemaphoreSubmitInfoKHR: 'VkSemaphoreSubmitInfo';
  VkCommandBufferSubmitInfoKHR: 'VkCommandBufferSubmitInfo';
  VkSubmitInfo2KHR: 'VkSubmitInfo2';
  VkPhysicalDeviceSynchronization2FeaturesKHR: 'VkPhysicalDeviceSynchronization2Features';
  VkPhysicalDeviceHostImageCopyFeaturesEXT: 'VkPhysicalDeviceHostImageCopyFeatures';
  VkPhysicalDeviceHostImageCopyPropertiesEXT: 'VkPhysicalDeviceHostImageCopyProperties';
  VkMemoryToImageCopyEXT: 'VkMemoryToImageCopy';
  VkImageToMemoryCopyEXT: 'VkImageToMemoryCopy';
  VkCopyMemoryToImageInfoEXT: 'VkCopyMemoryToImageInfo';
  VkCopyImageToMemoryInfoEXT: 'VkCopyImageToMemoryInfo';
  VkCopyImageToImageInfoEXT: 'VkCopyImageToImageInfo';
  VkHostImageLayoutTransitionInfoEXT: 'VkHostImageLayoutTransitionInfo';
  VkSubresourceHostMemcpySizeEXT: 'VkSubresourceHostMemcpySize';
  VkHostImageCopyDevicePerformanceQueryEXT: 'VkHostImageCopyDevicePerformanceQuery';
  VkPhysicalDevicePipelineProtectedAccessFeaturesEXT: 'VkPhysicalDevicePipelineProtectedAccessFeatures';
  VkPhysicalDeviceShaderIntegerDotProductFeaturesKHR: 'VkPhysicalDeviceShaderIntegerDotProductFeatures';
  VkPhysicalDeviceShaderIntegerDotProductPropertiesKHR: 'VkPhysicalDeviceShaderIntegerDotProductProperties';
  VkPhysicalDeviceFragmentShaderBarycentricFeaturesNV: 'VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR';
  VkFormatProperties3KHR: 'VkFormatProperties3';
  VkPipelineRenderingCreateInfoKHR: 'VkPipelineRenderingCreateInfo';
  VkRenderingInfoKHR: 'VkRenderingInfo';
  VkRenderingEndInfoEXT: 'VkRenderingEndInfoKHR';
  VkRenderingAttachmentInfoKHR: 'VkRenderingAttachmentInfo';
  VkPhysicalDeviceDynamicRenderingFeaturesKHR: 'VkPhysicalDeviceDynamicRenderingFeatures';
  VkCommandBufferInheritanceRenderingInfoKHR: 'VkCommandBufferInheritanceRenderingInfo';
  VkAttachmentSampleCountInfoNV: 'VkAttachmentSampleCountInfoAMD';
  VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM: 'VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT';
  VkImageSubresource2KHR: 'VkImageSubresource2';
  VkImageSubresource2EXT: 'VkImageSubresource2';
  VkSubresourceLayout2KHR: 'VkSubresourceLayout2';
  VkSubresourceLayout2EXT: 'VkSubresourceLayout2';
  VkMicromapTriangleEXT: 'VkMicromapTriangleKHR';
  VkPhysicalDevicePipelineRobustnessFeaturesEXT: 'VkPhysicalDevicePipelineRobustnessFeatures';
  VkPipelineRobustnessCreateInfoEXT: 'VkPipelineRobustnessCreateInfo';
  VkPhysicalDevicePipelineRobustnessPropertiesEXT: 'VkPhysicalDevicePipelineRobustnessProperties';
  VkDeviceFaultAddressInfoEXT: 'VkDeviceFaultAddressInfoKHR';
  VkDeviceFaultVendorInfoEXT: 'VkDeviceFaultVendorInfoKHR';
  VkDeviceFaultVendorBinaryHeaderVersionOneEXT: 'VkDeviceFaultVendorBinaryHeaderVersionOneKHR';
  VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT: 'VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR';
  VkSurfacePresentModeEXT: 'VkSurfacePresentModeKHR';
  VkSurfacePresentScalingCapabilitiesEXT: 'VkSurfacePresentScalingCapabilitiesKHR';
  VkSurfacePresentModeCompatibilityEXT: 'VkSurfacePresentModeCompatibilityKHR';
  VkPhysicalDeviceSwapchainMaintenance1FeaturesEXT: 'VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR';
  VkSwapchainPresentFenceInfoEXT: 'VkSwapchainPresentFenceInfoKHR';
  VkSwapchainPresentModesCreateInfoEXT: 'VkSwapchainPresentModesCreateInfoKHR';
  VkSwapchainPresentModeInfoEXT: 'VkSwapchainPresentModeInfoKHR';
  VkSwapchainPresentScalingCreateInfoEXT: 'VkSwapchainPresentScalingCreateInfoKHR';
  VkReleaseSwapchainImagesInfoEXT: 'VkReleaseSwapchainImagesInfoKHR';
  VkDeviceImageSubresourceInfoKHR: 'VkDeviceImageSubresourceInfo';
  VkMemoryMapInfoKHR: 'VkMemoryMapInfo';
  VkMemoryUnmapInfoKHR: 'VkMemoryUnmapInfo';
  VkBindMemoryStatusKHR: 'VkBindMemoryStatus';
  VkBindDescriptorSetsInfoKHR: 'VkBindDescriptorSetsInfo';
  VkPushConstantsInfoKHR: 'VkPushConstantsInfo';
  VkPushDescriptorSetInfoKHR: 'VkPushDescriptorSetInfo';
  VkPushDescriptorSetWithTemplateInfoKHR: 'VkPushDescriptorSetWithTemplateInfo';
  VkPhysicalDeviceShaderSubgroupRotateFeaturesKHR: 'VkPhysicalDeviceShaderSubgroupRotateFeatures';
  VkPhysicalDeviceShaderExpectAssumeFeaturesKHR: 'VkPhysicalDeviceShaderExpectAssumeFeatures';
  VkPhysicalDeviceShaderFloatControls2FeaturesKHR: 'VkPhysicalDeviceShaderFloatControls2Features';
  VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR: 'VkPhysicalDeviceDynamicRenderingLocalReadFeatures';
  VkRenderingAttachmentLocationInfoKHR: 'VkRenderingAttachmentLocationInfo';
  VkRenderingInputAttachmentIndexInfoKHR: 'VkRenderingInputAttachmentIndexInfo';
  VkPhysicalDevicePresentModeFifoLatestReadyFeaturesEXT: 'VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR';
  VkPhysicalDeviceDepthClampZeroOneFeaturesEXT: 'VkPhysicalDeviceDepthClampZeroOneFeaturesKHR';
  VkDeviceAddressRangeEXT: 'VkDeviceAddressRangeKHR';
}

// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

/* The size of a struct that can be in the chain of callback data, or 0 if it is not known. */
static size_t callback_link_size(int32_t type) {
  switch (type) {
    case 1000354001: return 48; /* VkDeviceAddressBindingCallbackDataEXT */
    default: return 0;
  }
}

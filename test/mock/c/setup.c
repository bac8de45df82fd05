// Looking up commands, and making instances and devices.
#include "mock.h"

static const Entry *find_entry(const char *name) {
  for (const Entry *entry = entries; entry->name; entry++)
    if (SAME(entry->name, name)) return entry;
  return NULL;
}

static void look_up(Call *call) {
  const Entry *entry = find_entry(argument(call, "pName"));
  if (!entry || hidden_entries[entry - entries] >> (call->gpu < 0 ? MOST_GPUS - 1 : call->gpu) & 1) return;
  const Field *first = commands[entry->command].args.fields;
  const char *level = first->kind == HANDLE_KIND ? handle_types[first->type].name : NULL;
  bool found = !level == !argument(call, "instance") || SAME(entry->name, "vkGetInstanceProcAddr");
  if (SAME(call->entry->name, "vkGetDeviceProcAddr"))
    found = level && !SAME(level, "VkInstance") && !SAME(level, "VkPhysicalDevice");
  if (found) call->result = (uintptr_t)entry->function;
}

EXPORT VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL vkGetInstanceProcAddr(VkInstance instance, const char *name) {
  return ((PFN_vkGetInstanceProcAddr)find_entry("vkGetInstanceProcAddr")->function)(instance, name);
}

static bool lists(const Json *names, const char *name) {
  EACH(item, names)
    if (SAME(item->bytes, name)) return true;
  return false;
}

static void check_instance(Call *call) {
  const VkInstanceCreateInfo *info = argument(call, "pCreateInfo");
  const Json *layers = get(system_description, "layers");
  if (number(system_description, "acceptAnything", false)) return;
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++) {
    const char *name = info->ppEnabledExtensionNames[i];
    bool found = lists(get(system_description, "extensions"), name);
    for (uint32_t layer = 0; layer < info->enabledLayerCount; layer++)
      found |= lists(get(layers, info->ppEnabledLayerNames[layer]), name);
    if (!found) call->result = (uint64_t)VK_ERROR_EXTENSION_NOT_PRESENT;
  }
  for (uint32_t i = 0; i < info->enabledLayerCount; i++)
    if (!get(layers, info->ppEnabledLayerNames[i])) call->result = (uint64_t)VK_ERROR_LAYER_NOT_PRESENT;
  // The loader keeps drivers that do not conform from an application that has not asked for them.
  bool asked = info->flags & VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
  if (!failed(call) && !asked && number(system_description, "portabilityOnly", false))
    call->result = (uint64_t)VK_ERROR_INCOMPATIBLE_DRIVER;
}

static void check_features(Call *call, const Type *type, const void *features) {
  const Json *supported = type && features ? get(gpu_setting(call, "features"), type->name) : NULL;
  EACH(feature, supported) {
    VkBool32 wanted = *(const VkBool32 *)((const char *)features + find_field(type, feature->key)->offset);
    if (wanted && !feature->integer) call->result = (uint64_t)VK_ERROR_FEATURE_NOT_PRESENT;
  }
}

static void check_device(Call *call) {
  const VkDeviceCreateInfo *info = argument(call, "pCreateInfo");
  const Type *core = find_struct("VkPhysicalDeviceFeatures");
  if (number(system_description, "acceptAnything", false)) return;
  check_features(call, core, info->pEnabledFeatures);
  for (const VkBaseInStructure *link = info->pNext; link; link = link->pNext) {
    if (link->sType != VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2) check_features(call, type_of(link), link);
    else check_features(call, core, &((const VkPhysicalDeviceFeatures2 *)link)->features);
  }
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
    if (!lists(gpu_setting(call, "extensions"), info->ppEnabledExtensionNames[i]))
      call->result = (uint64_t)VK_ERROR_EXTENSION_NOT_PRESENT;
  for (uint32_t i = 0; i < info->queueCreateInfoCount; i++) {
    const VkDeviceQueueCreateInfo *queues = &info->pQueueCreateInfos[i];
    const Json *count = item_at(gpu_setting(call, "queueCounts"), queues->queueFamilyIndex);
    if (!count || queues->queueCount > count->integer)
      fault(call, "family %u does not have %u queues", queues->queueFamilyIndex, queues->queueCount);
  }
}

static void keep_instance_listener(Call *call, Object *instance) {
  const VkDebugUtilsMessengerCreateInfoEXT *info =
      find_chained(argument(call, "pCreateInfo"), VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT);
  if (info) instance->listener = utils_listener(info);
}

static void keep_device_listener(Call *call, Object *device) {
  const VkDeviceDeviceMemoryReportCreateInfoEXT *info =
      find_chained(argument(call, "pCreateInfo"), VK_STRUCTURE_TYPE_DEVICE_DEVICE_MEMORY_REPORT_CREATE_INFO_EXT);
  if (info) device->listener = (Listener){.memory_report = info->pfnUserCallback, .user_data = info->pUserData};
}

static void reset_descriptor_pool(Call *call) {
  Object *pool = object_argument(call, "descriptorPool");
  if (pool) remove_dependants(pool);
}

const Behaviour setup_behaviours[] = {
    {"vkGetInstanceProcAddr", look_up},
    {"vkGetDeviceProcAddr", look_up},
    {"vkCreateInstance", check_instance, keep_instance_listener},
    {"vkCreateDevice", check_device, keep_device_listener},
    {"vkResetDescriptorPool", reset_descriptor_pool},
    {0},
};
